export const id = 1040;
export const ids = [1040];
export const modules = {

/***/ 21040:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  l: () => (/* binding */ defaultTemplates),
  parseConfig: () => (/* binding */ parseConfig)
});

// EXTERNAL MODULE: ./src/format/naming.ts
var naming = __webpack_require__(23947);
// EXTERNAL MODULE: ./src/base/wording.ts
var wording = __webpack_require__(40697);
// EXTERNAL MODULE: ./src/paths/strftime.ts
var strftime = __webpack_require__(20948);
;// CONCATENATED MODULE: ./src/paths/format.ts

const TIME_ATTRIBUTES = { year: 'Y', month: 'm', day: 'd', hour: 'H', minute: 'M', second: 'S' };
/** Applies one `[a:b:c]`, `[i]` or `.attribute`. */
function access(value, accessor) {
    if (typeof value === 'object') {
        const directive = TIME_ATTRIBUTES[accessor.slice(1)];
        if (directive)
            return Number((0,strftime/* strftime */.d)(`%${directive}`, value));
        throw new SyntaxError(`a time has no ${accessor}; give it a format, as in {timestamp:%Y-%m-%d}`);
    }
    const parts = /^\[(-?\d+)?(?:(:)(-?\d+)?(?::(-?[1-9]\d*)?)?)?\]$/.exec(accessor);
    if (!parts || accessor === '[]')
        throw new SyntaxError(`"${accessor}" is not a slice such as [:7]`);
    const [start, , stop, step = 1] = parts.slice(1).map((part) => (part ? Number(part) : undefined));
    const characters = Array.from(String(value));
    if (!parts[2])
        return characters.at(start ?? 0) ?? '';
    const mirrored = (index) => (index === undefined ? index : -index - 1);
    const picked = step > 0 ? characters.slice(start, stop) : characters.reverse().slice(mirrored(start), mirrored(stop));
    return picked.filter((_, at) => at % step === 0).join('');
}
/** Applies what follows the colon in a placeholder. */
function format(value, spec) {
    if (typeof value === 'object') {
        return (0,strftime/* strftime */.d)(spec || `%F %T${value.time.getUTCMilliseconds() ? '.%f' : ''}%:z`, value);
    }
    if (spec === '')
        return String(value);
    const parts = /^(?:(.)?([<>^]))?(0)?(\d{0,3})(?:\.(\d+))?([sd]?)$/su.exec(spec);
    if (!parts)
        throw new SyntaxError(`":${spec}" is not a format such as :0>4`);
    const numeric = typeof value === 'number' || parts[6] === 'd';
    const [, fill = parts[3] ?? ' ', align = numeric ? '>' : '<', , width, precision] = parts;
    const characters = Array.from(String(value)).slice(0, precision ? Number(precision) : undefined);
    const missing = Math.max(0, Number(width) - characters.length);
    const before = align === '>' ? missing : align === '^' ? missing >> 1 : 0;
    return fill.repeat(before) + characters.join('') + fill.repeat(missing - before);
}

;// CONCATENATED MODULE: ./src/paths/template.ts


const TOKEN = /\{\{|\}\}|\{([^{}]*)\}|[{}]|[^{}]+/g;
const PLACEHOLDER = /^([^[.:!]*)((?:\[[^\]]*\]|\.\w+)*)(!s)?(?::(.*))?$/s;
const MOST_PLACEHOLDERS = 1000;
/** Compiles Python's format syntax, with slices. Throws a SyntaxError that names what is wrong. */
function compileTemplate(source, { placeholders, vars, aliases = {} }) {
    const uses = new Set();
    let expansions = 0;
    function compile(text, trail) {
        return Array.from(text.matchAll(TOKEN)).flatMap(([token, inner]) => {
            if (inner !== undefined)
                return placeholder(inner, trail);
            if (token === '{' || token === '}')
                throw new SyntaxError(`a "${token}" has no partner; write ${token + token} for a brace`);
            return token === '{{' || token === '}}' ? token.slice(1) : token;
        });
    }
    function placeholder(text, trail) {
        const [, name, accessors = '', asText, spec = ''] = PLACEHOLDER.exec(text) ?? [];
        if (name === undefined)
            throw new SyntaxError(`"{${text}}" is not a placeholder`);
        if (++expansions > MOST_PLACEHOLDERS)
            throw new SyntaxError(`vars expand to over ${MOST_PLACEHOLDERS} placeholders`);
        const inner = expand(name, trail);
        const steps = accessors.match(/\[[^\]]*\]|\.\w+/g) ?? [];
        if (inner && steps.length === 0 && spec === '')
            return inner;
        const render = (fields) => {
            const value = steps.reduce(access, inner ? join(inner, fields) : (fields[name] ?? 'UNK'));
            return format(asText ? format(value, '') : value, spec);
        };
        // A slice of another name for one placeholder is a slice of that placeholder.
        const [only, second] = inner ?? [];
        const isSynonym = typeof only === 'object' && !second && only.steps.length === 0 && only.spec === '';
        return [{ name: isSynonym ? only.name : name, steps, spec, render }];
    }
    /** Gives nothing for a built-in placeholder. */
    function expand(name, trail) {
        if (Object.hasOwn(aliases, name))
            return compile(aliases[name] ?? '', trail);
        if (placeholders.includes(name)) {
            uses.add(name);
            return undefined;
        }
        if (trail.includes(name))
            throw new SyntaxError(`vars form a cycle: ${[...trail, name].join(' -> ')}`);
        if (Object.hasOwn(vars, name))
            return compile(vars[name] ?? '', [...trail, name]);
        const place = trail.length > 0 ? ` in vars.${trail.at(-1) ?? ''}` : '';
        const advice = (0,wording/* suggestion */.h)(name, [...placeholders, ...Object.keys(vars)]);
        throw new SyntaxError(`unknown placeholder "{${name}}"${place}. ${advice}`);
    }
    const pieces = compile(source, []);
    const render = (fields) => join(pieces, fields);
    // A trial finds bad slices and formats now, and not at the first build.
    const moment = { time: new Date(0), local: false };
    const sample = render({ timestamp: moment, timestamp_local: moment });
    if (/^(?:[/\\]|[A-Za-z]:[/\\])|(?:^|\/)\.\.(?:\/|$)/.test(sample) || /^[./]*$/.test(sample)) {
        throw new SyntaxError('a path must lead to a place inside the archive: not empty, not absolute, and with no ".."');
    }
    return { render, uses, pieces };
}
function join(pieces, fields) {
    return pieces.map((piece) => (typeof piece === 'string' ? piece : piece.render(fields))).join('');
}

