import { createPrivateKey, createPublicKey, diffieHellman, sign, verify } from 'node:crypto';
import { brainpoolP256r1 } from '@noble/curves/misc.js';
import { p256, p384, p521 } from '@noble/curves/nist.js';
import { secp256k1 } from '@noble/curves/secp256k1.js';
import { PKey } from 'evpkit';
import { KEYS, race, report, target } from './harness.js';

const MESSAGE = new Uint8Array(64).fill(7);

/** `nodeTime` is the most of node:crypto's time that we may take, in all operations or in each. Each curve has the digest that noble gives it. */
const CURVES = [
  { group: 'P-256', digest: 'SHA256', noble: p256, nodeTime: 3 },
  { group: 'P-384', digest: 'SHA384', noble: p384, nodeTime: 1 },
  { group: 'P-521', digest: 'SHA512', noble: p521, nodeTime: 1 },
  { group: 'secp256k1', digest: 'SHA256', noble: secp256k1, nodeTime: 1 },
  { group: 'brainpoolP256r1', digest: 'SHA256', noble: brainpoolP256r1, nodeTime: 1 },
  { group: 'K-283', digest: 'SHA256', nodeTime: { sign: 1, verify: 1.5, derive: 4 } },
  { group: 'K-571', digest: 'SHA512', nodeTime: { sign: 1.2, verify: 1.5, derive: 4 } },
  { group: 'B-283', digest: 'SHA256', nodeTime: 4 },
];

/** Each key object rests for so many verifications that none is ever given a table. */
const VERIFIERS = 2048;

const next = (i) => (i + 1) % KEYS;

function evpkitOperations(keys, digest) {
  const params = { digest };
  const signatures = keys.map((key) => key.sign(MESSAGE, params));
  const points = keys.map((key) => key.encodedPublicKey());
  const group = keys[0].getUtf8StringParam('group');
  const verifiers = Array.from({ length: VERIFIERS }, (_, i) => PKey.fromData('EC', { group, pub: points[i % KEYS] }));
  let calls = 0;
  return {
    sign: (i) => keys[i].sign(MESSAGE, params),
    verify: () => verifiers[++calls % VERIFIERS].verify(MESSAGE, signatures[calls % KEYS], params),
    // A key remembers that it has been validated, so each call gets a new peer, as in a real exchange.
    derive: (i) => keys[i].derive(PKey.fromData('EC', { group, pub: points[next(i)] })),
  };
}

function nodeOperations(keys, digest) {
  const privateKeys = keys.map((key) => createPrivateKey(key.encode({ format: 'pem' })));
  const publicKeys = privateKeys.map((key) => createPublicKey(key));
  const signatures = privateKeys.map((key) => sign(digest, MESSAGE, key));
  return {
    sign: (i) => sign(digest, MESSAGE, privateKeys[i]),
    verify: (i) => verify(digest, MESSAGE, publicKeys[i], signatures[i]),
    derive: (i) => diffieHellman({ privateKey: privateKeys[i], publicKey: publicKeys[next(i)] }),
  };
}

function nobleOperations(curve) {
  const secrets = Array.from({ length: KEYS }, () => curve.utils.randomSecretKey());
  const points = secrets.map((secret) => curve.getPublicKey(secret, false));
  const signatures = secrets.map((secret) => curve.sign(MESSAGE, secret));
  return {
    sign: (i) => curve.sign(MESSAGE, secrets[i]),
    verify: (i) => curve.verify(signatures[i], MESSAGE, points[i]),
    derive: (i) => curve.getSharedSecret(secrets[i], points[next(i)]),
  };
}

export default function () {
  const rows = CURVES.flatMap(({ group, digest, noble, nodeTime }) => {
    const keys = Array.from({ length: KEYS }, () => PKey.generate('EC', { group }));
    const [ours, node, nobles] = [
      evpkitOperations(keys, digest),
      nodeOperations(keys, digest),
      noble && nobleOperations(noble),
    ];
    return ['sign', 'verify', 'derive'].map((operation) => {
      const time = race({ evpkit: ours[operation], node: node[operation], noble: nobles?.[operation] });
      const [speed, share] = [time.noble / time.evpkit, time.evpkit / time.node];
      const most = nodeTime[operation] ?? nodeTime;
      return {
        Curve: group,
        Operation: operation,
        evpkit: time.evpkit,
        'node:crypto': time.node,
        noble: time.noble,
        "Times noble's speed": speed,
        "Times node:crypto's time": share,
        Target: target(`${noble ? 'speed ≥ 5, ' : ''}time < ${most}`, share < most && (!noble || speed >= 5)),
      };
    });
  });
  report('EC through PKey, in microseconds', rows);
}
