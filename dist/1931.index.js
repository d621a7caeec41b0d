export const id = 1931;
export const ids = [1931];
export const modules = {

/***/ 72584:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Al: () => (/* binding */ document),
/* harmony export */   Dl: () => (/* binding */ webLink),
/* harmony export */   FV: () => (/* binding */ escapeMarkdown),
/* harmony export */   MZ: () => (/* binding */ codeCell),
/* harmony export */   er: () => (/* binding */ pathLink),
/* harmony export */   q3: () => (/* binding */ pathAddress),
/* harmony export */   tp: () => (/* binding */ table)
/* harmony export */ });
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(40697);


/** Outside text that stays text: no markup, no HTML, no link and no mention. */
function escapeMarkdown(text) {
    return (0,_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(text).replace(/[\\`*_[\]<>|#~&!@:$]|(?<=www)\./gi, '\\$&');
}
/** Outside text as code, for a table's cell. It is cut after `longest` characters. */
function codeCell(text, longest) {
    const short = text.length > longest ? `${text.slice(0, longest - 1).toWellFormed()}…` : text;
    // Renderers disagree on where a code span ends that has these, in a link or a table.
    if (/`|\\(?:\||$)/.test(short))
        return `<code>${escapeMarkdown(short)}</code>`;
    return `\`${(0,_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(short).replaceAll('|', '\\|')}\``;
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
function pathLink(label, path, line) {
    return `[${label}](${pathAddress(path, line)})`;
}
function pathAddress(path, line) {
    return encodeRest(path.toWellFormed().split('/').map(encodeURIComponent).join('/')) + (line ? `#L${line}` : '');
}
/** A heading that starts with `>` marks a column of numbers. Cells are Markdown already. */
function table(headings, rows) {
    const line = (cells) => `| ${cells.map((cell) => (typeof cell === 'number' ? (0,_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .grouped */ .zD)(cell) : cell)).join(' | ')} |`;
    const rule = headings.map((heading) => (heading.startsWith('>') ? '--:' : '---'));
    return [headings.map((heading) => heading.replace(/^>/, '')), rule, ...rows].map(line).join('\n');
}
function document(...blocks) {
    return `${blocks.filter(Boolean).join('\n\n')}\n`;
}


/***/ }),

/***/ 40584:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J2: () => (/* binding */ cursorNames),
/* harmony export */   fS: () => (/* binding */ readCursor),
/* harmony export */   jA: () => (/* binding */ formerName)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(92857);
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(23659);
/* harmony import */ var _cursor_1_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(27315);
/* harmony import */ var _cursor_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(16905);
/* harmony import */ var _layout_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(40533);





/** How many cursors with no id are asked about, in search of a former name. */
const MOST_ASKED = 20;
/** The cursor that is kept under a name, in any format. */
async function readCursor(snapshot, repo, reading) {
    const path = (0,_layout_js__WEBPACK_IMPORTED_MODULE_2__/* .cursorPath */ .QD)(repo);
    const bytes = await snapshot.read(path);
    if (!bytes)
        return undefined;
    const json = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_3__/* .parseJson */ .q)(bytes.toString());
    const current = _cursor_js__WEBPACK_IMPORTED_MODULE_1__/* .cursorSchema */ .o7.safeParse(json).data;
    if (current)
        return current;
    const former = _cursor_1_js__WEBPACK_IMPORTED_MODULE_0__/* .cursor1Schema */ .lw.safeParse(json).data;
    if (former) {
        const files = reading.tinuousState === undefined ? _layout_js__WEBPACK_IMPORTED_MODULE_2__/* .TINUOUS_STATE_FILES */ .yt : [reading.tinuousState];
        const followsTinuous = (await Promise.all(files.map((file) => snapshot.kind(file)))).includes('file');
        const sources = Object.entries(former.sources).map(([name, source]) => [name, (0,_cursor_1_js__WEBPACK_IMPORTED_MODULE_0__/* .migrateSource */ .Dk)(source, { ...reading, followsTinuous })]);
        return { home: repo, sources: Object.fromEntries(sources) };
    }
    if (zod__WEBPACK_IMPORTED_MODULE_4__/* .object */ .Ikc({ format: zod__WEBPACK_IMPORTED_MODULE_4__/* .number */ .aig().gt(_cursor_js__WEBPACK_IMPORTED_MODULE_1__/* .FORMAT */ .uB) }).safeParse(json).success) {
        throw new Error(`${path} was written by a newer release of ci-archiver. Upgrade to go on.`);
    }
    throw new Error(`${path} is damaged. Restore it from history, or delete it: the index keeps stored builds from being fetched again.`);
}
/** The repositories that have a cursor in an archive. */
async function cursorNames(snapshot) {
    return (await snapshot.list(_layout_js__WEBPACK_IMPORTED_MODULE_2__/* .STATE_FOLDER */ .P2)).flatMap((path) => (0,_layout_js__WEBPACK_IMPORTED_MODULE_2__/* .repoOfCursorPath */ .Hl)(path) ?? []);
}
/** Of `names`, the one under which a repository was archived last before it was renamed or transferred. */
async function formerName(snapshot, names, id, identify) {
    const headSchema = zod__WEBPACK_IMPORTED_MODULE_4__/* .object */ .Ikc({ repository_id: zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP().optional() });
    const heads = await Promise.all(names.map(async (name) => {
        const text = String(await snapshot.read((0,_layout_js__WEBPACK_IMPORTED_MODULE_2__/* .cursorPath */ .QD)(name)));
        const saved = Array.from(text.matchAll(/"saved":"([^"]+)"/g), ([, time = '']) => Date.parse(time));
        return { name, id: headSchema.safeParse((0,_base_json_js__WEBPACK_IMPORTED_MODULE_3__/* .parseJson */ .q)(text)).data?.repository_id, saved: Math.max(0, ...saved) };
    }));
    const [known] = heads.filter((head) => head.id === id).sort((a, b) => b.saved - a.saved);
    if (known)
        return known.name;
    // Format 1 has no id, but GitHub still answers to a former name.
    for (const { name } of heads.filter((head) => head.id === undefined).slice(0, MOST_ASKED)) {
        if ((await identify(name)) === id)
            return name;
    }
    return undefined;
}


