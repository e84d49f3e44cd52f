import { createHash, createHmac } from 'node:crypto';
import { describe, expect, test } from '@jest/globals';
import { PKey } from 'evpkit';
import { expectError, record, utf8 } from '../../support/values.js';
import { c, DIGEST, fromData, MESSAGE, ready } from '../recorded.js';

/** An OSSL_DISPATCH array from functions by their names after `OSSL_FUNC_KIND_`. */
const dispatch = (kind, functions) => [
  ...Object.entries(functions).map(([name, body]) => ({ function_id: c[`OSSL_FUNC_${kind}_${name}`], function: body })),
  c.OSSL_DISPATCH_END,
];

const tag = (key, data, digest = 'sha256') => createHmac(digest, `${key.n}`).update(data).digest();
const mask = (key, data) => data.map((byte) => byte ^ key.n);

/** A provider of TOY keys, which are a small number, written as C would have it. `live` counts what is not freed. */
function toy(changes = {}) {
  const provctx = { live: 0, isTornDown: false };
  const make = (owner, fields = {}) => (owner.live++, fields);
  const free = () => void provctx.live--;
  const types = () => [c.OSSL_PARAM_int('n', null), c.OSSL_PARAM_END];
  const setN = (target, params) => {
    const p = c.OSSL_PARAM_locate_const(params, 'n');
    if (p !== null) target.n = c.OSSL_PARAM_get_int(p);
    return 1;
  };
  const init = (ctx, key) => ((ctx.key = key), 1);
  const digestInit = (ctx, mdname, key) => (Object.assign(ctx, { mdname, key }), 1);
  const update = (ctx, data) => ((ctx.data = Buffer.concat([ctx.data ?? Buffer.alloc(0), data])), 1);
  const context = { NEWCTX: (owner) => make(owner), FREECTX: free };

  const tables = {
    KEYMGMT: {
      NEW: make,
      FREE: free,
      GEN_INIT: (owner, _selection, params) => {
        const genctx = make(owner, { n: 1 });
        return setN(genctx, params) && genctx;
      },
      GEN_SET_TEMPLATE: (genctx, template) => ((genctx.n = template.n), 1),
      GEN_SET_PARAMS: setN,
      GEN_SETTABLE_PARAMS: types,
      GEN: (genctx, cb, cbarg) =>
        cb([c.OSSL_PARAM_int('potential', 2), c.OSSL_PARAM_int('iteration', 7)], cbarg) &&
        make(provctx, { n: genctx.n }),
      GEN_CLEANUP: free,
      LOAD: (reference) => make(provctx, { n: reference[0] }),
      GET_PARAMS: (key, params) => {
        const p = c.OSSL_PARAM_locate(params, 'n');
        return p === null || c.OSSL_PARAM_set_int(p, key.n);
      },
      GETTABLE_PARAMS: types,
      SET_PARAMS: setN,
      SETTABLE_PARAMS: types,
      QUERY_OPERATION_NAME: (id) => (id === c.OSSL_OP_SIGNATURE ? 'TOYSIG' : null),
      HAS: (key) => Number(key.n !== undefined),
      VALIDATE: (key, _selection, checktype) => Number(checktype === c.OSSL_KEYMGMT_VALIDATE_QUICK_CHECK || key.n % 2),
      MATCH: (left, right) => left.n === right.n,
      IMPORT: (key, _selection, params) => setN(key, params),
      IMPORT_TYPES: types,
      EXPORT: (key, _selection, cb, cbarg) => cb([c.OSSL_PARAM_int('n', key.n), c.OSSL_PARAM_END], cbarg),
      EXPORT_TYPES: types,
      DUP: (key) => make(provctx, { ...key }),
    },
    SIGNATURE: {
      ...context,
      SIGN_INIT: init,
      SIGN: (ctx, tbs) => tag(ctx.key, tbs),
      VERIFY_INIT: init,
      VERIFY: (ctx, sig, tbs) => Number(tag(ctx.key, tbs).equals(sig)),
      DIGEST_SIGN_INIT: digestInit,
      DIGEST_SIGN_UPDATE: update,
      DIGEST_SIGN_FINAL: (ctx) => tag(ctx.key, ctx.data, ctx.mdname),
      DIGEST_VERIFY_INIT: digestInit,
      DIGEST_VERIFY: (ctx, sig, tbs) => Number(tag(ctx.key, tbs, ctx.mdname).equals(sig)),
    },
    KEYEXCH: {
      ...context,
      INIT: init,
      SET_PEER: (ctx, peer) => ((ctx.peer = peer), 1),
      DERIVE: (ctx) => Uint8Array.of(ctx.key.n * ctx.peer.n),
    },
    KEM: {
      ...context,
      ENCAPSULATE_INIT: init,
      ENCAPSULATE: (ctx) => ({ out: mask(ctx.key, MESSAGE), secret: MESSAGE }),
      DECAPSULATE_INIT: init,
      DECAPSULATE: (ctx, data) => mask(ctx.key, data),
    },
    ASYM_CIPHER: { ...context, ENCRYPT_INIT: init, ENCRYPT: (ctx, data) => mask(ctx.key, data) },
    DIGEST: {
      ...context,
      INIT: () => 1,
      UPDATE: update,
      FINAL: (ctx) => createHash('sha256').update(ctx.data).digest(),
      GET_PARAMS: () => [c.OSSL_PARAM_size_t('size', 32), c.OSSL_PARAM_size_t('blocksize', 64)],
    },
  };

  function query(_provctx, id) {
    const kind = Object.keys({ ...tables, ...changes }).find((name) => c[`OSSL_OP_${name}`] === id);
    if (!kind) return null;
    const functions = Object.entries({ ...tables[kind], ...changes[kind] }).filter(([, body]) => body);
    const algorithm = {
      algorithm_names: kind === 'SIGNATURE' ? 'TOYSIG' : 'TOY:1.2.3.4',
      property_definition: 'toy=yes',
      implementation: dispatch(kind, Object.fromEntries(functions)),
      algorithm_description: 'A small number',
    };
    return [algorithm, { algorithm_names: null }];
  }

  const out = [
    [c.OSSL_FUNC_PROVIDER_QUERY_OPERATION, query],
    [c.OSSL_FUNC_PROVIDER_TEARDOWN, (own) => (own.isTornDown = true)],
    [c.OSSL_FUNC_PROVIDER_GETTABLE_PARAMS, () => [c.OSSL_PARAM_utf8_string('version', null)]],
    [c.OSSL_FUNC_PROVIDER_GET_PARAMS, (_own, [version]) => c.OSSL_PARAM_set_utf8_string(version, '2.1')],
    [0, null],
  ];
  const libctx = c.OSSL_LIB_CTX_new();
  c.OSSL_PROVIDER_add_builtin(libctx, 'toy', () => ({ out, provctx }));
  const provider = c.OSSL_PROVIDER_load(libctx, 'toy');
  return {
    libctx,
    provider,
    provctx,
    key: (n) => fromData('TOY', c.EVP_PKEY_KEYPAIR, [c.OSSL_PARAM_int('n', n)], libctx),
  };
}

