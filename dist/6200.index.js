export const id = 6200;
export const ids = [6200,4377,3286];
export const modules = {

/***/ 98749:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   y: () => (/* binding */ joinPatterns)
/* harmony export */ });
/** An escaped character or a character class. A `|` or a parenthesis in there is plain text. */
const ESCAPE_OR_CLASS = /\\.|\[(?:\\.|[^\]\\])*\]/g;
/**
 * Builds one pattern that matches wherever any of these does. They must have no flags.
 *
 * Those that start with `^` share one anchor, so that the engine does not try each of them at every position:
 * `/^a/`, `/b/` and `/^c/` become `/^(?:a|c)|b/`.
 */
function joinPatterns(...patterns) {
    const sources = patterns.map(({ source }) => source);
    const anchored = sources.filter(isAnchored).map((source) => source.slice('^'.length));
    const alternatives = sources.filter((source) => !isAnchored(source));
    if (anchored.length > 0)
        alternatives.unshift(`^(?:${anchored.join('|')})`);
    return new RegExp(alternatives.join('|'));
}
/** Whether a leading `^` applies to the whole pattern. It does in `^(?:a|b)`, but not in `^a|b`. */
function isAnchored(source) {
    let depth = 0;
    for (const character of source.replace(ESCAPE_OR_CLASS, '')) {
        if (character === '(')
            depth++;
        else if (character === ')')
            depth--;
        else if (character === '|' && depth === 0)
            return false;
    }
    return source.startsWith('^');
}


/***/ }),

/***/ 84907:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ formatCommand)
/* harmony export */ });
/** Words that no shell gives a meaning. A `#` starts a comment only at the start of a word. */
const PLAIN_WORD = /^[\w./:@+-][\w./:@+#=-]*$/;
/** Writes a call of ci-archiver that a person can paste into a shell. Each word stays text, whatever it holds. */
function formatCommand(words) {
    return ['ci-archiver', ...words.map(quoteWord)].join(' ');
}
function quoteWord(word) {
    return PLAIN_WORD.test(word) ? word : `'${word.replaceAll("'", String.raw `'\''`)}'`;
}


/***/ }),

/***/ 48122:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runFailures: () => (/* binding */ runFailures)
});

// EXTERNAL MODULE: ./src/base/wording.ts
var wording = __webpack_require__(40697);
// EXTERNAL MODULE: ./src/query/failures.ts
var query_failures = __webpack_require__(5425);
// EXTERNAL MODULE: ./src/cli/exit-status.ts
var exit_status = __webpack_require__(83007);
// EXTERNAL MODULE: ./src/cli/next-command.ts
var next_command = __webpack_require__(7833);
// EXTERNAL MODULE: ./src/cli/reading.ts
var cli_reading = __webpack_require__(71934);
// EXTERNAL MODULE: ./src/cli/terminal.ts
var terminal = __webpack_require__(71028);
// EXTERNAL MODULE: ./src/format/record.ts
var format_record = __webpack_require__(45862);
// EXTERNAL MODULE: ./src/cli/build-text.ts
var build_text = __webpack_require__(12644);
// EXTERNAL MODULE: ./src/cli/colour.ts
var colour = __webpack_require__(11816);
;// CONCATENATED MODULE: ./src/cli/commands/failures/output.ts
/** What `failures` prints. `docs/failures.md` has an example. */




function formatFailures(failures) {
    // The commonest comes first, so its count is the widest.
    const countWidth = String(failures[0]?.causes.length).length;
    return failures.map((failure) => formatFailure(failure, countWidth)).join('\n\n');
}
function formatFailure({ latest, causes }, countWidth) {
    const { record, job, text } = latest;
    const prefix = `${String(causes.length).padStart(countWidth)}×  `;
    const indent = ' '.repeat(prefix.length);
    const firstDate = (0,build_text/* formatDate */.Yq)(causes[0]?.record ?? record);
    const lastDate = (0,build_text/* formatDate */.Yq)(record);
    const dates = firstDate === lastDate ? lastDate : `${firstDate} to ${lastDate}`;
    const build = causes.length > 1 ? `last in ${(0,format_record/* formatTitle */.Ef)(record)}` : (0,format_record/* formatTitle */.Ef)(record);
    const location = (0,build_text/* getLogLocation */.CE)(job);
    return (0,build_text/* joinLines */.cT)(prefix + (0,colour/* styleText */.Pj)('bold', text), indent + (0,wording/* printable */.g$)((0,build_text/* joinWithDots */.le)(dates, build, job.name)), location && indent + (0,colour/* styleText */.Pj)('dim', location));
}
function toJsonFailure({ latest, causes }) {
    const builds = causes.map(({ record, job }) => ({
        ...(0,build_text/* pickBuildFields */.HT)(record),
        job: job.name,
        path: job.path,
        line: job.headline?.line,
    }));
    return { headline: latest.text, count: builds.length, first: builds[0]?.time, last: builds.at(-1)?.time, builds };
}

;// CONCATENATED MODULE: ./src/cli/commands/failures/run.ts







function runFailures(options, globalOptions) {
    const { json, ...filters } = options;
    return (0,cli_reading/* readArchive */.b)(filters, globalOptions, async (reading) => {
        const { failures, unexplainedCount } = await (0,query_failures/* findFailures */.r)(reading);
        const [commonest] = failures;
        if (json) {
            for (const failure of failures)
                await (0,terminal/* printJson */.Q2)(toJsonFailure(failure));
        }
        else if (commonest) {
            await (0,terminal/* print */.yy)(formatFailures(failures));
        }
        if (unexplainedCount > 0) {
            reading.log.info(`Not counted: ${(0,wording/* formatCount */.B4)(unexplainedCount, 'failed build')} with no log that could be read.`);
        }
        else if (!commonest) {
            await (0,cli_reading.explainEmptyAnswer)(reading, 'No failed build was found.');
        }
        if (commonest && !json) {
            const build = (0,next_command/* formatBuildName */.h)(commonest.latest.record);
            await (0,next_command/* suggestNext */.A)(globalOptions, { purpose: 'Look into the commonest', words: ['why'], build });
        }
        return exit_status/* EXIT_STATUS */.u.ok;
    });
}


