// The binary curves of ANSI X9.62, WAP WTLS and RFC 2409 (Oakley).
import { BINARY_FAMILY } from '../binary-family.js';
import type { EcCurve } from './constants.js';

/** A curve over a binary field of 163 bits. */
export const c2pnb163v1: EcCurve = {
  name: 'c2pnb163v1',
  oid: '1.2.840.10045.3.0.1',
  family: BINARY_FAMILY,
  p: 0x80000000000000000000000000000000000000107n,
  a: 0x72546b5435234a422e0789675f432c89435de5242n,
  b: 0xc9517d06d5240d3cff38c74b20b6cd4d6f9dd4d9n,
  x: 0x7af69989546103d79329fcc3d74880f33bbe803cbn,
  y: 0x1ec23211b5966adea1d3f87f7ea5848aef0b7ca9fn,
  order: 0x400000000000000000001e60fc8821cc74daeafc1n,
  cofactor: 2n,
  seed: 'd2c0fb15760860def1eef4d696e6768756151754',
};

/** A curve over a binary field of 163 bits. */
export const c2pnb163v2: EcCurve = {
  name: 'c2pnb163v2',
  oid: '1.2.840.10045.3.0.2',
  family: BINARY_FAMILY,
  p: 0x80000000000000000000000000000000000000107n,
  a: 0x108b39e77c4b108bed981ed0e890e117c511cf072n,
  b: 0x667aceb38af4e488c407433ffae4f1c811638df20n,
  x: 0x24266e4eb5106d0a964d92c4860e2671db9b6cc5n,
  y: 0x79f684ddf6684c5cd258b3890021b2386dfd19fc5n,
  order: 0x3fffffffffffffffffffdf64de1151adbb78f10a7n,
  cofactor: 2n,
  seed: '53814c050d44d696e67687561517580ca4e29ffd',
};

/** A curve over a binary field of 163 bits. */
export const c2pnb163v3: EcCurve = {
  name: 'c2pnb163v3',
  oid: '1.2.840.10045.3.0.3',
  family: BINARY_FAMILY,
  p: 0x80000000000000000000000000000000000000107n,
  a: 0x7a526c63d3e25a256a007699f5447e32ae456b50en,
  b: 0x3f7061798eb99e238fd6f1bf95b48feeb4854252bn,
  x: 0x2f9f87b7c574d0bdecf8a22e6524775f98cdebdcbn,
  y: 0x5b935590c155e17ea48eb3ff3718b893df59a05d0n,
  order: 0x3fffffffffffffffffffe1aee140f110aff961309n,
  cofactor: 2n,
  seed: '50cbf1d95ca94d696e676875615175f16a36a3b8',
};

/** A curve over a binary field of 176 bits. */
export const c2pnb176v1: EcCurve = {
  name: 'c2pnb176v1',
  oid: '1.2.840.10045.3.0.4',
  family: BINARY_FAMILY,
  p: 0x100000000000000000000000000000000080000000007n,
  a: 0xe4e6db2995065c407d9d39b8d0967b96704ba8e9c90bn,
  b: 0x5dda470abe6414de8ec133ae28e9bbd7fcec0ae0fff2n,
  x: 0x8d16c2866798b600f9f08bb4a8e860f3298ce04a5798n,
  y: 0x6fa4539c2dadddd6bab5167d61b436e1d92bb16a562cn,
  order: 0x10092537397eca4f6145799d62b0a19ce06fe26adn,
  cofactor: 65390n,
};

/** A curve over a binary field of 191 bits. */
export const c2tnb191v1: EcCurve = {
  name: 'c2tnb191v1',
  oid: '1.2.840.10045.3.0.5',
  family: BINARY_FAMILY,
  p: 0x800000000000000000000000000000000000000000000201n,
  a: 0x2866537b676752636a68f56554e12640276b649ef7526267n,
  b: 0x2e45ef571f00786f67b0081b9495a3d95462f5de0aa185ecn,
  x: 0x36b3daf8a23206f9c4f299d7b21a9c369137f2c84ae1aa0dn,
  y: 0x765be73433b3f95e332932e70ea245ca2418ea0ef98018fbn,
  order: 0x40000000000000000000000004a20e90c39067c893bbb9a5n,
  cofactor: 2n,
  seed: '4e13ca542744d696e67687561517552f279a8c84',
};

