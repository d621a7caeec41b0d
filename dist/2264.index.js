export const id = 2264;
export const ids = [2264];
export const modules = {

/***/ 23472:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CF: () => (/* binding */ streamCommand),
/* harmony export */   d1: () => (/* binding */ runCommand),
/* harmony export */   nk: () => (/* binding */ CommandFailed)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(57075);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_stream__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_stream_promises__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(46466);
/* harmony import */ var node_stream_promises__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_stream_promises__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(34758);




/** A command ended with a status other than 0. The message is what it printed. */
class CommandFailed extends Error {
}
/** Runs a program, with no shell, and gives its standard output. */
async function runCommand(program, args, options) {
    const output = [];
    for await (const chunk of streamCommand(program, args, options, output))
        output.push(chunk);
    return Buffer.concat(output);
}
/**
 * The same output as it comes. A reader that leaves early stops the program.
 * What the reader keeps in `kept` joins the message of a failure.
 */
async function* streamCommand(program, args, { cwd, env, input = '', timeout }, kept = []) {
    const child = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawn)(program, args, { cwd, env });
    const errors = [];
    child.stderr.on('data', (chunk) => errors.push(chunk));
    const timer = timeout === undefined ? undefined : setTimeout(() => child.kill(), timeout);
    const ending = new Promise((resolve, reject) => child.on('error', reject).on('close', resolve));
    let broken;
    (0,node_stream_promises__WEBPACK_IMPORTED_MODULE_2__.pipeline)(node_stream__WEBPACK_IMPORTED_MODULE_1__.Readable.from(input || [], { highWaterMark: 1 }), child.stdin).catch((error) => {
        // A program that stops reading has a status and a message of its own, which say more than the broken pipe.
        if (!/EPIPE|EOF|PREMATURE_CLOSE|DESTROYED/.test((0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .codeOf */ .$N)(error) ?? ''))
            broken = { error };
    });
    const settled = Promise.allSettled([ending]);
    try {
        yield* child.stdout;
        await settled;
    }
    finally {
        clearTimeout(timer);
        if (child.pid !== undefined)
            child.kill();
        await settled;
    }
    const status = await ending.catch((error) => {
        throw (0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .codeOf */ .$N)(error) === 'ENOENT' ? new _errors_js__WEBPACK_IMPORTED_MODULE_3__/* .SettingsError */ .GN(`The ${program} command was not found. Install it.`) : error;
    });
    if (broken)
        throw broken.error;
    if (status === 0)
        return;
    throw new CommandFailed(String(Buffer.concat([...errors, ...kept])).trim() || `${program} was stopped`);
}


/***/ }),

/***/ 47480:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ once)
/* harmony export */ });
/** Asks once for each key, also when the callers come at the same time. A failure is not remembered. */
function once(load) {
    const answers = new Map();
    return (key) => {
        const answer = answers.get(key) ??
            load(key).catch((error) => {
                answers.delete(key);
                throw error;
            });
        answers.set(key, answer);
        return answer;
    };
}


/***/ }),

/***/ 82264:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FN: () => (/* binding */ archiveToWrite),
/* harmony export */   Tj: () => (/* binding */ nearestArchive),
/* harmony export */   c9: () => (/* binding */ indexedArchive),
/* harmony export */   k1: () => (/* binding */ archiveToRead)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(34758);
/* harmony import */ var _destinations_branch_clone_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(33315);
/* harmony import */ var _destinations_directory_snapshot_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(22481);
/* harmony import */ var _format_layout_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(40533);
/* harmony import */ var _config_file_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(36309);
/* harmony import */ var _place_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1871);








