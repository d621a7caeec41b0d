export const id = 8722;
export const ids = [8722];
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

/***/ 33973:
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
// EXTERNAL MODULE: external "node:buffer"
var external_node_buffer_ = __webpack_require__(4573);
// EXTERNAL MODULE: ./src/log-text/display.ts
var display = __webpack_require__(25804);
// EXTERNAL MODULE: ./src/log-text/encoding.ts
var encoding = __webpack_require__(49681);
;// CONCATENATED MODULE: ./src/log-text/ordinary-bytes.ts
/**
 * The two tests of `display-fast.ts` that every byte of a log goes through. They look at four bytes at a time, which makes
 * them more than twice as fast.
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
function createByteSet(isMember) {
    const singles = Uint8Array.from({ length: 256 }, (_, byte) => Number(isMember(byte)));
    const pairs = new Uint8Array(256 * 256);
    for (const [first, isFirstMember] of singles.entries()) {
        if (isFirstMember)
            pairs.set(singles, first * 256);
    }
    return { singles, pairs };
}
/** Copies bytes up to the first that is not in the set, of which the input must have one. Returns their number. */
function copyWhileIn(set, input, from, output, to) {
    const { singles, pairs } = set;
    const lastWordStart = input.byteLength - WORD_BYTES - from;
    let count = 0;
    for (; count <= lastWordStart; count += WORD_BYTES) {
        const word = input.getInt32(from + count, true);
        if (pairs[word & 0xffff] !== 1 || pairs[word >>> 16] !== 1)
            break;
        output.setInt32(to + count, word, true);
    }
    for (;; count++) {
        const byte = input.getUint8(from + count);
        if (singles[byte] !== 1)
            return count;
        output.setUint8(to + count, byte);
    }
}

// EXTERNAL MODULE: ./src/log-text/origin.ts
var origin = __webpack_require__(57686);
;// CONCATENATED MODULE: ./src/log-text/display-fast.ts
/**
 * Prints a large log from GitHub about as fast as it can be read. Most of its lines are ordinary: a time stamp, and then
 * text with perhaps some colours, a group's heading, or a command. Those are copied byte by byte, without ever becoming
 * strings. Any other line, and any other kind of log, goes through `display.ts`.
 *
 * Invariant: the output is the same as if every line went through `display.ts`.
 */





