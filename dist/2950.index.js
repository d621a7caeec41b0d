export const id = 2950;
export const ids = [2950];
export const modules = {

/***/ 93969:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  $_: () => (/* binding */ findFailedJobs),
  Rk: () => (/* binding */ getCauseText),
  rg: () => (/* binding */ groupByFingerprint),
  fS: () => (/* binding */ listBuildCauses),
  oZ: () => (/* binding */ listJobCauses),
  kl: () => (/* binding */ rankFailures)
});

// EXTERNAL MODULE: ./src/model/status.ts
var model_status = __webpack_require__(78203);
// EXTERNAL MODULE: ./src/base/join-patterns.ts
var join_patterns = __webpack_require__(98749);
// EXTERNAL MODULE: ./src/diagnose/clue-text.ts
var clue_text = __webpack_require__(62987);
;// CONCATENATED MODULE: ./src/diagnose/fingerprint.ts
/**
 * Reduces a headline to what stays the same each time that its failure happens, by writing `#` for all that varies:
 *
 *     connect ETIMEDOUT 192.0.2.1:443 after 900 ms   ->   connect ETIMEDOUT # after #
 *
 * Names of branches, the runner's folder, the file in a formatter's complaint and plurals after a count are ignored too.
 *
 * Two headlines count as the same failure if their fingerprints are equal. Fingerprints are never stored, so these
 * patterns can change without a migration.
 */


