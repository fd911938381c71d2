import { groupBy } from '../support/collections.ts';
import { count } from '../support/text.ts';

export interface Asset {
  /** Where the file is. */
  readonly path: string;
  /** As GitHub will keep it. */
  readonly name: string;
  readonly size: number;
}

const MAX_BYTES = 2 ** 31;
const MAX_COUNT = 1000;

/** GitHub renames an upload so. */
export function storedName(fileName: string): string {
  const dotted = fileName
    .normalize('NFD')
    .replaceAll(/\p{M}/gu, '')
    .replaceAll(/[^\w+@-]+/g, '.');
  const name = (fileName.startsWith('.') ? `default${dotted}` : dotted).replaceAll(/^\.|\.$/g, '');
  return name === fileName || name.includes('.') ? name : `default.${name}`;
}

/** Why GitHub would refuse these as the files of one release. */
export function faultsOfAssets(assets: readonly Asset[]): string[] {
  const namesakes = [...groupBy(assets, ({ name }) => name.toLowerCase()).values()].filter(
    ({ length }) => length > 1,
  );
  return [
    ...(assets.length > MAX_COUNT
      ? [`${count(assets.length, 'file')} match, and a release holds 1,000. Pack them into an archive.`]
      : []),
    ...assets
      .filter(({ size }) => size === 0)
      .map(({ path }) => `${path} is empty, and GitHub takes no empty file. Check the step that makes it.`),
    ...assets
      .filter(({ size }) => size >= MAX_BYTES)
      .map(
        ({ path, size }) =>
          `${path} has ${count(size, 'byte')}, and GitHub takes only files under 2 GiB. Split it.`,
      ),
    ...namesakes.map(
      (same) =>
        `${same.map(({ path }) => path).join(' and ')} would share the name ${same[0]?.name} on GitHub. Rename one.`,
    ),
  ].map((fault) => `assets: ${fault}`);
}