/***/ }),

/***/ 7833:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ suggestNext),
/* harmony export */   h: () => (/* binding */ formatBuildName)
/* harmony export */ });
/* harmony import */ var _base_shell_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(84907);
/* harmony import */ var _colour_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(11816);
/* harmony import */ var _terminal_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(71028);
/** Ends an answer on a terminal with a command that goes on from it, ready to be copied. */



async function suggestNext({ archive, env }, ...commands) {
    if (!(0,_colour_js__WEBPACK_IMPORTED_MODULE_0__/* .isForPeople */ .Jz)())
        return;
    const lines = commands.map(({ purpose, words, build }) => {
        const allWords = [...words];
        // A name from an archive must not pass for an option.
        if (build !== undefined)
            allWords.splice(1, 0, build.replace(/^-/, './-'));
        if (archive !== undefined)
            allWords.push('--archive', archive);
        if (env !== undefined)
            allWords.push('--env', env);
        return (0,_colour_js__WEBPACK_IMPORTED_MODULE_0__/* .styleText */ .Pj)('dim', `${purpose}: ${(0,_base_shell_js__WEBPACK_IMPORTED_MODULE_2__/* .formatCommand */ .f)(allWords)}`);
    });
    await (0,_terminal_js__WEBPACK_IMPORTED_MODULE_1__/* .print */ .yy)(['', ...lines].join('\n'));
}
/** A short `BUILD` argument for a record, such as `Test#412`. */
function formatBuildName({ workflow, workflow_file, ci, number, id }) {
    const name = `${workflow ?? workflow_file ?? ci}#${number ?? id}`;
    return name.startsWith('-') ? id : name;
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

/***/ 36973:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   p: () => (/* binding */ readLineBatches)
/* harmony export */ });
/* harmony import */ var _base_wording_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(40697);
/* harmony import */ var _encoding_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(49681);
/**
 * Decodes a log's bytes, in UTF-8 or UTF-16, into raw lines. These still have their time stamps and terminal codes.
 *
 * Invariant: each `\n` ends exactly one line, however long, so line numbers are the same in every command.
 */


/** Enough to tell what a line says. */
const DEFAULT_MAX_LINE_LENGTH = 2000;
/** Of a long line that redraws itself, at least this many characters are kept. */
const MIN_KEPT_LENGTH = 200;
/** In V8, a substring keeps the whole string that it was cut from in memory. So we decode only this much at once. */
const MAX_CHUNK_BYTES = 64 * 1024;
/** Enough to detect the encoding. */
const MIN_FIRST_CHUNK_BYTES = 512;
/** `gh run view --log` puts the job and the step before each line, with a tab after each. */
const GH_COLUMNS = /^[^\t\n]*\t[^\t\n]*\t/;
/** A few lines may come before gh's, such as the command itself in a pasted log. */
const STARTS_WITH_GH_COLUMNS = /^(?:.*\r?\n){0,5}[^\t\n]*\t[^\t\n]*\t\ufeff?\d{4}-\d\d-\d\dT[\d:]{8}\.\d{7}Z /;
/**
 * Yields the lines in batches, which is much faster than one by one. A binary file has no lines. A line of more than
 * `maxLength` characters is cut, and ends with an ellipsis.
 */
async function* readLineBatches(body, maxLength = DEFAULT_MAX_LINE_LENGTH) {
    let hasGhColumns;
    const stripColumns = (lines) => hasGhColumns ? lines.map((line) => line.replace(GH_COLUMNS, '')) : lines;
    let unfinishedLine = '';
    for await (const text of decodeChunks(body)) {
        hasGhColumns ??= STARTS_WITH_GH_COLUMNS.test(text);
        const pieces = text.split('\n');
        pieces[0] = unfinishedLine + (pieces[0] ?? '');
        const lines = shortenLongLines(pieces, maxLength);
        unfinishedLine = lines.pop() ?? '';
        yield stripColumns(lines);
    }
    if (unfinishedLine)
        yield stripColumns([unfinishedLine]);
}
function shortenLongLines(lines, maxLength) {
    if (lines.every(({ length }) => length <= maxLength))
        return lines;
    const shortened = lines.map((line) => shortenLine(line, maxLength));
    // Joining and splitting copies the text that is left, so that the text that was cut off can be freed.
    return shortened.join('\n').split('\n');
}
/** Keeps a line's start. But a progress bar redraws its line after each `\r`, so of such a line it keeps the end. */
function shortenLine(line, maxLength) {
    if (line.length <= maxLength)
        return line;
    const kept = line.slice(line.lastIndexOf('\r', line.length - MIN_KEPT_LENGTH) + 1);
    return (0,_base_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .shorten */ .ml)(kept, maxLength);
}
async function* decodeChunks(body) {
    let decode;
    for await (const chunk of resizeChunks(body)) {
        if (!decode) {
            const encoding = (0,_encoding_js__WEBPACK_IMPORTED_MODULE_1__/* .detectEncoding */ .X)(chunk, true);
            if (encoding === 'binary')
                return;
            decode = (0,_encoding_js__WEBPACK_IMPORTED_MODULE_1__/* .createDecoder */ .$)(encoding);
        }
        yield decode(chunk);
    }
    if (decode)
        yield decode();
}
/** Splits large chunks, and joins the first ones until they are enough to detect the encoding. */
async function* resizeChunks(body) {
    let heldBack = Buffer.alloc(0);
    let hasStarted = false;
    for await (const chunk of body) {
        const bytes = !hasStarted && heldBack.length > 0 ? Buffer.concat([heldBack, chunk]) : chunk;
        if (!hasStarted && bytes.length < MIN_FIRST_CHUNK_BYTES) {
            heldBack = bytes;
            continue;
        }
        hasStarted = true;
        for (let start = 0; start < bytes.length; start += MAX_CHUNK_BYTES) {
            yield bytes.subarray(start, start + MAX_CHUNK_BYTES);
        }
    }
    if (!hasStarted)
        yield heldBack;
}


