export const id = 5223;
export const ids = [5223,4377];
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

/***/ 72584:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dl: () => (/* binding */ webLink),
/* harmony export */   FV: () => (/* binding */ escapeMarkdown),
/* harmony export */   MZ: () => (/* binding */ codeCell),
/* harmony export */   RK: () => (/* binding */ encodePathAsUrl),
/* harmony export */   bo: () => (/* binding */ renderTable),
/* harmony export */   er: () => (/* binding */ pathLink),
/* harmony export */   yQ: () => (/* binding */ renderDocument)
/* harmony export */ });
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(40697);
/**
 * Builds the Markdown of a branch's pages and of the job summary. Titles, job names and log lines are untrusted text:
 * pass them through `escapeMarkdown` or `codeCell`. The other functions take labels and cells as finished Markdown.
 */

/** Punctuation that GitHub may give a meaning, and the dot of `www.`, which would start a link. */
const SPECIAL_CHARACTERS = /[\\`*_[\]<>|#~&!@:$]|(?<=www)\./gi;
/** A backtick, or a backslash before a pipe or at the end. In a link or a table, renderers disagree on these. */
const UNSAFE_IN_CODE_SPAN = /`|\\(?:\||$)/;
/** Makes text show as it is, on one line: no markup, no HTML, no link and no mention. */
function escapeMarkdown(text) {
    return (0,_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(text).replace(SPECIAL_CHARACTERS, '\\$&');
}
/** Shows text as code in a table's cell, cut to `maxLength` characters. */
function codeCell(text, maxLength) {
    const shown = (0,_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .shorten */ .ml)(text, maxLength);
    if (UNSAFE_IN_CODE_SPAN.test(shown))
        return `<code>${escapeMarkdown(shown)}</code>`;
    const escaped = (0,_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(shown).replaceAll('|', '\\|');
    return `\`${escaped}\``;
}
/** Links to a web page. Returns only the label if the address is not an HTTP or HTTPS URL. */
function webLink(label, address) {
    const url = URL.parse(address ?? '');
    if (url?.protocol !== 'http:' && url?.protocol !== 'https:')
        return label;
    const target = encodeMarkupCharacters(url.href).replace(/[\\`]/g, encodeURIComponent);
    return `[${label}](${target})`;
}
/** Links to a file by its relative path, and optionally to a line in it. */
function pathLink(label, path, line) {
    return `[${label}](${encodePathAsUrl(path, line)})`;
}
/** `logs/unit test.txt` and line 7 become `logs/unit%20test.txt#L7`. */
function encodePathAsUrl(path, line) {
    const encoded = path.toWellFormed().split('/').map(encodeURIComponent).join('/');
    const anchor = line ? `#L${line}` : '';
    return encodeMarkupCharacters(encoded) + anchor;
}
/** Percent-encodes characters that may be left in a URL, but that Markdown could take for markup. */
function encodeMarkupCharacters(url) {
    return url.replace(/[()<>|'*]/g, (character) => `%${character.charCodeAt(0).toString(16).toUpperCase()}`);
}
/** A heading that starts with `>`, such as `>Size`, aligns its column to the right. */
function renderTable(headings, rows) {
    const titles = headings.map((heading) => heading.replace(/^>/, ''));
    const alignments = headings.map((heading) => (heading.startsWith('>') ? '--:' : '---'));
    return [titles, alignments, ...rows].map(renderRow).join('\n');
}
function renderRow(cells) {
    const texts = cells.map((cell) => (typeof cell === 'number' ? (0,_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .formatNumber */ .ZV)(cell) : cell));
    return `| ${texts.join(' | ')} |`;
}
/** Joins blocks with blank lines. Those that are empty, false or undefined are left out. */
function renderDocument(...blocks) {
    return `${blocks.filter(Boolean).join('\n\n')}\n`;
}


/***/ }),

/***/ 72119:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Cd: () => (/* binding */ retrySchema),
/* harmony export */   Fv: () => (/* binding */ buildStateSchema),
/* harmony export */   Oy: () => (/* binding */ ANY_KIND),
/* harmony export */   Rl: () => (/* binding */ timeSchema),
/* harmony export */   WY: () => (/* binding */ isLeftOut),
/* harmony export */   c$: () => (/* binding */ withoutDummyPart),
/* harmony export */   dP: () => (/* binding */ withAttempts),
/* harmony export */   qL: () => (/* binding */ convertRetry),
/* harmony export */   s1: () => (/* binding */ gapSchema),
/* harmony export */   um: () => (/* binding */ attemptStateSchema)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(64377);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(53339);
/** What the archive holds of a build, as far as the planner needs to know. Records and the cursor both have it. */

const timeSchema = zod__WEBPACK_IMPORTED_MODULE_0__/* .datetime */ .w$({ offset: true });
/** Maps the digest of each incomplete asset to the digests of those of its files that are stored. */
const missingSchema = zod__WEBPACK_IMPORTED_MODULE_1__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()));
/** Format 1 had one gap for all kinds of asset, in this form. Records still carry it while anything is retried. */
const retrySchema = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ since: timeSchema, missing: missingSchema.optional() });
const gapSchema = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    /** `gone`, `skipped` or `failed`. `store/outcome.ts` decides which. */
    outcome: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    /** The cursor leaves this out, because forks can read it in the Actions cache. */
    reason: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().optional(),
    /**
     * Present while every run retries the gap. Without it, only the `since` and `commit` inputs do. `since` is the time
     * of the first failure, and `notFound` has the digests of what answered 404 the last time.
     */
    asking: zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ since: timeSchema, notFound: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()).optional() }).optional(),
    missing: missingSchema.optional(),
    /** The digests of the assets that are complete. All others are wanted, even those that no list has shown yet. */
    stored: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()).optional(),
});
const attemptStateSchema = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    attempt: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig(),
    parts: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()),
    /** The kinds of asset that have been asked for. Format 1 did not record them. */
    kinds: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()).optional(),
    /** By kind of asset. */
    gaps: zod__WEBPACK_IMPORTED_MODULE_1__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), gapSchema).optional(),
    /** The attempt's status, if the `statuses` setting left it out. It then has no record. */
    leftOut: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().optional(),
});
const buildStateSchema = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    /** When the first attempt began. It decides the day of the index, and the date in paths, for all attempts. */
    began: timeSchema,
    attempts: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(attemptStateSchema),
});
/** The key in `gaps` for a gap of format 1, which does not say what kind of asset is missing. */
const ANY_KIND = 'any';
function convertRetry({ since, missing }) {
    return { outcome: 'failed', asking: { since }, missing };
}
/** Format 1 gave a build that did not answer a dummy part. */
const withoutDummyPart = (parts) => parts.filter((part) => part !== 'unanswered');
const isLeftOut = (attempt) => attempt.leftOut !== undefined;
/** Adds attempts to a build, or replaces them. An attempt that is stored is never replaced by one that is left out. */
function withAttempts(state, added) {
    const byNumber = new Map(state.attempts.map((each) => [each.attempt, each]));
    for (const next of added) {
        const existing = byNumber.get(next.attempt);
        if (!existing || isLeftOut(existing) || !isLeftOut(next))
            byNumber.set(next.attempt, next);
    }
    return { began: state.began, attempts: [...byNumber.values()].sort((a, b) => a.attempt - b.attempt) };
}


/***/ }),

/***/ 27315:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   OF: () => (/* binding */ hasFutureWatermark),
/* harmony export */   S7: () => (/* binding */ format1Schema),
/* harmony export */   TY: () => (/* binding */ convertFormat1Source)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(53339);
/* harmony import */ var _base_periods_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(41919);
/* harmony import */ var _base_time_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(86496);
/* harmony import */ var _build_state_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(72119);
/* harmony import */ var _cursor_json_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6740);
/* harmony import */ var _cursor_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(16905);
/**
 * Converts a cursor of format 1 to format 2, from where `cursor-2.ts` takes it on.
 *
 * Format 1 had one period for each source, from `floor` to `watermark`. If `backlog` is set, the builds after it were
 * not all stored. `builds` has every build that was open or still watched for re-runs.
 */






const attemptSchema = zod__WEBPACK_IMPORTED_MODULE_3__/* .object */ .Ikc({
    attempt: zod__WEBPACK_IMPORTED_MODULE_3__/* .number */ .aig(),
    parts: zod__WEBPACK_IMPORTED_MODULE_3__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP()),
    leftOut: zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP().optional(),
    retry: _build_state_js__WEBPACK_IMPORTED_MODULE_1__/* .retrySchema */ .Cd.optional(),
});
const buildSchema = zod__WEBPACK_IMPORTED_MODULE_3__/* .object */ .Ikc({ began: _build_state_js__WEBPACK_IMPORTED_MODULE_1__/* .timeSchema */ .Rl, listed: _build_state_js__WEBPACK_IMPORTED_MODULE_1__/* .timeSchema */ .Rl.optional(), attempts: zod__WEBPACK_IMPORTED_MODULE_3__/* .array */ .YOg(attemptSchema) });
const sourceSchema = zod__WEBPACK_IMPORTED_MODULE_3__/* .object */ .Ikc({
    floor: _cursor_json_js__WEBPACK_IMPORTED_MODULE_2__/* .timeCodec */ .ip,
    watermark: _cursor_json_js__WEBPACK_IMPORTED_MODULE_2__/* .timeCodec */ .ip,
    backlog: _cursor_json_js__WEBPACK_IMPORTED_MODULE_2__/* .timeCodec */ .ip.optional(),
    open: (0,_cursor_json_js__WEBPACK_IMPORTED_MODULE_2__/* .mapCodec */ .Z4)(_cursor_json_js__WEBPACK_IMPORTED_MODULE_2__/* .timeCodec */ .ip),
    builds: (0,_cursor_json_js__WEBPACK_IMPORTED_MODULE_2__/* .mapCodec */ .Z4)(buildSchema),
});
const format1Schema = zod__WEBPACK_IMPORTED_MODULE_3__/* .object */ .Ikc({ format: zod__WEBPACK_IMPORTED_MODULE_3__/* .literal */ .euz(1), sources: zod__WEBPACK_IMPORTED_MODULE_3__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP(), sourceSchema) });
function convertFormat1Source(old, context) {
    const { now, followsTinuous } = context;
    const floor = Math.min(now, old.floor);
    const settledTimes = [...old.builds]
        .filter(([id]) => !old.open.has(id))
        .map(([, { began, listed = began }]) => Date.parse(listed));
    // A `since` in the future moved the watermark with it. The newest stored build shows where the watermark stood.
    const isWatermarkSound = old.watermark <= now;
    const reach = isWatermarkSound ? old.watermark : Math.min(now, (0,_base_periods_js__WEBPACK_IMPORTED_MODULE_4__/* .latest */ .IW)([floor, ...settledTimes]));
    const coveredUntil = Math.min(reach, old.backlog ?? reach);
    const covered = (0,_base_periods_js__WEBPACK_IMPORTED_MODULE_4__/* .between */ .Tq)(floor, coveredUntil);
    const builds = new Map(Array.from(old.builds, ([id, build]) => [id, convertBuild(build)]));
    const open = new Map();
    for (const [id, began] of old.open) {
        const hasGap = builds.get(id)?.attempts.some(({ gaps }) => gaps);
        open.set(id, { began, state: hasGap ? 'gap' : 'running' });
    }
    const coverage = {
        filters: _cursor_js__WEBPACK_IMPORTED_MODULE_5__/* .ANY_FILTERS */ .hg,
        kinds: [],
        saved: now,
        start: floor,
        reach,
        covered,
        backlog: (0,_base_periods_js__WEBPACK_IMPORTED_MODULE_4__/* .between */ .Tq)(coveredUntil, isWatermarkSound ? reach : now),
        requested: [],
        // Format 1's single period may hide a hole between two backfills. All of it is watched, so that it is listed once
        // more and any such hole is filled.
        watched: covered,
        bookmarks: [],
        open,
    };
    return {
        first_run: Math.min(now, old.watermark),
        closed: followsTinuous ? floor : undefined,
        selections: [coverage],
        builds,
        forgottenUntil: Math.min(coveredUntil, (0,_base_periods_js__WEBPACK_IMPORTED_MODULE_4__/* .earliest */ .Qd)(settledTimes) - _base_time_js__WEBPACK_IMPORTED_MODULE_0__/* .SECOND */ .Z2),
    };
}
function convertBuild({ began, attempts }) {
    return {
        began,
        attempts: attempts.map(({ attempt, parts, leftOut, retry }) => ({
            attempt,
            parts: (0,_build_state_js__WEBPACK_IMPORTED_MODULE_1__/* .withoutDummyPart */ .c$)(parts),
            leftOut,
            gaps: retry && { [_build_state_js__WEBPACK_IMPORTED_MODULE_1__/* .ANY_KIND */ .Oy]: (0,_build_state_js__WEBPACK_IMPORTED_MODULE_1__/* .convertRetry */ .qL)(retry) },
        })),
    };
}
/** Whether a cursor is of format 1, and has a watermark that a mistyped `since` left in the future. */
function hasFutureWatermark(json, now) {
    const sources = Object.values(format1Schema.safeParse(json).data?.sources ?? {});
    return sources.some(({ watermark }) => watermark > now + _base_time_js__WEBPACK_IMPORTED_MODULE_0__/* .DAY */ .d_);
}


