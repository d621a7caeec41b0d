import { setTimeout } from 'node:timers/promises'

export const SECOND = 1000
export const MINUTE = 60 * SECOND
export const HOUR = 60 * MINUTE
export const DAY = 24 * HOUR

/** ISO 8601 in UTC, with milliseconds only where there are any. */
export function iso(time: Date | number): string {
  return new Date(time).toISOString().replace('.000Z', 'Z')
}

export interface Clock {
  now: () => number
  /** Ends early, with an error, if the signal aborts. */
  sleep: (milliseconds: number, signal: AbortSignal) => Promise<void>
}

export const SYSTEM_CLOCK: Clock = {
  now: () => Date.now(),
  sleep: (milliseconds, signal) => setTimeout(milliseconds, undefined, { signal }),
}
