export const id = 2239;
export const ids = [2239];
export const modules = {

/***/ 5700:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   RI: () => (/* binding */ mayMatchNonAscii),
/* harmony export */   f8: () => (/* binding */ listAsciiMembers),
/* harmony export */   hO: () => (/* binding */ FIRST_NON_ASCII),
/* harmony export */   ns: () => (/* binding */ translateSet),
/* harmony export */   rS: () => (/* binding */ translateAsciiMembers),
/* harmony export */   ug: () => (/* binding */ translateWordCharacter)
/* harmony export */ });
/** What Python means by `\d`, `\s` and `\w`, as the inside of a JavaScript character class. */
const UNICODE_CLASSES = {
    d: String.raw `\p{Nd}`,
    s: String.raw `\t-\r\x1c-\x20\x85\xa0\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000`,
    w: String.raw `\p{L}\p{N}_`,
};
/** The same under `(?a)`. */
const ASCII_CLASSES = { d: '0-9', s: String.raw `\t-\r\x20`, w: 'A-Za-z0-9_' };
const FIRST_NON_ASCII = 0x80;
const ASCII_CODES = Array.from({ length: FIRST_NON_ASCII }, (_, code) => code);
const LAST_CASED_CHARACTER = 0x1e943;
/** Python's `\w` as JavaScript source, for the `u` flag. */
function translateWordCharacter(ascii) {
    const classes = ascii ? ASCII_CLASSES : UNICODE_CLASSES;
    return `[${classes.w}]`;
}
/** JavaScript source, for the `u` flag, that matches the same characters as the Python set. */
function translateSet(set) {
    const classes = set.ascii ? ASCII_CLASSES : UNICODE_CLASSES;
    let members = addOtherCases(set).map(translateRange).join('');
    // A class cannot hold a negated class, so `\D`, `\S` and `\W` each become an alternative of their own.
    const alternatives = [];
    for (const letter of set.classes) {
        const smallLetter = letter.toLowerCase();
        if (letter === smallLetter)
            members += classes[smallLetter];
        else
            alternatives.push(`[^${classes[smallLetter]}]`);
    }
    if (alternatives.length === 0)
        return set.negated ? `[^${members}]` : `[${members}]`;
    if (members)
        alternatives.unshift(`[${members}]`);
    const anyAlternative = alternatives.join('|');
    if (set.negated)
        return `(?:(?!${anyAlternative})[^])`;
    if (alternatives.length === 1)
        return anyAlternative;
    // Without the look-ahead, alternatives that overlap would each be tried again on backtracking.
    return `(?:(?=${anyAlternative})[^])`;
}
function translateRange([first, last]) {
    const escape = (code) => `\\u{${code.toString(16)}}`;
    return first === last ? escape(first) : `${escape(first)}-${escape(last)}`;
}
/** Cached, because a prefilter asks about the same set once for each round of a repeat. */
const asciiMembers = new WeakMap();
/** The codes of the ASCII characters that the set matches. */
function listAsciiMembers(set) {
    let codes = asciiMembers.get(set);
    if (!codes) {
        const member = new RegExp(translateSet(set), 'u');
        codes = ASCII_CODES.filter((code) => member.test(String.fromCharCode(code)));
        asciiMembers.set(set, codes);
    }
    return codes;
}
/** A JavaScript character class that matches only the ASCII members of the set. It needs no `u` flag. */
function translateAsciiMembers(set) {
    const escapes = listAsciiMembers(set).map((code) => `\\x${code.toString(16).padStart(2, '0')}`);
    return `[${escapes.join('')}]`;
}
/** False only if all members of the set are ASCII. Even `(?i)k` has another: the Kelvin sign. */
function mayMatchNonAscii(set) {
    return set.negated || set.classes.length > 0 || addOtherCases(set).some(([, last]) => last >= FIRST_NON_ASCII);
}
/**
 * The set's ranges, plus the other cases of their members if the set ignores case. JavaScript's `i` flag is no
 * substitute: it folds case differently, and on Node 20 it cannot apply to only a part of a pattern.
 */
