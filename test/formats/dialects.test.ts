import { createPublicKey } from 'node:crypto';
import { describe, expect, test } from '@jest/globals';
import { PKey } from 'evpkit';
import { integer, sequence, tlv } from '../fuzz/der.js';
import { cbor, coseOf, loosened } from '../fuzz/other-files.js';
import { toPem } from '../fuzz/samples.js';
import { expectError, hex, unhex } from '../support/values.js';
import { JWK, pem, PKCS8, PKCS8_DER, SPKI } from './support.js';

const bytes = (member) => Buffer.from(member, 'base64url');
const modulus = Buffer.alloc(256, 0xc5);
const RSA = createPublicKey({ key: { kty: 'RSA', n: modulus.toString('base64url'), e: 'AQAB' }, format: 'jwk' });
const RSA_SPKI = RSA.export({ type: 'spki', format: 'pem' });
const RECIPE = '308141020100301306072a8648ce3d020106082a8648ce3d030107042730250201010420';
const UNSIGNED = '30820121300d06092a864886f70d01010105000382010e003082010902820100';

test.each([
  ['ber', unhex(RECIPE + hex(bytes(JWK.d))), JWK],
  [
    'ber',
    toPem(
      'PRIVATE KEY',
      loosened(PKCS8_DER, () => 1),
    ),
    PKCS8,
  ],
  ['ber', loosened(PKCS8_DER, () => 2), PKCS8],
  ['sign-byte', unhex(`${UNSIGNED}${hex(modulus)}0203010001`), RSA_SPKI],
  ['sign-byte', toPem('RSA PUBLIC KEY', sequence(tlv(2, modulus), integer(65_537))), RSA_SPKI],
  ['jwk-dialect', { ...JWK, kty: 'EC-HSM' }, JWK],
  ['jwk-dialect', { name: 'a', key: { ...JWK, x: bytes(JWK.x), y: bytes(JWK.y) } }, JWK],
  ['in-object', { type: 'service_account', private_key: PKCS8, nested: { certificate: SPKI.slice(40) } }, PKCS8],
])('the repair %s is reported, and strict refuses it (%#)', (repair, input, expected) => {
  const names: string[] = [];
  const key = PKey.decode(input, { onRepair: ({ name }) => names.push(name) });
  expect([key.encode({ format: 'jwk' }), names]).toEqual([PKey.decode(expected).encode({ format: 'jwk' }), [repair]]);
  expectError(() => PKey.decode(input, { strict: true }), 'ERR_DECODE_FAILED', new RegExp(repair));
});

test('a sign byte that is damaged is not taken for one that is missing', () => {
  expectError(() => PKey.decode(sequence(tlv(2, Buffer.of(0x80), modulus), integer(65_537))), 'ERR_DECODE_FAILED');
});

test('a signature in BER is still wrong', () => {
  const key = PKey.decode(JWK);
  expect(
    key.verify(
      modulus,
      loosened(key.sign(modulus), () => 1),
    ),
  ).toBe(false);
});

describe('COSE', () => {
  // The layout of WebAuthn's example of an ES256 credential key.
  const passkey = unhex(`a5010203262001215820${hex(bytes(JWK.x))}225820${hex(bytes(JWK.y))}`);

  test('is read as bytes, as base64url and as a Map', () => {
    expect(pem(PKey.decode(passkey, { strict: true, format: 'cose' }))).toBe(SPKI);
    expect(pem(PKey.decode(Buffer.from(passkey).toString('base64url')))).toBe(SPKI);
    expect(pem(PKey.decode(coseOf(JWK)))).toBe(PKCS8);
    expect(pem(PKey.decode(cbor(coseOf(RSA.export({ format: 'jwk' })))))).toBe(RSA_SPKI);
  });

  test('is refused when it is cut short, goes on, repeats a label or has an unknown curve', () => {
    const repeated = Buffer.concat([passkey.with(0, 0xa6), unhex('0102')]);
    for (const input of [passkey.subarray(0, -1), Buffer.concat([passkey, unhex('00')]), repeated])
      expectError(() => PKey.decode(input), 'ERR_DECODE_FAILED', /CBOR/);
    expectError(() => PKey.decode(passkey.with(6, 20)), 'ERR_UNSUPPORTED_ALGORITHM', /curve 20/);
  });
});

const point = Buffer.concat([Buffer.of(4), bytes(JWK.x), bytes(JWK.y)]);
const XML = '<?xml version="1.0"?>\r\n<RSAKeyValue><Modulus>AQAB</Modulus></RSAKeyValue>';

test.each([
  [/JKS.*keytool/, unhex('feedfeed0000000200000000')],
  [/\.NET XML/, XML],
  [/\.NET XML/, Buffer.from(`\ufeff${XML}`, 'utf16le')],
  [/JWE/, `${Buffer.from('{"alg":"dir","enc":"A128GCM"}').toString('base64url')}..aaaa.bbbb.cccc`],
  [/JWE/, { protected: 'a', iv: 'b', ciphertext: 'c', tag: 'd' }],
  [/bare EC point.*fromData/, point],
  [/bare EC point/, hex(point)],
  [/bare scalar.*fromRawPrivateKey/, bytes(JWK.d)],
  [/bare scalar/, `0x${hex(bytes(JWK.d))}\n`],
  [/bare scalar/, JWK.d],
])('a healthy file that is not read is named: %s (%#)', (message, input) => {
  expectError(() => PKey.decode(input), 'ERR_UNSUPPORTED_ALGORITHM', message);
});

test('damage of the size of a bare key is still damage', () => {
  for (const input of [new Uint8Array(32), PKCS8_DER.subarray(0, 32), 'this text is thirty-two bytes...'])
    expectError(() => PKey.decode(input), 'ERR_DECODE_FAILED');
});
