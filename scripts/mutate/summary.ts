interface Position {
  line: number;
  column: number;
}

interface Mutant {
  status: string;
  replacement: string;
  location: { start: Position; end: Position };
}

/** The part of Stryker's JSON report that we read. */
interface Report {
  files: Record<string, { source: string; mutants: Mutant[] }>;
}

const shorten = (code: string) => code.replaceAll(/\s+/g, ' ').replace(/(?<=^.{70}).+/, '…');

function describe(path: string, source: string, { location: { start, end }, ...mutant }: Mutant): string {
  const lines = source.split('\n').slice(start.line - 1, end.line);
  const original = lines
    .with(-1, lines.at(-1)?.slice(0, end.column - 1) ?? '')
    .join('\n')
    .slice(start.column - 1);
  const note = mutant.status === 'NoCoverage' ? '  (no test runs it)' : '';
  return `${path}:${start.line}  ${shorten(original)}  →  ${shorten(mutant.replacement)}${note}`;
}

/** One line for each surviving mutant, then the score as Stryker counts it. */
export function summaryOf({ files }: Report): string {
  const all = Object.entries(files).flatMap(([path, { source, mutants }]) =>
    mutants.map((mutant) => ({ path, source, mutant })),
  );
  const withStatus = (...statuses: string[]) => all.filter(({ mutant }) => statuses.includes(mutant.status));
  const caught = withStatus('Killed', 'Timeout').length;
  const survivors = withStatus('Survived', 'NoCoverage')
    .map(({ path, source, mutant }) => describe(path, source, mutant))
    .sort(new Intl.Collator('en', { numeric: true }).compare);
  const tested = caught + survivors.length;
  if (tested === 0) return 'No mutant was tested.';
  const score = ((100 * caught) / tested).toFixed(1);
  return [
    ...survivors,
    `Score ${score}%: ${caught} of ${tested} caught (the files have ${all.length}).`,
  ].join('\n');
}
