export const id = 6045;
export const ids = [6045];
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
/** Runs other programs, such as git. No shell is involved, so arguments need no quoting. */




/** A program ended with a status other than 0, or was killed. The message is what it printed. */
class CommandFailed extends Error {
}
/** The error codes of writing to a program that has stopped reading. */
const CLOSED_PIPE_CODES = /EPIPE|EOF|PREMATURE_CLOSE|DESTROYED/;
const HAS_PROCESS_GROUPS = process.platform !== 'win32';
/** Kills each running program that has a process group of its own, and so would outlive us. */
const killsAtExit = new Set();
process.on('exit', () => {
    for (const kill of killsAtExit)
        kill();
});
/** Runs a program, and returns its standard output. */
async function runCommand(program, args, options) {
    const output = [];
    for await (const chunk of streamCommand(program, args, options, output))
        output.push(chunk);
    return Buffer.concat(output);
}
/**
 * Runs a program, and yields its standard output as it comes. If the caller stops reading, the program is killed.
 *
 * If the program fails, the error's message is its standard error, and then whatever the caller has put in
 * `keptOutput`.
 */
async function* streamCommand(program, args, { cwd, env, input = '', timeout, signal }, keptOutput = []) {
    signal?.throwIfAborted();
    const child = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawn)(program, args, { cwd, env, detached: signal !== undefined && HAS_PROCESS_GROUPS });
    if (signal)
        killOnAbort(child, signal);
    const errorOutput = [];
    child.stderr.on('data', (chunk) => errorOutput.push(chunk));
    const timer = timeout === undefined ? undefined : setTimeout(() => child.kill(), timeout);
    const exitStatus = new Promise((resolve, reject) => child.on('error', reject).on('close', resolve));
    // This never rejects. A failure to start the program is thrown below, after the clean-up.
    const ended = Promise.allSettled([exitStatus]);
    let inputFailure;
    const inputStream = node_stream__WEBPACK_IMPORTED_MODULE_1__.Readable.from(input || [], { highWaterMark: 1 });
    (0,node_stream_promises__WEBPACK_IMPORTED_MODULE_2__.pipeline)(inputStream, child.stdin).catch((error) => {
        // A program that stops reading has a status and a message of its own, which say more than the closed pipe.
        if (!CLOSED_PIPE_CODES.test((0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .getErrorCode */ .E2)(error) ?? ''))
            inputFailure = { error };
    });
    try {
        yield* child.stdout;
        await ended;
    }
    catch (error) {
        // A kill closes the pipe, which is not the cause to report.
        signal?.throwIfAborted();
        throw error;
    }
    finally {
        clearTimeout(timer);
        const hasStarted = child.pid !== undefined;
        if (hasStarted)
            child.kill();
        await ended;
    }
    const status = await exitStatus.catch((error) => {
        if ((0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .getErrorCode */ .E2)(error) === 'ENOENT')
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_3__/* .SettingsError */ .GN(`The ${program} command was not found. Install it.`);
        throw error;
    });
    if (inputFailure)
        throw inputFailure.error;
    if (status === 0)
        return;
    signal?.throwIfAborted();
    const printed = String(Buffer.concat([...errorOutput, ...keptOutput])).trim();
    throw new CommandFailed(printed || `${program} was stopped`);
}
/** git leaves the network to a helper program, which would survive git itself and keep its pipes open. */
function killOnAbort(child, signal) {
    const { pid } = child;
    if (pid === undefined)
        return;
    const kill = () => {
        try {
            process.kill(HAS_PROCESS_GROUPS ? -pid : pid, 'SIGKILL');
        }
        catch {
            // It has ended by itself in the meantime.
        }
        child.stdout.destroy();
        child.stderr.destroy();
    };
    signal.addEventListener('abort', kill);
    killsAtExit.add(kill);
    child.on('close', () => {
        signal.removeEventListener('abort', kill);
        killsAtExit.delete(kill);
    });
}


/***/ }),

/***/ 98193:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ createCatFile)
/* harmony export */ });
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57075);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_stream__WEBPACK_IMPORTED_MODULE_0__);
/**
 * Reads git objects through one shared `git cat-file --batch`, because a process for each object would be slow.
 *
 * We write one object id on each line, and git answers each in the same order:
 *
 *     ID TYPE SIZE\n CONTENT\n     or     ID missing\n
 *
 * Invariant: the next answer of a process belongs to the first request in its queue.
 *
 * A large object is streamed, and its reader may be slow. So that reader keeps the process for itself, and the requests
 * behind it move to a new process.
 */

