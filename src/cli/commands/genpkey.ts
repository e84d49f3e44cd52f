import { resolve } from 'node:path';
import { EvpError, Selection } from '../../index.js';
import { defineCommand } from '../command.js';
import { controlsOf } from '../controls.js';
import { usageError } from '../errors.js';
import { generate } from '../generate.js';
import { isStandard } from '../input.js';
import * as shared from '../options.js';
import { Output } from '../output.js';
import { readPassphrase } from '../passphrase.js';
import { readKey } from '../read-key.js';
import { note } from '../stdio.js';
import { derStructure, encryption, refuseClear, writeKey } from '../write-key.js';

/** openssl-genpkey(1) */
export default defineCommand({
  algorithm: shared.CIPHER,
  options: {
    algorithm: { value: 'type', help: 'The type of key, such as EC, RSA, ED25519 or ML-KEM-768' },
    paramfile: { value: 'file|uri', help: 'Generate a key on these parameters, in place of -algorithm' },
    pkeyopt: { value: 'name:value', help: 'A setting; `list -key-managers -verbose` has them. May be repeated' },
    genparam: { help: 'Generate parameters, not a key' },
    quiet: { help: 'Show no progress' },
    verbose: { help: 'Show progress; the default' },
    out: shared.OUT,
    outpubkey: { value: 'file', help: 'Write the public key too, to this file' },
    outform: shared.KEY_OUTFORM,
    pass: shared.PASSOUT,
    text: { help: 'Print the components too' },
    ...shared.COMMON_OPTIONS,
  },

  async run(session) {
    const { args } = session;
    const makesKey = !args.has('genparam');
    // OpenSSL takes no notice of -outform for parameters, and -paramfile reads only PEM.
    const format = makesKey || /^p/i.test(args.peek('outform') ?? '') ? shared.outformOption(args) : 'pem';
    const [algorithm, paramfile] = [args.get('algorithm'), args.get('paramfile')];
    const cipher = session.algorithm();
    if ((algorithm === undefined) === (paramfile === undefined))
      throw usageError('Give either -algorithm or -paramfile');
    if (!makesKey && (cipher || paramfile !== undefined)) {
      throw usageError('-genparam goes with neither a cipher nor -paramfile');
    }
    const [path, publicPath] = [args.get('out'), args.get('outpubkey')];
    if (publicPath !== undefined && !makesKey) throw usageError('-genparam makes no key for -outpubkey');
    if (!isStandard(path) && !isStandard(publicPath) && resolve(path) === resolve(publicPath))
      throw usageError('-out and -outpubkey must be different files');
    const publicOut = publicPath === undefined ? undefined : new Output(publicPath);
    if (cipher && format === 'jwk') throw usageError('A JWK cannot be encrypted. Leave out the cipher, or -outform');
    const passphrase = makesKey ? readPassphrase('pass', args.get('pass')) : undefined;
    refuseClear(session, passphrase, 'pass');
    const secret = makesKey && encryption(session, passphrase, { option: 'pass' });

    const source = algorithm ?? (await readKey(session, { from: paramfile, content: 'parameters', format: 'pem' }));
    const key = await generate(session, {
      source,
      controls: controlsOf(session, 'pkeyopt'),
      parametersOnly: !makesKey,
      showsProgress: args.last('quiet', 'verbose') !== 'quiet',
    });
    let selection: Selection = makesKey ? Selection.keypair : Selection.parameters;
    if (!makesKey) {
      await writeKey(session, key, { format, selection });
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
    if (publicOut) await writeKey(session, key, { format, selection: Selection.publicKey }, publicOut);
    publicOut?.commit();
    return true;
  },
});
