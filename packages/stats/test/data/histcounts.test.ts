import { array, single, sum, type HostInput } from '@colmajor/core';
import { expectPrinted, SEEDED } from 'colmajor-testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { histcounts, type HistcountsOptions } from '../../src/data/histcounts.ts';

const PRIMES = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29];

test("six bins of the first primes are MATLAB's", () => {
  const [N, edges] = histcounts(PRIMES, 6, { nargout: 2 });
  expect([...N]).toEqual([2, 2, 2, 2, 1, 1]);
  expectPrinted(edges, [0, 4.9, 9.8, 14.7, 19.6, 24.5, 29.4]);
});

test.each<[HostInput, HistcountsOptions, number[]]>([
  [[1, 3, 3, NaN, Infinity], {}, [0.5, 1.5, 2.5, 3.5]],
  // Scott's width is 3.5 × 35.4 / ∛2 = 98.2, which rounds to 100.
  [[70.5, 120.5], {}, [0, 100, 200]],
  [[], {}, [0, 1]],
  [[], { NumBins: 2 }, [0, 1, 2]],
  [[0.3, 0.3], {}, [0, 1]],
  [PRIMES, { BinMethod: 'sturges' }, [0, 5, 10, 15, 20, 25, 30]],
  [PRIMES, { BinMethod: 'fd' }, [0, 10, 20, 30]],
  [PRIMES, { BinMethod: 'sqrt', BinLimits: [0, 12] }, [0, 4, 8, 12]],
  [PRIMES, { BinLimits: [2, 5] }, [2, 2.5, 3.5, 4.5, 5]],
  [PRIMES, { BinWidth: 12 }, [0, 12, 24, 36]],
  [PRIMES, { BinWidth: 4, BinLimits: [1, 10] }, [1, 5, 9, 10]],
])('the edges of %j with %j', (x, options, edges) => {
  expect([...histcounts(x, { ...options, nargout: 2 })[1]]).toEqual(edges);
});

test('a bin has its left edge, and the last has both', () => {
  const [N, , bin] = histcounts(
    [
      [0, 1, NaN],
      [5, 6, -Infinity],
    ],
    [-Infinity, 1, 1, 5],
    { nargout: 3 },
  );
  expect([[...N], bin.toArray()]).toEqual([
    [2, 0, 2],
    [
      [1, 3, 0],
      [3, 0, 1],
    ],
  ]);
});

test.each([
  ['countdensity', [1, 1]],
  ['cumcount', [1, 3]],
  ['probability', [0.25, 0.5]],
  ['percentage', [25, 50]],
  ['pdf', [0.25, 0.25]],
  ['cdf', [0.25, 0.75]],
] as const)('normalization by %s', (Normalization, expected) => {
  expect([...histcounts([0, 1, 2, 9], [0, 1, 3], { Normalization })]).toEqual(expected);
});

test('chosen bins hold every finite value, each between its edges', () => {
  const finite = { noNaN: true, noDefaultInfinity: true };
  const values = fc.oneof(
    fc.double(finite),
    fc.integer({ min: -99, max: 99 }).map((n) => n / 10),
  );
  const data = fc.oneof(
    fc.array(values, { minLength: 1 }),
    fc.array(fc.float(finite), { minLength: 1 }).map((x) => single(x).data),
  );
  const choices = fc.constantFrom<HistcountsOptions>(
    {},
    { NumBins: 1 },
    { NumBins: 7 },
    { BinWidth: 0.1 },
    { BinMethod: 'fd' },
    { BinMethod: 'sturges' },
    { BinMethod: 'integers' },
  );
  fc.assert(
    fc.property(data, choices, (x, options) => {
      const [N, { data: edges }, { data: bin }] = histcounts(x, { ...options, nargout: 3 });
      expect(sum(N).get(1)).toBe(x.length);
      expect(N.data.length).toBeLessThanOrEqual(65_538);
      expect(edges.every((edge, k) => Number.isFinite(edge) && (k === 0 || edge >= edges[k - 1]))).toBe(true);
      x.forEach((value, k) =>
        expect(edges[bin[k] - 1] <= value && (value < edges[bin[k]] || value === edges.at(-1))).toBe(true),
      );
    }),
    SEEDED,
  );
});

test('choosing bins by quartiles leaves the data in their order', () => {
  const values = Array.from({ length: 200 }, (_, i) => (i * 37) % 101);
  const X = array(values);
  histcounts(X, { BinMethod: 'fd' });
  expect([...X]).toEqual(values);
});
