export const id = 6436;
export const ids = [6436];
export const modules = {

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

/***/ 62738:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Ub: () => (/* binding */ NO_REDACTION),
  lY: () => (/* binding */ createRedactor),
  QT: () => (/* binding */ createSecondPass)
});

// EXTERNAL MODULE: external "node:buffer"
var external_node_buffer_ = __webpack_require__(4573);
// EXTERNAL MODULE: ./src/redact/encoding.ts
var redact_encoding = __webpack_require__(94796);
// EXTERNAL MODULE: ./src/redact/match.ts
var redact_match = __webpack_require__(52832);
// EXTERNAL MODULE: ./src/redact/ranges.ts
var redact_ranges = __webpack_require__(90611);
;// CONCATENATED MODULE: ./src/redact/blanker.ts
/**
 * Turns the scanned windows of one file into its output: each core, with one `*` for each character of a secret.
 *
 * Invariants:
 * 1. Every byte that is not part of a secret is kept.
 * 2. A secret that reaches past its core is blanked in the following cores too, even if their own scans miss it.
 * 3. A secret is reported once, by the window in whose core it starts.
 *
 * Positions count units, as explained in encoding.ts, unless their names say bytes.
 */




/** Line breaks are counted in strings of this size, which are small enough for V8 to reuse their memory. */
const COUNTING_BLOCK_BYTES = 32 * 1024;
/** As the end of a range: blank up to the end of the line, which lies in some later window. */
const END_OF_LINE = Infinity;
/** The blanker must be given all windows of one file, in order. */
function createBlanker(encoding, onFinding) {
    const unitSize = (0,redact_encoding/* getUnitSize */.IB)(encoding);
    const star = encoding === 'bytes' ? '*'.charCodeAt(0) : (0,redact_encoding/* fromUnits */.Uj)('*', encoding);
    const countWholeUnits = (byteCount) => Math.floor(byteCount / unitSize);
    let line = 1;
    /** The parts of earlier matches that reach past their core, counted from the start of the next core. */
    let carriedOver = [];
    function placeCarriedRanges(window, coreStart) {
        return carriedOver.map(([start, end]) => {
            if (end !== END_OF_LINE)
                return [coreStart + start, coreStart + end];
            return [coreStart + start, findLineEnd((0,redact_encoding/* toUnits */.J1)(window.bytes, encoding), coreStart, window.isLast)];
        });
    }
    function listMatchedRanges({ bytes, isLast }, coreEnd, matches) {
        const windowEnd = countWholeUnits(bytes.length);
        // With a secret on every line, `flatMap` would take several times as long as this loop.
        const ranges = [];
        for (const match of matches) {
            if ((0,redact_match/* getMatchStart */.Uj)(match) >= coreEnd)
                break;
            // The config's patterns have no limit on length, so a match that ends with the window may really go on.
            const mayGoOn = !isLast && match.layer === 'config' && (0,redact_match/* getMatchEnd */.Pr)(match) === windowEnd;
            const matched = mayGoOn ? [[(0,redact_match/* getMatchStart */.Uj)(match), END_OF_LINE]] : match.ranges;
            for (const range of matched)
                ranges.push(encoding === 'bytes' ? (0,redact_encoding/* widenToWholeCharacters */._w)(bytes, range) : range);
        }
        return ranges;
    }
    /** Also moves `line` on to the start of the next core. */
    function reportFindings(window, [coreStart, coreEnd], matches, carried) {
        let countedEnd = coreStart;
        for (const match of matches) {
            const start = (0,redact_match/* getMatchStart */.Uj)(match);
            if (start < coreStart || start >= coreEnd)
                continue;
            const isAlreadyReported = carried.some((range) => range[0] <= start && start < range[1]);
            if (isAlreadyReported)
                continue;
            line += countLineBreaks(window.bytes, countedEnd * unitSize, start * unitSize, encoding);
            countedEnd = start;
            onFinding({ rule: match.rule, layer: match.layer, line });
        }
        if (!window.isLast)
            line += countLineBreaks(window.bytes, countedEnd * unitSize, coreEnd * unitSize, encoding);
    }
    /** A star never has more bytes than the character that it replaces, so writing in place never overtakes reading. */
    function writeStars(window, [coreStart, coreEnd], ranges) {
        const { bytes } = window;
        const isOneBytePerCharacter = ranges.length > 0 && encoding === 'bytes' && (0,external_node_buffer_.isAscii)(bytes);
        let readByte = coreStart * unitSize;
        let writeByte = readByte;
        function keepUpTo(endByte) {
            if (writeByte < readByte)
                bytes.copyWithin(writeByte, readByte, endByte);
            writeByte += endByte - readByte;
        }
        for (const range of ranges) {
            const startByte = Math.max(range[0], coreStart) * unitSize;
            const endByte = Math.min(range[1], coreEnd) * unitSize;
            if (startByte >= endByte)
                continue;
            const starCount = isOneBytePerCharacter
                ? endByte - startByte
                : (0,redact_encoding/* countCharacters */.wZ)((0,redact_encoding/* toCharacters */.uU)((0,redact_encoding/* toUnits */.J1)(bytes, encoding, startByte, endByte), encoding));
            keepUpTo(startByte);
            bytes.fill(star, writeByte, writeByte + starCount * unitSize);
            writeByte += starCount * unitSize;
            readByte = endByte;
        }
        // A file in UTF-16 may end with half a unit, which is kept too.
        keepUpTo(window.isLast ? window.coreEnd : coreEnd * unitSize);
        return bytes.subarray(coreStart * unitSize, writeByte);
    }
    return (window, matches) => {
        const coreStart = countWholeUnits(window.coreStart);
        const coreEnd = countWholeUnits(window.coreEnd);
        const carried = placeCarriedRanges(window, coreStart);
        const ranges = (0,redact_ranges/* joinRanges */.xX)(carried.concat(listMatchedRanges(window, coreEnd, matches)));
        carriedOver = ranges
            .filter((range) => range[1] > coreEnd)
            .map(([start, end]) => [Math.max(0, start - coreEnd), end - coreEnd]);
        // Lines are counted first, because the stars overwrite the bytes.
        reportFindings(window, [coreStart, coreEnd], matches, carried);
        return writeStars(window, [coreStart, coreEnd], ranges);
    };
}
function findLineEnd(units, from, isLastWindow) {
    const distance = units.slice(from).search(/[\r\n]/);
    if (distance >= 0)
        return from + distance;
    return isLastWindow ? units.length : END_OF_LINE;
}
function countLineBreaks(bytes, startByte, endByte, encoding) {
    let count = 0;
    for (let blockStart = startByte; blockStart < endByte; blockStart += COUNTING_BLOCK_BYTES) {
        const block = (0,redact_encoding/* toUnits */.J1)(bytes, encoding, blockStart, Math.min(endByte, blockStart + COUNTING_BLOCK_BYTES));
        for (let at = block.indexOf('\n'); at >= 0; at = block.indexOf('\n', at + 1))
            count++;
    }
    return count;
}

