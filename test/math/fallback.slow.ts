import { execFileSync } from 'node:child_process';
import { diffieHellman, generateKeyPairSync, getCurves, sign, verify } from 'node:crypto';
import { runInNewContext } from 'node:vm';
import { afterEach, describe, expect, jest, test } from '@jest/globals';
import { pathOf, ROOT } from '../support/outside.js';

const MESSAGE = Uint8Array.of(1, 2, 3);
const STRICT = { engine: 'webassembly' };
const REFUSED = expect.objectContaining({ code: 'ERR_PROVIDER_FAILED', message: expect.stringContaining('"engine"') });

const pairs = {
  'P-256': generateKeyPairSync('ec', { namedCurve: 'P-256' }),
  'P-384': generateKeyPairSync('ec', { namedCurve: 'P-384' }),
  'K-283': generateKeyPairSync('ec', { namedCurve: 'K-283' }),
  RSA: generateKeyPairSync('rsa', { modulusLength: 2048 }),
  DSA: generateKeyPairSync('dsa', { modulusLength: 1024, divisorLength: 160 }),
};

/** A copy of the library that has compiled nothing yet. */
async function freshLibrary() {
  jest.resetModules();
  const { LibContext, PKey } = await import('evpkit');
  const { EcGroup } = await import('evpkit/ec');
  const providers = {
    default: (await import('evpkit/providers/default')).default,
    fips: (await import('evpkit/providers/fips')).default,
  };
  const base = (await import('evpkit/providers/base')).default;
  function load(settings = {}, name = 'default') {
    const context = new LibContext({ providers: [] });
    const provider = context.load(providers[name], settings);
    if (name === 'fips') context.load(base);
    const open = (kind) => PKey.decode(pairs[kind].privateKey.export({ format: 'pem', type: 'pkcs8' }), { context });
    return { context, open, engine: () => provider.getParams().engine };
  }
  return { load, PKey, EcGroup };
}

function expectWorking(key, kind) {
  const { privateKey, publicKey } = pairs[kind];
  expect(verify('sha256', MESSAGE, publicKey, key.sign(MESSAGE))).toBe(true);
  expect(key.verify(MESSAGE, sign('sha256', MESSAGE, privateKey))).toBe(true);
}

function refuse(owner, name) {
  return jest.spyOn(owner, name).mockImplementation(() => {
    throw new RangeError('refused');
  });
}

afterEach(() => void jest.restoreAllMocks());

describe.each(['Module', 'Instance'])('where WebAssembly.%s begins to refuse', (step) => {
  test('each engine falls back by itself, and only a provider with the setting fails', async () => {
    const { load, EcGroup } = await freshLibrary();
    const [plain, strict] = [load(), load(STRICT)];
    EcGroup.fromName('P-256').precompute();
    const refusal = refuse(WebAssembly, step);
    expectWorking(plain.open('P-256'), 'P-256');
    expect(plain.engine()).toBe('webassembly');

    for (const kind of ['P-384', 'K-283', 'RSA', 'DSA']) {
      expectWorking(plain.open(kind), kind);
      expect(() => strict.open(kind).sign(MESSAGE)).toThrow(REFUSED);
      expect(() => strict.open(kind).verify(MESSAGE, plain.open(kind).sign(MESSAGE))).toThrow(REFUSED);
    }
    expectWorking(strict.open('P-256'), 'P-256');
    expect([plain.engine(), strict.engine()]).toEqual(['bigint', 'webassembly']);

    refusal.mockClear();
    for (const kind of ['P-384', 'RSA']) expectWorking(plain.open(kind), kind);
    expect(refusal).not.toHaveBeenCalled();

    refusal.mockRestore();
    for (const kind of ['P-384', 'RSA']) expectWorking(strict.open(kind), kind);
  });

  test('the engine is named bigint before its first use, if nothing was compiled in time', async () => {
    const { engine } = (await freshLibrary()).load();
    expect(engine()).toBe('webassembly');
    refuse(WebAssembly, step);
    expect(engine()).toBe('bigint');
  });
});

test.each(['ed25519', 'ed448', 'x25519', 'x448'])(
  '%s falls back, and importing one key compiles all it needs',
  async (type) => {
    const { load, PKey } = await freshLibrary();
    const { privateKey, publicKey } = generateKeyPairSync(type);
    const signs = type.startsWith('ed');
    const expected = signs ? sign(null, MESSAGE, privateKey) : diffieHellman({ privateKey, publicKey });
    function use({ context }) {
      const key = PKey.decode(privateKey.export({ format: 'pem', type: 'pkcs8' }), { context });
      expect([...(signs ? key.sign(MESSAGE) : key.derive(key))]).toEqual([...expected]);
      if (signs) expect(key.verify(MESSAGE, expected)).toBe(true);
      return key;
    }
    const [plain, strict] = [load(), load(STRICT)];
    expect(plain.engine()).toBe('webassembly');
    const refusal = refuse(WebAssembly, 'Module');
    const secret = use(plain).rawPrivateKey();
    expect(plain.engine()).toBe('bigint');
    expect(() => use(strict)).toThrow(REFUSED);

    refusal.mockRestore();
    PKey.fromRawPrivateKey(type, secret, { context: strict.context });
    refuse(WebAssembly, 'Module');
    use(strict);
  },
);

