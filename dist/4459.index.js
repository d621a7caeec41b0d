export const id = 4459;
export const ids = [4459,4758];
export const modules = {

/***/ 81729:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FX: () => (/* binding */ credentialFor),
/* harmony export */   Hf: () => (/* binding */ ownTokens),
/* harmony export */   Ko: () => (/* binding */ readInputs),
/* harmony export */   ci: () => (/* binding */ ownCredential),
/* harmony export */   ql: () => (/* binding */ maskedValues)
/* harmony export */ });
/* harmony import */ var _actions_core__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(33838);
/* harmony import */ var _config_times_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(53072);
/* harmony import */ var _config_values_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73750);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(34758);
/* harmony import */ var _setup_bucket_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(22439);





function input(name, read = String) {
    const text = _actions_core__WEBPACK_IMPORTED_MODULE_0__/* .getInput */ .V4(name);
    try {
        return text === '' ? undefined : read(text);
    }
    catch (error) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .SettingsError */ .GN(`The ${name} input: ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .messageOf */ .bD)(error)}`);
    }
}
function readInputs() {
    const inputs = {
        // Trimming would shift the first line of an indented config.
        config: input('config', () => _actions_core__WEBPACK_IMPORTED_MODULE_0__/* .getInput */ .V4('config', { trimWhitespace: false })),
        configFile: input('config-file'),
        repository: input('repository', _config_values_js__WEBPACK_IMPORTED_MODULE_2__/* .parseRepo */ .E3),
        ...(input('destination', parseDestination) ?? { destination: 'branch' }),
        branch: input('branch', parseBranch) ?? 'ci-logs',
        destinationRepository: input('destination-repository', _config_values_js__WEBPACK_IMPORTED_MODULE_2__/* .parseRepo */ .E3),
        destinationToken: input('destination-token'),
        allowPublic: input('allow-public', _config_values_js__WEBPACK_IMPORTED_MODULE_2__/* .parseBoolean */ .yG) ?? false,
        artifactName: input('artifact-name', parseArtifactName) ?? 'ci-logs',
        retentionDays: input('retention-days', (text) => Math.ceil((0,_config_values_js__WEBPACK_IMPORTED_MODULE_2__/* .parseNumber */ .$J)(text))),
        path: input('path') ?? 'ci-logs',
        since: input('since', _config_times_js__WEBPACK_IMPORTED_MODULE_1__/* .parseTime */ .p),
        until: input('until', _config_times_js__WEBPACK_IMPORTED_MODULE_1__/* .parseTime */ .p),
        commit: input('commit'),
        sanitize: input('sanitize', _config_values_js__WEBPACK_IMPORTED_MODULE_2__/* .parseBoolean */ .yG) ?? true,
        maxMinutes: input('max-minutes', parseMinutes) ?? 50,
        dryRun: input('dry-run', _config_values_js__WEBPACK_IMPORTED_MODULE_2__/* .parseBoolean */ .yG) ?? false,
    };
    if (inputs.config && inputs.configFile)
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .SettingsError */ .GN('Set the config input or the config-file input, not both.');
    if (inputs.destinationRepository && inputs.destination !== 'branch') {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .SettingsError */ .GN('The destination-repository input goes only with destination: branch.');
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
/** The job's own token. Where the action is run by hand, there may be none. */
function ownCredential() {
    const token = input('default-token');
    return token === undefined ? undefined : { token, origin: "the job's own token" };
}
function maskedValues() {
    return _actions_core__WEBPACK_IMPORTED_MODULE_0__/* .getMultilineInput */ .q3('mask').filter(Boolean);
}
function ownTokens(services) {
    return [
        ...services.map((service) => credentialFor(service).token),
        input('destination-token'),
        input('default-token'),
    ].filter((token) => token !== undefined);
}
function parseDestination(text) {
    if ((0,_setup_bucket_js__WEBPACK_IMPORTED_MODULE_3__/* .isBucket */ .nC)(text)) {
        (0,_setup_bucket_js__WEBPACK_IMPORTED_MODULE_3__/* .parseBucket */ .W5)(text);
        return { destination: 'bucket', bucket: text };
    }
    if (text.includes(':'))
        throw new SyntaxError(`"${text}" is not a bucket. Write s3://BUCKET/PREFIX or az://CONTAINER/PREFIX.`);
    return { destination: (0,_config_values_js__WEBPACK_IMPORTED_MODULE_2__/* .parseChoice */ .HU)(text, ['branch', 'artifact', 'directory']) };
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
    if ((0,_config_values_js__WEBPACK_IMPORTED_MODULE_2__/* .parseNumber */ .$J)(text) === 0)
        throw new SyntaxError('it must be above 0.');
    return (0,_config_values_js__WEBPACK_IMPORTED_MODULE_2__/* .parseNumber */ .$J)(text);
}


/***/ }),

/***/ 24459:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  main: () => (/* binding */ main)
});

// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/config/values.ts
var values = __webpack_require__(73750);
// EXTERNAL MODULE: ./src/destinations/branch/remote.ts + 1 modules
var remote = __webpack_require__(52842);
// EXTERNAL MODULE: ./src/format/layout.ts
var layout = __webpack_require__(40533);
// EXTERNAL MODULE: ./src/http/retry.ts
var retry = __webpack_require__(28902);
// EXTERNAL MODULE: ./src/setup/lifetime.ts
var setup_lifetime = __webpack_require__(75994);
// EXTERNAL MODULE: ./src/sources/github/names.ts
var names = __webpack_require__(27216);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: external "node:timers/promises"
var external_node_timers_promises_ = __webpack_require__(58500);
// EXTERNAL MODULE: ./node_modules/p-limit/index.js + 1 modules
var p_limit = __webpack_require__(70370);
// EXTERNAL MODULE: ./src/base/once.ts
var once = __webpack_require__(47480);
// EXTERNAL MODULE: ./src/base/time.ts
var time = __webpack_require__(86496);
// EXTERNAL MODULE: ./src/paths/safe-names.ts
var safe_names = __webpack_require__(22354);
;// CONCATENATED MODULE: ./src/action/cache-entries.ts








