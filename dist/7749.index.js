export const id = 7749;
export const ids = [7749];
export const modules = {

/***/ 7749:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  bucketDestination: () => (/* binding */ bucketDestination)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./node_modules/p-limit/index.js + 1 modules
var p_limit = __webpack_require__(70370);
// EXTERNAL MODULE: ./src/destinations/bucket/content.ts
var bucket_content = __webpack_require__(49765);
// EXTERNAL MODULE: external "node:stream/consumers"
var consumers_ = __webpack_require__(38321);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/http/errors.ts
var http_errors = __webpack_require__(58549);
// EXTERNAL MODULE: ./src/http/retry.ts
var retry = __webpack_require__(28902);
// EXTERNAL MODULE: ./src/paths/safe-names.ts
var safe_names = __webpack_require__(22354);
;// CONCATENATED MODULE: ./src/destinations/bucket/objects.ts






const MOST_RESUMES = 5;
/** In bytes. Azure counts characters, which comes to no less. */
const LONGEST_KEY = 1024;
/** In an address, `..` would lead out of the prefix. A key that ends in `/` is a console's mark for a folder. */
const isPath = (path) => path.split('/').every((name) => !/^\.{0,2}$/.test(name));
/** Where a path lies in the bucket: at that path or, if the key would be too long, with a hash for its last folders. */
function fitted(path, prefix) {
    const fits = (each) => Buffer.byteLength(prefix + each) <= LONGEST_KEY;
    if (fits(path))
        return path;
    const end = `~${(0,safe_names/* digest */.br)(path)}${path.slice(path.lastIndexOf('/'))}`;
    return ((0,safe_names/* foldersAbove */.Zv)(path)
        .map((folder) => `${folder}/${end}`)
        .findLast(fits) ?? end);
}
async function sha256Of(body) {
    const hash = (0,external_node_crypto_.createHash)('sha256');
    for await (const chunk of body)
        hash.update(chunk);
    return hash.digest('hex');
}
/** `prefix` is empty, or ends in `/`. */
function objectsBelow(store, prefix, patience) {
    const get = async (path) => (isPath(path) ? store.get(prefix + path) : undefined);
    const paths = (keys) => keys.map((key) => key.slice(prefix.length)).filter(isPath);
    /** A connection that breaks is made again, and what has been given already is passed over. */
    async function* stream(path) {
        let [given, version] = [0, undefined];
        for (let resumed = 0;; resumed++) {
            const found = await (0,retry/* withRetries */.LH)(patience, () => get(path));
            if (!found)
                throw (0,errors/* missingFile */.Bi)(path);
            if (found.version !== (version ??= found.version))
                throw new Error(`${path} changed while it was read.`);
            try {
                let seen = 0;
                for await (const chunk of found.body) {
                    seen += chunk.length;
                    if (seen <= given)
                        continue;
                    yield chunk.subarray(chunk.length - (seen - given));
                    given = seen;
                }
                return;
            }
            catch (error) {
                if (!(error instanceof http_errors/* TransientError */.N_) || resumed === MOST_RESUMES)
                    throw error;
            }
        }
    }
    return {
        stream,
        version: async (path) => (isPath(path) ? store.version(prefix + path) : undefined),
        put(path, content, replaces) {
            if (!isPath(path))
                throw new Error(`"${path}" is not a path inside the archive.`);
            return store.put(prefix + path, content, replaces);
        },
        read: (path) => (0,retry/* withRetries */.LH)(patience, async () => {
            const found = await get(path);
            return found && { version: found.version, bytes: await (0,consumers_.buffer)(found.body) };
        }),
        hash: (path) => (0,retry/* withRetries */.LH)(patience, async () => {
            const found = await get(path);
            return found && { version: found.version, sha256: await sha256Of(found.body) };
        }),
        async *pages(folder, shallow) {
            let page;
            do {
                const { keys, folders, next } = await store.list(folder ? `${prefix}${folder}/` : prefix, { shallow, page });
                yield { keys: paths(keys), folders: paths(folders.map((each) => each.slice(0, -1))), next };
                page = next;
            } while (page);
        },
    };
}

;// CONCATENATED MODULE: ./src/destinations/bucket/claims.ts




const FILES_AT_ONCE = 32;
/** Above this many bytes, it pays to ask whether a file is there before sending it. */
const LARGE = 1e6;
/** Hashes the files, but for those that an `earlier` plan of the same commit had too. */
function describeFiles(files, earlier) {
    return (0,p_limit/* default */.A)(FILES_AT_ONCE).map(files, async ({ path, source }) => {
        const key = `${source}\0${path}`;
        const content = earlier.get(key)?.content ?? (await (0,bucket_content/* fileContent */.qY)(path, source));
        const file = earlier.get(key) ?? { path, content, sha256: await sha256Of(content.open()) };
        earlier.set(key, file);
        return file;
    });
}
const isClaimed = ({ path, sha256 }, { claims }) => claims.get(path)?.sha256 === sha256;
/** Another writer has claimed its path for other bytes, and may be replacing ours at any moment. */
const isDisplaced = ({ path, sha256 }, { claims }) => claims.get(path)?.displaced?.includes(sha256) === true;
/** A claim for the same bytes is shared. One for others, as a killed run leaves when the rules change, is displaced. */
function withClaims(state, files) {
    const claims = new Map(state.claims);
    for (const { path, sha256 } of files.filter((file) => !isClaimed(file, state))) {
        const earlier = claims.get(path);
        claims.set(path, { sha256, displaced: earlier && [...(earlier.displaced ?? []), earlier.sha256] });
    }
    return { ...state, claims };
}
/** The state in which whatever is at these files' paths is part of the archive. */
function withoutClaims(state, files) {
    const claims = new Map(state.claims);
    for (const { path } of files)
        claims.delete(path);
    return { ...state, commit: (0,external_node_crypto_.randomUUID)(), claims };
}
/** Uploads claimed files, and gives whether all of them are in place. It returns only when all that began has ended. */
async function uploadFiles(objects, journal, files) {
    const foreign = [];
    let failure;
    async function upload(file) {
        const { path, content, sha256 } = file;
        const isTaken = content.length > LARGE && (await objects.version(path)) !== undefined;
        if (!isTaken && (await objects.put(path, content, undefined)) !== undefined)
            return true;
        const found = await objects.hash(path);
        if (!found || found.sha256 === sha256)
            return found !== undefined;
        const state = await journal.refresh();
        if (!isClaimed(file, state))
            return false;
        if (state.claims.get(path)?.displaced?.includes(found.sha256))
            return (await objects.put(path, content, found.version)) !== undefined;
        foreign.push(file);
        return false;
    }
    await (0,p_limit/* default */.A)(FILES_AT_ONCE).map(files, async (file) => {
        try {
            if (!failure)
                file.uploaded ||= await upload(file);
        }
        catch (error) {
            failure ??= { error };
        }
    });
    if (failure)
        throw failure.error;
    // What came from outside since the listing stays, and the next plan must see it.
    await journal.update((state) => {
        const ours = foreign.filter((file) => isClaimed(file, state));
        return ours.length > 0 && state.documents.size === 0 ? withoutClaims(state, ours) : undefined;
    });
    return files.every(({ uploaded }) => uploaded);
}

// EXTERNAL MODULE: ./src/format/layout.ts
var layout = __webpack_require__(40533);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 11 modules
var schemas = __webpack_require__(92857);
// EXTERNAL MODULE: ./src/base/json.ts
var base_json = __webpack_require__(23659);
;// CONCATENATED MODULE: ./src/destinations/bucket/journal.ts






/**
 * A bucket cannot change many objects at once, so one object says what counts. A writer claims its paths in it, uploads
 * the files, and commits with one conditional write that drops the claims and holds the new documents. It then puts
 * those in their places; if it is killed, whoever comes next does. There is no lock, so nobody waits for the dead.
 */
const JOURNAL = `${layout/* OWN_FOLDER */.w5}/journal.json`;
const FORMAT = 1;
const MOST_RACES = 100;
/** Above this many bytes, asking whether it has changed is cheaper than reading it. */
const journal_LARGE = 64e3;
const claimSchema = schemas/* object */.Ikc({
    sha256: schemas/* string */.YjP(),
    /** What earlier claims meant to put there. Those can never be committed, so their bytes may be replaced. */
    displaced: schemas/* array */.YOg(schemas/* string */.YjP()).optional(),
});
const fileSchema = schemas/* object */.Ikc({
    format: schemas/* literal */.euz(FORMAT),
    commit: schemas/* string */.YjP(),
    claims: schemas/* array */.YOg(schemas/* tuple */.PVZ([schemas/* string */.YjP(), claimSchema])),
    documents: schemas/* array */.YOg(schemas/* tuple */.PVZ([schemas/* string */.YjP(), schemas/* string */.YjP()])),
});
function openJournal(objects, place) {
    let seen = { state: emptyState(), length: 0 };
    // In turns, so that a slow answer cannot replace a newer one.
    const inTurn = (0,p_limit/* default */.A)(1);
    let waiting;
    async function load() {
        if (seen.length > journal_LARGE && (await objects.version(JOURNAL)) === seen.version)
            return seen.state;
        const found = await objects.read(JOURNAL);
        const state = found ? parseState(found.bytes, `${place}/${JOURNAL}`) : emptyState();
        seen = { state, version: found?.version, length: found?.bytes.length ?? 0 };
        return state;
    }
    async function tryOnce(change) {
        const state = change(seen.state);
        if (!state)
            return 'left';
        const { commit, claims, documents } = state;
        const content = (0,bucket_content/* textContent */.P_)(JSON.stringify({ format: FORMAT, commit, claims: [...claims], documents: [...documents] }));
        const version = await objects.put(JOURNAL, content, seen.version);
        if (version === undefined)
            return 'lost';
        seen = { state, version, length: content.length };
        return 'written';
    }
    const refresh = () => (waiting ??= inTurn(() => {
        waiting = undefined;
        return load();
    }));
    return {
        state: () => seen.state,
        exists: () => seen.version !== undefined,
        refresh,
        async update(change) {
            for (let lost = 0;; lost++) {
                const result = await inTurn(tryOnce, change);
                if (result !== 'lost')
                    return result === 'written';
                await afterLostRace(lost, place);
                await refresh();
            }
        },
    };
}
/** Waits the longer the more races in a row were lost, so that the writers fall out of step. */
async function afterLostRace(lost, place) {
    if (lost === MOST_RACES)
        throw new Error(`Other writers changed ${place} ${lost} times in a row. Let fewer jobs write to it at once.`);
    await (0,promises_.setTimeout)(Math.random() * Math.min(lost, 20) * 100);
}
const emptyState = () => ({ commit: '', claims: new Map(), documents: new Map() });
function parseState(bytes, name) {
    const json = (0,base_json/* parseJson */.q)(bytes.toString());
    const { data } = fileSchema.safeParse(json);
    if (data)
        return { commit: data.commit, claims: new Map(data.claims), documents: new Map(data.documents) };
    if (schemas/* object */.Ikc({ format: schemas/* number */.aig().gt(FORMAT) }).safeParse(json).success)
        throw new Error(`${name} was written by a newer release of ci-archiver. Upgrade to go on.`);
    throw new Error(`${name} is damaged. Delete it while no run is writing.`);
}

;// CONCATENATED MODULE: ./src/destinations/bucket/documents.ts




const DOCUMENTS_AT_ONCE = 16;
const isCursor = (path) => path.startsWith(`${layout/* STATE_FOLDER */.P2}/`) || layout/* TINUOUS_STATE_FILES */.yt.some((name) => name === path);
/**
 * Moves the last commit's documents from the journal to their places, the cursors last. Any number of writers may do so
 * at once. `versions` are those that were read before that commit, by the one who made it.
 */
async function placeDocuments(objects, journal, place, versions = new Map()) {
    const { commit, documents } = journal.state();
    if (documents.size === 0)
        return;
    async function put([path, text]) {
        const content = (0,bucket_content/* textContent */.P_)(text);
        if (versions.has(path) && (await objects.put(path, content, versions.get(path))) !== undefined)
            return;
        for (let lost = 0;; lost++) {
            const found = await objects.read(path);
            if (found?.bytes.toString() === text)
                return;
            // What was just read is older than our text only if no commit has followed.
            if ((await journal.refresh()).commit !== commit)
                return;
            if ((await objects.put(path, content, found?.version)) !== undefined)
                return;
            await afterLostRace(lost, place);
        }
    }
    const all = [...documents];
    const records = all.filter(([path]) => !isCursor(path));
    await (0,p_limit/* default */.A)(DOCUMENTS_AT_ONCE).map(records, put);
    for (const cursor of all.filter(([path]) => isCursor(path)))
        await put(cursor);
    await journal.update((state) => state.commit === commit && state.documents.size > 0 ? { ...state, documents: new Map() } : undefined);
}

// EXTERNAL MODULE: ./src/base/once.ts
var once = __webpack_require__(47480);
;// CONCATENATED MODULE: ./src/destinations/bucket/view.ts




/** Bytes of what was read that are kept, which spares a plan the requests that the run has just made. */
const MOST_KEPT = 4e6;
/** A file is claimed before it is uploaded. So a journal that is read after a listing knows all that must be hidden. */
function bucketView(objects, journal) {
    const { documents } = journal.state();
    const versions = new Map();
    const kept = new Map();
    const aboveDocuments = foldersOf(documents);
    let keptBytes = 0;
    const counts = (path, { claims }) => path !== JOURNAL && !claims.has(path);
    const isHidden = async (path) => !counts(path, journal.state()) && !counts(path, await journal.refresh());
    /** Only the first page, so that a folder of any size costs one request. */
    const level = (0,once/* once */.O)(async (folder) => {
        for await (const { keys, folders, next } of objects.pages(folder, true)) {
            const state = keys.length + folders.length > 0 ? await journal.refresh() : journal.state();
            return {
                files: new Set(keys.filter((path) => counts(path, state))),
                folders: new Set(folders),
                unsure: foldersOf(state.claims),
                isWhole: next === undefined,
            };
        }
        throw new Error(`The listing of "${folder}" has no page.`);
    });
    async function holdsAnything(folder) {
        for await (const { keys } of objects.pages(folder, false)) {
            const state = keys.length > 0 ? await journal.refresh() : journal.state();
            if (keys.some((path) => counts(path, state)))
                return true;
        }
        return false;
    }
    const kind = (0,once/* once */.O)(async (path) => {
        if (documents.has(path))
            return 'file';
        if (path === '' || aboveDocuments.has(path))
            return 'folder';
        const parent = (0,safe_names/* foldersAbove */.Zv)(path).at(-1) ?? '';
        if ((await kind(parent)) === undefined)
            return undefined;
        const { files, folders, unsure, isWhole } = await level(parent);
        if (files.has(path))
            return 'file';
        if (folders.has(path) && !unsure.has(path))
            return 'folder';
        if ((folders.has(path) || !isWhole) && (await holdsAnything(path)))
            return 'folder';
        if (isWhole || (await objects.version(path)) === undefined)
            return undefined;
        return counts(path, await journal.refresh()) ? 'file' : undefined;
    });
    return {
        versions,
        kind,
        async read(path) {
            const text = documents.get(path);
            if (text !== undefined)
                return Buffer.from(text);
            if (kept.has(path))
                return kept.get(path);
            if (await isHidden(path))
                return undefined;
            const found = await objects.read(path);
            versions.set(path, found?.version);
            if ((keptBytes += found?.bytes.length ?? 0) <= MOST_KEPT)
                kept.set(path, found?.bytes);
            return found?.bytes;
        },
        async *stream(path) {
            const text = documents.get(path);
            if (text !== undefined)
                yield Buffer.from(text);
            else if (await isHidden(path))
                throw (0,errors/* missingFile */.Bi)(path);
            else
                yield* objects.stream(path);
        },
        async list(given) {
            const folder = given === '.' ? '' : given;
            const paths = new Set(documents.keys());
            for await (const { keys } of objects.pages(folder, false))
                for (const path of keys)
                    paths.add(path);
            const state = paths.size > 0 ? await journal.refresh() : journal.state();
            return [...paths].filter((path) => counts(path, state) && (folder === '' || path.startsWith(`${folder}/`)));
        },
    };
}
const foldersOf = (byPath) => new Set([...byPath.keys()].flatMap(safe_names/* foldersAbove */.Zv));

;// CONCATENATED MODULE: ./src/destinations/bucket/bucket.ts





/** An archive in any object store. `journal.ts` says how a commit is made. */
function bucketDestination(store, settings) {
    const { place, prefix, naming, dryRun, patience } = settings;
    const objects = objectsBelow(store, prefix, patience);
    const journal = openJournal(objects, place);
    /** Paths that we have yielded to another writer. */
    const yielded = new Set();
    let current;
    function view() {
        const { commit } = journal.state();
        if (current?.commit !== commit)
            current = { commit, view: bucketView(objects, journal) };
        return current.view;
    }
    const fit = (path) => fitted(path, prefix);
    const snapshot = {
        kind: (path) => view().kind(fit(path)),
        read: (path) => view().read(fit(path)),
        stream: (path) => view().stream(fit(path)),
        list: (folder) => view().list(folder),
    };
    const forPlans = {
        ...snapshot,
        kind: async (path) => (yielded.has(fit(path)) ? 'file' : snapshot.kind(path)),
    };
    /** Gives false if the changes, which were planned on the commit `base`, no longer fit. */
    async function land(base, { documents }, files) {
        const { versions } = view();
        await journal.update((state) => {
            const lost = files.filter((file) => isDisplaced(file, state));
            for (const { path } of lost)
                yielded.add(path);
            const isDone = files.every((file) => file.uploaded && isClaimed(file, state));
            return state.commit === base && lost.length === 0 && !isDone ? withClaims(state, files) : undefined;
        });
        const fits = (state = journal.state()) => state.commit === base && files.every((file) => isClaimed(file, state));
        if (!fits() || !(await uploadFiles(objects, journal, files)))
            return false;
        let ours;
        const written = await journal.update((state) => {
            if (!fits(state))
                return undefined;
            const next = { ...withoutClaims(state, files), documents };
            ours = next.commit;
            return next;
        });
        // A write whose answer was lost looks like a lost race, until the journal is read.
        if (journal.state().commit !== ours)
            return written;
        await placeDocuments(objects, journal, place, versions);
        return true;
    }
    return {
        naming,
        async open() {
            await journal.refresh();
            if (dryRun)
                return snapshot;
            // The first write shows whether the key may write, before anything is downloaded.
            await journal.update((state) => (journal.exists() ? undefined : state));
            await placeDocuments(objects, journal, place);
            return snapshot;
        },
        async commit(plan) {
            const described = new Map();
            if (!journal.exists())
                await journal.refresh();
            for (let lost = 0;; lost++) {
                while (journal.state().documents.size > 0)
                    await placeDocuments(objects, journal, place);
                const base = journal.state().commit;
                const changes = await plan(forPlans);
                if (!changes)
                    return;
                const files = changes.files.map(({ path, source }) => ({ path: fit(path), source }));
                if (await land(base, changes, await describeFiles(files, described)))
                    return;
                await afterLostRace(lost, place);
                await journal.refresh();
            }
        },
        close: () => Promise.resolve({ place }),
    };
}


/***/ }),

