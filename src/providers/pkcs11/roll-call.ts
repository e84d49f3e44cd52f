import { BroadcastChannel, type MessagePort, receiveMessageOnPort } from 'node:worker_threads';

/** Tells whether another thread, or another copy of evpkit, has taken up a module since this one did. */
export class RollCall {
  readonly #channel: BroadcastChannel;
  #hasHeard = false;

  constructor(path: string) {
    this.#channel = new BroadcastChannel(`evpkit pkcs11 ${path}`);
    this.#channel.onmessage = (): void => void (this.#hasHeard = true);
    this.#channel.unref();
  }

  announce(): void {
    this.#channel.postMessage('here');
  }

  /** It also reads what is still queued, so it needs no turn of any thread's event loop. */
  get hasOthers(): boolean {
    return (this.#hasHeard ||= receiveMessageOnPort(this.#channel as unknown as MessagePort) !== undefined);
  }

  close(): void {
    this.#channel.close();
  }
}
