/** Checks a fetched attempt against what the archive holds by now, which an overlapping run may have added to. */

import type { FetchedAsset, FetchedAttempt } from '../download/fetched.js'
import { isLeftOut, type AttemptState, type BuildState } from '../format/build-state.js'
import type { Work } from '../plan/assess.js'
import { findDueAttempts, type DueAttempt } from '../plan/attempts.js'
import { findStoredFiles } from '../plan/gaps.js'

/** Gives what of the attempt is still due, under the number that it gets now, or undefined if nothing is. */
export function keepWhatIsStillDue(work: Work, fetched: FetchedAttempt, state: BuildState): FetchedAttempt | undefined {
  const current = findSameAttempt(work, fetched, state)
  const kinds = current?.kinds.filter((kind) => fetched.due.kinds.includes(kind)) ?? []
  if (!current || kinds.length === 0) return undefined

  const due = { ...current, kinds }
  const otherAttempts = state.attempts.filter((each) => each.attempt !== due.attempt && !isLeftOut(each))
  const assets = dropWhatIsStored(fetched.assets, due, otherAttempts)

  // A workflow can end with no further job, as when its approval lapses. That is no attempt of its own, so it is
  // counted towards the last one, with no kind of asset due.
  const lastAttempt = otherAttempts.at(-1)
  const hasNoJob = work.build.parts.of === 'jobs' && !due.known && fetched.jobs?.length === 0
  if (hasNoJob && fetched.shortfalls.length === 0 && lastAttempt) {
    return { ...fetched, assets, due: { ...due, attempt: lastAttempt.attempt, kinds: [], known: lastAttempt } }
  }
  return { ...fetched, assets, due }
}

function findSameAttempt(
  { build, criteria }: Work,
  fetched: FetchedAttempt,
  state: BuildState,
): DueAttempt | undefined {
  const dueNow = findDueAttempts(build, state, criteria)
  const fetchedParts = new Set([...fetched.due.parts, ...fetched.assets.map(({ asset }) => asset.part)])
  // A new attempt that consists of jobs takes the next free number. An overlapping run may have used that number since
  // the download, so such an attempt is recognised by its jobs instead.
  const mustMatchByParts = build.parts.of === 'jobs' && !fetched.due.known && fetchedParts.size > 0
  if (mustMatchByParts) {
    return dueNow.find(({ parts }) => parts.length > 0 && parts.every((part) => fetchedParts.has(part)))
  }
  return dueNow.find(({ attempt }) => attempt === fetched.due.attempt)
}

function dropWhatIsStored(assets: FetchedAsset[], due: DueAttempt, otherAttempts: AttemptState[]): FetchedAsset[] {
  const otherParts = new Set(otherAttempts.flatMap(({ parts }) => parts).filter((part) => !due.parts.includes(part)))
  const remaining: FetchedAsset[] = []
  for (const fetched of assets) {
    const storedKeys = findStoredFiles(due, fetched.asset)
    if (!storedKeys || otherParts.has(fetched.asset.part)) continue
    const files = fetched.files.filter(({ keys }) => !keys.some((key) => storedKeys.has(key)))
    remaining.push({ ...fetched, files })
  }
  return remaining
}
