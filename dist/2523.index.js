export const id = 2523;
export const ids = [2523];
export const modules = {

/***/ 65307:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ unlessAborted)
/* harmony export */ });
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(78474);
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_events__WEBPACK_IMPORTED_MODULE_0__);

/** Stops waiting for work that cannot be cancelled: it rejects with the signal's reason, and the work goes on unheeded. */
function unlessAborted(pending, signal) {
    return new Promise((resolve, reject) => {
        const listener = (0,node_events__WEBPACK_IMPORTED_MODULE_0__.addAbortListener)(signal, () => {
            reject(signal.reason);
        });
        pending.then(resolve, reject).finally(() => {
            listener[Symbol.dispose]();
        });
    });
}


/***/ }),

/***/ 8392:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   t: () => (/* binding */ createConnection),
/* harmony export */   x: () => (/* binding */ KeptFailing)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(34758);
/* harmony import */ var _base_time_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(86496);
/* harmony import */ var _http_retry_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(28902);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(52935);
/**
 * Runs the git commands that talk to the server, and decides which failures get another try:
 *
 * 1. A fault of the network or the server is retried like any request (`http/retry.ts`).
 * 2. A refusal of the token is retried briefly, because GitHub can take some seconds to know a new App token.
 * 3. After the run's deadline, a server that stays silent gets no further try. Other faults still do, so that the run
 *    stores what it has downloaded.
 *
 * Invariant: nothing here outlasts `cutOff`.
 */




/** These take about seven seconds. */
const MAX_REFUSALS = 5;
/** How long a server gets for its first answer, however near the deadline is. */
const SHORTEST_ANSWER_TIMEOUT = 10 * _base_time_js__WEBPACK_IMPORTED_MODULE_0__/* .SECOND */ .Z2;
/** The last fault of a task that got all its tries. */
class KeptFailing extends Error {
    fault;
    constructor(fault) {
        super(fault.message);
        this.fault = fault;
    }
}
function createConnection(git, settings) {
    const { repo, token, timeBudget, cutOff = new AbortController().signal } = settings;
    const measureTimeLeft = () => timeBudget.deadline - timeBudget.clock.now();
    return {
        async run(args, input) {
            const answerTimeout = Math.min(timeBudget.idleTimeout, Math.max(SHORTEST_ANSWER_TIMEOUT, measureTimeLeft()));
            return git.runOnline(args, { input, answerTimeout, signal: cutOff }).catch((error) => {
                throw (0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .explainGitError */ .et)(error, settings);
            });
        },
        async retry(task, maxTries) {
            let refusals = 0;
            function stopIfHopeless(error) {
                if (error instanceof _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .AccessRefused */ .nb) {
                    refusals++;
                    if (!token || refusals >= MAX_REFUSALS)
                        throw new KeptFailing(error);
                }
                if (error instanceof _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .GitFault */ .lc && error.isSilence && measureTimeLeft() <= 0) {
                    throw new Error(`${error.message} The time budget (max-minutes) is spent.`);
                }
                throw error;
            }
            try {
                const budget = { ...timeBudget, deadline: Infinity, signal: cutOff };
                return await (0,_http_retry_js__WEBPACK_IMPORTED_MODULE_1__/* .withRetries */ .LH)(budget, () => task().catch(stopIfHopeless), maxTries);
            }
            catch (error) {
                if (cutOff.aborted) {
                    throw new Error(`git had not finished with ${repo} when ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .getErrorMessage */ .u1)(cutOff.reason)}.`, { cause: error });
                }
                throw error instanceof _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .GitFault */ .lc ? new KeptFailing(error) : error;
            }
        },
    };
}


/***/ }),

/***/ 52935:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dd: () => (/* binding */ PushProtected),
/* harmony export */   Dt: () => (/* binding */ explainNameConflict),
/* harmony export */   PW: () => (/* binding */ IncompleteFetch),
/* harmony export */   et: () => (/* binding */ explainGitError),
/* harmony export */   lc: () => (/* binding */ GitFault),
/* harmony export */   m8: () => (/* binding */ locateSecrets),
/* harmony export */   nb: () => (/* binding */ AccessRefused),
/* harmony export */   yi: () => (/* binding */ PushTooLarge)
/* harmony export */ });
/* harmony import */ var _model_destination_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(82161);
/* harmony import */ var _base_command_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(23472);
/* harmony import */ var _http_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(58549);
/* harmony import */ var _http_organization_refusals_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(3855);
/* harmony import */ var _git_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(55770);
/* harmony import */ var _incoming_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(48344);
/* harmony import */ var _output_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(16333);
/* harmony import */ var _rules_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(88089);
/* harmony import */ var _snapshot_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(78684);
/** Turns what git printed about a failed fetch or push into an error that the user or the caller can act on. */









