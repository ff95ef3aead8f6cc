// Philox4x32-10 (Salmon, Moraes, Dror and Shaw, "Parallel random numbers: as easy as 1, 2, 3", 2011), four blocks at
// a time: each vector holds the same word of all four.
import { KEY_STEP_0, KEY_STEP_1, MULTIPLIER_0, MULTIPLIER_1, ROUNDS } from './philox-constants';

/** Loaded once for each call. As literals, they would be built again in every round. */
const MULTIPLIERS: usize = memory.data<u32>([MULTIPLIER_0, MULTIPLIER_1]);
/** The two words of each round's key. */
const KEYS: usize = memory.data(8 * ROUNDS, 8);

/** The low words of four 64-bit values. @inline */
function lowWords(first: v128, second: v128): v128 {
  return i32x4.shuffle(first, second, 0, 2, 4, 6);
}

/** @inline */
function highWords(first: v128, second: v128): v128 {
  return i32x4.shuffle(first, second, 1, 3, 5, 7);
}

/** Writes two blocks, from their first two words and their last two. @inline */
function storeTwo(out: usize, fronts: v128, backs: v128): void {
  v128.store(out, i64x2.shuffle(fronts, backs, 0, 2));
  v128.store(out, i64x2.shuffle(fronts, backs, 1, 3), 16);
}

/** Writes at least `bytes` of blocks, for counters that rise from the one given. Its lowest word must not wrap. */
export function fillPhilox(out: usize, bytes: usize, key0: u32, key1: u32, low: u64, high: u64): void {
  for (let round: u32 = 2; round < u32(ROUNDS); round++) {
    store<u32>(KEYS + 8 * round, key0 + round * KEY_STEP_0);
    store<u32>(KEYS + 8 * round, key1 + round * KEY_STEP_1, 4);
  }
  // Only word 0 differs between counters. So in the first two rounds, one product of each is the same for all blocks,
  // and the first round's other product rises in equal steps.
  const firstQ = u64(MULTIPLIER_1) * u64(u32(high));
  const secondP = u64(MULTIPLIER_0) * u64(u32(firstQ >> 32) ^ u32(low >> 32) ^ key0);
  const firstP = u64(MULTIPLIER_0) * u64(u32(low));
  const twoSteps = i64x2.splat(2 * u64(MULTIPLIER_0));
  const m0 = v128.load32_splat(MULTIPLIERS);
  const m1 = v128.load32_splat(MULTIPLIERS, 4);
  let firstP01 = i64x2(firstP, firstP + u64(MULTIPLIER_0));
  const end = out + bytes;
  do {
    const firstP23 = i64x2.add(firstP01, twoSteps);
    let w2 = v128.xor(highWords(firstP01, firstP23), i32x4.splat(u32(high >> 32) ^ key1));
    let q01 = i64x2.extmul_low_i32x4_u(w2, m1);
    let q23 = i64x2.extmul_high_i32x4_u(w2, m1);
    let w0 = v128.xor(highWords(q01, q23), i32x4.splat(u32(firstQ) ^ (key0 + KEY_STEP_0)));
    let w1 = lowWords(q01, q23);
    w2 = v128.xor(lowWords(firstP01, firstP23), i32x4.splat(u32(secondP >> 32) ^ (key1 + KEY_STEP_1)));
    let w3 = i32x4.splat(u32(secondP));
    for (let key = KEYS + 16; key < KEYS + 8 * ROUNDS; key += 8) {
      const p01 = i64x2.extmul_low_i32x4_u(w0, m0);
      const p23 = i64x2.extmul_high_i32x4_u(w0, m0);
      q01 = i64x2.extmul_low_i32x4_u(w2, m1);
      q23 = i64x2.extmul_high_i32x4_u(w2, m1);
      w0 = v128.xor(highWords(q01, q23), v128.xor(w1, v128.load32_splat(key)));
      w1 = lowWords(q01, q23);
      w2 = v128.xor(highWords(p01, p23), v128.xor(w3, v128.load32_splat(key, 4)));
      w3 = lowWords(p01, p23);
    }
    storeTwo(out, i32x4.shuffle(w0, w1, 0, 4, 1, 5), i32x4.shuffle(w2, w3, 0, 4, 1, 5));
    storeTwo(out + 32, i32x4.shuffle(w0, w1, 2, 6, 3, 7), i32x4.shuffle(w2, w3, 2, 6, 3, 7));
    firstP01 = i64x2.add(firstP23, twoSteps);
    out += 64;
  } while (out < end);
}
