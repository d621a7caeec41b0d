export const id = 4895;
export const ids = [4895];
export const modules = {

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

/***/ 84895:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  search: () => (/* binding */ search_search)
});

// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/base/wording.ts
var wording = __webpack_require__(40697);
// EXTERNAL MODULE: ./src/format/layout.ts
var layout = __webpack_require__(40533);
// EXTERNAL MODULE: ./src/regex/character-sets.ts
var character_sets = __webpack_require__(5700);
// EXTERNAL MODULE: ./src/regex/translate.ts + 3 modules
var translate = __webpack_require__(54634);
;// CONCATENATED MODULE: ./src/query/search/clue.ts

/** Beyond these, a clue costs more than it saves. */
const LONGEST_CHAIN = 16;
const WIDEST_LINK = 32;
const ASCII = Array.from({ length: 128 }, (_, code) => code);
function clueFor(tree) {
    const chains = chainsOf(tree);
    if (!chains)
        return undefined;
    const any = (sourceOf) => new RegExp(chains.map(sourceOf).join('|'), 'g');
    return { plain: any((chain) => chain.map(classOf).join('')), broken: any((chain) => brokenSource(chain, '')) };
}
/** The rarest chains that we know of, such that every match of the node has one of them. */
function chainsOf(node) {
    const candidates = [];
    let chain = [];
    for (const step of [...stepsOf(node), undefined]) {
        if (step && 'codes' in step) {
            if (chain.length < LONGEST_CHAIN)
                chain.push(step);
            continue;
        }
        if (chain.length > 0)
            candidates.push([chain]);
        chain = [];
        const options = step?.map(chainsOf);
        if (options?.every((chains) => chains !== undefined))
            candidates.push(options.flat());
    }
    return candidates.sort((a, b) => likelihood(a) - likelihood(b))[0];
}
/** What a match goes through: a character, one of several options, or anything at all (undefined). */
function stepsOf(node) {
    switch (node.type) {
        case 'set':
            return [linkOf(node)];
        case 'anchor':
        case 'look':
            return [];
        case 'sequence':
            return node.items.flatMap(stepsOf);
        case 'choice':
            return node.options.length === 1 ? node.options.flatMap(stepsOf) : [node.options];
        case 'group':
        case 'atomic':
            return stepsOf(node.body);
        case 'repeat': {
            const body = stepsOf(node.body);
            const rounds = Math.min(node.min, Math.ceil(LONGEST_CHAIN / (body.length || 1)));
            return [...Array.from({ length: rounds }, () => body).flat(), ...(rounds === node.max ? [] : [undefined])];
        }
        case 'reference':
            return [undefined];
    }
}
function linkOf(set) {
    const member = new RegExp((0,character_sets/* setSource */.i$)(set), 'u');
    const codes = ASCII.filter((code) => member.test(String.fromCharCode(code)));
    const wide = set.negated || set.categories.length > 0 || (0,character_sets/* withOtherCases */.Q2)(set).some(([, last]) => last >= 128);
    return codes.length > WIDEST_LINK ? undefined : { codes, wide };
}
/** Roughly, of finding one of the chains at a given place. */
function likelihood(chains) {
    const ofChain = (chain) => chain.reduce((share, { codes }) => (share * (codes.length || 1)) / 64, 1);
    return chains.reduce((sum, chain) => sum + ofChain(chain), 0);
}
const classOf = ({ codes }) => `[${codes.map((code) => `\\x${code.toString(16).padStart(2, '0')}`).join('')}]`;
/** `escapes` is what may stand in the first link's place: nothing at the start, and then a colour code's first bytes. */
function brokenSource([link, ...rest], escapes) {
    if (!link)
        return '';
    const whole = classOf(link) + brokenSource(rest, String.raw `|\x1b|\xc2\x9b`);
    return `(?:${whole}${escapes}${link.wide ? String.raw `|[\x80-\xff]` : ''})`;
}

;// CONCATENATED MODULE: ./src/query/search/pattern.ts



/** Python's syntax, as in the config. Throws a SyntaxError for a pattern that cannot be used. */
function compilePattern(text, { ignoreCase, fixedStrings, wordRegexp } = {}) {
    const source = fixedStrings ? text.replace(/[\\^$.|?*+()[\]{}]/g, '\\$&') : text;
    const { regex, tree } = (0,translate/* compilePython */.S)(ignoreCase ? `(?i)${source}` : source);
    const word = (0,character_sets/* wordCharacter */.kD)(false);
    return {
        regex: wordRegexp ? new RegExp(`(?<!${word})(?:${regex.source})(?!${word})`, regex.flags) : regex,
        clue: clueFor(tree),
    };
}

