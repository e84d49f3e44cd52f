// The parameters that a remote key adds to a call, whichever provider does the work.
import type { KeyOperation } from '../../core/dispatch/keymgmt.js';
import { convertParams, findByKey } from '../../params/convert.js';
import { Param } from '../../params/param.js';
import type { Remote, SignerKey } from './remote.js';

/** These would be refused beside another padding. */
const PSS_ONLY = ['saltlen', 'mgf1-digest', 'mgf1-properties'];

export function operationDefaults(key: SignerKey, operation: KeyOperation, given: readonly Param[]): Param[] {
  const remote = key.handles.public;
  if (!remote) return [];
  const padding = findByKey(given, 'pad-mode')?.value;
  let defaults: Param[] = [];
  if (operation === 'signature') {
    defaults = signatureDefaults(key, remote).filter(
      ({ key: name }) => (padding ?? 'pss') === 'pss' || !PSS_ONLY.includes(name),
    );
  } else if (operation === 'asymCipher' && remote.can('decrypt') && (padding ?? 'oaep') === 'oaep') {
    defaults = [Param.utf8String('pad-mode', 'oaep'), ...firstUnlessListed(remote, 'SHA1', remote.key.oaepDigests)];
  }
  return defaults.filter(({ key: name }) => !findByKey(given, name));
}

/** The digest of a signature whose caller names none. Absent for a type that signs whole messages. */
export function defaultDigest(key: SignerKey): string | undefined {
  const usual = usualDigest(key);
  const remote = key.handles.public;
  if (usual === undefined || !remote) return usual;
  const { defaults, digests } = remote.key;
  if (typeof defaults?.digest === 'string') return defaults.digest;
  return String(firstUnlessListed(remote, usual, digests).at(0)?.value ?? usual);
}

function usualDigest({ type, portable }: SignerKey): string | undefined {
  const usual = type.manager.getParams(portable, ['default-digest']).at(0)?.value;
  return typeof usual === 'string' ? usual : undefined;
}

function signatureDefaults(key: SignerKey, remote: Remote): Param[] {
  const { defaults, digests, paddings } = remote.key;
  const stated = defaults
    ? convertParams(defaults, [
        ...remote.publicOps.table('signature', key.type.name).settableCtxParams(),
        ...remote.service.params.list(),
      ])
    : [];
  const usual = digests && usualDigest(key);
  const implied = usual ? firstUnlessListed(remote, usual, digests) : [];
  if (key.type.name === 'RSA' && paddings?.length && !paddings.includes('pkcs1')) {
    implied.push(Param.utf8String('pad-mode', paddings[0]));
  }
  return [...stated, ...implied.filter(({ key: name }) => !findByKey(stated, name))];
}

/** A key that lacks the usual digest has the first of its own for a default. */
function firstUnlessListed({ publicOps }: Remote, usual: string, names: readonly string[] = []): Param[] {
  if (names.length === 0) return [];
  const method = publicOps.core.fetch('digest', usual);
  return names.some((name) => method.isA(name)) ? [] : [Param.utf8String('digest', names[0])];
}
