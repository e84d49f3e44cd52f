// One function signs a JWT on any provider, and jose verifies it. Then jose signs with a key of ours.
import assert from 'node:assert/strict';
import { defaultContext, PKey, Selection } from 'evpkit';
import { signJwt } from 'evpkit/jws';
import node, { toKeyObject } from 'evpkit/providers/node';
import webcrypto, { toCryptoKey } from 'evpkit/providers/webcrypto';
import { jwtVerify, SignJWT } from 'jose';

defaultContext.load(node);
defaultContext.load(webcrypto);

for (const name of ['default', 'node', 'webcrypto']) {
  const key = await PKey.generateAsync('EC', { group: 'P-256' }, { properties: `provider=${name}` });
  const token = await signJwt(key, { sub: name });
  const { payload } = await jwtVerify(token, toKeyObject(key.dup(Selection.publicKey)));
  assert.equal(payload.sub, name);
  console.log(`jose verified a JWT from the ${name} provider`);
}

// This private key cannot be exported, and jose can still use it.
const sealed = await PKey.generateAsync('EC', { group: 'P-256', 'webcrypto.extractable': 0 });
const token = await new SignJWT({}).setProtectedHeader({ alg: 'ES256' }).sign(await toCryptoKey(sealed));
const [header, claims, signature] = token.split('.');
// ES256 has r and s side by side, not in DER (RFC 7518, section 3.4).
const ES256 = { digest: 'SHA256', 'signature-format': 'ieee-p1363' };
assert(await sealed.verifyAsync(Buffer.from(`${header}.${claims}`), Buffer.from(signature, 'base64url'), ES256));
assert.throws(() => sealed.encode({ format: 'pem' }), { code: 'ERR_NOT_EXPORTABLE' });
console.log('evpkit verified a JWT that jose signed with a key that cannot be exported');
