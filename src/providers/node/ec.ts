import { getCurves } from 'node:crypto';
import { ECDH_PARAMS } from '../../algorithms/ec/ecdh.js';
import type { KeyExchangeDispatch } from '../../core/dispatch/key-operations.js';
import type { Algorithms } from '../../core/dispatch/operations.js';
import type { EcGroup } from '../../ec/group.js';
import { cannot } from '../../kit/backed/decline.js';
import { checkEcdh, ecKeyOf, ecKeyType, planEcKey, sharedEcdsa } from '../../kit/backed/ec.js';
import type { PlatformDigests } from '../../kit/backed/support.js';
import { checkedExchange } from '../../kit/platform/checked-exchange.js';
import { dssPlanner } from './dss.js';
import { nodeExchange } from './exchange.js';
import { NODE, type NodeKey } from './key.js';
import { nodeKeyManagement } from './keymgmt.js';
import { hashedSignature } from './signature.js';

/** OpenSSL takes a key on SM2 for one of another algorithm, and the curves with no OID have no key file. */
function curveName(group: EcGroup): string {
  const { name, oid } = group;
  if (name && oid && name !== 'SM2' && getCurves().includes(name)) return name;
  throw cannot(NODE, `use ${group.toString()}`);
}

const ecdh: KeyExchangeDispatch<NodeKey> = {
  settableCtxParams: () => ECDH_PARAMS.list(),
  ...nodeExchange((keys, derive, params, core) =>
    checkedExchange(NODE, checkEcdh(NODE, ...keys, params, core), keys, derive, core),
  ),
};

export function nodeEc(digests: PlatformDigests): Algorithms {
  const type = ecKeyType();
  const ecdsa = dssPlanner(digests, (portable) => {
    const { group } = ecKeyOf(portable);
    return { scheme: `ECDSA on ${group.toString()}`, order: group.order };
  });
  return {
    keymgmt: [
      nodeKeyManagement({
        type,
        accept: (portable) => void curveName(ecKeyOf(portable).group),
        plan(generation, core) {
          const { group, settings, order } = planEcKey(NODE, type, generation, core);
          return { options: { namedCurve: curveName(group) }, settings, order };
        },
      }),
    ],
    signature: [{ names: 'ECDSA', dispatch: hashedSignature(sharedEcdsa(), ecdsa) }],
    keyexch: [{ names: 'ECDH', dispatch: ecdh }],
  };
}
