export const id = 7529;
export const ids = [7529];
export const modules = {

/***/ 3504:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  r: () => (/* binding */ archive)
});

// EXTERNAL MODULE: ./node_modules/p-limit/index.js + 1 modules
var p_limit = __webpack_require__(70370);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/format/layout.ts
var layout = __webpack_require__(40533);
// EXTERNAL MODULE: ./src/format/naming.ts
var naming = __webpack_require__(23947);
// EXTERNAL MODULE: ./src/http/retry.ts
var retry = __webpack_require__(28902);
// EXTERNAL MODULE: ./src/model/status.ts
var model_status = __webpack_require__(78203);
// EXTERNAL MODULE: ./src/plan/attempts.ts
var plan_attempts = __webpack_require__(44757);
// EXTERNAL MODULE: ./src/plan/gaps.ts
var gaps = __webpack_require__(40190);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./src/base/wording.ts
var wording = __webpack_require__(40697);
// EXTERNAL MODULE: ./src/http/errors.ts
var http_errors = __webpack_require__(58549);
// EXTERNAL MODULE: ./src/redact/config-patterns.ts + 2 modules
var config_patterns = __webpack_require__(65836);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:stream"
var external_node_stream_ = __webpack_require__(57075);
// EXTERNAL MODULE: external "node:zlib"
var external_node_zlib_ = __webpack_require__(38522);
// EXTERNAL MODULE: ./src/diagnose/diagnose.ts + 9 modules
var diagnose = __webpack_require__(93626);
// EXTERNAL MODULE: ./src/paths/safe-names.ts
var safe_names = __webpack_require__(22354);
// EXTERNAL MODULE: ./src/download/spool.ts
var spool = __webpack_require__(33931);
;// CONCATENATED MODULE: ./src/download/file.ts







/** The findings that are kept with their lines, for each file. All are counted. */
const FINDINGS_PER_FILE = 20;
const asInZip = (name) => name.replace(/[/:]/g, '');
/** A job's log has one name in its zip and may have another when it comes singly. */
function keysOf({ name, job, isJobName }) {
    return [(0,safe_names/* digest */.br)(isJobName ? asInZip(name) : name), ...(job === undefined ? [] : [(0,safe_names/* digest */.br)(`job ${job}`)])];
}
async function redactToFile(run, kind, incoming, body) {
    const redactions = {};
    const findings = [];
    const report = (finding) => {
        redactions[finding.rule] = (redactions[finding.rule] ?? 0) + 1;
        if (finding.layer !== 'config' && findings.length < FINDINGS_PER_FILE)
            findings.push(finding);
    };
    // Secrets go before any sign is dropped, which would hide them from the rules.
    const name = run.redactor.text(incoming.name, report);
    const pieces = await (0,spool/* spool */.kX)(run.scratch, kind === 'release' ? body : run.redactor.stream(body, kind, report));
    const { largestFile = Infinity } = run.destination;
    const whole = pieces.find(({ bytes }) => bytes > largestFile);
    return {
        name: incoming.isJobName ? asInZip(name) : name,
        keys: keysOf(incoming),
        job: incoming.job,
        pieces: whole ? await (0,spool/* compress */.Bc)(run.scratch, whole, largestFile) : pieces,
        gzipped: whole !== undefined,
        redactions,
        findings,
    };
}
const bytesIn = (files) => files.flatMap(({ pieces }) => pieces).reduce((sum, { bytes }) => sum + bytes, 0);
const discardFiles = (files) => {
    (0,spool/* discard */.vf)(files.flatMap(({ pieces }) => pieces));
};
/** A headline is never worth holding back a log, and `why` can find it later. */
async function findHeadline(run, file) {
    async function* stored() {
        for (const { source } of file.pieces)
            yield* (0,external_node_fs_.createReadStream)(source);
    }
    const body = file.gzipped ? (0,external_node_stream_.pipeline)(stored, (0,external_node_zlib_.createGunzip)(), () => undefined) : stored();
    const { headline } = await (0,diagnose/* diagnose */.h)(body).catch((error) => {
        run.log.info(`No headline was found for a failed job: ${(0,errors/* messageOf */.bD)(error)}`);
        return { headline: undefined };
    });
    // Taking out colour codes can join what the rules saw apart.
    file.headline = headline && { line: headline.line, text: run.redactor.text(headline.text) };
}

;// CONCATENATED MODULE: ./src/download/shortfall.ts


/** The network's errors come wrapped, so one with such a code is this machine's. */
const DISK_CODES = ['ENOSPC', 'EFBIG', 'EDQUOT', 'EROFS', 'EIO', 'EACCES', 'EPERM', 'EMFILE', 'ENFILE', 'ENOENT'];
/** Throws `Paused`, which is no fault of the asset. */
function shortfallOf(label, error) {
    if (error instanceof errors/* Paused */.hN)
        throw error;
    const cause = causeOf(error);
    return {
        cause,
        label,
        reason: `${label}: ${cause === 'gone' ? `no longer there (${(0,errors/* messageOf */.bD)(error)})` : (0,errors/* messageOf */.bD)(error)}`,
    };
}
function causeOf(error) {
    if ((0,http_errors/* isRefusal */.vu)(error))
        return 'refused';
    const status = error instanceof http_errors/* HttpError */.j$ ? error.status : undefined;
    if (status === 410)
        return 'gone';
    if (status === 404)
        return 'notFound';
    if (error instanceof errors/* LimitError */.oC)
        return 'limit';
    return DISK_CODES.includes((0,errors/* codeOf */.$N)(error) ?? '') ? 'disk' : 'failed';
}

// EXTERNAL MODULE: ./src/download/zip.ts
var zip = __webpack_require__(45591);
;// CONCATENATED MODULE: ./src/download/asset.ts









/** What a zip's own headers may add to the size of its files. */
const ZIP_OVERHEAD = 64e6;
/** Downloads, unpacks and redacts one asset into temporary files, but for the files in `have`. Throws only `Paused`. */
async function download(run, asset, have) {
    const listFaults = [];
    const listJobs = async () => asset.jobLogs?.list().catch((error) => void listFaults.push(shortfallOf('the list of jobs', error)));
    const isListedFirst = asset.jobLogs?.isChecked === true || have.size > 0;
    const listed = isListedFirst ? await listJobs() : undefined;
    const { label, job } = asset;
    const name = asset.folder ? (asset.name ?? '') : '';
    const order = { name, job, label, have, jobLogs: listed, allowance: run.maxAssetSize, open: () => asset.open() };
    const whole = await receive(run, asset, order);
    const isFinal = whole.shortfalls.some(({ cause }) => ['gone', 'refused', 'limit', 'disk'].includes(cause));
    if (!asset.jobLogs || isFinal || whole.error instanceof http_errors/* Unavailable */.$P)
        return whole;
    const files = [...whole.files];
    try {
        const jobLogs = isListedFirst || whole.names.length > 0 ? listed : await listJobs();
        if (!jobLogs)
            return { files, shortfalls: [...whole.shortfalls, ...listFaults] };
        // Single logs make up for a zip that did not come, and for the jobs that it lacks.
        const shortfalls = whole.error === undefined ? whole.shortfalls : [];
        for (const single of jobLogs(whole.names).lacking) {
            const incoming = { ...single, isJobName: true, label: `the log of ${single.name.replace(/^\d+_|\.txt$/g, '')}` };
            if (keysOf(incoming).some((key) => have.has(key)))
                continue;
            const one = await receive(run, asset, { ...incoming, have, allowance: run.maxAssetSize - bytesIn(files) });
            files.push(...one.files);
            shortfalls.push(...one.shortfalls);
        }
        const isAllLost = files.length === 0 && shortfalls.length > 0 && whole.error !== undefined;
        return { files, shortfalls: isAllLost ? [...whole.shortfalls, ...shortfalls] : shortfalls };
    }
    catch (error) {
        discardFiles(files);
        throw error;
    }
}
function receive(run, asset, order) {
    return (0,retry/* withRetries */.LH)(run.patience, async () => unpack(run, asset, await order.open(), order)).catch((error) => ({ files: [], names: [], shortfalls: [shortfallOf(order.label, error)], error }));
}
async function unpack(run, { kind }, given, order) {
    const result = { files: [], shortfalls: [], names: [] };
    if (!given)
        return result;
    const { allowance, have } = order;
    const tooLarge = () => new errors/* LimitError */.oC(`it is larger than max-asset-size (${(0,wording/* size */.Ej)(run.maxAssetSize)})`);
    const checked = verified(given, given.zip ? allowance * 1.01 + ZIP_OVERHEAD : allowance, tooLarge);
    async function keep(incoming, open) {
        result.names.push(incoming.name);
        if (keysOf(incoming).some((key) => have.has(key)))
            return;
        run.patience.signal.throwIfAborted();
        try {
            result.files.push(await redactToFile(run, kind, incoming, open()));
        }
        catch (error) {
            // One file that cannot be redacted does not hold back the others of its zip.
            if (!(error instanceof config_patterns/* RedactionError */.sz))
                throw error;
            result.shortfalls.push(shortfallOf(incoming.name || order.label, error));
        }
    }
    try {
        if (!given.zip)
            await keep(order, () => checked);
        else {
            await (0,zip/* withZip */.o)(checked, run.scratch, async (entries) => {
                if (entries.reduce((sum, entry) => sum + entry.size, 0) > allowance)
                    throw tooLarge();
                const jobs = order.jobLogs?.(entries.map(({ name }) => name)).jobs;
                for (const entry of entries)
                    await keep({ name: entry.name, job: jobs?.get(entry.name) }, () => entry.open());
            });
        }
        return result;
    }
    catch (error) {
        discardFiles(result.files);
        throw error;
    }
}
async function* verified({ body, sha256 }, limit, tooLarge) {
    const hash = sha256 ? (0,external_node_crypto_.createHash)('sha256') : undefined;
    let length = 0;
    for await (const chunk of body) {
        if ((length += chunk.length) > limit)
            throw tooLarge();
        hash?.update(chunk);
        yield chunk;
    }
    if (hash && hash.digest('hex') !== sha256)
        throw new http_errors/* TransientError */.N_('the download does not match its digest');
}

;// CONCATENATED MODULE: ./src/download/attempt.ts









/** Brings one attempt's assets into temporary files. Throws only `Paused`, and then leaves nothing behind. */
async function fetchAttempt(downloader, work, due) {
    const { run } = downloader;
    const { build, memory, feed } = work;
    const unknown = { due, status: build.status, facts: build.facts, assets: [] };
    let described;
    try {
        described = await build.describe({ ...due, stored: storedParts(work, due) });
        if (!due.known && !(0,plan_attempts/* wantsStatus */.cC)(build, described.status, run.selection)) {
            return { ...unknown, status: described.status, shortfalls: [], leftOut: true };
        }
        if (run.privacy && described.isPrivate && (await run.privacy.isPublic()) && (await described.isPrivate())) {
            // Its branch and title are as private as its logs.
            const { type, number } = build.facts;
            const reason = `its logs are private, and the archive is not known to be. ${run.privacy.advice}`;
            return { ...unknown, facts: { type, number }, shortfalls: [{ cause: 'private', label: 'the build', reason }] };
        }
    }
    catch (error) {
        return { ...unknown, shortfalls: [shortfallOf('the build', error)] };
    }
    const { status, started, ended, jobs, faults = [] } = described;
    const offered = described.assets.filter(({ kind }) => due.kinds.includes(kind));
    const attempt = {
        ...{ due, status, started, ended, jobs },
        facts: { ...build.facts, ...described.facts },
        offered: offered.map((asset) => ({ kind: asset.kind, key: (0,gaps/* assetKey */.e)(asset) })),
        shortfalls: faults.map(({ kind, label, error }) => ({ ...shortfallOf(label, error), kind })),
    };
    const named = { ...attempt, feed, attempt: due.attempt, began: new Date(memory?.began ?? build.began) };
    const results = await Promise.allSettled(offered.map((asset) => fetchAsset(downloader, work, named, asset)));
    const assets = results.flatMap((result) => (result.status === 'fulfilled' && result.value) || []);
    const stopped = results.find((result) => result.status === 'rejected');
    if (!stopped)
        return { ...attempt, assets, jobs: jobs && (await explained(run, jobs, assets)) };
    discardFiles(assets.flatMap(({ files }) => files));
    throw stopped.reason;
}
/** The parts of the other attempts, as far as those have been gone through for the same kinds. */
function storedParts({ memory }, due) {
    const others = (memory?.attempts ?? []).filter(({ attempt, leftOut }) => attempt !== due.attempt && !leftOut);
    const listed = others.filter(({ kinds, gaps = {} }) => {
        const isUnlisted = Object.values(gaps).some(({ asking, missing = {} }) => asking && Object.keys(missing).length === 0);
        return !isUnlisted && due.kinds.every((kind) => kinds?.includes(kind) ?? true);
    });
    return new Set(listed.flatMap(({ parts }) => parts));
}
async function fetchAsset({ run, snapshot, owners, limit }, { records, mayAdopt }, named, asset) {
    const { due } = named;
    const have = (0,gaps/* filesHeld */.h)(due, asset);
    if (!have)
        return undefined;
    const { path, formerPath, isDated } = (0,naming/* locate */.x)(run, named, asset);
    const paths = [...new Set([formerPath, path])];
    const nothing = { asset, files: [], shortfalls: [] };
    // A record from format 1 or from `index` holds locations, and does not say of which kinds.
    const gap = due.known?.gaps?.[asset.kind];
    const held = records.find(({ attempt }) => attempt === due.attempt)?.locations ?? [];
    if ((gap ? due.isUnsure && !asset.folder : true) && paths.some((each) => held.includes(each)))
        return nothing;
    for (const each of mayAdopt ? paths : []) {
        const claim = { path: each, day: (0,layout/* dayOf */.kb)(named.began), isDated };
        const isFilled = (await snapshot.kind(each)) === (asset.folder ? 'folder' : 'file');
        if (isFilled && !(await owners.of(claim)).ours)
            return { ...nothing, adopted: claim };
    }
    if (run.dryRun)
        return nothing;
    return limit(async () => {
        (0,retry/* checkTime */.AK)(run.patience);
        return { asset, ...(await download(run, asset, have)) };
    });
}
/** Finds each failed job's headline in its log or, where it left none, asks the service what happened. */
async function explained(run, jobs, assets) {
    const logs = assets.filter(({ asset }) => asset.kind === 'log');
    const isLogless = logs.length > 0 && !run.dryRun && logs.every(({ adopted }) => !adopted);
    const result = [];
    for (const job of jobs) {
        const file = logs.flatMap(({ files }) => files).find((each) => each.job === job.id);
        if (file && (0,model_status/* isFailure */.N6)(job.status))
            await findHeadline(run, file);
        result.push(!file && (0,model_status/* isFailure */.N6)(job.status) && isLogless ? { ...job, notes: await job.annotations?.() } : job);
    }
    return result;
}

