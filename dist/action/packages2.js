export { t as findProject, n as projectFilesOf, r as readPackages } from "./packages.js";
