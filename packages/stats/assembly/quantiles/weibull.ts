// The Weibull quantile a e^(1/b), where e = −log(1 − p).
import {
  anyLane,
  atMost,
  both,
  choose,
  either,
  equal,
  everyLane,
  expBlock,
  LANE_BYTES,
  Lanes,
  less,
  loadLanes,
  logBlock,
  logLanes,
  Mask,
  minus,
  over,
  powLanes,
  root,
  splat,
  storeLanes,
  times,
} from 'colmajor-lanes/assembly';
import { A, B, isPositive, storeIf, X, Y } from './blocks';
import { exponentialQuantiles } from './passes';
import { corrected, productError } from './rounding';

/** exp(log e / b) errs by about its exponent in ulps, so it serves only between exp(−4) and exp(4). */
const LEAST_PLAIN: f64 = 0.018;
const GREATEST_PLAIN: f64 = 55;

/** @inline */
function isBetween(low: f64, x: Lanes, high: f64): Mask {
  return both(less(splat(low), x), less(x, splat(high)));
}

/** e^(1/n). The power magnifies the rounding of 1 / n by the result's logarithm, so that is put back. */
function nthRoot(e: Lanes, n: Lanes): Lanes {
  const power = over(splat(1), n);
  const shortfall = minus(minus(splat(1), times(power, n)), productError(power, n));
  return corrected(powLanes(e, power), times(times(shortfall, power), logLanes(e)));
}

/** The quantile for any e and any positive parameters. */
function scaledRoot(e: Lanes, a: Lanes, b: Lanes): Lanes {
  const whole = nthRoot(e, b);
  const isInRange = isBetween(f64.MIN_NORMAL_VALUE, whole, Infinity);
  if (everyLane(isInRange)) return times(a, whole);
  // If the scale can bring the root back into range, then the root's fourth root is in range.
  const quarter = nthRoot(e, atMost(times(splat(4), b), splat(f64.MAX_VALUE)));
  return choose(isInRange, times(a, whole), times(times(times(times(a, quarter), quarter), quarter), quarter));
}

export function weibull(end: usize): void {
  exponentialQuantiles(end);
  logBlock(Y, X, end);
  for (let at: usize = 0; at < end; at += LANE_BYTES) storeLanes(Y + at, over(loadLanes(Y + at), loadLanes(B + at)));
  expBlock(Y, Y, end);
  for (let at: usize = 0; at < end; at += LANE_BYTES) {
    const e = loadLanes(X + at);
    const a = loadLanes(A + at);
    const b = loadLanes(B + at);
    let plain = loadLanes(Y + at);
    // The exponential and Rayleigh distributions need no approximate power.
    const isExact = either(equal(b, splat(1)), equal(b, splat(2)));
    if (anyLane(isExact)) plain = choose(isExact, choose(equal(b, splat(1)), e, root(e)), plain);
    const isSound = either(isExact, isBetween(LEAST_PLAIN, plain, GREATEST_PLAIN));
    const x = everyLane(isSound) ? times(a, plain) : choose(isSound, times(a, plain), scaledRoot(e, a, b));
    storeIf(both(both(isPositive(a), isPositive(b)), equal(e, e)), at, x);
  }
}
