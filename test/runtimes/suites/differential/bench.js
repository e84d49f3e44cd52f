import { LibContext, PKey } from 'evpkit';
import defaultProvider from 'evpkit/providers/default';

const DECLINED = 'ERR_UNSUPPORTED_ALGORITHM';

/** Bytes that are the same in every run, in a view that starts inside its buffer. */
export const sample = (length, seed = 0) =>
  Uint8Array.from({ length: length + 6 }, (_, i) => (i * 151 + seed * 29) ^ (i >> 8)).subarray(3, 3 + length);

export const toBigInt = (bytes) => bytes.reduce((value, byte) => (value << 8n) | BigInt(byte), 0n);
export const toBytes = (value, length) =>
  Uint8Array.from({ length }, (_, i) => Number((value >> BigInt(8 * (length - 1 - i))) & 255n));

const remembered = new Map();

/** For a search that the second provider need not repeat. */
export function once(name, work) {
  if (!remembered.has(name)) remembered.set(name, work());
  return remembered.get(name);
}

async function outcomeOf(work) {
  try {
    return { value: await work() };
  } catch (error) {
    if (!error.code) throw error;
    return { code: error.code };
  }
}

/** Puts one provider beside the default one, and counts the work that it does not decline. */
export class Bench {
  /** For each area, the calls that the default provider answers, and how many of them this provider did too. */
  tally = {};

  constructor(provider, check) {
    const context = new LibContext({ providers: [defaultProvider, provider] });
    this.name = provider.name;
    this.check = check;
    this.portable = { context, properties: 'provider=default' };
    this.demanded = { context, properties: `provider=${provider.name}` };
    this.preferred = { context, properties: `?provider=${provider.name}` };
    this.styles = provider.name === 'node' ? ['', 'Async'] : ['Async'];
  }

  key(pem) {
    return PKey.decode(pem, this.portable);
  }

  /**
   * `work(options)` must end as it does on the default provider, or be declined and then end so under "?provider=".
   * `expected` replaces the default provider's value. A value of `false` is not counted, since the platform has no say in it.
   */
  async compare(area, label, work, expected) {
    const wanted = expected === undefined ? await outcomeOf(() => work(this.portable)) : { value: expected };
    const outcome = await outcomeOf(() => work(this.demanded));
    const isDeclined = outcome.code === DECLINED;
    const final = isDeclined ? await outcomeOf(() => work(this.preferred)) : outcome;
    this.check(`${this.name}, ${area}: ${label}${isDeclined ? ' (declined)' : ''}`, final, wanted);
    if (!wanted.value) return;
    const count = (this.tally[area] ??= { asked: 0, done: 0 });
    count.asked++;
    count.done += Number(!isDeclined);
  }
}
