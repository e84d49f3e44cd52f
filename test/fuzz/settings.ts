// Targets for property queries, parameters as text, config files and URIs.
import assert from 'node:assert/strict';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { LibContext, Param, PKey } from 'evpkit';
import { loadConfig } from 'evpkit/config';
import fc from 'fast-check';
import { ConfigFile } from '../../src/config/config-file.js';
import { librarySettings } from '../../src/config/library-settings.js';
import { formatQuery, parseDefinition, parseQuery } from '../../src/core/properties/syntax.js';
import { formatUri, parseUri } from '../../src/providers/pkcs11/uri.js';
import { EDITS, editText, NUMBER, oneOf, pick } from './edits.js';
import { repeatableContext, sampleKeys } from './samples.js';
import { allowRefusal, attempt } from './verdicts.js';

const ODD = [...' \t\n\r\0\x1b"\'\\é\u00a0\u0130\u017f\u212a\u2028\ufeff\ud800', '', '__proto__', 'constructor'];
const NUMBERS = ['0', '1', '-1', '+1', '08', '017', '0x', '0xfF', '65536', '4294967296', '9223372036854775808'];

/** One of `samples`, edited with the words of its format. */
function texts(samples, words) {
  const edit = editText([...words, ...ODD, ...NUMBERS]);
  return fc.tuple(oneOf(samples), EDITS).map(([text, edits]) => edits.reduce(edit, text));
}

export function queries() {
  const samples = [
    'provider=default,?fips=yes,-output',
    `a.b != 'x y', ?c="it's",d=0x10,e=-5`,
    'fips',
    ' ?provider!=legacy ',
  ];
  const context = repeatableContext();
  return {
    inputs: texts(samples, [...',=?-!._', '!=', 'provider', 'fips', 'no', 'a.b']),
    run(text) {
      attempt(() => parseDefinition(text));
      const query = attempt(() => parseQuery(text));
      assert.equal(!attempt(() => context.explain('keymgmt', 'EC', text)), !query, 'A fetch must take what parses');
      if (query) assert.deepEqual(parseQuery(formatQuery(query)), query, 'A query must survive a round trip');
      return query;
    },
  };
}

const MESSAGE = Buffer.alloc(32, 1);
const OPERATIONS = {
  signature: (key, params) => key.verify(MESSAGE, key.sign(MESSAGE, params), params),
  keyexch: (key, params) => key.derive(key, params),
  kem: (key, params) => key.decapsulate(key.encapsulate(params).ciphertext, params),
  asymCipher: (key, params) => key.decrypt(key.encrypt(MESSAGE, params), params),
  keymgmt: (key, params) => key.dup().setParams(params),
};
const VALUES = ['1', '16', '-2', '00:ff', 'SHA1', 'SHA256', 'SHAKE128', 'MD5-SHA1', 'X963KDF', 'AES-128-WRAP', 'max'];

/** What `-pkeyopt name:value` takes, for every operation of every key type. What parses is then used. */
export function parameters() {
  const uses = sampleKeys()
    .filter(({ type, bits }) => (type === 'EC' ? bits <= 163 : !type.endsWith('448')))
    .flatMap((key) =>
      Object.keys(OPERATIONS).map((operation) => ({
        key,
        operation,
        descriptors: attempt(() => (operation === 'keymgmt' ? key.settableParams() : key.operationParams(operation))),
      })),
    )
    .filter(({ descriptors }) => descriptors?.length);
  const edit = editText([...ODD, ...NUMBERS, ':', 'hex']);
  const setting = (descriptors, [which, choice, edits]) => {
    const { key, values } = pick(descriptors, which);
    const text = String(pick(choice & 1 && values ? values : [...VALUES, ...NUMBERS], choice >> 8));
    return [choice & 14 ? key : `hex${key}`, choice & 48 ? text : edits.reduce(edit, text)];
  };
  return {
    inputs: fc
      .tuple(oneOf([...uses.keys()]), fc.array(fc.tuple(NUMBER, NUMBER, EDITS), { minLength: 1, maxLength: 6 }))
      .map(([use, choices]) => ({ use, settings: choices.map((choice) => setting(uses[use].descriptors, choice)) })),
    run({ use, settings }) {
      const { key, operation, descriptors } = uses[use];
      const params = settings.flatMap(([name, text]) => attempt(() => Param.fromText(descriptors, name, text)) ?? []);
      for (const param of params) {
        const isHex = param.type === 'octet-string';
        const text = isHex ? Buffer.from(param.value).toString('hex') : String(param.value);
        const again = Param.fromText(descriptors, isHex ? `hex${param.key}` : param.key, text);
        assert.deepEqual(again, param, 'A parameter must survive a round trip');
      }
      return params.length > 0 && attempt(() => [OPERATIONS[operation](key, params)]);
    },
  };
}

