import type { History } from '../history/history.ts';
import type { Facts } from './facts/facts.ts';
import { gatherFacts } from './facts/gather.ts';
import { type Plan, planRelease } from './plan.ts';
import type { Layout } from './policy.ts';
import type { PlanRequest } from './request.ts';

/** Reads history and plans every releasable. A repository without packages never loads their rules. */
export async function planAll(history: History, layout: Layout, request: PlanRequest): Promise<Plan[]> {
  return planFrom(await gatherFacts(history, layout, request), layout, request);
}

export async function planFrom(
  facts: readonly Facts[],
  layout: Layout,
  request: PlanRequest,
): Promise<Plan[]> {
  if (layout.packages.length === 0) return facts.map((own) => planRelease(own, request));
  return (await import('./packages/solve.ts')).planPackages(facts, layout, request);
}
