// One round of Bernoulli trials whose chances differ between elements. Each success adds to a 32-bit count.
import { addressOf, BLOCK_BYTES } from '../block';
import { fillUniforms } from './source';

const UNIFORMS: usize = memory.data(BLOCK_BYTES, 16);
/** The elements that take part, as 32-bit indices. */
const TAKING_PART: usize = memory.data(BLOCK_BYTES / 2, 16);

/** @inline */
function tryOne(counts: usize, chances: usize, element: i32, draw: i32): void {
  const at = counts + (usize(element) << 2);
  store<u32>(at, load<u32>(at) + u32(load<f64>(addressOf(UNIFORMS, draw)) < load<f64>(addressOf(chances, element))));
}

export function tryAll(counts: usize, chances: usize, count: i32): void {
  fillUniforms(UNIFORMS, count);
  for (let i = 0; i < count; i++) tryOne(counts, chances, i, i);
}

/** For the elements that have a finite number of trials, and at least `round`. Returns how many those are. */
export function trySome(counts: usize, chances: usize, trials: usize, count: i32, round: f64): i32 {
  let live = 0;
  // Each is listed, and only some are counted, since a branch could not be predicted.
  for (let i = 0; i < count; i++) {
    const n = load<f64>(addressOf(trials, i));
    store<i32>(usize(live) << 2, i, TAKING_PART);
    live += i32(n >= round) & i32(n < Infinity);
  }
  fillUniforms(UNIFORMS, live);
  for (let k = 0; k < live; k++) tryOne(counts, chances, load<i32>(usize(k) << 2, TAKING_PART), k);
  return live;
}
