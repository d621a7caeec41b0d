export const id = 1385;
export const ids = [1385,4377];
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

/***/ 43777:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runShow: () => (/* binding */ runShow)
});

// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/base/wording.ts
var wording = __webpack_require__(40697);
// EXTERNAL MODULE: ./src/format/layout.ts
var layout = __webpack_require__(40533);
// EXTERNAL MODULE: ./src/format/record.ts
var format_record = __webpack_require__(45862);
// EXTERNAL MODULE: ./src/model/status.ts
var model_status = __webpack_require__(78203);
// EXTERNAL MODULE: ./src/query/files.ts
var query_files = __webpack_require__(23315);
// EXTERNAL MODULE: ./src/query/job-logs.ts
var job_logs = __webpack_require__(98159);
// EXTERNAL MODULE: ./src/query/naming/choose.ts
var choose = __webpack_require__(11052);
// EXTERNAL MODULE: ./src/query/show.ts
var query_show = __webpack_require__(98271);
// EXTERNAL MODULE: ./src/cli/archive.ts
var cli_archive = __webpack_require__(82264);
// EXTERNAL MODULE: ./src/cli/exit-status.ts
var exit_status = __webpack_require__(83007);
// EXTERNAL MODULE: ./src/cli/next-command.ts
var next_command = __webpack_require__(7833);
// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(31421);
// EXTERNAL MODULE: external "node:events"
var external_node_events_ = __webpack_require__(78474);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: external "node:stream/promises"
var promises_ = __webpack_require__(46466);
// EXTERNAL MODULE: ./src/cli/colour.ts
var colour = __webpack_require__(11816);
// EXTERNAL MODULE: ./src/cli/status-line.ts
var status_line = __webpack_require__(92849);
// EXTERNAL MODULE: ./src/cli/terminal.ts
var terminal = __webpack_require__(71028);
;// CONCATENATED MODULE: ./src/cli/pager.ts
/** Sends long output through the user's pager, as git does. */









/** Makes less keep colours, quit if one screen is enough, and leave the text on the screen. */
const LESS_OPTIONS = 'FRX';
/** What a shell's status is when it cannot find or start a command. */
const NOT_STARTED_STATUSES = [126, 127];
const CLOSED_PIPE_CODES = ['EPIPE', 'ECONNRESET', 'EOF', 'ERR_STREAM_PREMATURE_CLOSE'];
/** Returns when the reader has quit. `startPattern` is a fixed pattern for the line at which less should open. */
async function printPaged(chunks, startPattern) {
    const command = (0,colour/* isForPeople */.Jz)() ? findPager() : undefined;
    if (!command) {
        for await (const chunk of chunks)
            await (0,terminal/* write */.M9)(chunk);
        return;
    }
    (0,status_line/* endStatus */.Cy)();
    // With R, less shows colours even if the user's own options lack it.
    const options = process.env.LESS === undefined ? LESS_OPTIONS : `${process.env.LESS} -R`;
    const env = { ...process.env, LESS: startPattern ? `${options} -j5 +/${startPattern}` : options };
    const pager = (0,external_node_child_process_.spawn)(command, { shell: true, stdio: ['pipe', 'inherit', 'inherit'], env });
    const exited = (0,external_node_events_.once)(pager, 'exit');
    // The pager handles Ctrl-C itself. If we ended first, it would be left fighting the shell for the terminal.
    process.on('SIGINT', () => undefined);
    try {
        await (0,promises_.pipeline)(chunks, pager.stdin);
    }
    catch (error) {
        // The reader may quit before the end.
        if (!CLOSED_PIPE_CODES.includes((0,errors/* getErrorCode */.E2)(error) ?? ''))
            throw error;
    }
    finally {
        await exited;
    }
    const [status] = await exited;
    if (NOT_STARTED_STATUSES.includes(status ?? 0))
        throw new Error(`The pager "${command}" cannot be run. Check PAGER.`);
}
function findPager() {
    const { PAGER, PATH = '', TERM } = process.env;
    if (PAGER !== undefined)
        return PAGER.trim() === 'cat' ? undefined : PAGER.trim();
    const program = process.platform === 'win32' ? 'less.exe' : 'less';
    const hasLess = PATH.split(external_node_path_.delimiter).some((folder) => (0,external_node_fs_.existsSync)((0,external_node_path_.join)(folder, program)));
    return hasLess && TERM !== 'dumb' ? 'less' : undefined;
}

// EXTERNAL MODULE: ./src/cli/reading.ts
var cli_reading = __webpack_require__(71934);
;// CONCATENATED MODULE: ./src/log-text/blocks.ts
/**
 * Cuts a stream into blocks of whole lines. Only a line that spans two chunks is copied.
 *
 * Invariant: the blocks add up to the stream. Each ends with a line break, except the last, and those of a line that
 * is too long.
 */
const NEWLINE = 0x0a;
async function* cutIntoBlocks(body, sizes) {
    let lineStart = Buffer.alloc(0);
    for await (const chunk of body) {
        let unread = chunk;
        for (let end = findBlockEnd(unread, lineStart, sizes); end > 0; end = findBlockEnd(unread, lineStart, sizes)) {
            yield join(lineStart, unread.subarray(0, end));
            lineStart = Buffer.alloc(0);
            unread = unread.subarray(end);
        }
        lineStart = join(lineStart, unread);
        if (lineStart.length > sizes.maxLine) {
            yield lineStart;
            lineStart = Buffer.alloc(0);
        }
    }
    if (lineStart.length > 0)
        yield lineStart;
}
const join = (first, second) => (first.length > 0 ? Buffer.concat([first, second]) : second);
/**
 * Returns the position after a line break, or 0 if there is none. If a line began in an earlier chunk, the block ends
 * with that line, so that no more has to be copied.
 */
