import { r as short } from "./commit.js";
import { d as stageOf } from "./version-tags.js";
import { M as distinct } from "./encoding.js";
import { t as renderAllNotes, u as singleRelease } from "./notes.js";
// src/render/outputs.ts
const MAX_NOTES_BYTES = 12e4;
const STATUS_ORDER = [
	"created",
	"planned",
	"existing",
	"proposed",
	"superseded",
	"none"
];
function statusOf({ releases }) {
	return STATUS_ORDER.find((status) => releases.some((release) => release.status === status));
}
function outputsOf(outcome, webUrl, notesFileOf = () => "", maxNotesBytes = MAX_NOTES_BYTES) {
	const shaOf = ({ status, releaseSha = outcome.sha }) => status === "created" || status === "existing" ? releaseSha : "";
	const single = singleRelease(outcome);
	const version = single?.tag?.version;
	const overall = statusOf(outcome);
	return {
		status: overall ?? "",
		released: overall === "created",
		version: String(version ?? ""),
		tag: single?.tag?.name ?? "",
		major: String(version?.major ?? ""),
		minor: String(version?.minor ?? ""),
		patch: String(version?.patch ?? ""),
		prerelease: (version && stageOf(version)) ?? "",
		bump: single?.bump ?? "",
		"previous-version": String(single?.base?.version ?? ""),
		"previous-tag": single?.base?.name ?? "",
		"snapshot-version": single ? snapshotOf(single, outcome.sha) : "",
		sha: outcome.sha,
		"release-sha": distinct(outcome.releases.map(shaOf)).filter(Boolean).at(-1) ?? "",
		"pull-request": String(outcome.pullRequest?.number ?? ""),
		"pull-request-url": outcome.pullRequest?.url ?? "",
		notes: renderAllNotes(describedBy(outcome), webUrl, maxNotesBytes),
		"release-url": single?.url ?? "",
		releases: outcome.releases.flatMap((release) => {
			const { releasable, status, tag, bump, base, url = "" } = release;
			if (!tag || status === "proposed") return [];
			return {
				package: releasable.name,
				path: releasable.path || ".",
				status,
				version: String(tag.version),
				tag: tag.name,
				bump,
				previousVersion: String(base?.version ?? ""),
				previousTag: base?.name ?? "",
				releaseSha: shaOf(release),
				releaseUrl: url,
				notesFile: notesFileOf(release)
			};
		}),
		checks: outcome.checks.map(({ kind, subject, range, found, verdict, message }) => ({
			kind,
			subject,
			range,
			found,
			passed: verdict !== "failed",
			message
		})),
		result: outcome.result
	};
}
function snapshotOf({ status, tag, target, base, releasable, changes }, sha) {
	if (tag && (status === "created" || status === "existing")) return String(tag.version);
	const { major = 0, minor = 0, patch = 0 } = base?.version ?? {};
	return `${target ?? (base ? `${major}.${minor}.${patch + 1}` : releasable.initialVersion)}-dev.${changes.read}.g${short(sha)}`;
}
function describedBy({ releases }) {
	const settled = releases.filter(({ tag, status }) => tag && status !== "proposed");
	return settled.length > 0 ? settled : releases;
}
export { outputsOf as t };
