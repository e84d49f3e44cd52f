import { EcGroup } from '../entries/ec.js';

/** The families in the order that OpenSSL lists them, each with the standard that defines it. */
const FAMILIES = [
  ['secp', 'SECG'],
  ['prime', 'X9.62'],
  ['sect', 'SECG'],
  ['c2', 'X9.62'],
  ['wap', 'WTLS'],
  ['Oakley', 'IPSec/IKE/Oakley'],
  ['brainpool', 'RFC 5639'],
  ['SM2', 'SM2'],
];

/** The curves that are credited to other standards than their family's. */
const SHARED: readonly (readonly [RegExp, string])[] = [
  [/(secp112r1|secp160r2|sect131r1|wtls[67])$/, 'SECG/WTLS'],
  [/(sect163k1|sect233.1|wtls(3|10|11))$/, 'NIST/SECG/WTLS'],
  [/(secp(224|384|521)r1|sect163r2|sect(283|409|571).1)$/, 'NIST/SECG'],
  [/prime192v1/, 'NIST/X9.62/SECG'],
  [/prime256v1/, 'X9.62/SECG'],
  [/wtls4/, 'SECG'],
  [/wtls5/, 'X9.62'],
];

/** What `ecparam -list_curves` prints. */
export function curveList(): string {
  const serial = (name: string): number => Number(/wtls(\d+)/.exec(name)?.[1] ?? 0);
  return FAMILIES.flatMap(([prefix, standard]) =>
    EcGroup.names()
      .filter((name) => name.startsWith(prefix))
      .sort((left, right) => serial(left) - serial(right))
      .map((name) => `  ${name.padEnd(10)}: ${describe(name, standard)}\n`),
  ).join('');
}

function describe(name: string, standard: string): string {
  const { degree, fieldType, oid } = EcGroup.fromName(name);
  const field = `over a ${degree} bit ${fieldType === 'prime-field' ? 'prime' : 'binary'} field`;
  if (oid !== undefined) return `${SHARED.find(([names]) => names.test(name))?.[1] ?? standard} curve ${field}`;
  const warnings = ['Not suitable for ECDSA.', 'Questionable extension field!'];
  return ['', `${standard} curve #${name.slice(-1)} ${field}.`, ...warnings].join('\n\t');
}
