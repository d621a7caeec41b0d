export const id = 2637;
export const ids = [2637];
export const modules = {

/***/ 41919:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   KC: () => (/* binding */ union),
/* harmony export */   Re: () => (/* binding */ subtract),
/* harmony export */   Tq: () => (/* binding */ between),
/* harmony export */   UO: () => (/* binding */ isWithin),
/* harmony export */   Y5: () => (/* binding */ lengthOf),
/* harmony export */   hU: () => (/* binding */ covers),
/* harmony export */   y$: () => (/* binding */ intersect)
/* harmony export */ });
function between(after, until) {
    return after < until ? [{ after, until }] : [];
}
function union(...sets) {
    const joined = [];
    for (const { after, until } of sets.flat().sort((a, b) => (a.after < b.after ? -1 : 1))) {
        const last = joined.at(-1);
        if (last && after <= last.until)
            last.until = Math.max(last.until, until);
        else if (after < until)
            joined.push({ after, until });
    }
    return joined;
}
function subtract(set, taken) {
    return taken.reduce((left, hole) => left.flatMap(({ after, until }) => [
        ...between(after, Math.min(until, hole.after)),
        ...between(Math.max(after, hole.until), until),
    ]), set);
}
const intersect = (a, b) => subtract(a, subtract(a, b));
const isWithin = ({ after, until }, time) => time > after && time <= until;
const covers = (set, time) => set.some((period) => isWithin(period, time));
const lengthOf = (set) => set.reduce((sum, { after, until }) => sum + until - after, 0);


/***/ }),

/***/ 87323:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  x: () => (/* binding */ createApi),
  V: () => (/* binding */ withQuery)
});

// EXTERNAL MODULE: ./node_modules/p-limit/index.js + 1 modules
var p_limit = __webpack_require__(70370);
// EXTERNAL MODULE: ./src/base/json.ts
var base_json = __webpack_require__(23659);
// EXTERNAL MODULE: ./src/base/time.ts
var time = __webpack_require__(86496);
// EXTERNAL MODULE: ./src/http/errors.ts
var errors = __webpack_require__(58549);
// EXTERNAL MODULE: ./src/http/body.ts
var body = __webpack_require__(79662);
;// CONCATENATED MODULE: ./src/http/failures.ts




const LARGEST_ERROR = 1e6;
/** A reset header below this counts the seconds that are left, as CircleCI's does. One above it is a time. */
const FIRST_TIME = 1e9;
/** What an answer other than success means for the caller. */
async function failureOf(reply, { title, advice, fromApi, ownLimit, now }) {
    const { status, header } = reply;
    const text = String(await (0,body/* readAll */.y)(reply.body, LARGEST_ERROR).catch(() => ''));
    const { message, error_message: said = message } = ((0,base_json/* parseJson */.q)(text) ?? {});
    const detail = `${status}${typeof said === 'string' && said ? `: ${said.slice(0, 200)}` : ''}`;
    const isSpent = header('x-ratelimit-remaining') === '0';
    const retryAfter = statedWait(reply, isSpent || status === 429, now);
    if (status === 429 || (status === 403 && (isSpent || retryAfter !== undefined || /rate limit|abuse/i.test(text)))) {
        const limiting = `${title} is limiting requests (${detail})`;
        if (ownLimit && retryAfter === undefined)
            return new errors/* Unavailable */.$P(limiting);
        return new (fromApi && !ownLimit ? errors/* Throttled */.xx : errors/* TransientError */.N_)(limiting, retryAfter);
    }
    // Storage refuses a link that has expired, and the API then hands out a new one.
    if (status >= 500 || status === 408 || (status === 403 && !fromApi)) {
        return new errors/* TransientError */.N_(`${title} answered ${detail}`, retryAfter);
    }
    const refused = status === 401 || status === 403;
    return new errors/* HttpError */.j$(refused ? `${title} refused access (${detail}). ${advice}` : `${title} answered ${detail}`, status);
}
function statedWait({ header }, untilReset, now) {
    const given = header('retry-after');
    if (given !== undefined) {
        const wait = /^[\d.]+$/.test(given) ? Number(given) * time/* SECOND */.Z2 : Date.parse(given) - now;
        return Number.isNaN(wait) ? undefined : Math.max(0, wait);
    }
    // While quota is left, the reset is that of another limit than the one that was met.
    if (!untilReset || Number(header('x-ratelimit-remaining')) > 0)
        return undefined;
    const reset = Number(header('x-ratelimit-reset') ?? header('ratelimit-reset'));
    const wait = reset * time/* SECOND */.Z2 - (reset < FIRST_TIME ? 0 : now);
    return wait > 0 ? wait : undefined;
}

// EXTERNAL MODULE: ./src/http/retry.ts
var retry = __webpack_require__(28902);
;// CONCATENATED MODULE: ./src/http/api.ts







/** To one service's API. A request counts until its answer begins. */
const REQUESTS_AT_ONCE = 16;
const LARGEST_JSON = 256e6;
/** By the number of failures so far. One failure may be chance. */
const PAGE_SIZES = [100, 100, 30, 30, 10, 10];
function withQuery(path, query) {
    const given = Object.entries(query).flatMap(([key, value]) => value === undefined ? [] : [[key, String(value)]]);
    return given.length === 0 ? path : `${path}${path.includes('?') ? '&' : '?'}${new URLSearchParams(given).toString()}`;
}
function createApi(transport, settings) {
    const { title, baseUrl, trusts, quota } = settings;
    const { patience } = transport;
    const { now } = patience.clock;
    const { origin } = new URL(baseUrl);
    const limit = (0,p_limit/* default */.A)(REQUESTS_AT_ONCE);
    const largestPages = new Map();
    /** One rate limit holds back every request to the service. */
    let quietUntil = 0;
    async function checked(reply, { ownLimit }) {
        if (reply.status < 400)
            return reply;
        const failure = await failureOf(reply, { ...settings, ownLimit, fromApi: reply.url.origin === origin, now: now() });
        // GitHub and Travis count by the minute, and GitHub may ban a client that goes on sooner.
        if (failure instanceof errors/* Throttled */.xx)
            quietUntil = Math.max(quietUntil, now() + (failure.retryAfter ?? time/* MINUTE */.pY));
        throw failure;
    }
    async function inTurn(send, options) {
        while (quietUntil > now())
            await (0,retry/* wait */.uk)(quietUntil - now(), patience);
        quota?.spend(now());
        const reply = await send();
        quota?.observe(reply);
        return checked(reply, options);
    }
    async function open(target, options = {}) {
        const headers = { ...settings.headers, ...options.headers };
        const signed = options.anonymous ? headers : { ...headers, ...settings.credentials };
        const reply = await transport.get(new URL(target.startsWith('/') ? baseUrl + target : target), async (url, send) => url.origin === origin
            ? limit(inTurn, () => send(signed), options)
            : checked(await send(trusts?.(url) ? signed : headers), options));
        if (reply.status === 200 || reply.status === 204)
            return reply;
        throw await failureOf(reply, { ...settings, fromApi: true, now: now() });
    }
    async function read(target, schema, options) {
        const reply = await open(target, { ...options, headers: { accept: 'application/json', 'accept-encoding': 'gzip' } });
        const json = (0,base_json/* parseJson */.q)((await (0,body/* readAll */.y)(reply.body, LARGEST_JSON)).toString());
        if (json === undefined)
            throw new errors/* TransientError */.N_(`${title} answered with something that is not JSON`);
        const { data, error } = schema.safeParse(json);
        if (!error)
            return { data, more: /rel="next"/.test(reply.header('link') ?? '') };
        const [problem = ''] = error.issues.map(({ path, message }) => `${path.join('.')}: ${message}`);
        throw new Error(`${title} answered in an unexpected form (${problem})`);
    }
    return {
        hasToken: Object.keys(settings.credentials).length > 0,
        spare: () => quota?.spare(now()) ?? Infinity,
        open,
        bytes: (target, largest, headers) => (0,retry/* withRetries */.LH)(patience, async () => (0,body/* readAll */.y)((await open(target, { headers })).body, largest)),
        json: async (target, schema, options) => (await (0,retry/* withRetries */.LH)(patience, () => read(target, schema, options), options?.tries)).data,
        probe: (target, options) => (0,retry/* withRetries */.LH)(patience, async () => {
            const chunks = (await open(target, options)).body[Symbol.asyncIterator]();
            await chunks.next();
            await chunks.return?.();
        }),
        page: (targetFor, schema) => (0,retry/* withRetries */.LH)(patience, async (failures) => {
            const list = targetFor(1).replace(/\?.*|\d+/g, '');
            const size = Math.min(PAGE_SIZES[failures] ?? 1, largestPages.get(list) ?? Infinity);
            const page = await read(targetFor(size), schema);
            if (failures > 0)
                largestPages.set(list, size);
            return { ...page, size };
        }),
    };
}


/***/ }),

/***/ 79662:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   y: () => (/* binding */ readAll)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(34758);
/* harmony import */ var _base_wording_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(40697);


async function readAll(body, limit) {
    const parts = [];
    let length = 0;
    for await (const part of body) {
        if ((length += part.length) > limit)
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .LimitError */ .oC(`the answer is larger than ${(0,_base_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .size */ .Ej)(limit)}`);
        parts.push(part);
    }
    return Buffer.concat(parts);
}


/***/ }),

/***/ 9164:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $n: () => (/* binding */ pageHolding),
/* harmony export */   bn: () => (/* binding */ allOf),
/* harmony export */   so: () => (/* binding */ pageFrom)
/* harmony export */ });
/* unused harmony export pagesOf */
/* harmony import */ var _api_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87323);

/** Lists with numbered pages, as GitHub and GitLab have them. */
/** The page, of nearly `largest` items, that holds the item at `offset` and reaches furthest beyond it. */
function pageHolding(offset, largest) {
    const candidates = Array.from({ length: Math.ceil(largest / 2) }, (_, less) => largest - less);
    return candidates
        .map((size) => ({ size, start: offset - (offset % size) }))
        .reduce((best, each) => (each.start + each.size > best.start + best.size ? each : best));
}
/** A page that begins at `offset` or before it. `start` says where. */
async function pageFrom(api, target, schema, offset) {
    const page = await api.page((largest) => {
        const { size, start } = pageHolding(offset, largest);
        return (0,_api_js__WEBPACK_IMPORTED_MODULE_0__/* .withQuery */ .V)(target, { per_page: size, page: start > 0 ? start / size + 1 : undefined });
    }, schema);
    return { ...page, ...pageHolding(offset, page.size) };
}
async function* pagesOf(api, target, schema) {
    for (let [offset, more] = [0, true]; more;) {
        const page = await pageFrom(api, target, schema, offset);
        yield page.data.slice(offset - page.start);
        [offset, more] = [page.start + page.size, page.more];
    }
}
async function allOf(api, target, schema) {
    const items = [];
    for await (const page of pagesOf(api, target, schema))
        items.push(...page);
    return items;
}


/***/ }),

/***/ 86331:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bj: () => (/* binding */ sha256Of),
/* harmony export */   HI: () => (/* binding */ openArtifact),
/* harmony export */   TY: () => (/* binding */ artifactPageSchema),
/* harmony export */   Ye: () => (/* binding */ artifactsOfRun)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(92857);
/* harmony import */ var _http_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58549);
/* harmony import */ var _http_pages_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9164);
/* harmony import */ var _replies_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(11378);