// EXTERNAL MODULE: ./src/format/index-days.ts
var index_days = __webpack_require__(21647);
// EXTERNAL MODULE: ./src/base/once.ts
var once = __webpack_require__(47480);
;// CONCATENATED MODULE: ./src/format/ownership.ts




class Locations {
    own = new Set();
    above = new Set();
    indexed = new Map();
    constructor(records = []) {
        for (const record of records)
            this.note(record);
    }
    note(record) {
        for (const location of record.locations) {
            if (record.indexed)
                this.indexed.set(location, record);
            else
                this.add(location);
        }
    }
    add(location) {
        this.own.add(location);
        for (const folder of (0,safe_names/* foldersAbove */.Zv)(location))
            this.above.add(folder);
    }
    touch(path) {
        return this.own.has(path) || this.above.has(path) || (0,safe_names/* foldersAbove */.Zv)(path).some((folder) => this.own.has(folder));
    }
}
/**
 * Tells our files from tinuous's. The build's own day nearly always decides. Other repositories' records of that day come
 * next. Only a path with no date takes the whole index, since taking another build's files for this one's would lose it.
 */
function ownership(snapshot, home) {
    const added = new Locations();
    const ownDay = (0,once/* once */.O)(async (day) => new Locations((await (0,index_days/* indexReader */.Og)(snapshot, home).day(day)).records()));
    const wider = (0,once/* once */.O)(async (day) => {
        const found = new Locations();
        for await (const { record } of (0,index_days/* wholeIndex */.EZ)(snapshot, (path) => !day || (0,layout/* dayOfIndexPath */.ry)(path) === day)) {
            if (record)
                found.note(record);
        }
        return found;
    });
    return {
        add: (location) => {
            added.add(location);
        },
        async of({ path, day, isDated }) {
            for (const read of [() => ownDay(day), () => wider(isDated ? day : undefined)]) {
                const known = await read();
                if (known.indexed.has(path))
                    return { ours: false, indexed: known.indexed.get(path) };
                if (known.touch(path) || added.touch(path))
                    return { ours: true };
            }
            return { ours: false };
        },
    };
}

// EXTERNAL MODULE: ./src/pages/pages.ts + 5 modules
var pages_pages = __webpack_require__(51198);
// EXTERNAL MODULE: ./src/base/periods.ts
var periods = __webpack_require__(41919);
// EXTERNAL MODULE: ./src/base/time.ts
var base_time = __webpack_require__(86496);
// EXTERNAL MODULE: ./src/format/memory.ts
var format_memory = __webpack_require__(70796);
// EXTERNAL MODULE: ./src/format/cursor.ts
var format_cursor = __webpack_require__(16905);
;// CONCATENATED MODULE: ./src/plan/coverage.ts



const FIRST_LOOK_BACK = 90 * base_time/* DAY */.d_;
/** Even with `rerun-days: 0` a period is listed a second time, for builds that showed up late. */
const SHORTEST_WATCH = base_time/* HOUR */.dp;
/** No build is older than its commit, give or take a wrong clock. */
const COMMIT_MARGIN = 7 * base_time/* DAY */.d_;
/** The last minute is listed but not covered: a build of this second may be missing, and clocks differ. */
const presentOf = ({ now }) => now - base_time/* MINUTE */.pY;
/** A period that lies before this when it is listed has had its last look. */
const horizonOf = ({ now, selection }) => now - Math.max(SHORTEST_WATCH, selection.rerunDays * base_time/* DAY */.d_);
const isOf = (coverage, { filters, kinds }) => coverage.filters === format_cursor/* ANY_FILTERS */.hg || (coverage.filters === filters && coverage.kinds.join() === kinds.join());
/** The earliest time at which a selection may still find something to do. */
function unsettledFrom({ watched, covered, start }) {
    return Math.min(watched[0]?.after ?? Infinity, covered.at(-1)?.until ?? start);
}
/** A selection's coverage. A new one takes over what the one before it left to do. */
function coverageOf({ selections, closed }, scope) {
    const { filters, kinds, selection, now } = scope;
    const newestFirst = selections.toSorted((a, b) => b.saved - a.saved);
    const siblings = newestFirst.filter((each) => each.filters === filters);
    const same = newestFirst.find((each) => isOf(each, scope)) ??
        siblings.find((each) => kinds.every((kind) => each.kinds.includes(kind)));
    if (same)
        return { ...same, filters, kinds };
    const blank = { filters, kinds, saved: now, covered: [], watched: [], bookmarks: [] };
    const earlier = siblings[0] ?? newestFirst[0];
    if (!earlier) {
        const start = +(selection.asked?.since ?? Math.min(+(selection.since ?? now), now - FIRST_LOOK_BACK));
        return { ...blank, start: Math.min(start, now), reach: closed, backlog: [], requested: [], open: new Map() };
    }
    const { reach, backlog, requested, open } = earlier;
    // A further kind is fetched for the builds that are still watched. Other filters look back as far as a first run.
    const [undone] = (0,periods/* subtract */.Re)((0,periods/* between */.Tq)(Math.max(earlier.start, closed ?? 0), Infinity), earlier.covered);
    const further = siblings[0] ? (undone?.after ?? now) : now - FIRST_LOOK_BACK;
    const start = Math.min(unsettledFrom(earlier), further);
    // With no index, nothing would tell which builds of a settled period are stored.
    const covered = scope.forgetsIndex ? (0,periods/* subtract */.Re)(earlier.covered, earlier.watched) : [];
    return { ...blank, start, reach, backlog, requested, open, covered };
}
const ALL_TIME = (0,periods/* between */.Tq)(-Infinity, Infinity);
function scheduleOf({ closed = -Infinity }, coverage, scope) {
    const { selection, now } = scope;
    const { asked, commit } = selection;
    const until = Math.min(now, +(asked?.until ?? (commit ? undefined : selection.until) ?? now));
    const done = (0,periods/* union */.KC)(coverage.covered, (0,periods/* between */.Tq)(-Infinity, closed));
    if (asked?.since ?? commit) {
        const made = commit?.made && +commit.made < now ? +commit.made - COMMIT_MARGIN : 0;
        const requested = (0,periods/* between */.Tq)(+(asked?.since ?? Math.max(0, made)), until);
        const due = commit ? requested : (0,periods/* subtract */.Re)(requested, done);
        return { due, again: (0,periods/* subtract */.Re)(requested, due), watch: [], requested, wanted: [], watchable: ALL_TIME };
    }
    const since = +(selection.since ?? -Infinity);
    const furthest = now - (selection.maxDaysBack ?? Infinity) * base_time/* DAY */.d_;
    const { reach = -Infinity } = coverage;
    // `max-days-back` yields to a `since` that no run has reached yet.
    const bound = selection.since && since >= reach ? since : Math.max(since, furthest);
    const wanted = (0,periods/* between */.Tq)(bound === -Infinity ? coverage.start : bound, until);
    const backlog = (0,periods/* intersect */.y$)(coverage.backlog, (0,periods/* between */.Tq)(since, until));
    const requested = (0,periods/* intersect */.y$)(coverage.requested, (0,periods/* between */.Tq)(-Infinity, +(asked?.until ?? now)));
    const due = (0,periods/* subtract */.Re)((0,periods/* union */.KC)(wanted, backlog, requested), done);
    const watchable = (0,periods/* between */.Tq)(Math.max(since, furthest, closed), until);
    // With the index to tell what is stored, a longer `rerun-days` also takes in periods that had been settled.
    const recent = scope.forgetsIndex ? [] : (0,periods/* intersect */.y$)(coverage.covered, (0,periods/* between */.Tq)(horizonOf(scope), now));
    const passed = reach > -Infinity && wanted.length > 0 ? (0,periods/* subtract */.Re)((0,periods/* between */.Tq)(reach, bound), (0,periods/* union */.KC)(done, due)) : [];
    return {
        ...{ due, again: (0,periods/* subtract */.Re)(requested, due), requested, wanted, watchable },
        watch: (0,periods/* subtract */.Re)((0,periods/* intersect */.y$)((0,periods/* union */.KC)(coverage.watched, recent), watchable), requested),
        passed: passed.length > 0 ? { key: bound === since ? 'since' : 'max-days-back', periods: passed } : undefined,
    };
}

;// CONCATENATED MODULE: ./src/plan/advance.ts





/** So many watched builds are held in full, which spares a re-run the search for its first attempt's day. */
const REMEMBERED = 200;
/** A selection that has not run for this long, while another has, is forgotten. */
const UNUSED = 90 * base_time/* DAY */.d_;
/** After this long its marks go, which only makes its next run read the index. */
const UNMARKED = 8 * base_time/* DAY */.d_;
/** Coverage that has only passed unwanted builds is saved when listing it again would take this long, or this many. */
const IDLE = { time: 30 * base_time/* DAY */.d_, builds: 200 };
function blankSource(now, closed) {
    return { firstRun: now, closed, selections: [], builds: new Map(), marks: new Map() };
}
/** The bookmark that skips the most on the way to a time. */
function bookmarkFor(bookmarks, until) {
    return bookmarks
        .filter((each) => each.until >= until)
        .sort((a, b) => b.until - a.until)
        .at(-1);
}
/**
 * The cursor after a commit. It builds on whatever cursor the destination holds by then, which is all that merging with
 * an overlapping run takes.
 */
function advance(source, findings) {
    const { scope, standings, memories } = findings;
    const before = coverageOf(source, scope);
    const open = new Map(before.open);
    const marks = new Map(source.marks);
    for (const [id, { began, open: state, mark }] of standings) {
        if (state)
            open.set(id, { began, state });
        else
            open.delete(id);
        if (!mark)
            continue;
        const day = (0,layout/* dayOf */.kb)(began);
        if (marks.get(day) === source.marks.get(day))
            marks.set(day, new Set(marks.get(day)));
        marks.get(day)?.add(mark);
    }
    const builds = new Map(source.builds);
    for (const [id, memory] of memories)
        builds.set(id, (0,format_memory/* remember */.kY)(builds.get(id), memory));
    const coverage = { ...(scope.selection.commit ? before : cover(before, findings)), saved: scope.now, open };
    const others = source.selections.filter((each) => !isOf(each, scope) && scope.now - each.saved < UNUSED);
    return withoutSettled({ ...source, selections: [coverage, ...others], builds, marks }, scope);
}
function cover(before, { scope, schedule, pending, watch, ...findings }) {
    const past = (0,periods/* between */.Tq)(-Infinity, presentOf(scope));
    const done = (0,periods/* subtract */.Re)((0,periods/* intersect */.y$)(findings.listed, past), pending);
    const settled = (0,periods/* between */.Tq)(-Infinity, horizonOf(scope));
    // A bound may keep a period from its last look. Should the bound move back, the period is then due again.
    const unlooked = (0,periods/* subtract */.Re)((0,periods/* intersect */.y$)(before.watched, settled), schedule.watchable);
    const covered = (0,periods/* subtract */.Re)((0,periods/* union */.KC)(before.covered, done), (0,periods/* union */.KC)(pending, scope.forgetsIndex ? [] : unlooked));
    const wanted = (0,periods/* intersect */.y$)(schedule.wanted, past);
    const backlog = (0,periods/* intersect */.y$)((0,periods/* subtract */.Re)((0,periods/* union */.KC)(before.backlog, (0,periods/* intersect */.y$)(schedule.due, wanted), pending), covered), past);
    const requested = (0,periods/* subtract */.Re)((0,periods/* union */.KC)(before.requested, (0,periods/* intersect */.y$)(schedule.requested, past)), (0,periods/* intersect */.y$)(done, schedule.requested));
    const lastLooks = (0,periods/* union */.KC)((0,periods/* intersect */.y$)(done, settled), unlooked);
    const turn = watch ? watch.turn : before.turn;
    const resumed = [turn, ...[...backlog, ...requested].map(({ until }) => until)];
    return {
        ...{ ...before, covered, backlog, requested, turn },
        reach: wanted[0] ? Math.max(before.reach ?? 0, wanted[0].until) : before.reach,
        watched: (0,periods/* subtract */.Re)((0,periods/* union */.KC)(before.watched, schedule.watch, done), lastLooks),
        bookmarks: [...new Set(resumed.flatMap((time) => (time && bookmarkFor(findings.bookmarks, time)) || []))],
    };
}
/** Drops what the cursor holds of builds that no listing will show again, or that the index can speak for. */
function withoutSettled(source, scope) {
    const { now, forgetsIndex, selection } = scope;
    const active = source.selections.filter(({ saved }) => forgetsIndex ?? now - saved < UNMARKED);
    const earliest = Math.min(...active.map(unsettledFrom));
    const needed = forgetsIndex
        ? (0,periods/* union */.KC)((0,periods/* between */.Tq)(earliest, Infinity), ...active.flatMap(({ backlog, requested }) => [backlog, requested]))
        : (0,periods/* between */.Tq)(Math.max(earliest, horizonOf(scope) - (selection.rerunDays + 30) * base_time/* DAY */.d_), Infinity);
    const isNeeded = (from, to) => (0,periods/* intersect */.y$)(needed, (0,periods/* between */.Tq)(from - base_time/* SECOND */.Z2, to)).length > 0;
    const isOpen = (id) => source.selections.some(({ open }) => open.has(id));
    const timeOf = ({ began, listed = began }) => Date.parse(listed);
    const watched = [...source.builds]
        .filter(([id, memory]) => !isOpen(id) && isNeeded(Date.parse(memory.began) - base_time/* DAY */.d_, timeOf(memory)))
        .sort(([, a], [, b]) => timeOf(a) - timeOf(b));
    return {
        ...source,
        builds: new Map([
            ...(forgetsIndex ? watched : watched.slice(-REMEMBERED)),
            ...[...source.builds].filter(([id]) => isOpen(id)),
        ]),
        // With no index every build is held in full, and marks would add nothing.
        marks: new Map(forgetsIndex ? [] : [...source.marks].filter(([day]) => isNeeded(Date.parse(day), Date.parse(day) + base_time/* DAY */.d_)).sort()),
    };
}
/** Whether a cursor must be saved even though no record has changed. */
function isNews(before, after, { scope, schedule, counted }) {
    const [was, is] = [coverageOf(before, scope), coverageOf(after, scope)];
    const owed = ({ open, backlog, requested, turn, bookmarks }) => JSON.stringify([[...open].sort(), backlog, requested, turn, bookmarks]);
    if (owed(was) !== owed(is))
        return true;
    if (scope.selection.commit)
        return false;
    // A bound that moves with the time must not pass what is listed but unsaved, or it would seem to be lost.
    const idleTime = Math.min(IDLE.time, (0,periods/* lengthOf */.Y5)(schedule.wanted) / 2 || Infinity);
    return (schedule.passed !== undefined ||
        counted > IDLE.builds ||
        [...after.marks].some(([day, marks]) => marks.size > (before.marks.get(day)?.size ?? 0)) ||
        (before.selections.length > 0 && (0,periods/* lengthOf */.Y5)((0,periods/* subtract */.Re)(is.covered, was.covered)) > idleTime));
}
/** The time up to which nothing is left to do, which is all that tinuous's state can say. */
function doneUpTo(source, scope) {
    const { covered, backlog, open } = coverageOf(source, scope);
    const waiting = [...open.values()].flatMap(({ began, state }) => (state === 'dormant' ? [] : began - base_time/* SECOND */.Z2));
    const end = covered.at(-1)?.until ?? source.closed;
    return end && waiting.reduce((a, b) => Math.min(a, b), Math.min(end, backlog[0]?.after ?? end));
}

