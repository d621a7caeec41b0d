export const id = 4172;
export const ids = [4172];
export const modules = {

/***/ 75600:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  step: () => (/* binding */ step)
});

// EXTERNAL MODULE: ./node_modules/@actions/core/lib/core.js + 7 modules
var core = __webpack_require__(33838);
// EXTERNAL MODULE: ./src/archive/archive.ts + 22 modules
var archive = __webpack_require__(3504);
// EXTERNAL MODULE: ./src/archive/report.ts
var archive_report = __webpack_require__(11602);
// EXTERNAL MODULE: ./src/config/values.ts
var values = __webpack_require__(73750);
// EXTERNAL MODULE: ./src/destinations/branch/git.ts
var git = __webpack_require__(55770);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/redact/known-values.ts
var known_values = __webpack_require__(90045);
// EXTERNAL MODULE: ./src/setup/bucket.ts
var setup_bucket = __webpack_require__(22439);
// EXTERNAL MODULE: ./src/setup/feeds.ts
var feeds = __webpack_require__(64068);
// EXTERNAL MODULE: ./src/setup/network.ts + 2 modules
var setup_network = __webpack_require__(20559);
// EXTERNAL MODULE: ./src/setup/redaction.ts + 3 modules
var redaction = __webpack_require__(45279);
// EXTERNAL MODULE: ./src/sources/github/service.ts + 7 modules
var service = __webpack_require__(22100);
// EXTERNAL MODULE: ./src/sources/services.ts + 8 modules
var services = __webpack_require__(2637);
// EXTERNAL MODULE: ./src/base/wording.ts
var wording = __webpack_require__(40697);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/config/config.ts + 4 modules
var config_config = __webpack_require__(21040);
// EXTERNAL MODULE: ./src/config/text.ts
var config_text = __webpack_require__(97235);
// EXTERNAL MODULE: ./src/http/errors.ts
var http_errors = __webpack_require__(58549);
;// CONCATENATED MODULE: ./src/action/config-source.ts





const USUAL_FILES = ['.github/ci-archiver.yml', 'tinuous.yaml'];
/** The config input, or else a file: from the workspace, or as the workflow's commit has it. */
async function loadConfig({ config, configFile }, context, github) {
    if (config !== undefined)
        return (0,config_config.parseConfig)((0,config_text/* decodeText */.g7)(Buffer.from(config), 'The config input'), 'config');
    const names = configFile === undefined ? USUAL_FILES : [configFile];
    for (const name of names) {
        const text = await (0,config_text/* readTextFile */.Gu)((0,external_node_path_.resolve)(context.workspace, name), name);
        if (text !== undefined)
            return (0,config_config.parseConfig)(text, name);
    }
    // GitHub answers 404 also for a repository that the token cannot see.
    const isVisible = github.repository(context.repo).then((found) => found !== undefined);
    isVisible.catch(() => undefined);
    const texts = await Promise.all(names.map((name) => fromRepository(github, context, name)));
    for (const [at, name] of names.entries())
        if (texts[at] !== undefined)
            return (0,config_config.parseConfig)(texts[at], name);
    if (!(await isVisible)) {
        throw new errors/* SettingsError */.GN(`The job's token cannot see ${context.repo}, so it cannot tell whether there is a config. Leave default-token unset and grant "contents: read", or use the config input.`);
    }
    if (configFile === undefined)
        return (0,config_config.parseConfig)('', 'config');
    throw new errors/* SettingsError */.GN(`The config-file input: ${configFile} is neither in the workspace nor in ${context.repo}.`);
}
async function fromRepository(github, { repo, commit }, name) {
    const path = external_node_path_.posix.normalize(name);
    if ((0,external_node_path_.isAbsolute)(name) || path.startsWith('../'))
        return undefined;
    const route = github.route(repo, '/contents/{path}', { path, ref: commit }).replaceAll('%2F', '/');
    const bytes = await github
        .bytes(route, config_text/* LARGEST_CONFIG */.UK, { accept: 'application/vnd.github.raw+json' })
        .catch(http_errors/* ifGone */.f1)
        .catch((error) => {
        throw error instanceof errors/* LimitError */.oC ? new errors/* SettingsError */.GN(`${name}: ${error.message}.`) : error;
    });
    return bytes && (0,config_text/* decodeText */.g7)(bytes, name);
}

