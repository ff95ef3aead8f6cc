// The transcendental steps of the quantiles, each a pass over the first `end` bytes of a block. A short loop lets the
// processor overlap several elements, where one loop for a whole formula would have it wait for each in turn.
import {
  absolute,
  choose,
  equal,
  expBlock,
  hornerStep,
  LANE_BYTES,
  Lanes,
  less,
  lessOrEqual,
  loadLanes,
  log1pLanes,
  logBlock,
  minus,
  negated,
  over,
  splat,
  storeLanes,
  times,
} from 'colmajor-lanes/assembly';
import { A, P, X, Y } from './blocks';

/** −log(1 − p), the quantile of the exponential distribution with mean 1; NaN outside [0, 1]. @inline */
export function exponentialQuantile(p: Lanes): Lanes {
  // Subtracting makes the value at 0 positive.
  return choose(lessOrEqual(splat(0), p), minus(splat(0), log1pLanes(negated(p))), splat(NaN));
}

/** X = −log(1 − P). */
export function exponentialQuantiles(end: usize): void {
  for (let at: usize = 0; at < end; at += LANE_BYTES) storeLanes(X + at, exponentialQuantile(loadLanes(P + at)));
}

/** X = −log(source). */
export function negatedLogs(source: usize, end: usize): void {
  logBlock(X, source, end);
  for (let at: usize = 0; at < end; at += LANE_BYTES) storeLanes(X + at, negated(loadLanes(X + at)));
}

/** x / (exp x − 1) by its series, whose coefficients are Bernoulli's numbers over factorials, for |x| < 0.7. @inline */
function bernoulliSeries(x: Lanes): Lanes {
  const z = times(x, x);
  let sum = hornerStep(1.0 / 74724249600, z, splat(-3617.0 / 10670622842880000));
  sum = hornerStep(1.0 / 47900160, z, hornerStep(-691.0 / 1307674368000, z, sum));
  sum = hornerStep(1.0 / 30240, z, hornerStep(-1.0 / 1209600, z, sum));
  sum = hornerStep(1.0 / 12, z, hornerStep(-1.0 / 720, z, sum));
  return hornerStep(1, x, hornerStep(-0.5, x, sum));
}

/** k t, which for k = 0 is 0 even at an infinite t. @inline */
function bend(k: Lanes, t: Lanes): Lanes {
  return choose(equal(k, splat(0)), k, times(k, t));
}

/** X = (exp(k X) − 1) / k for the shapes k in A: Box and Cox's transform of exp X, which is smooth through k = 0. */
export function boxCox(end: usize): void {
  for (let at: usize = 0; at < end; at += LANE_BYTES) storeLanes(Y + at, bend(loadLanes(A + at), loadLanes(X + at)));
  expBlock(Y, Y, end);
  for (let at: usize = 0; at < end; at += LANE_BYTES) {
    const k = loadLanes(A + at);
    const t = loadLanes(X + at);
    const x = bend(k, t);
    // Near 0 the subtraction would cancel.
    const isSmall = less(absolute(x), splat(0.7));
    const numerator = choose(isSmall, t, minus(loadLanes(Y + at), splat(1)));
    storeLanes(X + at, over(numerator, choose(isSmall, bernoulliSeries(x), k)));
  }
}
