// Uniforms for procedures that are written in TypeScript.
import { head, once } from '@colmajor/core/internal';
import { drawingFrom } from '../engine/engine.ts';
import { parseFormula } from '../formula/parse.ts';
import { loadPlan, makePlan } from '../formula/plan.ts';
import { isCounterBased, type StreamState } from '../streams/state.ts';

const uniformPlan = once(() => makePlan(parseFormula([], 'uniform()'), 0, []));

/** Draws `count` uniforms, at most a block. They are at the start of the array returned, until the next draw. */
export function uniformBlock(stream: StreamState, count: number): Float64Array {
  const { kernels, registers } = drawingFrom(stream);
  const plan = uniformPlan();
  loadPlan(plan);
  kernels.run(0, 1, count, isCounterBased(stream) ? stream.position : 0, 0);
  if (isCounterBased(stream)) stream.position += count;
  return registers[plan.result];
}

/** One uniform from a sequential stream, by the shortest road there is. */
export function nextUniform(stream: StreamState): number {
  return drawingFrom(stream).kernels.uniform();
}

/** Draws `count` uniforms, and shows `visit` one block of them after another. */
export function forEachUniformBlock(
  stream: StreamState,
  count: number,
  visit: (uniforms: Float64Array, start: number) => void,
): void {
  const { blockLength } = drawingFrom(stream);
  for (let start = 0; start < count; start += blockLength) {
    const length = Math.min(blockLength, count - start);
    visit(head(uniformBlock(stream, length), length), start);
  }
}

/** Fills `target` with the stream's next uniforms. */
export function fillUniforms(stream: StreamState, target: Float64Array): void {
  forEachUniformBlock(stream, target.length, (uniforms, start) => target.set(uniforms, start));
}
