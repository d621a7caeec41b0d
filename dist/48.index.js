export const id = 48;
export const ids = [48];
export const modules = {

/***/ 50048:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  copy: () => (/* binding */ copy)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/base/wording.ts
var wording = __webpack_require__(40697);
// EXTERNAL MODULE: ./src/redact/known-values.ts
var known_values = __webpack_require__(90045);
// EXTERNAL MODULE: ./src/setup/lifetime.ts
var setup_lifetime = __webpack_require__(75994);
// EXTERNAL MODULE: ./src/setup/redaction.ts + 3 modules
var redaction = __webpack_require__(45279);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(57975);
// EXTERNAL MODULE: ./src/base/json.ts
var json = __webpack_require__(23659);
// EXTERNAL MODULE: ./src/base/periods.ts
var periods = __webpack_require__(41919);
// EXTERNAL MODULE: ./src/format/cursor-file.ts
var cursor_file = __webpack_require__(40584);
// EXTERNAL MODULE: ./src/format/cursor.ts
var format_cursor = __webpack_require__(16905);
// EXTERNAL MODULE: ./src/format/layout.ts
var layout = __webpack_require__(40533);
// EXTERNAL MODULE: ./src/format/memory.ts
var format_memory = __webpack_require__(70796);
;// CONCATENATED MODULE: ./src/format/cursor-copy.ts





/** A copy has no config, and format 1 did not note it. */
const USUAL_RERUN_DAYS = 30;
/** The cursor files that `target` gets once all that is wanted of `sources` has been copied to it. */
async function copiedCursors(sources, target, { since }, now = Date.now()) {
    const reading = { now, rerunDays: USUAL_RERUN_DAYS };
    const cursors = new Map();
    for (const snapshot of sources) {
        for (const name of await (0,cursor_file/* cursorNames */.J2)(snapshot)) {
            const [copied, held] = [
                await (0,cursor_file/* readCursor */.fS)(snapshot, name, reading),
                cursors.get(name) ?? (await (0,cursor_file/* readCursor */.fS)(target, name, reading)),
            ];
            if (!copied)
                continue;
            const joined = { ...held?.sources };
            for (const [key, source] of Object.entries(copied.sources)) {
                const pruned = since ? closedUpTo(source, Math.min(+since, now)) : source;
                joined[key] = joined[key] ? joinSources(joined[key], pruned) : pruned;
            }
            cursors.set(name, { ...copied, repositoryId: copied.repositoryId ?? held?.repositoryId, sources: joined });
        }
    }
    return Array.from(cursors, ([name, cursor]) => [(0,layout/* cursorPath */.QD)(name), (0,format_cursor/* formatCursor */.yS)(cursor)]);
}
function closedUpTo(source, time) {
    const selections = source.selections.map((coverage) => ({
        ...coverage,
        requested: (0,periods/* subtract */.Re)(coverage.requested, (0,periods/* between */.Tq)(-Infinity, time)),
        open: new Map([...coverage.open].filter(([, { began }]) => began > time)),
    }));
    return { ...source, selections, closed: Math.max(source.closed ?? time, time) };
}
function joinSources(a, b) {
    const savedOf = ({ selections }) => Math.max(0, ...selections.map(({ saved }) => saved));
    const [older, newer] = savedOf(a) > savedOf(b) ? [b, a] : [a, b];
    const selections = new Map();
    for (const coverage of [...older.selections, ...newer.selections]) {
        const key = [coverage.filters, ...coverage.kinds].join(' ');
        const earlier = selections.get(key);
        selections.set(key, earlier ? joinCoverage(earlier, coverage) : coverage);
    }
    const [builds, marks] = [new Map(older.builds), new Map(older.marks)];
    for (const [id, memory] of newer.builds)
        builds.set(id, (0,format_memory/* remember */.kY)(builds.get(id), memory));
    for (const [day, ofDay] of newer.marks)
        marks.set(day, new Set([...(marks.get(day) ?? []), ...ofDay]));
    const closed = Math.max(a.closed ?? -Infinity, b.closed ?? -Infinity);
    return {
        firstRun: Math.min(a.firstRun, b.firstRun),
        closed: closed === -Infinity ? undefined : closed,
        ...{ selections: [...selections.values()], builds, marks },
    };
}
/** What either left to do stays to do. Looking at it again costs a request, and the index prevents any second copy. */
function joinCoverage(older, newer) {
    const covered = (0,periods/* union */.KC)(older.covered, newer.covered);
    return {
        ...newer,
        start: Math.min(older.start, newer.start),
        covered,
        backlog: (0,periods/* subtract */.Re)((0,periods/* union */.KC)(older.backlog, newer.backlog), covered),
        requested: (0,periods/* union */.KC)(older.requested, newer.requested),
        watched: (0,periods/* union */.KC)(older.watched, newer.watched),
        open: new Map([...older.open, ...newer.open]),
    };
}

// EXTERNAL MODULE: ./node_modules/p-limit/index.js + 1 modules
var p_limit = __webpack_require__(70370);
// EXTERNAL MODULE: ./src/transfer/day-edits.ts
var day_edits = __webpack_require__(21577);
// EXTERNAL MODULE: ./src/transfer/transfer.ts
var transfer = __webpack_require__(33456);
// EXTERNAL MODULE: ./src/query/files.ts
var query_files = __webpack_require__(23315);
// EXTERNAL MODULE: ./src/transfer/shapes.ts
var shapes = __webpack_require__(26997);
;// CONCATENATED MODULE: ./src/transfer/copy/cargo.ts



/** What a file of unknown size is taken to weigh. */
const USUAL_BYTES = 100e3;
const bytesOf = ({ pieces }) => pieces.reduce((sum, { bytes = USUAL_BYTES }) => sum + bytes, 0);
const isInside = (path, location) => path === location || path.startsWith(`${location}/`);
function joinParts(files) {
    const byPath = new Map();
    for (const file of files) {
        const path = file.part_of ?? file.path;
        const cargo = byPath.get(path) ?? { path, pieces: [], gzipped: file.part_of !== undefined };
        byPath.set(path, cargo);
        if (!cargo.pieces.some((piece) => piece.path === file.path))
            cargo.pieces.push(file);
    }
    return [...byPath.values()];
}
/** With no record to say so, numbered parts are known by their names. */
function unlistedCargo(paths) {
    const all = new Set(paths);
    return joinParts(paths.toSorted().map((path) => {
        const whole = /^(.+)\.gz\.\d{3,}$/s.exec(path)?.[1];
        return { path, part_of: whole && all.has(`${whole}.gz.001`) && !all.has(whole) ? whole : undefined };
    }));
}
/** The files that a record lists, and those in the locations that it has adopted. */
async function cargoOf(source, { files, adopted = [] }) {
    const listed = new Set(files.map(({ path }) => path));
    const found = await Promise.all(adopted.map(async (place) => (0,query_files/* staysInside */.No)(place) && (await source.kind(place)) === 'folder' ? source.list(place) : place));
    return [...joinParts(files), ...unlistedCargo([...new Set(found.flat())].filter((path) => !listed.has(path)))];
}
/** Which redaction a file gets. Where its record has several kinds, the templates are asked, and failing that the name. */
function kindOf(path, fit, record) {
    if (record?.type === 'release')
        return 'release';
    const [only, second] = record?.kinds ?? [];
    if (!second && (only === 'log' || only === 'artifact'))
        return only;
    if (record?.ci === 'travis' || record?.jobs?.some((job) => job.path === path))
        return 'log';
    // A config's patterns would blank the config's own text.
    if (transfer/* COMPANIONS */.Sx.test(path))
        return 'artifact';
    const found = fit(path).find(({ ci, kind, location }) => !record || (ci === record.ci && kind !== 'release' && record.locations.includes(location)));
    if (found)
        return found.kind;
    const [first = '', ...others] = record?.locations ?? [];
    if (record?.ci === 'github' && others.some((location) => isInside(path, location)))
        return 'artifact';
    if (record?.ci === 'github' && shapes/* GITHUB_LOG_NAME */.vk.test(path.slice(first.length + 1)))
        return 'log';
    return /\.(?:txt|log|out)$|(?:^|\/)[^./]*$/i.test(path) || (record?.ci !== 'github' && /\.\d+$/.test(path))
        ? 'log'
        : 'artifact';
}

;// CONCATENATED MODULE: ./src/transfer/copy/counterpart.ts


/** What the target already holds of a record. */
/** A path without the escapes and suffixes that placing it can have added. */
const stemOf = (path) => path
    .replace(/(?:%[\da-f]{2})+/g, (escapes) => Buffer.from(escapes.replaceAll('%', ''), 'hex').toString())
    .replace(/~[\w-]*/g, '');
/** The target's record of the same attempt. One that `index` made has no real id, and is known by its places. */
function counterpartOf(record, onItsDay, clean) {
    const places = new Set(record.locations.map(clean.path));
    return (onItsDay.find((other) => (0,day_edits/* sameAttempt */.u)(other, record)) ??
        onItsDay.find((other) => Boolean(record.indexed) !== Boolean(other.indexed) &&
            other.ci === record.ci &&
            other.locations.some((place) => places.has(place))));
}
/** For each file that `held` has already, its path there: the same but for a suffix, or any with the same bytes. */
function alreadyHeld(cargo, held, clean, hashOf = (each) => each.pieces[0]?.sha256) {
    const pairs = new Map();
    const left = new Set(joinParts(held?.files ?? []));
    const pairBy = (ours, theirs) => {
        if (left.size === 0)
            return;
        const byKey = new Map();
        for (const each of left)
            byKey.set(theirs(each), [...(byKey.get(theirs(each)) ?? []), each]);
        for (const each of cargo) {
            const twin = pairs.has(each) ? undefined : byKey.get(ours(each))?.shift();
            if (!twin)
                continue;
            pairs.set(each, twin.path);
            left.delete(twin);
        }
    };
    pairBy(({ path }) => clean.path(path), ({ path }) => path);
    pairBy(({ path }) => stemOf(clean.path(path)), ({ path }) => stemOf(path));
    pairBy(hashOf, ({ pieces }) => pieces[0]?.sha256);
    return pairs;
}

// EXTERNAL MODULE: ./src/format/index-days.ts
var index_days = __webpack_require__(21647);
// EXTERNAL MODULE: ./src/format/record.ts
var format_record = __webpack_require__(45862);
// EXTERNAL MODULE: ./src/query/filters.ts
var query_filters = __webpack_require__(80835);
;// CONCATENATED MODULE: ./src/transfer/copy/loads.ts






/** A commit holds about this much. It bounds the temporary files, and the work that a kill costs. */
const MOST = { bytes: 128e6, files: 3000, records: 1000 };
const OWN_PAGE = /^<!-- Written by ci-archiver\./;
const weightOf = (cargo) => Math.max(bytesOf(cargo) / MOST.bytes, 1 / MOST.files);
const isFiltered = (filters) => Object.values(filters).some((value) => value !== undefined);
/** `unreadable` is told of each line of the index that is no record. */
async function survey(source, filters, unreadable) {
    const selection = isFiltered(filters) ? selectionOf(await (0,query_filters.findRecords)(source, filters)) : undefined;
    const unknown = new Set(selection ? [] : await (0,transfer/* contentsOf */.KD)(source));
    // The pages are written anew, where the target has any.
    if (unknown.has('README.md') && OWN_PAGE.test(String(await source.read('README.md'))))
        unknown.delete('README.md');
    async function* loads() {
        let [load, weight] = [undefined, 0];
        const isWanted = (path) => selection?.days.has((0,transfer/* dayInIndex */.yj)(path)?.day ?? '') ?? true;
        for await (const { path, line, record } of (0,index_days/* wholeIndex */.EZ)(source, isWanted)) {
            const { folder, day } = (0,transfer/* dayInIndex */.yj)(path) ?? {};
            if (!record || !folder || !day)
                unreadable(`${path}:${line}`);
            else if (!selection || selection.keys.has(keyOf(record))) {
                const cargo = await cargoOf(source, record);
                for (const { pieces } of cargo)
                    for (const piece of pieces)
                        unknown.delete(piece.path);
                const own = Math.max(1 / MOST.records, cargo.reduce((sum, each) => sum + weightOf(each), 0));
                if (load && (weight + own > 1 || (0,layout/* repoFolder */.Xf)(load.repo) !== (0,layout/* repoFolder */.Xf)(folder))) {
                    yield load;
                    [load, weight] = [undefined, 0];
                }
                // A repository that was renamed stays in the folder of its first name.
                load ??= { repo: (0,layout/* repoFolder */.Xf)(record.repo) === folder ? record.repo : folder, entries: [], loose: [] };
                load.entries.push({ day, record, cargo });
                weight += own;
            }
        }
        if (load)
            yield load;
        for (const loose of (0,transfer/* runsOf */.ky)(unlistedCargo([...unknown]), weightOf))
            yield { repo: '', entries: [], loose };
    }
    return { files: selection?.files ?? unknown.size, loads: loads() };
}
const keyOf = (record) => `${record.repo} ${(0,format_record/* buildKey */.sI)(record)} ${record.attempt}`;
function selectionOf(records) {
    return {
        keys: new Set(records.map(keyOf)),
        days: new Set(records.map(({ began }) => (0,layout/* dayOf */.kb)(began))),
        files: records.reduce((sum, { files }) => sum + files.length, 0),
    };
}

// EXTERNAL MODULE: ./src/download/spool.ts
var spool = __webpack_require__(33931);
// EXTERNAL MODULE: ./src/paths/safe-names.ts
var safe_names = __webpack_require__(22354);
// EXTERNAL MODULE: ./src/store/outcome.ts
var outcome = __webpack_require__(46993);
;// CONCATENATED MODULE: ./src/transfer/copy/merge.ts


const FINDINGS_PER_RECORD = 100;
/** The target's record of an attempt, from the source's and the one that the target had. */
function mergedRecord({ record, cargo }, old, placed) {
    const pathOf = new Map(Array.from(placed.paths, ([{ path }, now]) => [path, now]));
    const lacking = cargo.length - placed.paths.size;
    const incoming = {
        ...record,
        ...(lacking > 0 && gapFor(record, lacking)),
        jobs: record.jobs?.map((job) => movedJob(job, pathOf, placed.added)),
    };
    const incomingWins = !old || worthOf(incoming) > worthOf(old) || (worthOf(incoming) === worthOf(old) && placed.added.length > 0);
    const [best, other] = incomingWins ? [incoming, old] : [old, incoming];
    const { reason, retry, indexed } = best;
    const isNew = new Set(placed.added.map(({ cargo: { path } }) => path));
    const findings = [
        ...(old?.findings ?? []),
        ...(record.findings ?? []).flatMap((each) => isNew.has(each.path) ? { ...each, path: pathOf.get(each.path) ?? '' } : []),
        ...placed.added.flatMap((each) => each.findings.map(({ rule, line }) => ({ rule, path: placed.paths.get(each.cargo) ?? '', line }))),
    ];
    return {
        ...other,
        ...best,
        ...{ reason, retry, indexed, jobs: best.jobs ?? other?.jobs },
        ...kindsOf(best, other),
        locations: union(old?.locations, placed.locations),
        // The source's adopted files have been read, so the copy lists them.
        adopted: old?.adopted,
        files: [...(old?.files ?? []), ...placed.files],
        redactions: countsOf(record, old, placed),
        findings: findings.length > 0 ? findings.slice(0, FINDINGS_PER_RECORD) : undefined,
        parts: union(old?.parts, record.parts),
    };
}
function gapFor({ kinds, gaps }, lacking) {
    const gap = { outcome: 'failed', reason: `${(0,wording/* count */.U9)(lacking, 'file')} could not be copied` };
    return { ...gap, gaps: kinds && { ...gaps, ...Object.fromEntries(kinds.map((kind) => [kind, gap])) } };
}
/** A kind of asset that only the other record has asked for comes with its gap. */
function kindsOf(best, other) {
    const { kinds, gaps } = best;
    if (!kinds || !other?.kinds)
        return { kinds, gaps };
    const further = Object.entries(other.gaps ?? {}).filter(([kind]) => !kinds.includes(kind));
    const joined = { kinds: union(kinds, other.kinds), gaps };
    if (further.length === 0)
        return joined;
    const all = { ...gaps, ...Object.fromEntries(further) };
    const holdsFiles = best.locations.length + other.locations.length > 0;
    return { ...joined, gaps: all, ...(0,outcome/* outcomeOf */.s)({ ...best, gaps: all }, holdsFiles) };
}
/** The service's word counts for more than a path's, and a whole attempt for more than one with a gap. */
function worthOf({ indexed, outcome, retry, reason }) {
    return (indexed ? 0 : 8) + (outcome === 'archived' ? 4 : 0) + (retry ? 0 : 2) + (reason ? 0 : 1);
}
const union = (a = [], b = []) => [...new Set([...a, ...b])];
function movedJob(job, pathOf, added) {
    const { headline } = job;
    // A headline is cut to length, so it can hold too little of a secret for a rule to know it.
    const hasLostSecret = headline && added.some(({ cargo, lines }) => cargo.path === job.path && lines.has(headline.line));
    return {
        ...job,
        path: job.path && pathOf.get(job.path),
        headline: hasLostSecret && !headline.text.includes('***') ? undefined : headline,
    };
}
function countsOf(record, old, { paths, added }) {
    const counts = { ...old?.redactions };
    if (old && added.length === 0)
        return counts;
    // A record counts for all of its files together. Where the target had some of them, it has counted those.
    const overlaps = paths.size > added.length;
    for (const [rule, found] of Object.entries(record.redactions))
        counts[rule] = overlaps ? Math.max(counts[rule] ?? 0, found) : (counts[rule] ?? 0) + found;
    for (const [rule, found] of added.flatMap(({ redactions }) => Object.entries(redactions)))
        counts[rule] = (counts[rule] ?? 0) + found;
    return counts;
}

;// CONCATENATED MODULE: ./src/transfer/copy/arrival.ts




/** Works out where a parcel's files go, and what its record then is. `onItsDay` has the target's records. */
async function arrive(parcel, onItsDay, spots, clean) {
    const { record, cargo, staged } = parcel;
    const old = counterpartOf(record, onItsDay, clean);
    const hashes = new Map(staged.map((each) => [each.cargo, each.pieces[0]?.sha256]));
    const paths = alreadyHeld(cargo, old, clean, (each) => hashes.get(each) ?? each.pieces[0]?.sha256);
    const added = staged.filter((each) => !paths.has(each.cargo));
    const placed = { paths, added, locations: [], files: [] };
    const writes = [];
    const placeOf = placer(record.id, old, onItsDay, spots);
    for (const [location, inside] of byLocation(record.locations, added)) {
        const wanted = clean.path(location);
        const files = inside.map((file) => {
            const whole = clean.path(file.cargo.path);
            // A path that was too long has been shortened in its middle.
            return { file, at: (place) => (isInside(whole, wanted) ? place + whole.slice(wanted.length) : whole) };
        });
        const place = await placeOf(wanted, inside[0]?.cargo.path === location, files);
        if (inside.length > 0 && record.locations.includes(location))
            placed.locations.push(place);
        for (const { file, at } of files) {
            const spot = await spots.claim(at(place), file);
            paths.set(file.cargo, spot.path);
            placed.files.push(...spot.stored);
            writes.push(...spot.writes);
        }
    }
    return { record: mergedRecord(parcel, old, placed), old, writes };
}
/** Each file goes with the innermost location that holds it. One that lies in none stands for itself. */
function byLocation(locations, files) {
    const groups = new Map(locations.map((location) => [location, []]));
    for (const file of files) {
        const { path } = file.cargo;
        const location = [...(0,safe_names/* foldersAbove */.Zv)(path), path].findLast((each) => groups.has(each)) ?? path;
        const group = groups.get(location) ?? [];
        groups.set(location, group);
        group.push(file);
    }
    return groups;
}
/** Finds the places for one record's locations. Where one is another build's, it gets the record's id as a suffix. */
function placer(id, old, onItsDay, spots) {
    const taken = new Set(onItsDay.flatMap((other) => (other === old ? [] : other.locations)));
    const moved = new Map();
    return async (wanted, isFile, files) => {
        const own = isFile ? [] : (old?.locations ?? []);
        let place = own.find((each) => each === wanted) ?? own.find((each) => stemOf(each) === stemOf(wanted));
        // An artifact's folder follows the logs' folder that it lies in.
        const [from = wanted, to = wanted] = [...moved].find(([outer]) => isInside(wanted, outer)) ?? [];
        const start = await spots.reachable(to + wanted.slice(from.length), !isFile);
        for (let tried = 0; place === undefined; tried++) {
            const suffix = `~${id.replace(/[^\w-]/g, '').slice(0, 40)}${tried > 1 ? `-${tried}` : ''}`;
            const candidate = tried === 0 ? start : (0,safe_names/* withSuffix */.oF)(start, suffix, isFile);
            let isFree = !taken.has(candidate);
            for (const { file, at } of files)
                isFree &&= (await spots.at(at(candidate), file)) !== undefined;
            if (isFree)
                place = candidate;
        }
        if (place !== wanted && !isFile)
            moved.set(wanted, place);
        return place;
    };
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./src/base/once.ts
var once = __webpack_require__(47480);
;// CONCATENATED MODULE: ./src/transfer/copy/spots.ts






const STAR = 0x2a;
/** The paths of the target in one commit. */
class Spots {
    target;
    naming;
    claimed = new Map();
    kindOf = (0,once/* once */.O)((path) => this.target.kind(path));
    spellings = (0,once/* once */.O)(async (folder) => {
        const names = (await this.target.names?.(folder)) ?? [];
        return { exact: new Set(names), folded: new Set(names.map((name) => this.fold(name))) };
    });
    constructor(target, naming) {
        this.target = target;
        this.naming = naming;
    }
    /** The file's spot at `wanted`, if that is free, or holds the same file already. */
    async at(wanted, { cargo, pieces, gzipped }) {
        const path = await this.reachable(gzipped ? (0,safe_names/* withRoomFor */.zL)(wanted, '.gz.00000'.length) : wanted);
        const spot = { path, stored: [], writes: [] };
        const digits = Math.max(3, String(pieces.length).length);
        for (const [at, piece] of pieces.entries()) {
            const ending = pieces.length > 1 ? `.gz.${String(at + 1).padStart(digits, '0')}` : '.gz';
            const name = gzipped ? path + ending : path;
            const claim = this.claimed.get(this.fold(name));
            const kind = claim ? undefined : await this.kindOf(name);
            if (kind === 'folder' || (claim && claim.sha256 !== piece.sha256))
                return undefined;
            const there = kind ? await twinOf(this.target, name, piece) : piece;
            if (!there)
                return undefined;
            if (!kind && !claim)
                spot.writes.push({ path: name, source: piece.source });
            const { bytes, sha256 } = there;
            spot.stored.push({ ...cargo.pieces[0], path: name, bytes, sha256, part_of: gzipped ? path : undefined });
        }
        return spot;
    }
    /** The first spot of `wanted`, `wanted~2` and so on, which is then taken. */
    async claim(wanted, staged) {
        for (let copy = 1;; copy++) {
            const spot = await this.at(copy === 1 ? wanted : (0,safe_names/* withSuffix */.oF)(wanted, `~${copy}`, true), staged);
            if (!spot)
                continue;
            for (const { path, sha256 } of spot.stored)
                this.claimed.set(this.fold(path), { path, sha256 });
            for (const path of (0,safe_names/* foldersAbove */.Zv)(spot.path))
                this.claimed.set(this.fold(path), { path });
            return spot;
        }
    }
    /** Steps round a file that stands where a folder is needed, and a name that differs in case alone. */
    async reachable(wanted, isFolder = false) {
        const names = wanted.split('/');
        let folder = '';
        for (const [at, given] of names.entries()) {
            const inFolder = (name) => (folder ? `${folder}/${name}` : name);
            let name = given;
            while (await this.hasOtherCase(folder, name, inFolder(name)))
                name = (0,safe_names/* safeName */.jC)(name.replace(/(?<!%.?)[^%]/u, safe_names/* percentEscape */.LJ), this.naming);
            while ((isFolder || at < names.length - 1) && (await this.isFile(inFolder(name))))
                name = (0,safe_names/* withSuffix */.oF)(name, '~', false);
            folder = inFolder(name);
        }
        return folder;
    }
    async hasOtherCase(folder, name, path) {
        if (!this.naming.foldsCase)
            return false;
        const { exact, folded } = await this.spellings(folder);
        const claimed = this.claimed.get(this.fold(path))?.path ?? path;
        return !exact.has(name) && (folded.has(this.fold(name)) || claimed !== path);
    }
    async isFile(path) {
        const claim = this.claimed.get(this.fold(path));
        return claim ? claim.sha256 !== undefined : (await this.kindOf(path)) === 'file';
    }
    fold(path) {
        return this.naming.foldsCase ? path.normalize().toLowerCase() : path;
    }
}
/** The size and hash of the target's file, if it differs from the piece in no more than what was redacted in either. */
async function twinOf(target, path, piece) {
    const hash = (0,external_node_crypto_.createHash)('sha256');
    const file = (0,external_node_fs_.openSync)(piece.source, 'r');
    let bytes = 0;
    try {
        for await (const theirs of (0,transfer/* chunksOf */.U_)(target, path)) {
            const ours = Buffer.allocUnsafe(theirs.length);
            if ((0,external_node_fs_.readSync)(file, ours, 0, ours.length, bytes) < ours.length)
                return undefined;
            if (!ours.equals(theirs) &&
                !ours.every((byte, at) => byte === theirs[at] || byte === STAR || theirs[at] === STAR))
                return undefined;
            hash.update(theirs);
            bytes += theirs.length;
        }
    }
    catch (error) {
        (0,errors/* ifMissing */.W1)(error);
        return undefined;
    }
    finally {
        (0,external_node_fs_.closeSync)(file);
    }
    return bytes === piece.bytes ? { bytes, sha256: hash.digest('hex') } : undefined;
}

;// CONCATENATED MODULE: ./src/transfer/copy/shipment.ts






const emptyTally = () => ({ builds: 0, files: 0, bytes: 0, redactions: 0 });
/** Commits a shipment, and gives what of it was new to the target. */
async function ship(destination, clean, shipment) {
    let tally = emptyTally();
    const staged = [...shipment.parcels.flatMap((parcel) => parcel.staged), ...shipment.loose];
    try {
        await destination.commit(async (target) => {
            // Asked all at once, a branch answers with one fetch for each level.
            await Promise.all(staged.map(({ cargo }) => target.kind(clean.path(cargo.path))));
            const { changes, builds } = await draft(destination, target, clean, shipment);
            const written = new Set(changes.files.map(({ source }) => source));
            tally = { ...emptyTally(), builds };
            for (const { pieces, redactions } of staged.filter((each) => each.pieces.some(({ source }) => written.has(source)))) {
                tally.files++;
                for (const { bytes } of pieces)
                    tally.bytes += bytes;
                for (const found of Object.values(redactions))
                    tally.redactions += found;
            }
            return changes.files.length + changes.documents.size > 0 ? changes : undefined;
        });
        return tally;
    }
    finally {
        (0,spool/* discard */.vf)(staged.flatMap(({ pieces }) => pieces));
    }
}
async function draft(destination, target, clean, { repo, parcels, loose }) {
    const [edits, spots] = [(0,day_edits/* dayEdits */.y)(target, repo), new Spots(target, destination.naming)];
    const files = [];
    let builds = 0;
    await Promise.all(parcels.map(({ day }) => edits.recordsOn(day)));
    for (const parcel of parcels) {
        const { record, old, writes } = await arrive(parcel, await edits.recordsOn(parcel.day), spots, clean);
        await edits.put(parcel.day, record, old);
        for (const write of writes)
            files.push(write);
        if (!old)
            builds++;
    }
    for (const each of loose) {
        const path = clean.path(each.cargo.path);
        // The target's own README and config stay its own.
        if (transfer/* COMPANIONS */.Sx.test(path) && (await target.kind(path)))
            continue;
        files.push(...(await spots.claim(path, each)).writes);
    }
    const message = parcels.length > 0 ? `Copy ${(0,wording/* count */.U9)(parcels.length, 'build')} of ${repo}` : `Copy ${(0,wording/* count */.U9)(files.length, 'file')}`;
    return { changes: { message, files, documents: new Map(await edits.documents(destination)), boundaries: [] }, builds };
}

// EXTERNAL MODULE: external "node:stream"
var external_node_stream_ = __webpack_require__(57075);
// EXTERNAL MODULE: external "node:zlib"
var external_node_zlib_ = __webpack_require__(38522);
// EXTERNAL MODULE: ./src/redact/config-patterns.ts + 2 modules
var config_patterns = __webpack_require__(65836);
;// CONCATENATED MODULE: ./src/transfer/copy/stage.ts








const FINDINGS_PER_FILE = 20;
const MOST_LINES = 10_000;
/** A fault of one file, which holds back no other. Its message names the file. */
class Damaged extends Error {
}
const nothingFound = () => ({
    redactions: {},
    findings: [],
    lines: new Set(),
});
/** Throws `Damaged` if the file is not what the index says, or cannot be redacted. */
async function stage({ source, redactor, scratch, largestFile = Infinity }, cargo, kind) {
    let found = nothingFound();
    const report = (finding) => {
        found.redactions[finding.rule] = (found.redactions[finding.rule] ?? 0) + 1;
        if (finding.layer !== 'config' && found.findings.length < FINDINGS_PER_FILE)
            found.findings.push(finding);
        if (found.lines.size < MOST_LINES)
            found.lines.add(finding.line);
    };
    const stored = checked(source, cargo);
    const body = cargo.gzipped ? (0,external_node_stream_.pipeline)(stored, (0,external_node_zlib_.createGunzip)({ chunkSize: 1 << 18 }), () => undefined) : stored;
    const pieces = await (0,spool/* spool */.kX)(scratch, kind === 'release' ? body : redactor.stream(body, kind, report)).catch((error) => {
        if (error instanceof config_patterns/* RedactionError */.sz)
            throw new Damaged(`${cargo.path} cannot be redacted: ${error.message}`);
        throw (0,errors/* codeOf */.$N)(error)?.startsWith('Z_')
            ? new Damaged(`${cargo.path} cannot be unpacked: ${(0,errors/* messageOf */.bD)(error)}`)
            : error;
    });
    // A rule can match the stars that it left before.
    if (pieces[0]?.sha256 === cargo.pieces[0]?.sha256)
        found = nothingFound();
    redactor.text(cargo.path.slice(cargo.path.lastIndexOf('/') + 1), report);
    const whole = pieces.find(({ bytes }) => bytes > largestFile);
    return {
        cargo,
        pieces: whole ? await (0,spool/* compress */.Bc)(scratch, whole, largestFile) : pieces,
        gzipped: whole !== undefined,
        ...found,
    };
}
async function* checked(source, { pieces }) {
    for (const { path, bytes, sha256 } of pieces) {
        if (!(0,query_files/* staysInside */.No)(path))
            throw new Damaged(`${path} leads out of the archive`);
        const absent = () => new Damaged(`${path} has its content elsewhere: get it with DataLad or git-annex`);
        const hash = sha256 === undefined ? undefined : (0,external_node_crypto_.createHash)('sha256');
        let length = 0;
        try {
            for await (const chunk of (0,transfer/* chunksOf */.U_)(source, path)) {
                if (length === 0 && (0,transfer/* isAnnexPointer */.WP)(chunk))
                    throw absent();
                hash?.update(chunk);
                length += chunk.length;
                yield chunk;
            }
        }
        catch (error) {
            const code = (0,errors/* codeOf */.$N)(error) ?? '';
            if (['ENOENT', 'ENOTDIR'].includes(code))
                throw (await source.kind(path)) === 'file' ? absent() : new Damaged(`${path} is missing`);
            throw ['EACCES', 'EISDIR', 'ELOOP', 'EIO'].includes(code)
                ? new Damaged(`${path} cannot be read: ${(0,errors/* messageOf */.bD)(error)}`)
                : error;
        }
        if (hash && (length !== bytes || hash.digest('hex') !== sha256))
            throw new Damaged(`${path} is damaged: it does not have the size and SHA-256 that the index gives`);
    }
}

;// CONCATENATED MODULE: ./src/transfer/copy/carrying.ts








/** Each large file under way holds several windows of the redactor. */
const LARGE = { bytes: 1e6, atOnce: 2 };
/** Stages and commits what the target lacks of a load. Where that turns out to be much, it takes several commits. */
async function carry(work, source, target, load) {
    const { destination, clean, report, signal } = work;
    const held = (0,day_edits/* dayEdits */.y)(target, load.repo);
    await Promise.all(load.entries.map(({ day }) => held.recordsOn(day)));
    const errands = load.loose.map((cargo) => ({ cargo }));
    /** For each parcel that is still to be shipped, the files that have yet to be tried. */
    const waiting = new Map();
    for (const { day, record, cargo } of load.entries) {
        const there = alreadyHeld(cargo, counterpartOf(record, await held.recordsOn(day), clean), clean);
        const parcel = { day, cargo, record: await clean.record(record), staged: [] };
        for (const each of cargo)
            if (!there.has(each))
                errands.push({ cargo: each, parcel });
        waiting.set(parcel, cargo.length - there.size);
        work.tick(there.size);
    }
    await source.prefetch?.(errands.flatMap(({ cargo }) => cargo.pieces.map(({ path }) => path)));
    const [limit, limitLarge] = [(0,p_limit/* default */.A)(transfer/* READS_AT_ONCE */._B), (0,p_limit/* default */.A)(LARGE.atOnce)];
    const stager = { ...work, source, largestFile: destination.largestFile };
    for (let next = 0; next < errands.length || waiting.size > 0;) {
        let bytes = 0;
        const staged = await limit.map(errands.slice(next), async ({ cargo, parcel }) => {
            if (signal.aborted || bytes > MOST.bytes)
                return undefined;
            next++;
            const task = () => stage(stager, cargo, kindOf(cargo.path, work.fit, parcel?.record));
            const result = await (bytesOf(cargo) > LARGE.bytes ? limitLarge(task) : task()).catch((error) => {
                if (!(error instanceof Damaged))
                    throw error;
                report.problems.push(`${source.place}: ${error.message}`);
                return undefined;
            });
            for (const piece of result?.pieces ?? [])
                bytes += piece.bytes;
            if (parcel)
                waiting.set(parcel, (waiting.get(parcel) ?? 0) - 1);
            work.tick(1);
            return result;
        });
        const tally = await ship(destination, clean, shipmentOf(load.repo, errands.slice(errands.length - staged.length), staged, waiting));
        for (const key of Object.keys(tally))
            report[key] += tally[key];
        if (signal.aborted)
            return;
    }
}
/** The parcels that have new files, or none left to wait for. The latter are taken out of `waiting`. */
function shipmentOf(repo, errands, staged, waiting) {
    const byParcel = new Map([undefined, ...waiting.keys()].map((parcel) => [parcel, []]));
    for (const [at, each] of staged.entries())
        if (each)
            byParcel.get(errands[at]?.parcel)?.push(each);
    const parcels = [];
    for (const [parcel, left] of waiting) {
        const own = byParcel.get(parcel) ?? [];
        if (left === 0)
            waiting.delete(parcel);
        if (left === 0 || own.length > 0)
            parcels.push({ ...parcel, staged: own });
    }
    return { repo, parcels, loose: byParcel.get(undefined) ?? [] };
}

// EXTERNAL MODULE: external "node:stream/consumers"
var consumers_ = __webpack_require__(38321);
;// CONCATENATED MODULE: ./src/transfer/copy/cleaning.ts




/** Text that people or jobs wrote, which the config's patterns apply to as they do to a log. */
const PROSE = new Set(['title', 'jobs', 'reason']);
/** What records are told apart, dated and checked by. A pattern for 40 hex digits must not blank a commit. */
const KEPT = new Set([
    ...['ci', 'repo', 'id', 'outcome', 'type', 'commit', 'build_commit', 'status', 'common_status', 'began', 'started'],
    ...['ended', 'locations', 'adopted', 'files', 'redactions', 'findings', 'parts', 'retry', 'path'],
]);
const MOST_REMEMBERED = 20_000;
function cleaner(redactor, naming) {
    const name = remembering((text) => redactor.text(text));
    const prose = remembering(async (text) => String(await (0,consumers_.buffer)(redactor.stream(external_node_stream_.Readable.from([Buffer.from(text)]), 'log', () => undefined))));
    async function clean(value, isProse) {
        if (typeof value === 'string')
            return isProse ? prose(value) : name(value);
        if (Array.isArray(value))
            return Promise.all(value.map((item) => clean(item, isProse)));
        if (typeof value !== 'object' || value === null)
            return value;
        const entries = [];
        for (const [key, inner] of Object.entries(value))
            entries.push([key, KEPT.has(key) ? inner : await clean(inner, key !== 'url' && (isProse || PROSE.has(key)))]);
        return Object.fromEntries(entries);
    }
    return {
        path: (path) => (transfer/* COMPANIONS */.Sx.test(path) ? safe_names/* safePath */.nG : safe_names/* safeArchivePath */.Bk)(path.split('/').map(name).join('/'), naming),
        record: async (record) => (await clean(record, false)),
    };
}
/** Most names and texts come again and again. */
function remembering(work) {
    const results = new Map();
    return (text) => {
        if (results.size > MOST_REMEMBERED)
            results.clear();
        const result = results.get(text) ?? work(text);
        results.set(text, result);
        return result;
    };
}

;// CONCATENATED MODULE: ./src/transfer/copy/copying.ts









/** Merges the sources into the destination. The cursor goes last, and only if all else has gone. */
async function copyArchives(copy) {
    const { sources, destination, filters, signal } = copy;
    const report = { ...emptyTally(), problems: [] };
    let target = await destination.open();
    const surveys = [];
    for (const source of sources) {
        if (isFiltered(filters) && !(await source.kind(layout/* INDEX_FOLDER */.gt)))
            throw new errors/* SettingsError */.GN(`Filters go by the index, and ${source.place} has none. Run "ci-archiver index" there first.`);
        const unreadable = (line) => void report.problems.push(`${source.place}: ${line} is not an index record`);
        surveys.push({ source, ...(await survey(source, filters, unreadable)) });
    }
    let [done, total] = [0, surveys.reduce((sum, { files }) => sum + files, 0)];
    const tick = (files) => {
        done += files;
        copy.progress(done, (total = Math.max(total, done, 1)));
    };
    const work = { ...copy, clean: cleaner(copy.redactor, destination.naming), report, tick };
    for (const { source, loads } of surveys) {
        if (source !== sources[0])
            target = await destination.open();
        for await (const load of loads) {
            await carry(work, source, target, load);
            if (signal.aborted)
                return report;
        }
    }
    if (report.problems.length === 0)
        await copyCursors(copy);
    return report;
}
async function copyCursors({ sources, destination, filters }) {
    await destination.commit(async (target) => {
        const documents = new Map();
        for (const path of isFiltered(filters) ? [] : layout/* TINUOUS_STATE_FILES */.yt) {
            const texts = await Promise.all([target, ...sources].map((each) => each.read(path)));
            const text = texts.find(Boolean);
            if (text)
                documents.set(path, String(text));
        }
        for (const [path, text] of await copiedCursors(sources, target, filters))
            documents.set(path, text);
        for (const [path, text] of documents) {
            const held = await target.read(path);
            if (held && (0,external_node_util_.isDeepStrictEqual)((0,json/* parseJson */.q)(text), (0,json/* parseJson */.q)(String(held))))
                documents.delete(path);
        }
        return documents.size > 0 ? { message: 'Copy the cursor', files: [], documents, boundaries: [] } : undefined;
    });
}

// EXTERNAL MODULE: ./src/transfer/fit.ts
var fit = __webpack_require__(70344);
// EXTERNAL MODULE: ./src/cli/archive.ts
var archive = __webpack_require__(82264);
// EXTERNAL MODULE: ./src/cli/config-file.ts
var config_file = __webpack_require__(36309);
// EXTERNAL MODULE: ./src/cli/environment.ts
var environment = __webpack_require__(47479);
// EXTERNAL MODULE: ./src/cli/place.ts + 1 modules
var place = __webpack_require__(1871);
// EXTERNAL MODULE: ./src/cli/project.ts
var project = __webpack_require__(32315);
// EXTERNAL MODULE: ./src/cli/terminal.ts
var terminal = __webpack_require__(71028);
// EXTERNAL MODULE: ./src/cli/tokens.ts
var tokens = __webpack_require__(90302);
// EXTERNAL MODULE: ./src/cli/transfer-templates.ts
var transfer_templates = __webpack_require__(65481);
;// CONCATENATED MODULE: ./src/cli/transfer-copy.ts


















/** Gives the exit status. */
async function copy(given, { allowPublic, mask = [], ...filters }, options) {
    const from = given.map(place/* parsePlace */.D);
    const to = from.pop();
    if (!to || from.length === 0)
        throw new errors/* SettingsError */.GN('copy needs two places or more: ci-archiver copy FROM... TO.');
    if (options.archive !== undefined)
        throw new errors/* SettingsError */.GN('copy takes its places as arguments, and not from --archive.');
    if (filters.since && filters.until && filters.until < filters.since)
        throw new errors/* SettingsError */.GN('--until is earlier than --since, so nothing would be copied.');
    const outer = from.find((place) => addressOf(to).startsWith(addressOf(place)));
    if (outer)
        throw new errors/* SettingsError */.GN(`${to.text} is ${outer.text} or lies inside it, and copy never changes its source.`);
    const env = await (0,environment/* loadEnvironment */.Y)(options.env);
    // In a subfolder too, the project's own patterns must apply.
    const config = await (0,config_file/* loadConfig */.Z)(options.config, (0,archive/* nearestArchive */.Tj)() ?? (await (0,project/* findProject */.t)(env))?.top);
    const knownValues = [...(0,tokens/* tokensIn */.gF)(env), ...mask.flatMap((name) => secretsIn(name, env))];
    const log = (0,terminal/* terminal */.Fo)(options.logLevel, (0,redaction/* messageCleaner */.e)(knownValues), { verb: 'Copied', things: 'files' });
    const lifetime = (0,setup_lifetime/* beginLifetime */.V)((0,external_node_os_.tmpdir)());
    const sources = [];
    for (const place of from)
        sources.push({ ...(await (0,archive/* archiveToRead */.k1)(options, place.text)), at: place });
    if (to.type === 'branch' && !allowPublic) {
        const { refusePublishing } = await Promise.all(/* import() */[__webpack_require__.e(4119), __webpack_require__.e(1351), __webpack_require__.e(2110)]).then(__webpack_require__.bind(__webpack_require__, 92110));
        await refusePublishing(sources, to, env, lifetime);
    }
    const destination = await (0,archive/* archiveToWrite */.FN)(options, to.text, { config, lifetime });
    const { builds, files, bytes, redactions, problems } = await copyArchives({
        ...{ sources, destination, filters, signal: lifetime.signal, scratch: lifetime.scratch },
        fit: (0,fit/* fitter */.N)((0,transfer_templates/* templatesOf */.r)(config)),
        redactor: (0,redaction/* redactorFor */.s)(config.patterns, knownValues, true),
        progress(done, total) {
            log.progress(done, total);
        },
    }).finally(() => destination.close());
    log.info(`Copied ${(0,wording/* count */.U9)(builds, 'build')} (${(0,wording/* count */.U9)(files, 'file')}, ${(0,wording/* size */.Ej)(bytes)}) to ${to.text}.`);
    if (redactions > 0)
        log.info(`Redacted ${(0,wording/* count */.U9)(redactions, 'secret')} that the source still holds.`);
    for (const problem of problems)
        log.error(problem);
    if (lifetime.interrupted)
        log.warning('Interrupted. Run the same command again to go on.');
    else if (problems.length > 0)
        log.error('All else was copied, but for the cursor. Mend the source, and copy again.');
    return lifetime.interrupted ? 130 : Number(problems.length > 0);
}
function secretsIn(name, env) {
    const values = (env[name] ?? '').split('\n').flatMap((line) => line.trim() || []);
    // The name is not repeated, in case the secret itself was given.
    if (values.length === 0)
        throw new errors/* SettingsError */.GN('--mask takes the name of a variable that holds the secret, and that one is not set.');
    if (values.every((value) => value.length < known_values/* SHORTEST_KNOWN_VALUE */.b))
        throw new errors/* SettingsError */.GN(`--mask needs a value of ${known_values/* SHORTEST_KNOWN_VALUE */.b} characters or more. Give a shorter one a pattern in secrets.`);
    return values;
}
/** A spelling that starts with that of each place around it. */
function addressOf(place) {
    if (place.type === 'branch')
        return `${place.repo.toLowerCase()}#${place.branch}\n`;
    return place.type === 'bucket' ? place.text.replace(/\/*$/, '/') : (0,external_node_path_.join)(realPath((0,external_node_path_.resolve)(place.text)), external_node_path_.sep);
}
const realPath = (path) => (0,external_node_fs_.existsSync)(path) || (0,external_node_path_.dirname)(path) === path ? (0,external_node_fs_.realpathSync)(path) : (0,external_node_path_.join)(realPath((0,external_node_path_.dirname)(path)), (0,external_node_path_.basename)(path));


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
