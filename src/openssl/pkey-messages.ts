// The signatures of whole messages through an EVP_PKEY_CTX, from OpenSSL 3.4: EVP_PKEY_sign(3) and EVP_PKEY_verify(3).
import { expectBytes } from '../common/arguments.js';
import { copyBytes, joinParts } from '../common/bytes.js';
import { EvpError } from '../common/errors.js';
import { type FetchOptions, KeyMgmt, type ParamDescriptor, Signature } from '../index.js';
import { expectType, isNull, queued, status } from './conventions.js';
import type { ParamList } from './param-lists.js';
import { type EVP_PKEY_CTX, expectCtx, type Purpose } from './pkey-ctx-state.js';
import { beginOperation, EVP_PKEY_sign, EVP_PKEY_verify } from './pkey-operations.js';
import { clausesOf, overridden, preferring } from './queries.js';

/** An init that may name its algorithm, which then picks the provider. */
export type AlgorithmInit = (ctx: EVP_PKEY_CTX, algo: Signature | null, params?: ParamList) => 1;

/** The context's options, narrowed to the one implementation. Throws if its query rules that out, or its key does not suit. */
function optionsFor({ key, content }: EVP_PKEY_CTX, algo: Signature): FetchOptions {
  const { name, provider } = algo;
  // The clause that picks the provider would take the place of the caller's own.
  const isAllowed =
    !clausesOf(content.options.properties).has('provider') ||
    Signature.list(content.options).some((each) => each.provider.name === provider.name && each.isA(name));
  if (!isAllowed)
    throw new EvpError(
      'ERR_UNSUPPORTED_ALGORITHM',
      `The query of this EVP_PKEY_CTX rules out the signature ${name} of "${provider.name}"`,
    );
  const only = `provider=${provider.name}`;
  const options = preferring(overridden(content.options, { properties: only }), algo.properties);
  const managers = KeyMgmt.list({ context: options.context, properties: only });
  if (managers.some((manager) => manager.isA(key.type) && algo.isA(manager.operationName('signature')))) return options;
  throw new EvpError('ERR_INVALID_KEY', `The signature ${name} of "${provider.name}" takes no ${key.type} key`);
}

/** @__NO_SIDE_EFFECTS__ */
function initializer(purpose: Purpose): AlgorithmInit {
  return status((ctx: EVP_PKEY_CTX, algo: Signature | null, params?: ParamList) => {
    if (isNull(algo)) {
      beginOperation(ctx, purpose, 'signature', params);
      return;
    }
    expectType(algo, Signature, 'EVP_SIGNATURE');
    const list = (): ParamDescriptor[] => {
      ctx.change({ options: optionsFor(ctx, algo) });
      return ctx.key.operationParams('signature', ctx.content.options);
    };
    expectCtx(ctx).begin(purpose, list, params);
  });
}

/** The message is kept until the end, as parameters may be set until then. @__NO_SIDE_EFFECTS__ */
function updater(purpose: Purpose): (ctx: EVP_PKEY_CTX, input: Uint8Array) => 1 {
  return status((ctx: EVP_PKEY_CTX, input: Uint8Array) =>
    expectCtx(ctx)
      .readyFor(purpose)
      .pieces.push(copyBytes(expectBytes(input, 'message'))),
  );
}

/** As in C, the context needs a new init afterwards. */
function finish<Result>(ctx: EVP_PKEY_CTX, purpose: Purpose, work: (message: Uint8Array) => Result): Result {
  const message = joinParts(expectCtx(ctx).readyFor(purpose).pieces.splice(0));
  try {
    return work(message);
  } finally {
    ctx.change({ purpose: undefined });
  }
}

/** The option `properties` of `key.signDigest`. */
export const EVP_PKEY_sign_init_ex2 = initializer('sign');
/** The option `properties` of `key.verifyDigest`. */
export const EVP_PKEY_verify_init_ex2 = initializer('verify');

/** `key.createSigner(params)`. After it, `EVP_PKEY_sign` takes a whole message. */
export const EVP_PKEY_sign_message_init = initializer('sign_message');

/** `signer.update(data)` */
export const EVP_PKEY_sign_message_update = updater('sign_message');

/** `signer.sign()` */
export const EVP_PKEY_sign_message_final = queued((ctx: EVP_PKEY_CTX): Uint8Array =>
  finish(ctx, 'sign_message', (message) => EVP_PKEY_sign(ctx, message)),
);

/** `key.createVerifier(params)`. After it, `EVP_PKEY_verify` takes a whole message. */
export const EVP_PKEY_verify_message_init = initializer('verify_message');

/** `verifier.update(data)` */
export const EVP_PKEY_verify_message_update = updater('verify_message');

/** The argument of `verifier.verify`. */
export const EVP_PKEY_CTX_set_signature = status((ctx: EVP_PKEY_CTX, sig: Uint8Array) => {
  expectCtx(ctx).readyFor('verify_message');
  ctx.change({ signature: copyBytes(expectBytes(sig, 'signature')) });
});

/** `verifier.verify(signature)` */
export const EVP_PKEY_verify_message_final = queued((ctx: EVP_PKEY_CTX): boolean => {
  const { signature } = expectCtx(ctx).readyFor('verify_message');
  if (signature) return finish(ctx, 'verify_message', (message) => EVP_PKEY_verify(ctx, signature, message));
  throw new EvpError('ERR_INVALID_STATE', 'This EVP_PKEY_CTX has no signature. Call EVP_PKEY_CTX_set_signature first');
});