/** A curve over a binary field of 191 bits. */
export const c2tnb191v2: EcCurve = {
  name: 'c2tnb191v2',
  oid: '1.2.840.10045.3.0.6',
  family: BINARY_FAMILY,
  p: 0x800000000000000000000000000000000000000000000201n,
  a: 0x401028774d7777c7b7666d1366ea432071274f89ff01e718n,
  b: 0x620048d28bcbd03b6249c99182b7c8cd19700c362c46a01n,
  x: 0x3809b2b7cc1b28cc5a87926aad83fd28789e81e2c9e3bf10n,
  y: 0x17434386626d14f3dbf01760d9213a3e1cf37aec437d668an,
  order: 0x20000000000000000000000050508cb89f652824e06b8173n,
  cofactor: 4n,
  seed: '0871ef2fef24d696e6768756151758bee0d95c15',
};

/** A curve over a binary field of 191 bits. */
export const c2tnb191v3: EcCurve = {
  name: 'c2tnb191v3',
  oid: '1.2.840.10045.3.0.7',
  family: BINARY_FAMILY,
  p: 0x800000000000000000000000000000000000000000000201n,
  a: 0x6c01074756099122221056911c77d77e77a777e7e7e77fcbn,
  b: 0x71fe1af926cf847989efef8db459f66394d90f32ad3f15e8n,
  x: 0x375d4ce24fde434489de8746e71786015009e66e38a926ddn,
  y: 0x545a39176196575d985999366e6ad34ce0a77cd7127b06ben,
  order: 0x155555555555555555555555610c0b196812bfb6288a3ea3n,
  cofactor: 6n,
  seed: 'e053512dc684d696e676875615175067ae786d1f',
};

/** A curve over a binary field of 208 bits. */
export const c2pnb208w1: EcCurve = {
  name: 'c2pnb208w1',
  oid: '1.2.840.10045.3.0.10',
  family: BINARY_FAMILY,
  p: 0x10000000000000000000000000000000800000000000000000007n,
  a: 0x0n,
  b: 0xc8619ed45a62e6212e1160349e2bfa844439fafc2a3fd1638f9en,
  x: 0x89fdfbe4abe193df9559ecf07ac0ce78554e2784eb8c1ed1a57an,
  y: 0xf55b51a06e78e9ac38a035ff520d8b01781beb1a6bb08617de3n,
  order: 0x101baf95c9723c57b6c21da2eff2d5ed588bdd5717e212f9dn,
  cofactor: 65096n,
};

/** A curve over a binary field of 239 bits. */
export const c2tnb239v1: EcCurve = {
  name: 'c2tnb239v1',
  oid: '1.2.840.10045.3.0.11',
  family: BINARY_FAMILY,
  p: 0x800000000000000000000000000000000000000000000000001000000001n,
  a: 0x32010857077c5431123a46b808906756f543423e8d27877578125778ac76n,
  b: 0x790408f2eedaf392b012edefb3392f30f4327c0ca3f31fc383c422aa8c16n,
  x: 0x57927098fa932e7c0a96d3fd5b706ef7e5f5c156e16b7e7c86038552e91dn,
  y: 0x61d8ee5077c33fecf6f1a16b268de469c3c7744ea9a971649fc7a9616305n,
  order: 0x2000000000000000000000000000000f4d42ffe1492a4993f1cad666e447n,
  cofactor: 4n,
  seed: 'd34b9a4d696e676875615175ca71b920bfefb05d',
};

/** A curve over a binary field of 239 bits. */
export const c2tnb239v2: EcCurve = {
  name: 'c2tnb239v2',
  oid: '1.2.840.10045.3.0.12',
  family: BINARY_FAMILY,
  p: 0x800000000000000000000000000000000000000000000000001000000001n,
  a: 0x4230017757a767fae42398569b746325d45313af0766266479b75654e65fn,
  b: 0x5037ea654196cff0cd82b2c14a2fcf2e3ff8775285b545722f03eacdb74bn,
  x: 0x28f9d04e900069c8dc47a08534fe76d2b900b7d7ef31f5709f200c4ca205n,
  y: 0x5667334c45aff3b5a03bad9dd75e2c71a99362567d5453f7fa6e227ec833n,
  order: 0x1555555555555555555555555555553c6f2885259c31e3fcdf154624522dn,
  cofactor: 6n,
  seed: '2aa6982fdfa4d696e676875615175d266727277d',
};

