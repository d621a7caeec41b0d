export const id = 492;
export const ids = [492];
export const modules = {

/***/ 27472:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EZ: () => (/* binding */ wholeIndex),
/* harmony export */   Og: () => (/* binding */ indexReader)
/* harmony export */ });
/* unused harmony exports linesOf, IndexDay */
/* harmony import */ var _once_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(78094);
/* harmony import */ var _layout_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(72630);
/* harmony import */ var _memory_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6919);
/* harmony import */ var _record_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(58029);




const FILES_AT_ONCE = 200;
const linesOf = (bytes) => (bytes?.toString() ?? '').split(/\r?\n/).filter((line) => line.trim() !== '');
/** One day's file of the index. Lines that we do not replace keep their bytes, also those that we cannot read. */
class IndexDay {
    day;
    lines;
    byBuild = new Map();
    constructor(day, lines) {
        this.day = day;
        this.lines = lines;
        for (const [at, line] of lines.entries()) {
            const record = (0,_record_js__WEBPACK_IMPORTED_MODULE_2__/* .parseRecord */ .Hh)(line);
            if (record)
                this.attemptsOf((0,_record_js__WEBPACK_IMPORTED_MODULE_2__/* .buildKey */ .sI)(record)).set(record.attempt, { record, at });
        }
    }
    recordsOf(key) {
        return Array.from(this.byBuild.get(key)?.values() ?? [], ({ record }) => record);
    }
    records() {
        return [...this.byBuild.keys()].flatMap((key) => this.recordsOf(key));
    }
    /** Adds a record, or replaces the same attempt's. */
    put(record) {
        const attempts = this.attemptsOf((0,_record_js__WEBPACK_IMPORTED_MODULE_2__/* .buildKey */ .sI)(record));
        const at = attempts.get(record.attempt)?.at ?? this.lines.length;
        attempts.set(record.attempt, { record, at });
        this.lines[at] = JSON.stringify(record);
    }
    text() {
        return `${this.lines.join('\n')}\n`;
    }
    attemptsOf(key) {
        const attempts = this.byBuild.get(key) ?? new Map();
        this.byBuild.set(key, attempts);
        return attempts;
    }
}
/** `alongside` reads whatever else will be needed for a day. */
function indexReader(snapshot, repo, alongside) {
    const day = (0,_once_js__WEBPACK_IMPORTED_MODULE_3__/* .once */ .O)(async (name) => {
        const [bytes] = await Promise.all([snapshot.read((0,_layout_js__WEBPACK_IMPORTED_MODULE_0__/* .indexPath */ .AV)(repo, name)), alongside?.(name)]);
        return new IndexDay(name, linesOf(bytes));
    });
    return {
        day,
        async recall({ ci }, { id, facts, began, firstBegan = began }, remembered) {
            const days = await Promise.all([...new Set([remembered?.began ?? firstBegan, began].map(_layout_js__WEBPACK_IMPORTED_MODULE_0__/* .dayOf */ .kb))].map(day));
            return days
                .flatMap((found) => found.recordsOf((0,_record_js__WEBPACK_IMPORTED_MODULE_2__/* .buildKey */ .sI)({ ci, type: facts.type, id })))
                .map(({ began: first, attempt, parts, retry }) => ({
                began: first,
                attempts: [{ attempt, parts, retry }],
            }))
                .reduce(_memory_js__WEBPACK_IMPORTED_MODULE_1__/* .remember */ .kY, remembered);
        },
    };
}
/** Every line of every repository's index. A line that cannot be read has no record. */
async function* wholeIndex(snapshot, wanted = () => true) {
    const paths = (await snapshot.list(_layout_js__WEBPACK_IMPORTED_MODULE_0__/* .INDEX_FOLDER */ .gt)).filter((path) => path.endsWith('.jsonl') && wanted(path)).sort();
    for (let from = 0; from < paths.length; from += FILES_AT_ONCE) {
        const group = paths.slice(from, from + FILES_AT_ONCE);
        const contents = await Promise.all(group.map((path) => snapshot.read(path)));
        for (const [at, path] of group.entries()) {
            for (const [index, line] of linesOf(contents[at]).entries())
                yield { path, line: index + 1, record: (0,_record_js__WEBPACK_IMPORTED_MODULE_2__/* .parseRecord */ .Hh)(line) };
        }
    }
}


/***/ }),

/***/ 72630:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AV: () => (/* binding */ indexPath),
/* harmony export */   P2: () => (/* binding */ STATE_FOLDER),
/* harmony export */   QD: () => (/* binding */ cursorPath),
/* harmony export */   Xf: () => (/* binding */ repoFolder),
/* harmony export */   gt: () => (/* binding */ INDEX_FOLDER),
/* harmony export */   kb: () => (/* binding */ dayOf),
/* harmony export */   ry: () => (/* binding */ dayOfIndexPath),
/* harmony export */   w5: () => (/* binding */ OWN_FOLDER)
/* harmony export */ });
/* harmony import */ var _paths_safe_names_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(22354);

/** Where the archive keeps its own files. */
const OWN_FOLDER = '.ci-archiver';
const STATE_FOLDER = `${OWN_FOLDER}/state`;
const INDEX_FOLDER = `${OWN_FOLDER}/index`;
/** In lower case, because GitHub ignores case and one repository must not get two cursors. */
function repoFolder(repo) {
    return repo
        .toLowerCase()
        .split('/')
        .map((name) => (0,_paths_safe_names_js__WEBPACK_IMPORTED_MODULE_0__/* .safeName */ .jC)(name))
        .join('/');
}
const cursorPath = (repo) => `${STATE_FOLDER}/${repoFolder(repo)}.json`;
/** `2026-12-18`, in UTC. */
const dayOf = (time) => new Date(time).toISOString().slice(0, 10);
const indexPath = (repo, day) => `${INDEX_FOLDER}/${repoFolder(repo)}/${day.slice(0, 4)}/${day.slice(5)}.jsonl`;
function dayOfIndexPath(path) {
    return /\/(\d{4})\/(\d\d-\d\d)\.jsonl$/.exec(path)?.slice(1).join('-');
}


/***/ }),

/***/ 6919:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Cd: () => (/* binding */ retrySchema),
/* harmony export */   FQ: () => (/* binding */ memorySchema),
/* harmony export */   Is: () => (/* binding */ isSettled),
/* harmony export */   Rl: () => (/* binding */ timeSchema),
/* harmony export */   kY: () => (/* binding */ remember)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(64377);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(92857);

const timeSchema = zod__WEBPACK_IMPORTED_MODULE_0__/* .datetime */ .w$({ offset: true });
const retrySchema = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    /** When a download first failed. */
    since: timeSchema,
    /** The assets still to fetch, each with the files of it that are stored, all as digests. Absent: everything. */
    missing: zod__WEBPACK_IMPORTED_MODULE_1__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP())).optional(),
});
const attemptSchema = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    attempt: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig(),
    parts: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()),
    /** Its status, when `statuses` left it out. */
    leftOut: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().optional(),
    retry: retrySchema.optional(),
});
const memorySchema = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    /** The first attempt's time. */
    began: timeSchema,
    /** The time that it is listed under now, where a restart has moved that. */
    listed: timeSchema.optional(),
    attempts: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(attemptSchema),
});
const isSettled = ({ leftOut, retry }) => leftOut === undefined && !retry;
function remember(older, newer) {
    if (!older || !newer)
        return older ?? newer;
    const attempts = new Map(older.attempts.map((known) => [known.attempt, known]));
    for (const next of newer.attempts) {
        const known = attempts.get(next.attempt);
        if (!known || !isSettled(known))
            attempts.set(next.attempt, next);
    }
    return {
        began: older.began,
        listed: newer.listed ?? older.listed,
        attempts: [...attempts.values()].sort((a, b) => a.attempt - b.attempt),
    };
}


/***/ }),

/***/ 81768:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ COMMON_PLACEHOLDERS),
/* harmony export */   x: () => (/* binding */ locate)
/* harmony export */ });
/* harmony import */ var _paths_safe_names_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(22354);
/* harmony import */ var _status_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(85158);


const ALWAYS = [
    ...['year', 'month', 'day', 'hour', 'minute', 'second', 'timestamp', 'timestamp_local'],
    ...['ci', 'repo', 'type', 'commit', 'build_commit'],
];
const OF_BUILDS = [...ALWAYS, 'type_id', 'attempt', 'number', 'status', 'common_status'];
const COMMON_PLACEHOLDERS = { log: OF_BUILDS, artifact: OF_BUILDS, release: ALWAYS };
/** Free text, which is escaped as tinuous escapes it. */
const ESCAPED = new Set(['type_id', 'wf_name', 'job_env', 'job_name', 'step_name']);
/** Where an asset belongs, before anything is known of what is there. */
function locate(job, named, asset) {
    const { naming } = job.destination;
    const template = named.feed.templates[asset.kind];
    if (!template)
        throw new Error(`${named.feed.source.title} offered ${asset.label}, which has no path`);
    const all = { ...fieldsOf(job.repo, named, String(asset.fields.status ?? named.status)), ...asset.fields };
    const fields = {};
    for (const name of template.uses) {
        // Secrets go before the escaping and slicing, which would hide them from the rules.
        const value = typeof all[name] === 'string' ? job.redactor.text(all[name]) : all[name];
        fields[name] = typeof value === 'string' && ESCAPED.has(name) ? escapeField(value) : value;
    }
    const rendered = template.render(fields);
    let path = (0,_paths_safe_names_js__WEBPACK_IMPORTED_MODULE_0__/* .safeArchivePath */ .Bk)(rendered, naming);
    if (named.attempt > 1 && asset.kind !== 'release' && !template.uses.has('attempt')) {
        path = (0,_paths_safe_names_js__WEBPACK_IMPORTED_MODULE_0__/* .withSuffix */ .oF)(path, `.attempt-${named.attempt}`, !asset.folder && asset.name === undefined);
    }
    if (asset.name !== undefined)
        path += `/${(0,_paths_safe_names_js__WEBPACK_IMPORTED_MODULE_0__/* .safePath */ .nG)(job.redactor.text(asset.name), naming)}`;
    const boundaries = Array.from(rendered.matchAll(/\/{2,}/g), ({ index }) => (0,_paths_safe_names_js__WEBPACK_IMPORTED_MODULE_0__/* .safeArchivePath */ .Bk)(rendered.slice(0, index), naming));
    return { path, boundaries };
}
function fieldsOf(repo, { feed, began, attempt, facts }, status) {
    const [year, month, day, hour, minute, second] = began.toISOString().split(/\D/);
    const stamp = [year, month, day, 'T', hour, minute, second].join('');
    const typeIds = {
        cron: stamp,
        manual: stamp,
        pr: facts.pr,
        push: facts.branch ?? facts.tag,
        other: facts.event,
        release: facts.tag,
    };
    return {
        ...{ year, month, day, hour, minute, second },
        timestamp: { time: began, local: false },
        timestamp_local: { time: began, local: true },
        ci: feed.source.ci,
        repo,
        attempt,
        type: facts.type,
        type_id: typeIds[facts.type],
        commit: facts.commit,
        build_commit: facts.buildCommit,
        number: facts.number,
        status,
        common_status: (0,_status_js__WEBPACK_IMPORTED_MODULE_1__/* .commonStatus */ .cS)(status),
    };
}
function escapeField(text) {
    // eslint-disable-next-line no-control-regex -- Python counts the separators 1c to 1f as white space
    return text.replace(/[\p{White_Space}\x1c-\x1f]/gu, ' ').replace(/[\0\\/<>:|"?*%]/g, _paths_safe_names_js__WEBPACK_IMPORTED_MODULE_0__/* .percentEscape */ .LJ);
}


/***/ }),

/***/ 58029:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gg: () => (/* binding */ titleOf),
/* harmony export */   Hh: () => (/* binding */ parseRecord),
/* harmony export */   XL: () => (/* binding */ byTime),
/* harmony export */   nR: () => (/* binding */ timeOf),
/* harmony export */   sI: () => (/* binding */ buildKey)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(92857);
/* harmony import */ var _json_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8301);
/* harmony import */ var _memory_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6919);



const text = zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().optional();
const fileSchema = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    path: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    bytes: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig(),
    sha256: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    /** The file that this is a gzip part of. */
    part_of: text,
});
/** Unknown fields and words are kept, so that releases can share an archive. */
const recordSchema = zod__WEBPACK_IMPORTED_MODULE_1__/* .looseObject */ ._H3({
    ci: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    repo: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    id: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    attempt: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig(),
    outcome: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    reason: text,
    type: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    event: text,
    number: text,
    workflow: text,
    workflow_file: text,
    branch: text,
    tag: text,
    pr: text,
    commit: text,
    build_commit: text,
    status: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    common_status: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    began: _memory_js__WEBPACK_IMPORTED_MODULE_0__/* .timeSchema */ .Rl,
    started: _memory_js__WEBPACK_IMPORTED_MODULE_0__/* .timeSchema */ .Rl.optional(),
    ended: _memory_js__WEBPACK_IMPORTED_MODULE_0__/* .timeSchema */ .Rl.optional(),
    url: text,
    /** The folder or file of each asset. */
    locations: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()),
    /** The locations that were filled before we came, and whose files are not listed. */
    adopted: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()).optional(),
    files: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(fileSchema),
    redactions: zod__WEBPACK_IMPORTED_MODULE_1__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig()),
    findings: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ rule: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), path: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), line: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig() })).optional(),
    parts: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()),
    retry: _memory_js__WEBPACK_IMPORTED_MODULE_0__/* .retrySchema */ .Cd.optional(),
});
function parseRecord(line) {
    return recordSchema.safeParse((0,_json_js__WEBPACK_IMPORTED_MODULE_2__/* .parseJson */ .q)(line)).data;
}
/** A release and a run can have the same id. */
function buildKey({ ci, type, id }) {
    return `${ci} ${type === 'release' ? type : 'build'} ${id}`;
}
/** When this attempt ran. `began` is the first attempt's time. */
const timeOf = ({ attempt, started, began }) => (attempt > 1 && started) || began;
function byTime(a, b) {
    const time = (record) => Date.parse(timeOf(record));
    return time(a) - time(b) || a.attempt - b.attempt || a.id.localeCompare(b.id, 'en', { numeric: true });
}
/** How people call a build: "Test #412", "travis #12, attempt 2", "release v1.0". */
function titleOf(record) {
    if (record.type === 'release')
        return `release ${record.tag ?? record.id}`;
    const again = record.attempt > 1 ? `, attempt ${record.attempt}` : '';
    return `${record.workflow ?? record.workflow_file ?? record.ci} #${record.number ?? record.id}${again}`;
}


/***/ }),

/***/ 85158:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A4: () => (/* binding */ worstStatus),
/* harmony export */   FF: () => (/* binding */ COMMON_STATUSES),
/* harmony export */   cS: () => (/* binding */ commonStatus)
/* harmony export */ });
/** From the worst to the best. */
const COMMON_STATUSES = ['failed', 'errored', 'incomplete', 'success'];
const WORDS = [
    ['success', ['success', 'passed', 'fixed', 'no_tests']],
    ['failed', ['failure', 'failed']],
    ['errored', ['errored', 'timed_out', 'timedout', 'startup_failure', 'infrastructure_fail']],
];
function commonStatus(status) {
    return WORDS.find(([, words]) => words.includes(status))?.[0] ?? 'incomplete';
}
/** The status of several jobs together. */
function worstStatus(statuses) {
    const rank = (status) => COMMON_STATUSES.indexOf(commonStatus(status));
    return statuses.toSorted((a, b) => rank(a) - rank(b))[0] ?? 'unknown';
}


/***/ }),

/***/ 51274:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ runCommand),
/* harmony export */   n: () => (/* binding */ CommandFailed)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(57075);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_stream__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_stream_promises__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(46466);
/* harmony import */ var node_stream_promises__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_stream_promises__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(83916);




/** A command ended with a status other than 0. The message is what it printed. */
class CommandFailed extends Error {
}
/** Runs a program, with no shell, and gives its standard output. */
async function runCommand(program, args, { cwd, env, input = '', timeout }) {
    const child = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawn)(program, args, { cwd, env });
    const [output, errors] = [[], []];
    child.stdout.on('data', (chunk) => output.push(chunk));
    child.stderr.on('data', (chunk) => errors.push(chunk));
    const timer = timeout === undefined ? undefined : setTimeout(() => child.kill(), timeout);
    const [ended, fed] = await Promise.allSettled([
        new Promise((resolve, reject) => child.on('error', reject).on('close', resolve)),
        (0,node_stream_promises__WEBPACK_IMPORTED_MODULE_2__.pipeline)(node_stream__WEBPACK_IMPORTED_MODULE_1__.Readable.from(input || [], { highWaterMark: 1 }), child.stdin),
    ]);
    clearTimeout(timer);
    if (ended.status === 'rejected') {
        throw (0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .codeOf */ .$N)(ended.reason) === 'ENOENT'
            ? new _errors_js__WEBPACK_IMPORTED_MODULE_3__/* .SettingsError */ .GN(`The ${program} command was not found. Install it.`)
            : ended.reason;
    }
    // A program that stops reading has a status and a message of its own, which say more than the broken pipe.
    const unread = fed.status === 'rejected' && !/EPIPE|EOF|PREMATURE_CLOSE|DESTROYED/.test((0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .codeOf */ .$N)(fed.reason) ?? '');
    if (unread)
        throw fed.reason;
    if (ended.value === 0)
        return Buffer.concat(output);
    throw new CommandFailed(Buffer.concat([...errors, ...output])
        .toString()
        .trim() || `${program} was stopped`);
}


