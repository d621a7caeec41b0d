export const id = 4248;
export const ids = [4248];
export const modules = {

/***/ 23659:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   q: () => (/* binding */ parseJson)
/* harmony export */ });
/** Gives undefined for what is not JSON. */
function parseJson(text) {
    try {
        return JSON.parse(text.replace(/^\ufeff/, ''));
    }
    catch {
        return undefined;
    }
}


/***/ }),

/***/ 41919:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   KC: () => (/* binding */ union),
/* harmony export */   Re: () => (/* binding */ subtract),
/* harmony export */   Tq: () => (/* binding */ between),
/* harmony export */   UO: () => (/* binding */ isWithin),
/* harmony export */   Y5: () => (/* binding */ lengthOf),
/* harmony export */   hU: () => (/* binding */ covers),
/* harmony export */   y$: () => (/* binding */ intersect)
/* harmony export */ });
function between(after, until) {
    return after < until ? [{ after, until }] : [];
}
function union(...sets) {
    const joined = [];
    for (const { after, until } of sets.flat().sort((a, b) => (a.after < b.after ? -1 : 1))) {
        const last = joined.at(-1);
        if (last && after <= last.until)
            last.until = Math.max(last.until, until);
        else if (after < until)
            joined.push({ after, until });
    }
    return joined;
}
function subtract(set, taken) {
    return taken.reduce((left, hole) => left.flatMap(({ after, until }) => [
        ...between(after, Math.min(until, hole.after)),
        ...between(Math.max(after, hole.until), until),
    ]), set);
}
const intersect = (a, b) => subtract(a, subtract(a, b));
const isWithin = ({ after, until }, time) => time > after && time <= until;
const covers = (set, time) => set.some((period) => isWithin(period, time));
const lengthOf = (set) => set.reduce((sum, { after, until }) => sum + until - after, 0);


/***/ }),

/***/ 71561:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  failures: () => (/* binding */ failures),
  whyBuild: () => (/* binding */ whyBuild),
  whyFiles: () => (/* binding */ whyFiles)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:stream"
var external_node_stream_ = __webpack_require__(57075);
// EXTERNAL MODULE: external "node:zlib"
var external_node_zlib_ = __webpack_require__(38522);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/base/wording.ts
var wording = __webpack_require__(40697);
// EXTERNAL MODULE: ./src/diagnose/diagnose.ts + 9 modules
var diagnose = __webpack_require__(93626);
// EXTERNAL MODULE: ./src/format/record.ts
var format_record = __webpack_require__(45862);
// EXTERNAL MODULE: ./src/diagnose/causes.ts
var diagnose_causes = __webpack_require__(71318);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/model/status.ts
var model_status = __webpack_require__(78203);
// EXTERNAL MODULE: ./src/query/files.ts
var query_files = __webpack_require__(23315);
;// CONCATENATED MODULE: ./src/query/failed-logs.ts






