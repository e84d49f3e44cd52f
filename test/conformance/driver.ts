// One driver for all of OpenSSL's stanza files, on any provider, through the public API.
import { expect, test } from '@jest/globals';
import { AsymCipher, EvpError, KeyExchange, KeyMgmt, LibContext, Mac, Param, PKey, Selection, Signature } from 'evpkit';
import base from 'evpkit/providers/base';
import defaultProvider from 'evpkit/providers/default';
import fips from 'evpkit/providers/fips';
import legacy from 'evpkit/providers/legacy';
import { describeWith, TEST_DATA } from '../support/outside.js';
import { hex, unhex } from '../support/values.js';
import { readStanzas } from './stanza-file.js';

const CONTEXTS = {
  default: () => new LibContext({ providers: [defaultProvider, legacy] }),
  fips: () => new LibContext({ providers: [fips, base], properties: 'fips=yes' }),
};

/** The names that controls had before parameters. */
const CONTROL_NAMES = {
  ecdh_cofactor_mode: 'ecdh-cofactor-mode',
  dh_pad: 'pad',
  dh_param: 'group',
  digestsize: 'size',
  rsa_padding_mode: 'pad-mode',
  rsa_pss_saltlen: 'saltlen',
  rsa_mgf1_md: 'mgf1-digest',
  rsa_oaep_md: 'digest',
  rsa_keygen_bits: 'bits',
  rsa_pss_keygen_md: 'digest',
  rsa_pss_keygen_mgf1_md: 'mgf1-digest',
};

const FIELD_NAMES = { KDFType: 'kdf-type', KDFOutlen: 'kdf-outlen', KDFDigest: 'kdf-digest', CEKAlg: 'cekalg' };

/** The results that are a wrong answer. Every other one that a file names is a refusal, at some step that we may not have. */
const WRONG_ANSWERS = ['VERIFY_ERROR', 'SIGNATURE_MISMATCH', 'KEYPAIR_MISMATCH', 'KEYPAIR_TYPE_MISMATCH'];

/** One run over one file. Each kind of stanza returns the name of a wrong answer, or nothing, or throws. */
export class Run {
  readonly #keys = new Map();

  constructor(readonly context) {}

  /** Keys are made when first used, so that a refusal counts against the case that needs the key. */
  define(name, make) {
    let key;
    const get = () => (key ??= make());
    this.#keys.set(name, get);
  }

