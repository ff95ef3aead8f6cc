// Runs a sampler's formula, one operation at a time over a whole block, so that every loop is a short vector loop.
import {
  absolute,
  ARRAY_ALIGNMENT,
  atLeast,
  atMost,
  choose,
  equal,
  expBlock,
  expLanes,
  expm1Block,
  expm1Lanes,
  first,
  LANE_BYTES,
  Lanes,
  less,
  lessOrEqual,
  loadLanes,
  loadSplat,
  log1pLanes,
  logBlock,
  logLanes,
  Mask,
  minus,
  negated,
  over,
  plus,
  powBlock,
  powLanes,
  root,
  roundedDown,
  roundedUp,
  splat,
  storeLanes,
  times,
  TURN_BYTES,
} from 'colmajor-lanes/assembly';
import { addressOf, BLOCK_BYTES } from './block';
import { fillBinomials } from './draws/binomial';
import { fillGammas, unboostedGamma } from './draws/gamma';
import { fillHypergeometrics } from './draws/hypergeometric';
import { fillPoissons } from './draws/poisson';
import { fillNormals, fillUniforms, isOnZiggurat, normal, seek, uniform } from './draws/source';
import * as op from './operations';

const PROGRAM: usize = memory.data(op.MAX_INSTRUCTIONS * op.INSTRUCTION_BYTES, 16);
const REGISTERS: usize = memory.data(op.REGISTER_COUNT * BLOCK_BYTES + 64, 64) + ARRAY_ALIGNMENT;

export function programAddress(): usize {
  return PROGRAM;
}

/** @inline */
export function registerAddress(register: i32): usize {
  return REGISTERS + usize(register * BLOCK_BYTES);
}

/** A condition is held as 1 or 0. @inline */
function truth(mask: Mask): Lanes {
  return choose(mask, splat(1), splat(0));
}

/** One operation on one vector. Where `code` is a constant, only its own line is left. @inline */
function apply(code: i32, a: Lanes, b: Lanes, c: Lanes): Lanes {
  switch (code) {
    case op.PLUS:
      return plus(a, b);
    case op.MINUS:
      return minus(a, b);
    case op.TIMES:
      return times(a, b);
    case op.DIVIDE:
      return over(a, b);
    case op.FUSED_TIMES_PLUS:
      return plus(times(a, b), c);
    case op.FUSED_TIMES_MINUS:
      return minus(times(a, b), c);
    case op.FUSED_MAX_MIN:
      return atMost(atLeast(a, b), c);
    case op.FUSED_TIMES_FLOOR_PLUS:
      return plus(roundedDown(times(a, b)), c);
    case op.CHOOSE:
      return choose(equal(a, splat(0)), c, b);
    case op.LESS:
      return truth(less(a, b));
    case op.LESS_OR_EQUAL:
      return truth(lessOrEqual(a, b));
    case op.EQUAL:
      return truth(equal(a, b));
    case op.NEGATE:
      return negated(a);
    case op.ABS:
      return absolute(a);
    case op.MIN:
      return atMost(a, b);
    case op.MAX:
      return atLeast(a, b);
    case op.FLOOR:
      return roundedDown(a);
    case op.CEIL:
      return roundedUp(a);
    case op.SQRT:
      return root(a);
    case op.LOG:
      return logLanes(a);
    case op.LOG1P:
      return log1pLanes(a);
    case op.EXP:
      return expLanes(a);
    case op.EXPM1:
      return expm1Lanes(a);
    case op.POW:
      return powLanes(a, b);
    default:
      return a;
  }
}

/** The loop for any operands. One that all elements share is read from its first lanes each time. @inline */
function applyToAll(code: i32, at: usize, end: usize): void {
  const varying = load<usize>(at, 20);
  let out = load<usize>(at, 4);
  let a = load<usize>(at, 8);
  let b = load<usize>(at, 12);
  let c = load<usize>(at, 16);
  end += out;
  do {
    storeLanes(out, apply(code, loadLanes(a), loadLanes(b), loadLanes(c)));
    a += LANE_BYTES * (varying & 1);
    b += LANE_BYTES * ((varying >> 1) & 1);
    c += LANE_BYTES * (varying >> 2);
    out += LANE_BYTES;
  } while (out < end);
}

/** The loop for a cheap operation whose first operand alone varies, where the loop itself would be most of the cost. @inline */
function applyToFirst(code: i32, at: usize, end: usize): void {
  let out = load<usize>(at, 4);
  let a = load<usize>(at, 8);
  const b = loadLanes(load<usize>(at, 12));
  const c = loadLanes(load<usize>(at, 16));
  end += out;
  do {
    storeLanes(out, apply(code, loadLanes(a), b, c));
    storeLanes(out + LANE_BYTES, apply(code, loadLanes(a + LANE_BYTES), b, c));
    storeLanes(out + 2 * LANE_BYTES, apply(code, loadLanes(a + 2 * LANE_BYTES), b, c));
    storeLanes(out + 3 * LANE_BYTES, apply(code, loadLanes(a + 3 * LANE_BYTES), b, c));
    a += TURN_BYTES;
    out += TURN_BYTES;
  } while (out < end);
}

