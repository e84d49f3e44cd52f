import { PKey, Selection } from 'evpkit';
import { sample } from './bench.js';

const MESSAGE = sample(9);

const ORDERS = [
  ...['P-256', 'P-384', 'P-521', 'secp256k1', 'P-224', 'sect233k1'].map((group) => ['EC', { group }]),
  ...['ED25519', 'ED448', 'X25519', 'X448', 'ML-KEM-768'].map((type) => [type, {}]),
  ...[1024, 1032, 1096, 1025].map((bits) => ['RSA', { bits }]),
  ...[3n, 17n].map((e) => ['RSA', { bits: 1024, e }]),
  ['RSA-PSS', { bits: 1024, digest: 'SHA256', saltlen: 7 }],
  ['DSA', { pbits: 1024, qbits: 160 }],
  ...['ffdhe2048', 'modp_2048'].map((group) => ['DH', { group }]),
];

const ORDERED = ['group', 'e', 'digest', 'saltlen'];

/** What a key shows of how it was ordered. It must also pass the default provider's check. */
function factsOf(bench, made) {
  const key = PKey.fromData(made.type, made.toData(), bench.portable);
  key.check('pairwise');
  const values = key.type === 'DSA' ? [] : key.toData().filter((param) => ORDERED.includes(param.key));
  const orderBits = key.type === 'DSA' ? key.getBnParam('q').toString(2).length : 0;
  return [key.type, key.bits, orderBits, ...values.map(({ key: name, value }) => [name, value])];
}

async function generation(bench) {
  for (const [type, params] of ORDERS) {
    const expected = factsOf(bench, PKey.generate(type, params, bench.portable));
    for (const style of bench.styles) {
      const work = async (options) => factsOf(bench, await PKey[`generate${style}`](type, params, options));
      // The second key of a kind is checked less than the first.
      for (let i = 0; i < (type === 'DSA' ? 1 : 2); i++)
        await bench.compare('new keys', `generate${style} ${type} ${Object.values(params)}`, work, expected);
    }
  }
}

/** A key that cannot be extracted has nowhere to fall back to, so it must do all that an extractable one does. */
async function sealed(bench) {
  for (const [type, params] of [
    ['EC', { group: 'P-256' }],
    ['RSA', { bits: 2048 }],
    ['ED25519', {}],
    ['X25519', {}],
  ]) {
    const key = await PKey.generateAsync(type, { ...params, 'webcrypto.extractable': 0 }, bench.demanded);
    const twin = PKey.fromData(type, key.toData(Selection.publicKey), bench.portable);
    const label = `webcrypto: a sealed ${type} key`;
    if (type !== 'X25519') bench.check(`${label} signs`, twin.verify(MESSAGE, await key.signAsync(MESSAGE)), true);
    if (type === 'RSA') bench.check(`${label} decrypts`, await key.decryptAsync(twin.encrypt(MESSAGE)), MESSAGE);
    if (type !== 'EC' && type !== 'X25519') continue;
    const peer = PKey.generate(type, params, bench.portable);
    bench.check(`${label} derives`, await key.deriveAsync(peer), peer.derive(twin));
  }
}

async function mismatchedHalves(bench, input) {
  for (const [own, other] of [input.ec['P-256'], ...Object.values(input.ecx)].map((two) =>
    two.map((pem) => bench.key(pem)),
  )) {
    const data = [...other.getParams(['pub']), ...own.toData().filter(({ key }) => key !== 'pub')];
    const key = PKey.fromData(own.type, data, bench.portable);
    await bench.compare('bad keys', `${key.type} signs`, (options) => key.signAsync(MESSAGE, {}, options));
    await bench.compare('bad keys', `${key.type} derives`, (options) => key.deriveAsync(other, {}, options));
  }
}

export async function keys(bench, input) {
  await generation(bench);
  await mismatchedHalves(bench, input);
  if (bench.name === 'webcrypto') await sealed(bench);
}
