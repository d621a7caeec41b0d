export const id = 7916;
export const ids = [7916,835];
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

/***/ 41919:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   KC: () => (/* binding */ union),
/* harmony export */   Re: () => (/* binding */ subtract),
/* harmony export */   Tq: () => (/* binding */ between),
/* harmony export */   UO: () => (/* binding */ isWithin),
/* harmony export */   Y5: () => (/* binding */ lengthOf),
/* harmony export */   hU: () => (/* binding */ covers),
/* harmony export */   y$: () => (/* binding */ intersect)
/* harmony export */ });
function between(after, until) {
    return after < until ? [{ after, until }] : [];
}
function union(...sets) {
    const joined = [];
    for (const { after, until } of sets.flat().sort((a, b) => (a.after < b.after ? -1 : 1))) {
        const last = joined.at(-1);
        if (last && after <= last.until)
            last.until = Math.max(last.until, until);
        else if (after < until)
            joined.push({ after, until });
    }
    return joined;
}
function subtract(set, taken) {
    return taken.reduce((left, hole) => left.flatMap(({ after, until }) => [
        ...between(after, Math.min(until, hole.after)),
        ...between(Math.max(after, hole.until), until),
    ]), set);
}
const intersect = (a, b) => subtract(a, subtract(a, b));
const isWithin = ({ after, until }, time) => time > after && time <= until;
const covers = (set, time) => set.some((period) => isWithin(period, time));
const lengthOf = (set) => set.reduce((sum, { after, until }) => sum + until - after, 0);


/***/ }),

/***/ 97916:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   list: () => (/* binding */ list)
/* harmony export */ });
/* harmony import */ var _base_wording_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(40697);
/* harmony import */ var _format_record_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(45862);
/* harmony import */ var _query_filters_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(80835);
/* harmony import */ var _archive_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(82264);
/* harmony import */ var _terminal_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(71028);





/** Gives the exit status. */
async function list({ flaky, json, ...filters }, options) {
    const records = await (flaky ? _query_filters_js__WEBPACK_IMPORTED_MODULE_2__.findFlaky : _query_filters_js__WEBPACK_IMPORTED_MODULE_2__.findRecords)(await (0,_archive_js__WEBPACK_IMPORTED_MODULE_3__/* .indexedArchive */ .c9)(options), filters);
    if (json)
        for (const record of records)
            await (0,_terminal_js__WEBPACK_IMPORTED_MODULE_4__/* .printJson */ .Q2)(record);
    else {
        const rows = records.map((record) => cellsOf(record).map(_base_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$));
        const widths = rows[0]?.map((_, at) => rows.reduce((widest, row) => Math.min(40, Math.max(widest, row[at]?.length ?? 0)), 0));
        for (const row of rows)
            await (0,_terminal_js__WEBPACK_IMPORTED_MODULE_4__/* .print */ .yy)(row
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
        (0,_format_record_js__WEBPACK_IMPORTED_MODULE_1__/* .timeOf */ .nR)(record).slice(0, 16).replace('T', ' '),
        ci,
        status,
        (0,_format_record_js__WEBPACK_IMPORTED_MODULE_1__/* .titleOf */ .Gg)(record),
        pr ? `PR ${pr}` : (branch ?? tag ?? '-'),
        commit?.slice(0, 7) ?? '-',
        stored,
    ];
}


/***/ }),

/***/ 27315:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dk: () => (/* binding */ migrateSource),
/* harmony export */   GO: () => (/* binding */ withoutPlaceholder),
/* harmony export */   lw: () => (/* binding */ cursor1Schema),
/* harmony export */   tA: () => (/* binding */ hasRunAhead)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(92857);
/* harmony import */ var _base_periods_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(41919);
/* harmony import */ var _base_time_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(86496);
/* harmony import */ var _cursor_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(16905);
/* harmony import */ var _memory_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(70796);





