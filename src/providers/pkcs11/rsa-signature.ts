import { randomBytes } from 'node:crypto';
import type { RsaKeyData } from '../../algorithms/rsa/key-data.js';
import { encodePkcs1Signature } from '../../algorithms/rsa/padding/pkcs1.js';
import { longestSalt } from '../../algorithms/rsa/padding/pss.js';
import { unrestrictedRsa } from '../../algorithms/rsa/policy.js';
import { prepareSignature, type SignatureJob, verifySignature } from '../../algorithms/rsa/signature.js';
import { EvpError } from '../../common/errors.js';
import type { Task } from '../../common/task.js';
import type { Core, DigestMethod } from '../../core/dispatch/core.js';
import type { SignatureDispatch } from '../../core/dispatch/key-operations.js';
import type { Mode } from '../../core/fetch/invoke.js';
import { cannot } from '../../kit/backed/decline.js';
import { sharedRsaSignature } from '../../kit/backed/rsa.js';
import { binding } from './binding.js';
import { PKCS11 } from './failures.js';
import { type DigestPlanner, digestSignature, type Runner } from './operations.js';
import { conclude } from './pair.js';
import type { Method, PrivateObject, TokenKey } from './private-object.js';
import { checkByDecrypting } from './rsa-cipher.js';
import { digestFields, widened } from './rsa-forms.js';

/** The mechanism, and what it signs. */
function requestFor({ key, method, pss }: SignatureJob, digest: Uint8Array): [Method, Uint8Array] {
  if (pss && pss.saltLength <= longestSalt(key.bits, pss.method)) {
    const parameter = { type: binding().CK_PARAMS_RSA_PSS, ...digestFields(pss), saltLen: pss.saltLength };
    return [{ name: 'RSA_PKCS_PSS', parameter }, digest];
  }
  const block = pss ? undefined : encodePkcs1Signature(key.byteLength, method, digest);
  // The token adds the padding again.
  if (block) return [{ name: 'RSA_PKCS' }, block.slice(block.indexOf(0, 2) + 1)];
  throw new EvpError(
    'ERR_INVALID_PARAM',
    `A key of ${key.bits} bits has no room for this digest and padding. Use a larger key`,
  );
}

const plan: DigestPlanner = (key, params, core, ready) => {
  key.require('private');
  // To prepare for signing would take the private numbers, and the settings are the same.
  const job = prepareSignature(unrestrictedRsa, 'verify', key.portable as RsaKeyData, params, core, ready);
  const { padding, pss } = job;
  if (padding !== 'pkcs1' && padding !== 'pss') throw cannot(PKCS11, `use the padding "${padding}"`);
  const exact = { ...job, pss: pss && { ...pss, acceptsSalt: (length: number) => length === pss.saltLength } };
  return {
    method: () => job.method as DigestMethod,
    sign(digest) {
      const [method, input] = requestFor(job, digest);
      return function* (mode, object) {
        const signature = widened(yield* object.sign(mode, method, input, job.key.byteLength), job.key.byteLength);
        // Every one is checked: that is cheap, a token may ignore a parameter, and a faulty signature gives a prime away.
        const isRight = verifySignature(unrestrictedRsa, exact, digest, signature);
        if (!isRight && pss)
          throw cannot(
            PKCS11,
            "use the token's PSS signature, which has another digest, salt or key than was asked for",
          );
        conclude(object, isRight);
        return signature;
      };
    },
  };
};

export function checkRsaPair(mode: Mode, key: TokenKey, object: PrivateObject, core: Core): Task<unknown> {
  if (!object.usages.includes('sign')) return checkByDecrypting(mode, key, object, core);
  const digest = randomBytes(32);
  return plan(key, [], core, digest).sign(digest)(mode, object);
}

export function tokenRsaSignature(runner: Runner): SignatureDispatch<TokenKey> {
  return digestSignature(runner, plan, sharedRsaSignature());
}