/***/ }),

/***/ 17608:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  l: () => (/* binding */ defaultTemplates),
  o: () => (/* binding */ parseConfig)
});

// EXTERNAL MODULE: ./src/archive/naming.ts
var naming = __webpack_require__(81768);
// EXTERNAL MODULE: ./src/wording.ts
var wording = __webpack_require__(53395);
// EXTERNAL MODULE: ./src/time.ts
var src_time = __webpack_require__(29834);
;// CONCATENATED MODULE: ./src/paths/strftime.ts

const MONTHS = 'January February March April May June July August September October November December'.split(' ');
const WEEKDAYS = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' ');
const SHORTHANDS = {
    c: '%a %b %e %T %Y',
    D: '%m/%d/%y',
    F: '%Y-%m-%d',
    h: '%b',
    r: '%I:%M:%S %p',
    R: '%H:%M',
    T: '%H:%M:%S',
    x: '%D',
    X: '%T',
};
/**
 * Python's `strftime` in the C locale, so that paths are the ones that tinuous made.
 * The JavaScript libraries follow Ruby, which differs in `%c`, `%X`, `%Z`, `%f`, `%G` and `%V`.
 */
function strftime(format, moment) {
    const { texts, numbers } = directives(moment);
    return format.replace(/%([-_]?)(:z|.?)/gs, (directive, flag, letter) => {
        const shorthand = SHORTHANDS[letter];
        if (shorthand)
            return strftime(shorthand, moment);
        const number = numbers[letter];
        if (number)
            return String(number[0]).padStart(flag === '-' ? 0 : number[1], flag ? ' ' : (number[2] ?? '0'));
        const text = texts[letter];
        if (text === undefined)
            throw new SyntaxError(`unknown time format "${directive}"`);
        return text();
    });
}
function directives({ time, local }) {
    const offset = local ? -time.getTimezoneOffset() : 0;
    const clock = new Date(time.getTime() + offset * src_time/* MINUTE */.pY);
    const [year, month, weekday, hour] = [
        clock.getUTCFullYear(),
        clock.getUTCMonth(),
        clock.getUTCDay(),
        clock.getUTCHours(),
    ];
    const dayOfYear = (date) => Math.floor((date.getTime() - Date.UTC(date.getUTCFullYear(), 0)) / src_time/* DAY */.d_);
    const sinceMonday = (weekday + 6) % 7;
    // An ISO week belongs to the year that holds its Thursday.
    const thursday = new Date(clock.getTime() + (3 - sinceMonday) * src_time/* DAY */.d_);
    const zone = (colon) => (offset < 0 ? '-' : '+') + new Date(Math.abs(offset) * src_time/* MINUTE */.pY).toISOString().slice(11, 16).replace(':', colon);
    return {
        texts: {
            '%': () => '%',
            ':z': () => zone(':'),
            a: () => WEEKDAYS[weekday]?.slice(0, 3) ?? '',
            A: () => WEEKDAYS[weekday] ?? '',
            b: () => MONTHS[month]?.slice(0, 3) ?? '',
            B: () => MONTHS[month] ?? '',
            p: () => (hour < 12 ? 'AM' : 'PM'),
            P: () => (hour < 12 ? 'am' : 'pm'),
            z: () => zone(''),
            Z: () => (local ? (time.toLocaleTimeString('en', { timeZoneName: 'short' }).split(' ').at(-1) ?? '') : 'UTC'),
        },
        numbers: {
            C: [Math.floor(year / 100), 2],
            d: [clock.getUTCDate(), 2],
            e: [clock.getUTCDate(), 2, ' '],
            f: [clock.getUTCMilliseconds() * 1000, 6],
            g: [thursday.getUTCFullYear() % 100, 2],
            G: [thursday.getUTCFullYear(), 4],
            H: [hour, 2],
            I: [hour % 12 || 12, 2],
            j: [dayOfYear(clock) + 1, 3],
            k: [hour, 2, ' '],
            l: [hour % 12 || 12, 2, ' '],
            m: [month + 1, 2],
            M: [clock.getUTCMinutes(), 2],
            s: [Math.floor(time.getTime() / 1000), 1],
            S: [clock.getUTCSeconds(), 2],
            u: [sinceMonday + 1, 1],
            U: [Math.floor((dayOfYear(clock) + 7 - weekday) / 7), 2],
            V: [Math.floor(dayOfYear(thursday) / 7) + 1, 2],
            w: [weekday, 1],
            W: [Math.floor((dayOfYear(clock) + 7 - sinceMonday) / 7), 2],
            y: [year % 100, 2],
            Y: [year, 4],
        },
    };
}

;// CONCATENATED MODULE: ./src/paths/format.ts

const TIME_ATTRIBUTES = { year: 'Y', month: 'm', day: 'd', hour: 'H', minute: 'M', second: 'S' };
/** Applies one `[a:b:c]`, `[i]` or `.attribute`. */
function access(value, accessor) {
    if (typeof value === 'object') {
        const directive = TIME_ATTRIBUTES[accessor.slice(1)];
        if (directive)
            return Number(strftime(`%${directive}`, value));
        throw new SyntaxError(`a time has no ${accessor}; give it a format, as in {timestamp:%Y-%m-%d}`);
    }
    const parts = /^\[(-?\d+)?(?:(:)(-?\d+)?(?::(-?[1-9]\d*)?)?)?\]$/.exec(accessor);
    if (!parts || accessor === '[]')
        throw new SyntaxError(`"${accessor}" is not a slice such as [:7]`);
    const [start, , stop, step = 1] = parts.slice(1).map((part) => (part ? Number(part) : undefined));
    const characters = Array.from(String(value));
    if (!parts[2])
        return characters.at(start ?? 0) ?? '';
    const mirrored = (index) => (index === undefined ? index : -index - 1);
    const picked = step > 0 ? characters.slice(start, stop) : characters.reverse().slice(mirrored(start), mirrored(stop));
    return picked.filter((_, at) => at % step === 0).join('');
}
/** Applies what follows the colon in a placeholder. */
function format(value, spec) {
    if (typeof value === 'object') {
        return strftime(spec || `%F %T${value.time.getUTCMilliseconds() ? '.%f' : ''}%:z`, value);
    }
    if (spec === '')
        return String(value);
    const parts = /^(?:(.)?([<>^]))?(0)?(\d{0,3})(?:\.(\d+))?([sd]?)$/su.exec(spec);
    if (!parts)
        throw new SyntaxError(`":${spec}" is not a format such as :0>4`);
    const numeric = typeof value === 'number' || parts[6] === 'd';
    const [, fill = parts[3] ?? ' ', align = numeric ? '>' : '<', , width, precision] = parts;
    const characters = Array.from(String(value)).slice(0, precision ? Number(precision) : undefined);
    const missing = Math.max(0, Number(width) - characters.length);
    const before = align === '>' ? missing : align === '^' ? missing >> 1 : 0;
    return fill.repeat(before) + characters.join('') + fill.repeat(missing - before);
}

;// CONCATENATED MODULE: ./src/paths/template.ts


const TOKEN = /\{\{|\}\}|\{([^{}]*)\}|[{}]|[^{}]+/g;
const PLACEHOLDER = /^([^[.:!]*)((?:\[[^\]]*\]|\.\w+)*)(!s)?(?::(.*))?$/s;
const MOST_PLACEHOLDERS = 1000;
/** Compiles Python's format syntax, with slices. Throws a SyntaxError that names what is wrong. */
function compileTemplate(source, { placeholders, vars, aliases = {} }) {
    const uses = new Set();
    let expansions = 0;
    function compile(text, trail) {
        const pieces = Array.from(text.matchAll(TOKEN), ([token, inner]) => {
            if (inner !== undefined)
                return placeholder(inner, trail);
            if (token === '{' || token === '}')
                throw new SyntaxError(`a "${token}" has no partner; write ${token + token} for a brace`);
            return () => (token === '{{' || token === '}}' ? token.slice(1) : token);
        });
        return (fields) => pieces.map((piece) => piece(fields)).join('');
    }
    function placeholder(text, trail) {
        const [, name, accessors = '', asText, spec = ''] = PLACEHOLDER.exec(text) ?? [];
        if (name === undefined)
            throw new SyntaxError(`"{${text}}" is not a placeholder`);
        if (++expansions > MOST_PLACEHOLDERS)
            throw new SyntaxError(`vars expand to over ${MOST_PLACEHOLDERS} placeholders`);
        const lookUp = resolve(name, trail);
        const steps = accessors.match(/\[[^\]]*\]|\.\w+/g) ?? [];
        return (fields) => {
            const value = steps.reduce(access, lookUp(fields));
            return format(asText ? format(value, '') : value, spec);
        };
    }
    function resolve(name, trail) {
        if (Object.hasOwn(aliases, name))
            return compile(aliases[name] ?? '', trail);
        if (placeholders.includes(name)) {
            uses.add(name);
            return (fields) => fields[name] ?? 'UNK';
        }
        if (trail.includes(name))
            throw new SyntaxError(`vars form a cycle: ${[...trail, name].join(' -> ')}`);
        if (Object.hasOwn(vars, name))
            return compile(vars[name] ?? '', [...trail, name]);
        const place = trail.length > 0 ? ` in vars.${trail.at(-1) ?? ''}` : '';
        const advice = (0,wording/* suggestion */.h)(name, [...placeholders, ...Object.keys(vars)]);
        throw new SyntaxError(`unknown placeholder "{${name}}"${place}. ${advice}`);
    }
    const render = compile(source, []);
    // A trial finds bad slices and formats now, and not at the first build.
    const moment = { time: new Date(0), local: false };
    const sample = render({ timestamp: moment, timestamp_local: moment });
    if (/^(?:[/\\]|[A-Za-z]:[/\\])|(?:^|\/)\.\.(?:\/|$)/.test(sample) || /^[./]*$/.test(sample)) {
        throw new SyntaxError('a path must lead to a place inside the archive: not empty, not absolute, and with no ".."');
    }
    return { render, uses };
}

// EXTERNAL MODULE: ./src/regex/time-limit.ts
var time_limit = __webpack_require__(78508);
// EXTERNAL MODULE: ./src/regex/translate.ts + 3 modules
var translate = __webpack_require__(54634);
// EXTERNAL MODULE: ./src/sources/services.ts + 7 modules
var services = __webpack_require__(40947);
// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var dist = __webpack_require__(38815);
// EXTERNAL MODULE: ./src/errors.ts
var errors = __webpack_require__(83916);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 11 modules
var schemas = __webpack_require__(92857);
// EXTERNAL MODULE: ./node_modules/zod/v4/core/core.js
var core = __webpack_require__(88532);
;// CONCATENATED MODULE: ./src/archive/build.ts
/** What the pipeline knows of CI services. A source describes builds; it never retries, names, redacts or stores. */
const EVENT_TYPES = ['cron', 'manual', 'pr', 'push', 'other'];

// EXTERNAL MODULE: ./src/archive/status.ts
var archive_status = __webpack_require__(85158);
// EXTERNAL MODULE: ./src/config/times.ts
var times = __webpack_require__(53072);
// EXTERNAL MODULE: ./src/config/values.ts
var values = __webpack_require__(73750);
;// CONCATENATED MODULE: ./src/config/schema.ts









/** The config's keys. They check a config, and the JSON Schema for editors is generated from them and their `meta`. */
const PATH_KEYS = { log: 'logs', artifact: 'artifacts', release: 'releases' };
/** As tinuous 0.1 and 0.2 spelled them. */
const OLD_PATH_KEYS = { log: 'path', artifact: 'artifacts_path', release: 'releases_path' };
/** YAML hands over every scalar as text, so that `010` or `no` in a name stays as typed. `shown` is for editors. */
function scalar(read, shown = {}) {
    return schemas/* string */.YjP()
        .meta(shown)
        .transform((text, context) => {
        try {
            return read(text);
        }
        catch (error) {
            context.addIssue((0,errors/* messageOf */.bD)(error));
            return core/* NEVER */.tm;
        }
    });
}
/** A key with no value is the same as no key. */
function optional(schema, description, deprecated) {
    return schema
        .nullable()
        .transform((value) => value ?? undefined)
        .meta({ description, deprecated })
        .optional();
}
function mapping(shape) {
    const unknown = ({ code, keys }) => code === 'unrecognized_keys' && Array.isArray(keys) ? (0,wording/* suggestion */.h)(String(keys[0]), Object.keys(shape)) : undefined;
    return schemas/* strictObject */.rej(shape, { error: unknown });
}
/** One value stands for a list of one. */
function list(item) {
    return schemas/* preprocess */.vkY((value) => (typeof value === 'string' ? [value] : value), schemas/* array */.YOg(item))
        .meta({ shortForms: [{ type: 'string' }] });
}
const choice = (known) => scalar((text) => (0,values/* parseChoice */.HU)(text, known), { enum: known });
const schema_boolean = scalar(values/* parseBoolean */.yG, { type: 'boolean' });
const days = scalar(values/* parseNumber */.$J, { type: 'number', minimum: 0 });
const time = scalar(times/* parseTime */.p);
const pattern = scalar(translate/* compilePython */.S);
const schema_text = schemas/* string */.YjP().trim().min(1, 'must not be empty.');
const workflowsObject = mapping({
    include: optional(list(schema_text), 'The workflows to keep. Default: all.'),
    exclude: optional(list(schema_text), 'The workflows to leave out. This wins over include.'),
    regex: optional(schema_boolean, 'Whether include and exclude are unanchored Python regular expressions.'),
});
const workflows = schemas/* preprocess */.vkY((value) => (typeof value === 'string' || Array.isArray(value) ? { include: value } : value), workflowsObject)
    .meta({ shortForms: [{ type: ['string', 'array'], items: { type: 'string' } }] });
function serviceBlock({ options = {}, placeholders, workflowsBy }) {
    const kinds = Object.keys(placeholders);
    const paths = kinds.map((kind) => [PATH_KEYS[kind], optional(schema_text, `A path template for ${PATH_KEYS[kind]}.`)]);
    const shape = {
        paths: optional(mapping(Object.fromEntries(paths)), 'What to store, and where. Default: logs, by date.'),
    };
    for (const [name, { description, required }] of Object.entries(options)) {
        shape[name] = required ? schema_text.meta({ description }) : optional(schema_text, description);
    }
    if (workflowsBy)
        shape.workflows = optional(workflows, `Which workflows to keep, by ${workflowsBy}.`);
    for (const kind of kinds)
        shape[OLD_PATH_KEYS[kind]] = optional(schema_text, `The old spelling of paths.${PATH_KEYS[kind]}.`, true);
    // Naming a service with nothing under it turns it on.
    return schemas/* preprocess */.vkY((value) => value ?? {}, mapping(shape)).meta({ shortForms: [{ type: 'null' }] });
}
const configSchema = mapping({
    repo: optional(scalar(values/* parseRepo */.E3), 'The GitHub repository, as OWNER/NAME.'),
    vars: optional(schemas/* record */.g1P(schemas/* string */.YjP(), schemas/* string */.YjP()), 'Your own placeholders for path templates.'),
    ci: optional(mapping(Object.fromEntries(services/* SERVICES */.B.map((service) => [
        service.name,
        serviceBlock(service).meta({ description: service.title }).optional(),
    ]))), 'The services to archive. Default: GitHub Actions.'),
    since: optional(time, 'Only builds that began after this time.'),
    until: optional(time, 'Only builds that began at or before this time.'),
    'max-days-back': optional(days, 'Never look further back than this many days.'),
    'rerun-days': optional(days, 'How long finished builds are watched for re-runs. Default: 30.'),
    types: optional(list(choice(EVENT_TYPES)), 'The triggers to keep. Default: all.'),
    statuses: optional(list(choice(archive_status/* COMMON_STATUSES */.FF)), 'The common statuses to keep. Default: all.'),
    'max-asset-size': optional(scalar(values/* parseSize */.DB, { type: ['string', 'number'] }), 'A log or artifact that unpacks to more is skipped. Default: 2 GB.'),
    secrets: optional(schemas/* record */.g1P(schemas/* string */.YjP(), pattern), 'Python regular expressions to redact from logs, by name.'),
    'allow-secrets-regex': optional(pattern, 'A match in which this is found is not redacted.'),
    datalad: optional(mapping({
        enabled: optional(schema_boolean, 'Whether a directory is kept as a DataLad dataset.'),
        cfg_proc: optional(schema_text, 'The procedure to run on each new dataset.'),
    }), 'DataLad settings, for directories.'),
    max_days_back: optional(days, 'Another spelling of max-days-back.', true),
    allow_secrets_regex: optional(pattern, 'Another spelling of allow-secrets-regex.', true),
    path_prefix: optional(schemas/* string */.YjP(), 'The old spelling of vars.path_prefix.', true),
});

;// CONCATENATED MODULE: ./src/config/document.ts



