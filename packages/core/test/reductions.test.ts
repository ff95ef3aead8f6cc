import { SEEDED } from 'colmajor-testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as m from '../src/index.ts';
import { arrayOf, sizes, subscriptsOf } from './arbitraries.ts';

test('a reduction along any dimensions is that of each group of elements', () => {
  const filled = sizes.filter((size) => !size.includes(0)).chain((size) => arrayOf(size));
  fc.assert(
    fc.property(filled, fc.shuffledSubarray([1, 2, 3, 4], { minLength: 1 }), (A, dims) => {
      const groups = new Map<string, number[]>();
      [...A].forEach((x, k) => {
        const key = subscriptsOf(A.size, k)
          .filter((_, d) => !dims.includes(d + 1))
          .join();
        groups.set(key, [...(groups.get(key) ?? []), Number(x)]);
      });
      const each = (f: (group: number[]) => number) => [...groups.values()].map(f);
      const total = (group: number[]) => group.reduce((a, b) => a + b, 0);
      expect([...m.sum(A, dims)]).toEqual(each(total));
      expect([...m.mean(A, dims)]).toEqual(each((group) => total(group) / group.length));
      expect([...m.min(A, [], dims)]).toEqual(each((group) => Math.min(...group)));
      expect([...m.any(A, dims)]).toEqual(each((group) => Number(group.some(Boolean))));
      expect([...m.all(A, dims)]).toEqual(each((group) => Number(group.every(Boolean))));
    }),
    SEEDED,
  );
});

test.each<[() => m.NDArray, number[][]]>([
  [() => m.sum([]), [[0]]],
  [() => m.max([]), []],
  [() => m.mean([]), [[NaN]]],
  [() => m.sum(m.array([], [0, 3])), [[0, 0, 0]]],
  [() => m.sum([1, NaN]), [[NaN]]],
  [() => m.sum([NaN, NaN], 'omitnan'), [[0]]],
  [() => m.sum([Infinity, 1]), [[Infinity]]],
  [() => m.sum(m.int8([100, 100])), [[127]]],
  [() => m.sum(m.array([100, 100, -100, -90], [2, 1, 2], 'int8'), [1, 3]), [[10]]],
  [() => m.max([NaN, 1, NaN]), [[1]]],
  [() => m.max([NaN, NaN]), [[NaN]]],
  [() => m.min([1, NaN, 0], [], 'includenan'), [[NaN]]],
  [() => m.max([1, NaN], [NaN, 2]), [[1, 2]]],
  [() => m.mean([1, NaN, 3], 'omitnan'), [[2]]],
  [() => m.variance([5]), [[0]]],
  [() => m.variance([1, Infinity], 0, 'omitnan'), [[NaN]]],
  [() => m.variance([0, 4], [3, 1]), [[3]]],
  [() => m.std([2, 4, 4, 4, 5, 5, 7, 9], 1), [[2]]],
])('empties, NaN and weights: %s', (call, rows) => {
  expect(call().toArray()).toEqual(rows);
});

test('sums and variances keep their accuracy', () => {
  expect(m.sum([1e100, 1, -1e100]).get(1)).toBe(1);
  expect(m.sum(new Float64Array(1e6).fill(0.1)).get(1)).toBeCloseTo(1e5, 10);
  expect(m.variance([1e15 + 1, 1e15 + 2, 1e15 + 3]).get(1)).toBe(1);
});

test('sum, min and max of long vectors see every element, and pass over NaN where asked', () => {
  const edits = fc.array(fc.tuple(fc.nat(), fc.constantFrom(NaN, -1e6, 1e6, 0, -0)), { maxLength: 6 });
  fc.assert(
    fc.property(fc.constantFrom(9, 127, 128, 1031, 33_001), fc.nat(20), edits, (length, leadingNaN, changes) => {
      for (const sign of [1, -1]) {
        const values = Array.from({ length }, (_, k) =>
          k < Math.min(leadingNaN, 8) ? NaN : sign * (1 + ((k * 7919) % 1000)),
        );
        for (const [place, value] of changes) values[place % length] = value;
        const numbers = values.filter((x) => !Number.isNaN(x));
        // Of equals, such as 0 and −0, the first wins.
        expect(m.min(values).get(1)).toBe(numbers.reduce((a, b) => (b < a ? b : a), numbers[0] ?? NaN));
        expect(m.max(values).get(1)).toBe(numbers.reduce((a, b) => (b > a ? b : a), numbers[0] ?? NaN));
        expect(m.sum(values, 'omitnan').get(1)).toBe(numbers.reduce((a, b) => a + b, 0));
        expect(m.sum(values).get(1)).toBe(values.reduce((a, b) => a + b, 0));
      }
    }),
    { ...SEEDED, numRuns: 60 },
  );
});
