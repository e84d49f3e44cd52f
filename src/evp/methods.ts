import { expectChoice } from '../common/arguments.js';
import { offers } from '../core/dispatch/contracts.js';
import { KEY_OPERATIONS, type KeyOperation } from '../core/dispatch/keymgmt.js';
import type { Operation } from '../core/dispatch/operations.js';
import type { Implementation } from '../core/fetch/implementation.js';
import { FetchedCipher } from '../core/methods/cipher.js';
import { FetchedKdf, FetchedRand } from '../core/methods/generators.js';
import { FetchedDigest, FetchedMac } from '../core/methods/hashes.js';
import { Method } from '../core/methods/method.js';
import { expectSelection, Selection } from '../params/selection.js';
import type { ParamDescriptor } from '../params/types.js';
import { type FetchOptions, callOf } from './options.js';

/** How to get the methods of one operation. */
export interface Fetcher<Fetched> {
  /** The best implementation of `name`. Throws `ERR_UNSUPPORTED_ALGORITHM`, saying why each candidate lost. */
  fetch(name: string, options?: FetchOptions): Fetched;
  /** Every implementation that the query allows: `EVP_KEYMGMT_do_all_provided` and its kin. */
  list(options?: FetchOptions): Fetched[];
  [Symbol.hasInstance](value: unknown): value is Fetched;
}

/** The class of an operation's methods, with the statics that fetch them. */
function fetcher<Op extends Operation, Fetched extends Method<Op>>(
  operation: Op,
  Base: new (implementation: Implementation<Op>, query: string) => Fetched,
): Fetcher<Fetched> {
  class Kind extends (Base as typeof Method<Op>) {
    static fetch(name: string, options?: FetchOptions): Kind {
      const { registry, properties } = callOf(options);
      return new Kind(registry.rank(operation, name, properties).best, properties);
    }

    static list(options?: FetchOptions): Kind[] {
      const { registry, properties } = callOf(options);
      return registry.rankAll(operation, properties).eligible.map((found) => new Kind(found, properties));
    }
  }
  return Kind as unknown as Fetcher<Fetched>;
}

/** A key manager, once fetched. */
export class FetchedKeyMgmt extends Method<'keymgmt'> {
  /** `EVP_KEYMGMT_gettable_params` */
  gettableParams(): readonly ParamDescriptor[] {
    return this.implementation.dispatch.gettableParams?.() ?? [];
  }

  /** `EVP_KEYMGMT_settable_params` */
  override settableParams(): readonly ParamDescriptor[] {
    return this.implementation.dispatch.settableParams?.() ?? [];
  }

  /** `EVP_KEYMGMT_gen_settable_params` */
  genSettableParams(): readonly ParamDescriptor[] {
    return this.implementation.dispatch.genSettableParams?.() ?? [];
  }

  /** Whether a generation can start from a `template`. @internal */
  get takesTemplate(): boolean {
    return this.implementation.dispatch.genSetTemplate !== undefined;
  }

  /** Whether it has checks of its own. @internal */
  get validates(): boolean {
    return offers(this.implementation.dispatch, 'validate');
  }

  /** What `PKey.fromData` takes: `EVP_PKEY_fromdata_settable`. */
  importTypes(selection: Selection = Selection.keypair): readonly ParamDescriptor[] {
    return this.implementation.dispatch.importTypes?.(expectSelection(selection)) ?? [];
  }

  /** What `key.toData` may give. */
  exportTypes(selection: Selection = Selection.keypair): readonly ParamDescriptor[] {
    return this.implementation.dispatch.exportTypes?.(expectSelection(selection)) ?? [];
  }

  /** The algorithm that does `operation` with these keys, such as `ECDSA`. */
  operationName(operation: KeyOperation): string {
    return (
      this.implementation.dispatch.queryOperationName?.(expectChoice(operation, KEY_OPERATIONS, 'operation')) ??
      this.name
    );
  }
}

/** `EVP_KEYMGMT` */
export type KeyMgmt = FetchedKeyMgmt;
/** `EVP_KEYMGMT_fetch` */
export const KeyMgmt: Fetcher<KeyMgmt> = fetcher('keymgmt', FetchedKeyMgmt);

/** `EVP_SIGNATURE` */
export type Signature = Method<'signature'>;
/** `EVP_SIGNATURE_fetch` */
export const Signature: Fetcher<Signature> = fetcher('signature', Method<'signature'>);

/** `EVP_KEYEXCH` */
export type KeyExchange = Method<'keyexch'>;
/** `EVP_KEYEXCH_fetch` */
export const KeyExchange: Fetcher<KeyExchange> = fetcher('keyexch', Method<'keyexch'>);

/** `EVP_KEM` */
export type Kem = Method<'kem'>;
/** `EVP_KEM_fetch` */
export const Kem: Fetcher<Kem> = fetcher('kem', Method<'kem'>);

/** `EVP_ASYM_CIPHER` */
export type AsymCipher = Method<'asymCipher'>;
/** `EVP_ASYM_CIPHER_fetch` */
export const AsymCipher: Fetcher<AsymCipher> = fetcher('asymCipher', Method<'asymCipher'>);

/** `EVP_MD` */
export type Digest = FetchedDigest;
/** `EVP_MD_fetch` */
export const Digest: Fetcher<Digest> = fetcher('digest', FetchedDigest);

/** `EVP_MAC` */
export type Mac = FetchedMac;
/** `EVP_MAC_fetch` */
export const Mac: Fetcher<Mac> = fetcher('mac', FetchedMac);

/** `EVP_CIPHER` */
export type Cipher = FetchedCipher;
/** `EVP_CIPHER_fetch` */
export const Cipher: Fetcher<Cipher> = fetcher('cipher', FetchedCipher);

/** `EVP_KDF` */
export type Kdf = FetchedKdf;
/** `EVP_KDF_fetch` */
export const Kdf: Fetcher<Kdf> = fetcher('kdf', FetchedKdf);

/** `EVP_RAND` */
export type Rand = FetchedRand;
/** `EVP_RAND_fetch` */
export const Rand: Fetcher<Rand> = fetcher('rand', FetchedRand);

/** `OSSL_ENCODER` */
export type Encoder = Method<'encoder'>;
/** `OSSL_ENCODER_fetch` */
export const Encoder: Fetcher<Encoder> = fetcher('encoder', Method<'encoder'>);

/** `OSSL_DECODER` */
export type Decoder = Method<'decoder'>;
/** `OSSL_DECODER_fetch` */
export const Decoder: Fetcher<Decoder> = fetcher('decoder', Method<'decoder'>);

/** `OSSL_STORE_LOADER` */
export type Store = Method<'store'>;
/** `OSSL_STORE_LOADER_fetch` */
export const Store: Fetcher<Store> = fetcher('store', Method<'store'>);
