// An EC_GROUP to and from parameters, by way of a key that holds nothing else.
import { EcKey } from '../entries/ec.js';
import { KeyMgmt, type LibContext, PKey, Selection } from '../index.js';
import { queued } from './conventions.js';
import { type ConstGroup, EC_GROUP, groupHandle } from './ec-handles.js';
import { takenItems } from './ignored.js';
import { optionsOf } from './lib-ctx.js';
import { type OSSL_PARAM, type ParamList, withFields } from './param-lists.js';
import { consume } from './references.js';

/** What concerns the key that the group passes through, and not the group. */
const KEY_SETTINGS = ['group-check', 'use-cofactor-flag', 'include-public', 'decoded-from-explicit'];

/** `EcGroup.fromName(name)` or `EcGroup.fromParameters(parameters)` */
export const EC_GROUP_new_from_params = queued(
  (params: ParamList, libctx: LibContext | null, propq: string | null): EC_GROUP => {
    const options = optionsOf(libctx, propq);
    const selection = Selection.parameters;
    const known = takenItems(options, params, KeyMgmt.fetch('EC', options).importTypes());
    const { group, encoding, pointFormat } = consume(PKey.fromData('EC', known, { ...options, selection }), (key) =>
      EcKey.fromPKey(key, selection),
    );
    return new EC_GROUP(group, { encoding, pointFormat });
  },
);

/** `group.name`, or `group.p`, `group.a` and the rest. */
export const EC_GROUP_to_params = queued(
  (group: ConstGroup, libctx: LibContext | null, propq: string | null): OSSL_PARAM[] => {
    const { value, content } = groupHandle(group);
    const key = Object.assign(new EcKey(value), { encoding: content.encoding, pointFormat: content.pointFormat });
    const params = consume(key.toPKey(optionsOf(libctx, propq)), (pkey) => pkey.toData(Selection.parameters));
    return params.filter((param) => !KEY_SETTINGS.includes(param.key)).map(withFields);
  },
);
