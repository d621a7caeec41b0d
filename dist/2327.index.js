export const id = 2327;
export const ids = [2327];
export const modules = {

/***/ 34758:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E2: () => (/* binding */ getErrorCode),
/* harmony export */   GN: () => (/* binding */ SettingsError),
/* harmony export */   W1: () => (/* binding */ ifMissing),
/* harmony export */   c7: () => (/* binding */ Restricted),
/* harmony export */   hN: () => (/* binding */ Paused),
/* harmony export */   oC: () => (/* binding */ LimitError),
/* harmony export */   rD: () => (/* binding */ createMissingFileError),
/* harmony export */   u1: () => (/* binding */ getErrorMessage)
/* harmony export */ });
/** The user has to fix something, such as an input, a flag or the config. The message says what. */
class SettingsError extends Error {
}
/** Something exceeds one of our limits, such as the size of a download. Trying again cannot help. */
class LimitError extends Error {
}
/** A service hides this one log or artifact from the public, so it must not go to a public archive. */
class Restricted extends Error {
}
/** The time or request budget is spent, or the user asked to stop. The remaining work is left to the next run. */
class Paused extends Error {
}
function getErrorMessage(error) {
    // Node throws one with no message when it cannot connect to any of a host's addresses.
    if (error instanceof AggregateError && !error.message)
        return getErrorMessage(error.errors[0]);
    if (typeof error === 'object' && error !== null && 'message' in error)
        return String(error.message);
    return String(error);
}
/** Returns the `code` of a system error, such as ENOENT. */
function getErrorCode(error) {
    if (typeof error === 'object' && error !== null && 'code' in error)
        return String(error.code);
    return undefined;
}
/** The error has the code ENOENT, so that callers can treat every kind of archive like a directory. */
function createMissingFileError(path) {
    return Object.assign(new Error(`${path} is not in the archive`), { code: 'ENOENT' });
}
/** For `.catch()`: turns the error for a path that does not exist into undefined, and throws any other again. */
function ifMissing(error) {
    const code = getErrorCode(error);
    if (code === 'ENOENT' || code === 'ENOTDIR')
        return undefined;
    throw error;
}


/***/ }),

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


/***/ })

};
