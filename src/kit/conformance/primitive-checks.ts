// Digests, MACs, ciphers, KDFs and randomness: each against itself, and against its namesake in the default provider.
import { equalBytes } from '../../common/bytes.js';
import { systemRandom } from '../../common/random.js';
import type { MethodInfo } from '../../core/dispatch/core.js';
import { Cipher, Digest, type Fetcher, Kdf, Mac, Rand } from '../../evp/methods.js';
import type { ParamDescriptor, ParamRecord } from '../../params/types.js';
import { altered, demand, guessing, skip, unlessDeclined, unlessRefused } from './audit.js';
import type { Bench } from './bench.js';

export async function checkPrimitives(bench: Bench): Promise<void> {
  await checkEach(bench, 'digest', Digest, checkDigest);
  await checkEach(bench, 'mac', Mac, checkMac);
  await checkEach(bench, 'cipher', Cipher, checkCipher);
  await checkEach(bench, 'kdf', Kdf, checkKdf);
  await checkEach(bench, 'rand', Rand, (rand) => {
    demand(!equalBytes(rand.generate(32), rand.generate(32)), 'it gave the same bytes twice');
  });
}

async function checkEach<Method extends MethodInfo>(
  bench: Bench,
  operation: string,
  fetcher: Fetcher<Method>,
  test: (method: Method, namesake: Method | undefined) => void | Promise<void>,
): Promise<void> {
  const known = fetcher.list(bench.theirs);
  for (const method of bench.own(fetcher.list({ context: bench.context }))) {
    const namesake = known.find((each) => method.names.some((name) => each.isA(name)));
    await bench.check(`${operation} ${method.name}`, 'give the right output', () =>
      guessing(() => test(method, namesake)),
    );
  }
}

function demandAgreement(ours: Uint8Array, theirs: Uint8Array | undefined): void {
  demand(!theirs || equalBytes(ours, theirs), "it differs from the default provider's");
}

/** Values for the parameters that MACs and KDFs commonly need, as far as they are declared. */
function commonParams(descriptors: readonly ParamDescriptor[]): ParamRecord {
  const [pass, key, salt] = [systemRandom(32), systemRandom(32), systemRandom(16)];
  // A FIPS policy wants 1,000 rounds of PBKDF2, and that many passes of Argon2 would take seconds.
  const iter = descriptors.some((each) => each.key === 'memcost') ? 3 : 1000;
  const all = { digest: 'SHA256', cipher: 'AES-256-CBC', pass, key, salt, iter, rounds: 1, n: 16, r: 1, p: 1, id: 1 };
  return Object.fromEntries(Object.entries(all).filter(([name]) => descriptors.some((each) => each.key === name)));
}

async function checkDigest(digest: Digest, namesake: Digest | undefined): Promise<void> {
  for (const length of [0, 1, digest.blockSize, 2 * digest.blockSize + 1]) {
    const data = systemRandom(length);
    const [head, tail] = [data.subarray(0, length >> 1), data.subarray(length >> 1)];
    const output = digest.digest(data);
    demand(output.length === digest.size, `it has ${output.length} bytes, and the size is ${digest.size}`);
    const stream = digest.create().update(head);
    const copy = await unlessDeclined(() => stream.dup());
    demand(equalBytes(output, stream.update(tail).final()), 'data in pieces gives another');
    demand(!copy || equalBytes(output, copy.update(tail).final()), 'a duplicate of the stream gives another');
    demand(length < 2 || !equalBytes(output, digest.digest(altered(data))), 'other data gives the same');
    demandAgreement(output, namesake?.digest(data));
  }
}

async function checkMac(mac: Mac, namesake: Mac | undefined): Promise<void> {
  const { key: _key, salt: _salt, ...params } = commonParams(mac.settableParams());
  const data = systemRandom(100);
  for (const key of [systemRandom(32), systemRandom(16)]) {
    const tag = await unlessRefused(() => mac.compute(key, data, params));
    if (!tag) continue;
    const streamed = mac.create(key, params).update(data.subarray(0, 33)).update(data.subarray(33)).final();
    demand(equalBytes(tag, streamed), 'data in pieces gives another');
    demand(!equalBytes(tag, mac.compute(key, altered(data), params)), 'other data gives the same');
    demand(!equalBytes(tag, mac.compute(altered(key), data, params)), 'another key gives the same');
    demandAgreement(tag, await unlessRefused(() => namesake?.compute(key, data, params)));
    return;
  }
  skip('it takes no key of 16 or 32 bytes with the usual parameters');
}

async function checkCipher(cipher: Cipher, namesake: Cipher | undefined): Promise<void> {
  const [key, iv, data] = [cipher.keyLength, cipher.ivLength, 48].map(systemRandom);
  const theirs = namesake?.encrypt(key, iv, data);
  // A policy may allow an old cipher to decrypt alone.
  const ciphertext = (await unlessDeclined(() => cipher.encrypt(key, iv, data))) ?? theirs;
  if (!ciphertext) skip('it declines to encrypt');
  demand(!equalBytes(ciphertext.subarray(0, data.length), data), 'the ciphertext is the plaintext');
  demandAgreement(ciphertext, theirs);
  demand(equalBytes(data, cipher.decrypt(key, iv, ciphertext)), 'decryption does not give the plaintext back');
}

async function checkKdf(kdf: Kdf, namesake: Kdf | undefined): Promise<void> {
  const [params, others] = [commonParams(kdf.settableParams()), commonParams(kdf.settableParams())];
  const output = await kdf.deriveAsync(16, params);
  demand(equalBytes(output, await kdf.deriveAsync(16, params)), 'the same input gives another');
  if (params.pass ?? params.key)
    demand(!equalBytes(output, await kdf.deriveAsync(16, others)), 'another secret gives the same');
  demandAgreement(output, await unlessRefused(() => namesake?.derive(16, params)));
}