/***/ }),

/***/ 51198:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  g: () => (/* binding */ pageDocuments),
  n: () => (/* binding */ readPages)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/base/markdown.ts
var markdown = __webpack_require__(72584);
// EXTERNAL MODULE: ./src/format/index-days.ts
var index_days = __webpack_require__(21647);
// EXTERNAL MODULE: ./src/format/layout.ts
var layout = __webpack_require__(40533);
// EXTERNAL MODULE: ./src/base/time.ts
var time = __webpack_require__(86496);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 11 modules
var schemas = __webpack_require__(92857);
// EXTERNAL MODULE: ./src/base/json.ts
var json = __webpack_require__(23659);
// EXTERNAL MODULE: ./src/format/record.ts
var format_record = __webpack_require__(45862);
;// CONCATENATED MODULE: ./src/pages/totals.ts



const countsSchema = schemas/* object */.Ikc({ passed: schemas/* number */.aig(), failed: schemas/* number */.aig(), other: schemas/* number */.aig(), gaps: schemas/* number */.aig() });
/** What a record lacks. A build that had nothing to log lacks nothing. */
function gapOf({ outcome, reason }) {
    return outcome === 'skipped' && reason === format_record/* NOTHING_TO_STORE */.mA ? undefined : reason;
}
function countsOf(records) {
    const having = (...statuses) => records.filter((record) => statuses.includes(record.common_status)).length;
    const [passed, failed] = [having('success'), having('failed', 'errored')];
    return {
        passed,
        failed,
        other: records.length - passed - failed,
        gaps: records.filter(gapOf).length,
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
/** JSON with a line for each key, so that a run's commit changes few lines. */
function formatByKey(totals) {
    return `{\n${[...totals.keys()]
        .sort()
        .map((key) => `${JSON.stringify(key)}: ${JSON.stringify(totals.get(key))}`)
        .join(',\n')}\n}\n`;
}

;// CONCATENATED MODULE: ./src/pages/chart.ts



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

// EXTERNAL MODULE: ./src/base/wording.ts
var wording = __webpack_require__(40697);
// EXTERNAL MODULE: ./src/diagnose/causes.ts
var causes = __webpack_require__(71318);
// EXTERNAL MODULE: ./src/model/status.ts
var model_status = __webpack_require__(78203);
// EXTERNAL MODULE: ./src/pages/quotes.ts
var quotes = __webpack_require__(79707);
;// CONCATENATED MODULE: ./src/pages/day-page.ts








/** GitHub stops rendering a file at about 500 kB. */
const ROWS_PER_PAGE = 400;
const FAILURES_PER_BUILD = 10;
const LINKS_PER_BUILD = 6;
const ICONS = { success: '✅', failed: '❌', errored: '⚠️' };
const dayPageName = (day, page = 1) => `${day.slice(8)}${page > 1 ? `-${page}` : ''}.md`;
/** The pages of one day, by name, for the folder of its month. */
function dayPages(repo, folder, day, records) {
    const sorted = records.toSorted(format_record/* byTime */.XL);
    const numbers = Array.from({ length: Math.ceil(sorted.length / ROWS_PER_PAGE) || 1 }, (_, at) => at + 1);
    return numbers.map((page) => {
        const own = sorted.slice((page - 1) * ROWS_PER_PAGE, page * ROWS_PER_PAGE);
        const rows = own.map((record) => row(record, folder));
        const failures = failureRows(own, folder);
        const others = numbers.map((other) => other === page ? String(other) : (0,markdown/* pathLink */.er)(String(other), dayPageName(day, other)));
        const text = (0,markdown/* document */.Al)(`# ${day}`, `${(0,markdown/* pathLink */.er)((0,markdown/* escapeMarkdown */.FV)(repo), '../README.md')} / ${(0,markdown/* pathLink */.er)(day.slice(0, 7), 'README.md')}`, numbers.length > 1 && `Page ${others.join(' · ')}`, failures.length > 0 && `## Failures\n\n${(0,markdown/* table */.tp)(['UTC', 'Build', 'Job', 'Why'], failures)}\n\n## Builds`, (0,markdown/* table */.tp)(['UTC', 'Status', 'Service', 'Build', 'For', 'Commit', 'Files', 'Missing'], rows));
        return [dayPageName(day, page), text];
    });
}
/** A row for each way in which a build failed, as far as there is room. */
function failureRows(records, folder) {
    const failed = records.filter(({ common_status, jobs }) => (0,model_status/* isFailure */.N6)(common_status) && jobs);
    const most = Math.min(FAILURES_PER_BUILD, Math.floor(ROWS_PER_PAGE / failed.length));
    return failed.flatMap((record) => {
        const ways = (0,causes/* alike */.nO)((0,causes/* failedJobs */.Mf)(record).map((job) => ({ record, job, text: (0,causes/* reasonOf */.A3)(job) ?? '' })));
        return ways.slice(0, most).map((causes, at) => {
            const more = at === most - 1 && ways.length > most ? ` and ${(0,wording/* count */.U9)(ways.length - most, 'other failure')}` : '';
            return [
                clockOf(record),
                (0,markdown/* webLink */.Dl)((0,markdown/* escapeMarkdown */.FV)((0,format_record/* titleOf */.Gg)(record)), record.url),
                (0,markdown/* escapeMarkdown */.FV)((0,quotes/* jobsText */.Yy)(causes.map(({ job }) => job))),
                (0,quotes/* quoteCell */.HO)((0,quotes/* quoteOf */.ep)(causes[0]), folder) + more,
            ];
        });
    });
}
/** A later attempt may have run on another day. */
const clockOf = (record) => (0,format_record/* timeOf */.nR)(record)
    .slice(0, 16)
    .replace(`${record.began.slice(0, 10)}T`, '')
    .replace('T', ' ');
function row(record, folder) {
    const { pr, branch, tag, commit = '' } = record;
    const link = (path) => (0,markdown/* pathLink */.er)((0,markdown/* escapeMarkdown */.FV)(external_node_path_.posix.basename(path)), external_node_path_.posix.relative(`/${folder}`, `/${path}`));
    return [
        clockOf(record),
        `${ICONS[record.common_status] ?? '⚪'}&nbsp;${(0,markdown/* escapeMarkdown */.FV)(record.status)}`,
        (0,markdown/* escapeMarkdown */.FV)(record.ci),
        (0,markdown/* webLink */.Dl)((0,markdown/* escapeMarkdown */.FV)((0,format_record/* titleOf */.Gg)(record)), record.url),
        pr ? `PR&nbsp;${(0,markdown/* escapeMarkdown */.FV)(pr)}` : (0,markdown/* escapeMarkdown */.FV)(branch ?? tag ?? ''),
        /^[\da-f]{7}/.test(commit) ? `\`${commit.slice(0, 7)}\`` : '',
        placesOf(record).map(link).join(' · '),
        (0,markdown/* escapeMarkdown */.FV)(gapOf(record) ?? ''),
    ];
}
/** A build with a file for each step is linked by its folders. A file in parts exists only under its parts' names. */
function placesOf({ locations, files }) {
    const places = locations.map((location) => files.find((file) => file.part_of === location)?.path ?? location);
    return places.length > LINKS_PER_BUILD ? [...new Set(places.map((place) => external_node_path_.posix.dirname(place)))] : places;
}

// EXTERNAL MODULE: ./src/format/memory.ts
var memory = __webpack_require__(70796);
;// CONCATENATED MODULE: ./src/pages/recent-failures.ts









const RECENT_DAYS = 30;
const KEPT_A_DAY = 30;
const SHOWN = 8;
const tallySchema = schemas/* object */.Ikc({
    count: schemas/* number */.aig(),
    // The rest tells of the latest build.
    time: memory/* timeSchema */.Rl,
    build: schemas/* string */.YjP(),
    job: schemas/* string */.YjP(),
    text: schemas/* string */.YjP(),
    path: schemas/* string */.YjP().optional(),
    line: schemas/* number */.aig().optional(),
});
/** Pages from before records had headlines have no such file, and nothing to count. */
function parseTallies(bytes) {
    const { data = {} } = schemas/* record */.g1P(schemas/* string */.YjP(), schemas/* array */.YOg(tallySchema)).safeParse((0,json/* parseJson */.q)(bytes?.toString() ?? ''));
    return new Map(Object.entries(data));
}
function talliesOf(records) {
    const failures = (0,causes/* commonest */.mS)(records.toSorted(format_record/* byTime */.XL).flatMap((record) => (0,causes/* causesOf */.cZ)(record)));
    return failures.slice(0, KEPT_A_DAY).map(({ latest, causes }) => ({
        count: causes.length,
        time: (0,format_record/* timeOf */.nR)(latest.record),
        build: (0,format_record/* titleOf */.Gg)(latest.record),
        job: latest.job.name,
        ...(0,quotes/* quoteOf */.ep)(latest),
    }));
}
/** Counted back from the archive's latest day, so that a page does not depend on when it was written. */
function recentDays(byDay, latest) {
    const before = (0,layout/* dayOf */.kb)(new Date(Date.parse(latest) - RECENT_DAYS * time/* DAY */.d_));
    return new Map([...byDay].filter(([day, tallies]) => day > before && tallies.length > 0));
}
function commonestOf(byDay) {
    const groups = (0,causes/* alike */.nO)([...byDay.values()].flat().sort(latestFirst));
    return recent_failures_top(groups.map((group) => ({ ...group[0], count: group.reduce((sum, { count }) => sum + count, 0) })));
}
/** A section for a page in `folder`, if there is anything to show. */
function recentFailures(tallies, folder) {
    const rows = recent_failures_top(tallies).map((tally) => [
        (0,quotes/* quoteCell */.HO)(tally, folder),
        tally.count,
        (0,layout/* dayOf */.kb)(tally.time).replaceAll('-', '\u2011'),
        (0,markdown/* escapeMarkdown */.FV)(`${tally.build} › ${tally.job}`),
    ]);
    const heading = `## Commonest failures of the last ${RECENT_DAYS} days`;
    return rows.length > 0 && `${heading}\n\n${(0,markdown/* table */.tp)(['Why', '>Builds', 'Last on', 'In'], rows)}`;
}
const latestFirst = (a, b) => Date.parse(b.time) - Date.parse(a.time);
const recent_failures_top = (tallies) => tallies.toSorted((a, b) => b.count - a.count || latestFirst(a, b)).slice(0, SHOWN);

;// CONCATENATED MODULE: ./src/pages/overviews.ts







/** The pages above a day's. `folder` is where a page lies, which its links start from. */
const PAGES = `${layout/* OWN_FOLDER */.w5}/pages`;
const MARK = '<!-- Written by ci-archiver. Remove this line, and it leaves this file alone. -->';
const homeOf = (repo) => `${PAGES}/${(0,layout/* repoFolder */.Xf)(repo)}`;
function frontPage(body) {
    return (0,markdown/* document */.Al)(MARK, '# CI logs', body, 'In a clone, `ci-archiver why` explains the newest failure, `ci-archiver failures` counts them all, and ' +
        '`ci-archiver search PATTERN` shows when an error first appeared.');
}
function overview(repo, byDay, folder, failures) {
    const prefix = external_node_path_.posix.relative(`/${folder}`, `/${homeOf(repo)}`).replace(/.$/, '$&/');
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
        failures && `${failures}\n\n## Months`,
        countsTable('Month', rows),
    ]
        .filter(Boolean)
        .join('\n\n');
}
function monthPage(repo, month, byDay) {
    const days = newestFirst(byDay).filter(([day]) => day.startsWith(month));
    return (0,markdown/* document */.Al)(`# ${month}`, (0,markdown/* pathLink */.er)((0,markdown/* escapeMarkdown */.FV)(repo), '../README.md'), `!${(0,markdown/* pathLink */.er)('Passes and failures by day', 'chart.svg')}`, countsTable('Day', days.map(([day, counts]) => [(0,markdown/* pathLink */.er)(day, dayPageName(day)), counts])));
}
function repositories(byRepo, failuresByRepo, folder) {
    const link = (repo) => (0,markdown/* pathLink */.er)((0,markdown/* escapeMarkdown */.FV)(repo), external_node_path_.posix.relative(`/${folder}`, `/${PAGES}/${repo}/README.md`));
    const rows = newestFirst(byRepo)
        .reverse()
        .map(([repo, counts]) => [link(repo), counts]);
    const failures = [...failuresByRepo].flatMap(([repo, tallies]) => tallies.map((tally) => ({ ...tally, build: `${repo} ${tally.build}` })));
    return [countsTable('Repository', rows), recentFailures(failures, folder)].filter(Boolean).join('\n\n');
}
function countsTable(heading, rows) {
    return (0,markdown/* table */.tp)([heading, '>Builds', '>Passed', '>Failed', '>Other', '>With a gap'], rows.map(([label, counts]) => [label, buildsIn(counts), counts.passed, counts.failed, counts.other, counts.gaps]));
}
function newestFirst(totals) {
    return [...totals].sort(([a], [b]) => (a < b ? 1 : -1));
}

;// CONCATENATED MODULE: ./src/pages/pages.ts









const FRONT_PAGE = 'README.md';
const CHART_DAYS = 90;
/** What the pages of these days build on. On a branch, asking for it along with the index saves a fetch for each level. */
function readPages(snapshot, repo, days) {
    return Promise.all([
        snapshot.read(`${homeOf(repo)}/totals.json`).then(parseTotals),
        snapshot.read(`${PAGES}/totals.json`).then(parseTotals),
        snapshot.read(`${homeOf(repo)}/failures.json`).then(parseTallies),
        snapshot.read(`${PAGES}/failures.json`).then(parseTallies),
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
    const [savedDays, savedRepos, failuresByDay, failuresByRepo, frontKind, front] = await readPages(snapshot, repo, touched.map(({ day }) => day));
    const days = savedDays ? touched : [...(await untouchedDays(snapshot, repo, touched)), ...touched];
    const byDay = savedDays ?? new Map();
    const pages = [];
    for (const each of days) {
        const [folder, records] = [`${home}/${each.day.slice(0, 7)}`, each.records()];
        byDay.set(each.day, countsOf(records));
        failuresByDay.set(each.day, talliesOf(records));
        for (const [name, text] of dayPages(repo, folder, each.day, records))
            pages.push([`${folder}/${name}`, text]);
    }
    for (const month of new Set(days.map(({ day }) => day.slice(0, 7)))) {
        const last = new Date(Date.UTC(Number(month.slice(0, 4)), Number(month.slice(5)), 0)).getUTCDate();
        pages.push([`${home}/${month}/README.md`, monthPage(repo, month, byDay)], [`${home}/${month}/chart.svg`, chart(byDay, `${month}-${last}`, last)]);
    }
    const byRepo = (savedRepos ?? new Map()).set((0,layout/* repoFolder */.Xf)(repo), sum(byDay.values()));
    const frontPath = frontKind === undefined || front?.toString().startsWith(MARK) ? FRONT_PAGE : `${layout/* OWN_FOLDER */.w5}/${FRONT_PAGE}`;
    const latest = newestFirst(byDay)[0]?.[0] ?? '';
    const recent = recentDays(failuresByDay, latest);
    const commonest = commonestOf(recent);
    failuresByRepo.set((0,layout/* repoFolder */.Xf)(repo), commonest);
    const overviewIn = (folder) => overview(repo, byDay, folder, recentFailures(commonest, folder));
    const top = external_node_path_.posix.dirname(frontPath);
    return [
        ...pages,
        [`${home}/README.md`, (0,markdown/* document */.Al)(`# ${(0,markdown/* escapeMarkdown */.FV)(repo)}`, overviewIn(home))],
        [`${home}/chart.svg`, chart(byDay, latest, CHART_DAYS)],
        [`${home}/totals.json`, formatByKey(byDay)],
        [`${home}/failures.json`, formatByKey(recent)],
        [`${PAGES}/totals.json`, formatByKey(byRepo)],
        [`${PAGES}/failures.json`, formatByKey(failuresByRepo)],
        [frontPath, frontPage(byRepo.size === 1 ? overviewIn(top) : repositories(byRepo, failuresByRepo, top))],
    ];
}
/** An archive with no pages yet, such as one that began as a directory, gets them for all of its days. */
async function untouchedDays(snapshot, repo, touched) {
    const all = (await snapshot.list(`${layout/* INDEX_FOLDER */.gt}/${(0,layout/* repoFolder */.Xf)(repo)}`)).flatMap((path) => (0,layout/* dayOfIndexPath */.ry)(path) ?? []);
    return Promise.all(all.filter((name) => !touched.some(({ day }) => day === name)).map((0,index_days/* indexReader */.Og)(snapshot, repo).day));
}


/***/ }),

/***/ 79707:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HO: () => (/* binding */ quoteCell),
/* harmony export */   WP: () => (/* binding */ LONGEST_QUOTE),
/* harmony export */   Yy: () => (/* binding */ jobsText),
/* harmony export */   ep: () => (/* binding */ quoteOf)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_markdown_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(72584);


const LONGEST_QUOTE = 160;
const JOBS_NAMED = 3;
/** A log in parts exists only under its parts' names, and has no lines to link to. */
function quoteOf({ record, job: { path, headline }, text }) {
    const part = path === undefined ? undefined : record.files.find(({ part_of }) => part_of === path);
    return part ? { text, path: part.path } : { text, path, line: headline?.line };
}
function quoteCell({ text, path, line }, folder) {
    if (path === undefined)
        return text ? (0,_base_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .codeCell */ .MZ)(text, LONGEST_QUOTE) : 'no log';
    return (0,_base_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .pathLink */ .er)(text ? (0,_base_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .codeCell */ .MZ)(text, LONGEST_QUOTE) : 'the log', node_path__WEBPACK_IMPORTED_MODULE_0__.posix.relative(`/${folder}`, `/${path}`), line);
}
/** Jobs that failed the same way, and the first one's step. */
function jobsText(jobs) {
    const names = jobs.slice(0, JOBS_NAMED).map(({ name }) => name);
    const [more, step] = [jobs.length - names.length, jobs[0]?.failed_step];
    return `${names.join(', ')}${more > 0 ? ` and ${more} more` : ''}${step ? ` › ${step}` : ''}`;
}


/***/ }),

