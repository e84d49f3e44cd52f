import { Selection } from '../../index.js';
import { faultOf } from '../check-key.js';
import { defineCommand } from '../command.js';
import { usageError } from '../errors.js';
import * as shared from '../options.js';
import { readPassphrases } from '../passphrase.js';
import { readKey } from '../read-key.js';
import { note } from '../stdio.js';
import { encryption, rewritten, writeKey } from '../write-key.js';

/** openssl-ec(1) */
export default defineCommand({
  algorithm: shared.CIPHER,
  options: {
    ...shared.KEY_FILE_OPTIONS,
    check: { help: 'Check the key, and exit with 1 if it is invalid' },
    param_out: { help: 'Write the curve alone' },
    no_public: { help: 'Leave the public key out of the private one' },
    conv_form: shared.CONV_FORM,
    param_enc: shared.PARAM_ENC,
    ...shared.COMMON_OPTIONS,
  },

  async run(session) {
    const { args } = session;
    const format = shared.formatOption(args, 'outform') ?? 'pem';
    const inform = shared.keyFormatOption(args, 'inform');
    const params = {
      ...shared.ecFileOptions(args, 'conv_form', 'param_enc'),
      'include-public': args.has('no_public') ? 0 : undefined,
    };
    const held = args.has('pubin') ? Selection.publicKey : Selection.keypair;
    const selection = args.has('param_out') ? Selection.parameters : args.has('pubout') ? Selection.publicKey : held;
    const cipher = await session.algorithm();
    const isPrivate = selection === Selection.keypair;
    if (cipher && isPrivate && format === 'der' && !args.has('noout')) {
      throw usageError('This format cannot be encrypted. Leave out the cipher, or -outform DER');
    }
    const [passphrase, passout] = readPassphrases(args.get('passin'), args.get('passout'));

    note('read EC key');
    const content = args.has('pubin') ? 'public key' : 'private key';
    const key = await readKey(session, { from: args.get('in'), content, format: inform, passphrase });
    // The public key is written even if the file that was read had left it out.
    const settings = rewritten(key, params, { 'include-public': 1 });
    if (args.has('text')) await writeKey(session, key, { format: 'text', selection: held, params: settings });
    const fault = args.has('check') ? await faultOf(session, key) : undefined;
    if (args.has('check')) note(fault ? 'EC Key Invalid!' : 'EC Key valid.');
    if (!args.has('noout')) {
      note('writing EC key');
      const secret = {
        structure: 'traditional',
        ...encryption(cipher, passout, 'passout', 'Enter pass phrase for PEM:'),
      };
      await writeKey(session, key, { format, selection, params: settings, ...(isPrivate && secret) });
    }
    if (fault) throw fault;
    return true;
  },
});
