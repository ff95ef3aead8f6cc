import { reductionKernel, type Reduction, type Totals } from '../host/reduction.ts';
import { complexExtreme } from './arithmetic.ts';
import { greatestOf, leastOf, RUN_LENGTH, sumOfRun } from './folds.ts';

/** Adds x to a total and keeps the exact rounding error (Knuth's two-sum). */
function addCompensated({ values, errors }: Totals, slot: number, x: number): void {
  const total = values[slot];
  const sum = total + x;
  const part = sum - total;
  errors[slot] += total - (sum - part) + (x - part);
  values[slot] = sum;
}

function addEach(totals: Totals, slot: number, x: Float64Array, from: number, to: number): void {
  for (let i = from; i < to; i++) if (!(totals.omitNaN && Number.isNaN(x[i]))) addCompensated(totals, slot, x[i]);
}

export const sumKernel = reductionKernel('sum', {
  identity: () => 0,
  isCompensated: true,
  isLinear: true,
  combine: 'sum',
  down(totals, slot, x, from, to) {
    let i = from;
    for (; i + RUN_LENGTH <= to; i += RUN_LENGTH) {
      const part = sumOfRun(x, i);
      if (totals.omitNaN && Number.isNaN(part)) addEach(totals, slot, x, i, i + RUN_LENGTH);
      else addCompensated(totals, slot, part);
    }
    addEach(totals, slot, x, i, to);
  },
  across(totals, slot, x, from, to) {
    for (let i = from; i < to; i++, slot++)
      if (!(totals.omitNaN && Number.isNaN(x[i]))) addCompensated(totals, slot, x[i]);
  },
  wide: (total, x) => total + x,
});

/** Whether x takes the place of the extreme so far. With NaN omitted, a NaN total means that there is none yet. */
function replaces(sign: number, x: number, total: number, omitNaN: boolean): boolean {
  return sign * x < sign * total || Number.isNaN(omitNaN ? total : x);
}

/** The minimum (`sign` 1) or the maximum (`sign` -1). */
function extreme(name: string, sign: number): Reduction {
  return {
    identity: (omitNaN) => (omitNaN ? NaN : sign * Infinity),
    keepsEmpty: true,
    combine: name,
    down({ values, omitNaN }, slot, x, from, to) {
      let total = values[slot];
      let i = from;
      if (omitNaN) {
        while (i < to && Number.isNaN(total)) total = x[i++];
        const end = to - ((to - i) % 8);
        total = (sign > 0 ? leastOf : greatestOf)(total, x, i, end);
        i = end;
      }
      for (; i < to; i++) if (replaces(sign, x[i], total, omitNaN)) total = x[i];
      values[slot] = total;
    },
    across({ values, omitNaN }, slot, x, from, to) {
      for (let i = from; i < to; i++, slot++) if (replaces(sign, x[i], values[slot], omitNaN)) values[slot] = x[i];
    },
    wide: (total, x) => ((sign > 0 ? x < total : x > total) ? x : total),
    complex: (total, z, omitNaN) => (total ? complexExtreme(sign, total, z, omitNaN) : z),
  };
}

export const minKernel = reductionKernel('min', extreme('min', 1));
export const maxKernel = reductionKernel('max', extreme('max', -1));

/** As in MATLAB, `any` passes over NaN, while `all` and `nnz` take it for nonzero. */
export const anyKernel = reductionKernel('any', {
  identity: () => 0,
  combine: 'any',
  down({ values }, slot, x, from, to) {
    for (let i = from; i < to && values[slot] === 0; i++) if (Math.abs(x[i]) > 0) values[slot] = 1;
  },
  across({ values }, slot, x, from, to) {
    for (let i = from; i < to; i++, slot++) if (Math.abs(x[i]) > 0) values[slot] = 1;
  },
});

export const allKernel = reductionKernel('all', {
  identity: () => 1,
  combine: 'all',
  down({ values }, slot, x, from, to) {
    if (x.subarray(from, to).includes(0)) values[slot] = 0;
  },
  across({ values }, slot, x, from, to) {
    for (let i = from; i < to; i++, slot++) if (x[i] === 0) values[slot] = 0;
  },
});

/** Counts the elements other than `skipped`. */
function tally(skipped: number): Reduction {
  const counts = (x: number): number => Number(!Object.is(x + 0, skipped));
  return {
    identity: () => 0,
    combine: 'sum',
    down({ values }, slot, x, from, to) {
      let count = 0;
      for (let i = from; i < to; i++) count += counts(x[i]);
      values[slot] += count;
    },
    across({ values }, slot, x, from, to) {
      for (let i = from; i < to; i++, slot++) values[slot] += counts(x[i]);
    },
    zeros({ values }, slot, count) {
      values[slot] += count * counts(0);
    },
  };
}

export const nnzKernel = reductionKernel('nnz', tally(0));
/** The number of elements that are not NaN. */
export const countKernel = reductionKernel('count', tally(NaN));