function findBlockEnd(bytes, lineStart, { usual }) {
    const lineBreak = bytes.indexOf(NEWLINE, lineStart.length > 0 ? 0 : usual);
    return (lineBreak < 0 ? bytes.lastIndexOf(NEWLINE) : lineBreak) + 1;
}

// EXTERNAL MODULE: ./src/log-text/display.ts
var display = __webpack_require__(25804);
// EXTERNAL MODULE: ./src/log-text/encoding.ts
var encoding = __webpack_require__(49681);
// EXTERNAL MODULE: external "node:buffer"
var external_node_buffer_ = __webpack_require__(4573);
;// CONCATENATED MODULE: ./src/log-text/ordinary-bytes.ts
/**
 * The two tests of `ordinary-lines.ts` that every byte of a log goes through. For speed, they look at four bytes at a
 * time, as one little-endian word.
 */
const WORD_BYTES = 4;
const HIGH_BITS = 0x80808080;
/** A 0 stands for any digit. */
const TIMESTAMP_FORM = '0000-00-00T00:00:00.0000000Z ';
const TIMESTAMP_LENGTH = TIMESTAMP_FORM.length;
const SPACE = 0x20;
function toWords(bytes) {
    const length = Math.floor(bytes.length / WORD_BYTES);
    return Int32Array.from({ length }, (_, index) => bytes.readInt32LE(index * WORD_BYTES));
}
/** All of the form but its closing space. */
const FORM_WORDS = toWords(Buffer.from(TIMESTAMP_FORM));
/** Adding this to a byte's difference from the form sets its high bit if that is above 9 for a digit, or else above 0. */
const LIMIT_WORDS = toWords(Buffer.from(Array.from(TIMESTAMP_FORM, (character) => (character === '0' ? 0x76 : 0x7f))));
/** Whether one of GitHub's time stamps starts here. */
function hasTimestamp(input, start) {
    const last = start + TIMESTAMP_LENGTH - 1;
    if (last >= input.byteLength || input.getUint8(last) !== SPACE)
        return false;
    let excess = 0;
    for (let index = 0; index < FORM_WORDS.length; index++) {
        const difference = input.getInt32(start + index * WORD_BYTES, true) ^ (FORM_WORDS[index] ?? 0);
        excess |= difference | (difference + (LIMIT_WORDS[index] ?? 0));
    }
    return (excess & HIGH_BITS) === 0;
}
/** Sets the high bit of each byte that is not plain. A carry can set it in a later byte too, but in no earlier one. */
function flagUnusualBytes(word) {
    // Every byte beyond ASCII is caught by one of the first two.
    const belowSpace = word - 0x20202020;
    const aboveTilde = word + 0x01010101;
    const caretOrUnderscore = (word ^ 0x5e5e5e5e) - 0x02020202;
    return (belowSpace | aboveTilde | caretOrUnderscore) & HIGH_BITS;
}
/**
 * Copies plain bytes, which are the space and all of visible ASCII but `^` and `_`, and returns their number. It stops at
 * any other byte, and may stop within the input's last three. It may overwrite four more bytes of the output.
 */
function copyPlainBytes(input, from, output, to) {
    const lastWordStart = input.byteLength - WORD_BYTES - from;
    let count = 0;
    for (; count <= lastWordStart; count += WORD_BYTES) {
        const word = input.getInt32(from + count, true);
        output.setInt32(to + count, word, true);
        const flags = flagUnusualBytes(word);
        if (flags !== 0)
            return count + countBytesBeforeFlag(flags);
    }
    return count;
}
function countBytesBeforeFlag(flags) {
    const lowestFlag = flags & -flags;
    return WORD_BYTES - 1 - (Math.clz32(lowestFlag) >> 3);
}

;// CONCATENATED MODULE: ./src/log-text/ordinary-lines.ts
/**
 * Turns the ordinary lines of a log from GitHub into what is displayed, without making strings of them. Such a line has a
 * time stamp, and then text with perhaps some colours, a group's heading, or a command.
 *
 * Invariant: an ordinary line gets shorter, as it loses its time stamp. So there is room for it in an output that has
 * room for the rest of the input.
 */


/** Whole lines are copied from `input`, which ends with a line break, to `output`. */
class BlockCopy {
    input;
    output;
    /** For reading and writing several bytes at once. */
    inputView;
    outputView;
    isUtf8;
    read = 0;
    written = 0;
    /** Each heading opens a group, which the general reader has to know of. */
    headingCount = 0;
    constructor(input) {
        this.input = input;
        this.output = Buffer.allocUnsafe(input.length);
        this.inputView = toView(input);
        this.outputView = toView(this.output);
        this.isUtf8 = (0,external_node_buffer_.isUtf8)(input);
    }
    /** Writes any text. The output grows, if it would otherwise lack room for the rest of the input. */
    write(text) {
        const room = this.written + Buffer.byteLength(text) + this.input.length - this.read;
        if (room > this.output.length) {
            this.output = Buffer.concat([this.output], 2 * room);
            this.outputView = toView(this.output);
        }
        this.written += this.output.write(text, this.written);
    }
}
const toView = (bytes) => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
const toByte = (character) => character.charCodeAt(0);
const ordinary_lines_NEWLINE = toByte('\n');
const TAB = toByte('\t');
const RETURN = toByte('\r');
const ESCAPE = toByte('\x1b');
const BRACKET = toByte('[');
const CARET = toByte('^');
const UNDERSCORE = toByte('_');
const ZERO = toByte('0');
const NINE = toByte('9');
const SEMICOLON = toByte(';');
const HASH = toByte('#');
const COLOUR_END = toByte('m');
const COMMAND_INITIAL = toByte('c');
const STDOUT_MARK = toByte('O');
const STDERR_MARK = toByte('E');
/** With an underscore after them, these start the markers of other services. */
const TRAVIS = Buffer.from('travis');
const SECTION = Buffer.from('section');
const RESET_COLOURS = Buffer.from('\x1b[0m');
/** As in `terminal-codes.ts`. */
const MAX_COLOUR_PARAMETERS = 40;
const FIRST_NON_ASCII = 0x80;
/** In UTF-8, the first byte of the C1 control codes, and that of the codes that reverse the text's direction. */
const C1_LEAD = 0xc2;
const DIRECTION_LEAD = 0xe2;
/**
 * Stops before the first line that is not ordinary, or at the input's end. The loop over the lines is in here, as a call
 * for each line makes it a fifth slower.
 */
