// The prime curves of SEC 2, FIPS 186-4, ANSI X9.62, WAP WTLS and GB/T 32918.
import { ENDOMORPHISM_FAMILY } from '../endomorphism-family.js';
import { PRIME_FAMILY } from '../prime-family.js';
import type { EcCurve } from './constants.js';

/** A curve over a prime field of 112 bits. */
export const secp112r1: EcCurve = {
  name: 'secp112r1',
  oid: '1.3.132.0.6',
  family: PRIME_FAMILY,
  p: 0xdb7c2abf62e35e668076bead208bn,
  a: 0xdb7c2abf62e35e668076bead2088n,
  b: 0x659ef8ba043916eede8911702b22n,
  x: 0x9487239995a5ee76b55f9c2f098n,
  y: 0xa89ce5af8724c0a23e0e0ff77500n,
  order: 0xdb7c2abf62e35e7628dfac6561c5n,
  cofactor: 1n,
  seed: '00f50b028e4d696e676875615175290472783fb1',
};

/** A curve over a prime field of 112 bits. */
export const secp112r2: EcCurve = {
  name: 'secp112r2',
  oid: '1.3.132.0.7',
  family: PRIME_FAMILY,
  p: 0xdb7c2abf62e35e668076bead208bn,
  a: 0x6127c24c05f38a0aaaf65c0ef02cn,
  b: 0x51def1815db5ed74fcc34c85d709n,
  x: 0x4ba30ab5e892b4e1649dd0928643n,
  y: 0xadcd46f5882e3747def36e956e97n,
  order: 0x36df0aafd8b8d7597ca10520d04bn,
  cofactor: 4n,
  seed: '002757a1114d696e6768756151755316c05e0bd4',
};

/** A curve over a prime field of 128 bits. */
export const secp128r1: EcCurve = {
  name: 'secp128r1',
  oid: '1.3.132.0.28',
  family: PRIME_FAMILY,
  p: 0xfffffffdffffffffffffffffffffffffn,
  a: 0xfffffffdfffffffffffffffffffffffcn,
  b: 0xe87579c11079f43dd824993c2cee5ed3n,
  x: 0x161ff7528b899b2d0c28607ca52c5b86n,
  y: 0xcf5ac8395bafeb13c02da292dded7a83n,
  order: 0xfffffffe0000000075a30d1b9038a115n,
  cofactor: 1n,
  seed: '000e0d4d696e6768756151750cc03a4473d03679',
};

/** A curve over a prime field of 128 bits. */
export const secp128r2: EcCurve = {
  name: 'secp128r2',
  oid: '1.3.132.0.29',
  family: PRIME_FAMILY,
  p: 0xfffffffdffffffffffffffffffffffffn,
  a: 0xd6031998d1b3bbfebf59cc9bbff9aee1n,
  b: 0x5eeefca380d02919dc2c6558bb6d8a5dn,
  x: 0x7b6aa5d85e572983e6fb32a7cdebc140n,
  y: 0x27b6916a894d3aee7106fe805fc34b44n,
  order: 0x3fffffff7fffffffbe0024720613b5a3n,
  cofactor: 4n,
  seed: '004d696e67687561517512d8f03431fce63b88f4',
};

/** A curve over a prime field of 160 bits. */
export const secp160k1: EcCurve = {
  name: 'secp160k1',
  oid: '1.3.132.0.9',
  family: PRIME_FAMILY,
  p: 0xfffffffffffffffffffffffffffffffeffffac73n,
  a: 0x0n,
  b: 0x7n,
  x: 0x3b4c382ce37aa192a4019e763036f4f5dd4d7ebbn,
  y: 0x938cf935318fdced6bc28286531733c3f03c4feen,
  order: 0x100000000000000000001b8fa16dfab9aca16b6b3n,
  cofactor: 1n,
};

/** A curve over a prime field of 160 bits. */
export const secp160r1: EcCurve = {
  name: 'secp160r1',
  oid: '1.3.132.0.8',
  family: PRIME_FAMILY,
  p: 0xffffffffffffffffffffffffffffffff7fffffffn,
  a: 0xffffffffffffffffffffffffffffffff7ffffffcn,
  b: 0x1c97befc54bd7a8b65acf89f81d4d4adc565fa45n,
  x: 0x4a96b5688ef573284664698968c38bb913cbfc82n,
  y: 0x23a628553168947d59dcc912042351377ac5fb32n,
  order: 0x100000000000000000001f4c8f927aed3ca752257n,
  cofactor: 1n,
  seed: '1053cde42c14d696e67687561517533bf3f83345',
};

