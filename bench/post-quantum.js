import { createMLKEM768 } from '@oqs/liboqs-js';
import { PKey } from 'evpkit';
import { againstPeer, KEYS, report } from './harness.js';

const generate = (type) => Array.from({ length: KEYS }, () => PKey.generate(type));

/** Rows of an operation, the most of the peer's time that it may take, our way, the peer's name and its way. */
async function mlKem() {
  const [keys, oqs] = [generate('ML-KEM-768'), await createMLKEM768()];
  const [publicKeys, secretKeys] = [keys.map((key) => key.rawPublicKey()), keys.map((key) => key.rawPrivateKey())];
  const ciphertexts = keys.map((key) => key.encapsulate().ciphertext);
  const encapsulates = (i) => oqs.encapsulate(publicKeys[i]);
  const decapsulates = (i) => oqs.decapsulate(ciphertexts[i], secretKeys[i]);
  const once = (i) => PKey.fromRawPublicKey('ML-KEM-768', publicKeys[i]).encapsulate();
  return [
    ['ML-KEM-768 encapsulate', 1, (i) => keys[i].encapsulate(), 'liboqs-js', encapsulates],
    ['ML-KEM-768 decapsulate', 1.1, (i) => keys[i].decapsulate(ciphertexts[i]), 'liboqs-js', decapsulates],
    ['ML-KEM-768 import and encapsulate once', undefined, once, 'liboqs-js', encapsulates],
  ];
}

function mlDsaImport() {
  const keys = generate('ML-DSA-65');
  const [seeds, expanded] = [
    keys.map((key) => key.getOctetStringParam('seed')),
    keys.map((key) => key.rawPrivateKey()),
  ];
  const ours = (i) => PKey.fromRawPrivateKey('ML-DSA-65', expanded[i]);
  return [
    'ML-DSA-65 import an expanded key',
    10,
    ours,
    'from its seed',
    (i) => PKey.fromData('ML-DSA-65', { seed: seeds[i] }),
  ];
}

export default async function () {
  report(
    'ML-KEM and ML-DSA through PKey, in microseconds',
    [...(await mlKem()), mlDsaImport()].map((row) => againstPeer(...row)),
  );
}
