export const id = 3489;
export const ids = [3489,4377];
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

/***/ 2489:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runList: () => (/* binding */ runList)
});

// EXTERNAL MODULE: ./src/format/record.ts
var format_record = __webpack_require__(45862);
// EXTERNAL MODULE: ./src/model/status.ts
var model_status = __webpack_require__(78203);
// EXTERNAL MODULE: ./src/query/filters.ts
var query_filters = __webpack_require__(80835);
// EXTERNAL MODULE: ./src/query/records.ts
var records = __webpack_require__(68234);
;// CONCATENATED MODULE: ./src/query/flaky.ts
/** The query behind `ci-archiver list --flaky`. */




/** Finds the failures after which the same workflow passed on the same commit, and those passes. Oldest first. */
async function findFlaky(index, filters) {
    const failuresSinceLastPass = new Map();
    const flaky = [];
    // Both failures and passes are needed here, so the filter by status waits until the end.
    for await (const record of (0,records.readOldestFirst)(index, { ...filters, status: undefined })) {
        const key = identifyWorkflowAndCommit(record);
        const failures = failuresSinceLastPass.get(key) ?? [];
        if ((0,model_status/* isFailure */.N6)(record.common_status)) {
            failuresSinceLastPass.set(key, [...failures, record]);
        }
        else if (record.common_status === 'success' && failures.length > 0) {
            flaky.push(...failures, record);
            failuresSinceLastPass.delete(key);
        }
    }
    return flaky.filter((record) => (0,query_filters/* matchesFilters */.lu)(record, filters)).sort(format_record/* byTime */.XL);
}
function identifyWorkflowAndCommit(record) {
    const workflow = record.workflow_file ?? record.workflow;
    // If the commit is not known, only the attempts of one build are compared.
    const commit = record.build_commit ?? record.id;
    return JSON.stringify([record.repo, record.ci, workflow, commit]);
}

// EXTERNAL MODULE: ./src/cli/colour.ts
var colour = __webpack_require__(11816);
// EXTERNAL MODULE: ./src/cli/exit-status.ts
var exit_status = __webpack_require__(83007);
// EXTERNAL MODULE: ./src/cli/next-command.ts
var next_command = __webpack_require__(7833);
// EXTERNAL MODULE: ./src/cli/reading.ts
var cli_reading = __webpack_require__(71934);
// EXTERNAL MODULE: ./src/base/wording.ts
var wording = __webpack_require__(40697);
// EXTERNAL MODULE: ./src/cli/build-text.ts
var build_text = __webpack_require__(12644);
// EXTERNAL MODULE: ./src/cli/terminal.ts
var terminal = __webpack_require__(71028);
;// CONCATENATED MODULE: ./src/cli/commands/list/output.ts
/**
 * The three forms of `list`. A table must see all rows before it can print one. It holds each as a single string
 * meanwhile, which takes a fraction of the memory that its record would.
 */




