export const id = 3209;
export const ids = [3209];
export const modules = {

/***/ 84907:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ formatCommand)
/* harmony export */ });
/** Words that no shell gives a meaning. A `#` starts a comment only at the start of a word. */
const PLAIN_WORD = /^[\w./:@+-][\w./:@+#=-]*$/;
/** Writes a call of ci-archiver that a person can paste into a shell. Each word stays text, whatever it holds. */
function formatCommand(words) {
    return ['ci-archiver', ...words.map(quoteWord)].join(' ');
}
function quoteWord(word) {
    return PLAIN_WORD.test(word) ? word : `'${word.replaceAll("'", String.raw `'\''`)}'`;
}


/***/ }),

/***/ 48122:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runFailures: () => (/* binding */ runFailures)
});

// EXTERNAL MODULE: ./src/base/wording.ts
var wording = __webpack_require__(40697);
// EXTERNAL MODULE: ./src/query/failures.ts
var query_failures = __webpack_require__(5425);
// EXTERNAL MODULE: ./src/cli/exit-status.ts
var exit_status = __webpack_require__(83007);
// EXTERNAL MODULE: ./src/cli/next-command.ts
var next_command = __webpack_require__(7833);
// EXTERNAL MODULE: ./src/cli/reading.ts
var cli_reading = __webpack_require__(71934);
// EXTERNAL MODULE: ./src/cli/terminal.ts
var terminal = __webpack_require__(71028);
// EXTERNAL MODULE: ./src/format/record.ts
var format_record = __webpack_require__(45862);
// EXTERNAL MODULE: ./src/cli/build-text.ts
var build_text = __webpack_require__(12644);
// EXTERNAL MODULE: ./src/cli/colour.ts
var colour = __webpack_require__(11816);
;// CONCATENATED MODULE: ./src/cli/commands/failures/output.ts
/** What `failures` prints. `docs/failures.md` has an example. */




function formatFailures(failures) {
    // The commonest comes first, so its count is the widest.
    const countWidth = String(failures[0]?.causes.length).length;
    return failures.map((failure) => formatFailure(failure, countWidth)).join('\n\n');
}
function formatFailure({ latest, causes }, countWidth) {
    const { record, job, text } = latest;
    const prefix = `${String(causes.length).padStart(countWidth)}×  `;
    const indent = ' '.repeat(prefix.length);
    const firstDate = (0,build_text/* formatDate */.Yq)(causes[0]?.record ?? record);
    const lastDate = (0,build_text/* formatDate */.Yq)(record);
    const dates = firstDate === lastDate ? lastDate : `${firstDate} to ${lastDate}`;
    const build = causes.length > 1 ? `last in ${(0,format_record/* formatTitle */.Ef)(record)}` : (0,format_record/* formatTitle */.Ef)(record);
    const location = (0,build_text/* getLogLocation */.CE)(job);
    return (0,build_text/* joinLines */.cT)(prefix + (0,colour/* styleText */.Pj)('bold', text), indent + (0,wording/* printable */.g$)((0,build_text/* joinWithDots */.le)(dates, build, job.name)), location && indent + (0,colour/* styleText */.Pj)('dim', location));
}
function toJsonFailure({ latest, causes }) {
    const builds = causes.map(({ record, job }) => ({
        ...(0,build_text/* pickBuildFields */.HT)(record),
        job: job.name,
        path: job.path,
        line: job.headline?.line,
    }));
    return { headline: latest.text, count: builds.length, first: builds[0]?.time, last: builds.at(-1)?.time, builds };
}

;// CONCATENATED MODULE: ./src/cli/commands/failures/run.ts







