/** One listener on a signal, and the calls that it serves. */
interface Watch {
  readonly listeners: Set<() => void>;
  readonly fire: () => void;
}

// A signal searches all its listeners to add one, and Node warns from the eleventh on.
const watches = new WeakMap<AbortSignal, Watch>();

/** Runs `listener` when `signal` fires, until the function that it returns is called. */
export function onAbort(signal: AbortSignal, listener: () => void): () => void {
  let watch = watches.get(signal);
  if (!watch) {
    const listeners = new Set<() => void>();
    watches.set(signal, (watch = { listeners, fire: () => listeners.forEach((each) => each()) }));
    signal.addEventListener('abort', watch.fire, { once: true });
  }
  const { listeners, fire } = watch;
  listeners.add(listener);
  return () => {
    if (!listeners.delete(listener) || listeners.size > 0) return;
    watches.delete(signal);
    signal.removeEventListener('abort', fire);
  };
}

/** Whether so many calls wait on `signal` that their providers should not add listeners to it as well. */
export function isCrowded(signal: AbortSignal): boolean {
  return (watches.get(signal)?.listeners.size ?? 0) >= 3;
}
