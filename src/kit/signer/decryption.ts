// RSA-OAEP whose private operation is elsewhere.
import { RSA_CIPHER_PARAMS } from '../../algorithms/rsa/cipher.js';
import { keyOf, type RsaKeyData } from '../../algorithms/rsa/key-data.js';
import { oaepOverhead } from '../../algorithms/rsa/padding/oaep.js';
import { copyBytes, equalBytes, wipe } from '../../common/bytes.js';
import { EvpError } from '../../common/errors.js';
import { systemRandom } from '../../common/random.js';
import type { Core, DigestMethod } from '../../core/dispatch/core.js';
import type { AsymCipherDispatch } from '../../core/dispatch/key-operations.js';
import { Param } from '../../params/param.js';
import type { ParamDescriptor } from '../../params/types.js';
import { cannot } from '../backed/decline.js';
import { operationDefaults } from './defaults.js';
import type { DecryptRequest } from './definition.js';
import { asyncOnly, Remote, type SignerKey, WrongAnswer } from './remote.js';
import type { Service } from './service.js';

export function remoteDecryption(
  service: Service,
  descriptors: readonly ParamDescriptor[],
): AsymCipherDispatch<SignerKey> {
  const remoteOf = (key: SignerKey, work: string): Remote => {
    const remote = Remote.of(key, service);
    if (remote.can('decrypt')) return remote;
    throw cannot(service.name, `${work} with this key`);
  };
  return {
    settableCtxParams: () => descriptors,
    encrypt: (key, plaintext, params, core) => encrypt(key, remoteOf(key, 'encrypt'), plaintext, params, core),
    decrypt(key) {
      throw asyncOnly(remoteOf(key, 'decrypt'), 'decrypt');
    },
    decryptAsync: (key, ciphertext, params, core) => decrypt(key, remoteOf(key, 'decrypt'), ciphertext, params, core),
  };
}

/** Throws `WrongAnswer` unless the key decrypts what its public half encrypts. */
export async function proveDecryption(key: SignerKey, remote: Remote, core: Core): Promise<void> {
  const [plaintext, params] = [systemRandom(16), operationDefaults(key, 'asymCipher', [])];
  try {
    const answer = await decrypt(key, remote, encrypt(key, remote, plaintext, params, core), params, core);
    if (equalBytes(answer, plaintext)) return;
  } catch (error) {
    if (!(error instanceof EvpError) || error.code !== 'ERR_DECRYPT_FAILED') throw error;
  }
  throw new WrongAnswer('the remote key does not decrypt what its public key encrypts');
}

/** Refuses, for every provider, to encrypt or encapsulate what the remote key could never recover. */
export function requireRecoverable(key: SignerKey, use: string | undefined, params: readonly Param[]): void {
  const remote = key.handles.public;
  // A key that says nothing of decryption, such as an agent's, may have its private half in a file too.
  if (!remote || (!remote.can('decrypt') && !remote.key.oaepDigests)) return;
  const { name, core } = remote.service;
  if ((use === 'encapsulate' || use === 'authEncapsulate') && (key.type.name === 'RSA' || !remote.can('derive')))
    throw cannot(name, 'decapsulate with this key, so the secret would be lost');
  if (use !== 'encrypt') return;
  if (!remote.can('decrypt')) throw cannot(name, 'decrypt with this key, so the plaintext would be lost');
  // Only the names of the digests matter here, so the caller's queries for them do not.
  oaepRequest(remote, params, (digest) => remote.localCore(core).fetch('digest', digest));
}

function encrypt(key: SignerKey, remote: Remote, data: Uint8Array, params: readonly Param[], core: Core): Uint8Array {
  return remote.publicOps.table('asymCipher', 'RSA').encrypt(key.portable, data, params, remote.localCore(core));
}

async function decrypt(
  key: SignerKey,
  remote: Remote,
  ciphertext: Uint8Array,
  params: readonly Param[],
  core: Core,
): Promise<Uint8Array> {
  key.require('private');
  const { room, ...request } = plan(key, remote, params, core);
  const rsa = keyOf(key.portable as RsaKeyData);
  if (!rsa.contains(ciphertext)) {
    throw new EvpError(
      'ERR_DECRYPT_FAILED',
      `The ciphertext is not for this key: it must be a number below n in ${rsa.byteLength} bytes`,
    );
  }
  const plaintext = await remote.call('decrypt', core, (it) => it.decrypt(copyBytes(ciphertext), request));
  if (plaintext.length <= room) return plaintext;
  wipe(plaintext);
  throw new WrongAnswer('decrypt returned more than OAEP can hold. It must remove the padding');
}

/** The request, and the length of the longest plaintext. */
function plan(key: SignerKey, remote: Remote, params: readonly Param[], core: Core): DecryptRequest & { room: number } {
  const local = remote.localCore(core);
  const { method, others } = oaepRequest(remote, params, (name, properties) => local.fetch('digest', name, properties));
  // A dry run throws for bad parameters, and for what the policy forbids. Without its check of the key's strength,
  // the rules for encrypting are those for decrypting.
  encrypt(key, remote, new Uint8Array(), [Param.integer('key-check', 0), ...params], core);
  return {
    signal: core.signal,
    digest: method.name,
    params: { ...remote.service.ownValues(params), ...others },
    room: keyOf(key.portable as RsaKeyData).byteLength - oaepOverhead({ method }),
  };
}

/** OAEP's digest, and the other parameters that the key must honour. Declines what it does not. */
function oaepRequest(
  remote: Remote,
  params: readonly Param[],
  fetchDigest: (name: string, properties: string | undefined) => DigestMethod,
): { method: DigestMethod; others: DecryptRequest['params'] } {
  const values = RSA_CIPHER_PARAMS.read(params);
  const { 'pad-mode': padding = 'oaep', digest = 'SHA1', 'digest-props': properties, 'oaep-label': label } = values;
  if (padding !== 'oaep') throw cannot(remote.service.name, `decrypt the padding "${padding}". Use "oaep"`);
  const method = fetchDigest(digest, properties);
  const mask = fetchDigest(values['mgf1-digest'] ?? digest, values['mgf1-properties'] ?? properties);
  const isOtherMask = !mask.isA(method.name);
  remote.requireDigest('decrypt', method, remote.key.oaepDigests);
  if (isOtherMask) remote.requireOption('mgf1-digest', `${mask.name} in MGF1 beside ${method.name}`, false);
  if (label?.length) remote.requireOption('oaep-label', 'a label', false);
  return {
    method,
    others: { ...(isOtherMask && { 'mgf1-digest': mask.name }), ...(label?.length && { 'oaep-label': label }) },
  };
}
