// The API of release 0.1.0+a0c2f08. It never changes.
/// <reference lib="esnext.disposable" />
import type { KeyObject } from 'node:crypto';
interface Abortable {
    readonly signal?: AbortSignal | undefined;
}
interface Advice {
    readonly kind: 'load-fips' | 'load-legacy' | 'load-node' | 'public-only' | 'decode-text' | 'whole-message' | 'raise-limit';
    readonly text: string;
}
const aes: Algorithms;
type Affine = Coordinates | undefined;
interface Algorithm_2<Dispatch> {
    readonly description?: string | undefined;
    readonly dispatch: Dispatch;
    readonly names: string;
    readonly properties?: string | undefined;
}
type AlgorithmInit = (ctx: EVP_PKEY_CTX, algo: Signature | null, params?: ParamList) => 1;
type Algorithms = {
    readonly [Op in Operation]?: readonly Algorithm_2<Dispatches[Op]>[];
};
const allFiles: Algorithms;
const allKdfs: Algorithms;
type Answer = boolean | number;
const argon2: Algorithms;
type Asker = () => Passphrase | undefined;
type AsymCipher = Method<'asymCipher'>;
const AsymCipher: Fetcher<AsymCipher>;
interface AsymCipherDispatch<Key = unknown> extends TakesParams {
    decrypt?(key: Key, ciphertext: Uint8Array, params: readonly Param[], core: Core): Uint8Array;
    decryptAsync?(key: Key, ciphertext: Uint8Array, params: readonly Param[], core: Core): Promise<Uint8Array>;
    encrypt?(key: Key, plaintext: Uint8Array, params: readonly Param[], core: Core): Uint8Array;
    encryptAsync?(key: Key, plaintext: Uint8Array, params: readonly Param[], core: Core): Promise<Uint8Array>;
}
type Async<Options = FetchOptions> = Options & Abortable;
const awsKms: Provider;
const azureKv: Provider;
const BACKED_TYPES: readonly ["EC", "RSA", "RSA-PSS", "DSA", "ED25519", "ED448", "X25519", "X448"];
class BackedKey<Handle> {
    constructor(type: KeyType_2, portable: unknown);
    handles: {
        [Which in Half]?: Handle | undefined;
    };
    has(selection: Selection_2): boolean;
    isSealed: boolean;
    portable: unknown;
    require(half: Half): void;
    requireUsable(half: Half, core: Core): void;
    seal(handle: Handle): this;
    readonly type: KeyType_2;
}
function backedKeyManagement<Handle>(type: KeyType_2, backing: Backing<Handle>): BackedManager<Handle>;
function backedKeyType(name: (typeof BACKED_TYPES)[number]): KeyType_2;
type BackedManager<Handle> = Dispatch<Handle> & Required<Pick<Dispatch<Handle>, 'import' | 'importAsync' | 'validate'>>;
interface Backing<Handle> {
    accept?(portable: unknown): void;
    describe?(key: BackedKey<Handle>): ParamSources<ParamDeclarations>;
    readonly params?: ParamTable;
    readonly provider: string;
    release?(handle: Handle): void;
    retain?(handle: Handle): void;
}
const base64Files: Algorithms;
type Basis = {
    readonly m: number;
} & ({
    readonly 'basis-type': 'tpBasis';
    readonly tp: number;
} | {
    readonly 'basis-type': 'ppBasis';
    readonly k1: number;
    readonly k2: number;
    readonly k3: number;
});
const bcryptPbkdf: Algorithms;
abstract class BigIntField implements Field<bigint, boolean> {
    constructor(modulus: bigint, degree: number);
    abstract add(a: bigint, b: bigint): bigint;
    both(a: boolean, b: boolean): boolean;
    readonly byteLength: number;
    constant(value: bigint): bigint;
    contains(value: bigint): boolean;
    readonly degree: number;
    abstract invert(a: bigint): bigint;
    abstract isField(): boolean;
    isZero(a: bigint): boolean;
    readonly modulus: bigint;
    abstract multiply(a: bigint, b: bigint): bigint;
    abstract reduce(value: bigint): bigint;
    abstract scale(a: bigint, times: number): bigint;
    select(mask: boolean, ifSet: bigint, ifClear: bigint): bigint;
    abstract get size(): bigint;
    abstract square(a: bigint): bigint;
    abstract subtract(a: bigint, b: bigint): bigint;
}
function bigIntToBytes(value: bigint, length?: number): Uint8Array;
class BinaryField extends BigIntField {
    constructor(modulus: bigint);
    add(a: bigint, b: bigint): bigint;
    readonly exponents: readonly number[];
    invert(a: bigint): bigint;
    isField(): boolean;
    readonly kind = "binary";
    multiply(a: bigint, b: bigint): bigint;
    reduce(value: bigint): bigint;
    scale(a: bigint, times: number): bigint;
    readonly size: bigint;
    solveQuadratic(c: bigint): bigint | undefined;
    square(a: bigint): bigint;
    squareRoot(a: bigint): bigint;
    subtract(a: bigint, b: bigint): bigint;
}
function bitString(bytes: Uint8Array): Uint8Array;
const BN_bin2bn: (s: Uint8Array<ArrayBufferLike>) => bigint;
const BN_bn2bin: (a: bigint) => Uint8Array<ArrayBufferLike>;
const BN_bn2binpad: (a: bigint, tolen: number) => Uint8Array<ArrayBufferLike>;
const BN_bn2hex: (a: bigint) => string;
const BN_clear_free: (a: bigint | null) => void;
const BN_free: (a: bigint | null) => void;
const BN_hex2bn: (str: string) => bigint;
const BN_num_bits: (a: bigint) => number;
const BN_num_bytes: (a: bigint) => number;
const brainpoolP160r1: EcCurve;
const brainpoolP160t1: EcCurve;
const brainpoolP192r1: EcCurve;
const brainpoolP192t1: EcCurve;
const brainpoolP224r1: EcCurve;
const brainpoolP224t1: EcCurve;
const brainpoolP256r1: EcCurve;
const brainpoolP256t1: EcCurve;
const brainpoolP320r1: EcCurve;
const brainpoolP320t1: EcCurve;
const brainpoolP384r1: EcCurve;
const brainpoolP384t1: EcCurve;
const brainpoolP512r1: EcCurve;
const brainpoolP512t1: EcCurve;
type Bytes = Uint8Array<ArrayBuffer>;
function bytesToBigInt(bytes: Uint8Array): bigint;
const c2pnb163v1: EcCurve;
const c2pnb163v2: EcCurve;
const c2pnb163v3: EcCurve;
const c2pnb176v1: EcCurve;
const c2pnb208w1: EcCurve;
const c2pnb272w1: EcCurve;
const c2pnb304w1: EcCurve;
const c2pnb368w1: EcCurve;
const c2tnb191v1: EcCurve;
const c2tnb191v2: EcCurve;
const c2tnb191v3: EcCurve;
const c2tnb239v1: EcCurve;
const c2tnb239v2: EcCurve;
const c2tnb239v3: EcCurve;
const c2tnb359v1: EcCurve;
const c2tnb431r1: EcCurve;
interface CandidateReport {
    readonly chosen: boolean;
    readonly name: string;
    readonly properties: string;
    readonly provider: string;
    readonly reason: string;
}
function cannot(provider: string, what: string, cause?: unknown): EvpError;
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
const CMAC_KEY_PARAMS: ParamTable<{
    readonly priv: {
        readonly uses: readonly ["get", "set", "import", "export", "generate"];
        readonly description: "The secret. Generation makes none: it takes this one.";
        readonly part: 1;
        readonly type: "octet-string";
    };
    readonly properties: {
        readonly description: "A property query for fetching the MAC's digest or cipher.";
        readonly part: 128;
        readonly uses: readonly ["get", "import", "export", "generate"];
        readonly type: "utf8-string";
    };
} & {
    readonly cipher: {
        readonly part: 128;
        readonly uses: readonly ["get", "import", "export", "generate"];
        readonly type: "utf8-string";
        readonly description: "The name of a block cipher in CBC mode, such as `AES-128-CBC`.";
    };
}>;
interface CoderContent {
    readonly format: string | undefined;
    readonly options: FetchOptions;
    readonly passphrase?: Asker;
    readonly selection: number;
}
function combineAlgorithms(...tables: readonly Algorithms[]): Algorithms;
function concatBytes(...parts: Uint8Array[]): Bytes;
interface ConfigOptions {
    readonly appName?: string | undefined;
    readonly context?: LibContext | undefined;
    readonly env?: Environment | undefined;
    readonly onWarning?: ((message: string) => void) | undefined;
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
type ConstGroup = EC_GROUP | PublicEcGroup;
type ConstPoint = EC_POINT | EcPoint;
type ConstSignature = ECDSA_SIG | EcdsaSignature;
interface Coordinates {
    readonly x: Uint8Array;
    readonly y: Uint8Array;
}
interface Core {
    enterErrorState(reason: string): EvpError;
    fetch<Op extends keyof Primitives>(operation: Op, name: string, properties?: string): Primitives[Op];
    reportSelfTest(event: Omit<SelfTestEvent, 'provider'>): void;
    readonly signal: AbortSignal | undefined;
}
const coseFiles: Algorithms;
const crypto_2: typeof globalThis.crypto;
const CRYPTO_memcmp: (a: Uint8Array<ArrayBufferLike>, b: Uint8Array<ArrayBufferLike>) => number;
type CryptoKey_2 = Parameters<typeof crypto.subtle.sign>[1];
type CryptoKey_3 = Parameters<typeof crypto.subtle.sign>[1];
interface CryptoKeyPair_2 {
    privateKey: CryptoKey_2;
    publicKey: CryptoKey_2;
}
interface CryptoKeyPurpose {
    readonly hash?: string | undefined;
    readonly name?: string | undefined;
}
const csrFiles: Algorithms;
class Curve {
    constructor(equation: Equation, generator: Coordinates, order: bigint, cofactor: bigint, isBuiltIn: boolean);
    readonly cofactor: bigint;
    createArithmetic(factory: EngineFactory): CurveArithmetic;
    readonly equation: Equation;
    readonly generator: Coordinates;
    readonly identity: string;
    readonly isBuiltIn: boolean;
    isInSubgroup(point: Coordinates): boolean;
    get points(): CurveArithmetic;
    precompute(): void;
    readonly range: ScalarRange;
    get scalars(): ScalarArithmetic;
}
interface CurveArithmetic {
    isInSubgroup(point: Coordinates): boolean;
    multiply(scalar: Uint8Array, point: Coordinates): Affine;
    multiplyGenerator(scalar: Uint8Array): Affine;
    precompute(): void;
    sumOfMultiples(terms: readonly Term[], generatorScalar?: Uint8Array): Affine;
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
const d2i_PKCS8PrivateKey_bio: <U>(bp: Uint8Array<ArrayBufferLike>, cb?: pem_password_cb<U> | null | undefined, u?: U | undefined) => PKey<string>;
const d2i_PrivateKey: (type: number, der: Uint8Array) => PKey;
const d2i_PrivateKey_ex: (type: number, der: Uint8Array<ArrayBufferLike>, libctx: LibContext | null, propq: string | null) => PKey<string>;
const d2i_PUBKEY: (der: Uint8Array<ArrayBufferLike>) => PKey<string>;
const d2i_PUBKEY_ex: (der: Uint8Array<ArrayBufferLike>, libctx: LibContext | null, propq: string | null) => PKey<string>;
const d2i_PublicKey: (type: number, der: Uint8Array<ArrayBufferLike>, a?: PKey<string> | null | undefined) => PKey<string>;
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
    readonly name?: string | undefined;
    readonly onRepair?: ((repair: Repair) => void) | undefined;
    readonly selection?: Selection_2 | undefined;
    readonly strict?: boolean | undefined;
}
type Decoder = Method<'decoder'>;
const Decoder: Fetcher<Decoder>;
interface DecoderContent extends CoderContent {
    readonly type: string | undefined;
}
interface DecoderDispatch {
    codec?(): object;
    decode(source: EncodedSource, request: ReadRequest, core: Core): KeySource | undefined;
    decodeAsync?(source: EncodedSource, request: ReadRequest, core: Core): Promise<KeySource | undefined>;
}
function decodingWithAsyncKdfs(dispatch: DecoderDispatch): DecoderDispatch;
interface DecryptRequest extends RemoteRequest {
    readonly digest: string;
}
const _default: Provider<undefined>;
const _default_2: Provider<undefined>;
const _default_3: Provider<undefined>;
const _default_4: Provider<undefined>;
const _default_5: Provider<undefined>;
const _default_6: Provider<undefined>;
const defaultAlgorithms: Algorithms;
const defaultContext: LibContext;
function defineKeyCodec(codec: KeyCodec): Algorithms;
function defineProvider<State = undefined>(definition: Provider<State>): Provider<State>;
const derFiles: Algorithms;
interface DerForm {
    isPlausible?(params: readonly Param[]): boolean;
    labelFor?(params: readonly Param[]): string;
    readonly labels: readonly string[];
    readonly mayLackSigns?: boolean;
    read(reader: DerReader): Param[];
    readonly shape?: RegExp;
    write(params: readonly Param[]): Uint8Array;
}
class DerReader {
    constructor(bytes: Uint8Array, start?: number, end?: number, depth?: number);
    bitString(what: string, tag?: number): Uint8Array;
    contents(tag: number, what: string): Uint8Array;
    element(what: string): Uint8Array;
    failure(reason: string, offset?: number): EvpError;
    integer(what: string): bigint;
    nested<Value>(tag: number, what: string, read: (reader: DerReader) => Value): Value;
    null(what: string): void;
    octetString(what: string): Uint8Array;
    get offset(): number;
    oid(what: string): string;
    optionalElement(what: string): Uint8Array | undefined;
    optionalExplicit<Value>(number: number, what: string, read: (reader: DerReader) => Value): Value | undefined;
    static parse<Value>(bytes: Uint8Array, what: string, read: (reader: DerReader) => Value): Value;
    peek(): number | undefined;
    sequence<Value>(what: string, read: (reader: DerReader) => Value): Value;
    skipRest(what: string): void;
    smallInteger(what: string): number;
    unsignedBytes(what: string): Uint8Array;
}
const DerWriter: Readonly<{
    element: typeof element;
    sequence: typeof sequence;
    explicit: typeof explicit;
    integer: typeof integer;
    octetString: typeof octetString;
    bitString: typeof bitString;
    nullValue: typeof nullValue;
    oid: typeof oid;
}>;
const DH_EXCHANGE_PARAMS: ParamTable<    {
readonly cekalg: {
readonly type: "utf8-string";
readonly description: "What the KDF's output is a key for: AES-128-WRAP, AES-192-WRAP, AES-256-WRAP or DES3-WRAP.";
};
readonly 'kdf-type': {
readonly type: "utf8-string";
readonly values: readonly ["", "X942KDF-ASN1"];
readonly description: "The KDF that the secret goes through; by default none.";
};
readonly 'kdf-digest': {
readonly type: "utf8-string";
readonly description: "The KDF's digest.";
};
readonly 'kdf-digest-props': {
readonly type: "utf8-string";
readonly description: "A property query for fetching the KDF's digest.";
};
readonly 'kdf-outlen': {
readonly type: "unsigned-integer";
readonly min: 1;
readonly max: number;
readonly description: "How many bytes the KDF gives.";
};
readonly 'kdf-ukm': {
readonly type: "octet-string";
readonly description: "The KDF's shared information.";
};
readonly pad: {
readonly description: "1 keeps the leading zeros of the secret, as a KDF always does. By default they go.";
readonly type: "integer";
readonly min: 0;
readonly max: 1;
};
}>;
const DH_PARAMS: ParamTable<    {
readonly type: {
readonly values: readonly ["default", "fips186_4", "fips186_2", "group", "generator"];
readonly type: "utf8-string";
readonly uses: readonly ["generate"];
readonly description: "How domain parameters are made.";
};
readonly 'safeprime-generator': {
readonly type: "integer";
readonly min: 2;
readonly uses: readonly ["generate"];
readonly description: "The g that a new safe prime is made for; by default 2.";
};
readonly p: {
readonly description: "The prime modulus.";
readonly type: "unsigned-integer";
readonly part: 4;
readonly uses: readonly ["get", "import", "export"];
};
readonly q: {
readonly description: "The generator's prime order.";
readonly type: "unsigned-integer";
readonly part: 4;
readonly uses: readonly ["get", "import", "export"];
};
readonly g: {
readonly description: "The generator.";
readonly type: "unsigned-integer";
readonly part: 4;
readonly uses: readonly ["get", "import", "export"];
};
readonly j: {
readonly description: "The cofactor (p - 1) / q; for information only.";
readonly type: "unsigned-integer";
readonly part: 4;
readonly uses: readonly ["get", "import", "export"];
};
readonly gindex: {
readonly description: "The index that g is derived from, with the seed; -1 for a g that cannot be verified.";
readonly part: 4;
readonly uses: readonly ["get", "import", "export", "generate"];
readonly type: "integer";
readonly min: -1;
readonly max: 255;
};
readonly pcounter: {
readonly description: "Which of the candidates from the seed p is; -1 if unknown. Generation overwrites it.";
readonly part: 4;
readonly uses: readonly ["get", "import", "export", "generate"];
readonly type: "integer";
readonly min: -1;
};
readonly hindex: {
readonly description: "The h for which g = h^j, without a `gindex`; 0 if unknown. Generation overwrites it.";
readonly part: 4;
readonly uses: readonly ["get", "import", "export", "generate"];
readonly type: "integer";
readonly min: 0;
};
readonly seed: {
readonly description: "The seed that p and q come from; by default random.";
readonly part: 4;
readonly uses: readonly ["get", "import", "export", "generate"];
readonly type: "octet-string";
};
readonly 'validate-pq': {
readonly description: "0 makes the parameter check skip p and q.";
readonly part: 4;
readonly uses: readonly ["get", "import", "export"];
readonly type: "integer";
readonly min: 0;
readonly max: 1;
};
readonly 'validate-g': {
readonly description: "0 makes the parameter check skip g, which may then be left out.";
readonly part: 4;
readonly uses: readonly ["get", "import", "export"];
readonly type: "integer";
readonly min: 0;
readonly max: 1;
};
readonly 'validate-legacy': {
readonly description: "1 checks by FIPS 186-2, and 0 by FIPS 186-4.";
readonly part: 4;
readonly uses: readonly ["get", "import", "export"];
readonly type: "integer";
readonly min: 0;
readonly max: 1;
};
readonly digest: {
readonly description: "The digest that the seed goes through; by default the SHA-1 or SHA-2 of the size of q.";
readonly part: 4;
readonly uses: readonly ["get", "import", "export", "generate"];
readonly type: "utf8-string";
};
readonly properties: {
readonly description: "A property query for fetching the digest.";
readonly part: 4;
readonly uses: readonly ["get", "import", "export", "generate"];
readonly type: "utf8-string";
};
readonly pbits: {
readonly description: "The size of p; by default 2048.";
readonly type: "unsigned-integer";
readonly uses: readonly ["generate"];
};
readonly qbits: {
readonly description: "The size of q: 160, 224 or 256.";
readonly type: "unsigned-integer";
readonly uses: readonly ["generate"];
};
readonly priv: {
readonly part: 1;
readonly description: "The private key.";
readonly type: "unsigned-integer";
readonly uses: readonly ["get", "import", "export"];
};
readonly pub: {
readonly part: 2;
readonly description: "The public key.";
readonly type: "unsigned-integer";
readonly uses: readonly ["get", "import", "export"];
};
readonly bits: {
readonly type: "integer";
readonly uses: readonly ["get"];
readonly description: "The key's size in bits.";
};
readonly 'security-bits': {
readonly type: "integer";
readonly uses: readonly ["get"];
readonly description: "The key's strength in bits, by SP 800-57.";
};
readonly 'max-size': {
readonly type: "integer";
readonly uses: readonly ["get"];
readonly description: "The most bytes that a signature, secret or ciphertext takes.";
};
readonly group: {
readonly description: "A named group.";
readonly part: 4;
readonly uses: readonly ["get", "import", "export", "generate"];
readonly type: "utf8-string";
readonly values: readonly GroupName[];
};
readonly priv_len: {
readonly description: "The most bits in a new private key; by default, or with 0, the group's usual length.";
readonly part: 4;
readonly uses: readonly ["get", "import", "export", "generate"];
readonly type: "integer";
readonly min: 0;
};
readonly 'encoded-pub-key': {
readonly type: "octet-string";
readonly part: 2;
readonly uses: readonly ["get", "set", "import"];
readonly description: "The public key, big-endian; read at the length of p.";
};
}>;
const dhkem: Algorithms;
const DHKEM_PARAMS: ParamTable<    {
readonly operation: {
readonly type: "utf8-string";
readonly values: readonly ["DHKEM"];
readonly description: "The kind of KEM. There is only this one.";
};
readonly ikme: {
readonly type: "octet-string";
readonly description: "For tests: bytes that fix the ephemeral key, as `dhkem-ikm` would. Never use a value twice.";
};
}>;
const DHX_PARAMS: ParamTable<    {
readonly p: {
readonly description: "The prime modulus.";
readonly type: "unsigned-integer";
readonly part: 4;
readonly uses: readonly ["get", "import", "export"];
};
readonly q: {
readonly description: "The generator's prime order.";
readonly type: "unsigned-integer";
readonly part: 4;
readonly uses: readonly ["get", "import", "export"];
};
readonly g: {
readonly description: "The generator.";
readonly type: "unsigned-integer";
readonly part: 4;
readonly uses: readonly ["get", "import", "export"];
};
readonly j: {
readonly description: "The cofactor (p - 1) / q; for information only.";
readonly type: "unsigned-integer";
readonly part: 4;
readonly uses: readonly ["get", "import", "export"];
};
readonly gindex: {
readonly description: "The index that g is derived from, with the seed; -1 for a g that cannot be verified.";
readonly part: 4;
readonly uses: readonly ["get", "import", "export", "generate"];
readonly type: "integer";
readonly min: -1;
readonly max: 255;
};
readonly pcounter: {
readonly description: "Which of the candidates from the seed p is; -1 if unknown. Generation overwrites it.";
readonly part: 4;
readonly uses: readonly ["get", "import", "export", "generate"];
readonly type: "integer";
readonly min: -1;
};
readonly hindex: {
readonly description: "The h for which g = h^j, without a `gindex`; 0 if unknown. Generation overwrites it.";
readonly part: 4;
readonly uses: readonly ["get", "import", "export", "generate"];
readonly type: "integer";
readonly min: 0;
};
readonly seed: {
readonly description: "The seed that p and q come from; by default random.";
readonly part: 4;
readonly uses: readonly ["get", "import", "export", "generate"];
readonly type: "octet-string";
};
readonly 'validate-pq': {
readonly description: "0 makes the parameter check skip p and q.";
readonly part: 4;
readonly uses: readonly ["get", "import", "export"];
readonly type: "integer";
readonly min: 0;
readonly max: 1;
};
readonly 'validate-g': {
readonly description: "0 makes the parameter check skip g, which may then be left out.";
readonly part: 4;
readonly uses: readonly ["get", "import", "export"];
readonly type: "integer";
readonly min: 0;
readonly max: 1;
};
readonly 'validate-legacy': {
readonly description: "1 checks by FIPS 186-2, and 0 by FIPS 186-4.";
readonly part: 4;
readonly uses: readonly ["get", "import", "export"];
readonly type: "integer";
readonly min: 0;
readonly max: 1;
};
readonly digest: {
readonly description: "The digest that the seed goes through; by default the SHA-1 or SHA-2 of the size of q.";
readonly part: 4;
readonly uses: readonly ["get", "import", "export", "generate"];
readonly type: "utf8-string";
};
readonly properties: {
readonly description: "A property query for fetching the digest.";
readonly part: 4;
readonly uses: readonly ["get", "import", "export", "generate"];
readonly type: "utf8-string";
};
readonly pbits: {
readonly description: "The size of p; by default 2048.";
readonly type: "unsigned-integer";
readonly uses: readonly ["generate"];
};
readonly qbits: {
readonly description: "The size of q: 160, 224 or 256.";
readonly type: "unsigned-integer";
readonly uses: readonly ["generate"];
};
readonly priv: {
readonly part: 1;
readonly description: "The private key.";
readonly type: "unsigned-integer";
readonly uses: readonly ["get", "import", "export"];
};
readonly pub: {
readonly part: 2;
readonly description: "The public key.";
readonly type: "unsigned-integer";
readonly uses: readonly ["get", "import", "export"];
};
readonly bits: {
readonly type: "integer";
readonly uses: readonly ["get"];
readonly description: "The key's size in bits.";
};
readonly 'security-bits': {
readonly type: "integer";
readonly uses: readonly ["get"];
readonly description: "The key's strength in bits, by SP 800-57.";
};
readonly 'max-size': {
readonly type: "integer";
readonly uses: readonly ["get"];
readonly description: "The most bytes that a signature, secret or ciphertext takes.";
};
} & {
readonly type: {
readonly values: readonly ["default", "fips186_4", "fips186_2", "group"];
readonly type: "utf8-string";
readonly uses: readonly ["generate"];
readonly description: "How domain parameters are made.";
};
readonly group: {
readonly description: "A named group.";
readonly part: 4;
readonly uses: readonly ["get", "import", "export", "generate"];
readonly type: "utf8-string";
readonly values: readonly GroupName[];
};
readonly priv_len: {
readonly description: "The most bits in a new private key; by default, or with 0, the group's usual length.";
readonly part: 4;
readonly uses: readonly ["get", "import", "export", "generate"];
readonly type: "integer";
readonly min: 0;
};
readonly 'encoded-pub-key': {
readonly type: "octet-string";
readonly part: 2;
readonly uses: readonly ["get", "set", "import"];
readonly description: "The public key, big-endian; read at the length of p.";
};
}>;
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
type Dispatch<Handle> = KeyMgmtDispatch<BackedKey<Handle>, Generation>;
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
const DSA_PARAMS: ParamTable<    {
readonly p: {
readonly description: "The prime modulus.";
readonly type: "unsigned-integer";
readonly part: 4;
readonly uses: readonly ["get", "import", "export"];
};
readonly q: {
readonly description: "The generator's prime order.";
readonly type: "unsigned-integer";
readonly part: 4;
readonly uses: readonly ["get", "import", "export"];
};
readonly g: {
readonly description: "The generator.";
readonly type: "unsigned-integer";
readonly part: 4;
readonly uses: readonly ["get", "import", "export"];
};
readonly j: {
readonly description: "The cofactor (p - 1) / q; for information only.";
readonly type: "unsigned-integer";
readonly part: 4;
readonly uses: readonly ["get", "import", "export"];
};
readonly gindex: {
readonly description: "The index that g is derived from, with the seed; -1 for a g that cannot be verified.";
readonly part: 4;
readonly uses: readonly ["get", "import", "export", "generate"];
readonly type: "integer";
readonly min: -1;
readonly max: 255;
};
readonly pcounter: {
readonly description: "Which of the candidates from the seed p is; -1 if unknown. Generation overwrites it.";
readonly part: 4;
readonly uses: readonly ["get", "import", "export", "generate"];
readonly type: "integer";
readonly min: -1;
};
readonly hindex: {
readonly description: "The h for which g = h^j, without a `gindex`; 0 if unknown. Generation overwrites it.";
readonly part: 4;
readonly uses: readonly ["get", "import", "export", "generate"];
readonly type: "integer";
readonly min: 0;
};
readonly seed: {
readonly description: "The seed that p and q come from; by default random.";
readonly part: 4;
readonly uses: readonly ["get", "import", "export", "generate"];
readonly type: "octet-string";
};
readonly 'validate-pq': {
readonly description: "0 makes the parameter check skip p and q.";
readonly part: 4;
readonly uses: readonly ["get", "import", "export"];
readonly type: "integer";
readonly min: 0;
readonly max: 1;
};
readonly 'validate-g': {
readonly description: "0 makes the parameter check skip g, which may then be left out.";
readonly part: 4;
readonly uses: readonly ["get", "import", "export"];
readonly type: "integer";
readonly min: 0;
readonly max: 1;
};
readonly 'validate-legacy': {
readonly description: "1 checks by FIPS 186-2, and 0 by FIPS 186-4.";
readonly part: 4;
readonly uses: readonly ["get", "import", "export"];
readonly type: "integer";
readonly min: 0;
readonly max: 1;
};
readonly digest: {
readonly description: "The digest that the seed goes through; by default the SHA-1 or SHA-2 of the size of q.";
readonly part: 4;
readonly uses: readonly ["get", "import", "export", "generate"];
readonly type: "utf8-string";
};
readonly properties: {
readonly description: "A property query for fetching the digest.";
readonly part: 4;
readonly uses: readonly ["get", "import", "export", "generate"];
readonly type: "utf8-string";
};
readonly pbits: {
readonly description: "The size of p; by default 2048.";
readonly type: "unsigned-integer";
readonly uses: readonly ["generate"];
};
readonly qbits: {
readonly description: "The size of q: 160, 224 or 256.";
readonly type: "unsigned-integer";
readonly uses: readonly ["generate"];
};
readonly priv: {
readonly part: 1;
readonly description: "The private key.";
readonly type: "unsigned-integer";
readonly uses: readonly ["get", "import", "export"];
};
readonly pub: {
readonly part: 2;
readonly description: "The public key.";
readonly type: "unsigned-integer";
readonly uses: readonly ["get", "import", "export"];
};
readonly bits: {
readonly type: "integer";
readonly uses: readonly ["get"];
readonly description: "The key's size in bits.";
};
readonly 'security-bits': {
readonly type: "integer";
readonly uses: readonly ["get"];
readonly description: "The key's strength in bits, by SP 800-57.";
};
readonly 'max-size': {
readonly type: "integer";
readonly uses: readonly ["get"];
readonly description: "The most bytes that a signature, secret or ciphertext takes.";
};
} & {
readonly type: {
readonly values: readonly ["default", "fips186_4", "fips186_2"];
readonly type: "utf8-string";
readonly uses: readonly ["generate"];
readonly description: "How domain parameters are made.";
};
readonly 'default-digest': {
readonly type: "utf8-string";
readonly uses: readonly ["get"];
readonly description: "The digest that signatures use unless told otherwise.";
};
}>;
const DSA_SIGNATURE_PARAMS: ParamTable<    {
readonly digest: {
readonly type: "utf8-string";
readonly description: "The digest's name; by default SHA256. With a ready digest, it fixes the length.";
};
readonly properties: {
readonly type: "utf8-string";
readonly description: "A property query for fetching the digest.";
};
readonly 'nonce-type': {
readonly description: "0 mixes the key, the digest and fresh randomness; 1 is RFC 6979.";
readonly type: "integer";
readonly min: 0;
readonly max: 1;
};
readonly 'signature-format': {
readonly type: "utf8-string";
readonly values: readonly ["der", "ieee-p1363"];
readonly description: "How r and s are written; by default `der`.";
};
}>;
const dsaAndDh: Algorithms;
function dumpBytes(label: string, bytes: Uint8Array | undefined): string;
function dumpInteger(label: string, value: bigint | undefined): string;
const ec: Algorithms;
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
    get value(): PublicEcGroup;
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
const EC_GROUP_new_from_params: (params: ParamList, libctx: LibContext | null, propq: string | null) => EC_GROUP;
const EC_GROUP_order_bits: (group: ConstGroup) => number;
const EC_GROUP_precompute_mult: (group: ConstGroup) => 1;
const EC_GROUP_set_asn1_flag: (group: EC_GROUP, flag: number) => void;
const EC_GROUP_set_generator: (group: EC_GROUP, generator: ConstPoint, order: bigint, cofactor: bigint | null) => 1;
const EC_GROUP_set_point_conversion_form: (group: EC_GROUP, form: number) => void;
const EC_GROUP_set_seed: (group: EC_GROUP, seed: Uint8Array<ArrayBufferLike> | null) => 1;
const EC_GROUP_to_params: (group: ConstGroup, libctx: LibContext | null, propq: string | null) => OSSL_PARAM[];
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
const EC_PARAMS: ParamTable<    {
readonly 'default-digest': {
readonly type: "utf8-string";
readonly uses: readonly ["get"];
readonly description: "The digest that signatures use unless told otherwise.";
};
readonly group: {
readonly description: "The curve, by its OpenSSL, SECG or NIST name or its OID.";
readonly part: 4;
readonly uses: readonly ["get", "import", "export", "generate"];
readonly type: "utf8-string";
};
readonly 'field-type': {
readonly description: "The kind of field.";
readonly part: 4;
readonly uses: readonly ["get", "import", "export", "generate"];
readonly type: "utf8-string";
readonly values: readonly ["prime-field", "characteristic-two-field"];
};
readonly p: {
readonly description: "The prime, or the reduction polynomial with a bit for each term.";
readonly part: 4;
readonly uses: readonly ["get", "import", "export", "generate"];
readonly type: "unsigned-integer";
};
readonly a: {
readonly description: "The coefficient a.";
readonly part: 4;
readonly uses: readonly ["get", "import", "export", "generate"];
readonly type: "unsigned-integer";
};
readonly b: {
readonly description: "The coefficient b.";
readonly part: 4;
readonly uses: readonly ["get", "import", "export", "generate"];
readonly type: "unsigned-integer";
};
readonly generator: {
readonly description: "The generator, as an encoded point.";
readonly part: 4;
readonly uses: readonly ["get", "import", "export", "generate"];
readonly type: "octet-string";
};
readonly order: {
readonly description: "The generator's order.";
readonly part: 4;
readonly uses: readonly ["get", "import", "export", "generate"];
readonly type: "unsigned-integer";
};
readonly cofactor: {
readonly description: "The number of points divided by the order.";
readonly part: 4;
readonly uses: readonly ["get", "import", "export", "generate"];
readonly type: "unsigned-integer";
};
readonly seed: {
readonly uses: readonly ["get", "set", "import", "export", "generate"];
readonly description: "The seed that the curve was made from; for information only.";
readonly part: 4;
readonly type: "octet-string";
};
readonly 'decoded-from-explicit': {
readonly uses: readonly ["get", "import", "export"];
readonly description: "Whether the curve came as explicit values.";
readonly part: 4;
readonly type: "integer";
readonly min: 0;
readonly max: 1;
};
readonly m: {
readonly description: "The degree of a binary field.";
readonly type: "integer";
readonly uses: readonly ["get"];
};
readonly 'basis-type': {
readonly type: "utf8-string";
readonly uses: readonly ["get"];
readonly description: "`tpBasis` for a trinomial, `ppBasis` for a pentanomial.";
};
readonly tp: {
readonly description: "The trinomial's middle exponent.";
readonly type: "integer";
readonly uses: readonly ["get"];
};
readonly k1: {
readonly description: "The lowest of the pentanomial's middle exponents.";
readonly type: "integer";
readonly uses: readonly ["get"];
};
readonly k2: {
readonly description: "The second of the pentanomial's middle exponents.";
readonly type: "integer";
readonly uses: readonly ["get"];
};
readonly k3: {
readonly description: "The highest of the pentanomial's middle exponents.";
readonly type: "integer";
readonly uses: readonly ["get"];
};
readonly encoding: {
readonly description: "How files give the curve.";
readonly part: 128;
readonly uses: readonly ["get", "set", "import", "export", "generate"];
readonly type: "utf8-string";
readonly values: readonly ["named_curve", "explicit"];
};
readonly 'point-format': {
readonly description: "How `pub`, `generator` and files write points.";
readonly part: 128;
readonly uses: readonly ["get", "set", "import", "export", "generate"];
readonly type: "utf8-string";
readonly values: readonly ["uncompressed", "compressed", "hybrid"];
};
readonly 'generator-format': {
readonly type: "utf8-string";
readonly values: readonly ["uncompressed", "compressed", "hybrid"];
readonly part: 128;
readonly uses: readonly ["import", "export"];
readonly description: "How files write the generator, if not as `point-format` says. Setting `point-format` clears it.";
};
readonly 'group-check': {
readonly description: "What the parameter check demands of the curve.";
readonly part: 128;
readonly uses: readonly ["get", "set", "import", "export", "generate"];
readonly type: "utf8-string";
readonly values: readonly ["default", "named", "named-nist"];
};
readonly 'use-cofactor-flag': {
readonly description: "Whether ECDH multiplies by the cofactor.";
readonly part: 128;
readonly uses: readonly ["get", "set", "import", "export", "generate"];
readonly type: "integer";
readonly min: 0;
readonly max: 1;
};
readonly 'include-public': {
readonly description: "Whether a private key file holds the public key too.";
readonly part: 128;
readonly uses: readonly ["get", "set", "import", "export", "generate"];
readonly type: "integer";
readonly min: 0;
readonly max: 1;
};
readonly pub: {
readonly type: "octet-string";
readonly part: 2;
readonly uses: readonly ["get", "import", "export"];
readonly description: "The public key, as an encoded point.";
};
readonly 'encoded-pub-key': {
readonly type: "octet-string";
readonly part: 2;
readonly uses: readonly ["get", "set", "import"];
readonly description: "The public key for a key exchange; read as an uncompressed point.";
};
readonly qx: {
readonly description: "The public key's x.";
readonly type: "unsigned-integer";
readonly part: 2;
readonly uses: readonly ["get", "import"];
};
readonly qy: {
readonly description: "The public key's y.";
readonly type: "unsigned-integer";
readonly part: 2;
readonly uses: readonly ["get", "import"];
};
readonly priv: {
readonly type: "unsigned-integer";
readonly part: 1;
readonly uses: readonly ["get", "import", "export"];
readonly description: "The private scalar.";
};
readonly 'dhkem-ikm': {
readonly type: "octet-string";
readonly uses: readonly ["generate"];
readonly description: "Secret bytes, at least as many as a private key has, that fix the key by RFC 9180's DeriveKeyPair.";
};
readonly bits: {
readonly type: "integer";
readonly uses: readonly ["get"];
readonly description: "The key's size in bits.";
};
readonly 'security-bits': {
readonly type: "integer";
readonly uses: readonly ["get"];
readonly description: "The key's strength in bits, by SP 800-57.";
};
readonly 'max-size': {
readonly type: "integer";
readonly uses: readonly ["get"];
readonly description: "The most bytes that a signature, secret or ciphertext takes.";
};
}>;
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
interface EcCurve {
    readonly a: bigint;
    readonly b: bigint;
    readonly cofactor: bigint;
    readonly name: string;
    readonly nistName?: string;
    readonly oid?: string;
    readonly order: bigint;
    readonly p: bigint;
    readonly secgName?: string;
    readonly seed?: string;
    readonly x: bigint;
    readonly y: bigint;
}
interface EcDeriveOptions {
    readonly cofactor?: boolean | undefined;
    readonly validatePeer?: boolean | undefined;
}
const ECDH_compute_key: (pub_key: ConstPoint, ecdh: EcKey, KDF?: ((secret: Uint8Array) => Uint8Array) | null | undefined) => Uint8Array<ArrayBufferLike>;
const ECDH_PARAMS: ParamTable<    {
readonly 'kdf-type': {
readonly type: "utf8-string";
readonly values: readonly ["", "X963KDF"];
readonly description: "The KDF that the secret goes through; by default none.";
};
readonly 'kdf-digest': {
readonly type: "utf8-string";
readonly description: "The KDF's digest.";
};
readonly 'kdf-digest-props': {
readonly type: "utf8-string";
readonly description: "A property query for fetching the KDF's digest.";
};
readonly 'kdf-outlen': {
readonly type: "unsigned-integer";
readonly min: 1;
readonly max: number;
readonly description: "How many bytes the KDF gives.";
};
readonly 'kdf-ukm': {
readonly type: "octet-string";
readonly description: "The KDF's shared information.";
};
readonly 'ecdh-cofactor-mode': {
readonly type: "integer";
readonly min: -1;
readonly max: 1;
readonly description: "1 multiplies by the cofactor, 0 does not, and -1 follows the key's `use-cofactor-flag`.";
};
readonly 'validate-peer': {
readonly description: "0 skips the check that the peer is in the subgroup. Without the cofactor, that lets it learn a few bits of the key.";
readonly type: "integer";
readonly min: 0;
readonly max: 1;
};
}>;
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
const ECDSA_PARAMS: ParamTable<    {
readonly 'low-s': {
readonly description: "1 signs with the lower of the two values of s, and verifies only that.";
readonly type: "integer";
readonly min: 0;
readonly max: 1;
};
readonly digest: {
readonly type: "utf8-string";
readonly description: "The digest's name; by default SHA256. With a ready digest, it fixes the length.";
};
readonly properties: {
readonly type: "utf8-string";
readonly description: "A property query for fetching the digest.";
};
readonly 'nonce-type': {
readonly description: "0 mixes the key, the digest and fresh randomness; 1 is RFC 6979.";
readonly type: "integer";
readonly min: 0;
readonly max: 1;
};
readonly 'signature-format': {
readonly type: "utf8-string";
readonly values: readonly ["der", "ieee-p1363"];
readonly description: "How r and s are written; by default `der`.";
};
}>;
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
    protected constructor(curve: Curve, named: NamedCurve_2 | undefined, seed: Uint8Array | undefined);
    get a(): bigint;
    get b(): bigint;
    check(): void;
    get cofactor(): bigint | undefined;
    get degree(): number;
    equals(other: EcGroup): boolean;
    get fieldType(): FieldType;
    get generator(): EcPoint;
    get name(): string | undefined;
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
class EcGroup_2 extends EcGroup {
    static fromDer(bytes: Uint8Array): EcGroup;
    static fromName(name: string): EcGroup;
    static fromParameters(parameters: CurveParameters): EcGroup;
    static names(): string[];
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
    static generate(group: PublicEcGroup | string, random?: RandomSource): EcKey;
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
function ecOn(...chosen: readonly [EcCurve, ...EcCurve[]]): Algorithms;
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
const ed25519: Algorithms;
const ed448: Algorithms;
const EDDSA_PARAMS: ParamTable<    {
readonly instance: {
readonly type: "utf8-string";
readonly values: readonly ["Ed25519", "Ed25519ctx", "Ed25519ph", "Ed448", "Ed448ph"];
readonly description: "The variant of RFC 8032; by default plain Ed25519 or Ed448.";
};
readonly 'context-string': {
readonly type: "octet-string";
readonly description: "Up to 255 bytes that the signature is bound to. Ed25519ctx needs some, and plain Ed25519 takes none.";
};
readonly digest: {
readonly type: "utf8-string";
readonly description: "Must be empty or absent: EdDSA has its own hash.";
};
}>;
const EDWARDS_PARAMS: ParamTable<    {
readonly pub: {
readonly description: "The raw public key.";
readonly type: "octet-string";
readonly part: 2;
readonly uses: readonly ["get", "import", "export"];
};
readonly priv: {
readonly description: "The raw private key.";
readonly part: 1;
readonly type: "octet-string";
readonly uses: readonly ["get", "import", "export"];
};
readonly bits: {
readonly type: "integer";
readonly uses: readonly ["get"];
readonly description: "The key's size in bits.";
};
readonly 'security-bits': {
readonly type: "integer";
readonly uses: readonly ["get"];
readonly description: "The key's strength in bits, by SP 800-57.";
};
readonly 'max-size': {
readonly type: "integer";
readonly uses: readonly ["get"];
readonly description: "The most bytes that a signature, secret or ciphertext takes.";
};
} & {
readonly 'mandatory-digest': {
readonly type: "utf8-string";
readonly uses: readonly ["get"];
readonly description: "Empty, which says that signatures take no digest.";
};
}>;
function element(tag: number, ...parts: Part[]): Uint8Array;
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
interface EncoderContent extends CoderContent {
    readonly cipher?: string | undefined;
    readonly key: PKey;
    readonly structure: string | undefined;
}
interface EncoderDispatch {
    doesSelection(selection: Selection_2): boolean;
    encode(params: readonly Param[], request: WriteRequest, core: Core): string | Uint8Array | object;
    encodeAsync?(params: readonly Param[], request: WriteRequest, core: Core): Promise<string | Uint8Array | object>;
}
interface Encodings {
    der: Bytes;
    jwk: Record<string, string>;
    openssh: string;
    pem: string;
    text: string;
}
function encodingWithAsyncKdfs(dispatch: EncoderDispatch): EncoderDispatch;
const encryptedFiles: Algorithms;
interface Engine<Name extends string> {
    allocate(count: number): Register;
    copy(result: Register, source: Register, width: number): void;
    invert(result: Register, source: Register): void;
    isZero(source: Register): boolean;
    lookup(result: Register, table: Register, width: number, entries: number, index: number): void;
    read(source: Register): Uint8Array;
    reserve(count: number): Register;
    readonly routines: Readonly<Record<Name, Routine>>;
    readonly stride: number;
    wipe(): void;
    write(result: Register, bytes: Uint8Array): void;
}
type EngineFactory = <Name extends string>(field: PrimeField | BinaryField, program: Program<Name>) => Engine<Name>;
type Environment = Readonly<Record<string, string | undefined>>;
function equalBytes(left: Uint8Array, right: Uint8Array): boolean;
interface Equation {
    readonly a: bigint;
    arithmetic(factory: EngineFactory, group: GroupShape): CurveArithmetic;
    readonly b: bigint;
    readonly basis?: Basis;
    compress(x: bigint, y: bigint): number;
    decompress(x: bigint, bit: number): bigint | undefined;
    readonly field: PrimeField | BinaryField;
    fieldId(): Uint8Array;
    holdsFor(x: bigint, y: bigint): boolean;
    readonly isSingular: boolean;
    negate(x: bigint, y: bigint): bigint;
}
const ERR_clear_error: () => void;
const ERR_error_string: (e: number) => string;
const ERR_get_error: () => number;
const ERR_peek_error: () => number;
const ERR_peek_last_error: () => number;
const ERR_print_errors: () => string;
const ERR_reason_error_string: (e: number) => string | null;
type ErrorCode = 'ERR_ABORTED' | 'ERR_ACCESS_DENIED' | 'ERR_ASYNC_ONLY' | 'ERR_BAD_PASSPHRASE' | 'ERR_DECODE_FAILED' | 'ERR_DECRYPT_FAILED' | 'ERR_INVALID_ARGUMENT' | 'ERR_INVALID_CONFIG' | 'ERR_INVALID_KEY' | 'ERR_INVALID_PARAM' | 'ERR_INVALID_PROVIDER' | 'ERR_INVALID_QUERY' | 'ERR_INVALID_STATE' | 'ERR_INVALID_URI' | 'ERR_IO' | 'ERR_KEY_DISABLED' | 'ERR_KEY_FREED' | 'ERR_LIMIT_EXCEEDED' | 'ERR_MISSING_PARAM' | 'ERR_NOT_APPROVED' | 'ERR_NOT_EXPORTABLE' | 'ERR_NOT_FOUND' | 'ERR_PARAM_TYPE' | 'ERR_PASSPHRASE_REQUIRED' | 'ERR_PROVIDER_FAILED' | 'ERR_SELF_TEST_FAILED' | 'ERR_THROTTLED' | 'ERR_UNKNOWN_PARAM' | 'ERR_UNSUPPORTED_ALGORITHM';
function euler(one: bigint): bigint;
const EVP_aes_128_cbc: () => Cipher;
const EVP_aes_256_cbc: () => Cipher;
const EVP_ASYM_CIPHER_do_all_provided: <Arg>(libctx: LibContext | null, fn: (method: AsymCipher, arg: Arg) => void, arg: Arg) => void;
const EVP_ASYM_CIPHER_fetch: (ctx: LibContext | null, algorithm: string, properties: string | null) => AsymCipher;
const EVP_ASYM_CIPHER_free: (method: AsymCipher | null) => void;
const EVP_ASYM_CIPHER_get0_description: (method: AsymCipher) => string | null;
const EVP_ASYM_CIPHER_get0_name: (method: AsymCipher) => string;
const EVP_ASYM_CIPHER_get0_provider: (method: AsymCipher) => ProviderHandle;
const EVP_ASYM_CIPHER_is_a: (method: AsymCipher, name: string) => boolean;
const EVP_ASYM_CIPHER_names_do_all: <Data>(method: AsymCipher, fn: (name: string, data: Data) => void, data: Data) => 1;
const EVP_ASYM_CIPHER_settable_ctx_params: (method: AsymCipher) => OSSL_PARAM_DESCRIPTOR[];
const EVP_ASYM_CIPHER_up_ref: (method: AsymCipher) => 1;
const EVP_CIPHER_fetch: (ctx: LibContext | null, algorithm: string, properties: string | null) => FetchedCipher;
const EVP_CIPHER_free: (method: FetchedCipher | null) => void;
const EVP_default_properties_enable_fips: (libctx: LibContext | null, enable: Answer) => 1;
const EVP_default_properties_is_fips_enabled: (libctx: LibContext | null) => boolean;
const EVP_Digest: (data: Uint8Array<ArrayBufferLike>, type: FetchedDigest) => Uint8Array<ArrayBufferLike>;
const EVP_DigestFinal_ex: (ctx: EVP_MD_CTX) => Uint8Array<ArrayBufferLike>;
const EVP_DigestInit_ex: (ctx: EVP_MD_CTX, type: FetchedDigest | null) => 1;
const EVP_DigestSign: (ctx: EVP_MD_CTX, tbs: Uint8Array<ArrayBufferLike>) => Uint8Array<ArrayBufferLike>;
const EVP_DigestSignFinal: (ctx: EVP_MD_CTX) => Uint8Array<ArrayBufferLike>;
const EVP_DigestSignInit: (ctx: EVP_MD_CTX, type: Digest | null, pkey: PKey | null) => EVP_PKEY_CTX;
const EVP_DigestSignInit_ex: SignatureInit;
const EVP_DigestSignUpdate: (ctx: EVP_MD_CTX, d: Uint8Array<ArrayBufferLike>) => 1;
const EVP_DigestUpdate: (ctx: EVP_MD_CTX, d: Uint8Array<ArrayBufferLike>) => 1;
const EVP_DigestVerify: (ctx: EVP_MD_CTX, sigret: Uint8Array<ArrayBufferLike>, tbs: Uint8Array<ArrayBufferLike>) => boolean;
const EVP_DigestVerifyFinal: (ctx: EVP_MD_CTX, sig: Uint8Array<ArrayBufferLike>) => boolean;
const EVP_DigestVerifyInit: (ctx: EVP_MD_CTX, type: Digest | null, pkey: PKey | null) => EVP_PKEY_CTX;
const EVP_DigestVerifyInit_ex: SignatureInit;
const EVP_DigestVerifyUpdate: (ctx: EVP_MD_CTX, d: Uint8Array<ArrayBufferLike>) => 1;
const EVP_EC_gen: (curve: string) => PKey<string>;
const EVP_get_cipherbyname: (name: string) => FetchedCipher | null;
const EVP_get_digestbyname: (name: string) => FetchedDigest | null;
const EVP_KDF_HKDF_MODE_EXPAND_ONLY = 2;
const EVP_KDF_HKDF_MODE_EXTRACT_AND_EXPAND = 0;
const EVP_KDF_HKDF_MODE_EXTRACT_ONLY = 1;
const EVP_KEM_do_all_provided: <Arg>(libctx: LibContext | null, fn: (method: Kem, arg: Arg) => void, arg: Arg) => void;
const EVP_KEM_fetch: (ctx: LibContext | null, algorithm: string, properties: string | null) => Kem;
const EVP_KEM_free: (method: Kem | null) => void;
const EVP_KEM_get0_description: (method: Kem) => string | null;
const EVP_KEM_get0_name: (method: Kem) => string;
const EVP_KEM_get0_provider: (method: Kem) => ProviderHandle;
const EVP_KEM_is_a: (method: Kem, name: string) => boolean;
const EVP_KEM_names_do_all: <Data>(method: Kem, fn: (name: string, data: Data) => void, data: Data) => 1;
const EVP_KEM_settable_ctx_params: (method: Kem) => OSSL_PARAM_DESCRIPTOR[];
const EVP_KEM_up_ref: (method: Kem) => 1;
const EVP_KEYEXCH_do_all_provided: <Arg>(libctx: LibContext | null, fn: (method: KeyExchange, arg: Arg) => void, arg: Arg) => void;
const EVP_KEYEXCH_fetch: (ctx: LibContext | null, algorithm: string, properties: string | null) => KeyExchange;
const EVP_KEYEXCH_free: (method: KeyExchange | null) => void;
const EVP_KEYEXCH_get0_description: (method: KeyExchange) => string | null;
const EVP_KEYEXCH_get0_name: (method: KeyExchange) => string;
const EVP_KEYEXCH_get0_provider: (method: KeyExchange) => ProviderHandle;
const EVP_KEYEXCH_is_a: (method: KeyExchange, name: string) => boolean;
const EVP_KEYEXCH_names_do_all: <Data>(method: KeyExchange, fn: (name: string, data: Data) => void, data: Data) => 1;
const EVP_KEYEXCH_settable_ctx_params: (method: KeyExchange) => OSSL_PARAM_DESCRIPTOR[];
const EVP_KEYEXCH_up_ref: (method: KeyExchange) => 1;
const EVP_KEYMGMT_do_all_provided: <Arg>(libctx: LibContext | null, fn: (method: FetchedKeyMgmt, arg: Arg) => void, arg: Arg) => void;
const EVP_KEYMGMT_fetch: (ctx: LibContext | null, algorithm: string, properties: string | null) => FetchedKeyMgmt;
const EVP_KEYMGMT_free: (method: FetchedKeyMgmt | null) => void;
const EVP_KEYMGMT_gen_settable_params: (keymgmt: KeyMgmt) => OSSL_PARAM_DESCRIPTOR[];
const EVP_KEYMGMT_get0_description: (method: FetchedKeyMgmt) => string | null;
const EVP_KEYMGMT_get0_name: (method: FetchedKeyMgmt) => string;
const EVP_KEYMGMT_get0_provider: (method: FetchedKeyMgmt) => ProviderHandle;
const EVP_KEYMGMT_gettable_params: (keymgmt: KeyMgmt) => OSSL_PARAM_DESCRIPTOR[];
const EVP_KEYMGMT_is_a: (method: FetchedKeyMgmt, name: string) => boolean;
const EVP_KEYMGMT_names_do_all: <Data>(method: FetchedKeyMgmt, fn: (name: string, data: Data) => void, data: Data) => 1;
const EVP_KEYMGMT_settable_params: (keymgmt: KeyMgmt) => OSSL_PARAM_DESCRIPTOR[];
const EVP_KEYMGMT_up_ref: (method: FetchedKeyMgmt) => 1;
const EVP_MAX_MD_SIZE = 64;
class EVP_MD_CTX extends Handle<{
    readonly work: Work | undefined;
}> {
}
const EVP_MD_CTX_free: (ctx: EVP_MD_CTX | null) => void;
const EVP_MD_CTX_get_pkey_ctx: (ctx: EVP_MD_CTX) => EVP_PKEY_CTX | null;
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
const EVP_PKEY_CTX_add1_hkdf_info: (ctx: EVP_PKEY_CTX, info: Uint8Array<ArrayBufferLike>) => 1;
const EVP_PKEY_CTX_ctrl_str: (ctx: EVP_PKEY_CTX, type: string, value: string) => 1;
const EVP_PKEY_CTX_free: (ctx: EVP_PKEY_CTX | null) => void;
const EVP_PKEY_CTX_get0_peerkey: (ctx: EVP_PKEY_CTX) => PKey<string> | null;
const EVP_PKEY_CTX_get0_pkey: (ctx: EVP_PKEY_CTX) => PKey<string> | null;
const EVP_PKEY_CTX_get_params: (ctx: EVP_PKEY_CTX, params: ParamList) => OSSL_PARAM[];
const EVP_PKEY_CTX_new: (pkey: PKey) => EVP_PKEY_CTX;
const EVP_PKEY_CTX_new_from_name: (libctx: LibContext | null, name: string, propquery: string | null) => EVP_PKEY_CTX;
const EVP_PKEY_CTX_new_from_pkey: (libctx: LibContext | null, pkey: PKey<string>, propquery: string | null) => EVP_PKEY_CTX;
const EVP_PKEY_CTX_new_id: (id: number) => EVP_PKEY_CTX;
const EVP_PKEY_CTX_set0_rsa_oaep_label: (ctx: EVP_PKEY_CTX, value: Uint8Array<ArrayBufferLike>) => 1;
const EVP_PKEY_CTX_set1_hkdf_key: (ctx: EVP_PKEY_CTX, value: Uint8Array<ArrayBufferLike>) => 1;
const EVP_PKEY_CTX_set1_hkdf_salt: (ctx: EVP_PKEY_CTX, value: Uint8Array<ArrayBufferLike>) => 1;
const EVP_PKEY_CTX_set1_pbe_pass: (ctx: EVP_PKEY_CTX, value: Passphrase) => 1;
const EVP_PKEY_CTX_set1_rsa_keygen_pubexp: (ctx: EVP_PKEY_CTX, value: bigint) => 1;
const EVP_PKEY_CTX_set1_scrypt_salt: (ctx: EVP_PKEY_CTX, value: Uint8Array<ArrayBufferLike>) => 1;
const EVP_PKEY_CTX_set_dh_pad: (ctx: EVP_PKEY_CTX, value: number) => 1;
const EVP_PKEY_CTX_set_dh_paramgen_generator: (ctx: EVP_PKEY_CTX, value: number) => 1;
const EVP_PKEY_CTX_set_dh_paramgen_prime_len: (ctx: EVP_PKEY_CTX, value: number) => 1;
const EVP_PKEY_CTX_set_dsa_paramgen_bits: (ctx: EVP_PKEY_CTX, value: number) => 1;
const EVP_PKEY_CTX_set_dsa_paramgen_md: (ctx: EVP_PKEY_CTX, value: FetchedDigest) => 1;
const EVP_PKEY_CTX_set_dsa_paramgen_q_bits: (ctx: EVP_PKEY_CTX, value: number) => 1;
const EVP_PKEY_CTX_set_ec_param_enc: (ctx: EVP_PKEY_CTX, value: number) => 1;
const EVP_PKEY_CTX_set_ec_paramgen_curve_nid: (ctx: EVP_PKEY_CTX, value: number) => 1;
const EVP_PKEY_CTX_set_ecdh_cofactor_mode: (ctx: EVP_PKEY_CTX, value: number) => 1;
const EVP_PKEY_CTX_set_group_name: (ctx: EVP_PKEY_CTX, value: string) => 1;
const EVP_PKEY_CTX_set_hkdf_md: (ctx: EVP_PKEY_CTX, value: FetchedDigest) => 1;
const EVP_PKEY_CTX_set_hkdf_mode: (ctx: EVP_PKEY_CTX, value: number) => 1;
const EVP_PKEY_CTX_set_kem_op: (ctx: EVP_PKEY_CTX, value: string) => 1;
const EVP_PKEY_CTX_set_params: (ctx: EVP_PKEY_CTX, params: ParamList) => 1;
const EVP_PKEY_CTX_set_rsa_keygen_bits: (ctx: EVP_PKEY_CTX, value: number) => 1;
const EVP_PKEY_CTX_set_rsa_keygen_primes: (ctx: EVP_PKEY_CTX, value: number) => 1;
const EVP_PKEY_CTX_set_rsa_keygen_pubexp: (ctx: EVP_PKEY_CTX, value: bigint) => 1;
const EVP_PKEY_CTX_set_rsa_mgf1_md: (ctx: EVP_PKEY_CTX, value: FetchedDigest) => 1;
const EVP_PKEY_CTX_set_rsa_mgf1_md_name: (ctx: EVP_PKEY_CTX, mdname: string, mdprops?: string | null) => 1;
const EVP_PKEY_CTX_set_rsa_oaep_md: (ctx: EVP_PKEY_CTX, value: FetchedDigest) => 1;
const EVP_PKEY_CTX_set_rsa_oaep_md_name: (ctx: EVP_PKEY_CTX, mdname: string, mdprops?: string | null) => 1;
const EVP_PKEY_CTX_set_rsa_padding: (ctx: EVP_PKEY_CTX, value: number) => 1;
const EVP_PKEY_CTX_set_rsa_pss_keygen_md: (ctx: EVP_PKEY_CTX, value: FetchedDigest) => 1;
const EVP_PKEY_CTX_set_rsa_pss_keygen_mgf1_md: (ctx: EVP_PKEY_CTX, value: FetchedDigest) => 1;
const EVP_PKEY_CTX_set_rsa_pss_keygen_saltlen: (ctx: EVP_PKEY_CTX, value: number) => 1;
const EVP_PKEY_CTX_set_rsa_pss_saltlen: (ctx: EVP_PKEY_CTX, value: number) => 1;
const EVP_PKEY_CTX_set_scrypt_maxmem_bytes: (ctx: EVP_PKEY_CTX, value: number) => 1;
const EVP_PKEY_CTX_set_scrypt_N: (ctx: EVP_PKEY_CTX, value: number) => 1;
const EVP_PKEY_CTX_set_scrypt_p: (ctx: EVP_PKEY_CTX, value: number) => 1;
const EVP_PKEY_CTX_set_scrypt_r: (ctx: EVP_PKEY_CTX, value: number) => 1;
const EVP_PKEY_CTX_set_signature: (ctx: EVP_PKEY_CTX, sig: Uint8Array<ArrayBufferLike>) => 1;
const EVP_PKEY_CTX_set_signature_md: (ctx: EVP_PKEY_CTX, value: FetchedDigest) => 1;
const EVP_PKEY_CTX_settable_params: (ctx: EVP_PKEY_CTX) => OSSL_PARAM_DESCRIPTOR[];
const EVP_PKEY_decapsulate: (ctx: EVP_PKEY_CTX, wrapped: Uint8Array<ArrayBufferLike>) => Uint8Array<ArrayBufferLike>;
const EVP_PKEY_decapsulate_init: (ctx: EVP_PKEY_CTX, params?: ParamList) => 1;
const EVP_PKEY_decrypt: (ctx: EVP_PKEY_CTX, input: Uint8Array<ArrayBufferLike>) => Uint8Array<ArrayBufferLike>;
const EVP_PKEY_decrypt_init: (ctx: EVP_PKEY_CTX, params?: ParamList) => 1;
const EVP_PKEY_decrypt_init_ex: (ctx: EVP_PKEY_CTX, params?: ParamList) => 1;
const EVP_PKEY_derive: (ctx: EVP_PKEY_CTX, keylen?: number | undefined) => Uint8Array<ArrayBufferLike>;
const EVP_PKEY_derive_init: (ctx: EVP_PKEY_CTX, params?: ParamList | undefined) => 1;
const EVP_PKEY_derive_init_ex: (ctx: EVP_PKEY_CTX, params?: ParamList | undefined) => 1;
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
const EVP_PKEY_encrypt_init_ex: (ctx: EVP_PKEY_CTX, params?: ParamList) => 1;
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
const EVP_PKEY_HKDEF_MODE_EXPAND_ONLY = 2;
const EVP_PKEY_HKDEF_MODE_EXTRACT_AND_EXPAND = 0;
const EVP_PKEY_HKDEF_MODE_EXTRACT_ONLY = 1;
const EVP_PKEY_HKDF = 1036;
const EVP_PKEY_HMAC = 855;
const EVP_PKEY_is_a: (pkey: PKey<string>, name: string) => boolean;
const EVP_PKEY_KEY_PARAMETERS = 132;
const EVP_PKEY_keygen: (ctx: EVP_PKEY_CTX) => PKey<string>;
const EVP_PKEY_keygen_init: (ctx: EVP_PKEY_CTX) => 1;
const EVP_PKEY_KEYPAIR = 135;
const EVP_PKEY_missing_parameters: (pkey: PKey) => boolean;
const EVP_PKEY_ML_DSA_44 = 1457;
const EVP_PKEY_ML_DSA_65 = 1458;
const EVP_PKEY_ML_DSA_87 = 1459;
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
const EVP_PKEY_SCRYPT = 973;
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
const EVP_PKEY_sign_init_ex2: AlgorithmInit;
const EVP_PKEY_sign_message_final: (ctx: EVP_PKEY_CTX) => Uint8Array<ArrayBufferLike>;
const EVP_PKEY_sign_message_init: AlgorithmInit;
const EVP_PKEY_sign_message_update: (ctx: EVP_PKEY_CTX, input: Uint8Array) => 1;
const EVP_PKEY_SIPHASH = 1062;
const EVP_PKEY_todata: (pkey: PKey<string>, selection: number) => OSSL_PARAM[];
const EVP_PKEY_up_ref: (key: PKey<string>) => 1;
const EVP_PKEY_verify: (ctx: EVP_PKEY_CTX, sig: Uint8Array<ArrayBufferLike>, tbs: Uint8Array<ArrayBufferLike>) => boolean;
const EVP_PKEY_verify_init: (ctx: EVP_PKEY_CTX, params?: ParamList) => 1;
const EVP_PKEY_verify_init_ex: (ctx: EVP_PKEY_CTX, params?: ParamList) => 1;
const EVP_PKEY_verify_init_ex2: AlgorithmInit;
const EVP_PKEY_verify_message_final: (ctx: EVP_PKEY_CTX) => boolean;
const EVP_PKEY_verify_message_init: AlgorithmInit;
const EVP_PKEY_verify_message_update: (ctx: EVP_PKEY_CTX, input: Uint8Array) => 1;
const EVP_PKEY_verify_recover: (ctx: EVP_PKEY_CTX, sig: Uint8Array<ArrayBufferLike>) => Uint8Array<ArrayBufferLike>;
const EVP_PKEY_verify_recover_init: (ctx: EVP_PKEY_CTX, params?: ParamList) => 1;
const EVP_PKEY_verify_recover_init_ex: (ctx: EVP_PKEY_CTX, params?: ParamList) => 1;
const EVP_PKEY_X25519 = 1034;
const EVP_PKEY_X448 = 1035;
const EVP_RSA_gen: (bits: number) => PKey<string>;
const EVP_set_default_properties: (libctx: LibContext | null, propq: string | null) => 1;
const EVP_sha1: () => Digest;
const EVP_sha224: () => Digest;
const EVP_sha256: () => Digest;
const EVP_sha384: () => Digest;
const EVP_sha512: () => Digest;
const EVP_SIGNATURE_do_all_provided: <Arg>(libctx: LibContext | null, fn: (method: Signature, arg: Arg) => void, arg: Arg) => void;
const EVP_SIGNATURE_fetch: (ctx: LibContext | null, algorithm: string, properties: string | null) => Signature;
const EVP_SIGNATURE_free: (method: Signature | null) => void;
const EVP_SIGNATURE_get0_description: (method: Signature) => string | null;
const EVP_SIGNATURE_get0_name: (method: Signature) => string;
const EVP_SIGNATURE_get0_provider: (method: Signature) => ProviderHandle;
const EVP_SIGNATURE_is_a: (method: Signature, name: string) => boolean;
const EVP_SIGNATURE_names_do_all: <Data>(method: Signature, fn: (name: string, data: Data) => void, data: Data) => 1;
const EVP_SIGNATURE_settable_ctx_params: (method: Signature) => OSSL_PARAM_DESCRIPTOR[];
const EVP_SIGNATURE_up_ref: (method: Signature) => 1;
class EvpError extends Error {
    static [Symbol.hasInstance](value: unknown): boolean;
    constructor(code: ErrorCode, message: string, options?: {
        cause?: unknown;
        advice?: Advice | undefined;
    });
    readonly advice?: Advice;
    readonly code: ErrorCode;
}
declare namespace evpkit {
    export {
        KeyTypes,
        Advice,
        ErrorCode,
        EvpError,
        DigestStream,
        HashStream,
        MethodInfo,
        ProviderHandle,
        SelfTestEvent,
        Passphrase,
        Repair,
        StoreEntry,
        Encapsulation,
        KeyOperation,
        Progress,
        Operation,
        LibContext,
        LibContextOptions,
        OperationEvent,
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
        FingerprintKind,
        KeyParams,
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
        NamedKey,
        PKey,
        ProtectionOptions,
        StoreOptions,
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
declare namespace evpkit_algorithms {
    export {
        aes,
        tripleDes,
        dhkem,
        nistDigests,
        olderDigests,
        sha1,
        sha256,
        sha384,
        sha512,
        ec,
        ecOn,
        ed25519,
        ed448,
        x25519,
        x448,
        dsaAndDh,
        allKdfs,
        argon2,
        bcryptPbkdf,
        hkdf,
        pbkdf2,
        pkcs12Kdf,
        ppk2Kdf,
        scrypt,
        x963Kdf,
        macKeys,
        mlDsa,
        mlKem,
        random,
        rsa,
        hmac,
        EcCurve,
        prime256v1 as p256,
        secp384r1 as p384,
        secp521r1 as p521,
        defaultAlgorithms,
        c2pnb163v1,
        c2pnb163v2,
        c2pnb163v3,
        c2pnb176v1,
        c2tnb191v1,
        c2tnb191v2,
        c2tnb191v3,
        c2pnb208w1,
        c2tnb239v1,
        c2tnb239v2,
        c2tnb239v3,
        c2pnb272w1,
        c2pnb304w1,
        c2tnb359v1,
        c2pnb368w1,
        c2tnb431r1,
        wtls1,
        wtls3,
        wtls4,
        wtls5,
        wtls10,
        wtls11,
        oakleyEc2n3,
        oakleyEc2n4,
        sect113r1,
        sect113r2,
        sect131r1,
        sect131r2,
        sect163k1,
        sect163r1,
        sect163r2,
        sect193r1,
        sect193r2,
        sect233k1,
        sect233r1,
        sect239k1,
        sect283k1,
        sect283r1,
        sect409k1,
        sect409r1,
        sect571k1,
        sect571r1,
        brainpoolP160r1,
        brainpoolP160t1,
        brainpoolP192r1,
        brainpoolP192t1,
        brainpoolP224r1,
        brainpoolP224t1,
        brainpoolP256r1,
        brainpoolP256t1,
        brainpoolP320r1,
        brainpoolP320t1,
        brainpoolP384r1,
        brainpoolP384t1,
        brainpoolP512r1,
        brainpoolP512t1,
        secp112r1,
        secp112r2,
        secp128r1,
        secp128r2,
        secp160k1,
        secp160r1,
        secp160r2,
        secp192k1,
        secp224k1,
        secp224r1,
        secp256k1,
        secp384r1,
        secp521r1,
        prime192v1,
        prime192v2,
        prime192v3,
        prime239v1,
        prime239v2,
        prime239v3,
        prime256v1,
        wtls6,
        wtls7,
        wtls8,
        wtls9,
        wtls12,
        sm2,
        pkcs12Files,
        derFiles,
        jwkFiles,
        pemFiles,
        opensshFiles,
        pemBundles,
        puttyFiles,
        csrFiles,
        pkcs7Files,
        coseFiles,
        looseDerFiles,
        parsedObjects,
        foreignFiles,
        base64Files,
        encryptedFiles,
        fileStore,
        allFiles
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
declare namespace evpkit_core {
    export {
        Advice,
        ErrorCode,
        EvpError,
        DigestStream,
        HashStream,
        MethodInfo,
        ProviderHandle,
        SelfTestEvent,
        Passphrase,
        Repair,
        StoreEntry,
        Encapsulation,
        KeyOperation,
        Progress,
        Operation,
        KeyTypes,
        LibContext,
        LibContextOptions,
        OperationEvent,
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
        FingerprintKind,
        KeyParams,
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
        NamedKey,
        PKey,
        ProtectionOptions,
        StoreOptions,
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
declare namespace evpkit_ec {
    export {
        RandomSource,
        FieldType,
        CurveParameters,
        PublicEcGroup as EcGroup,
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
declare namespace evpkit_jws {
    export {
        JwsAlgorithm,
        JwsHeader,
        signJws,
        signJwt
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
        OSSL_PASSPHRASE_CALLBACK,
        pem_password_cb,
        Answer,
        OSSL_DECODER_CTX,
        OSSL_DECODER_CTX_free,
        OSSL_DECODER_CTX_new_for_pkey,
        OSSL_DECODER_CTX_set_input_structure,
        OSSL_DECODER_CTX_set_input_type,
        OSSL_DECODER_CTX_set_passphrase,
        OSSL_DECODER_CTX_set_passphrase_cb,
        OSSL_DECODER_CTX_set_pem_password_cb,
        OSSL_DECODER_CTX_set_selection,
        OSSL_DECODER_from_bio,
        OSSL_DECODER_from_data,
        OSSL_DECODER_from_fp,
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
        OSSL_ENCODER_CTX,
        OSSL_ENCODER_CTX_free,
        OSSL_ENCODER_CTX_get_num_encoders,
        OSSL_ENCODER_CTX_new_for_pkey,
        OSSL_ENCODER_CTX_set_cipher,
        OSSL_ENCODER_CTX_set_output_structure,
        OSSL_ENCODER_CTX_set_output_type,
        OSSL_ENCODER_CTX_set_passphrase,
        OSSL_ENCODER_CTX_set_passphrase_cb,
        OSSL_ENCODER_CTX_set_pem_password_cb,
        OSSL_ENCODER_CTX_set_selection,
        OSSL_ENCODER_to_bio,
        OSSL_ENCODER_to_data,
        OSSL_ENCODER_to_fp,
        ERR_clear_error,
        ERR_error_string,
        ERR_get_error,
        ERR_peek_error,
        ERR_peek_last_error,
        ERR_print_errors,
        ERR_reason_error_string,
        EVP_default_properties_enable_fips,
        EVP_default_properties_is_fips_enabled,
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
        EVP_MD_CTX_get_pkey_ctx,
        EVP_MD_CTX_new,
        EVP_MD_CTX_reset,
        SignatureInit,
        EVP_aes_128_cbc,
        EVP_aes_256_cbc,
        EVP_ASYM_CIPHER_do_all_provided,
        EVP_ASYM_CIPHER_fetch,
        EVP_ASYM_CIPHER_free,
        EVP_ASYM_CIPHER_get0_description,
        EVP_ASYM_CIPHER_get0_name,
        EVP_ASYM_CIPHER_get0_provider,
        EVP_ASYM_CIPHER_is_a,
        EVP_ASYM_CIPHER_names_do_all,
        EVP_ASYM_CIPHER_settable_ctx_params,
        EVP_ASYM_CIPHER_up_ref,
        EVP_CIPHER_fetch,
        EVP_CIPHER_free,
        EVP_Digest,
        EVP_get_cipherbyname,
        EVP_get_digestbyname,
        EVP_KEM_do_all_provided,
        EVP_KEM_fetch,
        EVP_KEM_free,
        EVP_KEM_get0_description,
        EVP_KEM_get0_name,
        EVP_KEM_get0_provider,
        EVP_KEM_is_a,
        EVP_KEM_names_do_all,
        EVP_KEM_settable_ctx_params,
        EVP_KEM_up_ref,
        EVP_KEYEXCH_do_all_provided,
        EVP_KEYEXCH_fetch,
        EVP_KEYEXCH_free,
        EVP_KEYEXCH_get0_description,
        EVP_KEYEXCH_get0_name,
        EVP_KEYEXCH_get0_provider,
        EVP_KEYEXCH_is_a,
        EVP_KEYEXCH_names_do_all,
        EVP_KEYEXCH_settable_ctx_params,
        EVP_KEYEXCH_up_ref,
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
        EVP_SIGNATURE_do_all_provided,
        EVP_SIGNATURE_fetch,
        EVP_SIGNATURE_free,
        EVP_SIGNATURE_get0_description,
        EVP_SIGNATURE_get0_name,
        EVP_SIGNATURE_get0_provider,
        EVP_SIGNATURE_is_a,
        EVP_SIGNATURE_names_do_all,
        EVP_SIGNATURE_settable_ctx_params,
        EVP_SIGNATURE_up_ref,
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
        OSSL_PARAM_merge,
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
        EVP_PKEY_CTX_get0_peerkey,
        EVP_PKEY_CTX_get0_pkey,
        EVP_PKEY_CTX_get_params,
        EVP_PKEY_CTX_new,
        EVP_PKEY_CTX_new_from_name,
        EVP_PKEY_CTX_new_from_pkey,
        EVP_PKEY_CTX_new_id,
        EVP_PKEY_CTX_set_params,
        EVP_PKEY_CTX_settable_params,
        EVP_PKEY_auth_decapsulate_init,
        EVP_PKEY_auth_encapsulate_init,
        EVP_PKEY_check,
        EVP_PKEY_decapsulate,
        EVP_PKEY_decapsulate_init,
        EVP_PKEY_decrypt,
        EVP_PKEY_decrypt_init,
        EVP_PKEY_decrypt_init_ex,
        EVP_PKEY_derive,
        EVP_PKEY_derive_init,
        EVP_PKEY_derive_init_ex,
        EVP_PKEY_derive_set_peer,
        EVP_PKEY_encapsulate,
        EVP_PKEY_encapsulate_init,
        EVP_PKEY_encrypt,
        EVP_PKEY_encrypt_init,
        EVP_PKEY_encrypt_init_ex,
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
        EVP_PKEY_verify_recover,
        EVP_PKEY_verify_recover_init,
        EVP_PKEY_verify_recover_init_ex,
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
        OSSL_STORE_close,
        OSSL_STORE_CTX,
        OSSL_STORE_eof,
        OSSL_STORE_error,
        OSSL_STORE_expect,
        OSSL_STORE_INFO,
        OSSL_STORE_INFO_free,
        OSSL_STORE_INFO_get0_PARAMS,
        OSSL_STORE_INFO_get0_PKEY,
        OSSL_STORE_INFO_get0_PUBKEY,
        OSSL_STORE_INFO_get1_PARAMS,
        OSSL_STORE_INFO_get1_PKEY,
        OSSL_STORE_INFO_get1_PUBKEY,
        OSSL_STORE_INFO_get_type,
        OSSL_STORE_load,
        OSSL_STORE_open,
        OSSL_STORE_open_ex,
        OSSL_STORE_post_process_info_fn,
        ERR_print_errors as ERR_print_errors_fp,
        PEM_read_bio_PrivateKey as PEM_read_PrivateKey,
        PEM_read_bio_PUBKEY as PEM_read_PUBKEY,
        PEM_write_bio_PrivateKey as PEM_write_PrivateKey,
        PEM_write_bio_PKCS8PrivateKey as PEM_write_PKCS8PrivateKey,
        PEM_write_bio_PUBKEY as PEM_write_PUBKEY,
        EVP_PKEY_print_private as EVP_PKEY_print_private_fp,
        EVP_PKEY_print_public as EVP_PKEY_print_public_fp,
        EVP_PKEY_print_params as EVP_PKEY_print_params_fp,
        i2d_PKCS8PrivateKey_bio as i2d_PKCS8PrivateKey_fp,
        i2d_PKCS8PrivateKeyInfo_bio as i2d_PKCS8PrivateKeyInfo_fp,
        d2i_PKCS8PrivateKey_bio as d2i_PKCS8PrivateKey_fp,
        d2i_AutoPrivateKey as d2i_PrivateKey_bio,
        d2i_PUBKEY as d2i_PUBKEY_bio,
        i2d_PrivateKey as i2d_PrivateKey_bio,
        i2d_PUBKEY as i2d_PUBKEY_bio,
        EVP_MD_CTX_new as EVP_MD_CTX_create,
        EVP_MD_CTX_free as EVP_MD_CTX_destroy,
        EVP_MD_CTX_reset as EVP_MD_CTX_init,
        EVP_MD_CTX_get_pkey_ctx as EVP_MD_CTX_pkey_ctx,
        EVP_DigestInit_ex as EVP_DigestInit,
        EVP_DigestFinal_ex as EVP_DigestFinal,
        EVP_MD_get_size as EVP_MD_size,
        EVP_MD_get0_name as EVP_MD_name,
        EVP_PKEY_CTX_set_hkdf_mode as EVP_PKEY_CTX_hkdf_mode,
        EVP_PKEY_get_size as EVP_PKEY_size,
        EVP_PKEY_get_bits as EVP_PKEY_bits,
        EVP_PKEY_get_security_bits as EVP_PKEY_security_bits,
        EVP_PKEY_get_id as EVP_PKEY_id,
        EVP_PKEY_get_base_id as EVP_PKEY_base_id,
        EVP_PKEY_eq as EVP_PKEY_cmp,
        EVP_PKEY_parameters_eq as EVP_PKEY_cmp_parameters,
        BN_bin2bn,
        BN_bn2bin,
        BN_bn2binpad,
        BN_bn2hex,
        BN_hex2bn,
        BN_num_bits,
        BN_num_bytes,
        BN_free,
        BN_clear_free,
        OPENSSL_zalloc,
        OPENSSL_malloc,
        CRYPTO_memcmp,
        OPENSSL_hexstr2buf_ex,
        OPENSSL_hexstr2buf,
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
        EVP_PKEY_HKDF,
        EVP_PKEY_SCRYPT,
        EVP_PKEY_ML_DSA_44,
        EVP_PKEY_ML_DSA_65,
        EVP_PKEY_ML_DSA_87,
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
        NID_rsaEncryption,
        NID_X25519,
        NID_X448,
        NID_ED25519,
        NID_ED448,
        NID_ML_KEM_512,
        NID_ML_KEM_768,
        NID_ML_KEM_1024,
        NID_ML_DSA_44,
        NID_ML_DSA_65,
        NID_ML_DSA_87,
        NID_X9_62_id_ecPublicKey,
        NID_X9_62_prime_field,
        NID_X9_62_characteristic_two_field,
        RSA_PKCS1_PADDING,
        RSA_NO_PADDING,
        RSA_PKCS1_OAEP_PADDING,
        RSA_PKCS1_PSS_PADDING,
        RSA_F4,
        RSA_PSS_SALTLEN_DIGEST,
        RSA_PSS_SALTLEN_AUTO,
        RSA_PSS_SALTLEN_MAX,
        RSA_PSS_SALTLEN_AUTO_DIGEST_MAX,
        EVP_KDF_HKDF_MODE_EXTRACT_AND_EXPAND,
        EVP_KDF_HKDF_MODE_EXTRACT_ONLY,
        EVP_KDF_HKDF_MODE_EXPAND_ONLY,
        EVP_PKEY_HKDEF_MODE_EXTRACT_AND_EXPAND,
        EVP_PKEY_HKDEF_MODE_EXTRACT_ONLY,
        EVP_PKEY_HKDEF_MODE_EXPAND_ONLY,
        OSSL_STORE_INFO_NAME,
        OSSL_STORE_INFO_PARAMS,
        OSSL_STORE_INFO_PUBKEY,
        OSSL_STORE_INFO_PKEY,
        OSSL_STORE_INFO_CERT,
        EVP_MAX_MD_SIZE,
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
        OSSL_PKEY_PARAM_RSA_PRIMES,
        OSSL_PKEY_PARAM_RSA_FACTOR3,
        OSSL_PKEY_PARAM_RSA_EXPONENT3,
        OSSL_PKEY_PARAM_RSA_COEFFICIENT2,
        OSSL_PKEY_PARAM_RSA_DIGEST,
        OSSL_PKEY_PARAM_RSA_MGF1_DIGEST,
        OSSL_PKEY_PARAM_RSA_PSS_SALTLEN,
        OSSL_PKEY_PARAM_MANDATORY_DIGEST,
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
        OSSL_SIGNATURE_PARAM_MGF1_PROPERTIES,
        OSSL_ASYM_CIPHER_PARAM_OAEP_DIGEST_PROPS,
        OSSL_ASYM_CIPHER_PARAM_MGF1_DIGEST_PROPS,
        OSSL_KDF_PARAM_DIGEST,
        OSSL_KDF_PARAM_KEY,
        OSSL_KDF_PARAM_SALT,
        OSSL_KDF_PARAM_INFO,
        OSSL_KDF_PARAM_MODE,
        OSSL_KDF_PARAM_PASSWORD,
        OSSL_KDF_PARAM_SCRYPT_N,
        OSSL_KDF_PARAM_SCRYPT_R,
        OSSL_KDF_PARAM_SCRYPT_P,
        OSSL_PKEY_RSA_PAD_MODE_NONE,
        OSSL_PKEY_RSA_PAD_MODE_PKCSV15,
        OSSL_PKEY_RSA_PAD_MODE_OAEP,
        OSSL_PKEY_RSA_PAD_MODE_PSS,
        OSSL_PKEY_RSA_PSS_SALT_LEN_DIGEST,
        OSSL_PKEY_RSA_PSS_SALT_LEN_MAX,
        OSSL_PKEY_RSA_PSS_SALT_LEN_AUTO,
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
        OSSL_PKEY_PARAM_ML_DSA_SEED,
        OSSL_SIGNATURE_PARAM_DETERMINISTIC,
        OSSL_SIGNATURE_PARAM_MESSAGE_ENCODING,
        OSSL_SIGNATURE_PARAM_MU,
        OSSL_SIGNATURE_PARAM_TEST_ENTROPY,
        EC_GROUP_new_from_params,
        EC_GROUP_to_params,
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
        PemReader,
        PemWriter,
        PEM_read_bio_PrivateKey,
        PEM_read_bio_PrivateKey_ex,
        PEM_read_bio_PUBKEY,
        PEM_read_bio_Parameters,
        PEM_read_bio_PUBKEY_ex,
        PEM_read_bio_Parameters_ex,
        PEM_write_bio_PrivateKey_ex,
        PEM_write_bio_PUBKEY_ex,
        PEM_write_bio_PrivateKey,
        PEM_write_bio_PKCS8PrivateKey,
        PEM_write_bio_PrivateKey_traditional,
        PEM_write_bio_PUBKEY,
        PEM_write_bio_Parameters,
        d2i_AutoPrivateKey,
        d2i_PrivateKey_ex,
        d2i_PrivateKey,
        d2i_PKCS8PrivateKey_bio,
        d2i_PublicKey,
        i2d_PublicKey,
        i2d_PKCS8PrivateKey_bio,
        i2d_PKCS8PrivateKeyInfo_bio,
        d2i_PUBKEY_ex,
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
        EVP_PKEY_CTX_ctrl_str,
        EVP_PKEY_CTX_set_group_name,
        EVP_PKEY_CTX_set_ec_paramgen_curve_nid,
        EVP_PKEY_CTX_set_ec_param_enc,
        EVP_PKEY_CTX_set_ecdh_cofactor_mode,
        EVP_PKEY_CTX_set_signature_md,
        EVP_PKEY_CTX_set_kem_op,
        EVP_PKEY_CTX_set_rsa_keygen_bits,
        EVP_PKEY_CTX_set_rsa_padding,
        EVP_PKEY_CTX_set_rsa_keygen_primes,
        EVP_PKEY_CTX_set1_rsa_keygen_pubexp,
        EVP_PKEY_CTX_set_rsa_keygen_pubexp,
        EVP_PKEY_CTX_set_rsa_pss_saltlen,
        EVP_PKEY_CTX_set_rsa_mgf1_md,
        EVP_PKEY_CTX_set_rsa_oaep_md,
        EVP_PKEY_CTX_set0_rsa_oaep_label,
        EVP_PKEY_CTX_set_rsa_pss_keygen_md,
        EVP_PKEY_CTX_set_rsa_pss_keygen_mgf1_md,
        EVP_PKEY_CTX_set_rsa_pss_keygen_saltlen,
        EVP_PKEY_CTX_set_dsa_paramgen_bits,
        EVP_PKEY_CTX_set_dsa_paramgen_q_bits,
        EVP_PKEY_CTX_set_dsa_paramgen_md,
        EVP_PKEY_CTX_set_dh_paramgen_prime_len,
        EVP_PKEY_CTX_set_dh_paramgen_generator,
        EVP_PKEY_CTX_set_dh_pad,
        EVP_PKEY_CTX_set_hkdf_md,
        EVP_PKEY_CTX_set_hkdf_mode,
        EVP_PKEY_CTX_set1_hkdf_salt,
        EVP_PKEY_CTX_set1_hkdf_key,
        EVP_PKEY_CTX_set1_pbe_pass,
        EVP_PKEY_CTX_set1_scrypt_salt,
        EVP_PKEY_CTX_set_scrypt_N,
        EVP_PKEY_CTX_set_scrypt_r,
        EVP_PKEY_CTX_set_scrypt_p,
        EVP_PKEY_CTX_set_scrypt_maxmem_bytes,
        EVP_PKEY_CTX_set_rsa_oaep_md_name,
        EVP_PKEY_CTX_set_rsa_mgf1_md_name,
        EVP_PKEY_CTX_add1_hkdf_info,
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
        EVP_RSA_gen,
        AlgorithmInit,
        EVP_PKEY_sign_init_ex2,
        EVP_PKEY_verify_init_ex2,
        EVP_PKEY_sign_message_init,
        EVP_PKEY_sign_message_update,
        EVP_PKEY_sign_message_final,
        EVP_PKEY_verify_message_init,
        EVP_PKEY_verify_message_update,
        EVP_PKEY_CTX_set_signature,
        EVP_PKEY_verify_message_final,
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
        ECDH_PARAMS,
        ECDSA_PARAMS,
        EC_PARAMS,
        EDDSA_PARAMS,
        EDWARDS_PARAMS,
        MONTGOMERY_PARAMS,
        DH_EXCHANGE_PARAMS,
        DSA_SIGNATURE_PARAMS,
        DH_PARAMS,
        DHX_PARAMS,
        DSA_PARAMS,
        CMAC_KEY_PARAMS,
        MAC_KEY_PARAMS,
        ML_DSA_PARAMS,
        ML_DSA_SIGNATURE_PARAMS,
        ML_KEM_OPERATION_PARAMS,
        ML_KEM_PARAMS,
        RSA_CIPHER_PARAMS,
        RSA_KEM_PARAMS,
        RSA_PARAMS,
        RSA_PSS_PARAMS,
        RSA_SIGNATURE_PARAMS,
        DHKEM_PARAMS,
        decodingWithAsyncKdfs,
        encodingWithAsyncKdfs,
        BackedKey,
        cannot,
        honourOnly,
        Generation,
        Half,
        KeyType_2 as BackedKeyType,
        backedKeyType,
        BackedManager,
        backedKeyManagement,
        Backing,
        KeyUse,
        restrictAlgorithms,
        signerProvider,
        Advice,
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
        DerReader,
        Tag,
        DerWriter,
        SshReader,
        SshField,
        writeSsh,
        bigIntToBytes,
        bytesToBigInt,
        concatBytes,
        equalBytes,
        wipe,
        randomSource,
        defineKeyCodec,
        Jwk,
        jwkBytes,
        jwkHas,
        jwkInteger,
        jwkString,
        toJwkMember,
        DerForm,
        JwkForm,
        KeyCodec,
        KeyFilePart,
        KeyInfo,
        KeyInfoForm,
        OpensshForm,
        SshKey,
        rawKeyCodec,
        RawKeyFormat,
        seededKeyCodec,
        SeededKeyFormat,
        dumpBytes,
        dumpInteger,
        FIPS_KEY_PARAMS,
        KEY_SIZE_PARAMS,
        halfOf,
        RawKey,
        rawKeyManagement,
        RawKeyType,
        sized,
        seededKeyParams,
        seededKeys,
        SeededKeyType,
        KnownAnswerTest,
        runPairwiseTest,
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
        KeyListSource,
        KeySource,
        Repair,
        KdfBudget,
        ReadRequest,
        OfferedCodec,
        WriteRequest,
        EncoderDispatch,
        DecoderDispatch,
        StoreRequest,
        StoreEntry,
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
        RemotePadding,
        RemoteOption,
        RemoteKey,
        RemoteRequest,
        SignRequest,
        DecryptRequest,
        RemotePeer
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
declare namespace evpkit_providers_aws$kms {
    export {
        awsKms as default
    }
}
declare namespace evpkit_providers_azure$kv {
    export {
        azureKv as default
    }
}
declare namespace evpkit_providers_base {
    export {
        _default_2 as default
    }
}
declare namespace evpkit_providers_default {
    export {
        defaultAlgorithms,
        _default as default
    }
}
declare namespace evpkit_providers_fips {
    export {
        _default_3 as default
    }
}
declare namespace evpkit_providers_gcp$kms {
    export {
        gcpKms as default
    }
}
declare namespace evpkit_providers_legacy {
    export {
        _default_4 as default
    }
}
declare namespace evpkit_providers_node {
    export {
        fromKeyObject,
        toKeyObject,
        _default_5 as default
    }
}
declare namespace evpkit_providers_pkcs11 {
    export {
        pkcs11 as default
    }
}
declare namespace evpkit_providers_ssh$agent {
    export {
        sshAgent as default
    }
}
declare namespace evpkit_providers_webcrypto {
    export {
        CryptoKeyPurpose,
        fromCryptoKey,
        toCryptoKey,
        _default_6 as default
    }
}
declare namespace evpkit_subtle {
    export {
        KeyPairAlgorithm,
        ProviderKeyPair,
        toCryptoKeyPair,
        crypto_2 as crypto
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
function explicit(number: number, part: Part): Part;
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
interface Field<Element, Mask> {
    add(a: Element, b: Element): Element;
    both(a: Mask, b: Mask): Mask;
    constant(value: bigint): Element;
    isZero(a: Element): Mask;
    multiply(a: Element, b: Element): Element;
    scale(a: Element, times: number): Element;
    select(mask: Mask, ifSet: Element, ifClear: Element): Element;
    square(a: Element): Element;
    subtract(a: Element, b: Element): Element;
}
const FIELD_TYPES: readonly ["prime-field", "characteristic-two-field"];
type FieldType = (typeof FIELD_TYPES)[number];
const fileStore: Algorithms;
type FingerprintKind = 'ssh' | 'jwk' | 'spki';
const FIPS_KEY_PARAMS: {
    readonly 'key-check': {
        readonly uses: readonly ["generate"];
        readonly description: "FIPS provider only: 0 allows a key of under 112 bits of strength.";
        readonly type: "integer";
        readonly min: 0;
        readonly max: 1;
    };
    readonly 'fips-indicator': {
        readonly uses: readonly ["get"];
        readonly description: "FIPS provider only: 1 if the key has an approved strength, form and use.";
        readonly type: "integer";
        readonly min: 0;
        readonly max: 1;
    };
};
const FLAG: Readonly<{
    readonly type: "integer";
    readonly min: 0;
    readonly max: 1;
}>;
const foreignFiles: Algorithms;
interface Formula {
    compute<E, M>(field: Field<E, M>, first: readonly E[], second: readonly E[], flag: M): readonly E[];
    readonly widths: readonly [number, number];
}
function fromCryptoKey(key: CryptoKey_2 | CryptoKeyPair_2, options?: FetchOptions & Abortable): Promise<PKey>;
interface FromDataOptions extends FetchOptions {
    readonly selection?: Selection_2 | undefined;
}
function fromKeyObject(keyObject: KeyObject, options?: FetchOptions): PKey;
const gcpKms: Provider;
interface GenerateOptions extends FetchOptions {
    readonly onProgress?: ((progress: Progress) => void) | undefined;
    readonly template?: PKey | undefined;
}
interface Generation {
    readonly params: readonly Param[];
    readonly selection: Selection_2;
    template?: unknown;
}
interface Generation_2 {
    params: readonly Param[];
    readonly selection: Selection_2;
}
type GettableByType<Value extends ParamType> = {
    [Type in keyof KeyTypes]: NamesFor<DeclarationsOf<Type, 'keymgmt'>, 'get', Value> | ProviderParamName;
} & Record<string, string>;
type GettableName<Type extends string, Value extends ParamType = ParamType> = GettableByType<Value>[Uppercase<Type>];
const GROUP_ENCODINGS: readonly ["named_curve", "explicit"];
type GroupCheck = 'default' | 'named' | 'named-nist';
interface GroupContent {
    readonly encoding: GroupEncoding;
    readonly group: PublicEcGroup;
    readonly hasGenerator: boolean;
    readonly pointFormat: PointFormat;
}
type GroupEncoding = (typeof GROUP_ENCODINGS)[number];
type GroupName = SafePrimeName | keyof typeof RFC_5114_GROUPS;
interface GroupShape {
    readonly cofactor: bigint;
    readonly distinctBits: number;
    readonly generator: Coordinates;
    readonly range: ScalarRange;
}
type Half = 'private' | 'public';
function halfOf(key: RawKey, half: 'pub' | 'priv', owner: string): Uint8Array;
abstract class Handle<Content> {
}
interface HashStream {
    final(): Uint8Array;
    update(data: Uint8Array): this;
}
const hkdf: Algorithms;
type Hmac = (key: Uint8Array, ...parts: Uint8Array[]) => Uint8Array;
const hmac: Algorithms;
function honourOnly(provider: string, params: readonly Param[], honoured: readonly string[]): void;
const i2d_EC_PUBKEY: (key: EcKey) => Uint8Array<ArrayBufferLike>;
const i2d_ECDSA_SIG: (sig: ConstSignature) => Uint8Array<ArrayBufferLike>;
const i2d_ECPKParameters: (group: ConstGroup) => Uint8Array<ArrayBufferLike>;
const i2d_ECPrivateKey: (key: EcKey) => Uint8Array<ArrayBufferLike>;
const i2d_PKCS8PrivateKey_bio: PemWriter<PKey, Uint8Array>;
const i2d_PKCS8PrivateKeyInfo_bio: (key: PKey) => Uint8Array;
const i2d_PrivateKey: (a: PKey<string>) => Uint8Array<ArrayBufferLike>;
const i2d_PUBKEY: (a: PKey<string>) => Uint8Array<ArrayBufferLike>;
const i2d_PublicKey: (a: PKey<string>) => Uint8Array<ArrayBufferLike>;
const i2o_ECPublicKey: (key: EcKey) => Uint8Array<ArrayBufferLike>;
type Init = keyof Streams;
type Integer = number | bigint;
function integer(value: bigint | number | Uint8Array): Uint8Array;
type Jwk = Readonly<Record<string, unknown>>;
function jwkBytes(jwk: Jwk, name: string): Uint8Array;
const jwkFiles: Algorithms;
interface JwkForm {
    readonly marks: Readonly<Record<string, string>>;
    read(jwk: Jwk): Param[];
    write(params: readonly Param[]): Record<string, unknown>;
}
function jwkHas(jwk: Jwk, name: string): boolean;
function jwkInteger(jwk: Jwk, name: string): bigint;
function jwkString(jwk: Jwk, name: string): string;
type JwsAlgorithm = `${'ES' | 'RS' | 'PS'}${256 | 384 | 512}` | 'ES256K' | 'EdDSA' | 'Ed25519' | 'Ed448';
interface JwsHeader {
    readonly [member: string]: unknown;
    readonly alg?: JwsAlgorithm | (string & {}) | undefined;
    readonly kid?: string | undefined;
    readonly typ?: string | undefined;
}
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
const KEY_SIZE_PARAMS: {
    readonly bits: {
        readonly type: "integer";
        readonly uses: readonly ["get"];
        readonly description: "The key's size in bits.";
    };
    readonly 'security-bits': {
        readonly type: "integer";
        readonly uses: readonly ["get"];
        readonly description: "The key's strength in bits, by SP 800-57.";
    };
    readonly 'max-size': {
        readonly type: "integer";
        readonly uses: readonly ["get"];
        readonly description: "The most bytes that a signature, secret or ciphertext takes.";
    };
};
interface KeyCodec {
    readonly encodeParams?: ParamTable;
    readonly jwk?: JwkForm;
    readonly names: string;
    readonly oids?: readonly string[];
    readonly openssh?: OpensshForm;
    readonly parameters?: DerForm;
    readonly pkcs8?: KeyInfoForm;
    readonly spki?: KeyInfoForm;
    text?(params: readonly Param[], part: KeyFilePart): string;
    readonly traditional?: {
        readonly name?: string;
        readonly privateKey?: DerForm;
        readonly publicKey?: DerForm;
    };
}
type KeyExchange = Method<'keyexch'>;
const KeyExchange: Fetcher<KeyExchange>;
interface KeyExchangeDispatch<Key = unknown> extends TakesParams {
    derive?(key: Key, peer: Key, params: readonly Param[], core: Core): Uint8Array;
    deriveAsync?(key: Key, peer: Key, params: readonly Param[], core: Core): Promise<Uint8Array>;
}
type KeyFilePart = 'private' | 'public' | 'parameters';
interface KeyInfo {
    readonly key: Uint8Array;
    readonly parameters: Uint8Array | undefined;
    readonly publicKey?: Uint8Array | undefined;
}
interface KeyInfoForm {
    read(info: KeyInfo): Param[];
    write(params: readonly Param[]): KeyInfo;
}
interface KeyListSource {
    readonly entries: readonly {
        readonly name?: string | undefined;
        readonly source: KeySource;
    }[];
    readonly skipsUnknown?: boolean | undefined;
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
    operationDefaults?(key: Key, operation: KeyOperation, params: readonly Param[]): readonly Param[];
    queryOperationName?(operation: KeyOperation): string | undefined;
    reference?(key: Key, core: Core): unknown;
    referenceAsync?(key: Key, core: Core): Promise<unknown>;
    setParams?(key: Key, params: readonly Param[]): void;
    settableParams?(): readonly ParamDescriptor[];
    validate?(key: Key, selection: Selection_2, checkType: 'full' | 'quick', core: Core): void;
    validateAsync?(key: Key, selection: Selection_2, checkType: 'full' | 'quick', core: Core): Promise<void>;
}
type KeyOperation = 'signature' | 'keyexch' | 'kem' | 'asymCipher';
interface KeyPairAlgorithm {
    readonly hash?: string | {
        readonly name: string;
    } | undefined;
    readonly name?: string | undefined;
    readonly namedCurve?: string | undefined;
    readonly saltLength?: number | undefined;
}
type KeyParams<Type extends string, Op extends KeyOperation | 'keymgmt', Use extends ParamUse = 'set'> = readonly Param[] | RecordsByType<Op, Use>[Uppercase<Type>];
interface KeyParamsSource {
    readonly needsCheck?: boolean | undefined;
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
type KeySource = KeyParamsSource | KeyReferenceSource | EncodedSource | KeyListSource;
class KeyType_2 {
    generate(input: Generation, core: Core): unknown;
    import(params: readonly Param[], core: Core): unknown;
    readonly name: string;
    readonly names: string;
    parametersFor(generation: Generation, core: Core): unknown;
    readDer(der: Uint8Array, half: Half): Param[];
    toDer(portable: unknown, half: Half, core: Core): Uint8Array;
}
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
    'HMAC': { 'keymgmt': ParamTable<{ 'priv': { 'uses': readonly ["get", "set", "import", "export", "generate"]; 'description': string; 'part': 1; 'type': "octet-string"; }; 'properties': { 'description': string; 'part': 128; 'uses': readonly ["get", "import", "export", "generate"]; 'type': "utf8-string"; }; 'fips-indicator': { 'uses': readonly ["get"]; 'description': string; 'type': "integer"; 'min': 0; 'max': 1; }; }>; 'signature': ParamTable<{ 'digest': { 'type': "utf8-string"; 'description': string; }; 'properties': { 'type': "utf8-string"; 'description': string; }; 'key-check': { 'uses': readonly ["set"]; 'description': string; 'type': "integer"; 'min': 0; 'max': 1; }; }>; };
    'CMAC': { 'keymgmt': ParamTable<{ 'priv': { 'uses': readonly ["get", "set", "import", "export", "generate"]; 'description': string; 'part': 1; 'type': "octet-string"; }; 'properties': { 'description': string; 'part': 128; 'uses': readonly ["get", "import", "export", "generate"]; 'type': "utf8-string"; }; 'cipher': { 'part': 128; 'uses': readonly ["get", "import", "export", "generate"]; 'type': "utf8-string"; 'description': string; }; 'fips-indicator': { 'uses': readonly ["get"]; 'description': string; 'type': "integer"; 'min': 0; 'max': 1; }; }>; 'signature': ParamTable<{ 'cipher': { 'type': "utf8-string"; 'description': string; }; 'properties': { 'type': "utf8-string"; 'description': string; }; 'key-check': { 'uses': readonly ["set"]; 'description': string; 'type': "integer"; 'min': 0; 'max': 1; }; }>; };
    'POLY1305': { 'keymgmt': ParamTable<{ 'priv': { 'uses': readonly ["get", "set", "import", "export", "generate"]; 'description': string; 'part': 1; 'type': "octet-string"; }; 'properties': { 'description': string; 'part': 128; 'uses': readonly ["get", "import", "export", "generate"]; 'type': "utf8-string"; }; }>; 'signature': ParamTable<{  }>; };
    'SIPHASH': { 'keymgmt': ParamTable<{ 'priv': { 'uses': readonly ["get", "set", "import", "export", "generate"]; 'description': string; 'part': 1; 'type': "octet-string"; }; 'properties': { 'description': string; 'part': 128; 'uses': readonly ["get", "import", "export", "generate"]; 'type': "utf8-string"; }; }>; 'signature': ParamTable<{ 'size': { 'type': "unsigned-integer"; 'description': string; }; 'c-rounds': { 'description': string; 'type': "unsigned-integer"; 'max': 255; }; 'd-rounds': { 'description': string; 'type': "unsigned-integer"; 'max': 255; }; }>; };
    'ML-DSA-44': { 'keymgmt': ParamTable<{ 'mandatory-digest': { 'type': "utf8-string"; 'uses': readonly ["get"]; 'description': string; }; 'seed': { 'uses': readonly ["get", "import", "export", "generate"]; 'description': string; 'part': 1; 'type': "octet-string"; }; 'priv': { 'description': string; 'part': 1; 'type': "octet-string"; 'uses': readonly ["get", "import", "export"]; }; 'pub': { 'description': string; 'type': "octet-string"; 'part': 2; 'uses': readonly ["get", "import", "export"]; }; 'bits': { 'type': "integer"; 'uses': readonly ["get"]; 'description': string; }; 'security-bits': { 'type': "integer"; 'uses': readonly ["get"]; 'description': string; }; 'max-size': { 'type': "integer"; 'uses': readonly ["get"]; 'description': string; }; 'fips-indicator': { 'uses': readonly ["get"]; 'description': string; 'type': "integer"; 'min': 0; 'max': 1; }; }>; 'signature': ParamTable<{ 'context-string': { 'type': "octet-string"; 'description': string; }; 'deterministic': { 'description': string; 'type': "integer"; 'min': 0; 'max': 1; }; 'message-encoding': { 'description': string; 'type': "integer"; 'min': 0; 'max': 1; }; 'mu': { 'description': string; 'type': "integer"; 'min': 0; 'max': 1; }; 'test-entropy': { 'type': "octet-string"; 'description': string; }; 'digest': { 'type': "utf8-string"; 'description': string; }; }>; };
    'ML-DSA-65': { 'keymgmt': ParamTable<{ 'mandatory-digest': { 'type': "utf8-string"; 'uses': readonly ["get"]; 'description': string; }; 'seed': { 'uses': readonly ["get", "import", "export", "generate"]; 'description': string; 'part': 1; 'type': "octet-string"; }; 'priv': { 'description': string; 'part': 1; 'type': "octet-string"; 'uses': readonly ["get", "import", "export"]; }; 'pub': { 'description': string; 'type': "octet-string"; 'part': 2; 'uses': readonly ["get", "import", "export"]; }; 'bits': { 'type': "integer"; 'uses': readonly ["get"]; 'description': string; }; 'security-bits': { 'type': "integer"; 'uses': readonly ["get"]; 'description': string; }; 'max-size': { 'type': "integer"; 'uses': readonly ["get"]; 'description': string; }; 'fips-indicator': { 'uses': readonly ["get"]; 'description': string; 'type': "integer"; 'min': 0; 'max': 1; }; }>; 'signature': ParamTable<{ 'context-string': { 'type': "octet-string"; 'description': string; }; 'deterministic': { 'description': string; 'type': "integer"; 'min': 0; 'max': 1; }; 'message-encoding': { 'description': string; 'type': "integer"; 'min': 0; 'max': 1; }; 'mu': { 'description': string; 'type': "integer"; 'min': 0; 'max': 1; }; 'test-entropy': { 'type': "octet-string"; 'description': string; }; 'digest': { 'type': "utf8-string"; 'description': string; }; }>; };
    'ML-DSA-87': { 'keymgmt': ParamTable<{ 'mandatory-digest': { 'type': "utf8-string"; 'uses': readonly ["get"]; 'description': string; }; 'seed': { 'uses': readonly ["get", "import", "export", "generate"]; 'description': string; 'part': 1; 'type': "octet-string"; }; 'priv': { 'description': string; 'part': 1; 'type': "octet-string"; 'uses': readonly ["get", "import", "export"]; }; 'pub': { 'description': string; 'type': "octet-string"; 'part': 2; 'uses': readonly ["get", "import", "export"]; }; 'bits': { 'type': "integer"; 'uses': readonly ["get"]; 'description': string; }; 'security-bits': { 'type': "integer"; 'uses': readonly ["get"]; 'description': string; }; 'max-size': { 'type': "integer"; 'uses': readonly ["get"]; 'description': string; }; 'fips-indicator': { 'uses': readonly ["get"]; 'description': string; 'type': "integer"; 'min': 0; 'max': 1; }; }>; 'signature': ParamTable<{ 'context-string': { 'type': "octet-string"; 'description': string; }; 'deterministic': { 'description': string; 'type': "integer"; 'min': 0; 'max': 1; }; 'message-encoding': { 'description': string; 'type': "integer"; 'min': 0; 'max': 1; }; 'mu': { 'description': string; 'type': "integer"; 'min': 0; 'max': 1; }; 'test-entropy': { 'type': "octet-string"; 'description': string; }; 'digest': { 'type': "utf8-string"; 'description': string; }; }>; };
    'ML-KEM-512': { 'keymgmt': ParamTable<{ 'encoded-pub-key': { 'uses': readonly ["get", "set", "import"]; 'description': string; 'type': "octet-string"; 'part': 2; }; 'seed': { 'uses': readonly ["get", "import", "export", "generate"]; 'description': string; 'part': 1; 'type': "octet-string"; }; 'priv': { 'description': string; 'part': 1; 'type': "octet-string"; 'uses': readonly ["get", "import", "export"]; }; 'pub': { 'description': string; 'type': "octet-string"; 'part': 2; 'uses': readonly ["get", "import", "export"]; }; 'bits': { 'type': "integer"; 'uses': readonly ["get"]; 'description': string; }; 'security-bits': { 'type': "integer"; 'uses': readonly ["get"]; 'description': string; }; 'max-size': { 'type': "integer"; 'uses': readonly ["get"]; 'description': string; }; 'fips-indicator': { 'uses': readonly ["get"]; 'description': string; 'type': "integer"; 'min': 0; 'max': 1; }; }>; 'kem': ParamTable<{ 'ikme': { 'type': "octet-string"; 'description': string; }; }>; };
    'ML-KEM-768': { 'keymgmt': ParamTable<{ 'encoded-pub-key': { 'uses': readonly ["get", "set", "import"]; 'description': string; 'type': "octet-string"; 'part': 2; }; 'seed': { 'uses': readonly ["get", "import", "export", "generate"]; 'description': string; 'part': 1; 'type': "octet-string"; }; 'priv': { 'description': string; 'part': 1; 'type': "octet-string"; 'uses': readonly ["get", "import", "export"]; }; 'pub': { 'description': string; 'type': "octet-string"; 'part': 2; 'uses': readonly ["get", "import", "export"]; }; 'bits': { 'type': "integer"; 'uses': readonly ["get"]; 'description': string; }; 'security-bits': { 'type': "integer"; 'uses': readonly ["get"]; 'description': string; }; 'max-size': { 'type': "integer"; 'uses': readonly ["get"]; 'description': string; }; 'fips-indicator': { 'uses': readonly ["get"]; 'description': string; 'type': "integer"; 'min': 0; 'max': 1; }; }>; 'kem': ParamTable<{ 'ikme': { 'type': "octet-string"; 'description': string; }; }>; };
    'ML-KEM-1024': { 'keymgmt': ParamTable<{ 'encoded-pub-key': { 'uses': readonly ["get", "set", "import"]; 'description': string; 'type': "octet-string"; 'part': 2; }; 'seed': { 'uses': readonly ["get", "import", "export", "generate"]; 'description': string; 'part': 1; 'type': "octet-string"; }; 'priv': { 'description': string; 'part': 1; 'type': "octet-string"; 'uses': readonly ["get", "import", "export"]; }; 'pub': { 'description': string; 'type': "octet-string"; 'part': 2; 'uses': readonly ["get", "import", "export"]; }; 'bits': { 'type': "integer"; 'uses': readonly ["get"]; 'description': string; }; 'security-bits': { 'type': "integer"; 'uses': readonly ["get"]; 'description': string; }; 'max-size': { 'type': "integer"; 'uses': readonly ["get"]; 'description': string; }; 'fips-indicator': { 'uses': readonly ["get"]; 'description': string; 'type': "integer"; 'min': 0; 'max': 1; }; }>; 'kem': ParamTable<{ 'ikme': { 'type': "octet-string"; 'description': string; }; }>; };
    'RSA': { 'keymgmt': ParamTable<{ 'rsa-coefficient1': { 'part': 1; 'type': "unsigned-integer"; 'uses': readonly ["get", "import", "export"]; }; 'rsa-coefficient2': { 'part': 1; 'type': "unsigned-integer"; 'uses': readonly ["get", "import", "export"]; }; 'rsa-coefficient8': { 'part': 1; 'type': "unsigned-integer"; 'uses': readonly ["get", "import", "export"]; }; 'rsa-coefficient7': { 'part': 1; 'type': "unsigned-integer"; 'uses': readonly ["get", "import", "export"]; }; 'rsa-coefficient4': { 'part': 1; 'type': "unsigned-integer"; 'uses': readonly ["get", "import", "export"]; }; 'rsa-coefficient3': { 'part': 1; 'type': "unsigned-integer"; 'uses': readonly ["get", "import", "export"]; }; 'rsa-coefficient6': { 'part': 1; 'type': "unsigned-integer"; 'uses': readonly ["get", "import", "export"]; }; 'rsa-coefficient5': { 'part': 1; 'type': "unsigned-integer"; 'uses': readonly ["get", "import", "export"]; }; 'rsa-coefficient9': { 'part': 1; 'type': "unsigned-integer"; 'uses': readonly ["get", "import", "export"]; }; 'rsa-exponent1': { 'part': 1; 'type': "unsigned-integer"; 'uses': readonly ["get", "import", "export"]; }; 'rsa-exponent2': { 'part': 1; 'type': "unsigned-integer"; 'uses': readonly ["get", "import", "export"]; }; 'rsa-exponent8': { 'part': 1; 'type': "unsigned-integer"; 'uses': readonly ["get", "import", "export"]; }; 'rsa-exponent7': { 'part': 1; 'type': "unsigned-integer"; 'uses': readonly ["get", "import", "export"]; }; 'rsa-exponent4': { 'part': 1; 'type': "unsigned-integer"; 'uses': readonly ["get", "import", "export"]; }; 'rsa-exponent3': { 'part': 1; 'type': "unsigned-integer"; 'uses': readonly ["get", "import", "export"]; }; 'rsa-exponent6': { 'part': 1; 'type': "unsigned-integer"; 'uses': readonly ["get", "import", "export"]; }; 'rsa-exponent10': { 'part': 1; 'type': "unsigned-integer"; 'uses': readonly ["get", "import", "export"]; }; 'rsa-exponent5': { 'part': 1; 'type': "unsigned-integer"; 'uses': readonly ["get", "import", "export"]; }; 'rsa-exponent9': { 'part': 1; 'type': "unsigned-integer"; 'uses': readonly ["get", "import", "export"]; }; 'rsa-factor1': { 'part': 1; 'type': "unsigned-integer"; 'uses': readonly ["get", "import", "export"]; }; 'rsa-factor2': { 'part': 1; 'type': "unsigned-integer"; 'uses': readonly ["get", "import", "export"]; }; 'rsa-factor8': { 'part': 1; 'type': "unsigned-integer"; 'uses': readonly ["get", "import", "export"]; }; 'rsa-factor7': { 'part': 1; 'type': "unsigned-integer"; 'uses': readonly ["get", "import", "export"]; }; 'rsa-factor4': { 'part': 1; 'type': "unsigned-integer"; 'uses': readonly ["get", "import", "export"]; }; 'rsa-factor3': { 'part': 1; 'type': "unsigned-integer"; 'uses': readonly ["get", "import", "export"]; }; 'rsa-factor6': { 'part': 1; 'type': "unsigned-integer"; 'uses': readonly ["get", "import", "export"]; }; 'rsa-factor10': { 'part': 1; 'type': "unsigned-integer"; 'uses': readonly ["get", "import", "export"]; }; 'rsa-factor5': { 'part': 1; 'type': "unsigned-integer"; 'uses': readonly ["get", "import", "export"]; }; 'rsa-factor9': { 'part': 1; 'type': "unsigned-integer"; 'uses': readonly ["get", "import", "export"]; }; 'bits': { 'type': "integer"; 'uses': readonly ["get", "generate"]; 'description': string; }; 'primes': { 'type': "integer"; 'uses': readonly ["generate"]; 'description': string; }; 'default-digest': { 'type': "utf8-string"; 'uses': readonly ["get"]; 'description': string; }; 'n': { 'description': string; 'type': "unsigned-integer"; 'part': 3; 'uses': readonly ["get", "import", "export"]; }; 'e': { 'uses': readonly ["get", "import", "export", "generate"]; 'description': string; 'type': "unsigned-integer"; 'part': 3; }; 'd': { 'description': string; 'part': 1; 'type': "unsigned-integer"; 'uses': readonly ["get", "import", "export"]; }; 'security-bits': { 'type': "integer"; 'uses': readonly ["get"]; 'description': string; }; 'max-size': { 'type': "integer"; 'uses': readonly ["get"]; 'description': string; }; 'key-check': { 'uses': readonly ["generate"]; 'description': string; 'type': "integer"; 'min': 0; 'max': 1; }; 'fips-indicator': { 'uses': readonly ["get"]; 'description': string; 'type': "integer"; 'min': 0; 'max': 1; }; }>; 'signature': ParamTable<{ 'digest': { 'type': "utf8-string"; 'description': string; }; 'properties': { 'type': "utf8-string"; 'description': string; }; 'pad-mode': { 'type': "utf8-string"; 'values': readonly ["pkcs1", "pss", "x931", "none"]; 'description': string; }; 'saltlen': { 'type': "utf8-string"; 'orInteger': true; 'description': string; }; 'mgf1-digest': { 'type': "utf8-string"; 'description': string; }; 'mgf1-properties': { 'type': "utf8-string"; 'description': string; }; 'key-check': { 'uses': readonly ["set"]; 'description': string; 'type': "integer"; 'min': 0; 'max': 1; }; }>; 'asymCipher': ParamTable<{ 'pad-mode': { 'type': "utf8-string"; 'values': readonly ["oaep", "pkcs1", "none"]; 'description': string; }; 'digest': { 'type': "utf8-string"; 'description': string; }; 'digest-props': { 'type': "utf8-string"; 'description': string; }; 'mgf1-digest': { 'type': "utf8-string"; 'description': string; }; 'mgf1-properties': { 'type': "utf8-string"; 'description': string; }; 'oaep-label': { 'type': "octet-string"; 'description': string; }; 'key-check': { 'uses': readonly ["set"]; 'description': string; 'type': "integer"; 'min': 0; 'max': 1; }; }>; 'kem': ParamTable<{ 'operation': { 'type': "utf8-string"; 'values': readonly ["RSASVE"]; 'description': string; }; 'key-check': { 'uses': readonly ["set"]; 'description': string; 'type': "integer"; 'min': 0; 'max': 1; }; }>; };
    'RSA-PSS': { 'keymgmt': ParamTable<{ 'rsa-coefficient1': { 'part': 1; 'type': "unsigned-integer"; 'uses': readonly ["get", "import", "export"]; }; 'rsa-coefficient2': { 'part': 1; 'type': "unsigned-integer"; 'uses': readonly ["get", "import", "export"]; }; 'rsa-coefficient8': { 'part': 1; 'type': "unsigned-integer"; 'uses': readonly ["get", "import", "export"]; }; 'rsa-coefficient7': { 'part': 1; 'type': "unsigned-integer"; 'uses': readonly ["get", "import", "export"]; }; 'rsa-coefficient4': { 'part': 1; 'type': "unsigned-integer"; 'uses': readonly ["get", "import", "export"]; }; 'rsa-coefficient3': { 'part': 1; 'type': "unsigned-integer"; 'uses': readonly ["get", "import", "export"]; }; 'rsa-coefficient6': { 'part': 1; 'type': "unsigned-integer"; 'uses': readonly ["get", "import", "export"]; }; 'rsa-coefficient5': { 'part': 1; 'type': "unsigned-integer"; 'uses': readonly ["get", "import", "export"]; }; 'rsa-coefficient9': { 'part': 1; 'type': "unsigned-integer"; 'uses': readonly ["get", "import", "export"]; }; 'rsa-exponent1': { 'part': 1; 'type': "unsigned-integer"; 'uses': readonly ["get", "import", "export"]; }; 'rsa-exponent2': { 'part': 1; 'type': "unsigned-integer"; 'uses': readonly ["get", "import", "export"]; }; 'rsa-exponent8': { 'part': 1; 'type': "unsigned-integer"; 'uses': readonly ["get", "import", "export"]; }; 'rsa-exponent7': { 'part': 1; 'type': "unsigned-integer"; 'uses': readonly ["get", "import", "export"]; }; 'rsa-exponent4': { 'part': 1; 'type': "unsigned-integer"; 'uses': readonly ["get", "import", "export"]; }; 'rsa-exponent3': { 'part': 1; 'type': "unsigned-integer"; 'uses': readonly ["get", "import", "export"]; }; 'rsa-exponent6': { 'part': 1; 'type': "unsigned-integer"; 'uses': readonly ["get", "import", "export"]; }; 'rsa-exponent10': { 'part': 1; 'type': "unsigned-integer"; 'uses': readonly ["get", "import", "export"]; }; 'rsa-exponent5': { 'part': 1; 'type': "unsigned-integer"; 'uses': readonly ["get", "import", "export"]; }; 'rsa-exponent9': { 'part': 1; 'type': "unsigned-integer"; 'uses': readonly ["get", "import", "export"]; }; 'rsa-factor1': { 'part': 1; 'type': "unsigned-integer"; 'uses': readonly ["get", "import", "export"]; }; 'rsa-factor2': { 'part': 1; 'type': "unsigned-integer"; 'uses': readonly ["get", "import", "export"]; }; 'rsa-factor8': { 'part': 1; 'type': "unsigned-integer"; 'uses': readonly ["get", "import", "export"]; }; 'rsa-factor7': { 'part': 1; 'type': "unsigned-integer"; 'uses': readonly ["get", "import", "export"]; }; 'rsa-factor4': { 'part': 1; 'type': "unsigned-integer"; 'uses': readonly ["get", "import", "export"]; }; 'rsa-factor3': { 'part': 1; 'type': "unsigned-integer"; 'uses': readonly ["get", "import", "export"]; }; 'rsa-factor6': { 'part': 1; 'type': "unsigned-integer"; 'uses': readonly ["get", "import", "export"]; }; 'rsa-factor10': { 'part': 1; 'type': "unsigned-integer"; 'uses': readonly ["get", "import", "export"]; }; 'rsa-factor5': { 'part': 1; 'type': "unsigned-integer"; 'uses': readonly ["get", "import", "export"]; }; 'rsa-factor9': { 'part': 1; 'type': "unsigned-integer"; 'uses': readonly ["get", "import", "export"]; }; 'bits': { 'type': "integer"; 'uses': readonly ["get", "generate"]; 'description': string; }; 'primes': { 'type': "integer"; 'uses': readonly ["generate"]; 'description': string; }; 'default-digest': { 'type': "utf8-string"; 'uses': readonly ["get"]; 'description': string; }; 'n': { 'description': string; 'type': "unsigned-integer"; 'part': 3; 'uses': readonly ["get", "import", "export"]; }; 'e': { 'uses': readonly ["get", "import", "export", "generate"]; 'description': string; 'type': "unsigned-integer"; 'part': 3; }; 'd': { 'description': string; 'part': 1; 'type': "unsigned-integer"; 'uses': readonly ["get", "import", "export"]; }; 'security-bits': { 'type': "integer"; 'uses': readonly ["get"]; 'description': string; }; 'max-size': { 'type': "integer"; 'uses': readonly ["get"]; 'description': string; }; 'digest': { 'description': string; 'part': 128; 'uses': readonly ["get", "import", "export", "generate"]; 'type': "utf8-string"; }; 'mgf': { 'description': string; 'part': 128; 'uses': readonly ["get", "import", "export", "generate"]; 'type': "utf8-string"; 'values': readonly ["MGF1"]; }; 'mgf1-digest': { 'description': string; 'part': 128; 'uses': readonly ["get", "import", "export", "generate"]; 'type': "utf8-string"; }; 'saltlen': { 'description': string; 'part': 128; 'uses': readonly ["get", "import", "export", "generate"]; 'type': "integer"; }; 'mandatory-digest': { 'type': "utf8-string"; 'uses': readonly ["get"]; 'description': string; }; 'key-check': { 'uses': readonly ["generate"]; 'description': string; 'type': "integer"; 'min': 0; 'max': 1; }; 'fips-indicator': { 'uses': readonly ["get"]; 'description': string; 'type': "integer"; 'min': 0; 'max': 1; }; }>; 'signature': ParamTable<{ 'digest': { 'type': "utf8-string"; 'description': string; }; 'properties': { 'type': "utf8-string"; 'description': string; }; 'pad-mode': { 'type': "utf8-string"; 'values': readonly ["pkcs1", "pss", "x931", "none"]; 'description': string; }; 'saltlen': { 'type': "utf8-string"; 'orInteger': true; 'description': string; }; 'mgf1-digest': { 'type': "utf8-string"; 'description': string; }; 'mgf1-properties': { 'type': "utf8-string"; 'description': string; }; 'key-check': { 'uses': readonly ["set"]; 'description': string; 'type': "integer"; 'min': 0; 'max': 1; }; }>; };
}
interface KeyUse {
    readonly action: 'generate' | 'import' | 'export' | 'sign' | 'verify' | 'derive' | 'encapsulate' | 'decapsulate' | 'encrypt' | 'decrypt';
    keyParam(name: string): Param['value'] | undefined;
    readonly params: Values;
    readonly type: string;
}
interface KnownAnswerTest {
    readonly expected: string;
    readonly name: string;
    run(core: Core): Uint8Array;
}
class LibContext {
    constructor(options?: LibContextOptions);
    get defaultProperties(): string;
    explain(operation: Operation, name: string, query?: string): Explanation;
    load(provider: Provider, config?: ProviderConfig): ProviderHandle;
    get onOperation(): LibContextOptions['onOperation'];
    set onOperation(hook: LibContextOptions['onOperation']);
    get providers(): ProviderHandle[];
    setDefaultProperties(query: string): void;
    unload(name: string): void;
}
interface LibContextOptions {
    readonly onOperation?: ((event: OperationEvent) => void) | undefined;
    readonly onSelfTest?: ((event: SelfTestEvent) => void) | undefined;
    readonly properties?: string | undefined;
    readonly providers?: readonly Provider[] | undefined;
}
function loadConfig(path: string, options?: ConfigOptions): Promise<LibContext>;
const looseDerFiles: Algorithms;
type Mac = FetchedMac;
const Mac: Fetcher<Mac>;
const MAC_KEY_PARAMS: ParamTable<{
    readonly priv: {
        readonly uses: readonly ["get", "set", "import", "export", "generate"];
        readonly description: "The secret. Generation makes none: it takes this one.";
        readonly part: 1;
        readonly type: "octet-string";
    };
    readonly properties: {
        readonly description: "A property query for fetching the MAC's digest or cipher.";
        readonly part: 128;
        readonly uses: readonly ["get", "import", "export", "generate"];
        readonly type: "utf8-string";
    };
}>;
interface MacDispatch<State = unknown> extends TakesParams {
    final(state: State): Uint8Array;
    init(key: Uint8Array, params: readonly Param[], core: Core): State;
    update(state: State, data: Uint8Array): void;
}
const macKeys: Algorithms;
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
const ML_DSA_PARAMS: ParamTable<    {
readonly 'mandatory-digest': {
readonly type: "utf8-string";
readonly uses: readonly ["get"];
readonly description: "Empty, because the scheme has its own hash.";
};
readonly seed: {
readonly uses: readonly ["get", "import", "export", "generate"];
readonly description: string;
readonly part: 1;
readonly type: "octet-string";
};
readonly priv: {
readonly description: string;
readonly part: 1;
readonly type: "octet-string";
readonly uses: readonly ["get", "import", "export"];
};
readonly pub: {
readonly description: string;
readonly type: "octet-string";
readonly part: 2;
readonly uses: readonly ["get", "import", "export"];
};
readonly bits: {
readonly type: "integer";
readonly uses: readonly ["get"];
readonly description: "The key's size in bits.";
};
readonly 'security-bits': {
readonly type: "integer";
readonly uses: readonly ["get"];
readonly description: "The key's strength in bits, by SP 800-57.";
};
readonly 'max-size': {
readonly type: "integer";
readonly uses: readonly ["get"];
readonly description: "The most bytes that a signature, secret or ciphertext takes.";
};
}>;
const ML_DSA_SIGNATURE_PARAMS: ParamTable<    {
readonly 'context-string': {
readonly type: "octet-string";
readonly description: "Up to 255 bytes that the signature is bound to. By default none.";
};
readonly deterministic: {
readonly description: "1 signs without fresh randomness.";
readonly type: "integer";
readonly min: 0;
readonly max: 1;
};
readonly 'message-encoding': {
readonly description: "0 takes the message to be the M' of FIPS 204 already. By default 1.";
readonly type: "integer";
readonly min: 0;
readonly max: 1;
};
readonly mu: {
readonly description: "1 takes the message to be the 64 bytes of μ.";
readonly type: "integer";
readonly min: 0;
readonly max: 1;
};
readonly 'test-entropy': {
readonly type: "octet-string";
readonly description: "For tests: the 32 bytes that take the place of randomness.";
};
readonly digest: {
readonly type: "utf8-string";
readonly description: "Must be empty or absent.";
};
}>;
const ML_KEM_OPERATION_PARAMS: ParamTable<    {
readonly ikme: {
readonly type: "octet-string";
readonly description: "For tests: the 32 bytes that take the place of randomness. Never use a value twice.";
};
}>;
const ML_KEM_PARAMS: ParamTable<    {
readonly 'encoded-pub-key': {
readonly uses: readonly ["get", "set", "import"];
readonly description: "The same bytes as `pub`, as a key exchange sends them.";
readonly type: "octet-string";
readonly part: 2;
};
readonly seed: {
readonly uses: readonly ["get", "import", "export", "generate"];
readonly description: string;
readonly part: 1;
readonly type: "octet-string";
};
readonly priv: {
readonly description: string;
readonly part: 1;
readonly type: "octet-string";
readonly uses: readonly ["get", "import", "export"];
};
readonly pub: {
readonly description: string;
readonly type: "octet-string";
readonly part: 2;
readonly uses: readonly ["get", "import", "export"];
};
readonly bits: {
readonly type: "integer";
readonly uses: readonly ["get"];
readonly description: "The key's size in bits.";
};
readonly 'security-bits': {
readonly type: "integer";
readonly uses: readonly ["get"];
readonly description: "The key's strength in bits, by SP 800-57.";
};
readonly 'max-size': {
readonly type: "integer";
readonly uses: readonly ["get"];
readonly description: "The most bytes that a signature, secret or ciphertext takes.";
};
}>;
const mlDsa: Algorithms;
const mlKem: Algorithms;
const MONTGOMERY_PARAMS: ParamTable<    {
readonly pub: {
readonly description: "The raw public key.";
readonly type: "octet-string";
readonly part: 2;
readonly uses: readonly ["get", "import", "export"];
};
readonly priv: {
readonly description: "The raw private key.";
readonly part: 1;
readonly type: "octet-string";
readonly uses: readonly ["get", "import", "export"];
};
readonly bits: {
readonly type: "integer";
readonly uses: readonly ["get"];
readonly description: "The key's size in bits.";
};
readonly 'security-bits': {
readonly type: "integer";
readonly uses: readonly ["get"];
readonly description: "The key's strength in bits, by SP 800-57.";
};
readonly 'max-size': {
readonly type: "integer";
readonly uses: readonly ["get"];
readonly description: "The most bytes that a signature, secret or ciphertext takes.";
};
} & {
readonly 'encoded-pub-key': {
readonly uses: readonly ["get", "set", "import"];
readonly description: "The same bytes as `pub`, as a key exchange sends them.";
readonly type: "octet-string";
readonly part: 2;
};
readonly group: {
readonly type: "utf8-string";
readonly uses: readonly ["generate"];
readonly description: "Never needed; if given, `x25519` or `x448` as the type is.";
};
readonly 'dhkem-ikm': {
readonly type: "octet-string";
readonly uses: readonly ["generate"];
readonly description: "Secret bytes, at least as many as a private key has, that fix the key by RFC 9180's DeriveKeyPair.";
};
}>;
class NamedCurve_2 {
    constructor(constants: EcCurve);
    readonly constants: EcCurve;
    get curve(): Curve;
    get names(): string[];
    get seed(): Uint8Array | undefined;
}
interface NamedKey {
    readonly key: PKey;
    readonly name?: string;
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
const NID_ED25519 = 1087;
const NID_ED448 = 1088;
const NID_ipsec3 = 749;
const NID_ipsec4 = 750;
const NID_ML_DSA_44 = 1457;
const NID_ML_DSA_65 = 1458;
const NID_ML_DSA_87 = 1459;
const NID_ML_KEM_1024 = 1456;
const NID_ML_KEM_512 = 1454;
const NID_ML_KEM_768 = 1455;
const NID_rsaEncryption = 6;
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
const NID_X25519 = 1034;
const NID_X448 = 1035;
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
const nistDigests: Algorithms;
function nullValue(): Uint8Array;
const o2i_ECPublicKey: (key: EcKey, buf: Uint8Array) => EcKey;
const oakleyEc2n3: EcCurve;
const oakleyEc2n4: EcCurve;
const OBJ_nid2sn: (n: number) => string | null;
const OBJ_sn2nid: (sn: string) => number;
const OBJ_txt2nid: (s: string) => number;
function octetString(bytes: Uint8Array): Uint8Array;
interface OfferedCodec {
    readonly codec: object;
    readonly provider: string;
}
function oid(dotted: string): Uint8Array;
const olderDigests: Algorithms;
interface OpenRequest {
    readonly config: ProviderConfig;
    readonly passphrase: () => Uint8Array;
    readonly signal: AbortSignal | undefined;
}
const opensshFiles: Algorithms;
interface OpensshForm {
    readonly keyTypes: readonly string[];
    readPrivate(reader: SshReader, keyType: string): Param[];
    readPublic(reader: SshReader, keyType: string): Param[];
    readPutty?(reader: SshReader, keyType: string): Param[];
    write?(params: readonly Param[]): SshKey;
}
const OPENSSL_cleanse: (ptr: Uint8Array<ArrayBufferLike>) => void;
const OPENSSL_clear_free: (str: Uint8Array | null) => void;
const OPENSSL_EC_EXPLICIT_CURVE = 0;
const OPENSSL_EC_NAMED_CURVE = 1;
const OPENSSL_free: (addr: Uint8Array | string | null) => void;
const OPENSSL_hexstr2buf: (str: string) => Uint8Array;
const OPENSSL_hexstr2buf_ex: (str: string, sep: string) => Uint8Array<ArrayBufferLike>;
const OPENSSL_malloc: (num: number) => Uint8Array<ArrayBufferLike>;
const OPENSSL_zalloc: (num: number) => Uint8Array<ArrayBufferLike>;
type Operation = keyof Dispatches;
interface OperationEvent {
    readonly algorithm: string;
    readonly approved?: boolean;
    readonly error?: ErrorCode;
    readonly keyType: string;
    readonly operation: 'generate' | 'generateParameters' | 'check' | 'sign' | 'verify' | 'signDigest' | 'verifyDigest' | 'verifyRecover' | 'derive' | 'encapsulate' | 'decapsulate' | 'encrypt' | 'decrypt';
    readonly provider: string;
}
interface OSSL_ALGORITHM {
    readonly algorithm_description?: string | null;
    readonly algorithm_names: string | null;
    readonly implementation?: readonly OSSL_DISPATCH[] | null;
    readonly property_definition?: string | null;
}
const OSSL_ASYM_CIPHER_PARAM_MGF1_DIGEST = "mgf1-digest";
const OSSL_ASYM_CIPHER_PARAM_MGF1_DIGEST_PROPS = "mgf1-properties";
const OSSL_ASYM_CIPHER_PARAM_OAEP_DIGEST = "digest";
const OSSL_ASYM_CIPHER_PARAM_OAEP_DIGEST_PROPS = "digest-props";
const OSSL_ASYM_CIPHER_PARAM_OAEP_LABEL = "oaep-label";
const OSSL_ASYM_CIPHER_PARAM_PAD_MODE = "pad-mode";
class OSSL_DECODER_CTX extends Handle<DecoderContent> {
}
const OSSL_DECODER_CTX_free: (ctx: OSSL_DECODER_CTX | null) => void;
const OSSL_DECODER_CTX_new_for_pkey: (input_type: string | null, input_struct: string | null, keytype: string | null, selection: number, libctx: LibContext | null, propquery: string | null) => OSSL_DECODER_CTX;
const OSSL_DECODER_CTX_set_input_structure: (ctx: OSSL_DECODER_CTX, input_structure: string | null) => 1;
const OSSL_DECODER_CTX_set_input_type: (ctx: OSSL_DECODER_CTX, input_type: string | null) => 1;
const OSSL_DECODER_CTX_set_passphrase: (ctx: OSSL_DECODER_CTX, kstr: Passphrase) => 1;
const OSSL_DECODER_CTX_set_passphrase_cb: <Arg>(ctx: OSSL_DECODER_CTX, cb: OSSL_PASSPHRASE_CALLBACK<Arg>, cbarg: Arg) => 1;
const OSSL_DECODER_CTX_set_pem_password_cb: <U>(ctx: OSSL_DECODER_CTX, cb: pem_password_cb<U>, cbarg: U) => 1;
const OSSL_DECODER_CTX_set_selection: (ctx: OSSL_DECODER_CTX, selection: number) => 1;
const OSSL_DECODER_from_bio: (ctx: OSSL_DECODER_CTX, data: string | Uint8Array<ArrayBufferLike>) => PKey<string>;
const OSSL_DECODER_from_data: (ctx: OSSL_DECODER_CTX, data: string | Uint8Array<ArrayBufferLike>) => PKey<string>;
const OSSL_DECODER_from_fp: (ctx: OSSL_DECODER_CTX, data: string | Uint8Array<ArrayBufferLike>) => PKey<string>;
const OSSL_DIGEST_PARAM_BLOCK_SIZE = "blocksize";
const OSSL_DIGEST_PARAM_SIZE = "size";
type OSSL_DISPATCH = {
    readonly function_id: number;
    readonly function: ((...args: never[]) => unknown) | null;
} | readonly [function_id: number, function: ((...args: never[]) => unknown) | null];
const OSSL_DISPATCH_END: OSSL_DISPATCH;
class OSSL_ENCODER_CTX extends Handle<EncoderContent> {
}
const OSSL_ENCODER_CTX_free: (ctx: OSSL_ENCODER_CTX | null) => void;
const OSSL_ENCODER_CTX_get_num_encoders: (ctx: OSSL_ENCODER_CTX) => number;
const OSSL_ENCODER_CTX_new_for_pkey: (pkey: PKey<string>, selection: number, output_type: string | null, output_structure: string | null, propquery: string | null) => OSSL_ENCODER_CTX;
const OSSL_ENCODER_CTX_set_cipher: (ctx: OSSL_ENCODER_CTX, cipher_name: string | null, propquery: string | null) => 1;
const OSSL_ENCODER_CTX_set_output_structure: (ctx: OSSL_ENCODER_CTX, output_structure: string) => 1;
const OSSL_ENCODER_CTX_set_output_type: (ctx: OSSL_ENCODER_CTX, output_type: string) => 1;
const OSSL_ENCODER_CTX_set_passphrase: (ctx: OSSL_ENCODER_CTX, kstr: Passphrase) => 1;
const OSSL_ENCODER_CTX_set_passphrase_cb: <Arg>(ctx: OSSL_ENCODER_CTX, cb: OSSL_PASSPHRASE_CALLBACK<Arg>, cbarg: Arg) => 1;
const OSSL_ENCODER_CTX_set_pem_password_cb: <U>(ctx: OSSL_ENCODER_CTX, cb: pem_password_cb<U>, cbarg: U) => 1;
const OSSL_ENCODER_CTX_set_selection: (ctx: OSSL_ENCODER_CTX, selection: number) => 1;
const OSSL_ENCODER_to_bio: (ctx: OSSL_ENCODER_CTX) => string | Uint8Array<ArrayBufferLike>;
const OSSL_ENCODER_to_data: (ctx: OSSL_ENCODER_CTX) => Uint8Array<ArrayBufferLike>;
const OSSL_ENCODER_to_fp: (ctx: OSSL_ENCODER_CTX) => string | Uint8Array<ArrayBufferLike>;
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
const OSSL_KDF_PARAM_DIGEST = "digest";
const OSSL_KDF_PARAM_INFO = "info";
const OSSL_KDF_PARAM_KEY = "key";
const OSSL_KDF_PARAM_MODE = "mode";
const OSSL_KDF_PARAM_PASSWORD = "pass";
const OSSL_KDF_PARAM_SALT = "salt";
const OSSL_KDF_PARAM_SCRYPT_N = "n";
const OSSL_KDF_PARAM_SCRYPT_P = "p";
const OSSL_KDF_PARAM_SCRYPT_R = "r";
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
const OSSL_PARAM_merge: (p1: ParamList, p2: ParamList) => OSSL_PARAM[];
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
type OSSL_PASSPHRASE_CALLBACK<Arg> = (params: never[], arg: Arg) => Passphrase | null;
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
const OSSL_PKEY_PARAM_MANDATORY_DIGEST = "mandatory-digest";
const OSSL_PKEY_PARAM_MAX_SIZE = "max-size";
const OSSL_PKEY_PARAM_ML_DSA_SEED = "seed";
const OSSL_PKEY_PARAM_ML_KEM_SEED = "seed";
const OSSL_PKEY_PARAM_PRIV_KEY = "priv";
const OSSL_PKEY_PARAM_PUB_KEY = "pub";
const OSSL_PKEY_PARAM_RSA_BITS = "bits";
const OSSL_PKEY_PARAM_RSA_COEFFICIENT1 = "rsa-coefficient1";
const OSSL_PKEY_PARAM_RSA_COEFFICIENT2 = "rsa-coefficient2";
const OSSL_PKEY_PARAM_RSA_D = "d";
const OSSL_PKEY_PARAM_RSA_DIGEST = "digest";
const OSSL_PKEY_PARAM_RSA_E = "e";
const OSSL_PKEY_PARAM_RSA_EXPONENT1 = "rsa-exponent1";
const OSSL_PKEY_PARAM_RSA_EXPONENT2 = "rsa-exponent2";
const OSSL_PKEY_PARAM_RSA_EXPONENT3 = "rsa-exponent3";
const OSSL_PKEY_PARAM_RSA_FACTOR1 = "rsa-factor1";
const OSSL_PKEY_PARAM_RSA_FACTOR2 = "rsa-factor2";
const OSSL_PKEY_PARAM_RSA_FACTOR3 = "rsa-factor3";
const OSSL_PKEY_PARAM_RSA_MGF1_DIGEST = "mgf1-digest";
const OSSL_PKEY_PARAM_RSA_N = "n";
const OSSL_PKEY_PARAM_RSA_PRIMES = "primes";
const OSSL_PKEY_PARAM_RSA_PSS_SALTLEN = "saltlen";
const OSSL_PKEY_PARAM_SECURITY_BITS = "security-bits";
const OSSL_PKEY_PARAM_USE_COFACTOR_ECDH = "use-cofactor-flag";
const OSSL_PKEY_RSA_PAD_MODE_NONE = "none";
const OSSL_PKEY_RSA_PAD_MODE_OAEP = "oaep";
const OSSL_PKEY_RSA_PAD_MODE_PKCSV15 = "pkcs1";
const OSSL_PKEY_RSA_PAD_MODE_PSS = "pss";
const OSSL_PKEY_RSA_PSS_SALT_LEN_AUTO = "auto";
const OSSL_PKEY_RSA_PSS_SALT_LEN_DIGEST = "digest";
const OSSL_PKEY_RSA_PSS_SALT_LEN_MAX = "max";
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
const OSSL_SIGNATURE_PARAM_DETERMINISTIC = "deterministic";
const OSSL_SIGNATURE_PARAM_DIGEST = "digest";
const OSSL_SIGNATURE_PARAM_INSTANCE = "instance";
const OSSL_SIGNATURE_PARAM_MESSAGE_ENCODING = "message-encoding";
const OSSL_SIGNATURE_PARAM_MGF1_DIGEST = "mgf1-digest";
const OSSL_SIGNATURE_PARAM_MGF1_PROPERTIES = "mgf1-properties";
const OSSL_SIGNATURE_PARAM_MU = "mu";
const OSSL_SIGNATURE_PARAM_NONCE_TYPE = "nonce-type";
const OSSL_SIGNATURE_PARAM_PAD_MODE = "pad-mode";
const OSSL_SIGNATURE_PARAM_PROPERTIES = "properties";
const OSSL_SIGNATURE_PARAM_PSS_SALTLEN = "saltlen";
const OSSL_SIGNATURE_PARAM_TEST_ENTROPY = "test-entropy";
const OSSL_STORE_close: (ctx: OSSL_STORE_CTX | null) => 1;
class OSSL_STORE_CTX extends Handle<StoreContent> {
}
const OSSL_STORE_eof: (ctx: OSSL_STORE_CTX) => boolean;
const OSSL_STORE_error: (ctx: OSSL_STORE_CTX) => boolean;
const OSSL_STORE_expect: (ctx: OSSL_STORE_CTX, expected_type: number) => 1;
class OSSL_STORE_INFO extends Handle<{
    readonly key: PKey;
    readonly part: Part_2;
}> {
}
const OSSL_STORE_INFO_CERT = 5;
const OSSL_STORE_INFO_free: (info: OSSL_STORE_INFO | null) => void;
const OSSL_STORE_INFO_get0_PARAMS: (info: OSSL_STORE_INFO) => PKey | null;
const OSSL_STORE_INFO_get0_PKEY: (info: OSSL_STORE_INFO) => PKey | null;
const OSSL_STORE_INFO_get0_PUBKEY: (info: OSSL_STORE_INFO) => PKey | null;
const OSSL_STORE_INFO_get1_PARAMS: (info: OSSL_STORE_INFO) => PKey;
const OSSL_STORE_INFO_get1_PKEY: (info: OSSL_STORE_INFO) => PKey;
const OSSL_STORE_INFO_get1_PUBKEY: (info: OSSL_STORE_INFO) => PKey;
const OSSL_STORE_INFO_get_type: (info: OSSL_STORE_INFO) => number;
const OSSL_STORE_INFO_NAME = 1;
const OSSL_STORE_INFO_PARAMS = 2;
const OSSL_STORE_INFO_PKEY = 4;
const OSSL_STORE_INFO_PUBKEY = 3;
const OSSL_STORE_load: (ctx: OSSL_STORE_CTX) => OSSL_STORE_INFO | null;
const OSSL_STORE_open: <U, Data>(uri: string, ui_method?: pem_password_cb<U> | null, ui_data?: U, post_process?: OSSL_STORE_post_process_info_fn<Data> | null, post_process_data?: Data) => OSSL_STORE_CTX;
const OSSL_STORE_open_ex: <U, Data>(uri: string, libctx: LibContext | null, propq: string | null, ui_method?: pem_password_cb<U> | null | undefined, ui_data?: U | undefined, _params?: ParamList | undefined, post_process?: OSSL_STORE_post_process_info_fn<Data> | null | undefined, post_process_data?: Data | undefined) => OSSL_STORE_CTX;
type OSSL_STORE_post_process_info_fn<Data> = (info: OSSL_STORE_INFO, data: Data) => OSSL_STORE_INFO | null;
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
const parsedObjects: Algorithms;
type Part = Uint8Array | undefined;
type Part_2 = keyof typeof PARTS;
const PARTS: {
    'private key': {
        selection: 135;
        needs: number;
    };
    'public key': {
        selection: 134;
        needs: number;
    };
    parameters: {
        selection: 132;
        needs: 132;
    };
};
type Passphrase = string | Uint8Array;
const pbkdf2: Algorithms;
type pem_password_cb<U> = (rwflag: 0 | 1, u: U) => Passphrase | null;
const PEM_read_bio_EC_PUBKEY: PemReader<EcKey>;
const PEM_read_bio_ECPrivateKey: PemReader<EcKey>;
const PEM_read_bio_Parameters: (bp: string | Uint8Array) => PKey;
const PEM_read_bio_Parameters_ex: (bp: string | Uint8Array<ArrayBufferLike>, libctx: LibContext | null, propq: string | null) => PKey<string>;
const PEM_read_bio_PrivateKey: PemReader<PKey<string>>;
const PEM_read_bio_PrivateKey_ex: <U>(bp: string | Uint8Array<ArrayBufferLike>, cb: pem_password_cb<U> | null, u: U, libctx: LibContext | null, propq: string | null) => PKey<string>;
const PEM_read_bio_PUBKEY: PemReader<PKey<string>>;
const PEM_read_bio_PUBKEY_ex: <U>(bp: string | Uint8Array<ArrayBufferLike>, cb: pem_password_cb<U> | null, u: U, libctx: LibContext | null, propq: string | null) => PKey<string>;
const PEM_write_bio_EC_PUBKEY: (key: EcKey) => string;
const PEM_write_bio_ECPrivateKey: PemWriter<EcKey>;
const PEM_write_bio_Parameters: (x: PKey<string>) => string;
const PEM_write_bio_PKCS8PrivateKey: PemWriter<PKey<string>, string>;
const PEM_write_bio_PrivateKey: PemWriter<PKey<string>, string>;
const PEM_write_bio_PrivateKey_ex: <U>(x: PKey<string>, enc: FetchedCipher | null, kstr: Passphrase | null, cb: pem_password_cb<U> | null, u: U, libctx: LibContext | null, propq: string | null) => string;
const PEM_write_bio_PrivateKey_traditional: PemWriter<PKey<string>, string>;
const PEM_write_bio_PUBKEY: (x: PKey<string>) => string;
const PEM_write_bio_PUBKEY_ex: (x: PKey<string>, libctx: LibContext | null, propq: string | null) => string;
const pemBundles: Algorithms;
const pemFiles: Algorithms;
type PemReader<Key> = <U>(bp: string | Uint8Array, cb?: pem_password_cb<U> | null, u?: U) => Key;
type PemWriter<Key, Output = string> = <U>(x: Key, enc?: Cipher | null, kstr?: Passphrase | null, cb?: pem_password_cb<U> | null, u?: U) => Output;
function pi(one: bigint): bigint;
const pkcs11: Provider;
const pkcs12Files: Algorithms;
const pkcs12Kdf: Algorithms;
const pkcs7Files: Algorithms;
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
    static decodeAll(input: DecodeInput, options?: DecodeOptions): NamedKey[];
    static decodeAllAsync(input: DecodeInput, options?: Async<DecodeOptions>): Promise<NamedKey[]>;
    static decodeAsync(input: DecodeInput, options?: Async<DecodeOptions>): Promise<PKey>;
    decrypt(ciphertext: Uint8Array, params?: KeyParams<Type, 'asymCipher'>, options?: FetchOptions): Bytes;
    decryptAsync(ciphertext: Uint8Array, params?: KeyParams<Type, 'asymCipher'>, options?: Async): Promise<Bytes>;
    static delete(uri: string, options?: Async<StoreOptions>): Promise<void>;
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
    fingerprint(kind: FingerprintKind): string;
    fingerprintAsync(kind: FingerprintKind, options?: Abortable): Promise<string>;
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
    static list(uri: string, options?: Async<StoreOptions>): Promise<StoreEntry[]>;
    get maxSize(): number;
    static open(uri: string, options?: Async<DecodeOptions>): Promise<PKey>;
    operationDefaults(operation: KeyOperation): Param[];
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
    readonly kdf?: Kdf | undefined;
    readonly key: PKey | undefined;
    readonly options: FetchOptions;
    readonly other?: PKey | undefined;
    readonly params: readonly Param[];
    readonly pieces: Uint8Array[];
    readonly purpose?: Purpose | undefined;
    readonly reported?: readonly Param[];
    readonly settable: readonly ParamDescriptor[];
    readonly signature?: Uint8Array | undefined;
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
const ppk2Kdf: Algorithms;
const prime192v1: EcCurve;
const prime192v2: EcCurve;
const prime192v3: EcCurve;
const prime239v1: EcCurve;
const prime239v2: EcCurve;
const prime239v3: EcCurve;
const prime256v1: EcCurve;
class PrimeField extends BigIntField {
    constructor(modulus: bigint);
    add(a: bigint, b: bigint): bigint;
    invert(a: bigint): bigint;
    isField(): boolean;
    readonly kind = "prime";
    multiply(a: bigint, b: bigint): bigint;
    reduce(value: bigint): bigint;
    scale(a: bigint, times: number): bigint;
    get size(): bigint;
    square(a: bigint): bigint;
    squareRoot(a: bigint): bigint | undefined;
    subtract(a: bigint, b: bigint): bigint;
}
interface Primitives {
    cipher: CipherMethod;
    digest: DigestMethod;
    kdf: KdfMethod;
    mac: MacMethod;
    rand: RandMethod;
}
interface Program<Name extends string> {
    readonly formulas: Readonly<Record<Name, Formula>>;
    readonly lookupWidths: readonly number[];
    readonly neverInverts?: boolean;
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
interface ProviderKeyPair {
    privateKey: CryptoKey_3;
    publicKey: CryptoKey_3;
    signingAlgorithm: {
        name: string;
        hash?: string;
        saltLength?: number;
    };
}
type ProviderParamName = `${string}.${string}`;
const PublicEcGroup: typeof EcGroup & Omit<typeof EcGroup_2, 'prototype'>;
type PublicEcGroup = EcGroup;
type Purpose = 'fromdata' | 'keygen' | 'paramgen' | 'sign' | 'verify' | 'sign_message' | 'verify_message' | 'verify_recover' | 'derive' | 'encapsulate' | 'decapsulate' | 'encrypt' | 'decrypt';
type Pusher<Value> = (bld: OSSL_PARAM_BLD, key: string, val: Value) => 1;
const puttyFiles: Algorithms;
type Rand = FetchedRand;
const Rand: Fetcher<Rand>;
interface RandDispatch {
    generate(length: number, core: Core): Uint8Array;
}
interface RandMethod extends MethodInfo {
    generate(length: number): Uint8Array;
}
const random: Algorithms;
type RandomSource = (length: number) => Uint8Array;
function randomSource(core: Core): RandomSource;
interface RawKey {
    cipher?: string | undefined;
    priv?: Uint8Array | undefined;
    properties?: string | undefined;
    pub?: Uint8Array | undefined;
    seed?: Uint8Array | undefined;
}
function rawKeyCodec(input: RawKeyFormat): KeyCodec;
interface RawKeyFormat {
    readonly jwk?: {
        readonly marks: JwkForm['marks'];
        readonly pub: string;
        readonly priv: string;
    } | undefined;
    readonly names: string;
    readonly oid: string;
}
function rawKeyManagement(type: RawKeyType): KeyMgmtDispatch<RawKey, Generation_2>;
interface RawKeyType {
    changed(key: RawKey, params: readonly Param[]): RawKey;
    readonly constants: ParamRecord;
    describe?(key: RawKey): ParamRecord;
    generate(params: readonly Param[], core: Core): RawKey;
    import(params: readonly Param[], core: Core): RawKey;
    readonly params: ParamTable;
    validate(key: RawKey, selection: Selection_2, isQuick: boolean, core: Core): void;
}
interface ReadRequest extends KdfBudget {
    readonly codecs?: readonly OfferedCodec[] | undefined;
    readonly hasPassphrase: boolean;
    readonly name?: string | undefined;
    passphrase(): Uint8Array;
    readonly repair: (name: string, message: string) => void;
    readonly selection: Selection_2;
    readonly wantsAll?: boolean | undefined;
}
type RecordFor<D, Use extends ParamUse> = {
    readonly [Key in NamesFor<D, Use>]?: (D[Key] extends ParamDeclaration ? ParamInputs[D[Key]['type']] : never) | (D[Key] extends {
        readonly orInteger: true;
    } ? number : never) | undefined;
} & Readonly<Record<ProviderParamName, ParamRecord[string]>>;
type RecordsByType<Op extends string, Use extends ParamUse> = {
    [Type in keyof KeyTypes]: DeclarationsOf<Type, Op> extends undefined ? ParamRecord : RecordFor<DeclarationsOf<Type, Op>, Use>;
} & Record<string, ParamRecord>;
type Register = number;
interface RemoteKey {
    close?(): void | Promise<void>;
    decrypt?(ciphertext: Uint8Array, request: DecryptRequest): Uint8Array | Promise<Uint8Array>;
    readonly defaults?: ParamRecord | undefined;
    derive?(peer: RemotePeer, request: RemoteRequest): Uint8Array | Promise<Uint8Array>;
    readonly digests?: readonly string[] | undefined;
    readonly honours?: readonly RemoteOption[] | undefined;
    readonly oaepDigests?: readonly string[] | undefined;
    readonly paddings?: readonly RemotePadding[] | undefined;
    readonly params?: Readonly<Record<string, Param['value'] | undefined>> | undefined;
    readonly publicKey: DecodeInput | PKey;
    readonly signatureFormat?: SignatureFormat | undefined;
    signDigest?(digest: Uint8Array, request: SignRequest): Uint8Array | Promise<Uint8Array>;
    signMessage?(message: Uint8Array, request: SignRequest): Uint8Array | Promise<Uint8Array>;
}
type RemoteOption = 'saltlen' | 'mgf1-digest' | 'oaep-label' | 'instance' | 'context-string';
type RemotePadding = 'pkcs1' | 'pss' | 'x931' | 'none';
interface RemotePeer {
    readonly raw: Uint8Array;
    readonly spki: Uint8Array;
}
interface RemoteRequest {
    readonly params: Readonly<Record<string, Param['value'] | undefined>>;
    readonly signal: AbortSignal | undefined;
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
function restrictAlgorithms(algorithms: Algorithms, approve: (use: KeyUse) => void): Algorithms;
const RFC_5114_GROUPS: {
    dh_1024_160: {
        p: string;
        q: string;
        g: string;
    };
    dh_2048_224: {
        p: string;
        q: string;
        g: string;
    };
    dh_2048_256: {
        p: string;
        q: string;
        g: string;
    };
};
type Routine = (result: Register, first: Register, second: Register, flag: number) => void;
const rsa: Algorithms;
const RSA_CIPHER_PARAMS: ParamTable<    {
readonly 'pad-mode': {
readonly type: "utf8-string";
readonly values: readonly ["oaep", "pkcs1", "none"];
readonly description: "The padding; by default `oaep`. `pkcs1` only encrypts.";
};
readonly digest: {
readonly type: "utf8-string";
readonly description: "OAEP: the digest's name; by default SHA1.";
};
readonly 'digest-props': {
readonly type: "utf8-string";
readonly description: "OAEP: a property query for fetching the digest.";
};
readonly 'mgf1-digest': {
readonly type: "utf8-string";
readonly description: "OAEP: the digest in MGF1; by default the same as `digest`.";
};
readonly 'mgf1-properties': {
readonly type: "utf8-string";
readonly description: "OAEP: a property query for fetching that digest.";
};
readonly 'oaep-label': {
readonly type: "octet-string";
readonly description: "OAEP: data that the ciphertext is bound to; by default none.";
};
}>;
const RSA_F4 = 65537;
const RSA_KEM_PARAMS: ParamTable<    {
readonly operation: {
readonly type: "utf8-string";
readonly values: readonly ["RSASVE"];
readonly description: "The scheme; there is only one.";
};
}>;
const RSA_NO_PADDING = 3;
const RSA_PARAMS: ParamTable<    {
readonly "rsa-coefficient1": {
readonly part: 1;
readonly type: "unsigned-integer";
readonly uses: readonly ["get", "import", "export"];
};
readonly "rsa-coefficient2": {
readonly part: 1;
readonly type: "unsigned-integer";
readonly uses: readonly ["get", "import", "export"];
};
readonly "rsa-coefficient8": {
readonly part: 1;
readonly type: "unsigned-integer";
readonly uses: readonly ["get", "import", "export"];
};
readonly "rsa-coefficient7": {
readonly part: 1;
readonly type: "unsigned-integer";
readonly uses: readonly ["get", "import", "export"];
};
readonly "rsa-coefficient4": {
readonly part: 1;
readonly type: "unsigned-integer";
readonly uses: readonly ["get", "import", "export"];
};
readonly "rsa-coefficient3": {
readonly part: 1;
readonly type: "unsigned-integer";
readonly uses: readonly ["get", "import", "export"];
};
readonly "rsa-coefficient6": {
readonly part: 1;
readonly type: "unsigned-integer";
readonly uses: readonly ["get", "import", "export"];
};
readonly "rsa-coefficient5": {
readonly part: 1;
readonly type: "unsigned-integer";
readonly uses: readonly ["get", "import", "export"];
};
readonly "rsa-coefficient9": {
readonly part: 1;
readonly type: "unsigned-integer";
readonly uses: readonly ["get", "import", "export"];
};
readonly "rsa-exponent1": {
readonly part: 1;
readonly type: "unsigned-integer";
readonly uses: readonly ["get", "import", "export"];
};
readonly "rsa-exponent2": {
readonly part: 1;
readonly type: "unsigned-integer";
readonly uses: readonly ["get", "import", "export"];
};
readonly "rsa-exponent8": {
readonly part: 1;
readonly type: "unsigned-integer";
readonly uses: readonly ["get", "import", "export"];
};
readonly "rsa-exponent7": {
readonly part: 1;
readonly type: "unsigned-integer";
readonly uses: readonly ["get", "import", "export"];
};
readonly "rsa-exponent4": {
readonly part: 1;
readonly type: "unsigned-integer";
readonly uses: readonly ["get", "import", "export"];
};
readonly "rsa-exponent3": {
readonly part: 1;
readonly type: "unsigned-integer";
readonly uses: readonly ["get", "import", "export"];
};
readonly "rsa-exponent6": {
readonly part: 1;
readonly type: "unsigned-integer";
readonly uses: readonly ["get", "import", "export"];
};
readonly "rsa-exponent10": {
readonly part: 1;
readonly type: "unsigned-integer";
readonly uses: readonly ["get", "import", "export"];
};
readonly "rsa-exponent5": {
readonly part: 1;
readonly type: "unsigned-integer";
readonly uses: readonly ["get", "import", "export"];
};
readonly "rsa-exponent9": {
readonly part: 1;
readonly type: "unsigned-integer";
readonly uses: readonly ["get", "import", "export"];
};
readonly "rsa-factor1": {
readonly part: 1;
readonly type: "unsigned-integer";
readonly uses: readonly ["get", "import", "export"];
};
readonly "rsa-factor2": {
readonly part: 1;
readonly type: "unsigned-integer";
readonly uses: readonly ["get", "import", "export"];
};
readonly "rsa-factor8": {
readonly part: 1;
readonly type: "unsigned-integer";
readonly uses: readonly ["get", "import", "export"];
};
readonly "rsa-factor7": {
readonly part: 1;
readonly type: "unsigned-integer";
readonly uses: readonly ["get", "import", "export"];
};
readonly "rsa-factor4": {
readonly part: 1;
readonly type: "unsigned-integer";
readonly uses: readonly ["get", "import", "export"];
};
readonly "rsa-factor3": {
readonly part: 1;
readonly type: "unsigned-integer";
readonly uses: readonly ["get", "import", "export"];
};
readonly "rsa-factor6": {
readonly part: 1;
readonly type: "unsigned-integer";
readonly uses: readonly ["get", "import", "export"];
};
readonly "rsa-factor10": {
readonly part: 1;
readonly type: "unsigned-integer";
readonly uses: readonly ["get", "import", "export"];
};
readonly "rsa-factor5": {
readonly part: 1;
readonly type: "unsigned-integer";
readonly uses: readonly ["get", "import", "export"];
};
readonly "rsa-factor9": {
readonly part: 1;
readonly type: "unsigned-integer";
readonly uses: readonly ["get", "import", "export"];
};
readonly bits: {
readonly type: "integer";
readonly uses: readonly ["get", "generate"];
readonly description: "The size of the modulus; by default 2048.";
};
readonly primes: {
readonly type: "integer";
readonly uses: readonly ["generate"];
readonly description: "How many primes to make; by default 2.";
};
readonly 'default-digest': {
readonly type: "utf8-string";
readonly uses: readonly ["get"];
readonly description: "The digest that signatures use unless told otherwise.";
};
readonly n: {
readonly description: "The modulus.";
readonly type: "unsigned-integer";
readonly part: 3;
readonly uses: readonly ["get", "import", "export"];
};
readonly e: {
readonly uses: readonly ["get", "import", "export", "generate"];
readonly description: "The public exponent; by default 65537.";
readonly type: "unsigned-integer";
readonly part: 3;
};
readonly d: {
readonly description: "The private exponent.";
readonly part: 1;
readonly type: "unsigned-integer";
readonly uses: readonly ["get", "import", "export"];
};
readonly 'security-bits': {
readonly type: "integer";
readonly uses: readonly ["get"];
readonly description: "The key's strength in bits, by SP 800-57.";
};
readonly 'max-size': {
readonly type: "integer";
readonly uses: readonly ["get"];
readonly description: "The most bytes that a signature, secret or ciphertext takes.";
};
}>;
const RSA_PKCS1_OAEP_PADDING = 4;
const RSA_PKCS1_PADDING = 1;
const RSA_PKCS1_PSS_PADDING = 6;
const RSA_PSS_PARAMS: ParamTable<    {
readonly "rsa-coefficient1": {
readonly part: 1;
readonly type: "unsigned-integer";
readonly uses: readonly ["get", "import", "export"];
};
readonly "rsa-coefficient2": {
readonly part: 1;
readonly type: "unsigned-integer";
readonly uses: readonly ["get", "import", "export"];
};
readonly "rsa-coefficient8": {
readonly part: 1;
readonly type: "unsigned-integer";
readonly uses: readonly ["get", "import", "export"];
};
readonly "rsa-coefficient7": {
readonly part: 1;
readonly type: "unsigned-integer";
readonly uses: readonly ["get", "import", "export"];
};
readonly "rsa-coefficient4": {
readonly part: 1;
readonly type: "unsigned-integer";
readonly uses: readonly ["get", "import", "export"];
};
readonly "rsa-coefficient3": {
readonly part: 1;
readonly type: "unsigned-integer";
readonly uses: readonly ["get", "import", "export"];
};
readonly "rsa-coefficient6": {
readonly part: 1;
readonly type: "unsigned-integer";
readonly uses: readonly ["get", "import", "export"];
};
readonly "rsa-coefficient5": {
readonly part: 1;
readonly type: "unsigned-integer";
readonly uses: readonly ["get", "import", "export"];
};
readonly "rsa-coefficient9": {
readonly part: 1;
readonly type: "unsigned-integer";
readonly uses: readonly ["get", "import", "export"];
};
readonly "rsa-exponent1": {
readonly part: 1;
readonly type: "unsigned-integer";
readonly uses: readonly ["get", "import", "export"];
};
readonly "rsa-exponent2": {
readonly part: 1;
readonly type: "unsigned-integer";
readonly uses: readonly ["get", "import", "export"];
};
readonly "rsa-exponent8": {
readonly part: 1;
readonly type: "unsigned-integer";
readonly uses: readonly ["get", "import", "export"];
};
readonly "rsa-exponent7": {
readonly part: 1;
readonly type: "unsigned-integer";
readonly uses: readonly ["get", "import", "export"];
};
readonly "rsa-exponent4": {
readonly part: 1;
readonly type: "unsigned-integer";
readonly uses: readonly ["get", "import", "export"];
};
readonly "rsa-exponent3": {
readonly part: 1;
readonly type: "unsigned-integer";
readonly uses: readonly ["get", "import", "export"];
};
readonly "rsa-exponent6": {
readonly part: 1;
readonly type: "unsigned-integer";
readonly uses: readonly ["get", "import", "export"];
};
readonly "rsa-exponent10": {
readonly part: 1;
readonly type: "unsigned-integer";
readonly uses: readonly ["get", "import", "export"];
};
readonly "rsa-exponent5": {
readonly part: 1;
readonly type: "unsigned-integer";
readonly uses: readonly ["get", "import", "export"];
};
readonly "rsa-exponent9": {
readonly part: 1;
readonly type: "unsigned-integer";
readonly uses: readonly ["get", "import", "export"];
};
readonly "rsa-factor1": {
readonly part: 1;
readonly type: "unsigned-integer";
readonly uses: readonly ["get", "import", "export"];
};
readonly "rsa-factor2": {
readonly part: 1;
readonly type: "unsigned-integer";
readonly uses: readonly ["get", "import", "export"];
};
readonly "rsa-factor8": {
readonly part: 1;
readonly type: "unsigned-integer";
readonly uses: readonly ["get", "import", "export"];
};
readonly "rsa-factor7": {
readonly part: 1;
readonly type: "unsigned-integer";
readonly uses: readonly ["get", "import", "export"];
};
readonly "rsa-factor4": {
readonly part: 1;
readonly type: "unsigned-integer";
readonly uses: readonly ["get", "import", "export"];
};
readonly "rsa-factor3": {
readonly part: 1;
readonly type: "unsigned-integer";
readonly uses: readonly ["get", "import", "export"];
};
readonly "rsa-factor6": {
readonly part: 1;
readonly type: "unsigned-integer";
readonly uses: readonly ["get", "import", "export"];
};
readonly "rsa-factor10": {
readonly part: 1;
readonly type: "unsigned-integer";
readonly uses: readonly ["get", "import", "export"];
};
readonly "rsa-factor5": {
readonly part: 1;
readonly type: "unsigned-integer";
readonly uses: readonly ["get", "import", "export"];
};
readonly "rsa-factor9": {
readonly part: 1;
readonly type: "unsigned-integer";
readonly uses: readonly ["get", "import", "export"];
};
readonly bits: {
readonly type: "integer";
readonly uses: readonly ["get", "generate"];
readonly description: "The size of the modulus; by default 2048.";
};
readonly primes: {
readonly type: "integer";
readonly uses: readonly ["generate"];
readonly description: "How many primes to make; by default 2.";
};
readonly 'default-digest': {
readonly type: "utf8-string";
readonly uses: readonly ["get"];
readonly description: "The digest that signatures use unless told otherwise.";
};
readonly n: {
readonly description: "The modulus.";
readonly type: "unsigned-integer";
readonly part: 3;
readonly uses: readonly ["get", "import", "export"];
};
readonly e: {
readonly uses: readonly ["get", "import", "export", "generate"];
readonly description: "The public exponent; by default 65537.";
readonly type: "unsigned-integer";
readonly part: 3;
};
readonly d: {
readonly description: "The private exponent.";
readonly part: 1;
readonly type: "unsigned-integer";
readonly uses: readonly ["get", "import", "export"];
};
readonly 'security-bits': {
readonly type: "integer";
readonly uses: readonly ["get"];
readonly description: "The key's strength in bits, by SP 800-57.";
};
readonly 'max-size': {
readonly type: "integer";
readonly uses: readonly ["get"];
readonly description: "The most bytes that a signature, secret or ciphertext takes.";
};
} & {
readonly digest: {
readonly description: "The only digest allowed; by default SHA1.";
readonly part: 128;
readonly uses: readonly ["get", "import", "export", "generate"];
readonly type: "utf8-string";
};
readonly mgf: {
readonly description: "The mask generation function.";
readonly part: 128;
readonly uses: readonly ["get", "import", "export", "generate"];
readonly type: "utf8-string";
readonly values: readonly ["MGF1"];
};
readonly 'mgf1-digest': {
readonly description: "The only digest allowed in MGF1; by default SHA1.";
readonly part: 128;
readonly uses: readonly ["get", "import", "export", "generate"];
readonly type: "utf8-string";
};
readonly saltlen: {
readonly description: "The shortest salt allowed, in bytes; by default 20.";
readonly part: 128;
readonly uses: readonly ["get", "import", "export", "generate"];
readonly type: "integer";
};
readonly 'mandatory-digest': {
readonly type: "utf8-string";
readonly uses: readonly ["get"];
readonly description: "The digest of a restricted key.";
};
}>;
const RSA_PSS_SALTLEN_AUTO = -2;
const RSA_PSS_SALTLEN_AUTO_DIGEST_MAX = -4;
const RSA_PSS_SALTLEN_DIGEST = -1;
const RSA_PSS_SALTLEN_MAX = -3;
const RSA_SIGNATURE_PARAMS: ParamTable<    {
readonly digest: {
readonly type: "utf8-string";
readonly description: "The digest's name; for a message, by default SHA256. Name it for a ready digest too.";
};
readonly properties: {
readonly type: "utf8-string";
readonly description: "A property query for fetching the digest.";
};
readonly 'pad-mode': {
readonly type: "utf8-string";
readonly values: readonly ["pkcs1", "pss", "x931", "none"];
readonly description: "The padding; by default `pkcs1`, and for an RSA-PSS key always `pss`.";
};
readonly saltlen: {
readonly type: "utf8-string";
readonly orInteger: true;
readonly description: string;
};
readonly 'mgf1-digest': {
readonly type: "utf8-string";
readonly description: "PSS: the digest in MGF1; by default the same as `digest`.";
};
readonly 'mgf1-properties': {
readonly type: "utf8-string";
readonly description: "PSS: a property query for fetching that digest.";
};
}>;
function runPairwiseTest(core: Core, name: string, produced: Uint8Array, accepts: (result: Uint8Array) => boolean): void;
const SAFE_PRIMES: {
    ffdhe2048: {
        bits: number;
        constant: typeof euler;
        offset: bigint;
        privateBits: number;
    };
    ffdhe3072: {
        bits: number;
        constant: typeof euler;
        offset: bigint;
        privateBits: number;
    };
    ffdhe4096: {
        bits: number;
        constant: typeof euler;
        offset: bigint;
        privateBits: number;
    };
    ffdhe6144: {
        bits: number;
        constant: typeof euler;
        offset: bigint;
        privateBits: number;
    };
    ffdhe8192: {
        bits: number;
        constant: typeof euler;
        offset: bigint;
        privateBits: number;
    };
    modp_1536: {
        bits: number;
        constant: typeof pi;
        offset: bigint;
        privateBits: number;
    };
    modp_2048: {
        bits: number;
        constant: typeof pi;
        offset: bigint;
        privateBits: number;
    };
    modp_3072: {
        bits: number;
        constant: typeof pi;
        offset: bigint;
        privateBits: number;
    };
    modp_4096: {
        bits: number;
        constant: typeof pi;
        offset: bigint;
        privateBits: number;
    };
    modp_6144: {
        bits: number;
        constant: typeof pi;
        offset: bigint;
        privateBits: number;
    };
    modp_8192: {
        bits: number;
        constant: typeof pi;
        offset: bigint;
        privateBits: number;
    };
};
type SafePrimeName = keyof typeof SAFE_PRIMES;
class ScalarArithmetic {
    constructor(createEngine: EngineFactory, order: bigint);
    invert(k: Uint8Array): Uint8Array;
    quotients(s: Uint8Array, e: Uint8Array, r: Uint8Array): Uint8Array[];
    signature(inverseK: Uint8Array, e: Uint8Array, r: Uint8Array, d: Uint8Array): Uint8Array;
}
class ScalarRange {
    constructor(order: bigint);
    readonly bits: number;
    readonly byteLength: number;
    contains(scalar: Uint8Array): boolean;
    fit(bytes: Uint8Array): Uint8Array | undefined;
    readonly order: bigint;
    readonly orderBytes: Uint8Array;
    sample(source: RandomSource): Uint8Array;
    truncate(bytes: Uint8Array): Uint8Array;
}
const scrypt: Algorithms;
const secp112r1: EcCurve;
const secp112r2: EcCurve;
const secp128r1: EcCurve;
const secp128r2: EcCurve;
const secp160k1: EcCurve;
const secp160r1: EcCurve;
const secp160r2: EcCurve;
const secp192k1: EcCurve;
const secp224k1: EcCurve;
const secp224r1: EcCurve;
const secp256k1: EcCurve;
const secp384r1: EcCurve;
const secp521r1: EcCurve;
const sect113r1: EcCurve;
const sect113r2: EcCurve;
const sect131r1: EcCurve;
const sect131r2: EcCurve;
const sect163k1: EcCurve;
const sect163r1: EcCurve;
const sect163r2: EcCurve;
const sect193r1: EcCurve;
const sect193r2: EcCurve;
const sect233k1: EcCurve;
const sect233r1: EcCurve;
const sect239k1: EcCurve;
const sect283k1: EcCurve;
const sect283r1: EcCurve;
const sect409k1: EcCurve;
const sect409r1: EcCurve;
const sect571k1: EcCurve;
const sect571r1: EcCurve;
function seededKeyCodec(variant: SeededKeyFormat, setting: string, labels: {
    priv: string;
    pub: string;
}): KeyCodec;
interface SeededKeyFormat {
    readonly name: string;
    readonly names: string;
    readonly oid: string;
    readonly privateLength: number;
    readonly publicLength: number;
    readonly seedLength: number;
}
function seededKeyParams(described: {
    seed: string;
    priv: string;
    pub: string;
}): {
    readonly seed: {
        readonly uses: readonly ["get", "import", "export", "generate"];
        readonly description: string;
        readonly part: 1;
        readonly type: "octet-string";
    };
    readonly priv: {
        readonly description: string;
        readonly part: 1;
        readonly type: "octet-string";
        readonly uses: readonly ["get", "import", "export"];
    };
    readonly pub: {
        readonly description: string;
        readonly type: "octet-string";
        readonly part: 2;
        readonly uses: readonly ["get", "import", "export"];
    };
    readonly bits: {
        readonly type: "integer";
        readonly uses: readonly ["get"];
        readonly description: "The key's size in bits.";
    };
    readonly 'security-bits': {
        readonly type: "integer";
        readonly uses: readonly ["get"];
        readonly description: "The key's strength in bits, by SP 800-57.";
    };
    readonly 'max-size': {
        readonly type: "integer";
        readonly uses: readonly ["get"];
        readonly description: "The most bytes that a signature, secret or ciphertext takes.";
    };
};
function seededKeys(type: SeededKeyType): RawKeyType;
interface SeededKeyType extends Pick<RawKeyType, 'params' | 'constants'> {
    approveNewKey?(priv: Uint8Array, pub: Uint8Array, core: Core): void;
    checkPrivateKey(priv: Uint8Array): Uint8Array;
    checkPublicKey(pub: Uint8Array): Uint8Array;
    expand(seed: Uint8Array): {
        secretKey: Uint8Array;
        publicKey: Uint8Array;
    };
    readonly name: string;
    readonly seedLength: number;
}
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
function sequence(...parts: Part[]): Uint8Array;
type Setter<Value> = (p: ParamDescriptor | null, val: Value) => 1;
interface SetupValues {
    readonly kinv: bigint;
    readonly r: bigint;
}
const sha1: Algorithms;
const sha256: Algorithms;
const sha384: Algorithms;
const sha512: Algorithms;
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
type SignatureInit = (ctx: EVP_MD_CTX, mdname: string | null, libctx: LibContext | null, props: string | null, pkey: PKey | null, params: ParamList) => EVP_PKEY_CTX;
interface Signer {
    sign(): Bytes;
    signAsync(options?: Abortable): Promise<Bytes>;
    update(data: Uint8Array): this;
}
interface SignerDefinition<State = void> {
    readonly concurrency?: number | undefined;
    readonly delete?: ((uri: string, request: OpenRequest, state: State) => void | Promise<void>) | undefined;
    readonly getParams?: ((state: State) => readonly Param[]) | undefined;
    readonly init?: ((core: Core, config: ProviderConfig) => State) | undefined;
    readonly list?: ((uri: string, request: OpenRequest, state: State) => readonly StoreEntry[] | Promise<readonly StoreEntry[]>) | undefined;
    readonly name: string;
    readonly open: (uri: string, request: OpenRequest, state: State) => RemoteKey | Promise<RemoteKey>;
    readonly params?: ParamTable | undefined;
    readonly properties?: string | undefined;
    readonly scheme: string;
    readonly teardown?: ((state: State) => void) | undefined;
    readonly version?: string | undefined;
}
function signerProvider<State = void>(definition: SignerDefinition<State>): Provider<ProviderConfig>;
class SigningSetup {
    static fromValues(group: EcGroup, values: SetupValues): SigningSetup;
    readonly r: bigint;
    toValues(): SetupValues;
}
function signJws(key: PKey, payload: string | Uint8Array, header?: JwsHeader, options?: FetchOptions & Abortable): Promise<string>;
function signJwt(key: PKey, claims: object, header?: JwsHeader, options?: FetchOptions & Abortable): Promise<string>;
interface SignRequest extends RemoteRequest {
    readonly digest: string | undefined;
    readonly padding?: RemotePadding | undefined;
    readonly saltLength?: number | undefined;
}
function sized<Bytes extends Uint8Array | undefined>(bytes: Bytes, length: number, what: string, code?: 'ERR_INVALID_KEY' | 'ERR_INVALID_PARAM' | 'ERR_INVALID_ARGUMENT'): Bytes;
const sm2: EcCurve;
const sshAgent: Provider<ProviderConfig>;
type SshField = string | Uint8Array | bigint | number;
interface SshKey {
    readonly keyType: string;
    readonly privateFields?: readonly SshField[] | undefined;
    readonly publicFields: readonly SshField[];
}
class SshReader {
    constructor(bytes: Uint8Array, start?: number);
    bytes(what: string): Uint8Array;
    failure(reason: string): EvpError;
    integer(what: string): bigint;
    get offset(): number;
    rest(): Uint8Array;
    text(what: string): string;
    uint32(what: string): number;
}
type Store = Method<'store'>;
const Store: Fetcher<Store>;
interface StoreContent {
    readonly expected?: Part_2 | undefined;
    readonly finish: (info: OSSL_STORE_INFO) => OSSL_STORE_INFO | null;
    readonly hasFailed?: boolean;
    readonly isStarted?: boolean;
    readonly left: (OSSL_STORE_INFO | EvpError)[];
}
interface StoreDispatch {
    delete?(uri: string, request: StoreRequest, core: Core): void;
    deleteAsync?(uri: string, request: StoreRequest, core: Core): Promise<void>;
    list?(uri: string, request: StoreRequest, core: Core): readonly StoreEntry[];
    listAsync?(uri: string, request: StoreRequest, core: Core): Promise<readonly StoreEntry[]>;
    open?(uri: string, request: ReadRequest, core: Core): KeySource;
    openAsync?(uri: string, request: ReadRequest, core: Core): Promise<KeySource>;
}
interface StoreEntry {
    readonly [detail: string]: unknown;
    readonly name?: string | undefined;
    readonly type?: string | undefined;
    readonly uri: string;
}
interface StoreOptions extends FetchOptions, Pick<ProtectionOptions, 'passphrase'> {
}
type StoreRequest = Pick<ReadRequest, 'passphrase' | 'hasPassphrase'>;
interface Streams {
    EVP_DigestInit_ex: DigestStream;
    EVP_DigestSignInit_ex: Signer;
    EVP_DigestVerifyInit_ex: Verifier;
}
const Tag: {
    readonly boolean: 1;
    readonly integer: 2;
    readonly bitString: 3;
    readonly octetString: 4;
    readonly null: 5;
    readonly oid: 6;
    readonly sequence: 48;
    readonly set: 49;
};
interface TakesParams {
    settableCtxParams?(): readonly ParamDescriptor[];
}
interface Term {
    readonly point: Coordinates;
    readonly scalar: Uint8Array;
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
function toCryptoKey(key: PKey, purpose?: CryptoKeyPurpose): Promise<CryptoKey_2>;
function toCryptoKeyPair(key: PKey, algorithm?: KeyPairAlgorithm | string): Promise<ProviderKeyPair>;
function toJwkMember(value: Uint8Array | bigint | undefined, length?: number): string | undefined;
function toKeyObject(key: PKey): KeyObject;
const tripleDes: Algorithms;
type TypedParam<Type extends ParamType = ParamType> = {
    [T in Type]: {
        readonly key: string;
        readonly type: T;
        readonly value: ParamValues[T];
    };
}[Type];
type Values = Readonly<Partial<Record<string, Param['value']>>>;
interface Verifier {
    update(data: Uint8Array): this;
    verify(signature: Uint8Array): boolean;
    verifyAsync(signature: Uint8Array, options?: Abortable): Promise<boolean>;
}
type WholeMethod = {
    readonly [Name in keyof EC_KEY_METHOD]-?: NonNullable<EC_KEY_METHOD[Name]>;
};
function wipe(...secrets: (Uint8Array | undefined)[]): void;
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
    readonly inner?: ((descriptors?: readonly ParamDescriptor[]) => string | Uint8Array | object) | undefined;
    readonly isEncrypted: boolean;
    params(descriptors: readonly ParamDescriptor[]): readonly Param[];
    passphrase(): Uint8Array;
    readonly selection: Selection_2;
}
function writeSsh(...fields: readonly SshField[]): Uint8Array;
const wtls1: EcCurve;
const wtls10: EcCurve;
const wtls11: EcCurve;
const wtls12: EcCurve;
const wtls3: EcCurve;
const wtls4: EcCurve;
const wtls5: EcCurve;
const wtls6: EcCurve;
const wtls7: EcCurve;
const wtls8: EcCurve;
const wtls9: EcCurve;
const x25519: Algorithms;
const x448: Algorithms;
const x963Kdf: Algorithms;
