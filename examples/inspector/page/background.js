/* global WORKER_SOURCE -- scripts/inspector.js puts the bundle of worker/main.js here. */
const workerUrl = URL.createObjectURL(new Blob([WORKER_SOURCE], { type: 'text/javascript' }));

// Under the page's policy even a worker's address must be vouched for. This vouches for one.
const address = () => workerUrl;
const policy = globalThis.trustedTypes?.createPolicy('worker', { createScriptURL: address });

/** A worker that runs the jobs of worker/main.js. */
export class Background {
  #worker;
  #pending = new Set();

  /** The job's result. It rejects with `{ code, message }`, and never settles if it is cancelled. */
  run(job, ...args) {
    const { port1, port2 } = new MessageChannel();
    this.#worker ??= this.#start();
    this.#worker.postMessage({ job, args }, [port2]);
    return new Promise((resolve, reject) => {
      this.#pending.add(reject);
      port1.onmessage = ({ data: { value, error } }) => {
        port1.close();
        if (!this.#pending.delete(reject)) return;
        if (error) reject(error);
        else resolve(value);
      };
    });
  }

  /** Cancels the jobs under way. Only ending the worker can stop one. */
  cancel() {
    if (this.#pending.size > 0) this.end();
  }

  /** Ends the worker and all that it holds. The next job starts another. */
  end() {
    this.#worker?.terminate();
    this.#worker = undefined;
    this.#pending.clear();
  }

  #start() {
    const worker = new Worker(policy?.createScriptURL('') ?? address());
    worker.onerror = () => {
      for (const reject of this.#pending) reject({ message: 'The browser did not start the worker.' });
      this.end();
    };
    return worker;
  }
}