/** GitHub's zip has `0_job.txt`, and may have the same again as `job/1_step.txt`. */
const GITHUB_LOG = /^-?\d+_(.*)\.txt$/;
const PASSED = /(?:^|[-_.])(?:success|passed)(?:$|\.)/;
/** `index` knows a build's status only if its path tells. Otherwise its logs must. */
const isUnknown = ({ indexed, status }) => indexed === true && status === 'unknown';
/** A build that was cancelled counts when the filters ask for such. */
const mayHaveFailed = (record, { status }) => (0,model_status/* isFailure */.N6)(record.common_status) || isUnknown(record) || (status === 'incomplete' && record.type !== 'release');
/** Nothing if the build turns out not to have failed. */
async function explainJobs(reading, record) {
    const [jobs, files] = [(0,diagnose_causes/* failedJobs */.Mf)(record), await (0,query_files/* filesOf */.R8)(reading.snapshot, record)];
    if (!jobs.some(({ path, annotations }) => path ?? annotations?.length)) {
        const found = await fromLogs(reading, record, files, jobs.length === 0 && !isUnknown(record));
        if (found.length > 0)
            return found;
        if (isUnknown(record))
            return undefined;
    }
    await reading.snapshot.prefetch?.(files.filter(({ path }) => jobs.some((job) => job.path === path)).flatMap(query_files/* storedAs */.qv));
    const explained = [];
    for (const job of jobs) {
        const file = job.path === undefined ? undefined : (files.find(({ path }) => path === job.path) ?? { path: job.path });
        const found = file && (await read(reading, file));
        const [headline, step] = [found?.headline ?? job.headline, job.failed_step ?? found?.step];
        explained.push({ ...job, headline, failed_step: step, lines: found?.lines ?? (headline ? [headline] : []) });
    }
    return explained;
}
/** With no list of jobs, the logs' own framing tells which failed. Failing that, the clearest error does. */
async function fromLogs(reading, record, files, mayGuess) {
    const logs = logsAmong(record, files);
    await reading.snapshot.prefetch?.(logs.flatMap(query_files/* storedAs */.qv));
    const all = [];
    for (const file of logs) {
        const found = await read(reading, file);
        if (found?.headline)
            all.push({ ...file, ...found });
    }
    const having = (verdict) => all.filter((log) => log.verdict === verdict);
    const guess = mayGuess
        ? having()
            .sort((a, b) => a.score - b.score)
            .slice(-1)
        : [];
    const failed = [having('failed'), having('stopped'), guess].find(({ length }) => length > 0) ?? [];
    return failed.map(({ path, headline, lines, step }) => {
        const name = external_node_path_.posix.basename(path);
        return { name: GITHUB_LOG.exec(name)?.[1] ?? name, status: record.status, path, failed_step: step, headline, lines };
    });
}
/** A record does not say which of its files are logs, so their names must. */
function logsAmong({ ci, locations }, files) {
    const nameOf = ({ path }) => external_node_path_.posix.basename(path);
    const texts = files.filter(({ path }) => /\.(?:txt|log)$/.test(path));
    if (ci !== 'github') {
        const single = files.filter(({ path }) => locations.includes(path));
        return (single.length > 0 ? single : texts).filter((file) => !PASSED.test(nameOf(file)));
    }
    const numbered = texts.filter((file) => GITHUB_LOG.test(nameOf(file)));
    const jobFolders = new Set(numbered.map((file) => external_node_path_.posix.join(file.path, '..', nameOf(file).replace(GITHUB_LOG, '$1'))));
    return numbered.length > 0 ? numbered.filter(({ path }) => !jobFolders.has(external_node_path_.posix.dirname(path))) : texts;
}
async function read({ snapshot, warn }, file) {
    try {
        return await (0,diagnose/* examine */.s)((0,query_files/* contentOf */.$E)(snapshot, file));
    }
    catch (error) {
        warn(`${file.path} cannot be read: ${(0,errors/* messageOf */.bD)(error)}`);
        return undefined;
    }
}

// EXTERNAL MODULE: ./src/query/filters.ts
var query_filters = __webpack_require__(80835);
;// CONCATENATED MODULE: ./src/query/failures.ts




/** So many builds' logs are fetched together, and then read side by side. */
const BUILDS_AT_ONCE = 16;
/** The failures that the filters select, the commonest first. Logs are read only for records that have no headline. */
async function findFailures(reading) {
    const { snapshot, filters } = reading;
    const records = (await (0,query_filters.findRecords)(snapshot, filters)).filter((record) => mayHaveFailed(record, filters));
    const causes = new Map(records.map((record) => [record, (0,diagnose_causes/* causesOf */.cZ)(record, (0,diagnose_causes/* failedJobs */.Mf)(record))]));
    const unread = records.filter((record) => causes.get(record)?.length === 0);
    for (let from = 0; from < unread.length; from += BUILDS_AT_ONCE) {
        const group = unread.slice(from, from + BUILDS_AT_ONCE);
        if (snapshot.prefetch) {
            const logs = await Promise.all(group.map(async (record) => logsAmong(record, await (0,query_files/* filesOf */.R8)(snapshot, record))));
            await snapshot.prefetch(logs.flat().flatMap(query_files/* storedAs */.qv));
        }
        await Promise.all(group.map(async (record) => {
            const jobs = await explainJobs(reading, record);
            if (jobs)
                causes.set(record, (0,diagnose_causes/* causesOf */.cZ)(record, jobs));
            else
                causes.delete(record);
        }));
    }
    const byBuild = [...causes.values()];
    return { failures: (0,diagnose_causes/* commonest */.mS)(byBuild.flat()), unexplained: byBuild.filter(({ length }) => length === 0).length };
}

// EXTERNAL MODULE: ./src/base/once.ts
var once = __webpack_require__(47480);
// EXTERNAL MODULE: ./src/diagnose/fingerprint.ts
var fingerprint = __webpack_require__(15088);
;// CONCATENATED MODULE: ./src/query/why.ts






