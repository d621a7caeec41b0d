export const id = 7394;
export const ids = [7394];
export const modules = {

/***/ 47480:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ once)
/* harmony export */ });
/**
 * Memoises an async function, so that it runs once for each key, even when the callers come at the same time. A failure
 * is not remembered: the next call tries again.
 */
function once(load) {
    const results = new Map();
    return (key) => {
        const cached = results.get(key);
        if (cached)
            return cached;
        const result = load(key).catch((error) => {
            results.delete(key);
            throw error;
        });
        results.set(key, result);
        return result;
    };
}


/***/ }),

/***/ 33315:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   findClone: () => (/* binding */ findClone)
/* harmony export */ });
/* harmony import */ var _base_command_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(23472);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(34758);
/* harmony import */ var _cat_file_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(98193);
/* harmony import */ var _git_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(55770);
/* harmony import */ var _snapshot_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(78684);





/** A line of `git remote --verbose`: `NAME<tab>URL (fetch)`. */
const FETCH_URL_LINE = /^(\S+)\t(.*) \(fetch\)/gm;
/** Finds the clone that contains a folder. Returns undefined if there is none, or if git is not installed. */
async function findClone(folder, env) {
    const options = { cwd: folder, env: { ...env, LC_ALL: 'C' } };
    async function runGit(...args) {
        const output = await (0,_base_command_js__WEBPACK_IMPORTED_MODULE_0__/* .runCommand */ .d1)('git', args, options);
        return String(output).trim();
    }
    const top = await runGit('rev-parse', '--show-toplevel').catch((error) => {
        const isGitMissing = error instanceof _base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .SettingsError */ .GN;
        const isOutsideClone = error instanceof _base_command_js__WEBPACK_IMPORTED_MODULE_0__/* .CommandFailed */ .nk && /not a git repository|work tree/.test(error.message);
        if (isGitMissing || isOutsideClone)
            return undefined;
        throw error;
    });
    if (!top)
        return undefined;
    const configArgs = Object.entries(_git_js__WEBPACK_IMPORTED_MODULE_2__/* .LOW_MEMORY_CONFIG */ .SY).flatMap(([key, value]) => ['-c', `${key}=${value}`]);
    const catFile = (0,_cat_file_js__WEBPACK_IMPORTED_MODULE_1__/* .createCatFile */ .Z)((args, input) => (0,_base_command_js__WEBPACK_IMPORTED_MODULE_0__/* .streamCommand */ .CF)('git', [...configArgs, ...args], { ...options, input }));
    const openObject = async (id) => {
        const body = await catFile.open(id);
        if (!body)
            throw new Error(`The clone ${top} lacks the object ${id}.`);
        return body;
    };
    return {
        top,
        async snapshot(ref) {
            const listing = await runGit('for-each-ref', '--format=%(refname) %(objectname)', ref);
            const [name, commitId] = listing.split(' ');
            // git treats the ref as a pattern, so `refs/heads/logs` also lists `refs/heads/logs/old`.
            if (name !== ref)
                return undefined;
            return (0,_snapshot_js__WEBPACK_IMPORTED_MODULE_3__/* .createCommitSnapshot */ .y)(commitId, { open: openObject, openCommit: openObject });
        },
        async isCommitted(name) {
            // Unlike `rev-parse`, this answers "missing" and does not fail, also in a clone that has no commit.
            const answer = await (0,_base_command_js__WEBPACK_IMPORTED_MODULE_0__/* .runCommand */ .d1)('git', ['cat-file', '--batch-check'], { ...options, input: `HEAD:${name}\n` });
            return !String(answer).trim().endsWith('missing');
        },
        async remoteUrls() {
            const listing = await runGit('remote', '--verbose');
            const urls = new Map();
            for (const [, name = '', url = ''] of listing.matchAll(FETCH_URL_LINE))
                urls.set(name, url);
            return urls;
        },
    };
}


/***/ })

};
