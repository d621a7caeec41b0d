export const id = 261;
export const ids = [261];
export const modules = {

/***/ 71506:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  r: () => (/* binding */ archive)
});

// EXTERNAL MODULE: ./node_modules/p-limit/index.js + 1 modules
var p_limit = __webpack_require__(70370);
// EXTERNAL MODULE: ./src/errors.ts
var errors = __webpack_require__(83916);
// EXTERNAL MODULE: ./src/http/retry.ts
var retry = __webpack_require__(28902);
// EXTERNAL MODULE: ./src/wording.ts
var wording = __webpack_require__(53395);
// EXTERNAL MODULE: ./src/time.ts
var time = __webpack_require__(29834);
// EXTERNAL MODULE: ./src/archive/destination.ts
var destination = __webpack_require__(53078);
// EXTERNAL MODULE: ./src/archive/download.ts
var download = __webpack_require__(55200);
// EXTERNAL MODULE: ./src/archive/cursor.ts
var archive_cursor = __webpack_require__(65926);
// EXTERNAL MODULE: ./src/archive/index-days.ts
var index_days = __webpack_require__(27472);
// EXTERNAL MODULE: ./src/archive/layout.ts
var layout = __webpack_require__(72630);
// EXTERNAL MODULE: ./src/archive/memory.ts
var archive_memory = __webpack_require__(6919);
// EXTERNAL MODULE: ./src/archive/naming.ts
var naming = __webpack_require__(81768);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/markdown.ts
var markdown = __webpack_require__(83758);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 11 modules
var schemas = __webpack_require__(92857);
// EXTERNAL MODULE: ./src/json.ts
var json = __webpack_require__(8301);
;// CONCATENATED MODULE: ./src/archive/pages/totals.ts


const countsSchema = schemas/* object */.Ikc({ passed: schemas/* number */.aig(), failed: schemas/* number */.aig(), other: schemas/* number */.aig(), gaps: schemas/* number */.aig() });
function countsOf(records) {
    const having = (...statuses) => records.filter((record) => statuses.includes(record.common_status)).length;
    const [passed, failed] = [having('success'), having('failed', 'errored')];
    return {
        passed,
        failed,
        other: records.length - passed - failed,
        gaps: records.filter(({ reason }) => reason).length,
    };
}
function sum(all) {
    const total = { passed: 0, failed: 0, other: 0, gaps: 0 };
    for (const counts of all)
        for (const key of ['passed', 'failed', 'other', 'gaps'])
            total[key] += counts[key];
    return total;
}
const buildsIn = ({ passed, failed, other }) => passed + failed + other;
function parseTotals(bytes) {
    const { data } = schemas/* record */.g1P(schemas/* string */.YjP(), countsSchema).safeParse((0,json/* parseJson */.q)(bytes?.toString() ?? ''));
    return data && new Map(Object.entries(data));
}
function formatTotals(totals) {
    return `{\n${[...totals.keys()]
        .sort()
        .map((key) => `${JSON.stringify(key)}: ${JSON.stringify(totals.get(key))}`)
        .join(',\n')}\n}\n`;
}

;// CONCATENATED MODULE: ./src/archive/pages/chart.ts



const PLOT = { left: 44, top: 30, width: 666, height: 96 };
/** These read on GitHub's light and dark themes alike. */
const SERIES = [
    ['failed', '#e5534b'],
    ['other', '#8b949e'],
    ['passed', '#2da44e'],
];
/** A stacked bar for each of `length` days, up to `lastDay`. */
function chart(totals, lastDay, length) {
    const days = Array.from({ length }, (_, at) => (0,layout/* dayOf */.kb)(new Date(Date.parse(lastDay) - (length - 1 - at) * time/* DAY */.d_)));
    const tallest = Math.max(1, ...days.flatMap((day) => totals.get(day) ?? []).map(buildsIn));
    const [step, bottom, right] = [PLOT.width / length, PLOT.top + PLOT.height, PLOT.left + PLOT.width];
    const box = (fill, ...sides) => {
        const [x, y, width, height] = sides.map((side) => side.toFixed(1));
        return `<rect x="${x ?? ''}" y="${y ?? ''}" width="${width ?? ''}" height="${height ?? ''}" fill="${fill}"/>`;
    };
    const label = (text, x, y, anchor = 'end') => `<text x="${x}" y="${y}" text-anchor="${anchor}">${text}</text>`;
    const bars = days.flatMap((day, at) => {
        let top = bottom;
        return SERIES.flatMap(([key, fill]) => {
            const height = ((totals.get(day)?.[key] ?? 0) / tallest) * PLOT.height;
            return height > 0 ? box(fill, PLOT.left + (at + 0.1) * step, (top -= height), step * 0.8, height) : [];
        });
    });
    const legend = SERIES.toReversed().flatMap(([key, fill], at) => [
        box(fill, right - 210 + at * 75, 7, 10, 10),
        label(key, right - 195 + at * 75, 16, 'start'),
    ]);
    return [
        '<svg xmlns="http://www.w3.org/2000/svg" width="720" height="150" viewBox="0 0 720 150" font-family="sans-serif" font-size="12" fill="#768390">',
        label('Builds a day', PLOT.left, 16, 'start'),
        ...legend,
        ...bars,
        box('#8b949e', PLOT.left, bottom, PLOT.width, 1),
        label(tallest, PLOT.left - 6, PLOT.top + 9),
        label(0, PLOT.left - 6, bottom),
        label(days[0] ?? '', PLOT.left, bottom + 17, 'start'),
        label(lastDay, right, bottom + 17),
        '</svg>\n',
    ].join('\n');
}

// EXTERNAL MODULE: ./src/archive/record.ts
var archive_record = __webpack_require__(58029);
;// CONCATENATED MODULE: ./src/archive/pages/day-page.ts



/** GitHub stops rendering a file at about 500 kB. */
const ROWS_PER_PAGE = 400;
const LINKS_PER_BUILD = 6;
const ICONS = { success: '✅', failed: '❌', errored: '⚠️' };
const dayPageName = (day, page = 1) => `${day.slice(8)}${page > 1 ? `-${page}` : ''}.md`;
/** The pages of one day, by name, for the folder of its month. */
function dayPages(repo, folder, day, records) {
    const sorted = records.toSorted(archive_record/* byTime */.XL);
    const numbers = Array.from({ length: Math.ceil(sorted.length / ROWS_PER_PAGE) || 1 }, (_, at) => at + 1);
    return numbers.map((page) => {
        const rows = sorted.slice((page - 1) * ROWS_PER_PAGE, page * ROWS_PER_PAGE).map((record) => row(record, folder));
        const others = numbers.map((other) => other === page ? String(other) : (0,markdown/* pathLink */.er)(String(other), dayPageName(day, other)));
        const text = (0,markdown/* document */.Al)(`# ${day}`, `${(0,markdown/* pathLink */.er)((0,markdown/* escapeMarkdown */.FV)(repo), '../README.md')} / ${(0,markdown/* pathLink */.er)(day.slice(0, 7), 'README.md')}`, numbers.length > 1 && `Page ${others.join(' · ')}`, (0,markdown/* table */.tp)(['UTC', 'Status', 'Service', 'Build', 'For', 'Commit', 'Files', 'Missing'], rows));
        return [dayPageName(day, page), text];
    });
}
function row(record, folder) {
    const { pr, branch, tag, commit = '' } = record;
    const link = (path) => (0,markdown/* pathLink */.er)((0,markdown/* escapeMarkdown */.FV)(external_node_path_.posix.basename(path)), external_node_path_.posix.relative(`/${folder}`, `/${path}`));
    return [
        (0,archive_record/* timeOf */.nR)(record)
            .slice(0, 16)
            .replace(`${record.began.slice(0, 10)}T`, '')
            .replace('T', ' '),
        `${ICONS[record.common_status] ?? '⚪'}&nbsp;${(0,markdown/* escapeMarkdown */.FV)(record.status)}`,
        (0,markdown/* escapeMarkdown */.FV)(record.ci),
        (0,markdown/* webLink */.Dl)((0,markdown/* escapeMarkdown */.FV)((0,archive_record/* titleOf */.Gg)(record)), record.url),
        pr ? `PR&nbsp;${(0,markdown/* escapeMarkdown */.FV)(pr)}` : (0,markdown/* escapeMarkdown */.FV)(branch ?? tag ?? ''),
        /^[\da-f]{7}/.test(commit) ? `\`${commit.slice(0, 7)}\`` : '',
        placesOf(record).map(link).join(' · '),
        (0,markdown/* escapeMarkdown */.FV)(record.reason ?? ''),
    ];
}
/** A build with a file for each step is linked by its folders. A file in parts exists only under its parts' names. */
function placesOf({ locations, files }) {
    const places = locations.map((location) => files.find((file) => file.part_of === location)?.path ?? location);
    return places.length > LINKS_PER_BUILD ? [...new Set(places.map((place) => external_node_path_.posix.dirname(place)))] : places;
}

;// CONCATENATED MODULE: ./src/archive/pages/pages.ts








const PAGES = `${layout/* OWN_FOLDER */.w5}/pages`;
const FRONT_PAGE = 'README.md';
const MARK = '<!-- Written by ci-archiver. Remove this line, and it leaves this file alone. -->';
const CHART_DAYS = 90;
const homeOf = (repo) => `${PAGES}/${(0,layout/* repoFolder */.Xf)(repo)}`;
/** What the pages of these days build on. On a branch, asking for it along with the index saves a fetch for each level. */
function readPages(snapshot, repo, days) {
    return Promise.all([
        snapshot.read(`${homeOf(repo)}/totals.json`).then(parseTotals),
        snapshot.read(`${PAGES}/totals.json`).then(parseTotals),
        snapshot.kind(FRONT_PAGE),
        snapshot.read(FRONT_PAGE),
        ...days.map((day) => snapshot.kind(`${homeOf(repo)}/${day.slice(0, 7)}/${dayPageName(day)}`)),
    ]);
}
/** The pages that change with these days: theirs, their months', the repository's and the front page. */
async function pageDocuments(snapshot, repo, touched) {
    if (touched.length === 0)
        return [];
    const home = homeOf(repo);
    const [savedDays, savedRepos, frontKind, front] = await readPages(snapshot, repo, touched.map(({ day }) => day));
    const days = savedDays ? touched : [...(await untouchedDays(snapshot, repo, touched)), ...touched];
    const byDay = savedDays ?? new Map();
    const pages = [];
    for (const each of days) {
        const [folder, records] = [`${home}/${each.day.slice(0, 7)}`, each.records()];
        byDay.set(each.day, countsOf(records));
        for (const [name, text] of dayPages(repo, folder, each.day, records))
            pages.push([`${folder}/${name}`, text]);
    }
    for (const month of new Set(days.map(({ day }) => day.slice(0, 7)))) {
        const last = new Date(Date.UTC(Number(month.slice(0, 4)), Number(month.slice(5)), 0)).getUTCDate();
        pages.push([`${home}/${month}/README.md`, monthPage(repo, month, byDay)], [`${home}/${month}/chart.svg`, chart(byDay, `${month}-${last}`, last)]);
    }
    const byRepo = (savedRepos ?? new Map()).set((0,layout/* repoFolder */.Xf)(repo), sum(byDay.values()));
    const frontPath = frontKind === undefined || front?.toString().startsWith(MARK) ? FRONT_PAGE : `${layout/* OWN_FOLDER */.w5}/${FRONT_PAGE}`;
    const fromFront = (path) => external_node_path_.posix.relative(external_node_path_.posix.dirname(`/${frontPath}`), `/${path}`);
    return [
        ...pages,
        [`${home}/README.md`, (0,markdown/* document */.Al)(`# ${(0,markdown/* escapeMarkdown */.FV)(repo)}`, overview(repo, byDay, ''))],
        [`${home}/chart.svg`, chart(byDay, newestFirst(byDay)[0]?.[0] ?? '', CHART_DAYS)],
        [`${home}/totals.json`, formatTotals(byDay)],
        [`${PAGES}/totals.json`, formatTotals(byRepo)],
        [
            frontPath,
            frontPage(byRepo.size === 1 ? overview(repo, byDay, `${fromFront(home)}/`) : repoTable(byRepo, fromFront(PAGES))),
        ],
    ];
}
/** An archive with no pages yet, such as one that began as a directory, gets them for all of its days. */
async function untouchedDays(snapshot, repo, touched) {
    const all = (await snapshot.list(`${layout/* INDEX_FOLDER */.gt}/${(0,layout/* repoFolder */.Xf)(repo)}`)).flatMap((path) => (0,layout/* dayOfIndexPath */.ry)(path) ?? []);
    return Promise.all(all.filter((name) => !touched.some(({ day }) => day === name)).map((0,index_days/* indexReader */.Og)(snapshot, repo).day));
}
function frontPage(body) {
    return (0,markdown/* document */.Al)(MARK, '# CI logs', body, 'To ask when an error first appeared, clone this branch and run `ci-archiver search PATTERN` in it. ' +
        '`ci-archiver list --commit SHA` shows what every service said about one commit.');
}
function overview(repo, byDay, prefix) {
    const days = newestFirst(byDay);
    const months = [...new Set(days.map(([day]) => day.slice(0, 7)))];
    const [latest = '', first = ''] = [days[0]?.[0], days.at(-1)?.[0]];
    const latestLink = (0,markdown/* pathLink */.er)(latest, `${prefix}${latest.slice(0, 7)}/${dayPageName(latest)}`);
    const rows = months.map((month) => [
        (0,markdown/* pathLink */.er)(month, `${prefix}${month}/README.md`),
        sum(days.filter(([day]) => day.startsWith(month)).map(([, counts]) => counts)),
    ]);
    return [
        `${(0,wording/* count */.U9)(buildsIn(sum(byDay.values())), 'build')} of **${(0,markdown/* escapeMarkdown */.FV)(repo)}**, from ${first} to ${latestLink}.`,
        `!${(0,markdown/* pathLink */.er)('Passes and failures by day', `${prefix}chart.svg`)}`,
        countsTable('Month', rows),
    ].join('\n\n');
}
function monthPage(repo, month, byDay) {
    const days = newestFirst(byDay).filter(([day]) => day.startsWith(month));
    return (0,markdown/* document */.Al)(`# ${month}`, (0,markdown/* pathLink */.er)((0,markdown/* escapeMarkdown */.FV)(repo), '../README.md'), `!${(0,markdown/* pathLink */.er)('Passes and failures by day', 'chart.svg')}`, countsTable('Day', days.map(([day, counts]) => [(0,markdown/* pathLink */.er)(day, dayPageName(day)), counts])));
}
function repoTable(byRepo, folder) {
    const rows = newestFirst(byRepo).reverse();
    return countsTable('Repository', rows.map(([repo, counts]) => [(0,markdown/* pathLink */.er)((0,markdown/* escapeMarkdown */.FV)(repo), `${folder}/${repo}/README.md`), counts]));
}
function countsTable(heading, rows) {
    return (0,markdown/* table */.tp)([heading, '>Builds', '>Passed', '>Failed', '>Other', '>With a gap'], rows.map(([label, counts]) => [label, buildsIn(counts), counts.passed, counts.failed, counts.other, counts.gaps]));
}
function newestFirst(totals) {
    return [...totals].sort(([a], [b]) => (a < b ? 1 : -1));
}

