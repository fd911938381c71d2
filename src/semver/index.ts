import * as library from './library.ts';

export * from './library.ts';

/** As node-semver has one. It is a plain object, so that a test can replace a function on it. */
export default { ...library };
