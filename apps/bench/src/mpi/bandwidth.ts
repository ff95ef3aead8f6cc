// Run by colmajor-mpi: prints the milliseconds that moving a square matrix takes, in each way that it is asked to.
import * as m from 'colmajor';
import { timerOf } from '../harness/timing.ts';
import type { Call } from '../harness/topic.ts';
import { orders, timeTurn } from './turns.ts';

const byColumns = m.rand(Number(process.argv[2]), 'distributed');
const kept: m.PlacedArray[] = [];

/** A block runs only after all earlier work, so an empty one waits for it. */
async function redistribute(): Promise<m.PlacedArray> {
  const moved = m.redistribute(byColumns, m.codistributor1d(1));
  await m.spmd(() => {});
  return moved;
}

const calls: Record<string, Call> = {
  gather: () => m.gather(byColumns),
  disposed: async () => (await redistribute()).dispose(),
  // No timed result can take the memory of an earlier one.
  kept: async () => kept.push(await redistribute()),
};

async function tidy(): Promise<void> {
  for (const array of kept.splice(0)) array.dispose();
  await m.spmd(() => {});
}

for await (const name of orders()) console.log(String(await timeTurn(timerOf(calls[name]), tidy)));
