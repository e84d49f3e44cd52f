// Targets for points, explicit curves and signatures.
import assert from 'node:assert/strict';
import { createPublicKey, verify } from 'node:crypto';
import { EcdsaSignature, EcGroup, EcPoint } from 'evpkit/ec';
import fc from 'fast-check';
import { editDer, partsOf } from './der.js';
import { editBytes, editField, EDITS, join, oneOf } from './edits.js';
import { sampleKeys } from './samples.js';
import { assertSameBytes, attempt } from './verdicts.js';

const FORMATS = ['uncompressed', 'compressed', 'hybrid'] as const;
const SMALL_CURVES = ['secp112r1', 'secp112r2', 'secp128r2', 'sect113r1', 'sect131r1', 'c2pnb176v1'];
const CURVES = [...SMALL_CURVES, 'P-224', 'P-256', 'P-521', 'secp256k1', 'K-233', 'Oakley-EC2N-3'];

function tryPoint(group, bytes) {
  const point = attempt(() => EcPoint.fromBytes(group, bytes));
  if (!point) return undefined;
  const encodings = FORMATS.map((format) => Buffer.from(point.toBytes(format)));
  assert.ok(
    encodings.some((encoding) => encoding.equals(bytes)),
    'A point must have one encoding in each format',
  );
  for (const encoding of encodings) {
    assert.ok(EcPoint.fromBytes(group, encoding).equals(point), 'A point must survive a round trip');
  }
  assert.ok(point.add(point).subtract(point).equals(point), 'A point must obey the group law');
  return point;
}

function tryGroup(bytes) {
  const group = attempt(() => EcGroup.fromDer(bytes));
  if (!group) return undefined;
  const again = EcGroup.fromDer(group.toDer({ encoding: 'explicit' }));
  assert.ok(again.equals(group), 'A group must survive a round trip');
  attempt(() => EcPoint.fromBytes(group, group.generator.multiply(3n).toBytes('compressed')));
  attempt(() => group.check());
  return group;
}

/** Encoded points, and ECPKParameters. */
export function points() {
  const encoded = CURVES.flatMap((curve) =>
    FORMATS.map((format) => ({ curve, bytes: EcGroup.fromName(curve).generator.toBytes(format) })),
  );
  const editPoint = (bytes, edit) => {
    if (edit.how & 1) return editBytes(bytes, { ...edit, how: edit.how >> 1 });
    return join(Buffer.of(edit.how & 2 ? bytes[0] : edit.where & 7), editField(bytes.subarray(1), edit.value));
  };
  const explicit = SMALL_CURVES.flatMap((curve) =>
    FORMATS.map((pointFormat) => EcGroup.fromName(curve).toDer({ encoding: 'explicit', pointFormat })),
  );
  const edit = editDer(partsOf(explicit));
  return {
    inputs: fc.oneof(
      fc
        .tuple(oneOf(encoded), EDITS)
        .map(([{ curve, bytes }, edits]) => ({ curve, bytes: edits.reduce(editPoint, bytes) })),
      fc
        .tuple(oneOf(explicit), EDITS)
        .map(([bytes, edits]) => ({ curve: undefined, bytes: edits.reduce(edit, bytes) })),
    ),
    run: ({ curve, bytes }) => (curve ? tryPoint(EcGroup.fromName(curve), bytes) : tryGroup(bytes)),
  };
}

const MESSAGE = Buffer.from('sample');

/** Each way to sign with a key, with the same for node:crypto. */
function signersOf(key) {
  const spki = key.encode({ format: 'pem', structure: 'spki' });
  const way = (digest, params = {}, options = {}) => ({
    key,
    params,
    signature: key.sign(MESSAGE, params),
    oracle: (signature) =>
      verify(digest, MESSAGE, { key: (options['key'] ??= createPublicKey(spki)), ...options }, signature),
  });
  if (key.type === 'DSA' || (key.type === 'EC' && !key.encode({ format: 'text' }).includes('SM2'))) {
    return [way('sha256'), way('sha256', { 'signature-format': 'ieee-p1363' }, { dsaEncoding: 'ieee-p1363' })];
  }
  if (key.type === 'RSA') return [way('sha256'), way('sha1', { 'pad-mode': 'pss', digest: 'SHA1' }, { padding: 6 })];
  return key.type.startsWith('ED') ? [way(null)] : [];
}

/** Signatures of every kind. The verdict is a boolean, and node:crypto must accept whatever we do. */
export function signatures() {
  const signers = sampleKeys().flatMap(signersOf);
  const edit = editDer(
    partsOf(signers.map(({ signature }) => signature).filter((bytes) => attempt(() => EcdsaSignature.fromDer(bytes)))),
  );
  return {
    inputs: fc
      .tuple(oneOf([...signers.keys()]), EDITS)
      .map(([signer, edits]) => ({ signer, signature: edits.reduce(edit, signers[signer].signature) })),
    run({ signer, signature }) {
      const { key, params, oracle, signature: original } = signers[signer];
      const pair = attempt(() => EcdsaSignature.fromDer(signature));
      if (pair) assertSameBytes(pair.toDer(), signature, 'A signature must have one encoding in DER');
      const isValid = key.verify(MESSAGE, signature, params);
      const isOriginal = Buffer.from(original).equals(signature);
      assert.equal(isValid, isOriginal || (isValid && oracle(signature)), 'The verdict on a signature must be right');
      return isValid || pair;
    },
  };
}
