export const id = 313;
export const ids = [313];
export const modules = {

/***/ 3313:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Manifests: () => (/* reexport */ Manifests),
  NO_PULL_REQUEST: () => (/* reexport */ NO_PULL_REQUEST),
  checkRequirement: () => (/* reexport */ checkRequirement),
  checkTitle: () => (/* reexport */ checkTitle),
  checkTools: () => (/* reexport */ checkTools),
  discoverMembers: () => (/* reexport */ discoverMembers),
  diskFiles: () => (/* reexport */ diskFiles),
  toolVariables: () => (/* reexport */ toolVariables)
});

// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(1455);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/release/limits.js
var limits = __webpack_require__(9204);
// EXTERNAL MODULE: ./build/release/refusal.js
var refusal = __webpack_require__(566);
;// CONCATENATED MODULE: ./build/checks/manifests/disk-files.js




/** The files below a folder. A link cannot lead out of it. */
function diskFiles(root) {
    const readOne = async (path) => {
        try {
            const [realRoot, real] = await Promise.all([(0,promises_.realpath)(root), (0,promises_.realpath)((0,external_node_path_.join)(root, path))]);
            const inside = (0,external_node_path_.relative)(realRoot, real);
            if (inside.split(external_node_path_.sep)[0] === '..' || (0,external_node_path_.isAbsolute)(inside)) {
                return new refusal/* Refusal */.P_(`${path} is a link that leaves the workspace. Point it at a file inside.`);
            }
            const stats = await (0,promises_.stat)(real);
            return stats.isFile() ? ((0,limits/* sizeRefusal */.s)(path, stats.size) ?? (await (0,promises_.readFile)(real))) : undefined;
        }
        catch (error) {
            const { code } = error;
            return code === 'ENOENT' || code === 'ENOTDIR'
                ? undefined
                : new refusal/* Refusal */.P_(`${path} cannot be read: ${(0,refusal/* messageOf */.bD)(error)}`);
        }
    };
    return { read: (paths) => Promise.all(paths.map(readOne)) };
}

// EXTERNAL MODULE: external "node:timers/promises"
var external_node_timers_promises_ = __webpack_require__(8500);
;// CONCATENATED MODULE: ./build/checks/manifests/decode.js
/** Text with LF line ends, from UTF-8 or UTF-16 bytes, with or without a byte-order mark. */
function decodeText(bytes) {
    const [first, second] = bytes;
    const isLittleEndian = (first === 0xff && second === 0xfe) || (first !== 0 && second === 0);
    const isBigEndian = (first === 0xfe && second === 0xff) || (first === 0 && second !== 0);
    // Names, versions and ranges are ASCII, so an author's name in a legacy code page does no harm.
    const encoding = isLittleEndian ? 'utf-16le' : isBigEndian ? 'utf-16be' : 'utf-8';
    return new TextDecoder(encoding).decode(bytes).replaceAll(/\r\n?/g, '\n');
}

// EXTERNAL MODULE: ./node_modules/jsonc-parser/lib/esm/main.js + 5 modules
var main = __webpack_require__(9370);
// EXTERNAL MODULE: ./node_modules/smol-toml/dist/index.js + 8 modules
var dist = __webpack_require__(3292);
// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var yaml_dist = __webpack_require__(8815);
// EXTERNAL MODULE: ./build/checks/result.js
var result = __webpack_require__(2879);
;// CONCATENATED MODULE: ./build/checks/manifests/manifest.js





