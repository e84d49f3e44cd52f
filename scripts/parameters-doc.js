// Writes docs/reference/parameters.md from the descriptors of the built package. With --check, fails if it is out of date.
import { readFileSync, writeFileSync } from 'node:fs';
import { AsymCipher, Cipher, Kdf, Kem, KeyExchange, KeyMgmt, LibContext, Mac, Signature } from 'evpkit';
import defaultProvider from 'evpkit/providers/default';
import fips from 'evpkit/providers/fips';
import legacy from 'evpkit/providers/legacy';
import { format, resolveConfig } from 'prettier';

const PATH = 'docs/reference/parameters.md';
const context = new LibContext({ providers: [defaultProvider, fips, legacy] });

const KEY_USES = {
  generate: 'genSettableParams',
  import: 'importTypes',
  export: 'exportTypes',
  get: 'gettableParams',
  set: 'settableParams',
};
const OPERATIONS = {
  Signatures: Signature,
  'Key exchange': KeyExchange,
  'Key encapsulation': Kem,
  'Public-key encryption': AsymCipher,
  MACs: Mac,
  KDFs: Kdf,
  Ciphers: Cipher,
};

function typeOf({ type, values, min, max, orInteger }) {
  if (values) return values.map((value) => (value ? `\`${value}\`` : 'empty')).join(', ');
  if (min === 0 && max === 1) return '0 or 1';
  const range = [min !== undefined && `from ${min}`, max !== undefined && `up to ${max}`];
  return [orInteger ? `${type} or integer` : type, ...range].filter(Boolean).join(' ');
}

/** The table of an algorithm, over every provider that has it. */
function tableOf(methods, uses) {
  const rows = new Map();
  for (const [use, list] of Object.entries(uses)) {
    for (const descriptor of methods.flatMap((method) => method[list]())) {
      if (!descriptor.description)
        throw new Error(`The parameter ${descriptor.key} of ${methods[0].name} has no description`);
      const id = `\`${descriptor.key}\` | ${typeOf(descriptor)} | ${descriptor.description.replaceAll('|', '\\|')}`;
      rows.set(id, new Set([...(rows.get(id) ?? []), use]));
    }
  }
  const showsUses = uses === KEY_USES;
  const lines = [...rows].map(([id, used]) => `| ${id} |${showsUses ? ` ${[...used].join(', ')} |` : ''}`);
  if (lines.length === 0) return 'No parameters.';
  return [
    `| Name | Type | Meaning |${showsUses ? ' Uses |' : ''}`,
    '|---'.repeat(showsUses ? 4 : 3) + '|',
    ...lines,
  ].join('\n');
}

/** Algorithms whose tables are the same share one. */
function section(title, Method, uses) {
  const methods = Method.list({ context });
  const namesByTable = new Map();
  for (const name of new Set(methods.map((method) => method.name))) {
    const table = tableOf(
      methods.filter((method) => method.name === name),
      uses,
    );
    namesByTable.set(table, [...(namesByTable.get(table) ?? []), name]);
  }
  return [`## ${title}`, ...[...namesByTable].map(([table, names]) => `### ${names.join(', ')}\n\n${table}`)].join(
    '\n\n',
  );
}

const page = [
  '# Parameters',
  'The parameters of the `default`, `fips` and `legacy` providers. `npm run docs` generates this page from their descriptors. ' +
    '[Keys](keys.md#parameters) says how to pass them, [Key files](key-files.md) has those of `key.encode`, and ' +
    '[Back ends](back-ends.md) those that belong to one back end.',
  section('Keys', KeyMgmt, KEY_USES),
  ...Object.entries(OPERATIONS).map(([title, Method]) => section(title, Method, { set: 'settableParams' })),
].join('\n\n');
const formatted = await format(page, { ...(await resolveConfig(PATH)), filepath: PATH });

if (!process.argv.includes('--check')) {
  writeFileSync(PATH, formatted);
} else if (readFileSync(PATH, 'utf8') !== formatted) {
  console.error(`${PATH} does not match the descriptors. Run: npm run docs`);
  process.exitCode = 1;
}
