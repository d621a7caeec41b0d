export const id = 2110;
export const ids = [2110];
export const modules = {

/***/ 92110:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   refusePublishing: () => (/* binding */ refusePublishing)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(34758);
/* harmony import */ var _config_values_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73750);
/* harmony import */ var _format_layout_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(40533);
/* harmony import */ var _setup_network_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(20559);
/* harmony import */ var _sources_github_service_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(22100);
/* harmony import */ var _transfer_transfer_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(33456);
/* harmony import */ var _tokens_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(90302);







/** Throws if the target is a public branch, and a source lies in a private repository or holds the builds of one. */
async function refusePublishing(sources, target, env, lifetime) {
    const suspects = new Map();
    for (const source of sources) {
        const { at } = source;
        if (at.type === 'branch' && (0,_config_values_js__WEBPACK_IMPORTED_MODULE_0__/* .sameRepo */ .Zj)(at.repo, target.repo))
            continue;
        const indexed = (await source.list(_format_layout_js__WEBPACK_IMPORTED_MODULE_1__/* .INDEX_FOLDER */ .gt)).flatMap((path) => (0,_transfer_transfer_js__WEBPACK_IMPORTED_MODULE_4__/* .dayInIndex */ .yj)(path)?.folder ?? []);
        for (const repo of [...(at.type === 'branch' ? [at.repo] : []), ...new Set(indexed)])
            if (!(0,_config_values_js__WEBPACK_IMPORTED_MODULE_0__/* .sameRepo */ .Zj)(repo, target.repo))
                suspects.set(repo, at);
    }
    if (suspects.size === 0)
        return;
    const credential = await (0,_tokens_js__WEBPACK_IMPORTED_MODULE_5__/* .findCredential */ .L4)(_sources_github_service_js__WEBPACK_IMPORTED_MODULE_3__/* .github */ .M, env);
    const network = (0,_setup_network_js__WEBPACK_IMPORTED_MODULE_2__/* .openNetwork */ .X)({ ...lifetime, env, credentialFor: () => credential });
    const isPrivate = (repo) => network.github.isPrivate(repo).catch((error) => {
        throw new Error(`GitHub does not say whether ${repo} is public (${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .messageOf */ .bD)(error)}). To copy anyway, pass --allow-public.`);
    });
    // A target that the token cannot see fails later, with a message of its own.
    if ((await isPrivate(target.repo)) !== false)
        return;
    for (const [repo, { text }] of suspects) {
        if ((await isPrivate(repo)) === false)
            continue;
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .SettingsError */ .GN(`${text} has logs of ${repo}, which is not public, and ${target.repo} is. Choose a private target, or pass --allow-public.`);
    }
}


/***/ }),

/***/ 20559:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  X: () => (/* binding */ openNetwork)
});

// EXTERNAL MODULE: external "node:events"
var external_node_events_ = __webpack_require__(78474);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/http/api.ts + 1 modules
var api = __webpack_require__(87323);
// EXTERNAL MODULE: ./src/http/retry.ts
var retry = __webpack_require__(28902);
// EXTERNAL MODULE: external "node:stream"
var external_node_stream_ = __webpack_require__(57075);
// EXTERNAL MODULE: external "node:zlib"
var external_node_zlib_ = __webpack_require__(38522);
// EXTERNAL MODULE: ./node_modules/undici/index.js
var undici = __webpack_require__(46752);
// EXTERNAL MODULE: ./src/http/body.ts
var body = __webpack_require__(79662);
// EXTERNAL MODULE: ./src/http/errors.ts
var http_errors = __webpack_require__(58549);
;// CONCATENATED MODULE: ./src/http/transport.ts






