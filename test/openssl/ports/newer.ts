// programs/newer.c, call for call.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { utf8 } from '../../support/values.js';
import { attempt, PROGRAMS } from '../libcrypto.js';
import { c } from '../recorded.js';

export default function newer({ show, say, row, showParams }) {
  const works = (call) => attempt(call) !== null;
  const showHash = (label, bytes) => (show(label, () => c.EVP_Digest(bytes, c.EVP_sha256())), bytes);
  const [seed, message] = [Uint8Array.of(7, ...new Uint8Array(31)), utf8('message')];
  say(
    'by its id',
    works(() => c.EVP_PKEY_CTX_new_id(c.EVP_PKEY_ML_DSA_44)),
  );
  let ctx = c.EVP_PKEY_CTX_new_from_name(null, 'ML-DSA-44', null);
  c.EVP_PKEY_keygen_init(ctx);
  c.EVP_PKEY_CTX_set_params(ctx, [c.OSSL_PARAM_octet_string(c.OSSL_PKEY_PARAM_ML_DSA_SEED, seed)]);
  const key = c.EVP_PKEY_generate(ctx);
  row(c.EVP_PKEY_get_id(key), c.EVP_PKEY_get_size(key), c.EVP_PKEY_get_security_bits(key));

  const params = [
    c.OSSL_PARAM_octet_string(c.OSSL_SIGNATURE_PARAM_CONTEXT_STRING, utf8('context')),
    c.OSSL_PARAM_int(c.OSSL_SIGNATURE_PARAM_DETERMINISTIC, 1),
  ];
  const mctx = c.EVP_MD_CTX_new();
  c.EVP_DigestSignInit_ex(mctx, null, null, null, key, params);
  showHash('EVP_DigestSign', c.EVP_DigestSign(mctx, message));
  say(
    'with a digest',
    works(() => c.EVP_DigestSignInit(c.EVP_MD_CTX_new(), c.EVP_sha256(), key)),
  );

  let algo = c.EVP_SIGNATURE_fetch(null, 'ML-DSA-44', null);
  ctx = c.EVP_PKEY_CTX_new(key);
  const wrong = c.EVP_SIGNATURE_fetch(null, 'ML-DSA-65', null);
  say(
    'another algorithm',
    works(() => c.EVP_PKEY_sign_message_init(ctx, wrong, null)),
  );
  c.EVP_PKEY_sign_message_init(ctx, algo, params);
  let sig = showHash('at once', c.EVP_PKEY_sign(ctx, message));
  c.EVP_PKEY_verify_message_init(ctx, algo, params);
  say('verified', c.EVP_PKEY_verify(ctx, sig, message));
  c.EVP_PKEY_verify_message_init(ctx, algo, null);
  say('without the context', c.EVP_PKEY_verify(ctx, sig, message));

  // There is no RSA-SHA256 to fetch, so the digest is a parameter.
  const pieces = ['mess', 'age'].map(utf8);
  const digest = [c.OSSL_PARAM_utf8_string('digest', 'SHA256')];
  algo = c.EVP_SIGNATURE_fetch(null, 'RSA', null);
  ctx = c.EVP_PKEY_CTX_new(c.PEM_read_PrivateKey(readFileSync(join(PROGRAMS, 'newer.pem'))));
  c.EVP_PKEY_sign_message_init(ctx, algo, digest);
  for (const piece of pieces) c.EVP_PKEY_sign_message_update(ctx, piece);
  sig = showHash('in pieces', c.EVP_PKEY_sign_message_final(ctx));
  for (const count of [2, 1]) {
    c.EVP_PKEY_verify_message_init(ctx, algo, digest);
    c.EVP_PKEY_CTX_set_signature(ctx, sig);
    for (const piece of pieces.slice(0, count)) c.EVP_PKEY_verify_message_update(ctx, piece);
    say('verified', c.EVP_PKEY_verify_message_final(ctx));
  }
  c.EVP_PKEY_sign_init_ex2(ctx, algo, digest);
  sig = showHash('a digest', c.EVP_PKEY_sign(ctx, seed));
  c.EVP_PKEY_verify_init_ex2(ctx, algo, digest);
  say('verified', c.EVP_PKEY_verify(ctx, sig, seed));

  const group = c.EC_GROUP_new_by_curve_name(c.NID_secp384r1);
  c.EC_GROUP_set_point_conversion_form(group, c.POINT_CONVERSION_COMPRESSED);
  showParams(c.OSSL_PARAM_merge(c.EC_GROUP_to_params(group, null, null), null));
  const twice = c.EC_POINT_dbl(group, c.EC_GROUP_get0_generator(group));
  const { p, a, b } = c.EC_GROUP_get_curve(group);
  const other = c.EC_GROUP_new_curve_GFp(p, a, b);
  c.EC_GROUP_set_generator(other, twice, c.EC_GROUP_get0_order(group), 1n);
  c.EC_GROUP_set_asn1_flag(other, c.OPENSSL_EC_EXPLICIT_CURVE);
  showParams(c.OSSL_PARAM_merge(c.EC_GROUP_to_params(other, null, null), null));
}
