import { ConcurrencyLimit } from '../../common/concurrency-limit.js';
import { quietly } from '../../common/errors.js';
import type { Core, DigestMethod } from '../../core/dispatch/core.js';
import { isThenable } from '../../core/dispatch/results.js';
import type { Param } from '../../params/param.js';
import { declareParams, type ParamTable } from '../../params/table.js';
import type { RemoteKey, RemoteRequest, SignerDefinition } from './definition.js';
import type { PublicKeyOperations } from './public-key-operations.js';

/** A signature that the remote key is about to be asked for. */
export interface Signing {
  readonly type: string;
  /** The portable copy of the public half. */
  readonly key: unknown;
  readonly params: readonly Param[];
  /** There if the call or the key names one. */
  readonly digest: DigestMethod | undefined;
  /** The length of the digest, if the caller gave one and not a message. */
  readonly readyLength: number | undefined;
}

/** What the provider's properties mean for the work that is done locally. */
export interface SignerPolicy {
  /** Lifts the clauses that only this provider meets, so that another's digest or KDF can be fetched. */
  readonly query: string;
  /** The parameters that the policy adds to every operation. */
  readonly params: ParamTable;
  /** Asked for at each use, since the context may load its fips provider after a key is opened. */
  publicOps(): PublicKeyOperations;
  /** Throws to refuse. */
  approveSigning(signing: Signing): void;
}

/** What the keys of one loading of a signer share. */
export class Service {
  readonly name: string;
  readonly params: ParamTable;
  readonly policy: SignerPolicy;
  /** That of `init`, for work that has none of its own. */
  readonly core: Core;
  readonly limit: ConcurrencyLimit;
  /** Set once a key that derives has been opened. Until then no other key has a reason to come here. */
  takesPeers = false;
  readonly #closing = new Set<Promise<unknown>>();

  constructor(definition: Pick<SignerDefinition, 'name' | 'params' | 'concurrency'>, policy: SignerPolicy, core: Core) {
    this.name = definition.name;
    this.params = definition.params ?? declareParams({});
    this.policy = policy;
    this.core = core;
    this.limit = new ConcurrencyLimit(definition.concurrency ?? Infinity);
  }

  /** Those of a call's parameters that are the provider's own. */
  ownValues(params: readonly Param[]): RemoteRequest['params'] {
    return this.params.read(params);
  }

  close(key: RemoteKey | undefined): void {
    const answer = key?.close?.();
    if (!isThenable(answer)) return;
    const forget = (): boolean => this.#closing.delete(closing);
    const closing: Promise<unknown> = Promise.resolve(answer).then(forget, forget);
    this.#closing.add(closing);
  }

  /** Runs `teardown` at once, unless a key is still closing and may need what it would take away. */
  end(teardown: () => void): void {
    if (this.#closing.size === 0) teardown();
    else void Promise.all(this.#closing).then(() => quietly(teardown));
  }
}
