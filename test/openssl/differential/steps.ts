// Random sequences of calls on three keys, and the two ways to run them. An answer is a record of text, with `ok` for the status.
import * as c from 'evpkit/openssl';
import { hex } from '../../support/values.js';
import { attempt, readProgram, runC } from '../libcrypto.js';
import { bytesOf } from './key-types.js';

const CHECKS = [
  'check',
  'pairwise_check',
  'private_check',
  'public_check',
  'public_check_quick',
  'param_check',
  'param_check_quick',
];
const USUAL_SELECTIONS = [c.EVP_PKEY_KEYPAIR, c.EVP_PKEY_KEYPAIR, c.EVP_PKEY_PUBLIC_KEY, c.EVP_PKEY_KEY_PARAMETERS];
const SIZES = { bits: 0, 'security-bits': 0, 'max-size': 0 };
const RANDOM_PARTS = /^(priv|pub|encoded-pub-key|n|d|rsa-.*)$/;
/** These draw a new key from their context, with no template, and take long over it. */
const SLOW_KEYGEN = /^RSA/;

const LETTERS = { number: 'i', bigint: 'u', string: 's', object: 'o' };
const CONSTRUCTORS = {
  i: c.OSSL_PARAM_int,
  u: c.OSSL_PARAM_BN,
  s: c.OSSL_PARAM_utf8_string,
  o: c.OSSL_PARAM_octet_string,
};
export const textOf = (value) => (typeof value === 'object' ? hex(value) : String(value));

/** The sequence with this label. Each step that changes a key is followed by one that reads all of it. */
export function sequenceOf(label, type, { keys, extras, changes }) {
  const stream = bytesOf(label, 4096).values();
  const chance = (share) => stream.next().value < 256 * share;
  const pick = (list) => list[stream.next().value % list.length];
  const some = (choices, share) =>
    Object.fromEntries(Object.keys(choices).flatMap((name) => (chance(share) ? [[name, pick(choices[name])]] : [])));
  const selection = () => (chance(0.6) ? pick(USUAL_SELECTIONS) : stream.next().value & c.OSSL_KEYMGMT_SELECT_ALL);
  const slot = () => pick([0, 1, 2]);

  const samples = [extras, changes].flatMap(Object.entries).map(([name, [value]]) => [name, value]);
  const names = Object.assign({}, SIZES, ...keys, Object.fromEntries(samples));
  const fixedNames = Object.fromEntries(Object.entries(names).filter(([name]) => !RANDOM_PARTS.test(name)));

  function fromdata(key) {
    const [own, loss] = [pick(keys), pick([0, 0, 0.15, 0.5])];
    const parts = Object.fromEntries(Object.entries(own).filter(() => !chance(loss)));
    const { pub } = pick(keys);
    const stray = pub && typeof pub === typeof own.pub && chance(0.1) && { pub };
    return {
      call: 'fromdata',
      key,
      type,
      selection: selection(),
      params: { ...parts, ...stray, ...some(extras, 0.1) },
    };
  }
  const changers = [
    fromdata,
    (key) => ({ call: 'new', key }),
    (key) => ({ call: 'dup', key, other: slot() }),
    (key) => ({ call: 'set', key, params: some(changes, 0.4) }),
    (key) => ({ call: 'copy_parameters', key, other: slot() }),
    (key) => ({ call: 'copy_parameters', key, other: slot() }),
  ];
  const readers = [
    (key) => ({ call: 'get', key, names }),
    (key) => ({ call: 'todata', key, selection: selection() }),
    (key) => ({ call: 'eq', key, other: slot() }),
    (key) => ({ call: 'parameters_eq', key, other: slot() }),
    (key) => ({ call: 'missing_parameters', key }),
    (key) => ({ call: pick(CHECKS), key }),
    (key) => ({ call: pick(CHECKS), key }),
    ...(SLOW_KEYGEN.test(type) ? [] : [(key) => ({ call: 'keygen', key, names: fixedNames })]),
  ];
  const change = (step) => [
    { ...step, changes: true },
    { call: 'todata', key: step.key, selection: c.EVP_PKEY_KEYPAIR, after: step },
  ];
  const rest = Array.from({ length: 16 }, () => (chance(0.3) ? change(pick(changers)(slot())) : pick(readers)(slot())));
  return [change(fromdata(0)), change(fromdata(1)), ...rest].flat();
}

/** A step as programs/keymgmt.c reads it. */
export function lineOf({ call, key, other, type, selection, params = {}, names = {} }) {
  const values = Object.entries(params).flatMap(([name, value]) => [name, LETTERS[typeof value], textOf(value)]);
  const requests = Object.entries(names).flatMap(([name, value]) => [name, LETTERS[typeof value]]);
  return [call, key, other, type, selection, ...values, ...requests].filter((word) => word !== undefined).join(' ');
}

/** The answers of libcrypto to each sequence. They stop short where it crashed. */
export function runInLibcrypto(sequences) {
  const input = sequences.map((steps) => `${steps.map(lineOf).join('\n')}\n\n`).join('');
  const output = runC(readProgram('keymgmt.c'), undefined, input).join('\n');
  const answerOf = (line) =>
    Object.fromEntries(
      line
        .trim()
        .split(' ')
        .map((pair) => pair.split('=')),
    );
  return output.split(/^end$/m).map((lines) => lines.split('\n').filter(Boolean).map(answerOf));
}

function ready(init, ctx) {
  init(ctx);
  return ctx;
}

const listOf = (params) =>
  Object.entries(params).map(([name, value]) => CONSTRUCTORS[LETTERS[typeof value]](name, value));

const gettable = (key, names) =>
  Object.entries(names).flatMap(
    ([name, value]) =>
      attempt(() => c.EVP_PKEY_get_params(key, [CONSTRUCTORS[LETTERS[typeof value]](name, null)])) ?? [],
  );

function perform(keys, { call, key: slot, other, type, selection, params, names }) {
  const key = keys[slot];
  const store = (make) => {
    const made = attempt(make);
    keys[slot] = made ?? c.EVP_PKEY_new();
    return made !== null;
  };
  switch (call) {
    case 'new':
      return store(c.EVP_PKEY_new);
    case 'dup':
      return store(() => c.EVP_PKEY_dup(keys[other]));
    case 'fromdata': {
      const ctx = ready(c.EVP_PKEY_fromdata_init, c.EVP_PKEY_CTX_new_from_name(null, type, null));
      return store(() => c.EVP_PKEY_fromdata(ctx, selection, listOf(params)));
    }
    case 'set':
      return c.EVP_PKEY_set_params(key, listOf(params));
    case 'get':
      return gettable(key, names);
    case 'todata':
      return c.EVP_PKEY_todata(key, selection);
    case 'keygen':
      return gettable(c.EVP_PKEY_keygen(ready(c.EVP_PKEY_keygen_init, c.EVP_PKEY_CTX_new(key))), names);
    default:
      return CHECKS.includes(call)
        ? c[`EVP_PKEY_${call}`](c.EVP_PKEY_CTX_new(key))
        : c[`EVP_PKEY_${call}`](key, keys[other]);
  }
}

/** The answers of evpkit to one sequence. */
export function runInEvpkit(steps) {
  const keys = [0, 1, 2].map(() => c.EVP_PKEY_new());
  return steps.map((step) => {
    const result = attempt(() => perform(keys, step));
    const values = Array.isArray(result) ? result.map(({ key, value }) => [key, textOf(value)]) : [];
    return { ...Object.fromEntries(values), ok: result ? '1' : '0' };
  });
}
