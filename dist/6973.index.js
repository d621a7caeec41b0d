export const id = 6973;
export const ids = [6973,4377];
export const modules = {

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

/***/ 80181:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runWhy: () => (/* binding */ runWhy)
});

// EXTERNAL MODULE: ./src/diagnose/diagnose.ts + 4 modules
var diagnose = __webpack_require__(88574);
// EXTERNAL MODULE: ./src/query/why.ts
var why = __webpack_require__(39350);
// EXTERNAL MODULE: ./src/cli/archive.ts
var archive = __webpack_require__(82264);
// EXTERNAL MODULE: ./src/cli/build-text.ts
var build_text = __webpack_require__(12644);
// EXTERNAL MODULE: ./src/cli/exit-status.ts
var exit_status = __webpack_require__(83007);
// EXTERNAL MODULE: ./src/cli/log-files.ts
var log_files = __webpack_require__(85918);
// EXTERNAL MODULE: ./src/cli/next-command.ts
var next_command = __webpack_require__(7833);
// EXTERNAL MODULE: ./src/cli/reading.ts
var cli_reading = __webpack_require__(71934);
// EXTERNAL MODULE: ./src/cli/terminal.ts
var terminal = __webpack_require__(71028);
// EXTERNAL MODULE: ./src/base/wording.ts
var wording = __webpack_require__(40697);
// EXTERNAL MODULE: ./src/diagnose/rules.ts
var rules = __webpack_require__(66255);
// EXTERNAL MODULE: ./src/format/record.ts
var format_record = __webpack_require__(45862);
// EXTERNAL MODULE: ./src/cli/colour.ts
var colour = __webpack_require__(11816);
;// CONCATENATED MODULE: ./src/cli/commands/why/output.ts
/** What `why` prints. `docs/failures.md` has an example. */






