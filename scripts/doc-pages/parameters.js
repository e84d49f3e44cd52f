// The page of parameters, from the descriptors of the built package.
import { AsymCipher, Cipher, Kdf, Kem, KeyExchange, KeyMgmt, LibContext, Mac, Signature } from 'evpkit';
import defaultProvider from 'evpkit/providers/default';
import fips from 'evpkit/providers/fips';
import legacy from 'evpkit/providers/legacy';
import { code, groupBy, sortedBy, table } from './markdown.js';

const context = new LibContext({ providers: [defaultProvider, fips, legacy] });

const KEY_USES = {
  generate: 'genSettableParams',
  import: 'importTypes',
  export: 'exportTypes',
  get: 'gettableParams',
  set: 'settableParams',
};
const OPERATIONS = {
  signature: Signature,
  exchange: KeyExchange,
  KEM: Kem,
  encryption: AsymCipher,
  MAC: Mac,
  KDF: Kdf,
  cipher: Cipher,
};

function typeOf({ type, values, min, max, orInteger }) {
  if (values) return values.map((value) => (value ? `\`${value}\`` : 'empty')).join(', ');
  if (min === 0 && max === 1) return '0 or 1';
  const range = [min !== undefined && `from ${min}`, max !== undefined && `up to ${max}`];
  return [orInteger ? `${type} or integer` : type, ...range].filter(Boolean).join(' ');
}

/** One name stands for the algorithms that differ only in size or mode, as long as their parameters agree. */
const FAMILY = /^(ML-KEM|ML-DSA|SLH-DSA|AES|DES|IDEA|RC2|RC4)(?=-|$)/;

const idOf = ({ descriptor }) => [descriptor.key, typeOf(descriptor), descriptor.description].join('\n');

/** Each parameter that an algorithm takes, over every provider that has it, with its uses. */
function parametersOf(methods, uses) {
  const found = Object.entries(uses).flatMap(([use, list]) =>
    methods.flatMap((method) => method[list]().map((descriptor) => ({ use, descriptor }))),
  );
  return [...groupBy(found, idOf).values()].map((items) => {
    const { descriptor } = items[0];
    if (!descriptor.description)
      throw new Error(`The parameter ${descriptor.key} of ${methods[0].name} has no description`);
    return { descriptor, uses: [...new Set(items.map(({ use }) => use))].join(', ') };
  });
}

/** The algorithms of one operation, as `{ name, parameters }`. */
function algorithmsOf(Method, uses) {
  const algorithms = [...groupBy(Method.list({ context }), ({ name }) => name)].map(([name, methods]) => ({
    name,
    parameters: parametersOf(methods, uses),
  }));
  return [...groupBy(algorithms, ({ name }) => FAMILY.exec(name)?.[0] ?? name)].flatMap(([name, members]) => {
    const agree =
      new Set(members.map(({ parameters }) => parameters.map((each) => idOf(each) + each.uses).join())).size === 1;
    return agree && members.length > 1 ? [{ ...members[0], name }] : members;
  });
}

/** Such as `RSA, DSA (signature); DH (exchange)`. */
const namesBy = (field, items) =>
  [...groupBy(items, (item) => item[field])]
    .map(([value, some]) => `${some.map(({ name }) => name).join(', ')} (${value})`)
    .join('; ');

/** A row for each distinct parameter, with the algorithms that take it grouped by `field`. */
function tableOf(algorithms, heading, field) {
  const all = algorithms.flatMap(({ parameters, ...rest }) => parameters.map((each) => ({ ...each, ...rest })));
  const rows = [
    ...groupBy(
      sortedBy(all, ({ descriptor }) => descriptor.key),
      idOf,
    ).values(),
  ].map((items) => {
    const { descriptor } = items[0];
    return [code(descriptor.key), namesBy(field, items), typeOf(descriptor), descriptor.description];
  });
  return table(['Name', heading, 'Type', 'Meaning'], rows);
}

/** The names alone, for a reader who starts from the algorithm. */
function indexOf(algorithms) {
  const keysOf = ({ parameters }) => [...new Set(parameters.map(({ descriptor }) => code(descriptor.key)))].join(', ');
  const rows = [...groupBy(algorithms, keysOf)].map(([keys, items]) => [namesBy('kind', items), keys || 'None']);
  return table(['Algorithms', 'Parameters'], rows);
}

export function parametersPage() {
  const keyTypes = algorithmsOf(KeyMgmt, KEY_USES).map((algorithm) => ({ ...algorithm, kind: 'key' }));
  const operations = Object.entries(OPERATIONS).flatMap(([kind, Method]) =>
    algorithmsOf(Method, { set: 'settableParams' }).map((algorithm) => ({ ...algorithm, kind })),
  );
  return [
    '# Parameters',
    'The parameters of the `default`, `fips` and `legacy` providers, by name. A name has a row for each of its ' +
      'meanings. A family such as ML-DSA or AES stands for all its sizes and modes. [By algorithm](#by-algorithm) is an index. ' +
      '[Keys](keys.md#parameters) says how to pass parameters, [Key files](key-files.md) has those of `key.encode`, ' +
      'and [Back ends](back-ends.md) those that belong to one back end.',
    '## Keys',
    'The uses are generate (`PKey.generate`), import (`PKey.fromData`), export (`key.toData`), get (`key.getParams`) ' +
      'and set (`key.setParams`).',
    tableOf(keyTypes, 'Key types (uses)', 'uses'),
    '## Operations',
    tableOf(operations, 'Algorithms (operation)', 'kind'),
    '## By algorithm',
    indexOf([...keyTypes, ...operations]),
  ];
}
