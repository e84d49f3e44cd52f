import { EvpError } from '../../common/errors.js';
import { quote } from '../../common/text.js';
import type { Algorithm } from '../../core/dispatch/operations.js';
import type { KdfDispatch } from '../../core/dispatch/primitives.js';
import { counterBytes, hashParts } from '../../core/methods/digest-blocks.js';
import { explicit, octetString, oid, sequence } from '../../encoding/der-writer.js';
import { FLAG, requireParam } from '../../params/table.js';
import { checkOutputLength } from '../kdfs/kdf-params.js';
import { DIGEST_PARAMS, requireDigest } from '../shared/digest-params.js';
import { slicedKdf } from '../shared/sliced-kdf.js';
import { atOnce, joinSlowBlocks } from '../shared/slow-blocks.js';

const NAME = 'X942KDF-ASN1';

/** The key-wrapping algorithms that the output can be meant for. The last name of each is its OID. */
const WRAPS = [
  { keyBits: 128, names: ['AES-128-WRAP', 'AES128-WRAP', 'id-aes128-wrap', '2.16.840.1.101.3.4.1.5'] },
  { keyBits: 192, names: ['AES-192-WRAP', 'AES192-WRAP', 'id-aes192-wrap', '2.16.840.1.101.3.4.1.25'] },
  { keyBits: 256, names: ['AES-256-WRAP', 'AES256-WRAP', 'id-aes256-wrap', '2.16.840.1.101.3.4.1.45'] },
  { keyBits: 192, names: ['DES3-WRAP', 'id-smime-alg-CMS3DESwrap', '1.2.840.113549.1.9.16.3.6'] },
];

/** EVP_KDF-X942-ASN1(7). */
export const X942KDF_PARAMS = DIGEST_PARAMS.extend({
  key: { type: 'octet-string', description: 'The shared secret.' },
  secret: { type: 'octet-string', description: 'Another name for `key`.' },
  cekalg: {
    type: 'utf8-string',
    description: "What the KDF's output is a key for: AES-128-WRAP, AES-192-WRAP, AES-256-WRAP or DES3-WRAP.",
  },
  'partyu-info': { type: 'octet-string', description: "The initiator's public information." },
  ukm: { type: 'octet-string', description: 'Another name for `partyu-info`.' },
  'partyv-info': { type: 'octet-string', description: "The responder's public information." },
  'supp-pubinfo': { type: 'octet-string', description: "Shared public information, in place of the key's length." },
  'supp-privinfo': { type: 'octet-string', description: 'Shared private information.' },
  'use-keybits': { ...FLAG, description: "0 leaves the key's length out of the input." },
});

function wrapNamed(name: string): { keyBits: number; algorithm: Uint8Array } {
  const wrap = WRAPS.find(({ names }) => names.some((known) => known.toLowerCase() === name.toLowerCase()));
  if (wrap) return { keyBits: wrap.keyBits, algorithm: oid(wrap.names[wrap.names.length - 1]) };
  const choices = WRAPS.map(({ names }) => names[0]).join(', ');
  throw new EvpError('ERR_INVALID_PARAM', `The parameter "cekalg" must be one of ${choices}, not ${quote(name)}`);
}

/**
 * RFC 2631, section 2.1.2, with the further fields of ANS X9.42.
 *
 * OtherInfo ::= SEQUENCE { keyInfo SEQUENCE { algorithm OBJECT IDENTIFIER, counter OCTET STRING },
 *   partyUInfo [0], partyVInfo [1], suppPubInfo [2], suppPrivInfo [3] }   -- each an OPTIONAL OCTET STRING
 */
export const x942KdfAlgorithm: Algorithm<KdfDispatch> = {
  names: `${NAME}:X942KDF`,
  dispatch: {
    settableCtxParams: () => X942KDF_PARAMS.list(),
    ...slicedKdf((length, params, core) => {
      const values = X942KDF_PARAMS.read(params);
      const digest = requireDigest(values, NAME, core);
      const secret = requireParam(values.secret ?? values.key, 'key', NAME);
      const { keyBits, algorithm } = wrapNamed(requireParam(values.cekalg, 'cekalg', NAME));
      checkOutputLength(NAME, length);
      const fields = [
        values['partyu-info'] ?? values.ukm,
        values['partyv-info'],
        values['supp-pubinfo'] ?? (values['use-keybits'] === 0 ? undefined : counterBytes(keyBits)),
        values['supp-privinfo'],
      ].map((bytes, tag) => explicit(tag, bytes?.length ? octetString(bytes) : undefined));
      return joinSlowBlocks(length, (counter) =>
        atOnce(hashParts(digest, secret, sequence(sequence(algorithm, octetString(counterBytes(counter))), ...fields))),
      );
    }),
  },
};
