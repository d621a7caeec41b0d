/** The queries behind `ci-archiver diff`, and behind what `why` says has changed. */

import { getErrorMessage } from '../base/errors.js'
import { compareLogs, compareVersions, type Comparison, type OpenLog, type VersionChange } from '../compare/compare.js'
import type { IndexRecord } from '../format/record.js'
import type { ExplainedJob } from './failed-logs.js'
import { listStoredPaths, type ArchivedFile } from './files.js'
import { listAttemptFiles, streamJobLog, type JobLog } from './job-logs.js'
import { findLastPasses, findSameJob, type JobHistory, type JobRun } from './last-pass.js'
import type { ChosenBuild } from './naming/choose.js'
import type { Query } from './query.js'
import { selectLogs } from './show.js'

export interface JobChanges extends Comparison {
  before: JobRun
  after: JobRun
}

export interface BuildChanges {
  changes: JobChanges[]
  /** The jobs that had nothing to be compared with. */
  withoutBaseline: JobLog[]
  /** Whether the archive has a log of any job that was to be compared. */
  hasLogs: boolean
}

/** What changed when a job began to fail. */
export interface Onset extends JobHistory {
  /** Between the last pass and the first failure, the likeliest causes first. */
  versions: VersionChange[]
}

/** Compares the jobs that are named, or else those that failed, or else all. Each has its last pass as its baseline. */
export async function compareBuild(
  query: Query,
  chosen: ChosenBuild,
  { job, against }: { job?: string; against?: IndexRecord },
): Promise<BuildChanges> {
  const { record } = chosen
  const files = await listAttemptFiles(query.snapshot, record)
  const failed = job === undefined ? await selectLogs(query, chosen, files, { failed: true }) : []
  const selected = failed.length > 0 ? failed : await selectLogs(query, chosen, files, { job })
  const logs = selected.filter((log) => log.files.length > 0)
  const baselines = against ? await matchJobs(query, record, logs, against) : await findBaselines(query, record, logs)
  await prefetch(query, [...logs, ...Array.from(baselines.values(), ({ log }) => log)])

  const changes: JobChanges[] = []
  for (const [log, before] of baselines) {
    const after = { record, log }
    const comparison = await compareRuns(query, before, after).catch(warnOfUnreadable(query, before, after))
    if (comparison) changes.push({ ...comparison, before, after })
  }
  return { changes, withoutBaseline: logs.filter((log) => !baselines.has(log)), hasLogs: logs.length > 0 }
}

/** For each failed job that has passed before, finds when it began to fail and which versions changed then. */
export async function findOnsets(
  query: Query,
  record: IndexRecord,
  jobs: ExplainedJob[],
): Promise<Map<ExplainedJob, Onset>> {
  const { logs } = await listAttemptFiles(query.snapshot, record)
  const jobsByLog = new Map<JobLog, ExplainedJob>()
  for (const job of jobs) {
    const log = logs.find(({ files }) => files.some(({ path }) => path === job.path))
    if (log) jobsByLog.set(log, job)
  }
  const histories = await findLastPasses(query, record, [...jobsByLog.keys()])
  await prefetch(
    query,
    [...histories.values()].flatMap(({ lastPass, firstFailure }) => [lastPass.log, firstFailure.log]),
  )

  const onsets = new Map<ExplainedJob, Onset>()
  for (const [log, job] of jobsByLog) {
    const history = histories.get(log)
    if (!history) continue
    const { lastPass, firstFailure } = history
    const failureText = job.lines.map(({ text }) => text).join('\n')
    const versions = await compareVersions(open(query, lastPass.log), open(query, firstFailure.log), failureText).catch(
      warnOfUnreadable(query, lastPass, firstFailure),
    )
    if (versions) onsets.set(job, { ...history, versions })
  }
  return onsets
}

/** The file that stands for a job. Where each step has one, it is that of the failed or the last step. */
export function getMainFile({ job, files }: JobLog): ArchivedFile | undefined {
  return files.find(({ path }) => path === job?.path) ?? files.at(-1)
}

async function findBaselines(query: Query, record: IndexRecord, logs: JobLog[]): Promise<Map<JobLog, JobRun>> {
  const histories = await findLastPasses(query, record, logs)
  return new Map(Array.from(histories, ([log, { lastPass }]) => [log, lastPass]))
}

/** The user has chosen the other build. So if that has only one log, it is meant, whatever its name. */
async function matchJobs(
  { snapshot }: Query,
  record: IndexRecord,
  logs: JobLog[],
  against: IndexRecord,
): Promise<Map<JobLog, JobRun>> {
  const otherLogs = (await listAttemptFiles(snapshot, against)).logs.filter(({ files }) => files.length > 0)
  const onlyLog = otherLogs.length === 1 && logs.length === 1 ? otherLogs[0] : undefined
  const baselines = new Map<JobLog, JobRun>()
  for (const log of logs) {
    const other = findSameJob({ record, log }, against, otherLogs) ?? onlyLog
    if (other) baselines.set(log, { record: against, log: other })
  }
  return baselines
}

async function compareRuns(query: Query, before: JobRun, after: JobRun): Promise<Comparison> {
  const openBefore = open(query, before.log)
  const mainFile = getMainFile(after.log)
  if (!mainFile || after.log.files.length === 1) return compareLogs(openBefore, open(query, after.log))

  // Line numbers count within one file. So the lines are the main step's, while versions come from all steps.
  const comparison = await compareLogs(openBefore, open(query, { ...after.log, files: [mainFile] }))
  const failureText = comparison.lines.map(({ text }) => text).join('\n')
  return { ...comparison, versions: await compareVersions(openBefore, open(query, after.log), failureText) }
}

function open({ snapshot }: Query, log: JobLog): OpenLog {
  return () => streamJobLog(snapshot, log)
}

async function prefetch({ snapshot }: Query, logs: JobLog[]): Promise<void> {
  await snapshot.prefetch?.(logs.flatMap(({ files }) => files).flatMap(listStoredPaths))
}

/** For `.catch()`. The other jobs are still compared. */
function warnOfUnreadable({ warn }: Query, before: JobRun, after: JobRun): (error: unknown) => undefined {
  return (error) => {
    const [earlier = '', later = ''] = [before, after].map(({ log }) => getMainFile(log)?.path)
    warn(`${later} cannot be compared with ${earlier}: ${getErrorMessage(error)}`)
  }
}
