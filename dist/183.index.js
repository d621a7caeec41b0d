export const id = 183;
export const ids = [183];
export const modules = {

/***/ 93102:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ openNamelessFile)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);



/**
 * Opens a temporary file for bytes that are not redacted yet. It is deleted at once, so that no other process can open
 * it and not even a killed run leaves it behind.
 */
function openNamelessFile(folder) {
    const path = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomUUID)());
    const descriptor = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.openSync)(path, 'wx+', 0o600);
    (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.unlinkSync)(path);
    return descriptor;
}


/***/ }),

/***/ 20183:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  lookInside: () => (/* binding */ lookInside)
});

// EXTERNAL MODULE: external "node:stream"
var external_node_stream_ = __webpack_require__(57075);
// EXTERNAL MODULE: external "node:zlib"
var external_node_zlib_ = __webpack_require__(38522);
// EXTERNAL MODULE: ./node_modules/p-limit/index.js + 1 modules
var p_limit = __webpack_require__(70370);
// EXTERNAL MODULE: ./node_modules/tar-stream/index.js
var tar_stream = __webpack_require__(56118);
// EXTERNAL MODULE: ./src/base/time.ts
var time = __webpack_require__(86496);
// EXTERNAL MODULE: ./src/base/wording.ts
var wording = __webpack_require__(40697);
// EXTERNAL MODULE: ./src/log-text/encoding.ts
var encoding = __webpack_require__(49681);
// EXTERNAL MODULE: ./src/redact/config-patterns.ts + 1 modules
var config_patterns = __webpack_require__(95000);
// EXTERNAL MODULE: ./src/redact/windows.ts
var windows = __webpack_require__(36364);
// EXTERNAL MODULE: ./src/download/zip.ts
var zip = __webpack_require__(45591);
// EXTERNAL MODULE: ./src/download/packed/formats.ts
var formats = __webpack_require__(70173);
;// CONCATENATED MODULE: ./src/download/packed/base64-zips.ts
/** Finds the zips that a page holds in base64, as Playwright's HTML report does. */

/** In the middle of other base64, such as an image's, these letters are there by chance. */
const ZIP_START = new RegExp(`(?<![A-Za-z\\d+/])${formats/* BASE64_ZIP_START */.Lb}(?=[A-Za-z\\d+/]{40})`);
/** What that pattern reads, with the character before it. */
const ZIP_START_LENGTH = 1 + formats/* BASE64_ZIP_START */.Lb.length + 40;
/** Base64 may be wrapped, and redaction may have put stars into it. */
const NOT_BASE64 = /[^A-Za-z\d+/\r\n*]/;
/** Gives the bytes of each zip. One must be read to its end, or given up, before the next is asked for. */
async function* findBase64Zips(page) {
    const chunks = page[Symbol.asyncIterator]();
    let unread = '';
    async function readMore() {
        const next = await chunks.next();
        if (!next.done)
            unread += next.value.toString('latin1');
        return !next.done;
    }
    async function* decodeZip() {
        // Base64 is decoded in groups of four characters, and a chunk may end inside one.
        let base64 = '';
        do {
            const end = unread.search(NOT_BASE64);
            const part = end < 0 ? unread : unread.slice(0, end);
            unread = unread.slice(part.length);
            // With a letter for each star, the zip's other files stay where its table of contents expects them.
            base64 += part.replace(/[\r\n]/g, '').replaceAll('*', 'A');
            const wholeGroups = base64.length - (base64.length % 4);
            yield Buffer.from(base64.slice(0, wholeGroups), 'base64');
            base64 = base64.slice(wholeGroups);
        } while (unread === '' && (await readMore()));
        yield Buffer.from(base64, 'base64');
    }
    try {
        for (;;) {
            const start = unread.search(ZIP_START);
            if (start >= 0) {
                unread = unread.slice(start);
                yield decodeZip();
                // If nothing of the zip was read, it must not be found again.
                if (unread.startsWith(formats/* BASE64_ZIP_START */.Lb))
                    unread = unread.slice(1);
            }
            else {
                unread = unread.slice(-ZIP_START_LENGTH);
                if (!(await readMore()))
                    return;
            }
        }
    }
    finally {
        await chunks.return?.();
    }
}