const CONFIG = `openssl_conf = init # a comment
name = "ba"'se'
[init]
providers = list
alg_section = algorithms
[ list ]
default = on
1.legacy = \\
  more
[on]
activate = 1
[more]
module = \${name}
identity = $(on::activate)$ENV::WORD
activate = yes
nested = inner
inner::pin = a\\tb\\$
[algorithms]
default_properties = ?fips=yes
`;
const CONFIG_WORDS = [
  ...'[]=#$(){}.,`',
  ...['::', '\\\n', '$name', '${ENV::WORD}', '.pragma dollarid:on\n', '.pragma abspath:true\n', '.include part.cnf\n'],
  ...'.include init list on more inner default base legacy activate module identity soft_load fips_mode no'.split(' '),
];
const HARMLESS_PROVIDERS = ['default', 'base', 'legacy'];

/** Config files. None can name a file outside `folder`, or have any code loaded but three built-in providers. */
export function config(folder) {
  // A path with no separator can go up one level at most, from the folder that the environment fixes.
  const env = { OPENSSL_CONF_INCLUDE: join(folder, 'parts'), WORD: 'word' };
  mkdirSync(env.OPENSSL_CONF_INCLUDE);
  writeFileSync(join(env.OPENSSL_CONF_INCLUDE, 'part.cnf'), 'included = yes\n');
  const path = join(folder, 'fuzzed');
  return {
    inputs: texts([CONFIG], CONFIG_WORDS).map((text) => text.replaceAll('/', '').replaceAll(sep, '').toWellFormed()),
    async run(text) {
      const file = new ConfigFile(env);
      // As from a file, which loses its byte-order mark.
      const parsed = file.parse(text.replace(/^\ufeff/, ''), path);
      const settings = await parsed.then(() => librarySettings(file, 'openssl_conf')).catch(allowRefusal);
      if (!settings?.activations.every(({ module }) => HARMLESS_PROVIDERS.includes(module.value))) return undefined;
      writeFileSync(path, text);
      const context = new LibContext();
      const loaded = await loadConfig(path, { env, context, onWarning() {} }).catch(allowRefusal);
      assert.ok(loaded || context.providers.length === 0, 'A config that fails must leave its context as it was');
      return loaded;
    },
  };
}

const PKCS11_URIS = [
  'pkcs11:token=My%20Token;object=key;type=private;id=%01%ff?pin-value=1234',
  'pkcs11:slot-id=01;library-version=2.6;serial=%C3%A9?module-name=a&pin-source=b&x-c=d',
];
const URI_WORDS = [
  ...'%;?&=:/#+',
  '%00',
  '%2F',
  '%25',
  '%ff',
  '%EF%BB%BF',
  'pin-value=',
  'id',
  'token',
  'slot-id',
  'x-',
];

function tryPkcs11(text) {
  const uri = attempt(() => parseUri(text));
  const written = uri && formatUri(uri);
  if (uri) assert.equal(formatUri(parseUri(written)), written, 'A URI must survive a round trip');
  return uri;
}

/** `pkcs11:` URIs, which are only parsed, and paths and `file:` URIs, which all lie inside `folder`. */
export function uris(folder) {
  const [key] = sampleKeys();
  writeFileSync(join(folder, 'a key.pem'), key.encode({ format: 'pem' }));
  const schemes = ['', 'file:', 'file://', 'FILE://localhost', 'file://host.invalid', 'none:'];
  const names = texts(['a key.pem', 'a%20key.pem'], URI_WORDS).filter((name) => !/(\.|%2e){2}/i.test(name));
  return {
    inputs: fc.oneof(
      texts(PKCS11_URIS, URI_WORDS).map((pkcs11) => ({ pkcs11 })),
      fc.record({ scheme: oneOf(schemes), name: names }),
    ),
    async run({ pkcs11, scheme, name }) {
      if (pkcs11 !== undefined) return tryPkcs11(pkcs11);
      const opened = await PKey.open(`${scheme}${folder}/${name}`).catch(allowRefusal);
      assert.ok(opened?.equals(key) ?? true, 'The one file must give the one key');
      return opened;
    },
  };
}
