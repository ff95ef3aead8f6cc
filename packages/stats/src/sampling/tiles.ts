// An array as tiles, each reordered in place so that the elements at one stage of a procedure are side by side and
// still in their order. A stage then reads only what it needs, for two more bytes an element.
import { once } from '@colmajor/core/internal';

/** A tile and its scratch fit the second-level cache. */
export const TILE_LENGTH = 8192;

/** Adjacent places of one tile. */
export interface Run {
  readonly values: Float64Array;
  /** The place in the tile where each of those elements belongs. */
  readonly origins: Uint16Array;
  /** Where the tile begins in the array. */
  readonly tileStart: number;
}

/** Room for a tile's values and origins, which is free again when the function that took it returns. */
export const spare: () => Omit<Run, 'tileStart'> = once(() => ({
  values: new Float64Array(TILE_LENGTH),
  origins: new Uint16Array(TILE_LENGTH),
}));

const firstOrigins = once(() => Uint16Array.from({ length: TILE_LENGTH }, (_, k) => k));

/** The whole tile from `tileStart` on, with every element in its own place. */
export function startTile(values: Float64Array, origins: Uint16Array, tileStart: number): Run {
  const tile = partOf({ values, origins, tileStart }, tileStart, tileStart + TILE_LENGTH);
  tile.origins.set(firstOrigins().subarray(0, tile.origins.length));
  return tile;
}

export function partOf({ values, origins, tileStart }: Run, start: number, end?: number): Run {
  return { values: values.subarray(start, end), origins: origins.subarray(start, end), tileStart };
}

/** Divides a run into the finite values from `least` up and the others, with no branch on which is which. */
export function divide(run: Run, least: number): [upper: Run, others: Run] {
  const { values, origins } = run;
  const { values: otherValues, origins: otherOrigins } = spare();
  let upper = 0;
  while (upper < values.length && values[upper] >= least && values[upper] < Infinity) upper++;
  for (let k = upper; k < values.length; k++) {
    const value = values[k];
    values[upper] = otherValues[k - upper] = value;
    origins[upper] = otherOrigins[k - upper] = origins[k];
    upper += Number(value >= least) & Number(value < Infinity);
  }
  values.set(otherValues.subarray(0, values.length - upper), upper);
  origins.set(otherOrigins.subarray(0, values.length - upper), upper);
  return [partOf(run, 0, upper), partOf(run, upper)];
}

/** Puts every element of a whole tile back in its own place. */
export function restoreOrder({ values, origins }: Run): void {
  const ordered = spare().values;
  for (let k = 0; k < values.length; k++) ordered[origins[k]] = values[k];
  values.set(ordered.subarray(0, values.length));
}