/** A failure that may pass. */
class GitFault extends _http_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .TransientError */ .N_ {
    /** Whether the command failed after it had begun to send, so that a smaller push might pass. */
    mayBeSize;
    /** Whether the server kept us waiting, and sent nothing. */
    isSilence;
    constructor(message, { mayBeSize = false, isSilence = false } = {}) {
        super(message);
        this.mayBeSize = mayBeSize;
        this.isSilence = isSilence;
    }
}
/** The server did not accept the token, or hid the repository from it. */
class AccessRefused extends GitFault {
}
/** The server refused a push because of its size. */
class PushTooLarge extends Error {
}
/** GitHub's push protection, its secret scanner, refused a push. */
class PushProtected extends Error {
    repo;
    secrets;
    constructor(repo, secrets) {
        super(`Push protection in ${repo} refused the logs.`);
        this.repo = repo;
        this.secrets = secrets;
    }
}
const MAX_RULES_SHOWN = 5;
// What git and the server print for each kind of failure. The GH codes are GitHub's.
const SECRET_FOUND = /GH009|cannot contain secrets/i;
const PUSH_PROTECTION = /push protection/i;
const TOO_LARGE = /exceeds maximum allowed size|(?:error:|HTTP) 413\b/i;
const WORKFLOW_CHECK_TIMED_OUT = /Unable to determine if workflow/i;
/** A push that is allowed to bypass rules lists them too, and may then fail for another reason. */
const RULES_BROKEN = /GH00[167]|GH013|protected branch|(?<!bypassed )rule violations/i;
const BRANCH_IN_THE_WAY = /'refs\/heads\/(\S+)' exists; cannot create/;
const NAME_CONFLICT = /directory.file conflict|refname conflict/i;
const UNAUTHENTICATED = /(?:error:|HTTP) 401\b|Authentication failed|could not read Username/i;
const FORBIDDEN = /(?:error:|HTTP) 403\b/i;
const LACKS_PERMISSION = /Permission to .* denied|Write access .* not granted/i;
const ARCHIVED = /\barchived\b/i;
const NOT_FOUND = /(?:error:|HTTP) 404\b|repository .*not found/i;
const MOVED = /error: 30\d\b/i;
const RETRYABLE_REJECTION = /\block\b|failed to update ref|internal server error|non-fast-forward|^failure$|unpacker error|timeout|timed out/i;
const SERVER_TROUBLE = /cannot lock ref|internal server error|timeout|timed out/i;
/** git prints the first before it has sent anything of size, and the second for the request that holds the push. */
const FAILED_AT_FIRST_REQUEST = /unable to access/;
const FAILED_WHILE_SENDING = /RPC failed/;
const INCOMPLETE_FETCH = /did not send all necessary objects/;
const SILENCE = /Operation too slow|timed out|curl 28\b/i;
/** `path: PATH:LINE` or `blob id: ID`, perhaps as an item of a list. */
const SECRET_LOCATION = /^(?:- )?(?:path: (.+):(\d+)|blob id: (\w+))$/;
/** The server has sent only some of the objects that were asked for. */
class IncompleteFetch extends Error {
}
/**
 * Returns the error to throw for a failed git command. It passes on what the server said. A failure that is not
 * recognised as permanent becomes a `GitFault`, which is retried.
 */
function explainGitError(error, description) {
    const { repo } = description;
    if (error instanceof _git_js__WEBPACK_IMPORTED_MODULE_3__/* .NoAnswer */ .W_) {
        return new GitFault(`git could not reach ${repo} (${error.message}).`, { isSilence: true });
    }
    if (!(error instanceof _base_command_js__WEBPACK_IMPORTED_MODULE_1__/* .CommandFailed */ .nk))
        return error;
    const text = error.message;
    if (INCOMPLETE_FETCH.test(text))
        return new IncompleteFetch(text);
    const output = (0,_output_js__WEBPACK_IMPORTED_MODULE_5__/* .parseGitOutput */ .b)(text);
    const explained = explainRefusedPush(text, output, description) ?? explainRefusedAccess(text, output, description);
    if (explained)
        return explained;
    return new GitFault(`git could not reach ${repo} (${(0,_output_js__WEBPACK_IMPORTED_MODULE_5__/* .quote */ .h)([...output.serverLines, output.gitError])}).`, {
        mayBeSize: !FAILED_AT_FIRST_REQUEST.test(text),
        isSilence: SILENCE.test(output.gitError),
    });
}
/** git keeps branches like files, so `ci-logs` and `ci-logs/old` cannot both exist. */
function explainNameConflict({ repo, branch, namedBy }, other) {
    const obstacle = other ? `the branch ${(0,_output_js__WEBPACK_IMPORTED_MODULE_5__/* .quote */ .h)([other])}` : `a branch whose name is a folder above it or lies inside it`;
    const alternative = namedBy ? 'name another' : 'set the branch input to another name';
    return new Error(`The branch ${branch} cannot be created in ${repo}, because ${obstacle} is in its way. Rename or delete that branch, or ${alternative}.`);
}
/** The order matters: GitHub can report a secret or a timed-out check under the heading of a rule violation. */
function explainRefusedPush(text, output, description) {
    const { repo, branch } = description;
    const { serverLines, rejection } = output;
    const secrets = parseReportedSecrets(serverLines);
    // Rules on files stand under the heading of push protection too, so the heading alone does not mean a secret.
    const namesNoRule = secrets.length > 0 || (0,_rules_js__WEBPACK_IMPORTED_MODULE_6__/* .parseViolations */ .IJ)(serverLines).length === 0;
    if (SECRET_FOUND.test(text) || (PUSH_PROTECTION.test(text) && namesNoRule))
        return new PushProtected(repo, secrets);
    if (WORKFLOW_CHECK_TIMED_OUT.test(text)) {
        return new GitFault(`GitHub's check of the push to ${repo} timed out.`, { mayBeSize: true });
    }
    if (RULES_BROKEN.test(text))
        return explainBrokenRules(output, description);
    if (TOO_LARGE.test(text))
        return new PushTooLarge(`${repo} refused the push to ${branch} as too large`);
    const [, branchInTheWay] = BRANCH_IN_THE_WAY.exec(text) ?? [];
    if (branchInTheWay || NAME_CONFLICT.test(text))
        return explainNameConflict(description, branchInTheWay);
    if (rejection === undefined)
        return undefined;
    const message = `${repo} refused the push to ${branch} (${(0,_output_js__WEBPACK_IMPORTED_MODULE_5__/* .quote */ .h)([...serverLines, rejection])}).`;
    const mayPass = RETRYABLE_REJECTION.test(rejection) || serverLines.some((line) => SERVER_TROUBLE.test(line));
    return mayPass ? new GitFault(message, { mayBeSize: true }) : new Error(message);
}
function explainBrokenRules({ serverLines, rejection = '' }, description) {
    const { repo, branch, namedBy } = description;
    const violations = (0,_rules_js__WEBPACK_IMPORTED_MODULE_6__/* .parseViolations */ .IJ)(serverLines);
    // If the server lists no rule, its heading is all that there is to go by.
    const shown = violations.length > 0 ? violations : [{ rule: serverLines.join(' ') || rejection, details: [] }];
    const advice = new Set(shown.flatMap(({ rule }) => (0,_rules_js__WEBPACK_IMPORTED_MODULE_6__/* .adviseOnRule */ .sU)(rule, namedBy !== undefined) ?? []));
    const rules = shown.slice(0, MAX_RULES_SHOWN).map(_rules_js__WEBPACK_IMPORTED_MODULE_6__/* .describeViolation */ .L6).join(', ');
    const problem = `The branch ${branch} of ${repo} is protected by rules that refused the push: ${rules}.`;
    return new _rules_js__WEBPACK_IMPORTED_MODULE_6__/* .RulesBroken */ .dQ([problem, ...advice].join(' '), violations);
}
function explainRefusedAccess(text, output, description) {
    const { repo, branch, advice, namedBy, onlyReads } = description;
    const reason = (0,_output_js__WEBPACK_IMPORTED_MODULE_5__/* .quote */ .h)(output.serverLines);
    const said = reason ? ` (${reason})` : '';
    const settings = namedBy ?? 'destination-repository and destination-token';
    const unreadable = `The branch ${branch} of ${repo} cannot be read`;
    // A proxy can refuse a large upload with any status.
    const traits = { mayBeSize: FAILED_WHILE_SENDING.test(text) };
    if (UNAUTHENTICATED.test(text)) {
        if (onlyReads)
            return new AccessRefused(`${unreadable}${said}. ${advice}`);
        const tokens = namedBy ?? 'destination-token, or else github-token';
        return new AccessRefused(`${repo} did not accept the token${said}. Check ${tokens}.`, traits);
    }
    if (FORBIDDEN.test(text) || LACKS_PERMISSION.test(text)) {
        if (reason === '' || LACKS_PERMISSION.test(reason)) {
            const problem = onlyReads ? unreadable : `The token may not write to ${repo}`;
            return new AccessRefused(`${problem}${said}. ${advice}`, traits);
        }
        const problem = `${repo} refused access with 403${said}.`;
        // A refusal whose remedy is known will not pass, so it gets no further try.
        const remedy = ARCHIVED.test(reason)
            ? 'Unarchive the repository, or store the logs in another.'
            : (0,_http_organization_refusals_js__WEBPACK_IMPORTED_MODULE_8__/* .adviseOnPolicy */ ._)(reason);
        return remedy ? new Error(`${problem} ${remedy}`) : new AccessRefused(problem, traits);
    }
    const notFound = `${repo} was not found, has been renamed, or is hidden from the token${said}. Check ${settings}.`;
    if (NOT_FOUND.test(text))
        return new AccessRefused(notFound, traits);
    return MOVED.test(text) ? new Error(notFound) : undefined;
}
function parseReportedSecrets(lines) {
    const secrets = [];
    for (const line of lines) {
        const [, path, lineNumber, blobId] = SECRET_LOCATION.exec(line) ?? [];
        if (path)
            secrets.push({ path, line: Number(lineNumber) });
        else if (blobId)
            secrets.push({ blobId });
    }
    return secrets;
}
/**
 * Restates a refusal by push protection with the paths that the commit gives its files. GitHub may have named only a
 * blob id, or the temporary path under which `incoming.ts` sent a file ahead.
 */