const MOST_ALIASES = 100;
const MOST_LINES = 10_000;
const ERRORS_SHOWN = 5;
const EXPECTED = {
    object: 'keys with values',
    record: 'keys with values',
    array: 'a list',
    string: 'one value',
};
/** Parses and checks a config's YAML. Every error starts with `file:line:column`. */
function readDocument(text, name) {
    if (text.split('\n').length > MOST_LINES)
        throw new errors/* SettingsError */.GN(`${name} has more than ${MOST_LINES} lines.`);
    const lineCounter = new dist/* LineCounter */.HN();
    const document = (0,dist/* parseDocument */.Tp)(text, {
        schema: 'failsafe',
        customTags: ['null'],
        merge: true,
        prettyErrors: false,
        logLevel: 'silent',
        lineCounter,
    });
    const place = (offset) => `${name}:${lineCounter.linePos(offset).line}:${lineCounter.linePos(offset).col}`;
    const pasted = findPasted(document);
    if (pasted)
        throw new errors/* SettingsError */.GN(`${place(pasted.offset)}: ${pasted.problem}`);
    const [syntax] = document.errors;
    if (syntax)
        throw new errors/* SettingsError */.GN(`${place(syntax.pos[0])}: this is not valid YAML: ${syntax.message}.`);
    const describe = (issue) => {
        const where = issue.path.join('.');
        if (issue.code === 'unrecognized_keys') {
            const [key = ''] = issue.keys;
            return `${place(offsetOf(document, [...issue.path, key], true))}: unknown key "${key}"${where && ` under ${where}`}. ${issue.message}`;
        }
        return `${place(offsetOf(document, issue.path))}: ${where || 'the config'}${issue.code === 'invalid_type' ? ` ${mismatch(issue)}` : `: ${issue.message}`}`;
    };
    let data;
    try {
        data = document.toJS({ maxAliasCount: MOST_ALIASES }) ?? {};
    }
    catch (error) {
        const cause = /Excessive alias/.test((0,errors/* messageOf */.bD)(error))
            ? `YAML aliases expand more than ${MOST_ALIASES} times`
            : (0,errors/* messageOf */.bD)(error);
        throw new errors/* SettingsError */.GN(`${name}: ${cause}.`);
    }
    const result = configSchema.safeParse(data, { reportInput: true });
    if (!result.success)
        throw new errors/* SettingsError */.GN(result.error.issues.slice(0, ERRORS_SHOWN).map(describe).join('\n'));
    return {
        raw: result.data,
        at(path, check) {
            try {
                return check();
            }
            catch (error) {
                throw new errors/* SettingsError */.GN(`${place(offsetOf(document, path))}: ${path.join('.')}: ${(0,errors/* messageOf */.bD)(error)}`);
            }
        },
    };
}
/** What a word processor or a web page has put in place of YAML's own marks, and YAML takes for part of a value. */
function findPasted(document) {
    let found;
    (0,dist/* visit */.YR)(document, {
        Scalar(_, { type, source = '', range }) {
            if (type !== 'PLAIN' || found)
                return;
            const offset = range?.[0] ?? 0;
            if (/^[‘“„].*[’”“]$/.test(source))
                found = { offset, problem: 'these are curly quotes. Write straight ones.' };
            if (/(?:^|:|^-)\u00a0/.test(source))
                found = { offset, problem: 'this has a no-break space. Write a plain one.' };
        },
    });
    return found;
}
function mismatch({ expected, input }) {
    if (input === undefined)
        return 'is required.';
    const braces = expected === 'string' && typeof input === 'object' && input !== null;
    return `must be ${EXPECTED[expected] ?? expected}.${braces ? ' Put quotes around a value that starts with { or [.' : ''}`;
}
/** Where a value stands, or its key, or else the nearest thing above it. */
function offsetOf(document, path, ofKey = false) {
    let [node, offset] = [document.contents, 0];
    for (const [depth, step] of path.entries()) {
        const pair = (0,dist/* isMap */.jh)(node) ? node.items.find(({ key }) => (0,dist/* isScalar */.jn)(key) && key.value === step) : undefined;
        // A plain list of workflows stands for `include`.
        const next = (0,dist/* isSeq */.oP)(node) ? (typeof step === 'number' ? node.items[step] : node) : pair?.value;
        const shown = pair && (ofKey || depth < path.length - 1 || !(0,dist/* isScalar */.jn)(next)) ? pair.key : next;
        if ((0,dist/* isNode */.Ll)(shown))
            offset = shown.range?.[0] ?? offset;
        node = next;
    }
    return offset;
}

;// CONCATENATED MODULE: ./src/config/config.ts








/** Throws a `SettingsError` with the file, line and cause. An empty text gives the defaults. */
function parseConfig(text, name) {
    const document = readDocument(text, name);
    const { raw } = document;
    const blocks = raw.ci && Object.keys(raw.ci).length > 0 ? raw.ci : { github: {} };
    document.at(['until'], () => {
        if (raw.since && raw.until && raw.until < raw.since)
            throw new Error('it is earlier than since, so nothing would be stored.');
    });
    return {
        repo: raw.repo,
        services: services/* SERVICES */.B.flatMap((service) => {
            const block = blocks[service.name];
            return block ? [serviceConfig(document, service, block)] : [];
        }),
        selection: {
            since: raw.since,
            until: raw.until,
            maxDaysBack: raw['max-days-back'] ?? raw.max_days_back,
            rerunDays: raw['rerun-days'] ?? 30,
            types: raw.types,
            statuses: raw.statuses,
        },
        maxAssetSize: raw['max-asset-size'] ?? 2e9,
        patterns: { secrets: raw.secrets ?? {}, allow: raw['allow-secrets-regex'] ?? raw.allow_secrets_regex },
        datalad: raw.datalad?.enabled ? { procedure: raw.datalad.cfg_proc } : undefined,
    };
}
function defaultTemplates({ defaultPath, placeholders }, underRepo) {
    const source = `${underRepo ? '{repo}/' : ''}{year}/{month}/{day}/{ci}/${defaultPath}`;
    return {
        log: compileTemplate(source, { placeholders: [...naming/* COMMON_PLACEHOLDERS */.N.log, ...(placeholders.log ?? [])], vars: {} }),
    };
}
function serviceConfig(document, service, block) {
    const { vars, path_prefix: prefix } = document.raw;
    const key = ['ci', service.name];
    const templates = {};
    for (const [kind, own] of Object.entries(service.placeholders)) {
        const [current, old] = [block.paths?.[PATH_KEYS[kind]], block[OLD_PATH_KEYS[kind]]];
        const source = current ?? old;
        if (source === undefined)
            continue;
        templates[kind] = document.at(old ? [...key, OLD_PATH_KEYS[kind]] : [...key, 'paths', PATH_KEYS[kind]], () => {
            if (current && old)
                throw new Error(`it is the old spelling of paths.${PATH_KEYS[kind]}. Keep one of the two.`);
            return compileTemplate(source, {
                placeholders: [...naming/* COMMON_PLACEHOLDERS */.N[kind], ...own],
                vars: { ...(prefix === undefined ? {} : { path_prefix: prefix }), ...vars },
                aliases: old ? oldPlaceholders(kind) : {},
            });
        });
    }
    return {
        service,
        options: Object.fromEntries(Object.keys(service.options ?? {}).map((name) => [name, block[name]])),
        templates: block.paths || Object.keys(templates).length > 0 ? templates : undefined,
        wantsWorkflow: workflowFilter(document, [...key, 'workflows'], block.workflows ?? {}),
        namesWorkflows: block.workflows?.include !== undefined,
    };
}
/** What placeholders meant before tinuous 0.3. */
function oldPlaceholders(kind) {
    return {
        commit: '{build_commit}',
        abbrev_commit: '{build_commit[:7]}',
        ...(kind === 'release' ? { type_id: '{release_tag}' } : {}),
    };
}
function workflowFilter(document, key, workflows) {
    const matcher = (list) => {
        const tests = workflows[list]?.map((entry, at) => {
            if (!workflows.regex)
                return (name) => name === entry;
            const { regex } = document.at([...key, list, at], () => (0,translate/* compilePython */.S)(entry));
            return (name) => {
                const found = (0,time_limit/* withinTime */.d)(3 * src_time/* SECOND */.Z2, () => name.search(regex) >= 0);
                if (found === undefined)
                    throw new Error(`the workflows pattern "${entry}" ran away and was stopped`);
                return found;
            };
        });
        return tests && ((name) => tests.some((test) => test(name)));
    };
    const [included, excluded] = [matcher('include'), matcher('exclude')];
    const verdicts = new Map();
    return (name) => {
        const verdict = verdicts.get(name) ?? ((included?.(name) ?? true) && !excluded?.(name));
        verdicts.set(name, verdict);
        return verdict;
    };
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
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(83916);
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(53395);





const LARGEST_CONFIG = 1e6;
/** Gives undefined when there is no such file. It reads no further than the limit. */
async function readTextFile(path, name = path) {
    const bytes = await (0,node_stream_consumers__WEBPACK_IMPORTED_MODULE_2__.buffer)((0,node_fs__WEBPACK_IMPORTED_MODULE_1__.createReadStream)(path, { end: LARGEST_CONFIG }))
        .catch(_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .ifMissing */ .W1)
        .catch((error) => {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_4__/* .SettingsError */ .GN(`${name} cannot be read (${(0,_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .messageOf */ .bD)(error)}).`);
    });
    return bytes && decodeText(bytes, name);
}
/** Decodes a file that a person has saved. It goes by marks in the file, and never guesses a code page. */
function decodeText(bytes, name) {
    if (bytes.length > LARGEST_CONFIG)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_4__/* .SettingsError */ .GN(`${name} is larger than ${(0,_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .size */ .Ej)(LARGEST_CONFIG)}.`);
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
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_4__/* .SettingsError */ .GN(`${name} is not text in UTF-8 or UTF-16. Save it as UTF-8.`);
    if (!wide && !(0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes)) {
        // What is only in a comment cannot be misread.
        const line = text.split('\n').findIndex((each) => each.replace(/^\s*#.*/, '').includes('\ufffd'));
        if (line >= 0)
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_4__/* .SettingsError */ .GN(`${name}:${line + 1}: this line is not UTF-8. Save the file as UTF-8.`);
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
/* harmony import */ var _time_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(29834);

const UNITS = { second: _time_js__WEBPACK_IMPORTED_MODULE_0__/* .SECOND */ .Z2, minute: _time_js__WEBPACK_IMPORTED_MODULE_0__/* .MINUTE */ .pY, hour: _time_js__WEBPACK_IMPORTED_MODULE_0__/* .HOUR */ .dp, day: _time_js__WEBPACK_IMPORTED_MODULE_0__/* .DAY */ .d_, week: 7 * _time_js__WEBPACK_IMPORTED_MODULE_0__/* .DAY */ .d_, month: 30 * _time_js__WEBPACK_IMPORTED_MODULE_0__/* .DAY */ .d_, year: 365 * _time_js__WEBPACK_IMPORTED_MODULE_0__/* .DAY */ .d_ };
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
        return now - (now % _time_js__WEBPACK_IMPORTED_MODULE_0__/* .DAY */ .d_) - (text === 'today' ? 0 : _time_js__WEBPACK_IMPORTED_MODULE_0__/* .DAY */ .d_);
    const [, amount = '', unit] = /^(\d+(?:\.\d+)?|an?) ?([a-z]+?)s? ago$/.exec(text) ?? [];
    const length = Object.entries(UNITS).find(([name]) => name === unit)?.[1];
    return length && Math.max(0, now - Math.round((amount.startsWith('a') ? 1 : Number(amount)) * length));
}
function absoluteTime(text) {
    if (/^\d{9,10}$/.test(text))
        return Number(text) * _time_js__WEBPACK_IMPORTED_MODULE_0__/* .SECOND */ .Z2;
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
    const offset = (number('zoneHours') * _time_js__WEBPACK_IMPORTED_MODULE_0__/* .HOUR */ .dp + number('zoneMinutes') * _time_js__WEBPACK_IMPORTED_MODULE_0__/* .MINUTE */ .pY) * (parts.sign === '-' ? -1 : 1);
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
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(53395);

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
        throw new SyntaxError(`unknown value "${text}". ${(0,_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .suggestion */ .h)(text, known)}`);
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

/***/ 22481:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ directorySnapshot)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(83916);




function directorySnapshot(root) {
    async function list(folder) {
        const entries = (await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.readdir)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(root, folder), { withFileTypes: true }).catch(_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .ifMissing */ .W1)) ?? [];
        const paths = [];
        for (const entry of entries.filter(({ name }) => name !== '.git')) {
            const path = folder === '.' ? entry.name : `${folder}/${entry.name}`;
            paths.push(entry.isDirectory() ? await list(path) : [path]);
        }
        return paths.flat();
    }
    return {
        list,
        read: (path) => (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.readFile)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(root, path)).catch(_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .ifMissing */ .W1),
        kind: (path) => Promise.resolve((0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(root, path)).then(kindOf).catch(_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .ifMissing */ .W1),
    };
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

/***/ 39308:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ withQuery),
/* harmony export */   x: () => (/* binding */ createApi)
/* harmony export */ });
/* harmony import */ var p_limit__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(70370);
/* harmony import */ var _json_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8301);
/* harmony import */ var _time_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(29834);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(58549);
/* harmony import */ var _retry_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(28902);
/* harmony import */ var _transport_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(71517);






/** To one service's API. A request counts until its answer begins. */
const REQUESTS_AT_ONCE = 16;
const LARGEST_JSON = 256e6;
const LARGEST_ERROR = 1e6;
function withQuery(path, query) {
    const given = Object.entries(query).flatMap(([key, value]) => value === undefined ? [] : [[key, String(value)]]);
    return given.length === 0 ? path : `${path}${path.includes('?') ? '&' : '?'}${new URLSearchParams(given).toString()}`;
}
function createApi(transport, settings) {
    const { title, baseUrl, credentials, trusts, quota } = settings;
    const { patience } = transport;
    const { origin } = new URL(baseUrl);
    /** One Retry-After holds back every request to the service. */
    let quietUntil = 0;
    const limit = (0,p_limit__WEBPACK_IMPORTED_MODULE_4__/* ["default"] */ .A)(REQUESTS_AT_ONCE);
    async function inTurn(send) {
        while (quietUntil > Date.now())
            await (0,_retry_js__WEBPACK_IMPORTED_MODULE_2__/* .wait */ .uk)(quietUntil - Date.now(), patience);
        quota?.spend();
        const reply = await send();
        quota?.observe(reply);
        if (mayThrottle(reply))
            quietUntil = Math.max(quietUntil, Date.now() + (retryAfterOf(reply) ?? 0));
        return reply;
    }
    async function open(target, extra = {}) {
        const headers = { ...settings.headers, ...extra };
        const reply = await transport.get(new URL(target.startsWith('/') ? baseUrl + target : target), (url, send) => url.origin === origin
            ? limit(inTurn, () => send({ ...headers, ...credentials }))
            : send(trusts?.(url) ? { ...headers, ...credentials } : headers));
        if (reply.status === 200 || reply.status === 204)
            return reply;
        throw await failureOf(reply, settings, reply.url.origin === origin);
    }
    const page = (target, schema) => (0,_retry_js__WEBPACK_IMPORTED_MODULE_2__/* .withRetries */ .LH)(patience, async () => {
        const reply = await open(target, { accept: 'application/json', 'accept-encoding': 'gzip' });
        const text = (await (0,_transport_js__WEBPACK_IMPORTED_MODULE_3__/* .readAll */ .y)(reply.body, LARGEST_JSON)).toString();
        const json = (0,_json_js__WEBPACK_IMPORTED_MODULE_5__/* .parseJson */ .q)(text);
        if (json === undefined)
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .TransientError */ .N_(`${title} answered with something that is not JSON`);
        const { data, error } = schema.safeParse(json);
        if (!error)
            return { data, more: /rel="next"/.test(reply.header('link') ?? '') };
        const [problem = ''] = error.issues.map(({ path, message }) => `${path.join('.')}: ${message}`);
        throw new Error(`${title} answered in an unexpected form (${problem})`);
    });
    return {
        open,
        bytes: (target, largest, headers) => (0,_retry_js__WEBPACK_IMPORTED_MODULE_2__/* .withRetries */ .LH)(patience, async () => (0,_transport_js__WEBPACK_IMPORTED_MODULE_3__/* .readAll */ .y)((await open(target, headers)).body, largest)),
        json: async (target, schema) => (await page(target, schema)).data,
        async *pages(target, schema) {
            for (let number = 1, more = true; more; number++) {
                const result = await page(withQuery(target, { per_page: 100, page: number > 1 ? number : undefined }), schema);
                yield result.data;
                more = result.more;
            }
        },
    };
}
async function failureOf(reply, { title, advice }, fromApi) {
    const { status, header } = reply;
    const text = String(await (0,_transport_js__WEBPACK_IMPORTED_MODULE_3__/* .readAll */ .y)(reply.body, LARGEST_ERROR).catch(() => ''));
    const { message, error_message: said = message } = ((0,_json_js__WEBPACK_IMPORTED_MODULE_5__/* .parseJson */ .q)(text) ?? {});
    const detail = `${status}${typeof said === 'string' && said ? `: ${said.slice(0, 200)}` : ''}`;
    const retryAfter = retryAfterOf(reply);
    const limited = status === 403 && (header('x-ratelimit-remaining') === '0' || /rate limit|abuse/i.test(text));
    if (status === 429 || limited || (retryAfter !== undefined && mayThrottle(reply))) {
        return new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .Throttled */ .xx(`${title} is limiting requests (${detail})`, retryAfter);
    }
    // Storage refuses a link that has expired, and the API then hands out a new one.
    if (status >= 500 || status === 408 || (status === 403 && !fromApi)) {
        return new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .TransientError */ .N_(`${title} answered ${detail}`);
    }
    const refused = status === 401 || status === 403;
    return new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .HttpError */ .j$(refused ? `${title} refused access (${detail}). ${advice}` : `${title} answered ${detail}`, status);
}
const mayThrottle = ({ status }) => status === 403 || status === 429 || status >= 500;
function retryAfterOf({ header }) {
    const given = header('retry-after');
    const reset = header('x-ratelimit-remaining') === '0' ? Number(header('x-ratelimit-reset')) * _time_js__WEBPACK_IMPORTED_MODULE_0__/* .SECOND */ .Z2 : NaN;
    const until = given === undefined ? reset : /^[\d.]+$/.test(given) ? Date.now() + Number(given) * _time_js__WEBPACK_IMPORTED_MODULE_0__/* .SECOND */ .Z2 : Date.parse(given);
    return until > Date.now() ? until - Date.now() : undefined;
}