/** The newest failure that the filters select. */
async function why(reading) {
    const { snapshot, filters } = reading;
    // The same days are gone through twice.
    const index = {
        ...snapshot,
        list: (0,once/* once */.O)((folder) => snapshot.list(folder)),
        read: (0,once/* once */.O)((path) => snapshot.read(path)),
    };
    for (const record of (await (0,query_filters.findRecords)(index, filters)).reverse()) {
        const jobs = mayHaveFailed(record, filters) ? await explainJobs(reading, record) : undefined;
        if (!jobs)
            continue;
        const earlier = (await (0,query_filters.findRecords)(index, { since: filters.since, until: filters.until }))
            .filter((other) => other.repo === record.repo && (0,format_record/* byTime */.XL)(other, record) < 0)
            .map((other) => ({ other, prints: (0,diagnose_causes/* causesOf */.cZ)(other).map(({ text }) => (0,fingerprint/* fingerprint */.R)(text)) }));
        const before = (job) => {
            const print = (0,fingerprint/* fingerprint */.R)((0,diagnose_causes/* reasonOf */.A3)(job) ?? '');
            return earlier.filter(({ prints }) => prints.includes(print)).map(({ other }) => other);
        };
        return { record, jobs: jobs.map((job) => ({ ...job, before: before(job) })) };
    }
    return undefined;
}

// EXTERNAL MODULE: ./src/cli/archive.ts
var archive = __webpack_require__(82264);
// EXTERNAL MODULE: ./src/cli/terminal.ts
var terminal = __webpack_require__(71028);
// EXTERNAL MODULE: ./src/diagnose/rules.ts
var rules = __webpack_require__(66255);
// EXTERNAL MODULE: ./src/format/layout.ts
var layout = __webpack_require__(40533);
;// CONCATENATED MODULE: ./src/cli/why-text.ts





/** What `why` and `failures` show on a terminal. */
const STYLES = { bold: '1', faint: '2', alarm: '1;31' };
/** Outside text, made harmless and perhaps coloured. */
function paint(style, text) {
    const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
    const wanted = FORCE_COLOR ? FORCE_COLOR !== '0' : process.stdout.isTTY && !NO_COLOR && TERM !== 'dumb';
    return wanted ? `\x1b[${STYLES[style]}m${(0,wording/* printable */.g$)(text)}\x1b[0m` : (0,wording/* printable */.g$)(text);
}
const joined = (...parts) => parts.filter(Boolean).join(' · ');
const paragraph = (...lines) => lines.filter(Boolean).join('\n');
const dateOf = (record) => (0,layout/* dayOf */.kb)((0,format_record/* timeOf */.nR)(record));
function logText(path, found) {
    return paragraph(paint('bold', joined(path, found.step)), found.verdict === 'succeeded' && '  This log says that its job passed.', !found.verdict &&
        found.headline &&
        found.score < rules/* WEIGHTS */.Y.count &&
        '  This log names no failure, so this is a guess.', excerpt(found) || '  It is empty, or not text.');
}
function answerText({ record, jobs }) {
    const { ci, status, pr, branch, tag, commit, title, actor, url, reason } = record;
    const time = `${new Date((0,format_record/* timeOf */.nR)(record)).toISOString().slice(0, 16).replace('T', ' ')} UTC`;
    const head = paragraph(`${paint('bold', (0,format_record/* titleOf */.Gg)(record))} ${(0,wording/* printable */.g$)(joined(`(${status})`, ci, pr ? `PR ${pr}` : (branch ?? tag), commit?.slice(0, 7), time))}`, (0,wording/* printable */.g$)(joined(title, actor && `by ${actor}`)), url && paint('faint', url));
    // A matrix tends to fail the same way many times over.
    const groups = (0,diagnose_causes/* alike */.nO)(jobs.map((job) => ({ job, text: (0,diagnose_causes/* reasonOf */.A3)(job) ?? '' })));
    const bodies = groups.map(([{ job }, ...others]) => {
        const [first, last] = [job.before[0], job.before.at(-1)];
        const where = job.path && `${job.path}${job.headline ? `:${job.headline.line}` : ''}`;
        const notes = (job.annotations ?? []).flatMap((note) => note.split('\n')).map((note) => `  ${paint('alarm', note)}`);
        return paragraph(paint('bold', joined(job.name, job.failed_step)), where && paint('faint', where), paragraph(excerpt(job), ...notes) || `  ${job.path ? 'Its log says nothing.' : 'It left no log.'}`, others.length > 0 && (0,wording/* printable */.g$)(`The same in ${others.map((other) => other.job.name).join(', ')}.`), first &&
            last &&
            (0,wording/* printable */.g$)(`Failed this way ${(0,wording/* count */.U9)(job.before.length, 'time')} before: ${first === last ? '' : `first on ${dateOf(first)}, last `}on ${dateOf(last)} in ${(0,format_record/* titleOf */.Gg)(last)}.`));
    });
    const none = (0,wording/* printable */.g$)(`The archive has no log that explains it${reason ? ` (${reason})` : ''}.`);
    return [head, ...(bodies.length > 0 ? bodies : [none])].join('\n\n');
}
/** Numbered lines, with the headline marked. */
function excerpt({ headline, lines }) {
    const width = String(lines.at(-1)?.line).length;
    const shown = lines.map(({ line, text }) => {
        const [number, plain] = [paint('faint', String(line).padStart(width)), text.replaceAll('\t', '    ')];
        return line === headline?.line ? `> ${number}  ${paint('alarm', plain)}` : `  ${number}  ${(0,wording/* printable */.g$)(plain)}`;
    });
    return shown.join('\n');
}
function failuresText(failures) {
    const width = String(failures[0]?.causes.length).length;
    const entries = failures.map(({ latest: { record, job, text }, causes }) => {
        const [first, last] = [dateOf(causes[0]?.record ?? record), dateOf(record)];
        const indent = ' '.repeat(width + 3);
        const when = first === last ? last : `${first} to ${last}`;
        return paragraph(`${String(causes.length).padStart(width)}×  ${paint('bold', text)}`, indent + (0,wording/* printable */.g$)(joined(when, `${causes.length > 1 ? 'last in ' : ''}${(0,format_record/* titleOf */.Gg)(record)}`, job.name)), job.path && indent + paint('faint', `${job.path}${job.headline ? `:${job.headline.line}` : ''}`));
    });
    return entries.join('\n\n');
}

