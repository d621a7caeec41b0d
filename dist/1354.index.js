export const id = 1354;
export const ids = [1354];
export const modules = {

/***/ 23659:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   q: () => (/* binding */ parseJson)
/* harmony export */ });
/** Returns undefined if the text is not JSON. A byte order mark at its start is ignored. */
function parseJson(text) {
    try {
        return JSON.parse(text.replace(/^\ufeff/, ''));
    }
    catch {
        return undefined;
    }
}


/***/ }),

/***/ 91354:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  createBucketDestination: () => (/* binding */ createBucketDestination)
});

// EXTERNAL MODULE: ./src/model/destination.ts
var destination = __webpack_require__(82161);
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
/**
 * Maps the archive's paths to the keys below one prefix of a bucket, and retries the downloads.
 *
 * Invariant: no object outside the prefix is read or written.
 */






const MAX_RECONNECTS = 5;
/** S3's limit. Azure allows as many characters, which is never less. */
const MAX_KEY_BYTES = 1024;
/**
 * Rejects a path with an empty name, `.` or `..`. In a URL, `..` would lead out of the prefix. A key that ends in `/`
 * is how a web console marks a folder.
 */
function isValidPath(path) {
    return path.split('/').every((name) => name !== '' && name !== '.' && name !== '..');
}
/**
 * Returns the path at which a file is stored. That is its own path, unless the key would be too long. Then a hash
 * replaces as many of the last folders as it takes: `a/b/c/log.txt` may become `a/~HASH/log.txt`.
 */
function fitKeyLength(path, prefix) {
    const fits = (candidate) => Buffer.byteLength(prefix + candidate) <= MAX_KEY_BYTES;
    if (fits(path))
        return path;
    const slashAndName = path.slice(path.lastIndexOf('/'));
    const ending = `~${(0,safe_names/* digest */.br)(path)}${slashAndName}`;
    const shortestFirst = (0,safe_names/* foldersAbove */.Zv)(path).map((folder) => `${folder}/${ending}`);
    return shortestFirst.findLast(fits) ?? ending;
}
/** Returns the SHA-256 in hex. */
async function hashStream(body) {
    const hash = (0,external_node_crypto_.createHash)('sha256');
    for await (const chunk of body)
        hash.update(chunk);
    return hash.digest('hex');
}
/** `prefix` is empty, or ends in `/`. */
function openPrefix(store, prefix, timeBudget) {
    async function get(path) {
        return isValidPath(path) ? store.get(prefix + path) : undefined;
    }
    function toPaths(keys) {
        return keys.map((key) => key.slice(prefix.length)).filter(isValidPath);
    }
    /**
     * If the connection breaks, the object is downloaded again from its start, and the bytes already yielded are skipped.
     */
    async function* stream(path) {
        let bytesYielded = 0;
        let firstVersion;
        for (let reconnects = 0;; reconnects++) {
            const stored = await (0,retry/* withRetries */.LH)(timeBudget, () => get(path));
            if (!stored)
                throw (0,errors/* createMissingFileError */.rD)(path);
            firstVersion ??= stored.version;
            if (stored.version !== firstVersion)
                throw new Error(`${path} changed while it was read.`);
            try {
                let bytesReceived = 0;
                for await (const chunk of stored.body) {
                    bytesReceived += chunk.length;
                    const newBytes = bytesReceived - bytesYielded;
                    if (newBytes <= 0)
                        continue;
                    yield chunk.subarray(chunk.length - newBytes);
                    bytesYielded = bytesReceived;
                }
                return;
            }
            catch (error) {
                if (!(error instanceof http_errors/* TransientError */.N_) || reconnects === MAX_RECONNECTS)
                    throw error;
            }
        }
    }
    return {
        stream,
        async version(path) {
            return isValidPath(path) ? store.version(prefix + path) : undefined;
        },
        put(path, content, replaces) {
            if (!isValidPath(path))
                throw new Error(`"${path}" is not a path inside the archive.`);
            return store.put(prefix + path, content, replaces);
        },
        read(path) {
            return (0,retry/* withRetries */.LH)(timeBudget, async () => {
                const stored = await get(path);
                if (!stored)
                    return undefined;
                return { version: stored.version, bytes: await (0,consumers_.buffer)(stored.body) };
            });
        },
        hash(path) {
            return (0,retry/* withRetries */.LH)(timeBudget, async () => {
                const stored = await get(path);
                if (!stored)
                    return undefined;
                return { version: stored.version, sha256: await hashStream(stored.body) };
            });
        },
        async *pages(folder, shallow) {
            const folderPrefix = folder ? `${prefix}${folder}/` : prefix;
            let page;
            do {
                const { keys, folders, next } = await store.list(folderPrefix, { shallow, page });
                const foldersWithoutSlash = folders.map((key) => key.slice(0, -1));
                yield { keys: toPaths(keys), folders: toPaths(foldersWithoutSlash), next };
                page = next;
            } while (page);
        },
    };
}