/** Opens the archive that a command is to read or write. What only some places need is loaded only for them. */
const USUAL_REF = 'origin/ci-logs';
/** What only the top of an archive has. */
const MARKS = [_format_layout_js__WEBPACK_IMPORTED_MODULE_4__/* .INDEX_FOLDER */ .gt, _format_layout_js__WEBPACK_IMPORTED_MODULE_4__/* .STATE_FOLDER */ .P2, ..._format_layout_js__WEBPACK_IMPORTED_MODULE_4__/* .TINUOUS_STATE_FILES */ .yt];
/** A git repository with one of these may be tinuous's archive, with its state kept elsewhere. */
const HINTS = ['tinuous.yaml', '.datalad'];
/** `place`, else --archive, else the nearest archive, else the clone's origin/ci-logs, else the current directory. */
async function archiveToRead(options, place = options.archive) {
    if (place === undefined)
        return usualArchive();
    const parsed = (0,_place_js__WEBPACK_IMPORTED_MODULE_6__/* .parsePlace */ .D)(place);
    if (parsed.type === 'path')
        return { ...(await localSnapshot(place)), place };
    const { remoteSnapshot } = await Promise.all(/* import() */[__webpack_require__.e(2857), __webpack_require__.e(8815), __webpack_require__.e(4119), __webpack_require__.e(1351), __webpack_require__.e(2637), __webpack_require__.e(2332), __webpack_require__.e(3760), __webpack_require__.e(4213)]).then(__webpack_require__.bind(__webpack_require__, 24213));
    return { ...(await remoteSnapshot(parsed, options)), place };
}
/** The same, for a command that is of no use without an index. */
async function indexedArchive(options) {
    const archive = await archiveToRead(options);
    if (await archive.kind(_format_layout_js__WEBPACK_IMPORTED_MODULE_4__/* .INDEX_FOLDER */ .gt))
        return archive;
    throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .SettingsError */ .GN(`There is no ${_format_layout_js__WEBPACK_IMPORTED_MODULE_4__/* .INDEX_FOLDER */ .gt} in ${archive.place}. Name an archive with --archive, or run "ci-archiver index" if tinuous wrote this one.`);
}
/** `place`, else --archive, else the nearest archive, else the current directory. */
async function archiveToWrite(options, place = options.archive ?? nearestArchive() ?? '.', { config, dryRun = false, ...access } = {}) {
    const parsed = (0,_place_js__WEBPACK_IMPORTED_MODULE_6__/* .parsePlace */ .D)(place);
    if (parsed.type !== 'path') {
        const { remoteDestination } = await Promise.all(/* import() */[__webpack_require__.e(2857), __webpack_require__.e(8815), __webpack_require__.e(4119), __webpack_require__.e(1351), __webpack_require__.e(2637), __webpack_require__.e(2332), __webpack_require__.e(3760), __webpack_require__.e(4213)]).then(__webpack_require__.bind(__webpack_require__, 24213));
        return remoteDestination(parsed, options, { ...access, dryRun });
    }
    const kind = kindOf(place);
    if (kind === 'file' || (!kind && /\.zip$/i.test(place)))
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .SettingsError */ .GN(`${place} is not a directory. A zip can be read, but not written to.`);
    const { openDirectory } = await Promise.all(/* import() */[__webpack_require__.e(2857), __webpack_require__.e(5744), __webpack_require__.e(3648), __webpack_require__.e(5594)]).then(__webpack_require__.bind(__webpack_require__, 43213));
    return openDirectory((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(place), config ?? (await (0,_config_file_js__WEBPACK_IMPORTED_MODULE_5__/* .loadConfig */ .Z)(options.config)), dryRun, process.env);
}
/** The top of the archive that a folder lies in. */
function nearestArchive(folder = process.cwd()) {
    if (MARKS.some((mark) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, mark))))
        return folder;
    return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(folder) === folder ? undefined : nearestArchive((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(folder));
}
async function usualArchive() {
    const nearest = nearestArchive();
    const clone = nearest === undefined ? await (0,_destinations_branch_clone_js__WEBPACK_IMPORTED_MODULE_2__/* .findClone */ .R)(process.cwd(), process.env) : undefined;
    const branch = await clone?.snapshot(`refs/remotes/${USUAL_REF}`);
    if (branch)
        return { ...branch, place: USUAL_REF };
    if (clone && !HINTS.some((hint) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(hint))) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .SettingsError */ .GN(`There is no archive here, and the clone ${clone.top} has no ${USUAL_REF}. Run "git fetch origin ci-logs:refs/remotes/${USUAL_REF}", or name a place with --archive ("." for the files here).`);
    }
    const place = nearest ?? process.cwd();
    return { ...(0,_destinations_directory_snapshot_js__WEBPACK_IMPORTED_MODULE_3__/* .directorySnapshot */ .E)(place), place };
}
async function localSnapshot(path) {
    const kind = kindOf(path);
    if (kind === 'folder')
        return (0,_destinations_directory_snapshot_js__WEBPACK_IMPORTED_MODULE_3__/* .directorySnapshot */ .E)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(path));
    if (!kind) {
        const hint = /^\w[\w.-]*\/[\w.-]+$/.test(path) ? ` For a branch, write ${path}#ci-logs.` : '';
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .SettingsError */ .GN(`${path} does not exist.${hint}`);
    }
    const { zipSnapshot } = await Promise.all(/* import() */[__webpack_require__.e(3044), __webpack_require__.e(99)]).then(__webpack_require__.bind(__webpack_require__, 50099));
    return zipSnapshot(path).catch((error) => {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .SettingsError */ .GN(`${path} is neither a directory nor a zip that can be read (${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .messageOf */ .bD)(error)}).`);
    });
}
function kindOf(path) {
    try {
        const found = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path, { throwIfNoEntry: false });
        return found && (found.isDirectory() ? 'folder' : 'file');
    }
    catch (error) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .SettingsError */ .GN(`${path} cannot be opened (${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .messageOf */ .bD)(error)}).`);
    }
}


