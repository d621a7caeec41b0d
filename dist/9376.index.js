export const id = 9376;
export const ids = [9376];
export const modules = {

/***/ 89376:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  i: () => (/* binding */ compileDefaultTemplates),
  parseConfig: () => (/* binding */ parseConfig)
});

// EXTERNAL MODULE: ./src/format/naming.ts
var naming = __webpack_require__(23947);
// EXTERNAL MODULE: ./src/paths/template.ts + 1 modules
var template = __webpack_require__(74738);
// EXTERNAL MODULE: ./src/regex/time-limit.ts
var time_limit = __webpack_require__(78508);
// EXTERNAL MODULE: ./src/regex/translate.ts + 3 modules
var translate = __webpack_require__(23704);
// EXTERNAL MODULE: ./src/sources/services.ts + 14 modules
var sources_services = __webpack_require__(66634);
// EXTERNAL MODULE: ./src/base/time.ts
var time = __webpack_require__(86496);
// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var dist = __webpack_require__(38815);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 7 modules
var classic_schemas = __webpack_require__(53339);
// EXTERNAL MODULE: ./node_modules/zod/v4/core/core.js
var core = __webpack_require__(88532);
// EXTERNAL MODULE: ./src/model/build.ts
var build = __webpack_require__(59217);
// EXTERNAL MODULE: ./src/model/status.ts
var model_status = __webpack_require__(78203);
// EXTERNAL MODULE: ./src/base/wording.ts
var wording = __webpack_require__(40697);
// EXTERNAL MODULE: ./src/config/times.ts
var times = __webpack_require__(53072);
// EXTERNAL MODULE: ./src/config/values.ts
var values = __webpack_require__(73750);
;// CONCATENATED MODULE: ./src/config/schema.ts
/**
 * The config's keys, as a zod schema. It checks a config, and `npm run generate` turns it into the JSON Schema for
 * editors. What is passed to `meta` is only for that JSON Schema. There, `shortForms` lists the other types that a key
 * accepts.
 */









/** The key under `paths` for each kind of asset. */
const PATH_KEYS = { log: 'logs', artifact: 'artifacts', release: 'releases' };
/** The keys that tinuous 0.1 and 0.2 had instead, directly under the service. */
const OLD_PATH_KEYS = { log: 'path', artifact: 'artifacts_path', release: 'releases_path' };
/** Every scalar comes from the YAML as text, and `parse` converts it. `jsonSchema` tells editors what to accept. */
function scalar(parse, jsonSchema = {}) {
    return classic_schemas/* string */.YjP()
        .meta(jsonSchema)
        .transform((text, context) => {
        try {
            return parse(text);
        }
        catch (error) {
            context.addIssue((0,errors/* getErrorMessage */.u1)(error));
            return core/* NEVER */.tm;
        }
    });
}
/** A key with no value is the same as no key. */
function optional(schema, description, meta = {}) {
    return schema
        .nullable()
        .transform((value) => value ?? undefined)
        .meta({ description, ...meta })
        .optional();
}
function deprecated(schema, description) {
    return optional(schema, description, { deprecated: true });
}
/** A mapping that refuses unknown keys, and suggests the key that may have been meant. */
function mapping(schemas) {
    function suggestKey({ code, keys }) {
        if (code !== 'unrecognized_keys' || !Array.isArray(keys))
            return undefined;
        return (0,wording/* suggestWord */.vZ)(String(keys[0]), Object.keys(schemas));
    }
    return classic_schemas/* strictObject */.rej(schemas, { error: suggestKey });
}
/** A single value is short for a list of one. */
function list(item) {
    return classic_schemas/* preprocess */.vkY((value) => (typeof value === 'string' ? [value] : value), classic_schemas/* array */.YOg(item))
        .meta({ shortForms: [{ type: 'string' }] });
}
function choice(choices) {
    return scalar((text) => (0,values/* parseChoice */.HU)(text, choices), { enum: choices });
}
const schema_boolean = scalar(values/* parseBoolean */.yG, { type: 'boolean' });
const days = scalar(values/* parseNumber */.$J, { type: 'number', minimum: 0 });
const schema_time = scalar(times/* parseTime */.p);
const pattern = scalar(translate/* compilePython */.S);
const nonEmptyText = classic_schemas/* string */.YjP().trim().min(1, 'must not be empty.');
const workflowsMapping = mapping({
    include: optional(list(nonEmptyText), 'The workflows to keep. Default: all.'),
    exclude: optional(list(nonEmptyText), 'The workflows to leave out. This wins over include.'),
    regex: optional(schema_boolean, 'Whether include and exclude are unanchored Python regular expressions.'),
});
/** A name or a list of names is short for `include`. */
const workflows = classic_schemas/* preprocess */.vkY((value) => (typeof value === 'string' || Array.isArray(value) ? { include: value } : value), workflowsMapping)
    .meta({ shortForms: [{ type: ['string', 'array'], items: { type: 'string' } }] });
