import { EvpError } from '../../common/errors.js';
import { messageOf } from '../../common/text.js';
import { offers } from '../../core/dispatch/contracts.js';
import type { KeyOperation } from '../../core/dispatch/keymgmt.js';
import type { Implementation } from '../../core/fetch/implementation.js';
import { formatValue } from '../../core/properties/syntax.js';
import type { FetchOptions } from '../../evp/options.js';
import { findByKey } from '../../params/convert.js';
import type { ParamRecord } from '../../params/types.js';
import { demand, guessing, unlessDeclined } from './audit.js';
import type { Bench } from './bench.js';
import { usualParams } from './recipes.js';
import type { Sample } from './samples.js';

/** One operation of the provider under test, with one sample key. */
export class OperationUnderTest {
  readonly bench: Bench;
  readonly sample: Sample;
  readonly params: ParamRecord;
  readonly #method: Implementation<KeyOperation>;

  constructor(bench: Bench, sample: Sample, method: Implementation<KeyOperation>) {
    this.bench = bench;
    this.sample = sample;
    this.#method = method;
    const usual = bench.theirManager(sample.key.type) ? usualParams(sample.key.type, method.operation) : {};
    this.params = sample.params[method.operation] ?? (this.takes(usual) ? usual : {});
  }

  /** Whether the default provider can be asked for a second opinion. */
  get isKnown(): boolean {
    return this.bench.theirManager(this.sample.key.type) !== undefined;
  }

  offers(...functions: string[]): boolean {
    return functions.some((name) => offers(this.#method.dispatch, name));
  }

  /** Whether it declares all of `params`. */
  takes(params: ParamRecord): boolean {
    const descriptors = this.#method.dispatch.settableCtxParams?.() ?? [];
    return Object.keys(params).every((name) => findByKey(descriptors, name));
  }

  check<Result>(duty: string, test: () => Result | Promise<Result>): Promise<Result | undefined> {
    return this.bench.check(`${this.#method.operation} ${this.#method.name} with ${this.sample.label}`, duty, test);
  }

  /** Plain use of the key. With a key type of its own, a provider has nobody to pass that on to. */
  async plainly<Result>(work: () => Promise<Result>): Promise<Result> {
    try {
      return await guessing(work, '. Give the parameters in the keys option');
    } catch (error) {
      const isDeclined = error instanceof EvpError && error.code === 'ERR_UNSUPPORTED_ALGORITHM';
      demand(this.isKnown || !isDeclined, `it declined its own key: ${messageOf(error)}`);
      throw error;
    }
  }

  /** Checks that `work`, which has succeeded already, succeeds when a caller picks the provider by name. */
  async checkByName(work: (options: FetchOptions) => Promise<unknown>): Promise<void> {
    const properties = `provider=${formatValue(this.#method.definition.get('provider') ?? '')}`;
    await this.check(`work under ${properties}`, async () => {
      const result = await unlessDeclined(() => work({ context: this.bench.context, properties }));
      demand(result !== undefined, "it declined. To use another provider's digest, pass '-provider' to core.fetch");
    });
  }
}

/** The algorithms that do `operation` with the keys of `manager`. */
export function methodsFor(
  bench: Bench,
  manager: Implementation<'keymgmt'>,
  operation: KeyOperation,
): Implementation<KeyOperation>[] {
  const advice = manager.dispatch.queryOperationName?.(operation);
  return bench.offered(operation).filter((method) => (advice ? method.isA(advice) : method.isSameAlgorithm(manager)));
}
