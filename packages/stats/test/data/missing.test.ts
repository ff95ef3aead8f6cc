import { array, complex, int8, sparse, transpose } from '@colmajor/core';
import { expectSameArray } from 'colmajor-testing';
import { expect, test } from 'vitest';
import { fillmissing } from '../../src/data/fillmissing.ts';
import { anymissing, anynan, ismissing } from '../../src/data/missing.ts';
import { rmmissing } from '../../src/data/rmmissing.ts';

const N = NaN;
const MATRIX = [
  [1, N, 3],
  [4, 5, 6],
  [N, N, 9],
];

test('NaN is missing, unless indicators take its place', () => {
  const x = [1, N, -99, Infinity];
  expect([...ismissing(x)]).toEqual([0, 1, 0, 0]);
  expect([...ismissing(x, -99)]).toEqual([0, 0, 1, 0]);
  expect([...ismissing(x, [Infinity, N])]).toEqual([0, 1, 0, 1]);
  expect([ismissing(N), ismissing(N, [])]).toEqual([true, false]);
  expect([x, [], int8(0), complex(1, N), sparse(9, 9, N, 1e6, 1e6)].map((A) => anynan(A))).toEqual([
    true,
    false,
    false,
    true,
    true,
  ]);
  expect([anymissing(MATRIX), anymissing(Infinity)]).toEqual([true, false]);
});

test('rmmissing removes elements, rows or columns', () => {
  expect(rmmissing([1, N, 3], { nargout: 2 }).map((A) => A.toArray())).toEqual([[[1, 3]], [[0, 1, 0]]]);
  expect(rmmissing([[1], [N]]).toArray()).toEqual([[1]]);
  expect(rmmissing(MATRIX, { nargout: 2 }).map((A) => A.toArray())).toEqual([[[4, 5, 6]], [[1], [0], [1]]]);
  expect(rmmissing(MATRIX, 2).toArray()).toEqual([[3], [6], [9]]);
  expect(rmmissing(MATRIX, 'MinNumMissing', 2).toArray()).toEqual(MATRIX.slice(0, 2));
  expectSameArray(rmmissing(int8([1, 2]), { MissingLocations: [true, false] }), int8(2));
  expect([[], [N, N], array([], [0, 3])].map((A) => rmmissing(A).size)).toEqual([
    [0, 0],
    [1, 0],
    [0, 3],
  ]);
});

test('rmmissing of a vector keeps its class and its zeros, and crosses it only when asked', () => {
  expectSameArray(rmmissing(Float32Array.of(N, -0, N, N, 0.1, N)), array(Float32Array.of(-0, 0.1)));
  expect([rmmissing([1, N], 1).size, rmmissing([1, N], 'MinNumMissing', 2).size]).toEqual([
    [0, 2],
    [1, 2],
  ]);
});

test.each([
  ['previous', [N, 2, 2, 2, 2, 10, 11, 11]],
  ['next', [2, 2, 10, 10, 10, 10, 11, N]],
  ['nearest', [2, 2, 2, 10, 10, 10, 11, 11]],
  ['linear', [0, 2, 4, 6, 8, 10, 11, 12]],
] as const)('fillmissing by %s, along each dimension', (method, expected) => {
  const x = [N, 2, N, N, N, 10, 11, N];
  const [F, filled] = fillmissing(x, method, { nargout: 2 });
  expect([[...F], [...filled]]).toEqual([expected, x.map((value, k) => Number(!Object.is(value, expected[k])))]);
  const rows = array([x, x.map(() => N), x]);
  expect(fillmissing(rows, method, 2).toArray()).toEqual([expected, x.map(() => N), expected]);
  expectSameArray(fillmissing(transpose(rows), method), transpose(fillmissing(rows, method, 2)));
  expect(rows.toArray()[0]).toEqual(x);
});

test('fillmissing by constants, with end values, sample points and a mask', () => {
  expect(fillmissing(MATRIX, 'constant', [10, 20, 30]).toArray()).toEqual([
    [1, 20, 3],
    [4, 5, 6],
    [10, 20, 9],
  ]);
  expect(fillmissing(MATRIX, 'constant', [10, 20, 30], 2).toArray()).toEqual([
    [1, 10, 3],
    [4, 5, 6],
    [30, 30, 9],
  ]);
  const x = [N, 1, N, 5, N];
  expect([...fillmissing(x, 'linear', 'EndValues', 'none')]).toEqual([N, 1, 3, 5, N]);
  expect([...fillmissing(x, 'constant', 0, { EndValues: 'nearest' })]).toEqual([1, 1, 0, 5, 5]);
  expect([...fillmissing(x, 'linear', { EndValues: -1, SamplePoints: [0, 1, 2, 5, 6] })]).toEqual([-1, 1, 2, 5, -1]);
  expect([...fillmissing([N, 1, N], 'linear')]).toEqual([N, 1, N]);
  expectSameArray(fillmissing(int8([1, 0, 4]), 'linear', { MissingLocations: [false, true, false] }), int8([1, 3, 4]));
  expectSameArray(fillmissing(complex([1, 0, 3], [2, N, 6]), 'linear'), complex([1, 2, 3], [2, 4, 6]));
});
