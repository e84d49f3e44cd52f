// Numbers from evp.h, ec.h, rsa.h, core.h and obj_mac.h.

// Key types.
export const EVP_PKEY_NONE = 0;
export const EVP_PKEY_RSA = 6;
export const EVP_PKEY_RSA_PSS = 912;
export const EVP_PKEY_DSA = 116;
export const EVP_PKEY_DH = 28;
export const EVP_PKEY_DHX = 920;
export const EVP_PKEY_EC = 408;
export const EVP_PKEY_X25519 = 1034;
export const EVP_PKEY_X448 = 1035;
export const EVP_PKEY_ED25519 = 1087;
export const EVP_PKEY_ED448 = 1088;
export const EVP_PKEY_HMAC = 855;
export const EVP_PKEY_CMAC = 894;
export const EVP_PKEY_POLY1305 = 1061;
export const EVP_PKEY_SIPHASH = 1062;
export const EVP_PKEY_HKDF = 1036;
export const EVP_PKEY_SCRYPT = 973;
export const EVP_PKEY_ML_DSA_44 = 1457;
export const EVP_PKEY_ML_DSA_65 = 1458;
export const EVP_PKEY_ML_DSA_87 = 1459;
export const EVP_PKEY_SLH_DSA_SHA2_128S = 1460;
export const EVP_PKEY_SLH_DSA_SHA2_128F = 1461;
export const EVP_PKEY_SLH_DSA_SHA2_192S = 1462;
export const EVP_PKEY_SLH_DSA_SHA2_192F = 1463;
export const EVP_PKEY_SLH_DSA_SHA2_256S = 1464;
export const EVP_PKEY_SLH_DSA_SHA2_256F = 1465;
export const EVP_PKEY_SLH_DSA_SHAKE_128S = 1466;
export const EVP_PKEY_SLH_DSA_SHAKE_128F = 1467;
export const EVP_PKEY_SLH_DSA_SHAKE_192S = 1468;
export const EVP_PKEY_SLH_DSA_SHAKE_192F = 1469;
export const EVP_PKEY_SLH_DSA_SHAKE_256S = 1470;
export const EVP_PKEY_SLH_DSA_SHAKE_256F = 1471;

// Selections.
export const EVP_PKEY_KEY_PARAMETERS = 0x84;
export const EVP_PKEY_PRIVATE_KEY = 0x85;
export const EVP_PKEY_PUBLIC_KEY = 0x86;
export const EVP_PKEY_KEYPAIR = 0x87;
export const OSSL_KEYMGMT_SELECT_PRIVATE_KEY = 0x1;
export const OSSL_KEYMGMT_SELECT_PUBLIC_KEY = 0x2;
export const OSSL_KEYMGMT_SELECT_DOMAIN_PARAMETERS = 0x4;
export const OSSL_KEYMGMT_SELECT_OTHER_PARAMETERS = 0x80;
export const OSSL_KEYMGMT_SELECT_ALL_PARAMETERS = 0x84;
export const OSSL_KEYMGMT_SELECT_KEYPAIR = 0x3;
export const OSSL_KEYMGMT_SELECT_ALL = 0x87;

// Kinds of check.
export const OSSL_KEYMGMT_VALIDATE_FULL_CHECK = 0;
export const OSSL_KEYMGMT_VALIDATE_QUICK_CHECK = 1;

// The types of a parameter.
export const OSSL_PARAM_INTEGER = 1;
export const OSSL_PARAM_UNSIGNED_INTEGER = 2;
export const OSSL_PARAM_UTF8_STRING = 4;
export const OSSL_PARAM_OCTET_STRING = 5;
export const OSSL_PARAM_UTF8_PTR = 6;
export const OSSL_PARAM_OCTET_PTR = 7;

// How points and groups are written.
export const POINT_CONVERSION_COMPRESSED = 2;
export const POINT_CONVERSION_UNCOMPRESSED = 4;
export const POINT_CONVERSION_HYBRID = 6;
export const OPENSSL_EC_EXPLICIT_CURVE = 0;
export const OPENSSL_EC_NAMED_CURVE = 1;

// The flags of an EC key. OpenSSL 3 has given up the first two.
export const EC_FLAG_NON_FIPS_ALLOW = 0x0;
export const EC_FLAG_FIPS_CHECKED = 0x0;
export const EC_FLAG_COFACTOR_ECDH = 0x1000;
export const EC_FLAG_CHECK_NAMED_GROUP = 0x2000;
export const EC_FLAG_CHECK_NAMED_GROUP_NIST = 0x4000;
export const EC_PKEY_NO_PUBKEY = 0x2;

// NIDs other than those of curves.
export const NID_undef = 0;
export const NID_rsaEncryption = 6;
export const NID_X25519 = 1034;
export const NID_X448 = 1035;
export const NID_ED25519 = 1087;
export const NID_ED448 = 1088;
export const NID_ML_KEM_512 = 1454;
export const NID_ML_KEM_768 = 1455;
export const NID_ML_KEM_1024 = 1456;
export const NID_ML_DSA_44 = 1457;
export const NID_ML_DSA_65 = 1458;
export const NID_ML_DSA_87 = 1459;
export const NID_X9_62_id_ecPublicKey = 408;
export const NID_X9_62_prime_field = 406;
export const NID_X9_62_characteristic_two_field = 407;

// RSA paddings.
export const RSA_PKCS1_PADDING = 1;
export const RSA_NO_PADDING = 3;
export const RSA_PKCS1_OAEP_PADDING = 4;
export const RSA_PKCS1_PSS_PADDING = 6;

// RSA's usual exponent, and the salt lengths of PSS that are no number of bytes.
export const RSA_F4 = 65537;
export const RSA_PSS_SALTLEN_DIGEST = -1;
export const RSA_PSS_SALTLEN_AUTO = -2;
export const RSA_PSS_SALTLEN_MAX = -3;
export const RSA_PSS_SALTLEN_AUTO_DIGEST_MAX = -4;

// The steps of HKDF, by both of their names.
export const EVP_KDF_HKDF_MODE_EXTRACT_AND_EXPAND = 0;
export const EVP_KDF_HKDF_MODE_EXTRACT_ONLY = 1;
export const EVP_KDF_HKDF_MODE_EXPAND_ONLY = 2;
export const EVP_PKEY_HKDEF_MODE_EXTRACT_AND_EXPAND = 0;
export const EVP_PKEY_HKDEF_MODE_EXTRACT_ONLY = 1;
export const EVP_PKEY_HKDEF_MODE_EXPAND_ONLY = 2;

// What a store gives. No store here gives a name or a certificate.
export const OSSL_STORE_INFO_NAME = 1;
export const OSSL_STORE_INFO_PARAMS = 2;
export const OSSL_STORE_INFO_PUBKEY = 3;
export const OSSL_STORE_INFO_PKEY = 4;
export const OSSL_STORE_INFO_CERT = 5;

// The longest digest.
export const EVP_MAX_MD_SIZE = 64;
