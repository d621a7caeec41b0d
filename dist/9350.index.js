export const id = 9350;
export const ids = [9350];
export const modules = {

/***/ 31934:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  qs: () => (/* binding */ compareBuild),
  u1: () => (/* binding */ findOnsets),
  Qr: () => (/* binding */ getMainFile)
});

// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/compare/compare.ts + 10 modules
var compare = __webpack_require__(6125);
// EXTERNAL MODULE: ./src/query/files.ts
var files = __webpack_require__(23315);
// EXTERNAL MODULE: ./src/query/job-logs.ts
var job_logs = __webpack_require__(98159);
// EXTERNAL MODULE: ./src/format/record.ts
var format_record = __webpack_require__(45862);
// EXTERNAL MODULE: ./src/model/status.ts
var model_status = __webpack_require__(78203);
// EXTERNAL MODULE: ./src/query/records.ts
var records = __webpack_require__(68234);
;// CONCATENATED MODULE: ./src/query/last-pass.ts
/**
 * Finds, for each job of a build, the last time that it passed before. That is the first of these that exists:
 *
 * 1. The newest earlier pass of the same workflow and job, on the same branch or pull request.
 * 2. The same on the branch with the most pushes, which is most likely the project's main one.
 *
 * A pass counts only if the archive has its log. A job can pass in a build that failed because of another job.
 *
 * Invariant: the index is read once, newest first, and only until every job has a pass by rule 1.
 */




/** What a path template can add to a job's name, and what differs from build to build. */
const STATUS_AND_EXTENSION = /[-_.]?(?:success|passed|failed|failure|errored|incomplete)\b|\.(?:txt|log)$/g;
const LEADING_ID = /^\d+[-_](?=\D)/;
/** A job that has no earlier pass is left out of the result. */
async function findLastPasses({ snapshot, index }, record, logs) {
    if (logs.length === 0)
        return new Map();
    const searches = logs.map((log) => ({ run: { record, log }, passesByBranch: new Map(), failures: [] }));
    const pushCounts = new Map();
    const filters = { repo: record.repo, ci: record.ci, until: new Date((0,format_record/* getAttemptTime */.tA)(record)) };
    for await (const other of (0,records/* readNewestFirst */.FD)(index, filters, records/* RERUN_DAYS */.HX)) {
        if ((0,format_record/* byTime */.XL)(other, record) >= 0)
            continue;
        const branch = other.pr ? undefined : other.branch;
        if (branch && other.type === 'push')
            pushCounts.set(branch, (pushCounts.get(branch) ?? 0) + 1);
        const isSameRef = (0,format_record/* formatRef */.rq)(other) === (0,format_record/* formatRef */.rq)(record);
        if (!isSameWorkflow(other, record) || !(isSameRef || branch))
            continue;
        const { logs: otherLogs } = await (0,job_logs/* listAttemptFiles */.d_)(snapshot, other);
        for (const search of searches.filter(({ pass }) => !pass)) {
            const log = findSameJob(search.run, other, otherLogs);
            if (log)
                noteRun(search, { record: other, log }, isSameRef ? undefined : branch);
        }
        if (searches.every(({ pass }) => pass))
            break;
    }
    const [mainBranch = ''] = [...pushCounts].sort(([, a], [, b]) => b - a)[0] ?? [];
    const histories = new Map();
    for (const { run, pass, passesByBranch, failures } of searches) {
        const lastPass = pass ?? passesByBranch.get(mainBranch);
        if (!lastPass)
            continue;
        const firstFailure = failures.findLast((failure) => (0,format_record/* byTime */.XL)(failure.record, lastPass.record) > 0) ?? run;
        histories.set(run.log, { lastPass, firstFailure });
    }
    return histories;
}
/** `otherBranch` is absent for a run on the build's own branch or pull request. */
function noteRun(search, run, otherBranch) {
    const status = getJobStatus(run);
    const hasPassed = (0,model_status/* toCommonStatus */.jE)(status) === 'success';
    if (otherBranch !== undefined) {
        if (hasPassed && !search.passesByBranch.has(otherBranch))
            search.passesByBranch.set(otherBranch, run);
    }
    else if (hasPassed) {
        search.pass = run;
    }
    else if ((0,model_status/* isFailure */.N6)(status)) {
        search.failures.push(run);
    }
}
/** Where the record lists no jobs, the build's status stands for each. */
const getJobStatus = ({ record, log }) => log.job?.status ?? record.common_status;
function isSameWorkflow(a, b) {
    return a.workflow_file && b.workflow_file ? a.workflow_file === b.workflow_file : a.workflow === b.workflow;
}
/** Finds the log of the same job among those of another attempt: by its name, or else by its file's. */
function findSameJob(wanted, record, logs) {
    const stored = logs.filter(({ files }) => files.length > 0);
    const name = identifyByName(wanted);
    const byName = stored.find((log) => identifyByName({ record, log }) === name);
    if (byName)
        return byName;
    // Two listed jobs of different names are different jobs, even if a template gives their files one name.
    const fileName = identifyByFile(wanted.log);
    return stored.find((log) => !(log.job && wanted.log.job) && identifyByFile(log) === fileName);
}
/** Travis CI starts a job's name with its build's number, as in "412.3". */
function identifyByName({ record, log }) {
    const prefix = `${record.number ?? ''}.`;
    return (0,job_logs/* simplifyJobName */.UI)(log.name.startsWith(prefix) ? log.name.slice(prefix.length) : log.name);
}
function identifyByFile({ files }) {
    const names = files[0]?.path.split('/') ?? [];
    const ownName = files.length > 1 ? names.at(-2) : names.at(-1);
    return (0,job_logs/* simplifyJobName */.UI)(ownName?.replace(STATUS_AND_EXTENSION, '').replace(LEADING_ID, '') ?? '');
}