/** A curve over a prime field of 160 bits. */
export const secp160r2: EcCurve = {
  name: 'secp160r2',
  oid: '1.3.132.0.30',
  family: PRIME_FAMILY,
  p: 0xfffffffffffffffffffffffffffffffeffffac73n,
  a: 0xfffffffffffffffffffffffffffffffeffffac70n,
  b: 0xb4e134d3fb59eb8bab57274904664d5af50388ban,
  x: 0x52dcb034293a117e1f4ff11b30f7199d3144ce6dn,
  y: 0xfeaffef2e331f296e071fa0df9982cfea7d43f2en,
  order: 0x100000000000000000000351ee786a818f3a1a16bn,
  cofactor: 1n,
  seed: 'b99b99b099b323e02709a4d696e6768756151751',
};

/** A curve over a prime field of 192 bits. */
export const secp192k1: EcCurve = {
  name: 'secp192k1',
  oid: '1.3.132.0.31',
  family: PRIME_FAMILY,
  p: 0xfffffffffffffffffffffffffffffffffffffffeffffee37n,
  a: 0x0n,
  b: 0x3n,
  x: 0xdb4ff10ec057e9ae26b07d0280b7f4341da5d1b1eae06c7dn,
  y: 0x9b2f2f6d9c5628a7844163d015be86344082aa88d95e2f9dn,
  order: 0xfffffffffffffffffffffffe26f2fc170f69466a74defd8dn,
  cofactor: 1n,
};

/** A curve over a prime field of 224 bits. */
export const secp224k1: EcCurve = {
  name: 'secp224k1',
  oid: '1.3.132.0.32',
  family: PRIME_FAMILY,
  p: 0xfffffffffffffffffffffffffffffffffffffffffffffffeffffe56dn,
  a: 0x0n,
  b: 0x5n,
  x: 0xa1455b334df099df30fc28a169a467e9e47075a90f7e650eb6b7a45cn,
  y: 0x7e089fed7fba344282cafbd6f7e319f7c0b0bd59e2ca4bdb556d61a5n,
  order: 0x10000000000000000000000000001dce8d2ec6184caf0a971769fb1f7n,
  cofactor: 1n,
};

/** NIST's P-224: a curve over a prime field of 224 bits. */
export const secp224r1: EcCurve = {
  name: 'secp224r1',
  nistName: 'P-224',
  oid: '1.3.132.0.33',
  family: PRIME_FAMILY,
  p: 0xffffffffffffffffffffffffffffffff000000000000000000000001n,
  a: 0xfffffffffffffffffffffffffffffffefffffffffffffffffffffffen,
  b: 0xb4050a850c04b3abf54132565044b0b7d7bfd8ba270b39432355ffb4n,
  x: 0xb70e0cbd6bb4bf7f321390b94a03c1d356c21122343280d6115c1d21n,
  y: 0xbd376388b5f723fb4c22dfe6cd4375a05a07476444d5819985007e34n,
  order: 0xffffffffffffffffffffffffffff16a2e0b8f03e13dd29455c5c2a3dn,
  cofactor: 1n,
  seed: 'bd71344799d5c7fcdc45b59fa3b9ab8f6a948bc5',
};

/** A curve over a prime field of 256 bits. */
export const secp256k1: EcCurve = {
  name: 'secp256k1',
  oid: '1.3.132.0.10',
  family: ENDOMORPHISM_FAMILY,
  p: 0xfffffffffffffffffffffffffffffffffffffffffffffffffffffffefffffc2fn,
  a: 0x0n,
  b: 0x7n,
  x: 0x79be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798n,
  y: 0x483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8n,
  order: 0xfffffffffffffffffffffffffffffffebaaedce6af48a03bbfd25e8cd0364141n,
  cofactor: 1n,
};