const PARSERS = [
    [/\.jsonc?$/i, readJson],
    [/\.toml$|(?:^|\/)Cargo\.lock$/i, readToml],
    [/\.ya?ml$/i, readYaml],
];
function isStructured(path) {
    return PARSERS.some(([name]) => name.test(path));
}
/** A file of another name is read as JSON if it opens with a brace, and else as TOML. */
function parseManifest(path, text) {
    const parse = PARSERS.find(([name]) => name.test(path))?.[1] ?? (/^\s*\{/.test(text) ? readJson : readToml);
    const { data, lineOf } = parse(path, text);
    return { path, get: (keys) => dig(data, keys), placeOf: (keys) => ({ file: path, line: lineOf(keys) }) };
}
function isTable(value) {
    return typeof value === 'object' && value !== null;
}
function textAt(manifest, keys) {
    const value = manifest?.get(keys);
    return typeof value === 'string' ? value : undefined;
}
function keysAt(manifest, keys) {
    const value = manifest?.get(keys);
    return isTable(value) ? Object.keys(value) : [];
}
function dig(data, keys) {
    return keys.reduce((value, key) => (isTable(value) && Object.hasOwn(value, key) ? value[key] : undefined), data);
}
function lineAt(text, offset) {
    let line = 1;
    for (let at = text.indexOf('\n'); at >= 0 && at < offset; at = text.indexOf('\n', at + 1))
        line++;
    return line;
}
function readJson(path, text) {
    // npm takes no comments in package.json. Files such as tsconfig.json and deno.jsonc have them.
    const isStrict = /(?:^|\/)package\.json$/.test(path);
    const options = { disallowComments: isStrict, allowTrailingComma: !isStrict };
    const errors = [];
    const data = (0,main/* parse */.qg)(text, errors, options);
    const [first] = errors;
    if (first) {
        const cause = (0,main/* printParseErrorCode */._n)(first.error)
            .replaceAll(/\B[A-Z]/g, ' $&')
            .toLowerCase();
        throw new result/* FileFault */.LN({ file: path, line: lineAt(text, first.offset) }, `is not valid JSON: ${cause}. Mend the file.`);
    }
    let tree;
    const lineOf = (keys) => {
        tree ??= (0,main/* parseTree */.cZ)(text, [], options);
        const steps = keys.map((key, at) => (Array.isArray(dig(data, keys.slice(0, at))) ? Number(key) : key));
        const node = tree && (0,main/* findNodeAtLocation */.Wc)(tree, steps);
        return node && lineAt(text, node.offset);
    };
    return { data, lineOf };
}
function readToml(path, text) {
    const parse = (source) => (0,dist/* parse */.qg)(source, { integersAsBigInt: 'asNeeded' });
    let data;
    try {
        data = parse(text);
    }
    catch (error) {
        if (!(error instanceof dist/* TomlError */.zx))
            throw error;
        const cause = error.message.split('\n')[0]?.replace('Invalid TOML document: ', '');
        throw new result/* FileFault */.LN({ file: path, line: error.line }, `is not valid TOML: ${cause}. Mend the file.`);
    }
    // The parser keeps no positions. So each string with this value is replaced by its offset, and the
    // parser then tells which of them the keys lead to.
    const lineOf = (keys) => {
        const value = dig(data, keys);
        const [firstKey] = isTable(value) ? Object.keys(value) : [];
        if (firstKey !== undefined)
            return lineOf([...keys, firstKey]);
        if (typeof value !== 'string')
            return undefined;
        const marked = text.replaceAll(/"[^"\n]*"|'[^'\n]*'/g, (string, offset) => value !== '' && string.slice(1, -1) === value ? `${string[0]}@${offset}${string[0]}` : string);
        const found = dig(parse(marked), keys);
        return typeof found === 'string' && /^@\d+$/.test(found)
            ? lineAt(text, Number(found.slice(1)))
            : undefined;
    };
    return { data, lineOf };
}
function readYaml(path, text) {
    const lineCounter = new yaml_dist/* LineCounter */.HN();
    // With the failsafe schema every value is text, so 1.10 does not turn into 1.1.
    const document = (0,yaml_dist/* parseDocument */.Tp)(text, { lineCounter, schema: 'failsafe' });
    const fault = (cause, line) => new result/* FileFault */.LN({ file: path, line }, `is not valid YAML: ${cause.replace(/ at line \d+.*/s, '')}. Mend the file.`);
    const [first] = document.errors;
    if (first)
        throw fault(first.message, first.linePos?.[0].line);
    const lineOf = (keys) => {
        const node = document.getIn(keys, true);
        return (0,yaml_dist/* isNode */.Ll)(node) && node.range ? lineCounter.linePos(node.range[0]).line : undefined;
    };
    try {
        return { data: document.toJS(), lineOf };
    }
    catch (error) {
        throw fault((0,refusal/* messageOf */.bD)(error));
    }
}

;// CONCATENATED MODULE: ./build/checks/manifests/manifests.js



/** Reads each file once. Files that are asked for together are read in one batch. */
class Manifests {
    #files;
    #texts = new Map();
    #parsed = new Map();
    #batch;
    constructor(files) {
        this.#files = files;
    }
    /** Undefined if there is no such file. */
    text(path) {
        const text = this.#texts.get(path) ?? this.#read(path);
        this.#texts.set(path, text);
        return text;
    }
    parsed(path) {
        const manifest = this.#parsed.get(path) ??
            this.text(path).then((text) => (text === undefined ? text : parseManifest(path, text)));
        this.#parsed.set(path, manifest);
        return manifest;
    }
    async #read(path) {
        if (!this.#batch) {
            const paths = [];
            const contents = (0,external_node_timers_promises_.setImmediate)().then(() => {
                this.#batch = undefined;
                return this.#files.read(paths);
            });
            this.#batch = { paths, contents };
        }
        const at = this.#batch.paths.push(path) - 1;
        const content = (await this.#batch.contents)[at];
        if (content instanceof Error)
            throw content;
        return content && decodeText(content);
    }
}

// EXTERNAL MODULE: ./build/release/ownership.js + 1 modules
var ownership = __webpack_require__(2715);
// EXTERNAL MODULE: ./build/semver/mismatch.js
var mismatch = __webpack_require__(5621);
// EXTERNAL MODULE: ./build/semver/set-operations.js
var set_operations = __webpack_require__(4544);
// EXTERNAL MODULE: ./build/semver/dialects.js + 1 modules
var dialects = __webpack_require__(2563);
// EXTERNAL MODULE: ./build/semver/version.js
var semver_version = __webpack_require__(1445);
// EXTERNAL MODULE: ./build/checks/wanted.js
var checks_wanted = __webpack_require__(477);
// EXTERNAL MODULE: ./build/checks/words.js
var words = __webpack_require__(7777);
// EXTERNAL MODULE: ./build/release/path-filter.js
var path_filter = __webpack_require__(5926);
;// CONCATENATED MODULE: ./build/checks/manifests/cargo.js



const isCargoManifest = (path) => /(?:^|\/)Cargo\.toml$/.test(path);
/** Where a value really stands: in the workspace's root, if the key says `workspace = true`. */
async function followInheritance(manifests, own) {
    const { manifest, keys } = own;
    if (!isCargoManifest(manifest.path) || manifest.get([...keys, 'workspace']) !== true)
        return own;
    const inherited = ['workspace', keys[0] === 'package' ? 'package' : 'dependencies', keys.at(-1) ?? ''];
    const root = await workspaceRoot(manifests, manifest);
    if (root?.get(inherited) !== undefined)
        return { manifest: root, keys: inherited };
    throw new result/* FileFault */.LN(manifest.placeOf(keys), `inherits ${keys.join('.')}, but ${root?.path ?? 'the workspace'} has no ${inherited.join('.')}. Add it there.`);
}
/** A dependency is a range, or a table with the range under `version`. */
function rangeKeys({ manifest, keys }) {
    return isTable(manifest.get(keys)) ? [...keys, 'version'] : keys;
}
async function workspaceRoot(manifests, member) {
    const folder = (0,path_filter/* parentOf */.gN)(member.path);
    const pointer = textAt(member, ['package', 'workspace']);
    const folders = pointer === undefined ? (0,path_filter/* lineage */.OZ)(folder) : [(0,path_filter/* normalizePath */.Fd)((0,path_filter/* joinPath */.uJ)(folder, pointer)) ?? ''];
    const candidates = await Promise.all(folders.map((candidate) => manifests.parsed((0,path_filter/* joinPath */.uJ)(candidate, 'Cargo.toml'))));
    return candidates.find((candidate) => isTable(candidate?.get(['workspace'])));
}

// EXTERNAL MODULE: ./build/semver/edges.js
var edges = __webpack_require__(6787);
// EXTERNAL MODULE: ./build/semver/version-set.js
var version_set = __webpack_require__(5848);
;// CONCATENATED MODULE: ./build/checks/manifests/pep440.js



const VERSION = /^v?(\d+)(?:\.(\d+))?(?:\.(\d+))?(?:\.0)*(?:[-_.]?(alpha|beta|preview|pre|rc|a|b|c)[-_.]?(\d*))?(?:\+[\w.-]+)?$/i;
const STAGE_BY_INITIAL = { a: 'alpha', b: 'beta' };
/** A Python version such as `3.13.0rc1`, or null if it has no semantic counterpart (epochs, post, dev). */
function readPythonVersion(text) {
    const [, major, minor = '0', patch = '0', stage, counter] = VERSION.exec(text.trim()) ?? [];
    const prerelease = stage
        ? `-${STAGE_BY_INITIAL[stage.charAt(0).toLowerCase()] ?? 'rc'}.${counter || 0}`
        : '';
    return major ? (0,semver_version/* tryVersion */.Kd)(`${major}.${minor}.${patch}${prerelease}`, 'loose') : null;
}
/** A PEP 440 specifier such as `>=3.9, !=3.10.*`, or undefined if it is none. */
function readSpecifier(text) {
    let set = version_set/* VersionSet */.Ve.ALL;
    for (const clause of text.split(',').filter((part) => part.trim() !== '')) {
        const admitted = readClause(clause.trim());
        if (!admitted)
            return undefined;
        set = set.intersection(admitted);
    }
    return set;
}
function readClause(clause) {
    const [, operator, written = '', wildcard] = /^(===?|~=|!=|[<>]=?)\s*(\S+?)(\.\*)?$/.exec(clause) ?? [];
    const version = readPythonVersion(written);
    if (!operator || !version)
        return undefined;
    const { major, minor, patch } = version;
    const length = /^v?([\d.]*\d)/.exec(written)?.[1]?.split('.').length ?? 0;
    const abovePrefix = (parts) => (0,edges/* above */.G1)(major, parts > 1 ? minor : undefined, parts > 2 ? patch : undefined);
    const floor = (0,edges/* floorOf */.Et)(major, minor, patch);
    const equal = wildcard ? (0,version_set/* between */.Tq)(floor, abovePrefix(length)) : (0,version_set/* between */.Tq)(version, (0,edges/* successor */.hG)(version));
    switch (operator) {
        case '~=':
            return length > 1 ? (0,version_set/* between */.Tq)(version, abovePrefix(length - 1)) : undefined;
        case '!=':
            return version_set/* VersionSet */.Ve.ALL.difference(equal);
        case '>=':
            return (0,version_set/* between */.Tq)(version, null);
        case '>':
            return version_set/* VersionSet */.Ve.ALL.difference((0,version_set/* between */.Tq)(edges/* LOWEST */.dL, (0,edges/* successor */.hG)(version)));
        case '<=':
            return (0,version_set/* between */.Tq)(edges/* LOWEST */.dL, (0,edges/* successor */.hG)(version));
        case '<':
            return (0,version_set/* between */.Tq)(edges/* LOWEST */.dL, version.isPrerelease ? version : floor);
        default:
            return equal;
    }
}

;// CONCATENATED MODULE: ./build/checks/manifests/pyproject.js


/** PEP 508: a name, extras in brackets, the specifier (perhaps in parentheses), and a marker after `;`. */
const DEPENDENCY = /^\s*([\w.-]+)\s*(?:\[[^\]]*\])?([^;]*)/;
const LISTS = /^(?:project\.dependencies|project\.optional-dependencies\..+|dependency-groups\..+|build-system\.requires)$/;
const isPyproject = (path) => /(?:^|\/)pyproject\.toml$/.test(path);
/** The entry at these keys, if they lead into one of pyproject.toml's lists of dependencies. */
function dependencyAt(manifest, keys) {
    if (!isPyproject(manifest.path) || !LISTS.test(keys.slice(0, -1).join('.')))
        return undefined;
    const [, name, rest = ''] = DEPENDENCY.exec(textAt(manifest, keys) ?? '') ?? [];
    return name ? { name, specifier: rest.trim().replace(/^\((.*)\)$/, '$1') } : undefined;
}
/** The keys of the entry that names this package, in the list at `listKeys`. */
function findDependency(manifest, listKeys, name) {
    const list = manifest.get(listKeys);
    const [first, second] = (Array.isArray(list) ? list : [])
        .map((_, at) => [...listKeys, String(at)])
        .filter((keys) => {
        const entry = dependencyAt(manifest, keys);
        return entry !== undefined && normalized(entry.name) === normalized(name);
    });
    if (!second)
        return first;
    throw new result/* FileFault */.LN(manifest.placeOf(second), `lists ${name} more than once. Name each entry by its position, as in #${listKeys.join('.')}[${second.at(-1)}].`);
}
/** Python takes `Foo_Bar` and `foo.bar` for one name. */
const normalized = (name) => name.toLowerCase().replaceAll(/[-_.]+/g, '-');