// EXTERNAL MODULE: ./src/query/show.ts
var show = __webpack_require__(98271);
;// CONCATENATED MODULE: ./src/query/changes.ts
/** The queries behind `ci-archiver diff`, and behind what `why` says has changed. */






/** Compares the jobs that are named, or else those that failed, or else all. Each has its last pass as its baseline. */
async function compareBuild(query, chosen, { job, against }) {
    const { record } = chosen;
    const files = await (0,job_logs/* listAttemptFiles */.d_)(query.snapshot, record);
    const failed = job === undefined ? await (0,show/* selectLogs */.AG)(query, chosen, files, { failed: true }) : [];
    const selected = failed.length > 0 ? failed : await (0,show/* selectLogs */.AG)(query, chosen, files, { job });
    const logs = selected.filter((log) => log.files.length > 0);
    const baselines = against ? await matchJobs(query, record, logs, against) : await findBaselines(query, record, logs);
    await prefetch(query, [...logs, ...Array.from(baselines.values(), ({ log }) => log)]);
    const changes = [];
    for (const [log, before] of baselines) {
        const after = { record, log };
        const comparison = await compareRuns(query, before, after).catch(warnOfUnreadable(query, before, after));
        if (comparison)
            changes.push({ ...comparison, before, after });
    }
    return { changes, withoutBaseline: logs.filter((log) => !baselines.has(log)), hasLogs: logs.length > 0 };
}
/** For each failed job that has passed before, finds when it began to fail and which versions changed then. */
async function findOnsets(query, record, jobs) {
    const { logs } = await (0,job_logs/* listAttemptFiles */.d_)(query.snapshot, record);
    const jobsByLog = new Map();
    for (const job of jobs) {
        const log = logs.find(({ files }) => files.some(({ path }) => path === job.path));
        if (log)
            jobsByLog.set(log, job);
    }
    const histories = await findLastPasses(query, record, [...jobsByLog.keys()]);
    await prefetch(query, [...histories.values()].flatMap(({ lastPass, firstFailure }) => [lastPass.log, firstFailure.log]));
    const onsets = new Map();
    for (const [log, job] of jobsByLog) {
        const history = histories.get(log);
        if (!history)
            continue;
        const { lastPass, firstFailure } = history;
        const failureText = job.lines.map(({ text }) => text).join('\n');
        const versions = await (0,compare/* compareVersions */.Z)(changes_open(query, lastPass.log), changes_open(query, firstFailure.log), failureText).catch(warnOfUnreadable(query, lastPass, firstFailure));
        if (versions)
            onsets.set(job, { ...history, versions });
    }
    return onsets;
}
/** The file that stands for a job. Where each step has one, it is that of the failed or the last step. */
function getMainFile({ job, files }) {
    return files.find(({ path }) => path === job?.path) ?? files.at(-1);
}
async function findBaselines(query, record, logs) {
    const histories = await findLastPasses(query, record, logs);
    return new Map(Array.from(histories, ([log, { lastPass }]) => [log, lastPass]));
}
/** The user has chosen the other build. So if that has only one log, it is meant, whatever its name. */
async function matchJobs({ snapshot }, record, logs, against) {
    const otherLogs = (await (0,job_logs/* listAttemptFiles */.d_)(snapshot, against)).logs.filter(({ files }) => files.length > 0);
    const onlyLog = otherLogs.length === 1 && logs.length === 1 ? otherLogs[0] : undefined;
    const baselines = new Map();
    for (const log of logs) {
        const other = findSameJob({ record, log }, against, otherLogs) ?? onlyLog;
        if (other)
            baselines.set(log, { record: against, log: other });
    }
    return baselines;
}
async function compareRuns(query, before, after) {
    const openBefore = changes_open(query, before.log);
    const mainFile = getMainFile(after.log);
    if (!mainFile || after.log.files.length === 1)
        return (0,compare/* compareLogs */.z)(openBefore, changes_open(query, after.log));
    // Line numbers count within one file. So the lines are the main step's, while versions come from all steps.
    const comparison = await (0,compare/* compareLogs */.z)(openBefore, changes_open(query, { ...after.log, files: [mainFile] }));
    const failureText = comparison.lines.map(({ text }) => text).join('\n');
    return { ...comparison, versions: await (0,compare/* compareVersions */.Z)(openBefore, changes_open(query, after.log), failureText) };
}
function changes_open({ snapshot }, log) {
    return () => (0,job_logs/* streamJobLog */.ur)(snapshot, log);
}
async function prefetch({ snapshot }, logs) {
    await snapshot.prefetch?.(logs.flatMap(({ files }) => files).flatMap(files/* listStoredPaths */.Iu));
}
/** For `.catch()`. The other jobs are still compared. */
function warnOfUnreadable({ warn }, before, after) {
    return (error) => {
        const [earlier = '', later = ''] = [before, after].map(({ log }) => getMainFile(log)?.path);
        warn(`${later} cannot be compared with ${earlier}: ${(0,errors/* getErrorMessage */.u1)(error)}`);
    };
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


/***/ }),

