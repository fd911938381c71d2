import { GIT_ROUTES } from './git-routes.ts';
import { PULL_ROUTES } from './pull-routes.ts';
import { RELEASE_ROUTES } from './release-routes.ts';
import type { Routes } from './route.ts';

/** By method and path below the repository, as GitHub's OpenAPI description names them. */
export const ROUTES: Routes = { ...GIT_ROUTES, ...RELEASE_ROUTES, ...PULL_ROUTES };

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
