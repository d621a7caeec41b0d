export const id = 2831;
export const ids = [2831,4377];
export const modules = {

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

/***/ 72119:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Cd: () => (/* binding */ retrySchema),
/* harmony export */   Fv: () => (/* binding */ buildStateSchema),
/* harmony export */   Oy: () => (/* binding */ ANY_KIND),
/* harmony export */   Rl: () => (/* binding */ timeSchema),
/* harmony export */   WY: () => (/* binding */ isLeftOut),
/* harmony export */   c$: () => (/* binding */ withoutDummyPart),
/* harmony export */   dP: () => (/* binding */ withAttempts),
/* harmony export */   qL: () => (/* binding */ convertRetry),
/* harmony export */   s1: () => (/* binding */ gapSchema),
/* harmony export */   um: () => (/* binding */ attemptStateSchema)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(64377);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(53339);
/** What the archive holds of a build, as far as the planner needs to know. Records and the cursor both have it. */

const timeSchema = zod__WEBPACK_IMPORTED_MODULE_0__/* .datetime */ .w$({ offset: true });
/** Maps the digest of each incomplete asset to the digests of those of its files that are stored. */
const missingSchema = zod__WEBPACK_IMPORTED_MODULE_1__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()));
/** Format 1 had one gap for all kinds of asset, in this form. Records still carry it while anything is retried. */
const retrySchema = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ since: timeSchema, missing: missingSchema.optional() });
const gapSchema = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    /** `gone`, `skipped` or `failed`. `store/outcome.ts` decides which. */
    outcome: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    /** The cursor leaves this out, because forks can read it in the Actions cache. */
    reason: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().optional(),
    /**
     * Present while every run retries the gap. Without it, only the `since` and `commit` inputs do. `since` is the time
     * of the first failure, and `notFound` has the digests of what answered 404 the last time.
     */
    asking: zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ since: timeSchema, notFound: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()).optional() }).optional(),
    missing: missingSchema.optional(),
    /** The digests of the assets that are complete. All others are wanted, even those that no list has shown yet. */
    stored: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()).optional(),
});
const attemptStateSchema = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    attempt: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig(),
    parts: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()),
    /** The kinds of asset that have been asked for. Format 1 did not record them. */
    kinds: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()).optional(),
    /** By kind of asset. */
    gaps: zod__WEBPACK_IMPORTED_MODULE_1__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), gapSchema).optional(),
    /** The attempt's status, if the `statuses` setting left it out. It then has no record. */
    leftOut: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().optional(),
});
const buildStateSchema = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    /** When the first attempt began. It decides the day of the index, and the date in paths, for all attempts. */
    began: timeSchema,
    attempts: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(attemptStateSchema),
});
/** The key in `gaps` for a gap of format 1, which does not say what kind of asset is missing. */
const ANY_KIND = 'any';
function convertRetry({ since, missing }) {
    return { outcome: 'failed', asking: { since }, missing };
}
/** Format 1 gave a build that did not answer a dummy part. */
const withoutDummyPart = (parts) => parts.filter((part) => part !== 'unanswered');
const isLeftOut = (attempt) => attempt.leftOut !== undefined;
/** Adds attempts to a build, or replaces them. An attempt that is stored is never replaced by one that is left out. */
function withAttempts(state, added) {
    const byNumber = new Map(state.attempts.map((each) => [each.attempt, each]));
    for (const next of added) {
        const existing = byNumber.get(next.attempt);
        if (!existing || isLeftOut(existing) || !isLeftOut(next))
            byNumber.set(next.attempt, next);
    }
    return { began: state.began, attempts: [...byNumber.values()].sort((a, b) => a.attempt - b.attempt) };
}


/***/ }),

/***/ 45862:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ef: () => (/* binding */ formatTitle),
/* harmony export */   Hh: () => (/* binding */ parseRecord),
/* harmony export */   Ib: () => (/* binding */ isSameAttempt),
/* harmony export */   Mt: () => (/* binding */ MAX_FINDINGS),
/* harmony export */   XL: () => (/* binding */ byTime),
/* harmony export */   ce: () => (/* binding */ toAttemptState),
/* harmony export */   e4: () => (/* binding */ describeGap),
/* harmony export */   fU: () => (/* binding */ formatTime),
/* harmony export */   mA: () => (/* binding */ NOTHING_TO_STORE),
/* harmony export */   rq: () => (/* binding */ formatRef),
/* harmony export */   sI: () => (/* binding */ buildKey),
/* harmony export */   sw: () => (/* binding */ isSameCommit),
/* harmony export */   tA: () => (/* binding */ getAttemptTime),
/* harmony export */   x3: () => (/* binding */ measureDuration),
/* harmony export */   xv: () => (/* binding */ hasTimeOfDay)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(53339);
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(23659);
/* harmony import */ var _build_state_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(72119);
/** A record: one line of the index. `docs/format.md` describes each field. */



