export const id = 5594;
export const ids = [5594];
export const modules = {

/***/ 23659:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   q: () => (/* binding */ parseJson)
/* harmony export */ });
/** Gives undefined for what is not JSON. */
function parseJson(text) {
    try {
        return JSON.parse(text.replace(/^\ufeff/, ''));
    }
    catch {
        return undefined;
    }
}


/***/ }),

/***/ 36433:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ linkOrCopy)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);

/** A link costs nothing, but cannot lead to another file system. */
function linkOrCopy(source, target) {
    try {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.linkSync)(source, target);
    }
    catch {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.copyFileSync)(source, target);
    }
}


/***/ }),

/***/ 43213:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  openDirectory: () => (/* binding */ openDirectory)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/format/layout.ts
var layout = __webpack_require__(40533);
// EXTERNAL MODULE: ./src/base/command.ts
var command = __webpack_require__(23472);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/paths/safe-names.ts
var safe_names = __webpack_require__(22354);
;// CONCATENATED MODULE: ./src/destinations/directory/datalad.ts






/** The cursor and the index stay in git itself: annexed, they would be read-only, and absent from a clone. */
const ATTRIBUTES = [`/${layout/* OWN_FOLDER */.w5}/**`, `/${layout/* TINUOUS_STATE_FILES */.yt[0]}`].map((path) => `${path} annex.largefiles=nothing`);
/** Makes the directory a DataLad dataset, with a subdataset at each `//` of a path, and saves it after the run. */
async function dataladHooks(root, procedure, env) {
    await (0,command/* runCommand */.d1)('datalad', ['--version'], { env }).catch((error) => {
        if (!(error instanceof errors/* SettingsError */.GN))
            throw error;
        throw new errors/* SettingsError */.GN('The config enables DataLad, but the datalad command was not found. Install DataLad, or set datalad.enabled to false.');
    });
    const datalad = (...args) => (0,command/* runCommand */.d1)('datalad', args, { cwd: root, env }).catch((error) => {
        throw error instanceof command/* CommandFailed */.nk
            ? new Error(`datalad ${args[0] ?? ''} failed: ${error.message.slice(-600)}`)
            : error;
    });
    const create = (...args) => datalad('create', '--force', ...(procedure ? [`--cfg-proc=${procedure}`] : []), ...args);
    const isInstalled = (folder) => (0,external_node_fs_.existsSync)((0,external_node_path_.join)(root, folder, '.git'));
    /** Gives true when it had to install a subdataset that was there but empty, as in a fresh clone. */
    async function ensureSubdataset(folder) {
        if (isInstalled(folder))
            return false;
        const path = (0,external_node_path_.join)(root, folder);
        const parent = (0,external_node_path_.join)(root, (0,safe_names/* foldersAbove */.Zv)(folder).findLast(isInstalled) ?? '');
        const args = ['--literal-pathspecs', 'ls-files', '--stage', '--', (0,external_node_path_.relative)(parent, path)];
        const tracked = String(await (0,command/* runCommand */.d1)('git', args, { cwd: parent, env }));
        const isRegistered = tracked.startsWith('160000') && tracked.trim().split('\n').length === 1;
        if (isRegistered)
            await datalad('get', '--no-data', '--dataset', root, path);
        // A folder whose files the parent already tracks stays a plain folder.
        else if (tracked === '')
            await create('--dataset', root, path);
        return isRegistered && isInstalled(folder);
    }
    async function ensureDataset() {
        (0,external_node_fs_.mkdirSync)(root, { recursive: true });
        if (!isInstalled('') || !(0,external_node_fs_.existsSync)((0,external_node_path_.join)(root, '.datalad/config')))
            await create(root);
        const file = (0,external_node_path_.join)(root, '.gitattributes');
        const lines = (0,external_node_fs_.existsSync)(file) ? (0,external_node_fs_.readFileSync)(file, 'utf8').split(/\r?\n/) : [''];
        const missing = ATTRIBUTES.filter((line) => !lines.includes(line));
        if (missing.length > 0)
            (0,external_node_fs_.appendFileSync)(file, `${lines.at(-1) ? '\n' : ''}${missing.join('\n')}\n`);
    }
    return {
        async beforeCommit({ boundaries }) {
            await ensureDataset();
            for (const folder of boundaries.toSorted())
                if (await ensureSubdataset(folder))
                    return true;
            return false;
        },
        // It saves also when this run stored nothing, in case the last one was killed before it could.
        async afterRun() {
            await ensureDataset();
            await datalad('save', '--recursive', '--dataset', root, '--message', 'Archive CI builds');
        },
    };
}

// EXTERNAL MODULE: ./node_modules/proper-lockfile/index.js
var proper_lockfile = __webpack_require__(83648);
var proper_lockfile_default = /*#__PURE__*/__webpack_require__.n(proper_lockfile);
// EXTERNAL MODULE: ./src/base/time.ts
var time = __webpack_require__(86496);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 11 modules
var schemas = __webpack_require__(92857);
// EXTERNAL MODULE: ./src/base/json.ts
var json = __webpack_require__(23659);
// EXTERNAL MODULE: ./src/destinations/link-or-copy.ts
var link_or_copy = __webpack_require__(36433);
;// CONCATENATED MODULE: ./src/destinations/directory/journal.ts