/** The cursor of format 1, and how it becomes today's. */
const attemptSchema = zod__WEBPACK_IMPORTED_MODULE_3__/* .object */ .Ikc({
    attempt: zod__WEBPACK_IMPORTED_MODULE_3__/* .number */ .aig(),
    parts: zod__WEBPACK_IMPORTED_MODULE_3__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP()),
    leftOut: zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP().optional(),
    retry: _memory_js__WEBPACK_IMPORTED_MODULE_2__/* .retrySchema */ .Cd.optional(),
});
const sourceSchema = zod__WEBPACK_IMPORTED_MODULE_3__/* .object */ .Ikc({
    floor: _memory_js__WEBPACK_IMPORTED_MODULE_2__/* .timeSchema */ .Rl,
    watermark: _memory_js__WEBPACK_IMPORTED_MODULE_2__/* .timeSchema */ .Rl,
    backlog: _memory_js__WEBPACK_IMPORTED_MODULE_2__/* .timeSchema */ .Rl.optional(),
    open: zod__WEBPACK_IMPORTED_MODULE_3__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP(), _memory_js__WEBPACK_IMPORTED_MODULE_2__/* .timeSchema */ .Rl),
    builds: zod__WEBPACK_IMPORTED_MODULE_3__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_3__/* .object */ .Ikc({ began: _memory_js__WEBPACK_IMPORTED_MODULE_2__/* .timeSchema */ .Rl, listed: _memory_js__WEBPACK_IMPORTED_MODULE_2__/* .timeSchema */ .Rl.optional(), attempts: zod__WEBPACK_IMPORTED_MODULE_3__/* .array */ .YOg(attemptSchema) })),
});
const cursor1Schema = zod__WEBPACK_IMPORTED_MODULE_3__/* .object */ .Ikc({ format: zod__WEBPACK_IMPORTED_MODULE_3__/* .literal */ .euz(1), sources: zod__WEBPACK_IMPORTED_MODULE_3__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP(), sourceSchema) });
function migrateSource(former, circumstances) {
    const { now, rerunDays, followsTinuous, forgetsIndex } = circumstances;
    const builds = new Map(Object.entries(former.builds).map(([id, build]) => [id, migrateBuild(build)]));
    const [floor, watermark] = [Math.min(now, Date.parse(former.floor)), Date.parse(former.watermark)];
    // A `since` ahead of the builds moved the watermark with it, and dropped the builds that would show where it stood.
    const settled = [...builds].flatMap(([id, { began }]) => (id in former.open ? [] : Date.parse(began)));
    const isSound = watermark <= now && (settled.length > 0 || forgetsIndex === true);
    // Listing a period again is free of risk where the index tells what is stored.
    const newest = forgetsIndex ? settled.reduce((a, b) => Math.max(a, b), floor) : floor;
    const reach = Math.min(now, isSound ? watermark : newest);
    const done = Math.min(reach, Date.parse(former.backlog ?? '') || Infinity);
    const covered = (0,_base_periods_js__WEBPACK_IMPORTED_MODULE_4__/* .between */ .Tq)(floor, done);
    const hasGap = (id) => builds.get(id)?.attempts.some(({ gaps }) => gaps) ?? false;
    const coverage = {
        ...{ filters: _cursor_js__WEBPACK_IMPORTED_MODULE_1__/* .ANY_FILTERS */ .hg, kinds: [], saved: now, start: floor, reach, covered, requested: [], bookmarks: [] },
        backlog: (0,_base_periods_js__WEBPACK_IMPORTED_MODULE_4__/* .between */ .Tq)(done, isSound ? reach : now),
        watched: (0,_base_periods_js__WEBPACK_IMPORTED_MODULE_4__/* .intersect */ .y$)(covered, (0,_base_periods_js__WEBPACK_IMPORTED_MODULE_4__/* .between */ .Tq)(watermark - rerunDays * _base_time_js__WEBPACK_IMPORTED_MODULE_0__/* .DAY */ .d_ - _base_time_js__WEBPACK_IMPORTED_MODULE_0__/* .SECOND */ .Z2, Infinity)),
        open: new Map(Object.entries(former.open).map(([id, began]) => [
            id,
            { began: Date.parse(began), state: hasGap(id) ? 'gap' : 'running' },
        ])),
    };
    const firstRun = Math.min(now, watermark);
    return { firstRun, closed: followsTinuous ? floor : undefined, selections: [coverage], builds, marks: new Map() };
}
function migrateBuild({ attempts, ...times }) {
    return {
        ...times,
        attempts: attempts.map(({ retry, parts, ...rest }) => ({
            ...rest,
            parts: withoutPlaceholder(parts),
            gaps: retry && { [_memory_js__WEBPACK_IMPORTED_MODULE_2__/* .ANY_KIND */ .Oy]: (0,_memory_js__WEBPACK_IMPORTED_MODULE_2__/* .gapOfRetry */ .m2)(retry) },
        })),
    };
}
/** Format 1 gave a build that did not answer a part of this name. */
const withoutPlaceholder = (parts) => parts.filter((part) => part !== 'unanswered');
/** Whether a cursor's text is of format 1, with a watermark that a mistyped `since` left in the future. */
function hasRunAhead(json, now) {
    const sources = Object.values(cursor1Schema.safeParse(json).data?.sources ?? {});
    return sources.some(({ watermark }) => Date.parse(watermark) > now + _base_time_js__WEBPACK_IMPORTED_MODULE_0__/* .DAY */ .d_);
}


