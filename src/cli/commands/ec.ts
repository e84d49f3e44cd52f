import { Selection } from '../../index.js';
import { faultOf } from '../check-key.js';
import { defineCommand } from '../command.js';
import { usageError } from '../errors.js';
import * as shared from '../options.js';
import { readPassphrases } from '../passphrase.js';
import { readKey } from '../read-key.js';
import { note } from '../stdio.js';
import { encryption, refuseClear, rewritten, writeKey } from '../write-key.js';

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
    const encodes = !args.has('noout');
    const format = encodes ? shared.outformOption(args) : undefined;
    const inform = shared.keyFormatOption(args, 'inform');
    const held = args.has('pubin') ? Selection.publicKey : Selection.keypair;
    const part = encodes && args.has('param_out') ? 'parameters' : encodes && args.has('pubout') && 'publicKey';
    const selection = part ? Selection[part] : held;
    const isPrivate = encodes && selection === Selection.keypair;
    const params =
      encodes || args.has('text')
        ? {
            ...shared.ecFileOptions(args, 'conv_form', 'param_enc'),
            'include-public': args.has('no_public') ? 0 : undefined,
          }
        : {};
    if (isPrivate && format !== 'pem' && session.algorithm()) {
      throw usageError('This format cannot be encrypted. Leave out the cipher, or -outform');
    }
    const [passphrase, passout] = readPassphrases(session);
    if (isPrivate) refuseClear(session, passout, 'passout');

    note('read EC key');
    const content = args.has('pubin') ? 'public key' : 'private key';
    const key = await readKey(session, { from: args.get('in'), content, format: inform, passphrase });
    // The public key is written even if the file that was read had left it out.
    const settings = rewritten(key, params, { 'include-public': 1 });
    if (args.has('text')) await writeKey(session, key, { format: 'text', selection: held, params: settings });
    const fault = args.has('check') ? await faultOf(session, key) : undefined;
    if (args.has('check')) note(fault ? 'EC Key Invalid!' : 'EC Key valid.');
    if (format) {
      note('writing EC key');
      const secret = isPrivate && {
        structure: format === 'jwk' ? undefined : 'traditional',
        ...encryption(session, passout, { question: 'Enter pass phrase for PEM:' }),
      };
      await writeKey(session, key, { format, selection, params: settings, ...secret });
    }
    if (fault) throw fault;
    return true;
  },
});
