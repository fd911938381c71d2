import type { Plan } from '../plan/plan.ts';
import { type Declared, readDeclared } from '../project/declared.ts';
import type { Package } from '../project/package.ts';
import type { ProjectFiles } from '../project/project-files.ts';
import { mismatch } from '../semver/sets/mismatch.ts';
import { counterexample } from '../semver/sets/set-operations.ts';
import { VersionSet } from '../semver/sets/version-set.ts';
import type { Version } from '../semver/versions/version.ts';
import { deepestHolder } from '../support/paths.ts';
import { describePlace } from '../support/refusal.ts';
import { quote } from '../support/text.ts';
import { type Constraint, namesPrerelease, readConstraint } from './constraint.ts';
import { judgePythonRange, judgePythonVersion } from './python-ranges.ts';
import type { FileRequirement, Requirement } from './requirement-line.ts';
import { type CheckResult, type Finding, failed, findingOf, passed, skipped } from './result.ts';
import { checkSiblings } from './workspace.ts';

export interface RequirementContext {
  readonly files: ProjectFiles;
  /** Empty if planning was refused. */
  readonly plans: readonly Plan[];
  readonly packages: readonly Package[];
}

const NO_RELEASE = skipped('there is no next version');

export async function checkRequirement(
  requirement: Requirement,
  context: RequirementContext,
): Promise<CheckResult[]> {
  if (requirement.kind === 'workspace') return checkSiblings(context.packages, context.plans);
  const { constraint } = requirement;
  const common = {
    kind: 'requirement',
    range: typeof constraint === 'string' ? constraint : constraint.text,
  } as const;
  if (requirement.kind === 'version') {
    const { version, text } = requirement;
    return [
      {
        ...common,
        subject: text,
        ...(judgePythonVersion(text, text, requirement.constraint) ??
          judgeVersion(text, version as Version, requirement.constraint)),
      },
    ];
  }
  if (requirement.kind === 'file') {
    return [
      {
        ...common,
        subject: requirement.subject,
        ...(await checkFile(requirement, context).catch(findingOf)),
      },
    ];
  }
  const released = context.plans.filter(({ tag }) => tag);
  if (released.length === 0) return [{ ...common, subject: 'next', ...NO_RELEASE }];
  return released.map((plan) => ({
    ...common,
    subject: plan.releasable.name === '' ? 'next' : `next ${plan.releasable.name}`,
    ...checkNext(plan, requirement.constraint),
  }));
}

function judgeVersion(label: string, version: Version, constraint: Constraint): Finding {
  const why = mismatch(constraint.namesPrerelease ? version : version.release, constraint.set);
  if (!why) return passed(`${label} is within ${constraint.text}`, String(version));
  return failed(`${label} is outside ${constraint.text}: ${why.message}`, String(version));
}

function checkNext({ tag, base, releasable }: Plan, constraint: Constraint | 'compatible'): Finding {
  if (!tag) return NO_RELEASE;
  const label = `The next version${releasable.name === '' ? '' : ` of ${releasable.name}`}, ${tag.version},`;
  if (constraint !== 'compatible') return judgeVersion(label, tag.version, constraint);
  if (!base) return skipped('a first release has no base to be compatible with');
  const caret = readConstraint(`^${base.version.version}`, 'cargo');
  return judgeVersion(label, tag.version, {
    ...caret,
    text: `${caret.text}, the range compatible with ${base.name}`,
  });
}

async function checkFile(
  { path, key, constraint }: FileRequirement,
  { files, plans }: RequirementContext,
): Promise<Finding> {
  const declared = await readDeclared(files, path, key);
  const label = `${describePlace(declared.place)} ${declared.name} ${quote(declared.text)}`;
  const folder = deepestHolder(path, new Set(plans.map(({ releasable }) => releasable.path)));
  const finding =
    constraint === 'next'
      ? judgeAgainstPlan(
          label,
          declared,
          plans.find(({ releasable }) => releasable.path === folder),
        )
      : judgeDeclared(label, declared, constraint);
  return { ...finding, found: declared.text, place: declared.place };
}

function judgeDeclared(
  label: string,
  { text, version, set, expected }: Declared,
  constraint: Constraint,
): Finding {
  const byPython = (version || expected === 'a version' ? judgePythonVersion : judgePythonRange)(
    label,
    text,
    constraint,
  );
  if (byPython) return byPython;
  if (version) return judgeVersion(label, version, constraint);
  if (!set) return failed(`${label} is not ${expected}, so it cannot be held to ${constraint.text}`);
  if (set.isEmpty())
    return failed(`${label} allows no version at all; wanted a range inside ${constraint.text}`);
  // Whether a dialect lets in the prereleases at a bound is no fault of a range that names none.
  const proof = counterexample(namesPrerelease(text) ? set : new VersionSet(set.releases), constraint.set);
  return proof
    ? failed(`${label} allows ${proof}, outside ${constraint.text}`)
    : passed(`${label} lies inside ${constraint.text}`);
}

function judgeAgainstPlan(label: string, { version, set }: Declared, plan: Plan | undefined): Finding {
  const next = plan?.tag?.version;
  if (!next) return NO_RELEASE;
  if (version) {
    const isSame = version.compare(version.isPrerelease ? next : next.release) === 0;
    if (isSame) return passed(`${label} is the next version`);
    return failed(`${label} is not the next version, ${next}. Set it to ${next.version}`);
  }
  if (!set) return failed(`${label} is neither a version nor a version range; the next version is ${next}`);
  const admits = set.has(next) || set.has(next.release);
  return admits
    ? passed(`${label} admits the next version, ${next}`)
    : failed(`${label} excludes the next version, ${next}`);
}