/***/ }),

/***/ 58549:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N_: () => (/* binding */ TransientError),
/* harmony export */   ST: () => (/* binding */ isGone),
/* harmony export */   f1: () => (/* binding */ ifGone),
/* harmony export */   j$: () => (/* binding */ HttpError),
/* harmony export */   xx: () => (/* binding */ Throttled)
/* harmony export */ });
/** A fault that may pass. */
class TransientError extends Error {
}
/** The service asks us to slow down. */
class Throttled extends TransientError {
    retryAfter;
    constructor(message, 
    /** In milliseconds, when the service said. */
    retryAfter) {
        super(message);
        this.retryAfter = retryAfter;
    }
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
/* harmony export */   uk: () => (/* binding */ wait)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(83916);
/* harmony import */ var _time_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(29834);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(58549);




const DEFAULT_PATIENCE = { backOff: 15 * _time_js__WEBPACK_IMPORTED_MODULE_1__/* .SECOND */ .Z2, silence: 30 * _time_js__WEBPACK_IMPORTED_MODULE_1__/* .SECOND */ .Z2 };
const TRIES = 6;
const LONGEST_RETRY_AFTER = 10 * _time_js__WEBPACK_IMPORTED_MODULE_1__/* .MINUTE */ .pY;
/** Throws `Paused` unless there is time to begin something `after` milliseconds from now. */
function checkTime({ signal, deadline }, after = 0) {
    signal.throwIfAborted();
    if (Date.now() + after >= deadline)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_3__/* .Paused */ .hN('the time budget (max-minutes) is spent');
}
async function wait(milliseconds, patience) {
    if (milliseconds > LONGEST_RETRY_AFTER) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_3__/* .Paused */ .hN(`the service asks for a pause of ${Math.ceil(milliseconds / _time_js__WEBPACK_IMPORTED_MODULE_1__/* .MINUTE */ .pY)} minutes`);
    }
    checkTime(patience, milliseconds);
    await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setTimeout)(milliseconds, undefined, { signal: patience.signal }).catch(() => {
        patience.signal.throwIfAborted();
    });
}
/** Runs a task again while it fails with a `TransientError`. */
async function withRetries(patience, task) {
    for (let tried = 1;; tried++) {
        try {
            return await task();
        }
        catch (error) {
            if (!(error instanceof _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .TransientError */ .N_))
                throw error;
            // Being throttled says nothing about this one download, so it does not count against it.
            if (tried === TRIES)
                throw error instanceof _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .Throttled */ .xx ? new _errors_js__WEBPACK_IMPORTED_MODULE_3__/* .Paused */ .hN(error.message) : error;
            // The delays double, and add up to the whole back-off on average.
            const delay = (patience.backOff / (2 ** (TRIES - 1) - 1)) * 2 ** (tried - 1) * (0.75 + Math.random() / 2);
            await wait(Math.max(delay, error instanceof _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .Throttled */ .xx ? (error.retryAfter ?? 0) : 0), patience);
        }
    }
}


/***/ }),

/***/ 71517:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   o: () => (/* binding */ createTransport),
/* harmony export */   y: () => (/* binding */ readAll)
/* harmony export */ });
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57075);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_stream__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(38522);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_zlib__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var undici__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(46752);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(83916);
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(53395);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(58549);






const MOST_REDIRECTS = 10;
const REDIRECTS = new Set([301, 302, 303, 307, 308]);
function createTransport(patience, proxies) {
    const dispatcher = createDispatcher(patience.silence, proxies);
    // An error names the host alone, since a storage link carries its signature.
    const fault = (url, error) => patience.signal.aborted ? patience.signal.reason : new _errors_js__WEBPACK_IMPORTED_MODULE_4__/* .TransientError */ .N_(`${url.host}: ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .messageOf */ .bD)(error)}`);
    async function* chunks(url, body, gzipped) {
        try {
            yield* (gzipped ? (0,node_stream__WEBPACK_IMPORTED_MODULE_0__.pipeline)(body, (0,node_zlib__WEBPACK_IMPORTED_MODULE_1__.createGunzip)(), () => undefined) : body);
        }
        catch (error) {
            throw fault(url, error);
        }
    }
    async function send(url, given) {
        const options = { dispatcher, signal: patience.signal, headers: { 'user-agent': 'ci-archiver', ...given } };
        const { statusCode, headers, body } = await (0,undici__WEBPACK_IMPORTED_MODULE_2__.request)(url, options).catch((error) => {
            throw fault(url, error);
        });
        // Whoever reads the body gets its error. One that nobody reads yet must not end the process.
        body.on('error', () => undefined);
        if (REDIRECTS.has(statusCode))
            await body.dump().catch(() => undefined);
        const header = (name) => [headers[name]].flat()[0];
        return { status: statusCode, url, header, body: chunks(url, body, header('content-encoding') === 'gzip') };
    }
    async function get(url, hop, redirects = 0) {
        const reply = await hop(url, (headers) => send(url, headers));
        const location = reply.header('location');
        if (!REDIRECTS.has(reply.status) || location === undefined)
            return reply;
        const next = new URL(location, url);
        if (redirects === MOST_REDIRECTS)
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_4__/* .HttpError */ .j$(`${url.host} redirects without end`, reply.status);
        if (next.protocol !== 'https:' && next.protocol !== url.protocol) {
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_4__/* .HttpError */ .j$(`${url.host} redirects to an address that is not HTTPS`, reply.status);
        }
        return get(next, hop, redirects + 1);
    }
    return { patience, get };
}
function createDispatcher(silence, { httpProxy, httpsProxy, noProxy }) {
    const options = { headersTimeout: silence, bodyTimeout: silence, connect: { timeout: silence } };
    if (!httpProxy && !httpsProxy)
        return new undici__WEBPACK_IMPORTED_MODULE_2__.Agent(options);
    const address = (proxy) => {
        const url = proxy && !proxy.includes('://') ? `http://${proxy}` : proxy;
        if (url && !/^https?:$/.test(URL.parse(url)?.protocol ?? '')) {
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_5__/* .SettingsError */ .GN('HTTPS_PROXY or HTTP_PROXY is not the address of an HTTP proxy.');
        }
        return url;
    };
    return new undici__WEBPACK_IMPORTED_MODULE_2__.EnvHttpProxyAgent({ ...options, httpProxy: address(httpProxy), httpsProxy: address(httpsProxy), noProxy });
}
async function readAll(body, limit) {
    const parts = [];
    let length = 0;
    for await (const part of body) {
        if ((length += part.length) > limit)
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_5__/* .LimitError */ .oC(`the answer is larger than ${(0,_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .size */ .Ej)(limit)}`);
        parts.push(part);
    }
    return Buffer.concat(parts);
}


/***/ }),

/***/ 8301:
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

/***/ 78094:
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

/***/ 22354:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bk: () => (/* binding */ safeArchivePath),
/* harmony export */   LJ: () => (/* binding */ percentEscape),
/* harmony export */   Zv: () => (/* binding */ foldersAbove),
/* harmony export */   br: () => (/* binding */ digest),
/* harmony export */   cp: () => (/* binding */ WINDOWS_FORBIDDEN),
/* harmony export */   jC: () => (/* binding */ safeName),
/* harmony export */   nG: () => (/* binding */ safePath),
/* harmony export */   oF: () => (/* binding */ withSuffix),
/* harmony export */   pO: () => (/* binding */ ARTIFACT_FORBIDDEN),
/* harmony export */   zL: () => (/* binding */ withRoomFor)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);

const ARTIFACT_FORBIDDEN = /[":<>|*?]/g;
const WINDOWS_FORBIDDEN = /[":<>|*?]|[. ]$|^(?=(?:con|prn|aux|nul|com\d|lpt\d)(?:\.|$))./gi;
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

/***/ 54634:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  S: () => (/* binding */ compilePython)
});

// EXTERNAL MODULE: ./src/regex/character-sets.ts
var character_sets = __webpack_require__(5700);
;// CONCATENATED MODULE: ./src/regex/reader.ts
const CONTROL_ESCAPES = { a: 7, b: 8, t: 9, n: 10, v: 11, f: 12, r: 13 };
const HEX_DIGITS = { x: 2, u: 4, U: 8 };
/** A position in a pattern's text, and the escapes that mean the same inside and outside brackets. */
class Reader {
    source;
    at = 0;
    constructor(source) {
        this.source = source;
    }
    get done() {
        return this.at >= this.source.length;
    }
    fail(problem) {
        throw new SyntaxError(`${problem} at position ${this.at}`);
    }
    sees(expected) {
        return this.lookAt(expected) !== null;
    }
    take(expected) {
        const match = this.lookAt(expected);
        this.at += match?.[0].length ?? 0;
        return match;
    }
    codePoint() {
        return this.take(/./su)?.[0].codePointAt(0) ?? this.fail('the pattern ends too early');
    }
    /** Reads what follows a backslash. */
    escape() {
        const octal = this.take(/[0-7]{1,3}/);
        if (octal)
            return this.inRange(parseInt(octal[0], 8), 0o377);
        const letter = this.take(/[a-zA-Z89]/)?.[0];
        if (letter === undefined)
            return this.codePoint();
        if (/[dsw]/i.test(letter))
            return letter;
        if (letter === 'N')
            this.fail('\\N{...} is not supported; write the character or \\uXXXX');
        const digits = HEX_DIGITS[letter];
        if (digits === undefined)
            return CONTROL_ESCAPES[letter] ?? this.fail(`bad escape \\${letter}`);
        const hex = this.take(new RegExp(`[0-9a-fA-F]{${digits}}`)) ?? this.fail(`incomplete escape \\${letter}`);
        return this.inRange(parseInt(hex[0], 16), 0x10ffff);
    }
    inRange(code, max) {
        return code <= max ? code : this.fail('escape out of range');
    }
    lookAt(expected) {
        const sticky = new RegExp(expected, `${expected.flags}y`);
        sticky.lastIndex = this.at;
        return sticky.exec(this.source);
    }
}

;// CONCATENATED MODULE: ./src/regex/syntax.ts
/** The fewest and the most characters that a node can match. */
function width(node) {
    switch (node.type) {
        case 'set':
            return [1, 1];
        case 'sequence':
            return node.items.map(width).reduce(([a, b], [c, d]) => [a + c, b + d], [0, 0]);
        case 'choice':
            return node.options.map(width).reduce(([a, b], [c, d]) => [Math.min(a, c), Math.max(b, d)]);
        case 'group':
        case 'atomic':
            return width(node.body);
        case 'reference':
            return width(node.group);
        case 'repeat': {
            const [min, max] = width(node.body);
            return [min * node.min, max === 0 || node.max === 0 ? 0 : max * node.max];
        }
        default:
            return [0, 0];
    }
}

;// CONCATENATED MODULE: ./src/regex/parse.ts


const QUANTIFIER = /([*+?])|\{(?!\})(\d*)(,?)(\d*)\}/;
const ESCAPED_ANCHORS = { A: 'start', Z: 'end', z: 'end', b: 'boundary', B: 'notBoundary' };
/** Parses the syntax of Python 3.11's `re`. Throws a SyntaxError for what Python refuses. */
function parse(source) {
    const context = { reader: new Reader(source), flags: '', groups: new Map() };
    for (let flags; (flags = context.reader.take(/\(\?([aimsux]+)\)/));) {
        context.flags += flags[1] ?? '';
        skipIgnored(context);
    }
    const tree = choice(context);
    return context.reader.done ? tree : context.reader.fail('unbalanced parenthesis');
}
function skipIgnored({ reader, flags }) {
    reader.take(flags.includes('x') ? /(?:[ \t-\r]|#[^\n]*|\(\?#[^)]*\))*/ : /(?:\(\?#[^)]*\))*/);
}
function choice(context) {
    const options = [sequence(context)];
    while (context.reader.take(/\|/))
        options.push(sequence(context));
    return { type: 'choice', options };
}
function sequence(context) {
    const items = [];
    skipIgnored(context);
    while (!context.reader.sees(/[|)]|$/)) {
        items.push(repeated(context, atom(context)));
        skipIgnored(context);
    }
    return { type: 'sequence', items };
}
function repeated(context, body) {
    const { reader } = context;
    skipIgnored(context);
    const match = reader.take(QUANTIFIER);
    if (!match)
        return body;
    if (body.type === 'anchor')
        reader.fail('nothing to repeat');
    const [, symbol, low, comma, high] = match;
    const min = symbol ? Number(symbol === '+') : Number(low);
    const max = symbol === '?' ? 1 : (symbol ?? (comma && !high)) ? Infinity : Number(comma ? high : low);
    if (max < min)
        reader.fail('the smallest count of a repeat is above its largest');
    const mode = reader.take(/[?+]/)?.[0];
    const repeat = { type: 'repeat', min, max, lazy: mode === '?', body };
    // Python commits to each round of a possessive repeat, not only to the whole.
    return mode === '+' ? { type: 'atomic', body: { ...repeat, body: { type: 'atomic', body } } } : repeat;
}
function atom(context) {
    const { reader, flags } = context;
    const anchor = (at) => ({ type: 'anchor', at, ascii: flags.includes('a') });
    if (reader.sees(QUANTIFIER))
        reader.fail('nothing to repeat');
    if (reader.take(/\(/))
        return parenthesised(context);
    if (reader.take(/\[/))
        return bracketed(context);
    if (reader.take(/\^/))
        return anchor(flags.includes('m') ? 'lineStart' : 'start');
    if (reader.take(/\$/))
        return anchor(flags.includes('m') ? 'lineEnd' : 'lastLineEnd');
    if (reader.take(/\./))
        return { ...set(flags, flags.includes('s') ? [] : [[10, 10]]), negated: true };
    const escapedAnchor = ESCAPED_ANCHORS[reader.take(/\\([AZzbB])/)?.[1] ?? ''];
    if (escapedAnchor)
        return anchor(escapedAnchor);
    const number = reader.take(/\\(?![0-7]{3})([1-9]\d?)/);
    if (number)
        return reference(context, Number(number[1]));
    const one = character(reader);
    return typeof one === 'number' ? set(flags, [[one, one]]) : { ...set(flags, []), categories: [one] };
}
function character(reader) {
    return reader.take(/\\/) ? reader.escape() : reader.codePoint();
}
function set(flags, ranges) {
    const [ignoreCase, ascii] = [flags.includes('i'), flags.includes('a')];
    return { type: 'set', ranges, categories: [], negated: false, ignoreCase, ascii };
}
function bracketed({ reader, flags }) {
    const result = { ...set(flags, []), negated: reader.take(/\^/) !== null };
    do {
        if (reader.done)
            reader.fail('missing ]');
        const first = character(reader);
        if (reader.take(/-(?!\])/)) {
            const last = character(reader);
            if (typeof first === 'number' && typeof last === 'number' && first <= last)
                result.ranges.push([first, last]);
            else
                reader.fail('bad character range');
        }
        else if (typeof first === 'number')
            result.ranges.push([first, first]);
        else
            result.categories.push(first);
    } while (!reader.take(/\]/));
    return result;
}
function reference({ reader, groups, flags }, key) {
    const group = groups.get(key) ?? reader.fail(`reference to the unknown or open group ${key}`);
    return { type: 'reference', group, ignoreCase: flags.includes('i') };
}
function parenthesised(context) {
    const { reader } = context;
    const named = reader.take(/\?P<([\p{ID_Start}_]\p{ID_Continue}*)>/u);
    if (named || !reader.take(/\?/))
        return capturing(context, named?.[1]);
    const referred = reader.take(/P=([^)]+)\)/)?.[1];
    if (referred)
        return reference(context, referred);
    if (reader.take(/>/))
        return { type: 'atomic', body: enclosed(context) };
    const look = reader.take(/(<?)([=!])/);
    if (look) {
        const body = enclosed(context);
        const [min, max] = width(body);
        if (look[1] && min !== max)
            reader.fail('a look-behind must have a fixed width');
        return { type: 'look', behind: look[1] === '<', negated: look[2] === '!', body };
    }
    const scoped = reader.take(/([aimsux]*)(?:-([imsx]+))?:/);
    if (scoped) {
        const [, added = '', removed = ''] = scoped;
        const dropped = new RegExp(`[${removed}${added.includes('u') ? 'a' : ''}]`, 'g');
        return enclosed({ ...context, flags: context.flags.replace(dropped, '') + added });
    }
    if (reader.sees(/\(/))
        reader.fail('a conditional group (?(...)...) is not supported');
    if (reader.sees(/[aimsux]+\)/))
        reader.fail('flags such as (?i) must stand at the start');
    return reader.fail(reader.sees(/</) ? 'Python writes a named group as (?P<name>...)' : 'unknown group type');
}
function capturing(context, name) {
    const { reader, groups } = context;
    if (name !== undefined && groups.has(name))
        reader.fail(`the group name ${name} is used twice`);
    const number = [...groups.keys()].filter((key) => typeof key === 'number').length + 1;
    const keys = name === undefined ? [number] : [number, name];
    for (const key of keys)
        groups.set(key, undefined);
    const group = { type: 'group', number, body: enclosed(context) };
    for (const key of keys)
        groups.set(key, group);
    return group;
}
function enclosed(context) {
    const body = choice(context);
    return context.reader.take(/\)/) ? body : context.reader.fail('missing )');
}

