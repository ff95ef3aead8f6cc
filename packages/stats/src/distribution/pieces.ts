// Small checks and limits that the families share.
import { MIN_NORMAL } from '../special/double-double.ts';

export function isProbability(p: number): boolean {
  return p >= 0 && p <= 1;
}

export function isCount(n: number): boolean {
  return Number.isInteger(n) && n >= 0;
}

export function isPositiveFinite(x: number): boolean {
  return x > 0 && x < Infinity;
}

/** A tail where the cdf is 0 or, if `isReached`, 1. It is NaN if x is. */
export function stepTail(upper: boolean, x: number, isReached: boolean): number {
  return Number.isNaN(x) ? NaN : Number(upper !== isReached);
}

/** A density outside the support: 0, unless x is NaN. */
export function noDensity(x: number): number {
  return Number.isNaN(x) ? NaN : 0;
}

/** A tail of the exponential distribution with mean 1, at z ≥ 0. */
export function exponentialTail(upper: boolean, z: number): number {
  return upper ? Math.exp(-z) : 0 - Math.expm1(-z);
}

export const NO_MOMENTS: readonly [number, number] = [NaN, NaN];

/** factor × e^t / scale. A small scale can bring back a density that has underflowed. */
export function expOver(t: number, scale: number, factor = 1): number {
  const power = Math.exp(t);
  return power < MIN_NORMAL && scale < 1 ? Math.exp(t + Math.log(factor) - Math.log(scale)) : (factor * power) / scale;
}