// EXTERNAL MODULE: ./src/query/reading.ts
var reading = __webpack_require__(67896);
// EXTERNAL MODULE: ./src/query/search/lines.ts
var search_lines = __webpack_require__(81502);
// EXTERNAL MODULE: external "node:zlib"
var external_node_zlib_ = __webpack_require__(38522);
;// CONCATENATED MODULE: ./src/query/search/repeats.ts

/** GitHub's zip has a job's log as `0_JOB.txt`, and may have the same lines again as `JOB/1_STEP.txt`. */
const NUMBERED = /^(.*\/|)-?\d+_([^/]*)\.txt$/s;
/** The two copies of a line are stamped one after the other, so their times can differ. */
const TIME_STAMP = /^\ufeff?\d{4}-\d\d-\d\dT[\d:.]+Z /;
/** A job with more matches is taken to hold all that its steps do. */
const MOST_REMEMBERED = 100_000;
/**
 * Moves the steps' files behind their job's, and lets them show only the lines that it lacks. Each file's `accept` must
 * see all matches of the files before it.
 */
function withoutRepeats(files) {
    const jobs = new Map();
    for (const file of files) {
        const [, folder, job] = NUMBERED.exec(file.path) ?? [];
        if (folder !== undefined)
            jobs.set(unescaped(`${folder}${job ?? ''}`), file);
    }
    const stepsOf = new Map();
    const rest = files.filter((file) => {
        const folder = NUMBERED.exec(file.path)?.[1];
        const job = folder ? jobs.get(unescaped(folder.slice(0, -1))) : undefined;
        if (job)
            stepsOf.set(job, [...(stepsOf.get(job) ?? []), file]);
        return !job;
    });
    const family = (file) => [file, ...(stepsOf.get(file) ?? []).flatMap(family)];
    return rest.flatMap((file) => (stepsOf.has(file) ? sharingLines(file, family(file).slice(1)) : file));
}
function sharingLines(job, steps) {
    const shown = new Map();
    const keyOf = (text) => (0,external_node_zlib_.crc32)(text.replace(TIME_STAMP, ''));
    function remember(text) {
        const key = keyOf(text);
        if (shown.size < MOST_REMEMBERED)
            shown.set(key, (shown.get(key) ?? 0) + 1);
        return true;
    }
    function isNew(text) {
        const key = keyOf(text);
        const times = shown.get(key) ?? 0;
        if (times > 0)
            shown.set(key, times - 1);
        return times === 0 && shown.size < MOST_REMEMBERED;
    }
    return [{ ...job, accept: remember, hasSteps: true }, ...steps.map((step) => ({ ...step, accept: isNew }))];
}
/** A name may need escapes as a folder that it does not need within a file's name. */
const unescaped = (path) => path.replace(/%([\da-f]{2})/gi, (_, code) => String.fromCharCode(parseInt(code, 16)));

// EXTERNAL MODULE: ./src/query/search/sieve.ts
var search_sieve = __webpack_require__(19071);
// EXTERNAL MODULE: ./src/query/files.ts
var files = __webpack_require__(23315);
;// CONCATENATED MODULE: ./src/query/search/targets.ts


const NOT_LOGS = /^\.|^(?:README\.md|tinuous\.yaml|config\.yml)$|\/\.(?:datalad\/|git)/;
/** The files to search, oldest first. `found` hears of each that is stored whole, as early as can be. */
async function targetsOf(snapshot, filters, found) {
    const targets = new Map();
    for (const record of await recordsOf(snapshot, filters)) {
        for (const file of await (0,files/* filesOf */.R8)(snapshot, record)) {
            const isAdopted = record.adopted && !record.files.some(({ path }) => (0,files/* storedAs */.qv)(file).includes(path));
            if (isAdopted && targets.has(file.path))
                continue;
            targets.set(file.path, { ...file, record });
            if (!file.parts)
                found?.(file.path);
        }
    }
    if (Object.values(filters).some((value) => value !== undefined))
        return [...targets.values()];
    // What tinuous wrote has no record to filter by. It is older than all that has one, and its paths usually start with the date.
    const known = new Set([...targets.values()].flatMap(files/* storedAs */.qv));
    const others = [];
    for (const path of snapshot.direct?.walk('.') ?? (await snapshot.list('.'))) {
        if (known.has(path) || NOT_LOGS.test(path))
            continue;
        others.push(path);
        found?.(path);
    }
    if (others.length > 1)
        others.sort(new Intl.Collator('en', { numeric: true }).compare);
    return [...others.map((path) => ({ path })), ...targets.values()];
}
/** What reads records takes a while to load, and an archive of tinuous's has none. */
async function recordsOf(snapshot, filters) {
    return (await snapshot.kind(layout/* INDEX_FOLDER */.gt)) ? (await Promise.all(/* import() */[__webpack_require__.e(2857), __webpack_require__.e(835)]).then(__webpack_require__.bind(__webpack_require__, 80835))).findRecords(snapshot, filters) : [];
}

