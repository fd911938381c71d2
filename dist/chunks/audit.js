import { a as reads, i as Replayer, l as readPastReleases, n as differenceOf, r as verdictsOf, s as renderAudit, t as withProgress } from "./progress.js";
import { i as shallowRefusal, r as readShallow } from "./trees.js";
import { a as namesOf } from "./version-tags.js";
import { t as readWorkspace } from "./workspace.js";
import { V as escapeForLog } from "./encoding.js";
import { t as answer } from "./print.js";
// src/run/replay/audit.ts
async function auditReleases(past, settings, today, onProgress) {
	const replayer = new Replayer(past);
	const isReadToday = (tag) => today.releasables.some((line) => reads(line, tag));
	const differences = [];
	const unread = [];
	let total = 0;
	for (const [at, release] of past.releases.entries()) {
		onProgress(at + 1, past.releases.length);
		const judged = (settings.packages !== void 0 || release.tags.some(isReadToday) ? verdictsOf(await replayer.replay(release, settings)) : []).filter(({ releasable, tag }) => releasable || isReadToday(tag));
		total += judged.length;
		differences.push(...judged.filter(({ agrees }) => !agrees).map(differenceOf));
		unread.push(...namesOf(release.tags.filter((tag) => !judged.some((verdict) => verdict.tag === tag))));
	}
	return {
		total,
		agreed: total - differences.length,
		differences,
		...unread.length > 0 && {
			unread: unread.length,
			newestUnread: unread.at(-1)
		}
	};
}
// src/cli/audit.ts
async function runAudit(git, host, settings, json) {
	const audit = await withProgress(async (show) => {
		const history = host.history({ ref: settings.ref }, "");
		const [{ sha }, shallow] = await Promise.all([history.head(), readShallow(git)]);
		if (shallow.size > 0) throw shallowRefusal();
		const { layout } = await readWorkspace(settings, history, async () => host.commitFiles(sha));
		return auditReleases(await readPastReleases(git, history), settings, layout, (done, total) => show(`Replaying release ${done} of ${total}…`));
	});
	answer(json ? JSON.stringify(audit, void 0, 2) : escapeForLog(renderAudit(audit)));
}
export { runAudit };
