/** Warns of versions in files that a release passes over, lowers or leaves stale. */

import type { Plan } from '../plan.ts';
import type { Warning } from '../reasons.ts';
import { isAbove } from '../version/target.ts';
import type { Declaration } from './declaration.ts';

export function withDeclarationWarnings(plan: Plan, { working, ignored, unknown }: Declaration): Plan {
  const { base, status, tag, reason } = plan;
  const planned = status === 'planned' ? tag?.version : undefined;
  const warnings: Warning[] = planned
    ? unknown.map((version) => ({ kind: 'unknown-version', ...version }))
    : [];
  const isNamed = reason.kind === 'release-as';
  if (planned && working && !isNamed && isAbove(working.version.release, planned.release))
    warnings.push({ kind: 'working-version-above', ...working, planned });
  for (const { path, version, isChanged, isEdited } of ignored) {
    const isNotable = isChanged || (isEdited && planned);
    if (base && isNotable && !isNamed && isAbove(version, tag?.version ?? base.version))
      warnings.push({ kind: 'ignored-version', path, version, tag: base.name });
  }
  return { ...plan, warnings: [...plan.warnings, ...warnings] };
}
