import { ALL_CLASSES } from '@colmajor/core/internal';
import * as m from 'colmajor';
import type { Case } from '../case.ts';

const EDGES = [
  0,
  -0,
  1,
  -1,
  0.5,
  -2.5,
  2.5,
  127.5,
  -128.5,
  300,
  1e10,
  -1e10,
  1e30,
  1e-310,
  Infinity,
  -Infinity,
  NaN,
  65535.5,
];

/** Values from 1 to 9 that do not depend on any stream. */
function sample(...size: number[]): m.NDArray<'double'> {
  return m.unifrnd(1, 9, size, { stream: new m.RandStream('twister', { Seed: size[0] }) });
}

function withGaps(values: m.NDArray<'double'>): m.NDArray<'double'> {
  return values.set('1:7:end', NaN).set(':', 2, NaN);
}

const ARITHMETIC = [m.plus, m.minus, m.times, m.rdivide];
const COMPARISONS = [m.eq, m.ne, m.lt, m.le, m.gt, m.ge];
const DIMENSIONS = [1, 2, 3, [1, 3], 'all'] as const;

export const computingCases: Case[] = [
  {
    name: 'there and back, in every class',
    agreement: 'exact',
    run: ({ place }) =>
      Promise.all(
        [...ALL_CLASSES.map((dtype) => m[dtype](sample(5, 7))), m.complex(sample(3, 2), 1), m.zeros(0, 3)].map(
          async (x) => place(x),
        ),
      ),
  },
  {
    name: 'casts round and saturate',
    agreement: 'exact',
    async run({ place }) {
      const edges = await place(m.array(EDGES, [6, 3]));
      const wide = await place(m.int64([[-(2n ** 63n)], [2n ** 53n + 1n], [-5n], [2n ** 63n - 1n]]));
      return [
        m.uint8(await place(m.array([300, -45, 10.5]))),
        ...ALL_CLASSES.slice(0, -1).flatMap((dtype) => [m[dtype](edges), m[dtype](wide)]),
        m.logical(wide),
      ];
    },
    printed: [255, 0, 11],
  },
  {
    name: 'arithmetic with implicit expansion',
    agreement: 'arithmetic',
    async run({ place }) {
      const [a, column, row] = [await place(sample(13, 11)), await place(sample(13, 1)), sample(1, 11)];
      const table = m.plus(await place(m.array([[1], [2]])), [10, 20]);
      return [
        table,
        ...ARITHMETIC.flatMap((f) => [
          f(a, m.sqrt(a)),
          f(a, column),
          f(row, a),
          f(3, a),
          f(column, row),
          f(m.single(a), 0.1),
        ]),
      ];
    },
    printed: [11, 12, 21, 22],
  },
  {
    name: 'arithmetic and comparisons on zeros, subnormals, infinities and NaN',
    agreement: 'arithmetic',
    async run({ place }) {
      const column = await place(m.transpose(m.array(EDGES)));
      return [
        ...ARITHMETIC.map((f) => f(column, EDGES)),
        ...COMPARISONS.map((f) => f(column, EDGES)),
        ...[m.min, m.max].map((f) => f(column, EDGES)),
        ...[m.isnan, m.isinf, m.isfinite].map((f) => f(column)),
        ...[m.abs, m.floor, m.ceil, m.round, m.uminus].map((f) => f(column)),
      ];
    },
  },
  {
    name: 'integer arithmetic',
    agreement: 'exact',
    async run({ place }) {
      const bytes = await place(m.int8([[-128], [-5], [0], [7], [127]]));
      return [
        m.times(await place(m.int16(325)), 4.39),
        ...ARITHMETIC.flatMap((f) => [f(bytes, m.int8([-128, 0, 2, 100])), f(bytes, 2.5)]),
      ];
    },
    printed: [1427],
  },
  {
    name: '64-bit integer arithmetic',
    agreement: 'exact',
    needs: 'wideArithmetic',
    async run({ place }) {
      const wide = await place(m.int64([[2n ** 62n + 1n], [-(2n ** 60n) - 3n], [7n]]));
      return [...ARITHMETIC.map((f) => f(wide, 3)), m.sum(wide), m.max(wide)];
    },
  },
  {
    name: 'logic',
    agreement: 'exact',
    async run({ place }) {
      const a = await place(sample(9, 7));
      const [low, high] = [m.lt(a, 6), m.gt(a, 3)];
      return [m.and(low, high), m.or(low, m.not(high)), m.any(m.gt(a, 8)), m.all(m.lt(a, 8.5), 2), m.sum(low, 'all')];
    },
  },
  {
    name: 'exp and log',
    agreement: 'elementary',
    run: async ({ place }) => [m.exp(await place(sample(9, 7))), m.log(m.plus(await place(sample(7, 9)), 1))],
  },
  {
    name: 'powers',
    agreement: 'elementary',
    needs: 'power',
    run: async ({ place }) => [m.power(await place(sample(9, 7)), sample(1, 7))],
  },
  {
    name: 'complex arithmetic',
    agreement: 'arithmetic',
    needs: 'complexArithmetic',
    async run({ place }) {
      const z = await place(m.complex(sample(5, 4), sample(1, 1)));
      return [...ARITHMETIC.map((f) => f(z, m.complex(2, -1))), m.abs(z), m.real(z), m.imag(z)];
    },
  },
  {
    name: 'sparse arithmetic',
    agreement: 'arithmetic',
    needs: 'sparse',
    async run({ place }) {
      const s = await place(m.sparse([1, 4, 9, 9], [1, 2, 2, 8], [2, -3, 5, 7], 9, 8));
      return [m.times(s, 2), m.plus(s, s), m.plus(s, 1), m.gt(s, 0), m.sum(s), m.min(s, [], 2), m.full(s)];
    },
  },
  {
    name: 'min and max',
    agreement: 'exact',
    async run({ place }) {
      const [cube, gaps] = [await place(sample(7, 5, 3)), await place(withGaps(sample(11, 6)))];
      const along = DIMENSIONS.flatMap((dimensions) => [
        m.min(cube, [], dimensions),
        m.max(m.int8(cube), [], dimensions),
      ]);
      const empty = await place(m.zeros(0, 3));
      return [
        m.min(await place(m.magic(3))),
        ...along,
        m.min(gaps),
        m.max(gaps, [], 2),
        m.max(gaps, [], 1, 'includenan'),
        m.max(empty),
      ];
    },
    printed: [3, 1, 2],
  },
  {
    name: 'sums and moments',
    agreement: 'sum',
    async run({ place }) {
      const [cube, gaps, long] = [
        await place(sample(7, 5, 3)),
        await place(withGaps(sample(11, 6))),
        await place(sample(5003, 2)),
      ];
      const along = DIMENSIONS.flatMap((dimensions) => [m.sum(cube, dimensions), m.mean(cube, dimensions)]);
      const saturated = m.sum(await place(m.int8([[100], [100], [100], [-100], [-100], [-100], [100], [100]])));
      return [
        m.sum(await place(m.magic(3))),
        ...along,
        m.sum(gaps, 2),
        m.sum(gaps, 'omitnan'),
        m.mean(gaps, 2, 'omitnan'),
        m.variance(cube),
        m.std(long, 1),
        m.sum(long),
        m.sum(m.single(long), 'all'),
        saturated,
        m.sum(await place(m.zeros(0, 3))),
      ];
    },
    printed: [15, 15, 15],
  },
  {
    name: 'rescale',
    agreement: 'arithmetic',
    async run({ place }) {
      const [a, gaps] = [await place(sample(37, 5)), await place(withGaps(sample(11, 6)))];
      const columns = m.rescale(await place(m.magic(3)), 'InputMin', [3, 1, 2], 'InputMax', [8, 9, 7]);
      const edges = await Promise.all(
        [
          [5, 5, 5],
          [-1e308, 0, 1e308],
          [1, Infinity, 2],
        ].map(async (x) => m.rescale(await place(m.transpose(m.array(x))))),
      );
      return [
        columns,

        m.rescale(a),
        m.rescale(a, -3, 7, 'InputMin', 2),
        m.rescale(gaps),
        m.rescale(m.int8(a)),
        m.rescale(m.single(a), 1, 2),
        m.rescale(a, { InputMin: m.min(a), InputMax: m.max(a) }),
        m.rescale(a, [0, 1, 2, 3, 4], 9),
        ...edges,
      ];
    },
    printed: [1, 0, 0.2, 0, 0.5, 1, 0.8, 1, 0],
  },
  {
    name: 'rescale with a host bound for each row',
    agreement: 'arithmetic',
    needs: 'rowBounds',
    run: async ({ place }) => [
      m.rescale(await place(m.magic(3)), 'InputMin', [[1], [3], [2]], 'InputMax', [[8], [7], [9]]),
    ],
    printed: [1, 0, 0.2857, 0, 0.5, 1, 0.7143, 1, 0],
  },
  {
    name: 'gaminv',
    agreement: 'elementary',
    async run({ place }) {
      const p = await place(m.array([0, 1e-30, 1e-6, 0.01, 0.3, 0.5, 0.9, 1 - 1e-12, 1, -1, NaN], [11, 1]));
      const byShape = [0.2, 1, 3, 40, 1e7, 0, -1].map((a) => m.gaminv(p, a, 2));
      return [
        m.gaminv(await place(m.array(0.5)), 3, 5),
        ...byShape,
        m.gaminv(0.25, await place(sample(5, 4)), sample(5, 4)),
      ];
    },
    printed: [13.3703],
  },
];
