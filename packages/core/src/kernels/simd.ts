// The vector kernels of assembly/, on blocks that are copied in and out.
import { binary, portable } from '../../generated/kernels.js';
import { storeBlock } from '../array/cast.ts';
import type { ArrayData } from '../array/data.ts';
import { copyingReader, head } from '../host/blocks.ts';
import { instantiate } from '../host/webassembly.ts';
import { once } from '../once.ts';

type Operator = 'add' | 'subtract' | 'multiply' | 'divide';

/** The exports of assembly/index.ts. */
interface Exports extends Record<Operator, (count: number) => void> {
  BLOCK_LENGTH: { value: number };
  blockAddress(block: number): number;
}

const engine = once(() => {
  const kernels = instantiate<Exports>({ binary, portable });
  const blocks = [0, 1, 2].map(
    (k) => new Float64Array(kernels.memory.buffer, kernels.blockAddress(k), kernels.BLOCK_LENGTH.value),
  );
  return { kernels, blocks };
});

/** Fills a dense real result from two operands that expand to its size. */
export function calculate(operator: Operator, { data, dtype, size }: ArrayData, operands: readonly ArrayData[]): void {
  const { kernels, blocks } = engine();
  const readers = operands.map((operand, k) => copyingReader(operand, size, blocks[k]));
  const results = blocks[2];
  for (let start = 0; start < data.length; start += results.length) {
    const count = Math.min(results.length, data.length - start);
    for (const read of readers) read(start, count);
    kernels[operator](count);
    storeBlock(data, start, head(results, count), dtype);
  }
}
