export const id = 3177;
export const ids = [3177,4758];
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


/***/ }),

/***/ 23177:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   secondThread: () => (/* binding */ secondThread),
/* harmony export */   serveSifting: () => (/* binding */ serveSifting)
/* harmony export */ });
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_worker_threads__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(75919);
/* harmony import */ var node_worker_threads__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_worker_threads__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _destinations_directory_snapshot_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(22481);
/* harmony import */ var _query_search_sieve_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(19071);





/** Sends batches to a thread, which starts with the first. */
function secondThread(root, pattern) {
    if ((0,node_os__WEBPACK_IMPORTED_MODULE_0__.availableParallelism)() < 2)
        return undefined;
    let worker;
    return (batch) => {
        // The bundle's files lie side by side. Whatever a thread that fails has left undone, the first one does.
        worker ??= new node_worker_threads__WEBPACK_IMPORTED_MODULE_2__.Worker((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(import.meta.dirname, 'worker.js'), {
            workerData: { sift: { root, pattern } },
            resourceLimits: { maxYoungGenerationSizeMb: 8 },
        }).on('error', () => undefined);
        worker.postMessage(batch);
    };
}
function serveSifting() {
    const { root, pattern } = node_worker_threads__WEBPACK_IMPORTED_MODULE_2__.workerData.sift;
    const files = (0,_destinations_directory_snapshot_js__WEBPACK_IMPORTED_MODULE_3__/* .directAccess */ .M)(root);
    node_worker_threads__WEBPACK_IMPORTED_MODULE_2__.parentPort?.on('message', (batch) => {
        (0,_query_search_sieve_js__WEBPACK_IMPORTED_MODULE_4__/* .siftBatch */ .B)(files, pattern, batch);
    });
}


/***/ }),

/***/ 22481:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ directorySnapshot),
/* harmony export */   M: () => (/* binding */ directAccess)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(34758);




/** As text, a chunk of this size is still among the objects that V8 frees most cheaply. */
const DIRECT_CHUNK = 96 << 10;
function directorySnapshot(root) {
    const direct = directAccess(root);
    return {
        direct,
        list: (folder) => Promise.resolve(folder).then((top) => [...direct.walk(top)]),
        stream: (path) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.createReadStream)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(root, path), { highWaterMark: 1 << 20 }),
        read: (path) => (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.readFile)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(root, path)).catch(_base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .ifMissing */ .W1),
        kind: (path) => Promise.resolve((0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(root, path)).then(kindOf).catch(_base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .ifMissing */ .W1),
    };
}
function directAccess(root) {
    let buffer;
    return {
        root,
        *walk(top) {
            // A stack, because a generator for each folder would hand every path up through all of them.
            const waiting = [{ path: top === '.' ? '' : top, isFolder: true }];
            for (let next; (next = waiting.pop());) {
                if (!next.isFolder)
                    yield next.path;
                for (const entry of next.isFolder ? entriesOf(`${root}/${next.path}`).reverse() : []) {
                    if (entry.name === '.git' || entry.isFIFO() || entry.isSocket())
                        continue;
                    waiting.push({ path: next.path ? `${next.path}/${entry.name}` : entry.name, isFolder: entry.isDirectory() });
                }
            }
        },
        *chunks(path) {
            buffer ??= Buffer.allocUnsafe(DIRECT_CHUNK);
            const file = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.openSync)(`${root}/${path}`, 'r');
            try {
                for (let length; (length = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readSync)(file, buffer, 0, buffer.length, null)) > 0;)
                    yield buffer.subarray(0, length);
            }
            finally {
                (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.closeSync)(file);
            }
        },
    };
}
function entriesOf(folder) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(folder, { withFileTypes: true });
    }
    catch (error) {
        (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .ifMissing */ .W1)(error);
        return [];
    }
}
function kindOf(path) {
    if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)(path, { throwIfNoEntry: false }))
        return undefined;
    // A link that leads nowhere is a file whose content git-annex keeps elsewhere.
    if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path, { throwIfNoEntry: false })?.isDirectory())
        return 'file';
    const folder = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.opendirSync)(path);
    const isEmpty = folder.readSync() === null;
    folder.closeSync();
    return isEmpty ? undefined : 'folder';
}


/***/ }),

/***/ 23315:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $E: () => (/* binding */ contentOf),
/* harmony export */   No: () => (/* binding */ staysInside),
/* harmony export */   R8: () => (/* binding */ filesOf),
/* harmony export */   qv: () => (/* binding */ storedAs)
/* harmony export */ });
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57075);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_stream__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(38522);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_zlib__WEBPACK_IMPORTED_MODULE_1__);


