// The yardstick: one blocking MPI call on contiguous buffers. Every rank runs this, and the first prints the times.
import { loadLibrary, Mpi } from '@colmajor/mpi/internal';
import { ones, zeros } from 'colmajor';
import { setTimeout as sleep } from 'node:timers/promises';
import { orders, timeTurn } from './turns.ts';

const IDLE_POLL_MS = 50;
const [library, operation, elements] = process.argv.slice(2);
const count = Number(elements);
const mpi = new Mpi(loadLibrary(library));
const { rank, size, world, byte } = mpi;

// For a gather, rank 0 stands for the client, and has no part.
const isGather = operation === 'gather';
const partLength = count / (isGather ? size - 1 : size);
const isClient = isGather && rank === 0;
const part = ones(1, isClient ? 1 : partLength).data;
const makeResult = (): Float64Array => zeros(1, isClient ? count : isGather ? 1 : partLength).data;

function move(result: Float64Array): void {
  const partBytes = partLength * Float64Array.BYTES_PER_ELEMENT;
  if (isGather) {
    const lengths = Int32Array.from({ length: size }, (_, k) => (k > 0 ? partBytes : 0));
    const offsets = lengths.map((length, k) => (k - 1) * length);
    mpi.call('Gatherv', part, lengths[rank], byte, result, lengths, offsets, byte, 0, world);
  } else {
    mpi.call('Alltoall', part, partBytes / size, byte, result, partBytes / size, byte, world);
    mpi.call('Barrier', world);
  }
}

/** The first rank's choice, on all. A blocking call would spin, and take a core from the job whose turn it is. */
async function agreeOn(choice: number): Promise<number> {
  const value = new Uint8Array(new ArrayBuffer(1)).fill(choice);
  const request = mpi.handles([mpi.handleFrom('Ibcast', value, 1, byte, 0, world)]);
  while (mpi.finished(request).length === 0) await sleep(IDLE_POLL_MS);
  return value[0];
}

const kept = makeResult();
const results = { fresh: makeResult, reused: () => kept };
const names = Object.keys(results) as (keyof typeof results)[];
const lines = rank === 0 ? orders()[Symbol.asyncIterator]() : undefined;
for (;;) {
  const line = await lines?.next();
  const name = names[(await agreeOn(names.findIndex((known) => known === line?.value) + 1)) - 1];
  if (!name) break;
  const time = await timeTurn(async () => {
    mpi.call('Barrier', world);
    const start = performance.now();
    move(results[name]());
    return performance.now() - start;
  });
  if (rank === 0) console.log(String(time));
}
mpi.call('Finalize');