function buildServiceSchema({ options = {}, placeholders, workflowsBy }) {
    const kinds = Object.keys(placeholders);
    const pathSchemas = {};
    for (const kind of kinds) {
        pathSchemas[PATH_KEYS[kind]] = optional(nonEmptyText, `A path template for ${PATH_KEYS[kind]}.`);
    }
    const schemas = {
        paths: optional(mapping(pathSchemas), 'What to store, and where. Default: logs, by date.'),
    };
    for (const [name, { description, required }] of Object.entries(options)) {
        schemas[name] = required ? nonEmptyText.meta({ description }) : optional(nonEmptyText, description);
    }
    if (workflowsBy)
        schemas.workflows = optional(workflows, `Which workflows to keep, by ${workflowsBy}.`);
    for (const kind of kinds) {
        schemas[OLD_PATH_KEYS[kind]] = deprecated(nonEmptyText, `The old spelling of paths.${PATH_KEYS[kind]}.`);
    }
    // Naming a service with nothing under it turns it on.
    return classic_schemas/* preprocess */.vkY((value) => value ?? {}, mapping(schemas)).meta({ shortForms: [{ type: 'null' }] });
}
const serviceSchemas = Object.fromEntries(sources_services.SERVICES.map((service) => [
    service.name,
    buildServiceSchema(service).meta({ description: service.title }).optional(),
]));
const configSchema = mapping({
    repo: optional(scalar(values/* parseRepo */.E3), 'The GitHub repository, as OWNER/NAME.'),
    vars: optional(classic_schemas/* record */.g1P(classic_schemas/* string */.YjP(), classic_schemas/* string */.YjP()), 'Your own placeholders for path templates.'),
    ci: optional(mapping(serviceSchemas), 'The services to archive. Default: GitHub Actions.'),
    since: optional(schema_time, 'Only builds that began after this time.'),
    until: optional(schema_time, 'Only builds that began at or before this time.'),
    'max-days-back': optional(days, 'Never look further back than this many days.'),
    'rerun-days': optional(days, 'How long finished builds are watched for re-runs. Default: 30.'),
    types: optional(list(choice(build/* EVENT_TYPES */.R)), 'The triggers to keep. Default: all.'),
    statuses: optional(list(choice(model_status/* COMMON_STATUSES */.FF)), 'The common statuses to keep. Default: all.'),
    jobs: optional(choice(['failed', 'all']), 'The GitHub runs whose jobs are recorded, at a request each. Default: failed.'),
    'max-asset-size': optional(scalar(values/* parseSize */.DB, { type: ['string', 'number'] }), 'A log or artifact that unpacks to more is skipped. Default: 2 GB.'),
    secrets: optional(classic_schemas/* record */.g1P(classic_schemas/* string */.YjP(), pattern), 'Python regular expressions to redact from logs, by name.'),
    'allow-secrets-regex': optional(pattern, 'A match in which this is found is not redacted.'),
    datalad: optional(mapping({
        enabled: optional(schema_boolean, 'Whether a directory is kept as a DataLad dataset.'),
        cfg_proc: optional(nonEmptyText, 'The procedure to run on each new dataset.'),
    }), 'DataLad settings, for directories.'),
    max_days_back: deprecated(days, 'Another spelling of max-days-back.'),
    allow_secrets_regex: deprecated(pattern, 'Another spelling of allow-secrets-regex.'),
    path_prefix: deprecated(classic_schemas/* string */.YjP(), 'The old spelling of vars.path_prefix.'),
});

;// CONCATENATED MODULE: ./src/config/document.ts
/**
 * Parses a config's YAML and checks it against the schema. It keeps the YAML's nodes, so that errors can name a line.
 */



const MAX_ALIAS_EXPANSIONS = 100;
const MAX_LINES = 10_000;
const MAX_ERRORS_SHOWN = 5;
/** How messages describe zod's types. */
const TYPE_DESCRIPTIONS = {
    object: 'keys with values',
    record: 'keys with values',
    array: 'a list',
    string: 'one value',
};
const IN_CURLY_QUOTES = /^[‘“„].*[’”“]$/;
/** A no-break space where YAML needs a plain one: as indentation, after a key's colon, or after a list's dash. */
const MISPLACED_NO_BREAK_SPACE = /(?:^|:|^-)\u00a0/;
/** Throws a `SettingsError` that starts with `file:line:column`, or with the file alone if no line is to blame. */
function parseConfigDocument(text, fileName) {
    if (text.split('\n').length > MAX_LINES)
        throw new errors/* SettingsError */.GN(`${fileName} has more than ${MAX_LINES} lines.`);
    const lineCounter = new dist/* LineCounter */.HN();
    const document = (0,dist/* parseDocument */.Tp)(text, {
        // Every scalar but null stays text, so that `010` or `no` in a name is kept as typed. `schema.ts` parses the
        // values.
        schema: 'failsafe',
        customTags: ['null'],
        merge: true,
        prettyErrors: false,
        logLevel: 'silent',
        lineCounter,
    });
    function formatProblem({ offset, message }) {
        const { line, col } = lineCounter.linePos(offset);
        return `${fileName}:${line}:${col}: ${message}`;
    }
    const yamlProblem = findPastedCharacters(document) ?? findSyntaxError(document);
    if (yamlProblem)
        throw new errors/* SettingsError */.GN(formatProblem(yamlProblem));
    const result = configSchema.safeParse(toPlainData(document, fileName), { reportInput: true });
    if (!result.success) {
        const problems = result.error.issues.slice(0, MAX_ERRORS_SHOWN).map((issue) => describeIssue(document, issue));
        throw new errors/* SettingsError */.GN(problems.map(formatProblem).join('\n'));
    }
    return {
        raw: result.data,
        withLocation(path, task) {
            try {
                return task();
            }
            catch (error) {
                const message = `${path.join('.')}: ${(0,errors/* getErrorMessage */.u1)(error)}`;
                throw new errors/* SettingsError */.GN(formatProblem({ offset: findOffset(document, path, 'value'), message }));
            }
        },
    };
}
/**
 * Finds curly quotes and no-break spaces, which come with text that is pasted from a word processor or a web page. They
 * look like YAML's own syntax, but YAML takes them as part of a value.
 */