/***/ }),

/***/ 98193:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ catFile)
/* harmony export */ });
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57075);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_stream__WEBPACK_IMPORTED_MODULE_0__);

/** A larger object is not held in memory. */
const LARGEST_WHOLE = 1 << 20;
/** How long, in milliseconds, a process with nothing to do waits for the next request. */
const LINGER = 800;
/** Reads objects through one `git cat-file --batch`, which lives for as long as requests keep coming. */
function catFile(git) {
    let shared;
    let serving = Promise.resolve();
    function ask(request) {
        const isFirst = !shared;
        shared ??= { input: new node_stream__WEBPACK_IMPORTED_MODULE_0__.PassThrough(), waiting: [] };
        shared.waiting.push(request);
        shared.input.write(`${request.id}\n`);
        shared.wake?.();
        if (isFirst)
            serving = serve(shared);
    }
    async function serve(own) {
        const output = reader(git(['cat-file', '--batch'], own.input));
        const linger = () => new Promise((resolve) => {
            const timer = setTimeout(resolve, LINGER);
            own.wake = () => {
                clearTimeout(timer);
                resolve();
            };
        });
        try {
            for (let request; (request = own.waiting[0]);) {
                const size = Number((await output.line()).split(' ')[2]);
                if (size > LARGEST_WHOLE) {
                    // The process is this reader's from now on, so that a slow reader holds up no other.
                    shared = undefined;
                    own.input.end();
                    request.resolve(output.last(size));
                    own.waiting.slice(1).forEach(ask);
                    return;
                }
                request.resolve(Number.isNaN(size) ? undefined : [(await output.bytes(size + 1)).subarray(0, size)]);
                own.waiting.shift();
                if (own.waiting.length === 0)
                    await linger();
            }
        }
        catch (error) {
            for (const { reject } of own.waiting)
                reject(error);
        }
        shared = undefined;
        own.input.end();
        await output.close();
    }
    return {
        open: (id) => new Promise((resolve, reject) => {
            ask({ id, resolve, reject });
        }),
        ended: () => serving,
    };
}
function reader(output) {
    let held = Buffer.alloc(0);
    const close = () => output.return(undefined);
    async function more() {
        const { value } = await output.next();
        if (!value)
            throw new Error('git cat-file ended early.');
        return value;
    }
    async function upTo(length) {
        if (held.length === 0)
            held = await more();
        const piece = held.subarray(0, length);
        held = held.subarray(length);
        return piece;
    }
    return {
        close,
        async line() {
            while (!held.includes(10))
                held = Buffer.concat([held, await more()]);
            return (await upTo(held.indexOf(10) + 1)).toString('latin1');
        },
        async bytes(length) {
            const whole = Buffer.allocUnsafe(length);
            for (let at = 0; at < length;)
                at += (await upTo(length - at)).copy(whole, at);
            return whole;
        },
        async *last(length) {
            try {
                for (let piece; length > 0; length -= piece.length)
                    yield (piece = await upTo(length));
            }
            finally {
                await close();
            }
        },
    };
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





/** The clone that a folder lies in, if it lies in one and git is installed. */
async function findClone(folder, env) {
    const options = { cwd: folder, env: { ...env, LC_ALL: 'C' } };
    const git = async (...args) => String(await (0,_base_command_js__WEBPACK_IMPORTED_MODULE_0__/* .runCommand */ .d1)('git', args, options)).trim();
    const top = await git('rev-parse', '--show-toplevel').catch((error) => {
        if (error instanceof _base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .SettingsError */ .GN)
            return undefined;
        if (error instanceof _base_command_js__WEBPACK_IMPORTED_MODULE_0__/* .CommandFailed */ .nk && /not a git repository|work tree/.test(error.message))
            return undefined;
        throw error;
    });
    if (!top)
        return undefined;
    const settings = Object.entries(_git_js__WEBPACK_IMPORTED_MODULE_2__/* .LITTLE_MEMORY */ .vh).flatMap((setting) => ['-c', setting.join('=')]);
    const objects = (0,_cat_file_js__WEBPACK_IMPORTED_MODULE_1__/* .catFile */ .b)((args, input) => (0,_base_command_js__WEBPACK_IMPORTED_MODULE_0__/* .streamCommand */ .CF)('git', [...settings, ...args], { ...options, input }));
    async function open(id) {
        const body = await objects.open(id);
        if (!body)
            throw new Error(`The clone ${top ?? ''} lacks the object ${id}.`);
        return body;
    }
    return {
        top,
        async snapshot(ref) {
            const listing = await git('for-each-ref', '--format=%(refname) %(objectname)', ref);
            const [name, commit] = listing.split(' ');
            return name === ref ? (0,_snapshot_js__WEBPACK_IMPORTED_MODULE_3__/* .commitSnapshot */ .G)(commit, { open, openCommit: open }) : undefined;
        },
        async remoteUrls() {
            const lines = (await git('remote', '--verbose')).matchAll(/^(\S+)\t(.*) \(fetch\)/gm);
            return new Map(Array.from(lines, ([, name = '', url = '']) => [name, url]));
        },
    };
}


/***/ }),