/** A larger object is streamed instead of being held in memory. */
const MAX_BUFFERED_BYTES = 1024 * 1024;
/** How long an idle process waits for the next request before it ends. */
const IDLE_TIMEOUT_MS = 800;
const NEWLINE = 0x0a;
function createCatFile(streamGit) {
    let shared;
    let serving = Promise.resolve();
    function enqueue(request) {
        const needsProcess = !shared;
        shared ??= { stdin: new node_stream__WEBPACK_IMPORTED_MODULE_0__.PassThrough(), queue: [] };
        shared.queue.push(request);
        shared.stdin.write(`${request.id}\n`);
        shared.wake?.();
        if (needsProcess)
            serving = serve(shared);
    }
    /** Makes the next request start a new process. */
    function stopSharing(batch) {
        shared = undefined;
        batch.stdin.end();
    }
    /** Starts the process and answers its requests, until it stays idle, fails or meets a large object. */
    async function serve(batch) {
        const output = createOutputReader(streamGit(['cat-file', '--batch'], batch.stdin));
        try {
            for (let request = batch.queue[0]; request; request = batch.queue[0]) {
                const size = parseObjectSize(await output.readLine());
                if (size === undefined) {
                    request.resolve(undefined);
                }
                else if (size <= MAX_BUFFERED_BYTES) {
                    const contentAndNewline = await output.readBytes(size + 1);
                    request.resolve([contentAndNewline.subarray(0, size)]);
                }
                else {
                    stopSharing(batch);
                    request.resolve(output.streamAndClose(size));
                    for (const later of batch.queue.slice(1))
                        enqueue(later);
                    return;
                }
                batch.queue.shift();
                if (batch.queue.length === 0)
                    await waitForRequest(batch);
            }
        }
        catch (error) {
            for (const { reject } of batch.queue)
                reject(error);
        }
        stopSharing(batch);
        await output.close();
    }
    return {
        open: (id) => new Promise((resolve, reject) => {
            enqueue({ id, resolve, reject });
        }),
        waitForExit: () => serving,
    };
}
/** Resolves when a request arrives or the idle timeout passes. */
function waitForRequest(batch) {
    return new Promise((resolve) => {
        const timer = setTimeout(resolve, IDLE_TIMEOUT_MS);
        batch.wake = () => {
            clearTimeout(timer);
            resolve();
        };
    });
}
/** Reads the size from `ID TYPE SIZE`. Returns undefined for `ID missing`. */
function parseObjectSize(header) {
    const size = Number(header.split(' ')[2]);
    return Number.isNaN(size) ? undefined : size;
}
function createOutputReader(stdout) {
    let unread = Buffer.alloc(0);
    const close = () => stdout.return(undefined);
    async function receiveChunk() {
        const { value } = await stdout.next();
        if (!value)
            throw new Error('git cat-file ended early.');
        return value;
    }
    async function readAtMost(length) {
        if (unread.length === 0)
            unread = await receiveChunk();
        const chunk = unread.subarray(0, length);
        unread = unread.subarray(length);
        return chunk;
    }
    return {
        close,
        async readLine() {
            while (!unread.includes(NEWLINE))
                unread = Buffer.concat([unread, await receiveChunk()]);
            const line = await readAtMost(unread.indexOf(NEWLINE) + 1);
            return line.toString('latin1');
        },
        async readBytes(length) {
            const bytes = Buffer.allocUnsafe(length);
            let filled = 0;
            while (filled < length) {
                const chunk = await readAtMost(length - filled);
                chunk.copy(bytes, filled);
                filled += chunk.length;
            }
            return bytes;
        },
        async *streamAndClose(length) {
            try {
                let remaining = length;
                while (remaining > 0) {
                    const chunk = await readAtMost(remaining);
                    remaining -= chunk.length;
                    yield chunk;
                }
            }
            finally {
                await close();
            }
        },
    };
}


/***/ }),

/***/ 55770:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BT: () => (/* binding */ createTempRepository),
/* harmony export */   RR: () => (/* binding */ encodeBasicCredentials),
/* harmony export */   SY: () => (/* binding */ LOW_MEMORY_CONFIG),
/* harmony export */   W_: () => (/* binding */ NoAnswer)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var _base_command_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(23472);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(34758);
/* harmony import */ var _base_time_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(86496);
/**
 * Runs git in a temporary bare repository, isolated from the user's own git setup apart from its proxy and TLS
 * settings.
 *
 * Invariants: the token is never on a command line or on disk, and only `runOnline` can reach the server.
 */







