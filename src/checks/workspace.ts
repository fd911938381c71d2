import type { Plan } from '../plan/plan.ts';
import { type Field, placeOfField } from '../project/formats/field.ts';
import { type Package, siblingLinks } from '../project/package.ts';
import type { Version } from '../semver/versions/version.ts';
import { describePlace } from '../support/refusal.ts';
import { quote } from '../support/text.ts';
import { constraintOf } from './constraint.ts';
import { type CheckResult, type Finding, failed, passed, skipped } from './result.ts';

/** One package's range on a sibling that has a next version. */
export interface SiblingRange {
  readonly dependent: string;
  readonly sibling: string;
  readonly range: Field | undefined;
  readonly next: Version;
  /** Undefined if the text is no version range. */
  readonly admits: boolean | undefined;
}

export function siblingRanges(packages: readonly Package[], plans: readonly Plan[]): SiblingRange[] {
  const nextVersions = new Map(plans.map(({ releasable, tag }) => [releasable.name, tag?.version]));
  return siblingLinks(packages).flatMap(({ dependent, sibling, dependency: { range }, ecosystem }) => {
    const next = sibling.isPrivate ? undefined : nextVersions.get(sibling.name);
    if (!next) return [];
    const set = range && ecosystem.readRange(range.text);
    const admits = !range || (set && constraintOf(range.text, set).set.has(next));
    return { dependent: dependent.name || dependent.path, sibling: sibling.name, range, next, admits };
  });
}

export function checkSiblings(packages: readonly Package[], plans: readonly Plan[]): CheckResult[] {
  const results = siblingRanges(packages, plans).map(
    (link): CheckResult => ({
      kind: 'workspace',
      subject: `${link.dependent} → ${link.sibling}`,
      range: link.range?.text ?? '',
      ...judge(link),
      found: String(link.next),
    }),
  );
  const none = skipped('no package depends on one that has a next version');
  return results.length > 0 ? results : [{ kind: 'workspace', subject: 'workspace', range: '', ...none }];
}

function judge({ dependent, sibling, range, next, admits }: SiblingRange): Finding {
  if (range === undefined) return passed(`${dependent} follows ${sibling} at any version`);
  const claim = `${dependent} wants ${sibling} ${quote(range.text)}`;
  if (admits) return passed(`${claim}, which admits ${next}`);
  const place = placeOfField(range);
  const problem = admits === undefined ? 'is not a version range' : `excludes its next version, ${next}`;
  return {
    ...failed(`${describePlace(place)} ${claim}, which ${problem}. "^${next.version}" would fit.`),
    place,
  };
}
