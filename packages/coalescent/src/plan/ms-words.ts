import { UsageError } from '@egps/runtime';
import { quoted, readOption } from '@egps/runtime/internal';

interface Range {
  min?: number;
  max?: number;
  whole?: boolean;
}

/** The words of an ms command, taken one by one. */
export class MsWords {
  /** The flag that is being read. */
  flag = 'ms';
  readonly #words: string[];

  constructor(command: string) {
    this.#words = command.split(/\s+/).filter(Boolean).reverse();
  }

  /** Whether a value comes next, and no flag. */
  get hasValue(): boolean {
    return /^(?!-+[A-Za-z])./.test(this.#words.at(-1) ?? '');
  }

  nextFlag(): string | undefined {
    if (this.hasValue)
      throw new UsageError(`${quoted(this.#words.at(-1)!)} is one value too many for ${this.flag}.`);
    const flag = this.#words.pop();
    this.flag = flag ?? this.flag;
    return flag;
  }

  word(what: string): string {
    if (!this.hasValue) throw new UsageError(`${this.flag} lacks ${what}.`);
    return this.#words.pop()!;
  }

  number(what: string, range: Range = { min: 0 }): number {
    return readOption(
      `For ${this.flag}, ${what}`,
      { type: 'number', label: what, help: '', ...range },
      this.word(what),
    ) as number;
  }

  whole(what: string, min: number, max?: number): number {
    return this.number(what, { min, max, whole: true });
  }

  size(): number {
    const size = this.number('the size');
    if (size === 0) throw new UsageError(`For ${this.flag}, the size must be above 0.`);
    return size;
  }
}
