// provider-signature(7).
import { copyBytes, equalBytes } from '../../common/bytes.js';
import { systemRandom } from '../../common/random.js';
import { decodePair } from '../../encoding/dss-signature.js';
import { Digest } from '../../evp/methods.js';
import type { FetchOptions } from '../../evp/options.js';
import type { PKey } from '../../evp/pkey.js';
import { findByKey } from '../../params/convert.js';
import { KeyPart, Selection } from '../../params/selection.js';
import type { ParamRecord } from '../../params/types.js';
import { altered, demand, guessing, skip, synchronously, unlessDeclined, unlessRefused } from './audit.js';
import { isSecretOnly } from './key-data-checks.js';
import type { OperationUnderTest } from './operation.js';

/** Each is tried on an algorithm that declares it. */
const VARIANTS: readonly ParamRecord[] = [
  { digest: 'SHA384' },
  { 'signature-format': 'ieee-p1363' },
  { 'low-s': 1 },
  { 'nonce-type': 1 },
  { 'pad-mode': 'pss' },
];

/** A signature with all that it takes to verify it. */
interface Signed {
  readonly key: PKey;
  readonly message: Uint8Array;
  readonly signature: Uint8Array;
  readonly params: ParamRecord;
}

export async function checkSignature(test: OperationUnderTest): Promise<void> {
  const { key, foreign } = test.sample;
  const canSign = key.has(KeyPart.privateKey) && test.offers('digestSign', 'digestSignInit');
  const own = canSign ? await checkSigning(test) : undefined;
  if (key.has(KeyPart.privateKey) && test.offers('sign')) await checkDigests(test);
  if (!canVerify(test)) return;
  const theirs = await test.check("accept the default provider's signature", async () => {
    if (!foreign) skip('the default provider has no such key');
    const signed = await sign(test, foreign, test.params, test.bench.theirs);
    demand(await verify(signed, test.bench.ours), 'it said false');
    return signed;
  });
  const signed = own ?? theirs;
  if (signed) await checkVerifying(test, signed);
}

function canVerify(test: OperationUnderTest): boolean {
  return test.offers('digestVerify', 'digestVerifyInit');
}

async function sign(
  test: OperationUnderTest,
  key: PKey,
  params: ParamRecord,
  options: FetchOptions = test.bench.ours,
  message = systemRandom(200),
): Promise<Signed> {
  return { key, message, params, signature: await key.signAsync(message, params, options) };
}

/** The same again as a stream, for which a provider may have other code. */
async function signInPieces(test: OperationUnderTest, signed: Signed): Promise<Signed> {
  const signer = await signed.key.createSignerAsync(signed.params, test.bench.ours);
  for (const piece of piecesOf(signed.message)) {
    const before = copyBytes(piece);
    signer.update(piece);
    demand(equalBytes(piece, before), 'it changed the message');
  }
  return { ...signed, signature: await signer.signAsync() };
}

function verify({ key, message, signature, params }: Signed, options: FetchOptions): Promise<boolean> {
  return key.verifyAsync(message, signature, params, options);
}

/** Asks every provider that can judge. */
async function demandValid(test: OperationUnderTest, signed: Signed): Promise<void> {
  const { bench } = test;
  const ours = canVerify(test) ? await unlessDeclined(() => verify(signed, bench.ours)) : undefined;
  const theirs = await unlessDeclined(() => verify(signed, bench.theirs));
  demand(theirs !== false, 'the default provider rejects the signature');
  demand(ours !== false, 'it rejects its own signature');
  if (ours ?? theirs) return;
  if (!isSecretOnly(test.sample)) skip('no provider here verifies such a signature');
  const again = await sign(test, signed.key, signed.params, test.isKnown ? bench.theirs : bench.ours, signed.message);
  demand(equalBytes(again.signature, signed.signature), 'the same message gave another tag');
}

