import { drawingFrom } from '../engine/engine.ts';
import type { StreamState } from '../streams/state.ts';
import type { Program } from './parse.ts';
import { loadPlan, makePlan } from './plan.ts';

/** One value of a formula on a sequential stream. */
export type ScalarDraw = (stream: StreamState, a: number, b?: number, c?: number) => number;

export function scalarDraw(program: Program): ScalarDraw {
  const sources = program.flatMap(({ operation }, step) => (operation === 'PARAMETER' ? [{ step, varies: true }] : []));
  const plan = makePlan(program, program.length - 1, sources);
  return (stream, a, b = 0, c = 0) => {
    const { kernels } = drawingFrom(stream);
    loadPlan(plan);
    return kernels.runOne(plan.length, 0, a, b, c);
  };
}