/** The server, or a proxy on the way to it, stayed silent. */
class NoAnswer extends Error {
}
/** Without these, git holds the whole of a large file in memory. */
const LOW_MEMORY_CONFIG = {
    'core.bigFileThreshold': '1m',
    'core.packedGitLimit': '64m',
    'core.packedGitWindowSize': '16m',
};
const BASE_CONFIG = {
    ...LOW_MEMORY_CONFIG,
    // Twice as fast as the default, for a tenth more bytes.
    'core.compression': '3',
    // Nothing is checked out here, and old folders may have names that Windows forbids.
    'core.protectNTFS': 'false',
    // The repository is temporary, so it need not survive a crash.
    'core.fsync': 'none',
    // Even a small import stays a pack file, where `measurePacks` counts it.
    'fastimport.unpackLimit': '0',
    // A fetch does not tell the server which commits we have, as we may lack their trees and files.
    'fetch.negotiationAlgorithm': 'noop',
    // Git does no housekeeping in the background.
    'gc.auto': '0',
    'maintenance.auto': 'false',
    // Otherwise a push sends a file again that has only moved, as files do when `incoming.ts` splits a large commit.
    'pack.useSparse': 'false',
    // A push spends no time on searching for deltas between files.
    'pack.window': '0',
    'protocol.version': '2',
    // A redirect would take the token along.
    'http.followRedirects': 'false',
    // A push that does not fit in this buffer costs one more round trip.
    'http.postBuffer': '32m',
    // Give up on a connection that is silent for two minutes.
    'http.lowSpeedLimit': '1',
    'http.lowSpeedTime': '120',
};
/**
 * Makes the repository a partial clone, which can fetch a commit without its trees and files. Only `git fetch` gets
 * these settings. With them, any other command would fetch each tree that it finds missing.
 */
const PARTIAL_CLONE_CONFIG = [
    ['remote.origin.promisor', 'true'],
    ['remote.origin.partialCloneFilter', 'tree:0'],
];
/**
 * The variables that git does not inherit: its own, except those for TLS and for finding its programs; the action's
 * inputs, which hold tokens; and the password prompt.
 */
