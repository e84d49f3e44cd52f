interface Link<Item> {
  readonly item: Item;
  next?: Link<Item>;
}

/** First in, first out, in constant time. An array's `shift` and a set's first member both slow down when it is long. */
export class Queue<Item> {
  #first: Link<Item> | undefined;
  #last: Link<Item> | undefined;

  get isEmpty(): boolean {
    return !this.#first;
  }

  push(item: Item): void {
    const link = { item };
    const last = this.#first && this.#last;
    this.#last = link;
    if (last) last.next = link;
    else this.#first = link;
  }

  shift(): Item | undefined {
    const first = this.#first;
    this.#first = first?.next;
    if (!this.#first) this.#last = undefined;
    return first?.item;
  }
}