const artifactSchema = zod__WEBPACK_IMPORTED_MODULE_3__/* .object */ .Ikc({
    id: _replies_js__WEBPACK_IMPORTED_MODULE_2__.id,
    name: zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP().min(1).catch('artifact'),
    expired: (0,_replies_js__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lq)(zod__WEBPACK_IMPORTED_MODULE_3__/* .boolean */ .zMY()),
    digest: _replies_js__WEBPACK_IMPORTED_MODULE_2__/* .maybeText */ .oX,
    created_at: _replies_js__WEBPACK_IMPORTED_MODULE_2__/* .maybeTime */ .CN,
    workflow_run: (0,_replies_js__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lq)(zod__WEBPACK_IMPORTED_MODULE_3__/* .object */ .Ikc({ id: _replies_js__WEBPACK_IMPORTED_MODULE_2__.id, repository_id: _replies_js__WEBPACK_IMPORTED_MODULE_2__/* .maybeText */ .oX, head_repository_id: _replies_js__WEBPACK_IMPORTED_MODULE_2__/* .maybeText */ .oX })),
});
const artifactPageSchema = zod__WEBPACK_IMPORTED_MODULE_3__/* .object */ .Ikc({ artifacts: zod__WEBPACK_IMPORTED_MODULE_3__/* .array */ .YOg(artifactSchema) });
const artifactsSchema = artifactPageSchema.transform(({ artifacts }) => artifacts);
/** Oldest first. */
async function artifactsOfRun(github, repo, run) {
    const path = github.route(repo, '/actions/runs/{run_id}/artifacts', { run_id: run });
    const listed = await (0,_http_pages_js__WEBPACK_IMPORTED_MODULE_1__/* .allOf */ .bn)(github, path, artifactsSchema);
    return [...new Map(listed.map((each) => [each.id, each])).values()].sort((a, b) => Number(a.id) - Number(b.id));
}
const sha256Of = (digest = '') => /^sha256:([\da-f]{64})$/.exec(digest)?.[1];
async function openArtifact(github, repo, artifact) {
    if (artifact.expired)
        throw new _http_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .HttpError */ .j$('it has expired', 410);
    const parameters = { artifact_id: artifact.id, archive_format: 'zip' };
    const reply = await github.open(github.route(repo, '/actions/artifacts/{artifact_id}/{archive_format}', parameters));
    const { start, body } = await peek(reply.body, 2);
    const sha256 = sha256Of(artifact.digest);
    // The route says zip also for an artifact that was uploaded as one raw file, and so may the link and the type.
    const isCalledZip = /^application\/(?:x-)?zip(?:-compressed)?\b/i.test(reply.header('content-type') ?? '') ||
        /\.zip$/i.test(reply.url.pathname);
    const isRawFile = /\.[a-z]{2,6}$/i.test(artifact.name) && !isCalledZip;
    // With no digest to check, what should be a zip and is not even a gzip counts as a damaged one.
    const zip = start === 'PK' ? !isRawFile : isCalledZip && !sha256 && start !== '\x1f\x8b';
    return { body, zip, sha256 };
}
async function peek(whole, length) {
    const rest = whole[Symbol.asyncIterator]();
    let held = Buffer.alloc(0);
    while (held.length < length) {
        const next = await rest.next();
        if (next.done)
            break;
        held = Buffer.concat([held, next.value]);
    }
    async function* body() {
        try {
            yield held;
            yield* { [Symbol.asyncIterator]: () => rest };
        }
        finally {
            await rest.return?.();
        }
    }
    return { start: held.toString('latin1', 0, length), body: body() };
}


/***/ }),

/***/ 22100:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  M: () => (/* binding */ github)
});

// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/base/time.ts
var base_time = __webpack_require__(86496);
;// CONCATENATED MODULE: ./src/http/quota.ts


const RESERVED_SHARE = 0.1;
/** GitHub's hourly quota is shared with the repository's other workflows, so a tenth of it is left to them. */
function createQuota() {
    let known;
    return {
        spare: (now) => (known && now < known.reset ? known.remaining - known.reserve : Infinity),
        spend(now) {
            if (!known || now >= known.reset)
                return;
            if (known.remaining <= known.reserve) {
                throw new errors/* Paused */.hN(`GitHub's rate limit is nearly spent, and the rest is left to other work until ${(0,base_time/* iso */.KH)(known.reset)}`);
            }
            known.remaining--;
        },
        observe({ header }) {
            const [limit = NaN, remaining = NaN, seconds = NaN] = ['limit', 'remaining', 'reset'].map((name) => Number(header(`x-ratelimit-${name}`)));
            if (Number.isNaN(limit + remaining + seconds) || (header('x-ratelimit-resource') ?? 'core') !== 'core')
                return;
            const reset = seconds * base_time/* SECOND */.Z2;
            // Answers overtake one another, so within one period the count only falls.
            const counted = known?.reset === reset ? known.remaining : Infinity;
            known = { remaining: Math.min(remaining, counted), reserve: limit * RESERVED_SHARE, reset };
        },
    };
}

// EXTERNAL MODULE: ./src/sources/github/names.ts
var names = __webpack_require__(27216);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 11 modules
var schemas = __webpack_require__(92857);
// EXTERNAL MODULE: ./src/base/once.ts
var once = __webpack_require__(47480);
// EXTERNAL MODULE: ./src/base/periods.ts
var periods = __webpack_require__(41919);
// EXTERNAL MODULE: ./src/http/errors.ts
var http_errors = __webpack_require__(58549);
// EXTERNAL MODULE: ./src/http/pages.ts
var pages = __webpack_require__(9164);
// EXTERNAL MODULE: ./src/sources/listing.ts
var listing = __webpack_require__(45162);
// EXTERNAL MODULE: ./src/sources/replies.ts
var replies = __webpack_require__(11378);
// EXTERNAL MODULE: ./src/sources/github/artifacts.ts
var artifacts = __webpack_require__(86331);
;// CONCATENATED MODULE: ./src/sources/github/releases.ts








/** The order is by the tagged commit's date, which says little about publication. So this many are always read. */
const ALWAYS_READ = 1000;
const releaseSchema = schemas/* object */.Ikc({
    id: replies.id,
    tag_name: schemas/* string */.YjP(),
    draft: (0,replies/* optional */.lq)(schemas/* boolean */.zMY()),
    prerelease: (0,replies/* optional */.lq)(schemas/* boolean */.zMY()),
    published_at: replies/* maybeTime */.CN,
    html_url: replies/* maybeText */.oX,
    assets: (0,replies/* listOf */.c3)(schemas/* object */.Ikc({ id: replies.id, name: schemas/* string */.YjP(), state: replies/* maybeText */.oX, digest: replies/* maybeText */.oX })),
});
function releaseSource({ github, repo, commit }) {
    function toBuild(release, tagged) {
        const tag = release.tag_name;
        const uploaded = release.assets.filter(({ state = 'uploaded' }) => state === 'uploaded');
        return {
            id: release.id,
            began: release.published_at ?? new Date(0),
            state: 'finished',
            status: 'published',
            excluded: release.draft === true || release.prerelease === true || uploaded.length === 0,
            facts: { type: 'release', tag, commit: tagged, url: release.html_url },
            parts: { of: 'jobs', keys: uploaded.map((asset) => asset.id) },
            async describe({ parts }) {
                const sha = tagged ?? (await github.commitIfKnown(repo, `tags/${tag}`))?.sha;
                return {
                    status: 'published',
                    facts: { commit: sha, buildCommit: sha },
                    assets: uploaded
                        .filter((asset) => parts.includes(asset.id))
                        .map((asset) => ({
                        kind: 'release',
                        key: asset.id,
                        label: `the asset ${asset.name}`,
                        part: asset.id,
                        fields: { release_tag: tag },
                        name: asset.name,
                        async open() {
                            // Unlike the browser's link, this route works for a private repository.
                            const path = github.route(repo, '/releases/assets/{asset_id}', { asset_id: asset.id });
                            const { body } = await github.open(path, { headers: { accept: 'application/octet-stream' } });
                            return { body, sha256: (0,artifacts/* sha256Of */.Bj)(asset.digest) };
                        },
                    })),
                };
            },
        };
    }
    function toListed(release) {
        const load = async () => toBuild(release, (await github.commit(repo, `tags/${release.tag_name}`))?.sha);
        return { ...(0,listing/* whole */.WQ)(toBuild(release)), ...(commit && { load, requests: 1 }) };
    }
    const pageAt = (0,once/* once */.O)((offset) => (0,pages/* pageFrom */.so)(github, github.route(repo, '/releases'), schemas/* array */.YOg(releaseSchema), offset));
    async function* list(period) {
        const slice = { period, builds: [], requests: 0 };
        for (let [offset, more, isRecent] = [0, true, true]; more && (isRecent || offset < ALWAYS_READ); slice.requests++) {
            const page = await pageAt(offset).catch((error) => {
                if (offset === 0 || !(error instanceof http_errors/* HttpError */.j$) || error.status !== 422)
                    throw error;
                if (isRecent)
                    slice.warning = `GitHub lists no more than the newest ${offset} releases, so older ones are not stored.`;
            });
            if (!page)
                break;
            const listed = page.data.map(toListed);
            slice.builds.push(...listed.filter(({ time }) => (0,periods/* isWithin */.UO)(period, time)));
            isRecent = listed.some(({ time }) => time > period.after);
            [offset, more] = [page.start + page.size, page.more];
        }
        yield slice;
    }
    return {
        ci: 'github',
        name: 'github-releases',
        title: 'GitHub releases',
        kinds: ['release'],
        list,
        get: async (release) => toBuild(await github.json(github.route(repo, '/releases/{release_id}', { release_id: release }), releaseSchema)),
    };
}

// EXTERNAL MODULE: ./src/sources/jobs.ts
var jobs = __webpack_require__(65848);
// EXTERNAL MODULE: ./src/model/status.ts
var model_status = __webpack_require__(78203);
;// CONCATENATED MODULE: ./src/sources/github/jobs.ts





/** A zip cuts a job's name at 90 characters, which a name that was cut comes close to. */
const CUT_NAME = 85;
const progress = { name: replies/* maybeText */.oX, status: replies/* status */.h5, conclusion: replies/* maybeText */.oX, started_at: replies/* maybeTime */.CN, completed_at: replies/* maybeTime */.CN };
const stepSchema = schemas/* object */.Ikc({ ...progress });
const jobSchema = schemas/* object */.Ikc({
    id: replies.id,
    ...progress,
    html_url: replies/* maybeText */.oX,
    check_run_url: replies/* maybeText */.oX,
    steps: (0,replies/* listOf */.c3)(stepSchema).catch([]),
});
const pageSchema = schemas/* object */.Ikc({ jobs: schemas/* array */.YOg(jobSchema) })
    .transform(({ jobs }) => jobs);
