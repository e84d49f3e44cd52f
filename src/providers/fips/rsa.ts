import { areFarApart, isLargeEnough } from '../../algorithms/rsa/generate.js';
import { rsaAlgorithms } from '../../algorithms/rsa/index.js';
import { strengthOf } from '../../algorithms/rsa/key.js';
import { invalidKey, lambdaOf, type RsaNumbers } from '../../algorithms/rsa/numbers.js';
import type { RsaPolicy, RsaShape } from '../../algorithms/rsa/policy.js';
import { runPairwiseTest } from '../../algorithms/shared/self-test.js';
import { bitLength, equalBytes } from '../../common/bytes.js';
import { EvpError } from '../../common/errors.js';
import { randomSource } from '../../core/methods/random-source.js';
import { approveStrength, fipsKeyPolicy, indicatorFor, notApproved, waivesKeyCheck } from './policy.js';
import { rsaKnownAnswerTests, sampleBlock } from './rsa-known-answers.js';
import type { ApprovedFamily } from './self-test.js';
import { refuseIfPedantic } from './strictness.js';

/** SP 800-131A rev. 2: the fewest bits for protecting anything new, and for processing what is already protected. */
const APPROVED_BITS = 2048;
const LEGACY_BITS = 1024;

const EXPONENT_RULE = 'the public exponent must lie between 2^16 and 2^256';

/** The formula rounds a modulus just short of 2048 bits up to 112, and the rule does not. */
const ratedStrength = (bits: number): number => Math.min(strengthOf(bits), bits < APPROVED_BITS ? 104 : Infinity);

const isApprovedExponent = (e: bigint): boolean => bitLength(e) > 16 && bitLength(e) <= 256;

/** Why FIPS 186-5, 5.1 and 5.4, would not have made this key, whatever its strength. */
function flawOf({ bits, e }: RsaShape): string | undefined {
  if (!isApprovedExponent(e)) return `${EXPONENT_RULE}. Use 65537`;
  return bits % 2 === 1 ? 'an RSA key must have an even number of bits' : undefined;
}

export const fipsRsaPolicy: RsaPolicy = {
  ...fipsKeyPolicy,
  describe: (key) => indicatorFor(key.primeCount > 2 || flawOf(key) ? 0 : ratedStrength(key.bits)),
  checkKey,

  approveKey(key, use, params, core) {
    const { bits, primeCount } = key;
    const protects = use !== 'verify' && use !== 'decrypt';
    if (protects) approveStrength(`RSA-${bits}`, ratedStrength(bits), params);
    if (bits < LEGACY_BITS) throw notApproved(`an RSA key of ${bits} bits is too weak for any use`);
    if (primeCount > 2 && use !== 'verify' && use !== 'encrypt') throw notApproved('an RSA key must have two primes');
    const flaw = protects && flawOf(key);
    if (flaw && use === 'generate') throw notApproved(flaw);
    if (flaw && !waivesKeyCheck(params)) refuseIfPedantic(core, flaw);
  },

  approvePadding(mode, use) {
    if (mode === 'x931' && use === 'sign') throw notApproved('X9.31 may only verify. Sign with "pss" or "pkcs1"');
    if (mode === 'pkcs1' && use === 'encrypt') throw notApproved('PKCS#1 v1.5 may not encrypt. Use "oaep"');
  },

  // FIPS 186-5, 5.4 (g).
  approveSalt(length, digest, use, core) {
    if (length <= digest.size) return;
    const rule = `a PSS salt may be no longer than the digest, ${digest.size} bytes`;
    if (use === 'sign') throw notApproved(rule);
    refuseIfPedantic(core, rule);
  },

  *approveNewKey(key, core) {
    const block = sampleBlock(key, core);
    let signature: Uint8Array;
    try {
      signature = yield* key.privateTask(block, randomSource(core));
    } catch (error) {
      // The private operation checks its own result, so a real fault shows here first.
      if (!(error instanceof EvpError) || error.code !== 'ERR_INVALID_KEY') throw error;
      throw core.enterErrorState('a new RSA key failed its pairwise test');
    }
    runPairwiseTest(core, 'RSA', signature, (result) => equalBytes(key.publicOperation(result), block));
  },
};

/** What SP 800-56B rev. 2, 6.4.1.2.3 and 6.4.2.2, ask beyond a key that works. */
function checkKey({ n, e, d, factors = [] }: RsaNumbers): void {
  const bits = bitLength(n);
  const demand = (holds: boolean, rule: string): void => {
    if (!holds) throw invalidKey(`under the FIPS policy, ${rule}`);
  };
  demand(bits >= APPROVED_BITS, `the modulus must have at least ${APPROVED_BITS} bits`);
  demand(isApprovedExponent(e), EXPONENT_RULE);
  if (d === undefined) return;
  const primes = factors.map(({ prime }) => prime);
  demand(
    primes.length === 2 && bits % 2 === 0 && primes.every((prime) => isLargeEnough(prime, bits / 2, 2)),
    'there must be two primes, each of half the length of the modulus',
  );
  demand(areFarApart(primes[0], primes[1], bits / 2), 'the primes must be further apart');
  demand(bitLength(d) > bits / 2 && d < lambdaOf(primes), '"d" must lie between 2^(bits / 2) and lcm(p - 1, q - 1)');
}

export const approvedRsa: ApprovedFamily = {
  algorithms: () => rsaAlgorithms(fipsRsaPolicy),
  knownAnswerTests: rsaKnownAnswerTests,
};