const WITHHELD_VARIABLE = /^(?:GIT_(?!SSL_|EXEC_PATH|PROXY_SSL)|INPUT_|SSH_ASKPASS)/;
/** The config keys for TLS and proxies, such as `http.sslcainfo` or `http.URL.proxy`. */
const NETWORK_CONFIG_KEY = String.raw `^http\.(.*\.)?(ssl|proxy|schannel)[a-z]*$`;
/** An entry in the output of `git config --null`: the key, a newline, the value and a NUL. */
const CONFIG_OUTPUT_ENTRY = /([^\0\n]+)\n([^\0]*)\0/g;
/** The first version that reads config from `GIT_CONFIG_COUNT` and its companions. */
const MIN_VERSION = { major: 2, minor: 31 };
function encodeBasicCredentials(token) {
    return Buffer.from(`x-access-token:${token}`).toString('base64');
}
async function createTempRepository(scratch, origin, userEnv) {
    const [networkConfig] = await Promise.all([readNetworkConfig(scratch, userEnv), checkGitVersion(userEnv)]);
    const emptyConfigFile = (0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(scratch, 'empty.gitconfig');
    (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.writeFileSync)(emptyConfigFile, '');
    const inheritedEnv = Object.fromEntries(Object.entries(userEnv).filter(([name]) => !WITHHELD_VARIABLE.test(name)));
    const originConfig = [...networkConfig, ['remote.origin.url', origin.url]];
    if (origin.token) {
        originConfig.push(['http.extraHeader', `Authorization: Basic ${encodeBasicCredentials(origin.token)}`]);
    }
    let folder = initBareRepository(scratch);
    /** Passes the config in environment variables, which keeps the token off the command line and off the disk. */
    function buildOptions(input, extraConfig = []) {
        const config = [...Object.entries(BASE_CONFIG), ...extraConfig];
        const env = {
            ...inheritedEnv,
            GIT_DIR: folder,
            GIT_CONFIG_NOSYSTEM: '1',
            GIT_CONFIG_GLOBAL: emptyConfigFile,
            GIT_CONFIG_COUNT: String(config.length),
            GIT_TERMINAL_PROMPT: '0',
            LC_ALL: 'C',
        };
        for (const [index, [key, value]] of config.entries()) {
            env[`GIT_CONFIG_KEY_${index}`] = key;
            env[`GIT_CONFIG_VALUE_${index}`] = value;
        }
        return { cwd: folder, env, input };
    }
    return {
        get folder() {
            return folder;
        },
        run: (args, input) => (0,_base_command_js__WEBPACK_IMPORTED_MODULE_4__/* .runCommand */ .d1)('git', args, buildOptions(input)),
        stream: (args, input) => (0,_base_command_js__WEBPACK_IMPORTED_MODULE_4__/* .streamCommand */ .CF)('git', args, buildOptions(input)),
        runOnline(args, { input, answerTimeout, signal }) {
            const config = args[0] === 'fetch' ? [...originConfig, ...PARTIAL_CLONE_CONFIG] : originConfig;
            const traceFile = (0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(scratch, `packets-${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomUUID)()}`);
            return runUnlessSilent(args, buildOptions(input, config), { traceFile, answerTimeout, signal });
        },
        measurePacks() {
            const packFolder = (0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(folder, 'objects/pack');
            let bytes = 0;
            for (const name of (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readdirSync)(packFolder)) {
                // A running git may have renamed its temporary pack since the listing.
                bytes += (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.statSync)((0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(packFolder, name), { throwIfNoEntry: false })?.size ?? 0;
            }
            return bytes;
        },
        reset() {
            (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.rmSync)(folder, { recursive: true, force: true });
            folder = initBareRepository(scratch);
        },
    };
}
/**
 * git has no setting that limits the time to connect, and `http.lowSpeedTime` applies only afterwards. So we let git
 * trace its protocol's packets to a file, which stays empty until the server answers. The packets hold no credentials.
 */
async function runUnlessSilent(args, options, { traceFile, answerTimeout, signal }) {
    const silence = new AbortController();
    const timer = setTimeout(() => {
        const hasAnswered = ((0,node_fs__WEBPACK_IMPORTED_MODULE_1__.statSync)(traceFile, { throwIfNoEntry: false })?.size ?? 0) > 0;
        if (!hasAnswered)
            silence.abort(new NoAnswer(`no answer within ${Math.round(answerTimeout / _base_time_js__WEBPACK_IMPORTED_MODULE_5__/* .SECOND */ .Z2)} s`));
    }, answerTimeout);
    try {
        const env = { ...options.env, GIT_TRACE_PACKET: (0,node_path__WEBPACK_IMPORTED_MODULE_3__.resolve)(traceFile) };
        return await (0,_base_command_js__WEBPACK_IMPORTED_MODULE_4__/* .runCommand */ .d1)('git', args, { ...options, env, signal: AbortSignal.any([signal, silence.signal]) });
    }
    finally {
        clearTimeout(timer);
        // On Windows a helper of a killed git may still hold the file. It then goes with the scratch folder.
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.rm)(traceFile, { force: true }).catch(() => undefined);
    }
}
/** An older git would ignore the config in the environment, and then fail with a misleading message. */
async function checkGitVersion(env) {
    const requirement = `A branch needs git ${MIN_VERSION.major}.${MIN_VERSION.minor} or later`;
    const output = await (0,_base_command_js__WEBPACK_IMPORTED_MODULE_4__/* .runCommand */ .d1)('git', ['version'], { env }).catch((error) => {
        if (!(error instanceof _base_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .SettingsError */ .GN))
            throw error;
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .SettingsError */ .GN(`${requirement}, and there is none on the PATH. Install it.`);
    });
    const version = /(\d+)\.(\d+)\S*/.exec(String(output));
    if (!version)
        return;
    const major = Number(version[1]);
    const minor = Number(version[2]);
    if (major < MIN_VERSION.major || (major === MIN_VERSION.major && minor < MIN_VERSION.minor)) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .SettingsError */ .GN(`${requirement}, and this is git ${version[0]}. Install a newer one, or use a newer container image.`);
    }
}
/**
 * Writes the files itself, because `git init` would cost a process and copy templates and hooks. Returns the folder.
 */
function initBareRepository(scratch) {
    const folder = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.mkdtempSync)((0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(scratch, 'git-'));
    for (const name of ['objects/pack', 'refs'])
        (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.mkdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(folder, name), { recursive: true });
    (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.writeFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(folder, 'HEAD'), 'ref: refs/heads/unused\n');
    (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.writeFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(folder, 'config'), '[core]\n\trepositoryformatversion = 1\n\tbare = true\n');
    return folder;
}
/**
 * Reads the proxy and TLS settings from the user's git config. A self-hosted runner may need them to reach the server.
 */
async function readNetworkConfig(scratch, env) {
    const args = ['config', '--null', '--get-regexp', NETWORK_CONFIG_KEY];
    // The command also fails when no key matches.
    const output = await (0,_base_command_js__WEBPACK_IMPORTED_MODULE_4__/* .runCommand */ .d1)('git', args, { cwd: scratch, env, timeout: 10 * _base_time_js__WEBPACK_IMPORTED_MODULE_5__/* .SECOND */ .Z2 }).catch(() => '');
    return Array.from(String(output).matchAll(CONFIG_OUTPUT_ENTRY), ([, key = '', value = '']) => [key, value]);
}


/***/ }),

