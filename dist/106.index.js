export const id = 106;
export const ids = [106];
export const modules = {

/***/ 30106:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  main: () => (/* binding */ main)
});

// EXTERNAL MODULE: ./node_modules/@actions/core/lib/core.js + 7 modules
var core = __webpack_require__(33838);
// EXTERNAL MODULE: ./src/archive/archive.ts + 11 modules
var archive = __webpack_require__(71506);
// EXTERNAL MODULE: ./src/archive/report.ts
var archive_report = __webpack_require__(11602);
// EXTERNAL MODULE: ./src/config/values.ts
var values = __webpack_require__(73750);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/command.ts
var command = __webpack_require__(51274);
// EXTERNAL MODULE: ./src/time.ts
var time = __webpack_require__(29834);
;// CONCATENATED MODULE: ./src/destinations/branch/git.ts




const SETTINGS = {
    'core.bigFileThreshold': '1m',
    // Twice as fast as the default, for a tenth more bytes.
    'core.compression': '3',
    'core.packedGitLimit': '64m',
    'core.packedGitWindowSize': '16m',
    'core.fsync': 'none',
    'fastimport.unpackLimit': '0',
    'fetch.negotiationAlgorithm': 'noop',
    'gc.auto': '0',
    'maintenance.auto': 'false',
    'pack.window': '0',
    'protocol.version': '2',
    // A redirect would take the token along.
    'http.followRedirects': 'false',
    // A larger push costs one more round trip.
    'http.postBuffer': '32m',
    'http.lowSpeedLimit': '1',
    'http.lowSpeedTime': '120',
};
const basicCredentials = (token) => Buffer.from(`x-access-token:${token}`).toString('base64');
async function createGit(scratch, remote, outer) {
    const network = await networkSettings(scratch, outer);
    const noConfig = (0,external_node_path_.join)(scratch, 'empty.gitconfig');
    (0,external_node_fs_.writeFileSync)(noConfig, '');
    const inherited = Object.entries(outer).filter(([name]) => !/^(?:GIT_(?!SSL_|EXEC_PATH|PROXY_SSL)|INPUT_|SSH_ASKPASS)/.test(name));
    let folder = emptyRepository(scratch);
    // Settings travel in the environment, which keeps the token off the command line and off the disk.
    const run = (args, input, extra) => {
        const settings = [...Object.entries(SETTINGS), ...extra];
        const env = {
            ...Object.fromEntries(inherited),
            GIT_DIR: folder,
            GIT_CONFIG_NOSYSTEM: '1',
            GIT_CONFIG_GLOBAL: noConfig,
            GIT_CONFIG_COUNT: String(settings.length),
            GIT_TERMINAL_PROMPT: '0',
            LC_ALL: 'C',
        };
        for (const [at, [key, value]] of settings.entries()) {
            Object.assign(env, { [`GIT_CONFIG_KEY_${at}`]: key, [`GIT_CONFIG_VALUE_${at}`]: value });
        }
        return (0,command/* runCommand */.d)('git', args, { cwd: folder, env, input });
    };
    return {
        get folder() {
            return folder;
        },
        local: (args, input) => run(args, input, []),
        online: (args, input) => run(args, input, [
            ...network,
            ['remote.origin.url', remote.url],
            ['remote.origin.promisor', 'true'],
            ['remote.origin.partialCloneFilter', 'tree:0'],
            ['http.extraHeader', `Authorization: Basic ${basicCredentials(remote.token)}`],
        ]),
        reset() {
            (0,external_node_fs_.rmSync)(folder, { recursive: true, force: true });
            folder = emptyRepository(scratch);
        },
    };
}
/** Made by hand, which takes no process and brings no template or hook with it. */
function emptyRepository(scratch) {
    const folder = (0,external_node_fs_.mkdtempSync)((0,external_node_path_.join)(scratch, 'git-'));
    for (const name of ['objects/pack', 'refs'])
        (0,external_node_fs_.mkdirSync)((0,external_node_path_.join)(folder, name), { recursive: true });
    (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(folder, 'HEAD'), 'ref: refs/heads/unused\n');
    (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(folder, 'config'), '[core]\n\trepositoryformatversion = 1\n\tbare = true\n');
    return folder;
}
/** All that is taken from the user's git config: how a self-hosted runner reaches the server. */
async function networkSettings(scratch, env) {
    const args = ['config', '--null', '--get-regexp', String.raw `^http\.(.*\.)?(ssl|proxy|schannel)[a-z]*$`];
    const found = await (0,command/* runCommand */.d)('git', args, { cwd: scratch, env, timeout: 10 * time/* SECOND */.Z2 }).catch(() => '');
    return Array.from(String(found).matchAll(/([^\0\n]+)\n([^\0]*)\0/g), ([, key = '', value = '']) => [key, value]);
}

// EXTERNAL MODULE: ./src/errors.ts
var errors = __webpack_require__(83916);
// EXTERNAL MODULE: ./src/redact/known-values.ts
var known_values = __webpack_require__(90045);
// EXTERNAL MODULE: ./src/setup/feeds.ts
var feeds = __webpack_require__(64068);
// EXTERNAL MODULE: ./src/setup/lifetime.ts
var lifetime = __webpack_require__(75994);
// EXTERNAL MODULE: ./src/setup/network.ts + 1 modules
var setup_network = __webpack_require__(49160);
// EXTERNAL MODULE: ./src/setup/redaction.ts + 3 modules
var redaction = __webpack_require__(45279);
// EXTERNAL MODULE: ./src/wording.ts
var wording = __webpack_require__(53395);
// EXTERNAL MODULE: ./src/config/config.ts + 6 modules
var config_config = __webpack_require__(17608);
// EXTERNAL MODULE: ./src/config/text.ts
var config_text = __webpack_require__(97235);
// EXTERNAL MODULE: ./src/http/errors.ts
var http_errors = __webpack_require__(58549);
;// CONCATENATED MODULE: ./src/action/config-source.ts