;// CONCATENATED MODULE: ./build/checks/manifests/declared.js










const VERSION_KEYS = [
    ['package', 'version'],
    ['workspace', 'package', 'version'],
    ['project', 'version'],
    ['tool', 'poetry', 'version'],
];
/** The value under a key, or with no key the file's own version. */
async function readDeclared(manifests, path, key) {
    const file = { file: path, line: undefined };
    const text = await manifests.text(path);
    if (text === undefined) {
        throw new result/* FileFault */.LN(file, 'does not exist. Give its path from the top of the repository.');
    }
    if (key === undefined && !isStructured(path))
        return readVersionFile(path, text);
    const manifest = (await manifests.parsed(path));
    const keys = key === undefined ? versionKeys(manifest) : findKeys(manifest, [], splitKey(key));
    if (keys)
        return declaredAt(manifests, { manifest, keys });
    throw new result/* FileFault */.LN(file, key === undefined
        ? `declares no version. Add one, or name the key as ${path}#KEY.`
        : `has no key ${(0,refusal/* quote */.hD)(key)}. Correct the key, or add it.`);
}
function versionKeys(manifest) {
    const candidates = manifest.path.endsWith('.toml') ? [...VERSION_KEYS, ['version']] : [['version']];
    return candidates.find((keys) => manifest.get(keys) !== undefined);
}
async function declaredAt(manifests, written) {
    const { manifest, keys: ownKeys } = await followInheritance(manifests, written);
    const listed = dependencyAt(manifest, ownKeys);
    if (listed) {
        const { name, specifier: text } = listed;
        return {
            name,
            text,
            place: manifest.placeOf(ownKeys),
            expected: 'a version range',
            set: readSpecifier(text),
        };
    }
    const isDependency = ownKeys.slice(0, -1).some((key) => /dependencies$|^engines$/i.test(key));
    const keys = isDependency ? rangeKeys({ manifest, keys: ownKeys }) : ownKeys;
    const name = ownKeys.at(-1) ?? '';
    const present = manifest.get(keys) === undefined ? ownKeys : keys;
    const place = manifest.placeOf(present);
    const value = manifest.get(present);
    if (typeof value === 'number' && !Number.isInteger(value)) {
        throw new result/* FileFault */.LN(place, `${name} is the number ${value}, which cannot tell 1.1 from 1.10. Put it in quotes.`);
    }
    const text = isTable(value)
        ? JSON.stringify(value, (_, part) => (typeof part === 'bigint' ? String(part) : part))
        : String(value);
    const common = { name, text, place };
    if (!isDependency && /^(?:rust-)?version$/.test(name)) {
        const version = (isPyproject(manifest.path) ? readPythonVersion(text) : null) ?? (0,checks_wanted/* readWrittenVersion */.Q$)(text);
        return { ...common, expected: 'a version', version };
    }
    const version = isDependency && isCargoManifest(manifest.path) ? null : (0,semver_version/* tryVersion */.Kd)(text, 'npm');
    const set = typeof value === 'object' ? undefined : readDeclaredRange(manifest.path, keys, text);
    return { ...common, expected: 'a version range', version, set };
}
/** Each manifest has its own dialect. */
function readDeclaredRange(path, keys, text) {
    if (isPyproject(path) && keys[0] === 'project')
        return readSpecifier(text);
    if (isCargoManifest(path))
        return (0,checks_wanted/* ifRange */.zG)(() => (0,dialects/* parseRange */.RC)(text, { dialect: 'cargo' }));
    if (/(?:^|\/)package\.json$/.test(path))
        return (0,checks_wanted/* ifRange */.zG)(() => (0,dialects/* parseRange */.RC)(npmRangeIn(text)));
    return (0,checks_wanted/* ifRange */.zG)(() => (0,dialects/* parseRange */.RC)(text, { dialect: 'auto' })) ?? readSpecifier(text);
}
/** The range inside `npm:name@^1`, `workspace:^1` or `pnpm@9.1.0`. `workspace:*` holds none. */
function npmRangeIn(text) {
    return text.replace(/^(?:npm:@?[^@]+@|workspace:(?![*^~]$)|(?:npm|pnpm|yarn|bun)@)/, '');
}
function readVersionFile(path, content) {
    const [first, second] = (0,words/* listLines */.i4)(content);
    if (!first || second) {
        throw new result/* FileFault */.LN({ file: path, line: second?.line }, 'must hold one version and nothing else. For a JSON or TOML file, add #KEY.');
    }
    const { text, line } = first;
    return {
        name: 'version',
        text,
        place: { file: path, line },
        expected: 'a version',
        version: (0,checks_wanted/* readWrittenVersion */.Q$)(text),
    };
}
function splitKey(key) {
    return [...key.matchAll(/"([^"]*)"|'([^']*)'|[^.[\]]+/g)].map(([bare, double, single]) => double ?? single ?? bare);
}
/** A key may itself hold dots, as `lodash.merge` does, so each way of joining the parts is tried. */
function findKeys(manifest, above, parts) {
    if (parts.length === 0)
        return above;
    for (let length = 1; length <= parts.length; length++) {
        const keys = [...above, parts.slice(0, length).join('.')];
        const found = manifest.get(keys) === undefined ? undefined : findKeys(manifest, keys, parts.slice(length));
        if (found)
            return found;
    }
    return findDependency(manifest, above, parts.join('.'));
}

// EXTERNAL MODULE: ./build/checks/workspace/siblings.js
var siblings = __webpack_require__(9971);
;// CONCATENATED MODULE: ./build/checks/requirements.js








