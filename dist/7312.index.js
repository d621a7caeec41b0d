export const id = 7312;
export const ids = [7312];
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
    const { compareArchived } = await Promise.all(/* import() */[__webpack_require__.e(3339), __webpack_require__.e(2350), __webpack_require__.e(6194), __webpack_require__.e(1934), __webpack_require__.e(9350), __webpack_require__.e(7707)]).then(__webpack_require__.bind(__webpack_require__, 96255));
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


/***/ }),

/***/ 49681:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ createDecoder),
/* harmony export */   X: () => (/* binding */ detectEncoding)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_string_decoder__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(46193);
/* harmony import */ var node_string_decoder__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_string_decoder__WEBPACK_IMPORTED_MODULE_1__);
/** Tells text from binary files, and UTF-16 from other text. */


const SAMPLE_BYTES = 8192;
/* eslint-disable no-control-regex -- this module is about such bytes */
const BINARY_SIGNATURES = [
    /\x89PNG|\xff\xd8\xff|GIF8[79]a|%PDF-\d/, // PNG, JPEG, GIF, PDF
    /PK[\x03\x05\x07]|\x1f\x8b|BZh\d1AY|\xfd7zXZ|\x28\xb5\x2f\xfd|7z\xbc\xaf/, // zip, gzip, bzip2, xz, zstd, 7z
    /\x7fELF|MZ.\0|\0asm|\xca\xfe\xba\xbe|[\xce\xcf]\xfa\xed\xfe/, // ELF, Windows, WebAssembly, Java, Mach-O
    /!<arch>\n|SQLite format 3\0|RIFF.{4}(?:WEBP|WAVE|AVI )|.{257}ustar[\0 ]/, // ar, SQLite, RIFF, tar
];
const BINARY_START = new RegExp(`^(?:${BINARY_SIGNATURES.map(({ source }) => source).join('|')})`, 's');
/** Control characters that text rarely has. The bell, backspace, white space and ESC are not among them. */
const UNUSUAL_CONTROL = /[\0-\x06\x0e-\x1a\x1c-\x1f]/g;
/* eslint-enable no-control-regex */
// Without a byte-order mark, UTF-16 shows as ASCII characters that alternate with NULs.
const ASCII_AS_UTF16LE = /^(?:[\t-\r -~]\0){8}/;
const ASCII_AS_UTF16BE = /^(?:\0[\t-\r -~]){8}/;
/** Judges a file by its first bytes. A log counts as text unless it starts with the signature of a binary format. */
function detectEncoding(start, isLog) {
    const sample = start.toString('latin1', 0, SAMPLE_BYTES);
    if (BINARY_START.test(sample))
        return 'binary';
    if (sample.startsWith('\xff\xfe') || ASCII_AS_UTF16LE.test(sample))
        return 'utf16le';
    if (sample.startsWith('\xfe\xff') || ASCII_AS_UTF16BE.test(sample))
        return 'utf16be';
    return !isLog && looksBinary(sample) ? 'binary' : 'bytes';
}
/** Whether the sample has a NUL right at its start, or more than about 4% of unusual control characters. */
function looksBinary(sample) {
    const controls = sample.match(UNUSUAL_CONTROL)?.length ?? 0;
    return sample.slice(0, 4).includes('\0') || controls > 2 + sample.length / 25;
}
/** Returns a function that decodes one chunk after another. Without a chunk, it gives what is left at the end. */
function createDecoder(encoding) {
    if (encoding === 'bytes') {
        // This is several times as fast as `TextDecoder` on a stream.
        const decoder = new node_string_decoder__WEBPACK_IMPORTED_MODULE_1__.StringDecoder('utf8');
        return (chunk) => {
            if (!chunk)
                return decoder.end();
            // ASCII needs no decoding. What is left of a character before it can only be broken.
            return chunk.length > 0 && (0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isAscii)(chunk) ? decoder.end() + chunk.toString('latin1') : decoder.write(chunk);
        };
    }
    const decoder = new TextDecoder(encoding === 'utf16le' ? 'utf-16le' : 'utf-16be');
    return (chunk) => decoder.decode(chunk, { stream: chunk !== undefined });
}


/***/ }),

/***/ 61969:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Se: () => (/* binding */ continuesLineAbove),
/* harmony export */   TW: () => (/* binding */ stripTimestamp),
/* harmony export */   Zb: () => (/* binding */ findTextStart),
/* harmony export */   aQ: () => (/* binding */ readTime)
/* harmony export */ });
/**
 * The time stamp that a service puts before each line:
 *
 *     2026-06-01T10:00:00.1234567Z text        GitHub
 *     2026-06-01T10:00:00.123456Z 01O text     GitLab, which adds the stream's number, and O or E for output or errors
 *     2026-06-01T10:00:00.123456Z 01O+text     GitLab, where the text continues the line above
 *     [00:01:23] text                          AppVeyor, which counts from the job's start
 *
 * Travis CI and CircleCI add none.
 */
/** GitHub's byte order mark can come first, and not only on a log's first line. */
const TIMESTAMP = /^\ufeff?(?:\d{4}-\d\d-\d\dT[\d:.]{8,18}Z(?: \d\d[OE][ +]| |$)|\[\d\d:\d\d:\d\d\] ?|(?<=\ufeff))/;
const STICKY_TIMESTAMP = new RegExp(TIMESTAMP, 'y');
const TIME_IN_TIMESTAMP = /\d[\dT:.Z-]+/;
/** Returns the position at which a line's own text starts, which is 0 if it has no time stamp. */
function findTextStart(rawLine) {
    // A sticky pattern gives the match's end without building a match, which counts over millions of lines.
    STICKY_TIMESTAMP.lastIndex = 0;
    return STICKY_TIMESTAMP.test(rawLine) ? STICKY_TIMESTAMP.lastIndex : 0;
}
const stripTimestamp = (rawLine) => rawLine.slice(findTextStart(rawLine));
/** Takes what stands before `findTextStart`, and returns the time alone, as the service wrote it. */
const readTime = (timestamp) => TIME_IN_TIMESTAMP.exec(timestamp)?.[0];
/** Takes what stands before `findTextStart`. */
const continuesLineAbove = (timestamp) => timestamp.endsWith('+');


/***/ })

};