/** NIST's P-384: a curve over a prime field of 384 bits. */
export const secp384r1: EcCurve = {
  name: 'secp384r1',
  nistName: 'P-384',
  oid: '1.3.132.0.34',
  family: PRIME_FAMILY,
  p: 0xfffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffeffffffff0000000000000000ffffffffn,
  a: 0xfffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffeffffffff0000000000000000fffffffcn,
  b: 0xb3312fa7e23ee7e4988e056be3f82d19181d9c6efe8141120314088f5013875ac656398d8a2ed19d2a85c8edd3ec2aefn,
  x: 0xaa87ca22be8b05378eb1c71ef320ad746e1d3b628ba79b9859f741e082542a385502f25dbf55296c3a545e3872760ab7n,
  y: 0x3617de4a96262c6f5d9e98bf9292dc29f8f41dbd289a147ce9da3113b5f0b8c00a60b1ce1d7e819d7a431d7c90ea0e5fn,
  order: 0xffffffffffffffffffffffffffffffffffffffffffffffffc7634d81f4372ddf581a0db248b0a77aecec196accc52973n,
  cofactor: 1n,
  seed: 'a335926aa319a27a1d00896a6773a4827acdac73',
};

/** NIST's P-521: a curve over a prime field of 521 bits. */
export const secp521r1: EcCurve = {
  name: 'secp521r1',
  nistName: 'P-521',
  oid: '1.3.132.0.35',
  family: PRIME_FAMILY,
  p: 0x1ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffn,
  a: 0x1fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffcn,
  b: 0x51953eb9618e1c9a1f929a21a0b68540eea2da725b99b315f3b8b489918ef109e156193951ec7e937b1652c0bd3bb1bf073573df883d2c34f1ef451fd46b503f00n,
  x: 0xc6858e06b70404e9cd9e3ecb662395b4429c648139053fb521f828af606b4d3dbaa14b5e77efe75928fe1dc127a2ffa8de3348b3c1856a429bf97e7e31c2e5bd66n,
  y: 0x11839296a789a3bc0045c8a5fb42c7d1bd998f54449579b446817afbd17273e662c97ee72995ef42640c550b9013fad0761353c7086a272c24088be94769fd16650n,
  order:
    0x1fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffa51868783bf2f966b7fcc0148f709a5d03bb5c9b8899c47aebb6fb71e91386409n,
  cofactor: 1n,
  seed: 'd09e8800291cb85396cc6717393284aaa0da64ba',
};

/** NIST's P-192: a curve over a prime field of 192 bits. */
export const prime192v1: EcCurve = {
  name: 'prime192v1',
  nistName: 'P-192',
  secgName: 'secp192r1',
  oid: '1.2.840.10045.3.1.1',
  family: PRIME_FAMILY,
  p: 0xfffffffffffffffffffffffffffffffeffffffffffffffffn,
  a: 0xfffffffffffffffffffffffffffffffefffffffffffffffcn,
  b: 0x64210519e59c80e70fa7e9ab72243049feb8deecc146b9b1n,
  x: 0x188da80eb03090f67cbf20eb43a18800f4ff0afd82ff1012n,
  y: 0x7192b95ffc8da78631011ed6b24cdd573f977a11e794811n,
  order: 0xffffffffffffffffffffffff99def836146bc9b1b4d22831n,
  cofactor: 1n,
  seed: '3045ae6fc8422f64ed579528d38120eae12196d5',
};

/** A curve over a prime field of 192 bits. */
export const prime192v2: EcCurve = {
  name: 'prime192v2',
  oid: '1.2.840.10045.3.1.2',
  family: PRIME_FAMILY,
  p: 0xfffffffffffffffffffffffffffffffeffffffffffffffffn,
  a: 0xfffffffffffffffffffffffffffffffefffffffffffffffcn,
  b: 0xcc22d6dfb95c6b25e49c0d6364a4e5980c393aa21668d953n,
  x: 0xeea2bae7e1497842f2de7769cfe9c989c072ad696f48034an,
  y: 0x6574d11d69b6ec7a672bb82a083df2f2b0847de970b2de15n,
  order: 0xfffffffffffffffffffffffe5fb1a724dc80418648d8dd31n,
  cofactor: 1n,
  seed: '31a92ee2029fd10d901b113e990710f0d21ac6b6',
};

/** A curve over a prime field of 192 bits. */
export const prime192v3: EcCurve = {
  name: 'prime192v3',
  oid: '1.2.840.10045.3.1.3',
  family: PRIME_FAMILY,
  p: 0xfffffffffffffffffffffffffffffffeffffffffffffffffn,
  a: 0xfffffffffffffffffffffffffffffffefffffffffffffffcn,
  b: 0x22123dc2395a05caa7423daeccc94760a7d462256bd56916n,
  x: 0x7d29778100c65a1da1783716588dce2b8b4aee8e228f1896n,
  y: 0x38a90f22637337334b49dcb66a6dc8f9978aca7648a943b0n,
  order: 0xffffffffffffffffffffffff7a62d031c83f4294f640ec13n,
  cofactor: 1n,
  seed: 'c469684435deb378c4b65ca9591e2a5763059a2e',
};