const annotationsSchema = schemas/* array */.YOg(schemas/* object */.Ikc({ annotation_level: replies/* maybeText */.oX, message: replies/* maybeText */.oX }));
const timed = (item) => ({
    name: item.name ?? '',
    status: item.conclusion ?? item.status,
    started: item.started_at,
    ended: item.completed_at,
});
/** `attempt` is the run as it was in that attempt. */
async function jobsOf(github, repo, attempt) {
    const { id: run, run_attempt: number, run_started_at: started } = attempt;
    const route = '/actions/runs/{run_id}/attempts/{attempt_number}/jobs';
    const all = await (0,pages/* allOf */.bn)(github, github.route(repo, route, { run_id: run, attempt_number: number }), pageSchema);
    // A partial re-run lists again the jobs that it did not repeat.
    const isInherited = ({ started_at: from, completed_at: to }) => Boolean(number > 1 && started && from && to && from < started && to <= started);
    const own = all.filter((job) => !isInherited(job));
    const ran = own.filter((job) => job.status === 'completed' && job.conclusion !== 'skipped');
    async function annotationsOf(job) {
        const check = /\d+$/.exec(job.check_run_url ?? '')?.[0] ?? job.id;
        const path = github.route(repo, '/check-runs/{check_run_id}/annotations', { check_run_id: check });
        const found = (await github.lookUp(path, annotationsSchema)) ?? [];
        const failures = found.filter(({ annotation_level: level }) => level === 'failure');
        return (failures.length > 0 ? failures : found).flatMap(({ message }) => message ?? []);
    }
    const logs = (names) => {
        const { jobs, present } = sortByJob(names, ran);
        const lacking = ran.flatMap((job, index) => {
            const open = () => github.open(github.route(repo, '/actions/jobs/{job_id}/logs', { job_id: job.id }));
            // One that was cancelled in the queue, or a check that another app added, has no steps and no log.
            const mayHaveNone = names.length > 0 || job.conclusion === 'cancelled';
            const isBlank = job.steps.length === 0 && !(0,model_status/* isFailure */.N6)(job.conclusion ?? '') && mayHaveNone;
            const name = `${index}_${job.name ?? job.id}.txt`;
            return present.has(job) ? [] : [{ job: job.id, name, open: isBlank ? () => open().catch(http_errors/* ifGone */.f1) : open }];
        });
        return { jobs, lacking };
    };
    const jobs = own.map((job) => ({
        ...timed(job),
        id: job.id,
        url: job.html_url,
        steps: job.steps.map(timed),
        annotations: () => annotationsOf(job),
    }));
    return { jobs, logs, anyRan: ran.length > 0 };
}
/** A zip has `N_JOB.txt`, or only `JOB/N_STEP.txt`. It drops signs from the names, cuts them, and numbers twins. */
function sortByJob(names, ran) {
    const plain = (name) => name.replace(/[/\\:"<>|*?\s_\ufffd]|\p{Cs}|\p{Extended_Pictographic}/gu, '');
    const wanted = new Map(ran.map((job) => [job, plain(job.name ?? '')]));
    const ownerOf = (name, others) => {
        const free = [...wanted].filter(([job]) => !others.has(job));
        const [exact, untwinned] = [plain(name), plain(name.replace(/ ?\(\d+\)$/, ''))];
        const isCut = name.length >= CUT_NAME;
        return (free.find(([, each]) => each === exact) ??
            free.find(([, each]) => each === untwinned || (isCut && each.startsWith(untwinned))))?.[0];
    };
    const [jobs, present] = [new Map(), new Set()];
    for (const name of names) {
        const title = /^-?\d+_(.*)\.txt$/s.exec(name)?.[1];
        const job = title === undefined ? undefined : ownerOf(title, present);
        if (!job)
            continue;
        present.add(job);
        jobs.set(name, job.id);
    }
    const folders = new Set(names.flatMap((name) => /^(.+)\/\d+_[^/]*\.txt$/s.exec(name)?.[1] ?? []));
    for (const folder of folders) {
        const job = ownerOf(folder, new Set());
        if (!job || present.has(job))
            continue;
        present.add(job);
        const step = plain(job.steps.find(({ conclusion = '' }) => (0,model_status/* isFailure */.N6)(conclusion))?.name ?? '');
        const name = names.find((each) => step && each.startsWith(`${folder}/`) && plain(each).endsWith(`${step}.txt`));
        if (name)
            jobs.set(name, job.id);
    }
    return { jobs, present };
}

// EXTERNAL MODULE: ./src/http/api.ts + 1 modules
var api = __webpack_require__(87323);
;// CONCATENATED MODULE: ./src/sources/github/pull-requests.ts



const head = (0,replies/* optional */.lq)(schemas/* object */.Ikc({ sha: replies/* maybeText */.oX }));
const pullsSchema = schemas/* array */.YOg(schemas/* object */.Ikc({ number: replies.id, created_at: replies/* maybeTime */.CN, head }));
/** A run names its pull request only while that is open and not from a fork. */
function listedPullRequest({ repository, pull_requests: pulls }) {
    return Promise.resolve(pulls.find(({ base }) => (base?.repo?.id ?? repository?.id) === repository?.id)?.number);
}
/** Without `pull-requests: read` the number stays unknown, and the logs are stored all the same. */
function pullRequestFinder(github, repo) {
    const pullsAt = async (path) => (await github.lookUp(path, pullsSchema)) ?? [];
    async function search(commit) {
        const query = { q: `repo:${repo} is:pr ${commit}`, sort: 'created', order: 'asc' };
        return (await github.lookUp((0,api/* withQuery */.V)('/search/issues', query), schemas/* object */.Ikc({ items: pullsSchema })))?.items[0]?.number;
    }
    return async (run) => {
        const listed = await listedPullRequest(run);
        if (listed)
            return listed;
        const owner = run.head_repository?.owner?.login;
        if (owner && run.head_branch) {
            const query = { head: `${owner}:${run.head_branch}`, state: 'all', per_page: 100 };
            const pulls = await pullsAt(github.route(repo, '/pulls', query));
            // A branch name can be used again. The list is newest first, so this is the one that was open at the time.
            const found = pulls.find((pull) => pull.head?.sha === run.head_sha) ??
                pulls.find((pull) => pull.created_at && pull.created_at <= run.created_at);
            if (found)
                return found.number;
        }
        if (!run.head_sha)
            return undefined;
        const [byCommit] = await pullsAt(github.route(repo, '/commits/{commit_sha}/pulls', { commit_sha: run.head_sha }));
        // Search allows 30 requests a minute, so it is kept for the deleted fork that nothing else finds.
        return byCommit?.number ?? (owner ? undefined : search(run.head_sha));
    };
}

;// CONCATENATED MODULE: ./src/sources/github/workflow-run.ts


const user = (0,replies/* optional */.lq)(schemas/* object */.Ikc({ login: replies/* maybeText */.oX }));
const repository = (0,replies/* optional */.lq)(schemas/* object */.Ikc({ id: replies/* maybeText */.oX, owner: user }));
const base = (0,replies/* optional */.lq)(schemas/* object */.Ikc({ repo: repository }));
const runSchema = schemas/* object */.Ikc({
    id: replies.id,
    name: replies/* maybeText */.oX,
    display_title: replies/* maybeText */.oX,
    path: replies/* maybeText */.oX,
    workflow_id: replies/* maybeText */.oX,
    run_number: replies/* maybeText */.oX,
    run_attempt: schemas/* number */.aig().int().min(1).max(1000).catch(1),
    event: replies/* maybeText */.oX,
    status: replies/* status */.h5,
    conclusion: replies/* maybeText */.oX,
    head_branch: replies/* maybeText */.oX,
    head_sha: replies/* maybeText */.oX,
    html_url: replies/* maybeText */.oX,
    created_at: replies/* time */.kB,
    run_started_at: replies/* maybeTime */.CN,
    updated_at: replies/* maybeTime */.CN,
    actor: user,
    triggering_actor: user,
    pull_requests: (0,replies/* listOf */.c3)(schemas/* object */.Ikc({ number: replies.id, base })).catch([]),
    repository,
    head_repository: repository,
});

;// CONCATENATED MODULE: ./src/sources/github/run-list.ts







/** The plain list is read while a period seems to lie within this many runs of its top. */
const PLAIN_REACH = 1000;
/** A period with more runs left than this is halved, so that the oldest come first. */
const LARGEST_SLICE = 400;
/** With fewer requests to spare, a page is handed on at once, as it could not be kept if the quota ran out. */
const LEAST_SPARE = 12;
const run_list_pageSchema = schemas/* object */.Ikc({
    total_count: schemas/* number */.aig().catch(0),
    workflow_runs: schemas/* array */.YOg(runSchema),
});
/**
 * The plain list is preferred: a filtered one comes from a search index that has lagged for days. But the plain one can
 * only be read from its top, and ends at 40,000 runs. So what lies deeper is asked for by date. `onMany` hears that
 * more than a page of runs is due.
 */
function runList(github, repo, toListed, { commit, onMany }) {
    const query = (created) => github.route(repo, '/actions/runs', { created, head_sha: commit });
    let total = 0;
    const readPlain = async (token) => {
        const { data, start, size, more } = await (0,pages/* pageFrom */.so)(github, query(), run_list_pageSchema, Number(token));
        total = Math.max(total, data.total_count);
        return (0,listing/* atOffset */.Do)(data.workflow_runs.map(toListed), start, size, more);
    };
    // New builds and the watch for re-runs read the same pages.
    const kept = (0,once/* once */.O)(readPlain);
    const plain = (token) => (Number(token) < PLAIN_REACH ? kept : readPlain)(token);
    /** How many runs began after a time, judging by the top page. */
    async function runsAfter(time) {
        const { builds } = await plain('');
        const [newest = 0, oldest = 0] = [builds[0]?.time, builds.at(-1)?.time];
        return Math.min(total, (builds.length * (newest - time)) / Math.max(base_time/* SECOND */.Z2, newest - oldest));
    }
    /** Asks at once for the pages that will be read in turn. If the list shifts meanwhile, the reader notices as ever. */
    async function readAhead(runs) {
        const { builds, next } = await plain('');
        for (let token = next; token && runs > Math.max(builds.length, Number(token)) && builds.length === 100;) {
            onMany();
            plain(token).catch(() => undefined);
            const { start, size } = (0,pages/* pageHolding */.$n)(Number(token), builds.length);
            token = (0,listing/* atOffset */.Do)([], start, size, true).next;
        }
    }
    async function* slices(period, oldestFirst) {
        const reach = Math.min(PLAIN_REACH, Math.max(100, (github.spare() - LEAST_SPARE) * 10));
        const isNear = (await runsAfter(oldestFirst ? period.after : period.until)) <= reach;
        const showsTop = (await plain('')).builds.some(({ time }) => time <= period.until);
        if (isNear && oldestFirst)
            await readAhead(await runsAfter(period.after));
        const held = [];
        let [until, pages] = [period.until, 0];
        for await (const found of isNear || showsTop ? (0,listing/* newestFirst */.ll)([plain], period) : []) {
            const slice = { ...found, bookmark: undefined };
            until = slice.period.after;
            if (oldestFirst)
                held.unshift(slice);
            else
                yield slice;
            if (!isNear || ++pages * 100 > reach)
                break;
        }
        const rest = { after: period.after, until };
        const isShort = github.spare() < LEAST_SPARE;
        if (isShort)
            yield* held;
        yield* byDate(rest, oldestFirst);
        if (!isShort && held.length > 0)
            yield joined(held);
    }
    /** Each query begins where the last one ended. So none is paged to its cap of 1,000, and a deleted run shifts nothing. */
    async function* byDate({ after, until }, oldestFirst) {
        const held = [];
        while (until > after) {
            const { slice, left } = await newestOf({ after, until });
            until = slice.period.after;
            held.unshift(slice);
            if (!oldestFirst || github.spare() < LEAST_SPARE)
                yield joined(held.splice(0));
            else if (left > LARGEST_SLICE && until - after > 2 * base_time/* SECOND */.Z2) {
                const middle = Math.floor((after + until) / 2 / base_time/* SECOND */.Z2) * base_time/* SECOND */.Z2;
                yield* byDate({ after, until: middle }, true);
                yield* byDate({ after: middle, until }, true);
                break;
            }
        }
        if (held.length > 0)
            yield joined(held);
    }
    async function newestOf(period) {
        const second = (time) => (0,base_time/* iso */.KH)(Math.floor(time / base_time/* SECOND */.Z2) * base_time/* SECOND */.Z2);
        const created = `${second(period.after)}..${second(period.until)}`;
        const { data, more } = await (0,pages/* pageFrom */.so)(github, query(created), run_list_pageSchema, 0);
        const builds = data.workflow_runs.map(toListed);
        const left = data.total_count - builds.length;
        // More runs may share the second of the oldest one.
        const oldest = Math.min(...builds.map(({ time }) => time));
        const after = builds.length > 0 && (more || left > 0) ? Math.max(period.after, oldest) : period.after;
        if (after > period.until - base_time/* SECOND */.Z2 && after > period.after) {
            return {
                slice: await crowded({ after: Math.max(period.after, after - base_time/* SECOND */.Z2), until: period.until }, created),
                left,
            };
        }
        const covered = { after, until: period.until };
        return {
            slice: { period: covered, builds: builds.filter(({ time }) => (0,periods/* isWithin */.UO)(covered, time)), requests: 1 },
            left,
        };
    }
    /** More than a page of runs in one second has to be paged after all. Past the cap, only the plain list shows them. */
    async function crowded(period, created) {
        const page = { isCapped: false };
        const filtered = async (token) => {
            const { data, start, size, more } = await (0,pages/* pageFrom */.so)(github, query(created), run_list_pageSchema, Number(token));
            page.isCapped ||= start + size >= 1000;
            return (0,listing/* atOffset */.Do)(data.workflow_runs.map(toListed), start, size, more && !page.isCapped);
        };
        const read = async (list) => {
            const found = [];
            for await (const slice of (0,listing/* newestFirst */.ll)([list], period))
                found.unshift(slice);
            return joined(found);
        };
        const slice = await read(filtered);
        return page.isCapped ? read(plain) : slice;
    }
    return { slices, top: () => plain('') };
}
/** For slices that follow one another, oldest first. */
function joined(slices) {
    return {
        period: { after: slices[0]?.period.after ?? 0, until: slices.at(-1)?.period.until ?? 0 },
        builds: slices.toReversed().flatMap(({ builds }) => builds),
        requests: slices.reduce((sum, { requests }) => sum + requests, 0),
    };
}

;// CONCATENATED MODULE: ./src/sources/github/runs.ts












const TYPES = new Map([
    ['schedule', 'cron'],
    ['workflow_dispatch', 'manual'],
    ['repository_dispatch', 'manual'],
    ['pull_request', 'pr'],
    ['pull_request_target', 'pr'],
    ['push', 'push'],
]);
const GATE = 'action_required';
const NOTHING_RAN = ['skipped', GATE];
const workflowSchema = schemas/* object */.Ikc({ id: replies.id, name: replies/* maybeText */.oX });
const workflowsSchema = schemas/* object */.Ikc({ workflows: schemas/* array */.YOg(workflowSchema) })
    .transform(({ workflows }) => workflows);
const statusOf = (run) => run.conclusion ?? run.status;
function runSource(context) {
    const { github, repo, wantsWorkflow, ownWorkflow } = context;
    const findPullRequest = pullRequestFinder(github, repo);
    const workflows = (0,once/* once */.O)(() => (0,pages/* allOf */.bn)(github, github.route(repo, '/actions/workflows'), workflowsSchema).catch(() => []));
    // A run's own name can be its `run-name`, and a deleted workflow is in no list.
    async function workflowName({ workflow_id: workflow, name }) {
        if (!workflow)
            return name;
        const path = github.route(repo, '/actions/workflows/{workflow_id}', { workflow_id: workflow });
        const found = (await workflows()).find((known) => known.id === workflow) ?? (await github.lookUp(path, workflowSchema));
        return found?.name ?? name;
    }
    async function attemptOf(run, attempt) {
        if (attempt === run.run_attempt)
            return run;
        const parameters = { run_id: run.id, attempt_number: attempt };
        const path = github.route(repo, '/actions/runs/{run_id}/attempts/{attempt_number}', parameters);
        return { ...(await github.json(path, runSchema)), run_attempt: attempt };
    }
    function logsOf(details, jobs) {
        const parameters = { run_id: details.id, attempt_number: details.run_attempt };
        const path = github.route(repo, '/actions/runs/{run_id}/attempts/{attempt_number}/logs', parameters);
        return {
            ...{ kind: 'log', key: 'logs', label: 'the logs', part: String(details.run_attempt), folder: true },
            open: async () => ({ body: (await github.open(path)).body, zip: true }),
            jobLogs: {
                isChecked: jobs !== undefined,
                list: async () => (await (jobs ?? jobsOf(github, repo, details))).logs,
            },
        };
    }
    /** An artifact names no attempt. It goes to the one that was running when it was made, or else to the first not stored. */
    async function artifactsOf(run, details, { attempt, stored }) {
        const from = attempt === 1 || stored.has(String(attempt - 1)) ? undefined : details.run_started_at;
        const to = attempt < run.run_attempt ? (await attemptOf(run, attempt + 1)).run_started_at : undefined;
        return (await (0,artifacts/* artifactsOfRun */.Ye)(github, repo, run.id))
            .filter(({ created_at: made = run.created_at }) => !(from && made < from) && !(to && made >= to))
            .map((artifact) => ({
            kind: 'artifact',
            key: artifact.id,
            label: `the artifact ${artifact.name}`,
            part: `artifact-${artifact.id}`,
            name: artifact.name,
            folder: true,
            open: () => (0,artifacts/* openArtifact */.HI)(github, repo, artifact),
        }))
            .filter(({ part }) => !stored.has(part));
    }
    async function describe(run, wanted) {
        const details = await attemptOf(run, wanted.attempt);
        const status = statusOf(details);
        const ran = !NOTHING_RAN.includes(status);
        const listing = ran && (context.allJobs || status !== 'success') ? jobsOf(github, repo, details) : undefined;
        // The logs report a list of jobs that fails.
        const listed = await listing?.catch((0,jobs/* noting */.E_)([], { label: 'the list of jobs' }));
        const wants = (kind) => ran && listed?.anyRan !== false && wanted.kinds.includes(kind);
        const faults = [];
        const artifacts = wants('artifact')
            ? await artifactsOf(run, details, wanted).catch((0,jobs/* noting */.E_)(faults, { kind: 'artifact', label: 'the list of artifacts' }))
            : [];
        const workflow = await workflowName(run);
        const fields = { wf_name: workflow, wf_file: run.path && (0,names/* workflowFileOf */.h)(run.path), run_id: run.id };
        const pr = TYPES.get(run.event) === 'pr' ? await (ran ? findPullRequest : listedPullRequest)(run) : undefined;
        return {
            status,
            started: details.run_started_at,
            ended: details.status === 'completed' ? details.updated_at : undefined,
            facts: { workflow, pr, actor: (details.triggering_actor ?? details.actor)?.login },
            assets: [...(wants('log') ? [logsOf(details, listing)] : []), ...(artifacts ?? [])].map((asset) => ({
                ...asset,
                fields,
            })),
            jobs: listed?.jobs,
            faults,
        };
    }
    function toBuild(run) {
        const workflowFile = run.path && (0,names/* workflowFileOf */.h)(run.path);
        const keys = Array.from({ length: run.run_attempt }, (_, index) => String(index + 1));
        return {
            id: run.id,
            began: run.created_at,
            restarted: run.run_started_at,
            state: run.status === 'completed' ? 'finished' : 'running',
            status: statusOf(run),
            excluded: !wantsWorkflow(workflowFile ?? '') || (ownWorkflow !== undefined && workflowFile === ownWorkflow),
            facts: {
                type: TYPES.get(run.event) ?? 'other',
                event: run.event,
                number: run.run_number,
                workflowFile,
                branch: run.head_branch,
                commit: run.head_sha,
                buildCommit: run.head_sha,
                url: run.html_url,
                title: run.display_title,
            },
            // Once approved, a gate may run under its own number.
            parts: { of: 'attempts', keys: statusOf(run) === GATE ? keys.with(-1, `${run.run_attempt} gate`) : keys },
            describe: (wanted) => describe(run, wanted),
        };
    }
    const list = runList(github, repo, (run) => (0,listing/* whole */.WQ)(toBuild(run)), {
        commit: context.commit,
        onMany: () => void workflows(),
    });
    return {
        ci: 'github',
        name: 'github',
        title: 'GitHub Actions',
        kinds: context.kinds.filter((kind) => kind !== 'release'),
        list: (period, { oldestFirst = false }) => list.slices(period, oldestFirst),
        prepare: () => void list.top().catch(() => undefined),
        spare: github.spare,
        async get(run) {
            const shown = (await list.top()).builds.find((build) => build.id === run);
            if (shown)
                return shown.load();
            return toBuild(await github.json(github.route(repo, '/actions/runs/{run_id}', { run_id: run }), runSchema));
        },
    };
}

;// CONCATENATED MODULE: ./src/sources/github/service.ts




const RUN_PLACEHOLDERS = ['wf_name', 'wf_file', 'run_id'];
const github = {
    ...names/* GITHUB_NAMES */.x,
    title: 'GitHub',
    address: { variable: 'GITHUB_API_URL', default: 'https://api.github.com' },
    // Logs need a token even when the repository is public.
    tokenRequired: true,
    permissions: 'the permissions "actions: read" and "contents: read"',
    connection: (token) => ({
        headers: { 'x-github-api-version': '2022-11-28' },
        credentials: { authorization: `Bearer ${token}` },
        quota: createQuota(),
    }),
    workflowsBy: 'file name',
    placeholders: { log: RUN_PLACEHOLDERS, artifact: RUN_PLACEHOLDERS, release: ['release_tag'] },
    defaultPath: '{wf_name}/{number}-{common_status}/',
    sources: (context) => [
        ...(context.kinds.some((kind) => kind !== 'release') ? [runSource(context)] : []),
        ...(context.kinds.includes('release') ? [releaseSource(context)] : []),
    ],
};


/***/ }),