const storedAs = ({ path, parts }) => parts ?? [path];
/** A record's files with their parts joined, and those in the places that it has adopted. */
async function filesOf(snapshot, record) {
    const files = new Map();
    for (const { path, part_of: whole } of record.files) {
        if (whole === undefined)
            files.set(path, { path });
        else
            files.set(whole, { path: whole, parts: [...(files.get(whole)?.parts ?? []), path] });
    }
    for (const place of record.adopted?.filter(staysInside) ?? []) {
        for (const path of (await snapshot.kind(place)) === 'folder' ? await snapshot.list(place) : [place]) {
            if (!files.has(path))
                files.set(path, { path });
        }
    }
    return [...files.values()];
}
/** An index is data from a clone, so its paths are not trusted to stay inside the archive. */
const staysInside = (path) => !(process.platform === 'win32' ? /^[/\\]|^\w:|(?:^|[/\\])\.\.(?:[/\\]|$)/ : /^\/|(?:^|\/)\.\.(?:\/|$)/).test(path);
/** The bytes of a file, unpacked if it is stored in parts. */
function contentOf(snapshot, file) {
    async function* stored() {
        for (const each of storedAs(file)) {
            if (!staysInside(each))
                throw new Error('its path leads out of the archive');
            yield* snapshot.stream(each);
        }
    }
    return file.parts ? (0,node_stream__WEBPACK_IMPORTED_MODULE_0__.pipeline)(stored, (0,node_zlib__WEBPACK_IMPORTED_MODULE_1__.createGunzip)({ chunkSize: 1 << 18 }), () => undefined) : stored();
}


/***/ }),

/***/ 81502:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   j: () => (/* binding */ LineFinder)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(57975);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_util__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _redact_encoding_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(94796);



/** A longer line is searched in pieces of this size. */
const LONGEST_LINE = 16 << 20;
/** Enough for the signature of any binary format. */
const SAMPLE = 512;
const [NEWLINE, ESCAPE] = [10, 27];
/**
 * Finds the matching lines of one file, whose chunks are fed in order. It cuts out and decodes only the lines in which
 * the pattern's clue is found, and counts lines only up to a match. A binary file has none.
 */
class LineFinder {
    pattern;
    wanted;
    /** Bytes as Latin-1: the lines that may be needed as context, and then what is not searched yet, from `at`. */
    bytes = '';
    at = 0;
    isPlain = true;
    holdsFileStart = true;
    /** The number of the line at the position `counted`. */
    line = 1;
    counted = 0;
    lastShown = 0;
    contextOwed = 0;
    toUtf8;
    constructor(pattern, wanted = {}) {
        this.pattern = pattern;
        this.wanted = wanted;
    }
    /** Keeps nothing of the chunk's memory. What it gives must be read before the next call. */
    feed(given) {
        const chunk = (this.toUtf8 ??= converterFor(given))(given);
        this.isPlain = (this.isPlain || this.at === this.bytes.length) && (0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isAscii)(chunk) && !chunk.includes(ESCAPE);
        if (this.at > 0)
            this.dropSearched();
        this.bytes += chunk.toString('latin1');
        const lastEnd = chunk.lastIndexOf(NEWLINE);
        if (lastEnd >= 0)
            return this.search(this.bytes.length - chunk.length + lastEnd + 1);
        return this.bytes.length - this.at > LONGEST_LINE ? this.end() : [];
    }
    end() {
        return this.search(this.bytes.length);
    }
    *search(limit) {
        const { before = 0, after = 0, accept } = this.wanted;
        for (let start; (start = this.nextCandidate()) < limit;) {
            this.at = this.bytes.indexOf('\n', start) + 1 || limit;
            const text = this.textAt(start);
            if (text.search(this.pattern.regex) >= 0 && accept?.(text) !== false) {
                const line = this.countTo(start);
                const near = Math.min(before, line - this.lastShown - 1);
                for (let [back, from] = [near, this.linesBack(start, near)]; back > 0; back--) {
                    yield { line: line - back, text: this.textAt(from), context: true };
                    from = this.bytes.indexOf('\n', from) + 1;
                }
                ;
                [this.lastShown, this.contextOwed] = [line, after];
                yield { line, text };
            }
            else if (this.contextOwed > 0) {
                this.contextOwed--;
                yield { line: (this.lastShown = this.countTo(start)), text, context: true };
            }
        }
        this.at = limit;
    }
    /** The start of the next line that is worth a look. */
    nextCandidate() {
        const clue = this.pattern.clue?.[this.isPlain ? 'plain' : 'broken'];
        if (!clue || this.contextOwed > 0)
            return this.at;
        clue.lastIndex = this.at;
        const found = clue.exec(this.bytes);
        return found ? Math.max(this.at, this.linesBack(found.index, 0)) : Infinity;
    }
    /** The start of the line that is so many above the one at a position. */
    linesBack(position, lines) {
        for (let left = lines; left >= 0 && position >= 0; left--)
            position = position === 0 ? -1 : this.bytes.lastIndexOf('\n', position - 1);
        return position + 1;
    }
    textAt(start) {
        const end = this.bytes.indexOf('\n', start);
        let text = this.bytes.slice(start, end < 0 ? undefined : end);
        if (text.endsWith('\r'))
            text = text.slice(0, -1);
        if (/[\x80-\xff]/.test(text))
            text = Buffer.from(text, 'latin1').toString();
        if (start === 0 && this.holdsFileStart && text.startsWith('\ufeff'))
            text = text.slice(1);
        return text.includes('\x1b') ? (0,node_util__WEBPACK_IMPORTED_MODULE_1__.stripVTControlCharacters)(text) : text;
    }
    countTo(position) {
        for (let end; (end = this.bytes.indexOf('\n', this.counted)) >= 0 && end < position; this.line++)
            this.counted = end + 1;
        return this.line;
    }
    dropSearched() {
        const { before = 0 } = this.wanted;
        const isMidLine = this.bytes[this.at - 1] !== '\n';
        const from = isMidLine ? this.at : this.linesBack(this.at, before);
        if (from === 0)
            return;
        const line = this.countTo(this.at);
        if (isMidLine)
            this.lastShown = line - 1;
        this.holdsFileStart = false;
        this.bytes = this.bytes.slice(from);
        this.counted = this.at -= from;
    }
}
function converterFor(first) {
    const encoding = (0,_redact_encoding_js__WEBPACK_IMPORTED_MODULE_2__/* .detectEncoding */ .X0)(first.subarray(0, SAMPLE), true);
    if (encoding === 'bytes')
        return (chunk) => chunk;
    if (encoding === 'binary')
        return (chunk) => chunk.subarray(0, 0);
    const decoder = new TextDecoder(encoding.replace('16', '-16'));
    return (chunk) => Buffer.from(decoder.decode(chunk, { stream: true }));
}


