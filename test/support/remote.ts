import { LibContext, PKey } from 'evpkit';
import { signerProvider } from 'evpkit/provider';
import defaultProvider from 'evpkit/providers/default';

/** `held` as a key that never leaves its signer. `functions` is what the signer offers, by default all that it can. */
export function asRemote(held, functions?, definition = {}) {
  const all = {
    signDigest: (digest, { digest: name, params }) => held.signDigestAsync(digest, { ...params, digest: name }),
    derive: ({ spki }) => held.deriveAsync(PKey.decode(spki)),
  };
  if (held.type.startsWith('ED')) functions ??= { signMessage: (message) => held.signAsync(message) };
  const open = async () => ({ publicKey: held.encode({ format: 'der', structure: 'spki' }), ...(functions ?? all) });
  const signer = signerProvider({ name: 'remote', scheme: 'remote', open, ...definition });
  return PKey.open('remote:key', { context: new LibContext({ providers: [defaultProvider, signer] }) });
}
