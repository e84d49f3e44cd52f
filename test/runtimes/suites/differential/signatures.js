import { PKey } from 'evpkit';
import { once, sample, toBigInt, toBytes } from './bench.js';

const DIGESTS = ['SHA256', 'SHA1', 'SHA224', 'SHA384', 'SHA512', 'SHA512-256', 'SHA3-256', 'RIPEMD160', 'MD5'];
const MESSAGE = sample(40);
const P1363 = { 'signature-format': 'ieee-p1363' };

const inPieces = (stream, message) => stream.update(message.subarray(0, 7)).update(message.subarray(7));

/** Each way to sign and to verify. */
function waysOf(bench, key, params) {
  const whole = bench.styles.map((style) => ({
    name: style || 'Sync',
    sign: (message, options) => key[`sign${style}`](message, params, options),
    verify: (message, signature, options) => key[`verify${style}`](message, signature, params, options),
  }));
  const streamed = {
    name: 'Stream',
    sign: (message, options) => inPieces(key.createSigner(params, options), message).signAsync(),
    verify: (message, signature, options) =>
      inPieces(key.createVerifier(params, options), message).verifyAsync(signature),
  };
  return bench.name === 'node' && !key.type.startsWith('ED') ? [...whole, streamed] : whole;
}

function verdicts(bench, area, key, params) {
  return async (label, message, signature) => {
    for (const { name, verify } of waysOf(bench, key, params)) {
      const work = (options) => verify(message, signature, options);
      // A stream never declines a signature, so it says nothing of what the platform did.
      await bench.compare(
        name === 'Stream' ? 'verifying streams' : area,
        `verify${name} ${label} ${JSON.stringify(params)}`,
        work,
      );
    }
  };
}

/** Right signatures come first, so that the wrong ones meet a platform that is already believed. */
async function bothDirections(bench, area, key, params, messages = [MESSAGE]) {
  const verify = verdicts(bench, area, key, params);
  for (const message of messages) {
    for (const { name, sign } of waysOf(bench, key, params)) {
      const work = async (options) => key.verify(message, await sign(message, options), params, bench.portable);
      await bench.compare(area, `sign${name} ${message.length} bytes ${JSON.stringify(params)}`, work);
    }
    let signature;
    try {
      signature = key.sign(message, params, bench.portable);
    } catch {
      // The comparisons above have shown that both providers refuse these parameters.
      return;
    }
    await verify(`${message.length} bytes`, message, signature);
    await verify('another message', sample(41), signature);
  }
}

/** More than are ever checked, and of the lengths that take paths of their own. */
const MANY = [sample(0), sample(70_000), ...Array.from({ length: 6 }, (_, i) => sample(33, i))];

async function damaged(verify, good) {
  const last = good.length - 1;
  await verify('flipped', MESSAGE, good.with(last, good[last] ^ 1));
  await verify('padded in front', MESSAGE, Uint8Array.of(0, ...good));
  await verify('padded behind', MESSAGE, Uint8Array.of(...good, 0));
  await verify('empty', MESSAGE, new Uint8Array());
  for (const byte of [0, 255]) await verify(`all ${byte}`, MESSAGE, good.slice().fill(byte));
}

/** A message whose signature starts with a zero. */
function withLeadingZero(bench, key, params) {
  return once(`${key.encode({ format: 'pem' })} ${JSON.stringify(params)}`, () => {
    for (let i = 0; ; i++) {
      const message = toBytes(BigInt(i), 4);
      const signature = key.sign(message, params, bench.portable);
      if (signature[0] === 0) return [message, signature];
    }
  });
}

async function dss(bench, area, key, order) {
  await bothDirections(bench, area, key, {}, MANY);
  await bothDirections(bench, area, key, P1363, MANY.slice(2));
  for (const digest of DIGESTS) await bothDirections(bench, `${area}, any digest`, key, { digest });
  await bothDirections(bench, area, key, { 'low-s': 1 });
  const repeatable = (options) => key.signAsync(MESSAGE, { 'nonce-type': 1 }, options);
  await bench.compare('unusual settings', `${area} by RFC 6979`, repeatable);

  const [der, raw] = [{}, P1363].map((params) => key.sign(MESSAGE, params, bench.portable));
  const [verifyDer, verifyRaw] = [{}, P1363].map((params) => verdicts(bench, area, key, params));
  await damaged(verifyDer, der);
  await damaged(verifyRaw, raw);
  await verifyDer('with a long length', MESSAGE, Uint8Array.of(0x30, 0x82, 0, ...der.subarray(der[1] > 127 ? 2 : 1)));
  await verifyRaw('with a short r', ...withLeadingZero(bench, key, P1363));
  const width = raw.length / 2;
  const s = toBigInt(raw.subarray(width));
  for (const other of [s, order - s, order + s]) {
    const twin = Uint8Array.of(...raw.subarray(0, width), ...toBytes(other, width));
    await verifyRaw('with each s', MESSAGE, twin);
    await verdicts(bench, area, key, { ...P1363, 'low-s': 1 })('with each s', MESSAGE, twin);
  }
}

