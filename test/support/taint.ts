// Follows secrets through WebAssembly bytecode. Whatever is loaded from memory is secret, and so is anything computed from a secret.

const isBinary = (opcode) => (opcode >= 0x6a && opcode <= 0x78) || (opcode >= 0x7c && opcode <= 0x8a);
const DIVISIONS = [0x6d, 0x6e, 0x6f, 0x70, 0x7f, 0x80, 0x81, 0x82];
const VECTOR_OPERANDS = { 0x11: 1, 0x37: 2, 0x4e: 2, 0x50: 2, 0x51: 2, 0x52: 3, 0xcb: 2, 0xcd: 2 };

class Cursor {
  constructor(
    readonly bytes,
    public at,
  ) {}

  byte() {
    return this.bytes[this.at++];
  }

  number() {
    const byte = this.byte();
    return byte < 0x80 ? byte : byte - 0x80 + 0x80 * this.number();
  }

  list(read) {
    return Array.from({ length: this.number() }, read);
  }
}

function parse(bytes) {
  const cursor = new Cursor(bytes, 8);
  const module = { types: [], typeOf: [], exports: {}, bodies: [] };
  const byte = () => cursor.byte();
  const readers = {
    1: () =>
      (module.types = cursor.list(() => ({
        form: byte(),
        params: cursor.list(byte).length,
        results: cursor.list(byte).length,
      }))),
    3: () => (module.typeOf = cursor.list(() => cursor.number())),
    7: () =>
      (module.exports = Object.fromEntries(
        cursor.list(() => [String.fromCharCode(...cursor.list(byte)), (byte(), cursor.number())]),
      )),
    10: () => (module.bodies = cursor.list(() => cursor.list(byte))),
  };
  while (cursor.at < bytes.length) {
    const [id, size] = [byte(), cursor.number()];
    if (readers[id]) readers[id]();
    else cursor.at += size;
  }
  return module;
}

/** The ways in which a secret can steer a branch or an address in the exported function `name`. `secrets` marks its parameters. */
export function findLeaks(bytes, name, secrets) {
  const module = parse(bytes);
  const leaks = new Set();
  const visited = new Set();

  function visit(index, params) {
    if (visited.has(`${index} ${params}`)) return;
    visited.add(`${index} ${params}`);
    // A local that is ever secret counts as secret throughout, so passes repeat until no more turn up.
    const locals = new Set(params.flatMap((isSecret, i) => (isSecret ? [i] : [])));
    for (let known = -1; known < locals.size;) {
      known = locals.size;
      pass(new Cursor(module.bodies[index], 0), locals);
    }
  }

  function pass(code, locals) {
    code.list(() => [code.number(), code.byte()]);
    const stack = [];
    const pop = (count) => stack.splice(stack.length - count);
    const needPublic = (what) => stack.pop() && leaks.add(what);
    const access = (isStore) => {
      code.number();
      code.number();
      if (isStore) stack.pop();
      needPublic('an address');
      if (!isStore) stack.push(true);
    };
    while (code.at < code.bytes.length) {
      const opcode = code.byte();
      const vector = opcode === 0xfd ? code.number() : undefined;
      if (opcode === 0x20) stack.push(locals.has(code.number()));
      else if (opcode === 0x21) locals[stack.pop() ? 'add' : 'has'](code.number());
      else if (opcode === 0x41 || opcode === 0x42) stack.push(code.number() < 0);
      else if ([0x29, 0x34, 0x35].includes(opcode) || vector === 0x00) access(false);
      else if (opcode === 0x37 || opcode === 0x3e || vector === 0x0b) access(true);
      else if (isBinary(opcode) && !DIVISIONS.includes(opcode)) stack.push(pop(2).includes(true));
      else if (vector in VECTOR_OPERANDS) stack.push(pop(VECTOR_OPERANDS[vector]).includes(true));
      else if (opcode === 0x03) code.byte();
      else if (opcode === 0x0d) needPublic(`a branch to depth ${code.number()}`);
      else if (opcode === 0x10) {
        const callee = code.number();
        const { params, results } = module.types[module.typeOf[callee]];
        visit(callee, pop(params));
        if (results) stack.push(true);
      } else if (opcode !== 0x0b && opcode !== 0xa7)
        throw new Error(`The opcode ${opcode} is not known to take a fixed time`);
    }
  }

  if (!(name in module.exports)) throw new Error(`There is no function ${name}`);
  visit(module.exports[name], secrets);
  return [...leaks];
}