;// CONCATENATED MODULE: ./src/query/search/search.ts






/** So many files are sifted before their lines are shown. */
const SIFTED_AT_ONCE = 500;
/** Matching lines, oldest first. Lines are matched as a reader sees them, without colour codes. */
async function* search(request) {
    const { snapshot, pattern, before, after, anyLine } = request;
    for await (const files of filesToSearch(request)) {
        for await (const { file, chunks } of (0,reading/* readInOrder */.g)(snapshot, files)) {
            try {
                for await (const lines of linesIn(chunks, new search_lines/* LineFinder */.j(pattern, { before, after, accept: file.accept }))) {
                    if (lines.length === 0)
                        continue;
                    yield { file, lines };
                    if (anyLine && !file.hasSteps)
                        break;
                }
            }
            catch (error) {
                request.warn(`${file.path} cannot be read: ${(0,errors/* messageOf */.bD)(error)}`);
            }
        }
    }
}
async function* filesToSearch(request) {
    const { snapshot, pattern, filters, handOver, onUnknown } = request;
    const sieve = snapshot.direct && (0,search_sieve/* createSieve */.T)(snapshot.direct, pattern, handOver);
    const targets = await targetsOf(snapshot, filters, sieve?.expect);
    const unknown = targets.filter(({ record }) => !record).length;
    if (unknown > 0)
        onUnknown?.(unknown);
    const files = withoutRepeats(targets);
    if (!sieve)
        yield files;
    // What is done with is let go, together with the lines that it remembers.
    else
        while (files.length > 0)
            yield files.splice(0, SIFTED_AT_ONCE).filter(({ path }) => sieve.mayMatch(path));
}
async function* linesIn(chunks, finder) {
    for await (const chunk of chunks)
        yield [...finder.feed(chunk)];
    yield [...finder.end()];
}

// EXTERNAL MODULE: ./src/cli/archive.ts
var archive = __webpack_require__(82264);
// EXTERNAL MODULE: ./src/cli/terminal.ts
var terminal = __webpack_require__(71028);
;// CONCATENATED MODULE: ./src/cli/search-output.ts


/** grep's. */
const COLOURS = { path: '35', number: '32', sign: '36', match: '1;31' };
const jsonFormat = {
    line: (file, line) => (0,terminal/* jsonText */.s$)({ path: file.path, ...line, ...factsOf(file) }),
    file: (file, count) => (0,terminal/* jsonText */.s$)({ path: file.path, count, ...factsOf(file) }),
};
function factsOf({ record }) {
    const { ci, repo, id, attempt, workflow, branch, pr, commit, common_status, began, url } = record ?? {};
    return { ci, repo, id, attempt, workflow, branch, pr, commit, common_status, began, url };
}
/** grep's form, in colour if there is a pattern to highlight. With context, `--` stands between lines that are apart. */
function textFormat(highlighted, hasContext) {
    const paint = (part, text) => highlighted && text ? `\x1b[${COLOURS[part]}m${text}\x1b[0m` : text;
    const safe = (text) => text.split('\t').map(wording/* printable */.g$).join('\t');
    let last;
    function shown({ text, context }) {
        let [result, done] = ['', 0];
        for (const { 0: match, index } of highlighted && !context ? text.matchAll(highlighted) : []) {
            result += safe(text.slice(done, index)) + paint('match', safe(match));
            done = index + match.length;
        }
        return result + safe(text.slice(done));
    }
    return {
        file: ({ path }, count) => paint('path', (0,wording/* printable */.g$)(path)) + (count === undefined ? '' : `${paint('sign', ':')}${count}`),
        line(file, found) {
            const { line, context } = found;
            const isApart = hasContext && last && (last.file !== file || last.line < line - 1);
            last = { file, line };
            const cells = [paint('path', (0,wording/* printable */.g$)(file.path)), paint('number', String(line)), shown(found)];
            return (isApart ? `${paint('sign', '--')}\n` : '') + cells.join(paint('sign', context ? '-' : ':'));
        },
    };
}

