export const id = 5052;
export const ids = [5052];
export const modules = {

/***/ 32315:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   t: () => (/* binding */ findProject)
/* harmony export */ });
/* harmony import */ var _destinations_branch_clone_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(33315);
/* harmony import */ var _environment_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(47479);


/** `https://HOST/OWNER/NAME.git`, `ssh://git@HOST:PORT/OWNER/NAME` or `git@HOST:OWNER/NAME`. */
const REMOTE_URL = /^(?:\w+:\/\/)?(?:[^/]*@)?([^/:]+)(?::\d*\/|[:/])(\w[\w.-]*\/[\w.-]+?)(?:\.git)?\/?$/;
/** The clone that the current directory lies in, if it is of a repository on GitHub: origin's, or else the only one. */
async function findProject(env) {
    const clone = await (0,_destinations_branch_clone_js__WEBPACK_IMPORTED_MODULE_0__/* .findClone */ .R)(process.cwd(), env);
    if (!clone)
        return undefined;
    const { hostname } = new URL((0,_environment_js__WEBPACK_IMPORTED_MODULE_1__/* .serverUrlIn */ .o)(env));
    const repos = new Map();
    for (const [name, url] of await clone.remoteUrls()) {
        const [, host, repo] = REMOTE_URL.exec(url) ?? [];
        if (repo && host?.toLowerCase().replace(/^(?:ssh|www)\./, '') === hostname)
            repos.set(name, repo);
    }
    const repo = repos.get('origin') ?? (repos.size === 1 ? [...repos.values()][0] : undefined);
    return repo === undefined ? undefined : { repo, top: clone.top };
}


/***/ }),

/***/ 65481:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   r: () => (/* binding */ templatesOf)
/* harmony export */ });
/* harmony import */ var _config_config_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(21040);
/* harmony import */ var _sources_services_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2637);


/** The config's templates, and the default ones of each service for which it gives none. */
function templatesOf(config) {
    return _sources_services_js__WEBPACK_IMPORTED_MODULE_1__.SERVICES.flatMap((service) => {
        const given = config.services.find((each) => each.service === service)?.templates;
        const all = given ? [given] : [false, true].map((underRepo) => (0,_config_config_js__WEBPACK_IMPORTED_MODULE_0__/* .defaultTemplates */ .l)(service, underRepo));
        return all.map((templates) => ({ ci: service.name, templates }));
    });
}


/***/ }),

/***/ 71060:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  d: () => (/* binding */ ANY_NAME),
  k: () => (/* binding */ pathMatcher)
});

// EXTERNAL MODULE: ./src/paths/safe-names.ts
var safe_names = __webpack_require__(22354);
;// CONCATENATED MODULE: ./src/paths/pattern.ts

