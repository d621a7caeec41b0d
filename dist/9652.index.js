export const id = 9652;
export const ids = [9652];
export const modules = {

/***/ 82264:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   El: () => (/* binding */ NoArchive),
/* harmony export */   HY: () => (/* binding */ openArchiveToWrite),
/* harmony export */   O9: () => (/* binding */ findNearestArchive),
/* harmony export */   Qx: () => (/* binding */ openIndexedArchive),
/* harmony export */   vR: () => (/* binding */ findTopOfClone),
/* harmony export */   yK: () => (/* binding */ requireIndex),
/* harmony export */   yo: () => (/* binding */ openArchiveToRead)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(34758);
/* harmony import */ var _destinations_branch_clone_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(33315);
/* harmony import */ var _destinations_directory_snapshot_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(22481);
/* harmony import */ var _format_layout_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(40533);
/* harmony import */ var _config_file_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(36309);
/* harmony import */ var _place_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(14105);
/* harmony import */ var _terminal_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(71028);
/**
 * Opens the archive that a command reads or writes. The code for remote archives and zips is slow to load, so it is
 * imported only when it is needed.
 */









const DEFAULT_REF = 'origin/ci-logs';
/** Only the top folder of an archive has any of these. */
const ARCHIVE_ROOT_ENTRIES = [_format_layout_js__WEBPACK_IMPORTED_MODULE_4__/* .INDEX_FOLDER */ .gt, _format_layout_js__WEBPACK_IMPORTED_MODULE_4__/* .STATE_FOLDER */ .P2, ..._format_layout_js__WEBPACK_IMPORTED_MODULE_4__/* .TINUOUS_STATE_FILES */ .yt];
/** A git repository with one of these may be an archive that tinuous wrote, with its state file kept elsewhere. */
const TINUOUS_HINTS = ['tinuous.yaml', '.datalad'];
const LOOKS_LIKE_OWNER_AND_NAME = /^\w[\w.-]*\/[\w.-]+$/;
/** The place that a command is to read holds no archive. */
class NoArchive extends _base_errors_js__WEBPACK_IMPORTED_MODULE_8__/* .SettingsError */ .GN {
}
/** Opens `place`, or else the one that the user has named, or else the default archive. */
async function openArchiveToRead(options, place) {
    if (place === undefined && options.archive === undefined)
        announceDefaultFromVariable(options);
    place ??= (0,_config_file_js__WEBPACK_IMPORTED_MODULE_5__/* .getNamedArchive */ .g2)(options);
    if (place === undefined)
        return openDefaultArchive();
    const parsed = (0,_place_js__WEBPACK_IMPORTED_MODULE_6__/* .parsePlace */ .D)(place);
    (0,_terminal_js__WEBPACK_IMPORTED_MODULE_7__/* .createTerminal */ .PB)().waitingFor(`Reading ${place}`);
    if (parsed.type === 'path')
        return { ...(await openLocalSnapshot(place)), place };
    const { openRemoteSnapshot } = await Promise.all(/* import() */[__webpack_require__.e(3339), __webpack_require__.e(8815), __webpack_require__.e(4119), __webpack_require__.e(1351), __webpack_require__.e(6634), __webpack_require__.e(4572), __webpack_require__.e(3760), __webpack_require__.e(694), __webpack_require__.e(4213)]).then(__webpack_require__.bind(__webpack_require__, 24213));
    return { ...(await openRemoteSnapshot(parsed, options)), place };
}
function announceDefaultFromVariable({ defaultArchive }) {
    if (defaultArchive === undefined)
        return;
    const nearest = findNearestArchive();
    if (nearest === undefined || nearest === (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(defaultArchive))
        return;
    (0,_terminal_js__WEBPACK_IMPORTED_MODULE_7__/* .createTerminal */ .PB)().info(`Reading ${defaultArchive}, as CI_ARCHIVER_ARCHIVE says, and not the archive in ${nearest}.`);
}
/** Opens an archive to read, and refuses one that has no index. */
async function openIndexedArchive(options) {
    const archive = await openArchiveToRead(options);
    await requireIndex(archive);
    return archive;
}
async function requireIndex(archive) {
    if (await archive.kind(_format_layout_js__WEBPACK_IMPORTED_MODULE_4__/* .INDEX_FOLDER */ .gt))
        return;
    throw new NoArchive(`There is no ${_format_layout_js__WEBPACK_IMPORTED_MODULE_4__/* .INDEX_FOLDER */ .gt} in ${archive.place}. Name an archive with --archive, or run "ci-archiver index" if tinuous wrote this one.`);
}
/** Opens `place`, or else the one that the user has named, or else the nearest archive, or else the current directory. */
async function openArchiveToWrite(options, place = (0,_config_file_js__WEBPACK_IMPORTED_MODULE_5__/* .getNamedArchive */ .g2)(options) ?? findNearestArchive() ?? '.', { config, dryRun = false, ...access } = {}) {
    const parsed = (0,_place_js__WEBPACK_IMPORTED_MODULE_6__/* .parsePlace */ .D)(place);
    if (parsed.type !== 'branch' && (options.commitMessage ?? options.commitAuthor)) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_8__/* .SettingsError */ .GN(`--commit-message and --commit-author go only with a branch, and ${place} is none.`);
    }
    if (parsed.type !== 'path') {
        const { openRemoteDestination } = await Promise.all(/* import() */[__webpack_require__.e(3339), __webpack_require__.e(8815), __webpack_require__.e(4119), __webpack_require__.e(1351), __webpack_require__.e(6634), __webpack_require__.e(4572), __webpack_require__.e(3760), __webpack_require__.e(694), __webpack_require__.e(4213)]).then(__webpack_require__.bind(__webpack_require__, 24213));
        return openRemoteDestination(parsed, options, { ...access, dryRun });
    }
    const kind = getPathKind(place);
    const wouldBeNewZip = kind === undefined && /\.zip$/i.test(place);
    if (kind === 'file' || wouldBeNewZip) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_8__/* .SettingsError */ .GN(`${place} is not a directory. A zip can be read, but not written to.`);
    }
    const { openDirectory } = await Promise.all(/* import() */[__webpack_require__.e(3339), __webpack_require__.e(5744), __webpack_require__.e(3648), __webpack_require__.e(5594)]).then(__webpack_require__.bind(__webpack_require__, 43213));
    return openDirectory((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(place), config ?? (await (0,_config_file_js__WEBPACK_IMPORTED_MODULE_5__/* .loadConfig */ .Z9)(options.config)), dryRun, process.env);
}
/** Finds the top of the archive that a folder is in, if it is in one. */
function findNearestArchive(folder = process.cwd()) {
    return findFolderWith(ARCHIVE_ROOT_ENTRIES, folder);
}
/** git is not asked, because it refuses a clone that another user owns, as is usual in a container. */
function findTopOfClone(folder = process.cwd()) {
    return findFolderWith(['.git'], folder);
}
/** Finds the nearest folder, from this one upwards, that has any of these entries. */
function findFolderWith(entries, folder) {
    if (entries.some((entry) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, entry))))
        return folder;
    const parent = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(folder);
    return parent === folder ? undefined : findFolderWith(entries, parent);
}
/**
 * Opens the first of:
 *
 * 1. the archive that the current directory is in;
 * 2. in a git clone, `origin/ci-logs`;
 * 3. the current directory, unless it is in a clone with no sign of tinuous, and so probably holds source code.
 */
