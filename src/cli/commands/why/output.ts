/** What `why` prints. `docs/failures.md` has an example. */

import { formatCount, printable } from '../../../base/wording.js'
import { getCauseText, groupByFingerprint } from '../../../diagnose/causes.js'
import type { DetailedDiagnosis, Diagnosis } from '../../../diagnose/diagnose.js'
import { WEIGHTS } from '../../../diagnose/rules.js'
import { formatTitle, type IndexRecord } from '../../../format/record.js'
import type { LogLine } from '../../../log-text/lines.js'
import type { ExplainedJob } from '../../../query/failed-logs.js'
import {
  formatBuildHeader,
  formatDate,
  getLogLocation,
  joinLines,
  joinWithDots,
  pickBuildFields,
} from '../../build-text.js'
import { styleText } from '../../colour.js'

export interface JobWithHistory extends ExplainedJob {
  /** The earlier builds whose records name the same failure, oldest first. */
  earlierBuilds: IndexRecord[]
}

/** For a log that is given as a file, and whose job may not have failed at all. */
export function formatLogFile(path: string, diagnosis: DetailedDiagnosis): string {
  const { verdict, headline, score, step } = diagnosis
  const isGuess = verdict === undefined && headline !== undefined && score < WEIGHTS.summary
  return joinLines(
    styleText('bold', joinWithDots(path, step)),
    verdict === 'succeeded' && '  This log says that its job passed.',
    isGuess && '  This log names no failure, so this is a guess.',
    formatPassage(diagnosis) || '  It is empty, or not text.',
  )
}

export function formatBuild(record: IndexRecord, jobs: JobWithHistory[]): string {
  const paragraphs = [formatBuildHeader(record)]
  if (record.common_status === 'success') {
    paragraphs.push('This build passed.')
  } else if (jobs.length === 0) {
    const reason = record.reason ? ` (${record.reason})` : ''
    paragraphs.push(printable(`The archive has no log that explains it${reason}.`))
  }

  // The jobs of a matrix often fail the same way. Only the first of those is shown, and the others are named.
  const groups = groupByFingerprint(jobs.map((job) => ({ job, text: getCauseText(job) ?? '' })))
  for (const [first, ...others] of groups) {
    const otherNames = others.map(({ job }) => job.name)
    paragraphs.push(formatJob(first.job, otherNames))
  }
  return paragraphs.join('\n\n')
}

function formatJob(job: JobWithHistory, sameInJobs: string[]): string {
  const annotationLines = (job.annotations ?? []).flatMap((annotation) => annotation.split('\n'))
  const evidence = joinLines(
    formatPassage(job),
    ...annotationLines.map((line) => `  ${styleText(['bold', 'red'], line)}`),
  )
  const whyNoEvidence = job.path ? '  Its log says nothing.' : '  It left no log.'
  return joinLines(
    styleText('bold', joinWithDots(job.name, job.failed_step)),
    styleText('dim', getLogLocation(job) ?? ''),
    evidence || whyNoEvidence,
    sameInJobs.length > 0 && printable(`The same in ${sameInJobs.join(', ')}.`),
    formatHistory(job.earlierBuilds),
  )
}

function formatHistory(earlierBuilds: IndexRecord[]): string | undefined {
  const first = earlierBuilds[0]
  const last = earlierBuilds.at(-1)
  if (!first || !last) return undefined
  const lastTime = `on ${formatDate(last)} in ${formatTitle(last)}`
  const when = first === last ? lastTime : `first on ${formatDate(first)}, last ${lastTime}`
  return printable(`Failed this way ${formatCount(earlierBuilds.length, 'time')} before: ${when}.`)
}

/** Numbers the lines, and marks the headline with `>`. */
function formatPassage({ headline, lines }: Diagnosis): string {
  const numberWidth = String(lines.at(-1)?.line).length
  const rows = lines.map(({ line, text }) => {
    const number = styleText('dim', String(line).padStart(numberWidth))
    const withoutTabs = text.replaceAll('\t', '    ')
    if (line === headline?.line) return `> ${number}  ${styleText(['bold', 'red'], withoutTabs)}`
    return `  ${number}  ${printable(withoutTabs)}`
  })
  return rows.join('\n')
}

/** One object for each failed job, or one for the build if no such job is known. */
export function toJsonJobs(record: IndexRecord, jobs: JobWithHistory[]): object[] {
  const buildFields = pickBuildFields(record)
  if (jobs.length === 0) return [{ lines: [], reason: record.reason, ...buildFields }]
  return jobs.map((job) => ({
    path: job.path,
    job: job.name,
    step: job.failed_step,
    headline: job.headline,
    lines: toJsonLines(job.lines),
    annotations: job.annotations,
    seen_before: job.earlierBuilds.length,
    ...buildFields,
  }))
}

export const toJsonLines = (lines: LogLine[]): LogLine[] => lines.map(({ line, text }) => ({ line, text }))
