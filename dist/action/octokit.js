import { n as getOctokit, r as defaults } from "./github.js";
// src/github/http/octokit.ts
function typedCalls(token, baseUrl) {
	const octokit = getOctokit(token, { baseUrl });
	octokit.hook.wrap("request", (_, options) => {
		const { method, url, body } = octokit.request.endpoint.parse(options);
		const address = url.replace(/\/git\/refs?\/.*/, (path) => path.replaceAll("%2F", "/"));
		return options.request.send({
			method,
			url: address,
			body
		});
	});
	return octokit.rest;
}
async function proxyFetch(url, init) {
	const { status, headers, body } = await (0, defaults.request?.fetch)(url, init);
	return {
		status,
		headers: Object.fromEntries(headers),
		body: body ?? new Blob([]).stream()
	};
}
export { proxyFetch, typedCalls };
