import { setTimeout as sleep } from 'node:timers/promises'
import { Paused } from '../base/errors.js'
import { MINUTE, SECOND } from '../base/time.js'
import { Throttled, TransientError } from './errors.js'

export interface Patience {
  /** Aborts, with a `Paused` as its reason, when all work must stop now. */
  signal: AbortSignal
  /** After this time no download and no wait begins. */
  deadline: number
  /** All the back-off that one task gets, in milliseconds. */
  backOff: number
  /** How long a server may send nothing. */
  silence: number
}

export const DEFAULT_PATIENCE = { backOff: 15 * SECOND, silence: 30 * SECOND }
const TRIES = 6
const LONGEST_RETRY_AFTER = 10 * MINUTE

/** Throws `Paused` unless there is time to begin something `after` milliseconds from now. */
export function checkTime({ signal, deadline }: Patience, after = 0): void {
  signal.throwIfAborted()
  if (Date.now() + after >= deadline) throw new Paused('the time budget (max-minutes) is spent')
}

export async function wait(milliseconds: number, patience: Patience): Promise<void> {
  if (milliseconds > LONGEST_RETRY_AFTER) {
    throw new Paused(`the service asks for a pause of ${Math.ceil(milliseconds / MINUTE)} minutes`)
  }
  checkTime(patience, milliseconds)
  await sleep(milliseconds, undefined, { signal: patience.signal }).catch(() => {
    patience.signal.throwIfAborted()
  })
}

/** Runs a task again while it fails with a `TransientError`. */
export async function withRetries<T>(patience: Patience, task: () => Promise<T>): Promise<T> {
  for (let tried = 1; ; tried++) {
    try {
      return await task()
    } catch (error) {
      if (!(error instanceof TransientError)) throw error
      // Being throttled says nothing about this one download, so it does not count against it.
      if (tried === TRIES) throw error instanceof Throttled ? new Paused(error.message) : error
      // The delays double, and add up to the whole back-off on average.
      const delay = (patience.backOff / (2 ** (TRIES - 1) - 1)) * 2 ** (tried - 1) * (0.75 + Math.random() / 2)
      await wait(Math.max(delay, error instanceof Throttled ? (error.retryAfter ?? 0) : 0), patience)
    }
  }
}
