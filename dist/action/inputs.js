import { n as nearestOf } from "./ref-names.js";
import { d as UsageError } from "./collections.js";
import { A as quote } from "./graph.js";
// src/run/settings/inputs.ts
const DEFAULTS = {
	token: "",
	mode: "release",
	"dry-run": "false",
	strategy: "tag",
	"version-files": "",
	changelog: "CHANGELOG.md",
	ref: "",
	"tag-prefix": "auto",
	branches: "",
	prerelease: "",
	"prerelease-start": "0",
	bump: "auto",
	"min-bump": "",
	"release-as": "",
	rules: "",
	sections: "",
	"squash-bodies": "false",
	"initial-version": "0.1.0",
	"zero-major": "cap",
	"build-metadata": "",
	paths: "",
	packages: "",
	dependents: "auto",
	"version-groups": "",
	annotated: "false",
	"floating-tags": "",
	"github-release": "false",
	assets: "",
	tools: "",
	requires: "",
	"pr-title": "false",
	comment: "false",
	query: ""
};
const INPUT_NAMES = Object.keys(DEFAULTS);
function readInputNames(given) {
	const isKnown = (name) => Object.hasOwn(DEFAULTS, name);
	const inputs = Object.fromEntries(Object.entries(given).filter(([name]) => isKnown(name)));
	const warnings = [];
	for (const [name, value] of Object.entries(given).filter(([name]) => !isKnown(name))) {
		const meant = name.replaceAll("_", "-");
		if (!isKnown(meant)) {
			warnings.push({
				kind: "unknown-input",
				given: name,
				nearest: nearestOf(meant, INPUT_NAMES)
			});
			continue;
		}
		const rival = inputs[meant]?.trim() ?? "";
		if (![
			DEFAULTS[meant],
			"",
			value.trim()
		].includes(rival)) throw new UsageError(`${name}: ${quote(value)} and ${meant}: ${quote(rival)} are the same setting. Keep ${meant} alone.`);
		inputs[meant] = value;
		warnings.push({
			kind: "underscored-input",
			given: name,
			meant
		});
	}
	return {
		inputs,
		warnings
	};
}
export { readInputNames as n, DEFAULTS as t };
