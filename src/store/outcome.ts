/**
 * Turns what went wrong in this run, its shortfalls, into what the archive lacks, its gaps.
 *
 * Invariant: a gap stops being retried only when the service cannot give the file any more, or a limit or a secret in it
 * forbids storing it.
 */

import { HOUR, iso } from '../base/time.js'
import type { FetchedAsset, FetchedAttempt } from '../download/fetched.js'
import type { Shortfall } from '../download/shortfall.js'
import type { AttemptState, Gap } from '../format/build-state.js'
import { NOTHING_TO_STORE, type IndexRecord } from '../format/record.js'
import type { AssetKind, Build } from '../model/build.js'
import { digest } from '../paths/safe-names.js'
import type { Work } from '../plan/assess.js'
import { OVERDUE_DAYS } from '../plan/attempts.js'
import { assetKey } from '../plan/gaps.js'

export const MAX_REASONS = 5
/** Logs can answer 404 for a while after a build ends. */
const LOG_DELAY = HOUR

const REMOVED_BEFORE_FETCH: Shortfall = {
  cause: 'gone',
  label: '',
  reason: 'a job was restarted, or a file removed, before it could be fetched',
}

/** What the archive holds of an attempt once this run's part of it is stored. */
export function updateAttemptState(
  work: Work,
  fetched: FetchedAttempt,
  before: AttemptState | undefined,
): AttemptState {
  const { attempt, parts, kinds, known } = fetched.due
  const fetchedKinds: string[] = kinds
  const gaps = Object.entries(known?.gaps ?? {}).filter(([kind]) => !fetchedKinds.includes(kind))
  for (const kind of kinds) {
    const gap = findGap(kind, work, fetched)
    if (gap) gaps.push([kind, gap])
  }

  const assetParts = fetched.assets.map(({ asset }) => asset.part)
  const areKindsUnknown = known !== undefined && known.kinds === undefined
  return {
    attempt,
    parts: unique([...(before?.parts ?? []), ...parts, ...assetParts]),
    kinds: areKindsUnknown ? undefined : unique([...(known?.kinds ?? []), ...kinds]),
    gaps: gaps.length > 0 ? Object.fromEntries(gaps) : undefined,
  }
}

const unique = (items: string[]): string[] => [...new Set(items)]

/** Gives the gap that one kind of the attempt's assets has after this run, or undefined if nothing is missing. */
function findGap(kind: AssetKind, work: Work, fetched: FetchedAttempt): Gap | undefined {
  const { due, offered } = fetched
  const before = due.known?.gaps?.[kind]
  const assets = fetched.assets.filter(({ asset }) => asset.kind === kind)
  const shortfallsOfList = fetched.shortfalls.filter((shortfall) => (shortfall.kind ?? kind) === kind)
  const isListComplete = offered !== undefined && shortfallsOfList.every(({ cause }) => cause === 'limit')

  // An asset that an earlier run missed, and that a complete list no longer shows, is lost for good.
  const offeredKeys = new Set(offered?.map(({ key }) => key))
  const noLongerOffered = Object.entries(before?.missing ?? {}).filter(([key]) => !offeredKeys.has(key))
  const hasLostAssets = isListComplete && (noLongerOffered.length > 0 || wasRestarted(work.build, fetched, before))

  const shortfalls = [
    ...shortfallsOfList,
    ...(hasLostAssets ? [REMOVED_BEFORE_FETCH] : []),
    ...assets.flatMap((asset) => asset.shortfalls),
  ]
  if (shortfalls.length === 0 && !due.isAbandoned) return undefined

  const missing = new Map([...noLongerOffered, ...listIncompleteAssets(assets, before)])
  const complete = (offered ?? []).filter((each) => each.kind === kind && !missing.has(each.key))
  // Archives in the old format 1 did not record which assets are stored. For an attempt from such an archive, `stored`
  // stays absent until the service has given a complete list of its assets.
  const wasKnown = before ? before.stored !== undefined : !due.isUnsure
  const knowsWhatIsStored = isListComplete || wasKnown
  return {
    ...judgeGap(shortfalls, before, work, fetched),
    missing: knowsWhatIsStored || before?.missing ? Object.fromEntries(missing) : undefined,
    stored: knowsWhatIsStored ? unique([...(before?.stored ?? []), ...complete.map(({ key }) => key)]) : undefined,
  }
}

