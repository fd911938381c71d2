import { created, failure, invalid, NOT_FOUND, ok, page, type Routes, tooLong } from './route.ts';
import { commentShape, pullShape } from './shapes.ts';
import type { PullRecord, State } from './state.ts';

/** An open pull request follows its branch. */
export function pullAt({ pulls, store }: State, number: number): PullRecord | undefined {
  const pull = pulls.get(number);
  if (pull && !pull.isClosed && !pull.isFromFork)
    pull.headRefOid = store.currentRef(`refs/heads/${pull.headRefName}`) ?? pull.headRefOid;
  return pull;
}

const shapeOf = (state: State, number: number) => pullShape(number, pullAt(state, number) as PullRecord);

export const PULL_ROUTES: Routes = {
  'GET pulls': ({ state, query }) => {
    // Without the owner, the filter is ignored.
    const branch = query.get('head')?.split(':')[1];
    const listed = [...state.pulls].filter(
      ([, { headRefName, baseRefName, isClosed }]) =>
        (!branch || headRefName === branch) &&
        baseRefName === query.get('base') &&
        (!isClosed || query.get('state') === 'all'),
    );
    return ok(page(listed.reverse(), query).map(([number]) => shapeOf(state, number)));
  },

  'POST pulls': ({ state, store, body: { head, base, title, body } }) => {
    const [from, into] = [head, base].map((name) => store.peel(store.currentRef(`refs/heads/${name}`)));
    if (!state.mayOpenPullRequests)
      return failure(403, 'GitHub Actions is not permitted to create or approve pull requests.');
    if (body.length > 65_536) return tooLong(65_536);
    if (!from || !into || store.compare(into, from)?.ahead === 0)
      return invalid(`No commits between ${base} and ${head}`);
    if (
      [...state.pulls.values()].some(
        ({ headRefName, isClosed, isFromFork }) => headRefName === head && !isClosed && !isFromFork,
      )
    )
      return invalid(`A pull request already exists for acme:${head}.`);
    const number = 100 + state.pulls.size;
    state.pulls.set(number, {
      title,
      body,
      baseRefName: base,
      headRefName: head,
      headRefOid: from.oid,
      author: state.viewer,
    });
    return created(shapeOf(state, number));
  },

  'PATCH pulls/{pull_number}': ({ state, name, body: change }) => {
    const pull = pullAt(state, Number(name));
    if (!pull) return NOT_FOUND;
    const { title = pull.title, body = pull.body ?? '' } = change;
    if (body.length > 65_536) return tooLong(65_536);
    Object.assign(pull, { title, body, isClosed: pull.isClosed || change.state === 'closed' });
    return ok(shapeOf(state, Number(name)));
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
