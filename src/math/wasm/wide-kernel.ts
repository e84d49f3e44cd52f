// Montgomery products for moduli of thousands of bits. The modulus is data in memory, and the code is the
// same few loops at every size: a block of limbs stays in registers while the other factor passes by.
import {
  countDown,
  countDownOrSkip,
  I32,
  i32,
  i64,
  times,
  type Code,
  type Value,
  type Variable,
} from './instructions.js';
import { type Layout, strideOf } from './kernel.js';
import { type Body, ModuleBuilder } from './module.js';
import { defineLookup } from './moves.js';

/** The limbs in a block. */
const BLOCK = 6;

/** How many products of two limbs a 64-bit column holds. The room of one more is left for carries. */
function columnCapacity(limbBits: number): number {
  return 2 ** (64 - 2 * limbBits) - 1;
}

/** The widest limbs whose columns cannot overflow, with R = 2^(limbs * limbBits) above four times the modulus. */
export function wideLayout(bits: number): Layout {
  for (let limbBits = 29; ; limbBits--) {
    const limbs = BLOCK * Math.max(2, Math.ceil((bits + 2) / (BLOCK * limbBits)));
    if (limbs <= columnCapacity(limbBits)) return { limbs, limbBits };
  }
}

/** Byte addresses. The 64-bit columns of a product lie at 0, and are zero between calls. */
export interface WideMemory {
  /** -1/n modulo one limb. */
  readonly inverse: number;
  readonly modulus: number;
  /** The first byte that the code leaves free. */
  readonly end: number;
}

export function wideMemory(layout: Layout): WideMemory {
  const inverse = 16 * layout.limbs;
  return { inverse, modulus: inverse + 16, end: inverse + 16 + strideOf(layout) };
}

/**
 * `multiply(result, a, b)` and `square(result, a)` store a * b / R, which is below 2n if a * b is below R * n.
 * The result may be an operand. `lookup` is that of `defineLookup`.
 */
export function emitWideModule(layout: Layout): ModuleBuilder {
  const module = new ModuleBuilder();
  const blocks = layout.limbs / BLOCK;
  const reduce = module.define('reduce', 1, (body) => {
    emitRelief(body, layout);
    emitReduction(body, layout);
    emitResult(body, layout, body.params[0]);
  });

  module.define('multiply', 3, (body, result, _a, b) => {
    const [a, columns] = [body.params[1], pointer(body, 0)];
    repeat(body, blocks, () => {
      const x = loadBlock(body, a);
      body.emit(addHead(x, columns.get, b));
      emitRest(body, x, columns.get, b, i32.constant(blocks - 1));
      body.emit(advance(a, 4 * BLOCK), advance(columns, 8 * BLOCK));
    });
    body.emit(reduce(result));
  });

  // Each block meets itself, and then, doubled, the blocks above it.
  module.define('square', 2, (body, result) => {
    const [a, columns] = [body.params[1], pointer(body, 0)];
    repeat(body, blocks - 1, (remaining) => {
      const doubled = emitBlockSquare(body, loadBlock(body, a), columns.get);
      body.emit(advance(a, 4 * BLOCK), advance(columns, 8 * BLOCK), addHead(doubled, columns.get, a.get));
      emitRest(body, doubled, columns.get, a.get, i32.sub(remaining, 1));
      body.emit(advance(columns, 8 * BLOCK));
    });
    emitBlockSquare(body, loadBlock(body, a), columns.get);
    body.emit(reduce(result));
  });

  defineLookup(module, 'lookup', strideOf(layout));
  return module;
}

const pointer = (body: Body, address: number): Variable => body.local(i32.constant(address), I32);
const advance = (address: Variable, bytes: number): Code => address.set(i32.add(address.get, bytes));
const sum = (terms: readonly Value[]): Value => terms.reduce((total, term) => i64.add(total, term));

function repeat(body: Body, count: number, write: (remaining: Value) => void): void {
  const counter = body.local(i32.constant(count), I32);
  const pass = body.capture(() => write(counter.get));
  body.emit(countDown(counter, pass));
}

function loadBlock(body: Body, address: Variable): Variable[] {
  return times(BLOCK, (i) => body.local(i64.load32U(address.get, 4 * i)));
}

function addToColumn(columns: Value, k: number, terms: readonly Value[]): Code {
  return i64.store(columns, 8 * k, sum([...terms, i64.load(columns, 8 * k)]));
}

/** The products x[i] * y[k - i] that take their limb of y from the first `length`. */
function products(x: readonly Variable[], y: Value, k: number, length: number): Value[] {
  return x.flatMap((limb, i) => (i <= k && k - i < length ? [i64.mul(i64.load32U(y, 4 * (k - i)), limb.get)] : []));
}

