import {
  allocateDense,
  copyingReader,
  countOf,
  forEachRun,
  head,
  type ArrayData,
  type Region,
  type Size,
} from '@colmajor/core/internal';
import { drawingFrom, settle } from '../engine/engine.ts';
import { canBeScratch } from '../sampling/scratch.ts';
import { isCounterBased, type MrgState, type StreamState, type TwisterState } from '../streams/state.ts';
import { isDraw, type Program } from './parse.ts';
import { loadPlan, makePlan, type Plan } from './plan.ts';
import { sampleCount, sampleWriter } from './samples.ts';

/** Samples to be drawn: all of an array, or one region of it. */
export interface Job {
  readonly caller: string;
  readonly stream: StreamState;
  /** Dense and real; scalars, or of the size of `result`. */
  readonly parameters: readonly ArrayData[];
  /** Dense; it is filled. */
  readonly result: ArrayData;
  /** The size of the whole array. */
  readonly size: Size;
  readonly region?: Region | undefined;
}

/** The most elements whose earlier draws are kept beside the result. A longer array draws them twice instead. */
const MAX_HELD = 0x4_0000;

const plans = new WeakMap<Program, Map<string, Plan>>();

function planFor(program: Program, target: number, given: ReadonlyMap<number, ArrayData>): Plan {
  const sources = Array.from(given, ([step, values]) => ({ step, varies: values.data.length > 1 }));
  const key = `${target}:${sources.map(({ varies }) => Number(varies)).join('')}`;
  const known = plans.get(program) ?? new Map<string, Plan>();
  if (!known.has(key)) plans.set(program, known.set(key, makePlan(program, target, sources)));
  return known.get(key)!;
}

/** A step that has a pass to itself: the stream that it draws from, and where its values go. */
interface Pass {
  readonly step: number;
  readonly stream: StreamState;
  readonly into: ArrayData;
}

/** Computes a step for every sample of the job, from the steps whose values are `given`. */
function runPass(job: Job, program: Program, given: ReadonlyMap<number, ArrayData>, pass: Pass): void {
  const { step, stream, into } = pass;
  const { kernels, registers, blockLength } = drawingFrom(stream);
  const plan = planFor(program, step, given);
  loadPlan(plan);
  // The two samples of a complex element are side by side in a new first dimension, along which parameters expand.
  const { data, imag } = job.result;
  const size = imag ? [2, ...job.size] : job.size;
  const region: Region | undefined = imag && job.region ? [[[0, 2]], ...job.region] : job.region;
  const expanded = (values: ArrayData): ArrayData =>
    imag && values.data.length === data.length ? { ...values, size: [1, ...values.size] } : values;
  const localSize = imag ? [2, ...job.result.size] : job.result.size;
  const readers = Array.from(given.values(), (values, k) => copyingReader(expanded(values), localSize, registers[k]));
  const varying = Array.from(given.values()).flatMap((values, k) => (values.data.length > 1 ? [readers[k]] : []));
  kernels.run(0, plan.bodyStart, Math.min(sampleCount(into), blockLength), 0, 0);

  const guard = plan.guard && registers[plan.guard.condition][0] !== 0 ? plan.guard : undefined;
  const end = guard ? plan.length - 1 : plan.length;
  const values = registers[guard ? guard.value : plan.result];
  const position = isCounterBased(stream) ? stream.position : 0;
  const total = countOf(size);
  const write = sampleWriter(into);
  forEachRun(size, region, (globalStart, localStart, length) => {
    for (let done = 0; done < length; done += blockLength) {
      const count = Math.min(blockLength, length - done);
      for (const read of varying) read(localStart + done, count);
      kernels.run(plan.bodyStart, end, count, position + globalStart + done, total);
      write(localStart + done, head(values, count));
    }
  });
}

/** Each pass is given the parameters, and the values of the passes before it. */
function runPasses(job: Job, program: Program, passes: readonly Pass[]): void {
  const given = new Map(job.parameters.entries());
  for (const pass of passes) {
    runPass(job, program, given, pass);
    given.set(pass.step, pass.into);
  }
}

function pieceOf({ dtype, data, imag }: ArrayData, start: number, length: number): ArrayData {
  const [real, imaginary] = [data, imag].map((plane) => plane?.subarray(start, start + length));
  return { size: [real!.length, 1], dtype, data: real!, imag: imaginary };
}

/** Runs the passes on one piece of the job after another. Only the result has room for more than a piece. */
function runByPieces(job: Job, program: Program, passes: readonly Pass[]): void {
  for (let start = 0; start < job.result.data.length; start += MAX_HELD) {
    const result = pieceOf(job.result, start, MAX_HELD);
    const parameters = job.parameters.map((each) => (each.data.length > 1 ? pieceOf(each, start, MAX_HELD) : each));
    const roomIn = (into: ArrayData): ArrayData =>
      into === job.result ? result : pieceOf(into, 0, sampleCount(result));
    const piecePasses = passes.map((pass) => ({ ...pass, into: roomIn(pass.into) }));
    runPasses({ ...job, parameters, result, size: result.size }, program, piecePasses);
  }
}

/** The same pass on a copy of its sequential stream. */
function forked(pass: Pass): Pass {
  const stream = pass.stream as TwisterState | MrgState;
  settle(stream);
  return { ...pass, stream: { ...stream, words: stream.words.slice() } };
}

/**
 * Fills the job's result. On a counter-based stream, draw k of sample i is at position k × count + i. On a sequential
 * one, as in MATLAB, each draw is made for the whole array before the next begins.
 */
export function evaluate(job: Job, program: Program): void {
  const { caller, stream, result } = job;
  const count = sampleCount(result);
  if (count === 0) return;
  const last: Pass = { step: program.length - 1, stream, into: result };
  if (isCounterBased(stream) || count <= drawingFrom(stream).blockLength) return runPasses(job, program, [last]);
  const steps = program.flatMap((step, index) => (isDraw(step) ? [index] : [])).slice(0, -1);
  if (steps.length === 0) return runPasses(job, program, [last]);
  if (steps.length === 1 && canBeScratch(job, 'double')) {
    return runPasses(job, program, [{ step: steps[0], stream, into: result }, last]);
  }

  const room = [sampleCount(pieceOf(result, 0, MAX_HELD)), 1];
  const earlier = steps.map((step): Pass => ({ step, stream, into: allocateDense(caller, room, 'double') }));
  if (result.data.length <= MAX_HELD) return runPasses(job, program, [...earlier, last]);
  // A rehearsal of each draw finds where the next begins. Then every draw goes on from its own place in the stream.
  const starts: Pass[] = [];
  for (const pass of earlier) {
    const rehearsal = [...starts.map(forked), pass];
    starts.push(forked(pass));
    runByPieces(job, program, rehearsal);
  }
  runByPieces(job, program, [...starts, last]);
}
