// The inner loops of sum, min and max. They read an array where it is, since a copy into WebAssembly's memory takes as
// long as the whole fold. Each takes eight elements a turn.

/** No position is greater. Masking with it shows the engine that `i + 7` needs no check of sign or overflow. */
const MAX_POSITION = 0x7fff_ffff;

/** `sumOfRun` takes this many elements. */
export const RUN_LENGTH = 128;

/** Sums pairwise, over eight running totals so that no addition waits for the last. */
export function sumOfRun(x: Float64Array, from: number): number {
  let a = 0, b = 0, c = 0, d = 0, e = 0, f = 0, g = 0, h = 0; // prettier-ignore
  for (let turn = 0; turn < RUN_LENGTH; turn += 8) {
    const i = (from + turn) & MAX_POSITION;
    a += x[i];
    b += x[i + 1];
    c += x[i + 2];
    d += x[i + 3];
    e += x[i + 4];
    f += x[i + 5];
    g += x[i + 6];
    h += x[i + 7];
  }
  return a + b + (c + d) + (e + f + (g + h));
}

/** The least of `start` and of a multiple of eight elements. It passes over NaN, and of equals the first wins. */
export function leastOf(start: number, x: Float64Array, from: number, to: number): number {
  let least = +start;
  for (let at = from; at < to; at += 8) {
    const i = at & MAX_POSITION;
    const isInFront = x[i] < least || x[i + 1] < least || x[i + 2] < least || x[i + 3] < least;
    if (isInFront || x[i + 4] < least || x[i + 5] < least || x[i + 6] < least || x[i + 7] < least) {
      for (let k = i; k < i + 8; k++) if (x[k] < least) least = x[k];
    }
  }
  return least;
}

/** As `leastOf`. */
export function greatestOf(start: number, x: Float64Array, from: number, to: number): number {
  let most = +start;
  for (let at = from; at < to; at += 8) {
    const i = at & MAX_POSITION;
    const isInFront = x[i] > most || x[i + 1] > most || x[i + 2] > most || x[i + 3] > most;
    if (isInFront || x[i + 4] > most || x[i + 5] > most || x[i + 6] > most || x[i + 7] > most) {
      for (let k = i; k < i + 8; k++) if (x[k] > most) most = x[k];
    }
  }
  return most;
}