/***/ 49765:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FW: () => (/* binding */ PARTS_AT_ONCE),
/* harmony export */   P_: () => (/* binding */ textContent),
/* harmony export */   qY: () => (/* binding */ fileContent)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(57075);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_stream__WEBPACK_IMPORTED_MODULE_2__);



const SMALLEST_PART = 16 << 20;
/** S3's limit. Azure's is higher. */
const MOST_PARTS = 10_000;
const SNIFFED = 8000;
const TEXT = 'text/plain; charset=utf-8';
const PARTS_AT_ONCE = 4;
function textContent(text) {
    const bytes = Buffer.from(text);
    return { type: TEXT, length: bytes.length, open: () => node_stream__WEBPACK_IMPORTED_MODULE_2__.Readable.from([bytes], { objectMode: false }) };
}
async function fileContent(path, source) {
    const file = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.open)(source);
    const [{ size }, { buffer, bytesRead }] = await Promise.all([
        file.stat(),
        file.read(Buffer.alloc(SNIFFED), 0, SNIFFED, 0),
    ]).finally(() => file.close());
    const isText = /\.(?:txt|log)$/i.test(path) || !buffer.subarray(0, bytesRead).includes(0);
    const range = (start, length) => ({
        length,
        open: () => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.createReadStream)(source, { start, end: start + Math.max(0, length - 1) }),
    });
    const partSize = Math.max(SMALLEST_PART, Math.ceil(size / MOST_PARTS));
    const parts = Array.from({ length: Math.ceil(size / partSize) }, (_, at) => range(at * partSize, Math.min(partSize, size - at * partSize)));
    return { ...range(0, size), type: isText ? TEXT : 'application/octet-stream', ...(parts.length > 1 && { parts }) };
}


