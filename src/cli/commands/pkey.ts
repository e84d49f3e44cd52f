import { Selection } from '../../index.js';
import { faultOf } from '../check-key.js';
import { defineCommand } from '../command.js';
import { during, usageError, warning } from '../errors.js';
import { keyLine, readKeys } from '../key-list.js';
import * as shared from '../options.js';
import { readPassphrases } from '../passphrase.js';
import { readKey } from '../read-key.js';
import { derStructure, encryption, rewritten, traditionalPem, writeKey } from '../write-key.js';

const NOT_WITH_LIST = ['check', 'pubcheck', 'text', 'text_pub', 'outform', 'passout'] as const;

/** openssl-pkey(1) */
export default defineCommand({
  algorithm: shared.CIPHER,
  options: {
    ...shared.KEY_FILE_OPTIONS,
    outform: { ...shared.OUTFORM, value: 'PEM|DER|JWK|OPENSSH' },
    comment: { value: 'text', help: 'The comment of an OPENSSH key' },
    name: { value: 'name', help: "Which of a file's keys to read: its kid, PKCS#12 alias or SSH comment" },
    list: { help: "Print a line for each of a file's keys: type, bits, part, fingerprint and name" },
    fingerprint: { value: 'ssh|jwk|spki', help: 'Print this fingerprint in place of the key' },
    check: { help: 'Check the key' },
    pubcheck: { help: 'Check the public key' },
    traditional: { help: "Write PEM in the key type's own structure, not PKCS#8" },
    text_pub: { help: 'Print its public components alone' },
    ec_conv_form: shared.CONV_FORM,
    ec_param_enc: shared.PARAM_ENC,
    ...shared.COMMON_OPTIONS,
  },

  async run(session) {
    const { args } = session;
    const kind = args.choice('fingerprint', ['ssh', 'jwk', 'spki'] as const);
    const source = { from: args.get('in'), format: shared.keyFormatOption(args, 'inform'), name: args.get('name') };
    const isSsh = /^(open)?ssh$/i.test(args.peek('outform') ?? '');
    if (!isSsh) args.refuse(['comment'], 'goes with -outform OPENSSH only');
    if (args.has('list')) {
      args.refuse(NOT_WITH_LIST, 'does not go with -list. Pick one key with -name');
      const keys = await readKeys(session, { ...source, passphrase: readPassphrases(session)[0] });
      session.out.write(keys.map((each) => keyLine(each, kind ?? 'spki')).join(''));
      return true;
    }

    const [encodes, prints] = [!args.has('noout') && !kind, args.has('text', 'text_pub')];
    const writes = encodes || prints;
    const format = !encodes ? undefined : args.has('outform') && isSsh ? 'openssh' : shared.outformOption(args);
    const params = writes ? shared.ecFileOptions(args, 'ec_conv_form', 'ec_param_enc') : {};
    const selection = writes && args.has('pubin', 'pubout') ? Selection.publicKey : Selection.keypair;
    if (args.has('text') && args.has('text_pub')) warning('The -text option is ignored with -text_pub');
    if (format !== 'pem' && args.has('traditional'))
      warning('The -traditional is ignored since there is no PEM output');
    if (format !== 'pem' && !isSsh && session.algorithm()) throw usageError('A cipher goes with PEM output only');
    if (prints && format === 'der') throw usageError('Text cannot go with DER output. Add -noout');
    const [passphrase, passout] = readPassphrases(session);

    const content = args.has('pubin') ? 'public key' : kind ? 'key' : 'private key';
    const key = await readKey(session, { ...source, content, passphrase });
    if (args.has('check', 'pubcheck')) {
      const fault = await faultOf(session, key, args.has('check') ? undefined : 'public');
      if (fault) throw during('Key is invalid', fault);
      session.out.write('Key is valid\n');
    }
    if (kind) session.out.write(`${key.fingerprint(kind)}\n`);
    if (format) {
      const secret = selection === Selection.keypair && {
        structure: format === 'der' ? derStructure(key) : undefined,
        ...(format === 'pem' && args.has('traditional') && traditionalPem(key, params)),
        // OpenSSH's format has a usual cipher, so there a passphrase is enough.
        ...(isSsh && !session.algorithm() && args.has('passout')
          ? { passphrase: passout?.bytes }
          : encryption(session, passout)),
      };
      const settings = rewritten(key, { ...params, comment: args.get('comment') });
      await writeKey(session, key, { format, selection, params: settings, ...secret });
    }
    if (prints) {
      const shown = args.has('text_pub') ? Selection.publicKey : selection;
      await writeKey(session, key, { format: 'text', selection: shown, params: rewritten(key, params) });
    }
    return true;
  },
});
