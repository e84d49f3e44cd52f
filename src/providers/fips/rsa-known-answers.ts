// The key was made for these tests and protects nothing. The answers are OpenSSL 3.0's, for "sample" with SHA-256.
import { hexToBytes } from '@noble/hashes/utils.js';
import { RsaKey } from '../../algorithms/rsa/key.js';
import { withCrtValues } from '../../algorithms/rsa/numbers.js';
import { decodeOaep, encodeOaep } from '../../algorithms/rsa/padding/oaep.js';
import { encodePkcs1Signature } from '../../algorithms/rsa/padding/pkcs1.js';
import type { KnownAnswerTest } from '../../algorithms/shared/self-test.js';
import { equalBytes } from '../../common/bytes.js';
import type { RandomSource } from '../../common/random.js';
import type { Core } from '../../core/dispatch/core.js';
import { modInverse } from '../../math/integers.js';
import { SAMPLE } from './self-test.js';

const P =
  'f1aa9156ce4e521e4d1d6d566bc697efaacf8b1c8a6bb42423ff29b0fbf8e023368131c870ee1ec4b5dfed9809e365136c5cad6f' +
  'fa5e09f37a3e4d91f1637e6b1197bc9826d7a38df9394e017702dbdc8626c74e96588b9524d3d8c556681043a833336f1c3448ae' +
  '17972578f2c9cfb0f5d460ecff06f25caeb59e320f0d3317';
const Q =
  'e58322aff7822c050d7ea14bcfef1abb442389004afcb368bbb1e902e9744ce7c1f7efe98bcb1b50f2fb7c6bd0b66e57b088993d' +
  '3e38e2fb0424780b447a4b8baa560d4e41b7f2eeafc267eed0fdfcd78d4f6756553d237b0977687a3d0454dc78f8b6a8db17c2e2' +
  'ce96ddc70aa3fea6681080c99677ac32f217bb52a4d7e32b';
const Q_INVERSE =
  'd4ab1cecbf2c778d4d4fbfb6226479781a231c47e076e2c9406b9479046219f1000bc99b46a52ab6e4d050003627c0c0187dff76' +
  'd108576292fabb46ef9fe43450b0074f2a3ccba83818d820f6a47f1a475d0599705609ab4e793e674e3b894076dab1f9da2e5fd9' +
  'fea42f33d5835eb59a7906ebcf96fd34602b7b8edad75bf9';
const SIGNATURE =
  'a617f8188da7c6c7f32b9b2915591558b6431fc0c506362f6611a9bf3ad6583c9f5930dd12eeba3beb48ac31d03de863f53a933b' +
  'abece8f95b9553ba5572b39dd4af3b81ac65dfd0d264f5486d7ff7b257c49147477d07fb03b9dc40ab8d1ecbf068527e070aa1f5' +
  '32c817cd8e77596f71149ea3f3669e56933de33b78180659591c31660705e504abde329db49cad8ad1d9c1926c024fbb310898d0' +
  '46c1b77d4694547ec8b0bd148f093389d0a71d234f2e6d7e4944ab6334610bb3ad41a45dc0a857f8471b265e07ca96fdcc5ad880' +
  '6bc156d7ab232f306d1e470516f3b7a5a3a54fcd88b2ec4be66c9aaaf02f25913e2bdd7fc15429cc0f81f258eed36608';
const OAEP_SEED = '5f2e0655be52d8cc5fe708112cf41f7a186a2030a4a4982e8a57d8742d11a3c5';
const CIPHERTEXT =
  '99073a846e304d97c6cfd8fb1877d2080c554de90e03eac3e9ccaa721db2052ee44798ea7f06ffe328a83c839b0e476d05bfcd39' +
  'd418d174dd0bdad8862a36f9a20408d40cbfa7514720ad59d2c63ff35c64ae6d006d875c14c6cc45607df9e1f101c85e29e98215' +
  'f98b693c82727398e941cc5cb4eaf8a1e4249801a09314afca658858c99bf6f07f9ed99ad64aee91384086b4b26e07f3db9909af' +
  '418c207567e40e50e6569b55517493c59fcc2947f2e0f94a0f10ccd7681bb61d1006f8e0134bc072ad50752c75435b7348224432' +
  '45911d394996ddc842e813c9587881e6c2da1047fb474a7038fa22744ab0efc61b9efdb77352493aa164edb98314b8a3';

/** The test key has nothing to hide, and a Cloudflare Worker has no random bytes while it starts. */
const fixedBlinding: RandomSource = (length) => Uint8Array.from({ length }, (_, index) => index + 1);

let testKey: RsaKey | undefined;

function makeKey(): RsaKey {
  const [p, q, coefficient] = [P, Q, Q_INVERSE].map((digits) => BigInt(`0x${digits}`));
  const e = 65_537n;
  const d = modInverse(e, (p - 1n) * (q - 1n));
  return new RsaKey({ n: p * q, e, d, factors: withCrtValues(d, [{ prime: p }, { prime: q, coefficient }]) });
}

/** The block that a PKCS#1 v1.5 signature of "sample" holds. Any key of 512 bits or more has room for it. */
export function sampleBlock(key: RsaKey, core: Core): Uint8Array {
  const method = core.fetch('digest', 'SHA256');
  return encodePkcs1Signature(key.byteLength, method, method.digest(SAMPLE)) as Uint8Array;
}

export const rsaKnownAnswerTests: readonly KnownAnswerTest[] = [
  {
    // The private operation ends with the public one, so this tests verifying too.
    name: 'RSA signature',
    expected: SIGNATURE,
    run(core) {
      const key = (testKey ??= makeKey());
      return key.privateOperation(sampleBlock(key, core), fixedBlinding);
    },
  },
  {
    name: 'RSA OAEP',
    expected: CIPHERTEXT,
    run(core) {
      const key = (testKey ??= makeKey());
      const method = core.fetch('digest', 'SHA256');
      const scheme = { method, maskMethod: method, label: new Uint8Array() };
      const ciphertext = key.publicOperation(encodeOaep(scheme, key.byteLength, SAMPLE, hexToBytes(OAEP_SEED)));
      const plaintext = decodeOaep(scheme, key.privateOperation(ciphertext, fixedBlinding));
      if (plaintext && equalBytes(plaintext, SAMPLE)) return ciphertext;
      throw core.enterErrorState('RSA decryption gave a wrong result');
    },
  },
];