// EXTERNAL MODULE: ./src/cli/search-thread.ts
var search_thread = __webpack_require__(23177);
;// CONCATENATED MODULE: ./src/cli/search.ts









/** Gives the exit status. */
async function search_search(regex, given, options) {
    const { ignoreCase, fixedStrings, wordRegexp, filesWithMatches, count: counts, color, json, ...rest } = given;
    const { context = 0, beforeContext = context, afterContext = context, ...filters } = rest;
    const byFile = filesWithMatches ?? counts;
    const [before, after] = byFile ? [0, 0] : [beforeContext, afterContext];
    const log = (0,terminal/* terminal */.Fo)(options.logLevel);
    const pattern = patternOf(regex, { ignoreCase, fixedStrings, wordRegexp });
    const snapshot = await (Object.keys(filters).length > 0 ? archive/* indexedArchive */.c9 : archive/* archiveToRead */.k1)(options);
    const isTinuous = (await Promise.all(layout/* TINUOUS_STATE_FILES */.yt.map((name) => snapshot.kind(name)))).includes('file');
    const finds = search({
        ...{ snapshot, pattern, filters, before, after },
        anyLine: filesWithMatches,
        handOver: snapshot.direct && (0,search_thread.secondThread)(snapshot.direct.root, pattern),
        warn: log.warning,
        onUnknown(files) {
            // They could be anything, such as a project's source.
            if (!isTinuous)
                log.info(`Searching ${(0,wording/* count */.U9)(files, 'file')} in ${snapshot.place} that no index knows.`);
        },
    });
    const format = json ? jsonFormat : textFormat((0,terminal/* usesColour */.hy)(color) ? pattern.regex : undefined, before + after > 0);
    let status = 1;
    for await (const text of byFile ? fileRows(finds, format, !filesWithMatches) : lineRows(finds, format)) {
        status = 0;
        await (0,terminal/* print */.yy)(text);
    }
    return status;
}
async function* lineRows(finds, format) {
    for await (const { file, lines } of finds)
        yield lines.map((line) => format.line(file, line)).join('\n');
}
async function* fileRows(finds, format, withCount) {
    let last;
    let matches = 0;
    for await (const { file, lines } of finds) {
        if (file !== last) {
            if (!withCount)
                yield format.file(file);
            else if (last)
                yield format.file(last, matches);
            [last, matches] = [file, 0];
        }
        matches += lines.length;
    }
    if (last && withCount)
        yield format.file(last, matches);
}
function patternOf(regex, flags) {
    try {
        return compilePattern(regex, flags);
    }
    catch (error) {
        throw new errors/* SettingsError */.GN(`"${regex}" is not a usable pattern: ${(0,errors/* messageOf */.bD)(error)}. For plain text, add -F.`);
    }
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

/***/ 67896:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ readInOrder)
/* harmony export */ });
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(23315);

/** A branch fetches so many files together. */
const FETCHED_AT_ONCE = 1000;
/** So many files are begun before their turn, each up to so many bytes. */
const AHEAD = { files: 16, bytes: 1 << 20 };
/** Opens many files in turn, in the quickest way that the archive's place has. A file's fault shows when it is read. */
async function* readInOrder(snapshot, files) {
    const { direct } = snapshot;
    if (direct) {
        for (const file of files)
            yield {
                file,
                chunks: file.parts || !(0,_files_js__WEBPACK_IMPORTED_MODULE_0__/* .staysInside */ .No)(file.path) ? (0,_files_js__WEBPACK_IMPORTED_MODULE_0__/* .contentOf */ .$E)(snapshot, file) : direct.chunks(file.path),
            };
        return;
    }
    for (let from = 0; from < files.length; from += FETCHED_AT_ONCE) {
        const group = files.slice(from, from + FETCHED_AT_ONCE);
        await snapshot.prefetch?.(group.flatMap(_files_js__WEBPACK_IMPORTED_MODULE_0__/* .storedAs */ .qv));
        yield* readAhead(snapshot, group);
    }
}
async function* readAhead(snapshot, files) {
    const begun = [];
    const waiting = files.values();
    try {
        for (;;) {
            for (let file; begun.length < AHEAD.files && (file = waiting.next().value);)
                begun.push({ file, ...begin((0,_files_js__WEBPACK_IMPORTED_MODULE_0__/* .contentOf */ .$E)(snapshot, file)) });
            const [first] = begun;
            if (!first)
                return;
            yield first;
            await begun.shift()?.close();
        }
    }
    finally {
        await Promise.all(begun.map(({ close }) => close()));
    }
}
/** The first bytes come as one chunk, so that a reader can tell from it what kind of file this is. */
function begin(body) {
    const source = body[Symbol.asyncIterator]();
    const start = [];
    async function readStart() {
        for (let [bytes, next] = [0, await source.next()]; !next.done; next = await source.next()) {
            start.push(next.value);
            if ((bytes += next.value.length) > AHEAD.bytes)
                return;
        }
    }
    const started = Promise.allSettled([readStart()]);
    async function* chunks() {
        const [result] = await started;
        yield Buffer.concat(start.splice(0));
        if (result.status === 'rejected')
            throw result.reason;
        yield* { [Symbol.asyncIterator]: () => source };
    }
    return { chunks: chunks(), close: () => started.then(() => source.return?.()) };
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


/***/ }),

