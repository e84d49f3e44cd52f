import { mlDsa } from '../../algorithms/ml-dsa/index.js';
import { ML_DSA_VARIANTS } from '../../algorithms/ml-dsa/variants.js';
import { FIPS_OPERATION_PARAMS } from '../../algorithms/shared/key-params.js';
import { EvpError, quietly, throwIfAborted } from '../../common/errors.js';
import type { Core } from '../../core/dispatch/core.js';
import type { StoreDispatch, StoreRequest } from '../../core/dispatch/key-files.js';
import type { KeyOperation } from '../../core/dispatch/keymgmt.js';
import type { Algorithm, Algorithms } from '../../core/dispatch/operations.js';
import type { Provider, ProviderConfig } from '../../core/dispatch/provider.js';
import { isThenable } from '../../core/dispatch/results.js';
import { LibContext } from '../../core/lib-context.js';
import { defineProvider } from '../../core/loading/define-provider.js';
import { parseDefinition } from '../../core/properties/syntax.js';
import { declareParams } from '../../params/table.js';
import type { ParamDescriptor } from '../../params/types.js';
import { KeyType } from '../backed/key-type.js';
import { BACKED_TYPES, backedKeyType } from '../backed/key-types.js';
import { remoteDecryption } from './decryption.js';
import type { OpenRequest, SignerDefinition } from './definition.js';
import { remoteExchange, remoteKem } from './exchange.js';
import { signerKeyManagement } from './keymgmt.js';
import { FUNCTIONS, signerKey } from './open.js';
import type { PublicKeyOperations } from './public-key-operations.js';
import { Remote } from './remote.js';
import { Service, type SignerPolicy, type Signing } from './service.js';
import { remoteSigning } from './signing.js';

/** The built-in providers' part in a signer. */
export interface LocalProviders {
  plain(): PublicKeyOperations;
  /** As strict as the fips provider that `core` finds under `query`. */
  approved(core: Core, query: string): PublicKeyOperations;
  /** `core` is that of `approved`. */
  approveSigning(signing: Signing, core: Core): void;
}

/** The state of one loading. */
interface Loading<State> {
  readonly config: ProviderConfig;
  readonly state: State;
  readonly service: Service;
}

const HOOKS = ['init', 'teardown', 'getParams', 'list', 'delete'] as const;

export function signerOver<State>(
  localProviders: LocalProviders,
  definition: SignerDefinition<State>,
): Provider<ProviderConfig> {
  const fault = faultOf(Object(definition) as Partial<SignerDefinition>);
  if (fault) throw new EvpError('ERR_INVALID_PROVIDER', `A signer's ${fault}`);
  const { name, version, properties, settings } = definition;
  const provider = defineProvider<Loading<State>>({
    name,
    version,
    properties,
    settings,
    init(core, config) {
      const state = definition.init?.(core, config) as State;
      if (!isThenable(state))
        return { config, state, service: new Service(definition, policyOf(localProviders, core, properties), core) };
      state.then(undefined, () => undefined);
      throw new TypeError('it returned a Promise, not its state (init is synchronous)');
    },
    // With a teardown, keys that are dropped without `free` are closed when they are collected.
    teardown: ({ service, state }) => service.end(() => definition.teardown?.(state)),
    getParams: ({ state }) => definition.getParams?.(state) ?? [],
    algorithms(loading) {
      const types = [
        ...BACKED_TYPES.map(backedKeyType),
        ...ML_DSA_VARIANTS.map((variant) => new KeyType(variant.name, mlDsa)),
      ];
      const names = [definition.scheme, ...(definition.aliases ?? [])].join(':');
      const store = { names, dispatch: remoteStore(definition, loading, types) };
      // The FIPS policy has no DHKEM.
      const exchanging = isApproved(properties) ? [] : types.filter((type) => FUNCTIONS[type.name].includes('derive'));
      const kem = exchanging.map((type) => ({ names: type.names, dispatch: remoteKem(loading.service) }));
      return { ...keyAlgorithms(localProviders.plain().context, loading.service, types), kem, store: [store] };
    },
  });
  // The state is private, and this is the released type.
  return provider as unknown as Provider<ProviderConfig>;
}

