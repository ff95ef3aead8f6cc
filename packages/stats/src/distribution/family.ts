import type { Sampler } from '@colmajor/random/internal';
import { boundOffset, type Bound, type Offset } from './confidence.ts';
import type { Parameter } from './parameters.ts';
import { Pointwise, type ScalarFunction } from './pointwise.ts';

/** What a user can know about a family of distributions. */
export interface FamilyInfo<Name extends string = string> {
  /** As `makedist` and the generic functions take it, such as 'Extreme Value'. */
  readonly name: string;
  /** What the names of its five functions begin with, such as 'ev'. It also names the family. */
  readonly prefix: string;
  /** MATLAB's other names for it. */
  readonly aliases?: readonly string[];
  /** In the order of the functions' arguments. */
  readonly parameters: readonly Parameter<Name>[];
  readonly isDiscrete: boolean;
}

/** All the mathematics of one family. Every function takes any doubles, and gives NaN for bad parameters. */
export interface Descriptor<Name extends string = string> extends FamilyInfo<Name> {
  /** The values of parameters that pdf, cdf and inv are called without, by position. */
  readonly omitted?: readonly (number | undefined)[];
  readonly sampler: Sampler;
  readonly pdf: (x: number, a: number, b: number, c: number) => number;
  /** The probability of at most x, or if `upper` of more than x. */
  readonly tail: (upper: boolean, x: number, a: number, b: number, c: number) => number;
  readonly quantile: ScalarFunction<void>;
  readonly moments: (a: number, b: number, c: number) => readonly [mean: number, variance: number];
  /** A confidence bound of the quantile x. Families that have one take `pCov` in cdf and inv. */
  readonly quantileBound?: (x: number, a: number, b: number, offset: Offset) => number;
  /** A confidence bound of a tail. By default it is the tail at the opposite bound of x. */
  readonly tailBound?: (upper: boolean, x: number, a: number, b: number, offset: Offset) => number;
}

/** A descriptor's functions, lifted to arrays. Their kernels are defined at once, so that any thread can run them. */
export class Family<Name extends string = string> {
  readonly descriptor: Descriptor<Name>;
  readonly densities: Pointwise;
  readonly lowerTails: Pointwise;
  readonly upperTails: Pointwise;
  readonly quantiles: Pointwise;
  readonly moments: readonly [means: Pointwise, variances: Pointwise];
  readonly bounds?: { readonly tails: Pointwise<Bound & { upper: boolean }>; readonly quantiles: Pointwise<Bound> };

  constructor(descriptor: Descriptor<Name>) {
    const { prefix, pdf, tail, quantile, moments, quantileBound } = descriptor;
    const names = descriptor.parameters.map(({ name }) => name);
    const [atX, atP] = [
      ['x', ...names],
      ['p', ...names],
    ];
    this.descriptor = descriptor;
    this.densities = new Pointwise(`${prefix}pdf`, atX, pdf);
    this.lowerTails = new Pointwise(`${prefix}cdf`, atX, (x, a, b, c) => tail(false, x, a, b, c));
    this.upperTails = new Pointwise(`${prefix}cdfUpper`, atX, (x, a, b, c) => tail(true, x, a, b, c));
    this.quantiles = new Pointwise<undefined>(`${prefix}inv`, atP, quantile);
    this.moments = [
      new Pointwise(`${prefix}statMean`, names, (a, b, c) => moments(a, b, c)[0]),
      new Pointwise(`${prefix}statVariance`, names, (a, b, c) => moments(a, b, c)[1]),
    ];
    if (!quantileBound) return;

    const moved = (x: number, a: number, b: number, offset: Offset): number =>
      Number.isFinite(x) ? quantileBound(x, a, b, offset) : x;
    const {
      tailBound = (upper, x, a, b, offset) =>
        tail(
          upper,
          moved(x, a, b, (da, db) => (upper ? -1 : 1) * offset(da, db)),
          a,
          b,
          NaN,
        ),
    } = descriptor;
    this.bounds = {
      tails: new Pointwise(`${prefix}cdfBound`, atX, (x, a, b, _, bound) =>
        tailBound(bound.upper, x, a, b, (da, db) => boundOffset(`${prefix}cdf`, bound, da, db)),
      ),
      quantiles: new Pointwise(`${prefix}invBound`, atP, (p, a, b, _, bound) =>
        moved(quantile(p, a, b, NaN), a, b, (da, db) => boundOffset(`${prefix}inv`, bound, da, db)),
      ),
    };
  }
}