const toByte = (character) => character.charCodeAt(0);
const NEWLINE = toByte('\n');
const RETURN = toByte('\r');
const ESCAPE = toByte('\x1b');
const BRACKET = toByte('[');
const CARET = toByte('^');
const UNDERSCORE = toByte('_');
const ZERO = toByte('0');
const NINE = toByte('9');
const SEMICOLON = toByte(';');
const COLOUR_END = toByte('m');
/** With an underscore after them, these start the markers of other services. */
const MARKER_WORDS = [Buffer.from('travis'), Buffer.from('section')];
const RESET_COLOURS = Buffer.from('\x1b[0m');
/** As in `terminal-codes.ts`. */
const MAX_COLOUR_PARAMETERS = 40;
const HEAD_BYTES = 512;
/** A pipe holds about this much. The program that reads it can then work on one block while we prepare the next. */
const BLOCK_BYTES = 128 * 1024;
/** In UTF-8, the first byte of the C1 control codes, and that of the codes that reverse the text's direction. */
const C1_LEAD = 0xc2;
const DIRECTION_LEAD = 0xe2;
/** The bytes that are copied without a second look. */
const PLAIN_ASCII = createByteSet((byte) => /[\t -\]`-~]/.test(String.fromCharCode(byte)));
const PLAIN_UTF8 = createByteSet((byte) => byte < 0x80 ? PLAIN_ASCII.singles[byte] === 1 : byte !== C1_LEAD && byte !== DIRECTION_LEAD);
const toView = (bytes) => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
/** Yields the displayed lines, each with its line break. */
async function* printDisplayLines(body, format) {
    const reader = new display/* DisplayReader */.gk();
    const chunks = body[Symbol.asyncIterator]();
    const remaining = { [Symbol.asyncIterator]: () => chunks };
    try {
        let unread = Buffer.alloc(0);
        let isFromGitHub;
        // A line that is too long has to be cut, which only the general reader does.
        while (unread.length <= display/* MAX_DISPLAYED_LENGTH */.wI) {
            const next = await chunks.next();
            if (next.done)
                break;
            unread = unread.length > 0 ? Buffer.concat([unread, next.value]) : next.value;
            isFromGitHub ??= startsLikeGitHubLog(unread);
            if (!isFromGitHub)
                break;
            for (let end = findBlockEnd(unread); end > 0; end = findBlockEnd(unread)) {
                yield printLines(unread.subarray(0, end), reader, format);
                unread = unread.subarray(end);
            }
        }
        for await (const lines of (0,display/* readDisplayLines */.Uz)(prepend(unread, remaining), reader)) {
            yield lines.map((line) => `${format.formatLine(line)}\n`).join('');
        }
    }
    finally {
        await chunks.return?.();
    }
}
/** Returns the position after a line break, or 0 if there is none. */
function findBlockEnd(bytes) {
    const lineBreak = bytes.indexOf(NEWLINE, BLOCK_BYTES);
    return (lineBreak < 0 ? bytes.lastIndexOf(NEWLINE) : lineBreak) + 1;
}
function startsLikeGitHubLog(start) {
    return (0,encoding/* detectEncoding */.X)(start, true) === 'bytes' && (0,origin/* guessService */.j)(start.toString('utf8', 0, HEAD_BYTES)) === 'github';
}
async function* prepend(first, rest) {
    yield first;
    yield* rest;
}
/** `input` ends with a line break. */
function printLines(input, reader, format) {
    const forms = [getMarkerForm('##[group]', 'heading', format), getMarkerForm('[command]', 'command', format)];
    // An ordinary line never grows, as it loses its time stamp. So the output always has room for the rest of the input.
    const output = Buffer.allocUnsafe(input.length);
    const copy = {
        input,
        output,
        inputView: toView(input),
        outputView: toView(output),
        read: 0,
        written: 0,
        isUtf8: (0,external_node_buffer_.isUtf8)(input),
    };
    while (copy.read < input.length) {
        const isCopied = !reader.awaitsHeading && copyOrdinaryLine(copy, reader, forms, format.keepsColours);
        if (!isCopied)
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
    const lineEnd = input.indexOf(NEWLINE, copy.read);
    reader.readLine(input.toString('utf8', copy.read, lineEnd));
    copy.read = lineEnd + 1;
    for (const line of reader.takeAllLines()) {
        const text = `${formatLine(line)}\n`;
        const room = copy.written + Buffer.byteLength(text) + input.length - copy.read;
        if (room > copy.output.length) {
            copy.output = Buffer.concat([copy.output], 2 * room);
            copy.outputView = toView(copy.output);
        }
        copy.written += copy.output.write(text, copy.written);
    }
}
/** Returns false, and leaves the positions in `copy` as they are, if the line is not ordinary. */
function copyOrdinaryLine(copy, reader, forms, keepsColours) {
    const { input, output, inputView, outputView } = copy;
    const plainBytes = copy.isUtf8 ? PLAIN_UTF8 : PLAIN_ASCII;
    if (!hasTimestamp(inputView, copy.read))
        return false;
    let read = copy.read + TIMESTAMP_LENGTH;
    let written = copy.written;
    let form;
    if (mayStartSpecially(input, read)) {
        form = findMarkerForm(input, read, forms);
        if (!form)
            return false;
        read += form.marker.length;
        written = append(form.before, output, written);
    }
    const textStart = written;
    let hasColours = false;
    for (;;) {
        const plainCount = copyWhileIn(plainBytes, inputView, read, outputView, written);
        read += plainCount;
        written += plainCount;
        const byte = input[read] ?? NEWLINE;
        if (byte === NEWLINE)
            break;
        if (byte === ESCAPE) {
            const end = findColourEnd(input, read);
            if (end < 0 || form)
                return false;
            hasColours = true;
            while (keepsColours && read < end)
                output[written++] = input[read++] ?? 0;
            read = end;
        }
        else if (byte === RETURN && input[read + 1] === NEWLINE) {
            read++;
        }
        else if (isHarmless(copy, read)) {
            output[written++] = byte;
            read++;
        }
        else {
            return false;
        }
    }
    if (form) {
        // White space at the end of a marker's text would have to be trimmed.
        if (written === textStart || !isVisibleAscii(output[written - 1]))
            return false;
        if (form.kind === 'heading')
            reader.openGitHubGroup();
        written = append(form.after, output, written);
    }
    else if (hasColours && keepsColours) {
        written = append(RESET_COLOURS, output, written);
    }
    output[written] = NEWLINE;
    copy.read = read + 1;
    copy.written = written + 1;
    return true;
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
const isVisibleAscii = (byte = 0) => byte > 0x20 && byte < 0x7f;
const isDigit = (byte = 0) => byte >= ZERO && byte <= NINE;
/** Whether the text may start with `##[`, with `[command]`, or with what GitLab adds to a time stamp, such as `01O`. */
function mayStartSpecially(input, start) {
    const first = input[start];
    if (isDigit(first))
        return input[start + 2] === toByte('O') || input[start + 2] === toByte('E');
    if (first === BRACKET)
        return input[start + 1] === toByte('c');
    return first === toByte('#') && input[start + 1] === first;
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
/** Whether a byte that may start a control code or a marker starts none here. */
function isHarmless({ input, isUtf8 }, at) {
    const second = input[at + 1] ?? 0;
    switch (input[at]) {
        case CARET:
            // `^[` may be a spelled escape.
            return second !== BRACKET;
        case UNDERSCORE:
            return !MARKER_WORDS.some((word) => hasBytesAt(input, at - word.length, word));
        case C1_LEAD:
            return isUtf8 && second >= 0xa0;
        case DIRECTION_LEAD:
            // This also leaves the rest of U+2000 to U+207F, which is punctuation, to the general reader.
            return isUtf8 && second > 0x81;
        default:
            return false;
    }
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

/***/ 42315:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H7: () => (/* binding */ explainFailedJobs),
/* harmony export */   No: () => (/* binding */ listSuspectLogs),
/* harmony export */   RE: () => (/* binding */ mayHaveFailed)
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
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(34758);
/* harmony import */ var _base_wording_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(40697);
/* harmony import */ var _format_record_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(45862);
/* harmony import */ var _model_status_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(78203);
/* harmony import */ var _failed_logs_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(42315);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(23315);
/* harmony import */ var _naming_links_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(68588);
/* harmony import */ var _naming_names_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(23477);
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
    const named = logs.filter((log) => hasNamedFile(log) || (jobId && log.job && (0,_naming_names_js__WEBPACK_IMPORTED_MODULE_6__/* .getJobId */ .L_)(log.job) === jobId));
    if (named.length > 0)
        return named;
    // The path may be that of an artifact, or of one of GitHub's files for a step.
    const otherFile = (await (0,_files_js__WEBPACK_IMPORTED_MODULE_4__/* .listRecordFiles */ .Nb)(snapshot, record)).find((file) => file.path === path);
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
    throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .SettingsError */ .GN(`That build has no job "${wanted}". ${(0,_base_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .suggestWord */ .vZ)(wanted, names)}`);
}
async function selectFailedLogs(query, record, logs) {
    const listed = logs.filter(({ job }) => job && (0,_model_status_js__WEBPACK_IMPORTED_MODULE_2__/* .isFailure */ .N6)(job.status));
    if (listed.some(({ files }) => files.length > 0) || record.common_status === 'success')
        return listed;
    // The record does not say which logs are those of failed jobs, so the logs themselves must.
    const failedPaths = (await (0,_failed_logs_js__WEBPACK_IMPORTED_MODULE_3__/* .explainFailedJobs */ .H7)(query, record))?.map(({ path }) => path) ?? [];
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
    const { path, line } = (0,_naming_names_js__WEBPACK_IMPORTED_MODULE_6__/* .parsePathAndLine */ .Uk)(name);
    const file = (0,_naming_links_js__WEBPACK_IMPORTED_MODULE_5__/* .isLink */ .P)(name) ? undefined : await (0,_files_js__WEBPACK_IMPORTED_MODULE_4__/* .findStoredFile */ .hx)(snapshot, path);
    return file && { log: { name: path, files: [(0,_files_js__WEBPACK_IMPORTED_MODULE_4__/* .unpackIfGzipped */ .RM)(file)] }, path, line };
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
