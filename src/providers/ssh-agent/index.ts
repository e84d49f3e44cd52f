import * as z from 'zod/mini';
import { EvpError } from '../../common/errors.js';
import { VERSION } from '../../common/version.js';
import type { Provider, ProviderConfig } from '../../core/dispatch/provider.js';
import type { RemoteKey } from '../../kit/signer/definition.js';
import { readSettings, text } from '../schemas.js';
import { signerProvider } from '../signer.js';
import { Agent } from './agent.js';
import { matching, onlyMatch, SCHEME, type UsableIdentity } from './identities.js';

const SETTINGS = z.partial(z.object({ socket: text }));

/** Windows' own OpenSSH sets no `SSH_AUTH_SOCK`, and its clients go here. */
const WINDOWS_PIPE = String.raw`\\.\pipe\openssh-ssh-agent`;

function agentAt(socket = process.env.SSH_AUTH_SOCK): Agent {
  if (socket) return new Agent(socket);
  if (process.platform === 'win32') return new Agent(WINDOWS_PIPE);
  throw new EvpError(
    'ERR_INVALID_CONFIG',
    'There is no ssh-agent to ask: SSH_AUTH_SOCK is not set. Start one, or give the provider the setting "socket"',
  );
}

function remoteKey(agent: Agent, key: UsableIdentity): RemoteKey {
  const { algorithms } = key.kind;
  return {
    publicKey: key.publicKey,
    digests: algorithms.flatMap(({ digest }) => digest ?? []),
    paddings: ['pkcs1'],
    honours: [],
    signMessage: (message, { digest, signal }) =>
      agent.sign(key, algorithms.find((each) => each.digest === digest) ?? algorithms[0], message, signal),
  };
}

/**
 * Ed25519, ECDSA and RSA keys in an ssh-agent, opened as `ssh-agent:` and a comment or a `SHA256:` fingerprint.
 * It may be loaded with a `socket`, which is by default `SSH_AUTH_SOCK`, or else on Windows the pipe of its OpenSSH.
 */
const sshAgent: Provider<ProviderConfig> = signerProvider({
  name: SCHEME,
  scheme: SCHEME,
  version: VERSION,
  // An agent signs one message at a time, and turns connections away once too many wait.
  concurrency: 8,
  init: (_core, config) => readSettings(SCHEME, SETTINGS, config).socket,
  async open(uri, { signal }, socket) {
    const agent = agentAt(socket);
    return remoteKey(agent, onlyMatch(await agent.identities(signal), uri));
  },
  list: async (uri, { signal }, socket) =>
    matching(await agentAt(socket).identities(signal), uri).map(({ fingerprint, comment, kind }) => ({
      uri: `${SCHEME}:${fingerprint}`,
      name: comment,
      type: kind.type,
      fingerprint,
    })),
});

export default sshAgent;
