/** From 2 on, a Go module's path must end in its major number. */

import type { Manifest } from '../../project/ecosystem.ts';
import { ECOSYSTEMS } from '../../project/ecosystems/index.ts';
import type { ProjectFiles } from '../../project/project-files.ts';
import { joinPath } from '../../support/paths.ts';
import { unlessFileFault } from '../../support/refusal.ts';
import type { Plan } from '../plan.ts';
import type { Warning } from '../reasons.ts';

type Module = Pick<Manifest, 'path' | 'majorInName'>;

function newMajor({ status, tag, base }: Plan): number | undefined {
  const major = tag?.version.major ?? 0;
  return status === 'planned' && major > 1 && major !== base?.version.major ? major : undefined;
}

export function majorWarnings(plan: Plan, manifests: readonly Module[]): Warning[] {
  const major = newMajor(plan);
  const modules = manifests.filter(({ majorInName }) => majorInName !== undefined);
  const [first] = modules;
  return major && first && !modules.some(({ majorInName }) => majorInName === major)
    ? [{ kind: 'major-not-in-name', major, file: first.path }]
    : [];
}

/** Without `packages` no manifest may have been read, so this asks for it, but only if a new major is planned. */
export async function withMajorWarning(plan: Plan, filesOf: () => ProjectFiles): Promise<Plan> {
  const major = newMajor(plan);
  // Go reads only the tags `v…` and `FOLDER/v…`.
  const prefix = /^(?:(.+)\/)?v$/.exec(plan.tag?.prefix ?? '');
  if (plan.releasable.package || !major || !prefix) return plan;
  const [, folder = ''] = prefix;
  const files = filesOf();
  const reads = ECOSYSTEMS.filter(({ needsTagPrefix }) => needsTagPrefix).flatMap((ecosystem) =>
    // A major may also have a folder of its own.
    [folder, joinPath(folder, `v${major}`)].map(async (place) => {
      const path = joinPath(place, String(ecosystem.manifests[0]));
      const facts = await ecosystem.readManifest(files, path).catch(unlessFileFault);
      return { ...facts, path };
    }),
  );
  return { ...plan, warnings: [...plan.warnings, ...majorWarnings(plan, await Promise.all(reads))] };
}