function locateSecrets(commit, blobIds, refusal) {
    const located = [];
    for (const { path: reportedPath = '', line, blobId } of refusal.secrets) {
        const id = blobId ?? (0,_incoming_js__WEBPACK_IMPORTED_MODULE_4__/* .parseIncomingBlobId */ .Cz)(reportedPath);
        const paths = id === undefined ? [reportedPath] : findPathsWithBlob(commit, blobIds, id);
        for (const path of paths)
            located.push({ path, line });
    }
    // If a file is reported both with a line and as a whole, keep only the line: blanking it saves the rest of the file.
    const pathsWithLine = new Set(located.filter(({ line }) => line !== undefined).map(({ path }) => path));
    const places = located.filter(({ path, line }) => line !== undefined || !pathsWithLine.has(path));
    return new _model_destination_js__WEBPACK_IMPORTED_MODULE_0__/* .SecretsRefused */ .a(`Push protection in ${refusal.repo} refused ${places[0]?.path ?? 'the logs'} and named no line that can be blanked. Add a pattern under "secrets", or allow the secret on GitHub.`, places);
}
function findPathsWithBlob({ files, documents }, blobIds, id) {
    const paths = files.filter(({ source }) => blobIds.get(source) === id).map(({ path }) => path);
    for (const [path, text] of documents) {
        if ((0,_snapshot_js__WEBPACK_IMPORTED_MODULE_7__/* .computeBlobId */ .S)(text) === id)
            paths.push(path);
    }
    return paths;
}


/***/ }),

/***/ 48344:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Cz: () => (/* binding */ parseIncomingBlobId),
/* harmony export */   Ei: () => (/* binding */ INCOMING_FOLDER),
/* harmony export */   GQ: () => (/* binding */ planCommitAhead),
/* harmony export */   J1: () => (/* binding */ findUnsent),
/* harmony export */   xc: () => (/* binding */ findObsolete),
/* harmony export */   y2: () => (/* binding */ sumFileSizes)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_time_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(86496);
/* harmony import */ var _base_wording_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(40697);
/* harmony import */ var _format_layout_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(40533);
/**
 * Splits a commit that is too large for one push.
 *
 * 1. While the unsent files exceed the limit, as many as fit are sent ahead in a commit of their own. That commit puts
 *    each in the incoming folder, under the name `TIME-BLOBID`.
 * 2. The real commit adds all files at their paths, with their records, and removes them from the incoming folder. Its
 *    push leaves out the blobs that the server has already.
 *
 *     push 1    + incoming/TIME-aaa
 *     push 2    + incoming/TIME-bbb
 *     push 3    + v1/a.iso, v1/b.iso, v1/c.iso, the index, the cursor    - incoming/TIME-aaa, incoming/TIME-bbb
 *
 * Invariant: a file never appears at its path without its record, even if the run is killed between two pushes. The
 * next run recognises what was sent by the blob id, and sends only the rest.
 */




