/** What a CI system says that it is building. They all check out a detached HEAD. */
export interface Build {
  readonly branch: string | undefined;
  readonly defaultBranch?: string | undefined;
  readonly tag: string | undefined;
  readonly isProposed: boolean;
}

type Variables = Readonly<Record<string, string | undefined>>;

const fromRef = (ref = '', source?: string): Build => ({
  branch: (ref.startsWith('refs/pull/') ? source : /^refs\/heads\/(.+)/.exec(ref)?.[1])?.replace(
    /^refs\/heads\//,
    '',
  ),
  tag: /^refs\/tags\/(.+)/.exec(ref)?.[1],
  isProposed: ref.startsWith('refs/pull/'),
});

const SYSTEMS: readonly ((env: Variables) => Build)[] = [
  // GitLab CI
  (env) => ({
    branch: env.CI_COMMIT_BRANCH ?? env.CI_MERGE_REQUEST_SOURCE_BRANCH_NAME ?? env.CI_COMMIT_REF_NAME,
    defaultBranch: env.CI_DEFAULT_BRANCH,
    tag: env.CI_COMMIT_TAG,
    isProposed: Boolean(
      env.CI_MERGE_REQUEST_IID ?? env.CI_MERGE_REQUEST_SOURCE_BRANCH_NAME ?? env.CI_EXTERNAL_PULL_REQUEST_IID,
    ),
  }),
  // CircleCI sets a number only for a fork's pull request.
  (env) => ({ branch: env.CIRCLE_BRANCH, tag: env.CIRCLE_TAG, isProposed: Boolean(env.CIRCLE_PR_NUMBER) }),
  // Azure Pipelines. Its BUILD_SOURCEBRANCHNAME is only the last part of the name.
  (env) => fromRef(env.BUILD_SOURCEBRANCH, env.SYSTEM_PULLREQUEST_SOURCEBRANCH),
  (env) => ({
    branch: env.BUILDKITE_BRANCH,
    defaultBranch: env.BUILDKITE_PIPELINE_DEFAULT_BRANCH,
    tag: env.BUILDKITE_TAG,
    isProposed: (env.BUILDKITE_PULL_REQUEST ?? 'false') !== 'false',
  }),
  (env) => ({
    branch: env.BITBUCKET_BRANCH,
    tag: env.BITBUCKET_TAG,
    isProposed: Boolean(env.BITBUCKET_PR_ID),
  }),
  (env) => fromRef(env.GITHUB_REF, env.GITHUB_HEAD_REF),
  // Jenkins comes last, since people set variables of these names in other systems too.
  (env) => ({
    branch:
      env.CHANGE_BRANCH ??
      env.BRANCH_NAME ??
      env.GIT_LOCAL_BRANCH ??
      env.GIT_BRANCH?.replace(/^(?:refs\/heads\/|(?:refs\/remotes\/)?origin\/)/, ''),
    tag: env.BRANCH_NAME === env.TAG_NAME ? env.TAG_NAME : undefined,
    isProposed: Boolean(env.CHANGE_ID ?? env.ghprbPullId),
  }),
];

export function readBuild(variables: Variables): Build | undefined {
  const env = Object.fromEntries(Object.entries(variables).filter(([, value]) => value));
  const build = SYSTEMS.map((read) => read(env)).find(
    ({ branch, tag, isProposed }) => branch || tag || isProposed,
  );
  // In the build of a tag, several systems give the tag's name as the branch.
  return build?.tag ? { ...build, branch: undefined } : build;
}
