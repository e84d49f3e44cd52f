// Repeats every operation until the engine has optimised it, since a miscompilation shows only then.
import { Cipher, Digest, Kdf, LibContext, Mac, PKey } from 'evpkit';
import base from 'evpkit/providers/base';
import defaultProvider from 'evpkit/providers/default';
import fips from 'evpkit/providers/fips';
import legacy from 'evpkit/providers/legacy';

const options = { context: new LibContext({ providers: [defaultProvider, legacy] }) };
const METHODS = { Cipher, Digest, Kdf, Mac };

const keys = new Map();

function keyOf(file) {
  if (!keys.has(file)) keys.set(file, PKey.decode(file, options));
  return keys.get(file);
}

/** What a row can call. A key is given as PEM. */
const CALLS = {
  key: (file, method, ...args) => keyOf(file)[method](...args),
  newKey: (file, method, ...args) => PKey.decode(file, options)[method](...args),
  method: (kind, name, method, ...args) => METHODS[kind].fetch(name, options)[method](...args),
  derive: (file, peer, params) => keyOf(file).derive(keyOf(peer), params),
  convert: (data, passphrase, output) => PKey.decode(data, { ...options, passphrase }).encode(output),
  generate: (type, params) => PKey.generate(type, params, options).encode({ format: 'pem' }),
  selfTest: () => new LibContext({ providers: [fips, base] }).providers[0].getParams().status,
};

const perform = ({ call: [name, ...args] }) => CALLS[name](...args);

/** A worker compiles only now, and has no random bytes yet. Other runtimes compile on demand. */
export function startUp({ input, runtime }) {
  if (runtime !== 'workerd' && runtime !== 'workerd-node') return;
  for (const { cases } of input) if (cases[0].compiles) perform({ call: cases[0].compiles });
}

export function run({ input, check, runtime }) {
  const outputs = input.map(({ name, rounds, cases }) => {
    const answers = [];
    for (let round = 0; round < rounds; round++) {
      const each = cases[round % cases.length];
      try {
        const answer = perform(each);
        if (!('expected' in each)) answers.push(answer);
        else if (!check(`${name}, round ${round}`, answer, each.expected)) break;
      } catch (error) {
        check(`${name}, round ${round}`, String(error), 'an answer');
        break;
      }
    }
    return answers;
  });
  const { engine } = options.context.providers[0].getParams();
  check('the engine', engine, ['workerd-2024', 's390x'].includes(runtime) ? 'bigint' : 'webassembly');
  return outputs;
}
