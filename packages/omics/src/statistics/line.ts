import { meanOf } from './moments.ts';

/** The straight line of least squares. */
export function fitLine(x: Float64Array, y: Float64Array): { intercept: number; slope: number } {
  const [meanX, meanY] = [meanOf(x), meanOf(y)];
  let [squares, products] = [0, 0];
  for (let at = 0; at < x.length; at++) {
    squares += (x[at]! - meanX) ** 2;
    products += (x[at]! - meanX) * (y[at]! - meanY);
  }
  const slope = products / squares;
  return { intercept: meanY - slope * meanX, slope };
}