async function openDefaultArchive() {
    const nearest = findNearestArchive();
    (0,_terminal_js__WEBPACK_IMPORTED_MODULE_7__/* .createTerminal */ .PB)().waitingFor('Reading the archive');
    if (nearest !== undefined) {
        await announceOtherArchive(nearest);
        return { ...(0,_destinations_directory_snapshot_js__WEBPACK_IMPORTED_MODULE_3__/* .createDirectorySnapshot */ ._)(nearest), place: nearest };
    }
    const currentFolder = process.cwd();
    const clone = await (0,_destinations_branch_clone_js__WEBPACK_IMPORTED_MODULE_2__/* .findClone */ .R)(currentFolder, process.env);
    if (clone) {
        const branch = await clone.snapshot(`refs/remotes/${DEFAULT_REF}`);
        if (branch)
            return { ...branch, place: DEFAULT_REF };
        if (!TINUOUS_HINTS.some((hint) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(hint))) {
            throw new NoArchive(`There is no archive here, and the clone ${clone.top} has no ${DEFAULT_REF}. Run "git fetch origin ci-logs:refs/remotes/${DEFAULT_REF}", or name a place with --archive ("." for the files here).`);
        }
    }
    return { ...(0,_destinations_directory_snapshot_js__WEBPACK_IMPORTED_MODULE_3__/* .createDirectorySnapshot */ ._)(currentFolder), place: currentFolder };
}
/** A `fetch` in a project's clone leaves a small archive there, which would hide the project's real one. */
async function announceOtherArchive(folder) {
    if (!findTopOfClone(folder))
        return;
    // This is only a hint, so a clone that git refuses to read must not stop the command.
    const clone = await (0,_destinations_branch_clone_js__WEBPACK_IMPORTED_MODULE_2__/* .findClone */ .R)(folder, process.env).catch(() => undefined);
    if (!(await clone?.snapshot(`refs/remotes/${DEFAULT_REF}`)) || (await clone?.isCommitted(_format_layout_js__WEBPACK_IMPORTED_MODULE_4__/* .OWN_FOLDER */ .w5)))
        return;
    (0,_terminal_js__WEBPACK_IMPORTED_MODULE_7__/* .createTerminal */ .PB)().info(`Reading the archive in ${folder}. For the clone's own, pass --archive ${DEFAULT_REF}.`);
}
/** A place such as `origin/ci-logs` that is no path means that branch in the current clone. */
async function openRefInClone(ref) {
    const clone = LOOKS_LIKE_OWNER_AND_NAME.test(ref) ? await (0,_destinations_branch_clone_js__WEBPACK_IMPORTED_MODULE_2__/* .findClone */ .R)(process.cwd(), process.env) : undefined;
    return clone?.snapshot(`refs/remotes/${ref}`);
}
async function openLocalSnapshot(path) {
    const kind = getPathKind(path);
    if (kind === undefined) {
        const branch = await openRefInClone(path);
        if (branch)
            return branch;
        const hint = LOOKS_LIKE_OWNER_AND_NAME.test(path) ? ` For a branch, write ${path}#ci-logs.` : '';
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_8__/* .SettingsError */ .GN(`${path} does not exist.${hint}`);
    }
    if (kind === 'folder')
        return (0,_destinations_directory_snapshot_js__WEBPACK_IMPORTED_MODULE_3__/* .createDirectorySnapshot */ ._)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(path));
    const { openZipSnapshot } = await Promise.all(/* import() */[__webpack_require__.e(663), __webpack_require__.e(99)]).then(__webpack_require__.bind(__webpack_require__, 50099));
    return openZipSnapshot(path).catch((error) => {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_8__/* .SettingsError */ .GN(`${path} is neither a directory nor a zip that can be read (${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_8__/* .getErrorMessage */ .u1)(error)}).`);
    });
}
function getPathKind(path) {
    try {
        const stats = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path, { throwIfNoEntry: false });
        if (!stats)
            return undefined;
        return stats.isDirectory() ? 'folder' : 'file';
    }
    catch (error) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_8__/* .SettingsError */ .GN(`${path} cannot be opened (${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_8__/* .getErrorMessage */ .u1)(error)}).`);
    }
}