function copyOrdinaryLines(copy, forms, keepsColours) {
    const { input, output, inputView, outputView } = copy;
    while (hasTimestamp(inputView, copy.read)) {
        // The positions in `copy` move only once the whole line has proved ordinary.
        let read = copy.read + TIMESTAMP_LENGTH;
        let written = copy.written;
        let form;
        if (mayStartSpecially(input, read)) {
            form = findMarkerForm(input, read, forms);
            if (!form)
                return;
            read += form.marker.length;
            written = append(form.before, output, written);
        }
        const textStart = written;
        let hasColours = false;
        for (;;) {
            const plainCount = copyPlainBytes(inputView, read, outputView, written);
            read += plainCount;
            written += plainCount;
            const byte = input[read] ?? ordinary_lines_NEWLINE;
            if (byte === ordinary_lines_NEWLINE)
                break;
            if (byte === ESCAPE) {
                const end = findColourEnd(input, read);
                if (end < 0 || form)
                    return;
                hasColours = true;
                while (keepsColours && read < end)
                    output[written++] = input[read++] ?? 0;
                read = end;
            }
            else if (byte === RETURN && input[read + 1] === ordinary_lines_NEWLINE) {
                read++;
            }
            else if (isHarmless(copy, read)) {
                // This takes the rest of a character along, and all of a run of text in a script such as Chinese.
                do {
                    output[written++] = input[read++] ?? 0;
                } while (copy.isUtf8 && isSafeInUtf8(input[read]));
            }
            else {
                return;
            }
        }
        if (form) {
            // White space at the end of a marker's text would have to be trimmed.
            if (written === textStart || !isVisibleAscii(output[written - 1]))
                return;
            if (form.kind === 'heading')
                copy.headingCount++;
            written = append(form.after, output, written);
        }
        else if (hasColours && keepsColours) {
            written = append(RESET_COLOURS, output, written);
        }
        output[written] = ordinary_lines_NEWLINE;
        copy.read = read + 1;
        copy.written = written + 1;
    }
}
/** Returns the position after the bytes. For so few, a loop is faster than `Buffer.copy`. */
function append(bytes, output, start) {
    for (let offset = 0; offset < bytes.length; offset++)
        output[start + offset] = bytes[offset] ?? 0;
    return start + bytes.length;
}
function findMarkerForm(input, start, forms) {
    return forms.find(({ marker }) => hasBytesAt(input, start, marker));
}
function hasBytesAt(input, start, bytes) {
    for (let offset = 0; offset < bytes.length; offset++) {
        if (input[start + offset] !== bytes[offset])
            return false;
    }
    return true;
}
const isSafeInUtf8 = (byte = 0) => byte >= FIRST_NON_ASCII && byte !== C1_LEAD && byte !== DIRECTION_LEAD;
const isVisibleAscii = (byte = 0) => byte > 0x20 && byte < 0x7f;
const isDigit = (byte = 0) => byte >= ZERO && byte <= NINE;
/** Whether the text may start with `##[`, with `[command]`, or with what GitLab adds to a time stamp, such as `01O`. */
function mayStartSpecially(input, start) {
    const first = input[start];
    if (isDigit(first))
        return input[start + 2] === STDOUT_MARK || input[start + 2] === STDERR_MARK;
    if (first === BRACKET)
        return input[start + 1] === COMMAND_INITIAL;
    return first === HASH && input[start + 1] === first;
}
/** Returns the position after the colour code that starts here, or -1 if this is another code. */
function findColourEnd(input, start) {
    if (input[start + 1] !== BRACKET)
        return -1;
    let end = start + 2;
    while (isDigit(input[end]) || input[end] === SEMICOLON)
        end++;
    return input[end] === COLOUR_END && end - start - 2 <= MAX_COLOUR_PARAMETERS ? end + 1 : -1;
}
/** Whether a character that is not plain starts no control code and no marker here. */
function isHarmless({ input, isUtf8 }, at) {
    const byte = input[at] ?? 0;
    const second = input[at + 1] ?? 0;
    if (byte === UNDERSCORE) {
        return !hasBytesAt(input, at - TRAVIS.length, TRAVIS) && !hasBytesAt(input, at - SECTION.length, SECTION);
    }
    // `^[` may be a spelled escape.
    if (byte === CARET)
        return second !== BRACKET;
    if (byte === TAB)
        return true;
    if (byte < FIRST_NON_ASCII || !isUtf8)
        return false;
    if (byte === C1_LEAD)
        return second >= 0xa0;
    // This also leaves the rest of U+2000 to U+207F, which is punctuation, to the general reader.
    return byte !== DIRECTION_LEAD || second > 0x81;
}

// EXTERNAL MODULE: ./src/log-text/origin.ts
var origin = __webpack_require__(57686);
;// CONCATENATED MODULE: ./src/log-text/display-fast.ts
/**
 * Prints a large log from GitHub about as fast as it can be read. Most of its lines need only the little that
 * `ordinary-lines.ts` does. Any other line, and any other kind of log, goes through `display.ts`.
 *
 * Invariant: the output is the same as if every line went through `display.ts`.
 */





