import { decodeBase64, encodeBase64, encodeBase64Url } from '../common/base64.js';
import { EvpError } from '../common/errors.js';
import type { Task } from '../common/task.js';
import { utf8ToBytes } from '../common/unicode.js';
import { FetchedDigest } from '../core/methods/hashes.js';
import { Selection } from '../params/selection.js';
import { encode } from './encode.js';
import type { KeyState } from './key-state.js';
import type { Call } from './options.js';
import { unrestricted } from './unrestricted.js';

/**
 * `ssh` is what `ssh-keygen -l` prints, `jwk` the thumbprint of RFC 7638, and `spki` the pin of RFC 7469. `spki` hashes
 * the key's own point format. For a FIDO key, `ssh-keygen` hashes the application too, and so differs.
 */
export type FingerprintKind = 'ssh' | 'jwk' | 'spki';

/** What any JWK may carry (RFC 7517, section 4), and a thumbprint leaves out. An AKP key's `alg` is its type. */
const JWK_METADATA = /^(?:use|key_ops|alg|kid|ext|x5.*)$/;

export function fingerprint(call: Call, key: KeyState, kind: FingerprintKind): Task<string> {
  return unrestricted(call, (free) => compute(free, key, kind));
}

function* compute(call: Call, key: KeyState, kind: FingerprintKind): Task<string> {
  const { registry, properties } = call;
  const selection = Selection.publicKey;
  const hash = (data: Uint8Array): Uint8Array =>
    new FetchedDigest(registry.rank('digest', 'SHA256', properties).best, properties).digest(data);
  if (kind === 'spki') return encodeBase64(hash(yield* encode(call, key, { format: 'der', selection })));
  if (kind === 'ssh') {
    const line = yield* encode(call, key, { format: 'openssh', selection });
    return `SHA256:${encodeBase64(hash(decodeBase64(line.split(/\s/)[1]) as Uint8Array)).replace('=', '')}`;
  }
  if ((kind as string) === 'jwk') {
    const jwk = yield* encode(call, key, { format: 'jwk', selection });
    const names = Object.keys(jwk).filter((name) => !JWK_METADATA.test(name) || jwk.kty + name === 'AKPalg');
    return encodeBase64Url(hash(utf8ToBytes(JSON.stringify(jwk, names.sort()))));
  }
  throw new EvpError('ERR_INVALID_ARGUMENT', 'The kind of a fingerprint must be ssh, jwk or spki');
}