// EXTERNAL MODULE: ./src/regex/time-limit.ts
var time_limit = __webpack_require__(78508);
// EXTERNAL MODULE: ./src/regex/translate.ts + 3 modules
var translate = __webpack_require__(54634);
// EXTERNAL MODULE: ./src/sources/services.ts + 8 modules
var services = __webpack_require__(2637);
// EXTERNAL MODULE: ./src/base/time.ts
var time = __webpack_require__(86496);
// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var dist = __webpack_require__(38815);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 11 modules
var schemas = __webpack_require__(92857);
// EXTERNAL MODULE: ./node_modules/zod/v4/core/core.js
var core = __webpack_require__(88532);
// EXTERNAL MODULE: ./src/model/build.ts
var build = __webpack_require__(59217);
// EXTERNAL MODULE: ./src/model/status.ts
var model_status = __webpack_require__(78203);
// EXTERNAL MODULE: ./src/config/times.ts
var times = __webpack_require__(53072);
// EXTERNAL MODULE: ./src/config/values.ts
var values = __webpack_require__(73750);
;// CONCATENATED MODULE: ./src/config/schema.ts









/** The config's keys. They check a config, and the JSON Schema for editors is generated from them and their `meta`. */
const PATH_KEYS = { log: 'logs', artifact: 'artifacts', release: 'releases' };
/** As tinuous 0.1 and 0.2 spelled them. */
const OLD_PATH_KEYS = { log: 'path', artifact: 'artifacts_path', release: 'releases_path' };
/** YAML hands over every scalar as text, so that `010` or `no` in a name stays as typed. `shown` is for editors. */
function scalar(read, shown = {}) {
    return schemas/* string */.YjP()
        .meta(shown)
        .transform((text, context) => {
        try {
            return read(text);
        }
        catch (error) {
            context.addIssue((0,errors/* messageOf */.bD)(error));
            return core/* NEVER */.tm;
        }
    });
}
/** A key with no value is the same as no key. */
function optional(schema, description, deprecated) {
    return schema
        .nullable()
        .transform((value) => value ?? undefined)
        .meta({ description, deprecated })
        .optional();
}
function mapping(shape) {
    const unknown = ({ code, keys }) => code === 'unrecognized_keys' && Array.isArray(keys) ? (0,wording/* suggestion */.h)(String(keys[0]), Object.keys(shape)) : undefined;
    return schemas/* strictObject */.rej(shape, { error: unknown });
}
/** One value stands for a list of one. */
function list(item) {
    return schemas/* preprocess */.vkY((value) => (typeof value === 'string' ? [value] : value), schemas/* array */.YOg(item))
        .meta({ shortForms: [{ type: 'string' }] });
}
const choice = (known) => scalar((text) => (0,values/* parseChoice */.HU)(text, known), { enum: known });
const schema_boolean = scalar(values/* parseBoolean */.yG, { type: 'boolean' });
const days = scalar(values/* parseNumber */.$J, { type: 'number', minimum: 0 });
const schema_time = scalar(times/* parseTime */.p);
const pattern = scalar(translate/* compilePython */.S);
const schema_text = schemas/* string */.YjP().trim().min(1, 'must not be empty.');
const workflowsObject = mapping({
    include: optional(list(schema_text), 'The workflows to keep. Default: all.'),
    exclude: optional(list(schema_text), 'The workflows to leave out. This wins over include.'),
    regex: optional(schema_boolean, 'Whether include and exclude are unanchored Python regular expressions.'),
});
const workflows = schemas/* preprocess */.vkY((value) => (typeof value === 'string' || Array.isArray(value) ? { include: value } : value), workflowsObject)
    .meta({ shortForms: [{ type: ['string', 'array'], items: { type: 'string' } }] });
