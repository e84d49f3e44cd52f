import { type CheckKind, EvpError, type PKey } from '../index.js';
import type { Session } from './session.js';

/** What is wrong with a key, if anything. It is not thrown, because OpenSSL may go on to print an invalid key. */
export async function faultOf(session: Session, key: PKey, kind?: CheckKind): Promise<EvpError | undefined> {
  try {
    await key.checkAsync(kind, session.fetch);
    return undefined;
  } catch (error) {
    if (error instanceof EvpError && error.code === 'ERR_INVALID_KEY') return error;
    throw error;
  }
}