function findPastedCharacters(document) {
    let problem;
    (0,dist/* visit */.YR)(document, {
        Scalar(_, { type, source = '', range }) {
            if (type !== 'PLAIN' || problem)
                return;
            const offset = range?.[0] ?? 0;
            if (MISPLACED_NO_BREAK_SPACE.test(source)) {
                problem = { offset, message: 'this has a no-break space. Write a plain one.' };
            }
            else if (IN_CURLY_QUOTES.test(source)) {
                problem = { offset, message: 'these are curly quotes. Write straight ones.' };
            }
        },
    });
    return problem;
}
function findSyntaxError(document) {
    const [error] = document.errors;
    return error && { offset: error.pos[0], message: `this is not valid YAML: ${error.message}.` };
}
function toPlainData(document, fileName) {
    try {
        return document.toJS({ maxAliasCount: MAX_ALIAS_EXPANSIONS }) ?? {};
    }
    catch (error) {
        const cause = (0,errors/* getErrorMessage */.u1)(error).includes('Excessive alias')
            ? `YAML aliases expand more than ${MAX_ALIAS_EXPANSIONS} times`
            : (0,errors/* getErrorMessage */.u1)(error);
        throw new errors/* SettingsError */.GN(`${fileName}: ${cause}.`);
    }
}
function describeIssue(document, issue) {
    const dottedPath = issue.path.join('.');
    if (issue.code === 'unrecognized_keys') {
        const [key = ''] = issue.keys;
        const where = dottedPath ? ` under ${dottedPath}` : '';
        return {
            offset: findOffset(document, [...issue.path, key], 'key'),
            message: `unknown key "${key}"${where}. ${issue.message}`,
        };
    }
    const offset = findOffset(document, issue.path, 'value');
    const subject = dottedPath || 'the config';
    if (issue.code === 'invalid_type')
        return { offset, message: `${subject} ${describeWrongType(issue)}` };
    return { offset, message: `${subject}: ${issue.message}` };
}
function describeWrongType({ expected, input }) {
    if (input === undefined)
        return 'is required.';
    const requirement = `must be ${TYPE_DESCRIPTIONS[expected] ?? expected}.`;
    // YAML reads an unquoted template such as `{year}` as a mapping.
    const mayLackQuotes = expected === 'string' && typeof input === 'object' && input !== null;
    return mayLackQuotes ? `${requirement} Put quotes around a value that starts with { or [.` : requirement;
}
/**
 * Finds the position in the text for an error about a key or its value. A mapping or a list is shown by its key, since
 * it usually starts on a later line. If the path does not exist, the last key on the way to it is used.
 */
function findOffset(document, path, target) {
    let node = document.contents;
    let offset = 0;
    for (const [depth, step] of path.entries()) {
        let shown;
        if ((0,dist/* isSeq */.oP)(node)) {
            // A plain list of workflows is short for `include`, so the path has a key there that the text lacks.
            if (typeof step === 'number')
                node = node.items[step];
            shown = node;
        }
        else if ((0,dist/* isMap */.jh)(node)) {
            const pair = node.items.find(({ key }) => (0,dist/* isScalar */.jn)(key) && key.value === step);
            node = pair?.value;
            const showsValue = target === 'value' && depth === path.length - 1 && (0,dist/* isScalar */.jn)(node);
            shown = showsValue ? node : pair?.key;
        }
        else {
            break;
        }
        if ((0,dist/* isNode */.Ll)(shown))
            offset = shown.range?.[0] ?? offset;
    }
    return offset;
}

;// CONCATENATED MODULE: ./src/config/config.ts








