export { diskFiles } from '../project/disk-files.ts';
export { ProjectFiles } from '../project/project-files.ts';
export { checkRequirement } from './requirements.ts';
export { checkTitle, NO_PULL_REQUEST } from './title.ts';
export { checkTools } from './tools/check-tools.ts';
export { toolVariables } from './tools/run-tool.ts';