const NO_RELEASE = (0,result/* skipped */.hT)('there is no next version');
async function checkRequirement(requirement, context) {
    if (requirement.kind === 'workspace')
        return (0,siblings/* checkSiblings */.O)(context.members, context.plans);
    const { wanted } = requirement;
    const common = { kind: 'requirement', range: typeof wanted === 'string' ? wanted : wanted.text };
    if (requirement.kind === 'version') {
        const { version } = requirement;
        return [
            { ...common, subject: String(version), ...judgeVersion(String(version), version, requirement.wanted) },
        ];
    }
    if (requirement.kind === 'file') {
        return [
            {
                ...common,
                subject: requirement.subject,
                ...(await checkFile(requirement, context).catch(result/* findingOf */.hD)),
            },
        ];
    }
    const released = context.plans.filter(({ tag }) => tag);
    if (released.length === 0)
        return [{ ...common, subject: 'next', ...NO_RELEASE }];
    return released.map((plan) => ({
        ...common,
        subject: plan.unit.name === '' ? 'next' : `next ${plan.unit.name}`,
        ...checkNext(plan, requirement.wanted),
    }));
}
function judgeVersion(label, version, wanted) {
    const why = (0,mismatch/* mismatch */.J)(wanted.namesPrerelease ? version : version.release, wanted.set);
    if (!why)
        return (0,result/* passed */.bF)(`${label} is within ${wanted.text}`, String(version));
    return (0,result/* failed */.gz)(`${label} is outside ${wanted.text}: ${why.message}`, String(version));
}
function checkNext({ tag, base, unit }, wanted) {
    if (!tag)
        return NO_RELEASE;
    const label = `The next version${unit.name === '' ? '' : ` of ${unit.name}`}, ${tag.version},`;
    if (wanted !== 'compatible')
        return judgeVersion(label, tag.version, wanted);
    if (!base)
        return (0,result/* skipped */.hT)('a first release has no base to be compatible with');
    const caret = (0,checks_wanted/* readWanted */.oY)(`^${base.version.version}`, 'cargo');
    return judgeVersion(label, tag.version, {
        ...caret,
        text: `${caret.text}, the range compatible with ${base.name}`,
    });
}
async function checkFile({ path, key, wanted }, { manifests, plans }) {
    const declared = await readDeclared(manifests, path, key);
    const label = `${(0,result/* describePlace */.df)(declared.place)} ${declared.name} ${(0,refusal/* quote */.hD)(declared.text)}`;
    const folder = (0,ownership/* deepestHolder */.T)(path, new Set(plans.map(({ unit }) => unit.path)));
    const finding = wanted === 'next'
        ? judgeAgainstPlan(label, declared, plans.find(({ unit }) => unit.path === folder))
        : judgeDeclared(label, declared, wanted);
    return { ...finding, found: declared.text, place: declared.place };
}
function judgeDeclared(label, { version, set, expected }, wanted) {
    if (version)
        return judgeVersion(label, version, wanted);
    if (!set)
        return (0,result/* failed */.gz)(`${label} is not ${expected}, so it cannot be held to ${wanted.text}`);
    if (set.isEmpty())
        return (0,result/* failed */.gz)(`${label} allows no version at all; wanted a range inside ${wanted.text}`);
    const proof = (0,set_operations/* counterexample */.Xu)(set, wanted.set);
    return proof
        ? (0,result/* failed */.gz)(`${label} allows ${proof}, outside ${wanted.text}`)
        : (0,result/* passed */.bF)(`${label} lies inside ${wanted.text}`);
}
function judgeAgainstPlan(label, { version, set }, plan) {
    const next = plan?.tag?.version;
    if (!next)
        return NO_RELEASE;
    if (version) {
        const isSame = version.compare(version.isPrerelease ? next : next.release) === 0;
        if (isSame)
            return (0,result/* passed */.bF)(`${label} is the next version`);
        return (0,result/* failed */.gz)(`${label} is not the next version, ${next}. Set it to ${next.version}`);
    }
    if (!set)
        return (0,result/* failed */.gz)(`${label} is neither a version nor a version range; the next version is ${next}`);
    const admits = set.has(next) || set.has(next.release);
    return admits
        ? (0,result/* passed */.bF)(`${label} admits the next version, ${next}`)
        : (0,result/* failed */.gz)(`${label} excludes the next version, ${next}`);
}

// EXTERNAL MODULE: ./build/commits/change.js + 1 modules
var change = __webpack_require__(5813);
// EXTERNAL MODULE: ./build/commits/commit.js
var commits_commit = __webpack_require__(8336);
// EXTERNAL MODULE: ./build/commits/header.js + 7 modules
var commits_header = __webpack_require__(846);
// EXTERNAL MODULE: ./build/release/landing.js
var landing = __webpack_require__(6909);
;// CONCATENATED MODULE: ./build/checks/title.js






/** Words that people put where a type belongs, by the type that they mean. */
const MEANINGS = [
    [
        'feat',
        /^(?:feat(?:ure)?s?|feta|faet|feet|fet|fea|featt|new|add(?:s|ed)?|implement(?:s|ed)?|support|allow|introduce)$/,
    ],
    [
        'fix',
        /^(?:fix(?:es|ed|ing|x)?|fxi|ifx|(?:bug|hot)-?fix|bug|correct|repair|resolves?|prevent|handle|stop)$/,
    ],
    ['perf', /^(?:perf|pref|performance|optimi[sz]e|speed)$/],
    ['docs', /^(?:docs?|document(?:ation)?|readme)$/],
    ['test', /^tests?$/],
    ['refactor', /^(?:refactor(?:ed|ing)?|rename|move|simplify)$/],
    ['build', /^(?:build|bump|upgrade)$/],
    ['ci', /^ci$/],
    ['style', /^(?:style|format|lint)$/],
    ['chore', /^chores?$/],
];
const RELEASING_TYPES = ['feat', 'feature', 'fix', 'perf'];
const COMMON = { kind: 'pr-title', range: 'type(scope): subject' };
const NO_PULL_REQUEST = {
    ...COMMON,
    subject: 'title',
    ...(0,result/* skipped */.hT)('there is no open pull request'),
};
/** Checks the title that would land on the base branch. `commits` are the pull request's own. */
function checkTitle(pullRequest, commits, rules) {
    const { methods, title } = pullRequest;
    const ofCommit = (commit, method) => ({
        ...COMMON,
        subject: `commit ${(0,commits_commit/* short */.h0)(commit.sha)}`,
        ...judge((0,landing/* titleOf */.Gg)(commit), `A ${method} would land the title of commit ${(0,commits_commit/* short */.h0)(commit.sha)}, and`, 'Reword the commit', rules, title),
    });
    const lone = methods.includes('squash') ? (0,landing/* loneCommit */.Gy)(pullRequest, commits) : undefined;
    if (lone)
        return [ofCommit(lone, 'squash')];
    if (methods.every((method) => method === 'rebase')) {
        return (0,commits_commit/* withoutMerges */.g6)(commits).map((commit) => ofCommit(commit, 'rebase'));
    }
    return [{ ...COMMON, subject: 'title', ...judge(title, 'The title', 'Edit it', rules) }];
}
function judge(title, label, remedy, rules, alternative = '') {
    const fault = faultOf(title, rules);
    if (!fault)
        return (0,result/* passed */.bF)(`${label} ${(0,refusal/* quote */.hD)(title)} is a Conventional Commit`, title);
    const suggestion = faultOf(alternative, rules) ? suggestTitle(title) : alternative;
    return (0,result/* failed */.gz)(`${label} ${(0,refusal/* quote */.hD)(title)} ${fault}. ${remedy}, for example to ${(0,refusal/* quote */.hD)(suggestion)}`, title);
}
function faultOf(title, rules) {
    const type = (0,change/* readChange */.p)(title).header?.type;
    if (!type)
        return 'is not a Conventional Commit';
    const meant = meaningOf(type);
    const isRuled = [...rules.keys()].some((key) => key.split('(')[0] === type);
    // Any type is allowed, but one that only looks like a releasing type would silently release nothing.
    const misleads = meant && RELEASING_TYPES.includes(meant) && !RELEASING_TYPES.includes(type) && !isRuled;
    return misleads ? `has the type ${type}, which releases nothing` : undefined;
}
function meaningOf(word) {
    return MEANINGS.find(([, words]) => words.test(word.toLowerCase()))?.[0];
}
function suggestTitle(title) {
    const text = (0,commits_header/* undecorated */.h)(title);
    const header = (0,commits_header/* readHeader */.a)(text);
    const [lead = '', word = '', early = '', scope = '', late = '', separator = ''] = /^\[?([a-z-]*[a-z])\]?(!?) ?(\([^()]*\))?(!?)( ?[:;/]| ?- )? */i.exec(text) ?? [];
    const type = meaningOf(word);
    const isLabel = header || separator || scope || lead.startsWith('[') || word.toLowerCase().startsWith(type ?? ' ');
    const subject = (type && isLabel ? text.slice(lead.length) : text).replace(/^[A-Z](?![A-Z])/, (letter) => letter.toLowerCase());
    const marks = type && isLabel ? `${scope}${early || late}` : '';
    return `${type ?? 'chore'}${marks}: ${subject || 'say what changed'}`;
}

// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(7975);
// EXTERNAL MODULE: ./build/checks/tools/known-tools.js
var known_tools = __webpack_require__(6141);
// EXTERNAL MODULE: ./build/checks/tools/tool-line.js
var tool_line = __webpack_require__(6115);
;// CONCATENATED MODULE: ./build/checks/tools/declared-tools.js









