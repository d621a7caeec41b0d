export const id = 9303;
export const ids = [9303];
export const modules = {

/***/ 47479:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   loadEnvironment: () => (/* binding */ loadEnvironment)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var dotenv__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(88230);
/* harmony import */ var dotenv__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(dotenv__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _config_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(97235);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(34758);
/* harmony import */ var _sources_services_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(66634);






/** `${NAME}` or `${NAME:-default}`. */
const VARIABLE_REFERENCE = /\$\{(\w+)(?::-([^}]*))?\}/g;
/**
 * Adds the variables of a `.env` file to the environment.
 *
 * 1. A file that --env names may set any variable.
 * 2. Without that option, the nearest `.env` upwards may set only tokens. It may have come with a clone, and must not be
 *    able to send the user's tokens to another address.
 * 3. A variable that is already set wins. So does a service's token under another name: with GITHUB_TOKEN set, a file's
 *    GH_TOKEN is ignored.
 */
async function loadEnvironment(namedFile, folder = process.cwd(), processEnv = process.env) {
    const file = namedFile ?? findNearestEnvFile(folder);
    const text = file && (await (0,_config_text_js__WEBPACK_IMPORTED_MODULE_3__/* .readTextFile */ .Gu)(file));
    if (namedFile !== undefined && text === undefined)
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .SettingsError */ .GN(`The file ${namedFile} does not exist.`);
    function mayFileSet(name) {
        const service = _sources_services_js__WEBPACK_IMPORTED_MODULE_4__.SERVICES.find(({ tokenVariables }) => tokenVariables.includes(name));
        if (service)
            return !service.tokenVariables.some((variable) => processEnv[variable]);
        return namedFile !== undefined && !processEnv[name];
    }
    const fileVariables = expandReferences((0,dotenv__WEBPACK_IMPORTED_MODULE_2__.parse)(text ?? ''), processEnv);
    const accepted = Object.entries(fileVariables).filter(([name]) => mayFileSet(name));
    return { ...processEnv, ...Object.fromEntries(accepted) };
}
function findNearestEnvFile(folder) {
    const path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, '.env');
    // It must be a file, since a Python virtual environment is often a folder of this name.
    if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path, { throwIfNoEntry: false })?.isFile())
        return path;
    const parent = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(folder);
    return parent === folder ? undefined : findNearestEnvFile(parent);
}
/** Expands references as python-dotenv does. They can name a variable of the process, or an earlier one of the file. */
function expandReferences(variables, processEnv) {
    const expanded = {};
    for (const [name, value] of Object.entries(variables)) {
        expanded[name] = value.replace(VARIABLE_REFERENCE, (_, referenced, fallback) => processEnv[referenced] ?? expanded[referenced] ?? fallback ?? '');
    }
    return expanded;
}


/***/ }),

/***/ 32315:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   t: () => (/* binding */ findProject)
/* harmony export */ });
/* harmony import */ var _destinations_branch_clone_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(33315);
/* harmony import */ var _sources_github_server_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(18201);


/**
 * Captures the host and `OWNER/NAME` of:
 *
 *     https://HOST/OWNER/NAME.git
 *     ssh://git@HOST:PORT/OWNER/NAME
 *     git@HOST:OWNER/NAME
 */
const REMOTE_URL = /^(?:\w+:\/\/)?(?:[^/]*@)?([^/:]+)(?::\d*\/|[:/])(\w[\w.-]*\/[\w.-]+?)(?:\.git)?\/?$/;
/** ssh.github.com and www.github.com are github.com too. */
const HOST_ALIAS_PREFIX = /^(?:ssh|www)\./;
/** Finds the clone that the current directory is in, and its repository on GitHub: `origin`, or else its only one. */
async function findProject(env) {
    const clone = await (0,_destinations_branch_clone_js__WEBPACK_IMPORTED_MODULE_0__.findClone)(process.cwd(), env);
    if (!clone)
        return undefined;
    const githubHost = new URL((0,_sources_github_server_js__WEBPACK_IMPORTED_MODULE_1__/* .findServerUrl */ .MA)(env)).hostname;
    const reposByRemote = new Map();
    for (const [remote, url] of await clone.remoteUrls()) {
        const [, host, repo] = REMOTE_URL.exec(url) ?? [];
        const isOnGitHub = host?.toLowerCase().replace(HOST_ALIAS_PREFIX, '') === githubHost;
        if (repo && isOnGitHub)
            reposByRemote.set(remote, repo);
    }
    const repos = [...reposByRemote.values()];
    const onlyRepo = repos.length === 1 ? repos[0] : undefined;
    const repo = reposByRemote.get('origin') ?? onlyRepo;
    return repo === undefined ? undefined : { repo, top: clone.top };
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


/***/ }),

