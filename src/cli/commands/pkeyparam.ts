import { Selection } from '../../index.js';
import { faultOf } from '../check-key.js';
import { defineCommand } from '../command.js';
import { during } from '../errors.js';
import * as shared from '../options.js';
import { readKey } from '../read-key.js';
import { writeKey } from '../write-key.js';

/** openssl-pkeyparam(1) */
export default defineCommand({
  options: {
    in: { value: 'file|uri', help: 'The parameters to read, as PEM; by default standard input' },
    check: { help: 'Check the parameters' },
    out: shared.OUT,
    text: { help: 'Print the parameters' },
    noout: { help: 'Do not write the encoded parameters' },
    ...shared.COMMON_OPTIONS,
  },

  async run(session) {
    const { args } = session;
    const key = await readKey(session, { from: args.get('in'), content: 'parameters', format: 'pem' });
    if (args.has('check')) {
      const fault = await faultOf(session, key, 'parameters');
      if (fault) throw during('Parameters are invalid', fault);
      session.out.write('Parameters are valid\n');
    }
    if (!args.has('noout')) await writeKey(session, key, { format: 'pem', selection: Selection.parameters });
    if (args.has('text')) await writeKey(session, key, { format: 'text', selection: Selection.parameters });
    return true;
  },
});
