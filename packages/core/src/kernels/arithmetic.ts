import type { Complex } from '../array/dtype.ts';
import { elementwiseKernel } from '../host/elementwise.ts';
import { compareComplex, divide, hasComplexPower, isNaNComplex, multiply, raise, realPower } from './complex-math.ts';
import { calculate } from './simd.ts';
import { wideDivide, wideMinus, widePlus, widePower, wideTimes } from './wide-math.ts';

export const plusKernel = elementwiseKernel('plus', {
  roundsToSingle: true,
  fill: (result, operands) => calculate('add', result, operands),
  complex: (a, b) => ({ re: a.re + b.re, im: a.im + b.im }),
  wide: widePlus,
});

export const minusKernel = elementwiseKernel('minus', {
  roundsToSingle: true,
  fill: (result, operands) => calculate('subtract', result, operands),
  complex: (a, b) => ({ re: a.re - b.re, im: a.im - b.im }),
  wide: wideMinus,
});

export const timesKernel = elementwiseKernel('times', {
  roundsToSingle: true,
  fill: (result, operands) => calculate('multiply', result, operands),
  complex: multiply,
  wide: wideTimes,
});

export const rdivideKernel = elementwiseKernel('rdivide', {
  roundsToSingle: true,
  fill: (result, operands) => calculate('divide', result, operands),
  complex: divide,
  wide: wideDivide,
});

export const powerKernel = elementwiseKernel('power', {
  roundsToSingle: true,
  real(out, [a, b]) {
    for (let i = 0; i < out.length; i++) out[i] = realPower(a[i], b[i]);
  },
  leavesReals([a, b]) {
    for (let i = 0; i < a.length; i++) if (hasComplexPower(a[i], b[i])) return true;
    return false;
  },
  complex: raise,
  wide: widePower,
});

/** The lesser (`sign` 1) or the greater (`sign` -1) of two complex numbers, the first on a tie. */
export function complexExtreme(sign: number, a: Complex, b: Complex, omitNaN: boolean): Complex {
  if (isNaNComplex(a) || isNaNComplex(b)) return isNaNComplex(a) === omitNaN ? b : a;
  return sign * compareComplex(b, a) < 0 ? b : a;
}

/** `min(A, B)`, which passes over NaN. */
export const lesserKernel = elementwiseKernel('lesser', {
  real(out, [a, b]) {
    for (let i = 0; i < out.length; i++) out[i] = b[i] < a[i] || Number.isNaN(a[i]) ? b[i] : a[i];
  },
  complex: (a, b) => complexExtreme(1, a, b, true),
  wide: (a, b) => (b < a || Number.isNaN(a) ? b : a),
});

/** `max(A, B)`, which passes over NaN. */
export const greaterKernel = elementwiseKernel('greater', {
  real(out, [a, b]) {
    for (let i = 0; i < out.length; i++) out[i] = b[i] > a[i] || Number.isNaN(a[i]) ? b[i] : a[i];
  },
  complex: (a, b) => complexExtreme(-1, a, b, true),
  wide: (a, b) => (b > a || Number.isNaN(a) ? b : a),
});

/** `min(A, B, 'includenan')`. */
export const lesserOrNaNKernel = elementwiseKernel('lesserOrNaN', {
  real(out, [a, b]) {
    for (let i = 0; i < out.length; i++) out[i] = b[i] < a[i] || Number.isNaN(b[i]) ? b[i] : a[i];
  },
  complex: (a, b) => complexExtreme(1, a, b, false),
  wide: (a, b) => (b < a || Number.isNaN(b) ? b : a),
});

/** `max(A, B, 'includenan')`. */
export const greaterOrNaNKernel = elementwiseKernel('greaterOrNaN', {
  real(out, [a, b]) {
    for (let i = 0; i < out.length; i++) out[i] = b[i] > a[i] || Number.isNaN(b[i]) ? b[i] : a[i];
  },
  complex: (a, b) => complexExtreme(-1, a, b, false),
  wide: (a, b) => (b > a || Number.isNaN(b) ? b : a),
});

/** |a − b|², the terms of a variance. */
export const squaredDistanceKernel = elementwiseKernel('squaredDistance', {
  real(out, [a, b]) {
    for (let i = 0; i < out.length; i++) out[i] = (a[i] - b[i]) * (a[i] - b[i]);
  },
  complex: (a, b) => (a.re - b.re) ** 2 + (a.im - b.im) ** 2,
});
