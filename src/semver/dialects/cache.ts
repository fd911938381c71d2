const CAPACITY = 1000;
const REFUSALS_BEFORE_RESET = 50 * CAPACITY;

/**
 * A full cache refuses new entries for a long while, and then starts afresh. Evicting on every miss
 * would cost more than parsing, once there are more distinct ranges than places.
 */
export class BoundedCache<Value> {
  readonly #entries = new Map<string, Value>();
  #refusals = 0;

  get(key: string): Value | undefined {
    return this.#entries.get(key);
  }

  offer(key: string, value: Value): void {
    if (this.#entries.size >= CAPACITY) {
      if (++this.#refusals < REFUSALS_BEFORE_RESET) return;
      this.#entries.clear();
      this.#refusals = 0;
    }
    this.#entries.set(key, value);
  }
}