/** A curve over a binary field of 239 bits. */
export const c2tnb239v3: EcCurve = {
  name: 'c2tnb239v3',
  oid: '1.2.840.10045.3.0.13',
  family: BINARY_FAMILY,
  p: 0x800000000000000000000000000000000000000000000000001000000001n,
  a: 0x1238774666a67766d6676f778e676b66999176666e687666d8766c66a9fn,
  b: 0x6a941977ba9f6a435199acfc51067ed587f519c5ecb541b8e44111de1d40n,
  x: 0x70f6e9d04d289c4e89913ce3530bfde903977d42b146d539bf1bde4e9c92n,
  y: 0x2e5a0eaf6e5e1305b9004dce5c0ed7fe59a35608f33837c816d80b79f461n,
  order: 0xcccccccccccccccccccccccccccccac4912d2d9df903ef9888b8a0e4cffn,
  cofactor: 10n,
  seed: '9e076f4d696e676875615175e11e9fdd77f92041',
};

/** A curve over a binary field of 272 bits. */
export const c2pnb272w1: EcCurve = {
  name: 'c2pnb272w1',
  oid: '1.2.840.10045.3.0.16',
  family: BINARY_FAMILY,
  p: 0x10000000000000000000000000000000000000000000000000000010000000000000bn,
  a: 0x91a091f03b5fba4ab2ccf49c4edd220fb028712d42be752b2c40094dbacdb586fb20n,
  b: 0x7167efc92bb2e3ce7c8aaaff34e12a9c557003d7c73a6faf003f99f6cc8482e540f7n,
  x: 0x6108babb2ceebcf787058a056cbe0cfe622d7723a289e08a07ae13ef0d10d171dd8dn,
  y: 0x10c7695716851eef6ba7f6872e6142fbd241b830ff5efcaceccab05e02005dde9d23n,
  order: 0x100faf51354e0e39e4892df6e319c72c8161603fa45aa7b998a167b8f1e629521n,
  cofactor: 65286n,
};

/** A curve over a binary field of 304 bits. */
export const c2pnb304w1: EcCurve = {
  name: 'c2pnb304w1',
  oid: '1.2.840.10045.3.0.17',
  family: BINARY_FAMILY,
  p: 0x10000000000000000000000000000000000000000000000000000000000000000000000000807n,
  a: 0xfd0d693149a118f651e6dce6802085377e5f882d1b510b44160074c1288078365a0396c8e681n,
  b: 0xbddb97e555a50a908e43b01c798ea5daa6788f1ea2794efcf57166b8c14039601e55827340ben,
  x: 0x197b07845e9be2d96adb0f5f3c7f2cffbd7a3eb8b6fec35c7fd67f26ddf6285a644f740a2614n,
  y: 0xe19fbeb76e0da171517ecf401b50289bf014103288527a9b416a105e80260b549fdc1b92c03bn,
  order: 0x101d556572aabac800101d556572aabac8001022d5c91dd173f8fb561da6899164443051dn,
  cofactor: 65070n,
};

/** A curve over a binary field of 359 bits. */
export const c2tnb359v1: EcCurve = {
  name: 'c2tnb359v1',
  oid: '1.2.840.10045.3.0.18',
  family: BINARY_FAMILY,
  p: 0x800000000000000000000000000000000000000000000000000000000000000000000000100000000000000001n,
  a: 0x5667676a654b20754f356ea92017d946567c46675556f19556a04616b567d223a5e05656fb549016a96656a557n,
  b: 0x2472e2d0197c49363f1fe7f5b6db075d52b6947d135d8ca445805d39bc345626089687742b6329e70680231988n,
  x: 0x3c258ef3047767e7ede0f1fdaa79daee3841366a132e163aced4ed2401df9c6bdcde98e8e707c07a2239b1b097n,
  y: 0x53d7e08529547048121e9c95f3791dd804963948f34fae7bf44ea82365dc7868fe57e4ae2de211305a407104bdn,
  order: 0x1af286bca1af286bca1af286bca1af286bca1af286bc9fb8f6b85c556892c20a7eb964fe7719e74f490758d3bn,
  cofactor: 76n,
  seed: '2b354920b724d696e67687561517585ba1332dc6',
};