/***/ 55770:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BG: () => (/* binding */ basicCredentials),
/* harmony export */   lD: () => (/* binding */ createGit),
/* harmony export */   vh: () => (/* binding */ LITTLE_MEMORY)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_command_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(23472);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(34758);
/* harmony import */ var _base_time_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(86496);





/** Without these, git holds a large file in memory whole. */
const LITTLE_MEMORY = {
    'core.bigFileThreshold': '1m',
    'core.packedGitLimit': '64m',
    'core.packedGitWindowSize': '16m',
};
const SETTINGS = {
    ...LITTLE_MEMORY,
    // Twice as fast as the default, for a tenth more bytes.
    'core.compression': '3',
    // Nothing is checked out here, and old folders may have names that Windows forbids.
    'core.protectNTFS': 'false',
    'core.fsync': 'none',
    'fastimport.unpackLimit': '0',
    'fetch.negotiationAlgorithm': 'noop',
    'gc.auto': '0',
    'maintenance.auto': 'false',
    // A push would otherwise send a file again that has only moved.
    'pack.useSparse': 'false',
    'pack.window': '0',
    'protocol.version': '2',
    // A redirect would take the token along.
    'http.followRedirects': 'false',
    // A larger push costs one more round trip.
    'http.postBuffer': '32m',
    'http.lowSpeedLimit': '1',
    'http.lowSpeedTime': '120',
};
/** Only a fetch gets these. With them, any other command would fetch each tree that it finds missing. */
const PARTIAL = [
    ['remote.origin.promisor', 'true'],
    ['remote.origin.partialCloneFilter', 'tree:0'],
];
const basicCredentials = (token) => Buffer.from(`x-access-token:${token}`).toString('base64');
async function createGit(scratch, remote, outer) {
    const [network] = await Promise.all([networkSettings(scratch, outer), checkVersion(outer)]);
    const noConfig = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(scratch, 'empty.gitconfig');
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(noConfig, '');
    const inherited = Object.entries(outer).filter(([name]) => !/^(?:GIT_(?!SSL_|EXEC_PATH|PROXY_SSL)|INPUT_|SSH_ASKPASS)/.test(name));
    const origin = [...network, ['remote.origin.url', remote.url]];
    if (remote.token)
        origin.push(['http.extraHeader', `Authorization: Basic ${basicCredentials(remote.token)}`]);
    let folder = emptyRepository(scratch);
    // Settings travel in the environment, which keeps the token off the command line and off the disk.
    const options = (input, extra = []) => {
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
        return { cwd: folder, env, input };
    };
    return {
        get folder() {
            return folder;
        },
        local: (args, input) => (0,_base_command_js__WEBPACK_IMPORTED_MODULE_2__/* .runCommand */ .d1)('git', args, options(input)),
        stream: (args, input) => (0,_base_command_js__WEBPACK_IMPORTED_MODULE_2__/* .streamCommand */ .CF)('git', args, options(input)),
        online: (args, input) => (0,_base_command_js__WEBPACK_IMPORTED_MODULE_2__/* .runCommand */ .d1)('git', args, options(input, args[0] === 'fetch' ? [...origin, ...PARTIAL] : origin)),
        size() {
            const packs = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, 'objects/pack');
            return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(packs).reduce((sum, name) => sum + ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(packs, name), { throwIfNoEntry: false })?.size ?? 0), 0);
        },
        reset() {
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(folder, { recursive: true, force: true });
            folder = emptyRepository(scratch);
        },
    };
}
/** An older git ignores the settings in the environment, and then fails with a message that misleads. */
async function checkVersion(env) {
    const needed = 'A branch needs git 2.31 or later';
    const said = await (0,_base_command_js__WEBPACK_IMPORTED_MODULE_2__/* .runCommand */ .d1)('git', ['version'], { env }).catch((error) => {
        throw error instanceof _base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .SettingsError */ .GN
            ? new _base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .SettingsError */ .GN(`${needed}, and there is none on the PATH. Install it.`)
            : error;
    });
    const [version, major, minor] = /(\d+)\.(\d+)\S*/.exec(String(said)) ?? [];
    if (version && Number(major) * 1000 + Number(minor) < 2031)
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .SettingsError */ .GN(`${needed}, and this is git ${version}. Install a newer one, or use a newer container image.`);
}
/** Made by hand, which takes no process and brings no template or hook with it. */
function emptyRepository(scratch) {
    const folder = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdtempSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(scratch, 'git-'));
    for (const name of ['objects/pack', 'refs'])
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name), { recursive: true });
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, 'HEAD'), 'ref: refs/heads/unused\n');
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, 'config'), '[core]\n\trepositoryformatversion = 1\n\tbare = true\n');
    return folder;
}
/** All that is taken from the user's git config: how a self-hosted runner reaches the server. */
async function networkSettings(scratch, env) {
    const args = ['config', '--null', '--get-regexp', String.raw `^http\.(.*\.)?(ssl|proxy|schannel)[a-z]*$`];
    const found = await (0,_base_command_js__WEBPACK_IMPORTED_MODULE_2__/* .runCommand */ .d1)('git', args, { cwd: scratch, env, timeout: 10 * _base_time_js__WEBPACK_IMPORTED_MODULE_3__/* .SECOND */ .Z2 }).catch(() => '');
    return Array.from(String(found).matchAll(/([^\0\n]+)\n([^\0]*)\0/g), ([, key = '', value = '']) => [key, value]);
}