function addOtherCases({ ranges, ignoreCase, ascii }) {
    if (!ignoreCase)
        return ranges;
    const isMember = (code) => ranges.some(([first, last]) => first <= code && code <= last);
    const otherCases = getCaseGroups()
        .map((group) => (ascii ? group.filter((code) => code < FIRST_NON_ASCII) : group))
        .filter((group) => group.some(isMember))
        .flatMap((group) => group.filter((code) => !isMember(code)));
    return [...ranges, ...otherCases.map((code) => [code, code])];
}
let caseGroups;
/** Groups of characters that differ only in case, such as k, K and the Kelvin sign. Computed on first use. */
function getCaseGroups() {
    if (caseGroups)
        return caseGroups;
    const byFoldedCase = new Map();
    for (let code = 0; code <= LAST_CASED_CHARACTER; code++) {
        const character = String.fromCodePoint(code);
        if (!/\p{Changes_When_Casemapped}/u.test(character))
            continue;
        // Python takes the Turkish İ for a case of i, while JavaScript lowers it to two characters.
        const folded = character === 'İ' ? 'I' : character.toLowerCase().toUpperCase();
        const group = byFoldedCase.get(folded) ?? [];
        group.push(code);
        byFoldedCase.set(folded, group);
    }
    caseGroups = [...byFoldedCase.values()];
    return caseGroups;
}


/***/ }),

/***/ 78508:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ runWithTimeLimit)
/* harmony export */ });
/* harmony import */ var node_vm__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(30714);
/* harmony import */ var node_vm__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_vm__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(34758);


/**
 * This many steps take well under a second, so they run without a limit. Node starts a thread to enforce each limit,
 * which would cost more than most such tasks.
 */
const HARMLESS_STEPS = 1e8;
// Only the timeout of `node:vm` can interrupt a running regular expression, so the task is called from a script.
const callTask = new node_vm__WEBPACK_IMPORTED_MODULE_0__.Script('task()');
let context;
/**
 * Runs a synchronous task that uses a pattern from the user, which may backtrack without end. Returns undefined if the
 * task ran out of time or overflowed the stack. `maxSteps` is a bound on its work, if one is known.
 */
function runWithTimeLimit(milliseconds, task, maxSteps = Infinity) {
    if (maxSteps <= HARMLESS_STEPS)
        return task();
    context ??= (0,node_vm__WEBPACK_IMPORTED_MODULE_0__.createContext)();
    context.task = task;
    try {
        return callTask.runInContext(context, { timeout: Math.ceil(milliseconds) });
    }
    catch (error) {
        if ((0,_base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .getErrorCode */ .E2)(error) === 'ERR_SCRIPT_EXECUTION_TIMEOUT' || error instanceof RangeError)
            return undefined;
        throw error;
    }
    finally {
        context.task = undefined;
    }
}


/***/ }),

/***/ 23704:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  S: () => (/* binding */ compilePython)
});

