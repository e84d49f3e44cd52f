import { EvpError } from '../../common/errors.js';
import { wiping } from '../../common/wiping.js';
import type { Core } from '../../core/dispatch/core.js';
import { randomSource } from '../../core/methods/random-source.js';
import type { EcKey } from '../../ec/key.js';
import type { Param } from '../../params/param.js';
import { KeyPart, type Selection } from '../../params/selection.js';
import { hasGroup, readGroup } from './group-params.js';
import { applySettings, type EcContents, type EcValues, emptyContents } from './key-data.js';
import { EC_PARAMS } from './params.js';
import type { EcPolicy } from './policy.js';

/** What a generation has been told so far. */
export interface EcGeneration {
  readonly selection: Selection;
  params: readonly Param[];
  template?: EcContents | undefined;
}

export function generateKey(policy: EcPolicy, { selection, params, template }: EcGeneration, core: Core): EcContents {
  const values = EC_PARAMS.read(params);
  const contents = applySettings(
    template ? fromTemplate(policy, template, values) : fromValues(policy, values),
    values,
  );
  const { key } = contents;
  const wantsKey = (selection & KeyPart.keypair) !== 0;
  policy.approveGroup(key.group, 'generate', params);
  if (!wantsKey) return contents;
  try {
    policy.approveNewKey(fill(policy, key, values['dhkem-ikm'], core), core);
  } catch (error) {
    key.free();
    throw error;
  }
  return contents;
}

function fill(policy: EcPolicy, key: EcKey, ikm: Uint8Array | undefined, core: Core): EcKey {
  if (!ikm) return key.generate(randomSource(core));
  if (!policy.derivePrivateKey) throw new EvpError('ERR_UNSUPPORTED_ALGORITHM', 'This provider takes no "dhkem-ikm"');
  return wiping([policy.derivePrivateKey(key.group, ikm, core)], (priv) => key.setPrivateKey(priv));
}

function fromValues(policy: EcPolicy, values: EcValues): EcContents {
  const { group, isExplicit } = readGroup(policy.curves, values);
  return emptyContents(group, isExplicit, policy.groupCheck);
}

function fromTemplate(policy: EcPolicy, template: EcContents, values: EcValues): EcContents {
  const { group } = template.key;
  if (hasGroup(values) && !readGroup(policy.curves, values).group.equals(group)) {
    throw new EvpError(
      'ERR_INVALID_PARAM',
      `The parameters give one curve, and the template is on another: ${group.toString()}`,
    );
  }
  const key = template.key.dup({
    privateKey: false,
    publicKey: false,
    group: values.seed ? group.withSeed(values.seed) : group,
  });
  return { ...template, key };
}
