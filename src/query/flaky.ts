/** The query behind `ci-archiver list --flaky`. */

import { byTime, type IndexRecord } from '../format/record.js'
import { isFailure } from '../model/status.js'
import type { ArchiveIndex } from './archive-index.js'
import { matchesFilters, type Filters } from './filters.js'
import { readOldestFirst } from './records.js'

/** Finds the failures after which the same workflow passed on the same commit, and those passes. Oldest first. */
export async function findFlaky(index: ArchiveIndex, filters: Filters): Promise<IndexRecord[]> {
  const failuresSinceLastPass = new Map<string, IndexRecord[]>()
  const flaky: IndexRecord[] = []
  // Both failures and passes are needed here, so the filter by status waits until the end.
  for await (const record of readOldestFirst(index, { ...filters, status: undefined })) {
    const key = identifyWorkflowAndCommit(record)
    const failures = failuresSinceLastPass.get(key) ?? []
    if (isFailure(record.common_status)) {
      failuresSinceLastPass.set(key, [...failures, record])
    } else if (record.common_status === 'success' && failures.length > 0) {
      flaky.push(...failures, record)
      failuresSinceLastPass.delete(key)
    }
  }
  return flaky.filter((record) => matchesFilters(record, filters)).sort(byTime)
}

function identifyWorkflowAndCommit(record: IndexRecord): string {
  const workflow = record.workflow_file ?? record.workflow
  // If the commit is not known, only the attempts of one build are compared.
  const commit = record.build_commit ?? record.id
  return JSON.stringify([record.repo, record.ci, workflow, commit])
}
