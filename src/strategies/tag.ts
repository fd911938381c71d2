import type { Strategy } from './strategy.ts';

/** Tags the head as it is. No release waits for anything, so there is nothing to propose. */
export const tagStrategy: Strategy = {};