/***/ }),

/***/ 16905:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   hg: () => (/* binding */ ANY_FILTERS),
/* harmony export */   nx: () => (/* binding */ MARK_LENGTH),
/* harmony export */   o7: () => (/* binding */ cursorSchema),
/* harmony export */   uB: () => (/* binding */ FORMAT),
/* harmony export */   yS: () => (/* binding */ formatCursor)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(92857);
/* harmony import */ var _base_periods_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(41919);
/* harmony import */ var _base_time_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(86496);
/* harmony import */ var _memory_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(70796);




/** The cursor, and its form on disk. Times are milliseconds here, and ISO 8601 there. */
const FORMAT = 2;
/** 42 bits. Two builds of one day share a mark about once in 20,000 years of 1,000 builds a day. */
const MARK_LENGTH = 7;
/** The filters of a coverage that format 1 left. The first selection to run takes it over. */
const ANY_FILTERS = 'any';
/** `running`: more is to come. `gap`: something is asked for again. `dormant`: either, but it can wait its turn. */
const OPEN_STATES = ['running', 'gap', 'dormant'];
const time = _memory_js__WEBPACK_IMPORTED_MODULE_1__/* .timeSchema */ .Rl.transform((text) => Date.parse(text));
const periods = zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_2__/* .tuple */ .PVZ([time, time]))
    .transform((pairs) => (0,_base_periods_js__WEBPACK_IMPORTED_MODULE_3__/* .union */ .KC)(pairs.map(([after, until]) => ({ after, until }))));
const mapOf = (value) => zod__WEBPACK_IMPORTED_MODULE_2__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), value).transform((record) => new Map(Object.entries(record)));
const coverageSchema = zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({
    filters: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
    kinds: zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP()),
    saved: time,
    start: time,
    reach: time.optional(),
    covered: periods,
    backlog: periods,
    requested: periods,
    watched: periods,
    turn: time.optional(),
    bookmarks: zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ until: time, token: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP() })),
    open: mapOf(zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ began: time, state: zod__WEBPACK_IMPORTED_MODULE_2__/* ["enum"] */ .k5n(OPEN_STATES).catch('gap') })),
});
const sourceSchema = zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({
    first_run: time,
    closed: time.optional(),
    selections: zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(coverageSchema),
    builds: mapOf(_memory_js__WEBPACK_IMPORTED_MODULE_1__/* .memorySchema */ .FQ),
    marks: mapOf(zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().transform((text) => new Set(text.match(new RegExp(`.{${MARK_LENGTH}}`, 'g'))))),
})
    .transform(({ first_run: firstRun, ...rest }) => ({ firstRun, ...rest }));
const cursorSchema = zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({
    format: zod__WEBPACK_IMPORTED_MODULE_2__/* .literal */ .euz(FORMAT),
    repository_id: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().optional(),
    home: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
    sources: zod__WEBPACK_IMPORTED_MODULE_2__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), sourceSchema),
})
    .transform(({ repository_id: repositoryId, home, sources }) => ({ repositoryId, home, sources }));