/** A curve over a prime field of 239 bits. */
export const prime239v1: EcCurve = {
  name: 'prime239v1',
  oid: '1.2.840.10045.3.1.4',
  family: PRIME_FAMILY,
  p: 0x7fffffffffffffffffffffff7fffffffffff8000000000007fffffffffffn,
  a: 0x7fffffffffffffffffffffff7fffffffffff8000000000007ffffffffffcn,
  b: 0x6b016c3bdcf18941d0d654921475ca71a9db2fb27d1d37796185c2942c0an,
  x: 0xffa963cdca8816ccc33b8642bedf905c3d358573d3f27fbbd3b3cb9aaafn,
  y: 0x7debe8e4e90a5dae6e4054ca530ba04654b36818ce226b39fccb7b02f1aen,
  order: 0x7fffffffffffffffffffffff7fffff9e5e9a9f5d9071fbd1522688909d0bn,
  cofactor: 1n,
  seed: 'e43bb460f0b80cc0c0b075798e948060f8321b7d',
};

/** A curve over a prime field of 239 bits. */
export const prime239v2: EcCurve = {
  name: 'prime239v2',
  oid: '1.2.840.10045.3.1.5',
  family: PRIME_FAMILY,
  p: 0x7fffffffffffffffffffffff7fffffffffff8000000000007fffffffffffn,
  a: 0x7fffffffffffffffffffffff7fffffffffff8000000000007ffffffffffcn,
  b: 0x617fab6832576cbbfed50d99f0249c3fee58b94ba0038c7ae84c8c832f2cn,
  x: 0x38af09d98727705120c921bb5e9e26296a3cdcf2f35757a0eafd87b830e7n,
  y: 0x5b0125e4dbea0ec7206da0fc01d9b081329fb555de6ef460237dff8be4ban,
  order: 0x7fffffffffffffffffffffff800000cfa7e8594377d414c03821bc582063n,
  cofactor: 1n,
  seed: 'e8b4011604095303ca3b8099982be09fcb9ae616',
};

/** A curve over a prime field of 239 bits. */
export const prime239v3: EcCurve = {
  name: 'prime239v3',
  oid: '1.2.840.10045.3.1.6',
  family: PRIME_FAMILY,
  p: 0x7fffffffffffffffffffffff7fffffffffff8000000000007fffffffffffn,
  a: 0x7fffffffffffffffffffffff7fffffffffff8000000000007ffffffffffcn,
  b: 0x255705fa2a306654b1f4cb03d6a750a30c250102d4988717d9ba15ab6d3en,
  x: 0x6768ae8e18bb92cfcf005c949aa2c6d94853d0e660bbf854b1c9505fe95an,
  y: 0x1607e6898f390c06bc1d552bad226f3b6fcfe48b6e818499af18e3ed6cf3n,
  order: 0x7fffffffffffffffffffffff7fffff975deb41b3a6057c3c432146526551n,
  cofactor: 1n,
  seed: '7d7374168ffe3471b60a857686a19475d3bfa2ff',
};

/** NIST's P-256: a curve over a prime field of 256 bits. */
export const prime256v1: EcCurve = {
  name: 'prime256v1',
  nistName: 'P-256',
  secgName: 'secp256r1',
  oid: '1.2.840.10045.3.1.7',
  family: PRIME_FAMILY,
  p: 0xffffffff00000001000000000000000000000000ffffffffffffffffffffffffn,
  a: 0xffffffff00000001000000000000000000000000fffffffffffffffffffffffcn,
  b: 0x5ac635d8aa3a93e7b3ebbd55769886bc651d06b0cc53b0f63bce3c3e27d2604bn,
  x: 0x6b17d1f2e12c4247f8bce6e563a440f277037d812deb33a0f4a13945d898c296n,
  y: 0x4fe342e2fe1a7f9b8ee7eb4a7c0f9e162bce33576b315ececbb6406837bf51f5n,
  order: 0xffffffff00000000ffffffffffffffffbce6faada7179e84f3b9cac2fc632551n,
  cofactor: 1n,
  seed: 'c49d360886e704936a6678e1139d26b7819f7e90',
};