// EXTERNAL MODULE: ./src/paths/safe-names.ts
var safe_names = __webpack_require__(22354);
// EXTERNAL MODULE: ./src/once.ts
var once = __webpack_require__(78094);
;// CONCATENATED MODULE: ./src/archive/ownership.ts



function ownership(snapshot) {
    const locations = new Set();
    const above = new Set();
    const add = (location) => {
        locations.add(location);
        for (const folder of (0,safe_names/* foldersAbove */.Zv)(location))
            above.add(folder);
    };
    const load = (0,once/* once */.O)(async () => {
        for await (const { record } of (0,index_days/* wholeIndex */.EZ)(snapshot))
            record?.locations.forEach(add);
    });
    return {
        add,
        async of(path) {
            await load();
            if (locations.has(path))
                return 'location';
            return above.has(path) || (0,safe_names/* foldersAbove */.Zv)(path).some((folder) => locations.has(folder)) ? 'shared' : 'foreign';
        },
    };
}

;// CONCATENATED MODULE: ./src/archive/placement.ts


/** Hands out the paths of one commit, so that no file is overwritten and no two builds share a place. */
class Placement {
    snapshot;
    naming;
    claimed = new Map();
    locations = new Set();
    owners;
    constructor(snapshot, naming) {
        this.snapshot = snapshot;
        this.naming = naming;
        this.owners = ownership(snapshot);
    }
    /** The place for an asset: `wanted`, or that with a suffix. `own` has the places that its attempt already holds. */
    async location(wanted, isFolder, id, own) {
        const start = await this.unblocked(wanted);
        for (let tried = 0;; tried++) {
            const path = tried === 0
                ? start
                : (0,safe_names/* withSuffix */.oF)(start, (0,safe_names/* safeName */.jC)(`~${id}${tried > 1 ? `-${tried}` : ''}`, this.naming), !isFolder);
            if (this.locations.has(this.fold(path)))
                continue;
            const kind = await this.kind(path);
            if (kind !== undefined && !(isFolder && kind === 'folder' && (await this.mayShare(path, own))))
                continue;
            this.locations.add(this.fold(path));
            return path;
        }
    }
    /** Takes over a place that someone else has filled, unless it has become a build's. */
    async adopt(path) {
        if (this.locations.has(this.fold(path)) || (await this.owners.of(path)) === 'location')
            return false;
        this.locations.add(this.fold(path));
        return true;
    }
    /** The name that a file is known by, and a path for each of its pieces. */
    async file(location, { name, pieces, gzipped }, isFolder) {
        const wanted = isFolder ? await this.unblocked(`${location}/${(0,safe_names/* safePath */.nG)(name, this.naming)}`) : location;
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
    async mayShare(folder, own) {
        if (own.includes(folder) || (await this.snapshot.kind(folder)) === undefined)
            return true;
        return (await this.owners.of(folder)) === 'shared';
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

// EXTERNAL MODULE: ./src/archive/settle.ts
var settle = __webpack_require__(10339);
// EXTERNAL MODULE: ./src/archive/status.ts
var archive_status = __webpack_require__(85158);
;// CONCATENATED MODULE: ./src/archive/shelve.ts




const FINDINGS_PER_RECORD = 100;
/** `records` are the build's so far. One of the same attempt, which came in part, is completed. */
async function shelve(job, placement, { feed, build }, began, fetched, records) {
    const { attempt } = fetched.due;
    const earlier = records.find((record) => record.attempt === attempt);
    const [locations, adopted, stored] = [
        new Set(earlier?.locations),
        [...(earlier?.adopted ?? [])],
        [...(earlier?.files ?? [])],
    ];
    const result = {
        files: [],
        placed: new Map(),
        boundaries: [],
        displaced: [],
    };
    const assets = [];
    for (const each of fetched.assets ?? []) {
        const { asset } = each;
        const wanted = (0,naming/* locate */.x)(job, { ...fetched, feed, began, attempt }, asset);
        // Since the check before the download, another build may have come to own what looked like this one's.
        const lost = each.adopted && !(await placement.adopt(wanted.path));
        assets.push(lost ? { ...each, gaps: [{ outcome: 'failed', reason: `${asset.label}: another build took its path` }] } : each);
        if (each.adopted && !lost) {
            locations.add(wanted.path);
            adopted.push(wanted.path);
        }
        if (each.files.length === 0)
            continue;
        const location = await placement.location(wanted.path, asset.folder === true, build.id, earlier?.locations ?? []);
        locations.add(location);
        if (location !== wanted.path)
            result.displaced.push(location);
        result.boundaries.push(...wanted.boundaries.filter((folder) => `${location}/`.startsWith(`${folder}/`)));
        for (const file of each.files) {
            const { path, paths } = await placement.file(location, file, asset.folder === true);
            result.placed.set(path, file);
            for (const [at, { source, bytes, sha256 }] of file.pieces.entries()) {
                result.files.push({ path: paths[at] ?? path, source, bytes });
                stored.push({ path: paths[at] ?? path, bytes, sha256, part_of: file.gzipped ? path : undefined });
            }
        }
    }
    const { outcome, reason, memory } = (0,settle/* verdictOn */.Hc)({ ...fetched, assets: fetched.assets && assets }, locations.size > 0, Date.now());
    const record = {
        ci: feed.source.ci,
        repo: job.repo,
        id: build.id,
        attempt,
        // A build that the service has dropped since can no longer say what it was.
        ...(earlier ?? factsOf(job, fetched, began)),
        outcome,
        reason: reason && job.redactor.text(reason),
        locations: [...locations],
        adopted: adopted.length > 0 ? adopted : undefined,
        files: stored,
        ...secretsOf(result.placed, earlier),
        parts: memory.parts,
        retry: memory.retry,
    };
    const grew = result.files.length > 0 || locations.size > (earlier?.locations.length ?? 0);
    return { ...result, feed, record, memory, recorded: !memory.retry || grew };
}
function factsOf(job, { facts, status, started, ended }, began) {
    const shown = (text) => text && job.redactor.text(text);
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
        common_status: (0,archive_status/* commonStatus */.cS)(status),
        began: (0,time/* iso */.KH)(began),
        started: started && (0,time/* iso */.KH)(started),
        ended: ended && (0,time/* iso */.KH)(ended),
        url: facts.url,
    };
}
function secretsOf(placed, earlier) {
    const redactions = { ...earlier?.redactions };
    const findings = [...(earlier?.findings ?? [])];
    for (const [path, file] of placed) {
        for (const [rule, found] of Object.entries(file.redactions))
            redactions[rule] = (redactions[rule] ?? 0) + found;
        findings.push(...file.findings.map(({ rule, line }) => ({ rule, path, line })));
    }
    return { redactions, findings: findings.length > 0 ? findings.slice(0, FINDINGS_PER_RECORD) : undefined };
}

// EXTERNAL MODULE: ./src/archive/state.ts
var archive_state = __webpack_require__(75135);
// EXTERNAL MODULE: ./src/http/errors.ts
var http_errors = __webpack_require__(58549);
// EXTERNAL MODULE: ./src/archive/attempts.ts
var archive_attempts = __webpack_require__(84334);
;// CONCATENATED MODULE: ./src/archive/survey.ts






/** Lists a source's builds and works out which attempts are to be fetched. */
async function survey(job, feed, cursor, index) {
    const { selection } = job;
    const now = Date.now();
    const usual = (0,archive_cursor/* listingStart */.dQ)(cursor, selection, now);
    const after = selection.sinceOverride?.getTime() ?? (selection.commit ? commitStart(selection.commit) : usual);
    const until = selection.until?.getTime() ?? Infinity;
    job.log.debug(`${feed.source.title}: listing the builds that began after ${(0,time/* iso */.KH)(after)}`);
    const listed = await feed.source.list({
        after: new Date(after),
        until: selection.until,
        commit: selection.commit?.sha,
    });
    const builds = new Map(listed.filter(({ began }) => +began > after && +began <= until).map((build) => [build.id, build]));
    const newest = [...builds.values()].reduce((latest, { began }) => Math.max(latest, Math.min(+began, now)), after);
    const unlisted = Object.entries(selection.commit ? {} : (cursor?.open ?? {})).filter(([id]) => !builds.has(id));
    const lost = new Set();
    const ask = async ([id, began]) => {
        const build = await feed.source.get(id).catch((error) => {
            if (error instanceof errors/* Paused */.hN)
                throw error;
            job.log.debug(`${feed.source.title}: build ${id} did not answer: ${(0,errors/* messageOf */.bD)(error)}`);
            const standIn = lostBuild(feed.source, id, began, cursor?.builds[id], error);
            lost.add(standIn);
            return standIn;
        });
        builds.set(id, build);
    };
    await Promise.all(unlisted.map(ask));
    const result = {
        waiting: new Map(),
        pending: new Map(),
        learned: new Map(),
    };
    const work = await Promise.all([...builds.values()]
        .filter((build) => lost.has(build) || (0,archive_attempts/* isSelected */.sp)(build, selection))
        .map(async (build) => {
        let memory = cursor?.builds[build.id];
        // The index is read only where the cursor sees work, so that a run with nothing new reads none of it.
        if ((0,archive_attempts/* dueAttempts */.tl)(build, memory, selection, now).due.length > 0) {
            memory = await index.recall(feed.source, build, memory);
            if (!lost.has(build))
                memory = leaveOut(build, memory, selection, now);
            if (memory)
                result.learned.set(build.id, withListedTime(memory, build));
        }
        const { due, waiting } = (0,archive_attempts/* dueAttempts */.tl)(build, memory, selection, now);
        if (waiting)
            result.waiting.set(build.id, +build.began);
        if (due.length > 0)
            result.pending.set(build.id, +build.began);
        return due.length > 0 ? [{ feed, build, memory, due }] : [];
    }));
    const failedBefore = ({ due }) => Number(due.every(({ retry }) => retry));
    return {
        ...result,
        after,
        newest,
        contiguous: after <= usual || !cursor,
        seen: new Set(builds.keys()),
        work: work
            .flat()
            .reverse()
            .sort((a, b) => failedBefore(a) - failedBefore(b) || +a.build.began - +b.build.began),
    };
}
function withListedTime(memory, { began }) {
    return +began > Date.parse(memory.began) ? { ...memory, listed: (0,time/* iso */.KH)(began) } : memory;
}
/** No build is older than its commit, give or take a wrong clock. */
function commitStart({ made }) {
    return made && +made < Date.now() ? Math.max(0, +made - 7 * time/* DAY */.d_) : 0;
}
/** Notes the attempts whose listed status is not wanted, which spares their requests. */
function leaveOut(build, memory, selection, now) {
    const attempts = (0,archive_attempts/* dueAttempts */.tl)(build, memory, selection, now).due.flatMap((due) => {
        const status = due.retry || due.leftOut !== undefined ? undefined : (0,archive_attempts/* listedStatus */.CJ)(build, due);
        const unwanted = status !== undefined && !(0,archive_attempts/* wantsStatus */.cC)(build, status, selection);
        return unwanted ? [{ attempt: due.attempt, parts: due.parts, leftOut: status }] : [];
    });
    return attempts.length > 0 ? (0,archive_memory/* remember */.kY)(memory, { began: (0,time/* iso */.KH)(build.began), attempts }) : memory;
}
/** Stands in for an open build that the service does not give, so that it waits, or is recorded, like any other. */
function lostBuild({ releases }, id, began, memory, error) {
    const known = memory?.attempts ?? [];
    return {
        id,
        began: new Date(began),
        finished: (0,http_errors/* isGone */.ST)(error) || (0,archive_attempts/* isOverdue */.Jv)(began, Date.now()),
        status: 'unknown',
        facts: { type: releases ? 'release' : 'other' },
        parts: known.some(({ retry }) => retry) ? [] : ['unanswered'],
        describe: () => Promise.reject(error),
    };
}

;// CONCATENATED MODULE: ./src/archive/draft.ts














/** Works out one commit against the archive as it is now: the files, their records, the pages and the cursor. */
async function draft(job, snapshot, batch, surveys) {
    const index = (0,index_days/* indexReader */.Og)(snapshot, job.repo);
    const placement = new Placement(snapshot, job.destination.naming);
    const [cursors] = await Promise.all([
        (0,archive_state/* readCursors */.i2)(snapshot, job),
        ...batch.flatMap((fetched) => lookAhead(job, snapshot, fetched)),
    ]);
    const memories = await Promise.all(batch.map(({ work: { feed, build, memory } }) => index.recall(feed.source, build, cursors[feed.source.name]?.builds[build.id] ?? memory)));
    const learned = new Map(Array.from(surveys, ([feed, survey]) => [feed, new Map(survey.learned)]));
    const days = new Set();
    const shelved = [];
    for (const [at, { work, attempts }] of batch.entries()) {
        const { feed, build } = work;
        let memory = (0,archive_memory/* remember */.kY)(work.memory, memories[at]) ?? { began: (0,time/* iso */.KH)(build.began), attempts: [] };
        for (const fetched of attempts) {
            const attempt = (0,settle/* stillNew */.jL)(build, fetched, memory.attempts);
            if (!attempt)
                continue;
            if (attempt.leftOut) {
                const { attempt: number, parts } = attempt.due;
                memory = (0,archive_memory/* remember */.kY)(memory, { ...memory, attempts: [{ attempt: number, parts, leftOut: attempt.status }] });
                continue;
            }
            const day = await index.day((0,layout/* dayOf */.kb)(memory.began));
            const earlier = day.recordsOf((0,archive_record/* buildKey */.sI)({ ci: feed.source.ci, type: build.facts.type, id: build.id }));
            const result = await shelve(job, placement, work, new Date(memory.began), attempt, earlier);
            memory = (0,archive_memory/* remember */.kY)(memory, { ...memory, attempts: [result.memory] });
            shelved.push(result);
            if (!result.recorded)
                continue;
            day.put(result.record);
            days.add(day);
        }
        learned.get(feed)?.set(build.id, withListedTime(memory, build));
    }
    const next = { ...cursors };
    let news = days.size > 0;
    for (const [feed, survey] of job.selection.commit ? [] : surveys) {
        const { name } = feed.source;
        next[name] = (0,archive_cursor/* advance */.np)(cursors[name], survey, learned.get(feed) ?? new Map(), job.selection);
        news ||= (0,archive_cursor/* isNews */.Ms)(cursors[name], next[name]);
    }
    if (!news)
        return { shelved };
    const [pages, state] = await Promise.all([
        job.destination.browsable ? pageDocuments(snapshot, job.repo, [...days]) : [],
        job.selection.commit ? [] : (0,archive_state/* cursorDocuments */.LQ)(snapshot, job, next),
    ]);
    const records = Array.from(days, (day) => [(0,layout/* indexPath */.AV)(job.repo, day.day), day.text()]);
    const recorded = shelved.filter((each) => each.recorded).length;
    const changes = {
        message: recorded > 0 ? `Archive ${(0,wording/* count */.U9)(recorded, 'build')} of ${job.repo}` : `Move the cursor of ${job.repo}`,
        files: shelved.flatMap(({ files }) => files),
        documents: new Map([...records, ...pages, ...state]),
        boundaries: [...new Set(shelved.flatMap(({ boundaries }) => boundaries))],
    };
    return { changes, shelved };
}
/** Asks about all paths at once, which a branch answers with one fetch for each level. */
function lookAhead(job, snapshot, { work, attempts }) {
    const began = new Date(work.memory?.began ?? work.build.began);
    const paths = attempts.flatMap(({ assets = [], due, status, facts }) => assets.map(({ asset }) => (0,naming/* locate */.x)(job, { feed: work.feed, began, attempt: due.attempt, status, facts }, asset).path));
    return [(0,layout/* indexPath */.AV)(job.repo, (0,layout/* dayOf */.kb)(began)), ...paths].map((path) => snapshot.kind(path));
}

// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: external "node:stream"
var external_node_stream_ = __webpack_require__(57075);
// EXTERNAL MODULE: ./src/redact/encoding.ts
var encoding = __webpack_require__(94796);
// EXTERNAL MODULE: ./src/archive/spool.ts
var spool = __webpack_require__(85537);
;// CONCATENATED MODULE: ./src/archive/push-protection.ts





const RULE = 'push-protection';
/** A file that is refused more often than this is left out, so that it cannot block the archive. */
const MOST_LINES = 50;
/**
 * Blanks the lines that the destination's scanner has named, so that the commit can be tried again. A file that cannot be
 * mended that way is left out, with the reason. Throws the refusal when it names nothing of ours.
 */
async function mend(job, refusal, batch, shelved) {
    const placed = new Map(shelved.flatMap((each) => [...each.placed]));
    const named = new Map();
    for (const { path, line } of refusal.places) {
        const file = placed.get(path) ?? placed.get(path.replace(/\.gz(?:\.\d+)?$/, ''));
        if (file)
            named.set(file, (named.get(file) ?? new Set()).add(line));
    }
    if (named.size === 0)
        throw refusal;
    for (const fetched of batch.flatMap(({ attempts }) => attempts).flatMap(({ assets = [] }) => assets)) {
        for (const file of fetched.files) {
            const lines = named.get(file);
            if (!lines || (fetched.asset.kind !== 'release' && (await blank(job, file, lines, fetched.asset.kind === 'log'))))
                continue;
            (0,download/* discardFiles */.Ub)([file]);
            fetched.files = fetched.files.filter((other) => other !== file);
            const reason = `${file.name || fetched.asset.label}: GitHub's push protection found a secret that cannot be blanked`;
            fetched.gaps.push({ outcome: 'skipped', reason });
        }
    }
}
async function blank(job, file, numbers, isLog) {
    const [piece] = file.pieces;
    const blanked = (file.redactions[RULE] ?? 0) + numbers.size;
    if (!piece || file.gzipped || blanked > MOST_LINES)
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
    const mended = await (0,spool/* spool */.kX)(job.scratch, external_node_stream_.Readable.from([...parts, bytes.subarray(copied)]));
    (0,download/* discardFiles */.Ub)([file]);
    file.pieces = mended;
    file.redactions[RULE] = blanked;
    return true;
}

;// CONCATENATED MODULE: ./src/archive/batches.ts





/**
 * A batch is full at a quarter of what the run has stored so far, within these bounds. So a cancelled run keeps most of
 * its work, and a long one makes few commits.
 */
const BUILDS = { least: 100, most: 1000 };
const BYTES = { least: 32e6, most: 256e6 };
const LONGEST_WAIT = 2 * time/* MINUTE */.pY;
/** At this many times a full batch, downloads wait for the commit before. */
const FULLEST = 2;
const filesOf = (builds) => builds.flatMap(({ attempts }) => attempts.flatMap(({ assets = [] }) => assets.flatMap(({ files }) => files)));
function batches(job, owners, stored) {
    const surveys = new Map();
    const total = { builds: 0, bytes: 0 };
    let next = { builds: [], bytes: 0, opened: Date.now() };
    let running;
    let failure;
    function fullness() {
        const share = (amount, soFar, { least, most }) => amount / Math.min(most, Math.max(least, soFar / 4));
        const size = Math.max(share(next.builds.length, total.builds, BUILDS), share(next.bytes, total.bytes, BYTES));
        return Math.max(size / (job.destination.batchScale ?? 1), (Date.now() - next.opened) / LONGEST_WAIT);
    }
    async function commitNext() {
        const { builds, bytes } = next;
        next = { builds: [], bytes: 0, opened: Date.now() };
        total.builds += builds.length;
        total.bytes += bytes;
        // The cursor may call a build done only in the commit that holds it.
        const after = new Map(Array.from(surveys, ([feed, survey]) => [feed, { ...survey, pending: new Map(survey.pending) }]));
        for (const { work, attempts } of builds) {
            if (attempts.length === work.due.length)
                after.get(work.feed)?.pending.delete(work.build.id);
        }
        for (const shelved of (await commit(builds, after)).shelved)
            stored(shelved);
        for (const [feed, { pending }] of after)
            Object.assign(surveys.get(feed) ?? {}, { pending, learned: new Map() });
        (0,download/* discardFiles */.Ub)(filesOf(builds));
    }
    async function commit(builds, sightings) {
        for (;;) {
            let drafted = { shelved: [] };
            try {
                await job.destination.commit(async (snapshot) => {
                    drafted = await draft(job, snapshot, builds, sightings);
                    // A download that finds these paths filled must not take them for someone else's work.
                    for (const { record } of drafted.shelved)
                        record.locations.forEach(owners.add);
                    return drafted.changes;
                });
                return drafted;
            }
            catch (error) {
                if (!(error instanceof destination/* SecretsRefused */.a))
                    throw error;
                await mend(job, error, builds, drafted.shelved);
            }
        }
    }
    function startIfFull() {
        if (running || failure || next.builds.length === 0)
            return;
        // Near the end it waits for the rest, which would otherwise queue behind it.
        const toCome = [...surveys.values()].reduce((sum, { pending }) => sum + pending.size, -next.builds.length);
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
        track: (feed, survey) => void surveys.set(feed, survey),
        pending: (feed) => surveys.get(feed)?.pending.size ?? 0,
        async add(fetched) {
            next.builds.push(fetched);
            for (const { pieces } of filesOf([fetched]))
                for (const { bytes } of pieces)
                    next.bytes += bytes;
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
            await commitNext();
        },
    };
}

// EXTERNAL MODULE: ./src/archive/fetch.ts
var fetch = __webpack_require__(54874);
// EXTERNAL MODULE: ./src/archive/report.ts
var archive_report = __webpack_require__(11602);
;// CONCATENATED MODULE: ./src/archive/archive.ts












/** For each source. It is above the client's limit, as much of a download is spent on other hosts and on redacting. */
const DOWNLOADS_AT_ONCE = 24;
/** Lists each source's builds, fetches what is not stored yet, and commits it in batches together with the cursor. */
async function archive(job) {
    const snapshot = await job.destination.open();
    const cursors = await (0,archive_state/* readCursors */.i2)(snapshot, job);
    const owners = ownership(snapshot);
    const report = (0,archive_report/* emptyReport */._O)(job.feeds.map(({ source }) => source));
    const reports = new Map(report.sources.map((status, at) => [job.feeds[at], status]));
    const store = batches(job, owners, (shelved) => {
        const source = reports.get(shelved.feed);
        if (source)
            (0,archive_report/* tally */.N4)(report, source, shelved);
    });
    const progress = { done: 0, total: 0 };
    async function archiveFeed(feed, status) {
        const index = (0,index_days/* indexReader */.Og)(snapshot, job.repo, (day) => job.destination.browsable && readPages(snapshot, job.repo, [day]));
        const found = await survey(job, feed, cursors[feed.source.name], index).catch((error) => {
            if (error instanceof errors/* Paused */.hN)
                status.paused = error.message;
            else if (error instanceof errors/* SettingsError */.GN)
                status.error = error.message;
            else
                status.error = `${status.title} could not be listed: ${(0,errors/* messageOf */.bD)(error).replace(/\.?$/, '.')}`;
        });
        if (!found)
            return;
        job.log.info(`${status.title}: ${(0,wording/* count */.U9)(found.work.length, 'build')} to fetch, ${found.waiting.size} unfinished`);
        progress.total += found.work.length;
        Object.assign(status, { listed: true, waiting: found.waiting.size });
        store.track(feed, found);
        const fetcher = { job, snapshot, owners, limit: (0,p_limit/* default */.A)(DOWNLOADS_AT_ONCE) };
        await inTurns(found.work, async (work) => {
            const fetched = await fetchBuild(fetcher, work, status);
            if (!job.dryRun && fetched.attempts.length > 0)
                await store.add(fetched);
            job.log.progress(++progress.done, progress.total);
            return status.paused === undefined && report.error === undefined;
        }).catch(fail);
    }
    const fail = (error) => void (report.error ??= (0,errors/* messageOf */.bD)(error));
    await Promise.all(Array.from(reports, ([feed, status]) => archiveFeed(feed, status)));
    if (!job.dryRun) {
        await store.finish().catch(fail);
        report.receipt = await job.destination.close().catch(fail);
    }
    for (const [feed, status] of reports)
        status.postponed = store.pending(feed);
    return report;
}
async function fetchBuild(fetcher, work, status) {
    const fetched = { work, attempts: [] };
    try {
        for (const due of work.due) {
            (0,retry/* checkTime */.AK)(fetcher.job.patience);
            fetched.attempts.push(await (0,fetch/* fetchAttempt */.M)(fetcher, work, due));
        }
    }
    catch (error) {
        if (!(error instanceof errors/* Paused */.hN))
            throw error;
        status.paused ??= error.message;
    }
    return fetched;
}
/** Takes the items in order, several at a time, until `handle` says to stop. It returns only when all that began has ended. */
async function inTurns(items, handle) {
    const queue = items.values();
    const worker = async () => {
        for (const item of queue)
            if (!(await handle(item)))
                return;
    };
    const results = await Promise.allSettled(Array.from({ length: DOWNLOADS_AT_ONCE }, worker));
    for (const result of results)
        if (result.status === 'rejected')
            throw result.reason;
}


/***/ }),

