import { once } from '../../support/once.ts';

/**
 * Loads @actions/github. As it loads, it parses the event file and throws on a byte-order mark, so that file,
 * which the action reads by itself, is hidden from it.
 */
export const loadToolkit = once(async () => {
  const eventPath = process.env.GITHUB_EVENT_PATH;
  delete process.env.GITHUB_EVENT_PATH;
  try {
    return await import('@actions/github/lib/utils');
  } finally {
    if (eventPath !== undefined) process.env.GITHUB_EVENT_PATH = eventPath;
  }
});