/***/ 23315:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Iu: () => (/* binding */ listStoredPaths),
/* harmony export */   Jq: () => (/* binding */ staysInsideArchive),
/* harmony export */   M4: () => (/* binding */ streamContent),
/* harmony export */   Nb: () => (/* binding */ listRecordFiles),
/* harmony export */   RM: () => (/* binding */ unpackIfGzipped),
/* harmony export */   dC: () => (/* binding */ groupUnlistedFiles),
/* harmony export */   hx: () => (/* binding */ findStoredFile)
/* harmony export */ });
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57075);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_stream__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(38522);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_zlib__WEBPACK_IMPORTED_MODULE_1__);
/** The files of an archive as users know them. A large one is stored as several gzip pieces, which this module hides. */


const GUNZIP_CHUNK_BYTES = 256 * 1024;
const NUMBERED_PIECE = /^(.+)\.gz\.\d{3,}$/s;
/** A path that is absolute or has a `..` in it. Windows also has backslashes and drive letters. */
const ESCAPING_PATH = /^\/|(?:^|\/)\.\.(?:\/|$)/;
const ESCAPING_PATH_ON_WINDOWS = /^[/\\]|^\w:|(?:^|[/\\])\.\.(?:[/\\]|$)/;
/** The paths that hold a file's bytes. */
const listStoredPaths = ({ path, pieces }) => pieces ?? [path];
/** Lists a record's files, with the pieces of a large file as one entry. */
async function listRecordFiles(snapshot, record) {
    const files = new Map();
    for (const { path, part_of: wholePath } of record.files) {
        if (wholePath === undefined) {
            files.set(path, { path });
        }
        else {
            const earlierPieces = files.get(wholePath)?.pieces ?? [];
            files.set(wholePath, { path: wholePath, pieces: [...earlierPieces, path] });
        }
    }
    // An adopted location was already filled when the build was archived, so the record does not list its files.
    const listedPaths = new Set(record.files.map(({ path }) => path));
    const adoptedLocations = record.adopted?.filter(staysInsideArchive) ?? [];
    for (const location of adoptedLocations) {
        const isFolder = (await snapshot.kind(location)) === 'folder';
        const paths = isFolder ? await snapshot.list(location) : [location];
        const unlistedPaths = paths.filter((path) => !listedPaths.has(path));
        for (const file of groupUnlistedFiles(unlistedPaths))
            files.set(file.path, file);
    }
    return [...files.values()];
}
/** With no record to say how a file is stored, its name tells: `NAME.gz`, or `NAME.gz.001` and so on for `NAME`. */
function groupUnlistedFiles(paths) {
    const files = new Map();
    for (const path of paths) {
        const wholePath = NUMBERED_PIECE.exec(path)?.[1];
        if (wholePath === undefined) {
            files.set(path, unpackIfGzipped({ path }));
        }
        else {
            const earlierPieces = files.get(wholePath)?.pieces ?? [];
            files.set(wholePath, { path: wholePath, pieces: [...earlierPieces, path].sort() });
        }
    }
    return [...files.values()];
}
/** Makes a file that is named `.gz` read as what it holds. */
function unpackIfGzipped(file) {
    return !file.pieces && file.path.endsWith('.gz') ? { ...file, pieces: [file.path] } : file;
}
/** Finds a file by its path alone, whether it is stored as it is or in gzip pieces. */
async function findStoredFile(snapshot, path) {
    if (!staysInsideArchive(path))
        return undefined;
    const exists = async (storedPath) => (await snapshot.kind(storedPath)) === 'file';
    if (await exists(path))
        return { path };
    if (await exists(`${path}.gz`))
        return { path, pieces: [`${path}.gz`] };
    const pieces = [];
    for (;;) {
        const piece = `${path}.gz.${String(pieces.length + 1).padStart(3, '0')}`;
        if (!(await exists(piece)))
            return pieces.length > 0 ? { path, pieces } : undefined;
        pieces.push(piece);
    }
}
/** An index may come from someone else's clone, so its paths are not trusted to stay inside the archive. */
function staysInsideArchive(path) {
    const escapingPath = process.platform === 'win32' ? ESCAPING_PATH_ON_WINDOWS : ESCAPING_PATH;
    return !escapingPath.test(path);
}
/** Streams a file's bytes, unpacked if it is stored in pieces. */
function streamContent(snapshot, file) {
    async function* streamStoredBytes() {
        for (const path of listStoredPaths(file)) {
            if (!staysInsideArchive(path))
                throw new Error('its path leads out of the archive');
            yield* snapshot.stream(path);
        }
    }
    if (!file.pieces)
        return streamStoredBytes();
    // An error reaches the reader through the returned stream, so the callback has nothing to do.
    return (0,node_stream__WEBPACK_IMPORTED_MODULE_0__.pipeline)(streamStoredBytes, (0,node_zlib__WEBPACK_IMPORTED_MODULE_1__.createGunzip)({ chunkSize: GUNZIP_CHUNK_BYTES }), () => undefined);
}


