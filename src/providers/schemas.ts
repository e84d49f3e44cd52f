// Data from outside that has a shape: a provider's settings, and a service's replies. Loading zod takes as long as
// loading evpkit, so only the providers of tokens and services import this file. `zod/mini` bundles to a sixth of `zod`.
import * as z from 'zod/mini';
import { EvpError } from '../common/errors.js';
import { kindOf, nearest, quote } from '../common/text.js';
import type { ProviderConfig } from '../core/dispatch/provider.js';

/** A setting that is text, and is not empty. */
export const text = z.string('some text').check(z.minLength(1, 'some text'));

/** A setting that is the address of a server. A password in it would show in the errors of whatever connects. */
export const httpUrl = text.check(
  z.regex(/^https?:\/\/[^/@?#\\\s][^@?#\\\s]*$/i, 'an http or https URL with no user, query or fragment'),
  z.url('a valid URL'),
);

/** The error for a provider's settings. `reason` follows "The settings of the provider …". */
export function invalidSettings(provider: string, reason: string): EvpError {
  return new EvpError('ERR_INVALID_CONFIG', `The settings of the provider "${provider}" ${reason}`);
}

/**
 * The settings that `schema` declares, less those that are `undefined`. Throws `ERR_INVALID_CONFIG` for one that is
 * unknown or does not fit. A field's own message says what it wants, such as "a path". The message of a check on the
 * whole object is a `reason` of `invalidSettings`.
 */
export function readSettings<Schema extends z.ZodMiniObject>(
  provider: string,
  schema: Schema,
  config: ProviderConfig,
): z.output<Schema> {
  const given = Object.entries(config).filter(([, value]) => value !== undefined);
  const names = Object.keys(schema.shape);
  for (const [name, value] of given) {
    if (names.includes(name)) continue;
    // In a config file, a secret in base64 on a line of its own reads as a name whose value is its padding.
    const shown = value === '' || value === '=' ? 'such name as one that has no value' : quote(name);
    throw invalidSettings(provider, `have no ${shown}. The nearest is "${nearest(name, names) ?? ''}"`);
  }
  return parse(schema, Object.fromEntries(given), (issue) =>
    invalidSettings(provider, issue.path.length > 0 ? `must have ${misfit(issue)}` : issue.message),
  );
}

/** What `schema` makes of a service's reply. `fail` gets the reason, which names the field, and gives the error. */
export function readReply<Schema extends z.ZodMiniType>(
  schema: Schema,
  reply: unknown,
  fail: (reason: string) => EvpError,
): z.output<Schema> {
  return parse(schema, reply, (issue) =>
    fail(`the reply is malformed: it must ${issue.path.length > 0 ? 'have' : 'be'} ${misfit(issue)}`),
  );
}

/** zod's error holds the input, so it is never a cause. Nor are its words used, which an application can replace. */
function parse<Schema extends z.ZodMiniType>(
  schema: Schema,
  input: unknown,
  fail: (issue: z.core.$ZodIssue) => EvpError,
): z.output<Schema> {
  const result = schema.safeParse(input, { error: wanted, reportInput: true });
  if (result.success) return result.data;
  throw fail(result.error.issues[0]);
}

/** For a field with no message of its own. */
function wanted(issue: z.core.$ZodRawIssue): string {
  if (issue.code === 'invalid_value') return `one of ${issue.values.map(String).join(', ')}`;
  if (issue.code !== 'invalid_type' || issue.expected === 'nonoptional') return 'a valid value';
  const type = issue.expected === 'record' ? 'object' : issue.expected;
  return `${/^[aeio]/.test(type) ? 'an' : 'a'} ${type}`;
}

function misfit({ code, message, path, input }: z.core.$ZodIssue): string {
  const field = path.length > 0 ? ` for ${quote(path.join('.'))}` : '';
  const isWrongKind = ['invalid_type', 'invalid_union', 'custom'].includes(code) && input !== undefined;
  return `${message}${field}${isWrongKind ? `, not ${kindOf(input)}` : ''}`;
}
