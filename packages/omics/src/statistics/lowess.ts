// Robust locally weighted regression (Cleveland 1979), with the defaults that he recommends.
import { medianOf, orderOf } from './order.ts';

const ROBUST_PASSES = 3;
/** Lines are fitted this far apart, as a share of the range of x, and joined. */
const SPACING = 0.01;

/** Straight between its knots, and level beyond them. */
function joined(knots: readonly number[], heights: readonly number[]): (x: number) => number {
  return (x) => {
    let [low, high] = [0, knots.length - 1];
    if (x <= knots[low]!) return heights[low]!;
    if (x >= knots[high]!) return heights[high]!;
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (knots[middle]! <= x) low = middle;
      else high = middle;
    }
    return (
      heights[low]! + ((x - knots[low]!) / (knots[high]! - knots[low]!)) * (heights[high]! - heights[low]!)
    );
  };
}

/** Places in the sorted x: the first, and then the farthest that is within the spacing, or else the next. */
function knotPlaces(x: Float64Array): number[] {
  const [places, spacing] = [[0], SPACING * (x.at(-1)! - x[0]!)];
  for (let at = 1; at < x.length; at++) {
    const last = x[places.at(-1)!]!;
    if (x[at]! > last && !(x[at + 1]! <= last + spacing)) places.push(at);
  }
  return places;
}

/** At the point `place`, the line through its `count` nearest, with tricube weights times `trust`. */
function localFit(
  x: Float64Array,
  y: Float64Array,
  trust: Float64Array,
  place: number,
  count: number,
): number {
  const centre = x[place]!;
  let first = 0;
  while (first + count < x.length && centre - x[first]! > x[first + count]! - centre) first++;
  const radius = Math.max(centre - x[first]!, x[first + count - 1]! - centre);
  let [total, sumX, sumY, sumXX, sumXY] = [0, 0, 0, 0, 0];
  for (let at = first; at < x.length && x[at]! - centre <= radius; at++) {
    const offset = x[at]! - centre;
    const distance = Math.abs(offset) / radius || 0;
    const nearness = 1 - distance * distance * distance;
    const weight = trust[at]! * nearness * nearness * nearness;
    total += weight;
    sumX += weight * offset;
    sumY += weight * y[at]!;
    sumXX += weight * offset * offset;
    sumXY += weight * offset * y[at]!;
  }
  if (!(total > 0)) return y[place]!;
  const [meanX, meanY] = [sumX / total, sumY / total];
  const spread = sumXX / total - meanX ** 2;
  const hasSlope = Math.sqrt(spread) > 0.001 * (x.at(-1)! - x[0]!);
  return hasSlope ? meanY - (meanX * (sumXY / total - meanX * meanY)) / spread : meanY;
}

/** Within a thousandth of either end it is taken as 1 or 0, as in R. */
function bisquare(share: number): number {
  return share <= 0.001 ? 1 : share > 0.999 ? 0 : (1 - share * share) ** 2;
}

/** The smooth curve through points. `span` is the share of them that each local line takes in. */
export function lowess(givenX: Float64Array, givenY: Float64Array, span: number): (x: number) => number {
  const order = orderOf(givenX);
  const [x, y] = [
    Float64Array.from(order, (at) => givenX[at]!),
    Float64Array.from(order, (at) => givenY[at]!),
  ];
  const count = Math.min(x.length, Math.max(2, Math.floor(span * x.length + 1e-7)));
  const places = knotPlaces(x);
  let trust = new Float64Array(x.length).fill(1);
  for (let pass = 0; ; pass++) {
    const curve = joined(
      places.map((place) => x[place]!),
      places.map((place) => localFit(x, y, trust, place, count)),
    );
    const misses = y.map((value, at) => Math.abs(value - curve(x[at]!)));
    const limit = 6 * medianOf(misses);
    if (pass === ROBUST_PASSES || limit < 1e-12) return curve;
    trust = misses.map((miss) => bisquare(miss / limit));
  }
}