/***/ 84334:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CJ: () => (/* binding */ listedStatus),
/* harmony export */   IG: () => (/* binding */ GIVE_UP_DAYS),
/* harmony export */   Jv: () => (/* binding */ isOverdue),
/* harmony export */   Pt: () => (/* binding */ nextNumber),
/* harmony export */   cC: () => (/* binding */ wantsStatus),
/* harmony export */   sp: () => (/* binding */ isSelected),
/* harmony export */   tl: () => (/* binding */ dueAttempts)
/* harmony export */ });
/* harmony import */ var _time_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(29834);
/* harmony import */ var _memory_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6919);
/* harmony import */ var _status_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(85158);



/** GitHub ends every run after this long. It is also how long a failing download is tried. */
const GIVE_UP_DAYS = 35;
const isOverdue = (since, now) => now - new Date(since).getTime() > GIVE_UP_DAYS * _time_js__WEBPACK_IMPORTED_MODULE_0__/* .DAY */ .d_;
function isSelected({ excluded, facts }, { types, commit }) {
    if (excluded || (commit && facts.commit !== commit.sha && facts.buildCommit !== commit.sha))
        return false;
    return facts.type === 'release' || (types?.includes(facts.type) ?? true);
}
function wantsStatus({ facts }, status, { statuses }) {
    return facts.type === 'release' || (statuses?.includes((0,_status_js__WEBPACK_IMPORTED_MODULE_2__/* .commonStatus */ .cS)(status)) ?? true);
}
/** What there is to do about a build, given what has been done. `waiting` says that more will come. */
function dueAttempts(build, memory, selection, now) {
    const known = memory?.attempts ?? [];
    const lastStart = new Date(Math.max(build.began.getTime(), build.restarted?.getTime() ?? 0));
    const waiting = !build.finished && !isOverdue(lastStart, now);
    const stuck = !build.finished && !waiting;
    const isLatest = (attempt) => !build.numbered || attempt === build.parts.length;
    const again = known.filter((attempt) => !(0,_memory_js__WEBPACK_IMPORTED_MODULE_1__/* .isSettled */ .Is)(attempt) && (attempt.leftOut === undefined || wantsStatus(build, attempt.leftOut, selection)));
    const due = [...again, ...newAttempts(build, known)]
        .filter(({ attempt }) => !(waiting && isLatest(attempt)))
        .map((attempt) => ({ ...attempt, abandoned: stuck && isLatest(attempt.attempt) }));
    return { due, waiting };
}
function newAttempts({ parts, numbered }, known) {
    const seen = new Set(known.flatMap((attempt) => attempt.parts));
    const fresh = parts.filter((part) => !seen.has(part));
    if (numbered)
        return fresh.map((part) => ({ attempt: parts.indexOf(part) + 1, parts: [part] }));
    // A build with no parts at all still gets a record.
    return fresh.length > 0 || known.length === 0 ? [{ attempt: nextNumber(known), parts: fresh }] : [];
}
function nextNumber(known) {
    return Math.max(0, ...known.map(({ attempt }) => attempt)) + 1;
}
/** The attempt's status, where the listing has already told it. */
function listedStatus(build, { attempt, parts }) {
    const whole = build.numbered ? attempt === build.parts.length : parts.length === build.parts.length;
    return whole ? build.status : undefined;
}


