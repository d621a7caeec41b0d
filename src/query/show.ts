/** The query behind `ci-archiver show`: which logs of a build are meant. */

import { SettingsError } from '../base/errors.js'
import { suggestWord } from '../base/wording.js'
import { formatTitle, NOTHING_TO_STORE, type IndexRecord } from '../format/record.js'
import type { Snapshot } from '../model/destination.js'
import { isFailure } from '../model/status.js'
import { findStoredFile, listRecordFiles, unpackIfGzipped } from './files.js'
import type { AttemptFiles, JobLog } from './job-logs.js'
import type { ChosenBuild } from './naming/choose.js'
import { isLink } from './naming/links.js'
import { getJobId, parsePathAndLine } from './naming/names.js'
import type { Query } from './query.js'

export interface LogChoice {
  /** A job's name, or a part of it. */
  job?: string
  failed?: boolean
}

/** `--job` wins over the job or the file that the build's name points to. */
export async function selectLogs(
  query: Query,
  chosen: ChosenBuild,
  { logs }: AttemptFiles,
  { job, failed }: LogChoice,
): Promise<JobLog[]> {
  const named = job === undefined ? await selectNamedLogs(query.snapshot, chosen, logs) : selectByJobName(logs, job)
  return failed ? selectFailedLogs(query, chosen.record, named) : named
}

/** A link to a job that the record does not list stands for the whole build, as a path to the build's folder does. */
export async function selectNamedLogs(snapshot: Snapshot, chosen: ChosenBuild, logs: JobLog[]): Promise<JobLog[]> {
  const { record, jobId, path } = chosen
  const hasNamedFile = ({ files }: JobLog): boolean =>
    files.some((file) => file.path === path || file.pieces?.includes(path ?? ''))
  const named = logs.filter((log) => hasNamedFile(log) || (jobId && log.job && getJobId(log.job) === jobId))
  if (named.length > 0) return named

  // The path may be that of an artifact, or of one of GitHub's files for a step.
  const otherFile = (await listRecordFiles(snapshot, record)).find((file) => file.path === path)
  return otherFile ? [{ name: otherFile.path, files: [otherFile] }] : logs
}

/** A whole name wins, so that `--job test` does not also select `test-docs`. */
export function selectByJobName<Job extends { name: string }>(jobs: Job[], wanted: string): Job[] {
  const lowerCase = wanted.toLowerCase()
  const whole = jobs.filter(({ name }) => name.toLowerCase() === lowerCase)
  const selected = whole.length > 0 ? whole : jobs.filter(({ name }) => name.toLowerCase().includes(lowerCase))
  if (selected.length > 0 || jobs.length === 0) return selected
  const names = jobs.map(({ name }) => name)
  throw new SettingsError(`That build has no job "${wanted}". ${suggestWord(wanted, names)}`)
}

export async function selectFailedLogs(query: Query, record: IndexRecord, logs: JobLog[]): Promise<JobLog[]> {
  const listed = logs.filter(({ job }) => job && isFailure(job.status))
  if (listed.some(({ files }) => files.length > 0) || record.common_status === 'success') return listed

  // The record does not say which logs are those of failed jobs, so the logs themselves must. That is rare, and the
  // diagnosis takes a while to load.
  const { explainFailedJobs } = await import('./failed-logs.js')
  const failedPaths = (await explainFailedJobs(query, record))?.map(({ path }) => path) ?? []
  const inferred = logs.filter(({ files }) => files.some(({ path }) => failedPaths.includes(path)))
  return inferred.length > 0 ? inferred : listed
}

/** Says why an attempt has no log at all. */
export function explainMissingLogs(record: IndexRecord): string {
  const { type, kinds, reason, retry } = record
  const title = formatTitle(record)
  if (type === 'release') return `${title} has no log, as it is a release.`
  if (kinds && !kinds.includes('log')) return `The archive has no log of ${title}, as its config did not ask for logs.`
  if (reason === undefined || reason === NOTHING_TO_STORE) return `${title} left no log. It may never have started.`
  const outlook = retry ? ' Later runs of the archiver try again.' : ''
  return `The archive has no log of ${title}: ${reason.replace(/\.?$/, '.')}${outlook}`
}

/** Takes a build's name for the path of a file, if the archive has one there. */
export async function findUnindexedLog(
  snapshot: Snapshot,
  name: string,
): Promise<{ log: JobLog; path: string; line?: number } | undefined> {
  const { path, line } = parsePathAndLine(name)
  const file = isLink(name) ? undefined : await findStoredFile(snapshot, path)
  return file && { log: { name: path, files: [unpackIfGzipped(file)] }, path, line }
}
