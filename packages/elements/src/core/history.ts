/** Steps to undo and redo, as whole states. */
export class History<State> {
  /** How often the state has changed. */
  changes = 0;
  #past: State[] = [];
  #future: State[] = [];
  #gesture: string | undefined;

  get canUndo(): boolean {
    return this.#past.length > 0;
  }

  get canRedo(): boolean {
    return this.#future.length > 0;
  }

  /** Call this with the state before a change. Changes of one `gesture` in a row, as of a slider, are one step. */
  record(state: State, gesture?: string): void {
    if (gesture === undefined || gesture !== this.#gesture) this.#past.push(state);
    this.changes++;
    [this.#future, this.#gesture] = [[], gesture];
  }

  /** Forgets the oldest steps once their sizes add up to more than `most`. */
  trim(most: number, sizeOf: (state: State, later: State) => number): void {
    let [kept, total] = [this.#past.length - 1, 0];
    while (kept > 0 && (total += sizeOf(this.#past[kept - 1]!, this.#past[kept]!)) <= most) kept--;
    this.#past.splice(0, kept);
  }

  undo(present: State): State | undefined {
    return this.#step(this.#past, this.#future, present);
  }

  redo(present: State): State | undefined {
    return this.#step(this.#future, this.#past, present);
  }

  #step(from: State[], to: State[], present: State): State | undefined {
    this.#gesture = undefined;
    if (from.length === 0) return undefined;
    to.push(present);
    this.changes++;
    return from.pop();
  }
}
