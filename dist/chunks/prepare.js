import { existsSync } from "node:fs";
import { join } from "node:path";
import { n as writeEdits, t as workingTree } from "./working-tree.js";
import { t as outputsOf } from "./outputs.js";
import { a as renderDiff, n as staleLockWarnings, t as draftEdits } from "./editing.js";
import { n as readProjectAt } from "./planning.js";
import { t as NOTHING } from "./outcome.js";
import { t as RunContext } from "./run-context.js";
import { t as readWorkspace } from "./workspace.js";
import { K as Refusal } from "./encoding.js";
import { r as printRemarks, t as answer } from "./print.js";
// src/cli/prepare.ts
async function prepare(settings, host, trigger) {
	const context = new RunContext(settings, host, trigger, true);
	const { layout, request, sha, warnings, plans, throughFiles } = await context.plan();
	if (!existsSync(join(host.workspace, ".git")) || !throughFiles) throw new Refusal("prepare needs a working tree. Run it in a clone that is not bare.");
	const files = workingTree(host.workspace);
	const { history } = throughFiles;
	const onDisk = (await readWorkspace(settings, history, async () => files)).layout;
	const project = await readProjectAt({
		...context.fileSource,
		willEdit: true
	}, history, files, onDisk);
	const [gone] = layout.releasables.filter(({ name }) => !project.versioned.has(name));
	if (gone) throw new Refusal(`The working tree no longer has the package ${gone.name}. Commit that change first.`);
	const { edits } = await draftEdits({
		...throughFiles,
		project
	}, {
		webUrl: host.webUrl,
		handNotes: "",
		files
	});
	if (!settings.dryRun) writeEdits(host.workspace, edits.files);
	const allWarnings = [
		...trigger.warnings ?? [],
		...warnings,
		...staleLockWarnings(edits)
	];
	return {
		outcome: {
			...NOTHING,
			sha,
			releases: plans,
			packages: layout.packages,
			warnings: allWarnings,
			branchPlanOnlyReason: request.channel.planOnlyReason
		},
		files: edits.files
	};
}
async function runPrepare(settings, host, trigger, invocation) {
	const { outcome, files } = await prepare(settings, host, trigger);
	printRemarks(outcome, invocation);
	const paths = files.map(({ path }) => path);
	if (invocation.json) answer(JSON.stringify({
		...outputsOf(outcome, host.webUrl),
		files: paths
	}, void 0, 2));
	else answer(settings.dryRun ? renderDiff(files) : paths.join("\n"));
}
export { runPrepare };
