export const id = 1934;
export const ids = [1934];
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

/***/ 12644:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CE: () => (/* binding */ getLogLocation),
/* harmony export */   Cx: () => (/* binding */ getStatusStyle),
/* harmony export */   D6: () => (/* binding */ formatBuildHeader),
/* harmony export */   HT: () => (/* binding */ pickBuildFields),
/* harmony export */   Yq: () => (/* binding */ formatDate),
/* harmony export */   cT: () => (/* binding */ joinLines),
/* harmony export */   formatBuildLine: () => (/* binding */ formatBuildLine),
/* harmony export */   le: () => (/* binding */ joinWithDots),
/* harmony export */   sh: () => (/* binding */ formatCommits),
/* harmony export */   tl: () => (/* binding */ shortenCommit)
/* harmony export */ });
/* harmony import */ var _base_wording_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(40697);
/* harmony import */ var _format_layout_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(40533);
/* harmony import */ var _format_record_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(45862);
/* harmony import */ var _model_status_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(78203);
/* harmony import */ var _colour_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(11816);
/** How the commands that read an archive describe a build. */





const SHORT_COMMIT_LENGTH = 7;
const STATUS_STYLES = { success: 'green', failed: 'red', errored: 'red', incomplete: 'dim' };
const joinWithDots = (...parts) => parts.filter(Boolean).join(' · ');
const joinLines = (...lines) => lines.filter(Boolean).join('\n');
const formatDate = (record) => (0,_format_layout_js__WEBPACK_IMPORTED_MODULE_1__/* .toDay */ ._b)((0,_format_record_js__WEBPACK_IMPORTED_MODULE_2__/* .getAttemptTime */ .tA)(record));
const shortenCommit = (commit) => commit?.slice(0, SHORT_COMMIT_LENGTH);
const getStatusStyle = (status) => STATUS_STYLES[(0,_model_status_js__WEBPACK_IMPORTED_MODULE_3__/* .toCommonStatus */ .jE)(status)];
/** `Test #412 (failure) · github · main · 6b86b27 · 2026-12-17 14:28 UTC` */
function formatBuildLine(record) {
    const { ci, status, commit } = record;
    const time = (0,_format_record_js__WEBPACK_IMPORTED_MODULE_2__/* .hasTimeOfDay */ .xv)(record) ? `${(0,_format_record_js__WEBPACK_IMPORTED_MODULE_2__/* .formatTime */ .fU)(record)} UTC` : (0,_format_record_js__WEBPACK_IMPORTED_MODULE_2__/* .formatTime */ .fU)(record);
    const name = `${(0,_colour_js__WEBPACK_IMPORTED_MODULE_4__/* .styleText */ .Pj)('bold', (0,_format_record_js__WEBPACK_IMPORTED_MODULE_2__/* .formatTitle */ .Ef)(record))} (${(0,_colour_js__WEBPACK_IMPORTED_MODULE_4__/* .styleText */ .Pj)(getStatusStyle(status), status)})`;
    return joinWithDots(name, (0,_base_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(joinWithDots(ci, (0,_format_record_js__WEBPACK_IMPORTED_MODULE_2__/* .formatRef */ .rq)(record), shortenCommit(commit), time)));
}
function formatBuildHeader(record) {
    const { title, actor, url } = record;
    return joinLines(formatBuildLine(record), (0,_base_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(joinWithDots(title, actor && `by ${actor}`)), url && (0,_colour_js__WEBPACK_IMPORTED_MODULE_4__/* .styleText */ .Pj)('dim', url));
}
/** Says whether the code changed between two builds, if that is known. */
function formatCommits(before, after) {
    const isSame = (0,_format_record_js__WEBPACK_IMPORTED_MODULE_2__/* .isSameCommit */ .sw)(before, after);
    if (isSame === undefined)
        return undefined;
    if (isSame)
        return `Both ran on the same commit, ${shortenCommit(after.commit) ?? ''}.`;
    // A pull request that has not changed is built anew on its target branch.
    const field = before.commit === after.commit ? 'build_commit' : 'commit';
    return `The commit changed from ${shortenCommit(before[field]) ?? ''} to ${shortenCommit(after[field]) ?? ''}.`;
}
/** `path:line` of a job's headline, or nothing if the job left no log. */
function getLogLocation({ path, headline }) {
    return path && headline ? `${path}:${headline.line}` : path;
}
/** The fields by which `--json` tells which build is meant. */
function pickBuildFields(record) {
    const { ci, repo, id, attempt, number, workflow, branch, pr, commit, common_status, began, url } = record;
    const time = (0,_format_record_js__WEBPACK_IMPORTED_MODULE_2__/* .getAttemptTime */ .tA)(record);
    return { ci, repo, id, attempt, number, workflow, branch, pr, commit, common_status, began, time, url };
}


/***/ }),