const MAX_VERSION_CHANGES = 3;
/** For a log that is given as a file, and whose job may not have failed at all. */
function formatLogFile(path, diagnosis) {
    const { verdict, headline, score, step } = diagnosis;
    const isGuess = verdict === undefined && headline !== undefined && score < rules/* WEIGHTS */.Y.summary;
    return (0,build_text/* joinLines */.cT)((0,colour/* styleText */.Pj)('bold', (0,build_text/* joinWithDots */.le)(path, step)), verdict === 'succeeded' && '  This log says that its job passed.', isGuess && '  This log names no failure, so this is a guess.', formatPassage(diagnosis) || '  It is empty, or not text.');
}
function formatBuild(record, jobs) {
    const paragraphs = [(0,build_text/* formatBuildHeader */.D6)(record)];
    if (record.common_status === 'success') {
        paragraphs.push('This build passed.');
    }
    else if (jobs.length === 0) {
        const reason = record.reason ? ` (${record.reason})` : '';
        paragraphs.push((0,wording/* printable */.g$)(`The archive has no log that explains it${reason}.`));
    }
    // Of the jobs that failed in the same way, only the first is shown, and the others are named.
    for (const [first, ...others] of (0,why/* groupAlikeJobs */.sB)(jobs)) {
        const otherNames = others.map(({ name }) => name);
        paragraphs.push(formatJob(record, first, otherNames));
    }
    return paragraphs.join('\n\n');
}
function formatJob(record, job, sameInJobs) {
    const annotationLines = (job.annotations ?? []).flatMap((annotation) => annotation.split('\n'));
    const evidence = (0,build_text/* joinLines */.cT)(formatPassage(job), ...annotationLines.map((line) => `  ${(0,colour/* styleText */.Pj)(['bold', 'red'], line)}`));
    const whyNoEvidence = job.path ? '  Its log says nothing.' : '  It left no log.';
    return (0,build_text/* joinLines */.cT)((0,colour/* styleText */.Pj)('bold', (0,build_text/* joinWithDots */.le)(job.name, job.failed_step)), (0,colour/* styleText */.Pj)('dim', (0,build_text/* getLogLocation */.CE)(job) ?? ''), evidence || whyNoEvidence, sameInJobs.length > 0 && (0,wording/* printable */.g$)(`The same in ${sameInJobs.join(', ')}.`), formatHistory(job.earlierBuilds), job.onset && formatOnset(record, job.onset));
}
function formatHistory(earlierBuilds) {
    const first = earlierBuilds[0];
    const last = earlierBuilds.at(-1);
    if (!first || !last)
        return undefined;
    const lastTime = `on ${(0,build_text/* formatDate */.Yq)(last)} in ${(0,format_record/* formatTitle */.Ef)(last)}`;
    const when = first === last ? lastTime : `first on ${(0,build_text/* formatDate */.Yq)(first)}, last ${lastTime}`;
    return (0,wording/* printable */.g$)(`Failed this way ${(0,wording/* formatCount */.B4)(earlierBuilds.length, 'time')} before: ${when}.`);
}
function formatOnset(record, { lastPass, firstFailure, versions }) {
    const describe = (other) => `on ${(0,build_text/* formatDate */.Yq)(other)} in ${(0,format_record/* formatTitle */.Ef)(other)}`;
    const otherRef = (0,format_record/* formatRef */.rq)(lastPass.record) === (0,format_record/* formatRef */.rq)(record) ? undefined : (0,format_record/* formatRef */.rq)(lastPass.record);
    const firstFailed = firstFailure.record === record ? 'in this build' : describe(firstFailure.record);
    const changes = versions.slice(0, MAX_VERSION_CHANGES).map(formatVersionChange);
    if (versions.length > changes.length)
        changes.push(`and ${versions.length - changes.length} more`);
    return (0,build_text/* joinLines */.cT)((0,wording/* printable */.g$)(`Last passed ${describe(lastPass.record)}${otherRef ? ` (${otherRef})` : ''}, and first failed ${firstFailed}.`), (0,wording/* printable */.g$)((0,build_text/* formatCommits */.sh)(lastPass.record, firstFailure.record) ?? ''), changes.length > 0 && (0,wording/* printable */.g$)(`Changed between them: ${changes.join(', ')}.`));
}
function formatVersionChange({ name, before, after }) {
    if (before === undefined)
        return `${name} ${after ?? ''} added`;
    return after === undefined ? `${name} ${before} removed` : `${name} ${before} → ${after}`;
}
/** Numbers the lines, and marks the headline with `>` and skipped text with `…`. */
function formatPassage({ headline, lines }) {
    const numberWidth = String(lines.at(-1)?.line).length;
    const gapMark = `  ${(0,colour/* styleText */.Pj)('dim', '…'.padStart(numberWidth))}\n`;
    const rows = lines.map(({ line, text, after_gap }, position) => {
        const gap = after_gap && position > 0 ? gapMark : '';
        const number = (0,colour/* styleText */.Pj)('dim', String(line).padStart(numberWidth));
        const withoutTabs = text.replaceAll('\t', '    ');
        if (line === headline?.line)
            return `${gap}> ${number}  ${(0,colour/* styleText */.Pj)(['bold', 'red'], withoutTabs)}`;
        return `${gap}  ${number}  ${(0,wording/* printable */.g$)(withoutTabs)}`;
    });
    return rows.join('\n');
}
/** One object for each failed job, or one for the build if no such job is known. */
function toJsonJobs(record, jobs) {
    const buildFields = (0,build_text/* pickBuildFields */.HT)(record);
    if (jobs.length === 0)
        return [{ lines: [], reason: record.reason, ...buildFields }];
    return jobs.map((job) => ({
        path: job.path,
        job: job.name,
        step: job.failed_step,
        headline: job.headline,
        lines: toJsonLines(job.lines),
        annotations: job.annotations,
        seen_before: job.earlierBuilds.length,
        ...(job.onset && toJsonOnset(job.onset)),
        ...buildFields,
    }));
}
function toJsonOnset({ lastPass, firstFailure, versions }) {
    return {
        last_pass: (0,build_text/* pickBuildFields */.HT)(lastPass.record),
        first_failure: (0,build_text/* pickBuildFields */.HT)(firstFailure.record),
        same_commit: (0,format_record/* isSameCommit */.sw)(lastPass.record, firstFailure.record),
        versions,
    };
}
const toJsonLines = (lines) => lines.map(({ line, text }) => ({ line, text }));

