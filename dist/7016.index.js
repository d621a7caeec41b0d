export const id = 7016;
export const ids = [7016];
export const modules = {

/***/ 15985:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $l: () => (/* binding */ toProxyUrl),
/* harmony export */   q$: () => (/* binding */ isHttpUrl),
/* harmony export */   zq: () => (/* binding */ readAddress)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);

/** Reads a server's address from a variable, and drops the slashes at its end. Gives undefined if it is not set. */
function readAddress(env, variable) {
    const address = env[variable];
    if (!address)
        return undefined;
    if (!isHttpUrl(address))
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .SettingsError */ .GN(`${variable} is not an http or https address.`);
    return address.replace(/\/+$/, '');
}
function isHttpUrl(text) {
    const protocol = URL.parse(text)?.protocol;
    return protocol === 'http:' || protocol === 'https:';
}
/** A proxy may be given without a scheme, as in `proxy.corp.com:8080`. */
function toProxyUrl(proxy) {
    return proxy.includes('://') ? proxy : `http://${proxy}`;
}


/***/ }),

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

/***/ 47480:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ once)
/* harmony export */ });
/**
 * Memoises an async function, so that it runs once for each key, even when the callers come at the same time. A failure
 * is not remembered: the next call tries again.
 */
function once(load) {
    const results = new Map();
    return (key) => {
        const cached = results.get(key);
        if (cached)
            return cached;
        const result = load(key).catch((error) => {
            results.delete(key);
            throw error;
        });
        results.set(key, result);
        return result;
    };
}


/***/ }),

/***/ 58549:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $P: () => (/* binding */ Unavailable),
/* harmony export */   N_: () => (/* binding */ TransientError),
/* harmony export */   ST: () => (/* binding */ isGone),
/* harmony export */   f1: () => (/* binding */ ifGone),
/* harmony export */   j$: () => (/* binding */ HttpError),
/* harmony export */   rS: () => (/* binding */ Blocked),
/* harmony export */   vu: () => (/* binding */ isRefusal),
/* harmony export */   xx: () => (/* binding */ Throttled)
/* harmony export */ });
/** The ways in which a request fails. An error's class decides whether `retry.ts` tries again. */
/** A failure that may go away by itself, such as a 502 or a broken connection. It is retried. */
class TransientError extends Error {
    retryAfter;
    constructor(message, 
    /** How long the server asked us to wait, in milliseconds, if it said. */
    retryAfter) {
        super(message);
        this.retryAfter = retryAfter;
    }
}
/** A rate limit that applies to all requests to the service, and not only to this one. */
class Throttled extends TransientError {
}
/** A proxy, a firewall or a storage host has refused access. It is retried, as an expired link gets the same answer. */
class Blocked extends TransientError {
}
/** This one resource cannot be fetched for a while. The run goes on without it, and a later run asks again. */
class Unavailable extends Error {
}
/** An answer that a retry would not change, such as a 404. */
class HttpError extends Error {
    status;
    constructor(message, status) {
        super(message);
        this.status = status;
    }
}
function isGone(error) {
    return error instanceof HttpError && (error.status === 404 || error.status === 410);
}
function isRefusal(error) {
    return error instanceof HttpError && (error.status === 401 || error.status === 403);
}
/** For `.catch()`: turns a 404 or 410 into undefined, and throws any other error again. */
function ifGone(error) {
    if (isGone(error))
        return undefined;
    throw error;
}


/***/ }),

/***/ 3855:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* binding */ adviseOnPolicy)
/* harmony export */ });
/** The refusals that come from an organization's policy. GitHub words them alike in its API and over git. */
const ADVICE_BY_MESSAGE = [
    [/IP allow ?list/i, "Add this machine's address to the list, or use a runner whose address is on it."],
    [/\b(?:SAML|SSO)\b/, "Authorize the token for the organization's single sign-on."],
];
/** No permission of the token prevents such a refusal, and no further try changes it. Gives undefined for any other. */
function adviseOnPolicy(serverMessage) {
    return ADVICE_BY_MESSAGE.find(([pattern]) => pattern.test(serverMessage))?.[1];
}


/***/ }),

