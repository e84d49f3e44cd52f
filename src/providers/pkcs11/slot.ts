import { CKF, type Handle, type TokenInfo, ulongOf, unpadded } from './cryptoki.js';
import type { Survey } from './steps.js';
import type { TokenFacts } from './uri.js';

/** A token in its slot. */
export interface Slot {
  readonly handle: Handle;
  readonly info: TokenInfo;
  readonly facts: TokenFacts;
  readonly isRemovable: boolean;
  /** The module's version of PKCS #11, with 3.1 as 301. */
  readonly version: number;
  /** That of the handle. */
  readonly era: number;
}

export function slotsOf({ library, slots }: Survey, era: number): Slot[] {
  return slots
    .filter(({ info }) => info.flags & CKF.tokenInitialized)
    .map(({ handle, slot, info }) => ({
      handle,
      info,
      era,
      version: 100 * library.cryptokiVersion.major + library.cryptokiVersion.minor,
      isRemovable: (slot.flags & CKF.removableDevice) !== 0,
      facts: {
        token: unpadded(info.label),
        manufacturer: unpadded(info.manufacturerID),
        model: unpadded(info.model),
        serial: unpadded(info.serialNumber),
        'slot-id': String(ulongOf(handle)),
        'slot-description': unpadded(slot.slotDescription),
        'slot-manufacturer': unpadded(slot.manufacturerID),
        'library-manufacturer': unpadded(library.manufacturerID),
        'library-description': unpadded(library.libraryDescription),
        'library-version': `${library.libraryVersion.major}.${library.libraryVersion.minor}`,
      },
    }));
}

/** What a token is known by, whichever slot it is in. */
export function identityOf({ manufacturer, model, serial, token }: TokenFacts): string {
  return JSON.stringify([manufacturer, model, serial, token]);
}

/** Where a token is now. Without a real serial number, one in another slot may be another token. */
export function slotNow(facts: TokenFacts, slots: readonly Slot[]): Slot | undefined {
  const alike = slots.filter((slot) => identityOf(slot.facts) === identityOf(facts));
  const hasMoved = alike.length === 1 && /[^0]/.test(facts.serial);
  return hasMoved ? alike[0] : alike.find((slot) => slot.facts['slot-id'] === facts['slot-id']);
}
