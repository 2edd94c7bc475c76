// The palette: the eight shapes of an epoch, and the two kinds of gene flow.
import type { Deme, Epoch } from '@egps/formats';

export interface Shape {
  label: string;
  help: string;
  /** An SVG path in a square of 24, with the past at the top. */
  picture: string;
}

interface EpochShape extends Shape {
  shape: Epoch['shape'];
  /** Its last size over the size before it. */
  factor: number;
}

export const EPOCH_SHAPES = {
  constant: {
    label: 'Constant',
    help: 'The size stays the same.',
    picture: 'M6 2h12v20H6z',
    shape: 'constant',
    factor: 1,
  },
  exponentialGrowth: {
    label: 'Exponential growth',
    help: 'The size grows by the same share each generation.',
    picture: 'M11 2h2Q13 18 23 22H1Q11 18 11 2',
    shape: 'exponential',
    factor: 4,
  },
  linearGrowth: {
    label: 'Linear growth',
    help: 'The size grows by the same number each generation.',
    picture: 'M10 2h4l8 20H2z',
    shape: 'linear',
    factor: 4,
  },
  logisticGrowth: {
    label: 'Logistic growth',
    help: 'Growth slows as the size nears a carrying capacity.',
    picture: 'M11 2h2c0 12 9 6 9 20H2C2 8 11 14 11 2',
    shape: 'logistic',
    factor: 4,
  },
  instantGrowth: {
    label: 'Instantaneous growth',
    help: 'The size jumps up, and then stays.',
    picture: 'M9 2h6v9h7v11H2V11h7z',
    shape: 'constant',
    factor: 4,
  },
  exponentialDecline: {
    label: 'Exponential decline',
    help: 'The size falls by the same share each generation.',
    picture: 'M1 2h22Q13 6 13 22h-2Q11 6 1 2',
    shape: 'exponential',
    factor: 0.25,
  },
  linearDecline: {
    label: 'Linear decline',
    help: 'The size falls by the same number each generation.',
    picture: 'M2 2h20l-8 20h-4z',
    shape: 'linear',
    factor: 0.25,
  },
  instantDecline: {
    label: 'Instantaneous decline',
    help: 'The size drops, and then stays.',
    picture: 'M2 2h20v11h-7v9H9v-9H2z',
    shape: 'constant',
    factor: 0.25,
  },
} satisfies Record<string, EpochShape>;

const FLOWS = {
  migration: {
    label: 'Migration',
    help: 'Each generation, a share of one population comes from another. Drop it between the two, nearer to the one that receives.',
    picture: 'M2 11h13V7l7 5-7 5v-4H2z',
  },
  pulse: {
    label: 'Admixture pulse',
    help: 'At one time, a share of a population is replaced from another. Drop it between the two, nearer to the one that receives.',
    picture: 'M1 11h4v2H1zM8 11h4v2H8zM15 7l7 5-7 5z',
  },
} satisfies Record<string, Shape>;

export type EpochKind = keyof typeof EPOCH_SHAPES;
export type Piece = EpochKind | keyof typeof FLOWS;

export const PIECES: Record<Piece, Shape> = { ...EPOCH_SHAPES, ...FLOWS };

export const isFlow = (piece: Piece): piece is keyof typeof FLOWS => piece in FLOWS;

/** `before` is the size that it starts from. */
export function epochOf(kind: EpochKind, before: number, endTime: number): Epoch {
  const { shape, factor } = EPOCH_SHAPES[kind] as EpochShape;
  const endSize = before * factor;
  return {
    endTime,
    startSize: shape === 'constant' ? endSize : before,
    endSize,
    shape,
    ...(shape === 'logistic' && { capacity: 1.05 * endSize }),
  };
}

export function kindOf({ epochs }: Deme, at: number): EpochKind {
  const { shape, startSize, endSize } = epochs[at]!;
  if (shape === 'logistic') return 'logisticGrowth';
  if (shape === 'linear' || shape === 'exponential')
    return `${shape}${endSize < startSize ? 'Decline' : 'Growth'}`;
  const before = epochs[at - 1]?.endSize ?? endSize;
  return before === endSize ? 'constant' : before < endSize ? 'instantGrowth' : 'instantDecline';
}
