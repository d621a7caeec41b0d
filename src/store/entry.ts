import type { FetchedAttempt } from '../download/attempt.js'
import type { Shortfall } from '../download/shortfall.js'
import type { AttemptMemory } from '../format/memory.js'
import type { IndexRecord } from '../format/record.js'
import type { Feed, Run } from '../model/run.js'
import type { Work } from '../plan/assess.js'
import { factsOf, jobsOf, secretsOf } from './facts.js'
import { placeAssets, type Holdings } from './holdings.js'
import { memoryAfter, outcomeOf } from './outcome.js'
import type { Placement } from './placement.js'

/** One attempt with its final paths and its record. */
export interface Entry extends Holdings {
  feed: Feed
  record: IndexRecord
  /** False for an attempt that was asked for again and has brought nothing new. */
  isChanged: boolean
  /** Whether this run found files of it already there. */
  isAdopted: boolean
  memory: AttemptMemory
  /** What went wrong in this run. */
  shortfalls: Shortfall[]
}

/** What the archive holds of the attempt so far. */
export interface Earlier {
  began: Date
  memory?: AttemptMemory
  record?: IndexRecord
  /** The locations of all of the build's attempts. */
  others: string[]
}

export async function entryOf(
  run: Run,
  placement: Placement,
  work: Work,
  given: FetchedAttempt,
  earlier: Earlier,
): Promise<Entry> {
  const { feed, build, wish } = work
  const { record: before } = earlier
  const { held, assets } = await placeAssets(run, placement, work, given, earlier)
  const fetched = { ...given, assets }
  const memory = memoryAfter(build, fetched, earlier.memory, wish.now)
  for (const gap of Object.values(memory.gaps ?? {})) gap.reason &&= run.redactor.text(gap.reason)
  // A build that the service has dropped can no longer say what it was, and stored paths keep the facts that made them.
  const facts = factsOf(run.redactor, fetched, earlier.began)
  const isSettled = before && (before.locations.length > 0 || !fetched.offered)
  const record: IndexRecord = {
    ...{ ci: feed.source.ci, repo: run.repo, id: build.id, attempt: memory.attempt },
    ...(isSettled ? before : { ...before, ...facts }),
    ...outcomeOf(memory, held.locations.size > 0),
    locations: [...held.locations],
    adopted: held.adopted.length > 0 ? held.adopted : undefined,
    files: held.stored,
    ...secretsOf(held.placed, before),
    jobs: jobsOf(run.redactor, fetched, held.placed, before?.jobs),
    ...{ parts: memory.parts, kinds: memory.kinds, gaps: memory.gaps },
  }
  // A fault's wording may differ from run to run, and is not worth a commit.
  const gist = (known?: AttemptMemory): string =>
    JSON.stringify([
      known?.parts,
      known?.kinds,
      Object.entries(known?.gaps ?? {}).map(([kind, gap]) => [kind, gap.outcome, gap.asking, gap.missing, gap.stored]),
    ])
  const isChanged =
    held.files.length > 0 ||
    held.locations.size > (before?.locations.length ?? 0) ||
    gist(memory) !== gist(earlier.memory)
  const shortfalls = [...fetched.shortfalls, ...assets.flatMap((each) => each.shortfalls)]
  return { ...held, feed, record, memory, isChanged, isAdopted: assets.some(({ adopted }) => adopted), shortfalls }
}