/***/ }),

/***/ 33315:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ findClone)
/* harmony export */ });
/* harmony import */ var _base_command_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(23472);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(34758);
/* harmony import */ var _cat_file_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(98193);
/* harmony import */ var _git_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(55770);
/* harmony import */ var _snapshot_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(78684);





/** A line of `git remote --verbose`: `NAME<tab>URL (fetch)`. */
const FETCH_URL_LINE = /^(\S+)\t(.*) \(fetch\)/gm;
/** Finds the clone that contains a folder. Returns undefined if there is none, or if git is not installed. */
async function findClone(folder, env) {
    const options = { cwd: folder, env: { ...env, LC_ALL: 'C' } };
    async function runGit(...args) {
        const output = await (0,_base_command_js__WEBPACK_IMPORTED_MODULE_0__/* .runCommand */ .d1)('git', args, options);
        return String(output).trim();
    }
    const top = await runGit('rev-parse', '--show-toplevel').catch((error) => {
        const isGitMissing = error instanceof _base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .SettingsError */ .GN;
        const isOutsideClone = error instanceof _base_command_js__WEBPACK_IMPORTED_MODULE_0__/* .CommandFailed */ .nk && /not a git repository|work tree/.test(error.message);
        if (isGitMissing || isOutsideClone)
            return undefined;
        throw error;
    });
    if (!top)
        return undefined;
    const configArgs = Object.entries(_git_js__WEBPACK_IMPORTED_MODULE_2__/* .LOW_MEMORY_CONFIG */ .SY).flatMap(([key, value]) => ['-c', `${key}=${value}`]);
    const catFile = (0,_cat_file_js__WEBPACK_IMPORTED_MODULE_1__/* .createCatFile */ .Z)((args, input) => (0,_base_command_js__WEBPACK_IMPORTED_MODULE_0__/* .streamCommand */ .CF)('git', [...configArgs, ...args], { ...options, input }));
    const openObject = async (id) => {
        const body = await catFile.open(id);
        if (!body)
            throw new Error(`The clone ${top} lacks the object ${id}.`);
        return body;
    };
    return {
        top,
        async snapshot(ref) {
            const listing = await runGit('for-each-ref', '--format=%(refname) %(objectname)', ref);
            const [name, commitId] = listing.split(' ');
            // git treats the ref as a pattern, so `refs/heads/logs` also lists `refs/heads/logs/old`.
            if (name !== ref)
                return undefined;
            return (0,_snapshot_js__WEBPACK_IMPORTED_MODULE_3__/* .createCommitSnapshot */ .y)(commitId, { open: openObject, openCommit: openObject });
        },
        async isCommitted(name) {
            // Unlike `rev-parse`, this answers "missing" and does not fail, also in a clone that has no commit.
            const answer = await (0,_base_command_js__WEBPACK_IMPORTED_MODULE_0__/* .runCommand */ .d1)('git', ['cat-file', '--batch-check'], { ...options, input: `HEAD:${name}\n` });
            return !String(answer).trim().endsWith('missing');
        },
        async remoteUrls() {
            const listing = await runGit('remote', '--verbose');
            const urls = new Map();
            for (const [, name = '', url = ''] of listing.matchAll(FETCH_URL_LINE))
                urls.set(name, url);
            return urls;
        },
    };
}