// EXTERNAL MODULE: ./src/regex/character-sets.ts
var character_sets = __webpack_require__(5700);
;// CONCATENATED MODULE: ./src/regex/pattern-reader.ts
/** The codes of `\a`, `\n` and the like. `\b` is a backspace only in brackets; elsewhere the parser takes it first. */
const CONTROL_ESCAPES = { a: 7, b: 8, t: 9, n: 10, v: 11, f: 12, r: 13 };
/** How many digits follow `\x`, `\u` and `\U`. */
const HEX_DIGIT_COUNTS = { x: 2, u: 4, U: 8 };
const MAX_OCTAL_ESCAPE = 0o377;
const MAX_CODE_POINT = 0x10ffff;
/** Moves through the text of a pattern for the parser, and reads single characters and their escapes. */
class PatternReader {
    source;
    position = 0;
    constructor(source) {
        this.source = source;
    }
    get isAtEnd() {
        return this.position >= this.source.length;
    }
    fail(problem) {
        throw new SyntaxError(`${problem} at position ${this.position}`);
    }
    /** Matches at the current position, and stays there. */
    peek(expected) {
        const sticky = new RegExp(expected, `${expected.flags}y`);
        sticky.lastIndex = this.position;
        return sticky.exec(this.source);
    }
    /** Matches at the current position, and moves past the match if there is one. */
    take(expected) {
        const match = this.peek(expected);
        if (match)
            this.position += match[0].length;
        return match;
    }
    /** Reads a literal or an escape. Returns its code point, or the letter of a class such as `\d`. */
    readCharacter() {
        return this.take(/\\/) ? this.readEscape() : this.readCodePoint();
    }
    readCodePoint() {
        return this.take(/./su)?.[0].codePointAt(0) ?? this.fail('the pattern ends too early');
    }
    /** Reads what follows a backslash. */
    readEscape() {
        const octal = this.take(/[0-7]{1,3}/);
        if (octal)
            return this.checkRange(parseInt(octal[0], 8), MAX_OCTAL_ESCAPE);
        const letter = this.take(/[a-zA-Z89]/)?.[0];
        // Any other escaped character stands for itself, as in `\.`.
        if (letter === undefined)
            return this.readCodePoint();
        if (/[dsw]/i.test(letter))
            return letter;
        if (letter === 'N')
            this.fail('\\N{...} is not supported; write the character or \\uXXXX');
        const digitCount = HEX_DIGIT_COUNTS[letter];
        if (digitCount === undefined)
            return CONTROL_ESCAPES[letter] ?? this.fail(`bad escape \\${letter}`);
        const hex = this.take(new RegExp(`[0-9a-fA-F]{${digitCount}}`));
        if (!hex)
            this.fail(`incomplete escape \\${letter}`);
        return this.checkRange(parseInt(hex[0], 16), MAX_CODE_POINT);
    }
    checkRange(code, max) {
        if (code > max)
            this.fail('escape out of range');
        return code;
    }
}

;// CONCATENATED MODULE: ./src/regex/syntax.ts
/** The fewest and the most characters that a node can match. */
function measureWidth(node) {
    switch (node.type) {
        case 'anchor':
        case 'look':
            return { min: 0, max: 0 };
        case 'set':
            return { min: 1, max: 1 };
        case 'sequence':
            return node.items
                .map(measureWidth)
                .reduce((sum, item) => ({ min: sum.min + item.min, max: sum.max + item.max }), { min: 0, max: 0 });
        case 'choice':
            return node.options
                .map(measureWidth)
                .reduce((all, option) => ({ min: Math.min(all.min, option.min), max: Math.max(all.max, option.max) }));
        case 'group':
        case 'atomic':
            return measureWidth(node.body);
        case 'reference':
            return measureWidth(node.group);
        case 'repeat': {
            const body = measureWidth(node.body);
            // Tested apart, because 0 * Infinity is NaN.
            const isAlwaysEmpty = body.max === 0 || node.max === 0;
            return { min: body.min * node.min, max: isAlwaysEmpty ? 0 : body.max * node.max };
        }
    }
}

;// CONCATENATED MODULE: ./src/regex/parse.ts
/**
 * A recursive-descent parser for the syntax of Python 3.11's `re`:
 *
 *     pattern  = global flags, choice           (?i)a|b
 *     choice   = sequences, separated by `|`    ab|cd
 *     sequence = any number of repeats          ab+c
 *     repeat   = atom, optional quantifier      a{2,5}?
 *     atom     = character, set in brackets, anchor, back-reference, or a choice in parentheses
 *
 * Flags are applied while parsing, so each node of the tree can be understood without its parents.
 */