const DEFAULT_RERUN_DAYS = 30;
const DEFAULT_MAX_ASSET_BYTES = 2e9;
/** A user's regular expression can backtrack almost for ever. */
const WORKFLOW_PATTERN_TIME_LIMIT = 3 * time/* SECOND */.Z2;
/** Throws a `SettingsError` with the file, line and cause. An empty text gives the defaults. */
function parseConfig(text, fileName) {
    const document = parseConfigDocument(text, fileName);
    const { raw } = document;
    document.withLocation(['until'], () => {
        if (raw.since && raw.until && raw.until < raw.since) {
            throw new Error('it is earlier than since, so nothing would be stored.');
        }
    });
    const blocks = raw.ci && Object.keys(raw.ci).length > 0 ? raw.ci : { github: {} };
    const services = [];
    for (const service of sources_services.SERVICES) {
        const block = blocks[service.name];
        if (block)
            services.push(buildServiceConfig(document, service, block));
    }
    return {
        repo: raw.repo,
        services,
        selection: {
            since: raw.since,
            until: raw.until,
            maxDaysBack: raw['max-days-back'] ?? raw.max_days_back,
            rerunDays: raw['rerun-days'] ?? DEFAULT_RERUN_DAYS,
            types: raw.types,
            statuses: raw.statuses,
        },
        allJobs: raw.jobs === 'all',
        maxAssetSize: raw['max-asset-size'] ?? DEFAULT_MAX_ASSET_BYTES,
        patterns: { secrets: raw.secrets ?? {}, allow: raw['allow-secrets-regex'] ?? raw.allow_secrets_regex },
        datalad: raw.datalad?.enabled ? { procedure: raw.datalad.cfg_proc } : undefined,
    };
}
/**
 * The templates of a service for which the config gives no path: only logs, by date. `underRepo` puts `{repo}/` first.
 */
function compileDefaultTemplates(service, underRepo) {
    const source = `${underRepo ? '{repo}/' : ''}{year}/{month}/{day}/{ci}/${service.defaultPath}`;
    const placeholders = [...naming/* COMMON_PLACEHOLDERS */.N.log, ...(service.placeholders.log ?? [])];
    return { log: (0,template/* compileTemplate */.G)(source, { placeholders, vars: {} }) };
}
function buildServiceConfig(document, service, block) {
    const templates = compileServiceTemplates(document, service, block);
    const givesPaths = block.paths !== undefined || Object.keys(templates).length > 0;
    const optionNames = Object.keys(service.options ?? {});
    const options = Object.fromEntries(optionNames.map((name) => [name, block[name]]));
    const workflows = block.workflows ?? {};
    const { include, exclude, regex = false } = workflows;
    return {
        service,
        options,
        filters: JSON.stringify([options, include?.toSorted(), exclude?.toSorted(), regex]),
        templates: givesPaths ? templates : undefined,
        wantsWorkflow: compileWorkflowFilter(document, ['ci', service.name, 'workflows'], workflows),
        namesWorkflows: include !== undefined,
    };
}
/** Compiles the template for each kind of asset, from its key under `paths` or from its old key, such as `path`. */
function compileServiceTemplates(document, service, block) {
    const { path_prefix: pathPrefix } = document.raw;
    const oldVars = pathPrefix === undefined ? {} : { path_prefix: pathPrefix };
    const vars = { ...oldVars, ...document.raw.vars };
    const templates = {};
    for (const [kind, servicePlaceholders] of Object.entries(service.placeholders)) {
        const newSource = block.paths?.[PATH_KEYS[kind]];
        const oldSource = block[OLD_PATH_KEYS[kind]];
        const source = newSource ?? oldSource;
        if (source === undefined)
            continue;
        const key = oldSource ? [OLD_PATH_KEYS[kind]] : ['paths', PATH_KEYS[kind]];
        templates[kind] = document.withLocation(['ci', service.name, ...key], () => {
            if (newSource && oldSource) {
                throw new Error(`it is the old spelling of paths.${PATH_KEYS[kind]}. Keep one of the two.`);
            }
            return (0,template/* compileTemplate */.G)(source, {
                placeholders: [...naming/* COMMON_PLACEHOLDERS */.N[kind], ...servicePlaceholders],
                vars,
                aliases: oldSource ? listOldPlaceholders(kind) : {},
            });
        });
    }
    return templates;
}
/** Under the old keys, placeholders mean what they meant before tinuous 0.3. */
function listOldPlaceholders(kind) {
    const aliases = { commit: '{build_commit}', abbrev_commit: '{build_commit[:7]}' };
    if (kind === 'release')
        aliases.type_id = '{release_tag}';
    return aliases;
}
/** A workflow is wanted if `include` is absent or matches it, and `exclude` does not match it. */
function compileWorkflowFilter(document, key, workflows) {
    function compileList(listName) {
        return workflows[listName]?.map((entry, index) => {
            if (!workflows.regex)
                return (name) => name === entry;
            return document.withLocation([...key, listName, index], () => compileWorkflowPattern(entry));
        });
    }
    const includes = compileList('include');
    const excludes = compileList('exclude') ?? [];
    function isWanted(name) {
        const isIncluded = includes === undefined || includes.some((matches) => matches(name));
        return isIncluded && !excludes.some((matches) => matches(name));
    }
    // Many builds share a few names, and running a pattern under a time limit is slow.
    const answers = new Map();
    return (name) => {
        const answer = answers.get(name) ?? isWanted(name);
        answers.set(name, answer);
        return answer;
    };
}
function compileWorkflowPattern(pattern) {
    const { regex } = (0,translate/* compilePython */.S)(pattern);
    return (name) => {
        const isMatch = (0,time_limit/* runWithTimeLimit */.U)(WORKFLOW_PATTERN_TIME_LIMIT, () => name.search(regex) >= 0);
        if (isMatch === undefined)
            throw new Error(`the workflows pattern "${pattern}" ran away and was stopped`);
        return isMatch;
    };
}


/***/ }),

