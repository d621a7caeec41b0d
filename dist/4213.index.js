export const id = 4213;
export const ids = [4213];
export const modules = {

/***/ 24213:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   i: () => (/* binding */ loadEnvironmentForPlace),
/* harmony export */   openRemoteDestination: () => (/* binding */ openRemoteDestination),
/* harmony export */   openRemoteSnapshot: () => (/* binding */ openRemoteSnapshot)
/* harmony export */ });
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(34758);
/* harmony import */ var _destinations_branch_branch_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(38056);
/* harmony import */ var _destinations_branch_remote_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(52842);
/* harmony import */ var _http_retry_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(28902);
/* harmony import */ var _setup_lifetime_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(75994);
/* harmony import */ var _setup_bucket_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(42268);
/* harmony import */ var _setup_network_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(25601);
/* harmony import */ var _setup_scratch_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(7443);
/* harmony import */ var _sources_github_server_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(18201);
/* harmony import */ var _sources_github_service_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(99591);
/* harmony import */ var _environment_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(47479);
/* harmony import */ var _exit_status_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(83007);
/* harmony import */ var _terminal_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(71028);
/* harmony import */ var _tokens_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(90302);
/** Opens an archive on a branch or in a bucket, with the user's credentials. */















/** Stops git for a command that handles SIGTERM itself, and is still reading a branch long after it. */
const readingCutOff = new AbortController();
/** Loads the environment. If the place is on S3 and no key is set, it adds the key of the `aws` program's profile. */
async function loadEnvironmentForPlace(place, options) {
    return (0,_setup_bucket_js__WEBPACK_IMPORTED_MODULE_5__/* .withAwsProfile */ .z6)(place.text, await (0,_environment_js__WEBPACK_IMPORTED_MODULE_9__.loadEnvironment)(options.env));
}
async function openRemoteSnapshot(place, options) {
    if (place.type !== 'branch') {
        // A bucket is read through a destination, which in a dry run writes nothing.
        const bucket = await openRemoteDestination(place, options, { dryRun: true });
        return bucket.open();
    }
    const env = await loadEnvironmentForPlace(place, options);
    const settings = await buildBranchSettings(place, env, createProcessLifetime(), 'read');
    return (0,_destinations_branch_remote_js__WEBPACK_IMPORTED_MODULE_2__/* .openBranchSnapshot */ .P)(settings);
}
async function openRemoteDestination(place, options, access) {
    const dryRun = access.dryRun ?? false;
    const lifetime = access.lifetime ?? createProcessLifetime();
    const env = access.env ?? (await loadEnvironmentForPlace(place, options));
    if (place.type !== 'branch') {
        const network = (0,_setup_network_js__WEBPACK_IMPORTED_MODULE_6__/* .openNetwork */ .X)({
            ...lifetime,
            env,
            credentialFor: (service) => (0,_tokens_js__WEBPACK_IMPORTED_MODULE_12__/* .findCredentialInEnvironment */ .bP)(service, env),
        });
        return (0,_setup_bucket_js__WEBPACK_IMPORTED_MODULE_5__/* .openBucket */ .xB)(place.text, { env, network, dryRun, notice: (0,_terminal_js__WEBPACK_IMPORTED_MODULE_11__/* .createTerminal */ .PB)(options.logLevel).warning });
    }
    const settings = await buildBranchSettings(place, env, lifetime, 'write');
    if (!settings.token)
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_13__/* .SettingsError */ .GN(`Writing to ${place.text} needs a token. ${settings.advice}`);
    const { commitMessage, commitAuthor } = options;
    return (0,_destinations_branch_branch_js__WEBPACK_IMPORTED_MODULE_1__/* .createBranchDestination */ .F)({ ...settings, commitMessage, commitAuthor });
}
async function buildBranchSettings({ repo, branch, text }, env, { cutOff, deadline, scratch }, permission) {
    const serverUrl = (0,_sources_github_server_js__WEBPACK_IMPORTED_MODULE_14__/* .findServerUrl */ .MA)(env);
    const { token, origin } = await (0,_tokens_js__WEBPACK_IMPORTED_MODULE_12__/* .findCredential */ .L4)(_sources_github_service_js__WEBPACK_IMPORTED_MODULE_8__/* .githubService */ .x, env, serverUrl);
    return {
        repo,
        branch,
        token,
        advice: `${token ? 'Check' : 'Set'} ${origin}, which needs "contents: ${permission}" there.`,
        namedBy: `${text} and ${origin}`,
        serverUrl,
        env,
        scratch,
        timeBudget: { ..._http_retry_js__WEBPACK_IMPORTED_MODULE_3__/* .DEFAULT_TIME_BUDGET */ .AQ, deadline },
        cutOff,
    };
}
/** A lifetime with no deadline, for a command that has nothing to finish on Ctrl-C, or that handles Ctrl-C itself. */
function createProcessLifetime() {
    const scratch = (0,_setup_scratch_js__WEBPACK_IMPORTED_MODULE_7__/* .makeScratch */ .l)((0,node_os__WEBPACK_IMPORTED_MODULE_0__.tmpdir)());
    for (const signal of ['SIGINT', 'SIGTERM']) {
        if (!process.listeners(signal).includes(exitUnlessHandled))
            process.on(signal, exitUnlessHandled);
    }
    return { scratch, signal: new AbortController().signal, cutOff: readingCutOff.signal, deadline: Infinity };
}
/** A signal that nobody handles ends the process with no `exit` event, which would leave the scratch folder behind. */
function exitUnlessHandled(signal) {
    const isOnlyListener = process.listenerCount(signal) === 1;
    if (isOnlyListener)
        process.exit(_exit_status_js__WEBPACK_IMPORTED_MODULE_10__/* .EXIT_STATUS */ .u.interrupted);
    if (signal === 'SIGTERM')
        (0,_setup_lifetime_js__WEBPACK_IMPORTED_MODULE_4__/* .abortLater */ .DV)(readingCutOff, _setup_lifetime_js__WEBPACK_IMPORTED_MODULE_4__/* .STORING_PERIOD_AFTER_SIGTERM */ .Qi, 'the run was interrupted');
}