/***/ }),

/***/ 19071:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ siftBatch),
/* harmony export */   T: () => (/* binding */ createSieve)
/* harmony export */ });
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(23315);
/* harmony import */ var _lines_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(81502);


/** Fewer files are not worth a thread. */
const BATCH = 250;
const [UNSEEN, MAY_MATCH, NO_MATCH] = [0, 1, 2];
/** `handOver` has another thread call `siftBatch`. */
function createSieve(files, pattern, handOver) {
    const places = new Map();
    const emptyBatch = () => ({ paths: [], verdicts: new Uint8Array(new SharedArrayBuffer(BATCH)) });
    let batch = emptyBatch();
    return {
        expect(path) {
            places.set(path, [batch, batch.paths.push(path) - 1]);
            if (batch.paths.length < BATCH)
                return;
            handOver?.(batch);
            batch = emptyBatch();
        },
        mayMatch(path) {
            const place = places.get(path);
            return !place || sift(files, pattern, ...place) === MAY_MATCH;
        },
    };
}
function siftBatch(files, pattern, batch) {
    for (const at of batch.paths.keys())
        sift(files, pattern, batch, at);
}
function sift(files, pattern, { paths, verdicts }, at) {
    const known = Atomics.compareExchange(verdicts, at, UNSEEN, MAY_MATCH);
    if (known !== UNSEEN)
        return known;
    return hasNoMatch(files, pattern, paths[at] ?? '') ? Atomics.store(verdicts, at, NO_MATCH) : MAY_MATCH;
}
function hasNoMatch(files, pattern, path) {
    const finder = new _lines_js__WEBPACK_IMPORTED_MODULE_1__/* .LineFinder */ .j(pattern);
    const isEmpty = ([first]) => first === undefined;
    try {
        if (!(0,_files_js__WEBPACK_IMPORTED_MODULE_0__/* .staysInside */ .No)(path))
            return false;
        for (const chunk of files.chunks(path))
            if (!isEmpty(finder.feed(chunk)))
                return false;
        return isEmpty(finder.end());
    }
    catch {
        // The search itself meets the fault again, and reports it.
        return false;
    }
}


/***/ }),

