// MACs as key types whose signatures are tags: EVP_PKEY-HMAC(7) and EVP_SIGNATURE-HMAC(7).
import { equalBytes } from '../../common/bytes.js';
import { wiping } from '../../common/wiping.js';
import type { Core, HashStream } from '../../core/dispatch/core.js';
import type { SignatureDispatch } from '../../core/dispatch/key-operations.js';
import type { Algorithms } from '../../core/dispatch/operations.js';
import type { Param } from '../../params/param.js';
import { KeyPart } from '../../params/selection.js';
import { declareParams, type ParamTable, requireParam } from '../../params/table.js';
import type { ParamDeclarations, ParamRecord } from '../../params/types.js';
import { allow } from '../shared/policy.js';
import {
  approved,
  halfOf,
  RAW_PRIVATE,
  type RawKey,
  rawKeyManagement,
  type RawKeyType,
  sized,
} from '../shared/raw-keys.js';
import { CMAC_PARAMS } from './cmac.js';

/** As in OpenSSL, the settings go wherever the secret does. */
const SETTING = {
  part: KeyPart.otherParameters | KeyPart.privateKey,
  uses: ['get', 'import', 'export', 'generate'],
} as const;

/** EVP_PKEY-HMAC(7): the parameters of an HMAC, Poly1305 or SipHash key. */
export const MAC_KEY_PARAMS = declareParams({
  priv: {
    ...RAW_PRIVATE,
    uses: ['get', 'set', 'import', 'export', 'generate'],
    description: 'The secret. Generation makes none: it takes this one.',
  },
  properties: {
    type: 'utf8-string',
    ...SETTING,
    description: "A property query for fetching the MAC's digest or cipher.",
  },
});

/** EVP_PKEY-CMAC(7): those of `MAC_KEY_PARAMS`, and `cipher`. */
export const CMAC_KEY_PARAMS = MAC_KEY_PARAMS.extend({ cipher: { ...CMAC_PARAMS.declarations.cipher, ...SETTING } });

/** A key type, over the MAC method of the same name. */
export interface MacKeyType {
  readonly name: string;
  readonly keyParams: ParamTable;
  /** What the method takes. */
  readonly macParams: ParamTable;
  readonly defaults?: ParamRecord;
  /** Absent if any length will do, or if the cipher decides. */
  readonly keyLength?: number;
}

/** What a provider allows of MAC keys. */
export interface MacPolicy {
  /** Parameters that the policy adds to keys, and to signing and verifying. */
  readonly keyParams: ParamDeclarations;
  readonly operationParams: ParamDeclarations;
  /** The values of the policy's own gettable parameters. */
  describe(secret: Uint8Array): ParamRecord;
  /** Throws to refuse. */
  approveSigning(type: string, secret: Uint8Array, params: readonly Param[]): void;
}

export const unrestrictedMac: MacPolicy = {
  keyParams: {},
  operationParams: {},
  describe: () => ({}),
  approveSigning: allow,
};

/** The call's parameters win over the key's, and those over the type's defaults. */
function startMac(type: MacKeyType, key: RawKey, params: readonly Param[], core: Core): HashStream {
  const { name, macParams, defaults } = type;
  const settings = { ...defaults, cipher: key.cipher, properties: key.properties, ...macParams.read(params) };
  const secret = halfOf(key, 'priv', `${name} key`);
  return core.fetch('mac', name).create(secret, macParams.write(settings));
}

function macKeys(type: MacKeyType, policy: MacPolicy): RawKeyType {
  const { name, keyLength } = type;
  const secretIn = (params: readonly Param[]): Uint8Array => {
    const priv = requireParam(MAC_KEY_PARAMS.read(params).priv, 'priv', `A key for ${name}`);
    return sized(priv, keyLength ?? priv.length, `${name} key`);
  };
  const checkCipher = (key: RawKey, core: Core): void => {
    if (key.cipher !== undefined) startMac(type, key, [], core).final();
  };
  const create = (params: readonly Param[], core: Core): RawKey => {
    const { cipher, properties } = CMAC_PARAMS.read(params);
    // Under the cipher's first name, keys that were given two of its aliases compare equal.
    const key = { cipher: cipher && core.fetch('cipher', cipher, properties).name, properties, priv: secretIn(params) };
    return approved(key, () => checkCipher(key, core));
  };
  return {
    params: type.keyParams.extend(policy.keyParams),
    constants: {},
    describe: ({ priv }) => (priv ? policy.describe(priv) : {}),
    import: create,
    generate: create,
    changed(key, params) {
      const priv = secretIn(params);
      // The old secret fitted the cipher, which cannot be fetched here.
      return { priv: key.cipher && key.priv ? sized(priv, key.priv.length, `key for CMAC with ${key.cipher}`) : priv };
    },
    validate(key, selection, _isQuick, core) {
      if (selection & KeyPart.privateKey) checkCipher(key, core);
    },
  };
}

function macSignature(type: MacKeyType, policy: MacPolicy): SignatureDispatch<RawKey, HashStream> {
  const table = type.macParams.extend(policy.operationParams);
  // The method has rules of its own, so it gets the policy's parameters too.
  const method = { ...type, macParams: table };
  const update = (stream: HashStream, data: Uint8Array): void => void stream.update(data);
  return {
    settableCtxParams: () => table.list(),
    digestSignInit(key, params, core) {
      policy.approveSigning(type.name, halfOf(key, 'priv', `${type.name} key`), params);
      return startMac(method, key, params, core);
    },
    digestSignUpdate: update,
    digestSignFinal: (stream) => stream.final(),

    // OpenSSL leaves this comparison to the caller, who may well make it with an early exit.
    digestVerifyInit: (key, params, core) => startMac(method, key, params, core),
    digestVerifyUpdate: update,
    digestVerifyFinal: (stream, signature) => wiping([stream.final()], (tag) => equalBytes(tag, signature)),
  };
}

export function macKeyAlgorithms(types: readonly MacKeyType[], policy: MacPolicy): Algorithms {
  return {
    keymgmt: types.map((type) => ({
      names: type.name,
      description: `A secret for the MAC ${type.name}`,
      dispatch: rawKeyManagement(macKeys(type, policy)),
    })),
    signature: types.map((type) => ({ names: type.name, dispatch: macSignature(type, policy) })),
  };
}