/***/ }),

/***/ 22481:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* binding */ createDirectorySnapshot),
/* harmony export */   k: () => (/* binding */ createDirectAccess)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(34758);




const STREAM_CHUNK_BYTES = 1024 * 1024;
/** A string that is made from a chunk of this size is still small enough for V8 to free it cheaply. */
const DIRECT_CHUNK_BYTES = 96 * 1024;
/** Reads a directory as it is at the time of each call. */
function createDirectorySnapshot(root) {
    const direct = createDirectAccess(root);
    // `list` and `kind` do their synchronous work inside `then`, so that an error rejects the promise.
    return {
        direct,
        list: (folder) => Promise.resolve().then(() => [...direct.walk(folder)]),
        stream: (path) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.createReadStream)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(root, path), { highWaterMark: STREAM_CHUNK_BYTES }),
        read: (path) => (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.readFile)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(root, path)).catch(_base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .ifMissing */ .W1),
        kind: (path) => Promise.resolve((0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(root, path)).then(findKind).catch(_base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .ifMissing */ .W1),
    };
}
function createDirectAccess(root) {
    let buffer;
    return {
        root,
        *walk(folder) {
            // This uses a stack, because recursive generators would pass each path up through every level.
            const stack = [{ path: folder === '.' ? '' : folder, isFolder: true }];
            for (let current = stack.pop(); current; current = stack.pop()) {
                if (!current.isFolder) {
                    yield current.path;
                    continue;
                }
                // The entries are pushed in reverse, so that they are popped in order.
                for (const entry of readEntries(`${root}/${current.path}`).reverse()) {
                    if (entry.name === '.git' || entry.isFIFO() || entry.isSocket())
                        continue;
                    const path = current.path ? `${current.path}/${entry.name}` : entry.name;
                    stack.push({ path, isFolder: entry.isDirectory() });
                }
            }
        },
        *chunks(path) {
            buffer ??= Buffer.allocUnsafe(DIRECT_CHUNK_BYTES);
            const file = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.openSync)(`${root}/${path}`, 'r');
            try {
                for (;;) {
                    const length = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readSync)(file, buffer, 0, buffer.length, null);
                    if (length === 0)
                        return;
                    yield buffer.subarray(0, length);
                }
            }
            finally {
                (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.closeSync)(file);
            }
        },
    };
}
/** A folder that does not exist has no entries. */
function readEntries(folder) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(folder, { withFileTypes: true });
    }
    catch (error) {
        // This rethrows any other error.
        (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .ifMissing */ .W1)(error);
        return [];
    }
}
function findKind(path) {
    if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)(path, { throwIfNoEntry: false }))
        return undefined;
    // A broken symbolic link counts as a file, because git-annex leaves one for a file whose content is elsewhere.
    if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path, { throwIfNoEntry: false })?.isDirectory())
        return 'file';
    const folder = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.opendirSync)(path);
    const isEmpty = folder.readSync() === null;
    folder.closeSync();
    return isEmpty ? undefined : 'folder';
}


