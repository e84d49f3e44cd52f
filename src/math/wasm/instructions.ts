// The few WebAssembly instructions that the arithmetic needs, as expressions. There is no `if` and no
// `select`: the only branch that can be written is that of a counted loop.

/** Bytes of code, nested as the expressions are. */
export type Code = number | readonly Code[];

export const I32 = 0x7f;
export const I64 = 0x7e;
export const V128 = 0x7b;
export type ValueType = typeof I32 | typeof I64 | typeof V128;

export function unsignedLeb(value: number): Code {
  return value < 0x80 ? value : [0x80 | (value & 0x7f), unsignedLeb(value >>> 7)];
}

function signedLeb(value: number | bigint): Code {
  if (value >= -64 && value < 64) return Number(value) & 0x7f;
  const wide = BigInt(value);
  return [0x80 | Number(wide & 0x7fn), signedLeb(wide >> 7n)];
}

/** A JavaScript number stands for a constant. */
type Operand = readonly Code[] | number | bigint;

/** Code that leaves one value on the stack. */
export type Value = readonly Code[];

function operators<Name extends string>(
  constantOpcode: number,
  opcodes: Record<Name, number>,
): Record<Name, (left: Operand, right: Operand) => Value> & { constant: (value: number | bigint) => Value } {
  const constant = (value: number | bigint): Value => [constantOpcode, signedLeb(value)];
  const push = (operand: Operand): Value => (typeof operand === 'object' ? operand : constant(operand));
  const entries = Object.entries<number>(opcodes).map(([name, opcode]) => [
    name,
    (left: Operand, right: Operand) => [push(left), push(right), opcode],
  ]);
  return { ...(Object.fromEntries(entries) as Record<Name, (left: Operand, right: Operand) => Value>), constant };
}

const memoryAt = (alignment: number, offset: number): Code => [alignment, unsignedLeb(offset)];

export const i32 = {
  ...operators(0x41, { add: 0x6a, sub: 0x6b, and: 0x71 }),
  wrap: (value: Value): Value => [value, 0xa7],
};

export const i64 = {
  ...operators(0x42, {
    add: 0x7c,
    sub: 0x7d,
    mul: 0x7e,
    and: 0x83,
    or: 0x84,
    xor: 0x85,
    shl: 0x86,
    shrS: 0x87,
    shrU: 0x88,
  }),
  load: (address: Value, offset: number): Value => [address, 0x29, memoryAt(3, offset)],
  store: (address: Value, offset: number, value: Value): Code => [address, value, 0x37, memoryAt(3, offset)],
  load32S: (address: Value, offset: number): Value => [address, 0x34, memoryAt(2, offset)],
  load32U: (address: Value, offset: number): Value => [address, 0x35, memoryAt(2, offset)],
  store32: (address: Value, offset: number, value: Value): Code => [address, value, 0x3e, memoryAt(2, offset)],
};

export const v128 = {
  load: (address: Value, offset: number): Value => [address, 0xfd, 0x00, memoryAt(0, offset)],
  store: (address: Value, offset: number, value: Value): Code => [address, value, 0xfd, 0x0b, memoryAt(0, offset)],
  /** Byte i of the result is byte `places[i]` of `value`. */
  shuffle: (value: Value, places: readonly number[]): Value => [value, value, 0xfd, 0x0d, places],
  splat32: (value: Value): Value => [value, 0xfd, 0x11],
  equal32: (left: Value, right: Value): Value => [left, right, 0xfd, 0x37],
  and: (left: Value, right: Value): Value => [left, right, 0xfd, 0x4e],
  or: (left: Value, right: Value): Value => [left, right, 0xfd, 0x50],
  xor: (left: Value, right: Value): Value => [left, right, 0xfd, 0x51],
  bitselect: (ifSet: Value, ifClear: Value, mask: Value): Value => [ifSet, ifClear, mask, 0xfd, 0x52],
};

/** Shifts of both 64-bit halves of a vector. */
export const vectorShift = {
  left64: (value: Value, bits: number): Value => [value, i32.constant(bits), 0xfd, unsignedLeb(0xcb)],
  right64: (value: Value, bits: number): Value => [value, i32.constant(bits), 0xfd, unsignedLeb(0xcd)],
};

/** A parameter or a local. */
export interface Variable {
  readonly get: Value;
  set(value: Value): Code;
}

export function variable(index: number): Variable {
  const name = unsignedLeb(index);
  return { get: [0x20, name], set: (value) => [value, 0x21, name] };
}

export function call(index: number, args: readonly Value[]): Value {
  return [args, 0x10, unsignedLeb(index)];
}

/** Runs `body` as many times as `counter` says, which must be a public i32 of at least 1. */
export function countDown(counter: Variable, body: Code): Code {
  return [0x03, 0x40, body, counter.set(i32.sub(counter.get, 1)), counter.get, 0x0d, 0x00, 0x0b];
}

/** As `countDown`, for a count that may be 0. */
export function countDownOrSkip(counter: Variable, body: Code): Code {
  return [0x02, 0x40, counter.get, 0x45, 0x0d, 0x00, countDown(counter, body), 0x0b];
}

/** `make(0)` to `make(count - 1)`, for unrolling. */
export function times<Item>(count: number, make: (index: number) => Item): Item[] {
  const items: Item[] = [];
  for (let index = 0; index < count; index++) items.push(make(index));
  return items;
}
