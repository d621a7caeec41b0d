export const id = 2962;
export const ids = [2962,4758];
export const modules = {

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

/***/ 36309:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ USUAL_FILES),
/* harmony export */   Z: () => (/* binding */ loadConfig)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _config_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(97235);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(34758);



const OWN_FILES = ['tinuous.yaml', '.github/ci-archiver.yml'];
const USUAL_FILES = [...OWN_FILES, 'config.yml'];
/** With no file, the defaults. `top` is a project's folder to look in when the current one has none. */
async function loadConfig(named, top) {
    const { parseConfig } = await Promise.all(/* import() */[__webpack_require__.e(2857), __webpack_require__.e(8815), __webpack_require__.e(2637), __webpack_require__.e(1040), __webpack_require__.e(8414)]).then(__webpack_require__.bind(__webpack_require__, 21040));
    const usual = [...USUAL_FILES, ...(top === undefined ? [] : OWN_FILES.map((name) => (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(top, name)))];
    for (const name of named === undefined ? usual : [named]) {
        const text = await (0,_config_text_js__WEBPACK_IMPORTED_MODULE_1__/* .readTextFile */ .Gu)(name);
        if (text !== undefined)
            return parseConfig(text, name);
    }
    if (named !== undefined)
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .SettingsError */ .GN(`The config file ${named} does not exist.`);
    return parseConfig('', 'config');
}


/***/ }),

/***/ 1871:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  l: () => (/* binding */ PLACES),
  D: () => (/* binding */ parsePlace)
});

// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/config/values.ts
var values = __webpack_require__(73750);
;// CONCATENATED MODULE: ./src/destinations/branch/name.ts
/** Throws a SyntaxError for a name that git would refuse. */
function parseBranch(text) {
    const name = text.replace(/^refs\/heads\//, '');
    if (/[\p{Cc} ~^:?*[\\]|\.\.|@\{|\/\/|(?:^|\/)\.|\.lock(?:\/|$)|^[-/]|[./]$|^(?:@|HEAD|)$/u.test(name)) {
        throw new SyntaxError(`"${text}" is not a name that git allows for a branch.`);
    }
    return name;
}

;// CONCATENATED MODULE: ./src/cli/place.ts



const PLACES = 'a path, OWNER/NAME#BRANCH, s3://BUCKET/PREFIX or az://CONTAINER/PREFIX';
/** Goes by the spelling alone, so `./` makes anything a path. */
function parsePlace(text) {
    if (/^(?:s3|az):\/\//i.test(text))
        return { type: 'bucket', text };
    if (text.trim() === '' || /^[a-z][\w+.-]+:\/\/|^git@[^/]+:/i.test(text)) {
        // An address may hold a password or a signature.
        throw new errors/* SettingsError */.GN(`"${text.replace(/(?<=\/\/)[^/]*@|\?.*/g, '')}" is not a place. Give ${PLACES}.`);
    }
    const [, repo, branch] = /^(\w[^/\\#]*\/[^/\\#]+)#(.*)$/s.exec(text) ?? [];
    if (repo === undefined || branch === undefined)
        return { type: 'path', text };
    try {
        return { type: 'branch', text, repo: (0,values/* parseRepo */.E3)(repo), branch: parseBranch(branch) };
    }
    catch (error) {
        throw new errors/* SettingsError */.GN(`"${text}" is not a place: ${(0,errors/* messageOf */.bD)(error)} For a folder, start with ./`);
    }
}


/***/ }),

/***/ 32962:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  main: () => (/* binding */ main)
});

// EXTERNAL MODULE: ./node_modules/commander/esm.mjs
var esm = __webpack_require__(48179);
// EXTERNAL MODULE: ./src/config/times.ts
var times = __webpack_require__(53072);
// EXTERNAL MODULE: ./src/config/values.ts
var values = __webpack_require__(73750);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
;// CONCATENATED MODULE: ./src/base/version.ts


/** From the package's manifest, which lies beside the bundle's folder wherever that is installed. */
function version() {
    const manifest = (0,external_node_fs_.readFileSync)((0,external_node_path_.resolve)(import.meta.dirname, '..', ['package', 'json'].join('.')), 'utf8');
    return JSON.parse(manifest).version;
}

// EXTERNAL MODULE: ./src/cli/config-file.ts
var config_file = __webpack_require__(36309);
// EXTERNAL MODULE: ./src/model/status.ts
var model_status = __webpack_require__(78203);
;// CONCATENATED MODULE: ./src/cli/options.ts





const WHEN = 'ISO 8601, a date, or "3 days ago"';
function withFilters(command) {
    return command
        .hook('preAction', checkService)
        .option('--ci <service>', 'one of the services below')
        .option('--workflow <name>', "a workflow's name or file")
        .option('--branch <name>', 'a branch or tag')
        .option('--pr <number>', 'a pull request', (text) => text.replace(/^#/, ''))
        .option('--commit <id>', 'a commit id, or its start')
        .option('--status <status>', model_status/* COMMON_STATUSES */.FF.join(', '), checked((text) => (0,values/* parseChoice */.HU)(text, model_status/* COMMON_STATUSES */.FF)))
        .option('--since <when>', `began after: ${WHEN}`, checked(times/* parseTime */.p))
        .option('--until <when>', 'began at or before', checked(times/* parseTime */.p));
}
/** The services take a while to load, so that waits until one is named. */
async function checkService(command) {
    const { ci } = command.opts();
    if (ci === undefined)
        return;
    const names = (await Promise.all(/* import() */[__webpack_require__.e(2857), __webpack_require__.e(2637), __webpack_require__.e(6739)]).then(__webpack_require__.bind(__webpack_require__, 2637))).SERVICES.map(({ name }) => name);
    try {
        command.setOptionValue('ci', (0,values/* parseChoice */.HU)(ci, names));
    }
    catch (error) {
        command.error(`error: option '--ci <service>' argument '${ci}' is invalid. ${(0,errors/* messageOf */.bD)(error)}`);
    }
}
function checked(read) {
    return (text) => {
        try {
            return read(text);
        }
        catch (error) {
            throw new esm/* InvalidArgumentError */.Di((0,errors/* messageOf */.bD)(error));
        }
    };
}

// EXTERNAL MODULE: ./src/cli/place.ts + 1 modules
var place = __webpack_require__(1871);
// EXTERNAL MODULE: ./src/cli/terminal.ts
var terminal = __webpack_require__(71028);
;// CONCATENATED MODULE: ./src/cli/queries.ts



function addQueryCommands(root, finish) {
    withFilters(root.command('list').description('show the archived builds, oldest first'))
        .option('--flaky', 'only what failed and then passed on one commit')
        .option('--json', 'one index record a line')
        .action(async (options) => {
        const { list } = await Promise.all(/* import() */[__webpack_require__.e(2857), __webpack_require__.e(2264), __webpack_require__.e(7916)]).then(__webpack_require__.bind(__webpack_require__, 97916));
        finish(await list(options, root.opts()));
    });
    withFilters(root.command('search').description('show matching log lines, oldest first; exit 1 if there are none'))
        .argument('<regex>', 'a Python regular expression; put -- before one that starts with -')
        .option('-i, --ignore-case', 'ignore case')
        .option('-F, --fixed-strings', 'the pattern is plain text')
        .option('-w, --word-regexp', 'match only whole words')
        .option('-A, --after-context <lines>', 'also show the lines after each match', checked(parseLines))
        .option('-B, --before-context <lines>', 'also show the lines before it', checked(parseLines))
        .option('-C, --context <lines>', 'both', checked(parseLines))
        .option('--files-with-matches', 'show only the paths')
        .option('--count', 'show each path with its number of matching lines')
        .addOption(new esm/* Option */.c$('--color <when>', 'default: on a terminal').choices(terminal/* COLOUR_CHOICES */.mx))
        .option('--json', 'one object a line')
        .showHelpAfterError("Run ci-archiver search --help for usage. -c, -E and -l are not grep's: see --count and --files-with-matches.")
        .action(async (regex, options) => {
        const { search } = await Promise.all(/* import() */[__webpack_require__.e(2264), __webpack_require__.e(4895)]).then(__webpack_require__.bind(__webpack_require__, 84895));
        finish(await search(regex, options, root.opts()));
    });
    root
        .command('verify')
        .description('check every indexed file against its size and hash')
        .action(async () => {
        const { verify } = await Promise.all(/* import() */[__webpack_require__.e(2857), __webpack_require__.e(2264), __webpack_require__.e(9919)]).then(__webpack_require__.bind(__webpack_require__, 59919));
        finish(await verify(root.opts()));
    });
}
function parseLines(text) {
    if (/^\d{1,9}$/.test(text))
        return Number(text);
    throw new SyntaxError('It is not a number of lines.');
}

;// CONCATENATED MODULE: ./src/cli/transfer.ts


function addTransferCommands(root, finish) {
    withFilters(root.command('copy').description('merge archives into another, checking and redacting every file'))
        .usage('[options] <from...> <to>')
        .argument('<places...>', 'the archives to read, and last the one to write')
        .option('--mask <variable>', "also redact this variable's value; may be repeated", (name, names) => [
        ...(names ?? []),
        name,
    ])
        .option('--allow-public', 'copy private logs to a public branch')
        .action(async (places, options) => {
        const { copy } = await Promise.all(/* import() */[__webpack_require__.e(2857), __webpack_require__.e(8815), __webpack_require__.e(2637), __webpack_require__.e(2264), __webpack_require__.e(6529), __webpack_require__.e(1040), __webpack_require__.e(2332), __webpack_require__.e(3908), __webpack_require__.e(1931), __webpack_require__.e(5052), __webpack_require__.e(48)]).then(__webpack_require__.bind(__webpack_require__, 50048));
        finish(await copy(places, options, root.opts()));
    });
    root
        .command('index')
        .description("give records to files that have none, such as tinuous's, from the config's paths")
        .option('--repo <owner/name>', "whose builds they are (default: the config's repo)", checked(values/* parseRepo */.E3))
        .action(async (options) => {
        const { index } = await Promise.all(/* import() */[__webpack_require__.e(2857), __webpack_require__.e(8815), __webpack_require__.e(2637), __webpack_require__.e(2264), __webpack_require__.e(6529), __webpack_require__.e(1040), __webpack_require__.e(2332), __webpack_require__.e(3908), __webpack_require__.e(1931), __webpack_require__.e(5052), __webpack_require__.e(9467)]).then(__webpack_require__.bind(__webpack_require__, 29467));
        finish(await index({ ...root.opts(), ...options }));
    });
}

;// CONCATENATED MODULE: ./src/cli/why.ts

/** Their code is loaded only when one of them is run. */
function addWhyCommands(root, finish) {
    withFilters(root.command('why').description('show the lines that explain the newest failure, or any log'))
        .argument('[file...]', 'logs to explain, with no archive; - is standard input')
        .option('--json', 'one object a log')
        .action(async (files, { json = false, ...filters }) => {
        const { whyBuild, whyFiles } = await Promise.all(/* import() */[__webpack_require__.e(2857), __webpack_require__.e(2264), __webpack_require__.e(3908), __webpack_require__.e(3626), __webpack_require__.e(4248)]).then(__webpack_require__.bind(__webpack_require__, 71561));
        const call = { json, filters, global: root.opts() };
        finish(await (files.length > 0 ? whyFiles(files, call) : whyBuild(call)));
    });
    withFilters(root.command('failures').description('group the failures by headline, the commonest first'))
        .option('--json', 'one object a failure, with its builds')
        .action(async ({ json = false, ...filters }) => {
        const { failures } = await Promise.all(/* import() */[__webpack_require__.e(2857), __webpack_require__.e(2264), __webpack_require__.e(3908), __webpack_require__.e(3626), __webpack_require__.e(4248)]).then(__webpack_require__.bind(__webpack_require__, 71561));
        finish(await failures({ json, filters, global: root.opts() }));
    });
}

;// CONCATENATED MODULE: ./src/cli/program.ts












/** The commands and their options. A command's code is loaded only when it is run, which keeps the start quick. */
const WRONG_CALL = 2;
/** Gives the exit status. */
async function main(argv) {
    let status = 0;
    try {
        await program((result) => (status = result)).parseAsync(argv);
        return status;
    }
    catch (error) {
        if (error instanceof esm/* CommanderError */.b7) {
            if (error.exitCode === 0 && error.code.startsWith('commander.help'))
                await (0,terminal/* print */.yy)(await servicesHelp());
            return error.exitCode === 0 ? 0 : WRONG_CALL;
        }
        for (const line of error instanceof errors/* SettingsError */.GN ? error.message.split('\n') : [(0,errors/* messageOf */.bD)(error)])
            (0,terminal/* terminal */.Fo)().error(line);
        return error instanceof errors/* SettingsError */.GN ? WRONG_CALL : 1;
    }
}
async function servicesHelp() {
    const { SERVICES } = await Promise.all(/* import() */[__webpack_require__.e(2857), __webpack_require__.e(2637), __webpack_require__.e(6739)]).then(__webpack_require__.bind(__webpack_require__, 2637));
    const rows = SERVICES.map(({ name, tokenVariables }) => `  ${name.padEnd(10)}${tokenVariables.join(', ')}`);
    return ['\nServices and their tokens:', ...rows].join('\n');
}
function program(finish) {
    const root = new esm/* Command */.uB('ci-archiver')
        .description('Keeps CI build logs for good.')
        .version(`ci-archiver ${version()}`, '-V, --version', 'show the version')
        .option('--archive <place>', place/* PLACES */.l)
        .option('-c, --config <file>', `the config (default: the first of ${config_file/* USUAL_FILES */.B.join(', ')})`)
        .option('-E, --env <file>', 'read variables from this file (default: tokens from the nearest .env)')
        .option('-l, --log-level <level>', 'DEBUG, INFO, WARNING, ERROR, CRITICAL, or 10 to 50 (default: INFO)', checked(terminal/* parseLevel */.QA))
        .addHelpText('after', '\nExamples:\n  ci-archiver fetch --repo OWNER/NAME\n  ci-archiver search "ECONN\\w+" --status failed --archive OWNER/NAME#ci-logs')
        .configureHelp({ showGlobalOptions: true })
        .showHelpAfterError('Run ci-archiver --help for usage.')
        .exitOverride();
    const fetch = async (options) => {
        const command = await Promise.all(/* import() */[__webpack_require__.e(2857), __webpack_require__.e(8815), __webpack_require__.e(4119), __webpack_require__.e(1351), __webpack_require__.e(3044), __webpack_require__.e(2637), __webpack_require__.e(2264), __webpack_require__.e(6529), __webpack_require__.e(1040), __webpack_require__.e(2332), __webpack_require__.e(3908), __webpack_require__.e(1931), __webpack_require__.e(3626), __webpack_require__.e(3760), __webpack_require__.e(7529), __webpack_require__.e(9582)]).then(__webpack_require__.bind(__webpack_require__, 89582));
        finish(await command.fetch({ ...root.opts(), ...options }));
    };
    withFetchOptions(root.command('fetch').description('store the builds that are new since the last run'))
        .option('-S, --state <file>', "also keep the cursor in this file, in tinuous's format")
        .option('--since <when>', `start here, whatever the config and the cursor say: ${WHEN}`, checked(times/* parseTime */.p))
        .action(fetch);
    withFetchOptions(root.command('fetch-commit').description("store one commit's builds, and leave the cursor alone"))
        .argument('<committish>', 'a commit id, branch or tag')
        .action((commit, options) => fetch({ ...options, commit }));
    root
        .command('sanitize')
        .description('redact secrets from files, in place')
        .argument('[path...]')
        .action(async (paths) => {
        const { sanitize } = await Promise.all(/* import() */[__webpack_require__.e(2857), __webpack_require__.e(8815), __webpack_require__.e(2637), __webpack_require__.e(6529), __webpack_require__.e(2332), __webpack_require__.e(3967)]).then(__webpack_require__.bind(__webpack_require__, 34071));
        finish(await sanitize(paths, root.opts()));
    });
    addQueryCommands(root, finish);
    addWhyCommands(root, finish);
    addTransferCommands(root, finish);
    return root;
}
function withFetchOptions(command) {
    return command
        .option('--repo <owner/name>', "whose builds to archive (default: the config's repo, or the git remote's)", checked(values/* parseRepo */.E3))
        .option('--sanitize-secrets', 'redact secrets (the default)')
        .option('--no-sanitize-secrets', 'store logs as they are')
        .option('--allow-public', 'store private builds on a public branch')
        .option('--dry-run', 'list what would be stored and where');
}


/***/ }),

/***/ 71028:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fo: () => (/* binding */ terminal),
/* harmony export */   Q2: () => (/* binding */ printJson),
/* harmony export */   QA: () => (/* binding */ parseLevel),
/* harmony export */   hy: () => (/* binding */ usesColour),
/* harmony export */   mx: () => (/* binding */ COLOUR_CHOICES),
/* harmony export */   s$: () => (/* binding */ jsonText),
/* harmony export */   yy: () => (/* binding */ print)
/* harmony export */ });
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(78474);
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_events__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _config_values_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73750);
/* harmony import */ var _base_time_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(86496);
/* harmony import */ var _base_wording_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(40697);