/***/ }),

/***/ 23315:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Iu: () => (/* binding */ listStoredPaths),
/* harmony export */   Jq: () => (/* binding */ staysInsideArchive),
/* harmony export */   M4: () => (/* binding */ streamContent),
/* harmony export */   Nb: () => (/* binding */ listRecordFiles),
/* harmony export */   RM: () => (/* binding */ unpackIfGzipped),
/* harmony export */   dC: () => (/* binding */ groupUnlistedFiles),
/* harmony export */   hx: () => (/* binding */ findStoredFile)
/* harmony export */ });
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57075);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_stream__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(38522);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_zlib__WEBPACK_IMPORTED_MODULE_1__);
/** The files of an archive as users know them. A large one is stored as several gzip pieces, which this module hides. */


const GUNZIP_CHUNK_BYTES = 256 * 1024;
const NUMBERED_PIECE = /^(.+)\.gz\.\d{3,}$/s;
/** A path that is absolute or has a `..` in it. Windows also has backslashes and drive letters. */
const ESCAPING_PATH = /^\/|(?:^|\/)\.\.(?:\/|$)/;
const ESCAPING_PATH_ON_WINDOWS = /^[/\\]|^\w:|(?:^|[/\\])\.\.(?:[/\\]|$)/;
/** The paths that hold a file's bytes. */
const listStoredPaths = ({ path, pieces }) => pieces ?? [path];
/** Lists a record's files, with the pieces of a large file as one entry. */
async function listRecordFiles(snapshot, record) {
    const files = new Map();
    for (const { path, part_of: wholePath } of record.files) {
        if (wholePath === undefined) {
            files.set(path, { path });
        }
        else {
            const earlierPieces = files.get(wholePath)?.pieces ?? [];
            files.set(wholePath, { path: wholePath, pieces: [...earlierPieces, path] });
        }
    }
    // An adopted location was already filled when the build was archived, so the record does not list its files.
    const listedPaths = new Set(record.files.map(({ path }) => path));
    const adoptedLocations = record.adopted?.filter(staysInsideArchive) ?? [];
    for (const location of adoptedLocations) {
        const isFolder = (await snapshot.kind(location)) === 'folder';
        const paths = isFolder ? await snapshot.list(location) : [location];
        const unlistedPaths = paths.filter((path) => !listedPaths.has(path));
        for (const file of groupUnlistedFiles(unlistedPaths))
            files.set(file.path, file);
    }
    return [...files.values()];
}
/** With no record to say how a file is stored, its name tells: `NAME.gz`, or `NAME.gz.001` and so on for `NAME`. */
function groupUnlistedFiles(paths) {
    const files = new Map();
    for (const path of paths) {
        const wholePath = NUMBERED_PIECE.exec(path)?.[1];
        if (wholePath === undefined) {
            files.set(path, unpackIfGzipped({ path }));
        }
        else {
            const earlierPieces = files.get(wholePath)?.pieces ?? [];
            files.set(wholePath, { path: wholePath, pieces: [...earlierPieces, path].sort() });
        }
    }
    return [...files.values()];
}
/** Makes a file that is named `.gz` read as what it holds. */
function unpackIfGzipped(file) {
    return !file.pieces && file.path.endsWith('.gz') ? { ...file, pieces: [file.path] } : file;
}
/** Finds a file by its path alone, whether it is stored as it is or in gzip pieces. */
async function findStoredFile(snapshot, path) {
    if (!staysInsideArchive(path))
        return undefined;
    const exists = async (storedPath) => (await snapshot.kind(storedPath)) === 'file';
    if (await exists(path))
        return { path };
    if (await exists(`${path}.gz`))
        return { path, pieces: [`${path}.gz`] };
    const pieces = [];
    for (;;) {
        const piece = `${path}.gz.${String(pieces.length + 1).padStart(3, '0')}`;
        if (!(await exists(piece)))
            return pieces.length > 0 ? { path, pieces } : undefined;
        pieces.push(piece);
    }
}
/** An index may come from someone else's clone, so its paths are not trusted to stay inside the archive. */
function staysInsideArchive(path) {
    const escapingPath = process.platform === 'win32' ? ESCAPING_PATH_ON_WINDOWS : ESCAPING_PATH;
    return !escapingPath.test(path);
}
/** Streams a file's bytes, unpacked if it is stored in pieces. */
function streamContent(snapshot, file) {
    async function* streamStoredBytes() {
        for (const path of listStoredPaths(file)) {
            if (!staysInsideArchive(path))
                throw new Error('its path leads out of the archive');
            yield* snapshot.stream(path);
        }
    }
    if (!file.pieces)
        return streamStoredBytes();
    // An error reaches the reader through the returned stream, so the callback has nothing to do.
    return (0,node_stream__WEBPACK_IMPORTED_MODULE_0__.pipeline)(streamStoredBytes, (0,node_zlib__WEBPACK_IMPORTED_MODULE_1__.createGunzip)({ chunkSize: GUNZIP_CHUNK_BYTES }), () => undefined);
}


