import { messageOf, Paused } from '../base/errors.js'
import { isGone } from '../http/errors.js'
import { DAY, iso } from '../base/time.js'
import { dueAttempts, isOverdue, isSelected, listedStatus, wantsStatus, type DueAttempt } from './attempts.js'
import type { Build, Source } from '../model/build.js'
import { listingStart, type Sighting, type SourceCursor } from './cursor.js'
import type { IndexReader } from '../format/index-days.js'
import type { Feed, Run, Selection } from '../model/run.js'
import { remember, type BuildMemory } from '../format/memory.js'

/** One build with attempts to fetch. */
export interface Work {
  feed: Feed
  build: Build
  memory: BuildMemory | undefined
  due: DueAttempt[]
}

export interface Survey extends Sighting {
  pending: Map<string, number>
  /** Oldest first, since those logs expire first. What has failed before comes last, so that it starves nothing. */
  work: Work[]
  /** What is known without a download and is not in the cursor yet. */
  learned: Map<string, BuildMemory>
}

/** Lists a source's builds and works out which attempts are to be fetched. */
export async function survey(
  run: Run,
  feed: Feed,
  cursor: SourceCursor | undefined,
  index: IndexReader,
): Promise<Survey> {
  const { selection } = run
  const now = Date.now()
  const usual = listingStart(cursor, selection, now)
  const after = selection.sinceOverride?.getTime() ?? (selection.commit ? commitStart(selection.commit) : usual)
  const until = selection.until?.getTime() ?? Infinity
  run.log.debug(`${feed.source.title}: listing the builds that began after ${iso(after)}`)

  const listed = await feed.source.list({
    after: new Date(after),
    until: selection.until,
    commit: selection.commit?.sha,
  })
  const builds = new Map(
    listed.filter(({ began }) => +began > after && +began <= until).map((build) => [build.id, build]),
  )
  const newest = [...builds.values()].reduce((latest, { began }) => Math.max(latest, Math.min(+began, now)), after)
  const unlisted = Object.entries(selection.commit ? {} : (cursor?.open ?? {})).filter(([id]) => !builds.has(id))
  const lost = new Set<Build>()
  const ask = async ([id, began]: [string, string]): Promise<void> => {
    const build = await feed.source.get(id).catch((error: unknown) => {
      if (error instanceof Paused) throw error
      run.log.debug(`${feed.source.title}: build ${id} did not answer: ${messageOf(error)}`)
      const standIn = lostBuild(feed.source, id, began, cursor?.builds[id], error)
      lost.add(standIn)
      return standIn
    })
    builds.set(id, build)
  }
  await Promise.all(unlisted.map(ask))

  const result = {
    waiting: new Map<string, number>(),
    pending: new Map<string, number>(),
    learned: new Map<string, BuildMemory>(),
  }
  const work = await Promise.all(
    [...builds.values()]
      .filter((build) => lost.has(build) || isSelected(build, selection))
      .map(async (build): Promise<Work[]> => {
        let memory = cursor?.builds[build.id]
        // The index is read only where the cursor sees work, so that a run with nothing new reads none of it.
        if (dueAttempts(build, memory, selection, now).due.length > 0) {
          memory = await index.recall(feed.source, build, memory)
          if (!lost.has(build)) memory = leaveOut(build, memory, selection, now)
          if (memory) result.learned.set(build.id, withListedTime(memory, build))
        }
        const { due, waiting } = dueAttempts(build, memory, selection, now)
        if (waiting) result.waiting.set(build.id, +build.began)
        if (due.length > 0) result.pending.set(build.id, +build.began)
        return due.length > 0 ? [{ feed, build, memory, due }] : []
      }),
  )
  const failedBefore = ({ due }: Work): number => Number(due.every(({ retry }) => retry))
  return {
    ...result,
    after,
    newest,
    contiguous: after <= usual || !cursor,
    seen: new Set(builds.keys()),
    work: work
      .flat()
      .reverse()
      .sort((a, b) => failedBefore(a) - failedBefore(b) || +a.build.began - +b.build.began),
  }
}

export function withListedTime(memory: BuildMemory, { began }: Build): BuildMemory {
  return +began > Date.parse(memory.began) ? { ...memory, listed: iso(began) } : memory
}

/** No build is older than its commit, give or take a wrong clock. */
function commitStart({ made }: NonNullable<Selection['commit']>): number {
  return made && +made < Date.now() ? Math.max(0, +made - 7 * DAY) : 0
}

/** Notes the attempts whose listed status is not wanted, which spares their requests. */
function leaveOut(
  build: Build,
  memory: BuildMemory | undefined,
  selection: Selection,
  now: number,
): BuildMemory | undefined {
  const attempts = dueAttempts(build, memory, selection, now).due.flatMap((due) => {
    const status = due.retry || due.leftOut !== undefined ? undefined : listedStatus(build, due)
    const unwanted = status !== undefined && !wantsStatus(build, status, selection)
    return unwanted ? [{ attempt: due.attempt, parts: due.parts, leftOut: status }] : []
  })
  return attempts.length > 0 ? remember(memory, { began: iso(build.began), attempts }) : memory
}

/** Stands in for an open build that the service does not give, so that it waits, or is recorded, like any other. */
function lostBuild(
  { releases }: Source,
  id: string,
  began: string,
  memory: BuildMemory | undefined,
  error: unknown,
): Build {
  const known = memory?.attempts ?? []
  return {
    id,
    began: new Date(began),
    finished: isGone(error) || isOverdue(began, Date.now()),
    status: 'unknown',
    facts: { type: releases ? 'release' : 'other' },
    parts: known.some(({ retry }) => retry) ? [] : ['unanswered'],
    describe: () => Promise.reject(error as Error),
  }
}