/***/ 33315:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   findClone: () => (/* binding */ findClone)
/* harmony export */ });
/* harmony import */ var _base_command_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(23472);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(34758);
/* harmony import */ var _cat_file_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(98193);
/* harmony import */ var _git_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(55770);
/* harmony import */ var _snapshot_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(78684);





/** A line of `git remote --verbose`: `NAME<tab>URL (fetch)`. */
const FETCH_URL_LINE = /^(\S+)\t(.*) \(fetch\)/gm;
/** Finds the clone that contains a folder. Returns undefined if there is none, or if git is not installed. */
async function findClone(folder, env) {
    const options = { cwd: folder, env: { ...env, LC_ALL: 'C' } };
    async function runGit(...args) {
        const output = await (0,_base_command_js__WEBPACK_IMPORTED_MODULE_0__/* .runCommand */ .d1)('git', args, options);
        return String(output).trim();
    }
    const top = await runGit('rev-parse', '--show-toplevel').catch((error) => {
        const isGitMissing = error instanceof _base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .SettingsError */ .GN;
        const isOutsideClone = error instanceof _base_command_js__WEBPACK_IMPORTED_MODULE_0__/* .CommandFailed */ .nk && /not a git repository|work tree/.test(error.message);
        if (isGitMissing || isOutsideClone)
            return undefined;
        throw error;
    });
    if (!top)
        return undefined;
    const configArgs = Object.entries(_git_js__WEBPACK_IMPORTED_MODULE_2__/* .LOW_MEMORY_CONFIG */ .SY).flatMap(([key, value]) => ['-c', `${key}=${value}`]);
    const catFile = (0,_cat_file_js__WEBPACK_IMPORTED_MODULE_1__/* .createCatFile */ .Z)((args, input) => (0,_base_command_js__WEBPACK_IMPORTED_MODULE_0__/* .streamCommand */ .CF)('git', [...configArgs, ...args], { ...options, input }));
    const openObject = async (id) => {
        const body = await catFile.open(id);
        if (!body)
            throw new Error(`The clone ${top} lacks the object ${id}.`);
        return body;
    };
    return {
        top,
        async snapshot(ref) {
            const listing = await runGit('for-each-ref', '--format=%(refname) %(objectname)', ref);
            const [name, commitId] = listing.split(' ');
            // git treats the ref as a pattern, so `refs/heads/logs` also lists `refs/heads/logs/old`.
            if (name !== ref)
                return undefined;
            return (0,_snapshot_js__WEBPACK_IMPORTED_MODULE_3__/* .createCommitSnapshot */ .y)(commitId, { open: openObject, openCommit: openObject });
        },
        async isCommitted(name) {
            // Unlike `rev-parse`, this answers "missing" and does not fail, also in a clone that has no commit.
            const answer = await (0,_base_command_js__WEBPACK_IMPORTED_MODULE_0__/* .runCommand */ .d1)('git', ['cat-file', '--batch-check'], { ...options, input: `HEAD:${name}\n` });
            return !String(answer).trim().endsWith('missing');
        },
        async remoteUrls() {
            const listing = await runGit('remote', '--verbose');
            const urls = new Map();
            for (const [, name = '', url = ''] of listing.matchAll(FETCH_URL_LINE))
                urls.set(name, url);
            return urls;
        },
    };
}


/***/ }),