;// CONCATENATED MODULE: ./src/plan/ledger.ts

/** What a run has found of one source, and what of that no commit holds yet. */
class Ledger {
    scope;
    coverage;
    schedule;
    watch;
    bookmarks;
    /** Whether the source has answered, or the run has stopped for want of time or quota. Else the cursor stays. */
    hasBegun = false;
    /** Whether every period that is due has been listed. */
    isListed = false;
    /** Follow-ups that have brought nothing, and gaps that were not asked about because of that. */
    fruitless = 0;
    unasked = 0;
    running = 0;
    unanswered = [];
    warnings = new Set();
    listed = [];
    newTimes = [];
    /** A build that was asked for by its id lies in no slice. */
    pending = new Map();
    standings = new Map();
    memories = new Map();
    constructor(scope, coverage, schedule) {
        this.scope = scope;
        this.coverage = coverage;
        this.schedule = schedule;
        this.bookmarks = [...coverage.bookmarks];
    }
    /** A slice's builds are pending until each is settled, or committed. */
    noteSlice(slice, builds) {
        this.hasBegun = true;
        this.listed = (0,periods/* union */.KC)(this.listed, [slice]);
        for (const { id, time, began } of builds) {
            this.pending.set(id, { time: time > slice.after ? time : +began, slice });
            if ((0,periods/* covers */.hU)(this.schedule.due, time))
                this.newTimes.push(time);
        }
    }
    noteFollowUp(id) {
        this.hasBegun = true;
        this.pending.set(id, undefined);
    }
    /** For a build of which nothing is to be fetched. */
    settle(id, standing, memory) {
        this.pending.delete(id);
        if (standing)
            this.standings.set(id, standing);
        if (memory)
            this.memories.set(id, memory);
    }
    get pendingCount() {
        return this.pending.size;
    }
    /** How many of the builds that are due no commit holds yet, as far as that is known. */
    get left() {
        const { due, again } = this.schedule;
        return (0,periods/* subtract */.Re)((0,periods/* union */.KC)(due, again), this.listed).length === 0 ? this.pending.size : Infinity;
    }
    /** For a commit that deals with these builds. What is settled from now on goes into the next one. */
    take(done) {
        const { scope, schedule, listed, watch, standings, memories } = this;
        [this.standings, this.memories] = [new Map(), new Map()];
        const [pending, counted] = [this.pendingPeriods(done), this.newTimes.length];
        return {
            scope,
            schedule,
            listed,
            pending,
            counted,
            watch: watch && { ...watch },
            bookmarks: [...this.bookmarks],
            standings,
            memories,
        };
    }
    /** Whether the next run has less to list, though this one may have stored nothing. */
    hasMovedOn() {
        const pending = this.pendingPeriods(new Set());
        const lowest = (bookmarks) => Math.min(...bookmarks.map(({ until }) => until));
        const hasSkipped = this.pending.size === 0 && lowest(this.bookmarks) < lowest(this.coverage.bookmarks);
        return hasSkipped || this.newTimes.some((time) => !(0,periods/* covers */.hU)(pending, time));
    }
    /** One period for each slice, from its first pending build to its last, which keeps the cursor short. */
    pendingPeriods(done) {
        const spans = new Map();
        for (const [id, place] of this.pending) {
            if (!place || done.has(id))
                continue;
            const { after = Infinity, until = -Infinity } = spans.get(place.slice) ?? {};
            spans.set(place.slice, { after: Math.min(after, place.time - 1), until: Math.max(until, place.time) });
        }
        return (0,periods/* union */.KC)([...spans.values()]);
    }
}

// EXTERNAL MODULE: ./src/format/record.ts
var format_record = __webpack_require__(45862);
;// CONCATENATED MODULE: ./src/plan/assess.ts








/** Gives what there is to fetch of a listed build, or else settles it in the ledger. A fault stays in that build. */
async function assess(assessor, listed) {
    const { feed, source, ledger, index } = assessor;
    const { id, time } = listed;
    const { selection, now, forgetsIndex } = ledger.scope;
    const wish = {
        kinds: feed.source.kinds,
        selection,
        now,
        forgetsIndex,
        reopens: (0,periods/* covers */.hU)(ledger.schedule.requested, time),
    };
    const open = ledger.coverage.open.has(id);
    const build = await listed.load().catch((error) => unanswered(assessor, listed, error));
    if (!build)
        return undefined;
    const isWanted = build.parts.of === 'unknown' || (0,plan_attempts/* isSelected */.sp)(build, selection);
    const isMarked = () => source.marks.get((0,layout/* dayOf */.kb)(build.began))?.has((0,plan_attempts/* markOf */.Fg)(build, wish) ?? '') ?? false;
    if (!isWanted || (!wish.reopens && !open && isMarked())) {
        ledger.settle(id, open && !selection.commit ? { began: +build.began } : undefined);
        return undefined;
    }
    let recalled = { memory: source.builds.get(id), records: [] };
    // The index is read only where the cursor sees work, so that a run with nothing new reads none of it.
    if (wish.reopens || (0,plan_attempts/* dueAttempts */.tl)(build, recalled.memory, wish).length > 0) {
        recalled = await index.recall(feed.source.ci, build, recalled.memory);
    }
    const attempts = (0,plan_attempts/* leftOutByListing */.nc)(build, (0,plan_attempts/* dueAttempts */.tl)(build, recalled.memory, wish), selection);
    const memory = (0,format_memory/* remember */.kY)(recalled.memory, attempts.length > 0 ? { began: (0,base_time/* iso */.KH)(build.began), attempts } : undefined);
    const due = (0,plan_attempts/* dueAttempts */.tl)(build, memory, wish);
    const standing = (0,plan_attempts/* standingOf */.YP)(build, memory, wish);
    if (standing.open === 'running')
        ledger.running++;
    if (due.length === 0) {
        ledger.settle(id, standing, memory && withListedTime(memory, build));
        return undefined;
    }
    // A build that turns up in a period which has been gone through was not there for tinuous either.
    const isNewGround = wish.reopens || memory !== undefined || !(0,periods/* covers */.hU)(ledger.coverage.covered, time);
    const mayAdopt = isNewGround && +new Date(memory?.began ?? build.began) <= source.firstRun;
    return { feed, build, wish, due, memory, records: recalled.records, mayAdopt };
}
function withListedTime(memory, { began }) {
    return +began > Date.parse(memory.began) ? { ...memory, listed: (0,base_time/* iso */.KH)(began) } : memory;
}
/** A build that the service does not give stays open. Once there is something to record, a stand-in carries the fault. */
async function unanswered(assessor, listed, error) {
    if (error instanceof errors/* Paused */.hN)
        throw error;
    const { feed, source, ledger, index } = assessor;
    const { id, began, facts } = listed;
    const { memory } = await index.recall(feed.source.ci, listed, source.builds.get(id));
    const state = ledger.coverage.open.get(id)?.state;
    const expectsMore = !memory || state === 'running';
    const hasGap = memory?.attempts.some(({ gaps = {} }) => Object.values(gaps).some(({ asking }) => asking));
    if (expectsMore ? (0,http_errors/* isGone */.ST)(error) || (0,plan_attempts/* isOverdue */.Jv)(began, ledger.scope.now) : hasGap) {
        const describe = () => Promise.reject(error);
        return { id, began, facts, state: 'finished', status: 'unknown', parts: { of: 'unknown', expectsMore }, describe };
    }
    // One 404 may pass, so a build that waits for an approval is let go only after a second.
    const ifNotFound = state === 'dormant' ? 'gap' : undefined;
    ledger.settle(id, { began: +began, open: expectsMore ? 'running' : (0,http_errors/* isGone */.ST)(error) ? ifNotFound : 'dormant' });
    const build = (0,format_record/* titleOf */.Gg)({ ...facts, ci: feed.source.ci, id, attempt: 1 });
    if (expectsMore)
        ledger.unanswered.push({ id, build, url: facts.url, reason: (0,errors/* messageOf */.bD)(error), isRefused: (0,http_errors/* isRefusal */.vu)(error) });
    return undefined;
}

;// CONCATENATED MODULE: ./src/plan/survey.ts






/** What a run spends on looking for re-runs. */
const WATCH_REQUESTS = 20;
/** A run stops asking about open builds of a state once so many have brought nothing. */
const MOST_FRUITLESS = { running: Infinity, gap: 100, dormant: 32 };
const LOADS_AT_ONCE = 16;
/** A source's work, as it is asked for: what is due, this run's share of the watch, and then the open builds. */
async function* survey(surveyor) {
    const { run, feed, ledger } = surveyor;
    const { due, again } = ledger.schedule;
    const seen = new Set();
    // The check runs beside the listing, and no build is looked at before it has passed.
    const allowed = run.privacy?.check(feed.source);
    allowed?.catch(() => undefined);
    async function* slicesOf(period, oldestFirst) {
        run.log.debug(`${feed.source.title}: listing the builds from ${(0,base_time/* iso */.KH)(period.after)} to ${(0,base_time/* iso */.KH)(period.until)}`);
        const bookmark = bookmarkFor(ledger.bookmarks, period.until);
        for await (const slice of feed.source.list(period, { oldestFirst, bookmark })) {
            await allowed;
            // New builds push a list down, so a bookmark that led nowhere gives way to those that follow.
            if (slice.period.after >= period.until)
                ledger.bookmarks = ledger.bookmarks.filter((each) => each !== bookmark);
            if (slice.bookmark)
                ledger.bookmarks.push(slice.bookmark);
            if (slice.warning)
                ledger.warnings.add(slice.warning);
            const builds = new Map(slice.builds.toReversed().map((build) => [build.id, build]));
            const wanted = [...builds.values()].filter(({ id, facts }) => !seen.has(id) && (0,plan_attempts/* hasWantedType */.kx)(facts, run.selection));
            yield { ...slice, builds: wanted.sort((a, b) => a.time - b.time) };
            if (slice.period.after > period.after || slice.period.until < period.until)
                (0,retry/* checkTime */.AK)(run.patience);
        }
    }
    async function* workIn(builds) {
        const assessor = { ...surveyor, index: surveyor.openIndex() };
        for (const { id } of builds)
            seen.add(id);
        // Days of the index that are read together share their round trips.
        const size = builds.some(({ requests }) => requests > 0) ? LOADS_AT_ONCE : builds.length;
        for (let from = 0; from < builds.length; from += size) {
            const results = await Promise.allSettled(builds.slice(from, from + size).map((build) => assess(assessor, build)));
            yield* results.flatMap((result) => (result.status === 'fulfilled' && result.value) || []);
            for (const result of results)
                if (result.status === 'rejected')
                    throw result.reason;
        }
    }
    async function* take({ period, builds }) {
        ledger.noteSlice(period, builds);
        yield* workIn(builds);
    }
    /** Goes down through the watched periods, from where the last run stopped. */
    async function* watch() {
        const { turn = Infinity } = ledger.coverage;
        const below = (0,periods/* intersect */.y$)(ledger.schedule.watch, (0,periods/* between */.Tq)(-Infinity, turn));
        // A small quota is left for the open builds too.
        let budget = Math.min(WATCH_REQUESTS, (feed.source.spare?.() ?? Infinity) / 2);
        for (const period of (below.length > 0 ? below : ledger.schedule.watch).toReversed()) {
            for await (const found of slicesOf(period, false)) {
                const slice = affordable(found, budget);
                budget -= slice.requests;
                const isLast = slice.period.after <= (ledger.schedule.watch[0]?.after ?? 0);
                ledger.watch = { turn: isLast ? undefined : slice.period.after };
                yield* take(slice);
                if (budget <= 0)
                    return;
            }
        }
    }
    async function* followUp(state) {
        const waiting = [...ledger.coverage.open].filter(([id, open]) => open.state === state && !seen.has(id));
        // Each run begins elsewhere, so that none is starved.
        const queue = waiting.splice(Math.floor(Math.random() * waiting.length)).concat(waiting);
        const type = feed.source.kinds.includes('release') ? 'release' : 'other';
        for (ledger.fruitless = 0; queue.length > 0 && ledger.fruitless < MOST_FRUITLESS[state];) {
            await allowed;
            const builds = queue.splice(0, LOADS_AT_ONCE).map(([id, { began }]) => {
                ledger.noteFollowUp(id);
                return {
                    id,
                    began: new Date(began),
                    time: began,
                    facts: { type },
                    requests: 1,
                    load: () => feed.source.get(id),
                };
            });
            let idle = builds.length;
            for await (const work of workIn(builds)) {
                idle--;
                yield work;
            }
            ledger.fruitless += idle;
        }
        if (state === 'gap')
            ledger.unasked = queue.length;
    }
    for (const period of [...due, ...again])
        for await (const slice of slicesOf(period, true))
            yield* take(slice);
    ledger.isListed = true;
    if (run.selection.commit)
        return;
    yield* watch();
    for (const state of ['running', 'gap', 'dormant'])
        yield* followUp(state);
}
/** As much of a slice, from its newest build down, as a budget allows. `requests` then counts the loading too. */
function affordable(slice, budget) {
    const builds = [...slice.builds];
    const kept = [];
    let { requests } = slice;
    for (let next = builds.pop(); next; next = builds.pop()) {
        const last = kept[0];
        if (last && next.requests > 0 && requests >= budget && next.time < last.time) {
            return { ...slice, period: { after: next.time, until: slice.period.until }, builds: kept, requests };
        }
        kept.unshift(next);
        requests += next.requests;
    }
    return { ...slice, requests };
}

// EXTERNAL MODULE: ./src/model/destination.ts
var destination = __webpack_require__(82161);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 11 modules
var schemas = __webpack_require__(92857);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/iso.js
var iso = __webpack_require__(64377);
// EXTERNAL MODULE: ./src/base/json.ts
var json = __webpack_require__(23659);
// EXTERNAL MODULE: ./src/format/cursor-file.ts
var cursor_file = __webpack_require__(40584);
;// CONCATENATED MODULE: ./src/store/cursor.ts