/***/ 71934:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ reportUnknownBuild),
/* harmony export */   b: () => (/* binding */ readArchive),
/* harmony export */   explainEmptyAnswer: () => (/* binding */ explainEmptyAnswer)
/* harmony export */ });
/* harmony import */ var _format_record_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(45862);
/* harmony import */ var _query_archive_index_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(52831);
/* harmony import */ var _query_naming_choose_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(11052);
/* harmony import */ var _query_no_match_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(38537);
/* harmony import */ var _archive_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(82264);
/* harmony import */ var _build_text_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(12644);
/* harmony import */ var _exit_status_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(83007);
/* harmony import */ var _terminal_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(71028);
/** What the commands share that ask questions of an archive's index, including how they explain an empty answer. */








const MAX_CANDIDATES = 10;
/** Opens the archive, and calls `run`. The exit status is that of `run`, or a failure if a log could not be read. */
async function readArchive(filters, options, run, archive) {
    const log = (0,_terminal_js__WEBPACK_IMPORTED_MODULE_7__/* .createTerminal */ .PB)(options.logLevel);
    const snapshot = archive ?? (await (0,_archive_js__WEBPACK_IMPORTED_MODULE_4__/* .openIndexedArchive */ .Qx)(options));
    const index = await (0,_query_archive_index_js__WEBPACK_IMPORTED_MODULE_1__.openIndex)(snapshot, log.warning);
    let lowestStatus = _exit_status_js__WEBPACK_IMPORTED_MODULE_6__/* .EXIT_STATUS */ .u.ok;
    function warn(message) {
        lowestStatus = _exit_status_js__WEBPACK_IMPORTED_MODULE_6__/* .EXIT_STATUS */ .u.failure;
        log.warning(message);
    }
    try {
        const status = await run({ snapshot, index, filters, warn, log, options });
        return Math.max(status, lowestStatus);
    }
    catch (error) {
        if (!(error instanceof _query_naming_choose_js__WEBPACK_IMPORTED_MODULE_2__/* .AmbiguousName */ .cV))
            throw error;
        listCandidates(log, error);
        return _exit_status_js__WEBPACK_IMPORTED_MODULE_6__/* .EXIT_STATUS */ .u.usageError;
    }
}
/** `answer` is a sentence such as "No build was found." */
async function explainEmptyAnswer({ snapshot, index, filters, log }, answer) {
    log.info(`${answer} The archive ${snapshot.place} ${(0,_query_no_match_js__WEBPACK_IMPORTED_MODULE_3__/* .describeSpan */ .uM)(index)}.`);
    for (const sentence of await (0,_query_no_match_js__WEBPACK_IMPORTED_MODULE_3__/* .explainFilters */ .Nn)(index, filters))
        log.warning(sentence);
}
/** Returns the exit status. */
async function reportUnknownBuild({ snapshot, index, filters, log }, name) {
    log.error(`There is no build "${name}" in ${snapshot.place}, which ${(0,_query_no_match_js__WEBPACK_IMPORTED_MODULE_3__/* .describeSpan */ .uM)(index)}.`);
    for (const sentence of await (0,_query_no_match_js__WEBPACK_IMPORTED_MODULE_3__/* .explainUnknownName */ .fl)(index, filters, name))
        log.warning(sentence);
    return _exit_status_js__WEBPACK_IMPORTED_MODULE_6__/* .EXIT_STATUS */ .u.failure;
}
function listCandidates(log, { message, candidates }) {
    log.error(`${message} Give one of these names or ids, or add a filter such as --workflow or --repo:`);
    for (const record of candidates.slice(0, MAX_CANDIDATES))
        log.detail(describeCandidate(record));
    if (candidates.length > MAX_CANDIDATES)
        log.detail(`and ${candidates.length - MAX_CANDIDATES} more`);
}
function describeCandidate(record) {
    const title = (0,_format_record_js__WEBPACK_IMPORTED_MODULE_0__/* .formatTitle */ .Ef)({ ...record, attempt: 1 });
    return (0,_build_text_js__WEBPACK_IMPORTED_MODULE_5__/* .joinWithDots */ .le)(title, `id ${record.id}`, record.repo, record.ci, record.status, (0,_format_record_js__WEBPACK_IMPORTED_MODULE_0__/* .formatTime */ .fU)(record));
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

/***/ 11052:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   RD: () => (/* binding */ chooseNamedBuild),
/* harmony export */   cV: () => (/* binding */ AmbiguousName),
/* harmony export */   ub: () => (/* binding */ chooseNewestBuild)
/* harmony export */ });
/* unused harmony export readAttempts */
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(34758);
/* harmony import */ var _format_layout_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(40533);
/* harmony import */ var _format_record_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(45862);
/* harmony import */ var _model_status_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(78203);
/* harmony import */ var _filters_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(80835);
/* harmony import */ var _records_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(68234);
/* harmony import */ var _links_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(68588);
/* harmony import */ var _locate_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(45983);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(23477);
/** Chooses the one attempt that a command is about, by its `BUILD` argument and its filters. */