const USUAL_FILES = ['.github/ci-archiver.yml', 'tinuous.yaml'];
/** The config input, or else a file: from the workspace, or as the workflow's commit has it. */
async function loadConfig({ config, configFile }, context, github) {
    if (config !== undefined)
        return (0,config_config/* parseConfig */.o)((0,config_text/* decodeText */.g7)(Buffer.from(config), 'The config input'), 'config');
    const names = configFile === undefined ? USUAL_FILES : [configFile];
    for (const name of names) {
        const text = await (0,config_text/* readTextFile */.Gu)((0,external_node_path_.resolve)(context.workspace, name), name);
        if (text !== undefined)
            return (0,config_config/* parseConfig */.o)(text, name);
    }
    const texts = await Promise.all(names.map((name) => fromRepository(github, context, name)));
    for (const [at, name] of names.entries())
        if (texts[at] !== undefined)
            return (0,config_config/* parseConfig */.o)(texts[at], name);
    if (configFile === undefined)
        return (0,config_config/* parseConfig */.o)('', 'config');
    throw new errors/* SettingsError */.GN(`The config-file input: ${configFile} is neither in the workspace nor in ${context.repo}.`);
}
async function fromRepository(github, { repo, commit }, name) {
    const path = external_node_path_.posix.normalize(name);
    if ((0,external_node_path_.isAbsolute)(name) || path.startsWith('../'))
        return undefined;
    const route = github.route(repo, '/contents/{path}', { path, ref: commit }).replaceAll('%2F', '/');
    const bytes = await github
        .bytes(route, config_text/* LARGEST_CONFIG */.UK, { accept: 'application/vnd.github.raw+json' })
        .catch(http_errors/* ifGone */.f1)
        .catch((error) => {
        throw error instanceof errors/* LimitError */.oC ? new errors/* SettingsError */.GN(`${name}: ${error.message}.`) : error;
    });
    return bytes && (0,config_text/* decodeText */.g7)(bytes, name);
}

// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: ./src/sources/github/run-list.ts
var run_list = __webpack_require__(34738);
;// CONCATENATED MODULE: ./src/action/context.ts



function readContext() {
    const { GITHUB_REPOSITORY: repo, GITHUB_WORKFLOW_REF: workflowRef, GITHUB_RUN_ID: run = '' } = process.env;
    if (!repo)
        throw new errors/* SettingsError */.GN('GITHUB_REPOSITORY is not set. Outside a workflow, use the ci-archiver command.');
    const serverUrl = (process.env.GITHUB_SERVER_URL ?? 'https://github.com').replace(/\/+$/, '');
    return {
        repo,
        commit: process.env.GITHUB_SHA,
        workflow: workflowRef && (0,run_list/* workflowFileOf */.hr)(workflowRef),
        serverUrl,
        runUrl: `${serverUrl}/${repo}/actions/runs/${run}`,
        workspace: process.env.GITHUB_WORKSPACE ?? process.cwd(),
        temp: process.env.RUNNER_TEMP ?? (0,external_node_os_.tmpdir)(),
    };
}

// EXTERNAL MODULE: ./src/archive/layout.ts
var layout = __webpack_require__(72630);
// EXTERNAL MODULE: ./src/paths/safe-names.ts
var safe_names = __webpack_require__(22354);
// EXTERNAL MODULE: ./src/destinations/link-or-copy.ts
var link_or_copy = __webpack_require__(36433);
;// CONCATENATED MODULE: ./src/destinations/artifact.ts





/** A job may upload no more than this. */
const MOST_ARTIFACTS = 500;
/** Each commit is an artifact that stands alone: its files, their records, and the cursor. */
function artifactDestination(settings) {
    const { name, retentionDays, cursorPath, cache } = settings;
    let cursor;
    let uploaded;
    let number = 0;
    const snapshot = {
        kind: () => Promise.resolve(undefined),
        list: () => Promise.resolve([]),
        read: (path) => Promise.resolve(path === cursorPath && cursor ? Buffer.from(cursor.text) : undefined),
    };
    async function upload(root, files) {
        // The client is large, and slow to load.
        const { default: client } = await Promise.all(/* import() */[__webpack_require__.e(110), __webpack_require__.e(935)]).then(__webpack_require__.bind(__webpack_require__, 77935));
        for (;;) {
            try {
                const { id } = await client.uploadArtifact(++number > 1 ? `${name}-${number}` : name, files, root, {
                    retentionDays,
                });
                return String(id);
            }
            catch (error) {
                // Another step or job of this run has taken the name.
                if (/\(409\)|already exists/.test((0,errors/* messageOf */.bD)(error)) && number < MOST_ARTIFACTS)
                    continue;
                throw new Error(`The artifact could not be uploaded (${(0,errors/* messageOf */.bD)(error)}). Check the storage quota, or use the branch destination.`, { cause: error });
            }
        }
    }
    return {
        naming: { forbidden: safe_names/* ARTIFACT_FORBIDDEN */.pO, foldsCase: process.platform !== 'linux' },
        batchScale: 5,
        async open() {
            const cached = await cache.restore();
            cursor = (await settings.newestCursor(cached)) ?? cached;
            return snapshot;
        },
        async commit(plan) {
            const changes = await plan(snapshot);
            if (!changes)
                return;
            const text = changes.documents.get(cursorPath) ?? cursor?.text;
            if (text !== undefined)
                changes.documents.set(cursorPath, text);
            const root = (0,external_node_fs_.mkdtempSync)((0,external_node_path_.join)(settings.scratch, 'artifact-'));
            try {
                uploaded = await upload(root, layOut(root, changes));
            }
            finally {
                (0,external_node_fs_.rmSync)(root, { recursive: true, force: true });
            }
            if (text !== undefined)
                cursor = { version: uploaded, text };
        },
        async close() {
            if (cursor)
                await cache.save(cursor);
            return {
                place: `the artifact ${name}`,
                url: uploaded && `${settings.runUrl}/artifacts/${uploaded}`,
                artifactId: uploaded,
            };
        },
    };
}
function layOut(root, { files, documents }) {
    const place = (path, write) => {
        const target = (0,external_node_path_.join)(root, path);
        (0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)(target), { recursive: true });
        write(target);
        return target;
    };
    return [
        ...files.map(({ path, source }) => place(path, link_or_copy/* linkOrCopy */.L.bind(undefined, source))),
        ...Array.from(documents, ([path, text]) => place(path, (target) => {
            (0,external_node_fs_.writeFileSync)(target, text);
        })),
    ];
}

// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
// EXTERNAL MODULE: ./src/http/retry.ts
var retry = __webpack_require__(28902);
// EXTERNAL MODULE: ./src/once.ts
var once = __webpack_require__(78094);
;// CONCATENATED MODULE: ./src/destinations/branch/import.ts



const COMMITTER = 'github-actions[bot] <41898282+github-actions[bot]@users.noreply.github.com>';
const CHUNK = 1 << 20;
/**
 * Makes a commit with one `git fast-import`, which applies no attribute, filter or ignore rule.
 * `blobs` maps temporary files to their object ids, so that a commit that is redone imports nothing twice.
 */
async function importCommit(git, parent, changes, blobs) {
    const fresh = changes.files.map(({ source }) => source).filter((source) => !blobs.has(source));
    const marks = new Map(fresh.map((source, at) => [source, `:${at + 2}`]));
    const data = (text) => `data ${Buffer.byteLength(text)}\n${text}\n`;
    const quoted = (path) => `"${path.replace(/["\\]/g, '\\$&')}"`;
    async function* script() {
        for (const [source, mark] of marks) {
            const { size } = (0,external_node_fs_.statSync)(source);
            const header = Buffer.from(`blob\nmark ${mark}\ndata ${size}\n`);
            if (size <= CHUNK)
                yield Buffer.concat([header, (0,external_node_fs_.readFileSync)(source)]);
            else {
                yield header;
                yield* (0,external_node_fs_.createReadStream)(source, { highWaterMark: CHUNK });
            }
        }
        yield `commit refs/heads/next\nmark :1\ncommitter ${COMMITTER} ${Math.floor(Date.now() / time/* SECOND */.Z2)} +0000\n`;
        yield data(`${changes.message}\n`) + (parent ? `from ${parent}\n` : '');
        yield changes.files
            .map(({ path, source }) => `M 100644 ${marks.get(source) ?? blobs.get(source) ?? ''} ${quoted(path)}\n`)
            .join('');
        for (const [path, text] of changes.documents)
            yield `M 100644 inline ${quoted(path)}\n${data(text)}`;
        yield 'done\n';
    }
    const marksFile = (0,external_node_path_.join)(git.folder, 'marks');
    await git.local(['fast-import', '--quiet', '--force', '--done', '--depth=0', `--export-marks=${marksFile}`], script());
    const ids = new Map(Array.from((0,external_node_fs_.readFileSync)(marksFile, 'latin1').matchAll(/^(:\d+) (\w+)/gm), ([, mark, id = '']) => [mark, id]));
    for (const [source, mark] of marks)
        blobs.set(source, ids.get(mark) ?? '');
    return ids.get(':1') ?? '';
}

// EXTERNAL MODULE: ./node_modules/p-limit/index.js + 1 modules
var p_limit = __webpack_require__(70370);
;// CONCATENATED MODULE: ./src/destinations/branch/objects.ts


/** Reads git objects, fetching those that are missing. */
function objectReader(git, fetch) {
    const inTurn = (0,p_limit/* default */.A)(1);
    let gathering;
    async function readAll(ids, isCommit) {
        const found = await readLocal(git, ids);
        const missing = ids.filter((id) => !found.has(id));
        if (missing.length === 0)
            return found;
        await fetch(missing, isCommit);
        return new Map([...found, ...(await readLocal(git, missing))]);
    }
    function gather() {
        const ids = new Set();
        const result = inTurn(async () => {
            await (0,promises_.setImmediate)();
            gathering = undefined;
            return readAll([...ids], false);
        });
        return { ids, result };
    }
    function pick(found, id) {
        const object = found.get(id);
        if (!object)
            throw new Error(`The git server did not send the object ${id}.`);
        return object;
    }
    return {
        inTurn,
        readCommit: async (id) => pick(await inTurn(() => readAll([id], true)), id),
        async read(id) {
            gathering ??= gather();
            gathering.ids.add(id);
            return pick(await gathering.result, id);
        },
    };
}
async function readLocal(git, ids) {
    const output = await git.local(['cat-file', '--batch'], ids.map((id) => `${id}\n`).join(''));
    const found = new Map();
    for (let at = 0; at < output.length;) {
        const start = output.indexOf(10, at) + 1;
        const [id = '', , size] = output.toString('latin1', at, start - 1).split(' ');
        if (size !== undefined)
            found.set(id, output.subarray(start, start + Number(size)));
        at = size === undefined ? start : start + Number(size) + 1;
    }
    return found;
}