/** `wap-wsg-idm-ecid-wtls6`: a curve over a prime field of 112 bits. */
export const wtls6: EcCurve = {
  name: 'wap-wsg-idm-ecid-wtls6',
  oid: '2.23.43.1.4.6',
  family: PRIME_FAMILY,
  p: 0xdb7c2abf62e35e668076bead208bn,
  a: 0xdb7c2abf62e35e668076bead2088n,
  b: 0x659ef8ba043916eede8911702b22n,
  x: 0x9487239995a5ee76b55f9c2f098n,
  y: 0xa89ce5af8724c0a23e0e0ff77500n,
  order: 0xdb7c2abf62e35e7628dfac6561c5n,
  cofactor: 1n,
  seed: '00f50b028e4d696e676875615175290472783fb1',
};

/** `wap-wsg-idm-ecid-wtls7`: a curve over a prime field of 160 bits. */
export const wtls7: EcCurve = {
  name: 'wap-wsg-idm-ecid-wtls7',
  oid: '2.23.43.1.4.7',
  family: PRIME_FAMILY,
  p: 0xfffffffffffffffffffffffffffffffeffffac73n,
  a: 0xfffffffffffffffffffffffffffffffeffffac70n,
  b: 0xb4e134d3fb59eb8bab57274904664d5af50388ban,
  x: 0x52dcb034293a117e1f4ff11b30f7199d3144ce6dn,
  y: 0xfeaffef2e331f296e071fa0df9982cfea7d43f2en,
  order: 0x100000000000000000000351ee786a818f3a1a16bn,
  cofactor: 1n,
  seed: 'b99b99b099b323e02709a4d696e6768756151751',
};

/** `wap-wsg-idm-ecid-wtls8`: a curve over a prime field of 112 bits. */
export const wtls8: EcCurve = {
  name: 'wap-wsg-idm-ecid-wtls8',
  oid: '2.23.43.1.4.8',
  family: PRIME_FAMILY,
  p: 0xfffffffffffffffffffffffffde7n,
  a: 0x0n,
  b: 0x3n,
  x: 0x1n,
  y: 0x2n,
  order: 0x100000000000001ecea551ad837e9n,
  cofactor: 1n,
};

/** `wap-wsg-idm-ecid-wtls9`: a curve over a prime field of 160 bits. */
export const wtls9: EcCurve = {
  name: 'wap-wsg-idm-ecid-wtls9',
  oid: '2.23.43.1.4.9',
  family: PRIME_FAMILY,
  p: 0xfffffffffffffffffffffffffffffffffffc808fn,
  a: 0x0n,
  b: 0x3n,
  x: 0x1n,
  y: 0x2n,
  order: 0x100000000000000000001cdc98ae0e2de574abf33n,
  cofactor: 1n,
};

/** `wap-wsg-idm-ecid-wtls12`: a curve over a prime field of 224 bits. */
export const wtls12: EcCurve = {
  name: 'wap-wsg-idm-ecid-wtls12',
  oid: '2.23.43.1.4.12',
  family: PRIME_FAMILY,
  p: 0xffffffffffffffffffffffffffffffff000000000000000000000001n,
  a: 0xfffffffffffffffffffffffffffffffefffffffffffffffffffffffen,
  b: 0xb4050a850c04b3abf54132565044b0b7d7bfd8ba270b39432355ffb4n,
  x: 0xb70e0cbd6bb4bf7f321390b94a03c1d356c21122343280d6115c1d21n,
  y: 0xbd376388b5f723fb4c22dfe6cd4375a05a07476444d5819985007e34n,
  order: 0xffffffffffffffffffffffffffff16a2e0b8f03e13dd29455c5c2a3dn,
  cofactor: 1n,
};

/** `SM2`: a curve over a prime field of 256 bits. */
export const sm2: EcCurve = {
  name: 'SM2',
  oid: '1.2.156.10197.1.301',
  family: PRIME_FAMILY,
  p: 0xfffffffeffffffffffffffffffffffffffffffff00000000ffffffffffffffffn,
  a: 0xfffffffeffffffffffffffffffffffffffffffff00000000fffffffffffffffcn,
  b: 0x28e9fa9e9d9f5e344d5a9e4bcf6509a7f39789f515ab8f92ddbcbd414d940e93n,
  x: 0x32c4ae2c1f1981195f9904466a39c9948fe30bbff2660be1715a4589334c74c7n,
  y: 0xbc3736a2f4f6779c59bdcee36b692153d0a9877cc62a474002df32e52139f0a0n,
  order: 0xfffffffeffffffffffffffffffffffff7203df6b21c6052b53bbf40939d54123n,
  cofactor: 1n,
};
