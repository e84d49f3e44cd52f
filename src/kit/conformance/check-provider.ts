import { expectArray, expectLength } from '../../common/arguments.js';
import { expectOptions } from '../../common/option-names.js';
import { messageOf } from '../../common/text.js';
import type { KeyOperation } from '../../core/dispatch/keymgmt.js';
import type { Provider, ProviderConfig } from '../../core/dispatch/provider.js';
import { defineProvider } from '../../core/loading/define-provider.js';
import { demand } from './audit.js';
import { Bench } from './bench.js';
import { checkFiles } from './file-checks.js';
import { checkKeyManagement } from './keymgmt-checks.js';
import { methodsFor, OperationUnderTest } from './operation.js';
import { checkPrimitives } from './primitive-checks.js';
import { ConformanceError, type ConformanceReport } from './report.js';
import { gatherSamples, type Sample, type TestKey } from './samples.js';
import { checkAsymCipher, checkKem, checkKeyExchange } from './secret-checks.js';
import { checkSignature } from './signature-checks.js';

/** Options of `checkProvider`. */
export interface ConformanceOptions {
  /** The settings to load the provider with. */
  readonly config?: ProviderConfig | undefined;
  /** Keys to check with. For each key type that they leave out, the kit generates or imports its own. */
  readonly keys?: readonly TestKey[] | undefined;
  /** How many milliseconds one check may wait for the provider; by default 60,000. */
  readonly timeout?: number | undefined;
}

const SUITES: readonly [KeyOperation, (test: OperationUnderTest) => Promise<void>][] = [
  ['signature', checkSignature],
  ['keyexch', checkKeyExchange],
  ['kem', checkKem],
  ['asymCipher', checkAsymCipher],
];

/** `checkProvider`, with `reference` as the judge. */
export async function checkAgainst(
  reference: Provider,
  provider: Provider,
  options?: ConformanceOptions,
): Promise<ConformanceReport> {
  expectOptions(options, ['config', 'keys', 'timeout']);
  const { config, keys = [], timeout = 60_000 } = options ?? {};
  expectArray(keys, 'keys option');
  const { name } = defineProvider(provider);
  const bench = new Bench(reference, expectLength(timeout, 'timeout option'));
  bench.load(provider, config);

  const samples = await gatherSamples(bench, keys);
  for (const sample of samples) {
    // Between checks the kit still asks the provider about its key and its descriptors, and that too may fail.
    await checkSample(bench, sample).catch((error: unknown) => {
      bench.breaches.push(`The checks of ${sample.label} stopped early: ${messageOf(error)}`);
    });
  }
  await checkPrimitives(bench);
  await checkFiles(bench, samples);
  if (bench.passed.length + bench.breaches.length === 0) {
    bench.breaches.push('Nothing could be checked. Pass URIs, or parameters to make keys with, in the keys option');
  }
  await checkWhole(bench);

  const report = { provider: name, passed: bench.passed, skipped: bench.skipped, breaches: bench.breaches };
  if (report.breaches.length > 0) throw new ConformanceError(report);
  return report;
}

async function checkSample(bench: Bench, sample: Sample): Promise<void> {
  await checkKeyManagement(bench, sample);
  for (const [operation, suite] of SUITES) {
    const method = methodsFor(bench, sample.manager, operation).at(0);
    if (method) await suite(new OperationUnderTest(bench, sample, method));
  }
}

async function checkWhole(bench: Bench): Promise<void> {
  for (const [operation] of SUITES) {
    for (const method of bench.offered(operation)) {
      await bench.check(`${operation} ${method.name}`, 'belong to a key type', () => {
        const isReached = bench
          .offered('keymgmt')
          .some((manager) => methodsFor(bench, manager, operation).includes(method));
        demand(isReached, 'no key manager of this provider has its name, or gives it from queryOperationName');
      });
    }
  }
  const [handle] = bench.context.providers;
  await bench.check('The provider', 'pass its self-test and describe itself', () => {
    handle.selfTest();
    handle.getParams();
  });
  await bench.check('The provider', 'free its keys and unload', () => bench.close());
}
