/**
 * Finds the failed jobs of an archived build, and diagnoses their logs.
 *
 * Usually the record lists its jobs, with the log of each. Records of the first release and those that `index` makes do
 * not. Then all of the build's logs are read, and the failed jobs are the first of these that exist:
 *
 * 1. those whose logs mark a failed command;
 * 2. those whose logs say that the service stopped them;
 * 3. the one with the clearest error, among the logs with no verdict. This guess is not made for a build of unknown
 *    status, or if the record names failed jobs.
 */

import { posix } from 'node:path'
import { getErrorMessage } from '../base/errors.js'
import { findFailedJobs } from '../diagnose/causes.js'
import { diagnoseInDetail, type DetailedDiagnosis } from '../diagnose/diagnose.js'
import type { LogLine } from '../log-text/lines.js'
import type { IndexRecord, JobRecord } from '../format/record.js'
import type { Snapshot } from '../model/destination.js'
import { isFailure } from '../model/status.js'
import { listRecordFiles, listStoredPaths, streamContent, type ArchivedFile } from './files.js'
import type { Filters } from './filters.js'

/** What `why` and `failures` ask of an archive. */
export interface FailureQuery {
  snapshot: Snapshot
  filters: Filters
  /** Is called for each log that cannot be read. The query goes on with the others. */
  warn: (message: string) => void
}

export interface ExplainedJob extends JobRecord {
  lines: LogLine[]
}

type DiagnosedLog = DetailedDiagnosis & { path: string }

const LOG_EXTENSION = /\.(?:txt|log)$/
/** A name in GitHub's zip of logs, such as `0_linux.txt`. The group is the job's or step's name. */
const GITHUB_LOG_NAME = /^-?\d+_(.*)\.txt$/
/** A name into which a path template has put a job's status, such as `3-passed.txt`. */
const PASSED_LOG_NAME = /(?:^|[-_.])(?:success|passed)(?:$|\.)/

/** `index` knows a build's status only if its path has it. Otherwise only the logs can tell whether it failed. */
const hasUnknownStatus = ({ indexed, status }: IndexRecord): boolean => indexed === true && status === 'unknown'

export function mayHaveFailed(record: IndexRecord, filters: Filters): boolean {
  // With `--status incomplete`, the user asks why a build was cancelled.
  const isCancelledAndWanted = filters.status === 'incomplete' && record.type !== 'release'
  return isFailure(record.common_status) || hasUnknownStatus(record) || isCancelledAndWanted
}

/** Returns `undefined` for a build of unknown status whose logs show no failure. */
export async function explainFailedJobs(query: FailureQuery, record: IndexRecord): Promise<ExplainedJob[] | undefined> {
  const jobs = findFailedJobs(record)
  const files = await listRecordFiles(query.snapshot, record)

  const hasLogOrAnnotation = jobs.some(({ path, annotations }) => path ?? annotations?.length)
  if (!hasLogOrAnnotation) {
    const logs = await diagnoseLogs(query, selectLogs(record, files))
    const mayGuess = jobs.length === 0 && !hasUnknownStatus(record)
    const failedLogs = pickFailedLogs(logs, mayGuess)
    if (failedLogs.length > 0) return failedLogs.map((log) => inferJob(log, record))
    if (hasUnknownStatus(record)) return undefined
  }

  const jobLogs = files.filter((file) => jobs.some((job) => job.path === file.path))
  await query.snapshot.prefetch?.(jobLogs.flatMap(listStoredPaths))
  const explained: ExplainedJob[] = []
  for (const job of jobs) explained.push(await explainJob(query, job, jobLogs))
  return explained
}

/** A record has only the headline, so the log is diagnosed again. If that finds none, the record's stays. */
async function explainJob(query: FailureQuery, job: JobRecord, logs: ArchivedFile[]): Promise<ExplainedJob> {
  let diagnosis: DetailedDiagnosis | undefined
  if (job.path !== undefined) {
    const file = logs.find(({ path }) => path === job.path) ?? { path: job.path }
    diagnosis = await diagnoseOrWarn(query, file)
  }
  const headline = diagnosis?.headline ?? job.headline
  return {
    ...job,
    headline,
    failed_step: job.failed_step ?? diagnosis?.step,
    lines: diagnosis?.lines ?? (headline ? [headline] : []),
  }
}

/** Leaves out the logs that are empty, binary or unreadable. */
async function diagnoseLogs(query: FailureQuery, files: ArchivedFile[]): Promise<DiagnosedLog[]> {
  await query.snapshot.prefetch?.(files.flatMap(listStoredPaths))
  const logs: DiagnosedLog[] = []
  for (const file of files) {
    const diagnosis = await diagnoseOrWarn(query, file)
    if (diagnosis?.headline) logs.push({ ...diagnosis, path: file.path })
  }
  return logs
}

function pickFailedLogs(logs: DiagnosedLog[], mayGuess: boolean): DiagnosedLog[] {
  const failed = logs.filter(({ verdict }) => verdict === 'failed')
  if (failed.length > 0) return failed

  const stopped = logs.filter(({ verdict }) => verdict === 'stopped')
  if (stopped.length > 0) return stopped

  if (!mayGuess) return []
  const withoutVerdict = logs.filter(({ verdict }) => verdict === undefined)
  const clearest = withoutVerdict.sort((a, b) => a.score - b.score).at(-1)
  return clearest ? [clearest] : []
}

/** Describes a job that the record does not list, by its log. */
function inferJob({ path, headline, lines, step }: DiagnosedLog, record: IndexRecord): ExplainedJob {
  const fileName = posix.basename(path)
  const name = GITHUB_LOG_NAME.exec(fileName)?.[1] ?? fileName
  return { name, status: record.status, path, failed_step: step, headline, lines }
}

/** Picks the files that may be logs of failed jobs. A record does not say which are logs, so this goes by name. */
export function selectLogs(record: IndexRecord, files: ArchivedFile[]): ArchivedFile[] {
  const textFiles = files.filter(({ path }) => LOG_EXTENSION.test(path))
  if (record.ci === 'github') return selectGitHubLogs(textFiles)

  // A location that is a single file is taken for a log, whatever its extension.
  const singleFiles = files.filter(({ path }) => record.locations.includes(path))
  const logs = singleFiles.length > 0 ? singleFiles : textFiles
  return logs.filter(({ path }) => !PASSED_LOG_NAME.test(posix.basename(path)))
}

/**
 * GitHub's zip may have a job's log twice. The copies by step are then left out:
 *
 *     0_linux.txt             the whole job
 *     linux/1_Set up job.txt  the same again, by step
 */
function selectGitHubLogs(textFiles: ArchivedFile[]): ArchivedFile[] {
  const numbered = textFiles.filter(({ path }) => GITHUB_LOG_NAME.test(posix.basename(path)))
  if (numbered.length === 0) return textFiles

  const stepFolders = new Set<string>()
  for (const { path } of numbered) {
    const jobName = posix.basename(path).replace(GITHUB_LOG_NAME, '$1')
    stepFolders.add(posix.join(posix.dirname(path), jobName))
  }
  return numbered.filter(({ path }) => !stepFolders.has(posix.dirname(path)))
}

async function diagnoseOrWarn(query: FailureQuery, file: ArchivedFile): Promise<DetailedDiagnosis | undefined> {
  try {
    return await diagnoseInDetail(streamContent(query.snapshot, file))
  } catch (error) {
    query.warn(`${file.path} cannot be read: ${getErrorMessage(error)}`)
    return undefined
  }
}
