/**
 * Finds, for each job of a build, the last time that it passed before. That is the first of these that exists:
 *
 * 1. The newest earlier pass of the same workflow and job, on the same branch or pull request.
 * 2. The same on the branch with the most pushes, which is most likely the project's main one.
 *
 * A pass counts only if the archive has its log. A job can pass in a build that failed because of another job.
 *
 * Invariant: the index is read once, newest first, and only until every job has a pass by rule 1.
 */

import { byTime, formatRef, getAttemptTime, type IndexRecord } from '../format/record.js'
import { isFailure, toCommonStatus } from '../model/status.js'
import { listAttemptFiles, simplifyJobName, type JobLog } from './job-logs.js'
import type { Query } from './query.js'
import { readNewestFirst, RERUN_DAYS } from './records.js'

/** A job in one attempt of a build. */
export interface JobRun {
  record: IndexRecord
  log: JobLog
}

export interface JobHistory {
  lastPass: JobRun
  /** The job's first failure after that pass, on the build's own branch or pull request. It may be the build's own. */
  firstFailure: JobRun
}

interface Search {
  run: JobRun
  pass?: JobRun
  passesByBranch: Map<string, JobRun>
  /** Newest first. */
  failures: JobRun[]
}

/** What a path template can add to a job's name, and what differs from build to build. */
const STATUS_AND_EXTENSION = /[-_.]?(?:success|passed|failed|failure|errored|incomplete)\b|\.(?:txt|log)$/g
const LEADING_ID = /^\d+[-_](?=\D)/

/** A job that has no earlier pass is left out of the result. */
export async function findLastPasses(
  { snapshot, index }: Query,
  record: IndexRecord,
  logs: JobLog[],
): Promise<Map<JobLog, JobHistory>> {
  if (logs.length === 0) return new Map()
  const searches = logs.map((log): Search => ({ run: { record, log }, passesByBranch: new Map(), failures: [] }))
  const pushCounts = new Map<string, number>()

  const filters = { repo: record.repo, ci: record.ci, until: new Date(getAttemptTime(record)) }
  for await (const other of readNewestFirst(index, filters, RERUN_DAYS)) {
    if (byTime(other, record) >= 0) continue
    const branch = other.pr ? undefined : other.branch
    if (branch && other.type === 'push') pushCounts.set(branch, (pushCounts.get(branch) ?? 0) + 1)
    const isSameRef = formatRef(other) === formatRef(record)
    if (!isSameWorkflow(other, record) || !(isSameRef || branch)) continue

    const { logs: otherLogs } = await listAttemptFiles(snapshot, other)
    for (const search of searches.filter(({ pass }) => !pass)) {
      const log = findSameJob(search.run, other, otherLogs)
      if (log) noteRun(search, { record: other, log }, isSameRef ? undefined : branch)
    }
    if (searches.every(({ pass }) => pass)) break
  }

  const [mainBranch = ''] = [...pushCounts].sort(([, a], [, b]) => b - a)[0] ?? []
  const histories = new Map<JobLog, JobHistory>()
  for (const { run, pass, passesByBranch, failures } of searches) {
    const lastPass = pass ?? passesByBranch.get(mainBranch)
    if (!lastPass) continue
    const firstFailure = failures.findLast((failure) => byTime(failure.record, lastPass.record) > 0) ?? run
    histories.set(run.log, { lastPass, firstFailure })
  }
  return histories
}

/** `otherBranch` is absent for a run on the build's own branch or pull request. */
function noteRun(search: Search, run: JobRun, otherBranch: string | undefined): void {
  const status = getJobStatus(run)
  const hasPassed = toCommonStatus(status) === 'success'
  if (otherBranch !== undefined) {
    if (hasPassed && !search.passesByBranch.has(otherBranch)) search.passesByBranch.set(otherBranch, run)
  } else if (hasPassed) {
    search.pass = run
  } else if (isFailure(status)) {
    search.failures.push(run)
  }
}

/** Where the record lists no jobs, the build's status stands for each. */
const getJobStatus = ({ record, log }: JobRun): string => log.job?.status ?? record.common_status

function isSameWorkflow(a: IndexRecord, b: IndexRecord): boolean {
  return a.workflow_file && b.workflow_file ? a.workflow_file === b.workflow_file : a.workflow === b.workflow
}

/** Finds the log of the same job among those of another attempt: by its name, or else by its file's. */
export function findSameJob(wanted: JobRun, record: IndexRecord, logs: JobLog[]): JobLog | undefined {
  const stored = logs.filter(({ files }) => files.length > 0)
  const name = identifyByName(wanted)
  const byName = stored.find((log) => identifyByName({ record, log }) === name)
  if (byName) return byName
  // Two listed jobs of different names are different jobs, even if a template gives their files one name.
  const fileName = identifyByFile(wanted.log)
  return stored.find((log) => !(log.job && wanted.log.job) && identifyByFile(log) === fileName)
}

/** Travis CI starts a job's name with its build's number, as in "412.3". */
function identifyByName({ record, log }: JobRun): string {
  const prefix = `${record.number ?? ''}.`
  return simplifyJobName(log.name.startsWith(prefix) ? log.name.slice(prefix.length) : log.name)
}

function identifyByFile({ files }: JobLog): string {
  const names = files[0]?.path.split('/') ?? []
  const ownName = files.length > 1 ? names.at(-2) : names.at(-1)
  return simplifyJobName(ownName?.replace(STATUS_AND_EXTENSION, '').replace(LEADING_ID, '') ?? '')
}
