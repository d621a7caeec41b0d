import { count, size } from '../base/wording.js'
import type { Receipt } from '../model/destination.js'
import { titleOf, type IndexRecord } from '../format/record.js'
import { NOTHING_TO_STORE } from '../store/outcome.js'
import type { Entry } from '../store/entry.js'

/** How many examples of each kind a report keeps. */
const EXAMPLES = 50

export interface SourceReport {
  title: string
  /** Attempts that this run stored files of. */
  builds: number
  files: number
  bytes: number
  /** Attempts whose files were there already. */
  adopted: number
  /** Builds that have not finished. */
  waiting: number
  /** Finished builds that a budget left for the next run. */
  postponed: number
  /** Attempts that failed, and will be tried again. */
  retrying: number
  listed: boolean
  /** Why it stopped early. */
  paused?: string
  /** Why it could not be listed. */
  error?: string
}

export interface Report {
  sources: SourceReport[]
  redactions: Record<string, number>
  /** Secrets that are still readable on the CI service. */
  findings: { rule: string; path: string; line: number; url?: string }[]
  problems: { build: string; url?: string; retrying: boolean; reason: string }[]
  displaced: string[]
  /** Records of this run's attempts that failed or errored. */
  failures: IndexRecord[]
  receipt?: Receipt
  /** Why the destination took no more. */
  error?: string
}

export function emptyReport(sources: Pick<SourceReport, 'title' | 'paused'>[]): Report {
  const nothing = { builds: 0, files: 0, bytes: 0, adopted: 0, waiting: 0, postponed: 0, retrying: 0, listed: false }
  return {
    sources: sources.map(({ title, paused }) => ({ ...nothing, title, paused })),
    redactions: {},
    findings: [],
    problems: [],
    displaced: [],
    failures: [],
  }
}

export function tally(report: Report, source: SourceReport, { record, files, placed, displaced }: Entry): void {
  const keep = <T>(list: T[], more: T[]): unknown => list.push(...more.slice(0, EXAMPLES - list.length))
  if (files.length > 0) source.builds++
  else if (record.adopted) source.adopted++
  source.files += files.length
  source.bytes += files.reduce((sum, { bytes }) => sum + bytes, 0)
  if (record.reason && record.reason !== NOTHING_TO_STORE) {
    if (record.retry) source.retrying++
    keep(report.problems, [
      { build: titleOf(record), url: record.url, retrying: record.retry !== undefined, reason: record.reason },
    ])
  }
  for (const [path, { redactions, findings }] of placed) {
    for (const [rule, found] of Object.entries(redactions))
      report.redactions[rule] = (report.redactions[rule] ?? 0) + found
    keep(
      report.findings,
      findings.map(({ rule, line }) => ({ rule, path, line, url: record.url })),
    )
  }
  keep(report.displaced, displaced)
  if (files.length > 0 && ['failed', 'errored'].includes(record.common_status)) keep(report.failures, [record])
}

export interface Totals {
  builds: number
  files: number
  bytes: number
  redactions: number
  pending: number
  complete: boolean
}

export function totalsOf({ sources, redactions, error }: Report): Totals {
  const sum = (of: (source: SourceReport) => number): number => sources.reduce((total, source) => total + of(source), 0)
  const pending = sum(({ postponed, retrying }) => postponed + retrying)
  return {
    builds: sum(({ builds }) => builds),
    files: sum(({ files }) => files),
    bytes: sum(({ bytes }) => bytes),
    redactions: Object.values(redactions).reduce((total, found) => total + found, 0),
    pending,
    complete: pending === 0 && error === undefined && sources.every(({ listed }) => listed),
  }
}

export function headline(report: Report, dryRun: boolean): string {
  const { builds, files, bytes, pending, complete } = totalsOf(report)
  if (dryRun) return `Dry run: ${count(pending, 'build')} would be fetched.`
  const place = report.receipt ? ` in ${report.receipt.place}` : ''
  const stored = `Stored ${count(builds, 'build')} (${count(files, 'file')}, ${size(bytes)})${place}.`
  const adopted = report.sources.reduce((sum, source) => sum + source.adopted, 0)
  return [
    builds > 0 ? stored : complete ? 'Nothing new to store.' : 'Stored nothing.',
    ...(adopted > 0 ? [`Found the files of ${count(adopted, 'build')} already there.`] : []),
    ...(pending > 0 ? [`${count(pending, 'build')} left for the next run.`] : []),
  ].join(' ')
}

/** What does not fail a run but needs a look. One message of each kind, since a step shows only ten. */
export function warningsOf({ sources, findings, problems, displaced }: Report): string[] {
  const warnings = sources.flatMap(({ title, paused }) =>
    paused ? [`${title}: stopped early, as ${paused}. The next run carries on.`] : [],
  )
  const [finding] = findings
  if (finding) {
    warnings.push(
      `Secrets were redacted from the archive, such as ${finding.rule} in ${finding.path}:${finding.line}. ` +
        'They are still readable on the CI service: rotate them, and delete those logs there.',
    )
  }
  const retrying = sources.reduce((sum, source) => sum + source.retrying, 0)
  const failed = problems.find((problem) => problem.retrying)
  if (retrying > 0) {
    warnings.push(
      `${count(retrying, 'build')} could not be fetched and will be tried again${failed ? `, such as ${failed.build} (${failed.reason})` : ''}.`,
    )
  }
  const lost = problems.find((problem) => !problem.retrying)
  if (lost) warnings.push(`The index notes what is missing for good, such as ${lost.build} (${lost.reason}).`)
  if (displaced[0]) {
    warnings.push(
      `Some paths were taken, so newcomers got a suffix, such as ${displaced[0]}. Add {number} or a job's placeholder to the path.`,
    )
  }
  return warnings
}

export function errorsOf({ sources, error }: Report): string[] {
  const failures = [...new Set(sources.flatMap((source) => source.error ?? []))]
  const rest = error === undefined && sources.some(({ listed }) => listed) ? ' The other services were archived.' : ''
  return [...failures.map((failure) => failure + rest), ...(error === undefined ? [] : [error])]
}
