import { iso } from '../base/time.js'
import { GIVE_UP_DAYS, isOverdue, nextNumber } from '../plan/attempts.js'
import type { Build } from '../model/build.js'
import type { Gap } from '../download/asset.js'
import { assetKey, type FetchedAttempt } from '../download/attempt.js'
import { isSettled, type AttemptMemory } from '../format/memory.js'

const GAPS_NAMED = 5
export const NOTHING_TO_STORE = 'it has no files of the configured kinds'

/**
 * Checks a fetched attempt against what the archive holds by now, which an overlapping run may have added to.
 * Gives what of it is still new, under the number that it gets, or nothing.
 */
export function stillNew(build: Build, fetched: FetchedAttempt, known: AttemptMemory[]): FetchedAttempt | undefined {
  const { due } = fetched
  const ours = new Set(due.parts)
  const same = known.find(({ attempt, parts }) =>
    build.numbered ? attempt === due.attempt : parts.length === ours.size && parts.every((part) => ours.has(part)),
  )
  if (same) {
    if (isSettled(same)) return undefined
    const missing = same.retry?.missing
    const assets = fetched.assets?.flatMap((each) => {
      const have = missing ? missing[assetKey(each.asset)] : []
      return have ? [{ ...each, files: each.files.filter(({ key }) => !have.includes(key)) }] : []
    })
    return { ...fetched, assets, due: { ...same, abandoned: due.abandoned } }
  }
  const taken = new Set(known.flatMap(({ parts }) => parts))
  const parts = due.parts.filter((part) => !taken.has(part))
  if (parts.length === 0 && known.length > 0) return undefined
  return {
    ...fetched,
    assets: fetched.assets?.filter(({ asset }) => !taken.has(asset.part)),
    due: { attempt: build.numbered ? due.attempt : nextNumber(known), parts, abandoned: due.abandoned },
  }
}

export interface Verdict {
  outcome: 'archived' | Gap['outcome']
  reason?: string
  /** What the cursor and the record keep of it. */
  memory: AttemptMemory
}

/** What becomes of an attempt. `holdsFiles` counts those of earlier runs too. */
export function verdictOn({ due, assets, gaps: own }: FetchedAttempt, holdsFiles: boolean, now: number): Verdict {
  const gaps = [...own, ...(assets ?? []).flatMap((asset) => asset.gaps)]
  const failed = gaps.some(({ outcome }) => outcome === 'failed')
  const since = due.retry?.since ?? iso(now)
  const again = failed && !due.abandoned && !isOverdue(since, now)
  // What is gone or too large is asked for again with the rest, so that the final record names it too.
  const missing = assets
    ?.filter((asset) => asset.gaps.length > 0)
    .map(({ asset, files }): [string, string[]] => [
      assetKey(asset),
      [...(due.retry?.missing?.[assetKey(asset)] ?? []), ...files.map(({ key }) => key)],
    ])
  const memory = {
    attempt: due.attempt,
    parts: [...new Set([...due.parts, ...(assets ?? []).map(({ asset }) => asset.part)])],
    retry: again ? { since, missing: missing ? Object.fromEntries(missing) : due.retry?.missing } : undefined,
  }
  const reasons = [
    ...(due.abandoned ? [`it was still unfinished after ${GIVE_UP_DAYS} days`] : []),
    ...(failed && !again && !due.abandoned ? [`given up after ${GIVE_UP_DAYS} days`] : []),
    ...gaps.slice(0, GAPS_NAMED).map(({ reason }) => reason),
    ...(gaps.length > GAPS_NAMED ? [`${gaps.length - GAPS_NAMED} more are missing`] : []),
  ]
  const reason = reasons.join('; ') || undefined
  if (failed || due.abandoned) return { outcome: 'failed', reason, memory }
  if (holdsFiles) return { outcome: 'archived', reason, memory }
  const outcome = gaps.length > 0 && gaps.every((gap) => gap.outcome === 'gone') ? 'gone' : 'skipped'
  return { outcome, reason: reason ?? NOTHING_TO_STORE, memory }
}
