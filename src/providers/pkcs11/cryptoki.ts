// The part of PKCS #11 v3.0 that the provider uses, as pkcs11js binds it.
// It is declared here so that evpkit builds without that optional package.
import { endianness } from 'node:os';
import { bytesToBigInt } from '../../common/bytes.js';

export const CKA = {
  class: 0x000,
  token: 0x001,
  private: 0x002,
  label: 0x003,
  value: 0x011,
  keyType: 0x100,
  id: 0x102,
  sensitive: 0x103,
  encrypt: 0x104,
  decrypt: 0x105,
  wrap: 0x106,
  unwrap: 0x107,
  sign: 0x108,
  signRecover: 0x109,
  verify: 0x10a,
  verifyRecover: 0x10b,
  derive: 0x10c,
  modulus: 0x120,
  modulusBits: 0x121,
  publicExponent: 0x122,
  privateExponent: 0x123,
  prime1: 0x124,
  prime2: 0x125,
  exponent1: 0x126,
  exponent2: 0x127,
  coefficient: 0x128,
  publicKeyInfo: 0x129,
  valueLength: 0x161,
  extractable: 0x162,
  ecParams: 0x180,
  ecPoint: 0x181,
  alwaysAuthenticate: 0x202,
} as const;
export const CKO = { cert: 1, public: 2, private: 3, secret: 4 } as const;
export const CKK = { rsa: 0x00, ec: 0x03, genericSecret: 0x10, edwards: 0x40 } as const;
export const CKM = {
  RSA_PKCS_KEY_PAIR_GEN: 0x0000,
  RSA_PKCS: 0x0001,
  RSA_X_509: 0x0003,
  RSA_PKCS_OAEP: 0x0009,
  RSA_PKCS_PSS: 0x000d,
  EC_KEY_PAIR_GEN: 0x1040,
  ECDSA: 0x1041,
  ECDH1_DERIVE: 0x1050,
  EC_EDWARDS_KEY_PAIR_GEN: 0x1055,
  EDDSA: 0x1057,
} as const;
export const CKU = { user: 1, contextSpecific: 2 } as const;
export const CKD_NULL = 1;
export const CKZ_DATA_SPECIFIED = 1;
export const CKF = {
  osLockingOk: 0x002,
  rwSession: 0x002,
  serialSession: 0x004,
  removableDevice: 0x002,
  writeProtected: 0x002,
  loginRequired: 0x004,
  tokenInitialized: 0x400,
  userPinCountLow: 0x10000,
  userPinFinalTry: 0x20000,
} as const;
/** The states of a session whose user is logged in. */
export const USER_STATES: readonly number[] = [1, 3];

export type AttributeName = keyof typeof CKA;
export type MechanismName = keyof typeof CKM;

/** A slot, a session or an object. */
export type Handle = Uint8Array;

export type Template = { type: number; value?: number | boolean | string | Uint8Array }[];

/** What a template is to hold. */
export type Values = { readonly [Name in AttributeName]?: number | boolean | string | Uint8Array | undefined };

/** What an object holds. An attribute that it lacks or that is empty is absent. */
export type Attributes = { readonly [Name in AttributeName]?: Uint8Array | undefined };

export interface Mechanism {
  readonly mechanism: number;
  /** `type` tells pkcs11js which structure to fill. */
  readonly parameter?: { readonly type: number; readonly [field: string]: number | Uint8Array } | undefined;
}

export interface TokenInfo {
  readonly label: string;
  readonly manufacturerID: string;
  readonly model: string;
  readonly serialNumber: string;
  readonly flags: number;
  readonly maxSessionCount: number;
  readonly maxRwSessionCount: number;
}

export interface SlotInfo {
  readonly slotDescription: string;
  readonly manufacturerID: string;
  readonly flags: number;
}

export interface LibraryInfo {
  readonly cryptokiVersion: { readonly major: number; readonly minor: number };
  readonly manufacturerID: string;
  readonly libraryDescription: string;
  readonly libraryVersion: { readonly major: number; readonly minor: number };
}

export interface KeyPairHandles {
  readonly publicKey: Handle;
  readonly privateKey: Handle;
}

export interface StartOptions {
  readonly flags: number;
  readonly libraryParameters?: string;
}

export interface Cryptoki {
  load(path: string): void;
  C_Initialize(options: StartOptions): void;
  C_Finalize(): void;
  C_GetInfo(): LibraryInfo;
  C_GetSlotList(withToken: boolean): Handle[];
  C_GetSlotInfo(slot: Handle): SlotInfo;
  C_GetTokenInfo(slot: Handle): TokenInfo;
  C_GetMechanismList(slot: Handle): number[];
  C_OpenSession(slot: Handle, flags: number): Handle;
  C_GetSessionInfo(session: Handle): { state: number };
  C_CloseSession(session: Handle): void;
  C_Login(session: Handle, user: number, pin: string): void;
  C_FindObjectsInit(session: Handle, template: Template): void;
  C_FindObjects(session: Handle, most: number): Handle[];
  C_FindObjectsFinal(session: Handle): void;
  C_GetAttributeValue(session: Handle, object: Handle, template: Template): { value?: Uint8Array }[];
  C_CreateObject(session: Handle, template: Template): Handle;
  C_DestroyObject(session: Handle, object: Handle): void;
  C_GenerateKeyPair(session: Handle, mechanism: Mechanism, publicKey: Template, privateKey: Template): KeyPairHandles;
  C_SignInit(session: Handle, mechanism: Mechanism, key: Handle): void;
  C_Sign(session: Handle, data: Uint8Array, output: Uint8Array): Uint8Array;
  C_DecryptInit(session: Handle, mechanism: Mechanism, key: Handle): void;
  C_Decrypt(session: Handle, data: Uint8Array, output: Uint8Array): Uint8Array;
  C_DeriveKey(session: Handle, mechanism: Mechanism, key: Handle, template: Template): Handle;
}

export interface Binding {
  readonly PKCS11: new () => Cryptoki;
  readonly CK_PARAMS_EC_DH: number;
  readonly CK_PARAMS_RSA_OAEP: number;
  readonly CK_PARAMS_RSA_PSS: number;
}

/** A template of those attributes that have a value. */
export function template(values: Values): Template {
  return Object.entries(values).flatMap(([name, value]) =>
    value === undefined ? [] : { type: CKA[name as AttributeName], value },
  );
}

/** A `CK_ULONG`, which is in the host's byte order. */
export function ulongOf(bytes: Uint8Array): bigint {
  return bytesToBigInt(endianness() === 'LE' ? Uint8Array.from(bytes).reverse() : bytes);
}

/** Text fields are padded with blanks, and by some modules with NULs. */
export function unpadded(field: string): string {
  return field.replaceAll('\0', ' ').trimEnd();
}