  key(name) {
    if (!this.#keys.has(name)) throw new Error(`The key ${name} is not defined`);
    return this.#keys.get(name)();
  }

  params(stanza, descriptors, more = {}) {
    const controls = stanza.all('Ctrl').map((control) => /^([^:]*):(.*)$/.exec(control).slice(1));
    const fields = Object.entries(FIELD_NAMES).map(([field, name]) => [name, stanza.get(field)]);
    const texts = Object.fromEntries(
      [...Object.entries(more), ...fields, ...controls].filter(([, text]) => text !== undefined),
    );
    return Object.entries(texts).map(([name, text]) => Param.fromText(descriptors, CONTROL_NAMES[name] ?? name, text));
  }

  operationParams(stanza, key, Method, operation, more?) {
    const options = { context: this.context };
    const method = Method.fetch(KeyMgmt.fetch(key.type, options).operationName(operation), options);
    return this.params(stanza, method.settableParams(), more);
  }

  /** The key and parameters of a stanza that signs or verifies a message. */
  messageJob(stanza) {
    const key = this.key(stanza.get('Key'));
    const digest = stanza.subject === 'NULL' ? undefined : stanza.subject;
    const more = { digest, 'nonce-type': stanza.get('NonceType') === 'deterministic' ? '1' : undefined };
    return [key, this.operationParams(stanza, key, Signature, 'signature', more)];
  }
}

const sameAs = (stanza, name, actual, wrong) => (hex(actual) === hex(stanza.bytes(name)) ? undefined : wrong);
const verdict = (isValid) => (isValid ? undefined : 'VERIFY_ERROR');
const feed = (stream, stanza) =>
  stanza.all('Input').reduce((open, value) => open.update(stanza.bytes('Input', value)), stream);

function defineRaw(make) {
  return (stanza, run) => {
    const [name, type, digits] = stanza.subject.split(':');
    run.define(name, () => make(type, unhex(digits), { context: run.context }));
  };
}

const defineFromPem = (stanza, run) =>
  run.define(stanza.subject, () => PKey.decode(stanza.pem, { context: run.context }));

const DEFINITIONS = {
  PrivateKey: defineFromPem,
  PublicKey: defineFromPem,
  PrivateKeyRaw: defineRaw(PKey.fromRawPrivateKey),
  PublicKeyRaw: defineRaw(PKey.fromRawPublicKey),
};

const KINDS = {
  PrivPubKeyPair(stanza, run) {
    const [left, right] = stanza.subject.split(':').map((name) => run.key(name));
    if (left.type !== right.type) return left.equals(right) ? undefined : 'KEYPAIR_TYPE_MISMATCH';
    return left.has(Selection.keypair) && left.equals(right) ? undefined : 'KEYPAIR_MISMATCH';
  },
  KeyGen(stanza, run) {
    const options = { context: run.context };
    const key = PKey.generate(
      stanza.subject,
      run.params(stanza, KeyMgmt.fetch(stanza.subject, options).genSettableParams()),
      options,
    );
    run.define(stanza.get('KeyName'), () => key);
  },
  Derive(stanza, run) {
    const key = run.key(stanza.subject);
    const peer = run.key(stanza.get('PeerKey') ?? stanza.get('PeerKeyValidate') ?? stanza.subject);
    // evp_test validates a peer only where the stanza says so, and one EC peer lies outside its subgroup.
    const more = { 'validate-peer': key.isA('EC') && stanza.get('PeerKey') ? '0' : undefined };
    return sameAs(
      stanza,
      'SharedSecret',
      key.derive(peer, run.operationParams(stanza, key, KeyExchange, 'keyexch', more)),
      'SECRET_MISMATCH',
    );
  },
  Sign(stanza, run) {
    const key = run.key(stanza.subject);
    const signature = key.signDigest(stanza.bytes('Input'), run.operationParams(stanza, key, Signature, 'signature'));
    return sameAs(stanza, 'Output', signature, 'SIGNATURE_MISMATCH');
  },
  Verify(stanza, run) {
    const key = run.key(stanza.subject);
    return verdict(
      key.verifyDigest(
        stanza.bytes('Input'),
        stanza.bytes('Output'),
        run.operationParams(stanza, key, Signature, 'signature'),
      ),
    );
  },
  VerifyRecover(stanza, run) {
    const key = run.key(stanza.subject);
    const digest = key.verifyRecover(stanza.bytes('Input'), run.operationParams(stanza, key, Signature, 'signature'));
    return digest ? sameAs(stanza, 'Output', digest, 'DIGEST_MISMATCH') : 'KEYOP_ERROR';
  },
  Decrypt(stanza, run) {
    const key = run.key(stanza.subject);
    const plaintext = key.decrypt(stanza.bytes('Input'), run.operationParams(stanza, key, AsymCipher, 'asymCipher'));
    return sameAs(stanza, 'Output', plaintext, 'PLAINTEXT_MISMATCH');
  },
  DigestSign(stanza, run) {
    const [key, params] = run.messageJob(stanza);
    return sameAs(stanza, 'Output', feed(key.createSigner(params), stanza).sign(), 'SIGNATURE_MISMATCH');
  },
  DigestVerify(stanza, run) {
    const [key, params] = run.messageJob(stanza);
    return verdict(feed(key.createVerifier(params), stanza).verify(stanza.bytes('Output')));
  },
  OneShotDigestSign(stanza, run) {
    const [key, params] = run.messageJob(stanza);
    return sameAs(stanza, 'Output', key.sign(stanza.bytes('Input'), params), 'SIGNATURE_MISMATCH');
  },
  OneShotDigestVerify(stanza, run) {
    const [key, params] = run.messageJob(stanza);
    return verdict(key.verify(stanza.bytes('Input'), stanza.bytes('Output'), params));
  },
  MAC(stanza, run) {
    const [name, isByKey] = stanza.subject.split(' by ');
    const options = { context: run.context };
    const [secret, input, algorithm] = [stanza.bytes('Key'), stanza.bytes('Input'), stanza.get('Algorithm')];
    const [cipher, digest] = name === 'CMAC' ? [algorithm, undefined] : [undefined, algorithm];
    if (!isByKey) {
      const mac = Mac.fetch(name, options);
      return sameAs(
        stanza,
        'Output',
        mac.compute(secret, input, run.params(stanza, mac.settableParams(), { cipher, digest })),
        'MAC_MISMATCH',
      );
    }
    const key = PKey.fromData(name, { priv: secret, cipher }, options);
    return sameAs(
      stanza,
      'Output',
      key.sign(input, run.operationParams(stanza, key, Signature, 'signature', { digest })),
      'MAC_MISMATCH',
    );
  },
};

/** What a file's test says about it. */
export interface Expectation {
  /** How many cases pass, and how many are skipped for each reason. */
  passed: number;
  skipped?: Record<string, number>;
  /** The reason for leaving a stanza out, if there is one. */
  leaveOut?(stanza, provider): string | undefined | false;
  /** Further kinds of stanza, or other ways to run those above. */
  kinds?: Record<string, (stanza, run) => string | undefined>;
}

function judge(stanza, run, provider, { leaveOut, kinds }: Expectation) {
  const available = stanza.get('Availablein')?.split(' ');
  if (available && !available.includes(provider) && !(provider === 'default' && available.includes('legacy'))) {
    return { skipped: `only for the ${available.join(' or ')} provider` };
  }
  const reason = leaveOut?.(stanza, provider);
  if (reason) return { skipped: reason };

  const expected = stanza.get('Result');
  let actual;
  try {
    actual = { ...KINDS, ...kinds }[stanza.kind](stanza, run);
  } catch (error) {
    if (!(error instanceof EvpError)) return { failure: String(error) };
    // A name that we do not know, or a provider that crashed, is not the refusal that a case expects.
    const isRefusal = !['ERR_PROVIDER_FAILED', 'ERR_DECODE_FAILED'].includes(error.code);
    if (expected && isRefusal && !WRONG_ANSWERS.includes(expected)) return {};
    if (error.code === 'ERR_NOT_APPROVED') return { skipped: 'outside the FIPS policy' };
    // libcrypto has one result for a signature that is wrong and for a digest of the wrong length.
    if (expected === 'VERIFY_ERROR' && error.code === 'ERR_INVALID_PARAM') return {};
    return { failure: `${error.code}: ${error.message}` };
  }
  return actual === expected ? {} : { failure: `expected ${expected ?? 'success'}, got ${actual ?? 'success'}` };
}

export function runStanzaFile(file, provider, expectation: Expectation) {
  const run = new Run(CONTEXTS[provider]());
  const tally = { passed: 0, skipped: {}, failures: [] };
  for (const stanza of readStanzas(file)) {
    if (stanza.kind in DEFINITIONS) {
      DEFINITIONS[stanza.kind](stanza, run);
      continue;
    }
    const { skipped, failure } = judge(stanza, run, provider, expectation);
    if (skipped) tally.skipped[skipped] = (tally.skipped[skipped] ?? 0) + 1;
    else if (failure) tally.failures.push(`line ${stanza.lineNumber}: ${failure}`);
    else tally.passed++;
  }
  return tally;
}

/** Declares the tests of one file. The counts are exact, so no case can drop out unseen. */
export function describeStanzaFile(file, byProvider: { default?: Expectation; fips?: Expectation }) {
  describeWith([TEST_DATA], file, () => {
    test.each(Object.entries(byProvider))('on the %s provider', (provider, expectation) => {
      const { passed, skipped = {} } = expectation;
      expect(runStanzaFile(file, provider, expectation)).toEqual({ passed, skipped, failures: [] });
    });
  });
}