// EXTERNAL MODULE: ./src/format/layout.ts
var layout = __webpack_require__(40533);
// EXTERNAL MODULE: ./src/destinations/branch/branch.ts + 3 modules
var branch_branch = __webpack_require__(94528);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 11 modules
var schemas = __webpack_require__(92857);
// EXTERNAL MODULE: ./src/base/json.ts
var json = __webpack_require__(23659);
// EXTERNAL MODULE: ./src/base/once.ts
var once = __webpack_require__(47480);
;// CONCATENATED MODULE: ./src/action/cache.ts




const maybeNumber = schemas/* number */.aig().optional();
const copySchema = schemas/* object */.Ikc({
    version: schemas/* string */.YjP(),
    text: schemas/* string */.YjP(),
    run: maybeNumber,
    attempt: maybeNumber,
    checked: maybeNumber,
});
/** Keeps a copy of one archive's cursor in the Actions cache. Forks can read it, and it holds only ids and times. */
function actionsCache(entries, log) {
    const doWithout = (error) => {
        log.info(`The Actions cache is not usable (${(0,errors/* messageOf */.bD)(error)}). That makes the run slower, and no more.`);
    };
    const restore = (0,once/* once */.O)(async () => copySchema.safeParse((0,json/* parseJson */.q)((await entries.newest().catch(doWithout)) ?? '')).data);
    return {
        restore,
        async save(copy) {
            const restored = await restore();
            if (copy.version === restored?.version && copy.checked === restored.checked)
                return;
            await entries.add(JSON.stringify(copy)).catch(doWithout);
        },
    };
}

;// CONCATENATED MODULE: ./src/action/destination.ts





/** The code of any but a branch is loaded only when it is chosen. */
async function destinationOf(surroundings) {
    const { inputs, context, config, network, branch, cacheOf, repo, log } = surroundings;
    const { destination, bucket, dryRun } = inputs;
    if (destination === 'directory') {
        const { openDirectory } = await Promise.all(/* import() */[__webpack_require__.e(5744), __webpack_require__.e(3648), __webpack_require__.e(3213)]).then(__webpack_require__.bind(__webpack_require__, 43213));
        return openDirectory((0,external_node_path_.resolve)(context.workspace, inputs.path), config, dryRun, process.env);
    }
    if (config.datalad)
        log.notice('The datalad setting applies only to destination: directory, and is ignored.');
    if (bucket !== undefined)
        return (0,setup_bucket/* openBucket */.xB)(bucket, { env: process.env, network, dryRun, notice: log.notice });
    const cache = actionsCache(cacheOf(repo), log);
    return branch
        ? (0,branch_branch/* branchDestination */.H)({ ...branch, cache, cursorPath: (0,layout/* cursorPath */.QD)(repo) })
        : openArtifacts(surroundings, cache);
}
async function openArtifacts(surroundings, cache) {
    const { inputs, context, network, ownGithub, repo } = surroundings;
    const { scratch } = surroundings.lifetime;
    const [{ artifactDestination }, { earlierArtifacts }, { findCursor }] = await Promise.all([
        __webpack_require__.e(/* import() */ 9019).then(__webpack_require__.bind(__webpack_require__, 89019)),
        __webpack_require__.e(/* import() */ 7440).then(__webpack_require__.bind(__webpack_require__, 57440)),
        __webpack_require__.e(/* import() */ 9473).then(__webpack_require__.bind(__webpack_require__, 29473)),
    ]);
    const { artifactName: name, retentionDays } = inputs;
    const cursorPath = (0,layout/* cursorPath */.QD)(repo);
    const artifacts = earlierArtifacts({ github: ownGithub, context, name, scratch, patience: network.patience });
    const repositoryId = async () => (await network.github.repository(repo))?.id;
    const shared = { cache, context, cursorPath };
    return artifactDestination({
        ...shared,
        name,
        retentionDays,
        scratch,
        findCursor: () => findCursor({ ...shared, artifacts, repositoryId }),
    });
}

// EXTERNAL MODULE: ./src/setup/privacy.ts
var privacy = __webpack_require__(96241);
;// CONCATENATED MODULE: ./src/action/privacy.ts


const ADVICE = 'Choose a private destination-repository, or set allow-public: true.';
/** Each repository is asked about with the token that is sure to see it. */
function actionPrivacy({ inputs, context, network, ownGithub, repo }) {
    const { allowPublic, destination, destinationToken: token, destinationRepository: home = context.repo } = inputs;
    if (allowPublic || (destination !== 'branch' && destination !== 'artifact'))
        return undefined;
    const clientFor = (name) => ((0,values/* sameRepo */.Zj)(name, context.repo) ? ownGithub : network.github);
    const writer = token && destination === 'branch' && network.githubAs({ token, origin: 'the destination-token input' });
    return (0,privacy/* privacyOf */.y)({ repo, github: clientFor(repo) }, { repo: home, github: writer || clientFor(home) }, ADVICE);
}

