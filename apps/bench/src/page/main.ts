// The page in which the `environments` topic times rows.
import { mixClassesAndFunctions } from '../harness/mix.ts';
import { OURS, timeRow } from '../harness/rows.ts';
import type { RunOptions } from '../harness/topic.ts';
import { topic } from '../topics/core.ts';

export interface BenchmarkPage {
  timeOurs(name: string, options: RunOptions): Promise<number | undefined>;
}

const page: BenchmarkPage = {
  timeOurs: async (name, options) =>
    (
      await timeRow(
        topic.rows!.find((row) => row.name === name)!,
        options,
      )
    )[OURS]?.typical,
};

mixClassesAndFunctions();
Object.assign(globalThis, page);
