// What `openssl pkey -text` prints.
import { bitLength } from '../../../common/bytes.js';
import type { KeyFilePart } from '../../../formats/key-codec.js';
import { dumpInteger } from '../../../formats/text-dump.js';
import type { Param } from '../../../params/param.js';
import { DEFAULT_RESTRICTIONS, type Restrictions } from '../restrictions.js';
import { numbersOf, privateNumbersOf, restrictionsOf } from './view.js';

export function dumpRsaKey(params: readonly Param[], part: KeyFilePart): string {
  if (part === 'parameters') return '';
  if (part === 'public') {
    const { n, e } = numbersOf(params);
    return `Public-Key: (${bitLength(n)} bit)\n${dumpInteger('Modulus:', n)}${dumpInteger('Exponent:', e)}`;
  }
  const { n, e, d, p, q, others } = privateNumbersOf(params);
  const fields = [
    { modulus: n, publicExponent: e, privateExponent: d, prime1: p.prime, prime2: q.prime },
    { exponent1: p.exponent, exponent2: q.exponent, coefficient: q.coefficient },
  ].flatMap((group) => Object.entries<bigint>(group).map(([name, value]) => dumpInteger(`${name}:`, value)));
  const more = others.flatMap((other, i) =>
    (['prime', 'exponent', 'coefficient'] as const).map((name) => dumpInteger(`${name}${i + 3}:`, other[name])),
  );
  return [`Private-Key: (${bitLength(n)} bit, ${2 + others.length} primes)\n`, ...fields, ...more].join('');
}

export function dumpRestrictions(params: readonly Param[]): string {
  const restrictions = restrictionsOf(params);
  if (!restrictions) return 'No PSS parameter restrictions\n';
  const show = (name: keyof Restrictions): string =>
    `${restrictions[name]}${restrictions[name] === DEFAULT_RESTRICTIONS[name] ? ' (default)' : ''}`;
  return [
    'PSS parameter restrictions:\n',
    `  Hash Algorithm: ${show('digest')}\n`,
    `  Mask Algorithm: MGF1 with ${show('mgf1-digest')}\n`,
    `  Minimum Salt Length: ${show('saltlen')}\n`,
    '  Trailer Field: 0x1 (default)\n',
  ].join('');
}
