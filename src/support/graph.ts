type ParentsOf<Node> = (node: Node) => readonly Node[] | undefined;

/** Everything that the starts lead to, the starts included. */
export function reach<Node>(starts: readonly Node[], parentsOf: ParentsOf<Node>): Set<Node> {
  const reached = new Set(starts);
  for (const node of reached) for (const parent of parentsOf(node) ?? []) reached.add(parent);
  return reached;
}

/** The starts and all that they lead to, each after its parents. */
export function parentsFirst<Node>(starts: Iterable<Node>, parentsOf: ParentsOf<Node>): Node[] {
  const order: Node[] = [];
  const seen = new Set<Node>();
  for (const start of starts) {
    if (seen.has(start)) continue;
    seen.add(start);
    const stack = [start];
    for (let top = stack.at(-1); top !== undefined; top = stack.at(-1)) {
      const parent = parentsOf(top)?.find((node) => !seen.has(node));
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
