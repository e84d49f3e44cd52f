import { EvpError } from '../../common/errors.js';
import type { Core } from '../../core/dispatch/core.js';
import { KeyPart, type Selection } from '../../params/selection.js';
import type { Half, KeyType } from './key-type.js';

/**
 * The key object of a provider whose cryptography runs elsewhere. The shared key manager holds a portable
 * copy of all that may be known of the key, which answers every question about it without a round trip.
 */
export class BackedKey<Handle> {
  readonly type: KeyType;
  /** A key object of the default provider, which that provider's operations take as it is. */
  portable: unknown;
  /** Whether the private half exists only behind its handle. */
  isSealed = false;
  /** Whether the halves are known to belong together. @internal */
  isPair = false;
  /** What the back end knows each half by. Unless the key is sealed, each is made on first use. */
  handles: { [Which in Half]?: Handle | undefined } = {};

  constructor(type: KeyType, portable: unknown) {
    this.type = type;
    this.portable = portable;
  }

  /** Whether the key holds every selected part, here or behind its handle. */
  has(selection: Selection): boolean {
    return this.type.manager.has(this.portable, this.portablePart(selection));
  }

  /** The selected parts that the portable copy can speak for. @internal */
  portablePart(selection: Selection): Selection {
    return this.isSealed ? selection & ~KeyPart.privateKey : selection;
  }

  /** Throws `ERR_INVALID_KEY` unless the key has that half. */
  require(half: Half): void {
    if (this.has(half === 'private' ? KeyPart.privateKey : KeyPart.publicKey)) return;
    throw new EvpError('ERR_INVALID_KEY', `This needs a ${half} key, and the ${this.type.name} key has none`);
  }

  /** The same, and before a private half's first use also if it does not belong to the public one. */
  requireUsable(half: Half, core: Core): void {
    if (half === 'private' && this.isPair) return;
    this.require(half);
    if (half === 'public' || this.isSealed) return;
    this.type.traits.assertPair?.(this.portable, core);
    this.isPair = true;
  }

  /** Makes `handle` the only private half, and wipes any portable copy of it. */
  seal(handle: Handle): this {
    const { manager } = this.type;
    const whole = this.portable;
    this.portable = manager.dup(whole, KeyPart.all & ~KeyPart.privateKey);
    manager.free(whole);
    this.handles.private = handle;
    this.isSealed = true;
    return this;
  }
}
