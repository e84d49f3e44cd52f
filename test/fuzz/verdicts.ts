// What must hold whatever the input.
import assert from 'node:assert/strict';
import { EvpError, PKey, Selection } from 'evpkit';

/** Lets a refusal pass, and throws anything else. `ERR_PROVIDER_FAILED` is a crash that the core has wrapped. */
export function allowRefusal(error) {
  if (!(error instanceof EvpError)) throw error;
  if (error.code === 'ERR_PROVIDER_FAILED') throw error.cause ?? error;
  // eslint-disable-next-line no-control-regex
  assert.doesNotMatch(error.message, /[\0-\x09\x0b-\x1f]/, 'A message must not carry control characters to a terminal');
  return undefined;
}

/** What `action` returns, or `undefined` if it is refused. `inspect` sees the refusal. */
export function attempt(action, inspect?) {
  try {
    return action();
  } catch (error) {
    allowRefusal(error);
    inspect?.(error);
    return undefined;
  }
}

export function assertSameBytes(actual, expected, message) {
  assert.ok(Buffer.from(actual).equals(Buffer.from(expected)), message);
}

const MESSAGE = Buffer.from('sample');

/** As in OpenSSL, halves that do not belong together are left for `check` to find. PKCS#8 then keeps the private one. */
function losesPublicHalf(key) {
  if (key.type === 'EC' || key.type.startsWith('RSA') || !key.has(Selection.keypair)) return false;
  return !attempt(() => (key.check('pairwise'), true));
}

function assertRoundTrip(key) {
  const survives = (form) => {
    const again = PKey.decode(key.encode(form), { context: key.context, strict: true });
    assert.deepEqual(again.encode(form), key.encode(form), 'A key must be written alike after it is read back');
    // A JWK has no type for RSA-PSS, so such a key comes back as the RSA key of the same numbers.
    if (key.type === 'RSA-PSS' && form.format === 'jwk')
      return ['n', 'e'].every((name) => again.getBnParam(name) === key.getBnParam(name));
    return key.has(Selection.publicKey) ? again.equals(key) : again.parametersEqual(key);
  };
  const message = 'A key must equal itself after a round trip';
  assert.ok(losesPublicHalf(key) || survives({ format: 'pem' }), message);
  for (const form of [{ format: 'jwk' }, { format: 'pem', structure: 'traditional' }]) {
    if (attempt(() => key.encode(form))) assert.ok(survives(form), message);
  }
}

/** Every operation may refuse, but those of a key that passes its check must agree with each other. */
function use(key) {
  attempt(() => [key.bits, key.securityBits, key.maxSize, key.getParams(key.gettableParams().map(({ key }) => key))]);
  for (const selection of [Selection.keypair, Selection.publicKey, Selection.parameters])
    attempt(() => key.encode({ format: 'text', selection }));
  attempt(() => key.check(undefined, { quick: true }));
  const signature = attempt(() => key.sign(MESSAGE));
  const isVerified = attempt(() => key.verify(MESSAGE, signature ?? Buffer.from('3006020101020101', 'hex')));
  attempt(() => key.derive(key));
  const sealed = attempt(() => key.encapsulate());
  const secret = sealed && attempt(() => key.decapsulate(sealed.ciphertext));
  const plaintext = attempt(() => key.decrypt(key.encrypt(MESSAGE)));
  const agree =
    (!signature || isVerified) &&
    (!secret || Buffer.from(secret).equals(sealed.secret)) &&
    (!plaintext || MESSAGE.equals(plaintext));
  // The full check is slow, so it runs only where it has something to explain, and on curves, where it is not.
  if (agree && key.type !== 'EC') return;
  const isValid = attempt(() => (key.check(), true));
  assert.ok(agree || !isValid, 'The operations of a key that passes its check must agree');
}

export function assertFitRefusal({ code, message }) {
  assert.notEqual(code, 'ERR_INVALID_ARGUMENT', `A bad file is no mistake of the caller's: ${message}`);
  // A PEM label of up to 48 characters is quoted, and at greater length only the name of an unknown type or curve.
  if (code !== 'ERR_UNSUPPORTED_ALGORITHM') assert.doesNotMatch(message, /[a-z\d+/]{49}/i, 'An error shows the key');
}

/** Decodes `input`, which must be refused or give `expected` whole. Returns whether it was read. */
export function assertSameKey(input, expected, options?) {
  const key = attempt(() => PKey.decode(input, options), assertFitRefusal);
  if (key)
    assertSameBytes(key.encode({ format: 'der' }), expected.encode({ format: 'der' }), 'Damage gave another key');
  return key !== undefined;
}

const MOST_REMEMBERED = 50_000;
const exercised = new Set();

/** Decodes `input`, and puts the key through a round trip and every operation. Returns it, unless it was refused. */
export function tryKey(input, options?) {
  const key = attempt(() => PKey.decode(input, options), assertFitRefusal);
  if (!key) return undefined;
  // Most edits that a decoder survives leave the key as it was, and once is enough for that.
  const identity =
    key.type +
    key
      .toData()
      .map(({ value }) => value)
      .join(' ');
  if (exercised.has(identity)) return key;
  assertRoundTrip(key);
  use(key);
  if (exercised.size < MOST_REMEMBERED) exercised.add(identity);
  return key;
}