/***/ 65848:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E_: () => (/* binding */ noting),
/* harmony export */   al: () => (/* binding */ inOrder),
/* harmony export */   fS: () => (/* binding */ summarise)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(34758);
/* harmony import */ var _model_status_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(78203);


/** What the services that run a build as separately restartable jobs have in common. */
/** An attempt of every job has the build's status, and a repeat of some has the worst of theirs. */
function summarise(chosen, all, buildStatus) {
    return {
        status: chosen.length === all.length ? buildStatus : (0,_model_status_js__WEBPACK_IMPORTED_MODULE_0__/* .worstStatus */ .A4)(chosen.map((job) => job.status)),
        started: inOrder(chosen.map((job) => job.started))[0],
        ended: inOrder(chosen.map((job) => job.ended)).at(-1),
    };
}
function inOrder(times) {
    return times.filter((time) => time !== undefined).sort((a, b) => a.getTime() - b.getTime());
}
/** For `.catch()` on one of an attempt's lists: the failure is noted, and holds back nothing else. */
function noting(faults, fault) {
    return (error) => {
        if (error instanceof _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .Paused */ .hN)
            throw error;
        faults.push({ ...fault, error });
    };
}


/***/ }),

/***/ 45162:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Do: () => (/* binding */ atOffset),
/* harmony export */   JL: () => (/* binding */ keepingTop),
/* harmony export */   WQ: () => (/* binding */ whole),
/* harmony export */   ll: () => (/* binding */ newestFirst)
/* harmony export */ });
/* harmony import */ var _base_once_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(47480);
/* harmony import */ var _base_periods_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(41919);
/* harmony import */ var _http_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58549);