/***/ 45279:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  e: () => (/* binding */ messageCleaner),
  s: () => (/* binding */ redactorFor)
});

// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: external "node:buffer"
var external_node_buffer_ = __webpack_require__(4573);
// EXTERNAL MODULE: ./src/redact/encoding.ts
var redact_encoding = __webpack_require__(94796);
// EXTERNAL MODULE: ./src/redact/match.ts
var redact_match = __webpack_require__(52832);
;// CONCATENATED MODULE: ./src/redact/blanker.ts



/** Strings up to this size come from memory that is used again and again. */
const PIECE_BYTES = 1 << 15;
/** Gives the cores of one file's windows, in order, with their secrets blanked. It overwrites a window's bytes. */
function blanker(encoding, report) {
    const unit = (0,redact_encoding/* unitSize */.wo)(encoding);
    const star = encoding === 'bytes' ? '*'.charCodeAt(0) : (0,redact_encoding/* fromUnits */.Uj)('*', encoding);
    let line = 1;
    /** The parts of earlier matches that reach past their core, counted from the next core's start. */
    let overhang = [];
    return (window, matches) => {
        const { bytes, coreStart, coreEnd, last } = window;
        const [from, to, length] = [coreStart, coreEnd, bytes.length].map((at) => Math.floor(at / unit));
        const inherited = overhang.map(([start, end]) => [
            from + start,
            end === Infinity ? lineEnd((0,redact_encoding/* toUnits */.J1)(bytes, encoding), from, last) : from + end,
        ]);
        const own = matches.filter((match) => (0,redact_match/* startOf */.GH)(match) < to).flatMap((match) => rangesOf(match, length, last));
        const ranges = (0,redact_match/* joinRanges */.xX)(inherited.concat(unit === 1 ? own.map((range) => (0,redact_encoding/* toWholeCharacters */.LG)(bytes, range)) : own));
        overhang = ranges.filter((range) => range[1] > to).map(([start, end]) => [Math.max(0, start - to), end - to]);
        let counted = from;
        for (const match of matches) {
            const start = (0,redact_match/* startOf */.GH)(match);
            if (start < from || start >= to || inherited.some((range) => range[0] <= start && start < range[1]))
                continue;
            line += countLineBreaks(bytes, counted * unit, (counted = start) * unit, encoding);
            report({ rule: match.rule, layer: match.layer, line });
        }
        if (!last)
            line += countLineBreaks(bytes, counted * unit, to * unit, encoding);
        // A star is never longer than its character, so what follows only ever moves towards the start.
        const plain = ranges.length > 0 && unit === 1 && (0,external_node_buffer_.isAscii)(bytes);
        let [read, written] = [from * unit, from * unit];
        function keepUpTo(end) {
            if (written < read)
                bytes.copyWithin(written, read, end);
            written += end - read;
        }
        for (const range of ranges) {
            const start = Math.max(range[0], from) * unit;
            const end = Math.min(range[1], to) * unit;
            if (start >= end)
                continue;
            const count = plain ? end - start : (0,redact_encoding/* countCharacters */.wZ)((0,redact_encoding/* toCharacters */.uU)((0,redact_encoding/* toUnits */.J1)(bytes, encoding, start, end), encoding));
            keepUpTo(start);
            bytes.fill(star, written, (written += count * unit));
            read = end;
        }
        keepUpTo(last ? coreEnd : to * unit);
        return bytes.subarray(from * unit, written);
    };
}
/** A match that runs into the end of what was seen may go on, so the rest of its line is blanked too. */
function rangesOf(match, length, last) {
    return !last && (0,redact_match/* endOf */.pJ)(match) === length && match.layer === 'config' ? [[(0,redact_match/* startOf */.GH)(match), Infinity]] : match.ranges;
}
function lineEnd(text, from, last) {
    const length = text.slice(from).search(/[\r\n]/);
    return length >= 0 ? from + length : last ? text.length : Infinity;
}
function countLineBreaks(bytes, from, to, encoding) {
    let count = 0;
    for (let start = from; start < to; start += PIECE_BYTES) {
        const piece = (0,redact_encoding/* toUnits */.J1)(bytes, encoding, start, Math.min(to, start + PIECE_BYTES));
        for (let at = piece.indexOf('\n'); at >= 0; at = piece.indexOf('\n', at + 1))
            count++;
    }
    return count;
}

