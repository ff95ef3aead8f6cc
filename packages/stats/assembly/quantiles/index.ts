// The quantiles that have a closed form, one kernel a family. Each takes the first `end` bytes of P and of the
// parameters' blocks, and fills X. No lane's value depends on its neighbour's, so a scalar is just a block of one.
import {
  absolute,
  atLeast,
  both,
  choose,
  either,
  equal,
  everyLane,
  expBlock,
  LANE_BYTES,
  Lanes,
  less,
  lessOrEqual,
  loadLanes,
  logBlock,
  Mask,
  minus,
  negated,
  over,
  plus,
  root,
  roundedDown,
  roundedUp,
  splat,
  storeLanes,
  times,
} from 'colmajor-lanes/assembly';
import { A, B, C, DEFERRED, deferIf, isPositive, P, shiftAndScale, storeIf, X, Y } from './blocks';
import { normalQuantiles } from './inverse-erf';
import { boxCox, exponentialQuantile, exponentialQuantiles, negatedLogs } from './passes';
import { corrected, productError, sumError } from './rounding';

export { BLOCK_LENGTH, DEFERRED, P, X } from './blocks';
export { erfcinv, erfinv, normalQuantile } from './inverse-erf';
export { weibull } from './weibull';

/** @inline */
function isProbability(p: Lanes): Mask {
  return both(lessOrEqual(splat(0), p), lessOrEqual(p, splat(1)));
}

/** a + p (b − a), with exact ends and no overflow. */
export function uniform(end: usize): void {
  for (let at: usize = 0; at < end; at += LANE_BYTES) {
    const p = loadLanes(P + at);
    const a = loadLanes(A + at);
    const b = loadLanes(B + at);
    const q = minus(splat(1), p);
    const width = minus(b, a);
    // A result much nearer to 0 than a is has lost digits, which measuring from the other end keeps.
    const isFromEnd = both(less(b, negated(a)), less(splat(0.5), p));
    const measured = choose(isFromEnd, minus(b, times(q, width)), plus(a, times(p, width)));
    const isBounded = less(width, splat(Infinity));
    if (everyLane(both(both(isPositive(p), isPositive(q)), both(less(a, b), isBounded)))) {
      storeLanes(X + at, measured);
      continue;
    }
    const inner = choose(isBounded, measured, plus(times(a, q), times(b, p)));
    const x = choose(equal(p, splat(0)), a, choose(equal(p, splat(1)), b, inner));
    storeIf(both(less(a, b), isProbability(p)), at, x);
  }
}

/** ⌈p n⌉. As in MATLAB, p = 0 gives NaN. */
export function discreteUniform(end: usize): void {
  for (let at: usize = 0; at < end; at += LANE_BYTES) {
    const p = loadLanes(P + at);
    const n = loadLanes(A + at);
    // The product and the cdf's quotient can round to different sides of a step.
    const k = roundedUp(times(p, n));
    const before = minus(k, splat(1));
    const x = choose(lessOrEqual(p, over(before, n)), before, choose(less(over(k, n), p), plus(k, splat(1)), k));
    const isCount = both(isPositive(n), equal(minus(n, roundedDown(n)), splat(0)));
    storeIf(both(isCount, both(isPositive(p), isProbability(p))), at, x);
  }
}

/** mu + sigma z, for the standard normal quantile z. */
export function normal(end: usize): void {
  normalQuantiles(end);
  shiftAndScale(A, B, end);
}

/** exp(mu + sigma z). It defers the far lower tail, where the error of z itself would show. */
export function lognormal(end: usize): void {
  normalQuantiles(end);
  for (let at: usize = 0; at < end; at += LANE_BYTES) {
    storeLanes(Y + at, plus(times(loadLanes(B + at), loadLanes(X + at)), loadLanes(A + at)));
  }
  expBlock(Y, Y, end);
  for (let at: usize = 0; at < end; at += LANE_BYTES) {
    const z = loadLanes(X + at);
    const sigma = loadLanes(B + at);
    const spread = times(sigma, z);
    // exp magnifies the roundings of a large exponent, so they are put back.
    const error = plus(productError(sigma, z), sumError(spread, loadLanes(A + at)));
    storeIf(isPositive(sigma), at, corrected(loadLanes(Y + at), error));
    deferIf(less(atLeast(z, spread), splat(-4)), at);
  }
}

/** mu e, for the standard exponential quantile e = −log(1 − p). */
export function exponential(end: usize): void {
  exponentialQuantiles(end);
  for (let at: usize = 0; at < end; at += LANE_BYTES) {
    const mu = loadLanes(A + at);
    storeIf(isPositive(mu), at, times(mu, loadLanes(X + at)));
  }
}

/** b √(2e). */
export function rayleigh(end: usize): void {
  exponentialQuantiles(end);
  for (let at: usize = 0; at < end; at += LANE_BYTES) {
    const b = loadLanes(A + at);
    storeIf(isPositive(b), at, times(b, root(times(splat(2), loadLanes(X + at)))));
  }
}

/** mu + sigma log e. */
export function extremeValue(end: usize): void {
  exponentialQuantiles(end);
  logBlock(X, X, end);
  shiftAndScale(A, B, end);
}

/** theta + sigma (exp(k e) − 1) / k. */
export function generalizedPareto(end: usize): void {
  exponentialQuantiles(end);
  boxCox(end);
  shiftAndScale(C, B, end);
}

/** mu + sigma (exp(k g) − 1) / k, for Gumbel's quantile g = −log(−log p). */
export function generalizedExtremeValue(end: usize): void {
  negatedLogs(P, end);
  negatedLogs(X, end);
  boxCox(end);
  shiftAndScale(C, B, end);
}

/** ⌈e / rate⌉ − 1, for rate = −log(1 − chance). It defers what is so near a step that rounding could decide it. */
export function geometric(end: usize): void {
  exponentialQuantiles(end);
  let lastChance = splat(NaN);
  let rate = splat(NaN);
  for (let at: usize = 0; at < end; at += LANE_BYTES) {
    const p = loadLanes(P + at);
    const chance = loadLanes(A + at);
    if (!everyLane(equal(chance, lastChance))) rate = exponentialQuantile(chance);
    lastChance = chance;
    const trials = over(loadLanes(X + at), rate);
    const toStep = absolute(minus(trials, roundedDown(plus(trials, splat(0.5)))));
    const isClear = either(less(splat(1e-14), times(times(toStep, rate), minus(splat(1), p))), equal(p, splat(1)));
    const isZero = either(equal(p, splat(0)), equal(chance, splat(1)));
    const isValid = both(isProbability(p), both(isPositive(chance), isProbability(chance)));
    storeIf(isValid, at, choose(isZero, splat(0), minus(roundedUp(trials), splat(1))));
    storeLanes(DEFERRED + at, choose(either(isClear, isZero), splat(0), choose(isValid, splat(1), splat(0))));
  }
}