/***/ }),

/***/ 15371:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ groupStepsByJob),
/* harmony export */   q: () => (/* binding */ parseGitHubLogName)
/* harmony export */ });
/**
 * The names in GitHub's zip of logs:
 *
 *     0_build.txt            the whole log of the job "build"
 *     build/1_Set up.txt     the same lines again, step by step
 *     build/2_Test.txt
 */
const NUMBERED_FILE = /^(.*\/|)(-?\d+)_([^/]*)\.txt$/s;
function parseGitHubLogName(path) {
    const [, folder, number, name = ''] = NUMBERED_FILE.exec(path) ?? [];
    return folder === undefined ? undefined : { folder, number: Number(number), name: unescapePath(name) };
}
/** Finds the files that repeat a job's file step by step. */
function groupStepsByJob(files) {
    // Any numbered file may be a job. The steps of `logs/0_build.txt` would be in the folder `logs/build/`.
    const jobsByStepFolder = new Map();
    const folders = new Map();
    for (const file of files) {
        const parsed = parseGitHubLogName(file.path);
        if (!parsed)
            continue;
        const folder = unescapePath(parsed.folder);
        folders.set(file, folder);
        jobsByStepFolder.set(`${folder}${parsed.name}/`, file);
    }
    const stepsByJob = new Map();
    for (const [file, folder] of folders) {
        const job = jobsByStepFolder.get(folder);
        if (!job)
            continue;
        const steps = stepsByJob.get(job) ?? [];
        steps.push(file);
        stepsByJob.set(job, steps);
    }
    return stepsByJob;
}
/** A job's name may be escaped as a folder and not inside a file's name, so names are compared without escapes. */
function unescapePath(path) {
    return path.replace(/%([\da-f]{2})/gi, (_, code) => String.fromCharCode(parseInt(code, 16)));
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

/***/ 98271:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AG: () => (/* binding */ selectLogs),
/* harmony export */   Fi: () => (/* binding */ selectNamedLogs),
/* harmony export */   Fz: () => (/* binding */ selectFailedLogs),
/* harmony export */   bU: () => (/* binding */ explainMissingLogs),
/* harmony export */   yo: () => (/* binding */ findUnindexedLog)
/* harmony export */ });
/* unused harmony export selectByJobName */
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(34758);
/* harmony import */ var _base_wording_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(40697);
/* harmony import */ var _format_record_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(45862);
/* harmony import */ var _model_status_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(78203);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(23315);
/* harmony import */ var _naming_links_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(68588);
/* harmony import */ var _naming_names_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(23477);
/** The query behind `ci-archiver show`: which logs of a build are meant. */







