export const id = 2350;
export const ids = [2350];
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

/***/ 88574:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  h: () => (/* binding */ diagnose),
  j: () => (/* binding */ diagnoseInDetail)
});

// EXTERNAL MODULE: ./src/log-text/lines.ts
var log_text_lines = __webpack_require__(36973);
// EXTERNAL MODULE: ./src/log-text/step-markers.ts
var step_markers = __webpack_require__(27572);
// EXTERNAL MODULE: ./src/log-text/timestamps.ts
var timestamps = __webpack_require__(61969);
// EXTERNAL MODULE: ./src/diagnose/clue-text.ts
var clue_text = __webpack_require__(62987);
// EXTERNAL MODULE: ./src/diagnose/clues.ts + 1 modules
var clues = __webpack_require__(36579);
// EXTERNAL MODULE: ./src/diagnose/line-kinds.ts
var line_kinds = __webpack_require__(53018);
// EXTERNAL MODULE: ./src/diagnose/headline-text.ts
var headline_text = __webpack_require__(39588);
// EXTERNAL MODULE: ./src/diagnose/rules.ts
var rules = __webpack_require__(66255);
;// CONCATENATED MODULE: ./src/diagnose/headline.ts
/**
 * Picks a passage's headline. It starts at the clue, and moves down towards the cause:
 *
 *     * What went wrong:                          the clue
 *     Execution failed for task ':app:sign'.      1. a title or heading yields to its message,
 *     > Could not load the keystore.              2. which may be a heading too,
 *        > release.jks was not found.             3. and an error yields to its innermost cause
 *
 * Invariant: the headline is the clue or a line of its body, and is never taken from the next test's report.
 */



/** A line such as `> test` or a file's name, which says too little to be a headline. */
const SINGLE_WORD = /^\s*(?:> )?\S+$/;
function pickHeadline(clue, body) {
    const lines = findOwnLines(clue, body);
    const message = findMessage(clue, lines) ?? findFailedSubtest(clue, lines) ?? clue.line;
    const below = lines.slice(lines.indexOf(message) + 1);
    return findInnermostCause(message, below);
}
/** The body may run on into the next test's report, whose message is not this one's. */
function findOwnLines(clue, body) {
    const nextReport = body.findIndex((line) => {
        if (line_kinds/* NESTED_CAUSE */.Sz.test((0,clues/* stripIndent */.dx)(line)))
            return false;
        return (0,clues/* findRule */.Il)(line) === clue.rule && (0,clues/* measureIndent */.tc)(line) <= (0,clues/* measureIndent */.tc)(clue.line);
    });
    const ownLines = nextReport > 0 ? body.slice(0, nextReport) : body;
    return ownLines.filter(({ text }) => !line_kinds/* DECORATION */.FV.test(text));
}
/** Finds the message below a title or a heading. Any other clue is its own message. */
function findMessage(clue, lines) {
    const { rule } = clue;
    const isHeading = rule.heading ?? (clue.line.text.endsWith(':') && rule.kind !== 'failMark');
    if (!rule.title && !isHeading)
        return undefined;
    const candidates = lines.filter((line) => !line_kinds/* INNER_HEADING */.oo.test((0,clues/* stripIndent */.dx)(line)));
    for (const pattern of line_kinds/* FAILURE_MESSAGES */.qB) {
        const message = candidates.find((line) => pattern.test((0,clues/* stripIndent */.dx)(line)));
        if (message)
            return message;
    }
    const toolError = candidates.find((line) => (0,clues/* findRule */.Il)(line)?.kind === 'tool' && (0,clues/* findRule */.Il)(line) !== rule);
    if (toolError)
        return toolError;
    if (!isHeading) {
        const innerHeading = lines.findIndex((line) => line_kinds/* INNER_HEADING */.oo.test((0,clues/* stripIndent */.dx)(line)));
        return innerHeading < 0 ? undefined : lines[innerHeading + 1];
    }
    // A line that ends with a colon says more than the list of names below it, but "Failures:" does not.
    const sentence = candidates.find(({ text }) => !SINGLE_WORD.test(text));
    if (rule.heading)
        return sentence ?? candidates[0];
    return sentence === candidates[0] ? sentence : undefined;
}
/** A parent test fails whenever one of its subtests does, so the first of the innermost ones says more. */
function findFailedSubtest(clue, lines) {
    if ((0,clues/* getWeight */.Nl)(clue.rule) < rules/* WEIGHTS */.Y.test)
        return undefined;
    let innermost;
    for (const line of lines) {
        if ((0,clues/* findRule */.Il)(line) !== clue.rule)
            continue;
        if ((0,clues/* measureIndent */.tc)(line) <= (0,clues/* measureIndent */.tc)(innermost ?? clue.line))
            break;
        innermost = line;
    }
    return innermost;
}
/** Follows a chain of causes, such as Java's "Caused by:" or Gradle's ">", through the stack traces between them. */
function findInnermostCause(message, below) {
    let cause = message;
    for (const line of below) {
        const text = (0,clues/* stripIndent */.dx)(line);
        const isQuotedDeeper = isQuoted(cause) && isQuoted(line) && (0,clues/* measureIndent */.tc)(line) > (0,clues/* measureIndent */.tc)(cause);
        if (isQuotedDeeper || line_kinds/* NESTED_CAUSE */.Sz.test(text))
            cause = line;
        else if (!line_kinds/* STACK_FRAME */.ft.test(text))
            break;
    }
    return cause;
}
const isQuoted = (line) => (0,clues/* stripIndent */.dx)(line).startsWith('> ');