const tinuousSchema = schemas/* record */.g1P(schemas/* string */.YjP(), iso/* datetime */.w$({ offset: true }).nullable());
function scopeOf({ selection, destination }, { source, filters }, now) {
    const { types, statuses } = selection;
    const settings = source.kinds.includes('release') ? [] : [filters, types?.toSorted(), statuses?.toSorted()];
    const { forgetsIndex } = destination;
    return { filters: (0,safe_names/* digest */.br)(JSON.stringify(settings)), kinds: source.kinds.toSorted(), selection, now, forgetsIndex };
}
function readingOf({ selection, destination, tinuousState }, now) {
    return { now, rerunDays: selection.rerunDays, forgetsIndex: destination.forgetsIndex, tinuousState };
}
/** The repository's cursor: its own, or the one of its former name, or one made from tinuous's times, or a blank one. */
async function startOf(run, snapshot, now) {
    // Without the id a run works as well, and the next one asks again.
    const idIfKnown = () => run.identify(run.repo).catch(() => undefined);
    const own = await (0,cursor_file/* readCursor */.fS)(snapshot, run.repo, readingOf(run, now));
    if (own)
        return {
            now,
            cursor: own,
            repositoryId: own.repositoryId ? Promise.resolve(own.repositoryId) : idIfKnown(),
            mustBeSaved: false,
        };
    const [others, times] = await Promise.all([(0,cursor_file/* cursorNames */.J2)(snapshot), readTinuousState(snapshot, run)]);
    // Here a failure must stop the run: starting anew under a new name would store everything again.
    const id = others.length > 0 ? await run.identify(run.repo) : undefined;
    const name = id && (await (0,cursor_file/* formerName */.jA)(snapshot, others, id, run.identify));
    const former = name ? await (0,cursor_file/* readCursor */.fS)(snapshot, name, readingOf(run, now)) : undefined;
    const sources = Object.entries(times ?? {}).flatMap(([ci, time]) => {
        const names = [ci, ...run.feeds.flatMap(({ source }) => (source.ci === ci ? source.name : []))];
        return time === null ? [] : names.map((each) => [each, blankSource(now, Math.min(now, Date.parse(time)))]);
    });
    const cursor = former ?? { home: run.repo, sources: Object.fromEntries(sources) };
    return { now, cursor, repositoryId: idIfKnown(), mustBeSaved: id !== undefined && !run.selection.commit };
}
/** The cursor as a later snapshot has it. */
async function currentCursor(run, snapshot, start) {
    return (await (0,cursor_file/* readCursor */.fS)(snapshot, run.repo, readingOf(run, start.now))) ?? start.cursor;
}
/** The files that hold the cursor: tinuous's where it is kept, and then our own. */
async function cursorDocuments(run, snapshot, start, cursor) {
    const [earlier, repositoryId] = await Promise.all([readTinuousState(snapshot, run), start.repositoryId]);
    const own = [
        (0,layout/* cursorPath */.QD)(run.repo),
        (0,format_cursor/* formatCursor */.yS)({ ...cursor, repositoryId: repositoryId ?? cursor.repositoryId }),
    ];
    if (run.selection.commit ?? (!earlier && run.tinuousState === undefined))
        return [own];
    const times = { ...earlier };
    for (const ci of new Set(run.feeds.map(({ source }) => source.ci))) {
        const done = run.feeds
            .filter(({ source }) => source.ci === ci)
            .map((feed) => doneUpTo(cursor.sources[feed.source.name] ?? blankSource(start.now), scopeOf(run, feed, start.now)));
        if (done.every((time) => time !== undefined))
            times[ci] = (0,base_time/* iso */.KH)(Math.min(...done)).replace('Z', '+00:00');
    }
    return [[run.tinuousState ?? layout/* TINUOUS_STATE_FILES */.yt[0], JSON.stringify(times)], own];
}
async function readTinuousState(snapshot, run) {
    const isOthers = (name) => (0,layout/* cursorPath */.QD)(name) !== (0,layout/* cursorPath */.QD)(run.repo);
    for (const path of run.tinuousState === undefined ? layout/* TINUOUS_STATE_FILES */.yt : [run.tinuousState]) {
        const bytes = await snapshot.read(path);
        if (!bytes)
            continue;
        // The file names no repository, so where several share an archive, it is nobody's.
        if (run.tinuousState === undefined && (await (0,cursor_file/* cursorNames */.J2)(snapshot)).some(isOthers))
            break;
        const { data } = tinuousSchema.safeParse(bytes.toString().trim() === '' ? {} : (0,json/* parseJson */.q)(bytes.toString()));
        if (!data)
            throw new Error(`${path} is not a tinuous state file, which maps each service to a time or null.`);
        return data;
    }
    return undefined;
}

;// CONCATENATED MODULE: ./src/store/facts.ts


/** What a record says of the build itself. It is redacted as a log is, and bounded. */
const MOST = { jobs: 256, steps: 1000, annotations: 10, findings: 100 };
const LONGEST = { name: 200, annotation: 1000 };
const timesOf = ({ started, ended }) => ({
    started: started && (0,base_time/* iso */.KH)(started),
    ended: ended && (0,base_time/* iso */.KH)(ended),
});
/** Cutting comes last, as half a secret matches no rule. */
const shortened = (redactor, text, longest = LONGEST.name) => redactor.text(text).slice(0, longest).toWellFormed();
function factsOf(redactor, fetched, began) {
    const { facts, status } = fetched;
    const shown = (text) => text && redactor.text(text);
    return {
        type: facts.type,
        event: facts.event,
        number: facts.number,
        workflow: shown(facts.workflow),
        workflow_file: shown(facts.workflowFile),
        branch: shown(facts.branch),
        tag: shown(facts.tag),
        pr: facts.pr,
        commit: facts.commit,
        build_commit: facts.buildCommit,
        status,
        common_status: (0,model_status/* commonStatus */.cS)(status),
        began: (0,base_time/* iso */.KH)(began),
        ...timesOf(fetched),
        url: facts.url,
        title: facts.title && shortened(redactor, facts.title).replace(/[\r\n][^]*/, ''),
        actor: facts.actor && shortened(redactor, facts.actor),
    };
}
/** `placed` has this run's files by path. What an earlier run found of a job's log stays. */
function jobsOf(redactor, { jobs }, placed, earlier) {
    if (!jobs?.length || (earlier && placed.size === 0 && jobs.every(({ notes }) => !notes)))
        return earlier;
    const logs = new Map(Array.from(placed, ([path, { job, headline }]) => [job, { path, headline }]));
    const failedFirst = jobs
        .toSorted((a, b) => Number((0,model_status/* isFailure */.N6)(b.status)) - Number((0,model_status/* isFailure */.N6)(a.status)))
        .slice(0, MOST.jobs);
    let steps = 0;
    const detailed = new Set(failedFirst.filter((job) => (steps += job.steps?.length ?? 0) <= MOST.steps));
    return jobs
        .filter((job) => failedFirst.includes(job))
        .map((job) => {
        const name = shortened(redactor, job.name);
        const before = earlier?.find((each) => (job.url ? each.url === job.url : each.name === name));
        const { path, headline } = logs.get(job.id) ?? before ?? {};
        const failed = job.steps?.find((step) => (0,model_status/* isFailure */.N6)(step.status));
        const notes = job.notes?.slice(0, MOST.annotations).map((note) => shortened(redactor, note, LONGEST.annotation));
        const shown = (detailed.has(job) ? job.steps : undefined)?.map((step) => ({
            name: shortened(redactor, step.name),
            status: step.status,
            ...timesOf(step),
        }));
        return {
            ...{ name, status: job.status, ...timesOf(job), url: job.url, path },
            steps: shown?.length ? shown : before?.steps,
            failed_step: failed ? shortened(redactor, failed.name) : before?.failed_step,
            annotations: notes?.length && !path ? notes : before?.annotations,
            headline,
        };
    });
}
function secretsOf(placed, earlier) {
    const redactions = { ...earlier?.redactions };
    const findings = [...(earlier?.findings ?? [])];
    for (const [path, file] of placed) {
        for (const [rule, found] of Object.entries(file.redactions))
            redactions[rule] = (redactions[rule] ?? 0) + found;
        findings.push(...file.findings.map(({ rule, line }) => ({ rule, path, line })));
    }
    return { redactions, findings: findings.length > 0 ? findings.slice(0, MOST.findings) : undefined };
}

;// CONCATENATED MODULE: ./src/store/holdings.ts


/** Gives each fetched file its path, and takes over what someone else has stored. `assets` says where that failed. */
async function placeAssets(run, placement, { feed, build }, fetched, { began, record, others }) {
    const held = {
        ...{
            locations: new Set(record?.locations),
            adopted: [...(record?.adopted ?? [])],
            stored: [...(record?.files ?? [])],
        },
        ...{ files: [], placed: new Map(), boundaries: [], displaced: [], replaced: [] },
    };
    async function adopt(each) {
        const { adopted: claim, asset } = each;
        if (!claim || held.replaced.some(({ locations }) => locations.includes(claim.path)))
            return each;
        const owner = await placement.adopt(claim);
        // Since the check before the download, another build may have come to own what looked like this one's.
        if (owner.ours) {
            const { label } = asset;
            return { ...each, shortfalls: [{ cause: 'failed', label, reason: `${label}: another build took its path` }] };
        }
        const { indexed } = owner;
        held.replaced.push(...(indexed ? [indexed] : []));
        held.stored.push(...(indexed?.files ?? []));
        held.adopted.push(...(indexed ? (indexed.adopted ?? []) : [claim.path]));
        for (const location of indexed?.locations ?? [claim.path])
            held.locations.add(location);
        return each;
    }
    async function place({ asset, files }) {
        const { path: usual, formerPath, boundaries, } = (0,naming/* locate */.x)(run, { ...fetched, feed, began, attempt: fetched.due.attempt }, asset);
        const isFolder = asset.folder === true;
        const wanted = isFolder && record?.locations.includes(formerPath) ? formerPath : usual;
        const isHeld = ({ name, pieces }) => {
            const paths = isFolder ? [{}, run.destination.naming].map((rules) => `${wanted}/${(0,safe_names/* safePath */.nG)(name, rules)}`) : [];
            return (record?.files ?? []).some((file) => paths.includes(file.part_of ?? file.path) || file.sha256 === pieces[0]?.sha256);
        };
        const fresh = files.filter((file) => !(fetched.due.isUnsure && isHeld(file)));
        if (fresh.length === 0)
            return;
        const claimant = { id: build.id, own: record?.locations ?? [], kin: [...held.locations, ...others] };
        const { location, isDisplaced } = await placement.location(wanted, isFolder, claimant);
        held.locations.add(location);
        if (isDisplaced)
            held.displaced.push(location);
        held.boundaries.push(...boundaries.filter((folder) => `${location}/`.startsWith(`${folder}/`)));
        for (const file of fresh) {
            const { path, paths } = await placement.file(location, file, isFolder);
            held.placed.set(path, file);
            for (const [at, { source, bytes, sha256 }] of file.pieces.entries()) {
                held.files.push({ path: paths[at] ?? path, source, bytes });
                held.stored.push({ path: paths[at] ?? path, bytes, sha256, part_of: file.gzipped ? path : undefined });
            }
        }
    }
    const assets = [];
    for (const each of fetched.assets) {
        if (each.files.length > 0)
            await place(each);
        assets.push(await adopt(each));
    }
    return { held, assets };
}

// EXTERNAL MODULE: ./src/store/outcome.ts
var outcome = __webpack_require__(46993);
;// CONCATENATED MODULE: ./src/store/entry.ts



async function entryOf(run, placement, work, given, earlier) {
    const { feed, build, wish } = work;
    const { record: before } = earlier;
    const { held, assets } = await placeAssets(run, placement, work, given, earlier);
    const fetched = { ...given, assets };
    const memory = (0,outcome/* memoryAfter */.A)(build, fetched, earlier.memory, wish.now);
    for (const gap of Object.values(memory.gaps ?? {}))
        gap.reason &&= run.redactor.text(gap.reason);
    // A build that the service has dropped can no longer say what it was, and stored paths keep the facts that made them.
    const facts = factsOf(run.redactor, fetched, earlier.began);
    const isSettled = before && (before.locations.length > 0 || !fetched.offered);
    const record = {
        ...{ ci: feed.source.ci, repo: run.repo, id: build.id, attempt: memory.attempt },
        ...(isSettled ? before : { ...before, ...facts }),
        ...(0,outcome/* outcomeOf */.s)(memory, held.locations.size > 0),
        locations: [...held.locations],
        adopted: held.adopted.length > 0 ? held.adopted : undefined,
        files: held.stored,
        ...secretsOf(held.placed, before),
        jobs: jobsOf(run.redactor, fetched, held.placed, before?.jobs),
        ...{ parts: memory.parts, kinds: memory.kinds, gaps: memory.gaps },
    };
    // A fault's wording may differ from run to run, and is not worth a commit.
    const gist = (known) => JSON.stringify([
        known?.parts,
        known?.kinds,
        Object.entries(known?.gaps ?? {}).map(([kind, gap]) => [kind, gap.outcome, gap.asking, gap.missing, gap.stored]),
    ]);
    const isChanged = held.files.length > 0 ||
        held.locations.size > (before?.locations.length ?? 0) ||
        gist(memory) !== gist(earlier.memory);
    const shortfalls = [...fetched.shortfalls, ...assets.flatMap((each) => each.shortfalls)];
    return { ...held, feed, record, memory, isChanged, isAdopted: assets.some(({ adopted }) => adopted), shortfalls };
}

;// CONCATENATED MODULE: ./src/store/placement.ts



