/** A reason to stop that the user can act on. It is shown as it is, with no stack trace. */
export class Refusal extends Error {}

/** A user's value in a message: on one line, and of a readable length. */
export function quote(value: string): string {
  return JSON.stringify(value.length > 200 ? `${value.slice(0, 200)}…` : value);
}

export function count(amount: number, noun: string): string {
  // Not toLocaleString: its first call loads locale data, which costs more than the plan.
  const digits = String(amount).replaceAll(/\B(?=(?:\d{3})+$)/g, ',');
  return `${digits} ${noun}${amount === 1 ? '' : 's'}`;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
