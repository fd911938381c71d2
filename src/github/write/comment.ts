import { type Client, PAGE_SIZE } from '../http/client.ts';
import { type Purpose, unless } from '../http/failure.ts';
import { readViewer } from '../read/viewer.ts';

/** Users' pull requests hold this marker, so every release must keep finding it. */
const MARKER = '<!-- tagwright -->';
/** GitHub's limit of 65,536 characters, less the marker. */
export const MAX_COMMENT_BYTES = 65_000;
const PURPOSE: Purpose = { action: 'comment on the pull request', permission: 'pull-requests: write' };

/** Keeps this token's one comment on the pull request up to date. */
export async function upsertComment(client: Client, pullRequest: number, text: string): Promise<void> {
  const body = `${MARKER}\n${text}`;
  const find = () => findOwnComment(client, pullRequest);
  const existing = await find();
  if (existing?.body === body) return;
  const write = async () => {
    const updated =
      existing &&
      (await client
        .send(PURPOSE, ({ issues }, scope) =>
          issues.updateComment({ ...scope, comment_id: existing.id, body }),
        )
        .catch(unless(404)));
    return (
      updated ??
      client.send(PURPOSE, ({ issues }, scope) =>
        issues.createComment({ ...scope, issue_number: pullRequest, body }),
      )
    );
  };
  // GitHub would take a second comment, so one that may have been made is looked for longer.
  await client.write<unknown>(write, (isInDoubt) =>
    client.eventually('the comment', isInDoubt ? 4 : 1, async () => {
      const comment = await find();
      return comment && (comment.id !== existing?.id || comment.body === body) ? comment : undefined;
    }),
  );
}

async function findOwnComment(client: Client, pullRequest: number) {
  let author: string | undefined;
  for (let page = 1; ; page++) {
    const comments = await client.read(PURPOSE, ({ issues }, scope) =>
      issues.listComments({ ...scope, issue_number: pullRequest, per_page: PAGE_SIZE, page }),
    );
    // Anyone can paste the marker, so the author must match too.
    for (const comment of comments.filter(({ body }) => body?.split(/\r?\n/, 1)[0] === MARKER)) {
      author ??= await readViewer(client, PURPOSE);
      const { login, type } = comment.user ?? {};
      if (login === author || (type === 'Bot' && login === `${author}[bot]`)) return comment;
    }
    if (comments.length < PAGE_SIZE) return undefined;
  }
}
