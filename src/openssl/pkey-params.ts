// EVP_PKEY_gettable_params(3), EVP_PKEY_settable_params(3) and EVP_PKEY_todata(3).
import { EvpError } from '../common/errors.js';
import { Param, type PKey } from '../index.js';
import { OSSL_PKEY_PARAM_GROUP_NAME } from './constants/param-names.js';
import { expectCallback, queued, status, succeeded } from './conventions.js';
import { takenItems } from './ignored.js';
import { widened } from './key-managers.js';
import { KEY_TYPE_IDS } from './obj.js';
import {
  answerRequests,
  knownItems,
  type OSSL_PARAM,
  type OSSL_PARAM_DESCRIPTOR,
  type ParamList,
  withFields,
} from './param-lists.js';
import { expectKey } from './pkey.js';

/** `key.gettableParams()` */
export const EVP_PKEY_gettable_params = queued((pkey: PKey): OSSL_PARAM_DESCRIPTOR[] =>
  expectKey(pkey).gettableParams().map(withFields),
);

/** `key.getParams(names)`. It fills each request that the key has a value for, and returns those. */
export const EVP_PKEY_get_params = queued((pkey: PKey, params: ParamList): OSSL_PARAM[] => {
  const names = knownItems(params, expectKey(pkey).gettableParams()).map(({ key }) => key);
  return answerRequests(params, pkey.getParams(names));
});

/** `key.getIntParam(name)` */
export const EVP_PKEY_get_int_param = queued((pkey: PKey, key_name: string): number =>
  expectKey(pkey).getIntParam(key_name),
);

/** `key.getSizeParam(name)` */
export const EVP_PKEY_get_size_t_param = queued((pkey: PKey, key_name: string): number =>
  expectKey(pkey).getSizeParam(key_name),
);

/** `key.getBnParam(name)` */
export const EVP_PKEY_get_bn_param = queued((pkey: PKey, key_name: string): bigint =>
  expectKey(pkey).getBnParam(key_name),
);

/** `key.getUtf8StringParam(name)` */
export const EVP_PKEY_get_utf8_string_param = queued((pkey: PKey, key_name: string): string =>
  expectKey(pkey).getUtf8StringParam(key_name),
);

/** `key.getOctetStringParam(name)` */
export const EVP_PKEY_get_octet_string_param = queued((pkey: PKey, key_name: string): Uint8Array =>
  expectKey(pkey).getOctetStringParam(key_name),
);

/** `key.getUtf8StringParam('group')` */
export const EVP_PKEY_get_group_name = (pkey: PKey): string =>
  EVP_PKEY_get_utf8_string_param(pkey, OSSL_PKEY_PARAM_GROUP_NAME);

/** `key.settableParams()` */
export const EVP_PKEY_settable_params = queued((pkey: PKey): OSSL_PARAM_DESCRIPTOR[] =>
  expectKey(pkey).settableParams().map(withFields),
);

/** `key.setParams(params)` */
export const EVP_PKEY_set_params = status((pkey: PKey, params: ParamList) =>
  expectKey(pkey).setParams(takenItems(pkey, params, pkey.settableParams())),
);

/** `key.setParams({ [name]: value })` */
export const EVP_PKEY_set_int_param = status((pkey: PKey, key_name: string, value: number) =>
  EVP_PKEY_set_params(pkey, [Param.integer(key_name, value)]),
);

/** `key.setParams({ [name]: value })` */
export const EVP_PKEY_set_bn_param = status((pkey: PKey, key_name: string, bn: bigint | number) =>
  EVP_PKEY_set_params(pkey, [Param.unsignedInteger(key_name, bn)]),
);

/** `key.setParams({ [name]: value })` */
export const EVP_PKEY_set_size_t_param = EVP_PKEY_set_bn_param;

/** `key.setParams({ [name]: value })` */
export const EVP_PKEY_set_utf8_string_param = status((pkey: PKey, key_name: string, str: string) =>
  EVP_PKEY_set_params(pkey, [Param.utf8String(key_name, str)]),
);

/** `key.setParams({ [name]: value })` */
export const EVP_PKEY_set_octet_string_param = status((pkey: PKey, key_name: string, buf: Uint8Array) =>
  EVP_PKEY_set_params(pkey, [Param.octetString(key_name, buf)]),
);

/** `key.toData(selection)`. As in C, the private key of a built-in type comes with its public one. */
export const EVP_PKEY_todata = queued((pkey: PKey, selection: number): OSSL_PARAM[] =>
  expectKey(pkey)
    .toData(pkey.type in KEY_TYPE_IDS ? widened(selection) : selection)
    .map(withFields),
);

/** `key.toData(selection)`. Throws `ERR_ABORTED` if the callback returns 0. */
export const EVP_PKEY_export = status(
  <Arg>(pkey: PKey, selection: number, export_cb: (params: OSSL_PARAM[], arg: Arg) => unknown, export_cbarg: Arg) => {
    if (!succeeded(expectCallback(export_cb)(EVP_PKEY_todata(pkey, selection), export_cbarg)))
      throw new EvpError('ERR_ABORTED', 'The callback of EVP_PKEY_export reported a failure');
  },
);
