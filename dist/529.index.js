export const id = 529;
export const ids = [529];
export const modules = {

/***/ 83916:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $N: () => (/* binding */ codeOf),
/* harmony export */   GN: () => (/* binding */ SettingsError),
/* harmony export */   W1: () => (/* binding */ ifMissing),
/* harmony export */   bD: () => (/* binding */ messageOf),
/* harmony export */   hN: () => (/* binding */ Paused),
/* harmony export */   oC: () => (/* binding */ LimitError)
/* harmony export */ });
/** A setting or a call is wrong. Nothing has been downloaded yet. */
class SettingsError extends Error {
}
/** A limit that we state was passed. Trying again cannot help. */
class LimitError extends Error {
}
/** The time or request budget is spent, or the user asked to stop. The work waits for the next run. */
class Paused extends Error {
}
function messageOf(error) {
    if (error instanceof AggregateError && !error.message)
        return messageOf(error.errors[0]);
    return typeof error === 'object' && error !== null && 'message' in error ? String(error.message) : String(error);
}
/** The `code` of a system error, such as ENOENT. */
function codeOf(error) {
    return typeof error === 'object' && error !== null && 'code' in error ? String(error.code) : undefined;
}
/** For `.catch()`: a path that is not there gives `undefined`. */
function ifMissing(error) {
    if (codeOf(error) === 'ENOENT' || codeOf(error) === 'ENOTDIR')
        return undefined;
    throw error;
}


/***/ }),

/***/ 38659:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ codesOf)
/* harmony export */ });
let scratch = Buffer.alloc(0);
let latest = { text: '', codes: scratch };
/**
 * A byte for each character of a text, with 255 for any above that. Loops read bytes several times as fast as they
 * read a string. The result holds until the next call with another text.
 */
function codesOf(text) {
    if (text !== latest.text) {
        if (text.length > scratch.length)
            scratch = Buffer.allocUnsafeSlow(text.length * 2);
        scratch.write(text.replace(/[\u0100-\uffff]/g, '\xff'), 'latin1');
        latest = { text, codes: scratch.subarray(0, text.length) };
    }
    return latest.codes;
}


/***/ }),

/***/ 95000:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  sz: () => (/* binding */ RedactionError),
  Q: () => (/* binding */ allowedBy),
  bU: () => (/* binding */ configScanner)
});

// EXTERNAL MODULE: ./src/regex/time-limit.ts
var time_limit = __webpack_require__(78508);
// EXTERNAL MODULE: ./src/redact/encoding.ts
var redact_encoding = __webpack_require__(94796);
// EXTERNAL MODULE: ./src/regex/character-sets.ts
var character_sets = __webpack_require__(5700);
// EXTERNAL MODULE: ./src/redact/codes.ts
var codes = __webpack_require__(38659);
// EXTERNAL MODULE: ./src/redact/match.ts
var match = __webpack_require__(52832);
// EXTERNAL MODULE: ./src/redact/runs.ts
var redact_runs = __webpack_require__(80211);
;// CONCATENATED MODULE: ./src/redact/prefilter.ts




const LONGEST_CHAIN = 64;
const USEFUL_RUN = 12;
const USEFUL_LITERAL = 3;
/** A cheap search for stretches of a text, such that every line that one of the patterns matches touches one. */
function prefilterFor(trees) {
    const clues = trees.map(clueOf);
    if (clues.some(({ literal, run }) => !literal && !run))
        return (text) => [[0, text.length]];
    const literals = clues.flatMap(({ literal }) => literal ?? []);
    const runs = clues.flatMap(({ run }) => run ?? []);
    // One pass finds where any pattern's run could be, and each then looks only there.
    const anyAlphabet = new Uint8Array(256).map((_, code) => Number(runs.some(({ alphabet }) => alphabet[code])));
    const shortest = Math.min(...runs.map(({ length }) => length));
    const runsIn = (codes) => (0,redact_runs/* findRuns */.s)(codes, anyAlphabet, shortest).filter((stretch) => runs.some(({ alphabet, length }) => (0,redact_runs/* findRuns */.s)(codes, alphabet, length, stretch).length > 0));
    return (text) => (0,match/* joinRanges */.xX)([
        ...literals.flatMap((literal) => Array.from(text.matchAll(literal), ({ index }) => [index, index + 1])),
        ...(runs.length > 0 ? runsIn((0,codes/* codesOf */.M)(text)) : []),
    ]);
}
function clueOf(tree) {
    const chains = split(required(tree), (set) => set !== undefined);
    const literal = longest(chains.flatMap((chain) => split(chain, (set) => isLiteral(set))));
    const run = longest(chains.flatMap((chain) => split(chain, (set) => isNarrow(set))));
    if (literal.length >= USEFUL_LITERAL)
        return { literal: new RegExp(literal.map(literalSource).join(''), 'g') };
    if (run.length < USEFUL_RUN)
        return {};
    const member = new RegExp([...new Set(run)].map(character_sets/* setSource */.i$).join('|'), 'u');
    const wide = run.some(mayLeaveAscii);
    const alphabet = new Uint8Array(256).map((_, code) => Number(code < 128 ? member.test(String.fromCharCode(code)) : wide));
    return { run: { alphabet, length: run.length } };
}
/** The characters that a match has, in order, with undefined wherever something else may come between. */
function required(node) {
    switch (node.type) {
        case 'set':
            return [node];
        case 'anchor':
        case 'look':
            return [];
        case 'sequence':
            return node.items.flatMap(required);
        case 'choice':
            return node.options.length === 1 ? node.options.flatMap(required) : [undefined];
        case 'group':
        case 'atomic':
            return required(node.body);
        case 'repeat': {
            const body = required(node.body);
            const rounds = Math.min(node.min, Math.ceil(LONGEST_CHAIN / (body.length || 1)));
            return [...Array.from({ length: rounds }, () => body).flat(), ...(rounds === node.max ? [] : [undefined])];
        }
        case 'reference':
            return [undefined];
    }
}
function split(items, keep) {
    const parts = [[]];
    for (const item of items) {
        if (keep(item))
            parts.at(-1)?.push(item);
        else
            parts.push([]);
    }
    return parts;
}
function longest(chains) {
    return chains.reduce((best, chain) => (chain.length > best.length ? chain : best), []);
}
function isLiteral({ ranges, categories, negated }) {
    return !negated && categories.length === 0 && ranges.length === 1 && ranges.every(([a, b]) => a === b && a < 128);
}
/** A set that holds the space would make whole lines into runs. */
function isNarrow(set) {
    return !new RegExp((0,character_sets/* setSource */.i$)(set), 'u').test(' ');
}
function mayLeaveAscii(set) {
    return set.negated || set.categories.length > 0 || (0,character_sets/* withOtherCases */.Q2)(set).some(([, last]) => last >= 128);
}
function literalSource(set) {
    const cases = (0,character_sets/* withOtherCases */.Q2)(set).filter(([code]) => code < 128);
    const ascii = `[${cases.map(([code]) => `\\x${code.toString(16).padStart(2, '0')}`).join('')}]`;
    return mayLeaveAscii(set) ? `(?:${ascii}|[^\\0-\\x7f]{1,3})` : ascii;
}

;// CONCATENATED MODULE: ./src/redact/config-patterns.ts



const BASE_MILLISECONDS = 3000;
const MILLISECONDS_PER_CHARACTER = 0.002;
/** A file could not be redacted, so it must not be stored. */
class RedactionError extends Error {
}
function runaway(name) {
    throw new RedactionError(`the pattern "${name}" ran away and was stopped. Make it simpler: nested repeats are the usual cause`);
}
/** Whether `allow-secrets-regex` spares what a built-in rule has matched. */
function allowedBy(allow) {
    return (secret) => allow !== undefined &&
        ((0,time_limit/* withinTime */.d)(BASE_MILLISECONDS, () => secret.search(allow.regex) >= 0) ?? runaway('allow-secrets-regex'));
}
/** Applies the config's `secrets` as Python would: line by line, each to what the one before has left. */
function configScanner({ secrets, allow }) {
    const patterns = Object.entries(secrets);
    const prefilter = prefilterFor(patterns.map(([, { tree }]) => tree));
    let running = '';
    function scanLine(units, offset, encoding, found) {
        const original = (0,redact_encoding/* toCharacters */.uU)(units, encoding);
        let line = original;
        for (const [rule, { regex }] of patterns) {
            running = rule;
            if (line.search(regex) < 0)
                continue;
            const locate = locator(original, line, units.length, encoding);
            line = line.replace(regex, (secret, ...rest) => {
                running = 'allow-secrets-regex';
                const spared = /^\**$/.test(secret) || (allow !== undefined && secret.search(allow.regex) >= 0);
                running = rule;
                if (spared)
                    return secret;
                const at = rest.find((value) => typeof value === 'number') ?? 0;
                found.push({ rule, layer: 'config', ranges: [[offset + locate(at), offset + locate(at + secret.length)]] });
                return '*'.repeat((0,redact_encoding/* countCharacters */.wZ)(secret));
            });
        }
    }
    return (text, encoding) => {
        const candidates = prefilter(text);
        if (candidates.length === 0)
            return [];
        const found = (0,time_limit/* withinTime */.d)(BASE_MILLISECONDS + text.length * MILLISECONDS_PER_CHARACTER, () => {
            const matches = [];
            for (const [lineStart, end] of linesTouching(text, candidates)) {
                const mark = encoding === 'bytes' ? '\xef\xbb\xbf' : '\ufeff';
                const start = lineStart + (text.startsWith(mark, lineStart) ? mark.length : 0);
                scanLine(text.slice(start, end), start, encoding, matches);
            }
            return matches;
        });
        return found ?? runaway(running);
    };
}
/** Lines with their endings, which are LF, CRLF or a lone CR. */
function* linesTouching(text, ranges) {
    const ending = /\r\n?|\n/g;
    let done = 0;
    for (const [from, to] of ranges) {
        let start = Math.max(done, text[from] === '\n' && text[from - 1] === '\r' ? from - 1 : from);
        while (start > done && text[start - 1] !== '\n' && text[start - 1] !== '\r')
            start--;
        for (; start < to; start = done) {
            ending.lastIndex = start;
            done = ending.test(text) ? ending.lastIndex : text.length;
            yield [start, done];
        }
    }
}
/** Maps rising positions in a partly blanked line to units of the original. Blanking keeps the count of characters. */
function locator(original, line, units, encoding) {
    if (line.length === units)
        return (position) => position;
    const [before, now] = [original[Symbol.iterator](), line[Symbol.iterator]()];
    let [reached, unit] = [0, 0];
    return (position) => {
        while (reached < position) {
            reached += now.next().value?.length ?? 1;
            unit += (0,redact_encoding/* unitsOf */.$J)(before.next().value ?? '', encoding);
        }
        return unit;
    };
}


