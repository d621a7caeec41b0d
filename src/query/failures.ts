/** The query behind `ci-archiver failures`. It reads logs only for the builds whose records name no cause. */

import {
  rankFailures,
  findFailedJobs,
  listJobCauses,
  type FailureCause,
  type FailureGroup,
} from '../diagnose/causes.js'
import type { IndexRecord, JobRecord } from '../format/record.js'
import type { Snapshot } from '../model/destination.js'
import { explainFailedJobs, listSuspectLogs, mayHaveFailed } from './failed-logs.js'
import { listStoredPaths } from './files.js'
import type { Query } from './query.js'
import { dropDetails, readOldestFirst } from './records.js'

/** The logs of this many builds are fetched together, and then read concurrently. */
const BUILDS_PER_BATCH = 16

export interface GroupedFailures {
  /** The commonest first. Their records and jobs have only what names them. */
  failures: FailureGroup[]
  /** How many failed builds have neither a readable log nor an annotation. */
  unexplainedCount: number
}

export async function findFailures(query: Query): Promise<GroupedFailures> {
  // One entry for each build, oldest first. It is undefined for one that did not fail after all.
  const causesByBuild: (FailureCause[] | undefined)[] = []
  const unread: { record: IndexRecord; position: number }[] = []

  async function readCausesFromLogs(): Promise<void> {
    const batch = unread.splice(0)
    const records = batch.map(({ record }) => record)
    await prefetchLogs(query.snapshot, records)
    await Promise.all(
      batch.map(async ({ record, position }) => {
        const jobs = await explainFailedJobs(query, record)
        causesByBuild[position] = jobs && listBriefCauses(record, jobs)
      }),
    )
  }

  for await (const record of readOldestFirst(query.index, query.filters)) {
    if (!mayHaveFailed(record, query.filters)) continue
    const causes = listBriefCauses(record, findFailedJobs(record))
    if (causes.length === 0) unread.push({ record, position: causesByBuild.length })
    causesByBuild.push(causes)
    if (unread.length === BUILDS_PER_BATCH) await readCausesFromLogs()
  }
  await readCausesFromLogs()

  return {
    failures: rankFailures(causesByBuild.flatMap((causes) => causes ?? [])),
    unexplainedCount: causesByBuild.filter((causes) => causes?.length === 0).length,
  }
}

/** Every cause is held until the end, so each keeps only what is shown of it. */
function listBriefCauses(record: IndexRecord, jobs: JobRecord[]): FailureCause[] {
  return listJobCauses(dropDetails(record), jobs).map((cause) => {
    const { name, status, path, headline } = cause.job
    return { ...cause, job: { name, status, path, headline } }
  })
}

async function prefetchLogs(snapshot: Snapshot, records: IndexRecord[]): Promise<void> {
  if (!snapshot.prefetch || records.length === 0) return
  const logs = await Promise.all(records.map((record) => listSuspectLogs(snapshot, record)))
  await snapshot.prefetch(logs.flat().flatMap(listStoredPaths))
}
