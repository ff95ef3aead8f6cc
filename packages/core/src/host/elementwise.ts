import { BLOCK_LENGTH, castElement } from '../array/cast.ts';
import { asClass, dropZeroImag, planesOf, type ArrayData } from '../array/data.ts';
import { isFloat, isWide, type Complex, type ElementOf } from '../array/dtype.ts';
import { countOf, type Size } from '../array/size.ts';
import { asDense } from '../array/sparse.ts';
import { fail } from '../errors.ts';
import { checkFits } from '../memory/allocate.ts';
import { defineKernel, type Kernel } from '../seam/kernel.ts';
import { regionSize } from '../seam/region.ts';
import type { MapRequest } from '../seam/request.ts';
import { blockReader, expansion, fillBlocks, resultFor, safeOperands } from './blocks.ts';
import { mapSparse } from './elementwise-sparse.ts';

/** The mathematics of an element-wise kernel. Classes, expansion and sparsity are seen to here. */
export type Elementwise<Options = undefined> = OtherValues &
  (
    | {
        /** Computes a block of results. `out` may be one of the inputs, so read an element before writing it. */
        real(out: Float64Array, inputs: readonly Float64Array[], options: Options): void;
      }
    | {
        /** Fills the whole of a real result, for a kernel that has blocks of its own. */
        fill(result: ArrayData, operands: readonly ArrayData[]): void;
      }
  );

/** What a kernel does with values that are not plain doubles. */
interface OtherValues {
  /** Computes one result where an operand is complex. */
  complex?(a: Complex, b: Complex): Complex | number;
  /** Computes one result exactly, where an operand is a 64-bit integer. Without it, those are read as doubles. */
  wide?(a: ElementOf, b: ElementOf): ElementOf;
  /** Whether a block of real inputs has a complex result. */
  leavesReals?(inputs: readonly Float64Array[]): boolean;
  /** Throws for operand values that are an error. It runs before anything is written. */
  check?(caller: string, operands: readonly ArrayData[]): void;
  /** Whether a double operand beside a single one is first rounded to single, as in MATLAB's operators. */
  roundsToSingle?: boolean;
}

export type MapKernel<Options = undefined> = Kernel<MapRequest<ArrayData, Options>>;

/** Whether `test` holds for any block of the expanded operands. */
export function someBlock(
  operands: readonly ArrayData[],
  size: Size,
  test: (inputs: readonly Float64Array[]) => boolean,
): boolean {
  const readers = operands.map((operand) => blockReader(operand, size));
  for (let start = 0, total = countOf(size); start < total; start += BLOCK_LENGTH) {
    if (test(readers.map((read) => read(start, Math.min(BLOCK_LENGTH, total - start))))) return true;
  }
  return false;
}

/** The slow road, for values that are not doubles: one call for each element. */
function fillEach<V>(
  result: ArrayData,
  operands: readonly ArrayData[],
  read: (operand: ArrayData, position: number) => V,
  compute: (a: V, b: V) => ElementOf | Complex,
): void {
  const [a, b = a] = operands;
  const [inA, inB] = [a, b].map((operand) => expansion(operand.size, result.size));
  const [real, imag] = planesOf(result);
  for (let position = 0; position < real.length; position++) {
    const value = compute(read(a, inA(position)), read(b, inB(position)));
    real[position] = castElement(typeof value === 'object' ? value.re : value, result.dtype);
    if (imag) imag[position] = castElement(typeof value === 'object' ? value.im : 0, result.dtype);
  }
}

function readComplex({ data, imag }: ArrayData, position: number): Complex {
  return { re: Number(data[position]), im: imag ? Number(imag[position]) : 0 };
}

/** Runs `math` on dense operands. If `mayTurnComplex`, the result can be complex although the request's type is not. */
export function mapDense<Options>(
  math: Elementwise<Options>,
  request: MapRequest<ArrayData, Options>,
  mayTurnComplex: boolean,
): ArrayData {
  const { caller, size, dtype } = request;
  if (!request.out) checkFits(caller, size, dtype);
  const toSingle = math.roundsToSingle && request.operands.some((operand) => operand.dtype === 'single');
  const operands = safeOperands(request).map((operand) =>
    asDense(caller, toSingle && operand.dtype === 'double' ? asClass(caller, operand, 'single') : operand),
  );

  const hasComplex = operands.some((operand) => operand.imag);
  const turnsComplex =
    !hasComplex && math.leavesReals !== undefined && someBlock(operands, size, (x) => math.leavesReals!(x));
  if (turnsComplex && !isFloat(dtype)) {
    fail(caller, 'integerPowers', `the result would be complex, which needs class double or single, got ${dtype}`);
  }
  if (turnsComplex && (request.out || !mayTurnComplex)) failOnComplexResult(caller);

  const result = resultFor(request, size, request.isComplex || turnsComplex);
  if (math.complex && (hasComplex || turnsComplex)) {
    fillEach(result, operands, readComplex, (a, b) => math.complex!(a, b));
  } else if (math.wide && operands.some((operand) => isWide(operand.dtype))) {
    fillEach(
      result,
      operands,
      ({ data }, position): ElementOf => data[position],
      (a, b) => math.wide!(a, b),
    );
  } else if ('fill' in math) {
    math.fill(result, operands);
  } else {
    const readers = operands.map((operand) => blockReader(operand, size));
    fillBlocks(result, (out, start) =>
      math.real(
        out,
        readers.map((read) => read(start, out.length)),
        request.options,
      ),
    );
  }
  return result;
}

/** For a result whose type is settled as real before its values are known. */
export function failOnComplexResult(caller: string): never {
  return fail(caller, 'ComplexResult', 'the result is complex, but the input is real; pass complex(X) instead');
}

/** Makes the kernel that applies `math` to each element of its expanded operands. */
export function elementwiseKernel<Options = undefined>(name: string, math: Elementwise<Options>): MapKernel<Options> {
  return defineKernel<MapKernel<Options>>({
    name,
    run(whole, region) {
      const request = region ? { ...whole, size: regionSize(whole.size, region) } : whole;
      math.check?.(request.caller, request.operands);
      const dense = (part: MapRequest<ArrayData, Options>): ArrayData => mapDense(math, part, !region);
      const result = request.isSparse ? mapSparse(request, dense) : dense(request);
      return region ? result : dropZeroImag(result);
    },
  });
}