test.each(['P-256', 'K-283', 'RSA', 'DSA'])(
  'an engine for %s that gets its known answer wrong is not used',
  async (kind) => {
    const { load } = await freshLibrary();
    const { Instance } = WebAssembly;
    jest.spyOn(WebAssembly, 'Instance').mockImplementation((module) => {
      const { memory, ...functions } = new Instance(module).exports;
      // Each function's first argument is where its result goes.
      const faulty =
        (call) =>
        (result, ...rest) => {
          call(result, ...rest);
          new Uint8Array(memory.buffer)[result] ^= 4;
        };
      const entries = Object.entries(functions).map(([name, call]) => [
        name,
        /^formula|^square/.test(name) ? faulty(call) : call,
      ]);
      return { exports: { memory, ...Object.fromEntries(entries) } };
    });
    const [plain, strict] = [load(), load(STRICT)];
    expectWorking(plain.open(kind), kind);
    expect(plain.engine()).toBe('bigint');
    expect(() => strict.open(kind).sign(MESSAGE)).toThrow(REFUSED);
  },
);

test('a call that insists on WebAssembly and is cut short does not bind later ones', async () => {
  const { load } = await freshLibrary();
  const { insistOnWebAssembly } = await import('../../src/common/engine-demand.js');
  const work = () => insistOnWebAssembly(() => runInNewContext('for (;;);'));
  expect(() => runInNewContext('work()', { work }, { timeout: 200 })).toThrow(
    expect.objectContaining({ code: 'ERR_SCRIPT_EXECUTION_TIMEOUT' }),
  );
  await Promise.resolve();
  refuse(WebAssembly, 'Module');
  expectWorking(load().open('P-256'), 'P-256');
});

test('fallbacks do not evict a compiled curve', async () => {
  const { load, EcGroup } = await freshLibrary();
  const names = getCurves().filter((name) => /^(secp|prime|brainpool)/.test(name) && name !== 'prime256v1');
  EcGroup.fromName('P-256').precompute();
  refuse(WebAssembly, 'Module');
  expect(names.length).toBeGreaterThan(20);
  for (const name of names) EcGroup.fromName(name).generator.multiply(2n);
  expectWorking(load(STRICT).open('P-256'), 'P-256');
});

test('a modulus outlives its machine, and goes back to WebAssembly for a call that insists', async () => {
  jest.resetModules();
  const { oddModulus } = await import('../../src/math/mod-exp.js');
  const { engineName } = await import('../../src/math/fallback.js');
  const { insistOnWebAssembly } = await import('../../src/common/engine-demand.js');
  const modulus = oddModulus(1009n);
  const power = () => [...modulus.pow(Uint8Array.of(2), Uint8Array.of(10))];
  for (let size = 1; size <= 34; size++) oddModulus((1n << BigInt(240 * size)) + 1n);
  const refusal = refuse(WebAssembly, 'Instance');
  expect(() => insistOnWebAssembly(power)).toThrow(REFUSED);
  expect([power(), engineName()]).toEqual([[0, 15], 'bigint']);
  expect(() => insistOnWebAssembly(power)).toThrow(REFUSED);
  refusal.mockRestore();
  expect(insistOnWebAssembly(power)).toEqual([0, 15]);
});

test("a memory that cannot grow does without the generator's table", async () => {
  const key = (await freshLibrary()).load(STRICT).open('P-256');
  const refusal = refuse(WebAssembly.Memory.prototype, 'grow');
  for (let i = 0; i < 10; i++) expectWorking(key, 'P-256');
  expect(refusal).toHaveBeenCalled();
});

test('the setting holds after an async call has paused', async () => {
  const { load, PKey } = await freshLibrary();
  const { context } = load(STRICT);
  // The prime q comes first. With a clock that races, the call has paused before it needs an engine for p.
  let now = 0;
  jest.spyOn(performance, 'now').mockImplementation(() => (now += 1000));
  const generation = PKey.generateParametersAsync('DSA', { pbits: 1024 }, { context });
  refuse(WebAssembly, 'Module');
  await expect(generation).rejects.toEqual(REFUSED);
});

test('fips loads with no random bytes, and takes the setting', async () => {
  const { load } = await freshLibrary();
  const noRandom = refuse(crypto, 'getRandomValues');
  const { open } = load(STRICT, 'fips');
  noRandom.mockRestore();
  refuse(WebAssembly, 'Module');
  for (const kind of ['P-256', 'RSA']) expectWorking(open(kind), kind);
  expect(() => open('P-384').sign(MESSAGE)).toThrow(REFUSED);
});

test.each(['default', 'fips'])('%s refuses any other value of the setting', async (name) => {
  const { load } = await freshLibrary();
  expect(() => load({ engine: 'wasm' }, name)).toThrow(expect.objectContaining({ code: 'ERR_INVALID_CONFIG' }));
});

// On x64 Linux, V8 reserves 8 GiB or more of addresses for each memory.
(process.platform === 'linux' && process.arch === 'x64' && pathOf('sh') ? test : test.skip)(
  'under "ulimit -v" the built package signs with BigInt',
  () => {
    const program = `
    import { defaultContext, PKey } from 'evpkit';
    const signature = PKey.decode(process.argv[1]).sign(Uint8Array.of(${MESSAGE}));
    console.log(defaultContext.providers[0].getParams().engine, Buffer.from(signature).toString('hex'));`;
    const { privateKey, publicKey } = pairs['P-256'];
    const file = JSON.stringify(privateKey.export({ format: 'jwk' }));
    const script = 'ulimit -v 4194304 && exec "$0" --input-type=module -e "$1" "$2"';
    const output = execFileSync('sh', ['-c', script, process.execPath, program, file], { cwd: ROOT, encoding: 'utf8' });
    const [engine, signature] = output.trim().split(' ');
    expect(engine).toBe('bigint');
    expect(verify('sha256', MESSAGE, publicKey, Buffer.from(signature, 'hex'))).toBe(true);
  },
);
