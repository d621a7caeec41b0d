export const id = 9019;
export const ids = [9019];
export const modules = {

/***/ 89019:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   artifactDestination: () => (/* binding */ artifactDestination)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(34758);
/* harmony import */ var _paths_safe_names_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(22354);
/* harmony import */ var _link_or_copy_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(36433);





/** A job may upload no more than this. */
const MOST_ARTIFACTS = 500;
/** By the toolkit's message, which is all that it passes on of a cause. */
const ADVICE = [
    [/quota/i, 'Delete old artifacts, lower retention-days, or use a branch or a bucket.'],
    [/GHES/, 'On GitHub Enterprise Server, use a branch, a bucket or a directory.'],
    [/ACTIONS_[A-Z_]+/, "Only a runner can upload one. Use the action in a step's `uses`."],
    [/\(409\)|already exists/, 'This run has no name left. Give each job its own artifact-name.'],
    [/Unable to make request|ENOTFOUND|ECONNREFUSED/, "Check that the runner can reach GitHub's artifact service."],
];
/** Each commit is an artifact that stands alone: its files, their records, and the cursor. */
function artifactDestination(settings) {
    const { name, retentionDays, cursorPath, cache } = settings;
    const { run, attempt, runUrl } = settings.context;
    let cursor;
    let uploaded;
    let number = 0;
    const snapshot = {
        kind: () => Promise.resolve(undefined),
        stream(path) {
            throw (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .missingFile */ .Bi)(path);
        },
        list: () => Promise.resolve([]),
        read: (path) => Promise.resolve(path === cursorPath && cursor ? Buffer.from(cursor.text) : undefined),
    };
    async function upload(root, files) {
        // The client is large, and slow to load.
        const { default: client } = await Promise.all(/* import() */[__webpack_require__.e(6941), __webpack_require__.e(5744), __webpack_require__.e(3747), __webpack_require__.e(4420), __webpack_require__.e(6799)]).then(__webpack_require__.bind(__webpack_require__, 76799));
        for (;;) {
            try {
                const { id } = await client.uploadArtifact(++number > 1 ? `${name}-${number}` : name, files, root, {
                    retentionDays,
                });
                return String(id);
            }
            catch (error) {
                // Another step or job of this run has taken the name.
                if (/\(409\)|already exists/.test((0,_base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .messageOf */ .bD)(error)) && number < MOST_ARTIFACTS)
                    continue;
                const [said = ''] = (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .messageOf */ .bD)(error).split('\n');
                const advice = ADVICE.find(([pattern]) => pattern.test(said))?.[1] ?? 'The next run tries again.';
                throw new Error(`The artifact could not be uploaded (${said.replace(/\.$/, '')}). ${advice}`, { cause: error });
            }
        }
    }
    return {
        naming: _paths_safe_names_js__WEBPACK_IMPORTED_MODULE_2__/* .PORTABLE */ .mZ,
        forgetsIndex: true,
        batchScale: 5,
        async open() {
            cursor = await settings.findCursor();
            return snapshot;
        },
        async commit(plan) {
            const changes = await plan(snapshot);
            if (!changes)
                return;
            const text = changes.documents.get(cursorPath) ?? cursor?.text;
            if (text !== undefined)
                changes.documents.set(cursorPath, text);
            const root = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdtempSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(settings.scratch, 'artifact-'));
            try {
                uploaded = await upload(root, layOut(root, changes));
            }
            finally {
                (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(root, { recursive: true, force: true });
            }
            if (text !== undefined)
                cursor = { version: uploaded, text, run, attempt, checked: cursor?.checked };
        },
        async close() {
            if (cursor)
                await cache.save(cursor);
            return {
                place: `the artifact ${name}`,
                url: uploaded && `${runUrl}/artifacts/${uploaded}`,
                artifactId: uploaded,
            };
        },
    };
}
function layOut(root, { files, documents }) {
    const place = (path, write) => {
        const target = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, path);
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(target), { recursive: true });
        write(target);
        return target;
    };
    return [
        ...files.map(({ path, source }) => place(path, _link_or_copy_js__WEBPACK_IMPORTED_MODULE_3__/* .linkOrCopy */ .L.bind(undefined, source))),
        ...Array.from(documents, ([path, text]) => place(path, (target) => {
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(target, text);
        })),
    ];
}


/***/ }),

/***/ 36433:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ linkOrCopy)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);

/** A link costs nothing, but cannot lead to another file system. */
function linkOrCopy(source, target) {
    try {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.linkSync)(source, target);
    }
    catch {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.copyFileSync)(source, target);
    }
}


/***/ })

};