// EXTERNAL MODULE: ./src/destinations/bucket/errors.ts
var bucket_errors = __webpack_require__(63321);
;// CONCATENATED MODULE: ./src/destinations/bucket/refusals.ts
/**
 * Decides whether a failed upload is the fault of that one file, as when the store cannot hold its name.
 *
 * A file that counts as refused is left out of the archive for good. Any other failure stops the run, and the next run
 * tries again. So a file counts as refused only if all of these hold:
 *
 * 1. The answer is one that a name or a size can cause.
 * 2. The store then accepts a write to the journal, so it is not refusing everything.
 * 3. After that, the file is refused again.
 *
 * `claims.ts` makes the writes for 2 and 3.
 */


const BAD_NAME_STATUSES = [400, 414];
const TOO_LARGE_STATUS = 413;
/** These come with the status 400, and are about the steps of a multipart upload. */
const MULTIPART_CODES = /^(?:InvalidPart|EntityTooSmall|MalformedXML|InvalidBlo)/;
/** Whether a request may have failed for the name in its URL. */
function mayBeBadName(error) {
    return error instanceof bucket_errors/* StoreError */.AD && BAD_NAME_STATUSES.includes(error.status) && !MULTIPART_CODES.test(error.code);
}
/** Condition 1 above. `areOthersStored` says whether the store has taken any file of the same commit. */
function mayBeAboutFile(error, content, areOthersStored) {
    if (error instanceof bucket_errors/* PermissionDenied */.JC) {
        // A bucket's policy can deny some names. But if no file gets through, or one in parts does not, the likelier cause
        // is a missing permission. The user can fix that, and then wants the files.
        return areOthersStored && content.parts === undefined;
    }
    return mayBeBadName(error) || (error instanceof bucket_errors/* StoreError */.AD && error.status === TOO_LARGE_STATUS);
}
/** Returns the error that stops the run, with the file's path in its message. */
function createUploadError(path, cause) {
    const message = `${path} was not stored. ${(0,errors/* getErrorMessage */.u1)(cause)}`;
    return cause instanceof errors/* SettingsError */.GN ? new errors/* SettingsError */.GN(message, { cause }) : new Error(message, { cause });
}

;// CONCATENATED MODULE: ./src/destinations/bucket/claims.ts
/**
 * Claims paths in the journal, and uploads files under those claims. `journal.ts` describes the whole commit.
 *
 * A claim says that the file with a certain hash is about to be stored at a path, and hides that path from readers. It
 * has no owner and never expires. A writer that wants a path meets one of these cases:
 *
 * 1. Nobody has claimed it. The writer claims it.
 * 2. It is claimed for the same hash, by a killed run or a concurrent one. The writers share the claim and the file.
 * 3. It is claimed for another hash, as when a run was killed and the redaction rules have changed since. The writer
 *    takes the claim over, and notes the old hash as displaced.
 * 4. The writer's own hash is displaced. It must choose another path, or the two could overwrite each other for ever.
 *
 * Invariant: an upload overwrites only a file whose hash is displaced. Such a file can never be committed, so neither a
 * file of the archive nor one that someone else put in the bucket is lost.
 */





const CONCURRENT_FILES = 32;
/** For a larger file, it pays to ask whether it is there already before sending it. */
const LARGE_FILE_BYTES = 1e6;
/** Hashes the files. `cache` is shared by all plans of one commit, so that no file is hashed or uploaded twice. */
function describeFiles(files, cache) {
    return (0,p_limit/* default */.A)(CONCURRENT_FILES).map(files, async ({ path, source }) => {
        const key = `${source}\0${path}`;
        const cached = cache.get(key);
        if (cached)
            return cached;
        const content = await (0,bucket_content/* describeFileContent */.t$)(path, source);
        const file = { path, content, sha256: await hashStream(content.open()) };
        cache.set(key, file);
        return file;
    });
}
/** Whether the file's path is claimed for this file's bytes. */
function isClaimed({ path, sha256 }, { claims }) {
    return claims.get(path)?.sha256 === sha256;
}
/** Whether another writer has taken over the claim for these bytes, and may overwrite them at any moment. */
function isDisplaced({ path, sha256 }, { claims }) {
    return claims.get(path)?.displaced?.includes(sha256) ?? false;
}
/** Returns the state in which all these files are claimed: cases 1 to 3 above. */
function withClaims(state, files) {
    const claims = new Map(state.claims);
    for (const file of files) {
        if (isClaimed(file, state))
            continue;
        const earlier = claims.get(file.path);
        const displaced = earlier && [...(earlier.displaced ?? []), earlier.sha256];
        claims.set(file.path, { sha256: file.sha256, displaced });
    }
    return { ...state, claims };
}
/** Returns the state of a new commit, in which whatever is at these files' paths is part of the archive. */
function withoutClaims(state, files) {
    const claims = new Map(state.claims);
    for (const { path } of files)
        claims.delete(path);
    return { ...state, commit: (0,external_node_crypto_.randomUUID)(), claims };
}
/**
 * Uploads claimed files, and sets the `refusal` of each that the store will never take. Returns whether all of them are
 * stored; if not, the commit must be planned again.
 */
