import { Paused } from '../base/errors.js'
import { MINUTE } from '../base/time.js'
import { keepHeapSmall } from './v8-flags.js'
import { makeScratch } from './scratch.js'

/** How long after the deadline a download that trickles on is cut off. */
const GRACE = 5 * MINUTE
const LONGEST_TIMER = 2 ** 31 - 1

export interface Lifetime {
  /** Aborts on the first SIGINT or SIGTERM. Downloads stop, and what is done is stored. A second signal ends the process. */
  signal: AbortSignal
  deadline: number
  interrupted: boolean
  /** A private folder that is removed when the process ends. */
  scratch: string
}

export function beginLifetime(temp: string, minutes = Infinity): Lifetime {
  keepHeapSmall()
  const controller = new AbortController()
  const scratch = makeScratch(temp)
  const lifetime = { signal: controller.signal, deadline: Date.now() + minutes * MINUTE, interrupted: false, scratch }
  const interrupt = (): void => {
    if (lifetime.interrupted) process.exit(130)
    lifetime.interrupted = true
    controller.abort(new Paused('the run was interrupted'))
  }
  process.on('SIGINT', interrupt).on('SIGTERM', interrupt)
  const cutOff = (): void => {
    controller.abort(new Paused('the time budget (max-minutes) is spent'))
  }
  setTimeout(cutOff, Math.min(minutes * MINUTE + GRACE, LONGEST_TIMER)).unref()
  return lifetime
}