/** A curve over a binary field of 368 bits. */
export const c2pnb368w1: EcCurve = {
  name: 'c2pnb368w1',
  oid: '1.2.840.10045.3.0.19',
  family: BINARY_FAMILY,
  p: 0x100000000000000000000000000000000000000000000000000000000000000000000002000000000000000000007n,
  a: 0xe0d2ee25095206f5e2a4f9ed229f1f256e79a0e2b455970d8d0d865bd94778c576d62f0ab7519ccd2a1a906ae30dn,
  b: 0xfc1217d4320a90452c760a58edcd30c8dd069b3c34453837a34ed50cb54917e1c2112d84d164f444f8f74786046an,
  x: 0x1085e2755381dccce3c1557afa10c2f0c0c2825646c5b34a394cbcfa8bc16b22e7e789e927be216f02e1fb136a5fn,
  y: 0x7b3eb1bddcba62d5d8b2059b525797fc73822c59059c623a45ff3843cee8f87cd1855adaa81e2a0750b80fda2310n,
  order: 0x10090512da9af72b08349d98a5dd4c7b0532eca51ce03e2d10f3b7ac579bd87e909ae40a6f131e9cfce5bd967n,
  cofactor: 65392n,
};

/** A curve over a binary field of 431 bits. */
export const c2tnb431r1: EcCurve = {
  name: 'c2tnb431r1',
  oid: '1.2.840.10045.3.0.20',
  family: BINARY_FAMILY,
  p: 0x800000000000000000000000000000000000000000000000000000000000000000000000000001000000000000000000000000000001n,
  a: 0x1a827ef00dd6fc0e234caf046c6a5d8a85395b236cc4ad2cf32a0cadbdc9ddf620b0eb9906d0957f6c6feacd615468df104de296cd8fn,
  b: 0x10d9b4a3d9047d8b154359abfb1b7f5485b04ceb868237ddc9deda982a679a5a919b626d4e50a8dd731b107a9962381fb5d807bf2618n,
  x: 0x120fc05d3c67a99de161d2f4092622feca701be4f50f4758714e8a87bbf2a658ef8c21e7c5efe965361f6c2999c0c247b0dbd70ce6b7n,
  y: 0x20d0af8903a96f8d5fa2c255745d3c451b302c9346d9b7e485e7bce41f6b591f3e8f6addcbb0bc4c2f947a7de1a89b625d6a598b3760n,
  order: 0x340340340340340340340340340340340340340340340340340340323c313fab50589703b5ec68d3587fec60d161cc149c1ad4a91n,
  cofactor: 10080n,
};

/** `wap-wsg-idm-ecid-wtls1`: a curve over a binary field of 113 bits. */
export const wtls1: EcCurve = {
  name: 'wap-wsg-idm-ecid-wtls1',
  oid: '2.23.43.1.4.1',
  family: BINARY_FAMILY,
  p: 0x20000000000000000000000000201n,
  a: 0x1n,
  b: 0x1n,
  x: 0x1667979a40ba497e5d5c270780617n,
  y: 0xf44b4af1ecc2630e08785cebcc15n,
  order: 0xfffffffffffffffdbf91af6dea73n,
  cofactor: 2n,
};

/** `wap-wsg-idm-ecid-wtls3`: a curve over a binary field of 163 bits. */
export const wtls3: EcCurve = {
  name: 'wap-wsg-idm-ecid-wtls3',
  oid: '2.23.43.1.4.3',
  family: BINARY_FAMILY,
  p: 0x800000000000000000000000000000000000000c9n,
  a: 0x1n,
  b: 0x1n,
  x: 0x2fe13c0537bbc11acaa07d793de4e6d5e5c94eee8n,
  y: 0x289070fb05d38ff58321f2e800536d538ccdaa3d9n,
  order: 0x4000000000000000000020108a2e0cc0d99f8a5efn,
  cofactor: 2n,
};

