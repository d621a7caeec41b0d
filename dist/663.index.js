export const id = 663;
export const ids = [663];
export const modules = {

/***/ 10663:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  azureStore: () => (/* binding */ azureStore)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./node_modules/@azure/storage-blob/dist/esm/index.js + 55 modules
var esm = __webpack_require__(43747);
// EXTERNAL MODULE: ./node_modules/p-limit/index.js + 1 modules
var p_limit = __webpack_require__(70370);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/http/errors.ts
var http_errors = __webpack_require__(58549);
// EXTERNAL MODULE: ./src/http/retry.ts
var retry = __webpack_require__(28902);
// EXTERNAL MODULE: ./src/destinations/bucket/content.ts
var content = __webpack_require__(49765);
// EXTERNAL MODULE: external "node:stream"
var external_node_stream_ = __webpack_require__(57075);
// EXTERNAL MODULE: ./src/http/body.ts
var http_body = __webpack_require__(79662);
;// CONCATENATED MODULE: ./src/destinations/bucket/azure/client.ts





const REQUESTS_AT_ONCE = 32;
const LARGEST_ANSWER = 64e6;
/** The client, and the variable that its credentials came from. */
function azureClient(settings) {
    const variable = (name) => settings.env[name]?.trim() ?? '';
    const options = { httpClient: throughTransport(settings), retryOptions: { maxTries: 1 } };
    const origin = ['AZURE_STORAGE_CONNECTION_STRING', 'AZURE_STORAGE_KEY', 'AZURE_STORAGE_SAS_TOKEN'].find(variable);
    const account = variable('AZURE_STORAGE_ACCOUNT');
    const isWhole = origin === 'AZURE_STORAGE_CONNECTION_STRING';
    if (!origin || (!isWhole && !account)) {
        throw new errors/* SettingsError */.GN(`The container ${settings.container} needs a key. Set AZURE_STORAGE_CONNECTION_STRING, or AZURE_STORAGE_ACCOUNT with AZURE_STORAGE_KEY or AZURE_STORAGE_SAS_TOKEN.`);
    }
    if (!isWhole && !/^[a-z\d]{3,24}$/.test(account))
        throw new errors/* SettingsError */.GN('AZURE_STORAGE_ACCOUNT is not the name of an account: 3 to 24 small letters and digits.');
    function service(secret) {
        if (isWhole)
            return esm/* BlobServiceClient */.wS.fromConnectionString(secret, options);
        const url = `https://${account}.blob.core.windows.net`;
        return origin === 'AZURE_STORAGE_KEY'
            ? new esm/* BlobServiceClient */.wS(url, new esm/* StorageSharedKeyCredential */.Z3(account, secret), options)
            : new esm/* BlobServiceClient */.wS(`${url}?${secret.replace(/^\?/, '')}`, new esm/* AnonymousCredential */.tv(), options);
    }
    try {
        return { origin, client: service(variable(origin)).getContainerClient(settings.container) };
    }
    catch {
        // The library's message may quote the value.
        throw new errors/* SettingsError */.GN(`${origin} is not in the form that Azure gives it.`);
    }
}
/** The library signs and parses, and our client sends, so that one policy for proxies and time limits covers all. */
function throughTransport({ transport, patience }) {
    const limit = (0,p_limit/* default */.A)(REQUESTS_AT_ONCE);
    const send = (request) => {
        const body = request.body;
        return transport.send(new URL(request.url), {
            method: request.method,
            headers: request.headers.toJson(),
            body: typeof body === 'function' ? body() : body,
            signal: patience.signal,
        });
    };
    return {
        async sendRequest(request) {
            const { status, headers: given, body } = await limit(send, request);
            // The library exports no way to make its kind of headers.
            const headers = request.headers.clone();
            for (const name of headers.headerNames())
                headers.remove(name);
            for (const [name, value] of Object.entries(given))
                headers.set(name, value);
            return request.streamResponseStatusCodes?.has(status)
                ? { request, status, headers, readableStreamBody: external_node_stream_.Readable.from(body, { objectMode: false }) }
                : { request, status, headers, bodyAsText: String(await (0,http_body/* readAll */.y)(body, LARGEST_ANSWER)) };
        },
    };
}

;// CONCATENATED MODULE: ./src/destinations/bucket/azure/store.ts








const KEYS_PER_PAGE = 1000;
/** The last comes when another writer's commit of the same blob has discarded our blocks. */
const TAKEN = /^(?:ConditionNotMet|BlobAlreadyExists|BlobNotFound|InvalidBlockList)$/;
class Taken extends http_errors/* HttpError */.j$ {
}
function azureStore(settings) {
    const { client, origin } = azureClient(settings);
    const name = `The container ${settings.container} of ${client.accountName}`;
    function explain(error) {
        if (!(error instanceof esm/* RestError */.pj) || error.statusCode === undefined)
            throw error;
        const { statusCode: status, response } = error;
        const code = response?.headers.get('x-ms-error-code') ?? error.code ?? '';
        const detail = `${status} ${code}`.trim();
        if (status >= 500 || status === 408 || status === 429)
            throw new http_errors/* TransientError */.N_(`${name} answered ${detail}`);
        if (code === 'ContainerNotFound')
            throw new errors/* SettingsError */.GN(`${name} does not exist. Create it, or check its name.`);
        if (status === 401 || status === 403) {
            throw new errors/* SettingsError */.GN(`${name} refused access (${detail}). Check ${origin}. A SAS token needs to read, list and, to store, write.`);
        }
        throw new (TAKEN.test(code) ? Taken : http_errors/* HttpError */.j$)(`${name} answered ${detail}`, status);
    }
    const ask = (task) => (0,retry/* withRetries */.LH)(settings.patience, () => task().catch(explain));
    /** The library has words of its own for a connection that broke. */
    async function* chunksOf(body) {
        try {
            yield* body;
        }
        catch (error) {
            throw new http_errors/* TransientError */.N_(`${name}: ${(0,errors/* messageOf */.bD)(error)}`);
        }
    }
    function stage(blob, parts) {
        const limit = (0,p_limit/* default */.A)(content/* PARTS_AT_ONCE */.FW);
        return limit
            .map(parts, async (part) => {
            const id = btoa((0,external_node_crypto_.randomUUID)());
            await ask(() => blob.stageBlock(id, () => part.open(), part.length));
            return id;
        })
            .finally(limit.clearQueue);
    }
    return {
        async get(key) {
            const download = client.getBlobClient(key).download(0, undefined, { maxRetryRequests: 0 });
            const found = await download.catch(explain).catch(http_errors/* ifGone */.f1);
            return found && { version: found.etag ?? '', body: chunksOf(found.readableStreamBody) };
        },
        version: async (key) => (await ask(() => client.getBlobClient(key).getProperties()).catch(http_errors/* ifGone */.f1))?.etag,
        async put(key, content, replaces) {
            const blob = client.getBlockBlobClient(key);
            const options = {
                conditions: replaces === undefined ? { ifNoneMatch: '*' } : { ifMatch: replaces },
                blobHTTPHeaders: { blobContentType: content.type },
            };
            const blocks = content.parts && (await stage(blob, content.parts));
            const write = () => blocks ? blob.commitBlockList(blocks, options) : blob.upload(() => content.open(), content.length, options);
            try {
                return (await ask(write)).etag ?? '';
            }
            catch (error) {
                if (error instanceof Taken)
                    return undefined;
                throw error;
            }
        },
        list: (prefix, { shallow, page }) => ask(async () => {
            const listing = shallow ? client.listBlobsByHierarchy('/', { prefix }) : client.listBlobsFlat({ prefix });
            for await (const { segment, continuationToken: next } of listing.byPage({
                continuationToken: page,
                maxPageSize: KEYS_PER_PAGE,
            })) {
                // An account with a hierarchical namespace lists its folders among the blobs.
                const files = segment.blobItems.filter(({ properties }) => !isFolder(properties));
                const folders = segment.blobPrefixes ?? [];
                return { keys: files.map(nameOf), folders: folders.map(nameOf), next: next === '' ? undefined : next };
            }
            throw new Error(`${name} gave a listing with no page.`);
        }),
    };
}
const nameOf = ({ name }) => name;
const isFolder = (properties) => 'ResourceType' in properties && properties.ResourceType === 'directory';


/***/ }),