/** `--job` wins over the job or the file that the build's name points to. */
async function selectLogs(query, chosen, { logs }, { job, failed }) {
    const named = job === undefined ? await selectNamedLogs(query.snapshot, chosen, logs) : selectByJobName(logs, job);
    return failed ? selectFailedLogs(query, chosen.record, named) : named;
}
/** A link to a job that the record does not list stands for the whole build, as a path to the build's folder does. */
async function selectNamedLogs(snapshot, chosen, logs) {
    const { record, jobId, path } = chosen;
    const hasNamedFile = ({ files }) => files.some((file) => file.path === path || file.pieces?.includes(path ?? ''));
    const named = logs.filter((log) => hasNamedFile(log) || (jobId && log.job && (0,_naming_names_js__WEBPACK_IMPORTED_MODULE_5__/* .getJobId */ .L_)(log.job) === jobId));
    if (named.length > 0)
        return named;
    // The path may be that of an artifact, or of one of GitHub's files for a step.
    const otherFile = (await (0,_files_js__WEBPACK_IMPORTED_MODULE_3__/* .listRecordFiles */ .Nb)(snapshot, record)).find((file) => file.path === path);
    return otherFile ? [{ name: otherFile.path, files: [otherFile] }] : logs;
}
/** A whole name wins, so that `--job test` does not also select `test-docs`. */
function selectByJobName(jobs, wanted) {
    const lowerCase = wanted.toLowerCase();
    const whole = jobs.filter(({ name }) => name.toLowerCase() === lowerCase);
    const selected = whole.length > 0 ? whole : jobs.filter(({ name }) => name.toLowerCase().includes(lowerCase));
    if (selected.length > 0 || jobs.length === 0)
        return selected;
    const names = jobs.map(({ name }) => name);
    throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .SettingsError */ .GN(`That build has no job "${wanted}". ${(0,_base_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .suggestWord */ .vZ)(wanted, names)}`);
}
async function selectFailedLogs(query, record, logs) {
    const listed = logs.filter(({ job }) => job && (0,_model_status_js__WEBPACK_IMPORTED_MODULE_2__/* .isFailure */ .N6)(job.status));
    if (listed.some(({ files }) => files.length > 0) || record.common_status === 'success')
        return listed;
    // The record does not say which logs are those of failed jobs, so the logs themselves must. That is rare, and the
    // diagnosis takes a while to load.
    const { explainFailedJobs } = await Promise.all(/* import() */[__webpack_require__.e(1753), __webpack_require__.e(2350), __webpack_require__.e(3286)]).then(__webpack_require__.bind(__webpack_require__, 42315));
    const failedPaths = (await explainFailedJobs(query, record))?.map(({ path }) => path) ?? [];
    const inferred = logs.filter(({ files }) => files.some(({ path }) => failedPaths.includes(path)));
    return inferred.length > 0 ? inferred : listed;
}
/** Says why an attempt has no log at all. */
function explainMissingLogs(record) {
    const { type, kinds, reason, retry } = record;
    const title = (0,_format_record_js__WEBPACK_IMPORTED_MODULE_1__/* .formatTitle */ .Ef)(record);
    if (type === 'release')
        return `${title} has no log, as it is a release.`;
    if (kinds && !kinds.includes('log'))
        return `The archive has no log of ${title}, as its config did not ask for logs.`;
    if (reason === undefined || reason === _format_record_js__WEBPACK_IMPORTED_MODULE_1__/* .NOTHING_TO_STORE */ .mA)
        return `${title} left no log. It may never have started.`;
    const outlook = retry ? ' Later runs of the archiver try again.' : '';
    return `The archive has no log of ${title}: ${reason.replace(/\.?$/, '.')}${outlook}`;
}
/** Takes a build's name for the path of a file, if the archive has one there. */
async function findUnindexedLog(snapshot, name) {
    const { path, line } = (0,_naming_names_js__WEBPACK_IMPORTED_MODULE_5__/* .parsePathAndLine */ .Uk)(name);
    const file = (0,_naming_links_js__WEBPACK_IMPORTED_MODULE_4__/* .isLink */ .P)(name) ? undefined : await (0,_files_js__WEBPACK_IMPORTED_MODULE_3__/* .findStoredFile */ .hx)(snapshot, path);
    return file && { log: { name: path, files: [(0,_files_js__WEBPACK_IMPORTED_MODULE_3__/* .unpackIfGzipped */ .RM)(file)] }, path, line };
}


