// EC_KEY_METHOD, and the ECDSA_METHOD that came before it. Each is an EcKeyMethod with C's signatures.
import { expectBytes, wrongType } from '../common/arguments.js';
import { EvpError } from '../common/errors.js';
import { expectFunctions } from '../common/function-table.js';
import { EcdsaSignature, EcKey, type EcKeyMethod, SigningSetup } from '../entries/ec.js';
import { type Answer, expectType, isNull, isYes, queued, status, succeeded } from './conventions.js';
import { type ConstPoint, type ConstSignature, EC_POINT, ECDSA_SIG, pointIn, signatureHandle } from './ec-handles.js';

/** The functions of a method, by the names in C's structure. One that is left out is built in; a `null` one fails. */
export interface EC_KEY_METHOD {
  keygen?: ((key: EcKey) => unknown) | null;
  compute_key?: ((pub_key: ConstPoint, ecdh: EcKey) => Uint8Array) | null;
  /** Gives DER. The built-in one calls the key's `sign_sig`. */
  sign?: ((type: number, dgst: Uint8Array, kinv: bigint | null, r: bigint | null, eckey: EcKey) => Uint8Array) | null;
  sign_setup?: ((eckey: EcKey) => { kinv: bigint; rp: bigint }) | null;
  sign_sig?: ((dgst: Uint8Array, kinv: bigint | null, r: bigint | null, eckey: EcKey) => ConstSignature) | null;
  /** Takes DER. The built-in one calls the key's `verify_sig`. */
  verify?: ((type: number, dgst: Uint8Array, sig: Uint8Array, eckey: EcKey) => Answer) | null;
  verify_sig?: ((dgst: Uint8Array, sig: ConstSignature, eckey: EcKey) => Answer) | null;
}

/** A method with every function. */
export type WholeMethod = { readonly [Name in keyof EC_KEY_METHOD]-?: NonNullable<EC_KEY_METHOD[Name]> };

/** The C form of each `EcKeyMethod` that has been needed in both. */
const tables = new WeakMap<EcKeyMethod, EC_KEY_METHOD>();
let defaultMethod: EC_KEY_METHOD | undefined;

function toC(method: EcKeyMethod): WholeMethod {
  const use = <Name extends keyof EcKeyMethod>(name: Name): Required<EcKeyMethod>[Name] =>
    (method[name]?.bind(method) ?? EcKey.builtInMethod[name]) as Required<EcKeyMethod>[Name];
  return Object.freeze<WholeMethod>({
    keygen: status((key) => use('generate')(key)),
    compute_key: (pub_key, ecdh) => use('deriveSecret')(ecdh, pointIn(ecdh.group, pub_key)),
    sign: (_type, dgst, kinv, r, eckey) =>
      signatureHandle(methodOf(eckey, 'sign_sig')(dgst, kinv, r, eckey)).value.toDer(),
    sign_setup(eckey) {
      const { kinv, r } = use('signSetup')(eckey).toValues();
      return { kinv, rp: r };
    },
    sign_sig: (dgst, kinv, r, eckey) => new ECDSA_SIG(use('sign')(eckey, dgst, { setup: setupOf(eckey, kinv, r) })),
    verify(_type, dgst, sig, eckey) {
      const signature = parse(eckey, sig);
      return signature !== undefined && answerOf(methodOf(eckey, 'verify_sig')(dgst, new ECDSA_SIG(signature), eckey));
    },
    verify_sig: (dgst, sig, eckey) => use('verify')(eckey, dgst, signatureHandle(sig).value),
  });
}

/** It looks each function up as it is called, since C changes a method after setting it. */
function fromC(table: EC_KEY_METHOD): Required<EcKeyMethod> {
  return {
    generate(key) {
      if (!succeeded(functionOf(table, 'keygen')(key)))
        throw new EvpError('ERR_PROVIDER_FAILED', "The EC_KEY_METHOD's keygen reported a failure");
    },
    sign(key, digest, options) {
      if (table.sign_sig === undefined || table.sign_sig === EC_KEY_OpenSSL().sign_sig)
        return EcKey.builtInMethod.sign(key, digest, options);
      const { kinv = null, r = null } = options?.setup?.toValues() ?? {};
      return signatureHandle(functionOf(table, 'sign_sig')(digest, kinv, r, key)).value;
    },
    signSetup(key) {
      const { kinv, rp } = functionOf(table, 'sign_setup')(key);
      return SigningSetup.fromValues(key.group, { kinv, r: rp });
    },
    verify: (key, digest, signature) =>
      answerOf(functionOf(table, 'verify_sig')(digest, new ECDSA_SIG(signature), key)),
    deriveSecret: (key, peer, options) =>
      table.compute_key === undefined || table.compute_key === EC_KEY_OpenSSL().compute_key
        ? EcKey.builtInMethod.deriveSecret(key, peer, options)
        : functionOf(table, 'compute_key')(new EC_POINT(peer, true), key),
  };
}