/***/ }),

/***/ 60977:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E6: () => (/* binding */ seeingThroughColours),
/* harmony export */   Po: () => (/* binding */ SHORTEST_BASE64),
/* harmony export */   k: () => (/* binding */ seeingThroughBase64)
/* harmony export */ });
/* harmony import */ var _codes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38659);
/* harmony import */ var _match_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(52832);
/* harmony import */ var _runs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(80211);



/** Terminal escapes, and the NULs of UTF-16 text that was printed into a log. */
// eslint-disable-next-line no-control-regex
const NOISE = /\x1b(?:\[[\d;:?]{0,40}[A-Za-z]|\([A-Z])|\0+/g;
/** Also scans the lines that have colour codes as a reader sees them, without the codes. */
function seeingThroughColours(scan) {
    return (text) => {
        const lines = linesWithNoise(text);
        if (lines.length === 0)
            return scan(text);
        const noisy = lines.map((line) => text.slice(...line)).join('');
        const found = scan(noisy.replace(NOISE, ''));
        if (found.length === 0)
            return scan(text);
        const visible = [];
        let start = 0;
        for (const { index, 0: noise } of noisy.matchAll(NOISE)) {
            visible.push([start, index]);
            start = index + noise.length;
        }
        visible.push([start, noisy.length]);
        const [inNoisy, inText] = [(0,_match_js__WEBPACK_IMPORTED_MODULE_1__/* .traceBack */ .TN)(visible), (0,_match_js__WEBPACK_IMPORTED_MODULE_1__/* .traceBack */ .TN)(lines)];
        return scan(text).concat(found.map((match) => ({ ...match, ranges: match.ranges.flatMap(inNoisy).flatMap(inText) })));
    };
}
function linesWithNoise(text) {
    if (text.includes('\0'))
        return [[0, text.length]];
    const lines = [];
    for (let at = text.indexOf('\x1b'); at >= 0;) {
        const end = text.indexOf('\n', at) + 1 || text.length;
        lines.push([text.lastIndexOf('\n', at) + 1, end]);
        at = text.indexOf('\x1b', end);
    }
    return lines;
}
const SHORTEST_BASE64 = 24;
/** Tools wrap base64 at 60, 64 or 76 columns. */
const SHORTEST_WRAPPED_LINE = 60;
const BASE64 = (0,_runs_js__WEBPACK_IMPORTED_MODULE_2__/* .alphabetOf */ .h)(/[\w+/-]/);
const TWO_CAPITALS = /[A-Z][^A-Z]*[A-Z]/;
/** A line break, a prefix such as a timestamp, and more base64 up to the end of that line. */
const CONTINUATION = /(?:(?:\r?\n|\\n)(?:[^\n]{0,80}?[ \t])??)([\w+/-]{1,80})={0,2}(?=["']?(?:[\r\n]|\\n|$))/dy;
/** Also scans what base64 in the text decodes to. Only the characters that encode a secret are blanked. */
function seeingThroughBase64(scan, scanDecoded) {
    return (text) => {
        const candidates = [];
        const starts = [];
        let decoded = '';
        for (const pieces of base64Blocks(text)) {
            const block = pieces.map((piece) => text.slice(...piece)).join('');
            // What stands before the base64 may be of its alphabet too, so every alignment is tried.
            for (const skipped of [0, 1, 2, 3]) {
                candidates.push({ pieces, skipped });
                starts.push(decoded.length);
                decoded += `${Buffer.from(block.slice(skipped), 'base64').toString('latin1')}\n\n`;
            }
        }
        if (decoded === '')
            return scan(text);
        const tracers = [];
        const encodedRanges = ([start, end]) => {
            const at = (0,_match_js__WEBPACK_IMPORTED_MODULE_1__/* .lastAtOrBelow */ .O7)(starts, start);
            const [{ pieces, skipped } = { pieces: [], skipped: 0 }, offset = 0] = [candidates[at], starts[at]];
            const position = (byte) => skipped + ((byte - offset) * 4) / 3;
            return (tracers[at] ??= (0,_match_js__WEBPACK_IMPORTED_MODULE_1__/* .traceBack */ .TN)(pieces))([Math.floor(position(start)), Math.ceil(position(end))]);
        };
        const found = scanDecoded(decoded).map((match) => ({
            ...match,
            ranges: match.ranges.flatMap(encodedRanges),
        }));
        return scan(text).concat(found.filter((match) => match.ranges.length > 0));
    };
}
/** Each block is one run of base64, or the lines of a wrapped one. */
function base64Blocks(text) {
    const blocks = [];
    let covered = 0;
    for (const run of (0,_runs_js__WEBPACK_IMPORTED_MODULE_2__/* .findRuns */ .s)((0,_codes_js__WEBPACK_IMPORTED_MODULE_0__/* .codesOf */ .M)(text), BASE64, SHORTEST_BASE64)) {
        // Hashes and most paths have no capitals, and encoded text has many.
        if (run[1] <= covered || !TWO_CAPITALS.test(text.slice(...run)))
            continue;
        const pieces = [];
        for (let piece = run; piece; piece = nextLine(text, piece)) {
            pieces.push(piece);
            covered = piece[1];
        }
        blocks.push(pieces);
    }
    return blocks;
}
function nextLine(text, [start, end]) {
    if (end - start < SHORTEST_WRAPPED_LINE)
        return undefined;
    CONTINUATION.lastIndex = end;
    const next = CONTINUATION.exec(text)?.indices?.[1];
    if (!next || next[1] - next[0] >= SHORTEST_WRAPPED_LINE)
        return next;
    // A short last line could be any word of the log, so it must be padded and decode to text.
    const padded = text.slice(next[0], CONTINUATION.lastIndex);
    return padded.length % 4 === 0 && /^[\t\n\r -~]+$/.test(Buffer.from(padded, 'base64').toString('latin1'))
        ? next
        : undefined;
}


/***/ }),

/***/ 94796:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $J: () => (/* binding */ unitsOf),
/* harmony export */   J1: () => (/* binding */ toUnits),
/* harmony export */   Uj: () => (/* binding */ fromUnits),
/* harmony export */   X0: () => (/* binding */ detectEncoding),
/* harmony export */   uU: () => (/* binding */ toCharacters),
/* harmony export */   wZ: () => (/* binding */ countCharacters),
/* harmony export */   wo: () => (/* binding */ unitSize)
/* harmony export */ });
const SAMPLE_BYTES = 8192;
/* eslint-disable no-control-regex -- this module is about such bytes */
const BINARY_SIGNATURE = /^(?:\x89PNG|\xff\xd8\xff|GIF8[79]a|%PDF-\d|PK[\x03\x05\x07]|\x1f\x8b|BZh\d1AY|\xfd7zXZ|\x28\xb5\x2f\xfd|7z\xbc\xaf|\x7fELF|MZ.\0|\0asm|\xca\xfe\xba\xbe|[\xce\xcf]\xfa\xed\xfe|!<arch>\n|SQLite format 3\0|RIFF.{4}(?:WEBP|WAVE|AVI )|.{257}ustar[\0 ])/s;
const CONTROL = /[\0-\x06\x0e-\x1a\x1c-\x1f]/g;
const NOT_ASCII = /[^\0-\x7f]/;
/* eslint-enable no-control-regex */
/** One character of valid UTF-8, or else one byte. */
const UTF8_CHARACTER = /[\xc2-\xdf][\x80-\xbf]|(?:\xe0[\xa0-\xbf]|[\xe1-\xec\xee\xef][\x80-\xbf]|\xed[\x80-\x9f])[\x80-\xbf]|(?:\xf0[\x90-\xbf]|[\xf1-\xf3][\x80-\xbf]|\xf4[\x80-\x8f])[\x80-\xbf]{2}|[\x80-\xff]/g;
/** Judges a file by its first bytes. A log is text unless it starts as a known binary format does. */
function detectEncoding(start, isLog) {
    const sample = start.toString('latin1', 0, SAMPLE_BYTES);
    if (BINARY_SIGNATURE.test(sample))
        return 'binary';
    if (sample.startsWith('\xff\xfe') || /^(?:[\t-\r -~]\0){8}/.test(sample))
        return 'utf16le';
    if (sample.startsWith('\xfe\xff') || /^(?:\0[\t-\r -~]){8}/.test(sample))
        return 'utf16be';
    const controls = sample.match(CONTROL)?.length ?? 0;
    return !isLog && (sample.slice(0, 4).includes('\0') || controls > 2 + sample.length / 25) ? 'binary' : 'bytes';
}
const unitSize = (encoding) => (encoding === 'bytes' ? 1 : 2);
function toUnits(bytes, encoding) {
    if (encoding === 'bytes')
        return bytes.toString('latin1');
    const whole = bytes.subarray(0, bytes.length & ~1);
    return (encoding === 'utf16le' ? whole : Buffer.from(whole).swap16()).toString('utf16le');
}
function fromUnits(units, encoding) {
    const bytes = Buffer.from(units, encoding === 'bytes' ? 'latin1' : 'utf16le');
    return encoding === 'utf16be' ? bytes.swap16() : bytes;
}
/** The characters that units stand for. As in Python, a byte that is not UTF-8 becomes a lone surrogate. */
function toCharacters(units, encoding) {
    if (encoding !== 'bytes' || !NOT_ASCII.test(units))
        return units;
    return units.replace(UTF8_CHARACTER, (bytes) => bytes.length === 1 ? String.fromCharCode(0xdc00 + bytes.charCodeAt(0)) : Buffer.from(bytes, 'latin1').toString());
}
/** How many units one result of `toCharacters` came from. */
function unitsOf(character, encoding) {
    if (encoding !== 'bytes')
        return character.length;
    return character.isWellFormed() ? Buffer.byteLength(character) : 1;
}
function countCharacters(text) {
    return text.length - (text.match(/[\ud800-\udbff][\udc00-\udfff]/g)?.length ?? 0);
}