/***/ }),

/***/ 27572:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I5: () => (/* binding */ detectMarker),
/* harmony export */   e1: () => (/* binding */ isStepHeader),
/* harmony export */   vA: () => (/* binding */ KILLED_EXIT_CODE)
/* harmony export */ });
/* harmony import */ var _base_join_patterns_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(98749);
/** Recognises markers: the lines that a CI service adds to a job's output, to say where a step starts and ends. */

/* eslint-disable no-control-regex -- colour tells the service's own lines from a program's */
/**
 * The first match counts. These see a line that still has its terminal codes: `\x1b[...m` sets a colour,
 * and `\x1b[0K` clears the rest of the line.
 */
const MARKERS = [
    // GitHub Actions
    ['groupStart', /^##\[group\]Run /],
    ['groupEnd', /^##\[endgroup\]/],
    ['stepStart', /^(?:Post job cleanup\.|Cleaning up orphan processes)/],
    ['stepFailed', /^##\[error\](?:Process completed with exit code|The process '.*' failed with exit code)/],
    [
        'jobStopped',
        /^##\[error\]The (?:operation was canceled|runner has received a shutdown|job running on|action .*timed out)/,
    ],
    ['errorAnnotation', /^##\[error\]/],
    // Travis CI. Its verdict is 'The command "..." exited with 1.' A command can span lines, so only the end is matched.
    ['stepStart', /^(?:\x1b\[0K)?(?:travis_fold:\S+\r\x1b\[0K)*travis_time:start:\w+\r\x1b\[0K\$ /],
    ['stepPassed', /" exited with 0\.(?:\x1b\[0m)?\s*$/],
    ['stepFailed', /" (?:failed and )?exited with [1-9]\d*(?: during [\w ]*)?\.(?:\x1b\[0m)?\s*$/],
    [
        'jobStopped',
        /^(?:\x1b\[[\d;]*m)?(?:No output has been received in the last|The job exceeded the maximum|The log length has exceeded)/,
    ],
    ['jobStopped', /^(?:\x1b\[[\d;]*m)?Timeout \(\d+ minutes\) reached\. Terminating/],
    ['jobSucceeded', /^Done\. Your build exited with 0\./],
    // GitLab. It gives no verdict until after the clean-up. So the script's last command is always taken to have failed,
    // and a later "Job succeeded" overrules that.
    ['stepStart', /^(?:\x1b\[0K)?\x1b\[32;1m\$ /],
    ['stepFailed', /section_end:\d+:(?:step|build)_script/],
    ['jobStopped', /ERROR: Job failed(?: \(system failure\)|: execution took longer|: failed to pull)/],
    ['jobSucceeded', /^(?:\x1b\[[\d;]*[mK])*Job succeeded/],
    // AppVeyor
    ['stepFailed', /^Command exited with code -?[1-9]/],
    ['jobStopped', /^Build execution time has reached the maximum/],
    ['jobSucceeded', /^Build (?:success|completed)\s*$/],
    // CircleCI, which has a log for each step
    ['stepFailed', /^(?:\x1b\[[\d;]*m)?Exited with code (?:exit status )?[1-9]/],
    ['jobStopped', /^(?:\x1b\[[\d;]*m)?(?:Too long with no output|Received "killed" signal|Build timed out after)/],
];
/* eslint-enable no-control-regex */
const ANY_MARKER = (0,_base_join_patterns_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPatterns */ .y)(...MARKERS.map(([, pattern]) => pattern));
/** The exit codes of `timeout`, SIGKILL, SIGSEGV and SIGTERM. A program that ends so may have printed no error. */
const KILLED_EXIT_CODE = /\b(?:with|code|status) (?:124|137|139|143)\b/;
const STEP_SETTING = /^(?:shell: |with:$|env:$)/;
/** Takes a line that has no timestamp. */
function detectMarker(line) {
    // Few lines are markers, and one joined pattern rules out the rest faster than the table would.
    if (!ANY_MARKER.test(line))
        return undefined;
    return MARKERS.find(([, pattern]) => pattern.test(line))?.[0];
}
/**
 * GitHub starts each step with a group that holds its script and settings:
 *
 *     ##[group]Run npm test
 *     npm test
 *     shell: /usr/bin/bash -e {0}
 *     ##[endgroup]
 *
 * But a script can open a group named "Run tests" too, and that one holds real output.
 */
function isStepHeader(groupTitle, content) {
    const [firstLine] = content;
    if (!firstLine)
        return true;
    return groupTitle.text === `Run ${firstLine.text}` || content.some(({ text }) => STEP_SETTING.test(text));
}


/***/ }),

/***/ 62927:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   TS: () => (/* binding */ keepOnlyColours),
/* harmony export */   _j: () => (/* binding */ stripColours),
/* harmony export */   vx: () => (/* binding */ stripTerminalCodes)
/* harmony export */ });
/* harmony import */ var _base_join_patterns_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(98749);
/**
 * Removes the codes with which a program steers a terminal.
 *
 * Invariant: no control character is left but tab and carriage return, and the ESC of a colour that is kept on request.
 * So a sequence that these patterns do not know loses its ESC, and is harmless text.
 */

/* eslint-disable no-control-regex -- these patterns are about such characters */
const TERMINAL_CODE = (0,_base_join_patterns_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPatterns */ .y)(
// Colours and cursor moves. `gh run view --log` spells the escape character as ^[.
/(?:\x1b|\^\[)\[[\d;:?]{0,40}[A-Za-z]/, 
// Window titles, links and the clipboard
/\x1b\][^\x07\x1b]{0,300}(?:\x07|\x1b\\)/, 
// Short escape sequences, such as "save the cursor"
/\x1b(?:\(B|[78=>M])/, 
// Control characters, and the marks that change the direction of text
/[\0-\b\n\v\f\x0e-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]/);
const SPELLED_ESCAPE_OF_COLOUR = /\^\[(?=\[[\d;:]*m)/g;
const COLOUR_CODES = /\x1b\[[\d;:]*m/g;
/* eslint-enable no-control-regex */
const ALL_TERMINAL_CODES = new RegExp(TERMINAL_CODE, 'g');
const ALL_BUT_COLOURS = new RegExp(`(?!${COLOUR_CODES.source})(?:${TERMINAL_CODE.source})`, 'g');
const stripTerminalCodes = (text) => text.replace(ALL_TERMINAL_CODES, '');
function keepOnlyColours(text) {
    const unspelled = text.includes('^') ? text.replace(SPELLED_ESCAPE_OF_COLOUR, '\x1b') : text;
    return unspelled.replace(ALL_BUT_COLOURS, '');
}
/** For text that `keepOnlyColours` has returned. */
const stripColours = (text) => (text.includes('\x1b') ? text.replace(COLOUR_CODES, '') : text);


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


/***/ }),

/***/ 9338:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S6: () => (/* binding */ findFoldMarkers),
/* harmony export */   _h: () => (/* binding */ toColouredText),
/* harmony export */   tc: () => (/* binding */ toVisibleText)
/* harmony export */ });
/* harmony import */ var _terminal_codes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(62927);
/** Turns a line that has no time stamp into the text that a reader sees in the service's own viewer. */

/**
 * What Travis CI and GitLab print for their viewers. A carriage return follows, which hides it on a terminal.
 *
 *     travis_fold:start:install
 *     travis_time:end:0a1b2c3d:start=1780308000000000000,finish=...
 *     section_start:1780308000:build[collapsed=true]
 */
const VIEWER_MARKERS = /(?:travis_(fold|time):(start|end)|section_(start|end):\d+):([^\s[]*)\S*(?:\r|$)/g;
/** Much faster than the pattern. */
const mayHaveMarker = (line) => line.includes('_') && /travis_|section_/.test(line);
/** The text alone. */
function toVisibleText(line) {
    return pickFinalVersion((0,_terminal_codes_js__WEBPACK_IMPORTED_MODULE_0__/* .stripTerminalCodes */ .vx)(line));
}
/** The text with its colour codes, and with no others. */
function toColouredText(line) {
    return pickFinalVersion((0,_terminal_codes_js__WEBPACK_IMPORTED_MODULE_0__/* .keepOnlyColours */ .TS)(line));
}
/** Returns undefined if the line has no marker of any kind, and an empty list if it has only others. */
function findFoldMarkers(line) {
    if (!mayHaveMarker(line))
        return undefined;
    const matches = [...(0,_terminal_codes_js__WEBPACK_IMPORTED_MODULE_0__/* .stripTerminalCodes */ .vx)(line).matchAll(VIEWER_MARKERS)];
    if (matches.length === 0)
        return undefined;
    const folds = matches.filter(([, travisKind]) => travisKind !== 'time');
    return folds.map(([, , travisEdge, gitlabEdge, name = '']) => ({
        edge: (travisEdge ?? gitlabEdge) === 'start' ? 'start' : 'end',
        name,
    }));
}
/** After a carriage return, a terminal draws over what was there. So the last version that has any text counts. */
function pickFinalVersion(line) {
    const text = (mayHaveMarker(line) ? line.replace(VIEWER_MARKERS, '') : line).trimEnd();
    if (!text.includes('\r'))
        return text;
    const finalVersion = text.split('\r').findLast((version) => (0,_terminal_codes_js__WEBPACK_IMPORTED_MODULE_0__/* .stripColours */ ._j)(version).trim() !== '');
    return finalVersion?.trimEnd() ?? '';
}


/***/ }),

/***/ 42315:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ listSuspectLogs),
/* harmony export */   R: () => (/* binding */ mayHaveFailed),
/* harmony export */   explainFailedJobs: () => (/* binding */ explainFailedJobs)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(34758);
/* harmony import */ var _diagnose_causes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(93969);
/* harmony import */ var _diagnose_diagnose_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(88574);
/* harmony import */ var _model_status_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(78203);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(23315);
/* harmony import */ var _job_logs_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(98159);
/**
 * Finds the failed jobs of an archived build, and diagnoses their logs.
 *
 * Usually the record lists its jobs, with the log of each. Records of format 1 and those that `index` makes do
 * not. Then all of the build's logs are read, and the failed jobs are the first of these that exist:
 *
 * 1. those whose logs mark a failed command;
 * 2. those whose logs say that the service stopped them;
 * 3. the one with the clearest error, among the logs with no verdict. This guess is not made for a build of unknown
 *    status, or if the record names failed jobs.
 */







/** A name into which a path template has put a job's status, such as `3-passed.txt`. */
const PASSED_LOG_NAME = /(?:^|[-_.])(?:success|passed)(?:$|\.)/;
/** `index` knows a build's status only if its path has it. Otherwise only the logs can tell whether it failed. */
const hasUnknownStatus = ({ indexed, status }) => indexed === true && status === 'unknown';
function mayHaveFailed(record, filters) {
    // With `--status incomplete`, the user asks why a build was cancelled.
    const wantsIncomplete = filters.status !== undefined && (0,_model_status_js__WEBPACK_IMPORTED_MODULE_3__/* .toCommonStatus */ .jE)(filters.status) === 'incomplete';
    const isCancelledAndWanted = wantsIncomplete && record.type !== 'release';
    return (0,_model_status_js__WEBPACK_IMPORTED_MODULE_3__/* .isFailure */ .N6)(record.common_status) || hasUnknownStatus(record) || isCancelledAndWanted;
}
/** Returns `undefined` for a build of unknown status whose logs show no failure. */
async function explainFailedJobs(query, record) {
    const jobs = (0,_diagnose_causes_js__WEBPACK_IMPORTED_MODULE_1__/* .findFailedJobs */ .$_)(record);
    const hasLogOrAnnotation = jobs.some(({ path, annotations }) => path ?? annotations?.length);
    if (!hasLogOrAnnotation) {
        const logs = await diagnoseLogs(query, await listSuspectLogs(query.snapshot, record));
        const mayGuess = jobs.length === 0 && !hasUnknownStatus(record);
        const failedLogs = pickFailedLogs(logs, mayGuess);
        if (failedLogs.length > 0)
            return failedLogs.map((log) => inferJob(log, record));
        if (hasUnknownStatus(record))
            return undefined;
    }
    const files = await (0,_files_js__WEBPACK_IMPORTED_MODULE_4__/* .listRecordFiles */ .Nb)(query.snapshot, record);
    const jobLogs = files.filter((file) => jobs.some((job) => job.path === file.path));
    await query.snapshot.prefetch?.(jobLogs.flatMap(_files_js__WEBPACK_IMPORTED_MODULE_4__/* .listStoredPaths */ .Iu));
    const explained = [];
    for (const job of jobs)
        explained.push(await explainJob(query, job, jobLogs));
    return explained;
}
/** A record has only the headline, so the log is diagnosed again. If that finds none, the record's stays. */
async function explainJob(query, job, logs) {
    let diagnosis;
    if (job.path !== undefined) {
        const file = logs.find(({ path }) => path === job.path) ?? { path: job.path };
        diagnosis = await diagnoseOrWarn(query, file);
    }
    const headline = diagnosis?.headline ?? job.headline;
    return {
        ...job,
        headline,
        failed_step: job.failed_step ?? diagnosis?.step,
        lines: diagnosis?.lines ?? (headline ? [headline] : []),
    };
}
/** Leaves out the logs that are empty, binary or unreadable. */
async function diagnoseLogs(query, files) {
    await query.snapshot.prefetch?.(files.flatMap(_files_js__WEBPACK_IMPORTED_MODULE_4__/* .listStoredPaths */ .Iu));
    const logs = [];
    for (const file of files) {
        const diagnosis = await diagnoseOrWarn(query, file);
        if (diagnosis?.headline)
            logs.push({ ...diagnosis, path: file.path, name: file.name });
    }
    return logs;
}
function pickFailedLogs(logs, mayGuess) {
    const failed = logs.filter(({ verdict }) => verdict === 'failed');
    if (failed.length > 0)
        return failed;
    const stopped = logs.filter(({ verdict }) => verdict === 'stopped');
    if (stopped.length > 0)
        return stopped;
    if (!mayGuess)
        return [];
    const withoutVerdict = logs.filter(({ verdict }) => verdict === undefined);
    const clearest = withoutVerdict.sort((a, b) => a.score - b.score).at(-1);
    return clearest ? [clearest] : [];
}
/** Describes a job that the record does not list, by its log. */
function inferJob({ name, path, headline, lines, step }, record) {
    return { name, status: record.status, path, failed_step: step, headline, lines };
}
/** Lists the logs that may be those of failed jobs. */
async function listSuspectLogs(snapshot, record) {
    const { logs } = await (0,_job_logs_js__WEBPACK_IMPORTED_MODULE_5__/* .listAttemptFiles */ .d_)(snapshot, record);
    const files = logs.flatMap((log) => log.files.map((file) => ({ ...file, name: log.name })));
    // GitHub's names are those of the jobs, and hold no status.
    return files.filter(({ path }) => record.ci === 'github' || !PASSED_LOG_NAME.test(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(path)));
}
async function diagnoseOrWarn(query, file) {
    try {
        return await (0,_diagnose_diagnose_js__WEBPACK_IMPORTED_MODULE_2__/* .diagnoseInDetail */ .j)((0,_files_js__WEBPACK_IMPORTED_MODULE_4__/* .streamContent */ .M4)(query.snapshot, file));
    }
    catch (error) {
        query.warn(`${file.path} cannot be read: ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .getErrorMessage */ .u1)(error)}`);
        return undefined;
    }
}


/***/ }),

/***/ 5425:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   r: () => (/* binding */ findFailures)
/* harmony export */ });
/* harmony import */ var _diagnose_causes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93969);
/* harmony import */ var _failed_logs_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(42315);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(23315);
/* harmony import */ var _records_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(68234);
/** The query behind `ci-archiver failures`. It reads logs only for the builds whose records name no cause. */




/** The logs of this many builds are fetched together, and then read concurrently. */
const BUILDS_PER_BATCH = 16;
async function findFailures(query) {
    // One entry for each build, oldest first. It is undefined for one that did not fail after all.
    const causesByBuild = [];
    const unread = [];
    async function readCausesFromLogs() {
        const batch = unread.splice(0);
        const records = batch.map(({ record }) => record);
        await prefetchLogs(query.snapshot, records);
        await Promise.all(batch.map(async ({ record, position }) => {
            const jobs = await (0,_failed_logs_js__WEBPACK_IMPORTED_MODULE_1__.explainFailedJobs)(query, record);
            causesByBuild[position] = jobs && listBriefCauses(record, jobs);
        }));
    }
    for await (const record of (0,_records_js__WEBPACK_IMPORTED_MODULE_3__.readOldestFirst)(query.index, query.filters)) {
        if (!(0,_failed_logs_js__WEBPACK_IMPORTED_MODULE_1__/* .mayHaveFailed */ .R)(record, query.filters))
            continue;
        const causes = listBriefCauses(record, (0,_diagnose_causes_js__WEBPACK_IMPORTED_MODULE_0__/* .findFailedJobs */ .$_)(record));
        if (causes.length === 0)
            unread.push({ record, position: causesByBuild.length });
        causesByBuild.push(causes);
        if (unread.length === BUILDS_PER_BATCH)
            await readCausesFromLogs();
    }
    await readCausesFromLogs();
    return {
        failures: (0,_diagnose_causes_js__WEBPACK_IMPORTED_MODULE_0__/* .rankFailures */ .kl)(causesByBuild.flatMap((causes) => causes ?? [])),
        unexplainedCount: causesByBuild.filter((causes) => causes?.length === 0).length,
    };
}
/** Every cause is held until the end, so each keeps only what is shown of it. */
function listBriefCauses(record, jobs) {
    return (0,_diagnose_causes_js__WEBPACK_IMPORTED_MODULE_0__/* .listJobCauses */ .oZ)((0,_records_js__WEBPACK_IMPORTED_MODULE_3__.dropDetails)(record), jobs).map((cause) => {
        const { name, status, path, headline } = cause.job;
        return { ...cause, job: { name, status, path, headline } };
    });
}
async function prefetchLogs(snapshot, records) {
    if (!snapshot.prefetch || records.length === 0)
        return;
    const logs = await Promise.all(records.map((record) => (0,_failed_logs_js__WEBPACK_IMPORTED_MODULE_1__/* .listSuspectLogs */ .N)(snapshot, record)));
    await snapshot.prefetch(logs.flat().flatMap(_files_js__WEBPACK_IMPORTED_MODULE_2__/* .listStoredPaths */ .Iu));
}


/***/ }),

/***/ 23315:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Iu: () => (/* binding */ listStoredPaths),
/* harmony export */   Jq: () => (/* binding */ staysInsideArchive),
/* harmony export */   M4: () => (/* binding */ streamContent),
/* harmony export */   Nb: () => (/* binding */ listRecordFiles),
/* harmony export */   RM: () => (/* binding */ unpackIfGzipped),
/* harmony export */   dC: () => (/* binding */ groupUnlistedFiles),
/* harmony export */   hx: () => (/* binding */ findStoredFile)
/* harmony export */ });
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57075);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_stream__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(38522);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_zlib__WEBPACK_IMPORTED_MODULE_1__);
/** The files of an archive as users know them. A large one is stored as several gzip pieces, which this module hides. */