/** The pattern for a text as it stands in a path, where a destination may have escaped some of its signs. */
function literally(text) {
    return text.replace(/[^\w/-]/gu, (sign) => {
        const plain = sign.replace(/[$()*+.?[\\\]^{|}]/, '\\$&');
        return /[\p{Cc}":<>|*?\\. ]/u.test(sign) ? `(?:${plain}|${(0,safe_names/* percentEscape */.LJ)(sign)})` : plain;
    });
}
/** One of a few values, each known by how it is shown. A text that several of them share tells nothing. */
function oneOf(name, values, show) {
    const byText = new Map();
    for (const value of values)
        byText.set(show(value), byText.has(show(value)) ? {} : { [name]: value });
    return { pattern: Array.from(byText.keys(), literally).join('|'), read: (text) => byText.get(text) ?? {} };
}

// EXTERNAL MODULE: ./src/paths/strftime.ts
var strftime = __webpack_require__(20948);
;// CONCATENATED MODULE: ./src/paths/time-pattern.ts


/** A time in which no two parts look alike, so that what it is shown as tells which parts a format has. */
const PROBE = { time: new Date('2033-11-24T17:48:59Z'), local: false };
const MONTHS = Array.from({ length: 12 }, (_, at) => String(at + 1));
const numeric = (name, pattern, offset = 0) => ({
    pattern,
    read: (text) => ({ [name]: String(Number(text) + offset) }),
});
const monthName = (directive) => oneOf('month', MONTHS, (month) => (0,strftime/* strftime */.d)(directive, { time: new Date(Date.UTC(2000, Number(month) - 1)), local: false }));
const ZONE = {
    pattern: '[+-]\\d\\d(?::|%3a)?\\d\\d',
    read: (text) => ({ zone: `${text.slice(0, 3)}:${text.slice(-2)}` }),
};
const DIRECTIVES = {
    Y: numeric('year', '\\d{4}'),
    y: numeric('year', '\\d\\d?', 2000),
    m: numeric('month', '1[0-2]|[0 ]?[1-9]'),
    b: monthName('%b'),
    B: monthName('%B'),
    d: numeric('day', '3[01]|[12]\\d|[0 ]?[1-9]'),
    j: numeric('dayOfYear', ' *\\d{1,3}'),
    H: numeric('hour', '2[0-3]|[01 ]?\\d'),
    M: numeric('minute', '[0-5 ]?\\d'),
    S: numeric('second', '[0-5 ]?\\d'),
    s: numeric('epoch', '\\d{9,11}'),
    z: ZONE,
    ':z': ZONE,
    Z: { pattern: '[A-Za-z]*(?:[+-][\\d:]+)?' },
};
const BY_LOOKS = new Map(Object.entries(DIRECTIVES).map(([letter, found]) => [(0,strftime/* strftime */.d)(`%${letter}`, PROBE), found]));
/** Reads a time back. Its values are named `year` to `second`, `dayOfYear`, `epoch` and `zone`, after `prefix`. */
function timeFragments(slot, prefix) {
    const { name, steps, spec } = slot;
    const fragments = steps.length > 0
        ? byLooks(slot.render({ [name]: PROBE }))
        : spec === ''
            ? [...ofFormat('%F %T'), { pattern: '(?:\\.\\d{6})?' }, ZONE]
            : ofFormat(spec);
    return fragments.map(({ pattern, read }) => ({
        pattern,
        read: read && ((text) => Object.fromEntries(Object.entries(read(text)).map(([key, is]) => [prefix + key, is]))),
    }));
}
function ofFormat(spec) {
    return Array.from(spec.matchAll(/%[-_]?(:z|.)|[^%]+/gs)).flatMap(([token, letter]) => {
        if (letter === undefined)
            return { pattern: literally(token) };
        // The year of an ISO week is not always that of the day.
        if (letter.toLowerCase() === 'g')
            return { pattern: '\\d+' };
        return DIRECTIVES[letter] ?? byLooks((0,strftime/* strftime */.d)(token, PROBE));
    });
}
function byLooks(shown) {
    return Array.from(shown.matchAll(/( ?\d+)|([A-Za-z]+)|./gs), ([token, digits, letters]) => {
        const known = BY_LOOKS.get(token.trim());
        if (known)
            return { ...known, pattern: `${token.startsWith(' ') ? ' ' : ''}(?:${known.pattern})` };
        return { pattern: digits ? ' *\\d+' : letters ? '[A-Za-z]+' : literally(token) };
    });
}

;// CONCATENATED MODULE: ./src/paths/match.ts


const ANY_NAME = { whole: '[^/]+?', sign: '[^/]' };
const TIMES = { timestamp: '', timestamp_local: 'local.' };
/** Marks a value that a slice may have cut short. */
const START = '^';
/** The reverse of `render`. `rest` is the pattern for what lies inside the template's folder, if it names one. */
function pathMatcher(template, shapeOf, rest) {
    const groups = [];
    const patterns = template.pieces.flatMap((piece) => {
        if (typeof piece === 'string')
            return piece.split(/(\/)/).filter(Boolean).map(literally);
        const prefix = TIMES[piece.name];
        const fragments = prefix === undefined ? [fragmentOf(piece, shapeOf(piece.name))] : timeFragments(piece, prefix);
        return fragments.map((fragment, at) => {
            const spelling = `${piece.name}${piece.steps.join('')}${piece.spec && `:${piece.spec}`}${at > 0 ? ` ${at}` : ''}`;
            const earlier = groups.findIndex((group) => group.spelling === spelling);
            return earlier >= 0 ? `(?:\\${earlier + 1})` : (groups.push({ ...fragment, spelling }), `(${fragment.pattern})`);
        });
    });
    const regex = new RegExp(`^${asNames(patterns)}(${rest ? `/(?:${rest})` : ''})$`, 's');
    return (path) => {
        const found = regex.exec(`/${path}`);
        if (!found)
            return undefined;
        const match = { values: {}, starts: {}, texts: {}, rest: found.at(-1)?.slice(1) ?? '' };
        for (const [at, { spelling = '', read }] of groups.entries()) {
            const text = (match.texts[spelling] = found[at + 1] ?? '');
            for (const [name, value] of Object.entries(read?.(text) ?? {})) {
                if (name.startsWith(START))
                    match.starts[name.slice(1)] = value;
                else
                    match.values[name] = value;
            }
        }
        return match;
    };
}
/** Puts a slash before each name. As in a path, there is no empty name and no `.`, so one that can be empty is optional. */
function asNames(patterns) {
    const names = [''];
    for (const pattern of patterns)
        names.push(pattern === '/' ? '' : `${names.pop() ?? ''}${pattern}`);
    return names
        .filter((name) => name !== '' && name !== literally('.'))
        .map((name) => (new RegExp(`^${name.replace(/\(\?:\\\d+\)/g, '.')}$`).test('') ? `(?:/${name})?` : `/${name}`))
        .join('');
}
function fragmentOf(slot, shape) {
    const { name, steps, spec } = slot;
    const show = (value) => slot.render({ [name]: value, build_commit: value });
    if (!('whole' in shape))
        return oneOf(name, shape, show);
    const [, given, zero, width, precision] = /^(?:(.)?[<>^])?(0)?(\d*)(\.\d+)?/su.exec(spec) ?? [];
    const fill = literally(given ?? zero ?? ' ');
    const padding = width ? `(?:${fill})*` : '';
    const unpadded = (text) => {
        if (!width || text.length > Number(width))
            return text;
        const leftAligned = show('1').startsWith('1');
        // Zeros behind a number cannot be told from its own.
        return text.replace(new RegExp(leftAligned ? `(?<=.)${padding}$` : `^${padding}(.+?)${spec.includes('^') ? padding : ''}$`), leftAligned ? '' : '$1');
    };
    if (steps.length === 0 && !precision) {
        const read = (text) => (unpadded(text) === 'UNK' ? {} : { [name]: unpadded(text) });
        return { pattern: `${padding}(?:${shape.whole}|UNK)${padding}`, read };
    }
    // What a slice keeps of a long value shows how long it can be, and whether it is the value's start.
    const long = Array.from({ length: 300 }, (_, at) => String.fromCharCode(0x4e00 + at)).join('');
    const kept = unpadded(show(long));
    const read = (padded) => {
        const text = unpadded(padded);
        if (!long.startsWith(kept) || text === show('UNK') || text === '')
            return {};
        return { [text.length < kept.length && kept.length < long.length / 2 ? name : START + name]: text };
    };
    const least = show('x') === '' || new RegExp(`^(?:${shape.whole})$`).test('') ? 0 : 1;
    const sliced = `(?:${shape.sign}){${least},${Math.max(least, kept.length)}}`;
    return { pattern: `${padding}(?:${sliced}|${literally(show('UNK'))})${padding}`, read };
}


/***/ }),

