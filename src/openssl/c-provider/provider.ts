// provider-base(7): a provider written the C way, as one that a LibContext can load.
import { kindOf } from '../../common/text.js';
import type { Algorithm, Algorithms, Core, Provider } from '../../entries/provider.js';
import * as F from '../constants/dispatch.js';
import { isNull } from '../conventions.js';
import { keymgmtFrom } from './keymgmt.js';
import { asymCipherFrom, digestFrom, kemFrom, keyexchFrom, signatureFrom } from './operations.js';
import { type OSSL_DISPATCH, Table } from './table.js';

/** One implementation. An array of them ends at one with no names. */
export interface OSSL_ALGORITHM {
  readonly algorithm_names: string | null;
  readonly property_definition?: string | null;
  readonly implementation?: readonly OSSL_DISPATCH[] | null;
  readonly algorithm_description?: string | null;
}

/** `OSSL_provider_init`. The handle is the provider's `Core`, which stands in for the functions of C's `in`. */
export type OSSL_provider_init_fn = (
  handle: Core,
  in_: readonly OSSL_DISPATCH[],
) => { readonly out: readonly OSSL_DISPATCH[]; readonly provctx?: unknown };

const ADAPTERS = {
  keymgmt: [F.OSSL_OP_KEYMGMT, keymgmtFrom],
  signature: [F.OSSL_OP_SIGNATURE, signatureFrom],
  keyexch: [F.OSSL_OP_KEYEXCH, keyexchFrom],
  kem: [F.OSSL_OP_KEM, kemFrom],
  asymCipher: [F.OSSL_OP_ASYM_CIPHER, asymCipherFrom],
  digest: [F.OSSL_OP_DIGEST, digestFrom],
} as const;

/** These would never be fetched, so a provider that offers one is refused. */
const NOT_ADAPTED = {
  cipher: F.OSSL_OP_CIPHER,
  mac: F.OSSL_OP_MAC,
  kdf: F.OSSL_OP_KDF,
  rand: F.OSSL_OP_RAND,
  encoder: F.OSSL_OP_ENCODER,
  decoder: F.OSSL_OP_DECODER,
  store: F.OSSL_OP_STORE,
};

export function providerFromInit(name: string, init: OSSL_provider_init_fn): Provider<Table> {
  return {
    name,
    init(core) {
      const { out, provctx = null } = Object(init(core, [])) as Partial<ReturnType<OSSL_provider_init_fn>>;
      return new Table(name, provctx, 'dispatch table (the "out" of the init function)', out);
    },
    algorithms: (base) => algorithmsOf(name, base),
    teardown: (base) => void base.call(F.OSSL_FUNC_PROVIDER_TEARDOWN, base.provctx),
    selfTest(_core, base) {
      if (base.has(F.OSSL_FUNC_PROVIDER_SELF_TEST)) base.run(F.OSSL_FUNC_PROVIDER_SELF_TEST, base.provctx);
    },
    getParams(base) {
      const gettable = base.list(F.OSSL_FUNC_PROVIDER_GETTABLE_PARAMS, base.provctx);
      return base.getParams(F.OSSL_FUNC_PROVIDER_GET_PARAMS, gettable, base.provctx);
    },
  };
}

function algorithmsOf(name: string, base: Table): Algorithms {
  for (const [operation, id] of Object.entries(NOT_ADAPTED)) {
    if (query(base, id).length > 0)
      throw base.malformed(`offers a ${operation}, which has no C form here. Write it with defineProvider`);
  }
  return Object.fromEntries(
    Object.entries(ADAPTERS).map(([operation, [id, adapt]]) => [
      operation,
      query(base, id).map((algorithm): Algorithm<unknown> => ({
        names: algorithm.algorithm_names as string,
        properties: algorithm.property_definition ?? undefined,
        description: algorithm.algorithm_description ?? undefined,
        dispatch: adapt(new Table(name, base.provctx, `${operation} implementation`, algorithm.implementation)),
      })),
    ]),
  );
}

/** The answer is kept for as long as the provider is loaded, as if `no_cache` were always 0. */
function query(base: Table, operation_id: number): readonly OSSL_ALGORITHM[] {
  const answer = base.call(F.OSSL_FUNC_PROVIDER_QUERY_OPERATION, base.provctx, operation_id);
  if (isNull(answer)) return [];
  if (!Array.isArray(answer)) throw base.malformed(`has a query_operation that gave ${kindOf(answer)}, not an array`);
  const all = answer.map((each) => Object(each) as OSSL_ALGORITHM);
  const end = all.findIndex(({ algorithm_names }) => algorithm_names === null);
  base.call(F.OSSL_FUNC_PROVIDER_UNQUERY_OPERATION, base.provctx, operation_id, answer);
  return end < 0 ? all : all.slice(0, end);
}
