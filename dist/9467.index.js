export const id = 9467;
export const ids = [9467];
export const modules = {

/***/ 29467:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  index: () => (/* binding */ index)
});

// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/base/wording.ts
var wording = __webpack_require__(40697);
// EXTERNAL MODULE: ./src/config/config.ts + 4 modules
var config = __webpack_require__(21040);
// EXTERNAL MODULE: ./src/setup/lifetime.ts
var setup_lifetime = __webpack_require__(75994);
// EXTERNAL MODULE: ./src/setup/redaction.ts + 3 modules
var redaction = __webpack_require__(45279);
// EXTERNAL MODULE: ./src/transfer/fit.ts
var fit = __webpack_require__(70344);
// EXTERNAL MODULE: ./node_modules/p-limit/index.js + 1 modules
var p_limit = __webpack_require__(70370);
// EXTERNAL MODULE: ./src/format/cursor-file.ts
var cursor_file = __webpack_require__(40584);
// EXTERNAL MODULE: ./src/format/layout.ts
var layout = __webpack_require__(40533);
// EXTERNAL MODULE: ./src/transfer/day-edits.ts
var day_edits = __webpack_require__(21577);
// EXTERNAL MODULE: ./src/transfer/transfer.ts
var transfer_transfer = __webpack_require__(33456);
// EXTERNAL MODULE: ./src/base/time.ts
var base_time = __webpack_require__(86496);
;// CONCATENATED MODULE: ./src/transfer/index/dating.ts

const UNITS = ['year', 'month', 'day', 'hour', 'minute', 'second'];
const ALL_TIME = { start: 0, end: Infinity };
/** The shortest period that a path names. */
function periodOf({ values, starts }) {
    const local = Object.entries(values).flatMap(([name, value]) => name.startsWith('local.') ? [[name.slice(6), value]] : []);
    // A scheduled or manual build is named by its time.
    const named = ['cron', 'manual'].includes(values.type ?? '') ? (values.type_id ?? starts.type_id ?? '') : '';
    const stamp = /^(\d{4})(\d\d)?(\d\d)?T?(\d\d)?(\d\d)?(\d\d)?/.exec(named)?.slice(1) ?? [];
    const periods = [
        periodFrom(values, false),
        periodFrom(Object.fromEntries(UNITS.map((unit, at) => [unit, stamp[at]])), false),
        periodFrom(Object.fromEntries(local), true),
    ];
    return periods.reduce((best, next) => {
        const overlap = { start: Math.max(best.start, next.start), end: Math.min(best.end, next.end) };
        return overlap.start < overlap.end ? overlap : best;
    });
}
function periodFrom(parts, isLocal) {
    if (parts.epoch)
        return { start: Number(parts.epoch) * base_time/* SECOND */.Z2, end: (Number(parts.epoch) + 1) * base_time/* SECOND */.Z2 };
    const given = parts.dayOfYear ? { ...parts, month: '1', day: parts.dayOfYear } : parts;
    const known = UNITS.map((unit) => Number(given[unit]));
    const numbers = known.slice(0, [...known, NaN].findIndex(Number.isNaN));
    if (numbers.length === 0)
        return ALL_TIME;
    const timeAt = ([year = 0, month = 1, day = 1, hour = 0, minute = 0, second = 0]) => {
        if (isLocal && !parts.zone)
            return new Date(year, month - 1, day, hour, minute, second).getTime();
        const offset = Date.parse(`1970-01-01T00:00${parts.zone ?? 'Z'}`) || 0;
        return Date.UTC(year, month - 1, day, hour, minute, second) + offset;
    };
    return { start: timeAt(numbers), end: timeAt(numbers.with(-1, (numbers.at(-1) ?? 0) + 1)) };
}
const holds = ({ start, end }, time) => start <= time && time < end;
/** The time that the path or the logs' own stamps give, if either gives the day. */
function timeIn(period, stamps) {
    const [first] = stamps.filter((stamp) => holds(period, stamp)).sort((a, b) => a - b);
    const length = period.end - period.start;
    if (length <= base_time/* SECOND */.Z2)
        return period.start;
    // A day's builds are put at noon, and not at a midnight that `--since DAY` leaves out.
    return first ?? (length <= base_time/* DAY */.d_ + 60 * base_time/* MINUTE */.pY ? period.start + Math.floor(length / 2 / base_time/* MINUTE */.pY) * base_time/* MINUTE */.pY : undefined);
}
/** For want of any evidence: noon on the period's first day, or with no period the present. */
const guessIn = (period) => period.end === Infinity ? Math.floor(Date.now() / base_time/* SECOND */.Z2) * base_time/* SECOND */.Z2 : period.start + base_time/* DAY */.d_ / 2;

