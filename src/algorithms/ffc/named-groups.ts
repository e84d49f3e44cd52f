import { bitLength } from '../../common/bytes.js';
import { euler, pi } from '../../math/constants.js';
import { RFC_5114_GROUPS } from './rfc5114.js';

const ONES = 0xffff_ffff_ffff_ffffn;

/** RFC 7919, appendix A, and RFC 3526 define each prime by the bits of a constant, and an offset that makes it safe. */
const SAFE_PRIMES = {
  ffdhe2048: { bits: 2048, constant: euler, offset: 560_316n, privateBits: 225 },
  ffdhe3072: { bits: 3072, constant: euler, offset: 2_625_351n, privateBits: 275 },
  ffdhe4096: { bits: 4096, constant: euler, offset: 5_736_041n, privateBits: 325 },
  ffdhe6144: { bits: 6144, constant: euler, offset: 15_705_020n, privateBits: 375 },
  ffdhe8192: { bits: 8192, constant: euler, offset: 10_965_728n, privateBits: 400 },
  modp_1536: { bits: 1536, constant: pi, offset: 741_804n, privateBits: 200 },
  modp_2048: { bits: 2048, constant: pi, offset: 124_476n, privateBits: 225 },
  modp_3072: { bits: 3072, constant: pi, offset: 1_690_314n, privateBits: 275 },
  modp_4096: { bits: 4096, constant: pi, offset: 240_904n, privateBits: 325 },
  modp_6144: { bits: 6144, constant: pi, offset: 929_484n, privateBits: 375 },
  modp_8192: { bits: 8192, constant: pi, offset: 4_743_158n, privateBits: 400 },
};

type SafePrimeName = keyof typeof SAFE_PRIMES;
export type GroupName = SafePrimeName | keyof typeof RFC_5114_GROUPS;

export const GROUP_NAMES = Object.keys({ ...SAFE_PRIMES, ...RFC_5114_GROUPS }) as readonly GroupName[];

export interface NamedGroup {
  readonly name: GroupName;
  readonly p: bigint;
  readonly q: bigint;
  readonly g: bigint;
  /** Whether p = 2q + 1. */
  readonly isSafe: boolean;
  /** The length of a private key, unless the caller sets another. */
  readonly privateBits: number;
}

const groups = new Map<GroupName, NamedGroup>();

function isSafePrime(name: GroupName): name is SafePrimeName {
  return name in SAFE_PRIMES;
}

function build(name: GroupName): NamedGroup {
  if (!isSafePrime(name)) {
    const [p, q, g] = (['p', 'q', 'g'] as const).map((key) => BigInt(`0x${RFC_5114_GROUPS[name][key]}`));
    return { name, p, q, g, isSafe: false, privateBits: bitLength(q) };
  }
  const { bits, constant, offset, privateBits } = SAFE_PRIMES[name];
  const b = BigInt(bits);
  const middle = constant(bits - 130) + offset;
  const p = (1n << b) - (1n << (b - 64n)) + (middle << 64n) - 1n;
  return { name, p, q: p >> 1n, g: 2n, isSafe: true, privateBits };
}

export function namedGroup(name: GroupName): NamedGroup {
  const group = groups.get(name) ?? build(name);
  groups.set(name, group);
  return group;
}

/** The group with these values, where `q` may be unknown. It builds no prime that is plainly not `p`. */
export function findGroup(p: bigint, q: bigint | undefined, g: bigint | undefined): NamedGroup | undefined {
  const bits = bitLength(p);
  return GROUP_NAMES.filter((name) => !isSafePrime(name) || (SAFE_PRIMES[name].bits === bits && (p & ONES) === ONES))
    .map(namedGroup)
    .find((group) => group.p === p && group.g === g && group.q === (q ?? group.q));
}

/** The group of RFC 7919 that has this size. */
export function groupOfSize(bits: number): GroupName | undefined {
  return GROUP_NAMES.find((name) => name === `ffdhe${bits}`);
}
