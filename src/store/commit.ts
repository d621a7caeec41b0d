import { iso } from '../base/time.js'
import { count } from '../base/wording.js'
import type { FetchedAttempt } from '../download/attempt.js'
import type { SourceCursor } from '../format/cursor.js'
import { indexReader, type IndexDay, type IndexReader } from '../format/index-days.js'
import { dayOf, indexPath } from '../format/layout.js'
import { remember, type BuildMemory } from '../format/memory.js'
import { locate } from '../format/naming.js'
import { buildKey } from '../format/record.js'
import type { Changes, Snapshot } from '../model/destination.js'
import type { Feed, Run } from '../model/run.js'
import { pageDocuments } from '../pages/pages.js'
import { advance, blankSource, isNews, type Findings } from '../plan/advance.js'
import { withListedTime, type Work } from '../plan/assess.js'
import { standingOf } from '../plan/attempts.js'
import { cursorDocuments, currentCursor, type Start } from './cursor.js'
import { entryOf, type Entry } from './entry.js'
import { Placement } from './placement.js'
import { stillDue } from './still-due.js'

export interface FetchedBuild {
  work: Work
  /** Fewer than were due, if the run was paused in between. */
  attempts: FetchedAttempt[]
}

export interface Batch {
  builds: FetchedBuild[]
  findings: Map<Feed, Findings>
}

export interface Commit {
  /** Absent when there is nothing new. */
  changes?: Changes
  entries: Entry[]
}

/** Works out one commit against the archive as it is now: the files, their records, the pages and the cursor. */
export async function commitOf(
  run: Run,
  snapshot: Snapshot,
  start: Start,
  { builds, findings }: Batch,
): Promise<Commit> {
  const { home } = start.cursor
  const index = indexReader(snapshot, home)
  const [cursor] = await Promise.all([
    currentCursor(run, snapshot, start),
    ...builds.flatMap((fetched) => lookAhead(run, snapshot, home, fetched)),
  ])
  const sourceOf = ({ source }: Feed): SourceCursor => cursor.sources[source.name] ?? blankSource(start.now)
  const recalled = await Promise.all(
    builds.map(({ work: { feed, build, memory } }) =>
      index.recall(feed.source.ci, build, remember(memory, sourceOf(feed).builds.get(build.id))),
    ),
  )

  const filing: Filing = {
    run,
    index,
    placement: new Placement(snapshot, run.destination.naming, home),
    days: new Set(),
    entries: [],
  }
  const found = new Map(
    Array.from(findings, ([feed, each]) => [
      feed,
      { ...each, standings: new Map(each.standings), memories: new Map(each.memories) },
    ]),
  )
  for (const [at, fetched] of builds.entries()) {
    const { feed, build, wish, due } = fetched.work
    const memory = await file(filing, fetched, recalled[at]?.memory)
    found.get(feed)?.memories.set(build.id, withListedTime(memory, build))
    if (fetched.attempts.length === due.length)
      found.get(feed)?.standings.set(build.id, standingOf(build, memory, wish))
  }

  const { days, entries } = filing
  const sources = { ...cursor.sources }
  // The `commit` input leaves the cursor alone, unless there is something to follow up or no index to note it.
  let movesCursor =
    (days.size > 0 && (!run.selection.commit || run.destination.forgetsIndex === true)) || start.mustBeSaved
  for (const [feed, each] of found) {
    const after = (sources[feed.source.name] = advance(sourceOf(feed), each))
    movesCursor ||= isNews(sourceOf(feed), after, each)
  }
  if (days.size === 0 && (!movesCursor || found.size === 0)) return { entries }

  const [pages, state] = await Promise.all([
    run.destination.browsable ? pageDocuments(snapshot, home, [...days]) : [],
    movesCursor ? cursorDocuments(run, snapshot, start, { ...cursor, sources }) : [],
  ])
  const recorded = entries.filter(({ isChanged }) => isChanged).length
  const changes = {
    message: recorded > 0 ? `Archive ${count(recorded, 'build')} of ${run.repo}` : `Move the cursor of ${run.repo}`,
    files: entries.flatMap(({ files }) => files),
    documents: new Map([
      ...Array.from(days, (day): [string, string] => [indexPath(home, day.day), day.text()]),
      ...pages,
      ...state,
    ]),
    boundaries: [...new Set(entries.flatMap(({ boundaries }) => boundaries))],
  }
  return { changes, entries }
}

interface Filing {
  run: Run
  index: IndexReader
  placement: Placement
  /** Those that have changed. */
  days: Set<IndexDay>
  entries: Entry[]
}

/** Enters a build's attempts in the index, and gives all that is known of it then. */
async function file(filing: Filing, { work, attempts }: FetchedBuild, known?: BuildMemory): Promise<BuildMemory> {
  const { run, index, placement, days, entries } = filing
  const { feed, build } = work
  let memory = known ?? { began: iso(build.began), attempts: [] }
  for (const given of attempts) {
    const fetched = stillDue(work, given, memory)
    if (!fetched) continue
    const { attempt, parts } = fetched.due
    const before = memory.attempts.find((each) => each.attempt === attempt)
    if (fetched.leftOut) {
      const others = memory.attempts.filter((each) => each !== before)
      memory = remember(
        { ...memory, attempts: others },
        { ...memory, attempts: [{ attempt, parts, leftOut: fetched.status }] },
      )
      continue
    }
    const day = await index.day(dayOf(memory.began))
    const records = day
      .recordsOf(buildKey({ ci: feed.source.ci, type: build.facts.type, id: build.id }))
      .filter(({ indexed }) => !indexed)
    const entry = await entryOf(run, placement, work, fetched, {
      began: new Date(memory.began),
      memory: before,
      record: records.find((record) => record.attempt === attempt),
      others: records.flatMap(({ locations }) => locations),
    })
    memory = remember(memory, { ...memory, attempts: [entry.memory] })
    entries.push(entry)
    if (!entry.isChanged) continue
    for (const record of entry.replaced) {
      const itsDay = await index.day(dayOf(record.began))
      itsDay.remove(record)
      days.add(itsDay)
    }
    day.put(entry.record)
    days.add(day)
  }
  return memory
}

/** Asks about all paths at once, which a branch answers with one fetch for each level. */
function lookAhead(run: Run, snapshot: Snapshot, home: string, { work, attempts }: FetchedBuild): Promise<unknown>[] {
  const began = new Date(work.memory?.began ?? work.build.began)
  const paths = attempts.flatMap(({ assets, due, status, facts }) =>
    assets.map(({ asset }) => locate(run, { feed: work.feed, began, attempt: due.attempt, status, facts }, asset).path),
  )
  return [indexPath(home, dayOf(began)), ...paths].map((path) => snapshot.kind(path))
}
