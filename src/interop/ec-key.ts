// What an application needs of an EC key and a provider does not: flags, methods, and the way to and from PKey.
// The providers run on the base class, so no method set here can reach their keys.
import { explicitSources, readGroup } from '../algorithms/ec/group-params.js';
import { EC_PARAMS } from '../algorithms/ec/params.js';
import { expectBytes, notAKey, wrongType } from '../common/arguments.js';
import { wipe } from '../common/bytes.js';
import { EvpError } from '../common/errors.js';
import { expectFunctions } from '../common/function-table.js';
import type { RandomSource } from '../common/random.js';
import { BUILT_IN_CURVES, EcGroup } from '../ec/built-in-curves.js';
import type { EcPoint } from '../ec/group.js';
import { type EcDupOptions, EcKey as BaseEcKey, type EcSignOptions } from '../ec/key.js';
import { EcdsaSignature } from '../ec/signature.js';
import type { SigningSetup } from '../ec/signing-setup.js';
import type { FetchOptions } from '../evp/options.js';
import { PKey } from '../evp/pkey.js';
import { Selection } from '../params/selection.js';
import { withDefaultProvider } from './default-context.js';

/** What `PKey.check` demands of the curve. */
export type GroupCheck = 'default' | 'named' | 'named-nist';

/** Replacements for a key's operations: `EC_KEY_METHOD`. Each one left out is built in. */
export interface EcKeyMethod {
  /** Must set the key's halves. If it sets the private one alone, the public one follows from it. */
  readonly generate?: (key: EcKey, random?: RandomSource) => void;
  readonly sign?: (key: EcKey, digest: Uint8Array, options?: EcSignOptions) => EcdsaSignature;
  readonly signSetup?: (key: EcKey, random?: RandomSource) => SigningSetup;
  readonly verify?: (key: EcKey, digest: Uint8Array, signature: EcdsaSignature) => boolean;
  readonly deriveSecret?: (key: EcKey, peer: EcPoint, options?: { cofactor?: boolean | undefined }) => Uint8Array;
}

const COFACTOR_FLAG = 0x1000;
const GROUP_CHECK_FLAGS: Record<GroupCheck, number> = { 'named-nist': 0x4000, named: 0x2000, default: 0 };
const KNOWN_FLAGS = COFACTOR_FLAG | GROUP_CHECK_FLAGS.named | GROUP_CHECK_FLAGS['named-nist'];

const base = BaseEcKey.prototype;

/** A group with a public key, a key pair, or neither yet: `EC_KEY`. A setter that throws changes nothing. */
export class EcKey extends BaseEcKey {
  /** The operations that a key has unless its `method` replaces them, for a method to call: `EC_KEY_OpenSSL`. */
  static readonly builtInMethod: Required<EcKeyMethod> = Object.freeze<Required<EcKeyMethod>>({
    generate: (key, random) => void base.generate.call(key, random),
    sign: (key, digest, options) => base.sign.call(key, digest, options),
    signSetup: (key, random) => base.signSetup.call(key, random),
    verify: (key, digest, signature) => base.verify.call(key, digest, signature),
    deriveSecret: (key, peer, options) => base.deriveSecret.call(key, peer, options),
  });

  /** The `group-check` of a `PKey` made from this key: `EC_FLAG_CHECK_NAMED_GROUP`. */
  groupCheck: GroupCheck = 'default';
  /** Whether a private key file holds the public key too: the opposite of `EC_PKEY_NO_PUBKEY`. */
  includePublic = true;
  #otherFlags = 0;
  #method: EcKeyMethod = EcKey.builtInMethod;

  /** A new key pair. */
  static generate(group: EcGroup | string, random?: RandomSource): EcKey {
    return new EcKey(group).generate(random);
  }

  /**
   * A copy of an EC key from any provider: `EVP_PKEY_get1_EC_KEY`. Throws `ERR_INVALID_KEY` for another type, and
   * `ERR_NOT_EXPORTABLE` if the private key may not leave; `Selection.publicKey` then gets the rest.
   */
  static fromPKey(source: PKey, selection: Selection = Selection.keypair): EcKey {
    if (!(source instanceof PKey)) throw notAKey('key', source, PKey);
    if (!source.isA('EC')) throw new EvpError('ERR_INVALID_KEY', `The key has type ${source.type}, not EC`);
    const values = EC_PARAMS.read(source.toData(selection));
    const { group, isExplicit } = readGroup(BUILT_IN_CURVES, values);
    const key = new EcKey(group);
    if (values.priv !== undefined) key.setPrivateKey(values.priv);
    if (values.pub) key.setPublicKey(values.pub);
    key.encoding = values.encoding ?? (isExplicit ? 'explicit' : 'named_curve');
    key.pointFormat = values['point-format'] ?? key.pointFormat;
    key.cofactorEcdh = values['use-cofactor-flag'] === 1;
    key.groupCheck = values['group-check'] ?? 'default';
    key.includePublic = values['include-public'] !== 0;
    return key;
  }

