import { EvpError } from '../../common/errors.js';
import type { EcGroup } from '../../ec/group.js';
import { EcKey } from '../../ec/key.js';
import type { DeclaredValues } from '../../params/table.js';
import type { EC_PARAMS } from './params.js';

export type EcValues = DeclaredValues<typeof EC_PARAMS.declarations>;
export type GroupCheck = NonNullable<EcValues['group-check']>;

/** An EC key, with the settings that only the provider knows of. */
export interface EcContents {
  readonly key: EcKey;
  readonly groupCheck: GroupCheck;
  readonly generatorFormat?: EcValues['generator-format'];
  readonly includePublic: boolean;
  readonly decodedFromExplicit: boolean;
}

/** The provider's key object. Its contents are replaced whole, so a change that fails leaves no trace. */
export interface EcKeyData {
  contents?: EcContents | undefined;
}

export function contentsOf({ contents }: EcKeyData): EcContents {
  if (contents) return contents;
  throw new EvpError('ERR_INVALID_KEY', 'The EC key is empty');
}

/** Parameters alone, with the settings that OpenSSL starts from. */
export function emptyContents(group: EcGroup, isExplicit: boolean, groupCheck: GroupCheck): EcContents {
  const key = new EcKey(group);
  if (isExplicit) key.encoding = 'explicit';
  return { key, groupCheck, includePublic: true, decodedFromExplicit: isExplicit };
}

/** Throws `ERR_INVALID_PARAM` if `encoding` asks for a name that the group lacks. */
export function checkEncoding(group: EcGroup, encoding: EcValues['encoding']): void {
  if (encoding !== 'named_curve' || group.name) return;
  throw new EvpError(
    'ERR_INVALID_PARAM',
    'The encoding cannot be "named_curve": these parameters match no named curve',
  );
}

/** Applies those `values` that are settings. It changes `contents.key`, which must not be in use yet. */
export function applySettings(contents: EcContents, values: EcValues): EcContents {
  const { key } = contents;
  checkEncoding(key.group, values.encoding);
  const flag = (value: number | undefined, current: boolean): boolean => (value === undefined ? current : value === 1);
  key.encoding = values.encoding ?? key.encoding;
  key.pointFormat = values['point-format'] ?? key.pointFormat;
  key.cofactorEcdh = flag(values['use-cofactor-flag'], key.cofactorEcdh);
  return {
    key,
    groupCheck: values['group-check'] ?? contents.groupCheck,
    generatorFormat: values['generator-format'] ?? (values['point-format'] ? undefined : contents.generatorFormat),
    includePublic: flag(values['include-public'], contents.includePublic),
    decodedFromExplicit: flag(values['decoded-from-explicit'], contents.decodedFromExplicit),
  };
}
