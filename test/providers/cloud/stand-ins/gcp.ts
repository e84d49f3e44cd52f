// Google Cloud KMS over gRPC and REST, from the SDK's own protos and as their comments describe it.
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { heldKey } from './held-key.js';
import { controls, ports, Refusal, serveJson } from './loopback.js';

const sdkPath = createRequire(import.meta.url).resolve('@google-cloud/kms');
const require = createRequire(sdkPath);
const { KeyManagementServiceClient } = require(sdkPath);
const { grpc, googleAuthLibrary } = require('google-gax');

export const RING = 'projects/example.com:ci/locations/global/keyRings/ring';
const KINDS = { P256: 'P-256', P384: 'P-384', SECP256K1: 'secp256k1', ED25519: 'Ed25519' };
const HTTP_STATUS = { 3: 400, 5: 404, 7: 403, 8: 429, 9: 400 };
const PAGE = 3;

const refusal = (status, message) => new Refusal(grpc.status[status], status, message);

/** By long division, most significant bit first, so that it shares nothing with the provider's. */
function crc32c(data) {
  const reversed = (value, width) => parseInt([...value.toString(2).padStart(width, '0')].reverse().join(''), 2);
  let rest = 0xffffffff;
  for (const byte of data) {
    rest ^= reversed(byte, 8) << 24;
    for (let bit = 0; bit < 8; bit++) rest = rest & 0x80000000 ? (rest << 1) ^ 0x1edc6f41 : rest << 1;
  }
  return { value: reversed(~rest >>> 0, 32) };
}

/** Whether a checksum came. Throws if it is wrong. */
function verified(field, data, sum) {
  if (!sum || Number(sum.value) === crc32c(data).value) return Boolean(sum);
  throw refusal('INVALID_ARGUMENT', `The checksum in field ${field}_crc32c did not match the data in field ${field}.`);
}

