/** Everything that the starts lead to, the starts included. */
export function reach(
  starts: readonly string[],
  parentsOf: (sha: string) => readonly string[] | undefined,
): Set<string> {
  const reached = new Set(starts);
  for (const sha of reached) for (const parent of parentsOf(sha) ?? []) reached.add(parent);
  return reached;
}

/** The starts and all that they lead to, each after its parents. */
export function parentsFirst(
  starts: Iterable<string>,
  parentsOf: (sha: string) => readonly string[] | undefined,
): string[] {
  const order: string[] = [];
  const seen = new Set<string>();
  for (const start of starts) {
    if (seen.has(start)) continue;
    seen.add(start);
    const stack = [start];
    for (let top = stack.at(-1); top !== undefined; top = stack.at(-1)) {
      const parent = parentsOf(top)?.find((sha) => !seen.has(sha));
      if (parent === undefined) {
        order.push(top);
        stack.pop();
      } else {
        seen.add(parent);
        stack.push(parent);
      }
    }
  }
  return order;
}