const display_fast_NEWLINE = 0x0a;
const HEAD_BYTES = 512;
/** A pipe holds about this much. The program that reads it can then work on one block while we prepare the next. */
const BLOCK_BYTES = 128 * 1024;
/** Yields the displayed lines, each with its line break. */
async function* printDisplayLines(body, format) {
    const reader = new display/* DisplayReader */.gk();
    const forms = [getMarkerForm('##[group]', 'heading', format), getMarkerForm('[command]', 'command', format)];
    const blocks = cutIntoBlocks(body, { usual: BLOCK_BYTES, maxLine: display/* MAX_DISPLAYED_LENGTH */.wI });
    try {
        let next = await blocks.next();
        if (!next.done && startsLikeGitHubLog(next.value)) {
            for (; !next.done && hasOnlyWholeLines(next.value); next = await blocks.next()) {
                yield printLines(next.value, reader, forms, format);
            }
        }
        if (next.done)
            return;
        for await (const lines of (0,display/* readDisplayLines */.Uz)(prepend(next.value, blocks), reader)) {
            yield lines.map((line) => `${format.formatLine(line)}\n`).join('');
        }
    }
    finally {
        await blocks.return();
    }
}
/** A line that is too long has to be cut, which only the general reader does. */
function hasOnlyWholeLines(block) {
    return block.at(-1) === display_fast_NEWLINE && block.length <= display/* MAX_DISPLAYED_LENGTH */.wI;
}
function startsLikeGitHubLog(start) {
    return (0,encoding/* detectEncoding */.X)(start, true) === 'bytes' && (0,origin/* guessService */.j)(start.toString('utf8', 0, HEAD_BYTES)) === 'github';
}
async function* prepend(first, rest) {
    yield first;
    yield* rest;
}
/** `input` ends with a line break. */
function printLines(input, reader, forms, format) {
    const copy = new BlockCopy(input);
    while (copy.read < input.length) {
        const { headingCount } = copy;
        if (!reader.awaitsHeading)
            copyOrdinaryLines(copy, forms, format.keepsColours);
        if (copy.headingCount > headingCount)
            reader.openGitHubGroup();
        if (copy.read < input.length)
            printUnusualLine(copy, reader, format);
    }
    return copy.output.subarray(0, copy.written);
}
function getMarkerForm(marker, kind, { formatLine }) {
    const placeholder = '<text>';
    const sample = formatLine({ kind, text: placeholder, line: 1, depth: 0, timestamp: '' });
    const [before = '', after = ''] = sample.split(placeholder);
    return { kind, marker: Buffer.from(marker), before: Buffer.from(before), after: Buffer.from(after) };
}
function printUnusualLine(copy, reader, { formatLine }) {
    const { input } = copy;
    const lineEnd = input.indexOf(display_fast_NEWLINE, copy.read);
    reader.readLine(input.toString('utf8', copy.read, lineEnd));
    copy.read = lineEnd + 1;
    for (const line of reader.takeAllLines())
        copy.write(`${formatLine(line)}\n`);
}

// EXTERNAL MODULE: ./src/log-text/terminal-codes.ts
var terminal_codes = __webpack_require__(62927);
// EXTERNAL MODULE: ./src/log-text/timestamps.ts
var log_text_timestamps = __webpack_require__(61969);
// EXTERNAL MODULE: ./src/cli/build-text.ts
var build_text = __webpack_require__(12644);
;// CONCATENATED MODULE: ./src/cli/commands/show/output.ts
/** The text that `show` prints. `docs/reading.md` has an example. */









const HEADING_MARK = '▸ ';
const LINE_MARK = '==> ';
/** Finds the marked line in less. */
const MARKED_LINE_PATTERN = '^==>';
const KIND_STYLES = {
    heading: 'bold',
    error: 'red',
    warning: 'yellow',
    notice: 'cyan',
    command: 'blue',
    debug: 'magenta',
};
function formatFacts({ record, attempts }, otherFiles) {
    const others = attempts.filter(({ attempt }) => attempt !== record.attempt);
    const otherAttempts = others.map(({ attempt, status }) => `--attempt ${attempt} (${status})`);
    const otherFolders = new Set(otherFiles.map(({ path }) => external_node_path_.posix.dirname(path)));
    const [firstFolder = ''] = otherFolders;
    const where = otherFolders.size > 1 ? `${firstFolder} and elsewhere` : firstFolder;
    return (0,build_text/* joinLines */.cT)((0,build_text/* formatBuildHeader */.D6)(record), others.length > 0 && (0,wording/* printable */.g$)(`Other attempts: ${otherAttempts.join(', ')}`), otherFiles.length > 0 && (0,wording/* printable */.g$)(`Not shown: ${(0,wording/* formatCount */.B4)(otherFiles.length, 'other file')}, in ${where}`), record.reason && (0,colour/* styleText */.Pj)('yellow', `Missing: ${record.reason}`));
}
function formatJobHeader({ name, job, files }) {
    const duration = job && (0,format_record/* measureDuration */.x3)(job);
    const status = job && ` (${(0,colour/* styleText */.Pj)((0,build_text/* getStatusStyle */.Cx)(job.status), job.status)})`;
    const [onlyFile] = files.length === 1 ? files : [];
    const annotationLines = job?.annotations?.flatMap((annotation) => annotation.split('\n')) ?? [];
    return (0,build_text/* joinLines */.cT)((0,build_text/* joinWithDots */.le)((0,colour/* styleText */.Pj)('bold', `━━ ${name}`) + (status ?? ''), duration !== undefined && (0,wording/* formatDuration */.a3)(duration)), onlyFile && (0,colour/* styleText */.Pj)('dim', onlyFile.path), files.length === 0 && 'The archive has no log of this job.', ...annotationLines.map((line) => (0,colour/* styleText */.Pj)('red', line)));
}
/** Yields the text of many lines at a time. */
async function* formatLog(body, format) {
    const { timestamps = false, stepPath } = format;
    if (stepPath)
        yield `${(0,colour/* styleText */.Pj)('bold', HEADING_MARK + external_node_path_.posix.basename(stepPath))}\n`;
    const markedLine = (0,colour/* isForPeople */.Jz)() ? format.markedLine : undefined;
    const hasMargin = timestamps || markedLine !== undefined;
    const texts = hasMargin
        ? formatWithMargin(body, timestamps, markedLine)
        : printDisplayLines(body, { keepsColours: (0,colour/* usesColour */.hy)(), formatLine });
    let isEmpty = true;
    for await (const text of texts) {
        isEmpty &&= text.length === 0;
        yield text;
    }
    if (isEmpty && !stepPath)
        yield `${(0,colour/* paint */.nI)('dim', 'This file is empty, or not text.')}\n`;
}
async function* formatWithMargin(body, timestamps, markedLine = Infinity) {
    let isMarked = false;
    for await (const lines of (0,display/* readDisplayLines */.Uz)(body)) {
        let text = '';
        for (const line of lines) {
            // The line itself may be a marker, which is not displayed.
            if (!isMarked && line.line >= markedLine) {
                text += (0,colour/* paint */.nI)(['bold', 'yellow'], LINE_MARK);
                isMarked = true;
            }
            const time = timestamps ? (0,log_text_timestamps/* readTime */.aQ)(line.timestamp) : undefined;
            if (time)
                text += `${(0,colour/* paint */.nI)('dim', time)} `;
            text += `${formatLine(line)}\n`;
        }
        yield text;
    }
}
function formatLine({ kind, text }) {
    if (kind !== 'text') {
        const prefix = kind === 'heading' ? HEADING_MARK : (display/* KIND_LABELS */.bu[kind] ?? '');
        return (0,colour/* paint */.nI)(KIND_STYLES[kind], prefix + (0,terminal_codes/* stripColours */._j)(text));
    }
    if (!(0,colour/* usesColour */.hy)())
        return (0,terminal_codes/* stripColours */._j)(text);
    // A colour that the log leaves on must not run into the next line, or into the user's prompt.
    return text.includes('\x1b') ? text + colour/* RESET_COLOURS */.Ig : text;
}

