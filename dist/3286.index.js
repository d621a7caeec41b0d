export const id = 3286;
export const ids = [3286];
export const modules = {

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
/* harmony export */   N: () => (/* binding */ listSuspectLogs),
/* harmony export */   R: () => (/* binding */ mayHaveFailed),
/* harmony export */   explainFailedJobs: () => (/* binding */ explainFailedJobs)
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


/***/ })

};
