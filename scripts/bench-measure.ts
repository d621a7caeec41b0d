// What a workload of the benchmark is, and how its memory is measured.
import type { Sandbox } from '../__tests__/support/sandbox.js'

// Makes a Node process print its peak memory as it exits, on Linux only. The portable maxRSS would include the memory
// of this process, from which the other is forked.
const PRINT_MEMORY_AT_EXIT = `import { existsSync, readFileSync } from 'node:fs'
  const path = '/proc/self/status'
  process.on('exit', () => existsSync(path) && console.error(readFileSync(path, 'utf8')))`
export const MEMORY_ENV = { NODE_OPTIONS: `--import=data:text/javascript;base64,${btoa(PRINT_MEMORY_AT_EXIT)}` }
const PEAK_MEMORY_KB = /^VmHWM:\s*(\d+)/gm

export interface Measurement {
  seconds: number
  /** What the process printed, which includes its peak memory. */
  output: string
  note?: string
}

/** Sets up a fresh sandbox, and returns the result of the one step that is timed. */
export type Workload = (sandbox: Sandbox) => Promise<Measurement>

/** In MiB, or 0 if no process printed it. */
export function readPeakMemory({ output }: Measurement) {
  const peaks = Array.from(output.matchAll(PEAK_MEMORY_KB), ([, kilobytes]) => Number(kilobytes) / 1024)
  return Math.max(0, ...peaks)
}
