export const id = 6739;
export const ids = [6739];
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