;// CONCATENATED MODULE: ./src/diagnose/passage.ts
/**
 * Grows a clue into a passage, and picks the passage's headline. For Jest, that gives:
 *
 *     FAIL test/orbit.test.js                    the lead-in, which the rule's `from` matches
 *       ● orbit reaches its height               the clue
 *         TypeError: fuel is not a function      the body, and in it the headline
 *           at Object.<anonymous> (orbit.js:14)
 *
 * Invariant: a passage that is cut to fit keeps its first line, which names what failed, and its headline.
 */





/** How many lines are looked at below a clue, or at the end of a step. */
const SEARCH_DISTANCE = 200;
const MAX_LEAD_IN_LINES = 4;
/** In a passage that is too long, lines above the headline are dropped to make room for this many below it. */
const LINES_BELOW_HEADLINE = 6;
/** Go lists all the subtests below a test that failed. */
const PASSING_SUBTEST = /^\s+--- (?:PASS|SKIP): /;
function buildPassage(output, clue, maxLines) {
    const leadIn = findLeadIn(output, clue);
    const body = findBody(output, clue);
    const lines = [...leadIn, clue.line, ...body];
    const headline = pickHeadline(clue, body);
    return { headline, headlineText: (0,headline_text/* wordHeadline */.dq)(headline, clue, lines), lines: cutToFit(lines, headline, maxLines) };
}
/** Noise says nothing about the cause: it is boilerplate, or a test that passed. */
function isNoise(line) {
    const text = (0,clues/* stripIndent */.dx)(line);
    return line_kinds/* BOILERPLATE */.sV.test(text) || line_kinds/* PASSING_TEST */.lc.test(text);
}
function findLeadIn(output, { index, rule }) {
    const above = output.slice(Math.max(0, index - MAX_LEAD_IN_LINES), index);
    const start = above.findLastIndex((line) => rule.from?.test((0,clues/* stripIndent */.dx)(line)));
    return start < 0 ? [] : above.slice(start);
}
/**
 * Finds the lines below a clue that belong to it. Noise ends them, except for a subtest that passed. Up to there:
 *
 * 1. Every line belongs to a clue whose rule has `report`.
 * 2. The first line belongs to a title, a heading, or a clue that ends with a colon. So does the rest of a wrapped line.
 * 3. Otherwise they end at two unrelated lines in a row. A single one may be quoted source code.
 */
