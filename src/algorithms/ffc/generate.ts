import { wipe } from '../../common/bytes.js';
import { EvpError } from '../../common/errors.js';
import type { Task } from '../../common/task.js';
import type { Core } from '../../core/dispatch/core.js';
import { randomSource } from '../../core/methods/random-source.js';
import type { Param } from '../../params/param.js';
import { KeyPart, type Selection } from '../../params/selection.js';
import { checkGeneratorOrder } from './check-domain.js';
import { Domain } from './domain.js';
import { generateDomain, planDomain, withGenerator } from './generate-domain.js';
import { type FfcKey, randomKey } from './key.js';
import { groupOfSize } from './named-groups.js';
import { DH_PARAMS, type FfcType, type FfcValues, type Method } from './params.js';
import type { FfcPolicy } from './policy.js';

const DEFAULT_PRIME_BITS = 2048;

/** The templates whose generator is known to have order q, so that only the first key on each pays for the test. */
const rightOrders = new WeakSet<Domain>();

/** What a generation has been told so far. */
export interface FfcGeneration {
  readonly type: FfcType;
  readonly selection: Selection;
  params: readonly Param[];
  template?: Domain | undefined;
}

export function* generateKey(policy: FfcPolicy, generation: FfcGeneration, core: Core): Task<FfcKey> {
  const { type, selection, params, template } = generation;
  const values = DH_PARAMS.read(params);
  const wantsKey = (selection & KeyPart.keypair) !== 0;
  const given = template ?? (values.group && new Domain(type, { group: values.group }));
  let domain: Domain;
  if (given) {
    domain = yield* adapt(given, values, core);
  } else {
    const pbits = Number(values.pbits ?? DEFAULT_PRIME_BITS);
    const method = policy.chooseMethod(type, pbits, askedMethod(type, values, wantsKey ? pbits : 0));
    const plan = planDomain(type, method, pbits, values);
    // Before the long search, where there is one.
    if (method !== 'group') policy.approveDomain({ ...plan, group: undefined }, 'generate', params, core);
    domain = yield* generateDomain(plan, values, core);
  }
  policy.approveDomain(domain, 'generate', params, core);
  if (!wantsKey) return { domain };
  if (template && !domain.group && !rightOrders.has(domain)) {
    yield* checkGeneratorOrder(domain);
    rightOrders.add(domain);
  }

  const key = yield* randomKey(domain, randomSource(core));
  try {
    policy.approveNewKey(key, core);
  } catch (error) {
    wipe(key.priv);
    throw error;
  }
  return key;
}

/** `keyBits` is the size of p if a key is wanted: that is no reason to spend minutes on a new safe prime. */
function askedMethod(type: FfcType, values: FfcValues, keyBits: number): Method | undefined {
  if (values.type !== undefined && values.type !== 'default') return values.type;
  if (values['safeprime-generator'] !== undefined) return 'generator';
  return type === 'DH' && groupOfSize(keyBits) ? 'group' : undefined;
}

/** A template or a named group, with the caller's `priv_len`, and a new g if it has none or `gindex` asks for one. */
function* adapt(domain: Domain, values: FfcValues, core: Core): Task<Domain> {
  const actual = { group: domain.group?.name, pbits: BigInt(domain.bits), qbits: BigInt(domain.orderBits) };
  for (const name of ['group', 'pbits', 'qbits'] as const) {
    if (values[name] === undefined || values[name] === actual[name]) continue;
    const source = domain.group ? `the group ${domain.group.name}` : 'the template';
    throw new EvpError('ERR_INVALID_PARAM', `The parameter "${name}" disagrees with ${source}. Leave one of them out`);
  }
  const { type, origin, group, hasGenerator } = domain;
  if (!hasGenerator || (!group && (values.gindex ?? origin.gindex) !== origin.gindex))
    return yield* withGenerator(type, { ...domain.values, ...values }, core);
  return values.priv_len === undefined ? domain : new Domain(type, { ...domain.values, priv_len: values.priv_len });
}