// EXTERNAL MODULE: ./src/model/status.ts
var model_status = __webpack_require__(78203);
;// CONCATENATED MODULE: ./src/transfer/index/record.ts


const UNKNOWN = 'unknown';
/** The services that build a pull request's merge commit, and not the commit that triggered it. */
const MERGING = ['travis', 'appveyor'];
function recordOf(build, repo, began) {
    const { ci, id, attempt, files } = build;
    const locationsOf = (some) => [
        ...new Set(some
            .toSorted((a, b) => Number(b.fit.kind === 'log') - Number(a.fit.kind === 'log'))
            .map(({ fit }) => fit.location)),
    ];
    const absent = files.filter(({ evidence }) => !evidence);
    return {
        ...{ ci, repo, id, attempt, outcome: 'archived' },
        ...factsOf(build),
        ...statusOf(build),
        began: (0,base_time/* iso */.KH)(began),
        indexed: true,
        locations: locationsOf(files),
        adopted: absent.length > 0 ? locationsOf(absent) : undefined,
        files: files.flatMap(({ path, partOf, evidence }) => evidence ? { path, bytes: evidence.bytes, sha256: evidence.sha256, part_of: partOf } : []),
        redactions: {},
        parts: [],
    };
}
function factsOf({ ci, files }) {
    const fits = [...new Set(files.map(({ fit }) => fit))];
    const all = (name) => [...new Set(fits.flatMap(({ values }) => values[name] ?? []))];
    const start = (name) => all(name)[0] ?? fits.find(({ starts }) => starts[name])?.starts[name];
    const type = fits[0]?.kind === 'release' ? 'release' : (all('type')[0] ?? UNKNOWN);
    const typeId = (wanted) => type === wanted ? all('type_id').map(unescaped)[0] : undefined;
    const isOneCommit = !MERGING.includes(ci) || (type !== 'pr' && type !== UNKNOWN);
    return {
        type,
        event: typeId('other'),
        number: all('number')[0],
        workflow: all('wf_name').map(unescaped).join(', ') || undefined,
        workflow_file: all('wf_file').map(unescaped)[0],
        // A path does not say whether it was a tag that was pushed.
        branch: typeId('push'),
        tag: all('release_tag')[0],
        pr: typeId('pr'),
        commit: start('commit') ?? (isOneCommit ? start('build_commit') : undefined),
        build_commit: start('build_commit') ?? (isOneCommit ? start('commit') : undefined),
    };
}
/** The worst that the paths say, or where they say nothing, that the logs do. */
function statusOf({ ci, files }) {
    const said = (pick) => files.flatMap(({ fit }) => pick(fit) ?? []);
    if (files[0]?.fit.kind === 'release')
        return { status: 'published', common_status: (0,model_status/* commonStatus */.cS)('published') };
    const words = said(({ values }) => values.status);
    if (words.length > 0)
        return { status: (0,model_status/* worstStatus */.A4)(words), common_status: (0,model_status/* commonStatus */.cS)((0,model_status/* worstStatus */.A4)(words)) };
    const endings = files.filter(({ fit }) => fit.kind === 'log').map(({ evidence }) => evidence?.ending);
    const named = said(({ values }) => values.common_status);
    // Of GitHub's files only some have a job's end. Elsewhere, a log that breaks off may have failed.
    const isOpen = ci === 'github' ? files.some(({ evidence }) => !evidence) : endings.includes(undefined);
    const found = named.length > 0 ? named : endings.filter((ending) => ending !== 'success' || !isOpen);
    const status = model_status/* COMMON_STATUSES */.FF.find((each) => found.includes(each)) ?? UNKNOWN;
    return { status, common_status: status };
}
function unescaped(text) {
    return text.replace(/%([0-7][\da-f])/gi, (_, code) => String.fromCharCode(parseInt(code, 16)));
}
/** A record with the files of `found` added. */
function withFilesOf(record, found) {
    const listed = new Set(record.files.map(({ path }) => path));
    // Of a location that was read again, `found` knows whether anything is still absent.
    const stillAdopted = (record.adopted ?? []).filter((place) => !record.indexed || !found.locations.includes(place));
    const adopted = [...new Set([...stillAdopted, ...(found.adopted ?? [])])];
    const { status, common_status } = record.indexed && record.status === UNKNOWN ? found : record;
    return {
        ...record,
        ...{ status, common_status },
        ...(record.locations.length === 0 && {
            outcome: found.outcome,
            reason: undefined,
            retry: undefined,
            gaps: undefined,
        }),
        locations: [...new Set([...record.locations, ...found.locations])],
        adopted: adopted.length > 0 ? adopted : undefined,
        files: [...record.files, ...found.files.filter(({ path }) => !listed.has(path))],
    };
}