;// CONCATENATED MODULE: ./src/download/packed/strings.ts
const NUL = 0x00;
const NEWLINE = 0x0a;
/**
 * Puts each string of a binary file on a line of its own, and turns those in UTF-16 into plain ones. The scan of a text
 * would drop every NUL, and so join a program's strings into what looks like a token: `get_info` and `_ZN4…` give `nfo_`.
 */
function separateStrings(bytes) {
    const text = Buffer.allocUnsafe(bytes.length);
    let length = 0;
    for (let at = 0; at < bytes.length; at++) {
        const byte = bytes[at] ?? NUL;
        if (byte !== NUL) {
            text[length++] = byte;
        }
        else if (length > 0 && bytes[at - 1] !== NUL && !isInWideString(bytes, at)) {
            text[length++] = NEWLINE;
        }
    }
    return text.subarray(0, length);
}
/** There, NULs and characters take turns. */
function isInWideString(bytes, nulAt) {
    return bytes[nulAt + 1] !== NUL && (bytes[nulAt - 2] === NUL || bytes[nulAt + 2] === NUL);
}

;// CONCATENATED MODULE: ./src/download/packed/look-inside.ts
/**
 * Unpacks a file, and whatever is packed inside that, and scans it all. It stops at the first secret.
 *
 *     report.html ── zip in base64 ── trace.zip ── logs.tar.gz ── tar ── server.log
 *
 * Invariants:
 * 1. Memory is bounded. Gzip and tar are read as streams. A zip has its table of contents at its end, so a large one
 *    is first written to a file that has no name. Nothing else is written.
 * 2. The result is empty only if every part was read. A part that is damaged, encrypted, of another format or beyond a
 *    limit is noted as not scanned, and the other parts are still read as far as the limits allow.
 * 3. A fault of this machine, such as a full disk, is thrown. It says nothing about the file.
 */













