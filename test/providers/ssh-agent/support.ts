import { LibContext, PKey } from 'evpkit';
import defaultProvider from 'evpkit/providers/default';
import sshAgent from 'evpkit/providers/ssh-agent';

/** `PKey.open` and `PKey.list` in a context whose provider has this socket. */
export function using(socket) {
  const context = new LibContext({ providers: [defaultProvider] });
  context.load(sshAgent, { socket });
  return {
    context,
    open: (name = '') => PKey.open(`ssh-agent:${name}`, { context }),
    list: (name = '') => PKey.list(`ssh-agent:${name}`, { context }),
  };
}
