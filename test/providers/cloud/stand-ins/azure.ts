// Azure Key Vault, as its REST reference describes it.
import { randomBytes } from 'node:crypto';
import { KeyClient } from '@azure/keyvault-keys';
import { heldKey } from './held-key.js';
import { controls, Refusal, serveJson } from './loopback.js';

export const VAULT = 'ci.vault.azure.net';
const ECDSA = { 'P-256': 'ES256', 'P-256K': 'ES256K', 'P-384': 'ES384', 'P-521': 'ES512' };
const OAEP = { 'RSA-OAEP': 'sha1', 'RSA-OAEP-256': 'sha256' };
const CHALLENGE = 'Bearer authorization="https://login.invalid/tenant", resource="https://vault.azure.net"';
const PAGE = 3;

const badParameter = () => new Refusal(400, 'BadParameter', 'The parameter is incorrect.');

export async function startAzure() {
  const [keys, control] = [[], controls()];
  const idOf = (...parts) => [`https://${VAULT}/keys`, ...parts].join('/');

  const altered = (answer) => (control.alterAnswer?.(answer), answer);

  function page(ids, url) {
    const end = Number(url.searchParams.get('skip')) + PAGE;
    url.searchParams.set('skip', String(end));
    return { value: ids.slice(end - PAGE, end).map((kid) => ({ kid })), nextLink: end < ids.length ? url.href : null };
  }
  function operate(key, operation, { alg, value }) {
    const data = Buffer.from(value, 'base64url');
    if (operation !== 'sign') return OAEP[alg] && key.oaep(OAEP[alg], data);
    if (!alg.includes(String(8 * data.length))) return undefined;
    if (key.crv) return alg === ECDSA[key.crv] && key.ecdsa(data, 'compact');
    return { RS: key.pkcs1, PS: key.pss }[alg.slice(0, 2)]?.(data);
  }

  const { url, stop } = await serveJson(
    async (request, input) => {
      if (request.headers.authorization !== 'Bearer dummy-token') throw new Refusal(401, 'Unauthorized');
      const address = new URL(request.url, url);
      const [, , name, version, operation = 'get'] = address.pathname.split('/');
      await control.receive(!name || version === 'versions' ? 'list' : operation);
      if (!name) return page([...new Set(keys.map((key) => idOf(key.name)))], address);
      const versions = keys.filter((key) => key.name === name);
      if (version === 'versions')
        return page(
          versions.map((key) => idOf(name, key.version)),
          address,
        );

      const key = versions.findLast((each) => !version || each.version === version);
      if (!key) throw new Refusal(404, 'KeyNotFound', `A key with (name/id) ${name} was not found in this key vault.`);
      if (!key.enabled) throw new Refusal(403, 'Forbidden', `Operation ${operation} is not allowed on a disabled key.`);
      const kid = idOf(name, key.version);
      if (operation === 'get') {
        const { kty, crv, operations, exp, jwk } = key;
        const { n, e, x, y } = jwk;
        return altered({ key: { kid, kty, crv, key_ops: operations, n, e, x, y }, attributes: { enabled: true, exp } });
      }
      // "Date-time controlled operations": an expired key still decrypts and unwraps.
      if (operation === 'sign' && key.exp < Date.now() / 1000) {
        throw Object.assign(new Refusal(403, 'Forbidden', 'Not now.'), { innererror: { code: 'KeyExpired' } });
      }
      if (!key.operations.some((each) => each.toLowerCase() === operation)) {
        throw new Refusal(403, 'Forbidden', `Operation ${operation} is not permitted on this key.`);
      }
      const result = operate(key, operation, input);
      if (!result) throw badParameter();
      return altered({ kid, value: result.toString('base64url') });
    },
    ({ status, code, message, innererror }) => [
      status === 401 && { 'www-authenticate': CHALLENGE },
      { error: { code, message, innererror } },
    ],
  );
  const settings = {
    allowInsecureConnection: true,
    disableChallengeResourceVerification: true,
    retryOptions: { maxRetries: 0 },
  };
  const credential = { getToken: async () => ({ token: 'dummy-token', expiresOnTimestamp: Date.now() + 3_600_000 }) };
  return Object.assign(control, {
    client: new KeyClient(url, credential, settings),
    settings: { url, ...settings },
    stop,
    /** Adds a version to the key of this name. */
    add(name, kty, crv?, operations = crv ? ['sign', 'verify'] : ['sign', 'verify', 'encrypt', 'decrypt']) {
      const held = heldKey(crv === 'P-256K' ? 'secp256k1' : (crv ?? 'RSA'));
      const version = randomBytes(16).toString('hex');
      keys.push({ ...held, name, version, kty, crv, operations, enabled: true, uri: `azurekms://${VAULT}/${name}` });
      return keys.at(-1);
    },
  });
}
