import { table } from '../../src/render/markdown.ts';

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1] as number;
}

/** The median milliseconds of each task. Tasks take turns, so that a busy moment hits all alike. */
export async function race(tasks: readonly (() => unknown)[], rounds: number): Promise<number[]> {
  const times = tasks.map((): number[] => []);
  for (let round = -1; round < rounds; round++) {
    for (const [at, task] of tasks.entries()) {
      const start = performance.now();
      await task();
      if (round >= 0) times[at]?.push(performance.now() - start);
    }
  }
  return times.map(median);
}

export const ratio = (a = Number.NaN, b = Number.NaN) => `${(a / b).toFixed(1)}×`;

export function printTable(title: string, header: string[], rows: (string | number)[][]): void {
  console.log(
    `\n${title}\n\n${table(
      header,
      rows.map((cells) => cells.map(String)),
    )}`,
  );
}
