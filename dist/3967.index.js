export const id = 3967;
export const ids = [3967];
export const modules = {

/***/ 23472:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CF: () => (/* binding */ streamCommand),
/* harmony export */   d1: () => (/* binding */ runCommand),
/* harmony export */   nk: () => (/* binding */ CommandFailed)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(57075);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_stream__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_stream_promises__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(46466);
/* harmony import */ var node_stream_promises__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_stream_promises__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(34758);




/** A command ended with a status other than 0. The message is what it printed. */
class CommandFailed extends Error {
}
/** Runs a program, with no shell, and gives its standard output. */
async function runCommand(program, args, options) {
    const output = [];
    for await (const chunk of streamCommand(program, args, options, output))
        output.push(chunk);
    return Buffer.concat(output);
}
/**
 * The same output as it comes. A reader that leaves early stops the program.
 * What the reader keeps in `kept` joins the message of a failure.
 */
async function* streamCommand(program, args, { cwd, env, input = '', timeout }, kept = []) {
    const child = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawn)(program, args, { cwd, env });
    const errors = [];
    child.stderr.on('data', (chunk) => errors.push(chunk));
    const timer = timeout === undefined ? undefined : setTimeout(() => child.kill(), timeout);
    const ending = new Promise((resolve, reject) => child.on('error', reject).on('close', resolve));
    let broken;
    (0,node_stream_promises__WEBPACK_IMPORTED_MODULE_2__.pipeline)(node_stream__WEBPACK_IMPORTED_MODULE_1__.Readable.from(input || [], { highWaterMark: 1 }), child.stdin).catch((error) => {
        // A program that stops reading has a status and a message of its own, which say more than the broken pipe.
        if (!/EPIPE|EOF|PREMATURE_CLOSE|DESTROYED/.test((0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .codeOf */ .$N)(error) ?? ''))
            broken = { error };
    });
    const settled = Promise.allSettled([ending]);
    try {
        yield* child.stdout;
        await settled;
    }
    finally {
        clearTimeout(timer);
        if (child.pid !== undefined)
            child.kill();
        await settled;
    }
    const status = await ending.catch((error) => {
        throw (0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .codeOf */ .$N)(error) === 'ENOENT' ? new _errors_js__WEBPACK_IMPORTED_MODULE_3__/* .SettingsError */ .GN(`The ${program} command was not found. Install it.`) : error;
    });
    if (broken)
        throw broken.error;
    if (status === 0)
        return;
    throw new CommandFailed(String(Buffer.concat([...errors, ...kept])).trim() || `${program} was stopped`);
}


/***/ }),

/***/ 47480:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ once)
/* harmony export */ });
/** Asks once for each key, also when the callers come at the same time. A failure is not remembered. */
function once(load) {
    const answers = new Map();
    return (key) => {
        const answer = answers.get(key) ??
            load(key).catch((error) => {
                answers.delete(key);
                throw error;
            });
        answers.set(key, answer);
        return answer;
    };
}


/***/ }),

/***/ 34071:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   sanitize: () => (/* binding */ sanitize)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(34758);
/* harmony import */ var _setup_v8_flags_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(69495);
/* harmony import */ var _setup_redaction_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(45279);
/* harmony import */ var _base_wording_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(40697);
/* harmony import */ var _config_file_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(36309);
/* harmony import */ var _environment_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(47479);
/* harmony import */ var _terminal_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(71028);
/* harmony import */ var _tokens_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(90302);












