export const HELP = `Usage: tagwright COMMAND [FLAGS]

Commands
  next                        Print the next version of this clone
  notes                       Print its release notes
  tag                         Tag it, in this clone only
  check                       Run the checks of --tools and --requires
  query FUNCTION ARG…         Call a semver function: query maxSatisfying @tags ^1.2
  audit                       Replay past releases, and list where the version would differ

Output
  --json                      Print every output as JSON
  --explain                   Say why, on standard error
  -h, --help, -v, --version

Settings (repeat a flag marked * to give several lines)
  --ref REF                   Another commit or branch
  --tag-prefix TEXT           auto (default), none, or literal text
  --branches 'GLOB = STAGE' * Release branches; without a stage they are stable
  --prerelease STAGE          Release this stage on any branch
  --prerelease-start N        The first counter (default 0)
  --bump LEVEL                auto (default), patch, minor, major or promote
  --release-as VERSION        An exact version
  --rules 'TYPE = LEVEL' *    Levels by type, TYPE(SCOPE), or * for any other commit
  --squash-bodies             Count "* feat: …" entries under other titles
  --initial-version X.Y.Z     The first release (default 0.1.0)
  --zero-major RULE           Below 1.0.0: cap (default), shift or graduate
  --build-metadata TEXT       Text after +
  --paths GLOB *              Count only commits that touch these; ! excludes
  --packages 'NAME = PATH' *  Or auto, for npm, pnpm, Yarn and Cargo workspaces
  --annotated                 Make annotated tags
  --floating-tags KIND *      Also move v1 (major) or v1.2 (minor)
  --dry-run                   Write nothing
  --tools 'NAME RANGE' *      Or auto, for what the project's files declare
  --requires 'WHAT RANGE' *   Such as 'next <2' or 'package.json next'

Exit codes: 0 done, 1 a failed check or a refusal, 2 bad usage.
`;
