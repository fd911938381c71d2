import { fileNameOf } from '../../../support/paths.ts';
import { editCargoLock } from './cargo.ts';
import type { HashedLock, LockEditor } from './lock-format.ts';
import { editBunLock, editPackageLock, editPnpmLock } from './npm.ts';
import { editUvLock } from './python.ts';
import { editGemfileLock } from './ruby.ts';
import { editYarnLock } from './yarn.ts';

const FORMATS = new Map<string, { ecosystem: string; edit: LockEditor }>([
  ['package-lock.json', { ecosystem: 'npm', edit: editPackageLock }],
  ['npm-shrinkwrap.json', { ecosystem: 'npm', edit: editPackageLock }],
  ['pnpm-lock.yaml', { ecosystem: 'npm', edit: editPnpmLock }],
  ['yarn.lock', { ecosystem: 'npm', edit: editYarnLock }],
  ['bun.lock', { ecosystem: 'npm', edit: editBunLock }],
  ['Cargo.lock', { ecosystem: 'cargo', edit: editCargoLock }],
  ['uv.lock', { ecosystem: 'python', edit: editUvLock }],
  ['Gemfile.lock', { ecosystem: 'ruby', edit: editGemfileLock }],
]);

export const HASHED_LOCKS: Record<string, HashedLock[]> = {
  python: [
    { name: 'poetry.lock', command: 'poetry lock', brokenBy: 'range' },
    { name: 'pdm.lock', command: 'pdm lock', brokenBy: 'range' },
  ],
  helm: [{ name: 'Chart.lock', command: 'helm dependency update', brokenBy: 'sibling' }],
  composer: [{ name: 'composer.lock', command: 'composer update --lock', brokenBy: 'version' }],
};

export const lockFormatOf = (path: string) => FORMATS.get(fileNameOf(path));

export const isLockFile = (path: string) => lockFormatOf(path) !== undefined;