async function uploadFiles(objects, journal, files) {
    const { blocked, suspects } = await tryUploads(objects, journal, files);
    if (suspects.size > 0) {
        // `refusals.ts` explains why a refusal is believed only if it comes again after another write has succeeded.
        await journal.update((state) => state);
        const repeated = await tryUploads(objects, journal, files);
        const areOthersStored = files.some(({ uploaded }) => uploaded);
        for (const [file, error] of repeated.suspects) {
            if (!suspects.has(file) || !mayBeAboutFile(error, file.content, areOthersStored)) {
                throw createUploadError(file.path, error);
            }
            file.refusal = error.answer;
        }
    }
    // Our claim hides a file that blocks us. Drop the claim, so that the next plan sees that file and avoids its path.
    // The claim of a refused file would stay for ever, so it goes too, unless it hides a displaced file.
    // That counts as a commit, so it has to wait while the documents of the last one are still in the journal.
    await journal.update((state) => {
        const refused = files.filter(({ path, refusal }) => refusal !== undefined && !state.claims.get(path)?.displaced);
        const stillClaimed = [...blocked, ...refused].filter((file) => isClaimed(file, state));
        if (stillClaimed.length === 0 || state.documents.size > 0)
            return undefined;
        return withoutClaims(state, stillClaimed);
    });
    return files.every(({ uploaded }) => uploaded);
}
/** After any other error it starts no more uploads, and throws only when those under way have ended. */
async function tryUploads(objects, journal, files) {
    const failed = { blocked: [], suspects: new Map() };
    let firstFailure;
    await (0,p_limit/* default */.A)(CONCURRENT_FILES).map(files, async (file) => {
        if (firstFailure || file.uploaded)
            return;
        try {
            const result = await uploadFile(objects, journal, file);
            file.uploaded = result === 'stored';
            if (result === 'blocked')
                failed.blocked.push(file);
        }
        catch (error) {
            // Whether other files get through is not known yet, so we assume that they do.
            if (mayBeAboutFile(error, file.content, true))
                failed.suspects.set(file, error);
            else
                firstFailure ??= createUploadError(file.path, error);
        }
    });
    if (firstFailure)
        throw firstFailure;
    return failed;
}
/** `blocked` means that the path holds a file that no claim accounts for, such as one that a person has uploaded. */
async function uploadFile(objects, journal, file) {
    const { path, content, sha256 } = file;
    const isKnownToExist = content.length > LARGE_FILE_BYTES && (await objects.version(path)) !== undefined;
    if (!isKnownToExist) {
        const version = await objects.put(path, content, undefined);
        if (version !== undefined)
            return 'stored';
    }
    const existing = await objects.hash(path);
    if (!existing)
        return 'lost-race';
    if (existing.sha256 === sha256)
        return 'stored';
    const state = await journal.refresh();
    if (!isClaimed(file, state))
        return 'lost-race';
    if (!isDisplaced({ path, sha256: existing.sha256 }, state))
        return 'blocked';
    const version = await objects.put(path, content, existing.version);
    return version === undefined ? 'lost-race' : 'stored';
}

// EXTERNAL MODULE: ./src/format/layout.ts
var layout = __webpack_require__(40533);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 7 modules
var schemas = __webpack_require__(53339);
// EXTERNAL MODULE: ./src/base/json.ts
var base_json = __webpack_require__(23659);
;// CONCATENATED MODULE: ./src/destinations/bucket/journal.ts
/**
 * The journal makes a commit to a bucket all or nothing.
 *
 * A bucket cannot change several objects at once, but it can replace one object on the condition that nobody else has
 * changed it. So one object, the journal, decides what belongs to the archive. A commit has four steps:
 *
 *                           in the journal afterwards
 *                           claims       documents    what a reader sees
 *     1. Claim the paths    new paths    none         the old archive
 *     2. Upload the files   new paths    none         the old archive, because claimed files are hidden
 *     3. Commit             none         new texts    the new archive, with its documents read from the journal
 *     4. Place documents    none         none         the new archive, with its documents copied to their paths
 *
 * Documents are the files that a commit replaces, such as the index and the cursor. Step 3 is one conditional write. If
 * another writer has committed since the changes were planned, they are planned again.
 *
 * Invariant: the archive is the objects in the bucket, without the claimed paths, and with the journal's documents in
 * place of the stored ones. That holds wherever a writer is killed. There is no lock to wait for: the next writer takes
 * over the claims that it needs, and finishes step 4.
 *
 * `bucket.ts` runs the steps, with `claims.ts` for 1 to 3 and `documents.ts` for 4. `view.ts` is the reader.
 */






