// MATLAB's poissrnd, which is Ahrens and Dieter's (1974) method run over the whole array in phases. A rate of 15 or
// more is cut down by a gamma draw, the time of event number ⌊7/8 rate⌋. If that falls within the rate, the rest is a
// smaller Poisson problem, one level deeper; if not, the earlier events are thinned by a binomial draw. A small rate
// counts events one by one, on a clock that is kept as exp(rate − time): a product for each draw, and no logarithm.
import { allocate } from '@colmajor/core/internal';
import {
  countOneElement,
  countTrials,
  nextUniform,
  uniformBlock,
  type Job,
  type StreamState,
} from '@colmajor/random/internal';
import { byFormula, jobFor } from './in-order.ts';
import { divide, partOf, restoreOrder, spare, startTile, TILE_LENGTH, type Run } from './tiles.ts';

const LARGE_RATE = 15;
/** Below this rate, counts are far from filling 32 bits. */
const WIDE_RATE = 0x8000_0000;
const TWO_TO_53 = 9007199254740992;
const BATCH = 1024;

const gammas = byFormula(['a'], 'gamma(a)');
const binomials = byFormula(['n', 'p'], 'binomial(n, p)');
const exponentials = byFormula(['x'], 'exp(x)');

function eventsSkipped(rate: number): number {
  return Math.floor(0.875 * rate);
}

/** The sum, as it comes out when the events are added one by one: past 2^53 all but the first are rounded away. */
function withEvents(count: number, events: number): number {
  return count + events < TWO_TO_53 || count === 0
    ? count + events
    : Math.min(count + events, Math.max(count + 1, TWO_TO_53));
}

/** The whole method, for one rate. Inf gives itself and a bad rate NaN, without drawing. */
export function onePoisson(caller: string, stream: StreamState, rate: number): number {
  if (!(rate >= 0 && rate < Infinity)) return rate > 0 ? rate : NaN;
  let count = 0;
  while (rate >= LARGE_RATE) {
    const events = eventsSkipped(rate);
    const time = gammas.one(stream, events);
    if (!(time <= rate)) {
      const chance = rate / time;
      return count + (countOneElement(caller, stream, events - 1, chance) ?? binomials.one(stream, events - 1, chance));
    }
    count += events;
    rate -= time;
  }
  // Each uniform is below 1, so the clock runs down.
  for (let clock = exponentials.one(stream, rate); (clock *= nextUniform(stream)) > 1;) count++;
  return count;
}

/** Counts of events, in the narrower class that can hold them. */
type Tally = Uint32Array | Float64Array;

/** What one level leaves to be drawn after all deeper ones. */
interface Level {
  /** Their values are clocks. */
  readonly small: Run[];
  /** Their values are minus the chance that an event stays. */
  readonly thinned: { readonly run: Run; readonly trials: Tally }[];
}

/**
 * The same for an array, from rates that are one for all or one for each, and may be `out` itself. An element's place
 * in `out` holds its rate, then its clock or its chance, and then its count.
 */
export function poissonsInOrder(job: Job, out: Float64Array, rates: Float64Array): void {
  let greatest = 0;
  for (let i = 0; i < rates.length; i++) if (rates[i] > greatest && rates[i] < Infinity) greatest = rates[i];
  const origins = allocate(job.caller, [out.length, 1], 'uint16');
  // The events that gamma and binomial draws have settled, in the array's own order.
  const settled = allocate(job.caller, [greatest < LARGE_RATE ? 0 : out.length, 1], greatest < WIDE_RATE ? 'uint32' : 'double');

  // All gamma draws come on the way down. Each level's other draws come after those of every deeper one.
  const tiles: Run[] = [];
  const levels: Level[] = [{ small: [], thinned: [] }];
  let live: Run[] = [];
  for (let start = 0; start < out.length; start += TILE_LENGTH) {
    const tile = startTile(out, origins, start);
    if (rates.length === 1) tile.values.fill(rates[0]);
    else if (rates !== out) tile.values.set(rates.subarray(start, start + TILE_LENGTH));
    const [valid, bad] = divide(tile, 0);
    bad.values.forEach((rate, k) => (bad.values[k] = rate > 0 ? rate : NaN));
    tiles.push(tile);
    live.push(...descend(job, valid, settled, levels[0]));
  }
  while (live.length > 0) {
    const level: Level = { small: [], thinned: [] };
    live = live.flatMap((run) => descend(job, run, settled, level));
    levels.push(level);
  }
  for (const level of levels.reverse()) {
    thin(job, level, settled);
    countEvents(job.stream, level.small);
  }
  for (const tile of tiles) {
    restoreOrder(tile);
    addSettled(tile.values, settled.subarray(tile.tileStart, tile.tileStart + TILE_LENGTH));
  }
}

