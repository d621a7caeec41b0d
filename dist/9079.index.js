export const id = 9079;
export const ids = [9079];
export const modules = {

/***/ 34758:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E2: () => (/* binding */ getErrorCode),
/* harmony export */   GN: () => (/* binding */ SettingsError),
/* harmony export */   W1: () => (/* binding */ ifMissing),
/* harmony export */   c7: () => (/* binding */ Restricted),
/* harmony export */   hN: () => (/* binding */ Paused),
/* harmony export */   oC: () => (/* binding */ LimitError),
/* harmony export */   rD: () => (/* binding */ createMissingFileError),
/* harmony export */   u1: () => (/* binding */ getErrorMessage)
/* harmony export */ });
/** The user has to fix something, such as an input, a flag or the config. The message says what. */
class SettingsError extends Error {
}
/** Something exceeds one of our limits, such as the size of a download. Trying again cannot help. */
class LimitError extends Error {
}
/** A service hides this one log or artifact from the public, so it must not go to a public archive. */
class Restricted extends Error {
}
/** The time or request budget is spent, or the user asked to stop. The remaining work is left to the next run. */
class Paused extends Error {
}
function getErrorMessage(error) {
    // Node throws one with no message when it cannot connect to any of a host's addresses.
    if (error instanceof AggregateError && !error.message)
        return getErrorMessage(error.errors[0]);
    if (typeof error === 'object' && error !== null && 'message' in error)
        return String(error.message);
    return String(error);
}
/** Returns the `code` of a system error, such as ENOENT. */
function getErrorCode(error) {
    if (typeof error === 'object' && error !== null && 'code' in error)
        return String(error.code);
    return undefined;
}
/** The error has the code ENOENT, so that callers can treat every kind of archive like a directory. */
function createMissingFileError(path) {
    return Object.assign(new Error(`${path} is not in the archive`), { code: 'ENOENT' });
}
/** For `.catch()`: turns the error for a path that does not exist into undefined, and throws any other again. */
function ifMissing(error) {
    const code = getErrorCode(error);
    if (code === 'ENOENT' || code === 'ENOTDIR')
        return undefined;
    throw error;
}


/***/ }),

/***/ 86496:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   KH: () => (/* binding */ iso),
/* harmony export */   Vc: () => (/* binding */ SYSTEM_CLOCK),
/* harmony export */   Z2: () => (/* binding */ SECOND),
/* harmony export */   d_: () => (/* binding */ DAY),
/* harmony export */   dp: () => (/* binding */ HOUR),
/* harmony export */   pY: () => (/* binding */ MINUTE)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_0__);

const SECOND = 1000;
const MINUTE = 60 * SECOND;
const HOUR = 60 * MINUTE;
const DAY = 24 * HOUR;
/** Formats a time as ISO 8601 in UTC, with milliseconds only if there are any: `2024-05-01T12:00:00Z`. */
function iso(time) {
    return new Date(time).toISOString().replace('.000Z', 'Z');
}
const SYSTEM_CLOCK = {
    now: () => Date.now(),
    sleep: (milliseconds, signal) => (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setTimeout)(milliseconds, undefined, { signal }),
};


/***/ }),

/***/ 96481:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ startSearchThread),
/* harmony export */   serveViewerSearch: () => (/* binding */ serveViewerSearch)
/* harmony export */ });
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(78474);
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_events__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_worker_threads__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(75919);
/* harmony import */ var node_worker_threads__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_worker_threads__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _query_search_lines_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(81502);
/* harmony import */ var _query_search_pattern_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(45286);
/** Both ends of the thread on which the viewer runs a search's pattern. It gets one file at a time, chunk by chunk. */





/** Returns a function that searches one file. The thread runs until `signal` aborts. */
function startSearchThread(pattern, signal) {
    const data = { viewerSearch: pattern };
    // This code runs from the bundle, where all files are in one folder.
    const worker = new node_worker_threads__WEBPACK_IMPORTED_MODULE_2__.Worker((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(import.meta.dirname, 'worker.js'), { workerData: data });
    const crashed = new AbortController();
    worker.on('error', (error) => {
        crashed.abort(error);
    });
    signal.addEventListener('abort', () => void worker.terminate());
    const stopped = AbortSignal.any([signal, crashed.signal]);
    async function ask(request) {
        worker.postMessage(request);
        const [answer] = (await (0,node_events__WEBPACK_IMPORTED_MODULE_0__.once)(worker, 'message', { signal: stopped }));
        if (answer === 'too slow')
            throw new _query_search_pattern_js__WEBPACK_IMPORTED_MODULE_4__/* .PatternTooSlow */ .YX();
        return answer;
    }
    return async function* findLines(chunks) {
        let startsFile = true;
        for await (const chunk of chunks) {
            yield await ask({ startsFile, chunk });
            startsFile = false;
        }
        yield await ask({ startsFile });
    };
}
/** Runs in the thread. */
function serveViewerSearch() {
    const pattern = node_worker_threads__WEBPACK_IMPORTED_MODULE_2__.workerData.viewerSearch;
    let finder = new _query_search_lines_js__WEBPACK_IMPORTED_MODULE_3__/* .LineFinder */ .j(pattern);
    function answer({ startsFile, chunk }) {
        if (startsFile)
            finder = new _query_search_lines_js__WEBPACK_IMPORTED_MODULE_3__/* .LineFinder */ .j(pattern);
        try {
            const lines = chunk ? finder.feed(Buffer.from(chunk.buffer, chunk.byteOffset, chunk.length)) : finder.end();
            return lines.map((found) => locateMatch(pattern, found));
        }
        catch (error) {
            if (error instanceof _query_search_pattern_js__WEBPACK_IMPORTED_MODULE_4__/* .PatternTooSlow */ .YX)
                return 'too slow';
            throw error;
        }
    }
    node_worker_threads__WEBPACK_IMPORTED_MODULE_2__.parentPort?.on('message', (request) => node_worker_threads__WEBPACK_IMPORTED_MODULE_2__.parentPort?.postMessage(answer(request)));
}
function locateMatch(pattern, found) {
    const textStart = (0,_query_search_pattern_js__WEBPACK_IMPORTED_MODULE_4__/* .findMatchingText */ .K1)(pattern, found.text);
    const [match] = found.text.slice(textStart).matchAll(pattern.regex);
    const start = textStart + (match?.index ?? 0);
    return { ...found, match: [start, start + (match?.[0].length ?? 0)] };
}


/***/ })

};