/***/ }),

/***/ 34928:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Kc: () => (/* binding */ findFormerName),
  sH: () => (/* binding */ listCursors),
  fS: () => (/* binding */ readCursor),
  uE: () => (/* binding */ summarizeCursor)
});

// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 7 modules
var schemas = __webpack_require__(53339);
// EXTERNAL MODULE: ./src/base/json.ts
var base_json = __webpack_require__(23659);
// EXTERNAL MODULE: ./src/base/periods.ts
var periods = __webpack_require__(41919);
// EXTERNAL MODULE: ./src/format/cursor-1.ts
var cursor_1 = __webpack_require__(27315);
// EXTERNAL MODULE: ./src/format/build-state.ts
var build_state = __webpack_require__(72119);
// EXTERNAL MODULE: ./src/format/cursor-json.ts
var cursor_json = __webpack_require__(6740);
// EXTERNAL MODULE: ./src/format/cursor.ts
var cursor = __webpack_require__(16905);
// EXTERNAL MODULE: ./src/format/upload-list.ts
var upload_list = __webpack_require__(52107);
;// CONCATENATED MODULE: ./src/format/cursor-2.ts
/**
 * Converts a cursor of format 2 to today's.
 *
 * In an artifact, format 2's `builds` had every open or watched build, and so becomes the list of uploads. Elsewhere it
 * had only some. The list that is made of those is never read, and the next commit drops it.
 */






/** Its marks are not read. Without them, each watched build is looked up in the index once more. */
const sourceSchema = schemas/* object */.Ikc({
    first_run: cursor_json/* timeCodec */.ip,
    closed: cursor_json/* timeCodec */.ip.optional(),
    selections: schemas/* array */.YOg(schemas/* object */.Ikc(cursor_json/* BASIC_COVERAGE_FIELDS */.qW)),
    builds: (0,cursor_json/* mapCodec */.Z4)(build_state/* buildStateSchema */.Fv),
});
const format2Schema = schemas/* object */.Ikc({
    format: schemas/* literal */.euz(2),
    repository_id: schemas/* string */.YjP().optional(),
    home: schemas/* string */.YjP(),
    sources: schemas/* record */.g1P(schemas/* string */.YjP(), sourceSchema),
});
function convertFormat2Source(name, old, now) {
    const selections = old.selections.map((coverage) => ({
        ...(0,cursor/* emptyCoverage */.e8)(coverage),
        ...coverage,
        logs: findMissingLogs(coverage.open, old.builds),
    }));
    const forgottenUntil = Math.min(now, old.forgottenUntil ?? (0,periods/* earliest */.Qd)(selections.map(cursor/* findUnsettledStart */.QK)));
    const uploaded = Array.from(old.builds, ([id, { began, attempts }]) => ({
        id,
        state: { began, attempts: name === 'github' ? attempts : attempts.map(assumeAllKinds) },
        timeCanMove: name === 'travis',
    }));
    const notes = Array.from(old.builds, ([id, { began, attempts }]) => [
        id,
        { began, attempts: attempts.filter(build_state/* isLeftOut */.WY) },
    ]);
    return {
        firstRun: old.first_run,
        closed: (0,periods/* between */.Tq)(0, old.closed ?? 0),
        selections,
        builds: new Map(notes),
        uploads: (0,upload_list/* addUploads */.y1)({ forgottenUntil, days: new Map() }, uploaded),
    };
}
/**
 * Format 1 did not record kinds. On GitHub an attempt's parts show whether it has artifacts. Elsewhere nothing does,
 * so all kinds are taken to be stored, because fetching them again could upload them a second time.
 */
function assumeAllKinds(attempt) {
    if (attempt.kinds || attempt.gaps)
        return attempt;
    return { ...attempt, kinds: ['log', 'artifact', 'release'] };
}
/**
 * Format 2 did not record whether logs arrive. This works it out from the gaps, so that a step which fails because of
 * an outage does not turn green with the upgrade. Only builds that are newer than any complete one count.
 */
function findMissingLogs(open, builds) {
    const complete = [...builds.values()].filter(({ attempts }) => attempts.some((each) => !each.gaps && !(0,build_state/* isLeftOut */.WY)(each)));
    const newestComplete = (0,periods/* latest */.IW)(complete.map(({ began }) => Date.parse(began)));
    const missing = [];
    for (const [id, { began, state }] of open) {
        const gaps = builds.get(id)?.attempts.at(-1)?.gaps;
        const asking = (gaps?.log ?? gaps?.[build_state/* ANY_KIND */.Oy])?.asking;
        if (state === 'gap' && asking && began > newestComplete) {
            missing.push({ id, time: began, since: Date.parse(asking.since), cause: 'failed' });
        }
    }
    return { missing: missing.sort((a, b) => a.time - b.time) };
}

// EXTERNAL MODULE: ./src/format/layout.ts
var layout = __webpack_require__(40533);
;// CONCATENATED MODULE: ./src/format/cursor-file.ts
/** Finds and reads the cursor files of an archive, in any format. */








/** How many cursors of format 1 are tried in the search for a former name. Each costs a request. */
const MAX_NAMES_TRIED = 20;
/** Gives undefined if the archive has no cursor under this name, and throws if it has one that cannot be read. */
async function readCursor(snapshot, repo, context) {
    const { now, tinuousState } = context;
    const path = (0,layout/* cursorPath */.QD)(repo);
    const bytes = await snapshot.read(path);
    if (!bytes)
        return undefined;
    const json = (0,base_json/* parseJson */.q)(bytes.toString());
    const current = (0,cursor_json/* decodeCursor */.Lt)(json);
    if (current)
        return current;
    const format2 = format2Schema.safeParse(json).data;
    if (format2) {
        const sources = mapSources(format2.sources, (name, old) => convertFormat2Source(name, old, now));
        return { repositoryId: format2.repository_id, home: format2.home, sources };
    }
    const format1 = cursor_1/* format1Schema */.S7.safeParse(json).data;
    if (format1) {
        const stateFiles = tinuousState === undefined ? layout/* TINUOUS_STATE_FILES */.yt : [tinuousState];
        const followsTinuous = (await Promise.all(stateFiles.map((file) => snapshot.kind(file)))).includes('file');
        const sources = mapSources(format1.sources, (name, old) => convertFormat2Source(name, (0,cursor_1/* convertFormat1Source */.TY)(old, { now, followsTinuous }), now));
        return { home: repo, sources };
    }
    if (schemas/* object */.Ikc({ format: schemas/* number */.aig().gt(cursor/* FORMAT */.uB) }).safeParse(json).success) {
        throw new Error(`${path} was written by a newer release of ci-archiver. Upgrade to go on.`);
    }
    throw new Error(`${path} is damaged. Restore it from history, or delete it: the index keeps stored builds from being fetched again.`);
}
function mapSources(sources, convert) {
    return Object.fromEntries(Object.entries(sources).map(([name, old]) => [name, convert(name, old)]));
}
/** The names of the repositories that have a cursor in an archive. */
async function listCursors(snapshot) {
    const paths = await snapshot.list(layout/* STATE_FOLDER */.P2);
    return paths.map(layout/* parseCursorPath */.$x).filter((name) => name !== undefined);
}
/** What formats 2 and 3 have in common. Another repository's cursor must not stop a run, however it is damaged. */
const summarySchema = schemas/* object */.Ikc({
    repository_id: schemas/* string */.YjP().optional(),
    sources: schemas/* record */.g1P(schemas/* string */.YjP(), schemas/* object */.Ikc({ selections: schemas/* array */.YOg(schemas/* object */.Ikc({ saved: schemas/* string */.YjP() })) })).catch({}),
});
/** Reads which repository a cursor belongs to, and when it was last saved. */
function summarizeCursor(text) {
    const summary = summarySchema.safeParse((0,base_json/* parseJson */.q)(text)).data;
    const selections = Object.values(summary?.sources ?? {}).flatMap((source) => source.selections);
    return {
        repositoryId: summary?.repository_id,
        saved: (0,periods/* latest */.IW)([0, ...selections.map(({ saved }) => Date.parse(saved))]),
    };
}
/** Of `names`, finds the one under which a repository was last archived before it was renamed or transferred. */
async function findFormerName(snapshot, names, repositoryId, findRepositoryId) {
    const cursors = await Promise.all(names.map(async (name) => ({ name, ...summarizeCursor(String(await snapshot.read((0,layout/* cursorPath */.QD)(name)))) })));
    const [newest] = cursors.filter((cursor) => cursor.repositoryId === repositoryId).sort((a, b) => b.saved - a.saved);
    if (newest)
        return newest.name;
    // A cursor of format 1 has no id, but GitHub still answers to a former name.
    const withoutId = cursors.filter((cursor) => cursor.repositoryId === undefined);
    for (const { name } of withoutId.slice(0, MAX_NAMES_TRIED)) {
        if ((await findRepositoryId(name)) === repositoryId)
            return name;
    }
    return undefined;
}


