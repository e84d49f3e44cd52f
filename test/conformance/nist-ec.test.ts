import { describe, expect, test } from '@jest/globals';
import { Digest, EvpError, LibContext, PKey } from 'evpkit';
import defaultProvider from 'evpkit/providers/default';
import fips from 'evpkit/providers/fips';
import { bigIntToBytes } from '../../src/common/bytes.js';
import { EcGroup } from '../../src/ec/built-in-curves.js';
import { commit, respond } from '../../src/ec/ecdsa.js';
import { pairToDer } from '../../src/encoding/dss-signature.js';
import { readCavp } from '../support/cavp.js';
import { describeWith, TEST_DATA } from '../support/outside.js';
import { unhex } from '../support/values.js';

const int = (digits) => BigInt(`0x${digits}`);

/** Runs `passes` on each record of a file, and lists those that it fails. */
function expectAll(path, count, passes) {
  let heading;
  const records = readCavp(path)
    .map((record) => ({
      ...record,
      heading: (heading = record.sections.find((line) => /^[PKB]-/.test(line)) ?? heading),
    }))
    .filter((record) => !('N' in record));
  expect(records.filter((record) => !passes(record, ...record.heading.split(',')))).toEqual([]);
  expect(records).toHaveLength(count);
}

describeWith([TEST_DATA], "NIST's ECDSA and ECC CDH vectors", () => {
  describe.each([defaultProvider, fips])('on the $name provider', (provider) => {
    const context = new LibContext({ providers: [provider] });
    const publicKey = (group, x, y) => PKey.fromData('EC', { group, qx: int(x), qy: int(y) }, { context });
    const privateKey = (group, d) => PKey.fromData('EC', { group, priv: int(d) }, { context });
    const verifies = ({ Qx, Qy, Msg, R, S }, group, digest) =>
      publicKey(group, Qx, Qy).verify(unhex(Msg), pairToDer({ r: int(R), s: int(S) }), { digest });

    test('KeyPair', () => {
      expectAll('ecdsa-186-3/KeyPair.rsp', 150, ({ d, Qx, Qy }, group) =>
        privateKey(group, d).equals(publicKey(group, Qx, Qy)),
      );
    });

    test('PKV', () => {
      expectAll('ecdsa-186-3/PKV.rsp', 135, ({ Qx, Qy, Result }, group) => {
        try {
          publicKey(group, Qx, Qy).check('public');
          return Result.startsWith('P');
        } catch (error) {
          return error instanceof EvpError && error.code === 'ERR_INVALID_KEY' && Result.startsWith('F');
        }
      });
    });

    test('SigVer', () => {
      expectAll(
        'ecdsa-186-3/SigVer.rsp',
        844,
        (record, group, digest) => verifies(record, group, digest) === record.Result.startsWith('P'),
      );
    });

    test('ECC CDH', () => {
      // The file has the three curves that are too weak for the FIPS policy.
      const params = { 'ecdh-cofactor-mode': 1, ...(provider === fips && { 'key-check': 0 }) };
      expectAll('ecc-cdh/KAS_ECC_CDH_PrimitiveTest.txt', 282, (record, group) => {
        const key = privateKey(group, record.dIUT);
        const secret = key.derive(publicKey(group, record.QCAVSx, record.QCAVSy), params);
        const expected = bigIntToBytes(int(record.ZIUT), Math.ceil(Number(group.slice(2)) / 8));
        return Buffer.compare(secret, expected) === 0 && key.equals(publicKey(group, record.QIUTx, record.QIUTy));
      });
    });
  });

  // No public call takes a nonce, so this goes to the two steps that every signature is made of.
  test('SigGen', () => {
    expectAll('ecdsa-186-3/SigGen.txt', 1125, ({ Msg, d, k, R, S }, group, digest) => {
      const curve = EcGroup.curveOf(EcGroup.fromName(group));
      const scalar = (digits) => bigIntToBytes(int(digits), curve.range.byteLength);
      const { r, s } = respond(curve, scalar(d), Digest.fetch(digest).digest(unhex(Msg)), commit(curve, scalar(k)));
      return r === int(R) && s === int(S);
    });
  });
});