const CHUNK_BYTES = 1 << 20;
/** Redacts files in place. Gives the exit status. */
async function sanitize(paths, options) {
    (0,_setup_v8_flags_js__WEBPACK_IMPORTED_MODULE_4__/* .keepYoungHeapSmall */ .Bw)();
    const knownValues = (0,_tokens_js__WEBPACK_IMPORTED_MODULE_10__/* .tokensIn */ .gF)(await (0,_environment_js__WEBPACK_IMPORTED_MODULE_8__/* .loadEnvironment */ .Y)(options.env));
    const redactor = (0,_setup_redaction_js__WEBPACK_IMPORTED_MODULE_5__/* .redactorFor */ .s)((await (0,_config_file_js__WEBPACK_IMPORTED_MODULE_7__/* .loadConfig */ .Z)(options.config)).patterns, knownValues, true);
    const log = (0,_terminal_js__WEBPACK_IMPORTED_MODULE_9__/* .terminal */ .Fo)(options.logLevel, (0,_setup_redaction_js__WEBPACK_IMPORTED_MODULE_5__/* .messageCleaner */ .e)(knownValues));
    for (const path of paths) {
        const found = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.stat)(path).catch(_base_errors_js__WEBPACK_IMPORTED_MODULE_11__/* .ifMissing */ .W1);
        if (!found?.isFile())
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_11__/* .SettingsError */ .GN(`${path} ${found ? 'is not a file' : 'does not exist'}.`);
    }
    let status = 0;
    for (const path of paths) {
        try {
            const byRule = [...(await sanitizeFile(path, redactor))].map(([rule, { found, line }]) => `${(0,_base_wording_js__WEBPACK_IMPORTED_MODULE_6__/* .count */ .U9)(found, 'secret')} by ${rule}, from line ${line}`);
            log.info(`${path}: ${byRule.length > 0 ? `redacted ${byRule.join('; ')}` : 'nothing to redact'}`);
        }
        catch (error) {
            log.error(`${path} is unchanged: ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_11__/* .messageOf */ .bD)(error)}`);
            status = 1;
        }
    }
    return status;
}
/** The file is replaced in one step, and only if something was found. */
async function sanitizeFile(given, redactor) {
    const path = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.realpath)(given);
    if (/[/\\]annex[/\\]objects[/\\]/.test(path))
        throw new Error('git-annex holds it. Run "datalad unlock" on it first.');
    const draft = (0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)((0,node_path__WEBPACK_IMPORTED_MODULE_3__.dirname)(path), `.ci-archiver-${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomUUID)()}`);
    const cleanUp = () => {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.rmSync)(draft, { force: true });
    };
    const interrupt = () => {
        cleanUp();
        process.exit(130);
    };
    process.on('SIGINT', interrupt).on('SIGTERM', interrupt);
    try {
        const byRule = await writeRedacted(path, draft, redactor);
        if (byRule.size > 0) {
            await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.chmod)(draft, (await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.stat)(path)).mode);
            await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.rename)(draft, path);
        }
        return byRule;
    }
    finally {
        cleanUp();
        process.off('SIGINT', interrupt).off('SIGTERM', interrupt);
    }
}
/** Most files are clean, so the draft is begun only at the first finding. */
async function writeRedacted(path, draft, redactor) {
    const byRule = new Map();
    function report({ rule, line }) {
        const tally = byRule.get(rule);
        if (tally)
            tally.found++;
        else
            byRule.set(rule, { found: 1, line });
    }
    let output;
    let clean = 0;
    try {
        for await (const part of redactor.stream(chunksOf(path), 'log', report, 'lent')) {
            if (byRule.size === 0) {
                clean += part.length;
                continue;
            }
            if (output === undefined) {
                output = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.openSync)(draft, 'wx', 0o600);
                for await (const chunk of chunksOf(path, clean))
                    (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.writeFileSync)(output, chunk);
            }
            (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.writeFileSync)(output, part);
        }
    }
    finally {
        if (output !== undefined)
            (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.closeSync)(output);
    }
    return byRule;
}
/** Reads ahead, into two buffers by turns, since fresh memory costs more than the reading does. */
async function* chunksOf(path, length = Infinity) {
    const file = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.open)(path);
    const read = (buffer) => {
        const reading = file.read(buffer, 0, Math.min(length, CHUNK_BYTES));
        reading.catch(() => undefined);
        return reading;
    };
    try {
        let spare = Buffer.allocUnsafe(CHUNK_BYTES);
        for (let next = read(Buffer.allocUnsafe(CHUNK_BYTES));;) {
            const { buffer, bytesRead } = await next;
            if (bytesRead === 0)
                return;
            length -= bytesRead;
            [next, spare] = [read(spare), buffer];
            yield buffer.subarray(0, bytesRead);
        }
    }
    finally {
        await file.close();
    }
}


/***/ }),

/***/ 45279:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  e: () => (/* binding */ messageCleaner),
  s: () => (/* binding */ redactorFor)
});

// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: external "node:buffer"
var external_node_buffer_ = __webpack_require__(4573);
// EXTERNAL MODULE: ./src/redact/encoding.ts
var redact_encoding = __webpack_require__(94796);
// EXTERNAL MODULE: ./src/redact/match.ts
var redact_match = __webpack_require__(52832);
;// CONCATENATED MODULE: ./src/redact/blanker.ts



