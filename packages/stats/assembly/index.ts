// rescale: lower + (x − min) / (max − min) × (upper − lower), with exact ends and no overflow.
import {
  absolute,
  ARRAY_ALIGNMENT,
  atLeast,
  atMost,
  choose,
  equal,
  LANE_BYTES,
  Lanes,
  less,
  loadLanes,
  loadSplat,
  minus,
  over,
  plus,
  splat,
  storeLanes,
  times,
  TURN_BYTES,
} from 'colmajor-lanes/assembly';

export const BLOCK_LENGTH: i32 = 8192;
const BLOCK_BYTES: i32 = 8 * BLOCK_LENGTH;

/** One block for each operand, in the order of the request. The result replaces the first. */
const VALUES: usize = memory.data(5 * BLOCK_BYTES + 64, 64) + ARRAY_ALIGNMENT;
const LOWER: usize = VALUES + BLOCK_BYTES;
const UPPER: usize = LOWER + BLOCK_BYTES;
const INPUT_MIN: usize = UPPER + BLOCK_BYTES;
const INPUT_MAX: usize = INPUT_MIN + BLOCK_BYTES;

export function operandAddress(operand: i32): usize {
  return VALUES + usize(operand * BLOCK_BYTES);
}

/** 1, unless the interval's width overflows. Its ends are then halved first, which at that size is exact. @inline */
function scaleFor(low: Lanes, high: Lanes, ifTooWide: f64): Lanes {
  return choose(less(absolute(minus(high, low)), splat(Infinity)), splat(1), splat(ifTooWide));
}

/** @inline */
function rescaled(x: Lanes, lower: Lanes, upper: Lanes, inputMin: Lanes, inputMax: Lanes): Lanes {
  const inScale = scaleFor(inputMin, inputMax, 0.5);
  const start = times(inputMin, inScale);
  const range = minus(times(inputMax, inScale), start);
  // A range of zero maps everything to `lower`. An infinite one maps everything to NaN, which range − range is.
  const divisor = plus(choose(equal(range, splat(0)), splat(1), range), minus(range, range));
  const fraction = over(minus(times(atMost(atLeast(x, inputMin), inputMax), inScale), start), divisor);

  const outScale = scaleFor(lower, upper, 0.5);
  const base = times(lower, outScale);
  const value = times(plus(base, times(fraction, minus(times(upper, outScale), base))), scaleFor(lower, upper, 2));
  // lower + (upper − lower) can miss `upper` on either side. A NaN bound must still give NaN.
  const end = choose(equal(lower, lower), upper, lower);
  return choose(equal(fraction, splat(1)), end, atMost(value, upper));
}

/** `rescaled` where no width overflows, the range is not zero, and lower + width is `upper`. @inline */
function rescaledPlainly(x: Lanes, lower: Lanes, upper: Lanes, inputMin: Lanes, inputMax: Lanes): Lanes {
  const fraction = over(minus(atMost(atLeast(x, inputMin), inputMax), inputMin), minus(inputMax, inputMin));
  return atMost(plus(lower, times(fraction, minus(upper, lower))), upper);
}

/** The loop runs at least once, so the engine lifts out all that depends on the bounds alone. @inline */
function rescaleAll(isPlain: bool, count: i32): void {
  const lower = loadSplat(LOWER);
  const upper = loadSplat(UPPER);
  const inputMin = loadSplat(INPUT_MIN);
  const inputMax = loadSplat(INPUT_MAX);
  let at = VALUES;
  do {
    const x = loadLanes(at);
    if (isPlain) storeLanes(at, rescaledPlainly(x, lower, upper, inputMin, inputMax));
    else storeLanes(at, rescaled(x, lower, upper, inputMin, inputMax));
    at += LANE_BYTES;
  } while (at < VALUES + usize(8 * count));
}

/** For four scalar bounds. */
export function rescaleAlike(count: i32): void {
  const range = load<f64>(INPUT_MAX) - load<f64>(INPUT_MIN);
  const end = load<f64>(LOWER) + (load<f64>(UPPER) - load<f64>(LOWER));
  const hitsUpper = abs(end) < Infinity && reinterpret<u64>(end) === load<u64>(UPPER);
  if (range > 0 && range < Infinity && hitsUpper) rescaleAll(true, count);
  else rescaleAll(false, count);
}

export function rescaleEach(count: i32): void {
  for (let i: usize = 0; i < usize(8 * count); i += LANE_BYTES) {
    const x = loadLanes(VALUES + i);
    storeLanes(
      VALUES + i,
      rescaled(x, loadLanes(LOWER + i), loadLanes(UPPER + i), loadLanes(INPUT_MIN + i), loadLanes(INPUT_MAX + i)),
    );
  }
}

/** The least and the greatest value so far, in each lane. */
const EXTREMES: usize = memory.data(32, 16);

export function startExtremes(): void {
  storeLanes(EXTREMES, splat(Infinity));
  storeLanes(EXTREMES + 16, splat(-Infinity));
}

/** Takes in `count` values, passing over NaN. */
export function widenExtremes(count: i32): void {
  const end = VALUES + usize(8 * count);
  for (let at = end; (at - VALUES) % TURN_BYTES !== 0; at += 8) store<f64>(at, NaN);
  let least = loadLanes(EXTREMES);
  let most = loadLanes(EXTREMES + 16);
  for (let at = VALUES; at < end; at += TURN_BYTES) {
    const a = loadLanes(at);
    const b = loadLanes(at + LANE_BYTES);
    const c = loadLanes(at + 2 * LANE_BYTES);
    const d = loadLanes(at + 3 * LANE_BYTES);
    least = atMost(atMost(atMost(least, a), b), atMost(atMost(least, c), d));
    most = atLeast(atLeast(atLeast(most, a), b), atLeast(atLeast(most, c), d));
  }
  storeLanes(EXTREMES, least);
  storeLanes(EXTREMES + 16, most);
}

export function leastValue(): f64 {
  return min(load<f64>(EXTREMES), load<f64>(EXTREMES + LANE_BYTES - 8));
}

export function greatestValue(): f64 {
  return max(load<f64>(EXTREMES + 16), load<f64>(EXTREMES + LANE_BYTES + 8));
}