const LONGEST_WAIT = 20 * time/* SECOND */.Z2;
/** In milliseconds. The client takes many turns to send a request, and gets none while more code is being loaded. */
const SENDING_TIME = 45;
/** Gives the series that a list of words names. */
function cacheEntries(temp) {
    // The path is part of an entry's version, so it must be the same in every run.
    const folder = (0,external_node_path_.join)(temp, 'ci-archiver-cursor');
    const file = (0,external_node_path_.join)(folder, 'cursor.json');
    const inTurn = (0,p_limit/* default */.A)(1);
    const loadClient = (0,once/* once */.O)(() => Promise.all(/* import() */[__webpack_require__.e(6941), __webpack_require__.e(4420), __webpack_require__.e(8091)]).then(__webpack_require__.bind(__webpack_require__, 18091)));
    const withFolder = (task) => inTurn(async () => {
        const client = await loadClient();
        if (!client.isFeatureAvailable())
            return undefined;
        try {
            await (0,promises_.rm)(folder, { recursive: true, force: true });
            return await Promise.race([task(client), (0,external_node_timers_promises_.setTimeout)(LONGEST_WAIT, undefined, { ref: false })]);
        }
        finally {
            await (0,promises_.rm)(folder, { recursive: true, force: true });
        }
    });
    const newest = (0,once/* once */.O)((prefix) => withFolder(async ({ restoreCache }) => (await restoreCache([folder], `${prefix}newest`, [prefix])) ? (0,promises_.readFile)(file, 'utf8') : undefined));
    return (identity) => {
        const prefix = `ci-archiver-1-${(0,safe_names/* digest */.br)(identity.join('\n'))}-`;
        return {
            async prefetch() {
                await loadClient().catch(() => undefined);
                await Promise.race([newest(prefix).catch(() => undefined), (0,external_node_timers_promises_.setTimeout)(SENDING_TIME)]);
            },
            newest: () => newest(prefix),
            add: (text) => withFolder(async ({ saveCache }) => {
                await (0,promises_.mkdir)(folder, { recursive: true });
                await (0,promises_.writeFile)(file, text);
                // An entry cannot be replaced, not even a damaged one, so each gets a key of its own.
                await saveCache([folder], prefix + (0,external_node_crypto_.randomUUID)());
            }),
        };
    };
}

// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
;// CONCATENATED MODULE: ./src/action/context.ts



function readContext() {
    const { GITHUB_REPOSITORY: repo, GITHUB_WORKFLOW_REF: workflowRef, GITHUB_RUN_ID: run = '' } = process.env;
    if (!repo)
        throw new errors/* SettingsError */.GN('GITHUB_REPOSITORY is not set. Outside a workflow, use the ci-archiver command.');
    const serverUrl = (process.env.GITHUB_SERVER_URL ?? 'https://github.com').replace(/\/+$/, '');
    return {
        repo,
        commit: process.env.GITHUB_SHA,
        workflow: workflowRef && (0,names/* workflowFileOf */.h)(workflowRef),
        run: Number(run),
        attempt: Number(process.env.GITHUB_RUN_ATTEMPT) || 1,
        serverUrl,
        runUrl: `${serverUrl}/${repo}/actions/runs/${run}`,
        workspace: process.env.GITHUB_WORKSPACE ?? process.cwd(),
        temp: process.env.RUNNER_TEMP ?? (0,external_node_os_.tmpdir)(),
    };
}

// EXTERNAL MODULE: ./src/action/inputs.ts
var action_inputs = __webpack_require__(81729);
;// CONCATENATED MODULE: ./src/action/head-start.ts










async function headStart() {
    const [inputs, context] = [(0,action_inputs/* readInputs */.Ko)(), readContext()];
    const { destination, destinationRepository: home = context.repo } = inputs;
    const lifetime = (0,setup_lifetime/* beginLifetime */.V)(context.temp, inputs.maxMinutes);
    const settings = destination === 'branch' ? branchSettings(inputs, context, lifetime.scratch) : undefined;
    const branch = settings && { ...settings, remote: await (0,remote/* remoteBranch */.B)(settings) };
    const entries = cacheEntries(context.temp);
    const place = [destination, home, branch ? inputs.branch : inputs.artifactName];
    const cacheOf = (repo) => entries([...place, (0,layout/* cursorPath */.QD)(repo)]);
    // Only a config's `repo` can make this the wrong one.
    if (branch ?? destination === 'artifact')
        await cacheOf(inputs.repository ?? context.repo).prefetch();
    return { inputs, context, lifetime, branch, cacheOf };
}
function branchSettings(inputs, { repo, serverUrl }, scratch) {
    const { branch, destinationToken, destinationRepository: home = repo } = inputs;
    const token = destinationToken ?? (0,action_inputs/* credentialFor */.FX)(names/* GITHUB_NAMES */.x).token;
    if (!token)
        throw new errors/* SettingsError */.GN('A branch needs a token. Set the github-token or destination-token input.');
    const advice = destinationToken || !(0,values/* sameRepo */.Zj)(home, repo)
        ? 'Set destination-token to a token with "contents: write" there.'
        : 'Add "contents: write" to the permissions of the job.';
    return {
        repo: home,
        branch,
        token,
        advice,
        serverUrl,
        scratch,
        env: process.env,
        patience: (0,retry/* unhurried */.jp)(retry/* DEFAULT_PATIENCE */.QF),
    };
}

;// CONCATENATED MODULE: ./src/action/main.ts

