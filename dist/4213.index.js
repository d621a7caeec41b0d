export const id = 4213;
export const ids = [4213];
export const modules = {

/***/ 24213:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ environmentFor),
/* harmony export */   remoteDestination: () => (/* binding */ remoteDestination),
/* harmony export */   remoteSnapshot: () => (/* binding */ remoteSnapshot)
/* harmony export */ });
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(34758);
/* harmony import */ var _destinations_branch_branch_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(94528);
/* harmony import */ var _destinations_branch_remote_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(52842);
/* harmony import */ var _http_retry_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(28902);
/* harmony import */ var _setup_bucket_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(22439);
/* harmony import */ var _setup_network_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(20559);
/* harmony import */ var _setup_scratch_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(7443);
/* harmony import */ var _sources_github_service_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(22100);
/* harmony import */ var _environment_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(47479);
/* harmony import */ var _terminal_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(71028);
/* harmony import */ var _tokens_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(90302);












/** With the key of the `aws` program's profile, if the place needs it. */
async function environmentFor(place, options) {
    return (0,_setup_bucket_js__WEBPACK_IMPORTED_MODULE_4__/* .withAwsProfile */ .z6)(place.text, await (0,_environment_js__WEBPACK_IMPORTED_MODULE_8__/* .loadEnvironment */ .Y)(options.env));
}
async function remoteSnapshot(place, options) {
    if (place.type !== 'branch')
        return (await remoteDestination(place, options, { dryRun: true })).open();
    return (0,_destinations_branch_remote_js__WEBPACK_IMPORTED_MODULE_2__/* .branchSnapshot */ .x)(await branchSettings(place, await environmentFor(place, options), untilExit(), 'read'));
}
async function remoteDestination(place, options, access) {
    const { dryRun = false, lifetime = untilExit(), env = await environmentFor(place, options) } = access;
    if (place.type !== 'branch') {
        const network = (0,_setup_network_js__WEBPACK_IMPORTED_MODULE_5__/* .openNetwork */ .X)({ ...lifetime, env, credentialFor: (service) => (0,_tokens_js__WEBPACK_IMPORTED_MODULE_10__/* .variableCredential */ .Ir)(service, env) });
        return (0,_setup_bucket_js__WEBPACK_IMPORTED_MODULE_4__/* .openBucket */ .xB)(place.text, { env, network, dryRun, notice: (0,_terminal_js__WEBPACK_IMPORTED_MODULE_9__/* .terminal */ .Fo)(options.logLevel).warning });
    }
    const settings = await branchSettings(place, env, lifetime, 'write');
    if (!settings.token)
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_11__/* .SettingsError */ .GN(`Writing to ${place.text} needs a token. ${settings.advice}`);
    return (0,_destinations_branch_branch_js__WEBPACK_IMPORTED_MODULE_1__/* .branchDestination */ .H)(settings);
}
async function branchSettings({ repo, branch, text }, env, { signal, deadline, scratch }, access) {
    const { token, origin } = await (0,_tokens_js__WEBPACK_IMPORTED_MODULE_10__/* .findCredential */ .L4)(_sources_github_service_js__WEBPACK_IMPORTED_MODULE_7__/* .github */ .M, env);
    return {
        repo,
        branch,
        token,
        advice: `${token ? 'Check' : 'Set'} ${origin}, which needs "contents: ${access}" there.`,
        namedBy: `${text} and ${origin}`,
        serverUrl: (0,_environment_js__WEBPACK_IMPORTED_MODULE_8__/* .serverUrlIn */ .o)(env),
        env,
        scratch,
        patience: { ..._http_retry_js__WEBPACK_IMPORTED_MODULE_3__/* .DEFAULT_PATIENCE */ .QF, signal, deadline },
    };
}
/** For a command that has nothing to finish when it is interrupted, or that sees to that itself. */
function untilExit() {
    const scratch = (0,_setup_scratch_js__WEBPACK_IMPORTED_MODULE_6__/* .makeScratch */ .l)((0,node_os__WEBPACK_IMPORTED_MODULE_0__.tmpdir)());
    for (const signal of ['SIGINT', 'SIGTERM']) {
        if (!process.listeners(signal).includes(exitUnlessHandled))
            process.on(signal, exitUnlessHandled);
    }
    return { scratch, signal: new AbortController().signal, deadline: Infinity };
}
/** Left to itself, a signal would end the process with no `exit` event. */
function exitUnlessHandled(signal) {
    if (process.listenerCount(signal) === 1)
        process.exit(130);
}