function setupOf(key: EcKey, kinv: bigint | null, r: bigint | null): SigningSetup | undefined {
  if (!isNull(kinv) && !isNull(r)) return SigningSetup.fromValues(key.group, { kinv, r });
  if (isNull(kinv) && isNull(r)) return undefined;
  throw new EvpError('ERR_INVALID_ARGUMENT', 'The values kinv and rp must both be given, or both be null');
}

/** A malformed signature is just a wrong one. */
function parse(key: EcKey, der: Uint8Array): EcdsaSignature | undefined {
  if (expectBytes(der, 'signature').length > EcdsaSignature.maxSize(key.group)) return undefined;
  try {
    return EcdsaSignature.fromDer(der);
  } catch (error) {
    if (error instanceof EvpError) return undefined;
    throw error;
  }
}

/** What a method's verification said. Throws for C's -1, and for anything else that is no answer. @internal */
export function answerOf(answer: unknown): boolean {
  if (isYes(answer)) return true;
  if (answer === false || answer === 0) return false;
  if (typeof answer !== 'number') throw wrongType("result of the method's verification", 'a boolean, 1 or 0', answer);
  throw new EvpError('ERR_PROVIDER_FAILED', "The EC_KEY_METHOD's verification reported a failure");
}

function functionOf<Name extends keyof EC_KEY_METHOD>(table: EC_KEY_METHOD, name: Name): WholeMethod[Name] {
  const found: unknown = table[name];
  if (found !== null) return (found ?? EC_KEY_OpenSSL()[name]) as WholeMethod[Name];
  throw new EvpError('ERR_UNSUPPORTED_ALGORITHM', `The EC_KEY_METHOD has null for ${name}`);
}

/** One function of a key's method. @internal */
export function methodOf<Name extends keyof EC_KEY_METHOD>(key: EcKey, name: Name): WholeMethod[Name] {
  return functionOf(EC_KEY_get_method(key), name);
}

/** Returns `key` if it is an `EC_KEY` that has not been freed. @internal */
export function expectEcKey(key: EcKey): EcKey {
  expectType(key, EcKey, 'EC_KEY').assertLive();
  return key;
}

/** Returns `meth` if it is well formed. @internal */
export function expectMethod(meth: EC_KEY_METHOD): EC_KEY_METHOD {
  expectFunctions(meth, Object.keys(EC_KEY_OpenSSL()), 'EC_KEY_METHOD');
  return meth;
}

function tableOf(method: EcKeyMethod): EC_KEY_METHOD {
  let table = tables.get(method);
  if (!table) tables.set(method, (table = toC(method)));
  return table;
}

/** `EcKey.builtInMethod` */
export const EC_KEY_OpenSSL = (): WholeMethod => tableOf(EcKey.builtInMethod) as WholeMethod;

/** `key.method` */
export const EC_KEY_get_method = queued((key: EcKey): EC_KEY_METHOD => tableOf(expectEcKey(key).method));

/** `key.method = method` */
export const EC_KEY_set_method = status((key: EcKey, meth: EC_KEY_METHOD) => {
  const method = expectMethod(meth) === EC_KEY_OpenSSL() ? EcKey.builtInMethod : fromC(meth);
  tables.set(method, meth);
  expectEcKey(key).method = method;
});

/** The method of the keys that the C names make from now on. */
export const EC_KEY_get_default_method = (): EC_KEY_METHOD => defaultMethod ?? EC_KEY_OpenSSL();

/** None: set `key.method` on each key. `null` restores the built-in method. */
export const EC_KEY_set_default_method = queued((meth: EC_KEY_METHOD | null): void => {
  defaultMethod = isNull(meth) ? undefined : expectMethod(meth);
});

/** `EcKey.builtInMethod` */
export const ECDSA_OpenSSL = EC_KEY_OpenSSL;

/** `key.method = method` */
export const ECDSA_set_method = EC_KEY_set_method;

/** The method of the keys that the C names make from now on. */
export const ECDSA_get_default_method = EC_KEY_get_default_method;

/** None: set `key.method` on each key. `null` restores the built-in method. */
export const ECDSA_set_default_method = EC_KEY_set_default_method;
