import {
  call,
  type Code,
  I32,
  I64,
  times,
  unsignedLeb,
  type Value,
  type ValueType,
  variable,
  type Variable,
} from './instructions.js';

/** The function being written. All parameters are i32: addresses, counts and masks. */
export class Body {
  readonly params: readonly Variable[];
  readonly locals: ValueType[] = [];
  readonly code: Code[] = [];

  constructor(arity: number) {
    this.params = times(arity, variable);
  }

  emit(...code: Code[]): void {
    this.code.push(code);
  }

  /** A new local, which holds `value` if one is given and otherwise zero. */
  local(value?: Value, type: ValueType = I64): Variable {
    const local = variable(this.params.length + this.locals.push(type) - 1);
    if (value) this.emit(local.set(value));
    return local;
  }

  /** What `write` emits, taken out of the function so that it can go into a loop. */
  capture(write: () => void): Code {
    const start = this.code.length;
    write();
    return this.code.splice(start);
  }
}

/** Emits a call. */
export type Callee = (...args: Value[]) => Value;

/** A module under construction: functions over one memory. */
export class ModuleBuilder {
  readonly #functions: { name: string; body: Body; returns: boolean }[] = [];
  readonly #callees = new Map<string, Callee>();

  /** The function `name`, which `write` writes on first use. If it returns a value, so does the function: an i32. */
  define(name: string, arity: number, write: (body: Body, ...params: Value[]) => Value | undefined): Callee {
    let callee = this.#callees.get(name);
    if (!callee) {
      const body = new Body(arity);
      const result = write(body, ...body.params.map((param) => param.get));
      if (result) body.emit(result);
      const index = this.#functions.push({ name, body, returns: result !== undefined }) - 1;
      callee = (...args) => call(index, args);
      this.#callees.set(name, callee);
    }
    return callee;
  }

  /** The binary format of the WebAssembly specification, chapter 5. Every function is exported, and the memory. */
  toBytes(): Uint8Array<ArrayBuffer> {
    const functions = this.#functions;
    const types = functions.map(({ body, returns }) => [
      0x60,
      vector(body.params.map(() => I32)),
      vector(returns ? [I32] : []),
    ]);
    const exports = [
      [text('memory'), 0x02, 0],
      ...functions.map(({ name }, index) => [text(name), 0x00, unsignedLeb(index)]),
    ];
    const bodies = functions.map(({ body }) => sized([vector(body.locals.map((type) => [1, type])), body.code, 0x0b]));
    const bytes = flatten([
      [0x00, 0x61, 0x73, 0x6d, 1, 0, 0, 0],
      [1, sized(vector(types))],
      [3, sized(vector(times(functions.length, unsignedLeb)))],
      [5, sized(vector([[0x00, 1]]))],
      [7, sized(vector(exports))],
      [10, sized(vector(bodies))],
    ]);
    return new Uint8Array(bytes);
  }
}

function flatten(code: readonly Code[], bytes: number[] = []): number[] {
  for (let i = 0; i < code.length; i++) {
    const part = code[i];
    if (typeof part === 'number') bytes.push(part);
    else flatten(part, bytes);
  }
  return bytes;
}

function vector(items: readonly Code[]): Code[] {
  return [unsignedLeb(items.length), items];
}

function sized(code: readonly Code[]): Code[] {
  return vector(flatten(code));
}

function text(name: string): Code[] {
  return vector(Array.from(name, (character) => character.charCodeAt(0)));
}
