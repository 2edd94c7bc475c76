import { Random } from '@egps/runtime';
import { provide } from '../inputs.ts';

const PROFILES = 12;

/** Log expression: each gene follows one of twelve profiles, with as much noise. */
export function* simulateMatrix(genes: number, samples: number): Generator<Buffer> {
  const random = new Random(1);
  const profiles = Array.from({ length: PROFILES }, () =>
    Array.from({ length: samples }, () => random.normal()),
  );
  yield Buffer.from(`gene\t${profiles[0]!.map((_, sample) => `S${sample}`).join('\t')}\n`);
  for (let gene = 0; gene < genes; gene++) {
    const values = profiles[random.below(PROFILES)]!.map((value) => (8 + value + random.normal()).toFixed(5));
    yield Buffer.from(`G${gene}\t${values.join('\t')}\n`);
  }
}

export function matrixFile(genes: number, samples: number): string {
  return `matrix-${genes}x${samples}.tsv`;
}

export async function provideMatrix(genes: number, samples: number): Promise<string> {
  await provide(matrixFile(genes, samples), simulateMatrix(genes, samples));
  return matrixFile(genes, samples);
}
