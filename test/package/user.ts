// A user's TypeScript. `npm run check:package` compiles it under each `module` setting, and ts-jest runs it.
import { LibContext, PKey } from 'evpkit';
import base from 'evpkit/providers/base';
import fips from 'evpkit/providers/fips';
import { fromCryptoKey, toCryptoKey } from 'evpkit/providers/webcrypto';

export function signedBy(message: Uint8Array): string | undefined {
  const context = new LibContext({ providers: [fips, base] });
  const key = PKey.generate('EC', { group: 'P-256' }, { context });
  return key.verify(message, key.sign(message)) ? key.provider.name : undefined;
}

export async function throughWebCrypto(key: PKey, signal: AbortSignal): Promise<PKey> {
  const cryptoKey = await toCryptoKey(key);
  await crypto.subtle.exportKey('jwk', cryptoKey);
  // @ts-expect-error -- without the DOM library too, a CryptoKey is not `any`
  await fromCryptoKey('text');
  return fromCryptoKey(await crypto.subtle.generateKey({ name: 'ECDSA', namedCurve: 'P-256' }, true, ['sign']), {
    signal,
  });
}