/***/ }),

/***/ 48344:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $$: () => (/* binding */ bytesOf),
/* harmony export */   BG: () => (/* binding */ INCOMING),
/* harmony export */   GE: () => (/* binding */ incomingId),
/* harmony export */   YX: () => (/* binding */ unsent),
/* harmony export */   ZQ: () => (/* binding */ doneWith),
/* harmony export */   oL: () => (/* binding */ sendAhead)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_time_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(86496);
/* harmony import */ var _base_wording_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(40697);
/* harmony import */ var _format_layout_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(40533);




/**
 * A commit that is too large for one push sends files ahead, in commits that put them in this folder as `TIME-ID`. The
 * real commit then moves them to their paths together with their records, so a kill leaves no file without one. The next
 * run finds what was sent, by its id, and sends only the rest.
 */
const INCOMING = `${_format_layout_js__WEBPACK_IMPORTED_MODULE_3__/* .OWN_FOLDER */ .w5}/incoming`;
/** By then, whoever sent a file has been killed. */
const ABANDONED = _base_time_js__WEBPACK_IMPORTED_MODULE_1__/* .DAY */ .d_;
/** The id of the blob at a path in the folder. */
const incomingId = (path) => path.startsWith(`${INCOMING}/`) ? path.split('-').at(-1) : undefined;
const bytesOf = (files) => files.reduce((sum, { source }) => sum + (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(source).size, 0);
/** Those of the files that are not among the paths `waiting` in the folder. */
function unsent(files, waiting, blobs) {
    const sent = new Set(waiting.map(incomingId));
    return files.filter(({ source }) => !blobs.has(source) || !sent.has(blobs.get(source)));
}
/** A commit of as many of the files as fit, and at least one. */
function sendAhead(files, most, blobs) {
    let bytes = 0;
    const portion = files.filter((file, at) => (bytes += bytesOf([file])) <= most || at === 0);
    const now = Date.now();
    return {
        message: `Send ${(0,_base_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .count */ .U9)(portion.length, 'file')} ahead of a large commit`,
        files: portion.map(({ source }) => ({ source, path: `${INCOMING}/${now}-${blobs.get(source) ?? ''}` })),
        documents: new Map(),
    };
}
/** What a real commit takes out of the folder: its files, what else this run has sent, and what nobody came back for. */
function doneWith(waiting, own, blobs) {
    const used = new Set(blobs.values());
    const age = (path) => Date.now() - parseInt(path.slice(INCOMING.length + 1));
    return waiting.filter((path) => own.has(path) || used.has(incomingId(path)) || age(path) > ABANDONED);
}


/***/ }),

/***/ 65325:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dd: () => (/* binding */ PushProtected),
/* harmony export */   VY: () => (/* binding */ secretsIn),
/* harmony export */   WE: () => (/* binding */ explain),
/* harmony export */   yi: () => (/* binding */ PushTooLarge)
/* harmony export */ });
/* harmony import */ var _model_destination_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(82161);
/* harmony import */ var _base_command_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(23472);
/* harmony import */ var _http_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(58549);
/* harmony import */ var _incoming_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(48344);
/* harmony import */ var _snapshot_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(78684);





