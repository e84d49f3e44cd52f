import { expect, test } from '@jest/globals';
import { KeyMgmt, LibContext } from 'evpkit';
import { describeWith, readData, TEST_DATA } from '../support/outside.js';
import { bareProvider } from '../support/toy.js';
import { expectError } from '../support/values.js';

const providers = [
  bareProvider('alpha', 'provider=alpha,fips=yes,acme.level=3,acme.colour=red'),
  bareProvider('beta', 'provider=beta,fips=no,acme.level=16,acme.fast'),
  bareProvider('gamma', "provider=gamma,acme.fast=yes,acme.colour='Dark Blue'"),
  bareProvider('delta', 'provider=delta,fips=yes,acme.level=8,acme.fast=no,acme.colour=green'),
];
const context = new LibContext({ providers });

describeWith([TEST_DATA], "libcrypto's recorded answers", () => {
  test('every query picks the same provider', () => {
    const lines = readData('recorded/property-queries.tsv').trimEnd().split('\n').slice(1);
    const answers = lines.map((line) => {
      const [defaults, properties] = line.split('\t');
      const options = { context: new LibContext({ providers, properties: defaults }), properties };
      const { chosen } = options.context.explain('keymgmt', 'TOY', properties);
      if (chosen) expect(KeyMgmt.fetch('TOY', options).provider.name).toBe(chosen);
      else expectError(() => KeyMgmt.fetch('TOY', options), 'ERR_UNSUPPORTED_ALGORITHM');
      return [defaults, properties, chosen ?? '-'].join('\t');
    });
    expect(answers).toEqual(lines);
    expect(lines.length).toBeGreaterThan(300);
  });
});

test.each([
  ['fips=yes,,', 9],
  ['fips=yes,', 9],
  ['fips=', 5],
  ['fips yes', 5],
  ['fips==yes', 5],
  ['_fips', 0],
  ['acme.', 4],
  ['?-fips', 1],
  ['-fips=yes', 5],
  ['a.b="open', 4],
  ['a.b=08', 4],
  ['a.b=0x', 4],
  ['a.b=12x', 4],
  ['a.b=9223372036854775808', 4],
  ['fips, FIPS=no', 6],
])('the query %j is malformed at position %i', (properties, position) => {
  expectError(
    () => KeyMgmt.fetch('TOY', { context, properties }),
    'ERR_INVALID_QUERY',
    new RegExp(`position ${position}:`),
  );
});

test('a query over 4 KiB is refused', () => {
  expect(context.explain('keymgmt', 'TOY', ' '.repeat(4096)).chosen).toBe('alpha');
  expectError(() => context.explain('keymgmt', 'TOY', ' '.repeat(4097)), 'ERR_LIMIT_EXCEEDED');
  expectError(() => context.explain('keymgmt', 'TOY', `a.b="${'é'.repeat(3000)}"`), 'ERR_LIMIT_EXCEEDED');
});

test('explain says why each candidate won or lost', () => {
  const explanation = context.explain('keymgmt', 'toy', 'fips, ?acme.level=8');
  expect(explanation).toMatchObject({ query: 'fips=yes,?acme.level=8', chosen: 'delta' });
  expect(explanation.candidates.map(({ reason }) => reason)).toEqual([
    expect.stringMatching(/0 of 1 optional.*delta meets more/),
    expect.stringMatching(/does not meet fips=yes/),
    expect.stringMatching(/does not meet fips=yes/),
    expect.stringMatching(/1 of 1 optional/),
  ]);
});

test('a failed fetch lists the query, the providers and the reasons', () => {
  const local = new LibContext({
    providers: [providers[0], bareProvider('other', '', 'OTHER')],
    properties: 'acme.fast',
  });
  const reasons = /"fips=yes,acme.fast=yes".*alpha: .*acme.fast=yes; other: .*offer/;
  expectError(() => KeyMgmt.fetch('TOY', { context: local, properties: 'fips' }), 'ERR_UNSUPPORTED_ALGORITHM', reasons);
});
