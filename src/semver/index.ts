export { coerce } from './coerce.ts';
export { Comparator, constants, type Operator } from './comparator.ts';
export {
  type ComparisonSign,
  cmp,
  compare,
  compareBuild,
  compareLoose,
  type Difference,
  diff,
  eq,
  gt,
  gte,
  lt,
  lte,
  neq,
  rcompare,
} from './comparisons.ts';
export { isCompatible, isLooselyCompatible, parseVersionNumber } from './compatibility.ts';
export { type Dialect, parseRange, type RangeLike, type RangeOptions } from './dialects.ts';
export { type ErrorCode, type ErrorKind, SemVerError, SemVerError as errors } from './errors.ts';
export { minVersion, upperBound, xSort } from './extremes.ts';
export { type Increment, inc } from './increments.ts';
export { type Bound, Interval } from './interval.ts';
export {
  maxSatisfying,
  minSatisfying,
  type SatisfyingOptions,
  satisfies,
  simplifyRange,
} from './matching.ts';
export { type Mismatch, mismatch } from './mismatch.ts';
export { Range } from './plain-range.ts';
export { clean, major, minor, parse, patch, prerelease, valid } from './reading.ts';
export {
  counterexample,
  difference,
  gtr,
  intersection,
  intersects,
  ltr,
  outside,
  subset,
  union,
} from './set-operations.ts';
export { rsort, sort } from './sorting.ts';
export { nextVersion, type Step } from './stages.ts';
export { type ValidationOptions, validRange, validVersionOrRange } from './validation.ts';
export { Version, type VersionLike, type VersionOptions } from './version.ts';
export { VersionMap } from './version-map.ts';
export { type ReqComparator, VersionReq } from './version-req.ts';
export { VersionSet } from './version-set.ts';