/***/ 78684:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ computeBlobId),
/* harmony export */   y: () => (/* binding */ createCommitSnapshot)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(34758);
/* harmony import */ var _base_once_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(47480);



const FOLDER_MODE = '40000';
/** Both 100644 and the executable 100755. */
const FILE_MODE_PREFIX = '100';
const SPACE = 0x20;
const NUL = 0x00;
/** Computes the id that git gives a file with this text. */
function computeBlobId(text) {
    const blob = `blob ${Buffer.byteLength(text)}\0${text}`;
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha1').update(blob).digest('hex');
}
/**
 * Presents the files of one commit, or no files if there is no commit yet. It reads only the trees on the way to the
 * paths that it is asked about, and each of them once.
 */
function createCommitSnapshot(commitId, objects) {
    const readObject = (id) => objects.open(id).then(readBody);
    const readTree = (0,_base_once_js__WEBPACK_IMPORTED_MODULE_1__/* .once */ .O)(async (id) => {
        const idBytes = id.length / 2;
        return parseTree(await readObject(id), idBytes);
    });
    const readRoot = (0,_base_once_js__WEBPACK_IMPORTED_MODULE_1__/* .once */ .O)(async () => {
        if (!commitId)
            return undefined;
        const commit = await objects.openCommit(commitId).then(readBody);
        const treeId = /^tree (\w+)/.exec(commit.toString('latin1'))?.[1];
        return treeId ? { id: treeId, isFolder: true, isFile: false } : undefined;
    });
    async function findEntry(path) {
        let entry = await readRoot();
        if (isRoot(path))
            return entry;
        for (const name of path.split('/')) {
            if (!entry?.isFolder)
                return undefined;
            const children = await readTree(entry.id);
            entry = children.get(name);
        }
        return entry;
    }
    async function listFiles(path, entry) {
        if (entry?.isFile)
            return [path];
        if (!entry?.isFolder)
            return [];
        const prefix = isRoot(path) ? '' : `${path}/`;
        const children = await readTree(entry.id);
        // All subfolders are read at the same time, so that their trees share one fetch.
        const lists = await Promise.all(Array.from(children, ([name, child]) => listFiles(prefix + name, child)));
        return lists.flat();
    }
    return {
        async findObjectId(path) {
            const entry = await findEntry(path);
            return entry?.id;
        },
        async kind(path) {
            const entry = await findEntry(path);
            if (!entry)
                return undefined;
            return entry.isFolder ? 'folder' : 'file';
        },
        async read(path) {
            const entry = await findEntry(path);
            return entry?.isFile ? readObject(entry.id) : undefined;
        },
        async *stream(path) {
            const entry = await findEntry(path);
            if (!entry?.isFile)
                throw (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .createMissingFileError */ .rD)(path);
            yield* await objects.open(entry.id);
        },
        async names(folder) {
            const entry = await findEntry(folder);
            if (!entry?.isFolder)
                return [];
            const children = await readTree(entry.id);
            return [...children.keys()];
        },
        list: async (folder) => listFiles(folder, await findEntry(folder)),
        async prefetch(paths) {
            if (!objects.prefetch)
                return;
            const ids = [];
            for (const entry of await Promise.all(paths.map(findEntry))) {
                if (entry?.isFile)
                    ids.push(entry.id);
            }
            await objects.prefetch(ids);
        },
    };
}
function isRoot(path) {
    return path === '' || path === '.';
}
async function readBody(body) {
    const chunks = [];
    for await (const chunk of body)
        chunks.push(chunk);
    return Buffer.concat(chunks);
}
/**
 * Parses a tree object into its entries by name. Each entry is the mode, a space, the name, a NUL and the id in binary.
 */
function parseTree(bytes, idBytes) {
    const entries = new Map();
    let start = 0;
    while (start < bytes.length) {
        const modeEnd = bytes.indexOf(SPACE, start);
        const nameEnd = bytes.indexOf(NUL, start);
        const end = nameEnd + 1 + idBytes;
        const mode = bytes.toString('latin1', start, modeEnd);
        const name = bytes.toString('utf8', modeEnd + 1, nameEnd);
        const id = bytes.toString('hex', nameEnd + 1, end);
        entries.set(name, { id, isFolder: mode === FOLDER_MODE, isFile: mode.startsWith(FILE_MODE_PREFIX) });
        start = end;
    }
    return entries;
}


/***/ })

};
