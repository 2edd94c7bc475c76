import { Random } from '@egps/runtime';

/** Random pairs of clades are joined, with exponential branch lengths and random support. */
export function* simulateTree(tips: number): Generator<Buffer> {
  const random = new Random(1);
  const clades = Array.from({ length: tips }, (_, tip) => `T${tip}`);
  function branch(): string {
    const at = random.below(clades.length);
    const clade = clades[at]!;
    clades[at] = clades.at(-1)!;
    clades.pop();
    return `${clade}:${(random.exponential() / 100).toFixed(5)}`;
  }
  while (clades.length > 1) clades.push(`(${branch()},${branch()})${random.below(101)}`);
  yield Buffer.from(`${clades[0]};\n`);
}

export function* ladderTree(depth: number): Generator<Buffer> {
  yield Buffer.from(
    `${'('.repeat(depth)}T0:1${Array.from({ length: depth }, (_, tip) => `,T${tip + 1}:1):1`).join('')};\n`,
  );
}