/***/ 94796:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $J: () => (/* binding */ unitsOf),
/* harmony export */   J1: () => (/* binding */ toUnits),
/* harmony export */   LG: () => (/* binding */ toWholeCharacters),
/* harmony export */   Uj: () => (/* binding */ fromUnits),
/* harmony export */   X0: () => (/* binding */ detectEncoding),
/* harmony export */   uU: () => (/* binding */ toCharacters),
/* harmony export */   wZ: () => (/* binding */ countCharacters),
/* harmony export */   wo: () => (/* binding */ unitSize)
/* harmony export */ });
const SAMPLE_BYTES = 8192;
/* eslint-disable no-control-regex -- this module is about such bytes */
const BINARY_SIGNATURE = /^(?:\x89PNG|\xff\xd8\xff|GIF8[79]a|%PDF-\d|PK[\x03\x05\x07]|\x1f\x8b|BZh\d1AY|\xfd7zXZ|\x28\xb5\x2f\xfd|7z\xbc\xaf|\x7fELF|MZ.\0|\0asm|\xca\xfe\xba\xbe|[\xce\xcf]\xfa\xed\xfe|!<arch>\n|SQLite format 3\0|RIFF.{4}(?:WEBP|WAVE|AVI )|.{257}ustar[\0 ])/s;
const CONTROL = /[\0-\x06\x0e-\x1a\x1c-\x1f]/g;
const NOT_ASCII = /[^\0-\x7f]/;
/* eslint-enable no-control-regex */
/** One character of valid UTF-8, or else one byte. */
const UTF8_CHARACTER = /[\xc2-\xdf][\x80-\xbf]|(?:\xe0[\xa0-\xbf]|[\xe1-\xec\xee\xef][\x80-\xbf]|\xed[\x80-\x9f])[\x80-\xbf]|(?:\xf0[\x90-\xbf]|[\xf1-\xf3][\x80-\xbf]|\xf4[\x80-\x8f])[\x80-\xbf]{2}|[\x80-\xff]/g;
/** Judges a file by its first bytes. A log is text unless it starts as a known binary format does. */
function detectEncoding(start, isLog) {
    const sample = start.toString('latin1', 0, SAMPLE_BYTES);
    if (BINARY_SIGNATURE.test(sample))
        return 'binary';
    if (sample.startsWith('\xff\xfe') || /^(?:[\t-\r -~]\0){8}/.test(sample))
        return 'utf16le';
    if (sample.startsWith('\xfe\xff') || /^(?:\0[\t-\r -~]){8}/.test(sample))
        return 'utf16be';
    const controls = sample.match(CONTROL)?.length ?? 0;
    return !isLog && (sample.slice(0, 4).includes('\0') || controls > 2 + sample.length / 25) ? 'binary' : 'bytes';
}
const unitSize = (encoding) => (encoding === 'bytes' ? 1 : 2);
function toUnits(bytes, encoding, start = 0, end = bytes.length) {
    if (encoding === 'bytes')
        return bytes.toString('latin1', start, end);
    const whole = bytes.subarray(start, end & ~1);
    return (encoding === 'utf16le' ? whole : Buffer.from(whole).swap16()).toString('utf16le');
}
function fromUnits(units, encoding) {
    const bytes = Buffer.from(units, encoding === 'bytes' ? 'latin1' : 'utf16le');
    return encoding === 'utf16be' ? bytes.swap16() : bytes;
}
/** The characters that units stand for. As in Python, a byte that is not UTF-8 becomes a lone surrogate. */
function toCharacters(units, encoding) {
    if (encoding !== 'bytes' || !NOT_ASCII.test(units))
        return units;
    return units.replace(UTF8_CHARACTER, (bytes) => bytes.length === 1 ? String.fromCharCode(0xdc00 + bytes.charCodeAt(0)) : Buffer.from(bytes, 'latin1').toString());
}
/** Widens a range that starts or ends inside a character of UTF-8, as one can where a rule's bound has cut it short. */
function toWholeCharacters(bytes, range) {
    const characterAround = (at) => {
        if (((bytes[at] ?? 0) & 0xc0) !== 0x80)
            return [at, at];
        const from = Math.max(0, at - 3);
        for (const { index, 0: units } of bytes.toString('latin1', from, at + 3).matchAll(UTF8_CHARACTER))
            if (from + index < at && at < from + index + units.length)
                return [from + index, from + index + units.length];
        return [at, at];
    };
    return [characterAround(range[0])[0], characterAround(range[1])[1]];
}
/** How many units one result of `toCharacters` came from. */
function unitsOf(character, encoding) {
    if (encoding !== 'bytes')
        return character.length;
    return character.isWellFormed() ? Buffer.byteLength(character) : 1;
}
function countCharacters(text) {
    return text.length - (text.match(/[\ud800-\udbff][\udc00-\udfff]/g)?.length ?? 0);
}


/***/ })

};