/***/ 23947:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ COMMON_PLACEHOLDERS),
/* harmony export */   n: () => (/* binding */ locateAsset)
/* harmony export */ });
/* harmony import */ var _model_status_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(78203);
/* harmony import */ var _paths_safe_names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(22354);
/**
 * Fills in a path template for one asset. The paths must stay the same as those of tinuous, the archiver that this one
 * replaces, so that a run can continue an archive that tinuous began.
 */


const TIME_PLACEHOLDERS = ['year', 'month', 'day', 'hour', 'minute', 'second', 'timestamp', 'timestamp_local'];
const RELEASE_PLACEHOLDERS = [...TIME_PLACEHOLDERS, 'ci', 'repo', 'type', 'commit', 'build_commit'];
const BUILD_PLACEHOLDERS = [...RELEASE_PLACEHOLDERS, 'type_id', 'attempt', 'number', 'status', 'common_status'];
/** The placeholders that every service has. */
const COMMON_PLACEHOLDERS = {
    log: BUILD_PLACEHOLDERS,
    artifact: BUILD_PLACEHOLDERS,
    release: RELEASE_PLACEHOLDERS,
};
/** Placeholders whose text people choose freely. */
const FREE_TEXT = new Set(['type_id', 'wf_name', 'job_env', 'job_name', 'step_name']);
/** Works out where an asset belongs. Whether that path is free is for `store/placement.ts` to find out. */
function locateAsset(run, attempt, asset) {
    const { naming } = run.destination;
    const template = attempt.feed.templates[asset.kind];
    if (!template)
        throw new Error(`${attempt.feed.source.title} offered ${asset.label}, which has no path`);
    const status = String(asset.fields.status ?? attempt.status);
    const available = { ...buildCommonFields(run.repo, attempt, status), ...asset.fields };
    const fields = {};
    for (const placeholder of template.uses) {
        fields[placeholder] = cleanField(run, placeholder, available[placeholder]);
    }
    const rendered = template.render(fields);
    const name = asset.name === undefined ? undefined : run.redactor.text(asset.name);
    const needsAttemptSuffix = attempt.attempt > 1 && asset.kind !== 'release' && !template.uses.has('attempt');
    const templateNamesFile = !asset.folder && name === undefined;
    const buildPath = (rules) => {
        let path = (0,_paths_safe_names_js__WEBPACK_IMPORTED_MODULE_1__/* .safeArchivePath */ .Bk)(rendered, rules);
        if (needsAttemptSuffix)
            path = (0,_paths_safe_names_js__WEBPACK_IMPORTED_MODULE_1__/* .withSuffix */ .oF)(path, `.attempt-${attempt.attempt}`, templateNamesFile);
        return name === undefined ? path : `${path}/${(0,_paths_safe_names_js__WEBPACK_IMPORTED_MODULE_1__/* .safePath */ .nG)(name, rules)}`;
    };
    const doubleSlashes = [...rendered.matchAll(/\/{2,}/g)];
    return {
        path: buildPath(naming),
        formerPath: buildPath(naming.formerly ?? naming),
        isDated: ['year', 'month', 'day'].every((placeholder) => template.uses.has(placeholder)),
        subdatasetFolders: doubleSlashes.map(({ index }) => (0,_paths_safe_names_js__WEBPACK_IMPORTED_MODULE_1__/* .safeArchivePath */ .Bk)(rendered.slice(0, index), naming)),
    };
}
function buildCommonFields(repo, { feed, began, attempt, facts }, status) {
    const [year, month, day, hour, minute, second] = began.toISOString().split(/\D/);
    const stamp = [year, month, day, 'T', hour, minute, second].join('');
    const typeIds = {
        cron: stamp,
        manual: stamp,
        pr: facts.pr,
        push: facts.branch ?? facts.tag,
        other: facts.event,
        release: facts.tag,
    };
    return {
        year,
        month,
        day,
        hour,
        minute,
        second,
        timestamp: { time: began, local: false },
        timestamp_local: { time: began, local: true },
        ci: feed.source.ci,
        repo,
        attempt,
        type: facts.type,
        type_id: typeIds[facts.type],
        commit: facts.commit,
        build_commit: facts.buildCommit,
        number: facts.number,
        status,
        common_status: (0,_model_status_js__WEBPACK_IMPORTED_MODULE_0__/* .toCommonStatus */ .jE)(status),
    };
}
/** Secrets are redacted first. Escaping or slicing one would hide it from the rules. */
function cleanField(run, placeholder, value) {
    if (typeof value !== 'string')
        return value;
    const redacted = run.redactor.text(value);
    return FREE_TEXT.has(placeholder) ? escapeLikeTinuous(redacted) : redacted;
}
function escapeLikeTinuous(text) {
    // eslint-disable-next-line no-control-regex -- Python counts the separators 1c to 1f as white space
    const withPlainSpaces = text.replace(/[\p{White_Space}\x1c-\x1f]/gu, ' ');
    return withPlainSpaces.replace(/[\0\\/<>:|"?*%]/g, _paths_safe_names_js__WEBPACK_IMPORTED_MODULE_1__/* .percentEscape */ .LJ);
}


/***/ }),