/***/ }),

/***/ 65926:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dx: () => (/* binding */ doneUpTo),
/* harmony export */   Ms: () => (/* binding */ isNews),
/* harmony export */   dQ: () => (/* binding */ listingStart),
/* harmony export */   np: () => (/* binding */ advance),
/* harmony export */   tY: () => (/* binding */ sourceCursorSchema)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(92857);
/* harmony import */ var _time_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(29834);
/* harmony import */ var _memory_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6919);



const FIRST_LOOK_BACK = 90 * _time_js__WEBPACK_IMPORTED_MODULE_0__/* .DAY */ .d_;
/** A watermark that has only passed unwanted builds is saved this rarely, to keep listings short. */
const IDLE_SAVE = 30 * _time_js__WEBPACK_IMPORTED_MODULE_0__/* .DAY */ .d_;
const sourceCursorSchema = zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({
    /** Where the first run began. */
    floor: _memory_js__WEBPACK_IMPORTED_MODULE_1__/* .timeSchema */ .Rl,
    /** The newest build that a listing has shown. */
    watermark: _memory_js__WEBPACK_IMPORTED_MODULE_1__/* .timeSchema */ .Rl,
    /** Set while a budget has left builds unfetched: they all began after it. */
    backlog: _memory_js__WEBPACK_IMPORTED_MODULE_1__/* .timeSchema */ .Rl.optional(),
    /** Builds that are unfinished or to be tried again, with their times. They are asked for by id if need be. */
    open: zod__WEBPACK_IMPORTED_MODULE_2__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), _memory_js__WEBPACK_IMPORTED_MODULE_1__/* .timeSchema */ .Rl),
    builds: zod__WEBPACK_IMPORTED_MODULE_2__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), _memory_js__WEBPACK_IMPORTED_MODULE_1__/* .memorySchema */ .FQ),
});
/** Builds that began after this time are listed. */
function listingStart(cursor, selection, now) {
    const since = selection.since?.getTime();
    const furthest = selection.maxDaysBack === undefined ? undefined : now - selection.maxDaysBack * _time_js__WEBPACK_IMPORTED_MODULE_0__/* .DAY */ .d_;
    if (!cursor)
        return since ?? furthest ?? now - FIRST_LOOK_BACK;
    const watermark = Date.parse(cursor.watermark);
    if (since !== undefined && since >= watermark && !cursor.backlog)
        return since;
    const watched = Math.max(Date.parse(cursor.floor), watermark - selection.rerunDays * _time_js__WEBPACK_IMPORTED_MODULE_0__/* .DAY */ .d_ - _time_js__WEBPACK_IMPORTED_MODULE_0__/* .SECOND */ .Z2, furthest ?? 0);
    return Math.max(Math.min(watched, cursor.backlog ? Date.parse(cursor.backlog) : Infinity), since ?? 0);
}
/**
 * The cursor after a commit that stores `learned`. It builds on whatever cursor the destination holds by then, which is
 * all that merging with an overlapping run takes.
 */
function advance(cursor, { after, newest, contiguous, seen, waiting, pending }, learned, selection) {
    const floor = Math.min(after, cursor ? Date.parse(cursor.floor) : Infinity);
    const reached = cursor ? Date.parse(cursor.watermark) : after;
    const watermark = contiguous ? Math.max(reached, newest) : reached;
    const builds = new Map(Object.entries(cursor?.builds ?? {}));
    for (const [id, memory] of learned)
        builds.set(id, (0,_memory_js__WEBPACK_IMPORTED_MODULE_1__/* .remember */ .kY)(builds.get(id), memory));
    const open = new Map(Object.entries(cursor?.open ?? {}).filter(([id]) => !seen.has(id)));
    for (const [id, began] of waiting)
        open.set(id, (0,_time_js__WEBPACK_IMPORTED_MODULE_0__/* .iso */ .KH)(began));
    for (const [id, { began, attempts }] of builds)
        if (attempts.some(({ retry }) => retry))
            open.set(id, began);
    let backlog = cursor?.backlog ? Date.parse(cursor.backlog) : Infinity;
    const relisted = backlog >= after || (contiguous && after === selection.since?.getTime());
    if (relisted && (selection.until?.getTime() ?? Infinity) >= reached)
        backlog = Infinity;
    for (const [id, began] of pending) {
        if (began > after)
            backlog = Math.min(backlog, Math.max(after, began - _time_js__WEBPACK_IMPORTED_MODULE_0__/* .SECOND */ .Z2));
        else
            open.set(id, (0,_time_js__WEBPACK_IMPORTED_MODULE_0__/* .iso */ .KH)(began));
    }
    const horizon = Math.min(backlog, Math.max(watermark, after) - selection.rerunDays * _time_js__WEBPACK_IMPORTED_MODULE_0__/* .DAY */ .d_ - _time_js__WEBPACK_IMPORTED_MODULE_0__/* .SECOND */ .Z2);
    const watched = ([id, { began, listed }]) => open.has(id) || Date.parse(listed ?? began) > horizon;
    return {
        floor: (0,_time_js__WEBPACK_IMPORTED_MODULE_0__/* .iso */ .KH)(floor),
        watermark: (0,_time_js__WEBPACK_IMPORTED_MODULE_0__/* .iso */ .KH)(watermark),
        backlog: backlog === Infinity ? undefined : (0,_time_js__WEBPACK_IMPORTED_MODULE_0__/* .iso */ .KH)(backlog),
        open: Object.fromEntries(open),
        builds: Object.fromEntries([...builds].filter(watched)),
    };
}
/** Whether a cursor must be saved even though no record was written. */
function isNews(before, after) {
    const settled = (memory) => memory?.attempts.filter(_memory_js__WEBPACK_IMPORTED_MODULE_1__/* .isSettled */ .Is).length ?? 0;
    const retries = (memory) => memory?.attempts.filter(({ retry }) => retry).length ?? 0;
    return (before?.backlog !== after.backlog ||
        Object.keys(after.open).some((id) => !before?.open[id]) ||
        Object.entries(after.builds).some(([id, memory]) => settled(memory) > settled(before?.builds[id]) || retries(memory) > retries(before?.builds[id])) ||
        (before !== undefined && Date.parse(after.watermark) - Date.parse(before.watermark) > IDLE_SAVE));
}
/** The time up to which nothing is left to do, which is all that tinuous's state can say. */
function doneUpTo({ watermark, backlog, open }) {
    return Object.values(open).reduce((earliest, began) => Math.min(earliest, Date.parse(began) - _time_js__WEBPACK_IMPORTED_MODULE_0__/* .SECOND */ .Z2), Math.min(Date.parse(watermark), Date.parse(backlog ?? watermark)));
}


