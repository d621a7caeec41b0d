import pLimit from 'p-limit'
import { messageOf, Paused } from '../base/errors.js'
import { fetchAttempt, type Downloader } from '../download/attempt.js'
import { indexReader } from '../format/index-days.js'
import { ownership } from '../format/ownership.js'
import { checkTime } from '../http/retry.js'
import type { Feed, Run } from '../model/run.js'
import { readPages } from '../pages/pages.js'
import { blankSource } from '../plan/advance.js'
import type { Work } from '../plan/assess.js'
import { coverageOf, scheduleOf } from '../plan/coverage.js'
import { Ledger } from '../plan/ledger.js'
import { survey } from '../plan/survey.js'
import { batches } from '../store/batches.js'
import type { FetchedBuild } from '../store/commit.js'
import { scopeOf, startOf } from '../store/cursor.js'
import { rehearsal } from './dry-run.js'
import { emptyReport, type Report } from './report.js'
import { reporter } from './reporter.js'

/** For each source. It is above the client's limit, as much of a download is spent on other hosts and on redacting. */
const DOWNLOADS_AT_ONCE = 24

/** Plans what is due of each source, downloads it, and stores it in batches together with the cursor. */
export async function archive(run: Run): Promise<Report> {
  const now = run.patience.clock.now()
  for (const { source } of run.feeds) source.prepare?.()
  const snapshot = await run.destination.open()
  const start = await startOf(run, snapshot, now)
  const { home, sources } = start.cursor
  const [owners, ledgers] = [ownership(snapshot, home), new Map<Feed, Ledger>()]
  const report = emptyReport(run.feeds.map(({ source }) => source))
  const tell = reporter(run, report)
  const store = run.dryRun
    ? rehearsal(run, snapshot, tell)
    : batches(run, { start, ledgers, owners, stored: tell.stored })
  const fail = (error: unknown): undefined => void (report.error ??= messageOf(error))

  async function archiveFeed(feed: Feed): Promise<void> {
    const [source, scope] = [sources[feed.source.name] ?? blankSource(now), scopeOf(run, feed, now)]
    const coverage = coverageOf(source, scope)
    const ledger = new Ledger(scope, coverage, scheduleOf(source, coverage, scope))
    ledgers.set(feed, ledger)
    const withPages = (day: string): unknown => run.destination.browsable && readPages(snapshot, home, [day])
    const plan = survey({ run, feed, source, ledger, openIndex: () => indexReader(snapshot, home, withPages) })
    const downloader = { run, snapshot, owners, limit: pLimit(DOWNLOADS_AT_ONCE) }
    const stop = (error: unknown): void => {
      tell.stopped(feed, ledger, error)
    }
    await inTurns(plan, async (work) => {
      const { fetched, paused } = await fetchBuild(downloader, work)
      if (fetched.attempts.every(({ assets }) => assets.every(({ files }) => files.length === 0))) ledger.fruitless++
      if (paused) stop(paused)
      if (fetched.attempts.length > 0) await store.add(fetched).catch(fail)
      tell.progress(ledgers)
      return !paused && report.error === undefined
    }).catch(stop)
  }

  await Promise.all(run.feeds.map(archiveFeed))
  await store.finish().catch(fail)
  if (!run.dryRun) report.receipt = await run.destination.close().catch(fail)
  for (const [feed, ledger] of ledgers) tell.ended(feed, ledger)
  return report
}

async function fetchBuild(downloader: Downloader, work: Work): Promise<{ fetched: FetchedBuild; paused?: Paused }> {
  const fetched: FetchedBuild = { work, attempts: [] }
  try {
    for (const due of work.due) {
      checkTime(downloader.run.patience)
      fetched.attempts.push(await fetchAttempt(downloader, work, due))
    }
    return { fetched }
  } catch (error) {
    if (!(error instanceof Paused)) throw error
    return { fetched, paused: error }
  }
}

/** Takes the items in order, several at a time, until `handle` says to stop. It returns only when all that began has ended. */
async function inTurns<T>(items: AsyncGenerator<T>, handle: (item: T) => Promise<boolean>): Promise<void> {
  const worker = async (): Promise<void> => {
    for await (const item of items) if (!(await handle(item))) return
  }
  const results = await Promise.allSettled(Array.from({ length: DOWNLOADS_AT_ONCE }, worker))
  for (const result of results) if (result.status === 'rejected') throw result.reason
}