const GUNZIP_CHUNK_BYTES = 256 * 1024;
const NUMBERED_PIECE = /^(.+)\.gz\.\d{3,}$/s;
/** A path that is absolute or has a `..` in it. Windows also has backslashes and drive letters. */
const ESCAPING_PATH = /^\/|(?:^|\/)\.\.(?:\/|$)/;
const ESCAPING_PATH_ON_WINDOWS = /^[/\\]|^\w:|(?:^|[/\\])\.\.(?:[/\\]|$)/;
/** The paths that hold a file's bytes. */
const listStoredPaths = ({ path, pieces }) => pieces ?? [path];
/** Lists a record's files, with the pieces of a large file as one entry. */
async function listRecordFiles(snapshot, record) {
    const files = new Map();
    for (const { path, part_of: wholePath } of record.files) {
        if (wholePath === undefined) {
            files.set(path, { path });
        }
        else {
            const earlierPieces = files.get(wholePath)?.pieces ?? [];
            files.set(wholePath, { path: wholePath, pieces: [...earlierPieces, path] });
        }
    }
    // An adopted location was already filled when the build was archived, so the record does not list its files.
    const listedPaths = new Set(record.files.map(({ path }) => path));
    const adoptedLocations = record.adopted?.filter(staysInsideArchive) ?? [];
    for (const location of adoptedLocations) {
        const isFolder = (await snapshot.kind(location)) === 'folder';
        const paths = isFolder ? await snapshot.list(location) : [location];
        const unlistedPaths = paths.filter((path) => !listedPaths.has(path));
        for (const file of groupUnlistedFiles(unlistedPaths))
            files.set(file.path, file);
    }
    return [...files.values()];
}
/** With no record to say how a file is stored, its name tells: `NAME.gz`, or `NAME.gz.001` and so on for `NAME`. */
function groupUnlistedFiles(paths) {
    const files = new Map();
    for (const path of paths) {
        const wholePath = NUMBERED_PIECE.exec(path)?.[1];
        if (wholePath === undefined) {
            files.set(path, unpackIfGzipped({ path }));
        }
        else {
            const earlierPieces = files.get(wholePath)?.pieces ?? [];
            files.set(wholePath, { path: wholePath, pieces: [...earlierPieces, path].sort() });
        }
    }
    return [...files.values()];
}
/** Makes a file that is named `.gz` read as what it holds. */
function unpackIfGzipped(file) {
    return !file.pieces && file.path.endsWith('.gz') ? { ...file, pieces: [file.path] } : file;
}
/** Finds a file by its path alone, whether it is stored as it is or in gzip pieces. */
async function findStoredFile(snapshot, path) {
    if (!staysInsideArchive(path))
        return undefined;
    const exists = async (storedPath) => (await snapshot.kind(storedPath)) === 'file';
    if (await exists(path))
        return { path };
    if (await exists(`${path}.gz`))
        return { path, pieces: [`${path}.gz`] };
    const pieces = [];
    for (;;) {
        const piece = `${path}.gz.${String(pieces.length + 1).padStart(3, '0')}`;
        if (!(await exists(piece)))
            return pieces.length > 0 ? { path, pieces } : undefined;
        pieces.push(piece);
    }
}
/** An index may come from someone else's clone, so its paths are not trusted to stay inside the archive. */
function staysInsideArchive(path) {
    const escapingPath = process.platform === 'win32' ? ESCAPING_PATH_ON_WINDOWS : ESCAPING_PATH;
    return !escapingPath.test(path);
}
/** Streams a file's bytes, unpacked if it is stored in pieces. */
function streamContent(snapshot, file) {
    async function* streamStoredBytes() {
        for (const path of listStoredPaths(file)) {
            if (!staysInsideArchive(path))
                throw new Error('its path leads out of the archive');
            yield* snapshot.stream(path);
        }
    }
    if (!file.pieces)
        return streamStoredBytes();
    // An error reaches the reader through the returned stream, so the callback has nothing to do.
    return (0,node_stream__WEBPACK_IMPORTED_MODULE_0__.pipeline)(streamStoredBytes, (0,node_zlib__WEBPACK_IMPORTED_MODULE_1__.createGunzip)({ chunkSize: GUNZIP_CHUNK_BYTES }), () => undefined);
}