/** Loading the code takes as long as two round trips, so the slowest requests are sent before most of it is loaded. */
async function main() {
    const start = headStart();
    // A wrong input is reported by the step, which can redact the message.
    await start.catch(() => undefined);
    const { step } = await Promise.all(/* import() */[__webpack_require__.e(2857), __webpack_require__.e(8815), __webpack_require__.e(1351), __webpack_require__.e(3044), __webpack_require__.e(2637), __webpack_require__.e(6529), __webpack_require__.e(1040), __webpack_require__.e(3908), __webpack_require__.e(1931), __webpack_require__.e(3626), __webpack_require__.e(3760), __webpack_require__.e(7529), __webpack_require__.e(4172)]).then(__webpack_require__.bind(__webpack_require__, 75600));
    await step(start);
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

/***/ 34758:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $N: () => (/* binding */ codeOf),
/* harmony export */   Bi: () => (/* binding */ missingFile),
/* harmony export */   GN: () => (/* binding */ SettingsError),
/* harmony export */   W1: () => (/* binding */ ifMissing),
/* harmony export */   bD: () => (/* binding */ messageOf),
/* harmony export */   hN: () => (/* binding */ Paused),
/* harmony export */   oC: () => (/* binding */ LimitError)
/* harmony export */ });
/** A setting or a call is wrong. Nothing has been downloaded yet. */
class SettingsError extends Error {
}
/** A limit that we state was passed. Trying again cannot help. */
class LimitError extends Error {
}
/** The time or request budget is spent, or the user asked to stop. The work waits for the next run. */
class Paused extends Error {
}
function messageOf(error) {
    if (error instanceof AggregateError && !error.message)
        return messageOf(error.errors[0]);
    return typeof error === 'object' && error !== null && 'message' in error ? String(error.message) : String(error);
}
/** The `code` of a system error, such as ENOENT. */
function codeOf(error) {
    return typeof error === 'object' && error !== null && 'code' in error ? String(error.code) : undefined;
}
const missingFile = (path) => Object.assign(new Error(`${path} is not in the archive`), { code: 'ENOENT' });
/** For `.catch()`: a path that is not there gives `undefined`. */
function ifMissing(error) {
    if (codeOf(error) === 'ENOENT' || codeOf(error) === 'ENOTDIR')
        return undefined;
    throw error;
}


/***/ }),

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

/***/ 86496:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   KH: () => (/* binding */ iso),
/* harmony export */   Vc: () => (/* binding */ SYSTEM_CLOCK),
/* harmony export */   Z2: () => (/* binding */ SECOND),
/* harmony export */   d_: () => (/* binding */ DAY),
/* harmony export */   dp: () => (/* binding */ HOUR),
/* harmony export */   pY: () => (/* binding */ MINUTE)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_0__);

const SECOND = 1000;
const MINUTE = 60 * SECOND;
const HOUR = 60 * MINUTE;
const DAY = 24 * HOUR;
/** ISO 8601 in UTC, with milliseconds only where there are any. */
function iso(time) {
    return new Date(time).toISOString().replace('.000Z', 'Z');
}
const SYSTEM_CLOCK = {
    now: () => Date.now(),
    sleep: (milliseconds, signal) => (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setTimeout)(milliseconds, undefined, { signal }),
};


/***/ }),

/***/ 40697:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ej: () => (/* binding */ size),
/* harmony export */   U9: () => (/* binding */ count),
/* harmony export */   g$: () => (/* binding */ printable),
/* harmony export */   h: () => (/* binding */ suggestion),
/* harmony export */   zD: () => (/* binding */ grouped)
/* harmony export */ });
/* harmony import */ var fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(21916);

/** `12,345`. `toLocaleString` would take 20 ms to load its tables. */
const grouped = (amount) => String(amount).replace(/(?<!\.\d*)\B(?=(?:\d{3})+(?!\d))/g, ',');
function count(amount, noun) {
    return `${grouped(amount)} ${noun}${amount === 1 ? '' : 's'}`;
}
function size(bytes) {
    const power = Math.min(3, Math.floor(Math.log10(Math.max(1, bytes)) / 3));
    return `${Number((bytes / 1000 ** power).toFixed(1))} ${['B', 'kB', 'MB', 'GB'][power] ?? ''}`;
}
/** The sentence that follows "unknown X": the nearest known word or, if none is near, all of them. */
function suggestion(word, known) {
    const lower = word.toLowerCase();
    const nearest = (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__/* .closest */ .kp)(lower, known);
    return (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__/* .distance */ .Io)(lower, nearest.toLowerCase()) <= Math.max(2, word.length / 3)
        ? `Did you mean "${nearest}"?`
        : `Use one of: ${known.join(', ')}.`;
}
/** One line with no control character, so that outside text cannot move the cursor, recolour or reorder. */
function printable(text) {
    return text.replace(/[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu, (character) => /\s/.test(character) ? ' ' : `\\x${character.charCodeAt(0).toString(16).padStart(2, '0')}`);
}


/***/ }),

/***/ 53072:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   p: () => (/* binding */ parseTime)
/* harmony export */ });
/* harmony import */ var _base_time_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(86496);

