export const id = 1892;
export const ids = [1892];
export const modules = {

/***/ 99804:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ toJsonComparison),
/* harmony export */   T: () => (/* binding */ formatComparison)
/* harmony export */ });
/* harmony import */ var _base_wording_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(40697);
/* harmony import */ var _colour_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(11816);
/** The text that `diff` prints. `docs/changes.md` has an example. */


const NO_VERSION = '(none)';
function formatComparison(comparison) {
    return `${formatVersions(comparison.versions)}\n\n${formatNewLines(comparison)}`;
}
function formatVersions(versions) {
    if (versions.length === 0)
        return 'No version that the logs name has changed.';
    const cells = versions.map(({ name, before = NO_VERSION, after = NO_VERSION }) => ({
        name: (0,_base_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(name),
        before: (0,_base_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(before),
        after: (0,_base_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(after),
    }));
    const nameWidth = cells.reduce((width, { name }) => Math.max(width, name.length), 0);
    const beforeWidth = cells.reduce((width, { before }) => Math.max(width, before.length), 0);
    const rows = cells.map(({ name, before, after }) => `  ${name.padEnd(nameWidth)}  ${before.padEnd(beforeWidth)}  →  ${after}`);
    return [(0,_colour_js__WEBPACK_IMPORTED_MODULE_1__/* .styleText */ .Pj)('bold', 'Versions'), ...rows].join('\n');
}
function formatNewLines({ lines, omittedLineCount }) {
    if (lines.length === 0)
        return 'No new lines.';
    const numberWidth = String(lines.at(-1)?.line).length;
    const rows = lines.map(({ line, text }) => {
        const number = (0,_colour_js__WEBPACK_IMPORTED_MODULE_1__/* .styleText */ .Pj)('dim', String(line).padStart(numberWidth));
        return `  ${number}  ${(0,_base_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(text.replaceAll('\t', '    '))}`;
    });
    if (omittedLineCount > 0)
        rows.push(`Left out of the middle of this list: ${(0,_base_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .formatCount */ .B4)(omittedLineCount, 'line')}.`);
    return [(0,_colour_js__WEBPACK_IMPORTED_MODULE_1__/* .styleText */ .Pj)('bold', 'New lines'), ...rows].join('\n');
}
function toJsonComparison({ versions, lines, omittedLineCount }) {
    return { versions, lines, omitted_lines: omittedLineCount };
}


/***/ }),

/***/ 81892:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   runDiff: () => (/* binding */ runDiff)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(34758);
/* harmony import */ var _compare_compare_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6125);
/* harmony import */ var _exit_status_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(83007);
/* harmony import */ var _log_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(85918);
/* harmony import */ var _terminal_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(71028);
/* harmony import */ var _output_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(99804);







/** Compares two files, or else a build of the archive with an earlier one. */
async function runDiff(names, options, globalOptions) {
    const [first, second] = names;
    if (names.length > 2)
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .SettingsError */ .GN('diff takes one build, or two log files.');
    if (first !== undefined && second !== undefined)
        return compareFiles(first, second, options, globalOptions);
    if (first !== undefined && (0,_log_files_js__WEBPACK_IMPORTED_MODULE_3__/* .isLogFile */ .Vj)(first, globalOptions)) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .SettingsError */ .GN(`${first} is a file, so give a second one. For its build, add a line, as in ${first}:1.`);
    }
    // The code that reads records is slow to load, and two files do not need it.
    const { compareArchived } = await Promise.all(/* import() */[__webpack_require__.e(3339), __webpack_require__.e(6673), __webpack_require__.e(2950), __webpack_require__.e(8574), __webpack_require__.e(6052), __webpack_require__.e(9652), __webpack_require__.e(9350), __webpack_require__.e(7707)]).then(__webpack_require__.bind(__webpack_require__, 96255));
    return compareArchived(first, options, globalOptions);
}
async function compareFiles(oldPath, newPath, { json, ...archiveOptions }, globalOptions) {
    if (![oldPath, newPath].some((path) => path === '-' || (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path))) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .SettingsError */ .GN(`Neither is a file. To compare two builds, write: diff ${newPath} --against ${oldPath}`);
    }
    (0,_log_files_js__WEBPACK_IMPORTED_MODULE_3__/* .refuseArchiveOptions */ .Dd)(archiveOptions, globalOptions);
    const comparison = await (0,_compare_compare_js__WEBPACK_IMPORTED_MODULE_1__/* .compareLogs */ .z)(() => readLogFile(oldPath), () => readLogFile(newPath));
    if (json)
        await (0,_terminal_js__WEBPACK_IMPORTED_MODULE_4__/* .printJson */ .Q2)({ before: { path: oldPath }, after: { path: newPath }, ...(0,_output_js__WEBPACK_IMPORTED_MODULE_5__/* .toJsonComparison */ .D)(comparison) });
    else
        await (0,_terminal_js__WEBPACK_IMPORTED_MODULE_4__/* .print */ .yy)((0,_output_js__WEBPACK_IMPORTED_MODULE_5__/* .formatComparison */ .T)(comparison));
    return _exit_status_js__WEBPACK_IMPORTED_MODULE_2__/* .EXIT_STATUS */ .u.ok;
}
async function* readLogFile(path) {
    try {
        yield* (0,_log_files_js__WEBPACK_IMPORTED_MODULE_3__/* .openLogFile */ .Jr)(path);
    }
    catch (error) {
        throw new Error((0,_log_files_js__WEBPACK_IMPORTED_MODULE_3__/* .describeReadError */ .U)(path, error), { cause: error });
    }
}


/***/ }),

/***/ 85918:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dd: () => (/* binding */ refuseArchiveOptions),
/* harmony export */   Jr: () => (/* binding */ openLogFile),
/* harmony export */   U: () => (/* binding */ describeReadError),
/* harmony export */   Vj: () => (/* binding */ isLogFile)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(57075);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_stream__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(38522);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_zlib__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(34758);
/** Log files that the user names, for the commands that also work with no archive. */




const READ_CHUNK_BYTES = 256 * 1024;
const READ_ERRORS = { ENOENT: 'there is no such file', EISDIR: 'it is a folder' };
/** An argument may be a file or a build. A file that exists wins, unless --archive is given. */
function isLogFile(argument, { archive }) {
    if (argument === '-')
        return true;
    try {
        return archive === undefined && !(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(argument).isDirectory();
    }
    catch {
        // A link or a build's name need not even be a valid path.
        return false;
    }
}
/** `given` has the options that the user has set, and that concern only an archive. */
function refuseArchiveOptions(given, { archive }) {
    const [option] = Object.entries({ ...given, archive }).find(([, value]) => value !== undefined) ?? [];
    if (option)
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .SettingsError */ .GN(`--${option} is for builds in an archive. Give either that or files.`);
}
/** `-` is standard input, and a `.gz` file is unpacked. */
function openLogFile(path) {
    const stream = path === '-' ? process.stdin : (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.createReadStream)(path, { highWaterMark: READ_CHUNK_BYTES });
    // An error reaches the reader through the returned stream, so the callback has nothing to do.
    return path.endsWith('.gz') ? (0,node_stream__WEBPACK_IMPORTED_MODULE_1__.pipeline)(stream, (0,node_zlib__WEBPACK_IMPORTED_MODULE_2__.createGunzip)(), () => undefined) : stream;
}
function describeReadError(path, error) {
    return `${path} cannot be read: ${READ_ERRORS[(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .getErrorCode */ .E2)(error) ?? ''] ?? (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .getErrorMessage */ .u1)(error)}.`;
}


/***/ })

};