const MOST_REDIRECTS = 10;
const LARGEST_REDIRECT = 128e3;
const REDIRECTS = new Set([301, 302, 303, 307, 308]);
function createTransport(patience, proxies) {
    const dispatcher = createDispatcher(patience.silence, proxies);
    // An error names the host alone, since a storage link carries its signature.
    const fault = (url, signal, error) => signal.aborted ? signal.reason : new http_errors/* TransientError */.N_(`${url.host}: ${(0,errors/* messageOf */.bD)(error)}`);
    async function* chunks(url, signal, body, gzipped) {
        try {
            yield* (gzipped ? (0,external_node_stream_.pipeline)(body, (0,external_node_zlib_.createGunzip)(), () => undefined) : body);
        }
        catch (error) {
            throw fault(url, signal, error);
        }
    }
    const send = async (url, sent) => {
        const { signal } = sent;
        const method = sent.method;
        const options = { ...sent, dispatcher, method, headers: { 'user-agent': 'ci-archiver', ...sent.headers } };
        const { statusCode, headers: given, body, } = await (0,undici.request)(url, options).catch((error) => {
            throw fault(url, signal, error);
        });
        // Whoever reads the body gets its error. One that nobody reads yet must not end the process.
        body.on('error', () => undefined);
        const headers = Object.fromEntries(Object.entries(given).map(([name, value]) => [name, [value].flat()[0] ?? '']));
        const header = (name) => headers[name];
        return {
            status: statusCode,
            url,
            headers,
            header,
            body: chunks(url, signal, body, header('content-encoding') === 'gzip'),
        };
    };
    async function get(url, hop, redirects = 0) {
        const reply = await hop(url, (headers) => send(url, { method: 'GET', headers, signal: patience.signal }));
        const location = reply.header('location');
        if (!REDIRECTS.has(reply.status) || location === undefined)
            return reply;
        // Reading it to its end frees the connection.
        await (0,body/* readAll */.y)(reply.body, LARGEST_REDIRECT).catch(() => undefined);
        const next = new URL(location, url);
        if (redirects === MOST_REDIRECTS)
            throw new http_errors/* HttpError */.j$(`${url.host} redirects without end`, reply.status);
        if (next.protocol !== 'https:' && next.protocol !== url.protocol) {
            throw new http_errors/* HttpError */.j$(`${url.host} redirects to an address that is not HTTPS`, reply.status);
        }
        return get(next, hop, redirects + 1);
    }
    return { patience, get, send };
}
function createDispatcher(silence, { httpProxy, httpsProxy, noProxy }) {
    const options = { headersTimeout: silence, bodyTimeout: silence, connect: { timeout: silence } };
    if (!httpProxy && !httpsProxy)
        return new undici.Agent(options);
    const address = (proxy) => {
        const url = proxy && !proxy.includes('://') ? `http://${proxy}` : proxy;
        if (url && !/^https?:$/.test(URL.parse(url)?.protocol ?? '')) {
            throw new errors/* SettingsError */.GN('HTTPS_PROXY or HTTP_PROXY is not the address of an HTTP proxy.');
        }
        return url;
    };
    const proxies = { httpProxy: address(httpProxy), httpsProxy: address(httpsProxy), noProxy: withSubdomains(noProxy) };
    return new undici.EnvHttpProxyAgent({ ...options, ...proxies });
}
/** For the runner, `corp.com` covers `ghes.corp.com` too. For undici, only `.corp.com` does. */
function withSubdomains(noProxy) {
    const hosts = noProxy.split(/[,\s]+/).filter(Boolean);
    return hosts.includes('*') ? '*' : hosts.flatMap((host) => (/^[.*]/.test(host) ? host : [host, `.${host}`])).join();
}

// EXTERNAL MODULE: ./node_modules/@actions/github/lib/github.js
var github = __webpack_require__(61351);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 11 modules
var schemas = __webpack_require__(92857);
// EXTERNAL MODULE: ./src/base/once.ts
var once = __webpack_require__(47480);
// EXTERNAL MODULE: ./src/sources/replies.ts
var replies = __webpack_require__(11378);
;// CONCATENATED MODULE: ./src/sources/github/client.ts





const commitSchema = schemas/* object */.Ikc({
    sha: replies.id,
    parents: (0,replies/* listOf */.c3)(schemas/* object */.Ikc({ sha: replies.id })),
    commit: (0,replies/* optional */.lq)(schemas/* object */.Ikc({
        committer: (0,replies/* optional */.lq)(schemas/* object */.Ikc({ date: replies/* maybeTime */.CN })),
    })),
});
const repositorySchema = schemas/* object */.Ikc({
    id: (0,replies/* optional */.lq)(replies.id),
    private: schemas/* boolean */.zMY(),
});
function createGitHub(api) {
    // Octokit insists on a token, but sends nothing here.
    const { endpoint } = (0,github/* getOctokit */.Q)('unused').request;
    const route = (fullName, path, parameters) => {
        const [owner, repo] = fullName.split('/');
        return endpoint(`GET /repos/{owner}/{repo}${path}`, {
            ...parameters,
            owner,
            repo,
            baseUrl: '',
        }).url;
    };
    const answerTo = (0,once/* once */.O)((path) => api.json(path, schemas/* unknown */.L5J(), { tries: 3, ownLimit: path.startsWith('/search/') }).catch(() => undefined));
    const lookUp = async (path, schema) => schema.safeParse(await answerTo(path)).data;
    const commitPath = (repo, ref) => route(repo, '/commits/{ref}', { ref, per_page: 1 });
    const repository = (0,once/* once */.O)((repo) => api.json(route(repo, ''), repositorySchema).catch(http_errors/* ifGone */.f1));
    return {
        ...api,
        route,
        lookUp,
        repository,
        isPrivate: async (repo) => (await repository(repo))?.private,
        commitIfKnown: (repo, ref) => lookUp(commitPath(repo, ref), commitSchema),
        commit: (repo, ref) => api.json(commitPath(repo, ref), commitSchema).catch((error) => {
            // GitHub answers 422 for a name that is no commit.
            if (!(error instanceof http_errors/* HttpError */.j$ && error.status === 422))
                (0,http_errors/* ifGone */.f1)(error);
            return undefined;
        }),
    };
}

// EXTERNAL MODULE: ./src/sources/github/service.ts + 7 modules
var github_service = __webpack_require__(22100);
;// CONCATENATED MODULE: ./src/setup/network.ts







function openNetwork({ env, signal, deadline, clock = retry/* DEFAULT_PATIENCE */.QF.clock, ...settings }) {
    (0,external_node_events_.setMaxListeners)(0, signal);
    const variable = (name) => [env[name.toLowerCase()], env[name]].find(Boolean) ?? '';
    const patience = { ...retry/* DEFAULT_PATIENCE */.QF, clock, signal, deadline };
    const transport = createTransport(patience, {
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
        transport,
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