function findBody(output, clue) {
    const { rule } = clue;
    const below = output
        .slice(clue.index + 1, clue.index + SEARCH_DISTANCE)
        .filter(({ text }) => !PASSING_SUBTEST.test(text));
    const wrappedLines = (0,headline_text/* findWrappedLines */.mb)(clue.line, below);
    const introducesNextLine = rule.title ?? rule.heading ?? clue.line.text.endsWith(':');
    const end = below.findIndex((line, index) => {
        if (isNoise(line))
            return true;
        if (rule.report || wrappedLines.includes(line))
            return false;
        if (index === 0 && introducesNextLine)
            return false;
        return !isRelated(line, clue) && !isRelated(below[index + 1], clue);
    });
    return end < 0 ? below : below.slice(0, end);
}
function isRelated(line, clue) {
    if (!line)
        return false;
    if ((0,clues/* measureIndent */.tc)(line) > (0,clues/* measureIndent */.tc)(clue.line))
        return true;
    if (line_kinds/* CONTINUATION */["in"].test((0,clues/* stripIndent */.dx)(line)) || line_kinds/* EXCEPTION */.og.test((0,clues/* stripIndent */.dx)(line)))
        return true;
    // Another clue is related if it is an error or at least as strong as this one.
    return (0,clues/* getWeight */.Nl)((0,clues/* findRule */.Il)(line)) >= Math.min((0,clues/* getWeight */.Nl)(clue.rule), rules/* WEIGHTS */.Y.error);
}
/** Drops lines between the first line and the headline as far as needed, and then lines at the end. */
function cutToFit(lines, headline, maxLines) {
    const headlineIndex = lines.indexOf(headline);
    const wantedLength = Math.min(lines.length, headlineIndex + 1 + LINES_BELOW_HEADLINE);
    const excess = Math.max(0, wantedLength - maxLines);
    const linesBetween = Math.max(0, headlineIndex - 1);
    return lines.toSpliced(1, Math.min(excess, linesBetween)).slice(0, maxLines);
}

;// CONCATENATED MODULE: ./src/diagnose/explain.ts
/**
 * Chooses the lines to show from the output of one failed step. They are:
 *
 * 1. The passage around the best clue, which has the headline.
 * 2. Closing lines, in case that clue is not the cause: a second clue, or the step's last lines. The passage is cut to
 *    make room for them.
 * 3. For a weak clue, which weighs less than a tool's error, the line above it.
 * 4. For a certain clue, which only a failing tool prints, the same tool's other errors.
 * 5. The lines between those, where a whole gap fits.
 *
 * The last three get only the room that is left. With no good clue, the last lines of the step are all that is shown.
 *
 * Invariant: there are at most `MAX_LINES` lines, and the headline is among them. They are not sorted yet.
 */




const MAX_LINES = 20;
/** A clue with a lower score says less than the step's last lines do. */
const MIN_CLUE_SCORE = 1.5;
const MAX_LAST_LINES = 8;
const MIN_SECOND_CLUE_SCORE = 3;
const MAX_CLOSING_LINES = 4;
/** How many of a tool's other errors are looked at. Fewer would fit, but many may be repeats. */
const MAX_OTHER_ERRORS = 40;
function explainOutput(output) {
    const clue = (0,clues/* findBestClue */.bx)(output);
    if (!clue || clue.score < MIN_CLUE_SCORE)
        return explainByLastLines(output);
    const fullPassage = buildPassage(output, clue, MAX_LINES);
    const innerCause = explainInnerCause(output, clue, fullPassage);
    if (innerCause)
        return innerCause;
    const closingLines = findClosingLines(output, clue, fullPassage);
    const passage = buildPassage(output, clue, MAX_LINES - closingLines.length);
    const lineAbove = isWeak(clue) ? findLineAbove(output, clue) : [];
    const otherErrors = (0,clues/* isCertain */.te)(clue.rule) ? findOtherErrors(output, clue, fullPassage) : [];
    const lines = new Set([...passage.lines, ...closingLines, ...lineAbove, ...otherErrors]);
    return { ...passage, lines: fillGaps(output, [...lines].slice(0, MAX_LINES)), score: clue.score };
}
/**
 * A script may crash only because a command that it ran has failed, as with Python's `CalledProcessError`. If that
 * command printed an error shortly above the crash, that error is the cause.
 */