;// CONCATENATED MODULE: ./src/cli/why-commands.ts












const NONE = 'No failed build was found.';
const FILE_TROUBLES = { ENOENT: 'there is no such file', EISDIR: 'it is a folder' };
async function whyFiles(paths, { json, filters, global }) {
    const [filter] = [...Object.keys(filters), ...(global.archive === undefined ? [] : ['archive'])];
    if (filter)
        throw new errors/* SettingsError */.GN(`--${filter} is for builds in an archive. Give either that or files.`);
    let status = 0;
    for (const [at, path] of paths.entries()) {
        const found = await (0,diagnose/* examine */.s)(bytesOf(path)).catch((error) => {
            (0,terminal/* terminal */.Fo)().error(`${path} cannot be read: ${FILE_TROUBLES[(0,errors/* codeOf */.$N)(error) ?? ''] ?? (0,errors/* messageOf */.bD)(error)}.`);
        });
        if (!found)
            status = 1;
        else if (json)
            await (0,terminal/* printJson */.Q2)({ path, step: found.step, headline: found.headline, lines: found.lines });
        else
            await (0,terminal/* print */.yy)(`${at > 0 ? '\n' : ''}${logText(path, found)}`);
    }
    return status;
}
function bytesOf(path) {
    const source = path === '-' ? process.stdin : (0,external_node_fs_.createReadStream)(path, { highWaterMark: 1 << 18 });
    return path.endsWith('.gz') ? (0,external_node_stream_.pipeline)(source, (0,external_node_zlib_.createGunzip)(), () => undefined) : source;
}
function whyBuild(call) {
    return withArchive(call, async (reading, log) => {
        const answer = await why(reading);
        if (!answer)
            log.info(NONE);
        else if (!call.json)
            await (0,terminal/* print */.yy)(answerText(answer));
        else {
            const build = buildOf(answer.record);
            if (answer.jobs.length === 0)
                await (0,terminal/* printJson */.Q2)({ lines: [], reason: answer.record.reason, ...build });
            for (const { path, name, failed_step: step, headline, lines, annotations, before } of answer.jobs)
                await (0,terminal/* printJson */.Q2)({ path, job: name, step, headline, lines, annotations, seen_before: before.length, ...build });
        }
    });
}
function failures(call) {
    return withArchive(call, async (reading, log) => {
        const { failures: found, unexplained } = await findFailures(reading);
        if (!call.json && found.length > 0)
            await (0,terminal/* print */.yy)(failuresText(found));
        for (const { latest, causes } of call.json ? found : []) {
            const builds = causes.map(({ record, job }) => ({
                ...buildOf(record),
                job: job.name,
                path: job.path,
                line: job.headline?.line,
            }));
            const [first, last] = [builds[0]?.time, builds.at(-1)?.time];
            await (0,terminal/* printJson */.Q2)({ headline: latest.text, count: builds.length, first, last, builds });
        }
        if (unexplained > 0)
            log.info(`Not counted: ${(0,wording/* count */.U9)(unexplained, 'failed build')} with no log that could be read.`);
        else if (found.length === 0)
            log.info(NONE);
    });
}
async function withArchive({ filters, global }, use) {
    const log = (0,terminal/* terminal */.Fo)(global.logLevel);
    let status = 0;
    const warn = (message) => {
        status = 1;
        log.warning(message);
    };
    await use({ snapshot: await (0,archive/* indexedArchive */.c9)(global), filters, warn }, log);
    return status;
}
function buildOf(record) {
    const { ci, repo, id, attempt, number, workflow, branch, pr, commit, common_status, began, url } = record;
    return {
        ci,
        repo,
        id,
        attempt,
        number,
        workflow,
        branch,
        pr,
        commit,
        common_status,
        began,
        time: (0,format_record/* timeOf */.nR)(record),
        url,
    };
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

/***/ 80835:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   findFlaky: () => (/* binding */ findFlaky),
/* harmony export */   findRecords: () => (/* binding */ findRecords)
/* harmony export */ });
/* harmony import */ var _format_index_days_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(21647);
/* harmony import */ var _format_layout_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(40533);
/* harmony import */ var _format_record_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(45862);



