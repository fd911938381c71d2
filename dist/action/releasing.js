"use strict";
const require_main = require("./main.js");
const require_index = require("./index.js");
const require_packages = require("./packages.js");
const require_project_files = require("./project-files.js");
const require_reading = require("./reading.js");
const require_planning = require("./planning.js");
// node_modules/diff/libesm/diff/base.js
var Diff = class {
	diff(oldStr, newStr, options = {}) {
		let callback;
		if (typeof options === "function") {
			callback = options;
			options = {};
		} else if ("callback" in options) callback = options.callback;
		const oldString = this.castInput(oldStr, options);
		const newString = this.castInput(newStr, options);
		const oldTokens = this.removeEmpty(this.tokenize(oldString, options));
		const newTokens = this.removeEmpty(this.tokenize(newString, options));
		return this.diffWithOptionsObj(oldTokens, newTokens, options, callback);
	}
	diffWithOptionsObj(oldTokens, newTokens, options, callback) {
		var _a;
		const done = (value) => {
			value = this.postProcess(value, options);
			if (callback) {
				setTimeout(function() {
					callback(value);
				}, 0);
				return;
			} else return value;
		};
		const newLen = newTokens.length, oldLen = oldTokens.length;
		let editLength = 1;
		let maxEditLength = newLen + oldLen;
		if (options.maxEditLength != null) maxEditLength = Math.min(maxEditLength, options.maxEditLength);
		const maxExecutionTime = (_a = options.timeout) !== null && _a !== void 0 ? _a : 1e400;
		const abortAfterTimestamp = Date.now() + maxExecutionTime;
		const bestPath = [{
			oldPos: -1,
			lastComponent: void 0
		}];
		let newPos = this.extractCommon(bestPath[0], newTokens, oldTokens, 0, options);
		if (bestPath[0].oldPos + 1 >= oldLen && newPos + 1 >= newLen) return done(this.buildValues(bestPath[0].lastComponent, newTokens, oldTokens));
		let minDiagonalToConsider = -1e400, maxDiagonalToConsider = 1e400;
		const execEditLength = () => {
			for (let diagonalPath = Math.max(minDiagonalToConsider, -editLength); diagonalPath <= Math.min(maxDiagonalToConsider, editLength); diagonalPath += 2) {
				let basePath;
				const removePath = bestPath[diagonalPath - 1], addPath = bestPath[diagonalPath + 1];
				if (removePath) bestPath[diagonalPath - 1] = void 0;
				let canAdd = false;
				if (addPath) {
					const addPathNewPos = addPath.oldPos - diagonalPath;
					canAdd = addPath && 0 <= addPathNewPos && addPathNewPos < newLen;
				}
				const canRemove = removePath && removePath.oldPos + 1 < oldLen;
				if (!canAdd && !canRemove) {
					bestPath[diagonalPath] = void 0;
					continue;
				}
				if (!canRemove || canAdd && removePath.oldPos < addPath.oldPos) basePath = this.addToPath(addPath, true, false, 0, options);
				else basePath = this.addToPath(removePath, false, true, 1, options);
				newPos = this.extractCommon(basePath, newTokens, oldTokens, diagonalPath, options);
				if (basePath.oldPos + 1 >= oldLen && newPos + 1 >= newLen) return done(this.buildValues(basePath.lastComponent, newTokens, oldTokens)) || true;
				else {
					bestPath[diagonalPath] = basePath;
					if (basePath.oldPos + 1 >= oldLen) maxDiagonalToConsider = Math.min(maxDiagonalToConsider, diagonalPath - 1);
					if (newPos + 1 >= newLen) minDiagonalToConsider = Math.max(minDiagonalToConsider, diagonalPath + 1);
				}
			}
			editLength++;
		};
		if (callback) (function exec() {
			setTimeout(function() {
				if (editLength > maxEditLength || Date.now() > abortAfterTimestamp) return callback(void 0);
				if (!execEditLength()) exec();
			}, 0);
		})();
		else while (editLength <= maxEditLength && Date.now() <= abortAfterTimestamp) {
			const ret = execEditLength();
			if (ret) return ret;
		}
	}
	addToPath(path, added, removed, oldPosInc, options) {
		const last = path.lastComponent;
		if (last && !options.oneChangePerToken && last.added === added && last.removed === removed) return {
			oldPos: path.oldPos + oldPosInc,
			lastComponent: {
				count: last.count + 1,
				added,
				removed,
				previousComponent: last.previousComponent
			}
		};
		else return {
			oldPos: path.oldPos + oldPosInc,
			lastComponent: {
				count: 1,
				added,
				removed,
				previousComponent: last
			}
		};
	}
	extractCommon(basePath, newTokens, oldTokens, diagonalPath, options) {
		const newLen = newTokens.length, oldLen = oldTokens.length;
		let oldPos = basePath.oldPos, newPos = oldPos - diagonalPath, commonCount = 0;
		while (newPos + 1 < newLen && oldPos + 1 < oldLen && this.equals(oldTokens[oldPos + 1], newTokens[newPos + 1], options)) {
			newPos++;
			oldPos++;
			commonCount++;
			if (options.oneChangePerToken) basePath.lastComponent = {
				count: 1,
				previousComponent: basePath.lastComponent,
				added: false,
				removed: false
			};
		}
		if (commonCount && !options.oneChangePerToken) basePath.lastComponent = {
			count: commonCount,
			previousComponent: basePath.lastComponent,
			added: false,
			removed: false
		};
		basePath.oldPos = oldPos;
		return newPos;
	}
	equals(left, right, options) {
		if (options.comparator) return options.comparator(left, right);
		else return left === right || !!options.ignoreCase && left.toLowerCase() === right.toLowerCase();
	}
	removeEmpty(array) {
		const ret = [];
		for (let i = 0; i < array.length; i++) if (array[i]) ret.push(array[i]);
		return ret;
	}
	castInput(value, options) {
		return value;
	}
	tokenize(value, options) {
		return Array.from(value);
	}
	join(chars) {
		return chars.join("");
	}
	postProcess(changeObjects, options) {
		return changeObjects;
	}
	get useLongestToken() {
		return false;
	}
	buildValues(lastComponent, newTokens, oldTokens) {
		const components = [];
		let nextComponent;
		while (lastComponent) {
			components.push(lastComponent);
			nextComponent = lastComponent.previousComponent;
			delete lastComponent.previousComponent;
			lastComponent = nextComponent;
		}
		components.reverse();
		const componentLen = components.length;
		let componentPos = 0, newPos = 0, oldPos = 0;
		for (; componentPos < componentLen; componentPos++) {
			const component = components[componentPos];
			if (!component.removed) {
				if (!component.added && this.useLongestToken) {
					let value = newTokens.slice(newPos, newPos + component.count);
					value = value.map(function(value, i) {
						const oldValue = oldTokens[oldPos + i];
						return oldValue.length > value.length ? oldValue : value;
					});
					component.value = this.join(value);
				} else component.value = this.join(newTokens.slice(newPos, newPos + component.count));
				newPos += component.count;
				if (!component.added) oldPos += component.count;
			} else {
				component.value = this.join(oldTokens.slice(oldPos, oldPos + component.count));
				oldPos += component.count;
			}
		}
		return components;
	}
};
// node_modules/diff/libesm/diff/character.js
var CharacterDiff = class extends Diff {};
new CharacterDiff();
// node_modules/diff/libesm/util/string.js
function longestCommonPrefix(str1, str2) {
	let i = 0;
	for (; i < str1.length && i < str2.length; i++) if (str1[i] != str2[i]) return str1.slice(0, i);
	return str1.slice(0, i);
}
function longestCommonSuffix(str1, str2) {
	let i;
	if (!str1 || !str2 || str1[str1.length - 1] != str2[str2.length - 1]) return "";
	for (i = 0; i < str1.length && i < str2.length; i++) if (str1[str1.length - (i + 1)] != str2[str2.length - (i + 1)]) return str1.slice(-i);
	return str1.slice(-i);
}
function replacePrefix(string, oldPrefix, newPrefix) {
	if (string.slice(0, oldPrefix.length) != oldPrefix) throw Error(`string ${JSON.stringify(string)} doesn't start with prefix ${JSON.stringify(oldPrefix)}; this is a bug`);
	return newPrefix + string.slice(oldPrefix.length);
}
function replaceSuffix(string, oldSuffix, newSuffix) {
	if (!oldSuffix) return string + newSuffix;
	if (string.slice(-oldSuffix.length) != oldSuffix) throw Error(`string ${JSON.stringify(string)} doesn't end with suffix ${JSON.stringify(oldSuffix)}; this is a bug`);
	return string.slice(0, -oldSuffix.length) + newSuffix;
}
function removePrefix(string, oldPrefix) {
	return replacePrefix(string, oldPrefix, "");
}
function removeSuffix(string, oldSuffix) {
	return replaceSuffix(string, oldSuffix, "");
}
function maximumOverlap(string1, string2) {
	return string2.slice(0, overlapCount(string1, string2));
}
function overlapCount(a, b) {
	let startA = 0;
	if (a.length > b.length) startA = a.length - b.length;
	let endB = b.length;
	if (a.length < b.length) endB = a.length;
	const map = Array(endB);
	let k = 0;
	map[0] = 0;
	for (let j = 1; j < endB; j++) {
		if (b[j] == b[k]) map[j] = map[k];
		else map[j] = k;
		while (k > 0 && b[j] != b[k]) k = map[k];
		if (b[j] == b[k]) k++;
	}
	k = 0;
	for (let i = startA; i < a.length; i++) {
		while (k > 0 && a[i] != b[k]) k = map[k];
		if (a[i] == b[k]) k++;
	}
	return k;
}
function segment(string, segmenter) {
	const parts = [];
	for (const segmentObj of Array.from(segmenter.segment(string))) {
		const segment = segmentObj.segment;
		if (parts.length && /\s/.test(parts[parts.length - 1]) && /\s/.test(segment)) parts[parts.length - 1] += segment;
		else parts.push(segment);
	}
	return parts;
}
function trailingWs(string, segmenter) {
	if (segmenter) return leadingAndTrailingWs(string, segmenter)[1];
	let i;
	for (i = string.length - 1; i >= 0; i--) if (!string[i].match(/\s/)) break;
	return string.substring(i + 1);
}
function leadingWs(string, segmenter) {
	if (segmenter) return leadingAndTrailingWs(string, segmenter)[0];
	const match = string.match(/^\s*/);
	return match ? match[0] : "";
}
function leadingAndTrailingWs(string, segmenter) {
	if (!segmenter) return [leadingWs(string), trailingWs(string)];
	if (segmenter.resolvedOptions().granularity != "word") throw new Error("The segmenter passed must have a granularity of \"word\"");
	const segments = segment(string, segmenter);
	const firstSeg = segments[0];
	const lastSeg = segments[segments.length - 1];
	return [/\s/.test(firstSeg) ? firstSeg : "", /\s/.test(lastSeg) ? lastSeg : ""];
}
// node_modules/diff/libesm/diff/word.js
const extendedWordChars = "a-zA-Z0-9_\\u{AD}\\u{C0}-\\u{D6}\\u{D8}-\\u{F6}\\u{F8}-\\u{2C6}\\u{2C8}-\\u{2D7}\\u{2DE}-\\u{2FF}\\u{1E00}-\\u{1EFF}";
const tokenizeIncludingWhitespace = new RegExp(`[${extendedWordChars}]+|\\s+|[^${extendedWordChars}]`, "ug");
var WordDiff = class extends Diff {
	equals(left, right, options) {
		if (options.ignoreCase) {
			left = left.toLowerCase();
			right = right.toLowerCase();
		}
		return left.trim() === right.trim();
	}
	tokenize(value, options = {}) {
		let parts;
		if (options.intlSegmenter) {
			const segmenter = options.intlSegmenter;
			if (segmenter.resolvedOptions().granularity != "word") throw new Error("The segmenter passed must have a granularity of \"word\"");
			parts = segment(value, segmenter);
		} else parts = value.match(tokenizeIncludingWhitespace) || [];
		const tokens = [];
		let prevPart = null;
		parts.forEach((part) => {
			if (/\s/.test(part)) {
				if (prevPart == null) tokens.push(part);
				else tokens.push(tokens.pop() + part);
			} else if (prevPart != null && /\s/.test(prevPart)) {
				if (tokens[tokens.length - 1] == prevPart) tokens.push(tokens.pop() + part);
				else tokens.push(prevPart + part);
			} else tokens.push(part);
			prevPart = part;
		});
		return tokens;
	}
	join(tokens) {
		return tokens.map((token, i) => {
			if (i == 0) return token;
			else return token.replace(/^\s+/, "");
		}).join("");
	}
	postProcess(changes, options) {
		if (!changes || options.oneChangePerToken) return changes;
		let lastKeep = null;
		let insertion = null;
		let deletion = null;
		changes.forEach((change) => {
			if (change.added) insertion = change;
			else if (change.removed) deletion = change;
			else {
				if (insertion || deletion) dedupeWhitespaceInChangeObjects(lastKeep, deletion, insertion, change, options.intlSegmenter);
				lastKeep = change;
				insertion = null;
				deletion = null;
			}
		});
		if (insertion || deletion) dedupeWhitespaceInChangeObjects(lastKeep, deletion, insertion, null, options.intlSegmenter);
		return changes;
	}
};
new WordDiff();
function dedupeWhitespaceInChangeObjects(startKeep, deletion, insertion, endKeep, segmenter) {
	if (deletion && insertion) {
		const [oldWsPrefix, oldWsSuffix] = leadingAndTrailingWs(deletion.value, segmenter);
		const [newWsPrefix, newWsSuffix] = leadingAndTrailingWs(insertion.value, segmenter);
		if (startKeep) {
			const commonWsPrefix = longestCommonPrefix(oldWsPrefix, newWsPrefix);
			startKeep.value = replaceSuffix(startKeep.value, newWsPrefix, commonWsPrefix);
			deletion.value = removePrefix(deletion.value, commonWsPrefix);
			insertion.value = removePrefix(insertion.value, commonWsPrefix);
		}
		if (endKeep) {
			const commonWsSuffix = longestCommonSuffix(oldWsSuffix, newWsSuffix);
			endKeep.value = replacePrefix(endKeep.value, newWsSuffix, commonWsSuffix);
			deletion.value = removeSuffix(deletion.value, commonWsSuffix);
			insertion.value = removeSuffix(insertion.value, commonWsSuffix);
		}
	} else if (insertion) {
		if (startKeep) {
			const ws = leadingWs(insertion.value, segmenter);
			insertion.value = insertion.value.substring(ws.length);
		}
		if (endKeep) {
			const ws = leadingWs(endKeep.value, segmenter);
			endKeep.value = endKeep.value.substring(ws.length);
		}
	} else if (startKeep && endKeep) {
		const newWsFull = leadingWs(endKeep.value, segmenter), [delWsStart, delWsEnd] = leadingAndTrailingWs(deletion.value, segmenter);
		const newWsStart = longestCommonPrefix(newWsFull, delWsStart);
		deletion.value = removePrefix(deletion.value, newWsStart);
		const newWsEnd = longestCommonSuffix(removePrefix(newWsFull, newWsStart), delWsEnd);
		deletion.value = removeSuffix(deletion.value, newWsEnd);
		endKeep.value = replacePrefix(endKeep.value, newWsFull, newWsEnd);
		startKeep.value = replaceSuffix(startKeep.value, newWsFull, newWsFull.slice(0, newWsFull.length - newWsEnd.length));
	} else if (endKeep) {
		const endKeepWsPrefix = leadingWs(endKeep.value, segmenter);
		const overlap = maximumOverlap(trailingWs(deletion.value, segmenter), endKeepWsPrefix);
		deletion.value = removeSuffix(deletion.value, overlap);
	} else if (startKeep) {
		const overlap = maximumOverlap(trailingWs(startKeep.value, segmenter), leadingWs(deletion.value, segmenter));
		deletion.value = removePrefix(deletion.value, overlap);
	}
}
var WordsWithSpaceDiff = class extends Diff {
	tokenize(value) {
		const regex = new RegExp(`(\\r?\\n)|[${extendedWordChars}]+|[^\\S\\n\\r]+|[^${extendedWordChars}]`, "ug");
		return value.match(regex) || [];
	}
};
new WordsWithSpaceDiff();
// node_modules/diff/libesm/diff/line.js
var LineDiff = class extends Diff {
	constructor() {
		super(...arguments);
		this.tokenize = tokenize;
	}
	equals(left, right, options) {
		if (options.ignoreWhitespace) {
			if (!options.newlineIsToken || !left.includes("\n")) left = left.trim();
			if (!options.newlineIsToken || !right.includes("\n")) right = right.trim();
		} else if (options.ignoreNewlineAtEof && !options.newlineIsToken) {
			if (left.endsWith("\n")) left = left.slice(0, -1);
			if (right.endsWith("\n")) right = right.slice(0, -1);
		}
		return super.equals(left, right, options);
	}
};
const lineDiff = new LineDiff();
function diffLines(oldStr, newStr, options) {
	return lineDiff.diff(oldStr, newStr, options);
}
function tokenize(value, options) {
	if (options.stripTrailingCr) value = value.replace(/\r\n/g, "\n");
	const retLines = [], linesAndNewlines = value.split(/(\n|\r\n)/);
	if (!linesAndNewlines[linesAndNewlines.length - 1]) linesAndNewlines.pop();
	for (let i = 0; i < linesAndNewlines.length; i++) {
		const line = linesAndNewlines[i];
		if (i % 2 && !options.newlineIsToken) retLines[retLines.length - 1] += line;
		else retLines.push(line);
	}
	return retLines;
}
// node_modules/diff/libesm/diff/sentence.js
function isSentenceEndPunct(char) {
	return char == "." || char == "!" || char == "?";
}
var SentenceDiff = class extends Diff {
	tokenize(value) {
		var _a;
		const result = [];
		let tokenStartI = 0;
		for (let i = 0; i < value.length; i++) {
			if (i == value.length - 1) {
				result.push(value.slice(tokenStartI));
				break;
			}
			if (isSentenceEndPunct(value[i]) && value[i + 1].match(/\s/)) {
				result.push(value.slice(tokenStartI, i + 1));
				i = tokenStartI = i + 1;
				while ((_a = value[i + 1]) === null || _a === void 0 ? void 0 : _a.match(/\s/)) i++;
				result.push(value.slice(tokenStartI, i + 1));
				tokenStartI = i + 1;
			}
		}
		return result;
	}
};
new SentenceDiff();
// node_modules/diff/libesm/diff/css.js
var CssDiff = class extends Diff {
	tokenize(value) {
		return value.split(/([{}:;,]|\s+)/);
	}
};
new CssDiff();
// node_modules/diff/libesm/diff/json.js
var JsonDiff = class extends Diff {
	constructor() {
		super(...arguments);
		this.tokenize = tokenize;
	}
	get useLongestToken() {
		return true;
	}
	castInput(value, options) {
		const { undefinedReplacement, stringifyReplacer = (k, v) => typeof v === "undefined" ? undefinedReplacement : v } = options;
		return typeof value === "string" ? value : JSON.stringify(canonicalize(value, null, null, stringifyReplacer), null, "  ");
	}
	equals(left, right, options) {
		return super.equals(left.replace(/,([\r\n])/g, "$1"), right.replace(/,([\r\n])/g, "$1"), options);
	}
};
new JsonDiff();
function canonicalize(obj, stack, replacementStack, replacer, key) {
	stack = stack || [];
	replacementStack = replacementStack || [];
	if (replacer) obj = replacer(key === void 0 ? "" : key, obj);
	let i = 0;
	for (; i < stack.length; i += 1) if (stack[i] === obj) return replacementStack[i];
	let canonicalizedObj;
	if ("[object Array]" === Object.prototype.toString.call(obj)) {
		stack.push(obj);
		canonicalizedObj = new Array(obj.length);
		replacementStack.push(canonicalizedObj);
		for (i = 0; i < obj.length; i += 1) canonicalizedObj[i] = canonicalize(obj[i], stack, replacementStack, replacer, String(i));
		stack.pop();
		replacementStack.pop();
		return canonicalizedObj;
	}
	if (obj && obj.toJSON) obj = obj.toJSON();
	if (typeof obj === "object" && obj !== null) {
		stack.push(obj);
		canonicalizedObj = {};
		replacementStack.push(canonicalizedObj);
		const sortedKeys = [];
		let key;
		for (key in obj) if (Object.prototype.hasOwnProperty.call(obj, key)) sortedKeys.push(key);
		sortedKeys.sort();
		for (i = 0; i < sortedKeys.length; i += 1) {
			key = sortedKeys[i];
			canonicalizedObj[key] = canonicalize(obj[key], stack, replacementStack, replacer, key);
		}
		stack.pop();
		replacementStack.pop();
	} else canonicalizedObj = obj;
	return canonicalizedObj;
}
// node_modules/diff/libesm/diff/array.js
var ArrayDiff = class extends Diff {
	tokenize(value) {
		return value.slice();
	}
	join(value) {
		return value;
	}
	removeEmpty(value) {
		return value;
	}
};
new ArrayDiff();
// node_modules/diff/libesm/patch/create.js
function needsQuoting(s) {
	for (let i = 0; i < s.length; i++) if (s[i] < " " || s[i] > "~" || s[i] === "\"" || s[i] === "\\") return true;
	return false;
}
function quoteFileNameIfNeeded(s) {
	if (!needsQuoting(s)) return s;
	let result = "\"";
	const bytes = new TextEncoder().encode(s);
	let i = 0;
	while (i < bytes.length) {
		const b = bytes[i];
		if (b === 7) result += "\\a";
		else if (b === 8) result += "\\b";
		else if (b === 9) result += "\\t";
		else if (b === 10) result += "\\n";
		else if (b === 11) result += "\\v";
		else if (b === 12) result += "\\f";
		else if (b === 13) result += "\\r";
		else if (b === 34) result += "\\\"";
		else if (b === 92) result += "\\\\";
		else if (b >= 32 && b <= 126) result += String.fromCharCode(b);
		else result += "\\" + b.toString(8).padStart(3, "0");
		i++;
	}
	result += "\"";
	return result;
}
const INCLUDE_HEADERS = {
	includeIndex: true,
	includeUnderline: true,
	includeFileHeaders: true
};
const FILE_HEADERS_ONLY = {
	includeIndex: false,
	includeUnderline: false,
	includeFileHeaders: true
};
function structuredPatch(oldFileName, newFileName, oldStr, newStr, oldHeader, newHeader, options) {
	let optionsObj;
	if (!options) optionsObj = {};
	else if (typeof options === "function") optionsObj = { callback: options };
	else optionsObj = options;
	if (typeof optionsObj.context === "undefined") optionsObj.context = 4;
	const context = optionsObj.context;
	if (optionsObj.newlineIsToken) throw new Error("newlineIsToken may not be used with patch-generation functions, only with diffing functions");
	if (!optionsObj.callback) return diffLinesResultToPatch(diffLines(oldStr, newStr, optionsObj));
	else {
		const { callback } = optionsObj;
		diffLines(oldStr, newStr, Object.assign(Object.assign({}, optionsObj), { callback: (diff) => {
			const patch = diffLinesResultToPatch(diff);
			callback(patch);
		} }));
	}
	function diffLinesResultToPatch(diff) {
		if (!diff) return;
		diff.push({
			value: "",
			lines: []
		});
		function contextLines(lines) {
			return lines.map(function(entry) {
				return " " + entry;
			});
		}
		const hunks = [];
		let oldRangeStart = 0, newRangeStart = 0, curRange = [], oldLine = 1, newLine = 1;
		for (let i = 0; i < diff.length; i++) {
			const current = diff[i], lines = current.lines || splitLines(current.value);
			current.lines = lines;
			if (current.added || current.removed) {
				if (!oldRangeStart) {
					const prev = diff[i - 1];
					oldRangeStart = oldLine;
					newRangeStart = newLine;
					if (prev) {
						curRange = context > 0 ? contextLines(prev.lines.slice(-context)) : [];
						oldRangeStart -= curRange.length;
						newRangeStart -= curRange.length;
					}
				}
				for (const line of lines) curRange.push((current.added ? "+" : "-") + line);
				if (current.added) newLine += lines.length;
				else oldLine += lines.length;
			} else {
				if (oldRangeStart) {
					if (lines.length <= context * 2 && i < diff.length - 2) for (const line of contextLines(lines)) curRange.push(line);
					else {
						const contextSize = Math.min(lines.length, context);
						for (const line of contextLines(lines.slice(0, contextSize))) curRange.push(line);
						const hunk = {
							oldStart: oldRangeStart,
							oldLines: oldLine - oldRangeStart + contextSize,
							newStart: newRangeStart,
							newLines: newLine - newRangeStart + contextSize,
							lines: curRange
						};
						hunks.push(hunk);
						oldRangeStart = 0;
						newRangeStart = 0;
						curRange = [];
					}
				}
				oldLine += lines.length;
				newLine += lines.length;
			}
		}
		for (const hunk of hunks) for (let i = 0; i < hunk.lines.length; i++) if (hunk.lines[i].endsWith("\n")) hunk.lines[i] = hunk.lines[i].slice(0, -1);
		else {
			hunk.lines.splice(i + 1, 0, "\\ No newline at end of file");
			i++;
		}
		return {
			oldFileName,
			newFileName,
			oldHeader,
			newHeader,
			hunks
		};
	}
}
function formatPatch(patch, headerOptions) {
	var _a, _b, _c, _d, _e, _f;
	if (!headerOptions) headerOptions = INCLUDE_HEADERS;
	if (Array.isArray(patch)) {
		if (patch.length > 1 && !headerOptions.includeFileHeaders && !patch.every((p) => p.isGit)) throw new Error("Cannot omit file headers on a multi-file patch. (The result would be unparseable; how would a tool trying to apply the patch know which changes are to which file?)");
		return patch.map((p) => formatPatch(p, headerOptions)).join("\n");
	}
	const ret = [];
	if (patch.isGit) {
		headerOptions = INCLUDE_HEADERS;
		if (!patch.oldFileName) throw new Error("oldFileName must be specified for Git patches");
		if (!patch.newFileName) throw new Error("newFileName must be specified for Git patches");
		let gitOldName = patch.oldFileName;
		let gitNewName = patch.newFileName;
		if (patch.isCreate && gitOldName === "/dev/null") gitOldName = gitNewName.replace(/^b\//, "a/");
		else if (patch.isDelete && gitNewName === "/dev/null") gitNewName = gitOldName.replace(/^a\//, "b/");
		ret.push("diff --git " + quoteFileNameIfNeeded(gitOldName) + " " + quoteFileNameIfNeeded(gitNewName));
		if (patch.isDelete) ret.push("deleted file mode " + ((_a = patch.oldMode) !== null && _a !== void 0 ? _a : "100644"));
		if (patch.isCreate) ret.push("new file mode " + ((_b = patch.newMode) !== null && _b !== void 0 ? _b : "100644"));
		if (patch.oldMode && patch.newMode && !patch.isDelete && !patch.isCreate) {
			ret.push("old mode " + patch.oldMode);
			ret.push("new mode " + patch.newMode);
		}
		if (patch.isRename) {
			ret.push("rename from " + quoteFileNameIfNeeded(((_c = patch.oldFileName) !== null && _c !== void 0 ? _c : "").replace(/^a\//, "")));
			ret.push("rename to " + quoteFileNameIfNeeded(((_d = patch.newFileName) !== null && _d !== void 0 ? _d : "").replace(/^b\//, "")));
		}
		if (patch.isCopy) {
			ret.push("copy from " + quoteFileNameIfNeeded(((_e = patch.oldFileName) !== null && _e !== void 0 ? _e : "").replace(/^a\//, "")));
			ret.push("copy to " + quoteFileNameIfNeeded(((_f = patch.newFileName) !== null && _f !== void 0 ? _f : "").replace(/^b\//, "")));
		}
	} else {
		if (headerOptions.includeIndex && patch.oldFileName == patch.newFileName && patch.oldFileName !== void 0) ret.push("Index: " + patch.oldFileName);
		if (headerOptions.includeUnderline) ret.push("===================================================================");
	}
	const hasHunks = patch.hunks.length > 0;
	if (headerOptions.includeFileHeaders && patch.oldFileName !== void 0 && patch.newFileName !== void 0 && (!patch.isGit || hasHunks)) {
		ret.push("--- " + quoteFileNameIfNeeded(patch.oldFileName) + (patch.oldHeader ? "	" + patch.oldHeader : ""));
		ret.push("+++ " + quoteFileNameIfNeeded(patch.newFileName) + (patch.newHeader ? "	" + patch.newHeader : ""));
	}
	for (let i = 0; i < patch.hunks.length; i++) {
		const hunk = patch.hunks[i];
		const oldStart = hunk.oldLines === 0 ? hunk.oldStart - 1 : hunk.oldStart;
		const newStart = hunk.newLines === 0 ? hunk.newStart - 1 : hunk.newStart;
		ret.push("@@ -" + oldStart + "," + hunk.oldLines + " +" + newStart + "," + hunk.newLines + " @@");
		for (const line of hunk.lines) ret.push(line);
	}
	return ret.join("\n") + "\n";
}
function createTwoFilesPatch(oldFileName, newFileName, oldStr, newStr, oldHeader, newHeader, options) {
	if (typeof options === "function") options = { callback: options };
	if (!(options === null || options === void 0 ? void 0 : options.callback)) {
		const patchObj = structuredPatch(oldFileName, newFileName, oldStr, newStr, oldHeader, newHeader, options);
		if (!patchObj) return;
		return formatPatch(patchObj, options === null || options === void 0 ? void 0 : options.headerOptions);
	} else {
		const { callback } = options;
		structuredPatch(oldFileName, newFileName, oldStr, newStr, oldHeader, newHeader, Object.assign(Object.assign({}, options), { callback: (patchObj) => {
			if (!patchObj) callback(void 0);
			else callback(formatPatch(patchObj, options.headerOptions));
		} }));
	}
}
function splitLines(text) {
	const hasTrailingNl = text.endsWith("\n");
	const result = text.split("\n").map((line) => line + "\n");
	if (hasTrailingNl) result.pop();
	else result.push(result.pop().slice(0, -1));
	return result;
}
// src/render/proposal.ts
const MAX_BODY_BYTES = 65e3;
const MAX_TITLE_LENGTH = 100;
const STOPPED = "> [!NOTE]\n> A person has committed to this branch, so Tagwright no longer updates it. Merge it, or delete the branch to start afresh.";
function releaseMessage(bumps) {
	const names = bumps.map(({ name, version }) => `${name} ${version}`.trim());
	const isShort = names.join(", ").length <= MAX_TITLE_LENGTH;
	const listed = names.map(require_main.unscoped);
	const title = `chore(release): ${isShort ? listed.join(", ") : require_index.count(bumps.length, "package")}`;
	return {
		title,
		message: isShort ? title : `${title}\n\n${listed.map((name) => `- ${name}`).join("\n")}`
	};
}
function renderProposal(plans, { staleLocks }, handNotes, webUrl) {
	const lead = plans.length > 0 ? "Merging this releases:" : "Merging this moves the files on to the next snapshot. It releases nothing.";
	const rows = require_main.tableRows([
		"Package",
		"From",
		"To",
		"Why"
	], plans.map(({ releasable, base, tag, reason }) => [
		require_main.code(releasable.name || (tag?.name ?? "")),
		String(base?.version ?? ""),
		`**${tag?.version}**`,
		require_main.plain(require_main.describeReason(reason).slice(0, 300))
	]));
	const cautions = [...staleLocks.map((lock) => require_main.describeRunWarning({
		kind: "stale-lock",
		...lock
	})), ...plans.flatMap((plan) => plan.warnings.map(require_main.describeWarning))];
	const opening = `<!-- Notes that you write between the next two lines go into the changelog and the release. -->\n${require_main.handNotesBlock(handNotes)}\n\n${lead}\n`;
	const room = MAX_BODY_BYTES - Buffer.byteLength(opening);
	const overview = require_main.truncateTo([...rows, ...require_index.distinct(cautions).map((text) => `\n⚠️ ${require_main.plain(text)}\n`)], room / 2, (leftOut) => leftOut > 0 ? `\n…and ${require_index.count(leftOut, "more line")}.\n` : "");
	return `${opening}${overview}\n${require_main.renderAllNotes(plans.map((plan) => ({
		...plan,
		handNotes: void 0
	})), webUrl, room - Buffer.byteLength(overview))}`.trimEnd();
}
const stoppedBody = (body) => body.replaceAll("\r\n", "\n").includes(STOPPED) ? body : `${STOPPED}\n\n${body}`;
function renderDiff(files) {
	const patchOf = ({ path, before, text }) => createTwoFilesPatch(before ? `a/${path}` : "/dev/null", `b/${path}`, before?.text ?? "", text, void 0, void 0, {
		context: 3,
		headerOptions: FILE_HEADERS_ONLY
	});
	return files.map(patchOf).join("").trimEnd();
}
// src/edits/apply.ts
function applyReplacements(replacements) {
	const changing = replacements.filter(({ field, text }) => field.text !== text);
	return [...require_index.groupBy(changing, ({ field }) => field.source.path).values()].map(applyToFile);
}
function applyToFile(replacements) {
	const { source } = replacements[0].field;
	const placed = [];
	for (const next of replacements.map(place).sort((a, b) => a.start - b.start)) {
		const last = placed.at(-1);
		if (!last || next.start >= last.end && next.start !== last.start) placed.push(next);
		else if (next.start !== last.start || next.end !== last.end || next.text !== last.text) throw new require_index.FileFault(require_index.placeOfField(next.field), `would become both ${require_index.quote(last.text)} and ${require_index.quote(next.text)}. Give each its own place, or put the packages in version-groups.`);
	}
	const text = placed.map(({ start, text }, at) => source.text.slice(placed[at - 1]?.end ?? 0, start) + text).join("") + source.text.slice(placed.at(-1)?.end);
	verify(source, text, placed);
	return {
		path: source.path,
		before: source,
		text,
		bytes: source.encode(text)
	};
}
function place(replacement) {
	const { field } = replacement;
	const span = field.span();
	if (span && field.source.text.slice(span.start, span.end) === field.text && !(field.text === "" && field.source.text.startsWith("/>", span.start - 2))) return {
		...replacement,
		...span
	};
	throw new require_index.FileFault(require_index.placeOfField(field), `gives ${require_index.quote(field.text)} by a reference or with escapes, so it cannot be replaced in place. Write it out plainly.`);
}
function verify(source, text, placed) {
	const shifted = (offset) => placed.reduce((sum, { start, end, text }) => sum + (start < offset ? text.length - (end - start) : 0), offset);
	const documents = new Map(placed.flatMap(({ field: { within } }) => within ? [[within.manifest.region.start, within.manifest]] : []));
	for (const before of documents.values()) {
		const { start, end } = before.region;
		const own = placed.filter((one) => one.start >= start && one.end <= end);
		const after = require_project_files.parseDocument({
			...source,
			text
		}, {
			start: shifted(start),
			end: shifted(end)
		});
		const meant = new Set(own.map(({ field }) => field.within?.keys.join("\0")));
		const stray = changedKeys(before.get([]), after.get([]), []).filter((keys) => !meant.has(keys.join("\0")))[own.filter(({ field }) => !field.within).length];
		const lost = own.find(({ field: { within }, text }) => within && !require_index.textAt(after, within.keys)?.includes(text))?.field.within?.keys;
		const keys = stray ?? lost;
		if (keys) throw new require_index.FileFault(before.placeOf(keys), `${keys.join(".")} would change in a way that was not meant, as through an anchor. Write each value out plainly.`);
	}
}
function changedKeys(before, after, keys, found = []) {
	if (!require_index.isTable(before) || !require_index.isTable(after)) {
		if (!Object.is(before, after)) found.push([...keys]);
		return found;
	}
	for (const key in after) if (!(key in before)) found.push([...keys, key]);
	for (const key in before) {
		if (before[key] === after[key]) continue;
		keys.push(key);
		changedKeys(before[key], after[key], keys, found);
		keys.pop();
	}
	return found;
}
// src/edits/changelog/style.ts
const MODELS = 30;
const HEADINGS = {
	"Breaking changes": [
		/breaking/i,
		"Changed",
		"Major Changes"
	],
	Features: [
		/^\W*(?:(?:new )?feat(?:ure)?s?|added|enhancements)\W*$/i,
		"Added",
		"Minor Changes"
	],
	Fixes: [
		/^\W*(?:bug ?)?fix(?:es|ed)?\W*$/i,
		"Fixed",
		"Patch Changes"
	],
	Performance: [
		/^\W*perf/i,
		"Changed",
		"Patch Changes"
	],
	Reverts: [
		/^\W*revert/i,
		"Changed",
		"Patch Changes"
	],
	"Other changes": [
		/^\W*(?:other|misc)/i,
		"Changed",
		"Patch Changes"
	],
	Dependencies: [
		/^\W*dependenc/i,
		"Changed",
		"Patch Changes"
	]
};
function compareUrl({ webUrl, previousTag, tag }, model) {
	const home = /^(.*?)\/(?:compare|releases|tree|commits)\//.exec(model)?.[1] ?? webUrl;
	if (!home) return void 0;
	const path = (name) => require_index.urlPath(name).replaceAll("%40", "@");
	return previousTag && !/\/(?:releases|tree)\//.test(model) ? `${home}/compare/${path(previousTag)}...${path(tag)}` : `${home}/releases/tag/${path(tag)}`;
}
function headingFor(entry, older) {
	const [model] = older;
	const version = entry.version.version;
	if (!model) return `## ${entry.webUrl ? `[${version}](${compareUrl(entry, "")})` : version} (${entry.date})`;
	const [line = "", rule] = model.heading.split("\n");
	const at = line.replace(/^#+ +<a [^>]*>/, (anchor) => " ".repeat(anchor.length)).indexOf(model.written);
	const isPatch = ({ patch }) => patch > 0;
	const alike = older.slice(0, MODELS).find((other) => isPatch(other.version) === isPatch(entry.version)) ?? model;
	const lead = line.slice(0, at).replaceAll(model.written, version).replace(/^#+/, (own) => /^#+/.exec(alike.heading)?.[0] ?? own);
	const [, closing = "", url, rest = ""] = /^(?:\+[\w.-]+)?([\]*_`]*)(?:(?<=\])\(([^()\s]*)\))?(.*)$/.exec(line.slice(at + model.written.length)) ?? [];
	const link = url === void 0 ? void 0 : compareUrl(entry, url);
	const [, beforeDate, afterDate = ""] = /^([^\p{L}\d]*)(?:\d{4}-\d\d-\d\d|\p{L}+\.? \d\d?\p{L}*,? \d{4})([)\]*_]*)/u.exec(rest) ?? [];
	const dated = beforeDate === void 0 ? "" : beforeDate + entry.date + afterDate;
	const heading = `${lead}${version}${closing}${link ? `(${link})` : ""}${dated}${/(?:<\/\w+>)*$/.exec(rest)?.[0]}`;
	return rule ? `${heading}\n${rule.charAt(0).repeat(heading.length)}` : heading;
}
function bodyFor({ sections }, older, text) {
	const sample = older.slice(0, MODELS).map(({ start, end, heading }) => text.slice(start, end).replaceAll("\r\n", "\n").replace(heading, "")).join("\n");
	const headings = [...sample.matchAll(/(?<!\n)(\n+)(#{2,5}) +([^\n]*)(\n+)/g)];
	const bullet = /^[-*+](?= )/m.exec(sample)?.[0] ?? "-";
	const listOf = (items) => items.map((item) => `${bullet} ${require_index.indented(item, 2)}`).join("\n");
	const [first] = headings;
	if (!first && /^[-*+] /m.test(sample)) return `\n\n${listOf(sections.flatMap(({ items }) => items))}`;
	const names = headings.map(({ 3: name = "" }) => name.trim());
	const family = names.some((name) => /^(?:Major|Minor|Patch) Changes$/.test(name)) ? 2 : names.some((name) => /^(?:Added|Changed|Fixed)$/.test(name)) ? 1 : void 0;
	const nameOf = (heading) => {
		const known = Object.hasOwn(HEADINGS, heading) ? HEADINGS[heading] : void 0;
		return names.find((name) => known?.[0].test(name) ?? name.toLowerCase() === heading.toLowerCase()) ?? (family && known?.[family]) ?? heading;
	};
	const [, before = "\n\n", level = "###", , after = "\n\n"] = first ?? [];
	return [...require_index.groupBy(sections, ({ heading }) => nameOf(heading))].map(([name, own], at) => `${at > 0 && before.length < 2 ? "\n\n" : before.slice(0, 3)}${level} ${name}${after.slice(0, 2)}${listOf(own.flatMap(({ items }) => items))}`).join("");
}
// src/edits/changelog/writing.ts
const TITLE = "# Changelog\n";
const GENERATED_ITEM = /^[-*+] .*(?:[(, ]\[?[\da-f]{7}(?:\]\([^()\s]*\))?[,)]|` is now \d|whose version it shares)/;
function editChangelog(path, source, entry, untagged) {
	const text = source?.text.trim() ? source.text : TITLE;
	const { entries, foot } = require_reading.readChangelog(text);
	const [top] = entries;
	const isRenamed = top && [entry.version, untagged].some((version) => version?.compare(top.version) === 0);
	const older = entries.slice(isRenamed ? 1 : 0);
	const [start, end] = [top?.start ?? foot, isRenamed ? top.end : top?.start ?? foot];
	const before = text.slice(0, start);
	const replaced = isRenamed ? text.slice(start, end).replaceAll("\r\n", "\n").split(top.heading)[1] ?? "" : "";
	const kept = writtenByHand(replaced);
	const isWholeByHand = isRenamed && top.version.compare(entry.version) === 0 && kept !== "" && kept === replaced.trim() && /^[-*+] /m.test(kept);
	const notes = [kept.includes(entry.handNotes) ? "" : entry.handNotes, kept].filter(Boolean).map((part) => `\n\n${part}`);
	const models = older.length > 0 || !isRenamed ? older : entries;
	const body = headingFor(entry, models) + notes.join("") + (isWholeByHand ? "" : bodyFor(entry, models, text));
	const lineEnd = /\r\n/.test(text) ? "\r\n" : "\n";
	const inserted = `${before === "" || /\n\r?\n$|-->\s*\n$/.test(before) ? "" : before.endsWith("\n") ? "\n" : "\n\n"}${body}\n${end < text.length ? "\n" : ""}`.replaceAll("\n", lineEnd);
	const definitions = withDefinitions(text.slice(foot), entry, isRenamed ? top : void 0, lineEnd);
	const edited = before + inserted + text.slice(end, foot) + definitions;
	return {
		path,
		before: source,
		text: edited,
		bytes: source?.encode(edited) ?? Buffer.from(edited)
	};
}
function writtenByHand(body) {
	const blocks = body.split(/\n(?=\S)/).filter((block) => block.trim() !== "" && !GENERATED_ITEM.test(block));
	const isHeading = (block = "#") => block.startsWith("#");
	return blocks.filter((block, at) => !isHeading(block) || !isHeading(blocks[at + 1])).join("\n").trim();
}
function withDefinitions(foot, entry, renamed, lineEnd) {
	const definition = /^\[(v?)(\d+\.\d+\.\d[^\]]*)\]: (\S+)[^\r\n]*/m.exec(foot);
	const unreleased = /^(\[unreleased\]: \S*\/compare\/)\S*?(\.{2,3}[^.\s]\S*)/im;
	const updated = (part) => part.replace(unreleased, (_, lead, rest) => lead + require_index.urlPath(entry.tag).replaceAll("%40", "@") + rest);
	if (!definition) return updated(foot);
	const { 0: line, 1: v, 2: version, 3: url = "", index } = definition;
	const added = `[${v}${entry.version.version}]: ${compareUrl(entry, url.replace("/releases/tag/", "/compare/")) ?? url}`;
	const rest = version === renamed?.written ? foot.slice(index + line.length) : lineEnd + foot.slice(index);
	return updated(foot.slice(0, index)) + added + updated(rest);
}
// src/edits/ranges.ts
const BOUND = /([<>=^~!]*\s{0,9}v?)(\d+(?:\.\d+)*)((?:\.[x*])*)([-+.]?[a-z\d][\w.+-]*)?/gi;
const boundsIn = (range) => [...range.matchAll(BOUND)];
function isSimpleRange(range) {
	const [only, second] = boundsIn(range);
	return !second && only?.[0] === range.trim() && !/[<!]|>(?!=)/.test(only[1] ?? "");
}
function raiseRange(range, version, ecosystem) {
	const { major, minor, patch } = version;
	const spelled = ecosystem.spell ? ecosystem.spell(version) : version.version;
	const ceiling = major > 0 ? [
		major + 1,
		0,
		0
	] : [
		0,
		minor + 1,
		0
	];
	const moved = (text, inFull) => text.replaceAll(BOUND, (bound, operator, numbers, wildcards, _, offset) => {
		const { length } = numbers.split(".");
		if (operator.includes("!")) return bound;
		if (/<(?!=)/.test(operator) || /^\s*\)/.test(text.slice(offset + bound.length))) return operator + ceiling.slice(0, Math.max(length, major > 0 ? 1 : 2)).join(".");
		const start = operator.replace(/>(?!=)/, ">=");
		return inFull || length > 2 && wildcards === "" ? start + spelled?.replace(/\+.*/, "") : start + [
			major,
			minor,
			patch
		].slice(0, length).join(".") + wildcards;
	});
	const last = range.split("||").at(-1) ?? "";
	const raised = (inFull) => range.includes("||") ? `${range} || ${moved(last.trim(), inFull)}` : moved(range, inFull);
	return [false, true].map(raised).find((text) => ecosystem.readRange(text)?.has(version));
}
// src/edits/plan-edits.ts
function planEdits(project, bumps) {
	const own = bumps.map((bump) => ({
		bump,
		files: project.versioned.get(bump.name)
	}));
	const manifests = project.packages.flatMap((owner) => owner.manifests);
	const bumpOf = new Map(own.flatMap(({ bump, files }) => files.manifests.map(({ path }) => [path, bump])));
	const byOwner = new Map(manifests.flatMap(({ path, versionOwner }) => versionOwner && bumpOf.has(path) ? [[versionOwner, bumpOf.get(path)]] : []));
	const bumped = [...new Map([...manifests, ...own.flatMap(({ files }) => files.manifests)].map((manifest) => [manifest.path, manifest])).values()].flatMap((manifest) => {
		const bump = bumpOf.get(manifest.path) ?? byOwner.get(manifest.versionOwner ?? "");
		const [field] = manifest.versionFields;
		return bump && field && !project.isLeftAlone(field.source.path) ? {
			manifest,
			bump,
			from: field.text,
			to: require_reading.spellFor(bump.version, field, manifest.ecosystem)
		} : [];
	});
	const links = linksTo(project, new Map(bumped.map(({ manifest, bump }) => [manifest.path, bump])));
	const ranges = links.flatMap(({ link, manifest, bump }) => rangeEdit(link, manifest, bump, bumpOf.has(manifest.path), project));
	const ofManifests = [
		...bumped.flatMap(({ manifest, bump }) => manifest.versionFields.map((field) => ({
			field,
			text: require_reading.spellFor(bump.version, field, manifest.ecosystem)
		}))),
		...own.flatMap(({ bump, files }) => files.repeats.map(({ field, ecosystem }) => ({
			field,
			text: require_reading.spellFor(bump.version, field, ecosystem)
		}))),
		...ranges,
		...project.locks.flatMap((lock) => lockEdits(lock, bumped, ranges))
	];
	const managed = new Set(ofManifests.map(({ field }) => field.source.path));
	const released = own.filter(({ bump }) => bump.entry);
	const ofListed = released.flatMap(({ bump, files }) => files.listed.flatMap((file) => require_reading.editListedFile(file, bump, managed.has(file.source.path))));
	const changelogs = released.flatMap(({ bump: { entry, untagged }, files: { changelog } }) => changelog && entry ? editChangelog(changelog.path, changelog.source, entry, untagged) : []);
	const files = [...applyReplacements([...ofManifests, ...ofListed].filter(({ field }) => !project.isLeftAlone(field.source.path))), ...changelogs];
	const [twice] = [...require_index.groupBy(files, ({ path }) => path).values()].find(({ length }) => length > 1) ?? [];
	if (twice) throw new require_index.Refusal(`${twice.path} is a changelog, and would be edited a second time. Take it out of version-files, or give each package a folder of its own.`);
	const staleLocks = Object.entries({
		version: bumped,
		range: ranges,
		sibling: links
	}).flatMap(([cause, list]) => list.flatMap(({ manifest }) => hashedLocksOf(manifest, project).filter(({ brokenBy }) => brokenBy === cause)));
	return {
		files: files.filter(({ before, text }) => before?.text !== text).sort((a, b) => a.path < b.path ? -1 : 1),
		staleLocks: [...new Map(staleLocks.map(({ path, command }) => [path, {
			path,
			command
		}])).values()]
	};
}
function hashedLocksOf({ ecosystem, path }, { hashedLocks }) {
	return (ecosystem.hashedLocks ?? []).map((lock) => ({
		...lock,
		path: require_index.joinPath(require_index.parentOf(path), lock.name)
	})).filter((lock) => hashedLocks.has(lock.path));
}
function linksTo({ packages }, bumps) {
	return require_main.siblingLinks(packages).flatMap((link) => {
		const manifestOf = ({ manifests }) => manifests.find(({ ecosystem }) => ecosystem === link.ecosystem);
		const bump = bumps.get(manifestOf(link.sibling).path);
		return bump ? {
			link,
			bump,
			manifest: manifestOf(link.dependent)
		} : [];
	});
}
function rangeEdit({ dependency, ecosystem, sibling }, manifest, bump, isReleased, project) {
	const { range: field, kind } = dependency;
	const set = field && /\d/.test(field.text) && !project.isLeftAlone(field.source.path) ? ecosystem.readRange(field.text) : void 0;
	if (!field || !set) return [];
	const previous = [sibling.version, ...bump.previous].filter(require_index.isPresent);
	const fits = set.has(bump.version);
	if (!fits && !previous.some((version) => set.has(version))) return [];
	const isSparing = kind === "peer" || kind === "development" && ecosystem.keepsDevelopmentRanges || hashedLocksOf(manifest, project).length > 0;
	if (fits && (!isReleased || isSparing || !isSimpleRange(field.text))) return [];
	const text = raiseRange(field.text, bump.version, ecosystem);
	if (text === void 0) throw new require_index.FileFault(require_index.placeOfField(field), `wants ${sibling.name} ${require_index.quote(field.text)}, which cannot be raised to ${bump.version}. Write a simpler range.`);
	return text === field.text ? [] : [{
		field,
		text,
		manifest,
		dependency
	}];
}
function lockEdits(lock, versions, ranges) {
	const home = require_index.parentOf(lock.path);
	const editorOf = ({ ecosystem }) => ecosystem.locks?.[require_index.fileNameOf(lock.path)];
	const below = (changes) => changes.filter(({ manifest }) => editorOf(manifest) && require_index.isWithin(manifest.path, home)).map((change) => ({
		...change,
		folder: require_index.parentOf(change.manifest.path).slice(home === "" ? 0 : home.length + 1)
	}));
	const changes = {
		versions: below(versions),
		ranges: below(ranges).map(({ field, text, ...change }) => {
			const from = require_index.textAt(field.within?.manifest, field.within?.keys ?? []) ?? field.text;
			return {
				...change,
				from,
				to: from.slice(0, from.length - field.text.length) + text
			};
		})
	};
	const [first] = [...changes.versions, ...changes.ranges];
	return (first && editorOf(first.manifest)?.(lock, changes)) ?? [];
}
// src/run/files/editing.ts
const SNAPSHOT_MEMORY = 3;
const NEWEST_COMMITS = 100;
async function draftEdits(planned, { webUrl, handNotes, files }) {
	const { history, project, finishing, outgrown } = planned;
	const isDue = ({ status, releasable }) => status === "planned" && !finishing.some((other) => other.releasable.name === releasable.name);
	const plans = planned.plans.filter(isDue).map((plan) => ({
		...plan,
		handNotes
	}));
	const { commits } = await history.newest(NEWEST_COMMITS, true);
	const date = require_index.dayOf(commits.find(({ sha }) => sha === planned.request.head)?.time ?? 0);
	const bumpOf = (plan) => {
		const { releasable, base, notesChanges } = plan;
		const { name: tag, version } = plan.tag;
		const { manifest, heading } = require_reading.declarationOf(project.versioned.get(releasable.name));
		const previous = [
			manifest,
			heading,
			notesChanges.since?.version,
			base?.version
		].filter(require_index.isPresent);
		const entry = {
			version,
			tag,
			previousTag: notesChanges.since?.name,
			date,
			webUrl,
			handNotes,
			sections: require_main.sectionsOf(plan, webUrl)
		};
		return {
			name: releasable.name,
			version,
			previous,
			date,
			entry,
			untagged: outgrown.get(releasable.name)
		};
	};
	const bumps = plans.length > 0 || finishing.length > 0 ? plans.map(bumpOf) : await snapshotBumps(planned, commits, date);
	const refuseLinks = async (paths) => {
		const [link] = await files.linksAmong?.(require_index.distinct(paths)) ?? [];
		if (link) throw new require_index.Refusal(`${link} is a symbolic link, or lies behind one, so it is not edited. List the real file in version-files, or leave it alone as !${link}.`);
	};
	await refuseLinks(bumps.map(({ name }) => project.versioned.get(name)).flatMap(({ listed }) => listed.map(({ source }) => source.path)));
	const edits = planEdits(project, bumps);
	await refuseLinks(edits.files.map(({ path }) => path));
	return {
		plans,
		bumps,
		edits
	};
}
async function snapshotBumps({ history, project, plans }, commits, date) {
	const bumpOf = async ({ releasable }) => {
		const files = project.versioned.get(releasable.name);
		const [{ ecosystem, version } = {
			ecosystem: void 0,
			version: void 0
		}] = files.manifests;
		if (!ecosystem?.hasSnapshots || !version || require_reading.isSnapshot(version)) return [];
		const tags = require_index.versionTags(await history.tagNames(releasable.prefixes), releasable).filter((tag) => tag.version.compare(version) <= 0);
		if (tags[0]?.version.compare(version) !== 0) return [];
		const tagged = new Set((await history.locate(require_index.namesOf(tags.slice(0, SNAPSHOT_MEMORY)))).values());
		const parents = commits.flatMap(({ sha, parents }) => tagged.has(sha) ? parents.slice(0, 1) : []);
		if (!(await Promise.all(parents.map((sha) => require_planning.versionedAt(history, sha, {
			...files,
			changelog: void 0
		})))).some(({ manifests }) => require_reading.isSnapshot(manifests[0]?.version))) return [];
		const { major, minor, patch } = version.isPrerelease ? version : require_index.raise(version, "patch");
		return [{
			name: releasable.name,
			version: new require_index.Version(major, minor, patch, { prerelease: ["SNAPSHOT"] }),
			previous: [version],
			date,
			entry: void 0
		}];
	};
	return (await Promise.all(plans.map(bumpOf))).flat();
}
const staleLockWarnings = ({ staleLocks }) => staleLocks.map((lock) => ({
	kind: "stale-lock",
	...lock
}));
function withEdits(files, { files: edits }) {
	const edited = new Map(edits.map(({ path, bytes }) => [path, bytes]));
	return {
		list: async () => require_index.distinct([...await files.list(), ...edited.keys()]),
		read: (paths, limit) => Promise.all(paths.map(async (path) => edited.get(path) ?? (await files.read([path], limit))[0]))
	};
}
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
			return require_main.refused({
				...this.#outcome,
				planOnlyReason: planOnlyReason ?? { kind: "failed-run" }
			}, error);
		}
	}
	async #preview(planned, planOnlyReason) {
		this.#update({ planOnlyReason });
		const draft = this.#run.context.willEdit ? await this.#draft(planned, "") : void 0;
		if (await this.#passesChecks(require_planning.shownPlans(planned), draft)) this.#update({ diff: draft && renderDiff(draft.edits.files) });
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
			handNotes: merged && isItsMerge(release) ? require_main.handNotesIn(merged.body) : void 0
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
		const ours = later?.commits.find(({ parents, message }) => parents.length === 1 && parents[0] === head && require_main.trailerIn(message));
		if (!ours) return this.#supersede(draft.plans);
		const next = await this.#finish(await this.#planAt(ours.sha));
		if (next && ours.sha === tip) await this.#commit(remote, next);
	}
	async #propose(remote, planned) {
		const { head } = planned.request;
		const { open } = await remote.pullRequests();
		const draft = await this.#draft(planned, require_main.handNotesIn(open?.body ?? ""));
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
			branch: require_main.releaseBranchOf(this.#planning.branch ?? "")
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
		return require_planning.planThroughFiles(context.fileSource, context.fileSource.historyAt(sha), layout, {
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
		const { packages } = edited && history ? await require_packages.findProject(settings, require_packages.projectFilesOf(edited), history.tagNames([])) : layout;
		this.#update({ checks: await runChecks({
			plans,
			packages,
			edited: draft?.edits.files
		}) });
		if (require_main.hasFailed(this.#outcome)) this.#update({ planOnlyReason: { kind: "failed-check" } });
		return !require_main.hasFailed(this.#outcome);
	}
	async #publish(releases) {
		const done = await require_main.publishAll(this.#run, {
			...this.#outcome,
			releases
		}, async (taken) => {
			const { tag, releaseSha = this.#outcome.sha } = taken[0];
			const history = this.#run.context.fileSource.historyAt(releaseSha);
			await history.tagNames([]);
			if ((await history.locate([tag?.name ?? ""])).get(tag?.name ?? "") !== releaseSha) throw require_main.takenRefusal(tag?.version, tag);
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
exports.FileRelease = FileRelease;
