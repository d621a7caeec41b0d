export const id = 223;
export const ids = [223];
export const modules = {

/***/ 36309:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ USUAL_FILES),
/* harmony export */   Z: () => (/* binding */ loadConfig)
/* harmony export */ });
/* harmony import */ var _config_config_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(17608);
/* harmony import */ var _config_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(97235);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(83916);



const USUAL_FILES = ['tinuous.yaml', '.github/ci-archiver.yml', 'config.yml'];
/** With no file, the defaults. */
async function loadConfig(named) {
    for (const name of named === undefined ? USUAL_FILES : [named]) {
        const text = await (0,_config_text_js__WEBPACK_IMPORTED_MODULE_1__/* .readTextFile */ .Gu)(name);
        if (text !== undefined)
            return (0,_config_config_js__WEBPACK_IMPORTED_MODULE_0__/* .parseConfig */ .o)(text, name);
    }
    if (named !== undefined)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .SettingsError */ .GN(`The config file ${named} does not exist.`);
    return (0,_config_config_js__WEBPACK_IMPORTED_MODULE_0__/* .parseConfig */ .o)('', 'config');
}


/***/ }),

/***/ 47479:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* binding */ loadEnvironment)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var dotenv__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(88230);
/* harmony import */ var dotenv__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(dotenv__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _config_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(97235);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(83916);
/* harmony import */ var _sources_services_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(40947);






/**
 * The environment, with a `.env` file underneath. One that was merely found supplies tokens alone: it may have come with
 * a clone, and must not be able to send them to another address.
 */
async function loadEnvironment(named, folder = process.cwd(), outer = process.env) {
    const file = named ?? findUpwards(folder);
    const text = file && (await (0,_config_text_js__WEBPACK_IMPORTED_MODULE_3__/* .readTextFile */ .Gu)(file));
    if (named !== undefined && text === undefined)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_5__/* .SettingsError */ .GN(`The file ${named} does not exist.`);
    const tokenNames = _sources_services_js__WEBPACK_IMPORTED_MODULE_4__/* .SERVICES */ .B.flatMap(({ tokenVariables }) => tokenVariables);
    const values = Object.entries(expand((0,dotenv__WEBPACK_IMPORTED_MODULE_2__.parse)(text ?? ''), outer)).filter(([name]) => named !== undefined || tokenNames.includes(name));
    // A set GITHUB_TOKEN also wins over a file's GH_TOKEN.
    const shadowed = _sources_services_js__WEBPACK_IMPORTED_MODULE_4__/* .SERVICES */ .B.flatMap(({ tokenVariables }) => tokenVariables.some((name) => outer[name]) ? tokenVariables : []);
    return {
        ...outer,
        ...Object.fromEntries(values.filter(([name]) => !outer[name] && !shadowed.includes(name))),
    };
}
function findUpwards(folder) {
    const path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, '.env');
    // A Python virtual environment is often a folder of this name.
    if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path, { throwIfNoEntry: false })?.isFile())
        return path;
    return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(folder) === folder ? undefined : findUpwards((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(folder));
}
/** `${NAME}` and `${NAME:-default}`, as python-dotenv reads them. */
function expand(values, outer) {
    const expanded = {};
    for (const [name, value] of Object.entries(values)) {
        expanded[name] = value.replace(/\$\{(\w+)(?::-([^}]*))?\}/g, (_, other, fallback) => outer[other] ?? expanded[other] ?? fallback ?? '');
    }
    return expanded;
}


/***/ }),

/***/ 9223:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  main: () => (/* binding */ main)
});

// EXTERNAL MODULE: ./node_modules/commander/esm.mjs
var esm = __webpack_require__(48179);
// EXTERNAL MODULE: ./src/archive/status.ts
var archive_status = __webpack_require__(85158);
// EXTERNAL MODULE: ./src/config/times.ts
var times = __webpack_require__(53072);
// EXTERNAL MODULE: ./src/config/values.ts
var values = __webpack_require__(73750);
// EXTERNAL MODULE: ./src/errors.ts
var errors = __webpack_require__(83916);
// EXTERNAL MODULE: ./src/sources/services.ts + 7 modules
var sources_services = __webpack_require__(40947);
;// CONCATENATED MODULE: ./src/version.ts
/** A test keeps this equal to the version in package.json. */
const VERSION = '1.0.0';

