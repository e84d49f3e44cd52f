import { ECDSA_PARAMS } from '../../algorithms/ec/ecdsa.js';
import { EDDSA_PARAMS } from '../../algorithms/ecx/params.js';
import { ML_DSA_SIGNATURE_PARAMS } from '../../algorithms/ml-dsa/params.js';
import { keyOf, type RsaKeyData } from '../../algorithms/rsa/key-data.js';
import { longestSalt } from '../../algorithms/rsa/padding/pss.js';
import { readPadding, readPssSettings, RSA_SIGNATURE_PARAMS } from '../../algorithms/rsa/signature-params.js';
import { bitLength, copyBytes } from '../../common/bytes.js';
import { EvpError } from '../../common/errors.js';
import type { Core, DigestMethod } from '../../core/dispatch/core.js';
import { decodePair, encodePair } from '../../encoding/dss-signature.js';
import { findByKey } from '../../params/convert.js';
import { Param } from '../../params/param.js';
import { cannot } from '../backed/decline.js';
import { DssJob } from '../backed/dss.js';
import { verifyMessage } from '../backed/signatures.js';
import type { SignRequest } from './definition.js';
import { type Remote, type SignerKey, WrongAnswer } from './remote.js';

/** What the signer is given. */
export type How = 'signDigest' | 'signMessage';

/** What a key type adds to a request, and how it makes the caller's signature of the signer's. */
interface Plan extends Pick<SignRequest, 'padding' | 'saltLength'> {
  readonly digest: DigestMethod | undefined;
  /** Parameters that the signer is told, and that its signature is checked against, in place of the caller's. */
  readonly exactly?: SignRequest['params'];
  readonly convert?: (answer: Uint8Array, data: Uint8Array, how: How) => Uint8Array;
}

/** The parameters that the kit honours, so that the signer need not. */
const LOCAL = ['digest', 'properties', 'signature-format', 'low-s', 'nonce-type', 'key-check'];

const SHA1_SIZE = 20;
const MU_SIZE = 64;

/** A remote key with the parameters of one signature. */
export class RemoteSignature {
  /** There if the call or the key names one. */
  readonly digest: DigestMethod | undefined;
  readonly #key: SignerKey;
  readonly #remote: Remote;
  readonly #params: readonly Param[];

  constructor(key: SignerKey, remote: Remote, params: readonly Param[], core: Core, usualDigest?: string) {
    const [name = usualDigest, properties] = ['digest', 'properties'].map((each) => findByKey(params, each)?.value);
    this.#key = key;
    this.#remote = remote;
    if (typeof name === 'string' && name !== '')
      this.digest = remote.localCore(core).fetch('digest', name, properties as string | undefined);
    // The local provider has digests of its own, so the caller's query is not for it.
    const rest = params.filter((param) => param.key !== 'digest' && param.key !== 'properties');
    this.#params = name === undefined ? rest : [Param.utf8String('digest', this.digest?.name ?? ''), ...rest];
  }

