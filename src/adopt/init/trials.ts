import { namesOf } from '../../history/version-tags.ts';
import type { Plan } from '../../plan/plan.ts';
import type { InputName, Inputs } from '../../settings/inputs.ts';
import { readSettings, type Settings } from '../../settings/settings.ts';
import { distinct } from '../../support/collections.ts';
import { listLines } from '../../support/list-syntax.ts';
import { remembered } from '../../support/once.ts';
import { UsageError } from '../../support/refusal.ts';
import { type Verdict, verdictsOf } from '../replay/compare.ts';
import type { PastRelease, PastReleases } from '../replay/past-releases.ts';
import { type Replay, Replayer } from '../replay/replay.ts';

/** How well some settings reproduce the newest releases. */
export interface Trial {
  readonly inputs: Inputs;
  readonly verdicts: readonly Verdict[];
  /** Those that would get exactly their tag. */
  readonly hits: readonly Verdict[];
  readonly misses: readonly Verdict[];
  /** Tags that these settings would make, and that were never made. */
  readonly extras: ReadonlyMap<string, Plan>;
}

/** How many stable release commits are tried. */
const SAMPLE_SIZE = 20;

export class Trials {
  readonly sample: readonly PastRelease[];
  readonly #replayer: Replayer;
  readonly #published: ReadonlySet<string>;
  readonly #onTrial: () => void;
  readonly #replays = new Map<string, Promise<Replay>>();

  constructor(past: PastReleases, onTrial: () => void) {
    this.sample = past.releases.filter(({ stage }) => stage === undefined).slice(-SAMPLE_SIZE);
    this.#replayer = new Replayer(past);
    this.#published = new Set(past.releases.flatMap(({ tags }) => namesOf(tags)));
    this.#onTrial = onTrial;
  }

  /** Undefined if the settings are not valid, as a hint's may not be. */
  async run(inputs: Inputs, releases = this.sample): Promise<Trial | undefined> {
    const settings = validSettings(inputs);
    if (!settings) return undefined;
    this.#onTrial();
    const replay = (release: PastRelease) =>
      remembered(this.#replays, release.sha + JSON.stringify(inputs), () =>
        this.#replayer.replay(release, settings),
      );
    const replays = await Promise.all(releases.map(replay));
    const verdicts = replays.flatMap(verdictsOf);
    const isHit = ({ agrees, plan, tag }: Verdict) => agrees && plan?.tag?.prefix === tag.prefix;
    const made = new Set(verdicts.map(({ plan }) => plan));
    const extras = replays.flatMap(({ plans }) =>
      plans.filter(
        (plan) => plan.status === 'planned' && !made.has(plan) && !this.#published.has(plan.tag?.name ?? ''),
      ),
    );
    return {
      inputs,
      verdicts,
      hits: verdicts.filter(isHit),
      misses: verdicts.filter((verdict) => !isHit(verdict)),
      extras: new Map(extras.map((plan) => [plan.tag?.name ?? '', plan])),
    };
  }
}

export function validSettings(inputs: Inputs): Settings | undefined {
  try {
    return readSettings(inputs);
  } catch (error) {
    if (error instanceof UsageError) return undefined;
    throw error;
  }
}

export const sizeOf = (inputs: Inputs) => Object.values(inputs).flatMap((text) => listLines(text)).length;

/** The settings with one more. A list gains a line, and any other value is replaced. */
export function withSetting(inputs: Inputs, name: InputName, text: string): Inputs {
  const isList = ['rules', 'packages', 'paths', 'version-groups', 'version-files'].includes(name);
  return {
    ...inputs,
    [name]: isList && inputs[name] ? distinct([...inputs[name].split('\n'), text]).join('\n') : text,
  };
}
