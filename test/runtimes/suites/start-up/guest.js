// What an application sets up at the top level of its module must serve its handlers.
import { LibContext, PKey } from 'evpkit';
import { EcGroup } from 'evpkit/ec';
import base from 'evpkit/providers/base';
import defaultProvider from 'evpkit/providers/default';
import fips from 'evpkit/providers/fips';

function load(provider, settings) {
  const context = new LibContext({ providers: [base] });
  const handle = context.load(provider, settings);
  return { context, engine: () => handle.getParams().engine };
}

export function startUp({ input: { message, keys }, check }) {
  const [plain, strict] = [{}, { engine: 'webassembly' }].map((settings) => load(defaultProvider, settings));
  EcGroup.fromName('P-384').precompute();
  PKey.fromRawPrivateKey('X25519', new Uint8Array(32));
  // Verifying makes the engine for the modulus, and none for its primes.
  const early = PKey.decode(keys['RSA-3072'].file, { context: plain.context });
  check('verifying at start-up', early.verify(message, keys['RSA-3072'].signature), true);
  for (const name of ['RSA-1280', 'RSA-640']) {
    const { file, signature } = keys[name];
    check(`verifying with ${name}`, PKey.decode(file).verify(message, signature), true);
  }
  return { plain, strict, early, approved: load(fips, {}) };
}

export function run({ input: { message, keys }, started: { plain, strict, early, approved }, runtime, check }) {
  const signatures = [];
  function signIn({ context }, name) {
    try {
      signatures.push([name, PKey.decode(keys[name].file, { context }).sign(message)]);
      return 'done';
    } catch (error) {
      return error.code;
    }
  }
  function deriveIn({ context }, name) {
    try {
      const key = PKey.decode(keys[name].file, { context });
      check(`the secret of ${name}`, key.derive(key), keys[name].secret);
      return 'done';
    } catch (error) {
      return error.code;
    }
  }
  const compilesEarly = runtime !== 'workerd-2024';
  const compilesLate = !runtime.startsWith('workerd');
  const outcome = (compiled) => (compiled ? 'done' : 'ERR_PROVIDER_FAILED');
  const engine = (compiled) => (compiled ? 'webassembly' : 'bigint');

  check('insisting on a curve from start-up', signIn(strict, 'P-384'), outcome(compilesEarly));
  check('insisting on a key size from start-up', signIn(strict, 'RSA-1280'), outcome(compilesEarly));
  for (const name of ['P-256', 'RSA-2048']) check(`fips with ${name}`, signIn(approved, name), 'done');
  check('insisting on Ed25519, which fips compiled', signIn(strict, 'Ed25519'), outcome(compilesEarly));
  check('insisting on X25519 from start-up', deriveIn(strict, 'X25519'), outcome(compilesEarly));
  check('the engine so far', [plain.engine(), approved.engine()], [engine(compilesEarly), engine(compilesEarly)]);

  signatures.push(['RSA-3072', early.sign(message)]);
  check('a new curve', signIn(plain, 'P-521'), 'done');
  check('insisting on the new curve', signIn(strict, 'P-521'), outcome(compilesLate));
  check('X448', deriveIn(plain, 'X448'), 'done');
  check('insisting on X448', deriveIn(strict, 'X448'), outcome(compilesLate));
  check('the engine at the end', [plain.engine(), strict.engine()], [engine(compilesLate), engine(compilesEarly)]);
  return signatures;
}
