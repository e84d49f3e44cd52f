import { PKey } from 'evpkit';
import { once, sample, toBytes } from './bench.js';

async function derives(bench, area, label, key, peer, params = {}) {
  await bench.compare(area, label, (options) => key.deriveAsync(peer, params, options));
}

/** `peerFor(i)` gives the candidates for a secret with a zero at its front. */
async function exchange(bench, area, key, peerFor, params = {}) {
  for (let i = 2; i < 8; i++) await derives(bench, area, 'derive', key, peerFor(i), params);
  const found = once(key.encode({ format: 'pem' }), () => {
    for (let i = 8; ; i++) if (key.derive(peerFor(i), params, bench.portable)[0] === 0) return i;
  });
  for (const settings of [params, {}]) await derives(bench, area, 'a leading zero', key, peerFor(found), settings);
}

async function exchanges(bench, input) {
  const from = (type, values) => PKey.fromData(type, values, bench.portable);
  for (const [group, [pem]] of Object.entries(input.ec)) {
    const [key, peerFor] = [bench.key(pem), (i) => from('EC', { group, priv: BigInt(i) })];
    await exchange(bench, `ECDH ${group}`, key, peerFor);
    await derives(bench, 'unusual settings', 'cofactor', key, peerFor(9), { 'ecdh-cofactor-mode': 1 });
    const kdf = { 'kdf-type': 'X963KDF', 'kdf-digest': 'SHA256', 'kdf-outlen': 40 };
    await derives(bench, `ECDH ${group}`, 'with a KDF', key, peerFor(9), kdf);
  }
  for (const [type, length, p] of [
    ['X25519', 32, 2n ** 255n - 19n],
    ['X448', 56, 2n ** 448n - 2n ** 224n - 1n],
  ]) {
    const key = bench.key(input.ecx[type][0]);
    // Half of all values of u lie on the twist.
    const peerFor = (u) => from(type, { pub: toBytes(BigInt(u), length).reverse() });
    await exchange(bench, type, key, peerFor);
    for (const u of [0n, 1n, p - 1n, p, p + 1n, p + 9n, 2n ** 255n + 9n, 256n ** BigInt(length) - 1n])
      await derives(bench, type, `u = ${u}`, key, peerFor(u));
  }
  const modp = PKey.generateParameters('DH', { group: 'modp_1536' }, bench.portable);
  for (const domain of [{ group: 'ffdhe2048' }, { group: 'modp_2048' }, { p: modp.getBnParam('p'), g: 5n }]) {
    const key = from('DH', { ...domain, priv: 3n ** 130n });
    await exchange(bench, 'DH', key, (i) => from('DH', { ...domain, pub: BigInt(i * i) }), { pad: 1 });
    const p = key.getBnParam('p');
    for (const pub of [1n, p - 1n, p - 4n])
      await derives(bench, 'DH', 'a bad peer', key, from('DH', { ...domain, pub }));
  }
}

async function oaep(bench, area, key, params, lengths) {
  const label = `${key.bits} bits ${JSON.stringify(params)}`;
  for (const plaintext of lengths.map((length) => sample(length).fill(0, 0, 1))) {
    const encrypt = async (options) =>
      key.decrypt(await key.encryptAsync(plaintext, params, options), params, bench.portable);
    await bench.compare(area, `encrypt ${plaintext.length} bytes, ${label}`, encrypt);
    const decrypt = (made, change) => (options) =>
      key.decryptAsync(change(key.encrypt(plaintext, made, bench.portable)), params, options);
    await bench.compare(
      area,
      `decrypt ${plaintext.length} bytes, ${label}`,
      decrypt(params, (bytes) => bytes),
    );
    await bench.compare(
      area,
      `decrypt too few bytes, ${label}`,
      decrypt(params, (bytes) => bytes.subarray(1)),
    );
    for (const other of [{ 'oaep-label': sample(2) }, { 'mgf1-digest': 'SHA224' }])
      await bench.compare(
        area,
        `decrypt a stray, ${label}`,
        decrypt({ ...params, ...other }, (bytes) => bytes),
      );
  }
}

async function encryption(bench, input) {
  for (const [name, pem] of Object.entries(input.rsa)) {
    const key = bench.key(pem);
    const area = name === '2048' ? 'RSA OAEP' : 'unusual RSA keys';
    const room = key.maxSize - 66;
    await oaep(bench, area, key, {}, [16]);
    await oaep(bench, area, key, { digest: 'SHA256' }, [0, 1, room, room + 1]);
    for (const label of [Uint8Array.of(97), Uint8Array.of(0), sample(300)])
      await oaep(bench, area, key, { digest: 'SHA256', 'oaep-label': label }, [16]);
  }
  const key = bench.key(input.rsa[2048]);
  for (const digest of ['SHA224', 'SHA384', 'SHA512', 'SHA512-256', 'SHA3-256', 'MD5'])
    await oaep(bench, 'RSA, any digest', key, { digest }, [16]);
  await oaep(bench, 'unusual settings', key, { digest: 'SHA256', 'mgf1-digest': 'SHA1' }, [16]);
}

async function encapsulation(bench) {
  for (const type of ['ML-KEM-512', 'ML-KEM-768', 'ML-KEM-1024']) {
    const seeded = PKey.generate(type, { seed: sample(64) }, bench.portable);
    for (const key of [seeded, PKey.fromRawPrivateKey(type, seeded.rawPrivateKey(), bench.portable)]) {
      const encapsulate = async (options) => {
        const { ciphertext, secret } = await key.encapsulateAsync({}, options);
        return String(key.decapsulate(ciphertext, {}, bench.portable)) === String(secret);
      };
      await bench.compare('ML-KEM', `encapsulate, ${type}`, encapsulate, true);
      const { ciphertext } = key.encapsulate({}, bench.portable);
      for (const bytes of [ciphertext, sample(ciphertext.length), sample(5)])
        await bench.compare('ML-KEM', `decapsulate, ${type}`, (options) => key.decapsulateAsync(bytes, {}, options));
    }
  }
}

export async function secrets(bench, input) {
  await exchanges(bench, input);
  await encryption(bench, input);
  await encapsulation(bench);
}