/** Each zip, gzip and tar is one level. */
const MAX_DEPTH = 8;
const MAX_MINUTES = 1;
/** A file may unpack to a multiple of its size, within these bounds. So one that expands itself is soon given up on. */
const UNPACKED_BYTES = { perByte: 100, least: 128e6, most: 2e9 };
/** An empty file takes time too, so each file counts as at least this large. */
const BYTES_PER_FILE = 4096;
const GUNZIP_CHUNK_BYTES = 256 * 1024;
/** Of the name of an inner file, in a message. */
const LONGEST_NAME = 200;
/** The record that ends a zip, if it has no comment. */
// eslint-disable-next-line no-control-regex
const ZIP_END = /PK\x05\x06.{16}\0\0$/s;
const ZIP_END_BYTES = 22;
/** The work waits for no network. With one file at a time, the limits on time and memory are that file's own. */
const withFreeSlot = (0,p_limit/* default */.A)(1);
/** `isRedacted` says that the file is a text whose own bytes need no scan. */
function lookInside(settings, file, isRedacted) {
    return withFreeSlot(() => new Inspector(settings, file.bytes).inspect(file, isRedacted));
}
class Inspector {
    settings;
    result = {};
    deadline = Date.now() + MAX_MINUTES * time/* MINUTE */.pY;
    maxBytes;
    bytesRead = 0;
    isOverLimit = false;
    spareMemory = [];
    constructor(settings, fileBytes) {
        this.settings = settings;
        const { perByte, least, most } = UNPACKED_BYTES;
        this.maxBytes = Math.min(most, Math.max(least, fileBytes * perByte));
    }
    async inspect({ open }, isRedacted) {
        const top = { names: [], depth: 0 };
        if (isRedacted) {
            await this.readBase64Zips(this.meter(open(), top), top);
        }
        else {
            const format = await this.readContent(open(), top);
            // A packed file has bytes that belong to none of its files, such as a comment or all that follows damage.
            if (isUnpacked(format)) {
                for await (const { bytes } of this.split(this.meter(open(), top)))
                    this.scanBytes(bytes, 'binary', top);
            }
        }
        return this.result;
    }
    get isDone() {
        return this.result.secret !== undefined || this.isOverLimit;
    }
    async readContent(source, place) {
        const chunks = this.meter(source, place);
        try {
            const { start, content } = await (0,formats/* peek */.se)(chunks);
            const format = (0,formats/* detectFormat */.Tz)(start);
            if (isUnpacked(format) && place.depth < MAX_DEPTH) {
                await this.unpack(format, content, place).catch((error) => {
                    this.noteDamage(error, place);
                });
            }
            else {
                if (isUnpacked(format))
                    this.noteUnscanned(place, `is packed more than ${MAX_DEPTH} levels deep`);
                else if (format)
                    this.noteUnscanned(place, `is packed with ${format}`);
                await this.readBase64Zips(this.scan(content, (0,encoding/* detectEncoding */.X)(start, false), place), place);
            }
            // A tar goes on to its next file only when this one has been read to its end.
            await drain(chunks);
            return format;
        }
        finally {
            await chunks.return(undefined);
        }
    }
    async unpack(format, content, outer) {
        const place = { ...outer, depth: outer.depth + 1 };
        // A pipeline's error reaches whoever reads from it, so its callback has nothing to do.
        switch (format) {
            case 'gzip': {
                const gunzip = (0,external_node_zlib_.createGunzip)({ chunkSize: GUNZIP_CHUNK_BYTES });
                await this.readContent((0,external_node_stream_.pipeline)(content, gunzip, () => undefined), place);
                return;
            }
            case 'tar':
                for await (const entry of extractTar(content)) {
                    await this.readEntry({ name: entry.header.name, open: () => entry }, place);
                    if (this.isDone)
                        return;
                }
                return;
            case 'zip':
                await (0,zip/* walkZip */.F)(content, this.settings.scratch, async (entries) => {
                    for await (const entry of entries) {
                        // A zip states its sizes, so a file that is too large need not keep the others from being read.
                        if (entry.size > this.maxBytes)
                            this.noteTooLarge();
                        else if (entry.isEncrypted)
                            this.noteUnscanned(place, 'is encrypted');
                        else
                            await this.readEntry(entry, place);
                        if (this.isDone)
                            return;
                    }
                });
        }
    }
    async readEntry(entry, outer) {
        this.count(BYTES_PER_FILE);
        // The name is scanned first, so one that is later shown in a message holds no secret that the scans know.
        this.scanBytes(Buffer.from(entry.name), 'bytes', outer);
        if (!this.isDone)
            await this.readContent(entry.open(), { ...outer, names: [...outer.names, entry.name] });
    }
    async readBase64Zips(text, place) {
        for await (const zip of findBase64Zips(text)) {
            await this.readEntry({ name: 'a zip in base64', open: () => zip }, place);
        }
    }
    /** Scans the content and passes it on. Each chunk is valid only until the next is asked for. */
    async *scan(content, encoding, place) {
        for await (const { bytes, coreStart, coreEnd, isLast } of this.split(content)) {
            this.scanBytes(bytes, encoding, place);
            const endsLikeZip = isLast && ZIP_END.test(bytes.subarray(-ZIP_END_BYTES).toString('latin1'));
            // An empty zip is that record alone.
            if (endsLikeZip && bytes.length > ZIP_END_BYTES)
                this.noteUnscanned(place, 'has a zip behind other content');
            yield bytes.subarray(coreStart, coreEnd);
        }
    }
    async *split(content) {
        for await (const window of (0,windows/* splitIntoWindows */._)(content, windows/* WINDOW_SIZES */.U, this.spareMemory)) {
            yield window;
            if (window.memory)
                this.spareMemory.push(window.memory);
        }
    }
    scanBytes(bytes, encoding, place) {
        // A file that expands itself mostly repeats one byte, and some rules are slow on that.
        const isOneByteRepeated = bytes.subarray(1).equals(bytes.subarray(0, -1));
        if (isOneByteRepeated)
            return;
        const input = encoding === 'binary'
            ? { bytes: separateStrings(bytes), encoding: 'bytes', isLog: false }
            : { bytes, encoding, isLog: false };
        for (const scan of this.settings.scans) {
            if (this.result.secret)
                return;
            const [match] = scan(input);
            if (match)
                this.result.secret = { rule: match.rule, inside: formatNames(place) };
        }
    }
    /** Passes content on, and ends it at a limit or at damage. It does not throw then, so what came is still scanned. */
    async *meter(content, place) {
        try {
            for await (const chunk of content) {
                this.settings.signal?.throwIfAborted();
                if (this.isDone)
                    return;
                this.count(chunk.length);
                yield chunk;
            }
        }
        catch (error) {
            this.noteDamage(error, place);
        }
    }
    count(bytes) {
        this.bytesRead += bytes;
        const isTooLarge = this.bytesRead > this.maxBytes;
        const isTooLate = Date.now() > this.deadline;
        if (isTooLarge)
            this.noteTooLarge();
        if (isTooLate)
            this.result.unscanned ??= `it takes longer than ${MAX_MINUTES} minute to read`;
        this.isOverLimit = isTooLarge || isTooLate;
    }
    noteTooLarge() {
        this.result.unscanned ??= `it unpacks to more than ${(0,wording/* formatSize */.Xq)(this.maxBytes)}`;
    }
    /** The libraries have no class for their errors, so any that is not known to be ours counts as damage. */
    noteDamage(error, place) {
        this.settings.signal?.throwIfAborted();
        if (isSystemError(error) || error instanceof config_patterns/* RedactionError */.sz)
            throw error;
        this.noteUnscanned(place, 'is damaged, or packed in an unknown way');
    }
    noteUnscanned(place, why) {
        // Content that is cut short once the work is done only looks damaged.
        if (!this.isDone)
            this.result.unscanned ??= `${formatNames(place) || 'it'} ${why}`;
    }
}
function isSystemError(error) {
    return typeof error === 'object' && error !== null && 'syscall' in error;
}
function isUnpacked(format) {
    return format === 'zip' || format === 'gzip' || format === 'tar';
}
function extractTar(content) {
    const extract = tar_stream.extract();
    (0,external_node_stream_.pipeline)(external_node_stream_.Readable.from(content, { objectMode: false }), extract, () => undefined);
    return extract;
}
function formatNames({ names }) {
    return names.join(' > ').slice(0, LONGEST_NAME).toWellFormed();
}
async function drain(chunks) {
    let next = await chunks.next();
    while (!next.done)
        next = await chunks.next();
}