// EXTERNAL MODULE: ./src/action/inputs.ts
var action_inputs = __webpack_require__(81729);
// EXTERNAL MODULE: ./src/base/time.ts
var time = __webpack_require__(86496);
;// CONCATENATED MODULE: ./src/action/step-log.ts


const PROGRESS_EVERY = 10 * time/* SECOND */.Z2;
function stepLog(clean) {
    // The runner takes `::` at the start of a line, and `##[` anywhere, for a command.
    const write = (print) => (message) => {
        print(clean(message)
            .replaceAll('##[', '## [')
            .replace(/^(\s*):(?=:)/, '$1: '));
    };
    let shown = Date.now();
    return {
        debug: write(core/* debug */.Yz),
        info: write(core/* info */.pq),
        notice: write(core/* notice */.lm),
        warning: write(core/* warning */.$e),
        error: write(core/* setFailed */.C1),
        progress(done, total) {
            if (Date.now() - shown < PROGRESS_EVERY)
                return;
            shown = Date.now();
            core/* info */.pq(`Fetched ${done} of ${total} builds`);
        },
    };
}

// EXTERNAL MODULE: ./src/base/markdown.ts
var markdown = __webpack_require__(72584);
// EXTERNAL MODULE: ./src/diagnose/causes.ts
var causes = __webpack_require__(71318);
// EXTERNAL MODULE: ./src/format/record.ts
var format_record = __webpack_require__(45862);
// EXTERNAL MODULE: ./src/pages/quotes.ts
var quotes = __webpack_require__(79707);
;// CONCATENATED MODULE: ./src/action/summary.ts






/** Keeps the summary far below the 1 MiB at which the runner drops it. */
const LONGEST_TEXT = 1000;
const MOST_FAILURES = 20;
function summaryOf(report, dryRun, clean) {
    const text = (outside) => (0,markdown/* escapeMarkdown */.FV)(clean(outside).slice(0, LONGEST_TEXT));
    const { sources, receipt, findings, problems } = report;
    const { redactions } = (0,archive_report/* totalsOf */.vA)(report);
    const byRule = Object.entries(report.redactions).sort((a, b) => b[1] - a[1]);
    return (0,markdown/* document */.Al)('## CI logs', `${text((0,archive_report/* headline */.Pl)(report, dryRun))}${receipt?.url ? ` ${(0,markdown/* webLink */.Dl)('Open the archive', receipt.url)}.` : ''}`, ...(0,archive_report/* errorsOf */.Bp)(report).map((error) => `❌ ${text(error)}`), (0,markdown/* table */.tp)(['Service', '>Builds', '>Files', '>Size', 'Waiting'], sources.map((source) => [source.title, source.builds, source.files, (0,wording/* size */.Ej)(source.bytes), text(waitingOf(source))])), failuresOf(report, clean), redactions > 0 && '### Redacted', redactions > 0 && byRule.map(([rule, found]) => `${(0,wording/* grouped */.zD)(found)} × ${text(rule)}`).join(', '), findings.length > 0 &&
        '⚠️ **Rotate these secrets.** They are blanked in the archive, but still readable on the CI service.', findings.length > 0 &&
        (0,markdown/* table */.tp)(['Rule', 'File', '>Line', 'Original'], findings.map(({ rule, path, line, url }) => [
            text(rule),
            text(path),
            line || 'in the name',
            url ? (0,markdown/* webLink */.Dl)('build', url) : '',
        ])), problems.length > 0 && '### Missing', problems.length > 0 &&
        (0,markdown/* table */.tp)(['Build', 'Why', 'Next'], problems.map(({ build, url, reason, retrying }) => [
            (0,markdown/* webLink */.Dl)(text(build), url),
            text(reason),
            retrying ? 'tried again next run' : 'noted in the index',
        ])));
}
/** Why the builds that this run stored had failed. A headline links to its line on a branch, or else to its job. */
function failuresOf({ failures, receipt }, clean) {
    const found = (0,causes/* commonest */.mS)(failures.toSorted(format_record/* byTime */.XL).flatMap((record) => (0,causes/* causesOf */.cZ)(record)));
    const files = receipt?.commit && receipt.url?.match(/^.*?\/\/.*?\/[^/]+\/[^/]+(?=\/tree\/)/)?.[0];
    const rows = found.slice(0, MOST_FAILURES).map(({ latest, causes }) => {
        const { record, job } = latest;
        const { text, path, line } = (0,quotes/* quoteOf */.ep)(latest);
        const address = files && path ? `${files}/blob/${receipt.commit ?? ''}/${(0,markdown/* pathAddress */.q3)(path, line)}` : job.url;
        return [
            (0,markdown/* webLink */.Dl)((0,markdown/* codeCell */.MZ)(clean(text), quotes/* LONGEST_QUOTE */.WP), address),
            causes.length,
            (0,markdown/* webLink */.Dl)((0,markdown/* escapeMarkdown */.FV)(clean((0,format_record/* titleOf */.Gg)(record))), record.url),
            (0,markdown/* escapeMarkdown */.FV)(clean((0,quotes/* jobsText */.Yy)([job]))),
        ];
    });
    const more = found.length > rows.length ? '\n\n`ci-archiver failures` shows the rest.' : '';
    return rows.length > 0 && `### Failures\n\n${(0,markdown/* table */.tp)(['Why', '>Builds', 'Last in', 'Job'], rows)}${more}`;
}
function waitingOf({ waiting, postponed, retrying, paused, error }) {
    if (error)
        return 'could not be listed';
    const parts = [
        waiting > 0 && `${(0,wording/* count */.U9)(waiting, 'build')} still running`,
        retrying > 0 && `${(0,wording/* count */.U9)(retrying, 'build')} to try again`,
        postponed > 0 && `${(0,wording/* count */.U9)(postponed, 'build')} for the next run`,
        paused,
    ];
    return parts.filter(Boolean).join('; ') || 'nothing';
}

