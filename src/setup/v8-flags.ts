import { setFlagsFromString } from 'node:v8'

// On a machine with much memory, V8 lets garbage grow to several times the live data before it collects.

export function keepYoungHeapSmall(): void {
  setFlagsFromString('--semi-space-growth-factor=1')
}

/** For a run that holds thousands of builds. It costs about a seventh of the redactor's speed. */
export function keepHeapSmall(): void {
  keepYoungHeapSmall()
  setFlagsFromString('--heap-growing-percent=50')
}

/** The HTTP client's parser is WebAssembly. Optimising it takes longer than it ever saves, and holds up the exit. */
export function leaveWasmUnoptimised(): void {
  setFlagsFromString('--no-wasm-dynamic-tiering')
  setFlagsFromString('--no-wasm-tier-up')
}
