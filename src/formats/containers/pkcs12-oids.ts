// RFC 2315, section 14; RFC 2985, section 5.5; RFC 7292, appendix D.
export const DATA = '1.2.840.113549.1.7.1';
export const ENCRYPTED_DATA = '1.2.840.113549.1.7.6';
export const KEY_BAG = '1.2.840.113549.1.12.10.1.1';
export const SHROUDED_KEY_BAG = '1.2.840.113549.1.12.10.1.2';
export const CERT_BAG = '1.2.840.113549.1.12.10.1.3';
export const SAFE_CONTENTS_BAG = '1.2.840.113549.1.12.10.1.6';
export const FRIENDLY_NAME = '1.2.840.113549.1.9.20';
export const LOCAL_KEY_ID = '1.2.840.113549.1.9.21';
export const X509_CERTIFICATE = '1.2.840.113549.1.9.22.1';

/** The digests of the MAC. */
export const SHA1 = '1.3.14.3.2.26';
export const SHA256 = '2.16.840.1.101.3.4.2.1';

/** The attribute by which Java marks a certificate as an entry of its own. */
export const JAVA_TRUSTED = '2.16.840.1.113894.746875.1.1';
