import type { FetchedAttempt } from '../download/attempt.js'
import type { BuildMemory } from '../format/memory.js'
import type { Work } from '../plan/assess.js'
import { dueAttempts, type DueAttempt } from '../plan/attempts.js'
import { filesHeld } from '../plan/gaps.js'

/**
 * Checks a fetched attempt against what the archive holds by now, which an overlapping run may have added to.
 * Gives what of it is still due, under the number that it gets, or nothing.
 */
export function stillDue(
  { build, wish }: Work,
  fetched: FetchedAttempt,
  memory: BuildMemory,
): FetchedAttempt | undefined {
  const ours = new Set([...fetched.due.parts, ...fetched.assets.map(({ asset }) => asset.part)])
  const isSame = ({ attempt, parts }: DueAttempt): boolean =>
    build.parts.of !== 'jobs' || fetched.due.known || ours.size === 0
      ? attempt === fetched.due.attempt
      : parts.length > 0 && parts.every((part) => ours.has(part))
  const current = dueAttempts(build, memory, wish).find(isSame)
  const kinds = current?.kinds.filter((kind) => fetched.due.kinds.includes(kind)) ?? []
  if (!current || kinds.length === 0) return undefined

  const due = { ...current, kinds }
  const others = memory.attempts.filter(({ attempt, leftOut }) => attempt !== due.attempt && !leftOut)
  const taken = new Set(others.flatMap(({ parts }) => parts).filter((part) => !due.parts.includes(part)))
  const assets = fetched.assets.flatMap((each) => {
    const have = taken.has(each.asset.part) ? undefined : filesHeld(due, each.asset)
    return have ? { ...each, files: each.files.filter(({ keys }) => !keys.some((key) => have.has(key))) } : []
  })

  // A workflow that ends with no further job, as when its approval lapses, makes no attempt of its own.
  const last = others.at(-1)
  const addsNothing =
    build.parts.of === 'jobs' && !due.known && fetched.jobs?.length === 0 && fetched.shortfalls.length === 0
  if (addsNothing && last) return { ...fetched, assets, due: { ...due, attempt: last.attempt, kinds: [], known: last } }
  return { ...fetched, assets, due }
}
