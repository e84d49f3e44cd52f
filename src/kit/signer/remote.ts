import { copyBytes, isBytes } from '../../common/bytes.js';
import { EvpError } from '../../common/errors.js';
import { kindOf } from '../../common/text.js';
import type { Core, DigestMethod } from '../../core/dispatch/core.js';
import type { BackedKey } from '../backed/backed-key.js';
import { cannot } from '../backed/decline.js';
import type { RemoteKey, RemoteOption } from './definition.js';
import type { PublicKeyOperations } from './public-key-operations.js';
import type { Service } from './service.js';

/** A signer's key object. Both its handles are the one `Remote`, and a peer that was imported has neither. */
export type SignerKey = BackedKey<Remote>;

export type RemoteFunction = 'signDigest' | 'signMessage' | 'decrypt' | 'derive';

/** The remote key answered, with something that does not fit its public half. */
export class WrongAnswer extends Error {}

/** What `open` returned, as the handle of a backed key. */
export class Remote {
  readonly key: RemoteKey;
  readonly service: Service;
  /** Whether `derive` has been seen to give the right secret. */
  derivesRightly = false;
  #holders = 1;

  constructor(key: RemoteKey, service: Service) {
    this.key = key;
    this.service = service;
  }

  get publicOps(): PublicKeyOperations {
    return this.service.policy.publicOps();
  }

  /** Declines a key that only came here as a peer, so that another provider does the work. */
  static of(key: SignerKey, { name }: Service): Remote {
    if (key.handles.public) return key.handles.public;
    throw cannot(name, 'work with a key that it did not open');
  }

  retain(): void {
    this.#holders++;
  }

  release(): void {
    if (--this.#holders === 0) this.service.close(this.key);
  }

  can(name: RemoteFunction): boolean {
    return typeof this.key[name] === 'function';
  }

  /** The core for the hashing and the KDFs that are done here. */
  localCore(core: Core): Core {
    return this.publicOps.backing(core, this.service.policy.query);
  }

  /** Calls one of the key's functions when its turn comes, and returns a copy of the bytes that it gave. */
  async call(name: RemoteFunction, { signal }: Core, work: (key: Required<RemoteKey>) => unknown): Promise<Uint8Array> {
    const answer = await this.service.limit.run(signal, () => work(this.key as Required<RemoteKey>));
    if (isBytes(answer)) return copyBytes(answer);
    throw new TypeError(`${name} returned ${kindOf(answer)}, not a Uint8Array`);
  }

  /** Declines a digest that is not among `names`, if there is such a list. */
  requireDigest(work: string, method: DigestMethod | undefined, names: readonly string[] | undefined): void {
    if (!names || names.some((name) => method?.isA(name))) return;
    const given = method?.name ?? 'a digest that is not named';
    throw cannot(this.service.name, `${work} with ${given}: this key takes only ${names.join(', ')}`);
  }

  /** Declines what the key does not honour. `byDefault` is the answer for a key that has no list. */
  requireOption(option: RemoteOption, what: string, byDefault: boolean): void {
    if (this.key.honours?.includes(option) ?? byDefault) return;
    throw cannot(this.service.name, `use ${what} with this key. Leave "${option}" out`);
  }
}

/** The refusal of a synchronous call that the key could serve in its async form. */
export function asyncOnly({ service }: Remote, name: 'sign' | 'decrypt' | 'derive'): EvpError {
  return new EvpError(
    'ERR_ASYNC_ONLY',
    `The provider "${service.name}" can ${name} in async form only. Use ${name}Async`,
  );
}
