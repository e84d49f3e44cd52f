// The signatures of whole messages through an EVP_PKEY_CTX, from OpenSSL 3.4: EVP_PKEY_sign(3) and EVP_PKEY_verify(3).
import { expectBytes } from '../common/arguments.js';
import { copyBytes, joinParts } from '../common/bytes.js';
import { EvpError } from '../common/errors.js';
import { KeyMgmt, Signature } from '../index.js';
import { expectType, isNull, queued, status } from './conventions.js';
import type { ParamList } from './param-lists.js';
import { type EVP_PKEY_CTX, expectCtx, type Purpose } from './pkey-ctx-state.js';
import { beginOperation, EVP_PKEY_sign, EVP_PKEY_verify } from './pkey-operations.js';

/** An init that may name its algorithm, which then picks the provider. */
export type AlgorithmInit = (ctx: EVP_PKEY_CTX, algo: Signature | null, params?: ParamList) => 1;

/** @__NO_SIDE_EFFECTS__ */
function initializer(purpose: Purpose): AlgorithmInit {
  return status((ctx: EVP_PKEY_CTX, algo: Signature | null, params?: ParamList) => {
    if (isNull(algo)) {
      beginOperation(ctx, purpose, 'signature', params);
      return;
    }
    const { name, provider } = expectType(algo, Signature, 'EVP_SIGNATURE');
    const { key, content } = expectCtx(ctx);
    const options = { ...content.options, properties: `provider=${provider.name}` };
    const list = (): ReturnType<typeof key.operationParams> => {
      const managers = KeyMgmt.list(options).filter((manager) => manager.isA(key.type));
      if (managers.some((manager) => algo.isA(manager.operationName('signature'))))
        return key.operationParams('signature', options);
      throw new EvpError('ERR_INVALID_KEY', `The signature ${name} of "${provider.name}" takes no ${key.type} key`);
    };
    ctx.begin(purpose, list, params);
    ctx.change({ options });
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
