// The way from `evpkit/subtle` to the platform's own WebCrypto.
import { EvpError } from '../../common/errors.js';
import { kindOf } from '../../common/text.js';

type Method = (...args: never[]) => unknown;

export const platformCrypto = (): Partial<Crypto> | undefined => (globalThis as { crypto?: Partial<Crypto> }).crypto;

const isBuffer = (value: unknown): value is ArrayBuffer => kindOf(value) === 'an ArrayBuffer';

/** Node 20 refuses an `ArrayBuffer` of another realm, as all of ours are under jsdom, but takes a view of one. */
function withViews(argument: unknown): unknown {
  if (isBuffer(argument)) return new Uint8Array(argument);
  if (kindOf(argument) !== 'an object') return argument;
  const buffers = Object.entries(argument as object).filter(([, member]) => isBuffer(member));
  if (buffers.length === 0) return argument;
  return { ...(argument as object), ...Object.fromEntries(buffers.map(([name, member]) => [name, withViews(member)])) };
}

/** `own`, and beside it whatever else `source` has when it is asked. `replaced` counts only for names that `source` has. */
export function forwarding<Own extends object>(
  own: Own,
  source: () => object | undefined,
  replaced: Readonly<Partial<Record<PropertyKey, Method>>> = {},
): Own {
  return new Proxy(own, {
    has: (_own, name) => name in own || name in (source() ?? {}),
    get(_own, name): unknown {
      const owner = source();
      if (name in own || !owner) return Reflect.get(own, name);
      const member: unknown = Reflect.get(owner, name);
      if (typeof member !== 'function') return member;
      // Not a wrapper, since a member may be a class.
      const apply = (method: Method, _this: unknown, args: unknown[]): unknown =>
        Reflect.apply(method, owner, args.map(withViews));
      return replaced[name] ?? new Proxy(member as Method, { apply });
    },
  });
}

const subtle = forwarding({}, () => platformCrypto()?.subtle) as SubtleCrypto;

/** The platform's `crypto.subtle`. Throws `ERR_UNSUPPORTED_ALGORITHM` if there is none. */
export function platform(): SubtleCrypto {
  if (platformCrypto()?.subtle) return subtle;
  throw new EvpError('ERR_UNSUPPORTED_ALGORITHM', 'This call needs crypto.subtle, which the platform lacks');
}
