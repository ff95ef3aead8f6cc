import {
  asDense,
  copyingReader,
  defineKernel,
  expandedSize,
  fail,
  instantiate,
  isFloat,
  once,
  regionSize,
  resultFor,
  safeOperands,
  someBlock,
  storeBlock,
  type ArrayData,
  type MapKernel,
} from '@colmajor/core/internal';
import { binary, portable } from '../../generated/kernels.js';

/** The exports of assembly/index.ts. */
interface Exports {
  BLOCK_LENGTH: { value: number };
  operandAddress(operand: number): number;
  rescaleAlike(count: number): void;
  rescaleEach(count: number): void;
  startExtremes(): void;
  widenExtremes(count: number): void;
  leastValue(): number;
  greatestValue(): number;
}

const OPERAND_COUNT = 5;

const engine = once(() => {
  const kernels = instantiate<Exports>({ binary, portable });
  const block = (_: unknown, k: number): Float64Array =>
    new Float64Array(kernels.memory.buffer, kernels.operandAddress(k), kernels.BLOCK_LENGTH.value);
  return { kernels, blocks: Array.from({ length: OPERAND_COUNT }, block) };
});

const RANGE_RULES = {
  output: ['OutMinGreaterThanOutMax', 'the lower bound must not exceed the upper bound'],
  input: ['MinGreaterThanMax', 'InputMin must not exceed InputMax, which by default are the extremes of the data'],
} as const;

/** Refuses a range that is the wrong way round anywhere. */
export function checkRange(caller: string, range: keyof typeof RANGE_RULES, low: ArrayData, high: ArrayData): void {
  const [reason, rule] = RANGE_RULES[range];
  const ends = [asDense(caller, low), asDense(caller, high)];
  someBlock(ends, expandedSize(caller, [low.size, high.size]), ([lows, highs]) => {
    const wrong = lows.findIndex((value, i) => value > highs[i]);
    return wrong >= 0 && fail(caller, reason, `${rule}, got ${lows[wrong]} and ${highs[wrong]}`);
  });
}

/** The least and the greatest element of a dense array in one pass, or NaN for both if it has no number. */
export function hostExtremes(source: ArrayData): [least: number, greatest: number] {
  const { kernels, blocks } = engine();
  const { length } = source.data;
  const read = copyingReader(source, source.size, blocks[0]);
  kernels.startExtremes();
  // From the back, so that the front is still in the cache when rescaling starts there.
  for (let start = length - (length % blocks[0].length); start >= 0; start -= blocks[0].length) {
    const count = Math.min(blocks[0].length, length - start);
    if (count > 0) kernels.widenExtremes(read(start, count).length);
  }
  const [least, greatest] = [kernels.leastValue(), kernels.greatestValue()];
  if (least > greatest) return [NaN, NaN];
  // Of 0 and −0 the first is the least, as it is for `min`.
  const floats = source.data as Float64Array;
  return [least === 0 && isFloat(source.dtype) ? floats[floats.indexOf(0)] : least, greatest];
}

/** Its operands are the data, the lower and upper bounds, InputMin and InputMax. It works in double. */
export const rescaleKernel = defineKernel<MapKernel>({
  name: 'rescale',
  run(request, region) {
    const { caller } = request;
    const size = regionSize(request.size, region);
    const operands = safeOperands(request).map((operand) => asDense(caller, operand));
    checkRange(caller, 'output', operands[1], operands[2]);
    checkRange(caller, 'input', operands[3], operands[4]);

    const { data, dtype } = resultFor(request, size);
    const { kernels, blocks } = engine();
    const areAlike = operands.slice(1).every((bound) => bound.data.length === 1);
    const [readValues, ...readBounds] = operands.map((operand, k) => copyingReader(operand, size, blocks[k]));
    for (let start = 0; start < data.length; start += blocks[0].length) {
      const count = Math.min(blocks[0].length, data.length - start);
      const values = readValues(start, count);
      if (areAlike) kernels.rescaleAlike(count);
      else {
        for (const read of readBounds) read(start, count);
        kernels.rescaleEach(count);
      }
      storeBlock(data, start, values, dtype);
    }
    return request.out ?? { size, dtype, data };
  },
});