/** Several builds have the name. */
class AmbiguousName extends Error {
    candidates;
    constructor(text, 
    /** The latest attempt of each, newest first. */
    candidates) {
        super(`${candidates.length} builds are called "${text}".`);
        this.candidates = candidates;
    }
}
/** Returns undefined if no build has the name and passes the filters. */
async function chooseNamedBuild({ index, filters }, text, choice = {}) {
    const name = parseBuildName(text.trim());
    const located = await (0,_locate_js__WEBPACK_IMPORTED_MODULE_6__/* .locateBuilds */ .Y)(index, (0,_records_js__WEBPACK_IMPORTED_MODULE_4__/* .selectIndexFiles */ .ko)(index, filters), name);
    const selectAttempts = (attempts) => attempts.filter((each) => (0,_filters_js__WEBPACK_IMPORTED_MODULE_3__/* .matchesFilters */ .lu)(each, filters));
    const builds = located.filter((attempts) => selectAttempts(attempts).length > 0);
    if (builds.length > 1) {
        const candidates = builds.flatMap((attempts) => attempts.slice(-1));
        throw new AmbiguousName(text, candidates.sort(_format_record_js__WEBPACK_IMPORTED_MODULE_1__/* .byTime */ .XL).reverse());
    }
    const [attempts] = builds;
    if (!attempts)
        return undefined;
    const selected = selectAttempts(attempts);
    const picked = selected.filter((each) => name.picksAttempt?.(each));
    const number = choice.attempt ?? name.attempt;
    const record = number === undefined ? pickLatest(picked.length > 0 ? picked : selected, choice) : requireAttempt(attempts, number);
    return record && { record, attempts, jobId: name.jobId, path: name.path, line: name.line };
}
/** The newest build that the filters select, leaving out releases. */
async function chooseNewestBuild({ index, filters }, attempt) {
    for await (const newest of (0,_records_js__WEBPACK_IMPORTED_MODULE_4__/* .readNewestFirst */ .FD)(index, filters)) {
        if (newest.type === 'release')
            continue;
        const attempts = await readAttempts(index, newest);
        return { record: attempt === undefined ? newest : requireAttempt(attempts, attempt), attempts };
    }
    return undefined;
}
async function readAttempts(index, record) {
    const files = index.files.filter(({ day }) => day === (0,_format_layout_js__WEBPACK_IMPORTED_MODULE_0__/* .toDay */ ._b)(record.began));
    for await (const { records } of index.read(files, record.id)) {
        const ofRepository = records.filter(({ repo }) => repo === record.repo);
        const attempts = (0,_locate_js__WEBPACK_IMPORTED_MODULE_6__/* .pickAttempts */ .Q)(ofRepository, (0,_format_record_js__WEBPACK_IMPORTED_MODULE_1__/* .buildKey */ .sI)(record));
        if (attempts.length > 0)
            return attempts;
    }
    return [record];
}
function parseBuildName(text) {
    if (!(0,_links_js__WEBPACK_IMPORTED_MODULE_5__/* .isLink */ .P)(text))
        return (0,_names_js__WEBPACK_IMPORTED_MODULE_7__/* .nameByText */ .u2)(text);
    const link = (0,_links_js__WEBPACK_IMPORTED_MODULE_5__/* .parseLink */ .A)(text);
    if (link)
        return (0,_names_js__WEBPACK_IMPORTED_MODULE_7__/* .nameByLink */ .xB)(link);
    throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_8__/* .SettingsError */ .GN('That link does not lead to a build or a job. Give the link of one run, pipeline or job.');
}
function pickLatest(attempts, { prefersFailed }) {
    const failed = prefersFailed ? attempts.findLast(({ common_status }) => (0,_model_status_js__WEBPACK_IMPORTED_MODULE_2__/* .isFailure */ .N6)(common_status)) : undefined;
    return failed ?? attempts.at(-1);
}
function requireAttempt(attempts, number) {
    const record = attempts.find(({ attempt }) => attempt === number);
    if (record)
        return record;
    const stored = attempts.map(({ attempt }) => attempt).join(', ');
    throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_8__/* .SettingsError */ .GN(`The archive has no attempt ${number} of that build. It has: ${stored}.`);
}


