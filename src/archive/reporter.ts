import { messageOf, Paused, SettingsError } from '../base/errors.js'
import { iso } from '../base/time.js'
import type { Shortfall } from '../download/shortfall.js'
import { NOTHING_TO_STORE, titleOf } from '../format/record.js'
import type { Feed, Run } from '../model/run.js'
import { isFailure } from '../model/status.js'
import { isDormant } from '../plan/attempts.js'
import type { Schedule } from '../plan/coverage.js'
import type { Ledger } from '../plan/ledger.js'
import type { Entry } from '../store/entry.js'
import { alarms } from './alarms.js'
import type { Report, SourceReport } from './report.js'

/** How many examples of each kind a report keeps. */
const EXAMPLES = 50

/** Fills in the report as a run goes. */
export interface Reporter {
  stored: (entry: Entry) => void
  rehearsed(
    feed: Feed,
    attempt: { id: string; build: string; url?: string; shortfalls: Shortfall[]; displaced: string[] },
  ): void
  progress(ledgers: Map<Feed, Ledger>): void
  /** A source's work has ended early. */
  stopped(feed: Feed, ledger: Ledger, error: unknown): void
  ended(feed: Feed, ledger: Ledger): void
}

const keep = <T>(list: T[], more: T[]): unknown => list.push(...more.slice(0, EXAMPLES - list.length))

export function reporter(run: Run, report: Report): Reporter {
  const sourceOf = (feed: Feed): SourceReport => report.sources[run.feeds.indexOf(feed)] as SourceReport
  const alarm = alarms(report.alarms)
  let handled = 0

  return {
    stored({ feed, record, memory, files, placed, displaced, isChanged, isAdopted, shortfalls }) {
      const source = sourceOf(feed)
      const build = titleOf(record)
      source.hasMovedOn ||= isChanged
      if (files.length > 0) source.builds++
      else if (isAdopted) source.adopted++
      source.files += files.length
      source.bytes += files.reduce((sum, { bytes }) => sum + bytes, 0)

      const gaps = Object.values(memory.gaps ?? {})
      const retrying = gaps.some((gap) => !isDormant(gap, run.patience.clock.now()))
      if (retrying) source.retrying++
      if (record.reason && record.reason !== NOTHING_TO_STORE && (retrying || isChanged)) {
        keep(report.problems, [{ build, url: record.url, retrying: record.retry !== undefined, reason: record.reason }])
      }
      const main = memory.gaps?.log ?? (feed.source.kinds.includes('log') ? undefined : gaps[0])
      const hasNoLog =
        main !== undefined && !main.stored?.length && Object.values(main.missing ?? {}).flat().length === 0
      alarm({ title: source.title, id: record.id, build, shortfalls, hasNoLog, isNew: isChanged })

      for (const [path, { redactions, findings }] of placed) {
        for (const [rule, found] of Object.entries(redactions))
          report.redactions[rule] = (report.redactions[rule] ?? 0) + found
        keep(
          report.findings,
          findings.map(({ rule, line }) => ({ rule, path, line, url: record.url })),
        )
      }
      keep(report.displaced, displaced)
      if (isChanged && isFailure(record.status)) keep(report.failures, [record])
    },
    rehearsed(feed, { id, build, url, shortfalls, displaced }) {
      const source = sourceOf(feed)
      source.hasMovedOn = true
      const retrying = shortfalls.some(({ cause }) => cause !== 'gone' && cause !== 'limit')
      const reason = shortfalls.map((each) => each.reason).join('; ')
      if (reason) keep(report.problems, [{ build, url, retrying, reason }])
      keep(report.displaced, displaced)
      alarm({ title: source.title, id, build, shortfalls, hasNoLog: true, isNew: true })
    },
    progress(ledgers) {
      const stored = report.sources.reduce((sum, { builds }) => sum + builds, 0)
      const pending = [...ledgers.values()].reduce((sum, ledger) => sum + ledger.pendingCount, 0)
      run.log.progress(++handled, Math.max(handled, stored + pending))
    },
    stopped(feed, ledger, error) {
      const source = sourceOf(feed)
      if (error instanceof Paused) {
        source.paused ??= error.message
        // What this run wanted is noted, so that no bound slides past it.
        ledger.hasBegun = true
      } else if (error instanceof SettingsError) source.error = error.message
      else source.error = `${source.title} could not be listed: ${messageOf(error).replace(/\.?$/, '.')}`
    },
    ended(feed, ledger) {
      const source = sourceOf(feed)
      source.listed = ledger.isListed && source.error === undefined
      source.waiting = ledger.running
      source.postponed = ledger.pendingCount + ledger.unasked
      source.retrying += ledger.unanswered.length
      source.hasMovedOn ||= ledger.hasMovedOn()
      source.isInterrupted = run.patience.signal.aborted && run.patience.clock.now() < run.patience.deadline
      for (const { id, build, url, reason, isRefused } of ledger.unanswered) {
        keep(report.problems, [{ build, url, reason, retrying: true }])
        if (isRefused)
          alarm({
            title: source.title,
            id,
            build,
            shortfalls: [{ cause: 'refused', reason }],
            hasNoLog: true,
            isNew: true,
          })
      }
      report.warnings.push(...ledger.warnings)
      const { passed } = ledger.schedule
      if (passed && ledger.hasBegun) report.warnings.push(`${source.title}: ${passedOver(passed)}`)
    },
  }
}

function passedOver({ key, periods }: NonNullable<Schedule['passed']>): string {
  const minute = (time = 0): string => `${iso(time).slice(0, 16)}Z`
  const [from, to] = [minute(periods[0]?.after), minute(periods.at(-1)?.until)]
  return `${key} passes over the builds from ${from} to ${to}. To store them, run once with since set to ${from}.`
}
