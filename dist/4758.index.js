export const id = 4758;
export const ids = [4758];
export const modules = {

/***/ 34758:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $N: () => (/* binding */ codeOf),
/* harmony export */   Bi: () => (/* binding */ missingFile),
/* harmony export */   GN: () => (/* binding */ SettingsError),
/* harmony export */   W1: () => (/* binding */ ifMissing),
/* harmony export */   bD: () => (/* binding */ messageOf),
/* harmony export */   hN: () => (/* binding */ Paused),
/* harmony export */   oC: () => (/* binding */ LimitError)
/* harmony export */ });
/** A setting or a call is wrong. Nothing has been downloaded yet. */
class SettingsError extends Error {
}
/** A limit that we state was passed. Trying again cannot help. */
class LimitError extends Error {
}
/** The time or request budget is spent, or the user asked to stop. The work waits for the next run. */
class Paused extends Error {
}
function messageOf(error) {
    if (error instanceof AggregateError && !error.message)
        return messageOf(error.errors[0]);
    return typeof error === 'object' && error !== null && 'message' in error ? String(error.message) : String(error);
}
/** The `code` of a system error, such as ENOENT. */
function codeOf(error) {
    return typeof error === 'object' && error !== null && 'code' in error ? String(error.code) : undefined;
}
const missingFile = (path) => Object.assign(new Error(`${path} is not in the archive`), { code: 'ENOENT' });
/** For `.catch()`: a path that is not there gives `undefined`. */
function ifMissing(error) {
    if (codeOf(error) === 'ENOENT' || codeOf(error) === 'ENOTDIR')
        return undefined;
    throw error;
}


/***/ })

};
