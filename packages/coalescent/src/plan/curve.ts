// Changes of size, taken exactly by rescaling time.

/**
 * The size at u = time − `origin`:
 * exponential, size × exp(−rate × u); linear, size + rate × u; logistic, 1 / (1 / size + scale × exp(rate × u)).
 */
export interface Curve {
  shape: 'constant' | 'exponential' | 'linear' | 'logistic';
  origin: number;
  size: number;
  rate: number;
  scale: number;
}

export function constantCurve(size: number): Curve {
  return { shape: 'constant', origin: 0, size, rate: 0, scale: 0 };
}

export function sizeAt({ shape, origin, size, rate, scale }: Curve, time: number): number {
  const u = time - origin;
  if (shape === 'logistic') return 1 / (1 / size + scale * Math.exp(rate * u));
  return shape === 'linear' ? size + rate * u : size * Math.exp(-rate * u);
}

/** Newton's method, on a function that is convex and begun above its root, or concave and begun below, cannot overshoot. */
function logisticWait(capacity: number, scale: number, rate: number, integral: number): number {
  let wait = rate > 0 ? Math.min(integral * capacity, Math.log1p((integral * rate) / scale) / rate) : 0;
  for (let step = 0; step < 100; step++) {
    const excess = wait / capacity + (scale * Math.expm1(rate * wait)) / rate - integral;
    const change = excess / (1 / capacity + scale * Math.exp(rate * wait));
    wait -= change;
    if (!(Math.abs(change) > 1e-13 * wait)) break;
  }
  return wait;
}

/** How long from `time` until the integral of 1 / size reaches a value; Infinity if it never does. */
export function waitFor(curve: Curve, time: number, integral: number): number {
  const { shape, origin, rate } = curve;
  if (shape === 'logistic')
    return logisticWait(curve.size, curve.scale * Math.exp(rate * (time - origin)), rate, integral);
  const size = sizeAt(curve, time);
  if (shape === 'constant') return size * integral;
  if (shape === 'linear') return (size * Math.expm1(rate * integral)) / rate;
  return rate * size * integral > -1 ? Math.log1p(rate * size * integral) / rate : Infinity;
}