const JOURNAL_PATH = `${layout/* OWN_FOLDER */.w5}/journal.json`;
const FORMAT = 1;
const MAX_LOST_RACES = 100;
const BACKOFF_STEP_MS = 100;
const MAX_BACKOFF_STEPS = 20;
/** For a larger journal, it pays to ask whether it has changed before reading it again. */
const LARGE_JOURNAL_BYTES = 64e3;
const claimSchema = schemas/* object */.Ikc({
    /** The hash of the file that is to be stored at the path. */
    sha256: schemas/* string */.YjP(),
    /** The hashes of earlier claims on the path. Those can never be committed, so their files may be overwritten. */
    displaced: schemas/* array */.YOg(schemas/* string */.YjP()).optional(),
});
const journalSchema = schemas/* object */.Ikc({
    format: schemas/* literal */.euz(FORMAT),
    commit: schemas/* string */.YjP(),
    claims: schemas/* array */.YOg(schemas/* tuple */.PVZ([schemas/* string */.YjP(), claimSchema])),
    documents: schemas/* array */.YOg(schemas/* tuple */.PVZ([schemas/* string */.YjP(), schemas/* string */.YjP()])),
});
/** `place` names the archive in error messages. */
function openJournal(objects, place) {
    let lastSeen = { state: createEmptyState(), bytes: 0 };
    // Reads and writes take turns, so that a slow answer cannot replace a newer one.
    const oneAtATime = (0,p_limit/* default */.A)(1);
    /** A read that is waiting for its turn. Callers can share it only until it starts. */
    let queuedRead;
    async function read() {
        if (lastSeen.bytes > LARGE_JOURNAL_BYTES) {
            const version = await objects.version(JOURNAL_PATH);
            if (version === lastSeen.version)
                return lastSeen.state;
        }
        const stored = await objects.read(JOURNAL_PATH);
        const state = stored ? parseState(stored.bytes, `${place}/${JOURNAL_PATH}`) : createEmptyState();
        lastSeen = { state, version: stored?.version, bytes: stored?.bytes.length ?? 0 };
        return state;
    }
    function refresh() {
        queuedRead ??= oneAtATime(() => {
            queuedRead = undefined;
            return read();
        });
        return queuedRead;
    }
    async function tryUpdate(change) {
        const state = change(lastSeen.state);
        if (!state)
            return 'unchanged';
        const content = (0,bucket_content/* describeTextContent */.UV)(serializeState(state));
        const version = await objects.put(JOURNAL_PATH, content, lastSeen.version);
        if (version === undefined)
            return 'lost-race';
        lastSeen = { state, version, bytes: content.length };
        return 'written';
    }
    return {
        state: () => lastSeen.state,
        exists: () => lastSeen.version !== undefined,
        refresh,
        async update(change) {
            for (let lostRaces = 0;; lostRaces++) {
                const result = await oneAtATime(tryUpdate, change);
                if (result !== 'lost-race')
                    return result === 'written';
                await backOffAfterLostRace(lostRaces, place);
                await refresh();
            }
        },
    };
}
/**
 * Waits for a random time that grows with the races lost before, so that writers stop colliding. Throws at the limit.
 */
async function backOffAfterLostRace(lostRaces, place) {
    if (lostRaces === MAX_LOST_RACES) {
        throw new Error(`Other writers changed ${place} ${lostRaces} times in a row. Let fewer jobs write to it at once.`);
    }
    await (0,promises_.setTimeout)(Math.random() * Math.min(lostRaces, MAX_BACKOFF_STEPS) * BACKOFF_STEP_MS);
}
function createEmptyState() {
    return { commit: '', claims: new Map(), documents: new Map() };
}
function serializeState({ commit, claims, documents }) {
    return JSON.stringify({ format: FORMAT, commit, claims: [...claims], documents: [...documents] });
}
function parseState(bytes, location) {
    const json = (0,base_json/* parseJson */.q)(bytes.toString());
    const { data } = journalSchema.safeParse(json);
    if (data)
        return { commit: data.commit, claims: new Map(data.claims), documents: new Map(data.documents) };
    const newerFormatSchema = schemas/* object */.Ikc({ format: schemas/* number */.aig().gt(FORMAT) });
    if (newerFormatSchema.safeParse(json).success) {
        throw new Error(`${location} was written by a newer release of ci-archiver. Upgrade to go on.`);
    }
    throw new Error(`${location} is damaged. Delete it while no run is writing.`);
}

