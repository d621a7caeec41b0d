import type { Snapshot } from '../model/destination.js'
import { wholeIndex } from '../format/index-days.js'
import { dayOf, dayOfIndexPath } from '../format/layout.js'
import { byTime, type IndexRecord } from '../format/record.js'

export interface Filters {
  ci?: string
  /** A name or a file. */
  workflow?: string
  branch?: string
  pr?: string
  /** The start of an id. */
  commit?: string
  status?: string
  since?: Date
  until?: Date
}

/** The records that pass every filter, oldest first. Days outside `since` and `until` are not read. */
export async function findRecords(snapshot: Snapshot, filters: Filters): Promise<IndexRecord[]> {
  const { since, until } = filters
  const inRange = (path: string): boolean => {
    const day = dayOfIndexPath(path) ?? ''
    return (!since || day >= dayOf(since)) && (!until || day <= dayOf(until))
  }
  const found: IndexRecord[] = []
  for await (const { record } of wholeIndex(snapshot, inRange))
    if (record && passes(record, filters)) found.push(record)
  return found.sort(byTime)
}

function passes(record: IndexRecord, { ci, workflow, branch, pr, commit, status, since, until }: Filters): boolean {
  const is = (wanted: string | undefined, ...values: (string | undefined)[]): boolean =>
    wanted === undefined || values.includes(wanted)
  const began = new Date(record.began)
  // A CircleCI attempt can have several workflows.
  const workflows = [record.workflow, record.workflow_file, ...(record.workflow?.split(', ') ?? [])]
  return (
    is(ci, record.ci) &&
    is(workflow?.toLowerCase(), ...workflows.map((name) => name?.toLowerCase())) &&
    is(branch, record.branch, record.tag) &&
    is(pr, record.pr) &&
    is(status, record.common_status) &&
    (commit === undefined || [record.commit, record.build_commit].some((id) => id?.startsWith(commit.toLowerCase()))) &&
    (!since || began > since) &&
    (!until || began <= until)
  )
}

/** The failures that a pass of the same workflow followed on the same commit, each with that pass. */
export async function findFlaky(snapshot: Snapshot, filters: Filters): Promise<IndexRecord[]> {
  const records = await findRecords(snapshot, { ...filters, status: undefined })
  const failures = new Map<string, IndexRecord[]>()
  const flaky = new Set<IndexRecord>()
  for (const record of records) {
    const key = JSON.stringify([
      record.repo,
      record.ci,
      record.workflow_file ?? record.workflow,
      record.build_commit ?? record.id,
    ])
    const failed = failures.get(key) ?? []
    if (record.common_status === 'failed' || record.common_status === 'errored') failures.set(key, [...failed, record])
    if (record.common_status === 'success' && failures.delete(key))
      for (const each of [...failed, record]) flaky.add(each)
  }
  return records.filter((record) => flaky.has(record) && passes(record, filters))
}
