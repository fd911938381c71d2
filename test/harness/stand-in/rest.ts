import { commentShape, commitShape, refShape, releaseShape, tagShape, urls } from './shapes.ts';
import { failure, type Reply, type State } from './state.ts';
import type { GitObject, Store } from './store.ts';

type Body = Record<
  'ref' | 'sha' | 'tag' | 'message' | 'object' | 'tag_name' | 'body' | 'make_latest' | 'target_commitish',
  string
> &
  Record<'force' | 'draft' | 'prerelease', boolean>;

interface Call {
  state: State;
  store: Store;
  /** The one variable part of the path. */
  name: string;
  query: URLSearchParams;
  body: Body;
}

const NOT_FOUND = failure(404, 'Not Found');
const ok = (body: unknown): Reply => (body === undefined ? NOT_FOUND : { status: 200, body });
const created = (body: unknown): Reply => ({ status: 201, body });
const tooLong = (limit: number) =>
  failure(422, 'Validation Failed', [
    { code: 'custom', field: 'body', message: `Body is too long (maximum is ${limit} characters)` },
  ]);

function page<T>(items: T[], query: URLSearchParams): T[] {
  const size = Math.min(Number(query.get('per_page') ?? 30), 100);
  const start = (Number(query.get('page') ?? 1) - 1) * size;
  return items.slice(start, start + size);
}

function listTree(store: Store, tree: GitObject, isRecursive: boolean, folder = ''): object[] {
  return store
    .entries(tree)
    .flatMap(({ name, mode, type, oid }) => [
      { path: folder + name, mode: mode.toString(8).padStart(6, '0'), type, sha: oid },
      ...(isRecursive && type === 'tree'
        ? listTree(store, store.object(oid) as GitObject, true, `${folder}${name}/`)
        : []),
    ]);
}

const visibleReleases = ({ releases, store }: State) =>
  releases.filter(({ since }) => store.isVisible(since));

