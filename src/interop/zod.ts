// Schemas for an application's settings. Their issues get logged, so none holds a value that was parsed. Nor do they
// repeat an EvpError's message, which may quote a part of it.
import * as z from 'zod';
import { expectChoice, expectString, wrongType } from '../common/arguments.js';
import { type ErrorCode, EvpError } from '../common/errors.js';
import { expectOptions } from '../common/option-names.js';
import type { DecodeInput, DecodeOptions } from '../evp/decode.js';
import type { KeyTypeName, RecordsByType } from '../evp/key-types.js';
import { KeyMgmt } from '../evp/methods.js';
import type { FetchOptions } from '../evp/options.js';
import { PKey } from '../evp/pkey.js';
import { convertValue, findByKey, unknownParam } from '../params/convert.js';
import { KeyPart, Selection } from '../params/selection.js';
import type { ParamDescriptor } from '../params/types.js';
import { withDefaultProvider } from './default-context.js';

/** What `keySchema` asks of a key, and how it reads one. */
export interface KeySchemaOptions<Type extends string = string> extends Pick<DecodeOptions, 'passphrase' | 'context'> {
  /** The key's type, such as `EC`. */
  readonly type?: Type | undefined;
  /** `true` refuses a public key, and `false` a private one. By default both pass. */
  readonly private?: boolean | undefined;
}

const REASONS: Partial<Record<ErrorCode, string>> = {
  ERR_PASSPHRASE_REQUIRED: 'The key is encrypted, and there is no passphrase',
  ERR_BAD_PASSPHRASE: 'The passphrase does not open the key',
  ERR_INVALID_KEY: 'The key is not valid',
  ERR_NOT_APPROVED: "The provider's policy refuses the key",
  ERR_UNSUPPORTED_ALGORITHM: "No provider serves the key's type, format or cipher",
};

function refuse(payload: z.core.ParsePayload, code: ErrorCode, message: string): never {
  payload.issues.push({ code: 'custom', message, params: { code }, input: undefined });
  return z.NEVER;
}

function misfitOf(key: PKey, { type, private: wantsPrivate }: KeySchemaOptions): string | undefined {
  const isPrivate = key.has(KeyPart.privateKey);
  if (!isPrivate && !key.has(KeyPart.publicKey)) return 'Expected a key, not parameters alone';
  if (type !== undefined && !key.isA(type)) return `Expected a key of type ${type}, not ${key.type}`;
  if (isPrivate === (wantsPrivate ?? isPrivate)) return undefined;
  return isPrivate ? 'Expected a public key, not a private one' : 'Expected a private key, not a public one';
}

/** A schema from text, bytes or a JWK to a `PKey`, by `PKey.decode`. An issue's `params.code` is an `ErrorCode`. */
export function keySchema<Type extends KeyTypeName = string>(
  options?: KeySchemaOptions<Type>,
): z.ZodType<PKey<Type>, DecodeInput> {
  expectOptions(options, ['type', 'private', 'passphrase', 'context']);
  const { type, private: wantsPrivate, passphrase, context } = options ?? {};
  if (type !== undefined) expectString(type, 'type option');
  if (!['undefined', 'boolean'].includes(typeof wantsPrivate))
    throw wrongType('private option', 'a boolean', wantsPrivate);
  const selection = wantsPrivate === false ? Selection.publicKey : undefined;

  return z.custom<DecodeInput>().transform((input: unknown, payload) => {
    if (input === undefined || input === '')
      return refuse(payload, 'ERR_DECODE_FAILED', 'Expected a key, and there is none');
    let key: PKey;
    try {
      key = PKey.decode(input as DecodeInput, withDefaultProvider({ passphrase, context, selection }));
    } catch (error) {
      if (!(error instanceof EvpError)) throw error;
      const unread = `Expected a key itself, as PEM, DER or a JWK. PKey.decode says why this is none (${error.code})`;
      return refuse(payload, error.code, REASONS[error.code] ?? unread);
    }
    const misfit = misfitOf(key, { type, private: wantsPrivate });
    if (misfit === undefined) return key as PKey<Type>;
    key.free();
    return refuse(payload, 'ERR_INVALID_KEY', misfit);
  });
}

const DESCRIPTORS = {
  generate: (manager: KeyMgmt) => manager.genSettableParams(),
  import: (manager: KeyMgmt) => manager.importTypes(),
  set: (manager: KeyMgmt) => manager.settableParams(),
};

function expected({ type, values, min, max }: ParamDescriptor): string {
  if (type === 'octet-string') return 'a Uint8Array';
  if (type === 'utf8-string') return values ? `one of ${values.join(', ')}` : 'a string';
  const least = min ?? (type === 'integer' ? undefined : 0);
  return `an integer${least === undefined ? '' : ` from ${least}`}${max === undefined ? '' : ` up to ${max}`}`;
}

/** Takes exactly what a call takes, since it converts as a call does. */
function paramSchema(descriptor: ParamDescriptor): z.ZodType {
  const schema = z.unknown().transform((value, payload) => {
    try {
      return convertValue(descriptor, value).value;
    } catch (error) {
      if (!(error instanceof EvpError)) throw error;
      return refuse(payload, error.code, `Expected ${expected(descriptor)}`);
    }
  });
  return schema.optional().describe(descriptor.description ?? descriptor.key);
}

/**
 * A strict schema for the parameters of `PKey.generate`, `PKey.fromData` or `key.setParams`, from the descriptors of
 * the providers that the query allows now. Throws `ERR_UNSUPPORTED_ALGORITHM` if none has the type. It checks names,
 * types, ranges and listed choices. The call itself still refuses a missing parameter or an unknown curve.
 */
export function paramsSchema<Type extends KeyTypeName, Use extends 'generate' | 'import' | 'set'>(
  type: Type,
  use: Use,
  options?: FetchOptions,
): z.ZodType<RecordsByType<'keymgmt', Use>[Uppercase<Type>]> {
  expectChoice(use, Object.keys(DESCRIPTORS), 'use');
  const { name } = KeyMgmt.fetch(type, withDefaultProvider(options));
  const all = KeyMgmt.list(options)
    .filter((manager) => manager.isA(name))
    .flatMap(DESCRIPTORS[use]);
  const shape = Object.fromEntries(all.map(({ key }) => [key, paramSchema(findByKey(all, key) as ParamDescriptor)]));
  const error = (issue: z.core.$ZodRawIssue): string =>
    issue.code === 'unrecognized_keys' ? unknownParam(issue.keys[0], all).message : 'Expected an object of parameters';
  // zod's own issues hold the whole object, private key and all, and show it under `reportInput`.
  const forgetInput = z.superRefine(
    (_value, { issues }) => {
      for (const issue of issues) Object.assign(issue, { input: undefined });
    },
    { when: () => true },
  );
  return z.strictObject(shape, { error }).check(forgetInput) as z.ZodType as never;
}
