import { bigIntToBytes } from '../../common/bytes.js';
import type { Core } from '../../core/dispatch/core.js';
import type { KeyExchangeDispatch } from '../../core/dispatch/key-operations.js';
import type { Algorithms } from '../../core/dispatch/operations.js';
import { Selection } from '../../params/selection.js';
import { DH_EXCHANGE_PARAMS, finishSecret } from '../algorithms/ffc/dh.js';
import { type Domain, invalidKey } from '../algorithms/ffc/domain.js';
import { DSA_SIGNATURE_PARAMS } from '../algorithms/ffc/dsa.js';
import { planDomain } from '../algorithms/ffc/generate-domain.js';
import { ffcAlgorithms } from '../algorithms/ffc/index.js';
import { type FfcKeyData, keyOf } from '../algorithms/ffc/key.js';
import { groupOfSize } from '../algorithms/ffc/named-groups.js';
import { DH_PARAMS } from '../algorithms/ffc/params.js';
import { isStandardOrderSize } from '../algorithms/ffc/seeded.js';
import { checkPublicKey } from '../algorithms/ffc/validate.js';
import { x942KdfAlgorithm } from '../algorithms/ffc/x942-kdf.js';
import { cannot, honourOnly } from '../backed/decline.js';
import { type Generation, KeyType } from '../backed/key-type.js';
import type { PlatformDigests } from '../backed/support.js';
import { dssPlanner } from './dss.js';
import { NODE, type NodeKey, sharedSecret } from './key.js';
import { nodeKeyManagement, type Plan } from './keymgmt.js';
import { hashedSignature } from './signature.js';

/** The sizes of p and q in FIPS 186-4, 4.2. */
const DSA_SIZES = ['1024/160', '2048/224', '2048/256', '3072/256'];

function domainOf(portable: unknown): Domain {
  return keyOf(portable as FfcKeyData).domain;
}

function orderOf(portable: unknown): bigint {
  const { q, orderBits } = domainOf(portable);
  if (q !== undefined && isStandardOrderSize(orderBits)) return q;
  throw cannot(NODE, `use DSA with a q of ${orderBits} bits`);
}

/** node:crypto makes new domain parameters for each DSA key, and never makes them alone. */
function planDsa({ params, template }: Generation): Plan {
  honourOnly(NODE, params, ['pbits', 'qbits']);
  if (template !== undefined) throw cannot(NODE, 'make a DSA key from a template');
  const values = DH_PARAMS.read(params);
  const { bits, orderBits } = planDomain('DSA', 'fips186_4', Number(values.pbits ?? 2048), values);
  if (DSA_SIZES.includes(`${bits}/${orderBits}`)) return { options: { modulusLength: bits, divisorLength: orderBits } };
  throw cannot(NODE, `make that DSA key. It has "pbits" and "qbits" of ${DSA_SIZES.join(', ')}`);
}

function declineSearch(): never {
  throw cannot(NODE, 'search for domain parameters');
}

/** Declines unless the parameters are at hand: those of a named group, or of the template. */
function checkKnownGroup({ params, template }: Generation): void {
  honourOnly(NODE, params, ['group']);
  if (params.length === 0 && template === undefined) declineSearch();
}

/** node:crypto is told p and g alone, so it can size a private key only in the safe-prime groups that it knows. */
function planDh(type: KeyType, generation: Generation, core: Core): Plan {
  const { params, template } = generation;
  honourOnly(NODE, params, ['group', 'pbits']);
  const { group, pbits = 2048 } = DH_PARAMS.read(params);
  const name = group ?? (template === undefined ? groupOfSize(Number(pbits)) : domainOf(template).group?.name);
  if (!name?.match(/^(ffdhe|modp_)/)) throw cannot(NODE, 'make a DH key outside the ffdhe and modp groups');
  const portable = type.parametersFor(
    { ...generation, params: [...DH_PARAMS.write({ group: name }), ...params] },
    core,
  );
  const { p, g, privateLength } = domainOf(portable);
  if (privateLength !== undefined) throw cannot(NODE, 'honour the parameter "priv_len"');
  const settings = type.manager.export(portable, Selection.parameters, core);
  return { options: { prime: bigIntToBytes(p), generator: Number(g) }, settings };
}

const dh: KeyExchangeDispatch<NodeKey> = {
  settableCtxParams: () => DH_EXCHANGE_PARAMS.list(),
  derive(key, peer, params, core) {
    const { domain, pub } = keyOf(peer.portable as FfcKeyData);
    if (pub === undefined) throw invalidKey('The peer has no public key');
    if (!domain.equals(domainOf(key.portable))) throw invalidKey('The two keys have different domain parameters');
    // The key that node:crypto gets holds no q, so it could not make this check.
    checkPublicKey(domainOf(key.portable), pub, "peer's public key");
    return finishSecret(sharedSecret(key, peer, core), params, core);
  },
};

/** node:crypto has no use for a DHX key. */
export function nodeFfc(digests: PlatformDigests): Algorithms {
  const [dsaType, dhType] = ['DSA', 'DH'].map((name) => new KeyType(name, ffcAlgorithms()));
  return {
    keymgmt: [
      nodeKeyManagement({ type: dsaType, checkParameters: declineSearch, plan: planDsa }),
      nodeKeyManagement({
        type: dhType,
        checkParameters: checkKnownGroup,
        plan: (generation, core) => planDh(dhType, generation, core),
      }),
    ],
    signature: [
      { names: dsaType.names, dispatch: hashedSignature(DSA_SIGNATURE_PARAMS, dssPlanner(digests, orderOf)) },
    ],
    keyexch: [{ names: dhType.names, dispatch: dh }],
    kdf: [x942KdfAlgorithm],
  };
}
