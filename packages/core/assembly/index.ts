// The four operators. Even with the copies in and out, these beat a JavaScript loop, which looks up all three arrays
// again for each element.
import {
  ARRAY_ALIGNMENT,
  LANE_BYTES,
  Lanes,
  loadLanes,
  minus,
  over,
  plus,
  storeLanes,
  times,
  TURN_BYTES,
} from 'colmajor-lanes/assembly';

/** Long copies stream best, and three such blocks still fit a second-level cache. */
export const BLOCK_LENGTH: i32 = 16384;
const BLOCK_BYTES: i32 = 8 * BLOCK_LENGTH;

const LEFT: usize = memory.data(3 * BLOCK_BYTES + 64, 64) + ARRAY_ALIGNMENT;
const RIGHT: usize = LEFT + BLOCK_BYTES;
const RESULT: usize = RIGHT + BLOCK_BYTES;

/** Blocks 0 and 1 are the operands, and block 2 is the result. */
export function blockAddress(block: i32): usize {
  return LEFT + usize(block * BLOCK_BYTES);
}

const ADD = 0;
const SUBTRACT = 1;
const MULTIPLY = 2;
const DIVIDE = 3;

/** @inline */
function applyAt(operator: i32, offset: usize): void {
  const a: Lanes = loadLanes(LEFT + offset);
  const b: Lanes = loadLanes(RIGHT + offset);
  if (operator === ADD) storeLanes(RESULT + offset, plus(a, b));
  else if (operator === SUBTRACT) storeLanes(RESULT + offset, minus(a, b));
  else storeLanes(RESULT + offset, operator === MULTIPLY ? times(a, b) : over(a, b));
}

/** @inline */
function applyToAll(operator: i32, count: i32): void {
  for (let offset: usize = 0; offset < usize(8 * count); offset += TURN_BYTES) {
    applyAt(operator, offset);
    applyAt(operator, offset + LANE_BYTES);
    applyAt(operator, offset + 2 * LANE_BYTES);
    applyAt(operator, offset + 3 * LANE_BYTES);
  }
}

export function add(count: i32): void {
  applyToAll(ADD, count);
}

export function subtract(count: i32): void {
  applyToAll(SUBTRACT, count);
}

export function multiply(count: i32): void {
  applyToAll(MULTIPLY, count);
}

export function divide(count: i32): void {
  applyToAll(DIVIDE, count);
}
