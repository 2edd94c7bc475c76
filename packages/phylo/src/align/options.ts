import { UsageError } from '@egps/runtime';
import type { OptionDescription } from '@egps/runtime';
import type { Alphabet } from '@egps/formats';
import { choicesOf, flagOf, resolveOptions } from '@egps/runtime/internal';

export type AlignMethod = 'consistency' | 'progressive';
export type AlignEngine = 'builtin' | 'mafft' | 'clustalw';

export interface AlignOptions {
  /** Default: `auto`, which is consistency for small inputs. */
  method?: AlignMethod | 'auto' | undefined;
  /** Default: that of the data, or else what the letters suggest. */
  alphabet?: Alphabet | undefined;
}

export interface EngineOptions extends AlignOptions {
  engine?: AlignEngine | undefined;
  strategy?: 'auto' | 'fft-ns-2' | 'fft-ns-i' | 'l-ins-i' | 'g-ins-i' | 'e-ins-i' | undefined;
  blosum?: string | undefined;
  matrix?: string | undefined;
  guide?: 'full' | 'quick' | undefined;
  gapOpen?: number | undefined;
  gapExtend?: number | undefined;
  iterations?: number | undefined;
}

export const ENGINE_LABELS: Record<AlignEngine, string> = {
  builtin: 'Built in',
  mafft: 'MAFFT',
  clustalw: 'ClustalW',
};

/** What each engine takes, beside `engine`. */
export const ENGINE_KEYS: Record<AlignEngine, readonly (keyof EngineOptions)[]> = {
  builtin: ['method', 'alphabet'],
  mafft: ['strategy', 'alphabet', 'blosum', 'gapOpen', 'gapExtend', 'iterations'],
  clustalw: ['guide', 'alphabet', 'matrix', 'gapOpen', 'gapExtend', 'iterations'],
};

const group = 'MAFFT and ClustalW';
const own = "the program's own";

export const ALIGN_OPTIONS: Record<keyof EngineOptions, OptionDescription> = {
  engine: {
    type: 'choice',
    label: 'Engine',
    help: 'The aligner. MAFFT and ClustalW must be installed.',
    choices: choicesOf(ENGINE_LABELS),
    default: 'builtin',
  },
  method: {
    type: 'choice',
    label: 'Method',
    help: 'For the built-in engine. Consistency is more accurate and slower; auto chooses it for small inputs.',
    choices: choicesOf({ auto: 'Auto', consistency: 'Consistency', progressive: 'Progressive' }),
    whenAbsent: 'auto',
  },
  alphabet: {
    type: 'choice',
    label: 'Sequences',
    help: 'What the letters stand for.',
    choices: choicesOf({ nucleotide: 'DNA or RNA', protein: 'Protein' }),
    whenAbsent: 'detected',
  },
  strategy: {
    type: 'choice',
    label: 'Strategy',
    help: 'For MAFFT. FFT-NS-2 is the fastest; the three INS-i are the most accurate, for one domain (L), whole lengths (G) or several domains (E).',
    choices: choicesOf({
      auto: 'Auto',
      'fft-ns-2': 'FFT-NS-2',
      'fft-ns-i': 'FFT-NS-i',
      'l-ins-i': 'L-INS-i',
      'g-ins-i': 'G-INS-i',
      'e-ins-i': 'E-INS-i',
    }),
    whenAbsent: 'auto',
    group,
  },
  blosum: {
    type: 'choice',
    label: 'BLOSUM matrix',
    help: 'For MAFFT on proteins. A lower number suits more distant sequences.',
    choices: choicesOf({ 30: '30', 45: '45', 62: '62', 80: '80' }),
    whenAbsent: '62',
    group,
  },
  guide: {
    type: 'choice',
    label: 'Guide tree',
    help: 'For ClustalW: from full alignments of all pairs, or from quick ones.',
    choices: choicesOf({ full: 'Full', quick: 'Quick' }),
    whenAbsent: 'full',
    group,
  },
  matrix: {
    type: 'choice',
    label: 'Matrix series',
    help: 'For ClustalW on proteins.',
    choices: choicesOf({ gonnet: 'Gonnet', blosum: 'BLOSUM', pam: 'PAM', id: 'Identity' }),
    whenAbsent: 'gonnet',
    group,
  },
  gapOpen: {
    type: 'number',
    flag: 'gap-open',
    label: 'Gap opening',
    help: "The penalty, on the program's scale: MAFFT's --op, ClustalW's -gapopen.",
    min: 0,
    max: 100,
    whenAbsent: own,
    group,
  },
  gapExtend: {
    type: 'number',
    flag: 'gap-extend',
    label: 'Gap extension',
    help: "The penalty, on the program's scale: MAFFT's --ep, ClustalW's -gapext.",
    min: 0,
    max: 10,
    whenAbsent: own,
    group,
  },
  iterations: {
    type: 'number',
    label: 'Iterations',
    help: "The most rounds of refinement: MAFFT's --maxiterate, with a strategy that ends in i, or ClustalW's -numiter.",
    min: 1,
    max: 1000,
    whole: true,
    whenAbsent: own,
    group,
  },
};

/** Checks the values, and that the engine takes each. */
export function resolveEngineOptions(given: object): EngineOptions & { engine: AlignEngine } {
  const options = resolveOptions(ALIGN_OPTIONS, given) as object as EngineOptions & { engine: AlignEngine };
  const { engine, iterations, strategy } = options;
  const stray = (Object.keys(options) as (keyof EngineOptions)[]).find(
    (key) => key !== 'engine' && !ENGINE_KEYS[engine].includes(key),
  );
  if (stray) {
    const takers = Object.entries(ENGINE_KEYS).flatMap(([name, keys]) => (keys.includes(stray) ? name : []));
    throw new UsageError(
      `${flagOf(stray, ALIGN_OPTIONS[stray])} goes with --engine ${takers.join(' or ')}, not ${engine}.`,
    );
  }
  if (engine === 'mafft' && iterations && !strategy?.endsWith('-i'))
    throw new UsageError(
      'Iterations need a strategy of MAFFT that refines: fft-ns-i, l-ins-i, g-ins-i or e-ins-i.',
    );
  return options;
}
