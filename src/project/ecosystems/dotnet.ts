import { itemsAt } from '../formats/document.ts';
import { firstField } from '../manifest-keys.ts';
import { versionOnly } from './common/version-only.ts';

export const dotnet = versionOnly({
  name: 'dotnet',
  manifests: ['Directory.Build.props', /\.(?:cs|fs|vb)proj$/],

  async findVersion(files, path) {
    const project = await files.parsed(path);
    const groups = itemsAt(project, ['Project', 'PropertyGroup']);
    const [version, prefix, suffix] = ['Version', 'VersionPrefix', 'VersionSuffix'].map((name) =>
      firstField(
        project,
        groups.map((group) => [...group, name]),
      ),
    );
    if (version && /^\d/.test(version.text)) return [version];
    return prefix ? [prefix, ...(suffix && !suffix.text.includes('$') ? [suffix] : [])] : [];
  },

  spell(version, field) {
    const { manifest, keys = [] } = field?.within ?? {};
    if (keys.at(-1) === 'VersionSuffix') return version.prerelease.join('.');
    if (keys.at(-1) !== 'VersionPrefix') return String(version);
    // Without a suffix that can be written to, a prefix holds only releases.
    const hasSuffix = /<VersionSuffix>[^<$]*<\//.test(manifest?.source.text ?? '');
    return version.isPrerelease && !hasSuffix ? undefined : version.release.version;
  },
});
