/** What each subcommand is for. */
export const SUMMARIES = {
  dgst: 'Hash, authenticate, sign or verify files',
  ec: 'Convert, print and check EC keys',
  ecparam: 'Write, print and check EC parameters, and make a key on them',
  genpkey: 'Generate a key or parameters of any type',
  help: 'Describe the commands, or one of them',
  list: 'List providers, algorithms and their parameters',
  pkey: 'Convert, print and check keys of any type',
  pkeyutl: 'Sign, verify, derive, encrypt, decrypt, encapsulate and decapsulate',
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
