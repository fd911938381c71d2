import type { Plan } from '../plan/plan.ts';
import type { Dependency, Package } from '../project/package.ts';
import type { Version } from '../semver/versions/version.ts';
import { describePlace } from '../support/refusal.ts';
import { quote } from '../support/text.ts';
import { ifRange, readConstraint } from './constraint.ts';
import { type CheckResult, type Finding, failed, passed, skipped } from './result.ts';

/** One package's range on a sibling that has a next version. */
export interface SiblingRange {
  readonly dependent: string;
  readonly sibling: string;
  readonly dependency: Dependency;
  readonly next: Version;
  /** Undefined if the text is no version range. */
  readonly admits: boolean | undefined;
}

export function siblingRanges(members: readonly Package[], plans: readonly Plan[]): SiblingRange[] {
  const nextVersions = new Map(plans.map(({ releasable, tag }) => [releasable.name, tag?.version]));
  const siblings = new Map(
    members.filter(({ isPrivate }) => !isPrivate).flatMap((member) => member.ids.map((id) => [id, member])),
  );
  return members.flatMap((member) =>
    member.dependencies.flatMap((dependency) => {
      const sibling = siblings.get(dependency.id);
      const next = sibling && sibling !== member ? nextVersions.get(sibling.name) : undefined;
      if (!sibling || !next) return [];
      const { range, ecosystem } = dependency;
      const admits = range === undefined || ifRange(() => readConstraint(range, ecosystem))?.set.has(next);
      return [{ dependent: member.name || member.path, sibling: sibling.name, dependency, next, admits }];
    }),
  );
}

export function checkSiblings(members: readonly Package[], plans: readonly Plan[]): CheckResult[] {
  const results = siblingRanges(members, plans).map(
    (link): CheckResult => ({
      kind: 'workspace',
      subject: `${link.dependent} → ${link.sibling}`,
      range: link.dependency.range ?? '',
      ...judge(link),
      found: String(link.next),
    }),
  );
  if (results.length > 0) return results;
  return [
    {
      kind: 'workspace',
      subject: 'workspace',
      range: '',
      ...skipped('no package depends on one that has a next version'),
    },
  ];
}

function judge({ dependent, sibling, dependency, next, admits }: SiblingRange): Finding {
  const { range } = dependency;
  if (range === undefined) return passed(`${dependent} follows ${sibling} at any version`);
  const claim = `${dependent} wants ${sibling} ${quote(range)}`;
  if (admits) return passed(`${claim}, which admits ${next}`);
  const place = dependency.place();
  const problem = admits === undefined ? 'is not a version range' : `excludes its next version, ${next}`;
  return {
    ...failed(`${describePlace(place)} ${claim}, which ${problem}. "^${next.version}" would fit.`),
    place,
  };
}
