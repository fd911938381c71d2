import { deepestHolder } from '../release/ownership.ts';
import type { Plan } from '../release/plan.ts';
import { quote } from '../release/refusal.ts';
import { mismatch } from '../semver/mismatch.ts';
import { counterexample } from '../semver/set-operations.ts';
import type { Version } from '../semver/version.ts';
import { type Declared, readDeclared } from './manifests/declared.ts';
import type { Manifests } from './manifests/manifests.ts';
import type { FileRequirement, Requirement } from './requirement-line.ts';
import {
  type CheckResult,
  describePlace,
  type Finding,
  failed,
  findingOf,
  passed,
  skipped,
} from './result.ts';
import { readWanted, type Wanted } from './wanted.ts';
import type { Member } from './workspace/member.ts';
import { checkSiblings } from './workspace/siblings.ts';

export interface RequirementContext {
  readonly manifests: Manifests;
  /** Empty if planning was refused. */
  readonly plans: readonly Plan[];
  readonly members: readonly Member[];
}

const NO_RELEASE = skipped('there is no next version');

export async function checkRequirement(
  requirement: Requirement,
  context: RequirementContext,
): Promise<CheckResult[]> {
  if (requirement.kind === 'workspace') return checkSiblings(context.members, context.plans);
  const { wanted } = requirement;
  const common = { kind: 'requirement', range: typeof wanted === 'string' ? wanted : wanted.text } as const;
  if (requirement.kind === 'version') {
    const { version } = requirement;
    return [
      { ...common, subject: String(version), ...judgeVersion(String(version), version, requirement.wanted) },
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
    subject: plan.unit.name === '' ? 'next' : `next ${plan.unit.name}`,
    ...checkNext(plan, requirement.wanted),
  }));
}

function judgeVersion(label: string, version: Version, wanted: Wanted): Finding {
  const why = mismatch(wanted.namesPrerelease ? version : version.release, wanted.set);
  if (!why) return passed(`${label} is within ${wanted.text}`, String(version));
  return failed(`${label} is outside ${wanted.text}: ${why.message}`, String(version));
}

function checkNext({ tag, base, unit }: Plan, wanted: Wanted | 'compatible'): Finding {
  if (!tag) return NO_RELEASE;
  const label = `The next version${unit.name === '' ? '' : ` of ${unit.name}`}, ${tag.version},`;
  if (wanted !== 'compatible') return judgeVersion(label, tag.version, wanted);
  if (!base) return skipped('a first release has no base to be compatible with');
  const caret = readWanted(`^${base.version.version}`, 'cargo');
  return judgeVersion(label, tag.version, {
    ...caret,
    text: `${caret.text}, the range compatible with ${base.name}`,
  });
}

async function checkFile(
  { path, key, wanted }: FileRequirement,
  { manifests, plans }: RequirementContext,
): Promise<Finding> {
  const declared = await readDeclared(manifests, path, key);
  const label = `${describePlace(declared.place)} ${declared.name} ${quote(declared.text)}`;
  const folder = deepestHolder(path, new Set(plans.map(({ unit }) => unit.path)));
  const finding =
    wanted === 'next'
      ? judgeAgainstPlan(
          label,
          declared,
          plans.find(({ unit }) => unit.path === folder),
        )
      : judgeDeclared(label, declared, wanted);
  return { ...finding, found: declared.text, place: declared.place };
}

function judgeDeclared(label: string, { version, set, expected }: Declared, wanted: Wanted): Finding {
  if (version) return judgeVersion(label, version, wanted);
  if (!set) return failed(`${label} is not ${expected}, so it cannot be held to ${wanted.text}`);
  if (set.isEmpty()) return failed(`${label} allows no version at all; wanted a range inside ${wanted.text}`);
  const proof = counterexample(set, wanted.set);
  return proof
    ? failed(`${label} allows ${proof}, outside ${wanted.text}`)
    : passed(`${label} lies inside ${wanted.text}`);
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
