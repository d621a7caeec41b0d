export const id = 446;
export const ids = [446];
export const modules = {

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

/***/ 50446:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  s3Store: () => (/* binding */ s3Store)
});

// EXTERNAL MODULE: ./node_modules/p-limit/index.js + 1 modules
var p_limit = __webpack_require__(70370);
// EXTERNAL MODULE: ./src/http/errors.ts
var errors = __webpack_require__(58549);
// EXTERNAL MODULE: ./src/destinations/bucket/content.ts
var content = __webpack_require__(49765);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
;// CONCATENATED MODULE: ./node_modules/aws4fetch/dist/aws4fetch.esm.mjs
/**
 * @license MIT <https://opensource.org/licenses/MIT>
 * @copyright Michael Hart 2024
 */
const encoder = new TextEncoder();
const HOST_SERVICES = {
  appstream2: 'appstream',
  cloudhsmv2: 'cloudhsm',
  email: 'ses',
  marketplace: 'aws-marketplace',
  mobile: 'AWSMobileHubService',
  pinpoint: 'mobiletargeting',
  queue: 'sqs',
  'git-codecommit': 'codecommit',
  'mturk-requester-sandbox': 'mturk-requester',
  'personalize-runtime': 'personalize',
};
const UNSIGNABLE_HEADERS = new Set([
  'authorization',
  'content-type',
  'content-length',
  'user-agent',
  'presigned-expires',
  'expect',
  'x-amzn-trace-id',
  'range',
  'connection',
]);
class AwsClient {
  constructor({ accessKeyId, secretAccessKey, sessionToken, service, region, cache, retries, initRetryMs }) {
    if (accessKeyId == null) throw new TypeError('accessKeyId is a required option')
    if (secretAccessKey == null) throw new TypeError('secretAccessKey is a required option')
    this.accessKeyId = accessKeyId;
    this.secretAccessKey = secretAccessKey;
    this.sessionToken = sessionToken;
    this.service = service;
    this.region = region;
    this.cache = cache || new Map();
    this.retries = retries != null ? retries : 10;
    this.initRetryMs = initRetryMs || 50;
  }
  async sign(input, init) {
    if (input instanceof Request) {
      const { method, url, headers, body } = input;
      init = Object.assign({ method, url, headers }, init);
      if (init.body == null && headers.has('Content-Type')) {
        init.body = body != null && headers.has('X-Amz-Content-Sha256') ? body : await input.clone().arrayBuffer();
      }
      input = url;
    }
    const signer = new AwsV4Signer(Object.assign({ url: input.toString() }, init, this, init && init.aws));
    const signed = Object.assign({}, init, await signer.sign());
    delete signed.aws;
    try {
      return new Request(signed.url.toString(), signed)
    } catch (e) {
      if (e instanceof TypeError) {
        return new Request(signed.url.toString(), Object.assign({ duplex: 'half' }, signed))
      }
      throw e
    }
  }
  async fetch(input, init) {
    for (let i = 0; i <= this.retries; i++) {
      const fetched = fetch(await this.sign(input, init));
      if (i === this.retries) {
        return fetched
      }
      const res = await fetched;
      if (res.status < 500 && res.status !== 429) {
        return res
      }
      await new Promise(resolve => setTimeout(resolve, Math.random() * this.initRetryMs * Math.pow(2, i)));
    }
    throw new Error('An unknown error occurred, ensure retries is not negative')
  }
}
class AwsV4Signer {
  constructor({ method, url, headers, body, accessKeyId, secretAccessKey, sessionToken, service, region, cache, datetime, signQuery, appendSessionToken, allHeaders, singleEncode }) {
    if (url == null) throw new TypeError('url is a required option')
    if (accessKeyId == null) throw new TypeError('accessKeyId is a required option')
    if (secretAccessKey == null) throw new TypeError('secretAccessKey is a required option')
    this.method = method || (body ? 'POST' : 'GET');
    this.url = new URL(url);
    this.headers = new Headers(headers || {});
    this.body = body;
    this.accessKeyId = accessKeyId;
    this.secretAccessKey = secretAccessKey;
    this.sessionToken = sessionToken;
    let guessedService, guessedRegion;
    if (!service || !region) {
[guessedService, guessedRegion] = guessServiceRegion(this.url, this.headers);
    }
    this.service = service || guessedService || '';
    this.region = region || guessedRegion || 'us-east-1';
    this.cache = cache || new Map();
    this.datetime = datetime || new Date().toISOString().replace(/[:-]|\.\d{3}/g, '');
    this.signQuery = signQuery;
    this.appendSessionToken = appendSessionToken || this.service === 'iotdevicegateway';
    this.headers.delete('Host');
    if (this.service === 's3' && !this.signQuery && !this.headers.has('X-Amz-Content-Sha256')) {
      this.headers.set('X-Amz-Content-Sha256', 'UNSIGNED-PAYLOAD');
    }
    const params = this.signQuery ? this.url.searchParams : this.headers;
    params.set('X-Amz-Date', this.datetime);
    if (this.sessionToken && !this.appendSessionToken) {
      params.set('X-Amz-Security-Token', this.sessionToken);
    }
    this.signableHeaders = ['host', ...this.headers.keys()]
      .filter(header => allHeaders || !UNSIGNABLE_HEADERS.has(header))
      .sort();
    this.signedHeaders = this.signableHeaders.join(';');
    this.canonicalHeaders = this.signableHeaders
      .map(header => header + ':' + (header === 'host' ? this.url.host : (this.headers.get(header) || '').replace(/\s+/g, ' ')))
      .join('\n');
    this.credentialString = [this.datetime.slice(0, 8), this.region, this.service, 'aws4_request'].join('/');
    if (this.signQuery) {
      if (this.service === 's3' && !params.has('X-Amz-Expires')) {
        params.set('X-Amz-Expires', '86400');
      }
      params.set('X-Amz-Algorithm', 'AWS4-HMAC-SHA256');
      params.set('X-Amz-Credential', this.accessKeyId + '/' + this.credentialString);
      params.set('X-Amz-SignedHeaders', this.signedHeaders);
    }
    if (this.service === 's3') {
      try {
        this.encodedPath = decodeURIComponent(this.url.pathname.replace(/\+/g, ' '));
      } catch (e) {
        this.encodedPath = this.url.pathname;
      }
    } else {
      this.encodedPath = this.url.pathname.replace(/\/+/g, '/');
    }
    if (!singleEncode) {
      this.encodedPath = encodeURIComponent(this.encodedPath).replace(/%2F/g, '/');
    }
    this.encodedPath = encodeRfc3986(this.encodedPath);
    const seenKeys = new Set();
    this.encodedSearch = [...this.url.searchParams]
      .filter(([k]) => {
        if (!k) return false
        if (this.service === 's3') {
          if (seenKeys.has(k)) return false
          seenKeys.add(k);
        }
        return true
      })
      .map(pair => pair.map(p => encodeRfc3986(encodeURIComponent(p))))
      .sort(([k1, v1], [k2, v2]) => k1 < k2 ? -1 : k1 > k2 ? 1 : v1 < v2 ? -1 : v1 > v2 ? 1 : 0)
      .map(pair => pair.join('='))
      .join('&');
  }
  async sign() {
    if (this.signQuery) {
      this.url.searchParams.set('X-Amz-Signature', await this.signature());
      if (this.sessionToken && this.appendSessionToken) {
        this.url.searchParams.set('X-Amz-Security-Token', this.sessionToken);
      }
    } else {
      this.headers.set('Authorization', await this.authHeader());
    }
    return {
      method: this.method,
      url: this.url,
      headers: this.headers,
      body: this.body,
    }
  }
  async authHeader() {
    return [
      'AWS4-HMAC-SHA256 Credential=' + this.accessKeyId + '/' + this.credentialString,
      'SignedHeaders=' + this.signedHeaders,
      'Signature=' + (await this.signature()),
    ].join(', ')
  }
  async signature() {
    const date = this.datetime.slice(0, 8);
    const cacheKey = [this.secretAccessKey, date, this.region, this.service].join();
    let kCredentials = this.cache.get(cacheKey);
    if (!kCredentials) {
      const kDate = await hmac('AWS4' + this.secretAccessKey, date);
      const kRegion = await hmac(kDate, this.region);
      const kService = await hmac(kRegion, this.service);
      kCredentials = await hmac(kService, 'aws4_request');
      this.cache.set(cacheKey, kCredentials);
    }
    return buf2hex(await hmac(kCredentials, await this.stringToSign()))
  }
  async stringToSign() {
    return [
      'AWS4-HMAC-SHA256',
      this.datetime,
      this.credentialString,
      buf2hex(await hash(await this.canonicalString())),
    ].join('\n')
  }
  async canonicalString() {
    return [
      this.method.toUpperCase(),
      this.encodedPath,
      this.encodedSearch,
      this.canonicalHeaders + '\n',
      this.signedHeaders,
      await this.hexBodyHash(),
    ].join('\n')
  }
  async hexBodyHash() {
    let hashHeader = this.headers.get('X-Amz-Content-Sha256') || (this.service === 's3' && this.signQuery ? 'UNSIGNED-PAYLOAD' : null);
    if (hashHeader == null) {
      if (this.body && typeof this.body !== 'string' && !('byteLength' in this.body)) {
        throw new Error('body must be a string, ArrayBuffer or ArrayBufferView, unless you include the X-Amz-Content-Sha256 header')
      }
      hashHeader = buf2hex(await hash(this.body || ''));
    }
    return hashHeader
  }
}
async function hmac(key, string) {
  const cryptoKey = await crypto.subtle.importKey(
    'raw',
    typeof key === 'string' ? encoder.encode(key) : key,
    { name: 'HMAC', hash: { name: 'SHA-256' } },
    false,
    ['sign'],
  );
  return crypto.subtle.sign('HMAC', cryptoKey, encoder.encode(string))
}
async function hash(content) {
  return crypto.subtle.digest('SHA-256', typeof content === 'string' ? encoder.encode(content) : content)
}
const HEX_CHARS = ['0', '1', '2', '3', '4', '5', '6', '7', '8', '9', 'a', 'b', 'c', 'd', 'e', 'f'];
function buf2hex(arrayBuffer) {
  const buffer = new Uint8Array(arrayBuffer);
  let out = '';
  for (let idx = 0; idx < buffer.length; idx++) {
    const n = buffer[idx];
    out += HEX_CHARS[(n >>> 4) & 0xF];
    out += HEX_CHARS[n & 0xF];
  }
  return out
}
function encodeRfc3986(urlEncodedStr) {
  return urlEncodedStr.replace(/[!'()*]/g, c => '%' + c.charCodeAt(0).toString(16).toUpperCase())
}
function guessServiceRegion(url, headers) {
  const { hostname, pathname } = url;
  if (hostname.endsWith('.on.aws')) {
    const match = hostname.match(/^[^.]{1,63}\.lambda-url\.([^.]{1,63})\.on\.aws$/);
    return match != null ? ['lambda', match[1] || ''] : ['', '']
  }
  if (hostname.endsWith('.r2.cloudflarestorage.com')) {
    return ['s3', 'auto']
  }
  if (hostname.endsWith('.backblazeb2.com')) {
    const match = hostname.match(/^(?:[^.]{1,63}\.)?s3\.([^.]{1,63})\.backblazeb2\.com$/);
    return match != null ? ['s3', match[1] || ''] : ['', '']
  }
  const match = hostname.replace('dualstack.', '').match(/([^.]{1,63})\.(?:([^.]{0,63})\.)?amazonaws\.com(?:\.cn)?$/);
  let service = (match && match[1]) || '';
  let region = match && match[2];
  if (region === 'us-gov') {
    region = 'us-gov-west-1';
  } else if (region === 's3' || region === 's3-accelerate') {
    region = 'us-east-1';
    service = 's3';
  } else if (service === 'iot') {
    if (hostname.startsWith('iot.')) {
      service = 'execute-api';
    } else if (hostname.startsWith('data.jobs.iot.')) {
      service = 'iot-jobs-data';
    } else {
      service = pathname === '/mqtt' ? 'iotdevicegateway' : 'iotdata';
    }
  } else if (service === 'autoscaling') {
    const targetPrefix = (headers.get('X-Amz-Target') || '').split('.')[0];
    if (targetPrefix === 'AnyScaleFrontendService') {
      service = 'application-autoscaling';
    } else if (targetPrefix === 'AnyScaleScalingPlannerFrontendService') {
      service = 'autoscaling-plans';
    }
  } else if (region == null && service.startsWith('s3-')) {
    region = service.slice(3).replace(/^fips-|^external-1/, '');
    service = 's3';
  } else if (service.endsWith('-fips')) {
    service = service.slice(0, -5);
  } else if (region && /-\d$/.test(service) && !/-\d$/.test(region)) {
[service, region] = [region, service];
  }
  return [HOST_SERVICES[service] || service, region || '']
}



// EXTERNAL MODULE: ./src/base/errors.ts
var base_errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/http/retry.ts
var retry = __webpack_require__(28902);
// EXTERNAL MODULE: ./src/http/body.ts
var body = __webpack_require__(79662);
;// CONCATENATED MODULE: ./src/destinations/bucket/s3/address.ts

function s3Address(bucket, env) {
    const region = [env.AWS_REGION, env.AWS_DEFAULT_REGION].find(Boolean)?.trim() ?? 'us-east-1';
    if (!/^[\w-]+$/.test(region))
        throw new base_errors/* SettingsError */.GN(`AWS_REGION is "${region}", which is not a region's name.`);
    const variable = ['AWS_ENDPOINT_URL_S3', 'AWS_ENDPOINT_URL'].find((name) => env[name]);
    if (variable) {
        const endpoint = URL.parse(env[variable] ?? '');
        if (!endpoint || !/^https?:$/.test(endpoint.protocol))
            throw new base_errors/* SettingsError */.GN(`${variable} is not an http or https address.`);
        return { region, url: `${endpoint.origin}${endpoint.pathname.replace(/\/+$/, '')}/${bucket}` };
    }
    const host = `s3.${region}.amazonaws.com${region.startsWith('cn-') ? '.cn' : ''}`;
    // Amazon's certificate covers one more label of the host, so a name with a dot has to go in the path.
    return { region, url: /^[a-z\d-]+$/.test(bucket) ? `https://${bucket}.${host}` : `https://${host}/${bucket}` };
}

;// CONCATENATED MODULE: ./src/destinations/bucket/s3/xml.ts
const ENTITIES = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" };
/** What stands inside each element of this name. S3's answers never nest an element in one of its own name. */
function xml_elements(xml, name) {
    return Array.from(xml.matchAll(new RegExp(`<${name}(?:\\s[^>]*)?>(.*?)</${name}>`, 'gs')), ([, inner = '']) => inner);
}
/** The text of the first element of this name. */
function textOf(xml, name) {
    return xml_elements(xml, name)[0]?.replace(/&(?:#(x[\da-f]+|\d+)|(\w+));/gi, (whole, code, entity) => code ? String.fromCodePoint(Number(`0${code}`)) : (ENTITIES[entity ?? ''] ?? whole));
}

;// CONCATENATED MODULE: ./src/destinations/bucket/s3/client.ts









const REQUESTS_AT_ONCE = 32;
const LARGEST_ANSWER = 64e6;
const PASSING = /^(?:SlowDown|InternalError|RequestTimeout|OperationAborted)$/;
const BAD_KEY = {
    InvalidAccessKeyId: 'Check AWS_ACCESS_KEY_ID.',
    SignatureDoesNotMatch: 'Check AWS_SECRET_ACCESS_KEY.',
    ExpiredToken: 'AWS_SESSION_TOKEN has expired. Ask for a session that outlasts the run.',
    InvalidToken: 'Check AWS_SESSION_TOKEN.',
    RequestTimeTooSkewed: "Set this machine's clock.",
};
const NO_ACCESS = 'Check AWS_ACCESS_KEY_ID and its secret. The key needs s3:ListBucket, s3:GetObject and, to write, s3:PutObject.';
/** As the signature spells it, which is stricter than an address needs. */
const encode = (text) => encodeURIComponent(text).replace(/[!'()*]/g, (sign) => `%${sign.charCodeAt(0).toString(16).toUpperCase()}`);
function s3Client({ bucket, env, transport, patience }) {
    const { url: base, region } = s3Address(bucket, env);
    const credentials = credentialsOf(bucket, env);
    const cache = new Map();
    const limit = (0,p_limit/* default */.A)(REQUESTS_AT_ONCE);
    async function send({ method, key, query = {}, headers: given, body }) {
        const pairs = Object.entries(query).flatMap(([name, value]) => value === undefined ? [] : `${name}=${encode(value)}`);
        const url = `${base}/${key.split('/').map(encode).join('/')}${pairs.length > 0 ? '?' : ''}${pairs.join('&')}`;
        const unsigned = { ...given, ...(await checksumsOf(body)) };
        const signer = new AwsV4Signer({ ...credentials, service: 's3', region, cache, method, url, headers: unsigned });
        const headers = Object.fromEntries((await signer.sign()).headers);
        if (body)
            headers['content-length'] = String(body.length);
        return transport.send(new URL(url), { method, headers, body: body?.open(), signal: patience.signal });
    }
    function failureOf({ status, header }, xml) {
        const code = textOf(xml, 'Code') ?? '';
        const said = textOf(xml, 'Message')?.slice(0, 200);
        const detail = [status, code, said !== code && said].filter(Boolean).join(' ');
        const name = `The bucket ${bucket} at ${new URL(base).host}`;
        const home = header('x-amz-bucket-region') ?? textOf(xml, 'Region') ?? region;
        if (PASSING.test(code) || status === 408 || status === 429 || (status >= 500 && status !== 501))
            return new errors/* TransientError */.N_(`${name} answered ${detail}`);
        if (code === 'NoSuchBucket')
            return new base_errors/* SettingsError */.GN(`${name} does not exist. Create it, or check its name.`);
        if (home !== region && (status === 301 || status === 307 || status === 400))
            return new base_errors/* SettingsError */.GN(`${name} is not in ${region}. Set AWS_REGION to ${home}.`);
        if (code in BAD_KEY || status === 401 || (status === 403 && code !== 'InvalidObjectState'))
            return new base_errors/* SettingsError */.GN(`${name} refused access (${detail}). ${BAD_KEY[code] ?? NO_ACCESS}`);
        return new errors/* HttpError */.j$(`${name} answered ${detail}`, status);
    }
    async function open(request) {
        const reply = await limit(send, request);
        if (reply.status < 300)
            return reply;
        throw failureOf(reply, String(await (0,body/* readAll */.y)(reply.body, LARGEST_ANSWER)));
    }
    return {
        open,
        ask: (request, expected) => (0,retry/* withRetries */.LH)(patience, async () => {
            const reply = await open(request);
            const xml = String(await (0,body/* readAll */.y)(reply.body, LARGEST_ANSWER));
            // Joining the parts of an upload can fail after its status was sent.
            if (xml.includes('<Error>'))
                throw failureOf(reply, xml);
            if (expected && !xml.includes(`</${expected}>`))
                throw new errors/* TransientError */.N_(`${reply.url.host} answered with something that is not S3's ${expected}`);
            return { xml, etag: reply.header('etag') ?? '' };
        }),
    };
}
function credentialsOf(bucket, env) {
    const names = ['AWS_ACCESS_KEY_ID', 'AWS_SECRET_ACCESS_KEY', 'AWS_SESSION_TOKEN'];
    const [accessKeyId, secretAccessKey, sessionToken] = names.map((name) => {
        const value = env[name]?.trim() ?? '';
        if (!/^[ -~]*$/.test(value))
            throw new base_errors/* SettingsError */.GN(`${name} has a character that no key has.`);
        return value === '' ? undefined : value;
    });
    if (accessKeyId && secretAccessKey)
        return { accessKeyId, secretAccessKey, sessionToken };
    throw new base_errors/* SettingsError */.GN(`The bucket ${bucket} needs a key. Set AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY.`);
}
/** The store checks the bytes against both. A bucket with Object Lock insists on the second. */
async function checksumsOf(body) {
    const [sha256, md5] = [(0,external_node_crypto_.createHash)('sha256'), (0,external_node_crypto_.createHash)('md5')];
    for await (const chunk of (body?.open() ?? [])) {
        sha256.update(chunk);
        md5.update(chunk);
    }
    return { 'x-amz-content-sha256': sha256.digest('hex'), ...(body && { 'content-md5': md5.digest('base64') }) };
}

;// CONCATENATED MODULE: ./src/destinations/bucket/s3/conditions.ts


/** An MD5 that nothing has. */
const NO_VERSION = `"${'0'.repeat(32)}"`;
/** S3 answers 404 to `If-Match` where there is no object, and 409 while another write to the key is under way. */
const ifUnmet = (error) => {
    if (error instanceof errors/* HttpError */.j$ && [404, 409, 412].includes(error.status))
        return undefined;
    throw error;
};
const isRefusal = (error) => error instanceof errors/* HttpError */.j$ && [400, 501].includes(error.status);
/**
 * Makes conditional writes on stores that disagree about them, and learns from the first how this one behaves. Where
 * conditions do not work, it looks before it writes, which is enough for one writer, and calls `unsupported` once.
 */
function conditionalWriter(unsupported) {
    let works;
    let quoted = true;
    const spelled = (etag) => (quoted ? etag : etag.replaceAll('"', ''));
    async function withConditions(write) {
        const { replaces } = write;
        if (replaces === undefined)
            return write.send({ 'if-none-match': '*' }).catch(ifUnmet);
        const wasQuoted = quoted;
        const etag = await write.send({ 'if-match': spelled(replaces) }).catch(ifUnmet);
        if (etag !== undefined || !wasQuoted || (await write.current()) !== replaces)
            return etag;
        // Older Ceph matches an ETag only without its quotes, and R2 only with them.
        const second = await write.send({ 'if-match': replaces.replaceAll('"', '') }).catch(ifUnmet);
        if (second !== undefined)
            quoted = false;
        return second;
    }
    /** Repeats a write under conditions that are false. If the store heeds them or not, the bytes stay the same. */
    async function heedsConditions(write) {
        for (const conditions of [{ 'if-none-match': '*' }, { 'if-match': NO_VERSION }]) {
            if ((await write.send(conditions).catch(ifUnmet)) !== undefined)
                return false;
        }
        return true;
    }
    async function first(write) {
        let etag;
        try {
            etag = await withConditions(write);
            if (etag === undefined)
                return undefined;
            works = await heedsConditions(write);
        }
        catch (error) {
            if (!isRefusal(error))
                throw error;
            if (etag === undefined && (await write.current()) === write.replaces)
                etag = await write.send({});
            if (etag === undefined)
                return undefined;
            works = false;
        }
        if (works)
            return etag;
        unsupported();
        return write.current();
    }
    async function conditionally(write) {
        if ((works !== true || write.inParts) && (await write.current()) !== write.replaces)
            return undefined;
        if (works === undefined && !write.inParts)
            return first(write);
        return works ? withConditions(write) : write.send({});
    }
    const inTurn = (0,p_limit/* default */.A)(1);
    return (write) => (works === undefined ? inTurn(conditionally, write) : conditionally(write));
}

;// CONCATENATED MODULE: ./src/destinations/bucket/s3/store.ts






/** Amazon S3, and whatever speaks its protocol. */
function s3Store(settings, notice) {
    const client = s3Client(settings);
    const write = conditionalWriter(() => {
        notice(`The bucket ${settings.bucket} has no conditional writes, so it serves one writer at a time. Give all jobs that write to this place one concurrency group.`);
    });
    const version = async (key) => (await client.ask({ method: 'HEAD', key }).catch(errors/* ifGone */.f1))?.etag;
    async function putInParts(key, type, parts, replaces) {
        const begin = { method: 'POST', key, query: { uploads: '' }, headers: { 'content-type': type } };
        const query = { uploadId: textOf((await client.ask(begin, 'UploadId')).xml, 'UploadId') };
        const limit = (0,p_limit/* default */.A)(content/* PARTS_AT_ONCE */.FW);
        let etag;
        try {
            const sent = await limit.map(parts, async (body, at) => {
                const part = await client.ask({ method: 'PUT', key, query: { partNumber: String(at + 1), ...query }, body });
                return `<Part><PartNumber>${at + 1}</PartNumber><ETag>${part.etag}</ETag></Part>`;
            });
            const body = (0,content/* textContent */.P_)(`<CompleteMultipartUpload>${sent.join('')}</CompleteMultipartUpload>`);
            const send = async (conditions) => {
                const headers = { ...conditions, 'content-type': 'application/xml' };
                const { xml } = await client.ask({ method: 'POST', key, query, headers, body }, 'CompleteMultipartUploadResult');
                return textOf(xml, 'ETag') ?? '';
            };
            etag = await write({ send, replaces, current: () => version(key), inParts: true });
            return etag;
        }
        finally {
            limit.clearQueue();
            // Parts that are left cost money, until the bucket's lifecycle rule removes them.
            if (etag === undefined)
                await client.ask({ method: 'DELETE', key, query }).catch(() => undefined);
        }
    }
    return {
        version,
        async get(key) {
            const reply = await client.open({ method: 'GET', key }).catch(errors/* ifGone */.f1);
            return reply && { version: reply.header('etag') ?? '', body: reply.body };
        },
        put(key, body, replaces) {
            if (body.parts)
                return putInParts(key, body.type, body.parts, replaces);
            const send = async (conditions) => (await client.ask({ method: 'PUT', key, body, headers: { ...conditions, 'content-type': body.type } })).etag;
            return write({ send, replaces, current: () => version(key), inParts: false });
        },
        async list(prefix, { shallow, page }) {
            const delimiter = shallow ? '/' : undefined;
            const query = { 'list-type': '2', 'encoding-type': 'url', prefix, delimiter, 'continuation-token': page };
            const { xml } = await client.ask({ method: 'GET', key: '', query }, 'ListBucketResult');
            const isEncoded = textOf(xml, 'EncodingType') === 'url';
            const names = (outer, inner) => xml_elements(xml, outer)
                .map((entry) => textOf(entry, inner) ?? '')
                .map((name) => (isEncoded ? decodeURIComponent(name.replaceAll('+', ' ')) : name));
            const next = textOf(xml, 'NextContinuationToken');
            const isCut = textOf(xml, 'IsTruncated') === 'true';
            if (isCut && !next)
                throw new Error(`The bucket ${settings.bucket} does not say where its listing goes on.`);
            return {
                keys: names('Contents', 'Key'),
                folders: names('CommonPrefixes', 'Prefix'),
                next: isCut ? next : undefined,
            };
        },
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


/***/ })

};
