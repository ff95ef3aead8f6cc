/**
 * The function level + N(x − origin) / D(x − origin). The level carries most of the value, so that the rounding
 * errors of the quotient count for little. N and D have the same length, highest power first.
 */
export interface Rational {
  readonly origin: number;
  readonly level: number;
  readonly numerator: readonly number[];
  readonly denominator: readonly number[];
}

/** A polynomial at x by Horner's rule, highest power first. */
export function horner(coefficients: readonly number[], x: number): number {
  let sum = coefficients[0];
  for (let i = 1; i < coefficients.length; i++) sum = sum * x + coefficients[i];
  return sum;
}

/** A rational function at x. One loop serves both polynomials, so that the processor overlaps them. */
export function rational({ origin, level, numerator, denominator }: Rational, x: number): number {
  const t = x - origin;
  let top = numerator[0];
  let bottom = denominator[0];
  for (let i = 1; i < numerator.length; i++) {
    top = top * t + numerator[i];
    bottom = bottom * t + denominator[i];
  }
  return level + top / bottom;
}