/** By method and path below the repository, as GitHub's OpenAPI description names them. */
export const ROUTES: Record<string, (call: Call) => Reply> = {
  'GET git/matching-refs/{ref}': ({ state, store, name }) => {
    const refs = store.refs(`refs/${name}`);
    return refs.length > state.maxListing
      ? failure(504, "We couldn't respond to your request in time")
      : ok(refs.map((ref) => refShape(store, ...ref)));
  },

  'GET git/ref/{ref}': ({ store, name }) => {
    const oid = store.ref(`refs/${name}`);
    return ok(oid && refShape(store, `refs/${name}`, oid));
  },

  'POST git/refs': ({ store, body: { ref, sha } }) => {
    if (!store.object(sha)) return failure(422, 'Object does not exist');
    if (store.currentRef(ref)) return failure(422, 'Reference already exists');
    if (store.nests(ref)) return failure(422, 'Reference update failed');
    store.setRef(ref, sha);
    return created(refShape(store, ref, sha));
  },

  'PATCH git/refs/{ref}': ({ store, name, body: { sha, force } }) => {
    const [current, next] = [store.peel(store.currentRef(`refs/${name}`)), store.peel(sha)];
    if (!current) return failure(422, 'Reference does not exist');
    if (!next) return failure(422, 'Object does not exist');
    if (!force && store.compare(current, next)?.behind !== 0) {
      return failure(422, 'Update is not a fast forward');
    }
    store.setRef(`refs/${name}`, sha);
    return ok(refShape(store, `refs/${name}`, sha));
  },

  'POST git/tags': ({ store, body: { tag, object, message } }) =>
    store.object(object)
      ? created(tagShape(store.makeTag(tag, object, message), tag, message, object))
      : failure(422, 'Object does not exist'),

  'GET git/trees/{tree_sha}': ({ state, store, name, query }) => {
    const tree = store.resolve(`${name}:`);
    if (!tree) return NOT_FOUND;
    const entries = listTree(store, tree, query.has('recursive'));
    const truncated = query.has('recursive') && entries.length > state.maxTreeEntries;
    return ok({
      ...urls('url'),
      sha: tree.oid,
      truncated,
      tree: truncated ? entries.slice(0, state.maxTreeEntries) : entries,
    });
  },

  'GET git/blobs/{file_sha}': ({ store, name }) => {
    const content = store.object(name)?.content;
    return ok(
      content && {
        ...urls('url'),
        sha: name,
        node_id: 'B_1',
        size: content.length,
        encoding: 'base64',
        content: content.toString('base64'),
      },
    );
  },

  'GET commits': ({ store, query }) => {
    const head = store.resolve(`${query.get('sha')}^{commit}`);
    return ok(head && page(store.log(head.oid), query).map(commitShape));
  },

  'GET compare/{basehead}': ({ store, name, query }) => {
    const [base, head] = name.split('...').map((end) => store.peel(store.resolve(end)?.oid));
    if (!base || !head) return NOT_FOUND;
    const comparison = store.compare(base, head);
    if (!comparison) return failure(404, `No common ancestor between ${name.replace('...', ' and ')}.`);
    const commits = comparison.commits().slice(-10_000);
    return ok({
      ...urls('url', 'html_url', 'permalink_url', 'diff_url', 'patch_url'),
      status: comparison.status,
      ahead_by: comparison.ahead,
      behind_by: comparison.behind,
      total_commits: comparison.ahead,
      base_commit: commitShape(base),
      merge_base_commit: commitShape(comparison.mergeBase()),
      commits: (query.has('page') || query.has('per_page') ? page(commits, query) : commits.slice(-250)).map(
        commitShape,
      ),
    });
  },

  'GET releases': ({ state, query }) => ok(page(visibleReleases(state).reverse(), query).map(releaseShape)),

  'GET releases/latest': ({ state }) =>
    ok(state.releases.filter(({ id }) => id === state.latestRelease).map(releaseShape)[0]),

  'GET releases/tags/{tag}': ({ state, name }) =>
    ok(
      visibleReleases(state)
        .filter(({ tag_name, draft }) => tag_name === name && !draft)
        .map(releaseShape)[0],
    ),

  'POST releases': ({
    state,
    store,
    body: { tag_name, body, draft, prerelease, make_latest = 'true', target_commitish },
  }) => {
    if (body.length > 125_000) return tooLong(125_000);
    if (!draft && state.releases.some((other) => other.tag_name === tag_name && !other.draft)) {
      return failure(422, 'Validation Failed', [
        { resource: 'Release', code: 'already_exists', field: 'tag_name' },
      ]);
    }
    const tag = `refs/tags/${tag_name}`;
    if (!draft && !store.currentRef(tag)) {
      store.setRef(tag, store.resolve(target_commitish ?? state.defaultBranch)?.oid as string);
    }
    const release = { id: state.nextId(), tag_name, body, draft, prerelease, since: Date.now() };
    state.releases.push(release);
    if (!draft && !prerelease && make_latest === 'true') state.latestRelease = release.id;
    return created(releaseShape(release));
  },

  'PATCH releases/{release_id}': ({ state, name, body }) => {
    const release = state.releases.find(({ id }) => String(id) === name);
    if (release && body.make_latest === 'true') state.latestRelease = release.id;
    return ok(release && releaseShape(Object.assign(release, { body: body.body ?? release.body })));
  },

  'DELETE releases/{release_id}': ({ state, name }) => {
    state.releases = state.releases.filter(({ id }) => String(id) !== name);
    return { status: 204 };
  },

  'GET issues/{issue_number}/comments': ({ state, name, query }) =>
    ok(
      page(
        state.comments.filter(({ issue }) => String(issue) === name),
        query,
      ).map(commentShape),
    ),

  'POST issues/{issue_number}/comments': ({ state, name, body: { body } }) => {
    if (body.length > 65_536) return tooLong(65_536);
    const comment = { id: state.nextId(), issue: Number(name), body, author: state.viewer };
    state.comments.push(comment);
    return created(commentShape(comment));
  },

  'PATCH issues/comments/{comment_id}': ({ state, name, body: { body } }) => {
    const comment = state.comments.find(({ id }) => String(id) === name);
    return body.length > 65_536
      ? tooLong(65_536)
      : ok(comment && commentShape(Object.assign(comment, { body })));
  },
};

const PATTERNS = Object.keys(ROUTES).map((route) => ({
  route,
  pattern: new RegExp(`^${route.replace(/\{\w+\}/, '(.+)')}$`),
}));

export function routeOf(method: string, path: string): { route: string; name: string } | undefined {
  for (const { route, pattern } of PATTERNS) {
    const match = pattern.exec(`${method} ${path}`);
    if (match) return { route, name: decodeURIComponent(match[1] ?? '') };
  }
  return undefined;
}
