export const id = 9473;
export const ids = [9473];
export const modules = {

/***/ 29473:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   findCursor: () => (/* binding */ findCursor)
/* harmony export */ });
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(23659);
/* harmony import */ var _format_cursor_1_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(27315);


const isSound = ({ text }) => !(0,_format_cursor_1_js__WEBPACK_IMPORTED_MODULE_0__/* .hasRunAhead */ .tA)((0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .parseJson */ .q)(text), Date.now());
/** A cursor that has run ahead has forgotten what is stored, and there is no index to ask. The one before it knows. */
async function findCursor(search) {
    const latest = await latestCursor(search);
    if (!latest || isSound(latest))
        return latest;
    const runs = (await search.artifacts.runs()).map(({ run }) => run);
    return (await newest(search, runs, 0, isSound)) ?? latest;
}
/**
 * The cursor that the artifact destination carries on from: the cache's, or that of a newer artifact. An artifact that
 * has expired has done its work. One that "Re-run all jobs" has removed has not, so no cursor that counts on it is used.
 */
async function latestCursor(search) {
    const { artifacts, context } = search;
    const [restored, listed] = await Promise.all([search.cache.restore(), artifacts.runs()]);
    const cached = restored && !(await wasRemoved(search, restored)) ? restored : undefined;
    const runs = listed.map(({ run }) => run);
    // When an old run is run again, the later runs' cursors count on what it had uploaded.
    const isLater = (run = 0) => run > context.run;
    if (context.attempt > 1 && [cached?.run, ...runs].some(isLater) && !(await newest(search, [context.run]))) {
        const earlier = runs.filter((run) => !isLater(run));
        return (await newest(search, earlier)) ?? (isLater(cached?.run) ? undefined : cached);
    }
    return cached ? cachedOrNewer(search, cached) : newest(search, runs);
}
/** The jobs of a matrix share a name. What the others upload is never ours, and is not looked into twice. */
async function cachedOrNewer(search, cached) {
    const listed = await search.artifacts.runs();
    const after = Number(cached.version);
    const isChecked = (run) => cached.checked === undefined ? run <= (cached.run ?? 0) : run <= cached.checked || run === search.context.run;
    // The last run that began to upload before the cached artifact may have gone on after it.
    const end = listed.findIndex(({ first }) => first <= after);
    const runs = (end < 0 ? listed : listed.slice(0, end + 1)).map(({ run }) => run).filter((run) => !isChecked(run));
    const found = await newest(search, runs, after);
    const isShared = cached.checked !== undefined || listed.some(({ first }) => first > after);
    return found ?? { ...cached, checked: isShared ? search.context.run : undefined };
}
async function wasRemoved({ artifacts, context }, { version, run, attempt = 1 }) {
    // The first release did not note the run, so only a re-run itself can suspect it.
    if (run === undefined && context.attempt === 1)
        return false;
    if ((await artifacts.runOf(version)) !== undefined)
        return false;
    if (run === undefined)
        return true;
    return ((run === context.run ? context.attempt : await artifacts.attemptOf(run)) ?? 0) > attempt;
}
/** Among the artifacts of `runs` whose ids are above `after`. */
async function newest(search, runs, after = 0, accepts = () => true) {
    const { artifacts, cursorPath } = search;
    const byRepository = new Map();
    for await (const { run, artifact } of artifacts.of(runs)) {
        if (Number(artifact.id) <= after)
            continue;
        for (const { path, text, repositoryId } of await artifacts.cursorsIn(artifact)) {
            const copy = { version: artifact.id, text, run };
            if (!accepts(copy))
                continue;
            if (path === cursorPath)
                return { ...copy, attempt: await artifacts.attemptOf(run) };
            if (repositoryId !== undefined && !byRepository.has(repositoryId))
                byRepository.set(repositoryId, copy);
        }
    }
    // A repository that was renamed or transferred left its cursor under the old name.
    if (after > 0 || byRepository.size === 0)
        return undefined;
    return byRepository.get((await search.repositoryId()) ?? '');
}


/***/ })

};
