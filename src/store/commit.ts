import { iso } from '../base/time.js'
import { count } from '../base/wording.js'
import { advance, isNews } from '../plan/cursor.js'
import type { Changes, Snapshot } from '../model/destination.js'
import type { FetchedAttempt } from '../download/attempt.js'
import { indexReader, type IndexDay } from '../format/index-days.js'
import type { Feed, Run } from '../model/run.js'
import { dayOf, indexPath } from '../format/layout.js'
import { remember, type BuildMemory } from '../format/memory.js'
import { locate } from '../format/naming.js'
import { pageDocuments } from '../pages/pages.js'
import { Placement } from './placement.js'
import { buildKey } from '../format/record.js'
import { entryOf, type Entry } from './entry.js'
import { stillNew } from './outcome.js'
import { cursorDocuments, readCursors } from './cursor-file.js'
import { withListedTime, type Survey, type Work } from '../plan/survey.js'

export interface FetchedBuild {
  work: Work
  /** Fewer than were due, if the run was paused in between. */
  attempts: FetchedAttempt[]
}

export interface Draft {
  /** Absent when there is nothing new. */
  changes?: Changes
  shelved: Entry[]
}

/** Works out one commit against the archive as it is now: the files, their records, the pages and the cursor. */
export async function draft(
  run: Run,
  snapshot: Snapshot,
  batch: FetchedBuild[],
  surveys: Map<Feed, Survey>,
): Promise<Draft> {
  const index = indexReader(snapshot, run.repo)
  const placement = new Placement(snapshot, run.destination.naming)
  const [cursors] = await Promise.all([
    readCursors(snapshot, run),
    ...batch.flatMap((fetched) => lookAhead(run, snapshot, fetched)),
  ])
  const memories = await Promise.all(
    batch.map(({ work: { feed, build, memory } }) =>
      index.recall(feed.source, build, cursors[feed.source.name]?.builds[build.id] ?? memory),
    ),
  )

  const learned = new Map(Array.from(surveys, ([feed, survey]) => [feed, new Map(survey.learned)]))
  const days = new Set<IndexDay>()
  const shelved: Entry[] = []
  for (const [at, { work, attempts }] of batch.entries()) {
    const { feed, build } = work
    let memory: BuildMemory = remember(work.memory, memories[at]) ?? { began: iso(build.began), attempts: [] }
    for (const fetched of attempts) {
      const attempt = stillNew(build, fetched, memory.attempts)
      if (!attempt) continue
      if (attempt.leftOut) {
        const { attempt: number, parts } = attempt.due
        memory = remember(memory, { ...memory, attempts: [{ attempt: number, parts, leftOut: attempt.status }] })
        continue
      }
      const day = await index.day(dayOf(memory.began))
      const earlier = day.recordsOf(buildKey({ ci: feed.source.ci, type: build.facts.type, id: build.id }))
      const result = await entryOf(run, placement, work, new Date(memory.began), attempt, earlier)
      memory = remember(memory, { ...memory, attempts: [result.memory] })
      shelved.push(result)
      if (!result.recorded) continue
      day.put(result.record)
      days.add(day)
    }
    learned.get(feed)?.set(build.id, withListedTime(memory, build))
  }

  const next = { ...cursors }
  let news = days.size > 0
  for (const [feed, survey] of run.selection.commit ? [] : surveys) {
    const { name } = feed.source
    next[name] = advance(cursors[name], survey, learned.get(feed) ?? new Map(), run.selection)
    news ||= isNews(cursors[name], next[name])
  }
  if (!news) return { shelved }

  const [pages, state] = await Promise.all([
    run.destination.browsable ? pageDocuments(snapshot, run.repo, [...days]) : [],
    run.selection.commit ? [] : cursorDocuments(snapshot, run, next),
  ])
  const records = Array.from(days, (day): [string, string] => [indexPath(run.repo, day.day), day.text()])
  const recorded = shelved.filter((each) => each.recorded).length
  const changes = {
    message: recorded > 0 ? `Archive ${count(recorded, 'build')} of ${run.repo}` : `Move the cursor of ${run.repo}`,
    files: shelved.flatMap(({ files }) => files),
    documents: new Map([...records, ...pages, ...state]),
    boundaries: [...new Set(shelved.flatMap(({ boundaries }) => boundaries))],
  }
  return { changes, shelved }
}

/** Asks about all paths at once, which a branch answers with one fetch for each level. */
function lookAhead(run: Run, snapshot: Snapshot, { work, attempts }: FetchedBuild): Promise<unknown>[] {
  const began = new Date(work.memory?.began ?? work.build.began)
  const paths = attempts.flatMap(({ assets = [], due, status, facts }) =>
    assets.map(({ asset }) => locate(run, { feed: work.feed, began, attempt: due.attempt, status, facts }, asset).path),
  )
  return [indexPath(run.repo, dayOf(began)), ...paths].map((path) => snapshot.kind(path))
}
