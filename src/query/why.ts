/** The query behind `ci-archiver why`. */

import { listBuildCauses, getCauseText, groupByFingerprint } from '../diagnose/causes.js'
import { byTime, getAttemptTime, type IndexRecord } from '../format/record.js'
import { findOnsets, type Onset } from './changes.js'
import { explainFailedJobs, mayHaveFailed, type ExplainedJob } from './failed-logs.js'
import { chooseNamedBuild, type ChosenBuild } from './naming/choose.js'
import { getJobId } from './naming/names.js'
import type { Query } from './query.js'
import { dropDetails, readNewestFirst, readOldestFirst, RERUN_DAYS } from './records.js'

export interface ExplainedBuild {
  record: IndexRecord
  /** Empty if the build did not fail, or nothing says why it did. */
  jobs: ExplainedJob[]
}

export interface JobWithHistory extends ExplainedJob {
  /** The earlier builds whose records name the same failure, oldest first. */
  earlierBuilds: IndexRecord[]
  /** Absent if the archive has no earlier pass of the job. */
  onset?: Onset
}

/** Explains the build that has this name or, with no name, the newest failure. */
export async function explainBuild(query: Query, name?: string, attempt?: number): Promise<ExplainedBuild | undefined> {
  if (name === undefined) return explainNewestFailure(query, attempt)
  const chosen = await chooseNamedBuild(query, name, { attempt, prefersFailed: true })
  return chosen && explainChosenBuild(query, chosen)
}

export async function explainChosenBuild(query: Query, chosen: ChosenBuild): Promise<ExplainedBuild> {
  const { record } = chosen
  const jobs = record.common_status === 'success' ? [] : ((await explainFailedJobs(query, record)) ?? [])
  const namedJobs = jobs.filter((job) => isNamedJob(job, chosen))
  return { record, jobs: namedJobs.length > 0 ? namedJobs : jobs }
}

export async function explainNewestFailure(
  query: Query,
  attempt: number | undefined,
): Promise<ExplainedBuild | undefined> {
  for await (const record of readNewestFirst(query.index, query.filters, RERUN_DAYS)) {
    if (!mayHaveFailed(record, query.filters) || (attempt !== undefined && record.attempt !== attempt)) continue
    const jobs = await explainFailedJobs(query, record)
    if (jobs) return { record, jobs }
  }
  return undefined
}

function isNamedJob(job: ExplainedJob, { jobId, path }: ChosenBuild): boolean {
  return (jobId !== undefined && getJobId(job) === jobId) || (path !== undefined && job.path === path)
}

/** The jobs of a matrix often fail in the same way. */
export function groupAlikeJobs<Job extends ExplainedJob>(jobs: Job[]): [Job, ...Job[]][] {
  const groups = groupByFingerprint(jobs.map((job) => ({ job, text: getCauseText(job) ?? '' })))
  return groups.map(([first, ...others]) => [first.job, ...others.map(({ job }) => job)])
}

export async function addHistory(query: Query, build: ExplainedBuild): Promise<JobWithHistory[]> {
  const earlierFailures = await findEarlierFailures(query, build)
  const onsets = await findOnsets(query, build.record, build.jobs)
  return build.jobs.map((job) => ({ ...job, earlierBuilds: earlierFailures.get(job) ?? [], onset: onsets.get(job) }))
}

/** For each job, finds the repository's earlier builds whose records name the same failure, oldest first. */
async function findEarlierFailures(
  { index, filters }: Query,
  { record, jobs }: ExplainedBuild,
): Promise<Map<ExplainedJob, IndexRecord[]>> {
  if (jobs.length === 0) return new Map()

  // A record's own headline counts beside today's, as older rules may have chosen the same line in earlier builds too.
  const causes: { text: string; job?: ExplainedJob; earlier?: IndexRecord }[] = []
  for (const job of jobs) {
    const recorded = record.jobs?.find(({ name }) => name === job.name)
    for (const text of [getCauseText(job), recorded && getCauseText(recorded)]) {
      if (text) causes.push({ text, job })
    }
  }

  // The same failure on another branch or in another workflow counts too, so only the period still applies.
  const { since, until = new Date(getAttemptTime(record)) } = filters
  for await (const other of readOldestFirst(index, { repo: record.repo, since, until })) {
    if (byTime(other, record) >= 0) break
    const earlier = dropDetails(other)
    for (const { text } of listBuildCauses(other)) causes.push({ text, earlier })
  }

  const groups = groupByFingerprint(causes)
  function listEarlierBuilds(job: ExplainedJob): IndexRecord[] {
    const alike = groups.filter((group) => group.some((cause) => cause.job === job)).flat()
    return [...new Set(alike.flatMap(({ earlier }) => earlier ?? []))].sort(byTime)
  }
  return new Map(jobs.map((job) => [job, listEarlierBuilds(job)]))
}
