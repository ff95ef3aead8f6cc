// The functions of elementary.ts over whole blocks, with the same values. Each is one long chain of dependent
// operations, of which a processor overlaps few. So a turn loads four vectors before it stores any, and the engine
// interleaves the four chains. `out` may be an input, and every block needs room for the rest of its last turn.
import {
  expInline,
  expLanes,
  expm1Inline,
  expm1Lanes,
  isNormal,
  isOrdinaryPower,
  logLanes,
  logOfNormal,
  powLanes,
  powOfNormal,
} from './elementary';
import { both, everyLane, LANE_BYTES, Lanes, loadLanes, Mask, splat, storeLanes } from './lanes';

export const TURN_BYTES: usize = 4 * LANE_BYTES;

const LOG = 0;
const POW = 1;
const EXP = 2;
const EXPM1 = 3;

/** @inline */
export function storeFour(out: usize, a: Lanes, b: Lanes, c: Lanes, d: Lanes): void {
  storeLanes(out, a);
  storeLanes(out + LANE_BYTES, b);
  storeLanes(out + 2 * LANE_BYTES, c);
  storeLanes(out + 3 * LANE_BYTES, d);
}

/** Where `ordinaryValue` holds, for log and pow. @inline */
function isOrdinary(kind: i32, x: Lanes, y: Lanes): Mask {
  return kind === LOG ? isNormal(x) : isOrdinaryPower(x, y);
}

/** It has no branch, which would keep the chains apart. @inline */
function ordinaryValue(kind: i32, x: Lanes, y: Lanes): Lanes {
  if (kind === LOG) return logOfNormal(x, splat(0));
  if (kind === POW) return powOfNormal(x, splat(0), y);
  return kind === EXP ? expInline(x) : expm1Inline(x);
}

/** For any values, and for a block of one vector. @inline */
function applyToEach(kind: i32, out: usize, x: usize, y: usize, bytes: usize): void {
  for (let i: usize = 0; i < bytes; i += LANE_BYTES) {
    const a = loadLanes(x + i);
    if (kind === POW) storeLanes(out + i, powLanes(a, loadLanes(y + i)));
    else storeLanes(out + i, kind === LOG ? logLanes(a) : kind === EXP ? expLanes(a) : expm1Lanes(a));
  }
}

/** @inline */
function applyToBlock(kind: i32, out: usize, x: usize, y: usize, bytes: usize): void {
  if (bytes <= LANE_BYTES) return applyToEach(kind, out, x, y, bytes);
  const end = out + bytes;
  do {
    const x0 = loadLanes(x);
    const x1 = loadLanes(x + LANE_BYTES);
    const x2 = loadLanes(x + 2 * LANE_BYTES);
    const x3 = loadLanes(x + 3 * LANE_BYTES);
    const y0 = kind === POW ? loadLanes(y) : x0;
    const y1 = kind === POW ? loadLanes(y + LANE_BYTES) : x1;
    const y2 = kind === POW ? loadLanes(y + 2 * LANE_BYTES) : x2;
    const y3 = kind === POW ? loadLanes(y + 3 * LANE_BYTES) : x3;
    const front = both(isOrdinary(kind, x0, y0), isOrdinary(kind, x1, y1));
    if (kind >= EXP || everyLane(both(front, both(isOrdinary(kind, x2, y2), isOrdinary(kind, x3, y3))))) {
      storeFour(
        out,
        ordinaryValue(kind, x0, y0),
        ordinaryValue(kind, x1, y1),
        ordinaryValue(kind, x2, y2),
        ordinaryValue(kind, x3, y3),
      );
    } else applyToEach(kind, out, x, y, TURN_BYTES);
    x += TURN_BYTES;
    y += TURN_BYTES;
    out += TURN_BYTES;
  } while (out < end);
}

export function logBlock(out: usize, x: usize, bytes: usize): void {
  applyToBlock(LOG, out, x, x, bytes);
}

export function powBlock(out: usize, x: usize, y: usize, bytes: usize): void {
  applyToBlock(POW, out, x, y, bytes);
}

export function expBlock(out: usize, x: usize, bytes: usize): void {
  applyToBlock(EXP, out, x, x, bytes);
}

export function expm1Block(out: usize, x: usize, bytes: usize): void {
  applyToBlock(EXPM1, out, x, x, bytes);
}