const SOURCES = {
    'package.json': fromPackageJson,
    '.nvmrc': versionFile('node'),
    '.node-version': versionFile('node'),
    '.tool-versions': fromToolVersions,
    'Cargo.toml': fromCargoManifest,
    'rust-toolchain.toml': async (manifests, path) => declaredIn(await manifests.parsed(path), ['toolchain', 'channel'], 'rustc', (text) => pinned('rustc', [text])),
    'go.mod': fromGoMod,
    'pyproject.toml': fromPyproject,
    '.python-version': versionFile('python'),
};
/** What the repository's own files ask of tools. They choose among known tools, never a command. */
async function readDeclaredTools(manifests) {
    const lists = await Promise.all(Object.entries(SOURCES).map(([path, read]) => read(manifests, path).then((declarations) => declarations.map(requirementOf), (error) => [{ kind: 'tool', subject: path, range: '', ...(0,result/* findingOf */.hD)(error) }])));
    const none = {
        kind: 'tool',
        subject: 'auto',
        range: '',
        ...(0,result/* skipped */.hT)('no file declares a tool version'),
    };
    const declared = lists.flat();
    return declared.length > 0 ? declared : [none];
}
function requirementOf({ tool, text, place, wanted, mustBeRange, }) {
    const common = { kind: 'tool', subject: (0,known_tools/* commandName */.p6)(tool), range: text, place };
    const where = (0,result/* describePlace */.df)(place);
    if (!(0,known_tools/* isKnownTool */.kK)(tool)) {
        return { ...common, ...(0,result/* skipped */.hT)(`${where} names ${(0,refusal/* quote */.hD)(tool)}, which is not a known tool`) };
    }
    if (wanted)
        return { tool: common.subject, wanted, commands: (0,known_tools/* commandsFor */.Au)(tool), place };
    const problem = `${where} ${tool} ${(0,refusal/* quote */.hD)(text)}`;
    return {
        ...common,
        ...(mustBeRange
            ? (0,result/* failed */.gz)(`${problem} is not a version range. Mend the file.`)
            : (0,result/* skipped */.hT)(`${problem} names no version`)),
    };
}
/** `20` or `3.11` pins a whole line. With several, any will do. */
function pinned(tool, choices) {
    const ranges = choices.map((choice) => {
        if (tool === 'java') {
            return /^(?:[a-z][a-z\d]*-)*(\d+(?:\.\d+){0,2})(?:[.+_-].*)?$/.exec(javaLine(choice))?.[1];
        }
        const numbers = choice.replace(/-otp-\d+$|-(?:x86_64|aarch64|i686)-.*$|-stable$/, '');
        if (/^v?\d+(?:\.(?:\d+|x)){0,2}(?:-[\w.]+)?$/.test(numbers))
            return numbers;
        return readPythonVersion(numbers)?.version;
    });
    if (ranges.includes(undefined))
        return undefined;
    const wanted = (0,checks_wanted/* ifRange */.zG)(() => (0,tool_line/* readToolRange */.uO)(tool, ranges.join(' || ')));
    return wanted && { ...wanted, text: choices.join(' or ') };
}
/** These vendors number their builds themselves, and share only the major number with Java. */
function javaLine(choice) {
    return choice.replace(/^((?:zulu|corretto)\D*\d+)\..*/, '$1');
}
function minimum(text) {
    const version = readPythonVersion(text);
    return version ? { ...(0,checks_wanted/* readWanted */.oY)(`>=${version}`), text: `>=${text}` } : undefined;
}
function declaredIn(manifest, keys, tool, read) {
    const value = manifest?.get(keys);
    if (!manifest || value === undefined)
        return [];
    const text = typeof value === 'object' ? '(not text)' : String(value);
    return [
        {
            tool,
            text,
            place: manifest.placeOf(keys),
            wanted: typeof value === 'string' ? read(value) : undefined,
        },
    ];
}
const strictly = (declaration) => ({ ...declaration, mustBeRange: true });
function versionFile(tool) {
    return async (manifests, file) => {
        // An .nvmrc may also hold KEY=VALUE settings.
        const lines = (0,words/* listLines */.i4)((await manifests.text(file)) ?? '').filter(({ text }) => !text.includes('='));
        const choices = lines.flatMap(({ text }) => text.split(/\s+/));
        const place = { file, line: lines[0]?.line };
        return choices.length === 0
            ? []
            : [{ tool, text: choices.join(' '), place, wanted: pinned(tool, choices) }];
    };
}
async function fromToolVersions(manifests, file) {
    return (0,words/* listLines */.i4)((await manifests.text(file)) ?? '').map(({ text, line }) => {
        const [tool = '', ...choices] = text.split(/\s+/);
        const wanted = choices.length > 0 ? pinned((0,known_tools/* commandName */.p6)(tool), choices) : undefined;
        return { tool, text: choices.join(' '), place: { file, line }, wanted };
    });
}
async function fromPackageJson(manifests, path) {
    const manifest = await manifests.parsed(path);
    const engines = keysAt(manifest, ['engines']).flatMap((tool) => declaredIn(manifest, ['engines', tool], tool, (text) => (0,checks_wanted/* ifRange */.zG)(() => (0,checks_wanted/* readWanted */.oY)(text, 'npm'))));
    const [, manager = '', version = ''] = /^([^@]*)@?([^+]*)/.exec(textAt(manifest, ['packageManager']) ?? '') ?? [];
    // Projects write words such as "please-use-pnpm" under engines on purpose, so those are only skipped.
    return [...engines, ...declaredIn(manifest, ['packageManager'], manager, () => pinned(manager, [version]))];
}
async function fromCargoManifest(manifests, path) {
    const own = await manifests.parsed(path);
    if (!own)
        return [];
    const inPackage = own.get(['package', 'rust-version']) !== undefined;
    const written = { manifest: own, keys: [...(inPackage ? [] : ['workspace']), 'package', 'rust-version'] };
    const { manifest, keys } = await followInheritance(manifests, written);
    return declaredIn(manifest, keys, 'rustc', minimum).map(strictly);
}
async function fromGoMod(manifests, file) {
    return (0,words/* listLines */.i4)((await manifests.text(file)) ?? '').flatMap(({ text: directive, line }) => {
        const [, text] = /^go\s+([^\s/]+)\s*(?:\/\/.*)?$/.exec(directive) ?? [];
        return text ? [strictly({ tool: 'go', text, place: { file, line }, wanted: minimum(text) })] : [];
    });
}
async function fromPyproject(manifests, path) {
    const read = (text) => {
        const set = readSpecifier(text);
        return set && (0,checks_wanted/* wantedOf */.Lm)(text, set, /\d[-_.]?[a-z]/i.test(text));
    };
    return declaredIn(await manifests.parsed(path), ['project', 'requires-python'], 'python', read).map(strictly);
}

;// CONCATENATED MODULE: ./build/checks/tools/read-version.js