// EXTERNAL MODULE: ./src/cli/config-file.ts
var config_file = __webpack_require__(36309);
// EXTERNAL MODULE: ./src/archive/layout.ts
var layout = __webpack_require__(72630);
// EXTERNAL MODULE: ./src/archive/record.ts
var archive_record = __webpack_require__(58029);
// EXTERNAL MODULE: ./src/destinations/directory/snapshot.ts
var directory_snapshot = __webpack_require__(22481);
// EXTERNAL MODULE: ./src/archive/index-days.ts
var index_days = __webpack_require__(27472);
;// CONCATENATED MODULE: ./src/query/filters.ts



/** The records that pass every filter, oldest first. Days outside `since` and `until` are not read. */
async function findRecords(snapshot, filters) {
    const { since, until } = filters;
    const inRange = (path) => {
        const day = (0,layout/* dayOfIndexPath */.ry)(path) ?? '';
        return (!since || day >= (0,layout/* dayOf */.kb)(since)) && (!until || day <= (0,layout/* dayOf */.kb)(until));
    };
    const found = [];
    for await (const { record } of (0,index_days/* wholeIndex */.EZ)(snapshot, inRange))
        if (record && passes(record, filters))
            found.push(record);
    return found.sort(archive_record/* byTime */.XL);
}
function passes(record, { ci, workflow, branch, pr, commit, status, since, until }) {
    const is = (wanted, ...values) => wanted === undefined || values.includes(wanted);
    const began = new Date(record.began);
    // A CircleCI attempt can have several workflows.
    const workflows = [record.workflow, record.workflow_file, ...(record.workflow?.split(', ') ?? [])];
    return (is(ci, record.ci) &&
        is(workflow?.toLowerCase(), ...workflows.map((name) => name?.toLowerCase())) &&
        is(branch, record.branch, record.tag) &&
        is(pr, record.pr) &&
        is(status, record.common_status) &&
        (commit === undefined || [record.commit, record.build_commit].some((id) => id?.startsWith(commit.toLowerCase()))) &&
        (!since || began > since) &&
        (!until || began <= until));
}
/** The failures that a pass of the same workflow followed on the same commit, each with that pass. */
async function findFlaky(snapshot, filters) {
    const records = await findRecords(snapshot, { ...filters, status: undefined });
    const failures = new Map();
    const flaky = new Set();
    for (const record of records) {
        const key = JSON.stringify([
            record.repo,
            record.ci,
            record.workflow_file ?? record.workflow,
            record.build_commit ?? record.id,
        ]);
        const failed = failures.get(key) ?? [];
        if (record.common_status === 'failed' || record.common_status === 'errored')
            failures.set(key, [...failed, record]);
        if (record.common_status === 'success' && failures.delete(key))
            for (const each of [...failed, record])
                flaky.add(each);
    }
    return records.filter((record) => flaky.has(record) && passes(record, filters));
}

// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(57975);
// EXTERNAL MODULE: ./src/redact/encoding.ts
var redact_encoding = __webpack_require__(94796);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: external "node:stream"
var external_node_stream_ = __webpack_require__(57075);
// EXTERNAL MODULE: external "node:zlib"
var external_node_zlib_ = __webpack_require__(38522);
;// CONCATENATED MODULE: ./src/query/files.ts




/** The bytes of a stored file. An index is data from a clone, so its paths are not trusted to stay inside. */
async function* bytesOf(root, path) {
    const full = (0,external_node_path_.resolve)(root, path);
    if ((0,external_node_path_.relative)(root, full).split(external_node_path_.sep)[0] === '..')
        throw new Error('its path leads out of the archive');
    yield* (0,external_node_fs_.createReadStream)(full, { highWaterMark: 1 << 20 });
}
/** The bytes of a file that is stored as gzip parts. */
function joinedParts(root, parts) {
    async function* packed() {
        for (const part of parts)
            yield* bytesOf(root, part);
    }
    return (0,external_node_stream_.pipeline)(packed, (0,external_node_zlib_.createGunzip)({ chunkSize: 1 << 18 }), () => undefined);
}

;// CONCATENATED MODULE: ./src/query/search.ts





