/** A small project that releases through its files. */
import { json, touching } from './projects.ts';
import { commit } from './repo.ts';
import { type ActionOptions, runAction } from './runner.ts';
import { hosted } from './scenario.ts';
import { textAtCommit } from './stand-in/people.ts';
import type { StandIn } from './stand-in/server.ts';

export const RELEASE_BRANCH = 'tagwright/release/main';

export const manifestAt = (version: string) => json({ name: 'a', version });

export const projectWithFeature = () =>
  hosted([
    commit('A (v1.0.0) chore: start', {
      'package.json': manifestAt('1.0.0'),
      'CHANGELOG.md': '# Changelog\n\n## 1.0.0\n\n- start\n',
    }),
    touching('B feat: add it', ''),
  ]);

export const runWith =
  (strategy: string) =>
  (github: StandIn, { inputs, ...options }: ActionOptions = {}) =>
    runAction(github, { ...options, inputs: { strategy, 'github-release': true, ...inputs } });

export const versionAt = (github: StandIn, name: string): string =>
  JSON.parse(textAtCommit(github, name, 'package.json') ?? '').version;

export const headingsAt = (github: StandIn, name: string) =>
  textAtCommit(github, name, 'CHANGELOG.md')?.match(/(?<=^## )\S+/gm);

export const tagsOf = ({ store }: StandIn) =>
  store.refs('refs/tags/').map(([ref]) => ref.slice('refs/tags/'.length));

/** Disturbs the request with this number, counted from now, once it has taken effect. */
export function disturb(github: StandIn, number: number, fault: 'kill' | 'lost answer'): ActionOptions {
  let [seen, kill] = [0, () => {}];
  github.intercept = async (_, proceed) => {
    const isHit = seen++ === number;
    const reply = await proceed();
    if (isHit && fault === 'kill') kill();
    return isHit ? 'drop' : reply;
  };
  return {
    onSpawn: (child) => {
      kill = () => child.kill('SIGKILL');
    },
  };
}
