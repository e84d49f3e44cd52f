// ML-DSA and SLH-DSA, which node:crypto offers alike: a whole message, and a context.
import { createPublicKey } from 'node:crypto';
import { mlDsa } from '../../algorithms/ml-dsa/index.js';
import { ML_DSA_SIGNATURE_PARAMS } from '../../algorithms/ml-dsa/params.js';
import { ML_DSA_VARIANTS } from '../../algorithms/ml-dsa/variants.js';
import { slhDsa } from '../../algorithms/slh-dsa/index.js';
import { SLH_DSA_VARIANTS } from '../../algorithms/slh-dsa/variants.js';
import { firstName } from '../../core/dispatch/names.js';
import { type Algorithms, combineAlgorithms } from '../../core/dispatch/operations.js';
import { writeSpki } from '../../formats/key-info.js';
import { cannot } from '../../kit/backed/decline.js';
import { KeyType } from '../../kit/backed/key-type.js';
import { halfFor } from '../../kit/backed/signatures.js';
import { keyObjectOf, NODE } from './key.js';
import { nodeKeyManagement, withoutOptions } from './keymgmt.js';
import { messageSignature, type NodePlanner } from './signature.js';

function planner({ name }: KeyType, isPairUnchecked: boolean): NodePlanner<null> {
  return (use, key, params, core) => {
    // The parameters of SLH-DSA are among these.
    const values = ML_DSA_SIGNATURE_PARAMS.read(params);
    const { 'context-string': context = new Uint8Array() } = values;
    if (values.digest || values.mu || values['message-encoding'] === 0 || context.length > 255)
      throw cannot(NODE, `use ${name} with a digest, a long context or an encoded message`);
    if (use === 'sign' && (values.deterministic || values['test-entropy']))
      throw cannot(NODE, 'sign without fresh randomness');
    const object = keyObjectOf(key, halfFor(use), core);
    const hasContext = context.length > 0;
    const options = { key: object, context };
    // A platform may pass over the context, so signatures with one have a record of their own.
    const scheme = hasContext ? `${name} with a context` : name;
    return { scheme, digest: null, input: hasContext ? options : object, isPairUnchecked };
  };
}

/** Whether node:crypto knows the type. Any bytes of the right length are a public key. */
function isKnown({ name, oid }: { name: string; oid: string }, publicLength: number): boolean {
  const key = Buffer.from(writeSpki({ oid, parameters: undefined, key: new Uint8Array(publicLength) }));
  try {
    return createPublicKey({ key, format: 'der', type: 'spki' }).asymmetricKeyType === name.toLowerCase();
  } catch {
    return false;
  }
}

function family(shared: Algorithms, { isPairUnchecked }: { isPairUnchecked: boolean }): Algorithms {
  const { signature = [], encoder = [], decoder = [] } = shared;
  const sets = signature.map(({ names, dispatch }): Algorithms => {
    const type = new KeyType(firstName(names), shared);
    return {
      keymgmt: [nodeKeyManagement({ type, plan: withoutOptions })],
      signature: [{ names, dispatch: messageSignature(dispatch, planner(type, isPairUnchecked)) }],
    };
  });
  return combineAlgorithms(...sets, { encoder, decoder });
}

/** Each family that this platform has. */
export function nodePqSignatures(): Algorithms {
  const [[lattice], [hashBased]] = [ML_DSA_VARIANTS, SLH_DSA_VARIANTS];
  return combineAlgorithms(
    isKnown(lattice, lattice.publicLength) ? family(mlDsa, { isPairUnchecked: false }) : {},
    isKnown(hashBased, 2 * hashBased.n) ? family(slhDsa, { isPairUnchecked: true }) : {},
  );
}
