import { type Advice, EvpError } from './errors.js';

/** The largest inputs that evpkit works on. Each is checked before the expensive work starts. */
export const LIMITS = {
  fileBytes: 4 * 1024 * 1024,
  derDepth: 32,
  ecFieldBits: 661,
  rsaModulusBits: 16_384,
  ffcPrimeBits: 10_000,
  kdfIterations: 10_000_000,
  scryptBytes: 256 * 1024 * 1024,
  queryBytes: 4096,
} as const;

/** Throws `ERR_LIMIT_EXCEEDED` if `actual` is over `limit`. `what` reads like "RSA modulus, in bits,". */
export function enforceLimit(what: string, actual: number | bigint, limit: number, wayOut: string | Advice = ''): void {
  if (actual <= limit) return;
  const message = `The ${what} is ${actual}, over the limit of ${limit}`;
  const [text, advice] = typeof wayOut === 'string' ? [wayOut] : [wayOut.text, wayOut];
  throw new EvpError('ERR_LIMIT_EXCEEDED', text ? `${message}. ${text}` : message, { advice });
}

/** Whether RFC 7914, section 2, allows scrypt these costs. */
export function isScryptCost(n: number, r: number, p: number): boolean {
  return n >= 2 && (BigInt(n) & BigInt(n - 1)) === 0n && r >= 1 && p >= 1 && r * p < 2 ** 30;
}

/** The fewest rounds of PBKDF2 in SP 800-132, section 5.2. */
export const FEWEST_APPROVED_ITERATIONS = 1000;
