import { array, complex, int8, logical, single, sparse, type HostInput } from '@colmajor/core';
import { expectError, expectSameArray, SEEDED } from 'colmajor-testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { rescale } from '../../src/data/rescale.ts';

test.each<[HostInput, Parameters<typeof rescale>[1][], number[]]>([
  [[5, 5, 5], [], [0, 0, 0]],
  [
    [5, 5],
    [2, 3],
    [2, 2],
  ],
  [[5], [0, Infinity], [NaN]],
  [[1, NaN, 3, 5], [], [0, NaN, 0.5, 1]],
  [[1, 2, Infinity], [], [NaN, NaN, NaN]],
  [[-Infinity, 1, Infinity], [{ InputMin: 0, InputMax: 2 }], [0, 0.5, 1]],
  [
    [1, 5, 9],
    ['InputMin', 5],
    [0, 0, 1],
  ],
  [
    [1, 2, 3],
    [4, 4],
    [4, 4, 4],
  ],
  [
    [1, 2, 3],
    ['InputMin', 2, 'InputMax', 2],
    [0, 0, 0],
  ],
  [[-1e308, 0, 1e308], [], [0, 0.5, 1]],
  [
    [1, 2, 3],
    [-1e308, 1e308],
    [-1e308, 0, 1e308],
  ],
  [[5e-324, 1.5e-323, 1e-323], [], [0, 1, 0.5]],
  [int8([-128, 0, 127]), [], [0, 128 / 255, 1]],
  [logical([1, 0]), [], [1, 0]],
  [[1n, 3n, 2n], [], [0, 1, 0.5]],
  [sparse([0, -2, 2]), [], [0.5, 0, 1]],
  [
    [
      [1, 3],
      [5, 2],
    ],
    [
      [0, 10],
      [[20], [40]],
    ],
    [0, 40, 15, 17.5],
  ],
])('rescale case %#', (A, args, expected) => {
  expect([...(rescale(array(A), ...args) as Iterable<number>)]).toEqual(expected);
});

test('only the data decide the class, and the size stays', () => {
  expect([rescale(single([1, 2])).dtype, rescale([1, 2], single(0), single(1)).dtype]).toEqual(['single', 'double']);
  expectSameArray(rescale(array([], [0, 3, 2], 'int8')), array([], [0, 3, 2]));
  expect(rescale(7, 2, 3)).toBe(2);
});

test('the ends are exact, nothing strays outside them, and order is kept', () => {
  const finite = fc.double({ noNaN: true, noDefaultInfinity: true });
  const ascending = (maxLength: number) =>
    fc
      .uniqueArray(finite, { minLength: 2, maxLength, comparator: 'IsStrictlyEqual' })
      .map((x) => x.sort((a, b) => a - b));
  fc.assert(
    fc.property(ascending(9), ascending(2), (x, [lower, upper]) => {
      const y = [...rescale(x, lower, upper)].map((value) => value + 0);
      expect([y[0], y.at(-1)]).toEqual([lower + 0, upper + 0]);
      expect(y).toEqual(y.toSorted((a, b) => a - b));
    }),
    { ...SEEDED, numRuns: 500 },
  );
});

test('scalar and array bounds agree over several blocks, in place too', () => {
  const A = array(
    Array.from({ length: 20_001 }, (_, k) => Math.sin(k)),
    [6667, 3],
  );
  const expected = rescale(A, -3, 7);
  expectSameArray(rescale(A, [-3, -3, -3], 7), expected);
  expect(rescale(A, -3, 7, { out: A })).toBe(A);
  expectSameArray(A, expected);
});

test.each<[unknown[], string]>([
  [[complex(1, 1)], 'InvalidA'],
  [['text'], 'InvalidA'],
  [[[1, 2], 0], 'RequiredThirdInput'],
  [[[1, 2], [0, 2], 1], 'OutMinGreaterThanOutMax'],
  [[[1, 2], 'InputMin', 3], 'MinGreaterThanMax'],
  [[[1, 2], complex(0, 1), 1], 'InvalidOutputRange'],
  [[[1, 2], 'InputMin', 'x'], 'InvalidInputMin'],
  [[[1, 2], 'InputMax', null], 'InvalidInputMax'],
  [[[1, 2], 'InputMax', undefined, 'Range', 1], 'ParseFlags'],
  [[[1, 2], [[0], [0]], 1], 'NumberDimsOut'],
  [[[1, 2], 'InputMin', [0, 0, 0]], 'NumberDimsInLower'],
  [[[1, 2], 'InputMax', [[[9, 9]]]], 'NumberDimsInUpper'],
])('rescale of %j is refused as %s, and out stays', (args, reason) => {
  const out = array([7, 7]);
  expectError(() => (rescale as (...args: unknown[]) => unknown)(...args, { out }), reason);
  expect([...out]).toEqual([7, 7]);
});

test.each([0, 7, 8191, 8192, 16_384, 16_386])('an extreme at position %i of a long array is found', (position) => {
  for (const [extreme, others] of [
    [-5, 1],
    [5, 0],
  ]) {
    const values = Array.from({ length: 16_387 }, (_, k): number => (k % 5 === 3 ? NaN : 2)).with(position, extreme);
    const expected = values.map((x) => (x === 2 ? others : x === extreme ? 1 - others : NaN));
    expect([...rescale(values)].join()).toBe(expected.join());
  }
});

test('values of an earlier call are not taken for extremes', () => {
  rescale([-100, 100, -100, 100, -100, 100, -100, 100]);
  expect([...rescale([1, 2, 3])]).toEqual([0, 0.5, 1]);
  expect([...rescale([NaN, NaN])]).toEqual([NaN, NaN]);
});

test('the default InputMin is the first zero, whatever its sign', () => {
  for (const zero of [0, -0]) {
    const values = [zero, -zero, 1, 2];
    expect([...rescale(values, -0, 1)]).toEqual([...rescale(values, -0, 1, { InputMin: zero })]);
  }
});
