import { ECDSA_PARAMS } from '../../algorithms/ec/ecdsa.js';
import { checkForm, toRecoverable } from '../../algorithms/ec/signature-format.js';
import type { SignatureUse } from '../../algorithms/shared/policy.js';
import { bitLength } from '../../common/bytes.js';
import type { Core, DigestMethod } from '../../core/dispatch/core.js';
import type { EcKey } from '../../ec/key.js';
import { decodePair, encodePair, pairFromP1363, type SignatureFormat } from '../../encoding/dss-signature.js';
import type { Param } from '../../params/param.js';
import type { DeclaredValues } from '../../params/table.js';
import type { BackedKey } from './backed-key.js';
import { cannot } from './decline.js';
import { ecKeyOf } from './ec.js';
import { halfFor, type SignatureForm, type SignatureJob } from './signatures.js';

/** SHA-1's. Platforms would sign with less. */
const SHORTEST_DIGEST = 20;

/** Nonces are random, and a mistake may show only for some of them. */
export const DSS_CHECKS = 4;

/** One DSA or ECDSA operation's settings, applied around a back end with random nonces and IEEE P1363 signatures. */
export class DssJob implements SignatureForm {
  readonly values: DeclaredValues<typeof ECDSA_PARAMS.declarations>;
  readonly #provider: string;
  readonly #order: bigint;
  /** Absent for DSA. */
  readonly #ecKey: EcKey | undefined;

  constructor(provider: string, use: SignatureUse, key: BackedKey<unknown>, order: bigint, params: readonly Param[]) {
    key.require(halfFor(use));
    this.values = ECDSA_PARAMS.read(params);
    this.#provider = provider;
    this.#order = order;
    this.#ecKey = key.type.name === 'EC' ? ecKeyOf(key.portable) : undefined;
    if (this.#ecKey) checkForm(this.#ecKey.group, this.values);
    if (use === 'sign' && this.values['nonce-type'] === 1) throw cannot(provider, 'make the nonces of RFC 6979');
  }

  digest(core: Core): DigestMethod {
    const method = core.fetch('digest', this.values.digest ?? 'SHA256', this.values.properties);
    if (method.size >= SHORTEST_DIGEST) return method;
    throw cannot(this.#provider, `use ${method.name}, which is too short for a signature. Use SHA-2 or SHA-3`);
  }

  /** The job of a platform that hashes the message itself. A recovery id is found, and verified, in the shared code. */
  onPlatform(core: Core): Omit<SignatureJob, 'scheme'> {
    const formDigest = this.formDigest(core);
    return { checks: DSS_CHECKS, form: this, formDigest, isPartial: formDigest !== undefined };
  }

  /** What to hash a message with for `fromRaw`, if that needs its digest. */
  formDigest(core: Core): DigestMethod | undefined {
    return this.values['signature-format'] === 'recoverable' ? this.digest(core) : undefined;
  }

  fromRaw(raw: Uint8Array, digest?: Uint8Array): Uint8Array {
    const { 'signature-format': format = 'der' } = this.values;
    const { r, s } = pairFromP1363(raw, this.#width);
    if (format === 'recoverable') return toRecoverable(this.#ecKey as EcKey, digest as Uint8Array, { r, s });
    return encodePair({ r, s: this.#allows(s) ? s : this.#order - s }, format, this.#width);
  }

  /** `format` is the back end's. */
  toRaw(signature: Uint8Array, format: SignatureFormat = 'ieee-p1363'): Uint8Array | undefined {
    const { 'signature-format': given = 'der' } = this.values;
    const pair = given !== 'recoverable' && decodePair(signature, given, this.#width);
    if (!pair) return undefined;
    const [{ r, s }, order] = [pair, this.#order];
    if (r < 1n || s < 1n || r >= order || s >= order || !this.#allows(s)) return undefined;
    // In ECDSA, s and -s verify alike, and some platforms take only the lower.
    if (this.#ecKey && s > order >> 1n) return encodePair({ r, s: order - s }, format, this.#width);
    return format === given ? signature : encodePair(pair, format, this.#width);
  }

  get #width(): number {
    return Math.ceil(bitLength(this.#order) / 8);
  }

  #allows(s: bigint): boolean {
    return !this.values['low-s'] || s <= this.#order >> 1n;
  }
}