/***/ }),

/***/ 53078:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ SecretsRefused)
/* harmony export */ });
/** The destination's own secret scanner has refused a commit. */
class SecretsRefused extends Error {
    places;
    constructor(message, places) {
        super(message);
        this.places = places;
    }
}


/***/ }),

/***/ 55200:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   RG: () => (/* binding */ download),
/* harmony export */   Ub: () => (/* binding */ discardFiles),
/* harmony export */   iT: () => (/* binding */ gapOf)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(83916);
/* harmony import */ var _http_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(58549);
/* harmony import */ var _http_retry_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(28902);
/* harmony import */ var _paths_safe_names_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(22354);
/* harmony import */ var _redact_config_patterns_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(95000);
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(53395);
/* harmony import */ var _spool_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(85537);
/* harmony import */ var _zip_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(3781);









/** The findings that are kept with their lines, for each file. All are counted. */
const FINDINGS_PER_FILE = 20;
/** What a zip's own headers may add to the size of its files. */
const ZIP_OVERHEAD = 64e6;
function gapOf(label, error) {
    if (error instanceof _errors_js__WEBPACK_IMPORTED_MODULE_8__/* .Paused */ .hN)
        throw error;
    if ((0,_http_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .isGone */ .ST)(error))
        return { outcome: 'gone', reason: `${label}: no longer there (${error.message})` };
    return { outcome: error instanceof _errors_js__WEBPACK_IMPORTED_MODULE_8__/* .LimitError */ .oC ? 'skipped' : 'failed', reason: `${label}: ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_8__/* .messageOf */ .bD)(error)}` };
}
const discardFiles = (files) => {
    (0,_spool_js__WEBPACK_IMPORTED_MODULE_6__/* .discard */ .vf)(files.flatMap(({ pieces }) => pieces));
};
/** Downloads, unpacks and redacts one asset into temporary files, but for the files in `have`. Throws only `Paused`. */
async function download(job, asset, have) {
    const receive = async (open, name, label, allowance) => (0,_http_retry_js__WEBPACK_IMPORTED_MODULE_2__/* .withRetries */ .LH)(job.patience, async () => unpack(job, asset, await open(), { name, have, allowance })).catch((error) => ({
        files: [],
        gaps: [gapOf(label, error)],
        error,
    }));
    const whole = await receive(() => asset.open(), asset.folder ? (asset.name ?? '') : '', asset.label, job.maxAssetSize);
    const final = whole.error instanceof _errors_js__WEBPACK_IMPORTED_MODULE_8__/* .LimitError */ .oC || (whole.error instanceof _http_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .HttpError */ .j$ && whole.error.status === 410);
    const empty = whole.files.length === 0 && whole.gaps.length === 0 && have.size === 0;
    if (!asset.substitutes || final || (whole.error === undefined && !empty))
        return whole;
    const result = { files: [], gaps: [] };
    try {
        for (const { name, open } of await asset.substitutes()) {
            const used = result.files.flatMap(({ pieces }) => pieces).reduce((sum, { bytes }) => sum + bytes, 0);
            const one = await receive(open, name, name, job.maxAssetSize - used);
            result.files.push(...one.files);
            result.gaps.push(...one.gaps);
        }
    }
    catch (error) {
        discardFiles(result.files);
        return { files: [], gaps: [...whole.gaps, gapOf('the list of jobs', error)] };
    }
    if (result.files.length > 0 || (have.size > 0 && result.gaps.length === 0))
        return result;
    const gaps = [
        ...whole.gaps,
        ...result.gaps.slice(0, 1),
        ...result.gaps.slice(1).filter(({ outcome }) => outcome === 'failed'),
    ];
    return { files: [], gaps: gaps.length > 0 ? gaps : [{ outcome: 'gone', reason: `${asset.label}: no job wrote any` }] };
}
async function unpack(job, asset, { body, zip, sha256 }, { name, have, allowance }) {
    const tooLarge = () => new _errors_js__WEBPACK_IMPORTED_MODULE_8__/* .LimitError */ .oC(`it is larger than max-asset-size (${(0,_wording_js__WEBPACK_IMPORTED_MODULE_5__/* .size */ .Ej)(job.maxAssetSize)})`);
    const checked = verified(body, zip ? allowance * 1.01 + ZIP_OVERHEAD : allowance, tooLarge, sha256);
    const result = { files: [], gaps: [] };
    const keep = async (entries) => {
        for (const entry of entries.filter(({ name: each }) => !have.has((0,_paths_safe_names_js__WEBPACK_IMPORTED_MODULE_3__/* .digest */ .br)(each)))) {
            job.patience.signal.throwIfAborted();
            try {
                result.files.push(await redactToFile(job, asset, entry.name, entry.open()));
            }
            catch (error) {
                // One file that cannot be redacted does not hold back the others of its zip.
                if (!(error instanceof _redact_config_patterns_js__WEBPACK_IMPORTED_MODULE_4__/* .RedactionError */ .sz))
                    throw error;
                result.gaps.push(gapOf(entry.name || asset.label, error));
            }
        }
    };
    try {
        if (!zip)
            await keep([{ name, open: () => checked }]);
        else {
            await (0,_zip_js__WEBPACK_IMPORTED_MODULE_7__/* .withZip */ .o)(checked, job.scratch, async (entries) => {
                if (entries.reduce((sum, entry) => sum + entry.size, 0) > allowance)
                    throw tooLarge();
                await keep(entries);
            });
        }
        return result;
    }
    catch (error) {
        discardFiles(result.files);
        throw error;
    }
}
async function* verified(body, limit, tooLarge, sha256) {
    const hash = sha256 ? (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256') : undefined;
    let length = 0;
    for await (const chunk of body) {
        if ((length += chunk.length) > limit)
            throw tooLarge();
        hash?.update(chunk);
        yield chunk;
    }
    if (hash && hash.digest('hex') !== sha256)
        throw new _http_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .TransientError */ .N_('the download does not match its digest');
}
async function redactToFile(job, { kind }, name, body) {
    const redactions = {};
    const findings = [];
    const report = (finding) => {
        redactions[finding.rule] = (redactions[finding.rule] ?? 0) + 1;
        if (finding.layer !== 'config' && findings.length < FINDINGS_PER_FILE)
            findings.push(finding);
    };
    const shownName = job.redactor.text(name, report);
    const pieces = await (0,_spool_js__WEBPACK_IMPORTED_MODULE_6__/* .spool */ .kX)(job.scratch, kind === 'release' ? body : job.redactor.stream(body, kind, report));
    const { largestFile = Infinity } = job.destination;
    const whole = pieces.find(({ bytes }) => bytes > largestFile);
    return {
        name: shownName,
        key: (0,_paths_safe_names_js__WEBPACK_IMPORTED_MODULE_3__/* .digest */ .br)(name),
        pieces: whole ? await (0,_spool_js__WEBPACK_IMPORTED_MODULE_6__/* .compress */ .Bc)(job.scratch, whole, largestFile) : pieces,
        gzipped: whole !== undefined,
        redactions,
        findings,
    };
}


/***/ }),

/***/ 54874:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ fetchAttempt),
/* harmony export */   e: () => (/* binding */ assetKey)
/* harmony export */ });
/* harmony import */ var _http_retry_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(28902);
/* harmony import */ var _paths_safe_names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(22354);
/* harmony import */ var _attempts_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(84334);
/* harmony import */ var _download_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(55200);
/* harmony import */ var _naming_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(81768);





const assetKey = ({ kind, key }) => (0,_paths_safe_names_js__WEBPACK_IMPORTED_MODULE_1__/* .digest */ .br)(`${kind} ${key}`);
/** Brings one attempt's assets into temporary files. Throws only `Paused`, and then leaves nothing behind. */
async function fetchAttempt(fetcher, work, due) {
    const { job } = fetcher;
    const { build, memory, feed } = work;
    const stored = (memory?.attempts ?? [])
        .filter(({ attempt, leftOut, retry }) => attempt !== due.attempt && leftOut === undefined && (!retry || retry.missing))
        .flatMap(({ parts }) => parts);
    let described;
    try {
        described = await build.describe(due.parts, new Set(stored));
    }
    catch (error) {
        return { due, status: build.status, facts: build.facts, gaps: [(0,_download_js__WEBPACK_IMPORTED_MODULE_3__/* .gapOf */ .iT)('the build', error)] };
    }
    const { assets: offered, ...details } = described;
    const attempt = {
        ...details,
        due,
        facts: { ...build.facts, ...described.facts },
        gaps: replacedMeanwhile(work, due, offered),
    };
    if (!due.retry && !(0,_attempts_js__WEBPACK_IMPORTED_MODULE_2__/* .wantsStatus */ .cC)(build, attempt.status, job.selection))
        return { ...attempt, assets: [], leftOut: true };
    const named = { ...attempt, feed, attempt: due.attempt, began: new Date(memory?.began ?? build.began) };
    const missing = due.retry?.missing;
    const wanted = offered.filter((asset) => !missing || assetKey(asset) in missing);
    const results = await Promise.allSettled(wanted.map((asset) => fetchAsset(fetcher, named, asset, new Set(missing?.[assetKey(asset)]))));
    const assets = results.flatMap((result) => (result.status === 'fulfilled' ? [result.value] : []));
    const stopped = results.find((result) => result.status === 'rejected');
    if (!stopped)
        return { ...attempt, assets };
    (0,_download_js__WEBPACK_IMPORTED_MODULE_3__/* .discardFiles */ .Ub)(assets.flatMap(({ files }) => files));
    throw stopped.reason;
}
async function fetchAsset(fetcher, named, asset, have) {
    const { job, snapshot, owners, limit } = fetcher;
    const { path } = (0,_naming_js__WEBPACK_IMPORTED_MODULE_4__/* .locate */ .x)(job, named, asset);
    const adopted = (await snapshot.kind(path)) === (asset.folder ? 'folder' : 'file') && (await owners.of(path)) === 'foreign';
    if (job.dryRun && !adopted)
        job.log.info(`Would store ${asset.label} at ${path}${asset.folder ? '/' : ''}`);
    if (adopted || job.dryRun)
        return { asset, adopted, files: [], gaps: [] };
    return limit(async () => {
        (0,_http_retry_js__WEBPACK_IMPORTED_MODULE_0__/* .checkTime */ .AK)(job.patience);
        return { asset, ...(await (0,_download_js__WEBPACK_IMPORTED_MODULE_3__/* .download */ .RG)(job, asset, have)) };
    });
}
/** What an earlier run saw and did not store, and the service no longer offers. */
function replacedMeanwhile({ build }, { parts, retry }, offered) {
    const lost = retry?.missing
        ? Object.keys(retry.missing).some((key) => !offered.some((asset) => assetKey(asset) === key))
        : parts.some((part) => !build.parts.includes(part));
    return lost ? [{ outcome: 'gone', reason: 'a job was restarted, or a file removed, before it could be fetched' }] : [];
}


/***/ }),