const TIMES = new Set(['first_run', 'closed', 'saved', 'start', 'reach', 'turn', 'until', 'began']);
/** A line for each selection, build and day, so that a commit's difference is short. */
function formatCursor({ repositoryId, home, sources }) {
    const named = Object.entries(sources).map(([name, { firstRun, ...rest }]) => [name, { first_run: firstRun, ...rest }]);
    const file = { format: FORMAT, repository_id: repositoryId, home, sources: Object.fromEntries(named) };
    const text = JSON.stringify(file, (key, value) => {
        if (typeof value === 'number')
            return TIMES.has(key) ? (0,_base_time_js__WEBPACK_IMPORTED_MODULE_0__/* .iso */ .KH)(value) : value;
        if (value instanceof Map)
            return Object.fromEntries(value);
        if (value instanceof Set)
            return [...value].join('');
        if (key === 'reason')
            return undefined;
        return isPeriod(value) ? [(0,_base_time_js__WEBPACK_IMPORTED_MODULE_0__/* .iso */ .KH)(value.after), (0,_base_time_js__WEBPACK_IMPORTED_MODULE_0__/* .iso */ .KH)(value.until)] : value;
    });
    return `${text.replace(/"[^"\\]+":\{"(?:began|first_run)":|\{"filters":|"\d{4}-\d\d-\d\d":"/g, '\n$&')}\n`;
}
function isPeriod(value) {
    return typeof value === 'object' && value !== null && 'after' in value && 'until' in value;
}


/***/ }),

/***/ 21647:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dx: () => (/* binding */ linesOf),
/* harmony export */   EZ: () => (/* binding */ wholeIndex),
/* harmony export */   N9: () => (/* binding */ IndexDay),
/* harmony export */   Og: () => (/* binding */ indexReader)
/* harmony export */ });
/* harmony import */ var _base_once_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(47480);
/* harmony import */ var _layout_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(40533);
/* harmony import */ var _memory_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(70796);
/* harmony import */ var _record_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(45862);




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
    remove(record) {
        const attempts = this.attemptsOf((0,_record_js__WEBPACK_IMPORTED_MODULE_2__/* .buildKey */ .sI)(record));
        const at = attempts.get(record.attempt)?.at;
        attempts.delete(record.attempt);
        if (at !== undefined)
            this.lines[at] = '';
    }
    text() {
        return this.lines.map((line) => line && `${line}\n`).join('');
    }
    attemptsOf(key) {
        const attempts = this.byBuild.get(key) ?? new Map();
        this.byBuild.set(key, attempts);
        return attempts;
    }
}
/** `alongside` reads whatever else will be needed for a day. */
function indexReader(snapshot, repo, alongside) {
    const day = (0,_base_once_js__WEBPACK_IMPORTED_MODULE_3__/* .once */ .O)(async (name) => {
        const [bytes] = await Promise.all([snapshot.read((0,_layout_js__WEBPACK_IMPORTED_MODULE_0__/* .indexPath */ .AV)(repo, name)), alongside?.(name)]);
        return new IndexDay(name, linesOf(bytes));
    });
    return {
        day,
        async recall(ci, { id, facts, began, formerly = [] }, remembered) {
            const times = [began, ...(remembered ? [remembered.began] : formerly)];
            const records = (await Promise.all([...new Set(times.map(_layout_js__WEBPACK_IMPORTED_MODULE_0__/* .dayOf */ .kb))].map(day)))
                .flatMap((found) => found.recordsOf((0,_record_js__WEBPACK_IMPORTED_MODULE_2__/* .buildKey */ .sI)({ ci, type: facts.type, id })))
                .filter(({ indexed }) => !indexed);
            const memory = records
                .map((record) => ({ began: record.began, attempts: [(0,_record_js__WEBPACK_IMPORTED_MODULE_2__/* .memoryOf */ .zE)(record)] }))
                .reduce(_memory_js__WEBPACK_IMPORTED_MODULE_1__/* .remember */ .kY, remembered);
            return { memory, records };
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

/***/ 70796:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Cd: () => (/* binding */ retrySchema),
/* harmony export */   FQ: () => (/* binding */ memorySchema),
/* harmony export */   Oy: () => (/* binding */ ANY_KIND),
/* harmony export */   Rl: () => (/* binding */ timeSchema),
/* harmony export */   kY: () => (/* binding */ remember),
/* harmony export */   m2: () => (/* binding */ gapOfRetry),
/* harmony export */   s1: () => (/* binding */ gapSchema)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(64377);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(92857);

const timeSchema = zod__WEBPACK_IMPORTED_MODULE_0__/* .datetime */ .w$({ offset: true });
/** Assets by digest, each with the digests of those of its files that are stored. */
const missingSchema = zod__WEBPACK_IMPORTED_MODULE_1__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()));
/** Format 1 knew one gap for all kinds. Records still carry it while anything is asked for. */
const retrySchema = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ since: timeSchema, missing: missingSchema.optional() });
const gapSchema = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    outcome: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    /** Only in the index, as forks can read the cursor. */
    reason: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().optional(),
    /** Present while ordinary runs ask again. `notFound` has the digests of what answered 404 the last time. */
    asking: zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ since: timeSchema, notFound: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()).optional() }).optional(),
    missing: missingSchema.optional(),
    /** The assets that are whole. All others are wanted, also those that a failed list has not shown yet. */
    stored: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()).optional(),
});
const attemptSchema = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    attempt: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig(),
    parts: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()),
    /** The kinds of asset that have been asked for. Format 1 did not say. */
    kinds: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()).optional(),
    /** By kind. */
    gaps: zod__WEBPACK_IMPORTED_MODULE_1__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), gapSchema).optional(),
    /** Its status, when `statuses` left it out. */
    leftOut: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().optional(),
});
const memorySchema = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    /** The first attempt's time. */
    began: timeSchema,
    /** The time that it shows now, where a restart has moved that. */
    listed: timeSchema.optional(),
    attempts: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(attemptSchema),
});
/** The kind under which a gap of format 1 is held. */
const ANY_KIND = 'any';
function gapOfRetry({ since, missing }) {
    return { outcome: 'failed', asking: { since }, missing };
}
function remember(older, newer) {
    if (!older || !newer)
        return older ?? newer;
    const attempts = new Map(older.attempts.map((known) => [known.attempt, known]));
    for (const next of newer.attempts) {
        if (next.leftOut === undefined || !attempts.has(next.attempt))
            attempts.set(next.attempt, next);
    }
    return {
        began: older.began,
        listed: newer.listed ?? older.listed,
        attempts: [...attempts.values()].sort((a, b) => a.attempt - b.attempt),
    };
}