/** Hands out the paths of one commit, so that no file is overwritten and no two builds share a place. */
class Placement {
    snapshot;
    naming;
    claimed = new Map();
    locations = new Set();
    owners;
    /** For each folder, its names under their folded forms. */
    spellings;
    constructor(snapshot, naming, home) {
        this.snapshot = snapshot;
        this.naming = naming;
        this.owners = ownership(snapshot, home);
        this.spellings = (0,once/* once */.O)(async (folder) => {
            const found = new Map();
            for (const name of (await snapshot.names?.(folder)) ?? [])
                found.set(this.fold(name), [...(found.get(this.fold(name)) ?? []), name]);
            return found;
        });
    }
    /** The place for an asset: `wanted`, or that with a suffix. */
    async location(wanted, isFolder, claimant) {
        const usual = await this.spelled(wanted);
        const start = await this.unblocked(usual);
        for (let tried = 0;; tried++) {
            const suffix = (0,safe_names/* safeName */.jC)(`~${claimant.id}${tried > 1 ? `-${tried}` : ''}`, this.naming);
            const location = tried === 0 ? start : (0,safe_names/* withSuffix */.oF)(start, suffix, !isFolder);
            if (this.locations.has(this.fold(location)))
                continue;
            const kind = await this.kind(location);
            if (kind !== undefined && !(isFolder && kind === 'folder' && mayShare(location, claimant)))
                continue;
            this.locations.add(this.fold(location));
            return { location, isDisplaced: location !== usual };
        }
    }
    /** Takes over a place that someone else has filled, unless it has become a build's. */
    async adopt(claim) {
        const owner = this.locations.has(this.fold(claim.path)) ? { ours: true } : await this.owners.of(claim);
        if (owner.ours)
            return owner;
        for (const location of owner.indexed?.locations ?? [claim.path])
            this.locations.add(this.fold(location));
        return owner;
    }
    /** The name that a file is known by, and a path for each of its pieces. */
    async file(location, { name, pieces, gzipped }, isFolder) {
        const wanted = isFolder
            ? await this.unblocked(await this.spelled(`${location}/${(0,safe_names/* safePath */.nG)(name, this.naming)}`))
            : location;
        for (let copy = 1;; copy++) {
            const numbered = copy === 1 ? wanted : (0,safe_names/* withSuffix */.oF)(wanted, `~${copy}`, true);
            const path = gzipped ? (0,safe_names/* withRoomFor */.zL)(numbered, '.gz.00000'.length) : numbered;
            const digits = Math.max(3, String(pieces.length).length);
            const paths = pieces.map((_, at) => gzipped ? `${path}.gz${pieces.length > 1 ? `.${String(at + 1).padStart(digits, '0')}` : ''}` : path);
            // `cat NAME.gz*` must not pick up a neighbour.
            const needed = new Set([...paths, ...(gzipped ? [`${path}.gz`] : [])]);
            const kinds = await Promise.all(Array.from(needed, (each) => this.kind(each)));
            if (kinds.some((kind) => kind !== undefined))
                continue;
            for (const each of needed)
                this.claimed.set(this.fold(each), 'file');
            for (const folder of (0,safe_names/* foldersAbove */.Zv)(path))
                this.claimed.set(this.fold(folder), 'folder');
            return { path, paths };
        }
    }
    /** Escapes each name that differs from one in its folder in case alone, which Windows and macOS would take for that one. */
    async spelled(path) {
        if (!this.naming.foldsCase)
            return path;
        const names = [];
        for (let name of path.split('/')) {
            const known = await this.spellings(names.join('/'));
            while (known.get(this.fold(name))?.includes(name) === false)
                name = (0,safe_names/* safeName */.jC)(name.replace(/(?<!%.?)[^%]/u, safe_names/* percentEscape */.LJ), this.naming);
            if (!known.has(this.fold(name)))
                known.set(this.fold(name), [name]);
            names.push(name);
        }
        return names.join('/');
    }
    /** Where a file stands in the way of a folder, the folder gets a suffix. */
    async unblocked(path) {
        for (const folder of (0,safe_names/* foldersAbove */.Zv)(path)) {
            const kind = await this.kind(folder);
            if (kind === undefined)
                break;
            if (kind === 'file')
                return this.unblocked((0,safe_names/* withSuffix */.oF)(folder, '~', false) + path.slice(folder.length));
        }
        return path;
    }
    async kind(path) {
        return this.claimed.get(this.fold(path)) ?? this.snapshot.kind(path);
    }
    fold(path) {
        return this.naming.foldsCase ? path.normalize().toLowerCase() : path;
    }
}
/** A build's logs may lie above or inside its artifacts. */
function mayShare(folder, { own, kin }) {
    const isNested = (other) => other.startsWith(`${folder}/`) || folder.startsWith(`${other}/`);
    return own.includes(folder) || (!kin.includes(folder) && kin.some(isNested));
}

;// CONCATENATED MODULE: ./src/store/still-due.ts


/**
 * Checks a fetched attempt against what the archive holds by now, which an overlapping run may have added to.
 * Gives what of it is still due, under the number that it gets, or nothing.
 */
function stillDue({ build, wish }, fetched, memory) {
    const ours = new Set([...fetched.due.parts, ...fetched.assets.map(({ asset }) => asset.part)]);
    const isSame = ({ attempt, parts }) => build.parts.of !== 'jobs' || fetched.due.known || ours.size === 0
        ? attempt === fetched.due.attempt
        : parts.length > 0 && parts.every((part) => ours.has(part));
    const current = (0,plan_attempts/* dueAttempts */.tl)(build, memory, wish).find(isSame);
    const kinds = current?.kinds.filter((kind) => fetched.due.kinds.includes(kind)) ?? [];
    if (!current || kinds.length === 0)
        return undefined;
    const due = { ...current, kinds };
    const others = memory.attempts.filter(({ attempt, leftOut }) => attempt !== due.attempt && !leftOut);
    const taken = new Set(others.flatMap(({ parts }) => parts).filter((part) => !due.parts.includes(part)));
    const assets = fetched.assets.flatMap((each) => {
        const have = taken.has(each.asset.part) ? undefined : (0,gaps/* filesHeld */.h)(due, each.asset);
        return have ? { ...each, files: each.files.filter(({ keys }) => !keys.some((key) => have.has(key))) } : [];
    });
    // A workflow that ends with no further job, as when its approval lapses, makes no attempt of its own.
    const last = others.at(-1);
    const addsNothing = build.parts.of === 'jobs' && !due.known && fetched.jobs?.length === 0 && fetched.shortfalls.length === 0;
    if (addsNothing && last)
        return { ...fetched, assets, due: { ...due, attempt: last.attempt, kinds: [], known: last } };
    return { ...fetched, assets, due };
}

;// CONCATENATED MODULE: ./src/store/commit.ts















/** Works out one commit against the archive as it is now: the files, their records, the pages and the cursor. */
async function commitOf(run, snapshot, start, { builds, findings }) {
    const { home } = start.cursor;
    const index = (0,index_days/* indexReader */.Og)(snapshot, home);
    const [cursor] = await Promise.all([
        currentCursor(run, snapshot, start),
        ...builds.flatMap((fetched) => lookAhead(run, snapshot, home, fetched)),
    ]);
    const sourceOf = ({ source }) => cursor.sources[source.name] ?? blankSource(start.now);
    const recalled = await Promise.all(builds.map(({ work: { feed, build, memory } }) => index.recall(feed.source.ci, build, (0,format_memory/* remember */.kY)(memory, sourceOf(feed).builds.get(build.id)))));
    const filing = {
        run,
        index,
        placement: new Placement(snapshot, run.destination.naming, home),
        days: new Set(),
        entries: [],
    };
    const found = new Map(Array.from(findings, ([feed, each]) => [
        feed,
        { ...each, standings: new Map(each.standings), memories: new Map(each.memories) },
    ]));
    for (const [at, fetched] of builds.entries()) {
        const { feed, build, wish, due } = fetched.work;
        const memory = await file(filing, fetched, recalled[at]?.memory);
        found.get(feed)?.memories.set(build.id, withListedTime(memory, build));
        if (fetched.attempts.length === due.length)
            found.get(feed)?.standings.set(build.id, (0,plan_attempts/* standingOf */.YP)(build, memory, wish));
    }
    const { days, entries } = filing;
    const sources = { ...cursor.sources };
    // The `commit` input leaves the cursor alone, unless there is something to follow up or no index to note it.
    let movesCursor = (days.size > 0 && (!run.selection.commit || run.destination.forgetsIndex === true)) || start.mustBeSaved;
    for (const [feed, each] of found) {
        const after = (sources[feed.source.name] = advance(sourceOf(feed), each));
        movesCursor ||= isNews(sourceOf(feed), after, each);
    }
    if (days.size === 0 && (!movesCursor || found.size === 0))
        return { entries };
    const [pages, state] = await Promise.all([
        run.destination.browsable ? (0,pages_pages/* pageDocuments */.g)(snapshot, home, [...days]) : [],
        movesCursor ? cursorDocuments(run, snapshot, start, { ...cursor, sources }) : [],
    ]);
    const recorded = entries.filter(({ isChanged }) => isChanged).length;
    const changes = {
        message: recorded > 0 ? `Archive ${(0,wording/* count */.U9)(recorded, 'build')} of ${run.repo}` : `Move the cursor of ${run.repo}`,
        files: entries.flatMap(({ files }) => files),
        documents: new Map([
            ...Array.from(days, (day) => [(0,layout/* indexPath */.AV)(home, day.day), day.text()]),
            ...pages,
            ...state,
        ]),
        boundaries: [...new Set(entries.flatMap(({ boundaries }) => boundaries))],
    };
    return { changes, entries };
}
/** Enters a build's attempts in the index, and gives all that is known of it then. */
async function file(filing, { work, attempts }, known) {
    const { run, index, placement, days, entries } = filing;
    const { feed, build } = work;
    let memory = known ?? { began: (0,base_time/* iso */.KH)(build.began), attempts: [] };
    for (const given of attempts) {
        const fetched = stillDue(work, given, memory);
        if (!fetched)
            continue;
        const { attempt, parts } = fetched.due;
        const before = memory.attempts.find((each) => each.attempt === attempt);
        if (fetched.leftOut) {
            const others = memory.attempts.filter((each) => each !== before);
            memory = (0,format_memory/* remember */.kY)({ ...memory, attempts: others }, { ...memory, attempts: [{ attempt, parts, leftOut: fetched.status }] });
            continue;
        }
        const day = await index.day((0,layout/* dayOf */.kb)(memory.began));
        const records = day
            .recordsOf((0,format_record/* buildKey */.sI)({ ci: feed.source.ci, type: build.facts.type, id: build.id }))
            .filter(({ indexed }) => !indexed);
        const entry = await entryOf(run, placement, work, fetched, {
            began: new Date(memory.began),
            memory: before,
            record: records.find((record) => record.attempt === attempt),
            others: records.flatMap(({ locations }) => locations),
        });
        memory = (0,format_memory/* remember */.kY)(memory, { ...memory, attempts: [entry.memory] });
        entries.push(entry);
        if (!entry.isChanged)
            continue;
        for (const record of entry.replaced) {
            const itsDay = await index.day((0,layout/* dayOf */.kb)(record.began));
            itsDay.remove(record);
            days.add(itsDay);
        }
        day.put(entry.record);
        days.add(day);
    }
    return memory;
}
/** Asks about all paths at once, which a branch answers with one fetch for each level. */
function lookAhead(run, snapshot, home, { work, attempts }) {
    const began = new Date(work.memory?.began ?? work.build.began);
    const paths = attempts.flatMap(({ assets, due, status, facts }) => assets.map(({ asset }) => (0,naming/* locate */.x)(run, { feed: work.feed, began, attempt: due.attempt, status, facts }, asset).path));
    return [(0,layout/* indexPath */.AV)(home, (0,layout/* dayOf */.kb)(began)), ...paths].map((path) => snapshot.kind(path));
}

// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: ./src/redact/encoding.ts
var encoding = __webpack_require__(94796);
;// CONCATENATED MODULE: ./src/store/push-protection.ts





const RULE = 'push-protection';
/** A file that is refused more often than this is left out, so that it cannot block the archive. */
const MOST_LINES = 50;
/**
 * Blanks the lines that the destination's scanner has named, so that the commit can be tried again. A file that cannot be
 * mended that way is left out, with the reason. Throws the refusal when it names nothing of ours.
 */
async function mend(run, refusal, batch, entries) {
    const placed = new Map(entries.flatMap((each) => [...each.placed]));
    const named = new Map();
    for (const { path, line } of refusal.places) {
        const file = placed.get(path) ?? placed.get(path.replace(/\.gz(?:\.\d+)?$/, ''));
        if (file)
            named.set(file, (named.get(file) ?? new Set()).add(line));
    }
    if (named.size === 0 && !dropFreeText(batch))
        throw refusal;
    for (const fetched of batch.flatMap(({ attempts }) => attempts).flatMap(({ assets }) => assets)) {
        for (const file of fetched.files) {
            const lines = named.get(file);
            if (!lines || (fetched.asset.kind !== 'release' && (await blank(run, file, lines, fetched.asset.kind === 'log'))))
                continue;
            discardFiles([file]);
            fetched.files = fetched.files.filter((other) => other !== file);
            const label = file.name || fetched.asset.label;
            const reason = `${label}: GitHub's push protection found a secret that cannot be blanked`;
            fetched.shortfalls.push({ cause: 'limit', label, reason });
        }
    }
}
/** With no log named, the secret is in the index or a page. Gives false if there is no such text left to drop. */
function dropFreeText(batch) {
    const attempts = batch.flatMap((fetched) => fetched.attempts).filter(({ facts, jobs }) => facts.title ?? jobs);
    for (const attempt of attempts)
        Object.assign(attempt, { facts: { ...attempt.facts, title: undefined }, jobs: undefined });
    return attempts.length > 0;
}
async function blank(run, file, numbers, isLog) {
    const [piece] = file.pieces;
    const blanked = (file.redactions[RULE] ?? 0) + numbers.size;
    if (!piece || file.gzipped || numbers.has(undefined) || blanked > MOST_LINES)
        return false;
    const bytes = await (0,promises_.readFile)(piece.source);
    if ((0,encoding/* detectEncoding */.X0)(bytes, isLog) !== 'bytes')
        return false;
    const parts = [];
    let [copied, start] = [0, 0];
    for (let line = 1; start < bytes.length; line++) {
        const next = bytes.indexOf(10, start) + 1 || bytes.length;
        const text = numbers.has(line) ? bytes.toString('utf8', start, next) : '';
        if (/[^*\r\n]/.test(text)) {
            parts.push(bytes.subarray(copied, start), Buffer.from(text.replace(/[^\r\n]/gu, '*')));
            file.findings.push({ rule: RULE, layer: 'built-in', line });
            copied = next;
        }
        start = next;
    }
    if (parts.length === 0)
        return false;
    const mended = await (0,spool/* spool */.kX)(run.scratch, external_node_stream_.Readable.from([...parts, bytes.subarray(copied)]));
    discardFiles([file]);
    file.pieces = mended;
    file.redactions[RULE] = blanked;
    if (file.headline)
        await findHeadline(run, file);
    return true;
}

;// CONCATENATED MODULE: ./src/store/batches.ts





/**
 * A batch is full at a quarter of what the run has stored so far, within these bounds. So a cancelled run keeps most of
 * its work, and a long one makes few commits.
 */