/***/ }),

/***/ 90045:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ SHORTEST_KNOWN_VALUE),
/* harmony export */   e: () => (/* binding */ knownValueRules)
/* harmony export */ });
/* harmony import */ var _disguises_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(60977);
/* harmony import */ var _rule_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(44671);
/* harmony import */ var _triggers_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2044);



/** Anything shorter turns up in ordinary text, and blanking it there would give it away. */
const SHORTEST_KNOWN_VALUE = 8;
const JSON_ESCAPES = { '\t': 't', '\n': 'n', '\r': 'r', '\b': 'b', '\f': 'f' };
const ENTITIES = { '&': 'amp', '<': 'lt', '>': 'gt', '"': 'quot', "'": 'apos' };
/** A rule for each exact value: plain, URL-encoded, JSON- or XML-escaped in any mixture, and in base64. */
function knownValueRules(values) {
    return [...new Set(values)]
        .filter((value) => value.length >= SHORTEST_KNOWN_VALUE)
        .flatMap((value) => [value, ...shortBase64Forms(value)])
        .map(ruleFor);
}
function ruleFor(form) {
    const spelled = (text) => Array.from(text, spellings).join('');
    // No encoding changes letters and digits, so the longest run of them can be the trigger.
    const word = form.split(/[^A-Za-z\d]/).reduce((longest, part) => (part.length > longest.length ? part : longest));
    const hasTrigger = word.length >= _triggers_js__WEBPACK_IMPORTED_MODULE_2__/* .SHORTEST_TRIGGER */ .m;
    const split = hasTrigger ? form.indexOf(word) : 0;
    const source = `(?<=(${spelled(form.slice(0, split))}))${spelled(form.slice(split))}`;
    const pattern = new RegExp(source, hasTrigger ? 'y' : 'g');
    const rangeOf = ({ index, 0: rest, 1: head = '' }) => [
        index - head.length,
        index + rest.length,
    ];
    return {
        name: 'known-value',
        triggers: hasTrigger ? [word] : [],
        find(text, at) {
            pattern.lastIndex = at;
            const match = pattern.exec(text);
            return match ? [rangeOf(match)] : undefined;
        },
    };
}
function spellings(character) {
    if (/[A-Za-z\d]/.test(character))
        return character;
    const hex = (code, digits) => code
        .toString(16)
        .padStart(digits, '0')
        .replace(/[a-f]/g, (digit) => `[${digit}${digit.toUpperCase()}]`);
    const bytes = Buffer.from(character);
    const forms = [
        character.split('').map((unit) => String.raw `\\{1,4}u${hex(unit.charCodeAt(0), 4)}`),
        Array.from(bytes, (byte) => `%(?:25)?${hex(byte, 2)}`),
        `&(?:#0?${character.codePointAt(0) ?? 0}|${ENTITIES[character] ?? `#x${hex(bytes[0] ?? 0, 2)}`});`,
        String.raw `\\{1,3}${(0,_rule_js__WEBPACK_IMPORTED_MODULE_1__/* .escapeRegex */ .$f)(JSON_ESCAPES[character] ?? character)}`,
        (0,_rule_js__WEBPACK_IMPORTED_MODULE_1__/* .escapeRegex */ .$f)(bytes.toString('latin1')),
        (0,_rule_js__WEBPACK_IMPORTED_MODULE_1__/* .escapeRegex */ .$f)(character),
        character === ' ' ? '\\+' : [],
    ];
    return `(?:${[...new Set(forms.map((form) => [form].flat().join('')))].filter(Boolean).join('|')})`;
}
/** Longer values are found by decoding. These are the characters that the value alone decides, at each alignment. */
function shortBase64Forms(value) {
    const bytes = Buffer.from(value);
    if (bytes.length >= _disguises_js__WEBPACK_IMPORTED_MODULE_0__/* .SHORTEST_BASE64 */ .Po)
        return [];
    return [0, 1, 2]
        .flatMap((lead) => ['base64', 'base64url'].map((encoding) => Buffer.concat([Buffer.alloc(lead), bytes])
        .toString(encoding)
        .slice(Math.ceil((lead * 4) / 3), Math.floor(((lead + bytes.length) * 4) / 3))))
        .filter((form, at, forms) => forms.indexOf(form) === at);
}


/***/ }),

/***/ 52832:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GH: () => (/* binding */ startOf),
/* harmony export */   O7: () => (/* binding */ lastAtOrBelow),
/* harmony export */   TN: () => (/* binding */ traceBack),
/* harmony export */   ar: () => (/* binding */ joinMatches),
/* harmony export */   pJ: () => (/* binding */ endOf),
/* harmony export */   xX: () => (/* binding */ joinRanges)
/* harmony export */ });
/** Known values outrank built-in rules, which outrank the config's patterns, when matches overlap. */
const LAYERS = ['known', 'built-in', 'config'];
const startOf = (match) => match.ranges[0]?.[0] ?? 0;
const endOf = (match) => match.ranges.at(-1)?.[1] ?? 0;
/** Sorts ranges and joins those that overlap or touch. */
function joinRanges(ranges) {
    const joined = [];
    for (const [start, end] of ranges.toSorted((a, b) => a[0] - b[0])) {
        const last = joined.at(-1);
        if (last && start <= last[1])
            last[1] = Math.max(last[1], end);
        else
            joined.push([start, end]);
    }
    return joined;
}
/** Sorts matches and makes one of those that overlap. Within a layer, the one found first gives the name. */
function joinMatches(matches) {
    const ranked = matches.map((match, at) => ({ match, rank: LAYERS.indexOf(match.layer) * matches.length + at }));
    const groups = [];
    for (const entry of ranked.sort((a, b) => startOf(a.match) - startOf(b.match))) {
        const last = groups.at(-1);
        if (last && startOf(entry.match) < last.end) {
            last.ranges.push(entry.match.ranges);
            last.end = Math.max(last.end, endOf(entry.match));
            if (entry.rank < last.best.rank)
                last.best = entry;
        }
        else
            groups.push({ best: entry, ranges: [entry.match.ranges], end: endOf(entry.match) });
    }
    return groups.map(({ best, ranges }) => ({ ...best.match, ranges: joinRanges(ranges.flat()) }));
}
/** For text that was glued together from `pieces` of a source: maps a range of it back to the source. */
function traceBack(pieces) {
    let length = 0;
    const offsets = pieces.map(([start, end]) => (length += end - start) - (end - start));
    return ([from, to]) => {
        const found = [];
        for (let at = lastAtOrBelow(offsets, from); (offsets[at] ?? Infinity) < to; at++) {
            const [[start, end], offset] = [pieces[at] ?? [0, 0], offsets[at] ?? 0];
            const range = [start + Math.max(0, from - offset), Math.min(end, start + to - offset)];
            if (range[0] < range[1])
                found.push(range);
        }
        return found;
    };
}
/** The index of the last of the rising `values` that is not above `limit`. */
function lastAtOrBelow(values, limit) {
    let [low, high] = [0, values.length - 1];
    while (low < high) {
        const middle = (low + high + 1) >> 1;
        if ((values[middle] ?? 0) <= limit)
            low = middle;
        else
            high = middle - 1;
    }
    return low;
}


/***/ }),

/***/ 56785:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ looksRandom),
/* harmony export */   W: () => (/* binding */ isStandIn)
/* harmony export */ });
/** For each letter from a to z, the letters that commonly follow it in English words and in identifiers. */
const FOLLOWERS = ('bcdgiklmnprstuvwxy aeiloruy acehiklortu adeiorsu acdefglmnpqrstvwxy aefilortu aehilnorsu aeiotu abcdefglmnoprstvz ' +
    'aeos eis adeilostuy abeimopu acdefgiknostuvy abcdfgiklmnoprstuvw aehiloprtuy u acdegikmnorstuvy acehiklopstuy ' +
    'aehiloprstuy abcdeilmnprst aeio aehinor eipt epst e').split(' ');