const INCOMING_FOLDER = `${_format_layout_js__WEBPACK_IMPORTED_MODULE_3__/* .OWN_FOLDER */ .w5}/incoming`;
/** If a file has waited this long, we assume that the run that sent it was killed. */
const ABANDONED_AFTER = _base_time_js__WEBPACK_IMPORTED_MODULE_1__/* .DAY */ .d_;
/** Reads the blob id from a path in the incoming folder. Returns undefined for any other path. */
function parseIncomingBlobId(path) {
    return path.startsWith(`${INCOMING_FOLDER}/`) ? path.split('-').at(-1) : undefined;
}
function parseIncomingTime(path) {
    const name = path.slice(INCOMING_FOLDER.length + 1);
    return parseInt(name);
}
function sumFileSizes(files) {
    return files.reduce((sum, { source }) => sum + (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(source).size, 0);
}
/** Finds the files that are not in the incoming folder. A file without a blob id counts as unsent. */
function findUnsent(files, incomingPaths, blobIds) {
    const sentIds = new Set(incomingPaths.map(parseIncomingBlobId));
    return files.filter(({ source }) => {
        const id = blobIds.get(source);
        return id === undefined || !sentIds.has(id);
    });
}
/** Plans a commit that sends the first files ahead: as many as fit in `maxBytes`, and at least one. */
function planCommitAhead(files, maxBytes, blobIds) {
    const now = Date.now();
    const batch = [];
    let bytes = 0;
    for (const { source } of files) {
        bytes += (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(source).size;
        if (bytes > maxBytes && batch.length > 0)
            break;
        batch.push({ source, path: `${INCOMING_FOLDER}/${now}-${blobIds.get(source) ?? ''}` });
    }
    return {
        message: `Send ${(0,_base_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .formatCount */ .B4)(batch.length, 'file')} ahead of a large commit`,
        files: batch,
        documents: new Map(),
    };
}
/**
 * Finds the paths that the real commit removes from the incoming folder: whatever this run sent, the files of this
 * commit, and abandoned files. The others may belong to a run that is still going.
 */
function findObsolete(incomingPaths, sentByThisRun, blobIds) {
    const usedIds = new Set(blobIds.values());
    return incomingPaths.filter((path) => {
        const isAbandoned = Date.now() - parseIncomingTime(path) > ABANDONED_AFTER;
        return sentByThisRun.has(path) || usedIds.has(parseIncomingBlobId(path)) || isAbandoned;
    });
}


/***/ }),

/***/ 16333:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ parseGitOutput),
/* harmony export */   h: () => (/* binding */ quote)
/* harmony export */ });
/* harmony import */ var _base_wording_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(40697);
/**
 * Reads what a failed git command printed:
 *
 *     remote: error: GH013: Repository rule violations found for refs/heads/ci-logs.     the server's words
 *     To https://github.com/OWNER/NAME.git
 *      ! [remote rejected] ID -> ci-logs (push declined)                                 the server's verdict on a push
 *     error: failed to push some refs to 'https://github.com/OWNER/NAME.git'             git's own words
 */

const MAX_QUOTE_LENGTH = 500;
function parseGitOutput(text) {
    const serverLines = [];
    const gitLines = [];
    for (const line of text.split(/[\r\n]+/)) {
        if (line.startsWith('remote:'))
            serverLines.push(line.slice('remote:'.length).trim());
        else
            gitLines.push(line.trim());
    }
    return {
        serverLines: serverLines.filter((line) => line !== ''),
        rejection: /^! \[remote rejected\] \S+ -> \S+ \((.*)\)$/m.exec(gitLines.join('\n'))?.[1],
        gitError: gitLines.find((line) => /^(?:error|fatal):|^! \[/.test(line)) ?? gitLines[0] ?? '',
    };
}
/** Joins lines that a server or git wrote into one short line that is safe to show, with no full stop at its end. */
function quote(lines) {
    const text = (0,_base_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(lines.join(' ')).trim().replace(/\.$/, '');
    return text.length > MAX_QUOTE_LENGTH ? `${text.slice(0, MAX_QUOTE_LENGTH)}…` : text;
}


/***/ }),

/***/ 52842:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  P: () => (/* binding */ openBranchSnapshot),
  H: () => (/* binding */ openRemoteBranch)
});

// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/paths/safe-names.ts
var safe_names = __webpack_require__(22354);
// EXTERNAL MODULE: ./src/destinations/branch/connection.ts
var branch_connection = __webpack_require__(8392);
// EXTERNAL MODULE: ./src/destinations/branch/errors.ts
var branch_errors = __webpack_require__(52935);
// EXTERNAL MODULE: ./src/destinations/branch/git.ts
var branch_git = __webpack_require__(55770);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
// EXTERNAL MODULE: ./node_modules/p-limit/index.js + 1 modules
var p_limit = __webpack_require__(70370);
// EXTERNAL MODULE: ./src/destinations/branch/cat-file.ts
var cat_file = __webpack_require__(98193);
;// CONCATENATED MODULE: ./src/destinations/branch/objects.ts
/**
 * Reads git objects from the temporary repository, and fetches those that it lacks.
 *
 * Each fetch costs a process and round trips, so trees and blobs are opened in batches. A batch collects requests until
 * the task before it has ended and the event loop has turned once more.
 *
 * Invariant: one task runs at a time, so the repository is never emptied between a fetch and the opening of its
 * objects.
 */