/***/ }),

/***/ 6740:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Lt: () => (/* binding */ decodeCursor),
/* harmony export */   Z4: () => (/* binding */ mapCodec),
/* harmony export */   ip: () => (/* binding */ timeCodec),
/* harmony export */   qW: () => (/* binding */ BASIC_COVERAGE_FIELDS),
/* harmony export */   vF: () => (/* binding */ encodeCursor)
/* harmony export */ });
/* unused harmony export periodsCodec */
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(53339);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(43852);
/* harmony import */ var _base_periods_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(41919);
/* harmony import */ var _base_time_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(86496);
/* harmony import */ var _build_state_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(72119);
/* harmony import */ var _cursor_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(16905);
/** The cursor's form on disk. Each schema here both reads and writes, so the two cannot drift apart. */





const timeCodec = zod__WEBPACK_IMPORTED_MODULE_2__/* .codec */ .rLB(_build_state_js__WEBPACK_IMPORTED_MODULE_1__/* .timeSchema */ .Rl, zod__WEBPACK_IMPORTED_MODULE_2__/* .number */ .aig(), { decode: Date.parse, encode: _base_time_js__WEBPACK_IMPORTED_MODULE_0__/* .iso */ .KH });
const periodsCodec = zod__WEBPACK_IMPORTED_MODULE_2__/* .codec */ .rLB(zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_2__/* .tuple */ .PVZ([_build_state_js__WEBPACK_IMPORTED_MODULE_1__/* .timeSchema */ .Rl, _build_state_js__WEBPACK_IMPORTED_MODULE_1__/* .timeSchema */ .Rl])), zod__WEBPACK_IMPORTED_MODULE_2__/* .custom */ .IeY(), {
    decode: (pairs) => (0,_base_periods_js__WEBPACK_IMPORTED_MODULE_3__/* .union */ .KC)(pairs.map(([after, until]) => ({ after: Date.parse(after), until: Date.parse(until) }))),
    encode: (periods) => periods.map(({ after, until }) => [(0,_base_time_js__WEBPACK_IMPORTED_MODULE_0__/* .iso */ .KH)(after), (0,_base_time_js__WEBPACK_IMPORTED_MODULE_0__/* .iso */ .KH)(until)]),
});
/** An object on disk, and a `Map` in memory. */
function mapCodec(value) {
    return zod__WEBPACK_IMPORTED_MODULE_2__/* .codec */ .rLB(zod__WEBPACK_IMPORTED_MODULE_2__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), value), zod__WEBPACK_IMPORTED_MODULE_2__/* .custom */ .IeY(), {
        decode: (record) => new Map(Object.entries(record)),
        encode: (map) => Object.fromEntries(map),
    });
}
/** A day's marks are written one after the other, as they all have one length. */
const marksCodec = zod__WEBPACK_IMPORTED_MODULE_2__/* .codec */ .rLB(zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_2__/* .custom */ .IeY(), {
    decode: (text) => new Set(text.match(new RegExp(`.{${_cursor_js__WEBPACK_IMPORTED_MODULE_4__/* .MARK_LENGTH */ .nx}}`, 'g'))),
    encode: (marks) => [...marks].join(''),
});
/** The fields of a coverage that format 2 had too. */
const BASIC_COVERAGE_FIELDS = {
    filters: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
    kinds: zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP()),
    saved: timeCodec,
    start: timeCodec,
    reach: timeCodec.optional(),
    covered: periodsCodec,
    backlog: periodsCodec,
    requested: periodsCodec,
    watched: periodsCodec,
    turn: timeCodec.optional(),
    bookmarks: zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ until: timeCodec, token: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP() })),
    open: mapCodec(zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ began: timeCodec, state: zod__WEBPACK_IMPORTED_MODULE_2__/* ["enum"] */ .k5n(_cursor_js__WEBPACK_IMPORTED_MODULE_4__/* .OPEN_STATES */ .oX).catch('gap') })),
};
const missingLogSchema = zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({
    id: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
    time: timeCodec,
    since: timeCodec,
    cause: zod__WEBPACK_IMPORTED_MODULE_2__/* ["enum"] */ .k5n(_cursor_js__WEBPACK_IMPORTED_MODULE_4__/* .MISSING_LOG_CAUSES */ .zE).catch('failed'),
});
const coverageSchema = zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({
    ...BASIC_COVERAGE_FIELDS,
    sinceInputs: zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ since: timeCodec, at: timeCodec })),
    unconfirmed: periodsCodec,
    changes: zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ periods: periodsCodec, seenAt: timeCodec }).optional(),
    logs: zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({
        newestArrived: timeCodec.optional(),
        missing: zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(missingLogSchema),
        expiredUntil: timeCodec.optional(),
    }),
    marks: mapCodec(marksCodec),
});
const uploadGroupSchema = zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({
    ids: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
    began: _build_state_js__WEBPACK_IMPORTED_MODULE_1__/* .timeSchema */ .Rl.optional(),
    attempts: zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(_build_state_js__WEBPACK_IMPORTED_MODULE_1__/* .attemptStateSchema */ .um),
});
const sourceSchema = zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({
    firstRun: timeCodec.optional(),
    closed: periodsCodec,
    selections: zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(coverageSchema),
    builds: mapCodec(_build_state_js__WEBPACK_IMPORTED_MODULE_1__/* .buildStateSchema */ .Fv),
    uploads: zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ forgottenUntil: timeCodec.optional(), days: mapCodec(zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(uploadGroupSchema)) }).optional(),
});
const fileSchema = zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({
    format: zod__WEBPACK_IMPORTED_MODULE_2__/* .literal */ .euz(_cursor_js__WEBPACK_IMPORTED_MODULE_4__/* .FORMAT */ .uB),
    repository_id: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().optional(),
    home: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
    sources: zod__WEBPACK_IMPORTED_MODULE_2__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), sourceSchema),
});
/** Gives undefined for anything but a sound cursor of today's format. */
function decodeCursor(json) {
    const file = fileSchema.safeParse(json).data;
    return file && { repositoryId: file.repository_id, home: file.home, sources: file.sources };
}
/** Where a source, a selection, a build or a day begins. */
const START_OF_ENTRY = /"[^"\\]+":\{"(?:began|firstRun)":|\{"filters":|"\d{4}-\d\d-\d\d":/g;
/** Each entry gets a line of its own, so that a commit's diff is short. */
function encodeCursor({ repositoryId, home, sources }) {
    const file = zod__WEBPACK_IMPORTED_MODULE_5__/* .encode */ .lF(fileSchema, { format: _cursor_js__WEBPACK_IMPORTED_MODULE_4__/* .FORMAT */ .uB, repository_id: repositoryId, home, sources });
    return `${JSON.stringify(file).replace(START_OF_ENTRY, '\n$&')}\n`;
}


/***/ }),

/***/ 16905:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BJ: () => (/* binding */ isSameSelection),
/* harmony export */   QK: () => (/* binding */ findUnsettledStart),
/* harmony export */   e8: () => (/* binding */ emptyCoverage),
/* harmony export */   hQ: () => (/* binding */ emptySourceCursor),
/* harmony export */   hg: () => (/* binding */ ANY_FILTERS),
/* harmony export */   nx: () => (/* binding */ MARK_LENGTH),
/* harmony export */   oX: () => (/* binding */ OPEN_STATES),
/* harmony export */   uB: () => (/* binding */ FORMAT),
/* harmony export */   zE: () => (/* binding */ MISSING_LOG_CAUSES)
/* harmony export */ });
/**
 * The cursor: how far the archiving of one repository has come. It is saved with every commit, so that the next run
 * lists only what is new. `plan/coverage.ts` draws how its periods lie, and `cursor-json.ts` has its form on disk.
 *
 * All times are milliseconds since 1970.
 */
const FORMAT = 3;
/** In characters, which make 42 bits. At 1,000 builds a day, two of one day share a mark once in 20,000 years. */
const MARK_LENGTH = 7;
/** Format 1 did not record a selection's filters. The first selection that runs takes over a coverage with these. */
const ANY_FILTERS = 'any';
/**
 * - `running`: it has not finished, or the service has not answered for it.
 * - `gap`: something is missing, and is retried.
 * - `dormant`: it has had a gap for weeks, or waits for an approval. It is asked for after the others.
 */
const OPEN_STATES = ['running', 'gap', 'dormant'];
const MISSING_LOG_CAUSES = ['refused', 'notFound', 'failed'];
function emptySourceCursor() {
    return { closed: [], selections: [], builds: new Map() };
}
function emptyCoverage(given) {
    return {
        filters: given.filters,
        kinds: given.kinds,
        saved: given.saved,
        start: given.start,
        covered: [],
        backlog: [],
        requested: [],
        sinceInputs: [],
        unconfirmed: [],
        watched: [],
        bookmarks: [],
        open: new Map(),
        marks: new Map(),
        logs: { missing: [] },
    };
}
function isSameSelection(a, b) {
    return a.filters === b.filters && a.kinds.join() === b.kinds.join();
}
/** The earliest time at which a selection may still find a new build or a re-run. */
function findUnsettledStart({ watched, covered, start }) {
    const firstWatched = watched[0]?.after ?? Infinity;
    const endOfCovered = covered.at(-1)?.until ?? start;
    return Math.min(firstWatched, endOfCovered);
}


/***/ }),

/***/ 21647:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   aG: () => (/* binding */ readWholeIndex),
/* harmony export */   uW: () => (/* binding */ createIndexReader)
/* harmony export */ });
/* unused harmony export IndexDay */
/* harmony import */ var _base_once_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(47480);
/* harmony import */ var _layout_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(40533);
/* harmony import */ var _record_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(45862);
/** Reads and edits the index, which has a file for each repository and day, and a line for each attempt. */



