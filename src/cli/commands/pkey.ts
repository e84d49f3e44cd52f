import { Selection } from '../../index.js';
import { faultOf } from '../check-key.js';
import { defineCommand } from '../command.js';
import { during, usageError } from '../errors.js';
import { keyLine, readKeys } from '../key-list.js';
import * as shared from '../options.js';
import { readPassphrases } from '../passphrase.js';
import { readKey } from '../read-key.js';
import { note } from '../stdio.js';
import { derStructure, encryption, rewritten, traditionalPem, warnIfClear, writeKey } from '../write-key.js';

const NOT_WITH_LIST = ['check', 'pubcheck', 'text', 'text_pub', 'outform', 'passout'] as const;

/** openssl-pkey(1) */
export default defineCommand({
  algorithm: shared.CIPHER,
  options: {
    ...shared.KEY_FILE_OPTIONS,
    outform: { ...shared.OUTFORM, value: 'PEM|DER|OPENSSH' },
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
    const isSsh = /^(open)?ssh$/i.test(args.get('outform') ?? '');
    const format = isSsh ? 'openssh' : (shared.formatOption(args, 'outform') ?? 'pem');
    const [name, comment] = [args.get('name'), args.get('comment')];
    const kind = args.choice('fingerprint', ['ssh', 'jwk', 'spki'] as const);
    const inform = shared.keyFormatOption(args, 'inform');
    const params = shared.ecFileOptions(args, 'ec_conv_form', 'ec_param_enc');
    const selection = args.has('pubin') || args.has('pubout') ? Selection.publicKey : Selection.keypair;
    const [encodes, prints] = [!args.has('noout') && !kind, args.has('text') || args.has('text_pub')];
    const writesPem = encodes && format === 'pem';

    if (args.has('text') && args.has('text_pub')) note('Warning: The -text option is ignored with -text_pub');
    if (args.has('traditional') && !writesPem)
      note('Warning: The -traditional is ignored since there is no PEM output');
    const cipher = await session.algorithm();
    // OpenSSH's format has a usual cipher, so there a passphrase is enough.
    if (!isSsh) warnIfClear(session, cipher);
    if (cipher && !writesPem && !isSsh) throw usageError('A cipher goes with PEM output only');
    if (comment !== undefined && !isSsh) throw usageError('-comment goes with -outform OPENSSH only');
    if (prints && encodes && format === 'der') throw usageError('Text cannot go with DER output. Add -noout');
    const [passphrase, passout] = readPassphrases(args.get('passin'), args.get('passout'));

    const request = { from: args.get('in'), format: inform, name, passphrase };
    if (args.has('list')) {
      const other = NOT_WITH_LIST.find((option) => args.has(option));
      if (other) throw usageError(`-${other} does not go with -list. Pick one key with -name`);
      const keys = await readKeys(session, request);
      session.out.write(keys.map((each) => keyLine(each, kind ?? 'spki')).join(''));
      return true;
    }
    const content = args.has('pubin') ? 'public key' : kind ? 'key' : 'private key';
    const key = await readKey(session, { ...request, content });
    if (args.has('check') || args.has('pubcheck')) {
      const fault = await faultOf(session, key, args.has('check') ? undefined : 'public');
      if (fault) throw during('Key is invalid', fault);
      session.out.write('Key is valid\n');
    }
    if (kind) session.out.write(`${key.fingerprint(kind)}\n`);
    if (encodes) {
      const secret = selection === Selection.keypair && {
        structure: format === 'der' ? derStructure(key) : undefined,
        ...(isSsh && { passphrase: passout }),
        ...(writesPem && args.has('traditional') && traditionalPem(key, params)),
        ...encryption(cipher, passout, 'passout'),
      };
      await writeKey(session, key, { format, selection, params: rewritten(key, { ...params, comment }), ...secret });
    }
    if (prints) {
      const shown = args.has('text_pub') ? Selection.publicKey : selection;
      await writeKey(session, key, { format: 'text', selection: shown, params: rewritten(key, params) });
    }
    return true;
  },
});
