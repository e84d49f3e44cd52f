import { nodeProcess } from './node-process.js';

/** The stable kind of a slip. docs/reference/errors.md explains each. */
export type WarningCode =
  | 'WARN_CONFIG'
  | 'WARN_KEY_USE'
  | 'WARN_UNREAD_CERTIFICATES'
  | 'WARN_UNUSED_OPTION'
  | 'WARN_UNUSED_PARAM'
  | 'WARN_UNUSED_SETTING';

/** A slip that did no harm. Branch on `code`; the message is for people and never holds a secret. */
export interface Warning {
  readonly code: WarningCode;
  readonly message: string;
}

export type WarningHook = (warning: Warning) => void;

/** Messages can quote a stranger's text, so their number is bounded. */
const MOST_REMEMBERED = 1000;
const printed = new Set<string>();

/** Tells `hook` of a slip, or with no hook prints it, once for each message. Throws what the hook throws. */
export function warn(hook: WarningHook | undefined, code: WarningCode, message: string): void {
  if (hook) {
    hook({ code, message });
    return;
  }
  if (printed.has(message)) return;
  if (printed.size === MOST_REMEMBERED) printed.clear();
  printed.add(message);
  const process = nodeProcess();
  if (process?.emitWarning) process.emitWarning(message, { type: 'EvpWarning', code });
  // eslint-disable-next-line no-console -- a browser has no other place for it
  else console.warn(`evpkit: ${message}`);
}
