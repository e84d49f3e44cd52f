// provider-keyexch(7), provider-kem(7) and provider-asym_cipher(7).
import { equalBytes } from '../../common/bytes.js';
import { systemRandom } from '../../common/random.js';
import type { FetchOptions } from '../../evp/options.js';
import type { PKey } from '../../evp/pkey.js';
import { KeyPart } from '../../params/selection.js';
import { altered, demand, skip, synchronously, unlessRefused } from './audit.js';
import type { OperationUnderTest } from './operation.js';

export async function checkKeyExchange(test: OperationUnderTest): Promise<void> {
  const { ours, theirs } = test.bench;
  const { key, other, foreign } = test.sample;
  const derive = (own: PKey, peer: PKey, options: FetchOptions): Promise<Uint8Array> =>
    test.plainly(() => own.deriveAsync(peer, test.params, options));

  const secret = await test.check('give both sides one secret', async () => {
    if (!other || !key.has(KeyPart.privateKey)) skip('that takes two private keys');
    const result = await derive(key, other, ours);
    demand(equalBytes(result, await derive(other, key, other === foreign ? theirs : ours)), 'they differ');
    demand(!equalBytes(result, await derive(key, key, ours)), 'the secret does not depend on the peer');
    return result;
  });
  if (!secret || !other) return;
  await test.checkByName((options) => derive(key, other, options));
  await test.check('give the same secret in a sync call', () => {
    demand(
      equalBytes(
        secret,
        synchronously(() => key.derive(other, test.params, ours)),
      ),
      'it gave another',
    );
  });
  if (!foreign) return;
  await test.check('agree with the default provider', async () => {
    demand(equalBytes(await derive(key, foreign, ours), await derive(foreign, key, theirs)), 'the secrets differ');
  });
}

/** What encapsulation and encryption have in common: a secret is sealed with one half and opened with the other. */
interface Envelope {
  readonly functions: readonly [seal: string, open: string];
  seal(key: PKey, options: FetchOptions): Promise<{ ciphertext: Uint8Array; secret: Uint8Array }>;
  open(key: PKey, ciphertext: Uint8Array, options: FetchOptions): Promise<Uint8Array>;
  openSync(key: PKey, ciphertext: Uint8Array, options: FetchOptions): Uint8Array;
}

export function checkKem(test: OperationUnderTest): Promise<void> {
  const { params } = test;
  return checkEnvelope(test, {
    functions: ['encapsulate', 'decapsulate'],
    seal: (key, options) => key.encapsulateAsync(params, options),
    open: (key, ciphertext, options) => key.decapsulateAsync(ciphertext, params, options),
    openSync: (key, ciphertext, options) => key.decapsulate(ciphertext, params, options),
  });
}

export function checkAsymCipher(test: OperationUnderTest): Promise<void> {
  const { params } = test;
  return checkEnvelope(test, {
    functions: ['encrypt', 'decrypt'],
    async seal(key, options) {
      const secret = systemRandom(16);
      return { secret, ciphertext: await key.encryptAsync(secret, params, options) };
    },
    open: (key, ciphertext, options) => key.decryptAsync(ciphertext, params, options),
    openSync: (key, ciphertext, options) => key.decrypt(ciphertext, params, options),
  });
}

async function checkEnvelope(test: OperationUnderTest, { functions, seal, open, openSync }: Envelope): Promise<void> {
  const { ours, theirs } = test.bench;
  const { key, foreign } = test.sample;
  const [sealing, opening] = functions;
  const roundTrip = async (holder: PKey, from: FetchOptions, to: FetchOptions): ReturnType<Envelope['seal']> => {
    const sealed = await test.plainly(() => seal(holder, from));
    demand(equalBytes(sealed.secret, await open(holder, sealed.ciphertext, to)), 'another secret came out');
    return sealed;
  };

  if (foreign && test.offers(sealing)) {
    await test.check(`${sealing} for the default provider`, () => roundTrip(foreign, ours, theirs));
  }
  if (!test.offers(opening) || !key.has(KeyPart.privateKey)) return;
  const fromDefault = test.isKnown
    ? await test.check(`${opening} for the default provider`, () => roundTrip(key, theirs, ours))
    : undefined;
  const own = test.offers(sealing)
    ? await test.check(`${sealing} and ${opening} a fresh secret each time`, async () => {
        const [first, second] = [await roundTrip(key, ours, ours), await roundTrip(key, ours, ours)];
        demand(!equalBytes(first.secret, second.secret), 'two secrets were the same');
        return first;
      })
    : undefined;
  const sealed = own ?? fromDefault;
  if (!sealed) return;

  const { ciphertext, secret } = sealed;
  await test.checkByName((options) => open(key, ciphertext, options));
  await test.check(`${opening} alike in a sync call`, () => {
    demand(
      equalBytes(
        secret,
        synchronously(() => openSync(key, ciphertext, ours)),
      ),
      'another secret came out',
    );
  });
  await test.check('withhold the secret from a damaged ciphertext', async () => {
    for (const damaged of [altered(ciphertext), ciphertext.slice(0, -1), new Uint8Array()]) {
      const result = await unlessRefused(() => open(key, damaged, ours));
      demand(!result || !equalBytes(result, secret), 'it gave the secret');
    }
  });
}
