import { existsSync } from 'node:fs';
import { isStandard } from './input.js';
import { checkWritable, saveFile } from './save-file.js';
import { print } from './stdio.js';

/** Where a command's result goes. A file is not touched before `commit`, so a failure or Ctrl-C leaves no trace. */
export class Output {
  readonly #path: string | undefined;
  readonly #pieces: Uint8Array[] = [];
  #holdsSecret = false;

  /** Throws `ERR_IO` now, and not after a long generation, if the file could not be written. */
  constructor(path: string | undefined) {
    if (isStandard(path)) return;
    checkWritable(path);
    this.#path = path;
  }

  /** Whether nothing has gone to the file. */
  get isEmpty(): boolean {
    return this.#path !== undefined && this.#pieces.length === 0;
  }

  write(data: string | Uint8Array): void {
    if (this.#path === undefined) print(data);
    else this.#pieces.push(Buffer.from(data));
  }

  /** Like `write`, but the file gets mode 0600. */
  writeSecret(data: string | Uint8Array): void {
    this.#holdsSecret = true;
    this.write(data);
  }

  /** With nothing written, as under `-noout`, a file that exists is not emptied. */
  commit(): void {
    if (this.#path === undefined || (this.isEmpty && existsSync(this.#path))) return;
    saveFile(this.#path, Buffer.concat(this.#pieces), this.#holdsSecret);
  }
}