/** The server takes no push of this size. */
class PushTooLarge extends Error {
}
/** Push protection's refusal as it was worded: by path and line or, when its scan timed out, by blob alone. */
class PushProtected extends Error {
    repo;
    named;
    constructor(repo, named) {
        super(`Push protection in ${repo} refused the logs.`);
        this.repo = repo;
        this.named = named;
    }
}
const MAY_PASS = /lock|failed to update ref|internal server error|non-fast-forward|\(failure\)|timeout|timed out/i;
const NO_ACCESS = /error: 40[13]\b|HTTP 40[13]\b|Permission to .* denied|Write access .* not granted|Authentication failed|could not read Username/i;
/** Turns what git printed into an error that says what to change, or that may pass. */
function explain(error, { repo, branch, advice, namedBy, onlyReads }) {
    if (!(error instanceof _base_command_js__WEBPACK_IMPORTED_MODULE_1__/* .CommandFailed */ .nk))
        return error;
    const said = error.message;
    const lines = said.split(/[\r\n]+/).map((line) => line.replace(/^remote:/, '').trim());
    const gist = (lines.find((line) => /^(?:error|fatal):|rejected\]/.test(line)) ?? lines[0] ?? '').slice(0, 300);
    if (/GH009|push protection|cannot contain secrets/i.test(said)) {
        const named = lines.flatMap((line) => {
            const [, path, number, blob] = /^(?:- )?(?:path: (.+):(\d+)|blob id: (\w+))$/.exec(line) ?? [];
            return path ? { path, line: Number(number) } : blob ? { blob } : [];
        });
        return new PushProtected(repo, named);
    }
    if (/exceeds maximum allowed size|(?:error:|HTTP) 413\b/i.test(said))
        return new PushTooLarge(`${repo} refused the push to ${branch} as too large`);
    // It can come under the heading of a rule's violation.
    if (/Unable to determine if workflow/i.test(said))
        return new _http_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .TransientError */ .N_(`GitHub's check of the push to ${repo} timed out.`);
    if (/GH006|GH013|protected branch|rule violations/i.test(said)) {
        return new Error(`The branch ${branch} of ${repo} is protected, and refused the push. Exempt it from the protection rules, or ${namedBy ? 'name another' : 'set the branch input to another'}.`);
    }
    if (NO_ACCESS.test(said)) {
        const problem = onlyReads ? `The branch ${branch} of ${repo} cannot be read` : `The token may not write to ${repo}`;
        return new Error(`${problem}. ${advice}`);
    }
    if (/error: (?:404|30\d)\b|repository .*not found/i.test(said)) {
        return new Error(`${repo} was not found, has been renamed, or is hidden from the token. Check ${namedBy ?? 'destination-repository and destination-token'}.`);
    }
    return said.includes('[remote rejected]') && !MAY_PASS.test(said)
        ? new Error(`${repo} refused the push to ${branch} (${gist}).`)
        : new _http_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .TransientError */ .N_(`git could not reach ${repo} (${gist}).`);
}
/** The refusal by the paths that the commit gives its files, also where a blob or a file that was sent ahead is named. */
function secretsIn({ files, documents }, blobs, { repo, named }) {
    const pathsOf = (id) => [
        ...files.filter(({ source }) => blobs.get(source) === id).map(({ path }) => path),
        ...[...documents].filter(([, text]) => (0,_snapshot_js__WEBPACK_IMPORTED_MODULE_4__/* .blobId */ .z)(text) === id).map(([path]) => path),
    ];
    const found = named.flatMap(({ path = '', line, blob = (0,_incoming_js__WEBPACK_IMPORTED_MODULE_3__/* .incomingId */ .GE)(path) }) => (blob === undefined ? [path] : pathsOf(blob)).map((each) => ({ path: each, line })));
    // A line can be blanked, which keeps the rest of its file.
    const withLines = new Set(found.filter(({ line }) => line !== undefined).map(({ path }) => path));
    const places = found.filter(({ path, line }) => line !== undefined || !withLines.has(path));
    return new _model_destination_js__WEBPACK_IMPORTED_MODULE_0__/* .SecretsRefused */ .a(`Push protection in ${repo} refused ${places[0]?.path ?? 'the logs'} and named no line that can be blanked. Add a pattern under "secrets", or allow the secret on GitHub.`, places);
}


/***/ }),

/***/ 52842:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  x: () => (/* binding */ branchSnapshot),
  B: () => (/* binding */ remoteBranch)
});

// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/http/retry.ts
var retry = __webpack_require__(28902);
// EXTERNAL MODULE: ./src/destinations/branch/git.ts
var branch_git = __webpack_require__(55770);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
// EXTERNAL MODULE: ./node_modules/p-limit/index.js + 1 modules
var p_limit = __webpack_require__(70370);
// EXTERNAL MODULE: ./src/destinations/branch/cat-file.ts
var cat_file = __webpack_require__(98193);
;// CONCATENATED MODULE: ./src/destinations/branch/objects.ts



