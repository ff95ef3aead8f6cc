// Unit-scale gamma by Marsaglia and Tsang's method (2000), in MATLAB's order: the uniform before the normal.
import {
  both,
  choose,
  LANE_BYTES,
  less,
  loadLanes,
  log,
  over,
  powBlock,
  powLanes,
  splat,
  storeLanes,
  times,
} from 'colmajor-lanes/assembly';
import { addressOf, BLOCK_BYTES, MAX_ATTEMPTS } from '../block';
import { joinWords, nextPairAddress, pairsReady, skipPairs } from '../generators/twister';
import { isOnZiggurat, normal, startBlock, startElement, uniform } from './source';
import { candidate, isInside, layerOf } from './ziggurat';

/** For a shape a below 1, the uniform U of G(a) = G(a + 1) U^(1/a). */
const BOOSTS: usize = memory.data(BLOCK_BYTES, 16);
const EXPONENTS: usize = memory.data(BLOCK_BYTES, 16);

// The constants of the shape in use.
let shape: f64 = NaN;
let d: f64 = 0;
let c: f64 = 0;
let squeezeScale: f64 = 0;
let squeezeTop: f64 = 0;
/** Whether the block has had a shape below 1. */
let needsBoost: bool = false;

/** @inline */
function prepare(a: f64): void {
  shape = a;
  d = (a < 1 ? a + 1 : a) - 1.0 / 3.0;
  c = 1 / sqrt(9 * d);
  squeezeScale = c * c * (1.0 / 12.0);
  squeezeTop = 1 - 1e-12 * (1 + d);
}

/**
 * Whether the test in logs is sure to pass for w = 1 + c z > 0. Its right side is at least −z⁴ / (108 d min(w, 1)), and
 * log u ≤ u − 1. `squeezeTop` leaves a margin far wider than the test's rounding, so this changes no decision.
 * @inline
 */
function isSurelyAccepted(u: f64, z: f64, w: f64): bool {
  const s = z * z;
  // min(w, 1), with no branch.
  const least = 0.5 * (w + 1 - abs(w - 1));
  return (squeezeTop - u) * least > squeezeScale * (s * s);
}

/** d (1 + c z)³ for an accepted normal z. `u` is the first attempt's uniform. @inline */
function cubeOfNormal(u: f64): f64 {
  for (let attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
    const z = normal();
    const w = 1 + c * z;
    if (w <= 0) continue;
    const v = w * w * w;
    const s = z * z;
    if (isSurelyAccepted(u, z, w) || u < 1 - 0.0331 * s * s || log(u) < 0.5 * s + d * (1 - v + log(v))) return d * v;
    u = uniform();
  }
  return NaN;
}

/** @inline */
function isOrdinary(a: f64): bool {
  return a > 0 && a < Infinity;
}

/**
 * On the twister, draws from element `i` on for as long as first attempts are surely accepted, as some 97 in 100 are,
 * and returns where it stopped. With no calls in the loop, its values stay in registers.
 */
function drawWhileEasy(out: usize, shapes: usize, i: i32, count: i32): i32 {
  let step: usize = shape < 1 ? 24 : 16;
  const ready = addressOf(0, pairsReady());
  const first = nextPairAddress();
  let words = first;
  for (; i < count; i++, words += step) {
    const a = load<f64>(addressOf(shapes, i));
    if (a !== shape) {
      if (!isOrdinary(a)) break;
      prepare(a);
      step = a < 1 ? 24 : 16;
      if (a < 1) needsBoost = true;
    }
    if (words + step > first + ready) break;
    const u = joinWords(words);
    const layer = layerOf(words + step - 8);
    const z = candidate(words + step - 8, layer);
    const w = 1 + c * z;
    if (u === 0 || w <= 0 || !isInside(z, layer) || !isSurelyAccepted(u, z, w)) break;
    if (step === 24) {
      const boost = joinWords(words + 8);
      if (boost === 0) break;
      store<f64>(addressOf(BOOSTS, i), boost);
    }
    store<f64>(addressOf(out, i), d * (w * w * w));
  }
  skipPairs(i32((words - first) >> 3));
  return i;
}

/** Multiplies in U^(1/a) where the shape is below 1. The powers are left until now to be taken in lanes. */
function applyBoosts(out: usize, shapes: usize, count: i32): void {
  const end = addressOf(0, count);
  for (let offset: usize = 0; offset < end; offset += LANE_BYTES) {
    const a = loadLanes(shapes + offset);
    const isSmall = both(less(splat(0), a), less(a, splat(1)));
    storeLanes(BOOSTS + offset, choose(isSmall, loadLanes(BOOSTS + offset), splat(1)));
    storeLanes(EXPONENTS + offset, choose(isSmall, over(splat(1), a), splat(1)));
  }
  if (end <= LANE_BYTES) storeLanes(BOOSTS, powLanes(loadLanes(BOOSTS), loadLanes(EXPONENTS)));
  else powBlock(BOOSTS, BOOSTS, EXPONENTS, end);
  for (let offset: usize = 0; offset < end; offset += LANE_BYTES) {
    storeLanes(out + offset, times(loadLanes(out + offset), loadLanes(BOOSTS + offset)));
  }
}

/** One draw for each shape. Shapes 0 and Inf give themselves, and bad ones NaN, without drawing. */
export function fillGammas(out: usize, shapes: usize, count: i32): void {
  needsBoost = false;
  startBlock(count, load<f64>(shapes) < 1 ? 3 : 2);
  for (let i = 0; i < count;) {
    const a = load<f64>(addressOf(shapes, i));
    if (!isOrdinary(a)) {
      store<f64>(addressOf(out, i++), a >= 0 ? abs(a) : NaN);
      continue;
    }
    if (a !== shape) prepare(a);
    startElement(i);
    const u = uniform();
    if (a < 1) {
      store<f64>(addressOf(BOOSTS, i), uniform());
      needsBoost = true;
    }
    store<f64>(addressOf(out, i++), cubeOfNormal(u));
    if (i < count && isOnZiggurat()) i = drawWhileEasy(out, shapes, i, count);
  }
  if (needsBoost) applyBoosts(out, shapes, count);
}
