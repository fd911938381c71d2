import { joinPath, parentOf } from '../../support/paths.ts';
import { keysAt } from '../formats/document.ts';
import type { SourceFile } from '../formats/encoding.ts';
import { type Field, fieldAt, fieldsIn, partOf, wholeOf } from '../formats/field.ts';
import type { ProjectFiles } from '../project-files.ts';
import { versionOnly } from './common/version-only.ts';
import { firstMatch, inNamedFile, isSetByBuild, type VersionSource } from './common/version-source.ts';
import { mavenSpelling, readMavenVersion } from './maven.ts';

const PROPERTIES = 'gradle.properties';
const SCRIPTS = ['build.gradle.kts', 'build.gradle'];
const CATALOG = 'gradle/libs.versions.toml';
const LITERAL = /^["'](\d[^"'$\s]*)["'](?!\s*\+)/;
/** Comments and strings are matched only to be skipped, since they may hold braces. */
const TOKEN =
  /\/\/.*|\/\*[\s\S]*?(?:\*\/|$)|"""[\s\S]*?"""|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|(?<opening>\b(?:all|sub)projects\s*\{|\{)|(?<closing>\})|(?<assignment>(?<=(?:^|[\n{;])[ \t]{0,40})(?:project\.)?(?:version(?:[ \t]*=[ \t]*|[ \t]+(?=["']))|setVersion\())/g;

export const gradle = versionOnly({
  name: 'gradle',
  manifests: [PROPERTIES, ...SCRIPTS],
  buildRoot: /^settings\.gradle(?:\.kts)?$/,

  async findVersion(files, path) {
    if (path.endsWith(PROPERTIES)) return inProperties(files, path, 'version|VERSION_NAME');
    const [expression] = assignedVersions(await files.source(path));
    return expression ? resolve(files, expression) : [];
  },

  async findRepeats(files, { path }) {
    const scripts = await Promise.all(SCRIPTS.map((name) => files.source(joinPath(parentOf(path), name))));
    return scripts.flatMap(assignedVersions).flatMap((expression) => fieldsIn(expression, LITERAL));
  },

  readVersion: readMavenVersion,
  spell: mavenSpelling,
  hasSnapshots: true,
});

const inProperties = (files: ProjectFiles, path: string, key: string) =>
  firstMatch(files, path, new RegExp(`^[ \\t]{0,40}(?:${key})[ \\t]*[=:][ \\t]*(\\d\\S*)`, 'm'));

/** What is assigned to the project's version. In any other block, `version` is a plugin's or a tool's. */
function assignedVersions(script: SourceFile | undefined): Field[] {
  if (!script) return [];
  const blocks: string[] = [];
  const expressions: Field[] = [];
  for (const { groups: { opening, closing, assignment } = {}, index } of script.text.matchAll(TOKEN)) {
    if (opening) blocks.push(opening);
    if (closing) blocks.pop();
    if (!assignment || blocks.includes('{')) continue;
    const start = index + assignment.length;
    expressions.push(
      ...fieldsIn(partOf(wholeOf(script), start, start + 200), /^(.+?)(?:\s\/\/.*)?(?:[\r\n]|$)/),
    );
  }
  return expressions;
}

async function resolve(files: ProjectFiles, expression: Field): Promise<VersionSource> {
  const { source, text } = expression;
  const literal = fieldsIn(expression, LITERAL);
  if (literal.length > 0 || /^(?:rootProject|parent!*)\.version\b/.test(text)) return literal;
  const [, alias] = /^libs\.versions\.([\w.]+?)\.get\(\)/.exec(text) ?? [];
  const [, name] =
    /[pP]roperty\(["']([\w.-]+)["']\)/.exec(text) ??
    /^(?:"\$\{?)?(?:(?:project|rootProject|ext)\.)*(\w+)\}?"?$/.exec(text) ??
    [];
  const key = name?.replaceAll('.', '\\.');
  const places = await Promise.all([
    alias ? inCatalog(files, alias) : [],
    key
      ? fieldsIn(
          wholeOf(source),
          new RegExp(`^[ \\t]{0,40}(?:(?:val|var|def) +|ext\\.)?${key} *= *["'](\\d[^"'$\\s]*)["']`, 'm'),
        )
      : [],
    ...[parentOf(source.path), ''].map((folder) =>
      key ? inProperties(files, joinPath(folder, PROPERTIES), key) : [],
    ),
  ]);
  const found = places.flat().slice(0, 1);
  return found.length > 0 || isSetByBuild(expression) ? found : inNamedFile(files, expression);
}

/** A script writes each separator of an alias as a dot. */
async function inCatalog(files: ProjectFiles, alias: string): Promise<Field[]> {
  const catalog = await files.parsed(CATALOG);
  return keysAt(catalog, ['versions'])
    .filter((key) => key.replaceAll(/[-_]/g, '.') === alias)
    .flatMap((key) => fieldAt(catalog, ['versions', key]) ?? []);
}
