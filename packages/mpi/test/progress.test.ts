import { afterEach, expect, test, vi } from 'vitest';
import type { Mpi } from '../src/native/mpi.ts';
import { sleep } from '../src/native/system.ts';
import { Progress } from '../src/wire/progress.ts';

vi.mock('../src/native/system.ts', () => ({ sleep: vi.fn() }));
afterEach(() => vi.restoreAllMocks());

/** Whether there is a pause after each poll, by a clock that only the polls move, `now` ms after the last event. */
function pausesAfter(pollTimes: number[], moving: number, now = 100) {
  vi.spyOn(performance, 'now').mockImplementation(() => now);
  vi.mocked(sleep).mockClear();
  const progress = new Progress({} as Mpi, (error) => expect.unreachable(String(error)));
  progress.moving = moving;
  progress.onPoll = () => {
    now += pollTimes.shift()!;
    return false;
  };
  progress.blockUntil(() => pollTimes.length === 0);
  return vi.mocked(sleep).mock.calls.map(([milliseconds]) => milliseconds > 0);
}

test('a poll that has moved bulk data is followed at once by the next, and an idle one by a pause', () => {
  expect(pausesAfter([0.005, 0.1, 0.1, 0.005], 1)).toEqual([true, false, false, true]);
});

test('slow polls do not make a rank spin while no bulk data is moving', () => {
  expect(pausesAfter([0.1, 0.1], 0)).toEqual([true, true]);
});

test('nor while bulk data has long been waiting for the other side', () => {
  expect(pausesAfter([0.1, 0.1], 1, 1000)).toEqual([true, true]);
});