/** Whether nothing of the attempt was stored yet, and one of its jobs has run again since, which overwrites its log. */
function wasRestarted({ parts }: Build, { due, assets }: FetchedAttempt, before: Gap | undefined): boolean {
  if (parts.of !== 'jobs' || before?.stored?.length !== 0) return false
  return due.parts.some((part) => !parts.keys.includes(part) && !assets.some(({ asset }) => asset.part === part))
}

/** The key of each asset that is not complete, with the keys of those of its files that are stored. */
function listIncompleteAssets(assets: FetchedAsset[], before: Gap | undefined): [string, string[]][] {
  const incomplete = assets.filter(({ shortfalls }) => shortfalls.length > 0)
  return incomplete.map(({ asset, files, shortfalls }) => {
    const key = assetKey(asset)
    const notes = shortfalls.flatMap((shortfall) => shortfall.key ?? [])
    return [key, unique([...(before?.missing?.[key] ?? []), ...files.flatMap(({ keys }) => keys), ...notes])]
  })
}

/** Decides a gap's outcome, and whether it is retried. Later runs retry a gap for as long as it has `asking`. */
function judgeGap(
  shortfalls: Shortfall[],
  before: Gap | undefined,
  { build, criteria }: Work,
  fetched: FetchedAttempt,
): Gap {
  const { now, isOutage } = criteria
  const { isAbandoned } = fetched.due
  const ended = fetched.ended ?? build.restarted ?? build.began

  // A 404 is believed only the second time, well after the build has ended, and while other logs do arrive.
  const mayBelieveNotFound = now - ended.getTime() >= LOG_DELAY && !isOutage
  const isGone = ({ cause, label }: Shortfall): boolean => {
    if (cause !== 'notFound') return cause === 'gone'
    if (before?.outcome === 'gone') return true
    return mayBelieveNotFound && (before?.asking?.notFound?.includes(digest(label)) ?? false)
  }
  const isOurChoice = ({ cause }: Shortfall): boolean => cause === 'limit' || cause === 'withheld'
  const worthRetrying = shortfalls.filter((shortfall) => !isGone(shortfall) && !isOurChoice(shortfall))
  const reason = explainGap(shortfalls, isAbandoned)

  // A build that never finished has no logs to find.
  if (isAbandoned && worthRetrying.every(({ cause }) => cause === 'notFound')) return { outcome: 'failed', reason }
  if (worthRetrying.length === 0) return { outcome: shortfalls.every(isGone) ? 'gone' : 'skipped', reason }

  const notFound = shortfalls.filter(({ cause }) => cause === 'notFound').map(({ label }) => digest(label))
  const isKeptFromPublic = worthRetrying.every(({ cause }) => cause === 'private' || cause === 'restricted')
  return {
    outcome: isKeptFromPublic ? 'skipped' : 'failed',
    reason,
    asking: { since: before?.asking?.since ?? iso(now), notFound: notFound.length > 0 ? notFound.sort() : undefined },
  }
}

function explainGap(shortfalls: Shortfall[], isAbandoned: boolean): string {
  const reasons = shortfalls.slice(0, MAX_REASONS).map(({ reason }) => reason)
  if (isAbandoned) reasons.unshift(`it was still unfinished after ${OVERDUE_DAYS} days`)
  if (shortfalls.length > MAX_REASONS) reasons.push(`${shortfalls.length - MAX_REASONS} more are missing`)
  return reasons.join('; ')
}

/** The fields in which a record sums up its gaps. */
export function sumUpGaps(
  gapsByKind: AttemptState['gaps'],
  holdsFiles: boolean,
): Pick<IndexRecord, 'outcome' | 'reason' | 'retry'> {
  const gaps = Object.values(gapsByKind ?? {})
  const reasons = unique(gaps.map((gap) => gap.reason).filter((reason) => reason !== undefined))
  const reason = reasons.join('; ') || undefined
  const retriedSince = gaps.map(({ asking }) => asking?.since).filter((time) => time !== undefined)
  const [since] = retriedSince.sort()
  const retry = since === undefined ? undefined : { since }

  if (gaps.some(({ outcome }) => outcome === 'failed')) return { outcome: 'failed', reason, retry }
  if (holdsFiles) return { outcome: 'archived', reason, retry }
  const isGone = gaps.length > 0 && gaps.every(({ outcome }) => outcome === 'gone')
  return { outcome: isGone ? 'gone' : 'skipped', reason: reason ?? NOTHING_TO_STORE, retry }
}
