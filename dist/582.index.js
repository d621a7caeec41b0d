export const id = 582;
export const ids = [582];
export const modules = {

/***/ 89582:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   fetch: () => (/* binding */ fetch)
/* harmony export */ });
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _archive_archive_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(71506);
/* harmony import */ var _archive_report_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(11602);
/* harmony import */ var _config_values_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(73750);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(83916);
/* harmony import */ var _setup_directory_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(43213);
/* harmony import */ var _setup_feeds_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(64068);
/* harmony import */ var _setup_lifetime_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(75994);
/* harmony import */ var _setup_network_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(49160);
/* harmony import */ var _setup_redaction_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(45279);
/* harmony import */ var _sources_github_service_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(9414);
/* harmony import */ var _config_file_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(36309);
/* harmony import */ var _environment_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(47479);
/* harmony import */ var _terminal_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(71028);
/* harmony import */ var _tokens_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(90302);















/** Archives into the current directory. Gives the exit status. */
async function fetch(options) {
    const { dryRun = false, sanitizeSecrets = true } = options;
    const [env, config] = [await (0,_environment_js__WEBPACK_IMPORTED_MODULE_11__/* .loadEnvironment */ .Y)(options.env), await (0,_config_file_js__WEBPACK_IMPORTED_MODULE_10__/* .loadConfig */ .Z)(options.config)];
    const repo = options.repo ?? config.repo;
    if (!repo)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_14__/* .SettingsError */ .GN(`No repository is named. Pass --repo OWNER/NAME, or set repo in a config (${_config_file_js__WEBPACK_IMPORTED_MODULE_10__/* .USUAL_FILES */ .B.join(', ')}).`);
    const credentials = new Map();
    for (const service of new Set([_sources_github_service_js__WEBPACK_IMPORTED_MODULE_9__/* .github */ .M, ...config.services.map((each) => each.service)])) {
        credentials.set(service, await (0,_tokens_js__WEBPACK_IMPORTED_MODULE_13__/* .findCredential */ .L4)(service, env));
    }
    const knownValues = [...(0,_tokens_js__WEBPACK_IMPORTED_MODULE_13__/* .tokensIn */ .gF)(env), ...[...credentials.values()].flatMap(({ token }) => token ?? [])];
    const clean = (0,_setup_redaction_js__WEBPACK_IMPORTED_MODULE_8__/* .messageCleaner */ .e)(knownValues);
    const log = (0,_terminal_js__WEBPACK_IMPORTED_MODULE_12__/* .terminal */ .Fo)(options.logLevel, clean);
    const lifetime = (0,_setup_lifetime_js__WEBPACK_IMPORTED_MODULE_6__/* .beginLifetime */ .V)((0,node_os__WEBPACK_IMPORTED_MODULE_0__.tmpdir)());
    const network = (0,_setup_network_js__WEBPACK_IMPORTED_MODULE_7__/* .openNetwork */ .X)({
        ...lifetime,
        env,
        credentialFor: (service) => credentials.get(service) ?? (0,_tokens_js__WEBPACK_IMPORTED_MODULE_13__/* .variableCredential */ .Ir)(service, env),
    });
    const report = await (0,_archive_archive_js__WEBPACK_IMPORTED_MODULE_1__/* .archive */ .r)({
        repo,
        feeds: (0,_setup_feeds_js__WEBPACK_IMPORTED_MODULE_5__/* .feedsOf */ .T)(config, network, { repo, underRepo: !(0,_config_values_js__WEBPACK_IMPORTED_MODULE_3__/* .sameRepo */ .Zj)(repo, config.repo) }),
        selection: await (0,_setup_feeds_js__WEBPACK_IMPORTED_MODULE_5__/* .selectionOf */ .W)(config, options, network, repo),
        destination: await (0,_setup_directory_js__WEBPACK_IMPORTED_MODULE_4__/* .openDirectory */ .A)(process.cwd(), config, dryRun, process.env),
        redactor: (0,_setup_redaction_js__WEBPACK_IMPORTED_MODULE_8__/* .redactorFor */ .s)(config.patterns, knownValues, sanitizeSecrets),
        maxAssetSize: config.maxAssetSize,
        scratch: lifetime.scratch,
        patience: network.patience,
        // What a dry run lists is its result.
        log: dryRun ? { ...log, info: (message) => void (0,_terminal_js__WEBPACK_IMPORTED_MODULE_12__/* .print */ .yy)(clean(message)) } : log,
        dryRun,
        tinuousState: options.state,
    });
    for (const { rule, path, line } of report.findings)
        log.info(`Redacted ${rule} in ${path}:${line}`);
    for (const { build, reason } of report.problems)
        log.info(`Missing from ${build}: ${reason}`);
    log.info((0,_archive_report_js__WEBPACK_IMPORTED_MODULE_2__/* .headline */ .Pl)(report, dryRun));
    for (const warning of (0,_archive_report_js__WEBPACK_IMPORTED_MODULE_2__/* .warningsOf */ .nZ)(report))
        log.warning(warning);
    const errors = (0,_archive_report_js__WEBPACK_IMPORTED_MODULE_2__/* .errorsOf */ .Bp)(report);
    for (const error of errors)
        log.error(error);
    return lifetime.interrupted ? 130 : Number(errors.length > 0);
}


/***/ })

};