/***/ 5700:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q2: () => (/* binding */ withOtherCases),
/* harmony export */   i$: () => (/* binding */ setSource),
/* harmony export */   kD: () => (/* binding */ wordCharacter)
/* harmony export */ });
const UNICODE = {
    d: String.raw `\p{Nd}`,
    s: String.raw `\t-\r\x1c-\x20\x85\xa0\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000`,
    w: String.raw `\p{L}\p{N}_`,
};
const ASCII = { d: '0-9', s: String.raw `\t-\r\x20`, w: 'A-Za-z0-9_' };
const LAST_CASED_CHARACTER = 0x1e943;
function wordCharacter(ascii) {
    return `[${(ascii ? ASCII : UNICODE).w}]`;
}
/** JavaScript source, for the `u` flag, that matches the one character that the Python set matches. */
function setSource(set) {
    const classes = set.ascii ? ASCII : UNICODE;
    const escape = (code) => `\\u{${code.toString(16)}}`;
    let members = withOtherCases(set)
        .map(([first, last]) => (first === last ? escape(first) : `${escape(first)}-${escape(last)}`))
        .join('');
    const complements = [];
    for (const category of set.categories) {
        if (category === 'd' || category === 's' || category === 'w')
            members += classes[category];
        else
            complements.push(`[^${classes[category.toLowerCase()]}]`);
    }
    if (complements.length === 0)
        return `[${set.negated ? '^' : ''}${members}]`;
    const any = (members ? [`[${members}]`, ...complements] : complements).join('|');
    // A look-ahead, because members that overlap would each be tried again on backtracking.
    return members || complements.length > 1 || set.negated ? `(?:(?${set.negated ? '!' : '='}${any})[^])` : any;
}
/** Cases are spelled out because JavaScript's `i` flag folds differently, and on Node 20 has no scoped form. */
function withOtherCases({ ranges, ignoreCase, ascii }) {
    if (!ignoreCase)
        return ranges;
    const holds = (code) => ranges.some(([first, last]) => first <= code && code <= last);
    const others = caseFamilies()
        .map((family) => (ascii ? family.filter((code) => code < 128) : family))
        .filter((family) => family.some(holds))
        .flatMap((family) => family.filter((code) => !holds(code)));
    return [...ranges, ...others.map((code) => [code, code])];
}
let families;
/** Characters that differ in case alone, such as k, K and the Kelvin sign. */
function caseFamilies() {
    if (families)
        return families;
    const byFold = new Map();
    for (let code = 0; code <= LAST_CASED_CHARACTER; code++) {
        const character = String.fromCodePoint(code);
        if (!/\p{Changes_When_Casemapped}/u.test(character))
            continue;
        const fold = character === 'İ' ? 'I' : character.toLowerCase().toUpperCase();
        byFold.set(fold, [...(byFold.get(fold) ?? []), code]);
    }
    return (families = [...byFold.values()]);
}


/***/ }),

/***/ 54634:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  S: () => (/* binding */ compilePython)
});