/***/ 75994:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ beginLifetime)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(34758);
/* harmony import */ var _base_time_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(86496);
/* harmony import */ var _v8_flags_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(69495);
/* harmony import */ var _scratch_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7443);




/** How long after the deadline a download that trickles on is cut off. */
const GRACE = 5 * _base_time_js__WEBPACK_IMPORTED_MODULE_0__/* .MINUTE */ .pY;
const LONGEST_TIMER = 2 ** 31 - 1;
function beginLifetime(temp, minutes = Infinity) {
    (0,_v8_flags_js__WEBPACK_IMPORTED_MODULE_1__/* .keepHeapSmall */ .p8)();
    const controller = new AbortController();
    const scratch = (0,_scratch_js__WEBPACK_IMPORTED_MODULE_2__/* .makeScratch */ .l)(temp);
    const lifetime = { signal: controller.signal, deadline: Date.now() + minutes * _base_time_js__WEBPACK_IMPORTED_MODULE_0__/* .MINUTE */ .pY, interrupted: false, scratch };
    const interrupt = () => {
        if (lifetime.interrupted)
            process.exit(130);
        lifetime.interrupted = true;
        controller.abort(new _base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .Paused */ .hN('the run was interrupted'));
    };
    process.on('SIGINT', interrupt).on('SIGTERM', interrupt);
    const cutOff = () => {
        controller.abort(new _base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .Paused */ .hN('the time budget (max-minutes) is spent'));
    };
    setTimeout(cutOff, Math.min(minutes * _base_time_js__WEBPACK_IMPORTED_MODULE_0__/* .MINUTE */ .pY + GRACE, LONGEST_TIMER)).unref();
    return lifetime;
}