/***/ }),

/***/ 68588:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ parseLink),
/* harmony export */   P: () => (/* binding */ isLink)
/* harmony export */ });
/**
 * Reads a link to a build or a job. It goes by the path alone, since a company's own server can have any host name.
 * Nothing is asked of the service, so the link may have expired.
 */
const r = String.raw;
const REPO = '(?<repo>[^/]+/[^/]+)';
const CIRCLECI_PROJECT = `(?:gh|github|bb|bitbucket|gitlab|circleci)/${REPO}`;
const CIRCLECI_WORKFLOW = r `(?<workflowId>[\da-f-]{36})`;
/** The first form that fits a link's path counts. */
const LINK_FORMS = [
    ['github', r `/${REPO}/actions/runs/(?<id>\d+)(?:/attempts/(?<attempt>\d+))?(?:/jobs?/(?<jobId>\d+))?`],
    ['github', r `/${REPO}/(?:actions/jobs|runs)/(?<jobId>\d+)`],
    ['gitlab', r `/-/pipelines/(?<id>\d+)`],
    ['gitlab', r `/-/jobs/(?<jobId>\d+)`],
    ['appveyor', r `^/project/[^/]+/[^/]+/builds/(?<id>\d+)(?:/job/(?<jobId>\w+))?`],
    // The older form has the build's version, which ends with its number unless the project has its own format.
    ['appveyor', r `^/project/[^/]+/[^/]+/build/(?:[^/]*[^\d/])?(?<number>\d+)(?:/job/(?<jobId>\w+))?`],
    ['appveyor', r `^/(?:project/[^/]+/[^/]+/build/job|api/buildjobs)/(?<jobId>\w+)`],
    [
        'circleci',
        r `^/pipelines/${CIRCLECI_PROJECT}/(?<number>\d+)(?:/workflows/${CIRCLECI_WORKFLOW}(?:/jobs/(?<jobId>\d+))?)?`,
    ],
    ['circleci', r `^/(?:pipelines/workflows|workflow-run|workflow)/${CIRCLECI_WORKFLOW}`],
    ['circleci', r `^(?:/jobs)?/${CIRCLECI_PROJECT}/(?<jobId>\d+)`],
    ['travis', r `/${REPO}/builds/(?<id>\d+)`],
    ['travis', r `/(?:${REPO}/jobs|job)/(?<jobId>\d+)`],
    // GitLab's links had no `/-/` until 2020.
    ['gitlab', r `/pipelines/(?<id>\d+)`],
];
const PATTERNS = LINK_FORMS.map(([ci, path]) => ({ ci, pattern: new RegExp(`${path}(?:/|$)`) }));
/** A link may lack its scheme, as when it is copied from an address bar. */
const STARTS_LIKE_LINK = /^(?:https?:\/\/|(?:[\w-]+\.)*(?:github|gitlab|circleci|appveyor|travis-ci)\.(?:com|org)\/)/i;
/** What surrounds a link in a bug report or a chat. */
const ENCLOSING_PUNCTUATION = /^[<(\s]+|[>).,\s]+$/g;
const isLink = (text) => STARTS_LIKE_LINK.test(text.replace(ENCLOSING_PUNCTUATION, ''));
/** Returns undefined for a link to anything but a build or a job. */
function parseLink(text) {
    const address = text.replace(ENCLOSING_PUNCTUATION, '');
    const url = URL.parse(/^https?:/i.test(address) ? address : `https://${address}`);
    if (!url)
        return undefined;
    // The checks of a pull request or a commit on GitHub name their job in the query.
    const checkRun = url.searchParams.get('check_run_id');
    if (checkRun)
        return { ci: 'github', repo: url.pathname.split('/').slice(1, 3).join('/'), jobId: checkRun };
    for (const { ci, pattern } of PATTERNS) {
        const parts = pattern.exec(url.pathname)?.groups;
        if (parts)
            return { ...parts, ci, attempt: parts.attempt ? Number(parts.attempt) : undefined };
    }
    return undefined;
}


/***/ }),