// EXTERNAL MODULE: ./src/regex/character-sets.ts
var character_sets = __webpack_require__(5700);
;// CONCATENATED MODULE: ./src/regex/reader.ts
const CONTROL_ESCAPES = { a: 7, b: 8, t: 9, n: 10, v: 11, f: 12, r: 13 };
const HEX_DIGITS = { x: 2, u: 4, U: 8 };
/** A position in a pattern's text, and the escapes that mean the same inside and outside brackets. */
class Reader {
    source;
    at = 0;
    constructor(source) {
        this.source = source;
    }
    get done() {
        return this.at >= this.source.length;
    }
    fail(problem) {
        throw new SyntaxError(`${problem} at position ${this.at}`);
    }
    sees(expected) {
        return this.lookAt(expected) !== null;
    }
    take(expected) {
        const match = this.lookAt(expected);
        this.at += match?.[0].length ?? 0;
        return match;
    }
    codePoint() {
        return this.take(/./su)?.[0].codePointAt(0) ?? this.fail('the pattern ends too early');
    }
    /** Reads what follows a backslash. */
    escape() {
        const octal = this.take(/[0-7]{1,3}/);
        if (octal)
            return this.inRange(parseInt(octal[0], 8), 0o377);
        const letter = this.take(/[a-zA-Z89]/)?.[0];
        if (letter === undefined)
            return this.codePoint();
        if (/[dsw]/i.test(letter))
            return letter;
        if (letter === 'N')
            this.fail('\\N{...} is not supported; write the character or \\uXXXX');
        const digits = HEX_DIGITS[letter];
        if (digits === undefined)
            return CONTROL_ESCAPES[letter] ?? this.fail(`bad escape \\${letter}`);
        const hex = this.take(new RegExp(`[0-9a-fA-F]{${digits}}`)) ?? this.fail(`incomplete escape \\${letter}`);
        return this.inRange(parseInt(hex[0], 16), 0x10ffff);
    }
    inRange(code, max) {
        return code <= max ? code : this.fail('escape out of range');
    }
    lookAt(expected) {
        const sticky = new RegExp(expected, `${expected.flags}y`);
        sticky.lastIndex = this.at;
        return sticky.exec(this.source);
    }
}

;// CONCATENATED MODULE: ./src/regex/syntax.ts
/** The fewest and the most characters that a node can match. */
function width(node) {
    switch (node.type) {
        case 'set':
            return [1, 1];
        case 'sequence':
            return node.items.map(width).reduce(([a, b], [c, d]) => [a + c, b + d], [0, 0]);
        case 'choice':
            return node.options.map(width).reduce(([a, b], [c, d]) => [Math.min(a, c), Math.max(b, d)]);
        case 'group':
        case 'atomic':
            return width(node.body);
        case 'reference':
            return width(node.group);
        case 'repeat': {
            const [min, max] = width(node.body);
            return [min * node.min, max === 0 || node.max === 0 ? 0 : max * node.max];
        }
        default:
            return [0, 0];
    }
}

;// CONCATENATED MODULE: ./src/regex/parse.ts


