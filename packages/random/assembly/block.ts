/** How many elements are drawn at a time. A formula's few working blocks then stay in the fastest caches. */
export const BLOCK_LENGTH: i32 = 1024;
/** A block of doubles, with room for the rest of the turn, up to seven more, that a loop writes past its count. */
export const BLOCK_BYTES: i32 = 8 * BLOCK_LENGTH + 64;

/** The cap on every rejection loop. An attempt succeeds at least half the time, so no real stream reaches it. */
export const MAX_ATTEMPTS: i32 = 10000;

/** 2^-53, the spacing of uniforms. */
export const UNIFORM_STEP: f64 = 1.1102230246251565e-16;

/** @inline */
export function addressOf(block: usize, index: i32): usize {
  return block + (usize(index) << 3);
}