/***/ 11602:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bp: () => (/* binding */ errorsOf),
/* harmony export */   N4: () => (/* binding */ tally),
/* harmony export */   Pl: () => (/* binding */ headline),
/* harmony export */   _O: () => (/* binding */ emptyReport),
/* harmony export */   nZ: () => (/* binding */ warningsOf),
/* harmony export */   vA: () => (/* binding */ totalsOf)
/* harmony export */ });
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(53395);
/* harmony import */ var _record_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(58029);
/* harmony import */ var _settle_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(10339);



/** How many examples of each kind a report keeps. */
const EXAMPLES = 50;
function emptyReport(sources) {
    const nothing = { builds: 0, files: 0, bytes: 0, adopted: 0, waiting: 0, postponed: 0, retrying: 0, listed: false };
    return {
        sources: sources.map(({ title, paused }) => ({ ...nothing, title, paused })),
        redactions: {},
        findings: [],
        problems: [],
        displaced: [],
    };
}
function tally(report, source, { record, files, placed, displaced }) {
    const keep = (list, more) => list.push(...more.slice(0, EXAMPLES - list.length));
    if (files.length > 0)
        source.builds++;
    else if (record.adopted)
        source.adopted++;
    source.files += files.length;
    source.bytes += files.reduce((sum, { bytes }) => sum + bytes, 0);
    if (record.reason && record.reason !== _settle_js__WEBPACK_IMPORTED_MODULE_2__/* .NOTHING_TO_STORE */ .mA) {
        if (record.retry)
            source.retrying++;
        keep(report.problems, [
            { build: (0,_record_js__WEBPACK_IMPORTED_MODULE_1__/* .titleOf */ .Gg)(record), url: record.url, retrying: record.retry !== undefined, reason: record.reason },
        ]);
    }
    for (const [path, { redactions, findings }] of placed) {
        for (const [rule, found] of Object.entries(redactions))
            report.redactions[rule] = (report.redactions[rule] ?? 0) + found;
        keep(report.findings, findings.map(({ rule, line }) => ({ rule, path, line, url: record.url })));
    }
    keep(report.displaced, displaced);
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
        return `Dry run: ${(0,_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(pending, 'build')} would be fetched.`;
    const place = report.receipt ? ` in ${report.receipt.place}` : '';
    const stored = `Stored ${(0,_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(builds, 'build')} (${(0,_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(files, 'file')}, ${(0,_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .size */ .Ej)(bytes)})${place}.`;
    const adopted = report.sources.reduce((sum, source) => sum + source.adopted, 0);
    return [
        builds > 0 ? stored : complete ? 'Nothing new to store.' : 'Stored nothing.',
        ...(adopted > 0 ? [`Found the files of ${(0,_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(adopted, 'build')} already there.`] : []),
        ...(pending > 0 ? [`${(0,_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(pending, 'build')} left for the next run.`] : []),
    ].join(' ');
}
/** What does not fail a run but needs a look. One message of each kind, since a step shows only ten. */
function warningsOf({ sources, findings, problems, displaced }) {
    const warnings = sources.flatMap(({ title, paused }) => paused ? [`${title}: stopped early, as ${paused}. The next run carries on.`] : []);
    const [finding] = findings;
    if (finding) {
        warnings.push(`Secrets were redacted from the archive, such as ${finding.rule} in ${finding.path}:${finding.line}. ` +
            'They are still readable on the CI service: rotate them, and delete those logs there.');
    }
    const retrying = sources.reduce((sum, source) => sum + source.retrying, 0);
    const failed = problems.find((problem) => problem.retrying);
    if (retrying > 0) {
        warnings.push(`${(0,_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(retrying, 'build')} could not be fetched and will be tried again${failed ? `, such as ${failed.build} (${failed.reason})` : ''}.`);
    }
    const lost = problems.find((problem) => !problem.retrying);
    if (lost)
        warnings.push(`The index notes what is missing for good, such as ${lost.build} (${lost.reason}).`);
    if (displaced[0]) {
        warnings.push(`Some paths were taken, so newcomers got a suffix, such as ${displaced[0]}. Add {number} or a job's placeholder to the path.`);
    }
    return warnings;
}
function errorsOf({ sources, error }) {
    const failures = [...new Set(sources.flatMap((source) => source.error ?? []))];
    const rest = error === undefined && sources.some(({ listed }) => listed) ? ' The other services were archived.' : '';
    return [...failures.map((failure) => failure + rest), ...(error === undefined ? [] : [error])];
}


/***/ }),

/***/ 10339:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Hc: () => (/* binding */ verdictOn),
/* harmony export */   jL: () => (/* binding */ stillNew),
/* harmony export */   mA: () => (/* binding */ NOTHING_TO_STORE)
/* harmony export */ });
/* harmony import */ var _time_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(29834);
/* harmony import */ var _attempts_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(84334);
/* harmony import */ var _fetch_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(54874);
/* harmony import */ var _memory_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6919);




const GAPS_NAMED = 5;
const NOTHING_TO_STORE = 'it has no files of the configured kinds';
/**
 * Checks a fetched attempt against what the archive holds by now, which an overlapping run may have added to.
 * Gives what of it is still new, under the number that it gets, or nothing.
 */
function stillNew(build, fetched, known) {
    const { due } = fetched;
    const ours = new Set(due.parts);
    const same = known.find(({ attempt, parts }) => build.numbered ? attempt === due.attempt : parts.length === ours.size && parts.every((part) => ours.has(part)));
    if (same) {
        if ((0,_memory_js__WEBPACK_IMPORTED_MODULE_3__/* .isSettled */ .Is)(same))
            return undefined;
        const missing = same.retry?.missing;
        const assets = fetched.assets?.flatMap((each) => {
            const have = missing ? missing[(0,_fetch_js__WEBPACK_IMPORTED_MODULE_2__/* .assetKey */ .e)(each.asset)] : [];
            return have ? [{ ...each, files: each.files.filter(({ key }) => !have.includes(key)) }] : [];
        });
        return { ...fetched, assets, due: { ...same, abandoned: due.abandoned } };
    }
    const taken = new Set(known.flatMap(({ parts }) => parts));
    const parts = due.parts.filter((part) => !taken.has(part));
    if (parts.length === 0 && known.length > 0)
        return undefined;
    return {
        ...fetched,
        assets: fetched.assets?.filter(({ asset }) => !taken.has(asset.part)),
        due: { attempt: build.numbered ? due.attempt : (0,_attempts_js__WEBPACK_IMPORTED_MODULE_1__/* .nextNumber */ .Pt)(known), parts, abandoned: due.abandoned },
    };
}
/** What becomes of an attempt. `holdsFiles` counts those of earlier runs too. */
function verdictOn({ due, assets, gaps: own }, holdsFiles, now) {
    const gaps = [...own, ...(assets ?? []).flatMap((asset) => asset.gaps)];
    const failed = gaps.some(({ outcome }) => outcome === 'failed');
    const since = due.retry?.since ?? (0,_time_js__WEBPACK_IMPORTED_MODULE_0__/* .iso */ .KH)(now);
    const again = failed && !due.abandoned && !(0,_attempts_js__WEBPACK_IMPORTED_MODULE_1__/* .isOverdue */ .Jv)(since, now);
    // What is gone or too large is asked for again with the rest, so that the final record names it too.
    const missing = assets
        ?.filter((asset) => asset.gaps.length > 0)
        .map(({ asset, files }) => [
        (0,_fetch_js__WEBPACK_IMPORTED_MODULE_2__/* .assetKey */ .e)(asset),
        [...(due.retry?.missing?.[(0,_fetch_js__WEBPACK_IMPORTED_MODULE_2__/* .assetKey */ .e)(asset)] ?? []), ...files.map(({ key }) => key)],
    ]);
    const memory = {
        attempt: due.attempt,
        parts: [...new Set([...due.parts, ...(assets ?? []).map(({ asset }) => asset.part)])],
        retry: again ? { since, missing: missing ? Object.fromEntries(missing) : due.retry?.missing } : undefined,
    };
    const reasons = [
        ...(due.abandoned ? [`it was still unfinished after ${_attempts_js__WEBPACK_IMPORTED_MODULE_1__/* .GIVE_UP_DAYS */ .IG} days`] : []),
        ...(failed && !again && !due.abandoned ? [`given up after ${_attempts_js__WEBPACK_IMPORTED_MODULE_1__/* .GIVE_UP_DAYS */ .IG} days`] : []),
        ...gaps.slice(0, GAPS_NAMED).map(({ reason }) => reason),
        ...(gaps.length > GAPS_NAMED ? [`${gaps.length - GAPS_NAMED} more are missing`] : []),
    ];
    const reason = reasons.join('; ') || undefined;
    if (failed || due.abandoned)
        return { outcome: 'failed', reason, memory };
    if (holdsFiles)
        return { outcome: 'archived', reason, memory };
    const outcome = gaps.length > 0 && gaps.every((gap) => gap.outcome === 'gone') ? 'gone' : 'skipped';
    return { outcome, reason: reason ?? NOTHING_TO_STORE, memory };
}


/***/ }),

/***/ 85537:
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

/***/ 75135:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   LQ: () => (/* binding */ cursorDocuments),
/* harmony export */   i2: () => (/* binding */ readCursors),
/* harmony export */   yt: () => (/* binding */ TINUOUS_STATE_FILES)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(92857);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(64377);
/* harmony import */ var _json_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8301);
/* harmony import */ var _time_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(29834);
/* harmony import */ var _cursor_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(65926);
/* harmony import */ var _layout_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(72630);





const FORMAT = 1;
const TINUOUS_STATE_FILES = ['.tinuous.state.json', '.dlstate.json'];
const fileSchema = zod__WEBPACK_IMPORTED_MODULE_3__/* .object */ .Ikc({ format: zod__WEBPACK_IMPORTED_MODULE_3__/* .literal */ .euz(FORMAT), sources: zod__WEBPACK_IMPORTED_MODULE_3__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP(), _cursor_js__WEBPACK_IMPORTED_MODULE_1__/* .sourceCursorSchema */ .tY) });
const tinuousSchema = zod__WEBPACK_IMPORTED_MODULE_3__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_4__/* .datetime */ .w$({ offset: true }).nullable());
/** The repository's cursors. An archive that has none yet starts from tinuous's times, if it has those. */
async function readCursors(snapshot, job) {
    const path = (0,_layout_js__WEBPACK_IMPORTED_MODULE_2__/* .cursorPath */ .QD)(job.repo);
    const bytes = await snapshot.read(path);
    if (bytes)
        return parseCursors(bytes, path);
    const times = Object.entries((await readTinuousState(snapshot, job)) ?? {});
    return Object.fromEntries(times.flatMap(([ci, time]) => {
        if (time === null)
            return [];
        const names = job.feeds.filter(({ source }) => source.ci === ci).map(({ source }) => source.name);
        const start = (0,_time_js__WEBPACK_IMPORTED_MODULE_0__/* .iso */ .KH)(new Date(time));
        return [ci, ...names].map((name) => [name, { floor: start, watermark: start, open: {}, builds: {} }]);
    }));
}
/** The files that hold the cursors: tinuous's where it is kept, and then our own. */
async function cursorDocuments(snapshot, job, cursors) {
    // One build a line, so that a commit's difference is short.
    const text = JSON.stringify({ format: FORMAT, sources: cursors }).replace(/"[^"\\]+":\{"(?:began|floor)":/g, '\n$&');
    const own = [(0,_layout_js__WEBPACK_IMPORTED_MODULE_2__/* .cursorPath */ .QD)(job.repo), `${text}\n`];
    const earlier = await readTinuousState(snapshot, job);
    if (!earlier && job.tinuousState === undefined)
        return [own];
    const times = { ...earlier };
    for (const ci of new Set(job.feeds.map(({ source }) => source.ci))) {
        const ofService = job.feeds.filter(({ source }) => source.ci === ci);
        const done = ofService.flatMap(({ source }) => cursors[source.name] ?? []);
        // A source with nothing open was done up to the listing, however old its newest build is.
        const held = done.filter((cursor) => (0,_cursor_js__WEBPACK_IMPORTED_MODULE_1__/* .doneUpTo */ .Dx)(cursor) < Date.parse(cursor.watermark));
        const time = held.length > 0 ? Math.min(...held.map(_cursor_js__WEBPACK_IMPORTED_MODULE_1__/* .doneUpTo */ .Dx)) : Math.max(...done.map(_cursor_js__WEBPACK_IMPORTED_MODULE_1__/* .doneUpTo */ .Dx));
        if (done.length === ofService.length)
            times[ci] = (0,_time_js__WEBPACK_IMPORTED_MODULE_0__/* .iso */ .KH)(time).replace('Z', '+00:00');
    }
    return [[job.tinuousState ?? TINUOUS_STATE_FILES[0], JSON.stringify(times)], own];
}
function parseCursors(bytes, path) {
    const json = (0,_json_js__WEBPACK_IMPORTED_MODULE_5__/* .parseJson */ .q)(bytes.toString());
    const { data } = fileSchema.safeParse(json);
    if (data)
        return data.sources;
    if (zod__WEBPACK_IMPORTED_MODULE_3__/* .object */ .Ikc({ format: zod__WEBPACK_IMPORTED_MODULE_3__/* .number */ .aig().gt(FORMAT) }).safeParse(json).success) {
        throw new Error(`${path} was written by a newer release of ci-archiver. Upgrade to go on.`);
    }
    throw new Error(`${path} is damaged. Restore it from history, or delete it: the index keeps stored builds from being fetched again.`);
}
async function readTinuousState(snapshot, job) {
    for (const path of job.tinuousState === undefined ? TINUOUS_STATE_FILES : [job.tinuousState]) {
        const bytes = await snapshot.read(path);
        if (!bytes)
            continue;
        // The file names no repository, so where several share an archive, it is nobody's.
        if (job.tinuousState === undefined &&
            (await snapshot.list(_layout_js__WEBPACK_IMPORTED_MODULE_2__/* .STATE_FOLDER */ .P2)).some((other) => other !== (0,_layout_js__WEBPACK_IMPORTED_MODULE_2__/* .cursorPath */ .QD)(job.repo)))
            break;
        const { data } = tinuousSchema.safeParse(bytes.toString().trim() === '' ? {} : (0,_json_js__WEBPACK_IMPORTED_MODULE_5__/* .parseJson */ .q)(bytes.toString()));
        if (!data)
            throw new Error(`${path} is not a tinuous state file, which maps each service to a time or null.`);
        return data;
    }
    return undefined;
}


