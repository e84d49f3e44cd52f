import { connect } from 'node:net';
import { abortError, EvpError } from '../../common/errors.js';
import { quotePath } from '../../common/text.js';
import { writeSsh } from '../../encoding/ssh-writer.js';

/** OpenSSH's agent hangs up on a longer message, and its clients take no longer answer. */
export const LONGEST_MESSAGE = 256 * 1024;

const HEADER = 4;

/** The error for an agent that cannot be used. `what` follows its name. */
export function agentFailure(path: string, what: string, cause?: unknown): EvpError {
  const options = cause === undefined ? undefined : { cause };
  return new EvpError('ERR_PROVIDER_FAILED', `The ssh-agent at ${quotePath(path)} ${what}`, options);
}

/**
 * Sends one message, and returns the answer. Each has a connection of its own, so an abort disturbs no other call, an
 * agent may restart between two, and nothing keeps the process alive.
 */
export function exchange(path: string, message: Uint8Array, signal: AbortSignal | undefined): Promise<Uint8Array> {
  return new Promise((resolve, reject) => {
    const socket = connect({ path });
    const abort = (): void => finish(abortError(signal as AbortSignal));
    function finish(outcome: Uint8Array | EvpError): void {
      signal?.removeEventListener('abort', abort);
      socket.destroy();
      if (outcome instanceof EvpError) reject(outcome);
      else resolve(outcome);
    }
    signal?.addEventListener('abort', abort);

    let isConnected = false;
    let received = Buffer.alloc(0);
    const hungUp = (cause?: unknown): EvpError => agentFailure(path, 'went away before it answered', cause);
    socket.on('connect', () => {
      isConnected = true;
      socket.write(writeSsh(message));
    });
    socket.on('data', (chunk: Buffer) => {
      received = Buffer.concat([received, chunk]);
      if (received.length < HEADER) return;
      const length = received.readUInt32BE();
      if (length === 0 || length > LONGEST_MESSAGE) finish(agentFailure(path, 'does not speak the agent protocol'));
      else if (received.length >= HEADER + length) finish(received.subarray(HEADER, HEADER + length));
    });
    socket.on('end', () => finish(hungUp()));
    socket.on('error', (cause) => finish(isConnected ? hungUp(cause) : unreachable(path, cause)));
    if (signal?.aborted) abort();
  });
}

/** Node's error holds the path, so only its code is passed on. */
function unreachable(path: string, { code = 'the connection failed' }: NodeJS.ErrnoException): EvpError {
  const reasons: Partial<Record<string, string>> = {
    ENOENT: 'there is no such socket. Is the agent running?',
    ECONNREFUSED: 'nothing listens on that socket. Has the agent ended?',
    EACCES: 'this user may not use that socket',
  };
  return agentFailure(path, `cannot be reached: ${reasons[code] ?? code}`, Object.assign(new Error(code), { code }));
}
