import { c as trailerIn, o as handNotesIn, r as shownPlans, s as releaseBranchOf, t as planThroughFiles } from "./planning.js";
import { s as takenRefusal } from "./plan.js";
import { l as hasFailed } from "./notes.js";
import { a as renderDiff, i as releaseMessage, n as staleLockWarnings, o as renderProposal, r as withEdits, s as stoppedBody, t as draftEdits } from "./editing.js";
import { n as refused } from "./outcome.js";
import { n as projectFilesOf, t as findProject } from "./packages.js";
import { t as publishAll } from "./publishing.js";
// src/run/files/releasing.ts
var FileRelease = class {
	#run;
	#planning;
	#remote;
	#outcome;
	constructor(run, planning, outcome) {
		this.#run = run;
		this.#planning = planning;
		this.#remote = planning.branch === void 0 ? void 0 : run.host.remote?.(planning.branch);
		this.#outcome = outcome;
	}
	async run(planned, planOnlyReason) {
		try {
			await (planOnlyReason ? this.#preview(planned, planOnlyReason) : this.#release(planned));
			return this.#outcome;
		} catch (error) {
			return refused({
				...this.#outcome,
				planOnlyReason: planOnlyReason ?? { kind: "failed-run" }
			}, error);
		}
	}
	async #preview(planned, planOnlyReason) {
		this.#update({ planOnlyReason });
		const draft = this.#run.context.willEdit ? await this.#draft(planned, "") : void 0;
		if (await this.#passesChecks(shownPlans(planned), draft)) this.#update({ diff: draft && renderDiff(draft.edits.files) });
	}
	async #release(first) {
		const planned = await this.#finish(first);
		if (!planned) return;
		if (this.#remote) return this.#run.settings.strategy === "commit" ? this.#commit(this.#remote, planned) : this.#propose(this.#remote, planned);
		if (await this.#passesChecks(this.#outcome.releases)) this.#update({ planOnlyReason: { kind: "needs-commit" } });
	}
	async #finish(planned) {
		const { head } = planned.request;
		const existing = planned.plans.filter(({ status }) => status === "existing").map((plan) => ({
			...plan,
			releaseSha: head
		}));
		const releases = [...planned.finishing, ...existing];
		if (releases.length === 0) return planned;
		const { merged } = this.#run.settings.strategy === "pull-request" && await this.#remote?.pullRequests() || {};
		const isItsMerge = ({ releaseSha }) => releaseSha === merged?.sha || planned.plans.some(({ changes }) => changes.entries.some(({ commit }) => commit.sha === merged?.sha));
		const noted = releases.map((release) => ({
			...release,
			handNotes: merged && isItsMerge(release) ? handNotesIn(merged.body) : void 0
		}));
		if (!await this.#passesChecks(noted) || !await this.#publish(noted)) return void 0;
		return planned.finishing.length > 0 ? this.#planAt(head) : planned;
	}
	async #commit(remote, planned) {
		const { head } = planned.request;
		const draft = await this.#draft(planned, "");
		if (!await this.#passesChecks(draft.plans, draft)) return;
		const isDue = draft.bumps.length > 0;
		if (!isDue && !planned.plans.some(({ status }) => status === "superseded")) return;
		const { files } = draft.edits;
		if (isDue && files.length === 0) return void await this.#publish(draft.plans);
		const tip = await remote.tip();
		const pushed = isDue && (tip === head || head !== this.#planning.request.head) ? await remote.push({
			parent: head,
			files,
			...releaseMessage(draft.bumps)
		}) : {
			sha: tip,
			isOurs: false
		};
		if (!pushed.sha || !pushed.isOurs) return this.#resume(remote, planned, draft, pushed.sha);
		const isPublished = await this.#publish(draft.plans.map((plan) => ({
			...plan,
			releaseSha: pushed.sha
		})));
		const mayWantSnapshot = draft.plans.some(({ releasable }) => planned.project.versioned.get(releasable.name)?.manifests[0]?.ecosystem.hasSnapshots);
		if (isPublished && mayWantSnapshot) await this.#commit(remote, await this.#planAt(pushed.sha));
	}
	async #resume(remote, { history, request: { head } }, draft, tip) {
		const [later] = tip ? await history.ranges([head], tip) : [];
		const ours = later?.commits.find(({ parents, message }) => parents.length === 1 && parents[0] === head && trailerIn(message));
		if (!ours) return this.#supersede(draft.plans);
		const next = await this.#finish(await this.#planAt(ours.sha));
		if (next && ours.sha === tip) await this.#commit(remote, next);
	}
	async #propose(remote, planned) {
		const { head } = planned.request;
		const { open } = await remote.pullRequests();
		const draft = await this.#draft(planned, handNotesIn(open?.body ?? ""));
		if (!await this.#passesChecks(draft.plans, draft)) return;
		if (draft.edits.files.length === 0) {
			this.#show(draft.plans.map((plan) => ({
				...plan,
				warnings: [...plan.warnings, { kind: "nothing-to-edit" }]
			})));
			return this.#update({ pullRequest: await remote.withdraw(head) });
		}
		const { kind, pullRequest } = await remote.propose({
			parent: head,
			files: draft.edits.files,
			...releaseMessage(draft.bumps),
			bodyWith: (handNotes) => renderProposal(draft.plans, draft.edits, handNotes, this.#run.host.webUrl),
			stoppedBody
		});
		this.#update({ pullRequest });
		if (kind === "superseded") return this.#supersede(draft.plans);
		if (kind !== "current") this.#warn([{
			kind,
			branch: releaseBranchOf(this.#planning.branch ?? "")
		}]);
		this.#show(draft.plans.map((plan) => ({
			...plan,
			status: "proposed"
		})));
	}
	async #draft(planned, handNotes) {
		const draft = await draftEdits(planned, {
			webUrl: this.#run.host.webUrl,
			handNotes,
			files: planned.history.filesAt(planned.request.head)
		});
		this.#warn(staleLockWarnings(draft.edits));
		return draft;
	}
	#planAt(sha) {
		const { context } = this.#run;
		const { layout, request } = this.#planning;
		const policy = {
			...request.policy,
			releaseAs: void 0,
			bump: "auto"
		};
		return planThroughFiles(context.fileSource, context.fileSource.historyAt(sha), layout, {
			...request,
			head: sha,
			policy,
			isRerun: true
		});
	}
	async #passesChecks(plans, draft) {
		const { settings, context, runChecks } = this.#run;
		const { layout, request } = this.#planning;
		if (plans.length === 0 && this.#outcome.checks.length > 0) return true;
		const edited = draft?.edits.files.length && settings.requires.length > 0 ? withEdits(this.#run.host.commitFiles(request.head), draft.edits) : void 0;
		const history = edited && settings.packages ? await context.history() : void 0;
		const { packages } = edited && history ? await findProject(settings, projectFilesOf(edited), history.tagNames([])) : layout;
		this.#update({ checks: await runChecks({
			plans,
			packages,
			edited: draft?.edits.files
		}) });
		if (hasFailed(this.#outcome)) this.#update({ planOnlyReason: { kind: "failed-check" } });
		return !hasFailed(this.#outcome);
	}
	async #publish(releases) {
		const done = await publishAll(this.#run, {
			...this.#outcome,
			releases
		}, async (taken) => {
			const { tag, releaseSha = this.#outcome.sha } = taken[0];
			const history = this.#run.context.fileSource.historyAt(releaseSha);
			await history.tagNames([]);
			if ((await history.locate([tag?.name ?? ""])).get(tag?.name ?? "") !== releaseSha) throw takenRefusal(tag?.version, tag);
			return taken.map((release, at) => at === 0 ? {
				...release,
				status: "existing"
			} : release);
		});
		this.#show(done.releases);
		this.#update({
			refusal: done.refusal,
			planOnlyReason: done.planOnlyReason
		});
		return !done.refusal;
	}
	#supersede(plans) {
		this.#show(plans.map((plan) => ({
			...plan,
			status: "superseded",
			tag: void 0,
			bump: "none",
			reason: { kind: "branch-moved" }
		})));
	}
	#show(changed) {
		const isMade = ({ status }) => status === "created" || status === "existing";
		const releases = this.#outcome.releases.map((old) => {
			const fresh = changed.find(({ releasable }) => releasable.name === old.releasable.name);
			return !fresh || isMade(old) && !isMade(fresh) ? old : fresh;
		});
		this.#update({ releases });
	}
	#warn(warnings) {
		this.#update({ warnings: [...this.#outcome.warnings, ...warnings] });
	}
	#update(change) {
		this.#outcome = {
			...this.#outcome,
			...change
		};
	}
};
export { FileRelease };
