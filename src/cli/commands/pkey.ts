import { Selection } from '../../index.js';
import { faultOf } from '../check-key.js';
import { defineCommand } from '../command.js';
import { during, usageError } from '../errors.js';
import * as shared from '../options.js';
import { readPassphrases } from '../passphrase.js';
import { readKey } from '../read-key.js';
import { note } from '../stdio.js';
import { derStructure, encryption, rewritten, traditionalPem, warnIfClear, writeKey } from '../write-key.js';

/** openssl-pkey(1) */
export default defineCommand({
  algorithm: shared.CIPHER,
  options: {
    ...shared.KEY_FILE_OPTIONS,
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
    const format = shared.formatOption(args, 'outform') ?? 'pem';
    const inform = shared.keyFormatOption(args, 'inform');
    const params = shared.ecFileOptions(args, 'ec_conv_form', 'ec_param_enc');
    const selection = args.has('pubin') || args.has('pubout') ? Selection.publicKey : Selection.keypair;
    const [encodes, prints] = [!args.has('noout'), args.has('text') || args.has('text_pub')];
    const writesPem = encodes && format === 'pem';

    if (args.has('text') && args.has('text_pub')) note('Warning: The -text option is ignored with -text_pub');
    if (args.has('traditional') && !writesPem)
      note('Warning: The -traditional is ignored since there is no PEM output');
    const cipher = await session.algorithm();
    warnIfClear(session, cipher);
    if (cipher && !writesPem) throw usageError('A cipher goes with PEM output only');
    if (prints && encodes && !writesPem) throw usageError('Text cannot go with DER output. Add -noout');
    const [passphrase, passout] = readPassphrases(args.get('passin'), args.get('passout'));

    const content = args.has('pubin') ? 'public key' : 'private key';
    const key = await readKey(session, { from: args.get('in'), content, format: inform, passphrase });
    if (args.has('check') || args.has('pubcheck')) {
      const fault = await faultOf(session, key, args.has('check') ? undefined : 'public');
      if (fault) throw during('Key is invalid', fault);
      session.out.write('Key is valid\n');
    }
    if (encodes) {
      const secret = selection === Selection.keypair && {
        structure: writesPem ? undefined : derStructure(key),
        ...(writesPem && args.has('traditional') && traditionalPem(key, params)),
        ...encryption(cipher, passout, 'passout'),
      };
      await writeKey(session, key, { format, selection, params: rewritten(key, params), ...secret });
    }
    if (prints) {
      const shown = args.has('text_pub') ? Selection.publicKey : selection;
      await writeKey(session, key, { format: 'text', selection: shown, params: rewritten(key, params) });
    }
    return true;
  },
});