;// CONCATENATED MODULE: ./src/cli/commands/why/run.ts










/** Explains the given files, or else a build of the archive. */
async function runWhy(names, options, globalOptions) {
    const { json = false, attempt, ...filters } = options;
    const [name] = names;
    if (names.length > 1 || (name !== undefined && (0,log_files/* isLogFile */.Vj)(name, globalOptions))) {
        (0,log_files/* refuseArchiveOptions */.Dd)({ ...filters, attempt }, globalOptions);
        return explainFiles(names, json);
    }
    try {
        return await (0,cli_reading/* readArchive */.b)(filters, globalOptions, (reading) => explainArchived(reading, name, options));
    }
    catch (error) {
        // With no archive at hand, the name may as well be that of a file which is mistyped.
        if (!(error instanceof archive/* NoArchive */.El) || name === undefined || globalOptions.archive !== undefined)
            throw error;
        (0,terminal/* createTerminal */.PB)().error(`There is no such file as ${name}, and no archive to look it up in. ${error.message}`);
        return exit_status/* EXIT_STATUS */.u.failure;
    }
}
async function explainArchived(reading, name, options) {
    const build = await (0,why/* explainBuild */.gn)(reading, name, options.attempt);
    if (!build) {
        if (name !== undefined)
            return (0,cli_reading/* reportUnknownBuild */.P)(reading, name);
        await (0,cli_reading.explainEmptyAnswer)(reading, 'No failed build was found.');
        return exit_status/* EXIT_STATUS */.u.ok;
    }
    const jobs = await (0,why/* addHistory */.Gs)(reading, build);
    if (options.json) {
        for (const row of toJsonJobs(build.record, jobs))
            await (0,terminal/* printJson */.Q2)(row);
        return exit_status/* EXIT_STATUS */.u.ok;
    }
    await (0,terminal/* print */.yy)(formatBuild(build.record, jobs));
    const location = jobs.map(build_text/* getLogLocation */.CE).find(Boolean);
    if (location === undefined)
        return exit_status/* EXIT_STATUS */.u.ok;
    const next = [{ purpose: 'Read the log', words: ['show'], build: location }];
    if (jobs.some(({ onset }) => onset))
        next.push({ purpose: 'See all that changed', words: ['diff'], build: location });
    await (0,next_command/* suggestNext */.A)(reading.options, ...next);
    return exit_status/* EXIT_STATUS */.u.ok;
}
async function explainFiles(paths, json) {
    let status = exit_status/* EXIT_STATUS */.u.ok;
    for (const [index, path] of paths.entries()) {
        const diagnosis = await (0,diagnose/* diagnoseInDetail */.j)((0,log_files/* openLogFile */.Jr)(path)).catch((error) => {
            (0,terminal/* createTerminal */.PB)().error((0,log_files/* describeReadError */.U)(path, error));
        });
        if (!diagnosis) {
            status = exit_status/* EXIT_STATUS */.u.failure;
        }
        else if (json) {
            const { step, headline, lines } = diagnosis;
            await (0,terminal/* printJson */.Q2)({ path, step, headline, lines: toJsonLines(lines) });
        }
        else {
            const separator = index > 0 ? '\n' : '';
            await (0,terminal/* print */.yy)(separator + formatLogFile(path, diagnosis));
        }
    }
    return status;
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
