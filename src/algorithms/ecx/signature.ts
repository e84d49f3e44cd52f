import { concatBytes, copyBytes } from '../../common/bytes.js';
import { EvpError } from '../../common/errors.js';
import { runAsync, runSync, type Task } from '../../common/task.js';
import { utf8ToBytes } from '../../common/unicode.js';
import type { Core } from '../../core/dispatch/core.js';
import { inPieces, PIECE_BYTES } from '../../core/dispatch/feed.js';
import type { SignatureDispatch } from '../../core/dispatch/key-operations.js';
import { sliced, twins } from '../../core/dispatch/twins.js';
import type { Param } from '../../params/param.js';
import { halfOf, type RawKey, sized } from '../shared/raw-keys.js';
import type { EddsaInstance, EddsaScheme } from './eddsa-schemes.js';
import { Eddsa, type Statement } from './eddsa.js';
import { signingPair } from './keymgmt.js';
import { EDDSA_PARAMS } from './params.js';
import type { EddsaPolicy } from './policy.js';

const PREHASH_LENGTH = 64;
const LONGEST_CONTEXT = 255;

type Signing = [key: RawKey, message: Uint8Array, params: readonly Param[], core: Core];

/** EVP_SIGNATURE-ED25519(7), under a policy. */
export function eddsaSignature(scheme: EddsaScheme, policy: EddsaPolicy): SignatureDispatch<RawKey> {
  const owner = `${scheme.type.name} key`;

  function* fromMessage(
    message: Uint8Array,
    params: readonly Param[],
    core: Core,
    mayChange: boolean,
  ): Task<Statement> {
    const { instance, domain } = readInstance(scheme, policy, params);
    if (instance.isPrehashed)
      return { domain, message: (yield* new Eddsa(scheme, core).hash([], message)).subarray(0, PREHASH_LENGTH) };
    if (!mayChange) return { domain, message };
    const copy = new Uint8Array(message.length);
    yield* inPieces(message, (piece, start) => copy.set(piece, start));
    return { domain, message: copy };
  }

  const fromDigest = (digest: Uint8Array, params: readonly Param[]): Statement => {
    const { instance, domain } = readInstance(scheme, policy, params);
    if (instance.isPrehashed) {
      return {
        domain,
        message: copyBytes(sized(digest, PREHASH_LENGTH, `${instance.name} digest`, 'ERR_INVALID_PARAM')),
      };
    }
    const text = 'Use sign and verify';
    throw new EvpError(
      'ERR_UNSUPPORTED_ALGORITHM',
      `${instance.name} signs a message, not a digest. ${text}, or set "instance" to ${scheme.type.crv}ph`,
      { advice: { kind: 'whole-message', text } },
    );
  };

  /** Signing reads the message twice, and whoever changed it in between would learn the key. */
  function* signMessage(pauses: boolean, ...[key, message, params, core]: Signing): Task<Uint8Array> {
    const { priv, pub } = signingPair(scheme, key, core);
    const mayChange = !(message.buffer instanceof ArrayBuffer) || (pauses && message.length > PIECE_BYTES);
    const statement = yield* fromMessage(message, params, core, mayChange);
    return yield* new Eddsa(scheme, core).sign(priv, pub, statement);
  }

  return {
    settableCtxParams: () => EDDSA_PARAMS.list(),
    sign(key, digest, params, core) {
      const { priv, pub } = signingPair(scheme, key, core);
      return runSync(new Eddsa(scheme, core).sign(priv, pub, fromDigest(digest, params)));
    },
    verify: (key, digest, signature, params, core) =>
      runSync(new Eddsa(scheme, core).verify(halfOf(key, 'pub', owner), fromDigest(digest, params), signature)),
    ...twins<'digestSign', Signing, Uint8Array>(
      'digestSign',
      (...args) => runSync(signMessage(false, ...args)),
      (...args) => runAsync(signMessage(true, ...args), args[3].signal),
    ),
    ...sliced(
      'digestVerify',
      function* (key: RawKey, message: Uint8Array, signature: Uint8Array, params: readonly Param[], core: Core) {
        const pub = halfOf(key, 'pub', owner);
        return yield* new Eddsa(scheme, core).verify(pub, yield* fromMessage(message, params, core, false), signature);
      },
    ),
  };
}

/** The instance that `params` choose, and the prefix that binds a signature to it and to the context. */
function readInstance(
  { type, instances }: EddsaScheme,
  policy: EddsaPolicy,
  params: readonly Param[],
): { instance: EddsaInstance; domain: Uint8Array } {
  const invalid = (message: string): EvpError => new EvpError('ERR_INVALID_PARAM', message);
  const { instance: name = type.crv, 'context-string': context = new Uint8Array(), digest } = EDDSA_PARAMS.read(params);
  if (digest) throw invalid(`${type.name} has its own hash. Leave "digest" out`);
  const instance = instances.find((candidate) => candidate.name === name);
  if (!instance) {
    throw invalid(`An ${type.name} key has no instance ${name}. Use ${instances.map((one) => one.name).join(', ')}`);
  }
  policy.approveInstance(instance);
  if (context.length > LONGEST_CONTEXT) {
    throw invalid(`The "context-string" may have ${LONGEST_CONTEXT} bytes at most, not ${context.length}`);
  }
  if (instance.needsContext && context.length === 0)
    throw invalid(`${name} needs a "context-string" that is not empty`);
  if (instance.domain === undefined && context.length > 0) {
    throw invalid(`${name} takes no "context-string". Set "instance" to ${name}ctx or ${name}ph`);
  }
  return { instance, domain: domainOf(instance, context) };
}

/** dom2 or dom4 (RFC 8032, section 2). */
export function domainOf({ domain, isPrehashed }: EddsaInstance, context: Uint8Array): Uint8Array {
  if (domain === undefined) return new Uint8Array();
  return concatBytes(utf8ToBytes(domain), Uint8Array.of(isPrehashed ? 1 : 0, context.length), context);
}