function explainInnerCause(output, clue, crash) {
    if ((0,clues/* isCertain */.te)(clue.rule) || !(0,clues/* isWrapper */.Yx)(crash.headline))
        return undefined;
    const inner = explainOutput(output.slice(Math.max(0, clue.index - SEARCH_DISTANCE), clue.index));
    if (!inner || inner.score === 0)
        return undefined;
    const lines = [...inner.lines, crash.headline].slice(0, MAX_LINES);
    return { ...inner, lines: fillGaps(output, lines), score: Math.max(inner.score, clue.score) };
}
/** Adds the lines between those that are shown, the shortest gap first, for as long as a whole gap fits. */
function fillGaps(output, shown) {
    const indexes = shown.map((line) => output.indexOf(line)).sort((a, b) => a - b);
    const gaps = indexes.slice(1).map((end, previous) => output.slice((indexes[previous] ?? end) + 1, end));
    const lines = [...shown];
    for (const gap of gaps.sort((a, b) => a.length - b.length)) {
        if (lines.length + gap.length <= MAX_LINES)
            lines.push(...gap);
    }
    return lines;
}
/** With no clue, the best guess is what the failed program printed last. If that is nothing, a wrapper may name it. */
function explainByLastLines(output) {
    const lastLines = findLastLines(output);
    const wrapper = output.slice(-SEARCH_DISTANCE).find((line) => (0,clues/* findRule */.Il)(line)?.kind === 'wrapper');
    const headline = lastLines.findLast(({ text }) => !line_kinds/* DECORATION */.FV.test(text)) ?? wrapper;
    const lines = wrapper ? [...lastLines, wrapper] : lastLines;
    return headline && { headline, lines: fillGaps(output, lines), score: 0 };
}
/** Finds the last lines that the failed program printed itself. There are none if they are all decoration. */
function findLastLines(output) {
    // What follows the last error of a wrapper, such as npm, is not from the program that it ran.
    const wrapperError = output.findLastIndex(clues/* isWrapper */.Yx);
    const end = wrapperError > 0 ? wrapperError : output.length;
    const tail = output.slice(Math.max(0, end - SEARCH_DISTANCE), end);
    // Start after the last command that printed anything of use.
    const isUseful = (line) => !isNoise(line) && !(0,clues/* isWrapper */.Yx)(line);
    const lastUseful = tail.findLastIndex(isUseful);
    const trimmed = tail.slice(0, lastUseful + 1);
    const lastCommand = trimmed.findLastIndex((line) => line_kinds/* ECHOED_COMMAND */.FL.test((0,clues/* stripIndent */.dx)(line)));
    const commandOutput = trimmed.slice(lastCommand + 1);
    const lines = commandOutput.filter(isUseful).slice(-MAX_LAST_LINES);
    return lines.every(({ text }) => line_kinds/* DECORATION */.FV.test(text)) ? [] : lines;
}
const isWeak = ({ rule }) => (0,clues/* getWeight */.Nl)(rule) < rules/* WEIGHTS */.Y.tool;
/**
 * 1. A mere hint gets all of the step's last lines.
 * 2. Any other clue gets the best clue of another rule below its passage, if that one is good enough.
 * 3. Failing that, a weak clue gets a few of the step's last lines.
 */