/** How many files are read at the same time. An archive on a git branch gets them all with one fetch. */
const FILES_AT_ONCE = 200;
const splitLines = (bytes) => (bytes?.toString() ?? '').split(/\r?\n/);
const isFilled = (line) => line.trim() !== '';
/** One day's file. Lines that are not replaced keep their bytes, even those that cannot be read. */
class IndexDay {
    day;
    lines;
    /** By the build's key, and then by the attempt's number. */
    builds = new Map();
    constructor(day, lines) {
        this.day = day;
        this.lines = lines;
        for (const [lineIndex, line] of lines.entries()) {
            const record = (0,_record_js__WEBPACK_IMPORTED_MODULE_1__/* .parseRecord */ .Hh)(line);
            if (record)
                this.getAttempts(record).set(record.attempt, { record, lineIndex });
        }
    }
    /** The records of the build with this `buildKey`. */
    findRecords(key) {
        return Array.from(this.builds.get(key)?.values() ?? [], ({ record }) => record);
    }
    records() {
        return [...this.builds.keys()].flatMap((key) => this.findRecords(key));
    }
    /** Adds a record, or replaces that of the same attempt. */
    put(record) {
        const attempts = this.getAttempts(record);
        const lineIndex = attempts.get(record.attempt)?.lineIndex ?? this.lines.length;
        attempts.set(record.attempt, { record, lineIndex });
        this.lines[lineIndex] = JSON.stringify(record);
    }
    remove(record) {
        const attempts = this.getAttempts(record);
        const placed = attempts.get(record.attempt);
        if (!placed)
            return;
        attempts.delete(record.attempt);
        // The line is emptied, not taken out, so that the other lines keep their indexes.
        this.lines[placed.lineIndex] = '';
    }
    text() {
        const lines = this.lines.filter((line) => line !== '');
        return lines.map((line) => `${line}\n`).join('');
    }
    getAttempts(record) {
        const key = (0,_record_js__WEBPACK_IMPORTED_MODULE_1__/* .buildKey */ .sI)(record);
        const attempts = this.builds.get(key) ?? new Map();
        this.builds.set(key, attempts);
        return attempts;
    }
}
/** `readAlongside` may start other reads that will be needed for a day, so that they share its round trips. */
function createIndexReader(snapshot, repo, readAlongside) {
    const day = (0,_base_once_js__WEBPACK_IMPORTED_MODULE_2__/* .once */ .O)(async (name) => {
        const [bytes] = await Promise.all([snapshot.read((0,_layout_js__WEBPACK_IMPORTED_MODULE_0__/* .indexPath */ .AV)(repo, name)), readAlongside?.(name)]);
        return new IndexDay(name, splitLines(bytes).filter(isFilled));
    });
    return { day };
}
/** Every line of every repository's index, in the order of the files' paths. */
async function* readWholeIndex(snapshot, wantsFile = () => true) {
    const allPaths = await snapshot.list(_layout_js__WEBPACK_IMPORTED_MODULE_0__/* .INDEX_FOLDER */ .gt);
    const paths = allPaths.filter((path) => path.endsWith('.jsonl') && wantsFile(path)).sort();
    for (let first = 0; first < paths.length; first += FILES_AT_ONCE) {
        const group = paths.slice(first, first + FILES_AT_ONCE);
        const contents = await Promise.all(group.map((path) => snapshot.read(path)));
        for (const [fileIndex, path] of group.entries()) {
            for (const [lineIndex, line] of splitLines(contents[fileIndex]).entries()) {
                if (isFilled(line))
                    yield { path, line: lineIndex + 1, record: (0,_record_js__WEBPACK_IMPORTED_MODULE_1__/* .parseRecord */ .Hh)(line) };
            }
        }
    }
}


/***/ }),

/***/ 45862:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ef: () => (/* binding */ formatTitle),
/* harmony export */   Hh: () => (/* binding */ parseRecord),
/* harmony export */   Ib: () => (/* binding */ isSameAttempt),
/* harmony export */   Mt: () => (/* binding */ MAX_FINDINGS),
/* harmony export */   XL: () => (/* binding */ byTime),
/* harmony export */   ce: () => (/* binding */ toAttemptState),
/* harmony export */   e4: () => (/* binding */ describeGap),
/* harmony export */   fU: () => (/* binding */ formatTime),
/* harmony export */   mA: () => (/* binding */ NOTHING_TO_STORE),
/* harmony export */   rq: () => (/* binding */ formatRef),
/* harmony export */   sI: () => (/* binding */ buildKey),
/* harmony export */   sw: () => (/* binding */ isSameCommit),
/* harmony export */   tA: () => (/* binding */ getAttemptTime),
/* harmony export */   x3: () => (/* binding */ measureDuration),
/* harmony export */   xv: () => (/* binding */ hasTimeOfDay)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(53339);
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(23659);
/* harmony import */ var _build_state_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(72119);
/** A record: one line of the index. `docs/format.md` describes each field. */



/** The reason in the record of an attempt that had no files, such as a run that was skipped. */
const NOTHING_TO_STORE = 'it has no files of the configured kinds';
/** A record counts all redacted secrets, and lists this many with their lines. */
const MAX_FINDINGS = 100;
const text = zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().optional();
const fileSchema = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    path: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    bytes: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig(),
    sha256: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    /** If this is one of the gzip pieces into which a large file was cut, the path of that file. */
    part_of: text,
});
const TIMED_FIELDS = { status: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), started: _build_state_js__WEBPACK_IMPORTED_MODULE_0__/* .timeSchema */ .Rl.optional(), ended: _build_state_js__WEBPACK_IMPORTED_MODULE_0__/* .timeSchema */ .Rl.optional() };
const jobSchema = zod__WEBPACK_IMPORTED_MODULE_1__/* .looseObject */ ._H3({
    name: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    ...TIMED_FIELDS,
    url: text,
    /** Its log, as `search` names it. */
    path: text,
    steps: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .looseObject */ ._H3({ name: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), ...TIMED_FIELDS })).optional(),
    failed_step: text,
    annotations: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()).optional(),
    headline: zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ line: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig(), text: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP() }).optional(),
});
/** Unknown fields and values are kept, so that older and newer versions of ci-archiver can share an archive. */
const recordSchema = zod__WEBPACK_IMPORTED_MODULE_1__/* .looseObject */ ._H3({
    ci: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    repo: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    id: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    attempt: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig(),
    outcome: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    reason: text,
    type: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    event: text,
    number: text,
    workflow: text,
    workflow_file: text,
    branch: text,
    tag: text,
    pr: text,
    commit: text,
    build_commit: text,
    status: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    common_status: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    began: _build_state_js__WEBPACK_IMPORTED_MODULE_0__/* .timeSchema */ .Rl,
    started: _build_state_js__WEBPACK_IMPORTED_MODULE_0__/* .timeSchema */ .Rl.optional(),
    ended: _build_state_js__WEBPACK_IMPORTED_MODULE_0__/* .timeSchema */ .Rl.optional(),
    url: text,
    title: text,
    actor: text,
    jobs: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(jobSchema).optional(),
    /** Whether the `index` command made it from paths alone. The service's own record replaces such a one. */
    indexed: zod__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zMY().optional(),
    /** In a record that `index` made: whether a path or a log gave the time of day in `began`. */
    time_known: zod__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zMY().optional(),
    /** The folder or file of each asset. */
    locations: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()),
    /** The locations that someone else had filled, such as tinuous. Their files are not listed. */
    adopted: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()).optional(),
    files: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(fileSchema),
    redactions: zod__WEBPACK_IMPORTED_MODULE_1__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig()),
    findings: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ rule: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), path: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), line: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig() })).optional(),
    /** Stored files with a secret that cannot be blanked, such as a zip on a private branch. */
    unredacted: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ rule: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), path: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP() })).optional(),
    parts: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()),
    kinds: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()).optional(),
    gaps: zod__WEBPACK_IMPORTED_MODULE_1__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), _build_state_js__WEBPACK_IMPORTED_MODULE_0__/* .gapSchema */ .s1).optional(),
    retry: _build_state_js__WEBPACK_IMPORTED_MODULE_0__/* .retrySchema */ .Cd.optional(),
});
function parseRecord(line) {
    return recordSchema.safeParse((0,_base_json_js__WEBPACK_IMPORTED_MODULE_2__/* .parseJson */ .q)(line)).data;
}
function toAttemptState(record) {
    const { attempt, parts, kinds, gaps, retry, outcome, reason } = record;
    if (kinds)
        return { attempt, parts, kinds, gaps };
    // A record of format 1 has no kinds and no gaps. Its reason shows that something is missing.
    const state = { attempt, parts: (0,_build_state_js__WEBPACK_IMPORTED_MODULE_0__/* .withoutDummyPart */ .c$)(parts) };
    if (reason === undefined || reason === NOTHING_TO_STORE)
        return state;
    const gap = retry ? (0,_build_state_js__WEBPACK_IMPORTED_MODULE_0__/* .convertRetry */ .qL)(retry) : { outcome: outcome === 'archived' ? 'gone' : outcome };
    return { ...state, gaps: { [_build_state_js__WEBPACK_IMPORTED_MODULE_0__/* .ANY_KIND */ .Oy]: { ...gap, reason } } };
}
/** Identifies a build in one repository's index. The id alone would not, as a release and a build may share one. */
function buildKey({ ci, type, id }) {
    return `${ci} ${type === 'release' ? type : 'build'} ${id}`;
}
function isSameAttempt(a, b) {
    return a.attempt === b.attempt && buildKey(a) === buildKey(b);
}
/** Returns undefined if either commit is unknown. For a pull request, the commits that were built must agree too. */
function isSameCommit(a, b) {
    if (!a.commit || !b.commit)
        return undefined;
    // A record that `index` made may have only the start of an id.
    const agree = (one = '', other = '') => one.startsWith(other) || other.startsWith(one);
    return agree(a.commit, b.commit) && agree(a.build_commit, b.build_commit);
}
/** When this attempt ran. `began` is the first attempt's time. */
function getAttemptTime({ attempt, started, began }) {
    return attempt > 1 && started ? started : began;
}
/** Whether the time of day is worth showing. Where `index` knows only the day, it puts a build at noon. */
function hasTimeOfDay(record) {
    if (!record.indexed)
        return true;
    return record.time_known ?? !record.began.endsWith('T12:00:00Z');
}
/** `2026-12-18 14:28` in UTC, or only the day if no more is known. */
function formatTime(record) {
    const form = hasTimeOfDay(record) ? 'YYYY-MM-DDThh:mm' : 'YYYY-MM-DD';
    return new Date(getAttemptTime(record)).toISOString().slice(0, form.length).replace('T', ' ');
}
function byTime(a, b) {
    const time = (record) => Date.parse(getAttemptTime(record));
    return time(a) - time(b) || a.attempt - b.attempt || a.id.localeCompare(b.id, 'en', { numeric: true });
}
/** `PR 7`, or the branch or tag. */
function formatRef({ pr, branch, tag }) {
    return pr ? `PR ${pr}` : (branch ?? tag);
}
/** How long an attempt, a job or a step ran, in milliseconds. */
function measureDuration({ started, ended }) {
    return started && ended ? Date.parse(ended) - Date.parse(started) : undefined;
}
/** Says why a record lacks a file, if it does. A build that had nothing to store lacks nothing. */
function describeGap({ outcome, reason }) {
    return outcome === 'skipped' && reason === NOTHING_TO_STORE ? undefined : reason;
}
/** How people call a build: "Test #412", "travis #12, attempt 2", "release v1.0". */
function formatTitle(record) {
    if (record.type === 'release')
        return `release ${record.tag ?? record.id}`;
    const again = record.attempt > 1 ? `, attempt ${record.attempt}` : '';
    return `${record.workflow ?? record.workflow_file ?? record.ci} #${record.number ?? record.id}${again}`;
}