function serviceBlock({ options = {}, placeholders, workflowsBy }) {
    const kinds = Object.keys(placeholders);
    const paths = kinds.map((kind) => [PATH_KEYS[kind], optional(schema_text, `A path template for ${PATH_KEYS[kind]}.`)]);
    const shape = {
        paths: optional(mapping(Object.fromEntries(paths)), 'What to store, and where. Default: logs, by date.'),
    };
    for (const [name, { description, required }] of Object.entries(options)) {
        shape[name] = required ? schema_text.meta({ description }) : optional(schema_text, description);
    }
    if (workflowsBy)
        shape.workflows = optional(workflows, `Which workflows to keep, by ${workflowsBy}.`);
    for (const kind of kinds)
        shape[OLD_PATH_KEYS[kind]] = optional(schema_text, `The old spelling of paths.${PATH_KEYS[kind]}.`, true);
    // Naming a service with nothing under it turns it on.
    return schemas/* preprocess */.vkY((value) => value ?? {}, mapping(shape)).meta({ shortForms: [{ type: 'null' }] });
}
const configSchema = mapping({
    repo: optional(scalar(values/* parseRepo */.E3), 'The GitHub repository, as OWNER/NAME.'),
    vars: optional(schemas/* record */.g1P(schemas/* string */.YjP(), schemas/* string */.YjP()), 'Your own placeholders for path templates.'),
    ci: optional(mapping(Object.fromEntries(services.SERVICES.map((service) => [
        service.name,
        serviceBlock(service).meta({ description: service.title }).optional(),
    ]))), 'The services to archive. Default: GitHub Actions.'),
    since: optional(schema_time, 'Only builds that began after this time.'),
    until: optional(schema_time, 'Only builds that began at or before this time.'),
    'max-days-back': optional(days, 'Never look further back than this many days.'),
    'rerun-days': optional(days, 'How long finished builds are watched for re-runs. Default: 30.'),
    types: optional(list(choice(build/* EVENT_TYPES */.R)), 'The triggers to keep. Default: all.'),
    statuses: optional(list(choice(model_status/* COMMON_STATUSES */.FF)), 'The common statuses to keep. Default: all.'),
    jobs: optional(choice(['failed', 'all']), 'The GitHub runs whose jobs are recorded, at a request each. Default: failed.'),
    'max-asset-size': optional(scalar(values/* parseSize */.DB, { type: ['string', 'number'] }), 'A log or artifact that unpacks to more is skipped. Default: 2 GB.'),
    secrets: optional(schemas/* record */.g1P(schemas/* string */.YjP(), pattern), 'Python regular expressions to redact from logs, by name.'),
    'allow-secrets-regex': optional(pattern, 'A match in which this is found is not redacted.'),
    datalad: optional(mapping({
        enabled: optional(schema_boolean, 'Whether a directory is kept as a DataLad dataset.'),
        cfg_proc: optional(schema_text, 'The procedure to run on each new dataset.'),
    }), 'DataLad settings, for directories.'),
    max_days_back: optional(days, 'Another spelling of max-days-back.', true),
    allow_secrets_regex: optional(pattern, 'Another spelling of allow-secrets-regex.', true),
    path_prefix: optional(schemas/* string */.YjP(), 'The old spelling of vars.path_prefix.', true),
});

;// CONCATENATED MODULE: ./src/config/document.ts



const MOST_ALIASES = 100;
const MOST_LINES = 10_000;
const ERRORS_SHOWN = 5;
const EXPECTED = {
    object: 'keys with values',
    record: 'keys with values',
    array: 'a list',
    string: 'one value',
};
/** Parses and checks a config's YAML. Every error starts with `file:line:column`. */
function readDocument(text, name) {
    if (text.split('\n').length > MOST_LINES)
        throw new errors/* SettingsError */.GN(`${name} has more than ${MOST_LINES} lines.`);
    const lineCounter = new dist/* LineCounter */.HN();
    const document = (0,dist/* parseDocument */.Tp)(text, {
        schema: 'failsafe',
        customTags: ['null'],
        merge: true,
        prettyErrors: false,
        logLevel: 'silent',
        lineCounter,
    });
    const place = (offset) => `${name}:${lineCounter.linePos(offset).line}:${lineCounter.linePos(offset).col}`;
    const pasted = findPasted(document);
    if (pasted)
        throw new errors/* SettingsError */.GN(`${place(pasted.offset)}: ${pasted.problem}`);
    const [syntax] = document.errors;
    if (syntax)
        throw new errors/* SettingsError */.GN(`${place(syntax.pos[0])}: this is not valid YAML: ${syntax.message}.`);
    const describe = (issue) => {
        const where = issue.path.join('.');
        if (issue.code === 'unrecognized_keys') {
            const [key = ''] = issue.keys;
            return `${place(offsetOf(document, [...issue.path, key], true))}: unknown key "${key}"${where && ` under ${where}`}. ${issue.message}`;
        }
        return `${place(offsetOf(document, issue.path))}: ${where || 'the config'}${issue.code === 'invalid_type' ? ` ${mismatch(issue)}` : `: ${issue.message}`}`;
    };
    let data;
    try {
        data = document.toJS({ maxAliasCount: MOST_ALIASES }) ?? {};
    }
    catch (error) {
        const cause = /Excessive alias/.test((0,errors/* messageOf */.bD)(error))
            ? `YAML aliases expand more than ${MOST_ALIASES} times`
            : (0,errors/* messageOf */.bD)(error);
        throw new errors/* SettingsError */.GN(`${name}: ${cause}.`);
    }
    const result = configSchema.safeParse(data, { reportInput: true });
    if (!result.success)
        throw new errors/* SettingsError */.GN(result.error.issues.slice(0, ERRORS_SHOWN).map(describe).join('\n'));
    return {
        raw: result.data,
        at(path, check) {
            try {
                return check();
            }
            catch (error) {
                throw new errors/* SettingsError */.GN(`${place(offsetOf(document, path))}: ${path.join('.')}: ${(0,errors/* messageOf */.bD)(error)}`);
            }
        },
    };
}
/** What a word processor or a web page has put in place of YAML's own marks, and YAML takes for part of a value. */
function findPasted(document) {
    let found;
    (0,dist/* visit */.YR)(document, {
        Scalar(_, { type, source = '', range }) {
            if (type !== 'PLAIN' || found)
                return;
            const offset = range?.[0] ?? 0;
            if (/^[‘“„].*[’”“]$/.test(source))
                found = { offset, problem: 'these are curly quotes. Write straight ones.' };
            if (/(?:^|:|^-)\u00a0/.test(source))
                found = { offset, problem: 'this has a no-break space. Write a plain one.' };
        },
    });
    return found;
}
function mismatch({ expected, input }) {
    if (input === undefined)
        return 'is required.';
    const braces = expected === 'string' && typeof input === 'object' && input !== null;
    return `must be ${EXPECTED[expected] ?? expected}.${braces ? ' Put quotes around a value that starts with { or [.' : ''}`;
}
/** Where a value stands, or its key, or else the nearest thing above it. */
function offsetOf(document, path, ofKey = false) {
    let [node, offset] = [document.contents, 0];
    for (const [depth, step] of path.entries()) {
        const pair = (0,dist/* isMap */.jh)(node) ? node.items.find(({ key }) => (0,dist/* isScalar */.jn)(key) && key.value === step) : undefined;
        // A plain list of workflows stands for `include`.
        const next = (0,dist/* isSeq */.oP)(node) ? (typeof step === 'number' ? node.items[step] : node) : pair?.value;
        const shown = pair && (ofKey || depth < path.length - 1 || !(0,dist/* isScalar */.jn)(next)) ? pair.key : next;
        if ((0,dist/* isNode */.Ll)(shown))
            offset = shown.range?.[0] ?? offset;
        node = next;
    }
    return offset;
}

