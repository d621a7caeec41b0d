export const id = 99;
export const ids = [99];
export const modules = {

/***/ 50099:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   zipSnapshot: () => (/* binding */ zipSnapshot)
/* harmony export */ });
/* harmony import */ var yauzl__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(20663);
/* harmony import */ var node_stream_consumers__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(38321);
/* harmony import */ var node_stream_consumers__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_stream_consumers__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(34758);
/* harmony import */ var _paths_safe_names_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(22354);




/** A downloaded artifact, read where it lies. The file stays open until the process ends. */
async function zipSnapshot(file) {
    // yauzl would refuse a whole zip for one name with a backslash.
    const zip = await yauzl__WEBPACK_IMPORTED_MODULE_0__.openPromise(file, { lazyEntries: true, autoClose: false, decodeStrings: false });
    const entries = new Map();
    for await (const entry of zip.eachEntry()) {
        const name = yauzl__WEBPACK_IMPORTED_MODULE_0__.getFileNameLowLevel(entry.generalPurposeBitFlag, entry.fileNameRaw, entry.extraFields, true);
        if (!name.endsWith('/'))
            entries.set(name.replace(/^\.\//, ''), entry);
    }
    const paths = [...entries.keys()];
    const folders = new Set(paths.flatMap(_paths_safe_names_js__WEBPACK_IMPORTED_MODULE_2__/* .foldersAbove */ .Zv));
    async function* stream(path) {
        const entry = entries.get(path);
        if (!entry)
            throw (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .missingFile */ .Bi)(path);
        yield* (await zip.openReadStreamPromise(entry));
    }
    return {
        stream,
        read: async (path) => (entries.has(path) ? (0,node_stream_consumers__WEBPACK_IMPORTED_MODULE_1__.buffer)(stream(path)) : undefined),
        kind: (path) => Promise.resolve(entries.has(path) ? 'file' : folders.has(path) ? 'folder' : undefined),
        list: (folder) => Promise.resolve(paths.filter((path) => /^\.?$/.test(folder) || path.startsWith(`${folder}/`))),
    };
}


/***/ })

};