/** Adds the first block of columns of x * y. */
function addHead(x: readonly Variable[], columns: Value, y: Value): Code {
  return times(BLOCK, (k) => addToColumn(columns, k, products(x, y, k, BLOCK)));
}

/** Adds the other columns of x * y, where y has `more` blocks after its first. */
function emitRest(body: Body, x: readonly Variable[], firstColumn: Value, firstLimb: Value, more: Value): void {
  const [columns, y, counter] = [firstColumn, firstLimb, more].map((value) => body.local(value, I32));
  const add = (count: number, length: number): Code =>
    times(count, (k) => addToColumn(columns.get, BLOCK + k, products(x, y.get, BLOCK + k, length)));
  body.emit(
    countDownOrSkip(counter, [add(BLOCK, 2 * BLOCK), advance(columns, 8 * BLOCK), advance(y, 4 * BLOCK)]),
    add(BLOCK - 1, BLOCK),
  );
}

/** Adds the square of a block, and returns the block doubled. */
function emitBlockSquare(body: Body, x: readonly Variable[], columns: Value): Variable[] {
  const doubled = x.map((limb) => body.local(i64.shl(limb.get, 1)));
  const column = (k: number): Value[] =>
    x.flatMap((limb, i) =>
      k - i in x && i <= k - i ? [i64.mul(limb.get, (i === k - i ? x : doubled)[k - i].get)] : [],
    );
  body.emit(times(2 * BLOCK - 1, (k) => addToColumn(columns, k, column(k))));
  return doubled;
}

/** The reduction adds as many products to a column as it has. Those that lack the room pass on their carries first. */
function emitRelief(body: Body, { limbs, limbBits }: Layout): void {
  const first = Math.floor(columnCapacity(limbBits) / 2);
  if (first >= limbs) return;
  const [columns, total] = [pointer(body, 8 * first), body.local(i64.constant(0))];
  repeat(body, 2 * (limbs - first) - 1, () => {
    body.emit(
      total.set(i64.add(i64.load(columns.get, 0), i64.shrU(total.get, limbBits))),
      i64.store(columns.get, 0, i64.and(total.get, 2 ** limbBits - 1)),
      advance(columns, 8),
    );
  });
  body.emit(addToColumn(columns.get, 0, [i64.shrU(total.get, limbBits)]));
}

/** Adds the multiple m * n that clears the lower half of the columns, a block of m at a time. */
function emitReduction(body: Body, layout: Layout): void {
  const { limbs, limbBits } = layout;
  const memory = wideMemory(layout);
  const [columns, n] = [pointer(body, 0), i32.constant(memory.modulus)];
  repeat(body, limbs / BLOCK, () => {
    const inverse = body.local(i64.load32U(i32.constant(memory.inverse), 0));
    const total = body.local(i64.constant(0));
    const m: Variable[] = [];
    for (let k = 0; k < BLOCK; k++) {
      // What waits for the limb of m before goes in last.
      body.emit(
        total.set(sum([i64.load(columns.get, 8 * k), ...products(m, n, k, BLOCK), i64.shrU(total.get, limbBits)])),
      );
      m.push(body.local(i64.and(i64.mul(total.get, inverse.get), 2 ** limbBits - 1)));
      body.emit(
        total.set(i64.add(total.get, i64.mul(m[k].get, i64.load32U(n, 0)))),
        i64.store(columns.get, 8 * k, i64.constant(0)),
      );
    }
    body.emit(addToColumn(columns.get, BLOCK, [i64.shrU(total.get, limbBits)]));
    emitRest(body, m, columns.get, n, i32.constant(limbs / BLOCK - 1));
    body.emit(advance(columns, 8 * BLOCK));
  });
}

/** Moves the upper half of the columns into limbs. */
function emitResult(body: Body, { limbs, limbBits }: Layout, result: Variable): void {
  const [columns, total] = [pointer(body, 8 * limbs), body.local(i64.constant(0))];
  repeat(body, limbs / BLOCK, () => {
    body.emit(
      times(BLOCK, (k) => [
        total.set(i64.add(i64.load(columns.get, 8 * k), i64.shrU(total.get, limbBits))),
        i64.store32(result.get, 4 * k, i64.and(total.get, 2 ** limbBits - 1)),
        i64.store(columns.get, 8 * k, i64.constant(0)),
      ]),
      advance(columns, 8 * BLOCK),
      advance(result, 4 * BLOCK),
    );
  });
}
