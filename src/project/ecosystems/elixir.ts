import { firstMatch, versionOnly } from './common/version-only.ts';

export const elixir = versionOnly({
  name: 'elixir',
  manifests: ['mix.exs'],
  findVersion: (files, path) =>
    firstMatch(files, path, /^[^#\n]{0,80}?(?:@version|\bversion:) {1,9}"(\d[^"\s]*)"/m),
});
