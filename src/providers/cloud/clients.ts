/** URIs choose the places, so their number needs a bound. A key keeps its client whether or not it is kept here. */
const MOST_KEPT = 64;

/** The SDK clients that a provider made for itself, one for each region or vault. A caller's client is never here. */
export class Clients<Client> {
  readonly #made = new Map<string, Promise<Client>>();
  readonly #make: (place: string) => Promise<Client>;

  constructor(make: (place: string) => Promise<Client>) {
    this.#make = make;
  }

  /** A failure is not kept, since the credentials that were missing may come. */
  at(place = ''): Promise<Client> {
    let client = this.#made.get(place);
    if (client) return client;
    if (this.#made.size >= MOST_KEPT) this.#made.delete([...this.#made.keys()][0]);
    this.#made.set(place, (client = this.#make(place)));
    client.catch(() => this.#made.delete(place));
    return client;
  }

  /** Nobody is left to hear of a failure. */
  closeAll(close: (client: Client) => unknown): void {
    for (const client of this.#made.values()) client.then(close).catch(() => undefined);
    this.#made.clear();
  }
}
