// EVP_PKEY_fromdata(3) and EVP_PKEY_keygen(3).
import { EvpError } from '../common/errors.js';
import { KeyMgmt, type LibContext, Param, PKey } from '../index.js';
import { OSSL_KEYMGMT_SELECT_ALL, OSSL_KEYMGMT_SELECT_DOMAIN_PARAMETERS } from './constants/numbers.js';
import { OSSL_PKEY_PARAM_FIPS_APPROVED_INDICATOR } from './constants/param-names.js';
import { expectInt, isNull, queued, status } from './conventions.js';
import { takenItems } from './ignored.js';
import { managerOf, settingsReset, widened } from './key-managers.js';
import { optionsOf } from './lib-ctx.js';
import { knownItems, type OSSL_PARAM_DESCRIPTOR, type ParamList, withFields } from './param-lists.js';
import { type EVP_PKEY_CTX, expectCtx } from './pkey-ctx-state.js';

function beginGeneration(ctx: EVP_PKEY_CTX, purpose: 'keygen' | 'paramgen'): void {
  expectCtx(ctx).begin(purpose, () => ctx.descriptors((keymgmt) => keymgmt.genSettableParams()));
}

/**
 * As in libcrypto, a key manager with `gen_set_template` gets the context's key, and for one without, such as RSA's, the
 * key only names the type. Unlike there, domain parameters that would be lost make the generation fail.
 */
function isTemplate(ctx: EVP_PKEY_CTX, key: PKey): boolean {
  const { type, options } = ctx.content;
  if ((managerOf(key, options) ?? KeyMgmt.fetch(type, options)).takesTemplate) return true;
  return ctx.descriptors((keymgmt) => keymgmt.exportTypes(OSSL_KEYMGMT_SELECT_DOMAIN_PARAMETERS)).length > 0;
}

function generate(ctx: EVP_PKEY_CTX, ...purposes: ('keygen' | 'paramgen')[]): PKey {
  const { type, params, settable, options, key: own, purpose } = expectCtx(ctx).readyFor(...purposes);
  const template = own && isTemplate(ctx, own) ? own : undefined;
  const make = purpose === 'keygen' ? PKey.generate : PKey.generateParameters;
  const reset = template ? settingsReset(template, settable).filter(({ key }) => !Param.locate(params, key)) : [];
  const key = make(type, [...params, ...reset], { ...options, template });
  const indicator = Param.locate(key.gettableParams(), OSSL_PKEY_PARAM_FIPS_APPROVED_INDICATOR);
  ctx.change({ reported: indicator ? key.getParams([indicator.key]) : [] });
  return key;
}

/** Not needed. */
export const EVP_PKEY_fromdata_init = status((ctx: EVP_PKEY_CTX) => expectCtx(ctx).begin('fromdata', () => []));

/** `keymgmt.importTypes(selection)` */
export const EVP_PKEY_fromdata_settable = queued((ctx: EVP_PKEY_CTX, selection: number): OSSL_PARAM_DESCRIPTOR[] =>
  expectCtx(ctx)
    .descriptors((keymgmt) => keymgmt.importTypes(selection))
    .map(withFields),
);

/** `PKey.fromData(type, params, { selection })`, except that the key gets whichever of those parts there are. */
export const EVP_PKEY_fromdata = queued((ctx: EVP_PKEY_CTX, selection: number, params: ParamList): PKey => {
  const { type, options } = expectCtx(ctx).readyFor('fromdata');
  const given = takenItems(options, params, EVP_PKEY_fromdata_settable(ctx, OSSL_KEYMGMT_SELECT_ALL));
  // A half means nothing without its domain, so that is taken under any selection.
  const wanted = EVP_PKEY_fromdata_settable(ctx, widened(selection) | OSSL_KEYMGMT_SELECT_DOMAIN_PARAMETERS);
  const make = (parts: Param[]): PKey => PKey.fromParts(type, selection, knownItems(parts, wanted), options);
  try {
    return make(given);
  } catch (error) {
    // Only now, since a provider that does not know the flag would lose the key to one that does.
    const flag = Param.integer('allow-no-domain', 1);
    if (!(error instanceof EvpError && error.code === 'ERR_MISSING_PARAM' && Param.locate(wanted, flag.key)))
      throw error;
    return make([...given, flag]);
  }
});

/** Not needed. */
export const EVP_PKEY_keygen_init = status((ctx: EVP_PKEY_CTX) => beginGeneration(ctx, 'keygen'));

/** Not needed. */
export const EVP_PKEY_paramgen_init = status((ctx: EVP_PKEY_CTX) => beginGeneration(ctx, 'paramgen'));

/** `PKey.generate(type, params, { template })` or `PKey.generateParameters(type, params)` */
export const EVP_PKEY_generate = queued((ctx: EVP_PKEY_CTX): PKey => generate(ctx, 'keygen', 'paramgen'));

/** `PKey.generate(type, params, { template })` */
export const EVP_PKEY_keygen = queued((ctx: EVP_PKEY_CTX): PKey => generate(ctx, 'keygen'));

/** `PKey.generateParameters(type, params)` */
export const EVP_PKEY_paramgen = queued((ctx: EVP_PKEY_CTX): PKey => generate(ctx, 'paramgen'));

/** `PKey.generate(type, params, options)`. The last argument is a curve's name, or RSA's size in bits. */
export const EVP_PKEY_Q_keygen = queued(
  (libctx: LibContext | null, propq: string | null, type: string, setting?: string | number): PKey => {
    const params = isNull(setting) ? {} : { [typeof setting === 'string' ? 'group' : 'bits']: setting };
    return PKey.generate(type, params, optionsOf(libctx, propq));
  },
);

/** `PKey.generate('EC', { group })` */
export const EVP_EC_gen = queued((curve: string): PKey => PKey.generate('EC', { group: curve }));

/** `PKey.generate('RSA', { bits })` */
export const EVP_RSA_gen = queued((bits: number): PKey =>
  PKey.generate('RSA', { bits: expectInt(bits, 'number of bits') }),
);
