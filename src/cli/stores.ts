import { Store } from '../index.js';
import type { Session } from './session.js';

/** The built-in provider of each URI scheme. */
const PROVIDERS = new Map([
  ['pkcs11', 'pkcs11'],
  ['ssh-agent', 'ssh-agent'],
  ['awskms', 'aws-kms'],
  ['gcpkms', 'gcp-kms'],
  ['azurekms', 'azure-kv'],
  ['hashivault', 'vault-transit'],
  ['openbao', 'vault-transit'],
]);

/** Naming a key in a token, an agent or a cloud is asking for its provider, unless a config file decides what is loaded. */
export async function offerStore({ args, fetch: { context } }: Session, uri: string): Promise<void> {
  const scheme = /^[^:]*(?=:)/.exec(uri)?.[0].toLowerCase() ?? '';
  const name = PROVIDERS.get(scheme);
  if (!name || args.given('config') || Store.list({ context }).some((store) => store.isA(scheme))) return;
  const { resolveProvider } = await import('../entries/config.js');
  context.load(await resolveProvider(name));
}
