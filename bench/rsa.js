import { createPrivateKey, createPublicKey, generateKeyPairSync, sign, verify } from 'node:crypto';
import { PKey } from 'evpkit';
import { KEYS, race, report, target } from './harness.js';

const MESSAGE = new Uint8Array(64).fill(7);

/** Windows of five bits, as in the WebAssembly code. */
function power(base, exponent, modulus) {
  const table = [1n];
  for (let i = 1; i < 32; i++) table.push((table[i - 1] * base) % modulus);
  let result = 1n;
  for (const digit of exponent.toString(32)) {
    for (let i = 0; i < 5; i++) result = (result * result) % modulus;
    result = (result * table[parseInt(digit, 32)]) % modulus;
  }
  return result;
}

/** The bare CRT computation, with no digest, padding, blinding or check of the result. */
function bigintSigner(key) {
  const names = ['factor1', 'factor2', 'exponent1', 'exponent2', 'coefficient1'];
  const [p, q, dP, dQ, qInv] = names.map((name) => key.getBnParam(`rsa-${name}`));
  const block = key.getBnParam('n') / 3n;
  return () => {
    const [low, high] = [power(block % q, dQ, q), power(block % p, dP, p)];
    return low + q * (((((high - low) % p) + p) * qInv) % p);
  };
}

function rowsFor(bits, count) {
  const made = Array.from({ length: count }, () => generateKeyPairSync('rsa', { modulusLength: bits }).privateKey);
  const pems = Array.from({ length: KEYS }, (_, i) => made[i % count].export({ format: 'pem', type: 'pkcs8' }));
  const [keys, privateKeys, publicKeys] = [PKey.decode, createPrivateKey, createPublicKey].map((read) =>
    pems.map((pem) => read(pem)),
  );
  const signers = keys.map(bigintSigner);
  const signatures = privateKeys.map((key) => sign('sha256', MESSAGE, key));
  const times = {
    sign: race(
      {
        evpkit: (i) => keys[i].sign(MESSAGE),
        bigint: (i) => signers[i](),
        node: (i) => sign('sha256', MESSAGE, privateKeys[i]),
      },
      { milliseconds: 60 },
    ),
    verify: race({
      evpkit: (i) => keys[i].verify(MESSAGE, signatures[i]),
      node: (i) => verify('sha256', MESSAGE, publicKeys[i], signatures[i]),
    }),
  };
  return Object.entries(times).map(([operation, { evpkit, bigint, node }]) => ({
    key: `RSA-${bits}`,
    operation,
    evpkit,
    'CRT on BigInt': bigint,
    'node:crypto': node,
    'times faster than BigInt': bigint / evpkit,
    target: bits === 2048 && bigint ? target('at least 2', bigint >= 2 * evpkit) : undefined,
  }));
}

export default function () {
  report('RSA with SHA-256, in microseconds', [...rowsFor(2048, KEYS), ...rowsFor(3072, 2), ...rowsFor(4096, 1)]);
}