// EXTERNAL MODULE: ./src/archive/destination.ts
var destination = __webpack_require__(53078);
;// CONCATENATED MODULE: ./src/destinations/branch/refusals.ts



/** Turns what git printed into an error that says what to change, or that may pass. */
function explain(error, { repo, branch, advice }) {
    if (!(error instanceof command/* CommandFailed */.n))
        return error;
    const said = error.message;
    const lines = said.split(/[\r\n]+/).map((line) => line.replace(/^remote:/, '').trim());
    const gist = (lines.find((line) => /^(?:error|fatal):|rejected\]/.test(line)) ?? lines[0] ?? '').slice(0, 300);
    if (/GH009|push protection|cannot contain secrets/i.test(said)) {
        const places = lines.flatMap((line) => {
            const [, path, number] = /^(?:- )?path: (.+):(\d+)$/.exec(line) ?? [];
            return path ? [{ path, line: Number(number) }] : [];
        });
        return new destination/* SecretsRefused */.a(`Push protection in ${repo} refused the logs and named no line that can be blanked. Add a pattern under "secrets", or allow the secret on GitHub.`, places);
    }
    if (/GH006|GH013|protected branch|rule violations/i.test(said)) {
        return new Error(`The branch ${branch} of ${repo} is protected, and refused the push. Exempt it from the protection rules, or set the branch input to another.`);
    }
    if (/error: 40[13]\b|HTTP 40[13]\b|Permission to .* denied|Write access .* not granted|Authentication failed|could not read Username/i.test(said)) {
        return new Error(`The token may not write to ${repo}. ${advice}`);
    }
    if (/error: (?:404|30\d)\b|repository .*not found/i.test(said)) {
        return new Error(`${repo} was not found, has been renamed, or is hidden from the token. Check destination-repository and destination-token.`);
    }
    const declined = /\[remote rejected\]/.test(said) &&
        !/lock|failed to update ref|internal server error|non-fast-forward|\(failure\)/i.test(said);
    return declined
        ? new Error(`${repo} refused the push to ${branch} (${gist}).`)
        : new http_errors/* TransientError */.N_(`git could not reach ${repo} (${gist}).`);
}

;// CONCATENATED MODULE: ./src/destinations/branch/snapshot.ts

/** The tree of one commit, or of none. It reads only the trees on the way to the paths that it is asked about. */
function commitSnapshot(tip, { read, readCommit }) {
    const tree = (0,once/* once */.O)(async (id) => parseTree(await read(id), id.length / 2));
    const root = (0,once/* once */.O)(async () => {
        const id = tip && /^tree (\w+)/.exec((await readCommit(tip)).toString('latin1'))?.[1];
        return id ? { id, isFolder: true, isFile: false } : undefined;
    });
    async function entryAt(path) {
        let entry = await root();
        for (const name of path.split('/')) {
            if (!entry?.isFolder)
                return undefined;
            entry = (await tree(entry.id)).get(name);
        }
        return entry;
    }
    async function filesBelow(path, entry) {
        if (!entry?.isFolder)
            return entry?.isFile ? [path] : [];
        const below = Array.from(await tree(entry.id), ([name, child]) => filesBelow(`${path}/${name}`, child));
        return (await Promise.all(below)).flat();
    }
    return {
        async kind(path) {
            const entry = await entryAt(path);
            return entry && (entry.isFolder ? 'folder' : 'file');
        },
        async read(path) {
            const entry = await entryAt(path);
            return entry?.isFile ? read(entry.id) : undefined;
        },
        list: async (folder) => filesBelow(folder, await entryAt(folder)),
    };
}
/** Each entry is `mode name`, a NUL, and the id in binary. */
function parseTree(bytes, idLength) {
    const entries = new Map();
    for (let at = 0; at < bytes.length;) {
        const [space, end] = [bytes.indexOf(32, at), bytes.indexOf(0, at)];
        const mode = bytes.toString('latin1', at, space);
        at = end + 1 + idLength;
        const id = bytes.toString('hex', end + 1, at);
        entries.set(bytes.toString('utf8', space + 1, end), {
            id,
            isFolder: mode === '40000',
            isFile: mode.startsWith('100'),
        });
    }
    return entries;
}

;// CONCATENATED MODULE: ./src/destinations/branch/branch.ts