const BUILDS = { least: 100, most: 1000 };
const BYTES = { least: 32e6, most: 256e6 };
const LONGEST_WAIT = 2 * base_time/* MINUTE */.pY;
/** At this many times a full batch, downloads wait for the commit before. */
const FULLEST = 2;
const filesOf = (builds) => builds.flatMap(({ attempts }) => attempts.flatMap(({ assets }) => assets.flatMap(({ files }) => files)));
function batches(run, { start, ledgers, owners, stored }) {
    const { now } = run.patience.clock;
    const total = { builds: 0, bytes: 0 };
    let next = { builds: [], bytes: 0, opened: now() };
    let running;
    let failure;
    function fullness() {
        const share = (amount, soFar, { least, most }) => amount / Math.min(most, Math.max(least, soFar / 4));
        const size = Math.max(share(next.builds.length, total.builds, BUILDS), share(next.bytes, total.bytes, BYTES));
        return Math.max(size / (run.destination.batchScale ?? 1), (now() - next.opened) / LONGEST_WAIT);
    }
    async function commitNext(isLast = false) {
        const { builds, bytes } = next;
        next = { builds: [], bytes: 0, opened: now() };
        total.builds += builds.length;
        total.bytes += bytes;
        // The cursor may call a build done only in the commit that holds it.
        const whole = builds.filter(({ work, attempts }) => attempts.length === work.due.length).map(({ work }) => work);
        const doneOf = (feed) => new Set(whole.flatMap((work) => (work.feed === feed ? work.build.id : [])));
        const begun = [...ledgers].filter(([, ledger]) => ledger.hasBegun);
        const findings = new Map(begun.map(([feed, ledger]) => [feed, ledger.take(doneOf(feed))]));
        for (const entry of (await commit({ builds, findings }, isLast)).entries)
            stored(entry);
        for (const { feed, build } of whole)
            ledgers.get(feed)?.settle(build.id);
        discardFiles(filesOf(builds));
    }
    async function commit(batch, isLast) {
        for (;;) {
            let planned = { entries: [] };
            try {
                await run.destination.commit(async (snapshot) => {
                    planned = await commitOf(run, snapshot, start, batch);
                    // A download that finds these paths filled must not take them for someone else's work.
                    for (const { placed, record } of planned.entries)
                        if (placed.size > 0)
                            record.locations.forEach(owners.add);
                    return planned.changes;
                }, isLast);
                return planned;
            }
            catch (error) {
                if (!(error instanceof destination/* SecretsRefused */.a))
                    throw error;
                await mend(run, error, batch.builds, planned.entries);
            }
        }
    }
    function startIfFull() {
        if (running || failure || next.builds.length === 0)
            return;
        // Near the end it waits for the rest, which would otherwise queue behind it.
        const toCome = [...ledgers.values()].reduce((sum, { left }) => sum + left, -next.builds.length);
        if (fullness() < (toCome < next.builds.length ? FULLEST : 1))
            return;
        running = commitNext()
            .catch((error) => void (failure = { error }))
            .finally(() => {
            running = undefined;
            startIfFull();
        });
    }
    return {
        async add(fetched) {
            next.builds.push(fetched);
            const files = filesOf([fetched]);
            next.bytes += bytesIn(files);
            run.destination.stage?.(files.flatMap(({ pieces }) => pieces.map(({ source }) => source)));
            startIfFull();
            while (running && fullness() >= FULLEST)
                await running;
            if (failure)
                throw failure.error;
        },
        async finish() {
            while (running)
                await running;
            if (failure)
                throw failure.error;
            await commitNext(true);
        },
    };
}

;// CONCATENATED MODULE: ./src/archive/dry-run.ts


/** Stands in for the store. It says where each asset would go, and reports what the real run would meet on the way. */
function rehearsal(run, snapshot, tell) {
    const claimed = new Set();
    async function rehearse({ feed, build, memory, records }, fetched) {
        const { attempt } = fetched.due;
        const named = { ...fetched, feed, attempt, began: new Date(memory?.began ?? build.began) };
        const own = records.flatMap((record) => (record.attempt === attempt ? record.locations : []));
        const displaced = [];
        for (const { asset } of fetched.assets.filter(({ adopted }) => !adopted)) {
            const { path } = (0,naming/* locate */.x)(run, named, asset);
            const isClaimed = claimed.has(path);
            claimed.add(path);
            const isTaken = isClaimed || (!own.includes(path) && (await snapshot.kind(path)) !== undefined);
            if (isTaken)
                displaced.push(path);
            run.log.info(`Would store ${asset.label} ${isTaken ? 'beside' : 'at'} ${path}${asset.folder ? '/' : ''}`);
        }
        const { facts, shortfalls } = fetched;
        const title = (0,format_record/* titleOf */.Gg)({ ...facts, ci: feed.source.ci, id: build.id, attempt });
        tell.rehearsed(feed, { id: build.id, build: title, url: facts.url, shortfalls, displaced });
    }
    return {
        async add({ work, attempts }) {
            for (const fetched of attempts)
                await rehearse(work, fetched);
        },
        finish: () => Promise.resolve(),
    };
}

// EXTERNAL MODULE: ./src/archive/report.ts
var archive_report = __webpack_require__(11602);
;// CONCATENATED MODULE: ./src/archive/alarms.ts

/** Fewer refusals may be the builds' own affair. This many are the token's. */
const REFUSED_BUILDS = 3;
/** Picks out what only a person can mend, and keeps one message for each cause in `messages`. */
function alarms(messages) {
    const refused = new Map();
    return ({ title, id, build, shortfalls, hasNoLog, isNew }) => {
        const [refusal, disk, hidden] = ['refused', 'disk', 'private'].map((cause) => shortfalls.find((each) => each.cause === cause)?.reason);
        if (disk)
            messages.set('disk', `The temporary disk failed (${disk}). Free some space on it, or lower max-asset-size.`);
        if (hidden && isNew)
            messages.set(`private ${title}`, `${title}: ${build} was not stored, as ${hidden}`);
        if (!refusal || !hasNoLog)
            return;
        const builds = (refused.get(title) ?? new Set()).add(id);
        refused.set(title, builds);
        if (builds.size < REFUSED_BUILDS)
            return;
        messages.set(`refused ${title}`, `${(0,wording/* count */.U9)(builds.size, 'build')} got no log, such as ${build}: ${refusal}`);
    };
}

;// CONCATENATED MODULE: ./src/archive/reporter.ts






/** How many examples of each kind a report keeps. */
const EXAMPLES = 50;
const keep = (list, more) => list.push(...more.slice(0, EXAMPLES - list.length));
function reporter(run, report) {
    const sourceOf = (feed) => report.sources[run.feeds.indexOf(feed)];
    const alarm = alarms(report.alarms);
    let handled = 0;
    return {
        stored({ feed, record, memory, files, placed, displaced, isChanged, isAdopted, shortfalls }) {
            const source = sourceOf(feed);
            const build = (0,format_record/* titleOf */.Gg)(record);
            source.hasMovedOn ||= isChanged;
            if (files.length > 0)
                source.builds++;
            else if (isAdopted)
                source.adopted++;
            source.files += files.length;
            source.bytes += files.reduce((sum, { bytes }) => sum + bytes, 0);
            const gaps = Object.values(memory.gaps ?? {});
            const retrying = gaps.some((gap) => !(0,plan_attempts/* isDormant */.WV)(gap, run.patience.clock.now()));
            if (retrying)
                source.retrying++;
            if (record.reason && record.reason !== format_record/* NOTHING_TO_STORE */.mA && (retrying || isChanged)) {
                keep(report.problems, [{ build, url: record.url, retrying: record.retry !== undefined, reason: record.reason }]);
            }
            const main = memory.gaps?.log ?? (feed.source.kinds.includes('log') ? undefined : gaps[0]);
            const hasNoLog = main !== undefined && !main.stored?.length && Object.values(main.missing ?? {}).flat().length === 0;
            alarm({ title: source.title, id: record.id, build, shortfalls, hasNoLog, isNew: isChanged });
            for (const [path, { redactions, findings }] of placed) {
                for (const [rule, found] of Object.entries(redactions))
                    report.redactions[rule] = (report.redactions[rule] ?? 0) + found;
                keep(report.findings, findings.map(({ rule, line }) => ({ rule, path, line, url: record.url })));
            }
            keep(report.displaced, displaced);
            if (isChanged && (0,model_status/* isFailure */.N6)(record.status))
                keep(report.failures, [record]);
        },
        rehearsed(feed, { id, build, url, shortfalls, displaced }) {
            const source = sourceOf(feed);
            source.hasMovedOn = true;
            const retrying = shortfalls.some(({ cause }) => cause !== 'gone' && cause !== 'limit');
            const reason = shortfalls.map((each) => each.reason).join('; ');
            if (reason)
                keep(report.problems, [{ build, url, retrying, reason }]);
            keep(report.displaced, displaced);
            alarm({ title: source.title, id, build, shortfalls, hasNoLog: true, isNew: true });
        },
        progress(ledgers) {
            const stored = report.sources.reduce((sum, { builds }) => sum + builds, 0);
            const pending = [...ledgers.values()].reduce((sum, ledger) => sum + ledger.pendingCount, 0);
            run.log.progress(++handled, Math.max(handled, stored + pending));
        },
        stopped(feed, ledger, error) {
            const source = sourceOf(feed);
            if (error instanceof errors/* Paused */.hN) {
                source.paused ??= error.message;
                // What this run wanted is noted, so that no bound slides past it.
                ledger.hasBegun = true;
            }
            else if (error instanceof errors/* SettingsError */.GN)
                source.error = error.message;
            else
                source.error = `${source.title} could not be listed: ${(0,errors/* messageOf */.bD)(error).replace(/\.?$/, '.')}`;
        },
        ended(feed, ledger) {
            const source = sourceOf(feed);
            source.listed = ledger.isListed && source.error === undefined;
            source.waiting = ledger.running;
            source.postponed = ledger.pendingCount + ledger.unasked;
            source.retrying += ledger.unanswered.length;
            source.hasMovedOn ||= ledger.hasMovedOn();
            source.isInterrupted = run.patience.signal.aborted && run.patience.clock.now() < run.patience.deadline;
            for (const { id, build, url, reason, isRefused } of ledger.unanswered) {
                keep(report.problems, [{ build, url, reason, retrying: true }]);
                if (isRefused)
                    alarm({
                        title: source.title,
                        id,
                        build,
                        shortfalls: [{ cause: 'refused', reason }],
                        hasNoLog: true,
                        isNew: true,
                    });
            }
            report.warnings.push(...ledger.warnings);
            const { passed } = ledger.schedule;
            if (passed && ledger.hasBegun)
                report.warnings.push(`${source.title}: ${passedOver(passed)}`);
        },
    };
}
function passedOver({ key, periods }) {
    const minute = (time = 0) => `${(0,base_time/* iso */.KH)(time).slice(0, 16)}Z`;
    const [from, to] = [minute(periods[0]?.after), minute(periods.at(-1)?.until)];
    return `${key} passes over the builds from ${from} to ${to}. To store them, run once with since set to ${from}.`;
}

;// CONCATENATED MODULE: ./src/archive/archive.ts
















/** For each source. It is above the client's limit, as much of a download is spent on other hosts and on redacting. */
const DOWNLOADS_AT_ONCE = 24;
/** Plans what is due of each source, downloads it, and stores it in batches together with the cursor. */
async function archive(run) {
    const now = run.patience.clock.now();
    for (const { source } of run.feeds)
        source.prepare?.();
    const snapshot = await run.destination.open();
    const start = await startOf(run, snapshot, now);
    const { home, sources } = start.cursor;
    const [owners, ledgers] = [ownership(snapshot, home), new Map()];
    const report = (0,archive_report/* emptyReport */._O)(run.feeds.map(({ source }) => source));
    const tell = reporter(run, report);
    const store = run.dryRun
        ? rehearsal(run, snapshot, tell)
        : batches(run, { start, ledgers, owners, stored: tell.stored });
    const fail = (error) => void (report.error ??= (0,errors/* messageOf */.bD)(error));
    async function archiveFeed(feed) {
        const [source, scope] = [sources[feed.source.name] ?? blankSource(now), scopeOf(run, feed, now)];
        const coverage = coverageOf(source, scope);
        const ledger = new Ledger(scope, coverage, scheduleOf(source, coverage, scope));
        ledgers.set(feed, ledger);
        const withPages = (day) => run.destination.browsable && (0,pages_pages/* readPages */.n)(snapshot, home, [day]);
        const plan = survey({ run, feed, source, ledger, openIndex: () => (0,index_days/* indexReader */.Og)(snapshot, home, withPages) });
        const downloader = { run, snapshot, owners, limit: (0,p_limit/* default */.A)(DOWNLOADS_AT_ONCE) };
        const stop = (error) => {
            tell.stopped(feed, ledger, error);
        };
        await inTurns(plan, async (work) => {
            const { fetched, paused } = await fetchBuild(downloader, work);
            if (fetched.attempts.every(({ assets }) => assets.every(({ files }) => files.length === 0)))
                ledger.fruitless++;
            if (paused)
                stop(paused);
            if (fetched.attempts.length > 0)
                await store.add(fetched).catch(fail);
            tell.progress(ledgers);
            return !paused && report.error === undefined;
        }).catch(stop);
    }
    await Promise.all(run.feeds.map(archiveFeed));
    await store.finish().catch(fail);
    if (!run.dryRun)
        report.receipt = await run.destination.close().catch(fail);
    for (const [feed, ledger] of ledgers)
        tell.ended(feed, ledger);
    return report;
}
async function fetchBuild(downloader, work) {
    const fetched = { work, attempts: [] };
    try {
        for (const due of work.due) {
            (0,retry/* checkTime */.AK)(downloader.run.patience);
            fetched.attempts.push(await fetchAttempt(downloader, work, due));
        }
        return { fetched };
    }
    catch (error) {
        if (!(error instanceof errors/* Paused */.hN))
            throw error;
        return { fetched, paused: error };
    }
}
/** Takes the items in order, several at a time, until `handle` says to stop. It returns only when all that began has ended. */
async function inTurns(items, handle) {
    const worker = async () => {
        for await (const item of items)
            if (!(await handle(item)))
                return;
    };
    const results = await Promise.allSettled(Array.from({ length: DOWNLOADS_AT_ONCE }, worker));
    for (const result of results)
        if (result.status === 'rejected')
            throw result.reason;
}


/***/ }),

/***/ 11602:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bp: () => (/* binding */ errorsOf),
/* harmony export */   Pl: () => (/* binding */ headline),
/* harmony export */   _O: () => (/* binding */ emptyReport),
/* harmony export */   nZ: () => (/* binding */ warningsOf),
/* harmony export */   vA: () => (/* binding */ totalsOf)
/* harmony export */ });
/* harmony import */ var _base_wording_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(40697);