/***/ }),

/***/ 78684:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ commitSnapshot),
/* harmony export */   z: () => (/* binding */ blobId)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(34758);
/* harmony import */ var _base_once_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(47480);



/** The id that git gives a file with this text. */
const blobId = (text) => (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha1')
    .update(`blob ${Buffer.byteLength(text)}\0${text}`)
    .digest('hex');
/** The tree of one commit, or of none. It reads only the trees on the way to the paths that it is asked about. */
function commitSnapshot(tip, { open, openCommit, prefetch }) {
    const read = (id) => open(id).then(whole);
    const tree = (0,_base_once_js__WEBPACK_IMPORTED_MODULE_1__/* .once */ .O)(async (id) => parseTree(await read(id), id.length / 2));
    const root = (0,_base_once_js__WEBPACK_IMPORTED_MODULE_1__/* .once */ .O)(async () => {
        const id = tip && /^tree (\w+)/.exec((await openCommit(tip).then(whole)).toString('latin1'))?.[1];
        return id ? { id, isFolder: true, isFile: false } : undefined;
    });
    async function entryAt(path) {
        let entry = await root();
        for (const name of isTop(path) ? [] : path.split('/')) {
            if (!entry?.isFolder)
                return undefined;
            entry = (await tree(entry.id)).get(name);
        }
        return entry;
    }
    async function filesBelow(path, entry) {
        if (!entry?.isFolder)
            return entry?.isFile ? [path] : [];
        const below = Array.from(await tree(entry.id), ([name, child]) => filesBelow(isTop(path) ? name : `${path}/${name}`, child));
        return (await Promise.all(below)).flat();
    }
    return {
        idOf: async (path) => (await entryAt(path))?.id,
        async kind(path) {
            const entry = await entryAt(path);
            return entry && (entry.isFolder ? 'folder' : 'file');
        },
        async read(path) {
            const entry = await entryAt(path);
            return entry?.isFile ? read(entry.id) : undefined;
        },
        async *stream(path) {
            const entry = await entryAt(path);
            if (!entry?.isFile)
                throw (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .missingFile */ .Bi)(path);
            yield* await open(entry.id);
        },
        async names(folder) {
            const entry = await entryAt(folder);
            return entry?.isFolder ? [...(await tree(entry.id)).keys()] : [];
        },
        list: async (folder) => filesBelow(folder, await entryAt(folder)),
        async prefetch(paths) {
            if (!prefetch)
                return;
            const entries = await Promise.all(paths.map(entryAt));
            await prefetch(entries.flatMap((entry) => (entry?.isFile ? entry.id : [])));
        },
    };
}
const isTop = (path) => path === '' || path === '.';
async function whole(body) {
    const pieces = [];
    for await (const piece of body)
        pieces.push(piece);
    return Buffer.concat(pieces);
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


/***/ }),