/***/ }),

/***/ 80835:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   IV: () => (/* binding */ listWorkflowNames),
/* harmony export */   KN: () => (/* binding */ hasFilters),
/* harmony export */   Ty: () => (/* binding */ isDayInPeriod),
/* harmony export */   b$: () => (/* binding */ pickPeriod),
/* harmony export */   lu: () => (/* binding */ matchesFilters),
/* harmony export */   vK: () => (/* binding */ matchesWorkflow)
/* harmony export */ });
/* harmony import */ var _format_layout_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(40533);
/* harmony import */ var _model_status_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(78203);
/** The filters by which the commands select records of the index. */


const hasFilters = (filters) => Object.values(filters).some((value) => value !== undefined);
/** Keeps only the filters by time. */
const pickPeriod = ({ since, until, on }) => ({ since, until, on });
/** Whether a build that began on this day can pass the filters by time. */
function isDayInPeriod(day, { since, until, on = '' }) {
    return (!since || day >= (0,_format_layout_js__WEBPACK_IMPORTED_MODULE_0__/* .toDay */ ._b)(since)) && (!until || day <= (0,_format_layout_js__WEBPACK_IMPORTED_MODULE_0__/* .toDay */ ._b)(until)) && day.startsWith(on);
}
function matchesFilters(record, filters) {
    const { repo, ci, workflow, branch, pr, commit, status, since, until, on } = filters;
    const began = new Date(record.began);
    return ((repo === undefined || repo.toLowerCase() === record.repo.toLowerCase()) &&
        (ci === undefined || ci === record.ci) &&
        (workflow === undefined || matchesWorkflow(record, workflow)) &&
        (branch === undefined || branch === record.branch || branch === record.tag) &&
        (pr === undefined || pr === record.pr) &&
        (status === undefined || (0,_model_status_js__WEBPACK_IMPORTED_MODULE_1__/* .matchesStatus */ .Oe)(record, status)) &&
        (commit === undefined || matchesCommit(record, commit)) &&
        (since === undefined || began > since) &&
        (until === undefined || began <= until) &&
        (on === undefined || (0,_format_layout_js__WEBPACK_IMPORTED_MODULE_0__/* .toDay */ ._b)(began).startsWith(on)));
}
function listWorkflowNames(record) {
    // A CircleCI attempt can have several workflows, which its record names as "build, deploy".
    const singleNames = record.workflow?.split(', ') ?? [];
    return [record.workflow, record.workflow_file, ...singleNames].filter((name) => name !== undefined);
}
function matchesWorkflow(record, wanted) {
    return listWorkflowNames(record).some((name) => name.toLowerCase() === wanted.toLowerCase());
}
function matchesCommit(record, prefix) {
    return [record.commit, record.build_commit].some((id) => id?.startsWith(prefix.toLowerCase()));
}