/***/ }),

/***/ 7443:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   l: () => (/* binding */ makeScratch)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);


/** A private folder that is removed when the process ends. */
function makeScratch(temp) {
    const scratch = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdtempSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(temp, 'ci-archiver-'));
    process.on('exit', () => {
        try {
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(scratch, { recursive: true, force: true, maxRetries: 3 });
        }
        catch {
            // Windows keeps a file that git still has open. That must not fail a run that has done its work.
        }
    });
    return scratch;
}


/***/ }),

/***/ 21577:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   u: () => (/* binding */ sameAttempt),
/* harmony export */   y: () => (/* binding */ dayEdits)
/* harmony export */ });
/* harmony import */ var _base_once_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(47480);
/* harmony import */ var _format_index_days_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(21647);
/* harmony import */ var _format_layout_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(40533);
/* harmony import */ var _format_record_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(45862);
/* harmony import */ var _pages_pages_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(51198);





const sameAttempt = (a, b) => a.id === b.id && a.attempt === b.attempt && (0,_format_record_js__WEBPACK_IMPORTED_MODULE_2__/* .buildKey */ .sI)(a) === (0,_format_record_js__WEBPACK_IMPORTED_MODULE_2__/* .buildKey */ .sI)(b);
function dayEdits(snapshot, repo) {
    const changed = new Set();
    const load = (0,_base_once_js__WEBPACK_IMPORTED_MODULE_4__/* .once */ .O)(async (day) => (0,_format_index_days_js__WEBPACK_IMPORTED_MODULE_0__/* .linesOf */ .Dx)(await snapshot.read((0,_format_layout_js__WEBPACK_IMPORTED_MODULE_1__/* .indexPath */ .AV)(repo, day))).map((line) => ({ line, record: (0,_format_record_js__WEBPACK_IMPORTED_MODULE_2__/* .parseRecord */ .Hh)(line) })));
    return {
        recordsOn: async (day) => (await load(day)).flatMap(({ record }) => record ?? []),
        async put(day, record, old) {
            const entries = await load(day);
            const at = old ? entries.findIndex((entry) => entry.record === old) : entries.length;
            const line = JSON.stringify(record);
            if (old && JSON.stringify((0,_format_record_js__WEBPACK_IMPORTED_MODULE_2__/* .parseRecord */ .Hh)(line)) === JSON.stringify(old))
                return;
            entries[at] = { line, record };
            changed.add(day);
        },
        async documents({ browsable }) {
            const days = await Promise.all(Array.from(changed, async (day) => new _format_index_days_js__WEBPACK_IMPORTED_MODULE_0__/* .IndexDay */ .N9(day, (await load(day)).map(({ line }) => line))));
            const pages = browsable ? await (0,_pages_pages_js__WEBPACK_IMPORTED_MODULE_3__/* .pageDocuments */ .g)(snapshot, repo, days) : [];
            return [...days.map((day) => [(0,_format_layout_js__WEBPACK_IMPORTED_MODULE_1__/* .indexPath */ .AV)(repo, day.day), day.text()]), ...pages];
        },
    };
}