;// CONCATENATED MODULE: ./src/regex/translate.ts



/** Throws a SyntaxError for what Python refuses, and for what JavaScript would match differently. */
function compilePython(source) {
    const tree = parse(source);
    if (prefersEmpty(tree))
        throw new SyntaxError('a pattern that tries an empty match first is not supported');
    const output = { atomicGroups: 0, foldedReference: false, caseMatters: false };
    const translated = emit(tree, { output, matched: new Set(), behind: false });
    if (output.foldedReference && output.caseMatters) {
        throw new SyntaxError('a back-reference that ignores case is supported only with (?i) for the whole pattern');
    }
    return { regex: new RegExp(translated, output.foldedReference ? 'giu' : 'gu'), tree };
}
function emit(node, scope) {
    const { output, matched } = scope;
    const apart = () => ({ ...scope, matched: new Set(matched) });
    switch (node.type) {
        case 'set':
            output.caseMatters ||= !node.ignoreCase || node.ascii;
            return (0,character_sets/* setSource */.i$)(node);
        case 'anchor':
            return anchorSource(node.at, (0,character_sets/* wordCharacter */.kD)(node.ascii));
        case 'sequence':
            return node.items.map((item) => emit(item, scope)).join('');
        case 'choice':
            return `(?:${node.options.map((option) => emit(option, node.options.length > 1 ? apart() : scope)).join('|')})`;
        case 'group': {
            const body = emit(node.body, scope);
            matched.add(node.number);
            return `(?<g${node.number}>${body})`;
        }
        case 'atomic': {
            // What has a fixed width has nothing to give back.
            if (scope.behind || node.body.type === 'set')
                return emit(node.body, scope);
            const name = `a${++output.atomicGroups}`;
            return `(?:(?=(?<${name}>${emit(node.body, scope)}))\\k<${name}>)`;
        }
        case 'look': {
            const body = emit(node.body, { ...(node.negated || node.behind ? apart() : scope), behind: node.behind });
            return `(?${node.behind ? '<' : ''}${node.negated ? '!' : '='}${body})`;
        }
        case 'reference':
            // Python fails on a group that did not take part; JavaScript matches the empty string.
            if (!matched.has(node.group.number)) {
                throw new SyntaxError('a back-reference to a group that may not have matched is not supported');
            }
            output[node.ignoreCase ? 'foldedReference' : 'caseMatters'] = true;
            return `\\k<g${node.group.number}>`;
        case 'repeat': {
            const body = emit(node.body, node.min > 0 && width(node.body)[0] > 0 ? scope : apart());
            // JavaScript rejects an empty round of a repeat, where Python accepts it and leaves the loop.
            if (node.min === 0 && node.max === 1)
                return node.lazy ? `(?:|${body})` : `(?:${body}|)`;
            if (node.max > node.min && prefersEmpty(node.body)) {
                throw new SyntaxError('repeating a group that tries an empty match first is not supported');
            }
            return `(?:${body}){${node.min},${node.max === Infinity ? '' : node.max}}${node.lazy ? '?' : ''}`;
        }
    }
}
function anchorSource(at, word) {
    // Unlike Python's, `$` also matches before a closing CR, so that a log's line endings hide no secret.
    return {
        start: '^',
        end: '$',
        lastLineEnd: String.raw `(?=\r?\n?$)`,
        lineStart: String.raw `(?<![^\n])`,
        lineEnd: String.raw `(?=\n|\r?\n?$)`,
        boundary: `(?:(?<!${word})(?=${word})|(?<=${word})(?!${word}))`,
        notBoundary: `(?:(?<=${word})(?=${word})|(?<!${word})(?!${word}))`,
    }[at];
}
/** Whether an empty match can come before a longer one in the order that the node tries them. */
function prefersEmpty(node) {
    const [min, max] = width(node);
    if (min > 0 || max === 0)
        return false;
    switch (node.type) {
        case 'sequence':
            return node.items.some(prefersEmpty);
        case 'choice':
            return node.options.some((option, at) => prefersEmpty(option) || (width(option)[0] === 0 && node.options[at + 1]));
        case 'group':
            return prefersEmpty(node.body);
        case 'repeat':
            return node.lazy || prefersEmpty(node.body);
        default:
            return false;
    }
}


/***/ }),

/***/ 65151:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ keepYoungHeapSmall),
/* harmony export */   p: () => (/* binding */ keepHeapSmall)
/* harmony export */ });
/* harmony import */ var node_v8__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(78877);
/* harmony import */ var node_v8__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_v8__WEBPACK_IMPORTED_MODULE_0__);

// On a machine with much memory, V8 lets garbage grow to several times the live data before it collects.
function keepYoungHeapSmall() {
    (0,node_v8__WEBPACK_IMPORTED_MODULE_0__.setFlagsFromString)('--semi-space-growth-factor=1');
}
/** For a run that holds thousands of builds. It costs about a seventh of the redactor's speed. */
function keepHeapSmall() {
    keepYoungHeapSmall();
    (0,node_v8__WEBPACK_IMPORTED_MODULE_0__.setFlagsFromString)('--heap-growing-percent=50');
}


/***/ }),

/***/ 45279:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  e: () => (/* binding */ messageCleaner),
  s: () => (/* binding */ redactorFor)
});

// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/redact/encoding.ts
var redact_encoding = __webpack_require__(94796);
// EXTERNAL MODULE: ./src/redact/match.ts
var redact_match = __webpack_require__(52832);
;// CONCATENATED MODULE: ./src/redact/blanker.ts


const MOST_PARTS = 16;
/** Gives the cores of one file's windows, in order, with their secrets blanked. */
function blanker(encoding, report) {
    const unit = (0,redact_encoding/* unitSize */.wo)(encoding);
    let line = 1;
    /** The parts of earlier matches that reach past their core, counted from the next core's start. */
    let overhang = [];
    return ({ bytes, coreStart, coreEnd, last }, text, matches) => {
        const [from, to] = [Math.floor(coreStart / unit), Math.floor(coreEnd / unit)];
        const inherited = overhang.map(([start, end]) => [
            from + start,
            end === Infinity ? lineEnd(text, from, last) : from + end,
        ]);
        const own = matches.filter((match) => (0,redact_match/* startOf */.GH)(match) < to).flatMap((match) => rangesOf(match, text, last));
        const ranges = (0,redact_match/* joinRanges */.xX)([...inherited, ...own]);
        overhang = ranges.filter(([, end]) => end > to).map(([start, end]) => [Math.max(0, start - to), end - to]);
        let counted = from;
        for (const match of matches) {
            const start = (0,redact_match/* startOf */.GH)(match);
            if (start < from || start >= to || inherited.some((range) => range[0] <= start && start < range[1]))
                continue;
            line += countLineBreaks(text, counted, (counted = start));
            report({ rule: match.rule, layer: match.layer, line });
        }
        if (!last)
            line += countLineBreaks(text, counted, to);
        const parts = [];
        let copied = from;
        for (const range of ranges) {
            const [start, end] = [Math.max(range[0], from), Math.min(range[1], to)];
            if (start >= end)
                continue;
            const stars = '*'.repeat((0,redact_encoding/* countCharacters */.wZ)((0,redact_encoding/* toCharacters */.uU)(text.slice(start, end), encoding)));
            parts.push(bytes.subarray(copied * unit, start * unit), (0,redact_encoding/* fromUnits */.Uj)(stars, encoding));
            copied = end;
        }
        parts.push(bytes.subarray(copied * unit, last ? coreEnd : to * unit));
        // A few parts are cheaper to write than to copy.
        return parts.length > MOST_PARTS ? [Buffer.concat(parts)] : parts;
    };
}
/** A match that runs into the end of what was seen may go on, so the rest of its line is blanked too. */
function rangesOf(match, text, last) {
    return !last && (0,redact_match/* endOf */.pJ)(match) === text.length && match.layer === 'config' ? [[(0,redact_match/* startOf */.GH)(match), Infinity]] : match.ranges;
}
function lineEnd(text, from, last) {
    const length = text.slice(from).search(/[\r\n]/);
    return length >= 0 ? from + length : last ? text.length : Infinity;
}
function countLineBreaks(text, from, to) {
    const part = text.slice(from, to);
    let count = 0;
    for (let at = part.indexOf('\n'); at >= 0; at = part.indexOf('\n', at + 1))
        count++;
    return count;
}

// EXTERNAL MODULE: ./src/redact/scan.ts + 4 modules
var redact_scan = __webpack_require__(10384);
// EXTERNAL MODULE: ./src/redact/second-core.ts
var second_core = __webpack_require__(56529);
;// CONCATENATED MODULE: ./src/redact/windows.ts
const WINDOW_SIZES = { core: 1 << 20, margin: 1 << 16 };
/**
 * Cuts a stream at places that depend on its content alone, never on how it arrived.
 * A core ends with a line where it can, so that only a line longer than a core is ever cut.
 */
async function* windowsOf(source, { core, margin }) {
    let held = [];
    let [size, coreStart] = [0, 0];
    for await (const chunk of source) {
        held.push(chunk);
        size += chunk.length;
        if (size <= coreStart + core + margin)
            continue;
        let bytes = Buffer.concat(held);
        while (bytes.length > coreStart + core + margin) {
            const coreEnd = coreStart + cutPoint(bytes.subarray(coreStart), core);
            yield { bytes: bytes.subarray(0, coreEnd + margin), coreStart, coreEnd, last: false };
            coreStart = Math.min(coreEnd, margin + (coreEnd % 2));
            bytes = bytes.subarray(coreEnd - coreStart);
        }
        ;
        [held, size] = [[bytes], bytes.length];
    }
    yield { bytes: (held.length === 1 && held[0]) || Buffer.concat(held), coreStart, coreEnd: size, last: true };
}
function cutPoint(bytes, limit) {
    const afterLine = bytes.lastIndexOf(10, limit - 1) + 1;
    if (afterLine > 0)
        return afterLine;
    // Not inside a UTF-8 character, which would be counted twice.
    let cut = limit;
    while (cut > limit - 3 && ((bytes[cut] ?? 0) & 0xc0) === 0x80)
        cut--;
    return cut;
}

;// CONCATENATED MODULE: ./src/redact/redactor.ts





/** How far scanning may run ahead of a window whose matches the second thread still owes. */
const WINDOWS_AHEAD = 3;
const NO_REDACTION = { stream: (source) => source, text: (text) => text };
function createRedactor(settings, { sizes = WINDOW_SIZES, secondCore } = {}) {
    const scan = (0,redact_scan/* createScan */.e)(settings);
    const scanAnywhere = secondCore ? (0,second_core/* sharingWork */.s)(scan, settings, secondCore) : scan;
    return {
        async *stream(source, kind, report) {
            const isLog = kind === 'log';
            const scanned = [];
            let encoding;
            let blank;
            for await (const window of windowsOf(source, sizes)) {
                encoding ??= (0,redact_encoding/* detectEncoding */.X0)(window.bytes, isLog);
                if (encoding === 'binary') {
                    yield window.bytes.subarray(window.coreStart, window.coreEnd);
                    continue;
                }
                blank ??= blanker(encoding, report);
                const text = (0,redact_encoding/* toUnits */.J1)(window.bytes, encoding);
                const matches = scanAnywhere({ text, encoding, isLog });
                // A failure is thrown below, when its window's turn comes.
                Promise.resolve(matches).catch(() => undefined);
                scanned.push({ window, text, matches });
                for (let next; (next = scanned[0]); scanned.shift()) {
                    if (!Array.isArray(next.matches) && !window.last && scanned.length <= WINDOWS_AHEAD)
                        break;
                    yield* blank(next.window, next.text, await next.matches);
                }
            }
        },
        text(given, report) {
            const bytes = Buffer.from(given);
            const text = (0,redact_encoding/* toUnits */.J1)(bytes, 'bytes');
            const matches = scan({ text, encoding: 'bytes', isLog: false });
            if (matches.length === 0)
                return given;
            const blank = blanker('bytes', (finding) => report?.({ ...finding, line: 0 }));
            return Buffer.concat(blank({ bytes, coreStart: 0, coreEnd: bytes.length, last: true }, text, matches)).toString();
        },
    };
}

// EXTERNAL MODULE: ./src/wording.ts
var wording = __webpack_require__(53395);
;// CONCATENATED MODULE: ./src/setup/redaction.ts




function redactorFor(patterns, knownValues, sanitize) {
    if (!sanitize)
        return NO_REDACTION;
    // The bundle's files lie side by side.
    const secondCore = { workerFile: (0,external_node_path_.join)(import.meta.dirname, 'worker.js'), after: 8e6 };
    return createRedactor({ ...patterns, knownValues }, (0,external_node_os_.availableParallelism)() > 1 ? { secondCore } : {});
}
/** Makes any message fit to show: one line with no control character and no secret, even where `sanitize` is off. */
function messageCleaner(knownValues) {
    const redactor = createRedactor({ secrets: {}, knownValues });
    return (message) => (0,wording/* printable */.g$)(redactor.text(message));
}


/***/ }),

/***/ 86331:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HI: () => (/* binding */ openArtifact),
/* harmony export */   TY: () => (/* binding */ artifactPageSchema),
/* harmony export */   Ye: () => (/* binding */ artifactsOfRun)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(92857);
/* harmony import */ var _http_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58549);
/* harmony import */ var _replies_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(11378);



const artifactSchema = zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({
    id: _replies_js__WEBPACK_IMPORTED_MODULE_1__.id,
    name: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().min(1).catch('artifact'),
    expired: (0,_replies_js__WEBPACK_IMPORTED_MODULE_1__/* .optional */ .lq)(zod__WEBPACK_IMPORTED_MODULE_2__/* .boolean */ .zMY()),
    digest: _replies_js__WEBPACK_IMPORTED_MODULE_1__/* .maybeText */ .oX,
    created_at: _replies_js__WEBPACK_IMPORTED_MODULE_1__/* .maybeTime */ .CN,
    workflow_run: (0,_replies_js__WEBPACK_IMPORTED_MODULE_1__/* .optional */ .lq)(zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ id: _replies_js__WEBPACK_IMPORTED_MODULE_1__.id, repository_id: _replies_js__WEBPACK_IMPORTED_MODULE_1__/* .maybeText */ .oX, head_repository_id: _replies_js__WEBPACK_IMPORTED_MODULE_1__/* .maybeText */ .oX })),
});
const artifactPageSchema = zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ artifacts: zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(artifactSchema) });
/** Oldest first. */
async function artifactsOfRun(github, repo, run) {
    const found = new Map();
    for await (const page of github.pages(github.route(repo, '/actions/runs/{run}/artifacts', { run }), artifactPageSchema)) {
        for (const artifact of page.artifacts)
            found.set(artifact.id, artifact);
    }
    return [...found.values()].sort((a, b) => Number(a.id) - Number(b.id));
}
async function openArtifact(github, repo, artifact) {
    if (artifact.expired)
        throw new _http_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .HttpError */ .j$('it has expired', 410);
    const { body, header, url } = await github.open(github.route(repo, '/actions/artifacts/{id}/zip', { id: artifact.id }));
    // The route says zip also for an artifact that was uploaded as one raw file.
    const zip = /^application\/(?:x-)?zip(?:-compressed)?\b/i.test(header('content-type') ?? '') || /\.zip$/i.test(url.pathname);
    return { body, zip, sha256: /^sha256:([\da-f]{64})$/.exec(artifact.digest ?? '')?.[1] };
}


/***/ }),

/***/ 34738:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Lx: () => (/* binding */ runSchema),
/* harmony export */   hr: () => (/* binding */ workflowFileOf),
/* harmony export */   v: () => (/* binding */ listRuns)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(92857);
/* harmony import */ var _time_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(29834);
/* harmony import */ var _replies_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(11378);