const UNITS = { second: _base_time_js__WEBPACK_IMPORTED_MODULE_0__/* .SECOND */ .Z2, minute: _base_time_js__WEBPACK_IMPORTED_MODULE_0__/* .MINUTE */ .pY, hour: _base_time_js__WEBPACK_IMPORTED_MODULE_0__/* .HOUR */ .dp, day: _base_time_js__WEBPACK_IMPORTED_MODULE_0__/* .DAY */ .d_, week: 7 * _base_time_js__WEBPACK_IMPORTED_MODULE_0__/* .DAY */ .d_, month: 30 * _base_time_js__WEBPACK_IMPORTED_MODULE_0__/* .DAY */ .d_, year: 365 * _base_time_js__WEBPACK_IMPORTED_MODULE_0__/* .DAY */ .d_ };
const MONTHS = 'january february march april may june july august september october november december'.split(' ');
const CLOCK = String.raw `(?:(?:t|,? |_| at )(?<hour>\d\d?)(?::?(?<minute>\d\d)(?::?(?<second>\d\d)(?:[.,](?<fraction>\d+))?)?)? ?(?<half>[ap]m)?)?`;
const ZONE = String.raw ` ?(?:z|utc|gmt)?(?:(?<=\d[:t]?\d\d.*)(?<sign>[+-])(?<zoneHours>\d\d?)(?::?(?<zoneMinutes>\d\d))?)?`;
const WEEKDAY = '(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? )?';
const FORMS = [
    String.raw `(?<year>\d{4})[-/.](?<month>\d\d?|[a-z]{3,9})[-/.](?<day>\d\d?)`,
    String.raw `(?<year>\d{4})(?<month>\d\d)(?<day>\d\d)`,
    String.raw `${WEEKDAY}(?<day>\d\d?)(?:st|nd|rd|th|\.)?[ -](?<month>[a-z]{3,9})\.?,?[ -](?<year>\d{4})`,
    String.raw `${WEEKDAY}(?<month>[a-z]{3,9})\.? (?<day>\d\d?)(?:st|nd|rd|th)?,? (?<year>\d{4})`,
].map((date) => new RegExp(`^${date}${CLOCK}${ZONE}$`));
/** Reads a time in any spelling that has one meaning. No zone means UTC. Throws a SyntaxError for the rest. */
function parseTime(given, now = Date.now()) {
    const text = given.trim().toLowerCase().replace(/\s+/g, ' ');
    const time = relativeTime(text, now) ?? absoluteTime(text);
    if (time !== undefined && time >= 0 && time < Date.UTC(10_000, 0))
        return new Date(time);
    const problem = /^\d\d?[-/.]\d\d?[-/.]\d{2,4}\b/.test(text)
        ? 'could have the day or the month first'
        : 'is not a time';
    throw new SyntaxError(`"${given}" ${problem}. Write it as 2026-04-03, 2026-04-03T12:00:00Z or "3 days ago".`);
}
function relativeTime(text, now) {
    if (text === 'now')
        return now;
    if (text === 'today' || text === 'yesterday')
        return now - (now % _base_time_js__WEBPACK_IMPORTED_MODULE_0__/* .DAY */ .d_) - (text === 'today' ? 0 : _base_time_js__WEBPACK_IMPORTED_MODULE_0__/* .DAY */ .d_);
    const [, amount = '', unit] = /^(\d+(?:\.\d+)?|an?) ?([a-z]+?)s? ago$/.exec(text) ?? [];
    const length = Object.entries(UNITS).find(([name]) => name === unit)?.[1];
    return length && Math.max(0, now - Math.round((amount.startsWith('a') ? 1 : Number(amount)) * length));
}
function absoluteTime(text) {
    if (/^\d{9,10}$/.test(text))
        return Number(text) * _base_time_js__WEBPACK_IMPORTED_MODULE_0__/* .SECOND */ .Z2;
    const parts = FORMS.map((form) => form.exec(text)?.groups).find(Boolean);
    if (!parts)
        return undefined;
    const number = (name) => Number(parts[name] ?? 0);
    const month = (number('month') || MONTHS.findIndex((name) => name.startsWith(parts.month ?? '')) + 1) - 1;
    const hour = parts.half ? (number('hour') % 12) + (parts.half === 'pm' ? 12 : 0) : number('hour');
    const time = new Date(Date.UTC(number('year'), month, number('day'), hour, number('minute'), number('second')));
    // Date.UTC would quietly turn the 30th of February into March.
    const exact = time.getUTCMonth() === month && time.getUTCHours() === hour && number('minute') < 60 && number('second') < 60;
    if (!exact || number('zoneHours') > 23 || number('year') < 1970)
        return undefined;
    const offset = (number('zoneHours') * _base_time_js__WEBPACK_IMPORTED_MODULE_0__/* .HOUR */ .dp + number('zoneMinutes') * _base_time_js__WEBPACK_IMPORTED_MODULE_0__/* .MINUTE */ .pY) * (parts.sign === '-' ? -1 : 1);
    return time.getTime() + Number((parts.fraction ?? '').padEnd(3, '0').slice(0, 3)) - offset;
}


/***/ }),

/***/ 73750:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $J: () => (/* binding */ parseNumber),
/* harmony export */   DB: () => (/* binding */ parseSize),
/* harmony export */   E3: () => (/* binding */ parseRepo),
/* harmony export */   HU: () => (/* binding */ parseChoice),
/* harmony export */   Zj: () => (/* binding */ sameRepo),
/* harmony export */   yG: () => (/* binding */ parseBoolean)
/* harmony export */ });
/* harmony import */ var _base_wording_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(40697);

/** Readers for the values that people type, in a config, an input or a flag. Each throws a SyntaxError that says what fits. */
const SIZE_UNITS = ['', 'k', 'm', 'g', 't'];
function parseBoolean(text) {
    if (/^(?:true|yes|on|y|t|1)$/i.test(text.trim()))
        return true;
    if (/^(?:false|no|off|n|f|0)$/i.test(text.trim()))
        return false;
    throw new SyntaxError(`"${text}" is neither true nor false.`);
}
function parseNumber(text) {
    if (/^\+?(?:\d+\.?\d*|\.\d+)(?:e\+?\d+)?$/i.test(text.trim()) && Number(text) <= 1e6)
        return Number(text);
    throw new SyntaxError(`"${text}" is not a number from 0 to a million, such as 30 or 0.5.`);
}
function parseSize(text) {
    const [, amount, unit = '', binary] = /^(\d+(?:\.\d+)?)\s*(?:([kmgt])(i)?)?(?:b|bytes?)?$/i.exec(text.trim()) ?? [];
    if (!Number(amount))
        throw new SyntaxError(`"${text}" is not a size such as 500 MB or 1.5 GiB.`);
    return Math.round(Number(amount) * (binary ? 1024 : 1000) ** SIZE_UNITS.indexOf(unit.toLowerCase()));
}
function parseChoice(text, known) {
    const found = known.find((word) => word.toLowerCase() === text.trim().toLowerCase());
    if (found === undefined)
        throw new SyntaxError(`unknown value "${text}". ${(0,_base_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .suggestion */ .h)(text, known)}`);
    return found;
}
function parseRepo(text) {
    if (/^\w[\w.-]*\/(?!\.\.?$)[\w.-]+$/.test(text.trim()))
        return text.trim();
    throw new SyntaxError(`"${text}" is not a repository in the form OWNER/NAME.`);
}
/** GitHub ignores case. */
const sameRepo = (a, b) => a.toLowerCase() === b?.toLowerCase();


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

/***/ 48344:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $$: () => (/* binding */ bytesOf),
/* harmony export */   BG: () => (/* binding */ INCOMING),
/* harmony export */   GE: () => (/* binding */ incomingId),
/* harmony export */   YX: () => (/* binding */ unsent),
/* harmony export */   ZQ: () => (/* binding */ doneWith),
/* harmony export */   oL: () => (/* binding */ sendAhead)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_time_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(86496);
/* harmony import */ var _base_wording_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(40697);
/* harmony import */ var _format_layout_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(40533);




/**
 * A commit that is too large for one push sends files ahead, in commits that put them in this folder as `TIME-ID`. The
 * real commit then moves them to their paths together with their records, so a kill leaves no file without one. The next
 * run finds what was sent, by its id, and sends only the rest.
 */