/** A longer line is searched in pieces of this size. */
const LONGEST_LINE = 16 << 20;
const NOT_LOGS = /^\.|^(?:README\.md|tinuous\.yaml|config\.yml)$|\/\.(?:datalad\/|git)/;
/** Matching lines, oldest first. Lines are matched as a reader sees them, without colour codes. */
async function* search({ root, snapshot, pattern, filters, warn }) {
    for (const { path, parts, record } of await targetsOf(snapshot, filters)) {
        let line = 0;
        try {
            for await (const lines of linesOf(parts ? joinedParts(root, parts) : bytesOf(root, path))) {
                for (const { raw, continues } of lines) {
                    if (!continues)
                        line++;
                    const text = raw.includes('\x1b') ? (0,external_node_util_.stripVTControlCharacters)(raw) : raw;
                    if (text.search(pattern) >= 0)
                        yield { path, line, text, record };
                }
            }
        }
        catch (error) {
            warn(`${path} cannot be read: ${(0,errors/* messageOf */.bD)(error)}`);
        }
    }
}
async function targetsOf(snapshot, filters) {
    const targets = new Map();
    for (const record of await findRecords(snapshot, filters)) {
        for (const { path, part_of: whole } of record.files) {
            targets.set(whole ?? path, {
                path: whole ?? path,
                record,
                parts: whole ? [...(targets.get(whole)?.parts ?? []), path] : undefined,
            });
        }
        for (const place of record.adopted ?? []) {
            for (const path of (await snapshot.kind(place)) === 'folder' ? await snapshot.list(place) : [place]) {
                if (!targets.has(path))
                    targets.set(path, { path, record });
            }
        }
    }
    // What tinuous wrote has no record to filter by. It is older than all that has one, and its paths usually start with the date.
    if (Object.values(filters).some((value) => value !== undefined))
        return [...targets.values()];
    const known = new Set([...targets.values()].flatMap(({ path, parts }) => parts ?? path));
    const others = (await snapshot.list('.')).filter((path) => !known.has(path) && !NOT_LOGS.test(path));
    return [
        ...others.sort(new Intl.Collator('en', { numeric: true }).compare).map((path) => ({ path })),
        ...targets.values(),
    ];
}
/** The lines of each chunk together, which is much quicker than one by one. A binary file has none. */
async function* linesOf(body) {
    let decoder;
    let [rest, cut] = ['', false];
    const mark = (lines) => lines.map((raw, at) => ({ raw: raw.endsWith('\r') ? raw.slice(0, -1) : raw, continues: cut && at === 0 }));
    for await (const chunk of body) {
        if (!decoder) {
            const encoding = (0,redact_encoding/* detectEncoding */.X0)(chunk, true);
            if (encoding === 'binary')
                return;
            decoder = new TextDecoder(encoding === 'bytes' ? 'utf-8' : encoding.replace('16', '-16'));
        }
        const lines = (rest + decoder.decode(chunk, { stream: true })).split('\n');
        const tooLong = (lines.at(-1)?.length ?? 0) > LONGEST_LINE;
        rest = tooLong ? '' : (lines.pop() ?? '');
        yield mark(lines);
        if (lines.length > 0)
            cut = tooLong;
    }
    rest += decoder?.decode() ?? '';
    if (rest)
        yield mark([rest]);
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
;// CONCATENATED MODULE: ./src/query/verify.ts




/** One result for each indexed file, and for each line of the index that cannot be read. */
async function* verify(root, snapshot) {
    for await (const { path, line, record } of (0,index_days/* wholeIndex */.EZ)(snapshot)) {
        if (!record)
            yield { path: `${path}:${line}`, problem: 'is not an index record' };
        for (const file of record?.files ?? [])
            yield { path: file.path, problem: await problemOf(root, file) };
        for (const place of record?.adopted ?? [])
            if (!(await snapshot.kind(place)))
                yield { path: place, problem: 'is missing' };
    }
}
async function problemOf(root, { path, bytes, sha256 }) {
    const hash = (0,external_node_crypto_.createHash)('sha256');
    let length = 0;
    try {
        for await (const chunk of bytesOf(root, path)) {
            hash.update(chunk);
            length += chunk.length;
        }
    }
    catch (error) {
        return (0,errors/* codeOf */.$N)(error) === 'ENOENT' ? 'is missing' : `cannot be read: ${(0,errors/* messageOf */.bD)(error)}`;
    }
    if (length !== bytes)
        return `has changed: it has ${length} bytes, and the index says ${bytes}`;
    return hash.digest('hex') === sha256 ? undefined : "has changed: its SHA-256 is not the index's";
}

// EXTERNAL MODULE: ./src/regex/translate.ts + 3 modules
var translate = __webpack_require__(54634);
// EXTERNAL MODULE: ./src/wording.ts
var wording = __webpack_require__(53395);
// EXTERNAL MODULE: ./src/cli/terminal.ts
var terminal = __webpack_require__(71028);
;// CONCATENATED MODULE: ./src/cli/queries.ts










/** The commands that read the archive in the current directory. Each gives its exit status. */
async function indexedArchive() {
    const snapshot = (0,directory_snapshot/* directorySnapshot */.E)(process.cwd());
    if (await snapshot.kind(layout/* INDEX_FOLDER */.gt))
        return snapshot;
    throw new errors/* SettingsError */.GN(`There is no ${layout/* INDEX_FOLDER */.gt} here. Run this at the top of an archive, or of a clone of its branch.`);
}
async function list({ flaky, json, ...filters }) {
    const records = await (flaky ? findFlaky : findRecords)(await indexedArchive(), filters);
    if (json)
        for (const record of records)
            await (0,terminal/* printJson */.Q2)(record);
    else {
        const rows = records.map((record) => cellsOf(record).map(wording/* printable */.g$));
        const widths = rows[0]?.map((_, at) => rows.reduce((widest, row) => Math.min(40, Math.max(widest, row[at]?.length ?? 0)), 0));
        for (const row of rows)
            await (0,terminal/* print */.yy)(row
                .map((cell, at) => cell.padEnd(widths?.[at] ?? 0))
                .join('  ')
                .trimEnd());
    }
    return 0;
}
function cellsOf(record) {
    const { ci, status, pr, branch, tag, commit, locations, outcome, reason } = record;
    const place = locations.length > 1 ? `${locations[0] ?? ''} and ${locations.length - 1} more` : locations[0];
    const stored = [place, reason && `(${outcome}: ${reason})`].filter(Boolean).join(' ');
    return [
        (0,archive_record/* timeOf */.nR)(record).slice(0, 16).replace('T', ' '),
        ci,
        status,
        (0,archive_record/* titleOf */.Gg)(record),
        pr ? `PR ${pr}` : (branch ?? tag ?? '-'),
        commit?.slice(0, 7) ?? '-',
        stored,
    ];
}
async function queries_search(regex, { json, ...filters }, log) {
    const root = process.cwd();
    const snapshot = Object.keys(filters).length > 0 ? await indexedArchive() : (0,directory_snapshot/* directorySnapshot */.E)(root);
    let status = 1;
    for await (const { record, ...hit } of search({
        root,
        snapshot,
        pattern: patternOf(regex),
        filters,
        warn: log.warning,
    })) {
        status = 0;
        const { ci, repo, id, attempt, workflow, branch, pr, commit, common_status, began, url } = record ?? {};
        if (json)
            await (0,terminal/* printJson */.Q2)({ ...hit, ci, repo, id, attempt, workflow, branch, pr, commit, common_status, began, url });
        else
            await (0,terminal/* print */.yy)(`${(0,wording/* printable */.g$)(hit.path)}:${hit.line}:${hit.text.split('\t').map(wording/* printable */.g$).join('\t')}`);
    }
    return status;
}
/** Python's syntax, as in the config. */
function patternOf(regex) {
    try {
        return (0,translate/* compilePython */.S)(regex).regex;
    }
    catch (error) {
        throw new errors/* SettingsError */.GN(`"${regex}" is not a usable pattern: ${(0,errors/* messageOf */.bD)(error)}.`);
    }
}
async function queries_verify() {
    let [checked, bad] = [0, 0];
    for await (const { path, problem } of verify(process.cwd(), await indexedArchive())) {
        checked++;
        if (!problem)
            continue;
        bad++;
        await (0,terminal/* print */.yy)((0,wording/* printable */.g$)(`${path} ${problem}`));
    }
    await (0,terminal/* print */.yy)(`Checked ${(0,wording/* count */.U9)(checked, 'file')}: ${bad > 0 ? (0,wording/* count */.U9)(bad, 'problem') : 'all match the index'}.`);
    return Number(bad > 0);
}

// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: external "node:stream/promises"
var external_node_stream_promises_ = __webpack_require__(46466);
// EXTERNAL MODULE: ./src/setup/heap.ts
var heap = __webpack_require__(65151);
// EXTERNAL MODULE: ./src/setup/redaction.ts + 3 modules
var redaction = __webpack_require__(45279);
// EXTERNAL MODULE: ./src/cli/environment.ts
var environment = __webpack_require__(47479);
// EXTERNAL MODULE: ./src/cli/tokens.ts
var tokens = __webpack_require__(90302);
;// CONCATENATED MODULE: ./src/cli/sanitize.ts













/** Redacts files in place. Gives the exit status. */
async function sanitize(paths, options) {
    (0,heap/* keepYoungHeapSmall */.B)();
    const knownValues = (0,tokens/* tokensIn */.gF)(await (0,environment/* loadEnvironment */.Y)(options.env));
    const redactor = (0,redaction/* redactorFor */.s)((await (0,config_file/* loadConfig */.Z)(options.config)).patterns, knownValues, true);
    const log = (0,terminal/* terminal */.Fo)(options.logLevel, (0,redaction/* messageCleaner */.e)(knownValues));
    for (const path of paths) {
        const found = await (0,promises_.stat)(path).catch(errors/* ifMissing */.W1);
        if (!found?.isFile())
            throw new errors/* SettingsError */.GN(`${path} ${found ? 'is not a file' : 'does not exist'}.`);
    }
    let status = 0;
    for (const path of paths) {
        try {
            const byRule = [...(await sanitizeFile(path, redactor))].map(([rule, { found, line }]) => `${(0,wording/* count */.U9)(found, 'secret')} by ${rule}, from line ${line}`);
            log.info(`${path}: ${byRule.length > 0 ? `redacted ${byRule.join('; ')}` : 'nothing to redact'}`);
        }
        catch (error) {
            log.error(`${path} is unchanged: ${(0,errors/* messageOf */.bD)(error)}`);
            status = 1;
        }
    }
    return status;
}
/** The file is replaced in one step, and only if something was found. */
async function sanitizeFile(given, redactor) {
    const path = await (0,promises_.realpath)(given);
    if (/[/\\]annex[/\\]objects[/\\]/.test(path))
        throw new Error('git-annex holds it. Run "datalad unlock" on it first.');
    const draft = (0,external_node_path_.join)((0,external_node_path_.dirname)(path), `.ci-archiver-${(0,external_node_crypto_.randomUUID)()}`);
    const byRule = new Map();
    const cleanUp = () => {
        (0,external_node_fs_.rmSync)(draft, { force: true });
    };
    const interrupt = () => {
        cleanUp();
        process.exit(130);
    };
    process.on('SIGINT', interrupt).on('SIGTERM', interrupt);
    try {
        const redacted = redactor.stream((0,external_node_fs_.createReadStream)(path, { highWaterMark: 1 << 20 }), 'log', ({ rule, line }) => {
            const earlier = byRule.get(rule);
            byRule.set(rule, { found: (earlier?.found ?? 0) + 1, line: earlier?.line ?? line });
        });
        await (0,external_node_stream_promises_.pipeline)(redacted, (0,external_node_fs_.createWriteStream)(draft, { flags: 'wx', mode: 0o600, highWaterMark: 4 << 20 }));
        if (byRule.size > 0) {
            await (0,promises_.chmod)(draft, (await (0,promises_.stat)(path)).mode);
            await (0,promises_.rename)(draft, path);
        }
        return byRule;
    }
    finally {
        cleanUp();
        process.off('SIGINT', interrupt).off('SIGTERM', interrupt);
    }
}

;// CONCATENATED MODULE: ./src/cli/program.ts











const WRONG_CALL = 2;
const WHEN = 'ISO 8601, a date, or "3 days ago"';
/** Gives the exit status. */
async function main(argv) {
    let status = 0;
    try {
        await program((result) => (status = result)).parseAsync(argv);
        return status;
    }
    catch (error) {
        if (error instanceof esm/* CommanderError */.b7)
            return error.exitCode === 0 ? 0 : WRONG_CALL;
        for (const line of error instanceof errors/* SettingsError */.GN ? error.message.split('\n') : [(0,errors/* messageOf */.bD)(error)])
            (0,terminal/* terminal */.Fo)().error(line);
        return error instanceof errors/* SettingsError */.GN ? WRONG_CALL : 1;
    }
}
function program(finish) {
    const root = new esm/* Command */.uB('ci-archiver')
        .description('Keeps CI build logs for good, in the current directory.')
        .version(`ci-archiver ${VERSION}`, '-V, --version', 'show the version')
        .option('-c, --config <file>', `the config (default: the first of ${config_file/* USUAL_FILES */.B.join(', ')})`)
        .option('-E, --env <file>', 'read variables from this file (default: tokens from the nearest .env)')
        .option('-l, --log-level <level>', 'DEBUG, INFO, WARNING, ERROR, CRITICAL, or 10 to 50 (default: INFO)', checked(terminal/* parseLevel */.QA))
        .addHelpText('after', `\nTokens: ${sources_services/* SERVICES */.B.flatMap(({ tokenVariables }) => tokenVariables).join(', ')}.`)
        .addHelpText('after', '\nExamples:\n  ci-archiver fetch --repo OWNER/NAME\n  ci-archiver search "ECONN\\w+" --status failed')
        .showHelpAfterError('Run ci-archiver --help for usage.')
        .exitOverride();
    const fetch = async (options) => {
        // The network's clients take a while to load, and the other commands need none.
        const command = await Promise.all(/* import() */[__webpack_require__.e(952), __webpack_require__.e(261), __webpack_require__.e(582)]).then(__webpack_require__.bind(__webpack_require__, 89582));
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
        .action(async (paths) => void finish(await sanitize(paths, root.opts())));
    withFilters(root.command('list').description('show the archived builds, oldest first'))
        .option('--flaky', 'only what failed and then passed on one commit')
        .option('--json', 'one index record a line')
        .action(async (options) => void finish(await list(options)));
    withFilters(root.command('search').description('show matching log lines, oldest first; exit 1 if there are none'))
        .argument('<regex>', 'a Python regular expression; start it with (?i) to ignore case')
        .option('--json', 'one object a line')
        .action(async (regex, options) => {
        finish(await queries_search(regex, options, (0,terminal/* terminal */.Fo)(root.opts().logLevel)));
    });
    root
        .command('verify')
        .description('check every indexed file against its size and hash')
        .action(async () => void finish(await queries_verify()));
    return root;
}
function withFetchOptions(command) {
    return command
        .option('--repo <owner/name>', "whose builds to archive (default: the config's repo)", checked(values/* parseRepo */.E3))
        .option('--sanitize-secrets', 'redact secrets (the default)')
        .option('--no-sanitize-secrets', 'store logs as they are')
        .option('--dry-run', 'list what would be stored and where');
}
function withFilters(command) {
    const services = sources_services/* SERVICES */.B.map(({ name }) => name);
    return command
        .option('--ci <service>', services.join(', '), checked((text) => (0,values/* parseChoice */.HU)(text, services)))
        .option('--workflow <name>', "a workflow's name or file")
        .option('--branch <name>', 'a branch or tag')
        .option('--pr <number>', 'a pull request', (text) => text.replace(/^#/, ''))
        .option('--commit <id>', 'a commit id, or its start')
        .option('--status <status>', archive_status/* COMMON_STATUSES */.FF.join(', '), checked((text) => (0,values/* parseChoice */.HU)(text, archive_status/* COMMON_STATUSES */.FF)))
        .option('--since <when>', `began after: ${WHEN}`, checked(times/* parseTime */.p))
        .option('--until <when>', 'began at or before', checked(times/* parseTime */.p));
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


/***/ }),

/***/ 71028:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fo: () => (/* binding */ terminal),
/* harmony export */   Q2: () => (/* binding */ printJson),
/* harmony export */   QA: () => (/* binding */ parseLevel),
/* harmony export */   yy: () => (/* binding */ print)
/* harmony export */ });
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(78474);
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_events__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _config_values_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73750);
/* harmony import */ var _time_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(29834);
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(53395);




