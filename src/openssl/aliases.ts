// Other names for the same functions: those from before OpenSSL 3, and those for a FILE or a BIO in place of a buffer.
export { ERR_print_errors as ERR_print_errors_fp } from './err.js';
export {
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
  d2i_KeyParams as d2i_KeyParams_bio,
  i2d_KeyParams as i2d_KeyParams_bio,
} from './key-files.js';
export {
  EVP_MD_CTX_new as EVP_MD_CTX_create,
  EVP_MD_CTX_free as EVP_MD_CTX_destroy,
  EVP_MD_CTX_reset as EVP_MD_CTX_init,
  EVP_MD_CTX_get_pkey_ctx as EVP_MD_CTX_pkey_ctx,
  EVP_DigestInit_ex as EVP_DigestInit,
  EVP_DigestFinal_ex as EVP_DigestFinal,
} from './md-ctx.js';
export { EVP_MD_get_size as EVP_MD_size, EVP_MD_get0_name as EVP_MD_name } from './methods.js';
export { EVP_PKEY_CTX_set_hkdf_mode as EVP_PKEY_CTX_hkdf_mode } from './pkey-controls.js';
export {
  EVP_PKEY_get_size as EVP_PKEY_size,
  EVP_PKEY_get_bits as EVP_PKEY_bits,
  EVP_PKEY_get_security_bits as EVP_PKEY_security_bits,
  EVP_PKEY_get_id as EVP_PKEY_id,
  EVP_PKEY_get_base_id as EVP_PKEY_base_id,
  EVP_PKEY_eq as EVP_PKEY_cmp,
  EVP_PKEY_parameters_eq as EVP_PKEY_cmp_parameters,
} from './pkey.js';