const MAX_LINES = 200;
const MAX_LINE_LENGTH = 500;
/** Lines that speak of something other than the tool's version. */
const NOISE = [
    /^\W*(?:\w+\W+){0,2}?(?:warn(?:ing)?|notice|error|hint|note|info|debug)\b|warning[:\]]|deprecat/i,
    /^picked up |download|^\s*(?:copyright|licen[cs]e)|^\s+at /i,
    /(?:new(?:er)?|latest) (?:\w+ ){0,2}(?:version|release)|(?:update|upgrade) (?:is )?available|out of date/i,
];
/** Addresses, paths, dates and times hold numbers that are no versions. */
const DISTRACTIONS = /\b[a-z][a-z+]*:\/\/\S+|(?<=^|[\s"'=(])(?:~?\/|[a-z]:\\)\S+|\b\d{1,2}\.\d{1,2}\.(?:19|20)\d\d\b|\d\d:\d\d:\d\d[.\d]*/gi;
const STAGE = /^[-.~]?(alpha|beta|rc|nightly|dev|preview|pre|canary|ea|snapshot|a(?=\d)|b(?=\d))(?![a-z])[-.]?(\d{0,15})(?![\da-z])/i;
const STAGE_NAMES = { a: 'alpha', b: 'beta' };
/** The tool's own version among all that it printed. The surest kind of sign that any line gives decides. */
function readToolVersion(tool, stdout, stderr) {
    const name = (0,known_tools/* baseName */.Fl)(tool);
    const printed = [stdout, stderr].flatMap((output) => linesOf(output, name));
    const isNoise = ({ whole }) => NOISE.some((pattern) => pattern.test(whole));
    const lines = printed.filter((line) => !isNoise(line));
    const stem = stemOf(name).replaceAll(/\W/g, '\\$&');
    const nameThenVersion = String.raw `${stem}\d?[\s:,/_"'-]*(?:(?:version|ver|release)\b[\s:="'.]*)?v?(?=\d+\.\d)`;
    const oneNumber = String.raw `(?:^\s*|\bversion\b[\s:="']*|^\s*(?:${stem}|\w*jdk)\s+)v?(?=\d+(?:["'\s+]|-[a-z]|$))`;
    const after = (lead) => (line) => readAfter(line.bare, new RegExp(lead, 'i'));
    const signs = [
        [lines, after(String.raw `(?<![\w-])${nameThenVersion}`)],
        [lines, after(String.raw `^\s*v?(?=\d+\.\d\S*\s*$)`)],
        // Perl gives its dotted number only in brackets, and Java 21 gives none.
        [
            lines.slice(0, 1),
            (line) => readDotted(line.bare) ?? readAfter(line.whole, /\(v(?=\d+\.\d)/) ?? after(oneNumber)(line),
        ],
        [lines, (line) => readDotted(line.bare) ?? after(String.raw `\bversion "(?=\d)`)(line)],
        [lines, (line) => readDotted(line.whole)],
        [lines, after(String.raw `(?:^\s*|\bversion\b[\s:=]*)v?(?=\d+\s*$)`)],
        [printed.filter(isNoise), after(`^${nameThenVersion}`)],
    ];
    for (const [among, read] of signs) {
        const reading = among.map(read).find((found) => found !== undefined);
        if (reading)
            return reading;
    }
    return undefined;
}
function linesOf(output, name) {
    const text = (0,external_node_util_.stripVTControlCharacters)(output).replaceAll('\0', '');
    return text.split(/[\r\n]+/, MAX_LINES).flatMap((line) => {
        const whole = line
            .slice(0, MAX_LINE_LENGTH)
            .replaceAll(DISTRACTIONS, ' ')
            // MySQL's clients give a revision of their own first, and a name such as lua5.4 is no version.
            .replace(/\bVer \S+ Distrib\b/, 'Ver')
            .replaceAll(name, () => stemOf(name));
        return /\w/.test(whole) ? { whole, bare: whole.replaceAll(/\([^()]*\)|\[[^[\]]*\]/g, ' ') } : [];
    });
}
/** `python` for `python3.12`, and `gcc` for `gcc-12`. */
function stemOf(name) {
    return name.replace(/(?<=\D)-?[\d.]+$/, '');
}
function readDotted(line) {
    const start = line.search(/(?<![\d.])\d+\.\d/);
    if (start < 0)
        return undefined;
    // In "release 12.4, V12.4.131", the second says the same more exactly.
    const [numbers = ''] = /^[\d.]*\d/.exec(line.slice(start)) ?? [];
    const fuller = line.toLowerCase().indexOf(`v${numbers}.`, start);
    return readAt(line.slice(fuller < 0 ? start : fuller + 1));
}
function readAfter(line, lead) {
    const match = lead.exec(line);
    return match ? readAt(line.slice(match.index + match[0].length)) : undefined;
}
function readAt(text) {
    const [numbers = '', major, minor = '0', patch = '0', update] = /^(\d+)(?:\.(\d+))?(?:\.(\d+))?(?:_(\d+))?/.exec(text) ?? [];
    // Other suffixes, such as -ce, -1ubuntu2 or p1, mark an edition or a package and not a prerelease.
    const [, stage, counter] = STAGE.exec(text.slice(numbers.length)) ?? [];
    const prerelease = stage ? `-${STAGE_NAMES[stage] ?? stage}${counter ? `.${counter}` : ''}` : '';
    const version = (0,semver_version/* tryVersion */.Kd)(`${major}.${minor}.${patch}${prerelease}`, 'loose');
    return version ? { version, update: update ? Number(update) : undefined } : undefined;
}

// EXTERNAL MODULE: external "node:async_hooks"
var external_node_async_hooks_ = __webpack_require__(6698);
// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(1421);
// EXTERNAL MODULE: external "node:diagnostics_channel"
var external_node_diagnostics_channel_ = __webpack_require__(3053);
// EXTERNAL MODULE: ./node_modules/@actions/exec/lib/exec.js + 6 modules
var exec = __webpack_require__(9529);
;// CONCATENATED MODULE: ./build/checks/tools/run-tool.js





const TIME_LIMIT_SECONDS = 10;
const MAX_OUTPUT_BYTES = 1024 * 1024;
// @actions/exec finds Windows shims but gives no handle to its child. Node announces each child here.
const onSpawn = new external_node_async_hooks_.AsyncLocalStorage();
(0,external_node_diagnostics_channel_.subscribe)('child_process', (message) => onSpawn.getStore()?.(message.process));
/** The variables that tools get: none that holds the token, and none that reaches the job's outputs. */
function toolVariables(variables, token) {
    const isPrivate = /^(?:INPUT_|ACTIONS_.*TOKEN|(?:GITHUB|GH)_(?:ENTERPRISE_)?TOKEN$|GITHUB_(?:OUTPUT|ENV|PATH|STATE|STEP_SUMMARY)$)/i;
    const holdsToken = (value) => token !== '' && (token.length < 8 ? value === token : value.includes(token));
    const kept = Object.entries(variables).flatMap(([name, value = '']) => isPrivate.test(name) || holdsToken(value) ? [] : [[name, value]]);
    // Otherwise asking rustc or go for its version could download the toolchain that a file names.
    return { RUSTUP_AUTO_INSTALL: '0', GOTOOLCHAIN: 'local', ...Object.fromEntries(kept) };
}
async function runTool([program, ...args], { folder, variables }) {
    const output = { stdout: [], stderr: [] };
    let bytes = 0;
    let lastOutputAt = 0;
    let child;
    let timer;
    const run = await new Promise((end) => {
        const collect = (chunks) => (chunk) => {
            lastOutputAt = Date.now();
            bytes += chunk.length;
            if (bytes > MAX_OUTPUT_BYTES)
                end({ ending: 'endless' });
            else
                chunks.push(chunk);
        };
        timer = setTimeout(() => end({ ending: Date.now() - lastOutputAt < 2000 ? 'endless' : 'hung' }), TIME_LIMIT_SECONDS * 1000);
        const options = {
            cwd: folder,
            env: variables,
            silent: true,
            ignoreReturnCode: true,
            // How long to wait for a daemon that the tool left holding its output.
            delay: 300,
            listeners: { stdout: collect(output.stdout), stderr: collect(output.stderr) },
        };
        const adopt = (spawned) => {
            // A tool that asks a question must see the end of its input, and not wait.
            child ??= spawned.once('spawn', () => spawned.stdin?.destroy());
        };
        // exec splits its first argument at spaces, unless it is quoted.
        onSpawn
            .run(adopt, () => (0,exec/* exec */.m)(`"${program}"`, args, options))
            .then((code) => end({
            ending: 'exited',
            code,
            stdout: Buffer.concat(output.stdout).toString(),
            stderr: Buffer.concat(output.stderr).toString(),
        }), (error) => end(/unable to locate/i.test((0,refusal/* messageOf */.bD)(error))
            ? { ending: 'missing' }
            : { ending: 'unstartable', cause: (0,refusal/* messageOf */.bD)(error) }));
    });
    clearTimeout(timer);
    if (child)
        stop(child);
    return run;
}
function stop(child) {
    if (child.pid !== undefined && child.exitCode === null && child.signalCode === null)
        killTree(child.pid);
    child.stdout?.destroy();
    child.stderr?.destroy();
    child.unref();
}
/** Many tools are shell scripts, so what hangs is often their child. */
function killTree(pid) {
    if (process.platform === 'win32') {
        (0,external_node_child_process_.spawnSync)('taskkill', ['/pid', String(pid), '/t', '/f']);
        return;
    }
    const children = (0,external_node_child_process_.spawnSync)('pgrep', ['-P', String(pid)], { encoding: 'utf8' }).stdout?.match(/\d+/g) ?? [];
    try {
        process.kill(pid, 'SIGKILL');
    }
    catch {
        // It has ended by itself.
    }
    for (const childPid of children)
        killTree(Number(childPid));
}

;// CONCATENATED MODULE: ./build/checks/tools/check-tools.js








/** Runs the tools side by side, and each command only once. */
async function checkTools(lines, manifests, environment) {
    const runs = new Map();
    const runFirstPresent = async ([command, ...others]) => {
        const key = JSON.stringify(command);
        const started = runs.get(key) ?? runTool(command, environment);
        runs.set(key, started);
        const run = await started;
        return run.ending === 'missing' && others.length > 0
            ? runFirstPresent(others)
            : [command, run];
    };
    const check = async (item) => {
        if ('verdict' in item)
            return item;
        const { tool, wanted, commands, place } = item;
        return {
            kind: 'tool',
            subject: tool,
            range: wanted.text,
            place,
            ...judgeRun(item, ...(await runFirstPresent(commands))),
        };
    };
    const results = lines.map(async (line) => Promise.all((line === 'auto' ? await readDeclaredTools(manifests) : [line]).map(check)));
    return (await Promise.all(results)).flat();
}
function judgeRun(requirement, command, run) {
    const { tool, wanted, place } = requirement;
    const want = place ? `${wanted.text} (${(0,result/* describePlace */.df)(place)})` : wanted.text;
    const asked = (0,refusal/* quote */.hD)(command.join(' '));
    const useVia = `Name a command that prints the version: "${tool} ${wanted.text} via COMMAND"`;
    const fail = (problem, remedy) => (0,result/* failed */.gz)(`${tool} ${want} is wanted, but ${problem}. ${remedy}.`);
    switch (run.ending) {
        case 'missing':
            return fail(`${(0,refusal/* quote */.hD)(command[0])} was not found on PATH`, 'Install it in an earlier step');
        case 'unstartable':
            return fail(`${asked} could not be started: ${run.cause}`, 'Check how it is installed');
        case 'hung':
            return fail(`${asked} timed out after ${TIME_LIMIT_SECONDS} seconds`, useVia);
        case 'endless':
            return fail(`${asked} kept printing output and was stopped`, useVia);
    }
    const firstLine = (0,external_node_util_.stripVTControlCharacters)(`${run.stderr}\n${run.stdout}`)
        .trim()
        .split(/[\r\n]/, 1)[0] ?? '';
    if (run.code !== 0) {
        const ending = run.code === null ? 'was ended by a signal' : `failed with exit code ${run.code}`;
        return fail(`${asked} ${ending}${firstLine && `: ${(0,refusal/* quote */.hD)(firstLine)}`}`, useVia);
    }
    const reading = readToolVersion(tool, run.stdout, run.stderr);
    if (!reading) {
        return fail(firstLine ? `${asked} printed no version: ${(0,refusal/* quote */.hD)(firstLine)}` : `${asked} printed nothing`, useVia);
    }
    const found = String(wanted.namesPrerelease ? reading.version : reading.version.release);
    const modern = (0,tool_line/* isJava */.ts)(tool) ? modernJava(reading) : undefined;
    const label = `${tool} ${reading.version}${modern ? ` (Java ${modern})` : ''}`;
    if (wanted.set.has(modern ?? reading.version))
        return (0,result/* passed */.bF)(`${label} is within ${want}`, found);
    return (0,result/* failed */.gz)(`${label} is outside ${want}. Install a version that fits in an earlier step.`, found);
}
/** Up to Java 8, `1.8.0_392` meant version 8, update 392. */
function modernJava({ version, update = 0 }) {
    return version.major === 1 ? new semver_version/* Version */.Rx(version.minor, 0, update) : undefined;
}

// EXTERNAL MODULE: ./build/release/commit-graph.js
var commit_graph = __webpack_require__(4220);
// EXTERNAL MODULE: ./node_modules/picomatch/index.js
var picomatch = __webpack_require__(4006);
;// CONCATENATED MODULE: ./build/checks/workspace/folders.js




function npmFolders(npm, pnpm, candidates) {
    const keys = npm?.get(['workspaces', 'packages']) ? ['workspaces', 'packages'] : ['workspaces'];
    const listed = pnpm?.get(['packages'])
        ? expand(pnpm, ['packages'], candidates)
        : npm && expand(npm, keys, candidates);
    return { listed: listed ?? [], joinsByPath: () => false };
}
function cargoFolders(root, candidates) {
    if (!root?.get(['workspace']))
        return { listed: [], joinsByPath: () => false };
    const keys = ['workspace', 'members'];
    const folders = (texts) => texts.flatMap((text) => (0,path_filter/* normalizePath */.Fd)(text) ?? []);
    const named = new Set(folders(globsAt(root, keys)));
    const excluded = folders(globsAt(root, ['workspace', 'exclude']));
    const isExcluded = (folder) => excluded.some((other) => (0,path_filter/* isWithin */.UO)(folder, other) || picomatch.isMatch(folder, other || '.'));
    const members = expand(root, keys, candidates).filter((folder) => named.has(folder) || !isExcluded(folder));
    return {
        listed: [...new Set([...(root.get(['package']) ? [''] : []), ...members])],
        joinsByPath: (folder) => candidates.has(folder) && !isExcluded(folder),
    };
}
function globsAt(manifest, keys) {
    const value = manifest.get(keys) ?? [];
    if (Array.isArray(value) && value.every((item) => typeof item === 'string'))
        return value;
    throw new result/* FileFault */.LN(manifest.placeOf(keys), `${keys.join('.')} must be a list of folders or globs.`);
}
function expand(manifest, keys, candidates) {
    const included = new Set();
    const excluded = new Set();
    for (const [at, text] of globsAt(manifest, keys).entries()) {
        const excludes = text.startsWith('!');
        const glob = (0,path_filter/* normalizePath */.Fd)(text.slice(excludes ? 1 : 0));
        const folders = matching(glob, candidates);
        if (folders.length === 0 && !excludes) {
            throw new result/* FileFault */.LN(manifest.placeOf([...keys, String(at)]), `lists ${(0,refusal/* quote */.hD)(text)}, which matches no package. Correct or remove it.`);
        }
        for (const folder of folders)
            (excludes ? excluded : included).add(folder);
        // In package.json, but not for pnpm, naming a folder outright lifts an earlier exclusion.
        if (glob && !excludes && manifest.path === 'package.json')
            excluded.delete(glob);
    }
    return [...included].filter((folder) => !excluded.has(folder)).sort();
}
function matching(glob, candidates) {
    if (glob === undefined)
        return [];
    if (candidates.has(glob))
        return [glob];
    const matches = picomatch(glob || '.');
    return [...candidates].filter((folder) => matches(folder));
}

;// CONCATENATED MODULE: ./build/checks/workspace/member.js





const NPM_SECTIONS = ['dependencies', 'peerDependencies', 'optionalDependencies', 'devDependencies'];
const CARGO_SECTIONS = ['dependencies', 'build-dependencies', 'dev-dependencies'];
/** What one manifest says of its package. */
async function readMember(manifests, manifest, path) {
    const isCargo = isCargoManifest(manifest.path);
    const isNpm = manifest.path.endsWith('package.json');
    const name = textAt(manifest, isCargo ? ['package', 'name'] : ['name']) ?? '';
    const publish = await followInheritance(manifests, { manifest, keys: ['package', 'publish'] });
    const registries = publish.manifest.get(publish.keys);
    return {
        name,
        path,
        ids: name === '' ? [] : [`${isCargo ? 'cargo' : 'npm'}:${name}`],
        version: await readVersion(manifests, manifest),
        isPrivate: isCargo
            ? registries === false || (Array.isArray(registries) && registries.length === 0)
            : String(manifest.get(['private'])) === 'true',
        dependencies: isCargo
            ? await cargoDependencies(manifests, manifest)
            : isNpm
                ? await npmDependencies(manifests, manifest)
                : [],
    };
}
async function readVersion(manifests, manifest) {
    const keys = versionKeys(manifest);
    if (!keys)
        return undefined;
    const { version, text, place } = await declaredAt(manifests, { manifest, keys });
    // Python has versions, such as 1.0.dev0, that are valid but have no semantic counterpart.
    if (version || text === '' || manifest.path.endsWith('pyproject.toml'))
        return version ?? undefined;
    throw new result/* FileFault */.LN(place, `has the version ${JSON.stringify(text)}. Write it as X.Y.Z.`);
}
function npmDependencies(manifests, own) {
    const read = async (section, name) => {
        const [manifest, keys] = await followCatalog(manifests, own, [section, name]);
        const written = textAt(manifest, keys) ?? '';
        const [, alias, aliased] = /^(?:npm|workspace):(@?[^@]+)@(.*)$/.exec(written) ?? [];
        const text = aliased ?? written.replace(/^workspace:/, '');
        const follows = /^(?:file|link|portal):|^\.\.?\//.test(text) ||
            (written.startsWith('workspace:') && /^[*^~]$/.test(text));
        return {
            id: `npm:${alias ?? name}`,
            ecosystem: 'npm',
            range: follows ? undefined : text,
            isDevelopment: section === 'devDependencies',
            place: () => manifest.placeOf(keys),
        };
    };
    return Promise.all(NPM_SECTIONS.flatMap((section) => keysAt(own, [section]).map((name) => read(section, name))));
}
/** pnpm's `catalog:` keeps the range in pnpm-workspace.yaml. */
async function followCatalog(manifests, own, keys) {
    const [, catalog] = /^catalog:(.*)$/.exec(textAt(own, keys) ?? '') ?? [];
    const root = catalog === undefined ? undefined : await manifests.parsed('pnpm-workspace.yaml');
    const candidates = [
        ['catalogs', catalog || 'default', keys[1]],
        ['catalog', keys[1]],
    ];
    const found = candidates.find((candidate) => textAt(root, candidate) !== undefined);
    return root && found ? [root, found] : [own, keys];
}
function cargoDependencies(manifests, own) {
    const scopes = [[], ...keysAt(own, ['target']).map((target) => ['target', target])];
    const tables = scopes.flatMap((scope) => CARGO_SECTIONS.map((section) => [...scope, section]));
    const read = async (table, name) => {
        const located = await followInheritance(manifests, { manifest: own, keys: [...table, name] });
        const { manifest, keys } = located;
        const path = textAt(manifest, [...keys, 'path']);
        return {
            id: `cargo:${textAt(manifest, [...keys, 'package']) ?? name}`,
            ecosystem: 'cargo',
            range: textAt(manifest, rangeKeys(located)),
            isDevelopment: table.at(-1) === 'dev-dependencies',
            folder: path === undefined ? undefined : (0,path_filter/* normalizePath */.Fd)((0,path_filter/* joinPath */.uJ)((0,path_filter/* parentOf */.gN)(manifest.path), path)),
            place: () => manifest.placeOf(rangeKeys(located)),
        };
    };
    return Promise.all(tables.flatMap((table) => keysAt(own, table).map((name) => read(table, name))));
}

;// CONCATENATED MODULE: ./build/checks/workspace/discover.js







/** The packages at one commit, each after those that it depends on. */
async function discoverMembers(files, packages) {
    const manifests = new Manifests(files);
    const members = packages === 'auto' ? await findMembers(files, manifests) : await readListed(files, manifests, packages);
    return dependenciesFirst(members);
}
async function readListed(files, manifests, packages) {
    const read = async ({ name, path }) => {
        const found = await Promise.all(['package.json', 'Cargo.toml', 'pyproject.toml'].map((file) => manifests.parsed((0,path_filter/* joinPath */.uJ)(path, file))));
        const parts = await Promise.all(found.flatMap((manifest) => (manifest ? [readMember(manifests, manifest, path)] : [])));
        return {
            name,
            path,
            ids: parts.flatMap(({ ids }) => ids),
            version: parts.find(({ version }) => version)?.version,
            isPrivate: false,
            dependencies: parts.flatMap(({ dependencies }) => dependencies),
        };
    };
    const [paths, members] = await Promise.all([files.list(), Promise.all(packages.map(read))]);
    const folders = new Set([...new Set(paths.map(path_filter/* parentOf */.gN))].flatMap(path_filter/* lineage */.OZ));
    const unknown = packages.filter(({ path }) => !folders.has(path));
    if (unknown.length === 0)
        return members;
    const faults = unknown.map(({ name, path }) => `packages: ${name} is at ${(0,refusal/* quote */.hD)(path)}, but this commit has no such folder. Correct the path.`);
    throw new refusal/* Refusal */.P_(faults.join('\n'));
}
async function findMembers(files, manifests) {
    const [paths, npm, pnpm, cargo] = await Promise.all([
        files.list(),
        manifests.parsed('package.json'),
        manifests.parsed('pnpm-workspace.yaml'),
        manifests.parsed('Cargo.toml'),
    ]);
    const holding = (file) => new Set(paths
        .filter((path) => path === (0,path_filter/* joinPath */.uJ)((0,path_filter/* parentOf */.gN)(path), file) && !/(?:^|\/)node_modules\//.test(path))
        .map(path_filter/* parentOf */.gN));
    const workspaces = [
        ['package.json', npmFolders(npm, pnpm, holding('package.json'))],
        ['Cargo.toml', cargoFolders(cargo, holding('Cargo.toml'))],
    ];
    const members = (await Promise.all(workspaces.map(([name, folders]) => readMembers(manifests, name, folders)))).flat();
    if (members.some(({ isPrivate }) => !isPrivate))
        return members;
    throw new refusal/* Refusal */.P_('packages: auto found no package that is not private. It reads "workspaces" in package.json, ' +
        'pnpm-workspace.yaml and [workspace] in Cargo.toml. List the packages as NAME = PATH instead.');
}
/** The listed members, then those that they bring in by path, one round for each step away. */
async function readMembers(manifests, name, folders) {
    const read = async (folder) => {
        const file = (0,path_filter/* joinPath */.uJ)(folder, name);
        const manifest = await manifests.parsed(file);
        const member = manifest && (await readMember(manifests, manifest, folder));
        if (member && (member.name !== '' || member.isPrivate))
            return member;
        throw new result/* FileFault */.LN({ file, line: undefined }, 'gives its package no name. Add one, or mark the package private.');
    };
    const members = new Map();
    for (let unread = folders.listed; unread.length > 0;) {
        const found = await Promise.all(unread.map(read));
        for (const member of found)
            members.set(member.path, member);
        const reached = found.flatMap(({ dependencies }) => dependencies.flatMap(({ folder }) => folder ?? []));
        unread = [...new Set(reached)].filter((folder) => !members.has(folder) && folders.joinsByPath(folder));
    }
    return [...members.values()];
}
/** A cycle is cut where it is entered. Development dependencies yield first, since they often close one. */
function dependenciesFirst(members) {
    const positions = new Map(members.flatMap(({ ids }, at) => ids.map((id) => [id, String(at)])));
    const needs = (withDevelopment) => {
        const lists = members.map(({ dependencies }) => dependencies
            .filter(({ isDevelopment }) => withDevelopment || !isDevelopment)
            .flatMap(({ id }) => positions.get(id) ?? []));
        return (position) => lists[Number(position)];
    };
    const roughly = (0,commit_graph/* parentsFirst */.IT)(Object.keys(members), needs(true));
    return (0,commit_graph/* parentsFirst */.IT)(roughly, needs(false)).map((position) => members[Number(position)]);
}

;// CONCATENATED MODULE: ./build/checks/index.js
/** The heavy part of the checks: parsers and process control. Runs that need none never load it. */









/***/ })

};