/***/ 59217:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ EVENT_TYPES)
/* harmony export */ });
/**
 * What the pipeline knows of a build, in the same form for every CI service. A source describes builds; it never
 * retries, names, redacts or stores.
 *
 *     Build          a workflow run, build, pipeline or release
 *       Attempt      its first go, or one re-run; each is one record of the index
 *         Job        what the service ran, with its status and steps
 *         Asset      something to download: a log, an artifact or a release's file
 */
/** What can trigger a build, in the words of the config. */
const EVENT_TYPES = ['cron', 'manual', 'pr', 'push', 'other'];


/***/ }),

/***/ 20948:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ strftime)
/* harmony export */ });
/* harmony import */ var _base_time_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(86496);

/** `%`, an optional flag (`-` for no padding, `_` for spaces), and a letter, `:z` or the end of the format. */
const DIRECTIVE = /%([-_]?)(:z|.?)/gs;
const MONTHS = 'January February March April May June July August September October November December'.split(' ');
const WEEKDAYS = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' ');
/** The directives that stand for a format of other directives. */
const SHORTHANDS = {
    c: '%a %b %e %T %Y',
    D: '%m/%d/%y',
    F: '%Y-%m-%d',
    h: '%b',
    r: '%I:%M:%S %p',
    R: '%H:%M',
    T: '%H:%M:%S',
    x: '%D',
    X: '%T',
};
/**
 * Formats a time as Python's `strftime` does in the C locale, so that paths are the same as those that tinuous made.
 * The JavaScript libraries follow Ruby, which differs in `%c`, `%X`, `%Z`, `%f`, `%G` and `%V`.
 */
function strftime(format, time) {
    const { texts, numbers } = buildDirectives(time);
    return format.replace(DIRECTIVE, (directive, flag, letter) => {
        const shorthand = SHORTHANDS[letter];
        if (shorthand)
            return strftime(shorthand, time);
        const number = numbers[letter];
        if (number)
            return padNumber(number, flag);
        const renderText = texts[letter];
        if (renderText === undefined)
            throw new SyntaxError(`unknown time format "${directive}"`);
        return renderText();
    });
}
function padNumber([value, width, fill = '0'], flag) {
    if (flag === '-')
        return String(value);
    return String(value).padStart(width, flag === '_' ? ' ' : fill);
}
function buildDirectives({ time, local }) {
    const offsetMinutes = local ? -time.getTimezoneOffset() : 0;
    // This date is shifted so that its UTC fields show the clock in the wanted zone.
    const clock = new Date(time.getTime() + offsetMinutes * _base_time_js__WEBPACK_IMPORTED_MODULE_0__/* .MINUTE */ .pY);
    const year = clock.getUTCFullYear();
    const month = clock.getUTCMonth();
    const hour = clock.getUTCHours();
    const daysSinceNewYear = countDaysSinceNewYear(clock);
    const daysSinceSunday = clock.getUTCDay();
    const daysSinceMonday = (daysSinceSunday + 6) % 7;
    // An ISO week (%G, %g and %V) belongs to the year that holds its Thursday.
    const thursday = new Date(clock.getTime() + (3 - daysSinceMonday) * _base_time_js__WEBPACK_IMPORTED_MODULE_0__/* .DAY */ .d_);
    return {
        texts: {
            '%': () => '%',
            ':z': () => formatOffset(offsetMinutes, ':'),
            a: () => WEEKDAYS[daysSinceSunday]?.slice(0, 3) ?? '',
            A: () => WEEKDAYS[daysSinceSunday] ?? '',
            b: () => MONTHS[month]?.slice(0, 3) ?? '',
            B: () => MONTHS[month] ?? '',
            p: () => (hour < 12 ? 'AM' : 'PM'),
            P: () => (hour < 12 ? 'am' : 'pm'),
            z: () => formatOffset(offsetMinutes, ''),
            Z: () => (local ? findLocalZoneName(time) : 'UTC'),
        },
        numbers: {
            C: [Math.floor(year / 100), 2],
            d: [clock.getUTCDate(), 2],
            e: [clock.getUTCDate(), 2, ' '],
            f: [clock.getUTCMilliseconds() * 1000, 6],
            g: [thursday.getUTCFullYear() % 100, 2],
            G: [thursday.getUTCFullYear(), 4],
            H: [hour, 2],
            I: [hour % 12 || 12, 2],
            j: [daysSinceNewYear + 1, 3],
            k: [hour, 2, ' '],
            l: [hour % 12 || 12, 2, ' '],
            m: [month + 1, 2],
            M: [clock.getUTCMinutes(), 2],
            s: [Math.floor(time.getTime() / _base_time_js__WEBPACK_IMPORTED_MODULE_0__/* .SECOND */ .Z2), 1],
            S: [clock.getUTCSeconds(), 2],
            u: [daysSinceMonday + 1, 1],
            U: [Math.floor((daysSinceNewYear + 7 - daysSinceSunday) / 7), 2],
            V: [Math.floor(countDaysSinceNewYear(thursday) / 7) + 1, 2],
            w: [daysSinceSunday, 1],
            W: [Math.floor((daysSinceNewYear + 7 - daysSinceMonday) / 7), 2],
            y: [year % 100, 2],
            Y: [year, 4],
        },
    };
}
function countDaysSinceNewYear(date) {
    return Math.floor((date.getTime() - Date.UTC(date.getUTCFullYear(), 0)) / _base_time_js__WEBPACK_IMPORTED_MODULE_0__/* .DAY */ .d_);
}
/** Returns an offset from UTC such as `-03:30`. */
function formatOffset(offsetMinutes, separator) {
    const sign = offsetMinutes < 0 ? '-' : '+';
    const hours = String(Math.floor(Math.abs(offsetMinutes) / 60));
    const minutes = String(Math.floor(Math.abs(offsetMinutes) % 60));
    return sign + hours.padStart(2, '0') + separator + minutes.padStart(2, '0');
}
/** Returns a name such as `EST` or `GMT+1`, which is the last word of `5:00:00 PM EST`. */
function findLocalZoneName(time) {
    return time.toLocaleTimeString('en', { timeZoneName: 'short' }).split(' ').at(-1) ?? '';
}