;// CONCATENATED MODULE: ./src/destinations/bucket/documents.ts
/**
 * The last step of a commit to a bucket: copies its documents from the journal to their paths, and then clears them
 * from the journal. Any number of writers may do this at once, for their own commit or for that of a killed run.
 *
 * Invariants: a slow writer never overwrites the document of a later commit. The cursor is written last, so the stored
 * cursor is never ahead of the stored index.
 */




const CONCURRENT_DOCUMENTS = 16;
/**
 * The writer that made the commit passes `knownVersions`, the versions that it read before committing. That saves a
 * read of each document.
 */
async function placeDocuments(objects, journal, place, knownVersions = new Map()) {
    const { commit, documents } = journal.state();
    if (documents.size === 0)
        return;
    async function writeDocument(path, text) {
        const content = (0,bucket_content/* describeTextContent */.UV)(text);
        if (knownVersions.has(path)) {
            const version = await objects.put(path, content, knownVersions.get(path));
            if (version !== undefined)
                return;
        }
        for (let lostRaces = 0;; lostRaces++) {
            const stored = await objects.read(path);
            if (stored?.bytes.toString() === text)
                return;
            // If a later commit exists, what we just read may be its document, and ours was placed before it.
            const latest = await journal.refresh();
            if (latest.commit !== commit)
                return;
            const version = await objects.put(path, content, stored?.version);
            if (version !== undefined)
                return;
            await backOffAfterLostRace(lostRaces, place);
        }
    }
    const cursors = [...documents].filter(([path]) => isCursor(path));
    const others = [...documents].filter(([path]) => !isCursor(path));
    await (0,p_limit/* default */.A)(CONCURRENT_DOCUMENTS).map(others, ([path, text]) => writeDocument(path, text));
    for (const [path, text] of cursors)
        await writeDocument(path, text);
    await journal.update((state) => {
        const isClearedAlready = state.commit !== commit || state.documents.size === 0;
        return isClearedAlready ? undefined : { ...state, documents: new Map() };
    });
}
function isCursor(path) {
    return path.startsWith(`${layout/* STATE_FOLDER */.P2}/`) || layout/* TINUOUS_STATE_FILES */.yt.some((name) => name === path);
}

// EXTERNAL MODULE: ./src/base/once.ts
var once = __webpack_require__(47480);
;// CONCATENATED MODULE: ./src/destinations/bucket/view.ts
/**
 * Reads the archive in a bucket as the journal defines it: claimed files and the journal itself are hidden, and the
 * journal's documents take the place of the stored ones.
 *
 * Invariant: a listing never shows a file that is not committed. A file is claimed before it is uploaded, so a journal
 * that is read after a listing has the claim of every uncommitted file in it. That is why the journal is refreshed
 * after each listing, and not before.
 */





