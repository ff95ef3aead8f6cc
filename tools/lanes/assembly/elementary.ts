// log, exp and their kin from basic operations alone. Engines' own versions differ in the last bit, and a seed's
// values must not. The reductions and minimax coefficients are those of Sun's fdlibm; log and exp are within 1 ulp.
import {
  absolute,
  addBits,
  atLeast,
  atMost,
  bitsOf,
  both,
  choose,
  either,
  equal,
  everyLane,
  first,
  fromBits,
  keepBits,
  Lanes,
  less,
  lessOrEqual,
  Mask,
  minus,
  over,
  plus,
  roundedDown,
  shiftLeft,
  shiftRight,
  splat,
  times,
} from './lanes';

/** ln 2 in two parts. The first has 32 bits, so its product with an exponent is exact. */
const LN2_HIGH: f64 = 6.9314718036912381649e-1;
const LN2_LOW: f64 = 1.90821492927058770002e-10;
const LOG2_E: f64 = 1.4426950408889634;
const SMALLEST_NORMAL: f64 = 2.2250738585072014e-308;
const TWO_TO_54: f64 = 18014398509481984.0;

const ONE_BITS: u64 = 0x3ff0000000000000;
const SQRT_HALF_BITS: u64 = 0x3fe6a09e00000000;
const FRACTION_BITS: u64 = 0x000fffffffffffff;
/** Adding a whole number to 2^52 puts it in the low bits; this also adds the exponent's bias. */
const BIASED_TWO_TO_52: f64 = 4503599627371519.0;
const TWO_TO_52_BITS: u64 = 0x4330000000000000;

/** c + x y. @inline */
export function hornerStep(c: f64, x: Lanes, y: Lanes): Lanes {
  return plus(splat(c), times(x, y));
}

/** @inline */
export function isNormal(x: Lanes): Mask {
  return both(lessOrEqual(splat(SMALLEST_NORMAL), x), less(x, splat(Infinity)));
}

/** The k of x = 2^k (1 + f), with 1 + f between √½ and √2. @inline */
function exponentOf(x: Lanes): Lanes {
  const biased = shiftRight(addBits(bitsOf(x), ONE_BITS - SQRT_HALF_BITS), 52);
  return minus(fromBits(addBits(biased, TWO_TO_52_BITS)), splat(BIASED_TWO_TO_52));
}

/** The f of the same. @inline */
function fractionOf(x: Lanes): Lanes {
  const fraction = keepBits(addBits(bitsOf(x), ONE_BITS - SQRT_HALF_BITS), FRACTION_BITS);
  return minus(fromBits(addBits(fraction, SQRT_HALF_BITS)), splat(1));
}

/** log(1 + f) − f + f²/2, from the series of 2 atanh s in s = f / (2 + f). @inline */
function logRemainder(f: Lanes, halfSquare: Lanes): Lanes {
  const s = over(f, plus(splat(2), f));
  const z = times(s, s);
  const w = times(z, z);
  const even = hornerStep(0.3999999999940942, w, hornerStep(0.22222198432149784, w, splat(0.15313837699209373)));
  const high = hornerStep(0.1818357216161805, w, splat(0.14798198605116586));
  const odd = hornerStep(0.6666666666666735, w, hornerStep(0.2857142874366239, w, high));
  return times(s, plus(halfSquare, plus(times(z, odd), times(w, even))));
}

/** log(x 2^-shift), for a positive normal x. @inline */
export function logOfNormal(x: Lanes, shift: Lanes): Lanes {
  const k = minus(exponentOf(x), shift);
  const f = fractionOf(x);
  const halfSquare = times(times(splat(0.5), f), f);
  const small = plus(logRemainder(f, halfSquare), times(k, splat(LN2_LOW)));
  return plus(plus(minus(small, halfSquare), f), times(k, splat(LN2_HIGH)));
}

function logOfAny(x: Lanes): Lanes {
  const tiny = less(x, splat(SMALLEST_NORMAL));
  const value = logOfNormal(choose(tiny, times(x, splat(TWO_TO_54)), x), choose(tiny, splat(54), splat(0)));
  const positive = choose(less(x, splat(Infinity)), value, x);
  return choose(less(splat(0), x), positive, choose(equal(x, splat(0)), splat(-Infinity), splat(NaN)));
}

/** @inline */
export function logLanes(x: Lanes): Lanes {
  return everyLane(isNormal(x)) ? logOfNormal(x, splat(0)) : logOfAny(x);
}

/** log(1 + x): the log of the rounded sum, corrected by what the rounding lost. */
export function log1pLanes(x: Lanes): Lanes {
  const sum = plus(splat(1), x);
  const correction = over(minus(x, minus(sum, splat(1))), sum);
  return plus(logLanes(sum), choose(isNormal(sum), correction, splat(0)));
}

/** @inline */
function twoTo(k: Lanes): Lanes {
  return fromBits(shiftLeft(bitsOf(plus(k, splat(BIASED_TWO_TO_52))), 52));
}