/** In a pipe, a longer cell is not cut. It pushes the rest of its own row to the right, and leaves the others narrow. */
const MAX_PLAIN_COLUMN_WIDTH = 40;
const COLUMNS = [
    { heading: 'TIME (UTC)' },
    { heading: 'STATUS', minWidth: 9 },
    { heading: 'BUILD', minWidth: 14 },
    { heading: 'TITLE', minWidth: 20 },
    { heading: 'BRANCH', minWidth: 8, isOptional: true },
    { heading: 'COMMIT', isOptional: true },
];
const REPO_COLUMN = { heading: 'REPOSITORY', minWidth: 10 };
// `printable` leaves no tab in a cell.
const packRow = (cells) => cells.map(wording/* printable */.g$).join('\t');
const unpackRow = (row) => row.split('\t');
const JSON_PRINTER = { add: terminal/* printJson */.Q2, finish: () => Promise.resolve() };
/** For a pipe. Programs rely on these columns. */
function createPlainPrinter() {
    const rows = [];
    const widths = [];
    return {
        add(record) {
            const { ci, status, commit } = record;
            const ref = (0,format_record/* formatRef */.rq)(record) ?? '-';
            const cells = [(0,format_record/* formatTime */.fU)(record), ci, status, (0,format_record/* formatTitle */.Ef)(record), ref, (0,build_text/* shortenCommit */.tl)(commit) ?? '-'];
            const row = packRow([...cells, describeFiles(record)]);
            rows.push(row);
            for (const [column, { length }] of unpackRow(row).entries()) {
                widths[column] = Math.max(widths[column] ?? 0, Math.min(length, MAX_PLAIN_COLUMN_WIDTH));
            }
        },
        async finish() {
            for (const row of rows) {
                const padded = unpackRow(row).map((cell, column) => cell.padEnd(widths[column] ?? 0));
                await (0,terminal/* print */.yy)(padded.join('  ').trimEnd());
            }
        },
    };
}
/** Says where a build's files are, and why any are missing. */
function describeFiles({ locations, outcome, reason }) {
    const [first = '', ...others] = locations;
    const where = others.length > 0 ? `${first} and ${others.length} more` : first;
    const whyMissing = reason && `(${outcome}: ${reason})`;
    return [where, whyMissing].filter(Boolean).join(' ');
}
/** For a terminal. */
function createTablePrinter() {
    const rows = [];
    const repos = new Set();
    return {
        add(record) {
            const { repo, status, title = '', commit } = record;
            repos.add(repo);
            const gapNote = (0,format_record/* describeGap */.e4)(record) ? '(files missing) ' : '';
            const texts = [(0,format_record/* formatTitle */.Ef)(record), gapNote + title, (0,format_record/* formatRef */.rq)(record) ?? '', (0,build_text/* shortenCommit */.tl)(commit) ?? ''];
            rows.push(packRow([(0,format_record/* formatTime */.fU)(record), status, ...texts, repo]));
        },
        async finish() {
            // The library for widths is slow to load, and a pipe does not need it.
            const { formatTable } = await Promise.all(/* import() */[__webpack_require__.e(28), __webpack_require__.e(2170)]).then(__webpack_require__.bind(__webpack_require__, 82170));
            const columns = repos.size > 1 ? [...COLUMNS, REPO_COLUMN] : COLUMNS;
            for (const line of formatTable(columns, rows, toCells))
                await (0,terminal/* print */.yy)(line);
        },
    };
}
function toCells(row) {
    const [time = '', status = '', build = '', title = '', ref = '', commit = '', repo = ''] = unpackRow(row);
    return [
        { text: time, style: 'dim' },
        { text: status, style: (0,build_text/* getStatusStyle */.Cx)(status) },
        { text: build, style: 'bold', keepsEnd: true },
        { text: title },
        { text: ref, style: 'cyan' },
        { text: commit, style: 'dim' },
        { text: repo },
    ];
}

;// CONCATENATED MODULE: ./src/cli/commands/list/run.ts








function runList(options, globalOptions) {
    const { limit, flaky, json, ...filters } = options;
    return (0,cli_reading/* readArchive */.b)(filters, globalOptions, async (reading) => {
        const printer = choosePrinter(json);
        let newest;
        for await (const record of await selectRecords(reading, { limit, flaky })) {
            await printer.add(record);
            newest = record;
        }
        if (!newest) {
            await (0,cli_reading.explainEmptyAnswer)(reading, flaky ? 'No flaky build was found.' : 'No build was found.');
            return exit_status/* EXIT_STATUS */.u.ok;
        }
        await printer.finish();
        if (!json) {
            await (0,next_command/* suggestNext */.A)(globalOptions, { purpose: 'Read a log', words: ['show'], build: (0,next_command/* formatBuildName */.h)(newest) });
        }
        return exit_status/* EXIT_STATUS */.u.ok;
    });
}
function choosePrinter(json) {
    if (json)
        return JSON_PRINTER;
    return (0,colour/* isForPeople */.Jz)() ? createTablePrinter() : createPlainPrinter();
}
/** Oldest first. */
async function selectRecords({ index, filters }, { limit, flaky }) {
    if (flaky)
        return (await findFlaky(index, filters)).slice(-(limit ?? Infinity));
    if (limit === undefined)
        return (0,records.readOldestFirst)(index, filters);
    const newest = [];
    for await (const record of (0,records/* readNewestFirst */.FD)(index, filters)) {
        newest.push(record);
        if (newest.length === limit)
            break;
    }
    return newest.sort(format_record/* byTime */.XL);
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
