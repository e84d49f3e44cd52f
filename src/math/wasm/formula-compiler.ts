import type { Field, Formula } from '../field.js';
import { I32, i32, times, type Value } from './instructions.js';
import type { Kernel, StaticMemory } from './kernel.js';
import type { Body, ModuleBuilder } from './module.js';
import { defineCopy, defineSelect } from './moves.js';

/** What formulas are compiled against. */
export interface Target {
  readonly module: ModuleBuilder;
  readonly kernel: Kernel;
  readonly memory: StaticMemory;
  readonly stride: number;
}

/**
 * An element, as a sum of stored ones with small coefficients. Additions emit nothing: a whole run of
 * them becomes one pass over the limbs, when a product needs the value.
 */
interface Sum {
  terms: ReadonlyMap<Value, number>;
  readonly isOne?: boolean;
  /** Where a product finds it. */
  factor?: Value;
}

const stored = (address: Value): Sum => ({ terms: new Map([[address, 1]]) });

/** A field whose operations write the calls that will perform them. */
class Tracer implements Field<Sum, Value> {
  readonly #body: Body;
  readonly #target: Target;
  /** The addresses that this formula has written, and that no result can overlap. */
  readonly #temporaries = new Set<Value>();

  constructor(body: Body, target: Target) {
    this.#body = body;
    this.#target = target;
  }

  constant(value: bigint): Sum {
    const { memory, kernel } = this.#target;
    return { ...stored(memory.literal(kernel.represent(value))), isOne: value === 1n };
  }

  add(a: Sum, b: Sum): Sum {
    const terms = new Map(a.terms);
    for (const [address, coefficient] of b.terms) terms.set(address, (terms.get(address) ?? 0) + coefficient);
    return { terms };
  }

  subtract(a: Sum, b: Sum): Sum {
    return this.add(a, this.scale(b, -1));
  }

  scale(a: Sum, factor: number): Sum {
    return { terms: new Map([...a.terms].map(([address, coefficient]) => [address, coefficient * factor])) };
  }

  // Passing over products by one is what turns a general formula into its mixed or Koblitz form.
  multiply(a: Sum, b: Sum): Sum {
    if (a.isOne || b.isOne) return a.isOne ? b : a;
    return this.#produce(this.#target.kernel.multiply, this.#factor(a), this.#factor(b));
  }

  square(a: Sum): Sum {
    return a.isOne ? a : this.#produce(this.#target.kernel.square, this.#factor(a));
  }

  isZero(a: Sum): Value {
    return this.#body.local(this.#target.kernel.isZero(this.#address(a)), I32).get;
  }

  both(a: Value, b: Value): Value {
    return i32.and(a, b);
  }

  select(mask: Value, ifSet: Sum, ifClear: Sum): Sum {
    const { module, stride } = this.#target;
    return this.#produce(defineSelect(module, stride), mask, this.#address(ifSet), this.#address(ifClear));
  }

  /** Stores the results last of all, so that they may overwrite the operands. */
  finish(result: Value, values: readonly Sum[]): void {
    const { module, stride } = this.#target;
    const copy = defineCopy(module, stride);
    const sources = values
      .map((value) => this.#address(value))
      .map((address) => (this.#temporaries.has(address) ? address : this.#address(this.#produce(copy, address))));
    this.#body.emit(sources.map((source, i) => copy(i32.add(result, i * stride), source)));
  }

  #factor(sum: Sum): Value {
    const loose = this.#target.kernel.looseCombination?.([...sum.terms.values()]);
    return (sum.factor ??= this.#address(loose ? this.#produce(loose, ...sum.terms.keys()) : sum));
  }

  #address(sum: Sum): Value {
    const [addresses, coefficients] = [[...sum.terms.keys()], [...sum.terms.values()]];
    if (coefficients.length === 1 && coefficients[0] === 1) return addresses[0];
    sum.terms = this.#produce(this.#target.kernel.combination(coefficients), ...addresses).terms;
    return this.#address(sum);
  }

  #produce(callee: (...args: Value[]) => Value, ...args: Value[]): Sum {
    const address = i32.constant(this.#target.memory.scratch(1));
    this.#temporaries.add(address);
    this.#body.emit(callee(address, ...args));
    return stored(address);
  }
}

/** Adds `formula` to the module as the function `name(result, first, second, flag)`. */
export function compileFormula(target: Target, name: string, formula: Formula): void {
  target.module.define(name, 4, (body, result, first, second, flag) => {
    const tracer = new Tracer(body, target);
    const [a, b] = [first, second].map((operand, which) =>
      times(formula.widths[which], (i) => stored(i32.add(operand, i * target.stride))),
    );
    tracer.finish(result, formula.compute(tracer, a, b, i32.sub(0, flag)));
  });
}
