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
import { mayBeCompleted, mayBeIncomplete } from './headline-text.js'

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
  const keys = assignKeys(new Set(items.map(({ text }) => text)))
  for (const item of items) {
    const key = keys.get(item.text) ?? ''
    const group = groups.get(key)
    if (group) group.push(item)
    else groups.set(key, [item])
  }
  return [...groups.values()]
}

/**
 * Maps each text to its group's key, which is nearly always its fingerprint. But older records hold only a headline's
 * own line, without the rest of a wrapped message or the test's name. Such a line gets the key of the whole headline.
 */
function assignKeys(texts: Set<string>): Map<string, string> {
  const completedKeys = [...new Set([...texts].filter(mayBeCompleted).map(fingerprint))]
  const keys = new Map<string, string>()
  for (const text of texts) {
    const key = fingerprint(text)
    const wholeKey = mayBeIncomplete(text) ? findOnlyCompletion(key, completedKeys) : undefined
    keys.set(text, wholeKey ?? key)
  }
  return keys
}

/** Finds the longest key that starts with `start`. There is none if `start` goes on in different ways. */
function findOnlyCompletion(start: string, keys: string[]): string | undefined {
  const completions = keys.filter((key) => key.startsWith(`${start} `))
  const [longest, ...shorter] = completions.sort((a, b) => b.length - a.length)
  return shorter.every((key) => longest?.startsWith(`${key} `)) ? longest : undefined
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