const LEVELS = { NOTSET: 0, DEBUG: 10, INFO: 20, WARNING: 30, ERROR: 40, CRITICAL: 50 };
const CLEAR_LINE = '\r\x1b[K';
function parseLevel(text) {
    return /^\d+$/.test(text) ? Number(text) : LEVELS[(0,_config_values_js__WEBPACK_IMPORTED_MODULE_1__/* .parseChoice */ .HU)(text, Object.keys(LEVELS))];
}
/** Messages go to standard error: with a progress bar on a terminal, and as plain lines elsewhere. */
function terminal(level = LEVELS.INFO, clean = _base_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .printable */ .g$, { verb, things } = { verb: 'Fetched', things: 'builds' }) {
    const { stderr } = process;
    const hasBar = stderr.isTTY && process.env.TERM !== 'dumb';
    let shown = hasBar ? 0 : Date.now();
    const write = (least, prefix) => (message) => {
        if (level <= least)
            stderr.write(`${hasBar ? CLEAR_LINE : ''}${prefix}${clean(message)}\n`);
    };
    return {
        debug: write(LEVELS.DEBUG, 'debug: '),
        info: write(LEVELS.INFO, ''),
        warning: write(LEVELS.WARNING, 'warning: '),
        // Whatever ends the command is shown at every level.
        error: write(Infinity, 'error: '),
        clear() {
            if (hasBar)
                stderr.write(CLEAR_LINE);
        },
        progress(done, total) {
            if (level > LEVELS.INFO || Date.now() - shown < (hasBar ? _base_time_js__WEBPACK_IMPORTED_MODULE_2__/* .SECOND */ .Z2 / 10 : 10 * _base_time_js__WEBPACK_IMPORTED_MODULE_2__/* .SECOND */ .Z2))
                return;
            shown = Date.now();
            const counts = `${done} of ${total} ${things}`;
            const width = Math.max(0, Math.min(40, (stderr.columns || 80) - counts.length - 4));
            stderr.write(hasBar ? `${CLEAR_LINE}[${'#'.repeat((width * done) / total).padEnd(width)}] ${counts}` : `${verb} ${counts}\n`);
        },
    };
}
const COLOUR_CHOICES = ['auto', 'always', 'never'];
/** Whether results are in colour. */
function usesColour(choice = 'auto') {
    if (choice !== 'auto')
        return choice === 'always';
    return process.stdout.isTTY && !process.env.NO_COLOR && process.env.TERM !== 'dumb';
}
/** Prints a result, and waits if the reader is behind. */
async function print(line) {
    if (!process.stdout.write(`${line}\n`))
        await (0,node_events__WEBPACK_IMPORTED_MODULE_0__.once)(process.stdout, 'drain');
}
const printJson = (value) => print(jsonText(value));
/** JSON leaves some control characters as they are. */
function jsonText(value) {
    const escape = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
    return JSON.stringify(value).replace(/[\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g, escape);
}


/***/ }),