/***/ }),

/***/ 15371:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ groupStepsByJob),
/* harmony export */   q: () => (/* binding */ parseGitHubLogName)
/* harmony export */ });
/**
 * The names in GitHub's zip of logs:
 *
 *     0_build.txt            the whole log of the job "build"
 *     build/1_Set up.txt     the same lines again, step by step
 *     build/2_Test.txt
 */
const NUMBERED_FILE = /^(.*\/|)(-?\d+)_([^/]*)\.txt$/s;
function parseGitHubLogName(path) {
    const [, folder, number, name = ''] = NUMBERED_FILE.exec(path) ?? [];
    return folder === undefined ? undefined : { folder, number: Number(number), name: unescapePath(name) };
}
/** Finds the files that repeat a job's file step by step. */
function groupStepsByJob(files) {
    // Any numbered file may be a job. The steps of `logs/0_build.txt` would be in the folder `logs/build/`.
    const jobsByStepFolder = new Map();
    const folders = new Map();
    for (const file of files) {
        const parsed = parseGitHubLogName(file.path);
        if (!parsed)
            continue;
        const folder = unescapePath(parsed.folder);
        folders.set(file, folder);
        jobsByStepFolder.set(`${folder}${parsed.name}/`, file);
    }
    const stepsByJob = new Map();
    for (const [file, folder] of folders) {
        const job = jobsByStepFolder.get(folder);
        if (!job)
            continue;
        const steps = stepsByJob.get(job) ?? [];
        steps.push(file);
        stepsByJob.set(job, steps);
    }
    return stepsByJob;
}
/** A job's name may be escaped as a folder and not inside a file's name, so names are compared without escapes. */
function unescapePath(path) {
    return path.replace(/%([\da-f]{2})/gi, (_, code) => String.fromCharCode(parseInt(code, 16)));
}


/***/ })

};
