import { count, size } from '../base/wording.js'
import type { IndexRecord } from '../format/record.js'
import type { Receipt } from '../model/destination.js'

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
  /** Whether all that was due has been listed. */
  listed: boolean
  /** Whether the next run has less to do. */
  hasMovedOn?: boolean
  isInterrupted?: boolean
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
  warnings: string[]
  /** What only a person can mend, one message for each cause. */
  alarms: Map<string, string>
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
    warnings: [],
    alarms: new Map(),
  }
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
export function warningsOf(report: Report): string[] {
  const { sources, findings, problems, displaced } = report
  const warnings = [
    ...report.warnings,
    ...sources.flatMap(({ title, paused }) =>
      paused ? `${title}: stopped early, as ${paused}. The next run carries on.` : [],
    ),
  ]
  const [finding] = findings
  if (finding) {
    warnings.push(
      `Secrets were redacted from the archive, such as ${finding.rule} in ${finding.path}:${finding.line}. ` +
        'They are still readable on the CI service: rotate them, and delete those logs there.',
    )
  }
  const retrying = sources.reduce((sum, source) => sum + source.retrying, 0)
  const failed = problems.find((problem) => problem.retrying)
  if (retrying > 0 || failed) {
    const builds = retrying || problems.filter((problem) => problem.retrying).length
    warnings.push(
      `${count(builds, 'build')} could not be fetched and will be tried again${failed ? `, such as ${failed.build} (${failed.reason})` : ''}.`,
    )
  }
  const lost = problems.find((problem) => !problem.retrying)
  if (lost)
    warnings.push(
      `The index notes what is missing, such as ${lost.build} (${lost.reason}). Setting since asks for it again.`,
    )
  if (displaced[0]) {
    warnings.push(
      `Some paths were taken, so newcomers got a suffix, such as ${displaced[0]}. Add {number} or a job's placeholder to the path.`,
    )
  }
  return warnings
}

export function errorsOf({ sources, alarms, error }: Report): string[] {
  const failures = [...new Set(sources.flatMap((source) => source.error ?? []))]
  const rest = error === undefined && sources.some(({ listed }) => listed) ? ' The other services were archived.' : ''
  return [
    ...failures.map((failure) => failure + rest),
    ...alarms.values(),
    ...(error === undefined ? stallOf(sources) : [error]),
  ]
}

/** A run that had work and leaves the next one no less would go on like that, green, for ever. */
function stallOf(sources: SourceReport[]): string[] {
  const stalled = sources.find(({ paused, listed, postponed }) => paused && (!listed || postponed > 0))
  if (!stalled || sources.some(({ hasMovedOn, isInterrupted }) => hasMovedOn === true || isInterrupted)) return []
  const advice = stalled.paused?.includes('max-minutes')
    ? 'Raise max-minutes.'
    : 'Run at a quieter time, or with a token that has a larger quota.'
  return [`${stalled.title}: the run made no progress, as ${stalled.paused ?? ''}. ${advice}`]
}