/***/ 97235:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gu: () => (/* binding */ readTextFile),
/* harmony export */   UK: () => (/* binding */ LARGEST_CONFIG),
/* harmony export */   g7: () => (/* binding */ decodeText)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_stream_consumers__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(38321);
/* harmony import */ var node_stream_consumers__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_stream_consumers__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(34758);
/* harmony import */ var _base_wording_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(40697);





const LARGEST_CONFIG = 1e6;
/** Gives undefined when there is no such file. It reads no further than the limit. */
async function readTextFile(path, name = path) {
    const bytes = await (0,node_stream_consumers__WEBPACK_IMPORTED_MODULE_2__.buffer)((0,node_fs__WEBPACK_IMPORTED_MODULE_1__.createReadStream)(path, { end: LARGEST_CONFIG }))
        .catch(_base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .ifMissing */ .W1)
        .catch((error) => {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .SettingsError */ .GN(`${name} cannot be read (${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .messageOf */ .bD)(error)}).`);
    });
    return bytes && decodeText(bytes, name);
}
/** Decodes a file that a person has saved. It goes by marks in the file, and never guesses a code page. */
function decodeText(bytes, name) {
    if (bytes.length > LARGEST_CONFIG)
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .SettingsError */ .GN(`${name} is larger than ${(0,_base_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .size */ .Ej)(LARGEST_CONFIG)}.`);
    const start = bytes.toString('latin1', 0, 4);
    // Without a byte-order mark, UTF-16 shows in the NUL that goes with an ASCII character.
    const wide = /^(?:\xff\xfe|[^\0]\0)/.test(start)
        ? 'utf-16le'
        : /^(?:\xfe\xff|\0)/.test(start)
            ? 'utf-16be'
            : undefined;
    const text = new TextDecoder(wide)
        .decode(bytes)
        .replace(/\r+\n?/g, (ending) => (ending.endsWith('\n') ? '\n' : '\n'.repeat(ending.length)));
    if (text.includes('\0'))
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .SettingsError */ .GN(`${name} is not text in UTF-8 or UTF-16. Save it as UTF-8.`);
    if (!wide && !(0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes)) {
        // What is only in a comment cannot be misread.
        const line = text.split('\n').findIndex((each) => each.replace(/^\s*#.*/, '').includes('\ufffd'));
        if (line >= 0)
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .SettingsError */ .GN(`${name}:${line + 1}: this line is not UTF-8. Save the file as UTF-8.`);
    }
    // Joined files leave marks inside, and old editors end a file with Ctrl-Z.
    // eslint-disable-next-line no-control-regex
    return text.replace(/^\ufeff+/gm, '').replace(/\x1a\s*$/, '');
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

/***/ 78203:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A4: () => (/* binding */ worstStatus),
/* harmony export */   FF: () => (/* binding */ COMMON_STATUSES),
/* harmony export */   N6: () => (/* binding */ isFailure),
/* harmony export */   cS: () => (/* binding */ commonStatus)
/* harmony export */ });
/** From the worst to the best. */
const COMMON_STATUSES = ['failed', 'errored', 'incomplete', 'success'];
const WORDS = [
    ['success', ['success', 'passed', 'fixed', 'no_tests', 'published']],
    ['failed', ['failure', 'failed']],
    ['errored', ['errored', 'timed_out', 'timedout', 'startup_failure', 'infrastructure_fail']],
];
function commonStatus(status) {
    return WORDS.find(([, words]) => words.includes(status))?.[0] ?? 'incomplete';
}
const isFailure = (status) => ['failed', 'errored'].includes(commonStatus(status));
/** The status of several jobs together. */
function worstStatus(statuses) {
    const rank = (status) => COMMON_STATUSES.indexOf(commonStatus(status));
    return statuses.toSorted((a, b) => rank(a) - rank(b))[0] ?? 'unknown';
}


/***/ })

};
