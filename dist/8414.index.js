export const id = 8414;
export const ids = [8414,6739];
export const modules = {

/***/ 23659:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   q: () => (/* binding */ parseJson)
/* harmony export */ });
/** Gives undefined for what is not JSON. */
function parseJson(text) {
    try {
        return JSON.parse(text.replace(/^\ufeff/, ''));
    }
    catch {
        return undefined;
    }
}


/***/ }),

/***/ 47480:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ once)
/* harmony export */ });
/** Asks once for each key, also when the callers come at the same time. A failure is not remembered. */
function once(load) {
    const answers = new Map();
    return (key) => {
        const answer = answers.get(key) ??
            load(key).catch((error) => {
                answers.delete(key);
                throw error;
            });
        answers.set(key, answer);
        return answer;
    };
}


/***/ }),

/***/ 58549:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $P: () => (/* binding */ Unavailable),
/* harmony export */   N_: () => (/* binding */ TransientError),
/* harmony export */   ST: () => (/* binding */ isGone),
/* harmony export */   f1: () => (/* binding */ ifGone),
/* harmony export */   j$: () => (/* binding */ HttpError),
/* harmony export */   vu: () => (/* binding */ isRefusal),
/* harmony export */   xx: () => (/* binding */ Throttled)
/* harmony export */ });
/** A fault that may pass. */
class TransientError extends Error {
    retryAfter;
    constructor(message, 
    /** In milliseconds, when the server said. */
    retryAfter) {
        super(message);
        this.retryAfter = retryAfter;
    }
}
/** The service asks us to slow down, whatever we ask for. */
class Throttled extends TransientError {
}
/** This one thing cannot be had for a while. A later run asks again, and the rest of this one goes on. */
class Unavailable extends Error {
}
/** An answer that asking again now would not change. */
class HttpError extends Error {
    status;
    constructor(message, status) {
        super(message);
        this.status = status;
    }
}
function isGone(error) {
    return error instanceof HttpError && (error.status === 404 || error.status === 410);
}
function isRefusal(error) {
    return error instanceof HttpError && (error.status === 401 || error.status === 403);
}
/** For `.catch()`: what the service does not have gives `undefined`. */
function ifGone(error) {
    if (isGone(error))
        return undefined;
    throw error;
}


/***/ }),

/***/ 28902:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AK: () => (/* binding */ checkTime),
/* harmony export */   LH: () => (/* binding */ withRetries),
/* harmony export */   QF: () => (/* binding */ DEFAULT_PATIENCE),
/* harmony export */   jp: () => (/* binding */ unhurried),
/* harmony export */   uk: () => (/* binding */ wait)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(34758);
/* harmony import */ var _base_time_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(86496);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(58549);



const DEFAULT_PATIENCE = { clock: _base_time_js__WEBPACK_IMPORTED_MODULE_0__/* .SYSTEM_CLOCK */ .Vc, backOff: 15 * _base_time_js__WEBPACK_IMPORTED_MODULE_0__/* .SECOND */ .Z2, silence: 30 * _base_time_js__WEBPACK_IMPORTED_MODULE_0__/* .SECOND */ .Z2 };
const TRIES = 6;
const LONGEST_PAUSE = 10 * _base_time_js__WEBPACK_IMPORTED_MODULE_0__/* .MINUTE */ .pY;
const LONGEST_WAIT_FOR_ONE = _base_time_js__WEBPACK_IMPORTED_MODULE_0__/* .MINUTE */ .pY;
/** For a destination: what has been downloaded is stored even when the time budget is spent. */
function unhurried(patience) {
    return { ...patience, deadline: Infinity, signal: new AbortController().signal };
}
/** Throws `Paused` unless there is time to begin something `after` milliseconds from now. */
function checkTime({ clock, signal, deadline }, after = 0) {
    signal.throwIfAborted();
    if (clock.now() + after >= deadline)
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .Paused */ .hN('the time budget (max-minutes) is spent');
}
async function wait(milliseconds, patience) {
    if (milliseconds > LONGEST_PAUSE) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .Paused */ .hN(`the service asks for a pause of ${Math.ceil(milliseconds / _base_time_js__WEBPACK_IMPORTED_MODULE_0__/* .MINUTE */ .pY)} minutes`);
    }
    checkTime(patience, milliseconds);
    await patience.clock.sleep(milliseconds, patience.signal).catch(() => {
        patience.signal.throwIfAborted();
    });
}
/** Runs a task again while it fails with a `TransientError`. The task is told how often it has failed, throttling apart. */
async function withRetries(patience, task, tries = TRIES) {
    for (let [tried, failures] = [1, 0];; tried++) {
        try {
            return await task(failures);
        }
        catch (error) {
            if (!(error instanceof _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .TransientError */ .N_))
                throw error;
            const { retryAfter = 0, message } = error;
            // Being throttled says nothing about this one task, so it does not count against it.
            if (error instanceof _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .Throttled */ .xx) {
                if (tried >= TRIES)
                    throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .Paused */ .hN(message);
            }
            else {
                if (retryAfter > LONGEST_WAIT_FOR_ONE)
                    throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .Unavailable */ .$P(message);
                if (++failures >= tries)
                    throw error;
            }
            // The delays double, and add up to the whole back-off on average.
            const delay = (patience.backOff / (2 ** (TRIES - 1) - 1)) * 2 ** (tried - 1) * (0.75 + Math.random() / 2);
            await wait(Math.max(delay, retryAfter), patience);
        }
    }
}


