// The part of PKCS #11 v2.40 that the provider uses, as pkcs11js binds it.
// It is declared here so that evpkit builds without that optional package.
import { createRequire } from 'node:module';
import { EvpError } from '../../common/errors.js';

export const CKA = {
  class: 0x000,
  token: 0x001,
  private: 0x002,
  label: 0x003,
  value: 0x011,
  keyType: 0x100,
  id: 0x102,
  sensitive: 0x103,
  sign: 0x108,
  verify: 0x10a,
  derive: 0x10c,
  valueLength: 0x161,
  extractable: 0x162,
  ecParams: 0x180,
  ecPoint: 0x181,
  alwaysAuthenticate: 0x202,
} as const;
export const CKO = { cert: 1, public: 2, private: 3, secret: 4 } as const;
export const CKK = { ec: 0x03, genericSecret: 0x10 } as const;
export const CKM = { ecKeyPairGen: 0x1040, ecdsa: 0x1041, ecdh1Derive: 0x1050 } as const;
export const CKU = { user: 1, contextSpecific: 2 } as const;
export const CKD_NULL = 1;
export const CKF = {
  osLockingOk: 0x002,
  rwSession: 0x002,
  serialSession: 0x004,
  writeProtected: 0x002,
  loginRequired: 0x004,
  tokenInitialized: 0x400,
} as const;

/** A slot, a session or an object. */
export type Handle = Buffer;

export type Template = { type: number; value?: number | boolean | string | Buffer }[];

export interface Mechanism {
  mechanism: number;
  parameter?: { type: number; kdf: number; publicData: Buffer };
}

export interface TokenInfo {
  readonly label: string;
  readonly manufacturerID: string;
  readonly model: string;
  readonly serialNumber: string;
  readonly flags: number;
  readonly maxSessionCount: number;
}

export interface KeyPairHandles {
  readonly publicKey: Handle;
  readonly privateKey: Handle;
}

interface SlowCalls {
  C_Sign(session: Handle, data: Buffer, output: Buffer): Buffer;
  C_DeriveKey(session: Handle, mechanism: Mechanism, key: Handle, template: Template): Handle;
  C_GenerateKeyPair(session: Handle, mechanism: Mechanism, publicKey: Template, privateKey: Template): KeyPairHandles;
}

/** These run on the thread pool. */
type AsyncCalls = {
  [Name in keyof SlowCalls as `${Name}Async`]: (
    ...args: Parameters<SlowCalls[Name]>
  ) => Promise<ReturnType<SlowCalls[Name]>>;
};

export interface Cryptoki extends SlowCalls, AsyncCalls {
  load(path: string): void;
  C_Initialize(options: { flags: number; libraryParameters?: string }): void;
  C_Finalize(): void;
  C_GetInfo(): { manufacturerID: string; libraryDescription: string; libraryVersion: { major: number; minor: number } };
  C_GetSlotList(withToken: boolean): Handle[];
  C_GetSlotInfo(slot: Handle): { slotDescription: string; manufacturerID: string };
  C_GetTokenInfo(slot: Handle): TokenInfo;
  C_OpenSession(slot: Handle, flags: number): Handle;
  C_GetSessionInfo(session: Handle): unknown;
  C_CloseSession(session: Handle): void;
  C_Login(session: Handle, user: number, pin: string): void;
  C_FindObjectsInit(session: Handle, template: Template): void;
  C_FindObjects(session: Handle, most: number): Handle[];
  C_FindObjectsFinal(session: Handle): void;
  C_GetAttributeValue(session: Handle, object: Handle, template: Template): { value?: Buffer }[];
  C_CreateObject(session: Handle, template: Template): Handle;
  C_DestroyObject(session: Handle, object: Handle): void;
  C_SignInit(session: Handle, mechanism: Mechanism, key: Handle): void;
}

interface Binding {
  readonly PKCS11: new () => Cryptoki;
  readonly CK_PARAMS_EC_DH: number;
}

let loaded: Binding | undefined;

/** pkcs11js, loaded on first use. */
export function binding(): Binding {
  try {
    return (loaded ??= createRequire(import.meta.url)('pkcs11js') as Binding);
  } catch (cause) {
    const message = 'The provider "pkcs11" needs the package pkcs11js, which did not load. Run: npm install pkcs11js';
    throw new EvpError('ERR_PROVIDER_FAILED', message, { cause });
  }
}

/** A template of those attributes that have a value. */
export function template(values: {
  readonly [Name in keyof typeof CKA]?: number | boolean | string | Uint8Array | undefined;
}): Template {
  return Object.entries(values).flatMap(([name, value]) => {
    if (value === undefined) return [];
    return { type: CKA[name as keyof typeof CKA], value: typeof value === 'object' ? asBuffer(value) : value };
  });
}

/** A view, so that wiping `bytes` wipes it too. */
function asBuffer(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** The name of the return value that a call failed with, such as `CKR_PIN_INCORRECT`. */
export function returnValueOf(error: unknown): string | undefined {
  const { message, code } = Object(error) as { message?: unknown; code?: unknown };
  // pkcs11js has no name for this one.
  if (code === 0x140) return 'CKR_CURVE_NOT_SUPPORTED';
  return typeof message === 'string' ? /^CKR_\w+/.exec(message)?.[0] : undefined;
}

/** Runs a call whose failure leaves nothing to do, such as a clean-up on a token that is gone. */
export function attempt<Result>(call: () => Result): Result | undefined {
  try {
    return call();
  } catch (error) {
    if (returnValueOf(error) === undefined) throw error;
    return undefined;
  }
}

/** Text fields are padded with blanks. */
export function unpadded(field: string): string {
  return field.replaceAll('\0', ' ').trimEnd();
}
