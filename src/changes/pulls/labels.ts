import { highestLevel, type Level, type Rules } from '../levels.ts';
import type { Pull } from './pull.ts';

const PREFIX = 'label:';
/** On Dependabot's pull requests, these say how far the dependency moved. */
const DEPENDENCY_LEVELS = /^(?:major|minor|patch)$/i;

/** A label's key in `rules` and `sections`. */
export const labelKey = (name: string) => PREFIX + name.trim().normalize().toLowerCase();

/** In `sections`, it stands for the pull requests that no other line places. */
export const ANY_LABEL = labelKey('*');

export const hasLabelLines = (lines: ReadonlyMap<string, unknown>) =>
  [...lines.keys()].some((key) => key.startsWith(PREFIX));

export function countedLabels({ labels, author }: Pull): readonly string[] {
  const isDependabot = author?.isBot && author.login.startsWith('dependabot');
  return isDependabot ? labels.filter((name) => !DEPENDENCY_LEVELS.test(name)) : labels;
}

/** The label with the highest level, if any has a rule. */
export function decidingLabel(pull: Pull, rules: Rules): { name: string; level: Level } | undefined {
  const ruled = countedLabels(pull).flatMap((name) => {
    const level = rules.get(labelKey(name));
    return level ? [{ name, level }] : [];
  });
  const highest = highestLevel(ruled.map(({ level }) => level));
  return ruled.find(({ level }) => level === highest);
}
