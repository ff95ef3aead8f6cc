// An array as the real samples that are drawn for it. A complex element is two: its real part, then its imaginary part.
import { planesOf, storeBlock, type ArrayData } from '@colmajor/core/internal';

export function sampleCount({ data, imag }: ArrayData): number {
  return imag ? 2 * data.length : data.length;
}

/** Stores a block of samples, of whole elements, from sample `start` on. The block may be overwritten. */
export type SampleWriter = (start: number, block: Float64Array) => void;

export function sampleWriter(array: ArrayData): SampleWriter {
  if (!array.imag) return (start, block) => storeBlock(array.data, start, block, array.dtype);
  let parts = new Float64Array(0);
  return (start, block) => {
    if (2 * parts.length !== block.length) parts = new Float64Array(block.length / 2);
    planesOf(array).forEach((plane, first) => {
      readEveryOther(parts, block, first);
      storeBlock(plane, start / 2, parts, array.dtype);
    });
  };
}

function readEveryOther(target: Float64Array, source: Float64Array, first: number): void {
  for (let k = 0; k < target.length; k++) target[k] = source[first + 2 * k];
}
