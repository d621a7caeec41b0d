export const id = 7440;
export const ids = [7440];
export const modules = {

/***/ 57440:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   earlierArtifacts: () => (/* binding */ earlierArtifacts)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(92857);
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(23659);
/* harmony import */ var _base_once_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(47480);
/* harmony import */ var _download_zip_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(45591);
/* harmony import */ var _format_layout_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(40533);
/* harmony import */ var _http_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(58549);
/* harmony import */ var _http_retry_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(28902);
/* harmony import */ var _http_body_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(79662);
/* harmony import */ var _sources_github_artifacts_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(86331);
/* harmony import */ var _sources_github_names_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(27216);
/* harmony import */ var _sources_replies_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(11378);











const RUNS_SEARCHED = 20;
const LARGEST_CURSOR = 64e6;
const runSchema = zod__WEBPACK_IMPORTED_MODULE_8__/* .object */ .Ikc({ path: _sources_replies_js__WEBPACK_IMPORTED_MODULE_7__/* .maybeText */ .oX, run_attempt: zod__WEBPACK_IMPORTED_MODULE_8__/* .number */ .aig().catch(1) });
const ownerSchema = zod__WEBPACK_IMPORTED_MODULE_8__/* .object */ .Ikc({ repository_id: zod__WEBPACK_IMPORTED_MODULE_8__/* .string */ .YjP() });
function earlierArtifacts({ github, context, name, scratch, patience }) {
    const { repo, workflow } = context;
    const describe = (0,_base_once_js__WEBPACK_IMPORTED_MODULE_9__/* .once */ .O)((run) => github.json(github.route(repo, '/actions/runs/{run_id}', { run_id: run }), runSchema).catch(_http_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .ifGone */ .f1));
    const runs = (0,_base_once_js__WEBPACK_IMPORTED_MODULE_9__/* .once */ .O)(async () => {
        const route = github.route(repo, '/actions/artifacts', { name, per_page: 100 });
        const { artifacts } = await github.json(route, _sources_github_artifacts_js__WEBPACK_IMPORTED_MODULE_5__/* .artifactPageSchema */ .TY);
        // Anyone can upload an artifact of this name from a fork, and a forged cursor would hide builds.
        return artifacts
            .filter(({ workflow_run: run }) => run?.repository_id && run.head_repository_id === run.repository_id)
            .map((artifact) => ({ run: Number(artifact.workflow_run?.id), first: Number(artifact.id) }))
            .sort((a, b) => b.first - a.first);
    });
    return {
        runs,
        async *of(wanted) {
            let searched = 0;
            for (const run of new Set(wanted)) {
                if ((0,_sources_github_names_js__WEBPACK_IMPORTED_MODULE_6__/* .workflowFileOf */ .h)((await describe(run))?.path ?? '') !== workflow)
                    continue;
                // A run's later batches, steps and jobs have a number behind the name.
                for (const artifact of (await (0,_sources_github_artifacts_js__WEBPACK_IMPORTED_MODULE_5__/* .artifactsOfRun */ .Ye)(github, repo, String(run))).reverse())
                    if (artifact.name === name || artifact.name.replace(/-\d+$/, '') === name)
                        yield { run, artifact };
                if (++searched === RUNS_SEARCHED)
                    return;
            }
        },
        async runOf(artifact) {
            const listed = (await runs()).find(({ first }) => first === Number(artifact));
            if (listed)
                return listed.run;
            const route = github.route(repo, '/actions/artifacts/{artifact_id}', { artifact_id: Number(artifact) });
            const found = await github.json(route, zod__WEBPACK_IMPORTED_MODULE_8__/* .object */ .Ikc({ workflow_run: zod__WEBPACK_IMPORTED_MODULE_8__/* .object */ .Ikc({ id: _sources_replies_js__WEBPACK_IMPORTED_MODULE_7__.id }) })).catch(_http_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .ifGone */ .f1);
            return found && Number(found.workflow_run.id);
        },
        attemptOf: async (run) => (await describe(run))?.run_attempt,
        cursorsIn: (artifact) => (0,_http_retry_js__WEBPACK_IMPORTED_MODULE_3__/* .withRetries */ .LH)(patience, async () => {
            const { body, zip } = await (0,_sources_github_artifacts_js__WEBPACK_IMPORTED_MODULE_5__/* .openArtifact */ .HI)(github, repo, artifact);
            if (!zip)
                return [];
            return (0,_download_zip_js__WEBPACK_IMPORTED_MODULE_0__/* .withZip */ .o)(body, scratch, async (entries) => {
                const cursors = [];
                for (const entry of entries.filter((each) => each.name.startsWith(`${_format_layout_js__WEBPACK_IMPORTED_MODULE_1__/* .STATE_FOLDER */ .P2}/`))) {
                    const text = String(await (0,_http_body_js__WEBPACK_IMPORTED_MODULE_4__/* .readAll */ .y)(entry.open(), LARGEST_CURSOR));
                    const repositoryId = ownerSchema.safeParse((0,_base_json_js__WEBPACK_IMPORTED_MODULE_10__/* .parseJson */ .q)(text)).data?.repository_id;
                    cursors.push({ path: entry.name, text, repositoryId });
                }
                return cursors;
            });
        }).catch((error) => {
            (0,_http_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .ifGone */ .f1)(error);
            return [];
        }),
    };
}


/***/ })

};