/** The folder that GitHub's runners check out into, which differs between Linux, macOS, Windows and containers. */
const WORKSPACE = /(?:\/(?:home|Users)\/runner\/_?work|\/__w|\b[A-Z]:\/a)\/[^/\s]+\/[^/\s]+\//g;
/** A formatter has one complaint, whichever file comes first. Some print only the file's name. */
const UNFORMATTED_FILE = /(?<=^(?:Diff in|[Ww]ould reformat:?|reformatted|Reformatting|Fixing|\[warn\]) )\S*\.\w+\b.*|^[\w./@-]+\/[\w.@-]+\.\w+$/g;
const BRANCH_NAME = new RegExp((0,join_patterns/* joinPatterns */.y)(/\b(?:refs\/(?:heads|tags|pull|remotes)|origin|dependabot|renovate)\/[^\s'"`:,)]+/, /(?<=\b(?:[Bb]ranch|ref|refspec|revision|pathspec|tag with the name):? ['"`])[^\s'"`]+/, /(?<=\b(?:remote ref|Remote branch|src refspec) )\S+/, /(?<=\b[Bb]ranch:? )\w+[/_-][\w./-]*\w/, /(?<=rejected\] )\S+ -> \S+/), 'g');
/** A whole path that leads through `tmp`, `temp`, `_temp` or `var/folders`, with its drive letter on Windows. */
const TEMPORARY_PATH = /(?:\b[A-Za-z]:)?(?<![^\s'"`(=:[])[^\s'"`(=:[]{0,100}[/\\](?:te?mp|_temp|var\/folders)[/\\][^\s'"`:,)]*/gi;
/** `tmp.x7Kq2p`. The random part needs a digit or a capital, so that "temperature" is left alone. */
const TEMPORARY_NAME = /\b(?:tmp|temp)[._-]?(?=[a-z_]*[\dA-Z])\w{6,}/g;
/** `Mon, 7 Dec 2026` or `Dec 7`. */
const DATE_IN_WORDS = /\b(?:(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun),? +)?(?:\d+[ -])?(?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)[ -]+\d+/g;
const TIME_WITH_AM_OR_PM = /\d\d:\d\d(?::\d\d)? ?[AP]M\b/g;
const UUID = /(?<![\da-z])[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}/gi;
/** `[2001:db8::1]` or `00:1b:44:11:3a:b7`. It needs a digit, so that a name such as `face::add` is left alone. */
const IPV6_OR_MAC_ADDRESS = /\[?(?<![\w:])(?=[a-f:]{0,30}\d)(?:[\da-f]{0,4}:){2,7}[\da-f]{1,4}\b\]?/gi;
/** A pointer such as `0x7ffe`, a hash such as `3fa8b2c`, or an id in which a letter follows digits three times. */
const POINTER_HASH_OR_ID = /(?<![\da-z])(?:0x[\da-f]+|[\da-f]{6,}|(?=(?:[a-z]*\d+[a-z]){3})[\da-z]{8,})(?![\da-z])/gi;
/** Digits, with their unit of time or size if they have one: `12`, `900 ms`, `3GiB`. */
const NUMBER = /\d+(?: ?(?:[nµum]?s|secs?|seconds?|m|min|minutes?|h|[kKMG]i?B|bytes?)(?![A-Za-z]))?/g;
const REDACTED_SECRET = /\*{3,}/g;
/** What the patterns above leave of an IP address or a negative number: `#.#.#.#:#` or `-#`. */
const RUN_OF_PLACEHOLDERS = /-?#(?:[ .,:-]?#)*/g;
/** The order matters. For example, `NUMBER` would take a UUID apart. */
const VARYING_PARTS = [
    UNFORMATTED_FILE,
    BRANCH_NAME,
    TEMPORARY_PATH,
    TEMPORARY_NAME,
    DATE_IN_WORDS,
    TIME_WITH_AM_OR_PM,
    UUID,
    IPV6_OR_MAC_ADDRESS,
    POINTER_HASH_OR_ID,
    NUMBER,
    REDACTED_SECRET,
    RUN_OF_PLACEHOLDERS,
];
/** The number of a security advisory is its name, so it does not vary. */
const ADVISORY = /\b(?:CVE|GHSA|GO|PYSEC|RUSTSEC)-\w{4}-[\w-]+/g;
/** A count, and the few words after it that may agree with it: `# files were changed`. */
const COUNTED_WORDS = /#(?: [A-Za-z]+(?:\(s\))?(?!\w)){1,4}/g;
/** Without these endings, "file" and "files" are the same, and so are "entry" and "entries". */
const WORD_ENDING = /(?:ies|y|[es]+)?(?:\(s\))?(?= |$)/g;
const IRREGULAR_VERB = / (?:is|are|was|were|has|have)\b/g;
/** Where a long line was cut depends on how long its numbers were. So only this much of it is compared. */
const COMPARED_LENGTH_OF_CUT_LINE = 200;
function fingerprint(headline) {
    // Older records can have a headline that starts with a runner's prefix.
    let text = headline.replace(clue_text/* RUNNER_PREFIX */.sH, '').replace(/\s+/g, ' ').trim();
    text = text.replaceAll('\\', '/').replace(WORKSPACE, '');
    for (const pattern of VARYING_PARTS)
        text = text.replace(pattern, '#');
    text = text.replace(COUNTED_WORDS, (words) => words.replace(IRREGULAR_VERB, '').replace(WORD_ENDING, ''));
    if (headline.endsWith('…'))
        text = text.slice(0, COMPARED_LENGTH_OF_CUT_LINE);
    return [text, ...(headline.match(ADVISORY) ?? [])].join(' ');
}

// EXTERNAL MODULE: ./src/diagnose/headline-text.ts
var headline_text = __webpack_require__(39588);
;// CONCATENATED MODULE: ./src/diagnose/causes.ts
/**
 * Groups failed builds by why they failed, for `why`, `failures`, the pages and the job summary. It reads no log.
 *
 * 1. Each failed job has a cause: its headline, or else the first line of its first annotation.
 * 2. Causes whose texts have the same fingerprint are the same failure. So is an older record's headline
 *    that is only the start of a newer one.
 * 3. Failures are ranked by how many builds had them.
 *
 * Invariant: a build counts once for each way in which it failed, however many of its jobs failed that way.
 */



/** One failure often cancels the other jobs. So those count only if no job failed, and only if they have a cause. */
function findFailedJobs({ jobs = [] }) {
    const failed = jobs.filter(({ status }) => (0,model_status/* isFailure */.N6)(status));
    return failed.length > 0 ? failed : jobs.filter((job) => getCauseText(job) !== undefined);
}
function getCauseText({ headline, annotations }) {
    return headline?.text ?? annotations?.[0]?.trim().split('\n')[0];
}
/** Lists why a build failed. One that passed has no causes, even if it has a job that was allowed to fail. */
function listBuildCauses(record) {
    return (0,model_status/* isFailure */.N6)(record.common_status) ? listJobCauses(record, findFailedJobs(record)) : [];
}
/** Lists the causes of these jobs, whatever the status of their build. */
function listJobCauses(record, jobs) {
    const causes = [];
    for (const job of jobs) {
        const text = getCauseText(job);
        if (text)
            causes.push({ record, job, text });
    }
    return causes;
}
/** Groups the items whose texts describe the same failure. The groups, and the items in each, keep their order. */
function groupByFingerprint(items) {
    const groups = new Map();
    const keys = assignKeys(new Set(items.map(({ text }) => text)));
    for (const item of items) {
        const key = keys.get(item.text) ?? '';
        const group = groups.get(key);
        if (group)
            group.push(item);
        else
            groups.set(key, [item]);
    }
    return [...groups.values()];
}
/**
 * Maps each text to its group's key, which is nearly always its fingerprint. But older records hold only a headline's
 * own line, without the rest of a wrapped message or the test's name. Such a line gets the key of the whole headline.
 */
function assignKeys(texts) {
    const completedKeys = [...new Set([...texts].filter(headline_text/* mayBeCompleted */.W6).map(fingerprint))];
    const keys = new Map();
    for (const text of texts) {
        const key = fingerprint(text);
        const wholeKey = (0,headline_text/* mayBeIncomplete */.bk)(text) ? findOnlyCompletion(key, completedKeys) : undefined;
        keys.set(text, wholeKey ?? key);
    }
    return keys;
}
/** Finds the longest key that starts with `start`. There is none if `start` goes on in different ways. */
function findOnlyCompletion(start, keys) {
    const completions = keys.filter((key) => key.startsWith(`${start} `));
    const [longest, ...shorter] = completions.sort((a, b) => b.length - a.length);
    return shorter.every((key) => longest?.startsWith(`${key} `)) ? longest : undefined;
}
/** Takes causes oldest first. Returns the commonest failure first, and of equally common ones the most recent. */
function rankFailures(causes) {
    const failures = groupByFingerprint(causes).map((group) => {
        // The causes of one build are next to each other, so this keeps the first of each build.
        const onePerBuild = group.filter(({ record }, index) => record !== group[index - 1]?.record);
        return { latest: onePerBuild.at(-1) ?? group[0], causes: onePerBuild };
    });
    const positions = new Map(causes.map(({ record }, index) => [record, index]));
    const getRecency = ({ latest }) => positions.get(latest.record) ?? 0;
    return failures.sort((a, b) => b.causes.length - a.causes.length || getRecency(b) - getRecency(a));
}


/***/ }),

/***/ 39588:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W6: () => (/* binding */ mayBeCompleted),
/* harmony export */   bk: () => (/* binding */ mayBeIncomplete),
/* harmony export */   dq: () => (/* binding */ wordHeadline),
/* harmony export */   gU: () => (/* binding */ wordVerdict),
/* harmony export */   mb: () => (/* binding */ findWrappedLines)
/* harmony export */ });
/* harmony import */ var _base_join_patterns_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(98749);
/* harmony import */ var _clue_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(62987);
/* harmony import */ var _clues_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(36579);
/* harmony import */ var _line_kinds_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(53018);
/**
 * Words a headline. A record keeps only this text, and failures are grouped by it. So it is the headline's own line,
 * unless that would split one failure or merge several:
 *
 * 1. A message that a tool wrapped is joined again, because the place of the break varies.
 * 2. A message that goes on in the next lines, such as "AssertionError:", gets those lines.
 * 3. A message that any test could give, such as "assert 1 == 2", gets the test's name: "assert 1 == 2 (in test_orbit)".
 *
 * Invariant: the text starts with the headline's own line.
 */