const INCOMING = `${_format_layout_js__WEBPACK_IMPORTED_MODULE_3__/* .OWN_FOLDER */ .w5}/incoming`;
/** By then, whoever sent a file has been killed. */
const ABANDONED = _base_time_js__WEBPACK_IMPORTED_MODULE_1__/* .DAY */ .d_;
/** The id of the blob at a path in the folder. */
const incomingId = (path) => path.startsWith(`${INCOMING}/`) ? path.split('-').at(-1) : undefined;
const bytesOf = (files) => files.reduce((sum, { source }) => sum + (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(source).size, 0);
/** Those of the files that are not among the paths `waiting` in the folder. */
function unsent(files, waiting, blobs) {
    const sent = new Set(waiting.map(incomingId));
    return files.filter(({ source }) => !blobs.has(source) || !sent.has(blobs.get(source)));
}
/** A commit of as many of the files as fit, and at least one. */
function sendAhead(files, most, blobs) {
    let bytes = 0;
    const portion = files.filter((file, at) => (bytes += bytesOf([file])) <= most || at === 0);
    const now = Date.now();
    return {
        message: `Send ${(0,_base_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .count */ .U9)(portion.length, 'file')} ahead of a large commit`,
        files: portion.map(({ source }) => ({ source, path: `${INCOMING}/${now}-${blobs.get(source) ?? ''}` })),
        documents: new Map(),
    };
}
/** What a real commit takes out of the folder: its files, what else this run has sent, and what nobody came back for. */
function doneWith(waiting, own, blobs) {
    const used = new Set(blobs.values());
    const age = (path) => Date.now() - parseInt(path.slice(INCOMING.length + 1));
    return waiting.filter((path) => own.has(path) || used.has(incomingId(path)) || age(path) > ABANDONED);
}


/***/ }),

/***/ 65325:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dd: () => (/* binding */ PushProtected),
/* harmony export */   VY: () => (/* binding */ secretsIn),
/* harmony export */   WE: () => (/* binding */ explain),
/* harmony export */   yi: () => (/* binding */ PushTooLarge)
/* harmony export */ });
/* harmony import */ var _model_destination_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(82161);
/* harmony import */ var _base_command_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(23472);
/* harmony import */ var _http_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(58549);
/* harmony import */ var _incoming_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(48344);
/* harmony import */ var _snapshot_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(78684);





/** The server takes no push of this size. */
class PushTooLarge extends Error {
}
/** Push protection's refusal as it was worded: by path and line or, when its scan timed out, by blob alone. */
class PushProtected extends Error {
    repo;
    named;
    constructor(repo, named) {
        super(`Push protection in ${repo} refused the logs.`);
        this.repo = repo;
        this.named = named;
    }
}
const MAY_PASS = /lock|failed to update ref|internal server error|non-fast-forward|\(failure\)|timeout|timed out/i;
const NO_ACCESS = /error: 40[13]\b|HTTP 40[13]\b|Permission to .* denied|Write access .* not granted|Authentication failed|could not read Username/i;
/** Turns what git printed into an error that says what to change, or that may pass. */
function explain(error, { repo, branch, advice, namedBy, onlyReads }) {
    if (!(error instanceof _base_command_js__WEBPACK_IMPORTED_MODULE_1__/* .CommandFailed */ .nk))
        return error;
    const said = error.message;
    const lines = said.split(/[\r\n]+/).map((line) => line.replace(/^remote:/, '').trim());
    const gist = (lines.find((line) => /^(?:error|fatal):|rejected\]/.test(line)) ?? lines[0] ?? '').slice(0, 300);
    if (/GH009|push protection|cannot contain secrets/i.test(said)) {
        const named = lines.flatMap((line) => {
            const [, path, number, blob] = /^(?:- )?(?:path: (.+):(\d+)|blob id: (\w+))$/.exec(line) ?? [];
            return path ? { path, line: Number(number) } : blob ? { blob } : [];
        });
        return new PushProtected(repo, named);
    }
    if (/exceeds maximum allowed size|(?:error:|HTTP) 413\b/i.test(said))
        return new PushTooLarge(`${repo} refused the push to ${branch} as too large`);
    // It can come under the heading of a rule's violation.
    if (/Unable to determine if workflow/i.test(said))
        return new _http_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .TransientError */ .N_(`GitHub's check of the push to ${repo} timed out.`);
    if (/GH006|GH013|protected branch|rule violations/i.test(said)) {
        return new Error(`The branch ${branch} of ${repo} is protected, and refused the push. Exempt it from the protection rules, or ${namedBy ? 'name another' : 'set the branch input to another'}.`);
    }
    if (NO_ACCESS.test(said)) {
        const problem = onlyReads ? `The branch ${branch} of ${repo} cannot be read` : `The token may not write to ${repo}`;
        return new Error(`${problem}. ${advice}`);
    }
    if (/error: (?:404|30\d)\b|repository .*not found/i.test(said)) {
        return new Error(`${repo} was not found, has been renamed, or is hidden from the token. Check ${namedBy ?? 'destination-repository and destination-token'}.`);
    }
    return said.includes('[remote rejected]') && !MAY_PASS.test(said)
        ? new Error(`${repo} refused the push to ${branch} (${gist}).`)
        : new _http_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .TransientError */ .N_(`git could not reach ${repo} (${gist}).`);
}
/** The refusal by the paths that the commit gives its files, also where a blob or a file that was sent ahead is named. */
function secretsIn({ files, documents }, blobs, { repo, named }) {
    const pathsOf = (id) => [
        ...files.filter(({ source }) => blobs.get(source) === id).map(({ path }) => path),
        ...[...documents].filter(([, text]) => (0,_snapshot_js__WEBPACK_IMPORTED_MODULE_4__/* .blobId */ .z)(text) === id).map(([path]) => path),
    ];
    const found = named.flatMap(({ path = '', line, blob = (0,_incoming_js__WEBPACK_IMPORTED_MODULE_3__/* .incomingId */ .GE)(path) }) => (blob === undefined ? [path] : pathsOf(blob)).map((each) => ({ path: each, line })));
    // A line can be blanked, which keeps the rest of its file.
    const withLines = new Set(found.filter(({ line }) => line !== undefined).map(({ path }) => path));
    const places = found.filter(({ path, line }) => line !== undefined || !withLines.has(path));
    return new _model_destination_js__WEBPACK_IMPORTED_MODULE_0__/* .SecretsRefused */ .a(`Push protection in ${repo} refused ${places[0]?.path ?? 'the logs'} and named no line that can be blanked. Add a pattern under "secrets", or allow the secret on GitHub.`, places);
}