const STAND_INS = [
    /\*{3}|^\*+$/,
    /^\\?\$(?:[{(]|[A-Z_][A-Z\d_]*\b|[a-z_]+\b|\d$|[eE]nv:)/,
    /^(?:%[\w()]+%|%(?:\(\w+\))?[sv]$|#?\{.*\}|\{\{|<.*>$|\[.*\]$|%5B\w+%5D$|(?:%2A)+$)/,
    /^(?:x+|0+|\.+|#+|-+|_+|\W?(?:redacted|masked|hidden|filtered|secure|removed)\W?)$/i,
];
/** Whether a value only stands for a secret: `***`, `$TOKEN`, `[secure]`, `<password>`. */
function isStandIn(value) {
    return STAND_INS.some((form) => form.test(value));
}
/**
 * Whether a value looks generated, not written. It counts the neighbouring characters that words and numbers rarely
 * have: about 75% in random letters and digits, 55% in random lower case, and under 20% in identifiers.
 */
function looksRandom(value, minLength = 12, oddShare = 0.36) {
    if (value.length < minLength || new Set(value.slice(0, 200)).size < 5)
        return false;
    if (/^(?=.*\d)(?=.*[a-f])[\da-f]{16,}$/i.test(value.replaceAll('-', '')))
        return true;
    let [pairs, odd] = [0, 0];
    for (const word of value.slice(0, 200).split(/[^a-z\d]+/i)) {
        for (let at = 1; at < word.length; at++, pairs++)
            if (!isUsualPair(word.charAt(at - 1), word.charAt(at)))
                odd++;
    }
    return odd >= 3 && odd >= pairs * oddShare;
}
function isUsualPair(first, second) {
    if (first <= '9' || second <= '9')
        return first <= '9' && second <= '9';
    if (first >= 'a' && second <= 'Z')
        return false;
    return FOLLOWERS[(first.charCodeAt(0) & 31) - 1]?.includes(second.toLowerCase()) ?? false;
}


/***/ }),

/***/ 44671:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $f: () => (/* binding */ escapeRegex),
/* harmony export */   Sh: () => (/* binding */ token),
/* harmony export */   xI: () => (/* binding */ marked)
/* harmony export */ });
/* harmony import */ var _randomness_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(56785);

const escapeRegex = (text) => text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');
/** Not inside a word, unless that "word" is the end of `\n`, `%3D`, `\u003d` or a colour code. */
const WORD_START = String.raw `(?:(?<![A-Za-z0-9])|(?<=\\[nrtbf0]|%(?:25)?[0-9A-Fa-f]{2}|\\x[0-9A-Fa-f]{2}|\\u[0-9A-Fa-f]{4}|[\[(][0-9;?]{0,24}[mKJGHB]))`;
/**
 * A credential that starts with a prefix of its own.
 * `weak` is for a prefix that ordinary names have too: then the rest must look random.
 */
function token(name, prefixes, body, weak) {
    const triggers = prefixes.split(' ');
    const unmistakable = !weak && triggers.every((prefix) => prefix.length > 3 && /[_-]/.test(prefix));
    const source = `(?=${anyOf(triggers)})${unmistakable ? '' : WORD_START}(?<secret>${anyOf(triggers)}(?<body>${body.source}))`;
    return byPattern(name, triggers, new RegExp(source, 'dy'), (_, { body = '' }) => weak ? (0,_randomness_js__WEBPACK_IMPORTED_MODULE_0__/* .looksRandom */ .E)(body) : !(0,_randomness_js__WEBPACK_IMPORTED_MODULE_0__/* .isStandIn */ .W)(body));
}
/** A secret that is known by what stands around it. `rest` follows the keyword, in any case, and has a `secret` group. */
function marked(name, keywords, rest, accept = () => true) {
    const triggers = keywords.split(' ');
    const pattern = new RegExp(`${anyOf(triggers)}(?:${rest.source})`, 'diy');
    return byPattern(name, triggers, pattern, (secret, groups) => !(0,_randomness_js__WEBPACK_IMPORTED_MODULE_0__/* .isStandIn */ .W)(secret) && accept(secret, groups));
}
function anyOf(words) {
    return `(?:${words.map(escapeRegex).join('|')})`;
}
function byPattern(name, triggers, pattern, accept) {
    return {
        name,
        triggers,
        find(text, at) {
            pattern.lastIndex = at;
            const match = pattern.exec(text);
            const groups = match?.indices?.groups;
            if (!groups)
                return undefined;
            // `head` is a part of the secret that a look-behind found before the trigger.
            const range = [(groups.head ?? groups.secret)?.[0] ?? at, groups.secret?.[1] ?? at];
            return accept(text.slice(...range), match.groups ?? {}) ? [range] : undefined;
        },
    };
}


/***/ }),

/***/ 80211:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ alphabetOf),
/* harmony export */   s: () => (/* binding */ findRuns)
/* harmony export */ });
function alphabetOf(member) {
    return Uint8Array.from({ length: 256 }, (_, code) => Number(member.test(String.fromCharCode(code))));
}
/**
 * Every stretch of at least `length` characters of an alphabet.
 * It looks `length` ahead and walks back, so most of an ordinary log is never read.
 */
function findRuns(codes, alphabet, length, within = [0, codes.length]) {
    const runs = [];
    const size = within[1];
    let start = within[0];
    // Everything from `start` up to here is known to be in the alphabet.
    let checked = start;
    while (start + length <= size) {
        let at = start + length - 1;
        while (at >= checked && alphabet[codes[at] ?? 0] === 1)
            at--;
        if (at >= checked) {
            checked = start + length;
            start = at + 1;
        }
        else {
            let end = start + length;
            while (end < size && alphabet[codes[end] ?? 0] === 1)
                end++;
            runs.push([start, end]);
            checked = start = end + 1;
        }
    }
    return runs;
}


/***/ }),

/***/ 10384:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  e: () => (/* binding */ createScan)
});

// EXTERNAL MODULE: ./src/redact/config-patterns.ts + 1 modules
var config_patterns = __webpack_require__(95000);
// EXTERNAL MODULE: ./src/redact/disguises.ts
var disguises = __webpack_require__(60977);
// EXTERNAL MODULE: ./src/redact/known-values.ts
var known_values = __webpack_require__(90045);
// EXTERNAL MODULE: ./src/redact/match.ts
var match = __webpack_require__(52832);
// EXTERNAL MODULE: ./src/redact/triggers.ts
var triggers = __webpack_require__(2044);
;// CONCATENATED MODULE: ./src/redact/rule-scanner.ts

/** Tries every rule in one pass over the text. */
function ruleScanner(sets) {
    const all = sets
        .flatMap(({ layer, rules, allowed }) => rules.map(({ name, triggers, find }) => ({ name, triggers, find, layer, allowed })))
        .map((rule, order) => ({ ...rule, order }));
    const search = (0,triggers/* triggerSearch */.t)(all);
    const untriggered = all.filter(({ triggers }) => triggers.length === 0);
    return (text) => {
        const found = [];
        // Triggers inside what a rule has matched are passed over, so that a long secret is read once.
        const matchedUpTo = new Int32Array(all.length);
        function tryAt({ name, find, layer, allowed, order }, at) {
            const ranges = at < (matchedUpTo[order] ?? 0) ? undefined : find(text, at);
            if (!ranges)
                return false;
            matchedUpTo[order] = ranges.at(-1)?.[1] ?? 0;
            if (!allowed?.(ranges.map((range) => text.slice(...range)).join('')))
                found.push({ rule: name, layer, ranges, order });
            return true;
        }
        search(text, tryAt);
        for (const rule of untriggered)
            while (tryAt(rule, matchedUpTo[rule.order] ?? 0))
                ;
        return found.sort((a, b) => a.order - b.order);
    };
}

// EXTERNAL MODULE: ./src/redact/randomness.ts
var randomness = __webpack_require__(56785);
;// CONCATENATED MODULE: ./src/redact/private-keys.ts