function findClosingLines(output, clue, passage) {
    if ((0,clues/* getWeight */.Nl)(clue.rule) <= rules/* WEIGHTS */.Y.hint)
        return findLastLines(output);
    const passageEnd = passage.lines.at(-1)?.line ?? 0;
    const isBelowPassage = ({ line }) => line > passageEnd;
    const rest = output.filter((line) => isBelowPassage(line) && (0,clues/* findRule */.Il)(line) !== clue.rule);
    const secondClue = (0,clues/* findBestClue */.bx)(rest);
    if (secondClue && secondClue.score >= MIN_SECOND_CLUE_SCORE) {
        return buildPassage(rest, secondClue, MAX_CLOSING_LINES).lines;
    }
    return isWeak(clue) ? findLastLines(output).filter(isBelowPassage).slice(-MAX_CLOSING_LINES) : [];
}
/** The line right above an error often says what the program was doing. Returns that line or none. */
function findLineAbove(output, { index, line: clueLine }) {
    const above = output[index - 1];
    if (!above)
        return [];
    const isAdjacent = above.line + 1 === clueLine.line;
    return isAdjacent && !isNoise(above) && !line_kinds/* DECORATION */.FV.test(above.text) ? [above] : [];
}
/** Collects the passages of the later clues of the same rule. A clue that repeats an earlier one's text is skipped. */
function findOtherErrors(output, first, passage) {
    const { rule } = first;
    const laterClues = [];
    for (const [index, line] of output.entries()) {
        if (laterClues.length === MAX_OTHER_ERRORS)
            break;
        if (index > first.index && (0,clues/* findRule */.Il)(line) === rule && !passage.lines.includes(line)) {
            laterClues.push({ line, index, rule });
        }
    }
    const seenTexts = new Set([first.line.text]);
    const lines = [];
    for (const clue of laterClues) {
        if (seenTexts.has(clue.line.text))
            continue;
        seenTexts.add(clue.line.text);
        lines.push(...buildPassage(output, clue, MAX_LINES).lines);
    }
    return lines;
}

;// CONCATENATED MODULE: ./src/diagnose/steps.ts
/**
 * Splits a log into steps by the service's markers, and decides which step explains the job's failure.
 *
 * A step's output is collected until the step ends, in one of four ways:
 *
 * 1. It passed. Its output is dropped.
 * 2. It failed. Its output is explained.
 * 3. The service stopped the job, as on a timeout. The service's reason is the headline.
 * 4. The next step starts, or the log ends, with no verdict. If an error annotation is among its last lines, it counts
 *    as failed. Otherwise its output is kept, and explained only if no step fails. A log with no markers is such a step.
 *
 * Of several failed steps the first counts, unless a later one is much clearer. The best of the others adds a few lines.
 *
 * Invariant: the output that is held stays small, because it is pruned every `PRUNE_INTERVAL` lines.
 */