;// CONCATENATED MODULE: ./src/cli/commands/show/run.ts
















async function runShow(name, options, globalOptions) {
    const { attempt, job, failed, timestamps, raw, ...filters } = options;
    const archive = await (0,cli_archive/* openArchiveToRead */.yo)(globalOptions);
    // `search` also prints the paths of files that no record knows, even where there is no index at all.
    const findFile = async () => {
        const found = name === undefined ? undefined : await (0,query_show/* findUnindexedLog */.yo)(archive, name);
        return found && { logs: [found.log], mark: found, timestamps, raw };
    };
    const hasIndex = (await archive.kind(layout/* INDEX_FOLDER */.gt)) !== undefined;
    if (!hasIndex && !(await findFile()))
        await (0,cli_archive/* requireIndex */.yK)(archive);
    async function show(reading) {
        const chosen = name === undefined
            ? await (0,choose/* chooseNewestBuild */.ub)(reading, attempt)
            : await (0,choose/* chooseNamedBuild */.RD)(reading, name, { attempt });
        if (chosen)
            return showBuild(reading, chosen, { job, failed, timestamps, raw });
        const file = await findFile();
        if (file)
            return printLogs(reading, file).then(() => exit_status/* EXIT_STATUS */.u.ok);
        if (name !== undefined)
            return (0,cli_reading/* reportUnknownBuild */.P)(reading, name);
        await (0,cli_reading.explainEmptyAnswer)(reading, 'No build was found.');
        return exit_status/* EXIT_STATUS */.u.failure;
    }
    return (0,cli_reading/* readArchive */.b)(filters, globalOptions, show, archive);
}
async function showBuild(reading, chosen, options) {
    const { record } = chosen;
    const files = await (0,job_logs/* listAttemptFiles */.d_)(reading.snapshot, record);
    const logs = await (0,query_show/* selectLogs */.AG)(reading, chosen, files, options);
    const facts = formatFacts(chosen, files.otherFiles);
    if (logs.every((log) => log.files.length === 0)) {
        if (!options.raw)
            await (0,terminal/* print */.yy)([facts, ...logs.map(formatJobHeader)].join('\n\n'));
        const hasOtherLogs = files.logs.some((log) => log.files.length > 0);
        reading.log.error(hasOtherLogs ? explainEmptyChoice(chosen, logs) : (0,query_show/* explainMissingLogs */.bU)(record));
        return exit_status/* EXIT_STATUS */.u.failure;
    }
    if (options.raw && logs.length > 1) {
        reading.log.info(`These are ${(0,wording/* formatCount */.B4)(logs.length, 'log')}, one after another. --job picks one.`);
    }
    await printLogs(reading, { ...options, facts, logs, mark: chosen });
    if (options.raw)
        return exit_status/* EXIT_STATUS */.u.ok;
    const build = (0,next_command/* formatBuildName */.h)(record);
    const attempt = chosen.attempts.length > 1 ? ['--attempt', String(record.attempt)] : [];
    const next = (0,model_status/* isFailure */.N6)(record.common_status)
        ? { purpose: 'Why it failed', words: ['why', ...attempt], build }
        : { purpose: 'Other builds', words: ['list', '--limit', '20'] };
    await (0,next_command/* suggestNext */.A)(reading.options, next);
    return exit_status/* EXIT_STATUS */.u.ok;
}
function explainEmptyChoice({ record }, logs) {
    if (logs.length === 0)
        return `No job of ${(0,format_record/* formatTitle */.Ef)(record)} is known to have failed. Leave out --failed.`;
    return `The archive has no log of ${logs.map(({ name }) => name).join(', ')}, but it has others of that build.`;
}
/** A file that cannot be read is named at the end, since a message would disturb the pager. */
async function printLogs({ snapshot, warn }, showing) {
    const files = showing.logs.flatMap((log) => log.files);
    await snapshot.prefetch?.(files.flatMap(query_files/* listStoredPaths */.Iu));
    const problems = [];
    if (showing.raw) {
        for (const file of files) {
            for await (const chunk of streamOrNote((0,query_files/* streamContent */.M4)(snapshot, file), file.path, problems))
                await (0,terminal/* write */.M9)(chunk);
        }
    }
    else {
        await printPaged(formatShowing(snapshot, showing, problems), showing.mark?.line ? MARKED_LINE_PATTERN : undefined);
    }
    for (const problem of problems)
        warn(problem);
}
async function* formatShowing(snapshot, showing, problems) {
    const { facts, logs, timestamps, mark } = showing;
    if (facts)
        yield `${facts}\n`;
    for (const log of logs) {
        if (facts)
            yield `\n${formatJobHeader(log)}\n`;
        for (const file of log.files) {
            const format = {
                timestamps,
                markedLine: file.path === mark?.path ? mark.line : undefined,
                stepPath: log.files.length > 1 ? file.path : undefined,
            };
            yield* streamOrNote(formatLog((0,query_files/* streamContent */.M4)(snapshot, file), format), file.path, problems);
        }
    }
}
async function* streamOrNote(chunks, path, problems) {
    const iterator = chunks[Symbol.asyncIterator]();
    try {
        for (;;) {
            // Only the reading is guarded. An error of the pager must not be taken for the file's.
            const next = await iterator.next().catch((error) => {
                if (error instanceof errors/* SettingsError */.GN)
                    throw error;
                problems.push(`${path} cannot be read: ${(0,errors/* getErrorMessage */.u1)(error)}`);
            });
            if (!next || next.done)
                return;
            yield next.value;
        }
    }
    finally {
        await iterator.return?.();
    }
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

/***/ 25804:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Uz: () => (/* binding */ readDisplayLines),
/* harmony export */   bu: () => (/* binding */ KIND_LABELS),
/* harmony export */   gk: () => (/* binding */ DisplayReader),
/* harmony export */   h3: () => (/* binding */ LINE_KINDS),
/* harmony export */   wI: () => (/* binding */ MAX_DISPLAYED_LENGTH)
/* harmony export */ });
/* harmony import */ var _lines_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(36973);
/* harmony import */ var _terminal_codes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(62927);
/* harmony import */ var _timestamps_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(61969);
/* harmony import */ var _visible_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9338);
/**
 * Reads a log as its service displayed it, for `show` and the viewer. This turns
 *
 *     2026-06-01T10:00:00.1234567Z ##[group]Run npm test       into    a heading   "Run npm test"
 *     2026-06-01T10:00:00.1234567Z 10%\r100%                           at depth 1  "100%"
 *     2026-06-01T10:00:00.1234567Z ##[endgroup]                        nothing
 *     2026-06-01T10:00:00.1234567Z ##[error]It failed.                 an error    "It failed."
 *
 * Travis CI and GitLab mark a group's edges too, but give it no title: its first line of text is its heading.
 *
 * Invariant: a displayed line has the number of the stored line in which its text starts, and no control code but
 * colours and tabs. Markers are not displayed, so numbers can be missing.
 */




