import { LibContext, PKey, Selection } from 'evpkit';
import defaultProvider from 'evpkit/providers/default';
import legacy from 'evpkit/providers/legacy';
import { formsOf } from './convert.js';
import { hex } from './hex.js';

// The legacy provider opens files that were encrypted with DES or RC2.
const context = new LibContext({ providers: [defaultProvider, legacy] });

const CHECKS = {
  private: ['parameters', 'public', 'private', 'pairwise'],
  public: ['parameters', 'public'],
  parameters: ['parameters'],
};

/** A new private key, as PEM. */
export function generate(type, params) {
  return PKey.generate(type, params, { context }).encode({ format: 'pem' });
}

/** The key in `input`, and all that the page shows of it. */
export function read(input, passphrase) {
  const repairs = [];
  const key = PKey.decode(input, { context, passphrase, onRepair: (repair) => repairs.push(repair) });
  const part = partOf(key);
  const { type, bits, securityBits } = key;
  const report = { type, bits, securityBits, part, repairs, checks: CHECKS[part], params: paramsOf(key) };
  return { key, report: { ...report, ...formsOf(key) } };
}

/** Rejects with the reason if the key fails. The async call lets other jobs through while it tests a prime. */
export function check(key, kind) {
  return key.checkAsync(kind);
}

function partOf(key) {
  if (key.has(Selection.privateKey)) return 'private';
  return key.has(Selection.publicKey) ? 'public' : 'parameters';
}

function paramsOf(key) {
  const descriptions = new Map(key.gettableParams().map((descriptor) => [descriptor.key, descriptor.description]));
  const names = [...descriptions.keys()];
  const namesIn = (params) => new Set(params.map((param) => param.key));
  // Whatever the public half lacks is private, so no list of names can miss a secret.
  const publicNames = namesIn(key.dup(Selection.publicKey).getParams(names));
  const mainNames = namesIn(key.toData().filter(({ type }) => type !== 'integer'));
  return key.getParams(names).map(({ key: name, value }) => ({
    name,
    text: textOf(value),
    description: descriptions.get(name) ?? '',
    isPrivate: !publicNames.has(name),
    isMain: mainNames.has(name),
  }));
}

function textOf(value) {
  if (value instanceof Uint8Array) return hex(value);
  return typeof value === 'bigint' && value >= 2 ** 32 ? `0x${value.toString(16)}` : String(value);
}
