import { labelledRange } from '../../test/harness/fixtures/generated.ts';
import { type ActionOptions, runAction } from '../../test/harness/runner.ts';
import { StandIn } from '../../test/harness/stand-in/server.ts';
import { printTable } from './measure.ts';

const LABELS = { rules: 'label:enhancement = minor' };
const CASES: [
  name: string,
  count: number,
  method: 'squash' | 'rebase',
  inputs: ActionOptions['inputs'],
  maxLookups?: number,
][] = [
  ['100 squashes, with no labels read', 100, 'squash', { rules: '* = minor' }],
  ['100 squashes', 100, 'squash', LABELS],
  ['100 rebased commits', 100, 'rebase', LABELS],
  ['100 squashes, with credits', 100, 'squash', { ...LABELS, credits: true }],
  ['100 rebased commits, with a timeout above 15', 100, 'rebase', LABELS, 15],
  ['5,000 squashes', 5000, 'squash', LABELS],
  ['5,000 rebased commits, with credits', 5000, 'rebase', { ...LABELS, credits: true }],
];

export async function benchLabels(): Promise<void> {
  const rows = [];
  for (const [name, count, method, inputs, maxLookups] of CASES) {
    const { repo, pulls } = labelledRange(count, method);
    const github = await StandIn.start(repo);
    for (const [number, pull] of pulls) github.pulls.set(number, pull);
    if (maxLookups) github.pullAnswers.maxLookups = maxLookups;
    // Holding back the answers to a long range would outlast the action's patience.
    const trips = count <= 100 ? github.countRoundTrips(1000) : undefined;
    const { outputs, log } = await runAction(github, { inputs: { 'dry-run': true, ...inputs } });
    if (outputs.version !== '1.1.0') throw new Error(log);
    rows.push([name, trips?.count ?? '', github.exchanges.length, github.limits.pointsSpent]);
  }
  printTable(
    'A dry run that reads pull requests',
    ['Range', 'Round trips', 'Requests', 'GraphQL points'],
    rows,
  );
}