const GLOBAL_FLAGS = /\(\?([aimsux]+)\)/;
/** `*`, `+`, `?`, or counts in braces: `{2}`, `{2,}`, `{,5}`, `{2,5}`. Any other brace is a literal, also in `{}`. */
const QUANTIFIER = /([*+?])|\{(?!\})(\d*)(,?)(\d*)\}/;
/** `(?#...)` */
const COMMENTS = /(?:\(\?#[^)]*\))*/;
/** Verbose mode also ignores white space, and everything from `#` to the end of the line. */
const VERBOSE_COMMENTS = /(?:[ \t-\r]|#[^\n]*|\(\?#[^)]*\))*/;
/** `\1` to `\99`. Three octal digits, as in `\101`, are a character. */
const NUMBERED_REFERENCE = /\\(?![0-7]{3})([1-9]\d?)/;
const ESCAPED_ANCHORS = { A: 'start', Z: 'end', z: 'end', b: 'boundary', B: 'notBoundary' };
const NEWLINE = 0x0a;
/** Throws a SyntaxError for a pattern that Python refuses, or that uses syntax which is not supported. */
function parse(source) {
    const reader = new PatternReader(source);
    const state = { reader, flags: '', groups: new Map() };
    for (let match = reader.take(GLOBAL_FLAGS); match; match = reader.take(GLOBAL_FLAGS)) {
        state.flags += match[1] ?? '';
        skipComments(state);
    }
    const tree = parseChoice(state);
    if (!reader.isAtEnd)
        return reader.fail('unbalanced parenthesis');
    return tree;
}
function skipComments({ reader, flags }) {
    reader.take(flags.includes('x') ? VERBOSE_COMMENTS : COMMENTS);
}
function parseChoice(state) {
    const options = [parseSequence(state)];
    while (state.reader.take(/\|/))
        options.push(parseSequence(state));
    return { type: 'choice', options };
}
function parseSequence(state) {
    const items = [];
    skipComments(state);
    while (!state.reader.peek(/[|)]|$/)) {
        items.push(parseRepeat(state));
        skipComments(state);
    }
    return { type: 'sequence', items };
}
/** Returns the bare atom if no quantifier follows it. */
function parseRepeat(state) {
    const { reader } = state;
    const body = parseAtom(state);
    skipComments(state);
    const quantifier = reader.take(QUANTIFIER);
    if (!quantifier)
        return body;
    if (body.type === 'anchor')
        reader.fail('nothing to repeat');
    const { min, max } = parseCounts(quantifier);
    if (max < min)
        reader.fail('the smallest count of a repeat is above its largest');
    const suffix = reader.take(/[?+]/)?.[0];
    const repeat = { type: 'repeat', min, max, lazy: suffix === '?', body };
    if (suffix !== '+')
        return repeat;
    // A possessive repeat, such as `a++`. Python gives nothing back from any single round, nor from the whole.
    return { type: 'atomic', body: { ...repeat, body: { type: 'atomic', body } } };
}
function parseCounts([, symbol, low, comma, high]) {
    if (symbol === '?')
        return { min: 0, max: 1 };
    if (symbol === '*')
        return { min: 0, max: Infinity };
    if (symbol === '+')
        return { min: 1, max: Infinity };
    const min = low ? Number(low) : 0;
    if (!comma)
        return { min, max: min };
    return { min, max: high ? Number(high) : Infinity };
}
function parseAtom(state) {
    const { reader, flags } = state;
    if (reader.peek(QUANTIFIER))
        reader.fail('nothing to repeat');
    if (reader.take(/\(/))
        return parseParentheses(state);
    if (reader.take(/\[/))
        return parseBrackets(state);
    if (reader.take(/\./)) {
        const excluded = flags.includes('s') ? [] : [[NEWLINE, NEWLINE]];
        return { ...createSet(flags, excluded), negated: true };
    }
    const anchor = parseAnchor(state);
    if (anchor)
        return { type: 'anchor', at: anchor, ascii: flags.includes('a') };
    const reference = reader.take(NUMBERED_REFERENCE);
    if (reference)
        return createReference(state, Number(reference[1]));
    const character = reader.readCharacter();
    if (typeof character === 'number')
        return createSet(flags, [[character, character]]);
    return { ...createSet(flags, []), classes: [character] };
}
function parseAnchor({ reader, flags }) {
    const isMultiLine = flags.includes('m');
    if (reader.take(/\^/))
        return isMultiLine ? 'lineStart' : 'start';
    if (reader.take(/\$/))
        return isMultiLine ? 'lineEnd' : 'lastLineEnd';
    const letter = reader.take(/\\([AZzbB])/)?.[1];
    return letter === undefined ? undefined : ESCAPED_ANCHORS[letter];
}
/** Parses what follows `[`. The first member is read before `]` is looked for, since `[]a]` holds a literal `]`. */
function parseBrackets({ reader, flags }) {
    const set = createSet(flags, []);
    if (reader.take(/\^/))
        set.negated = true;
    do {
        if (reader.isAtEnd)
            reader.fail('missing ]');
        const first = reader.readCharacter();
        if (reader.take(/-(?!\])/)) {
            const last = reader.readCharacter();
            if (typeof first !== 'number' || typeof last !== 'number' || first > last) {
                return reader.fail('bad character range');
            }
            set.ranges.push([first, last]);
        }
        else if (typeof first === 'number') {
            set.ranges.push([first, first]);
        }
        else {
            set.classes.push(first);
        }
    } while (!reader.take(/\]/));
    return set;
}
/** Parses what follows `(`. */
function parseParentheses(state) {
    const { reader } = state;
    // (...)
    if (!reader.take(/\?/))
        return parseCapturingGroup(state);
    // (?P<name>...)
    const name = reader.take(/P<([\p{ID_Start}_]\p{ID_Continue}*)>/u)?.[1];
    if (name)
        return parseCapturingGroup(state, name);
    // (?P=name)
    const referredName = reader.take(/P=([^)]+)\)/)?.[1];
    if (referredName)
        return createReference(state, referredName);
    // (?>...)
    if (reader.take(/>/))
        return { type: 'atomic', body: parseGroupBody(state) };
    // (?=...), (?!...), (?<=...) and (?<!...)
    const look = reader.take(/(<?)([=!])/);
    if (look)
        return parseLookAround(state, { behind: look[1] === '<', negated: look[2] === '!' });
    // (?:...), and with flags (?i:...) or (?-i:...)
    const scopedFlags = reader.take(/([aimsux]*)(?:-([imsx]+))?:/);
    if (scopedFlags) {
        const [, added = '', removed = ''] = scopedFlags;
        return parseGroupBody({ ...state, flags: changeFlags(state.flags, added, removed) });
    }
    if (reader.peek(/\(/))
        reader.fail('a conditional group (?(...)...) is not supported');
    if (reader.peek(/[aimsux]+\)/))
        reader.fail('flags such as (?i) must stand at the start');
    if (reader.peek(/</))
        reader.fail('Python writes a named group as (?P<name>...)');
    return reader.fail('unknown group type');
}
function parseCapturingGroup(state, name) {
    const { reader, groups } = state;
    if (name !== undefined && groups.has(name))
        reader.fail(`the group name ${name} is used twice`);
    const number = [...groups.keys()].filter((key) => typeof key === 'number').length + 1;
    const keys = name === undefined ? [number] : [number, name];
    // The number and the name are reserved first, because the body may hold more groups.
    for (const key of keys)
        groups.set(key, undefined);
    const group = { type: 'group', number, body: parseGroupBody(state) };
    for (const key of keys)
        groups.set(key, group);
    return group;
}
function parseLookAround(state, { behind, negated }) {
    const body = parseGroupBody(state);
    const { min, max } = measureWidth(body);
    if (behind && min !== max)
        state.reader.fail('a look-behind must have a fixed width');
    return { type: 'look', behind, negated, body };
}
/** Parses up to the closing `)`, and moves past it. */
function parseGroupBody(state) {
    const body = parseChoice(state);
    if (!state.reader.take(/\)/))
        state.reader.fail('missing )');
    return body;
}
function changeFlags(flags, added, removed) {
    // `u`, for Unicode, is the opposite of `a`.
    const dropped = added.includes('u') ? `${removed}a` : removed;
    const kept = Array.from(flags).filter((flag) => !dropped.includes(flag));
    return kept.join('') + added;
}
function createSet(flags, ranges) {
    return {
        type: 'set',
        ranges,
        classes: [],
        negated: false,
        ignoreCase: flags.includes('i'),
        ascii: flags.includes('a'),
    };
}
function createReference({ reader, groups, flags }, numberOrName) {
    const group = groups.get(numberOrName);
    if (!group)
        return reader.fail(`reference to the unknown or open group ${numberOrName}`);
    return { type: 'reference', group, ignoreCase: flags.includes('i') };
}