/** Pages at an offset overlap by this much, which shows whether the list has shifted past the reader. */
const OVERLAP = 2;
/** For a build that the list describes whole. */
function whole(build) {
    const { id, began, facts } = build;
    return { id, began, time: +began, facts, requests: 0, load: () => Promise.resolve(build) };
}
function atOffset(builds, start, size, more) {
    return {
        builds,
        next: more ? String(start + Math.max(1, size - OVERLAP)) : undefined,
        back: start > 0 ? String(Math.max(0, start - Math.ceil(size / 2))) : undefined,
    };
}
/** Reads the top once, as every listing of a run begins there. */
function keepingTop(list) {
    const top = (0,_base_once_js__WEBPACK_IMPORTED_MODULE_1__/* .once */ .O)(() => list(''));
    return (token) => (token === '' ? top() : list(token));
}
/** Slices, newest first, from lists that have no filter by time. Several lists are read in step. */
async function* newestFirst(lists, period, bookmark) {
    const tokens = bookmark?.token.split(' ').map(decodeURIComponent) ?? [];
    const readers = lists.map((list, at) => ({ list, token: '', next: tokens[at] ?? '', reached: Infinity }));
    const furthestBehind = () => readers.reduce((a, b) => (b.reached > a.reached ? b : a));
    let waiting = [];
    for (let until = period.until; until > period.after;) {
        const { builds, requests } = await readOn(furthestBehind(), period);
        // A build that was created before the period may have started in it.
        waiting.push(...builds.filter(({ time, began }) => (0,_base_periods_js__WEBPACK_IMPORTED_MODULE_2__/* .isWithin */ .UO)(period, time) || (0,_base_periods_js__WEBPACK_IMPORTED_MODULE_2__/* .isWithin */ .UO)(period, +began)));
        const { reached } = furthestBehind();
        const after = Math.min(until, Math.max(period.after, reached));
        const isReady = ({ time }) => after === period.after || (time > after && after < until);
        const token = readers.map((reader) => encodeURIComponent(reader.token)).join(' ');
        yield {
            period: { after, until },
            builds: waiting.filter(isReady),
            requests,
            bookmark: Number.isFinite(reached) ? { until: reached, token } : undefined,
        };
        waiting = waiting.filter((build) => !isReady(build));
        until = after;
    }
}
async function readOn(reader, period) {
    const { seen } = reader;
    let [token, requests] = [reader.next ?? '', 1];
    let page = await reader.list(token).catch((error) => {
        // A bookmark's token may have expired.
        if (seen || token === '' || !(error instanceof _http_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .HttpError */ .j$))
            throw error;
        return reader.list((token = ''));
    });
    const joins = ({ builds }) => builds.some(({ id, time }) => (seen ? seen.has(id) : time > period.until));
    for (; page.back !== undefined && !joins(page); requests++)
        page = await reader.list((token = page.back));
    const builds = page.builds.filter(({ id }) => !seen?.has(id));
    // No service promises strict order, so a page is trusted only as far as its middle.
    const middle = page.builds.map(({ time }) => time).sort((a, b) => a - b)[page.builds.length >> 1] ?? Infinity;
    reader.seen ??= new Set();
    for (const { id } of builds)
        reader.seen.add(id);
    Object.assign(reader, { token, next: page.next });
    reader.reached = page.next === undefined ? -Infinity : Math.min(reader.reached, middle);
    return { builds, requests };
}


/***/ }),

/***/ 11378:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CN: () => (/* binding */ maybeTime),
/* harmony export */   c3: () => (/* binding */ listOf),
/* harmony export */   h5: () => (/* binding */ status),
/* harmony export */   id: () => (/* binding */ id),
/* harmony export */   kB: () => (/* binding */ time),
/* harmony export */   lq: () => (/* binding */ optional),
/* harmony export */   oX: () => (/* binding */ maybeText)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(92857);

/** A field that may be absent, null or of a form that we do not know. None of that may stop a run. */
function optional(schema) {
    return schema.optional().catch(undefined);
}
const id = zod__WEBPACK_IMPORTED_MODULE_0__/* .union */ .KCZ([zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().min(1), zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig()]).transform(String);
const time = zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()
    .transform((text) => new Date(text))
    .pipe(zod__WEBPACK_IMPORTED_MODULE_0__/* .date */ .p6U());
const maybeText = optional(id);
const maybeTime = optional(time);
const status = zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().min(1).catch('unknown');
function listOf(item) {
    return zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(item)
        .nullish()
        .transform((items) => items ?? []);
}


/***/ }),

/***/ 2637:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  SERVICES: () => (/* binding */ SERVICES)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 11 modules
var schemas = __webpack_require__(92857);
// EXTERNAL MODULE: ./src/http/api.ts + 1 modules
var http_api = __webpack_require__(87323);
// EXTERNAL MODULE: ./src/http/errors.ts
var errors = __webpack_require__(58549);
// EXTERNAL MODULE: ./src/sources/jobs.ts
var sources_jobs = __webpack_require__(65848);
// EXTERNAL MODULE: ./src/sources/listing.ts
var listing = __webpack_require__(45162);
// EXTERNAL MODULE: ./src/sources/replies.ts
var replies = __webpack_require__(11378);
;// CONCATENATED MODULE: ./src/sources/appveyor.ts