;// CONCATENATED MODULE: ./src/config/config.ts








/** Throws a `SettingsError` with the file, line and cause. An empty text gives the defaults. */
function parseConfig(text, name) {
    const document = readDocument(text, name);
    const { raw } = document;
    const blocks = raw.ci && Object.keys(raw.ci).length > 0 ? raw.ci : { github: {} };
    document.at(['until'], () => {
        if (raw.since && raw.until && raw.until < raw.since)
            throw new Error('it is earlier than since, so nothing would be stored.');
    });
    return {
        repo: raw.repo,
        services: services.SERVICES.flatMap((service) => {
            const block = blocks[service.name];
            return block ? [serviceConfig(document, service, block)] : [];
        }),
        selection: {
            since: raw.since,
            until: raw.until,
            maxDaysBack: raw['max-days-back'] ?? raw.max_days_back,
            rerunDays: raw['rerun-days'] ?? 30,
            types: raw.types,
            statuses: raw.statuses,
        },
        allJobs: raw.jobs === 'all',
        maxAssetSize: raw['max-asset-size'] ?? 2e9,
        patterns: { secrets: raw.secrets ?? {}, allow: raw['allow-secrets-regex'] ?? raw.allow_secrets_regex },
        datalad: raw.datalad?.enabled ? { procedure: raw.datalad.cfg_proc } : undefined,
    };
}
function defaultTemplates({ defaultPath, placeholders }, underRepo) {
    const source = `${underRepo ? '{repo}/' : ''}{year}/{month}/{day}/{ci}/${defaultPath}`;
    return {
        log: compileTemplate(source, { placeholders: [...naming/* COMMON_PLACEHOLDERS */.N.log, ...(placeholders.log ?? [])], vars: {} }),
    };
}
function serviceConfig(document, service, block) {
    const { vars, path_prefix: prefix } = document.raw;
    const key = ['ci', service.name];
    const templates = {};
    for (const [kind, own] of Object.entries(service.placeholders)) {
        const [current, old] = [block.paths?.[PATH_KEYS[kind]], block[OLD_PATH_KEYS[kind]]];
        const source = current ?? old;
        if (source === undefined)
            continue;
        templates[kind] = document.at(old ? [...key, OLD_PATH_KEYS[kind]] : [...key, 'paths', PATH_KEYS[kind]], () => {
            if (current && old)
                throw new Error(`it is the old spelling of paths.${PATH_KEYS[kind]}. Keep one of the two.`);
            return compileTemplate(source, {
                placeholders: [...naming/* COMMON_PLACEHOLDERS */.N[kind], ...own],
                vars: { ...(prefix === undefined ? {} : { path_prefix: prefix }), ...vars },
                aliases: old ? oldPlaceholders(kind) : {},
            });
        });
    }
    const options = Object.fromEntries(Object.keys(service.options ?? {}).map((name) => [name, block[name]]));
    const { include, exclude, regex } = block.workflows ?? {};
    return {
        service,
        options,
        filters: JSON.stringify([options, include?.toSorted(), exclude?.toSorted(), regex ?? false]),
        templates: block.paths || Object.keys(templates).length > 0 ? templates : undefined,
        wantsWorkflow: workflowFilter(document, [...key, 'workflows'], block.workflows ?? {}),
        namesWorkflows: block.workflows?.include !== undefined,
    };
}
/** What placeholders meant before tinuous 0.3. */
function oldPlaceholders(kind) {
    return {
        commit: '{build_commit}',
        abbrev_commit: '{build_commit[:7]}',
        ...(kind === 'release' ? { type_id: '{release_tag}' } : {}),
    };
}
function workflowFilter(document, key, workflows) {
    const matcher = (list) => {
        const tests = workflows[list]?.map((entry, at) => {
            if (!workflows.regex)
                return (name) => name === entry;
            const { regex } = document.at([...key, list, at], () => (0,translate/* compilePython */.S)(entry));
            return (name) => {
                const found = (0,time_limit/* withinTime */.d)(3 * time/* SECOND */.Z2, () => name.search(regex) >= 0);
                if (found === undefined)
                    throw new Error(`the workflows pattern "${entry}" ran away and was stopped`);
                return found;
            };
        });
        return tests && ((name) => tests.some((test) => test(name)));
    };
    const [included, excluded] = [matcher('include'), matcher('exclude')];
    const verdicts = new Map();
    return (name) => {
        const verdict = verdicts.get(name) ?? ((included?.(name) ?? true) && !excluded?.(name));
        verdicts.set(name, verdict);
        return verdict;
    };
}


