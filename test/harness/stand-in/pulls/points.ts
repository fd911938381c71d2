/** What GitHub charges for a query: a point for every 100 connections that it may have to fetch, and at least one. */
export function pointsOf(query: string): number {
  const multipliers = [1];
  let fetches = 0;
  let size = 1;
  for (const [token, first] of query
    .replaceAll(/"(?:[^"\\]|\\.)*"/g, '')
    .matchAll(/\b(?:first|last): (\d+)|[{}]/g)) {
    const parents = multipliers.at(-1) ?? 1;
    if (first) fetches += parents;
    else if (token === '{') multipliers.push(parents * size);
    else multipliers.pop();
    size = Number(first ?? 1);
  }
  return Math.max(1, Math.round(fetches / 100));
}
