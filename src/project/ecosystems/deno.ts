import { versionOnly } from './common/version-only.ts';

export const deno = versionOnly({ name: 'deno', manifests: ['deno.json', 'deno.jsonc'] });

/** Separate from Deno, so that both versions are raised in a folder that has both manifests. */
export const jsr = versionOnly({ name: 'jsr', manifests: ['jsr.json', 'jsr.jsonc'] });