/***/ }),

/***/ 70344:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ fitter)
/* harmony export */ });
/* harmony import */ var _paths_match_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(71060);
/* harmony import */ var _shapes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(26997);


/** What the pipeline adds to a name, before a file's extension. */
const SUFFIXES = /(?<=[^/])(?=[.~])(?:\.attempt-(\d+))?(~(?:\d+|[\da-f-]{36})(?:-\d+)?)?(?=(?:\.\w+){0,2}(?:\/|$))/g;
/** `{repo}` stands for `repo` alone, or without one for any. */
function fitter(services, repo) {
    const repos = repo ? [...new Set([repo, repo.toLowerCase()])] : { whole: '[^/]+/[^/]+', sign: '.' };
    const rounds = [false, true].map((lenient) => services.flatMap(({ ci, templates }) => Object.entries(templates).map(([name, template]) => {
        const kind = name;
        const layout = (0,_shapes_js__WEBPACK_IMPORTED_MODULE_1__/* .layoutOf */ .aH)(ci, kind);
        const match = (0,_paths_match_js__WEBPACK_IMPORTED_MODULE_0__/* .pathMatcher */ .k)(template, (slot) => (slot === 'repo' ? repos : (0,_shapes_js__WEBPACK_IMPORTED_MODULE_1__/* .shapeOf */ .F5)(slot, ci, kind, lenient)), layout.rest);
        const fixed = template.pieces
            .filter((piece) => typeof piece === 'string')
            .join('')
            .replaceAll('/', '').length;
        return { ...layout, ci, kind, match, fixed: fixed + (template.uses.has('ci') ? ci.length : 0) };
    })));
    return (path) => {
        const suffixes = Array.from(path.matchAll(SUFFIXES)).filter(([text]) => text !== '');
        for (const candidates of rounds) {
            const ranked = candidates.flatMap((candidate) => {
                const fit = [...suffixes, undefined].map((suffix) => fitOf(path, candidate, suffix)).find(Boolean);
                return fit ? { fit, rank: rankOf(path, fit, candidate) } : [];
            });
            const best = Math.max(...ranked.map(({ rank }) => rank));
            if (ranked.length > 0)
                return ranked.filter(({ rank }) => rank === best).map(({ fit }) => fit);
        }
        return [];
    };
}
function fitOf(path, { ci, kind, match, named }, suffix) {
    const [before, after] = suffix
        ? [path.slice(0, suffix.index), path.slice(suffix.index + suffix[0].length)]
        : [path, ''];
    const found = match(before + after);
    // A suffix counts only on the last name that the template gives.
    if (!found || (suffix && after.replace(/^[^/]*\/?/, '') !== found.rest))
        return undefined;
    const own = found.rest ? path.slice(0, -found.rest.length - 1) : path;
    const name = named?.exec(found.rest)?.[0];
    return {
        ...found,
        ci,
        kind,
        location: name ? `${own}/${name}` : own,
        attempt: Number(suffix?.[1] ?? found.values.attempt ?? 1),
        displaced: found.rest ? suffix?.[2] : undefined,
    };
}
/** The template that explains most of the path wins. Where GitHub's logs and artifacts share a folder, the name tells. */
function rankOf(path, { rest, kind, ci }, { fixed }) {
    const depth = path.slice(0, path.length - rest.length - (rest ? 1 : 0)).split('/').length;
    const plausible = kind === 'log' ? ci !== 'github' || _shapes_js__WEBPACK_IMPORTED_MODULE_1__/* .GITHUB_LOG_NAME */ .vk.test(rest) : undefined;
    return depth * 1e6 + fixed * 10 + (plausible === undefined ? 1 : plausible ? 2 : 0);
}


