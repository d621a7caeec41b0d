/** Sums up what a download says about whether the service's logs arrive. `plan/log-health.ts` draws the conclusions. */

import { DAY } from '../base/time.js'
import type { MissingLog } from '../format/cursor.js'
import { formatTitle } from '../format/record.js'
import { toCommonStatus } from '../model/status.js'
import type { Work } from '../plan/assess.js'
import { findMainKind, type LogEvent } from '../plan/log-health.js'
import type { FetchedAttempt } from './fetched.js'
import type { Shortfall, ShortfallCause } from './shortfall.js'

/** The causes that may be the fault of the service, the network or the token. */
const SUSPECT_CAUSES: Partial<Record<ShortfallCause, MissingLog['cause']>> = {
  refused: 'refused',
  blocked: 'refused',
  notFound: 'notFound',
  failed: 'failed',
}

/** A 404 for a build of this age is taken to mean that its log has expired. */
const OLD_BUILD_DAYS = 90

/** Gives undefined if the logs were not tried. */
export function toLogEvent({ feed, build, criteria }: Work, fetched: FetchedAttempt): LogEvent | undefined {
  const { id } = build
  const { due } = fetched
  const kind = findMainKind(criteria.kinds)
  if (!due.kinds.includes(kind)) return undefined
  const rerunStart = due.attempt > 1 ? fetched.started : undefined
  const time = (rerunStart ?? build.began).getTime()

  const assets = fetched.assets.filter(({ asset }) => asset.kind === kind)
  if (assets.some(({ files, adopted }) => files.length > 0 || adopted)) return { id, result: 'arrived', time }

  const shortfalls = [
    ...fetched.shortfalls.filter((shortfall) => (shortfall.kind ?? kind) === kind),
    ...assets.flatMap((asset) => asset.shortfalls),
  ]
  if (shortfalls.length > 0 && shortfalls.every(({ cause }) => cause === 'postponed')) return undefined

  // A job that was cancelled before it ran has no log, and an old one has none any more.
  const mayHaveNoLog = toCommonStatus(fetched.status) === 'incomplete' || criteria.now - time > OLD_BUILD_DAYS * DAY
  const isSuspect = ({ cause }: Shortfall): boolean =>
    cause in SUSPECT_CAUSES && !(cause === 'notFound' && mayHaveNoLog)
  const suspects = shortfalls.filter(isSuspect)
  const worst = suspects.find(({ cause }) => SUSPECT_CAUSES[cause] === 'refused') ?? suspects[0]
  if (!worst) {
    return shortfalls.some(({ cause }) => cause === 'gone')
      ? { id, result: 'expired', time }
      : { id, result: 'excused' }
  }
  return {
    id,
    result: 'missing',
    time,
    cause: SUSPECT_CAUSES[worst.cause] ?? 'failed',
    isFirstTry: !due.known,
    title: formatTitle({ ...fetched.facts, ci: feed.source.ci, id, attempt: due.attempt }),
    reason: worst.reason,
  }
}
