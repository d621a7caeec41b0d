import pLimit from 'p-limit'
import { messageOf, Paused, SettingsError } from '../base/errors.js'
import { checkTime } from '../http/retry.js'
import { count } from '../base/wording.js'
import { batches } from '../store/batches.js'
import type { FetchedBuild } from '../store/commit.js'
import { fetchAttempt, type Fetcher } from '../download/attempt.js'
import { indexReader } from '../format/index-days.js'
import type { Feed, Run } from '../model/run.js'
import { ownership } from '../format/ownership.js'
import { readPages } from '../pages/pages.js'
import { emptyReport, tally, type Report, type SourceReport } from './report.js'
import { readCursors } from '../store/cursor-file.js'
import { survey, type Work } from '../plan/survey.js'

/** For each source. It is above the client's limit, as much of a download is spent on other hosts and on redacting. */
const DOWNLOADS_AT_ONCE = 24

/** Lists each source's builds, fetches what is not stored yet, and commits it in batches together with the cursor. */
export async function archive(run: Run): Promise<Report> {
  const snapshot = await run.destination.open()
  const cursors = await readCursors(snapshot, run)
  const owners = ownership(snapshot)
  const report = emptyReport(run.feeds.map(({ source }) => source))
  const reports = new Map(report.sources.map((status, at) => [run.feeds[at] as Feed, status]))
  const store = batches(run, owners, (shelved) => {
    const source = reports.get(shelved.feed)
    if (source) tally(report, source, shelved)
  })
  const progress = { done: 0, total: 0 }

  async function archiveFeed(feed: Feed, status: SourceReport): Promise<void> {
    const index = indexReader(
      snapshot,
      run.repo,
      (day) => run.destination.browsable && readPages(snapshot, run.repo, [day]),
    )
    const found = await survey(run, feed, cursors[feed.source.name], index).catch((error: unknown) => {
      if (error instanceof Paused) status.paused = error.message
      else if (error instanceof SettingsError) status.error = error.message
      else status.error = `${status.title} could not be listed: ${messageOf(error).replace(/\.?$/, '.')}`
    })
    if (!found) return
    run.log.info(`${status.title}: ${count(found.work.length, 'build')} to fetch, ${found.waiting.size} unfinished`)
    progress.total += found.work.length
    Object.assign(status, { listed: true, waiting: found.waiting.size })
    store.track(feed, found)
    const fetcher = { run, snapshot, owners, limit: pLimit(DOWNLOADS_AT_ONCE) }
    await inTurns(found.work, async (work) => {
      const fetched = await fetchBuild(fetcher, work, status)
      if (!run.dryRun && fetched.attempts.length > 0) await store.add(fetched)
      run.log.progress(++progress.done, progress.total)
      return status.paused === undefined && report.error === undefined
    }).catch(fail)
  }

  const fail = (error: unknown): undefined => void (report.error ??= messageOf(error))
  await Promise.all(Array.from(reports, ([feed, status]) => archiveFeed(feed, status)))
  if (!run.dryRun) {
    await store.finish().catch(fail)
    report.receipt = await run.destination.close().catch(fail)
  }
  for (const [feed, status] of reports) status.postponed = store.pending(feed)
  return report
}

async function fetchBuild(fetcher: Fetcher, work: Work, status: SourceReport): Promise<FetchedBuild> {
  const fetched: FetchedBuild = { work, attempts: [] }
  try {
    for (const due of work.due) {
      checkTime(fetcher.run.patience)
      fetched.attempts.push(await fetchAttempt(fetcher, work, due))
    }
  } catch (error) {
    if (!(error instanceof Paused)) throw error
    status.paused ??= error.message
  }
  return fetched
}

/** Takes the items in order, several at a time, until `handle` says to stop. It returns only when all that began has ended. */
async function inTurns<T>(items: T[], handle: (item: T) => Promise<boolean>): Promise<void> {
  const queue = items.values()
  const worker = async (): Promise<void> => {
    for (const item of queue) if (!(await handle(item))) return
  }
  const results = await Promise.allSettled(Array.from({ length: DOWNLOADS_AT_ONCE }, worker))
  for (const result of results) if (result.status === 'rejected') throw result.reason
}