/**
 * A directory cannot change many files at once. So a commit is first laid out in a folder of its own, with a journal of
 * where each file goes. Once the journal is there, the commit holds: whoever comes next completes it.
 */
const STAGE = `${layout/* OWN_FOLDER */.w5}/pending`;
const JOURNAL = 'journal.json';
const hasUnfinishedCommit = (root) => (0,external_node_fs_.existsSync)((0,external_node_path_.join)(root, STAGE));
function writeCommit(root, { files, documents }) {
    const stage = (0,external_node_path_.join)(root, STAGE);
    (0,external_node_fs_.mkdirSync)(stage, { recursive: true });
    for (const [at, { source }] of files.entries())
        (0,link_or_copy/* linkOrCopy */.L)(source, (0,external_node_path_.join)(stage, String(at)));
    for (const [at, text] of [...documents.values()].entries())
        (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(stage, String(files.length + at)), text, { flush: true });
    (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(stage, 'draft'), JSON.stringify([...files.map(({ path }) => path), ...documents.keys()]), {
        flush: true,
    });
    (0,external_node_fs_.renameSync)((0,external_node_path_.join)(stage, 'draft'), (0,external_node_path_.join)(stage, JOURNAL));
    finishCommit(root);
}
/** Completes a commit that has a journal, and drops one that has none. */
function finishCommit(root) {
    const stage = (0,external_node_path_.join)(root, STAGE);
    const journal = (0,external_node_fs_.existsSync)((0,external_node_path_.join)(stage, JOURNAL)) ? (0,external_node_fs_.readFileSync)((0,external_node_path_.join)(stage, JOURNAL), 'utf8') : '[]';
    for (const [at, path] of schemas/* array */.YOg(schemas/* string */.YjP()).parse((0,json/* parseJson */.q)(journal)).entries()) {
        const [source, target] = [(0,external_node_path_.join)(stage, String(at)), (0,external_node_path_.resolve)(root, path)];
        if (!(0,external_node_fs_.existsSync)(source))
            continue;
        (0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)(target), { recursive: true });
        if ((0,external_node_fs_.lstatSync)(target, { throwIfNoEntry: false })?.isDirectory())
            (0,external_node_fs_.rmdirSync)(target);
        move(source, target);
    }
    (0,external_node_fs_.rmSync)(stage, { recursive: true, force: true });
}
function move(source, target) {
    try {
        (0,external_node_fs_.renameSync)(source, target);
    }
    catch (error) {
        if ((0,errors/* codeOf */.$N)(error) !== 'EXDEV')
            throw error;
        const beside = (0,external_node_path_.join)((0,external_node_path_.dirname)(target), '.ci-archiver-part');
        (0,external_node_fs_.copyFileSync)(source, beside);
        (0,external_node_fs_.renameSync)(beside, target);
        (0,external_node_fs_.rmSync)(source);
    }
}

// EXTERNAL MODULE: ./src/destinations/directory/snapshot.ts
var directory_snapshot = __webpack_require__(22481);
;// CONCATENATED MODULE: ./src/destinations/directory/directory.ts









/** A lock that its holder has not touched for this long was left by a run that was killed. */
const STALE_LOCK = 30 * time/* SECOND */.Z2;
const LOCK_TRIES = { retries: 3600, minTimeout: 50, maxTimeout: time/* SECOND */.Z2 };
function directoryDestination(root, { dryRun, hooks }) {
    const snapshot = (0,directory_snapshot/* directorySnapshot */.E)(root);
    /** Runs take turns only to commit, and each then builds on what the other has written. */
    async function locked(task) {
        (0,external_node_fs_.mkdirSync)((0,external_node_path_.join)(root, layout/* OWN_FOLDER */.w5), { recursive: true });
        const options = { lockfilePath: (0,external_node_path_.join)(root, layout/* OWN_FOLDER */.w5, 'lock'), stale: STALE_LOCK, retries: LOCK_TRIES };
        const release = await proper_lockfile_default().lock(root, options).catch((error) => {
            throw (0,errors/* codeOf */.$N)(error) === 'ELOCKED' ? new Error(`Another run has kept ${root} locked for an hour.`) : error;
        });
        try {
            finishCommit(root);
            await task();
        }
        finally {
            await release();
        }
    }
    return {
        naming: {
            forbidden: process.platform === 'win32' ? safe_names/* WINDOWS_FORBIDDEN */.cp : undefined,
            foldsCase: process.platform !== 'linux',
        },
        async open() {
            if (!dryRun && hasUnfinishedCommit(root))
                await locked(() => undefined);
            return snapshot;
        },
        commit: (plan) => locked(async () => {
            let changes = await plan(snapshot);
            while (changes && (await hooks?.beforeCommit(changes)))
                changes = await plan(snapshot);
            if (changes)
                writeCommit(root, changes);
        }),
        async close() {
            if (hooks)
                await locked(() => hooks.afterRun());
            return { place: root };
        },
    };
}

;// CONCATENATED MODULE: ./src/setup/directory.ts


async function openDirectory(root, { datalad }, dryRun, env) {
    return directoryDestination(root, { dryRun, hooks: datalad && (await dataladHooks(root, datalad.procedure, env)) });
}


/***/ })

};