const LINE_KINDS = ['text', 'heading', 'error', 'warning', 'notice', 'command', 'debug'];
/** This bounds the memory. A longer line is cut. */
const MAX_DISPLAYED_LENGTH = 1_000_000;
/** GitLab can send a line in many pieces, such as a dot for each test. They are joined up to this length. */
const MAX_JOINED_LENGTH = 2000;
/** A log that never ends its groups would otherwise nest them without limit. */
const MAX_DEPTH = 16;
/** What GitHub's viewer puts before an annotation's text. */
const KIND_LABELS = {
    error: 'Error: ',
    warning: 'Warning: ',
    notice: 'Notice: ',
    debug: 'Debug: ',
};
const GITHUB_MARKER = /^##\[(group|endgroup|section|error|warning|notice|debug|command|(?:start|end)-action [^\]]*)\]/;
const GITHUB_COMMAND = '[command]';
/* eslint-disable no-control-regex -- these patterns are about such characters */
/**
 * Finds a control code or another service's marker. Most lines have neither, and are displayed as they are. A single set of
 * characters with exceptions is much faster than a choice of patterns.
 */
const NEEDS_CLEANING = new RegExp([
    /[\0-\b\v-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069^_]/,
    /(?<!\x1b(?=\[[\d;]{0,40}m))/, // but not a colour code,
    /(?<!\^(?!\[))/, // nor a `^` that spells no escape,
    /(?<!(?<!travis|section)_)/, // nor a `_` that is in no marker
]
    .map(({ source }) => source)
    .join(''));
/* eslint-enable no-control-regex */
/** Yields the lines in batches. A binary file has none. */
async function* readDisplayLines(body, reader = new DisplayReader()) {
    for await (const rawLines of (0,_lines_js__WEBPACK_IMPORTED_MODULE_0__/* .readLineBatches */ .p)(body, MAX_DISPLAYED_LENGTH)) {
        for (const rawLine of rawLines)
            reader.readLine(rawLine);
        yield reader.takeFinishedLines();
    }
    yield reader.takeAllLines();
}
class DisplayReader {
    /** Whether the innermost group has no heading yet. */
    awaitsHeading = false;
    lines = [];
    lineNumber = 0;
    /** The names of the groups that have started and not ended. GitHub's have no name, and do not nest. */
    openGroups = [];
    /** The stored text of the last line, while the next one could continue it. */
    continuableText;
    readLine(rawLine) {
        this.lineNumber++;
        const textStart = (0,_timestamps_js__WEBPACK_IMPORTED_MODULE_2__/* .findTextStart */ .Zb)(rawLine);
        const timestamp = rawLine.slice(0, textStart);
        const rawText = rawLine.slice(textStart, rawLine.endsWith('\r') ? -1 : undefined);
        const marker = rawText.startsWith('#') ? GITHUB_MARKER.exec(rawText) : null;
        if (marker) {
            this.addGitHubMarker(timestamp, marker[1] ?? '', (0,_visible_text_js__WEBPACK_IMPORTED_MODULE_3__/* .toColouredText */ ._h)(rawText.slice(marker[0].length)));
        }
        else if (rawText.startsWith(GITHUB_COMMAND)) {
            this.add('command', timestamp, (0,_visible_text_js__WEBPACK_IMPORTED_MODULE_3__/* .toColouredText */ ._h)(rawText.slice(GITHUB_COMMAND.length)));
        }
        else if (NEEDS_CLEANING.test(rawText)) {
            this.addTextWithCodes(timestamp, rawText);
        }
        else {
            this.addText(timestamp, rawText, rawText);
        }
    }
    /** The last line is held back, as the next may continue it. */
    takeFinishedLines() {
        const finished = this.lines;
        this.lines = finished.splice(-1);
        return finished;
    }
    takeAllLines() {
        return this.lines.splice(0);
    }
    openGitHubGroup() {
        this.openGroups = [''];
    }
    addGitHubMarker(timestamp, marker, text) {
        this.continuableText = undefined;
        switch (marker) {
            case 'group':
                this.add('heading', timestamp, text, 0);
                this.openGitHubGroup();
                break;
            case 'endgroup':
                this.openGroups = [];
                break;
            case 'section':
                this.add('heading', timestamp, text);
                break;
            case 'error':
            case 'warning':
            case 'notice':
            case 'debug':
            case 'command':
                this.add(marker, timestamp, text);
                break;
        }
    }
    addTextWithCodes(timestamp, rawText) {
        const text = (0,_visible_text_js__WEBPACK_IMPORTED_MODULE_3__/* .toColouredText */ ._h)(rawText);
        const folds = (0,_visible_text_js__WEBPACK_IMPORTED_MODULE_3__/* .findFoldMarkers */ .S6)(rawText);
        if (folds) {
            this.continuableText = undefined;
            for (const fold of folds)
                this.applyFold(fold);
            if (isBlank(text))
                return;
        }
        this.addText(timestamp, rawText, text);
    }
    applyFold({ edge, name }) {
        if (edge === 'start') {
            // A group with no text of its own has no heading to show, so the new one takes its place.
            if (this.awaitsHeading || this.openGroups.length === MAX_DEPTH)
                this.openGroups.pop();
            this.openGroups.push(name);
            this.awaitsHeading = true;
        }
        else if (this.openGroups.includes(name)) {
            this.openGroups.length = this.openGroups.lastIndexOf(name);
            this.awaitsHeading = false;
        }
    }
    addText(timestamp, rawText, text) {
        if ((0,_timestamps_js__WEBPACK_IMPORTED_MODULE_2__/* .continuesLineAbove */ .Se)(timestamp) && this.continueLastLine(rawText))
            return;
        if (this.awaitsHeading) {
            if (isBlank(text))
                return;
            this.awaitsHeading = false;
            this.add('heading', timestamp, text, this.openGroups.length - 1);
        }
        else {
            this.add('text', timestamp, text);
        }
        this.continuableText = rawText;
    }
    /** Returns false if there is no line to continue, or if it would get too long. */
    continueLastLine(rawText) {
        const lastLine = this.lines.at(-1);
        if (!lastLine || this.continuableText === undefined)
            return false;
        const joined = this.continuableText + rawText;
        if (joined.length > MAX_JOINED_LENGTH)
            return false;
        this.continuableText = joined;
        lastLine.text = (0,_visible_text_js__WEBPACK_IMPORTED_MODULE_3__/* .toColouredText */ ._h)(joined);
        return true;
    }
    add(kind, timestamp, text, depth = this.openGroups.length) {
        this.lines.push({ line: this.lineNumber, text, kind, depth, timestamp });
    }
}
const isBlank = (text) => (0,_terminal_codes_js__WEBPACK_IMPORTED_MODULE_1__/* .stripColours */ ._j)(text).trim() === '';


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

/***/ 57686:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ findFirstTime),
/* harmony export */   j: () => (/* binding */ guessService)
/* harmony export */ });
/* harmony import */ var _base_time_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(86496);
/* harmony import */ var _timestamps_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(61969);
/** What the start of a log tells of where it comes from, for a file that has no record. */


