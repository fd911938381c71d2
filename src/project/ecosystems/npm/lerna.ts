import { versionOnly } from '../common/version-only.ts';

export const lerna = versionOnly({ name: 'lerna', manifests: ['lerna.json'] });
