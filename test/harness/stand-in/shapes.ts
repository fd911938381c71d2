/** Response bodies, with every field that GitHub's OpenAPI description requires. */

import type { AssetRecord, CommentRecord, PullRecord, ReleaseRecord } from './state.ts';
import type { CommitData, Store } from './store.ts';

const API = 'https://api.github.test/repos/acme/widget';
const DATE = '2026-01-01T00:00:00Z';

export const urls = (...names: string[]) => Object.fromEntries(names.map((name) => [name, `${API}/${name}`]));

function userShape(login: string) {
  const lists = [
    'followers',
    'following',
    'gists',
    'starred',
    'subscriptions',
    'organizations',
    'repos',
    'events',
    'received_events',
  ];
  return {
    ...urls('url', 'html_url', 'avatar_url', ...lists.map((name) => `${name}_url`)),
    login,
    id: 1,
    node_id: 'U_1',
    gravatar_id: '',
    type: login.endsWith('[bot]') ? 'Bot' : 'User',
    site_admin: false,
  };
}

export function refShape(store: Store, ref: string, sha: string) {
  const type = store.object(sha)?.type;
  const node_id = `REF_${Buffer.from(`repository:${ref}`).toString('base64')}`;
  return {
    ref,
    node_id,
    url: `${API}/git/${encodeURI(ref)}`,
    object: { sha, type, url: `${API}/git/${type}s/${sha}` },
  };
}

export function tagShape(sha: string, tag: string, message: string, target: string) {
  const tagger = { name: 'Bot', email: 'bot@example.invalid', date: DATE };
  return {
    ...urls('url'),
    node_id: 'TA_1',
    sha,
    tag,
    message,
    tagger,
    object: { ...urls('url'), sha: target, type: 'commit' },
  };
}

export function commitShape({ oid, tree, parents, message, date }: CommitData) {
  const person = { name: 'Test', email: 'test@example.invalid', date };
  return {
    ...urls('url', 'html_url', 'comments_url'),
    sha: oid,
    node_id: 'C_1',
    commit: {
      ...urls('url'),
      author: person,
      committer: person,
      message,
      comment_count: 0,
      tree: { ...urls('url'), sha: tree },
    },
    author: null,
    committer: null,
    parents: parents.map((sha) => ({ ...urls('url'), sha })),
  };
}

export function gitCommitShape({ oid, tree, parents, message, date }: CommitData) {
  const person = { name: 'Bot', email: 'bot@example.invalid', date };
  return {
    ...urls('url', 'html_url'),
    sha: oid,
    node_id: 'C_1',
    author: person,
    committer: person,
    message,
    tree: { ...urls('url'), sha: tree },
    parents: parents.map((sha) => ({ ...urls('url', 'html_url'), sha })),
    verification: { verified: true, reason: 'valid', signature: null, payload: null, verified_at: null },
  };
}

/** Only what is read of it. A whole one holds two repositories with eighty fields each. */
export function pullShape(number: number, pull: PullRecord) {
  const { title, body, isClosed, mergeSha, headRefOid, author = 'github-actions[bot]', isFromFork } = pull;
  return {
    number,
    html_url: `https://github.test/acme/widget/pull/${number}`,
    title,
    body,
    state: isClosed ? 'closed' : 'open',
    merged_at: mergeSha ? DATE : null,
    user: userShape(author),
    head: { sha: headRefOid, repo: { full_name: isFromFork ? 'acme/fork' : 'acme/widget' } },
    base: { repo: { full_name: 'acme/widget' } },
  };
}

/** What GraphQL tells of a pull request's merge, and of the edits to its body, newest first. */
export function pullHistoryShape({ mergeSha, revisions = [] }: Partial<PullRecord>) {
  const nodes = revisions
    .map((diff, index) => {
      const editedAt = new Date(Date.parse(DATE) + index * 2000 - 1000).toISOString();
      return { diff, editedAt, deletedAt: diff === null ? editedAt : null };
    })
    .reverse();
  return { mergedAt: mergeSha ? DATE : null, lastEditedAt: nodes[0]?.editedAt, userContentEdits: { nodes } };
}

export function assetShape({ release: _, ...asset }: AssetRecord) {
  return {
    ...urls('url', 'browser_download_url'),
    ...asset,
    node_id: 'RA_1',
    label: null,
    content_type: 'application/octet-stream',
    download_count: 0,
    created_at: DATE,
    updated_at: DATE,
    uploader: null,
  };
}

export function releaseShape({ since: _, ...release }: ReleaseRecord, origin: string) {
  return {
    ...urls('url', 'assets_url', 'tarball_url', 'zipball_url'),
    ...release,
    html_url: `https://github.test/acme/widget/releases/${release.id}`,
    upload_url: `${origin}/api/uploads/repos/acme/widget/releases/${release.id}/assets{?name,label}`,
    node_id: 'RE_1',
    name: release.name ?? release.tag_name,
    target_commitish: release.target_commitish ?? 'main',
    created_at: DATE,
    published_at: release.draft ? null : DATE,
    author: userShape('github-actions[bot]'),
    assets: [],
  };
}

export function commentShape({ id, body, author }: CommentRecord) {
  const dates = { created_at: DATE, updated_at: DATE };
  return {
    ...urls('url', 'html_url', 'issue_url'),
    ...dates,
    id,
    node_id: 'IC_1',
    body,
    user: userShape(author),
    author_association: 'NONE',
  };
}
