import { ERF, ERFCX_LARGE, ERFCX_MEDIUM, ERFCX_SMALL, ERFCX_TAIL } from './coefficients.ts';
import { productError, quotientError, sumError } from './double-double.ts';
import { rational } from './polynomial.ts';
import { quantileKernels } from './quantile-kernels.ts';

/** factor × exp(c x²) for a power of two c. The square's rounding error, which exp would magnify, is put back. */
function timesGaussian(factor: number, c: number, x: number): number {
  const square = x * x;
  if (square > 1500) return c < 0 ? 0 : Infinity;
  return (factor + factor * c * productError(x, x, square)) * Math.exp(c * square);
}

/** The error function. */
export function erf(x: number): number {
  if (Math.abs(x) < 0.5) return x * rational(ERF, x * x);
  return x < 0 ? erfc(-x) - 1 : 1 - erfc(x);
}

/** The complementary error function, 1 − erf(x). */
export function erfc(x: number): number {
  if (Math.abs(x) < 0.5) return 1 - erf(x);
  const tail = timesGaussian(erfcx(Math.abs(x)), -1, x);
  return x < 0 ? 2 - tail : tail;
}

/** The scaled complementary error function, exp(x²) erfc(x), by a rational function on each of four intervals. */
export function erfcx(x: number): number {
  if (x < 0) return timesGaussian(2, 1, x) - erfcx(-x);
  if (x < 1.25) return rational(x < 0.5 ? ERFCX_SMALL : ERFCX_MEDIUM, x);
  return (x < 4 ? rational(ERFCX_LARGE, x) : rational(ERFCX_TAIL, 1 / (x * x))) / x;
}

/** The standard normal distribution function. The exponent comes from z itself, not from the rounded z / √2. */
export function normalCdf(z: number): number {
  const x = Math.abs(z) * Math.SQRT1_2;
  if (x < 0.5) return 0.5 + 0.5 * erf(z * Math.SQRT1_2);
  const tail = timesGaussian(0.5 * erfcx(x), -0.5, z);
  return z < 0 ? tail : 1 - tail;
}

/** The standard normal quantile; NaN outside [0, 1]. */
export function normalQuantile(p: number): number {
  return quantileKernels().normalQuantile(p);
}

/** The standard normal quantile at p, given q = 1 − p, of which the smaller is exact. */
export function normalDeviate(p: number, q: number): number {
  return Math.sign(q - p) * normalQuantile(Math.min(p, q));
}

/** `normalCdf` or `normalDensity` at z = (a + b + low) / scale. Far out they magnify z's rounding by z², so it is put back. */
export function scaledNormal(f: (z: number) => number, a: number, b: number, low: number, scale: number): number {
  const sum = a + b;
  const z = (sum + low) / scale;
  const value = f(z);
  if (!(Math.abs(z) > 4 && value < 0.5)) return value;
  const change = z * (quotientError(sum, scale, z) + (sumError(a, b, sum) + low) / scale);
  return Math.abs(change) < 1e-11 ? value - value * change : value;
}

/** The standard normal density. */
export function normalDensity(z: number): number {
  return timesGaussian(0.3989422804014327, -0.5, z);
}