/** The records that pass every filter, oldest first. Days outside `since` and `until` are not read. */
async function findRecords(snapshot, filters) {
    const { since, until } = filters;
    const inRange = (path) => {
        const day = (0,_format_layout_js__WEBPACK_IMPORTED_MODULE_1__/* .dayOfIndexPath */ .ry)(path) ?? '';
        return (!since || day >= (0,_format_layout_js__WEBPACK_IMPORTED_MODULE_1__/* .dayOf */ .kb)(since)) && (!until || day <= (0,_format_layout_js__WEBPACK_IMPORTED_MODULE_1__/* .dayOf */ .kb)(until));
    };
    const found = [];
    for await (const { record } of (0,_format_index_days_js__WEBPACK_IMPORTED_MODULE_0__/* .wholeIndex */ .EZ)(snapshot, inRange))
        if (record && passes(record, filters))
            found.push(record);
    return found.sort(_format_record_js__WEBPACK_IMPORTED_MODULE_2__/* .byTime */ .XL);
}
function passes(record, { ci, workflow, branch, pr, commit, status, since, until }) {
    const is = (wanted, ...values) => wanted === undefined || values.includes(wanted);
    const began = new Date(record.began);
    // A CircleCI attempt can have several workflows.
    const workflows = [record.workflow, record.workflow_file, ...(record.workflow?.split(', ') ?? [])];
    return (is(ci, record.ci) &&
        is(workflow?.toLowerCase(), ...workflows.map((name) => name?.toLowerCase())) &&
        is(branch, record.branch, record.tag) &&
        is(pr, record.pr) &&
        is(status, record.common_status) &&
        (commit === undefined || [record.commit, record.build_commit].some((id) => id?.startsWith(commit.toLowerCase()))) &&
        (!since || began > since) &&
        (!until || began <= until));
}
/** The failures that a pass of the same workflow followed on the same commit, each with that pass. */
async function findFlaky(snapshot, filters) {
    const records = await findRecords(snapshot, { ...filters, status: undefined });
    const failures = new Map();
    const flaky = new Set();
    for (const record of records) {
        const key = JSON.stringify([
            record.repo,
            record.ci,
            record.workflow_file ?? record.workflow,
            record.build_commit ?? record.id,
        ]);
        const failed = failures.get(key) ?? [];
        if (record.common_status === 'failed' || record.common_status === 'errored')
            failures.set(key, [...failed, record]);
        if (record.common_status === 'success' && failures.delete(key))
            for (const each of [...failed, record])
                flaky.add(each);
    }
    return records.filter((record) => flaky.has(record) && passes(record, filters));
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
