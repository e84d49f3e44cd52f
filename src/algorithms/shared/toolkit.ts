// What a provider or a key type is written with. `evpkit/provider` exports all of it, so a key type that imports only this could be anybody's.
export { type Advice, type ErrorCode, EvpError } from '../../common/errors.js';
export { defineProvider } from '../../core/loading/define-provider.js';
export type * from '../../core/dispatch/core.js';
export type * from '../../core/dispatch/key-files.js';
export type * from '../../core/dispatch/key-operations.js';
export type * from '../../core/dispatch/keymgmt.js';
export {
  type Algorithm,
  type Algorithms,
  combineAlgorithms,
  type Dispatches,
  type Operation,
} from '../../core/dispatch/operations.js';
export type * from '../../core/dispatch/primitives.js';
export type { Provider, ProviderConfig } from '../../core/dispatch/provider.js';
export { Param } from '../../params/param.js';
export { KeyPart, Selection } from '../../params/selection.js';
export {
  type DeclaredValues,
  declareParams,
  FLAG,
  type ParamSources,
  type ParamTable,
  requireParam,
} from '../../params/table.js';
export type { ParamDeclaration, ParamDeclarations, ParamDescriptor, ParamType, ParamUse } from '../../params/types.js';
export { DerReader } from '../../encoding/der-reader.js';
export { Tag } from '../../encoding/der-tags.js';
export { DerWriter } from '../../encoding/der-writer.js';
export { SshReader } from '../../encoding/ssh-reader.js';
export { type SshField, writeSsh } from '../../encoding/ssh-writer.js';
export { bigIntToBytes, bytesToBigInt, concatBytes, equalBytes, wipe } from '../../common/bytes.js';
export { randomSource } from '../../core/methods/random-source.js';
export { defineKeyCodec } from '../../formats/define-key-codec.js';
export { type Jwk, jwkBytes, jwkHas, jwkInteger, jwkString, toJwkMember } from '../../formats/jwk-members.js';
export type {
  DerForm,
  JwkForm,
  KeyCodec,
  KeyFilePart,
  KeyInfo,
  KeyInfoForm,
  OpensshForm,
  SshKey,
} from '../../formats/key-codec.js';
export { rawKeyCodec, type RawKeyFormat } from '../../formats/raw-key-codec.js';
export { seededKeyCodec, type SeededKeyFormat } from '../../formats/seeded-key-codec.js';
export { dumpBytes, dumpInteger } from '../../formats/text-dump.js';
export { FIPS_KEY_PARAMS, KEY_SIZE_PARAMS } from './key-params.js';
export { halfOf, type RawKey, rawKeyManagement, type RawKeyType, sized } from './raw-keys.js';
export { seededKeyParams, seededKeys, type SeededKeyType } from './seeded-keys.js';
export { type KnownAnswerTest, runPairwiseTest } from './self-test.js';
