export { type Advice, type ErrorCode, EvpError } from '../common/errors.js';
export { defineProvider } from '../core/define-provider.js';
export type * from '../core/dispatch/core.js';
export type * from '../core/dispatch/key-files.js';
export type * from '../core/dispatch/key-operations.js';
export type * from '../core/dispatch/keymgmt.js';
export {
  type Algorithm,
  type Algorithms,
  combineAlgorithms,
  type Dispatches,
  type Operation,
} from '../core/dispatch/operations.js';
export type * from '../core/dispatch/primitives.js';
export type { Provider, ProviderConfig } from '../core/provider.js';
export type * from '../kit/signer/definition.js';
export { signerProvider } from '../kit/signer/signer-provider.js';
export { Param } from '../params/param.js';
export { KeyPart, Selection } from '../params/selection.js';
export {
  type DeclaredValues,
  declareParams,
  FLAG,
  type ParamSources,
  type ParamTable,
  requireParam,
} from '../params/table.js';
export type { ParamDeclaration, ParamDeclarations, ParamDescriptor, ParamType, ParamUse } from '../params/types.js';
