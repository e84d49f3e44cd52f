import { nullValue } from '../../../encoding/der-writer.js';
import type { DerForm, KeyCodec } from '../../../formats/key-codec.js';
import { RSA_NAMES, RSA_PSS_NAMES } from '../params.js';
import { type AlgorithmForm, privateKeyForm, publicKeyForm, wrapped } from './der.js';
import { jwkForm, pssJwkForm } from './jwk.js';
import { opensshForm } from './openssh.js';
import { pssParameters } from './pss-params.js';
import { dumpRestrictions, dumpRsaKey } from './text.js';

/** NULL is written. As in libcrypto, whatever stands there is passed over. */
const noParameters: AlgorithmForm = { read: () => [], write: nullValue };

/** Nothing but the label tells an RSA-PSS key in PKCS#1 from a plain one. */
const labelledAs = (label: string, form: DerForm): DerForm => ({
  labels: [label],
  read: (reader) => form.read(reader),
  write: (params) => form.write(params),
});

export const rsaCodecs: readonly KeyCodec[] = [
  {
    names: RSA_NAMES,
    oids: ['1.2.840.113549.1.1.1', '2.5.8.1.1'],
    pkcs8: wrapped(privateKeyForm, noParameters),
    spki: wrapped(publicKeyForm, noParameters),
    traditional: { name: 'pkcs1', privateKey: privateKeyForm, publicKey: publicKeyForm },
    jwk: jwkForm,
    openssh: opensshForm,
    text: dumpRsaKey,
  },
  {
    names: RSA_PSS_NAMES,
    oids: ['1.2.840.113549.1.1.10'],
    pkcs8: wrapped(privateKeyForm, pssParameters),
    spki: wrapped(publicKeyForm, pssParameters),
    traditional: {
      name: 'pkcs1',
      privateKey: labelledAs('RSA-PSS PRIVATE KEY', privateKeyForm),
      publicKey: labelledAs('RSA-PSS PUBLIC KEY', publicKeyForm),
    },
    jwk: pssJwkForm,
    text: (params, part) => dumpRsaKey(params, part) + dumpRestrictions(params),
  },
];