/***/ }),

/***/ 23947:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ COMMON_PLACEHOLDERS),
/* harmony export */   x: () => (/* binding */ locate)
/* harmony export */ });
/* harmony import */ var _paths_safe_names_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(22354);
/* harmony import */ var _model_status_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(78203);


const ALWAYS = [
    ...['year', 'month', 'day', 'hour', 'minute', 'second', 'timestamp', 'timestamp_local'],
    ...['ci', 'repo', 'type', 'commit', 'build_commit'],
];
const OF_BUILDS = [...ALWAYS, 'type_id', 'attempt', 'number', 'status', 'common_status'];
const COMMON_PLACEHOLDERS = { log: OF_BUILDS, artifact: OF_BUILDS, release: ALWAYS };
/** Free text, which is escaped as tinuous escapes it. */
const ESCAPED = new Set(['type_id', 'wf_name', 'job_env', 'job_name', 'step_name']);
/** Where an asset belongs, before anything is known of what is there. */
function locate(run, named, asset) {
    const { naming } = run.destination;
    const template = named.feed.templates[asset.kind];
    if (!template)
        throw new Error(`${named.feed.source.title} offered ${asset.label}, which has no path`);
    const all = { ...fieldsOf(run.repo, named, String(asset.fields.status ?? named.status)), ...asset.fields };
    const fields = {};
    for (const name of template.uses) {
        // Secrets go before the escaping and slicing, which would hide them from the rules.
        const value = typeof all[name] === 'string' ? run.redactor.text(all[name]) : all[name];
        fields[name] = typeof value === 'string' && ESCAPED.has(name) ? escapeField(value) : value;
    }
    const rendered = template.render(fields);
    const name = asset.name === undefined ? undefined : run.redactor.text(asset.name);
    const pathUnder = (rules) => {
        const usual = (0,_paths_safe_names_js__WEBPACK_IMPORTED_MODULE_0__/* .safeArchivePath */ .Bk)(rendered, rules);
        const isLater = named.attempt > 1 && asset.kind !== 'release' && !template.uses.has('attempt');
        const path = isLater ? (0,_paths_safe_names_js__WEBPACK_IMPORTED_MODULE_0__/* .withSuffix */ .oF)(usual, `.attempt-${named.attempt}`, !asset.folder && name === undefined) : usual;
        return name === undefined ? path : `${path}/${(0,_paths_safe_names_js__WEBPACK_IMPORTED_MODULE_0__/* .safePath */ .nG)(name, rules)}`;
    };
    const boundaries = Array.from(rendered.matchAll(/\/{2,}/g), ({ index }) => (0,_paths_safe_names_js__WEBPACK_IMPORTED_MODULE_0__/* .safeArchivePath */ .Bk)(rendered.slice(0, index), naming));
    const isDated = ['year', 'month', 'day'].every((each) => template.uses.has(each));
    return { path: pathUnder(naming), formerPath: pathUnder(naming.formerly ?? naming), isDated, boundaries };
}
function fieldsOf(repo, { feed, began, attempt, facts }, status) {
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
        ...{ year, month, day, hour, minute, second },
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
        common_status: (0,_model_status_js__WEBPACK_IMPORTED_MODULE_1__/* .commonStatus */ .cS)(status),
    };
}
function escapeField(text) {
    // eslint-disable-next-line no-control-regex -- Python counts the separators 1c to 1f as white space
    return text.replace(/[\p{White_Space}\x1c-\x1f]/gu, ' ').replace(/[\0\\/<>:|"?*%]/g, _paths_safe_names_js__WEBPACK_IMPORTED_MODULE_0__/* .percentEscape */ .LJ);
}


/***/ }),

/***/ 59217:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ EVENT_TYPES)
/* harmony export */ });
/** What the pipeline knows of a build. A source describes builds; it never retries, names, redacts or stores. */
const EVENT_TYPES = ['cron', 'manual', 'pr', 'push', 'other'];


/***/ }),

/***/ 20948:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ strftime)
/* harmony export */ });
/* harmony import */ var _base_time_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(86496);

const MONTHS = 'January February March April May June July August September October November December'.split(' ');
const WEEKDAYS = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' ');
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
 * Python's `strftime` in the C locale, so that paths are the ones that tinuous made.
 * The JavaScript libraries follow Ruby, which differs in `%c`, `%X`, `%Z`, `%f`, `%G` and `%V`.
 */
