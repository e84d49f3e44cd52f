import { EvpError } from '../../common/errors.js';
import { isMisspelling, quote } from '../../common/text.js';
import type { Operation } from '../dispatch/operations.js';
import type { Owner } from './implementation.js';

/** The entry point under `evpkit/providers` that opens each scheme. */
const STORES = new Map([
  ['awskms', 'aws-kms'],
  ['gcpkms', 'gcp-kms'],
  ['azurekms', 'azure-kv'],
  ['hashivault', 'vault-transit'],
  ['openbao', 'vault-transit'],
  ['pkcs11', 'pkcs11'],
  ['ssh-agent', 'ssh-agent'],
]);

const CURVE = /^(?:[pkb]-?\d{3}|sec[pt]\d|prime\d|brainpool|ecdsa|ecdh|es\d{3})/i;

/** The error for a name that no loaded provider has, whatever the query. */
export function notOffered(request: { operation: Operation; name: string; providers: readonly Owner[] }): EvpError {
  const { operation, name, providers } = request;
  const names = providers.flatMap((provider) => provider.implementations(operation)).flatMap((found) => found.names);
  const sentences = [
    `No provider can serve ${operation} ${quote(name)}`,
    wayOut(operation, name, names),
    providers.map((provider) => `${provider.name}: does not offer it`).join('; ') || 'The context has no providers',
  ];
  return new EvpError('ERR_UNSUPPORTED_ALGORITHM', sentences.filter(Boolean).join('. '));
}

function wayOut(operation: Operation, name: string, names: readonly string[]): string | undefined {
  if (operation === 'keymgmt' && CURVE.test(name))
    return 'The key type is "EC", and its parameter "group" names the curve';
  const store = operation === 'store' && STORES.get(name.toLowerCase());
  if (store) return `Load evpkit/providers/${store} first`;
  const meant = names.find((known) => isMisspelling(name, known));
  return meant && `The nearest known one is "${meant}"`;
}
