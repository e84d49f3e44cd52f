// Where a new key goes, and what it may do there.
import { equalBytes } from '../../common/bytes.js';
import { EvpError } from '../../common/errors.js';
import { quote } from '../../common/text.js';
import type { Param } from '../../params/param.js';
import { declareParams } from '../../params/table.js';
import { CKO, type Values } from './cryptoki.js';
import type { KeyKind, Usage } from './key-kinds.js';
import { parseUri, type Pkcs11Uri, type Warn } from './uri.js';

const USES = ['get', 'import', 'generate'] as const;

export const PKCS11_PARAMS = declareParams({
  'pkcs11.label': {
    type: 'utf8-string',
    uses: USES,
    description: "The key's `CKA_LABEL`. A new key with a label or an id stays on the token; any other is temporary.",
  },
  'pkcs11.id': {
    type: 'octet-string',
    uses: USES,
    description: "The key's `CKA_ID`, which no other key may have; by default random.",
  },
  'pkcs11.uri': {
    type: 'utf8-string',
    uses: USES,
    description: 'Where the key is, or is to go: its module, token, PIN, label and id. When read, it holds no PIN.',
  },
  'pkcs11.usage': {
    type: 'utf8-string',
    uses: USES,
    description:
      'What the key may do: `sign`, `decrypt` or `derive`, with commas between. By default all that its type can.',
  },
});

export interface Placement {
  readonly kind: KeyKind;
  readonly uri: Pkcs11Uri;
  readonly label: string | undefined;
  readonly id: Uint8Array | undefined;
  readonly usages: readonly Usage[];
  readonly isTemporary: boolean;
  /** Whether the caller gave any of the provider's parameters. */
  readonly isAskedFor: boolean;
}

export interface Templates {
  readonly public: Values;
  readonly private: Values;
}

export function asksForToken(params: readonly Param[]): boolean {
  return Object.keys(PKCS11_PARAMS.read(params)).length > 0;
}

export function placementOf(kind: KeyKind, params: readonly Param[], warn: Warn): Placement {
  const values = PKCS11_PARAMS.read(params);
  const uri = parseUri(values['pkcs11.uri'] ?? 'pkcs11:', warn);
  const { 'pkcs11.label': label = uri.object, 'pkcs11.id': id = uri.id, 'pkcs11.usage': usage } = values;
  if ((uri.object ?? label) !== label || (uri.id && id && !equalBytes(uri.id, id)))
    warn('"pkcs11.label" and "pkcs11.id" count, so the other "object" or "id" in "pkcs11.uri" has no effect');
  if ((uri.type ?? 'private') !== 'private')
    warn('A new key is a private one, so the "type" in "pkcs11.uri" has no effect');
  const usages = usage?.split(',').map((name) => usageOf(kind, name.trim())) ?? kind.usages;
  const isTemporary = label === undefined && id === undefined;
  // An empty id would pair the key with nothing.
  return { kind, uri, label, id: id?.length ? id : undefined, usages, isTemporary, isAskedFor: asksForToken(params) };
}

function usageOf({ name, usages }: KeyKind, given: string): Usage {
  const usage = usages.find((each) => each === given);
  if (usage) return usage;
  const message = `The "pkcs11.usage" of an ${name} key may hold ${usages.join(' and ')}, not ${quote(given)}`;
  throw new EvpError('ERR_INVALID_PARAM', message);
}

/**
 * The templates to try first, and those for a token that refuses them. Tokens differ in what they allow by default, so
 * the first switch off every other usage. The public half has no `CKA_PRIVATE`, since AWS CloudHSM refuses it as false.
 */
export function templatesFor({ kind, label, id, usages, isTemporary }: Placement): [Templates, Templates] {
  const [sign, decrypt, derive] = [usages.includes('sign'), usages.includes('decrypt'), usages.includes('derive')];
  const shared = { keyType: kind.keyType, token: !isTemporary, label, id };
  const guarded = { private: true, sensitive: true, extractable: false };
  const isCipher = kind.usages.includes('decrypt');
  const plainest = {
    public: { ...shared, class: CKO.public, verify: sign, ...(isCipher && { encrypt: decrypt, wrap: false }) },
    private: {
      ...shared,
      class: CKO.private,
      ...guarded,
      sign,
      ...(isCipher && { decrypt, unwrap: false }),
      ...(kind.usages.includes('derive') && { derive }),
    },
  };
  const fullest = {
    public: { ...plainest.public, encrypt: decrypt, wrap: false, verifyRecover: false },
    private: { ...plainest.private, decrypt, derive, unwrap: false, signRecover: false },
  };
  return [fullest, plainest];
}