/** Travis CI and GitLab put seconds since 1970 in their markers. */
const TIME_IN_MARKER = /(?:travis_time:end:\w+:start=|section_start:)(\d{10})/;
/** Names the service whose logs begin as this text does. */
function guessService(head) {
    const timestamp = head.slice(0, (0,_timestamps_js__WEBPACK_IMPORTED_MODULE_1__/* .findTextStart */ .Zb)(head));
    // GitHub's time stamp ends after the time. GitLab's goes on with the stream.
    if (timestamp.endsWith('Z '))
        return 'github';
    if (/travis_(?:fold|time):/.test(head))
        return 'travis';
    if (timestamp.endsWith('] '))
        return 'appveyor';
    return head.includes('Running with gitlab-runner') ? 'gitlab' : undefined;
}
/** Finds the first date and time that the service has put into this text, in whole seconds. */
function findFirstTime(head) {
    for (const line of head.split('\n')) {
        const time = readLineTime(line);
        if (time > 0)
            return Math.floor(time / _base_time_js__WEBPACK_IMPORTED_MODULE_0__/* .SECOND */ .Z2) * _base_time_js__WEBPACK_IMPORTED_MODULE_0__/* .SECOND */ .Z2;
    }
    return undefined;
}
/** Returns NaN for a line that has no date, as on AppVeyor. */
function readLineTime(line) {
    const time = (0,_timestamps_js__WEBPACK_IMPORTED_MODULE_1__/* .readTime */ .aQ)(line.slice(0, (0,_timestamps_js__WEBPACK_IMPORTED_MODULE_1__/* .findTextStart */ .Zb)(line)));
    if (time?.endsWith('Z'))
        return Date.parse(time);
    return Number(TIME_IN_MARKER.exec(line)?.[1]) * _base_time_js__WEBPACK_IMPORTED_MODULE_0__/* .SECOND */ .Z2;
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

/***/ 98271:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AG: () => (/* binding */ selectLogs),
/* harmony export */   Fi: () => (/* binding */ selectNamedLogs),
/* harmony export */   Fz: () => (/* binding */ selectFailedLogs),
/* harmony export */   bU: () => (/* binding */ explainMissingLogs),
/* harmony export */   yo: () => (/* binding */ findUnindexedLog)
/* harmony export */ });
/* unused harmony export selectByJobName */
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(34758);
/* harmony import */ var _base_wording_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(40697);
/* harmony import */ var _format_record_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(45862);
/* harmony import */ var _model_status_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(78203);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(23315);
/* harmony import */ var _naming_links_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(68588);
/* harmony import */ var _naming_names_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(23477);
/** The query behind `ci-archiver show`: which logs of a build are meant. */







