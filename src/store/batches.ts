import { MINUTE } from '../base/time.js'
import { SecretsRefused } from '../model/destination.js'
import { discardFiles, type FetchedFile } from '../download/asset.js'
import { draft, type Draft, type FetchedBuild } from './commit.js'
import type { Feed, Run } from '../model/run.js'
import type { Ownership } from '../format/ownership.js'
import { mend } from './push-protection.js'
import type { Entry } from './entry.js'
import type { Survey } from '../plan/survey.js'

/**
 * A batch is full at a quarter of what the run has stored so far, within these bounds. So a cancelled run keeps most of
 * its work, and a long one makes few commits.
 */
const BUILDS = { least: 100, most: 1000 }
const BYTES = { least: 32e6, most: 256e6 }
const LONGEST_WAIT = 2 * MINUTE
/** At this many times a full batch, downloads wait for the commit before. */
const FULLEST = 2

export interface Batches {
  /** A source's cursor moves with every commit from now on. */
  track(feed: Feed, survey: Survey): void
  /** Commits in the background. It waits only when downloads get too far ahead, and throws if a commit has failed. */
  add(fetched: FetchedBuild): Promise<void>
  /** Commits the rest. */
  finish(): Promise<void>
  /** How many of a source's builds no commit has dealt with. */
  pending(feed: Feed): number
}

const filesOf = (builds: FetchedBuild[]): FetchedFile[] =>
  builds.flatMap(({ attempts }) => attempts.flatMap(({ assets = [] }) => assets.flatMap(({ files }) => files)))

export function batches(run: Run, owners: Ownership, stored: (shelved: Entry) => void): Batches {
  const surveys = new Map<Feed, Survey>()
  const total = { builds: 0, bytes: 0 }
  let next = { builds: [] as FetchedBuild[], bytes: 0, opened: Date.now() }
  let running: Promise<void> | undefined
  let failure: { error: unknown } | undefined

  function fullness(): number {
    const share = (amount: number, soFar: number, { least, most }: typeof BYTES): number =>
      amount / Math.min(most, Math.max(least, soFar / 4))
    const size = Math.max(share(next.builds.length, total.builds, BUILDS), share(next.bytes, total.bytes, BYTES))
    return Math.max(size / (run.destination.batchScale ?? 1), (Date.now() - next.opened) / LONGEST_WAIT)
  }

  async function commitNext(): Promise<void> {
    const { builds, bytes } = next
    next = { builds: [], bytes: 0, opened: Date.now() }
    total.builds += builds.length
    total.bytes += bytes
    // The cursor may call a build done only in the commit that holds it.
    const after = new Map(
      Array.from(surveys, ([feed, survey]) => [feed, { ...survey, pending: new Map(survey.pending) }]),
    )
    for (const { work, attempts } of builds) {
      if (attempts.length === work.due.length) after.get(work.feed)?.pending.delete(work.build.id)
    }
    for (const shelved of (await commit(builds, after)).shelved) stored(shelved)
    for (const [feed, { pending }] of after) Object.assign(surveys.get(feed) ?? {}, { pending, learned: new Map() })
    discardFiles(filesOf(builds))
  }

  async function commit(builds: FetchedBuild[], sightings: Map<Feed, Survey>): Promise<Draft> {
    for (;;) {
      let drafted: Draft = { shelved: [] }
      try {
        await run.destination.commit(async (snapshot) => {
          drafted = await draft(run, snapshot, builds, sightings)
          // A download that finds these paths filled must not take them for someone else's work.
          for (const { record } of drafted.shelved) record.locations.forEach(owners.add)
          return drafted.changes
        })
        return drafted
      } catch (error) {
        if (!(error instanceof SecretsRefused)) throw error
        await mend(run, error, builds, drafted.shelved)
      }
    }
  }

  function startIfFull(): void {
    if (running || failure || next.builds.length === 0) return
    // Near the end it waits for the rest, which would otherwise queue behind it.
    const toCome = [...surveys.values()].reduce((sum, { pending }) => sum + pending.size, -next.builds.length)
    if (fullness() < (toCome < next.builds.length ? FULLEST : 1)) return
    running = commitNext()
      .catch((error: unknown) => void (failure = { error }))
      .finally(() => {
        running = undefined
        startIfFull()
      })
  }

  return {
    track: (feed, survey) => void surveys.set(feed, survey),
    pending: (feed) => surveys.get(feed)?.pending.size ?? 0,
    async add(fetched) {
      next.builds.push(fetched)
      for (const { pieces } of filesOf([fetched])) for (const { bytes } of pieces) next.bytes += bytes
      startIfFull()
      while (running && fullness() >= FULLEST) await running
      if (failure) throw failure.error
    },
    async finish() {
      while (running) await running
      if (failure) throw failure.error
      await commitNext()
    },
  }
}