/***/ }),

/***/ 40533:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AV: () => (/* binding */ indexPath),
/* harmony export */   Hl: () => (/* binding */ repoOfCursorPath),
/* harmony export */   P2: () => (/* binding */ STATE_FOLDER),
/* harmony export */   QD: () => (/* binding */ cursorPath),
/* harmony export */   Xf: () => (/* binding */ repoFolder),
/* harmony export */   gt: () => (/* binding */ INDEX_FOLDER),
/* harmony export */   kb: () => (/* binding */ dayOf),
/* harmony export */   ry: () => (/* binding */ dayOfIndexPath),
/* harmony export */   w5: () => (/* binding */ OWN_FOLDER),
/* harmony export */   yt: () => (/* binding */ TINUOUS_STATE_FILES)
/* harmony export */ });
/* harmony import */ var _paths_safe_names_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(22354);

/** Where the archive keeps its own files. */
const OWN_FOLDER = '.ci-archiver';
const STATE_FOLDER = `${OWN_FOLDER}/state`;
const INDEX_FOLDER = `${OWN_FOLDER}/index`;
const TINUOUS_STATE_FILES = ['.tinuous.state.json', '.dlstate.json'];
/** In lower case, because GitHub ignores case and one repository must not get two cursors. */
function repoFolder(repo) {
    return repo
        .toLowerCase()
        .split('/')
        .map((name) => (0,_paths_safe_names_js__WEBPACK_IMPORTED_MODULE_0__/* .safeName */ .jC)(name))
        .join('/');
}
const cursorPath = (repo) => `${STATE_FOLDER}/${repoFolder(repo)}.json`;
function repoOfCursorPath(path) {
    return /^[^/]+\/[^/]+\/([^/]+\/[^/]+)\.json$/.exec(path)?.[1]?.replace(/%2e/g, '.');
}
/** `2026-12-18`, in UTC. */
const dayOf = (time) => new Date(time).toISOString().slice(0, 10);
const indexPath = (repo, day) => `${INDEX_FOLDER}/${repoFolder(repo)}/${day.slice(0, 4)}/${day.slice(5)}.jsonl`;
function dayOfIndexPath(path) {
    return /\/(\d{4})\/(\d\d-\d\d)\.jsonl$/.exec(path)?.slice(1).join('-');
}