// EXTERNAL MODULE: ./src/redact/scan.ts + 16 modules
var redact_scan = __webpack_require__(30242);
// EXTERNAL MODULE: ./src/redact/second-core.ts
var second_core = __webpack_require__(56529);
;// CONCATENATED MODULE: ./src/redact/windows.ts
/** UTF-16 is made one string, and Node keeps those of a megabyte outside the heap, where dozens pile up. */
const WINDOW_SIZES = { core: 850 << 10, margin: 64 << 10 };
/**
 * Cuts a stream at places that depend on its content alone, never on how it arrived.
 * A core ends with a line where it can, so that only a line longer than a core is ever cut.
 * A chunk is copied before the next is asked for. `spare` may be given the memory of windows that are done with.
 */
async function* windowsOf(source, { core, margin }, spare) {
    const largest = core + 2 * margin + 2;
    let memory = Buffer.alloc(0);
    let [size, coreStart] = [0, 0];
    function moveTo(next, from) {
        size = memory.copy(next, 0, from, size);
        memory = next;
    }
    for await (const chunk of source) {
        for (let taken = 0; taken < chunk.length;) {
            // Most files are small, so the first window grows as it fills.
            if (size === memory.length)
                moveTo(Buffer.allocUnsafe(Math.min(largest, size * 4 + chunk.length)), 0);
            // One byte more than a window holds shows that it is not the last.
            const full = coreStart + core + margin + 1;
            const copied = chunk.copy(memory, size, taken, Math.min(chunk.length, taken + full - size));
            taken += copied;
            size += copied;
            if (size < full)
                continue;
            const coreEnd = coreStart + cutPoint(memory.subarray(coreStart), core);
            const window = { memory, bytes: memory.subarray(0, coreEnd + margin), coreStart, coreEnd, last: false };
            coreStart = Math.min(coreEnd, margin + (coreEnd % 2));
            moveTo(spare.pop() ?? Buffer.allocUnsafe(largest), coreEnd - coreStart);
            yield window;
        }
    }
    yield { bytes: memory.subarray(0, size), coreStart, coreEnd: size, last: true };
}
function cutPoint(bytes, limit) {
    const afterLine = bytes.lastIndexOf(10, limit - 1) + 1;
    if (afterLine > 0)
        return afterLine;
    // Not inside a UTF-8 character, which would be counted twice.
    let cut = limit;
    while (cut > limit - 3 && ((bytes[cut] ?? 0) & 0xc0) === 0x80)
        cut--;
    return cut;
}

