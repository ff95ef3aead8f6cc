export const STATE_BYTES: usize = 624 * 4;
/** Room after the words, for the lanes that a loop reads past the last. */
export const SPARE_BYTES: usize = 64;
/** The 624 state words. */
export const STATE: usize = memory.data(i32(STATE_BYTES + SPARE_BYTES), 64);
/** The output of each state word. */
export const WORDS: usize = memory.data(i32(STATE_BYTES + SPARE_BYTES), 64);