/***/ }),

/***/ 26997:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F5: () => (/* binding */ shapeOf),
/* harmony export */   YH: () => (/* binding */ isOfBuild),
/* harmony export */   aH: () => (/* binding */ layoutOf),
/* harmony export */   vk: () => (/* binding */ GITHUB_LOG_NAME)
/* harmony export */ });
/* harmony import */ var _model_build_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(59217);
/* harmony import */ var _model_status_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(78203);
/* harmony import */ var _paths_match_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(71060);



/** What the services' paths look like, for reading them back. */
const from = (first, last) => Array.from({ length: last - first + 1 }, (_, at) => String(first + at).padStart(2, '0'));
const DIGITS = { whole: '\\d+', sign: '\\d' };
const COMMIT = { whole: '[\\da-f]{7,64}', sign: '[\\da-f]' };
const UUID = { whole: '[\\da-f]{8}(?:-[\\da-f]{4}){3}-[\\da-f]{12}', sign: '[\\da-f-]' };
const WITH_SLASHES = { whole: '.+?', sign: '.' };
const COMMON = {
    year: from(2000, 2099),
    month: from(1, 12),
    day: from(1, 31),
    hour: from(0, 23),
    minute: from(0, 59),
    second: from(0, 59),
    type: _model_build_js__WEBPACK_IMPORTED_MODULE_1__/* .EVENT_TYPES */ .R,
    commit: COMMIT,
    build_commit: COMMIT,
    status: { whole: '[a-z_]+(?:-unknown)?', sign: '[a-z_]' },
    common_status: _model_status_js__WEBPACK_IMPORTED_MODULE_2__/* .COMMON_STATUSES */ .FF,
    job_env: { whole: '[^/]*?', sign: '[^/]' },
    job_env_hash: COMMIT,
    release_tag: WITH_SLASHES,
    ...Object.fromEntries(['attempt', 'number', 'run_id', 'pipeline_id', 'job', 'job_index', 'step', 'index'].map((name) => [name, DIGITS])),
};
const BY_SERVICE = {
    github: { wf_file: { whole: '[^/]+?\\.ya?ml', sign: '[^/]' } },
    appveyor: { job: { whole: '\\d*[a-z][a-z\\d]*', sign: '[a-z\\d]' } },
    circleci: { pipeline_id: UUID, wf_id: UUID, job_id: UUID },
};
/** For a path that fits nothing otherwise. Early releases of tinuous did not escape the slash in a branch's name. */
const LENIENT = {
    ...Object.fromEntries(['type_id', 'wf_name', 'job_name', 'step_name', 'job_env'].map((name) => [name, WITH_SLASHES])),
    ...Object.fromEntries(['wf_file', 'pipeline_id', 'wf_id', 'job_id', 'status'].map((name) => [name, _paths_match_js__WEBPACK_IMPORTED_MODULE_0__/* .ANY_NAME */ .d])),
};
function shapeOf(name, ci, kind, lenient) {
    if (name === 'ci')
        return [ci];
    if (name === 'type' && kind === 'release')
        return [kind];
    if (lenient && ci === 'appveyor' && name === 'job')
        return _paths_match_js__WEBPACK_IMPORTED_MODULE_0__/* .ANY_NAME */ .d;
    return (lenient ? LENIENT[name] : undefined) ?? BY_SERVICE[ci]?.[name] ?? COMMON[name] ?? _paths_match_js__WEBPACK_IMPORTED_MODULE_0__/* .ANY_NAME */ .d;
}
function layoutOf(ci, kind) {
    if (kind === 'release')
        return { rest: '[^/]+', named: /.*/s };
    if (kind === 'log')
        return ci === 'github' ? { rest: '.+' } : {};
    if (ci === 'github')
        return { rest: '[^/]+/.+', named: /^[^/]+/ };
    return ci === 'gitlab' ? { rest: '.+' } : { rest: '.+', named: /.*/s };
}
/** The names in GitHub's zip of a run's logs. */
const GITHUB_LOG_NAME = /^(?:[^/]+\/)?(?:-?\d+_.*|system)\.txt$/s;
/** Whether a placeholder is the same for all files and attempts of a build. */
function isOfBuild(name, ci) {
    if (name.startsWith('wf_'))
        return ci === 'github';
    return !/^(?:job|step|index$|attempt$|status$|common_status$)/.test(name);
}