/***/ }),

/***/ 45591:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ walkZip),
/* harmony export */   o: () => (/* binding */ withZip)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(57075);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_stream__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(38522);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_zlib__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var p_limit__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(70370);
/* harmony import */ var yauzl__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(20663);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(34758);
/* harmony import */ var _base_wording_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(40697);
/* harmony import */ var _http_body_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(79662);
/* harmony import */ var _http_errors_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(58549);
/* harmony import */ var _base_nameless_file_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(93102);
/**
 * Reads a downloaded zip. Its table of contents is at its end, so all of it has to arrive before any file can be read.
 *
 * Invariant: the zip is not redacted, so its bytes are never in a file that has a name. A small zip stays in memory,
 * and a larger one goes to a file that is deleted as soon as it is opened. Not even a killed run leaves it behind.
 */










const MAX_ENTRIES = 100_000;
const MAX_BYTES_IN_MEMORY = 2 * 1024 * 1024;
/** Unpacking waits for no network, so more zips at once would take more memory and no less time. */
const MAX_CONCURRENT_ZIPS = 4;
const INFLATE_CHUNK_BYTES = 256 * 1024;
/** zlib refuses a smaller `chunkSize`. */
const MIN_ZLIB_CHUNK_BYTES = 64;
/** The zip format's number for the usual compression method. */
const DEFLATE = 8;
const withFreeSlot = (0,p_limit__WEBPACK_IMPORTED_MODULE_8__/* ["default"] */ .A)(MAX_CONCURRENT_ZIPS);
/**
 * Hands a zip's files to `use`, and closes the zip when that ends. An empty body counts as a zip with no files. A
 * symbolic link comes as a file that holds its target.
 */