/** Makes a run's gamma draws, files its parts in `level`, and returns the part that goes deeper, if there is one. */
function descend(job: Job, run: Run, settled: Tally, level: Level): Run[] {
  const [large, small] = settled.length > 0 ? divide(run, LARGE_RATE) : [partOf(run, 0, 0), run];
  if (small.values.length > 0) {
    startClocks(job, small.values);
    level.small.push(small);
  }
  if (large.values.length === 0) return [];
  const trials = skipEvents(job, large, settled);
  const [deeper, thinned] = divide(large, 0);
  if (trials.length > 0) level.thinned.push({ run: thinned, trials });
  return deeper.values.length > 0 ? [deeper] : [];
}

function startClocks(job: Job, rates: Float64Array): void {
  let alike = 1;
  while (alike < rates.length && rates[alike] === rates[0]) alike++;
  if (alike === rates.length) rates.fill(exponentials.one(job.stream, rates[0]));
  else exponentials.fill(jobFor(job, rates, rates));
}

/** Replaces each rate by what is left of it, or by minus its chance. Returns the events to thin of the latter. */
function skipEvents(job: Job, { values: rates, origins, tileStart }: Run, settled: Tally): Tally {
  const times = spare().values.subarray(0, rates.length);
  for (let k = 0; k < rates.length; k++) times[k] = eventsSkipped(rates[k]);
  gammas.fill(jobFor(job, times, times));
  let late = 0;
  for (let k = 0; k < rates.length; k++) {
    const events = eventsSkipped(rates[k]);
    if (times[k] <= rates[k]) {
      settled[tileStart + origins[k]] += events;
      rates[k] -= times[k];
    } else {
      rates[k] /= -times[k];
      times[late++] = events - 1;
    }
  }
  return (settled instanceof Uint32Array ? Uint32Array : Float64Array).from(times.subarray(0, late));
}

function thin(job: Job, { thinned }: Level, settled: Tally): void {
  const length = thinned.reduce((sum, { trials }) => sum + trials.length, 0);
  if (length === 0) return;
  const [n, p, kept] = [0, 0, 0].map(() => allocate(job.caller, [length, 1], 'double'));
  let next = 0;
  for (const { run, trials } of thinned) {
    n.set(trials, next);
    for (let k = 0; k < trials.length; k++) p[next++] = -run.values[k];
  }
  const thinning = jobFor(job, kept, n, p);
  if (!countTrials(thinning)) binomials.fill(thinning);
  next = 0;
  for (const { run } of thinned) {
    for (let k = 0; k < run.origins.length; k++) settled[run.tileStart + run.origins[k]] += kept[next++];
    run.values.fill(0);
  }
}

/** In each round, every element whose clock is above 1 draws the wait for one more event. */
function countEvents(stream: StreamState, runs: readonly Run[]): void {
  const live = runs.map(({ values }) => values.length);
  for (let round = 0; live.some((count) => count > 0); round++) {
    runs.forEach((run, k) => (live[k] &&= runRound(stream, run, live[k], round)));
  }
}

/** One round of a run's first `live` elements. Those that go on stay in front, and it returns how many they are. */
function runRound(stream: StreamState, { values, origins }: Run, live: number, round: number): number {
  const stopped = spare().origins;
  let kept = 0;
  for (let start = 0; start < live; start += BATCH) {
    const count = Math.min(BATCH, live - start);
    const uniforms = uniformBlock(stream, count);
    // There is no branch on the draws, which could not be predicted.
    for (let k = 0; k < count; k++) {
      const clock = values[start + k] * uniforms[k];
      values[kept] = clock;
      origins[kept] = stopped[start + k - kept] = origins[start + k];
      kept += Number(clock > 1);
    }
  }
  values.fill(round, kept, live);
  origins.set(stopped.subarray(0, live - kept), kept);
  return kept;
}

function addSettled(counts: Float64Array, settled: Tally): void {
  for (let k = 0; k < settled.length; k++) counts[k] = withEvents(settled[k], counts[k]);
}