/***/ }),

/***/ 45862:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gg: () => (/* binding */ titleOf),
/* harmony export */   Hh: () => (/* binding */ parseRecord),
/* harmony export */   XL: () => (/* binding */ byTime),
/* harmony export */   mA: () => (/* binding */ NOTHING_TO_STORE),
/* harmony export */   nR: () => (/* binding */ timeOf),
/* harmony export */   sI: () => (/* binding */ buildKey),
/* harmony export */   zE: () => (/* binding */ memoryOf)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(92857);
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(23659);
/* harmony import */ var _cursor_1_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(27315);
/* harmony import */ var _memory_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(70796);




/** The reason of a record that lacks nothing, and has no files all the same. */
const NOTHING_TO_STORE = 'it has no files of the configured kinds';
const text = zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().optional();
const fileSchema = zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({
    path: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
    bytes: zod__WEBPACK_IMPORTED_MODULE_2__/* .number */ .aig(),
    sha256: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
    /** The file that this is a gzip part of. */
    part_of: text,
});
const progressShape = { status: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), started: _memory_js__WEBPACK_IMPORTED_MODULE_1__/* .timeSchema */ .Rl.optional(), ended: _memory_js__WEBPACK_IMPORTED_MODULE_1__/* .timeSchema */ .Rl.optional() };
const jobSchema = zod__WEBPACK_IMPORTED_MODULE_2__/* .looseObject */ ._H3({
    name: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
    ...progressShape,
    url: text,
    /** Its log, as `search` names it. */
    path: text,
    steps: zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_2__/* .looseObject */ ._H3({ name: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), ...progressShape })).optional(),
    failed_step: text,
    annotations: zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP()).optional(),
    headline: zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ line: zod__WEBPACK_IMPORTED_MODULE_2__/* .number */ .aig(), text: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP() }).optional(),
});
/** Unknown fields and words are kept, so that releases can share an archive. */
const recordSchema = zod__WEBPACK_IMPORTED_MODULE_2__/* .looseObject */ ._H3({
    ci: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
    repo: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
    id: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
    attempt: zod__WEBPACK_IMPORTED_MODULE_2__/* .number */ .aig(),
    outcome: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
    reason: text,
    type: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
    event: text,
    number: text,
    workflow: text,
    workflow_file: text,
    branch: text,
    tag: text,
    pr: text,
    commit: text,
    build_commit: text,
    status: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
    common_status: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
    began: _memory_js__WEBPACK_IMPORTED_MODULE_1__/* .timeSchema */ .Rl,
    started: _memory_js__WEBPACK_IMPORTED_MODULE_1__/* .timeSchema */ .Rl.optional(),
    ended: _memory_js__WEBPACK_IMPORTED_MODULE_1__/* .timeSchema */ .Rl.optional(),
    url: text,
    title: text,
    actor: text,
    jobs: zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(jobSchema).optional(),
    /** Made by `index` from paths alone. The service's own record replaces it. */
    indexed: zod__WEBPACK_IMPORTED_MODULE_2__/* .boolean */ .zMY().optional(),
    /** The folder or file of each asset. */
    locations: zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP()),
    /** The locations that were filled before we came, and whose files are not listed. */
    adopted: zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP()).optional(),
    files: zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(fileSchema),
    redactions: zod__WEBPACK_IMPORTED_MODULE_2__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_2__/* .number */ .aig()),
    findings: zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ rule: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), path: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), line: zod__WEBPACK_IMPORTED_MODULE_2__/* .number */ .aig() })).optional(),
    parts: zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP()),
    kinds: zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP()).optional(),
    gaps: zod__WEBPACK_IMPORTED_MODULE_2__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), _memory_js__WEBPACK_IMPORTED_MODULE_1__/* .gapSchema */ .s1).optional(),
    retry: _memory_js__WEBPACK_IMPORTED_MODULE_1__/* .retrySchema */ .Cd.optional(),
});
function parseRecord(line) {
    return recordSchema.safeParse((0,_base_json_js__WEBPACK_IMPORTED_MODULE_3__/* .parseJson */ .q)(line)).data;
}
function memoryOf({ attempt, parts, kinds, gaps, retry, outcome, reason }) {
    if (kinds)
        return { attempt, parts, kinds, gaps };
    // Format 1 has the reason alone for a gap that is no longer asked for.
    const gap = retry ? (0,_memory_js__WEBPACK_IMPORTED_MODULE_1__/* .gapOfRetry */ .m2)(retry) : { outcome: outcome === 'archived' ? 'gone' : outcome };
    const lacks = reason !== undefined && reason !== NOTHING_TO_STORE;
    return { attempt, parts: (0,_cursor_1_js__WEBPACK_IMPORTED_MODULE_0__/* .withoutPlaceholder */ .GO)(parts), gaps: lacks ? { [_memory_js__WEBPACK_IMPORTED_MODULE_1__/* .ANY_KIND */ .Oy]: { ...gap, reason } } : undefined };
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

/***/ 80835:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   findFlaky: () => (/* binding */ findFlaky),
/* harmony export */   findRecords: () => (/* binding */ findRecords)
/* harmony export */ });
/* harmony import */ var _format_index_days_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(21647);
/* harmony import */ var _format_layout_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(40533);
/* harmony import */ var _format_record_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(45862);