/***/ 88230:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {

var j=(e,n)=>()=>{try{return n||e((n={exports:{}}).exports,n),n.exports}catch(t){throw n=0,t}};var R=j((Z,N)=>{function T(e){return typeof e=="string"?!["false","0","no","off",""].includes(e.toLowerCase()):!!e}function U(e=process.env){let n={};for(let t of["ENCODING","PATH","QUIET","DEBUG","OVERRIDE","FAST"]){let r=e[`DOTENV_${t}`]!=null?e[`DOTENV_${t}`]:e[`DOTENV_CONFIG_${t}`];r!=null&&(n[t.toLowerCase()]=t==="ENCODING"||t==="PATH"?r:T(r))}return n}N.exports={parseBoolean:T,optionsFromEnv:U}});var P=j((ee,b)=>{var F=__webpack_require__(79896),_=__webpack_require__(16928),B=__webpack_require__(70857),{URL:L,fileURLToPath:Q}=__webpack_require__(87016),{parseBoolean:$,optionsFromEnv:I}=R(),G=/(?:^|^)\s*(?:export\s+)?([\w.-]+)(?:\s*=\s*?|:\s+?)(\s*'(?:\\'|[^'])*'|\s*"(?:\\"|[^"])*"|\s*`(?:\\`|[^`])*`|[^#\r\n]+)?\s*(?:#.*)?(?:$|$)/mg,y=new Uint8Array(256);for(let e=48;e<=57;e++)y[e]=1;for(let e=65;e<=90;e++)y[e]=1;for(let e=97;e<=122;e++)y[e]=1;y[45]=1;y[46]=1;y[95]=1;function H(e){let n={},t=e.toString();t=t.replace(/\r\n?/mg,`
`);let r;for(;(r=G.exec(t))!=null;){let o=r[1],i=r[2]||"";i=i.trim();let c=i[0];i=i.replace(/^(['"`])([\s\S]*)\1$/mg,"$2"),c==='"'&&(i=i.replace(/\\n/g,`
`),i=i.replace(/\\r/g,"\r")),n[o]=i}return n}function g(e){return e<=32?e===32||e>=9&&e<=13:e>=160&&(e===160||e===5760||e>=8192&&e<=8202||e===8232||e===8233||e===8239||e===8287||e===12288||e===65279)}function O(e){return e===10||e===8232||e===8233}function V(e){let n={},t=typeof e=="string"?e:e.toString();t.indexOf("\r")!==-1&&(t=t.replace(/\r\n?/g,`
`));let r=t.length,o=0;for(;o<r;){let i=t.charCodeAt(o);for(;o<r&&g(i);)o++,i=t.charCodeAt(o);if(o>=r)break;if(i===35){for(;o<r&&!O(t.charCodeAt(o));)o++;continue}let c=-1;if(i===101&&o+6<r&&t.charCodeAt(o+1)===120&&t.charCodeAt(o+2)===112&&t.charCodeAt(o+3)===111&&t.charCodeAt(o+4)===114&&t.charCodeAt(o+5)===116){let u=t.charCodeAt(o+6);if(g(u)){let s=o+7;for(;s<r&&g(t.charCodeAt(s));)s++;y[t.charCodeAt(s)]&&(c=o+6,o=s)}else i=t.charCodeAt(o)}let E=o,p=0;for(;o<r&&(p=t.charCodeAt(o),y[p]);)o++;if(o===E){for(;o<r&&!O(t.charCodeAt(o));)o++;continue}let k=t.slice(E,o),D=o;if(o>=r&&(p=0),g(p))do o++,p=o<r?t.charCodeAt(o):0;while(g(p));if(p===61)o++;else if(p===58&&o===D&&o+1<r&&g(t.charCodeAt(o+1)))o+=2;else{for(o=c===-1?D:c;o<r&&!O(t.charCodeAt(o));)o++;continue}let d=o,l=o;for(;l<r&&g(t.charCodeAt(l));)l++;let C=t.charCodeAt(l),a,q=!1;if(C===39||C===34||C===96){let u=t[l],s=t.indexOf(u,l+1),f=-1,h=-1;for(;s!==-1;){let x=t.charCodeAt(s-1)===92,w=s+1;for(;w<r&&!O(t.charCodeAt(w))&&g(t.charCodeAt(w));)w++;if((w===r||O(t.charCodeAt(w))||t.charCodeAt(w)===35)&&(f=s,h=w),!x)break;s=t.indexOf(u,s+1)}if(f!==-1){if(a=t.slice(l+1,f),o=h,t.charCodeAt(o)===35)for(;o<r&&!O(t.charCodeAt(o));)o++;q=!0}}if(!q){let u=t.indexOf(`
`,d);u===-1&&(u=r);let s;if(r<4096)s=t.indexOf("#",d),(s===-1||s>u)&&(s=u);else for(s=d;s<u&&t.charCodeAt(s)!==35;)s++;let f=d,h=s;for(;f<h&&g(t.charCodeAt(f));)f++;for(;h>f&&g(t.charCodeAt(h-1));)h--;let x=t.charCodeAt(f);if(a=t.slice(f,h),a.includes("\u2028")||a.includes("\u2029")?a=a.replace(/^(['"`])([\s\S]*)\1$/mg,"$2"):h-f>=2&&(x===39||x===34||x===96)&&t.charCodeAt(h-1)===x&&(a=t.slice(f+1,h-1)),o=s,s<u)for(;o<r&&!O(t.charCodeAt(o));)o++}C===34&&(q||l<o)&&a.indexOf("\\")!==-1&&(a=a.replace(/\\n/g,`
`).replace(/\\r/g,"\r")),n[k]=a}return n}function J(e,n){return n&&$(n.fast)?V(e):H(e)}function v(e){console.log(`\u2506 ${e}`)}function W(e){console.error(`\u25C7 ${e}`)}function S(e){return e[0]==="~"?_.join(B.homedir(),e.slice(1)):e}function K(e={}){let n={...e};for(let t of Object.keys(n))n[t]===void 0&&delete n[t];return{...I(),...n}}function M(e){e=K(e);let n=_.resolve(process.cwd(),".env"),t="utf8",r=process.env;e&&e.processEnv!=null&&(r=e.processEnv);let o=$(e&&e.debug);e&&e.encoding?t=e.encoding:o&&v("no encoding is specified (UTF-8 is used by default)");let i=[n];if(e&&e.path)if(!Array.isArray(e.path))i=[S(e.path)];else{i=[];for(let d of e.path)i.push(S(d))}let c,E={},p={fast:e.fast};for(let d of i)try{let l=A.parse(F.readFileSync(d,{encoding:t}),p);A.populate(E,l,e)}catch(l){o&&v(`failed to load ${d} ${l.message}`),c=l}let k=A.populate(r,E,e),D=$(Object.prototype.hasOwnProperty.call(e,"quiet")?e.quiet:I(r).quiet);if(o||!D){let d=Object.keys(k).length,l=[];for(let C of i)try{let a=_.relative(process.cwd(),C instanceof L?Q(C):C);l.push(a)}catch(a){o&&v(`failed to load ${C} ${a.message}`),c=a}W(`injected env (${d}) from ${l.join(",")}`)}return c?{parsed:E,error:c}:{parsed:E}}function Y(e){return A.configDotenv(e)}function z(e,n,t={}){let r=$(t&&t.debug),o=$(t&&t.override),i={};if(e===null||typeof e!="object"||n===null||typeof n!="object"){let c=new Error("OBJECT_REQUIRED: Please check the processEnv argument being passed to populate");throw c.code="OBJECT_REQUIRED",c}for(let c of Object.keys(n))Object.prototype.hasOwnProperty.call(e,c)?(o===!0&&(e[c]=n[c],i[c]=n[c]),r&&v(o===!0?`"${c}" is already defined and WAS overwritten`:`"${c}" is already defined and was NOT overwritten`)):(e[c]=n[c],i[c]=n[c]);return i}var A={configDotenv:M,config:Y,parse:J,populate:z};b.exports.configDotenv=A.configDotenv;b.exports.config=A.config;b.exports.parse=A.parse;b.exports.populate=A.populate;b.exports=A});var m=P();module.exports=m;module.exports.config=m.config;module.exports.configDotenv=m.configDotenv;module.exports.parse=m.parse;module.exports.populate=m.populate;


/***/ }),

/***/ 70370:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  A: () => (/* binding */ pLimit)
});

// UNUSED EXPORTS: limitFunction

;// CONCATENATED MODULE: ./node_modules/yocto-queue/index.js
/*
How it works:
`this.#head` is an instance of `Node` which keeps track of its current value and nests another instance of `Node` that keeps the value that comes after it. When a value is provided to `.enqueue()`, the code needs to iterate through `this.#head`, going deeper and deeper to find the last value. However, iterating through every single item is slow. This problem is solved by saving a reference to the last value as `this.#tail` so that it can reference it to add a new value.
*/

class Node {
	value;
	next;

	constructor(value) {
		this.value = value;
	}
}

class Queue {
	#head;
	#tail;
	#size;

	constructor() {
		this.clear();
	}

	enqueue(value) {
		const node = new Node(value);

		if (this.#head) {
			this.#tail.next = node;
			this.#tail = node;
		} else {
			this.#head = node;
			this.#tail = node;
		}

		this.#size++;
	}

	dequeue() {
		const current = this.#head;
		if (!current) {
			return;
		}

		this.#head = this.#head.next;
		this.#size--;

		// Clean up tail reference when queue becomes empty
		if (!this.#head) {
			this.#tail = undefined;
		}

		return current.value;
	}

	peek() {
		if (!this.#head) {
			return;
		}

		return this.#head.value;

		// TODO: Node.js 18.
		// return this.#head?.value;
	}

	clear() {
		this.#head = undefined;
		this.#tail = undefined;
		this.#size = 0;
	}

	get size() {
		return this.#size;
	}

	* [Symbol.iterator]() {
		let current = this.#head;

		while (current) {
			yield current.value;
			current = current.next;
		}
	}

	* drain() {
		while (this.#head) {
			yield this.dequeue();
		}
	}
}

;// CONCATENATED MODULE: ./node_modules/p-limit/index.js


function pLimit(concurrency) {
	let rejectOnClear = false;

	if (typeof concurrency === 'object') {
		({concurrency, rejectOnClear = false} = concurrency);
	}

	validateConcurrency(concurrency);

	if (typeof rejectOnClear !== 'boolean') {
		throw new TypeError('Expected `rejectOnClear` to be a boolean');
	}

	const queue = new Queue();
	let activeCount = 0;

	const resumeNext = () => {
		// Process the next queued function if we're under the concurrency limit
		if (activeCount < concurrency && queue.size > 0) {
			activeCount++;
			queue.dequeue().run();
		}
	};

	const next = () => {
		activeCount--;
		resumeNext();
	};

	const run = async (function_, resolve, arguments_) => {
		// Execute the function and capture the result promise
		const result = (async () => function_(...arguments_))();

		// Resolve immediately with the promise (don't wait for completion)
		resolve(result);

		// Wait for the function to complete (success or failure)
		// We catch errors here to prevent unhandled rejections,
		// but the original promise rejection is preserved for the caller
		try {
			await result;
		} catch {}

		// Decrement active count and process next queued function
		next();
	};

	const enqueue = (function_, resolve, reject, arguments_) => {
		const queueItem = {reject};

		// Queue the internal resolve function instead of the run function
		// to preserve the asynchronous execution context.
		new Promise(internalResolve => { // eslint-disable-line promise/param-names
			queueItem.run = internalResolve;
			queue.enqueue(queueItem);
		}).then(run.bind(undefined, function_, resolve, arguments_)); // eslint-disable-line promise/prefer-await-to-then

		// Start processing immediately if we haven't reached the concurrency limit
		if (activeCount < concurrency) {
			resumeNext();
		}
	};

	const generator = (function_, ...arguments_) => new Promise((resolve, reject) => {
		enqueue(function_, resolve, reject, arguments_);
	});

	Object.defineProperties(generator, {
		activeCount: {
			get: () => activeCount,
		},
		pendingCount: {
			get: () => queue.size,
		},
		clearQueue: {
			value() {
				if (!rejectOnClear) {
					queue.clear();
					return;
				}

				const abortError = AbortSignal.abort().reason;

				while (queue.size > 0) {
					queue.dequeue().reject(abortError);
				}
			},
		},
		concurrency: {
			get: () => concurrency,

			set(newConcurrency) {
				validateConcurrency(newConcurrency);
				concurrency = newConcurrency;

				queueMicrotask(() => {
					// eslint-disable-next-line no-unmodified-loop-condition
					while (activeCount < concurrency && queue.size > 0) {
						resumeNext();
					}
				});
			},
		},
		map: {
			async value(iterable, function_) {
				const promises = [];

				try {
					Array.from(iterable, (value, index) => {
						const promise = generator(function_, value, index);
						promises.push(promise);
						return promise;
					});
				} catch (error) {
					// The iterable threw, so `Promise.all` never observes the already scheduled promises. Observe them here to avoid unhandled rejections.
					for (const promise of promises) {
						promise.catch(() => {}); // eslint-disable-line promise/prefer-await-to-then
					}

					throw error;
				}

				return Promise.all(promises);
			},
		},
	});

	return generator;
}

function limitFunction(function_, options) {
	const limit = pLimit(options);

	const limitedFunction = (...arguments_) => limit(() => function_(...arguments_));
	Object.defineProperty(limitedFunction, 'clearQueue', {
		value: limit.clearQueue,
	});

	return limitedFunction;
}

function validateConcurrency(concurrency) {
	if (!((Number.isInteger(concurrency) || concurrency === Number.POSITIVE_INFINITY) && concurrency > 0)) {
		throw new TypeError('Expected `concurrency` to be a number from 1 and up');
	}
}


/***/ })

};
