// Where evpkit answers otherwise than libcrypto on purpose. docs/reference/openssl.md has a row for each, under the same title.
import * as c from 'evpkit/openssl';

const { OSSL_KEYMGMT_SELECT_KEYPAIR: HALVES, OSSL_KEYMGMT_SELECT_PRIVATE_KEY: PRIVATE } = c;
const { OSSL_KEYMGMT_SELECT_DOMAIN_PARAMETERS: DOMAIN, OSSL_KEYMGMT_SELECT_OTHER_PARAMETERS: OTHER } = c;
const CRT_NAMES = ['rsa-factor1', 'rsa-factor2', 'rsa-exponent1', 'rsa-exponent2', 'rsa-coefficient1'];

const isRsa = (type) => type.startsWith('RSA');
const isFfc = (type) => /^(DSA|DHX?)$/.test(type);
const isEcx = (type) => /25519|448/.test(type);
const isMac = (type) => /MAC|SIPHASH|POLY1305/.test(type);
const isCheck = ({ call }) => call.includes('check');
const weRefuse = ({ name, ours }) => name === 'ok' && ours === '0';
const weAccept = ({ name, ours }) => name === 'ok' && ours === '1';

function isRefusedSelection(type, { call, selection }) {
  if (type === 'EC') return !(selection & DOMAIN) || (call === 'todata' && (selection & HALVES) === PRIVATE);
  if (isFfc(type)) return !(selection & (HALVES | DOMAIN));
  if (isRsa(type)) return !(selection & ~DOMAIN);
  return !(selection & (isMac(type) ? PRIVATE : HALVES));
}

function lacksFactors(params) {
  return (
    CRT_NAMES.some((name) => name in params) && !['d', 'rsa-factor1', 'rsa-factor2'].every((name) => name in params)
  );
}

/**
 * Whether each difference explains a disagreement: that under `name`, a `step` answered `ours` here and `theirs` in libcrypto.
 * `previous` is libcrypto's answer to the step before, and `keys` is what libcrypto holds of the step's keys. `isWhole` tells whether values are all parts of one valid key.
 */
export const DIFFERENCES = {
  'Derived parts': ({ type, step, name, theirs, keys: [key] }) =>
    step.call === 'todata' &&
    theirs === undefined &&
    (isRsa(type) ? 'd' in key && CRT_NAMES.includes(name) : 'priv' in key && name === 'pub'),

  'Bad values': (found) => {
    const { step, name, ours, keys, isWhole } = found;
    if (step.call === 'get') return name === 'encoded-pub-key' && ours === undefined && !isWhole(keys[0]);
    return step.call === 'fromdata' && weRefuse(found) && (!isWhole(step.params) || lacksFactors(step.params));
  },

  'A failed change': ({ step, previous }) => step.after?.call === 'set' && previous.ok === '0',

  'Stricter checks': (found) => isCheck(found.step) && weRefuse(found) && !found.isWhole(found.keys[0]),

  'Odd selections': (found) =>
    'selection' in found.step && weAccept(found) && isRefusedSelection(found.type, found.step),

  'Empty keys': ({ type, step, keys, theirs }) =>
    (keys[0]?.ok === '0' && ['missing_parameters', 'parameters_eq', 'set', 'dup'].includes(step.call)) ||
    (isRsa(type) && keys.some(({ n }) => n === '0')) ||
    (isEcx(type) && step.call === 'todata' && step.after?.call === 'copy_parameters' && /^0+$/.test(theirs)),

  'Part of a domain': ({ type, step, name, ours, keys }) =>
    isFfc(type) &&
    keys.some((key) => key.ok === '1' && !(key.p && key.g && (key.q || type === 'DH'))) &&
    (name === 'ok'
      ? ours === '0' || /^(missing|copy)_parameters$/.test(step.call)
      : ours === undefined
        ? !/^(p|q|g|pub|priv)$/.test(name)
        : step.after?.call === 'copy_parameters'),

  'More values': ({ type, name, ours, theirs }) =>
    theirs === undefined &&
    (type === 'EC' ? { 'include-public': '1', seed: '' } : { digest: 'SHA1', 'mgf1-digest': 'SHA1' })[name] === ours,

  'EC settings': ({ type, step, name, ours, theirs, keys: [key] }) =>
    type === 'EC' &&
    ((name === 'use-cofactor-flag' && ours === '1' && theirs === '0') ||
      (name === 'encoding' && ours === 'named_curve' && key['decoded-from-explicit'] === '1') ||
      (/^(pub|point-format)$/.test(name) && step.after?.call === 'fromdata' && !(step.after.selection & OTHER)) ||
      (name === 'generator' && ours?.slice(2, 50) === theirs?.slice(2, 50))),

  'The RSA exponent': (found) =>
    isRsa(found.type) && /parameters/.test(found.step.call) && weAccept(found) && found.keys[0].e !== found.keys[1].e,

  'DH templates': ({ step, name, keys: [key] }) =>
    step.call === 'keygen' && 'priv_len' in key && /^(ok|priv_len)$/.test(name),

  'MAC keys': (found) =>
    isMac(found.type) &&
    (found.step.call === 'copy_parameters'
      ? weAccept(found)
      : weRefuse(found) &&
        (found.step.call === 'eq'
          ? ['priv', 'cipher'].some((name) => found.keys[0][name] !== found.keys[1][name])
          : /^(public_|pairwise_)?check/.test(found.step.call))),
};
