// One clock and one queue for all async calls, so that together they hold the thread no longer than one would.
import { Queue } from './queue.js';

/** How long async work runs, in all, before it lets the event loop turn. */
const SLICE_MILLISECONDS = 10;

/** How long one call runs while others wait. A short call then waits this long for each long one, and not a slice. */
const SHARE_MILLISECONDS = 1;

/** A turn that is this late may never come: a Worker drops the timers of a request that has ended. */
const OVERDUE_MILLISECONDS = 100;

// A test's fake timers, set up after this module has loaded, must not stop the queue.
const { performance: clock, setImmediate: immediately } = globalThis as Partial<typeof globalThis>;
const now = (): number => (clock ?? Date).now();

const waiting = new Queue<() => void>();
let turn: { askedAt: number } | undefined;
/** The clock counts work and not the time between, so it needs no timer while nobody waits. */
let spent = 0;
let allowed = SLICE_MILLISECONDS;
let lastReading = 0;

/** Marks the start of async work, or its return from a wait. */
export function startClock(): void {
  const reading = now();
  // After such a gap the loop has turned, or else it is the caller who holds it.
  if (reading - lastReading > SLICE_MILLISECONDS && !turn) spent = 0;
  lastReading = reading;
}

/** Counts the work since the last reading. */
export function readClock(): void {
  const reading = now();
  spent += reading - lastReading;
  lastReading = reading;
}

/** For work that can pause: its place in the queue, or `undefined` if it may go on. */
export function giveWay(): Promise<void> | undefined {
  if (spent < allowed) return undefined;
  try {
    if (!turn || lastReading - turn.askedAt > OVERDUE_MILLISECONDS) askForTurn(turn);
  } catch {
    // The top level of a Worker may not wait, and holds nobody up.
    return undefined;
  }
  return new Promise((resolve) => waiting.push(resolve));
}

/** An overdue turn is asked for again, and the first answer counts: on a loop that is always late, the last never would. */
function askForTurn(asked = { askedAt: 0 }): void {
  onNextTurn(() => void (turn === asked && serve()));
  asked.askedAt = now();
  turn = asked;
}

async function serve(): Promise<void> {
  spent = 0;
  while (spent < SLICE_MILLISECONDS && !waiting.isEmpty) {
    resumeNext();
    // The call that was resumed runs before this goes on.
    await Promise.resolve();
  }
  if (waiting.isEmpty) [turn, allowed] = [undefined, SLICE_MILLISECONDS];
  else askForTurn();
}

function resumeNext(): void {
  waiting.shift()?.();
  allowed = waiting.isEmpty ? SLICE_MILLISECONDS : spent + SHARE_MILLISECONDS;
}

/** A message, because browsers delay a chain of timers, and by a second each in a hidden tab. */
function onNextTurn(callback: () => void): void {
  if (immediately) immediately(callback);
  else if (typeof MessageChannel !== 'function') setTimeout(callback);
  else {
    const { port1, port2 } = new MessageChannel();
    port1.addEventListener('message', () => {
      port1.close();
      callback();
    });
    port1.start();
    port2.postMessage(undefined);
  }
}