/***/ }),

/***/ 52107:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D4: () => (/* binding */ findUpload),
/* harmony export */   vb: () => (/* binding */ trimUploads),
/* harmony export */   y1: () => (/* binding */ addUploads)
/* harmony export */ });
/* harmony import */ var _base_periods_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(41919);
/* harmony import */ var _base_time_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(86496);
/* harmony import */ var _build_state_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(72119);
/* harmony import */ var _layout_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(40533);
/**
 * The list of what an artifact archive holds. A run cannot read the indexes of earlier uploads, which may have expired,
 * so each upload carries this list in its cursor.
 *
 * Invariant: every uploaded build that began after `forgottenUntil` is in the list, under its first attempt's day.
 */




/** In bytes, for one source. At 12 bytes a GitHub run, it holds 400 days of 1,000 runs. */
const LARGEST_LIST = 5e6;
function findUpload(list, day, id) {
    return list.days.get(day)?.find(({ ids }) => ` ${ids} `.includes(` ${id} `));
}
/** Adds builds to the list, or replaces what it says of them. */
function addUploads(list, builds) {
    const changedDays = new Map();
    for (const { id, state, timeCanMove } of builds) {
        const attempts = state.attempts.filter((attempt) => !(0,_build_state_js__WEBPACK_IMPORTED_MODULE_1__/* .isLeftOut */ .WY)(attempt)).map(withoutReasons);
        if (attempts.length === 0)
            continue;
        const day = (0,_layout_js__WEBPACK_IMPORTED_MODULE_2__/* .toDay */ ._b)(state.began);
        const entries = changedDays.get(day) ?? ungroup(list.days.get(day) ?? []);
        entries.set(id, { began: timeCanMove ? state.began : undefined, attempts });
        changedDays.set(day, entries);
    }
    const days = new Map(list.days);
    for (const [day, entries] of changedDays)
        days.set(day, group(entries));
    return { ...list, days };
}
/**
 * Drops the days up to `offeredAfter`, whose logs the service has deleted, and then the oldest until the list is small
 * enough. Days that overlap `unfinished` stay, because later runs will look at their builds again.
 */