async function eddsa(bench, type, key, edges) {
  await bothDirections(bench, type, key, {}, [MESSAGE, ...MANY.slice(0, 4)]);
  await bench.compare(type, 'the same bytes', (options) => key.signAsync(MESSAGE, {}, options));
  await damaged(verdicts(bench, type, key, {}), key.sign(MESSAGE, {}, bench.portable));
  const plain = type.replace('D', 'd');
  for (const instance of [plain, `${plain}ph`, `${plain}ctx`])
    await bothDirections(bench, 'unusual settings', key, { instance, 'context-string': sample(3) });
  for (const [i, { pub, message, signature }] of edges.entries()) {
    const odd = PKey.fromRawPublicKey(type, pub, bench.portable);
    await verdicts(bench, `${type}, odd points`, odd, {})(`case ${i}`, message, signature);
  }
}

/** Each length of salt, signed and then verified under each other. */
async function salts(bench, area, key, base, lengths) {
  for (const saltlen of lengths) await bothDirections(bench, area, key, { ...base, saltlen });
  for (const made of lengths) {
    const signature = key.sign(MESSAGE, { ...base, saltlen: made }, bench.portable);
    for (const saltlen of [...lengths, 'auto', undefined])
      await verdicts(bench, area, key, { ...base, saltlen })(`a salt of ${made}`, MESSAGE, signature);
  }
}

/** Blocks that a parser of PKCS#1 v1.5 might pass, each signed with no padding. */
async function laxBlocks(bench, area, key) {
  const raw = { 'pad-mode': 'none' };
  const block = key.verifyRecover(key.sign(MESSAGE, {}, bench.portable), raw, bench.portable);
  const [info, digest] = [block.subarray(-51), block.subarray(-32)];
  const tails = {
    'no NULL': [0x30, 0x2f, 0x30, 0x0b, ...info.subarray(4, 15), 4, 32, ...digest],
    'a long length': [0x30, 0x81, ...info.subarray(1)],
    'a byte after it': [...info, 0],
    'no DigestInfo': [...digest],
  };
  for (const [label, tail] of Object.entries(tails)) {
    const forged = Uint8Array.of(0, 1, ...new Uint8Array(block.length - tail.length - 3).fill(255), 0, ...tail);
    await verdicts(bench, area, key, {})(label, MESSAGE, key.signDigest(forged, raw, bench.portable));
  }
}

async function rsa(bench, name, key) {
  const isUsual = name === '2048';
  const [pkcs1, pssArea] = isUsual ? ['RSA PKCS#1', 'RSA PSS'] : ['unusual RSA keys', 'unusual RSA keys'];
  const pss = { 'pad-mode': 'pss' };
  for (const [area, params] of [
    [pkcs1, {}],
    [pssArea, { ...pss, saltlen: 'digest' }],
  ]) {
    await bothDirections(bench, area, key, params, MANY.slice(0, 4));
    for (const digest of isUsual ? [...DIGESTS, 'MD5-SHA1'] : ['SHA1', 'SHA512'])
      await bothDirections(bench, 'RSA, any digest', key, { ...params, digest });
    const verify = verdicts(bench, area, key, params);
    await damaged(verify, key.sign(MESSAGE, params, bench.portable));
    if (name.startsWith('1536')) continue;
    const [message, signature] = withLeadingZero(bench, key, params);
    await verify('with a leading zero', message, signature);
    await verify('without it', message, signature.subarray(1));
    await verify('plus n', message, toBytes(toBigInt(signature) + key.getBnParam('n'), signature.length));
  }
  await laxBlocks(bench, pkcs1, key);
  await salts(bench, pssArea, key, pss, isUsual ? ['0', '1', '31', '32', '33', 'max'] : ['0', 'max']);
  for (const params of [{ ...pss, 'mgf1-digest': 'SHA1' }, { 'pad-mode': 'x931' }])
    await bothDirections(bench, 'unusual settings', key, params);
}

export async function signatures(bench, input) {
  for (const [curve, [pem]] of Object.entries(input.ec)) {
    const key = bench.key(pem);
    await dss(bench, `ECDSA ${curve}`, key, key.getBnParam('order'));
  }
  for (const key of Object.values(input.dsa).map((pem) => bench.key(pem))) {
    await dss(bench, 'DSA', key, key.getBnParam('q'));
    // Under y = 1, r = g mod q with s = H(m) would verify.
    const [p, q, g] = ['p', 'q', 'g'].map((name) => key.getBnParam(name));
    const width = (q.toString(2).length + 7) >> 3;
    const s = toBigInt(new Uint8Array(await crypto.subtle.digest('SHA-256', MESSAGE)).subarray(0, width)) % q;
    const weak = PKey.fromData('DSA', { p, q, g, pub: 1n }, bench.portable);
    const forged = Uint8Array.of(...toBytes(g % q, width), ...toBytes(s, width));
    await verdicts(bench, 'DSA', weak, P1363)('under y = 1', MESSAGE, forged);
  }
  for (const [type, edges] of Object.entries(input.edges))
    await eddsa(bench, type, bench.key(input.ecx[type][0]), edges);
  for (const [name, pem] of Object.entries(input.rsa)) await rsa(bench, name, bench.key(pem));
  for (const pem of Object.values(input.pss)) {
    await bothDirections(bench, 'RSA-PSS keys', bench.key(pem), {}, MANY.slice(0, 4));
    await salts(bench, 'RSA-PSS keys', bench.key(pem), {}, ['32', '33', 'max']);
  }
}
