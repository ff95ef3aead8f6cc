import { expectError, expectSameArray, SEEDED } from 'colmajor-testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as m from '../src/index.ts';
import { arrayOf, awkwardValues, expandingTo, sizes, subscriptsOf } from './arbitraries.ts';

const DEFINITIONS = {
  plus: (a: number, b: number) => a + b,
  minus: (a: number, b: number) => a - b,
  times: (a: number, b: number) => a * b,
  rdivide: (a: number, b: number) => a / b,
  lt: (a: number, b: number) => Number(a < b),
  ne: (a: number, b: number) => Number(a !== b),
};

test.each(Object.entries(DEFINITIONS))('%s expands lengths of 1', (name, definition) => {
  const operand = (size: number[]) => expandingTo(size).chain((own) => arrayOf(own, awkwardValues));
  fc.assert(
    fc.property(
      sizes.chain((size) => fc.tuple(operand(size), operand(size))),
      ([A, B]) => {
        const C = m[name as 'plus'](A, B);
        for (const dim of [1, 2, 3, 4]) expect(m.size(C, dim)).toBe(m.size(m.size(A, dim) === 1 ? B : A, dim));
        const at = (X: m.NDArray, k: number) =>
          Number(X.get(...subscriptsOf(C.size, k).map((i, d) => Math.min(i, m.size(X, d + 1)))));
        expect([...C]).toEqual([...C].map((_, k) => definition(at(A, k), at(B, k))));
      },
    ),
    { ...SEEDED, numRuns: 60 },
  );
});

test('integers round and saturate', () => {
  expect(m.times(m.int16(325), 4.39).get(1)).toBe(1427);
  expect([...m.rdivide(m.uint32([5, 1]), 2)]).toEqual([3, 1]);
  expect([...m.rdivide(m.int8([5, -5, 0]), 0)]).toEqual([127, -128, 0]);
  expect(m.uminus(m.int8(-128)).get(1)).toBe(127);
});

test('64-bit arithmetic is exact', () => {
  const big = 2n ** 62n + 1n;
  expect([m.plus(big, 1), m.minus(big, 0.5), m.times(big, 2), m.rdivide(big, -2), m.power(3n, 39)]).toEqual([
    big + 1n,
    big,
    2n ** 63n - 1n,
    -(2n ** 61n) - 1n,
    3n ** 39n,
  ]);
  expect([m.eq(big, 2 ** 62), m.gt(big, 2 ** 62), m.isequal(big, 2 ** 62)]).toEqual([false, true, false]);
  expect([m.sum([big, 1n, -big]).get(1), m.max([big - 1n, big]).get(1)]).toEqual([1n, big]);
});

test('values make an array complex or real, but never a plain number', () => {
  expect(m.sqrt([4, -4]).toJSON()).toMatchObject({ data: [2, 0], imag: [0, 2] });
  expectSameArray(m.times(m.complex(0, 1), m.complex(0, 1)), m.double(-1));
  expectSameArray(m.rdivide(m.complex(1e308, 1e308), m.complex(1e308, 1e308)), m.double(1));
  expect([...m.imag(m.log([NaN, -1]))]).toEqual([0, Math.PI]);
  expectError(() => m.sqrt(-4), 'ComplexResult');
});

test('out may be an operand, or overlap one', () => {
  const A = m.array([1, 2, 3]);
  expect(m.times(A, A, { out: A })).toBe(A);
  expect([...A]).toEqual([1, 4, 9]);
  const memory = Float64Array.of(1, 2, 3, 4);
  const shifted = new m.NDArray({ size: [1, 3], dtype: 'double', data: memory.subarray(1) });
  expect([...m.plus(memory.subarray(0, 3), 10, { out: shifted })]).toEqual([11, 12, 13]);
});

test('a call that throws leaves out as it was', () => {
  const out = m.array([7, 7]);
  expectError(() => m.sqrt([4, -4], { out }), 'ComplexResult');
  expectError(() => m.plus([1, 2, 3], 1, { out }), 'InvalidOut');
  expect([...out]).toEqual([7, 7]);
});

test.each(['double', 'single', 'int32', 'int64'] as const)('long %s operands expand across blocks', (dtype) => {
  const [rows, columns] = [301, 131];
  const counting = (size: number[]) =>
    m.array(
      Array.from({ length: size[0] * size[1] }, (_, k) => k + 1),
      size,
      dtype,
    );
  const A = counting([rows, columns]);
  const expected = (f: (i: number, j: number, k: number) => number) =>
    Array.from({ length: rows * columns }, (_, k) => f((k % rows) + 1, Math.floor(k / rows) + 1, k + 1)).join();
  expect([...m.plus(A, A)].join()).toBe(expected((_i, _j, k) => 2 * k));
  expect([...m.minus(3, A)].join()).toBe(expected((_i, _j, k) => 3 - k));
  expect([...m.times(counting([rows, 1]), counting([1, columns]))].join()).toBe(expected((i, j) => i * j));
  expect([...m.lt(counting([rows, 1]), counting([1, columns]))].join()).toBe(expected((i, j) => Number(i < j)));
});