/***/ 28902:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AK: () => (/* binding */ checkTime),
/* harmony export */   AQ: () => (/* binding */ DEFAULT_TIME_BUDGET),
/* harmony export */   LH: () => (/* binding */ withRetries),
/* harmony export */   ZB: () => (/* binding */ withoutDeadline),
/* harmony export */   uk: () => (/* binding */ wait)
/* harmony export */ });
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(78474);
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_events__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(34758);
/* harmony import */ var _base_time_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(86496);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(58549);
/**
 * The retry policy for all services and destinations. What follows a failed try depends on the error:
 *
 * 1. It is not a `TransientError`. It is thrown at once.
 * 2. It is `Throttled`, a rate limit on the whole service. The task waits and tries again. That does not count as a
 *    failure of the task, but from the sixth try on it pauses the run.
 * 3. The server wants this one task to wait for over a minute. The task ends as `Unavailable`, and the run goes on.
 * 4. Otherwise the task waits and tries again. The error of its sixth failure is thrown.
 *
 * The delay doubles with each try, and is never shorter than the server asks.
 *
 * Invariant: no wait begins that would end after the deadline. `Paused` is thrown instead, so that the run stores what
 * it has and leaves the rest to the next run.
 */




const DEFAULT_TIME_BUDGET = { clock: _base_time_js__WEBPACK_IMPORTED_MODULE_1__/* .SYSTEM_CLOCK */ .Vc, totalBackOff: 15 * _base_time_js__WEBPACK_IMPORTED_MODULE_1__/* .SECOND */ .Z2, idleTimeout: 30 * _base_time_js__WEBPACK_IMPORTED_MODULE_1__/* .SECOND */ .Z2 };
const MAX_TRIES = 6;
/** A longer wait pauses the run. */
const MAX_WAIT = 10 * _base_time_js__WEBPACK_IMPORTED_MODULE_1__/* .MINUTE */ .pY;
/** The longest wait that is worth it for a single task. */
const MAX_TASK_WAIT = _base_time_js__WEBPACK_IMPORTED_MODULE_1__/* .MINUTE */ .pY;
/** Returns the budget for a destination, which must store what has been downloaded even when the time is up. */
function withoutDeadline(timeBudget) {
    const { signal } = new AbortController();
    // Every request in flight listens to the signal, and Node would take that many listeners for a leak.
    (0,node_events__WEBPACK_IMPORTED_MODULE_0__.setMaxListeners)(0, signal);
    return { ...timeBudget, deadline: Infinity, signal };
}
/** Throws `Paused` unless there is time to begin something `delay` milliseconds from now. */
function checkTime({ clock, signal, deadline }, delay = 0) {
    signal.throwIfAborted();
    if (clock.now() + delay >= deadline)
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .Paused */ .hN('the time budget (max-minutes) is spent');
}
/** Sleeps. Throws `Paused` if the wait is too long, or if the run is stopped during it. */
async function wait(milliseconds, timeBudget) {
    if (milliseconds > MAX_WAIT) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .Paused */ .hN(`the service asks for a pause of ${Math.ceil(milliseconds / _base_time_js__WEBPACK_IMPORTED_MODULE_1__/* .MINUTE */ .pY)} minutes`);
    }
    checkTime(timeBudget, milliseconds);
    await timeBudget.clock.sleep(milliseconds, timeBudget.signal).catch(() => {
        // This throws the signal's own reason in place of the timer's AbortError.
        timeBudget.signal.throwIfAborted();
    });
}
/** Runs a task under the policy above. The task is told how often it has failed, not counting `Throttled`. */
async function withRetries(timeBudget, task, maxFailures = MAX_TRIES) {
    let failures = 0;
    for (let tries = 1;; tries++) {
        try {
            return await task(failures);
        }
        catch (error) {
            if (!(error instanceof _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .TransientError */ .N_))
                throw error;
            const { retryAfter = 0, message } = error;
            if (error instanceof _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .Throttled */ .xx) {
                if (tries >= MAX_TRIES)
                    throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .Paused */ .hN(message);
            }
            else {
                if (retryAfter > MAX_TASK_WAIT)
                    throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .Unavailable */ .$P(message);
                failures++;
                if (failures >= maxFailures)
                    throw error;
            }
            const delay = chooseDelay(tries, timeBudget.totalBackOff);
            await wait(Math.max(delay, retryAfter), timeBudget);
        }
    }
}
/** The five delays between six tries are 1, 2, 4, 8 and 16 parts of `totalBackOff`, each give or take a quarter. */
function chooseDelay(triesSoFar, totalBackOff) {
    const totalParts = 2 ** (MAX_TRIES - 1) - 1;
    const parts = 2 ** (triesSoFar - 1);
    const jitter = 0.75 + Math.random() / 2;
    return (totalBackOff / totalParts) * parts * jitter;
}