/***/ }),

/***/ 74738:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  P: () => (/* binding */ UNKNOWN_VALUE),
  G: () => (/* binding */ compileTemplate)
});

// EXTERNAL MODULE: ./src/base/wording.ts
var wording = __webpack_require__(40697);
// EXTERNAL MODULE: ./src/paths/strftime.ts
var strftime = __webpack_require__(20948);
;// CONCATENATED MODULE: ./src/paths/python-format.ts
/**
 * The parts of Python's indexing and format syntax that a placeholder can use, as in `{commit[:7]}` or `{number:0>4}`.
 */

/** The `strftime` directive for each attribute of a time, as in `{timestamp.year}`. */
const TIME_ATTRIBUTES = { year: 'Y', month: 'm', day: 'd', hour: 'H', minute: 'M', second: 'S' };
/** `[index]` or `[start:stop:step]`. Every number of a slice is optional, and the step cannot be 0. */
const INDEX_OR_SLICE = /^\[(?<start>-?\d+)?(?:(?<colon>:)(?<stop>-?\d+)?(?::(?<step>-?[1-9]\d*)?)?)?\]$/;
/** Python's `[[fill]align][0][width][.precision][type]`, with a width below 1000 and only the types `s` and `d`. */
const FORMAT_SPEC = /^(?:(?<fill>.)?(?<align>[<>^]))?(?<zero>0)?(?<width>\d{0,3})(?:\.(?<precision>\d+))?(?<type>[sd]?)$/su;
/** Applies one `[start:stop:step]`, `[index]` or `.attribute`. */
function applyAccessor(value, accessor) {
    if (typeof value === 'object') {
        const directive = TIME_ATTRIBUTES[accessor.slice(1)];
        if (directive)
            return Number((0,strftime/* strftime */.d)(`%${directive}`, value));
        throw new SyntaxError(`a time has no ${accessor}; give it a format, as in {timestamp:%Y-%m-%d}`);
    }
    const parts = INDEX_OR_SLICE.exec(accessor)?.groups;
    if (!parts || accessor === '[]')
        throw new SyntaxError(`"${accessor}" is not a slice such as [:7]`);
    const characters = Array.from(String(value));
    const start = toOptionalNumber(parts.start);
    if (!parts.colon)
        return characters.at(start ?? 0) ?? '';
    const stop = toOptionalNumber(parts.stop);
    const step = toOptionalNumber(parts.step) ?? 1;
    const range = step > 0 ? characters.slice(start, stop) : characters.reverse().slice(mirrorIndex(start), mirrorIndex(stop));
    return range.filter((_, index) => index % step === 0).join('');
}
/** Applies what follows the colon in a placeholder: a `strftime` format for a time, and a format spec for the rest. */
function formatValue(value, spec) {
    if (typeof value === 'object')
        return (0,strftime/* strftime */.d)(spec || chooseDefaultTimeFormat(value), value);
    if (spec === '')
        return String(value);
    const parts = FORMAT_SPEC.exec(spec)?.groups;
    if (!parts)
        throw new SyntaxError(`":${spec}" is not a format such as :0>4`);
    const isNumeric = typeof value === 'number' || parts.type === 'd';
    const fill = parts.fill ?? parts.zero ?? ' ';
    const align = parts.align ?? (isNumeric ? '>' : '<');
    const characters = Array.from(String(value)).slice(0, toOptionalNumber(parts.precision));
    const padding = Math.max(0, Number(parts.width) - characters.length);
    let leftPadding = 0;
    if (align === '>')
        leftPadding = padding;
    if (align === '^')
        leftPadding = Math.floor(padding / 2);
    return fill.repeat(leftPadding) + characters.join('') + fill.repeat(padding - leftPadding);
}
/** As Python's `str(datetime)`, which shows the microseconds only if there are any. */
function chooseDefaultTimeFormat({ time }) {
    return time.getUTCMilliseconds() ? '%F %T.%f%:z' : '%F %T%:z';
}
/** Returns the index that the same character has in the reversed text: 0 becomes -1, and -1 becomes 0. */
function mirrorIndex(index) {
    return index === undefined ? undefined : -index - 1;
}
function toOptionalNumber(text) {
    return text ? Number(text) : undefined;
}