/***/ 45983:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ pickAttempts),
/* harmony export */   Y: () => (/* binding */ locateBuilds)
/* harmony export */ });
/* harmony import */ var _format_layout_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(40533);
/* harmony import */ var _format_record_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(45862);
/* harmony import */ var _archive_index_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(52831);
/**
 * Finds the builds that have a name, and reads as little of the index as it can:
 *
 * 1. Ids rise with time, so a search for one narrows down the days. Each round reads a few days that are evenly spread,
 *    and goes on between the two that the id lies between. That takes three rounds for 1,500 days.
 * 2. If that finds nothing, or does not apply, all days are read, beginning with the likeliest.
 *
 * Invariant: step 1 only saves time. A name is reported as unknown only after every day has been read.
 */



async function locateBuilds(index, files, name) {
    let likeliestDay = name.day ?? files.at(-1)?.day ?? '';
    if (name.rising && name.isUnique) {
        for (const repoFiles of chooseRepositories(files, name.repo)) {
            const { builds, day } = await narrowDown(index, repoFiles, name, name.rising);
            if (builds.length > 0)
                return builds;
            likeliestDay = day ?? likeliestDay;
        }
    }
    const distance = ({ day }) => Math.abs(Date.parse(day) - Date.parse(likeliestDay));
    const nearestFirst = files.toSorted((a, b) => distance(a) - distance(b));
    const builds = [];
    for await (const { file, records } of index.read(nearestFirst, name.mention)) {
        if (!records.some(name.matches))
            continue;
        // The other attempts may not mention the name, as when it is the id of a job.
        for await (const whole of index.read([file]))
            builds.push(...collectBuilds(whole.records, name));
        if (name.isUnique)
            break;
    }
    return builds;
}
/** Splits the files by repository. If the link's own is among them, only that is returned. */
function chooseRepositories(files, repo) {
    const byFolder = new Map();
    for (const file of files) {
        const repoFiles = byFolder.get(file.folder) ?? [];
        repoFiles.push(file);
        byFolder.set(file.folder, repoFiles);
    }
    const own = repo === undefined ? undefined : byFolder.get((0,_format_layout_js__WEBPACK_IMPORTED_MODULE_0__/* .repoFolder */ .Xf)(repo));
    return own ? [own] : [...byFolder.values()];
}
async function narrowDown(index, files, name, rising) {
    let range = files;
    let day;
    while (range.length > 0) {
        const samples = [];
        for await (const sample of index.read(spreadEvenly(range, _archive_index_js__WEBPACK_IMPORTED_MODULE_2__/* .FIRST_BATCH_FILES */ .Y)))
            samples.push(sample);
        const builds = samples.flatMap(({ records }) => collectBuilds(records, name));
        if (builds.length > 0)
            return { builds };
        const bounds = findBounds(samples, rising);
        if (!bounds)
            break;
        const [lower, upper] = bounds;
        day = (lower ?? upper)?.day;
        range = range.filter((file) => (!lower || file.day > lower.day) && (!upper || file.day < upper.day));
    }
    return { builds: [], day };
}
/** Picks `count` items, of which the first and the last are two. */
function spreadEvenly(items, count) {
    const positions = Array.from({ length: count }, (_, step) => Math.round((step * (items.length - 1)) / (count - 1)));
    return items.filter((_, position) => positions.includes(position));
}
/**
 * Finds the two samples that the wanted number lies between. A day on which the service built nothing has no numbers.
 * It bounds the range only where no day with numbers does, as the service may have been used for just a while.
 */
function findBounds(samples, rising) {
    const medians = samples.map(({ records }) => findMedian(records.flatMap(rising.list)));
    const firstAbove = medians.findIndex((median) => median >= rising.wanted);
    const earlier = firstAbove < 0 ? medians : medians.slice(0, firstAbove);
    const lastBelow = earlier.findLastIndex((median) => median < rising.wanted);
    if (firstAbove < 0 && lastBelow < 0)
        return undefined;
    const lower = lastBelow < 0 ? firstAbove - 1 : lastBelow;
    const upper = firstAbove < 0 ? lastBelow + 1 : firstAbove;
    return [samples[lower]?.file, samples[upper]?.file];
}
/** Returns NaN if none of the texts is a number. */
function findMedian(texts) {
    const numbers = texts.map(Number).filter((number) => number > 0);
    return numbers.sort((a, b) => a - b)[Math.floor(numbers.length / 2)] ?? NaN;
}
/** All attempts of a build are in one file. */
function collectBuilds(records, name) {
    const keys = new Set(records.filter(name.matches).map(_format_record_js__WEBPACK_IMPORTED_MODULE_1__/* .buildKey */ .sI));
    return Array.from(keys, (key) => pickAttempts(records, key));
}
function pickAttempts(records, key) {
    return records.filter((record) => (0,_format_record_js__WEBPACK_IMPORTED_MODULE_1__/* .buildKey */ .sI)(record) === key).sort((a, b) => a.attempt - b.attempt);
}