const PRUNE_INTERVAL = 10_000;
/** A later failure often follows from the first. It replaces the first only if it scores more than this much higher. */
const FIRST_FAILURE_BONUS = 3;
/** The score of the service's own reason for ending a job, which is above that of any clue. */
const STOPPED_SCORE = 10;
const MAX_RUNNER_UP_LINES = 5;
const GITHUB_MARKER_PREFIX = /^##\[(?:error|group)\]/;
const SHELL_PROMPT = /^\$ /;
/** Call `readLine` for each line of a log, and then `finish`. */
class StepTracker {
    lineNumber = 0;
    position = 0;
    /** The line that started the current step. */
    stepTitle;
    stepOutput = [];
    /** The output of the earlier steps that got no verdict. */
    outputWithoutVerdict = [];
    /** The title of an open group, which may turn out to be a step's header. */
    groupTitle;
    jobSucceeded = false;
    mainFailure;
    runnerUp;
    readLine(rawLine) {
        this.lineNumber++;
        if (this.lineNumber % PRUNE_INTERVAL === 0) {
            this.outputWithoutVerdict = prune(this.outputWithoutVerdict);
            this.stepOutput = prune(this.stepOutput);
        }
        const unstamped = (0,timestamps/* stripTimestamp */.TW)(rawLine);
        const marker = (0,step_markers/* detectMarker */.I5)(unstamped);
        const text = (0,clue_text/* toClueText */.AK)(unstamped);
        if (text && marker !== 'groupEnd')
            this.position++;
        const { lineNumber: line, position } = this;
        if (marker) {
            this.handleMarker(marker, { line, position, text: text.replace(GITHUB_MARKER_PREFIX, '') });
        }
        else if (text && !line_kinds/* FILLER */.Fn.test(text)) {
            this.stepOutput.push({ line, position, text });
        }
    }
    finish() {
        this.endStepWithoutVerdict();
        const explanation = this.mainFailure ?? explainOutput(this.outputWithoutVerdict);
        if (!explanation)
            return undefined;
        const { runnerUp } = this;
        const runnerUpLines = runnerUp && runnerUp.score > 0 ? runnerUp.lines.slice(0, MAX_RUNNER_UP_LINES) : [];
        return {
            ...explanation,
            lines: [...explanation.lines, ...runnerUpLines].slice(0, MAX_LINES),
            verdict: this.jobSucceeded ? 'succeeded' : this.mainFailure?.verdict,
        };
    }
    handleMarker(marker, line) {
        switch (marker) {
            case 'stepStart':
                this.startStep(line);
                break;
            case 'stepPassed':
                this.clearStep();
                break;
            case 'stepFailed':
                this.recordFailure(this.explainFailedStep(line), 'failed');
                this.clearStep();
                break;
            case 'groupStart':
                this.groupTitle = line;
                break;
            case 'groupEnd':
                this.endGroup();
                break;
            case 'errorAnnotation':
                if (line.text)
                    this.stepOutput.push({ ...line, isErrorAnnotation: true });
                break;
            case 'jobStopped':
                this.recordFailure(this.explainStoppedStep(line), 'stopped');
                this.clearStep();
                break;
            case 'jobSucceeded':
                this.jobSucceeded = true;
                break;
        }
    }
    startStep(title) {
        this.endStepWithoutVerdict();
        this.stepOutput = [];
        this.stepTitle = title;
    }
    clearStep() {
        this.stepOutput = [];
        this.stepTitle = undefined;
        this.groupTitle = undefined;
    }
    /** Only at its end can we tell whether a group was a step's header. If it was, its content is dropped. */
    endGroup() {
        const { groupTitle, stepOutput } = this;
        this.groupTitle = undefined;
        if (!groupTitle)
            return;
        const contentStart = stepOutput.findLastIndex(({ line }) => line < groupTitle.line) + 1;
        if (!(0,step_markers/* isStepHeader */.e1)(groupTitle, stepOutput.slice(contentStart)))
            return;
        stepOutput.length = contentStart;
        this.startStep(groupTitle);
    }
    /**
     * A GitHub action that fails gets no verdict: it only ends with an error annotation. A step that passes can end so
     * too, so such a failure does not get the bonus for being first, unless the annotation says that a command failed.
     */
    endStepWithoutVerdict() {
        const lastError = this.stepOutput.slice(-MAX_LINES).findLast(({ isErrorAnnotation }) => isErrorAnnotation);
        const explanation = lastError && explainOutput(this.stepOutput);
        if (explanation) {
            const penalty = (0,clues/* isWrapper */.Yx)(lastError) ? 0 : FIRST_FAILURE_BONUS;
            this.recordFailure({ ...explanation, score: explanation.score - penalty }, 'failed');
        }
        else {
            this.outputWithoutVerdict.push(...this.stepOutput);
        }
    }
    explainFailedStep(verdictLine) {
        const explanation = explainOutput(this.stepOutput);
        const hasClearError = explanation !== undefined && explanation.score >= rules/* WEIGHTS */.Y.error;
        if (!hasClearError && step_markers/* KILLED_EXIT_CODE */.vA.test(verdictLine.text))
            return this.explainStoppedStep(verdictLine);
        return explanation ?? this.explainSilentStep(verdictLine);
    }
    explainStoppedStep(verdictLine) {
        return { headline: verdictLine, lines: [verdictLine, ...findLastLines(this.stepOutput)], score: STOPPED_SCORE };
    }
    /** For a step that printed nothing of use, all there is to show is its command and the verdict. */
    explainSilentStep(verdictLine) {
        const candidates = this.stepTitle ? [this.stepTitle, verdictLine] : [verdictLine];
        const lines = candidates.filter(({ text }) => text !== '');
        const headline = lines.at(-1);
        return headline && { headline, headlineText: (0,headline_text/* wordVerdict */.gU)(headline.text, this.stepTitle?.text), lines, score: 0 };
    }
    recordFailure(explanation, verdict) {
        if (!explanation)
            return;
        this.jobSucceeded = false;
        const failure = { ...explanation, verdict, step: this.stepTitle?.text.replace(SHELL_PROMPT, '') };
        if (!this.mainFailure || failure.score > this.mainFailure.score + FIRST_FAILURE_BONUS) {
            this.runnerUp = this.mainFailure;
            this.mainFailure = failure;
        }
        else if (!this.runnerUp || failure.score > this.runnerUp.score) {
            this.runnerUp = failure;
        }
    }
}
/** Keeps only the lines around the best clue so far, and those at the end. */
function prune(output) {
    const clue = (0,clues/* findBestClue */.bx)(output);
    return output.filter((_, index) => {
        const isNearClue = clue !== undefined && Math.abs(index - clue.index) < SEARCH_DISTANCE;
        const isNearEnd = output.length - index <= SEARCH_DISTANCE;
        return isNearClue || isNearEnd;
    });
}