const QUANTIFIER = /([*+?])|\{(?!\})(\d*)(,?)(\d*)\}/;
const ESCAPED_ANCHORS = { A: 'start', Z: 'end', z: 'end', b: 'boundary', B: 'notBoundary' };
/** Parses the syntax of Python 3.11's `re`. Throws a SyntaxError for what Python refuses. */
function parse(source) {
    const context = { reader: new Reader(source), flags: '', groups: new Map() };
    for (let flags; (flags = context.reader.take(/\(\?([aimsux]+)\)/));) {
        context.flags += flags[1] ?? '';
        skipIgnored(context);
    }
    const tree = choice(context);
    return context.reader.done ? tree : context.reader.fail('unbalanced parenthesis');
}
function skipIgnored({ reader, flags }) {
    reader.take(flags.includes('x') ? /(?:[ \t-\r]|#[^\n]*|\(\?#[^)]*\))*/ : /(?:\(\?#[^)]*\))*/);
}
function choice(context) {
    const options = [sequence(context)];
    while (context.reader.take(/\|/))
        options.push(sequence(context));
    return { type: 'choice', options };
}
function sequence(context) {
    const items = [];
    skipIgnored(context);
    while (!context.reader.sees(/[|)]|$/)) {
        items.push(repeated(context, atom(context)));
        skipIgnored(context);
    }
    return { type: 'sequence', items };
}
function repeated(context, body) {
    const { reader } = context;
    skipIgnored(context);
    const match = reader.take(QUANTIFIER);
    if (!match)
        return body;
    if (body.type === 'anchor')
        reader.fail('nothing to repeat');
    const [, symbol, low, comma, high] = match;
    const min = symbol ? Number(symbol === '+') : Number(low);
    const max = symbol === '?' ? 1 : (symbol ?? (comma && !high)) ? Infinity : Number(comma ? high : low);
    if (max < min)
        reader.fail('the smallest count of a repeat is above its largest');
    const mode = reader.take(/[?+]/)?.[0];
    const repeat = { type: 'repeat', min, max, lazy: mode === '?', body };
    // Python commits to each round of a possessive repeat, not only to the whole.
    return mode === '+' ? { type: 'atomic', body: { ...repeat, body: { type: 'atomic', body } } } : repeat;
}
function atom(context) {
    const { reader, flags } = context;
    const anchor = (at) => ({ type: 'anchor', at, ascii: flags.includes('a') });
    if (reader.sees(QUANTIFIER))
        reader.fail('nothing to repeat');
    if (reader.take(/\(/))
        return parenthesised(context);
    if (reader.take(/\[/))
        return bracketed(context);
    if (reader.take(/\^/))
        return anchor(flags.includes('m') ? 'lineStart' : 'start');
    if (reader.take(/\$/))
        return anchor(flags.includes('m') ? 'lineEnd' : 'lastLineEnd');
    if (reader.take(/\./))
        return { ...set(flags, flags.includes('s') ? [] : [[10, 10]]), negated: true };
    const escapedAnchor = ESCAPED_ANCHORS[reader.take(/\\([AZzbB])/)?.[1] ?? ''];
    if (escapedAnchor)
        return anchor(escapedAnchor);
    const number = reader.take(/\\(?![0-7]{3})([1-9]\d?)/);
    if (number)
        return reference(context, Number(number[1]));
    const one = character(reader);
    return typeof one === 'number' ? set(flags, [[one, one]]) : { ...set(flags, []), categories: [one] };
}
function character(reader) {
    return reader.take(/\\/) ? reader.escape() : reader.codePoint();
}
function set(flags, ranges) {
    const [ignoreCase, ascii] = [flags.includes('i'), flags.includes('a')];
    return { type: 'set', ranges, categories: [], negated: false, ignoreCase, ascii };
}
function bracketed({ reader, flags }) {
    const result = { ...set(flags, []), negated: reader.take(/\^/) !== null };
    do {
        if (reader.done)
            reader.fail('missing ]');
        const first = character(reader);
        if (reader.take(/-(?!\])/)) {
            const last = character(reader);
            if (typeof first === 'number' && typeof last === 'number' && first <= last)
                result.ranges.push([first, last]);
            else
                reader.fail('bad character range');
        }
        else if (typeof first === 'number')
            result.ranges.push([first, first]);
        else
            result.categories.push(first);
    } while (!reader.take(/\]/));
    return result;
}
function reference({ reader, groups, flags }, key) {
    const group = groups.get(key) ?? reader.fail(`reference to the unknown or open group ${key}`);
    return { type: 'reference', group, ignoreCase: flags.includes('i') };
}
function parenthesised(context) {
    const { reader } = context;
    const named = reader.take(/\?P<([\p{ID_Start}_]\p{ID_Continue}*)>/u);
    if (named || !reader.take(/\?/))
        return capturing(context, named?.[1]);
    const referred = reader.take(/P=([^)]+)\)/)?.[1];
    if (referred)
        return reference(context, referred);
    if (reader.take(/>/))
        return { type: 'atomic', body: enclosed(context) };
    const look = reader.take(/(<?)([=!])/);
    if (look) {
        const body = enclosed(context);
        const [min, max] = width(body);
        if (look[1] && min !== max)
            reader.fail('a look-behind must have a fixed width');
        return { type: 'look', behind: look[1] === '<', negated: look[2] === '!', body };
    }
    const scoped = reader.take(/([aimsux]*)(?:-([imsx]+))?:/);
    if (scoped) {
        const [, added = '', removed = ''] = scoped;
        const dropped = new RegExp(`[${removed}${added.includes('u') ? 'a' : ''}]`, 'g');
        return enclosed({ ...context, flags: context.flags.replace(dropped, '') + added });
    }
    if (reader.sees(/\(/))
        reader.fail('a conditional group (?(...)...) is not supported');
    if (reader.sees(/[aimsux]+\)/))
        reader.fail('flags such as (?i) must stand at the start');
    return reader.fail(reader.sees(/</) ? 'Python writes a named group as (?P<name>...)' : 'unknown group type');
}
function capturing(context, name) {
    const { reader, groups } = context;
    if (name !== undefined && groups.has(name))
        reader.fail(`the group name ${name} is used twice`);
    const number = [...groups.keys()].filter((key) => typeof key === 'number').length + 1;
    const keys = name === undefined ? [number] : [number, name];
    for (const key of keys)
        groups.set(key, undefined);
    const group = { type: 'group', number, body: enclosed(context) };
    for (const key of keys)
        groups.set(key, group);
    return group;
}
function enclosed(context) {
    const body = choice(context);
    return context.reader.take(/\)/) ? body : context.reader.fail('missing )');
}