function strftime(format, moment) {
    const { texts, numbers } = directives(moment);
    return format.replace(/%([-_]?)(:z|.?)/gs, (directive, flag, letter) => {
        const shorthand = SHORTHANDS[letter];
        if (shorthand)
            return strftime(shorthand, moment);
        const number = numbers[letter];
        if (number)
            return String(number[0]).padStart(flag === '-' ? 0 : number[1], flag ? ' ' : (number[2] ?? '0'));
        const text = texts[letter];
        if (text === undefined)
            throw new SyntaxError(`unknown time format "${directive}"`);
        return text();
    });
}
function directives({ time, local }) {
    const offset = local ? -time.getTimezoneOffset() : 0;
    const clock = new Date(time.getTime() + offset * _base_time_js__WEBPACK_IMPORTED_MODULE_0__/* .MINUTE */ .pY);
    const [year, month, weekday, hour] = [
        clock.getUTCFullYear(),
        clock.getUTCMonth(),
        clock.getUTCDay(),
        clock.getUTCHours(),
    ];
    const dayOfYear = (date) => Math.floor((date.getTime() - Date.UTC(date.getUTCFullYear(), 0)) / _base_time_js__WEBPACK_IMPORTED_MODULE_0__/* .DAY */ .d_);
    const sinceMonday = (weekday + 6) % 7;
    // An ISO week belongs to the year that holds its Thursday.
    const thursday = new Date(clock.getTime() + (3 - sinceMonday) * _base_time_js__WEBPACK_IMPORTED_MODULE_0__/* .DAY */ .d_);
    const zone = (colon) => (offset < 0 ? '-' : '+') + new Date(Math.abs(offset) * _base_time_js__WEBPACK_IMPORTED_MODULE_0__/* .MINUTE */ .pY).toISOString().slice(11, 16).replace(':', colon);
    return {
        texts: {
            '%': () => '%',
            ':z': () => zone(':'),
            a: () => WEEKDAYS[weekday]?.slice(0, 3) ?? '',
            A: () => WEEKDAYS[weekday] ?? '',
            b: () => MONTHS[month]?.slice(0, 3) ?? '',
            B: () => MONTHS[month] ?? '',
            p: () => (hour < 12 ? 'AM' : 'PM'),
            P: () => (hour < 12 ? 'am' : 'pm'),
            z: () => zone(''),
            Z: () => (local ? (time.toLocaleTimeString('en', { timeZoneName: 'short' }).split(' ').at(-1) ?? '') : 'UTC'),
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
            j: [dayOfYear(clock) + 1, 3],
            k: [hour, 2, ' '],
            l: [hour % 12 || 12, 2, ' '],
            m: [month + 1, 2],
            M: [clock.getUTCMinutes(), 2],
            s: [Math.floor(time.getTime() / 1000), 1],
            S: [clock.getUTCSeconds(), 2],
            u: [sinceMonday + 1, 1],
            U: [Math.floor((dayOfYear(clock) + 7 - weekday) / 7), 2],
            V: [Math.floor(dayOfYear(thursday) / 7) + 1, 2],
            w: [weekday, 1],
            W: [Math.floor((dayOfYear(clock) + 7 - sinceMonday) / 7), 2],
            y: [year % 100, 2],
            Y: [year, 4],
        },
    };
}


/***/ }),

/***/ 54634:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  S: () => (/* binding */ compilePython)
});

// EXTERNAL MODULE: ./src/regex/character-sets.ts
var character_sets = __webpack_require__(5700);
;// CONCATENATED MODULE: ./src/regex/reader.ts
const CONTROL_ESCAPES = { a: 7, b: 8, t: 9, n: 10, v: 11, f: 12, r: 13 };
const HEX_DIGITS = { x: 2, u: 4, U: 8 };
/** A position in a pattern's text, and the escapes that mean the same inside and outside brackets. */
class Reader {
    source;
    at = 0;
    constructor(source) {
        this.source = source;
    }
    get done() {
        return this.at >= this.source.length;
    }
    fail(problem) {
        throw new SyntaxError(`${problem} at position ${this.at}`);
    }
    sees(expected) {
        return this.lookAt(expected) !== null;
    }
    take(expected) {
        const match = this.lookAt(expected);
        this.at += match?.[0].length ?? 0;
        return match;
    }
    codePoint() {
        return this.take(/./su)?.[0].codePointAt(0) ?? this.fail('the pattern ends too early');
    }
    /** Reads what follows a backslash. */
    escape() {
        const octal = this.take(/[0-7]{1,3}/);
        if (octal)
            return this.inRange(parseInt(octal[0], 8), 0o377);
        const letter = this.take(/[a-zA-Z89]/)?.[0];
        if (letter === undefined)
            return this.codePoint();
        if (/[dsw]/i.test(letter))
            return letter;
        if (letter === 'N')
            this.fail('\\N{...} is not supported; write the character or \\uXXXX');
        const digits = HEX_DIGITS[letter];
        if (digits === undefined)
            return CONTROL_ESCAPES[letter] ?? this.fail(`bad escape \\${letter}`);
        const hex = this.take(new RegExp(`[0-9a-fA-F]{${digits}}`)) ?? this.fail(`incomplete escape \\${letter}`);
        return this.inRange(parseInt(hex[0], 16), 0x10ffff);
    }
    inRange(code, max) {
        return code <= max ? code : this.fail('escape out of range');
    }
    lookAt(expected) {
        const sticky = new RegExp(expected, `${expected.flags}y`);
        sticky.lastIndex = this.at;
        return sticky.exec(this.source);
    }
}

;// CONCATENATED MODULE: ./src/regex/syntax.ts
/** The fewest and the most characters that a node can match. */
function width(node) {
    switch (node.type) {
        case 'set':
            return [1, 1];
        case 'sequence':
            return node.items.map(width).reduce(([a, b], [c, d]) => [a + c, b + d], [0, 0]);
        case 'choice':
            return node.options.map(width).reduce(([a, b], [c, d]) => [Math.min(a, c), Math.max(b, d)]);
        case 'group':
        case 'atomic':
            return width(node.body);
        case 'reference':
            return width(node.group);
        case 'repeat': {
            const [min, max] = width(node.body);
            return [min * node.min, max === 0 || node.max === 0 ? 0 : max * node.max];
        }
        default:
            return [0, 0];
    }
}