/** The reason in the record of an attempt that had no files, such as a run that was skipped. */
const NOTHING_TO_STORE = 'it has no files of the configured kinds';
/** A record counts all redacted secrets, and lists this many with their lines. */
const MAX_FINDINGS = 100;
const text = zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().optional();
const fileSchema = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    path: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    bytes: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig(),
    sha256: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    /** If this is one of the gzip pieces into which a large file was cut, the path of that file. */
    part_of: text,
});
const TIMED_FIELDS = { status: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), started: _build_state_js__WEBPACK_IMPORTED_MODULE_0__/* .timeSchema */ .Rl.optional(), ended: _build_state_js__WEBPACK_IMPORTED_MODULE_0__/* .timeSchema */ .Rl.optional() };
const jobSchema = zod__WEBPACK_IMPORTED_MODULE_1__/* .looseObject */ ._H3({
    name: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    ...TIMED_FIELDS,
    url: text,
    /** Its log, as `search` names it. */
    path: text,
    steps: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .looseObject */ ._H3({ name: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), ...TIMED_FIELDS })).optional(),
    failed_step: text,
    annotations: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()).optional(),
    headline: zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ line: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig(), text: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP() }).optional(),
});
/** Unknown fields and values are kept, so that older and newer versions of ci-archiver can share an archive. */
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
    began: _build_state_js__WEBPACK_IMPORTED_MODULE_0__/* .timeSchema */ .Rl,
    started: _build_state_js__WEBPACK_IMPORTED_MODULE_0__/* .timeSchema */ .Rl.optional(),
    ended: _build_state_js__WEBPACK_IMPORTED_MODULE_0__/* .timeSchema */ .Rl.optional(),
    url: text,
    title: text,
    actor: text,
    jobs: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(jobSchema).optional(),
    /** Whether the `index` command made it from paths alone. The service's own record replaces such a one. */
    indexed: zod__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zMY().optional(),
    /** In a record that `index` made: whether a path or a log gave the time of day in `began`. */
    time_known: zod__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zMY().optional(),
    /** The folder or file of each asset. */
    locations: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()),
    /** The locations that someone else had filled, such as tinuous. Their files are not listed. */
    adopted: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()).optional(),
    files: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(fileSchema),
    redactions: zod__WEBPACK_IMPORTED_MODULE_1__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig()),
    findings: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ rule: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), path: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), line: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig() })).optional(),
    /** Stored files with a secret that cannot be blanked, such as a zip on a private branch. */
    unredacted: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ rule: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), path: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP() })).optional(),
    parts: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()),
    kinds: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()).optional(),
    gaps: zod__WEBPACK_IMPORTED_MODULE_1__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), _build_state_js__WEBPACK_IMPORTED_MODULE_0__/* .gapSchema */ .s1).optional(),
    retry: _build_state_js__WEBPACK_IMPORTED_MODULE_0__/* .retrySchema */ .Cd.optional(),
});
function parseRecord(line) {
    return recordSchema.safeParse((0,_base_json_js__WEBPACK_IMPORTED_MODULE_2__/* .parseJson */ .q)(line)).data;
}
function toAttemptState(record) {
    const { attempt, parts, kinds, gaps, retry, outcome, reason } = record;
    if (kinds)
        return { attempt, parts, kinds, gaps };
    // A record of format 1 has no kinds and no gaps. Its reason shows that something is missing.
    const state = { attempt, parts: (0,_build_state_js__WEBPACK_IMPORTED_MODULE_0__/* .withoutDummyPart */ .c$)(parts) };
    if (reason === undefined || reason === NOTHING_TO_STORE)
        return state;
    const gap = retry ? (0,_build_state_js__WEBPACK_IMPORTED_MODULE_0__/* .convertRetry */ .qL)(retry) : { outcome: outcome === 'archived' ? 'gone' : outcome };
    return { ...state, gaps: { [_build_state_js__WEBPACK_IMPORTED_MODULE_0__/* .ANY_KIND */ .Oy]: { ...gap, reason } } };
}
/** Identifies a build in one repository's index. The id alone would not, as a release and a build may share one. */
function buildKey({ ci, type, id }) {
    return `${ci} ${type === 'release' ? type : 'build'} ${id}`;
}
function isSameAttempt(a, b) {
    return a.attempt === b.attempt && buildKey(a) === buildKey(b);
}
/** Returns undefined if either commit is unknown. For a pull request, the commits that were built must agree too. */
function isSameCommit(a, b) {
    if (!a.commit || !b.commit)
        return undefined;
    // A record that `index` made may have only the start of an id.
    const agree = (one = '', other = '') => one.startsWith(other) || other.startsWith(one);
    return agree(a.commit, b.commit) && agree(a.build_commit, b.build_commit);
}
/** When this attempt ran. `began` is the first attempt's time. */
function getAttemptTime({ attempt, started, began }) {
    return attempt > 1 && started ? started : began;
}
/** Whether the time of day is worth showing. Where `index` knows only the day, it puts a build at noon. */
function hasTimeOfDay(record) {
    if (!record.indexed)
        return true;
    return record.time_known ?? !record.began.endsWith('T12:00:00Z');
}
/** `2026-12-18 14:28` in UTC, or only the day if no more is known. */
function formatTime(record) {
    const form = hasTimeOfDay(record) ? 'YYYY-MM-DDThh:mm' : 'YYYY-MM-DD';
    return new Date(getAttemptTime(record)).toISOString().slice(0, form.length).replace('T', ' ');
}
function byTime(a, b) {
    const time = (record) => Date.parse(getAttemptTime(record));
    return time(a) - time(b) || a.attempt - b.attempt || a.id.localeCompare(b.id, 'en', { numeric: true });
}
/** `PR 7`, or the branch or tag. */
function formatRef({ pr, branch, tag }) {
    return pr ? `PR ${pr}` : (branch ?? tag);
}
/** How long an attempt, a job or a step ran, in milliseconds. */
function measureDuration({ started, ended }) {
    return started && ended ? Date.parse(ended) - Date.parse(started) : undefined;
}
/** Says why a record lacks a file, if it does. A build that had nothing to store lacks nothing. */
function describeGap({ outcome, reason }) {
    return outcome === 'skipped' && reason === NOTHING_TO_STORE ? undefined : reason;
}
/** How people call a build: "Test #412", "travis #12, attempt 2", "release v1.0". */
function formatTitle(record) {
    if (record.type === 'release')
        return `release ${record.tag ?? record.id}`;
    const again = record.attempt > 1 ? `, attempt ${record.attempt}` : '';
    return `${record.workflow ?? record.workflow_file ?? record.ci} #${record.number ?? record.id}${again}`;
}


