import type { CurveSet } from '../../../ec/curve-set.js';
import type { KeyCodec } from '../../../formats/key-codec.js';
import { declareParams } from '../../../params/table.js';
import { EC_NAMES, EC_PARAMS } from '../params.js';
import { parametersForm, pkcs8Form, sec1Form, spkiForm } from './der.js';
import { jwkForm } from './jwk.js';
import { opensshForm } from './openssh.js';
import { dumpEcKey } from './text.js';

const { declarations } = EC_PARAMS;

export const ecCodec = (curves: CurveSet): KeyCodec => ({
  names: EC_NAMES,
  encodeParams: declareParams({
    encoding: declarations.encoding,
    'point-format': declarations['point-format'],
    'generator-format': { ...declarations['generator-format'], uses: ['set'] },
    'include-public': declarations['include-public'],
  }),
  // Some SM2 keys have the curve's OID for their algorithm too.
  oids: ['1.2.840.10045.2.1', '1.2.156.10197.1.301'],
  pkcs8: pkcs8Form(curves),
  spki: spkiForm(curves),
  traditional: { name: 'sec1', privateKey: sec1Form(curves) },
  parameters: parametersForm(curves),
  jwk: jwkForm(curves),
  openssh: opensshForm(curves),
  text: (params, part) => dumpEcKey(curves, params, part),
});
