// The API of release 0.1.0. It never changes.
/// <reference lib="esnext.disposable" />
import type { KeyObject } from 'node:crypto';
interface Abortable {
    readonly signal?: AbortSignal | undefined;
}
interface Algorithm_2<Dispatch> {
    readonly description?: string | undefined;
    readonly dispatch: Dispatch;
    readonly names: string;
    readonly properties?: string | undefined;
}
type Algorithms = {
    readonly [Op in Operation]?: readonly Algorithm_2<Dispatches[Op]>[];
};
type Answer = boolean | number;
type AsymCipher = Method<'asymCipher'>;
const AsymCipher: Fetcher<AsymCipher>;
interface AsymCipherDispatch<Key = unknown> extends TakesParams {
    decrypt?(key: Key, ciphertext: Uint8Array, params: readonly Param[], core: Core): Uint8Array;
    decryptAsync?(key: Key, ciphertext: Uint8Array, params: readonly Param[], core: Core): Promise<Uint8Array>;
    encrypt?(key: Key, plaintext: Uint8Array, params: readonly Param[], core: Core): Uint8Array;
    encryptAsync?(key: Key, plaintext: Uint8Array, params: readonly Param[], core: Core): Promise<Uint8Array>;
}
type Async<Options = FetchOptions> = Options & Abortable;
const BN_bin2bn: (s: Uint8Array<ArrayBufferLike>) => bigint;
const BN_bn2bin: (a: bigint) => Uint8Array<ArrayBufferLike>;
const BN_bn2binpad: (a: bigint, tolen: number) => Uint8Array<ArrayBufferLike>;
const BN_bn2hex: (a: bigint) => string;
const BN_clear_free: (a: bigint | null) => void;
const BN_free: (a: bigint | null) => void;
const BN_hex2bn: (str: string) => bigint;
const BN_num_bits: (a: bigint) => number;
const BN_num_bytes: (a: bigint) => number;
type Bytes = Uint8Array<ArrayBuffer>;
interface CandidateReport {
    readonly chosen: boolean;
    readonly name: string;
    readonly properties: string;
    readonly provider: string;
    readonly reason: string;
}
type CheckKind = 'parameters' | 'public' | 'private' | 'pairwise';
interface CheckOptions extends FetchOptions {
    readonly quick?: boolean | undefined;
}
function checkProvider(provider: Provider, options?: ConformanceOptions): Promise<ConformanceReport>;
type Cipher = FetchedCipher;
const Cipher: Fetcher<Cipher>;
interface CipherDispatch<State = unknown> extends TakesParams {
    decryptInit(key: Uint8Array, iv: Uint8Array, params: readonly Param[], core: Core): State;
    encryptInit(key: Uint8Array, iv: Uint8Array, params: readonly Param[], core: Core): State;
    final(state: State): Uint8Array;
    getParams(): readonly Param[];
    update(state: State, data: Uint8Array): Uint8Array;
}
interface CipherMethod extends MethodInfo {
    readonly blockSize: number;
    decrypt(key: Uint8Array, iv: Uint8Array, data: Uint8Array, params?: Params): Uint8Array;
    encrypt(key: Uint8Array, iv: Uint8Array, data: Uint8Array, params?: Params): Uint8Array;
    readonly ivLength: number;
    readonly keyLength: number;
}
function combineAlgorithms(...tables: readonly Algorithms[]): Algorithms;
interface ConfigOptions {
    readonly appName?: string | undefined;
    readonly context?: LibContext | undefined;
    readonly env?: Environment | undefined;
    readonly providerPath?: string | undefined;
}
class ConformanceError extends EvpError {
    constructor(report: ConformanceReport);
    readonly report: ConformanceReport;
}
interface ConformanceOptions {
    readonly config?: ProviderConfig | undefined;
    readonly keys?: readonly TestKey[] | undefined;
    readonly timeout?: number | undefined;
}
interface ConformanceReport {
    readonly breaches: readonly string[];
    readonly passed: readonly string[];
    readonly provider: string;
    readonly skipped: readonly string[];
}
type ConstGroup = EC_GROUP | EcGroup;
type ConstPoint = EC_POINT | EcPoint;
type ConstSignature = ECDSA_SIG | EcdsaSignature;
interface Core {
    enterErrorState(reason: string): EvpError;
    fetch<Op extends keyof Primitives>(operation: Op, name: string, properties?: string): Primitives[Op];
    reportSelfTest(event: Omit<SelfTestEvent, 'provider'>): void;
    readonly signal: AbortSignal | undefined;
}
interface CryptoKeyPurpose {
    readonly hash?: string | undefined;
    readonly name?: string | undefined;
}
interface CurveParameters {
    readonly a: bigint;
    readonly b: bigint;
    readonly cofactor?: bigint | undefined;
    readonly fieldType: FieldType;
    readonly generator: Uint8Array | {
        readonly x: bigint;
        readonly y: bigint;
    };
    readonly order: bigint;
    readonly p: bigint;
    readonly seed?: Uint8Array | undefined;
}
const d2i_AutoPrivateKey: (der: Uint8Array<ArrayBufferLike>) => PKey<string>;
const d2i_EC_PUBKEY: (der: Uint8Array<ArrayBufferLike>) => EcKey;
const d2i_ECDSA_SIG: (der: Uint8Array<ArrayBufferLike>) => ECDSA_SIG;
const d2i_ECPKParameters: (der: Uint8Array<ArrayBufferLike>) => EC_GROUP;
const d2i_ECPrivateKey: (der: Uint8Array<ArrayBufferLike>) => EcKey;
const d2i_PrivateKey: (type: number, der: Uint8Array<ArrayBufferLike>) => PKey<string>;
const d2i_PUBKEY: (der: Uint8Array<ArrayBufferLike>) => PKey<string>;
type DeclarationsOf<Type extends keyof KeyTypes, Op extends string> = KeyTypes[Type] extends Record<Op, ParamTable<infer Declarations>> ? Declarations : undefined;
type DeclaredValue<D extends ParamDeclaration> = D extends {
    readonly values: readonly (infer Value)[];
} ? Value : ParamValues[D['type']];
type DeclaredValues<D extends ParamDeclarations> = {
    -readonly [Key in keyof D]?: DeclaredValue<D[Key]>;
};
function declareParams<const D extends ParamDeclarations>(declarations: D): ParamTable<D>;
type DecodeInput = string | Uint8Array | object;
interface DecodeOptions extends FetchOptions, ProtectionOptions {
    readonly format?: string | undefined;
    readonly onRepair?: ((repair: Repair) => void) | undefined;
    readonly selection?: Selection_2 | undefined;
    readonly strict?: boolean | undefined;
}
type Decoder = Method<'decoder'>;
const Decoder: Fetcher<Decoder>;
interface DecoderDispatch {
    decode(source: EncodedSource, request: ReadRequest, core: Core): KeySource | undefined;
}
const _default: Provider<undefined>;
const _default_2: Provider<undefined>;
const _default_3: Provider<undefined>;
const _default_4: Provider<undefined>;
const _default_5: Provider<undefined>;
const _default_6: Provider<undefined>;
const defaultContext: LibContext;
function defineProvider<State = undefined>(definition: Provider<State>): Provider<State>;
type Digest = FetchedDigest;
const Digest: Fetcher<Digest>;
interface DigestDispatch<State = unknown> {
    digest?(data: Uint8Array): Uint8Array;
    dupctx?(state: State): State;
    final(state: State): Uint8Array;
    getParams(): readonly Param[];
    newctx(): State;
    update(state: State, data: Uint8Array): void;
}
interface DigestMethod extends MethodInfo {
    readonly blockSize: number;
    create(): DigestStream;
    digest(data: Uint8Array): Uint8Array;
    readonly size: number;
}
interface DigestStream extends HashStream {
    dup(): DigestStream;
}
interface Dispatches {
    asymCipher: AsymCipherDispatch;
    cipher: CipherDispatch;
    decoder: DecoderDispatch;
    digest: DigestDispatch;
    encoder: EncoderDispatch;
    kdf: KdfDispatch;
    kem: KemDispatch;
    keyexch: KeyExchangeDispatch;
    keymgmt: KeyMgmtDispatch;
    mac: MacDispatch;
    rand: RandDispatch;
    signature: SignatureDispatch;
    store: StoreDispatch;
}
const EC_curve_nid2nist: (nid: number) => string | null;
const EC_curve_nist2nid: (name: string) => number;
const EC_FLAG_CHECK_NAMED_GROUP = 8192;
const EC_FLAG_CHECK_NAMED_GROUP_NIST = 16384;
const EC_FLAG_COFACTOR_ECDH = 4096;
const EC_FLAG_FIPS_CHECKED = 0;
const EC_FLAG_NON_FIPS_ALLOW = 0;
const EC_get_builtin_curves: () => {
    nid: number;
    comment: string;
}[];
class EC_GROUP extends Handle<GroupContent> {
    get value(): EcGroup;
}
const EC_GROUP_check: (group: ConstGroup) => boolean;
const EC_GROUP_check_named_curve: (group: ConstGroup, nist_only: number | boolean) => number;
const EC_GROUP_cmp: (a: ConstGroup, b: ConstGroup) => 0 | 1;
const EC_GROUP_copy: (dst: EC_GROUP, src: ConstGroup) => 1;
const EC_GROUP_dup: (src: ConstGroup) => EC_GROUP;
const EC_GROUP_free: (group: EC_GROUP | null) => void;
const EC_GROUP_get0_cofactor: (group: ConstGroup) => bigint;
const EC_GROUP_get0_generator: (group: ConstGroup) => EC_POINT | null;
const EC_GROUP_get0_order: (group: ConstGroup) => bigint;
const EC_GROUP_get0_seed: (group: ConstGroup) => Uint8Array<ArrayBufferLike> | null;
const EC_GROUP_get_asn1_flag: (group: ConstGroup) => number;
const EC_GROUP_get_cofactor: (group: ConstGroup) => bigint;
const EC_GROUP_get_curve: (group: ConstGroup) => {
    p: bigint;
    a: bigint;
    b: bigint;
};
const EC_GROUP_get_curve_name: (group: ConstGroup) => number;
const EC_GROUP_get_degree: (group: ConstGroup) => number;
const EC_GROUP_get_field_type: (group: ConstGroup) => number;
const EC_GROUP_get_order: (group: ConstGroup) => bigint;
const EC_GROUP_get_point_conversion_form: (group: ConstGroup) => number;
const EC_GROUP_method_of: (group: ConstGroup) => EC_METHOD;
const EC_GROUP_new_by_curve_name: (nid: number) => EC_GROUP;
const EC_GROUP_new_curve_GF2m: (p: bigint, a: bigint, b: bigint) => EC_GROUP;
const EC_GROUP_new_curve_GFp: (p: bigint, a: bigint, b: bigint) => EC_GROUP;
const EC_GROUP_order_bits: (group: ConstGroup) => number;
const EC_GROUP_precompute_mult: (group: ConstGroup) => 1;
const EC_GROUP_set_asn1_flag: (group: EC_GROUP, flag: number) => void;
const EC_GROUP_set_generator: (group: EC_GROUP, generator: ConstPoint, order: bigint, cofactor: bigint | null) => 1;
const EC_GROUP_set_point_conversion_form: (group: EC_GROUP, form: number) => void;
const EC_GROUP_set_seed: (group: EC_GROUP, seed: Uint8Array<ArrayBufferLike> | null) => 1;
const EC_KEY_check_key: (key: EcKey) => boolean;
const EC_KEY_clear_flags: (key: EcKey, flags: number) => void;
const EC_KEY_copy: (dst: EcKey, src: EcKey) => EcKey;
const EC_KEY_dup: (src: EcKey) => EcKey;
const EC_KEY_free: (key: EcKey | null) => void;
const EC_KEY_generate_key: (key: EcKey) => 1;
const EC_KEY_get0_group: (key: EcKey) => EC_GROUP | null;
const EC_KEY_get0_private_key: (key: EcKey) => bigint | null;
const EC_KEY_get0_public_key: (key: EcKey) => EC_POINT | null;
const EC_KEY_get_conv_form: (key: EcKey) => number;
const EC_KEY_get_default_method: () => EC_KEY_METHOD;
const EC_KEY_get_enc_flags: (key: EcKey) => number;
const EC_KEY_get_flags: (key: EcKey) => number;
const EC_KEY_get_method: (key: EcKey) => EC_KEY_METHOD;
const EC_KEY_key2buf: (key: EcKey, form: number) => Uint8Array<ArrayBufferLike>;
interface EC_KEY_METHOD {
    compute_key?: ((pub_key: ConstPoint, ecdh: EcKey) => Uint8Array) | null;
    keygen?: ((key: EcKey) => unknown) | null;
    sign?: ((type: number, dgst: Uint8Array, kinv: bigint | null, r: bigint | null, eckey: EcKey) => Uint8Array) | null;
    sign_setup?: ((eckey: EcKey) => {
        kinv: bigint;
        rp: bigint;
    }) | null;
    sign_sig?: ((dgst: Uint8Array, kinv: bigint | null, r: bigint | null, eckey: EcKey) => ConstSignature) | null;
    verify?: ((type: number, dgst: Uint8Array, sig: Uint8Array, eckey: EcKey) => Answer) | null;
    verify_sig?: ((dgst: Uint8Array, sig: ConstSignature, eckey: EcKey) => Answer) | null;
}
const EC_KEY_METHOD_free: (meth: EC_KEY_METHOD | null) => void;
const EC_KEY_METHOD_get_compute_key: (meth: EC_KEY_METHOD) => Member<"compute_key">;
const EC_KEY_METHOD_get_keygen: (meth: EC_KEY_METHOD) => Member<"keygen">;
const EC_KEY_METHOD_get_sign: (meth: EC_KEY_METHOD) => Members<"sign" | "sign_setup" | "sign_sig">;
const EC_KEY_METHOD_get_verify: (meth: EC_KEY_METHOD) => Members<"verify" | "verify_sig">;
const EC_KEY_METHOD_new: (meth: EC_KEY_METHOD | null) => EC_KEY_METHOD;
const EC_KEY_METHOD_set_compute_key: (meth: EC_KEY_METHOD, compute_key: Member<"compute_key">) => void;
const EC_KEY_METHOD_set_keygen: (meth: EC_KEY_METHOD, keygen: Member<"keygen">) => void;
const EC_KEY_METHOD_set_sign: (meth: EC_KEY_METHOD, sign: Member<"sign">, sign_setup: Member<"sign_setup">, sign_sig: Member<"sign_sig">) => void;
const EC_KEY_METHOD_set_verify: (meth: EC_KEY_METHOD, verify: Member<"verify">, verify_sig: Member<"verify_sig">) => void;
const EC_KEY_new: () => EcKey;
const EC_KEY_new_by_curve_name: (nid: number) => EcKey;
const EC_KEY_oct2key: (key: EcKey, buf: Uint8Array<ArrayBufferLike>) => 1;
const EC_KEY_oct2priv: (key: EcKey, buf: Uint8Array<ArrayBufferLike>) => 1;
const EC_KEY_OpenSSL: () => WholeMethod;
const EC_KEY_precompute_mult: (key: EcKey) => 1;
const EC_KEY_priv2buf: (key: EcKey) => Uint8Array<ArrayBufferLike>;
const EC_KEY_priv2oct: (key: EcKey) => Uint8Array<ArrayBufferLike>;
const EC_KEY_set_asn1_flag: (key: EcKey, asn1_flag: number) => void;
const EC_KEY_set_conv_form: (key: EcKey, cform: number) => void;
const EC_KEY_set_default_method: (meth: EC_KEY_METHOD | null) => void;
const EC_KEY_set_enc_flags: (key: EcKey, flags: number) => void;
const EC_KEY_set_flags: (key: EcKey, flags: number) => void;
const EC_KEY_set_group: (key: EcKey, group: ConstGroup) => 1;
const EC_KEY_set_method: (key: EcKey, meth: EC_KEY_METHOD) => 1;
const EC_KEY_set_private_key: (key: EcKey, prv: bigint) => 1;
const EC_KEY_set_public_key: (key: EcKey, pub: ConstPoint) => 1;
const EC_KEY_set_public_key_affine_coordinates: (key: EcKey, x: bigint, y: bigint) => 1;
const EC_KEY_up_ref: (key: EcKey) => 1;
interface EC_METHOD {
    readonly field_type: number;
}
const EC_PKEY_NO_PUBKEY = 2;
class EC_POINT extends Handle<{
    readonly point: EcPoint;
}> {
    get value(): EcPoint;
}
const EC_POINT_add: PointFunction<[a: ConstPoint, b: ConstPoint]>;
const EC_POINT_bn2point: (group: ConstGroup, bn: bigint, p?: EC_POINT | null | undefined) => EC_POINT;
const EC_POINT_clear_free: (point: EC_POINT | null) => void;
const EC_POINT_cmp: (group: ConstGroup, a: ConstPoint, b: ConstPoint) => 0 | 1;
const EC_POINT_copy: (dst: EC_POINT, src: ConstPoint) => 1;
const EC_POINT_dbl: PointFunction<[a: ConstPoint]>;
const EC_POINT_dup: (src: ConstPoint, group: ConstGroup) => EC_POINT;
const EC_POINT_free: (point: EC_POINT | null) => void;
const EC_POINT_get_affine_coordinates: (group: ConstGroup, p: ConstPoint) => {
    x: bigint;
    y: bigint;
};
const EC_POINT_get_affine_coordinates_GF2m: (group: ConstGroup, p: ConstPoint) => {
    x: bigint;
    y: bigint;
};
const EC_POINT_get_affine_coordinates_GFp: (group: ConstGroup, p: ConstPoint) => {
    x: bigint;
    y: bigint;
};
const EC_POINT_get_Jprojective_coordinates_GFp: (group: ConstGroup, p: ConstPoint) => {
    x: bigint;
    y: bigint;
    z: bigint;
};
const EC_POINT_hex2point: (group: ConstGroup, hex: string, p?: EC_POINT | null | undefined) => EC_POINT;
const EC_POINT_invert: (group: ConstGroup, a: EC_POINT) => 1;
const EC_POINT_is_at_infinity: (group: ConstGroup, p: ConstPoint) => boolean;
const EC_POINT_is_on_curve: (group: ConstGroup, point: ConstPoint) => boolean;
const EC_POINT_make_affine: (group: ConstGroup, point: ConstPoint) => 1;
const EC_POINT_method_of: (point: ConstPoint) => EC_METHOD;
const EC_POINT_mul: PointFunction<[n: bigint | null, q: ConstPoint | null, m: bigint | null]>;
const EC_POINT_new: (group: ConstGroup) => EC_POINT;
const EC_POINT_oct2point: PointFunction<[buf: Uint8Array<ArrayBufferLike>]>;
const EC_POINT_point2bn: (group: ConstGroup, p: ConstPoint, form: number) => bigint;
const EC_POINT_point2buf: (group: ConstGroup, p: ConstPoint, form: number) => Uint8Array<ArrayBufferLike>;
const EC_POINT_point2hex: (group: ConstGroup, p: ConstPoint, form: number) => string;
const EC_POINT_point2oct: (group: ConstGroup, p: ConstPoint, form: number) => Uint8Array<ArrayBufferLike>;
const EC_POINT_set_affine_coordinates: (group: ConstGroup, p: EC_POINT, x: bigint, y: bigint) => 1;
const EC_POINT_set_affine_coordinates_GF2m: (group: ConstGroup, p: EC_POINT, x: bigint, y: bigint) => 1;
const EC_POINT_set_affine_coordinates_GFp: (group: ConstGroup, p: EC_POINT, x: bigint, y: bigint) => 1;
const EC_POINT_set_compressed_coordinates: (group: ConstGroup, p: EC_POINT, x: bigint, y_bit: number | boolean) => 1;
const EC_POINT_set_compressed_coordinates_GF2m: (group: ConstGroup, p: EC_POINT, x: bigint, y_bit: number | boolean) => 1;
const EC_POINT_set_compressed_coordinates_GFp: (group: ConstGroup, p: EC_POINT, x: bigint, y_bit: number | boolean) => 1;
const EC_POINT_set_Jprojective_coordinates_GFp: (group: ConstGroup, p: EC_POINT, x: bigint, y: bigint, z: bigint) => 1;
const EC_POINT_set_to_infinity: (group: ConstGroup, p: EC_POINT) => 1;
const EC_POINTs_make_affine: (group: ConstGroup, points: readonly ConstPoint[]) => 1;
interface EcDeriveOptions {
    readonly cofactor?: boolean | undefined;
    readonly validatePeer?: boolean | undefined;
}
const ECDH_compute_key: (pub_key: ConstPoint, ecdh: EcKey, KDF?: ((secret: Uint8Array) => Uint8Array) | null | undefined) => Uint8Array<ArrayBufferLike>;
const ECDSA_do_sign: (dgst: Uint8Array, eckey: EcKey) => ECDSA_SIG;
const ECDSA_do_sign_ex: (dgst: Uint8Array<ArrayBufferLike>, kinv: bigint | null, rp: bigint | null, eckey: EcKey) => ECDSA_SIG;
const ECDSA_do_verify: (dgst: Uint8Array<ArrayBufferLike>, sig: ConstSignature, eckey: EcKey) => boolean;
const ECDSA_get_default_method: () => EC_KEY_METHOD;
const ECDSA_METHOD_free: (meth: EC_KEY_METHOD | null) => void;
const ECDSA_METHOD_new: (meth: EC_KEY_METHOD | null) => EC_KEY_METHOD;
const ECDSA_METHOD_set_sign: (meth: EC_KEY_METHOD, sign_sig: Member<"sign_sig">) => void;
const ECDSA_METHOD_set_sign_setup: (meth: EC_KEY_METHOD, sign_setup: Member<"sign_setup">) => void;
const ECDSA_METHOD_set_verify: (meth: EC_KEY_METHOD, verify_sig: Member<"verify_sig">) => void;
const ECDSA_OpenSSL: () => WholeMethod;
const ECDSA_set_default_method: (meth: EC_KEY_METHOD | null) => void;
const ECDSA_set_method: (key: EcKey, meth: EC_KEY_METHOD) => 1;
class ECDSA_SIG extends Handle<{
    readonly signature: EcdsaSignature | undefined;
}> {
    get value(): EcdsaSignature;
}
const ECDSA_SIG_free: (sig: ECDSA_SIG | null) => void;
const ECDSA_SIG_get0: (sig: ConstSignature) => {
    r: bigint | null;
    s: bigint | null;
};
const ECDSA_SIG_get0_r: (sig: ConstSignature) => bigint | null;
const ECDSA_SIG_get0_s: (sig: ConstSignature) => bigint | null;
const ECDSA_SIG_new: () => ECDSA_SIG;
const ECDSA_SIG_set0: (sig: ECDSA_SIG, r: bigint, s: bigint) => 1;
const ECDSA_sign: (type: number, dgst: Uint8Array, eckey: EcKey) => Uint8Array;
const ECDSA_sign_ex: (type: number, dgst: Uint8Array<ArrayBufferLike>, kinv: bigint | null, rp: bigint | null, eckey: EcKey) => Uint8Array<ArrayBufferLike>;
const ECDSA_sign_setup: (eckey: EcKey) => {
    kinv: bigint;
    rp: bigint;
};
const ECDSA_size: (eckey: EcKey) => number;
const ECDSA_verify: (type: number, dgst: Uint8Array<ArrayBufferLike>, sig: Uint8Array<ArrayBufferLike>, eckey: EcKey) => boolean;
class EcdsaSignature {
    constructor(r: bigint, s: bigint);
    static fromDer(bytes: Uint8Array): EcdsaSignature;
    static fromP1363(group: EcGroup, bytes: Uint8Array): EcdsaSignature;
    hasLowS(group: EcGroup): boolean;
    static maxSize(group: EcGroup): number;
    readonly r: bigint;
    readonly s: bigint;
    toDer(): Uint8Array;
    toP1363(group: EcGroup): Uint8Array;
    withLowS(group: EcGroup): EcdsaSignature;
}
interface EcDupOptions {
    readonly group?: EcGroup | undefined;
    readonly privateKey?: boolean | undefined;
    readonly publicKey?: boolean | undefined;
}
class EcGroup {
    get a(): bigint;
    get b(): bigint;
    check(): void;
    get cofactor(): bigint | undefined;
    get degree(): number;
    equals(other: EcGroup): boolean;
    get fieldType(): FieldType;
    static fromDer(bytes: Uint8Array): EcGroup;
    static fromName(name: string): EcGroup;
    static fromParameters(parameters: CurveParameters): EcGroup;
    get generator(): EcPoint;
    get name(): string | undefined;
    static names(): string[];
    get nistName(): string | undefined;
    get oid(): string | undefined;
    get order(): bigint;
    get orderBits(): number;
    get p(): bigint;
    precompute(): void;
    get securityBits(): number;
    get seed(): Uint8Array | undefined;
    toDer(options?: {
        encoding?: GroupEncoding | undefined;
        pointFormat?: PointFormat | undefined;
    }): Uint8Array;
    toString(): string;
    withSeed(seed: Uint8Array | undefined): EcGroup;
}
class EcKey extends EcKey_2 {
    static readonly builtInMethod: Required<EcKeyMethod>;
    copyFrom(source: EcKey_2, options?: EcDupOptions): this;
    deriveSecret(peer: EcPoint, options?: {
        cofactor?: boolean | undefined;
    }): Uint8Array;
    dup(options?: EcDupOptions): EcKey;
    get flags(): number;
    set flags(flags: number);
    static fromPKey(source: PKey, selection?: Selection_2): EcKey;
    static generate(group: EcGroup | string, random?: RandomSource): EcKey;
    generate(random?: RandomSource): this;
    groupCheck: GroupCheck;
    includePublic: boolean;
    get method(): EcKeyMethod;
    set method(method: EcKeyMethod);
    sign(digest: Uint8Array, options?: EcSignOptions): EcdsaSignature;
    signSetup(random?: RandomSource): SigningSetup;
    toPKey(options?: FetchOptions): PKey<'EC'>;
    verify(digest: Uint8Array, signature: EcdsaSignature): boolean;
}
class EcKey_2 {
    [Symbol.dispose](): void;
    constructor(group?: EcGroup | string);
    check(): void;
    cofactorEcdh: boolean;
    copyFrom(source: EcKey_2, options?: EcDupOptions): this;
    deriveSecret(peer: EcPoint, options?: EcDeriveOptions): Uint8Array;
    dup(options?: EcDupOptions): EcKey_2;
    encoding: GroupEncoding;
    free(): void;
    static generate(group: EcGroup | string, random?: RandomSource): EcKey_2;
    generate(random?: RandomSource): this;
    get group(): EcGroup;
    get hasGroup(): boolean;
    get hasPrivateKey(): boolean;
    get hasPublicKey(): boolean;
    hasSamePrivateKey(other: EcKey_2): boolean;
    pointFormat: PointFormat;
    privateKey(): bigint;
    privateKeyBytes(): Uint8Array;
    get publicKey(): EcPoint | undefined;
    publicKeyBytes(format?: PointFormat): Uint8Array;
    setGroup(value: EcGroup | string): this;
    setPrivateKey(value: bigint | Uint8Array, options?: {
        keepPublicKey?: boolean | undefined;
    }): this;
    setPublicCoordinates(x: bigint, y: bigint): this;
    setPublicKey(value: EcPoint | Uint8Array): this;
    sign(digest: Uint8Array, options?: EcSignOptions): EcdsaSignature;
    signSetup(random?: RandomSource): SigningSetup;
    verify(digest: Uint8Array, signature: EcdsaSignature): boolean;
}
interface EcKeyMethod {
    readonly deriveSecret?: (key: EcKey, peer: EcPoint, options?: {
        cofactor?: boolean | undefined;
    }) => Uint8Array;
    readonly generate?: (key: EcKey, random?: RandomSource) => void;
    readonly sign?: (key: EcKey, digest: Uint8Array, options?: EcSignOptions) => EcdsaSignature;
    readonly signSetup?: (key: EcKey, random?: RandomSource) => SigningSetup;
    readonly verify?: (key: EcKey, digest: Uint8Array, signature: EcdsaSignature) => boolean;
}
class EcPoint {
    add(other: EcPoint): EcPoint;
    double(): EcPoint;
    equals(other: EcPoint): boolean;
    static fromAffine(group: EcGroup, x: bigint, y: bigint): EcPoint;
    static fromBigInt(group: EcGroup, value: bigint): EcPoint;
    static fromBytes(group: EcGroup, bytes: Uint8Array): EcPoint;
    static fromCompressed(group: EcGroup, x: bigint, yBit: 0 | 1): EcPoint;
    static fromHex(group: EcGroup, hex: string): EcPoint;
    static fromJacobian(group: EcGroup, x: bigint, y: bigint, z: bigint): EcPoint;
    get group(): EcGroup;
    static infinity(group: EcGroup): EcPoint;
    get isInfinity(): boolean;
    get isInSubgroup(): boolean;
    multiply(scalar: bigint | Uint8Array): EcPoint;
    negate(): EcPoint;
    subtract(other: EcPoint): EcPoint;
    toAffine(): {
        x: bigint;
        y: bigint;
    };
    toBigInt(format?: PointFormat): bigint;
    toBytes(format?: PointFormat): Uint8Array;
    toHex(format?: PointFormat): string;
    toJacobian(): {
        x: bigint;
        y: bigint;
        z: bigint;
    };
}
interface EcSignOptions {
    readonly deterministic?: Hmac | undefined;
    readonly random?: RandomSource | undefined;
    readonly setup?: SigningSetup | undefined;
}
interface Encapsulation {
    ciphertext: Uint8Array;
    secret: Uint8Array;
}
interface EncodedSource {
    readonly data: Uint8Array | object;
    readonly input?: string | undefined;
    readonly label?: string | undefined;
}
interface EncodeOptions<Format extends keyof Encodings = keyof Encodings> extends FetchOptions, ProtectionOptions {
    readonly cipher?: string | undefined;
    readonly format: Format;
    readonly params?: Params | undefined;
    readonly selection?: Selection_2 | undefined;
    readonly structure?: string | undefined;
}
type Encoder = Method<'encoder'>;
const Encoder: Fetcher<Encoder>;
interface EncoderDispatch {
    doesSelection(selection: Selection_2): boolean;
    encode(params: readonly Param[], request: WriteRequest, core: Core): string | Uint8Array | object;
}
interface Encodings {
    der: Bytes;
    jwk: Record<string, string>;
    pem: string;
    text: string;
}
type Environment = Readonly<Record<string, string | undefined>>;
const ERR_clear_error: () => void;
const ERR_error_string: (e: number) => string;
const ERR_get_error: () => number;
const ERR_peek_error: () => number;
const ERR_peek_last_error: () => number;
const ERR_print_errors: () => string;
const ERR_reason_error_string: (e: number) => string | null;
type ErrorCode = 'ERR_ABORTED' | 'ERR_ASYNC_ONLY' | 'ERR_BAD_PASSPHRASE' | 'ERR_DECODE_FAILED' | 'ERR_DECRYPT_FAILED' | 'ERR_INVALID_ARGUMENT' | 'ERR_INVALID_CONFIG' | 'ERR_INVALID_KEY' | 'ERR_INVALID_PARAM' | 'ERR_INVALID_PROVIDER' | 'ERR_INVALID_QUERY' | 'ERR_INVALID_STATE' | 'ERR_INVALID_URI' | 'ERR_IO' | 'ERR_KEY_FREED' | 'ERR_LIMIT_EXCEEDED' | 'ERR_MISSING_PARAM' | 'ERR_NOT_APPROVED' | 'ERR_NOT_EXPORTABLE' | 'ERR_NOT_FOUND' | 'ERR_PARAM_TYPE' | 'ERR_PASSPHRASE_REQUIRED' | 'ERR_PROVIDER_FAILED' | 'ERR_SELF_TEST_FAILED' | 'ERR_UNKNOWN_PARAM' | 'ERR_UNSUPPORTED_ALGORITHM';
const EVP_aes_128_cbc: () => Cipher;
const EVP_aes_256_cbc: () => Cipher;
const EVP_CIPHER_fetch: (ctx: LibContext | null, algorithm: string, properties: string | null) => FetchedCipher;
const EVP_CIPHER_free: (method: FetchedCipher | null) => void;
const EVP_Digest: (data: Uint8Array<ArrayBufferLike>, type: FetchedDigest) => Uint8Array<ArrayBufferLike>;
const EVP_DigestFinal_ex: (ctx: EVP_MD_CTX) => Uint8Array<ArrayBufferLike>;
const EVP_DigestInit_ex: (ctx: EVP_MD_CTX, type: FetchedDigest) => 1;
const EVP_DigestSign: (ctx: EVP_MD_CTX, tbs: Uint8Array<ArrayBufferLike>) => Uint8Array<ArrayBufferLike>;
const EVP_DigestSignFinal: (ctx: EVP_MD_CTX) => Uint8Array<ArrayBufferLike>;
const EVP_DigestSignInit: (ctx: EVP_MD_CTX, type: Digest | null, pkey: PKey) => EVP_PKEY_CTX;
const EVP_DigestSignInit_ex: SignatureInit;
const EVP_DigestSignUpdate: (ctx: EVP_MD_CTX, d: Uint8Array<ArrayBufferLike>) => 1;
const EVP_DigestUpdate: (ctx: EVP_MD_CTX, d: Uint8Array<ArrayBufferLike>) => 1;
const EVP_DigestVerify: (ctx: EVP_MD_CTX, sigret: Uint8Array<ArrayBufferLike>, tbs: Uint8Array<ArrayBufferLike>) => boolean;
const EVP_DigestVerifyFinal: (ctx: EVP_MD_CTX, sig: Uint8Array<ArrayBufferLike>) => boolean;
const EVP_DigestVerifyInit: (ctx: EVP_MD_CTX, type: Digest | null, pkey: PKey) => EVP_PKEY_CTX;
const EVP_DigestVerifyInit_ex: SignatureInit;
const EVP_DigestVerifyUpdate: (ctx: EVP_MD_CTX, d: Uint8Array<ArrayBufferLike>) => 1;
const EVP_EC_gen: (curve: string) => PKey<string>;
const EVP_KEYMGMT_do_all_provided: <Arg>(libctx: LibContext | null, fn: (keymgmt: KeyMgmt, arg: Arg) => void, arg: Arg) => void;
const EVP_KEYMGMT_fetch: (ctx: LibContext | null, algorithm: string, properties: string | null) => FetchedKeyMgmt;
const EVP_KEYMGMT_free: (method: FetchedKeyMgmt | null) => void;
const EVP_KEYMGMT_gen_settable_params: (keymgmt: KeyMgmt) => OSSL_PARAM_DESCRIPTOR[];
const EVP_KEYMGMT_get0_description: (keymgmt: FetchedKeyMgmt) => string | null;
const EVP_KEYMGMT_get0_name: (keymgmt: FetchedKeyMgmt) => string;
const EVP_KEYMGMT_get0_provider: (keymgmt: FetchedKeyMgmt) => ProviderHandle;
const EVP_KEYMGMT_gettable_params: (keymgmt: KeyMgmt) => OSSL_PARAM_DESCRIPTOR[];
const EVP_KEYMGMT_is_a: (keymgmt: FetchedKeyMgmt, name: string) => boolean;
const EVP_KEYMGMT_names_do_all: <Data>(keymgmt: FetchedKeyMgmt, fn: (name: string, data: Data) => void, data: Data) => 1;
const EVP_KEYMGMT_settable_params: (keymgmt: KeyMgmt) => OSSL_PARAM_DESCRIPTOR[];
const EVP_KEYMGMT_up_ref: (keymgmt: FetchedKeyMgmt) => 1;
class EVP_MD_CTX extends Handle<{
    readonly work: Work | undefined;
}> {
}
const EVP_MD_CTX_free: (ctx: EVP_MD_CTX | null) => void;
const EVP_MD_CTX_new: () => EVP_MD_CTX;
const EVP_MD_CTX_reset: (ctx: EVP_MD_CTX) => 1;
const EVP_MD_fetch: (ctx: LibContext | null, algorithm: string, properties: string | null) => FetchedDigest;
const EVP_MD_free: (method: FetchedDigest | null) => void;
const EVP_MD_get0_name: (md: FetchedDigest) => string;
const EVP_MD_get_size: (md: FetchedDigest) => number;
const EVP_PKEY_assign_EC_KEY: (pkey: PKey<string>, key: EcKey) => 1;
const EVP_PKEY_auth_decapsulate_init: (ctx: EVP_PKEY_CTX, authpub: PKey<string>, params: ParamList) => 1;
const EVP_PKEY_auth_encapsulate_init: (ctx: EVP_PKEY_CTX, authpriv: PKey<string>, params: ParamList) => 1;
const EVP_PKEY_check: (ctx: EVP_PKEY_CTX) => boolean;
const EVP_PKEY_CMAC = 894;
const EVP_PKEY_copy_parameters: (to: PKey<string>, from: PKey<string>) => 1;
class EVP_PKEY_CTX extends Handle<PKeyContent> {
}
const EVP_PKEY_CTX_free: (ctx: EVP_PKEY_CTX | null) => void;
const EVP_PKEY_CTX_get_params: (ctx: EVP_PKEY_CTX, params: ParamList) => OSSL_PARAM[];
const EVP_PKEY_CTX_new: (pkey: PKey) => EVP_PKEY_CTX;
const EVP_PKEY_CTX_new_from_name: (libctx: LibContext | null, name: string, propquery: string | null) => EVP_PKEY_CTX;
const EVP_PKEY_CTX_new_from_pkey: (libctx: LibContext | null, pkey: PKey<string>, propquery: string | null) => EVP_PKEY_CTX;
const EVP_PKEY_CTX_new_id: (id: number) => EVP_PKEY_CTX;
const EVP_PKEY_CTX_set_ec_param_enc: (ctx: EVP_PKEY_CTX, value: number) => 1;
const EVP_PKEY_CTX_set_ec_paramgen_curve_nid: (ctx: EVP_PKEY_CTX, value: number) => 1;
const EVP_PKEY_CTX_set_ecdh_cofactor_mode: (ctx: EVP_PKEY_CTX, value: number) => 1;
const EVP_PKEY_CTX_set_group_name: (ctx: EVP_PKEY_CTX, value: string) => 1;
const EVP_PKEY_CTX_set_kem_op: (ctx: EVP_PKEY_CTX, value: string) => 1;
const EVP_PKEY_CTX_set_params: (ctx: EVP_PKEY_CTX, params: ParamList) => 1;
const EVP_PKEY_CTX_set_rsa_keygen_bits: (ctx: EVP_PKEY_CTX, value: number) => 1;
const EVP_PKEY_CTX_set_rsa_padding: (ctx: EVP_PKEY_CTX, value: number) => 1;
const EVP_PKEY_CTX_set_signature_md: (ctx: EVP_PKEY_CTX, value: FetchedDigest) => 1;
const EVP_PKEY_CTX_settable_params: (ctx: EVP_PKEY_CTX) => OSSL_PARAM_DESCRIPTOR[];
const EVP_PKEY_decapsulate: (ctx: EVP_PKEY_CTX, wrapped: Uint8Array<ArrayBufferLike>) => Uint8Array<ArrayBufferLike>;
const EVP_PKEY_decapsulate_init: (ctx: EVP_PKEY_CTX, params?: ParamList) => 1;
const EVP_PKEY_decrypt: (ctx: EVP_PKEY_CTX, input: Uint8Array<ArrayBufferLike>) => Uint8Array<ArrayBufferLike>;
const EVP_PKEY_decrypt_init: (ctx: EVP_PKEY_CTX, params?: ParamList) => 1;
const EVP_PKEY_derive: (ctx: EVP_PKEY_CTX) => Uint8Array<ArrayBufferLike>;
const EVP_PKEY_derive_init: (ctx: EVP_PKEY_CTX, params?: ParamList) => 1;
const EVP_PKEY_derive_init_ex: (ctx: EVP_PKEY_CTX, params?: ParamList) => 1;
const EVP_PKEY_derive_set_peer: (ctx: EVP_PKEY_CTX, peer: PKey<string>) => 1;
const EVP_PKEY_DH = 28;
const EVP_PKEY_DHX = 920;
const EVP_PKEY_DSA = 116;
const EVP_PKEY_dup: (key: PKey<string>) => PKey<string>;
const EVP_PKEY_EC = 408;
const EVP_PKEY_ED25519 = 1087;
const EVP_PKEY_ED448 = 1088;
const EVP_PKEY_encapsulate: (ctx: EVP_PKEY_CTX) => Encapsulation & {
    wrappedkey: Uint8Array;
    genkey: Uint8Array;
};
const EVP_PKEY_encapsulate_init: (ctx: EVP_PKEY_CTX, params?: ParamList) => 1;
const EVP_PKEY_encrypt: (ctx: EVP_PKEY_CTX, input: Uint8Array<ArrayBufferLike>) => Uint8Array<ArrayBufferLike>;
const EVP_PKEY_encrypt_init: (ctx: EVP_PKEY_CTX, params?: ParamList) => 1;
const EVP_PKEY_eq: (a: PKey<string>, b: PKey<string>) => boolean;
const EVP_PKEY_export: <Arg>(pkey: PKey<string>, selection: number, export_cb: (params: OSSL_PARAM[], arg: Arg) => unknown, export_cbarg: Arg) => 1;
const EVP_PKEY_free: (key: PKey<string> | null) => void;
const EVP_PKEY_fromdata: (ctx: EVP_PKEY_CTX, selection: number, params: ParamList) => PKey<string>;
const EVP_PKEY_fromdata_init: (ctx: EVP_PKEY_CTX) => 1;
const EVP_PKEY_fromdata_settable: (ctx: EVP_PKEY_CTX, selection: number) => OSSL_PARAM_DESCRIPTOR[];
const EVP_PKEY_generate: (ctx: EVP_PKEY_CTX) => PKey<string>;
const EVP_PKEY_get0_provider: (pkey: PKey) => ProviderHandle | null;
const EVP_PKEY_get0_type_name: (pkey: PKey) => string | null;
const EVP_PKEY_get1_EC_KEY: (pkey: PKey<string>) => EcKey;
const EVP_PKEY_get1_encoded_public_key: (pkey: PKey<string>) => Uint8Array<ArrayBufferLike>;
const EVP_PKEY_get1_tls_encodedpoint: (pkey: PKey<string>) => Uint8Array<ArrayBufferLike>;
const EVP_PKEY_get_base_id: (pkey: PKey) => number;
const EVP_PKEY_get_bits: (pkey: PKey) => number;
const EVP_PKEY_get_bn_param: (pkey: PKey<string>, key_name: string) => bigint;
const EVP_PKEY_get_group_name: (pkey: PKey) => string;
const EVP_PKEY_get_id: (pkey: PKey) => number;
const EVP_PKEY_get_int_param: (pkey: PKey<string>, key_name: string) => number;
const EVP_PKEY_get_octet_string_param: (pkey: PKey<string>, key_name: string) => Uint8Array<ArrayBufferLike>;
const EVP_PKEY_get_params: (pkey: PKey<string>, params: ParamList) => OSSL_PARAM[];
const EVP_PKEY_get_raw_private_key: (pkey: PKey<string>) => Uint8Array<ArrayBufferLike>;
const EVP_PKEY_get_raw_public_key: (pkey: PKey<string>) => Uint8Array<ArrayBufferLike>;
const EVP_PKEY_get_security_bits: (pkey: PKey) => number;
const EVP_PKEY_get_size: (pkey: PKey) => number;
const EVP_PKEY_get_size_t_param: (pkey: PKey<string>, key_name: string) => number;
const EVP_PKEY_get_utf8_string_param: (pkey: PKey<string>, key_name: string) => string;
const EVP_PKEY_gettable_params: (pkey: PKey<string>) => OSSL_PARAM_DESCRIPTOR[];
const EVP_PKEY_HMAC = 855;
const EVP_PKEY_is_a: (pkey: PKey<string>, name: string) => boolean;
const EVP_PKEY_KEY_PARAMETERS = 132;
const EVP_PKEY_keygen: (ctx: EVP_PKEY_CTX) => PKey<string>;
const EVP_PKEY_keygen_init: (ctx: EVP_PKEY_CTX) => 1;
const EVP_PKEY_KEYPAIR = 135;
const EVP_PKEY_missing_parameters: (pkey: PKey) => boolean;
const EVP_PKEY_new: () => PKey;
const EVP_PKEY_new_CMAC_key: (priv: Uint8Array<ArrayBufferLike>, cipher: FetchedCipher) => PKey<string>;
const EVP_PKEY_new_mac_key: (type: number, key: Uint8Array<ArrayBufferLike>) => PKey<string>;
const EVP_PKEY_new_raw_private_key: (type: number, key: Uint8Array<ArrayBufferLike>) => PKey<string>;
const EVP_PKEY_new_raw_private_key_ex: (libctx: LibContext | null, keytype: string, propq: string | null, key: Uint8Array<ArrayBufferLike>) => PKey<string>;
const EVP_PKEY_new_raw_public_key: (type: number, key: Uint8Array<ArrayBufferLike>) => PKey<string>;
const EVP_PKEY_new_raw_public_key_ex: (libctx: LibContext | null, keytype: string, propq: string | null, key: Uint8Array<ArrayBufferLike>) => PKey<string>;
const EVP_PKEY_NONE = 0;
const EVP_PKEY_pairwise_check: (ctx: EVP_PKEY_CTX) => boolean;
const EVP_PKEY_param_check: (ctx: EVP_PKEY_CTX) => boolean;
const EVP_PKEY_param_check_quick: (ctx: EVP_PKEY_CTX) => boolean;
const EVP_PKEY_parameters_eq: (a: PKey<string>, b: PKey<string>) => boolean;
const EVP_PKEY_paramgen: (ctx: EVP_PKEY_CTX) => PKey<string>;
const EVP_PKEY_paramgen_init: (ctx: EVP_PKEY_CTX) => 1;
const EVP_PKEY_POLY1305 = 1061;
const EVP_PKEY_print_params: (pkey: PKey, indent?: number, pctx?: null) => string;
const EVP_PKEY_print_private: (pkey: PKey, indent?: number, pctx?: null) => string;
const EVP_PKEY_print_public: (pkey: PKey, indent?: number, pctx?: null) => string;
const EVP_PKEY_private_check: (ctx: EVP_PKEY_CTX) => boolean;
const EVP_PKEY_PRIVATE_KEY = 133;
const EVP_PKEY_public_check: (ctx: EVP_PKEY_CTX) => boolean;
const EVP_PKEY_public_check_quick: (ctx: EVP_PKEY_CTX) => boolean;
const EVP_PKEY_PUBLIC_KEY = 134;
const EVP_PKEY_Q_keygen: (libctx: LibContext | null, propq: string | null, type: string, setting?: string | number | undefined) => PKey<string>;
const EVP_PKEY_RSA = 6;
const EVP_PKEY_RSA_PSS = 912;
const EVP_PKEY_set1_EC_KEY: (pkey: PKey<string>, key: EcKey) => 1;
const EVP_PKEY_set1_encoded_public_key: (pkey: PKey<string>, pub: Uint8Array<ArrayBufferLike>) => 1;
const EVP_PKEY_set1_tls_encodedpoint: (pkey: PKey<string>, pub: Uint8Array<ArrayBufferLike>) => 1;
const EVP_PKEY_set_int_param: (pkey: PKey<string>, key_name: string, value: number) => 1;
const EVP_PKEY_set_octet_string_param: (pkey: PKey<string>, key_name: string, buf: Uint8Array<ArrayBufferLike>) => 1;
const EVP_PKEY_set_params: (pkey: PKey<string>, params: ParamList) => 1;
const EVP_PKEY_set_utf8_string_param: (pkey: PKey<string>, key_name: string, str: string) => 1;
const EVP_PKEY_settable_params: (pkey: PKey<string>) => OSSL_PARAM_DESCRIPTOR[];
const EVP_PKEY_sign: (ctx: EVP_PKEY_CTX, tbs: Uint8Array<ArrayBufferLike>) => Uint8Array<ArrayBufferLike>;
const EVP_PKEY_sign_init: (ctx: EVP_PKEY_CTX, params?: ParamList) => 1;
const EVP_PKEY_sign_init_ex: (ctx: EVP_PKEY_CTX, params?: ParamList) => 1;
const EVP_PKEY_SIPHASH = 1062;
const EVP_PKEY_todata: (pkey: PKey<string>, selection: number) => OSSL_PARAM[];
const EVP_PKEY_up_ref: (key: PKey<string>) => 1;
const EVP_PKEY_verify: (ctx: EVP_PKEY_CTX, sig: Uint8Array<ArrayBufferLike>, tbs: Uint8Array<ArrayBufferLike>) => boolean;
const EVP_PKEY_verify_init: (ctx: EVP_PKEY_CTX, params?: ParamList) => 1;
const EVP_PKEY_verify_init_ex: (ctx: EVP_PKEY_CTX, params?: ParamList) => 1;
const EVP_PKEY_X25519 = 1034;
const EVP_PKEY_X448 = 1035;
const EVP_set_default_properties: (libctx: LibContext | null, propq: string | null) => 1;
const EVP_sha1: () => Digest;
const EVP_sha224: () => Digest;
const EVP_sha256: () => Digest;
const EVP_sha384: () => Digest;
const EVP_sha512: () => Digest;
class EvpError extends Error {
    static [Symbol.hasInstance](value: unknown): boolean;
    constructor(code: ErrorCode, message: string, options?: {
        cause?: unknown;
    });
    readonly code: ErrorCode;
}
declare namespace evpkit {
    export {
        ErrorCode,
        EvpError,
        DigestStream,
        HashStream,
        MethodInfo,
        ProviderHandle,
        SelfTestEvent,
        Passphrase,
        Repair,
        Encapsulation,
        KeyOperation,
        Progress,
        Operation,
        LibContext,
        LibContextOptions,
        Provider,
        ProviderConfig,
        CandidateReport,
        Explanation,
        CheckKind,
        CheckOptions,
        DecodeInput,
        DecodeOptions,
        EncodeOptions,
        Encodings,
        KeyParams,
        KeyTypes,
        AsymCipher,
        Cipher,
        Decoder,
        Digest,
        Encoder,
        Fetcher,
        Kdf,
        Kem,
        KeyExchange,
        KeyMgmt,
        Mac,
        Rand,
        Signature,
        Store,
        Abortable,
        defaultContext,
        FetchOptions,
        FromDataOptions,
        GenerateOptions,
        KemOptions,
        PKey,
        ProtectionOptions,
        Signer,
        Verifier,
        Param,
        Selection_2 as Selection,
        ParamDescriptor,
        ParamRecord,
        Params,
        ParamType
    }
}
declare namespace evpkit_config {
    export {
        Environment,
        ConfigOptions,
        loadConfig,
        ResolveOptions,
        resolveProvider
    }
}
declare namespace evpkit_ec {
    export {
        RandomSource,
        FieldType,
        CurveParameters,
        EcGroup,
        EcPoint,
        GroupEncoding,
        EcDeriveOptions,
        EcDupOptions,
        EcSignOptions,
        PointFormat,
        EcdsaSignature,
        SetupValues,
        SigningSetup,
        Hmac,
        EcKey,
        EcKeyMethod,
        GroupCheck
    }
}
declare namespace evpkit_openssl {
    export {
        EcKey as EC_KEY,
        Cipher as EVP_CIPHER,
        KeyMgmt as EVP_KEYMGMT,
        Digest as EVP_MD,
        PKey as EVP_PKEY,
        LibContext as OSSL_LIB_CTX,
        ProviderHandle as OSSL_PROVIDER,
        OSSL_ALGORITHM,
        OSSL_provider_init_fn,
        OSSL_DISPATCH,
        OSSL_DISPATCH_END,
        Answer,
        ConstGroup,
        ConstPoint,
        ConstSignature,
        EC_GROUP,
        EC_POINT,
        ECDSA_SIG,
        EC_KEY_get_default_method,
        EC_KEY_get_method,
        EC_KEY_METHOD,
        EC_KEY_METHOD as ECDSA_METHOD,
        EC_KEY_OpenSSL,
        EC_KEY_set_default_method,
        EC_KEY_set_method,
        ECDSA_get_default_method,
        ECDSA_OpenSSL,
        ECDSA_set_default_method,
        ECDSA_set_method,
        WholeMethod,
        EC_KEY_check_key,
        EC_KEY_clear_flags,
        EC_KEY_copy,
        EC_KEY_dup,
        EC_KEY_free,
        EC_KEY_generate_key,
        EC_KEY_get0_group,
        EC_KEY_get0_private_key,
        EC_KEY_get0_public_key,
        EC_KEY_get_conv_form,
        EC_KEY_get_enc_flags,
        EC_KEY_get_flags,
        EC_KEY_key2buf,
        EC_KEY_new,
        EC_KEY_new_by_curve_name,
        EC_KEY_oct2key,
        EC_KEY_oct2priv,
        EC_KEY_precompute_mult,
        EC_KEY_priv2buf,
        EC_KEY_priv2oct,
        EC_KEY_set_asn1_flag,
        EC_KEY_set_conv_form,
        EC_KEY_set_enc_flags,
        EC_KEY_set_flags,
        EC_KEY_set_group,
        EC_KEY_set_private_key,
        EC_KEY_set_public_key,
        EC_KEY_set_public_key_affine_coordinates,
        EC_KEY_up_ref,
        ECDH_compute_key,
        i2o_ECPublicKey,
        o2i_ECPublicKey,
        ERR_clear_error,
        ERR_error_string,
        ERR_get_error,
        ERR_peek_error,
        ERR_peek_last_error,
        ERR_print_errors,
        ERR_reason_error_string,
        EVP_set_default_properties,
        OSSL_LIB_CTX_free,
        OSSL_LIB_CTX_new,
        OSSL_PROVIDER_add_builtin,
        OSSL_PROVIDER_available,
        OSSL_PROVIDER_do_all,
        OSSL_PROVIDER_get0_name,
        OSSL_PROVIDER_load,
        OSSL_PROVIDER_self_test,
        OSSL_PROVIDER_unload,
        EVP_DigestFinal_ex,
        EVP_DigestInit_ex,
        EVP_DigestSign,
        EVP_DigestSignFinal,
        EVP_DigestSignInit,
        EVP_DigestSignInit_ex,
        EVP_DigestSignUpdate,
        EVP_DigestUpdate,
        EVP_DigestVerify,
        EVP_DigestVerifyFinal,
        EVP_DigestVerifyInit,
        EVP_DigestVerifyInit_ex,
        EVP_DigestVerifyUpdate,
        EVP_MD_CTX,
        EVP_MD_CTX_free,
        EVP_MD_CTX_new,
        EVP_MD_CTX_reset,
        SignatureInit,
        EVP_aes_128_cbc,
        EVP_aes_256_cbc,
        EVP_CIPHER_fetch,
        EVP_CIPHER_free,
        EVP_Digest,
        EVP_KEYMGMT_do_all_provided,
        EVP_KEYMGMT_fetch,
        EVP_KEYMGMT_free,
        EVP_KEYMGMT_gen_settable_params,
        EVP_KEYMGMT_get0_description,
        EVP_KEYMGMT_get0_name,
        EVP_KEYMGMT_get0_provider,
        EVP_KEYMGMT_gettable_params,
        EVP_KEYMGMT_is_a,
        EVP_KEYMGMT_names_do_all,
        EVP_KEYMGMT_settable_params,
        EVP_KEYMGMT_up_ref,
        EVP_MD_fetch,
        EVP_MD_free,
        EVP_MD_get0_name,
        EVP_MD_get_size,
        EVP_sha1,
        EVP_sha224,
        EVP_sha256,
        EVP_sha384,
        EVP_sha512,
        EC_curve_nid2nist,
        EC_curve_nist2nid,
        EC_get_builtin_curves,
        OBJ_nid2sn,
        OBJ_sn2nid,
        OBJ_txt2nid,
        OSSL_PARAM,
        OSSL_PARAM_DESCRIPTOR,
        ParamFields,
        ParamList,
        OSSL_PARAM_allocate_from_text,
        OSSL_PARAM_BLD,
        OSSL_PARAM_BLD_free,
        OSSL_PARAM_BLD_new,
        OSSL_PARAM_BLD_push_BN,
        OSSL_PARAM_BLD_push_int,
        OSSL_PARAM_BLD_push_octet_string,
        OSSL_PARAM_BLD_push_size_t,
        OSSL_PARAM_BLD_push_utf8_string,
        OSSL_PARAM_BLD_to_param,
        OSSL_PARAM_BN,
        OSSL_PARAM_construct_BN,
        OSSL_PARAM_construct_end,
        OSSL_PARAM_construct_int,
        OSSL_PARAM_construct_octet_string,
        OSSL_PARAM_construct_size_t,
        OSSL_PARAM_construct_uint,
        OSSL_PARAM_construct_ulong,
        OSSL_PARAM_construct_utf8_string,
        OSSL_PARAM_END,
        OSSL_PARAM_free,
        OSSL_PARAM_get_BN,
        OSSL_PARAM_get_int,
        OSSL_PARAM_get_octet_string,
        OSSL_PARAM_get_utf8_string,
        OSSL_PARAM_int,
        OSSL_PARAM_locate,
        OSSL_PARAM_locate_const,
        OSSL_PARAM_octet_string,
        OSSL_PARAM_set_BN,
        OSSL_PARAM_set_int,
        OSSL_PARAM_set_octet_string,
        OSSL_PARAM_set_size_t,
        OSSL_PARAM_set_utf8_string,
        OSSL_PARAM_size_t,
        OSSL_PARAM_uint,
        OSSL_PARAM_ulong,
        OSSL_PARAM_utf8_string,
        ParamConstructor,
        EVP_PKEY_CTX,
        EVP_PKEY_CTX_free,
        EVP_PKEY_CTX_get_params,
        EVP_PKEY_CTX_new,
        EVP_PKEY_CTX_new_from_name,
        EVP_PKEY_CTX_new_from_pkey,
        EVP_PKEY_CTX_new_id,
        EVP_PKEY_CTX_set_ec_param_enc,
        EVP_PKEY_CTX_set_ec_paramgen_curve_nid,
        EVP_PKEY_CTX_set_ecdh_cofactor_mode,
        EVP_PKEY_CTX_set_group_name,
        EVP_PKEY_CTX_set_kem_op,
        EVP_PKEY_CTX_set_params,
        EVP_PKEY_CTX_set_rsa_keygen_bits,
        EVP_PKEY_CTX_set_rsa_padding,
        EVP_PKEY_CTX_set_signature_md,
        EVP_PKEY_CTX_settable_params,
        EVP_PKEY_auth_decapsulate_init,
        EVP_PKEY_auth_encapsulate_init,
        EVP_PKEY_check,
        EVP_PKEY_decapsulate,
        EVP_PKEY_decapsulate_init,
        EVP_PKEY_decrypt,
        EVP_PKEY_decrypt_init,
        EVP_PKEY_derive,
        EVP_PKEY_derive_init,
        EVP_PKEY_derive_init_ex,
        EVP_PKEY_derive_set_peer,
        EVP_PKEY_encapsulate,
        EVP_PKEY_encapsulate_init,
        EVP_PKEY_encrypt,
        EVP_PKEY_encrypt_init,
        EVP_PKEY_pairwise_check,
        EVP_PKEY_param_check,
        EVP_PKEY_param_check_quick,
        EVP_PKEY_private_check,
        EVP_PKEY_public_check,
        EVP_PKEY_public_check_quick,
        EVP_PKEY_sign,
        EVP_PKEY_sign_init,
        EVP_PKEY_sign_init_ex,
        EVP_PKEY_verify,
        EVP_PKEY_verify_init,
        EVP_PKEY_verify_init_ex,
        EVP_PKEY_assign_EC_KEY,
        EVP_PKEY_copy_parameters,
        EVP_PKEY_dup,
        EVP_PKEY_eq,
        EVP_PKEY_free,
        EVP_PKEY_get0_provider,
        EVP_PKEY_get0_type_name,
        EVP_PKEY_get1_EC_KEY,
        EVP_PKEY_get1_encoded_public_key,
        EVP_PKEY_get1_tls_encodedpoint,
        EVP_PKEY_get_base_id,
        EVP_PKEY_get_bits,
        EVP_PKEY_get_id,
        EVP_PKEY_get_raw_private_key,
        EVP_PKEY_get_raw_public_key,
        EVP_PKEY_get_security_bits,
        EVP_PKEY_get_size,
        EVP_PKEY_is_a,
        EVP_PKEY_missing_parameters,
        EVP_PKEY_new,
        EVP_PKEY_new_CMAC_key,
        EVP_PKEY_new_mac_key,
        EVP_PKEY_new_raw_private_key,
        EVP_PKEY_new_raw_private_key_ex,
        EVP_PKEY_new_raw_public_key,
        EVP_PKEY_new_raw_public_key_ex,
        EVP_PKEY_parameters_eq,
        EVP_PKEY_set1_EC_KEY,
        EVP_PKEY_set1_encoded_public_key,
        EVP_PKEY_set1_tls_encodedpoint,
        EVP_PKEY_up_ref,
        BN_bin2bn,
        BN_bn2bin,
        BN_bn2binpad,
        BN_bn2hex,
        BN_hex2bn,
        BN_num_bits,
        BN_num_bytes,
        BN_free,
        BN_clear_free,
        OPENSSL_free,
        OPENSSL_cleanse,
        OPENSSL_clear_free,
        NID_X9_62_prime192v1,
        NID_X9_62_prime192v2,
        NID_X9_62_prime192v3,
        NID_X9_62_prime239v1,
        NID_X9_62_prime239v2,
        NID_X9_62_prime239v3,
        NID_X9_62_prime256v1,
        NID_X9_62_c2pnb163v1,
        NID_X9_62_c2pnb163v2,
        NID_X9_62_c2pnb163v3,
        NID_X9_62_c2pnb176v1,
        NID_X9_62_c2tnb191v1,
        NID_X9_62_c2tnb191v2,
        NID_X9_62_c2tnb191v3,
        NID_X9_62_c2pnb208w1,
        NID_X9_62_c2tnb239v1,
        NID_X9_62_c2tnb239v2,
        NID_X9_62_c2tnb239v3,
        NID_X9_62_c2pnb272w1,
        NID_X9_62_c2pnb304w1,
        NID_X9_62_c2tnb359v1,
        NID_X9_62_c2pnb368w1,
        NID_X9_62_c2tnb431r1,
        NID_secp112r1,
        NID_secp112r2,
        NID_secp128r1,
        NID_secp128r2,
        NID_secp160k1,
        NID_secp160r1,
        NID_secp160r2,
        NID_secp192k1,
        NID_secp224k1,
        NID_secp224r1,
        NID_secp256k1,
        NID_secp384r1,
        NID_secp521r1,
        NID_sect113r1,
        NID_sect113r2,
        NID_sect131r1,
        NID_sect131r2,
        NID_sect163k1,
        NID_sect163r1,
        NID_sect163r2,
        NID_sect193r1,
        NID_sect193r2,
        NID_sect233k1,
        NID_sect233r1,
        NID_sect239k1,
        NID_sect283k1,
        NID_sect283r1,
        NID_sect409k1,
        NID_sect409r1,
        NID_sect571k1,
        NID_sect571r1,
        NID_wap_wsg_idm_ecid_wtls1,
        NID_wap_wsg_idm_ecid_wtls3,
        NID_wap_wsg_idm_ecid_wtls4,
        NID_wap_wsg_idm_ecid_wtls5,
        NID_wap_wsg_idm_ecid_wtls6,
        NID_wap_wsg_idm_ecid_wtls7,
        NID_wap_wsg_idm_ecid_wtls8,
        NID_wap_wsg_idm_ecid_wtls9,
        NID_wap_wsg_idm_ecid_wtls10,
        NID_wap_wsg_idm_ecid_wtls11,
        NID_wap_wsg_idm_ecid_wtls12,
        NID_ipsec3,
        NID_ipsec4,
        NID_brainpoolP160r1,
        NID_brainpoolP160t1,
        NID_brainpoolP192r1,
        NID_brainpoolP192t1,
        NID_brainpoolP224r1,
        NID_brainpoolP224t1,
        NID_brainpoolP256r1,
        NID_brainpoolP256t1,
        NID_brainpoolP320r1,
        NID_brainpoolP320t1,
        NID_brainpoolP384r1,
        NID_brainpoolP384t1,
        NID_brainpoolP512r1,
        NID_brainpoolP512t1,
        NID_sm2,
        OSSL_OP_DIGEST,
        OSSL_OP_CIPHER,
        OSSL_OP_MAC,
        OSSL_OP_KDF,
        OSSL_OP_RAND,
        OSSL_OP_KEYMGMT,
        OSSL_OP_KEYEXCH,
        OSSL_OP_SIGNATURE,
        OSSL_OP_ASYM_CIPHER,
        OSSL_OP_KEM,
        OSSL_OP_ENCODER,
        OSSL_OP_DECODER,
        OSSL_OP_STORE,
        OSSL_FUNC_PROVIDER_TEARDOWN,
        OSSL_FUNC_PROVIDER_GETTABLE_PARAMS,
        OSSL_FUNC_PROVIDER_GET_PARAMS,
        OSSL_FUNC_PROVIDER_QUERY_OPERATION,
        OSSL_FUNC_PROVIDER_UNQUERY_OPERATION,
        OSSL_FUNC_PROVIDER_SELF_TEST,
        OSSL_FUNC_KEYMGMT_NEW,
        OSSL_FUNC_KEYMGMT_GEN_INIT,
        OSSL_FUNC_KEYMGMT_GEN_SET_TEMPLATE,
        OSSL_FUNC_KEYMGMT_GEN_SET_PARAMS,
        OSSL_FUNC_KEYMGMT_GEN_SETTABLE_PARAMS,
        OSSL_FUNC_KEYMGMT_GEN,
        OSSL_FUNC_KEYMGMT_GEN_CLEANUP,
        OSSL_FUNC_KEYMGMT_LOAD,
        OSSL_FUNC_KEYMGMT_FREE,
        OSSL_FUNC_KEYMGMT_GET_PARAMS,
        OSSL_FUNC_KEYMGMT_GETTABLE_PARAMS,
        OSSL_FUNC_KEYMGMT_SET_PARAMS,
        OSSL_FUNC_KEYMGMT_SETTABLE_PARAMS,
        OSSL_FUNC_KEYMGMT_QUERY_OPERATION_NAME,
        OSSL_FUNC_KEYMGMT_HAS,
        OSSL_FUNC_KEYMGMT_VALIDATE,
        OSSL_FUNC_KEYMGMT_MATCH,
        OSSL_FUNC_KEYMGMT_IMPORT,
        OSSL_FUNC_KEYMGMT_IMPORT_TYPES,
        OSSL_FUNC_KEYMGMT_EXPORT,
        OSSL_FUNC_KEYMGMT_EXPORT_TYPES,
        OSSL_FUNC_KEYMGMT_DUP,
        OSSL_FUNC_SIGNATURE_NEWCTX,
        OSSL_FUNC_SIGNATURE_SIGN_INIT,
        OSSL_FUNC_SIGNATURE_SIGN,
        OSSL_FUNC_SIGNATURE_VERIFY_INIT,
        OSSL_FUNC_SIGNATURE_VERIFY,
        OSSL_FUNC_SIGNATURE_VERIFY_RECOVER_INIT,
        OSSL_FUNC_SIGNATURE_VERIFY_RECOVER,
        OSSL_FUNC_SIGNATURE_DIGEST_SIGN_INIT,
        OSSL_FUNC_SIGNATURE_DIGEST_SIGN_UPDATE,
        OSSL_FUNC_SIGNATURE_DIGEST_SIGN_FINAL,
        OSSL_FUNC_SIGNATURE_DIGEST_SIGN,
        OSSL_FUNC_SIGNATURE_DIGEST_VERIFY_INIT,
        OSSL_FUNC_SIGNATURE_DIGEST_VERIFY_UPDATE,
        OSSL_FUNC_SIGNATURE_DIGEST_VERIFY_FINAL,
        OSSL_FUNC_SIGNATURE_DIGEST_VERIFY,
        OSSL_FUNC_SIGNATURE_FREECTX,
        OSSL_FUNC_SIGNATURE_DUPCTX,
        OSSL_FUNC_SIGNATURE_GET_CTX_PARAMS,
        OSSL_FUNC_SIGNATURE_GETTABLE_CTX_PARAMS,
        OSSL_FUNC_SIGNATURE_SET_CTX_PARAMS,
        OSSL_FUNC_SIGNATURE_SETTABLE_CTX_PARAMS,
        OSSL_FUNC_SIGNATURE_GET_CTX_MD_PARAMS,
        OSSL_FUNC_SIGNATURE_GETTABLE_CTX_MD_PARAMS,
        OSSL_FUNC_SIGNATURE_SET_CTX_MD_PARAMS,
        OSSL_FUNC_SIGNATURE_SETTABLE_CTX_MD_PARAMS,
        OSSL_FUNC_KEYEXCH_NEWCTX,
        OSSL_FUNC_KEYEXCH_INIT,
        OSSL_FUNC_KEYEXCH_DERIVE,
        OSSL_FUNC_KEYEXCH_SET_PEER,
        OSSL_FUNC_KEYEXCH_FREECTX,
        OSSL_FUNC_KEYEXCH_DUPCTX,
        OSSL_FUNC_KEYEXCH_SET_CTX_PARAMS,
        OSSL_FUNC_KEYEXCH_SETTABLE_CTX_PARAMS,
        OSSL_FUNC_KEYEXCH_GET_CTX_PARAMS,
        OSSL_FUNC_KEYEXCH_GETTABLE_CTX_PARAMS,
        OSSL_FUNC_KEM_NEWCTX,
        OSSL_FUNC_KEM_ENCAPSULATE_INIT,
        OSSL_FUNC_KEM_ENCAPSULATE,
        OSSL_FUNC_KEM_DECAPSULATE_INIT,
        OSSL_FUNC_KEM_DECAPSULATE,
        OSSL_FUNC_KEM_FREECTX,
        OSSL_FUNC_KEM_DUPCTX,
        OSSL_FUNC_KEM_GET_CTX_PARAMS,
        OSSL_FUNC_KEM_GETTABLE_CTX_PARAMS,
        OSSL_FUNC_KEM_SET_CTX_PARAMS,
        OSSL_FUNC_KEM_SETTABLE_CTX_PARAMS,
        OSSL_FUNC_ASYM_CIPHER_NEWCTX,
        OSSL_FUNC_ASYM_CIPHER_ENCRYPT_INIT,
        OSSL_FUNC_ASYM_CIPHER_ENCRYPT,
        OSSL_FUNC_ASYM_CIPHER_DECRYPT_INIT,
        OSSL_FUNC_ASYM_CIPHER_DECRYPT,
        OSSL_FUNC_ASYM_CIPHER_FREECTX,
        OSSL_FUNC_ASYM_CIPHER_DUPCTX,
        OSSL_FUNC_ASYM_CIPHER_GET_CTX_PARAMS,
        OSSL_FUNC_ASYM_CIPHER_GETTABLE_CTX_PARAMS,
        OSSL_FUNC_ASYM_CIPHER_SET_CTX_PARAMS,
        OSSL_FUNC_ASYM_CIPHER_SETTABLE_CTX_PARAMS,
        OSSL_FUNC_DIGEST_NEWCTX,
        OSSL_FUNC_DIGEST_INIT,
        OSSL_FUNC_DIGEST_UPDATE,
        OSSL_FUNC_DIGEST_FINAL,
        OSSL_FUNC_DIGEST_DIGEST,
        OSSL_FUNC_DIGEST_FREECTX,
        OSSL_FUNC_DIGEST_DUPCTX,
        OSSL_FUNC_DIGEST_GET_PARAMS,
        OSSL_FUNC_DIGEST_SET_CTX_PARAMS,
        OSSL_FUNC_DIGEST_GET_CTX_PARAMS,
        OSSL_FUNC_DIGEST_GETTABLE_PARAMS,
        OSSL_FUNC_DIGEST_SETTABLE_CTX_PARAMS,
        OSSL_FUNC_DIGEST_GETTABLE_CTX_PARAMS,
        EVP_PKEY_NONE,
        EVP_PKEY_RSA,
        EVP_PKEY_RSA_PSS,
        EVP_PKEY_DSA,
        EVP_PKEY_DH,
        EVP_PKEY_DHX,
        EVP_PKEY_EC,
        EVP_PKEY_X25519,
        EVP_PKEY_X448,
        EVP_PKEY_ED25519,
        EVP_PKEY_ED448,
        EVP_PKEY_HMAC,
        EVP_PKEY_CMAC,
        EVP_PKEY_POLY1305,
        EVP_PKEY_SIPHASH,
        EVP_PKEY_KEY_PARAMETERS,
        EVP_PKEY_PRIVATE_KEY,
        EVP_PKEY_PUBLIC_KEY,
        EVP_PKEY_KEYPAIR,
        OSSL_KEYMGMT_SELECT_PRIVATE_KEY,
        OSSL_KEYMGMT_SELECT_PUBLIC_KEY,
        OSSL_KEYMGMT_SELECT_DOMAIN_PARAMETERS,
        OSSL_KEYMGMT_SELECT_OTHER_PARAMETERS,
        OSSL_KEYMGMT_SELECT_ALL_PARAMETERS,
        OSSL_KEYMGMT_SELECT_KEYPAIR,
        OSSL_KEYMGMT_SELECT_ALL,
        OSSL_KEYMGMT_VALIDATE_FULL_CHECK,
        OSSL_KEYMGMT_VALIDATE_QUICK_CHECK,
        OSSL_PARAM_INTEGER,
        OSSL_PARAM_UNSIGNED_INTEGER,
        OSSL_PARAM_UTF8_STRING,
        OSSL_PARAM_OCTET_STRING,
        OSSL_PARAM_UTF8_PTR,
        OSSL_PARAM_OCTET_PTR,
        POINT_CONVERSION_COMPRESSED,
        POINT_CONVERSION_UNCOMPRESSED,
        POINT_CONVERSION_HYBRID,
        OPENSSL_EC_EXPLICIT_CURVE,
        OPENSSL_EC_NAMED_CURVE,
        EC_FLAG_NON_FIPS_ALLOW,
        EC_FLAG_FIPS_CHECKED,
        EC_FLAG_COFACTOR_ECDH,
        EC_FLAG_CHECK_NAMED_GROUP,
        EC_FLAG_CHECK_NAMED_GROUP_NIST,
        EC_PKEY_NO_PUBKEY,
        NID_undef,
        NID_X9_62_id_ecPublicKey,
        NID_X9_62_prime_field,
        NID_X9_62_characteristic_two_field,
        RSA_PKCS1_PADDING,
        RSA_NO_PADDING,
        RSA_PKCS1_OAEP_PADDING,
        RSA_PKCS1_PSS_PADDING,
        OSSL_PKEY_PARAM_BITS,
        OSSL_PKEY_PARAM_DEFAULT_DIGEST,
        OSSL_PKEY_PARAM_DH_GENERATOR,
        OSSL_PKEY_PARAM_DH_PRIV_LEN,
        OSSL_PKEY_PARAM_EC_A,
        OSSL_PKEY_PARAM_EC_B,
        OSSL_PKEY_PARAM_EC_CHAR2_M,
        OSSL_PKEY_PARAM_EC_CHAR2_PP_K1,
        OSSL_PKEY_PARAM_EC_CHAR2_PP_K2,
        OSSL_PKEY_PARAM_EC_CHAR2_PP_K3,
        OSSL_PKEY_PARAM_EC_CHAR2_TP_BASIS,
        OSSL_PKEY_PARAM_EC_CHAR2_TYPE,
        OSSL_PKEY_PARAM_EC_COFACTOR,
        OSSL_PKEY_PARAM_EC_DECODED_FROM_EXPLICIT_PARAMS,
        OSSL_PKEY_PARAM_EC_ENCODING,
        OSSL_PKEY_PARAM_EC_FIELD_TYPE,
        OSSL_PKEY_PARAM_EC_GENERATOR,
        OSSL_PKEY_PARAM_EC_GROUP_CHECK_TYPE,
        OSSL_PKEY_PARAM_EC_INCLUDE_PUBLIC,
        OSSL_PKEY_PARAM_EC_ORDER,
        OSSL_PKEY_PARAM_EC_P,
        OSSL_PKEY_PARAM_EC_POINT_CONVERSION_FORMAT,
        OSSL_PKEY_PARAM_EC_PUB_X,
        OSSL_PKEY_PARAM_EC_PUB_Y,
        OSSL_PKEY_PARAM_EC_SEED,
        OSSL_PKEY_PARAM_ENCODED_PUBLIC_KEY,
        OSSL_PKEY_PARAM_FFC_COFACTOR,
        OSSL_PKEY_PARAM_FFC_DIGEST,
        OSSL_PKEY_PARAM_FFC_DIGEST_PROPS,
        OSSL_PKEY_PARAM_FFC_G,
        OSSL_PKEY_PARAM_FFC_GINDEX,
        OSSL_PKEY_PARAM_FFC_H,
        OSSL_PKEY_PARAM_FFC_P,
        OSSL_PKEY_PARAM_FFC_PBITS,
        OSSL_PKEY_PARAM_FFC_PCOUNTER,
        OSSL_PKEY_PARAM_FFC_Q,
        OSSL_PKEY_PARAM_FFC_QBITS,
        OSSL_PKEY_PARAM_FFC_SEED,
        OSSL_PKEY_PARAM_FFC_TYPE,
        OSSL_PKEY_PARAM_FFC_VALIDATE_G,
        OSSL_PKEY_PARAM_FFC_VALIDATE_LEGACY,
        OSSL_PKEY_PARAM_FFC_VALIDATE_PQ,
        OSSL_PKEY_PARAM_GROUP_NAME,
        OSSL_PKEY_PARAM_MAX_SIZE,
        OSSL_PKEY_PARAM_PRIV_KEY,
        OSSL_PKEY_PARAM_PUB_KEY,
        OSSL_PKEY_PARAM_RSA_BITS,
        OSSL_PKEY_PARAM_RSA_COEFFICIENT1,
        OSSL_PKEY_PARAM_RSA_D,
        OSSL_PKEY_PARAM_RSA_E,
        OSSL_PKEY_PARAM_RSA_EXPONENT1,
        OSSL_PKEY_PARAM_RSA_EXPONENT2,
        OSSL_PKEY_PARAM_RSA_FACTOR1,
        OSSL_PKEY_PARAM_RSA_FACTOR2,
        OSSL_PKEY_PARAM_RSA_N,
        OSSL_PKEY_PARAM_SECURITY_BITS,
        OSSL_PKEY_PARAM_USE_COFACTOR_ECDH,
        OSSL_SIGNATURE_PARAM_DIGEST,
        OSSL_SIGNATURE_PARAM_PROPERTIES,
        OSSL_SIGNATURE_PARAM_PAD_MODE,
        OSSL_SIGNATURE_PARAM_PSS_SALTLEN,
        OSSL_SIGNATURE_PARAM_MGF1_DIGEST,
        OSSL_EXCHANGE_PARAM_EC_ECDH_COFACTOR_MODE,
        OSSL_EXCHANGE_PARAM_KDF_TYPE,
        OSSL_EXCHANGE_PARAM_KDF_DIGEST,
        OSSL_EXCHANGE_PARAM_KDF_DIGEST_PROPS,
        OSSL_EXCHANGE_PARAM_KDF_OUTLEN,
        OSSL_EXCHANGE_PARAM_KDF_UKM,
        OSSL_EXCHANGE_PARAM_PAD,
        OSSL_ASYM_CIPHER_PARAM_PAD_MODE,
        OSSL_ASYM_CIPHER_PARAM_OAEP_DIGEST,
        OSSL_ASYM_CIPHER_PARAM_OAEP_LABEL,
        OSSL_ASYM_CIPHER_PARAM_MGF1_DIGEST,
        OSSL_KEM_PARAM_OPERATION,
        OSSL_MAC_PARAM_CIPHER,
        OSSL_DIGEST_PARAM_SIZE,
        OSSL_DIGEST_PARAM_BLOCK_SIZE,
        OSSL_PROV_PARAM_NAME,
        OSSL_PROV_PARAM_VERSION,
        OSSL_PROV_PARAM_STATUS,
        OSSL_PKEY_PARAM_DHKEM_IKM,
        OSSL_PKEY_PARAM_FIPS_APPROVED_INDICATOR,
        OSSL_PKEY_PARAM_FIPS_KEY_CHECK,
        OSSL_PKEY_PARAM_ML_KEM_SEED,
        OSSL_SIGNATURE_PARAM_NONCE_TYPE,
        OSSL_SIGNATURE_PARAM_INSTANCE,
        OSSL_SIGNATURE_PARAM_CONTEXT_STRING,
        OSSL_KEM_PARAM_IKME,
        EC_METHOD,
        EC_GROUP_new_by_curve_name,
        EC_GROUP_new_curve_GFp,
        EC_GROUP_new_curve_GF2m,
        EC_GROUP_set_generator,
        EC_GROUP_dup,
        EC_GROUP_copy,
        EC_GROUP_free,
        EC_GROUP_get0_generator,
        EC_GROUP_get0_order,
        EC_GROUP_get_order,
        EC_GROUP_order_bits,
        EC_GROUP_get0_cofactor,
        EC_GROUP_get_cofactor,
        EC_GROUP_get_curve,
        EC_GROUP_get_degree,
        EC_GROUP_get_curve_name,
        EC_GROUP_method_of,
        EC_GROUP_get_field_type,
        EC_GROUP_get0_seed,
        EC_GROUP_set_seed,
        EC_GROUP_get_asn1_flag,
        EC_GROUP_set_asn1_flag,
        EC_GROUP_get_point_conversion_form,
        EC_GROUP_set_point_conversion_form,
        EC_GROUP_cmp,
        EC_GROUP_check,
        EC_GROUP_check_named_curve,
        EC_GROUP_precompute_mult,
        i2d_ECPKParameters,
        d2i_ECPKParameters,
        EC_KEY_METHOD_new,
        EC_KEY_METHOD_free,
        EC_KEY_METHOD_get_keygen,
        EC_KEY_METHOD_set_keygen,
        EC_KEY_METHOD_get_compute_key,
        EC_KEY_METHOD_set_compute_key,
        EC_KEY_METHOD_get_sign,
        EC_KEY_METHOD_set_sign,
        EC_KEY_METHOD_get_verify,
        EC_KEY_METHOD_set_verify,
        ECDSA_METHOD_new,
        ECDSA_METHOD_free,
        ECDSA_METHOD_set_sign,
        ECDSA_METHOD_set_sign_setup,
        ECDSA_METHOD_set_verify,
        PointFunction,
        EC_POINT_new,
        EC_POINT_free,
        EC_POINT_clear_free,
        EC_POINT_copy,
        EC_POINT_dup,
        EC_POINT_method_of,
        EC_POINT_set_to_infinity,
        EC_POINT_set_affine_coordinates,
        EC_POINT_set_affine_coordinates_GFp,
        EC_POINT_set_affine_coordinates_GF2m,
        EC_POINT_get_affine_coordinates,
        EC_POINT_get_affine_coordinates_GFp,
        EC_POINT_get_affine_coordinates_GF2m,
        EC_POINT_set_Jprojective_coordinates_GFp,
        EC_POINT_get_Jprojective_coordinates_GFp,
        EC_POINT_set_compressed_coordinates,
        EC_POINT_set_compressed_coordinates_GFp,
        EC_POINT_set_compressed_coordinates_GF2m,
        EC_POINT_point2oct,
        EC_POINT_point2buf,
        EC_POINT_point2bn,
        EC_POINT_point2hex,
        EC_POINT_oct2point,
        EC_POINT_bn2point,
        EC_POINT_hex2point,
        EC_POINT_add,
        EC_POINT_dbl,
        EC_POINT_mul,
        EC_POINT_invert,
        EC_POINT_is_at_infinity,
        EC_POINT_is_on_curve,
        EC_POINT_cmp,
        EC_POINT_make_affine,
        EC_POINTs_make_affine,
        ECDSA_SIG_new,
        ECDSA_SIG_free,
        ECDSA_SIG_set0,
        ECDSA_SIG_get0,
        ECDSA_SIG_get0_r,
        ECDSA_SIG_get0_s,
        i2d_ECDSA_SIG,
        d2i_ECDSA_SIG,
        ECDSA_size,
        ECDSA_sign_setup,
        ECDSA_do_sign_ex,
        ECDSA_do_sign,
        ECDSA_sign_ex,
        ECDSA_sign,
        ECDSA_do_verify,
        ECDSA_verify,
        pem_password_cb,
        PemReader,
        PemWriter,
        PEM_read_bio_PrivateKey,
        PEM_read_bio_PrivateKey_ex,
        PEM_read_bio_PUBKEY,
        PEM_read_bio_Parameters,
        PEM_write_bio_PrivateKey,
        PEM_write_bio_PKCS8PrivateKey,
        PEM_write_bio_PrivateKey_traditional,
        PEM_write_bio_PUBKEY,
        PEM_write_bio_Parameters,
        d2i_AutoPrivateKey,
        d2i_PrivateKey,
        d2i_PUBKEY,
        i2d_PrivateKey,
        i2d_PUBKEY,
        PEM_read_bio_ECPrivateKey,
        PEM_read_bio_EC_PUBKEY,
        d2i_ECPrivateKey,
        d2i_EC_PUBKEY,
        PEM_write_bio_ECPrivateKey,
        PEM_write_bio_EC_PUBKEY,
        i2d_ECPrivateKey,
        i2d_EC_PUBKEY,
        EVP_PKEY_print_private,
        EVP_PKEY_print_public,
        EVP_PKEY_print_params,
        EVP_PKEY_fromdata_init,
        EVP_PKEY_fromdata_settable,
        EVP_PKEY_fromdata,
        EVP_PKEY_keygen_init,
        EVP_PKEY_paramgen_init,
        EVP_PKEY_generate,
        EVP_PKEY_keygen,
        EVP_PKEY_paramgen,
        EVP_PKEY_Q_keygen,
        EVP_EC_gen,
        EVP_PKEY_gettable_params,
        EVP_PKEY_get_params,
        EVP_PKEY_get_int_param,
        EVP_PKEY_get_size_t_param,
        EVP_PKEY_get_bn_param,
        EVP_PKEY_get_utf8_string_param,
        EVP_PKEY_get_octet_string_param,
        EVP_PKEY_get_group_name,
        EVP_PKEY_settable_params,
        EVP_PKEY_set_params,
        EVP_PKEY_set_int_param,
        EVP_PKEY_set_utf8_string_param,
        EVP_PKEY_set_octet_string_param,
        EVP_PKEY_todata,
        EVP_PKEY_export
    }
}
declare namespace evpkit_provider {
    export {
        ErrorCode,
        EvpError,
        defineProvider,
        Algorithm_2 as Algorithm,
        Algorithms,
        combineAlgorithms,
        Dispatches,
        Operation,
        Provider,
        ProviderConfig,
        signerProvider,
        Param,
        KeyPart,
        Selection_2 as Selection,
        DeclaredValues,
        declareParams,
        FLAG,
        ParamSources,
        ParamTable,
        requireParam,
        ParamDeclaration,
        ParamDeclarations,
        ParamDescriptor,
        ParamType,
        ParamUse,
        ProviderHandle,
        MethodInfo,
        HashStream,
        DigestStream,
        DigestMethod,
        MacMethod,
        CipherMethod,
        KdfMethod,
        RandMethod,
        Primitives,
        SelfTestEvent,
        Core,
        Passphrase,
        KeyParamsSource,
        KeyReferenceSource,
        EncodedSource,
        KeySource,
        Repair,
        KdfBudget,
        ReadRequest,
        WriteRequest,
        EncoderDispatch,
        DecoderDispatch,
        StoreDispatch,
        TakesParams,
        SignatureDispatch,
        KeyExchangeDispatch,
        Encapsulation,
        KemDispatch,
        AsymCipherDispatch,
        KeyOperation,
        Progress,
        KeyMgmtDispatch,
        DigestDispatch,
        MacDispatch,
        CipherDispatch,
        KdfDispatch,
        RandDispatch,
        SignerDefinition,
        OpenRequest,
        RemoteKey,
        SignRequest
    }
}
declare namespace evpkit_provider_testing {
    export {
        checkProvider,
        ConformanceOptions,
        ConformanceError,
        ConformanceReport,
        TestKey
    }
}
declare namespace evpkit_providers_base {
    export {
        _default_2 as default
    }
}
declare namespace evpkit_providers_default {
    export {
        _default as default
    }
}
declare namespace evpkit_providers_fips {
    export {
        _default_3 as default
    }
}
declare namespace evpkit_providers_legacy {
    export {
        _default_4 as default
    }
}
declare namespace evpkit_providers_node {
    export {
        toKeyObject,
        fromKeyObject,
        _default_5 as default
    }
}
declare namespace evpkit_providers_pkcs11 {
    export {
        pkcs11 as default
    }
}
declare namespace evpkit_providers_webcrypto {
    export {
        toCryptoKey,
        fromCryptoKey,
        _default_6 as default,
        CryptoKeyPurpose
    }
}
interface Explanation {
    readonly candidates: readonly CandidateReport[];
    readonly chosen: string | undefined;
    readonly name: string;
    readonly operation: Operation;
    readonly providers: readonly string[];
    readonly query: string;
    toString(): string;
}
class FetchedCipher extends Method<'cipher'> implements CipherMethod {
    get blockSize(): number;
    decrypt(key: Uint8Array, iv: Uint8Array, data: Uint8Array, params?: Params): Uint8Array;
    encrypt(key: Uint8Array, iv: Uint8Array, data: Uint8Array, params?: Params): Uint8Array;
    get ivLength(): number;
    get keyLength(): number;
}
class FetchedDigest extends Method<'digest'> implements DigestMethod {
    get blockSize(): number;
    create(): DigestStream;
    digest(data: Uint8Array): Uint8Array;
    get size(): number;
}
class FetchedKdf extends Method<'kdf'> implements KdfMethod {
    derive(length: number, params?: Params): Uint8Array;
    deriveAsync(length: number, params?: Params, options?: {
        signal?: AbortSignal | undefined;
    }): Promise<Uint8Array>;
}
class FetchedKeyMgmt extends Method<'keymgmt'> {
    exportTypes(selection?: Selection_2): readonly ParamDescriptor[];
    genSettableParams(): readonly ParamDescriptor[];
    gettableParams(): readonly ParamDescriptor[];
    importTypes(selection?: Selection_2): readonly ParamDescriptor[];
    operationName(operation: KeyOperation): string;
    settableParams(): readonly ParamDescriptor[];
}
class FetchedMac extends Method<'mac'> implements MacMethod {
    compute(key: Uint8Array, data: Uint8Array, params?: Params): Uint8Array;
    create(key: Uint8Array, params?: Params): HashStream;
}
class FetchedRand extends Method<'rand'> implements RandMethod {
    generate(length: number): Uint8Array;
}
interface Fetcher<Fetched> {
    [Symbol.hasInstance](value: unknown): value is Fetched;
    fetch(name: string, options?: FetchOptions): Fetched;
    list(options?: FetchOptions): Fetched[];
}
interface FetchOptions {
    readonly context?: LibContext | undefined;
    readonly properties?: string | undefined;
}
const FIELD_TYPES: readonly ["prime-field", "characteristic-two-field"];
type FieldType = (typeof FIELD_TYPES)[number];
const FLAG: Readonly<{
    readonly type: "integer";
    readonly min: 0;
    readonly max: 1;
}>;
function fromCryptoKey(key: CryptoKey | CryptoKeyPair, options?: FetchOptions & Abortable): Promise<PKey>;
interface FromDataOptions extends FetchOptions {
    readonly selection?: Selection_2 | undefined;
}
function fromKeyObject(keyObject: KeyObject, options?: FetchOptions): PKey;
interface GenerateOptions extends FetchOptions {
    readonly onProgress?: ((progress: Progress) => void) | undefined;
    readonly template?: PKey | undefined;
}
type GettableByType<Value extends ParamType> = {
    [Type in keyof KeyTypes]: NamesFor<DeclarationsOf<Type, 'keymgmt'>, 'get', Value> | ProviderParamName;
} & Record<string, string>;
type GettableName<Type extends string, Value extends ParamType = ParamType> = GettableByType<Value>[Uppercase<Type>];
const GROUP_ENCODINGS: readonly ["named_curve", "explicit"];
type GroupCheck = 'default' | 'named' | 'named-nist';
interface GroupContent {
    readonly encoding: GroupEncoding;
    readonly group: EcGroup;
    readonly hasGenerator: boolean;
    readonly pointFormat: PointFormat;
}
type GroupEncoding = (typeof GROUP_ENCODINGS)[number];
abstract class Handle<Content> {
}
interface HashStream {
    final(): Uint8Array;
    update(data: Uint8Array): this;
}
type Hmac = (key: Uint8Array, ...parts: Uint8Array[]) => Uint8Array;
const i2d_EC_PUBKEY: (key: EcKey) => Uint8Array<ArrayBufferLike>;
const i2d_ECDSA_SIG: (sig: ConstSignature) => Uint8Array<ArrayBufferLike>;
const i2d_ECPKParameters: (group: ConstGroup) => Uint8Array<ArrayBufferLike>;
const i2d_ECPrivateKey: (key: EcKey) => Uint8Array<ArrayBufferLike>;
const i2d_PrivateKey: (a: PKey<string>) => Uint8Array<ArrayBufferLike>;
const i2d_PUBKEY: (a: PKey<string>) => Uint8Array<ArrayBufferLike>;
const i2o_ECPublicKey: (key: EcKey) => Uint8Array<ArrayBufferLike>;
type Init = keyof Streams;
type Integer = number | bigint;
type Kdf = FetchedKdf;
const Kdf: Fetcher<Kdf>;
interface KdfBudget {
    spendIterations(count: number): void;
    spendScryptBytes(count: number): void;
}
interface KdfDispatch extends TakesParams {
    derive?(length: number, params: readonly Param[], core: Core): Uint8Array;
    deriveAsync?(length: number, params: readonly Param[], core: Core): Promise<Uint8Array>;
}
interface KdfMethod extends MethodInfo {
    derive(length: number, params?: Params): Uint8Array;
    deriveAsync(length: number, params?: Params, options?: {
        signal?: AbortSignal | undefined;
    }): Promise<Uint8Array>;
}
type Kem = Method<'kem'>;
const Kem: Fetcher<Kem>;
interface KemDispatch<Key = unknown> extends TakesParams {
    authDecapsulate?(key: Key, sender: Key, ciphertext: Uint8Array, params: readonly Param[], core: Core): Uint8Array;
    authDecapsulateAsync?(key: Key, sender: Key, ciphertext: Uint8Array, params: readonly Param[], core: Core): Promise<Uint8Array>;
    authEncapsulate?(key: Key, sender: Key, params: readonly Param[], core: Core): Encapsulation;
    authEncapsulateAsync?(key: Key, sender: Key, params: readonly Param[], core: Core): Promise<Encapsulation>;
    decapsulate?(key: Key, ciphertext: Uint8Array, params: readonly Param[], core: Core): Uint8Array;
    decapsulateAsync?(key: Key, ciphertext: Uint8Array, params: readonly Param[], core: Core): Promise<Uint8Array>;
    encapsulate?(key: Key, params: readonly Param[], core: Core): Encapsulation;
    encapsulateAsync?(key: Key, params: readonly Param[], core: Core): Promise<Encapsulation>;
}
interface KemOptions extends FetchOptions {
    readonly sender?: PKey | undefined;
}
type KeyExchange = Method<'keyexch'>;
const KeyExchange: Fetcher<KeyExchange>;
interface KeyExchangeDispatch<Key = unknown> extends TakesParams {
    derive?(key: Key, peer: Key, params: readonly Param[], core: Core): Uint8Array;
    deriveAsync?(key: Key, peer: Key, params: readonly Param[], core: Core): Promise<Uint8Array>;
}
type KeyMgmt = FetchedKeyMgmt;
const KeyMgmt: Fetcher<KeyMgmt>;
interface KeyMgmtDispatch<Key = unknown, Generation = unknown> {
    dup?(key: Key, selection: Selection_2): Key;
    export?(key: Key, selection: Selection_2, core: Core): readonly Param[];
    exportAsync?(key: Key, selection: Selection_2, core: Core): Promise<readonly Param[]>;
    exportTypes?(selection: Selection_2): readonly ParamDescriptor[];
    free(key: Key): void;
    gen?(generation: Generation, onProgress: (progress: Progress) => void, core: Core): Key;
    genAsync?(generation: Generation, onProgress: (progress: Progress) => void, core: Core): Promise<Key>;
    genCleanup?(generation: Generation): void;
    genInit?(selection: Selection_2, params: readonly Param[], core: Core): Generation;
    genSetParams?(generation: Generation, params: readonly Param[]): void;
    genSettableParams?(): readonly ParamDescriptor[];
    genSetTemplate?(generation: Generation, template: Key): void;
    getParams?(key: Key, names: readonly string[]): readonly Param[];
    gettableParams?(): readonly ParamDescriptor[];
    has(key: Key, selection: Selection_2): boolean;
    import?(key: Key, selection: Selection_2, params: readonly Param[], core: Core): void;
    importAsync?(key: Key, selection: Selection_2, params: readonly Param[], core: Core): Promise<void>;
    importTypes?(selection: Selection_2): readonly ParamDescriptor[];
    load?(reference: unknown, core: Core): Key;
    loadAsync?(reference: unknown, core: Core): Promise<Key>;
    match?(left: Key, right: Key, selection: Selection_2): boolean;
    'new'?(core: Core): Key;
    queryOperationName?(operation: KeyOperation): string | undefined;
    reference?(key: Key, core: Core): unknown;
    referenceAsync?(key: Key, core: Core): Promise<unknown>;
    setParams?(key: Key, params: readonly Param[]): void;
    settableParams?(): readonly ParamDescriptor[];
    validate?(key: Key, selection: Selection_2, checkType: 'full' | 'quick', core: Core): void;
    validateAsync?(key: Key, selection: Selection_2, checkType: 'full' | 'quick', core: Core): Promise<void>;
}
type KeyOperation = 'signature' | 'keyexch' | 'kem' | 'asymCipher';
type KeyParams<Type extends string, Op extends KeyOperation | 'keymgmt', Use extends ParamUse = 'set'> = readonly Param[] | RecordsByType<Op, Use>[Uppercase<Type>];
interface KeyParamsSource {
    readonly params: readonly Param[];
    readonly type: string;
}
const KeyPart: Readonly<{
    readonly privateKey: 1;
    readonly publicKey: 2;
    readonly domainParameters: 4;
    readonly otherParameters: 128;
    readonly allParameters: 132;
    readonly keypair: 3;
    readonly all: 135;
}>;
interface KeyReferenceSource {
    readonly reference: unknown;
    readonly type: string;
}
type KeySource = KeyParamsSource | KeyReferenceSource | EncodedSource;
type KeyTypeName = Extract<keyof KeyTypes, string> | (string & {});
interface KeyTypes {
    'EC': { 'keymgmt': ParamTable<{ 'default-digest': { 'type': "utf8-string"; 'uses': readonly ["get"]; 'description': string; }; 'group': { 'description': string; 'part': 4; 'uses': readonly ["get", "import", "export", "generate"]; 'type': "utf8-string"; }; 'field-type': { 'description': string; 'part': 4; 'uses': readonly ["get", "import", "export", "generate"]; 'type': "utf8-string"; 'values': readonly ["prime-field", "characteristic-two-field"]; }; 'p': { 'description': string; 'part': 4; 'uses': readonly ["get", "import", "export", "generate"]; 'type': "unsigned-integer"; }; 'a': { 'description': string; 'part': 4; 'uses': readonly ["get", "import", "export", "generate"]; 'type': "unsigned-integer"; }; 'b': { 'description': string; 'part': 4; 'uses': readonly ["get", "import", "export", "generate"]; 'type': "unsigned-integer"; }; 'generator': { 'description': string; 'part': 4; 'uses': readonly ["get", "import", "export", "generate"]; 'type': "octet-string"; }; 'order': { 'description': string; 'part': 4; 'uses': readonly ["get", "import", "export", "generate"]; 'type': "unsigned-integer"; }; 'cofactor': { 'description': string; 'part': 4; 'uses': readonly ["get", "import", "export", "generate"]; 'type': "unsigned-integer"; }; 'seed': { 'uses': readonly ["get", "set", "import", "export", "generate"]; 'description': string; 'part': 4; 'type': "octet-string"; }; 'decoded-from-explicit': { 'uses': readonly ["get", "import", "export"]; 'description': string; 'part': 4; 'type': "integer"; 'min': 0; 'max': 1; }; 'm': { 'description': string; 'type': "integer"; 'uses': readonly ["get"]; }; 'basis-type': { 'type': "utf8-string"; 'uses': readonly ["get"]; 'description': string; }; 'tp': { 'description': string; 'type': "integer"; 'uses': readonly ["get"]; }; 'k1': { 'description': string; 'type': "integer"; 'uses': readonly ["get"]; }; 'k2': { 'description': string; 'type': "integer"; 'uses': readonly ["get"]; }; 'k3': { 'description': string; 'type': "integer"; 'uses': readonly ["get"]; }; 'encoding': { 'description': string; 'part': 128; 'uses': readonly ["get", "set", "import", "export", "generate"]; 'type': "utf8-string"; 'values': readonly ["named_curve", "explicit"]; }; 'point-format': { 'description': string; 'part': 128; 'uses': readonly ["get", "set", "import", "export", "generate"]; 'type': "utf8-string"; 'values': readonly ["uncompressed", "compressed", "hybrid"]; }; 'generator-format': { 'type': "utf8-string"; 'values': readonly ["uncompressed", "compressed", "hybrid"]; 'part': 128; 'uses': readonly ["import", "export"]; 'description': string; }; 'group-check': { 'description': string; 'part': 128; 'uses': readonly ["get", "set", "import", "export", "generate"]; 'type': "utf8-string"; 'values': readonly ["default", "named", "named-nist"]; }; 'use-cofactor-flag': { 'description': string; 'part': 128; 'uses': readonly ["get", "set", "import", "export", "generate"]; 'type': "integer"; 'min': 0; 'max': 1; }; 'include-public': { 'description': string; 'part': 128; 'uses': readonly ["get", "set", "import", "export", "generate"]; 'type': "integer"; 'min': 0; 'max': 1; }; 'pub': { 'type': "octet-string"; 'part': 2; 'uses': readonly ["get", "import", "export"]; 'description': string; }; 'encoded-pub-key': { 'type': "octet-string"; 'part': 2; 'uses': readonly ["get", "set", "import"]; 'description': string; }; 'qx': { 'description': string; 'type': "unsigned-integer"; 'part': 2; 'uses': readonly ["get", "import"]; }; 'qy': { 'description': string; 'type': "unsigned-integer"; 'part': 2; 'uses': readonly ["get", "import"]; }; 'priv': { 'type': "unsigned-integer"; 'part': 1; 'uses': readonly ["get", "import", "export"]; 'description': string; }; 'dhkem-ikm': { 'type': "octet-string"; 'uses': readonly ["generate"]; 'description': string; }; 'bits': { 'type': "integer"; 'uses': readonly ["get"]; 'description': string; }; 'security-bits': { 'type': "integer"; 'uses': readonly ["get"]; 'description': string; }; 'max-size': { 'type': "integer"; 'uses': readonly ["get"]; 'description': string; }; 'key-check': { 'uses': readonly ["generate"]; 'description': string; 'type': "integer"; 'min': 0; 'max': 1; }; 'fips-indicator': { 'uses': readonly ["get"]; 'description': string; 'type': "integer"; 'min': 0; 'max': 1; }; }>; 'signature': ParamTable<{ 'low-s': { 'description': string; 'type': "integer"; 'min': 0; 'max': 1; }; 'digest': { 'type': "utf8-string"; 'description': string; }; 'properties': { 'type': "utf8-string"; 'description': string; }; 'nonce-type': { 'description': string; 'type': "integer"; 'min': 0; 'max': 1; }; 'signature-format': { 'type': "utf8-string"; 'values': readonly ["der", "ieee-p1363"]; 'description': string; }; 'key-check': { 'uses': readonly ["set"]; 'description': string; 'type': "integer"; 'min': 0; 'max': 1; }; }>; 'keyexch': ParamTable<{ 'kdf-type': { 'type': "utf8-string"; 'values': readonly ["", "X963KDF"]; 'description': string; }; 'kdf-digest': { 'type': "utf8-string"; 'description': string; }; 'kdf-digest-props': { 'type': "utf8-string"; 'description': string; }; 'kdf-outlen': { 'type': "unsigned-integer"; 'min': 1; 'max': number; 'description': string; }; 'kdf-ukm': { 'type': "octet-string"; 'description': string; }; 'ecdh-cofactor-mode': { 'type': "integer"; 'min': -1; 'max': 1; 'description': string; }; 'validate-peer': { 'description': string; 'type': "integer"; 'min': 0; 'max': 1; }; 'key-check': { 'uses': readonly ["set"]; 'description': string; 'type': "integer"; 'min': 0; 'max': 1; }; }>; 'kem': ParamTable<{ 'operation': { 'type': "utf8-string"; 'values': readonly ["DHKEM"]; 'description': string; }; 'ikme': { 'type': "octet-string"; 'description': string; }; }>; };
    'X25519': { 'keymgmt': ParamTable<{ 'pub': { 'description': string; 'type': "octet-string"; 'part': 2; 'uses': readonly ["get", "import", "export"]; }; 'priv': { 'description': string; 'part': 1; 'type': "octet-string"; 'uses': readonly ["get", "import", "export"]; }; 'bits': { 'type': "integer"; 'uses': readonly ["get"]; 'description': string; }; 'security-bits': { 'type': "integer"; 'uses': readonly ["get"]; 'description': string; }; 'max-size': { 'type': "integer"; 'uses': readonly ["get"]; 'description': string; }; 'encoded-pub-key': { 'uses': readonly ["get", "set", "import"]; 'description': string; 'type': "octet-string"; 'part': 2; }; 'group': { 'type': "utf8-string"; 'uses': readonly ["generate"]; 'description': string; }; 'dhkem-ikm': { 'type': "octet-string"; 'uses': readonly ["generate"]; 'description': string; }; }>; 'kem': ParamTable<{ 'operation': { 'type': "utf8-string"; 'values': readonly ["DHKEM"]; 'description': string; }; 'ikme': { 'type': "octet-string"; 'description': string; }; }>; };
    'X448': { 'keymgmt': ParamTable<{ 'pub': { 'description': string; 'type': "octet-string"; 'part': 2; 'uses': readonly ["get", "import", "export"]; }; 'priv': { 'description': string; 'part': 1; 'type': "octet-string"; 'uses': readonly ["get", "import", "export"]; }; 'bits': { 'type': "integer"; 'uses': readonly ["get"]; 'description': string; }; 'security-bits': { 'type': "integer"; 'uses': readonly ["get"]; 'description': string; }; 'max-size': { 'type': "integer"; 'uses': readonly ["get"]; 'description': string; }; 'encoded-pub-key': { 'uses': readonly ["get", "set", "import"]; 'description': string; 'type': "octet-string"; 'part': 2; }; 'group': { 'type': "utf8-string"; 'uses': readonly ["generate"]; 'description': string; }; 'dhkem-ikm': { 'type': "octet-string"; 'uses': readonly ["generate"]; 'description': string; }; }>; 'kem': ParamTable<{ 'operation': { 'type': "utf8-string"; 'values': readonly ["DHKEM"]; 'description': string; }; 'ikme': { 'type': "octet-string"; 'description': string; }; }>; };
    'ED25519': { 'keymgmt': ParamTable<{ 'pub': { 'description': string; 'type': "octet-string"; 'part': 2; 'uses': readonly ["get", "import", "export"]; }; 'priv': { 'description': string; 'part': 1; 'type': "octet-string"; 'uses': readonly ["get", "import", "export"]; }; 'bits': { 'type': "integer"; 'uses': readonly ["get"]; 'description': string; }; 'security-bits': { 'type': "integer"; 'uses': readonly ["get"]; 'description': string; }; 'max-size': { 'type': "integer"; 'uses': readonly ["get"]; 'description': string; }; 'mandatory-digest': { 'type': "utf8-string"; 'uses': readonly ["get"]; 'description': string; }; 'fips-indicator': { 'uses': readonly ["get"]; 'description': string; 'type': "integer"; 'min': 0; 'max': 1; }; }>; 'signature': ParamTable<{ 'instance': { 'type': "utf8-string"; 'values': readonly ["Ed25519", "Ed25519ctx", "Ed25519ph", "Ed448", "Ed448ph"]; 'description': string; }; 'context-string': { 'type': "octet-string"; 'description': string; }; 'digest': { 'type': "utf8-string"; 'description': string; }; }>; };
    'ED448': { 'keymgmt': ParamTable<{ 'pub': { 'description': string; 'type': "octet-string"; 'part': 2; 'uses': readonly ["get", "import", "export"]; }; 'priv': { 'description': string; 'part': 1; 'type': "octet-string"; 'uses': readonly ["get", "import", "export"]; }; 'bits': { 'type': "integer"; 'uses': readonly ["get"]; 'description': string; }; 'security-bits': { 'type': "integer"; 'uses': readonly ["get"]; 'description': string; }; 'max-size': { 'type': "integer"; 'uses': readonly ["get"]; 'description': string; }; 'mandatory-digest': { 'type': "utf8-string"; 'uses': readonly ["get"]; 'description': string; }; 'fips-indicator': { 'uses': readonly ["get"]; 'description': string; 'type': "integer"; 'min': 0; 'max': 1; }; }>; 'signature': ParamTable<{ 'instance': { 'type': "utf8-string"; 'values': readonly ["Ed25519", "Ed25519ctx", "Ed25519ph", "Ed448", "Ed448ph"]; 'description': string; }; 'context-string': { 'type': "octet-string"; 'description': string; }; 'digest': { 'type': "utf8-string"; 'description': string; }; }>; };
    'DSA': { 'keymgmt': ParamTable<{ 'p': { 'description': string; 'type': "unsigned-integer"; 'part': 4; 'uses': readonly ["get", "import", "export"]; }; 'q': { 'description': string; 'type': "unsigned-integer"; 'part': 4; 'uses': readonly ["get", "import", "export"]; }; 'g': { 'description': string; 'type': "unsigned-integer"; 'part': 4; 'uses': readonly ["get", "import", "export"]; }; 'j': { 'description': string; 'type': "unsigned-integer"; 'part': 4; 'uses': readonly ["get", "import", "export"]; }; 'gindex': { 'description': string; 'part': 4; 'uses': readonly ["get", "import", "export", "generate"]; 'type': "integer"; 'min': -1; 'max': 255; }; 'pcounter': { 'description': string; 'part': 4; 'uses': readonly ["get", "import", "export", "generate"]; 'type': "integer"; 'min': -1; }; 'hindex': { 'description': string; 'part': 4; 'uses': readonly ["get", "import", "export", "generate"]; 'type': "integer"; 'min': 0; }; 'seed': { 'description': string; 'part': 4; 'uses': readonly ["get", "import", "export", "generate"]; 'type': "octet-string"; }; 'validate-pq': { 'description': string; 'part': 4; 'uses': readonly ["get", "import", "export"]; 'type': "integer"; 'min': 0; 'max': 1; }; 'validate-g': { 'description': string; 'part': 4; 'uses': readonly ["get", "import", "export"]; 'type': "integer"; 'min': 0; 'max': 1; }; 'validate-legacy': { 'description': string; 'part': 4; 'uses': readonly ["get", "import", "export"]; 'type': "integer"; 'min': 0; 'max': 1; }; 'digest': { 'description': string; 'part': 4; 'uses': readonly ["get", "import", "export", "generate"]; 'type': "utf8-string"; }; 'properties': { 'description': string; 'part': 4; 'uses': readonly ["get", "import", "export", "generate"]; 'type': "utf8-string"; }; 'pbits': { 'description': string; 'type': "unsigned-integer"; 'uses': readonly ["generate"]; }; 'qbits': { 'description': string; 'type': "unsigned-integer"; 'uses': readonly ["generate"]; }; 'priv': { 'part': 1; 'description': string; 'type': "unsigned-integer"; 'uses': readonly ["get", "import", "export"]; }; 'pub': { 'part': 2; 'description': string; 'type': "unsigned-integer"; 'uses': readonly ["get", "import", "export"]; }; 'bits': { 'type': "integer"; 'uses': readonly ["get"]; 'description': string; }; 'security-bits': { 'type': "integer"; 'uses': readonly ["get"]; 'description': string; }; 'max-size': { 'type': "integer"; 'uses': readonly ["get"]; 'description': string; }; 'type': { 'values': readonly ["default", "fips186_4", "fips186_2"]; 'type': "utf8-string"; 'uses': readonly ["generate"]; 'description': string; }; 'default-digest': { 'type': "utf8-string"; 'uses': readonly ["get"]; 'description': string; }; 'key-check': { 'uses': readonly ["generate"]; 'description': string; 'type': "integer"; 'min': 0; 'max': 1; }; 'fips-indicator': { 'uses': readonly ["get"]; 'description': string; 'type': "integer"; 'min': 0; 'max': 1; }; }>; 'signature': ParamTable<{ 'digest': { 'type': "utf8-string"; 'description': string; }; 'properties': { 'type': "utf8-string"; 'description': string; }; 'nonce-type': { 'description': string; 'type': "integer"; 'min': 0; 'max': 1; }; 'signature-format': { 'type': "utf8-string"; 'values': readonly ["der", "ieee-p1363"]; 'description': string; }; 'key-check': { 'uses': readonly ["set"]; 'description': string; 'type': "integer"; 'min': 0; 'max': 1; }; }>; };
    'DH': { 'keymgmt': ParamTable<{ 'type': { 'values': readonly ["default", "fips186_4", "fips186_2", "group", "generator"]; 'type': "utf8-string"; 'uses': readonly ["generate"]; 'description': string; }; 'safeprime-generator': { 'type': "integer"; 'min': 2; 'uses': readonly ["generate"]; 'description': string; }; 'p': { 'description': string; 'type': "unsigned-integer"; 'part': 4; 'uses': readonly ["get", "import", "export"]; }; 'q': { 'description': string; 'type': "unsigned-integer"; 'part': 4; 'uses': readonly ["get", "import", "export"]; }; 'g': { 'description': string; 'type': "unsigned-integer"; 'part': 4; 'uses': readonly ["get", "import", "export"]; }; 'j': { 'description': string; 'type': "unsigned-integer"; 'part': 4; 'uses': readonly ["get", "import", "export"]; }; 'gindex': { 'description': string; 'part': 4; 'uses': readonly ["get", "import", "export", "generate"]; 'type': "integer"; 'min': -1; 'max': 255; }; 'pcounter': { 'description': string; 'part': 4; 'uses': readonly ["get", "import", "export", "generate"]; 'type': "integer"; 'min': -1; }; 'hindex': { 'description': string; 'part': 4; 'uses': readonly ["get", "import", "export", "generate"]; 'type': "integer"; 'min': 0; }; 'seed': { 'description': string; 'part': 4; 'uses': readonly ["get", "import", "export", "generate"]; 'type': "octet-string"; }; 'validate-pq': { 'description': string; 'part': 4; 'uses': readonly ["get", "import", "export"]; 'type': "integer"; 'min': 0; 'max': 1; }; 'validate-g': { 'description': string; 'part': 4; 'uses': readonly ["get", "import", "export"]; 'type': "integer"; 'min': 0; 'max': 1; }; 'validate-legacy': { 'description': string; 'part': 4; 'uses': readonly ["get", "import", "export"]; 'type': "integer"; 'min': 0; 'max': 1; }; 'digest': { 'description': string; 'part': 4; 'uses': readonly ["get", "import", "export", "generate"]; 'type': "utf8-string"; }; 'properties': { 'description': string; 'part': 4; 'uses': readonly ["get", "import", "export", "generate"]; 'type': "utf8-string"; }; 'pbits': { 'description': string; 'type': "unsigned-integer"; 'uses': readonly ["generate"]; }; 'qbits': { 'description': string; 'type': "unsigned-integer"; 'uses': readonly ["generate"]; }; 'priv': { 'part': 1; 'description': string; 'type': "unsigned-integer"; 'uses': readonly ["get", "import", "export"]; }; 'pub': { 'part': 2; 'description': string; 'type': "unsigned-integer"; 'uses': readonly ["get", "import", "export"]; }; 'bits': { 'type': "integer"; 'uses': readonly ["get"]; 'description': string; }; 'security-bits': { 'type': "integer"; 'uses': readonly ["get"]; 'description': string; }; 'max-size': { 'type': "integer"; 'uses': readonly ["get"]; 'description': string; }; 'group': { 'description': string; 'part': 4; 'uses': readonly ["get", "import", "export", "generate"]; 'type': "utf8-string"; 'values': readonly ("ffdhe2048" | "ffdhe3072" | "ffdhe4096" | "ffdhe6144" | "ffdhe8192" | "modp_1536" | "modp_2048" | "modp_3072" | "modp_4096" | "modp_6144" | "modp_8192" | "dh_1024_160" | "dh_2048_224" | "dh_2048_256")[]; }; 'priv_len': { 'description': string; 'part': 4; 'uses': readonly ["get", "import", "export", "generate"]; 'type': "integer"; 'min': 0; }; 'encoded-pub-key': { 'type': "octet-string"; 'part': 2; 'uses': readonly ["get", "set", "import"]; 'description': string; }; 'key-check': { 'uses': readonly ["generate"]; 'description': string; 'type': "integer"; 'min': 0; 'max': 1; }; 'fips-indicator': { 'uses': readonly ["get"]; 'description': string; 'type': "integer"; 'min': 0; 'max': 1; }; }>; 'keyexch': ParamTable<{ 'cekalg': { 'type': "utf8-string"; 'description': string; }; 'kdf-type': { 'type': "utf8-string"; 'values': readonly ["", "X942KDF-ASN1"]; 'description': string; }; 'kdf-digest': { 'type': "utf8-string"; 'description': string; }; 'kdf-digest-props': { 'type': "utf8-string"; 'description': string; }; 'kdf-outlen': { 'type': "unsigned-integer"; 'min': 1; 'max': number; 'description': string; }; 'kdf-ukm': { 'type': "octet-string"; 'description': string; }; 'pad': { 'description': string; 'type': "integer"; 'min': 0; 'max': 1; }; 'key-check': { 'uses': readonly ["set"]; 'description': string; 'type': "integer"; 'min': 0; 'max': 1; }; }>; };
    'DHX': { 'keymgmt': ParamTable<{ 'p': { 'description': string; 'type': "unsigned-integer"; 'part': 4; 'uses': readonly ["get", "import", "export"]; }; 'q': { 'description': string; 'type': "unsigned-integer"; 'part': 4; 'uses': readonly ["get", "import", "export"]; }; 'g': { 'description': string; 'type': "unsigned-integer"; 'part': 4; 'uses': readonly ["get", "import", "export"]; }; 'j': { 'description': string; 'type': "unsigned-integer"; 'part': 4; 'uses': readonly ["get", "import", "export"]; }; 'gindex': { 'description': string; 'part': 4; 'uses': readonly ["get", "import", "export", "generate"]; 'type': "integer"; 'min': -1; 'max': 255; }; 'pcounter': { 'description': string; 'part': 4; 'uses': readonly ["get", "import", "export", "generate"]; 'type': "integer"; 'min': -1; }; 'hindex': { 'description': string; 'part': 4; 'uses': readonly ["get", "import", "export", "generate"]; 'type': "integer"; 'min': 0; }; 'seed': { 'description': string; 'part': 4; 'uses': readonly ["get", "import", "export", "generate"]; 'type': "octet-string"; }; 'validate-pq': { 'description': string; 'part': 4; 'uses': readonly ["get", "import", "export"]; 'type': "integer"; 'min': 0; 'max': 1; }; 'validate-g': { 'description': string; 'part': 4; 'uses': readonly ["get", "import", "export"]; 'type': "integer"; 'min': 0; 'max': 1; }; 'validate-legacy': { 'description': string; 'part': 4; 'uses': readonly ["get", "import", "export"]; 'type': "integer"; 'min': 0; 'max': 1; }; 'digest': { 'description': string; 'part': 4; 'uses': readonly ["get", "import", "export", "generate"]; 'type': "utf8-string"; }; 'properties': { 'description': string; 'part': 4; 'uses': readonly ["get", "import", "export", "generate"]; 'type': "utf8-string"; }; 'pbits': { 'description': string; 'type': "unsigned-integer"; 'uses': readonly ["generate"]; }; 'qbits': { 'description': string; 'type': "unsigned-integer"; 'uses': readonly ["generate"]; }; 'priv': { 'part': 1; 'description': string; 'type': "unsigned-integer"; 'uses': readonly ["get", "import", "export"]; }; 'pub': { 'part': 2; 'description': string; 'type': "unsigned-integer"; 'uses': readonly ["get", "import", "export"]; }; 'bits': { 'type': "integer"; 'uses': readonly ["get"]; 'description': string; }; 'security-bits': { 'type': "integer"; 'uses': readonly ["get"]; 'description': string; }; 'max-size': { 'type': "integer"; 'uses': readonly ["get"]; 'description': string; }; 'type': { 'values': readonly ["default", "fips186_4", "fips186_2", "group"]; 'type': "utf8-string"; 'uses': readonly ["generate"]; 'description': string; }; 'group': { 'description': string; 'part': 4; 'uses': readonly ["get", "import", "export", "generate"]; 'type': "utf8-string"; 'values': readonly ("ffdhe2048" | "ffdhe3072" | "ffdhe4096" | "ffdhe6144" | "ffdhe8192" | "modp_1536" | "modp_2048" | "modp_3072" | "modp_4096" | "modp_6144" | "modp_8192" | "dh_1024_160" | "dh_2048_224" | "dh_2048_256")[]; }; 'priv_len': { 'description': string; 'part': 4; 'uses': readonly ["get", "import", "export", "generate"]; 'type': "integer"; 'min': 0; }; 'encoded-pub-key': { 'type': "octet-string"; 'part': 2; 'uses': readonly ["get", "set", "import"]; 'description': string; }; 'key-check': { 'uses': readonly ["generate"]; 'description': string; 'type': "integer"; 'min': 0; 'max': 1; }; 'fips-indicator': { 'uses': readonly ["get"]; 'description': string; 'type': "integer"; 'min': 0; 'max': 1; }; }>; 'keyexch': ParamTable<{ 'cekalg': { 'type': "utf8-string"; 'description': string; }; 'kdf-type': { 'type': "utf8-string"; 'values': readonly ["", "X942KDF-ASN1"]; 'description': string; }; 'kdf-digest': { 'type': "utf8-string"; 'description': string; }; 'kdf-digest-props': { 'type': "utf8-string"; 'description': string; }; 'kdf-outlen': { 'type': "unsigned-integer"; 'min': 1; 'max': number; 'description': string; }; 'kdf-ukm': { 'type': "octet-string"; 'description': string; }; 'pad': { 'description': string; 'type': "integer"; 'min': 0; 'max': 1; }; 'key-check': { 'uses': readonly ["set"]; 'description': string; 'type': "integer"; 'min': 0; 'max': 1; }; }>; };
    'HMAC': { 'keymgmt': ParamTable<{ 'priv': { 'uses': readonly ["get", "set", "import", "export", "generate"]; 'description': string; 'part': 1; 'type': "octet-string"; }; 'properties': { 'description': string; 'part': 128; 'uses': readonly ["get", "import", "export", "generate"]; 'type': "utf8-string"; }; }>; 'signature': ParamTable<{ 'digest': { 'type': "utf8-string"; 'description': string; }; 'properties': { 'type': "utf8-string"; 'description': string; }; 'key-check': { 'uses': readonly ["set"]; 'description': string; 'type': "integer"; 'min': 0; 'max': 1; }; }>; };
    'CMAC': { 'keymgmt': ParamTable<{ 'priv': { 'uses': readonly ["get", "set", "import", "export", "generate"]; 'description': string; 'part': 1; 'type': "octet-string"; }; 'properties': { 'description': string; 'part': 128; 'uses': readonly ["get", "import", "export", "generate"]; 'type': "utf8-string"; }; 'cipher': { 'part': 128; 'uses': readonly ["get", "import", "export", "generate"]; 'type': "utf8-string"; 'description': string; }; }>; 'signature': ParamTable<{ 'cipher': { 'type': "utf8-string"; 'description': string; }; 'properties': { 'type': "utf8-string"; 'description': string; }; 'key-check': { 'uses': readonly ["set"]; 'description': string; 'type': "integer"; 'min': 0; 'max': 1; }; }>; };
    'POLY1305': { 'keymgmt': ParamTable<{ 'priv': { 'uses': readonly ["get", "set", "import", "export", "generate"]; 'description': string; 'part': 1; 'type': "octet-string"; }; 'properties': { 'description': string; 'part': 128; 'uses': readonly ["get", "import", "export", "generate"]; 'type': "utf8-string"; }; }>; 'signature': ParamTable<{  }>; };
    'SIPHASH': { 'keymgmt': ParamTable<{ 'priv': { 'uses': readonly ["get", "set", "import", "export", "generate"]; 'description': string; 'part': 1; 'type': "octet-string"; }; 'properties': { 'description': string; 'part': 128; 'uses': readonly ["get", "import", "export", "generate"]; 'type': "utf8-string"; }; }>; 'signature': ParamTable<{ 'size': { 'type': "unsigned-integer"; 'description': string; }; 'c-rounds': { 'description': string; 'type': "unsigned-integer"; 'max': 255; }; 'd-rounds': { 'description': string; 'type': "unsigned-integer"; 'max': 255; }; }>; };
    'ML-KEM-512': { 'keymgmt': ParamTable<{ 'seed': { 'uses': readonly ["get", "import", "export", "generate"]; 'description': string; 'part': 1; 'type': "octet-string"; }; 'priv': { 'description': string; 'part': 1; 'type': "octet-string"; 'uses': readonly ["get", "import", "export"]; }; 'pub': { 'description': string; 'type': "octet-string"; 'part': 2; 'uses': readonly ["get", "import", "export"]; }; 'encoded-pub-key': { 'uses': readonly ["get", "set", "import"]; 'description': string; 'type': "octet-string"; 'part': 2; }; 'bits': { 'type': "integer"; 'uses': readonly ["get"]; 'description': string; }; 'security-bits': { 'type': "integer"; 'uses': readonly ["get"]; 'description': string; }; 'max-size': { 'type': "integer"; 'uses': readonly ["get"]; 'description': string; }; 'fips-indicator': { 'uses': readonly ["get"]; 'description': string; 'type': "integer"; 'min': 0; 'max': 1; }; }>; 'kem': ParamTable<{ 'ikme': { 'type': "octet-string"; 'description': string; }; }>; };
    'ML-KEM-768': { 'keymgmt': ParamTable<{ 'seed': { 'uses': readonly ["get", "import", "export", "generate"]; 'description': string; 'part': 1; 'type': "octet-string"; }; 'priv': { 'description': string; 'part': 1; 'type': "octet-string"; 'uses': readonly ["get", "import", "export"]; }; 'pub': { 'description': string; 'type': "octet-string"; 'part': 2; 'uses': readonly ["get", "import", "export"]; }; 'encoded-pub-key': { 'uses': readonly ["get", "set", "import"]; 'description': string; 'type': "octet-string"; 'part': 2; }; 'bits': { 'type': "integer"; 'uses': readonly ["get"]; 'description': string; }; 'security-bits': { 'type': "integer"; 'uses': readonly ["get"]; 'description': string; }; 'max-size': { 'type': "integer"; 'uses': readonly ["get"]; 'description': string; }; 'fips-indicator': { 'uses': readonly ["get"]; 'description': string; 'type': "integer"; 'min': 0; 'max': 1; }; }>; 'kem': ParamTable<{ 'ikme': { 'type': "octet-string"; 'description': string; }; }>; };
    'ML-KEM-1024': { 'keymgmt': ParamTable<{ 'seed': { 'uses': readonly ["get", "import", "export", "generate"]; 'description': string; 'part': 1; 'type': "octet-string"; }; 'priv': { 'description': string; 'part': 1; 'type': "octet-string"; 'uses': readonly ["get", "import", "export"]; }; 'pub': { 'description': string; 'type': "octet-string"; 'part': 2; 'uses': readonly ["get", "import", "export"]; }; 'encoded-pub-key': { 'uses': readonly ["get", "set", "import"]; 'description': string; 'type': "octet-string"; 'part': 2; }; 'bits': { 'type': "integer"; 'uses': readonly ["get"]; 'description': string; }; 'security-bits': { 'type': "integer"; 'uses': readonly ["get"]; 'description': string; }; 'max-size': { 'type': "integer"; 'uses': readonly ["get"]; 'description': string; }; 'fips-indicator': { 'uses': readonly ["get"]; 'description': string; 'type': "integer"; 'min': 0; 'max': 1; }; }>; 'kem': ParamTable<{ 'ikme': { 'type': "octet-string"; 'description': string; }; }>; };
    'RSA': { 'keymgmt': ParamTable<{ 'rsa-coefficient1': { 'part': 1; 'type': "unsigned-integer"; 'uses': readonly ["get", "import", "export"]; }; 'rsa-coefficient2': { 'part': 1; 'type': "unsigned-integer"; 'uses': readonly ["get", "import", "export"]; }; 'rsa-coefficient4': { 'part': 1; 'type': "unsigned-integer"; 'uses': readonly ["get", "import", "export"]; }; 'rsa-coefficient3': { 'part': 1; 'type': "unsigned-integer"; 'uses': readonly ["get", "import", "export"]; }; 'rsa-coefficient6': { 'part': 1; 'type': "unsigned-integer"; 'uses': readonly ["get", "import", "export"]; }; 'rsa-coefficient5': { 'part': 1; 'type': "unsigned-integer"; 'uses': readonly ["get", "import", "export"]; }; 'rsa-coefficient8': { 'part': 1; 'type': "unsigned-integer"; 'uses': readonly ["get", "import", "export"]; }; 'rsa-coefficient9': { 'part': 1; 'type': "unsigned-integer"; 'uses': readonly ["get", "import", "export"]; }; 'rsa-coefficient7': { 'part': 1; 'type': "unsigned-integer"; 'uses': readonly ["get", "import", "export"]; }; 'rsa-exponent1': { 'part': 1; 'type': "unsigned-integer"; 'uses': readonly ["get", "import", "export"]; }; 'rsa-exponent2': { 'part': 1; 'type': "unsigned-integer"; 'uses': readonly ["get", "import", "export"]; }; 'rsa-exponent4': { 'part': 1; 'type': "unsigned-integer"; 'uses': readonly ["get", "import", "export"]; }; 'rsa-exponent3': { 'part': 1; 'type': "unsigned-integer"; 'uses': readonly ["get", "import", "export"]; }; 'rsa-exponent6': { 'part': 1; 'type': "unsigned-integer"; 'uses': readonly ["get", "import", "export"]; }; 'rsa-exponent5': { 'part': 1; 'type': "unsigned-integer"; 'uses': readonly ["get", "import", "export"]; }; 'rsa-exponent8': { 'part': 1; 'type': "unsigned-integer"; 'uses': readonly ["get", "import", "export"]; }; 'rsa-exponent9': { 'part': 1; 'type': "unsigned-integer"; 'uses': readonly ["get", "import", "export"]; }; 'rsa-exponent7': { 'part': 1; 'type': "unsigned-integer"; 'uses': readonly ["get", "import", "export"]; }; 'rsa-exponent10': { 'part': 1; 'type': "unsigned-integer"; 'uses': readonly ["get", "import", "export"]; }; 'rsa-factor1': { 'part': 1; 'type': "unsigned-integer"; 'uses': readonly ["get", "import", "export"]; }; 'rsa-factor2': { 'part': 1; 'type': "unsigned-integer"; 'uses': readonly ["get", "import", "export"]; }; 'rsa-factor4': { 'part': 1; 'type': "unsigned-integer"; 'uses': readonly ["get", "import", "export"]; }; 'rsa-factor3': { 'part': 1; 'type': "unsigned-integer"; 'uses': readonly ["get", "import", "export"]; }; 'rsa-factor6': { 'part': 1; 'type': "unsigned-integer"; 'uses': readonly ["get", "import", "export"]; }; 'rsa-factor5': { 'part': 1; 'type': "unsigned-integer"; 'uses': readonly ["get", "import", "export"]; }; 'rsa-factor8': { 'part': 1; 'type': "unsigned-integer"; 'uses': readonly ["get", "import", "export"]; }; 'rsa-factor9': { 'part': 1; 'type': "unsigned-integer"; 'uses': readonly ["get", "import", "export"]; }; 'rsa-factor7': { 'part': 1; 'type': "unsigned-integer"; 'uses': readonly ["get", "import", "export"]; }; 'rsa-factor10': { 'part': 1; 'type': "unsigned-integer"; 'uses': readonly ["get", "import", "export"]; }; 'bits': { 'type': "integer"; 'uses': readonly ["get", "generate"]; 'description': string; }; 'primes': { 'type': "integer"; 'uses': readonly ["generate"]; 'description': string; }; 'default-digest': { 'type': "utf8-string"; 'uses': readonly ["get"]; 'description': string; }; 'n': { 'description': string; 'type': "unsigned-integer"; 'part': 3; 'uses': readonly ["get", "import", "export"]; }; 'e': { 'uses': readonly ["get", "import", "export", "generate"]; 'description': string; 'type': "unsigned-integer"; 'part': 3; }; 'd': { 'description': string; 'part': 1; 'type': "unsigned-integer"; 'uses': readonly ["get", "import", "export"]; }; 'security-bits': { 'type': "integer"; 'uses': readonly ["get"]; 'description': string; }; 'max-size': { 'type': "integer"; 'uses': readonly ["get"]; 'description': string; }; 'key-check': { 'uses': readonly ["generate"]; 'description': string; 'type': "integer"; 'min': 0; 'max': 1; }; 'fips-indicator': { 'uses': readonly ["get"]; 'description': string; 'type': "integer"; 'min': 0; 'max': 1; }; }>; 'signature': ParamTable<{ 'digest': { 'type': "utf8-string"; 'description': string; }; 'properties': { 'type': "utf8-string"; 'description': string; }; 'pad-mode': { 'type': "utf8-string"; 'values': readonly ["pkcs1", "pss", "x931", "none"]; 'description': string; }; 'saltlen': { 'type': "utf8-string"; 'orInteger': true; 'description': string; }; 'mgf1-digest': { 'type': "utf8-string"; 'description': string; }; 'mgf1-properties': { 'type': "utf8-string"; 'description': string; }; 'key-check': { 'uses': readonly ["set"]; 'description': string; 'type': "integer"; 'min': 0; 'max': 1; }; }>; 'asymCipher': ParamTable<{ 'pad-mode': { 'type': "utf8-string"; 'values': readonly ["oaep", "pkcs1", "none"]; 'description': string; }; 'digest': { 'type': "utf8-string"; 'description': string; }; 'digest-props': { 'type': "utf8-string"; 'description': string; }; 'mgf1-digest': { 'type': "utf8-string"; 'description': string; }; 'mgf1-properties': { 'type': "utf8-string"; 'description': string; }; 'oaep-label': { 'type': "octet-string"; 'description': string; }; 'key-check': { 'uses': readonly ["set"]; 'description': string; 'type': "integer"; 'min': 0; 'max': 1; }; }>; 'kem': ParamTable<{ 'operation': { 'type': "utf8-string"; 'values': readonly ["RSASVE"]; 'description': string; }; 'key-check': { 'uses': readonly ["set"]; 'description': string; 'type': "integer"; 'min': 0; 'max': 1; }; }>; };
    'RSA-PSS': { 'keymgmt': ParamTable<{ 'rsa-coefficient1': { 'part': 1; 'type': "unsigned-integer"; 'uses': readonly ["get", "import", "export"]; }; 'rsa-coefficient2': { 'part': 1; 'type': "unsigned-integer"; 'uses': readonly ["get", "import", "export"]; }; 'rsa-coefficient4': { 'part': 1; 'type': "unsigned-integer"; 'uses': readonly ["get", "import", "export"]; }; 'rsa-coefficient3': { 'part': 1; 'type': "unsigned-integer"; 'uses': readonly ["get", "import", "export"]; }; 'rsa-coefficient6': { 'part': 1; 'type': "unsigned-integer"; 'uses': readonly ["get", "import", "export"]; }; 'rsa-coefficient5': { 'part': 1; 'type': "unsigned-integer"; 'uses': readonly ["get", "import", "export"]; }; 'rsa-coefficient8': { 'part': 1; 'type': "unsigned-integer"; 'uses': readonly ["get", "import", "export"]; }; 'rsa-coefficient9': { 'part': 1; 'type': "unsigned-integer"; 'uses': readonly ["get", "import", "export"]; }; 'rsa-coefficient7': { 'part': 1; 'type': "unsigned-integer"; 'uses': readonly ["get", "import", "export"]; }; 'rsa-exponent1': { 'part': 1; 'type': "unsigned-integer"; 'uses': readonly ["get", "import", "export"]; }; 'rsa-exponent2': { 'part': 1; 'type': "unsigned-integer"; 'uses': readonly ["get", "import", "export"]; }; 'rsa-exponent4': { 'part': 1; 'type': "unsigned-integer"; 'uses': readonly ["get", "import", "export"]; }; 'rsa-exponent3': { 'part': 1; 'type': "unsigned-integer"; 'uses': readonly ["get", "import", "export"]; }; 'rsa-exponent6': { 'part': 1; 'type': "unsigned-integer"; 'uses': readonly ["get", "import", "export"]; }; 'rsa-exponent5': { 'part': 1; 'type': "unsigned-integer"; 'uses': readonly ["get", "import", "export"]; }; 'rsa-exponent8': { 'part': 1; 'type': "unsigned-integer"; 'uses': readonly ["get", "import", "export"]; }; 'rsa-exponent9': { 'part': 1; 'type': "unsigned-integer"; 'uses': readonly ["get", "import", "export"]; }; 'rsa-exponent7': { 'part': 1; 'type': "unsigned-integer"; 'uses': readonly ["get", "import", "export"]; }; 'rsa-exponent10': { 'part': 1; 'type': "unsigned-integer"; 'uses': readonly ["get", "import", "export"]; }; 'rsa-factor1': { 'part': 1; 'type': "unsigned-integer"; 'uses': readonly ["get", "import", "export"]; }; 'rsa-factor2': { 'part': 1; 'type': "unsigned-integer"; 'uses': readonly ["get", "import", "export"]; }; 'rsa-factor4': { 'part': 1; 'type': "unsigned-integer"; 'uses': readonly ["get", "import", "export"]; }; 'rsa-factor3': { 'part': 1; 'type': "unsigned-integer"; 'uses': readonly ["get", "import", "export"]; }; 'rsa-factor6': { 'part': 1; 'type': "unsigned-integer"; 'uses': readonly ["get", "import", "export"]; }; 'rsa-factor5': { 'part': 1; 'type': "unsigned-integer"; 'uses': readonly ["get", "import", "export"]; }; 'rsa-factor8': { 'part': 1; 'type': "unsigned-integer"; 'uses': readonly ["get", "import", "export"]; }; 'rsa-factor9': { 'part': 1; 'type': "unsigned-integer"; 'uses': readonly ["get", "import", "export"]; }; 'rsa-factor7': { 'part': 1; 'type': "unsigned-integer"; 'uses': readonly ["get", "import", "export"]; }; 'rsa-factor10': { 'part': 1; 'type': "unsigned-integer"; 'uses': readonly ["get", "import", "export"]; }; 'bits': { 'type': "integer"; 'uses': readonly ["get", "generate"]; 'description': string; }; 'primes': { 'type': "integer"; 'uses': readonly ["generate"]; 'description': string; }; 'default-digest': { 'type': "utf8-string"; 'uses': readonly ["get"]; 'description': string; }; 'n': { 'description': string; 'type': "unsigned-integer"; 'part': 3; 'uses': readonly ["get", "import", "export"]; }; 'e': { 'uses': readonly ["get", "import", "export", "generate"]; 'description': string; 'type': "unsigned-integer"; 'part': 3; }; 'd': { 'description': string; 'part': 1; 'type': "unsigned-integer"; 'uses': readonly ["get", "import", "export"]; }; 'security-bits': { 'type': "integer"; 'uses': readonly ["get"]; 'description': string; }; 'max-size': { 'type': "integer"; 'uses': readonly ["get"]; 'description': string; }; 'digest': { 'description': string; 'part': 128; 'uses': readonly ["get", "import", "export", "generate"]; 'type': "utf8-string"; }; 'mgf': { 'description': string; 'part': 128; 'uses': readonly ["get", "import", "export", "generate"]; 'type': "utf8-string"; 'values': readonly ["MGF1"]; }; 'mgf1-digest': { 'description': string; 'part': 128; 'uses': readonly ["get", "import", "export", "generate"]; 'type': "utf8-string"; }; 'saltlen': { 'description': string; 'part': 128; 'uses': readonly ["get", "import", "export", "generate"]; 'type': "integer"; }; 'mandatory-digest': { 'type': "utf8-string"; 'uses': readonly ["get"]; 'description': string; }; 'key-check': { 'uses': readonly ["generate"]; 'description': string; 'type': "integer"; 'min': 0; 'max': 1; }; 'fips-indicator': { 'uses': readonly ["get"]; 'description': string; 'type': "integer"; 'min': 0; 'max': 1; }; }>; 'signature': ParamTable<{ 'digest': { 'type': "utf8-string"; 'description': string; }; 'properties': { 'type': "utf8-string"; 'description': string; }; 'pad-mode': { 'type': "utf8-string"; 'values': readonly ["pkcs1", "pss", "x931", "none"]; 'description': string; }; 'saltlen': { 'type': "utf8-string"; 'orInteger': true; 'description': string; }; 'mgf1-digest': { 'type': "utf8-string"; 'description': string; }; 'mgf1-properties': { 'type': "utf8-string"; 'description': string; }; 'key-check': { 'uses': readonly ["set"]; 'description': string; 'type': "integer"; 'min': 0; 'max': 1; }; }>; };
}
class LibContext {
    constructor(options?: LibContextOptions);
    get defaultProperties(): string;
    explain(operation: Operation, name: string, query?: string): Explanation;
    load(provider: Provider, config?: ProviderConfig): ProviderHandle;
    get providers(): ProviderHandle[];
    setDefaultProperties(query: string): void;
    unload(name: string): void;
}
interface LibContextOptions {
    readonly onSelfTest?: ((event: SelfTestEvent) => void) | undefined;
    readonly properties?: string | undefined;
    readonly providers?: readonly Provider[] | undefined;
}
function loadConfig(path: string, options?: ConfigOptions): Promise<LibContext>;
type Mac = FetchedMac;
const Mac: Fetcher<Mac>;
interface MacDispatch<State = unknown> extends TakesParams {
    final(state: State): Uint8Array;
    init(key: Uint8Array, params: readonly Param[], core: Core): State;
    update(state: State, data: Uint8Array): void;
}
interface MacMethod extends MethodInfo {
    compute(key: Uint8Array, data: Uint8Array, params?: Params): Uint8Array;
    create(key: Uint8Array, params?: Params): HashStream;
}
type Member<Name extends keyof WholeMethod> = WholeMethod[Name] | null;
type Members<Name extends keyof WholeMethod> = {
    [Each in Name]: Member<Each>;
};
class Method<Op extends Operation> implements MethodInfo {
    get description(): string | undefined;
    isA(name: string): boolean;
    get name(): string;
    get names(): readonly string[];
    get operation(): Op;
    get properties(): string;
    get provider(): ProviderHandle;
    settableParams(): readonly ParamDescriptor[];
}
interface MethodInfo {
    readonly description: string | undefined;
    isA(name: string): boolean;
    readonly name: string;
    readonly names: readonly string[];
    readonly properties: string;
    readonly provider: ProviderHandle;
}
type NamesFor<D, Use extends ParamUse, Type extends ParamType = ParamType> = {
    [Key in keyof D & string]: D[Key] extends {
        readonly type: Type;
    } ? Use extends (D[Key] extends {
        readonly uses: readonly (infer Uses)[];
    } ? Uses : 'set') ? Key : never : never;
}[keyof D & string];
const NID_brainpoolP160r1 = 921;
const NID_brainpoolP160t1 = 922;
const NID_brainpoolP192r1 = 923;
const NID_brainpoolP192t1 = 924;
const NID_brainpoolP224r1 = 925;
const NID_brainpoolP224t1 = 926;
const NID_brainpoolP256r1 = 927;
const NID_brainpoolP256t1 = 928;
const NID_brainpoolP320r1 = 929;
const NID_brainpoolP320t1 = 930;
const NID_brainpoolP384r1 = 931;
const NID_brainpoolP384t1 = 932;
const NID_brainpoolP512r1 = 933;
const NID_brainpoolP512t1 = 934;
const NID_ipsec3 = 749;
const NID_ipsec4 = 750;
const NID_secp112r1 = 704;
const NID_secp112r2 = 705;
const NID_secp128r1 = 706;
const NID_secp128r2 = 707;
const NID_secp160k1 = 708;
const NID_secp160r1 = 709;
const NID_secp160r2 = 710;
const NID_secp192k1 = 711;
const NID_secp224k1 = 712;
const NID_secp224r1 = 713;
const NID_secp256k1 = 714;
const NID_secp384r1 = 715;
const NID_secp521r1 = 716;
const NID_sect113r1 = 717;
const NID_sect113r2 = 718;
const NID_sect131r1 = 719;
const NID_sect131r2 = 720;
const NID_sect163k1 = 721;
const NID_sect163r1 = 722;
const NID_sect163r2 = 723;
const NID_sect193r1 = 724;
const NID_sect193r2 = 725;
const NID_sect233k1 = 726;
const NID_sect233r1 = 727;
const NID_sect239k1 = 728;
const NID_sect283k1 = 729;
const NID_sect283r1 = 730;
const NID_sect409k1 = 731;
const NID_sect409r1 = 732;
const NID_sect571k1 = 733;
const NID_sect571r1 = 734;
const NID_sm2 = 1172;
const NID_undef = 0;
const NID_wap_wsg_idm_ecid_wtls1 = 735;
const NID_wap_wsg_idm_ecid_wtls10 = 743;
const NID_wap_wsg_idm_ecid_wtls11 = 744;
const NID_wap_wsg_idm_ecid_wtls12 = 745;
const NID_wap_wsg_idm_ecid_wtls3 = 736;
const NID_wap_wsg_idm_ecid_wtls4 = 737;
const NID_wap_wsg_idm_ecid_wtls5 = 738;
const NID_wap_wsg_idm_ecid_wtls6 = 739;
const NID_wap_wsg_idm_ecid_wtls7 = 740;
const NID_wap_wsg_idm_ecid_wtls8 = 741;
const NID_wap_wsg_idm_ecid_wtls9 = 742;
const NID_X9_62_c2pnb163v1 = 684;
const NID_X9_62_c2pnb163v2 = 685;
const NID_X9_62_c2pnb163v3 = 686;
const NID_X9_62_c2pnb176v1 = 687;
const NID_X9_62_c2pnb208w1 = 693;
const NID_X9_62_c2pnb272w1 = 699;
const NID_X9_62_c2pnb304w1 = 700;
const NID_X9_62_c2pnb368w1 = 702;
const NID_X9_62_c2tnb191v1 = 688;
const NID_X9_62_c2tnb191v2 = 689;
const NID_X9_62_c2tnb191v3 = 690;
const NID_X9_62_c2tnb239v1 = 694;
const NID_X9_62_c2tnb239v2 = 695;
const NID_X9_62_c2tnb239v3 = 696;
const NID_X9_62_c2tnb359v1 = 701;
const NID_X9_62_c2tnb431r1 = 703;
const NID_X9_62_characteristic_two_field = 407;
const NID_X9_62_id_ecPublicKey = 408;
const NID_X9_62_prime192v1 = 409;
const NID_X9_62_prime192v2 = 410;
const NID_X9_62_prime192v3 = 411;
const NID_X9_62_prime239v1 = 412;
const NID_X9_62_prime239v2 = 413;
const NID_X9_62_prime239v3 = 414;
const NID_X9_62_prime256v1 = 415;
const NID_X9_62_prime_field = 406;
const o2i_ECPublicKey: (key: EcKey, buf: Uint8Array) => EcKey;
const OBJ_nid2sn: (n: number) => string | null;
const OBJ_sn2nid: (sn: string) => number;
const OBJ_txt2nid: (s: string) => number;
interface OpenRequest {
    readonly config: ProviderConfig;
    readonly passphrase: () => Uint8Array;
    readonly signal: AbortSignal | undefined;
}
const OPENSSL_cleanse: (ptr: Uint8Array<ArrayBufferLike>) => void;
const OPENSSL_clear_free: (str: Uint8Array | null) => void;
const OPENSSL_EC_EXPLICIT_CURVE = 0;
const OPENSSL_EC_NAMED_CURVE = 1;
const OPENSSL_free: (addr: Uint8Array | string | null) => void;
type Operation = keyof Dispatches;
interface OSSL_ALGORITHM {
    readonly algorithm_description?: string | null;
    readonly algorithm_names: string | null;
    readonly implementation?: readonly OSSL_DISPATCH[] | null;
    readonly property_definition?: string | null;
}
const OSSL_ASYM_CIPHER_PARAM_MGF1_DIGEST = "mgf1-digest";
const OSSL_ASYM_CIPHER_PARAM_OAEP_DIGEST = "digest";
const OSSL_ASYM_CIPHER_PARAM_OAEP_LABEL = "oaep-label";
const OSSL_ASYM_CIPHER_PARAM_PAD_MODE = "pad-mode";
const OSSL_DIGEST_PARAM_BLOCK_SIZE = "blocksize";
const OSSL_DIGEST_PARAM_SIZE = "size";
type OSSL_DISPATCH = {
    readonly function_id: number;
    readonly function: ((...args: never[]) => unknown) | null;
} | readonly [function_id: number, function: ((...args: never[]) => unknown) | null];
const OSSL_DISPATCH_END: OSSL_DISPATCH;
const OSSL_EXCHANGE_PARAM_EC_ECDH_COFACTOR_MODE = "ecdh-cofactor-mode";
const OSSL_EXCHANGE_PARAM_KDF_DIGEST = "kdf-digest";
const OSSL_EXCHANGE_PARAM_KDF_DIGEST_PROPS = "kdf-digest-props";
const OSSL_EXCHANGE_PARAM_KDF_OUTLEN = "kdf-outlen";
const OSSL_EXCHANGE_PARAM_KDF_TYPE = "kdf-type";
const OSSL_EXCHANGE_PARAM_KDF_UKM = "kdf-ukm";
const OSSL_EXCHANGE_PARAM_PAD = "pad";
const OSSL_FUNC_ASYM_CIPHER_DECRYPT = 5;
const OSSL_FUNC_ASYM_CIPHER_DECRYPT_INIT = 4;
const OSSL_FUNC_ASYM_CIPHER_DUPCTX = 7;
const OSSL_FUNC_ASYM_CIPHER_ENCRYPT = 3;
const OSSL_FUNC_ASYM_CIPHER_ENCRYPT_INIT = 2;
const OSSL_FUNC_ASYM_CIPHER_FREECTX = 6;
const OSSL_FUNC_ASYM_CIPHER_GET_CTX_PARAMS = 8;
const OSSL_FUNC_ASYM_CIPHER_GETTABLE_CTX_PARAMS = 9;
const OSSL_FUNC_ASYM_CIPHER_NEWCTX = 1;
const OSSL_FUNC_ASYM_CIPHER_SET_CTX_PARAMS = 10;
const OSSL_FUNC_ASYM_CIPHER_SETTABLE_CTX_PARAMS = 11;
const OSSL_FUNC_DIGEST_DIGEST = 5;
const OSSL_FUNC_DIGEST_DUPCTX = 7;
const OSSL_FUNC_DIGEST_FINAL = 4;
const OSSL_FUNC_DIGEST_FREECTX = 6;
const OSSL_FUNC_DIGEST_GET_CTX_PARAMS = 10;
const OSSL_FUNC_DIGEST_GET_PARAMS = 8;
const OSSL_FUNC_DIGEST_GETTABLE_CTX_PARAMS = 13;
const OSSL_FUNC_DIGEST_GETTABLE_PARAMS = 11;
const OSSL_FUNC_DIGEST_INIT = 2;
const OSSL_FUNC_DIGEST_NEWCTX = 1;
const OSSL_FUNC_DIGEST_SET_CTX_PARAMS = 9;
const OSSL_FUNC_DIGEST_SETTABLE_CTX_PARAMS = 12;
const OSSL_FUNC_DIGEST_UPDATE = 3;
const OSSL_FUNC_KEM_DECAPSULATE = 5;
const OSSL_FUNC_KEM_DECAPSULATE_INIT = 4;
const OSSL_FUNC_KEM_DUPCTX = 7;
const OSSL_FUNC_KEM_ENCAPSULATE = 3;
const OSSL_FUNC_KEM_ENCAPSULATE_INIT = 2;
const OSSL_FUNC_KEM_FREECTX = 6;
const OSSL_FUNC_KEM_GET_CTX_PARAMS = 8;
const OSSL_FUNC_KEM_GETTABLE_CTX_PARAMS = 9;
const OSSL_FUNC_KEM_NEWCTX = 1;
const OSSL_FUNC_KEM_SET_CTX_PARAMS = 10;
const OSSL_FUNC_KEM_SETTABLE_CTX_PARAMS = 11;
const OSSL_FUNC_KEYEXCH_DERIVE = 3;
const OSSL_FUNC_KEYEXCH_DUPCTX = 6;
const OSSL_FUNC_KEYEXCH_FREECTX = 5;
const OSSL_FUNC_KEYEXCH_GET_CTX_PARAMS = 9;
const OSSL_FUNC_KEYEXCH_GETTABLE_CTX_PARAMS = 10;
const OSSL_FUNC_KEYEXCH_INIT = 2;
const OSSL_FUNC_KEYEXCH_NEWCTX = 1;
const OSSL_FUNC_KEYEXCH_SET_CTX_PARAMS = 7;
const OSSL_FUNC_KEYEXCH_SET_PEER = 4;
const OSSL_FUNC_KEYEXCH_SETTABLE_CTX_PARAMS = 8;
const OSSL_FUNC_KEYMGMT_DUP = 44;
const OSSL_FUNC_KEYMGMT_EXPORT = 42;
const OSSL_FUNC_KEYMGMT_EXPORT_TYPES = 43;
const OSSL_FUNC_KEYMGMT_FREE = 10;
const OSSL_FUNC_KEYMGMT_GEN = 6;
const OSSL_FUNC_KEYMGMT_GEN_CLEANUP = 7;
const OSSL_FUNC_KEYMGMT_GEN_INIT = 2;
const OSSL_FUNC_KEYMGMT_GEN_SET_PARAMS = 4;
const OSSL_FUNC_KEYMGMT_GEN_SET_TEMPLATE = 3;
const OSSL_FUNC_KEYMGMT_GEN_SETTABLE_PARAMS = 5;
const OSSL_FUNC_KEYMGMT_GET_PARAMS = 11;
const OSSL_FUNC_KEYMGMT_GETTABLE_PARAMS = 12;
const OSSL_FUNC_KEYMGMT_HAS = 21;
const OSSL_FUNC_KEYMGMT_IMPORT = 40;
const OSSL_FUNC_KEYMGMT_IMPORT_TYPES = 41;
const OSSL_FUNC_KEYMGMT_LOAD = 8;
const OSSL_FUNC_KEYMGMT_MATCH = 23;
const OSSL_FUNC_KEYMGMT_NEW = 1;
const OSSL_FUNC_KEYMGMT_QUERY_OPERATION_NAME = 20;
const OSSL_FUNC_KEYMGMT_SET_PARAMS = 13;
const OSSL_FUNC_KEYMGMT_SETTABLE_PARAMS = 14;
const OSSL_FUNC_KEYMGMT_VALIDATE = 22;
const OSSL_FUNC_PROVIDER_GET_PARAMS = 1026;
const OSSL_FUNC_PROVIDER_GETTABLE_PARAMS = 1025;
const OSSL_FUNC_PROVIDER_QUERY_OPERATION = 1027;
const OSSL_FUNC_PROVIDER_SELF_TEST = 1031;
const OSSL_FUNC_PROVIDER_TEARDOWN = 1024;
const OSSL_FUNC_PROVIDER_UNQUERY_OPERATION = 1028;
const OSSL_FUNC_SIGNATURE_DIGEST_SIGN = 11;
const OSSL_FUNC_SIGNATURE_DIGEST_SIGN_FINAL = 10;
const OSSL_FUNC_SIGNATURE_DIGEST_SIGN_INIT = 8;
const OSSL_FUNC_SIGNATURE_DIGEST_SIGN_UPDATE = 9;
const OSSL_FUNC_SIGNATURE_DIGEST_VERIFY = 15;
const OSSL_FUNC_SIGNATURE_DIGEST_VERIFY_FINAL = 14;
const OSSL_FUNC_SIGNATURE_DIGEST_VERIFY_INIT = 12;
const OSSL_FUNC_SIGNATURE_DIGEST_VERIFY_UPDATE = 13;
const OSSL_FUNC_SIGNATURE_DUPCTX = 17;
const OSSL_FUNC_SIGNATURE_FREECTX = 16;
const OSSL_FUNC_SIGNATURE_GET_CTX_MD_PARAMS = 22;
const OSSL_FUNC_SIGNATURE_GET_CTX_PARAMS = 18;
const OSSL_FUNC_SIGNATURE_GETTABLE_CTX_MD_PARAMS = 23;
const OSSL_FUNC_SIGNATURE_GETTABLE_CTX_PARAMS = 19;
const OSSL_FUNC_SIGNATURE_NEWCTX = 1;
const OSSL_FUNC_SIGNATURE_SET_CTX_MD_PARAMS = 24;
const OSSL_FUNC_SIGNATURE_SET_CTX_PARAMS = 20;
const OSSL_FUNC_SIGNATURE_SETTABLE_CTX_MD_PARAMS = 25;
const OSSL_FUNC_SIGNATURE_SETTABLE_CTX_PARAMS = 21;
const OSSL_FUNC_SIGNATURE_SIGN = 3;
const OSSL_FUNC_SIGNATURE_SIGN_INIT = 2;
const OSSL_FUNC_SIGNATURE_VERIFY = 5;
const OSSL_FUNC_SIGNATURE_VERIFY_INIT = 4;
const OSSL_FUNC_SIGNATURE_VERIFY_RECOVER = 7;
const OSSL_FUNC_SIGNATURE_VERIFY_RECOVER_INIT = 6;
const OSSL_KEM_PARAM_IKME = "ikme";
const OSSL_KEM_PARAM_OPERATION = "operation";
const OSSL_KEYMGMT_SELECT_ALL = 135;
const OSSL_KEYMGMT_SELECT_ALL_PARAMETERS = 132;
const OSSL_KEYMGMT_SELECT_DOMAIN_PARAMETERS = 4;
const OSSL_KEYMGMT_SELECT_KEYPAIR = 3;
const OSSL_KEYMGMT_SELECT_OTHER_PARAMETERS = 128;
const OSSL_KEYMGMT_SELECT_PRIVATE_KEY = 1;
const OSSL_KEYMGMT_SELECT_PUBLIC_KEY = 2;
const OSSL_KEYMGMT_VALIDATE_FULL_CHECK = 0;
const OSSL_KEYMGMT_VALIDATE_QUICK_CHECK = 1;
const OSSL_LIB_CTX_free: (ctx: LibContext | null) => void;
const OSSL_LIB_CTX_new: () => LibContext;
const OSSL_MAC_PARAM_CIPHER = "cipher";
const OSSL_OP_ASYM_CIPHER = 13;
const OSSL_OP_CIPHER = 2;
const OSSL_OP_DECODER = 21;
const OSSL_OP_DIGEST = 1;
const OSSL_OP_ENCODER = 20;
const OSSL_OP_KDF = 4;
const OSSL_OP_KEM = 14;
const OSSL_OP_KEYEXCH = 11;
const OSSL_OP_KEYMGMT = 10;
const OSSL_OP_MAC = 3;
const OSSL_OP_RAND = 5;
const OSSL_OP_SIGNATURE = 12;
const OSSL_OP_STORE = 22;
type OSSL_PARAM = Param & ParamFields;
const OSSL_PARAM_allocate_from_text: (paramdefs: ParamList, key: string, value: string) => OSSL_PARAM;
class OSSL_PARAM_BLD extends Handle<{
    readonly params: readonly OSSL_PARAM[];
}> {
}
const OSSL_PARAM_BLD_free: (bld: OSSL_PARAM_BLD | null) => void;
const OSSL_PARAM_BLD_new: () => OSSL_PARAM_BLD;
const OSSL_PARAM_BLD_push_BN: Pusher<Integer>;
const OSSL_PARAM_BLD_push_int: Pusher<Integer>;
const OSSL_PARAM_BLD_push_octet_string: Pusher<Uint8Array>;
const OSSL_PARAM_BLD_push_size_t: Pusher<Integer>;
const OSSL_PARAM_BLD_push_utf8_string: Pusher<string>;
const OSSL_PARAM_BLD_to_param: (bld: OSSL_PARAM_BLD) => OSSL_PARAM[];
const OSSL_PARAM_BN: ParamConstructor<Uint8Array<ArrayBufferLike> | Integer>;
const OSSL_PARAM_construct_BN: ParamConstructor<Uint8Array<ArrayBufferLike> | Integer>;
const OSSL_PARAM_construct_end: () => typeof OSSL_PARAM_END;
const OSSL_PARAM_construct_int: ParamConstructor<Integer>;
const OSSL_PARAM_construct_octet_string: ParamConstructor<Uint8Array<ArrayBufferLike>>;
const OSSL_PARAM_construct_size_t: ParamConstructor<Integer>;
const OSSL_PARAM_construct_uint: ParamConstructor<Integer>;
const OSSL_PARAM_construct_ulong: ParamConstructor<Integer>;
const OSSL_PARAM_construct_utf8_string: ParamConstructor<string>;
type OSSL_PARAM_DESCRIPTOR = ParamDescriptor & ParamFields & {
    readonly value?: Param['value'];
};
const OSSL_PARAM_END: {
    readonly key: null;
};
const OSSL_PARAM_free: (params: ParamList) => void;
const OSSL_PARAM_get_BN: (p: ParamDescriptor | null) => bigint;
const OSSL_PARAM_get_int: (p: ParamDescriptor | null) => number;
const OSSL_PARAM_get_octet_string: (p: ParamDescriptor | null) => Uint8Array<ArrayBufferLike>;
const OSSL_PARAM_get_utf8_string: (p: ParamDescriptor | null) => string;
const OSSL_PARAM_int: ParamConstructor<Integer>;
const OSSL_PARAM_INTEGER = 1;
const OSSL_PARAM_locate: <Item extends ParamDescriptor>(array: readonly (Item | typeof OSSL_PARAM_END)[] | null, key: string) => Item | null;
const OSSL_PARAM_locate_const: <Item extends ParamDescriptor>(array: readonly (Item | typeof OSSL_PARAM_END)[] | null, key: string) => Item | null;
const OSSL_PARAM_OCTET_PTR = 7;
const OSSL_PARAM_OCTET_STRING = 5;
const OSSL_PARAM_octet_string: ParamConstructor<Uint8Array<ArrayBufferLike>>;
const OSSL_PARAM_set_BN: Setter<Integer>;
const OSSL_PARAM_set_int: Setter<Integer>;
const OSSL_PARAM_set_octet_string: Setter<Uint8Array>;
const OSSL_PARAM_set_size_t: Setter<Integer>;
const OSSL_PARAM_set_utf8_string: Setter<string>;
const OSSL_PARAM_size_t: ParamConstructor<Integer>;
const OSSL_PARAM_uint: ParamConstructor<Integer>;
const OSSL_PARAM_ulong: ParamConstructor<Integer>;
const OSSL_PARAM_UNSIGNED_INTEGER = 2;
const OSSL_PARAM_UTF8_PTR = 6;
const OSSL_PARAM_UTF8_STRING = 4;
const OSSL_PARAM_utf8_string: ParamConstructor<string>;
const OSSL_PKEY_PARAM_BITS = "bits";
const OSSL_PKEY_PARAM_DEFAULT_DIGEST = "default-digest";
const OSSL_PKEY_PARAM_DH_GENERATOR = "safeprime-generator";
const OSSL_PKEY_PARAM_DH_PRIV_LEN = "priv_len";
const OSSL_PKEY_PARAM_DHKEM_IKM = "dhkem-ikm";
const OSSL_PKEY_PARAM_EC_A = "a";
const OSSL_PKEY_PARAM_EC_B = "b";
const OSSL_PKEY_PARAM_EC_CHAR2_M = "m";
const OSSL_PKEY_PARAM_EC_CHAR2_PP_K1 = "k1";
const OSSL_PKEY_PARAM_EC_CHAR2_PP_K2 = "k2";
const OSSL_PKEY_PARAM_EC_CHAR2_PP_K3 = "k3";
const OSSL_PKEY_PARAM_EC_CHAR2_TP_BASIS = "tp";
const OSSL_PKEY_PARAM_EC_CHAR2_TYPE = "basis-type";
const OSSL_PKEY_PARAM_EC_COFACTOR = "cofactor";
const OSSL_PKEY_PARAM_EC_DECODED_FROM_EXPLICIT_PARAMS = "decoded-from-explicit";
const OSSL_PKEY_PARAM_EC_ENCODING = "encoding";
const OSSL_PKEY_PARAM_EC_FIELD_TYPE = "field-type";
const OSSL_PKEY_PARAM_EC_GENERATOR = "generator";
const OSSL_PKEY_PARAM_EC_GROUP_CHECK_TYPE = "group-check";
const OSSL_PKEY_PARAM_EC_INCLUDE_PUBLIC = "include-public";
const OSSL_PKEY_PARAM_EC_ORDER = "order";
const OSSL_PKEY_PARAM_EC_P = "p";
const OSSL_PKEY_PARAM_EC_POINT_CONVERSION_FORMAT = "point-format";
const OSSL_PKEY_PARAM_EC_PUB_X = "qx";
const OSSL_PKEY_PARAM_EC_PUB_Y = "qy";
const OSSL_PKEY_PARAM_EC_SEED = "seed";
const OSSL_PKEY_PARAM_ENCODED_PUBLIC_KEY = "encoded-pub-key";
const OSSL_PKEY_PARAM_FFC_COFACTOR = "j";
const OSSL_PKEY_PARAM_FFC_DIGEST = "digest";
const OSSL_PKEY_PARAM_FFC_DIGEST_PROPS = "properties";
const OSSL_PKEY_PARAM_FFC_G = "g";
const OSSL_PKEY_PARAM_FFC_GINDEX = "gindex";
const OSSL_PKEY_PARAM_FFC_H = "hindex";
const OSSL_PKEY_PARAM_FFC_P = "p";
const OSSL_PKEY_PARAM_FFC_PBITS = "pbits";
const OSSL_PKEY_PARAM_FFC_PCOUNTER = "pcounter";
const OSSL_PKEY_PARAM_FFC_Q = "q";
const OSSL_PKEY_PARAM_FFC_QBITS = "qbits";
const OSSL_PKEY_PARAM_FFC_SEED = "seed";
const OSSL_PKEY_PARAM_FFC_TYPE = "type";
const OSSL_PKEY_PARAM_FFC_VALIDATE_G = "validate-g";
const OSSL_PKEY_PARAM_FFC_VALIDATE_LEGACY = "validate-legacy";
const OSSL_PKEY_PARAM_FFC_VALIDATE_PQ = "validate-pq";
const OSSL_PKEY_PARAM_FIPS_APPROVED_INDICATOR = "fips-indicator";
const OSSL_PKEY_PARAM_FIPS_KEY_CHECK = "key-check";
const OSSL_PKEY_PARAM_GROUP_NAME = "group";
const OSSL_PKEY_PARAM_MAX_SIZE = "max-size";
const OSSL_PKEY_PARAM_ML_KEM_SEED = "seed";
const OSSL_PKEY_PARAM_PRIV_KEY = "priv";
const OSSL_PKEY_PARAM_PUB_KEY = "pub";
const OSSL_PKEY_PARAM_RSA_BITS = "bits";
const OSSL_PKEY_PARAM_RSA_COEFFICIENT1 = "rsa-coefficient1";
const OSSL_PKEY_PARAM_RSA_D = "d";
const OSSL_PKEY_PARAM_RSA_E = "e";
const OSSL_PKEY_PARAM_RSA_EXPONENT1 = "rsa-exponent1";
const OSSL_PKEY_PARAM_RSA_EXPONENT2 = "rsa-exponent2";
const OSSL_PKEY_PARAM_RSA_FACTOR1 = "rsa-factor1";
const OSSL_PKEY_PARAM_RSA_FACTOR2 = "rsa-factor2";
const OSSL_PKEY_PARAM_RSA_N = "n";
const OSSL_PKEY_PARAM_SECURITY_BITS = "security-bits";
const OSSL_PKEY_PARAM_USE_COFACTOR_ECDH = "use-cofactor-flag";
const OSSL_PROV_PARAM_NAME = "name";
const OSSL_PROV_PARAM_STATUS = "status";
const OSSL_PROV_PARAM_VERSION = "version";
const OSSL_PROVIDER_add_builtin: (libctx: LibContext | null, name: string, init_fn: Provider<unknown> | OSSL_provider_init_fn) => 1;
const OSSL_PROVIDER_available: (libctx: LibContext | null, name: string) => boolean;
const OSSL_PROVIDER_do_all: <Data>(ctx: LibContext | null, cb: (provider: ProviderHandle, cbdata: Data) => unknown, cbdata: Data) => boolean;
const OSSL_PROVIDER_get0_name: (prov: ProviderHandle) => string;
type OSSL_provider_init_fn = (handle: Core, in_: readonly OSSL_DISPATCH[]) => {
    readonly out: readonly OSSL_DISPATCH[];
    readonly provctx?: unknown;
};
const OSSL_PROVIDER_load: (libctx: LibContext | null, name: string) => ProviderHandle;
const OSSL_PROVIDER_self_test: (prov: ProviderHandle) => 1;
const OSSL_PROVIDER_unload: (prov: ProviderHandle) => 1;
const OSSL_SIGNATURE_PARAM_CONTEXT_STRING = "context-string";
const OSSL_SIGNATURE_PARAM_DIGEST = "digest";
const OSSL_SIGNATURE_PARAM_INSTANCE = "instance";
const OSSL_SIGNATURE_PARAM_MGF1_DIGEST = "mgf1-digest";
const OSSL_SIGNATURE_PARAM_NONCE_TYPE = "nonce-type";
const OSSL_SIGNATURE_PARAM_PAD_MODE = "pad-mode";
const OSSL_SIGNATURE_PARAM_PROPERTIES = "properties";
const OSSL_SIGNATURE_PARAM_PSS_SALTLEN = "saltlen";
type Param = TypedParam;
const Param: Readonly<{
    integer: (key: string, value: number | bigint) => Param;
    unsignedInteger: (key: string, value: Exclude<ParamInputs["unsigned-integer"], boolean>) => Param;
    utf8String: (key: string, value: string) => Param;
    octetString: (key: string, value: Uint8Array) => Param;
    from: (descriptors: readonly ParamDescriptor[], params: Params) => Param[];
    fromText: (descriptors: readonly ParamDescriptor[], key: string, text: string) => Param;
    locate: <Item extends {
        readonly key: string;
    }>(params: readonly Item[], key: string) => Item | undefined;
}>;
interface ParamConstructor<Value> {
    (key: string, value: Value): OSSL_PARAM;
    (key: string, value: null): OSSL_PARAM_DESCRIPTOR;
}
interface ParamDeclaration extends Omit<ParamDescriptor, 'key'> {
    readonly part?: Selection_2;
    readonly uses?: readonly ParamUse[];
}
type ParamDeclarations = Readonly<Record<string, ParamDeclaration>>;
interface ParamDescriptor {
    readonly description?: string;
    readonly key: string;
    readonly max?: number;
    readonly min?: number;
    readonly orInteger?: boolean;
    readonly type: ParamType;
    readonly values?: readonly string[];
}
interface ParamFields {
    readonly data_size: number;
    readonly data_type: number;
}
interface ParamInputs {
    'octet-string': Uint8Array;
    'unsigned-integer': bigint | number | boolean | Uint8Array;
    'utf8-string': string;
    integer: number | bigint | boolean;
}
type ParamList = readonly (ParamDescriptor | Param | {
    readonly key: null;
})[] | null;
type ParamRecord = Readonly<Record<string, ParamInputs[ParamType] | undefined>>;
type Params = readonly TypedParam[] | ParamRecord;
type ParamSources<D extends ParamDeclarations> = {
    readonly [Key in keyof D]?: ParamInputs[D[Key]['type']] | undefined | (() => ParamInputs[D[Key]['type']] | undefined);
};
class ParamTable<D extends ParamDeclarations = ParamDeclarations> {
    constructor(declarations: D);
    readonly declarations: D;
    extend<const More extends ParamDeclarations>(more: More): ParamTable<D & More>;
    list(use?: ParamUse, selection?: Selection_2): readonly ParamDescriptor[];
    read(params: readonly Param[]): DeclaredValues<D>;
    write(sources: ParamSources<D>, wanted?: readonly (string | ParamDescriptor)[]): Param[];
}
type ParamType = keyof ParamValues;
type ParamUse = 'get' | 'set' | 'import' | 'export' | 'generate';
interface ParamValues {
    'octet-string': Uint8Array;
    'unsigned-integer': bigint;
    'utf8-string': string;
    integer: number;
}
type Passphrase = string | Uint8Array;
type pem_password_cb<U> = (rwflag: 0 | 1, u: U) => Passphrase | null;
const PEM_read_bio_EC_PUBKEY: PemReader<EcKey>;
const PEM_read_bio_ECPrivateKey: PemReader<EcKey>;
const PEM_read_bio_Parameters: (bp: string | Uint8Array) => PKey;
const PEM_read_bio_PrivateKey: PemReader<PKey<string>>;
const PEM_read_bio_PrivateKey_ex: <U>(bp: string | Uint8Array<ArrayBufferLike>, cb: pem_password_cb<U> | null, u: U, libctx: LibContext | null, propq: string | null) => PKey<string>;
const PEM_read_bio_PUBKEY: PemReader<PKey<string>>;
const PEM_write_bio_EC_PUBKEY: (key: EcKey) => string;
const PEM_write_bio_ECPrivateKey: PemWriter<EcKey>;
const PEM_write_bio_Parameters: (x: PKey<string>) => string;
const PEM_write_bio_PKCS8PrivateKey: PemWriter<PKey<string>>;
const PEM_write_bio_PrivateKey: PemWriter<PKey<string>>;
const PEM_write_bio_PrivateKey_traditional: PemWriter<PKey<string>>;
const PEM_write_bio_PUBKEY: (x: PKey<string>) => string;
type PemReader<Key> = <U>(bp: string | Uint8Array, cb?: pem_password_cb<U> | null, u?: U) => Key;
type PemWriter<Key> = <U>(x: Key, enc?: Cipher | null, kstr?: Passphrase | null, cb?: pem_password_cb<U> | null, u?: U) => string;
const pkcs11: Provider;
class PKey<out Type extends string = string> {
    [Symbol.dispose](): void;
    get bits(): number;
    check(kind?: CheckKind, options?: CheckOptions): void;
    checkAsync(kind?: CheckKind, options?: Async<CheckOptions>): Promise<void>;
    get context(): LibContext;
    createSigner(params?: KeyParams<Type, 'signature'>, options?: FetchOptions): Signer;
    createSignerAsync(params?: KeyParams<Type, 'signature'>, options?: Async): Promise<Signer>;
    createVerifier(params?: KeyParams<Type, 'signature'>, options?: FetchOptions): Verifier;
    createVerifierAsync(params?: KeyParams<Type, 'signature'>, options?: Async): Promise<Verifier>;
    decapsulate(ciphertext: Uint8Array, params?: KeyParams<Type, 'kem'>, options?: KemOptions): Bytes;
    decapsulateAsync(ciphertext: Uint8Array, params?: KeyParams<Type, 'kem'>, options?: Async<KemOptions>): Promise<Bytes>;
    static decode(input: DecodeInput, options?: DecodeOptions): PKey;
    static decodeAsync(input: DecodeInput, options?: Async<DecodeOptions>): Promise<PKey>;
    decrypt(ciphertext: Uint8Array, params?: KeyParams<Type, 'asymCipher'>, options?: FetchOptions): Bytes;
    decryptAsync(ciphertext: Uint8Array, params?: KeyParams<Type, 'asymCipher'>, options?: Async): Promise<Bytes>;
    derive(peer: PKey, params?: KeyParams<Type, 'keyexch'>, options?: FetchOptions): Bytes;
    deriveAsync(peer: PKey, params?: KeyParams<Type, 'keyexch'>, options?: Async): Promise<Bytes>;
    dup(selection?: Selection_2): PKey<Type>;
    encapsulate(params?: KeyParams<Type, 'kem'>, options?: KemOptions): Encapsulation;
    encapsulateAsync(params?: KeyParams<Type, 'kem'>, options?: Async<KemOptions>): Promise<Encapsulation>;
    encode<Format extends keyof Encodings>(options: EncodeOptions<Format>): Encodings[Format];
    encodeAsync<Format extends keyof Encodings>(options: Async<EncodeOptions<Format>>): Promise<Encodings[Format]>;
    encodedPublicKey(): Bytes;
    encrypt(plaintext: Uint8Array, params?: KeyParams<Type, 'asymCipher'>, options?: FetchOptions): Bytes;
    encryptAsync(plaintext: Uint8Array, params?: KeyParams<Type, 'asymCipher'>, options?: Async): Promise<Bytes>;
    equals(other: PKey): boolean;
    equalsAsync(other: PKey, options?: Abortable): Promise<boolean>;
    free(): void;
    static fromData<Type extends KeyTypeName>(type: Type, params: KeyParams<Type, 'keymgmt', 'import'>, options?: FromDataOptions): PKey<Type>;
    static fromDataAsync<Type extends KeyTypeName>(type: Type, params: KeyParams<Type, 'keymgmt', 'import'>, options?: Async<FromDataOptions>): Promise<PKey<Type>>;
    static fromRawPrivateKey<Type extends KeyTypeName>(type: Type, bytes: Uint8Array, options?: FetchOptions): PKey<Type>;
    static fromRawPublicKey<Type extends KeyTypeName>(type: Type, bytes: Uint8Array, options?: FetchOptions): PKey<Type>;
    static fromReference<Type extends KeyTypeName>(type: Type, reference: unknown, options?: FetchOptions): PKey<Type>;
    static fromReferenceAsync<Type extends KeyTypeName>(type: Type, reference: unknown, options?: Async): Promise<PKey<Type>>;
    static generate<Type extends KeyTypeName>(type: Type, params?: KeyParams<Type, 'keymgmt', 'generate'>, options?: GenerateOptions): PKey<Type>;
    static generateAsync<Type extends KeyTypeName>(type: Type, params?: KeyParams<Type, 'keymgmt', 'generate'>, options?: Async<GenerateOptions>): Promise<PKey<Type>>;
    static generateParameters<Type extends KeyTypeName>(type: Type, params?: KeyParams<Type, 'keymgmt', 'generate'>, options?: GenerateOptions): PKey<Type>;
    static generateParametersAsync<Type extends KeyTypeName>(type: Type, params?: KeyParams<Type, 'keymgmt', 'generate'>, options?: Async<GenerateOptions>): Promise<PKey<Type>>;
    getBnParam(name: GettableName<Type, 'integer' | 'unsigned-integer'>): bigint;
    getIntParam(name: GettableName<Type, 'integer' | 'unsigned-integer'>): number;
    getOctetStringParam(name: GettableName<Type, 'octet-string'>): Bytes;
    getParams(names: readonly string[]): Param[];
    getSizeParam(name: GettableName<Type, 'integer' | 'unsigned-integer'>): number;
    gettableParams(): readonly ParamDescriptor[];
    getUtf8StringParam(name: GettableName<Type, 'utf8-string'>): string;
    has(selection: Selection_2): boolean;
    isA(name: string): boolean;
    get maxSize(): number;
    static open(uri: string, options?: Async<DecodeOptions>): Promise<PKey>;
    operationParams(operation: KeyOperation, options?: FetchOptions): ParamDescriptor[];
    parametersEqual(other: PKey): boolean;
    get provider(): ProviderHandle;
    rawPrivateKey(): Bytes;
    rawPublicKey(): Bytes;
    get securityBits(): number;
    setEncodedPublicKey(bytes: Uint8Array): void;
    setParams(params: KeyParams<Type, 'keymgmt'>): void;
    settableParams(): readonly ParamDescriptor[];
    sign(message: Uint8Array, params?: KeyParams<Type, 'signature'>, options?: FetchOptions): Bytes;
    signAsync(message: Uint8Array, params?: KeyParams<Type, 'signature'>, options?: Async): Promise<Bytes>;
    signDigest(digest: Uint8Array, params?: KeyParams<Type, 'signature'>, options?: FetchOptions): Bytes;
    signDigestAsync(digest: Uint8Array, params?: KeyParams<Type, 'signature'>, options?: Async): Promise<Bytes>;
    toData(selection?: Selection_2): Param[];
    toDataAsync(selection?: Selection_2, options?: Abortable): Promise<Param[]>;
    toJSON(): {
        type: string;
        provider: string;
    };
    toReference(options?: FetchOptions): unknown;
    toReferenceAsync(options?: Async): Promise<unknown>;
    get type(): string;
    verify(message: Uint8Array, signature: Uint8Array, params?: KeyParams<Type, 'signature'>, options?: FetchOptions): boolean;
    verifyAsync(message: Uint8Array, signature: Uint8Array, params?: KeyParams<Type, 'signature'>, options?: Async): Promise<boolean>;
    verifyDigest(digest: Uint8Array, signature: Uint8Array, params?: KeyParams<Type, 'signature'>, options?: FetchOptions): boolean;
    verifyDigestAsync(digest: Uint8Array, signature: Uint8Array, params?: KeyParams<Type, 'signature'>, options?: Async): Promise<boolean>;
    verifyRecover(signature: Uint8Array, params?: KeyParams<Type, 'signature'>, options?: FetchOptions): Bytes | undefined;
    verifyRecoverAsync(signature: Uint8Array, params?: KeyParams<Type, 'signature'>, options?: Async): Promise<Bytes | undefined>;
}
interface PKeyContent {
    readonly key: PKey | undefined;
    readonly options: FetchOptions;
    readonly other?: PKey | undefined;
    readonly params: readonly Param[];
    readonly purpose?: Purpose | undefined;
    readonly reported?: readonly Param[];
    readonly settable: readonly ParamDescriptor[];
    readonly type: string;
}
const POINT_CONVERSION_COMPRESSED = 2;
const POINT_CONVERSION_HYBRID = 6;
const POINT_CONVERSION_UNCOMPRESSED = 4;
const POINT_FORMATS: readonly ["uncompressed", "compressed", "hybrid"];
type PointFormat = (typeof POINT_FORMATS)[number];
interface PointFunction<Args extends unknown[]> {
    (group: ConstGroup, r: EC_POINT, ...args: Args): 1;
    (group: ConstGroup, ...args: Args): EC_POINT;
}
interface Primitives {
    cipher: CipherMethod;
    digest: DigestMethod;
    kdf: KdfMethod;
    mac: MacMethod;
    rand: RandMethod;
}
interface Progress {
    readonly iteration: number;
    readonly potential: number;
}
interface ProtectionOptions {
    readonly maxKdfIterations?: number | undefined;
    readonly maxScryptBytes?: number | undefined;
    readonly passphrase?: Passphrase | (() => Passphrase | undefined) | undefined;
}
interface Provider<State = unknown> {
    readonly algorithms: Algorithms | {
        build(state: State): Algorithms;
    }['build'];
    getParams?(state: State): readonly Param[];
    init?(core: Core, config: ProviderConfig): State;
    readonly name: string;
    readonly properties?: string | undefined;
    readonly selfContained?: boolean | undefined;
    selfTest?(core: Core, state: State): void;
    teardown?(state: State): void;
    readonly version?: string | undefined;
}
type ProviderConfig = Readonly<Record<string, unknown>>;
interface ProviderHandle {
    getParams(): Readonly<Record<string, string | number | bigint | Uint8Array>>;
    readonly name: string;
    readonly running: boolean;
    selfTest(): void;
}
type ProviderParamName = `${string}.${string}`;
type Purpose = 'fromdata' | 'keygen' | 'paramgen' | 'sign' | 'verify' | 'derive' | 'encapsulate' | 'decapsulate' | 'encrypt' | 'decrypt';
type Pusher<Value> = (bld: OSSL_PARAM_BLD, key: string, val: Value) => 1;
type Rand = FetchedRand;
const Rand: Fetcher<Rand>;
interface RandDispatch {
    generate(length: number, core: Core): Uint8Array;
}
interface RandMethod extends MethodInfo {
    generate(length: number): Uint8Array;
}
type RandomSource = (length: number) => Uint8Array;
interface ReadRequest extends KdfBudget {
    readonly hasPassphrase: boolean;
    passphrase(): Uint8Array;
    readonly repair: (name: string, message: string) => void;
    readonly selection: Selection_2;
}
type RecordFor<D, Use extends ParamUse> = {
    readonly [Key in NamesFor<D, Use>]?: (D[Key] extends ParamDeclaration ? ParamInputs[D[Key]['type']] : never) | (D[Key] extends {
        readonly orInteger: true;
    } ? number : never) | undefined;
} & Readonly<Record<ProviderParamName, ParamRecord[string]>>;
type RecordsByType<Op extends string, Use extends ParamUse> = {
    [Type in keyof KeyTypes]: DeclarationsOf<Type, Op> extends undefined ? ParamRecord : RecordFor<DeclarationsOf<Type, Op>, Use>;
} & Record<string, ParamRecord>;
interface RemoteKey {
    readonly defaults?: ParamRecord | undefined;
    readonly publicKey: DecodeInput | PKey;
    readonly signatureFormat?: SignatureFormat | undefined;
    signDigest?(digest: Uint8Array, request: SignRequest): Uint8Array | Promise<Uint8Array>;
    signMessage?(message: Uint8Array, request: SignRequest): Uint8Array | Promise<Uint8Array>;
}
interface Repair {
    readonly message: string;
    readonly name: string;
}
function requireParam<Value>(value: Value | undefined, key: string, purpose: string): Value;
interface ResolveOptions {
    readonly providerPath?: string | undefined;
}
function resolveProvider(name: string, options?: ResolveOptions): Promise<Provider>;
const RSA_NO_PADDING = 3;
const RSA_PKCS1_OAEP_PADDING = 4;
const RSA_PKCS1_PADDING = 1;
const RSA_PKCS1_PSS_PADDING = 6;
const Selection_2: Readonly<{
    readonly parameters: 132;
    readonly privateKey: 133;
    readonly publicKey: 134;
    readonly keypair: 135;
}>;
type Selection_2 = number;
interface SelfTestEvent {
    readonly kind: 'known-answer' | 'pairwise';
    readonly name: string;
    readonly provider: string;
    readonly result: Uint8Array;
}
type Setter<Value> = (p: ParamDescriptor | null, val: Value) => 1;
interface SetupValues {
    readonly kinv: bigint;
    readonly r: bigint;
}
type Signature = Method<'signature'>;
const Signature: Fetcher<Signature>;
const SIGNATURE_FORMATS: readonly ["der", "ieee-p1363"];
interface SignatureDispatch<Key = unknown, Stream = unknown> extends TakesParams {
    digestSign?(key: Key, message: Uint8Array, params: readonly Param[], core: Core): Uint8Array;
    digestSignAsync?(key: Key, message: Uint8Array, params: readonly Param[], core: Core): Promise<Uint8Array>;
    digestSignFinal?(stream: Stream, core: Core): Uint8Array;
    digestSignFinalAsync?(stream: Stream, core: Core): Promise<Uint8Array>;
    digestSignInit?(key: Key, params: readonly Param[], core: Core): Stream;
    digestSignUpdate?(stream: Stream, data: Uint8Array): void;
    digestVerify?(key: Key, message: Uint8Array, signature: Uint8Array, params: readonly Param[], core: Core): boolean;
    digestVerifyAsync?(key: Key, message: Uint8Array, signature: Uint8Array, params: readonly Param[], core: Core): Promise<boolean>;
    digestVerifyFinal?(stream: Stream, signature: Uint8Array, core: Core): boolean;
    digestVerifyFinalAsync?(stream: Stream, signature: Uint8Array, core: Core): Promise<boolean>;
    digestVerifyInit?(key: Key, params: readonly Param[], core: Core): Stream;
    digestVerifyUpdate?(stream: Stream, data: Uint8Array): void;
    sign?(key: Key, digest: Uint8Array, params: readonly Param[], core: Core): Uint8Array;
    signAsync?(key: Key, digest: Uint8Array, params: readonly Param[], core: Core): Promise<Uint8Array>;
    verify?(key: Key, digest: Uint8Array, signature: Uint8Array, params: readonly Param[], core: Core): boolean;
    verifyAsync?(key: Key, digest: Uint8Array, signature: Uint8Array, params: readonly Param[], core: Core): Promise<boolean>;
    verifyRecover?(key: Key, signature: Uint8Array, params: readonly Param[], core: Core): Uint8Array | undefined;
    verifyRecoverAsync?(key: Key, signature: Uint8Array, params: readonly Param[], core: Core): Promise<Uint8Array | undefined>;
}
type SignatureFormat = (typeof SIGNATURE_FORMATS)[number];
type SignatureInit = (ctx: EVP_MD_CTX, mdname: string | null, libctx: LibContext | null, props: string | null, pkey: PKey, params: ParamList) => EVP_PKEY_CTX;
interface Signer {
    sign(): Bytes;
    signAsync(options?: Abortable): Promise<Bytes>;
    update(data: Uint8Array): this;
}
interface SignerDefinition {
    readonly name: string;
    readonly open: (uri: string, request: OpenRequest) => RemoteKey | Promise<RemoteKey>;
    readonly properties?: string | undefined;
    readonly scheme: string;
    readonly version?: string | undefined;
}
function signerProvider(definition: SignerDefinition): Provider<ProviderConfig>;
class SigningSetup {
    static fromValues(group: EcGroup, values: SetupValues): SigningSetup;
    readonly r: bigint;
    toValues(): SetupValues;
}
interface SignRequest {
    readonly digest: string | undefined;
    readonly params: Readonly<Record<string, Param['value'] | undefined>>;
    readonly signal: AbortSignal | undefined;
}
type Store = Method<'store'>;
const Store: Fetcher<Store>;
interface StoreDispatch {
    open?(uri: string, request: ReadRequest, core: Core): KeySource;
    openAsync?(uri: string, request: ReadRequest, core: Core): Promise<KeySource>;
}
interface Streams {
    EVP_DigestInit_ex: DigestStream;
    EVP_DigestSignInit_ex: Signer;
    EVP_DigestVerifyInit_ex: Verifier;
}
interface TakesParams {
    settableCtxParams?(): readonly ParamDescriptor[];
}
type TestKey = string | (({
    readonly type: string;
    readonly generate: Params;
} | {
    readonly type: string;
    readonly data: Params;
} | {
    readonly uri: string;
    readonly passphrase?: Passphrase | undefined;
}) & {
    readonly params?: Readonly<Partial<Record<KeyOperation, ParamRecord>>> | undefined;
});
function toCryptoKey(key: PKey, purpose?: CryptoKeyPurpose): Promise<CryptoKey>;
function toKeyObject(key: PKey): KeyObject;
type TypedParam<Type extends ParamType = ParamType> = {
    [T in Type]: {
        readonly key: string;
        readonly type: T;
        readonly value: ParamValues[T];
    };
}[Type];
interface Verifier {
    update(data: Uint8Array): this;
    verify(signature: Uint8Array): boolean;
    verifyAsync(signature: Uint8Array, options?: Abortable): Promise<boolean>;
}
type WholeMethod = {
    readonly [Name in keyof EC_KEY_METHOD]-?: NonNullable<EC_KEY_METHOD[Name]>;
};
interface Work {
    readonly init: Init;
    isStarted: boolean;
    readonly open: () => Streams[Init];
    params: readonly Param[] | undefined;
    readonly pctx: EVP_PKEY_CTX | undefined;
    stream: Streams[Init];
}
interface WriteRequest extends KdfBudget {
    readonly cipher: string | undefined;
    readonly isEncrypted: boolean;
    params(descriptors: readonly ParamDescriptor[]): readonly Param[];
    passphrase(): Uint8Array;
    readonly selection: Selection_2;
}
