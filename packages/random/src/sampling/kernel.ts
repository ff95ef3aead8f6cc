import {
  asDense,
  asSparse,
  defineKernel,
  regionSize,
  resultFor,
  safeOperands,
  type ArrayData,
  type GenerateRequest,
  type Kernel,
} from '@colmajor/core/internal';
import { evaluate, type Job } from '../formula/evaluate.ts';
import type { Program } from '../formula/parse.ts';
import { isCounterBased, type StreamState } from '../streams/state.ts';

/**
 * The options of every sampler's request. A complex result is drawn as a real one of twice as many elements, in which
 * each real part is followed by its imaginary part.
 */
export interface SampleRequestOptions {
  readonly program: Program;
  /** For a back end that is not sequential, always counter-based. */
  readonly stream: StreamState;
}

export type SampleKernel = Kernel<GenerateRequest<ArrayData, SampleRequestOptions>>;

/** MATLAB's own procedure for a sequential stream, where its order of draws is not that of the formula. */
export interface SequentialProcedure {
  /** Returns false, having drawn nothing, to leave the job to the formula after all. */
  readonly fill: (job: Job) => boolean;
  /** What `fill` gives for one double, with no arrays in between. Undefined leaves the draw to the formula. */
  readonly one: (stream: StreamState, a: number, b: number, c: number) => number | undefined;
}

export function sampleKernel(name: string, sequential?: SequentialProcedure): SampleKernel {
  return defineKernel<SampleKernel>({
    name,
    run(request, region) {
      const {
        caller,
        size,
        options: { program, stream },
      } = request;
      const result = resultFor(request, regionSize(size, region));
      const parameters = safeOperands(request).map((operand) => asDense(caller, operand));
      const job: Job = { caller, stream, parameters, result, size, region };
      if (isCounterBased(stream) || !sequential?.fill(job)) evaluate(job, program);
      return request.isSparse ? asSparse(caller, result) : result;
    },
  });
}
