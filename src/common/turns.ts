/** How long async work runs before it lets the event loop turn. */
const SLICE_MILLISECONDS = 10;

/** For one async call, to ask between its steps: a turn of the event loop to wait for, once a slice of time is used up. */
export function pacer(): () => Promise<void> | undefined {
  let pauseAt = performance.now() + SLICE_MILLISECONDS;
  const resume = (): void => void (pauseAt = performance.now() + SLICE_MILLISECONDS);
  return () => (performance.now() < pauseAt ? undefined : nextTurn().then(resume));
}

/** A message, because browsers delay a chain of timers, and by a second each in a hidden tab. */
function nextTurn(): Promise<void> {
  return new Promise((resolve) => {
    if (typeof setImmediate === 'function') setImmediate(resolve);
    else if (typeof MessageChannel !== 'function') setTimeout(resolve);
    else {
      const { port1, port2 } = new MessageChannel();
      port1.addEventListener('message', () => {
        port1.close();
        resolve();
      });
      port1.start();
      port2.postMessage(undefined);
    }
  });
}
