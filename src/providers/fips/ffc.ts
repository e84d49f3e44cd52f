import { sharedSecret } from '../../algorithms/ffc/dh.js';
import { Domain } from '../../algorithms/ffc/domain.js';
import { signDsa, verifyDsa } from '../../algorithms/ffc/dsa.js';
import { ffcAlgorithms } from '../../algorithms/ffc/index.js';
import { publicKeyOf, withPrivateKey } from '../../algorithms/ffc/key.js';
import type { DomainShape, FfcPolicy, FfcUse } from '../../algorithms/ffc/policy.js';
import { x942KdfAlgorithm } from '../../algorithms/ffc/x942-kdf.js';
import { deterministicUnder } from '../../algorithms/shared/dss-signatures.js';
import { type KnownAnswerTest, runPairwiseTest } from '../../algorithms/shared/self-test.js';
import { bigIntToBytes, bytesToBigInt } from '../../common/bytes.js';
import { randomSource } from '../../core/methods/random-source.js';
import { decodePair, pairToDer } from '../../encoding/dss-signature.js';
import { approveKdfDigest, checkedKdf } from './keyed.js';
import { fipsKeyPolicy, indicatorFor, notApproved, waivesKeyCheck } from './policy.js';
import { type ApprovedFamily, SAMPLE } from './self-test.js';
import { refuseIfPedantic } from './strictness.js';

/** The sizes of p and q in FIPS 186-4, section 4.2, and SP 800-56A rev. 3, table 1. */
const DH_SIZES = ['2048/224', '2048/256'];
const DSA_SIZES = [...DH_SIZES, '3072/256'];

function hasApprovedSize({ type, bits, orderBits }: DomainShape, use: FfcUse): boolean {
  const size = `${bits}/${orderBits}`;
  if (type !== 'DSA') return DH_SIZES.includes(size);
  // SP 800-131A rev. 2, table 2: older sizes may still verify.
  if (use === 'verify' && (bits < 2048 || orderBits < 224)) return true;
  return DSA_SIZES.includes(size) || (use === 'check' && size === '1024/160');
}

export const fipsFfcPolicy: FfcPolicy = {
  ...fipsKeyPolicy,
  approveKdf: (params, core) => approveKdfDigest('kdf-digest', params, core),

  describe({ domain, pub, priv }) {
    const hasApprovedUse = domain.type !== 'DSA' || (pub !== undefined && !priv);
    return indicatorFor(
      hasApprovedUse && (domain.group ?? hasApprovedSize(domain, 'generate')) ? domain.securityBits : 0,
    );
  },

  chooseMethod(type, _pbits, asked) {
    if (asked === 'fips186_2') throw notApproved('FIPS 186-2 is withdrawn. Set "type" to "fips186_4"');
    // EVP_PKEY-DH(7): a named group stands in for a new safe prime.
    return asked === 'generator' ? 'group' : (asked ?? (type === 'DH' ? 'group' : 'fips186_4'));
  },

  checksSeed({ type, origin }, isQuick) {
    if (origin['validate-legacy']) throw notApproved('parameters are checked by FIPS 186-4, and not by 186-2');
    return !isQuick || type !== 'DSA';
  },

  approveDomain(domain, use, params, core) {
    const { type, bits, orderBits, group } = domain;
    // FIPS 186-5, section 4.
    if (type === 'DSA' && (use === 'generate' || use === 'sign'))
      refuseIfPedantic(core, `DSA may only verify, and not ${use}. Use EC, Ed25519 or RSA`);
    if (group) {
      // SP 800-56A rev. 3, appendix D.
      if (group.isSafe && bits >= 2048) return;
      throw notApproved(`${group.name} is not an approved group. Use one such as ffdhe2048`);
    }
    if (use === 'import' || hasApprovedSize(domain, use) || waivesKeyCheck(params)) return;
    const approved = type === 'DSA' ? DSA_SIZES : [...DH_SIZES, 'a group such as ffdhe2048'];
    throw notApproved(
      `${type} with a p of ${bits} bits and ${orderBits ? `a q of ${orderBits}` : 'no q'} may not ${use}. Use ${approved.join(' or ')}`,
    );
  },

  approveNewKey(key, core) {
    const { domain, pub = 0n, priv } = key;
    if (domain.type !== 'DSA') {
      // SP 800-56A rev. 3, 5.6.2.1.4.
      runPairwiseTest(
        core,
        domain.type,
        bigIntToBytes(pub),
        (bytes) => priv !== undefined && bytesToBigInt(bytes) === publicKeyOf(domain, priv),
      );
      return;
    }
    const digest = core.fetch('digest', 'SHA256').digest(SAMPLE);
    runPairwiseTest(core, 'DSA', pairToDer(signDsa(key, digest, { random: randomSource(core) })), (bytes) => {
      const pair = decodePair(bytes, 'der', bytes.length);
      return pair !== undefined && verifyDsa(key, digest, pair);
    });
  },
};