/***/ }),

/***/ 23477:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L_: () => (/* binding */ getJobId),
/* harmony export */   Uk: () => (/* binding */ parsePathAndLine),
/* harmony export */   u2: () => (/* binding */ nameByText),
/* harmony export */   xB: () => (/* binding */ nameByLink)
/* harmony export */ });
/* harmony import */ var _format_record_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(45862);
/* harmony import */ var _filters_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(80835);
/** Turns the `BUILD` argument into a test for records, with hints on where in the index to look. */


/** No workflow has had this many runs, so such a number is a service's id. */
const LONG_NUMBER = /^\d{8,}$/;
/** `412`, `#412`, `Test#412` or `Test #412, attempt 2`. */
const TITLE = /^(?:(?<workflow>.*?) ?#)?(?<number>[\w-]+)(?:,? attempt (?<attempt>\d+))?$/s;
/** A path, perhaps with a line, and with the text that `search` prints after that. */
const PATH_AND_LINE = /^(?:\.\/)?(?<path>.+?)\/?(?::(?<line>\d+)(?::.*)?)?$/s;
const DATE_IN_PATH = /(?<!\d)(20\d\d)\W?(\d\d)\W?(\d\d)(?!\d)/;
function nameByLink(link) {
    const { ci, repo, id, number, attempt, jobId, workflowId } = link;
    // CircleCI counts pipelines and jobs for each project. All other ids are unique, and outlast a rename.
    const isOfProject = (record) => ci !== 'circleci' || repo === undefined || isOfRepository(record, repo);
    const picksAttempt = (record) => {
        if (jobId !== undefined && listJobIds(record).includes(jobId))
            return true;
        return workflowId !== undefined && record.parts.includes(workflowId);
    };
    const isBuild = (record) => {
        if (id !== undefined)
            return record.id === id;
        return number === undefined ? picksAttempt(record) : record.number === number;
    };
    const rising = chooseRisingNumber(link);
    return {
        matches: (record) => record.ci === ci && record.type !== 'release' && isOfProject(record) && isBuild(record),
        picksAttempt,
        attempt,
        jobId,
        // An AppVeyor link names a project that the records do not, so its number may fit several repositories.
        isUnique: ci !== 'appveyor' || number === undefined,
        mention: id ?? number ?? jobId ?? workflowId,
        rising: rising && { ...rising, list: (record) => (record.ci === ci ? rising.list(record) : []) },
        repo,
    };
}
function chooseRisingNumber({ id, number, jobId }) {
    if (id !== undefined)
        return { wanted: Number(id), list: listBuildId };
    if (number !== undefined)
        return { wanted: Number(number), list: (record) => [record.number] };
    return Number(jobId) > 0 ? { wanted: Number(jobId), list: listJobIds } : undefined;
}
const listBuildId = ({ type, id }) => (type === 'release' ? [] : [id]);
function isOfRepository(record, repo) {
    const wanted = repo.toLowerCase();
    return record.repo.toLowerCase() === wanted || (record.url?.toLowerCase().includes(`/${wanted}/`) ?? false);
}
/** A job's id is the end of its link. */
const getJobId = ({ url }) => url?.split('/').at(-1);
/** Where jobs are re-run one by one, a record's parts start with their ids, even if it lists no jobs. */
function listJobIds({ ci, jobs, parts }) {
    if (jobs)
        return jobs.map(getJobId);
    return ci === 'github' || ci === 'circleci' ? [] : parts.map((part) => /^\w+/.exec(part)?.[0]);
}
/** Takes a number, a title, an id or a path. Text that can be read in several ways matches by any of them. */
function nameByText(text) {
    const title = TITLE.exec(text)?.groups;
    if (title?.number !== undefined)
        return nameByTitle(text, title.number, title.workflow, title.attempt);
    const { path, line } = parsePathAndLine(text);
    const holdsPath = (record) => hasPath(record, path);
    return {
        matches: (record) => holdsPath(record) || (0,_format_record_js__WEBPACK_IMPORTED_MODULE_0__/* .formatTitle */ .Ef)(record) === text,
        picksAttempt: holdsPath,
        path,
        line,
        // A file is one build's. A folder, which has no extension, may hold many.
        isUnique: /\.(?:txt|log)$/.test(path),
        day: DATE_IN_PATH.exec(path)?.slice(1).join('-'),
    };
}
function parsePathAndLine(text) {
    const { path = text, line } = PATH_AND_LINE.exec(text)?.groups ?? {};
    return { path, line: line ? Number(line) : undefined };
}
function nameByTitle(text, number, workflow, attempt) {
    // A title names the service where a build has no workflow, and has the id where it has no number.
    const isOfWorkflow = (record) => !workflow || (0,_filters_js__WEBPACK_IMPORTED_MODULE_1__/* .matchesWorkflow */ .vK)(record, workflow) || workflow.toLowerCase() === record.ci;
    const hasNumber = (record) => record.number === number || record.id === number;
    const isId = LONG_NUMBER.test(number);
    return {
        matches: (record) => (hasNumber(record) && isOfWorkflow(record)) || record.locations.includes(text),
        attempt: attempt ? Number(attempt) : undefined,
        isUnique: isId,
        mention: number,
        rising: isId ? { wanted: Number(number), list: listBuildId } : undefined,
    };
}
/** Whether the path is a location of the record, lies inside one, or is a folder that holds one. */
function hasPath({ locations, files }, path) {
    const isRelated = (location) => `${location}/`.startsWith(`${path}/`) || path.startsWith(`${location}/`);
    return locations.some(isRelated) || files.some((file) => file.path === path || file.part_of === path);
}


/***/ }),