const repository = (0,_replies_js__WEBPACK_IMPORTED_MODULE_1__/* .optional */ .lq)(zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ id: _replies_js__WEBPACK_IMPORTED_MODULE_1__/* .maybeText */ .oX, owner: (0,_replies_js__WEBPACK_IMPORTED_MODULE_1__/* .optional */ .lq)(zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ login: _replies_js__WEBPACK_IMPORTED_MODULE_1__/* .maybeText */ .oX })) }));
const runSchema = zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({
    id: _replies_js__WEBPACK_IMPORTED_MODULE_1__.id,
    name: _replies_js__WEBPACK_IMPORTED_MODULE_1__/* .maybeText */ .oX,
    path: _replies_js__WEBPACK_IMPORTED_MODULE_1__/* .maybeText */ .oX,
    workflow_id: _replies_js__WEBPACK_IMPORTED_MODULE_1__/* .maybeText */ .oX,
    run_number: _replies_js__WEBPACK_IMPORTED_MODULE_1__/* .maybeText */ .oX,
    run_attempt: zod__WEBPACK_IMPORTED_MODULE_2__/* .number */ .aig().int().min(1).max(1000).catch(1),
    event: _replies_js__WEBPACK_IMPORTED_MODULE_1__/* .maybeText */ .oX,
    status: _replies_js__WEBPACK_IMPORTED_MODULE_1__/* .status */ .h5,
    conclusion: _replies_js__WEBPACK_IMPORTED_MODULE_1__/* .maybeText */ .oX,
    head_branch: _replies_js__WEBPACK_IMPORTED_MODULE_1__/* .maybeText */ .oX,
    head_sha: _replies_js__WEBPACK_IMPORTED_MODULE_1__/* .maybeText */ .oX,
    html_url: _replies_js__WEBPACK_IMPORTED_MODULE_1__/* .maybeText */ .oX,
    created_at: _replies_js__WEBPACK_IMPORTED_MODULE_1__/* .time */ .kB,
    run_started_at: _replies_js__WEBPACK_IMPORTED_MODULE_1__/* .maybeTime */ .CN,
    updated_at: _replies_js__WEBPACK_IMPORTED_MODULE_1__/* .maybeTime */ .CN,
    pull_requests: (0,_replies_js__WEBPACK_IMPORTED_MODULE_1__/* .listOf */ .c3)(zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ number: _replies_js__WEBPACK_IMPORTED_MODULE_1__.id, base: (0,_replies_js__WEBPACK_IMPORTED_MODULE_1__/* .optional */ .lq)(zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ repo: repository })) })).catch([]),
    repository,
    head_repository: repository,
});
const pageSchema = zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ total_count: zod__WEBPACK_IMPORTED_MODULE_2__/* .number */ .aig().catch(0), workflow_runs: zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(runSchema) });
/** The base name of a path such as `owner/repo/.github/workflows/test.yml@refs/heads/main`. */
function workflowFileOf(path) {
    return path.replace(/(?<=\.ya?ml)@.*/s, '').replace(/.*\//s, '');
}
/**
 * The plain list is preferred: a filtered one comes from a search index that has lagged for days. Either kind can be cut
 * off (a filtered one at 1,000 runs), and then the next query goes on from the oldest run seen.
 */
async function listRuns(github, repo, { after, until, commit }) {
    const runs = new Map();
    const second = (date) => (0,_time_js__WEBPACK_IMPORTED_MODULE_0__/* .iso */ .KH)(Math.floor(date.getTime() / _time_js__WEBPACK_IMPORTED_MODULE_0__/* .SECOND */ .Z2) * _time_js__WEBPACK_IMPORTED_MODULE_0__/* .SECOND */ .Z2);
    for (let upper = until; !upper || upper > after;) {
        const created = upper && `${second(after)}..${second(upper)}`;
        const known = runs.size;
        let [listed, total] = [0, 0];
        for await (const page of github.pages(github.route(repo, '/actions/runs', { created, head_sha: commit }), pageSchema)) {
            for (const run of page.workflow_runs)
                runs.set(run.id, run);
            [listed, total] = [listed + page.workflow_runs.length, page.total_count];
            upper = page.workflow_runs.at(-1)?.created_at ?? upper;
            if (upper && upper <= after)
                break;
        }
        if (listed >= total || runs.size === known)
            break;
    }
    return [...runs.values()];
}


/***/ }),

/***/ 9414:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  M: () => (/* binding */ github)
});

// EXTERNAL MODULE: ./src/errors.ts
var errors = __webpack_require__(83916);
// EXTERNAL MODULE: ./src/time.ts
var time = __webpack_require__(29834);
;// CONCATENATED MODULE: ./src/http/quota.ts


const RESERVED_SHARE = 0.1;
/** GitHub's hourly quota is shared with the repository's other workflows, so a tenth of it is left to them. */
function createQuota() {
    let known;
    return {
        spend() {
            if (!known || Date.now() >= known.reset)
                return;
            if (known.remaining <= known.reserve) {
                throw new errors/* Paused */.hN(`GitHub's rate limit is nearly spent, and the rest is left to other work until ${(0,time/* iso */.KH)(known.reset)}`);
            }
            known.remaining--;
        },
        observe({ header }) {
            const [limit = NaN, remaining = NaN, seconds = NaN] = ['limit', 'remaining', 'reset'].map((name) => Number(header(`x-ratelimit-${name}`)));
            if (Number.isNaN(limit + remaining + seconds) || (header('x-ratelimit-resource') ?? 'core') !== 'core')
                return;
            const reset = seconds * time/* SECOND */.Z2;
            // Answers overtake one another, so within one period the count only falls.
            const counted = known?.reset === reset ? known.remaining : Infinity;
            known = { remaining: Math.min(remaining, counted), reserve: limit * RESERVED_SHARE, reset };
        },
    };
}

// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 11 modules
var schemas = __webpack_require__(92857);
// EXTERNAL MODULE: ./src/sources/replies.ts
var replies = __webpack_require__(11378);
;// CONCATENATED MODULE: ./src/sources/github/releases.ts


const releaseSchema = schemas/* object */.Ikc({
    id: replies.id,
    tag_name: schemas/* string */.YjP(),
    draft: (0,replies/* optional */.lq)(schemas/* boolean */.zMY()),
    prerelease: (0,replies/* optional */.lq)(schemas/* boolean */.zMY()),
    published_at: replies/* maybeTime */.CN,
    html_url: replies/* maybeText */.oX,
    assets: (0,replies/* listOf */.c3)(schemas/* object */.Ikc({ id: replies.id, name: schemas/* string */.YjP(), state: replies/* maybeText */.oX, digest: replies/* maybeText */.oX })),
});
function releaseSource({ github, repo }) {
    const commitOf = async (tag) => (await github.commit(repo, `tags/${tag}`))?.sha;
    function toBuild(release, commit) {
        const tag = release.tag_name;
        const uploaded = release.assets.filter(({ state = 'uploaded' }) => state === 'uploaded');
        return {
            id: release.id,
            began: release.published_at ?? new Date(0),
            finished: true,
            status: 'published',
            excluded: release.draft === true || release.prerelease === true || uploaded.length === 0,
            facts: { type: 'release', tag, commit, url: release.html_url },
            parts: uploaded.map((asset) => asset.id),
            async describe(parts) {
                const tagged = await commitOf(tag);
                return {
                    status: 'published',
                    facts: { commit: tagged, buildCommit: tagged },
                    assets: uploaded
                        .filter((asset) => parts.includes(asset.id))
                        .map((asset) => ({
                        kind: 'release',
                        key: asset.id,
                        label: `the asset ${asset.name}`,
                        part: asset.id,
                        fields: { release_tag: tag },
                        name: asset.name,
                        async open() {
                            // Unlike the browser's link, this route works for a private repository.
                            const path = github.route(repo, '/releases/assets/{id}', { id: asset.id });
                            const { body } = await github.open(path, { accept: 'application/octet-stream' });
                            return { body, sha256: /^sha256:([\da-f]{64})$/.exec(asset.digest ?? '')?.[1] };
                        },
                    })),
                };
            },
        };
    }
    return {
        ci: 'github',
        name: 'github-releases',
        title: 'GitHub releases',
        releases: true,
        async list({ after, commit }) {
            const builds = [];
            // Every page is read: the order is by the tagged commit's date, which says nothing about publication.
            for await (const page of github.pages(github.route(repo, '/releases'), schemas/* array */.YOg(releaseSchema))) {
                for (const release of page.filter(({ published_at: published }) => published && published > after)) {
                    builds.push(toBuild(release, commit && (await commitOf(release.tag_name))));
                }
            }
            return builds;
        },
        get: async (release) => toBuild(await github.json(github.route(repo, '/releases/{release}', { release }), releaseSchema)),
    };
}

// EXTERNAL MODULE: ./src/http/errors.ts
var http_errors = __webpack_require__(58549);
// EXTERNAL MODULE: ./src/once.ts
var once = __webpack_require__(78094);
// EXTERNAL MODULE: ./src/sources/github/artifacts.ts
var artifacts = __webpack_require__(86331);
// EXTERNAL MODULE: ./src/http/api.ts
var api = __webpack_require__(39308);
;// CONCATENATED MODULE: ./src/sources/github/pull-requests.ts





const pullsSchema = schemas/* array */.YOg(schemas/* object */.Ikc({ number: replies.id, created_at: replies/* maybeTime */.CN, head: (0,replies/* optional */.lq)(schemas/* object */.Ikc({ sha: replies/* maybeText */.oX })) }));
/** A run names its pull request only while that is open and not from a fork. The rest are looked up. */
function pullRequestFinder(github, repo) {
    // Without `pull-requests: read` the number stays unknown, and the logs are stored all the same.
    const ifRefused = (error) => {
        if (error instanceof http_errors/* HttpError */.j$)
            return [];
        throw error;
    };
    const pullsAt = (0,once/* once */.O)((path) => github.json(path, pullsSchema).catch(ifRefused));
    const search = (0,once/* once */.O)(async (commit) => {
        const query = (0,api/* withQuery */.V)('/search/issues', { q: `repo:${repo} is:pr ${commit}`, sort: 'created', order: 'asc' });
        return github.json(query, schemas/* object */.Ikc({ items: pullsSchema })).then(({ items }) => items, ifRefused);
    });
    return async (run) => {
        const home = run.repository?.id;
        const listed = run.pull_requests.find(({ base }) => (base?.repo?.id ?? home) === home);
        if (listed)
            return listed.number;
        const owner = run.head_repository?.owner?.login;
        if (owner && run.head_branch) {
            const head = `${owner}:${run.head_branch}`;
            const pulls = await pullsAt(github.route(repo, '/pulls', { head, state: 'all', per_page: 100 }));
            // A branch name can be used again. The list is newest first, so this is the one that was open at the time.
            const found = pulls.find((pull) => pull.head?.sha === run.head_sha) ??
                pulls.find((pull) => pull.created_at && pull.created_at <= run.created_at);
            if (found)
                return found.number;
        }
        if (!run.head_sha)
            return undefined;
        const [byCommit] = await pullsAt(github.route(repo, '/commits/{sha}/pulls', { sha: run.head_sha }));
        // Search allows 30 requests a minute, so it is kept for the deleted fork that nothing else finds.
        return (byCommit ?? (owner ? undefined : (await search(run.head_sha))[0]))?.number;
    };
}

// EXTERNAL MODULE: ./src/sources/github/run-list.ts
var run_list = __webpack_require__(34738);
;// CONCATENATED MODULE: ./src/sources/github/runs.ts







const TYPES = new Map([
    ['schedule', 'cron'],
    ['workflow_dispatch', 'manual'],
    ['repository_dispatch', 'manual'],
    ['pull_request', 'pr'],
    ['pull_request_target', 'pr'],
    ['push', 'push'],
]);
const workflowSchema = schemas/* object */.Ikc({ id: replies.id, name: replies/* maybeText */.oX });
const jobsSchema = schemas/* object */.Ikc({ jobs: schemas/* array */.YOg(schemas/* object */.Ikc({ id: replies.id, name: replies/* maybeText */.oX, status: replies/* status */.h5, conclusion: replies/* maybeText */.oX })) });
const statusOf = (run) => run.conclusion ?? run.status;
function runSource({ github, repo, wants, wantsWorkflow, ownWorkflow }) {
    const findPullRequest = pullRequestFinder(github, repo);
    const attemptPath = (run, attempt) => github.route(repo, '/actions/runs/{id}/attempts/{attempt}', { id: run.id, attempt });
    const earlierAttempt = (0,once/* once */.O)((path) => github.json(path, run_list/* runSchema */.Lx));
    const attemptOf = async (run, attempt) => attempt === run.run_attempt ? run : earlierAttempt(attemptPath(run, attempt));
    const workflows = (0,once/* once */.O)(async () => {
        const all = [];
        const pageSchema = schemas/* object */.Ikc({ workflows: schemas/* array */.YOg(workflowSchema) });
        for await (const page of github.pages(github.route(repo, '/actions/workflows'), pageSchema))
            all.push(...page.workflows);
        return all;
    });
    // A run's own name can be its `run-name`, and a deleted workflow is in no list.
    const workflowName = (0,once/* once */.O)(async (workflow) => {
        const found = (await workflows()).find((known) => known.id === workflow) ??
            (await github
                .json(github.route(repo, '/actions/workflows/{workflow}', { workflow }), workflowSchema)
                .catch(http_errors/* ifGone */.f1));
        return found?.name;
    });
    function logsOf(run, attempt) {
        const path = attemptPath(run, attempt);
        return {
            kind: 'log',
            key: 'logs',
            label: 'the logs',
            part: String(attempt),
            folder: true,
            open: async () => ({ body: (await github.open(`${path}/logs`)).body, zip: true }),
            async substitutes() {
                const jobs = [];
                for await (const page of github.pages(`${path}/jobs`, jobsSchema))
                    jobs.push(...page.jobs);
                return jobs
                    .filter((job) => job.status === 'completed' && job.conclusion !== 'skipped')
                    .map((job, index) => ({
                    name: `${index}_${(job.name ?? job.id).replace(/[/:]/g, '')}.txt`,
                    open: () => github.open(github.route(repo, '/actions/jobs/{id}/logs', { id: job.id })),
                }));
            },
        };
    }
    /** An artifact names no attempt. It goes to the one that was running when it was made, or else to the first not stored. */
    async function artifactsOf(run, attempt, stored) {
        const startOf = async (number) => number > run.run_attempt ? undefined : (await attemptOf(run, number)).run_started_at;
        const from = attempt === 1 || stored.has(String(attempt - 1)) ? undefined : await startOf(attempt);
        const to = await startOf(attempt + 1);
        return ((await (0,artifacts/* artifactsOfRun */.Ye)(github, repo, run.id).catch(http_errors/* ifGone */.f1)) ?? [])
            .filter(({ created_at: made = run.created_at }) => !(from && made < from) && !(to && made >= to))
            .map((artifact) => ({
            kind: 'artifact',
            key: artifact.id,
            label: `the artifact ${artifact.name}`,
            part: `artifact-${artifact.id}`,
            name: artifact.name,
            folder: true,
            open: () => (0,artifacts/* openArtifact */.HI)(github, repo, artifact),
        }))
            .filter(({ part }) => !stored.has(part));
    }
    async function describe(run, attempt, stored) {
        const details = await attemptOf(run, attempt);
        const assets = [
            ...(wants('log') ? [logsOf(run, attempt)] : []),
            ...(wants('artifact') ? await artifactsOf(run, attempt, stored) : []),
        ];
        const workflow = (run.workflow_id && (await workflowName(run.workflow_id))) ?? run.name;
        const fields = { wf_name: workflow, wf_file: run.path && (0,run_list/* workflowFileOf */.hr)(run.path), run_id: run.id };
        return {
            status: statusOf(details),
            started: details.run_started_at,
            ended: details.status === 'completed' ? details.updated_at : undefined,
            facts: { workflow, pr: TYPES.get(run.event) === 'pr' ? await findPullRequest(run) : undefined },
            assets: assets.map((asset) => ({ ...asset, fields })),
        };
    }
    function toBuild(run) {
        const workflowFile = run.path && (0,run_list/* workflowFileOf */.hr)(run.path);
        return {
            id: run.id,
            began: run.created_at,
            restarted: run.run_started_at,
            finished: run.status === 'completed',
            status: statusOf(run),
            excluded: !wantsWorkflow(workflowFile ?? ''),
            facts: {
                type: TYPES.get(run.event) ?? 'other',
                event: run.event,
                number: run.run_number,
                workflowFile,
                branch: run.head_branch,
                commit: run.head_sha,
                buildCommit: run.head_sha,
                url: run.html_url,
            },
            parts: Array.from({ length: run.run_attempt }, (_, index) => String(index + 1)),
            numbered: true,
            describe: ([attempt], stored) => describe(run, Number(attempt), stored),
        };
    }
    return {
        ci: 'github',
        name: 'github',
        title: 'GitHub Actions',
        list: async (window) => (await (0,run_list/* listRuns */.v)(github, repo, window))
            .map(toBuild)
            .filter(({ facts }) => !ownWorkflow || facts.workflowFile !== ownWorkflow),
        get: async (run) => toBuild(await github.json(github.route(repo, '/actions/runs/{run}', { run }), run_list/* runSchema */.Lx)),
    };
}

;// CONCATENATED MODULE: ./src/sources/github/service.ts



const RUN_PLACEHOLDERS = ['wf_name', 'wf_file', 'run_id'];
const github = {
    name: 'github',
    title: 'GitHub',
    address: { variable: 'GITHUB_API_URL', default: 'https://api.github.com' },
    tokenVariables: ['GH_TOKEN', 'GITHUB_TOKEN'],
    // Logs need a token even when the repository is public.
    tokenRequired: true,
    permissions: 'the permissions "actions: read" and "contents: read"',
    connection: (token) => ({ credentials: { authorization: `Bearer ${token}` }, quota: createQuota() }),
    workflowsBy: 'file name',
    placeholders: { log: RUN_PLACEHOLDERS, artifact: RUN_PLACEHOLDERS, release: ['release_tag'] },
    defaultPath: '{wf_name}/{number}-{common_status}/',
    sources: (context) => [
        ...(context.wants('log') || context.wants('artifact') ? [runSource(context)] : []),
        ...(context.wants('release') ? [releaseSource(context)] : []),
    ],
};


/***/ }),

/***/ 11378:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CN: () => (/* binding */ maybeTime),
/* harmony export */   c3: () => (/* binding */ listOf),
/* harmony export */   h5: () => (/* binding */ status),
/* harmony export */   id: () => (/* binding */ id),
/* harmony export */   kB: () => (/* binding */ time),
/* harmony export */   lq: () => (/* binding */ optional),
/* harmony export */   oX: () => (/* binding */ maybeText)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(92857);

