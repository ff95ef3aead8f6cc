// Tools for the procedures that draw in MATLAB's order on a sequential stream.
import { asClass, type ArrayData, type DType, type Elements } from '@colmajor/core/internal';
import { fillAsScratch, type Job, type SequentialProcedure } from '@colmajor/random/internal';

/** Values that are one for each element, or a single one for all. */
export function valueAt(values: Elements, index: number): number {
  return Number(values[values.length > 1 ? index : 0]);
}

function column(data: Float64Array): ArrayData {
  return { size: [data.length, 1], dtype: 'double', data };
}

/** A job on the same stream that fills `out`, from parameters that have its length or are single values. */
export function jobFor({ caller, stream }: Job, out: Float64Array, ...parameters: Float64Array[]): Job {
  return { caller, stream, parameters: parameters.map(column), result: column(out), size: [out.length, 1] };
}

/**
 * A procedure that needs a real result, and may write to it before it has read the parameters. It works in `dtype`, or
 * else in the result's own class.
 */
export function inResult(
  fill: (job: Job) => void,
  one: SequentialProcedure['one'],
  dtype?: DType,
): SequentialProcedure {
  return {
    fill(job) {
      fillAsScratch(job, dtype ?? job.result.dtype, fill);
      return true;
    },
    one,
  };
}

/** The same for one that works in doubles. */
export function inDoubles(
  draw: (job: Job, out: Float64Array, ...parameters: Float64Array[]) => void,
  one: SequentialProcedure['one'],
): SequentialProcedure {
  const fill = (job: Job): void => {
    const parameters = job.parameters.map((values) => asClass(job.caller, values, 'double').data);
    if (job.result.data.length > 0) draw(job, job.result.data as Float64Array, ...parameters);
  };
  return inResult(fill, one, 'double');
}