;// CONCATENATED MODULE: ./src/regex/translate.ts
/**
 * Translates a Python regular expression to a JavaScript one, since the config's patterns have Python's syntax.
 *
 * Invariant: a pattern either matches what it matches in Python, or is refused with a SyntaxError. A near miss could
 * leave a secret unredacted. The one deliberate difference is that `$` also matches before a closing CR.
 *
 * Where the two languages differ:
 *
 * 1. Python's `\w`, `\d`, `\s` and `\b` know Unicode, and it folds case in its own way. Sets and word boundaries are
 *    therefore spelled out. See character-sets.ts.
 * 2. JavaScript has no atomic groups. `(?>x)` becomes `(?=(?<a1>x))\k<a1>`, as a look-ahead never backtracks.
 * 3. A back-reference to a group that has not matched fails in Python, and matches the empty string in JavaScript.
 *    So `(a)?b\1` is refused.
 * 4. A back-reference can ignore case only through the `i` flag, which applies to the whole pattern.
 *    So `(a)(?i:\1)` is refused.
 * 5. Python accepts an empty round of a repeat and leaves the loop, where JavaScript backtracks for a longer round.
 *    So `x?` becomes `(?:x|)`, and `(?:|a)+b` is refused.
 * 6. After an empty match, Python tries for a longer one at the same position, where JavaScript moves on.
 *    So `a*?` is refused as a whole pattern.
 */