/***/ }),

/***/ 22354:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bk: () => (/* binding */ safeArchivePath),
/* harmony export */   LJ: () => (/* binding */ percentEscape),
/* harmony export */   Zv: () => (/* binding */ foldersAbove),
/* harmony export */   br: () => (/* binding */ digest),
/* harmony export */   cp: () => (/* binding */ WINDOWS_FORBIDDEN),
/* harmony export */   jC: () => (/* binding */ safeName),
/* harmony export */   mZ: () => (/* binding */ PORTABLE),
/* harmony export */   nG: () => (/* binding */ safePath),
/* harmony export */   oF: () => (/* binding */ withSuffix),
/* harmony export */   zL: () => (/* binding */ withRoomFor)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);

const WINDOWS_FORBIDDEN = /[":<>|*?]|[. ]$|^(?=(?:con|conin\$|conout\$|prn|aux|nul|(?:com|lpt)[\d¹²³]) *(?:[.:]|$))./gi;
/** For what people check out or unpack on any system. */
const PORTABLE = { forbidden: WINDOWS_FORBIDDEN, foldsCase: true, formerly: {} };
const LONGEST_NAME = 255;
const LONGEST_PATH = 1000;
const DEEPEST_PATH = 40;
/** Names that git or DataLad act on, also as NTFS spells them. */
const ACTIVE_NAME = /^(?:\.git(?:ignore|attributes|modules)?|\.lfsconfig|\.datalad|\.noannex|(?:git|git[a-z]{3}|gi[\da-f]{4})~\d)[. ]*(?::|$)/i;
/** HFS+ ignores these characters, so `.g\u200cit` is `.git` there. */
const IGNORABLE = /[\u200c-\u200f\u202a-\u202e\u206a-\u206f\ufeff]/g;
/** At the top: what the archive itself writes, and where GitHub looks for workflows. */
const RESERVED = /^(?:\.ci-archiver|\.github|readme\.md|\.tinuous\.state\.json|\.dlstate\.json|\.env|tinuous\.yaml)$/i;
function percentEscape(text) {
    return Array.from(Buffer.from(text), (byte) => `%${byte.toString(16).padStart(2, '0')}`).join('');
}
function safeName(name, { forbidden } = {}) {
    let safe = name.toWellFormed().replace(/[\p{Cc}\\/]/gu, percentEscape);
    if (safe === '..' || safe === '.')
        return percentEscape(safe);
    if (ACTIVE_NAME.test(safe.replace(IGNORABLE, '')))
        safe = safe.replace(/^./su, percentEscape);
    return shorten(forbidden ? safe.replace(forbidden, percentEscape) : safe);
}
/** A relative path that stays below its folder and that the destination can hold. It is never empty. */
function safePath(path, naming) {
    const names = path
        .split('/')
        .filter((name) => name !== '' && name !== '.')
        .map((name) => safeName(name, naming));
    if (names.length <= DEEPEST_PATH && Buffer.byteLength(names.join('/')) <= LONGEST_PATH)
        return names.join('/') || '_';
    return [names[0], `~${digest(path)}`, names.at(-1)].join('/');
}
/** As `safePath`, for a path from the top of the archive. */
function safeArchivePath(path, naming) {
    return safePath(path, naming).replace(/^[^/]+/, (top) => RESERVED.test(top) ? top.replace(/^./, percentEscape) : top);
}
/** `12` becomes `12.suffix`, and the file `3.txt` becomes `3.suffix.txt`. */
function withSuffix(path, suffix, isFile) {
    return withLastName(path, (name) => {
        const extension = isFile ? extensionOf(name) : '';
        return shorten(name.slice(0, name.length - extension.length) + suffix + extension);
    });
}
/** Shortens the last name so that `bytes` more fit behind it. */
function withRoomFor(path, bytes) {
    return withLastName(path, (name) => shorten(name, LONGEST_NAME - bytes));
}
/** `a/b/c` gives `a` and `a/b`. */
function foldersAbove(path) {
    return Array.from(path.matchAll(/\//g), ({ index }) => path.slice(0, index));
}
function digest(text) {
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(text).digest('hex').slice(0, 12);
}
function withLastName(path, change) {
    const start = path.lastIndexOf('/') + 1;
    return path.slice(0, start) + change(path.slice(start));
}
function extensionOf(name) {
    return /(?<=.)(?:\.tar)?\.[A-Za-z][A-Za-z\d]{0,7}$/.exec(name)?.[0] ?? '';
}
function shorten(name, limit = LONGEST_NAME) {
    if (Buffer.byteLength(name) <= limit)
        return name;
    const tail = `~${digest(name)}${extensionOf(name)}`;
    const { read } = new TextEncoder().encodeInto(name, new Uint8Array(limit - tail.length));
    return name.slice(0, read) + tail;
}


/***/ })

};