;// CONCATENATED MODULE: ./src/regex/parse.ts


const QUANTIFIER = /([*+?])|\{(?!\})(\d*)(,?)(\d*)\}/;
const ESCAPED_ANCHORS = { A: 'start', Z: 'end', z: 'end', b: 'boundary', B: 'notBoundary' };
/** Parses the syntax of Python 3.11's `re`. Throws a SyntaxError for what Python refuses. */
function parse(source) {
    const context = { reader: new Reader(source), flags: '', groups: new Map() };
    for (let flags; (flags = context.reader.take(/\(\?([aimsux]+)\)/));) {
        context.flags += flags[1] ?? '';
        skipIgnored(context);
    }
    const tree = choice(context);
    return context.reader.done ? tree : context.reader.fail('unbalanced parenthesis');
}
function skipIgnored({ reader, flags }) {
    reader.take(flags.includes('x') ? /(?:[ \t-\r]|#[^\n]*|\(\?#[^)]*\))*/ : /(?:\(\?#[^)]*\))*/);
}
function choice(context) {
    const options = [sequence(context)];
    while (context.reader.take(/\|/))
        options.push(sequence(context));
    return { type: 'choice', options };
}
function sequence(context) {
    const items = [];
    skipIgnored(context);
    while (!context.reader.sees(/[|)]|$/)) {
        items.push(repeated(context, atom(context)));
        skipIgnored(context);
    }
    return { type: 'sequence', items };
}
function repeated(context, body) {
    const { reader } = context;
    skipIgnored(context);
    const match = reader.take(QUANTIFIER);
    if (!match)
        return body;
    if (body.type === 'anchor')
        reader.fail('nothing to repeat');
    const [, symbol, low, comma, high] = match;
    const min = symbol ? Number(symbol === '+') : Number(low);
    const max = symbol === '?' ? 1 : (symbol ?? (comma && !high)) ? Infinity : Number(comma ? high : low);
    if (max < min)
        reader.fail('the smallest count of a repeat is above its largest');
    const mode = reader.take(/[?+]/)?.[0];
    const repeat = { type: 'repeat', min, max, lazy: mode === '?', body };
    // Python commits to each round of a possessive repeat, not only to the whole.
    return mode === '+' ? { type: 'atomic', body: { ...repeat, body: { type: 'atomic', body } } } : repeat;
}
function atom(context) {
    const { reader, flags } = context;
    const anchor = (at) => ({ type: 'anchor', at, ascii: flags.includes('a') });
    if (reader.sees(QUANTIFIER))
        reader.fail('nothing to repeat');
    if (reader.take(/\(/))
        return parenthesised(context);
    if (reader.take(/\[/))
        return bracketed(context);
    if (reader.take(/\^/))
        return anchor(flags.includes('m') ? 'lineStart' : 'start');
    if (reader.take(/\$/))
        return anchor(flags.includes('m') ? 'lineEnd' : 'lastLineEnd');
    if (reader.take(/\./))
        return { ...set(flags, flags.includes('s') ? [] : [[10, 10]]), negated: true };
    const escapedAnchor = ESCAPED_ANCHORS[reader.take(/\\([AZzbB])/)?.[1] ?? ''];
    if (escapedAnchor)
        return anchor(escapedAnchor);
    const number = reader.take(/\\(?![0-7]{3})([1-9]\d?)/);
    if (number)
        return reference(context, Number(number[1]));
    const one = character(reader);
    return typeof one === 'number' ? set(flags, [[one, one]]) : { ...set(flags, []), categories: [one] };
}
function character(reader) {
    return reader.take(/\\/) ? reader.escape() : reader.codePoint();
}
function set(flags, ranges) {
    const [ignoreCase, ascii] = [flags.includes('i'), flags.includes('a')];
    return { type: 'set', ranges, categories: [], negated: false, ignoreCase, ascii };
}
function bracketed({ reader, flags }) {
    const result = { ...set(flags, []), negated: reader.take(/\^/) !== null };
    do {
        if (reader.done)
            reader.fail('missing ]');
        const first = character(reader);
        if (reader.take(/-(?!\])/)) {
            const last = character(reader);
            if (typeof first === 'number' && typeof last === 'number' && first <= last)
                result.ranges.push([first, last]);
            else
                reader.fail('bad character range');
        }
        else if (typeof first === 'number')
            result.ranges.push([first, first]);
        else
            result.categories.push(first);
    } while (!reader.take(/\]/));
    return result;
}
function reference({ reader, groups, flags }, key) {
    const group = groups.get(key) ?? reader.fail(`reference to the unknown or open group ${key}`);
    return { type: 'reference', group, ignoreCase: flags.includes('i') };
}
function parenthesised(context) {
    const { reader } = context;
    const named = reader.take(/\?P<([\p{ID_Start}_]\p{ID_Continue}*)>/u);
    if (named || !reader.take(/\?/))
        return capturing(context, named?.[1]);
    const referred = reader.take(/P=([^)]+)\)/)?.[1];
    if (referred)
        return reference(context, referred);
    if (reader.take(/>/))
        return { type: 'atomic', body: enclosed(context) };
    const look = reader.take(/(<?)([=!])/);
    if (look) {
        const body = enclosed(context);
        const [min, max] = width(body);
        if (look[1] && min !== max)
            reader.fail('a look-behind must have a fixed width');
        return { type: 'look', behind: look[1] === '<', negated: look[2] === '!', body };
    }
    const scoped = reader.take(/([aimsux]*)(?:-([imsx]+))?:/);
    if (scoped) {
        const [, added = '', removed = ''] = scoped;
        const dropped = new RegExp(`[${removed}${added.includes('u') ? 'a' : ''}]`, 'g');
        return enclosed({ ...context, flags: context.flags.replace(dropped, '') + added });
    }
    if (reader.sees(/\(/))
        reader.fail('a conditional group (?(...)...) is not supported');
    if (reader.sees(/[aimsux]+\)/))
        reader.fail('flags such as (?i) must stand at the start');
    return reader.fail(reader.sees(/</) ? 'Python writes a named group as (?P<name>...)' : 'unknown group type');
}
function capturing(context, name) {
    const { reader, groups } = context;
    if (name !== undefined && groups.has(name))
        reader.fail(`the group name ${name} is used twice`);
    const number = [...groups.keys()].filter((key) => typeof key === 'number').length + 1;
    const keys = name === undefined ? [number] : [number, name];
    for (const key of keys)
        groups.set(key, undefined);
    const group = { type: 'group', number, body: enclosed(context) };
    for (const key of keys)
        groups.set(key, group);
    return group;
}
function enclosed(context) {
    const body = choice(context);
    return context.reader.take(/\)/) ? body : context.reader.fail('missing )');
}

