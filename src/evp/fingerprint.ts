import { decodeBase64, encodeBase64, encodeBase64Url } from '../common/base64.js';
import { EvpError } from '../common/errors.js';
import { utf8ToBytes } from '../common/unicode.js';
import { FetchedDigest } from '../core/methods/hashes.js';
import type { Task } from '../core/task.js';
import { Selection } from '../params/selection.js';
import { encode } from './encode.js';
import type { KeyState } from './key-state.js';
import { type Call, defaultContext, callOf } from './options.js';

/** `ssh` is what `ssh-keygen -l` prints, `jwk` the thumbprint of RFC 7638, and `spki` the pin of RFC 7469. */
export type FingerprintKind = 'ssh' | 'jwk' | 'spki';

/** What any JWK may carry (RFC 7517, section 4), and a thumbprint leaves out. An AKP key's `alg` is its type. */
const JWK_METADATA = /^(?:use|key_ops|alg|kid|ext|x5.*)$/;

/** A fingerprint only names a public key, so no query restricts who computes it. */
export function* fingerprint(call: Call, key: KeyState, kind: FingerprintKind): Task<string> {
  const { context, registry } = call;
  const properties = registry.defaults.map(({ name }) => `-${name}`).join();
  const selection = Selection.publicKey;
  const free = { ...call, properties };
  const hash = (data: Uint8Array): Uint8Array =>
    new FetchedDigest(registry.rank('digest', 'SHA256', properties).best, properties).digest(data);
  try {
    if (kind === 'spki') return encodeBase64(hash(yield* encode(free, key, { format: 'der', selection })));
    if (kind === 'ssh') {
      const line = yield* encode(free, key, { format: 'openssh', selection });
      return `SHA256:${encodeBase64(hash(decodeBase64(line.split(/\s/)[1]) as Uint8Array)).replace('=', '')}`;
    }
    if ((kind as string) === 'jwk') {
      const jwk = yield* encode(free, key, { format: 'jwk', selection });
      const names = Object.keys(jwk).filter((name) => !JWK_METADATA.test(name) || jwk.kty + name === 'AKPalg');
      return encodeBase64Url(hash(utf8ToBytes(JSON.stringify(jwk, names.sort()))));
    }
  } catch (error) {
    // A context may hold nothing but the key's own provider.
    if (context === defaultContext || (error as EvpError).code !== 'ERR_UNSUPPORTED_ALGORITHM') throw error;
    return yield* fingerprint({ ...call, context: defaultContext, registry: callOf({}).registry }, key, kind);
  }
  throw new EvpError('ERR_INVALID_ARGUMENT', 'The kind of a fingerprint must be ssh, jwk or spki');
}
