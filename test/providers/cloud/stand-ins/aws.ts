// AWS KMS, as its API reference describes it.
import { randomUUID } from 'node:crypto';
import { KMSClient } from '@aws-sdk/client-kms';
import { heldKey } from './held-key.js';
import { controls, Refusal, serveJson } from './loopback.js';

const SIZES = [256, 384, 512];
const SPECS = {
  ECC_NIST_P256: ['P-256', ['ECDSA_SHA_256']],
  ECC_NIST_P384: ['P-384', ['ECDSA_SHA_384']],
  ECC_NIST_P521: ['P-521', ['ECDSA_SHA_512']],
  ECC_SECG_P256K1: ['secp256k1', ['ECDSA_SHA_256']],
  ECC_NIST_EDWARDS25519: ['Ed25519', ['ED25519_SHA_512', 'ED25519_PH_SHA_512']],
  RSA_2048: ['RSA', ['PKCS1_V1_5', 'PSS'].flatMap((padding) => SIZES.map((size) => `RSASSA_${padding}_SHA_${size}`))],
  SYMMETRIC_DEFAULT: [],
};
const OAEP = { RSAES_OAEP_SHA_1: 'sha1', RSAES_OAEP_SHA_256: 'sha256' };
const PAGE = 3;

const refusal = (name, message?) => new Refusal(400, `${name}Exception`, message);
const bytes = (text) => Buffer.from(text, 'base64');

export async function startAws() {
  const [keys, aliases, control] = [[], new Map(), controls()];
  const regions = [];
  const prefix = 'arn:aws:kms:eu-west-1:111122223333:';

  function find({ KeyId }, usage?) {
    const id = KeyId.replace(prefix, '').replace(/^key\//, '');
    const key = keys.find((each) => each.id === (aliases.get(id) ?? id));
    if (!key) throw refusal('NotFound', `${KeyId} is not found.`);
    if (!key.enabled) throw refusal('Disabled', `${key.arn} is disabled.`);
    if (usage && key.usage !== usage) throw refusal('InvalidKeyUsage');
    return key;
  }
  function page(member, items, { Marker = '0' }) {
    const end = Number(Marker) + PAGE;
    const Truncated = end < items.length;
    return { [member]: items.slice(end - PAGE, end), Truncated, NextMarker: Truncated ? String(end) : undefined };
  }

  const actions = {
    GetPublicKey(input) {
      const { arn, spec, usage, publicKey } = find(input);
      if (!publicKey) throw refusal('UnsupportedOperation');
      return {
        KeyId: arn,
        KeySpec: spec,
        KeyUsage: usage,
        PublicKey: publicKey.export({ type: 'spki', format: 'der' }).toString('base64'),
        SigningAlgorithms: usage === 'SIGN_VERIFY' ? SPECS[spec][1] : undefined,
        EncryptionAlgorithms: usage === 'ENCRYPT_DECRYPT' ? Object.keys(OAEP) : undefined,
      };
    },
    Sign(input) {
      const { MessageType, SigningAlgorithm: algorithm } = input;
      const [key, message] = [find(input, 'SIGN_VERIFY'), bytes(input.Message)];
      if (!SPECS[key.spec][1].includes(algorithm)) throw refusal('InvalidKeyUsage');
      const isPure = algorithm === 'ED25519_SHA_512';
      const fits = isPure ? message.length <= 4096 : algorithm.endsWith(`_${8 * message.length}`);
      if (!fits || MessageType !== (isPure ? 'RAW' : 'DIGEST')) throw refusal('Validation');
      const how = isPure ? 'eddsa' : /ECDSA|PSS|PKCS1/.exec(algorithm)[0].toLowerCase();
      return { KeyId: key.arn, Signature: key[how](message, 'der').toString('base64') };
    },
    Decrypt(input) {
      const key = find(input, 'ENCRYPT_DECRYPT');
      if (!OAEP[input.EncryptionAlgorithm]) throw refusal('InvalidKeyUsage');
      const plaintext = key.oaep(OAEP[input.EncryptionAlgorithm], bytes(input.CiphertextBlob));
      if (!plaintext) throw refusal('InvalidCiphertext');
      return { KeyId: key.arn, Plaintext: plaintext.toString('base64') };
    },
    DeriveSharedSecret(input) {
      const key = find(input, 'KEY_AGREEMENT');
      if (input.KeyAgreementAlgorithm !== 'ECDH') throw refusal('Validation');
      return { KeyId: key.arn, SharedSecret: key.ecdh(bytes(input.PublicKey)).toString('base64') };
    },
    ListKeys: (input) =>
      page(
        'Keys',
        keys.map(({ id, arn }) => ({ KeyId: id, KeyArn: arn })),
        input,
      ),
    ListAliases: (input) =>
      page(
        'Aliases',
        [...aliases].map(([AliasName, TargetKeyId]) => ({ AliasName, TargetKeyId })),
        input,
      ),
  };

  const { url, stop } = await serveJson(
    async ({ headers }, input) => {
      const region = /^AWS4-HMAC-SHA256 Credential=dummy\/\d+\/([\w-]+)\/kms\//.exec(headers.authorization)?.[1];
      if (!region) throw refusal('UnrecognizedClient');
      regions.push(region);
      const action = headers['x-amz-target'].replace('TrentService.', '');
      await control.receive(action);
      const answer = actions[action](input);
      control.alterAnswer?.(answer);
      return answer;
    },
    ({ code, message }) => [{ 'content-type': 'application/x-amz-json-1.1' }, { __type: code, message }],
  );
  const settings = {
    endpoint: url,
    region: 'eu-west-1',
    credentials: { accessKeyId: 'dummy', secretAccessKey: 'dummy', sessionToken: 'dummy-token' },
    // The mode `auto`, which the environment could set, asks the metadata service.
    defaultsMode: 'standard',
    maxAttempts: 1,
  };
  const client = new KMSClient(settings);
  return Object.assign(control, {
    client,
    settings,
    regions,
    /** Makes a key, and points the alias at it. */
    add(alias, spec, usage = 'SIGN_VERIFY') {
      const id = randomUUID();
      const [kind] = SPECS[spec];
      const uri = `awskms:///alias/${alias}`;
      keys.push({ ...(kind && heldKey(kind)), id, arn: `${prefix}key/${id}`, spec, usage, enabled: true, uri });
      aliases.set(`alias/${alias}`, id);
      return keys.at(-1);
    },
    stop() {
      client.destroy();
      stop();
    },
  });
}
