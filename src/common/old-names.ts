// Names from before OpenSSL 3, which both the C names and the command take.
import { EvpError } from './errors.js';

/** A parameter's name and its value as text. */
export type Control = readonly [name: string, text: string];

/** The parameter that an old name stands for (the first that the operation has), and any old values. */
type Translation = readonly [names: string, values?: Readonly<Record<string, string>>];

/** The names of `EVP_PKEY_CTX_ctrl_str`, from before there were parameters. */
const LEGACY_CONTROLS: Readonly<Record<string, Translation>> = {
  ec_paramgen_curve: ['group'],
  ec_param_enc: ['encoding'],
  ecdh_cofactor_mode: ['ecdh-cofactor-mode use-cofactor-flag'],
  ecdh_kdf_md: ['kdf-digest'],

  rsa_keygen_bits: ['bits'],
  rsa_keygen_primes: ['primes'],
  rsa_keygen_pubexp: ['e'],
  rsa_padding_mode: ['pad-mode', { oeap: 'oaep' }],
  rsa_mgf1_md: ['mgf1-digest'],
  rsa_oaep_md: ['digest'],
  rsa_oaep_label: ['hexoaep-label'],
  rsa_pss_saltlen: ['saltlen'],
  rsa_pss_keygen_md: ['digest'],
  rsa_pss_keygen_mgf1_md: ['mgf1-digest'],
  rsa_pss_keygen_saltlen: ['saltlen'],

  dsa_paramgen_bits: ['pbits'],
  dsa_paramgen_q_bits: ['qbits'],
  dsa_paramgen_md: ['digest'],

  dh_param: ['group'],
  dh_rfc5114: ['group', { 1: 'dh_1024_160', 2: 'dh_2048_224', 3: 'dh_2048_256' }],
  dh_paramgen_prime_len: ['pbits'],
  dh_paramgen_subprime_len: ['qbits'],
  dh_paramgen_generator: ['safeprime-generator'],
  dh_paramgen_type: ['type', { 0: 'generator', 1: 'fips186_2', 2: 'fips186_4', 3: 'group' }],
  dh_pad: ['pad'],

  md: ['digest'],
  N: ['n'],
  digestsize: ['size'],
};

/** `control` in the words of an operation that has these parameters. */
export function translateControl(descriptors: readonly { key: string }[], [name, text]: Control): Control {
  const isKnown = (wanted: string): boolean => descriptors.some(({ key }) => key === wanted.replace(/^hex/, ''));
  if (isKnown(name) || !Object.hasOwn(LEGACY_CONTROLS, name)) return [name, text];
  const [names, values = {}] = LEGACY_CONTROLS[name];
  const key = names.split(' ').find(isKnown);
  if (key !== undefined) return [key, Object.hasOwn(values, text) ? values[text] : text];
  throw new EvpError('ERR_INVALID_ARGUMENT', `The setting ${name} does not apply to this operation or type of key`);
}

/** OpenSSL also knows a digest by the names of the RSA signature that uses it. This gives its short name. */
export function digestInSignature(name: string): string | undefined {
  const digest = name.replace(/^RSA-|WithRSAEncryption$/i, '');
  return digest === name ? undefined : digest.replace(/(?<=^sha512)\//i, '-').toUpperCase();
}
