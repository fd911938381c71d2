import type { ProjectFiles } from '../../project/project-files.ts';
import type { Table } from '../workflows/data.ts';
import type { ToolRun } from '../workflows/facts.ts';
import type { ToolSigns } from '../workflows/survey.ts';
import type { Reading } from './reading.ts';
import type { LevelSource, Pace } from './setup.ts';

/** A file that may hold a tool's configuration, and the keys that lead to it in a shared file. */
export type ConfigPlace = readonly [path: RegExp, keys?: readonly string[]];

export interface Context {
  /** The configuration's file, or the workflow's if the tool runs with none. */
  readonly path: string;
  readonly runs: readonly ToolRun[];
  readonly files: ProjectFiles;
}

export interface Tool extends ToolSigns {
  readonly places: readonly ConfigPlace[];
  /** The configuration's path, if a step names it. */
  namedIn?(run: ToolRun): string | undefined;
  /** For a file that is neither JSON, YAML, TOML nor JavaScript. */
  parse?(text: string): Table | undefined;
  readonly levelsFrom: LevelSource | undefined;
  /** The pace that the tool always has, whatever starts it. */
  readonly pace?: Pace;
  /** The pace if no workflow runs it. */
  readonly usualPace?: Pace;
  read(config: Table, reading: Reading, context: Context): void | Promise<void>;
}
