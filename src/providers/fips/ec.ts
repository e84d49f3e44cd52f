import { ecAlgorithms, wholeEc } from '../../algorithms/ec/index.js';
import type { EcPolicy } from '../../algorithms/ec/policy.js';
import { deterministicUnder } from '../../algorithms/shared/dss-signatures.js';
import { type KnownAnswerTest, runPairwiseTest } from '../../algorithms/shared/self-test.js';
import { randomSource } from '../../core/methods/random-source.js';
import { EcGroup } from '../../ec/built-in-curves.js';
import { EcPoint } from '../../ec/group.js';
import { EcKey } from '../../ec/key.js';
import { EcdsaSignature } from '../../ec/signature.js';
import { decodePair } from '../../encoding/dss-signature.js';
import { findByKey } from '../../params/convert.js';
import { approveStrength, fipsKeyPolicy, indicatorFor, notApproved } from './policy.js';
import { type ApprovedFamily, SAMPLE } from './self-test.js';

export const fipsEcPolicy: EcPolicy = {
  ...wholeEc,
  ...fipsKeyPolicy,
  groupCheck: 'named-nist',
  describe: (group) => indicatorFor(group.securityBits),

  approveGroup(group, use, params) {
    if (!group.nistName) throw notApproved(`${group.toString()} is not a NIST curve. Use one such as P-256`);
    if (findByKey(params, 'dhkem-ikm'))
      throw notApproved('DHKEM is not approved. Generate the key without "dhkem-ikm"');
    if (use !== 'import' && use !== 'verify') approveStrength(group.nistName, group.securityBits, params);
  },

  // SP 800-56A rev. 3, 5.7.1.2.
  approveExchange(group, usesCofactor) {
    if (usesCofactor || group.cofactor === 1n) return;
    throw notApproved(
      `${group.nistName} needs cofactor ECDH. Set "ecdh-cofactor-mode" to 1, or "use-cofactor-flag" on the key`,
    );
  },

  approveNewKey(key, core) {
    const digest = core.fetch('digest', 'SHA256').digest(SAMPLE);
    runPairwiseTest(core, 'EC', key.sign(digest, { random: randomSource(core) }).toDer(), (bytes) => {
      const pair = decodePair(bytes, 'der', bytes.length);
      return pair !== undefined && key.verify(digest, new EcdsaSignature(pair.r, pair.s));
    });
  },
};

/** From RFC 6979, appendix A.2: "sample" with SHA-256. The signature must also verify, and for that message alone. */
function signatureTest(curve: string, d: bigint, expected: string): KnownAnswerTest {
  return {
    name: `ECDSA ${curve}`,
    expected,
    run(core) {
      const key = new EcKey(EcGroup.fromName(curve)).setPrivateKey(d);
      const method = core.fetch('digest', 'SHA256');
      const digest = method.digest(SAMPLE);
      const signature = key.sign(digest, deterministicUnder(method));
      if (key.verify(digest, signature) && !key.verify(method.digest(digest), signature)) return signature.toDer();
      throw core.enterErrorState(`ECDSA verification on ${curve} gave a wrong verdict`);
    },
  };
}

/** From NIST's vectors for the ECC CDH primitive. */
function exchangeTest(curve: string, d: bigint, peerX: bigint, peerY: bigint, expected: string): KnownAnswerTest {
  return {
    name: `ECDH ${curve}`,
    expected,
    run: () =>
      new EcKey(EcGroup.fromName(curve))
        .setPrivateKey(d)
        .deriveSecret(EcPoint.fromAffine(EcGroup.fromName(curve), peerX, peerY), { cofactor: true }),
  };
}

export const approvedEc: ApprovedFamily = {
  algorithms: () => ecAlgorithms(fipsEcPolicy),
  knownAnswerTests: [
    signatureTest(
      'P-256',
      0xc9afa9d845ba75166b5c215767b1d6934e50c3db36e89b127b8a622b120f6721n,
      '3046022100efd48b2aacb6a8fd1140dd9cd45e81d69d2c877b56aaf991c34d0ea84eaf3716022100f7cb1c942d657c41d436c7a1b6e29f65f3e900dbb9aff4064dc4ab2f843acda8',
    ),
    signatureTest(
      'K-233',
      0x103b2142bdc2a3c3b55080d09df1808f79336da2399f5ca7171d1be9b0n,
      '303e021d38ad9c1d2cb29906e7d63c24601ac55736b438fb14f4093d6c32f63a10021d647aad2599c21b6ee89be7ff957d98f684b7921de1fd3cc82c079624f4',
    ),
    exchangeTest(
      'P-256',
      0x7d7dc5f71eb29ddaf80d6214632eeae03d9058af1fb6d22ed80badb62bc1a534n,
      0x700c48f77f56584c5cc632ca65640db91b6bacce3a4df6b42ce7cc838833d287n,
      0xdb71e509e3fd9b060ddb20ba5c51dcc5948d46fbf640dfe0441782cab85fa4acn,
      '46fc62106420ff012e54a434fbdd2d25ccc5852060561e68040dd7778997bd7b',
    ),
    exchangeTest(
      'K-233',
      0x000000135a5b8c3ce047fbc5df26277d3bf83ac33ddadb5cf4a050ca82be48f0n,
      0x000001f40e34b3ed4a1b2d40c056fb75f2ad543c897cfd82f542cf746a0f202fn,
      0x000000c130a1abe92bc4c977c800777996ccc50b90df991a2e81dd515c188599n,
      '00a822b141ca1f5ad32899e68c54d1fec3df8100df485ebf1c5868a9ac89',
    ),
  ],
};
