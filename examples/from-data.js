// Keys from their components, and back: EVP_PKEY_fromdata and EVP_PKEY_todata.
import assert from 'node:assert/strict';
import { PKey, Selection } from 'evpkit';

// The example key of RFC 6979, A.2.5. The public key is derived.
const key = PKey.fromData('EC', {
  group: 'P-256',
  priv: 0xc9afa9d845ba75166b5c215767b1d6934e50c3db36e89b127b8a622b120f6721n,
});
assert.equal(key.getBnParam('qx'), 0x60fed4ba255a9d31c961eb74c6356d68c049b8923b61fa6ce669622e60f29fb6n);

const data = key.toData(Selection.publicKey);
for (const { key: name, type, value } of data) {
  console.log(name.padEnd(22), type.padEnd(13), type === 'octet-string' ? Buffer.from(value).toString('hex') : value);
}

const publicKey = PKey.fromData('EC', data);
assert.ok(publicKey.equals(key) && !publicKey.has(Selection.keypair));
