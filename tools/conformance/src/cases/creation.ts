import { ALL_CLASSES } from '@colmajor/core/internal';
import * as m from 'colmajor';
import type { Case } from '../case.ts';

const generated = { agreement: 'exact', needs: 'generation' } as const;

export const creationCases: Case[] = [
  ...ALL_CLASSES.map((dtype): Case => ({
    ...generated,
    name: `zeros, ones and eye in ${dtype}`,
    run: ({ at }) => [
      m.eye(2, 3, dtype, ...at),
      m.zeros(5, 7, dtype, ...at),
      m.ones(7, 5, dtype, ...at),
      m.eye(67, 70, dtype, ...at),
    ],
    printed: [1, 0, 0, 1, 0, 0],
  })),
  {
    ...generated,
    name: 'nan and inf',
    run: ({ at }) => [
      m.nan(1, 3, ...at),
      m.nan(3, 'single', ...at),
      m.inf(4, 2, ...at),
      m.inf([2, 3], 'single', ...at),
    ],
    printed: [NaN, NaN, NaN],
  },
  {
    ...generated,
    name: 'empty, scalar and N-d sizes',
    run: ({ at }) => [
      m.zeros(0, 3, ...at),
      m.ones(3, -1, ...at),
      m.eye(0, 0, ...at),
      m.ones(1, 1, ...at),
      m.ones([2, 3, 4, 1], ...at),
      m.rand(0, 2, ...at),
    ],
  },
  {
    ...generated,
    name: "'like' a placed array",
    async run({ place }) {
      const [bytes, complex] = [await place(m.uint8([1, 2])), await place(m.complex([1, 0], [2, 3]))];
      return [
        m.ones(3, 4, 'like', bytes),
        m.eye(3, { like: complex }),
        m.zeros(2, { like: complex }),
        m.ones(2, 5, { like: complex }),
      ];
    },
  },
  {
    name: "'like' a placed sparse matrix",
    agreement: 'exact',
    needs: 'sparse',
    async run({ place }) {
      const like = await place(m.sparse(5, 5, Math.PI));
      return [m.eye(5000, { like }), m.zeros(2, 3, { like }), m.ones(3, 2, { like })];
    },
  },
];