/***/ }),

/***/ 15371:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ groupStepsByJob),
/* harmony export */   q: () => (/* binding */ parseGitHubLogName)
/* harmony export */ });
/**
 * The names in GitHub's zip of logs:
 *
 *     0_build.txt            the whole log of the job "build"
 *     build/1_Set up.txt     the same lines again, step by step
 *     build/2_Test.txt
 */
const NUMBERED_FILE = /^(.*\/|)(-?\d+)_([^/]*)\.txt$/s;
function parseGitHubLogName(path) {
    const [, folder, number, name = ''] = NUMBERED_FILE.exec(path) ?? [];
    return folder === undefined ? undefined : { folder, number: Number(number), name: unescapePath(name) };
}
/** Finds the files that repeat a job's file step by step. */
function groupStepsByJob(files) {
    // Any numbered file may be a job. The steps of `logs/0_build.txt` would be in the folder `logs/build/`.
    const jobsByStepFolder = new Map();
    const folders = new Map();
    for (const file of files) {
        const parsed = parseGitHubLogName(file.path);
        if (!parsed)
            continue;
        const folder = unescapePath(parsed.folder);
        folders.set(file, folder);
        jobsByStepFolder.set(`${folder}${parsed.name}/`, file);
    }
    const stepsByJob = new Map();
    for (const [file, folder] of folders) {
        const job = jobsByStepFolder.get(folder);
        if (!job)
            continue;
        const steps = stepsByJob.get(job) ?? [];
        steps.push(file);
        stepsByJob.set(job, steps);
    }
    return stepsByJob;
}
/** A job's name may be escaped as a folder and not inside a file's name, so names are compared without escapes. */
function unescapePath(path) {
    return path.replace(/%([\da-f]{2})/gi, (_, code) => String.fromCharCode(parseInt(code, 16)));
}


