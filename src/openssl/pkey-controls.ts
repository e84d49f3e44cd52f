// EVP_PKEY_CTX_ctrl(3) and its kin: the functions that set one parameter.
import { expectBytes, expectString, wrongType } from '../common/arguments.js';
import { concatBytes } from '../common/bytes.js';
import { EvpError } from '../common/errors.js';
import { translateControl } from '../common/old-names.js';
import { utf8ToBytes } from '../common/unicode.js';
import { type Digest, Param, type Passphrase } from '../index.js';
import * as C from './constants/numbers.js';
import { isNull, nameOf, status } from './conventions.js';
import { encodingOf } from './ec-forms.js';
import { expectDigest } from './methods.js';
import { curveOf } from './obj.js';
import type { EVP_PKEY_CTX } from './pkey-ctx-state.js';
import { readied, setOnCtx } from './pkey-ctx.js';

const RSA_PADDINGS = {
  pkcs1: C.RSA_PKCS1_PADDING,
  none: C.RSA_NO_PADDING,
  oaep: C.RSA_PKCS1_OAEP_PADDING,
  pss: C.RSA_PKCS1_PSS_PADDING,
};

const HKDF_MODES = {
  EXTRACT_AND_EXPAND: C.EVP_KDF_HKDF_MODE_EXTRACT_AND_EXPAND,
  EXTRACT_ONLY: C.EVP_KDF_HKDF_MODE_EXTRACT_ONLY,
  EXPAND_ONLY: C.EVP_KDF_HKDF_MODE_EXPAND_ONLY,
};

const same = <Value>(value: Value): Value => value;
const digestName = (md: Digest): string => expectDigest(md).name;

/**
 * A function that sets one parameter. As in C, it fails if the operation has no such parameter. Where other operations
 * have one of the same name, `mark` is a parameter that they lack.
 * @__NO_SIDE_EFFECTS__
 */
function control<Value>(
  key: string,
  convert: (value: Value) => string | number | bigint | Uint8Array,
  mark?: string,
): (ctx: EVP_PKEY_CTX, value: Value) => 1 {
  return status((ctx: EVP_PKEY_CTX, value: Value) => {
    // In a record, undefined would count as no parameter.
    if (isNull(value)) throw wrongType(`value for "${key}"`, 'given', value);
    if (mark && !Param.locate(readied(ctx).settable, mark))
      throw new EvpError('ERR_UNKNOWN_PARAM', `This function sets the "${key}" of another operation or type of key`);
    setOnCtx(ctx, { [key]: convert(value) });
  });
}

/** The same for bytes that C allows to be `NULL`, which is none. @__NO_SIDE_EFFECTS__ */
function bytesControl(key: string): (ctx: EVP_PKEY_CTX, value: Uint8Array | null) => 1 {
  const set = control(key, same<Uint8Array>);
  return (ctx, value) => set(ctx, value === null ? new Uint8Array() : value);
}

/** A function that sets a digest by its name, and the query to fetch it with. @__NO_SIDE_EFFECTS__ */
function digestControl(
  key: string,
  queryKey: string,
): (ctx: EVP_PKEY_CTX, mdname: string, mdprops?: string | null) => 1 {
  const setName = control(key, same<string>, queryKey);
  return status((ctx: EVP_PKEY_CTX, mdname: string, mdprops?: string | null) => {
    setName(ctx, mdname);
    if (!isNull(mdprops)) setOnCtx(ctx, { [queryKey]: mdprops });
  });
}

/** `Param.fromText(descriptors, name, text)`. It also takes the old names, as the command's `-pkeyopt` does. */
export const EVP_PKEY_CTX_ctrl_str = status((ctx: EVP_PKEY_CTX, type: string, value: string) => {
  const { settable } = readied(ctx);
  const param = Param.fromText(settable, ...translateControl(settable, [expectString(type, 'name'), value]));
  setOnCtx(ctx, [param]);
});

/** The parameter `group`. */
export const EVP_PKEY_CTX_set_group_name = control('group', same<string>);

/** The parameter `group`. */
export const EVP_PKEY_CTX_set_ec_paramgen_curve_nid = control('group', (nid: number) => curveOf(nid).toString());

/** The parameter `encoding`. */
export const EVP_PKEY_CTX_set_ec_param_enc = control('encoding', encodingOf);

/** The parameter `ecdh-cofactor-mode`. */
export const EVP_PKEY_CTX_set_ecdh_cofactor_mode = control('ecdh-cofactor-mode', same<number>);

/** The parameter `digest`. */
export const EVP_PKEY_CTX_set_signature_md = control('digest', digestName);

/** The parameter `operation`. */
export const EVP_PKEY_CTX_set_kem_op = control('operation', same<string>);

/** The parameter `bits`. */
export const EVP_PKEY_CTX_set_rsa_keygen_bits = control('bits', same<number>);