function createRemoteObjects(git, fetchObjects) {
    const oneAtATime = (0,p_limit/* default */.A)(1);
    const catFile = (0,cat_file/* createCatFile */.Z)(git.stream);
    /** The batch that has not started yet, which new requests join. */
    let nextBatch;
    /**
     * A server can leave out a file that it was asked for, if the same bytes are also in a folder that it was asked for.
     * So the missing objects are fetched again for as long as that brings any.
     */
    async function openOrFetch(ids, kind) {
        let bodies = await Promise.all(ids.map(catFile.open));
        let missingBefore = Infinity;
        for (;;) {
            const missingIds = new Set(ids.filter((_, index) => !bodies[index]));
            if (missingIds.size === 0 || missingIds.size === missingBefore)
                return bodies;
            missingBefore = missingIds.size;
            await fetchObjects([...missingIds], kind);
            bodies = await Promise.all(ids.map(async (id, index) => bodies[index] ?? catFile.open(id)));
        }
    }
    function scheduleBatch() {
        const ids = [];
        const bodies = oneAtATime(async () => {
            await (0,promises_.setImmediate)();
            nextBatch = undefined;
            return openOrFetch(ids, 'tree-or-blob');
        });
        return { ids, bodies };
    }
    return {
        async openCommit(id) {
            const [body] = await oneAtATime(() => openOrFetch([id], 'commit'));
            return requireBody(body, id);
        },
        async open(id) {
            nextBatch ??= scheduleBatch();
            const index = nextBatch.ids.length;
            nextBatch.ids.push(id);
            const bodies = await nextBatch.bodies;
            return requireBody(bodies[index], id);
        },
        prefetch: (ids) => oneAtATime(async () => {
            const idLines = [...new Set(ids)].map((id) => `${id}\n`).join('');
            const listing = await git.run(['cat-file', '--batch-check'], idLines);
            const missingIds = String(listing).match(/^\w+(?= missing$)/gm);
            if (missingIds)
                await fetchObjects(missingIds, 'tree-or-blob');
        }),
        clear: () => oneAtATime(async () => {
            await catFile.waitForExit();
            git.reset();
        }),
    };
}
function requireBody(body, id) {
    if (!body)
        throw new Error(`The git server did not send the object ${id}.`);
    return body;
}

// EXTERNAL MODULE: ./src/destinations/branch/snapshot.ts
var snapshot = __webpack_require__(78684);
;// CONCATENATED MODULE: ./src/destinations/branch/remote.ts







/** Once the temporary repository holds more than this, it is emptied. */
const MAX_REPOSITORY_BYTES = 256e6;
async function openRemoteBranch(settings) {
    const { repo, branch, serverUrl, token } = settings;
    const ref = `refs/heads/${branch}`;
    const git = await (0,branch_git/* createTempRepository */.BT)(settings.scratch, { url: `${serverUrl}/${repo}.git`, token }, settings.env);
    const connection = (0,branch_connection/* createConnection */.t)(git, settings);
    /** `--filter=tree:0` makes the server leave out the trees and blobs that these objects refer to. */
    function fetchObjects(ids, kind) {
        const args = ['fetch', '--quiet', '--no-tags', '--no-write-fetch-head', '--filter=tree:0', '--stdin'];
        if (kind === 'commit')
            args.push('--depth=1');
        return connection.retry(() => connection.run([...args, 'origin'], ids.join('\n')).catch(ignoreIncompleteFetch));
    }
    /** Also looks for a branch that would keep ours from being created, so that a run fails before it downloads. */
    async function requestTip() {
        const above = (0,safe_names/* foldersAbove */.Zv)(branch);
        const patterns = [branch, `${branch}/*`, ...above].map((name) => `refs/heads/${name}`);
        const listing = await connection.retry(() => connection.run(['ls-remote', '--heads', 'origin', ...patterns]));
        // git also lists refs that merely end like a pattern.
        const tips = parseBranchTips(String(listing));
        if (tips.has(branch) || settings.onlyReads)
            return tips.get(branch);
        const inTheWay = [...tips.keys()].find((name) => name.startsWith(`${branch}/`) || above.includes(name));
        if (inTheWay)
            throw (0,branch_errors/* explainNameConflict */.Dt)(settings, inTheWay);
        return undefined;
    }
    async function tryPush(commitId, parent) {
        // The lease is on the commit's own parent, so this can only fast-forward. Unlike a plain push, it fails cheaply
        // when the tip has moved. An empty lease means that the branch must not exist yet.
        const lease = `--force-with-lease=${ref}:${parent ?? ''}`;
        try {
            await connection.run(['push', '--quiet', '--no-thin', lease, 'origin', `${commitId}:${ref}`]);
            return commitId;
        }
        catch (error) {
            const hasSentNothing = error instanceof branch_errors/* GitFault */.lc && !error.mayBeSize;
            if (hasSentNothing)
                throw error;
            // If the tip has moved, either another writer came first, or our push arrived and only its answer was lost.
            const currentTip = await requestTip().catch((tipError) => {
                // The server is out of reach for any request, so the caller must not take this for a push to split.
                throw tipError instanceof branch_connection/* KeptFailing */.x ? new Error(tipError.message, { cause: tipError }) : tipError;
            });
            if (currentTip === parent)
                throw error;
            return currentTip;
        }
    }
    let earlyTipRequest = requestTip();
    // A failure is thrown by the first call of `tip`. Until then, it must not count as an unhandled rejection.
    earlyTipRequest.catch(() => undefined);
    return {
        git,
        objects: createRemoteObjects(git, fetchObjects),
        tip() {
            const request = earlyTipRequest ?? requestTip();
            earlyTipRequest = undefined;
            return request;
        },
        push: (commitId, parent, maxTries) => connection.retry(() => tryPush(commitId, parent), maxTries),
        isFull: () => git.measurePacks() > MAX_REPOSITORY_BYTES,
    };
}
/** The objects that did arrive are kept, and `objects.ts` asks for the others by themselves. */
function ignoreIncompleteFetch(error) {
    if (!(error instanceof branch_errors/* IncompleteFetch */.PW))
        throw error;
}
/** Each line is `ID<tab>refs/heads/NAME`. Returns the ids by name. */
function parseBranchTips(listing) {
    const lines = listing.matchAll(/^(\w+)\trefs\/heads\/(.+)$/gm);
    return new Map(Array.from(lines, ([, id = '', name = '']) => [name, id]));
}
/** Opens a branch for reading. Only the trees and files that are asked for are fetched. */
async function openBranchSnapshot(settings) {
    const remote = await openRemoteBranch({ ...settings, onlyReads: true });
    const tip = await remote.tip();
    if (!tip)
        throw new errors/* SettingsError */.GN(`${settings.repo} has no branch ${settings.branch}.`);
    return (0,snapshot/* createCommitSnapshot */.y)(tip, {
        ...remote.objects,
        async prefetch(ids) {
            // Otherwise, reading a whole archive would leave a copy of it on the disk.
            if (remote.isFull())
                await remote.objects.clear();
            await remote.objects.prefetch(ids);
        },
    });
}


