// The KDF that a key exchange may put its secret through: provider-keyexch(7), "Common Key Exchange parameters".
import { wipe } from '../../common/bytes.js';
import type { Core } from '../../core/dispatch/core.js';
import { type DeclaredValues, requireParam } from '../../params/table.js';
import type { ParamRecord } from '../../params/types.js';

/** The declarations for an exchange whose KDF is `name`. */
// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- the declarations are their own type
export function exchangeKdfParams<const Name extends string>(name: Name) {
  return {
    'kdf-type': {
      type: 'utf8-string',
      values: ['', name],
      description: 'The KDF that the secret goes through; by default none.',
    },
    'kdf-digest': { type: 'utf8-string', description: "The KDF's digest." },
    'kdf-digest-props': { type: 'utf8-string', description: "A property query for fetching the KDF's digest." },
    'kdf-outlen': { type: 'unsigned-integer', min: 1, max: 2 ** 30, description: 'How many bytes the KDF gives.' },
    'kdf-ukm': { type: 'octet-string', description: "The KDF's shared information." },
  } as const;
}

type Values = DeclaredValues<ReturnType<typeof exchangeKdfParams<string>>>;

/** Whoever describes a KDF must not get the bare secret for want of its name. */
export function wantsKdf(values: Values): boolean {
  return values['kdf-type'] !== '' && Object.keys(values).some((name) => name.startsWith('kdf-') || name === 'cekalg');
}

/** Derives from `secret`, and wipes it. `more` holds the parameters that only this KDF has. */
export function applyKdf(secret: Uint8Array, values: Values, more: ParamRecord, core: Core): Uint8Array {
  try {
    const kdf = core.fetch('kdf', requireParam(values['kdf-type'], 'kdf-type', 'A KDF'));
    return kdf.derive(Number(requireParam(values['kdf-outlen'], 'kdf-outlen', kdf.name)), {
      digest: requireParam(values['kdf-digest'], 'kdf-digest', kdf.name),
      properties: values['kdf-digest-props'],
      key: secret,
      ...more,
    });
  } finally {
    wipe(secret);
  }
}