/** From RFC 6979, appendix A.2.2: "sample" with SHA-256. The signature must also verify, and for that message alone. */
const signatureTest: KnownAnswerTest = {
  name: 'DSA',
  expected:
    '3045022100eace8bdbbe353c432a795d9ec556c6d021f7a03f42c36e9bc87e4ac7932cc80902207081e175455f9247b812b74583e9e94f9ea79bd640dc962533b0680793a38d53',
  run(core) {
    const domain = new Domain('DSA', {
      p: BigInt(
        '0x9db6fb5951b66bb6fe1e140f1d2ce5502374161fd6538df1648218642f0b5c48c8f7a41aadfa187324b87674fa1822' +
          'b00f1ecf8136943d7c55757264e5a1a44ffe012e9936e00c1d3e9310b01c7d179805d3058b2a9f4bb6f9716bfe6117c6' +
          'b5b3cc4d9be341104ad4a80ad6c94e005f4b993e14f091eb51743bf33050c38de235567e1b34c3d6a5c0ceaa1a0f3682' +
          '13c3d19843d0b4b09dcb9fc72d39c8de41f1bf14d4bb4563ca28371621cad3324b6a2d392145bebfac748805236f5ca2' +
          'fe92b871cd8f9c36d3292b5509ca8caa77a2adfc7bfd77dda6f71125a7456fea153e433256a2261c6a06ed3693797e79' +
          '95fad5aabbcfbe3eda2741e375404ae25b',
      ),
      q: 0xf2c3119374ce76c9356990b465374a17f23f9ed35089bd969f61c6dde9998c1fn,
      g: BigInt(
        '0x5c7ff6b06f8f143fe8288433493e4769c4d988ace5be25a0e24809670716c613d7b0cee6932f8faa7c44d2cb24523d' +
          'a53fbe4f6ec3595892d1aa58c4328a06c46a15662e7eaa703a1decf8bbb2d05dbe2eb956c142a338661d10461c0d1354' +
          '72085057f3494309ffa73c611f78b32adbb5740c361c9f35be90997db2014e2ef5aa61782f52abeb8bd6432c4dd097bc' +
          '5423b285dafb60dc364e8161f4a2a35aca3a10b1c4d203cc76a470a33afdcbdd92959859abd8b56e1725252d78eac66e' +
          '71ba9ae3f1dd2487199874393cd4d832186800654760e1e34c09e4d155179f9ec0dc4473f996bdce6eed1cabed8b6f11' +
          '6f7ad9cf505df0f998e34ab27514b0ffe7',
      ),
    });
    const key = withPrivateKey(domain, 0x69c7548c21d0dfea6b9a51c9ead4e27c33d3b3f180316e5bcab92c933f0e4dbcn);
    const method = core.fetch('digest', 'SHA256');
    const digest = method.digest(SAMPLE);
    const pair = signDsa(key, digest, deterministicUnder(method));
    if (verifyDsa(key, digest, pair) && !verifyDsa(key, method.digest(digest), pair)) return pairToDer(pair);
    throw core.enterErrorState('DSA verification gave a wrong verdict');
  },
};

/** RFC 7919 has no example, so this is what OpenSSL 3.0 derives for these two keys. */
const exchangeTest: KnownAnswerTest = {
  name: 'DH ffdhe2048',
  expected:
    'c0bee7bc122fdaa88420cb86242dc8d62b4a990ed9b35d82fcc9014b271bfe570a944891ce9cd0c427794f2cd1eaece2' +
    '6858e4515e33cf178eae403c96e44c060e2140a1dd18f168e818a7dff2a25ed4d3ee25b92cd26a9f8e2da30b43e1c8b6' +
    'b6e1601d5229a779b9d0ceaa44fc2e17f94ab4e0b6831538761e1a83ae29a517b6f98de133d85912b98aac2bdfd9cc75' +
    '460246d9d978c5bd6ce80f33a634918f3de253140d7a0500ba85bc514ee52f623e450734411054f1d0d4387909ba1a68' +
    'fa37e603b1964399d9ff114c67e119b40b8d2cb52e12ab2b740241bd4a93cdbe579a2dc47339f8d6e0f70ee9d2503b23' +
    '7e1d2d2cd43b6cd020b59d32c39e07c6',
  run() {
    const domain = new Domain('DH', { group: 'ffdhe2048' });
    return sharedSecret(
      withPrivateKey(domain, 0xabd37534c7d9a2efb9465de931cd7055ffdb8879563ae98078d6d6d5n),
      withPrivateKey(domain, 0xc681e18b81edaf2b66dd22376734dba5992e362bc3f91ab225854c17n),
    );
  },
};

/** RFC 2631, section 2.1.6. */
const kdfTest: KnownAnswerTest = {
  name: 'X942KDF-ASN1',
  expected: 'a09661392376f7044d9052a397883246b67f5f1ef63eb5fb',
  run(core) {
    const key = Uint8Array.from({ length: 20 }, (_, index) => index);
    return core.fetch('kdf', 'X942KDF-ASN1').derive(24, { digest: 'SHA1', key, cekalg: 'DES3-WRAP' });
  },
};

export const approvedFfc: ApprovedFamily = {
  algorithms: () => ({
    ...ffcAlgorithms(fipsFfcPolicy),
    kdf: [checkedKdf(x942KdfAlgorithm)],
  }),
  knownAnswerTests: [signatureTest, exchangeTest, kdfTest],
};