;// CONCATENATED MODULE: ./src/action/step.ts




















/** Runs the archiver, and tells the runner how it went. */
async function step(beginning) {
    const [tokens, masked] = [(0,action_inputs/* ownTokens */.Hf)(services.SERVICES), (0,action_inputs/* maskedValues */.ql)()];
    const knownValues = [...tokens, ...masked, ...(0,setup_bucket/* bucketSecrets */.u0)(process.env)].filter((value) => value.length >= known_values/* SHORTEST_KNOWN_VALUE */.b);
    for (const value of new Set([...knownValues, ...tokens.map(git/* basicCredentials */.BG)]))
        core/* setSecret */.Pq(value);
    const clean = (0,redaction/* messageCleaner */.e)(knownValues);
    const log = stepLog(clean);
    const tooShort = masked.filter((value) => !knownValues.includes(value)).length;
    if (tooShort > 0)
        log.warning(`The mask input has ${(0,wording/* count */.U9)(tooShort, 'value')} of under ${known_values/* SHORTEST_KNOWN_VALUE */.b} characters, which will not be redacted.`);
    try {
        const start = await beginning;
        const report = await run(start, knownValues, log).catch((error) => {
            if (!(error instanceof errors/* Paused */.hN))
                throw error;
            return (0,archive_report/* emptyReport */._O)([{ title: 'GitHub', paused: error.message }]);
        });
        await publish(report, start.inputs, log, clean);
    }
    catch (error) {
        for (const line of error instanceof errors/* SettingsError */.GN ? error.message.split('\n') : [(0,errors/* messageOf */.bD)(error)])
            log.error(line);
    }
}
async function run(start, knownValues, log) {
    const { inputs, context } = start;
    const { signal, deadline, scratch } = start.lifetime;
    const network = (0,setup_network/* openNetwork */.X)({ env: process.env, signal, deadline, credentialFor: action_inputs/* credentialFor */.FX });
    const own = (0,action_inputs/* ownCredential */.ci)();
    // One token has one rate limit, which one client keeps count of.
    const ownGithub = own && own.token !== (0,action_inputs/* credentialFor */.FX)(service/* github */.M).token ? network.githubAs(own) : network.github;
    const config = await loadConfig(inputs, context, ownGithub);
    const repo = inputs.repository ?? config.repo ?? context.repo;
    const isOwn = (0,values/* sameRepo */.Zj)(repo, context.repo);
    const surroundings = { ...start, config, network, ownGithub, repo, log };
    return (0,archive/* archive */.r)({
        ...(await (0,feeds/* subjectsOf */.Z)(config, network, inputs, {
            repo,
            underRepo: !isOwn,
            ownWorkflow: isOwn ? context.workflow : undefined,
        })),
        privacy: actionPrivacy(surroundings),
        destination: await destinationOf(surroundings),
        redactor: (0,redaction/* redactorFor */.s)(config.patterns, knownValues, inputs.sanitize),
        maxAssetSize: config.maxAssetSize,
        scratch,
        patience: network.patience,
        log,
        dryRun: inputs.dryRun,
    });
}
async function publish(report, { dryRun }, log, clean) {
    const outputs = {
        ...(0,archive_report/* totalsOf */.vA)(report),
        commit: report.receipt?.commit ?? '',
        'artifact-id': report.receipt?.artifactId ?? '',
    };
    for (const [name, value] of Object.entries(outputs))
        core/* setOutput */.uH(name, value);
    log.info((0,archive_report/* headline */.Pl)(report, dryRun));
    for (const warning of (0,archive_report/* warningsOf */.nZ)(report))
        log.warning(warning);
    for (const error of (0,archive_report/* errorsOf */.Bp)(report))
        log.error(error);
    if (process.env.GITHUB_STEP_SUMMARY)
        await core/* summary */.z.addRaw(summaryOf(report, dryRun, clean)).write();
}