function emptyReport(sources) {
    const nothing = { builds: 0, files: 0, bytes: 0, adopted: 0, waiting: 0, postponed: 0, retrying: 0, listed: false };
    return {
        sources: sources.map(({ title, paused }) => ({ ...nothing, title, paused })),
        redactions: {},
        findings: [],
        problems: [],
        displaced: [],
        failures: [],
        warnings: [],
        alarms: new Map(),
    };
}
function totalsOf({ sources, redactions, error }) {
    const sum = (of) => sources.reduce((total, source) => total + of(source), 0);
    const pending = sum(({ postponed, retrying }) => postponed + retrying);
    return {
        builds: sum(({ builds }) => builds),
        files: sum(({ files }) => files),
        bytes: sum(({ bytes }) => bytes),
        redactions: Object.values(redactions).reduce((total, found) => total + found, 0),
        pending,
        complete: pending === 0 && error === undefined && sources.every(({ listed }) => listed),
    };
}
function headline(report, dryRun) {
    const { builds, files, bytes, pending, complete } = totalsOf(report);
    if (dryRun)
        return `Dry run: ${(0,_base_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(pending, 'build')} would be fetched.`;
    const place = report.receipt ? ` in ${report.receipt.place}` : '';
    const stored = `Stored ${(0,_base_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(builds, 'build')} (${(0,_base_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(files, 'file')}, ${(0,_base_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .size */ .Ej)(bytes)})${place}.`;
    const adopted = report.sources.reduce((sum, source) => sum + source.adopted, 0);
    return [
        builds > 0 ? stored : complete ? 'Nothing new to store.' : 'Stored nothing.',
        ...(adopted > 0 ? [`Found the files of ${(0,_base_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(adopted, 'build')} already there.`] : []),
        ...(pending > 0 ? [`${(0,_base_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(pending, 'build')} left for the next run.`] : []),
    ].join(' ');
}
/** What does not fail a run but needs a look. One message of each kind, since a step shows only ten. */
function warningsOf(report) {
    const { sources, findings, problems, displaced } = report;
    const warnings = [
        ...report.warnings,
        ...sources.flatMap(({ title, paused }) => paused ? `${title}: stopped early, as ${paused}. The next run carries on.` : []),
    ];
    const [finding] = findings;
    if (finding) {
        warnings.push(`Secrets were redacted from the archive, such as ${finding.rule} in ${finding.path}:${finding.line}. ` +
            'They are still readable on the CI service: rotate them, and delete those logs there.');
    }
    const retrying = sources.reduce((sum, source) => sum + source.retrying, 0);
    const failed = problems.find((problem) => problem.retrying);
    if (retrying > 0 || failed) {
        const builds = retrying || problems.filter((problem) => problem.retrying).length;
        warnings.push(`${(0,_base_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(builds, 'build')} could not be fetched and will be tried again${failed ? `, such as ${failed.build} (${failed.reason})` : ''}.`);
    }
    const lost = problems.find((problem) => !problem.retrying);
    if (lost)
        warnings.push(`The index notes what is missing, such as ${lost.build} (${lost.reason}). Setting since asks for it again.`);
    if (displaced[0]) {
        warnings.push(`Some paths were taken, so newcomers got a suffix, such as ${displaced[0]}. Add {number} or a job's placeholder to the path.`);
    }
    return warnings;
}
function errorsOf({ sources, alarms, error }) {
    const failures = [...new Set(sources.flatMap((source) => source.error ?? []))];
    const rest = error === undefined && sources.some(({ listed }) => listed) ? ' The other services were archived.' : '';
    return [
        ...failures.map((failure) => failure + rest),
        ...alarms.values(),
        ...(error === undefined ? stallOf(sources) : [error]),
    ];
}
/** A run that had work and leaves the next one no less would go on like that, green, for ever. */
function stallOf(sources) {
    const stalled = sources.find(({ paused, listed, postponed }) => paused && (!listed || postponed > 0));
    if (!stalled || sources.some(({ hasMovedOn, isInterrupted }) => hasMovedOn === true || isInterrupted))
        return [];
    const advice = stalled.paused?.includes('max-minutes')
        ? 'Raise max-minutes.'
        : 'Run at a quieter time, or with a token that has a larger quota.';
    return [`${stalled.title}: the run made no progress, as ${stalled.paused ?? ''}. ${advice}`];
}


/***/ }),

/***/ 33931:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bc: () => (/* binding */ compress),
/* harmony export */   kX: () => (/* binding */ spool),
/* harmony export */   vf: () => (/* binding */ discard)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_stream_promises__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(46466);
/* harmony import */ var node_stream_promises__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_stream_promises__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(38522);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_4___default = /*#__PURE__*/__webpack_require__.n(node_zlib__WEBPACK_IMPORTED_MODULE_4__);





/** Writes a stream into pieces of at most `limit` bytes. Small files are many, and cheapest to write synchronously. */
async function spool(scratch, body, limit = Infinity) {
    const pieces = [];
    const begin = () => {
        const piece = { source: (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(scratch, (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomUUID)()), bytes: 0, sha256: '' };
        const file = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.openSync)(piece.source, 'wx');
        pieces.push(piece);
        return { piece, file, hash: (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256') };
    };
    let current = begin();
    try {
        for await (let chunk of body) {
            while (chunk.length > 0) {
                if (current.piece.bytes === limit) {
                    const full = current;
                    current = begin();
                    full.piece.sha256 = full.hash.digest('hex');
                    (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.closeSync)(full.file);
                }
                const part = chunk.subarray(0, Math.min(chunk.length, limit - current.piece.bytes));
                (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.writeFileSync)(current.file, part);
                current.hash.update(part);
                current.piece.bytes += part.length;
                chunk = chunk.subarray(part.length);
            }
        }
        current.piece.sha256 = current.hash.digest('hex');
        return pieces;
    }
    catch (error) {
        discard(pieces);
        throw error;
    }
    finally {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.closeSync)(current.file);
    }
}
/** Replaces a file with its gzip, cut into pieces. */
async function compress(scratch, whole, limit) {
    try {
        const [input, gzip] = [
            (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.createReadStream)(whole.source, { highWaterMark: 1 << 20 }),
            (0,node_zlib__WEBPACK_IMPORTED_MODULE_4__.createGzip)({ chunkSize: 1 << 18 }),
        ];
        return await (0,node_stream_promises__WEBPACK_IMPORTED_MODULE_3__.pipeline)(input, gzip, (packed) => spool(scratch, packed, limit));
    }
    finally {
        discard([whole]);
    }
}
function discard(pieces) {
    for (const { source } of pieces)
        (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.rmSync)(source, { force: true });
}


/***/ }),

/***/ 45591:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   o: () => (/* binding */ withZip)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(57075);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_stream__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(38522);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_4___default = /*#__PURE__*/__webpack_require__.n(node_zlib__WEBPACK_IMPORTED_MODULE_4__);
/* harmony import */ var p_limit__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(70370);
/* harmony import */ var yauzl__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(20663);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(34758);
/* harmony import */ var _http_errors_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(58549);
/* harmony import */ var _http_body_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(79662);
/* harmony import */ var _base_wording_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(40697);











const MOST_ENTRIES = 100_000;
const LARGEST_IN_MEMORY = 2 << 20;
const CHUNK = 1 << 18;
const DEFLATE = 8;
/** Unpacking waits for no network, so more zips at once would take more memory and no less time. */
const inTurn = (0,p_limit__WEBPACK_IMPORTED_MODULE_9__/* ["default"] */ .A)(4);
const damaged = (error) => {
    throw error instanceof _base_errors_js__WEBPACK_IMPORTED_MODULE_10__/* .LimitError */ .oC ? error : new _http_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .TransientError */ .N_(`the zip is damaged: ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_10__/* .messageOf */ .bD)(error)}`);
};
/** Hands a zip's files to `use`. A symbolic link comes as a file that holds its target. */
async function withZip(body, scratch, use) {
    const held = [];
    let [size, file] = [0];
    let zip;
    try {
        for await (const chunk of body) {
            held.push(chunk);
            if ((size += chunk.length) <= LARGEST_IN_MEMORY)
                continue;
            file ??= namelessFile(scratch);
            for (const part of held.splice(0))
                (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.writeFileSync)(file, part);
        }
        if (size === 0)
            return await use([]);
        // Names are decoded below: yauzl would refuse the unsafe ones, which we escape and keep.
        const options = { lazyEntries: true, autoClose: false, decodeStrings: false };
        const opening = file === undefined ? yauzl__WEBPACK_IMPORTED_MODULE_5__.fromBufferPromise(Buffer.concat(held), options) : yauzl__WEBPACK_IMPORTED_MODULE_5__.fromFdPromise(file, options);
        zip = await opening.catch(damaged);
        return await inTurn(use, await entriesOf(zip).catch(damaged));
    }
    finally {
        // Once yauzl has the descriptor, it closes it when its last read is over.
        if (zip)
            zip.close();
        else if (file !== undefined)
            (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.closeSync)(file);
    }
}
/** The zip is not redacted, so it gets no name on disk. Not even a kill leaves it behind. */
function namelessFile(scratch) {
    const path = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(scratch, (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomUUID)());
    const file = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.openSync)(path, 'wx+', 0o600);
    (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.unlinkSync)(path);
    return file;
}
async function entriesOf(zip) {
    if (zip.entryCount > MOST_ENTRIES)
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_10__/* .LimitError */ .oC(`the zip has more than ${(0,_base_wording_js__WEBPACK_IMPORTED_MODULE_8__/* .count */ .U9)(MOST_ENTRIES, 'file')}`);
    const entries = [];
    for await (const entry of zip.eachEntry()) {
        const name = yauzl__WEBPACK_IMPORTED_MODULE_5__.getFileNameLowLevel(entry.generalPurposeBitFlag, entry.fileNameRaw, entry.extraFields, true);
        if (name.endsWith('/') && entry.uncompressedSize === 0)
            continue;
        entries.push({ name, size: entry.uncompressedSize, open: () => contentOf(zip, entry) });
    }
    return entries;
}
async function* contentOf(zip, entry) {
    try {
        let [checksum, length] = [0, 0];
        for await (const chunk of await unpacked(zip, entry)) {
            if ((length += chunk.length) > entry.uncompressedSize)
                throw new Error('a file is larger than the zip says');
            checksum = (0,node_zlib__WEBPACK_IMPORTED_MODULE_4__.crc32)(chunk, checksum);
            yield chunk;
        }
        if (checksum !== entry.crc32)
            throw new Error('a file does not match its checksum');
    }
    catch (error) {
        damaged(error);
    }
}
/** yauzl would inflate 16 kB at a time, and each piece costs a trip to the thread pool. */
async function unpacked(zip, entry) {
    if (entry.compressionMethod !== DEFLATE || entry.isEncrypted())
        return zip.openReadStreamPromise(entry);
    const packed = await zip.openReadStreamPromise(entry, { decodeFileData: false });
    const room = Math.max(entry.uncompressedSize, entry.compressedSize) + 64;
    if (room > CHUNK)
        return (0,node_stream__WEBPACK_IMPORTED_MODULE_3__.pipeline)(packed, (0,node_zlib__WEBPACK_IMPORTED_MODULE_4__.createInflateRaw)({ chunkSize: CHUNK }), () => undefined);
    return [(0,node_zlib__WEBPACK_IMPORTED_MODULE_4__.inflateRawSync)(await (0,_http_body_js__WEBPACK_IMPORTED_MODULE_7__/* .readAll */ .y)(packed, room), { chunkSize: room, maxOutputLength: room })];
}


/***/ }),

/***/ 44757:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fg: () => (/* binding */ markOf),
/* harmony export */   Jv: () => (/* binding */ isOverdue),
/* harmony export */   WV: () => (/* binding */ isDormant),
/* harmony export */   YP: () => (/* binding */ standingOf),
/* harmony export */   cC: () => (/* binding */ wantsStatus),
/* harmony export */   kx: () => (/* binding */ hasWantedType),
/* harmony export */   nc: () => (/* binding */ leftOutByListing),
/* harmony export */   pf: () => (/* binding */ OVERDUE_DAYS),
/* harmony export */   sp: () => (/* binding */ isSelected),
/* harmony export */   tl: () => (/* binding */ dueAttempts)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_time_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(86496);
/* harmony import */ var _format_cursor_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(16905);
/* harmony import */ var _format_memory_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(70796);
/* harmony import */ var _model_status_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(78203);





/** GitHub ends every run after this long. A gap that is this old waits its turn. */
const OVERDUE_DAYS = 35;
/** CircleCI lets an approval wait for 90. */
const LONGEST_HOLD = 92 * _base_time_js__WEBPACK_IMPORTED_MODULE_1__/* .DAY */ .d_;
const isOverdue = (since, now) => now - +new Date(since) > OVERDUE_DAYS * _base_time_js__WEBPACK_IMPORTED_MODULE_1__/* .DAY */ .d_;
function hasWantedType({ type }, { types }) {
    return type === 'release' || (types?.includes(type) ?? true);
}
function isSelected({ excluded, facts }, selection) {
    const { commit } = selection;
    if (excluded || (commit && facts.commit !== commit.sha && facts.buildCommit !== commit.sha))
        return false;
    return hasWantedType(facts, selection);
}
function wantsStatus({ facts }, status, { statuses }) {
    return facts.type === 'release' || (statuses?.includes((0,_model_status_js__WEBPACK_IMPORTED_MODULE_4__/* .commonStatus */ .cS)(status)) ?? true);
}
function isWaiting({ state, began, restarted = began }, now) {
    return state === 'running' && !isOverdue(restarted > began ? restarted : began, now);
}
const isHeld = ({ state, began }, now) => state === 'held' && now - +began < LONGEST_HOLD;
/** What there is to fetch of a build, given what has been done. */
function dueAttempts(build, memory, wish) {
    const known = memory?.attempts ?? [];
    const { parts } = build;
    const fresh = newAttempts(build, known, wish).map((each) => ({ ...each, kinds: wish.kinds }));
    const again = known
        .filter(({ attempt }) => !fresh.some((each) => each.attempt === attempt))
        .flatMap((attempt) => askedAgain(build, attempt, wish) ?? []);
    const isLatest = (attempt) => parts.of !== 'attempts' || attempt >= parts.keys.length;
    return [...again, ...fresh]
        .filter(({ attempt }) => !(isWaiting(build, wish.now) && isLatest(attempt)))
        .map((due) => ({ ...due, abandoned: build.state === 'running' && isLatest(due.attempt) }))
        .sort((a, b) => a.attempt - b.attempt);
}
function newAttempts(build, known, { now }) {
    const { parts } = build;
    // An attempt with no parts was recorded while the service did not answer, or before the build had any job.
    const empty = known.find((each) => each.parts.length === 0);
    const attempt = empty?.attempt ?? Math.max(0, ...known.map((each) => each.attempt)) + 1;
    if (parts.of === 'unknown')
        return parts.expectsMore && !empty ? [{ attempt, parts: [] }] : [];
    const seen = new Set(known.flatMap((each) => each.parts));
    if (parts.of === 'attempts')
        return parts.keys.flatMap((key, at) => (seen.has(key) ? [] : { attempt: at + 1, parts: [key] }));
    const fresh = parts.keys.filter((key) => !seen.has(key));
    return fresh.length > 0 || (known.length === 0 && !isHeld(build, now)) ? [{ attempt, parts: fresh }] : [];
}
function askedAgain(build, given, wish) {
    const { attempt, parts, leftOut } = given;
    if (leftOut !== undefined)
        return wantsStatus(build, leftOut, wish.selection) ? { attempt, parts, kinds: wish.kinds } : undefined;
    const known = withKinds(build, given, wish);
    const kinds = wish.kinds.filter((kind) => {
        const gap = known.gaps?.[kind];
        return gap ? gap.asking !== undefined || wish.reopens : !known.kinds.includes(kind);
    });
    const isUnsure = kinds.some((kind) => {
        const gap = known.gaps?.[kind];
        return gap ? !gap.stored && !gap.missing : !given.kinds;
    });
    return kinds.length > 0 ? { attempt, parts, kinds, known, isUnsure } : undefined;
}
/** Works out which kinds an attempt of format 1 holds. Where that cannot be checked against a record, it holds all. */
function withKinds(build, known, wish) {
    if (known.kinds)
        return { ...known, kinds: known.kinds };
    const gap = known.gaps?.[_format_memory_js__WEBPACK_IMPORTED_MODULE_3__/* .ANY_KIND */ .Oy];
    const hasArtifacts = known.parts.some((part) => part.startsWith('artifact-'));
    const holdsAll = gap?.asking ?? (build.facts.type === 'release' || (wish.forgetsIndex && build.parts.of !== 'attempts'));
    const kinds = holdsAll ? wish.kinds : ['log', ...(hasArtifacts ? ['artifact'] : [])];
    return { ...known, kinds, gaps: gap && Object.fromEntries(kinds.map((kind) => [kind, gap])) };
}
/** Notes the attempts whose listed status is not wanted, which spares their requests. */
function leftOutByListing(build, due, selection) {
    const { parts: all, status } = build;
    if (all.of === 'unknown' || build.state === 'held' || wantsStatus(build, status, selection))
        return [];
    return due
        .filter(({ known, attempt, parts }) => !known && (all.of === 'attempts' ? attempt : parts.length) === all.keys.length)
        .map(({ attempt, parts }) => ({ attempt, parts, leftOut: status }));
}
const isDormant = ({ outcome, asking }, now) => outcome === 'skipped' || !asking || isOverdue(asking.since, now);
function standingOf(build, memory, wish) {
    const began = +build.began;
    if (isWaiting(build, wish.now))
        return { began, open: 'running' };
    const left = dueAttempts(build, memory, { ...wish, reopens: false });
    const gaps = left.flatMap(({ kinds, known }) => kinds.map((kind) => known?.gaps?.[kind]));
    if (gaps.some((gap) => !gap || !isDormant(gap, wish.now)))
        return { began, open: 'gap' };
    if (gaps.length > 0 || isHeld(build, wish.now))
        return { began, open: 'dormant' };
    return { began, mark: markOf(build, wish) };
}
/** Stands for a build as it is now, together with what is wanted of it. */
function markOf({ id, parts }, { kinds, selection }) {
    if (parts.of === 'unknown')
        return undefined;
    const text = JSON.stringify([id, parts.keys, kinds.toSorted(), selection.statuses?.toSorted()]);
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(text).digest('base64url').slice(0, _format_cursor_js__WEBPACK_IMPORTED_MODULE_2__/* .MARK_LENGTH */ .nx);
}


