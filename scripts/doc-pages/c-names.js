// The functions and constants of evpkit/openssl. There are a thousand, so each gets one row of a table.
import { basename } from 'node:path';
import ts from 'typescript';
import { docOf, isCallable, nameOf, signatureOf } from './declarations.js';
import { code, groupBy, section, table } from './markdown.js';

export const C_INTRODUCTION =
  "Each function stands beside the call that does the same in evpkit's own API. There, `options` is " +
  "`{ context, properties }`, from C's `libctx` and `propq`. [Porting from OpenSSL](../openssl.md) says how a C " +
  'prototype becomes a signature here.';

/** The files of src/openssl that each section lists. */
const SECTIONS = {
  'Contexts and providers': ['lib-ctx'],
  'Fetched methods': ['methods'],
  Keys: ['pkey', 'pkey-params'],
  'Making keys': ['pkey-ctx', 'pkey-create'],
  'Setting one parameter': ['pkey-controls'],
  Operations: ['pkey-operations', 'pkey-messages', 'md-ctx'],
  'Key files': ['key-files'],
  'Encoders and decoders': ['encoder-ctx', 'decoder-ctx'],
  Stores: ['store'],
  Parameters: ['params'],
  'EC groups': ['ec-group', 'ec-group-params', 'obj'],
  'EC points': ['ec-point'],
  'EC keys': ['ec-key'],
  'ECDSA and methods': ['ecdsa', 'ec-key-method', 'ec-key-method-members'],
  'Numbers, memory and errors': ['bn', 'err'],
};

const fileOf = (symbol) => basename(symbol.valueDeclaration.getSourceFile().fileName, '.d.ts');

function functionRow(symbol) {
  const { type } = symbol.valueDeclaration;
  const separator = ts.isFunctionTypeNode(type) ? '' : ': ';
  return [code(nameOf(symbol) + separator + signatureOf(type).text), docOf(symbol.valueDeclaration)];
}

function constantRow(symbol) {
  const { initializer, type } = symbol.valueDeclaration;
  return [code(nameOf(symbol)), docOf(symbol.valueDeclaration) || code(signatureOf(initializer ?? type).text)];
}

/** The sections for the entry point's functions and constants. */
export function cSections(values) {
  const sorted = values.toSorted((a, b) => a.valueDeclaration.pos - b.valueDeclaration.pos);
  const byFile = groupBy(sorted.filter(isCallable), fileOf);
  const lost = [...byFile.keys()].find((file) => !Object.values(SECTIONS).flat().includes(file));
  if (lost) throw new Error(`No section of the C names lists src/openssl/${lost}.ts`);

  const constants = values.filter((symbol) => !isCallable(symbol));
  return [
    ...Object.entries(SECTIONS).flatMap(([title, files]) => {
      const functions = files.flatMap((file) => byFile.get(file) ?? []);
      return section(`## ${title}`, [table(['Function', 'Idiomatic call, and notes'], functions.map(functionRow))]);
    }),
    '## Constants',
    table(['Name', 'Value'], constants.map(constantRow)),
  ];
}