const LEVELS = { NOTSET: 0, DEBUG: 10, INFO: 20, WARNING: 30, ERROR: 40, CRITICAL: 50 };
const CLEAR_LINE = '\r\x1b[K';
function parseLevel(text) {
    return /^\d+$/.test(text) ? Number(text) : LEVELS[(0,_config_values_js__WEBPACK_IMPORTED_MODULE_1__/* .parseChoice */ .HU)(text, Object.keys(LEVELS))];
}
/** Messages go to standard error: with a progress bar on a terminal, and as plain lines elsewhere. */
function terminal(level = LEVELS.INFO, clean = _wording_js__WEBPACK_IMPORTED_MODULE_3__/* .printable */ .g$) {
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
        progress(done, total) {
            if (level > LEVELS.INFO || Date.now() - shown < (hasBar ? _time_js__WEBPACK_IMPORTED_MODULE_2__/* .SECOND */ .Z2 / 10 : 10 * _time_js__WEBPACK_IMPORTED_MODULE_2__/* .SECOND */ .Z2))
                return;
            shown = Date.now();
            const counts = `${done} of ${total} builds`;
            const width = Math.max(0, Math.min(40, (stderr.columns || 80) - counts.length - 4));
            stderr.write(hasBar ? `${CLEAR_LINE}[${'#'.repeat((width * done) / total).padEnd(width)}] ${counts}` : `Fetched ${counts}\n`);
        },
    };
}
/** Prints a result, and waits if the reader is behind. */
async function print(line) {
    if (!process.stdout.write(`${line}\n`))
        await (0,node_events__WEBPACK_IMPORTED_MODULE_0__.once)(process.stdout, 'drain');
}
/** JSON leaves some control characters as they are. */
function printJson(value) {
    const escape = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
    return print(JSON.stringify(value).replace(/[\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g, escape));
}


/***/ }),