;// CONCATENATED MODULE: ./src/redact/redactor.ts





/** How far scanning may run ahead of a window whose matches the second thread still owes. */
const WINDOWS_AHEAD = 3;
const NO_REDACTION = { stream: (source) => source, text: (text) => text };
function createRedactor(settings, { sizes = WINDOW_SIZES, secondCore } = {}) {
    const scan = (0,redact_scan/* createScan */.e)(settings);
    const scanAnywhere = secondCore ? (0,second_core.sharingWork)(scan, settings, secondCore) : scan;
    return {
        async *stream(source, kind, report, parts) {
            const spare = [];
            const isLog = kind === 'log';
            const scanned = [];
            let encoding;
            let blank;
            for await (const window of windowsOf(source, sizes, spare)) {
                encoding ??= (0,redact_encoding/* detectEncoding */.X0)(window.bytes, isLog);
                if (encoding === 'binary') {
                    yield window.bytes.subarray(window.coreStart, window.coreEnd);
                    continue;
                }
                blank ??= blanker(encoding, report);
                const matches = scanAnywhere({ bytes: window.bytes, encoding, isLog });
                // A failure is thrown below, when its window's turn comes.
                Promise.resolve(matches).catch(() => undefined);
                scanned.push({ window, matches });
                for (let next; (next = scanned[0]); scanned.shift()) {
                    if (!Array.isArray(next.matches) && !window.last && scanned.length <= WINDOWS_AHEAD)
                        break;
                    yield blank(next.window, await next.matches);
                    if (parts === 'lent' && next.window.memory)
                        spare.push(next.window.memory);
                }
            }
        },
        text(given, report) {
            const bytes = Buffer.from(given);
            const matches = scan({ bytes, encoding: 'bytes', isLog: false });
            if (matches.length === 0)
                return given;
            const blank = blanker('bytes', (finding) => report?.({ ...finding, line: 0 }));
            return blank({ bytes, coreStart: 0, coreEnd: bytes.length, last: true }, matches).toString();
        },
    };
}

// EXTERNAL MODULE: ./src/base/wording.ts
var wording = __webpack_require__(40697);
;// CONCATENATED MODULE: ./src/setup/redaction.ts




function redactorFor(patterns, knownValues, sanitize) {
    if (!sanitize)
        return NO_REDACTION;
    // The bundle's files lie side by side.
    const secondCore = { workerFile: (0,external_node_path_.join)(import.meta.dirname, 'worker.js'), after: 4e6 };
    return createRedactor({ ...patterns, knownValues }, (0,external_node_os_.availableParallelism)() > 1 ? { secondCore } : {});
}
/** Makes any message fit to show: one line with no control character and no secret, even where `sanitize` is off. */
function messageCleaner(knownValues) {
    const redactor = createRedactor({ secrets: {}, knownValues });
    return (message) => (0,wording/* printable */.g$)(redactor.text(message));
}


/***/ })

};
