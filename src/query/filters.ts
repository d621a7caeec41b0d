/** The filters by which the commands select records of the index. */

import { toDay } from '../format/layout.js'
import type { IndexRecord } from '../format/record.js'
import { matchesStatus } from '../model/status.js'

export interface Filters {
  /** `OWNER/NAME`, in any case. */
  repo?: string
  ci?: string
  /** A name or a file, in any case. */
  workflow?: string
  /** A branch or a tag. */
  branch?: string
  pr?: string
  /** An id, or its start. */
  commit?: string
  /** One of the common statuses, or a service's own word. */
  status?: string
  /** The first attempt began after this. */
  since?: Date
  /** The first attempt began at or before this. */
  until?: Date
  /** The first attempt began on this day or in this month, in UTC: `2026-12-18` or `2026-12`. */
  on?: string
}

export const hasFilters = (filters: Filters): boolean => Object.values(filters).some((value) => value !== undefined)

/** Keeps only the filters by time. */
export const pickPeriod = ({ since, until, on }: Filters): Filters => ({ since, until, on })

/** Whether a build that began on this day can pass the filters by time. */
export function isDayInPeriod(day: string, { since, until, on = '' }: Filters): boolean {
  return (!since || day >= toDay(since)) && (!until || day <= toDay(until)) && day.startsWith(on)
}

export function matchesFilters(record: IndexRecord, filters: Filters): boolean {
  const { repo, ci, workflow, branch, pr, commit, status, since, until, on } = filters
  const began = new Date(record.began)
  return (
    (repo === undefined || repo.toLowerCase() === record.repo.toLowerCase()) &&
    (ci === undefined || ci === record.ci) &&
    (workflow === undefined || matchesWorkflow(record, workflow)) &&
    (branch === undefined || branch === record.branch || branch === record.tag) &&
    (pr === undefined || pr === record.pr) &&
    (status === undefined || matchesStatus(record, status)) &&
    (commit === undefined || matchesCommit(record, commit)) &&
    (since === undefined || began > since) &&
    (until === undefined || began <= until) &&
    (on === undefined || toDay(began).startsWith(on))
  )
}

export function listWorkflowNames(record: IndexRecord): string[] {
  // A CircleCI attempt can have several workflows, which its record names as "build, deploy".
  const singleNames = record.workflow?.split(', ') ?? []
  return [record.workflow, record.workflow_file, ...singleNames].filter((name) => name !== undefined)
}

export function matchesWorkflow(record: IndexRecord, wanted: string): boolean {
  return listWorkflowNames(record).some((name) => name.toLowerCase() === wanted.toLowerCase())
}

function matchesCommit(record: IndexRecord, prefix: string): boolean {
  return [record.commit, record.build_commit].some((id) => id?.startsWith(prefix.toLowerCase()))
}