/***/ 49765:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FW: () => (/* binding */ PARTS_AT_ONCE),
/* harmony export */   P_: () => (/* binding */ textContent),
/* harmony export */   qY: () => (/* binding */ fileContent)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(57075);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_stream__WEBPACK_IMPORTED_MODULE_2__);



const SMALLEST_PART = 16 << 20;
/** S3's limit. Azure's is higher. */
const MOST_PARTS = 10_000;
const SNIFFED = 8000;
const TEXT = 'text/plain; charset=utf-8';
const PARTS_AT_ONCE = 4;
function textContent(text) {
    const bytes = Buffer.from(text);
    return { type: TEXT, length: bytes.length, open: () => node_stream__WEBPACK_IMPORTED_MODULE_2__.Readable.from([bytes], { objectMode: false }) };
}
async function fileContent(path, source) {
    const file = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.open)(source);
    const [{ size }, { buffer, bytesRead }] = await Promise.all([
        file.stat(),
        file.read(Buffer.alloc(SNIFFED), 0, SNIFFED, 0),
    ]).finally(() => file.close());
    const isText = /\.(?:txt|log)$/i.test(path) || !buffer.subarray(0, bytesRead).includes(0);
    const range = (start, length) => ({
        length,
        open: () => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.createReadStream)(source, { start, end: start + Math.max(0, length - 1) }),
    });
    const partSize = Math.max(SMALLEST_PART, Math.ceil(size / MOST_PARTS));
    const parts = Array.from({ length: Math.ceil(size / partSize) }, (_, at) => range(at * partSize, Math.min(partSize, size - at * partSize)));
    return { ...range(0, size), type: isText ? TEXT : 'application/octet-stream', ...(parts.length > 1 && { parts }) };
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


/***/ })

};