/***/ }),

/***/ 88089:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   IJ: () => (/* binding */ parseViolations),
/* harmony export */   L6: () => (/* binding */ describeViolation),
/* harmony export */   Q5: () => (/* binding */ locateRefusedFiles),
/* harmony export */   dQ: () => (/* binding */ RulesBroken),
/* harmony export */   sU: () => (/* binding */ adviseOnRule)
/* harmony export */ });
/* harmony import */ var _model_destination_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(82161);
/* harmony import */ var _incoming_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48344);
/* harmony import */ var _output_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(16333);
/**
 * Explains a push that a ruleset or a branch protection refused. GitHub lists each broken rule, and under it the commits
 * or files that break it:
 *
 *     error: GH013: Repository rule violations found for refs/heads/ci-logs.
 *     - Commits must have verified signatures.
 *       Found 1 violation:
 *       COMMIT
 *     - GITHUB PUSH PROTECTION                   a heading, for rules on files as well as for secrets
 *         - File path is restricted
 *           Found 1 violation:
 *           PATH
 *
 * GitHub does not document these words. So a rule counts as one on files if it names files of our commit, whatever it
 * is called, and its words are always passed on.
 */



const MAX_DETAILS_SHOWN = 3;
/** Lines that only introduce or count what follows. */
const FILLER = /^(?:- GITHUB PUSH PROTECTION|error: GH0(?:01|06|13)|error: (?:Trace:|See )|Review all|Resolve the following|Found \d+ violation|[-—]+$)/i;
/** A ruleset lists its rules. A branch protection may print them as errors. */
const RULE_LINE = /^(?:- |error: )(.+)/;
/** The server's own limit on a file, which an Enterprise Server can set below ours. */
const FILE_OVER_LIMIT = /^error: File (.+) (is [\d.]+ \w+; this exceeds .*)/;
const SIZE_RULE = /\bsize\b|\blarge/i;
/** The server refused a push for breaking these rules. The message names them, and says what to do. */
class RulesBroken extends Error {
    violations;
    constructor(message, violations) {
        super(message);
        this.violations = violations;
    }
}
function parseViolations(serverLines) {
    const violations = [];
    for (const line of serverLines.filter((each) => !FILLER.test(each))) {
        const [, path, excess] = FILE_OVER_LIMIT.exec(line) ?? [];
        const [, rule] = RULE_LINE.exec(line) ?? [];
        if (path && excess)
            violations.push({ rule: `The file ${excess}`, details: [path] });
        else if (rule)
            violations.push({ rule, details: [] });
        else
            violations.at(-1)?.details.push(line);
    }
    return violations;
}
function describeViolation({ rule, details }) {
    const shown = details.slice(0, MAX_DETAILS_SHOWN).join(', ');
    const rest = details.length > MAX_DETAILS_SHOWN ? ' and more' : '';
    return details.length > 0 ? `"${(0,_output_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .h)([rule])}" (${(0,_output_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .h)([shown])}${rest})` : `"${(0,_output_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .h)([rule])}"`;
}
/** Returns what meets a rule or gets round it. For a rule that we do not know, it returns undefined and does not guess. */
function adviseOnRule(rule, isCommandLine) {
    const nameSetting = (name) => (isCommandLine ? `--${name}` : `the ${name} input`);
    const otherBranch = isCommandLine ? 'name another' : 'set the branch input to another';
    // What follows a colon is the rule's own pattern, which can hold any word.
    const [subject = ''] = rule.replace(/^GH\d+: /, '').split(':');
    if (/commit message/i.test(subject))
        return `Set ${nameSetting('commit-message')} to a message that the rule allows.`;
    if (/e-?mail/i.test(subject))
        return `Set ${nameSetting('commit-author')} to an address that the rule allows.`;
    if (/signature|\bsigned/i.test(subject)) {
        return "The archiver cannot sign commits. Exempt the branch from the rule, push with the token of an App on the rule's bypass list, or archive to another repository or a bucket.";
    }
    if (SIZE_RULE.test(subject)) {
        return 'Raise the limit, or archive to a bucket. A lower max-asset-size keeps large logs and artifacts out of the push.';
    }
    if (/\bfiles?\b/i.test(subject)) {
        return "Relax the rule, push with the token of an App on the rule's bypass list, or archive to another repository or a bucket.";
    }
    if (/branch name|pull request|status check|deployment|merge queue|protected|creat|locked/i.test(subject)) {
        return `Exempt the branch from the protection rules, or ${otherBranch}.`;
    }
    return undefined;
}
/**
 * Returns a `FilesRefused` if the commit can pass without some of its files. Otherwise it returns the refusal itself:
 * when a rule names one of the archive's own documents, or no file at all.
 */
function locateRefusedFiles(commit, blobIds, refusal) {
    const paths = [...commit.files.map(({ path }) => path), ...commit.documents.keys()];
    const refused = [];
    for (const { rule, details } of refusal.violations) {
        const named = details.flatMap((line) => findNamedPath(line, paths) ?? []);
        // A file that was sent ahead is named by its temporary path. Its size is its own, but that path is not its fault.
        if (SIZE_RULE.test(rule))
            named.push(...findFilesByBlob(details, commit, blobIds));
        if (named.length === 0 || named.some((path) => commit.documents.has(path)))
            return refusal;
        for (const path of named)
            refused.push({ path, reason: (0,_output_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .h)([rule]) });
    }
    return refused.length > 0 ? new _model_destination_js__WEBPACK_IMPORTED_MODULE_0__/* .FilesRefused */ .q(refusal.message, refused) : refusal;
}
/** A line may have more than the path, such as its size. The longest match wins, since a path can hold spaces. */
function findNamedPath(line, paths) {
    const named = paths.filter((path) => {
        const start = line.indexOf(path);
        if (start < 0)
            return false;
        return /^[\s"'`]?$/.test(line.charAt(start - 1)) && /^[\s"'`:,]?$/.test(line.charAt(start + path.length));
    });
    return named.sort((a, b) => b.length - a.length)[0];
}
function findFilesByBlob(details, { files }, blobIds) {
    const words = details.flatMap((line) => line.split(/[\s"'`:,]+/));
    const ids = new Set(words.map((word) => (0,_incoming_js__WEBPACK_IMPORTED_MODULE_1__/* .parseIncomingBlobId */ .Cz)(word) ?? word));
    return files.filter(({ source }) => ids.has(blobIds.get(source))).map(({ path }) => path);
}


/***/ }),

/***/ 82161:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ SecretsRefused),
/* harmony export */   q: () => (/* binding */ FilesRefused)
/* harmony export */ });
/**
 * The interface of every place that can hold an archive: a branch, artifacts, a directory or a bucket. A run calls
 * `open`, then `commit` for each batch of builds, then `close`. Paths are relative to the top of the archive, with `/`
 * between names.
 */