function trimUploads(list, offeredAfter, unfinished) {
    const oldestFirst = [...list.days].sort(([a], [b]) => a.localeCompare(b));
    let bytes = JSON.stringify(oldestFirst).length;
    let { forgottenUntil } = list;
    const kept = new Map();
    for (const [day, groups] of oldestFirst) {
        const end = Date.parse(day) + _base_time_js__WEBPACK_IMPORTED_MODULE_0__/* .DAY */ .d_;
        const isDispensable = end <= offeredAfter || bytes > LARGEST_LIST;
        // A period excludes its start, so it must start a millisecond early to hold the day's midnight.
        const wholeDay = (0,_base_periods_js__WEBPACK_IMPORTED_MODULE_3__/* .between */ .Tq)(end - _base_time_js__WEBPACK_IMPORTED_MODULE_0__/* .DAY */ .d_ - 1, end);
        if (isDispensable && !(0,_base_periods_js__WEBPACK_IMPORTED_MODULE_3__/* .overlaps */ .$f)(unfinished, wholeDay)) {
            bytes -= JSON.stringify([day, groups]).length;
            forgottenUntil = Math.max(forgottenUntil ?? end, end);
        }
        else {
            kept.set(day, groups);
        }
    }
    return { forgottenUntil, days: kept };
}
function ungroup(groups) {
    const entries = new Map();
    for (const { ids, began, attempts } of groups) {
        for (const id of ids.split(' '))
            entries.set(id, { began, attempts });
    }
    return entries;
}
function group(entries) {
    const groups = new Map();
    for (const [id, entry] of entries) {
        const key = JSON.stringify(entry);
        const existing = groups.get(key);
        groups.set(key, { ids: existing ? `${existing.ids} ${id}` : id, ...entry });
    }
    return [...groups.values()];
}
/** A reason can quote a name from a private build, and forks can read the cursor in the Actions cache. */
function withoutReasons(attempt) {
    if (!attempt.gaps)
        return attempt;
    const gaps = Object.entries(attempt.gaps).map(([kind, gap]) => [kind, { ...gap, reason: undefined }]);
    return { ...attempt, gaps: Object.fromEntries(gaps) };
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

/***/ 51198:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  E: () => (/* binding */ readSavedPages),
  r: () => (/* binding */ renderChangedPages)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/format/index-days.ts
var index_days = __webpack_require__(21647);
// EXTERNAL MODULE: ./src/format/layout.ts
var layout = __webpack_require__(40533);
// EXTERNAL MODULE: ./src/base/time.ts
var time = __webpack_require__(86496);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 7 modules
var schemas = __webpack_require__(53339);
// EXTERNAL MODULE: ./src/base/json.ts
var base_json = __webpack_require__(23659);
// EXTERNAL MODULE: ./src/format/record.ts
var format_record = __webpack_require__(45862);
;// CONCATENATED MODULE: ./src/pages/totals.ts
/** Counts builds by status. The counts are saved in `totals.json`, so that no run reads the whole index for a page. */



const countsSchema = schemas/* object */.Ikc({ passed: schemas/* number */.aig(), failed: schemas/* number */.aig(), other: schemas/* number */.aig(), gaps: schemas/* number */.aig() });
function countBuilds(records) {
    const counts = { passed: 0, failed: 0, other: 0, gaps: 0 };
    for (const record of records) {
        const status = record.common_status;
        if (status === 'success')
            counts.passed++;
        else if (status === 'failed' || status === 'errored')
            counts.failed++;
        else
            counts.other++;
        if ((0,format_record/* describeGap */.e4)(record))
            counts.gaps++;
    }
    return counts;
}
function sumCounts(allCounts) {
    const sum = { passed: 0, failed: 0, other: 0, gaps: 0 };
    for (const counts of allCounts) {
        sum.passed += counts.passed;
        sum.failed += counts.failed;
        sum.other += counts.other;
        sum.gaps += counts.gaps;
    }
    return sum;
}
const totalBuilds = ({ passed, failed, other }) => passed + failed + other;
function sortNewestFirst(countsByDay) {
    return [...countsByDay].sort(([a], [b]) => (a < b ? 1 : -1));
}
/** Returns nothing for a file that is missing or damaged. */
function parseBuildCounts(bytes) {
    const json = (0,base_json/* parseJson */.q)(bytes?.toString() ?? '');
    const { data } = schemas/* record */.g1P(schemas/* string */.YjP(), countsSchema).safeParse(json);
    return data && new Map(Object.entries(data));
}
/** Writes JSON with one line for each key, in order, so that a commit changes few lines. */
function formatJsonByKey(values) {
    const keys = [...values.keys()].sort();
    const lines = keys.map((key) => `${JSON.stringify(key)}: ${JSON.stringify(values.get(key))}`);
    return `{\n${lines.join(',\n')}\n}\n`;
}

;// CONCATENATED MODULE: ./src/pages/chart.ts
/** The SVG bar chart of builds by day. All lengths are in pixels, and y grows downwards. */



const SVG_START = '<svg xmlns="http://www.w3.org/2000/svg" width="720" height="150" viewBox="0 0 720 150" font-family="sans-serif" font-size="12" fill="#768390">';
/** The area that the bars fill. */
const PLOT = { left: 44, top: 30, width: 666, height: 96 };
const PLOT_RIGHT = PLOT.left + PLOT.width;
const PLOT_BOTTOM = PLOT.top + PLOT.height;
/** Both are shares of the width that one day has. */
const BAR_MARGIN = 0.1;
const BAR_WIDTH = 0.8;
const TITLE_BASELINE = 16;
const COUNT_LABEL_RIGHT = PLOT.left - 6;
const TOP_COUNT_BASELINE = PLOT.top + 9;
const DATE_BASELINE = PLOT_BOTTOM + 17;
const LEGEND = { left: PLOT_RIGHT - 210, top: 7, entryWidth: 75, swatchSize: 10, labelOffset: 15 };
/** From the bottom of a bar to its top. The colours are legible in GitHub's light and dark themes. */
const SERIES = [
    { name: 'failed', colour: '#e5534b' },
    { name: 'other', colour: '#8b949e' },
    { name: 'passed', colour: '#2da44e' },
];
const AXIS_COLOUR = '#8b949e';
/** Draws a stacked bar for each of `dayCount` days, of which `lastDay` is the last. */
function renderChart(countsByDay, lastDay, dayCount) {
    const days = listDaysUpTo(lastDay, dayCount);
    const dailyCounts = days.map((day) => countsByDay.get(day)).filter((counts) => counts !== undefined);
    const maxBuilds = Math.max(1, ...dailyCounts.map(totalBuilds));
    return [
        SVG_START,
        drawText('Builds a day', PLOT.left, TITLE_BASELINE, 'start'),
        ...drawLegend(),
        ...drawBars(days, countsByDay, maxBuilds),
        drawRectangle({ x: PLOT.left, y: PLOT_BOTTOM, width: PLOT.width, height: 1 }, AXIS_COLOUR),
        drawText(maxBuilds, COUNT_LABEL_RIGHT, TOP_COUNT_BASELINE, 'end'),
        drawText(0, COUNT_LABEL_RIGHT, PLOT_BOTTOM, 'end'),
        drawText(days[0] ?? '', PLOT.left, DATE_BASELINE, 'start'),
        drawText(lastDay, PLOT_RIGHT, DATE_BASELINE, 'end'),
        '</svg>\n',
    ].join('\n');
}
function listDaysUpTo(lastDay, dayCount) {
    const firstTime = Date.parse(lastDay) - (dayCount - 1) * time/* DAY */.d_;
    return Array.from({ length: dayCount }, (_, index) => (0,layout/* toDay */._b)(new Date(firstTime + index * time/* DAY */.d_)));
}
function drawLegend() {
    return SERIES.toReversed().flatMap(({ name, colour }, index) => {
        const x = LEGEND.left + index * LEGEND.entryWidth;
        return [
            drawRectangle({ x, y: LEGEND.top, width: LEGEND.swatchSize, height: LEGEND.swatchSize }, colour),
            drawText(name, x + LEGEND.labelOffset, TITLE_BASELINE, 'start'),
        ];
    });
}
function drawBars(days, countsByDay, maxBuilds) {
    const dayWidth = PLOT.width / days.length;
    const width = dayWidth * BAR_WIDTH;
    const rectangles = [];
    for (const [index, day] of days.entries()) {
        const counts = countsByDay.get(day);
        if (!counts)
            continue;
        const x = PLOT.left + (index + BAR_MARGIN) * dayWidth;
        let y = PLOT_BOTTOM;
        for (const { name, colour } of SERIES) {
            const height = (counts[name] / maxBuilds) * PLOT.height;
            if (height <= 0)
                continue;
            y -= height;
            rectangles.push(drawRectangle({ x, y, width, height }, colour));
        }
    }
    return rectangles;
}
function drawRectangle({ x, y, width, height }, colour) {
    const position = `x="${x.toFixed(1)}" y="${y.toFixed(1)}"`;
    const size = `width="${width.toFixed(1)}" height="${height.toFixed(1)}"`;
    return `<rect ${position} ${size} fill="${colour}"/>`;
}
/** `anchor` says which end of the text is at `x`. */
function drawText(text, x, y, anchor) {
    return `<text x="${x}" y="${y}" text-anchor="${anchor}">${text}</text>`;
}

// EXTERNAL MODULE: ./src/base/markdown.ts
var markdown = __webpack_require__(72584);
// EXTERNAL MODULE: ./src/base/wording.ts
var wording = __webpack_require__(40697);
// EXTERNAL MODULE: ./src/diagnose/causes.ts + 1 modules
var diagnose_causes = __webpack_require__(93969);
// EXTERNAL MODULE: ./src/model/status.ts
var model_status = __webpack_require__(78203);
// EXTERNAL MODULE: ./src/pages/paths.ts
var paths = __webpack_require__(38556);
// EXTERNAL MODULE: ./src/pages/quotes.ts
var quotes = __webpack_require__(79707);
;// CONCATENATED MODULE: ./src/pages/day-page.ts
/** A day's page: a table of why builds failed, and a table of all builds. A busy day has several pages. */








/** For each of the two tables. GitHub stops rendering a file at about 500 kB. */
const MAX_ROWS = 400;
const MAX_FAILURES_PER_BUILD = 10;
const MAX_FILE_LINKS_PER_BUILD = 6;
const MAX_TITLE_LENGTH = 60;
const STATUS_ICONS = { success: '✅', failed: '❌', errored: '⚠️' };
const OTHER_STATUS_ICON = '⚪';
const SHORT_COMMIT_ID = /^[\da-f]{7}/;
function renderDayPages(repo, day, records, { previous, next }) {
    const month = (0,paths/* toMonth */.k_)(day);
    const folder = (0,paths/* monthPagesFolder */.vY)(repo, month);
    const sorted = records.toSorted(format_record/* byTime */.XL);
    const pageCount = Math.max(1, Math.ceil(sorted.length / MAX_ROWS));
    const pageNumbers = Array.from({ length: pageCount }, (_, index) => index + 1);
    const linkToDay = (label, other) => (0,markdown/* pathLink */.er)(label, (0,paths/* relativePath */.iZ)(folder, (0,paths/* dayPagePath */.Zk)(repo, other)));
    const navigation = [
        `${(0,markdown/* pathLink */.er)((0,markdown/* escapeMarkdown */.FV)(repo), '../README.md')} / ${(0,markdown/* pathLink */.er)(month, 'README.md')}`,
        previous && linkToDay(`← ${previous}`, previous),
        next && linkToDay(`${next} →`, next),
    ];
    return pageNumbers.map((pageNumber) => {
        const recordsOnPage = sorted.slice((pageNumber - 1) * MAX_ROWS, pageNumber * MAX_ROWS);
        const failuresTable = renderFailuresTable(recordsOnPage, folder);
        const text = (0,markdown/* renderDocument */.yQ)(`# ${day}`, navigation.filter(Boolean).join(' · '), pageCount > 1 && renderPageLinks(day, pageNumbers, pageNumber), failuresTable && `## Failures\n\n${failuresTable}\n\n## Builds`, renderBuildsTable(recordsOnPage, folder));
        return [`${folder}/${(0,paths/* dayPageName */.rr)(day, pageNumber)}`, text];
    });
}
function renderPageLinks(day, pageNumbers, current) {
    const links = pageNumbers.map((number) => number === current ? String(number) : (0,markdown/* pathLink */.er)(String(number), (0,paths/* dayPageName */.rr)(day, number)));
    return `Page ${links.join(' · ')}`;
}
function renderFailuresTable(records, folder) {
    const failed = records.filter(({ common_status, jobs }) => (0,model_status/* isFailure */.N6)(common_status) && jobs);
    // The failed builds share the rows evenly.
    const rowsPerBuild = Math.min(MAX_FAILURES_PER_BUILD, Math.floor(MAX_ROWS / failed.length));
    const rows = failed.flatMap((record) => renderFailureRows(record, rowsPerBuild, folder));
    return rows.length > 0 ? (0,markdown/* renderTable */.bo)(['UTC', 'Build', 'Job', 'Why'], rows) : undefined;
}
/** Renders a row for each way in which a build failed. The last row says how many more did not fit. */
function renderFailureRows(record, maxRows, folder) {
    // A job with no headline gets a row too.
    const causes = (0,diagnose_causes/* findFailedJobs */.$_)(record).map((job) => ({ record, job, text: (0,diagnose_causes/* getCauseText */.Rk)(job) ?? '' }));
    const groups = (0,diagnose_causes/* groupByFingerprint */.rg)(causes);
    const omittedCount = groups.length - maxRows;
    return groups.slice(0, maxRows).map((group, index) => {
        let why = (0,quotes/* renderQuote */.Jx)((0,quotes/* quoteCause */.kO)(group[0]), folder);
        if (index === maxRows - 1 && omittedCount > 0)
            why += ` and ${(0,wording/* formatCount */.B4)(omittedCount, 'other failure')}`;
        const jobs = (0,quotes/* formatJobNames */.th)(group.map(({ job }) => job));
        return [formatTime(record), (0,markdown/* escapeMarkdown */.FV)((0,format_record/* formatTitle */.Ef)(record)), (0,markdown/* escapeMarkdown */.FV)(jobs), why];
    });
}
function renderBuildsTable(records, folder) {
    const rows = records.map((record) => renderBuildRow(record, folder));
    return (0,markdown/* renderTable */.bo)(['UTC', 'Status', 'Build', 'Title', 'Branch or PR', 'Commit', 'Files', 'Missing', 'Original'], rows);
}
function renderBuildRow(record, folder) {
    const { title = '', commit = '' } = record;
    const icon = STATUS_ICONS[record.common_status] ?? OTHER_STATUS_ICON;
    const shortCommit = SHORT_COMMIT_ID.exec(commit)?.[0];
    const fileLinks = chooseLinkTargets(record).map((path) => (0,markdown/* pathLink */.er)((0,markdown/* escapeMarkdown */.FV)(external_node_path_.posix.basename(path)), (0,paths/* relativePath */.iZ)(folder, path)));
    return [
        formatTime(record),
        `${icon}&nbsp;${(0,markdown/* escapeMarkdown */.FV)(record.status)}`,
        renderBuildLink(record, folder),
        (0,markdown/* escapeMarkdown */.FV)((0,wording/* shorten */.ml)(title, MAX_TITLE_LENGTH)),
        (0,markdown/* escapeMarkdown */.FV)((0,format_record/* formatRef */.rq)(record) ?? '').replace(/^PR /, 'PR&nbsp;'),
        shortCommit ? `\`${shortCommit}\`` : '',
        fileLinks.join(' · '),
        (0,markdown/* escapeMarkdown */.FV)((0,format_record/* describeGap */.e4)(record) ?? ''),
        (0,markdown/* webLink */.Dl)((0,markdown/* escapeMarkdown */.FV)(record.ci), record.url),
    ];
}
/** Links to the archived log, and not to the service, where it expires: that of a failed job, or else the first. */
function renderBuildLink(record, folder) {
    const label = (0,markdown/* escapeMarkdown */.FV)((0,format_record/* formatTitle */.Ef)(record));
    const failedJob = (0,diagnose_causes/* findFailedJobs */.$_)(record).find(({ path }) => path);
    const target = failedJob ? (0,quotes/* quoteCause */.kO)({ record, job: failedJob, text: '' }).path : chooseLinkTargets(record)[0];
    return target ? (0,markdown/* pathLink */.er)(label, (0,paths/* relativePath */.iZ)(folder, target)) : label;
}
/** `14:28`. A re-run is listed on the day of its first attempt, so if it ran on another day it gets its date too. */
function formatTime(record) {
    if (!(0,format_record/* hasTimeOfDay */.xv)(record))
        return '';
    const dateAndTime = (0,format_record/* getAttemptTime */.tA)(record).slice(0, 'YYYY-MM-DDThh:mm'.length);
    const pageDay = record.began.slice(0, 'YYYY-MM-DD'.length);
    return dateAndTime.replace(`${pageDay}T`, '').replace('T', ' ');
}
function chooseLinkTargets({ locations, files }) {
    // A large file exists only as gzip pieces, so its link goes to the first piece.
    const paths = locations.map((location) => files.find((file) => file.part_of === location)?.path ?? location);
    if (paths.length <= MAX_FILE_LINKS_PER_BUILD)
        return paths;
    // A build with many files, such as one for each step, is linked by their folders.
    return [...new Set(paths.map((path) => external_node_path_.posix.dirname(path)))];
}

// EXTERNAL MODULE: ./src/format/build-state.ts
var build_state = __webpack_require__(72119);
;// CONCATENATED MODULE: ./src/pages/recent-failures.ts
/**
 * The table of the commonest recent failures, on the front page and on a repository's page.
 *
 * Each day's failures are counted from its records and saved in `failures.json`, so that no run reads the index of
 * other days. The table adds up the saved days. A failure that is not among a day's commonest is not counted for it.
 */









const RECENT_DAYS = 30;
const MAX_SAVED_PER_DAY = 30;
const MAX_SHOWN = 8;
/** Keeps a date on one line in a narrow column. */
const NON_BREAKING_HYPHEN = '\u2011';
const failureCountSchema = schemas/* object */.Ikc({
    count: schemas/* number */.aig(),
    // The other fields describe the latest build that failed this way.
    time: build_state/* timeSchema */.Rl,
    build: schemas/* string */.YjP(),
    job: schemas/* string */.YjP(),
    text: schemas/* string */.YjP(),
    path: schemas/* string */.YjP().optional(),
    line: schemas/* number */.aig().optional(),
});
/** A missing or damaged file counts as empty. Pages from before records had headlines have no such file. */
function parseFailureCounts(bytes) {
    const json = (0,base_json/* parseJson */.q)(bytes?.toString() ?? '');
    const { data = {} } = schemas/* record */.g1P(schemas/* string */.YjP(), schemas/* array */.YOg(failureCountSchema)).safeParse(json);
    return new Map(Object.entries(data));
}
/** Counts the commonest failures among one day's records. */
function countFailures(records) {
    const failures = (0,diagnose_causes/* rankFailures */.kl)(records.toSorted(format_record/* byTime */.XL).flatMap(diagnose_causes/* listBuildCauses */.fS));
    return failures.slice(0, MAX_SAVED_PER_DAY).map(({ latest, causes }) => ({
        count: causes.length,
        time: (0,format_record/* getAttemptTime */.tA)(latest.record),
        build: (0,format_record/* formatTitle */.Ef)(latest.record),
        job: latest.job.name,
        ...(0,quotes/* quoteCause */.kO)(latest),
    }));
}
/** Counts back from the archive's latest day and not from today, so a page is the same whenever it is written. */
function keepRecentDays(failuresByDay, latestDay) {
    const cutoff = (0,layout/* toDay */._b)(new Date(Date.parse(latestDay) - RECENT_DAYS * time/* DAY */.d_));
    return new Map([...failuresByDay].filter(([day, failures]) => day > cutoff && failures.length > 0));
}
/** Adds up each failure over the days, and returns the commonest, each in its latest wording. */
function mergeFailureCounts(failuresByDay) {
    const newestFirst = [...failuresByDay.values()].flat().sort(byNewestFirst);
    const merged = (0,diagnose_causes/* groupByFingerprint */.rg)(newestFirst).map((group) => {
        const [latest] = group;
        const count = group.reduce((sum, failure) => sum + failure.count, 0);
        return { ...latest, count };
    });
    return pickCommonest(merged);
}
/** Renders the section for a page in `folder`, or nothing if there are no failures. */
function renderRecentFailures(failures, folder) {
    if (failures.length === 0)
        return undefined;
    const rows = pickCommonest(failures).map((failure) => [
        (0,quotes/* renderQuote */.Jx)(failure, folder),
        failure.count,
        (0,layout/* toDay */._b)(failure.time).replaceAll('-', NON_BREAKING_HYPHEN),
        (0,markdown/* escapeMarkdown */.FV)(`${failure.build} › ${failure.job}`),
    ]);
    const heading = `## Commonest failures of the last ${RECENT_DAYS} days`;
    return `${heading}\n\n${(0,markdown/* renderTable */.bo)(['Why', '>Builds', 'Last seen', 'Latest build and job'], rows)}`;
}
function pickCommonest(failures) {
    return failures.toSorted((a, b) => b.count - a.count || byNewestFirst(a, b)).slice(0, MAX_SHOWN);
}
const byNewestFirst = (a, b) => Date.parse(b.time) - Date.parse(a.time);

;// CONCATENATED MODULE: ./src/pages/overviews.ts
/** The pages that sum up many days: a month's, a repository's and the front page. */






/** A README that starts with this is ours to overwrite. */
const GENERATED_NOTICE = '<!-- Written by ci-archiver. Remove this line, and it leaves this file alone. -->';
function renderFrontPage(body) {
    return (0,markdown/* renderDocument */.yQ)(GENERATED_NOTICE, '# CI logs', body, 'In a clone, `ci-archiver show LINK` prints the log behind a link that has expired, `ci-archiver why` explains ' +
        'the newest failure, and `ci-archiver web` opens all of this in a browser.');
}
function renderRepoPage(summary) {
    const { repo } = summary;
    return (0,markdown/* renderDocument */.yQ)(`# ${(0,markdown/* escapeMarkdown */.FV)(repo)}`, renderRepoOverview(summary, (0,paths/* repoPagesFolder */.H0)(repo)));
}
/**
 * Renders the body of a repository's page, which is also that of the front page if the archive has no other repository.
 * `folder` is where the page is, and where its links start.
 */
function renderRepoOverview({ repo, countsByDay, failures }, folder) {
    const pathToRepo = (0,paths/* relativePath */.iZ)(folder, (0,paths/* repoPagesFolder */.H0)(repo));
    const prefix = pathToRepo === '' ? '' : `${pathToRepo}/`;
    const days = sortNewestFirst(countsByDay);
    const latestDay = days[0]?.[0] ?? '';
    const firstDay = days.at(-1)?.[0] ?? '';
    const latestLink = (0,markdown/* pathLink */.er)(latestDay, `${prefix}${(0,paths/* toMonth */.k_)(latestDay)}/${(0,paths/* dayPageName */.rr)(latestDay)}`);
    const builds = (0,wording/* formatCount */.B4)(totalBuilds(sumCounts(countsByDay.values())), 'build');
    const months = new Set(days.map(([day]) => (0,paths/* toMonth */.k_)(day)));
    const monthRows = [...months].map((month) => {
        const dailyCounts = days.filter(([day]) => day.startsWith(month)).map(([, counts]) => counts);
        return { label: (0,markdown/* pathLink */.er)(month, `${prefix}${month}/README.md`), counts: sumCounts(dailyCounts) };
    });
    const blocks = [
        `${builds} of **${(0,markdown/* escapeMarkdown */.FV)(repo)}**, from ${firstDay} to ${latestLink}.`,
        renderChartImage(`${prefix}chart.svg`),
    ];
    const failuresSection = renderRecentFailures(failures, folder);
    if (failuresSection)
        blocks.push(failuresSection, '## Months');
    blocks.push(renderCountsTable('Month', monthRows));
    return blocks.join('\n\n');
}
/** Renders the body of the front page, in `folder`, for an archive with several repositories. */
function renderRepoList(countsByRepo, failuresByRepo, folder) {
    const sortedByName = [...countsByRepo].sort(([a], [b]) => (a < b ? -1 : 1));
    const rows = sortedByName.map(([repo, counts]) => {
        const page = (0,paths/* relativePath */.iZ)(folder, `${paths/* PAGES_FOLDER */.AJ}/${repo}/README.md`);
        return { label: (0,markdown/* pathLink */.er)((0,markdown/* escapeMarkdown */.FV)(repo), page), counts };
    });
    const allFailures = [...failuresByRepo].flatMap(([repo, failures]) => failures.map((failure) => ({ ...failure, build: `${repo} ${failure.build}` })));
    const blocks = [renderCountsTable('Repository', rows)];
    const failuresSection = renderRecentFailures(allFailures, folder);
    if (failuresSection)
        blocks.push(failuresSection);
    return blocks.join('\n\n');
}
function renderMonthPage(repo, month, countsByDay, failuresByDay) {
    const days = sortNewestFirst(countsByDay).filter(([day]) => day.startsWith(month));
    const rows = days.map(([day, counts]) => {
        const commonest = failuresByDay.get(day)?.[0];
        const failure = commonest && (0,quotes/* renderQuote */.Jx)(commonest, (0,paths/* monthPagesFolder */.vY)(repo, month));
        return { label: (0,markdown/* pathLink */.er)(day, (0,paths/* dayPageName */.rr)(day)), counts, failure };
    });
    return (0,markdown/* renderDocument */.yQ)(`# ${month}`, (0,markdown/* pathLink */.er)((0,markdown/* escapeMarkdown */.FV)(repo), '../README.md'), renderChartImage('chart.svg'), renderCountsTable('Day', rows));
}
function renderChartImage(path) {
    return `!${(0,markdown/* pathLink */.er)('Passes and failures by day', path)}`;
}
function renderCountsTable(labelHeading, rows) {
    const headings = [labelHeading, '>Builds', '>Passed', '>Failed', '>Other', '>Missing files'];
    const hasFailures = rows.some(({ failure }) => failure);
    if (hasFailures)
        headings.push('Commonest failure');
    const cells = rows.map(({ label, counts, failure = '' }) => {
        const { passed, failed, other, gaps } = counts;
        const row = [label, totalBuilds(counts), passed, failed, other, gaps];
        return hasFailures ? [...row, failure] : row;
    });
    return (0,markdown/* renderTable */.bo)(headings, cells);
}

;// CONCATENATED MODULE: ./src/pages/pages.ts
/**
 * Works out which pages a commit rewrites. Pages are the Markdown and charts by which people browse a branch on GitHub.
 *
 *     README.md                    the front page
 *     .ci-archiver/pages/
 *       totals.json                counts by repository
 *       failures.json              the commonest failures by repository
 *       OWNER/NAME/
 *         README.md, chart.svg     the repository's page
 *         totals.json              counts by day
 *         failures.json            the commonest failures by day, for recent days
 *         2026-12/
 *           README.md, chart.svg   a month's page
 *           failures.json          each day's commonest failure
 *           18.md                  a day's page
 *
 * A commit that changes the index of some days rewrites:
 *
 * 1. the pages of those days, from their records, and those of the days before and after a new day, which link to it;
 * 2. the pages of their months, the repository's page and the front page, from the JSON files;
 * 3. the JSON files.
 *
 * Invariant: the JSON files sum up the index, so only the index of those days is read. The exception is a repository
 * with no usable `totals.json`, as in an archive that began as a directory. It gets pages for all of its days.
 */









const ROOT_README = 'README.md';
/** Where the front page goes if the branch has a README that is not ours. */
const FALLBACK_README = `${layout/* OWN_FOLDER */.w5}/README.md`;
const REPO_CHART_DAYS = 90;
const monthFailuresPath = (repo, month) => `${(0,paths/* monthPagesFolder */.vY)(repo, month)}/failures.json`;
/**
 * Reads what is needed to rewrite the pages of these days. A branch fetches one level of folders at a time, so a caller
 * saves round trips by calling this while it reads the index, even if it drops the result.
 */
async function readSavedPages(snapshot, repo, days) {
    const folder = (0,paths/* repoPagesFolder */.H0)(repo);
    const [countsByDay, countsByRepo, failuresByDay, failuresByRepo, readmeKind, readme] = await Promise.all([
        snapshot.read(`${folder}/totals.json`).then(parseBuildCounts),
        snapshot.read(`${paths/* PAGES_FOLDER */.AJ}/totals.json`).then(parseBuildCounts),
        snapshot.read(`${folder}/failures.json`).then(parseFailureCounts),
        snapshot.read(`${paths/* PAGES_FOLDER */.AJ}/failures.json`).then(parseFailureCounts),
        snapshot.kind(ROOT_README),
        snapshot.read(ROOT_README),
        // These answers are not used. Asking makes a branch fetch the folders and files that the commit will need.
        ...days.map((day) => snapshot.kind((0,paths/* dayPagePath */.Zk)(repo, day))),
        ...days.map((day) => snapshot.read(monthFailuresPath(repo, (0,paths/* toMonth */.k_)(day)))),
    ]);
    const mayWriteReadme = readmeKind === undefined || readme?.toString().startsWith(GENERATED_NOTICE);
    const frontPagePath = mayWriteReadme ? ROOT_README : FALLBACK_README;
    return { countsByDay, countsByRepo, failuresByDay, failuresByRepo, frontPagePath };
}
/** Renders every file that changes when the index of these days does. */
async function renderChangedPages(snapshot, repo, changedDays) {
    if (changedDays.length === 0)
        return [];
    const changedDayNames = changedDays.map(({ day }) => day);
    const saved = await readSavedPages(snapshot, repo, changedDayNames);
    const countsByDay = saved.countsByDay ?? new Map();
    const knownDays = saved.countsByDay ? [...countsByDay.keys()] : await listIndexedDays(snapshot, repo);
    const allDays = [...new Set([...knownDays, ...changedDayNames])].sort();
    // A day that has no page yet gets one, and its neighbours get a link to it.
    const isNew = (day) => day !== undefined && !countsByDay.has(day);
    const otherDayNames = allDays.filter((day) => {
        const { previous, next } = findAdjacentDays(allDays, day);
        return [previous, day, next].some(isNew) && !changedDayNames.includes(day);
    });
    const index = (0,index_days/* createIndexReader */.uW)(snapshot, repo);
    const otherDays = await Promise.all(otherDayNames.map((day) => index.day(day)));
    const months = new Set();
    const files = [];
    for (const indexDay of [...otherDays, ...changedDays]) {
        const { day } = indexDay;
        const records = indexDay.records();
        countsByDay.set(day, countBuilds(records));
        saved.failuresByDay.set(day, countFailures(records));
        months.add((0,paths/* toMonth */.k_)(day));
        files.push(...renderDayPages(repo, day, records, findAdjacentDays(allDays, day)));
    }
    const monthFiles = [...months].map((month) => renderMonthFiles(snapshot, repo, month, { ...saved, countsByDay }));
    files.push(...(await Promise.all(monthFiles)).flat());
    files.push(...renderTopFiles(repo, countsByDay, saved));
    return files;
}
async function listIndexedDays(snapshot, repo) {
    const paths = await snapshot.list(`${layout/* INDEX_FOLDER */.gt}/${(0,layout/* repoFolder */.Xf)(repo)}`);
    return paths.map(layout/* parseIndexDay */.Wb).filter((day) => day !== undefined);
}
function findAdjacentDays(sortedDays, day) {
    const position = sortedDays.indexOf(day);
    return { previous: sortedDays[position - 1], next: sortedDays[position + 1] };
}
async function renderMonthFiles(snapshot, repo, month, { countsByDay, failuresByDay }) {
    const commonestByDay = parseFailureCounts(await snapshot.read(monthFailuresPath(repo, month)));
    for (const [day, failures] of failuresByDay) {
        if ((0,paths/* toMonth */.k_)(day) === month)
            commonestByDay.set(day, failures.slice(0, 1));
    }
    const folder = (0,paths/* monthPagesFolder */.vY)(repo, month);
    const dayCount = countDaysInMonth(month);
    return [
        [`${folder}/README.md`, renderMonthPage(repo, month, countsByDay, commonestByDay)],
        [`${folder}/chart.svg`, renderChart(countsByDay, `${month}-${dayCount}`, dayCount)],
        [monthFailuresPath(repo, month), formatJsonByKey(commonestByDay)],
    ];
}
function countDaysInMonth(month) {
    const year = Number(month.slice(0, 'YYYY'.length));
    const monthNumber = Number(month.slice('YYYY-'.length));
    // `Date` counts months from 0, so this is day 0 of the next month, which is the last day of this one.
    return new Date(Date.UTC(year, monthNumber, 0)).getUTCDate();
}
/** Renders the repository's page, the JSON files and the front page. The values by day must be up to date already. */
function renderTopFiles(repo, countsByDay, saved) {
    const latestDay = sortNewestFirst(countsByDay)[0]?.[0] ?? '';
    const recentFailuresByDay = keepRecentDays(saved.failuresByDay, latestDay);
    const failures = mergeFailureCounts(recentFailuresByDay);
    const { countsByRepo = new Map(), failuresByRepo, frontPagePath } = saved;
    countsByRepo.set((0,layout/* repoFolder */.Xf)(repo), sumCounts(countsByDay.values()));
    failuresByRepo.set((0,layout/* repoFolder */.Xf)(repo), failures);
    const summary = { repo, countsByDay, failures };
    const frontFolder = external_node_path_.posix.dirname(frontPagePath);
    const frontBody = countsByRepo.size === 1
        ? renderRepoOverview(summary, frontFolder)
        : renderRepoList(countsByRepo, failuresByRepo, frontFolder);
    const folder = (0,paths/* repoPagesFolder */.H0)(repo);
    return [
        [`${folder}/README.md`, renderRepoPage(summary)],
        [`${folder}/chart.svg`, renderChart(countsByDay, latestDay, REPO_CHART_DAYS)],
        [`${folder}/totals.json`, formatJsonByKey(countsByDay)],
        [`${folder}/failures.json`, formatJsonByKey(recentFailuresByDay)],
        [`${paths/* PAGES_FOLDER */.AJ}/totals.json`, formatJsonByKey(countsByRepo)],
        [`${paths/* PAGES_FOLDER */.AJ}/failures.json`, formatJsonByKey(failuresByRepo)],
        [frontPagePath, renderFrontPage(frontBody)],
    ];
}


/***/ }),