function runFailures(options, globalOptions) {
    const { json, ...filters } = options;
    return (0,cli_reading/* readArchive */.b)(filters, globalOptions, async (reading) => {
        const { failures, unexplainedCount } = await (0,query_failures/* findFailures */.r)(reading);
        const [commonest] = failures;
        if (json) {
            for (const failure of failures)
                await (0,terminal/* printJson */.Q2)(toJsonFailure(failure));
        }
        else if (commonest) {
            await (0,terminal/* print */.yy)(formatFailures(failures));
        }
        if (unexplainedCount > 0) {
            reading.log.info(`Not counted: ${(0,wording/* formatCount */.B4)(unexplainedCount, 'failed build')} with no log that could be read.`);
        }
        else if (!commonest) {
            await (0,cli_reading.explainEmptyAnswer)(reading, 'No failed build was found.');
        }
        if (commonest && !json) {
            const build = (0,next_command/* formatBuildName */.h)(commonest.latest.record);
            await (0,next_command/* suggestNext */.A)(globalOptions, { purpose: 'Look into the commonest', words: ['why'], build });
        }
        return exit_status/* EXIT_STATUS */.u.ok;
    });
}


/***/ }),

/***/ 7833:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ suggestNext),
/* harmony export */   h: () => (/* binding */ formatBuildName)
/* harmony export */ });
/* harmony import */ var _base_shell_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(84907);
/* harmony import */ var _colour_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(11816);
/* harmony import */ var _terminal_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(71028);
/** Ends an answer on a terminal with a command that goes on from it, ready to be copied. */



async function suggestNext({ archive, env }, ...commands) {
    if (!(0,_colour_js__WEBPACK_IMPORTED_MODULE_0__/* .isForPeople */ .Jz)())
        return;
    const lines = commands.map(({ purpose, words, build }) => {
        const allWords = [...words];
        // A name from an archive must not pass for an option.
        if (build !== undefined)
            allWords.splice(1, 0, build.replace(/^-/, './-'));
        if (archive !== undefined)
            allWords.push('--archive', archive);
        if (env !== undefined)
            allWords.push('--env', env);
        return (0,_colour_js__WEBPACK_IMPORTED_MODULE_0__/* .styleText */ .Pj)('dim', `${purpose}: ${(0,_base_shell_js__WEBPACK_IMPORTED_MODULE_2__/* .formatCommand */ .f)(allWords)}`);
    });
    await (0,_terminal_js__WEBPACK_IMPORTED_MODULE_1__/* .print */ .yy)(['', ...lines].join('\n'));
}
/** A short `BUILD` argument for a record, such as `Test#412`. */
function formatBuildName({ workflow, workflow_file, ci, number, id }) {
    const name = `${workflow ?? workflow_file ?? ci}#${number ?? id}`;
    return name.startsWith('-') ? id : name;
}


/***/ }),

/***/ 36973:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   p: () => (/* binding */ readLineBatches)
/* harmony export */ });
/* harmony import */ var _base_wording_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(40697);
/* harmony import */ var _encoding_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(49681);
/**
 * Decodes a log's bytes, in UTF-8 or UTF-16, into raw lines. These still have their time stamps and terminal codes.
 *
 * Invariant: each `\n` ends exactly one line, however long, so line numbers are the same in every command.
 */


/** Enough to tell what a line says. */
const DEFAULT_MAX_LINE_LENGTH = 2000;
/** Of a long line that redraws itself, at least this many characters are kept. */
const MIN_KEPT_LENGTH = 200;
/** In V8, a substring keeps the whole string that it was cut from in memory. So we decode only this much at once. */
const MAX_CHUNK_BYTES = 64 * 1024;
/** Enough to detect the encoding. */
const MIN_FIRST_CHUNK_BYTES = 512;
/** `gh run view --log` puts the job and the step before each line, with a tab after each. */
const GH_COLUMNS = /^[^\t\n]*\t[^\t\n]*\t/;
/** A few lines may come before gh's, such as the command itself in a pasted log. */
const STARTS_WITH_GH_COLUMNS = /^(?:.*\r?\n){0,5}[^\t\n]*\t[^\t\n]*\t\ufeff?\d{4}-\d\d-\d\dT[\d:]{8}\.\d{7}Z /;
/**
 * Yields the lines in batches, which is much faster than one by one. A binary file has no lines. A line of more than
 * `maxLength` characters is cut, and ends with an ellipsis.
 */