/** The records that pass every filter, oldest first. Days outside `since` and `until` are not read. */
async function findRecords(snapshot, filters) {
    const { since, until } = filters;
    const inRange = (path) => {
        const day = (0,_format_layout_js__WEBPACK_IMPORTED_MODULE_1__/* .dayOfIndexPath */ .ry)(path) ?? '';
        return (!since || day >= (0,_format_layout_js__WEBPACK_IMPORTED_MODULE_1__/* .dayOf */ .kb)(since)) && (!until || day <= (0,_format_layout_js__WEBPACK_IMPORTED_MODULE_1__/* .dayOf */ .kb)(until));
    };
    const found = [];
    for await (const { record } of (0,_format_index_days_js__WEBPACK_IMPORTED_MODULE_0__/* .wholeIndex */ .EZ)(snapshot, inRange))
        if (record && passes(record, filters))
            found.push(record);
    return found.sort(_format_record_js__WEBPACK_IMPORTED_MODULE_2__/* .byTime */ .XL);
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


/***/ }),

/***/ 64377:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   w$: () => (/* binding */ datetime)
/* harmony export */ });
/* unused harmony exports date, time, duration */
/* harmony import */ var _core_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43759);
/* harmony import */ var _schemas_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(92857);



function datetime(params) {
    return _core_index_js__WEBPACK_IMPORTED_MODULE_0__/* ._isoDateTime */ .G1(_schemas_js__WEBPACK_IMPORTED_MODULE_1__/* .ZodISODateTime */ .You, params);
}
function date(params) {
    return core._isoDate(ZodISODate, params);
}
function time(params) {
    return core._isoTime(ZodISOTime, params);
}
function duration(params) {
    return core._isoDuration(ZodISODuration, params);
}


/***/ })

};
