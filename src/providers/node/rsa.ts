import { constants } from 'node:crypto';
import { readNewRestrictions } from '../../algorithms/rsa/generate.js';
import { RSA_NAMES, RSA_PSS_PARAMS } from '../../algorithms/rsa/params.js';
import type { Core } from '../../core/dispatch/core.js';
import type { Algorithms } from '../../core/dispatch/operations.js';
import type { Generation } from '../../kit/backed/key-type.js';
import { planRsaKey, rsaKeyType, sharedRsaSignature } from '../../kit/backed/rsa.js';
import { halfFor } from '../../kit/backed/signatures.js';
import type { PlatformDigests } from '../../kit/backed/support.js';
import { planRsaSignature } from '../../kit/platform/rsa.js';
import { keyObjectOf, NODE } from './key.js';
import { nodeKeyManagement, type Plan } from './keymgmt.js';
import { nodeOaep } from './oaep.js';
import { hashedSignature, type NodePlanner } from './signature.js';

const RESTRICTIONS = ['digest', 'mgf', 'mgf1-digest', 'saltlen'];

/** An RSA-PSS key is generated bare, and gets its restrictions as it is imported. */
function plan({ params }: Generation, core: Core): Plan {
  const { bits, e, order } = planRsaKey(NODE, params, RESTRICTIONS);
  const settings = RSA_PSS_PARAMS.write({ ...readNewRestrictions(bits, RSA_PSS_PARAMS.read(params), core) });
  return { options: { modulusLength: bits, publicExponent: Number(e) }, settings, order };
}

function signature(digests: PlatformDigests): NodePlanner {
  return (use, key, params, core) => {
    const job = planRsaSignature(digests, use, key, params, core);
    const { hash, salt } = job;
    const object = keyObjectOf(key, halfFor(use), core);
    const saltLength = salt?.isAnyAccepted ? constants.RSA_PSS_SALTLEN_AUTO : salt?.length;
    const input = salt ? { key: object, padding: constants.RSA_PKCS1_PSS_PADDING, saltLength } : object;
    return Object.assign(job, { digest: hash, input });
  };
}

export function nodeRsa(digests: PlatformDigests): Algorithms {
  return {
    keymgmt: ['RSA', 'RSA-PSS'].map((name) => nodeKeyManagement({ type: rsaKeyType(name), plan })),
    signature: [{ names: RSA_NAMES, dispatch: hashedSignature(sharedRsaSignature(), signature(digests)) }],
    asymCipher: [{ names: RSA_NAMES, dispatch: nodeOaep(digests) }],
  };
}