/** @inline */
function applyCheap(code: i32, at: usize, end: usize): void {
  if (load<i32>(at, 20) === 1) applyToFirst(code, at, end);
  else applyToAll(code, at, end);
}

function fillConstant(at: usize, end: usize): void {
  for (let i: usize = 0; i < end; i += LANE_BYTES) storeLanes(load<usize>(at, 4) + i, loadSplat(at + 24));
}

/** Each common operation has a loop of its own, with no choice left in it. */
function calculate(code: i32, at: usize, end: usize): void {
  const out = load<usize>(at, 4);
  const a = load<usize>(at, 8);
  if (code === op.CONSTANT) fillConstant(at, end);
  else if (code === op.PLUS) applyCheap(op.PLUS, at, end);
  else if (code === op.MINUS) applyCheap(op.MINUS, at, end);
  else if (code === op.TIMES) applyCheap(op.TIMES, at, end);
  else if (code === op.FUSED_TIMES_PLUS) applyCheap(op.FUSED_TIMES_PLUS, at, end);
  else if (code === op.FUSED_TIMES_MINUS) applyCheap(op.FUSED_TIMES_MINUS, at, end);
  else if (code === op.FUSED_MAX_MIN) applyCheap(op.FUSED_MAX_MIN, at, end);
  else if (code === op.FUSED_TIMES_FLOOR_PLUS) applyCheap(op.FUSED_TIMES_FLOOR_PLUS, at, end);
  else if (code === op.CEIL) applyCheap(op.CEIL, at, end);
  else if (code === op.NEGATE) applyCheap(op.NEGATE, at, end);
  else if (code === op.DIVIDE) applyToAll(op.DIVIDE, at, end);
  else if (code === op.CHOOSE) applyToAll(op.CHOOSE, at, end);
  else if (code === op.SQRT) applyToAll(op.SQRT, at, end);
  else if (code === op.LOG) logBlock(out, a, end);
  else if (code === op.EXP) expBlock(out, a, end);
  else if (code === op.EXPM1) expm1Block(out, a, end);
  else if (code === op.POW) powBlock(out, a, load<usize>(at, 12), end);
  else applyToAll(code, at, end);
}

/** @inline */
function draw(code: i32, at: usize, count: i32, position: f64): void {
  const out = load<usize>(at, 4);
  const a = load<usize>(at, 8);
  const b = load<usize>(at, 12);
  seek(position);
  if (code === op.UNIFORM) fillUniforms(out, count);
  else if (code === op.NORMAL) fillNormals(out, count);
  else if (code === op.GAMMA) fillGammas(out, a, count);
  else if (code === op.BINOMIAL) fillBinomials(out, a, b, count);
  else if (code === op.POISSON) fillPoissons(out, a, count);
  else fillHypergeometrics(out, a, b, load<usize>(at, 16), count);
}

/**
 * Runs the instructions from `from` up to `to` on `count` elements. On a counter-based stream, the first of them is at
 * `position`, and each draw of the formula is `drawStep` further on than the one before.
 */
export function run(from: i32, to: i32, count: i32, position: f64, drawStep: f64): void {
  for (let index = from; index < to; index++) {
    const at = PROGRAM + usize(index * op.INSTRUCTION_BYTES);
    const code = load<i32>(at);
    if (code < op.UNIFORM) calculate(code, at, addressOf(0, count));
    else {
      draw(code, at, count, position);
      position += drawStep;
    }
  }
}

/** @inline */
function operand(at: usize, k: usize): Lanes {
  return loadSplat(load<usize>(at + 8 + 4 * k));
}

/** Runs `length` instructions for one element, with the parameters in the first registers, and returns the last result. */
export function runOne(length: i32, position: f64, a: f64, b: f64, c: f64): f64 {
  store<f64>(registerAddress(0), a);
  store<f64>(registerAddress(1), b);
  store<f64>(registerAddress(2), c);
  const end = PROGRAM + usize(length * op.INSTRUCTION_BYTES);
  for (let at = PROGRAM; at < end; at += op.INSTRUCTION_BYTES) {
    const code = load<i32>(at);
    const out = load<usize>(at, 4);
    const x = load<f64>(load<usize>(at, 8));
    // The ziggurat's stream is sequential, so its short roads have no position to move.
    if (code === op.CONSTANT) store<f64>(out, load<f64>(at, 24));
    else if (code < op.UNIFORM) store<f64>(out, first(apply(code, splat(x), operand(at, 1), operand(at, 2))));
    else if (code === op.UNIFORM && isOnZiggurat()) store<f64>(out, uniform());
    else if (code === op.NORMAL && isOnZiggurat()) store<f64>(out, normal());
    else if (code === op.GAMMA && isOnZiggurat() && x >= 1 && x < Infinity) store<f64>(out, unboostedGamma(x));
    else draw(code, at, 1, position++);
  }
  return load<f64>(load<usize>(end - op.INSTRUCTION_BYTES, 4));
}