;// CONCATENATED MODULE: ./src/regex/translate.ts



/** Throws a SyntaxError for what Python refuses, and for what JavaScript would match differently. */
function compilePython(source) {
    const tree = parse(source);
    if (prefersEmpty(tree))
        throw new SyntaxError('a pattern that tries an empty match first is not supported');
    const output = { atomicGroups: 0, foldedReference: false, caseMatters: false };
    const translated = emit(tree, { output, matched: new Set(), behind: false });
    if (output.foldedReference && output.caseMatters) {
        throw new SyntaxError('a back-reference that ignores case is supported only with (?i) for the whole pattern');
    }
    return { regex: new RegExp(translated, output.foldedReference ? 'giu' : 'gu'), tree };
}
function emit(node, scope) {
    const { output, matched } = scope;
    const apart = () => ({ ...scope, matched: new Set(matched) });
    switch (node.type) {
        case 'set':
            output.caseMatters ||= !node.ignoreCase || node.ascii;
            return (0,character_sets/* setSource */.i$)(node);
        case 'anchor':
            return anchorSource(node.at, (0,character_sets/* wordCharacter */.kD)(node.ascii));
        case 'sequence':
            return node.items.map((item) => emit(item, scope)).join('');
        case 'choice':
            return `(?:${node.options.map((option) => emit(option, node.options.length > 1 ? apart() : scope)).join('|')})`;
        case 'group': {
            const body = emit(node.body, scope);
            matched.add(node.number);
            return `(?<g${node.number}>${body})`;
        }
        case 'atomic': {
            // What has a fixed width has nothing to give back.
            if (scope.behind || node.body.type === 'set')
                return emit(node.body, scope);
            const name = `a${++output.atomicGroups}`;
            return `(?:(?=(?<${name}>${emit(node.body, scope)}))\\k<${name}>)`;
        }
        case 'look': {
            const body = emit(node.body, { ...(node.negated || node.behind ? apart() : scope), behind: node.behind });
            return `(?${node.behind ? '<' : ''}${node.negated ? '!' : '='}${body})`;
        }
        case 'reference':
            // Python fails on a group that did not take part; JavaScript matches the empty string.
            if (!matched.has(node.group.number)) {
                throw new SyntaxError('a back-reference to a group that may not have matched is not supported');
            }
            output[node.ignoreCase ? 'foldedReference' : 'caseMatters'] = true;
            return `\\k<g${node.group.number}>`;
        case 'repeat': {
            const body = emit(node.body, node.min > 0 && width(node.body)[0] > 0 ? scope : apart());
            // JavaScript rejects an empty round of a repeat, where Python accepts it and leaves the loop.
            if (node.min === 0 && node.max === 1)
                return node.lazy ? `(?:|${body})` : `(?:${body}|)`;
            if (node.max > node.min && prefersEmpty(node.body)) {
                throw new SyntaxError('repeating a group that tries an empty match first is not supported');
            }
            return `(?:${body}){${node.min},${node.max === Infinity ? '' : node.max}}${node.lazy ? '?' : ''}`;
        }
    }
}
function anchorSource(at, word) {
    // Unlike Python's, `$` also matches before a closing CR, so that a log's line endings hide no secret.
    return {
        start: '^',
        end: '$',
        lastLineEnd: String.raw `(?=\r?\n?$)`,
        lineStart: String.raw `(?<![^\n])`,
        lineEnd: String.raw `(?=\n|\r?\n?$)`,
        boundary: `(?:(?<!${word})(?=${word})|(?<=${word})(?!${word}))`,
        notBoundary: `(?:(?<=${word})(?=${word})|(?<!${word})(?!${word}))`,
    }[at];
}
/** Whether an empty match can come before a longer one in the order that the node tries them. */
function prefersEmpty(node) {
    const [min, max] = width(node);
    if (min > 0 || max === 0)
        return false;
    switch (node.type) {
        case 'sequence':
            return node.items.some(prefersEmpty);
        case 'choice':
            return node.options.some((option, at) => prefersEmpty(option) || (width(option)[0] === 0 && node.options[at + 1]));
        case 'group':
            return prefersEmpty(node.body);
        case 'repeat':
            return node.lazy || prefersEmpty(node.body);
        default:
            return false;
    }
}


/***/ })

};