/** Reads git objects, fetching those that are missing. */
function remoteObjects(git, fetch) {
    const inTurn = (0,p_limit/* default */.A)(1);
    const local = (0,cat_file/* catFile */.b)(git.stream);
    let gathering;
    async function openAll(ids, isCommit) {
        const found = await Promise.all(ids.map(local.open));
        const missing = new Set(ids.filter((_, at) => !found[at]));
        if (missing.size === 0)
            return found;
        await fetch([...missing], isCommit);
        return Promise.all(ids.map(async (id, at) => found[at] ?? local.open(id)));
    }
    function gather() {
        const ids = [];
        const bodies = inTurn(async () => {
            await (0,promises_.setImmediate)();
            gathering = undefined;
            return openAll(ids, false);
        });
        return { ids, bodies };
    }
    function sent(body, id) {
        if (!body)
            throw new Error(`The git server did not send the object ${id}.`);
        return body;
    }
    return {
        openCommit: async (id) => sent((await inTurn(openAll, [id], true))[0], id),
        async open(id) {
            const { ids, bodies } = (gathering ??= gather());
            const at = ids.push(id) - 1;
            return sent((await bodies)[at], id);
        },
        prefetch: (ids) => inTurn(async () => {
            const listing = await git.local(['cat-file', '--batch-check'], [...new Set(ids), ''].join('\n'));
            const missing = String(listing).match(/^\w+(?= missing$)/gm);
            if (missing)
                await fetch(missing, false);
        }),
        forget: () => inTurn(async () => {
            await local.ended();
            git.reset();
        }),
    };
}

// EXTERNAL MODULE: ./src/destinations/branch/refusals.ts
var refusals = __webpack_require__(65325);
// EXTERNAL MODULE: ./src/destinations/branch/snapshot.ts
var snapshot = __webpack_require__(78684);
;// CONCATENATED MODULE: ./src/destinations/branch/remote.ts






/** Once the temporary repository holds this much, it is emptied. */
const MOST_KEPT = 256e6;
async function remoteBranch(settings) {
    const { repo, branch, serverUrl, token, patience } = settings;
    const ref = `refs/heads/${branch}`;
    const git = await (0,branch_git/* createGit */.lD)(settings.scratch, { url: `${serverUrl}/${repo}.git`, token }, settings.env);
    const online = (args, input) => git.online(args, input).catch((error) => {
        throw (0,refusals/* explain */.WE)(error, settings);
    });
    const objects = remoteObjects(git, (ids, isCommit) => {
        const args = ['fetch', '--quiet', '--no-tags', '--no-write-fetch-head', '--filter=tree:0', '--stdin'];
        return (0,retry/* withRetries */.LH)(patience, () => online([...args, ...(isCommit ? ['--depth=1'] : []), 'origin'], ids.join('\n')));
    });
    async function askTip() {
        const listing = String(await (0,retry/* withRetries */.LH)(patience, () => online(['ls-remote', '--heads', 'origin', ref])));
        return listing
            .split('\n')
            .find((line) => line.endsWith(`\t${ref}`))
            ?.split('\t')[0];
    }
    const early = [askTip()];
    early[0]?.catch(() => undefined);
    const tip = () => early.pop() ?? askTip();
    return {
        git,
        objects,
        tip,
        push: (commit, parent) => (0,retry/* withRetries */.LH)(patience, async () => {
            try {
                // The commit's parent is the leased tip, so this can only fast-forward. Unlike a plain push, it loses cheaply.
                const lease = `--force-with-lease=${ref}:${parent ?? ''}`;
                await online(['push', '--quiet', '--no-thin', lease, 'origin', `${commit}:${ref}`]);
                return commit;
            }
            catch (error) {
                const now = await askTip();
                if (now === parent)
                    throw error;
                return now;
            }
        }),
        isFull: () => git.size() > MOST_KEPT,
    };
}
/** A branch to read. Only the trees and files that are asked for are fetched. */
async function branchSnapshot(settings) {
    const { objects, tip, isFull } = await remoteBranch({ ...settings, onlyReads: true });
    const commit = await tip();
    if (!commit)
        throw new errors/* SettingsError */.GN(`${settings.repo} has no branch ${settings.branch}.`);
    return (0,snapshot/* commitSnapshot */.G)(commit, {
        ...objects,
        async prefetch(ids) {
            if (isFull())
                await objects.forget();
            await objects.prefetch(ids);
        },
    });
}


/***/ }),

/***/ 82161:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ SecretsRefused)
/* harmony export */ });
/** The destination's own secret scanner has refused a commit. */
class SecretsRefused extends Error {
    places;
    constructor(message, 
    /** With no line, the scanner has named only the file. */
    places) {
        super(message);
        this.places = places;
    }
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


/** A private folder that is removed when the process ends. */
function makeScratch(temp) {
    const scratch = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdtempSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(temp, 'ci-archiver-'));
    process.on('exit', () => {
        try {
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(scratch, { recursive: true, force: true, maxRetries: 3 });
        }
        catch {
            // Windows keeps a file that git still has open. That must not fail a run that has done its work.
        }
    });
    return scratch;
}


/***/ })

};
