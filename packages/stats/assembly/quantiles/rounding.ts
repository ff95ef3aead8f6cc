// The exact errors of a sum and of a product, for where exp would magnify them.
import { absolute, both, choose, Lanes, less, minus, plus, splat, times } from 'colmajor-lanes/assembly';

/** The leading 26 bits (Veltkamp's splitting). @inline */
function highPart(x: Lanes): Lanes {
  const spread = times(splat(134217729), x);
  return minus(spread, minus(spread, x));
}

/** What the computed a + b lacks (Knuth's two-sum). @inline */
export function sumError(a: Lanes, b: Lanes): Lanes {
  const sum = plus(a, b);
  const part = minus(sum, a);
  return plus(minus(a, minus(sum, part)), minus(b, part));
}

/** What the computed a × b lacks (Dekker's two-product). It is NaN for a factor past 1e300. @inline */
export function productError(a: Lanes, b: Lanes): Lanes {
  const aHigh = highPart(a);
  const aLow = minus(a, aHigh);
  const bHigh = highPart(b);
  const bLow = minus(b, bHigh);
  const leading = minus(times(aHigh, bHigh), times(a, b));
  return plus(plus(plus(leading, times(aHigh, bLow)), times(aLow, bHigh)), times(aLow, bLow));
}

/** x (1 + error), unless x is infinite or the error is too great to be one of rounding. @inline */
export function corrected(x: Lanes, error: Lanes): Lanes {
  const isSound = both(less(absolute(error), splat(1e-11)), less(x, splat(Infinity)));
  return choose(isSound, plus(x, times(x, error)), x);
}