/** A field that may be absent, null or of a form that we do not know. None of that may stop a run. */
function optional(schema) {
    return schema.optional().catch(undefined);
}
const id = zod__WEBPACK_IMPORTED_MODULE_0__/* .union */ .KCZ([zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().min(1), zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig()]).transform(String);
const time = zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()
    .transform((text) => new Date(text))
    .pipe(zod__WEBPACK_IMPORTED_MODULE_0__/* .date */ .p6U());
const maybeText = optional(id);
const maybeTime = optional(time);
const status = zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().min(1).catch('unknown');
function listOf(item) {
    return zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(item)
        .nullish()
        .transform((items) => items ?? []);
}


/***/ }),

/***/ 40947:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  B: () => (/* binding */ SERVICES)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 11 modules
var schemas = __webpack_require__(92857);
// EXTERNAL MODULE: ./src/http/api.ts
var http_api = __webpack_require__(39308);
// EXTERNAL MODULE: ./src/http/errors.ts
var errors = __webpack_require__(58549);
// EXTERNAL MODULE: ./src/archive/status.ts
var archive_status = __webpack_require__(85158);
;// CONCATENATED MODULE: ./src/sources/jobs.ts

/** An attempt of every job has the build's status, and a repeat of some has the worst of theirs. */
function summarise(chosen, all, buildStatus) {
    return {
        status: chosen.length === all.length ? buildStatus : (0,archive_status/* worstStatus */.A4)(chosen.map((job) => job.status)),
        started: inOrder(chosen.map((job) => job.started))[0],
        ended: inOrder(chosen.map((job) => job.ended)).at(-1),
    };
}
function inOrder(times) {
    return times.filter((time) => time !== undefined).sort((a, b) => a.getTime() - b.getTime());
}
/**
 * Reads pages that come newest first until a whole one lies before the window. One old entry is not enough, since no
 * service promises strict order. Keeps what is inside the window.
 */
async function readWindow(pages, { after, until }, timeOf) {
    const found = [];
    for await (const page of pages) {
        const recent = page.filter((item) => timeOf(item) > after);
        if (recent.length === 0)
            break;
        found.push(...recent.filter((item) => !until || timeOf(item) <= until));
    }
    return found;
}

// EXTERNAL MODULE: ./src/sources/replies.ts
var replies = __webpack_require__(11378);
;// CONCATENATED MODULE: ./src/sources/appveyor.ts






