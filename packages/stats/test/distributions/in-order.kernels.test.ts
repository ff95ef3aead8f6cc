// The procedures for sequential streams work in place, by tiles and by pieces. These are the same draws, made plainly.
import { array, complex } from '@colmajor/core';
import { rand, randn, RandStream, rng } from '@colmajor/random';
import { describe, expect, test } from 'vitest';
import * as m from '../../src/index.ts';

/** Asserts that both draw the same values, and leave the stream at the same place. */
function expectSameDraws(actual: () => ArrayLike<number>, expected: () => ArrayLike<number>) {
  const [ours, plain] = [actual, expected].map((draw) => {
    rng(8);
    return { values: Array.from(draw()), next: rand() };
  });
  expect(ours.values.length).toBe(plain.values.length);
  expect(ours.values.findIndex((x, i) => !Object.is(x, plain.values[i]))).toBe(-1);
  expect(ours.next).toBe(plain.next);
}

const cycle = (values: number[], length: number) =>
  Array.from({ length }, (_, i) => values[(i + (i >> 3)) % values.length]);

function plainPoissons(rates: number[]): number[] {
  const counts = rates.map((rate) => (rate === Infinity ? rate : rate >= 0 ? 0 : NaN));
  const draw = (elements: { i: number; rate: number }[]) => {
    const large = elements
      .filter(({ rate }) => rate >= 15)
      .map((each) => ({ ...each, events: Math.floor(0.875 * each.rate) }))
      .map((each) => ({ ...each, time: m.randg(each.events) }));
    const early = large.filter(({ time, rate }) => time <= rate);
    for (const { i, events } of early) counts[i] += events;
    if (early.length > 0) draw(early.map(({ i, rate, time }) => ({ i, rate: rate - time })));

    const late = large.filter(({ time, rate }) => time > rate);
    const kept = m.binornd(
      late.map(({ events }) => events - 1),
      late.map(({ rate, time }) => rate / time),
    );
    late.forEach(({ i }, k) => (counts[i] += kept.data[k]));
    for (let live = elements.filter(({ rate }) => rate < 15); live.length > 0;) {
      live = live.map(({ i, rate }) => ({ i, rate: rate + Math.log(rand()) })).filter(({ rate }) => rate > 0);
      for (const { i } of live) counts[i]++;
    }
  };
  draw(rates.flatMap((rate, i) => (counts[i] === 0 ? [{ i, rate }] : [])));
  return counts;
}

describe.each(['twister', 'combRecursive'] as const)('on %s', (generator) => {
  test.each([
    ['small rates', [5], 40_000],
    ['large rates', [100], 20_000],
    ['mixed and bad rates', [0, 3, 14.9, 15, 40, 700, Infinity, -1, NaN], 40_000],
    ['counts past 32 bits and past 2^53', [5e9, 2 ** 53, 1.3e16, 20], 400],
  ])('poissrnd with %s', (_, values, length) => {
    rng(generator);
    const rates = cycle(values, length);
    expectSameDraws(
      () => (values.length > 1 ? m.poissrnd(rates) : m.poissrnd(values[0], 1, length)).data,
      () => plainPoissons(rates),
    );
  });

  test('binornd as fewer and fewer elements have trials left', () => {
    rng(generator);
    const n = cycle([2, 3, 3, 5, 9], 5000).map((each, i) => (i % 50 === 0 ? 20 + (i % 7) : each));
    const p = cycle([0.1, 0.5, 0.8], n.length);
    expectSameDraws(
      () => m.binornd(n, p, 'single').data,
      () => {
        const counts = n.map(() => 0);
        for (let round = 0; round < 26; round++)
          n.forEach((each, i) => (counts[i] += +(round < each && rand() < p[i])));
        return counts;
      },
    );
  });

  test('a long result that cannot hold the first of two draws', () => {
    rng(generator);
    const length = 270_000;
    const scales = cycle([1, 2, 3], length);
    const plain = (count: number, scaleOf: (sample: number) => number) => {
      const [x, y] = [randn(1, count).data, randn(1, count).data];
      return x.map((each, i) => Math.sqrt(each * each + y[i] * y[i]) * scaleOf(i));
    };
    expectSameDraws(
      () => m.raylrnd(scales, 'single').data,
      () => plain(length, (i) => scales[i]).map(Math.fround),
    );
    const out = array(scales);
    expectSameDraws(
      () => m.raylrnd(out, { out }).data,
      () => plain(length, (i) => scales[i]),
    );
    expectSameDraws(
      () => {
        const { data, imag } = m.raylrnd(scales, 'like', complex(0, 1));
        return Array.from(data).flatMap((re, i) => [re, imag![i]]);
      },
      () => plain(2 * length, (i) => scales[i >> 1]),
    );
  });
});

test.each<[keyof typeof m, number[][]]>([
  ['poissrnd', [[0], [5], [100], [1e8], [1.3e16], [Infinity], [-1]]],
  [
    'binornd',
    [
      [10, 0.3],
      [3000, 0.5],
      [1e9, 0.3],
      [2.5, 0.3],
      [5, NaN],
    ],
  ],
  [
    'nbinrnd',
    [
      [3, 0.25],
      [2.5, 0.1],
      [60, 0.5],
      [0, 0.5],
      [3, 0],
      [-1, 0.5],
    ],
  ],
  [
    'betarnd',
    [
      [2, 5],
      [1e-3, 2e-3],
      [-1, 1],
    ],
  ],
  ['trnd', [[10], [Infinity], [0]]],
  [
    'frnd',
    [
      [5, 0.5],
      [Infinity, 1],
    ],
  ],
  [
    'hygernd',
    [
      [100, 20, 10],
      [5, 6, 1],
    ],
  ],
])('a scalar call of %s draws as an array of one does', (name, sets) => {
  rng('twister');
  const sample = m[name] as (...args: number[]) => number & { data: Float64Array };
  const calls = sets.flatMap((set) => Array.from({ length: 40 }, () => set));
  expectSameDraws(
    () => calls.map((set) => sample(...set)),
    () => calls.map((set) => sample(...set, 1, 1).data[0]),
  );
});

test.each([30, 100.5, 1e6])('the table of masses for a repeated mean of %f changes no decision', (mean) => {
  const draw = (means: number[]) => m.poissrnd(means, { stream: new RandStream('philox') }).data;
  const repeated = cycle([mean], 40_000);
  // Every hundredth mean differs, so the table is never begun.
  const interrupted = repeated.map((each, i) => (i % 100 === 0 ? 2 * each : each));
  const [tabled, untabled] = [repeated, interrupted].map((means) => draw(means).filter((_, i) => i % 100 !== 0));
  expect(tabled).toEqual(untabled);
});