/***/ 38537:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Nn: () => (/* binding */ explainFilters),
/* harmony export */   fl: () => (/* binding */ explainUnknownName),
/* harmony export */   uM: () => (/* binding */ describeSpan)
/* harmony export */ });
/* harmony import */ var _base_wording_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(40697);
/* harmony import */ var _filters_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(80835);
/* harmony import */ var _naming_links_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(68588);
/* harmony import */ var _records_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(68234);
/** Says why the filters selected nothing, so that a mistyped value does not pass for an answer. */




const MAX_LISTED_VALUES = 8;
/** The values that a record has for each filter. A number or a commit id is not worth suggesting. */
const LIST_VALUES = {
    repo: (record) => [record.repo],
    ci: (record) => [record.ci],
    workflow: _filters_js__WEBPACK_IMPORTED_MODULE_1__/* .listWorkflowNames */ .IV,
    branch: (record) => [record.branch, record.tag],
    status: (record) => [record.status],
    pr: () => [],
    commit: () => [],
};
/** Returns `has builds from 2026-01-05 to 2026-12-18`, or the like. */
function describeSpan({ files }) {
    const first = files[0]?.day;
    const last = files.at(-1)?.day;
    if (first === undefined)
        return 'has no builds';
    return first === last ? `has builds of ${first}` : `has builds from ${first} to ${last ?? ''}`;
}
/** Returns a sentence for each filter whose value no build of the period has. */
async function explainFilters(index, filters) {
    const given = Object.keys(LIST_VALUES).filter((name) => filters[name] !== undefined);
    const unmatched = new Map(given.map((name) => [name, new Map()]));
    if (unmatched.size === 0)
        return [];
    const period = (0,_filters_js__WEBPACK_IMPORTED_MODULE_1__/* .pickPeriod */ .b$)(filters);
    for await (const record of (0,_records_js__WEBPACK_IMPORTED_MODULE_3__.readOldestFirst)(index, period)) {
        for (const [name, counts] of unmatched) {
            if ((0,_filters_js__WEBPACK_IMPORTED_MODULE_1__/* .matchesFilters */ .lu)(record, { [name]: filters[name] }))
                unmatched.delete(name);
            for (const value of LIST_VALUES[name](record)) {
                if (value)
                    counts.set(value, (counts.get(value) ?? 0) + 1);
            }
        }
        if (unmatched.size === 0)
            break;
    }
    const builds = (0,_filters_js__WEBPACK_IMPORTED_MODULE_1__/* .hasFilters */ .KN)(period) ? 'No build of that period' : 'No build';
    return Array.from(unmatched, ([name, counts]) => {
        const value = filters[name] ?? '';
        return `${builds} matches --${name} ${value}. ${suggestValue(value, counts)}`.trimEnd();
    });
}
/** Returns sentences on why a build that exists might not be found by its name. */
async function explainUnknownName(index, filters, name) {
    const sentences = await explainFilters(index, filters);
    if (sentences.length === 0 && (0,_filters_js__WEBPACK_IMPORTED_MODULE_1__/* .hasFilters */ .KN)(filters))
        sentences.push('The filters may have left it out.');
    if (!(0,_naming_links_js__WEBPACK_IMPORTED_MODULE_2__/* .isLink */ .P)(name))
        return sentences;
    for await (const { records } of index.read(index.files.slice(0, 1))) {
        if (records.some(({ indexed }) => indexed)) {
            sentences.push("Logs that tinuous stored are known only by their paths. Try the build's number, or a filter such as --commit.");
        }
    }
    return sentences;
}
function suggestValue(wanted, counts) {
    if (counts.size === 0)
        return '';
    const commonestFirst = [...counts].sort(([, a], [, b]) => b - a).map(([value]) => value);
    const nearest = (0,_base_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .findNearestWord */ .kB)(wanted, commonestFirst);
    if (nearest)
        return `Did you mean "${nearest}"?`;
    const more = commonestFirst.length > MAX_LISTED_VALUES ? ', and more' : '';
    return `The archive has: ${commonestFirst.slice(0, MAX_LISTED_VALUES).join(', ')}${more}.`;
}