/***/ }),

/***/ 52831:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* binding */ FIRST_BATCH_FILES),
/* harmony export */   openIndex: () => (/* binding */ openIndex)
/* harmony export */ });
/* harmony import */ var _format_layout_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(40533);
/* harmony import */ var _format_record_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(45862);
/**
 * Reads the index for the commands that ask questions of an archive.
 *
 * Invariant: only a batch of files is held at a time, so memory does not grow with the archive.
 */


/** Files are read in batches, as a branch gets a batch with one fetch. The first is small, for a reader that stops early. */
const FIRST_BATCH_FILES = 12;
const BATCH_GROWTH = 4;
const MAX_BATCH_FILES = 200;
const MAX_BATCH_BYTES = 8e6;
/** `warn` is called once for each file that has lines which are no records. */
async function openIndex(snapshot, warn) {
    const damagedPaths = new Set();
    function parseFile({ path }, bytes, mention) {
        const records = [];
        for (const [lineIndex, line] of (bytes?.toString() ?? '').split('\n').entries()) {
            if (line.trim() === '' || !line.includes(mention))
                continue;
            const record = (0,_format_record_js__WEBPACK_IMPORTED_MODULE_1__/* .parseRecord */ .Hh)(line);
            if (record) {
                records.push(record);
            }
            else if (!damagedPaths.has(path)) {
                damagedPaths.add(path);
                warn(`${path}:${lineIndex + 1} is damaged, so a build is missing from this answer. Run "ci-archiver verify".`);
            }
        }
        return records;
    }
    async function* read(files, mention = '') {
        const unread = [...files];
        let batchSize = FIRST_BATCH_FILES;
        while (unread.length > 0) {
            const batch = unread.splice(0, batchSize);
            const contents = await Promise.all(batch.map(({ path }) => snapshot.read(path)));
            batchSize = chooseNextBatchSize(contents);
            for (const file of batch)
                yield { file, records: parseFile(file, contents.shift(), mention) };
        }
    }
    return { files: await listIndexFiles(snapshot), read };
}
async function listIndexFiles(snapshot) {
    const files = [];
    for (const path of (await snapshot.list(_format_layout_js__WEBPACK_IMPORTED_MODULE_0__/* .INDEX_FOLDER */ .gt)).sort()) {
        const parsed = (0,_format_layout_js__WEBPACK_IMPORTED_MODULE_0__/* .parseIndexPath */ .t$)(path);
        if (parsed)
            files.push({ path, ...parsed });
    }
    return files.sort((a, b) => Date.parse(a.day) - Date.parse(b.day));
}
function chooseNextBatchSize(lastBatch) {
    const bytes = lastBatch.reduce((sum, content) => sum + (content?.length ?? 0), 0);
    const filesThatFit = Math.ceil((lastBatch.length * MAX_BATCH_BYTES) / bytes);
    return Math.min(lastBatch.length * BATCH_GROWTH, MAX_BATCH_FILES, filesThatFit);
}


/***/ }),

/***/ 64377:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   w$: () => (/* binding */ datetime)
/* harmony export */ });
/* unused harmony exports date, time, duration */
/* harmony import */ var _core_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43759);
/* harmony import */ var _schemas_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(53339);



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
