import {
  countOf,
  describe,
  expandedSize,
  fail,
  floatClassOf,
  isArrayInput,
  isScalarSize,
  isVectorSize,
  mapElements,
  maxKernel,
  minKernel,
  NDArray,
  parseOptions,
  plainIfAllPlain,
  reduceAlong,
  refuseExtra,
  release,
  sameSize,
  sizeText,
  splitArguments,
  toOperand,
  toRealOperand,
  type AnyArray,
  type ArrayInput,
  type ClassOf,
  type FloatOf,
  type PlacedArray,
  type Plain,
  type ReduceKernel,
  type Result,
  type Spelling,
} from '@colmajor/core/internal';
import { checkRange, hostExtremes, rescaleKernel } from './rescale-kernel.ts';

/** The options of `rescale`. */
export interface RescaleOptions {
  /** Smaller elements are raised to this first. By default, the least element. */
  InputMin?: ArrayInput;
  /** Larger elements are lowered to this first. By default, the greatest element. */
  InputMax?: ArrayInput;
  /** An existing host array of the result's size and class, which is filled and returned. It may be the input. */
  out?: NDArray;
}

type RescaleArgument = ArrayInput | Spelling<'InputMin' | 'InputMax' | 'out'> | RescaleOptions;

/** The values of the options that `X` is sure to have. */
type GivenOptions<X> = {
  [K in keyof RescaleOptions]-?: X extends Record<K, infer Value extends ArrayInput> ? Value : never;
}[keyof RescaleOptions];

/** One stand-in for each of the arguments `A`: a placed array decides over a host array, and that over a number. */
type ArraysIn<A extends readonly unknown[]> = {
  [K in keyof A]: A[K] extends ArrayInput ? A[K] : Decisive<GivenOptions<A[K]>>;
};
type Decisive<X> = [Extract<X, PlacedArray>] extends [never]
  ? [X] extends [Plain]
    ? number
    : NDArray
  : Extract<X, PlacedArray>;

const CALLER = 'rescale';

function readArray(name: string, value: unknown, invalid: string): AnyArray {
  if (!isArrayInput(value)) {
    fail(CALLER, invalid, `${name} must be a real array, got ${describe(value)}`);
  }
  return toRealOperand(CALLER, name, value, invalid);
}

/** `invalid` and `misfit` are MATLAB's identifiers for a value of the wrong kind and one of the wrong size. */
function readBound(data: AnyArray, name: string, value: unknown, invalid: string, misfit: string): AnyArray {
  const bound = readArray(name, value, invalid);
  const outgrows = isVectorSize(data.size)
    ? !isScalarSize(bound.size) && !sameSize(bound.size, data.size)
    : bound.size.length > data.size.length || !sameSize(expandedSize(CALLER, [data.size, bound.size]), data.size);
  if (outgrows) {
    fail(
      CALLER,
      misfit,
      `${name} must expand to the size of the data, ${sizeText(data.size)}, got ${sizeText(bound.size)}`,
    );
  }
  return bound;
}

/** The least or the greatest element, passing over NaN. With no elements, NaN serves, as it conflicts with nothing. */
function extremeOf(data: AnyArray, kernel: ReduceKernel): AnyArray {
  if (countOf(data.size) === 0) return toOperand(CALLER, NaN);
  return reduceAlong(
    CALLER,
    kernel,
    data,
    data.size.map((_, dimension) => dimension),
    data.dtype,
    true,
  );
}

/** Both extremes. Where the elements are at hand, one pass finds the two. */
function extremesOf(data: AnyArray): AnyArray[] {
  if (data instanceof NDArray && !data.isSparse) return hostExtremes(data).map((end) => toOperand(CALLER, end));
  return [extremeOf(data, minKernel), extremeOf(data, maxKernel)];
}

/**
 * Maps the range of `A` onto [0, 1], or onto [lower, upper]. Each bound is a scalar or an array that expands to the
 * size of `A`. The ends are hit exactly, NaN stays NaN, and constant data gives `lower`.
 * @example rescale(magic(3), -1, 1, { InputMin: [3, 1, 2], InputMax: [8, 9, 7] })
 */
export function rescale<X extends ArrayInput, const A extends readonly RescaleArgument[]>(
  A: X,
  ...args: A
): Result<[X, ...ArraysIn<A>], FloatOf<ClassOf<X>>>;
export function rescale(A: unknown, ...args: unknown[]): unknown {
  const data = readArray('the data', A, 'InvalidA');
  const [range, rest] = splitArguments(args);
  if (range.length === 1)
    fail(CALLER, 'RequiredThirdInput', `a lower bound needs an upper bound, got only ${describe(range[0])}`);
  refuseExtra(CALLER, range.slice(2));
  const { InputMin, InputMax, out } = parseOptions(CALLER, rest, ['InputMin', 'InputMax', 'out']);

  const lower = readBound(data, 'the lower bound', range[0] ?? 0, 'InvalidOutputRange', 'NumberDimsOut');
  const upper = readBound(data, 'the upper bound', range[1] ?? 1, 'InvalidOutputRange', 'NumberDimsOut');
  const givenMin =
    InputMin === undefined ? undefined : readBound(data, 'InputMin', InputMin, 'InvalidInputMin', 'NumberDimsInLower');
  const givenMax =
    InputMax === undefined ? undefined : readBound(data, 'InputMax', InputMax, 'InvalidInputMax', 'NumberDimsInUpper');
  // The kernel checks these too, but for placed data that would be after the call has returned.
  if (lower instanceof NDArray && upper instanceof NDArray) checkRange(CALLER, 'output', lower, upper);
  if (givenMin instanceof NDArray && givenMax instanceof NDArray) checkRange(CALLER, 'input', givenMin, givenMax);

  const ends =
    givenMin || givenMax
      ? [givenMin ?? extremeOf(data, minKernel), givenMax ?? extremeOf(data, maxKernel)]
      : extremesOf(data);
  const type = { size: data.size, dtype: floatClassOf([data]), isComplex: false, isSparse: false };
  const result = mapElements(CALLER, rescaleKernel, [data, lower, upper, ...ends], type, undefined, out);
  release(...ends.filter((end) => end !== givenMin && end !== givenMax));
  return plainIfAllPlain(result, [A, ...range, InputMin ?? 0, InputMax ?? 0, out ?? 0]);
}