// EXTERNAL MODULE: ./src/log-text/encoding.ts
var log_text_encoding = __webpack_require__(49681);
// EXTERNAL MODULE: ./src/redact/scan.ts + 12 modules
var redact_scan = __webpack_require__(1113);
// EXTERNAL MODULE: ./src/redact/second-thread.ts
var second_thread = __webpack_require__(94874);
// EXTERNAL MODULE: ./src/redact/windows.ts
var windows = __webpack_require__(36364);
;// CONCATENATED MODULE: ./src/redact/redactor.ts
/**
 * The entry point of redaction. A file passes through three stages:
 *
 * 1. windows.ts cuts the stream into overlapping windows.
 * 2. scan.ts finds the secrets in each window, on this thread or on a second one.
 * 3. blanker.ts replaces them with stars, and reports them.
 *
 * Files that belong together then get a second pass, if the first has found a value that may also stand without its
 * name. See repeats/found-values.ts.
 *
 * Invariant: no byte of a text file is passed on before its window is scanned. If a scan fails, the stream throws.
 */







/** How many windows may queue up before this thread stops scanning ahead, and waits for the second one. */
const MAX_QUEUED_WINDOWS = 3;
const NO_REDACTION = {
    stream: (source) => source,
    text: (text) => text,
    rememberIn() {
        return this;
    },
};
function createRedactor(settings, { sizes = windows/* WINDOW_SIZES */.U, secondThread } = {}) {
    const scan = (0,redact_scan/* createScan */.ek)(settings);
    const scanOnEitherThread = secondThread ? (0,second_thread/* shareWithSecondThread */.A)(scan, settings, secondThread) : scan;
    // Most runs meet no file that needs it.
    let strictScan;
    const createFirstPass = (values) => ({
        ...createPass({ scan, scanOnEitherThread, sizes, values }),
        rememberIn: createFirstPass,
        strictScan(input) {
            strictScan ??= (0,redact_scan/* createStrictScan */.FK)(settings);
            return strictScan(input);
        },
    });
    return createFirstPass();
}
/** Call it when all files have had their first pass. It gives undefined if they need no second. */
function createSecondPass(values) {
    if (values.all.size === 0)
        return undefined;
    const scan = (0,redact_scan/* createRepeatScan */.xn)(values.all);
    return {
        ...createPass({ scan, scanOnEitherThread: scan, sizes: windows/* WINDOW_SIZES */.U }),
        scan,
        async findsAny(source, kind) {
            const isLog = kind === 'log';
            const spareMemory = [];
            let encoding;
            for await (const { bytes, memory } of (0,windows/* splitIntoWindows */._)(source, windows/* WINDOW_SIZES */.U, spareMemory)) {
                encoding ??= (0,log_text_encoding/* detectEncoding */.X)(bytes, isLog);
                if (encoding === 'binary')
                    return false;
                if (scan({ bytes, encoding, isLog }).length > 0)
                    return true;
                if (memory)
                    spareMemory.push(memory);
            }
            return false;
        },
    };
}
function createPass({ scan, scanOnEitherThread, sizes, values }) {
    return {
        async *stream(source, kind, onFinding, buffers) {
            const isLog = kind === 'log';
            const spareMemory = [];
            const queue = [];
            let encoding;
            let blank;
            for await (const window of (0,windows/* splitIntoWindows */._)(source, sizes, spareMemory)) {
                encoding ??= (0,log_text_encoding/* detectEncoding */.X)(window.bytes, isLog);
                if (encoding === 'binary') {
                    yield window.bytes.subarray(window.coreStart, window.coreEnd);
                    continue;
                }
                blank ??= createBlanker(encoding, onFinding);
                const unitSize = (0,redact_encoding/* getUnitSize */.IB)(encoding);
                const matches = scanOnEitherThread({
                    bytes: window.bytes,
                    encoding,
                    isLog,
                    wantsValues: values?.isFull === false,
                });
                // A failed scan is thrown below, when its window's turn comes. Until then it must not count as unhandled.
                Promise.resolve(matches).catch(() => undefined);
                queue.push({ window, matches });
                // Windows leave the queue in order.
                for (let oldest = queue[0]; oldest; oldest = queue[0]) {
                    const isOnSecondThread = !Array.isArray(oldest.matches);
                    const canScanAhead = !window.isLast && queue.length <= MAX_QUEUED_WINDOWS;
                    if (isOnSecondThread && canScanAhead)
                        break;
                    const found = await oldest.matches;
                    values?.addFrom(found.filter((match) => startsInCore(match, oldest.window, unitSize)));
                    yield blank(oldest.window, found);
                    if (buffers === 'lent' && oldest.window.memory)
                        spareMemory.push(oldest.window.memory);
                    queue.shift();
                }
            }
        },
        text(text, onFinding) {
            const bytes = Buffer.from(text);
            const matches = scan({ bytes, encoding: 'bytes', isLog: false, wantsValues: values !== undefined });
            if (matches.length === 0)
                return text;
            values?.addFrom(matches);
            const blank = createBlanker('bytes', (finding) => onFinding?.({ ...finding, line: 0 }));
            const wholeText = { bytes, coreStart: 0, coreEnd: bytes.length, isLast: true };
            return blank(wholeText, matches).toString();
        },
    };
}
/** A match in a margin may be cut short by the window's edge. Another window has it whole. */
function startsInCore(match, { coreStart, coreEnd }, unitSize) {
    const lastByteOfFirstUnit = ((0,redact_match/* getMatchStart */.Uj)(match) + 1) * unitSize - 1;
    return lastByteOfFirstUnit >= coreStart && lastByteOfFirstUnit < coreEnd;
}


