import { ed448, x448 } from '@noble/curves/ed448.js';
import { PKey } from 'evpkit';
import sodium from 'libsodium-wrappers';
import { againstPeer, KEYS, report } from './harness.js';

const MESSAGE = new Uint8Array(64).fill(7);

const generate = (type) => Array.from({ length: KEYS }, () => PKey.generate(type));
const next = (i) => (i + 1) % KEYS;

/** Rows of an operation, the most of the peer's time that it may take, our way and the peer's. */
function signatures(type, [signMost, verifyMost], peer) {
  const keys = generate(type);
  const secrets = keys.map((key) => peer.secretOf(key.rawPrivateKey()));
  const points = keys.map((key) => key.rawPublicKey());
  const signed = keys.map((key) => key.sign(MESSAGE));
  // A key that verifies often gets a table. These are other keys, which never do.
  const strangers = generate(type).map((key) => [key.rawPublicKey(), key.sign(MESSAGE)]);
  const verifies = (i) => peer.verify(signed[i], MESSAGE, points[i]);
  const once = (i) => PKey.fromRawPublicKey(type, strangers[i][0]).verify(MESSAGE, strangers[i][1]);
  return [
    [`${type} sign`, signMost, (i) => keys[i].sign(MESSAGE), (i) => peer.sign(MESSAGE, secrets[i])],
    [`${type} verify`, verifyMost, (i) => keys[i].verify(MESSAGE, signed[i]), verifies],
    [`${type} import and verify once`, verifyMost, once, verifies],
  ];
}

function longSignatures() {
  const [keys, message] = [generate('Ed25519'), new Uint8Array(65_536).fill(7)];
  const pairs = keys.map((key) => sodium.crypto_sign_seed_keypair(key.rawPrivateKey()));
  const signed = keys.map((key) => key.sign(message));
  const signs = (i) => sodium.crypto_sign_detached(message, pairs[i].privateKey);
  const verifies = (i) => sodium.crypto_sign_verify_detached(signed[i], message, pairs[i].publicKey);
  return [
    ['Ed25519 sign 64 KiB', 1.5, (i) => keys[i].sign(message), signs],
    ['Ed25519 verify 64 KiB', 1.5, (i) => keys[i].verify(message, signed[i]), verifies],
  ];
}

function exchange(type, most, derive) {
  const keys = generate(type);
  const [secrets, points] = [keys.map((key) => key.rawPrivateKey()), keys.map((key) => key.rawPublicKey())];
  const ours = (i) => keys[i].derive(PKey.fromRawPublicKey(type, points[next(i)]));
  return [`${type} derive`, most, ours, (i) => derive(secrets[i], points[next(i)])];
}

export default async function () {
  await sodium.ready;
  const work = {
    libsodium: [
      ...signatures('Ed25519', [1.3, 1.4], {
        secretOf: (seed) => sodium.crypto_sign_seed_keypair(seed).privateKey,
        sign: sodium.crypto_sign_detached,
        verify: sodium.crypto_sign_verify_detached,
      }),
      ...longSignatures(),
      exchange('X25519', 1.3, sodium.crypto_scalarmult),
    ],
    noble: [
      ...signatures('Ed448', [0.2, 0.2], { secretOf: (seed) => seed, sign: ed448.sign, verify: ed448.verify }),
      exchange('X448', 0.2, x448.getSharedSecret),
    ],
  };
  const rows = Object.entries(work).flatMap(([name, operations]) =>
    operations.map(([operation, most, evpkit, peer]) => againstPeer(operation, most, evpkit, name, peer)),
  );
  report('The 25519 and 448 curves through PKey, in microseconds', rows);
}
