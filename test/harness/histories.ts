import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { Repo } from './repo.ts';
import { sharedPath } from './shared.ts';

export function importHistory(name: string): Repo {
  const repo = Repo.empty();
  repo.git(['fast-import', '--quiet'], gunzipSync(readFileSync(sharedPath(`histories/${name}.fi.gz`))));
  return repo;
}

/** Gives a function that leaves the repository with only the tags that it keeps. */
export function tagSwitch(repo: Repo): (keeps: (tag: string, commit: string) => boolean) => void {
  const refs = repo
    .lines(['for-each-ref', '--format=%(objectname) %(refname) %(*objectname)'])
    .map((line) => line.split(' '));
  repo.git(['pack-refs', '--all']);
  rmSync(join(repo.folder, 'refs/tags'), { recursive: true, force: true });
  return (keeps) => {
    const kept = refs.filter(
      ([oid = '', name = '', peeled]) =>
        !name.startsWith('refs/tags/') || keeps(name.slice('refs/tags/'.length), peeled || oid),
    );
    writeFileSync(join(repo.folder, 'packed-refs'), kept.map(([oid, name]) => `${oid} ${name}\n`).join(''));
  };
}