/** GitHub refuses 100 MiB. */
const LARGEST_FILE = 90 << 20;
/** Once the temporary repository has pushed this much, it is emptied. */
const MOST_KEPT = 256e6;
const MOST_RACES = 100;
async function branchDestination(settings) {
    const { repo, branch, serverUrl, token, cache, cursorPath } = settings;
    const ref = `refs/heads/${branch}`;
    const git = await createGit(settings.scratch, { url: `${serverUrl}/${repo}.git`, token }, settings.env);
    // What has been downloaded is stored even when the time budget is spent.
    const patience = { ...settings.patience, deadline: Infinity, signal: new AbortController().signal };
    const online = (args, input) => git.online(args, input).catch((error) => {
        throw explain(error, settings);
    });
    const objects = objectReader(git, (ids, isCommit) => {
        const args = ['fetch', '--quiet', '--no-tags', '--no-write-fetch-head', '--filter=tree:0', '--stdin'];
        return (0,retry/* withRetries */.LH)(patience, () => online([...args, ...(isCommit ? ['--depth=1'] : []), 'origin'], ids.join('\n')));
    });
    const remoteTip = async () => {
        const listing = String(await (0,retry/* withRetries */.LH)(patience, () => online(['ls-remote', '--heads', 'origin', ref])));
        return listing
            .split('\n')
            .find((line) => line.endsWith(`\t${ref}`))
            ?.split('\t')[0];
    };
    let tip;
    let snapshot;
    let cursor;
    let kept = 0;
    function moveTo(commit) {
        tip = commit;
        const tree = commitSnapshot(commit, objects);
        const readCursor = (0,once/* once */.O)(async () => {
            if (cursor && cursor.version === commit)
                return Buffer.from(cursor.text);
            const bytes = await tree.read(cursorPath);
            if (commit && commit === tip && bytes)
                cursor = { version: commit, text: bytes.toString() };
            return bytes;
        });
        snapshot = { ...tree, read: (path) => (path === cursorPath ? readCursor() : tree.read(path)) };
    }
    /** Gives the tip after the push: our commit, or the one that beat it. */
    const push = (commit) => (0,retry/* withRetries */.LH)(patience, async () => {
        try {
            // The commit's parent is the leased tip, so this can only fast-forward. Unlike a plain push, it loses cheaply.
            await online([
                'push',
                '--quiet',
                '--no-thin',
                `--force-with-lease=${ref}:${tip ?? ''}`,
                'origin',
                `${commit}:${ref}`,
            ]);
            return commit;
        }
        catch (error) {
            const now = await remoteTip();
            if (now === tip)
                throw error;
            return now;
        }
    });
    async function land(changes, blobs) {
        // fast-import needs the trees along every path that it changes.
        await Promise.all([...changes.documents.keys(), ...changes.files.map(({ path }) => path)].map((path) => snapshot.kind(path)));
        const commit = await importCommit(git, tip, changes, blobs);
        const now = await push(commit);
        const text = changes.documents.get(cursorPath);
        if (now === commit && text !== undefined)
            cursor = { version: commit, text };
        moveTo(now);
        return now === commit;
    }
    return {
        naming: {},
        largestFile: LARGEST_FILE,
        browsable: true,
        async open() {
            const [found, cached] = await Promise.all([remoteTip(), cache.restore()]);
            cursor = cached;
            moveTo(found);
            return snapshot;
        },
        async commit(plan) {
            const blobs = new Map();
            for (let lost = 0; lost < MOST_RACES; lost++) {
                const changes = await plan(snapshot);
                if (!changes)
                    return;
                if (await land(changes, blobs)) {
                    kept += changes.files.reduce((sum, { source }) => sum + (0,external_node_fs_.statSync)(source).size, 0);
                    if (kept < MOST_KEPT)
                        return;
                    kept = 0;
                    return objects.inTurn(() => {
                        git.reset();
                    });
                }
                if (lost === 0)
                    continue;
                await (0,promises_.setTimeout)(Math.random() * Math.min(lost, 20) * time/* SECOND */.Z2);
                moveTo(await remoteTip());
            }
            throw new Error(`Other writers moved ${branch} ${MOST_RACES} times in a row. Let fewer jobs write to it at once.`);
        },
        async close() {
            if (cursor && cursor.version === tip)
                await cache.save(cursor);
            const url = tip && `${serverUrl}/${repo}/tree/${branch.split('/').map(encodeURIComponent).join('/')}`;
            return { place: `the branch ${branch} of ${repo}`, url, commit: tip };
        },
    };
}

// EXTERNAL MODULE: ./src/setup/directory.ts + 3 modules
var directory = __webpack_require__(43213);
// EXTERNAL MODULE: ./src/sources/github/service.ts + 4 modules
var service = __webpack_require__(9414);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: external "node:fs/promises"
var external_node_fs_promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 11 modules
var schemas = __webpack_require__(92857);
// EXTERNAL MODULE: ./src/json.ts
var json = __webpack_require__(8301);
;// CONCATENATED MODULE: ./src/action/cache.ts









const LONGEST_WAIT = 20 * time/* SECOND */.Z2;
const copySchema = schemas/* object */.Ikc({ version: schemas/* string */.YjP(), text: schemas/* string */.YjP() });
/** Keeps a copy of one archive's cursor in the Actions cache. Forks can read it, and it holds only ids and times. */
function actionsCache(temp, identity, log) {
    // The path is part of an entry's version, so it must be the same in every run.
    const folder = (0,external_node_path_.join)(temp, 'ci-archiver-cursor');
    const file = (0,external_node_path_.join)(folder, 'cursor.json');
    const prefix = `ci-archiver-1-${(0,safe_names/* digest */.br)(identity.join('\n'))}-`;
    let restored;
    async function attempt(task) {
        try {
            const cache = await Promise.all(/* import() */[__webpack_require__.e(110), __webpack_require__.e(91)]).then(__webpack_require__.bind(__webpack_require__, 18091));
            if (!cache.isFeatureAvailable())
                return undefined;
            await (0,external_node_fs_promises_.rm)(folder, { recursive: true, force: true });
            return await Promise.race([task(cache), (0,promises_.setTimeout)(LONGEST_WAIT, undefined, { ref: false })]);
        }
        catch (error) {
            log.info(`The Actions cache is not usable (${(0,errors/* messageOf */.bD)(error)}). That makes the run slower, and no more.`);
            return undefined;
        }
        finally {
            await (0,external_node_fs_promises_.rm)(folder, { recursive: true, force: true });
        }
    }
    return {
        restore: () => attempt(async (cache) => {
            if (!(await cache.restoreCache([folder], `${prefix}newest`, [prefix])))
                return undefined;
            return (restored = copySchema.safeParse((0,json/* parseJson */.q)(await (0,external_node_fs_promises_.readFile)(file, 'utf8'))).data);
        }),
        async save(copy) {
            if (copy.version === restored?.version)
                return;
            await attempt(async (cache) => {
                await (0,external_node_fs_promises_.mkdir)(folder, { recursive: true });
                await (0,external_node_fs_promises_.writeFile)(file, JSON.stringify(copy));
                // An entry cannot be replaced, not even a damaged one, so each gets a key of its own.
                await cache.saveCache([folder], prefix + (0,external_node_crypto_.randomUUID)());
            });
        },
    };
}

