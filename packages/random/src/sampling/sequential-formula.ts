import { drawingFrom } from '../engine/engine.ts';
import { evaluate, type Job } from '../formula/evaluate.ts';
import { parseFormula, type Program } from '../formula/parse.ts';
import { loadPlan, makePlan, type Plan } from '../formula/plan.ts';
import type { StreamState } from '../streams/state.ts';
import type { SequentialProcedure } from './kernel.ts';

/** A formula as a sequential procedure, or as a step of one. It is parsed and planned when first used. */
export class SequentialFormula implements SequentialProcedure {
  private readonly names: readonly string[];
  private readonly text: string;
  private program: Program | undefined;
  private plan: Plan | undefined;

  constructor(names: readonly string[], text: string) {
    this.names = names;
    this.text = text;
  }

  fill(job: Job): boolean {
    evaluate(job, this.parsed());
    return true;
  }

  one(stream: StreamState, a: number, b = 0, c = 0): number {
    return drawingFrom(stream).kernels.runOne(this.loaded().length, 0, a, b, c);
  }

  /** At most a block of values for one parameter. They are at the start of the array returned, until the next draw. */
  several(stream: StreamState, count: number, a: number): Float64Array {
    const { kernels, registers } = drawingFrom(stream);
    const { length, result } = this.loaded();
    for (let k = 0; k < count; k++) registers[0][k] = a;
    kernels.run(0, length, count, 0, 0);
    return registers[result];
  }

  private parsed(): Program {
    return (this.program ??= parseFormula(this.names, this.text));
  }

  private loaded(): Plan {
    this.plan ??= makePlan(
      this.parsed(),
      this.parsed().length - 1,
      this.names.map((_, step) => ({ step, varies: true })),
    );
    loadPlan(this.plan);
    return this.plan;
  }
}
