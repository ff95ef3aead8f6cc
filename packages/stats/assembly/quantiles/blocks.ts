// The module's memory: a block of doubles for each argument and for the results.
import {
  choose,
  LANE_BYTES,
  Lanes,
  less,
  loadLanes,
  Mask,
  plus,
  splat,
  storeLanes,
  times,
} from 'colmajor-lanes/assembly';

export const BLOCK_LENGTH: i32 = 1024;
export const BLOCK_BYTES: i32 = 8 * BLOCK_LENGTH;

/** The probabilities, and after them the family's parameters in order. Kernels only read these. */
export const P: usize = memory.data(4 * BLOCK_BYTES, 16);
export const A: usize = P + BLOCK_BYTES;
export const B: usize = A + BLOCK_BYTES;
export const C: usize = B + BLOCK_BYTES;
/** What one pass hands to the next, and in the end the quantiles. */
export const X: usize = memory.data(BLOCK_BYTES, 16);
/** A second such value, for the passes that need one. */
export const Y: usize = memory.data(BLOCK_BYTES, 16);
/** 1 for each element that the caller has to finish, and otherwise 0. */
export const DEFERRED: usize = memory.data(BLOCK_BYTES, 16);

/** Stores quantiles, or NaN where the parameters are not valid. @inline */
export function storeIf(isValid: Mask, at: usize, x: Lanes): void {
  storeLanes(X + at, choose(isValid, x, splat(NaN)));
}

/** @inline */
export function deferIf(isUnfinished: Mask, at: usize): void {
  storeLanes(DEFERRED + at, choose(isUnfinished, splat(1), splat(0)));
}

/** @inline */
export function isPositive(x: Lanes): Mask {
  return less(splat(0), x);
}

/** Turns the standard quantiles in X into location + scale × X, given the blocks of those two parameters. @inline */
export function shiftAndScale(locations: usize, scales: usize, end: usize): void {
  for (let at: usize = 0; at < end; at += LANE_BYTES) {
    const scale = loadLanes(scales + at);
    storeIf(isPositive(scale), at, plus(times(scale, loadLanes(X + at)), loadLanes(locations + at)));
  }
}