/***/ 38556:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AJ: () => (/* binding */ PAGES_FOLDER),
/* harmony export */   H0: () => (/* binding */ repoPagesFolder),
/* harmony export */   Zk: () => (/* binding */ dayPagePath),
/* harmony export */   iZ: () => (/* binding */ relativePath),
/* harmony export */   k_: () => (/* binding */ toMonth),
/* harmony export */   rr: () => (/* binding */ dayPageName),
/* harmony export */   vY: () => (/* binding */ monthPagesFolder)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _format_layout_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(40533);
/** Where the pages are. `pages.ts` draws the whole layout. */


const PAGES_FOLDER = `${_format_layout_js__WEBPACK_IMPORTED_MODULE_1__/* .OWN_FOLDER */ .w5}/pages`;
/** `2026-12-18` gives `2026-12`. */
const toMonth = (day) => day.slice(0, 'YYYY-MM'.length);
const repoPagesFolder = (repo) => `${PAGES_FOLDER}/${(0,_format_layout_js__WEBPACK_IMPORTED_MODULE_1__/* .repoFolder */ .Xf)(repo)}`;
const monthPagesFolder = (repo, month) => `${repoPagesFolder(repo)}/${month}`;
/** `18.md` for the first page of 2026-12-18, and `18-2.md` for its second. */
function dayPageName(day, pageNumber = 1) {
    const dayOfMonth = day.slice('YYYY-MM-'.length);
    return pageNumber > 1 ? `${dayOfMonth}-${pageNumber}.md` : `${dayOfMonth}.md`;
}
const dayPagePath = (repo, day) => `${monthPagesFolder(repo, toMonth(day))}/${dayPageName(day)}`;
/** The path by which a page in `folder` links to `path`. Both start at the top of the archive. */
function relativePath(folder, path) {
    // The slashes keep the current directory out of it.
    return node_path__WEBPACK_IMPORTED_MODULE_0__.posix.relative(`/${folder}`, `/${path}`);
}