;// CONCATENATED MODULE: ./src/paths/template.ts
/**
 * Compiles a path template, such as `{year}/{ci}/{commit[:7]}/{number:0>4}`. The syntax is that of Python's
 * `str.format` with slices added, as in tinuous, so that one config gives the same paths in both programs.
 *
 * A template becomes a flat list of plain texts and placeholders, in which vars and aliases are already expanded. It is
 * rendered once as a trial, so that a mistake is reported when the config is read, and not at the first build.
 */


/** What a placeholder without a value is rendered as. */
const UNKNOWN_VALUE = 'UNK';
/** An escaped brace, a placeholder (whose inside is captured), a lone brace, or plain text. */
const TOKEN = /\{\{|\}\}|\{([^{}]*)\}|[{}]|[^{}]+/g;
/** One `[...]` or `.attribute`. */
const ACCESSOR = /\[[^\]]*\]|\.\w+/g;
/** The inside of a placeholder: its name, any accessors, an optional `!s`, and an optional `:spec`. */
const PLACEHOLDER = new RegExp(`^([^[.:!]*)((?:${ACCESSOR.source})*)(!s)?(?::(.*))?$`, 's');
/** Vars that each use another var several times grow exponentially. */
const MAX_PLACEHOLDERS = 1000;
/** Throws a SyntaxError that says what is wrong with the template. */
function compileTemplate(source, { placeholders, vars, aliases = {} }) {
    const uses = new Set();
    let placeholderCount = 0;
    /** `varStack` holds the vars that are being expanded, outermost first. */
    function compileText(text, varStack) {
        return Array.from(text.matchAll(TOKEN)).flatMap(([token, insideBraces]) => {
            if (insideBraces !== undefined)
                return compilePlaceholder(insideBraces, varStack);
            if (token === '{' || token === '}') {
                throw new SyntaxError(`a "${token}" has no partner; write ${token + token} for a brace`);
            }
            const isEscapedBrace = token === '{{' || token === '}}';
            return [isEscapedBrace ? token.slice(1) : token];
        });
    }
    function compilePlaceholder(text, varStack) {
        const [, name, accessorText = '', toStringFlag, spec = ''] = PLACEHOLDER.exec(text) ?? [];
        if (name === undefined)
            throw new SyntaxError(`"{${text}}" is not a placeholder`);
        placeholderCount++;
        if (placeholderCount > MAX_PLACEHOLDERS) {
            throw new SyntaxError(`vars expand to over ${MAX_PLACEHOLDERS} placeholders`);
        }
        const expansion = expandName(name, varStack);
        const accessors = accessorText.match(ACCESSOR) ?? [];
        if (expansion && accessors.length === 0 && spec === '')
            return expansion;
        const render = (fields) => {
            let value = expansion ? renderParts(expansion, fields) : (fields[name] ?? UNKNOWN_VALUE);
            for (const accessor of accessors)
                value = applyAccessor(value, accessor);
            if (toStringFlag)
                value = formatValue(value, '');
            return formatValue(value, spec);
        };
        // With the var `sha: '{commit}'`, `{sha[:7]}` is a slice of `commit`, and a path can be matched as such.
        const underlyingName = findSolePlaceholder(expansion)?.name ?? name;
        return [{ name: underlyingName, accessors, spec, render }];
    }
    /** Returns the parts that an alias or a var stands for, or undefined for a built-in placeholder. */
    function expandName(name, varStack) {
        if (Object.hasOwn(aliases, name))
            return compileText(aliases[name] ?? '', varStack);
        if (placeholders.includes(name)) {
            uses.add(name);
            return undefined;
        }
        if (varStack.includes(name))
            throw new SyntaxError(`vars form a cycle: ${[...varStack, name].join(' -> ')}`);
        if (Object.hasOwn(vars, name))
            return compileText(vars[name] ?? '', [...varStack, name]);
        const where = varStack.length > 0 ? ` in vars.${varStack.at(-1) ?? ''}` : '';
        const advice = (0,wording/* suggestWord */.vZ)(name, [...placeholders, ...Object.keys(vars)]);
        throw new SyntaxError(`unknown placeholder "{${name}}"${where}. ${advice}`);
    }
    const parts = compileText(source, []);
    checkByRendering(parts);
    return { render: (fields) => renderParts(parts, fields), uses, parts };
}
function renderParts(parts, fields) {
    return parts.map((part) => (typeof part === 'string' ? part : part.render(fields))).join('');
}
/** Returns the placeholder if the parts are just one, with no accessor and no spec. */
function findSolePlaceholder(parts = []) {
    const [part] = parts;
    if (parts.length !== 1 || typeof part !== 'object')
        return undefined;
    return part.accessors.length === 0 && part.spec === '' ? part : undefined;
}
/** Throws for a bad slice or format, and for a path that does not lead into the archive. */
function checkByRendering(parts) {
    const sampleTime = { time: new Date(0), local: false };
    const path = renderParts(parts, { timestamp: sampleTime, timestamp_local: sampleTime });
    const isAbsolute = /^(?:[A-Za-z]:)?[/\\]/.test(path);
    const leadsUp = path.split('/').includes('..');
    const isOnlyDotsAndSlashes = /^[./]*$/.test(path);
    if (isAbsolute || leadsUp || isOnlyDotsAndSlashes) {
        throw new SyntaxError('a path must lead to a place inside the archive: not empty, not absolute, and with no ".."');
    }
}


/***/ })

};