/***/ }),

/***/ 33456:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   KD: () => (/* binding */ contentsOf),
/* harmony export */   Sx: () => (/* binding */ COMPANIONS),
/* harmony export */   U_: () => (/* binding */ chunksOf),
/* harmony export */   WP: () => (/* binding */ isAnnexPointer),
/* harmony export */   _B: () => (/* binding */ READS_AT_ONCE),
/* harmony export */   ky: () => (/* binding */ runsOf),
/* harmony export */   yj: () => (/* binding */ dayInIndex)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _format_layout_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(40533);


/** More would take memory, and save no time. */
const READS_AT_ONCE = 12;
/** At the top: what a repository or a user keeps beside the logs. */
const COMPANIONS = /^(?:README\.md|tinuous\.yaml|config\.yml)$/;
const MACHINERY = /(?:^|\/)(?:\.datalad\/|\.git(?:\/|$|attributes$|modules$|ignore$)|\.noannex$)|^\.(?:env$|git)/;
const STATE_FILE = /^\.[^/]*$/;
/** The files that can be a build's: not the archive's own, nor git's or DataLad's, nor a hidden file at the top. */
async function contentsOf(snapshot) {
    const paths = await snapshot.list('.');
    return paths
        .filter((path) => !path.startsWith(`${_format_layout_js__WEBPACK_IMPORTED_MODULE_1__/* .OWN_FOLDER */ .w5}/`) && !MACHINERY.test(path) && !STATE_FILE.test(path))
        .sort();
}
/** A file's bytes by the quickest way, in chunks that the caller may keep. */
async function* chunksOf(snapshot, path) {
    if (!snapshot.direct)
        yield* snapshot.stream(path);
    for (const chunk of snapshot.direct?.chunks(path) ?? []) {
        yield Buffer.from(chunk);
        // Or a signal would not be heard.
        await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setImmediate)();
    }
}
/** In an unlocked file whose content is elsewhere, git-annex leaves one line. */
const isAnnexPointer = (start) => start.length < 1024 && /^\/annex\/objects\/\S+\n?$/.test(start.toString('latin1'));
/** The repository's folder and the day that a file of the index stands for. */
function dayInIndex(path) {
    const day = (0,_format_layout_js__WEBPACK_IMPORTED_MODULE_1__/* .dayOfIndexPath */ .ry)(path);
    const folder = path.slice(_format_layout_js__WEBPACK_IMPORTED_MODULE_1__/* .INDEX_FOLDER */ .gt.length + 1, -'/YYYY/MM-DD.jsonl'.length);
    return day && folder ? { folder, day } : undefined;
}
/** Cuts a list into runs that each weigh about 1. */
function* runsOf(items, weightOf) {
    let [run, weight] = [[], 0];
    for (const item of items) {
        if (run.length > 0 && weight + weightOf(item) > 1) {
            yield run;
            [run, weight] = [[], 0];
        }
        run.push(item);
        weight += weightOf(item);
    }
    if (run.length > 0)
        yield run;
}


/***/ })

};
