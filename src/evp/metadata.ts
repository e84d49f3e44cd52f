import { copyBytes, equalBytes } from '../common/bytes.js';
import { EvpError } from '../common/errors.js';
import { runSync } from '../common/task.js';
import type { KeyMetadata } from '../core/dispatch/key-files.js';
import { keysEqual } from './compare.js';
import { decode } from './decode.js';
import type { KeyState } from './key-state.js';
import { type Call, callOf } from './options.js';
import { unrestricted } from './unrestricted.js';

const NONE: KeyMetadata = Object.freeze({});

/** What the key's file said. Bytes cannot be frozen, so each caller gets certificates of its own. */
export function metadataOf(key: KeyState, within?: Call): KeyMetadata {
  if (!key.metadata?.chain) return key.metadata ?? NONE;
  const { chain, ...rest } = key.metadata;
  const certificates = Object.freeze(chain((certificate) => isCertificateOf(key, certificate, within)).map(copyBytes));
  return Object.freeze(certificates.length > 0 ? { ...rest, certificates } : rest);
}

/** A caller's certificates, with the key's own first. */
export function chainOf(key: KeyState, certificates: readonly Uint8Array[], within: Call): readonly Uint8Array[] {
  const own = certificates.find((certificate) => isCertificateOf(key, certificate, within));
  if (own) return [own, ...certificates.filter((certificate) => !equalBytes(certificate, own))];
  if (certificates.length === 0) return [];
  throw new EvpError('ERR_INVALID_ARGUMENT', `None of the certificates holds this ${key.manager.name} key`);
}

/** Whether the certificate holds this key, as the call that asks has kept it. One that cannot be read does not. */
function isCertificateOf(key: KeyState, certificate: Uint8Array, within: Call | undefined): boolean {
  try {
    return runSync(
      unrestricted({ ...callOf(undefined, key.context), held: within?.held }, function* (call) {
        const subject = yield* decode(call, certificate, { format: 'der' });
        try {
          return yield* keysEqual(call, subject, key);
        } finally {
          subject.free();
        }
      }),
    );
  } catch (error) {
    if (error instanceof EvpError && error.code !== 'ERR_KEY_FREED') return false;
    throw error;
  }
}
