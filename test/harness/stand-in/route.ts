import type { State } from './state.ts';
import type { Store } from './store.ts';

export interface Reply {
  status: number;
  body?: unknown;
  headers?: Record<string, string | undefined>;
}

export const failure = (status: number, message: string, errors?: object[]): Reply => ({
  status,
  body: { message, documentation_url: 'https://docs.github.test/rest', ...(errors && { errors }) },
});

type Body = Record<
  | 'ref'
  | 'sha'
  | 'tag'
  | 'message'
  | 'object'
  | 'tag_name'
  | 'name'
  | 'body'
  | 'make_latest'
  | 'target_commitish'
  | 'content'
  | 'title'
  | 'head'
  | 'base'
  | 'state'
  | 'base_tree',
  string
> &
  Record<'force' | 'draft' | 'prerelease', boolean> & {
    parents: string[];
    tree: string & { path: string; mode: string; sha?: string; content?: string }[];
  };

interface Call {
  state: State;
  store: Store;
  /** The one variable part of the path. */
  name: string;
  query: URLSearchParams;
  body: Body;
  /** What an upload held. */
  upload: { size: number; digest: string };
  /** The stand-in's own address. */
  origin: string;
}

export type Routes = Record<string, (call: Call) => Reply>;

export const NOT_FOUND = failure(404, 'Not Found');
export const ok = (body: unknown): Reply => (body === undefined ? NOT_FOUND : { status: 200, body });
export const created = (body: unknown): Reply => ({ status: 201, body });
export const tooLong = (limit: number) =>
  failure(422, 'Validation Failed', [
    { code: 'custom', field: 'body', message: `Body is too long (maximum is ${limit} characters)` },
  ]);

export function page<T>(items: T[], query: URLSearchParams): T[] {
  const size = Math.min(Number(query.get('per_page') ?? 30), 100);
  const start = (Number(query.get('page') ?? 1) - 1) * size;
  return items.slice(start, start + size);
}

export const invalid = (message: string) => failure(422, 'Validation Failed', [{ code: 'custom', message }]);
export const NOT_ACCESSIBLE = failure(403, 'Resource not accessible by integration');
