/** What each subcommand is for. */
export const SUMMARIES = {
  dgst: 'Hash, authenticate, sign or verify files',
  ec: 'Convert, print and check EC keys',
  ecparam: 'Write, print and check EC parameters, and make a key on them',
  genpkey: 'Generate a key or parameters of any type',
  genrsa: 'Generate an RSA key',
  help: 'Describe the commands, or one of them',
  inspector: 'Print the path of the key inspector, a page to open in a browser',
  list: 'List providers, algorithms and their parameters',
  pkcs12: 'Write a PKCS#12 file, or take one apart',
  pkcs8: 'Convert private keys to and from PKCS#8, and encrypt them',
  pkey: 'Convert, print and check keys of any type',
  pkeyparam: 'Print and check parameters of any type',
  pkeyutl: 'Sign, verify, derive, encrypt, decrypt, encapsulate and decapsulate',
  rand: 'Write random bytes',
  rsa: 'Convert, print and check RSA keys',
  storeutl: 'List the keys in a token, an ssh-agent or a cloud KMS',
  version: 'Print the version',
} as const;

/** `evpkit sha256` is short for `evpkit dgst -sha256`. */
export const DIGEST_COMMANDS = [
  'md5',
  'rmd160',
  'sha1',
  'sha224',
  'sha256',
  'sha3-224',
  'sha3-256',
  'sha3-384',
  'sha3-512',
  'sha384',
  'sha512',
  'sha512-224',
  'sha512-256',
];

/** OpenSSL's other commands, with what evpkit has for their work, or for the part of it that concerns keys. */
export const LEFT_OUT: Readonly<Record<string, string>> = {
  dhparam: 'Use `evpkit genpkey -genparam -algorithm DH`, and `evpkit pkeyparam` to print or check',
  dsa: 'Use `evpkit pkey`',
  dsaparam: 'Use `evpkit genpkey -genparam -algorithm DSA`, and `evpkit pkeyparam` to print or check',
  engine: 'Use `evpkit list -providers`',
  gendsa: 'Use `evpkit genpkey -paramfile FILE`',
  kdf: 'Use `evpkit pkeyutl -kdf NAME -kdflen BYTES`',
  mac: 'Use `evpkit dgst -mac NAME`',
  req: 'Use `openssl req`. `evpkit genpkey` makes a key for its -key option',
  rsautl: 'Use `evpkit pkeyutl`',
  x509: "Use `openssl x509`. For a certificate's public key, `evpkit pkey -pubin -in FILE` will do",
};

/** Those that have nothing to do with keys. The short forms of `enc` and of `dgst` are among them. */
export const OPENSSL_ONLY =
  /^(asn1parse|ca|ciphers|cmp|cms|crl|crl2pkcs7|enc|errstr|fipsinstall|info|nseq|ocsp|passwd|pkcs7|prime|rehash|s_client|s_server|s_time|sess_id|skeyutl|smime|speed|spkac|srp|ts|verify|base64|md4|(aes|aria|bf|camellia|cast5?|des[3x]?|rc[24]|seed|sm4)(-[\w-]+)?|blake2[bs]\d+|shake\d+|sm3)$/;
