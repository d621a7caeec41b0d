export const id = 6529;
export const ids = [6529];
export const modules = {

/***/ 60070:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ SHORTEST_BASE64),
/* harmony export */   k: () => (/* binding */ seeingThroughBase64)
/* harmony export */ });
/* harmony import */ var _match_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(52832);
/* harmony import */ var _runs_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(80211);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5670);



const SHORTEST_BASE64 = 24;
/** Tools wrap base64 at 60, 64 or 76 columns. */
const SHORTEST_WRAPPED_LINE = 60;
const BASE64 = (0,_runs_js__WEBPACK_IMPORTED_MODULE_0__/* .alphabetOf */ .h)(/[\w+/-]/);
const TEXT = (0,_runs_js__WEBPACK_IMPORTED_MODULE_0__/* .alphabetOf */ .h)(/[\t\n\r -~]/);
/** The six bits of each character, in the usual alphabet and in the one for URLs. */
const BITS = BASE64.map((member, code) => member && Buffer.from(`AAA${String.fromCharCode(code)}`, 'base64').readUint8(2));
/** A line break, a prefix such as a timestamp, and more base64 up to the end of that line. */
const CONTINUATION = /^(?:(?:\r?\n|\\n)(?:[^\n]{0,80}?[ \t])??)([\w+/-]{1,80})={0,2}(?=["']?(?:[\r\n]|\\n|$))/d;
const LONGEST_CONTINUATION = 200;
/** What stands before the base64 may be of its alphabet too, so up to three characters are skipped. A bit for each. */
const ALL_ALIGNMENTS = 0b1111;
/**
 * Also scans what base64 in the text decodes to. Only the characters that encode a secret are blanked.
 * With `onlyText`, which says that every secret has eight characters of ASCII in a row, little has to be decoded.
 */
function seeingThroughBase64(scan, scanDecoded, onlyText) {
    return (text) => {
        const candidates = readings(text, onlyText);
        if (candidates.length === 0)
            return scan(text);
        const parts = candidates.map(({ pieces, skipped }) => {
            const block = pieces.map((piece) => text.slice(...piece)).join('');
            return `${Buffer.from(block.slice(skipped), 'base64').toString('latin1')}\n\n`;
        });
        const decoded = parts.join('');
        let length = 0;
        const starts = parts.map((part) => (length += part.length) - part.length);
        const tracers = [];
        const encodedRanges = ([start, end]) => {
            const at = (0,_match_js__WEBPACK_IMPORTED_MODULE_1__/* .lastAtOrBelow */ .O7)(starts, start);
            const [{ pieces, skipped } = { pieces: [], skipped: 0 }, offset = 0] = [candidates[at], starts[at]];
            const position = (byte) => skipped + ((byte - offset) * 4) / 3;
            return (tracers[at] ??= (0,_match_js__WEBPACK_IMPORTED_MODULE_1__/* .traceBack */ .TN)(pieces))([Math.floor(position(start)), Math.ceil(position(end))]);
        };
        const found = scanDecoded((0,_text_js__WEBPACK_IMPORTED_MODULE_2__/* .textOfUnits */ .wu)(decoded)).map((match) => ({
            ...match,
            ranges: match.ranges.flatMap(encodedRanges),
        }));
        return scan(text).concat(found.filter((match) => match.ranges.length > 0));
    };
}
/** Where two groups of four characters in a row decode to text, as they do inside any eight characters of it. */
function alignmentsWithText(codes, pieces) {
    let alignments = 0;
    let count = 0;
    let group = 0;
    // A bit for each of the latest characters, which is set if the group that it ends is text.
    let history = 0;
    for (const piece of pieces) {
        for (let at = piece[0]; at < piece[1]; at++) {
            group = ((group << 6) | (BITS[codes[at] ?? 0] ?? 0)) & 0xffffff;
            history = (history << 1) | ((TEXT[group >> 16] ?? 0) & (TEXT[(group >> 8) & 255] ?? 0) & (TEXT[group & 255] ?? 0));
            count++;
            if ((history & 0b10001) === 0b10001)
                alignments |= 1 << (count & 3);
        }
    }
    return alignments;
}
/** The ways of decoding that are worth a scan. Each is of one run of base64, or of the lines of a wrapped one. */
function readings(text, onlyText) {
    const { codes } = text;
    const found = [];
    let covered = 0;
    for (const run of (0,_runs_js__WEBPACK_IMPORTED_MODULE_0__/* .findRuns */ .s)(codes, BASE64, SHORTEST_BASE64)) {
        if (run[1] <= covered || !hasTwoCapitals(codes, run))
            continue;
        const pieces = [run];
        for (let piece = nextLine(text, run); piece; piece = nextLine(text, piece)) {
            pieces.push(piece);
            covered = piece[1];
        }
        const alignments = onlyText ? alignmentsWithText(codes, pieces) : ALL_ALIGNMENTS;
        for (let skipped = 0; skipped < 4; skipped++)
            if (alignments & (1 << skipped))
                found.push({ pieces, skipped });
    }
    return found;
}
/** Hashes and most paths have no capitals, and encoded text has many. */
function hasTwoCapitals(codes, run) {
    let capitals = 0;
    for (let at = run[0]; at < run[1] && capitals < 2; at++) {
        const code = codes[at] ?? 0;
        if (code >= 65 && code <= 90)
            capitals++;
    }
    return capitals === 2;
}
function nextLine(text, [start, end]) {
    if (end - start < SHORTEST_WRAPPED_LINE)
        return undefined;
    const found = CONTINUATION.exec(text.slice(end, end + LONGEST_CONTINUATION));
    const [from, to] = found?.indices?.[1] ?? [];
    if (!found || from === undefined || to === undefined)
        return undefined;
    const next = [end + from, end + to];
    if (to - from >= SHORTEST_WRAPPED_LINE)
        return next;
    // A short last line could be any word of the log, so it must be padded and decode to text.
    const padded = found[0].slice(from);
    return padded.length % 4 === 0 && /^[\t\n\r -~]+$/.test(Buffer.from(padded, 'base64').toString('latin1'))
        ? next
        : undefined;
}


/***/ }),

/***/ 65836:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  sz: () => (/* binding */ RedactionError),
  Q: () => (/* binding */ allowedBy),
  bU: () => (/* binding */ configScanner)
});

;// CONCATENATED MODULE: ./src/regex/most-steps.ts
/** No search of a text this long takes more steps for each character. Nested repeats give an astronomical number. */
function mostSteps(tree, length) {
    const { ways, steps } = effortOf(tree, length);
    return ways + steps;
}
function effortOf(node, length) {
    const of = (inner) => effortOf(inner, length);
    switch (node.type) {
        case 'set':
        case 'anchor':
            return { ways: 1, steps: 1 };
        case 'reference':
            return { ways: 1, steps: length };
        case 'group':
            return of(node.body);
        case 'look':
        case 'atomic':
            return { ways: 1, steps: of(node.body).steps + length };
        case 'sequence':
            return node.items
                .map(of)
                .reduce((a, b) => ({ ways: a.ways * b.ways, steps: a.steps + a.ways * b.steps }), { ways: 1, steps: 1 });
        case 'choice':
            return node.options.map(of).reduce((a, b) => ({ ways: a.ways + b.ways, steps: a.steps + b.steps }));
        case 'repeat': {
            const { ways, steps } = of(node.body);
            const rounds = Math.min(node.max, node.min + length);
            const paths = ways === 1 ? rounds + 1 : ways ** (rounds + 1);
            return { ways: ways === 1 ? rounds - node.min + 1 : paths, steps: paths * steps };
        }
    }
}

// EXTERNAL MODULE: ./src/regex/time-limit.ts
var time_limit = __webpack_require__(78508);
// EXTERNAL MODULE: ./src/redact/encoding.ts
var redact_encoding = __webpack_require__(94796);
// EXTERNAL MODULE: ./src/regex/character-sets.ts
var character_sets = __webpack_require__(5700);
// EXTERNAL MODULE: ./src/redact/match.ts
var match = __webpack_require__(52832);
// EXTERNAL MODULE: ./src/redact/runs.ts
var redact_runs = __webpack_require__(80211);
// EXTERNAL MODULE: ./src/redact/text.ts
var redact_text = __webpack_require__(5670);
;// CONCATENATED MODULE: ./src/redact/prefilter.ts




