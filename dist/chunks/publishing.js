import { c as failedChecks, n as renderNotes } from "./notes.js";
import { K as Refusal, P as isPresent } from "./encoding.js";
import { n as refused } from "./outcome.js";
// src/run/publishing.ts
const MAX_CONFLICTS = 25;
async function publishAll({ settings, host }, planned, replan) {
	const releases = [...planned.releases];
	const { annotated, floating, githubRelease } = settings;
	let assets = new Map();
	const publicationOf = (release) => {
		const { tag, releasable, status, releaseSha = planned.sha } = release;
		const notes = (maxBytes) => renderNotes(release, host.webUrl, maxBytes);
		return tag && {
			tag,
			sha: releaseSha,
			isNew: status === "planned",
			line: releasable,
			annotated,
			floating,
			githubRelease,
			assets: assets.get(releasable.name) ?? [],
			notes
		};
	};
	try {
		if (settings.assets.length > 0) assets = await (await import("./assets.js")).findAssets(settings.assets, planned, host.workspace);
		const publisher = host.publisher();
		publisher.expect?.(releases.map(publicationOf).filter(isPresent));
		for (let at = 0, conflicts = 0; at < releases.length;) {
			const release = releases[at];
			const publication = publicationOf(release);
			if (publication?.isNew && !await publisher.createTag(publication)) {
				if (++conflicts > MAX_CONFLICTS) throw new Refusal(`Other runs keep taking the next version, last ${publication.tag.name}. Run the job again.`);
				host.log(`Another run has taken ${publication.tag.name}. Planning again.`);
				const renewed = await replan(releases.slice(at));
				if (!renewed) return {
					...planned,
					releases,
					planOnlyReason: { kind: "failed-check" }
				};
				releases.splice(at, renewed.length, ...renewed);
				continue;
			}
			if (publication) {
				const tagged = {
					...release,
					status: publication.isNew ? "created" : release.status
				};
				releases[at] = tagged;
				releases[at] = {
					...tagged,
					...await publisher.complete(publication)
				};
			}
			[at, conflicts] = [at + 1, 0];
		}
		await publisher.settle?.();
		return {
			...planned,
			releases
		};
	} catch (error) {
		return refused({
			...planned,
			releases,
			planOnlyReason: { kind: "failed-run" }
		}, error);
	}
}
async function publishTags(run, planning, planned) {
	let { checks, releases: checked } = planned;
	const outcome = await publishAll(run, planned, async (left) => {
		const at = planned.releases.length - left.length;
		const renewed = (await run.context.replan(planning)).slice(at, run.settings.bump === "promote" ? at + 1 : void 0);
		checked = checked.toSpliced(at, renewed.length, ...renewed);
		checks = await run.runChecks({
			plans: checked,
			packages: planning.layout.packages
		});
		return failedChecks({ checks }).length > 0 ? void 0 : renewed;
	});
	const isStopped = failedChecks({ checks }).length > 0;
	return {
		...outcome,
		checks,
		releases: outcome.releases.map((release, at) => isStopped && release.status === "planned" && checked[at] || release)
	};
}
export { publishTags as n, publishAll as t };
