// Which buffers nothing but a worker's store can reach. Those are recycled when their last array is freed, and all
// others are left to the garbage collector.
import type { ArrayData } from '@colmajor/core/internal';
import { buffersOf, fillsBuffers, recycle } from './spares.ts';

/** How many stored parts use each buffer. One that anything else may reach is not listed. */
const users = new WeakMap<ArrayBuffer, number>();

/** Counts a part that is being stored. Its memory is either new, or that of the `sources` that it was made from. */
export function own(part: ArrayData, sources: readonly ArrayData[]): void {
  const old = sources.flatMap(buffersOf);
  for (const buffer of buffersOf(part)) {
    const isNew = fillsBuffers(part) && !old.includes(buffer);
    if (isNew || users.has(buffer)) users.set(buffer, (users.get(buffer) ?? 0) + 1);
  }
}

/** For a part that a block or the transport may go on reading, with no word of when it stops. */
export function share(part: ArrayData): void {
  for (const buffer of buffersOf(part)) users.delete(buffer);
}

/** Undoes `own`, and says how many bytes need no collection. */
export function disown(part: ArrayData): number {
  const owned = buffersOf(part).filter((buffer) => users.has(buffer));
  const bytes = owned.reduce((sum, buffer) => sum + buffer.byteLength, 0);
  for (const buffer of owned) users.set(buffer, users.get(buffer)! - 1);
  const unused = owned.filter((buffer) => users.get(buffer) === 0);
  for (const buffer of unused) users.delete(buffer);
  recycle(unused);
  return bytes;
}
