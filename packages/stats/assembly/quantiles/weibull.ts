// The Weibull quantile a e^(1/b), where e = −log(1 − p).
import {
  anyLane,
  atMost,
  both,
  choose,
  either,
  equal,
  everyLane,
  LANE_BYTES,
  Lanes,
  less,
  loadLanes,
  logBlock,
  logLanes,
  Mask,
  minus,
  over,
  powBlock,
  powLanes,
  root,
  splat,
  storeLanes,
  times,
} from 'colmajor-lanes/assembly';
import { A, B, BLOCK_BYTES, isPositive, storeIf, X, Y } from './blocks';
import { exponentialQuantiles } from './passes';
import { corrected, productError } from './rounding';

const LOGS: usize = memory.data(BLOCK_BYTES, 16);

/** @inline */
function isInRange(x: Lanes): Mask {
  return both(less(splat(f64.MIN_NORMAL_VALUE), x), less(x, splat(Infinity)));
}

/** e^(1/n) from the `power` of e to the rounded 1 / n. It magnifies that rounding by log e, which is put back. @inline */
function nthRootFrom(power: Lanes, logE: Lanes, n: Lanes): Lanes {
  const inverse = over(splat(1), n);
  const shortfall = minus(minus(splat(1), times(inverse, n)), productError(inverse, n));
  return corrected(power, times(times(shortfall, inverse), logE));
}

/** The quantile where the root is out of range. If the scale can bring it back, then its fourth root is in range. */
function byFourthRoot(e: Lanes, a: Lanes, b: Lanes): Lanes {
  const n = atMost(times(splat(4), b), splat(f64.MAX_VALUE));
  const quarter = nthRootFrom(powLanes(e, over(splat(1), n)), logLanes(e), n);
  return times(times(times(times(a, quarter), quarter), quarter), quarter);
}

export function weibull(end: usize): void {
  exponentialQuantiles(end);
  logBlock(LOGS, X, end);
  for (let at: usize = 0; at < end; at += LANE_BYTES) storeLanes(Y + at, over(splat(1), loadLanes(B + at)));
  powBlock(Y, X, Y, end);
  for (let at: usize = 0; at < end; at += LANE_BYTES) {
    const e = loadLanes(X + at);
    const a = loadLanes(A + at);
    const b = loadLanes(B + at);
    let whole = nthRootFrom(loadLanes(Y + at), loadLanes(LOGS + at), b);
    // The exponential and Rayleigh distributions need no approximate power.
    const isExact = either(equal(b, splat(1)), equal(b, splat(2)));
    if (anyLane(isExact)) whole = choose(isExact, choose(equal(b, splat(1)), e, root(e)), whole);
    const isSound = either(isExact, isInRange(whole));
    const x = everyLane(isSound) ? times(a, whole) : choose(isSound, times(a, whole), byFourthRoot(e, a, b));
    storeIf(both(both(isPositive(a), isPositive(b)), equal(e, e)), at, x);
  }
}
