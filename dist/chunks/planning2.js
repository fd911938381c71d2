export { t as planThroughFiles, n as readProjectAt, r as shownPlans } from "./planning.js";