/***/ }),

/***/ 36364:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ WINDOW_SIZES),
/* harmony export */   _: () => (/* binding */ splitIntoWindows)
/* harmony export */ });
/* harmony import */ var _encoding_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(94796);
/**
 * Cuts a stream into overlapping windows, so that a file of any size is redacted in bounded memory.
 *
 *     file       |--------------------------------------------------------|
 *     window 1   |====== core ======|margin|
 *     window 2               |margin|====== core ======|margin|
 *     window 3                                  |margin|====== core ======|
 *
 * The whole window is scanned, but only its core is written out. The margins are there so that a secret on the border
 * of two cores is seen whole.
 *
 * Invariants:
 * 1. The cores follow each other without gap or overlap.
 * 2. The cuts depend on the content alone, and not on the chunks in which it arrived. So does the redacted output.
 * 3. The cut between two cores is at a line break, unless one line is longer than a core.
 * 4. A window starts at an even offset in the file, so that the units of UTF-16 stay aligned.
 * 5. Windows that are in use share no memory, so that one can be blanked in place while another is scanned.
 */

/**
 * A window stays below a megabyte. One in UTF-16 is turned into a single string, and Node keeps larger strings outside
 * the heap, where dozens pile up before they are collected.
 */
const WINDOW_SIZES = { core: 850 * 1024, margin: 64 * 1024 };
const NEWLINE = 0x0a;
/**
 * Each chunk is copied before the next is asked for, so the source may reuse its memory. The caller may push the
 * `memory` of a window that it has finished with onto `spareMemory`.
 */