;// CONCATENATED MODULE: ./src/transfer/index/calendar.ts


function calendar() {
    const byId = new Map();
    const dated = [];
    const periodOfBuild = ({ files }) => Array.from(new Set(files.map(({ fit }) => fit)), periodOf).reduce((a, b) => b.end - b.start < a.end - a.start ? b : a);
    return {
        timeOf(build, recorded) {
            const { ci, id, files } = build;
            const stamps = files.flatMap(({ fit, evidence }) => (fit.kind === 'log' && evidence?.stamp) || []);
            const time = recorded ?? byId.get(`${ci} ${id}`) ?? timeIn(periodOfBuild(build), stamps);
            if (time === undefined)
                return undefined;
            byId.set(`${ci} ${id}`, time);
            dated.push({ ...factsOf(build), ci, time });
            return time;
        },
        estimate(build) {
            const period = periodOfBuild(build);
            const { commit, tag, number, workflow, workflow_file: file } = factsOf(build);
            const distanceTo = (other) => {
                if (commit && other.commit?.startsWith(commit))
                    return 0;
                if (tag && other.branch === tag)
                    return 0;
                const isOfSeries = other.ci === build.ci && other.workflow === workflow && other.workflow_file === file;
                return isOfSeries ? Math.abs(Number(other.number) - Number(number)) : NaN;
            };
            const packed = build.files.flatMap(({ evidence }) => evidence?.packed ?? []).find((time) => holds(period, time));
            let nearest = { distance: packed ? 1 : Infinity, time: packed ?? guessIn(period) };
            for (const other of dated) {
                const distance = distanceTo(other);
                if (distance < nearest.distance && holds(period, other.time))
                    nearest = { distance, time: other.time };
            }
            const time = byId.get(`${build.ci} ${build.id}`) ?? nearest.time;
            byId.set(`${build.ci} ${build.id}`, time);
            return time;
        },
    };
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
;// CONCATENATED MODULE: ./src/transfer/index/evidence.ts




const HEAD = 64 << 10;
/** No closing words are longer. */
const OVERLAP = 64;
const OPENINGS = {
    github: /^(?:\xef\xbb\xbf)?\d{4}-\d\d-\d\dT[\d:.]+Z /,
    travis: /travis_(?:fold|time):/,
    appveyor: /^(?:\xef\xbb\xbf)?\[\d\d:\d\d:\d\d\] /,
    gitlab: /Running with gitlab-runner/,
};
/** The first of a service's that is found counts. */
const ENDINGS = {
    github: [
        ['Z ##[error]Process completed with exit code', 'failed'],
        ['Z ##[error]The operation was canceled', 'incomplete'],
        ['Z ##[error]', 'failed'],
        ['Z Cleaning up orphan processes', 'success'],
    ],
    travis: [
        ['Done. Your build exited with 0', 'success'],
        ['Done. Your build exited with ', 'failed'],
        ['Your build has been stopped', 'errored'],
    ],
    appveyor: [
        ['] Build success', 'success'],
        ['] Command exited with code ', 'failed'],
        ['] Build failed', 'failed'],
        ['] Build completed', 'success'],
    ],
    circleci: [['Exited with code ', 'failed']],
    gitlab: [
        ['ERROR: Job failed', 'failed'],
        ['Job succeeded', 'success'],
    ],
};
/** Reads a file once. `ci` is given for a log. A file whose content git-annex keeps elsewhere gives nothing. */
async function examine(snapshot, path, ci) {
    const endings = ENDINGS[ci ?? ''] ?? [];
    const hash = (0,external_node_crypto_.createHash)('sha256');
    let [bytes, head, tail, first] = [0, '', Buffer.alloc(0), endings.length];
    try {
        for await (const chunk of (0,transfer_transfer/* chunksOf */.U_)(snapshot, path)) {
            if (bytes === 0 && (0,transfer_transfer/* isAnnexPointer */.WP)(chunk))
                return undefined;
            hash.update(chunk);
            if (bytes < HEAD)
                head += chunk.toString('latin1', 0, HEAD - bytes);
            bytes += chunk.length;
            const seam = Buffer.concat([tail, chunk.subarray(0, OVERLAP)]);
            const found = endings.slice(0, first).findIndex(([words]) => chunk.includes(words) || seam.includes(words));
            if (found >= 0)
                first = found;
            tail = Buffer.concat([tail, chunk.subarray(-OVERLAP)]).subarray(-OVERLAP);
        }
    }
    catch (error) {
        (0,errors/* ifMissing */.W1)(error);
        return undefined;
    }
    const writer = Object.keys(OPENINGS).find((name) => OPENINGS[name]?.test(head));
    return {
        bytes,
        sha256: hash.digest('hex'),
        stamp: stampIn(head),
        packed: packedAt(head),
        ending: endings[first]?.[1],
        writer,
    };
}
function stampIn(head) {
    const [, time, seconds] = /^(?:\xef\xbb\xbf)?(\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d)(?:\.\d+)?Z |(?:travis_time:end:\w+:start=|section_start:)(\d{10})/m.exec(head) ?? [];
    return (seconds ? Number(seconds) * base_time/* SECOND */.Z2 : Date.parse(`${time ?? ''}Z`)) || undefined;
}
function packedAt(head) {
    const start = Buffer.from(head.slice(0, 14).padEnd(14, '\0'), 'latin1');
    const date = start.readUInt16LE(12);
    const inZip = Date.UTC(1980 + (date >> 9), ((date >> 5) & 15) - 1, date & 31, 12);
    const time = head.startsWith('\x1f\x8b') ? start.readUInt32LE(4) * base_time/* SECOND */.Z2 : head.startsWith('PK\x03\x04') ? inZip : 0;
    // A reproducible build gives a time long past.
    return time > Date.UTC(2010, 0) ? time : undefined;
}

// EXTERNAL MODULE: ./src/format/index-days.ts
var index_days = __webpack_require__(21647);
// EXTERNAL MODULE: ./src/paths/safe-names.ts
var safe_names = __webpack_require__(22354);
// EXTERNAL MODULE: ./src/transfer/shapes.ts
var shapes = __webpack_require__(26997);
;// CONCATENATED MODULE: ./src/transfer/index/builds.ts


/** Sorts files into builds. The attempts of one build share its id. */
function buildsOf(files, repo) {
    const groups = new Map();
    for (const file of files) {
        const { ci, kind, texts, displaced } = file.fit;
        const marks = new Map(Object.entries(texts).filter(([spelling]) => (0,shapes/* isOfBuild */.YH)(/^\w*/.exec(spelling)?.[0] ?? '', ci)));
        if (displaced)
            marks.set('~', displaced);
        const key = `${ci} ${kind} ${textOf(marks, [...marks.keys()])}`;
        const group = groups.get(key) ?? { marks, files: [], fit: file.fit };
        groups.set(key, group);
        group.files.push(file);
    }
    const builds = new Map();
    const logsOf = logFinder([...groups.values()].filter(({ fit }) => fit.kind === 'log'));
    for (const group of groups.values()) {
        const id = idOf((group.fit.kind === 'artifact' && logsOf(group)) || group, repo);
        for (const file of group.files) {
            const { ci, attempt } = file.fit;
            const build = builds.get(`${ci} ${id} ${attempt}`) ?? { ci, id, attempt, files: [] };
            builds.set(`${ci} ${id} ${attempt}`, build);
            build.files.push(file);
        }
    }
    return [...builds.values()];
}
/** An id that the path does not give is made from what it does give, in a form that no service uses. */
function idOf({ marks, fit: { ci, kind, values } }, repo) {
    const given = marks.has('~') ? undefined : (values.run_id ?? values.pipeline_id);
    const facts = [repo.toLowerCase(), ci, kind === 'release', textOf(marks, [...marks.keys()])];
    return given ?? `path-${(0,safe_names/* digest */.br)(facts.join(' '))}`;
}
const textOf = (marks, spellings) => JSON.stringify(spellings.toSorted().map((spelling) => [spelling, marks.get(spelling)]));
/** Finds the one build whose logs' paths agree with an artifact's in all that both templates say. */
function logFinder(logs) {
    const tables = new Map();
    return (artifacts) => {
        const { ci } = artifacts.fit;
        const marks = marksOf(artifacts);
        const key = [ci, ...marks.keys()].join();
        let table = tables.get(key);
        if (!table) {
            const candidates = logs.filter(({ fit }) => fit.ci === ci).map((group) => ({ group, marks: marksOf(group) }));
            const shared = [...marks.keys()].filter((name) => candidates.some((each) => each.marks.has(name)));
            tables.set(key, (table = { shared, byText: new Map() }));
            for (const each of candidates) {
                const text = textOf(each.marks, shared);
                table.byText.set(text, [...(table.byText.get(text)?.slice(0, 1) ?? []), each.group]);
            }
        }
        const found = table.byText.get(textOf(marks, table.shared));
        return found?.length === 1 && table.shared.some((name) => !['ci', 'repo'].includes(name)) ? found[0] : undefined;
    };
}
/** With the values too, which compare where two templates spell a placeholder differently. */
function marksOf({ marks, fit: { ci, values } }) {
    const ofBuild = Object.entries(values).filter(([name]) => (0,shapes/* isOfBuild */.YH)(name, ci));
    return new Map([...marks, ...ofBuild.map(([name, value]) => [name, value.replace(/^0+\B/, '')])]);
}

;// CONCATENATED MODULE: ./src/transfer/index/unknown.ts







/** The builds that have files which no record knows, with only those files, and the files that fit no template. */
async function findUnknown(snapshot, repo, fit) {
    const [known, paths] = await Promise.all([readOwners(snapshot), (0,transfer_transfer/* contentsOf */.KD)(snapshot)]);
    const strays = [];
    const files = [];
    const unclear = [];
    for (const path of paths.filter((each) => !transfer_transfer/* COMPANIONS */.Sx.test(each))) {
        const [first, ...others] = choicesFor(path, fit);
        const last = files.at(-1)?.fit;
        // A folder's files have one fit but for their names, and an archive has many of them.
        if (first && others.length === 0)
            files.push(last?.location === first.fit.location ? { ...first, fit: last } : first);
        else if (known.has(path))
            continue;
        else if (first)
            unclear.push({ path, choices: [first, ...others] });
        else
            strays.push(path);
    }
    await snapshot.prefetch?.(unclear.map(({ path }) => path));
    const chosen = await (0,p_limit/* default */.A)(transfer_transfer/* READS_AT_ONCE */._B).map(unclear, async ({ path, choices }) => {
        const writer = (await examine(snapshot, path))?.writer;
        return choices.find((choice) => choice.fit.ci === writer) ?? choices.slice(0, 1);
    });
    const builds = buildsOf([...files, ...chosen.flat()], repo);
    const recorded = new Map();
    for (const { ci, id, files: held } of builds) {
        const owners = held.flatMap(({ path, fit: { location } }) => known.ownerOf(path, location) ?? []);
        const [owner] = owners;
        if (owner?.ci === ci && owner.folder === (0,layout/* repoFolder */.Xf)(repo) && owners.every((other) => other.id === owner.id))
            recorded.set(`${ci} ${id}`, owner);
    }
    const unknown = builds.flatMap((build) => {
        const owner = recorded.get(`${build.ci} ${build.id}`);
        const left = build.files.filter(({ path }) => !known.has(path));
        return left.length > 0
            ? { ...build, files: left, ...(owner && { id: owner.id, began: Date.parse(owner.began) }) }
            : [];
    });
    return { builds: unknown, strays };
}
function choicesFor(path, fit) {
    const whole = path.replace(/\.gz(?:\.\d{3,})?$/, '');
    const plain = /\.gz\.\d{3,}$/.test(path) ? [] : fit(path);
    if (plain.length > 0 || whole === path)
        return plain.map((each) => ({ path, fit: each }));
    return fit(whole).map((each) => ({ path, fit: each, partOf: whole }));
}
async function readOwners(snapshot) {
    const [listed, located, adopted] = [new Map(), new Map(), new Set()];
    for await (const { path, record } of (0,index_days/* wholeIndex */.EZ)(snapshot)) {
        if (!record)
            continue;
        const { ci, id, attempt, began } = record;
        const owner = { ci, id, attempt, began, folder: (0,transfer_transfer/* dayInIndex */.yj)(path)?.folder };
        for (const file of record.files)
            listed.set(file.path, owner);
        for (const location of record.locations)
            located.set(location, owner);
        // What `index` has adopted was absent, and may have come since.
        if (!record.indexed)
            for (const location of record.adopted ?? [])
                adopted.add(location);
    }
    return {
        has: (path) => listed.has(path) || (adopted.size > 0 && [path, ...(0,safe_names/* foldersAbove */.Zv)(path)].some((each) => adopted.has(each))),
        ownerOf: (path, location) => listed.get(path) ?? located.get(location),
    };
}

;// CONCATENATED MODULE: ./src/transfer/index/indexing.ts











const FILES_PER_COMMIT = 5000;
/** Gives a record to each build whose files no record knows. */
async function indexArchive(transfer, destination, repo) {
    const snapshot = await destination.open();
    // A repository that was renamed keeps its index under its first name.
    const home = (await (0,cursor_file/* readCursor */.fS)(snapshot, repo, { now: Date.now(), rerunDays: 0 }))?.home ?? repo;
    const { builds, strays } = await findUnknown(snapshot, home, transfer.fit);
    const report = { builds: 0, files: 0, absent: 0, undated: 0, strays, problems: [] };
    const total = builds.reduce((sum, { files }) => sum + files.length, 0);
    let done = 0;
    const read = reader(snapshot, report, () => {
        transfer.progress(++done, total);
    });
    const days = calendar();
    const undated = [];
    // A later attempt takes its time from the first.
    const inOrder = builds.toSorted((a, b) => a.attempt - b.attempt);
    for (const batch of (0,transfer_transfer/* runsOf */.ky)(inOrder, ({ files }) => files.length / FILES_PER_COMMIT)) {
        await snapshot.prefetch?.(batch.flatMap(({ files }) => files.map(({ path }) => path)));
        const examined = await (0,p_limit/* default */.A)(transfer_transfer/* READS_AT_ONCE */._B).map(batch, (build) => transfer.signal.aborted ? undefined : read(build));
        const records = examined.flatMap((build) => {
            if (!build?.files.length)
                return [];
            const began = days.timeOf(build, build.began);
            if (began === undefined)
                undated.push(build);
            return began === undefined ? [] : recordOf(build, repo, began);
        });
        await commit(destination, home, records, report);
        if (transfer.signal.aborted)
            return report;
    }
    const estimated = undated.map((build) => recordOf(build, repo, days.estimate(build)));
    await commit(destination, home, estimated, report);
    return { ...report, undated: undated.length };
}
function reader(snapshot, report, tick) {
    const limit = (0,p_limit/* default */.A)(transfer_transfer/* READS_AT_ONCE */._B);
    return async (build) => {
        const files = await limit.map(build.files, async (file) => {
            try {
                const evidence = await examine(snapshot, file.path, file.fit.kind === 'log' ? build.ci : undefined);
                if (!evidence)
                    report.absent++;
                return { ...file, evidence };
            }
            catch (error) {
                report.problems.push(`${file.path} cannot be read: ${(0,errors/* messageOf */.bD)(error)}`);
                return [];
            }
            finally {
                tick();
            }
        });
        return { ...build, files: files.flat() };
    };
}
async function commit(destination, repo, records, report) {
    if (records.length === 0)
        return;
    let added = { builds: 0, files: 0 };
    await destination.commit(async (snapshot) => {
        const edits = (0,day_edits/* dayEdits */.y)(snapshot, repo);
        await Promise.all(records.map(({ began }) => edits.recordsOn((0,layout/* dayOf */.kb)(began))));
        added = { builds: 0, files: 0 };
        for (const found of records) {
            const day = (0,layout/* dayOf */.kb)(found.began);
            const old = (await edits.recordsOn(day)).find((other) => (0,day_edits/* sameAttempt */.u)(other, found));
            const record = old ? withFilesOf(old, found) : found;
            await edits.put(day, record, old);
            const files = record.files.length - (old?.files.length ?? 0);
            added.builds += Number(!old || files > 0);
            added.files += files;
        }
        const documents = new Map(await edits.documents(destination));
        const message = `Index ${(0,wording/* count */.U9)(added.builds, 'build')} of ${repo}`;
        return documents.size > 0 ? { message, files: [], documents, boundaries: [] } : undefined;
    });
    report.builds += added.builds;
    report.files += added.files;
}

// EXTERNAL MODULE: ./src/cli/archive.ts
var cli_archive = __webpack_require__(82264);
// EXTERNAL MODULE: ./src/cli/config-file.ts
var config_file = __webpack_require__(36309);
// EXTERNAL MODULE: ./src/cli/environment.ts
var environment = __webpack_require__(47479);
// EXTERNAL MODULE: ./src/cli/place.ts + 1 modules
var cli_place = __webpack_require__(1871);
// EXTERNAL MODULE: ./src/cli/project.ts
var cli_project = __webpack_require__(32315);
// EXTERNAL MODULE: ./src/cli/terminal.ts
var terminal = __webpack_require__(71028);
// EXTERNAL MODULE: ./src/cli/tokens.ts
var tokens = __webpack_require__(90302);
// EXTERNAL MODULE: ./src/cli/transfer-templates.ts
var transfer_templates = __webpack_require__(65481);
;// CONCATENATED MODULE: ./src/cli/transfer-index.ts

















const STRAYS_NAMED = 100;
/** Gives the exit status. */
async function index(options) {
    const place = (0,cli_place/* parsePlace */.D)(options.archive ?? (0,cli_archive/* nearestArchive */.Tj)() ?? '.');
    const archive = await (0,cli_archive/* archiveToRead */.k1)(options, place.text);
    const env = await (0,environment/* loadEnvironment */.Y)(options.env);
    const project = await (0,cli_project/* findProject */.t)(env);
    const config = (options.config === undefined ? await configIn(archive) : undefined) ??
        (await (0,config_file/* loadConfig */.Z)(options.config, project?.top));
    const repo = options.repo ?? config.repo ?? (place.type === 'branch' ? place.repo : project?.repo);
    if (!repo) {
        throw new errors/* SettingsError */.GN(`No repository is named. Pass --repo OWNER/NAME, or set repo in a config (${config_file/* USUAL_FILES */.B.join(', ')}).`);
    }
    const log = (0,terminal/* terminal */.Fo)(options.logLevel, (0,redaction/* messageCleaner */.e)((0,tokens/* tokensIn */.gF)(env)), { verb: 'Read', things: 'files' });
    const lifetime = (0,setup_lifetime/* beginLifetime */.V)((0,external_node_os_.tmpdir)());
    const destination = await (0,cli_archive/* archiveToWrite */.FN)(options, place.text, { config, lifetime });
    const progress = (done, total) => {
        log.progress(done, total);
    };
    const transfer = { fit: (0,fit/* fitter */.N)((0,transfer_templates/* templatesOf */.r)(config), repo), signal: lifetime.signal, progress };
    const report = await indexArchive(transfer, destination, repo).finally(() => destination.close());
    const { builds, files, absent, undated, strays, problems } = report;
    for (const [at, path] of strays.entries())
        log[at < STRAYS_NAMED ? 'info' : 'debug'](`Fits no template: ${path}`);
    log.info(`Indexed ${(0,wording/* count */.U9)(files, 'file')} of ${(0,wording/* count */.U9)(builds, 'build')} in ${place.type === 'path' ? (0,external_node_path_.resolve)(place.text) : place.text}.`);
    if (strays.length > 0) {
        const rest = strays.length > STRAYS_NAMED ? ' "-l debug" names them all.' : '';
        log.warning(`No template fits ${(0,wording/* count */.U9)(strays.length, 'file')}. If an older config wrote them, run index again with --config.${rest}`);
    }
    if (absent > 0)
        log.warning(`git-annex keeps the content of ${(0,wording/* count */.U9)(absent, 'file')} elsewhere. For their hashes, get it and run index again.`);
    if (undated > 0)
        log.warning(`No path or log gives the day of ${(0,wording/* count */.U9)(undated, 'build')}, so it is an estimate.`);
    for (const problem of problems)
        log.error(problem);
    if (lifetime.interrupted)
        log.warning('Interrupted. Run index again to go on.');
    return lifetime.interrupted ? 130 : Number(problems.length > 0);
}
/** tinuous's archives usually hold the config that wrote them. */
async function configIn(archive) {
    for (const name of config_file/* USUAL_FILES */.B) {
        const bytes = await archive.read(name);
        if (bytes)
            return (0,config.parseConfig)(String(bytes), `${archive.place}/${name}`);
    }
    return undefined;
}


/***/ })

};