async function* readLineBatches(body, maxLength = DEFAULT_MAX_LINE_LENGTH) {
    let hasGhColumns;
    const stripColumns = (lines) => hasGhColumns ? lines.map((line) => line.replace(GH_COLUMNS, '')) : lines;
    let unfinishedLine = '';
    for await (const text of decodeChunks(body)) {
        hasGhColumns ??= STARTS_WITH_GH_COLUMNS.test(text);
        const pieces = text.split('\n');
        pieces[0] = unfinishedLine + (pieces[0] ?? '');
        const lines = shortenLongLines(pieces, maxLength);
        unfinishedLine = lines.pop() ?? '';
        yield stripColumns(lines);
    }
    if (unfinishedLine)
        yield stripColumns([unfinishedLine]);
}
function shortenLongLines(lines, maxLength) {
    if (lines.every(({ length }) => length <= maxLength))
        return lines;
    const shortened = lines.map((line) => shortenLine(line, maxLength));
    // Joining and splitting copies the text that is left, so that the text that was cut off can be freed.
    return shortened.join('\n').split('\n');
}
/** Keeps a line's start. But a progress bar redraws its line after each `\r`, so of such a line it keeps the end. */
function shortenLine(line, maxLength) {
    if (line.length <= maxLength)
        return line;
    const kept = line.slice(line.lastIndexOf('\r', line.length - MIN_KEPT_LENGTH) + 1);
    return (0,_base_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .shorten */ .ml)(kept, maxLength);
}
async function* decodeChunks(body) {
    let decode;
    for await (const chunk of resizeChunks(body)) {
        if (!decode) {
            const encoding = (0,_encoding_js__WEBPACK_IMPORTED_MODULE_1__/* .detectEncoding */ .X)(chunk, true);
            if (encoding === 'binary')
                return;
            decode = (0,_encoding_js__WEBPACK_IMPORTED_MODULE_1__/* .createDecoder */ .$)(encoding);
        }
        yield decode(chunk);
    }
    if (decode)
        yield decode();
}
/** Splits large chunks, and joins the first ones until they are enough to detect the encoding. */
async function* resizeChunks(body) {
    let heldBack = Buffer.alloc(0);
    let hasStarted = false;
    for await (const chunk of body) {
        const bytes = !hasStarted && heldBack.length > 0 ? Buffer.concat([heldBack, chunk]) : chunk;
        if (!hasStarted && bytes.length < MIN_FIRST_CHUNK_BYTES) {
            heldBack = bytes;
            continue;
        }
        hasStarted = true;
        for (let start = 0; start < bytes.length; start += MAX_CHUNK_BYTES) {
            yield bytes.subarray(start, start + MAX_CHUNK_BYTES);
        }
    }
    if (!hasStarted)
        yield heldBack;
}


/***/ }),

/***/ 27572:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I5: () => (/* binding */ detectMarker),
/* harmony export */   e1: () => (/* binding */ isStepHeader),
/* harmony export */   vA: () => (/* binding */ KILLED_EXIT_CODE)
/* harmony export */ });
/* harmony import */ var _base_join_patterns_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(98749);
/** Recognises markers: the lines that a CI service adds to a job's output, to say where a step starts and ends. */

/* eslint-disable no-control-regex -- colour tells the service's own lines from a program's */
/**
 * The first match counts. These see a line that still has its terminal codes: `\x1b[...m` sets a colour,
 * and `\x1b[0K` clears the rest of the line.
 */
