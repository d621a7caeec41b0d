export const id = 7077;
export const ids = [7077];
export const modules = {

/***/ 27077:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   createUploader: () => (/* binding */ createUploader)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/** Uploads artifacts through the runner's own service. */

/** A job may upload no more than this. */
const MAX_ARTIFACTS = 500;
const NAME_IS_TAKEN = /\(409\)|already exists/;
/** The toolkit's message is all that it passes on of a cause. */
const ADVICE_BY_MESSAGE = [
    [/quota/i, 'Delete old artifacts, lower retention-days, or use a branch or a bucket.'],
    [/GHES/, 'On GitHub Enterprise Server, use a branch, a bucket or a directory.'],
    [/ACTIONS_[A-Z_]+/, "Only a runner can upload one. Use the action in a step's `uses`."],
    [NAME_IS_TAKEN, 'This run has no name left. Give each job its own artifact-name.'],
    [/Unable to make request|ENOTFOUND|ECONNREFUSED/, "Check that the runner can reach GitHub's artifact service."],
];
/** The uploads are called `NAME`, `NAME-2` and so on. A name that another step or job of the run has taken is skipped. */
function createUploader(name, retentionDays) {
    let number = 0;
    return async (root, files) => {
        // The client is large, and slow to load.
        const { default: client } = await Promise.all(/* import() */[__webpack_require__.e(6941), __webpack_require__.e(5744), __webpack_require__.e(3747), __webpack_require__.e(4420), __webpack_require__.e(6118), __webpack_require__.e(6799)]).then(__webpack_require__.bind(__webpack_require__, 76799));
        for (;;) {
            number++;
            try {
                const { id } = await client.uploadArtifact(number > 1 ? `${name}-${number}` : name, files, root, {
                    retentionDays,
                });
                return String(id);
            }
            catch (error) {
                if (!NAME_IS_TAKEN.test((0,_base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .getErrorMessage */ .u1)(error)) || number >= MAX_ARTIFACTS)
                    throw explainFailure(error);
            }
        }
    };
}
function explainFailure(error) {
    const [message = ''] = (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .getErrorMessage */ .u1)(error).split('\n');
    const advice = ADVICE_BY_MESSAGE.find(([pattern]) => pattern.test(message))?.[1] ?? 'The next run tries again.';
    return new Error(`The artifact could not be uploaded (${message.replace(/\.$/, '')}). ${advice}`, { cause: error });
}


/***/ })

};