/** The first files that are read are cached up to this size, because planning a commit reads many of them again. */
const MAX_CACHED_BYTES = 4e6;
function createBucketView(objects, journal) {
    const { documents } = journal.state();
    const foldersWithDocuments = collectFolders(documents.keys());
    const versions = new Map();
    const cache = new Map();
    let bytesRead = 0;
    /** A path that seems hidden is checked again, because its file may have been committed since we read the journal. */
    async function isHidden(path) {
        if (isVisible(path, journal.state()))
            return false;
        return !isVisible(path, await journal.refresh());
    }
    /** An empty listing has nothing to hide, so it needs no request for the journal. */
    async function readJournalAfterListing(entryCount) {
        return entryCount > 0 ? journal.refresh() : journal.state();
    }
    /** Reads only the first page, so that a huge folder costs no more than a small one. */
    const listFolder = (0,once/* once */.O)(async (folder) => {
        for await (const { keys, folders, next } of objects.pages(folder, true)) {
            const state = await readJournalAfterListing(keys.length + folders.length);
            return {
                files: new Set(keys.filter((path) => isVisible(path, state))),
                folders: new Set(folders),
                foldersWithClaims: collectFolders(state.claims.keys()),
                isComplete: next === undefined,
            };
        }
        throw new Error(`The listing of "${folder}" has no page.`);
    });
    async function hasVisibleFiles(folder) {
        for await (const { keys } of objects.pages(folder, false)) {
            const state = await readJournalAfterListing(keys.length);
            if (keys.some((path) => isVisible(path, state)))
                return true;
        }
        return false;
    }
    /** Asks for the path by name, because the first page of its folder's listing does not show it. */
    async function findKindOnLaterPage(path) {
        if (await hasVisibleFiles(path))
            return 'folder';
        const version = await objects.version(path);
        if (version === undefined)
            return undefined;
        return isVisible(path, await journal.refresh()) ? 'file' : undefined;
    }
    /** Works down from the top, so that all paths in a folder share one listing, and those in a new folder need none. */
    const findKind = (0,once/* once */.O)(async (path) => {
        if (documents.has(path))
            return 'file';
        if (path === '' || foldersWithDocuments.has(path))
            return 'folder';
        const parent = (0,safe_names/* foldersAbove */.Zv)(path).at(-1) ?? '';
        const parentKind = await findKind(parent);
        if (parentKind === undefined)
            return undefined;
        const { files, folders, foldersWithClaims, isComplete } = await listFolder(parent);
        if (files.has(path))
            return 'file';
        if (folders.has(path) && (!foldersWithClaims.has(path) || (await hasVisibleFiles(path))))
            return 'folder';
        if (isComplete)
            return undefined;
        try {
            return await findKindOnLaterPage(path);
        }
        catch (error) {
            // Nothing can be stored under a name that the store refuses. The upload will report it.
            if (mayBeBadName(error))
                return undefined;
            throw error;
        }
    });
    return {
        versions,
        kind: findKind,
        async read(path) {
            const text = documents.get(path);
            if (text !== undefined)
                return Buffer.from(text);
            if (cache.has(path))
                return cache.get(path);
            if (await isHidden(path))
                return undefined;
            const stored = await objects.read(path);
            versions.set(path, stored?.version);
            bytesRead += stored?.bytes.length ?? 0;
            if (bytesRead <= MAX_CACHED_BYTES)
                cache.set(path, stored?.bytes);
            return stored?.bytes;
        },
        async *stream(path) {
            const text = documents.get(path);
            if (text !== undefined) {
                yield Buffer.from(text);
                return;
            }
            if (await isHidden(path))
                throw (0,errors/* createMissingFileError */.rD)(path);
            yield* objects.stream(path);
        },
        async list(givenFolder) {
            const folder = givenFolder === '.' ? '' : givenFolder;
            const paths = new Set(documents.keys());
            for await (const { keys } of objects.pages(folder, false)) {
                for (const path of keys)
                    paths.add(path);
            }
            const state = await readJournalAfterListing(paths.size);
            const prefix = folder === '' ? '' : `${folder}/`;
            return [...paths].filter((path) => isVisible(path, state) && path.startsWith(prefix));
        },
    };
}
function isVisible(path, { claims }) {
    return path !== JOURNAL_PATH && !claims.has(path);
}
/** Collects the folders, at every depth, that contain any of the paths. */
function collectFolders(paths) {
    return new Set([...paths].flatMap(safe_names/* foldersAbove */.Zv));
}

;// CONCATENATED MODULE: ./src/destinations/bucket/bucket.ts
/**
 * An archive in an object store, such as S3 or Azure. This module runs a commit, and `journal.ts` explains why that is
 * all or nothing. First any commit that another writer left half done is finished, and the changes are planned. Then:
 *
 * 1. Claim the new paths in the journal, which hides them from readers.
 * 2. Upload the files.
 * 3. Commit, with one write to the journal that drops the claims and adds the documents, such as the index and cursor.
 * 4. Copy the documents from the journal to their paths.
 *
 * Invariant: step 3 happens only if nobody has committed since the changes were planned, and every claim is still ours.
 * Otherwise the changes are planned again. A file that keeps its path in the new plan is not uploaded again.
 */