// EXTERNAL MODULE: ./src/archive/zip.ts
var archive_zip = __webpack_require__(3781);
// EXTERNAL MODULE: ./src/http/transport.ts
var transport = __webpack_require__(71517);
// EXTERNAL MODULE: ./src/sources/github/artifacts.ts
var github_artifacts = __webpack_require__(86331);
;// CONCATENATED MODULE: ./src/action/earlier-artifacts.ts






const RUNS_SEARCHED = 20;
const LARGEST_CURSOR = 64e6;
/** Finds the cursor in the newest artifact that this workflow uploaded after the cached one. */
async function newestCursor(search, cached) {
    const { github, repo, name } = search;
    const newerThanCache = ({ id }) => Number(id) > Number(cached?.version ?? 0);
    const { artifacts } = await github.json(github.route(repo, '/actions/artifacts', { name, per_page: 100 }), github_artifacts/* artifactPageSchema */.TY);
    // Anyone can upload an artifact of this name from a fork, and a forged cursor would hide builds.
    const own = artifacts.filter(({ workflow_run: run }) => run?.repository_id && run.head_repository_id === run.repository_id);
    let searched = 0;
    for (const first of own.sort((a, b) => Number(b.id) - Number(a.id))) {
        const run = first.workflow_run?.id ?? '';
        if (searched === RUNS_SEARCHED)
            break;
        if (!(await isOwnWorkflow(search, run)))
            continue;
        searched++;
        // A run's later batches, steps and jobs have a number behind the name.
        const ofRun = (await (0,github_artifacts/* artifactsOfRun */.Ye)(github, repo, run)).filter((each) => each.name.replace(/-\d+$/, '') === name || each.name === name);
        for (const artifact of ofRun.filter(newerThanCache).reverse()) {
            const text = await cursorIn(search, artifact);
            if (text !== undefined)
                return { version: artifact.id, text };
        }
        if (!newerThanCache(first))
            break;
    }
    return undefined;
}
async function isOwnWorkflow({ github, repo, workflow }, id) {
    const run = await github.json(github.route(repo, '/actions/runs/{id}', { id }), run_list/* runSchema */.Lx).catch(http_errors/* ifGone */.f1);
    return run !== undefined && (0,run_list/* workflowFileOf */.hr)(run.path ?? '') === workflow;
}
function cursorIn({ github, repo, cursorPath, scratch, patience }, artifact) {
    return (0,retry/* withRetries */.LH)(patience, async () => {
        const { body, zip } = await (0,github_artifacts/* openArtifact */.HI)(github, repo, artifact);
        if (!zip)
            return undefined;
        return (0,archive_zip/* withZip */.o)(body, scratch, async (entries) => {
            const entry = entries.find(({ name }) => name === cursorPath);
            return entry && String(await (0,transport/* readAll */.y)(entry.open(), LARGEST_CURSOR));
        });
    }).catch(http_errors/* ifGone */.f1);
}

// EXTERNAL MODULE: ./src/config/times.ts
var times = __webpack_require__(53072);
// EXTERNAL MODULE: ./src/sources/services.ts + 7 modules
var services = __webpack_require__(40947);
;// CONCATENATED MODULE: ./src/action/inputs.ts





