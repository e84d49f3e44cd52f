// What the files of DSA, DH and DHX have in common.
import { bitLength } from '../../../common/bytes.js';
import { EvpError } from '../../../common/errors.js';
import { LIMITS } from '../../../common/limits.js';
import { DerReader } from '../../../encoding/der-reader.js';
import { integer, sequence } from '../../../encoding/der-writer.js';
import type { DerForm, KeyCodec, KeyInfoForm } from '../../../formats/key-codec.js';
import type { Param } from '../../../params/param.js';
import { requireParam } from '../../../params/table.js';
import { DH_PARAMS } from '../params.js';

type NumberName = 'p' | 'q' | 'g' | 'j' | 'pub' | 'priv';

/** A subgroup's order is far above this, and a private length in the same place is far below. */
const SMALLEST_ORDER = 1n << 32n;

/** The next INTEGERs, as the parameters `names`. */
export function readNumbers(reader: { integer(what: string): bigint }, ...names: NumberName[]): Param[] {
  return names.flatMap((name) => DH_PARAMS.write({ [name]: reader.integer(name) }));
}

export function numbersOf(params: readonly Param[], ...names: NumberName[]): bigint[] {
  const values = DH_PARAMS.read(params);
  return names.map((name) => requireParam(values[name], name, 'Writing this key'));
}

export function writeNumbers(params: readonly Param[], ...names: NumberName[]): Uint8Array[] {
  return numbersOf(params, ...names).map((value) => integer(value));
}

/** Whether q divides p - 1, which tells apart the structures that hold the same numbers in another order. */
export function hasSubgroup(params: readonly Param[]): boolean {
  const { p = 0n, q = 0n } = DH_PARAMS.read(params);
  return q > SMALLEST_ORDER && bitLength(p) <= LIMITS.ffcPrimeBits && p % q === 1n;
}

/** A SEQUENCE of nothing but `names`. */
export function numbersForm(label: string, ...names: NumberName[]): DerForm {
  return {
    labels: [label],
    shape: new RegExp(`^\\{${names.map(() => 'int').join(' ')}\\}$`),
    isPlausible: hasSubgroup,
    read: (reader) => reader.sequence(`the ${label}`, (fields) => readNumbers(fields, ...names)),
    write: (params) => sequence(...writeNumbers(params, ...names)),
  };
}

/** RFC 3279, sections 2.3.2 and 2.3.3: the algorithm carries the domain parameters, and the key is one INTEGER. */
export function containerForms(parameters: DerForm): Pick<KeyCodec, 'pkcs8' | 'spki' | 'parameters'> {
  const readHalf = (der: Uint8Array | undefined, half: NumberName): Param[] =>
    der ? DerReader.parse(der, 'the key', (reader) => readNumbers(reader, half)) : [];
  const form = (half: NumberName): KeyInfoForm => ({
    read(info) {
      if (!info.parameters) {
        throw new EvpError(
          'ERR_DECODE_FAILED',
          "The key has no domain parameters. If it inherits its issuer's, give both to PKey.fromData",
        );
      }
      const domain = DerReader.parse(info.parameters, 'the domain parameters', (reader) => parameters.read(reader));
      return [...domain, ...readHalf(info.key, half), ...readHalf(info.publicKey, 'pub')];
    },
    write: (params) => ({ parameters: parameters.write(params), key: writeNumbers(params, half)[0] }),
  });
  return { pkcs8: form('priv'), spki: form('pub'), parameters };
}