const MAX_JOINED_LINES = 3;
const MAX_NAME_LINES = 5;
/** mypy ends each message with its code, such as `[union-attr]`. That tells where a wrapped one ends. */
const ERROR_CODE_AT_END = /(?:^| )\[[a-z-]+\]$/;
const STARTS_WITH_LOCATION = /^\S+:\d+:/;
const MAY_BE_WRAPPED = /^(?=.{60})\S+:\d+: error: /;
const ENDS_WITH_NAME = / \(in .+\)$/;
const STARTS_NEXT_LINE = /(?::|\bExpected)$/;
const ERROR_CLASS = /[\w.$]*(?:Error|Exception|Failure)\b(?: \[\w+\])?|^\S+\.\w+:\d+:/g;
const WORD = /\p{L}{2,}/gu;
/** The words of assertions and exit codes. They do not tell one failure from another. */
const GENERIC_WORDS = new Set(`actual after an and are assert asserting assertion be but code command completed deep deeply differ equal equality equals
  error exceeded exit exited expect expected failed false falsy got identical in int is left matches ms nil none not
  null object of out process received right should status strictly test that the timed timeout to tobe toequal true
  truthy undefined unexpected value values want was with`.split(/\s+/));
/** What test runners print around a test's name. */
const AROUND_TEST_NAME = new RegExp((0,_base_join_patterns_js__WEBPACK_IMPORTED_MODULE_3__/* .joinPatterns */ .y)(/^(?:[-_●•\s]|✖|\d+\)|test at \S+|\[ERROR\]|\[?FAIL(?:ED)?\b\]?:?|ERROR:|Failed |Testcase:|Caused an ERROR|\[[\d.]+ seconds\])+/, /(?: _+| stdout -+| \[FAIL\]| \([\d.]+ ?m?s\)| \[[\d.]+ m?s\]| (?:-- )?Time elapsed.*| took .*|:?\s(?:FAILED|Caused an ERROR)|:)$/), 'g');
/** `passage` has the clue and the headline among its lines. */
function wordHeadline(headline, clue, passage) {
    const index = passage.indexOf(headline);
    const below = passage.slice(index + 1, index + 1 + MAX_JOINED_LINES);
    const ownText = (0,_clues_js__WEBPACK_IMPORTED_MODULE_1__/* .stripIndent */ .dx)(headline);
    const message = [ownText, ...findWrappedLines(headline, below).map(({ text }) => text)].join(' ');
    if (!isGeneric(message))
        return (0,_clue_text_js__WEBPACK_IMPORTED_MODULE_0__/* .limitLength */ .iy)(message);
    const fullMessage = joinNextLines(message, below);
    const testName = findTestName(clue, passage.slice(0, index));
    return (0,_clue_text_js__WEBPACK_IMPORTED_MODULE_0__/* .limitLength */ .iy)(testName ? `${fullMessage} (in ${testName})` : fullMessage);
}
/** For a step that printed nothing. Its verdict, such as "Process completed with exit code 1.", may not name it. */
function wordVerdict(verdict, step) {
    return step && isGeneric(verdict) ? (0,_clue_text_js__WEBPACK_IMPORTED_MODULE_0__/* .limitLength */ .iy)(`${verdict} (in ${step})`) : verdict;
}
/** Returns the lines below an error that are the rest of its message, if the tool wrapped it. */
function findWrappedLines(error, below) {
    if (!STARTS_WITH_LOCATION.test(error.text) || ERROR_CODE_AT_END.test(error.text))
        return [];
    const last = below.slice(0, MAX_JOINED_LINES).findIndex(({ text }) => ERROR_CODE_AT_END.test(text));
    const rest = below.slice(0, last + 1);
    return rest.some(({ text }) => STARTS_WITH_LOCATION.test(text) || text.startsWith(' ')) ? [] : rest;
}
/** Whether a stored headline may lack what `wordHeadline` adds, as those of older records do. */
const mayBeIncomplete = (text) => MAY_BE_WRAPPED.test(text) || isGeneric(text);
/** Whether `wordHeadline` may have added to a stored headline. */
const mayBeCompleted = (text) => MAY_BE_WRAPPED.test(text) || ENDS_WITH_NAME.test(text);
/** Whether a text could be about any failure, as "AssertionError: expected 1 to equal 2" could. */
function isGeneric(text) {
    const words = text.trim().replace(ERROR_CLASS, '').toLowerCase().match(WORD) ?? [];
    return words.every((word) => GENERIC_WORDS.has(word));
}
function joinNextLines(message, below) {
    if (!STARTS_NEXT_LINE.test(message))
        return message;
    let joined = message;
    for (const line of below) {
        // pytest starts every line of a message with an "E".
        const isPytestMessage = /^E(?: |$)/.test((0,_clues_js__WEBPACK_IMPORTED_MODULE_1__/* .stripIndent */ .dx)(line));
        if (message.startsWith('E ') && !isPytestMessage)
            break;
        const text = (0,_clues_js__WEBPACK_IMPORTED_MODULE_1__/* .stripIndent */ .dx)(line).slice(isPytestMessage ? 1 : 0);
        if (!isGeneric(joined) || _line_kinds_js__WEBPACK_IMPORTED_MODULE_2__/* .STACK_FRAME */ .ft.test(text))
            break;
        if (!_line_kinds_js__WEBPACK_IMPORTED_MODULE_2__/* .DECORATION */ .FV.test(text))
            joined = `${joined} ${text.trim()}`;
    }
    return joined;
}
/** The name is in the nearest title, or else in the lines that lead in to it. */
function findTestName({ line: clueLine, rule }, above) {
    if (rule.kind !== 'test')
        return undefined;
    if (rule.heading)
        return findNameBelowHeading(above.slice(above.indexOf(clueLine) + 1));
    const titles = above.filter((line) => (0,_clues_js__WEBPACK_IMPORTED_MODULE_1__/* .findRule */ .Il)(line) === rule).reverse();
    return [...titles, ...above].map(readName).find((name) => name !== '');
}
/** Below a heading such as "Failures:", the name is the next line. Mocha's takes several, and ends with a colon. */
function findNameBelowHeading(lines) {
    const named = lines.filter((line) => readName(line) !== '').slice(0, MAX_NAME_LINES);
    const last = named.findIndex(({ text }) => text.endsWith(':'));
    return named
        .slice(0, Math.max(last, 0) + 1)
        .map(readName)
        .join(' ');
}
const readName = ({ text }) => text.replace(AROUND_TEST_NAME, '').trim();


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


/***/ })

};
