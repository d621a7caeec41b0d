import { messageOf, Paused } from '../base/errors.js'
import { covers } from '../base/periods.js'
import { iso } from '../base/time.js'
import type { SourceCursor } from '../format/cursor.js'
import type { IndexReader, Recalled } from '../format/index-days.js'
import { dayOf } from '../format/layout.js'
import { remember, type BuildMemory } from '../format/memory.js'
import { titleOf } from '../format/record.js'
import { isGone, isRefusal } from '../http/errors.js'
import type { Build } from '../model/build.js'
import type { Feed } from '../model/run.js'
import type { Listed } from '../model/source.js'
import {
  dueAttempts,
  isOverdue,
  isSelected,
  leftOutByListing,
  markOf,
  standingOf,
  type DueAttempt,
  type Wish,
} from './attempts.js'
import type { Ledger } from './ledger.js'

/** One build with attempts to fetch. */
export interface Work extends Recalled {
  feed: Feed
  build: Build
  wish: Wish
  due: DueAttempt[]
  /** Whether files that lie at its paths may be tinuous's copy of it. */
  mayAdopt: boolean
}

export interface Assessor {
  feed: Feed
  source: SourceCursor
  ledger: Ledger
  index: IndexReader
}

/** Gives what there is to fetch of a listed build, or else settles it in the ledger. A fault stays in that build. */
export async function assess(assessor: Assessor, listed: Listed): Promise<Work | undefined> {
  const { feed, source, ledger, index } = assessor
  const { id, time } = listed
  const { selection, now, forgetsIndex } = ledger.scope
  const wish = {
    kinds: feed.source.kinds,
    selection,
    now,
    forgetsIndex,
    reopens: covers(ledger.schedule.requested, time),
  }
  const open = ledger.coverage.open.has(id)
  const build = await listed.load().catch((error: unknown) => unanswered(assessor, listed, error))
  if (!build) return undefined

  const isWanted = build.parts.of === 'unknown' || isSelected(build, selection)
  const isMarked = (): boolean => source.marks.get(dayOf(build.began))?.has(markOf(build, wish) ?? '') ?? false
  if (!isWanted || (!wish.reopens && !open && isMarked())) {
    ledger.settle(id, open && !selection.commit ? { began: +build.began } : undefined)
    return undefined
  }

  let recalled: Recalled = { memory: source.builds.get(id), records: [] }
  // The index is read only where the cursor sees work, so that a run with nothing new reads none of it.
  if (wish.reopens || dueAttempts(build, recalled.memory, wish).length > 0) {
    recalled = await index.recall(feed.source.ci, build, recalled.memory)
  }
  const attempts = leftOutByListing(build, dueAttempts(build, recalled.memory, wish), selection)
  const memory = remember(recalled.memory, attempts.length > 0 ? { began: iso(build.began), attempts } : undefined)
  const due = dueAttempts(build, memory, wish)
  const standing = standingOf(build, memory, wish)
  if (standing.open === 'running') ledger.running++
  if (due.length === 0) {
    ledger.settle(id, standing, memory && withListedTime(memory, build))
    return undefined
  }
  // A build that turns up in a period which has been gone through was not there for tinuous either.
  const isNewGround = wish.reopens || memory !== undefined || !covers(ledger.coverage.covered, time)
  const mayAdopt = isNewGround && +new Date(memory?.began ?? build.began) <= source.firstRun
  return { feed, build, wish, due, memory, records: recalled.records, mayAdopt }
}

export function withListedTime(memory: BuildMemory, { began }: Build): BuildMemory {
  return +began > Date.parse(memory.began) ? { ...memory, listed: iso(began) } : memory
}

/** A build that the service does not give stays open. Once there is something to record, a stand-in carries the fault. */
async function unanswered(assessor: Assessor, listed: Listed, error: unknown): Promise<Build | undefined> {
  if (error instanceof Paused) throw error
  const { feed, source, ledger, index } = assessor
  const { id, began, facts } = listed
  const { memory } = await index.recall(feed.source.ci, listed, source.builds.get(id))
  const state = ledger.coverage.open.get(id)?.state
  const expectsMore = !memory || state === 'running'
  const hasGap = memory?.attempts.some(({ gaps = {} }) => Object.values(gaps).some(({ asking }) => asking))
  if (expectsMore ? isGone(error) || isOverdue(began, ledger.scope.now) : hasGap) {
    const describe = (): Promise<never> => Promise.reject(error as Error)
    return { id, began, facts, state: 'finished', status: 'unknown', parts: { of: 'unknown', expectsMore }, describe }
  }
  // One 404 may pass, so a build that waits for an approval is let go only after a second.
  const ifNotFound = state === 'dormant' ? 'gap' : undefined
  ledger.settle(id, { began: +began, open: expectsMore ? 'running' : isGone(error) ? ifNotFound : 'dormant' })
  const build = titleOf({ ...facts, ci: feed.source.ci, id, attempt: 1 })
  if (expectsMore)
    ledger.unanswered.push({ id, build, url: facts.url, reason: messageOf(error), isRefused: isRefusal(error) })
  return undefined
}
