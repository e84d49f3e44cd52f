import { DerReader } from './der-reader.js';
import { oid, sequence } from './der-writer.js';

/** AlgorithmIdentifier ::= SEQUENCE { algorithm OBJECT IDENTIFIER, parameters ANY OPTIONAL } */
export interface AlgorithmIdentifier {
  readonly oid: string;
  /** One whole DER element. */
  readonly parameters: Uint8Array | undefined;
}

export function readAlgorithm(reader: DerReader, what: string): AlgorithmIdentifier {
  return reader.sequence(what, (fields) => ({
    oid: fields.oid(what),
    parameters: fields.optionalElement(`the parameters of ${what}`),
  }));
}

export function writeAlgorithm(dotted: string, parameters?: Uint8Array): Uint8Array {
  return sequence(oid(dotted), parameters);
}

/** Reads the fields of `der`, which must be there and be one SEQUENCE. */
export function parseSequence<Value>(
  der: Uint8Array | undefined,
  what: string,
  read: (fields: DerReader) => Value,
): Value {
  return DerReader.parse(der ?? new Uint8Array(0), what, (reader) => reader.sequence(what, read));
}