/** Strings up to this size come from memory that is used again and again. */
const PIECE_BYTES = 1 << 15;
/** Gives the cores of one file's windows, in order, with their secrets blanked. It overwrites a window's bytes. */
function blanker(encoding, report) {
    const unit = (0,redact_encoding/* unitSize */.wo)(encoding);
    const star = encoding === 'bytes' ? '*'.charCodeAt(0) : (0,redact_encoding/* fromUnits */.Uj)('*', encoding);
    let line = 1;
    /** The parts of earlier matches that reach past their core, counted from the next core's start. */
    let overhang = [];
    return (window, matches) => {
        const { bytes, coreStart, coreEnd, last } = window;
        const [from, to, length] = [coreStart, coreEnd, bytes.length].map((at) => Math.floor(at / unit));
        const inherited = overhang.map(([start, end]) => [
            from + start,
            end === Infinity ? lineEnd((0,redact_encoding/* toUnits */.J1)(bytes, encoding), from, last) : from + end,
        ]);
        const own = matches.filter((match) => (0,redact_match/* startOf */.GH)(match) < to).flatMap((match) => rangesOf(match, length, last));
        const ranges = (0,redact_match/* joinRanges */.xX)(inherited.concat(unit === 1 ? own.map((range) => (0,redact_encoding/* toWholeCharacters */.LG)(bytes, range)) : own));
        overhang = ranges.filter((range) => range[1] > to).map(([start, end]) => [Math.max(0, start - to), end - to]);
        let counted = from;
        for (const match of matches) {
            const start = (0,redact_match/* startOf */.GH)(match);
            if (start < from || start >= to || inherited.some((range) => range[0] <= start && start < range[1]))
                continue;
            line += countLineBreaks(bytes, counted * unit, (counted = start) * unit, encoding);
            report({ rule: match.rule, layer: match.layer, line });
        }
        if (!last)
            line += countLineBreaks(bytes, counted * unit, to * unit, encoding);
        // A star is never longer than its character, so what follows only ever moves towards the start.
        const plain = ranges.length > 0 && unit === 1 && (0,external_node_buffer_.isAscii)(bytes);
        let [read, written] = [from * unit, from * unit];
        function keepUpTo(end) {
            if (written < read)
                bytes.copyWithin(written, read, end);
            written += end - read;
        }
        for (const range of ranges) {
            const start = Math.max(range[0], from) * unit;
            const end = Math.min(range[1], to) * unit;
            if (start >= end)
                continue;
            const count = plain ? end - start : (0,redact_encoding/* countCharacters */.wZ)((0,redact_encoding/* toCharacters */.uU)((0,redact_encoding/* toUnits */.J1)(bytes, encoding, start, end), encoding));
            keepUpTo(start);
            bytes.fill(star, written, (written += count * unit));
            read = end;
        }
        keepUpTo(last ? coreEnd : to * unit);
        return bytes.subarray(from * unit, written);
    };
}
/** A match that runs into the end of what was seen may go on, so the rest of its line is blanked too. */
function rangesOf(match, length, last) {
    return !last && (0,redact_match/* endOf */.pJ)(match) === length && match.layer === 'config' ? [[(0,redact_match/* startOf */.GH)(match), Infinity]] : match.ranges;
}
function lineEnd(text, from, last) {
    const length = text.slice(from).search(/[\r\n]/);
    return length >= 0 ? from + length : last ? text.length : Infinity;
}
function countLineBreaks(bytes, from, to, encoding) {
    let count = 0;
    for (let start = from; start < to; start += PIECE_BYTES) {
        const piece = (0,redact_encoding/* toUnits */.J1)(bytes, encoding, start, Math.min(to, start + PIECE_BYTES));
        for (let at = piece.indexOf('\n'); at >= 0; at = piece.indexOf('\n', at + 1))
            count++;
    }
    return count;
}

// EXTERNAL MODULE: ./src/redact/scan.ts + 16 modules
var redact_scan = __webpack_require__(30242);
// EXTERNAL MODULE: ./src/redact/second-core.ts
var second_core = __webpack_require__(56529);
;// CONCATENATED MODULE: ./src/redact/windows.ts
/** UTF-16 is made one string, and Node keeps those of a megabyte outside the heap, where dozens pile up. */
const WINDOW_SIZES = { core: 850 << 10, margin: 64 << 10 };
/**
 * Cuts a stream at places that depend on its content alone, never on how it arrived.
 * A core ends with a line where it can, so that only a line longer than a core is ever cut.
 * A chunk is copied before the next is asked for. `spare` may be given the memory of windows that are done with.
 */
