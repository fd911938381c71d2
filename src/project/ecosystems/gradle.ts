import { firstMatch, versionOnly } from './common/version-only.ts';
import { mavenSpelling, readMavenVersion } from './maven.ts';

const IN_PROPERTIES = /^[ \t]{0,40}(?:version|VERSION_NAME)[ \t]*[=:][ \t]*(\d\S*)/m;
const IN_SCRIPT = /^[ \t]{0,40}version[ \t=]+["'](\d[^"'$\s]*)["']/m;

export const gradle = versionOnly({
  name: 'gradle',
  manifests: ['gradle.properties', 'build.gradle.kts', 'build.gradle'],
  findVersion: (files, path) =>
    firstMatch(files, path, path.endsWith('.properties') ? IN_PROPERTIES : IN_SCRIPT),
  readVersion: readMavenVersion,
  spell: mavenSpelling,
  hasSnapshots: true,
});