const LONGEST_KEY = 60_000;
/** Room for headers such as Proc-Type, and for a blank line, before the key begins. */
const HEADER_LINES = 6;
/** How many lines of other output may fall inside a key that has a closing line. */
const STRAY_LINES = 40;
const OPENING = /BEGIN(?:[ +]|%20)(?:[A-Z\d]{1,12}(?:[ +]|%20)){0,3}(?:PRIVATE|SECRET)(?:[ +]|%20)KEY(?: BLOCK)? ?-{4,5}|BEGIN OpenVPN Static key V1-{5}|Private-Lines: \d+/y;
const CLOSING = /-{4,5} ?(?:END|BEGIN)[ +%]|Private-MAC:/;
const LINE_BREAK = /\r\n?|\n|(?:\\{1,4}r)?\\{1,4}n|(?:%0D)?%0A|&#(?:10|xA);|$/g;
const BASE64 = /(?:[A-Za-z\d+/]|\\\/|%2[BF]){1,16384}(?:=|%3D|\\u003d){0,2}/g;
// eslint-disable-next-line no-control-regex -- colour codes
const LINE_TAIL = /^(?:[\s"'`,;+\\|)]|\x1b\[[\d;]*[mK])*$/;
/**
 * The body of a PEM, OpenSSH, PGP, SSH2 or PuTTY private key. Only key material is blanked, so timestamps stay, and so
 * does the log after an opening line that no key follows.
 */
const privateKey = {
    name: 'private-key',
    triggers: ['BEGIN', 'Private-Lines'],
    find(text, at) {
        OPENING.lastIndex = at;
        if (!OPENING.test(text))
            return undefined;
        const offset = OPENING.lastIndex;
        const rest = text.slice(offset, offset + LONGEST_KEY);
        const closing = CLOSING.exec(rest);
        const ranges = keyMaterial(rest.slice(0, closing?.index), closing !== null && !closing[0].includes('BEGIN'));
        return ranges.length > 0 ? ranges.map(([start, end]) => [offset + start, offset + end]) : undefined;
    },
};
function keyMaterial(body, closed) {
    const found = [];
    let shortLines = [];
    let [start, sinceKey, column] = [0, 0, 0];
    for (const { index: end, 0: lineBreak } of body.matchAll(LINE_BREAK)) {
        const line = body.slice(start, end);
        const runs = [...line.matchAll(BASE64)].map(({ index, 0: run }) => [
            start + index,
            start + index + run.length,
        ]);
        const keyLines = runs.filter((run) => isKeyLine(body.slice(...run)));
        const last = runs.findLast((run) => body[run[0] - 1] !== '[' || !/^\d*[mK]$/.test(body.slice(...run)));
        if (keyLines[0]) {
            for (const run of keyLines)
                found.push(run);
            [shortLines, sinceKey, column] = [[], 0, keyLines[0][0] - start];
        }
        else if (line !== '')
            sinceKey++;
        if (last && !keyLines.includes(last) && LINE_TAIL.test(body.slice(last[1], end))) {
            const aligned = found.length > 0 && sinceKey === 1 && last[0] - start === column;
            if (aligned && (0,randomness/* looksRandom */.E)(body.slice(...last), 4))
                found.push(last);
            else if (keyLines.length > 0)
                shortLines.push(...runs.filter(([from]) => from > (keyLines.at(-1)?.[0] ?? 0)).slice(-2));
            // The text before the closing marker, on its line, is a timestamp.
            else if (lineBreak)
                shortLines.push(last);
        }
        if (sinceKey > (found.length === 0 ? HEADER_LINES : closed ? STRAY_LINES : 1))
            return found;
        start = end + lineBreak.length;
    }
    // A key's last line can be of any length, and PGP adds a checksum.
    return closed && found.length > 0 && sinceKey <= 3 ? [...found, ...shortLines].sort((a, b) => a[0] - b[0]) : found;
}
function isKeyLine(run) {
    if (/^[\da-f]+$/.test(run))
        return run.length === 32;
    return run.length >= 40 && /[A-Z].*[A-Z]/.test(run) && ((0,randomness/* looksRandom */.E)(run) || run.includes('AAAA'));
}

// EXTERNAL MODULE: ./src/redact/rule.ts
var rule = __webpack_require__(44671);
;// CONCATENATED MODULE: ./src/redact/secret-variables.ts

const KEYWORDS = ['token', 'secret', 'pass', 'pwd', 'key', 'auth', 'credential', '_pat', 'cookie'];
const QUOTE = String.raw `(?:\\{0,3}["'\x60]|&quot;|%22)`;
/** What can stand between a name and its value. */
const SIGNS = [
    // `NAME=`, `"name": `, `:name => `, `name%3D`
    String.raw `${QUOTE}?\]?[ \t]{0,40}(?:=>|:=|=(?!=)|:(?!:)|%3[AD])[ \t]{0,40}`,
    // A field for the name and one for the value, in XML, JSON or YAML
    String.raw `" value=|",\s{0,40}"value": ?|\r?\n[^\n]{0,60}? value: `,
    // `<name>`
    String.raw `>(?=[^<\s]{8,200}<\/)`,
    // The space after `--name`, `config set name` or `ENV NAME`
    String.raw `[ \t](?=\S{8})(?<=(?:(?<!\S)-[\w-]{1,60}|config(?:ure)? set \S{1,80}|(?:ENV|setenv|setx) \w{1,60})[ \t])`,
];
/** From a keyword in a name to the start of the value. */
const ASSIGNMENT = new RegExp(String.raw `(?:${KEYWORDS.join('|')})[\w-]{0,40}(?<sign>${SIGNS.join('|')})(?<quote>[bu]?${QUOTE})?`, 'iy');
const NAME = /(?<=(?<![\w.-])([\w.-]{0,80}))/y;
const VALUE = /^(?:[^\0- "'`\\\x7f-\uffff]|\\\/){8,8192}/;
/** A value is judged by its start, so that a line full of keywords is not read again for each. */
const JUDGED_LENGTH = 200;
const SECRET_WORD = /(?:token|secret|password|passwd|passphrase|credential|apikey|(?:^|_)(?:(?:store|key)?pass|pwd|pat|auth|cookie))s?\d*(?:_|$)/;
const SECRET_KEY = /(?:api|access|secret|private|priv|signing|encryption|deploy|licen[cs]e|master|app|application|account|client|auth|subscription|admin|service|session|ssh|write|shared|storage|hmac|jwt|consumer|integration|encrypted_\w+)_?keys?\d*(?:_|$)/;
/** Names of things about a secret, and of tokens and keys that are none. */
const ABOUT_A_SECRET = /_(?:ids?|uuid|names?|url|uri|endpoint|file|path|dir|type|hash|sha\d*|digest|checksum|fingerprint|commit|rev|ref|arn|version|sock|user|username|email|address|prefix|expiry|at|image|tag|pod)$/;
const NOT_A_SECRET = /(?:^|_)(?:public|pub|publishable|cache|restore|page|next|continuation|pagination|idempotency|request|cancel|cancellation|sync|lock|primary|partition|sort|object|s3|site|host|gpg|pgp|apt|project|hash)_?(?:key|token)|^test_.*_.*_/;
const NOT_A_VALUE = [
    /^(?:[a-z][\w+.-]*:\/\/|arn:|urn:|sha\d+[:-]|md5:|h1:)/i,
    /^[~^<>=v]*\d+\.\d+/,
    /^\d{4}-\d\d-\d\d/,
    /^(?:~|\.{1,2}|[A-Za-z]:)\/|^\/(?:[a-z_.-]+|Users|Library)\//,
    /\.(?:json|ya?ml|pem|key|txt|[cm]?[jt]sx?|py|go|rs|rb|java|sh|p12|jks|gpg|com|org|io|net)(?::\d+)*$/,
    /^[(&*]*[a-z][a-z\d]*\)?(?:\.[a-z][\w-]{0,11}){2,}$/,
    /^0x[\da-f]{1,16}$|^[\w.$]+@[\da-f]{5,8}$/,
];
/** The random-looking value of a variable, field or option that is named like a secret. */
const secretVariable = {
    name: 'secret-variable',
    triggers: KEYWORDS,
    find(text, at) {
        ASSIGNMENT.lastIndex = at;
        const assignment = ASSIGNMENT.exec(text);
        if (!assignment)
            return undefined;
        const { sign = '', quote = '' } = assignment.groups ?? {};
        const start = ASSIGNMENT.lastIndex;
        const valueIn = (length) => {
            const whole = VALUE.exec(text.slice(start, start + length))?.[0] ?? '';
            return quote ? whole.replace(/(?:&quot;|%22).*/, '') : unquoted(whole);
        };
        const value = valueIn(JUDGED_LENGTH);
        if (value === '')
            return undefined;
        const nameEnd = (NAME.lastIndex = start - quote.length - sign.length);
        const name = NAME.exec(text)?.[1] ?? '';
        const before = text.slice(Math.max(0, nameEnd - name.length - 1), nameEnd - name.length);
        // `registry/auth:3f2a…` is an image and its tag, and `…:secret:name` is an ARN.
        if (sign === ':' && !quote && (before === '/' || before === ':'))
            return undefined;
        return isSecret(before === '\\' ? name.replace(/^[nrt](?=[A-Z])/, '') : name, value)
            ? [[start, start + Math.max(value.length, valueIn(text.length).length)]]
            : undefined;
    },
};
/** Cuts off the next parameter, a closing tag and the sentence's punctuation. Gives nothing for a call such as `f(x)`. */
function unquoted(text) {
    const callee = /^[!(&*]*([A-Za-z_$][\w$.:?>-]*)[([{<]/.exec(text)?.[1];
    if (callee && (/[)\]}>,;([{]$/.test(text) || callee.length > 5) && !(0,randomness/* looksRandom */.E)(callee, 6, 0.6))
        return '';
    return text.replace(/(?:[&;,][A-Za-z_][\w.-]*[=:].|<\/|%26|%0A).*/, '').replace(/(?<![,;.)\]}>&])[,;.)\]}>&]+$/, '');
}
function isSecret(name, value) {
    const words = name
        .replace(/([a-z\d])([A-Z])/g, '$1_$2')
        .replace(/[.-]/g, '_')
        .toLowerCase();
    const named = SECRET_WORD.test(words) || SECRET_KEY.test(words);
    // Any other key may be a cache's, such as `Linux-node-3f2a…`.
    if (!named && (!/^[A-Z\d_]+_KEY$/.test(name) || /^[A-Za-z][a-z]+(?:OS)?-/.test(value)))
        return false;
    if (ABOUT_A_SECRET.test(words) || (NOT_A_SECRET.test(words) && !/secret|passw|private/.test(words)))
        return false;
    if ((0,randomness/* isStandIn */.W)(value) || NOT_A_VALUE.some((form) => form.test(value)))
        return false;
    // People choose passwords, so less is asked of them.
    return /(?:passw(?:or)?d|passphrase|_pass|_pwd)$/.test(words) && /[^A-Za-z_.-]/.test(value)
        ? (0,randomness/* looksRandom */.E)(value, 8, 0.25)
        : (0,randomness/* looksRandom */.E)(value);
}

;// CONCATENATED MODULE: ./src/redact/rules.ts




const random = (secret) => (0,randomness/* looksRandom */.E)(secret);
/** Not the word from a manual, and not a password that the user name beside it gives away. */
const realPassword = (secret, { user }) => secret !== user && !/^(?:pass(?:w(?:or)?d)?|pwd|secret|token|x-oauth-basic|true|false|null)$/i.test(secret);
/** A password as one argument of a command, quoted or not, after any of `options`. */
const argument = (command, options) => new RegExp(String.raw `${command.source}(?:[ \t][^\n\r|;&]{0,300}?)?[ \t](?:${options.source})["']?` +
    String.raw `(?<secret>(?<=")[^"\n\r]{3,2048}(?=")|(?<=')[^'\n\r]{3,2048}(?=')|(?!-)[^\0- "'\\]{3,8192})`);
/**
 * Where two rules match one secret, the earlier names it. Every repeat has an upper bound, which keeps a scan linear
 * and a match inside the margin that windows share.
 */
// prettier-ignore
const RULES = [
    // Code hosts and CI
    (0,rule/* token */.Sh)('github-token', 'ghp_ gho_ ghu_ ghs_ ghr_', /\d{1,12}_eyJ[\w.-]{30,4096}|[A-Za-z\d]{36,255}/),
    (0,rule/* token */.Sh)('github-fine-grained-token', 'github_pat_', /[A-Za-z\d]{22}_\w{40,255}/),
    (0,rule/* token */.Sh)('gitlab-token', 'glpat- gldt- glrt- glcbt- glptt- glft- glimt- glagent- gloas- glsoat- glffct-', /[\w-]{20,300}(?:\.[a-z\d]{2}\.?[a-z\d]{7,9})?/),
    (0,rule/* token */.Sh)('gitlab-runner-registration', 'GR1348941', /[\w-]{20,64}/),
    (0,rule/* token */.Sh)('bitbucket-password', 'ATBB', /[A-Za-z\d]{32}[\w=-]{0,32}/, 'weak'),
    (0,rule/* token */.Sh)('atlassian-token', 'ATATT3 ATCTT3', /[\w=-]{100,400}/),
    (0,rule/* token */.Sh)('circleci-token', 'CCIPAT_ CCIPRJ_', /[A-Za-z\d]{20,24}_[A-Za-z\d]{40}/),
    (0,rule/* token */.Sh)('buildkite-token', 'bkua_ bkaa_ bkct_', /[A-Za-z\d]{40,128}/),
    (0,rule/* token */.Sh)('sonar-token', 'sqp_ squ_ sqa_', /[\da-f]{40}/),
    (0,rule/* token */.Sh)('sourcegraph-token', 'sgp_', /(?:[\da-f]{16}_|local_)?[\da-f]{40}/),
    (0,rule/* token */.Sh)('pulumi-token', 'pul-', /[\da-f]{40}/),
    (0,rule/* marked */.xI)('terraform-cloud-token', '.atlasv1.', /(?<=(?<head>[a-z\d]{14}).{9})(?<secret>[\w=-]{60,128})/),
    (0,rule/* marked */.xI)('azure-devops-token', 'JQQJ99', /(?<=(?<head>[a-z\d]{52}).{6})(?<secret>[a-z\d]{26})/),
    // Package registries
    (0,rule/* token */.Sh)('npm-token', 'npm_', /[A-Za-z\d]{36,64}/),
    (0,rule/* token */.Sh)('pypi-token', 'pypi-AgE', /[\w-]{50,2048}/),
    (0,rule/* token */.Sh)('rubygems-key', 'rubygems_', /[\da-f]{48}/),
    (0,rule/* token */.Sh)('nuget-key', 'oy2', /[a-z\d]{43}(?![A-Za-z\d])/),
    (0,rule/* token */.Sh)('crates-io-token', 'cio', /[A-Za-z\d]{32}(?![A-Za-z\d])/, 'weak'),
    (0,rule/* token */.Sh)('docker-hub-token', 'dckr_pat_ dckr_oat_', /[\w-]{24,64}/),
    (0,rule/* token */.Sh)('clojars-token', 'CLOJARS_', /[a-z\d]{60}/),
    (0,rule/* token */.Sh)('artifactory-token', 'AKCp cmVmdGtu', /[A-Za-z\d]{56,100}/, 'weak'),
    (0,rule/* marked */.xI)('docker-config-auth', '"auth', /\\{0,3}": ?\\{0,3}"(?<secret>[a-z\d+/]{12,8192}={0,2})\\{0,3}"/, (secret) => /^[ -~]+:[ -~]+\n?$/.test(Buffer.from(secret, 'base64').toString())),
    // Clouds and hosting
    (0,rule/* token */.Sh)('aws-access-key-id', 'AKIA ASIA ABIA ACCA', /[A-Z\d]{16}(?![A-Za-z\d+/])/),
    (0,rule/* token */.Sh)('aws-session-token', 'IQoJb3JpZ2lu FwoGZXIvYXdz FQoGZXIvYXdz', /[A-Za-z\d+/%=]{80,8192}/),
    (0,rule/* token */.Sh)('aws-bedrock-key', 'ABSK', /[A-Za-z\d+/]{100,300}={0,2}/, 'weak'),
    (0,rule/* token */.Sh)('google-api-key', 'AIza', /[\w-]{35}(?![A-Za-z\d])/),
    (0,rule/* token */.Sh)('google-oauth-token', 'ya29.', /(?:[a-z]\.)?[\w-]{30,4096}/),
    (0,rule/* token */.Sh)('google-refresh-token', '1//0', /[\w-]{40,512}/, 'weak'),
    (0,rule/* token */.Sh)('google-client-secret', 'GOCSPX-', /[\w-]{28,64}/),
    (0,rule/* marked */.xI)('azure-storage-key', 'AccountKey= SharedAccessKey=', /(?<secret>[a-z\d+/]{40,100}={0,2})/),
    (0,rule/* marked */.xI)('azure-client-secret', '7Q~ 8Q~', /(?<=(?<head>[\w~.-]{3}).{3})(?<secret>[\w~.-]{31,34})(?![\w~])/, random),
    (0,rule/* token */.Sh)('alibaba-access-key', 'LTAI', /[A-Za-z\d]{12,20}(?![A-Za-z\d+/])/, 'weak'),
    (0,rule/* token */.Sh)('digitalocean-token', 'dop_v1_ doo_v1_ dor_v1_', /[\da-f]{64}/),
    (0,rule/* token */.Sh)('heroku-key', 'HRKU-', /[\w-]{36,80}/),
    (0,rule/* token */.Sh)('netlify-token', 'nfp_ nfc_ nfo_', /[A-Za-z\d]{36,64}/),
    (0,rule/* token */.Sh)('vercel-token', 'vcp_ vci_ vca_ vcr_ vck_', /[A-Za-z\d]{24,80}/, 'weak'),
    (0,rule/* token */.Sh)('fly-token', 'fo1_ fm1r_ fm1a_ fm2_', /[\w+/-]{43,4096}={0,2}/, 'weak'),
    (0,rule/* token */.Sh)('vault-token', 'hvs. hvb. hvr.', /[\w-]{24,1024}/, 'weak'),
    (0,rule/* token */.Sh)('doppler-token', 'dp.pt. dp.st. dp.sa. dp.ct.', /(?:[\w-]{2,35}\.)?[A-Za-z\d]{40,48}/),
    (0,rule/* token */.Sh)('1password-token', 'ops_eyJ', /[\w+/-]{100,4096}={0,2}/),
    (0,rule/* token */.Sh)('tailscale-key', 'tskey-', /[a-z]{3,8}-[A-Za-z\d]{8,24}-[A-Za-z\d]{20,64}/),
    (0,rule/* token */.Sh)('databricks-token', 'dapi', /[\da-f]{32}(?:-\d)?(?![A-Za-z\d])/),
    (0,rule/* token */.Sh)('render-key', 'rnd_', /[A-Za-z\d]{28,32}(?!\w)/, 'weak'),
    (0,rule/* token */.Sh)('dropbox-token', 'sl.', /(?:u\.)?[\w-]{130,2048}/, 'weak'),
    (0,rule/* token */.Sh)('supabase-token', 'sbp_ sb_secret_', /[\w-]{30,64}/, 'weak'),
    (0,rule/* token */.Sh)('planetscale-token', 'pscale_tkn_ pscale_pw_ pscale_oauth_', /[\w=.-]{32,64}/),
    (0,rule/* token */.Sh)('age-key', 'AGE-SECRET-KEY-1', /[A-Z\d]{58}/),
    // Chat
    (0,rule/* token */.Sh)('slack-token', 'xoxb- xoxp- xoxa- xoxr- xoxs- xoxc- xoxe- xapp-', /\d{1,16}-[A-Za-z\d-]{16,255}/),
    (0,rule/* marked */.xI)('slack-webhook', 'hooks.slack.com', /\\?\/(?:services|workflows|triggers)\\?\/(?<secret>[a-z\d]{8,14}\\?\/[a-z\d/\\]{20,120}[a-z\d])/, (secret) => random(secret.slice(-20))),
    (0,rule/* marked */.xI)('discord-webhook', 'discord.com discordapp.com', /\/api\/(?:v\d+\/)?webhooks\/\d{15,22}\/(?<secret>[\w-]{40,100})/),
    (0,rule/* marked */.xI)('discord-bot-token', 'MTA MTE MTI MTM MTQ', /(?<![\w-].{3})(?<=(?<head>.{3}))(?<secret>[a-z\d]{21,23}\.[\w-]{6}\.[\w-]{27,64})/, random),
    (0,rule/* token */.Sh)('facebook-token', 'EAA', /[A-Za-z\d]{90,512}(?![A-Za-z\d+/=])(?<![+/][A-Za-z\d]{90,520})/, 'weak'),
    (0,rule/* marked */.xI)('teams-webhook', '/IncomingWebhook/', /(?<secret>[\da-f]{32}\/[\w/-]{36,120})/),
    (0,rule/* marked */.xI)('telegram-bot-token', ':AA', /(?<=(?<!\d)(?<head>\d{8,10}).{3})(?<secret>[\w-]{32,34})(?![\w-])/),
    // Payment and commerce
    (0,rule/* token */.Sh)('stripe-key', 'sk_live_ rk_live_ sk_test_ rk_test_', /[A-Za-z\d]{20,255}/),
    (0,rule/* token */.Sh)('stripe-webhook-secret', 'whsec_', /[A-Za-z\d+/]{24,128}={0,2}/),
    (0,rule/* token */.Sh)('square-token', 'sq0atp- sq0csp-', /[\w-]{22,64}/),
    (0,rule/* token */.Sh)('shopify-token', 'shpat_ shpca_ shppa_ shpss_', /[\da-fA-F]{32}/),
    (0,rule/* token */.Sh)('braintree-token', 'access_token$production$', /[a-z\d]{16}\$[\da-f]{32}/),
    // Mail and messaging
    (0,rule/* token */.Sh)('sendgrid-key', 'SG.', /[\w-]{20,24}\.[\w-]{39,50}/),
    (0,rule/* token */.Sh)('mailgun-key', 'key-', /(?<![\w-].{4})[\da-f]{32}(?![\w-])(?<![Cc]ache[^\n]{0,120})/),
    (0,rule/* marked */.xI)('mailchimp-key', '-us', /(?<=(?<![a-z\d])(?<head>[\da-f]{32}).{3})(?<secret>\d{1,2})(?![\w-])/),
    (0,rule/* token */.Sh)('brevo-key', 'xkeysib- xsmtpsib-', /[\da-f]{64}-[A-Za-z\d]{16}/),
    (0,rule/* token */.Sh)('resend-key', 're_', /[A-Za-z\d]{8}_[A-Za-z\d]{24}(?!\w)/, 'weak'),
    (0,rule/* token */.Sh)('twilio-key', Array.from('0123456789abcdef', (digit) => `SK${digit}`).join(' '), /[\da-f]{31}(?![A-Za-z\d])/),
    // AI
    (0,rule/* token */.Sh)('anthropic-key', 'sk-ant-', /[a-z]{3,8}\d\d-[\w-]{40,255}/),
    (0,rule/* token */.Sh)('openrouter-key', 'sk-or-v1-', /[\da-f]{64}/),
    (0,rule/* token */.Sh)('openai-key', 'sk-', /(?:proj|svcacct|admin|None)-[\w-]{40,255}|[A-Za-z\d]{32,64}(?![A-Za-z\d])/, 'weak'),
    (0,rule/* token */.Sh)('hugging-face-token', 'hf_ api_org_', /[A-Za-z\d]{34,40}(?![A-Za-z\d])/, 'weak'),
    (0,rule/* token */.Sh)('replicate-token', 'r8_', /[A-Za-z\d]{37,40}/, 'weak'),
    (0,rule/* token */.Sh)('groq-key', 'gsk_', /[A-Za-z\d]{48,64}/),
    (0,rule/* token */.Sh)('xai-key', 'xai-', /[A-Za-z\d]{70,100}/),
    (0,rule/* token */.Sh)('perplexity-key', 'pplx-', /[A-Za-z\d]{48,64}/),
    (0,rule/* token */.Sh)('langsmith-key', 'lsv2_pt_ lsv2_sk_', /[\da-f]{32}_[\da-f]{10}/),
    // Monitoring and work tools
    (0,rule/* token */.Sh)('sentry-token', 'sntrys_ sntryu_', /[\w+/=]{60,512}/),
    (0,rule/* token */.Sh)('grafana-token', 'glsa_ glc_', /[A-Za-z\d+/]{32,512}(?:_[\da-fA-F]{8}|={1,2})?/),
    (0,rule/* token */.Sh)('new-relic-key', 'NRAK- NRII- NRIQ- NRAA-', /[\w-]{27,40}/),
    (0,rule/* token */.Sh)('dynatrace-token', 'dt0c01. dt0s01.', /[A-Za-z\d]{24}\.[A-Za-z\d]{64}/),
    (0,rule/* token */.Sh)('postman-key', 'PMAK-', /[\da-f]{24}-[\da-f]{34}/),
    (0,rule/* token */.Sh)('linear-key', 'lin_api_', /[A-Za-z\d]{40}/),
    (0,rule/* token */.Sh)('notion-token', 'ntn_', /[A-Za-z\d]{40,50}/),
    (0,rule/* marked */.xI)('airtable-token', 'pat', /(?<!\w.{3})(?<=(?<head>pat))(?<secret>[a-z\d]{14}\.[\da-f]{64})/),
    (0,rule/* token */.Sh)('notion-secret', 'secret_', /[A-Za-z\d]{43}(?!\w)/, 'weak'),
    (0,rule/* token */.Sh)('posthog-key', 'phx_', /[A-Za-z\d]{40,52}/, 'weak'),
    (0,rule/* token */.Sh)('prefect-key', 'pnu_ pnb_', /[A-Za-z\d]{36}/),
    (0,rule/* token */.Sh)('figma-token', 'figd_', /[\w-]{40,64}/),
    (0,rule/* token */.Sh)('mapbox-token', 'sk.eyJ', /[\w-]{20,512}\.[\w-]{20,64}/),
    // Keys and signed tokens
    privateKey,
    (0,rule/* token */.Sh)('bare-private-key', 'MII b3BlbnNzaC1rZXktdjE', /(?:[A-Za-z\d+/]{3}IBA(?:AKC|AKB|DANBgkq)|AAAAA)[A-Za-z\d+/]{100,16384}={0,2}/),
    (0,rule/* token */.Sh)('jwt', 'eyJ eyA ewo', /[\w-]{10,4096}={0,2}\.(?:e[wy][\w-]{4,16384}={0,2}\.[\w+/-]{16,2048}|[\w-]{0,1024}\.[\w-]{16,32}\.[\w-]{8,16384}\.[\w-]{16,64})/),
    // URLs
    (0,rule/* marked */.xI)('url-password', ':// :\\/\\/', /(?<user>[^\0- /:"'<>]{0,256}):(?!\d{1,5}[?#,;|)\]])(?<secret>[^\0- /"'<>`\\]{1,2048})@(?!sha\d+:)[\w[$]/, realPassword),
    (0,rule/* marked */.xI)('url-password-with-slash', '://', /[\w.-]{1,128}:(?!\d{1,5}\/)(?<secret>[\w+/=-]{16,128})@(?!sha\d+:|v?\d)\w/, random),
    (0,rule/* marked */.xI)('url-token', '://', /(?<secret>[\w.~-]{20,512})(?::(?:x-oauth-basic)?)?@(?!sha\d+:|v?\d)\w/, random),
    (0,rule/* marked */.xI)('encoded-url-password', '%3A%2F%2F', /(?<user>[\w.-]{0,256})%3A(?<secret>(?:[\w.~-]|%25){3,512})%40/, realPassword),
    (0,rule/* marked */.xI)('signed-url', 'sig= signature= Security-Token=', /(?<=(?:[?&]|&amp;|\\u0026)(?:x-amz-|x-goog-|x-oss-|oauth_)?[a-z-]{3,14}=)(?<secret>[\w%+/=~.-]{16,8192})/, random),
    (0,rule/* marked */.xI)('connection-string-password', 'password= pwd=', /(?=[^;]{4})(?<=(?:server|host|source|database|catalog|uid|user(?: id|name)?)=[^\n;]{1,200};(?:[^\n;]{1,200};){0,8} ?\w{3,8}=)(?<secret>[^\0- ;"']{4,256})/, realPassword),
    (0,rule/* marked */.xI)('netrc-password', 'password', /(?<=\blogin[ \t]{1,8}(?<user>\S{1,100})[ \t]{1,8}password)[ \t]{1,8}(?<secret>[^\0- "'\\]{8,512})/, (secret) => (0,randomness/* looksRandom */.E)(secret, 8)),
    // Headers
    (0,rule/* marked */.xI)('authorization-header', 'authorization', /\\?["']?\]?[ \t]{0,4}(?:[:=,]|=>)[ \t]{0,4}\[?\\?["']?(?<scheme>(?:bearer|basic|token|bot|api-?key|negotiate|ntlm|ssws|oauth|splunk|key)[ \t]{1,4})?(?<secret>[\w+/~][\w.+/~:|-]{7,16384}={0,2})/, (secret, { scheme }) => (0,randomness/* looksRandom */.E)(secret, scheme ? 8 : 20)),
    (0,rule/* marked */.xI)('bearer-token', 'bearer', /(?: |%20)(?<secret>[\w.+/~-]{20,16384}={0,2})/, random),
    (0,rule/* marked */.xI)('session-cookie', 'session', /[\w.-]{0,12}=(?<secret>[\w%.+/=-]{16,4096})(?<=cookie: [^\n]{1,8192})/, random),
    // Command lines
    (0,rule/* marked */.xI)('login-password', 'login', argument(/(?<=\b(?:docker|podman|buildah|skopeo|nerdctl|oras|crane|registry|az|oc|cf|vault|anaconda)(?:\.exe)? login)/, /-p[ =]?|--password[ =]/), realPassword),
    (0,rule/* marked */.xI)('login-token', 'login auth', /(?<=\b(?:(?:cargo|vault) login|snyk auth)) (?<secret>\w[\w.-]{15,512})/, random),
    (0,rule/* marked */.xI)('piped-password', 'echo', / (?:-n )?["']?(?<secret>[^\0- "'|]{4,4096})["']? ?\|[^\n|]{1,200}--(?:password-stdin|with-token)/, realPassword),
    (0,rule/* marked */.xI)('curl-password', 'curl', argument(/(?:\.exe)?/, /(?:-[a-z]{0,4}u ?|--(?:proxy-)?user[ =])["']?(?<user>[^\s:"']{0,128}):(?!\/\/)/), realPassword),
    (0,rule/* marked */.xI)('curl-token', 'curl', /[ \t](?:[^\n\r|;&]{0,300}?[ \t])?(?:-u ?|--user[ =])["']?(?<secret>[\w-]{16,256}):(?![^\s"'])/, random),
    (0,rule/* marked */.xI)('mysql-password', 'mysql mariadb', argument(/(?:dump|admin)?/, /-p|--password=/), (secret) => (0,randomness/* looksRandom */.E)(secret, 8, 0.25)),
    (0,rule/* marked */.xI)('sshpass-password', 'sshpass', argument(/(?= -p)/, /-p ?/), realPassword),
    (0,rule/* marked */.xI)('command-password', 'twine redis-cli mongo sqlcmd security signtool openssl', argument(/(?:sh|dump|restore|\.exe)?/, /[-/][pa] |-pass(?:in|out|word)? pass:/), (secret) => (0,randomness/* looksRandom */.E)(secret, 8) && !/^[./~]|\.\w{2,8}$/.test(secret)),
    (0,rule/* marked */.xI)('openssl-key', 'openssl', /[^\n]{1,200}? -K (?<secret>[\da-f]{32,64})\b/, random),
    (0,rule/* marked */.xI)('sonar-login', 'sonar', /[._]login[=:] ?["']?(?<secret>[\da-f]{32,40})\b/),
    (0,rule/* marked */.xI)('nuget-push-key', 'nuget', argument(/(?:\.exe)? push/, /-k |-ApiKey /), random),
    (0,rule/* marked */.xI)('codecov-token', 'codecov', argument(/[\w./)-]{0,16}/, /-t ?/), (secret) => /^[\da-f]{8}-[\da-f-]{27}$/.test(secret)),
    secretVariable,
];

;// CONCATENATED MODULE: ./src/redact/scan.ts






function createScan(settings) {
    const plain = ruleScanner([
        { layer: 'known', rules: (0,known_values/* knownValueRules */.e)(settings.knownValues) },
        { layer: 'built-in', rules: RULES, allowed: (0,config_patterns/* allowedBy */.Q)(settings.allow) },
    ]);
    const anyText = (0,disguises/* seeingThroughColours */.E6)((0,disguises/* seeingThroughBase64 */.k)(plain, (0,disguises/* seeingThroughBase64 */.k)(plain, plain)));
    const config = (0,config_patterns/* configScanner */.bU)(settings);
    return ({ text, encoding, isLog }) => (0,match/* joinMatches */.ar)(anyText(text).concat(isLog ? config(text, encoding) : []));
}


/***/ }),

/***/ 56529:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   s: () => (/* binding */ sharingWork),
/* harmony export */   serveScans: () => (/* binding */ serveScans)
/* harmony export */ });
/* harmony import */ var node_worker_threads__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75919);
/* harmony import */ var node_worker_threads__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_worker_threads__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _scan_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(10384);


/** One in hand and one waiting, so that the thread never idles. */
const MOST_HANDED_OVER = 2;
/**
 * Hands a passage to a second thread when that has room, and scans it here otherwise. After a fault in the thread, all
 * is scanned here, which also repeats the fault where a pattern has caused it.
 */
function sharingWork(scan, settings, { workerFile, after }) {
    const waiting = [];
    let worker;
    let [scanned, stopped] = [0, false];
    function start() {
        // Without a bound, the thread's young garbage would add as much to the peak as the main thread's does.
        const started = new node_worker_threads__WEBPACK_IMPORTED_MODULE_0__.Worker(workerFile, { workerData: settings, resourceLimits: { maxYoungGenerationSizeMb: 8 } });
        started.on('error', () => undefined);
        started.on('message', (matches) => {
            waiting.shift()?.(matches);
            if (waiting.length === 0)
                started.unref();
        });
        started.on('exit', () => {
            stopped = true;
            for (const answer of waiting.splice(0))
                answer();
        });
        return started;
    }
    return (passage) => {
        if ((scanned += passage.text.length) < after || stopped || waiting.length >= MOST_HANDED_OVER)
            return scan(passage);
        worker ??= start();
        worker.ref();
        worker.postMessage(passage);
        return new Promise((answer) => waiting.push(answer)).then((found) => found ?? scan(passage));
    };
}
function serveScans() {
    const scan = (0,_scan_js__WEBPACK_IMPORTED_MODULE_1__/* .createScan */ .e)(node_worker_threads__WEBPACK_IMPORTED_MODULE_0__.workerData);
    node_worker_threads__WEBPACK_IMPORTED_MODULE_0__.parentPort?.on('message', (passage) => node_worker_threads__WEBPACK_IMPORTED_MODULE_0__.parentPort?.postMessage(scan(passage)));
}


/***/ }),

/***/ 2044:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   m: () => (/* binding */ SHORTEST_TRIGGER),
/* harmony export */   t: () => (/* binding */ triggerSearch)
/* harmony export */ });
/* harmony import */ var _codes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38659);

const SHORTEST_TRIGGER = 3;
/** A key is five bits, which ignore case, of each of three characters. */
const KEY_COUNT = 1 << 15;
const keyAt = (codes, at) => (((codes[at] ?? 0) & 31) << 10) | (((codes[at + 1] ?? 0) & 31) << 5) | ((codes[at + 2] ?? 0) & 31);
/**
 * Looks for hundreds of short words, three characters or more, in one pass whose cost does not depend on their number.
 * It reports every place where one starts, in any case, and a few places where none does.
 */
function triggerSearch(items) {
    // Small enough to stay in the processor's cache.
    const wanted = new Uint8Array(KEY_COUNT);
    const entries = new Map();
    for (const item of items) {
        for (const word of item.triggers.map((trigger) => Buffer.from(trigger))) {
            const key = keyAt(word, 0);
            wanted[key] = 1;
            entries.set(key, [...(entries.get(key) ?? []), { item, word }]);
        }
    }
    return (text, visit) => {
        const codes = (0,_codes_js__WEBPACK_IMPORTED_MODULE_0__/* .codesOf */ .M)(text);
        for (let at = nextKey(codes, wanted, 0); at >= 0; at = nextKey(codes, wanted, at + 1)) {
            for (const { item, word } of entries.get(keyAt(codes, at)) ?? [])
                if (goesOn(word, codes, at))
                    visit(item, at);
        }
    };
}
/** Every byte of every log passes through this loop. With a call in it, it takes three times as long. */
function nextKey(codes, wanted, from) {
    const size = codes.length;
    for (let at = from + 2, key = keyAt(codes, from) >> 5; at < size; at++) {
        key = ((key << 5) | ((codes[at] ?? 0) & 31)) & 0x7fff;
        if (wanted[key] === 1)
            return at - 2;
    }
    return -1;
}
/** Whether the characters behind the key fit the word too. */
function goesOn(word, codes, start) {
    for (let at = SHORTEST_TRIGGER; at < word.length; at++) {
        if (((word[at] ?? 0) ^ (codes[start + at] ?? 0)) & 31)
            return false;
    }
    return true;
}


/***/ }),

/***/ 5700:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q2: () => (/* binding */ withOtherCases),
/* harmony export */   i$: () => (/* binding */ setSource),
/* harmony export */   kD: () => (/* binding */ wordCharacter)
/* harmony export */ });
const UNICODE = {
    d: String.raw `\p{Nd}`,
    s: String.raw `\t-\r\x1c-\x20\x85\xa0\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000`,
    w: String.raw `\p{L}\p{N}_`,
};
const ASCII = { d: '0-9', s: String.raw `\t-\r\x20`, w: 'A-Za-z0-9_' };
const LAST_CASED_CHARACTER = 0x1e943;
function wordCharacter(ascii) {
    return `[${(ascii ? ASCII : UNICODE).w}]`;
}
/** JavaScript source, for the `u` flag, that matches the one character that the Python set matches. */
function setSource(set) {
    const classes = set.ascii ? ASCII : UNICODE;
    const escape = (code) => `\\u{${code.toString(16)}}`;
    let members = withOtherCases(set)
        .map(([first, last]) => (first === last ? escape(first) : `${escape(first)}-${escape(last)}`))
        .join('');
    const complements = [];
    for (const category of set.categories) {
        if (category === 'd' || category === 's' || category === 'w')
            members += classes[category];
        else
            complements.push(`[^${classes[category.toLowerCase()]}]`);
    }
    if (complements.length === 0)
        return `[${set.negated ? '^' : ''}${members}]`;
    const any = (members ? [`[${members}]`, ...complements] : complements).join('|');
    // A look-ahead, because members that overlap would each be tried again on backtracking.
    return members || complements.length > 1 || set.negated ? `(?:(?${set.negated ? '!' : '='}${any})[^])` : any;
}
/** Cases are spelled out because JavaScript's `i` flag folds differently, and on Node 20 has no scoped form. */
function withOtherCases({ ranges, ignoreCase, ascii }) {
    if (!ignoreCase)
        return ranges;
    const holds = (code) => ranges.some(([first, last]) => first <= code && code <= last);
    const others = caseFamilies()
        .map((family) => (ascii ? family.filter((code) => code < 128) : family))
        .filter((family) => family.some(holds))
        .flatMap((family) => family.filter((code) => !holds(code)));
    return [...ranges, ...others.map((code) => [code, code])];
}
let families;
/** Characters that differ in case alone, such as k, K and the Kelvin sign. */
function caseFamilies() {
    if (families)
        return families;
    const byFold = new Map();
    for (let code = 0; code <= LAST_CASED_CHARACTER; code++) {
        const character = String.fromCodePoint(code);
        if (!/\p{Changes_When_Casemapped}/u.test(character))
            continue;
        const fold = character === 'İ' ? 'I' : character.toLowerCase().toUpperCase();
        byFold.set(fold, [...(byFold.get(fold) ?? []), code]);
    }
    return (families = [...byFold.values()]);
}


/***/ }),

/***/ 78508:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ withinTime)
/* harmony export */ });
/* harmony import */ var node_vm__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(30714);
/* harmony import */ var node_vm__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_vm__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(83916);


const call = new node_vm__WEBPACK_IMPORTED_MODULE_0__.Script('task()');
let context;
/**
 * Runs synchronous work that uses a pattern from the user, which may backtrack without end.
 * Gives undefined when the work had to be stopped.
 */
function withinTime(milliseconds, task) {
    context ??= (0,node_vm__WEBPACK_IMPORTED_MODULE_0__.createContext)();
    context.task = task;
    try {
        return call.runInContext(context, { timeout: Math.ceil(milliseconds) });
    }
    catch (error) {
        if ((0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .codeOf */ .$N)(error) === 'ERR_SCRIPT_EXECUTION_TIMEOUT' || error instanceof RangeError)
            return undefined;
        throw error;
    }
    finally {
        context.task = undefined;
    }
}


/***/ })

};