/***/ }),

/***/ 98159:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   UI: () => (/* binding */ simplifyJobName),
/* harmony export */   d_: () => (/* binding */ listAttemptFiles),
/* harmony export */   ur: () => (/* binding */ streamJobLog)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(23315);
/* harmony import */ var _github_log_names_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(15371);
/**
 * Works out which of an attempt's files are logs, and of which job. A record does not mark its logs, and lists only one
 * file for a job, if it lists jobs at all. The services store their logs in three ways:
 *
 *     0_linux.txt              GitHub: a file for each job,
 *     linux/1_Set up job.txt   and often the same lines again, by step
 *
 *     12-linux/0-Set up.txt    CircleCI: a file for each step
 *
 *     1-failed.txt             the others: a file for each job
 *
 * Invariant: no line is in two of the logs, and a file that is in none is among `otherFiles`, or is GitHub's copy.
 */



const LOG_EXTENSION = /\.(?:txt|log)$/;
/** What GitHub noted while the job waited for a runner. */
const GITHUB_SYSTEM_LOG = 'system.txt';
const COMPARED_NAME_LENGTH = 70;
const NEWLINE = 0x0a;
async function listAttemptFiles(snapshot, record) {
    const files = await (0,_files_js__WEBPACK_IMPORTED_MODULE_1__/* .listRecordFiles */ .Nb)(snapshot, record);
    const found = findLogs(record, files);
    const unclaimed = new Set(found.logs);
    const logs = [];
    for (const job of record.jobs ?? []) {
        const log = [...unclaimed].find((each) => isLogOfJob(each, job));
        if (log)
            unclaimed.delete(log);
        logs.push({ name: job.name, job, files: log?.files ?? findOwnFile(job, files) });
    }
    logs.push(...unclaimed);
    const logFiles = new Set([...found.copies, ...logs.flatMap((log) => log.files)]);
    return { logs, otherFiles: files.filter((file) => !logFiles.has(file)) };
}
/** Streams the files of a job's log as one. */
async function* streamJobLog(snapshot, { files }) {
    let lastByte = NEWLINE;
    for (const file of files) {
        if (lastByte !== NEWLINE)
            yield Buffer.from('\n');
        for await (const chunk of (0,_files_js__WEBPACK_IMPORTED_MODULE_1__/* .streamContent */ .M4)(snapshot, file)) {
            lastByte = chunk.at(-1) ?? lastByte;
            yield chunk;
        }
    }
}
/** A job has no path if its log was there before its record, as when tinuous stored it. */
function isLogOfJob({ name, files }, job) {
    if (job.path === undefined)
        return simplifyJobName(name) === simplifyJobName(job.name);
    return files.some(({ path }) => path === job.path);
}
/** Reduces a job's name to what its file's name keeps of it, since GitHub drops punctuation and cuts long names. */
function simplifyJobName(name) {
    return name.replace(/[^\p{L}\p{N}]/gu, '').slice(0, COMPARED_NAME_LENGTH);
}
function findOwnFile({ path }, files) {
    if (path === undefined)
        return [];
    return [files.find((file) => file.path === path) ?? { path }];
}
function findLogs(record, files) {
    // A record of format 1, or one that `index` made, has no `kinds`.
    const mayHaveLogs = record.type !== 'release' && (record.kinds?.includes('log') ?? true);
    if (!mayHaveLogs)
        return { logs: [], copies: [] };
    if (record.ci === 'github')
        return findGitHubLogs(record, files);
    return { logs: groupByFolderOrFile(record, selectSingleLogs(record, files)), copies: [] };
}
function findGitHubLogs(record, allFiles) {
    const { locations, reason } = record;
    const [folder, ...artifactFolders] = locations;
    const isIn = (location, { path }) => path.startsWith(`${location ?? ''}/`);
    const files = allFiles.filter((file) => isIn(folder, file) &&
        !artifactFolders.some((other) => other.length > (folder?.length ?? 0) && isIn(other, file)) &&
        LOG_EXTENSION.test(file.path) &&
        node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(file.path) !== GITHUB_SYSTEM_LOG);
    // The first location is that of the logs. But if they were lost, it is an artifact's.
    const hasLogNames = files.some(({ path }) => (0,_github_log_names_js__WEBPACK_IMPORTED_MODULE_2__/* .parseGitHubLogName */ .q)(path));
    if (reason !== undefined && !hasLogNames)
        return { logs: [], copies: [] };
    const copies = findCopies(files);
    const getNumber = ({ path }) => (0,_github_log_names_js__WEBPACK_IMPORTED_MODULE_2__/* .parseGitHubLogName */ .q)(path)?.number ?? 0;
    const logs = new Map();
    for (const file of files.toSorted((a, b) => getNumber(a) - getNumber(b))) {
        if (copies.has(file))
            continue;
        const parent = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(file.path);
        if (parent === folder) {
            addToLog(logs, file.path, (0,_github_log_names_js__WEBPACK_IMPORTED_MODULE_2__/* .parseGitHubLogName */ .q)(file.path)?.name ?? node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(file.path), file);
        }
        else {
            // The zip has this job's steps, and no file for the whole job.
            addToLog(logs, parent, node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(parent), file);
        }
    }
    return { logs: [...logs.values()], copies: [...copies] };
}
/** Finds the steps of a job that has a file of its own, and a job that an older zip repeats under a negative number. */
function findCopies(files) {
    const copies = new Set([...(0,_github_log_names_js__WEBPACK_IMPORTED_MODULE_2__/* .groupStepsByJob */ .h)(files).values()].flat());
    const names = files.map(({ path }) => (0,_github_log_names_js__WEBPACK_IMPORTED_MODULE_2__/* .parseGitHubLogName */ .q)(path));
    for (const [index, file] of files.entries()) {
        const own = names[index];
        if (!own || own.number >= 0)
            continue;
        if (names.some((other) => other?.name === own.name && other.number >= 0))
            copies.add(file);
    }
    return copies;
}
/** Outside GitHub, each log is a location of its own. The logs come first, and all have their template's extension. */
function selectSingleLogs({ locations, jobs, adopted = [] }, files) {
    const byPath = new Map(files.map((file) => [file.path, file]));
    const singleFiles = locations.flatMap((location) => byPath.get(location) ?? []);
    const [first] = singleFiles;
    if (!first)
        return jobs ? [] : files.filter(({ path }) => LOG_EXTENSION.test(path));
    const extension = LOG_EXTENSION.exec(first.path)?.[0] ?? '';
    const candidates = singleFiles.filter(({ path }) => path.endsWith(extension));
    if (!jobs)
        return candidates;
    // A file that is not near any job's log is an artifact.
    const folders = listJobFolders(jobs);
    return candidates.filter(({ path }) => folders.includes(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(path)) || adopted.includes(path));
}
function listJobFolders(jobs) {
    return jobs.flatMap(({ path }) => (path ? node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(path) : []));
}
/** CircleCI's steps are joined by their folder, unless the files of several jobs are in one. */
function groupByFolderOrFile({ ci, jobs = [] }, files) {
    const folders = listJobFolders(jobs);
    const hasFolderPerJob = ci === 'circleci' && new Set(folders).size === folders.length;
    const logs = new Map();
    for (const file of files) {
        const key = hasFolderPerJob ? node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(file.path) : file.path;
        addToLog(logs, key, node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(key), file);
    }
    return [...logs.values()];
}
function addToLog(logs, key, name, file) {
    const log = logs.get(key) ?? { name, files: [] };
    log.files.push(file);
    logs.set(key, log);
}


/***/ }),

/***/ 64377:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   w$: () => (/* binding */ datetime)
/* harmony export */ });
/* unused harmony exports date, time, duration */
/* harmony import */ var _core_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43759);
/* harmony import */ var _schemas_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(53339);



function datetime(params) {
    return _core_index_js__WEBPACK_IMPORTED_MODULE_0__/* ._isoDateTime */ .G1(_schemas_js__WEBPACK_IMPORTED_MODULE_1__/* .ZodISODateTime */ .You, params);
}
function date(params) {
    return core._isoDate(ZodISODate, params);
}
function time(params) {
    return core._isoTime(ZodISOTime, params);
}
function duration(params) {
    return core._isoDuration(ZodISODuration, params);
}


/***/ })

};
