// The inverse error function, and with it the normal quantile. It is a rational function in each of three regions,
// which are those of Wichura's algorithm AS 241.
import {
  absolute,
  anyLane,
  atMost,
  choose,
  equal,
  first,
  LANE_BYTES,
  Lanes,
  less,
  loadLanes,
  loadSplat,
  logBlock,
  logLanes,
  minus,
  negated,
  over,
  plus,
  root,
  splat,
  storeLanes,
  times,
} from 'colmajor-lanes/assembly';
import { BLOCK_BYTES, P, X, Y } from './blocks';
import { ERFCINV_FAR, ERFCINV_NEAR, ERFINV } from './coefficients';

/** The tails are where 1 − |erf| is less than this. */
const TAIL_START: f64 = 0.15;

/** 1 − |y| for each y of a block. */
const Q: usize = memory.data(BLOCK_BYTES, 16);
/** The arguments of a block's tails, side by side, and where in the block each came from. */
const TAILS: usize = memory.data(BLOCK_BYTES, 16);
const PLACES: usize = memory.data(BLOCK_BYTES, 16);

/** c0 + t (c1 + t c2). @inline */
function quadratic(c: usize, t: Lanes): Lanes {
  return plus(loadSplat(c), times(t, plus(loadSplat(c + 8), times(t, loadSplat(c + 16)))));
}

/** Degree 9, by Horner's rule in t³ over three quadratics, which the processor works on side by side. @inline */
function polynomial(c: usize, t: Lanes): Lanes {
  const cube = times(times(t, t), t);
  const upper = plus(quadratic(c + 32, t), times(cube, quadratic(c + 56, t)));
  return plus(loadSplat(c), times(t, plus(quadratic(c + 8, t), times(cube, upper))));
}

/** level + N(x − origin) / D(x − origin). The level carries most of the value, and none of the rounding. @inline */
function rational(table: usize, x: Lanes): Lanes {
  const t = minus(x, loadSplat(table));
  return plus(loadSplat(table + 8), over(polynomial(table + 16, t), polynomial(table + 96, t)));
}

/** erfinv between the tails. @inline */
function centre(y: Lanes): Lanes {
  return times(y, rational(ERFINV, negated(times(y, y))));
}

/** erfcinv in the tail, where it is close to √(−log q). */
function tail(logQ: Lanes): Lanes {
  const t = root(negated(logQ));
  const near = times(t, rational(ERFCINV_NEAR, t));
  const isFar = less(splat(5), t);
  if (!anyLane(isFar)) return near;
  return choose(isFar, choose(equal(t, splat(Infinity)), t, times(t, rational(ERFCINV_FAR, t))), near);
}

/** 1 − |1 − x|, with no rounding near 0 or 2. @inline */
function nearerEnd(x: Lanes): Lanes {
  return atMost(x, minus(splat(2), x));
}

/**
 * X = factor × erfinv Y, given also Q, which must be exact in the tails. One element in seven is in a tail, and no
 * processor can predict which. So the centre's formula runs on all, and the tails are collected without a branch.
 */
function inverses(factor: f64, end: usize): void {
  for (let at: usize = 0; at < end; at += LANE_BYTES)
    storeLanes(X + at, times(splat(factor), centre(loadLanes(Y + at))));
  let tailsEnd: usize = 0;
  for (let at: usize = 0; at < end; at += 8) {
    store<usize>(PLACES + tailsEnd, at);
    tailsEnd += 8 * usize(load<f64>(Q + at) < TAIL_START);
  }
  for (let at: usize = 0; at < tailsEnd; at += 8) store<f64>(TAILS + at, load<f64>(Q + load<usize>(PLACES + at)));
  logBlock(TAILS, TAILS, tailsEnd);
  for (let at: usize = 0; at < tailsEnd; at += LANE_BYTES) storeLanes(TAILS + at, tail(loadLanes(TAILS + at)));
  for (let at: usize = 0; at < tailsEnd; at += 8) {
    const place = load<usize>(PLACES + at);
    store<f64>(X + place, factor * copysign(load<f64>(TAILS + at), load<f64>(Y + place)));
  }
}

export function erfinv(end: usize): void {
  for (let at: usize = 0; at < end; at += LANE_BYTES) {
    const y = loadLanes(P + at);
    storeLanes(Y + at, y);
    storeLanes(Q + at, minus(splat(1), absolute(y)));
  }
  inverses(1, end);
}

export function erfcinv(end: usize): void {
  for (let at: usize = 0; at < end; at += LANE_BYTES) {
    const q = loadLanes(P + at);
    storeLanes(Y + at, minus(splat(1), q));
    storeLanes(Q + at, nearerEnd(q));
  }
  inverses(1, end);
}

/** X = √2 erfinv(2P − 1). */
export function normalQuantiles(end: usize): void {
  for (let at: usize = 0; at < end; at += LANE_BYTES) {
    const twice = times(splat(2), loadLanes(P + at));
    storeLanes(Y + at, minus(twice, splat(1)));
    storeLanes(Q + at, nearerEnd(twice));
  }
  inverses(Math.SQRT2, end);
}

/** The same for one p, without the blocks: other quantiles start from it, an element at a time. */
export function normalQuantile(p: f64): f64 {
  const y = 2 * p - 1;
  const q = first(nearerEnd(splat(2 * p)));
  return Math.SQRT2 * (q < TAIL_START ? copysign(first(tail(logLanes(splat(q)))), y) : first(centre(splat(y))));
}