/***/ 22481:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ directorySnapshot),
/* harmony export */   M: () => (/* binding */ directAccess)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(34758);




/** As text, a chunk of this size is still among the objects that V8 frees most cheaply. */
const DIRECT_CHUNK = 96 << 10;
function directorySnapshot(root) {
    const direct = directAccess(root);
    return {
        direct,
        list: (folder) => Promise.resolve(folder).then((top) => [...direct.walk(top)]),
        stream: (path) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.createReadStream)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(root, path), { highWaterMark: 1 << 20 }),
        read: (path) => (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.readFile)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(root, path)).catch(_base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .ifMissing */ .W1),
        kind: (path) => Promise.resolve((0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(root, path)).then(kindOf).catch(_base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .ifMissing */ .W1),
    };
}
function directAccess(root) {
    let buffer;
    return {
        root,
        *walk(top) {
            // A stack, because a generator for each folder would hand every path up through all of them.
            const waiting = [{ path: top === '.' ? '' : top, isFolder: true }];
            for (let next; (next = waiting.pop());) {
                if (!next.isFolder)
                    yield next.path;
                for (const entry of next.isFolder ? entriesOf(`${root}/${next.path}`).reverse() : []) {
                    if (entry.name === '.git' || entry.isFIFO() || entry.isSocket())
                        continue;
                    waiting.push({ path: next.path ? `${next.path}/${entry.name}` : entry.name, isFolder: entry.isDirectory() });
                }
            }
        },
        *chunks(path) {
            buffer ??= Buffer.allocUnsafe(DIRECT_CHUNK);
            const file = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.openSync)(`${root}/${path}`, 'r');
            try {
                for (let length; (length = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readSync)(file, buffer, 0, buffer.length, null)) > 0;)
                    yield buffer.subarray(0, length);
            }
            finally {
                (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.closeSync)(file);
            }
        },
    };
}
function entriesOf(folder) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(folder, { withFileTypes: true });
    }
    catch (error) {
        (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .ifMissing */ .W1)(error);
        return [];
    }
}
function kindOf(path) {
    if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)(path, { throwIfNoEntry: false }))
        return undefined;
    // A link that leads nowhere is a file whose content git-annex keeps elsewhere.
    if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path, { throwIfNoEntry: false })?.isDirectory())
        return 'file';
    const folder = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.opendirSync)(path);
    const isEmpty = folder.readSync() === null;
    folder.closeSync();
    return isEmpty ? undefined : 'folder';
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
