import type { Elements } from '../array/dtype.ts';
import { countOf, stridesOf, type Size } from '../array/size.ts';
import { extentOf, type Selection } from './subscripts.ts';

/** One dimension of a walk over an array: its i-th step is at `stride` times `list[i]`, or times i with no list. */
export interface Axis extends Selection {
  stride: number;
}

/** Below this length a loop beats the cost of making a view. */
export const SHORTEST_BULK_COPY = 32;

/** Copies `length` adjacent elements. */
export function copyRun(target: Elements, to: number, source: Elements, from: number, length: number): void {
  if (length >= SHORTEST_BULK_COPY) target.set(source.subarray(from, from + length), to);
  else for (let i = 0; i < length; i++) target[to + i] = source[from + i];
}

/** The walk that subscripts make over an array of this size. */
export function axesOf(size: Size, selections: readonly Selection[]): Axis[] {
  const strides = stridesOf(selections.map((_, dimension) => extentOf(size, dimension, selections.length)));
  return selections.map((selection, dimension) => ({ ...selection, stride: strides[dimension] }));
}

/** Visits each pass along the first axis, with the position that it starts from and the number of steps before it. */
function forEachPass([first, ...outer]: readonly Axis[], visit: (base: number, done: number) => void): void {
  if (countOf([first, ...outer].map((axis) => axis.length)) === 0) return;
  let done = 0;
  const descend = (depth: number, base: number): void => {
    if (depth < 0) {
      visit(base, done);
      done += first.length;
      return;
    }
    const { length, list, stride } = outer[depth];
    for (let i = 0; i < length; i++) descend(depth - 1, base + (list ? list[i] : i) * stride);
  };
  descend(outer.length - 1, 0);
}

/** Fills `target`, in order, with the elements of `source` that the walk reaches. */
export function readAlong(axes: readonly Axis[], target: Elements, source: Elements): void {
  const { length, list, stride } = axes[0];
  forEachPass(axes, (base, done) => {
    if (!list && stride === 1) copyRun(target, done, source, base, length);
    else for (let i = 0; i < length; i++) target[done + i] = source[base + (list ? list[i] : i) * stride];
  });
}

/** Writes `source` in order, or its one element again and again, to the places of `target` that the walk reaches. */
export function writeAlong(axes: readonly Axis[], target: Elements, source: Elements): void {
  const { length, list, stride } = axes[0];
  const step = source.length === 1 ? 0 : 1;
  forEachPass(axes, (base, done) => {
    if (step && !list && stride === 1) copyRun(target, base, source, done, length);
    else for (let i = 0; i < length; i++) target[base + (list ? list[i] : i) * stride] = source[(done + i) * step];
  });
}

/** Writes the position of each step of the walk. */
export function positionsAlong(axes: readonly Axis[], target: Float64Array): void {
  const { length, list, stride } = axes[0];
  forEachPass(axes, (base, done) => {
    for (let i = 0; i < length; i++) target[done + i] = base + (list ? list[i] : i) * stride;
  });
}

/**
 * The walk turned round, for sparse matrices, where it can be far longer than the list of nonzeros: a function that
 * gives, for each axis, the steps along it that reach a position.
 */
export function stepsReaching(axes: readonly Axis[]): (position: number) => number[][] {
  const stepsByIndex = axes.map(({ list }) => {
    if (!list) return undefined;
    const steps = new Map<number, number[]>();
    list.forEach((index, step) => steps.get(index)?.push(step) ?? steps.set(index, [step]));
    return steps;
  });
  return (position) =>
    axes.map(({ stride }, dimension) => {
      const within = position % (axes[dimension + 1]?.stride ?? Infinity);
      const index = (within - (within % stride)) / stride;
      return stepsByIndex[dimension] ? (stepsByIndex[dimension].get(index) ?? []) : [index];
    });
}