const MARKERS = [
    // GitHub Actions
    ['groupStart', /^##\[group\]Run /],
    ['groupEnd', /^##\[endgroup\]/],
    ['stepStart', /^(?:Post job cleanup\.|Cleaning up orphan processes)/],
    ['stepFailed', /^##\[error\](?:Process completed with exit code|The process '.*' failed with exit code)/],
    [
        'jobStopped',
        /^##\[error\]The (?:operation was canceled|runner has received a shutdown|job running on|action .*timed out)/,
    ],
    ['errorAnnotation', /^##\[error\]/],
    // Travis CI. Its verdict is 'The command "..." exited with 1.' A command can span lines, so only the end is matched.
    ['stepStart', /^(?:\x1b\[0K)?(?:travis_fold:\S+\r\x1b\[0K)*travis_time:start:\w+\r\x1b\[0K\$ /],
    ['stepPassed', /" exited with 0\.(?:\x1b\[0m)?\s*$/],
    ['stepFailed', /" (?:failed and )?exited with [1-9]\d*(?: during [\w ]*)?\.(?:\x1b\[0m)?\s*$/],
    [
        'jobStopped',
        /^(?:\x1b\[[\d;]*m)?(?:No output has been received in the last|The job exceeded the maximum|The log length has exceeded)/,
    ],
    ['jobStopped', /^(?:\x1b\[[\d;]*m)?Timeout \(\d+ minutes\) reached\. Terminating/],
    ['jobSucceeded', /^Done\. Your build exited with 0\./],
    // GitLab. It gives no verdict until after the clean-up. So the script's last command is always taken to have failed,
    // and a later "Job succeeded" overrules that.
    ['stepStart', /^(?:\x1b\[0K)?\x1b\[32;1m\$ /],
    ['stepFailed', /section_end:\d+:(?:step|build)_script/],
    ['jobStopped', /ERROR: Job failed(?: \(system failure\)|: execution took longer|: failed to pull)/],
    ['jobSucceeded', /^(?:\x1b\[[\d;]*[mK])*Job succeeded/],
    // AppVeyor
    ['stepFailed', /^Command exited with code -?[1-9]/],
    ['jobStopped', /^Build execution time has reached the maximum/],
    ['jobSucceeded', /^Build (?:success|completed)\s*$/],
    // CircleCI, which has a log for each step
    ['stepFailed', /^(?:\x1b\[[\d;]*m)?Exited with code (?:exit status )?[1-9]/],
    ['jobStopped', /^(?:\x1b\[[\d;]*m)?(?:Too long with no output|Received "killed" signal|Build timed out after)/],
];
/* eslint-enable no-control-regex */
const ANY_MARKER = (0,_base_join_patterns_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPatterns */ .y)(...MARKERS.map(([, pattern]) => pattern));
/** The exit codes of `timeout`, SIGKILL, SIGSEGV and SIGTERM. A program that ends so may have printed no error. */
const KILLED_EXIT_CODE = /\b(?:with|code|status) (?:124|137|139|143)\b/;
const STEP_SETTING = /^(?:shell: |with:$|env:$)/;
/** Takes a line that has no timestamp. */
function detectMarker(line) {
    // Few lines are markers, and one joined pattern rules out the rest faster than the table would.
    if (!ANY_MARKER.test(line))
        return undefined;
    return MARKERS.find(([, pattern]) => pattern.test(line))?.[0];
}
/**
 * GitHub starts each step with a group that holds its script and settings:
 *
 *     ##[group]Run npm test
 *     npm test
 *     shell: /usr/bin/bash -e {0}
 *     ##[endgroup]
 *
 * But a script can open a group named "Run tests" too, and that one holds real output.
 */
function isStepHeader(groupTitle, content) {
    const [firstLine] = content;
    if (!firstLine)
        return true;
    return groupTitle.text === `Run ${firstLine.text}` || content.some(({ text }) => STEP_SETTING.test(text));
}


/***/ }),

/***/ 42315:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H7: () => (/* binding */ explainFailedJobs),
/* harmony export */   No: () => (/* binding */ listSuspectLogs),
/* harmony export */   RE: () => (/* binding */ mayHaveFailed)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(34758);
/* harmony import */ var _diagnose_causes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(93969);
/* harmony import */ var _diagnose_diagnose_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(88574);
/* harmony import */ var _model_status_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(78203);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(23315);
/* harmony import */ var _job_logs_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(98159);
/**
 * Finds the failed jobs of an archived build, and diagnoses their logs.
 *
 * Usually the record lists its jobs, with the log of each. Records of format 1 and those that `index` makes do
 * not. Then all of the build's logs are read, and the failed jobs are the first of these that exist:
 *
 * 1. those whose logs mark a failed command;
 * 2. those whose logs say that the service stopped them;
 * 3. the one with the clearest error, among the logs with no verdict. This guess is not made for a build of unknown
 *    status, or if the record names failed jobs.
 */







/** A name into which a path template has put a job's status, such as `3-passed.txt`. */
const PASSED_LOG_NAME = /(?:^|[-_.])(?:success|passed)(?:$|\.)/;
/** `index` knows a build's status only if its path has it. Otherwise only the logs can tell whether it failed. */
const hasUnknownStatus = ({ indexed, status }) => indexed === true && status === 'unknown';
function mayHaveFailed(record, filters) {
    // With `--status incomplete`, the user asks why a build was cancelled.
    const wantsIncomplete = filters.status !== undefined && (0,_model_status_js__WEBPACK_IMPORTED_MODULE_3__/* .toCommonStatus */ .jE)(filters.status) === 'incomplete';
    const isCancelledAndWanted = wantsIncomplete && record.type !== 'release';
    return (0,_model_status_js__WEBPACK_IMPORTED_MODULE_3__/* .isFailure */ .N6)(record.common_status) || hasUnknownStatus(record) || isCancelledAndWanted;
}
/** Returns `undefined` for a build of unknown status whose logs show no failure. */
async function explainFailedJobs(query, record) {
    const jobs = (0,_diagnose_causes_js__WEBPACK_IMPORTED_MODULE_1__/* .findFailedJobs */ .$_)(record);
    const hasLogOrAnnotation = jobs.some(({ path, annotations }) => path ?? annotations?.length);
    if (!hasLogOrAnnotation) {
        const logs = await diagnoseLogs(query, await listSuspectLogs(query.snapshot, record));
        const mayGuess = jobs.length === 0 && !hasUnknownStatus(record);
        const failedLogs = pickFailedLogs(logs, mayGuess);
        if (failedLogs.length > 0)
            return failedLogs.map((log) => inferJob(log, record));
        if (hasUnknownStatus(record))
            return undefined;
    }
    const files = await (0,_files_js__WEBPACK_IMPORTED_MODULE_4__/* .listRecordFiles */ .Nb)(query.snapshot, record);
    const jobLogs = files.filter((file) => jobs.some((job) => job.path === file.path));
    await query.snapshot.prefetch?.(jobLogs.flatMap(_files_js__WEBPACK_IMPORTED_MODULE_4__/* .listStoredPaths */ .Iu));
    const explained = [];
    for (const job of jobs)
        explained.push(await explainJob(query, job, jobLogs));
    return explained;
}
/** A record has only the headline, so the log is diagnosed again. If that finds none, the record's stays. */
async function explainJob(query, job, logs) {
    let diagnosis;
    if (job.path !== undefined) {
        const file = logs.find(({ path }) => path === job.path) ?? { path: job.path };
        diagnosis = await diagnoseOrWarn(query, file);
    }
    const headline = diagnosis?.headline ?? job.headline;
    return {
        ...job,
        headline,
        failed_step: job.failed_step ?? diagnosis?.step,
        lines: diagnosis?.lines ?? (headline ? [headline] : []),
    };
}
/** Leaves out the logs that are empty, binary or unreadable. */
async function diagnoseLogs(query, files) {
    await query.snapshot.prefetch?.(files.flatMap(_files_js__WEBPACK_IMPORTED_MODULE_4__/* .listStoredPaths */ .Iu));
    const logs = [];
    for (const file of files) {
        const diagnosis = await diagnoseOrWarn(query, file);
        if (diagnosis?.headline)
            logs.push({ ...diagnosis, path: file.path, name: file.name });
    }
    return logs;
}
function pickFailedLogs(logs, mayGuess) {
    const failed = logs.filter(({ verdict }) => verdict === 'failed');
    if (failed.length > 0)
        return failed;
    const stopped = logs.filter(({ verdict }) => verdict === 'stopped');
    if (stopped.length > 0)
        return stopped;
    if (!mayGuess)
        return [];
    const withoutVerdict = logs.filter(({ verdict }) => verdict === undefined);
    const clearest = withoutVerdict.sort((a, b) => a.score - b.score).at(-1);
    return clearest ? [clearest] : [];
}
/** Describes a job that the record does not list, by its log. */
function inferJob({ name, path, headline, lines, step }, record) {
    return { name, status: record.status, path, failed_step: step, headline, lines };
}
/** Lists the logs that may be those of failed jobs. */
async function listSuspectLogs(snapshot, record) {
    const { logs } = await (0,_job_logs_js__WEBPACK_IMPORTED_MODULE_5__/* .listAttemptFiles */ .d_)(snapshot, record);
    const files = logs.flatMap((log) => log.files.map((file) => ({ ...file, name: log.name })));
    // GitHub's names are those of the jobs, and hold no status.
    return files.filter(({ path }) => record.ci === 'github' || !PASSED_LOG_NAME.test(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(path)));
}
async function diagnoseOrWarn(query, file) {
    try {
        return await (0,_diagnose_diagnose_js__WEBPACK_IMPORTED_MODULE_2__/* .diagnoseInDetail */ .j)((0,_files_js__WEBPACK_IMPORTED_MODULE_4__/* .streamContent */ .M4)(query.snapshot, file));
    }
    catch (error) {
        query.warn(`${file.path} cannot be read: ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .getErrorMessage */ .u1)(error)}`);
        return undefined;
    }
}


/***/ }),

/***/ 5425:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   r: () => (/* binding */ findFailures)
/* harmony export */ });
/* harmony import */ var _diagnose_causes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93969);
/* harmony import */ var _failed_logs_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(42315);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(23315);
/* harmony import */ var _records_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(68234);
/** The query behind `ci-archiver failures`. It reads logs only for the builds whose records name no cause. */




/** The logs of this many builds are fetched together, and then read concurrently. */
const BUILDS_PER_BATCH = 16;
async function findFailures(query) {
    // One entry for each build, oldest first. It is undefined for one that did not fail after all.
    const causesByBuild = [];
    const unread = [];
    async function readCausesFromLogs() {
        const batch = unread.splice(0);
        const records = batch.map(({ record }) => record);
        await prefetchLogs(query.snapshot, records);
        await Promise.all(batch.map(async ({ record, position }) => {
            const jobs = await (0,_failed_logs_js__WEBPACK_IMPORTED_MODULE_1__/* .explainFailedJobs */ .H7)(query, record);
            causesByBuild[position] = jobs && listBriefCauses(record, jobs);
        }));
    }
    for await (const record of (0,_records_js__WEBPACK_IMPORTED_MODULE_3__.readOldestFirst)(query.index, query.filters)) {
        if (!(0,_failed_logs_js__WEBPACK_IMPORTED_MODULE_1__/* .mayHaveFailed */ .RE)(record, query.filters))
            continue;
        const causes = listBriefCauses(record, (0,_diagnose_causes_js__WEBPACK_IMPORTED_MODULE_0__/* .findFailedJobs */ .$_)(record));
        if (causes.length === 0)
            unread.push({ record, position: causesByBuild.length });
        causesByBuild.push(causes);
        if (unread.length === BUILDS_PER_BATCH)
            await readCausesFromLogs();
    }
    await readCausesFromLogs();
    return {
        failures: (0,_diagnose_causes_js__WEBPACK_IMPORTED_MODULE_0__/* .rankFailures */ .kl)(causesByBuild.flatMap((causes) => causes ?? [])),
        unexplainedCount: causesByBuild.filter((causes) => causes?.length === 0).length,
    };
}
/** Every cause is held until the end, so each keeps only what is shown of it. */
function listBriefCauses(record, jobs) {
    return (0,_diagnose_causes_js__WEBPACK_IMPORTED_MODULE_0__/* .listJobCauses */ .oZ)((0,_records_js__WEBPACK_IMPORTED_MODULE_3__.dropDetails)(record), jobs).map((cause) => {
        const { name, status, path, headline } = cause.job;
        return { ...cause, job: { name, status, path, headline } };
    });
}
async function prefetchLogs(snapshot, records) {
    if (!snapshot.prefetch || records.length === 0)
        return;
    const logs = await Promise.all(records.map((record) => (0,_failed_logs_js__WEBPACK_IMPORTED_MODULE_1__/* .listSuspectLogs */ .No)(snapshot, record)));
    await snapshot.prefetch(logs.flat().flatMap(_files_js__WEBPACK_IMPORTED_MODULE_2__/* .listStoredPaths */ .Iu));
}


/***/ }),

/***/ 98159:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   UI: () => (/* binding */ simplifyJobName),
/* harmony export */   d_: () => (/* binding */ listAttemptFiles),
/* harmony export */   ur: () => (/* binding */ streamJobLog)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(23315);
/* harmony import */ var _github_log_names_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(15371);
/**
 * Works out which of an attempt's files are logs, and of which job. A record does not mark its logs, and lists only one
 * file for a job, if it lists jobs at all. The services store their logs in three ways:
 *
 *     0_linux.txt              GitHub: a file for each job,
 *     linux/1_Set up job.txt   and often the same lines again, by step
 *
 *     12-linux/0-Set up.txt    CircleCI: a file for each step
 *
 *     1-failed.txt             the others: a file for each job
 *
 * Invariant: no line is in two of the logs, and a file that is in none is among `otherFiles`, or is GitHub's copy.
 */



const LOG_EXTENSION = /\.(?:txt|log)$/;
/** What GitHub noted while the job waited for a runner. */
const GITHUB_SYSTEM_LOG = 'system.txt';
const COMPARED_NAME_LENGTH = 70;
const NEWLINE = 0x0a;
async function listAttemptFiles(snapshot, record) {
    const files = await (0,_files_js__WEBPACK_IMPORTED_MODULE_1__/* .listRecordFiles */ .Nb)(snapshot, record);
    const found = findLogs(record, files);
    const unclaimed = new Set(found.logs);
    const logs = [];
    for (const job of record.jobs ?? []) {
        const log = [...unclaimed].find((each) => isLogOfJob(each, job));
        if (log)
            unclaimed.delete(log);
        logs.push({ name: job.name, job, files: log?.files ?? findOwnFile(job, files) });
    }
    logs.push(...unclaimed);
    const logFiles = new Set([...found.copies, ...logs.flatMap((log) => log.files)]);
    return { logs, otherFiles: files.filter((file) => !logFiles.has(file)) };
}
/** Streams the files of a job's log as one. */
async function* streamJobLog(snapshot, { files }) {
    let lastByte = NEWLINE;
    for (const file of files) {
        if (lastByte !== NEWLINE)
            yield Buffer.from('\n');
        for await (const chunk of (0,_files_js__WEBPACK_IMPORTED_MODULE_1__/* .streamContent */ .M4)(snapshot, file)) {
            lastByte = chunk.at(-1) ?? lastByte;
            yield chunk;
        }
    }
}
/** A job has no path if its log was there before its record, as when tinuous stored it. */
function isLogOfJob({ name, files }, job) {
    if (job.path === undefined)
        return simplifyJobName(name) === simplifyJobName(job.name);
    return files.some(({ path }) => path === job.path);
}
/** Reduces a job's name to what its file's name keeps of it, since GitHub drops punctuation and cuts long names. */
function simplifyJobName(name) {
    return name.replace(/[^\p{L}\p{N}]/gu, '').slice(0, COMPARED_NAME_LENGTH);
}
function findOwnFile({ path }, files) {
    if (path === undefined)
        return [];
    return [files.find((file) => file.path === path) ?? { path }];
}
function findLogs(record, files) {
    // A record of format 1, or one that `index` made, has no `kinds`.
    const mayHaveLogs = record.type !== 'release' && (record.kinds?.includes('log') ?? true);
    if (!mayHaveLogs)
        return { logs: [], copies: [] };
    if (record.ci === 'github')
        return findGitHubLogs(record, files);
    return { logs: groupByFolderOrFile(record, selectSingleLogs(record, files)), copies: [] };
}
function findGitHubLogs(record, allFiles) {
    const { locations, reason } = record;
    const [folder, ...artifactFolders] = locations;
    const isIn = (location, { path }) => path.startsWith(`${location ?? ''}/`);
    const files = allFiles.filter((file) => isIn(folder, file) &&
        !artifactFolders.some((other) => other.length > (folder?.length ?? 0) && isIn(other, file)) &&
        LOG_EXTENSION.test(file.path) &&
        node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(file.path) !== GITHUB_SYSTEM_LOG);
    // The first location is that of the logs. But if they were lost, it is an artifact's.
    const hasLogNames = files.some(({ path }) => (0,_github_log_names_js__WEBPACK_IMPORTED_MODULE_2__/* .parseGitHubLogName */ .q)(path));
    if (reason !== undefined && !hasLogNames)
        return { logs: [], copies: [] };
    const copies = findCopies(files);
    const getNumber = ({ path }) => (0,_github_log_names_js__WEBPACK_IMPORTED_MODULE_2__/* .parseGitHubLogName */ .q)(path)?.number ?? 0;
    const logs = new Map();
    for (const file of files.toSorted((a, b) => getNumber(a) - getNumber(b))) {
        if (copies.has(file))
            continue;
        const parent = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(file.path);
        if (parent === folder) {
            addToLog(logs, file.path, (0,_github_log_names_js__WEBPACK_IMPORTED_MODULE_2__/* .parseGitHubLogName */ .q)(file.path)?.name ?? node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(file.path), file);
        }
        else {
            // The zip has this job's steps, and no file for the whole job.
            addToLog(logs, parent, node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(parent), file);
        }
    }
    return { logs: [...logs.values()], copies: [...copies] };
}
/** Finds the steps of a job that has a file of its own, and a job that an older zip repeats under a negative number. */
function findCopies(files) {
    const copies = new Set([...(0,_github_log_names_js__WEBPACK_IMPORTED_MODULE_2__/* .groupStepsByJob */ .h)(files).values()].flat());
    const names = files.map(({ path }) => (0,_github_log_names_js__WEBPACK_IMPORTED_MODULE_2__/* .parseGitHubLogName */ .q)(path));
    for (const [index, file] of files.entries()) {
        const own = names[index];
        if (!own || own.number >= 0)
            continue;
        if (names.some((other) => other?.name === own.name && other.number >= 0))
            copies.add(file);
    }
    return copies;
}
/** Outside GitHub, each log is a location of its own. The logs come first, and all have their template's extension. */
function selectSingleLogs({ locations, jobs, adopted = [] }, files) {
    const byPath = new Map(files.map((file) => [file.path, file]));
    const singleFiles = locations.flatMap((location) => byPath.get(location) ?? []);
    const [first] = singleFiles;
    if (!first)
        return jobs ? [] : files.filter(({ path }) => LOG_EXTENSION.test(path));
    const extension = LOG_EXTENSION.exec(first.path)?.[0] ?? '';
    const candidates = singleFiles.filter(({ path }) => path.endsWith(extension));
    if (!jobs)
        return candidates;
    // A file that is not near any job's log is an artifact.
    const folders = listJobFolders(jobs);
    return candidates.filter(({ path }) => folders.includes(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(path)) || adopted.includes(path));
}
function listJobFolders(jobs) {
    return jobs.flatMap(({ path }) => (path ? node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(path) : []));
}
/** CircleCI's steps are joined by their folder, unless the files of several jobs are in one. */
function groupByFolderOrFile({ ci, jobs = [] }, files) {
    const folders = listJobFolders(jobs);
    const hasFolderPerJob = ci === 'circleci' && new Set(folders).size === folders.length;
    const logs = new Map();
    for (const file of files) {
        const key = hasFolderPerJob ? node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(file.path) : file.path;
        addToLog(logs, key, node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(key), file);
    }
    return [...logs.values()];
}
function addToLog(logs, key, name, file) {
    const log = logs.get(key) ?? { name, files: [] };
    log.files.push(file);
    logs.set(key, log);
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
