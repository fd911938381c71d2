import { n as distinct } from "./collections.js";
import { n as reach, t as parentsFirst } from "./graph.js";
import { setImmediate } from "node:timers/promises";
// src/support/batching.ts
function batched(answerAll) {
	let batch;
	return async (question) => {
		if (!batch) {
			const questions = [];
			batch = {
				questions,
				answers: setImmediate().then(() => {
					batch = void 0;
					return answerAll(questions);
				})
			};
		}
		const at = batch.questions.push(question) - 1;
		return (await batch.answers)[at];
	};
}
function pooled(answer) {
	return batched(async (lists) => {
		const shared = await answer(distinct(lists.flat()));
		return lists.map(() => shared);
	});
}
// src/history/commit-graph.ts
var CommitGraph = class {
	#parents = new Map();
	#index;
	constructor(commits = []) {
		this.add(commits);
	}
	add(commits) {
		for (const { sha, parents } of commits) this.#parents.set(sha, parents);
		this.#index = void 0;
	}
	has(sha) {
		return this.#parents.has(sha);
	}
	ancestry(sha) {
		const members = reach([sha], (member) => this.#parents.get(member));
		return {
			members,
			unread: [...members].filter((member) => !this.has(member))
		};
	}
	progeny(sha) {
		const members = new Set([sha]);
		const { order, positions } = this.#indexed();
		for (const later of order.slice(positions.get(sha) ?? order.length)) if (this.#parents.get(later)?.some((parent) => members.has(parent))) members.add(later);
		return members;
	}
	range(base, head) {
		if (base === head) return [];
		if (!this.has(head)) return void 0;
		const { order, positions } = this.#indexed();
		const behindBase = new Set([base]);
		const pending = new Set([head]);
		const range = [];
		for (let at = Math.max(positions.get(head) ?? 0, positions.get(base) ?? 0); pending.size > 0; at--) {
			const sha = order[at];
			const parents = this.#parents.get(sha);
			if (behindBase.has(sha)) for (const parent of parents ?? []) {
				behindBase.add(parent);
				pending.delete(parent);
			}
			else if (pending.delete(sha)) {
				if (!parents) return void 0;
				range.push(sha);
				for (const parent of parents) if (!behindBase.has(parent)) pending.add(parent);
			}
		}
		return (order.length > this.#parents.size || !this.has(base)) && this.#mayHideBehind(base, range) ? void 0 : range;
	}
	#mayHideBehind(base, range) {
		const safe = new Set([base, ...range]);
		const forks = range.filter((sha) => !this.#parents.get(sha)?.some((parent) => safe.has(parent)));
		if (forks.length === 0) return false;
		return this.ancestry(base).unread.some((unread) => {
			const later = this.progeny(unread);
			return forks.some((fork) => !later.has(fork));
		});
	}
	#indexed() {
		if (!this.#index) {
			const order = parentsFirst(this.#parents.keys(), (sha) => this.#parents.get(sha));
			this.#index = {
				order,
				positions: new Map(order.map((sha, at) => [sha, at]))
			};
		}
		return this.#index;
	}
};
function isWholeHistory(commits, head) {
	return new CommitGraph(commits).ancestry(head).unread.length === 0;
}
function newestFirst(commits) {
	const bySha = new Map(commits.map((commit) => [commit.sha, commit]));
	const byAge = commits.toSorted((a, b) => a.time - b.time || (a.sha < b.sha ? -1 : 1)).map(({ sha }) => sha);
	return parentsFirst(byAge, (sha) => bySha.get(sha)?.parents).flatMap((sha) => bySha.get(sha) ?? []).reverse();
}
export { pooled as a, batched as i, isWholeHistory as n, newestFirst as r, CommitGraph as t };
