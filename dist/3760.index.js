export const id = 3760;
export const ids = [3760];
export const modules = {

/***/ 94528:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  H: () => (/* binding */ branchDestination)
});

// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
// EXTERNAL MODULE: ./src/base/once.ts
var once = __webpack_require__(47480);
// EXTERNAL MODULE: ./src/base/time.ts
var time = __webpack_require__(86496);
// EXTERNAL MODULE: ./src/base/wording.ts
var wording = __webpack_require__(40697);
// EXTERNAL MODULE: ./src/http/retry.ts
var retry = __webpack_require__(28902);
// EXTERNAL MODULE: ./src/paths/safe-names.ts
var safe_names = __webpack_require__(22354);
// EXTERNAL MODULE: ./src/destinations/branch/snapshot.ts
var branch_snapshot = __webpack_require__(78684);
;// CONCATENATED MODULE: ./src/destinations/branch/attributes.ts

const NAME = '.gitattributes';
const TEXT = '# Logs keep their line endings, whatever core.autocrlf says.\n* -text\n';
/**
 * The attribute files that a commit must add, so that a clone has the very bytes that were stored. Someone's own file at
 * the top stays as it is, and then each top folder that we write to gets ours, which overrules it there.
 */
async function attributesFor(snapshot, { files, documents }) {
    const paths = new Set([...files.map(({ path }) => path), ...documents.keys()]);
    const id = await snapshot.idOf(NAME);
    if (paths.has(NAME) || id === (0,branch_snapshot/* blobId */.z)(TEXT))
        return [];
    if (id === undefined)
        return [[NAME, TEXT]];
    if (/^\* -text\r?$/m.test(String(await snapshot.read(NAME))))
        return [];
    const wanted = [...new Set([...paths].flatMap((path) => /^[^/]+\//.exec(path) ?? []))].map((folder) => folder + NAME);
    const kinds = await Promise.all(wanted.map((path) => snapshot.kind(path)));
    return wanted.filter((path, at) => !kinds[at] && !paths.has(path)).map((path) => [path, TEXT]);
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
;// CONCATENATED MODULE: ./src/destinations/branch/import.ts




const COMMITTER = 'github-actions[bot] <41898282+github-actions[bot]@users.noreply.github.com>';
const CHUNK = 1 << 20;
const sourcesOf = ({ files }) => files.map(({ source }) => source);
/** Makes a commit with one `git fast-import`, which applies no attribute, filter or ignore rule. Gives its id. */
async function importCommit(git, parent, commit, blobs) {
    const data = (text) => `data ${Buffer.byteLength(text)}\n${text}\n`;
    const quoted = (path) => `"${path.replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n')}"`;
    // CircleCI and AppVeyor build every branch that is pushed.
    const message = commit.message.replace(/\n|$/, ' [skip ci]$&');
    const ids = await fastImport(git, sourcesOf(commit), blobs, function* (nameOf) {
        yield `commit refs/heads/next\nmark :1\ncommitter ${COMMITTER} ${Math.floor(Date.now() / time/* SECOND */.Z2)} +0000\n`;
        yield data(`${message}\n`) + (parent ? `from ${parent}\n` : '');
        yield commit.files.map(({ path, source }) => `M 100644 ${nameOf(source)} ${quoted(path)}\n`).join('');
        for (const [path, text] of commit.documents)
            yield `M 100644 inline ${quoted(path)}\n${data(text)}`;
        for (const path of commit.removed ?? [])
            yield `D ${quoted(path)}\n`;
    });
    return ids.get(':1') ?? '';
}
/** For when the files' ids are needed before there is a commit. */
async function importBlobs(git, sources, blobs) {
    await fastImport(git, sources, blobs, () => []);
}
/** Imports the files that `blobs` lacks, and then runs the commands. Gives the id of each mark. */
async function fastImport(git, sources, blobs, commands) {
    const marks = new Map();
    async function* script() {
        for await (const source of sources) {
            if (blobs.has(source) || marks.has(source))
                continue;
            const mark = `:${marks.size + 2}`;
            marks.set(source, mark);
            const { size } = (0,external_node_fs_.statSync)(source);
            yield `blob\nmark ${mark}\ndata ${size}\n`;
            if (size <= CHUNK)
                yield (0,external_node_fs_.readFileSync)(source);
            else
                yield* (0,external_node_fs_.createReadStream)(source, { highWaterMark: CHUNK });
        }
        yield* commands((source) => marks.get(source) ?? blobs.get(source) ?? '');
        yield 'done\n';
    }
    const marksFile = (0,external_node_path_.join)(git.folder, `marks-${(0,external_node_crypto_.randomUUID)()}`);
    await git.local(['fast-import', '--quiet', '--force', '--done', '--depth=0', `--export-marks=${marksFile}`], script());
    const ids = new Map(Array.from((0,external_node_fs_.readFileSync)(marksFile, 'latin1').matchAll(/^(:\d+) (\w+)/gm), ([, mark = '', id = '']) => [mark, id]));
    for (const [source, mark] of marks)
        blobs.set(source, ids.get(mark) ?? '');
    return ids;
}

// EXTERNAL MODULE: ./src/destinations/branch/incoming.ts
var incoming = __webpack_require__(48344);
// EXTERNAL MODULE: ./src/destinations/branch/refusals.ts
var refusals = __webpack_require__(65325);
// EXTERNAL MODULE: ./src/destinations/branch/remote.ts + 1 modules
var branch_remote = __webpack_require__(52842);
// EXTERNAL MODULE: external "node:stream"
var external_node_stream_ = __webpack_require__(57075);
;// CONCATENATED MODULE: ./src/destinations/branch/staging.ts



/** Fewer bytes are not worth a process. */
const LEAST_BYTES = 2e6;
/** One process serves from one commit to the next, since starting one slows all of this process for a while. */
function staging(git) {
    const staged = new Map();
    let queue = new external_node_stream_.PassThrough({ objectMode: true });
    let importing;
    let [bytes, isPaused] = [0, false];
    async function finish() {
        const ending = importing;
        queue.end();
        [queue, importing, bytes] = [new external_node_stream_.PassThrough({ objectMode: true }), undefined, 0];
        await ending;
    }
    return {
        add(sources) {
            for (const source of isPaused ? [] : sources) {
                queue.write(source);
                bytes += (0,external_node_fs_.statSync)(source).size;
            }
            // The commit meets any fault again, and reports it.
            if (bytes >= LEAST_BYTES)
                importing ??= importBlobs(git, queue, staged).catch(() => undefined);
        },
        async take(sources) {
            await finish();
            const wanted = new Set(sources);
            const taken = new Map([...staged].filter(([source]) => wanted.has(source)));
            for (const source of wanted)
                staged.delete(source);
            return taken;
        },
        async without(task) {
            isPaused = true;
            await finish();
            staged.clear();
            await task();
            isPaused = false;
        },
    };
}

;// CONCATENATED MODULE: ./src/destinations/branch/branch.ts













/** GitHub refuses 100 MiB. */
const LARGEST_FILE = 90 << 20;
/** In bytes of files before they are compressed. GitHub refuses 2 GiB. */
const LARGEST_PUSH = 1e9;
const MOST_RACES = 100;
async function branchDestination(settings) {
    const { repo, branch, serverUrl, cache, cursorPath = '' } = settings;
    const remote = settings.remote ?? (await (0,branch_remote/* remoteBranch */.B)({ ...settings, patience: (0,retry/* unhurried */.jp)(settings.patience) }));
    const staged = staging(remote.git);
    const sentAhead = new Set();
    let { largestPush = LARGEST_PUSH } = settings;
    let tip;
    let snapshot;
    let cursor;
    /** The last commit's cursor is cached beside its push. It names the commit, so it counts for nothing if that fails. */
    let early;
    function moveTo(commit) {
        tip = commit;
        const tree = (0,branch_snapshot/* commitSnapshot */.G)(commit, remote.objects);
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
    /** Gives false if another writer came first. */
    async function push(commit, blobs) {
        const paths = [...commit.documents.keys(), ...commit.files.map(({ path }) => path)];
        // fast-import needs the trees along every path that it changes.
        const [attributes] = await Promise.all([
            attributesFor(snapshot, commit),
            ...paths.map((path) => snapshot.kind(path)),
        ]);
        const documents = new Map([...attributes, ...commit.documents]);
        const id = await importCommit(remote.git, tip, { ...commit, documents }, blobs);
        const text = documents.get(cursorPath);
        if (early && !early.version && text !== undefined)
            early = { version: id, saved: cache?.save({ version: id, text }) };
        const now = await remote.push(id, tip);
        if (now === id && text !== undefined)
            cursor = { version: id, text };
        moveTo(now);
        return now === id;
    }
    /** The same in as many pushes as it takes. */
    async function land(changes, blobs) {
        for (;;) {
            const waiting = await snapshot.list(incoming/* INCOMING */.BG);
            if (waiting.length > 0 || (0,incoming/* bytesOf */.$$)(changes.files) > largestPush)
                await importBlobs(remote.git, sourcesOf(changes), blobs);
            const rest = (0,incoming/* unsent */.YX)(changes.files, waiting, blobs);
            const ahead = (0,incoming/* bytesOf */.$$)(rest) > largestPush ? (0,incoming/* sendAhead */.oL)(rest, largestPush, blobs) : undefined;
            try {
                if (!ahead)
                    return await push({ ...changes, removed: (0,incoming/* doneWith */.ZQ)(waiting, sentAhead, blobs) }, blobs);
                for (const { path } of ahead.files)
                    sentAhead.add(path);
                if (!(await push(ahead, blobs)))
                    return false;
            }
            catch (error) {
                if (error instanceof refusals/* PushProtected */.Dd)
                    throw (0,refusals/* secretsIn */.VY)(changes, blobs, error);
                if (!(error instanceof refusals/* PushTooLarge */.yi))
                    throw error;
                const bytes = (0,incoming/* bytesOf */.$$)(ahead?.files ?? rest);
                if (bytes === 0 || ahead?.files.length === 1) {
                    const held = ahead ? `${rest[0]?.path ?? ''} (${(0,wording/* size */.Ej)(bytes)}). Set max-asset-size below that` : 'the index';
                    throw new Error(`${error.message}, though it held only ${held}.`, { cause: error });
                }
                largestPush = bytes / 2;
            }
        }
    }
    return {
        naming: safe_names/* PORTABLE */.mZ,
        largestFile: LARGEST_FILE,
        browsable: true,
        async open() {
            const [found, cached] = await Promise.all([remote.tip(), cache?.restore()]);
            cursor = cached;
            moveTo(found);
            return snapshot;
        },
        stage: staged.add,
        async commit(plan, isLast) {
            if (isLast)
                early = {};
            const blobs = new Map();
            for (let lost = 0; lost < MOST_RACES; lost++) {
                const changes = await plan(snapshot);
                if (!changes)
                    return;
                for (const [source, id] of await staged.take(sourcesOf(changes)))
                    blobs.set(source, id);
                if (await land(changes, blobs))
                    return remote.isFull() ? staged.without(remote.objects.forget) : undefined;
                if (lost === 0)
                    continue;
                await (0,promises_.setTimeout)(Math.random() * Math.min(lost, 20) * time/* SECOND */.Z2);
                moveTo(await remote.tip());
            }
            throw new Error(`Other writers moved ${branch} ${MOST_RACES} times in a row. Let fewer jobs write to it at once.`);
        },
        async close() {
            await early?.saved;
            if (cursor && cursor.version === tip && tip !== early?.version)
                await cache?.save(cursor);
            const url = tip && `${serverUrl}/${repo}/tree/${branch.split('/').map(encodeURIComponent).join('/')}`;
            return { place: `the branch ${branch} of ${repo}`, url, commit: tip };
        },
    };
}


/***/ }),

/***/ 20559:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  X: () => (/* binding */ openNetwork)
});

// EXTERNAL MODULE: external "node:events"
var external_node_events_ = __webpack_require__(78474);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/http/api.ts + 1 modules
var api = __webpack_require__(87323);
// EXTERNAL MODULE: ./src/http/retry.ts
var retry = __webpack_require__(28902);
// EXTERNAL MODULE: external "node:stream"
var external_node_stream_ = __webpack_require__(57075);
// EXTERNAL MODULE: external "node:zlib"
var external_node_zlib_ = __webpack_require__(38522);
// EXTERNAL MODULE: ./node_modules/undici/index.js
var undici = __webpack_require__(46752);
// EXTERNAL MODULE: ./src/http/body.ts
var body = __webpack_require__(79662);
// EXTERNAL MODULE: ./src/http/errors.ts
var http_errors = __webpack_require__(58549);
;// CONCATENATED MODULE: ./src/http/transport.ts






const MOST_REDIRECTS = 10;
const LARGEST_REDIRECT = 128e3;
const REDIRECTS = new Set([301, 302, 303, 307, 308]);
function createTransport(patience, proxies) {
    const dispatcher = createDispatcher(patience.silence, proxies);
    // An error names the host alone, since a storage link carries its signature.
    const fault = (url, signal, error) => signal.aborted ? signal.reason : new http_errors/* TransientError */.N_(`${url.host}: ${(0,errors/* messageOf */.bD)(error)}`);
    async function* chunks(url, signal, body, gzipped) {
        try {
            yield* (gzipped ? (0,external_node_stream_.pipeline)(body, (0,external_node_zlib_.createGunzip)(), () => undefined) : body);
        }
        catch (error) {
            throw fault(url, signal, error);
        }
    }
    const send = async (url, sent) => {
        const { signal } = sent;
        const method = sent.method;
        const options = { ...sent, dispatcher, method, headers: { 'user-agent': 'ci-archiver', ...sent.headers } };
        const { statusCode, headers: given, body, } = await (0,undici.request)(url, options).catch((error) => {
            throw fault(url, signal, error);
        });
        // Whoever reads the body gets its error. One that nobody reads yet must not end the process.
        body.on('error', () => undefined);
        const headers = Object.fromEntries(Object.entries(given).map(([name, value]) => [name, [value].flat()[0] ?? '']));
        const header = (name) => headers[name];
        return {
            status: statusCode,
            url,
            headers,
            header,
            body: chunks(url, signal, body, header('content-encoding') === 'gzip'),
        };
    };
    async function get(url, hop, redirects = 0) {
        const reply = await hop(url, (headers) => send(url, { method: 'GET', headers, signal: patience.signal }));
        const location = reply.header('location');
        if (!REDIRECTS.has(reply.status) || location === undefined)
            return reply;
        // Reading it to its end frees the connection.
        await (0,body/* readAll */.y)(reply.body, LARGEST_REDIRECT).catch(() => undefined);
        const next = new URL(location, url);
        if (redirects === MOST_REDIRECTS)
            throw new http_errors/* HttpError */.j$(`${url.host} redirects without end`, reply.status);
        if (next.protocol !== 'https:' && next.protocol !== url.protocol) {
            throw new http_errors/* HttpError */.j$(`${url.host} redirects to an address that is not HTTPS`, reply.status);
        }
        return get(next, hop, redirects + 1);
    }
    return { patience, get, send };
}
function createDispatcher(silence, { httpProxy, httpsProxy, noProxy }) {
    const options = { headersTimeout: silence, bodyTimeout: silence, connect: { timeout: silence } };
    if (!httpProxy && !httpsProxy)
        return new undici.Agent(options);
    const address = (proxy) => {
        const url = proxy && !proxy.includes('://') ? `http://${proxy}` : proxy;
        if (url && !/^https?:$/.test(URL.parse(url)?.protocol ?? '')) {
            throw new errors/* SettingsError */.GN('HTTPS_PROXY or HTTP_PROXY is not the address of an HTTP proxy.');
        }
        return url;
    };
    const proxies = { httpProxy: address(httpProxy), httpsProxy: address(httpsProxy), noProxy: withSubdomains(noProxy) };
    return new undici.EnvHttpProxyAgent({ ...options, ...proxies });
}
/** For the runner, `corp.com` covers `ghes.corp.com` too. For undici, only `.corp.com` does. */
function withSubdomains(noProxy) {
    const hosts = noProxy.split(/[,\s]+/).filter(Boolean);
    return hosts.includes('*') ? '*' : hosts.flatMap((host) => (/^[.*]/.test(host) ? host : [host, `.${host}`])).join();
}

// EXTERNAL MODULE: ./node_modules/@actions/github/lib/github.js
var github = __webpack_require__(61351);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 11 modules
var schemas = __webpack_require__(92857);
// EXTERNAL MODULE: ./src/base/once.ts
var once = __webpack_require__(47480);
// EXTERNAL MODULE: ./src/sources/replies.ts
var replies = __webpack_require__(11378);
;// CONCATENATED MODULE: ./src/sources/github/client.ts





const commitSchema = schemas/* object */.Ikc({
    sha: replies.id,
    parents: (0,replies/* listOf */.c3)(schemas/* object */.Ikc({ sha: replies.id })),
    commit: (0,replies/* optional */.lq)(schemas/* object */.Ikc({
        committer: (0,replies/* optional */.lq)(schemas/* object */.Ikc({ date: replies/* maybeTime */.CN })),
    })),
});
const repositorySchema = schemas/* object */.Ikc({
    id: (0,replies/* optional */.lq)(replies.id),
    private: schemas/* boolean */.zMY(),
});
function createGitHub(api) {
    // Octokit insists on a token, but sends nothing here.
    const { endpoint } = (0,github/* getOctokit */.Q)('unused').request;
    const route = (fullName, path, parameters) => {
        const [owner, repo] = fullName.split('/');
        return endpoint(`GET /repos/{owner}/{repo}${path}`, {
            ...parameters,
            owner,
            repo,
            baseUrl: '',
        }).url;
    };
    const answerTo = (0,once/* once */.O)((path) => api.json(path, schemas/* unknown */.L5J(), { tries: 3, ownLimit: path.startsWith('/search/') }).catch(() => undefined));
    const lookUp = async (path, schema) => schema.safeParse(await answerTo(path)).data;
    const commitPath = (repo, ref) => route(repo, '/commits/{ref}', { ref, per_page: 1 });
    const repository = (0,once/* once */.O)((repo) => api.json(route(repo, ''), repositorySchema).catch(http_errors/* ifGone */.f1));
    return {
        ...api,
        route,
        lookUp,
        repository,
        isPrivate: async (repo) => (await repository(repo))?.private,
        commitIfKnown: (repo, ref) => lookUp(commitPath(repo, ref), commitSchema),
        commit: (repo, ref) => api.json(commitPath(repo, ref), commitSchema).catch((error) => {
            // GitHub answers 422 for a name that is no commit.
            if (!(error instanceof http_errors/* HttpError */.j$ && error.status === 422))
                (0,http_errors/* ifGone */.f1)(error);
            return undefined;
        }),
    };
}

// EXTERNAL MODULE: ./src/sources/github/service.ts + 7 modules
var github_service = __webpack_require__(22100);
;// CONCATENATED MODULE: ./src/setup/network.ts







function openNetwork({ env, signal, deadline, clock = retry/* DEFAULT_PATIENCE */.QF.clock, ...settings }) {
    (0,external_node_events_.setMaxListeners)(0, signal);
    const variable = (name) => [env[name.toLowerCase()], env[name]].find(Boolean) ?? '';
    const patience = { ...retry/* DEFAULT_PATIENCE */.QF, clock, signal, deadline };
    const transport = createTransport(patience, {
        httpProxy: variable('HTTP_PROXY'),
        httpsProxy: variable('HTTPS_PROXY'),
        noProxy: variable('NO_PROXY'),
    });
    function connect(service, { token, origin }) {
        const baseUrl = ([env[service.address.variable]].find(Boolean) ?? service.address.default).replace(/\/+$/, '');
        if (!/^https?:$/.test(URL.parse(baseUrl)?.protocol ?? ''))
            throw new errors/* SettingsError */.GN(`${service.address.variable} is not an http or https address.`);
        if (token && !/^[!-~]+$/.test(token))
            throw new errors/* SettingsError */.GN(`The token in ${origin} has a space or a character that no token has.`);
        const { headers = {}, credentials, ...rest } = service.connection(token ?? '');
        const advice = token
            ? `Check ${origin}${service.permissions ? `, which needs ${service.permissions}` : ''}.`
            : `Set ${origin}.`;
        return (0,api/* createApi */.x)(transport, {
            ...rest,
            title: service.title,
            baseUrl,
            headers,
            credentials: token ? credentials : {},
            advice,
        });
    }
    const github = createGitHub(connect(github_service/* github */.M, settings.credentialFor(github_service/* github */.M)));
    return {
        patience,
        transport,
        github,
        api(service) {
            const credential = settings.credentialFor(service);
            if (service.tokenRequired && !credential.token)
                throw new errors/* SettingsError */.GN(`${service.title} gives no logs without a token. Set ${credential.origin}.`);
            return service === github_service/* github */.M ? github : connect(service, credential);
        },
        githubAs: (credential) => createGitHub(connect(github_service/* github */.M, credential)),
        originOf: (service) => settings.credentialFor(service).origin,
    };
}


/***/ })

};