  /** A copy in a provider, with the settings but without the `method`: `EVP_PKEY_set1_EC_KEY`. */
  toPKey(options?: FetchOptions): PKey<'EC'> {
    this.assertLive();
    const { group, pointFormat } = this;
    const params = EC_PARAMS.write({
      ...(group.name ? { group: group.name } : explicitSources(group, pointFormat)),
      // A setting at its default is left out, since not every provider knows it.
      ...(this.encoding === 'explicit' && { encoding: 'explicit', seed: group.seed ?? new Uint8Array() }),
      ...(pointFormat !== 'uncompressed' && { 'point-format': pointFormat }),
      ...(this.cofactorEcdh && { 'use-cofactor-flag': 1 }),
      ...(this.groupCheck !== 'default' && { 'group-check': this.groupCheck }),
      ...(!this.includePublic && { 'include-public': 0 }),
      pub: this.publicKey?.toBytes(),
      priv: this.hasPrivateKey ? this.privateKey() : undefined,
    });
    return PKey.fromData('EC', params, withDefaultProvider(options));
  }

  /** `cofactorEcdh` and `groupCheck` as `EC_FLAG_*` bits: `EC_KEY_get_flags`. Other bits are kept, and do nothing. */
  get flags(): number {
    return this.#otherFlags | (this.cofactorEcdh ? COFACTOR_FLAG : 0) | GROUP_CHECK_FLAGS[this.groupCheck];
  }

  set flags(flags: number) {
    if (!Number.isInteger(flags)) throw wrongType('flags', 'a whole number', flags);
    const checks = Object.keys(GROUP_CHECK_FLAGS) as GroupCheck[];
    this.groupCheck = checks.find((check) => flags & GROUP_CHECK_FLAGS[check]) ?? 'default';
    this.cofactorEcdh = (flags & COFACTOR_FLAG) !== 0;
    this.#otherFlags = flags & ~KNOWN_FLAGS;
  }

  /** What does the key's operations: `EC_KEY_set_method`. A misspelt member throws `ERR_INVALID_ARGUMENT`. */
  get method(): EcKeyMethod {
    return this.#method;
  }

  set method(method: EcKeyMethod) {
    expectFunctions(method, Object.keys(EcKey.builtInMethod), 'method');
    this.#method = method;
  }

  /** @internal */
  protected override groupNamed(name: string): EcGroup {
    return EcGroup.fromName(name);
  }

  override generate(random?: RandomSource): this {
    const previous = this.publicKey;
    this.#operation('generate')(this, random);
    if (previous && this.hasPrivateKey && this.publicKey === previous) {
      // The method set the private half alone, and the old public half must not stay beside it.
      const scalar = this.privateKeyBytes();
      this.setPrivateKey(scalar);
      wipe(scalar);
    }
    return this;
  }

  override sign(digest: Uint8Array, options?: EcSignOptions): EcdsaSignature {
    const signature: unknown = this.#operation('sign')(this, expectBytes(digest, 'digest'), options);
    if (signature instanceof EcdsaSignature) return signature;
    throw wrongType("result of the method's sign", 'an EcdsaSignature', signature);
  }

  override signSetup(random?: RandomSource): SigningSetup {
    return this.#operation('signSetup')(this, random);
  }

  override verify(digest: Uint8Array, signature: EcdsaSignature): boolean {
    // A promise or a -1 would pass for a yes.
    const answer: unknown = this.#operation('verify')(this, expectBytes(digest, 'digest'), signature);
    if (typeof answer === 'boolean') return answer;
    throw wrongType("result of the method's verify", 'a boolean', answer);
  }

  override deriveSecret(peer: EcPoint, options?: { cofactor?: boolean | undefined }): Uint8Array {
    return expectBytes(this.#operation('deriveSecret')(this, peer, options), "result of the method's deriveSecret");
  }

  override dup(options?: EcDupOptions): EcKey {
    return new EcKey().copyFrom(this, options);
  }

  override copyFrom(source: BaseEcKey, options?: EcDupOptions): this {
    super.copyFrom(source, options);
    if (!(source instanceof EcKey)) return this;
    this.flags = source.flags;
    this.includePublic = source.includePublic;
    this.#method = source.#method;
    return this;
  }

  #operation<Name extends keyof EcKeyMethod>(name: Name): Required<EcKeyMethod>[Name] {
    this.assertLive();
    return (this.#method[name]?.bind(this.#method) ?? EcKey.builtInMethod[name]) as Required<EcKeyMethod>[Name];
  }
}
