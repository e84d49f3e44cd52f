import { EvpError, Selection } from '../../index.js';
import { faultOf } from '../check-key.js';
import { defineCommand } from '../command.js';
import { usageError } from '../errors.js';
import * as shared from '../options.js';
import { readPassphrases } from '../passphrase.js';
import { readKey } from '../read-key.js';
import { note } from '../stdio.js';
import { encryption, writeKey } from '../write-key.js';

const PVK = { help: "Microsoft's PVK format is left out. Use openssl", refused: true };

/** openssl-rsa(1) */
export default defineCommand({
  algorithm: shared.CIPHER,
  options: {
    ...shared.KEY_FILE_OPTIONS,
    RSAPublicKey_in: { help: 'Read a public key, as -pubin does' },
    RSAPublicKey_out: { help: 'Write the public key alone, as PKCS#1' },
    traditional: { help: 'Write a private key as PKCS#1, not PKCS#8' },
    modulus: { help: 'Print the modulus' },
    check: { help: 'Check the private key, and exit with 1 if it is invalid' },
    'pvk-strong': PVK,
    'pvk-weak': PVK,
    'pvk-none': PVK,
    ...shared.COMMON_OPTIONS,
  },

  async run(session) {
    const { args, out } = session;
    const encodes = !args.has('noout');
    const format = encodes ? shared.outformOption(args) : undefined;
    const inform = shared.keyFormatOption(args, 'inform');
    const readsPublic = args.has('pubin', 'RSAPublicKey_in');
    const publicForm = encodes && args.last('pubout', 'RSAPublicKey_out');
    const held = readsPublic ? Selection.publicKey : Selection.keypair;
    const selection = publicForm ? Selection.publicKey : held;
    const isPrivate = encodes && selection === Selection.keypair;
    const isPkcs1 = format !== 'jwk' && (isPrivate ? args.has('traditional') : publicForm === 'RSAPublicKey_out');
    if (readsPublic && args.has('check')) throw usageError('Only private keys can be checked');
    if (isPrivate && (format === 'jwk' || (isPkcs1 && format === 'der')) && session.algorithm()) {
      throw usageError('This format cannot be encrypted. Leave out the cipher, -traditional or -outform');
    }
    const [passphrase, passout] = readPassphrases(session);
    const secret = isPrivate && encryption(session, passout, { question: 'Enter pass phrase:' });

    const content = readsPublic ? 'public key' : 'private key';
    const key = await readKey(session, { from: args.get('in'), content, format: inform, passphrase });
    if (!key.isA('RSA') && !key.isA('RSA-PSS'))
      throw new EvpError('ERR_INVALID_KEY', `Not an RSA key, but ${key.type}. \`evpkit pkey\` takes any type`);
    if (args.has('text')) await writeKey(session, key, { format: 'text', selection: held });
    if (args.has('modulus')) out.write(`Modulus=${key.getBnParam('n').toString(16).toUpperCase()}\n`);
    const fault = args.has('check') ? await faultOf(session, key) : undefined;
    if (fault) note('RSA key not ok');
    else if (args.has('check')) out.write('RSA key ok\n');
    if (format) {
      note('writing RSA key');
      await writeKey(session, key, { format, selection, structure: isPkcs1 ? 'traditional' : undefined, ...secret });
    }
    if (fault) throw fault;
    return true;
  },
});
