import { digestInSignature } from '../common/old-names.js';
import {
  Cipher,
  defaultContext,
  Digest,
  type Fetcher,
  LibContext,
  type MethodInfo,
  type PKey,
  Rand,
} from '../index.js';
import defaultProvider from '../providers/default.js';
import type { Arguments } from './arguments.js';
import { usageError, warning } from './errors.js';
import { Output } from './output.js';
import { offerPlatformCiphers } from './platform.js';
import { providerSettings } from './provider-settings.js';
import { saveFile } from './save-file.js';
import { warnOfSystemConfig } from './system-config.js';

const SEED_FILE_BYTES = 1024;

/** One run of a command: its arguments, its providers, its keys and its output. */
export class Session<Name extends string = string> {
  readonly args: Arguments<Name>;
  /** The options of every call into the library. */
  readonly fetch: { readonly context: LibContext; readonly properties: string | undefined };
  readonly out: Output;
  readonly #keys: PKey[] = [];
  #algorithm: MethodInfo | undefined;

  private constructor(args: Arguments<Name>, context: LibContext) {
    const common: Arguments = args;
    this.args = args;
    this.fetch = { context, properties: common.get('propquery') };
    this.out = new Output(common.peek('out'));
  }

  /**
   * Saves the output unless `work` throws, and warns of each option that it did not read. Either way the providers get to
   * close their devices.
   */
  static async run(args: Arguments, work: (session: Session) => Promise<boolean>): Promise<boolean> {
    const context = await contextFor(args);
    let keys: readonly PKey[] = [];
    try {
      const session = new Session(args, context);
      keys = session.#keys;
      await session.#findAlgorithm();
      const succeeded = await work(session);
      if (!session.out.isEmpty) args.get('out');
      session.out.commit();
      const seedFile = args.get('writerand');
      if (seedFile !== undefined) saveFile(seedFile, Rand.list(session.fetch)[0].generate(SEED_FILE_BYTES), true);
      for (const sentence of args.unread()) warning(sentence);
      return succeeded;
    } finally {
      for (const key of keys) key.free();
      for (const { name } of context.providers.reverse()) context.unload(name);
    }
  }

  /** Has a key freed when the command ends. */
  keep(key: PKey): PKey {
    this.#keys.push(key);
    return key;
  }

  /** Reads the cipher or digest that an option such as `-aes256` names. The last counts. */
  algorithm(): MethodInfo | undefined {
    this.args.algorithm();
    return this.#algorithm;
  }

  /** Each must exist, whether it is read or not, since it may be a misspelt option. */
  async #findAlgorithm(): Promise<void> {
    const fetcher: Fetcher<MethodInfo> = this.args.syntax.algorithm?.operation === 'cipher' ? Cipher : Digest;
    const offers = (context: LibContext, name: string): boolean =>
      fetcher.list({ context, properties: '-fips,-provider' }).some((method) => method.isA(name));
    for (const option of this.args.algorithms) {
      const name = digestInSignature(option) ?? option;
      if (fetcher === Cipher && !offers(this.fetch.context, name))
        await offerPlatformCiphers(this.args, this.fetch.context);
      try {
        this.#algorithm = fetcher.fetch(name, this.fetch);
      } catch (error) {
        if (offers(this.fetch.context, name) || offers(defaultContext, name)) throw error;
        const { default: legacy } = await import('../providers/legacy.js');
        if (!offers(new LibContext({ providers: [legacy] }), name)) throw this.args.unknown(option);
        throw usageError(`-${option} is in the legacy provider. Add -provider legacy`);
      }
    }
  }
}

/** The providers named with `-provider` come before the default one, so that they win a tie. */
async function contextFor(args: Arguments): Promise<LibContext> {
  const [config, names] = [args.get('config'), args.all('provider')];
  const isDefault = config === undefined && names.length === 0 && !args.given('provparam');
  const context = isDefault ? defaultContext : new LibContext();
  context.onWarning = ({ message }) => warning(message);
  if (!args.given('config', 'propquery')) warnOfSystemConfig();
  if (isDefault) return context;
  const providerPath = args.given('config', 'provider') && args.get('provider-path');
  const { loadConfig, resolveProvider } = await import('../entries/config.js');
  const providers = await Promise.all(names.map((name) => resolveProvider(name, { providerPath })));
  if (config !== undefined) await loadConfig(config, { context, providerPath });
  const isNew = (provider: { name: string }): boolean => !context.providers.some(({ name }) => name === provider.name);
  const wanted = (config === undefined ? [...providers, defaultProvider] : providers).filter(isNew);
  const settings = providerSettings(args.all('provparam'), wanted);
  for (const provider of wanted) if (isNew(provider)) context.load(provider, settings.get(provider.name));
  return context;
}
