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
  private planForOne: Plan | undefined;
  private planForSeveral: Plan | undefined;

  constructor(names: readonly string[], text: string) {
    this.names = names;
    this.text = text;
  }

  fill(job: Job): boolean {
    evaluate(job, this.parsed());
    return true;
  }

  one(stream: StreamState, a: number, b = 0, c = 0): number {
    const plan = (this.planForOne ??= this.planned(true));
    const { kernels } = drawingFrom(stream);
    loadPlan(plan);
    return kernels.runOne(plan.length, 0, a, b, c);
  }

  /**
   * At most a block of values, for one parameter that reaches no draw and no power, since those read whole blocks. The
   * values are at the start of the array returned, until the next draw.
   */
  several(stream: StreamState, count: number, a: number): Float64Array {
    const plan = (this.planForSeveral ??= this.planned(false));
    const { kernels, registers } = drawingFrom(stream);
    loadPlan(plan);
    // What all share is worked out once, in the first vector.
    registers[0][0] = registers[0][1] = a;
    kernels.run(0, plan.bodyStart, 2, 0, 0);
    kernels.run(plan.bodyStart, plan.length, count, 0, 0);
    return registers[plan.result];
  }

  private parsed(): Program {
    return (this.program ??= parseFormula(this.names, this.text));
  }

  private planned(varies: boolean): Plan {
    const sources = this.names.map((_, step) => ({ step, varies }));
    return makePlan(this.parsed(), this.parsed().length - 1, sources);
  }
}
