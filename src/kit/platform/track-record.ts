// The same API hides OpenSSL, BoringSSL, NSS or Rust crates, and some of them ignore what they do not understand.
// So a platform is believed only in work that it has been seen to get right.
import { BoundedCache } from '../../common/bounded-cache.js';
import type { Task } from '../../common/task.js';
import { cannot } from '../backed/decline.js';

/** Strangers' keys choose the kinds of work. One that is forgotten is checked again. */
const KINDS_REMEMBERED = 1024;

let records: BoundedCache<string, TrackRecord> | undefined;

/** How a platform has done at one exact kind of work in this process. */
export class TrackRecord {
  readonly #provider: string;
  readonly #work: string;
  #checksLeft: number;
  #hasFailed = false;

  private constructor(provider: string, work: string, checks: number) {
    this.#provider = provider;
    this.#work = work;
    this.#checksLeft = checks;
  }

  /**
   * `work` follows "cannot", and names all that the platform's behaviour may depend on. It is trusted after `checks`
   * right results. Declines work that has had a wrong one.
   */
  static of(provider: string, work: string, checks = 1): TrackRecord {
    records ??= new BoundedCache(KINDS_REMEMBERED);
    return records.get(`${provider} ${work}`, () => new TrackRecord(provider, work, checks)).unlessFailed();
  }

  /** Itself, or it declines work that has had a wrong result. */
  unlessFailed(): this {
    if (!this.#hasFailed) return this;
    throw cannot(this.#provider, `${this.#work}: this platform gets it wrong`);
  }

  get isTrusted(): boolean {
    return this.#checksLeft <= 0;
  }

  /** A wrong result declines this call and every later one, so a stranger's input must not be able to cause it. */
  note(isRight: boolean): void {
    if (isRight) this.#checksLeft--;
    else this.#hasFailed = true;
    this.unlessFailed();
  }

  /** Runs `trial` until the work is trusted. */
  *establish(trial: () => Task<boolean>): Task<void> {
    while (!this.isTrusted) this.note(yield* trial());
  }
}