function faultOf(definition: Partial<SignerDefinition>): string | undefined {
  const { scheme, aliases = [], open, concurrency = Infinity, params } = definition;
  if (typeof open !== 'function') return 'open must be a function';
  const isScheme = (name: unknown): boolean => typeof name === 'string' && /^[a-z][a-z0-9+.-]{1,63}$/i.test(name);
  if (!isScheme(scheme))
    return 'scheme must be like "kms", without the colon: a letter, and then 1 to 63 letters, digits, "+", "." or "-"';
  if (!Array.isArray(aliases) || !aliases.every(isScheme)) return 'aliases must be an array of schemes';
  if (!(concurrency >= 1) || Math.floor(concurrency) !== concurrency) return 'concurrency must be a positive integer';
  if (params !== undefined && typeof (params as Partial<typeof params> | null)?.list !== 'function')
    return 'params must come from declareParams';
  const hook = HOOKS.find((name) => !['undefined', 'function'].includes(typeof definition[name]));
  return hook && `${hook} must be a function`;
}

function isApproved(properties = ''): boolean {
  return parseDefinition(properties).get('fips') === 'yes';
}

function policyOf(localProviders: LocalProviders, core: Core, properties = ''): SignerPolicy {
  const ownNames = new Set(['provider', ...parseDefinition(properties).keys()].filter((name) => name !== 'fips'));
  const lifted = [...ownNames].map((name) => `-${name}`).join(',');
  if (!isApproved(properties)) {
    return {
      query: lifted,
      params: declareParams({}),
      publicOps: () => localProviders.plain(),
      approveSigning: () => undefined,
    };
  }
  const query = `${lifted},fips=yes`;
  const publicOps = (): PublicKeyOperations => localProviders.approved(core, query);
  return {
    query,
    params: declareParams(FIPS_OPERATION_PARAMS),
    publicOps,
    approveSigning: (signing) => localProviders.approveSigning(signing, publicOps().core),
  };
}

function remoteStore<State>(
  definition: SignerDefinition<State>,
  { config, state, service }: Loading<State>,
  types: readonly KeyType[],
): StoreDispatch {
  const [{ limit }, list, destroy] = [service, definition.list?.bind(definition), definition.delete?.bind(definition)];
  const told = ({ passphrase }: StoreRequest, { signal }: Core): OpenRequest => ({ signal, config, passphrase });
  return {
    async openAsync(uri, request, core) {
      const opened = await limit.run(core.signal, () => definition.open(uri, told(request, core), state));
      try {
        const key = await signerKey(new Remote(opened, service), types);
        // Nobody would load the key, and so nobody would free it.
        throwIfAborted(core.signal);
        return { type: key.type.name, reference: key };
      } catch (error) {
        quietly(() => service.close(opened));
        throw error;
      }
    },
    ...(list && {
      listAsync: (uri, request, core) => limit.run(core.signal, () => list(uri, told(request, core), state)),
    }),
    ...(destroy && {
      deleteAsync: (uri, request, core) => limit.run(core.signal, () => destroy(uri, told(request, core), state)),
    }),
  };
}

/** The default provider's key types and operations, under the same names and with the same parameters. */
function keyAlgorithms(context: LibContext, service: Service, types: readonly KeyType[]): Algorithms {
  const registry = LibContext.registryOf(context);
  const like = <Dispatch>(
    operation: KeyOperation,
    make: (service: Service, descriptors: readonly ParamDescriptor[]) => Dispatch,
  ): Algorithm<Dispatch>[] => {
    const models = types.flatMap(
      ({ name }) => registry.rankForKey(operation, registry.rank('keymgmt', name, '').best, '', true).eligible,
    );
    return [...new Set(models)].map(({ names, dispatch }) => ({
      names: names.join(':'),
      dispatch: make(service, [
        ...(dispatch.settableCtxParams?.() ?? []),
        ...service.policy.params.list(),
        ...service.params.list(),
      ]),
    }));
  };
  return {
    keymgmt: types.map((type) => ({
      names: type.names,
      dispatch: signerKeyManagement(type, service, FUNCTIONS[type.name].includes('derive')),
    })),
    signature: like('signature', remoteSigning),
    keyexch: like('keyexch', remoteExchange),
    asymCipher: like('asymCipher', remoteDecryption),
  };
}
