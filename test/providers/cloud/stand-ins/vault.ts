// A stand-in for the Transit engine, and no real server. It follows OpenBao's source: builtin/logical/transit for the
// routes, sdk/helper/keysutil/policy.go for versions and algorithms, and sdk/logical/response_util.go for statuses.
import { createHash } from 'node:crypto';
import { heldKey } from './held-key.js';
import { controls, Refusal, serveJson } from './loopback.js';

export const TOKEN = 'dummy-token';
const KINDS = {
  'ecdsa-p256': 'P-256',
  'ecdsa-p384': 'P-384',
  'ecdsa-p521': 'P-521',
  ed25519: 'Ed25519',
  'rsa-2048': 'RSA',
};
const HASHES = /^(?:sha1|sha[23]-(?:224|256|384|512))$/;

/** What a handler returns as an error response. */
const invalid = (message) => new Refusal(400, 'invalid', message);
/** What a handler returns as a bare error, which the core wraps in a list. */
const internal = (message) => new Refusal(500, 'internal', `1 error occurred:\n\t* ${message}\n\n`);
const denied = () => new Refusal(403, 'denied', '1 error occurred:\n\t* permission denied\n\n');

export async function startVault() {
  const [keys, control] = [new Map(), Object.assign(controls(), { token: TOKEN, mount: 'transit', headers: {} })];

  function read({ name, type, versions, enabled, derived = false, minDecryption = 1, minEncryption = 0 }) {
    const publicKeyOf = ({ publicKey, jwk }) => {
      if (type !== 'ed25519') return publicKey.export({ type: 'spki', format: 'pem' });
      return derived ? '' : Buffer.from(jwk.x, 'base64url').toString('base64');
    };
    const entries = versions.map((held, at) => [
      at + 1,
      held ? { name: type, public_key: publicKeyOf(held) } : 1700000000,
    ]);
    return {
      name,
      type,
      derived,
      soft_deleted: !enabled,
      latest_version: versions.length,
      min_available_version: 0,
      min_decryption_version: minDecryption,
      min_encryption_version: minEncryption,
      keys: Object.fromEntries(entries.slice(minDecryption - 1)),
    };
  }

  function sign(key, { input, key_version, prehashed, hash_algorithm = 'sha2-256', ...rsa }) {
    if (!HASHES.test(hash_algorithm)) throw invalid(`invalid hash algorithm "${hash_algorithm}"`);
    if (!key) throw invalid('signing key not found');
    if (!key.enabled) throw internal('refusing to use soft-deleted key');
    const version = key_version || key.versions.length;
    if (version > key.versions.length)
      throw internal('requested version for signing is higher than the latest key version');
    if (version < key.minEncryption)
      throw internal('requested version for signing is less than the minimum encryption key version');
    const [held, hash] = [key.versions[version - 1], hash_algorithm.replace('2-', '')];
    let data = Buffer.from(input, 'base64');
    if (key.type !== 'ed25519' && !prehashed) data = createHash(hash).update(data).digest();
    const { signature_algorithm = 'pss', salt_length = 'auto' } = rsa;
    // For Go, `auto` is 0.
    const salt = salt_length === 'hash' ? data.length : Number(salt_length) || 256 - 2 - data.length;
    const signature = {
      ecdsa: () => held.ecdsa(data, 'der'),
      ed25519: () => held.eddsa(data),
      rsa: () => ({ pss: held.pss, pkcs1v15: held.pkcs1 })[signature_algorithm](data, { hash, salt }),
    }[key.type.split('-')[0]]();
    return { signature: `vault:v${version}:${signature.toString('base64')}`, key_version: version };
  }

  function decrypt(key, { ciphertext }) {
    if (!key) throw invalid('encryption key not found');
    if (!key.enabled) throw invalid('refusing to use soft-deleted key');
    const [, version, data] = /^vault:v(\d+):(.*)$/.exec(ciphertext) ?? [];
    if (!version) throw invalid('invalid ciphertext: no prefix');
    if (version < key.minDecryption) throw invalid('ciphertext or signature version is disallowed by policy (too old)');
    const plaintext = key.versions[version - 1].oaep('sha256', Buffer.from(data, 'base64'));
    if (!plaintext) throw internal('failed to RSA decrypt the ciphertext: crypto/rsa: decryption error');
    return { plaintext: plaintext.toString('base64') };
  }

  function answer(operation, name, input) {
    const key = keys.get(name);
    if (key?.isForbidden) throw denied();
    if (operation === 'sign') return sign(key, input);
    if (operation === 'decrypt') return decrypt(key, input);
    // A read or a list that finds nothing has no message.
    if (operation === 'list' ? keys.size === 0 : !key) throw new Refusal(404, 'nothing', '');
    return operation === 'list' ? { keys: [...keys.keys()].sort() } : read(key);
  }

  const { url, stop } = await serveJson(
    async ({ method, url: path, headers }, input) => {
      control.headers = headers;
      const route = new RegExp(`^/v1/${control.mount}/(?:keys\\?list=true|(keys|sign|decrypt)/(\\w(?:[\\w.-]*\\w)?))$`);
      const [isRoute, operation = 'list', name] = route.exec(path.replace(/^\/moved/, '')) ?? [];
      await control.receive(operation, path);
      if (headers['x-vault-token'] !== control.token) throw denied();
      if (!isRoute) throw new Refusal(404, 'route', `no handler for route "${path.slice(4)}". route entry not found.`);
      // A POST to keys/NAME would make a key.
      if ((method === 'POST') !== ['sign', 'decrypt'].includes(operation))
        throw new Refusal(405, 'unsupported operation');
      const data = answer(operation, name, input);
      control.alterAnswer?.(data);
      return { data, warnings: null };
    },
    ({ message, location }) => [location && { location }, { errors: message ? [message] : [] }],
  );
  return Object.assign(control, {
    config: { address: url, token: TOKEN },
    env: { VAULT_ADDR: url, VAULT_TOKEN: TOKEN },
    keys,
    stop,
    /** Makes a key, or rotates it. The result is the key, with the members of its newest version. */
    add(name, type) {
      const key = keys.get(name) ?? { name, type, versions: [], enabled: true, uri: `hashivault://${name}` };
      const held = KINDS[type] && heldKey(KINDS[type]);
      // The newest version is the key itself, so that a test can swap its functions.
      if (key.versions.length > 0) key.versions[key.versions.length - 1] = { ...key };
      key.versions.push(held && Object.assign(key, held));
      return keys.set(name, key).get(name);
    },
  });
}