/***/ }),

/***/ 90302:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L4: () => (/* binding */ findCredential),
/* harmony export */   bP: () => (/* binding */ findCredentialInEnvironment),
/* harmony export */   jA: () => (/* binding */ listEnvironmentSecrets)
/* harmony export */ });
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(38815);
/* harmony import */ var _base_command_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(23472);
/* harmony import */ var _base_time_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(86496);
/* harmony import */ var _config_text_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(97235);
/* harmony import */ var _setup_bucket_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(42268);
/* harmony import */ var _sources_github_server_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(18201);
/* harmony import */ var _sources_github_service_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(99591);
/* harmony import */ var _sources_services_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(66634);
/**
 * Finds a service's token: in the environment, or else where the service's own tool keeps it.
 *
 * Invariant: a token that a tool keeps is used only for the host that the tool keeps it for.
 */










const COMMAND_TIMEOUT = 20 * _base_time_js__WEBPACK_IMPORTED_MODULE_4__/* .SECOND */ .Z2;
/** `gh` has these for an Enterprise Server. Someone who sets them keeps a token for github.com in the usual ones. */
const ENTERPRISE_VARIABLES = ['GH_ENTERPRISE_TOKEN', 'GITHUB_ENTERPRISE_TOKEN'];
/** By service, the places that may hold a token for an address, in the order in which they are tried. */
const TOKEN_LOOKUPS = {
    github(url) {
        const { host } = new URL((0,_sources_github_server_js__WEBPACK_IMPORTED_MODULE_9__/* .toServerUrl */ .uk)(url));
        return [
            lookUpByCommand('gh', 'auth', 'token', '--hostname', host),
            { origin: '"git config hub.oauthtoken"', find: (env) => readHubToken(env, url) },
        ];
    },
    travis(url) {
        const endpoint = isSameHost(url, 'https://api.travis-ci.com') ? ['--com'] : ['--api-endpoint', url];
        return [lookUpByCommand('travis', 'token', ...endpoint, '--no-interactive')];
    },
    circleci: (url) => [{ origin: '~/.circleci/cli.yml', find: () => readCircleCiToken(url) }],
};
const isSameHost = (a, b) => new URL(a).host === new URL(b).host;
async function readOutput(env, program, args) {
    const output = await (0,_base_command_js__WEBPACK_IMPORTED_MODULE_3__/* .runCommand */ .d1)(program, args, { env, timeout: COMMAND_TIMEOUT });
    return String(output).trim();
}
function lookUpByCommand(program, ...args) {
    return { origin: `"${[program, ...args].join(' ')}"`, find: (env) => readOutput(env, program, args) };
}
async function readHubToken(env, url) {
    const issuer = await readOutput(env, 'git', ['config', '--default', 'https://github.com', 'hub.baseurl']);
    if (!isSameHost((0,_sources_github_server_js__WEBPACK_IMPORTED_MODULE_9__/* .toServerUrl */ .uk)(issuer), (0,_sources_github_server_js__WEBPACK_IMPORTED_MODULE_9__/* .toServerUrl */ .uk)(url)))
        return undefined;
    return readOutput(env, 'git', ['config', 'hub.oauthtoken']);
}
async function readCircleCiToken(url) {
    const text = await (0,_config_text_js__WEBPACK_IMPORTED_MODULE_5__/* .readTextFile */ .Gu)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,node_os__WEBPACK_IMPORTED_MODULE_0__.homedir)(), '.circleci', 'cli.yml'));
    // The failsafe schema reads every value as text, even a token that has only digits.
    const settings = (0,yaml__WEBPACK_IMPORTED_MODULE_2__/* .parseDocument */ .Tp)(text ?? '', { schema: 'failsafe' });
    const host = settings.get('host');
    const issuer = typeof host === 'string' && host !== '' ? host : 'https://circleci.com';
    return isSameHost(issuer, url) ? settings.get('token') : undefined;
}
/** Looks only in the environment. If there is no token, `origin` names the variables that the user could set. */
function findCredentialInEnvironment(service, env, url = service.findUrl(env)) {
    const preferred = service === _sources_github_service_js__WEBPACK_IMPORTED_MODULE_7__/* .githubService */ .x && (0,_sources_github_server_js__WEBPACK_IMPORTED_MODULE_9__/* .isEnterpriseServer */ .vh)(url) ? ENTERPRISE_VARIABLES : [];
    for (const name of [...preferred, ...service.tokenVariables]) {
        const token = env[name]?.trim();
        if (token)
            return { token, origin: name };
    }
    return { token: undefined, origin: service.tokenVariables.join(' or ') };
}
/** `url` is where the token is to be sent. By default that is the service's API. */
async function findCredential(service, env, url = service.findUrl(env)) {
    const fromVariable = findCredentialInEnvironment(service, env, url);
    if (fromVariable.token)
        return fromVariable;
    for (const { origin, find } of TOKEN_LOOKUPS[service.name]?.(url) ?? []) {
        const found = await find(env).catch(() => undefined);
        const token = typeof found === 'string' ? found.trim() : '';
        if (token)
            return { token, origin: `the token from ${origin}` };
    }
    return fromVariable;
}
/** Lists the services' tokens and the buckets' keys that the environment has, so that they can be redacted. */
function listEnvironmentSecrets(env) {
    const names = [..._sources_services_js__WEBPACK_IMPORTED_MODULE_8__.SERVICES.flatMap(({ tokenVariables }) => tokenVariables), ...ENTERPRISE_VARIABLES];
    const tokens = names.map((name) => env[name]?.trim()).filter((token) => token !== undefined);
    return [...tokens, ...(0,_setup_bucket_js__WEBPACK_IMPORTED_MODULE_6__/* .listBucketSecrets */ .Q9)(env)];
}


/***/ })

};