const UNFINISHED = ['queued', 'starting', 'running', 'cancelling'];
const JOB_PLACEHOLDERS = ['job', 'job_index', 'job_env', 'job_env_hash'];
const jobSchema = schemas/* object */.Ikc({
    jobId: replies.id,
    name: schemas/* string */.YjP().catch(''),
    status: replies/* status */.h5,
    artifactsCount: (0,replies/* optional */.lq)(schemas/* number */.aig()),
    started: replies/* maybeTime */.CN,
    finished: replies/* maybeTime */.CN,
});
const buildSchema = schemas/* object */.Ikc({
    buildId: replies.id,
    buildNumber: replies/* maybeText */.oX,
    version: replies/* maybeText */.oX,
    status: replies/* status */.h5,
    created: replies/* time */.kB,
    branch: replies/* maybeText */.oX,
    tag: replies/* maybeText */.oX,
    commitId: replies/* maybeText */.oX,
    pullRequestId: replies/* maybeText */.oX,
    pullRequestHeadCommitId: replies/* maybeText */.oX,
    jobs: (0,replies/* listOf */.c3)(jobSchema),
});
const historySchema = schemas/* object */.Ikc({
    project: (0,replies/* optional */.lq)(schemas/* object */.Ikc({ isPrivate: (0,replies/* optional */.lq)(schemas/* boolean */.zMY()) })),
    builds: (0,replies/* listOf */.c3)(buildSchema),
});
const appveyor = {
    name: 'appveyor',
    title: 'AppVeyor',
    address: { variable: 'APPVEYOR_API_URL', default: 'https://ci.appveyor.com/api' },
    tokenVariables: ['APPVEYOR_TOKEN'],
    connection: (token) => ({ credentials: { authorization: `Bearer ${token}` } }),
    options: {
        accountName: { description: 'The AppVeyor account that owns the project.', required: true },
        projectSlug: { description: "The project's name in its address. Default: the repository's name." },
    },
    placeholders: { log: JOB_PLACEHOLDERS, artifact: JOB_PLACEHOLDERS },
    defaultPath: '{number}/{job_index}-{common_status}.txt',
    sources: (context) => [appveyorSource(context)],
};
function appveyorSource({ api, repo, options, wants }) {
    const { accountName = '', projectSlug = repo.replace(/.*\//, '') } = options;
    const project = [accountName, projectSlug].map(encodeURIComponent).join('/');
    const history = (recordsNumber, startBuildId) => api.json((0,http_api/* withQuery */.V)(`/projects/${project}/history`, { recordsNumber, startBuildId, includeJobs: 'true' }), historySchema);
    /** The largest page is not documented, so only an empty one is the last. */
    async function* pages() {
        for (let last;;) {
            const { builds } = await history(100, last);
            if (builds.at(-1)?.buildId === last)
                return;
            yield builds;
            last = builds.at(-1)?.buildId;
        }
    }
    /** For a server that ignores `includeJobs`. Versions can repeat, so the answer is checked. */
    async function withJobs(build) {
        if (build.jobs.length > 0 || !build.version)
            return build;
        const path = `/projects/${project}/build/${encodeURIComponent(build.version)}`;
        const detail = await api.json(path, schemas/* object */.Ikc({ build: buildSchema })).catch(errors/* ifGone */.f1);
        return detail?.build.buildId === build.buildId ? detail.build : build;
    }
    async function assetsOf(job, position) {
        const path = `/buildjobs/${encodeURIComponent(job.jobId)}`;
        const env = job.name.replace(/^Environment: /, '');
        const hash = (0,external_node_crypto_.createHash)('sha1').update(env).digest('hex');
        const fields = { job: job.jobId, job_index: position, job_env: env, job_env_hash: hash, status: job.status };
        const common = { part: job.jobId, fields };
        const files = wants('artifact') && job.artifactsCount !== 0
            ? await api.json(`${path}/artifacts`, (0,replies/* listOf */.c3)(schemas/* object */.Ikc({ fileName: schemas/* string */.YjP() }))).catch(errors/* ifGone */.f1)
            : undefined;
        const log = {
            ...common,
            kind: 'log',
            key: job.jobId,
            label: `the log of job ${position}`,
            open: () => api.open(`${path}/log`),
        };
        const artifacts = (files ?? []).map(({ fileName }) => ({
            ...common,
            kind: 'artifact',
            key: `${job.jobId}/${fileName}`,
            label: `the artifact ${fileName}`,
            name: fileName,
            open: () => api.open(`${path}/artifacts/${encodeFileName(fileName)}`),
        }));
        return wants('log') ? [log, ...artifacts] : artifacts;
    }
    function toBuild(build) {
        const jobs = build.jobs.map((job) => ({ ...job, key: job.jobId, ended: job.finished }));
        return {
            id: build.buildId,
            began: build.created,
            finished: [build, ...jobs].every((part) => !UNFINISHED.includes(part.status)),
            status: build.status,
            facts: {
                type: build.pullRequestId ? 'pr' : 'push',
                event: build.pullRequestId ? 'pull_request' : 'push',
                number: build.buildNumber,
                branch: build.branch,
                tag: build.tag,
                pr: build.pullRequestId,
                commit: build.pullRequestId ? build.pullRequestHeadCommitId : build.commitId,
                buildCommit: build.commitId,
                url: `https://ci.appveyor.com/project/${project}/builds/${build.buildId}`,
            },
            parts: jobs.map((job) => job.key),
            async describe(parts) {
                const chosen = jobs.filter((job) => parts.includes(job.key));
                const assets = [];
                for (const job of chosen) {
                    if (!UNFINISHED.includes(job.status))
                        assets.push(...(await assetsOf(job, jobs.indexOf(job) + 1)));
                }
                return { ...summarise(chosen, jobs, build.status), assets };
            },
        };
    }
    return {
        ci: 'appveyor',
        name: 'appveyor',
        title: 'AppVeyor',
        async list(window) {
            const builds = [];
            for (const build of await readWindow(pages(), window, ({ created }) => created)) {
                builds.push(toBuild(await withJobs(build)));
            }
            return builds;
        },
        // No route by id is documented, but the history can start just above one.
        async get(buildId) {
            const [build] = (await history(1, String(Number(buildId) + 1))).builds;
            if (build?.buildId !== buildId)
                throw new errors/* HttpError */.j$('AppVeyor does not list it', 404);
            return toBuild(await withJobs(build));
        },
        isPrivate: async () => (await history(1)).project?.isPrivate ?? true,
    };
}
/** Slashes stay, unless a `..` between them would lead the request, with its token, to another route. */
function encodeFileName(name) {
    const encoded = encodeURIComponent(name.toWellFormed());
    return name.split('/').some((part) => /^\.*$/.test(part)) ? encoded : encoded.replaceAll('%2F', '/');
}

// EXTERNAL MODULE: ./src/time.ts
var time = __webpack_require__(29834);
// EXTERNAL MODULE: external "node:stream"
var external_node_stream_ = __webpack_require__(57075);
;// CONCATENATED MODULE: ./src/sources/circleci/paging.ts




async function* pages(api, path, item) {
    const schema = schemas/* object */.Ikc({ items: (0,replies/* listOf */.c3)(item), next_page_token: replies/* maybeText */.oX });
    let token;
    do {
        const page = await api.json((0,http_api/* withQuery */.V)(path, { 'page-token': token }), schema);
        if (page.items.length > 0)
            yield page.items;
        token = page.next_page_token;
    } while (token);
}
/** Every item of a list below a pipeline. A list that answers 404 is empty. */
async function allItems(api, path, item) {
    const items = [];
    try {
        for await (const page of pages(api, path, item))
            items.push(...page);
    }
    catch (error) {
        (0,errors/* ifGone */.f1)(error);
    }
    return items;
}

;// CONCATENATED MODULE: ./src/sources/circleci/job-assets.ts





const actionSchema = schemas/* object */.Ikc({
    step: replies/* maybeText */.oX,
    index: schemas/* number */.aig().catch(0),
    status: replies/* status */.h5,
    has_output: (0,replies/* optional */.lq)(schemas/* boolean */.zMY()),
    output_url: replies/* maybeText */.oX,
});
const detailSchema = schemas/* object */.Ikc({ steps: (0,replies/* listOf */.c3)(schemas/* object */.Ikc({ name: replies/* maybeText */.oX, actions: (0,replies/* listOf */.c3)(actionSchema) })) });
const artifactSchema = schemas/* object */.Ikc({ path: schemas/* string */.YjP(), node_index: replies/* maybeText */.oX, url: schemas/* url */.OZ5() });
/** A log for each step and parallel node. Only version 1.1 of the API has them. */
async function logsOf({ api, slug, number, common }) {
    const path = `/v1.1/project/${slug}/${number}`;
    const detail = await api.json(path, detailSchema).catch(errors/* ifGone */.f1);
    if (!detail) {
        const open = () => Promise.reject(new errors/* HttpError */.j$('CircleCI answered 404 for the job', 404));
        return [{ ...common, kind: 'log', key: number, label: `the logs of job ${number}`, open }];
    }
    async function openLog(action, stepAt, actionAt) {
        if (action.has_output === false)
            return { body: external_node_stream_.Readable.from([]) };
        // This route gives the whole output, but is undocumented and can answer 404.
        const whole = action.step && (await api.open(`${path}/output/${action.step}/${action.index}?file=true`).catch(errors/* ifGone */.f1));
        if (whole)
            return whole;
        // The documented link lasts only minutes, so it is asked for anew.
        const link = (await api.json(path, detailSchema)).steps[stepAt]?.actions[actionAt]?.output_url;
        if (!link || !URL.canParse(link))
            throw new errors/* HttpError */.j$('CircleCI has no output for it', 404);
        const pieces = await api.json(link, schemas/* array */.YOg(schemas/* object */.Ikc({ message: schemas/* string */.YjP().catch('') })));
        return { body: external_node_stream_.Readable.from([Buffer.from(pieces.map(({ message }) => message).join(''))]) };
    }
    return detail.steps.flatMap((step, stepAt) => step.actions.map((action, actionAt) => ({
        kind: 'log',
        key: `${number}/${stepAt}/${actionAt}`,
        label: `the log of step ${action.step ?? stepAt} in job ${number}`,
        part: common.part,
        fields: { ...common.fields, step: action.step, step_name: step.name, index: action.index, status: action.status },
        open: () => openLog(action, stepAt, actionAt),
    })));
}
async function artifactsOf({ api, slug, number, common }) {
    const artifacts = await allItems(api, `/v2/project/${slug}/${number}/artifacts`, artifactSchema);
    return artifacts.map(({ path, node_index: node = '0', url }) => ({
        ...common,
        kind: 'artifact',
        key: `${number}/node-${node}/${path}`,
        label: `the artifact ${path}`,
        name: path,
        open: () => api.open(url),
    }));
}

;// CONCATENATED MODULE: ./src/sources/circleci/service.ts







const TYPES = new Map([
    ['schedule', 'cron'],
    ['scheduled_pipeline', 'cron'],
    ['api', 'manual'],
    ['explicit', 'manual'],
    ['unknown', 'manual'],
    ['webhook', 'push'],
    ['Decoupled Ingestion System', 'push'],
]);
const SETTING_UP = ['setup-pending', 'setup', 'pending'];
const service_UNFINISHED = ['running', 'failing', 'on_hold', 'queued', 'blocked', 'not_running'];
const service_JOB_PLACEHOLDERS = ['pipeline_id', 'wf_id', 'wf_name', 'job', 'job_index', 'job_id', 'job_name'];
const pipelineSchema = schemas/* object */.Ikc({
    id: replies.id,
    number: replies/* maybeText */.oX,
    state: replies/* status */.h5,
    created_at: replies/* time */.kB,
    trigger: (0,replies/* optional */.lq)(schemas/* object */.Ikc({ type: replies/* maybeText */.oX })),
    vcs: (0,replies/* optional */.lq)(schemas/* object */.Ikc({ revision: replies/* maybeText */.oX, branch: replies/* maybeText */.oX, tag: replies/* maybeText */.oX })),
    trigger_parameters: (0,replies/* optional */.lq)(schemas/* object */.Ikc({ git: (0,replies/* optional */.lq)(schemas/* object */.Ikc({ checkout_sha: replies/* maybeText */.oX, branch: replies/* maybeText */.oX, tag: replies/* maybeText */.oX })) })),
});
const workflowStatus = replies/* status */.h5.transform((word) => (word === 'error' ? 'errored' : word));
const workflowSchema = schemas/* object */.Ikc({
    id: replies/* maybeText */.oX,
    name: replies/* maybeText */.oX,
    status: workflowStatus,
    created_at: replies/* maybeTime */.CN,
    stopped_at: replies/* maybeTime */.CN,
});
const service_jobSchema = schemas/* object */.Ikc({ id: replies/* maybeText */.oX, name: replies/* maybeText */.oX, status: replies/* status */.h5, job_number: replies/* maybeText */.oX });
const circleci = {
    name: 'circleci',
    title: 'CircleCI',
    address: { variable: 'CIRCLECI_API_URL', default: 'https://circleci.com/api' },
    tokenVariables: ['CIRCLECI_CLI_TOKEN'],
    connection: (token) => ({
        credentials: { 'circle-token': token },
        trusts: (url) => url.protocol === 'https:' && /(?:^|\.)circle-artifacts\.com$/.test(url.hostname),
    }),
    options: { projectSlug: { description: 'Such as circleci/ORG-ID/PROJECT-ID. Default: gh/OWNER/NAME.' } },
    workflowsBy: 'name',
    placeholders: { log: [...service_JOB_PLACEHOLDERS, 'step', 'step_name', 'index'], artifact: service_JOB_PLACEHOLDERS },
    defaultPath: '{number}/{job}-{job_name}/{step}-{index}-{step_name[:60]}.txt',
    sources: (context) => [circleciSource(context)],
};
const commitOf = ({ vcs, trigger_parameters: parameters }) => vcs?.revision ?? parameters?.git?.checkout_sha;
function circleciSource({ api, repo, options, wants, wantsWorkflow }) {
    const slug = (options.projectSlug ?? `gh/${repo}`).split('/').map(encodeURIComponent).join('/');
    const jobsOf = (workflow) => allItems(api, `/v2/workflow/${encodeURIComponent(workflow)}/job`, service_jobSchema);
    async function toBuild(pipeline) {
        const all = await allItems(api, `/v2/pipeline/${encodeURIComponent(pipeline.id)}/workflow`, workflowSchema);
        const workflows = all
            .flatMap(({ id: key, created_at: started, stopped_at: ended, ...rest }) => key ? [{ ...rest, key, started, ended }] : [])
            .filter(({ name = '' }) => wantsWorkflow(name))
            .reverse();
        // A pipeline gets its workflows a moment after it is created, or never.
        const awaitsWorkflows = all.length === 0 && pipeline.state !== 'errored' && Date.now() - pipeline.created_at.getTime() < time/* HOUR */.dp;
        const overall = workflows.length > 0 ? (0,archive_status/* worstStatus */.A4)(workflows.map((workflow) => workflow.status)) : pipeline.state;
        const git = pipeline.vcs ?? pipeline.trigger_parameters?.git;
        return {
            id: pipeline.id,
            began: pipeline.created_at,
            restarted: inOrder(workflows.map((workflow) => workflow.started)).at(-1),
            finished: !awaitsWorkflows &&
                !SETTING_UP.includes(pipeline.state) &&
                workflows.every((workflow) => !service_UNFINISHED.includes(workflow.status)),
            status: overall,
            excluded: workflows.length === 0 && all.some(({ name = '' }) => !wantsWorkflow(name)),
            facts: {
                type: TYPES.get(pipeline.trigger?.type) ?? 'other',
                event: pipeline.trigger?.type,
                number: pipeline.number,
                branch: git?.branch,
                tag: git?.tag,
                commit: commitOf(pipeline),
                buildCommit: commitOf(pipeline),
                url: `https://app.circleci.com/pipelines/${slug}/${pipeline.number ?? ''}`,
            },
            parts: workflows.map((workflow) => workflow.key),
            async describe(parts, stored) {
                const chosen = workflows.filter((workflow) => parts.includes(workflow.key));
                // A re-run lists again the jobs that it did not repeat.
                const taken = new Set();
                for (const { key } of workflows.filter((workflow) => stored.has(workflow.key))) {
                    for (const job of await jobsOf(key))
                        taken.add(job.job_number);
                }
                const assets = [];
                for (const workflow of chosen) {
                    for (const [index, job] of (await jobsOf(workflow.key)).entries()) {
                        if (!job.job_number || taken.has(job.job_number) || service_UNFINISHED.includes(job.status))
                            continue;
                        taken.add(job.job_number);
                        const fields = {
                            pipeline_id: pipeline.id,
                            wf_id: workflow.key,
                            wf_name: workflow.name,
                            status: job.status,
                            job: Number(job.job_number),
                            job_index: index + 1,
                            job_id: job.id,
                            job_name: job.name,
                        };
                        const place = { api, slug, number: job.job_number, common: { part: workflow.key, fields } };
                        if (wants('log'))
                            assets.push(...(await logsOf(place)));
                        if (wants('artifact'))
                            assets.push(...(await artifactsOf(place)));
                    }
                }
                const names = [...new Set(chosen.map(({ name }) => name))].join(', ');
                return { ...summarise(chosen, workflows, overall), facts: { workflow: names || undefined }, assets };
            },
        };
    }
    return {
        ci: 'circleci',
        name: 'circleci',
        title: 'CircleCI',
        async list(window) {
            const listed = pages(api, `/v2/project/${slug}/pipeline`, pipelineSchema);
            const pipelines = await readWindow(listed, window, (pipeline) => pipeline.created_at);
            const wanted = pipelines.filter((pipeline) => !window.commit || commitOf(pipeline) === window.commit);
            return Promise.all(wanted.map(toBuild));
        },
        get: async (pipeline) => toBuild(await api.json(`/v2/pipeline/${encodeURIComponent(pipeline)}`, pipelineSchema)),
    };
}

// EXTERNAL MODULE: ./src/sources/github/service.ts + 4 modules
var service = __webpack_require__(9414);
;// CONCATENATED MODULE: ./src/sources/gitlab.ts





const gitlab_TYPES = new Map([
    ['schedule', 'cron'],
    ['api', 'manual'],
    ['web', 'manual'],
    ['merge_request_event', 'pr'],
    ['push', 'push'],
]);
const ACTIVE = ['waiting_for_resource', 'preparing', 'waiting_for_callback', 'pending', 'running', 'canceling'];
/** Such a job has no log. If it runs later, it is part of a later attempt. */
const NOT_RUN = ['created', 'manual', 'scheduled', 'skipped'];
const gitlab_JOB_PLACEHOLDERS = ['pipeline_id', 'job', 'job_index', 'job_name'];
const gitlab_pipelineSchema = schemas/* object */.Ikc({
    id: replies.id,
    iid: replies/* maybeText */.oX,
    status: replies/* status */.h5,
    source: replies/* maybeText */.oX,
    ref: replies/* maybeText */.oX,
    sha: replies/* maybeText */.oX,
    web_url: replies/* maybeText */.oX,
    created_at: replies/* time */.kB,
});
const gitlab_jobSchema = schemas/* object */.Ikc({
    id: replies.id,
    name: replies/* maybeText */.oX,
    status: replies/* status */.h5,
    started_at: replies/* maybeTime */.CN,
    finished_at: replies/* maybeTime */.CN,
    artifacts_file: (0,replies/* optional */.lq)(schemas/* object */.Ikc({})),
    artifacts: (0,replies/* listOf */.c3)(schemas/* object */.Ikc({ file_type: replies/* maybeText */.oX })).catch([]),
});
const gitlab = {
    name: 'gitlab',
    title: 'GitLab CI',
    address: { variable: 'GITLAB_API_URL', default: 'https://gitlab.com/api/v4' },
    tokenVariables: ['GITLAB_TOKEN'],
    // Logs need a token even when the project is public.
    tokenRequired: true,
    permissions: 'the scope read_api',
    connection: (token) => ({ credentials: { 'private-token': token } }),
    options: { project: { description: "The project's path or id on GitLab. Default: repo." } },
    placeholders: { log: gitlab_JOB_PLACEHOLDERS, artifact: gitlab_JOB_PLACEHOLDERS },
    defaultPath: '{number}/{job}-{job_name}-{common_status}.txt',
    sources: (context) => [gitlabSource(context)],
};
function gitlabSource({ api, repo, options, wants }) {
    const project = `/projects/${encodeURIComponent(options.project ?? repo)}`;
    /** Oldest first, with those that a retry has replaced. */
    async function jobsOf(pipeline) {
        const jobs = [];
        const path = (0,http_api/* withQuery */.V)(`${project}/pipelines/${pipeline.id}/jobs`, { include_retried: 'true' });
        try {
            for await (const page of api.pages(path, schemas/* array */.YOg(gitlab_jobSchema)))
                jobs.push(...page);
        }
        catch (error) {
            (0,errors/* ifGone */.f1)(error);
        }
        return jobs.sort((a, b) => Number(a.id) - Number(b.id));
    }
    function assetsOf(pipeline, job, position) {
        const path = `${project}/jobs/${job.id}`;
        const fields = {
            pipeline_id: pipeline.id,
            job: job.id,
            job_index: position,
            job_name: job.name,
            status: job.status,
        };
        const common = { part: job.id, fields };
        const assets = [];
        if (wants('log')) {
            assets.push({
                ...common,
                kind: 'log',
                key: job.id,
                label: `the log of job ${job.id}`,
                open: () => api.open(`${path}/trace`),
            });
        }
        if (wants('artifact') && (job.artifacts_file ?? job.artifacts.some((file) => file.file_type === 'archive'))) {
            assets.push({
                ...common,
                kind: 'artifact',
                key: `${job.id}/artifacts`,
                label: `the artifacts of job ${job.id}`,
                folder: true,
                open: async () => ({ body: (await api.open(`${path}/artifacts`)).body, zip: true }),
            });
        }
        return assets;
    }
    async function toBuild(pipeline) {
        const all = await jobsOf(pipeline);
        const jobs = all
            .map((job, index) => ({
            ...job,
            key: job.id,
            position: index + 1,
            started: job.started_at,
            ended: job.finished_at,
        }))
            .filter((job) => !NOT_RUN.includes(job.status));
        return {
            id: pipeline.id,
            began: pipeline.created_at,
            restarted: inOrder(jobs.map((job) => job.started)).at(-1),
            finished: pipeline.status !== 'created' && [pipeline, ...all].every((part) => !ACTIVE.includes(part.status)),
            status: pipeline.status,
            facts: {
                type: gitlab_TYPES.get(pipeline.source) ?? 'other',
                event: pipeline.source,
                number: pipeline.iid ?? pipeline.id,
                branch: pipeline.ref,
                pr: /^refs\/merge-requests\/(\d+)\//.exec(pipeline.ref ?? '')?.[1],
                commit: pipeline.sha,
                buildCommit: pipeline.sha,
                url: pipeline.web_url,
            },
            parts: jobs.map((job) => job.key),
            describe(parts) {
                const chosen = jobs.filter((job) => parts.includes(job.key));
                const done = chosen.filter((job) => !ACTIVE.includes(job.status));
                const assets = done.flatMap((job) => assetsOf(pipeline, job, job.position));
                return Promise.resolve({ ...summarise(chosen, jobs, pipeline.status), assets });
            },
        };
    }
    return {
        ci: 'gitlab',
        name: 'gitlab',
        title: 'GitLab CI',
        async list(window) {
            const pipelines = [];
            // Child pipelines are listed only when asked for.
            for (const source of [undefined, 'parent_pipeline']) {
                const pages = api.pages((0,http_api/* withQuery */.V)(`${project}/pipelines`, { source, sha: window.commit }), schemas/* array */.YOg(gitlab_pipelineSchema));
                pipelines.push(...(await readWindow(pages, window, (pipeline) => pipeline.created_at)));
            }
            return Promise.all(pipelines.map(toBuild));
        },
        get: async (pipeline) => toBuild(await api.json(`${project}/pipelines/${pipeline}`, gitlab_pipelineSchema)),
        async isPrivate() {
            const found = await api.json(project, schemas/* object */.Ikc({ visibility: replies/* maybeText */.oX, public_jobs: (0,replies/* optional */.lq)(schemas/* boolean */.zMY()) }));
            return found.visibility !== 'public' || found.public_jobs === false;
        },
    };
}

;// CONCATENATED MODULE: ./src/sources/travis.ts






const travis_TYPES = new Map([
    ['cron', 'cron'],
    ['api', 'manual'],
    ['pull_request', 'pr'],
    ['push', 'push'],
]);
const travis_UNFINISHED = ['created', 'queued', 'received', 'started'];
/** For this long after a job ends, its log may still be arriving. */
const LOG_DELAY = 10 * time/* MINUTE */.pY;
const named = (0,replies/* optional */.lq)(schemas/* object */.Ikc({ name: replies/* maybeText */.oX }));
const times = { started_at: replies/* maybeTime */.CN, finished_at: replies/* maybeTime */.CN, updated_at: replies/* maybeTime */.CN };
const travis_buildSchema = schemas/* object */.Ikc({
    id: replies.id,
    number: replies/* maybeText */.oX,
    state: replies/* status */.h5,
    event_type: replies/* maybeText */.oX,
    pull_request_number: replies/* maybeText */.oX,
    branch: named,
    tag: named,
    commit: (0,replies/* optional */.lq)(schemas/* object */.Ikc({ sha: replies/* maybeText */.oX })),
    ...times,
    jobs: (0,replies/* listOf */.c3)(schemas/* object */.Ikc({
        id: replies.id,
        number: replies/* maybeText */.oX,
        state: replies/* status */.h5,
        created_at: replies/* maybeTime */.CN,
        restarted_at: replies/* maybeTime */.CN,
        log_complete: (0,replies/* optional */.lq)(schemas/* boolean */.zMY()),
        ...times,
    })),
});
const pageSchema = schemas/* object */.Ikc({
    '@pagination': (0,replies/* optional */.lq)(schemas/* object */.Ikc({ next: (0,replies/* optional */.lq)(schemas/* object */.Ikc({ offset: schemas/* number */.aig() })) })),
    builds: schemas/* array */.YOg(travis_buildSchema),
});
const travis = {
    name: 'travis',
    title: 'Travis CI',
    address: { variable: 'TRAVIS_API_URL', default: 'https://api.travis-ci.com' },
    tokenVariables: ['TRAVIS_TOKEN'],
    connection: (token) => ({ headers: { 'travis-api-version': '3' }, credentials: { authorization: `token ${token}` } }),
    placeholders: { log: ['job', 'job_index'] },
    defaultPath: '{number}/{job}-{common_status}.txt',
    sources: (context) => [travisSource(context)],
};
/** A build has no time of creation, and no start while it waits. */
function beganOf(build) {
    const created = inOrder(build.jobs.map((job) => job.created_at))[0];
    return build.started_at ?? build.finished_at ?? created ?? build.updated_at ?? new Date();
}
const justEnded = (job) => Date.now() - (job.finished_at?.getTime() ?? 0) < LOG_DELAY;
function travisSource({ api, github, repo }) {
    async function* pages() {
        for (let offset = 0; offset !== undefined;) {
            const path = (0,http_api/* withQuery */.V)(`/repo/${encodeURIComponent(repo)}/builds`, { include: 'build.jobs', limit: 100, offset });
            const page = await api.json(path, pageSchema);
            yield page.builds;
            offset = page['@pagination']?.next?.offset;
        }
    }
    const fetchBuild = (build) => api.json((0,http_api/* withQuery */.V)(`/build/${build}`, { include: 'build.jobs,job.log_complete' }), travis_buildSchema);
    /** Travis builds a pull request's merge commit, whose second parent is what was pushed. */
    async function triggerOf({ event_type: event, commit }) {
        if (event !== 'pull_request' || !commit?.sha)
            return commit?.sha;
        const merge = await github.commit(repo, commit.sha).catch((error) => {
            if (!(error instanceof errors/* HttpError */.j$))
                throw error;
        });
        return merge?.parents[1]?.sha;
    }
    function toBuild(build, commit) {
        const jobs = build.jobs.map((job, index) => ({
            ...job,
            // A restart keeps the job's id and changes its times.
            key: [job.id, ...inOrder([job.started_at ?? job.finished_at, job.restarted_at]).map(time/* iso */.KH)].join(' '),
            position: index + 1,
            status: job.state,
            started: job.started_at,
            ended: job.finished_at,
            done: !travis_UNFINISHED.includes(job.state) && !(job.log_complete === false && justEnded(job)),
        }));
        return {
            id: build.id,
            began: beganOf(build),
            firstBegan: inOrder(build.jobs.flatMap((job) => [job.started_at, job.created_at]))[0],
            restarted: inOrder(build.jobs.map((job) => job.restarted_at)).at(-1),
            finished: !travis_UNFINISHED.includes(build.state) && jobs.every((job) => job.done),
            status: build.state,
            facts: {
                type: travis_TYPES.get(build.event_type) ?? 'other',
                event: build.event_type,
                number: build.number,
                branch: build.branch?.name,
                tag: build.tag?.name,
                pr: build.pull_request_number,
                commit,
                buildCommit: build.commit?.sha,
                url: `https://app.travis-ci.com/github/${repo}/builds/${build.id}`,
            },
            parts: jobs.map((job) => job.key),
            async describe(parts) {
                const chosen = jobs.filter((job) => parts.includes(job.key));
                const assets = chosen
                    .filter((job) => job.done)
                    .map((job) => ({
                    kind: 'log',
                    key: job.id,
                    label: `the log of job ${job.number ?? job.id}`,
                    part: job.key,
                    fields: { job: job.number?.replace(/.*\./, '') ?? job.id, job_index: job.position, status: job.state },
                    open: async () => ({ body: await openLog(api, job.id) }),
                }));
                return { ...summarise(chosen, jobs, build.state), facts: { commit: await triggerOf(build) }, assets };
            },
        };
    }
    return {
        ci: 'travis',
        name: 'travis',
        title: 'Travis CI',
        async list(window) {
            const builds = [];
            for (const listed of await readWindow(pages(), window, beganOf)) {
                // A listing may give no more of a job than its id.
                const unsure = listed.jobs.some((job) => !job.number || (job.log_complete === undefined && justEnded(job)));
                const build = unsure ? await fetchBuild(listed.id) : listed;
                builds.push(toBuild(build, window.commit && (await triggerOf(build))));
            }
            return builds;
        },
        get: async (build) => toBuild(await fetchBuild(build)),
    };
}
async function openLog(api, job) {
    const { body } = await api.open(`/job/${job}/log.txt`, { accept: 'text/plain' }).catch((error) => {
        // After a year Travis answers 403, whatever the token.
        const expired = error instanceof errors/* HttpError */.j$ && error.status === 403 && /not available anymore|expired/i.test(error.message);
        throw expired ? new errors/* HttpError */.j$('it has expired', 410) : error;
    });
    return withoutNull(body);
}
/** An empty log can arrive as the four bytes `null`. */
async function* withoutNull(body) {
    let start = Buffer.alloc(0);
    for await (const chunk of body) {
        if (!start)
            yield chunk;
        else if ((start = Buffer.concat([start, chunk])).length > 4) {
            yield start;
            start = undefined;
        }
    }
    if (start && start.toString() !== 'null')
        yield start;
}

;// CONCATENATED MODULE: ./src/sources/services.ts





const SERVICES = [service/* github */.M, travis, appveyor, circleci, gitlab];


/***/ }),

/***/ 29834:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   KH: () => (/* binding */ iso),
/* harmony export */   Z2: () => (/* binding */ SECOND),
/* harmony export */   d_: () => (/* binding */ DAY),
/* harmony export */   dp: () => (/* binding */ HOUR),
/* harmony export */   pY: () => (/* binding */ MINUTE)
/* harmony export */ });
const SECOND = 1000;
const MINUTE = 60 * SECOND;
const HOUR = 60 * MINUTE;
const DAY = 24 * HOUR;
/** ISO 8601 in UTC, with milliseconds only where there are any. */
function iso(time) {
    return new Date(time).toISOString().replace('.000Z', 'Z');
}


/***/ }),

/***/ 53395:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ej: () => (/* binding */ size),
/* harmony export */   U9: () => (/* binding */ count),
/* harmony export */   g$: () => (/* binding */ printable),
/* harmony export */   h: () => (/* binding */ suggestion)
/* harmony export */ });
/* harmony import */ var fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(21916);

function count(amount, noun) {
    return `${amount.toLocaleString('en-US')} ${noun}${amount === 1 ? '' : 's'}`;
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


/***/ })

};