/** The destination's own secret scanner, such as GitHub's push protection, has refused a commit. */
class SecretsRefused extends Error {
    places;
    constructor(message, 
    /** Where it found secrets. `line` is absent if it named only the file. */
    places) {
        super(message);
        this.places = places;
    }
}
/**
 * The destination will never take some files of a commit, for their names or sizes, and has stored none of the changes.
 * The caller commits again without them. If only documents are named, that cannot help and the user gets the message,
 * which must therefore name a file and the reason.
 */
class FilesRefused extends Error {
    files;
    constructor(message, files) {
        super(message);
        this.files = files;
    }
}


/***/ }),

/***/ 22439:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q9: () => (/* binding */ listBucketSecrets),
/* harmony export */   W5: () => (/* binding */ parseBucket),
/* harmony export */   nC: () => (/* binding */ isBucket),
/* harmony export */   xB: () => (/* binding */ openBucket)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(34758);
/* harmony import */ var _http_retry_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(28902);
/* harmony import */ var _paths_safe_names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(22354);
/**
 * Turns a place such as `s3://logs/ci`, and the credentials in the environment, into a destination. The action imports
 * this module at start-up, so the code that talks to a bucket is loaded only when one is opened.
 */



const MAX_PREFIX_BYTES = 256;
const SECRET_VARIABLES = [
    'AWS_ACCESS_KEY_ID',
    'AWS_SECRET_ACCESS_KEY',
    'AWS_SESSION_TOKEN',
    'AZURE_STORAGE_CONNECTION_STRING',
    'AZURE_STORAGE_KEY',
    'AZURE_STORAGE_SAS_TOKEN',
];
/** Captures the scheme, the name of the bucket or container, and the path after it. */
const BUCKET_URL = /^(s3|az):\/\/([^/]*)(.*)$/is;
/** The `$` is for Azure's special containers, such as `$web`. */
const BUCKET_NAME = /^[a-z\d$][\w.-]*$/i;
/** `.`, `..`, or a name with a control character or a backslash. */
const UNSAFE_FOLDER_NAME = /^\.\.?$|[\p{Cc}\\]/u;
/** Captures the key in an Azure connection string, or the signature in a SAS token. */
const EMBEDDED_SECRET = /(?:^|[;?&=])(?:AccountKey|sig)=([^;&]+)/gi;
const isBucket = (place) => /^(?:s3|az):\/\//i.test(place);
/** Splits `s3://BUCKET/PREFIX` or `az://CONTAINER/PREFIX`. The prefix is empty, or ends in `/`. */
function parseBucket(place) {
    const [, scheme = '', name = '', path = ''] = BUCKET_URL.exec(place) ?? [];
    const folders = path.split('/').filter(Boolean);
    const prefix = folders.map((folder) => `${folder}/`).join('');
    const createError = (problem) => new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .SettingsError */ .GN(`"${place}" is not a place in a bucket. ${problem}`);
    if (!BUCKET_NAME.test(name))
        throw createError('Write s3://BUCKET/PREFIX or az://CONTAINER/PREFIX.');
    if (folders.some((folder) => UNSAFE_FOLDER_NAME.test(folder))) {
        throw createError('Its prefix has ".", "..", "\\" or a control character.');
    }
    if (Buffer.byteLength(prefix) > MAX_PREFIX_BYTES) {
        throw createError(`Its prefix is longer than ${MAX_PREFIX_BYTES} bytes.`);
    }
    return { scheme: scheme.toLowerCase(), name, prefix };
}
/**
 * Sends no request yet. A missing bucket or a refused key shows in the destination's `open()`, as a `SettingsError`.
 */
async function openBucket(place, settings) {
    const { env, network, dryRun } = settings;
    const { scheme, name, prefix } = parseBucket(place);
    const timeBudget = (0,_http_retry_js__WEBPACK_IMPORTED_MODULE_0__/* .withoutDeadline */ .ZB)(network.timeBudget);
    const connection = { env, transport: network.transport, timeBudget };
    async function openStore() {
        if (scheme === 'az') {
            const { createAzureStore } = await Promise.all(/* import() */[__webpack_require__.e(6941), __webpack_require__.e(3747), __webpack_require__.e(8385)]).then(__webpack_require__.bind(__webpack_require__, 40766));
            return createAzureStore({ ...connection, container: name });
        }
        const { createS3Store } = await __webpack_require__.e(/* import() */ 3894).then(__webpack_require__.bind(__webpack_require__, 13894));
        return createS3Store({ ...connection, bucket: name }, settings.notice);
    }
    const [store, { createBucketDestination }] = await Promise.all([
        openStore(),
        Promise.all(/* import() */[__webpack_require__.e(3339), __webpack_require__.e(1354)]).then(__webpack_require__.bind(__webpack_require__, 91354)),
    ]);
    const naming = scheme === 'az' ? _paths_safe_names_js__WEBPACK_IMPORTED_MODULE_1__/* .AZURE_NAMING */ .Fc : {};
    const withoutTrailingSlash = `${scheme}://${name}/${prefix}`.slice(0, -1);
    return createBucketDestination(store, { place: withoutTrailingSlash, prefix, naming, dryRun, timeBudget });
}
/**
 * Lists the values to redact: each bucket credential in the environment, and the key or signature inside it, both as
 * written and percent-decoded. Some may be too short to redact.
 */