/***/ }),

/***/ 40190:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ assetKey),
/* harmony export */   h: () => (/* binding */ filesHeld)
/* harmony export */ });
/* harmony import */ var _paths_safe_names_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(22354);

const assetKey = ({ kind, key }) => (0,_paths_safe_names_js__WEBPACK_IMPORTED_MODULE_0__/* .digest */ .br)(`${kind} ${key}`);
/** The keys of an asset's files that are stored, or nothing if no more of it is due. */
function filesHeld({ kinds, known }, asset) {
    if (!kinds.includes(asset.kind))
        return undefined;
    const key = assetKey(asset);
    const { stored, missing } = known?.gaps?.[asset.kind] ?? {};
    const isWhole = stored ? stored.includes(key) : missing !== undefined && !(key in missing);
    return isWhole ? undefined : new Set(missing?.[key]);
}


/***/ }),

/***/ 64068:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ subjectsOf)
/* harmony export */ });
/* harmony import */ var _base_time_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(86496);
/* harmony import */ var _config_config_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(21040);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(34758);
/* harmony import */ var _http_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(58549);




/** What a run is to archive. */
async function subjectsOf(config, network, overrides, settings) {
    const { github } = network;
    const selection = await selectionOf(config, overrides, network, settings.repo);
    // Without a token GitHub gives no logs, and so has no part in the run.
    const identify = async (repo) => github.hasToken ? (await github.repository(repo).catch(ifRefused))?.id : undefined;
    const feeds = feedsOf(config, network, { ...settings, commit: selection.commit?.sha });
    return { repo: settings.repo, identify, selection, feeds };
}
function ifRefused(error) {
    if (!(0,_http_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .isRefusal */ .vu)(error))
        throw error;
}
function feedsOf(config, network, { repo, underRepo, ownWorkflow, commit }) {
    return config.services.flatMap(({ service, options, wantsWorkflow, namesWorkflows, filters, ...given }) => {
        const templates = given.templates ?? (0,_config_config_js__WEBPACK_IMPORTED_MODULE_1__/* .defaultTemplates */ .l)(service, underRepo);
        if (Object.keys(templates).length === 0)
            return [];
        const sources = service.sources({
            api: network.api(service),
            github: network.github,
            repo,
            options,
            kinds: Object.keys(templates),
            commit,
            allJobs: config.allJobs,
            now: network.patience.clock.now,
            wantsWorkflow,
            ownWorkflow: namesWorkflows ? undefined : ownWorkflow,
        });
        const names = ['repo', ...Object.keys(service.options ?? {}).map((option) => `ci.${service.name}.${option}`)].join(', ');
        const advise = (error) => {
            if (!(0,_http_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .isGone */ .ST)(error))
                throw error;
            throw new Error(`${error.message}. Check ${names}, and that the token (${network.originOf(service)}) can see the project.`);
        };
        const advised = (source) => ({
            ...source,
            isPrivate: source.isPrivate && (async () => (await source.isPrivate?.().catch(advise)) ?? true),
            async *list(period, listing) {
                try {
                    yield* source.list(period, listing);
                }
                catch (error) {
                    advise(error);
                }
            },
        });
        return sources.map((source) => ({ templates, filters, source: advised(source) }));
    });
}
async function selectionOf(config, { since, until, commit }, network, repo) {
    const selection = { ...config.selection, asked: { since, until } };
    const last = until ?? (commit ? undefined : selection.until);
    if (since && last && last < since)
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .SettingsError */ .GN('until is earlier than since, so nothing would be stored.');
    const first = since ?? (commit ? undefined : selection.since);
    if (first && +first > network.patience.clock.now() + _base_time_js__WEBPACK_IMPORTED_MODULE_0__/* .DAY */ .d_) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .SettingsError */ .GN(`since is ${(0,_base_time_js__WEBPACK_IMPORTED_MODULE_0__/* .iso */ .KH)(first)}, which is in the future, so nothing would be stored. Check the year.`);
    }
    if (!commit)
        return selection;
    const isFullId = /^[\da-f]{40}$/i.test(commit);
    // A full id needs no answer: GitHub may have forgotten the commit, or never have had the repository.
    const found = await network.github.commit(repo, commit).catch((error) => {
        if (!isFullId)
            throw error;
    });
    if (!found && !isFullId)
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .SettingsError */ .GN(`"${commit}" is no commit, branch or tag of ${repo}.`);
    return { ...selection, commit: { sha: found?.sha ?? commit.toLowerCase(), made: found?.commit?.committer?.date } };
}


/***/ }),

/***/ 96241:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   y: () => (/* binding */ privacyOf)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(34758);
/* harmony import */ var _base_once_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(47480);
/* harmony import */ var _config_values_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73750);



/** Keeps private builds from a branch or artifact that strangers can read. `advice` names the way out. */
function privacyOf(builds, home, advice) {
    const isPublic = (0,_base_once_js__WEBPACK_IMPORTED_MODULE_1__/* .once */ .O)(async () => (await home.github.isPrivate(home.repo)) !== true);
    return {
        isPublic,
        advice,
        async check(source) {
            // A repository that the token cannot see is private, unless the service's own project says otherwise.
            const onGitHub = (0,_config_values_js__WEBPACK_IMPORTED_MODULE_0__/* .sameRepo */ .Zj)(builds.repo, home.repo) ? false : await builds.github.isPrivate(builds.repo);
            const onService = await source.isPrivate?.();
            const isPrivate = onService === true || (onGitHub ?? onService ?? true);
            if (isPrivate && (await isPublic())) {
                throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .SettingsError */ .GN(`The builds of ${builds.repo} are private, and ${home.repo} is not known to be. ${advice}`);
            }
        },
    };
}


/***/ }),

/***/ 46993:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ memoryAfter),
/* harmony export */   s: () => (/* binding */ outcomeOf)
/* harmony export */ });
/* harmony import */ var _base_time_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(86496);
/* harmony import */ var _format_record_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(45862);
/* harmony import */ var _paths_safe_names_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(22354);
/* harmony import */ var _plan_attempts_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(44757);
/* harmony import */ var _plan_gaps_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(40190);





const SHORTFALLS_NAMED = 5;
/** Logs can answer 404 for a while after a build ends. */
const SETTLING_TIME = _base_time_js__WEBPACK_IMPORTED_MODULE_0__/* .HOUR */ .dp;
/** What is known of an attempt once this run's part of it is stored. */
function memoryAfter(build, fetched, before, now) {
    const { attempt, parts, kinds, known } = fetched.due;
    const kept = Object.entries(known?.gaps ?? {}).filter(([kind]) => !kinds.includes(kind));
    const found = kinds.flatMap((kind) => {
        const gap = gapIn(kind, build, fetched, now);
        return gap ? [[kind, gap]] : [];
    });
    const all = [...(before?.parts ?? []), ...parts, ...fetched.assets.map(({ asset }) => asset.part)];
    return {
        attempt,
        parts: [...new Set(all)],
        kinds: known && !known.kinds ? undefined : [...new Set([...(known?.kinds ?? []), ...kinds])],
        gaps: kept.length + found.length > 0 ? Object.fromEntries([...kept, ...found]) : undefined,
    };
}
function gapIn(kind, build, fetched, now) {
    const { due, offered } = fetched;
    const before = due.known?.gaps?.[kind];
    const assets = fetched.assets.filter(({ asset }) => asset.kind === kind);
    const general = fetched.shortfalls.filter((each) => (each.kind ?? kind) === kind);
    const isListed = offered !== undefined && general.every(({ cause }) => cause === 'limit');
    const unoffered = Object.entries(before?.missing ?? {}).filter(([key]) => !offered?.some((each) => each.key === key));
    const { parts } = build;
    const isRestarted = parts.of === 'jobs' &&
        before?.stored?.length === 0 &&
        due.parts.some((part) => !parts.keys.includes(part) && !fetched.assets.some(({ asset }) => asset.part === part));
    const reason = 'a job was restarted, or a file removed, before it could be fetched';
    const lost = isListed && (unoffered.length > 0 || isRestarted) ? [{ cause: 'gone', label: '', reason }] : [];
    const shortfalls = [...general, ...lost, ...assets.flatMap((each) => each.shortfalls)];
    if (shortfalls.length === 0 && !due.abandoned)
        return undefined;
    const short = assets.filter((each) => each.shortfalls.length > 0);
    const missing = short.map(({ asset, files }) => [
        (0,_plan_gaps_js__WEBPACK_IMPORTED_MODULE_4__/* .assetKey */ .e)(asset),
        [...(before?.missing?.[(0,_plan_gaps_js__WEBPACK_IMPORTED_MODULE_4__/* .assetKey */ .e)(asset)] ?? []), ...files.flatMap(({ keys }) => keys)],
    ]);
    const whole = (offered ?? []).flatMap((each) => each.kind === kind && !missing.some(([key]) => key === each.key) ? each.key : []);
    // Of format 1's assets, only a list that has come can tell which are stored.
    const canTell = isListed || before?.stored !== undefined || !(before ?? due.isUnsure);
    return {
        ...verdictOn(shortfalls, before, fetched, +(fetched.ended ?? build.restarted ?? build.began), now),
        missing: canTell || before?.missing ? Object.fromEntries([...unoffered, ...missing]) : undefined,
        stored: canTell ? [...new Set([...(before?.stored ?? []), ...whole])] : undefined,
    };
}
/** No verdict is final while the service may still have the file. */
function verdictOn(all, before, { due }, ended, now) {
    const wasNotFound = (label) => before?.outcome === 'gone' || (before?.asking?.notFound?.includes((0,_paths_safe_names_js__WEBPACK_IMPORTED_MODULE_2__/* .digest */ .br)(label)) ?? false);
    const isGone = ({ cause, label }) => cause === 'gone' || (cause === 'notFound' && wasNotFound(label) && now - ended >= SETTLING_TIME);
    const open = all.filter((each) => !isGone(each) && each.cause !== 'limit');
    const reason = [
        ...(due.abandoned ? [`it was still unfinished after ${_plan_attempts_js__WEBPACK_IMPORTED_MODULE_3__/* .OVERDUE_DAYS */ .pf} days`] : []),
        ...all.slice(0, SHORTFALLS_NAMED).map((each) => each.reason),
        ...(all.length > SHORTFALLS_NAMED ? [`${all.length - SHORTFALLS_NAMED} more are missing`] : []),
    ].join('; ');
    // An unfinished build has no logs to find.
    if (due.abandoned && open.every(({ cause }) => cause === 'notFound'))
        return { outcome: 'failed', reason };
    if (open.length === 0)
        return { outcome: all.every(isGone) ? 'gone' : 'skipped', reason };
    const notFound = all.flatMap(({ cause, label }) => (cause === 'notFound' ? (0,_paths_safe_names_js__WEBPACK_IMPORTED_MODULE_2__/* .digest */ .br)(label) : []));
    return {
        outcome: open.every(({ cause }) => cause === 'private') ? 'skipped' : 'failed',
        reason,
        asking: { since: before?.asking?.since ?? (0,_base_time_js__WEBPACK_IMPORTED_MODULE_0__/* .iso */ .KH)(now), notFound: notFound.length > 0 ? notFound.sort() : undefined },
    };
}
/** The fields of a record that sum up its gaps. */
function outcomeOf({ gaps = {} }, holdsFiles) {
    const all = Object.values(gaps);
    const reason = [...new Set(all.flatMap((gap) => gap.reason ?? []))].join('; ') || undefined;
    const [since] = all.flatMap(({ asking }) => asking?.since ?? []).sort();
    const retry = since === undefined ? undefined : { since };
    if (all.some(({ outcome }) => outcome === 'failed'))
        return { outcome: 'failed', reason, retry };
    if (holdsFiles)
        return { outcome: 'archived', reason, retry };
    const isGone = all.length > 0 && all.every(({ outcome }) => outcome === 'gone');
    return { outcome: isGone ? 'gone' : 'skipped', reason: reason ?? _format_record_js__WEBPACK_IMPORTED_MODULE_1__/* .NOTHING_TO_STORE */ .mA, retry };
}


/***/ })

};
