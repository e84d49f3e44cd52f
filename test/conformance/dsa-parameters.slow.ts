// NIST's cases for DSA domain parameters. Those above 1024 bits take minutes in all, so by default a sample of them runs.
import { expect, test } from '@jest/globals';
import { PKey } from 'evpkit';
import fc from 'fast-check';
import { readCavp } from '../support/cavp.js';
import { describeWith, TEST_DATA } from '../support/outside.js';
import { expectError, unhex } from '../support/values.js';

const SAMPLE_SIZE = 2;
const PROVABLE = 'provable primes (Shawe-Taylor) are not offered';

const number = (digits) => BigInt(`0x${digits}`);
const primesOf = ({ P, Q }) => ({ p: number(P), q: number(Q) });
const valuesOf = (key, ...names) => names.map((name) => key.getBnParam(name));

/** A canonical generator on provable primes takes their three seeds, joined. */
const seedOf = (item) =>
  unhex(item.Seed ?? item.domain_parameter_seed ?? [item.firstseed, item.pseed, item.qseed].join(''));

function generatePrimes(item, params) {
  const key = PKey.generateParameters('DSA', { ...params, seed: seedOf(item) });
  expect(valuesOf(key, 'p', 'q', 'pcounter')).toEqual([number(item.P), number(item.Q), BigInt(item.c ?? item.counter)]);
  return key;
}

function generatorFor(item, params) {
  const template = PKey.fromData('DSA', { ...primesOf(item), 'validate-g': 0 });
  return PKey.generateParameters('DSA', params, { template }).getBnParam('g');
}

/** A changed p or q breaks several rules, and the check names the cheapest to find. */
const REASONS = {
  'Q doesn': /q does not divide|g does not have order q|q is not an odd prime/,
  'Seed doesn': /does not give q/,
  'P not prime': /p is not prime|q does not divide|does not give p|g does not have order q/,
  'G modified': /generator g/,
};

function validate(item, params) {
  const check = () => PKey.fromData('DSA', { ...primesOf(item), seed: seedOf(item), ...params }).check('parameters');
  if (item.Result.startsWith('P')) expect(check).not.toThrow();
  else expectError(check, 'ERR_INVALID_KEY', Object.entries(REASONS).find(([words]) => item.Result.includes(words))[1]);
}

const RUNNERS = {
  'A.1.1.2': (item, sizes) => generatePrimes(item, { ...sizes, type: 'fips186_4' }),
  'A.1.1.3': (item, { digest }) => validate(item, { digest, pcounter: Number(item.c), 'validate-g': 0 }),
  // The file does not say which h it took, so its g can only be checked, and ours with it.
  'A.2.1'(item) {
    for (const g of [number(item.G), generatorFor(item, {})])
      expect(() => PKey.fromData('DSA', { ...primesOf(item), g, 'validate-pq': 0 }).check()).not.toThrow();
  },
  'A.2.2': (item) => validate(item, { g: number(item.G), hindex: number(item.H), 'validate-pq': 0 }),
  'A.2.3': (item, { digest }) =>
    expect(generatorFor(item, { digest, seed: seedOf(item), gindex: number(item.index) })).toBe(number(item.G)),
  'A.2.4': (item, { digest }) =>
    validate(item, { digest, g: number(item.G), gindex: number(item.index), 'validate-pq': 0 }),
};

function casesOf(file) {
  let section;
  return readCavp(file).map((item, index) => {
    section = item.sections.find((title) => title.startsWith('A.'))?.split(' ')[0] ?? section;
    const [, pbits, qbits, digest] = /L=(\d+), N=(\d+), (.+)/.exec(item.sections.at(-1));
    return { item, index, section, sizes: { pbits: Number(pbits), qbits: Number(qbits), digest } };
  });
}

/** Only the search for primes is slow, and a case that fails stops before it. */
const isSlow = ({ item, section, sizes }) =>
  section.startsWith('A.1') && sizes.pbits > 1024 && !item.Result?.startsWith('F');

for (const file of ['PQGGen.rsp', 'PQGVer.rsp']) {
  describeWith([TEST_DATA], `FIPS 186-3 ${file}`, () => {
    const cases = casesOf(`dsa-186-3/${file}`);
    const offered = cases.filter(({ section }) => section in RUNNERS);
    const slow = offered.filter(isSlow);
    const [sample] = fc.sample(fc.subarray(slow, { minLength: SAMPLE_SIZE, maxLength: SAMPLE_SIZE }), 1);
    const chosen = process.env.EVPKIT_EXHAUSTIVE ? slow : sample;

    test(`225 cases are offered, and 75 are not: ${PROVABLE}`, () => {
      const leftOut = cases.filter(({ section }) => section.startsWith('A.1.2'));
      expect([offered.length, leftOut.length, cases.length]).toEqual([225, 75, 300]);
    });

    test.each([...offered.filter((one) => !isSlow(one)), ...chosen])(
      '$section $sizes.pbits $sizes.qbits $sizes.digest, case $index',
      ({ item, section, sizes }) => void RUNNERS[section](item, sizes),
    );
  });
}

describeWith([TEST_DATA], 'FIPS 186-2', () => {
  test.each(readCavp('dsa-186-2/PQGGen.rsp'))('generation from $Seed', (item) => {
    const key = generatePrimes(item, { type: 'fips186_2', pbits: 1024 });
    expect(valuesOf(key, 'g', 'hindex')).toEqual([number(item.G), number(item.H)]);
  });

  test.each(readCavp('dsa-186-2/PQGVer.rsp'))('validation: $Result', (item) => {
    validate(item, { g: number(item.G), pcounter: Number(item.c), hindex: number(item.H), 'validate-legacy': 1 });
  });
});