/***/ }),

/***/ 39350:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gs: () => (/* binding */ addHistory),
/* harmony export */   Mc: () => (/* binding */ explainChosenBuild),
/* harmony export */   U$: () => (/* binding */ explainNewestFailure),
/* harmony export */   gn: () => (/* binding */ explainBuild),
/* harmony export */   sB: () => (/* binding */ groupAlikeJobs)
/* harmony export */ });
/* harmony import */ var _diagnose_causes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93969);
/* harmony import */ var _format_record_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(45862);
/* harmony import */ var _changes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(31934);
/* harmony import */ var _failed_logs_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(42315);
/* harmony import */ var _naming_choose_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(11052);
/* harmony import */ var _naming_names_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(23477);
/* harmony import */ var _records_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(68234);
/** The query behind `ci-archiver why`. */







/** Explains the build that has this name or, with no name, the newest failure. */
async function explainBuild(query, name, attempt) {
    if (name === undefined)
        return explainNewestFailure(query, attempt);
    const chosen = await (0,_naming_choose_js__WEBPACK_IMPORTED_MODULE_4__/* .chooseNamedBuild */ .RD)(query, name, { attempt, prefersFailed: true });
    return chosen && explainChosenBuild(query, chosen);
}
async function explainChosenBuild(query, chosen) {
    const { record } = chosen;
    const jobs = record.common_status === 'success' ? [] : ((await (0,_failed_logs_js__WEBPACK_IMPORTED_MODULE_3__.explainFailedJobs)(query, record)) ?? []);
    const namedJobs = jobs.filter((job) => isNamedJob(job, chosen));
    return { record, jobs: namedJobs.length > 0 ? namedJobs : jobs };
}
async function explainNewestFailure(query, attempt) {
    for await (const record of (0,_records_js__WEBPACK_IMPORTED_MODULE_6__/* .readNewestFirst */ .FD)(query.index, query.filters, _records_js__WEBPACK_IMPORTED_MODULE_6__/* .RERUN_DAYS */ .HX)) {
        if (!(0,_failed_logs_js__WEBPACK_IMPORTED_MODULE_3__/* .mayHaveFailed */ .R)(record, query.filters) || (attempt !== undefined && record.attempt !== attempt))
            continue;
        const jobs = await (0,_failed_logs_js__WEBPACK_IMPORTED_MODULE_3__.explainFailedJobs)(query, record);
        if (jobs)
            return { record, jobs };
    }
    return undefined;
}
function isNamedJob(job, { jobId, path }) {
    return (jobId !== undefined && (0,_naming_names_js__WEBPACK_IMPORTED_MODULE_5__/* .getJobId */ .L_)(job) === jobId) || (path !== undefined && job.path === path);
}
/** The jobs of a matrix often fail in the same way. */
function groupAlikeJobs(jobs) {
    const groups = (0,_diagnose_causes_js__WEBPACK_IMPORTED_MODULE_0__/* .groupByFingerprint */ .rg)(jobs.map((job) => ({ job, text: (0,_diagnose_causes_js__WEBPACK_IMPORTED_MODULE_0__/* .getCauseText */ .Rk)(job) ?? '' })));
    return groups.map(([first, ...others]) => [first.job, ...others.map(({ job }) => job)]);
}
async function addHistory(query, build) {
    const earlierFailures = await findEarlierFailures(query, build);
    const onsets = await (0,_changes_js__WEBPACK_IMPORTED_MODULE_2__/* .findOnsets */ .u1)(query, build.record, build.jobs);
    return build.jobs.map((job) => ({ ...job, earlierBuilds: earlierFailures.get(job) ?? [], onset: onsets.get(job) }));
}
/** For each job, finds the repository's earlier builds whose records name the same failure, oldest first. */
async function findEarlierFailures({ index, filters }, { record, jobs }) {
    if (jobs.length === 0)
        return new Map();
    // A record's own headline counts beside today's, as older rules may have chosen the same line in earlier builds too.
    const causes = [];
    for (const job of jobs) {
        const recorded = record.jobs?.find(({ name }) => name === job.name);
        for (const text of [(0,_diagnose_causes_js__WEBPACK_IMPORTED_MODULE_0__/* .getCauseText */ .Rk)(job), recorded && (0,_diagnose_causes_js__WEBPACK_IMPORTED_MODULE_0__/* .getCauseText */ .Rk)(recorded)]) {
            if (text)
                causes.push({ text, job });
        }
    }
    // The same failure on another branch or in another workflow counts too, so only the period still applies.
    const { since, until = new Date((0,_format_record_js__WEBPACK_IMPORTED_MODULE_1__/* .getAttemptTime */ .tA)(record)) } = filters;
    for await (const other of (0,_records_js__WEBPACK_IMPORTED_MODULE_6__.readOldestFirst)(index, { repo: record.repo, since, until })) {
        if ((0,_format_record_js__WEBPACK_IMPORTED_MODULE_1__/* .byTime */ .XL)(other, record) >= 0)
            break;
        const earlier = (0,_records_js__WEBPACK_IMPORTED_MODULE_6__.dropDetails)(other);
        for (const { text } of (0,_diagnose_causes_js__WEBPACK_IMPORTED_MODULE_0__/* .listBuildCauses */ .fS)(other))
            causes.push({ text, earlier });
    }
    const groups = (0,_diagnose_causes_js__WEBPACK_IMPORTED_MODULE_0__/* .groupByFingerprint */ .rg)(causes);
    function listEarlierBuilds(job) {
        const alike = groups.filter((group) => group.some((cause) => cause.job === job)).flat();
        return [...new Set(alike.flatMap(({ earlier }) => earlier ?? []))].sort(_format_record_js__WEBPACK_IMPORTED_MODULE_1__/* .byTime */ .XL);
    }
    return new Map(jobs.map((job) => [job, listEarlierBuilds(job)]));
}


/***/ })

};