const UNFINISHED = ['queued', 'starting', 'running', 'cancelling'];
const JOB_PLACEHOLDERS = ['job', 'job_index', 'job_env', 'job_env_hash'];
const jobSchema = schemas/* object */.Ikc({
    jobId: replies.id,
    name: schemas/* string */.YjP().catch(''),
    status: replies/* status */.h5,
    artifactsCount: (0,replies/* optional */.lq)(schemas/* number */.aig()),
    started: replies/* maybeTime */.CN,
    finished: replies/* maybeTime */.CN,
});
const buildSchema = schemas/* object */.Ikc({
    buildId: replies.id,
    buildNumber: replies/* maybeText */.oX,
    version: replies/* maybeText */.oX,
    status: replies/* status */.h5,
    created: replies/* time */.kB,
    branch: replies/* maybeText */.oX,
    tag: replies/* maybeText */.oX,
    commitId: replies/* maybeText */.oX,
    message: replies/* maybeText */.oX,
    authorUsername: replies/* maybeText */.oX,
    authorName: replies/* maybeText */.oX,
    pullRequestId: replies/* maybeText */.oX,
    pullRequestHeadCommitId: replies/* maybeText */.oX,
    jobs: (0,replies/* listOf */.c3)(jobSchema),
});
const historySchema = schemas/* object */.Ikc({
    project: (0,replies/* optional */.lq)(schemas/* object */.Ikc({ isPrivate: (0,replies/* optional */.lq)(schemas/* boolean */.zMY()) })),
    builds: (0,replies/* listOf */.c3)(buildSchema),
});
const appveyor = {
    name: 'appveyor',
    title: 'AppVeyor',
    address: { variable: 'APPVEYOR_API_URL', default: 'https://ci.appveyor.com/api' },
    tokenVariables: ['APPVEYOR_TOKEN'],
    connection: (token) => ({ credentials: { authorization: `Bearer ${token}` } }),
    options: {
        accountName: { description: 'The AppVeyor account that owns the project.', required: true },
        projectSlug: { description: "The project's name in its address. Default: the repository's name." },
    },
    placeholders: { log: JOB_PLACEHOLDERS, artifact: JOB_PLACEHOLDERS },
    defaultPath: '{number}/{job_index}-{common_status}.txt',
    sources: (context) => [appveyorSource(context)],
};
function appveyorSource({ api, repo, options, kinds }) {
    const { accountName = '', projectSlug = repo.replace(/.*\//, '') } = options;
    const project = [accountName, projectSlug].map(encodeURIComponent).join('/');
    const historyPath = (recordsNumber, startBuildId) => (0,http_api/* withQuery */.V)(`/projects/${project}/history`, { recordsNumber, startBuildId, includeJobs: 'true' });
    /** The largest page is not documented, so only an empty one is the last. */
    const list = (0,listing/* keepingTop */.JL)(async (token) => {
        const { builds } = (await api.page((size) => historyPath(size, token || undefined), historySchema)).data;
        const last = builds.at(-1)?.buildId;
        return { builds: builds.map(toListed), next: last === token ? undefined : last };
    });
    /** The second request is for a server that ignores `includeJobs`. Versions can repeat, so its answer is checked. */
    function toListed(build) {
        const listed = (0,listing/* whole */.WQ)(toBuild(build));
        if (build.jobs.length > 0 || !build.version)
            return listed;
        const path = `/projects/${project}/build/${encodeURIComponent(build.version)}`;
        const load = async () => {
            const detail = (await api.json(path, schemas/* object */.Ikc({ build: buildSchema }))).build;
            return toBuild(detail.buildId === build.buildId ? detail : build);
        };
        return { ...listed, requests: 1, load };
    }
    async function assetsOf(job, position, wanted, faults) {
        const path = `/buildjobs/${encodeURIComponent(job.jobId)}`;
        const env = job.name.replace(/^Environment: /, '');
        const hash = (0,external_node_crypto_.createHash)('sha1').update(env).digest('hex');
        const fields = { job: job.jobId, job_index: position, job_env: env, job_env_hash: hash, status: job.status };
        const common = { part: job.jobId, fields };
        const files = wanted.includes('artifact') && job.artifactsCount !== 0
            ? await api
                .json(`${path}/artifacts`, (0,replies/* listOf */.c3)(schemas/* object */.Ikc({ fileName: schemas/* string */.YjP() })))
                .catch((0,sources_jobs/* noting */.E_)(faults, { kind: 'artifact', label: `the list of job ${position}'s artifacts` }))
            : undefined;
        const log = {
            ...common,
            kind: 'log',
            key: job.jobId,
            job: job.jobId,
            label: `the log of job ${position}`,
            open: () => api.open(`${path}/log`),
        };
        const artifacts = (files ?? []).map(({ fileName }) => ({
            ...common,
            kind: 'artifact',
            key: `${job.jobId}/${fileName}`,
            label: `the artifact ${fileName}`,
            name: fileName,
            // Artifacts have a daily allowance that logs have not.
            open: () => api.open(`${path}/artifacts/${encodeFileName(fileName)}`, { ownLimit: true }),
        }));
        return wanted.includes('log') ? [log, ...artifacts] : artifacts;
    }
    function toBuild(build) {
        const url = `https://ci.appveyor.com/project/${project}/builds/${build.buildId}`;
        const jobs = build.jobs.map((job, index) => ({ ...job, position: index + 1, ended: job.finished }));
        return {
            id: build.buildId,
            began: build.created,
            state: [build, ...jobs].some((part) => UNFINISHED.includes(part.status)) ? 'running' : 'finished',
            status: build.status,
            facts: {
                type: build.pullRequestId ? 'pr' : 'push',
                event: build.pullRequestId ? 'pull_request' : 'push',
                number: build.buildNumber,
                branch: build.branch,
                tag: build.tag,
                pr: build.pullRequestId,
                commit: build.pullRequestId ? build.pullRequestHeadCommitId : build.commitId,
                buildCommit: build.commitId,
                url,
                title: build.message,
                actor: build.authorUsername ?? build.authorName,
            },
            parts: { of: 'jobs', keys: jobs.map((job) => job.jobId) },
            async describe(wanted) {
                const chosen = jobs.filter((job) => wanted.parts.includes(job.jobId));
                const [assets, faults] = [[], []];
                for (const job of chosen.filter((each) => !UNFINISHED.includes(each.status))) {
                    assets.push(...(await assetsOf(job, job.position, wanted.kinds, faults)));
                }
                const named = chosen.map((job) => ({
                    ...job,
                    id: job.jobId,
                    name: job.name || `Job ${job.position}`,
                    url: `${url}/job/${job.jobId}`,
                }));
                return { ...(0,sources_jobs/* summarise */.fS)(chosen, jobs, build.status), assets, faults, jobs: named };
            },
        };
    }
    return {
        ci: 'appveyor',
        name: 'appveyor',
        title: 'AppVeyor',
        kinds,
        list: (period, { bookmark }) => (0,listing/* newestFirst */.ll)([list], period, bookmark),
        // No route by id is documented, but the history can start just above one.
        async get(buildId) {
            const [build] = (await api.json(historyPath(1, String(Number(buildId) + 1)), historySchema)).builds;
            if (build?.buildId !== buildId)
                throw new errors/* HttpError */.j$('AppVeyor does not list it', 404);
            return toListed(build).load();
        },
        isPrivate: async () => (await api.json(historyPath(1), historySchema)).project?.isPrivate ?? true,
    };
}
/** Slashes stay, unless a `..` between them would lead the request, with its token, to another route. */
function encodeFileName(name) {
    const encoded = encodeURIComponent(name.toWellFormed());
    return name.split('/').some((part) => /^\.*$/.test(part)) ? encoded : encoded.replaceAll('%2F', '/');
}

// EXTERNAL MODULE: ./src/base/time.ts
var time = __webpack_require__(86496);
// EXTERNAL MODULE: ./src/model/status.ts
var model_status = __webpack_require__(78203);
;// CONCATENATED MODULE: ./src/sources/circleci/paging.ts



const pageOf = (item) => schemas/* object */.Ikc({ items: (0,replies/* listOf */.c3)(item), next_page_token: replies/* maybeText */.oX });
async function allItems(api, path, item) {
    const items = [];
    let token;
    do {
        const page = await api.json((0,http_api/* withQuery */.V)(path, { 'page-token': token }), pageOf(item));
        items.push(...page.items);
        token = page.next_page_token;
    } while (token);
    return items;
}

// EXTERNAL MODULE: ./src/base/once.ts
var once = __webpack_require__(47480);
// EXTERNAL MODULE: external "node:stream"
var external_node_stream_ = __webpack_require__(57075);
// EXTERNAL MODULE: ./src/base/errors.ts
var base_errors = __webpack_require__(34758);
;// CONCATENATED MODULE: ./src/sources/circleci/job-assets.ts









const actionSchema = schemas/* object */.Ikc({
    step: replies/* maybeText */.oX,
    index: schemas/* number */.aig().catch(0),
    status: replies/* status */.h5,
    start_time: replies/* maybeTime */.CN,
    end_time: replies/* maybeTime */.CN,
    has_output: (0,replies/* optional */.lq)(schemas/* boolean */.zMY()),
    truncated: (0,replies/* optional */.lq)(schemas/* boolean */.zMY()),
    output_url: replies/* maybeText */.oX,
});
const detailSchema = schemas/* object */.Ikc({
    oss: (0,replies/* optional */.lq)(schemas/* boolean */.zMY()),
    steps: (0,replies/* listOf */.c3)(schemas/* object */.Ikc({ name: replies/* maybeText */.oX, actions: (0,replies/* listOf */.c3)(actionSchema) })),
});
const artifactSchema = schemas/* object */.Ikc({ path: schemas/* string */.YjP(), node_index: replies/* maybeText */.oX, url: schemas/* url */.OZ5() });
function jobReader({ api, slug, number, common, faults }) {
    // Only version 1.1 of the API has steps.
    const path = `/v1.1/project/${slug}/${number}`;
    const details = (0,once/* once */.O)(() => api.json(path, detailSchema));
    async function openLog(action, stepAt, actionAt) {
        if (action.has_output === false)
            return { body: external_node_stream_.Readable.from([]) };
        let failure = new errors/* HttpError */.j$('CircleCI has no output for it', 404);
        try {
            // This route gives the whole output, but is undocumented, so no failure of it is final.
            if (action.step)
                return await api.open(`${path}/output/${action.step}/${action.index}?file=true`);
        }
        catch (error) {
            if (error instanceof base_errors/* Paused */.hN || error instanceof errors/* Throttled */.xx)
                throw error;
            failure = error;
        }
        // The documented link lasts only minutes, so it is asked for anew.
        const link = (await api.json(path, detailSchema)).steps[stepAt]?.actions[actionAt]?.output_url;
        if (!link || !URL.canParse(link))
            throw failure;
        const pieces = await api.json(link, schemas/* array */.YOg(schemas/* object */.Ikc({ message: schemas/* string */.YjP().catch('') })));
        return { body: external_node_stream_.Readable.from([Buffer.from(pieces.map(({ message }) => message).join(''))]) };
    }
    return {
        async logs() {
            const detail = await details().catch((0,sources_jobs/* noting */.E_)(faults, { kind: 'log', label: `the logs of job ${number}` }));
            if (!detail)
                return undefined;
            const actions = detail.steps.flatMap(({ name, actions: nodes }, stepAt) => nodes.map((action, actionAt) => ({ action, name, stepAt, actionAt })));
            const telling = actions.find(({ action }) => (0,model_status/* isFailure */.N6)(action.status)) ?? actions.at(-1);
            const assets = actions.map(({ action, name, stepAt, actionAt }) => {
                const label = `the log of step ${action.step ?? stepAt} in job ${number}`;
                if (action.truncated)
                    faults.push({ kind: 'log', label, error: new base_errors/* LimitError */.oC('CircleCI has truncated it') });
                return {
                    ...{ kind: 'log', key: `${number}/${stepAt}/${actionAt}`, label, part: common.part },
                    job: action === telling?.action ? number : undefined,
                    fields: { ...common.fields, step: action.step, step_name: name, index: action.index, status: action.status },
                    open: () => openLog(action, stepAt, actionAt),
                };
            });
            const steps = detail.steps.map(({ name = '', actions: nodes }) => ({
                name,
                status: (0,model_status/* worstStatus */.A4)(nodes.map((action) => action.status)),
                started: (0,sources_jobs/* inOrder */.al)(nodes.map((action) => action.start_time))[0],
                ended: (0,sources_jobs/* inOrder */.al)(nodes.map((action) => action.end_time)).at(-1),
            }));
            return { assets, steps };
        },
        async artifacts() {
            const listed = await allItems(api, `/v2/project/${slug}/${number}/artifacts`, artifactSchema).catch((0,sources_jobs/* noting */.E_)(faults, { kind: 'artifact', label: `the list of job ${number}'s artifacts` }));
            return (listed ?? []).map(({ path: name, node_index: node = '0', url }) => ({
                ...common,
                kind: 'artifact',
                key: `${number}/node-${node}/${name}`,
                label: `the artifact ${name}`,
                name,
                open: () => api.open(url),
            }));
        },
        async isPrivate() {
            if (!api.hasToken)
                return false;
            const { oss } = await details();
            if (oss !== undefined)
                return !oss;
            return api.probe(path, { anonymous: true }).then(() => false, (error) => {
                if ((0,errors/* isGone */.ST)(error) || (0,errors/* isRefusal */.vu)(error))
                    return true;
                throw error;
            });
        },
    };
}

;// CONCATENATED MODULE: ./src/sources/circleci/workflows.ts








/**
 * A finished workflow is one part, which costs no list of jobs to watch, and is how the first release stored it. While a
 * workflow waits for an approval, each of its finished jobs is a part.
 */
const UNFINISHED_WORKFLOW = ['running', 'failing', 'on_hold', 'queued'];
const MAY_BE_HELD = ['on_hold', 'failing'];
const ACTIVE_JOB = ['running', 'queued', 'not_running'];
/** Such a job has no log. One that says `running` in a finished workflow has. */
const NOT_RUN = ['on_hold', 'blocked', 'queued', 'not_running', 'not_run', 'unauthorized'];
const workflowSchema = schemas/* object */.Ikc({
    id: replies/* maybeText */.oX,
    name: replies/* maybeText */.oX,
    status: replies/* status */.h5.transform((word) => (word === 'error' ? 'errored' : word)),
    created_at: replies/* maybeTime */.CN,
    stopped_at: replies/* maybeTime */.CN,
});
const workflows_jobSchema = schemas/* object */.Ikc({
    id: replies/* maybeText */.oX,
    name: replies/* maybeText */.oX,
    status: replies/* status */.h5,
    job_number: replies/* maybeText */.oX,
    started_at: replies/* maybeTime */.CN,
    stopped_at: replies/* maybeTime */.CN,
});
const isFinished = (workflow) => !UNFINISHED_WORKFLOW.includes(workflow.status);
const partOf = ({ job_number: number = '' }) => `job-${number}`;
const hasRun = (job, workflow) => job.job_number !== undefined && !NOT_RUN.includes(job.status) && (isFinished(workflow) || job.status !== 'running');
/** Oldest first. */
async function workflowsOf(api, pipeline) {
    const found = await allItems(api, `/v2/pipeline/${encodeURIComponent(pipeline)}/workflow`, workflowSchema);
    return found.reverse().map(({ created_at: started, stopped_at: ended, ...rest }) => ({
        ...rest,
        started,
        ended,
        jobs: (0,once/* once */.O)(async () => {
            if (!rest.id)
                throw new errors/* HttpError */.j$('CircleCI keeps no id for it', 410);
            return allItems(api, `/v2/workflow/${encodeURIComponent(rest.id)}/job`, workflows_jobSchema);
        }),
    }));
}
async function partsOf(workflows) {
    const unfinished = workflows.filter((workflow) => !isFinished(workflow));
    const running = { keys: workflows.flatMap(({ id }) => id ?? []), state: 'running' };
    if (unfinished.some((workflow) => !MAY_BE_HELD.includes(workflow.status)))
        return running;
    const keys = workflows.filter(isFinished).flatMap(({ id }) => id ?? []);
    for (const workflow of unfinished) {
        const jobs = await workflow.jobs();
        const isHeld = [workflow, ...jobs].some((each) => each.status === 'on_hold');
        if (!isHeld || jobs.some((job) => ACTIVE_JOB.includes(job.status)))
            return running;
        keys.push(...jobs.filter((job) => hasRun(job, workflow)).map(partOf));
    }
    return { keys, state: unfinished.length > 0 ? 'held' : 'finished' };
}
async function describeAttempt(pipeline, wanted) {
    const { api, slug, workflows } = pipeline;
    const [assets, jobs, faults, chosen] = [[], [], [], []];
    const checks = [];
    const hasJobParts = wanted.parts.some((part) => part.startsWith('job-'));
    // A re-run lists again the jobs that it did not repeat. The first release noted only the workflows that it stored.
    const taken = new Set(wanted.stored);
    for (const workflow of workflows.filter(({ id = '' }) => wanted.stored.has(id))) {
        const parts = ((await workflow.jobs().catch(errors/* ifGone */.f1)) ?? []).map(partOf);
        if (!parts.some((part) => wanted.stored.has(part)))
            for (const part of parts)
                taken.add(part);
    }
    for (const workflow of workflows) {
        const isWhole = workflow.id ? wanted.parts.includes(workflow.id) : wanted.attempt === 1;
        if (!isWhole && !hasJobParts)
            continue;
        const listed = await workflow.jobs().catch((0,sources_jobs/* noting */.E_)(faults, { label: `the workflow ${workflow.name ?? ''}` }));
        const before = jobs.length;
        for (const [index, job] of (listed ?? []).entries()) {
            const part = partOf(job);
            if (!hasRun(job, workflow) || taken.has(part) || !(isWhole || wanted.parts.includes(part)))
                continue;
            taken.add(part);
            const number = job.job_number ?? '';
            const fields = {
                ...{ pipeline_id: pipeline.id, wf_id: workflow.id, wf_name: workflow.name, status: job.status },
                ...{ job: Number(number), job_index: index + 1, job_id: job.id, job_name: job.name },
            };
            const reader = jobReader({ api, slug, number, faults, common: { part, fields } });
            const logs = wanted.kinds.includes('log') ? await reader.logs() : undefined;
            assets.push(...(logs?.assets ?? []), ...(wanted.kinds.includes('artifact') ? await reader.artifacts() : []));
            checks.push(reader.isPrivate);
            jobs.push({
                ...{ id: number, name: job.name ?? number, status: job.status, started: job.started_at, ended: job.stopped_at },
                url: pipeline.url && `${pipeline.url}/workflows/${workflow.id ?? ''}/jobs/${number}`,
                steps: logs?.steps,
            });
        }
        if (isWhole || jobs.length > before)
            chosen.push(workflow);
    }
    const summary = (0,sources_jobs/* summarise */.fS)(chosen, workflows, pipeline.status);
    const isHeld = jobs.length > 0 && !chosen.every(isFinished);
    return {
        ...summary,
        status: isHeld ? (0,model_status/* worstStatus */.A4)(jobs.map((job) => job.status)) : summary.status,
        facts: { workflow: [...new Set(chosen.map(({ name }) => name))].join(', ') || undefined },
        ...{ assets, jobs, faults },
        isPrivate: () => anyPrivate(checks),
    };
}
/** The setting is the project's, so the first job that answers speaks for all. */
async function anyPrivate(checks) {
    for (const [at, check] of checks.entries()) {
        const answer = await (at < checks.length - 1 ? check().catch(errors/* ifGone */.f1) : check());
        if (answer !== undefined)
            return answer;
    }
    return false;
}

;// CONCATENATED MODULE: ./src/sources/circleci/service.ts









const TYPES = new Map([
    ['schedule', 'cron'],
    ['scheduled_pipeline', 'cron'],
    ['api', 'manual'],
    ['explicit', 'manual'],
    ['unknown', 'manual'],
    ['webhook', 'push'],
    ['Decoupled Ingestion System', 'push'],
]);
const SETTING_UP = ['setup-pending', 'setup', 'pending'];
/** A pipeline gets its workflows, and a setup workflow its continuation, within this time or never. */
const SETUP_TIME = time/* HOUR */.dp;
const service_JOB_PLACEHOLDERS = ['pipeline_id', 'wf_id', 'wf_name', 'job', 'job_index', 'job_id', 'job_name'];
const pipelineSchema = schemas/* object */.Ikc({
    id: replies.id,
    number: replies/* maybeText */.oX,
    state: replies/* status */.h5,
    created_at: replies/* time */.kB,
    trigger: (0,replies/* optional */.lq)(schemas/* object */.Ikc({ type: replies/* maybeText */.oX, actor: (0,replies/* optional */.lq)(schemas/* object */.Ikc({ login: replies/* maybeText */.oX })) })),
    vcs: (0,replies/* optional */.lq)(schemas/* object */.Ikc({
        revision: replies/* maybeText */.oX,
        branch: replies/* maybeText */.oX,
        tag: replies/* maybeText */.oX,
        commit: (0,replies/* optional */.lq)(schemas/* object */.Ikc({ subject: replies/* maybeText */.oX })),
    })),
    trigger_parameters: (0,replies/* optional */.lq)(schemas/* object */.Ikc({ git: (0,replies/* optional */.lq)(schemas/* object */.Ikc({ checkout_sha: replies/* maybeText */.oX, branch: replies/* maybeText */.oX, tag: replies/* maybeText */.oX })) })),
});
const circleci = {
    name: 'circleci',
    title: 'CircleCI',
    address: { variable: 'CIRCLECI_API_URL', default: 'https://circleci.com/api' },
    tokenVariables: ['CIRCLECI_CLI_TOKEN'],
    connection: (token) => ({
        credentials: { 'circle-token': token },
        trusts: (url) => url.protocol === 'https:' && /(?:^|\.)circle-artifacts\.com$/.test(url.hostname),
    }),
    options: { projectSlug: { description: 'Such as circleci/ORG-ID/PROJECT-ID. Default: gh/OWNER/NAME.' } },
    workflowsBy: 'name',
    placeholders: { log: [...service_JOB_PLACEHOLDERS, 'step', 'step_name', 'index'], artifact: service_JOB_PLACEHOLDERS },
    defaultPath: '{number}/{job}-{job_name}/{step}-{index}-{step_name[:60]}.txt',
    sources: (context) => [circleciSource(context)],
};
function circleciSource({ api, repo, options, kinds, commit, wantsWorkflow, now }) {
    const slug = (options.projectSlug ?? `gh/${repo}`).split('/').map(encodeURIComponent).join('/');
    function factsOf({ trigger, number, vcs, trigger_parameters: parameters }) {
        const git = vcs ?? parameters?.git;
        const built = vcs?.revision ?? parameters?.git?.checkout_sha;
        return {
            type: TYPES.get(trigger?.type) ?? 'other',
            event: trigger?.type,
            number,
            branch: git?.branch,
            tag: git?.tag,
            commit: built,
            buildCommit: built,
            url: `https://app.circleci.com/pipelines/${slug}/${number ?? ''}`,
            title: vcs?.commit?.subject,
            actor: trigger?.actor?.login,
        };
    }
    async function toBuild(pipeline) {
        const all = await workflowsOf(api, pipeline.id);
        const workflows = all.filter(({ name = '' }) => wantsWorkflow(name));
        const { keys, state } = await partsOf(workflows);
        const lastChange = (0,sources_jobs/* inOrder */.al)([pipeline.created_at, ...all.map((workflow) => workflow.ended)]).at(-1) ?? 0;
        const expectsMore = SETTING_UP.includes(pipeline.state) || (all.length === 0 && pipeline.state !== 'errored');
        const overall = workflows.length > 0 ? (0,model_status/* worstStatus */.A4)(workflows.map((workflow) => workflow.status)) : pipeline.state;
        const facts = factsOf(pipeline);
        return {
            id: pipeline.id,
            began: pipeline.created_at,
            restarted: (0,sources_jobs/* inOrder */.al)(workflows.map((workflow) => workflow.started)).at(-1),
            state: expectsMore && now() - +lastChange < SETUP_TIME ? 'running' : state,
            status: overall,
            excluded: workflows.length === 0 && all.length > 0,
            facts,
            parts: { of: 'jobs', keys },
            describe: (wanted) => describeAttempt({ api, slug, id: pipeline.id, url: facts.url, status: overall, workflows }, wanted),
        };
    }
    function toListed(pipeline) {
        const [began, facts] = [pipeline.created_at, factsOf(pipeline)];
        const load = () => toBuild(pipeline);
        return { id: pipeline.id, began, time: +began, facts, requests: 1, load };
    }
    const list = (0,listing/* keepingTop */.JL)(async (token) => {
        const path = (0,http_api/* withQuery */.V)(`/v2/project/${slug}/pipeline`, { 'page-token': token || undefined });
        const page = await api.json(path, pageOf(pipelineSchema));
        return { builds: page.items.map(toListed), next: page.next_page_token };
    });
    return {
        ci: 'circleci',
        name: 'circleci',
        title: 'CircleCI',
        kinds,
        async *list(period, { bookmark }) {
            for await (const slice of (0,listing/* newestFirst */.ll)([list], period, bookmark)) {
                yield { ...slice, builds: slice.builds.filter(({ facts }) => !commit || facts.commit === commit) };
            }
        },
        get: async (pipeline) => toBuild(await api.json(`/v2/pipeline/${encodeURIComponent(pipeline)}`, pipelineSchema)),
    };
}

// EXTERNAL MODULE: ./src/sources/github/service.ts + 7 modules
var service = __webpack_require__(22100);
// EXTERNAL MODULE: ./src/http/pages.ts
var pages = __webpack_require__(9164);
;// CONCATENATED MODULE: ./src/sources/gitlab.ts







const gitlab_TYPES = new Map([
    ['schedule', 'cron'],
    ['api', 'manual'],
    ['web', 'manual'],
    ['merge_request_event', 'pr'],
    ['external_pull_request_event', 'pr'],
    ['push', 'push'],
]);
const ACTIVE = ['waiting_for_resource', 'preparing', 'waiting_for_callback', 'pending', 'running', 'canceling'];
/** Such a job has no log. If it runs later, it is part of a later attempt. */
const gitlab_NOT_RUN = ['created', 'manual', 'scheduled', 'skipped'];
const gitlab_JOB_PLACEHOLDERS = ['pipeline_id', 'job', 'job_index', 'job_name'];
const gitlab_pipelineSchema = schemas/* object */.Ikc({
    id: replies.id,
    iid: replies/* maybeText */.oX,
    status: replies/* status */.h5,
    source: replies/* maybeText */.oX,
    ref: replies/* maybeText */.oX,
    sha: replies/* maybeText */.oX,
    web_url: replies/* maybeText */.oX,
    created_at: replies/* time */.kB,
});
const gitlab_jobSchema = schemas/* object */.Ikc({
    id: replies.id,
    name: replies/* maybeText */.oX,
    status: replies/* status */.h5,
    started_at: replies/* maybeTime */.CN,
    finished_at: replies/* maybeTime */.CN,
    erased_at: replies/* maybeTime */.CN,
    web_url: replies/* maybeText */.oX,
    commit: (0,replies/* optional */.lq)(schemas/* object */.Ikc({ title: replies/* maybeText */.oX })),
    user: (0,replies/* optional */.lq)(schemas/* object */.Ikc({ username: replies/* maybeText */.oX })),
    artifacts_file: (0,replies/* optional */.lq)(schemas/* object */.Ikc({})),
    artifacts: (0,replies/* listOf */.c3)(schemas/* object */.Ikc({ file_type: replies/* maybeText */.oX })).catch([]),
});
const projectSchema = schemas/* object */.Ikc({
    visibility: replies/* maybeText */.oX,
    public_jobs: (0,replies/* optional */.lq)(schemas/* boolean */.zMY()),
    builds_access_level: replies/* maybeText */.oX,
});
const gitlab = {
    name: 'gitlab',
    title: 'GitLab CI',
    address: { variable: 'GITLAB_API_URL', default: 'https://gitlab.com/api/v4' },
    tokenVariables: ['GITLAB_TOKEN'],
    // Logs need a token even when the project is public.
    tokenRequired: true,
    permissions: 'the scope read_api',
    connection: (token) => ({ credentials: { 'private-token': token } }),
    options: { project: { description: "The project's path or id on GitLab. Default: repo." } },
    placeholders: { log: gitlab_JOB_PLACEHOLDERS, artifact: gitlab_JOB_PLACEHOLDERS },
    defaultPath: '{number}/{job}-{job_name}-{common_status}.txt',
    sources: (context) => [gitlabSource(context)],
};
function factsOf(pipeline, first) {
    return {
        type: gitlab_TYPES.get(pipeline.source) ?? 'other',
        event: pipeline.source,
        number: pipeline.iid ?? pipeline.id,
        branch: pipeline.ref,
        pr: /^refs\/merge-requests\/(\d+)\//.exec(pipeline.ref ?? '')?.[1],
        commit: pipeline.sha,
        buildCommit: pipeline.sha,
        url: pipeline.web_url,
        title: first?.commit?.title,
        actor: first?.user?.username,
    };
}
function gitlabSource({ api, repo, options, kinds, commit }) {
    const project = `/projects/${encodeURIComponent(options.project ?? repo)}`;
    function assetsOf(pipeline, job, position) {
        const path = `${project}/jobs/${job.id}`;
        const fields = {
            pipeline_id: pipeline.id,
            job: job.id,
            job_index: position,
            job_name: job.name,
            status: job.status,
        };
        const common = { part: job.id, fields };
        const log = {
            ...common,
            kind: 'log',
            key: job.id,
            job: job.id,
            label: `the log of job ${job.id}`,
            // GitLab would answer 200, with nothing.
            open: () => (job.erased_at ? Promise.reject(new errors/* HttpError */.j$('it was erased', 410)) : api.open(`${path}/trace`)),
        };
        const artifacts = {
            ...common,
            kind: 'artifact',
            key: `${job.id}/artifacts`,
            label: `the artifacts of job ${job.id}`,
            folder: true,
            open: async () => ({ body: (await api.open(`${path}/artifacts`)).body, zip: true }),
        };
        return (job.artifacts_file ?? job.artifacts.some((file) => file.file_type === 'archive')) ? [log, artifacts] : [log];
    }
    async function toBuild(pipeline) {
        const path = (0,http_api/* withQuery */.V)(`${project}/pipelines/${pipeline.id}/jobs`, { include_retried: 'true' });
        const all = (await (0,pages/* allOf */.bn)(api, path, schemas/* array */.YOg(gitlab_jobSchema))).sort((a, b) => Number(a.id) - Number(b.id));
        const jobs = all
            .map((job, index) => ({ ...job, position: index + 1, started: job.started_at, ended: job.finished_at }))
            .filter((job) => !gitlab_NOT_RUN.includes(job.status));
        const isActive = pipeline.status === 'created' || [pipeline, ...all].some((part) => ACTIVE.includes(part.status));
        return {
            id: pipeline.id,
            began: pipeline.created_at,
            restarted: (0,sources_jobs/* inOrder */.al)(jobs.map((job) => job.started)).at(-1),
            state: isActive ? 'running' : 'finished',
            status: pipeline.status,
            facts: factsOf(pipeline, all[0]),
            parts: { of: 'jobs', keys: jobs.map((job) => job.id) },
            describe({ parts }) {
                const chosen = jobs.filter((job) => parts.includes(job.id));
                return Promise.resolve({
                    ...(0,sources_jobs/* summarise */.fS)(chosen, jobs, pipeline.status),
                    assets: chosen.flatMap((job) => (ACTIVE.includes(job.status) ? [] : assetsOf(pipeline, job, job.position))),
                    jobs: chosen.map((job) => ({ ...job, name: job.name ?? job.id, url: job.web_url })),
                });
            },
        };
    }
    function toListed(pipeline) {
        const began = pipeline.created_at;
        return {
            id: pipeline.id,
            began,
            time: +began,
            facts: factsOf(pipeline),
            requests: 1,
            load: () => toBuild(pipeline),
        };
    }
    // Child pipelines are listed only when asked for.
    const lists = [undefined, 'parent_pipeline'].map((source) => (0,listing/* keepingTop */.JL)(async (token) => {
        const path = (0,http_api/* withQuery */.V)(`${project}/pipelines`, { source, sha: commit });
        const { data, start, size, more } = await (0,pages/* pageFrom */.so)(api, path, schemas/* array */.YOg(gitlab_pipelineSchema), Number(token));
        return (0,listing/* atOffset */.Do)(data.map(toListed), start, size, more);
    }));
    return {
        ci: 'gitlab',
        name: 'gitlab',
        title: 'GitLab CI',
        kinds,
        list: (period, { bookmark }) => (0,listing/* newestFirst */.ll)(lists, period, bookmark),
        get: async (pipeline) => toBuild(await api.json(`${project}/pipelines/${pipeline}`, gitlab_pipelineSchema)),
        async isPrivate() {
            const found = await api.json(project, projectSchema);
            return found.visibility !== 'public' || found.public_jobs === false || found.builds_access_level === 'private';
        },
    };
}

;// CONCATENATED MODULE: ./src/sources/travis/logs.ts


const AS_TEXT = { headers: { accept: 'text/plain' } };
const pathOf = (job) => `/job/${job}/log.txt`;
const isTooOld = (error) => (0,errors/* isRefusal */.vu)(error) && /not available anymore|log.*expired/i.test(error.message);
/** After a year Travis answers 403, whatever the token, though it still has the log. */
function explain(error) {
    if (!isTooOld(error))
        throw error;
    throw new errors/* Unavailable */.$P("Travis CI gives logs over a year old only if that is turned on in the repository's settings");
}
function travisLogs(api) {
    const strangerCanRead = (job) => api.probe(pathOf(job), { ...AS_TEXT, anonymous: true }).then(() => true, (error) => (!isTooOld(error) && ((0,errors/* isGone */.ST)(error) || (0,errors/* isRefusal */.vu)(error)) ? false : explain(error)));
    /** Throws for a log that we cannot read either, as that says nothing of the setting. */
    async function isClosed(job) {
        if (await strangerCanRead(job))
            return false;
        await api.probe(pathOf(job), AS_TEXT).catch(explain);
        // Any failure of the log store is a 404 too, and may have passed by now.
        return !(await strangerCanRead(job));
    }
    let first;
    let areOpen = !api.hasToken;
    return {
        open: async (job) => ({ body: withoutNull((await api.open(pathOf(job), AS_TEXT).catch(explain)).body) }),
        async areClosed(jobs) {
            // The setting is the repository's, so one open log answers for all.
            if (first)
                await first.catch(() => undefined);
            for (const [at, { id }] of jobs.entries()) {
                if (areOpen)
                    break;
                const asking = isClosed(id);
                first ??= asking;
                try {
                    if (await asking)
                        return true;
                    areOpen = true;
                }
                catch (error) {
                    if (error instanceof base_errors/* Paused */.hN || at === jobs.length - 1)
                        throw error;
                }
            }
            return false;
        },
    };
}
/** An empty log can arrive as the four bytes `null`. */
async function* withoutNull(body) {
    let start = Buffer.alloc(0);
    for await (const chunk of body) {
        if (!start)
            yield chunk;
        else if ((start = Buffer.concat([start, chunk])).length > 4) {
            yield start;
            start = undefined;
        }
    }
    if (start && start.toString() !== 'null')
        yield start;
}

;// CONCATENATED MODULE: ./src/sources/travis/service.ts








const service_TYPES = new Map([
    ['cron', 'cron'],
    ['api', 'manual'],
    ['pull_request', 'pr'],
    ['push', 'push'],
]);
const service_UNFINISHED = ['created', 'queued', 'received', 'started'];
/** For this long after a job ends, its log may still be arriving. */
const LOG_DELAY = 10 * time/* MINUTE */.pY;
const named = (0,replies/* optional */.lq)(schemas/* object */.Ikc({ name: replies/* maybeText */.oX }));
const common = { id: replies.id, number: replies/* maybeText */.oX, state: replies/* status */.h5, private: (0,replies/* optional */.lq)(schemas/* boolean */.zMY()) };
const times = { started_at: replies/* maybeTime */.CN, finished_at: replies/* maybeTime */.CN, updated_at: replies/* maybeTime */.CN };
const service_jobSchema = schemas/* object */.Ikc({
    ...common,
    ...times,
    stage: named,
    created_at: replies/* maybeTime */.CN,
    restarted_at: replies/* maybeTime */.CN,
    log_complete: (0,replies/* optional */.lq)(schemas/* boolean */.zMY()),
});
const service_buildSchema = schemas/* object */.Ikc({
    ...common,
    ...times,
    event_type: replies/* maybeText */.oX,
    pull_request_number: replies/* maybeText */.oX,
    pull_request_title: replies/* maybeText */.oX,
    branch: named,
    tag: named,
    commit: (0,replies/* optional */.lq)(schemas/* object */.Ikc({ sha: replies/* maybeText */.oX, message: replies/* maybeText */.oX })),
    created_by: (0,replies/* optional */.lq)(schemas/* object */.Ikc({ login: replies/* maybeText */.oX })),
    jobs: (0,replies/* listOf */.c3)(service_jobSchema),
});
const pageSchema = schemas/* object */.Ikc({
    '@pagination': (0,replies/* optional */.lq)(schemas/* object */.Ikc({ next: (0,replies/* optional */.lq)(schemas/* object */.Ikc({})) })),
    builds: schemas/* array */.YOg(service_buildSchema),
});
const travis = {
    name: 'travis',
    title: 'Travis CI',
    address: { variable: 'TRAVIS_API_URL', default: 'https://api.travis-ci.com' },
    tokenVariables: ['TRAVIS_TOKEN'],
    connection: (token) => ({ headers: { 'travis-api-version': '3' }, credentials: { authorization: `token ${token}` } }),
    placeholders: { log: ['job', 'job_index'] },
    defaultPath: '{number}/{job}-{common_status}.txt',
    sources: (context) => [travisSource(context)],
};
/** A build has no time of creation, but its jobs have. The list is in this order, and a restart does not move it. */
const createdOf = ({ jobs }) => (0,sources_jobs/* inOrder */.al)(jobs.map((job) => job.created_at))[0];
function travisSource({ api, github, repo, kinds, commit, now }) {
    const logs = travisLogs(api);
    const page = `https://app.travis-ci.com/github/${repo}`;
    const justEnded = (job) => now() - (job.finished_at?.getTime() ?? 0) < LOG_DELAY;
    async function fetchBuild(build) {
        const path = (include) => (0,http_api/* withQuery */.V)(`/build/${build}`, { include });
        return api.json(path('build.jobs,job.log_complete'), service_buildSchema, { tries: 2 }).catch(async (error) => {
            // Asking whether a log is complete can fail while there is none.
            if (!(error instanceof errors/* TransientError */.N_))
                throw error;
            const found = await api.json(path('build.jobs'), service_buildSchema);
            return { ...found, jobs: found.jobs.map((job) => ({ ...job, log_complete: job.log_complete ?? false })) };
        });
    }
    /** Travis builds a pull request's merge commit, whose second parent is what was pushed. */
    async function triggerOf({ event_type: event, commit: built }) {
        if (event !== 'pull_request' || !built?.sha)
            return built?.sha;
        return (await github.commitIfKnown(repo, built.sha))?.parents[1]?.sha;
    }
    function toBuild(build) {
        const created = createdOf(build);
        const jobs = build.jobs.map((job, index) => ({
            ...job,
            // A restart keeps the job's id and changes its times.
            key: [job.id, ...(0,sources_jobs/* inOrder */.al)([job.started_at ?? job.finished_at, job.restarted_at]).map(time/* iso */.KH)].join(' '),
            position: index + 1,
            name: [job.number ?? job.id, job.stage?.name].filter(Boolean).join(' '),
            url: `${page}/jobs/${job.id}`,
            status: job.state,
            started: job.started_at,
            ended: job.finished_at,
            done: !service_UNFINISHED.includes(job.state) && !(job.log_complete === false && justEnded(job)),
        }));
        return {
            id: build.id,
            began: build.started_at ?? build.finished_at ?? created ?? build.updated_at ?? new Date(now() - time/* MINUTE */.pY),
            // It may have waited in the queue past midnight.
            formerly: (0,sources_jobs/* inOrder */.al)([created, created && new Date(+created + time/* DAY */.d_), (0,sources_jobs/* inOrder */.al)(jobs.map((job) => job.started))[0]]),
            restarted: (0,sources_jobs/* inOrder */.al)(build.jobs.map((job) => job.restarted_at)).at(-1),
            state: !service_UNFINISHED.includes(build.state) && jobs.every((job) => job.done) ? 'finished' : 'running',
            status: build.state,
            facts: {
                type: service_TYPES.get(build.event_type) ?? 'other',
                event: build.event_type,
                number: build.number,
                branch: build.branch?.name,
                tag: build.tag?.name,
                pr: build.pull_request_number,
                buildCommit: build.commit?.sha,
                url: `${page}/builds/${build.id}`,
                title: build.pull_request_title ?? build.commit?.message,
                actor: build.created_by?.login,
            },
            parts: { of: 'jobs', keys: jobs.map((job) => job.key) },
            async describe({ parts }) {
                const chosen = jobs.filter((job) => parts.includes(job.key));
                const done = chosen.filter((job) => job.done);
                const assets = done.map((job) => ({
                    kind: 'log',
                    key: job.id,
                    label: `the log of job ${job.number ?? job.id}`,
                    part: job.key,
                    job: job.id,
                    fields: { job: job.number?.replace(/.*\./, '') ?? job.id, job_index: job.position, status: job.state },
                    open: () => logs.open(job.id),
                }));
                return {
                    ...(0,sources_jobs/* summarise */.fS)(chosen, jobs, build.state),
                    facts: { commit: await triggerOf(build) },
                    assets,
                    jobs: chosen,
                    isPrivate: async () => [build, ...chosen].some((each) => each.private) || logs.areClosed(done),
                };
            },
        };
    }
    function toListed(build) {
        const listed = (0,listing/* whole */.WQ)(toBuild(build));
        // A listing may give no more of a job than its id.
        const unsure = build.jobs.some((job) => !job.number || (job.log_complete === undefined && justEnded(job)));
        return {
            ...listed,
            time: Math.min(listed.time, +(createdOf(build) ?? Infinity)),
            requests: Number(unsure),
            async load() {
                const loaded = unsure ? toBuild(await fetchBuild(build.id)) : await listed.load();
                return commit ? { ...loaded, facts: { ...loaded.facts, commit: await triggerOf(build) } } : loaded;
            },
        };
    }
    const list = (0,listing/* keepingTop */.JL)(async (token) => {
        const [path, offset] = [`/repo/${encodeURIComponent(repo)}/builds`, Number(token)];
        const { data, size } = await api.page((limit) => (0,http_api/* withQuery */.V)(path, { include: 'build.jobs', limit, offset }), pageSchema);
        return (0,listing/* atOffset */.Do)(data.builds.map(toListed), offset, data.builds.length || size, data['@pagination']?.next !== undefined);
    });
    return {
        ci: 'travis',
        name: 'travis',
        title: 'Travis CI',
        kinds,
        list: (period, { bookmark }) => (0,listing/* newestFirst */.ll)([list], period, bookmark),
        get: async (build) => toBuild(await fetchBuild(build)),
    };
}

;// CONCATENATED MODULE: ./src/sources/services.ts





const SERVICES = [service/* github */.M, travis, appveyor, circleci, gitlab];


/***/ })

};
