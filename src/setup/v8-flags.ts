/**
 * Tunes V8 at run time, because an action cannot pass flags to Node.
 *
 * The heap flags are needed because, on a machine with much memory, V8 lets garbage grow to several times the live data
 * before it collects.
 */

/**
 * Once any flag is set, Node's own modules load more slowly. So a command that only reads a directory sets none, and
 * does not load `node:v8` either.
 */
function setFlag(flag: string): void {
  process.getBuiltinModule('node:v8').setFlagsFromString(flag)
}

/** Stops the space for new objects from growing. */
export function keepYoungHeapSmall(): void {
  setFlag('--semi-space-growth-factor=1')
}

/**
 * Also collects old objects sooner, for a run that holds thousands of builds. It slows the redactor by about a seventh.
 */
export function keepHeapSmall(): void {
  keepYoungHeapSmall()
  setFlag('--heap-growing-percent=50')
}

/**
 * Call this before the HTTP client is loaded. Its parser is WebAssembly, and optimising that takes longer than it ever
 * saves, and holds up the exit.
 */
export function prepareForHttp(): void {
  setFlag('--no-wasm-dynamic-tiering')
  setFlag('--no-wasm-tier-up')
}