;// CONCATENATED MODULE: ./src/regex/translate.ts



/** Throws a SyntaxError for what Python refuses, and for what JavaScript would match differently. */
function compilePython(source) {
    const tree = parse(source);
    if (prefersEmpty(tree))
        throw new SyntaxError('a pattern that tries an empty match first is not supported');
    const output = { atomicGroups: 0, foldedReference: false, caseMatters: false };
    const translated = emit(tree, { output, matched: new Set(), behind: false });
    if (output.foldedReference && output.caseMatters) {
        throw new SyntaxError('a back-reference that ignores case is supported only with (?i) for the whole pattern');
    }
    return { regex: new RegExp(translated, output.foldedReference ? 'giu' : 'gu'), tree };
}
function emit(node, scope) {
    const { output, matched } = scope;
    const apart = () => ({ ...scope, matched: new Set(matched) });
    switch (node.type) {
        case 'set':
            output.caseMatters ||= !node.ignoreCase || node.ascii;
            return (0,character_sets/* setSource */.i$)(node);
        case 'anchor':
            return anchorSource(node.at, (0,character_sets/* wordCharacter */.kD)(node.ascii));
        case 'sequence':
            return node.items.map((item) => emit(item, scope)).join('');
        case 'choice':
            return `(?:${node.options.map((option) => emit(option, node.options.length > 1 ? apart() : scope)).join('|')})`;
        case 'group': {
            const body = emit(node.body, scope);
            matched.add(node.number);
            return `(?<g${node.number}>${body})`;
        }
        case 'atomic': {
            // What has a fixed width has nothing to give back.
            if (scope.behind || node.body.type === 'set')
                return emit(node.body, scope);
            const name = `a${++output.atomicGroups}`;
            return `(?:(?=(?<${name}>${emit(node.body, scope)}))\\k<${name}>)`;
        }
        case 'look': {
            const body = emit(node.body, { ...(node.negated || node.behind ? apart() : scope), behind: node.behind });
            return `(?${node.behind ? '<' : ''}${node.negated ? '!' : '='}${body})`;
        }
        case 'reference':
            // Python fails on a group that did not take part; JavaScript matches the empty string.
            if (!matched.has(node.group.number)) {
                throw new SyntaxError('a back-reference to a group that may not have matched is not supported');
            }
            output[node.ignoreCase ? 'foldedReference' : 'caseMatters'] = true;
            return `\\k<g${node.group.number}>`;
        case 'repeat': {
            const body = emit(node.body, node.min > 0 && width(node.body)[0] > 0 ? scope : apart());
            // JavaScript rejects an empty round of a repeat, where Python accepts it and leaves the loop.
            if (node.min === 0 && node.max === 1)
                return node.lazy ? `(?:|${body})` : `(?:${body}|)`;
            if (node.max > node.min && prefersEmpty(node.body)) {
                throw new SyntaxError('repeating a group that tries an empty match first is not supported');
            }
            return `(?:${body}){${node.min},${node.max === Infinity ? '' : node.max}}${node.lazy ? '?' : ''}`;
        }
    }
}
function anchorSource(at, word) {
    // Unlike Python's, `$` also matches before a closing CR, so that a log's line endings hide no secret.
    return {
        start: '^',
        end: '$',
        lastLineEnd: String.raw `(?=\r?\n?$)`,
        lineStart: String.raw `(?<![^\n])`,
        lineEnd: String.raw `(?=\n|\r?\n?$)`,
        boundary: `(?:(?<!${word})(?=${word})|(?<=${word})(?!${word}))`,
        notBoundary: `(?:(?<=${word})(?=${word})|(?<!${word})(?!${word}))`,
    }[at];
}
/** Whether an empty match can come before a longer one in the order that the node tries them. */
function prefersEmpty(node) {
    const [min, max] = width(node);
    if (min > 0 || max === 0)
        return false;
    switch (node.type) {
        case 'sequence':
            return node.items.some(prefersEmpty);
        case 'choice':
            return node.options.some((option, at) => prefersEmpty(option) || (width(option)[0] === 0 && node.options[at + 1]));
        case 'group':
            return prefersEmpty(node.body);
        case 'repeat':
            return node.lazy || prefersEmpty(node.body);
        default:
            return false;
    }
}


/***/ })

};