/** `--job` wins over the job or the file that the build's name points to. */
async function selectLogs(query, chosen, { logs }, { job, failed }) {
    const named = job === undefined ? await selectNamedLogs(query.snapshot, chosen, logs) : selectByJobName(logs, job);
    return failed ? selectFailedLogs(query, chosen.record, named) : named;
}
/** A link to a job that the record does not list stands for the whole build, as a path to the build's folder does. */
async function selectNamedLogs(snapshot, chosen, logs) {
    const { record, jobId, path } = chosen;
    const hasNamedFile = ({ files }) => files.some((file) => file.path === path || file.pieces?.includes(path ?? ''));
    const named = logs.filter((log) => hasNamedFile(log) || (jobId && log.job && (0,_naming_names_js__WEBPACK_IMPORTED_MODULE_5__/* .getJobId */ .L_)(log.job) === jobId));
    if (named.length > 0)
        return named;
    // The path may be that of an artifact, or of one of GitHub's files for a step.
    const otherFile = (await (0,_files_js__WEBPACK_IMPORTED_MODULE_3__/* .listRecordFiles */ .Nb)(snapshot, record)).find((file) => file.path === path);
    return otherFile ? [{ name: otherFile.path, files: [otherFile] }] : logs;
}
/** A whole name wins, so that `--job test` does not also select `test-docs`. */
function selectByJobName(jobs, wanted) {
    const lowerCase = wanted.toLowerCase();
    const whole = jobs.filter(({ name }) => name.toLowerCase() === lowerCase);
    const selected = whole.length > 0 ? whole : jobs.filter(({ name }) => name.toLowerCase().includes(lowerCase));
    if (selected.length > 0 || jobs.length === 0)
        return selected;
    const names = jobs.map(({ name }) => name);
    throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .SettingsError */ .GN(`That build has no job "${wanted}". ${(0,_base_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .suggestWord */ .vZ)(wanted, names)}`);
}
async function selectFailedLogs(query, record, logs) {
    const listed = logs.filter(({ job }) => job && (0,_model_status_js__WEBPACK_IMPORTED_MODULE_2__/* .isFailure */ .N6)(job.status));
    if (listed.some(({ files }) => files.length > 0) || record.common_status === 'success')
        return listed;
    // The record does not say which logs are those of failed jobs, so the logs themselves must. That is rare, and the
    // diagnosis takes a while to load.
    const { explainFailedJobs } = await Promise.all(/* import() */[__webpack_require__.e(1753), __webpack_require__.e(2350), __webpack_require__.e(3286)]).then(__webpack_require__.bind(__webpack_require__, 42315));
    const failedPaths = (await explainFailedJobs(query, record))?.map(({ path }) => path) ?? [];
    const inferred = logs.filter(({ files }) => files.some(({ path }) => failedPaths.includes(path)));
    return inferred.length > 0 ? inferred : listed;
}
/** Says why an attempt has no log at all. */
function explainMissingLogs(record) {
    const { type, kinds, reason, retry } = record;
    const title = (0,_format_record_js__WEBPACK_IMPORTED_MODULE_1__/* .formatTitle */ .Ef)(record);
    if (type === 'release')
        return `${title} has no log, as it is a release.`;
    if (kinds && !kinds.includes('log'))
        return `The archive has no log of ${title}, as its config did not ask for logs.`;
    if (reason === undefined || reason === _format_record_js__WEBPACK_IMPORTED_MODULE_1__/* .NOTHING_TO_STORE */ .mA)
        return `${title} left no log. It may never have started.`;
    const outlook = retry ? ' Later runs of the archiver try again.' : '';
    return `The archive has no log of ${title}: ${reason.replace(/\.?$/, '.')}${outlook}`;
}
/** Takes a build's name for the path of a file, if the archive has one there. */
async function findUnindexedLog(snapshot, name) {
    const { path, line } = (0,_naming_names_js__WEBPACK_IMPORTED_MODULE_5__/* .parsePathAndLine */ .Uk)(name);
    const file = (0,_naming_links_js__WEBPACK_IMPORTED_MODULE_4__/* .isLink */ .P)(name) ? undefined : await (0,_files_js__WEBPACK_IMPORTED_MODULE_3__/* .findStoredFile */ .hx)(snapshot, path);
    return file && { log: { name: path, files: [(0,_files_js__WEBPACK_IMPORTED_MODULE_3__/* .unpackIfGzipped */ .RM)(file)] }, path, line };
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