/***/ }),

/***/ 42268:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  nC: () => (/* binding */ isBucket),
  Q9: () => (/* binding */ listBucketSecrets),
  xB: () => (/* binding */ openBucket),
  W5: () => (/* binding */ parseBucket),
  z6: () => (/* binding */ withAwsProfile)
});

// EXTERNAL MODULE: ./src/base/command.ts
var command = __webpack_require__(23472);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/base/json.ts
var json = __webpack_require__(23659);
// EXTERNAL MODULE: ./src/base/time.ts
var time = __webpack_require__(86496);
// EXTERNAL MODULE: ./src/http/retry.ts
var retry = __webpack_require__(28902);
// EXTERNAL MODULE: ./src/paths/safe-names.ts
var safe_names = __webpack_require__(22354);
// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/base/address.ts
var address = __webpack_require__(15985);
;// CONCATENATED MODULE: ./src/setup/aws-config.ts
/**
 * Reads the address of S3 from the files of the `aws` program, which has no command that prints it in all versions.
 *
 *     [profile r2]
 *     endpoint_url = https://for-all-services.example
 *     services = stores
 *
 *     [services stores]
 *     s3 =
 *       endpoint_url = https://for-s3-and-preferred.example
 */





/** Reads the profile that `env` selects. If there is none, the result is empty. */
async function readAwsProfile(env) {
    // An empty variable counts as not set.
    const readVariable = (variable) => (env[variable] === '' ? undefined : env[variable]);
    const name = readVariable('AWS_PROFILE') ?? readVariable('AWS_DEFAULT_PROFILE') ?? 'default';
    const [config, credentials] = await Promise.all([
        readSections(readVariable('AWS_CONFIG_FILE') ?? '~/.aws/config', env),
        readSections(readVariable('AWS_SHARED_CREDENTIALS_FILE') ?? '~/.aws/credentials', env),
    ]);
    const inConfig = config.get(`profile ${name}`) ?? (name === 'default' ? config.get(name) : undefined);
    // The program takes any setting from the credentials file too, and prefers it.
    const profile = new Map([...(inConfig ?? []), ...(credentials.get(name) ?? [])]);
    const servicesName = profile.get('services');
    const services = servicesName ? config.get(`services ${servicesName}`) : undefined;
    if (servicesName && !services) {
        // To go on without the section would send the key of another store to Amazon.
        throw new errors/* SettingsError */.GN(`The AWS profile ${name} names [services ${servicesName}], which its config file lacks.`);
    }
    const endpoint = [services?.get('s3.endpoint_url'), profile.get('endpoint_url')].find(Boolean);
    if (endpoint && !(0,address/* isHttpUrl */.q$)(endpoint)) {
        throw new errors/* SettingsError */.GN(`The endpoint_url of the AWS profile ${name} is not an http or https address.`);
    }
    return { endpoint, region: profile.get('region'), ignoreEndpoints: profile.get('ignore_configured_endpoint_urls') };
}
/** Like the `aws` program, this takes a file that cannot be read for an empty one. */
async function readSections(path, env) {
    const home = (process.platform === 'win32' ? env.USERPROFILE : env.HOME) ?? (0,external_node_os_.homedir)();
    const expanded = /^~[/\\]/.test(path) ? (0,external_node_path_.join)(home, path.slice(2)) : path;
    return parseSections(await (0,promises_.readFile)(expanded, 'utf8').catch(() => ''));
}
function parseSections(text) {
    const sections = new Map();
    let section = new Map();
    /** The last setting that was not nested. Lines that are indented further belong to it. */
    let outer;
    for (const line of text.split('\n')) {
        const title = /^\s*\[(.+?)\]/.exec(line)?.[1];
        if (title !== undefined) {
            section = new Map();
            sections.set(title.replace(/["']/g, '').trim().replace(/\s+/, ' '), section);
            outer = undefined;
            continue;
        }
        const [, indentation = '', givenName, value = ''] = /^(\s*)([\w-]+)\s*[=:](.*)/.exec(line) ?? [];
        if (givenName === undefined)
            continue;
        const name = givenName.toLowerCase();
        if (outer && indentation.length > outer.indent) {
            section.set(`${outer.name}.${name}`, value.trim());
        }
        else {
            section.set(name, value.trim());
            outer = { name, indent: indentation.length };
        }
    }
    return sections;
}

;// CONCATENATED MODULE: ./src/setup/bucket.ts
/**
 * Turns a place such as `s3://logs/ci`, and the credentials in the environment, into a destination. The action imports
 * this module at start-up, so the code that talks to a bucket is loaded only when one is opened.
 */







const MAX_PREFIX_BYTES = 256;
const AWS_COMMAND_TIMEOUT = 30 * time/* SECOND */.Z2;
const SECRET_VARIABLES = [
    'AWS_ACCESS_KEY_ID',
    'AWS_SECRET_ACCESS_KEY',
    'AWS_SESSION_TOKEN',
    'AZURE_STORAGE_CONNECTION_STRING',
    'AZURE_STORAGE_KEY',
    'AZURE_STORAGE_SAS_TOKEN',
];
/** Captures the scheme, the name of the bucket or container, and the path after it. */
const BUCKET_URL = /^(s3|az):\/\/([^/]*)(.*)$/is;
/** The `$` is for Azure's special containers, such as `$web`. */
const BUCKET_NAME = /^[a-z\d$][\w.-]*$/i;
/** `.`, `..`, or a name with a control character or a backslash. */
const UNSAFE_FOLDER_NAME = /^\.\.?$|[\p{Cc}\\]/u;
/** Captures the key in an Azure connection string, or the signature in a SAS token. */
const EMBEDDED_SECRET = /(?:^|[;?&=])(?:AccountKey|sig)=([^;&]+)/gi;
const isBucket = (place) => /^(?:s3|az):\/\//i.test(place);
/** Splits `s3://BUCKET/PREFIX` or `az://CONTAINER/PREFIX`. The prefix is empty, or ends in `/`. */
function parseBucket(place) {
    const [, scheme = '', name = '', path = ''] = BUCKET_URL.exec(place) ?? [];
    const folders = path.split('/').filter(Boolean);
    const prefix = folders.map((folder) => `${folder}/`).join('');
    const createError = (problem) => new errors/* SettingsError */.GN(`"${place}" is not a place in a bucket. ${problem}`);
    if (!BUCKET_NAME.test(name))
        throw createError('Write s3://BUCKET/PREFIX or az://CONTAINER/PREFIX.');
    if (folders.some((folder) => UNSAFE_FOLDER_NAME.test(folder))) {
        throw createError('Its prefix has ".", "..", "\\" or a control character.');
    }
    if (Buffer.byteLength(prefix) > MAX_PREFIX_BYTES) {
        throw createError(`Its prefix is longer than ${MAX_PREFIX_BYTES} bytes.`);
    }
    return { scheme: scheme.toLowerCase(), name, prefix };
}
/**
 * Sends no request yet. A missing bucket or a refused key shows in the destination's `open()`, as a `SettingsError`.
 */
async function openBucket(place, settings) {
    const { env, network, dryRun } = settings;
    const { scheme, name, prefix } = parseBucket(place);
    const timeBudget = (0,retry/* withoutDeadline */.ZB)(network.timeBudget);
    const connection = { env, transport: network.transport, timeBudget };
    async function openStore() {
        if (scheme === 'az') {
            const { createAzureStore } = await Promise.all(/* import() */[__webpack_require__.e(6941), __webpack_require__.e(3747), __webpack_require__.e(8385)]).then(__webpack_require__.bind(__webpack_require__, 40766));
            return createAzureStore({ ...connection, container: name });
        }
        const { createS3Store } = await __webpack_require__.e(/* import() */ 3894).then(__webpack_require__.bind(__webpack_require__, 13894));
        return createS3Store({ ...connection, bucket: name }, settings.notice);
    }
    const [store, { createBucketDestination }] = await Promise.all([
        openStore(),
        Promise.all(/* import() */[__webpack_require__.e(3339), __webpack_require__.e(1354)]).then(__webpack_require__.bind(__webpack_require__, 91354)),
    ]);
    const naming = scheme === 'az' ? safe_names/* AZURE_NAMING */.Fc : {};
    const withoutTrailingSlash = `${scheme}://${name}/${prefix}`.slice(0, -1);
    return createBucketDestination(store, { place: withoutTrailingSlash, prefix, naming, dryRun, timeBudget });
}
/**
 * Lists the values to redact: each bucket credential in the environment, and the key or signature inside it, both as
 * written and percent-decoded. Some may be too short to redact.
 */
function listBucketSecrets(env) {
    const credentials = SECRET_VARIABLES.map((name) => env[name]?.trim() ?? '');
    const embedded = credentials.flatMap(findEmbeddedSecrets);
    const decoded = embedded.map(percentDecode);
    const distinct = new Set([...credentials, ...embedded, ...decoded]);
    return [...distinct].filter(Boolean);
}
function findEmbeddedSecrets(credential) {
    return Array.from(credential.matchAll(EMBEDDED_SECRET), ([, secret = '']) => secret);
}
/** Unlike `decodeURIComponent`, this never throws. A `+` is part of the base64, and must not become a space. */
function percentDecode(text) {
    const query = new URLSearchParams(`value=${text.replaceAll('+', '%2B')}`);
    return query.get('value') ?? '';
}
/**
 * For the command only. If `place` is on S3, this adds what `env` lacks from the `aws` program's profile: the key, the
 * address and the region. Give the result to both `openBucket` and `listBucketSecrets`.
 *
 * Invariant: a key is sent where the `aws` program would send it. So the variables come before the profile's address.
 */
async function withAwsProfile(place, env) {
    const isOnS3 = /^s3:\/\//i.test(place);
    const hasKey = [env.AWS_ACCESS_KEY_ID, env.AWS_SECRET_ACCESS_KEY].some(Boolean);
    const hasEndpoint = [env.AWS_ENDPOINT_URL_S3, env.AWS_ENDPOINT_URL].some(Boolean);
    if (!isOnS3 || (hasKey && hasEndpoint))
        return env;
    const { endpoint, region, ignoreEndpoints } = await readAwsProfile(env);
    if (hasKey && !endpoint)
        return env;
    const withKey = hasKey ? env : await withExportedKey(env);
    return {
        ...withKey,
        AWS_REGION: [withKey.AWS_REGION, env.AWS_DEFAULT_REGION, region].find(Boolean),
        AWS_ENDPOINT_URL: hasEndpoint ? env.AWS_ENDPOINT_URL : endpoint,
        AWS_IGNORE_CONFIGURED_ENDPOINT_URLS: [env.AWS_IGNORE_CONFIGURED_ENDPOINT_URLS, ignoreEndpoints].find(Boolean),
    };
}
/** Asks the `aws` program for its key and region, since a key may come from a login and not from a file. */
async function withExportedKey(env) {
    const [exported, profileRegion] = await Promise.all([
        runAwsConfigure(['export-credentials', '--format', 'process'], env).catch(explainFailedExport),
        runAwsConfigure(['get', 'region'], env).catch(ignoreFailedCommand),
    ]);
    const credentials = ((0,json/* parseJson */.q)(exported) ?? {});
    const keepIfString = (value) => (typeof value === 'string' ? value : undefined);
    return {
        ...env,
        AWS_ACCESS_KEY_ID: keepIfString(credentials.AccessKeyId),
        AWS_SECRET_ACCESS_KEY: keepIfString(credentials.SecretAccessKey),
        AWS_SESSION_TOKEN: keepIfString(credentials.SessionToken),
        AWS_REGION: [env.AWS_REGION, env.AWS_DEFAULT_REGION, profileRegion.trim()].find(Boolean),
    };
}
/** The program knows the cause, such as a login that has expired. */
function explainFailedExport(error) {
    if (!(error instanceof command/* CommandFailed */.nk))
        throw error;
    // An old version does not know the subcommand, and prints its usage.
    const isTooOld = error.message.includes('Invalid choice');
    const otherWay = isTooOld ? 'install version 2 of aws.' : `sign in with aws, which said: ${error.message}`;
    throw new errors/* SettingsError */.GN(`The bucket needs a key. Set AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY, or ${otherWay}`);
}
/** `aws configure get` fails for a setting that the profile lacks. */
function ignoreFailedCommand(error) {
    if (error instanceof command/* CommandFailed */.nk)
        return '';
    throw error;
}
/** Returns "" if the program is missing. `openBucket` then tells the user which variables to set. */
async function runAwsConfigure(args, env) {
    // We never take credentials from the metadata service of a container or an instance, so the program must not either.
    const variables = Object.entries(env).filter(([name]) => !name.startsWith('AWS_CONTAINER_'));
    const awsEnv = { ...Object.fromEntries(variables), AWS_EC2_METADATA_DISABLED: 'true' };
    try {
        const output = await (0,command/* runCommand */.d1)('aws', ['configure', ...args], { env: awsEnv, timeout: AWS_COMMAND_TIMEOUT });
        return output.toString();
    }
    catch (error) {
        if (error instanceof errors/* SettingsError */.GN)
            return '';
        throw error;
    }
}


/***/ }),

/***/ 27216:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ parseWorkflowFile),
/* harmony export */   x: () => (/* binding */ GITHUB_NAMES)
/* harmony export */ });
/** The action needs these before it has loaded the rest of the GitHub source, so this module imports nothing. */
const GITHUB_NAMES = { name: 'github', tokenVariables: ['GH_TOKEN', 'GITHUB_TOKEN'] };
/** Gives `test.yml` for a path such as `owner/repo/.github/workflows/test.yml@refs/heads/main`. */
function parseWorkflowFile(path) {
    const withoutRef = path.replace(/(?<=\.ya?ml)@.*/s, '');
    return withoutRef.replace(/.*\//s, '');
}


/***/ }),