async function checkSigning(test: OperationUnderTest): Promise<Signed | undefined> {
  const { bench, params, sample } = test;
  const { key } = sample;
  const first = await test.check('make a signature that verifies', async () => {
    const signed = await test.plainly(() => sign(test, key, params));
    await demandValid(test, signed);
    const { length } = signed.signature;
    demand(key.maxSize === 0 || length <= key.maxSize, `it has ${length} bytes, and max-size is ${key.maxSize}`);
    return signed;
  });
  if (!first) return undefined;
  const { message } = first;

  await test.checkByName((options) => sign(test, key, params, options));
  await test.check('sign an empty message', async () =>
    demandValid(test, await sign(test, key, params, bench.ours, new Uint8Array())),
  );
  await test.check('sign in a sync call, and leave the message as it is', async () => {
    const given = copyBytes(message);
    const signature = synchronously(() => key.sign(given, params, bench.ours));
    demand(equalBytes(given, message), 'it changed the message');
    await demandValid(test, { ...first, signature });
  });
  await test.check('sign a message that comes in pieces', async () => {
    await demandValid(test, await signInPieces(test, first));
  });
  await test.check('make several signatures at once', async () => {
    const all = await Promise.all([1, 2, 3].map(() => sign(test, key, params)));
    for (const signed of all) await demandValid(test, signed);
    if (!key.isA('EC') && !key.isA('DSA')) return;
    const nonces = all.flatMap(({ signature }) => decodePair(signature, 'der', signature.length)?.r ?? []);
    demand(new Set(nonces).size === nonces.length, 'two of them share a nonce, which gives the private key away');
  });
  for (const variant of VARIANTS.filter((each) => test.isKnown && test.takes(each))) {
    await test.check(`honour ${JSON.stringify(variant)}`, async () => {
      const signed = await guessing(() => sign(test, key, { ...params, ...variant }));
      await demandValid(test, signed);
      await demandValid(test, await signInPieces(test, signed));
      if (!variant['nonce-type']) return;
      const again = await sign(test, key, signed.params, bench.ours, signed.message);
      demand(equalBytes(again.signature, signed.signature), 'the same message gave another signature');
    });
  }
  if (!isSecretOnly(sample)) {
    await test.check('refuse to sign with a public key', async () => {
      const half = bench.keep(synchronously(() => key.dup(Selection.publicKey)));
      demand(!(await unlessRefused(() => sign(test, half, params))), 'it gave a signature');
    });
  }
  return first;
}

/** The same buffer carries every piece, as it does when a caller reads a file. */
function* piecesOf(message: Uint8Array): Generator<Uint8Array> {
  const buffer = new Uint8Array(70);
  yield buffer.subarray(0, 0);
  for (let offset = 0; offset < message.length; offset += buffer.length) {
    const piece = message.subarray(offset, offset + buffer.length);
    buffer.set(piece);
    yield buffer.subarray(0, piece.length);
  }
}

async function checkVerifying(test: OperationUnderTest, signed: Signed): Promise<void> {
  const { ours } = test.bench;
  const { key, message, signature, params } = signed;
  const forgeries: Record<string, Partial<Signed>> = {
    'another message': { message: altered(message) },
    'an altered signature': { signature: altered(signature) },
    'an empty signature': { signature: new Uint8Array() },
    'a signature that is cut short': { signature: signature.slice(0, -1) },
    'a signature with a byte added': { signature: Uint8Array.of(...signature, 0) },
    'a signature of zeros': { signature: new Uint8Array(signature.length) },
  };
  const stranger = [test.sample.key, test.sample.other].find((each) => each !== key);
  if (stranger) forgeries['another key'] = { key: stranger };
  for (const [what, change] of Object.entries(forgeries)) {
    await test.check(`say false for ${what}`, async () => {
      demand(!(await verify({ ...signed, ...change }, ours)), 'it said true');
    });
  }
  await test.check('give the same verdicts in a sync call', () => {
    const verdict = (data: Uint8Array): boolean => synchronously(() => key.verify(data, signature, params, ours));
    demand(verdict(message) && !verdict(altered(message)), 'it gave another');
  });
  await test.check('give the same verdicts on a message in pieces', async () => {
    for (const data of [message, altered(message)]) {
      const verifier = await key.createVerifierAsync(params, ours);
      for (const piece of piecesOf(data)) verifier.update(piece);
      demand((await verifier.verifyAsync(signature)) === (data === message), 'it gave another');
    }
  });
}

function checkDigests(test: OperationUnderTest): Promise<void> {
  const { bench, sample } = test;
  const { key } = sample;
  return test.check('sign and verify a ready digest', async () => {
    const usual = findByKey(key.operationDefaults('signature'), 'digest')?.value ?? 'SHA256';
    const params = test.takes({ digest: '' }) ? { digest: usual, ...test.params } : test.params;
    const name = typeof params.digest === 'string' ? params.digest : 'SHA256';
    const digest = Digest.fetch(name, { context: bench.context }).digest(systemRandom(8));
    const signature = await guessing(() => key.signDigestAsync(digest, params, bench.ours));
    const verdict = (data: Uint8Array, options: FetchOptions): Promise<boolean | undefined> =>
      unlessDeclined(() => key.verifyDigestAsync(data, signature, params, options));
    const [ours, theirs] = [await verdict(digest, bench.ours), await verdict(digest, bench.theirs)];
    demand(theirs !== false, 'the default provider rejects the signature');
    demand(ours !== false, 'it rejects its own signature');
    demand(!(await verdict(altered(digest), bench.ours)), 'it accepts the signature for another digest');
    if (!(ours ?? theirs)) skip('no provider here verifies such a signature');
  });
}
