import { wipe } from './bytes.js';

/** Runs `use` on `secrets`, and wipes them however it ends. */
export function wiping<Result>(secrets: Uint8Array[], use: (...secrets: Uint8Array[]) => Result): Result {
  try {
    return use(...secrets);
  } finally {
    wipe(...secrets);
  }
}
