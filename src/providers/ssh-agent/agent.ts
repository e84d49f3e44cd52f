// The two requests of the SSH agent protocol (draft-ietf-sshm-ssh-agent) that a signer needs.
import { concatBytes, equalBytes } from '../../common/bytes.js';
import { EvpError } from '../../common/errors.js';
import { messageOf, quote } from '../../common/text.js';
import { SshReader } from '../../encoding/ssh-reader.js';
import { writeSsh } from '../../encoding/ssh-writer.js';
import { agentFailure, exchange, LONGEST_MESSAGE } from './connection.js';
import { type Identity, identityOf, matching, noKeys, SCHEME, type UsableIdentity } from './identities.js';
import type { SshAlgorithm } from './key-kinds.js';

const REQUEST_IDENTITIES = 11;
const IDENTITIES_ANSWER = 12;
const SIGN_REQUEST = 13;
const SIGN_RESPONSE = 14;

/** The agent's own word for "no", and those of two older agents, which OpenSSH's client knows too. */
const FAILURES = [5, 30, 102];

/** The agent behind one socket. */
export class Agent {
  readonly #path: string;
  /** By fingerprint, what the agent has now in place of an identity that was opened. */
  readonly #successors = new Map<string, UsableIdentity>();

  constructor(path: string) {
    this.#path = path;
  }

  async identities(signal: AbortSignal | undefined): Promise<Identity[]> {
    const answer = await exchange(this.#path, Uint8Array.of(REQUEST_IDENTITIES), signal);
    if (FAILURES.includes(answer[0])) throw agentFailure(this.#path, 'refuses to list its keys. It may be locked');
    return this.#read(answer, IDENTITIES_ANSWER, (reader) => {
      const identities: Identity[] = [];
      for (let left = reader.uint32('the number of keys'); left > 0; left--) {
        identities.push(identityOf(reader.bytes('a key'), reader.text('a comment')));
      }
      return identities;
    });
  }

  async sign(
    opened: UsableIdentity,
    algorithm: SshAlgorithm,
    message: Uint8Array,
    signal: AbortSignal | undefined,
    isRetry = false,
  ): Promise<Uint8Array> {
    const key = this.#successors.get(opened.fingerprint) ?? opened;
    const { name = key.keyType, flags = 0 } = algorithm;
    const room = LONGEST_MESSAGE - 1 - writeSsh(key.blob, '', flags).length;
    if (message.length > room) {
      throw new EvpError(
        'ERR_LIMIT_EXCEEDED',
        `An ssh-agent must see the whole message, and with this key it takes ${room} bytes, not ${message.length}`,
      );
    }
    const request = concatBytes(Uint8Array.of(SIGN_REQUEST), writeSsh(key.blob, message, flags));
    const answer = await exchange(this.#path, request, signal);
    if (FAILURES.includes(answer[0])) {
      const held = await this.identities(signal).catch(() => undefined);
      // The agent knows a key by its certificate, which may have been renewed. A refusal of one that it has is final.
      const successor =
        held?.every(({ blob }) => !equalBytes(blob, key.blob)) && matching(held, `${SCHEME}:${key.fingerprint}`).at(0);
      if (!successor || isRetry) throw this.#whyRefused(key, held);
      this.#successors.set(key.fingerprint, successor);
      return this.sign(opened, algorithm, message, signal, true);
    }
    const { given, signature } = this.#read(answer, SIGN_RESPONSE, (outer) => {
      const reader = new SshReader(outer.bytes('the signature'));
      return { given: reader.text('its type'), signature: key.kind.convert(reader.bytes('its value'), key.fields) };
    });
    if (given === name) return signature;
    throw agentFailure(this.#path, `signed with ${quote(given)} when it was asked for "${name}"`);
  }

  /** A refusal carries no reason, but the list of keys shows the usual ones. */
  #whyRefused({ fingerprint, comment }: Identity, held: readonly Identity[] | undefined): EvpError {
    if (held?.length === 0) return noKeys();
    const key = `the key ${fingerprint} (${quote(comment)})`;
    if (held?.every((identity) => identity.fingerprint !== fingerprint))
      return new EvpError('ERR_NOT_FOUND', `The ssh-agent no longer has ${key}. It was removed, or its time ran out`);
    return agentFailure(
      this.#path,
      `refused to sign with ${key}. Its use may need a confirmation, or be limited to some hosts`,
    );
  }

  #read<Result>(answer: Uint8Array, type: number, read: (reader: SshReader) => Result): Result {
    if (answer[0] !== type) throw agentFailure(this.#path, `answered with a message of type ${answer[0]}, not ${type}`);
    try {
      return read(new SshReader(answer, 1));
    } catch (cause) {
      throw agentFailure(this.#path, `gave a malformed answer: ${messageOf(cause)}`, cause);
    }
  }
}
