import { F as splitAt, N as groupBy, P as isPresent } from "./encoding.js";
// src/commits/body.ts
const FENCE = /^\s*(?:[-*+]\s+)?(`{3,}|~{3,})(.*)$/s;
const QUOTING_TAG = /<(\/?)(?:details|blockquote)(?=[\s>]|$)/gi;
function readBody(lines) {
	const lastClosingTag = lines.findLastIndex((line) => /<\/(?:details|blockquote)/i.test(line));
	const lastCommentEnd = lines.findLastIndex((line) => line.includes("-->"));
	let fence;
	let depth = 0;
	let inComment = false;
	return lines.map((line, at) => {
		if (fence) {
			const [, marks, info = ""] = FENCE.exec(line) ?? [];
			if (marks?.startsWith(fence) && info.trim() === "") fence = void 0;
			return {
				kind: "code",
				text: line
			};
		}
		let text = line;
		if (inComment || line.includes("<!--")) [text, inComment] = uncommented(line, inComment, at < lastCommentEnd);
		const [, marks, info = ""] = FENCE.exec(text) ?? [];
		const wasQuoted = depth > 0;
		if (!wasQuoted && marks && !(marks.startsWith("`") && info.includes("`"))) {
			fence = marks;
			return {
				kind: "code",
				text
			};
		}
		if (/^\s*>/.test(text) && !wasQuoted) return {
			kind: "quoted",
			text
		};
		const bare = text.includes("<") ? withoutCode(text).trimStart() : "";
		for (const { 1: closing, index } of bare.matchAll(QUOTING_TAG)) if (closing) depth = Math.max(0, depth - 1);
		else if (index === 0 || at <= lastClosingTag) depth++;
		return {
			kind: wasQuoted || depth > 0 && bare.startsWith("<") ? "quoted" : "prose",
			text
		};
	});
}
const proseOf = (body) => body.filter(({ kind }) => kind === "prose").map(({ text }) => text);
const withoutCode = (text) => text.replaceAll(/`[^`]*`/g, (span) => "`".repeat(span.length));
function uncommented(line, isOpen, closesLater) {
	const bare = withoutCode(line);
	let shown = "";
	for (let at = 0, open = isOpen;; open = false) {
		const start = open ? at : bare.indexOf("<!--", at);
		if (start < 0) return [shown + line.slice(at), false];
		shown += line.slice(at, start);
		const end = line.indexOf("-->", start);
		if (end < 0) return open || closesLater || shown.trim() === "" ? [shown, true] : [shown + line.slice(start), false];
		at = end + 3;
	}
}
// src/commits/breaking.ts
const TOKEN = /^(?: {0,3}|\s*[-*+•]\s+)BREAKING(?: CHANGES?|-CHANGE) ?[:：](.*)$/s;
const NEAR_TOKEN = /^[\s#*_[•+-]*(?:\p{Extended_Pictographic}\uFE0F?[\s*_]*)?(?:(?:[Bb]reaking|BREAKING)(?:[ _-]?(?:[Cc]hanges?|CHANGES?))?[*_\]]*(?: ?[:：!]| [-–] |\s*$)|BREAKING[ _-]?CHANGES?\b)(.*)$/su;
const DENIAL = /^[\s*_:-]*(?:(?:none|nothing|n\/?a|no(?: breaking changes?)?|not applicable|false)\s*(?:[.,;!*_(]|$)|\[ \]|$)/i;
const TRAILER = /^(?:(?:[a-z]+-){1,3}(?:by|id|on|url|link|revid)|release-as|cc):\s|^(?:close[sd]?|fix(?:e[sd])?|resolve[sd]?|refs?):? (?:[\w./-]*#|[a-z]+-)?\d+(?:[\s,]*#\d+)*\.?\s*$|^\[skip \w+\]$|^See merge request /i;
const NEXT_PART = /^(?:-{9}|-{3}\s*$|\* \w+(?:\([^()]*\))?!?:)/;
const GLANCE = 200;
function readBreakingText(body) {
	const openingOf = ({ kind, text }) => kind === "prose" ? TOKEN.exec(text)?.[1] : void 0;
	const notes = splitAt(body, openingOf).parts.map(({ opening, lines }) => ownText([{
		kind: "prose",
		text: opening.trimStart()
	}, ...lines]));
	return notes.length > 0 ? notes.join("\n\n").trim() : void 0;
}
function ownText(lines) {
	const end = lines.findIndex(({ kind, text }, at) => at > 0 && kind === "prose" && NEXT_PART.test(text) && lines[at - 1]?.text.trim() === "");
	return lines.slice(0, end < 0 ? void 0 : end).filter(({ kind, text }) => kind !== "prose" || !TRAILER.test(text.slice(0, GLANCE))).map(({ text }) => text).join("\n").trimEnd();
}
const isDenial = (text) => text !== "" && DENIAL.test(text.slice(0, GLANCE));
function findNearMiss(prose) {
	const lines = prose.map((line) => line.slice(0, GLANCE)).filter((line) => line.trim() !== "");
	return lines.find((line, at) => {
		const rest = /breaking/i.test(line) && !/^breaking( changes?)?\s*$/.test(line) ? NEAR_TOKEN.exec(line)?.[1] : void 0;
		const text = rest?.replace(/^[\s*_:]+/, "") || (lines[at + 1]?.startsWith("#") ? "" : lines[at + 1]);
		return rest !== void 0 && !isDenial(text ?? "") && (Boolean(text) || !line.startsWith("#"));
	});
}
// node_modules/conventional-commits-parser/dist/regex.js
const nomatchRegex = /(?!.*)/;
function escape(string) {
	return string.replace(/[.*+?^${}()|[\]\\]/g, "\\$&");
}
function joinOr(parts) {
	return parts.map((val) => typeof val === "string" ? escape(val.trim()) : val.source).filter(Boolean).join("|");
}
function getNotesRegex(noteKeywords, notesPattern) {
	if (!noteKeywords) return nomatchRegex;
	const noteKeywordsSelection = joinOr(noteKeywords);
	if (!notesPattern) return new RegExp(`^(?:\\*\\s+)?(${noteKeywordsSelection}):\\s*(.*)`, "i");
	return notesPattern(noteKeywordsSelection);
}
function getReferencePartsRegex(issuePrefixes, issuePrefixesCaseSensitive) {
	if (!issuePrefixes) return nomatchRegex;
	const flags = issuePrefixesCaseSensitive ? "gy" : "giy";
	const repositoryChar = "[\\w-\\.\\/]";
	return new RegExp(`.*?(?<!${repositoryChar})(?:(${repositoryChar}+)(?!${repositoryChar}))?(${joinOr(issuePrefixes)})((?=[\\w-]*\\d)[\\w-]+)(?=\\s|$|[,;.)\\]])`, flags);
}
function getReferencesRegex(referenceActions, separator = "") {
	if (!referenceActions) return /()(.+)/gi;
	const joinedKeywords = joinOr(referenceActions);
	const nextKeyword = `(?<!\\w)(?:${joinedKeywords})(?!\\w)`;
	return new RegExp(`(?<!\\w)(${joinedKeywords})${separator}(?:\\s+(.*?))(?=${nextKeyword}|$)`, "gi");
}
function getFooterTokenRegex(issuePrefixes) {
	const issuePrefixSeparator = issuePrefixes ? `|\\s+(?:${joinOr(issuePrefixes)})` : "";
	return new RegExp(`^(?:BREAKING CHANGE|[\\w-]+)(?::\\s+${issuePrefixSeparator}).+`, "i");
}
function getParserRegexes(options = {}) {
	return {
		notes: getNotesRegex(options.noteKeywords, options.notesPattern),
		referenceParts: getReferencePartsRegex(options.issuePrefixes, options.issuePrefixesCaseSensitive),
		references: getReferencesRegex(options.referenceActions),
		footerReferences: getReferencesRegex(options.referenceActions, ":?"),
		footerToken: getFooterTokenRegex(options.issuePrefixes),
		mentions: /@([\w-]+)/g,
		url: /\b(?:https?):\/\/(?:www\.)?([-a-zA-Z0-9@:%_+.~#?&//=])+\b/
	};
}
// node_modules/conventional-commits-parser/dist/utils.js
const SCISSOR = "------------------------ >8 ------------------------";
function trimNewLines(input) {
	const matches = input.match(/[^\r\n]/);
	if (typeof matches?.index !== "number") return "";
	const firstIndex = matches.index;
	let lastIndex = input.length - 1;
	while (input[lastIndex] === "\r" || input[lastIndex] === "\n") lastIndex--;
	return input.substring(firstIndex, lastIndex + 1);
}
function appendLine(src, line) {
	return src ? `${src}\n${line || ""}` : line || "";
}
function getCommentFilter(char) {
	return char ? (line) => !line.startsWith(char) : () => true;
}
function truncateToScissor(lines, commentChar) {
	const scissorIndex = lines.indexOf(`${commentChar} ${SCISSOR}`);
	if (scissorIndex === -1) return lines;
	return lines.slice(0, scissorIndex);
}
function gpgFilter(line) {
	return !line.match(/^\s*gpg:/);
}
function assignMatchedCorrespondence(target, matches, correspondence) {
	const { groups } = matches;
	for (let i = 0, len = correspondence.length, key; i < len; i++) {
		key = correspondence[i];
		target[key] = (groups ? groups[key] : matches[i + 1]) || null;
	}
	return target;
}
// node_modules/conventional-commits-parser/dist/options.js
const defaultOptions = {
	noteKeywords: ["BREAKING CHANGE", "BREAKING-CHANGE"],
	issuePrefixes: ["#"],
	referenceActions: [
		"close",
		"closes",
		"closed",
		"fix",
		"fixes",
		"fixed",
		"resolve",
		"resolves",
		"resolved"
	],
	headerPattern: /^(\w*)(?:\(([\w$@.\-*/ ]*)\))?: (.*)$/,
	headerCorrespondence: [
		"type",
		"scope",
		"subject"
	],
	revertPattern: /^Revert\s"([\s\S]*)"\s*This reverts commit (\w*)\.?/,
	revertCorrespondence: ["header", "hash"],
	fieldPattern: /^-(?=.*\w)(.*?)-$/
};
// node_modules/conventional-commits-parser/dist/CommitParser.js
function createCommitObject(initialData = {}) {
	return {
		merge: null,
		revert: null,
		header: null,
		body: null,
		footer: null,
		notes: [],
		mentions: [],
		references: [],
		...initialData
	};
}
var CommitParser = class {
	options;
	regexes;
	lines = [];
	lineIndex = 0;
	commit = createCommitObject();
	constructor(options = {}) {
		this.options = {
			...defaultOptions,
			...options
		};
		this.regexes = getParserRegexes(this.options);
	}
	currentLine() {
		return this.lines[this.lineIndex];
	}
	nextLine() {
		return this.lines[this.lineIndex++];
	}
	isLineAvailable() {
		return this.lineIndex < this.lines.length;
	}
	parseReference(input, action) {
		const { regexes } = this;
		if (regexes.url.test(input)) return null;
		const matches = regexes.referenceParts.exec(input);
		if (!matches) return null;
		let [raw, repository = null, prefix, issue] = matches;
		let owner = null;
		if (repository) {
			const slashIndex = repository.indexOf("/");
			if (slashIndex !== -1) {
				owner = repository.slice(0, slashIndex);
				repository = repository.slice(slashIndex + 1);
			}
		}
		return {
			raw,
			action,
			owner,
			repository,
			prefix,
			issue
		};
	}
	parseReferences(input, isFooterToken = false) {
		const { regexes } = this;
		const regex = isFooterToken ? regexes.footerReferences : regexes.references;
		const sentences = [];
		let lastIndex = 0;
		let matches;
		while (true) {
			matches = regex.exec(input);
			if (!matches) break;
			sentences.push([null, input.slice(lastIndex, matches.index)], [matches[1] || null, matches[2] || ""]);
			lastIndex = regex.lastIndex;
		}
		sentences.push([null, input.slice(lastIndex)]);
		const references = [];
		let reference;
		for (const [action, sentence] of sentences) while (true) {
			reference = this.parseReference(sentence, action);
			if (!reference) break;
			references.push(reference);
		}
		return references;
	}
	skipEmptyLines() {
		let line = this.currentLine();
		while (line !== void 0 && !line.trim()) {
			this.nextLine();
			line = this.currentLine();
		}
	}
	parseMerge() {
		const { commit, options } = this;
		const correspondence = options.mergeCorrespondence || [];
		const merge = this.currentLine();
		const matches = merge && options.mergePattern ? merge.match(options.mergePattern) : null;
		if (matches) {
			this.nextLine();
			commit.merge = matches[0] || null;
			assignMatchedCorrespondence(commit, matches, correspondence);
			return true;
		}
		return false;
	}
	parseHeader(isMergeCommit) {
		if (isMergeCommit) this.skipEmptyLines();
		const { commit, options } = this;
		const correspondence = options.headerCorrespondence || [];
		const header = commit.header ?? this.nextLine();
		let matches = null;
		if (header) {
			if (options.breakingHeaderPattern) matches = header.match(options.breakingHeaderPattern);
			if (!matches && options.headerPattern) matches = header.match(options.headerPattern);
		}
		if (header) commit.header = header;
		if (matches) assignMatchedCorrespondence(commit, matches, correspondence);
	}
	parseMeta() {
		const { options, commit } = this;
		if (!options.fieldPattern || !this.isLineAvailable()) return false;
		let matches;
		let field = null;
		let parsed = false;
		while (this.isLineAvailable()) {
			matches = this.currentLine().match(options.fieldPattern);
			if (matches) {
				field = matches[1] || null;
				this.nextLine();
				continue;
			}
			if (field) {
				parsed = true;
				commit[field] = appendLine(commit[field], this.currentLine());
				this.nextLine();
			} else break;
		}
		return parsed;
	}
	parseNotes() {
		const { regexes, commit } = this;
		if (!this.isLineAvailable()) return false;
		const matches = this.currentLine().match(regexes.notes);
		let isFooterToken;
		if (matches) {
			const note = {
				title: matches[1],
				text: matches[2]
			};
			commit.notes.push(note);
			commit.footer = appendLine(commit.footer, this.currentLine());
			this.nextLine();
			while (this.isLineAvailable()) {
				if (this.parseMeta() || !this.isLineAvailable()) return true;
				if (this.parseNotes()) return true;
				isFooterToken = regexes.footerToken.test(this.currentLine());
				commit.references.push(...this.parseReferences(this.currentLine(), isFooterToken));
				if (!isFooterToken) note.text = appendLine(note.text, this.currentLine());
				commit.footer = appendLine(commit.footer, this.currentLine());
				this.nextLine();
				if (isFooterToken) break;
			}
			return true;
		}
		return false;
	}
	parseBodyAndFooter(isBody) {
		const { commit, regexes } = this;
		if (!this.isLineAvailable()) return isBody;
		const isFooterToken = regexes.footerToken.test(this.currentLine());
		const isStillBody = !isFooterToken && isBody;
		commit.references.push(...this.parseReferences(this.currentLine(), isFooterToken));
		if (isStillBody) commit.body = appendLine(commit.body, this.currentLine());
		else commit.footer = appendLine(commit.footer, this.currentLine());
		this.nextLine();
		return isStillBody;
	}
	parseBreakingHeader() {
		const { commit, options } = this;
		if (!options.breakingHeaderPattern || commit.notes.length || !commit.header) return;
		const matches = commit.header.match(options.breakingHeaderPattern);
		if (matches) commit.notes.push({
			title: "BREAKING CHANGE",
			text: matches[3]
		});
	}
	parseMentions(input) {
		const { commit, regexes } = this;
		let matches;
		for (;;) {
			matches = regexes.mentions.exec(input);
			if (!matches) break;
			commit.mentions.push(matches[1]);
		}
	}
	parseRevert(input) {
		const { commit, options } = this;
		const correspondence = options.revertCorrespondence || [];
		const matches = options.revertPattern ? input.match(options.revertPattern) : null;
		if (matches) commit.revert = assignMatchedCorrespondence({}, matches, correspondence);
	}
	cleanupCommit() {
		const { commit } = this;
		commit.body &&= trimNewLines(commit.body);
		commit.footer &&= trimNewLines(commit.footer);
		commit.notes.forEach((note) => {
			note.text = trimNewLines(note.text);
		});
		const referencesSet = new Set();
		commit.references = commit.references.filter((reference) => {
			const uid = `${reference.action} ${reference.raw}`.toLocaleLowerCase();
			const ok = !referencesSet.has(uid);
			if (ok) referencesSet.add(uid);
			return ok;
		});
	}
	parse(input) {
		if (!input.trim()) throw new TypeError("Expected a raw commit");
		const { commentChar } = this.options;
		const commentFilter = getCommentFilter(commentChar);
		const rawLines = trimNewLines(input).split(/\r?\n/);
		const lines = commentChar ? truncateToScissor(rawLines, commentChar).filter((line) => commentFilter(line) && gpgFilter(line)) : rawLines.filter((line) => gpgFilter(line));
		const commit = createCommitObject();
		this.lines = lines;
		this.lineIndex = 0;
		this.commit = commit;
		const isMergeCommit = this.parseMerge();
		this.parseHeader(isMergeCommit);
		if (commit.header) commit.references = this.parseReferences(commit.header);
		let isBody = true;
		while (this.isLineAvailable()) {
			this.parseMeta();
			if (this.parseNotes()) {
				isBody = false;
				continue;
			}
			if (!this.parseBodyAndFooter(isBody)) isBody = false;
		}
		this.parseBreakingHeader();
		this.parseMentions(input);
		this.parseRevert(input);
		this.cleanupCommit();
		return commit;
	}
};
// src/commits/header.ts
const BREAKING_TYPE = "breaking-change";
const DECORATION = /^(?:\s|:[\w+-]+:|[#*\d]\uFE0F?\u20E3|\p{Extended_Pictographic}|\p{Emoji_Modifier}|\p{Regional_Indicator}|\uFE0F|\u200D)+/u;
const TICKET = String.raw`(?:[a-z][a-z\d_]*-\d+|no-?(?:ticket|issue|jira|task)|[a-z]*#\d+)\b`;
const LEADING_TICKETS = new RegExp(String.raw`^(?:[[(【{<]\s*(?:${TICKET}|\d+)(?:[\s,/&]+${TICKET})*\s*[\])】}>]|${TICKET})[\s:：|/,.&–—-]*`, "i");
const MAX_TICKETS = 10;
const parser$1 = new CommitParser({
	headerPattern: /^>(BREAKING[ -]CHANGES?|[a-zA-Z][\w-]*)([!！])?(?: ?[(（]((?:[^()（）]|\([^()]*\))*)[)）])?(?: ?([!！]))? {0,3}[:：](?!\/\/)\s*(\S.*)$/s,
	headerCorrespondence: [
		"type",
		"earlyMark",
		"scope",
		"mark",
		"subject"
	],
	issuePrefixes: void 0,
	referenceActions: void 0,
	revertPattern: void 0
});
function undecorated(title) {
	return title.replace(DECORATION, "").trimEnd();
}
function bareTitle(title) {
	let text = undecorated(title);
	for (let round = 0; round < MAX_TICKETS && LEADING_TICKETS.test(text); round++) text = undecorated(text.replace(LEADING_TICKETS, ""));
	return text;
}
function readHeader(title) {
	return parseHeader(bareTitle(title)) ?? (/^[a-z]+-\d/.test(title) ? parseHeader(title) : void 0);
}
function parseHeader(text) {
	if (!/[:：]/.test(text)) return void 0;
	const { type, earlyMark, scope, mark, subject } = parser$1.parse(`>${text}`);
	if (!type || !subject) return void 0;
	const isToken = /^BREAKING[ -]CHANGES?$/.test(type);
	return {
		type: isToken ? BREAKING_TYPE : type.toLowerCase(),
		scope: scope?.trim() || void 0,
		breaking: Boolean(isToken || earlyMark || mark),
		subject
	};
}
function scopesOf(header) {
	return header?.scope?.split(",").map((name) => name.trim()) ?? [];
}
// src/commits/types.ts
const MEANINGS = [
	["feat", /^(?:feat(?:ure)?s?|feta|faet|feet|fet|fea|featt|new|add(?:s|ed)?|implement(?:s|ed)?|support|allow|introduce)$/],
	["fix", /^(?:fix(?:es|ed|ing|x)?|fxi|ifx|(?:bug|hot)-?fix|bug|correct|repair|resolves?|prevent|handle|stop)$/],
	["perf", /^(?:perf|pref|performance|optimi[sz]e|speed)$/],
	["docs", /^(?:docs?|document(?:ation)?|readme)$/],
	["test", /^tests?$/],
	["refactor", /^(?:refactor(?:ed|ing)?|rename|move|simplify)$/],
	["build", /^(?:build|bump|upgrade)$/],
	["ci", /^ci$/],
	["style", /^(?:style|format|lint)$/],
	["chore", /^chores?$/]
];
const RELEASING_TYPES = [
	"feat",
	"feature",
	"fix",
	"perf"
];
const COMMON_TYPES = [...RELEASING_TYPES, ..."build chore ci deps docs refactor revert style test".split(" ")];
function meaningOf(word) {
	return MEANINGS.find(([, words]) => words.test(word.toLowerCase()))?.[0];
}
// src/commits/doubts.ts
const TYPE = "(feat|feature|fix|perf)";
const BEHIND_LABEL = /^(?:\[[^\]]{0,60}\] ?|[^\s"'\x60]{0,30}[\s:>*\]-] ?){1,2}?(\b[a-z]+(?:\([^()]*\))?!?: .+)/is;
const WITHOUT_COLON = new RegExp(String.raw`^(?:\[${TYPE}\]|${TYPE}(?:\([^()]*\)|\[[^\]]*\]|[!;/]| - | [A-Z]+-\d+:)|(feat) )`, "i");
function meantHeader(title, header) {
	if (header && COMMON_TYPES.includes(header.type)) return void 0;
	const text = bareTitle(title);
	const hidden = readHeader(BEHIND_LABEL.exec(text)?.[1] ?? "");
	if (hidden && COMMON_TYPES.includes(hidden.type)) return /^(?:fixup|squash|amend)!/.test(text) ? void 0 : hidden;
	if (header) {
		const type = meaningOf(header.type);
		return type && RELEASING_TYPES.includes(type) ? {
			...header,
			type
		} : void 0;
	}
	const [label, ...types] = WITHOUT_COLON.exec(text) ?? [];
	const type = types.find(isPresent)?.toLowerCase();
	if (!label || !type) return void 0;
	return {
		type,
		scope: void 0,
		breaking: label.endsWith("!") || text[label.length] === "!",
		subject: text
	};
}
// src/commits/footers.ts
const MAX_LINE_LENGTH = 500;
const MAY_MATTER = /#\d|^\s*(?:release-as|refs|this reverts)/i;
const parser = new CommitParser({
	noteKeywords: ["Release-As"],
	notesPattern: (keywords) => new RegExp(`^(?: {0,3}(?=${keywords})|\\s*(?=Refs|This))(${keywords}:|Refs:|This reverts commits?\\b)(.*)`, "i"),
	referenceActions: [/close[sd]?|fix(?:e[sd])?|resolve[sd]?|reverts/],
	fieldPattern: void 0,
	revertPattern: void 0
});
function readFooters(prose) {
	const lines = prose.filter((line) => MAY_MATTER.test(line)).map((line) => line.slice(0, MAX_LINE_LENGTH));
	const { notes = [], references = [] } = lines.length > 0 ? parser.parse(["title", ...lines].join("\n")) : {};
	const footers = notes.map(({ title, text }) => ({
		isVersion: /^release/i.test(title),
		text: text.split("\n")[0]?.trim() ?? ""
	}));
	const named = references.flatMap(({ action, owner, repository, issue }) => action && /^\d{1,10}$/.test(issue) ? {
		isRevert: /^reverts/i.test(action),
		repository: owner ? `${owner}/${repository}` : void 0,
		number: Number(issue)
	} : []);
	return {
		releaseAs: footers.findLast(({ isVersion }) => isVersion)?.text,
		revertedCommits: footers.filter(({ isVersion, text }) => !isVersion && /^[\da-f]{7}/i.test(text)).flatMap(({ text }) => text.toLowerCase().match(/\b[\da-f]{7,64}\b/g) ?? []),
		revertedPullRequest: named.find(({ isRevert }) => isRevert)?.number,
		closes: named.filter(({ isRevert }) => !isRevert).map(({ repository, number }) => ({
			repository,
			number
		}))
	};
}
// src/commits/merge-titles.ts
const TITLE_INSIDE = /^(?:Merged PR \d+: |Pull request #\d+: )(.+)|^Merge pull request '(.+)' \(#\d+\) from /s;
const TITLE_BELOW = /^Merge pull request #(\d{1,10})\b|^Merged in \S+ \(pull request #\d+\)/;
function readTitle(message) {
	const [first = "", ...lines] = message.trimStart().split(/\r\n?|\n/);
	const opening = first.slice(0, MAX_TITLE_LENGTH).trim();
	const [, azure, gitea] = TITLE_INSIDE.exec(opening) ?? [];
	const inside = azure ?? gitea;
	if (inside) return {
		title: inside,
		lines,
		isMergeTitle: true,
		pullRequest: void 0
	};
	const [below, number] = TITLE_BELOW.exec(opening) ?? [];
	const isGitLab = opening.startsWith("Merge branch '") && lines.some((line) => line.startsWith("See merge request "));
	const at = below || isGitLab ? lines.findIndex((line) => line.trim() !== "") : -1;
	return {
		title: lines[at]?.trim().slice(0, 1e3) ?? opening,
		lines: lines.slice(at + 1),
		isMergeTitle: at >= 0,
		pullRequest: number ? Number(number) : void 0
	};
}
const MAX_TITLE_LENGTH = 1e3;
const PULL_REQUEST_SUFFIX = /\s?\(#(\d{1,10})\)$/;
function withoutPullRequest(title) {
	return title.replace(PULL_REQUEST_SUFFIX, "");
}
function pullRequestOf(title) {
	const number = PULL_REQUEST_SUFFIX.exec(title)?.[1];
	return number ? Number(number) : void 0;
}
// src/commits/revert-titles.ts
const MAX_NESTED_REVERTS = 20;
const QUOTED_REVERT = /^(revert|reapply):?\s+"(.*)"(?:\s*\(#\d+\))*\.?$/is;
function revertedTitle(title, header) {
	const [, verb, quoted] = QUOTED_REVERT.exec(bareTitle(title)) ?? [];
	if (verb) return verb.toLowerCase() === "reapply" ? `Revert "${quoted}"` : quoted;
	if (header?.type !== "revert") return void 0;
	return withoutPullRequest(header.subject).replace(/^"(.*)"$/s, "$1");
}
function readRevertClues(title, header, { revertedCommits: shas, revertedPullRequest: number }) {
	const reverted = revertedTitle(title, header);
	if (reverted === void 0 && !/^revert/i.test(header?.subject ?? bareTitle(title))) return void 0;
	if (reverted === void 0 && shas.length === 0 && !number) return void 0;
	return {
		shas,
		pullRequest: number ?? pullRequestOf(reverted ?? ""),
		title: reverted ?? ""
	};
}
function revertHeader(title, written) {
	let inner = title;
	let depth = 0;
	for (; depth < MAX_NESTED_REVERTS; depth++) {
		const next = revertedTitle(inner, readHeader(inner));
		if (next === void 0) break;
		inner = next;
	}
	return (depth > 0 && depth % 2 === 0 ? readHeader(inner) : void 0) ?? written ?? {
		type: "revert",
		scope: void 0,
		breaking: false,
		subject: depth === 1 ? inner : title
	};
}
// src/commits/squash.ts
const GIT_SQUASH = "Squashed commit of the following:";
function asSquashList(title, lines) {
	if (title !== GIT_SQUASH && !lines.includes(GIT_SQUASH)) return lines;
	const { lead, parts } = splitAt(lines, (line) => /^commit [\da-f]{7,}/.exec(line)?.[0]);
	const messages = parts.map((part) => part.lines.filter((line) => !/^(?:Author|Date|Merge): /.test(line)).map((line) => line.replace(/^ {4}/, "")));
	return [...lead, ...messages.flatMap((message) => `* ${message.join("\n").trimStart()}`.split("\n"))];
}
function entryTitleOf({ kind, text }) {
	if (kind !== "prose" || !/[:：]/.test(text)) return void 0;
	const [bullet = ""] = /^(?:[-*+•] |\d{1,3}\. )?/.exec(text) ?? [];
	const title = text.slice(bullet.length, MAX_TITLE_LENGTH).trimEnd();
	const header = /^\s/.test(title) ? void 0 : readHeader(title);
	if (!header || header.type === "breaking-change") return void 0;
	return bullet === "* " || COMMON_TYPES.includes(header.type) && !/^(?:#\d|https?:)\S*$/.test(header.subject) ? title : void 0;
}
// src/commits/change.ts
const SKIP = /\[skip release\]/i;
function readChange(message) {
	const titled = readTitle(message);
	const body = readBody(asSquashList(titled.title, titled.lines));
	const own = changeFrom(titled, body);
	const whole = {
		...own,
		skipsRelease: own.skipsRelease || SKIP.test(/^\s*(.*)/.exec(message)?.[1] ?? "")
	};
	const { lead, parts } = splitAt(body, entryTitleOf);
	if (parts.length === 0 || whole.reverts) return whole;
	const { pullRequest, releaseAs } = whole;
	const entries = parts.map(({ opening, lines }) => ({
		...changeFrom({
			title: opening,
			isMergeTitle: false,
			pullRequest
		}, lines),
		releaseAs: void 0
	}));
	return {
		...whole,
		squash: {
			lead: {
				...changeFrom(titled, lead),
				releaseAs
			},
			entries
		}
	};
}
function changeFrom({ title, isMergeTitle, pullRequest }, body) {
	const prose = proseOf(body);
	const footers = readFooters(prose);
	const written = readHeader(title);
	const reverts = readRevertClues(title, written, footers);
	const header = reverts && (!written || written.type === "revert") ? revertHeader(title, written) : written;
	const footerText = readBreakingText(body);
	const breaking = Boolean(header?.breaking) || footerText !== void 0;
	const doubts = [];
	const meant = meantHeader(title, header);
	const nearMiss = breaking ? void 0 : findNearMiss(prose);
	if (meant) doubts.push({
		kind: "title",
		header: meant
	});
	if (nearMiss) doubts.push({
		kind: "near-breaking",
		line: nearMiss.trim()
	});
	if (!header?.breaking && isDenial(footerText ?? "")) doubts.push({ kind: "denied-breaking" });
	return {
		title,
		isMergeTitle,
		header,
		breaking,
		breakingText: footerText ?? (breaking ? ownText(body) : ""),
		pullRequest: pullRequest ?? pullRequestOf(title),
		closes: footers.closes,
		skipsRelease: SKIP.test(title) || prose.some((line) => SKIP.test(line)),
		releaseAs: footers.releaseAs,
		reverts,
		doubts
	};
}
// src/commits/commit.ts
const SHORT_SHA = 7;
function short(sha) {
	return sha.slice(0, SHORT_SHA);
}
function titleOf({ message }) {
	return message.trimStart().split(/\r?\n/, 1)[0] ?? "";
}
function withoutMerges(commits) {
	return commits.filter(({ parents }) => parents.length < 2);
}
function shasAmong(shas, commits) {
	const byStart = groupBy(shas.length > 0 ? commits : [], short);
	return new Set(shas.filter((sha) => byStart.get(short(sha))?.some((full) => full.startsWith(sha))));
}
const dayOf = (seconds) => new Date(seconds * 1e3).toISOString().slice(0, 10);
export { withoutMerges as a, meantHeader as c, bareTitle as d, readHeader as f, titleOf as i, RELEASING_TYPES as l, shasAmong as n, readChange as o, scopesOf as p, short as r, withoutPullRequest as s, dayOf as t, meaningOf as u };