describe('a provider written the C way', () => {
  test("gets the caller's query when a signature starts", () => {
    const queries = [];
    const { key } = toy({ SIGNATURE: { NEWCTX: (_provctx, propq) => (queries.push(propq), {}) } });
    for (const properties of ['toy=yes', undefined]) key(3).signDigest(DIGEST, {}, { properties });
    expect(queries).toEqual(['toy=yes', null]);
  });

  test('manages keys', () => {
    const { libctx: context, provider, key } = toy();
    expect(c.EVP_KEYMGMT_get0_description(c.EVP_KEYMGMT_fetch(context, '1.2.3.4', 'toy=yes'))).toBe('A small number');
    expect(provider.getParams()).toMatchObject({ name: 'toy', version: '2.1' });
    const progress = [];
    const generated = PKey.generate('TOY', { n: 3 }, { context, onProgress: (step) => progress.push(step) });
    expect(progress).toEqual([{ potential: 2, iteration: 7 }]);
    const same = [
      key(3),
      generated.dup(),
      c.EVP_PKEY_keygen(ready(c.EVP_PKEY_keygen_init, generated)),
      PKey.fromReference('TOY', Uint8Array.of(3), { context }),
    ];
    expect([...same, key(5)].map((other) => c.EVP_PKEY_eq(generated, other))).toEqual([true, true, true, true, false]);
    c.EVP_PKEY_set_int_param(generated, 'n', 4);
    expect([
      c.EVP_PKEY_get_int_param(generated, 'n'),
      record(generated.toData()),
      c.EVP_PKEY_get_id(generated),
    ]).toEqual([4, { n: 4 }, -1]);
    const ctx = c.EVP_PKEY_CTX_new(generated);
    expect([c.EVP_PKEY_public_check(ctx), c.EVP_PKEY_public_check_quick(ctx)]).toEqual([false, true]);
  });

  test.each([
    ['has gen_set_template', {}, 3],
    ['lacks it', { GEN_SET_TEMPLATE: null }, 1],
  ])('generates from a key that cannot be exported, if it %s', (_name, changes, n) => {
    const { key } = toy({ KEYMGMT: { EXPORT: null, EXPORT_TYPES: null, ...changes } });
    const made = [c.EVP_PKEY_keygen_init, c.EVP_PKEY_paramgen_init].map((init) =>
      c.EVP_PKEY_generate(ready(init, key(3))),
    );
    expect(made.map((each) => c.EVP_PKEY_get_int_param(each, 'n'))).toEqual([n, n]);
  });

  test('does each operation, frees every context, and is torn down after its last key', () => {
    const { libctx, provider, provctx, key } = toy();
    const [ours, theirs] = [key(3), key(5)];
    expect(ours.signDigest(DIGEST)).toEqual(tag({ n: 3 }, DIGEST));
    expect([ours, theirs].map((each) => each.verifyDigest(DIGEST, tag({ n: 3 }, DIGEST)))).toEqual([true, false]);
    const signature = ours.createSigner({ digest: 'sha512' }).update(utf8('a')).update(utf8('b')).sign();
    expect(signature).toEqual(tag({ n: 3 }, 'ab', 'sha512'));
    expect(ours.verify(utf8('ab'), signature, { digest: 'sha512' })).toBe(true);
    expect([ours.derive(theirs), ours.encrypt(MESSAGE)]).toEqual([Uint8Array.of(15), mask({ n: 3 }, MESSAGE)]);
    expect(ours.decapsulate(ours.encapsulate().ciphertext)).toEqual(MESSAGE);
    expectError(() => ours.decrypt(MESSAGE), 'ERR_UNSUPPORTED_ALGORITHM');
    const md = c.EVP_MD_fetch(libctx, 'TOY', null);
    expect([c.EVP_Digest(MESSAGE, md), md.size, md.blockSize]).toEqual([DIGEST, 32, 64]);

    c.OSSL_PROVIDER_unload(provider);
    expect(provctx).toEqual({ live: 2, isTornDown: false });
    for (const each of [ours, theirs]) c.EVP_PKEY_free(each);
    expect(provctx).toEqual({ live: 0, isTornDown: true });
  });

  test.each([
    ['a 0 from import', { KEYMGMT: { IMPORT: () => 0 } }],
    ['a NULL from new', { KEYMGMT: { NEW: () => null } }],
    ['a 0 from verify_init', { SIGNATURE: { VERIFY_INIT: () => 0 } }],
    ['a -1 from verify', { SIGNATURE: { VERIFY: () => -1 } }],
    ['a promise from verify', { SIGNATURE: { VERIFY: async () => 0 } }],
  ])('%s is a failure', (_what, changes) => {
    expectError(() => toy(changes).key(3).verifyDigest(DIGEST, DIGEST), 'ERR_PROVIDER_FAILED', /"toy"/);
  });

  test.each([
    [{ KEYMGMT: { HAS: null } }, /lacks has/],
    [{ KEYMGMT: { GEN_CLEANUP: null } }, /lacks genCleanup/],
    [{ KEYMGMT: { GETTABLE_PARAMS: null } }, /lacks gettableParams/],
    [{ KEYMGMT: { DUP: 'text' } }, /at index/],
    [{ SIGNATURE: { FREECTX: null } }, /OSSL_FUNC_SIGNATURE_FREECTX/],
    [{ CIPHER: {} }, /defineProvider/],
  ])('a malformed table is refused at load: %j', (changes, message) => {
    expectError(() => toy(changes), 'ERR_INVALID_PROVIDER', message);
  });

  test('an init function that fails loads nothing', () => {
    const libctx = c.OSSL_LIB_CTX_new();
    c.OSSL_PROVIDER_add_builtin(libctx, 'broken', () => 0);
    expectError(() => c.OSSL_PROVIDER_load(libctx, 'broken'), 'ERR_INVALID_PROVIDER', /init function/);
    expect(libctx.providers).toEqual([]);
  });
});
