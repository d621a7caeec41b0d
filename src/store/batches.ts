import { MINUTE } from '../base/time.js'
import { bytesIn, discardFiles, type FetchedFile } from '../download/file.js'
import type { Ownership } from '../format/ownership.js'
import { SecretsRefused } from '../model/destination.js'
import type { Feed, Run } from '../model/run.js'
import type { Ledger } from '../plan/ledger.js'
import { commitOf, type Batch, type Commit, type FetchedBuild } from './commit.js'
import type { Start } from './cursor.js'
import type { Entry } from './entry.js'
import { mend } from './push-protection.js'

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
  /** Commits in the background. It waits only when downloads get too far ahead, and throws if a commit has failed. */
  add(fetched: FetchedBuild): Promise<void>
  /** Commits the rest. */
  finish(): Promise<void>
}

export interface Store {
  start: Start
  /** Each source's coverage moves with every commit. */
  ledgers: Map<Feed, Ledger>
  owners: Ownership
  /** Is told of each attempt once its commit holds. */
  stored: (entry: Entry) => void
}

const filesOf = (builds: FetchedBuild[]): FetchedFile[] =>
  builds.flatMap(({ attempts }) => attempts.flatMap(({ assets }) => assets.flatMap(({ files }) => files)))

export function batches(run: Run, { start, ledgers, owners, stored }: Store): Batches {
  const { now } = run.patience.clock
  const total = { builds: 0, bytes: 0 }
  let next = { builds: [] as FetchedBuild[], bytes: 0, opened: now() }
  let running: Promise<void> | undefined
  let failure: { error: unknown } | undefined

  function fullness(): number {
    const share = (amount: number, soFar: number, { least, most }: typeof BYTES): number =>
      amount / Math.min(most, Math.max(least, soFar / 4))
    const size = Math.max(share(next.builds.length, total.builds, BUILDS), share(next.bytes, total.bytes, BYTES))
    return Math.max(size / (run.destination.batchScale ?? 1), (now() - next.opened) / LONGEST_WAIT)
  }

  async function commitNext(isLast = false): Promise<void> {
    const { builds, bytes } = next
    next = { builds: [], bytes: 0, opened: now() }
    total.builds += builds.length
    total.bytes += bytes
    // The cursor may call a build done only in the commit that holds it.
    const whole = builds.filter(({ work, attempts }) => attempts.length === work.due.length).map(({ work }) => work)
    const doneOf = (feed: Feed): Set<string> =>
      new Set(whole.flatMap((work) => (work.feed === feed ? work.build.id : [])))
    const begun = [...ledgers].filter(([, ledger]) => ledger.hasBegun)
    const findings = new Map(begun.map(([feed, ledger]) => [feed, ledger.take(doneOf(feed))]))
    for (const entry of (await commit({ builds, findings }, isLast)).entries) stored(entry)
    for (const { feed, build } of whole) ledgers.get(feed)?.settle(build.id)
    discardFiles(filesOf(builds))
  }

  async function commit(batch: Batch, isLast: boolean): Promise<Commit> {
    for (;;) {
      let planned: Commit = { entries: [] }
      try {
        await run.destination.commit(async (snapshot) => {
          planned = await commitOf(run, snapshot, start, batch)
          // A download that finds these paths filled must not take them for someone else's work.
          for (const { placed, record } of planned.entries) if (placed.size > 0) record.locations.forEach(owners.add)
          return planned.changes
        }, isLast)
        return planned
      } catch (error) {
        if (!(error instanceof SecretsRefused)) throw error
        await mend(run, error, batch.builds, planned.entries)
      }
    }
  }

  function startIfFull(): void {
    if (running || failure || next.builds.length === 0) return
    // Near the end it waits for the rest, which would otherwise queue behind it.
    const toCome = [...ledgers.values()].reduce((sum, { left }) => sum + left, -next.builds.length)
    if (fullness() < (toCome < next.builds.length ? FULLEST : 1)) return
    running = commitNext()
      .catch((error: unknown) => void (failure = { error }))
      .finally(() => {
        running = undefined
        startIfFull()
      })
  }

  return {
    async add(fetched) {
      next.builds.push(fetched)
      const files = filesOf([fetched])
      next.bytes += bytesIn(files)
      run.destination.stage?.(files.flatMap(({ pieces }) => pieces.map(({ source }) => source)))
      startIfFull()
      while (running && fullness() >= FULLEST) await running
      if (failure) throw failure.error
    },
    async finish() {
      while (running) await running
      if (failure) throw failure.error
      await commitNext(true)
    },
  }
}
