// Reads each call's DP and GQ, and marks the calls that fail their limits.
import { callAt, groupOfSample, masked, samples } from './samples.as';
import { COLON, DOT, fieldOfCall, SPACE, ZERO } from './scanning.as';

/** A value that is absent is below every limit. */
const ABSENT: f64 = -1;

let minDepth: f64 = ABSENT;
let maxDepth: f64 = Infinity;
let minQuality: f64 = ABSENT;

export let totalDepth: f64 = 0;
/** The calls that were masked and had not been missing already. */
export let maskedCalls = 0;
/** Whether a call that is not masked is all reference with a depth of zero. */
export let hasEmptyReference = false;

export function prepareLimits(leastDepth: f64, mostDepth: f64, leastQuality: f64): void {
  minDepth = leastDepth;
  maxDepth = mostDepth;
  minQuality = leastQuality;
}

export function clearDepths(): void {
  if (maskedCalls > 0) memory.fill(masked, 0, samples);
  totalDepth = 0;
  maskedCalls = 0;
  hasEmptyReference = false;
}

function numberAt(start: usize): f64 {
  let at = start;
  let value: f64 = 0;
  let scale: f64 = 1;
  for (; u32(load<u8>(at)) - ZERO <= 9; at++) value = 10 * value + f64(load<u8>(at) - ZERO);
  if (at === start) return ABSENT;
  if (load<u8>(at) !== DOT) return value;
  for (at++; u32(load<u8>(at)) - ZERO <= 9; at++, scale *= 10) value = 10 * value + f64(load<u8>(at) - ZERO);
  if ((load<u8>(at) | 32) !== 101) return value / scale;
  // Programs write a float's exponent for very large and very small values.
  const isNegative = load<u8>(at, 1) === 45;
  for (
    let power = min(numberAt(at + (isNegative || load<u8>(at, 1) === 43 ? 2 : 1)), 300);
    power > 0;
    power--
  ) {
    if (isNegative) scale *= 10;
    else value *= 10;
  }
  return value / scale;
}

/** The highest digit in a genotype; −1 if it has none. */
function highestDigit(start: usize): i32 {
  let highest = -1;
  for (let at = start; load<u8>(at) >= SPACE && load<u8>(at) !== COLON; at++) {
    if (u32(load<u8>(at)) - ZERO <= 9) highest = max(highest, load<u8>(at) - ZERO);
  }
  return highest;
}

/** The keys are the places of GT, DP and GQ in FORMAT, or −1. A limit on a field that FORMAT lacks masks nothing. */
export function readDepths(genotypeKey: i32, depthKey: i32, qualityKey: i32): void {
  const byQuality = qualityKey >= 0 && minQuality > 0;
  if (depthKey < 0 && !byQuality) return;
  for (let sample = 0; sample < samples; sample++) {
    if (groupOfSample(sample) < 0) continue;
    const call = callAt(sample);
    const depth = depthKey < 0 ? ABSENT : numberAt(fieldOfCall(call, depthKey));
    if (depth > 0) totalDepth += depth;
    const fails =
      (depthKey >= 0 && ((minDepth > 0 && depth < minDepth) || depth > maxDepth)) ||
      (byQuality && numberAt(fieldOfCall(call, qualityKey)) < minQuality);
    if (genotypeKey < 0 || (!fails && depth !== 0)) continue;
    const highest = highestDigit(fieldOfCall(call, genotypeKey));
    if (fails && highest >= 0) {
      store<u8>(masked + sample, 1);
      maskedCalls++;
    } else if (highest === 0) hasEmptyReference = true;
  }
}
