import { EvpError, KeyMgmt, PKey, type Progress, Selection } from '../../index.js';
import { defineCommand } from '../command.js';
import { controlsOf, toParams } from '../controls.js';
import { usageError } from '../errors.js';
import * as shared from '../options.js';
import { readPassphrase } from '../passphrase.js';
import { readKey } from '../read-key.js';
import type { Session } from '../session.js';
import { note } from '../stdio.js';
import { derStructure, encryption, writeKey } from '../write-key.js';

/** OpenSSL's mark for each kind of step. */
const MARKS = ['.', '+', '*', '\n'];

/** openssl-genpkey(1) */
export default defineCommand({
  algorithm: shared.CIPHER,
  options: {
    algorithm: { value: 'type', help: 'The type of key, such as EC, RSA, ED25519 or ML-KEM-768' },
    paramfile: { value: 'file|uri', help: 'Generate a key on these parameters, in place of -algorithm' },
    pkeyopt: { value: 'name:value', help: 'A setting; `list -key-managers -verbose` has them. May be repeated' },
    genparam: { help: 'Generate parameters, not a key' },
    quiet: { help: 'Show no progress' },
    out: shared.OUT,
    outform: shared.OUTFORM,
    pass: shared.PASSOUT,
    text: { help: 'Print the components too' },
    ...shared.COMMON_OPTIONS,
  },

  async run(session) {
    const { args } = session;
    const format = shared.formatOption(args, 'outform') ?? 'pem';
    const [algorithm, paramfile] = [args.get('algorithm'), args.get('paramfile')];
    const cipher = await session.algorithm();
    if ((algorithm === undefined) === (paramfile === undefined))
      throw usageError('Give either -algorithm or -paramfile');
    if (args.has('genparam') && (cipher || paramfile !== undefined)) {
      throw usageError('-genparam goes with neither a cipher nor -paramfile');
    }
    const secret = encryption(cipher, readPassphrase('pass', args.get('pass')), 'pass');

    const source = algorithm ?? (await readKey(session, { from: paramfile, content: 'parameters', format: 'pem' }));
    const key = await generate(session, source);
    let selection: Selection = args.has('genparam') ? Selection.parameters : Selection.keypair;
    if (args.has('genparam')) {
      // OpenSSL takes no notice of -outform here, and -paramfile reads nothing else.
      await writeKey(session, key, { format: 'pem', selection });
    } else {
      try {
        const structure = format === 'der' && !cipher ? derStructure(key) : undefined;
        await writeKey(session, key, { format, selection, structure, ...secret });
      } catch (error) {
        if (!(error instanceof EvpError) || error.code !== 'ERR_NOT_EXPORTABLE') throw error;
        note(`The provider ${key.provider.name} does not let the private key out. Writing the public key`);
        selection = Selection.publicKey;
        await writeKey(session, key, { format, selection });
      }
    }
    if (args.has('text')) await writeKey(session, key, { format: 'text', selection });
    return true;
  },
});

/** `source` is the name of a type, or parameters. */
async function generate(session: Session, source: string | PKey): Promise<PKey> {
  const { args, fetch } = session;
  const [name, template] = typeof source === 'string' ? [source] : [source.type, source];
  const type = KeyMgmt.fetch(name, fetch).name;
  const managers = KeyMgmt.list(fetch).filter((manager) => manager.isA(type));
  const descriptors = managers.flatMap((manager) => manager.genSettableParams());
  const params = toParams(descriptors, controlsOf(session, 'pkeyopt'));

  let mark = '\n';
  const show = ({ potential }: Progress): void => note((mark = MARKS.at(potential) ?? '*'), '');
  const options = { ...fetch, template, onProgress: args.has('quiet') ? undefined : show };
  try {
    const method = args.has('genparam') ? 'generateParametersAsync' : 'generateAsync';
    return session.keep(await PKey[method](type, params, options));
  } finally {
    if (mark !== '\n') note('');
  }
}
