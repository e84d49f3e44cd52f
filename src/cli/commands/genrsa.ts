import { Selection } from '../../index.js';
import { defineCommand } from '../command.js';
import type { Control } from '../controls.js';
import { generate } from '../generate.js';
import * as shared from '../options.js';
import { readPassphrase } from '../passphrase.js';
import { note } from '../stdio.js';
import { encryption, writeKey } from '../write-key.js';

const DEFAULT_BITS = 2048;
const F4 = 0x10001;

/** openssl-genrsa(1) */
export default defineCommand({
  algorithm: shared.CIPHER,
  operands: '[bits]',
  options: {
    F4: { help: 'Use the public exponent 65537; the default' },
    f4: { help: 'The same as -F4' },
    '3': { help: 'Use the public exponent 3' },
    primes: { value: 'count', help: 'How many primes the modulus has; by default 2' },
    verbose: { help: 'Show progress' },
    quiet: { help: 'Show no progress; the default' },
    out: shared.OUT,
    passout: shared.PASSOUT,
    traditional: { help: 'Write PKCS#1, not PKCS#8' },
    ...shared.RANDOM_OPTIONS,
    ...shared.COMMON_OPTIONS,
  },

  async run(session) {
    const { args } = session;
    const bits = shared.countOperand(args, 'The number of bits') ?? DEFAULT_BITS;
    const e = args.last('F4', 'f4', '3') === '3' ? 3 : F4;
    const settings = Object.entries({ bits, e, primes: shared.countOption(args, 'primes') });
    const controls = settings.flatMap(([name, value]): Control[] => (value ? [[name, String(value)]] : []));
    const secret = encryption(session, readPassphrase('passout', args.get('passout')));

    const isVerbose = args.last('verbose', 'quiet') === 'verbose';
    if (isVerbose) note(`Generating RSA key with ${bits} bits`);
    const key = await generate(session, { source: 'RSA', controls, showsProgress: isVerbose });
    if (isVerbose) note(`e is ${e} (0x0${e.toString(16)})`);
    const structure = args.has('traditional') ? 'traditional' : undefined;
    await writeKey(session, key, { format: 'pem', selection: Selection.keypair, structure, ...secret });
    return true;
  },
});
