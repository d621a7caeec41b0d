/**
 * Groups failed builds by why they failed, for `why`, `failures`, the pages and the job summary. It reads no log.
 *
 * 1. Each failed job has a cause: its headline, or else the first line of its first annotation.
 * 2. Causes whose texts have the same fingerprint are the same failure. So is an older record's headline
 *    that is only the start of a newer one.
 * 3. Failures are ranked by how many builds had them.
 *
 * Invariant: a build counts once for each way in which it failed, however many of its jobs failed that way.
 */

import type { IndexRecord, JobRecord } from '../format/record.js'
import { isFailure } from '../model/status.js'
import { fingerprint } from './fingerprint.js'
import { isWordedInParts } from './headline-text.js'

/** Why one job failed, in one line. */
export interface FailureCause {
  record: IndexRecord
  job: JobRecord
  text: string
}

/** One failure, and the builds that had it. */
export interface FailureGroup {
  latest: FailureCause
  /** One for each build, oldest first. */
  causes: FailureCause[]
}

type NonEmptyArray<T> = [T, ...T[]]

/** One failure often cancels the other jobs. So those count only if no job failed, and only if they have a cause. */
export function findFailedJobs({ jobs = [] }: IndexRecord): JobRecord[] {
  const failed = jobs.filter(({ status }) => isFailure(status))
  return failed.length > 0 ? failed : jobs.filter((job) => getCauseText(job) !== undefined)
}

export function getCauseText({ headline, annotations }: JobRecord): string | undefined {
  return headline?.text ?? annotations?.[0]?.trim().split('\n')[0]
}

/** Lists why a build failed. One that passed has no causes, even if it has a job that was allowed to fail. */
export function listBuildCauses(record: IndexRecord): FailureCause[] {
  return isFailure(record.common_status) ? listJobCauses(record, findFailedJobs(record)) : []
}

/** Lists the causes of these jobs, whatever the status of their build. */
export function listJobCauses(record: IndexRecord, jobs: JobRecord[]): FailureCause[] {
  const causes: FailureCause[] = []
  for (const job of jobs) {
    const text = getCauseText(job)
    if (text) causes.push({ record, job, text })
  }
  return causes
}

/** Groups the items whose texts describe the same failure. The groups, and the items in each, keep their order. */
export function groupByFingerprint<T extends { text: string }>(items: T[]): NonEmptyArray<T>[] {
  const groups = new Map<string, NonEmptyArray<T>>()
  const keyed = items.map((item) => ({ item, ownKey: fingerprint(item.text) }))
  const inParts = keyed.filter(({ item }) => isWordedInParts(item.text))
  const wholeKeys = findWholeMessages(new Set(inParts.map(({ ownKey }) => ownKey)))
  for (const { item, ownKey } of keyed) {
    const key = wholeKeys.get(ownKey) ?? ownKey
    const group = groups.get(key)
    if (group) group.push(item)
    else groups.set(key, [item])
  }
  return [...groups.values()]
}

/**
 * Older records hold only a headline's own line, without the rest of a wrapped message or the test's name. Maps the
 * fingerprint of such a line to that of the whole headline, unless it could be the start of different ones.
 */
function findWholeMessages(keys: Set<string>): Map<string, string> {
  const wholeKeys = new Map<string, string>()
  // In sorted order, the keys that start with another come right after it.
  const sorted = [...keys].sort()
  for (const [index, key] of sorted.entries()) {
    let last = index
    while (sorted[last + 1]?.startsWith(`${key} `)) last++
    const whole = sorted[last] ?? key
    if (sorted.slice(index, last).every((start) => whole.startsWith(`${start} `))) wholeKeys.set(key, whole)
  }
  return wholeKeys
}

/** Takes causes oldest first. Returns the commonest failure first, and of equally common ones the most recent. */
export function rankFailures(causes: FailureCause[]): FailureGroup[] {
  const failures = groupByFingerprint(causes).map((group): FailureGroup => {
    // The causes of one build are next to each other, so this keeps the first of each build.
    const onePerBuild = group.filter(({ record }, index) => record !== group[index - 1]?.record)
    return { latest: onePerBuild.at(-1) ?? group[0], causes: onePerBuild }
  })

  const positions = new Map(causes.map(({ record }, index) => [record, index]))
  const getRecency = ({ latest }: FailureGroup): number => positions.get(latest.record) ?? 0
  return failures.sort((a, b) => b.causes.length - a.causes.length || getRecency(b) - getRecency(a))
}
