/**
 * Finds the failed jobs of an archived build, and diagnoses their logs.
 *
 * Usually the record lists its jobs, with the log of each. Records of format 1 and those that `index` makes do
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
import { diagnoseInDetail, type DetailedDiagnosis, type Diagnosis } from '../diagnose/diagnose.js'
import type { IndexRecord, JobRecord } from '../format/record.js'
import type { Snapshot } from '../model/destination.js'
import { isFailure, toCommonStatus } from '../model/status.js'
import { listRecordFiles, listStoredPaths, streamContent, type ArchivedFile } from './files.js'
import type { Filters } from './filters.js'
import { listAttemptFiles } from './job-logs.js'
import type { Query } from './query.js'

export interface ExplainedJob extends JobRecord {
  lines: Diagnosis['lines']
}

/** A file of a job's log, with the job's name. */
type NamedFile = ArchivedFile & { name: string }

type DiagnosedLog = DetailedDiagnosis & { path: string; name: string }

/** A name into which a path template has put a job's status, such as `3-passed.txt`. */
const PASSED_LOG_NAME = /(?:^|[-_.])(?:success|passed)(?:$|\.)/

/** `index` knows a build's status only if its path has it. Otherwise only the logs can tell whether it failed. */
const hasUnknownStatus = ({ indexed, status }: IndexRecord): boolean => indexed === true && status === 'unknown'

export function mayHaveFailed(record: IndexRecord, filters: Filters): boolean {
  // With `--status incomplete`, the user asks why a build was cancelled.
  const wantsIncomplete = filters.status !== undefined && toCommonStatus(filters.status) === 'incomplete'
  const isCancelledAndWanted = wantsIncomplete && record.type !== 'release'
  return isFailure(record.common_status) || hasUnknownStatus(record) || isCancelledAndWanted
}

/** Returns `undefined` for a build of unknown status whose logs show no failure. */
export async function explainFailedJobs(query: Query, record: IndexRecord): Promise<ExplainedJob[] | undefined> {
  const jobs = findFailedJobs(record)

  const hasLogOrAnnotation = jobs.some(({ path, annotations }) => path ?? annotations?.length)
  if (!hasLogOrAnnotation) {
    const logs = await diagnoseLogs(query, await listSuspectLogs(query.snapshot, record))
    const mayGuess = jobs.length === 0 && !hasUnknownStatus(record)
    const failedLogs = pickFailedLogs(logs, mayGuess)
    if (failedLogs.length > 0) return failedLogs.map((log) => inferJob(log, record))
    if (hasUnknownStatus(record)) return undefined
  }

  const files = await listRecordFiles(query.snapshot, record)
  const jobLogs = files.filter((file) => jobs.some((job) => job.path === file.path))
  await query.snapshot.prefetch?.(jobLogs.flatMap(listStoredPaths))
  const explained: ExplainedJob[] = []
  for (const job of jobs) explained.push(await explainJob(query, job, jobLogs))
  return explained
}

/** A record has only the headline, so the log is diagnosed again. If that finds none, the record's stays. */
async function explainJob(query: Query, job: JobRecord, logs: ArchivedFile[]): Promise<ExplainedJob> {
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
async function diagnoseLogs(query: Query, files: NamedFile[]): Promise<DiagnosedLog[]> {
  await query.snapshot.prefetch?.(files.flatMap(listStoredPaths))
  const logs: DiagnosedLog[] = []
  for (const file of files) {
    const diagnosis = await diagnoseOrWarn(query, file)
    if (diagnosis?.headline) logs.push({ ...diagnosis, path: file.path, name: file.name })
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
function inferJob({ name, path, headline, lines, step }: DiagnosedLog, record: IndexRecord): ExplainedJob {
  return { name, status: record.status, path, failed_step: step, headline, lines }
}

/** Lists the logs that may be those of failed jobs. */
export async function listSuspectLogs(snapshot: Snapshot, record: IndexRecord): Promise<NamedFile[]> {
  const { logs } = await listAttemptFiles(snapshot, record)
  const files = logs.flatMap((log) => log.files.map((file) => ({ ...file, name: log.name })))
  // GitHub's names are those of the jobs, and hold no status.
  return files.filter(({ path }) => record.ci === 'github' || !PASSED_LOG_NAME.test(posix.basename(path)))
}

async function diagnoseOrWarn(query: Query, file: ArchivedFile): Promise<DetailedDiagnosis | undefined> {
  try {
    return await diagnoseInDetail(streamContent(query.snapshot, file))
  } catch (error) {
    query.warn(`${file.path} cannot be read: ${getErrorMessage(error)}`)
    return undefined
  }
}
