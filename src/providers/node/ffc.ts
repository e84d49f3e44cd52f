import { DH_EXCHANGE_PARAMS, finishSecret, sharedSecret, unguessable } from '../../algorithms/ffc/dh.js';
import { type Domain, invalidKey } from '../../algorithms/ffc/domain.js';
import { dsaSignature } from '../../algorithms/ffc/dsa.js';
import { planDomain } from '../../algorithms/ffc/generate-domain.js';
import { dsaAndDh } from '../../algorithms/ffc/index.js';
import { assertPair, type FfcKey, type FfcKeyData, keyOf } from '../../algorithms/ffc/key.js';
import { groupOfSize } from '../../algorithms/ffc/named-groups.js';
import { DH_PARAMS } from '../../algorithms/ffc/params.js';
import { unrestrictedFfc } from '../../algorithms/ffc/policy.js';
import { isStandardOrderSize } from '../../algorithms/ffc/seeded.js';
import { checkPublicKey } from '../../algorithms/ffc/validate.js';
import { x942KdfAlgorithm } from '../../algorithms/ffc/x942-kdf.js';
import { bigIntToBytes } from '../../common/bytes.js';
import { runSync } from '../../common/task.js';
import type { Core } from '../../core/dispatch/core.js';
import type { KeyExchangeDispatch, SignatureDispatch } from '../../core/dispatch/key-operations.js';
import type { Algorithms } from '../../core/dispatch/operations.js';
import { cannot, honourOnly } from '../../kit/backed/decline.js';
import type { ExchangeJob } from '../../kit/backed/exchange.js';
import { type Generation, KeyType } from '../../kit/backed/key-type.js';
import type { PlatformDigests } from '../../kit/backed/support.js';
import { checkedExchange } from '../../kit/platform/checked-exchange.js';
import { Selection } from '../../params/selection.js';
import { type DssGroup, dssPlanner } from './dss.js';
import { nodeExchange } from './exchange.js';
import { NODE, type NodeKey } from './key.js';
import { nodeKeyManagement, type Plan } from './keymgmt.js';
import { hashedSignature } from './signature.js';

/** The sizes of p and q in FIPS 186-4, 4.2. */
const DSA_SIZES = ['1024/160', '2048/224', '2048/256', '3072/256'];

function ffcKeyOf(portable: unknown): FfcKey {
  return keyOf(portable as FfcKeyData);
}

function domainOf(portable: unknown): Domain {
  return ffcKeyOf(portable).domain;
}

function dsaGroupOf(portable: unknown): DssGroup {
  const { domain, pub } = ffcKeyOf(portable);
  const { q, orderBits, bits } = domain;
  if (q === undefined || !isStandardOrderSize(orderBits)) throw cannot(NODE, `use DSA with a q of ${orderBits} bits`);
  // OpenSSL verifies under a g or a y of 1, for which anyone can sign.
  for (const value of [domain.g, pub ?? domain.g]) domain.inRange(value, 'public key');
  return { scheme: `DSA in ${nameOf(domain)} of ${bits} and ${orderBits} bits`, order: q };
}

/** A group with no name is known by the end of p, so that a broken one spoils the record of no other. */
function nameOf({ group, p }: Domain): string {
  return group?.name ?? `the group 0x…${BigInt.asUintN(48, p).toString(16)}`;
}

/** node:crypto makes new domain parameters for each DSA key, and never makes them alone. */
function planDsa({ params, template }: Generation): Plan {
  honourOnly(NODE, params, ['pbits', 'qbits']);
  if (template !== undefined) throw cannot(NODE, 'make a DSA key from a template');
  const values = DH_PARAMS.read(params);
  const { bits, orderBits } = planDomain('DSA', 'fips186_4', Number(values.pbits ?? 2048), values);
  const isMetBy = (key: unknown): boolean => domainOf(key).bits === bits && domainOf(key).orderBits === orderBits;
  const order = { kind: `of ${bits} and ${orderBits} bits`, isMetBy };
  if (DSA_SIZES.includes(`${bits}/${orderBits}`))
    return { options: { modulusLength: bits, divisorLength: orderBits }, order };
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
  return { options: { prime: bigIntToBytes(p), generator: Number(g) }, settings, order: { kind: `in ${name}` } };
}

const dh: KeyExchangeDispatch<NodeKey> = {
  settableCtxParams: () => DH_EXCHANGE_PARAMS.list(),
  ...nodeExchange(([key, peer], derive, params, core) => {
    const { domain, pub } = ffcKeyOf(peer.portable);
    if (pub === undefined) throw invalidKey('The peer has no public key');
    if (!domain.equals(domainOf(key.portable))) throw invalidKey('The two keys have different domain parameters');
    // The key that node:crypto gets holds no q, so it could not make this check.
    runSync(checkPublicKey(domainOf(key.portable), pub, "peer's public key"));
    const job: ExchangeJob = {
      scheme: `DH in ${nameOf(domain)}`,
      length: domain.byteLength,
      portably: (own, other) => sharedSecret(ffcKeyOf(own), ffcKeyOf(other)),
      finish: (secret) => finishSecret(unguessable(domain, secret), params, core),
    };
    return checkedExchange(NODE, job, [key, peer], derive, core);
  }),
};

/** node:crypto has no use for a DHX key. */
export function nodeFfc(digests: PlatformDigests): Algorithms {
  const traits = { assertPair: (portable: unknown) => assertPair(ffcKeyOf(portable)) };
  const [dsaType, dhType] = [new KeyType('DSA', dsaAndDh, traits), new KeyType('DH', dsaAndDh)];
  const sharedDsa = dsaSignature(unrestrictedFfc) as SignatureDispatch;
  return {
    keymgmt: [
      nodeKeyManagement({ type: dsaType, checkParameters: declineSearch, plan: planDsa }),
      nodeKeyManagement({
        type: dhType,
        checkParameters: checkKnownGroup,
        plan: (generation, core) => planDh(dhType, generation, core),
      }),
    ],
    signature: [{ names: dsaType.names, dispatch: hashedSignature(sharedDsa, dssPlanner(digests, dsaGroupOf)) }],
    keyexch: [{ names: dhType.names, dispatch: dh }],
    kdf: [x942KdfAlgorithm],
  };
}