/***/ }),

/***/ 52842:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  x: () => (/* binding */ branchSnapshot),
  B: () => (/* binding */ remoteBranch)
});

// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/http/retry.ts
var retry = __webpack_require__(28902);
// EXTERNAL MODULE: ./src/destinations/branch/git.ts
var branch_git = __webpack_require__(55770);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
// EXTERNAL MODULE: ./node_modules/p-limit/index.js + 1 modules
var p_limit = __webpack_require__(70370);
// EXTERNAL MODULE: ./src/destinations/branch/cat-file.ts
var cat_file = __webpack_require__(98193);
;// CONCATENATED MODULE: ./src/destinations/branch/objects.ts



/** Reads git objects, fetching those that are missing. */
function remoteObjects(git, fetch) {
    const inTurn = (0,p_limit/* default */.A)(1);
    const local = (0,cat_file/* catFile */.b)(git.stream);
    let gathering;
    async function openAll(ids, isCommit) {
        const found = await Promise.all(ids.map(local.open));
        const missing = new Set(ids.filter((_, at) => !found[at]));
        if (missing.size === 0)
            return found;
        await fetch([...missing], isCommit);
        return Promise.all(ids.map(async (id, at) => found[at] ?? local.open(id)));
    }
    function gather() {
        const ids = [];
        const bodies = inTurn(async () => {
            await (0,promises_.setImmediate)();
            gathering = undefined;
            return openAll(ids, false);
        });
        return { ids, bodies };
    }
    function sent(body, id) {
        if (!body)
            throw new Error(`The git server did not send the object ${id}.`);
        return body;
    }
    return {
        openCommit: async (id) => sent((await inTurn(openAll, [id], true))[0], id),
        async open(id) {
            const { ids, bodies } = (gathering ??= gather());
            const at = ids.push(id) - 1;
            return sent((await bodies)[at], id);
        },
        prefetch: (ids) => inTurn(async () => {
            const listing = await git.local(['cat-file', '--batch-check'], [...new Set(ids), ''].join('\n'));
            const missing = String(listing).match(/^\w+(?= missing$)/gm);
            if (missing)
                await fetch(missing, false);
        }),
        forget: () => inTurn(async () => {
            await local.ended();
            git.reset();
        }),
    };
}

// EXTERNAL MODULE: ./src/destinations/branch/refusals.ts
var refusals = __webpack_require__(65325);
// EXTERNAL MODULE: ./src/destinations/branch/snapshot.ts
var snapshot = __webpack_require__(78684);
;// CONCATENATED MODULE: ./src/destinations/branch/remote.ts






/** Once the temporary repository holds this much, it is emptied. */
const MOST_KEPT = 256e6;
async function remoteBranch(settings) {
    const { repo, branch, serverUrl, token, patience } = settings;
    const ref = `refs/heads/${branch}`;
    const git = await (0,branch_git/* createGit */.lD)(settings.scratch, { url: `${serverUrl}/${repo}.git`, token }, settings.env);
    const online = (args, input) => git.online(args, input).catch((error) => {
        throw (0,refusals/* explain */.WE)(error, settings);
    });
    const objects = remoteObjects(git, (ids, isCommit) => {
        const args = ['fetch', '--quiet', '--no-tags', '--no-write-fetch-head', '--filter=tree:0', '--stdin'];
        return (0,retry/* withRetries */.LH)(patience, () => online([...args, ...(isCommit ? ['--depth=1'] : []), 'origin'], ids.join('\n')));
    });
    async function askTip() {
        const listing = String(await (0,retry/* withRetries */.LH)(patience, () => online(['ls-remote', '--heads', 'origin', ref])));
        return listing
            .split('\n')
            .find((line) => line.endsWith(`\t${ref}`))
            ?.split('\t')[0];
    }
    const early = [askTip()];
    early[0]?.catch(() => undefined);
    const tip = () => early.pop() ?? askTip();
    return {
        git,
        objects,
        tip,
        push: (commit, parent) => (0,retry/* withRetries */.LH)(patience, async () => {
            try {
                // The commit's parent is the leased tip, so this can only fast-forward. Unlike a plain push, it loses cheaply.
                const lease = `--force-with-lease=${ref}:${parent ?? ''}`;
                await online(['push', '--quiet', '--no-thin', lease, 'origin', `${commit}:${ref}`]);
                return commit;
            }
            catch (error) {
                const now = await askTip();
                if (now === parent)
                    throw error;
                return now;
            }
        }),
        isFull: () => git.size() > MOST_KEPT,
    };
}
/** A branch to read. Only the trees and files that are asked for are fetched. */
async function branchSnapshot(settings) {
    const { objects, tip, isFull } = await remoteBranch({ ...settings, onlyReads: true });
    const commit = await tip();
    if (!commit)
        throw new errors/* SettingsError */.GN(`${settings.repo} has no branch ${settings.branch}.`);
    return (0,snapshot/* commitSnapshot */.G)(commit, {
        ...objects,
        async prefetch(ids) {
            if (isFull())
                await objects.forget();
            await objects.prefetch(ids);
        },
    });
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

/***/ 58549:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $P: () => (/* binding */ Unavailable),
/* harmony export */   N_: () => (/* binding */ TransientError),
/* harmony export */   ST: () => (/* binding */ isGone),
/* harmony export */   f1: () => (/* binding */ ifGone),
/* harmony export */   j$: () => (/* binding */ HttpError),
/* harmony export */   vu: () => (/* binding */ isRefusal),
/* harmony export */   xx: () => (/* binding */ Throttled)
/* harmony export */ });
/** A fault that may pass. */
class TransientError extends Error {
    retryAfter;
    constructor(message, 
    /** In milliseconds, when the server said. */
    retryAfter) {
        super(message);
        this.retryAfter = retryAfter;
    }
}
/** The service asks us to slow down, whatever we ask for. */
class Throttled extends TransientError {
}
/** This one thing cannot be had for a while. A later run asks again, and the rest of this one goes on. */
class Unavailable extends Error {
}
/** An answer that asking again now would not change. */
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
/** For `.catch()`: what the service does not have gives `undefined`. */
function ifGone(error) {
    if (isGone(error))
        return undefined;
    throw error;
}