async function* splitIntoWindows(source, { core, margin }, spareMemory) {
    // The two extra bytes are one that invariant 4 may add to the left margin, and one that is read ahead.
    const memorySize = core + 2 * margin + 2;
    // The window that is being filled.
    let memory = Buffer.alloc(0);
    let filled = 0;
    let coreStart = 0;
    /** Goes on in another buffer, and takes along the bytes from `keptStart` on. */
    function switchMemory(next, keptStart) {
        filled = memory.copy(next, 0, keptStart, filled);
        memory = next;
    }
    for await (const chunk of source) {
        let taken = 0;
        while (taken < chunk.length) {
            // Most files are small, so the first window's memory starts small and grows.
            if (filled === memory.length)
                switchMemory(Buffer.allocUnsafe(Math.min(memorySize, filled * 4 + chunk.length)), 0);
            // One byte beyond the right margin is needed, to know that this window is not the last.
            const needed = coreStart + core + margin + 1;
            const copied = chunk.copy(memory, filled, taken, Math.min(chunk.length, taken + needed - filled));
            taken += copied;
            filled += copied;
            if (filled < needed)
                continue;
            const coreEnd = coreStart + chooseCoreLength(memory.subarray(coreStart), core);
            const window = { memory, bytes: memory.subarray(0, coreEnd + margin), coreStart, coreEnd, isLast: false };
            // The end of this core becomes the next window's left margin, with one more byte if invariant 4 needs it.
            const leftMargin = Math.min(coreEnd, margin + (coreEnd % 2));
            switchMemory(spareMemory.pop() ?? Buffer.allocUnsafe(memorySize), coreEnd - leftMargin);
            coreStart = leftMargin;
            yield window;
        }
    }
    yield { bytes: memory.subarray(0, filled), coreStart, coreEnd: filled, isLast: true };
}
function chooseCoreLength(bytes, maxLength) {
    const lastNewline = bytes.lastIndexOf(NEWLINE, maxLength - 1);
    if (lastNewline >= 0)
        return lastNewline + 1;
    // A UTF-8 character that is cut in two would get a star for each half.
    let length = maxLength;
    while (length > maxLength - _encoding_js__WEBPACK_IMPORTED_MODULE_0__/* .MAX_CONTINUATION_BYTES */ .vv && (0,_encoding_js__WEBPACK_IMPORTED_MODULE_0__/* .isContinuationByte */ .W0)(bytes[length]))
        length--;
    return length;
}


/***/ }),

/***/ 36436:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ chooseRedactor),
/* harmony export */   m: () => (/* binding */ createMessageCleaner)
/* harmony export */ });
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_wording_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(40697);
/* harmony import */ var _redact_redactor_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(62738);




/** A second thread takes time to start, which pays only when there is this much to redact. */
const BYTES_BEFORE_SECOND_THREAD = 4e6;
/**
 * Returns the redactor for what is archived. `knownValues` are secrets whose exact text we have, such as our tokens.
 */
function chooseRedactor(patterns, knownValues, sanitize) {
    if (!sanitize)
        return _redact_redactor_js__WEBPACK_IMPORTED_MODULE_3__/* .NO_REDACTION */ .Ub;
    // This code runs from the bundle in `dist/`, where `worker.js` lies beside it.
    const secondThread = { workerFile: (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(import.meta.dirname, 'worker.js'), afterBytes: BYTES_BEFORE_SECOND_THREAD };
    const options = (0,node_os__WEBPACK_IMPORTED_MODULE_0__.availableParallelism)() > 1 ? { secondThread } : {};
    return (0,_redact_redactor_js__WEBPACK_IMPORTED_MODULE_3__/* .createRedactor */ .lY)({ ...patterns, knownValues }, options);
}
/**
 * Returns a function that makes any message safe to show: one line, with no control character and no secret. Messages
 * are redacted even when `sanitize` is off.
 */
function createMessageCleaner(knownValues) {
    const redactor = (0,_redact_redactor_js__WEBPACK_IMPORTED_MODULE_3__/* .createRedactor */ .lY)({ secrets: {}, knownValues });
    return (message) => (0,_base_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .printable */ .g$)(redactor.text(message));
}


/***/ })

};