/** `wap-wsg-idm-ecid-wtls4`: a curve over a binary field of 113 bits. */
export const wtls4: EcCurve = {
  name: 'wap-wsg-idm-ecid-wtls4',
  oid: '2.23.43.1.4.4',
  family: BINARY_FAMILY,
  p: 0x20000000000000000000000000201n,
  a: 0x3088250ca6e7c7fe649ce85820f7n,
  b: 0xe8bee4d3e2260744188be0e9c723n,
  x: 0x9d73616f35f4ab1407d73562c10fn,
  y: 0xa52830277958ee84d1315ed31886n,
  order: 0x100000000000000d9ccec8a39e56fn,
  cofactor: 2n,
  seed: '10e723ab14d696e6768756151756febf8fcb49a9',
};

/** `wap-wsg-idm-ecid-wtls5`: a curve over a binary field of 163 bits. */
export const wtls5: EcCurve = {
  name: 'wap-wsg-idm-ecid-wtls5',
  oid: '2.23.43.1.4.5',
  family: BINARY_FAMILY,
  p: 0x80000000000000000000000000000000000000107n,
  a: 0x72546b5435234a422e0789675f432c89435de5242n,
  b: 0xc9517d06d5240d3cff38c74b20b6cd4d6f9dd4d9n,
  x: 0x7af69989546103d79329fcc3d74880f33bbe803cbn,
  y: 0x1ec23211b5966adea1d3f87f7ea5848aef0b7ca9fn,
  order: 0x400000000000000000001e60fc8821cc74daeafc1n,
  cofactor: 2n,
  seed: 'd2c0fb15760860def1eef4d696e6768756151754',
};

/** `wap-wsg-idm-ecid-wtls10`: a curve over a binary field of 233 bits. */
export const wtls10: EcCurve = {
  name: 'wap-wsg-idm-ecid-wtls10',
  oid: '2.23.43.1.4.10',
  family: BINARY_FAMILY,
  p: 0x20000000000000000000000000000000000000004000000000000000001n,
  a: 0x0n,
  b: 0x1n,
  x: 0x17232ba853a7e731af129f22ff4149563a419c26bf50a4c9d6eefad6126n,
  y: 0x1db537dece819b7f70f555a67c427a8cd9bf18aeb9b56e0c11056fae6a3n,
  order: 0x8000000000000000000000000000069d5bb915bcd46efb1ad5f173abdfn,
  cofactor: 4n,
};

/** `wap-wsg-idm-ecid-wtls11`: a curve over a binary field of 233 bits. */
export const wtls11: EcCurve = {
  name: 'wap-wsg-idm-ecid-wtls11',
  oid: '2.23.43.1.4.11',
  family: BINARY_FAMILY,
  p: 0x20000000000000000000000000000000000000004000000000000000001n,
  a: 0x1n,
  b: 0x66647ede6c332c7f8c0923bb58213b333b20e9ce4281fe115f7d8f90adn,
  x: 0xfac9dfcbac8313bb2139f1bb755fef65bc391f8b36f8f8eb7371fd558bn,
  y: 0x1006a08a41903350678e58528bebf8a0beff867a7ca36716f7e01f81052n,
  order: 0x1000000000000000000000000000013e974e72f8a6922031d2603cfe0d7n,
  cofactor: 2n,
  seed: '74d59ff07f6b413d0ea14b344b20a2db049b50c3',
};

/** `Oakley-EC2N-3`: a curve over a binary field of 155 bits. */
export const oakleyEc2n3: EcCurve = {
  name: 'Oakley-EC2N-3',
  family: BINARY_FAMILY,
  p: 0x800000000000000000000004000000000000001n,
  a: 0x0n,
  b: 0x7338fn,
  x: 0x7bn,
  y: 0x1c8n,
  order: 0x2aaaaaaaaaaaaaaaaaac7f3c7881bd0868fa86cn,
  cofactor: 3n,
};

/** `Oakley-EC2N-4`: a curve over a binary field of 185 bits. */
export const oakleyEc2n4: EcCurve = {
  name: 'Oakley-EC2N-4',
  family: BINARY_FAMILY,
  p: 0x20000000000000000000000000000200000000000000001n,
  a: 0x0n,
  b: 0x1ee9n,
  x: 0x18n,
  y: 0xdn,
  order: 0xffffffffffffffffffffffedf97c44db9f2420bafca75en,
  cofactor: 2n,
};