/***/ }),

/***/ 28902:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AK: () => (/* binding */ checkTime),
/* harmony export */   LH: () => (/* binding */ withRetries),
/* harmony export */   QF: () => (/* binding */ DEFAULT_PATIENCE),
/* harmony export */   jp: () => (/* binding */ unhurried),
/* harmony export */   uk: () => (/* binding */ wait)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(34758);
/* harmony import */ var _base_time_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(86496);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(58549);



const DEFAULT_PATIENCE = { clock: _base_time_js__WEBPACK_IMPORTED_MODULE_0__/* .SYSTEM_CLOCK */ .Vc, backOff: 15 * _base_time_js__WEBPACK_IMPORTED_MODULE_0__/* .SECOND */ .Z2, silence: 30 * _base_time_js__WEBPACK_IMPORTED_MODULE_0__/* .SECOND */ .Z2 };
const TRIES = 6;
const LONGEST_PAUSE = 10 * _base_time_js__WEBPACK_IMPORTED_MODULE_0__/* .MINUTE */ .pY;
const LONGEST_WAIT_FOR_ONE = _base_time_js__WEBPACK_IMPORTED_MODULE_0__/* .MINUTE */ .pY;
/** For a destination: what has been downloaded is stored even when the time budget is spent. */
function unhurried(patience) {
    return { ...patience, deadline: Infinity, signal: new AbortController().signal };
}
/** Throws `Paused` unless there is time to begin something `after` milliseconds from now. */
function checkTime({ clock, signal, deadline }, after = 0) {
    signal.throwIfAborted();
    if (clock.now() + after >= deadline)
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .Paused */ .hN('the time budget (max-minutes) is spent');
}
async function wait(milliseconds, patience) {
    if (milliseconds > LONGEST_PAUSE) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .Paused */ .hN(`the service asks for a pause of ${Math.ceil(milliseconds / _base_time_js__WEBPACK_IMPORTED_MODULE_0__/* .MINUTE */ .pY)} minutes`);
    }
    checkTime(patience, milliseconds);
    await patience.clock.sleep(milliseconds, patience.signal).catch(() => {
        patience.signal.throwIfAborted();
    });
}
/** Runs a task again while it fails with a `TransientError`. The task is told how often it has failed, throttling apart. */
async function withRetries(patience, task, tries = TRIES) {
    for (let [tried, failures] = [1, 0];; tried++) {
        try {
            return await task(failures);
        }
        catch (error) {
            if (!(error instanceof _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .TransientError */ .N_))
                throw error;
            const { retryAfter = 0, message } = error;
            // Being throttled says nothing about this one task, so it does not count against it.
            if (error instanceof _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .Throttled */ .xx) {
                if (tried >= TRIES)
                    throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .Paused */ .hN(message);
            }
            else {
                if (retryAfter > LONGEST_WAIT_FOR_ONE)
                    throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .Unavailable */ .$P(message);
                if (++failures >= tries)
                    throw error;
            }
            // The delays double, and add up to the whole back-off on average.
            const delay = (patience.backOff / (2 ** (TRIES - 1) - 1)) * 2 ** (tried - 1) * (0.75 + Math.random() / 2);
            await wait(Math.max(delay, retryAfter), patience);
        }
    }
}


/***/ }),

/***/ 82161:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ SecretsRefused)
/* harmony export */ });
/** The destination's own secret scanner has refused a commit. */
class SecretsRefused extends Error {
    places;
    constructor(message, 
    /** With no line, the scanner has named only the file. */
    places) {
        super(message);
        this.places = places;
    }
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


/***/ }),

/***/ 22439:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W5: () => (/* binding */ parseBucket),
/* harmony export */   nC: () => (/* binding */ isBucket),
/* harmony export */   u0: () => (/* binding */ bucketSecrets),
/* harmony export */   xB: () => (/* binding */ openBucket),
/* harmony export */   z6: () => (/* binding */ withAwsProfile)
/* harmony export */ });
/* harmony import */ var _base_command_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(23472);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(34758);
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(23659);
/* harmony import */ var _base_time_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(86496);
/* harmony import */ var _http_retry_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(28902);





const LONGEST_PREFIX = 256;
const SECRET_VARIABLES = [
    ...['AWS_ACCESS_KEY_ID', 'AWS_SECRET_ACCESS_KEY', 'AWS_SESSION_TOKEN'],
    ...['AZURE_STORAGE_CONNECTION_STRING', 'AZURE_STORAGE_KEY', 'AZURE_STORAGE_SAS_TOKEN'],
];
const isBucket = (place) => /^(?:s3|az):\/\//i.test(place);
/** Splits `s3://BUCKET/PREFIX` or `az://CONTAINER/PREFIX`. The prefix is empty, or ends in `/`. */
function parseBucket(place) {
    const [, scheme = '', name = '', rest = ''] = /^(s3|az):\/\/([^/]*)(.*)$/is.exec(place) ?? [];
    const names = rest.split('/').filter(Boolean);
    const prefix = names.map((each) => `${each}/`).join('');
    const problem = [
        !/^[a-z\d$][\w.-]*$/i.test(name) && 'Write s3://BUCKET/PREFIX or az://CONTAINER/PREFIX.',
        names.some((each) => /^\.\.?$|[\p{Cc}\\]/u.test(each)) && 'Its prefix has ".", "..", "\\" or a control character.',
        Buffer.byteLength(prefix) > LONGEST_PREFIX && `Its prefix is longer than ${LONGEST_PREFIX} bytes.`,
    ].find(Boolean);
    if (problem)
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .SettingsError */ .GN(`"${place}" is not a place in a bucket. ${problem}`);
    return { scheme: scheme.toLowerCase(), name, prefix };
}
/** Sends nothing yet. A missing bucket or a refused key shows in `open()`, as a `SettingsError` that names it. */
async function openBucket(place, settings) {
    const { env, network, dryRun } = settings;
    const { scheme, name, prefix } = parseBucket(place);
    const patience = (0,_http_retry_js__WEBPACK_IMPORTED_MODULE_2__/* .unhurried */ .jp)(network.patience);
    const shared = { env, transport: network.transport, patience };
    async function openStore() {
        if (scheme === 'az')
            return (await Promise.all(/* import() */[__webpack_require__.e(6941), __webpack_require__.e(3747), __webpack_require__.e(663)]).then(__webpack_require__.bind(__webpack_require__, 10663))).azureStore({ ...shared, container: name });
        const { s3Store } = await __webpack_require__.e(/* import() */ 446).then(__webpack_require__.bind(__webpack_require__, 50446));
        return s3Store({ ...shared, bucket: name }, settings.notice);
    }
    const [store, { bucketDestination }] = await Promise.all([openStore(), Promise.all(/* import() */[__webpack_require__.e(2857), __webpack_require__.e(7749)]).then(__webpack_require__.bind(__webpack_require__, 7749))]);
    // Azure drops a dot at the end of a name.
    const naming = { forbidden: scheme === 'az' ? /\.$/g : undefined };
    const shown = `${scheme}://${name}/${prefix}`.slice(0, -1);
    return bucketDestination(store, { place: shown, prefix, naming, dryRun, patience });
}
/** The known values for redaction: each credential, and the key or signature inside it. Some may be too short to use. */
function bucketSecrets(env) {
    const values = SECRET_VARIABLES.map((name) => env[name]?.trim() ?? '');
    const inner = values.flatMap((value) => Array.from(value.matchAll(/(?:^|[;?&=])(?:AccountKey|sig)=([^;&]+)/gi), ([, secret = '']) => secret));
    const decoded = inner.map((secret) => new URLSearchParams(`s=${secret.replaceAll('+', '%2B')}`).get('s') ?? '');
    return [...new Set([...values, ...inner, ...decoded])].filter(Boolean);
}
/**
 * For the command only. Where `place` is on S3 and `env` has no key, it adds the key and region of the `aws` program's
 * profile, if there is one. Give the result to both `openBucket` and `bucketSecrets`.
 */
