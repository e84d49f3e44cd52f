import { EvpError } from '../../common/errors.js';
import type { EcGroup } from '../../ec/group.js';
import { inSubgroup } from '../../ec/key.js';
import { KeyPart, type Selection } from '../../params/selection.js';
import type { EcContents, GroupCheck } from './key-data.js';
import type { EcPolicy } from './policy.js';

/**
 * The checks of SP 800-56A rev. 3, 5.6.2. No key can hold a point off the curve or a scalar out of range,
 * so the partial public check and the private check have only to find that half present.
 */
export function validateKey(
  policy: EcPolicy,
  { key, groupCheck }: EcContents,
  selection: Selection,
  isQuick: boolean,
): void {
  if (selection & KeyPart.domainParameters)
    checkGroup(key.group, groupCheck === 'default' ? policy.groupCheck : groupCheck);
  if (selection & KeyPart.privateKey && !key.hasPrivateKey)
    throw new EvpError('ERR_INVALID_KEY', 'The EC key has no private key');
  if (!(selection & KeyPart.publicKey)) return;
  if (!key.publicKey) throw new EvpError('ERR_INVALID_KEY', 'The EC key has no public key');
  if (selection & KeyPart.privateKey) key.check();
  else if (!isQuick) inSubgroup(key.publicKey, 'public key');
}

function checkGroup(group: EcGroup, kind: GroupCheck): void {
  if (kind === 'default') {
    group.check();
  } else if (!(kind === 'named' ? group.name : group.nistName)) {
    const wanted = kind === 'named' ? 'a named curve' : 'a NIST curve';
    throw new EvpError(
      'ERR_INVALID_KEY',
      `The group check "${kind}" demands ${wanted}, and the key is on ${group.toString()}`,
    );
  }
}