/***/ }),

/***/ 3781:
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
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(83916);
/* harmony import */ var _http_errors_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(58549);
/* harmony import */ var _http_transport_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(71517);
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(53395);











const MOST_ENTRIES = 100_000;
const LARGEST_IN_MEMORY = 2 << 20;
const CHUNK = 1 << 18;
const DEFLATE = 8;
/** Unpacking waits for no network, so more zips at once would take more memory and no less time. */
const inTurn = (0,p_limit__WEBPACK_IMPORTED_MODULE_9__/* ["default"] */ .A)(4);
const damaged = (error) => {
    throw error instanceof _errors_js__WEBPACK_IMPORTED_MODULE_10__/* .LimitError */ .oC ? error : new _http_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .TransientError */ .N_(`the zip is damaged: ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_10__/* .messageOf */ .bD)(error)}`);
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
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_10__/* .LimitError */ .oC(`the zip has more than ${(0,_wording_js__WEBPACK_IMPORTED_MODULE_8__/* .count */ .U9)(MOST_ENTRIES, 'file')}`);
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
    return [(0,node_zlib__WEBPACK_IMPORTED_MODULE_4__.inflateRawSync)(await (0,_http_transport_js__WEBPACK_IMPORTED_MODULE_7__/* .readAll */ .y)(packed, room), { chunkSize: room, maxOutputLength: room })];
}


/***/ }),

/***/ 36433:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ linkOrCopy)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);

/** A link costs nothing, but cannot lead to another file system. */
function linkOrCopy(source, target) {
    try {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.linkSync)(source, target);
    }
    catch {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.copyFileSync)(source, target);
    }
}


/***/ }),

/***/ 83758:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Al: () => (/* binding */ document),
/* harmony export */   Dl: () => (/* binding */ webLink),
/* harmony export */   FV: () => (/* binding */ escapeMarkdown),
/* harmony export */   er: () => (/* binding */ pathLink),
/* harmony export */   tp: () => (/* binding */ table)
/* harmony export */ });
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(53395);

/** Outside text that stays text: no markup, no HTML, no link and no mention. */
function escapeMarkdown(text) {
    return (0,_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(text).replace(/[\\`*_[\]<>|#~&!@:$]|(?<=www)\./gi, '\\$&');
}
const encodeRest = (url) => url.replace(/[()<>|'*]/g, (character) => `%${character.charCodeAt(0).toString(16).toUpperCase()}`);
/** `label` is Markdown already. An address that is not on the web gives no link. */
function webLink(label, address) {
    const url = URL.parse(address ?? '');
    return url && /^https?:$/.test(url.protocol)
        ? `[${label}](${encodeRest(url.href).replace(/[\\`]/g, encodeURIComponent)})`
        : label;
}
/** `label` is Markdown already. */
function pathLink(label, path) {
    return `[${label}](${encodeRest(path.split('/').map(encodeURIComponent).join('/'))})`;
}
/** A heading that starts with `>` marks a column of numbers. Cells are Markdown already. */
function table(headings, rows) {
    const line = (cells) => `| ${cells.map((cell) => cell.toLocaleString('en-US')).join(' | ')} |`;
    const rule = headings.map((heading) => (heading.startsWith('>') ? '--:' : '---'));
    return [headings.map((heading) => heading.replace(/^>/, '')), rule, ...rows].map(line).join('\n');
}
function document(...blocks) {
    return `${blocks.filter(Boolean).join('\n\n')}\n`;
}


/***/ }),

/***/ 43213:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  A: () => (/* binding */ openDirectory)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/archive/layout.ts
var layout = __webpack_require__(72630);
// EXTERNAL MODULE: ./src/archive/state.ts
var state = __webpack_require__(75135);
// EXTERNAL MODULE: ./src/command.ts
var command = __webpack_require__(51274);
// EXTERNAL MODULE: ./src/errors.ts
var errors = __webpack_require__(83916);
// EXTERNAL MODULE: ./src/paths/safe-names.ts
var safe_names = __webpack_require__(22354);
;// CONCATENATED MODULE: ./src/destinations/directory/datalad.ts







/** The cursor and the index stay in git itself: annexed, they would be read-only, and absent from a clone. */
const ATTRIBUTES = [`/${layout/* OWN_FOLDER */.w5}/**`, `/${state/* TINUOUS_STATE_FILES */.yt[0]}`].map((path) => `${path} annex.largefiles=nothing`);
/** Makes the directory a DataLad dataset, with a subdataset at each `//` of a path, and saves it after the run. */
async function dataladHooks(root, procedure, env) {
    await (0,command/* runCommand */.d)('datalad', ['--version'], { env }).catch((error) => {
        if (!(error instanceof errors/* SettingsError */.GN))
            throw error;
        throw new errors/* SettingsError */.GN('The config enables DataLad, but the datalad command was not found. Install DataLad, or set datalad.enabled to false.');
    });
    const datalad = (...args) => (0,command/* runCommand */.d)('datalad', args, { cwd: root, env }).catch((error) => {
        throw error instanceof command/* CommandFailed */.n
            ? new Error(`datalad ${args[0] ?? ''} failed: ${error.message.slice(-600)}`)
            : error;
    });
    const create = (...args) => datalad('create', '--force', ...(procedure ? [`--cfg-proc=${procedure}`] : []), ...args);
    const isInstalled = (folder) => (0,external_node_fs_.existsSync)((0,external_node_path_.join)(root, folder, '.git'));
    /** Gives true when it had to install a subdataset that was there but empty, as in a fresh clone. */
    async function ensureSubdataset(folder) {
        if (isInstalled(folder))
            return false;
        const path = (0,external_node_path_.join)(root, folder);
        const parent = (0,external_node_path_.join)(root, (0,safe_names/* foldersAbove */.Zv)(folder).findLast(isInstalled) ?? '');
        const args = ['--literal-pathspecs', 'ls-files', '--stage', '--', (0,external_node_path_.relative)(parent, path)];
        const tracked = String(await (0,command/* runCommand */.d)('git', args, { cwd: parent, env }));
        const isRegistered = tracked.startsWith('160000') && tracked.trim().split('\n').length === 1;
        if (isRegistered)
            await datalad('get', '--no-data', '--dataset', root, path);
        // A folder whose files the parent already tracks stays a plain folder.
        else if (tracked === '')
            await create('--dataset', root, path);
        return isRegistered && isInstalled(folder);
    }
    async function ensureDataset() {
        (0,external_node_fs_.mkdirSync)(root, { recursive: true });
        if (!isInstalled('') || !(0,external_node_fs_.existsSync)((0,external_node_path_.join)(root, '.datalad/config')))
            await create(root);
        const file = (0,external_node_path_.join)(root, '.gitattributes');
        const lines = (0,external_node_fs_.existsSync)(file) ? (0,external_node_fs_.readFileSync)(file, 'utf8').split(/\r?\n/) : [''];
        const missing = ATTRIBUTES.filter((line) => !lines.includes(line));
        if (missing.length > 0)
            (0,external_node_fs_.appendFileSync)(file, `${lines.at(-1) ? '\n' : ''}${missing.join('\n')}\n`);
    }
    return {
        async beforeCommit({ boundaries }) {
            await ensureDataset();
            for (const folder of boundaries.toSorted())
                if (await ensureSubdataset(folder))
                    return true;
            return false;
        },
        // It saves also when this run stored nothing, in case the last one was killed before it could.
        async afterRun() {
            await ensureDataset();
            await datalad('save', '--recursive', '--dataset', root, '--message', 'Archive CI builds');
        },
    };
}

// EXTERNAL MODULE: ./node_modules/proper-lockfile/index.js
var proper_lockfile = __webpack_require__(83648);
var proper_lockfile_default = /*#__PURE__*/__webpack_require__.n(proper_lockfile);
// EXTERNAL MODULE: ./src/time.ts
var time = __webpack_require__(29834);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 11 modules
var schemas = __webpack_require__(92857);
// EXTERNAL MODULE: ./src/json.ts
var json = __webpack_require__(8301);
// EXTERNAL MODULE: ./src/destinations/link-or-copy.ts
var link_or_copy = __webpack_require__(36433);
;// CONCATENATED MODULE: ./src/destinations/directory/journal.ts







/**
 * A directory cannot change many files at once. So a commit is first laid out in a folder of its own, with a journal of
 * where each file goes. Once the journal is there, the commit holds: whoever comes next completes it.
 */
const STAGE = `${layout/* OWN_FOLDER */.w5}/pending`;
const JOURNAL = 'journal.json';
const hasUnfinishedCommit = (root) => (0,external_node_fs_.existsSync)((0,external_node_path_.join)(root, STAGE));
function writeCommit(root, { files, documents }) {
    const stage = (0,external_node_path_.join)(root, STAGE);
    (0,external_node_fs_.mkdirSync)(stage, { recursive: true });
    for (const [at, { source }] of files.entries())
        (0,link_or_copy/* linkOrCopy */.L)(source, (0,external_node_path_.join)(stage, String(at)));
    for (const [at, text] of [...documents.values()].entries())
        (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(stage, String(files.length + at)), text, { flush: true });
    (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(stage, 'draft'), JSON.stringify([...files.map(({ path }) => path), ...documents.keys()]), {
        flush: true,
    });
    (0,external_node_fs_.renameSync)((0,external_node_path_.join)(stage, 'draft'), (0,external_node_path_.join)(stage, JOURNAL));
    finishCommit(root);
}
/** Completes a commit that has a journal, and drops one that has none. */
function finishCommit(root) {
    const stage = (0,external_node_path_.join)(root, STAGE);
    const journal = (0,external_node_fs_.existsSync)((0,external_node_path_.join)(stage, JOURNAL)) ? (0,external_node_fs_.readFileSync)((0,external_node_path_.join)(stage, JOURNAL), 'utf8') : '[]';
    for (const [at, path] of schemas/* array */.YOg(schemas/* string */.YjP()).parse((0,json/* parseJson */.q)(journal)).entries()) {
        const [source, target] = [(0,external_node_path_.join)(stage, String(at)), (0,external_node_path_.resolve)(root, path)];
        if (!(0,external_node_fs_.existsSync)(source))
            continue;
        (0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)(target), { recursive: true });
        if ((0,external_node_fs_.lstatSync)(target, { throwIfNoEntry: false })?.isDirectory())
            (0,external_node_fs_.rmdirSync)(target);
        move(source, target);
    }
    (0,external_node_fs_.rmSync)(stage, { recursive: true, force: true });
}
function move(source, target) {
    try {
        (0,external_node_fs_.renameSync)(source, target);
    }
    catch (error) {
        if ((0,errors/* codeOf */.$N)(error) !== 'EXDEV')
            throw error;
        const beside = (0,external_node_path_.join)((0,external_node_path_.dirname)(target), '.ci-archiver-part');
        (0,external_node_fs_.copyFileSync)(source, beside);
        (0,external_node_fs_.renameSync)(beside, target);
        (0,external_node_fs_.rmSync)(source);
    }
}

// EXTERNAL MODULE: ./src/destinations/directory/snapshot.ts
var directory_snapshot = __webpack_require__(22481);
;// CONCATENATED MODULE: ./src/destinations/directory/directory.ts









/** A lock that its holder has not touched for this long was left by a run that was killed. */
const STALE_LOCK = 30 * time/* SECOND */.Z2;
const LOCK_TRIES = { retries: 3600, minTimeout: 50, maxTimeout: time/* SECOND */.Z2 };
function directoryDestination(root, { dryRun, hooks }) {
    const snapshot = (0,directory_snapshot/* directorySnapshot */.E)(root);
    /** Runs take turns only to commit, and each then builds on what the other has written. */
    async function locked(task) {
        (0,external_node_fs_.mkdirSync)((0,external_node_path_.join)(root, layout/* OWN_FOLDER */.w5), { recursive: true });
        const options = { lockfilePath: (0,external_node_path_.join)(root, layout/* OWN_FOLDER */.w5, 'lock'), stale: STALE_LOCK, retries: LOCK_TRIES };
        const release = await proper_lockfile_default().lock(root, options).catch((error) => {
            throw (0,errors/* codeOf */.$N)(error) === 'ELOCKED' ? new Error(`Another run has kept ${root} locked for an hour.`) : error;
        });
        try {
            finishCommit(root);
            await task();
        }
        finally {
            await release();
        }
    }
    return {
        naming: {
            forbidden: process.platform === 'win32' ? safe_names/* WINDOWS_FORBIDDEN */.cp : undefined,
            foldsCase: process.platform !== 'linux',
        },
        async open() {
            if (!dryRun && hasUnfinishedCommit(root))
                await locked(() => undefined);
            return snapshot;
        },
        commit: (plan) => locked(async () => {
            let changes = await plan(snapshot);
            while (changes && (await hooks?.beforeCommit(changes)))
                changes = await plan(snapshot);
            if (changes)
                writeCommit(root, changes);
        }),
        async close() {
            if (hooks)
                await locked(() => hooks.afterRun());
            return { place: root };
        },
    };
}

;// CONCATENATED MODULE: ./src/setup/directory.ts


async function openDirectory(root, { datalad }, dryRun, env) {
    return directoryDestination(root, { dryRun, hooks: datalad && (await dataladHooks(root, datalad.procedure, env)) });
}


/***/ }),

/***/ 64068:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ feedsOf),
/* harmony export */   W: () => (/* binding */ selectionOf)
/* harmony export */ });
/* harmony import */ var _config_config_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(17608);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(83916);
/* harmony import */ var _http_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(58549);