async function withAwsProfile(place, env) {
    if (!/^s3:\/\//i.test(place) || env.AWS_ACCESS_KEY_ID || env.AWS_SECRET_ACCESS_KEY)
        return env;
    // The program must not turn to a metadata address either.
    const kept = Object.entries(env).filter(([name]) => !name.startsWith('AWS_CONTAINER_'));
    const options = { env: { ...Object.fromEntries(kept), AWS_EC2_METADATA_DISABLED: 'true' }, timeout: 30 * _base_time_js__WEBPACK_IMPORTED_MODULE_1__/* .SECOND */ .Z2 };
    const ask = (...args) => (0,_base_command_js__WEBPACK_IMPORTED_MODULE_0__/* .runCommand */ .d1)('aws', ['configure', ...args], options).then(String, (error) => {
        // With no program or no profile, `openBucket` says which variables to set.
        if (error instanceof _base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .SettingsError */ .GN || error instanceof _base_command_js__WEBPACK_IMPORTED_MODULE_0__/* .CommandFailed */ .nk)
            return '';
        throw error;
    });
    const [exported, region] = await Promise.all([ask('export-credentials', '--format', 'process'), ask('get', 'region')]);
    const found = ((0,_base_json_js__WEBPACK_IMPORTED_MODULE_4__/* .parseJson */ .q)(exported) ?? {});
    const text = (name) => (typeof found[name] === 'string' ? found[name] : undefined);
    return {
        ...env,
        AWS_ACCESS_KEY_ID: text('AccessKeyId'),
        AWS_SECRET_ACCESS_KEY: text('SecretAccessKey'),
        AWS_SESSION_TOKEN: text('SessionToken'),
        AWS_REGION: [env.AWS_REGION, env.AWS_DEFAULT_REGION, region.trim()].find(Boolean),
    };
}


/***/ }),

/***/ 75994:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ beginLifetime)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(34758);
/* harmony import */ var _base_time_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(86496);
/* harmony import */ var _v8_flags_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(69495);
/* harmony import */ var _scratch_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7443);




/** How long after the deadline a download that trickles on is cut off. */
const GRACE = 5 * _base_time_js__WEBPACK_IMPORTED_MODULE_0__/* .MINUTE */ .pY;
const LONGEST_TIMER = 2 ** 31 - 1;
function beginLifetime(temp, minutes = Infinity) {
    (0,_v8_flags_js__WEBPACK_IMPORTED_MODULE_1__/* .keepHeapSmall */ .p8)();
    const controller = new AbortController();
    const scratch = (0,_scratch_js__WEBPACK_IMPORTED_MODULE_2__/* .makeScratch */ .l)(temp);
    const lifetime = { signal: controller.signal, deadline: Date.now() + minutes * _base_time_js__WEBPACK_IMPORTED_MODULE_0__/* .MINUTE */ .pY, interrupted: false, scratch };
    const interrupt = () => {
        if (lifetime.interrupted)
            process.exit(130);
        lifetime.interrupted = true;
        controller.abort(new _base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .Paused */ .hN('the run was interrupted'));
    };
    process.on('SIGINT', interrupt).on('SIGTERM', interrupt);
    const cutOff = () => {
        controller.abort(new _base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .Paused */ .hN('the time budget (max-minutes) is spent'));
    };
    setTimeout(cutOff, Math.min(minutes * _base_time_js__WEBPACK_IMPORTED_MODULE_0__/* .MINUTE */ .pY + GRACE, LONGEST_TIMER)).unref();
    return lifetime;
}


/***/ }),

/***/ 7443:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   l: () => (/* binding */ makeScratch)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);


/** A private folder that is removed when the process ends. */
function makeScratch(temp) {
    const scratch = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdtempSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(temp, 'ci-archiver-'));
    process.on('exit', () => {
        try {
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(scratch, { recursive: true, force: true, maxRetries: 3 });
        }
        catch {
            // Windows keeps a file that git still has open. That must not fail a run that has done its work.
        }
    });
    return scratch;
}


/***/ }),

/***/ 27216:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ workflowFileOf),
/* harmony export */   x: () => (/* binding */ GITHUB_NAMES)
/* harmony export */ });
// Apart from the rest of the source, because the action needs these before it has loaded that.
const GITHUB_NAMES = { name: 'github', tokenVariables: ['GH_TOKEN', 'GITHUB_TOKEN'] };
/** The base name of a path such as `owner/repo/.github/workflows/test.yml@refs/heads/main`. */
function workflowFileOf(path) {
    return path.replace(/(?<=\.ya?ml)@.*/s, '').replace(/.*\//s, '');
}


/***/ })

};
