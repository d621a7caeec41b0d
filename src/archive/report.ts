/** What a run has done, and the sentences in which the action and the command tell it. */

import { formatCount, formatSize } from '../base/wording.js'
import type { InspectedPath } from '../download/packed/inspection.js'
import { listInspectionWarnings } from '../download/packed/warnings.js'
import type { IndexRecord } from '../format/record.js'
import type { Receipt, RefusedFile } from '../model/destination.js'

const MAX_REFUSED_NAMED = 10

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
  /** Finished builds that are left for the next run, for want of time or quota. */
  postponed: number
  /** Attempts that could not be fetched, and will be tried again. */
  retrying: number
  /** Whether all that was due has been listed. */
  listed: boolean
  /** Whether the next run has less to do. */
  hasMovedOn?: boolean
  /** Whether a signal ended the run. */
  isInterrupted?: boolean
  /** Why it stopped early. */
  paused?: string
  /** Why it could not be listed. */
  error?: string
}

/** The lists hold examples, and are cut short on a long run. */
export interface RunReport {
  sources: SourceReport[]
  /** A count for each rule. */
  redactions: Record<string, number>
  /** Secrets that are still readable on the CI service. */
  findings: { rule: string; path: string; line: number; url?: string }[]
  /** Why files were kept off a public destination. Each reason names its file and build. */
  withheld: string[]
  /** Stored files that hold a secret which cannot be blanked, or that were not scanned in full. */
  inspected: InspectedPath[]
  /** Attempts of which something is missing. */
  problems: { build: string; url?: string; retrying: boolean; reason: string }[]
  /** Files that the destination would not take. */
  refused: RefusedFile[]
  /** Locations that got a suffix because the usual one was taken. */
  displaced: string[]
  /** The records of this run's attempts that failed or errored. */
  failures: IndexRecord[]
  warnings: string[]
  /** What only a person can fix, with one message for each cause. */
  alarms: Map<string, string>
  receipt?: Receipt
  /** The destination's error, if writing to it failed. */
  error?: string
}

export function emptyReport(sources: Pick<SourceReport, 'title' | 'paused' | 'isInterrupted'>[]): RunReport {
  const nothing = { builds: 0, files: 0, bytes: 0, adopted: 0, waiting: 0, postponed: 0, retrying: 0, listed: false }
  return {
    sources: sources.map(({ title, paused, isInterrupted }) => ({ ...nothing, title, paused, isInterrupted })),
    redactions: {},
    findings: [],
    withheld: [],
    inspected: [],
    problems: [],
    refused: [],
    displaced: [],
    failures: [],
    warnings: [],
    alarms: new Map(),
  }
}

/** These are the action's outputs. */
export interface RunTotals {
  builds: number
  files: number
  bytes: number
  redactions: number
  pending: number
  complete: boolean
}

type SourceCount = 'builds' | 'files' | 'bytes' | 'adopted' | 'postponed' | 'retrying'

function sumOverSources({ sources }: RunReport, field: SourceCount): number {
  return sources.reduce((sum, source) => sum + source[field], 0)
}

export function sumUpReport(report: RunReport): RunTotals {
  const pending = sumOverSources(report, 'postponed') + sumOverSources(report, 'retrying')
  return {
    builds: sumOverSources(report, 'builds'),
    files: sumOverSources(report, 'files'),
    bytes: sumOverSources(report, 'bytes'),
    redactions: Object.values(report.redactions).reduce((sum, found) => sum + found, 0),
    pending,
    complete: pending === 0 && report.error === undefined && report.sources.every(({ listed }) => listed),
  }
}

export function describeResult(report: RunReport, dryRun: boolean): string {
  const { builds, files, bytes, pending, complete } = sumUpReport(report)
  if (dryRun) return `Dry run: ${formatCount(pending, 'build')} would be fetched.`

  const sentences: string[] = []
  if (builds > 0) {
    const place = report.receipt ? ` in ${report.receipt.place}` : ''
    sentences.push(
      `Stored ${formatCount(builds, 'build')} (${formatCount(files, 'file')}, ${formatSize(bytes)})${place}.`,
    )
  } else {
    sentences.push(complete ? 'Nothing new to store.' : 'Stored nothing.')
  }
  const adopted = sumOverSources(report, 'adopted')
  if (adopted > 0) sentences.push(`Found the files of ${formatCount(adopted, 'build')} already there.`)
  if (pending > 0) sentences.push(`${formatCount(pending, 'build')} left for the next run.`)
  return sentences.join(' ')
}

