import { Paused } from '../base/errors.js'
import { iso, SECOND } from '../base/time.js'
import type { Reply } from './transport.js'

const RESERVED_SHARE = 0.1

export interface Quota {
  /** Throws `Paused` when only the reserve is left. */
  spend(now: number): void
  /** The requests that are left above the reserve. */
  spare(now: number): number
  observe: (reply: Reply) => void
}

/** GitHub's hourly quota is shared with the repository's other workflows, so a tenth of it is left to them. */
export function createQuota(): Quota {
  let known: { remaining: number; reserve: number; reset: number } | undefined
  return {
    spare: (now) => (known && now < known.reset ? known.remaining - known.reserve : Infinity),
    spend(now) {
      if (!known || now >= known.reset) return
      if (known.remaining <= known.reserve) {
        throw new Paused(
          `GitHub's rate limit is nearly spent, and the rest is left to other work until ${iso(known.reset)}`,
        )
      }
      known.remaining--
    },
    observe({ header }) {
      const [limit = NaN, remaining = NaN, seconds = NaN] = ['limit', 'remaining', 'reset'].map((name) =>
        Number(header(`x-ratelimit-${name}`)),
      )
      if (Number.isNaN(limit + remaining + seconds) || (header('x-ratelimit-resource') ?? 'core') !== 'core') return
      const reset = seconds * SECOND
      // Answers overtake one another, so within one period the count only falls.
      const counted = known?.reset === reset ? known.remaining : Infinity
      known = { remaining: Math.min(remaining, counted), reserve: limit * RESERVED_SHARE, reset }
    },
  }
}