function createBucketDestination(store, settings) {
    const { place, prefix, naming, dryRun, timeBudget } = settings;
    const objects = openPrefix(store, prefix, timeBudget);
    const journal = openJournal(objects, place);
    /** The paths at which another writer has taken over our claim. */
    const lostPaths = new Set();
    let cached;
    /** A view caches what it reads, so each commit needs a new one. */
    function getView() {
        const { commit } = journal.state();
        if (cached?.commit !== commit)
            cached = { commit, view: createBucketView(objects, journal) };
        return cached.view;
    }
    const toStoredPath = (path) => fitKeyLength(path, prefix);
    const snapshot = {
        kind: (path) => getView().kind(toStoredPath(path)),
        read: (path) => getView().read(toStoredPath(path)),
        stream: (path) => getView().stream(toStoredPath(path)),
        list: (folder) => getView().list(folder),
        listedPath: toStoredPath,
    };
    /** Shows the lost paths as taken, so that the next plan chooses others. */
    const snapshotForPlanning = {
        ...snapshot,
        kind: async (path) => (lostPaths.has(toStoredPath(path)) ? 'file' : snapshot.kind(path)),
    };
    /** Step 1. The caller has to check whether it got the claims. */
    async function claimPaths({ base, files }) {
        await journal.update((state) => {
            const displaced = files.filter((file) => isDisplaced(file, state));
            for (const { path } of displaced)
                lostPaths.add(path);
            if (state.commit !== base || displaced.length > 0)
                return undefined;
            const isUploadedAlready = files.every((file) => file.uploaded && isClaimed(file, state));
            return isUploadedAlready ? undefined : withClaims(state, files);
        });
    }
    /** Steps 1 to 4. Returns false if the changes have to be planned again. */
    async function tryCommit(pending) {
        const { files, documents } = pending;
        // Step 4 needs the versions of the documents that the plan read. Step 3 replaces the view, so take them now.
        const { versions } = getView();
        await claimPaths(pending);
        if (!canCommit(pending, journal.state()))
            return false;
        const areAllUploaded = await uploadFiles(objects, journal, files);
        if (!areAllUploaded)
            return false;
        let ourCommit;
        const isWritten = await journal.update((state) => {
            if (!canCommit(pending, state))
                return undefined;
            const committed = { ...withoutClaims(state, files), documents };
            ourCommit = committed.commit;
            return committed;
        });
        // A write whose answer was lost looks like a lost race, so `isWritten` can be false although our commit was made.
        // The id in the journal shows that. If a later commit has followed ours, its writer has placed our documents.
        const isOursLatest = journal.state().commit === ourCommit;
        if (!isOursLatest)
            return isWritten;
        await placeDocuments(objects, journal, place, versions);
        return true;
    }
    return {
        naming,
        async open() {
            await journal.refresh();
            if (dryRun)
                return snapshot;
            // In a new archive, creating the journal shows whether the key may write, before anything is downloaded.
            await journal.update((state) => (journal.exists() ? undefined : state));
            // A killed run may have left step 4 undone.
            await placeDocuments(objects, journal, place);
            return snapshot;
        },
        async commit(plan) {
            const uploadCache = new Map();
            if (!journal.exists())
                await journal.refresh();
            for (let lostRaces = 0;; lostRaces++) {
                // Our commit would replace the documents in the journal, so those of the last one must be at their paths first.
                while (journal.state().documents.size > 0)
                    await placeDocuments(objects, journal, place);
                const base = journal.state().commit;
                const changes = await plan(snapshotForPlanning);
                if (!changes)
                    return;
                const newFiles = changes.files.map(({ path, source }) => ({ path: toStoredPath(path), source }));
                const files = await describeFiles(newFiles, uploadCache);
                const isCommitted = await tryCommit({ base, files, documents: changes.documents });
                if (isCommitted)
                    return;
                throwIfRefused(changes, files, place);
                await backOffAfterLostRace(lostRaces, place);
                await journal.refresh();
            }
        },
        close: () => Promise.resolve({ place, archiveOption: place }),
    };
}
function canCommit({ base, files }, state) {
    return state.commit === base && files.every((file) => isClaimed(file, state));
}
/** `uploads` are in the order of the changes' files. An upload's own path may be a shortened one. */
function throwIfRefused(changes, uploads, place) {
    const refused = [];
    for (const [index, { path }] of changes.files.entries()) {
        const answer = uploads[index]?.refusal;
        if (answer !== undefined)
            refused.push({ path, reason: `the store answered ${answer}` });
    }
    const [first] = refused;
    if (first)
        throw new destination/* FilesRefused */.q(`${place} refused ${first.path}: ${first.reason}`, refused);
}


/***/ }),

/***/ 49765:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   UV: () => (/* binding */ describeTextContent),
/* harmony export */   t$: () => (/* binding */ describeFileContent),
/* harmony export */   tO: () => (/* binding */ CONCURRENT_PARTS)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(57075);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_stream__WEBPACK_IMPORTED_MODULE_2__);



const MIN_PART_BYTES = 16 * 1024 * 1024;
/** S3's limit. Azure's is higher. */
const MAX_PARTS = 10_000;
/** A file counts as text if it has no NUL in this many bytes at its start. */
const SNIFFED_BYTES = 8000;
const TEXT_TYPE = 'text/plain; charset=utf-8';
const BINARY_TYPE = 'application/octet-stream';
const CONCURRENT_PARTS = 4;
function describeTextContent(text) {
    const bytes = Buffer.from(text);
    return { type: TEXT_TYPE, length: bytes.length, open: () => node_stream__WEBPACK_IMPORTED_MODULE_2__.Readable.from([bytes], { objectMode: false }) };
}
/** Describes the upload of the temporary file `source` to `path` in the archive. */
async function describeFileContent(path, source) {
    const { size, head } = await readSizeAndHead(source);
    const isText = /\.(?:txt|log)$/i.test(path) || !head.includes(0);
    const content = { ...sliceFile(source, 0, size), type: isText ? TEXT_TYPE : BINARY_TYPE };
    const partSize = Math.max(MIN_PART_BYTES, Math.ceil(size / MAX_PARTS));
    if (size > partSize) {
        content.parts = [];
        for (let start = 0; start < size; start += partSize) {
            content.parts.push(sliceFile(source, start, Math.min(partSize, size - start)));
        }
    }
    return content;
}
async function readSizeAndHead(source) {
    const file = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.open)(source);
    try {
        const buffer = Buffer.alloc(SNIFFED_BYTES);
        const [{ size }, { bytesRead }] = await Promise.all([file.stat(), file.read(buffer, 0, SNIFFED_BYTES, 0)]);
        return { size, head: buffer.subarray(0, bytesRead) };
    }
    finally {
        await file.close();
    }
}
function sliceFile(source, start, length) {
    // `end` is inclusive, and must not be less than `start` even for an empty file.
    const end = start + Math.max(0, length - 1);
    return { length, open: () => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.createReadStream)(source, { start, end }) };
}