function input(name, read = String) {
    const text = core/* getInput */.V4(name);
    try {
        return text === '' ? undefined : read(text);
    }
    catch (error) {
        throw new errors/* SettingsError */.GN(`The ${name} input: ${(0,errors/* messageOf */.bD)(error)}`);
    }
}
function readInputs() {
    const inputs = {
        // Trimming would shift the first line of an indented config.
        config: input('config', () => core/* getInput */.V4('config', { trimWhitespace: false })),
        configFile: input('config-file'),
        repository: input('repository', values/* parseRepo */.E3),
        destination: input('destination', (text) => (0,values/* parseChoice */.HU)(text, ['branch', 'artifact', 'directory'])) ?? 'branch',
        branch: input('branch', parseBranch) ?? 'ci-logs',
        destinationRepository: input('destination-repository', values/* parseRepo */.E3),
        destinationToken: input('destination-token'),
        allowPublic: input('allow-public', values/* parseBoolean */.yG) ?? false,
        artifactName: input('artifact-name', parseArtifactName) ?? 'ci-logs',
        retentionDays: input('retention-days', (text) => Math.ceil((0,values/* parseNumber */.$J)(text))),
        path: input('path') ?? 'ci-logs',
        since: input('since', times/* parseTime */.p),
        until: input('until', times/* parseTime */.p),
        commit: input('commit'),
        sanitize: input('sanitize', values/* parseBoolean */.yG) ?? true,
        maxMinutes: input('max-minutes', parseMinutes) ?? 50,
        dryRun: input('dry-run', values/* parseBoolean */.yG) ?? false,
    };
    if (inputs.config && inputs.configFile)
        throw new errors/* SettingsError */.GN('Set the config input or the config-file input, not both.');
    if (inputs.destinationRepository && inputs.destination !== 'branch') {
        throw new errors/* SettingsError */.GN('The destination-repository input goes only with destination: branch.');
    }
    return inputs;
}
function credentialFor({ name, tokenVariables }) {
    const token = [`${name}-token`, ...(name === 'github' ? ['default-token'] : [])]
        .map((each) => input(each))
        .find(Boolean);
    return {
        token: token ?? tokenVariables.map((variable) => process.env[variable]?.trim()).find(Boolean),
        origin: `the ${name}-token input`,
    };
}
function maskedValues() {
    return core/* getMultilineInput */.q3('mask').filter(Boolean);
}
function ownTokens() {
    return [
        ...services/* SERVICES */.B.map((service) => credentialFor(service).token),
        input('destination-token'),
        input('default-token'),
    ].filter((token) => token !== undefined);
}
function parseBranch(text) {
    const name = text.replace(/^refs\/heads\//, '');
    if (/[\p{Cc} ~^:?*[\\]|\.\.|@\{|\/\/|(?:^|\/)\.|\.lock(?:\/|$)|^[-/]|[./]$|^(?:@|HEAD|)$/u.test(name)) {
        throw new SyntaxError(`"${text}" is not a name that git allows for a branch.`);
    }
    return name;
}
function parseArtifactName(text) {
    if (/[":<>|*?\r\n\\/]/.test(text))
        throw new SyntaxError(`"${text}" has one of " : < > | * ? \\ /, which GitHub forbids.`);
    return text;
}
function parseMinutes(text) {
    if ((0,values/* parseNumber */.$J)(text) === 0)
        throw new SyntaxError('it must be above 0.');
    return (0,values/* parseNumber */.$J)(text);
}

;// CONCATENATED MODULE: ./src/action/destination.ts












async function destinationOf({ inputs, context, config, network, repo, scratch, log, }) {
    const { destination, branch, artifactName: name } = inputs;
    if (destination === 'directory')
        return (0,directory/* openDirectory */.A)((0,external_node_path_.resolve)(context.workspace, inputs.path), config, inputs.dryRun, process.env);
    if (config.datalad)
        log.notice('The datalad setting applies only to destination: directory, and is ignored.');
    const home = inputs.destinationRepository ?? context.repo;
    const cursorPath = (0,layout/* cursorPath */.QD)(repo);
    const cache = actionsCache(context.temp, [destination, home, destination === 'branch' ? branch : name, cursorPath], log);
    const shared = { cursorPath, scratch, patience: network.patience };
    if (destination === 'artifact') {
        const search = { ...shared, name, github: network.github, repo: home, workflow: context.workflow };
        const { retentionDays } = inputs;
        return artifactDestination({
            ...shared,
            cache,
            name,
            retentionDays,
            runUrl: context.runUrl,
            newestCursor: (cached) => newestCursor(search, cached),
        });
    }
    const token = inputs.destinationToken ?? credentialFor(service/* github */.M).token;
    if (!token)
        throw new errors/* SettingsError */.GN('A branch needs a token. Set the github-token or destination-token input.');
    const advice = inputs.destinationToken || !(0,values/* sameRepo */.Zj)(home, context.repo)
        ? 'Set destination-token to a token with "contents: write" there.'
        : 'Add "contents: write" to the permissions of the job.';
    return branchDestination({
        ...shared,
        cache,
        repo: home,
        branch,
        token,
        advice,
        serverUrl: context.serverUrl,
        env: process.env,
    });
}
/** Keeps private builds from a public branch or artifact. */
function privacyGuard({ inputs, context, network, repo, }) {
    if (inputs.allowPublic || inputs.destination === 'directory')
        return undefined;
    const home = inputs.destinationRepository ?? context.repo;
    const { destinationToken: token } = inputs;
    const github = token ? network.githubAs({ token, origin: 'the destination-token input' }) : network.github;
    const isPublicHome = (0,once/* once */.O)(async () => (await github.isPrivate(home)) !== true);
    return async (source) => {
        // A repository that the token cannot see is private, unless the service's own project says otherwise.
        const onGitHub = (0,values/* sameRepo */.Zj)(repo, home) ? false : await network.github.isPrivate(repo);
        const onService = await source.isPrivate?.();
        const isPrivate = onService === true || (onGitHub ?? onService ?? true);
        if (isPrivate && (await isPublicHome())) {
            throw new errors/* SettingsError */.GN(`The builds of ${repo} are private, and ${home} is not known to be. Choose a private destination-repository, or set allow-public: true.`);
        }
    };
}

;// CONCATENATED MODULE: ./src/action/step-log.ts


const PROGRESS_EVERY = 10 * time/* SECOND */.Z2;
function stepLog(clean) {
    // The runner takes `::` at the start of a line, and `##[` anywhere, for a command.
    const write = (print) => (message) => {
        print(clean(message)
            .replaceAll('##[', '## [')
            .replace(/^(\s*):(?=:)/, '$1: '));
    };
    let shown = Date.now();
    return {
        debug: write(core/* debug */.Yz),
        info: write(core/* info */.pq),
        notice: write(core/* notice */.lm),
        warning: write(core/* warning */.$e),
        error: write(core/* setFailed */.C1),
        progress(done, total) {
            if (Date.now() - shown < PROGRESS_EVERY)
                return;
            shown = Date.now();
            core/* info */.pq(`Fetched ${done} of ${total} builds`);
        },
    };
}

// EXTERNAL MODULE: ./src/markdown.ts
var markdown = __webpack_require__(83758);
;// CONCATENATED MODULE: ./src/action/summary.ts



/** Keeps the summary far below the 1 MiB at which the runner drops it. */
const LONGEST_TEXT = 1000;
function summaryOf(report, dryRun, clean) {
    const text = (outside) => (0,markdown/* escapeMarkdown */.FV)(clean(outside).slice(0, LONGEST_TEXT));
    const { sources, receipt, findings, problems } = report;
    const { redactions } = (0,archive_report/* totalsOf */.vA)(report);
    const byRule = Object.entries(report.redactions).sort((a, b) => b[1] - a[1]);
    return (0,markdown/* document */.Al)('## CI logs', `${text((0,archive_report/* headline */.Pl)(report, dryRun))}${receipt?.url ? ` ${(0,markdown/* webLink */.Dl)('Open the archive', receipt.url)}.` : ''}`, ...(0,archive_report/* errorsOf */.Bp)(report).map((error) => `❌ ${text(error)}`), (0,markdown/* table */.tp)(['Service', '>Builds', '>Files', '>Size', 'Waiting'], sources.map((source) => [source.title, source.builds, source.files, (0,wording/* size */.Ej)(source.bytes), text(waitingOf(source))])), redactions > 0 && '### Redacted', redactions > 0 && byRule.map(([rule, found]) => `${found.toLocaleString('en-US')} × ${text(rule)}`).join(', '), findings.length > 0 &&
        '⚠️ **Rotate these secrets.** They are blanked in the archive, but still readable on the CI service.', findings.length > 0 &&
        (0,markdown/* table */.tp)(['Rule', 'File', '>Line', 'Original'], findings.map(({ rule, path, line, url }) => [
            text(rule),
            text(path),
            line || 'in the name',
            url ? (0,markdown/* webLink */.Dl)('build', url) : '',
        ])), problems.length > 0 && '### Missing', problems.length > 0 &&
        (0,markdown/* table */.tp)(['Build', 'Why', 'Next'], problems.map(({ build, url, reason, retrying }) => [
            (0,markdown/* webLink */.Dl)(text(build), url),
            text(reason),
            retrying ? 'tried again next run' : 'noted in the index',
        ])));
}
function waitingOf({ waiting, postponed, retrying, paused, error }) {
    if (error)
        return 'could not be listed';
    const parts = [
        waiting > 0 && `${(0,wording/* count */.U9)(waiting, 'build')} still running`,
        retrying > 0 && `${(0,wording/* count */.U9)(retrying, 'build')} to try again`,
        postponed > 0 && `${(0,wording/* count */.U9)(postponed, 'build')} for the next run`,
        paused,
    ];
    return parts.filter(Boolean).join('; ') || 'nothing';
}

;// CONCATENATED MODULE: ./src/action/main.ts


















async function main() {
    const [tokens, masked] = [ownTokens(), maskedValues()];
    const knownValues = [...tokens, ...masked].filter((value) => value.length >= known_values/* SHORTEST_KNOWN_VALUE */.b);
    for (const value of new Set([...knownValues, ...tokens.map(basicCredentials)]))
        core/* setSecret */.Pq(value);
    const clean = (0,redaction/* messageCleaner */.e)(knownValues);
    const log = stepLog(clean);
    const tooShort = masked.filter((value) => !knownValues.includes(value)).length;
    if (tooShort > 0)
        log.warning(`The mask input has ${(0,wording/* count */.U9)(tooShort, 'value')} of under ${known_values/* SHORTEST_KNOWN_VALUE */.b} characters, which will not be redacted.`);
    try {
        const inputs = readInputs();
        const report = await run(inputs, knownValues, log).catch((error) => {
            if (!(error instanceof errors/* Paused */.hN))
                throw error;
            return (0,archive_report/* emptyReport */._O)([{ title: 'GitHub', paused: error.message }]);
        });
        await publish(report, inputs, log, clean);
    }
    catch (error) {
        for (const line of error instanceof errors/* SettingsError */.GN ? error.message.split('\n') : [(0,errors/* messageOf */.bD)(error)])
            log.error(line);
    }
}
async function run(inputs, knownValues, log) {
    const context = readContext();
    const { signal, deadline, scratch } = (0,lifetime/* beginLifetime */.V)(context.temp, inputs.maxMinutes);
    const network = (0,setup_network/* openNetwork */.X)({ env: process.env, signal, deadline, credentialFor: credentialFor });
    const config = await loadConfig(inputs, context, network.github);
    const repo = inputs.repository ?? config.repo ?? context.repo;
    const isOwn = (0,values/* sameRepo */.Zj)(repo, context.repo);
    const surroundings = { inputs, context, config, network, repo, scratch, log };
    return (0,archive/* archive */.r)({
        repo,
        feeds: (0,feeds/* feedsOf */.T)(config, network, {
            repo,
            underRepo: !isOwn,
            ownWorkflow: isOwn ? context.workflow : undefined,
            guard: privacyGuard(surroundings),
        }),
        selection: await (0,feeds/* selectionOf */.W)(config, inputs, network, repo),
        destination: await destinationOf(surroundings),
        redactor: (0,redaction/* redactorFor */.s)(config.patterns, knownValues, inputs.sanitize),
        maxAssetSize: config.maxAssetSize,
        scratch,
        patience: network.patience,
        log,
        dryRun: inputs.dryRun,
    });
}
async function publish(report, { dryRun }, log, clean) {
    const outputs = {
        ...(0,archive_report/* totalsOf */.vA)(report),
        commit: report.receipt?.commit ?? '',
        'artifact-id': report.receipt?.artifactId ?? '',
    };
    for (const [name, value] of Object.entries(outputs))
        core/* setOutput */.uH(name, value);
    log.info((0,archive_report/* headline */.Pl)(report, dryRun));
    for (const warning of (0,archive_report/* warningsOf */.nZ)(report))
        log.warning(warning);
    for (const error of (0,archive_report/* errorsOf */.Bp)(report))
        log.error(error);
    if (process.env.GITHUB_STEP_SUMMARY)
        await core/* summary */.z.addRaw(summaryOf(report, dryRun, clean)).write();
}


/***/ })

};