/***/ 90302:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ir: () => (/* binding */ variableCredential),
/* harmony export */   L4: () => (/* binding */ findCredential),
/* harmony export */   gF: () => (/* binding */ tokensIn)
/* harmony export */ });
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(38815);
/* harmony import */ var _command_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(51274);
/* harmony import */ var _config_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(97235);
/* harmony import */ var _sources_services_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(40947);
/* harmony import */ var _time_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(29834);







const command = (program, ...args) => ({
    origin: `"${[program, ...args].join(' ')}"`,
    find: async (env) => String(await (0,_command_js__WEBPACK_IMPORTED_MODULE_3__/* .runCommand */ .d)(program, args, { env, timeout: 20 * _time_js__WEBPACK_IMPORTED_MODULE_6__/* .SECOND */ .Z2 })),
});
/** Where the services' own tools keep a token. */
const LOOKUPS = {
    github: [command('gh', 'auth', 'token'), command('git', 'config', 'hub.oauthtoken')],
    travis: [command('travis', 'token', '--com', '--no-interactive')],
    circleci: [
        {
            origin: '~/.circleci/cli.yml',
            find: async () => (0,yaml__WEBPACK_IMPORTED_MODULE_2__/* .parseDocument */ .Tp)((await (0,_config_text_js__WEBPACK_IMPORTED_MODULE_4__/* .readTextFile */ .Gu)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,node_os__WEBPACK_IMPORTED_MODULE_0__.homedir)(), '.circleci', 'cli.yml'))) ?? '', { schema: 'failsafe' }).get('token'),
        },
    ],
};
function variableCredential({ tokenVariables }, env) {
    const name = tokenVariables.find((variable) => env[variable]?.trim());
    return { token: name && env[name]?.trim(), origin: name ?? tokenVariables.join(' or ') };
}
async function findCredential(service, env) {
    const fromVariable = variableCredential(service, env);
    for (const { origin, find } of fromVariable.token ? [] : (LOOKUPS[service.name] ?? [])) {
        const token = await find(env).catch(() => undefined);
        if (typeof token === 'string' && token.trim())
            return { token: token.trim(), origin: `the token from ${origin}` };
    }
    return fromVariable;
}
function tokensIn(env) {
    return _sources_services_js__WEBPACK_IMPORTED_MODULE_5__/* .SERVICES */ .B.flatMap(({ tokenVariables }) => tokenVariables.flatMap((name) => env[name]?.trim() ?? []));
}


/***/ })

};