/***/ }),

/***/ 68234:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FD: () => (/* binding */ readNewestFirst),
/* harmony export */   HX: () => (/* binding */ RERUN_DAYS),
/* harmony export */   dropDetails: () => (/* binding */ dropDetails),
/* harmony export */   ko: () => (/* binding */ selectIndexFiles),
/* harmony export */   readOldestFirst: () => (/* binding */ readOldestFirst)
/* harmony export */ });
/* harmony import */ var _base_time_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(86496);
/* harmony import */ var _format_record_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(45862);
/* harmony import */ var _filters_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(80835);
/**
 * Streams the records that the filters select, in order of time. Only the days within the filters' period are read.
 *
 * A re-run is filed under the day of its build's first attempt, which can be long before it ran. So a record is held
 * back until no unread file can have one that must come before it.
 */



/** GitHub allows a re-run for this long. */
const RERUN_DAYS = 30;
function selectIndexFiles(index, filters) {
    return index.files.filter(({ day }) => (0,_filters_js__WEBPACK_IMPORTED_MODULE_2__/* .isDayInPeriod */ .Ty)(day, filters));
}
async function* readOldestFirst(index, filters) {
    const heldBack = [];
    for await (const { day, records } of readDays(index, selectIndexFiles(index, filters), filters)) {
        heldBack.push(...records);
        heldBack.sort(_format_record_js__WEBPACK_IMPORTED_MODULE_1__/* .byTime */ .XL);
        yield* heldBack.splice(0, countEarlier(heldBack, Date.parse(day) + _base_time_js__WEBPACK_IMPORTED_MODULE_0__/* .DAY */ .d_));
    }
    yield* heldBack;
}
/**
 * Stop reading once you have enough, and older days are not read. A re-run takes its place by its own time if it came
 * within `rerunDays` of its build's day. A later one comes as if it had run then.
 */
async function* readNewestFirst(index, filters, rerunDays = 0) {
    const heldBack = [];
    for await (const { day, records } of readDays(index, selectIndexFiles(index, filters).reverse(), filters)) {
        heldBack.unshift(...records);
        heldBack.sort(_format_record_js__WEBPACK_IMPORTED_MODULE_1__/* .byTime */ .XL);
        yield* heldBack.splice(countEarlier(heldBack, Date.parse(day) + rerunDays * _base_time_js__WEBPACK_IMPORTED_MODULE_0__/* .DAY */ .d_)).reverse();
    }
    yield* heldBack.reverse();
}
/** Joins the files of each day, of which there is one for each repository. */
async function* readDays(index, files, filters) {
    let selected = [];
    let readCount = 0;
    for await (const { file, records } of index.read(files)) {
        selected.push(...records.filter((record) => (0,_filters_js__WEBPACK_IMPORTED_MODULE_2__/* .matchesFilters */ .lu)(record, filters)));
        readCount++;
        if (files[readCount]?.day === file.day)
            continue;
        yield { day: file.day, records: selected };
        selected = [];
    }
}
/** How many of the sorted records ran before this time. */
function countEarlier(sorted, time) {
    return sorted.findLastIndex((record) => Date.parse((0,_format_record_js__WEBPACK_IMPORTED_MODULE_1__/* .getAttemptTime */ .tA)(record)) < time) + 1;
}
/** Drops the long lists, for a record that is kept only to name its build. */
function dropDetails(record) {
    return { ...record, jobs: undefined, findings: undefined, files: [], locations: [], parts: [] };
}


/***/ })

};