  verify(how: How, data: Uint8Array, signature: Uint8Array, params = this.#params): boolean {
    const { publicOps } = this.#remote;
    const [table, { portable }] = [publicOps.table('signature', this.#key.type.name), this.#key];
    if (how === 'signDigest') return table.verify(portable, data, signature, params, publicOps.core);
    return verifyMessage(table, portable, data, signature, params, publicOps.core);
  }

  /** Refuses or declines all that must fail, and returns what signs. `length` is that of a ready digest. */
  prepare(how: How, length?: number): (data: Uint8Array, core: Core) => Promise<Uint8Array> {
    const [key, remote] = [this.#key, this.#remote];
    const { name, policy } = remote.service;
    if (!key.isSealed) throw new EvpError('ERR_INVALID_KEY', 'To sign takes a private key, and this copy has none');
    if (!remote.can(how)) {
      const signs = remote.can('signDigest') || remote.can('signMessage');
      throw cannot(name, signs ? 'sign a ready digest with this key, only a whole message' : 'sign with this key');
    }
    policy.approveSigning({
      type: key.type.name,
      key: key.portable,
      params: this.#params,
      digest: this.digest,
      readyLength: length,
    });
    // A dry run throws for bad parameters, before the signer is troubled.
    const messageSize = findByKey(this.#params, 'mu')?.value === 1 ? MU_SIZE : 0;
    const size = how === 'signDigest' ? (length ?? this.digest?.size ?? 0) : messageSize;
    this.verify(how, new Uint8Array(size), new Uint8Array());
    const plan = this.#plan(length);
    return (data, core) => this.#sign(how, plan, data, core);
  }

  async #sign(how: How, plan: Plan, data: Uint8Array, core: Core): Promise<Uint8Array> {
    const answer = await this.#remote.call(how, core, (key) => key[how](copyBytes(data), this.#request(plan, core)));
    const signature = plan.convert?.(answer, data, how) ?? answer;
    const exactly = plan.exactly ? RSA_SIGNATURE_PARAMS.write(plan.exactly) : [];
    if (this.verify(how, data, signature, [...exactly, ...this.#params])) return signature;
    const salt = plan.saltLength === undefined ? '' : `, or a salt of other than ${plan.saltLength} bytes`;
    throw new WrongAnswer(
      `the signer's signature does not verify under its public key. It used another key, digest or padding${salt}`,
    );
  }

  #request({ digest, padding, saltLength, exactly }: Plan, { signal }: Core): SignRequest {
    const given = this.#params.filter(({ key }) => !LOCAL.includes(key)).map(({ key, value }) => [key, value] as const);
    const params = { ...Object.fromEntries(given), ...exactly };
    return { signal, digest: digest?.name, padding, saltLength, params };
  }

  #plan(length: number | undefined): Plan {
    const { name } = this.#key.type;
    if (name.startsWith('ED')) return this.#planEddsa();
    if (name.startsWith('ML-DSA')) return this.#planMlDsa();
    const plan = name.startsWith('RSA') ? this.#planRsa(length) : this.#planDss(length);
    this.#remote.requireDigest('sign', plan.digest, this.#remote.key.digests);
    return plan;
  }

  #planEddsa(): Plan {
    const { instance, 'context-string': context } = EDDSA_PARAMS.read(this.#params);
    if (instance && instance.toUpperCase() !== this.#key.type.name)
      this.#remote.requireOption('instance', instance, true);
    if (context?.length) this.#remote.requireOption('context-string', 'a context', true);
    return { digest: undefined };
  }

  #planMlDsa(): Plan {
    const values = ML_DSA_SIGNATURE_PARAMS.read(this.#params);
    const { name } = this.#remote.service;
    // No check of the signature would show that these were passed over.
    if (values.deterministic === 1 || values['test-entropy'])
      throw cannot(name, 'honour "deterministic" or "test-entropy": a remote signer picks its own randomness');
    if (values['message-encoding'] === 0) throw cannot(name, 'sign an encoded message. Leave "message-encoding" out');
    if (values.mu === 1) this.#remote.requireOption('mu', 'a ready μ', true);
    if (values['context-string']?.length) this.#remote.requireOption('context-string', 'a context', true);
    return { digest: undefined };
  }

  #planDss(length: number | undefined): Plan {
    const { key, service, publicOps } = this.#remote;
    if (ECDSA_PARAMS.read(this.#params)['nonce-type'] === 1)
      throw cannot(
        service.name,
        'make the nonces of RFC 6979: a remote signer picks its own, so "nonce-type" must be 0',
      );
    const order = this.#keyParam(this.#key.type.name === 'EC' ? 'order' : 'q') as bigint;
    const job = new DssJob(service.name, 'sign', this.#key, order, this.#params);
    // The signature of a ready digest does not depend on what made it, so any of its length will do.
    const digest =
      this.digest ??
      key.digests?.map((name) => publicOps.core.fetch('digest', name)).find(({ size }) => size === length);
    const convert = (answer: Uint8Array, data: Uint8Array, how: How): Uint8Array => {
      const [format, width] = [key.signatureFormat ?? 'der', (bitLength(order) + 7) >> 3];
      const pair = decodePair(answer, format, width);
      if (pair && [pair.r, pair.s].every((half) => half >= 1n && half < order))
        return job.fromRaw(
          encodePair(pair, 'ieee-p1363', width),
          how === 'signDigest' ? data : job.formDigest(publicOps.core)?.digest(data),
        );
      throw new WrongAnswer(`the signer's answer is no ${format} signature for this key. Check its signatureFormat`);
    };
    return { digest, convert };
  }

  #planRsa(length: number | undefined): Plan {
    const [remote, data] = [this.#remote, this.#key.portable as RsaKeyData];
    const { key, service, publicOps } = remote;
    const values = RSA_SIGNATURE_PARAMS.read(this.#params);
    const padding = readPadding(data, values);
    if (key.paddings && !key.paddings.includes(padding))
      throw cannot(service.name, `sign with the padding "${padding}": this key takes only ${key.paddings.join(', ')}`);
    if (padding !== 'pss') return { digest: this.digest, padding };

    // PSS always has a digest. This is the one that the shared code assumes.
    const assumed = data.restrictions?.digest ?? (length === SHA1_SIZE ? 'SHA1' : 'SHA256');
    const digest = this.digest ?? publicOps.core.fetch('digest', assumed);
    const { saltLength, maskMethod, modulusBits } = readPssSettings(
      keyOf(data),
      data.restrictions,
      digest,
      values,
      publicOps.core,
    );
    if (saltLength > longestSalt(modulusBits, digest)) {
      throw new EvpError(
        'ERR_INVALID_PARAM',
        `A key of ${modulusBits} bits has no room for a digest of ${digest.size} bytes and a salt of ${saltLength}`,
      );
    }
    const isOtherMask = !maskMethod.isA(digest.name);
    if (isOtherMask) remote.requireOption('mgf1-digest', `${maskMethod.name} in MGF1 beside ${digest.name}`, true);
    if (saltLength !== digest.size) remote.requireOption('saltlen', `a salt of ${saltLength} bytes`, true);
    const mask = isOtherMask && values['mgf1-digest'] === undefined && { 'mgf1-digest': maskMethod.name };
    return { digest, padding, saltLength, exactly: { 'pad-mode': padding, saltlen: saltLength, ...mask } };
  }

  #keyParam(name: string): Param['value'] | undefined {
    return this.#key.type.manager.getParams(this.#key.portable, [name]).at(0)?.value;
  }
}
