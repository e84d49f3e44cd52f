import { AsymCipher, Cipher, Digest, Kdf, Kem, KeyExchange, KeyMgmt, LibContext, Mac, Rand, Signature } from 'evpkit';
import defaultProvider from 'evpkit/providers/default';
import fips from 'evpkit/providers/fips';
import legacy from 'evpkit/providers/legacy';
import webcrypto from 'evpkit/providers/webcrypto';

const PROVIDERS = [defaultProvider, fips, webcrypto, legacy];

const METHODS = {
  signature: Signature,
  keymgmt: KeyMgmt,
  keyexch: KeyExchange,
  kem: Kem,
  asymCipher: AsymCipher,
  digest: Digest,
  mac: Mac,
  cipher: Cipher,
  kdf: Kdf,
  rand: Rand,
};

// Loading the FIPS provider runs its self-tests, so each context is kept.
const contexts = new Map();

function contextOf(names) {
  const id = names.join();
  if (!contexts.has(id)) {
    contexts.set(id, new LibContext({ providers: PROVIDERS.filter(({ name }) => names.includes(name)) }));
  }
  return contexts.get(id);
}

/** The algorithms that these providers have for an operation. */
export function algorithms(providers, operation) {
  return [...new Set(METHODS[operation].list({ context: contextOf(providers) }).map(({ name }) => name))];
}

/** The provider that the query picks, and why each wins or loses. */
export function explain(providers, operation, name, query) {
  const { chosen, candidates } = contextOf(providers).explain(operation, name, query);
  const reasons = providers.map((provider) => ({
    provider,
    reason: candidates.find((candidate) => candidate.provider === provider)?.reason ?? 'does not offer it',
  }));
  return { chosen, reasons };
}