async function withZip(body, scratch, use) {
    return withOpenZip(body, scratch, async (zip) => {
        const entries = zip ? await listEntries(zip).catch(rethrowAsDamaged) : [];
        return withFreeSlot(use, entries);
    });
}
/** As `withZip`, but hands over one file after another, so that their number takes no memory. It can be nested. */
async function walkZip(body, scratch, use) {
    await withOpenZip(body, scratch, async (zip) => {
        if (zip)
            await use(readEntries(zip));
    });
}
/** `use` is given no zip if the body is empty. */
async function withOpenZip(body, scratch, use) {
    let chunksInMemory = [];
    let size = 0;
    let descriptor;
    let zip;
    try {
        for await (const chunk of body) {
            chunksInMemory.push(chunk);
            size += chunk.length;
            if (size > MAX_BYTES_IN_MEMORY) {
                descriptor ??= (0,_base_nameless_file_js__WEBPACK_IMPORTED_MODULE_7__/* .openNamelessFile */ .h)(scratch);
                for (const unwritten of chunksInMemory)
                    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(descriptor, unwritten);
                chunksInMemory = [];
            }
        }
        if (size === 0)
            return await use();
        // We decode the names ourselves. yauzl would refuse unsafe ones such as `../x`, which we escape and keep.
        const options = { lazyEntries: true, autoClose: false, decodeStrings: false };
        const opening = descriptor === undefined
            ? yauzl__WEBPACK_IMPORTED_MODULE_3__.fromBufferPromise(Buffer.concat(chunksInMemory), options)
            : yauzl__WEBPACK_IMPORTED_MODULE_3__.fromFdPromise(descriptor, options);
        zip = await opening.catch(rethrowAsDamaged);
        return await use(zip);
    }
    finally {
        if (zip) {
            // yauzl owns the descriptor now, and closes it when its last read is over.
            zip.close();
        }
        else if (descriptor !== undefined) {
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.closeSync)(descriptor);
        }
    }
}
/** The damage may have happened on the way, so the error is one that makes the caller download the zip again. */
function rethrowAsDamaged(error) {
    if (error instanceof _base_errors_js__WEBPACK_IMPORTED_MODULE_9__/* .LimitError */ .oC)
        throw error;
    throw new _http_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .TransientError */ .N_(`the zip is damaged: ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_9__/* .getErrorMessage */ .u1)(error)}`);
}
async function listEntries(zip) {
    if (zip.entryCount > MAX_ENTRIES)
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_9__/* .LimitError */ .oC(`the zip has more than ${(0,_base_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .formatCount */ .B4)(MAX_ENTRIES, 'file')}`);
    const entries = [];
    for await (const entry of readEntries(zip))
        entries.push(entry);
    return entries;
}
async function* readEntries(zip) {
    for await (const entry of zip.eachEntry()) {
        const name = decodeName(entry);
        const isFolder = name.endsWith('/') && entry.uncompressedSize === 0;
        if (isFolder)
            continue;
        yield { name, size: entry.uncompressedSize, isEncrypted: entry.isEncrypted(), open: () => streamEntry(zip, entry) };
    }
}
function decodeName({ generalPurposeBitFlag, fileNameRaw, extraFields }) {
    const keepBackslashes = true;
    return yauzl__WEBPACK_IMPORTED_MODULE_3__.getFileNameLowLevel(generalPurposeBitFlag, fileNameRaw, extraFields, keepBackslashes);
}
/** Yields a file's bytes, and checks them against the size and the checksum that the zip states. */
async function* streamEntry(zip, entry) {
    try {
        let checksum = 0;
        let length = 0;
        for await (const chunk of await unpack(zip, entry)) {
            length += chunk.length;
            if (length > entry.uncompressedSize)
                throw new Error('a file is larger than the zip says');
            checksum = (0,node_zlib__WEBPACK_IMPORTED_MODULE_2__.crc32)(chunk, checksum);
            yield chunk;
        }
        if (checksum !== entry.crc32)
            throw new Error('a file does not match its checksum');
    }
    catch (error) {
        rethrowAsDamaged(error);
    }
}
/**
 * yauzl would inflate 16 kB at a time, and each chunk costs a trip to the thread pool. So we inflate a small file in
 * one synchronous call, and a large one in larger chunks.
 */
async function unpack(zip, entry) {
    if (entry.compressionMethod !== DEFLATE || entry.isEncrypted())
        return zip.openReadStreamPromise(entry);
    const deflated = await zip.openReadStreamPromise(entry, { decodeFileData: false });
    const bufferSize = Math.max(entry.uncompressedSize, entry.compressedSize) + MIN_ZLIB_CHUNK_BYTES;
    if (bufferSize > INFLATE_CHUNK_BYTES) {
        return (0,node_stream__WEBPACK_IMPORTED_MODULE_1__.pipeline)(deflated, (0,node_zlib__WEBPACK_IMPORTED_MODULE_2__.createInflateRaw)({ chunkSize: INFLATE_CHUNK_BYTES }), () => undefined);
    }
    const bytes = await (0,_http_body_js__WEBPACK_IMPORTED_MODULE_5__/* .readAll */ .y)(deflated, bufferSize);
    return [(0,node_zlib__WEBPACK_IMPORTED_MODULE_2__.inflateRawSync)(bytes, { chunkSize: bufferSize, maxOutputLength: bufferSize })];
}


/***/ })

};
