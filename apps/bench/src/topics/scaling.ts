import { inFreshProcess } from '../harness/child.ts';
import { figure, table } from '../harness/markdown.ts';
import type { Topic } from '../harness/topic.ts';

const MEGABYTE = 1e6;

/** Each makes 1000 × `columns` elements. `x` is such an array of doubles, and `row` one row of it, both made beforehand. */
const CALLS = [
  'm.rand(1000, columns)',
  'm.randn(1000, columns)',
  'm.randi(100, 1000, columns)',
  'm.unifrnd(1, 3, 1000, columns)',
  'm.gamrnd(5, 7, 1000, columns)',
  'm.gamrnd(x, 7)',
  'm.binornd(20, 0.2, 1000, columns)',
  'm.binornd(5, x)',
  'm.binornd(1e6, 0.2, 1000, columns)',
  'm.poissrnd(5, 1000, columns)',
  'm.poissrnd(100, 1000, columns)',
  'm.nbinrnd(3, 0.25, 1000, columns)',
  'm.betarnd(2, 5, 1000, columns)',
  "m.betarnd(2, 5, 1000, columns, 'single')",
  "m.randn(1000, columns, 'like', m.complex(0, 1))",
  'm.rescale(x, 0, row)',
  'm.plus(x, row)',
];

/** Peak memory is that of the first large call. The time is the least of three, as a process has room for few. */
function measure(call: string, count: number): { nanoseconds: number; extraBytes: number } {
  return inFreshProcess(`
    import * as m from 'colmajor';
    const prepare = (columns) => {
      const [x, row] = ${/\bx\b/.test(call) ? '[m.rand(1000, columns), m.rand(1, columns)]' : '[]'};
      return () => ${call};
    };
    const call = prepare(${count / 1000});
    let bytes;
    const measured = ({ data, imag }) => (bytes = data.byteLength + (imag?.byteLength ?? 0));
    const time = () => { const start = performance.now(); measured(call()); return performance.now() - start; };
    const before = process.memoryUsage.rss();
    const first = time();
    const extraBytes = 1024 * process.resourceUsage().maxRSS - before - bytes;
    console.log(JSON.stringify({ nanoseconds: (1e6 * Math.min(first, time(), time())) / ${count}, extraBytes }));
  `);
}

export const topic: Topic = {
  title: 'Time and peak memory at 1e7 and 1e8 elements (80 MB and 800 MB of doubles), each in a fresh process',
  report({ only }) {
    const rows = CALLS.filter((call) => only.test(call)).map((call) => {
      const [small, large] = [measure(call, 1e7), measure(call, 1e8)];
      const figures = [small.nanoseconds, large.nanoseconds, large.nanoseconds / small.nanoseconds];
      return [call.slice(2), ...[...figures, small.extraBytes / MEGABYTE, large.extraBytes / MEGABYTE].map(figure)];
    });
    return table(['call', 'ns at 1e7', 'ns at 1e8', 'growth', 'MB beyond the result at 1e7', 'at 1e8'], rows);
  },
};