/** What does not fail a run but needs a look. Each kind gets one message, since GitHub shows only ten a step. */
export function listWarnings(report: RunReport): string[] {
  const warnings = [...report.warnings]
  for (const { title, paused } of report.sources) {
    if (paused) warnings.push(`${title}: stopped early, as ${paused}. The next run carries on.`)
  }

  const [finding] = report.findings
  if (finding) {
    warnings.push(
      `Secrets were redacted from the archive, such as ${finding.rule} in ${finding.path}:${finding.line}. ` +
        'They are still readable on the CI service: rotate them, and delete those logs there.',
    )
  }

  warnings.push(...listInspectionWarnings(report.withheld, report.inspected))

  const retried = report.problems.filter(({ retrying }) => retrying)
  // A dry run has examples, and no count.
  const retriedCount = sumOverSources(report, 'retrying') || retried.length
  if (retriedCount > 0) {
    const example = retried[0] ? `, such as ${retried[0].build} (${retried[0].reason})` : ''
    warnings.push(`${formatCount(retriedCount, 'build')} could not be fetched and will be tried again${example}.`)
  }

  if (report.refused.length > 0 && !isEveryFileRefused(report)) {
    warnings.push(`The destination refused some files, and the rest was stored: ${nameRefusedFiles(report.refused)}.`)
  }

  const isNamedAbove = (reason: string): boolean => report.withheld.some((each) => each.endsWith(reason))
  const lost = report.problems.find(({ retrying, reason }) => !retrying && !isNamedAbove(reason))
  if (lost) {
    warnings.push(
      `The index notes what is missing, such as ${lost.build} (${lost.reason}). Setting since asks for it again.`,
    )
  }

  const [displaced] = report.displaced
  if (displaced) {
    warnings.push(
      `Some builds had the same path as another, and got a suffix, such as ${displaced}. ` +
        "Add {number} or a job's placeholder to the path.",
    )
  }
  return warnings
}

/** A rule on paths can refuse every log. A step that stayed green would then lose them all. */
function isEveryFileRefused(report: RunReport): boolean {
  return report.refused.length > 0 && sumOverSources(report, 'files') === 0
}

function nameRefusedFiles(refused: RefusedFile[]): string {
  const named = refused.slice(0, MAX_REFUSED_NAMED).map(({ path, reason }) => `${path} (${reason})`)
  const rest = refused.length > MAX_REFUSED_NAMED ? ', and more that the index notes' : ''
  return named.join(', ') + rest
}

/** What fails the step. */
export function listErrors(report: RunReport): string[] {
  const { sources, alarms, error } = report
  const sourceErrors = new Set(sources.map((source) => source.error).filter((message) => message !== undefined))
  const wereOthersArchived = error === undefined && sources.some(({ listed }) => listed)
  const errors = [...sourceErrors].map(
    (message) => message + (wereOthersArchived ? ' The other services were archived.' : ''),
  )
  errors.push(...alarms.values())
  if (isEveryFileRefused(report)) {
    errors.push(
      `The destination refused every new file: ${nameRefusedFiles(report.refused)}. Once it takes them, set since to fetch them again.`,
    )
  }

  const fatal = error ?? describeStall(sources)
  if (fatal !== undefined) errors.push(fatal)
  return errors
}

/**
 * Gives an error if the run ran out of time or quota without making any progress. Later runs would probably do the
 * same, so without it the step would stay green while nothing is archived.
 */
function describeStall(sources: SourceReport[]): string | undefined {
  if (sources.some(({ hasMovedOn, isInterrupted }) => hasMovedOn === true || isInterrupted)) return undefined
  const stalled = sources.find(({ paused, listed, postponed }) => paused && (!listed || postponed > 0))
  if (!stalled?.paused) return undefined
  const advice = stalled.paused.includes('max-minutes')
    ? 'Raise max-minutes.'
    : 'Run at a quieter time, or with a token that has a larger quota.'
  return `${stalled.title}: the run made no progress, as ${stalled.paused}. ${advice}`
}