function listBucketSecrets(env) {
    const credentials = SECRET_VARIABLES.map((name) => env[name]?.trim() ?? '');
    const embedded = credentials.flatMap(findEmbeddedSecrets);
    const decoded = embedded.map(percentDecode);
    const distinct = new Set([...credentials, ...embedded, ...decoded]);
    return [...distinct].filter(Boolean);
}
function findEmbeddedSecrets(credential) {
    return Array.from(credential.matchAll(EMBEDDED_SECRET), ([, secret = '']) => secret);
}
/** Unlike `decodeURIComponent`, this never throws. A `+` is part of the base64, and must not become a space. */
function percentDecode(text) {
    const query = new URLSearchParams(`value=${text.replaceAll('+', '%2B')}`);
    return query.get('value') ?? '';
}


/***/ }),

/***/ 75994:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DV: () => (/* binding */ abortLater),
/* harmony export */   Qi: () => (/* binding */ STORING_PERIOD_AFTER_SIGTERM),
/* harmony export */   VS: () => (/* binding */ beginLifetime),
/* harmony export */   e3: () => (/* binding */ untilCutOff)
/* harmony export */ });
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(78474);
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_events__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_abort_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(65307);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(34758);
/* harmony import */ var _base_time_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(86496);
/* harmony import */ var _scratch_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7443);
/* harmony import */ var _v8_flags_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(37201);
/**
 * Decides when a run stops. In each of these cases it still stores what it has downloaded:
 *
 * 1. The deadline passes. No new download begins, and those under way may finish.
 * 2. The grace period after the deadline passes too. The downloads under way are aborted.
 * 3. SIGINT or SIGTERM arrives. The downloads under way are aborted.
 *
 * Storing is cut off too, if it lasts long after SIGTERM or after the grace period.
 * A second SIGINT or SIGTERM ends the process at once.
 */






const GRACE_PERIOD = 5 * _base_time_js__WEBPACK_IMPORTED_MODULE_2__/* .MINUTE */ .pY;
/** How long storing may go on after the grace period. */
const STORING_PERIOD = 5 * _base_time_js__WEBPACK_IMPORTED_MODULE_2__/* .MINUTE */ .pY;
/** How long it may go on after SIGTERM. After Ctrl-C there is no limit, as a person can press it again. */
const STORING_PERIOD_AFTER_SIGTERM = 10 * _base_time_js__WEBPACK_IMPORTED_MODULE_2__/* .SECOND */ .Z2;
/** After the cut-off, a destination gets this long to stop and to report that in its own words. */
const TIME_TO_REPORT = _base_time_js__WEBPACK_IMPORTED_MODULE_2__/* .SECOND */ .Z2;
/** With a longer delay than this, `setTimeout` fires at once. */
const MAX_TIMER_DELAY = 2 ** 31 - 1;
/** What a shell reports for a program that Ctrl-C has ended. */
const INTERRUPTED_EXIT_STATUS = 130;
/** Prepares the process for a run: sets its memory flags, makes its scratch folder, and starts its clock. */
function beginLifetime(tempFolder, maxMinutes = Infinity) {
    (0,_v8_flags_js__WEBPACK_IMPORTED_MODULE_4__/* .keepHeapSmall */ .p8)();
    const controller = new AbortController();
    const cutOff = new AbortController();
    const scratch = (0,_scratch_js__WEBPACK_IMPORTED_MODULE_3__/* .makeScratch */ .l)(tempFolder);
    const duration = maxMinutes * _base_time_js__WEBPACK_IMPORTED_MODULE_2__/* .MINUTE */ .pY;
    const lifetime = {
        signal: controller.signal,
        cutOff: cutOff.signal,
        deadline: Date.now() + duration,
        interrupted: false,
        scratch,
    };
    function interrupt() {
        if (lifetime.interrupted)
            process.exit(INTERRUPTED_EXIT_STATUS);
        lifetime.interrupted = true;
        controller.abort(new _base_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .Paused */ .hN('the run was interrupted'));
    }
    process.on('SIGINT', interrupt);
    process.on('SIGTERM', interrupt);
    process.on('SIGTERM', () => {
        abortLater(cutOff, STORING_PERIOD_AFTER_SIGTERM, 'the run was interrupted');
    });
    abortLater(controller, duration + GRACE_PERIOD, 'the time budget (max-minutes) is spent');
    abortLater(cutOff, duration + GRACE_PERIOD + STORING_PERIOD, 'the time budget (max-minutes) ran out');
    return lifetime;
}
/** Gives up on a run at its cut-off. The caller must then end the process, which every destination is made to survive. */
function untilCutOff(run, { cutOff }) {
    const givenUp = new AbortController();
    function giveUp() {
        const message = `The destination had not finished when ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .getErrorMessage */ .u1)(cutOff.reason)}. The next run carries on.`;
        givenUp.abort(new Error(message));
    }
    (0,node_events__WEBPACK_IMPORTED_MODULE_0__.addAbortListener)(cutOff, () => setTimeout(giveUp, TIME_TO_REPORT));
    return (0,_base_abort_js__WEBPACK_IMPORTED_MODULE_1__/* .unlessAborted */ .W)(run, givenUp.signal);
}
/** The timer does not keep the process alive. */
function abortLater(controller, delay, reason) {
    const abort = () => {
        controller.abort(new _base_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .Paused */ .hN(reason));
    };
    setTimeout(abort, Math.min(delay, MAX_TIMER_DELAY)).unref();
}


/***/ }),

/***/ 7443:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   l: () => (/* binding */ makeScratch)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);


/** Makes a private folder for temporary files, which is removed when the process ends. */
function makeScratch(tempFolder) {
    const scratch = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdtempSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(tempFolder, 'ci-archiver-'));
    process.on('exit', () => {
        try {
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(scratch, { recursive: true, force: true, maxRetries: 3 });
        }
        catch {
            // Windows cannot delete a file that git still has open. That must not fail a run that has done its work.
        }
    });
    return scratch;
}


/***/ })

};