/** The parameter `pad-mode`. */
export const EVP_PKEY_CTX_set_rsa_padding = control('pad-mode', (pad: number) =>
  nameOf(RSA_PADDINGS, pad, 'an RSA_*_PADDING'),
);

/** The parameter `primes`. */
export const EVP_PKEY_CTX_set_rsa_keygen_primes = control('primes', same<number>);

/** The parameter `e`. */
export const EVP_PKEY_CTX_set1_rsa_keygen_pubexp = control('e', same<bigint>);

/** The parameter `e`. */
export const EVP_PKEY_CTX_set_rsa_keygen_pubexp = control('e', same<bigint>);

/** The parameter `saltlen`. */
export const EVP_PKEY_CTX_set_rsa_pss_saltlen = control('saltlen', same<number>, 'pad-mode');

/** The parameter `mgf1-digest`. */
export const EVP_PKEY_CTX_set_rsa_mgf1_md = control('mgf1-digest', digestName);

/** The parameter `digest`. */
export const EVP_PKEY_CTX_set_rsa_oaep_md = control('digest', digestName, 'oaep-label');

/** The parameter `oaep-label`. */
export const EVP_PKEY_CTX_set0_rsa_oaep_label = bytesControl('oaep-label');

/** The parameter `digest`. */
export const EVP_PKEY_CTX_set_rsa_pss_keygen_md = control('digest', digestName, 'primes');

/** The parameter `mgf1-digest`. */
export const EVP_PKEY_CTX_set_rsa_pss_keygen_mgf1_md = control('mgf1-digest', digestName, 'primes');

/** The parameter `saltlen`. */
export const EVP_PKEY_CTX_set_rsa_pss_keygen_saltlen = control('saltlen', same<number>, 'primes');

/** The parameter `pbits`. */
export const EVP_PKEY_CTX_set_dsa_paramgen_bits = control('pbits', same<number>);

/** The parameter `qbits`. */
export const EVP_PKEY_CTX_set_dsa_paramgen_q_bits = control('qbits', same<number>);

/** The parameter `digest`. */
export const EVP_PKEY_CTX_set_dsa_paramgen_md = control('digest', digestName, 'pbits');

/** The parameter `pbits`. */
export const EVP_PKEY_CTX_set_dh_paramgen_prime_len = control('pbits', same<number>);

/** The parameter `safeprime-generator`. */
export const EVP_PKEY_CTX_set_dh_paramgen_generator = control('safeprime-generator', same<number>);

/** The parameter `pad`. */
export const EVP_PKEY_CTX_set_dh_pad = control('pad', same<number>);

/** The parameter `digest`. */
export const EVP_PKEY_CTX_set_hkdf_md = control('digest', digestName, 'info');

/** The parameter `mode`. */
export const EVP_PKEY_CTX_set_hkdf_mode = control('mode', (mode: number) =>
  nameOf(HKDF_MODES, mode, 'an EVP_KDF_HKDF_MODE_*'),
);

/** The parameter `salt`. */
export const EVP_PKEY_CTX_set1_hkdf_salt = bytesControl('salt');

/** The parameter `key`. */
export const EVP_PKEY_CTX_set1_hkdf_key = control('key', same<Uint8Array>);

/** The parameter `pass`. */
export const EVP_PKEY_CTX_set1_pbe_pass = (ctx: EVP_PKEY_CTX, pass: Passphrase | null): 1 =>
  bytesControl('pass')(ctx, typeof pass === 'string' ? utf8ToBytes(pass) : pass);

/** The parameter `salt`. */
export const EVP_PKEY_CTX_set1_scrypt_salt = bytesControl('salt');

/** The parameter `n`. */
export const EVP_PKEY_CTX_set_scrypt_N = control('n', same<number>);

/** The parameter `r`. */
export const EVP_PKEY_CTX_set_scrypt_r = control('r', same<number>);

/** The parameter `p`. */
export const EVP_PKEY_CTX_set_scrypt_p = control('p', same<number>);

/** The parameter `maxmem_bytes`. */
export const EVP_PKEY_CTX_set_scrypt_maxmem_bytes = control('maxmem_bytes', same<number>);

/** The parameters `digest` and `digest-props`. */
export const EVP_PKEY_CTX_set_rsa_oaep_md_name = digestControl('digest', 'digest-props');

/** The parameters `mgf1-digest` and `mgf1-properties`. */
export const EVP_PKEY_CTX_set_rsa_mgf1_md_name = digestControl('mgf1-digest', 'mgf1-properties');

/** The parameter `info`. Each call adds to it. */
export const EVP_PKEY_CTX_add1_hkdf_info = status((ctx: EVP_PKEY_CTX, info: Uint8Array | null) => {
  const before = (Param.locate(readied(ctx).params, 'info')?.value ?? new Uint8Array()) as Uint8Array;
  setOnCtx(ctx, { info: info === null ? before : concatBytes(before, expectBytes(info, 'info')) });
});