const LONGEST_CHAIN = 64;
const USEFUL_RUN = 12;
const USEFUL_LITERAL = 3;
/** A cheap search for stretches of a text, such that every line that one of the patterns matches touches one. */
function prefilterFor(trees) {
    const clues = trees.map(clueOf);
    if (clues.some(({ literal, run }) => !literal && !run))
        return ({ codes }) => [[0, codes.length]];
    const literals = clues.flatMap(({ literal }) => literal ?? []);
    const runs = clues.flatMap(({ run }) => run ?? []);
    // One pass finds where any pattern's run could be, and each then looks only there.
    const anyAlphabet = new Uint8Array(256).map((_, code) => Number(runs.some(({ alphabet }) => alphabet[code])));
    const shortest = Math.min(...runs.map(({ length }) => length));
    const runsIn = (codes) => (0,redact_runs/* findRuns */.s)(codes, anyAlphabet, shortest).filter((stretch) => runs.some(({ alphabet, length }) => (0,redact_runs/* findRuns */.s)(codes, alphabet, length, stretch).length > 0));
    return (text) => (0,match/* joinRanges */.xX)([
        ...literals.flatMap((literal) => placesOf(literal, text)),
        ...(runs.length > 0 ? runsIn(text.codes) : []),
    ]);
}
function placesOf(literal, text) {
    const places = [];
    // The blocks overlap by a whole literal, of up to three bytes a character.
    for (let from = 0; from < text.codes.length; from += redact_text/* BLOCK_LENGTH */.nS - 3 * LONGEST_CHAIN)
        for (const { index } of text.slice(from, from + redact_text/* BLOCK_LENGTH */.nS).matchAll(literal))
            places.push([from + index, from + index + 1]);
    return places;
}
function clueOf(tree) {
    const chains = split(required(tree), (set) => set !== undefined);
    const literal = longest(chains.flatMap((chain) => split(chain, (set) => isLiteral(set))));
    const run = longest(chains.flatMap((chain) => split(chain, (set) => isNarrow(set))));
    if (literal.length >= USEFUL_LITERAL)
        return { literal: new RegExp(literal.slice(0, LONGEST_CHAIN).map(literalSource).join(''), 'g') };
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




const [LF, CR] = [10, 13];
const LAST_RANK = 1e9;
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
    return (secret) => {
        const steps = secret.length * mostSteps(allow.tree, secret.length);
        return (0,time_limit/* withinTime */.d)(BASE_MILLISECONDS, () => secret.search(allow.regex) >= 0, steps) ?? runaway('allow-secrets-regex');
    };
}
/** Applies the config's `secrets` as Python would: line by line, each to what the one before has left. */
function configScanner({ secrets, allow }) {
    const patterns = Object.entries(secrets);
    const prefilter = prefilterFor(patterns.map(([, { tree }]) => tree));
    let running = '';
    function stepsFor(lines) {
        const longest = lines.reduce((most, [start, end]) => Math.max(most, end - start), 0);
        const each = ({ tree }) => mostSteps(tree, longest);
        const perCharacter = patterns.reduce((sum, [, pattern]) => sum + each(pattern) + (allow ? each(allow) : 0), 0);
        return perCharacter * longest * lines.length;
    }
    function scanLine(units, offset, encoding, found) {
        const original = (0,redact_encoding/* toCharacters */.uU)(units, encoding);
        let line = original;
        for (const [rule, { regex }] of patterns) {
            running = rule;
            const locate = locator(original, line, units.length, encoding);
            line = line.replace(regex, (secret, ...rest) => {
                running = 'allow-secrets-regex';
                const spared = /^\**$/.test(secret) || (allow !== undefined && secret.search(allow.regex) >= 0);
                running = rule;
                if (spared)
                    return secret;
                const at = rest.find((value) => typeof value === 'number') ?? 0;
                found.push({
                    rule,
                    layer: 'config',
                    rank: LAST_RANK,
                    ranges: [[offset + locate(at), offset + locate(at + secret.length)]],
                });
                return '*'.repeat((0,redact_encoding/* countCharacters */.wZ)(secret));
            });
        }
    }
    return (text, encoding) => {
        const candidates = prefilter(text);
        if (candidates.length === 0)
            return [];
        const lines = [...linesTouching(text.codes, candidates)];
        function scanLines() {
            const matches = [];
            for (const [lineStart, end] of lines) {
                const mark = encoding === 'bytes' ? '\xef\xbb\xbf' : '\ufeff';
                const line = text.slice(lineStart, end);
                const skipped = line.startsWith(mark) ? mark.length : 0;
                scanLine(line.slice(skipped), lineStart + skipped, encoding, matches);
            }
            return matches;
        }
        const found = (0,time_limit/* withinTime */.d)(BASE_MILLISECONDS + text.codes.length * MILLISECONDS_PER_CHARACTER, scanLines, stepsFor(lines));
        return found ?? runaway(running);
    };
}
/** Lines with their endings, which are LF, CRLF or a lone CR. */
function* linesTouching(codes, ranges) {
    const endsLine = (at) => codes[at] === LF || (codes[at] === CR && codes[at + 1] !== LF);
    let done = 0;
    for (const [from, to] of ranges) {
        let start = Math.max(done, from);
        while (start > done && !endsLine(start - 1))
            start--;
        for (; start < to; start = done) {
            for (done = start; done < codes.length && !endsLine(done++);)
                ;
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

/***/ 94796:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $J: () => (/* binding */ unitsOf),
/* harmony export */   J1: () => (/* binding */ toUnits),
/* harmony export */   LG: () => (/* binding */ toWholeCharacters),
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
function toUnits(bytes, encoding, start = 0, end = bytes.length) {
    if (encoding === 'bytes')
        return bytes.toString('latin1', start, end);
    const whole = bytes.subarray(start, end & ~1);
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
/** Widens a range that starts or ends inside a character of UTF-8, as one can where a rule's bound has cut it short. */
function toWholeCharacters(bytes, range) {
    const characterAround = (at) => {
        if (((bytes[at] ?? 0) & 0xc0) !== 0x80)
            return [at, at];
        const from = Math.max(0, at - 3);
        for (const { index, 0: units } of bytes.toString('latin1', from, at + 3).matchAll(UTF8_CHARACTER))
            if (from + index < at && at < from + index + units.length)
                return [from + index, from + index + units.length];
        return [at, at];
    };
    return [characterAround(range[0])[0], characterAround(range[1])[1]];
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
/* harmony import */ var _base64_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(60070);
/* harmony import */ var _rule_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(44671);
/* harmony import */ var _triggers_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2044);



/** Anything shorter turns up in ordinary text, and blanking it there would give it away. */
const SHORTEST_KNOWN_VALUE = 8;
/** So many characters fit in what a rule sees before its trigger, however they are escaped. */
const LONGEST_HEAD = 1000;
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
    const word = form
        .slice(0, LONGEST_HEAD)
        .split(/[^A-Za-z\d]/)
        .reduce((longest, part) => (part.length > longest.length ? part : longest));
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
    if (bytes.length >= _base64_js__WEBPACK_IMPORTED_MODULE_0__/* .SHORTEST_BASE64 */ .P)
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
const startOf = (match) => match.ranges[0]?.[0] ?? 0;
const endOf = (match) => match.ranges.at(-1)?.[1] ?? 0;
/** Sorts ranges and joins those that overlap or touch. */
function joinRanges(ranges) {
    const joined = [];
    for (const range of ranges.toSorted((a, b) => a[0] - b[0])) {
        const last = joined.at(-1);
        if (!last || range[0] > last[1])
            joined.push(range);
        else if (range[1] > last[1])
            joined[joined.length - 1] = [last[0], range[1]];
    }
    return joined;
}
/** Sorts matches and makes one of those that overlap. The one of the lowest rank gives the name. */
function joinMatches(matches) {
    const sorted = matches.toSorted((a, b) => startOf(a) - startOf(b));
    const joined = [];
    for (let at = 0, best; (best = sorted[at]);) {
        const first = at++;
        for (let end = endOf(best), next; (next = sorted[at]) && startOf(next) < end; at++) {
            end = Math.max(end, endOf(next));
            if (next.rank < best.rank)
                best = next;
        }
        if (at === first + 1)
            joined.push(best);
        else
            joined.push({ ...best, ranges: joinRanges(sorted.slice(first, at).flatMap(({ ranges }) => ranges)) });
    }
    return joined;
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
/* harmony export */   EZ: () => (/* binding */ looksRandom),
/* harmony export */   Hj: () => (/* binding */ JUDGED_LENGTH),
/* harmony export */   WG: () => (/* binding */ isStandIn)
/* harmony export */ });
/** For each letter from a to z, the letters that commonly follow it in English words and in identifiers. */
const FOLLOWERS = ('bcdgiklmnprstuvwxy aeiloruy acehiklortu adeiorsu acdefglmnpqrstvwxy aefilortu aehilnorsu aeiotu abcdefglmnoprstvz ' +
    'aeos eis adeilostuy abeimopu acdefgiknostuvy abcdfgiklmnoprstuvw aehiloprtuy u acdegikmnorstuvy acehiklopstuy ' +
    'aehiloprstuy abcdeilmnprst aeio aehinor eipt epst e').split(' ');
/** The same, as a bit for each follower, by the low five bits of a letter's code. */
const FOLLOWER_BITS = Int32Array.from(['', ...FOLLOWERS], (letters) => Array.from(letters).reduce((bits, letter) => bits | (1 << letter.charCodeAt(0)), 0));
/** A value is judged by its start, so that a line full of candidates is not read again for each. */
const JUDGED_LENGTH = 120;
const STAND_IN = new RegExp([
    /\*{3}|^\*+$/,
    /^\\?\$(?:[{(]|[A-Z_][A-Z\d_]*\b|[a-z_]+\b|\d$|[eE]nv:)/,
    /^(?:%[\w()]+%|%(?:\(\w+\))?[sv]$|#?\{.*\}|\{\{|<.*>$|\[.*\]$|%5B\w+%5D$|(?:%2A)+$)/,
]
    .map(({ source }) => source)
    .join('|'));
const FILLER = /^(?:x+|0+|\.+|#+|-+|_+|\W?(?:redacted|masked|hidden|filtered|secure|removed)\W?)$/i;
/** Whether a value only stands for a secret: `***`, `$TOKEN`, `[secure]`, `<password>`. */
function isStandIn(value) {
    return STAND_IN.test(value) || FILLER.test(value);
}
const HEXADECIMAL = /^(?=(?:[_-]?[\da-f]){16})(?=\D*\d)(?=[^a-f]*[a-f])[\da-f_-]+$/i;
/**
 * Whether a value looks generated, not written. It counts the neighbouring characters that words and numbers rarely
 * have: about 75% in random letters and digits, 55% in random lower case, and under 20% in identifiers.
 */
function looksRandom(value, minLength = 12, oddShare = 0.36) {
    if (value.length < minLength)
        return false;
    const start = value.slice(0, JUDGED_LENGTH);
    let [pairs, odd] = [0, 0];
    for (let at = 1, first = start.charCodeAt(0); at < start.length; at++) {
        const second = start.charCodeAt(at);
        if (isAlphanumeric(first) && isAlphanumeric(second)) {
            pairs++;
            if (!isUsualPair(first, second) && !(isSmall(first) && startsWord(start, at)))
                odd++;
        }
        first = second;
    }
    return ((odd >= 3 && odd >= pairs * oddShare) || HEXADECIMAL.test(start)) && isVaried(start);
}
const isDigit = (code) => code >= 48 && code <= 57;
const isCapital = (code) => code >= 65 && code <= 90;
const isSmall = (code) => code >= 97 && code <= 122;
const isAlphanumeric = (code) => isSmall(code) || isCapital(code) || isDigit(code);
function isUsualPair(first, second) {
    if (isDigit(first) || isDigit(second))
        return isDigit(first) && isDigit(second);
    if (isSmall(first) && isCapital(second))
        return false;
    return ((FOLLOWER_BITS[first & 31] ?? 0) & (1 << second)) !== 0;
}
/** A capital and two letters that go well with it, as at each hump of `TestNewCommand`. */
function startsWord(text, at) {
    if (at + 2 >= text.length || !isCapital(text.charCodeAt(at)))
        return false;
    const [second, third] = [text.charCodeAt(at + 1), text.charCodeAt(at + 2)];
    return isSmall(second) && isSmall(third) && isUsualPair(text.charCodeAt(at), second) && isUsualPair(second, third);
}
/** At least five different characters. */
function isVaried(text) {
    let seen = '';
    for (let at = 0; at < text.length && seen.length < 5; at++)
        if (!seen.includes(text.charAt(at)))
            seen += text.charAt(at);
    return seen.length === 5;
}


/***/ }),

/***/ 44671:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $f: () => (/* binding */ escapeRegex),
/* harmony export */   EB: () => (/* binding */ anyOf),
/* harmony export */   Sh: () => (/* binding */ token),
/* harmony export */   es: () => (/* binding */ realPassword),
/* harmony export */   xI: () => (/* binding */ marked),
/* harmony export */   yT: () => (/* binding */ random)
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
    return byPattern(name, triggers, source, 'dy', (_, { body = '' }) => (weak ? (0,_randomness_js__WEBPACK_IMPORTED_MODULE_0__/* .looksRandom */ .EZ)(body) : !(0,_randomness_js__WEBPACK_IMPORTED_MODULE_0__/* .isStandIn */ .WG)(body)));
}
/** A secret that is known by what stands around it. `rest` follows the keyword, in any case, and has a `secret` group. */
function marked(name, keywords, rest, accept = () => true) {
    const triggers = keywords.split(' ');
    const source = `${anyOf(triggers)}(?:${rest.source})`;
    return byPattern(name, triggers, source, 'diy', (secret, groups) => !(0,_randomness_js__WEBPACK_IMPORTED_MODULE_0__/* .isStandIn */ .WG)(secret) && accept(secret, groups));
}
const random = (secret) => (0,_randomness_js__WEBPACK_IMPORTED_MODULE_0__/* .looksRandom */ .EZ)(secret);
/** Not a letter or two, not the word from a manual, and not a password that the user name beside it gives away. */
const realPassword = (secret, { user }) => !user?.endsWith(secret) &&
    !/^(?:..?|pass(?:w(?:or)?d)?|pwd|secret|token|x-oauth-basic|true|false|null)$/i.test(secret);
function anyOf(words) {
    return `(?:${words.map(escapeRegex).join('|')})`;
}
function byPattern(name, triggers, source, flags, accept) {
    // Most rules are never tried in a run.
    let pattern;
    return {
        name,
        triggers,
        find(text, at) {
            pattern ??= new RegExp(source, flags);
            pattern.lastIndex = at;
            const match = pattern.exec(text);
            const groups = match?.indices?.groups;
            if (!groups)
                return undefined;
            // `head` is the secret's start, or all of it, where a look-behind found that before the trigger.
            const range = [(groups.head ?? groups.secret)?.[0] ?? at, (groups.secret ?? groups.head)?.[1] ?? at];
            return accept(text.slice(...range), match.groups ?? {}) ? [range] : range[1] - 2 * _randomness_js__WEBPACK_IMPORTED_MODULE_0__/* .JUDGED_LENGTH */ .Hj;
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

/***/ 30242:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  e: () => (/* binding */ createScan)
});

// EXTERNAL MODULE: ./src/redact/base64.ts
var base64 = __webpack_require__(60070);
// EXTERNAL MODULE: ./src/redact/match.ts
var match = __webpack_require__(52832);
// EXTERNAL MODULE: ./src/redact/text.ts
var redact_text = __webpack_require__(5670);
;// CONCATENATED MODULE: ./src/redact/colours.ts


/** Terminal escapes, and the NULs of UTF-16 text that was printed into a log. */
// eslint-disable-next-line no-control-regex
const NOISE = /\x1b(?:\[[\d;:?]{0,40}[A-Za-z]|\([A-Z])|\0+/g;
const [NEWLINE, ESCAPE] = [10, 27];
/** Well within a block. */
const BATCH_LENGTH = 1 << 15;
/** Also scans the lines that have colour codes as a reader sees them, without the codes. */
function seeingThroughColours(scan) {
    function scanPlainly(text, lines) {
        const noisy = lines.map((line) => text.slice(line[0], line[1])).join('');
        const found = scan((0,redact_text/* textOfUnits */.wu)(noisy.replace(NOISE, '')));
        if (found.length === 0)
            return found;
        const visible = [];
        let start = 0;
        for (const { index, 0: noise } of noisy.matchAll(NOISE)) {
            visible.push([start, index]);
            start = index + noise.length;
        }
        visible.push([start, noisy.length]);
        const [inNoisy, inText] = [(0,match/* traceBack */.TN)(visible), (0,match/* traceBack */.TN)(lines)];
        return found.map((match) => ({ ...match, ranges: match.ranges.flatMap(inNoisy).flatMap(inText) }));
    }
    return (text) => scan(text).concat(...linesWithNoise(text.codes).map((lines) => scanPlainly(text, lines)));
}
/** In batches. Neighbouring lines make one range, and so stay together. */
function linesWithNoise(codes) {
    if (codes.includes(0))
        return [[[0, codes.length]]];
    const batches = [];
    let last;
    let length = Infinity;
    for (let at = codes.indexOf(ESCAPE); at >= 0; at = codes.indexOf(ESCAPE, last?.[1])) {
        let [start, end] = [at, at];
        while (start > 0 && codes[start - 1] !== NEWLINE)
            start--;
        while (end < codes.length && codes[end++] !== NEWLINE)
            ;
        if (last?.[1] === start)
            last[1] = end;
        else {
            if (length >= BATCH_LENGTH) {
                batches.push([]);
                length = 0;
            }
            batches.at(-1)?.push((last = [start, end]));
        }
        length += end - start;
    }
    return batches;
}

// EXTERNAL MODULE: ./src/redact/config-patterns.ts + 2 modules
var config_patterns = __webpack_require__(65836);
// EXTERNAL MODULE: ./src/redact/encoding.ts
var redact_encoding = __webpack_require__(94796);
// EXTERNAL MODULE: ./src/redact/known-values.ts
var known_values = __webpack_require__(90045);
// EXTERNAL MODULE: ./src/redact/triggers.ts
var triggers = __webpack_require__(2044);
;// CONCATENATED MODULE: ./src/redact/rule-scanner.ts


/** What a rule is sure to see on each side of a trigger. */
const [BEHIND, AHEAD] = [16 << 10, 64 << 10];
/** Tries every rule in one pass over the text. */
function ruleScanner(sets) {
    const all = sets
        .flatMap(({ layer, rules, allowed }) => rules.map((rule) => ({ rule, layer, allowed })))
        .map(({ rule: { name, triggers, find, several = false }, layer, allowed }, rank) => {
        // Triggers inside what a rule last read are passed over, so that a long value is read once.
        const read = { scan: 0, from: 0, to: 0 };
        return { name, triggers, find, several, layer, allowed, rank, read };
    });
    const search = (0,triggers/* triggerSearch */.t)(all);
    const untriggered = all.filter(({ triggers }) => triggers.length === 0);
    let scans = 0;
    return (text) => {
        const scan = ++scans;
        const found = [];
        let block = { units: '', from: 0, serves: 0 };
        function tryAt({ name, find, several, layer, allowed, rank, read }, at) {
            if (read.scan === scan && at >= read.from && at < read.to)
                return false;
            if (at >= block.serves) {
                const from = Math.max(0, at - BEHIND);
                block = { units: text.slice(from, from + redact_text/* BLOCK_LENGTH */.nS), from, serves: from + redact_text/* BLOCK_LENGTH */.nS - AHEAD };
            }
            const { units, from } = block;
            const ranges = find(units, at - from);
            if (ranges === undefined)
                return false;
            read.scan = scan;
            read.from = typeof ranges === 'number' ? at : from + (ranges[0]?.[0] ?? 0);
            read.to = from + (typeof ranges === 'number' ? ranges : (ranges.at(-1)?.[1] ?? 0));
            if (typeof ranges === 'number')
                return true;
            for (const parts of several ? ranges.map((range) => [range]) : [ranges]) {
                if (allowed?.(parts.map((range) => units.slice(...range)).join('')))
                    continue;
                found.push({ rule: name, layer, rank, ranges: parts.map(([start, end]) => [from + start, from + end]) });
            }
            return true;
        }
        search(text.codes, tryAt);
        if (untriggered.length > 0)
            block = { units: text.slice(0, text.codes.length), from: 0, serves: Infinity };
        for (const rule of untriggered)
            for (let at = 0; tryAt(rule, at);)
                at = rule.read.to;
        return found;
    };
}

;// CONCATENATED MODULE: ./src/redact/pairs/names.ts
/** Every name that has a meaning holds one of these. */
const KEYWORDS = 'token secret pass pwd psw _pw key auth cred _pat cookie _session sessid jsessionid'.split(' ');
const SOURCE_FILES = '[cm]?[jt]sx?|py|go|rs|rb|java|kt|cs|c|h|cpp|o|php|sh|jar|gz';
/** A pattern for the last words of a name in snake case. */
const ending = (words) => new RegExp(`(?:^|_)(?:${words.trim().split(/\s+/).join('|')})$`);
const PASSWORD = ending(`
  [a-z]*pass(?:w|wd|word|phrase|code) pass_phrase (?:store|key|ssh|db|root|admin|user|proxy|require)pass (?<=_)pass
  (?:db|user|admin)?pwd psw (?<=_)pw`);
const SECRET = ending(`
  [a-z]*(?:token|secret) credentials? creds pass (?<=_)(?:pat|auth|cookie) (?:basic|master|o)auth secret_id secret_key_base
  keystore jsessionid phpsessid`);
const KEY_KINDS = `
  api access secret private priv signing sign encryption encrypt decryption enc crypt crypto cipher aes deploy
  deployment licen[cs]e master app application account client auth subscription admin service session ssh write shared
  storage hmac jwt consumer integration publish upload record unseal recovery webhook functions? ingest ingestion
  routing sdk server role developer security sas encrypted_[a-z0-9_]+`;
const SECRET_KEY = ending(KEY_KINDS.replace(/\S+/g, '$&_?keys?'));
const HINT = ending('[a-z]*(?:token|secret|password)s auth cookies? pat');
/** Words that may follow the telling one and change nothing. */
const QUALIFIER = ending(`
  value val data string str text plain plaintext raw base b hex encoded json contents? old new current prod production
  dev staging test live ci ro rw`);
/** Last words of the names of things about a secret. */
const ABOUT = ending(`
  ids? uuid guid names? alias label title urls? uri endpoint host domain files? filename path dir location type kind
  hash hashed sha md digest checksum fingerprint thumbprint commit rev revision ref arn version sock user username
  email address prefix suffix expiry expires expiration at ttl count length size limit image tag pod algorithm alg
  method mode format encoding provider class policy stdin accessor serial nonce pub public
  ${SOURCE_FILES} txt log ya?ml xml html`);
/** Tokens that are none. Only a whole name counts, since `CACHE_SYNC_TOKEN` may well be one. */
const PLAIN_TOKEN = /^(?:x_)?(?:(?:next_|prev_|previous_)?(?:page|continuation|pagination|forward|backward|sync)|next|starting|resume|idempotency|cancel|cancell?ation|client_request|lock|change|public_?key)_?token$/;
const PLAIN_KEY = ending(`public pub publishable cache restore idempotency partition sort row foreign object s site host gpg pgp apt project
  hash socket recv receive edit search`.replace(/\S+/g, '$&_?keys?'));
const MOST_REMEMBERED = 5000;
const remembered = new Map();
/** The one judgement of a name, in any case and with any separators. An option keeps its dashes. */
function meaningOf(name) {
    if (remembered.has(name))
        return remembered.get(name);
    if (remembered.size >= MOST_REMEMBERED)
        remembered.clear();
    const meaning = judge(name);
    // A copy, because a slice would keep the whole of its text alive.
    remembered.set(Buffer.from(name).toString(), meaning);
    return meaning;
}
function judge(name) {
    const words = wordsOf(name);
    while (words.length > 1 && QUALIFIER.test(words.at(-1) ?? ''))
        words.pop();
    const whole = words.join('_');
    if (PLAIN_TOKEN.test(wordsOf(name.slice(name.lastIndexOf('.') + 1)).join('_')))
        return undefined;
    // The last word decides, and no earlier one overrules it.
    if (PASSWORD.test(whole))
        return 'password';
    if (SECRET.test(whole) || SECRET_KEY.test(whole))
        return 'secret';
    if (ABOUT.test(whole) || words[0] === 'test')
        return undefined;
    if (words.some((_, at) => tells(words.slice(Math.max(0, at - 2), at + 1).join('_'))))
        return 'hint';
    if (/^[A-Z\d_]+_SESSION$/.test(name))
        return 'key';
    if (!/(?:^|_)key$/.test(whole) || PLAIN_KEY.test(whole))
        return undefined;
    return /^(?:-|[A-Z\d_]+_KEY)/.test(name) ? 'key' : 'field';
}
const tells = (words) => [PASSWORD, SECRET, SECRET_KEY, HINT].some((kind) => kind.test(words));
/** Numbers are left out, so `TOKEN_2` is a token and `KEY_B64` ends in `b`. */
function wordsOf(name) {
    return Array.from(name.match(/[A-Z]+(?![a-z])|[A-Z]?[a-z]+/g) ?? [], (word) => word.toLowerCase());
}

;// CONCATENATED MODULE: ./src/redact/layout.ts
// Pieces of patterns for what tools and CI services put between the words of a printout.
const r = String.raw;
const either = (...sources) => `(?:${sources.join('|')})`;
const COLOUR = r `\x1b\[[\d;]{0,20}[mK]`;
/** Also as JSON, XML and URLs escape it. */
const QUOTE = either(r `\\{0,3}["'\x60]`, '&quot;', '&#3[49];', '%2[27]');
/** All of the blanks and colour codes here, if there are any. */
const SPACE = r `[ \t]{0,120}(?![ \t])(?:${COLOUR}[ \t]{0,120}(?![ \t])){0,4}(?!${COLOUR})`;
/** Real, or escaped inside a string. */
const LINE_BREAK = either(r `\r{0,2}\n`, r `(?:\\r)?\\n`);
/** GitHub's, AppVeyor's and Jenkins's, and GitLab's with its stream number. */
const TIME_STAMP = r `\[?(?:\d{4}-\d\d-\d\d[T ])?\d\d:\d\d:\d\d(?:[.,]\d{1,9})?Z?\]?(?: \d\d[OE]\+?| )`;
/** What BuildKit, Compose, Maven, npm, git, pytest and diffs put before each line that they pass on. */
const MARGIN = either(r `#\d{1,4} [\d.]{1,8} `, r `[\w.-]{1,40} {1,20}\| `, r `\[[\w:. -]{1,30}\] `, r `(?:npm|\d{1,4}) (?:ERR!|error|warn|verb(?:ose)? [a-z]{2,10}) `, 'remote: ', '[E+~>-] ');
/** From the end of a line to the first word of the next. */
const NEXT_LINE = `${LINE_BREAK}(?:${TIME_STAMP})?${SPACE}(?:${MARGIN}${SPACE}){0,2}`;
/** Where a sticky pattern that starts at `at` ends, or -1. */
function endOfMatch(pattern, text, at) {
    pattern.lastIndex = at;
    return pattern.test(text) ? pattern.lastIndex : -1;
}

// EXTERNAL MODULE: ./src/redact/randomness.ts
var randomness = __webpack_require__(56785);
;// CONCATENATED MODULE: ./src/redact/pairs/columns.ts

const WIDEST_TABLE = 400;
const MOST_ROWS = 50;
/** After a name that may be the heading of a column: it has a gap or a bar on one side, or a rule below it. */
const HEADS_COLUMN = String.raw `(?: {2}| \||(?= ?\r?\n)(?<=(?: {2}|\| )(?:\w{1,20} )?[\w.-]{1,40})|[\w ]{0,80}\r?\n(?:\S{1,30} )?-{3})`;
const HEADING = new RegExp(HEADS_COLUMN, 'y');
const REST_OF_LINE = new RegExp(String.raw `[^\n]{0,${WIDEST_TABLE}}\n`, 'y');
/** A line of headings holds nothing but words, after its time stamp. */
const REST_OF_HEADINGS = new RegExp(String.raw `[\w |()-]{0,${WIDEST_TABLE}}\r?\n`, 'y');
const RULE = /[-=+| ]{3}/y;
/** Where the cells under a heading start, row by row. Time stamps are of one width, so they shift nothing. */
function* cellsBelow(text, start, end) {
    let row = endOfMatch(HEADING, text, end) < 0 ? -1 : endOfMatch(REST_OF_HEADINGS, text, end);
    if (row < 0)
        return;
    const before = text.slice(Math.max(0, start - WIDEST_TABLE), start);
    const column = before.length - before.lastIndexOf('\n') - 1;
    for (let count = 0; row >= 0 && count < MOST_ROWS; count++, row = endOfMatch(REST_OF_LINE, text, row)) {
        const line = text.slice(row, row + column + end - start);
        if (line.slice(0, column + 1).includes('\n'))
            return;
        if (count === 0 && line.includes('--', column) && endOfMatch(RULE, line, column) >= 0)
            continue;
        // A heading can be centred over its cells, or the cells under it.
        const inCell = column + Math.max(0, line.slice(column).search(/[^ |]/));
        yield row + Math.max(line.lastIndexOf(' ', inCell), line.lastIndexOf('|', inCell)) + 1;
    }
}

;// CONCATENATED MODULE: ./src/redact/pairs/links.ts

const links_r = String.raw;
/** What closes a name: `"name"`, `['name']`, `[name:protected]`. */
const CLOSE = links_r `(?::protected|:private)?(?:${COLOUR})?${QUOTE}?[\])]?`;
/** Words that a sentence puts before the value: `key 1:`, `password for bob:`, `token is`, `token (prod):`. */
const ASIDE = links_r `(?: ${either(links_r `\d\d?`, 'value', 'provided', 'used', 'is', 'was', 'set to', '(?:changed )?from', links_r `for (?:user )?[^\s]{1,80}?(?=:\s| is )`, links_r `[([][\w ,*-]{1,30}[)\]]`, links_r `\.{2,60}`)}){0,2}`;
/** A colon with nothing round it also joins an image to its tag, and the parts of an ARN. */
const SIGN = either('=>', '[:?+]?=(?!=)', `===?(?= ${QUOTE})`, links_r `:(?![\w:/.])`, links_r `(?<![\w.-]):`, '%3[AD]', ':[A-Z]{4,8}=');
const BAR = either(links_r `\|`, links_r `\xe2(?:\x94[\x82\x83]|\x95\x91)`, links_r `[\u2502\u2503\u2551]`);
const ARROW = either('-{1,2}>', '==>', '>>', links_r `\xe2\x86\x92`, links_r `\u2192`);
/** A password is often announced at length: `password is generated for root@localhost:`. */
const CLAUSE = links_r `(?<=password)(?: [a-z][\w@.'-]{0,30}){2,8}(?<!id|hash|sha\d{0,3}|commit|request|at) ?(?=:)`;
/** A name that starts with a dash, or that a command sets. */
const IS_OPTION = links_r `(?<=(?:(?=-)|\b(?:set|setenv|setx|config|env|arg)(?: -[\w-]{1,10})? (?:[\w@/:.-]{0,80}[@/:])?)(?<![\w.-])[\w.-]{1,80})`;
const LABEL = '(?<!user|display)(?:name|key)';
/** The word before a name that is itself the content of a field. */
const NAME_FIELD = links_r `(?:${LABEL}|variable|secret-?id|secret set)${CLOSE}${SPACE}(?:=>|[:=>]|(?<= ))${SPACE}${QUOTE}?`;
const FIELD_CONTENT = links_r `(?:(?<![\w./-])|(?<=${COLOUR}))[\w./-]{1,120}`;
/** The word before the value that belongs to such a name. */
const VALUE_FIELD = links_r `(?:value|(?<![a-z])val|secret-?string|--body|(?<![a-z])default)${CLOSE}${either(`${SPACE}(?:=>|[:=>])`, links_r `(?<=--[\w-]{4,13}) `)}`;
/** Fields between the two, up to the end of their record or the start of another. */
const OTHER_FIELDS = links_r `(?:(?!${LABEL}${QUOTE}? {0,40}[:=]|/>|:\r?\n)[^{}]|\{[^{}]{0,120}\}){0,400}?`;
const ON_NEXT_LINE = links_r `${SPACE}(?:[|>][+-]?\d?|\\)?${NEXT_LINE}`;
// prettier-ignore
const LINKS = [
    // `NAME=`, `"name": `, `:name => `, `name%3D`
    { firm: true, source: `${CLOSE}${SPACE}${SIGN}` },
    // A block scalar, and a value that a formatter has moved down
    { firm: true, source: links_r `${CLOSE}${either(links_r `: {1,4}[|>][+-]?\d?`, ' ?=>')}${NEXT_LINE}` },
    // `--name value`, `ENV NAME value`, `[--name, value]`, and the same over two lines
    { firm: true, source: links_r `(?=[\s,"'\\])${IS_OPTION}${QUOTE}?${either(links_r `,?${SPACE}\\?${NEXT_LINE}`, links_r `,|[ \t]`)}` },
    // `('name', 'value')`, `"name" "value"`, PHP's `s:4:"name";s:5:"value"`
    { firm: true, source: links_r `${QUOTE}(?:[, ]|;s:\d{1,4}:)${SPACE}(?:${NEXT_LINE})?(?=[bu]?${QUOTE})` },
    // `<name>value</name>`, `<entry key="name">value</entry>`, a property list
    { firm: true, source: links_r `${QUOTE}?(?: [\w:]{1,20}="[^"]{0,60}"){0,3}>(?:${NEXT_LINE})?(?=[^<\s]{8,200}(?:${NEXT_LINE})?</|<!\[)` },
    { firm: true, source: `</key>${SPACE}(?:${NEXT_LINE})?<(?:string|data)>` },
    // The commands with which a step sets a variable on GitHub and on Azure Pipelines
    { firm: true, source: links_r `(?=::|[;\]])(?<=(?: name|variable)=[\w.-]{1,80})(?:::|(?:;[\w=;]{0,40})?\])` },
    // `name: NAME` and then `value: `
    { firm: true, source: links_r `(?=["'\\&%,<\r\n\x1b]| {1,40}[-|]{0,2}(?:value|type|body|secret|desc))(?<=${NAME_FIELD}${FIELD_CONTENT})${OTHER_FIELDS}${VALUE_FIELD}(?:${ON_NEXT_LINE})?` },
    // `"name": {` and then `"value": `
    { firm: true, source: links_r `${CLOSE}${either(links_r `${SPACE}(?:[:=]>?${SPACE})?\{`, `:${LINE_BREAK}`)}${OTHER_FIELDS}${VALUE_FIELD}` },
    // `name:value`, `name,value`, `setName("value")`, `name -> value`
    { firm: false, source: links_r `[:,(](?!:)|${CLOSE} {1,40}(?:${ARROW}|[~-]) |\.{3,80}(?!\.)` },
    // A row of a table, and a sentence
    { firm: false, source: links_r `${CLOSE}(?:${CLAUSE}|${ASIDE})${either(`${SPACE}(?::|=|${BAR})`, links_r `[ \t]`)}(?=${SPACE}[!-~]{8})` },
    // A heading or a prompt, with nothing but the value on one of the next lines
    { firm: false, source: `${CLOSE}(?:${CLAUSE}|${ASIDE}):${SPACE}(?:${NEXT_LINE}){1,2}(?=[!-~]{8,2048}(?:${LINE_BREAK}|$))` },
];

;// CONCATENATED MODULE: ./src/redact/pairs/reader.ts





const reader_r = String.raw;
const sticky = (source) => new RegExp(source, 'iy');
/** A field for the value that comes before the field for its name, in the same record. */
const VALUE_BEFORE = reader_r `(?=${QUOTE})(?<=${VALUE_FIELD}(?<rest>${SPACE}${QUOTE}[^\s"']{8,512}${QUOTE},?${SPACE}(?:${NEXT_LINE}(?<!- ))?${QUOTE}?${NAME_FIELD}${FIELD_CONTENT}))`;
const valueBefore = sticky(VALUE_BEFORE);
const links = LINKS.map(({ source, firm }) => ({ pattern: sticky(source), firm }));
/** The commonest words with a keyword in them, and the parts of paths and addresses, are given up at once. */
const NAME_END = reader_r `(?!passe[ds]|author(?!iz))${either(...KEYWORDS)}(?:[\w-]|\.(?!\.\.)){0,60}(?![\w/@-]|\.(?!\.\.))(?<!\.(?:${SOURCE_FILES}))`;
/** In `secret=token=…` the value belongs to the second name. */
const HANDED_ON = either(...['=', ':'].map((sign) => reader_r `${sign}[\w.-]{0,30}?${either(...KEYWORDS)}[_-]?${sign}[^=\s]`));
/** Most keywords in a log are mere words, and this one pattern turns them away. */
const LINKED_NAME = sticky(reader_r `${NAME_END}(?!${HANDED_ON})(?=${either(...LINKS.map(({ source }) => source), HEADS_COLUMN, VALUE_BEFORE)})`);
/** `API key` is one name. */
const NAME = /(?<=((?:[A-Za-z]{2,14} (?=[Kk](?:ey|EY)s?\b))?[\w.-]{1,80}))/y;
/** The letters of `\n`, `%20` and a colour code are no part of a name. */
const REST_OF_ESCAPE = /(?<=\\)[nrt]|(?<=%)\w\w|(?<=[[;])\d{1,3}m/y;
/** The name that holds the keyword at this position, if a value may follow it. */
function readName(text, at) {
    const end = endOfMatch(LINKED_NAME, text, at);
    if (end < 0)
        return undefined;
    NAME.lastIndex = end;
    const wordStart = end - (NAME.exec(text)?.[1]?.length ?? 0);
    const start = Math.min(at, Math.max(wordStart, endOfMatch(REST_OF_ESCAPE, text, wordStart)));
    return { text: text.slice(start, end), start, end };
}
/** The wanted values of a name, by the first way of writing a pair that gives any. */
function readValues(text, name, judge) {
    let tried = -1;
    for (const { pattern, firm } of links) {
        const start = endOfMatch(pattern, text, name.end);
        if (start < 0 || start === tried)
            continue;
        const found = valuesFrom(text, (tried = start), firm, judge);
        if (found.length > 0)
            return found;
    }
    valueBefore.lastIndex = name.end;
    const rest = valueBefore.exec(text)?.groups?.rest;
    if (rest)
        return valuesFrom(text, name.end - rest.length, true, judge);
    const cells = [];
    for (const start of cellsBelow(text, name.start, name.end)) {
        const [cell] = valuesFrom(text, start, false, judge);
        if (!cell)
            break;
        cells.push(cell);
    }
    return cells;
}
/** What languages print before a string. */
const WRAPPER = either(
// `Some("`, `new Secret('`, `[]string{"`, `Secret { value: "`
reader_r `(?:new |&|\[\])?[a-z_][\w.:<>]{0,40} ?[({[] ?(?:\w{1,12}(?:: |=))?(?=[bu]?${QUOTE}|[a-z]{2,20}\(|${NEXT_LINE})(?:${NEXT_LINE})?`, reader_r `(?:Some|Optional(?:\.of)?|Just|Ok|Right)[([ ]|<!\[CDATA\[|<<(?=")|""(?=")|''(?=')`, 
// A here-document, YAML's tags and anchors, and the words before an old value
reader_r `<<[~-]?["']?[a-z]{2,12}["']?${NEXT_LINE}|(?:!!?|&)[a-z][\w-]{0,20} |(?:old|was|from)(?: value)?:? `, 
// A list or a tuple
reader_r `[[(](?:${NEXT_LINE}| ?(?=[bu]?${QUOTE}))|\[(?=[\w+/=.-]{12,200}[\], ])`, 
// A type: `string(32) "`, `(string) (len=32) "`, `str = "`
reader_r `(?:string\(\d{1,5}\)|\([\w*=]{1,12}\)|[\w&[\]?]{1,20} =) |\(\*?\w{1,12}\)\((?=")`);
const OPENING = sticky(`${SPACE}(?:${WRAPPER}){0,3}(?:[burn@]?${QUOTE}(?:(?:bearer|basic|token) )?|(?:bearer|basic|token) )?`);
const QUOTED = sticky(`(?<=${QUOTE}(?:(?:bearer|basic|token) )?)`);
/** From one value to another of the same name: an old value's successor, or the next of a list. */
const FURTHER = sticky(either(reader_r `(?:${QUOTE}| value\))? (?:${ARROW}|=>|to|!=|==) |(?:${QUOTE})?,? (?:new|now)(?: value)?:? `, reader_r `${QUOTE},${SPACE}(?:${NEXT_LINE})?(?=[bu]?${QUOTE}[^\s"']{8,200}${QUOTE}${SPACE}(?:[\])]|${NEXT_LINE}\]))`, 
// A wrapped block of base64
reader_r `(?<=[\w+/]{60})${NEXT_LINE}(?=[\w+/]{12,120}={0,2}(?:[\r\n]|$))`));
const MOST_VALUES = 100;
function valuesFrom(text, from, firm, judge) {
    const found = [];
    for (let at = from, misses = 0; at >= 0 && misses < 2 && found.length < MOST_VALUES;) {
        const start = endOfMatch(OPENING, text, at);
        if (start < 0)
            break;
        let value = valueAt(text, start, randomness/* JUDGED_LENGTH */.Hj);
        if (value.length >= 8 && judge(value, firm)) {
            if (value.length > randomness/* JUDGED_LENGTH */.Hj / 2)
                value = valueAt(text, start, LONGEST_VALUE);
            found.push([start, start + value.length]);
        }
        else
            misses++;
        at = endOfMatch(FURTHER, text, start + value.length);
    }
    return found;
}
const LONGEST_VALUE = 16_384;
const IN_DOUBLE_QUOTES = /^(?:[!#$'-[\]-~]|&(?!quot;)|%(?!22)|\\\/|\\u00[2-7][\da-f])*/;
const IN_OTHER_QUOTES = /^(?:[!#$(-[\]-_a-~]|&(?!quot;|#3[49];)|%(?!2[27])|\\\/)*/;
/** It ends before the next parameter or a closing tag. */
const BARE = /^(?:[!#$(-+\--:=-[\]-_a-~]|[&;,](?![A-Za-z_][\w.-]{0,40}[=:].)|<(?!\/)|%(?!26|0A)|\\\/)*/;
function valueAt(text, start, most) {
    const rest = text.slice(start, start + most);
    if (endOfMatch(QUOTED, text, start) >= 0) {
        return (text[start - 1] === '"' ? IN_DOUBLE_QUOTES : IN_OTHER_QUOTES).exec(rest)?.[0] ?? '';
    }
    const word = BARE.exec(rest)?.[0] ?? '';
    if (isCall(word))
        return '';
    let end = word.length;
    while (end > 0 && ',;.)]}>&'.includes(word.charAt(end - 1)))
        end--;
    return word.slice(0, end);
}
/** Such as `f(x)`, in a line of source code. */
function isCall(word) {
    const callee = /^[!(&*]{0,4}([A-Za-z_$][\w$.:?>-]{0,80})[([{<]/.exec(word)?.[1];
    return callee !== undefined && (/[)\]}>,;([{]$/.test(word) || callee.length > 5) && !(0,randomness/* looksRandom */.EZ)(callee, 6, 0.6);
}

;// CONCATENATED MODULE: ./src/redact/pairs/values.ts

/** Things that can look random and are no secret. */
const OTHER_THING = new RegExp([
    // An address, a digest, a key of git-annex, or a public SSH key
    /^(?:[A-Za-z][\w+.-]{0,20}:\/\/|arn:|urn:|(?:sha|SHA)\d+[:-]|md5:|[A-Z\d]{3,12}-s\d+--|h1:|AAAA(?:B3Nza|C3Nza|E2VjZ))/,
    // A version, a date
    /^[~^<>=v]*\d+\.\d+(?![\w.-]*?[A-Za-z\d]{20})|^\d{4}-\d\d-\d\d/,
    // A path, a file, a host
    /^(?:~|\.{1,2}|[A-Za-z]:)\/|^\/(?:[a-z_.-]+|Users|Library)\/|^[a-z_.-]{3,}\/[a-z_.-]{3,}\//,
    /\.(?:json|ya?ml|pem|key|txt|log|xml|[cm]?[jt]sx?|py|go|rs|rb|java|sh|p12|pfx|jks|gpg|gz|zip|com|org|io|net)(?::\d+)*$/,
    // A flag in a command to Azure Pipelines
    /^(?:true|false)[;\]]/,
    // An option, a variable's name, a member, a test
    /^--?[A-Z]?[a-z]+(?:[.=-][a-z]|$)|^[A-Z][A-Z\d]{0,11}(?:_[A-Z\d]{1,12})+$/,
    /^[(&*]*[a-z][a-z\d]*\)?(?:\.[a-z][\w-]{0,11}){2,}$|^[Tt]est(?:_|[A-Z][a-z]{2})[\w/]{0,15}(?:[a-z]{4}|$)/,
    // A map, a regular expression
    /^\{[\w.-]+[:=]|\[\^?(?:a-z|A-Z|0-9)|\{\d+,\d*\}/,
    // A pointer, a contract's address, a Java object
    /^0x(?:[\da-fA-F]{1,16}|[\da-fA-F]{40})$|^[\w.$[]+;?@[\da-f]{5,8}$/,
]
    .map(({ source }) => source)
    .join('|'));
const UUID = /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i;
const HASH = /^(?:[\da-f]{40}|[\da-f]{64})$/;
/** Such as `Linux-node-3f2a…`. */
const CACHE_KEY = /^(?:v\d+|[A-Za-z][a-z]+(?:OS)?)-/;
/** Such as `Summer2024` and `p@ssw0rd!`. */
const CHOSEN = /^(?=.*[A-Za-z]{2})(?=\D*\d)(?:.*[!#$%&*?@^].*|(?=.*[A-Z])(?=.*[a-z])[A-Za-z_-]{4,20}\d{2,6})$/;
/**
 * The one judgement of a value. The less its name says, the more is asked of it. `firm` says that the text really
 * gives this value to that name, where otherwise they only stand side by side.
 */
function isSecret(value, meaning, firm) {
    return (firm ? suits(value, meaning) : standsOut(value, meaning)) && !(0,randomness/* isStandIn */.WG)(value) && !OTHER_THING.test(value);
}
function suits(value, meaning) {
    switch (meaning) {
        case 'password':
            return (0,randomness/* looksRandom */.EZ)(value) || isChosen(value) || (0,randomness/* looksRandom */.EZ)(value, 8, /^[A-Za-z_.-]+$/.test(value) ? 0.65 : 0.25);
        case 'secret':
            return (0,randomness/* looksRandom */.EZ)(value) || hasRandomPart(value, 16);
        case 'hint':
            return hasRandomPart(value, 12);
        case 'key':
            return hasRandomPart(value, 12) && !HASH.test(value) && !CACHE_KEY.test(value);
        case 'field':
            return hasRandomPart(value, 20) && hasBothCases(value) && (0,randomness/* looksRandom */.EZ)(value, 20, 0.5) && !CACHE_KEY.test(value);
    }
}
function standsOut(value, meaning) {
    if (meaning === 'password')
        return hasRandomPart(value, 10) || isChosen(value);
    if (meaning === 'secret')
        return (0,randomness/* looksRandom */.EZ)(value) && hasRandomPart(value, 16);
    return meaning !== 'field' && suits(value, 'field');
}
const isChosen = (value) => value.length >= 8 && value.length <= 64 && CHOSEN.test(value);
const hasBothCases = (value) => /[a-z]/.test(value) && /[A-Z]/.test(value);
/** Words and short ids that are strung together, as in `default-token-x7k2p`, have no such part. */
function hasRandomPart(value, length) {
    if (value.length < length)
        return false;
    // Base64 has separators of its own, but also far more odd pairs than any string of words.
    if (UUID.test(value) || ((0,randomness/* looksRandom */.EZ)(value, length, 0.55) && hasBothCases(value)))
        return true;
    return value.split(/[^A-Za-z\d]+/).some((part) => (0,randomness/* looksRandom */.EZ)(part, length));
}

;// CONCATENATED MODULE: ./src/redact/pairs/secret-variable.ts



/** The value of a variable, field, option or column that is named like a secret. */
const secretVariable = {
    name: 'secret-variable',
    triggers: KEYWORDS,
    several: true,
    find(text, at) {
        const name = readName(text, at);
        const meaning = name && !isVerdict(text, name) && meaningOf(name.text);
        if (!meaning)
            return undefined;
        const found = readValues(text, name, (value, firm) => isSecret(value, meaning, firm) && !isDigest(text, name, value, firm) && !isCookie(name, value));
        return found.length > 0 ? found : undefined;
    },
};
/** `PASS: TestName` */
const isVerdict = (text, name) => name.text === 'PASS' && text[name.end] !== '=';
/** The rule for cookies keeps their names. */
const isCookie = (name, value) => /cookies?$/i.test(name.text) && /^[\w.-]+=[^=]/.test(value);
/** The hash of something that has such a name: `registry/secret:3f2a…`, `checksum/secret: 3f2a…`. */
function isDigest(text, { start }, value, firm) {
    if (!/[/:]/.test(text.charAt(start - 1)))
        return false;
    return /^[\da-f]+$/.test(value) && (!firm || /(?:checksum|hash)\/$/.test(text.slice(Math.max(0, start - 9), start)));
}

// EXTERNAL MODULE: ./src/redact/rule.ts
var rule = __webpack_require__(44671);
;// CONCATENATED MODULE: ./src/redact/rules/build-tokens.ts


/** The credentials of services that build, publish and run software. */
// prettier-ignore
const BUILD_TOKENS = [
    // Code hosts and CI
    (0,rule/* token */.Sh)('github-token', 'ghp_ gho_ ghu_ ghs_ ghr_', /\d{1,12}_eyJ[\w.-]{30,4096}|[A-Za-z\d]{36,255}/),
    (0,rule/* token */.Sh)('github-fine-grained-token', 'github_pat_', /[A-Za-z\d]{22}_\w{40,255}/),
    (0,rule/* token */.Sh)('gitlab-token', 'glpat- gldt- glrt- glcbt- glptt- glft- glimt- glagent- gloas- glsoat- glffct- glrtr- glwt-', /[\w-]{20,300}(?:\.[a-z\d]{2}\.?[a-z\d]{7,9})?/),
    (0,rule/* token */.Sh)('gitlab-runner-registration', 'GR1348941', /[\w-]{20,64}/),
    (0,rule/* token */.Sh)('bitbucket-password', 'ATBB', /[A-Za-z\d]{32}[\w=-]{0,32}/, 'weak'),
    (0,rule/* token */.Sh)('atlassian-token', 'ATATT3 ATCTT3', /[\w=-]{100,400}/),
    (0,rule/* token */.Sh)('circleci-token', 'CCIPAT_ CCIPRJ_', /[A-Za-z\d]{20,24}_[A-Za-z\d]{40}/),
    (0,rule/* token */.Sh)('buildkite-token', 'bkua_ bkaa_ bkct_ bkaj_ bkar_ bkpt_ bkpat_ bkps_', /[A-Za-z\d]{40,128}/),
    (0,rule/* token */.Sh)('sonar-token', 'sqp_ squ_ sqa_ sqb_', /[\da-f]{40}/),
    (0,rule/* token */.Sh)('sourcegraph-token', 'sgp_', /(?:[\da-f]{16}_|local_)?[\da-f]{40}/),
    (0,rule/* token */.Sh)('pulumi-token', 'pul-', /[\da-f]{40}/),
    (0,rule/* marked */.xI)('terraform-cloud-token', '.atlasv1.', /(?<=(?<head>[a-z\d]{14}).{9})(?<secret>[\w=-]{60,128})/),
    (0,rule/* marked */.xI)('azure-devops-token', 'JQQJ99', /(?<=(?<head>[a-z\d]{52}).{6})(?<secret>[a-z\d]{26})/),
    (0,rule/* token */.Sh)('octopus-key', 'API-', /[A-Z\d]{25,34}(?![A-Za-z\d])/, 'weak'),
    (0,rule/* token */.Sh)('harness-token', 'pat. sat.', /[\w-]{22}\.[A-Za-z\d]{24}\.[A-Za-z\d]{20}/),
    (0,rule/* token */.Sh)('chromatic-token', 'chpt_', /[\da-f]{15,40}/),
    (0,rule/* token */.Sh)('infracost-key', 'ico-', /[A-Za-z\d]{32}(?![A-Za-z\d])/, 'weak'),
    (0,rule/* token */.Sh)('deno-token', 'ddp_ ddo_', /[A-Za-z\d]{36,64}/, 'weak'),
    (0,rule/* token */.Sh)('snyk-token', 'snyk_uat. snyk_sat.', /[\da-f]{8}\.[\w.-]{40,1024}/),
    (0,rule/* token */.Sh)('endor-labs-key', 'endr+', /[\w+-]{16,64}/, 'weak'),
    // Package registries
    (0,rule/* token */.Sh)('npm-token', 'npm_', /[A-Za-z\d]{36,64}/),
    (0,rule/* token */.Sh)('pypi-token', 'pypi-AgE', /[\w-]{50,2048}/),
    (0,rule/* token */.Sh)('rubygems-key', 'rubygems_', /[\da-f]{48}/),
    (0,rule/* token */.Sh)('nuget-key', 'oy2', /[a-z\d]{43}(?![A-Za-z\d])/),
    (0,rule/* token */.Sh)('crates-io-token', 'cio', /[A-Za-z\d]{32}(?![A-Za-z\d])/, 'weak'),
    (0,rule/* token */.Sh)('docker-hub-token', 'dckr_pat_ dckr_oat_', /[\w-]{24,64}/),
    (0,rule/* token */.Sh)('clojars-token', 'CLOJARS_', /[a-z\d]{60}/),
    (0,rule/* token */.Sh)('artifactory-token', 'AKCp cmVmd', /[A-Za-z\d]{56,100}/, 'weak'),
    (0,rule/* marked */.xI)('docker-config-auth', '"auth', /\\{0,3}": ?\\{0,3}"(?<secret>[a-z\d+/]{12,8192}={0,2})\\{0,3}"/, (secret) => /^[ -~]+:[ -~]+\n?$/.test(Buffer.from(secret, 'base64').toString())),
    // Clouds and hosting
    (0,rule/* token */.Sh)('aws-access-key-id', 'AKIA ASIA ABIA ACCA A3T', /(?:(?<=A3T)[A-Z\d]|(?<!A3T))[A-Z\d]{16}(?![A-Za-z\d+/])/),
    (0,rule/* marked */.xI)('aws-secret-key', 'AKIA ASIA', /[a-z\d]{16}[\s,:;"'|](?:(?!A[KS]IA)[^]){0,120}?(?<![\w+/.-])(?<secret>[a-z\d+/]{40})(?![\w+/=.-])/, (secret) => /[A-Z]/.test(secret) && (0,randomness/* looksRandom */.EZ)(secret, 40, 0.5)),
    (0,rule/* token */.Sh)('aws-session-token', 'IQoJb3JpZ2lu FwoGZXIvYXdz FQoGZXIvYXdz', /[A-Za-z\d+/%=]{80,8192}/),
    (0,rule/* token */.Sh)('aws-bedrock-key', 'ABSK', /[A-Za-z\d+/]{100,300}={0,2}/, 'weak'),
    (0,rule/* token */.Sh)('aws-bedrock-session-key', 'bedrock-api-key-', /YmVk[A-Za-z\d+/]{24,8192}={0,2}/),
    (0,rule/* token */.Sh)('aws-appsync-key', 'da2-', /[a-z\d]{26}(?![\w-])/, 'weak'),
    (0,rule/* token */.Sh)('amazon-token', 'amzn.mws. Atza| Atzr|', /[\w-]{36,1024}/),
    (0,rule/* token */.Sh)('google-api-key', 'AIza', /[\w-]{35}(?![A-Za-z\d])/),
    (0,rule/* token */.Sh)('google-oauth-token', 'ya29.', /(?:[a-z]\.)?[\w-]{30,4096}/),
    (0,rule/* token */.Sh)('google-refresh-token', '1//0', /[\w-]{40,512}/, 'weak'),
    (0,rule/* token */.Sh)('google-client-secret', 'GOCSPX-', /[\w-]{28,64}/),
    (0,rule/* marked */.xI)('azure-storage-key', 'AccountKey= SharedAccessKey=', /(?<secret>[a-z\d+/]{40,100}={0,2})/),
    (0,rule/* marked */.xI)('azure-client-secret', '7Q~ 8Q~', /(?<=(?<head>[\w~.-]{3}).{3})(?<secret>[\w~.-]{31,34})(?![\w~])/, rule/* random */.yT),
    (0,rule/* marked */.xI)('azure-service-key', 'AzCa +ASb +AEh +ARm AIoT AzSe +ACR AzFu +ASt +ABa ACDb', /(?<=(?<![\w+/-])(?<head>[\w+/-]{33}(?=AzCa|\+ASb|\+AEh|\+ARm|AIoT)|[\w+/-]{42}(?=AzSe|\+ACR)|[\w-]{44}(?=AzFu)|[\w+/]{76}).{4})(?<secret>[\w+/-]{5,6}={0,2})(?![\w+/=-])/, (secret) => /(?:Az[CSF]|\+A[SERCB]|AIo|ACD).{6,9}$/.test(secret)),
    (0,rule/* token */.Sh)('cloudflare-origin-key', 'v1.0-', /[\da-f]{24}-[\da-f]{146}/),
    (0,rule/* token */.Sh)('cloudflare-token', 'cfk_ cfut_ cfat_', /[A-Za-z\d]{40,64}/, 'weak'),
    (0,rule/* token */.Sh)('openshift-token', 'sha256~', /[\w-]{43}/),
    (0,rule/* token */.Sh)('rancher-token', 'K10', /[\da-f]{64}::[\w.-]{1,40}:[\w.]{16,128}/),
    (0,rule/* token */.Sh)('yandex-key', 'AQVN y0_', /[\w-]{35,80}(?![\w+/-])/, 'weak'),
    (0,rule/* token */.Sh)('yandex-iam-token', 't1.', /[\w-]{20,400}={0,2}\.[\w-]{86}={0,2}/),
    (0,rule/* token */.Sh)('tencent-access-key', 'AKID', /[A-Za-z\d]{32}(?![A-Za-z\d+/])/, 'weak'),
    (0,rule/* token */.Sh)('scalingo-token', 'tk-us-', /[\w-]{48}/, 'weak'),
    (0,rule/* token */.Sh)('aiven-password', 'AVNS_', /[\w-]{19,32}/, 'weak'),
    (0,rule/* token */.Sh)('neon-key', 'npg_ napi_', /[A-Za-z\d]{12}(?:[a-z\d]{52})?(?!\w)/, 'weak'),
    (0,rule/* token */.Sh)('clickhouse-key', '4b1d', /[A-Za-z\d]{38}(?![A-Za-z\d+/])(?<![\da-f]{38})/, 'weak'),
    (0,rule/* token */.Sh)('defined-networking-key', 'dnkey-', /[\w=-]{26}-[\w=-]{52}/),
    (0,rule/* token */.Sh)('settlemint-token', 'sm_pat_ sm_aat_ sm_sat_', /[A-Za-z\d]{16,64}/, 'weak'),
    (0,rule/* token */.Sh)('alibaba-access-key', 'LTAI', /[A-Za-z\d]{12,20}(?![A-Za-z\d+/])/, 'weak'),
    (0,rule/* token */.Sh)('digitalocean-token', 'dop_v1_ doo_v1_ dor_v1_', /[\da-f]{64}/),
    (0,rule/* token */.Sh)('heroku-key', 'HRKU-', /[\w-]{36,80}/),
    (0,rule/* token */.Sh)('netlify-token', 'nfp_ nfc_ nfo_ nfu_ nfb_', /[A-Za-z\d]{36,64}/),
    (0,rule/* token */.Sh)('vercel-token', 'vcp_ vci_ vca_ vcr_ vck_', /[A-Za-z\d]{24,80}/, 'weak'),
    (0,rule/* token */.Sh)('fly-token', 'fo1_ fm1r_ fm1a_ fm2_', /[\w+/-]{43,4096}={0,2}/, 'weak'),
    (0,rule/* token */.Sh)('vault-token', 'hvs. hvb. hvr.', /[\w-]{24,1024}/, 'weak'),
    (0,rule/* token */.Sh)('doppler-token', 'dp.pt. dp.st. dp.sa. dp.ct. dp.said. dp.scim. dp.audit.', /(?:[\w-]{2,35}\.)?[A-Za-z\d]{40,48}/),
    (0,rule/* token */.Sh)('1password-token', 'ops_eyJ', /[\w+/-]{100,4096}={0,2}/),
    (0,rule/* token */.Sh)('1password-secret-key', 'A3-', /[A-Z\d]{6}-[A-Z\d]{6}-?[A-Z\d]{5}(?:-[A-Z\d]{5}){3}/),
    (0,rule/* marked */.xI)('authress-key', '.acc_ .acc-', /(?<=(?<head>(?:sc|ext|scauth|authress)_[a-z\d]{5,30}\.[a-z\d]{4,6}).{5})(?<secret>[a-z\d-]{10,32}\.[\w+/=-]{30,120})/),
    (0,rule/* token */.Sh)('tailscale-key', 'tskey-', /[a-z]{3,8}-[A-Za-z\d]{8,24}-[A-Za-z\d]{20,64}/),
    (0,rule/* token */.Sh)('databricks-token', 'dapi', /[\da-f]{32}(?:-\d)?(?![A-Za-z\d])/),
    (0,rule/* token */.Sh)('render-key', 'rnd_', /[A-Za-z\d]{28,32}(?!\w)/, 'weak'),
    (0,rule/* token */.Sh)('dropbox-token', 'sl.', /(?:u\.)?[\w-]{130,2048}/, 'weak'),
    (0,rule/* token */.Sh)('supabase-token', 'sbp_ sb_secret_', /[\w-]{30,64}/, 'weak'),
    (0,rule/* token */.Sh)('planetscale-token', 'pscale_tkn_ pscale_pw_ pscale_oauth_', /[\w=.-]{32,64}/),
    (0,rule/* token */.Sh)('age-key', 'AGE-SECRET-KEY-1', /[A-Z\d]{58}/),
];

;// CONCATENATED MODULE: ./src/redact/rules/arguments.ts




const arguments_r = String.raw;
const MOST_ARGUMENTS = 60;
/** Between two arguments: in a shell, over a continued line, or in a list such as `['login', '-p']`. */
const GAP = new RegExp(arguments_r `(?:\\?["'])?${either(arguments_r ` {1,8}\\${NEXT_LINE}`, `,${NEXT_LINE}`, arguments_r `,?[ \t]{1,8}`, arguments_r `,(?=\\?["'])`)}(?:\\?["'])?`, 'y');
const ARGUMENT = new RegExp(either(arguments_r `(?<=")(?:[^"\\\n\r]|\\(?!")){0,2048}(?=\\?")`, arguments_r `(?<=')[^'\n\r]{0,2048}(?=')`, 
// A pipe or `&&` ends the command.
arguments_r `(?![|&])(?:[^\0- "'\\;,\]]|[;,\]](?=[!-~])(?!["'])|\\(?![nr"'\s])|(?<=[=:]|-\w)(?:"[^"\n\r]{0,512}"|'[^'\n\r]{0,512}')){1,2048}`), 'y');
const arguments_SECRET = arguments_r `["']?(?<secret>(?<=")[^" ]{3,2048}|(?<=')[^' ]{3,2048}|[^"' -][^ ]{2,2048})`;
/**
 * A secret among the arguments of a command, whose name is a keyword and then `rest`. `lead` is what stands before the
 * secret once the arguments are written plainly, with one space before each and no quotes round them.
 */
function command(name, keywords, rest, lead, accept) {
    const triggers = keywords.split(' ');
    const program = new RegExp(arguments_r `${(0,rule/* anyOf */.EB)(triggers)}(?:${rest.source})(?:\.exe)?(?=[ \t"'\\]|, )`, 'iy');
    const pattern = new RegExp(`(?:${lead.source})${arguments_SECRET}`, 'dgi');
    return {
        name,
        triggers,
        several: true,
        find(text, at) {
            const end = endOfMatch(program, text, at);
            if (end < 0)
                return undefined;
            const places = argumentsAfter(text, end, program, end - at);
            const plain = places.map((place) => ` ${text.slice(...place).replaceAll(' ', '\0')}`).join('');
            const found = [];
            for (let match; (match = pattern.exec(plain));) {
                const [{ secret = '', ...groups } = {}, range] = [match.groups, match.indices?.groups?.secret];
                if (range && !(0,randomness/* isStandIn */.WG)(secret) && accept(secret, groups))
                    found.push(range);
            }
            return found.length > 0 ? found.flatMap((0,match/* traceBack */.TN)(places.map(([from, to]) => [from - 1, to]))) : undefined;
        },
    };
}
/** They end early where the program is named again, since the rest is read from there. */
function argumentsAfter(text, from, program, nameLength) {
    const places = [];
    for (let end = from; places.length < MOST_ARGUMENTS;) {
        const start = endOfMatch(GAP, text, end);
        end = start < 0 ? -1 : endOfMatch(ARGUMENT, text, start);
        if (end < 0)
            break;
        places.push([start, end]);
        if (end - start >= nameLength && endOfMatch(program, text, end - nameLength) === end)
            break;
    }
    return places;
}

;// CONCATENATED MODULE: ./src/redact/rules/commands.ts



const ALONE = /(?:)/;
/** For an option that may also take a port, a path or a name. */
const generated = (secret) => (0,randomness/* looksRandom */.EZ)(secret, 8) && !/^[./~]|\.\w{2,8}$|^[a-z_.-]{3,}[/:]/.test(secret);
const commands_long = (secret, groups) => secret.length >= 16 && generated(secret, groups);
const notWords = (secret) => (0,randomness/* looksRandom */.EZ)(secret, 8, 0.25);
/** Commands that take a secret by its position, or after an option whose name does not tell. */
// prettier-ignore
const COMMAND_RULES = [
    // Logging in
    command('login-password', 'login', /(?<=\b(?:docker|podman|buildah|skopeo|nerdctl|oras|crane|cosign|registry|remote|az|oc|cf|vault|anaconda|fly|ibmcloud|npm-cli)(?:\.exe)?[ "',-]{1,4}login)/, / (?:-p[ =]?|--password[ =])/, rule/* realPassword */.es),
    command('login-token', 'login auth unseal setapikey', /(?<=\b(?:(?:cargo|vault|wandb)[ "',]{1,4}login|snyk[ "',]{1,4}auth|unseal|setapikey))/, /^(?: --?[\w-]{1,20})? /, commands_long),
    (0,rule/* marked */.xI)('piped-password', 'echo printf', / (?:-n |["']?%s["']? )?["']?(?<secret>[^\0- "'|]{4,4096})["']? ?\|[^\n|]{0,200}?(?:--(?:password-stdin|with-token|passphrase-fd)|chpasswd|sudo -S\b)/, rule/* realPassword */.es),
    (0,rule/* marked */.xI)('fed-password', '-stdin with-token', /(?: [\w.:/-]{1,80}){0,3} <<< ?["']?(?<secret>[^\0- "']{4,4096})/, rule/* realPassword */.es),
    command('sshpass-password', 'sshpass', ALONE, /^ -p ?/, rule/* realPassword */.es),
    // Clients
    command('curl-password', 'curl', ALONE, / (?:-[a-z]{0,4}u ?|--(?:proxy-)?user[ =])["']?(?<user>[^ :"']{0,128}):(?!\/\/)/, rule/* realPassword */.es),
    (0,rule/* marked */.xI)('curl-token', 'curl', /[ \t](?:(?:(?!curl |&&)[^\n\r|;]){0,300}?[ \t])?(?:-u ?|--user[ =])["']?(?<secret>[\w-]{16,256}):(?![^\s"'])/, rule/* random */.yT),
    command('curl-cookie', 'curl', ALONE, / (?:-b|--cookie) [\w.-]{1,80}=/, commands_long),
    command('httpie-password', 'http', /s?(?=[ "',]{1,4}-)(?<![\w/.-]https?)/, / (?:-a|--auth)[ =][\w.@-]{1,80}:/, generated),
    (0,rule/* marked */.xI)('net-use-password', '/user:', /(?<=\bnet use [^\n]{1,200})[^\0- ]{1,100} "?(?<secret>[^\0- "/*][^\0- "]{5,256})/, notWords),
    command('minio-key', 'alias', /(?<=\bmc alias)/, /^ set(?: [^ ]{1,200}){3} /, generated),
    command('user-and-password', '--user --proxy-user smbclient lftp', ALONE, /(?:^| -u) [\w.@\\-]{1,80}[:%,](?!\/\/)/, generated),
    command('mysql-password', 'mysql mariadb', /(?:-?dump|-?admin|sh|import|check)?/, / (?:-p|--password=)/, notWords),
    command('ldap-password', 'ldap', /search|add|modify|delete|passwd|whoami/, / -w ?/, generated),
    command('command-password', 'twine redis-cli mongo sqlcmd bcp cqlsh influx mosquitto_ signtool altool certutil conan', /(?:sh|dump|restore|import|export|[ps]ub)?/, / [-/][pa] /, generated),
    // Keys and archives
    command('keychain-password', 'security', /(?=[ "',]{1,4}(?:import|[a-z]{3,8}-[a-z]))/, / -[pkw] /, generated),
    command('archive-password', 'zip 7za 7zz unrar', /(?<![\w.-]zip)|(?<=unzip)/, / -p ?/, generated),
    (0,rule/* marked */.xI)('7z-password', '.7z', /(?<=\b7z [a-z] (?:[^\0- ]{1,40} ){0,3}-p["']?(?<head>[^\0- "']{8,64})["']? (?:[^\0- ]{1,40} ){0,2}[^\0- ]{1,80}\.7z)/, generated),
    command('ssh-key-password', 'ssh-keygen', ALONE, / -[NP] /, generated),
    (0,rule/* marked */.xI)('openssl-password', 'pass:', /(?<=-pass(?:in|out|word)?[ "',]{1,4}pass:)(?<secret>[^\0- "'\\]{4,512})/, notWords),
    command('openssl-key', 'openssl', ALONE, / -(?:k|hmac|p) /, generated),
    // Setting a secret
    command('account-password', 'htpasswd rabbitmqctl', ALONE, /^ (?:-[a-z]{0,3}n[a-z]{0,3}|add_user|change_password|-[a-z]{1,4}(?: -\w){0,3} [^ ]{1,200}) [^ ]{1,80} /, generated),
    command('repository-password', 'http-basic. bundle', /(?<=\.)[\w.-]{1,80}|(?<=e)(?=[ "',]{1,4}config)/, /^ (?!config)[\w.@-]{1,80} |(?<=\.[a-z]{2,12}) [\w.@-]{1,80}:/, generated),
    command('kubernetes-literal', 'secret', /(?<=create[ "',]{1,4}secret)/, / --from-literal[ =]["']?[\w.-]{1,80}=/, generated),
    (0,rule/* marked */.xI)('sql-password', 'identified', / (?:with \w{1,40} )?by (?:password )?\\?["']?(?<secret>(?<=["'])[^\0- "'\\]{4,256}|\w{8,128})/, notWords),
    command('secure-string', 'ConvertTo-SecureString', /(?=(?: -\w{1,12}){0,3} ["'])/, /^(?: -\w{1,12}){0,3} /, rule/* realPassword */.es),
    (0,rule/* marked */.xI)('masked-value', 'add-mask:: setsecret]', /(?<secret>[^\0- "'\\]{8,8192})/, generated),
    // Publishing
    (0,rule/* marked */.xI)('sonar-login', 'sonar', /[._]login[=:] ?["']?(?<secret>[\da-f]{32,40})\b/),
    command('nuget-push-key', 'nuget choco', /(?=(?:\.exe)?[ "',]{1,4}(?:push|delete|apikey))/, / (?:-k[ =]|-ApiKey )|^ push [^ ]{1,200}\.nupkg (?=[\da-f-]{36})/, rule/* random */.yT),
    command('nuget-source-password', 'nuget', /(?=(?:\.exe)?[ "',]{1,4}(?:add|update|sources))/, / -p /, generated),
    command('codecov-token', 'codecov', /[\w./)-]{0,16}/, / -t ?/, (secret) => /^[\da-f]{8}-[\da-f-]{27}$/.test(secret)),
    command('command-token', 'anaconda binstar vercel coveralls doctl chromatic influx codacy', /[\w.-]{0,20}/, / -t[ =]/, commands_long),
];

;// CONCATENATED MODULE: ./src/redact/rules/private-keys.ts


const LONGEST_KEY = 60_000;
/** Room for headers such as Proc-Type, and for a blank line, before the key begins. */
const HEADER_LINES = 6;
/** How many lines of other output may fall inside a key that has a closing line. */
const STRAY_LINES = 40;
const private_keys_OPENING = /BEGIN(?:[ +]|%20)(?:[A-Z\d]{1,12}(?:[ +]|%20)){0,3}(?:PRIVATE|SECRET)(?:[ +]|%20)KEY(?: BLOCK)? ?-{4,5}|BEGIN OpenVPN Static key V1-{5}|Private-Lines: \d+/y;
const CLOSING = /-{4,5} ?(?:END|BEGIN)[ +%]|Private-(?:MAC|Lines):|BEGIN[ +%]/;
const private_keys_LINE_BREAK = /\r\n?|\n|(?:\\{1,4}r)?\\{1,4}n|(?:%0D)?%0A|&#(?:10|xA);|$/g;
/* eslint-disable no-control-regex -- colour codes */
const COLOUR_OR_BASE64 = /\x1b\[[\d;]{0,20}[mK]|((?:[A-Za-z\d+/]|\\\/|%2[BF]){1,16384}(?:=|%3D|\\u003d){0,2})/g;
const LINE_TAIL = /^(?:[\s"'`,;+\\|)]|\x1b\[[\d;]*[mK])*$/;
/* eslint-enable no-control-regex */
/**
 * The body of a PEM, OpenSSH, PGP, SSH2 or PuTTY private key. Only key material is blanked, so timestamps stay, and so
 * does the log after an opening line that no key follows.
 */
const privateKey = {
    name: 'private-key',
    triggers: ['BEGIN', 'Private-Lines'],
    find(text, at) {
        private_keys_OPENING.lastIndex = at;
        if (!private_keys_OPENING.test(text))
            return undefined;
        const offset = private_keys_OPENING.lastIndex;
        const rest = text.slice(offset, offset + LONGEST_KEY);
        const closing = CLOSING.exec(rest);
        const ranges = keyMaterial(rest.slice(0, closing?.index), closing !== null && !closing[0].includes('BEGIN'));
        return ranges.length > 0 ? ranges.map(([start, end]) => [offset + start, offset + end]) : undefined;
    },
};
// prettier-ignore
const KEY_RULES = [
    privateKey,
    (0,rule/* token */.Sh)('bare-private-key', 'MII b3BlbnNzaC1rZXktdjE', /(?:[A-Za-z\d+/]{3}IBA(?:AKC|AKB|DANBgkq)|AAAAA)[A-Za-z\d+/]{100,16384}={0,2}/),
    (0,rule/* token */.Sh)('key-store', '/u3+7QAAAA zs7OzgAAAA', /[A-Za-z\d+/]{100,16384}={0,2}/),
    (0,rule/* token */.Sh)('pkcs12-store', 'MII', /[A-Za-z\d+/]{3}IBAzC[A-Za-z\d+/]{100,16384}={0,2}/),
    (0,rule/* token */.Sh)('jwt', 'eyJ eyA ewo', /(?:[A-Za-z\d]|[_-](?!ey[JA]|ewo)){10,4096}={0,2}\.(?:e[wy][\w-]{4,16384}={0,2}\.[\w+/-]{16,2048}|[\w-]{0,1024}\.[\w-]{16,32}\.[\w-]{8,16384}\.[\w-]{16,64})/),
];
function keyMaterial(body, closed) {
    const found = [];
    let shortLines = [];
    let [start, sinceKey, column] = [0, 0, 0];
    for (const { index: end, 0: lineBreak } of body.matchAll(private_keys_LINE_BREAK)) {
        const line = body.slice(start, end);
        const runs = [...line.matchAll(COLOUR_OR_BASE64)].flatMap(({ index, 1: run }) => run ? [[start + index, start + index + run.length]] : []);
        const keyLines = runs.filter((run) => isKeyLine(body.slice(...run)));
        const last = runs.at(-1);
        if (keyLines[0]) {
            for (const run of keyLines)
                found.push(run);
            [shortLines, sinceKey, column] = [[], 0, keyLines[0][0] - start];
        }
        else if (line !== '')
            sinceKey++;
        if (last && !keyLines.includes(last) && LINE_TAIL.test(body.slice(last[1], end))) {
            const aligned = found.length > 0 && sinceKey === 1 && last[0] - start === column;
            if (aligned && (0,randomness/* looksRandom */.EZ)(body.slice(...last), 4))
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
    return run.length >= 40 && /[A-Z].*[A-Z]/.test(run) && ((0,randomness/* looksRandom */.EZ)(run) || run.includes('AAAA'));
}

;// CONCATENATED MODULE: ./src/redact/rules/service-tokens.ts


/** The credentials of services that an application calls. */
// prettier-ignore
const SERVICE_TOKENS = [
    // Chat
    (0,rule/* token */.Sh)('slack-token', 'xoxb- xoxp- xoxa- xoxr- xoxs- xoxc- xoxe- xoxo- xapp- xwfp-', /\d{1,16}-[A-Za-z\d-]{16,255}|[A-Za-z\d]{24,48}/),
    (0,rule/* marked */.xI)('slack-webhook', 'hooks.slack.com', /\\?\/(?:services|workflows|triggers)\\?\/(?<secret>[a-z\d]{8,14}\\?\/[a-z\d/\\]{20,120}[a-z\d])/, (secret) => (0,randomness/* looksRandom */.EZ)(secret.slice(-20))),
    (0,rule/* marked */.xI)('discord-webhook', 'discord.com discordapp.com', /\/api\/(?:v\d+\/)?webhooks\/\d{15,22}\/(?<secret>[\w-]{40,100})/),
    (0,rule/* marked */.xI)('discord-bot-token', 'MTA MTE MTI MTM MTQ', /(?<![\w-].{3})(?<=(?<head>.{3}))(?<secret>[a-z\d]{21,23}\.[\w-]{6}\.[\w-]{27,64})/, rule/* random */.yT),
    (0,rule/* token */.Sh)('facebook-token', 'EAA', /[A-Za-z\d]{90,512}(?![A-Za-z\d+/=])(?<![+/][A-Za-z\d]{90,520})/, 'weak'),
    (0,rule/* marked */.xI)('teams-webhook', '/IncomingWebhook/', /(?<secret>[\da-f]{32}\/[\w/-]{36,120})/),
    (0,rule/* marked */.xI)('telegram-bot-token', ':AA', /(?<=(?<!\d)(?<head>\d{8,10}).{3})(?<secret>[\w-]{32,34})(?![\w-])/),
    (0,rule/* token */.Sh)('twitter-token', 'AAAAAAAAAAAAAAAAAAAAA', /(?<![+/]A{21})A?[B-Za-z\d][A-Za-z\d%]{79,120}(?![\w+/=%])/, 'weak'),
    (0,rule/* token */.Sh)('matrix-token', 'syt_', /[A-Za-z\d]{2,80}_[A-Za-z]{20}_[A-Za-z\d]{6}/, 'weak'),
    // Payment and commerce
    (0,rule/* token */.Sh)('stripe-key', 'sk_live_ rk_live_ sk_test_ rk_test_ sk_prod_ rk_prod_', /[A-Za-z\d]{20,255}/),
    (0,rule/* token */.Sh)('stripe-webhook-secret', 'whsec_', /[A-Za-z\d+/]{24,128}={0,2}/),
    (0,rule/* token */.Sh)('square-token', 'sq0atp- sq0csp-', /[\w-]{22,64}/),
    (0,rule/* token */.Sh)('square-access-token', 'EAAA', /(?<![+/_-].{4})[\w-]{60}(?![\w+/=-])/, 'weak'),
    (0,rule/* token */.Sh)('flutterwave-key', 'FLWSECK- FLWSECK_TEST', /-?[A-Za-z\d]{12,32}(?:-X)?/),
    (0,rule/* token */.Sh)('plaid-token', 'access-sandbox- access-development- access-production-', /[\da-f]{8}-[\da-f-]{27}/),
    (0,rule/* token */.Sh)('duffel-token', 'duffel_live_ duffel_test_', /[\w=-]{43}/, 'weak'),
    (0,rule/* token */.Sh)('easypost-key', 'EZAK EZTK', /[A-Za-z\d]{54}(?![A-Za-z\d+/])/, 'weak'),
    (0,rule/* token */.Sh)('shippo-token', 'shippo_live_ shippo_test_', /[\da-fA-F]{40}/),
    (0,rule/* token */.Sh)('paddle-key', 'pdl_live_apikey_ pdl_sdbx_apikey_', /\w{50,60}/),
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
    (0,rule/* token */.Sh)('pinecone-key', 'pcsk_', /[A-Za-z\d]{5,6}_[A-Za-z\d]{50,80}/),
    (0,rule/* token */.Sh)('nvidia-key', 'nvapi-', /[\w-]{60,80}/, 'weak'),
    (0,rule/* token */.Sh)('tavily-key', 'tvly-', /(?:dev-|prod-)?[A-Za-z\d]{32,64}/),
    (0,rule/* token */.Sh)('wandb-key', 'wandb_v1_', /\w{70,90}/),
    // Monitoring and work tools
    (0,rule/* token */.Sh)('sentry-token', 'sntrys_ sntryu_ sntrya_ sntryi_', /[\w+/=]{60,512}/),
    (0,rule/* token */.Sh)('grafana-token', 'glsa_ glc_ eyJrIjoi', /[A-Za-z\d+/]{32,512}(?:_[\da-fA-F]{8}|={1,2})?/),
    (0,rule/* token */.Sh)('new-relic-key', 'NRAK- NRII- NRIQ- NRAA-', /[\w-]{27,40}/),
    (0,rule/* token */.Sh)('dynatrace-token', 'dt0c01. dt0s01. dt0s02. dt0s16.', /[A-Za-z\d]{24}\.[A-Za-z\d]{64}/),
    (0,rule/* token */.Sh)('postman-key', 'PMAK-', /[\da-f]{24}-[\da-f]{34}/),
    (0,rule/* token */.Sh)('linear-key', 'lin_api_', /[A-Za-z\d]{40}/),
    (0,rule/* token */.Sh)('notion-token', 'ntn_', /[A-Za-z\d]{40,50}/),
    (0,rule/* marked */.xI)('airtable-token', 'pat', /(?<!\w.{3})(?<=(?<head>pat))(?<secret>[a-z\d]{14}\.[\da-f]{64})/),
    (0,rule/* token */.Sh)('notion-secret', 'secret_', /[A-Za-z\d]{43}(?!\w)/, 'weak'),
    (0,rule/* token */.Sh)('posthog-key', 'phx_', /[A-Za-z\d]{40,52}/, 'weak'),
    (0,rule/* token */.Sh)('prefect-key', 'pnu_ pnb_', /[A-Za-z\d]{36}/),
    (0,rule/* token */.Sh)('figma-token', 'figd_', /[\w-]{40,64}/),
    (0,rule/* token */.Sh)('mapbox-token', 'sk.eyJ', /[\w-]{20,512}\.[\w-]{20,64}/),
    (0,rule/* token */.Sh)('adobe-secret', 'p8e-', /[\w-]{32}(?![\w-])/, 'weak'),
    (0,rule/* token */.Sh)('frameio-token', 'fio-u-', /[\w=-]{64}/),
    (0,rule/* token */.Sh)('readme-key', 'rdme_', /[a-z\d]{70}/),
    (0,rule/* token */.Sh)('typeform-token', 'tfp_', /[\w.=-]{40,64}/, 'weak'),
    (0,rule/* token */.Sh)('contentful-token', 'CFPAT-', /[\w-]{43,64}/),
    (0,rule/* token */.Sh)('hubspot-token', 'pat-na1- pat-na2- pat-eu1-', /[\da-f]{8}-[\da-f-]{27}/),
    (0,rule/* token */.Sh)('rootly-key', 'rootly_', /[\da-f]{64}/),
    (0,rule/* token */.Sh)('apify-token', 'apify_api_', /[A-Za-z\d]{36}/),
    (0,rule/* token */.Sh)('intra42-secret', 's-s4t2ud- s-s4t2af-', /[\da-fA-F]{64}/),
    (0,rule/* marked */.xI)('maxmind-key', '_mmk', /(?<=(?<head>[a-z\d]{6}_[a-z\d]{29}).{4})(?<secret>)(?![a-z\d])/, rule/* random */.yT),
];

;// CONCATENATED MODULE: ./src/redact/rules/web.ts



const COOKIE_HEADER = new RegExp(String.raw `cookies?${QUOTE}?\]? ?(?:[:=,]|=>) ?\[? ?b?${QUOTE}?`, 'iy');
const COOKIE = /(?<name>[\w.%$-]{1,80})=(?:\\?")?(?<value>(?:(?!cookie)[^\0- "',;\\\]]){0,4096})(?<more>(?:\\?")?; ?)?/diy;
const MOST_COOKIES = 100;
/** A cookie can have any name, so each of a header is judged by its value. */
const sessionCookie = {
    name: 'session-cookie',
    triggers: ['cookie'],
    several: true,
    find(text, at) {
        const found = [];
        COOKIE.lastIndex = endOfMatch(COOKIE_HEADER, text, at);
        for (let count = 0, cookie; COOKIE.lastIndex > 0 && count < MOST_COOKIES && (cookie = COOKIE.exec(text)); count++) {
            const [{ name = '', value = '', more } = {}, range] = [cookie.groups, cookie.indices?.groups?.value];
            if (range && !/^(?:path|domain)$/i.test(name) && (0,randomness/* looksRandom */.EZ)(value, 16))
                found.push(range);
            // A name that starts another header is read from its own trigger.
            if (!more || (/cookies?$/i.test(name) && value.includes('=')))
                break;
        }
        return found.length > 0 ? found : undefined;
    },
};
const isUserAndPassword = (base64) => /^[!-~]*:[!-~]{4,}\n?$/.test(atob(base64));
/** Credentials in addresses, connection strings and HTTP headers. */
// prettier-ignore
const WEB_RULES = [
    (0,rule/* marked */.xI)('url-password', ':// :\\/\\/', /(?<user>[^\0- /:"'<>]{0,256}):(?!\d{1,5}[?#,;|)\]])(?<secret>[^\0- /"'<>`\\]{1,2048})@(?!sha\d+:)[\w[$]/, rule/* realPassword */.es),
    (0,rule/* marked */.xI)('url-password-with-slash', '://', /[\w.-]{1,128}:(?!\d{1,5}\/)(?<secret>[\w+/=-]{16,128})@(?!sha\d+:|v?\d)\w/, rule/* random */.yT),
    (0,rule/* marked */.xI)('url-token', '://', /(?<secret>[\w.~-]{20,512})(?::(?:x-oauth-basic)?)?@(?!sha\d+:|v?\d)\w/, rule/* random */.yT),
    (0,rule/* marked */.xI)('encoded-url-password', '%3A%2F%2F', /(?<user>[\w.-]{0,256})%3A(?<secret>(?:[\w.~-]|%25){3,512})%40/, rule/* realPassword */.es),
    (0,rule/* marked */.xI)('signed-url', 'sig= signature= Security-Token=', /(?<=(?:[?&]|&amp;|\\u0026)(?:x-amz-|x-goog-|x-oss-|oauth_)?[a-z-]{3,14}=)(?<secret>[\w%+/=~.-]{16,8192})/, rule/* random */.yT),
    (0,rule/* marked */.xI)('url-code', '?code= &code=', /(?<secret>[\w%+/=~.-]{30,2048})/, (secret) => (0,randomness/* looksRandom */.EZ)(secret, 30, 0.5)),
    (0,rule/* marked */.xI)('connection-string-password', 'password= pwd=', /(?<=; ?\w{3,8}=)(?=[^\0- ;"']{4})(?<=(?:server|host|source|database|catalog|uid|user(?: id|name)?)=(?:(?!pwd=|password=)[^\n]){1,600}?; ?\w{3,8}=)(?<secret>[^\0- ;"']{4,256})/, rule/* realPassword */.es),
    (0,rule/* marked */.xI)('database-password', '@tcp( @unix(', /(?<=(?<user>[\w.-]{1,64}):(?<head>[^\0- :"'=]{3,128})@[a-z]{3,4}\()/, rule/* realPassword */.es),
    (0,rule/* marked */.xI)('oracle-password', 'oracle:thin: sqlplus', /(?: -\w{1,8}){0,3} ?["']?(?<user>\w{1,64})\/(?<secret>[^\0- "'@/]{4,128})@/, rule/* realPassword */.es),
    (0,rule/* marked */.xI)('pgpass-password', ':5432:', /[\w*-]{1,64}:(?<user>[\w.@*-]{1,64}):(?<secret>[^\0- "':]{8,256})(?![^\s"'])/, (secret) => (0,randomness/* looksRandom */.EZ)(secret, 8, 0.25)),
    (0,rule/* marked */.xI)('netrc-password', 'password', /(?<=\blogin[ \t]{1,8}(?<user>\S{1,100})[ \t]{1,8}password)[ \t]{1,8}(?<secret>[^\0- "'\\]{8,512})/, (secret) => (0,randomness/* looksRandom */.EZ)(secret, 8)),
    (0,rule/* marked */.xI)('authorization-header', 'authorization', /\\?["']?\]?[ \t]{0,40}(?:[:=,]|=>|[ \t])[ \t]{0,4}(?:\[\]string\{|\[ ?)?[bu]?\\?["']?(?:(?<scheme>bearer|basic|token|bot|api-?key|negotiate|ntlm|ssws|oauth|splunk|key)[ \t]{1,4}|[a-z][\w-]{1,30} )?(?<secret>[\w+/~][\w.+/~:|-]{7,16384}={0,2})/, (secret, { scheme }) => (0,randomness/* looksRandom */.EZ)(secret, scheme ? 8 : 20)),
    (0,rule/* marked */.xI)('bearer-token', 'bearer', /(?: |%20)(?<secret>[\w.+/~-]{20,16384}={0,2})/, rule/* random */.yT),
    (0,rule/* marked */.xI)('basic-credentials', 'basic', / (?<secret>(?:[a-z\d+/]{4}){3,256}(?:[a-z\d+/]{2}==|[a-z\d+/]{3}=)?)(?![\w+/=])/, isUserAndPassword),
    sessionCookie,
];

;// CONCATENATED MODULE: ./src/redact/rules.ts






/**
 * Where two rules match one secret, the earlier names it. Every repeat has an upper bound, which keeps a match inside
 * the margin that windows share. A test counts the steps that each rule takes on text that is made to slow it.
 */
const RULES = [
    ...BUILD_TOKENS,
    ...SERVICE_TOKENS,
    ...KEY_RULES,
    ...WEB_RULES,
    ...COMMAND_RULES,
    secretVariable,
];

;// CONCATENATED MODULE: ./src/redact/scan.ts









function createScan(settings) {
    const plain = ruleScanner([
        { layer: 'known', rules: (0,known_values/* knownValueRules */.e)(settings.knownValues) },
        { layer: 'built-in', rules: RULES, allowed: settings.allow && (0,config_patterns/* allowedBy */.Q)(settings.allow) },
    ]);
    const onlyText = settings.knownValues.every((value) => value.length < known_values/* SHORTEST_KNOWN_VALUE */.b || /[ -~]{8}/.test(value));
    const decoded = (0,base64/* seeingThroughBase64 */.k)(plain, plain, onlyText);
    const anyText = seeingThroughColours((0,base64/* seeingThroughBase64 */.k)(plain, decoded, onlyText));
    const config = (0,config_patterns/* configScanner */.bU)(settings);
    return ({ bytes, encoding, isLog }) => {
        const text = encoding === 'bytes' ? (0,redact_text/* textOfBytes */.gm)(bytes) : (0,redact_text/* textOfUnits */.wu)((0,redact_encoding/* toUnits */.J1)(bytes, encoding));
        return (0,match/* joinMatches */.ar)(anyText(text).concat(isLog ? config(text, encoding) : []));
    };
}


/***/ }),

/***/ 56529:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   serveScans: () => (/* binding */ serveScans),
/* harmony export */   sharingWork: () => (/* binding */ sharingWork)
/* harmony export */ });
/* harmony import */ var node_worker_threads__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75919);
/* harmony import */ var node_worker_threads__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_worker_threads__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _scan_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(30242);


/** In bytes: one window in hand and one waiting, or many small files, so that the thread never idles. */
const MOST_HANDED_OVER = 1.5e6;
/**
 * Hands a passage to a second thread when that has room, and scans it here otherwise. After a fault in the thread, all
 * is scanned here, which also repeats the fault where a pattern has caused it.
 */
function sharingWork(scan, settings, { workerFile, after }) {
    const waiting = [];
    let worker;
    const spare = [];
    let [scanned, handed, stopped] = [0, 0, false];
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
        started.unref();
        return started;
    }
    return (passage) => {
        const size = passage.bytes.length;
        if ((scanned += size) >= after / 4)
            worker ??= start();
        if (!worker || scanned < after || stopped || handed >= MOST_HANDED_OVER)
            return scan(passage);
        worker.ref();
        handed += size;
        const last = spare.pop();
        const memory = last && last.byteLength >= size ? last : new SharedArrayBuffer(Math.ceil(size * 1.25));
        const bytes = new Uint8Array(memory, 0, size);
        bytes.set(passage.bytes);
        worker.postMessage({ ...passage, bytes });
        return new Promise((answer) => waiting.push(answer)).then((found) => {
            handed -= size;
            spare.push(memory);
            return found ?? scan(passage);
        });
    };
}
function serveScans() {
    const scan = (0,_scan_js__WEBPACK_IMPORTED_MODULE_1__/* .createScan */ .e)(node_worker_threads__WEBPACK_IMPORTED_MODULE_0__.workerData);
    node_worker_threads__WEBPACK_IMPORTED_MODULE_0__.parentPort?.on('message', ({ bytes, ...rest }) => {
        // A buffer arrives as a plain array of bytes.
        node_worker_threads__WEBPACK_IMPORTED_MODULE_0__.parentPort?.postMessage(scan({ ...rest, bytes: Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length) }));
    });
}


/***/ }),

/***/ 5670:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   gm: () => (/* binding */ textOfBytes),
/* harmony export */   nS: () => (/* binding */ BLOCK_LENGTH),
/* harmony export */   wu: () => (/* binding */ textOfUnits)
/* harmony export */ });
/**
 * V8 gives each string above 128 KiB fresh memory, which costs a fifth as much as all the scanning. So a window is never
 * made one string, only blocks of it are.
 */
const BLOCK_LENGTH = 124 << 10;
function textOfUnits(units) {
    return {
        codes: Buffer.from(units.replace(/[\u0100-\uffff]/g, '\xff'), 'latin1'),
        slice: (start, end) => units.slice(start, end),
    };
}
function textOfBytes(codes) {
    let [block, from] = ['', 0];
    return {
        codes,
        slice(start, end) {
            if (start < from || Math.min(end, codes.length) > from + block.length)
                [block, from] = [codes.toString('latin1', start, Math.max(end, start + BLOCK_LENGTH)), start];
            return block.slice(start - from, end - from);
        },
    };
}


/***/ }),

/***/ 2044:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   m: () => (/* binding */ SHORTEST_TRIGGER),
/* harmony export */   t: () => (/* binding */ triggerSearch)
/* harmony export */ });
const SHORTEST_TRIGGER = 3;
/** A key is five bits, which ignore case, of each of three characters. */
const KEY_COUNT = 1 << 15;
const keyAt = (codes, at) => (((codes[at] ?? 0) & 31) << 10) | (((codes[at + 1] ?? 0) & 31) << 5) | ((codes[at + 2] ?? 0) & 31);
const ANY_CHARACTER = -1;
/**
 * Looks for hundreds of short words, three characters or more, in one pass whose cost does not depend on their number.
 * It reports every place where one starts, in any case, and a few places where none does.
 */
function triggerSearch(items) {
    /** For each key, a bit for each character that follows it in a word. */
    const followers = new Int32Array(KEY_COUNT);
    const entries = new Map();
    for (const item of items) {
        for (const word of item.triggers.map((trigger) => Buffer.from(trigger))) {
            const [key, fourth] = [keyAt(word, 0), word[SHORTEST_TRIGGER]];
            followers[key] = (followers[key] ?? 0) | (fourth === undefined ? ANY_CHARACTER : 1 << fourth);
            entries.set(key, [...(entries.get(key) ?? []), { item, word }]);
        }
    }
    return (codes, visit) => {
        for (let at = nextStart(codes, followers, 0); at >= 0; at = nextStart(codes, followers, at + 1)) {
            for (const { item, word } of entries.get(keyAt(codes, at)) ?? [])
                if (standsAt(word, codes, at))
                    visit(item, at);
        }
    };
}
/** Every byte of every log passes through this loop. With a call in it, it takes three times as long. */
function nextStart(codes, followers, from) {
    const size = codes.length;
    if (from + SHORTEST_TRIGGER > size)
        return -1;
    let key = keyAt(codes, from);
    for (let at = from + SHORTEST_TRIGGER; at < size; at++) {
        const code = (codes[at] ?? 0) & 31;
        if (((followers[key] ?? 0) >> code) & 1)
            return at - SHORTEST_TRIGGER;
        key = ((key << 5) | code) & (KEY_COUNT - 1);
    }
    return size - SHORTEST_TRIGGER;
}
/** The bit that tells a capital from a small letter is not compared. */
function standsAt(word, codes, start) {
    if (start + word.length > codes.length)
        return false;
    for (let at = 0; at < word.length; at++)
        if (((word[at] ?? 0) ^ (codes[start + at] ?? 0)) & ~0x20)
            return false;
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
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(34758);


/** So few steps take well under a second, and the watch, which is a thread, would cost more than most such work. */
const HARMLESS_STEPS = 1e8;
const call = new node_vm__WEBPACK_IMPORTED_MODULE_0__.Script('task()');
let context;
/**
 * Runs synchronous work that uses a pattern from the user, which may backtrack without end.
 * Gives undefined when the work had to be stopped. `steps` is a bound on the work, if one is known.
 */
function withinTime(milliseconds, task, steps = Infinity) {
    if (steps <= HARMLESS_STEPS)
        return task();
    context ??= (0,node_vm__WEBPACK_IMPORTED_MODULE_0__.createContext)();
    context.task = task;
    try {
        return call.runInContext(context, { timeout: Math.ceil(milliseconds) });
    }
    catch (error) {
        if ((0,_base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .codeOf */ .$N)(error) === 'ERR_SCRIPT_EXECUTION_TIMEOUT' || error instanceof RangeError)
            return undefined;
        throw error;
    }
    finally {
        context.task = undefined;
    }
}


/***/ })

};
