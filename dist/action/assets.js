"use strict";
let node_crypto = require("node:crypto");
let node_fs = require("node:fs");
const require_index = require("./index.js");
// src/github/write/assets.ts
const UPLOADS_AT_ONCE = 4;
const MAX_ROUNDS = 4;
async function uploadAssets(client, release, assets, { isEmpty, isOurs }) {
	const unlike = [];
	const first = isEmpty ? [] : await listAssets(client, release);
	const attempt = async (asset, stored) => {
		const { name } = asset;
		const purpose = require_index.writing(`upload ${name} to the release ${release.tag_name}`, [[/immutable/i, "A published release cannot gain files here. Let Tagwright make the release, which uploads before it publishes."]]);
		const old = stored.find((other) => other.name.toLowerCase() === name.toLowerCase());
		if (old?.state === "uploaded") {
			if (await isSame(asset, old)) return true;
			if (!isOurs) return unlike.push(name) > 0;
		}
		if (old) await client.send(purpose, ({ repos }, at) => repos.deleteReleaseAsset({
			...at,
			asset_id: old.id
		})).catch(require_index.unless(404));
		const url = `${release.upload_url.replace(/\{.*/, "")}?name=${encodeURIComponent(name)}`;
		return client.upload(url, asset, purpose).then(() => true, (error) => require_index.unless(422, /already_exists/)(error) ?? false);
	};
	const upload = async (asset) => {
		for (let round = 0; round < MAX_ROUNDS; round++) {
			if (await client.retrying(async (isInDoubt) => attempt(asset, isInDoubt || round > 0 ? await listAssets(client, release) : first))) return;
			await client.pause(250 * 2 ** round, `for GitHub to show ${asset.name}`);
		}
		throw new require_index.Refusal(`GitHub says that the release ${release.tag_name} has ${asset.name}, but does not show it. Run the job again.`);
	};
	const queue = assets.values();
	const work = async () => {
		for (const asset of queue) await upload(asset);
	};
	await Promise.all(Array.from({ length: UPLOADS_AT_ONCE }, work));
	return unlike.sort();
}
async function listAssets(client, { id, tag_name }) {
	const stored = [];
	for (let page = 1; stored.length === (page - 1) * 100; page++) {
		const listed = await client.read(require_index.reading(`the assets of ${tag_name}`), ({ repos }, at) => repos.listReleaseAssets({
			...at,
			release_id: id,
			per_page: 100,
			page
		}));
		stored.push(...listed);
	}
	return stored;
}
async function isSame({ path, size }, stored) {
	if (size !== stored.size || !stored.digest) return size === stored.size;
	const hash = (0, node_crypto.createHash)("sha256");
	for await (const chunk of (0, node_fs.createReadStream)(path)) hash.update(chunk);
	return stored.digest === `sha256:${hash.digest("hex")}`;
}
exports.uploadAssets = uploadAssets;