export async function startGcp() {
  const [versions, control] = [[], controls()];
  const purposeOf = ({ algorithm }) => `ASYMMETRIC_${/SIGN|DECRYPT/.exec(algorithm)[0]}`;

  function find(name, purpose?) {
    const key = versions.find((each) => each.name === name);
    if (!key) throw refusal('NOT_FOUND', `CryptoKeyVersion ${name} not found.`);
    if (!key.enabled) throw refusal('FAILED_PRECONDITION', `${name} is not enabled, current state is: DISABLED.`);
    if (purpose && purposeOf(key) !== purpose) throw refusal('FAILED_PRECONDITION', 'Wrong key purpose.');
    return key;
  }
  function page(member, items, { pageToken }) {
    const end = Number(pageToken) + PAGE;
    return { [member]: items.slice(end - PAGE, end), nextPageToken: end < items.length ? String(end) : '' };
  }

  const methods = {
    getPublicKey({ name }) {
      const { algorithm, publicKey } = find(name);
      const pem = publicKey.export({ type: 'spki', format: 'pem' });
      return { name, algorithm, pem, pemCrc32c: crc32c(Buffer.from(pem)) };
    },
    asymmetricSign({ name, digest, digestCrc32c, data, dataCrc32c }) {
      const key = find(name, 'ASYMMETRIC_SIGN');
      const size = /SHA(\d+)$/.exec(key.algorithm)?.[1];
      const hash = digest?.[`sha${size}`];
      if (size ? 8 * hash?.length !== Number(size) || data.length > 0 : digest) {
        throw refusal('INVALID_ARGUMENT', `The request does not suit ${key.algorithm}.`);
      }
      const flags = size
        ? { verifiedDigestCrc32c: verified('digest', hash, digestCrc32c) }
        : { verifiedDataCrc32c: verified('data', data, dataCrc32c) };
      const how = { ED25519: 'eddsa', RAW: 'padded', PSS: 'pss', PKCS1: 'pkcs1' }[key.algorithm.split('_')[2]];
      const signature = key[how ?? 'ecdsa'](hash ?? data, 'der');
      return { name, signature, signatureCrc32c: crc32c(signature), ...flags };
    },
    asymmetricDecrypt({ name, ciphertext, ciphertextCrc32c }) {
      const key = find(name, 'ASYMMETRIC_DECRYPT');
      const verifiedCiphertextCrc32c = verified('ciphertext', ciphertext, ciphertextCrc32c);
      const plaintext = key.oaep(/SHA\d+$/.exec(key.algorithm)[0], ciphertext);
      if (!plaintext) throw refusal('INVALID_ARGUMENT', 'Decryption failed.');
      return { plaintext, plaintextCrc32c: crc32c(plaintext), verifiedCiphertextCrc32c };
    },
    listCryptoKeys(request) {
      const keys = new Map(versions.map((key) => [key.parent, { name: key.parent, purpose: purposeOf(key) }]));
      return page('cryptoKeys', [...keys.values()], request);
    },
    listCryptoKeyVersions(request) {
      const own = versions.filter(({ parent }) => parent === request.parent);
      const items = own.map(({ name, algorithm, enabled }) => ({
        name,
        algorithm,
        state: enabled ? 'ENABLED' : 'DISABLED',
      }));
      return page('cryptoKeyVersions', items, request);
    },
  };
  const handle =
    (name) =>
    async ({ request }, reply) => {
      try {
        await control.receive(name);
        control.alterRequest?.(request);
        const answer = methods[name](request);
        control.alterAnswer?.(answer);
        reply(null, answer);
      } catch ({ status = grpc.status.INTERNAL, message }) {
        reply({ code: status, details: message });
      }
    };

  const protos = require(join(dirname(sdkPath), '../protos/protos.json'));
  const definition = require('@grpc/proto-loader').fromJSON(protos, { longs: String, enums: String, defaults: true });
  const server = new grpc.Server();
  server.addService(
    definition['google.cloud.kms.v1.KeyManagementService'],
    Object.fromEntries(Object.keys(methods).map((name) => [name, handle(name)])),
  );
  const port = await promisify(server.bindAsync).call(server, '127.0.0.1:0', grpc.ServerCredentials.createInsecure());
  ports.add(port);

  // Proto3's JSON: bytes in base64, an int64 as text, and no member that is empty.
  const rest = await serveJson(
    async ({ url }, { digest, digestCrc32c, ciphertext, ciphertextCrc32c }) => {
      const [, name, method = 'getPublicKey'] = /^\/v1\/(.*\d)(?:\/publicKey|:(\w+))\?/.exec(decodeURIComponent(url));
      await control.receive(method);
      const answer = methods[method]({
        name,
        data: '',
        digest: digest && { sha256: Buffer.from(digest.sha256, 'base64') },
        digestCrc32c: digestCrc32c && { value: digestCrc32c },
        ciphertext: ciphertext && Buffer.from(ciphertext, 'base64'),
        ciphertextCrc32c: ciphertextCrc32c && { value: ciphertextCrc32c },
      });
      const toJson = (value) =>
        Buffer.isBuffer(value) ? value.toString('base64') || undefined : (value.value?.toString() ?? value);
      return Object.fromEntries(Object.entries(answer).map(([member, value]) => [member, toJson(value)]));
    },
    ({ status, code, message }) => [{}, { error: { code: HTTP_STATUS[status], status: code, message } }],
    (status) => HTTP_STATUS[status],
  );

  const settings = { apiEndpoint: '127.0.0.1', port, projectId: 'ci', 'grpc.enable_http_proxy': 0 };
  // With an `authClient` the SDK looks for no credentials of its own.
  const connect = ({ identity, ...more } = {}) =>
    new KeyManagementServiceClient({
      ...settings,
      authClient: new googleAuthLibrary.PassThroughClient(identity),
      sslCreds: grpc.credentials.createInsecure(),
      ...more,
    });
  const client = connect();
  return Object.assign(control, {
    client,
    connect,
    restClient: () => connect({ fallback: true, protocol: 'http', port: Number(new URL(rest.url).port) }),
    settings,
    /** Adds a version to the key of this name. */
    add(id, algorithm) {
      const parent = `${RING}/cryptoKeys/${id}`;
      const number = versions.filter((key) => key.parent === parent).length + 1;
      const [name, uri] = [`${parent}/cryptoKeyVersions/${number}`, `gcpkms://${parent}/versions/${number}`];
      versions.push({
        ...heldKey(KINDS[algorithm.split('_')[2]] ?? 'RSA'),
        parent,
        name,
        uri,
        algorithm,
        enabled: true,
      });
      return versions.at(-1);
    },
    async stop() {
      await client.close();
      server.forceShutdown();
      rest.stop();
    },
  });
}