/***/ }),

/***/ 97235:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gu: () => (/* binding */ readTextFile),
/* harmony export */   UK: () => (/* binding */ LARGEST_CONFIG),
/* harmony export */   g7: () => (/* binding */ decodeText)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_stream_consumers__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(38321);
/* harmony import */ var node_stream_consumers__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_stream_consumers__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(34758);
/* harmony import */ var _base_wording_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(40697);





const LARGEST_CONFIG = 1e6;
/** Gives undefined when there is no such file. It reads no further than the limit. */
async function readTextFile(path, name = path) {
    const bytes = await (0,node_stream_consumers__WEBPACK_IMPORTED_MODULE_2__.buffer)((0,node_fs__WEBPACK_IMPORTED_MODULE_1__.createReadStream)(path, { end: LARGEST_CONFIG }))
        .catch(_base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .ifMissing */ .W1)
        .catch((error) => {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .SettingsError */ .GN(`${name} cannot be read (${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .messageOf */ .bD)(error)}).`);
    });
    return bytes && decodeText(bytes, name);
}
/** Decodes a file that a person has saved. It goes by marks in the file, and never guesses a code page. */
function decodeText(bytes, name) {
    if (bytes.length > LARGEST_CONFIG)
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .SettingsError */ .GN(`${name} is larger than ${(0,_base_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .size */ .Ej)(LARGEST_CONFIG)}.`);
    const start = bytes.toString('latin1', 0, 4);
    // Without a byte-order mark, UTF-16 shows in the NUL that goes with an ASCII character.
    const wide = /^(?:\xff\xfe|[^\0]\0)/.test(start)
        ? 'utf-16le'
        : /^(?:\xfe\xff|\0)/.test(start)
            ? 'utf-16be'
            : undefined;
    const text = new TextDecoder(wide)
        .decode(bytes)
        .replace(/\r+\n?/g, (ending) => (ending.endsWith('\n') ? '\n' : '\n'.repeat(ending.length)));
    if (text.includes('\0'))
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .SettingsError */ .GN(`${name} is not text in UTF-8 or UTF-16. Save it as UTF-8.`);
    if (!wide && !(0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes)) {
        // What is only in a comment cannot be misread.
        const line = text.split('\n').findIndex((each) => each.replace(/^\s*#.*/, '').includes('\ufffd'));
        if (line >= 0)
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .SettingsError */ .GN(`${name}:${line + 1}: this line is not UTF-8. Save the file as UTF-8.`);
    }
    // Joined files leave marks inside, and old editors end a file with Ctrl-Z.
    // eslint-disable-next-line no-control-regex
    return text.replace(/^\ufeff+/gm, '').replace(/\x1a\s*$/, '');
}


/***/ }),

/***/ 78203:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A4: () => (/* binding */ worstStatus),
/* harmony export */   FF: () => (/* binding */ COMMON_STATUSES),
/* harmony export */   N6: () => (/* binding */ isFailure),
/* harmony export */   cS: () => (/* binding */ commonStatus)
/* harmony export */ });
/** From the worst to the best. */
const COMMON_STATUSES = ['failed', 'errored', 'incomplete', 'success'];
const WORDS = [
    ['success', ['success', 'passed', 'fixed', 'no_tests', 'published']],
    ['failed', ['failure', 'failed']],
    ['errored', ['errored', 'timed_out', 'timedout', 'startup_failure', 'infrastructure_fail']],
];
function commonStatus(status) {
    return WORDS.find(([, words]) => words.includes(status))?.[0] ?? 'incomplete';
}
const isFailure = (status) => ['failed', 'errored'].includes(commonStatus(status));
/** The status of several jobs together. */
function worstStatus(statuses) {
    const rank = (status) => COMMON_STATUSES.indexOf(commonStatus(status));
    return statuses.toSorted((a, b) => rank(a) - rank(b))[0] ?? 'unknown';
}


/***/ })

};