async function* windowsOf(source, { core, margin }, spare) {
    const largest = core + 2 * margin + 2;
    let memory = Buffer.alloc(0);
    let [size, coreStart] = [0, 0];
    function moveTo(next, from) {
        size = memory.copy(next, 0, from, size);
        memory = next;
    }
    for await (const chunk of source) {
        for (let taken = 0; taken < chunk.length;) {
            // Most files are small, so the first window grows as it fills.
            if (size === memory.length)
                moveTo(Buffer.allocUnsafe(Math.min(largest, size * 4 + chunk.length)), 0);
            // One byte more than a window holds shows that it is not the last.
            const full = coreStart + core + margin + 1;
            const copied = chunk.copy(memory, size, taken, Math.min(chunk.length, taken + full - size));
            taken += copied;
            size += copied;
            if (size < full)
                continue;
            const coreEnd = coreStart + cutPoint(memory.subarray(coreStart), core);
            const window = { memory, bytes: memory.subarray(0, coreEnd + margin), coreStart, coreEnd, last: false };
            coreStart = Math.min(coreEnd, margin + (coreEnd % 2));
            moveTo(spare.pop() ?? Buffer.allocUnsafe(largest), coreEnd - coreStart);
            yield window;
        }
    }
    yield { bytes: memory.subarray(0, size), coreStart, coreEnd: size, last: true };
}
function cutPoint(bytes, limit) {
    const afterLine = bytes.lastIndexOf(10, limit - 1) + 1;
    if (afterLine > 0)
        return afterLine;
    // Not inside a UTF-8 character, which would be counted twice.
    let cut = limit;
    while (cut > limit - 3 && ((bytes[cut] ?? 0) & 0xc0) === 0x80)
        cut--;
    return cut;
}

;// CONCATENATED MODULE: ./src/redact/redactor.ts





/** How far scanning may run ahead of a window whose matches the second thread still owes. */
const WINDOWS_AHEAD = 3;
const NO_REDACTION = { stream: (source) => source, text: (text) => text };
function createRedactor(settings, { sizes = WINDOW_SIZES, secondCore } = {}) {
    const scan = (0,redact_scan/* createScan */.e)(settings);
    const scanAnywhere = secondCore ? (0,second_core.sharingWork)(scan, settings, secondCore) : scan;
    return {
        async *stream(source, kind, report, parts) {
            const spare = [];
            const isLog = kind === 'log';
            const scanned = [];
            let encoding;
            let blank;
            for await (const window of windowsOf(source, sizes, spare)) {
                encoding ??= (0,redact_encoding/* detectEncoding */.X0)(window.bytes, isLog);
                if (encoding === 'binary') {
                    yield window.bytes.subarray(window.coreStart, window.coreEnd);
                    continue;
                }
                blank ??= blanker(encoding, report);
                const matches = scanAnywhere({ bytes: window.bytes, encoding, isLog });
                // A failure is thrown below, when its window's turn comes.
                Promise.resolve(matches).catch(() => undefined);
                scanned.push({ window, matches });
                for (let next; (next = scanned[0]); scanned.shift()) {
                    if (!Array.isArray(next.matches) && !window.last && scanned.length <= WINDOWS_AHEAD)
                        break;
                    yield blank(next.window, await next.matches);
                    if (parts === 'lent' && next.window.memory)
                        spare.push(next.window.memory);
                }
            }
        },
        text(given, report) {
            const bytes = Buffer.from(given);
            const matches = scan({ bytes, encoding: 'bytes', isLog: false });
            if (matches.length === 0)
                return given;
            const blank = blanker('bytes', (finding) => report?.({ ...finding, line: 0 }));
            return blank({ bytes, coreStart: 0, coreEnd: bytes.length, last: true }, matches).toString();
        },
    };
}

// EXTERNAL MODULE: ./src/base/wording.ts
var wording = __webpack_require__(40697);
;// CONCATENATED MODULE: ./src/setup/redaction.ts




function redactorFor(patterns, knownValues, sanitize) {
    if (!sanitize)
        return NO_REDACTION;
    // The bundle's files lie side by side.
    const secondCore = { workerFile: (0,external_node_path_.join)(import.meta.dirname, 'worker.js'), after: 4e6 };
    return createRedactor({ ...patterns, knownValues }, (0,external_node_os_.availableParallelism)() > 1 ? { secondCore } : {});
}
/** Makes any message fit to show: one line with no control character and no secret, even where `sanitize` is off. */
function messageCleaner(knownValues) {
    const redactor = createRedactor({ secrets: {}, knownValues });
    return (message) => (0,wording/* printable */.g$)(redactor.text(message));
}


/***/ })

};
