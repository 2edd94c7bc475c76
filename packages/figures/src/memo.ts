/** Keeps the last result for as long as its keys, which are plain data, stay equal. */
export class Memo<Result> {
  #last: { keys: readonly unknown[]; result: Result } | undefined;

  get(keys: readonly unknown[], compute: () => Result): Result {
    const last = this.#last;
    const isSame = last?.keys.every(
      (key, at) => key === keys[at] || JSON.stringify(key) === JSON.stringify(keys[at]),
    );
    this.#last = { keys, result: isSame ? last!.result : compute() };
    return this.#last.result;
  }
}
