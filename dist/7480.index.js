export const id = 7480;
export const ids = [7480];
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


/***/ })

};