/** exp(high + low), for |high| up to 1400 and a small `low`, as 2^k exp r with |r| at most ln 2 / 2. @inline */
function expOfSum(high: Lanes, low: Lanes): Lanes {
  const k = roundedDown(hornerStep(0.5, high, splat(LOG2_E)));
  const rHigh = minus(high, times(k, splat(LN2_HIGH)));
  const rLow = minus(times(k, splat(LN2_LOW)), low);
  const r = minus(rHigh, rLow);
  const z = times(r, r);
  // r (exp r + 1) / (exp r − 1) = 2 + z P(z) is even in r, so it needs few terms.
  const tail = hornerStep(6.613756321437934e-5, z, hornerStep(-1.6533902205465252e-6, z, splat(4.1381367970572385e-8)));
  const c = minus(r, times(z, hornerStep(0.16666666666666602, z, hornerStep(-2.7777777777015593e-3, z, tail))));
  const value = plus(splat(1), plus(minus(over(times(r, c), minus(splat(2), c)), rLow), rHigh));
  // 2^k goes in as two factors, since it may be past the doubles' range by itself.
  const half = roundedDown(times(k, splat(0.5)));
  return times(times(value, twoTo(half)), twoTo(minus(k, half)));
}

/** `expLanes`, for a loop that must make no call. @inline */
export function expInline(x: Lanes): Lanes {
  return expOfSum(atMost(atLeast(x, splat(-750)), splat(750)), splat(0));
}

/** exp x − 1, by Kahan's device: the rounding error of u = exp x cancels in (u − 1) / log u. @inline */
export function expm1Inline(x: Lanes): Lanes {
  const u = expInline(x);
  const plain = minus(u, splat(1));
  const corrected = choose(equal(u, splat(1)), x, times(plain, over(x, logOfNormal(u, splat(0)))));
  return choose(less(absolute(x), splat(0.7)), corrected, plain);
}

export function expLanes(x: Lanes): Lanes {
  return expInline(x);
}

export function expm1Lanes(x: Lanes): Lanes {
  return expm1Inline(x);
}

/** The leading 26 bits, so that the product of two such is exact. @inline */
function leadingPart(x: Lanes): Lanes {
  return fromBits(keepBits(bitsOf(x), 0xfffffffff8000000));
}

/**
 * (x 2^-shift)^y for a positive normal x, where |y log x| is below 1400, as exp(y log x) with the log and the product in
 * two parts. It errs by about 1 + |y| / 16 ulps.
 * @inline
 */
export function powOfNormal(x: Lanes, shift: Lanes, y: Lanes): Lanes {
  const k = minus(exponentOf(x), shift);
  const f = fractionOf(x);
  const fHigh = leadingPart(f);
  const halfSquareHigh = times(times(splat(0.5), fHigh), fHigh);
  const halfSquareLow = times(times(splat(0.5), minus(f, fHigh)), plus(f, fHigh));
  const whole = times(k, splat(LN2_HIGH));
  const part = minus(f, halfSquareHigh);
  const sum = plus(whole, part);
  // Each of those two sums has its larger term first, so its rounding error can be had exactly.
  const lost = plus(minus(minus(f, part), halfSquareHigh), plus(minus(whole, sum), part));
  const remainder = minus(logRemainder(f, plus(halfSquareHigh, halfSquareLow)), halfSquareLow);
  const rest = plus(remainder, plus(lost, times(k, splat(LN2_LOW))));

  const logHigh = leadingPart(plus(sum, rest));
  const yHigh = leadingPart(y);
  const high = times(yHigh, logHigh);
  const low = plus(times(minus(y, yHigh), logHigh), times(y, plus(minus(sum, logHigh), rest)));
  return expOfSum(high, low);
}

/** A quick test that `powOfNormal` holds, since |log x| < |k| + 1. @inline */
export function isOrdinaryPower(x: Lanes, y: Lanes): Mask {
  return both(isNormal(x), less(times(absolute(y), plus(absolute(exponentOf(x)), splat(1))), splat(1000)));
}

/** x^y for x ≥ 0. */
export function powLanes(x: Lanes, y: Lanes): Lanes {
  const tiny = less(x, splat(SMALLEST_NORMAL));
  const scaled = times(x, choose(tiny, splat(TWO_TO_54), splat(1)));
  const value = powOfNormal(scaled, choose(tiny, splat(54), splat(0)), y);
  if (everyLane(isOrdinaryPower(x, y))) return value;
  const exponent = times(y, logOfAny(x));
  const inRange = both(isNormal(scaled), less(absolute(exponent), splat(800)));
  const isOne = either(equal(x, splat(1)), equal(y, splat(0)));
  return choose(inRange, value, choose(isOne, splat(1), expLanes(exponent)));
}

export function log(x: f64): f64 {
  return first(logLanes(splat(x)));
}

export function log1p(x: f64): f64 {
  return first(log1pLanes(splat(x)));
}

export function exp(x: f64): f64 {
  return first(expLanes(splat(x)));
}
