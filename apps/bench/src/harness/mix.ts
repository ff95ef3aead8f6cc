import { ALL_CLASSES } from '@colmajor/core/internal';
import * as m from 'colmajor';

/** Uses many functions on every class, so that what is timed afterwards is not code specialised to one of them. */
export function mixClassesAndFunctions(): void {
  for (const generator of ['philox', 'threefry', 'twister'] as const) {
    m.rng(1, generator);
    for (const dtype of ALL_CLASSES) {
      const x = m.randi(9, 300, 200, dtype);
      for (const f of [m.plus, m.minus, m.times]) for (const other of [x, 2, x.get(1, ':'), x.get(':', 1)]) f(x, other);
      for (const dimension of [1, 2]) {
        m.sum(x, dimension);
        m.any(m.lt(m.min(x, [], dimension), m.max(x, [], dimension)));
      }
      for (const sampler of [m.gamrnd, m.binornd, m.unifrnd]) sampler(x, 0.3);
      m.gaminv(m.rescale(x).get(':', 1), 2);
      m.zeros(3, 3, dtype);
    }
    m.plus(m.rand(300, 'single'), m.randn(300, 'single'));
    m.plus(m.randn(), m.binornd(m.randi(9), m.unifrnd(0, 1)));
  }
}
