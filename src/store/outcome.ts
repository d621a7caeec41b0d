import { HOUR, iso } from '../base/time.js'
import type { FetchedAttempt } from '../download/attempt.js'
import type { Shortfall } from '../download/shortfall.js'
import type { AttemptMemory, Gap } from '../format/memory.js'
import { NOTHING_TO_STORE, type IndexRecord } from '../format/record.js'
import type { AssetKind, Build } from '../model/build.js'
import { digest } from '../paths/safe-names.js'
import { OVERDUE_DAYS } from '../plan/attempts.js'
import { assetKey } from '../plan/gaps.js'

const SHORTFALLS_NAMED = 5
/** Logs can answer 404 for a while after a build ends. */
const SETTLING_TIME = HOUR

/** What is known of an attempt once this run's part of it is stored. */
export function memoryAfter(
  build: Build,
  fetched: FetchedAttempt,
  before: AttemptMemory | undefined,
  now: number,
): AttemptMemory {
  const { attempt, parts, kinds, known } = fetched.due
  const kept = Object.entries(known?.gaps ?? {}).filter(([kind]) => !kinds.includes(kind as AssetKind))
  const found = kinds.flatMap((kind) => {
    const gap = gapIn(kind, build, fetched, now)
    return gap ? [[kind, gap] as const] : []
  })
  const all = [...(before?.parts ?? []), ...parts, ...fetched.assets.map(({ asset }) => asset.part)]
  return {
    attempt,
    parts: [...new Set(all)],
    kinds: known && !known.kinds ? undefined : [...new Set([...(known?.kinds ?? []), ...kinds])],
    gaps: kept.length + found.length > 0 ? Object.fromEntries([...kept, ...found]) : undefined,
  }
}

function gapIn(kind: AssetKind, build: Build, fetched: FetchedAttempt, now: number): Gap | undefined {
  const { due, offered } = fetched
  const before = due.known?.gaps?.[kind]
  const assets = fetched.assets.filter(({ asset }) => asset.kind === kind)
  const general = fetched.shortfalls.filter((each) => (each.kind ?? kind) === kind)
  const isListed = offered !== undefined && general.every(({ cause }) => cause === 'limit')

  const unoffered = Object.entries(before?.missing ?? {}).filter(([key]) => !offered?.some((each) => each.key === key))
  const { parts } = build
  const isRestarted =
    parts.of === 'jobs' &&
    before?.stored?.length === 0 &&
    due.parts.some((part) => !parts.keys.includes(part) && !fetched.assets.some(({ asset }) => asset.part === part))
  const reason = 'a job was restarted, or a file removed, before it could be fetched'
  const lost: Shortfall[] =
    isListed && (unoffered.length > 0 || isRestarted) ? [{ cause: 'gone', label: '', reason }] : []
  const shortfalls = [...general, ...lost, ...assets.flatMap((each) => each.shortfalls)]
  if (shortfalls.length === 0 && !due.abandoned) return undefined

  const short = assets.filter((each) => each.shortfalls.length > 0)
  const missing = short.map(({ asset, files }): [string, string[]] => [
    assetKey(asset),
    [...(before?.missing?.[assetKey(asset)] ?? []), ...files.flatMap(({ keys }) => keys)],
  ])
  const whole = (offered ?? []).flatMap((each) =>
    each.kind === kind && !missing.some(([key]) => key === each.key) ? each.key : [],
  )
  // Of format 1's assets, only a list that has come can tell which are stored.
  const canTell = isListed || before?.stored !== undefined || !(before ?? due.isUnsure)
  return {
    ...verdictOn(shortfalls, before, fetched, +(fetched.ended ?? build.restarted ?? build.began), now),
    missing: canTell || before?.missing ? Object.fromEntries([...unoffered, ...missing]) : undefined,
    stored: canTell ? [...new Set([...(before?.stored ?? []), ...whole])] : undefined,
  }
}

/** No verdict is final while the service may still have the file. */
function verdictOn(
  all: Shortfall[],
  before: Gap | undefined,
  { due }: FetchedAttempt,
  ended: number,
  now: number,
): Gap {
  const wasNotFound = (label: string): boolean =>
    before?.outcome === 'gone' || (before?.asking?.notFound?.includes(digest(label)) ?? false)
  const isGone = ({ cause, label }: Shortfall): boolean =>
    cause === 'gone' || (cause === 'notFound' && wasNotFound(label) && now - ended >= SETTLING_TIME)
  const open = all.filter((each) => !isGone(each) && each.cause !== 'limit')
  const reason = [
    ...(due.abandoned ? [`it was still unfinished after ${OVERDUE_DAYS} days`] : []),
    ...all.slice(0, SHORTFALLS_NAMED).map((each) => each.reason),
    ...(all.length > SHORTFALLS_NAMED ? [`${all.length - SHORTFALLS_NAMED} more are missing`] : []),
  ].join('; ')
  // An unfinished build has no logs to find.
  if (due.abandoned && open.every(({ cause }) => cause === 'notFound')) return { outcome: 'failed', reason }
  if (open.length === 0) return { outcome: all.every(isGone) ? 'gone' : 'skipped', reason }
  const notFound = all.flatMap(({ cause, label }) => (cause === 'notFound' ? digest(label) : []))
  return {
    outcome: open.every(({ cause }) => cause === 'private') ? 'skipped' : 'failed',
    reason,
    asking: { since: before?.asking?.since ?? iso(now), notFound: notFound.length > 0 ? notFound.sort() : undefined },
  }
}

/** The fields of a record that sum up its gaps. */
export function outcomeOf(
  { gaps = {} }: AttemptMemory,
  holdsFiles: boolean,
): Pick<IndexRecord, 'outcome' | 'reason' | 'retry'> {
  const all = Object.values(gaps)
  const reason = [...new Set(all.flatMap((gap) => gap.reason ?? []))].join('; ') || undefined
  const [since] = all.flatMap(({ asking }) => asking?.since ?? []).sort()
  const retry = since === undefined ? undefined : { since }
  if (all.some(({ outcome }) => outcome === 'failed')) return { outcome: 'failed', reason, retry }
  if (holdsFiles) return { outcome: 'archived', reason, retry }
  const isGone = all.length > 0 && all.every(({ outcome }) => outcome === 'gone')
  return { outcome: isGone ? 'gone' : 'skipped', reason: reason ?? NOTHING_TO_STORE, retry }
}