/** Throws a SyntaxError for what Python refuses, and for what JavaScript would match differently. */
function compilePython(source) {
    const tree = parse(source);
    // Case 6.
    if (prefersEmptyMatch(tree))
        throw new SyntaxError('a pattern that tries an empty match first is not supported');
    const seen = { atomicGroups: 0, caseInsensitiveReference: false, caseSensitivePart: false };
    const translated = translateNode(tree, { seen, matchedGroups: new Set(), inLookBehind: false });
    // Case 4.
    if (seen.caseInsensitiveReference && seen.caseSensitivePart) {
        throw new SyntaxError('a back-reference that ignores case is supported only with (?i) for the whole pattern');
    }
    return { regex: new RegExp(translated, seen.caseInsensitiveReference ? 'giu' : 'gu'), tree };
}
function translateNode(node, scope) {
    switch (node.type) {
        case 'set':
            if (!node.ignoreCase || node.ascii)
                scope.seen.caseSensitivePart = true;
            return (0,character_sets/* translateSet */.ns)(node);
        case 'anchor':
            return translateAnchor(node.at, node.ascii);
        case 'sequence':
            return node.items.map((item) => translateNode(item, scope)).join('');
        case 'choice': {
            const hasSeveral = node.options.length > 1;
            const options = node.options.map((option) => translateNode(option, hasSeveral ? forkScope(scope) : scope));
            return `(?:${options.join('|')})`;
        }
        case 'group': {
            const body = translateNode(node.body, scope);
            scope.matchedGroups.add(node.number);
            // Groups are named, because the groups that case 2 adds would shift their numbers.
            return `(?<g${node.number}>${body})`;
        }
        case 'atomic':
            return translateAtomicGroup(node.body, scope);
        case 'look': {
            const bodyScope = node.negated || node.behind ? forkScope(scope) : scope;
            const body = translateNode(node.body, { ...bodyScope, inLookBehind: node.behind });
            const direction = node.behind ? '<' : '';
            return `(?${direction}${node.negated ? '!' : '='}${body})`;
        }
        case 'reference':
            return translateReference(node.group.number, node.ignoreCase, scope);
        case 'repeat':
            return translateRepeat(node, scope);
    }
}
/** A scope for a part whose groups must not count as matched after it, such as one option of several. */
function forkScope(scope) {
    return { ...scope, matchedGroups: new Set(scope.matchedGroups) };
}
function translateAnchor(anchor, ascii) {
    const word = (0,character_sets/* translateWordCharacter */.ug)(ascii);
    // Unlike Python's, `$` also matches before a closing CR, so that a log's line endings hide no secret.
    const sources = {
        start: '^',
        end: '$',
        lastLineEnd: String.raw `(?=\r?\n?$)`,
        lineStart: String.raw `(?<![^\n])`,
        lineEnd: String.raw `(?=\n|\r?\n?$)`,
        boundary: `(?:(?<!${word})(?=${word})|(?<=${word})(?!${word}))`,
        notBoundary: `(?:(?<=${word})(?=${word})|(?<!${word})(?!${word}))`,
    };
    return sources[anchor];
}
/** Case 2. */
function translateAtomicGroup(body, scope) {
    // One character has a fixed width, and so has all of a look-behind. Backtracking into them changes nothing.
    if (scope.inLookBehind || body.type === 'set')
        return translateNode(body, scope);
    scope.seen.atomicGroups++;
    const name = `a${scope.seen.atomicGroups}`;
    return `(?:(?=(?<${name}>${translateNode(body, scope)}))\\k<${name}>)`;
}
/** Cases 3 and 4. */
function translateReference(groupNumber, ignoreCase, { seen, matchedGroups }) {
    if (!matchedGroups.has(groupNumber)) {
        throw new SyntaxError('a back-reference to a group that may not have matched is not supported');
    }
    if (ignoreCase)
        seen.caseInsensitiveReference = true;
    else
        seen.caseSensitivePart = true;
    return `\\k<g${groupNumber}>`;
}
/** Case 5. */
function translateRepeat({ min, max, lazy, body }, scope) {
    const alwaysMatchesText = min > 0 && measureWidth(body).min > 0;
    const source = translateNode(body, alwaysMatchesText ? scope : forkScope(scope));
    if (min === 0 && max === 1)
        return lazy ? `(?:|${source})` : `(?:${source}|)`;
    if (max > min && prefersEmptyMatch(body)) {
        throw new SyntaxError('repeating a group that tries an empty match first is not supported');
    }
    const counts = max === Infinity ? `{${min},}` : `{${min},${max}}`;
    return `(?:${source})${counts}${lazy ? '?' : ''}`;
}
/** Whether the node may try an empty match before a longer one, as `a*?` and `(?:|a)` do. */
function prefersEmptyMatch(node) {
    const { min, max } = measureWidth(node);
    if (min > 0 || max === 0)
        return false;
    switch (node.type) {
        case 'sequence':
            return node.items.some(prefersEmptyMatch);
        case 'choice': {
            const allButLast = node.options.slice(0, -1);
            return node.options.some(prefersEmptyMatch) || allButLast.some((option) => measureWidth(option).min === 0);
        }
        case 'group':
            return prefersEmptyMatch(node.body);
        case 'repeat':
            return node.lazy || prefersEmptyMatch(node.body);
        default:
            return false;
    }
}


/***/ })

};