function feedsOf(config, network, { repo, underRepo, ownWorkflow, guard }) {
    return config.services.flatMap(({ service, options, wantsWorkflow, namesWorkflows, ...given }) => {
        const templates = given.templates ?? (0,_config_config_js__WEBPACK_IMPORTED_MODULE_0__/* .defaultTemplates */ .l)(service, underRepo);
        if (Object.keys(templates).length === 0)
            return [];
        const sources = service.sources({
            api: network.api(service),
            github: network.github,
            repo,
            options,
            wants: (kind) => kind in templates,
            wantsWorkflow,
            ownWorkflow: namesWorkflows ? undefined : ownWorkflow,
        });
        const names = ['repo', ...Object.keys(service.options ?? {}).map((option) => `ci.${service.name}.${option}`)].join(', ');
        const advise = (error) => {
            if (!(0,_http_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .isGone */ .ST)(error))
                throw error;
            throw new Error(`${error.message}. Check ${names}, and that the token (${network.originOf(service)}) can see the project.`);
        };
        return sources.map((source) => ({
            templates,
            source: {
                ...source,
                list: async (window) => (await Promise.all([source.list(window), guard?.(source)]).catch(advise))[0],
            },
        }));
    });
}
async function selectionOf(config, { since, until, commit }, network, repo) {
    const selection = {
        ...config.selection,
        sinceOverride: since,
        until: until ?? (commit ? undefined : config.selection.until),
    };
    if (since && selection.until && selection.until < since)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .SettingsError */ .GN('until is earlier than since, so nothing would be stored.');
    if (!commit)
        return selection;
    const isFullId = /^[\da-f]{40}$/i.test(commit);
    // A full id needs no answer: GitHub may have forgotten the commit, or never have had the repository.
    const found = await network.github.commit(repo, commit).catch((error) => {
        if (!isFullId)
            throw error;
    });
    if (!found && !isFullId)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .SettingsError */ .GN(`"${commit}" is no commit, branch or tag of ${repo}.`);
    return { ...selection, commit: { sha: found?.sha ?? commit.toLowerCase(), made: found?.commit?.committer?.date } };
}


/***/ }),

/***/ 75994:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ beginLifetime)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(83916);
/* harmony import */ var _time_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(29834);
/* harmony import */ var _heap_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(65151);





/** How long after the deadline a download that trickles on is cut off. */
const GRACE = 5 * _time_js__WEBPACK_IMPORTED_MODULE_2__/* .MINUTE */ .pY;
const LONGEST_TIMER = 2 ** 31 - 1;
function beginLifetime(temp, minutes = Infinity) {
    (0,_heap_js__WEBPACK_IMPORTED_MODULE_3__/* .keepHeapSmall */ .p)();
    const controller = new AbortController();
    const scratch = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdtempSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(temp, 'ci-archiver-'));
    const lifetime = { signal: controller.signal, deadline: Date.now() + minutes * _time_js__WEBPACK_IMPORTED_MODULE_2__/* .MINUTE */ .pY, interrupted: false, scratch };
    process.on('exit', () => {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(scratch, { recursive: true, force: true });
    });
    const interrupt = () => {
        if (lifetime.interrupted)
            process.exit(130);
        lifetime.interrupted = true;
        controller.abort(new _errors_js__WEBPACK_IMPORTED_MODULE_4__/* .Paused */ .hN('the run was interrupted'));
    };
    process.on('SIGINT', interrupt).on('SIGTERM', interrupt);
    const cutOff = () => {
        controller.abort(new _errors_js__WEBPACK_IMPORTED_MODULE_4__/* .Paused */ .hN('the time budget (max-minutes) is spent'));
    };
    setTimeout(cutOff, Math.min(minutes * _time_js__WEBPACK_IMPORTED_MODULE_2__/* .MINUTE */ .pY + GRACE, LONGEST_TIMER)).unref();
    return lifetime;
}


/***/ }),

/***/ 49160:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  X: () => (/* binding */ openNetwork)
});

// EXTERNAL MODULE: external "node:events"
var external_node_events_ = __webpack_require__(78474);
// EXTERNAL MODULE: ./src/errors.ts
var errors = __webpack_require__(83916);
// EXTERNAL MODULE: ./src/http/api.ts
var api = __webpack_require__(39308);
// EXTERNAL MODULE: ./src/http/retry.ts
var retry = __webpack_require__(28902);
// EXTERNAL MODULE: ./src/http/transport.ts
var http_transport = __webpack_require__(71517);
// EXTERNAL MODULE: ./node_modules/@actions/github/lib/github.js
var github = __webpack_require__(61351);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 11 modules
var schemas = __webpack_require__(92857);
// EXTERNAL MODULE: ./src/http/errors.ts
var http_errors = __webpack_require__(58549);
// EXTERNAL MODULE: ./src/once.ts
var once = __webpack_require__(78094);
// EXTERNAL MODULE: ./src/sources/replies.ts
var replies = __webpack_require__(11378);
;// CONCATENATED MODULE: ./src/sources/github/client.ts





const commitSchema = schemas/* object */.Ikc({
    sha: replies.id,
    parents: (0,replies/* listOf */.c3)(schemas/* object */.Ikc({ sha: replies.id })),
    commit: (0,replies/* optional */.lq)(schemas/* object */.Ikc({ committer: (0,replies/* optional */.lq)(schemas/* object */.Ikc({ date: replies/* maybeTime */.CN })) })),
});
function createGitHub(api) {
    // Octokit insists on a token, but sends nothing here.
    const { endpoint } = (0,github/* getOctokit */.Q)('unused').request;
    const route = (fullName, path, parameters) => {
        const [owner, repo] = fullName.split('/');
        return endpoint(`GET /repos/{owner}/{repo}${path}`, { ...parameters, owner, repo, baseUrl: '' }).url;
    };
    const commitAt = (0,once/* once */.O)((path) => api.json(path, commitSchema).catch((error) => {
        // GitHub answers 422 for a name that is no commit.
        if (!(error instanceof http_errors/* HttpError */.j$ && error.status === 422))
            (0,http_errors/* ifGone */.f1)(error);
        return undefined;
    }));
    return {
        ...api,
        route,
        commit: (repo, ref) => commitAt(route(repo, '/commits/{ref}', { ref, per_page: 1 })),
        isPrivate: (0,once/* once */.O)(async (repo) => {
            const found = await api.json(route(repo, ''), schemas/* object */.Ikc({ private: schemas/* boolean */.zMY() })).catch(http_errors/* ifGone */.f1);
            return found?.private;
        }),
    };
}

// EXTERNAL MODULE: ./src/sources/github/service.ts + 4 modules
var github_service = __webpack_require__(9414);
;// CONCATENATED MODULE: ./src/setup/network.ts







function openNetwork({ env, signal, deadline, ...settings }) {
    (0,external_node_events_.setMaxListeners)(0, signal);
    const variable = (name) => [env[name.toLowerCase()], env[name]].find(Boolean) ?? '';
    const patience = { ...retry/* DEFAULT_PATIENCE */.QF, signal, deadline };
    const transport = (0,http_transport/* createTransport */.o)(patience, {
        httpProxy: variable('HTTP_PROXY'),
        httpsProxy: variable('HTTPS_PROXY'),
        noProxy: variable('NO_PROXY'),
    });
    function connect(service, { token, origin }) {
        const baseUrl = ([env[service.address.variable]].find(Boolean) ?? service.address.default).replace(/\/+$/, '');
        if (!/^https?:$/.test(URL.parse(baseUrl)?.protocol ?? ''))
            throw new errors/* SettingsError */.GN(`${service.address.variable} is not an http or https address.`);
        if (token && !/^[!-~]+$/.test(token))
            throw new errors/* SettingsError */.GN(`The token in ${origin} has a space or a character that no token has.`);
        const { headers = {}, credentials, ...rest } = service.connection(token ?? '');
        const advice = token
            ? `Check ${origin}${service.permissions ? `, which needs ${service.permissions}` : ''}.`
            : `Set ${origin}.`;
        return (0,api/* createApi */.x)(transport, {
            ...rest,
            title: service.title,
            baseUrl,
            headers,
            credentials: token ? credentials : {},
            advice,
        });
    }
    const github = createGitHub(connect(github_service/* github */.M, settings.credentialFor(github_service/* github */.M)));
    return {
        patience,
        github,
        api(service) {
            const credential = settings.credentialFor(service);
            if (service.tokenRequired && !credential.token)
                throw new errors/* SettingsError */.GN(`${service.title} gives no logs without a token. Set ${credential.origin}.`);
            return service === github_service/* github */.M ? github : connect(service, credential);
        },
        githubAs: (credential) => createGitHub(connect(github_service/* github */.M, credential)),
        originOf: (service) => settings.credentialFor(service).origin,
    };
}


/***/ })

};