;// CONCATENATED MODULE: ./src/diagnose/diagnose.ts
/**
 * Finds the lines of a log that explain why its job failed. The result is a passage of at most 20 lines, and among them
 * the headline: the one line that a developer would quote.
 *
 * 1. `log-text/` decodes the bytes into lines, and strips time stamps and colour codes.
 * 2. `steps.ts` splits the lines into steps and picks the one that failed, by the service's markers.
 * 3. `clues.ts` picks the line of that step that most likely names the cause, by the table in `rules.ts`.
 * 4. `passage.ts` adds the lines that belong to that clue, such as its stack trace.
 * 5. `headline.ts` picks the headline among them, and `headline-text.ts` words it.
 * 6. `explain.ts` drives 3 to 5, and fills the remaining room with other errors or the step's last lines.
 *
 * Invariant: a log is read once, as a stream, and memory does not grow with its size.
 */


/** Finds the headline and the passage in the log of a job that is known to have failed. */
async function diagnose(body) {
    const { headline, lines } = await diagnoseInDetail(body);
    return { headline, lines };
}
/** Like `diagnose`, but also returns the log's own verdict, the step that failed, and how clear the cause is. */
async function diagnoseInDetail(body) {
    const tracker = new StepTracker();
    for await (const batch of (0,log_text_lines/* readLineBatches */.p)(body)) {
        for (const rawLine of batch)
            tracker.readLine(rawLine);
    }
    const explanation = tracker.finish();
    if (!explanation)
        return { lines: [], score: 0 };
    const { headline, headlineText = headline.text, lines, ...details } = explanation;
    return { ...details, headline: { line: headline.line, text: headlineText.trim() }, lines: toDiagnosisLines(lines) };
}
/** Sorts the lines and marks the gaps. It drops their internal fields, since callers print and store them as JSON. */
function toDiagnosisLines(lines) {
    const sorted = lines.toSorted((a, b) => a.line - b.line);
    return sorted.map(({ line, position, text }, index) => {
        const previous = sorted[index - 1];
        return previous && position > previous.position + 1 ? { line, text, after_gap: true } : { line, text };
    });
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


/***/ })

};
