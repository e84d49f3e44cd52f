import * as node from 'node:crypto';
import { expect, test } from '@jest/globals';
import { hex, message, nodeKeys, P256, pem } from '../support.js';

/** `evpkit/ec` and `evpkit/openssl`. */
export function lowLevelTests(inPage) {
  test('a multiple of the generator is that of node:crypto, on every curve that both have', async () => {
    const scalar = Buffer.from('0123456789abcdef0123456789', 'hex');
    // The Oakley curves have no OID, and node:crypto cannot use them.
    const names = node.getCurves().filter((name) => !name.startsWith('Oakley'));
    const points = await inPage(
      ({ ec }, { names, scalar }) =>
        names.map((name) => ec.EcGroup.fromName(name).generator.multiply(scalar).toBytes()),
      { names, scalar },
    );
    const expected = names.map((name) => {
      const ecdh = node.createECDH(name);
      ecdh.setPrivateKey(scalar);
      return ecdh.getPublicKey('hex');
    });
    expect(points.map(hex)).toEqual(expected);
  });

  test('an EcKey gives the signature of RFC 6979, A.2.5', async () => {
    const signature = await inPage(({ ec }, message) => {
      const key = new ec.EcKey('P-256').setPrivateKey(
        0xc9afa9d845ba75166b5c215767b1d6934e50c3db36e89b127b8a622b120f6721n,
      );
      const { r, s } = ec.EcdsaSignature.fromDer(key.toPKey().sign(message, { 'nonce-type': 1 }));
      return [r.toString(16), s.toString(16)];
    }, message);
    expect(signature).toEqual([
      'efd48b2aacb6a8fd1140dd9cd45e81d69d2c877b56aaf991c34d0ea84eaf3716',
      'f7cb1c942d657c41d436c7a1b6e29f65f3e900dbb9aff4064dc4ab2f843acda8',
    ]);
  });

  test('the C names load a provider, read a key, sign, and queue an error', async () => {
    const { privateKey, publicKey } = nodeKeys('ec', P256);
    const { signature, ...facts } = await inPage(
      async ({ openssl: c, codeOf }, { file, message }) => {
        const libctx = c.OSSL_LIB_CTX_new();
        const name = c.OSSL_PROVIDER_get0_name(c.OSSL_PROVIDER_load(libctx, 'default'));
        const key = c.PEM_read_bio_PrivateKey_ex(file, null, null, libctx, null);
        const ctx = c.EVP_MD_CTX_new();
        c.EVP_DigestSignInit_ex(ctx, 'SHA384', libctx, null, key, null);
        const signature = c.EVP_DigestSign(ctx, message);
        await codeOf(() => c.EVP_KEYMGMT_fetch(libctx, 'EC', 'fips=yes,,'));
        return {
          signature,
          name,
          spki: c.PEM_write_bio_PUBKEY(key),
          queued: c.ERR_reason_error_string(c.ERR_get_error()),
        };
      },
      { file: pem(privateKey), message },
    );
    expect(facts).toEqual({ name: 'default', spki: pem(publicKey), queued: 'ERR_INVALID_QUERY' });
    expect(node.verify('sha384', message, publicKey, signature)).toBe(true);
  });
}