/***/ }),

/***/ 79707:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Jx: () => (/* binding */ renderQuote),
/* harmony export */   WP: () => (/* binding */ LONGEST_QUOTE),
/* harmony export */   kO: () => (/* binding */ quoteCause),
/* harmony export */   th: () => (/* binding */ formatJobNames)
/* harmony export */ });
/* harmony import */ var _base_markdown_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(72584);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(38556);
/** How a table quotes a failure, on the pages and in the job summary. */


const LONGEST_QUOTE = 160;
const MAX_NAMED_JOBS = 3;
function quoteCause({ record, job, text }) {
    const { path, headline } = job;
    // A large log exists only as gzip pieces. The link then goes to the first piece, which has no lines to point at.
    const firstPart = path === undefined ? undefined : record.files.find((file) => file.part_of === path);
    return firstPart ? { text, path: firstPart.path } : { text, path, line: headline?.line };
}
/** Renders a table cell for a page in `folder`. */
function renderQuote({ text, path, line }, folder) {
    const code = text ? (0,_base_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .codeCell */ .MZ)(text, LONGEST_QUOTE) : undefined;
    if (path === undefined)
        return code ?? 'no log';
    return (0,_base_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .pathLink */ .er)(code ?? 'the log', (0,_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .relativePath */ .iZ)(folder, path), line);
}
/** Names jobs that failed the same way, and the first one's step: "linux, macos, windows and 2 more › Test". */
function formatJobNames(jobs) {
    const names = jobs.slice(0, MAX_NAMED_JOBS).map(({ name }) => name);
    const unnamedCount = jobs.length - names.length;
    const step = jobs[0]?.failed_step;
    let text = names.join(', ');
    if (unnamedCount > 0)
        text += ` and ${unnamedCount} more`;
    if (step)
        text += ` › ${step}`;
    return text;
}


/***/ }),

/***/ 77385:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ IndexEdits)
/* harmony export */ });
/* harmony import */ var _format_index_days_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(21647);
/* harmony import */ var _format_layout_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(40533);
/* harmony import */ var _format_record_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(45862);
/* harmony import */ var _pages_pages_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(51198);




/** One commit's changes to one repository's index. */
class IndexEdits {
    snapshot;
    repo;
    /** Its days show the changes that have been made so far. */
    reader;
    changedDays = new Set();
    constructor(snapshot, repo) {
        this.snapshot = snapshot;
        this.repo = repo;
        this.reader = (0,_format_index_days_js__WEBPACK_IMPORTED_MODULE_0__/* .createIndexReader */ .uW)(snapshot, repo);
    }
    get hasChanges() {
        return this.changedDays.size > 0;
    }
    async readRecords(day) {
        return (await this.reader.day(day)).records();
    }
    /** Adds a record, or replaces that of the same attempt. */
    async put(day, record) {
        const indexDay = await this.reader.day(day);
        indexDay.put(record);
        this.changedDays.add(indexDay);
    }
    async remove(day, record) {
        const indexDay = await this.reader.day(day);
        indexDay.remove(record);
        this.changedDays.add(indexDay);
    }
    /** Puts a record in the place of another, which may have another id. If the two say the same, nothing changes. */
    async replace(day, old, record) {
        // Reading a record back puts its keys in the order that `old` has.
        const isUnchanged = JSON.stringify((0,_format_record_js__WEBPACK_IMPORTED_MODULE_2__/* .parseRecord */ .Hh)(JSON.stringify(record))) === JSON.stringify(old);
        if (old && isUnchanged)
            return;
        if (old && !(0,_format_record_js__WEBPACK_IMPORTED_MODULE_2__/* .isSameAttempt */ .Ib)(old, record))
            await this.remove(day, old);
        await this.put(day, record);
    }
    /** The path and text of each day that has changed and, on a branch, of the pages that show it. */
    async buildDocuments({ browsable }) {
        const days = [...this.changedDays];
        const files = days.map((day) => [(0,_format_layout_js__WEBPACK_IMPORTED_MODULE_1__/* .indexPath */ .AV)(this.repo, day.day), day.text()]);
        return browsable ? [...files, ...(await (0,_pages_pages_js__WEBPACK_IMPORTED_MODULE_3__/* .renderChangedPages */ .r)(this.snapshot, this.repo, days))] : files;
    }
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