/***/ }),

/***/ 22354:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bk: () => (/* binding */ safeArchivePath),
/* harmony export */   LJ: () => (/* binding */ percentEscape),
/* harmony export */   Zv: () => (/* binding */ foldersAbove),
/* harmony export */   br: () => (/* binding */ digest),
/* harmony export */   cp: () => (/* binding */ WINDOWS_FORBIDDEN),
/* harmony export */   jC: () => (/* binding */ safeName),
/* harmony export */   mZ: () => (/* binding */ PORTABLE),
/* harmony export */   nG: () => (/* binding */ safePath),
/* harmony export */   oF: () => (/* binding */ withSuffix),
/* harmony export */   zL: () => (/* binding */ withRoomFor)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);

const WINDOWS_FORBIDDEN = /[":<>|*?]|[. ]$|^(?=(?:con|conin\$|conout\$|prn|aux|nul|(?:com|lpt)[\d¹²³]) *(?:[.:]|$))./gi;
/** For what people check out or unpack on any system. */
const PORTABLE = { forbidden: WINDOWS_FORBIDDEN, foldsCase: true, formerly: {} };
const LONGEST_NAME = 255;
const LONGEST_PATH = 1000;
const DEEPEST_PATH = 40;
/** Names that git or DataLad act on, also as NTFS spells them. */
const ACTIVE_NAME = /^(?:\.git(?:ignore|attributes|modules)?|\.lfsconfig|\.datalad|\.noannex|(?:git|git[a-z]{3}|gi[\da-f]{4})~\d)[. ]*(?::|$)/i;
/** HFS+ ignores these characters, so `.g\u200cit` is `.git` there. */
const IGNORABLE = /[\u200c-\u200f\u202a-\u202e\u206a-\u206f\ufeff]/g;
/** At the top: what the archive itself writes, and where GitHub looks for workflows. */
const RESERVED = /^(?:\.ci-archiver|\.github|readme\.md|\.tinuous\.state\.json|\.dlstate\.json|\.env|tinuous\.yaml)$/i;
function percentEscape(text) {
    return Array.from(Buffer.from(text), (byte) => `%${byte.toString(16).padStart(2, '0')}`).join('');
}
function safeName(name, { forbidden } = {}) {
    let safe = name.toWellFormed().replace(/[\p{Cc}\\/]/gu, percentEscape);
    if (safe === '..' || safe === '.')
        return percentEscape(safe);
    if (ACTIVE_NAME.test(safe.replace(IGNORABLE, '')))
        safe = safe.replace(/^./su, percentEscape);
    return shorten(forbidden ? safe.replace(forbidden, percentEscape) : safe);
}
/** A relative path that stays below its folder and that the destination can hold. It is never empty. */
function safePath(path, naming) {
    const names = path
        .split('/')
        .filter((name) => name !== '' && name !== '.')
        .map((name) => safeName(name, naming));
    if (names.length <= DEEPEST_PATH && Buffer.byteLength(names.join('/')) <= LONGEST_PATH)
        return names.join('/') || '_';
    return [names[0], `~${digest(path)}`, names.at(-1)].join('/');
}
/** As `safePath`, for a path from the top of the archive. */
function safeArchivePath(path, naming) {
    return safePath(path, naming).replace(/^[^/]+/, (top) => RESERVED.test(top) ? top.replace(/^./, percentEscape) : top);
}
/** `12` becomes `12.suffix`, and the file `3.txt` becomes `3.suffix.txt`. */
function withSuffix(path, suffix, isFile) {
    return withLastName(path, (name) => {
        const extension = isFile ? extensionOf(name) : '';
        return shorten(name.slice(0, name.length - extension.length) + suffix + extension);
    });
}
/** Shortens the last name so that `bytes` more fit behind it. */
function withRoomFor(path, bytes) {
    return withLastName(path, (name) => shorten(name, LONGEST_NAME - bytes));
}
/** `a/b/c` gives `a` and `a/b`. */
function foldersAbove(path) {
    return Array.from(path.matchAll(/\//g), ({ index }) => path.slice(0, index));
}
function digest(text) {
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(text).digest('hex').slice(0, 12);
}
function withLastName(path, change) {
    const start = path.lastIndexOf('/') + 1;
    return path.slice(0, start) + change(path.slice(start));
}
function extensionOf(name) {
    return /(?<=.)(?:\.tar)?\.[A-Za-z][A-Za-z\d]{0,7}$/.exec(name)?.[0] ?? '';
}
function shorten(name, limit = LONGEST_NAME) {
    if (Buffer.byteLength(name) <= limit)
        return name;
    const tail = `~${digest(name)}${extensionOf(name)}`;
    const { read } = new TextEncoder().encodeInto(name, new Uint8Array(limit - tail.length));
    return name.slice(0, read) + tail;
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


/***/ }),

/***/ 27216:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ workflowFileOf),
/* harmony export */   x: () => (/* binding */ GITHUB_NAMES)
/* harmony export */ });
// Apart from the rest of the source, because the action needs these before it has loaded that.
const GITHUB_NAMES = { name: 'github', tokenVariables: ['GH_TOKEN', 'GITHUB_TOKEN'] };
/** The base name of a path such as `owner/repo/.github/workflows/test.yml@refs/heads/main`. */
function workflowFileOf(path) {
    return path.replace(/(?<=\.ya?ml)@.*/s, '').replace(/.*\//s, '');
}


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
