import { Rand } from '../../index.js';
import { defineCommand } from '../command.js';
import { usageError } from '../errors.js';
import * as shared from '../options.js';

/** A whole number of lines of base64, which hold 48 bytes each. */
const PIECE_BYTES = 48 * 1024;

/** openssl-rand(1) */
export default defineCommand({
  operands: 'bytes',
  options: {
    hex: { help: 'Write hex' },
    base64: { help: 'Write base64' },
    out: shared.OUT,
    ...shared.RANDOM_OPTIONS,
    ...shared.COMMON_OPTIONS,
  },

  run({ args, fetch, out }) {
    const length = shared.countOperand(args, 'The number of bytes');
    if (length === undefined) throw usageError('Give the number of bytes, after the options');
    const source = Rand.list(fetch).at(0);
    if (!source) throw usageError('No provider that the query allows has a random generator');
    const encoding = args.last('hex', 'base64');
    for (let left = length; left > 0; left -= PIECE_BYTES) {
      const bytes = source.generate(Math.min(left, PIECE_BYTES));
      const text = encoding && Buffer.from(bytes).toString(encoding);
      out.writeSecret(encoding === 'base64' ? (text as string).replace(/.{1,64}/g, '$&\n') : (text ?? bytes));
    }
    if (encoding === 'hex') out.write('\n');
    return Promise.resolve(true);
  },
});