/***/ }),

/***/ 63321:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AD: () => (/* binding */ StoreError),
/* harmony export */   JC: () => (/* binding */ PermissionDenied),
/* harmony export */   O1: () => (/* binding */ describeAnswer),
/* harmony export */   aw: () => (/* binding */ WriteThrottled),
/* harmony export */   qu: () => (/* binding */ PROXY_ADVICE),
/* harmony export */   tC: () => (/* binding */ stripMarkup)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(34758);
/* harmony import */ var _base_time_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(86496);
/* harmony import */ var _http_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(58549);
/** The failures of a store that need more than the usual retries, and the words for what a store said. */



/** Amazon names the missing permission only after the role's ARN, which can be long. */
const MAX_MESSAGE_LENGTH = 600;
/** For a refusal that comes as a page with no error code. The store's own refusals have one. */
const PROXY_ADVICE = "That is not the store's usual answer. Check that no proxy or firewall blocks its host.";
/** An answer that is about one request, and not about the credentials or the bucket. */
class StoreError extends _http_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .HttpError */ .j$ {
    code;
    answer;
    constructor(message, status, 
    /** Such as `NoSuchUpload`. It is empty if the answer had none, as when it came from the store's web server. */
    code, 
    /** What the store said, from `describeAnswer`. */
    answer) {
        super(message, status);
        this.code = code;
        this.answer = answer;
    }
}
/** A 403 that does not blame the credentials themselves. It may hold for every key, or for only some. */
class PermissionDenied extends _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .SettingsError */ .GN {
    answer;
    constructor(message, 
    /** What the store said, from `describeAnswer`. */
    answer) {
        super(message);
        this.answer = answer;
    }
}
/** The store has turned a write away because it came too soon after another. `write-pacing.ts` retries it. */
class WriteThrottled extends Error {
    /** How long the store asked us to wait, in milliseconds. It is 0 if the store did not say. */
    retryAfter;
    constructor(message, retryAfterHeader = '') {
        super(message);
        this.retryAfter = /^\d+$/.test(retryAfterHeader) ? Number(retryAfterHeader) * _base_time_js__WEBPACK_IMPORTED_MODULE_0__/* .SECOND */ .Z2 : 0;
    }
}
/** Returns what a store said, on one line: `400 InvalidURI Couldn't parse the specified URI.` */
function describeAnswer(status, code, message) {
    // A proxy's error page may quote the URL, which holds the signature of a SAS token.
    const withoutSignature = message.replace(/\bsig=[^\s&]+/gi, 'sig=***');
    const oneLine = withoutSignature.replace(/[\s\p{Cc}]+/gu, ' ').trim();
    return [status, code, oneLine === code ? '' : oneLine.slice(0, MAX_MESSAGE_LENGTH)].filter(Boolean).join(' ');
}
/** Returns the words of an answer that is not in the store's own format, such as a web server's error page. */
function stripMarkup(body) {
    return body.replace(/<[^<>]*>/g, ' ');
}


/***/ }),

/***/ 82161:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ SecretsRefused),
/* harmony export */   q: () => (/* binding */ FilesRefused)
/* harmony export */ });
/**
 * The interface of every place that can hold an archive: a branch, artifacts, a directory or a bucket. A run calls
 * `open`, then `commit` for each batch of builds, then `close`. Paths are relative to the top of the archive, with `/`
 * between names.
 */
/** The destination's own secret scanner, such as GitHub's push protection, has refused a commit. */
class SecretsRefused extends Error {
    places;
    constructor(message, 
    /** Where it found secrets. `line` is absent if it named only the file. */
    places) {
        super(message);
        this.places = places;
    }
}
/**
 * The destination will never take some files of a commit, for their names or sizes, and has stored none of the changes.
 * The caller commits again without them. If only documents are named, that cannot help and the user gets the message,
 * which must therefore name a file and the reason.
 */
class FilesRefused extends Error {
    files;
    constructor(message, files) {
        super(message);
        this.files = files;
    }
}


/***/ })

};
