// DER as a tree that can be edited. It shares no code with the reader under test.
import { editBytes, editField, fromInteger, join, pick } from './edits.js';

function lengthOf(size) {
  if (size < 0x80) return Buffer.of(size);
  const digits = fromInteger(BigInt(size)).filter((byte, index) => index > 0 || byte > 0);
  return Buffer.of(0x80 | digits.length, ...digits);
}

export function tlv(tag, ...parts) {
  const contents = join(...parts);
  return join(Buffer.of(tag), lengthOf(contents.length), contents);
}

export const sequence = (...parts) => tlv(0x30, ...parts);
export const octets = (bytes) => tlv(4, bytes);
export const integer = (value) => tlv(2, fromInteger(BigInt(value)));
export const NULL = tlv(5);

export function oid(dotted) {
  const [root, second, ...rest] = dotted.split('.').map(Number);
  const digits = (arc, more = 0) => [...(arc > 127 ? digits(arc >> 7, 0x80) : []), (arc & 127) | more];
  return tlv(6, Buffer.from([40 * root + second, ...rest].flatMap((arc) => digits(arc))));
}

/** The elements of `bytes`, if it is nothing else. It looks inside strings that hold DER too. */
function parse(bytes) {
  const nodes: object[] = [];
  for (let at = 0; at < bytes.length;) {
    const [tag, form] = [bytes[at], bytes[at + 1]];
    const start = at + 2 + Math.max(0, form - 0x80);
    if (!(form <= 0x83 && form !== 0x80 && start <= bytes.length)) return undefined;
    at = start + (form < 0x80 ? form : bytes.readUIntBE(at + 2, form - 0x80));
    if (at > bytes.length) return undefined;
    const contents = bytes.subarray(start, at);
    const skipped = Number(tag === 3);
    const mayNest = tag & 0x20 || ((tag === 3 || tag === 4) && [2, 4, 0x30].includes(contents[skipped]));
    const children = mayNest ? parse(contents.subarray(skipped)) : undefined;
    nodes.push({ tag, head: children ? contents.subarray(0, skipped) : contents, children: children ?? [] });
  }
  return nodes;
}

const contentsOf = ({ head, children }) => join(head, children.map(write));
const write = (node) => (node.frame ?? tlv)(node.tag, contentsOf(node));
const placesIn = (nodes) => nodes.flatMap((node, index) => [{ node, nodes, index }, ...placesIn(node.children)]);

/** Every element in `files`, by tag, as spare parts for `editDer`. */
export function partsOf(files) {
  const parts = new Map();
  for (const { node } of placesIn(parse(join(files)))) {
    const element = write(node);
    parts.set(node.tag, (parts.get(node.tag) ?? new Map()).set(element.toString('hex'), element));
  }
  return new Map([...parts].map(([tag, elements]) => [tag, [...elements.values()]]));
}

const TAGS = [0, 1, 2, 3, 4, 5, 6, 0x0c, 0x1f, 0x24, 0x30, 0x31, 0x80, 0x81, 0xa0, 0xa1, 0xa2, 0xa3];
const indefinite = (tag, contents) => join(Buffer.of(tag | 0x20, 0x80), contents, Buffer.alloc(2));

/** What BER allows and DER does not, and lengths that lie. */
const FRAMES = [
  indefinite,
  (tag, contents) => join(Buffer.of(tag, 0x83, 0, contents.length >> 8, contents.length), contents),
  (tag, contents) => tlv(tag | 0x20, octets(contents.subarray(0, 3)), octets(contents.subarray(3))),
  (tag, contents) => indefinite(tag, indefinite(4, octets(contents))),
  (tag, contents) => join(Buffer.of(tag), lengthOf(contents.length + 1), contents),
  (tag, contents) => join(Buffer.of(tag, 0x88), Buffer.alloc(8, 0xff), contents),
];

const fresh = (element) => parse(element)?.[0];
const setValue = ({ node }, value) => Object.assign(node, { head: editField(contentsOf(node), value), children: [] });
const swapPart = ({ node, nodes, index }, value, parts) =>
  (nodes[index] = fresh(pick(parts.get(node.tag) ?? [NULL], value)));

/** Those that keep the shape come more often, since they reach the arithmetic. */
const TREE_EDITS = [
  ...Array(4).fill(setValue),
  ...Array(3).fill(swapPart),
  ({ node }, value, _parts, places) => (node.head = pick(places, value).node.head),
  ({ node }, value) => (node.tag = pick(TAGS, value)),
  ({ node }, value) => (node.frame = pick(FRAMES, value)),
  ({ nodes, index }) => nodes.splice(index, 1),
  ({ nodes, index }, value) => nodes.splice(value % nodes.length, 0, ...nodes.splice(index, 1)),
  ({ nodes, index }, value, parts) =>
    nodes.splice(index + 1, 0, fresh(pick(pick([...parts.values()], value), value >> 8))),
  ({ node, nodes, index }, value) => {
    const levels = Array.from({ length: pick([1, 1, 40], value >> 8) });
    nodes[index] = levels.reduce((inner) => ({ tag: pick(TAGS, value), head: '', children: [inner] }), node);
  },
];

/** Edits an element, with the lengths around it put right, or now and then a byte. */
export function editDer(parts) {
  return (bytes, edit) => {
    const nodes = edit.how % 8 === 7 ? undefined : parse(Buffer.from(bytes));
    if (!nodes?.length) return editBytes(bytes, { ...edit, how: edit.how >> 3 });
    const places = placesIn(nodes);
    // Half of the edits go to the leaves, which hold the values.
    const leaves = edit.where & 1 ? places : places.filter(({ node }) => node.children.length === 0);
    pick(TREE_EDITS, edit.how >> 3)(pick(leaves, edit.where >> 1), edit.value, parts, places);
    return join(nodes.map(write));
  };
}