/***/ 18201:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   MA: () => (/* binding */ findServerUrl),
/* harmony export */   bc: () => (/* binding */ findApiUrl),
/* harmony export */   m8: () => (/* binding */ isForgejoOrGitea),
/* harmony export */   uk: () => (/* binding */ toServerUrl),
/* harmony export */   vh: () => (/* binding */ isEnterpriseServer)
/* harmony export */ });
/* harmony import */ var _base_address_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(15985);
/**
 * The two addresses of a GitHub server. Either one is enough to tell the other:
 *
 *     github.com           https://github.com       https://api.github.com
 *     Data residency       https://acme.ghe.com     https://api.acme.ghe.com
 *     Enterprise Server    https://git.acme.com     https://git.acme.com/api/v3
 *
 * Invariant: once either address is set, the other never falls back to github.com, which would send it the token.
 */

const HOSTED_BY_GITHUB = /^(?:api\.|www\.)?(github\.com|[^.]+\.ghe\.com)$/;
/** GitHub's own API is at `/api/v3`, and that of Forgejo and Gitea at `/api/v1`. */
const API_PATH = /\/api\/v\d+$/;
/** The address of the web pages and of git, with no slash at the end. */
function findServerUrl(env) {
    const serverUrl = (0,_base_address_js__WEBPACK_IMPORTED_MODULE_0__/* .readAddress */ .zq)(env, 'GITHUB_SERVER_URL');
    return serverUrl ?? toServerUrl((0,_base_address_js__WEBPACK_IMPORTED_MODULE_0__/* .readAddress */ .zq)(env, 'GITHUB_API_URL') ?? 'https://api.github.com');
}
function findApiUrl(env) {
    const apiUrl = (0,_base_address_js__WEBPACK_IMPORTED_MODULE_0__/* .readAddress */ .zq)(env, 'GITHUB_API_URL');
    if (apiUrl !== undefined)
        return apiUrl;
    const serverUrl = findServerUrl(env);
    const host = findHostedName(serverUrl);
    return host ? `https://api.${host}` : `${serverUrl}/api/v3`;
}
function toServerUrl(apiUrl) {
    const host = findHostedName(apiUrl);
    return host ? `https://${host}` : apiUrl.replace(API_PATH, '');
}
/** Whether a company runs the server at this address itself. */
function isEnterpriseServer(url) {
    return findHostedName(url) === undefined;
}
/** Their runners set GitHub's variables, and their API is similar enough to answer, but in another form. */
function isForgejoOrGitea(env) {
    const apiUrl = findApiUrl(env);
    const isTheirRunner = env.FORGEJO_ACTIONS === 'true' || env.GITEA_ACTIONS === 'true';
    return apiUrl.endsWith('/api/v1') || (isTheirRunner && isEnterpriseServer(apiUrl) && !apiUrl.endsWith('/api/v3'));
}
function findHostedName(url) {
    return HOSTED_BY_GITHUB.exec(new URL(url).hostname)?.[1];
}


/***/ })

};
