import type { IndexRecord, JobRecord } from '../format/record.js'
import { isFailure } from '../model/status.js'
import { fingerprint } from './fingerprint.js'

/** Why one job failed, in one line. */
export interface Cause {
  record: IndexRecord
  job: JobRecord
  /** Its headline or, where it left no log, its annotation. */
  text: string
}

/** Jobs that were cancelled count only if no other failed, since one failure often cancels the rest. */
export function failedJobs({ jobs = [] }: IndexRecord): JobRecord[] {
  const failed = jobs.filter(({ status }) => isFailure(status))
  return failed.length > 0 ? failed : jobs.filter((job) => reasonOf(job) !== undefined)
}

export const reasonOf = ({ headline, annotations }: JobRecord): string | undefined =>
  headline?.text ?? annotations?.[0]?.trim().split('\n')[0]

/** A build that passed has none, even if a job was allowed to fail. */
export function causesOf(
  record: IndexRecord,
  jobs = isFailure(record.common_status) ? failedJobs(record) : [],
): Cause[] {
  return jobs.flatMap((job) => {
    const text = reasonOf(job)
    return text ? [{ record, job, text }] : []
  })
}

/** Items whose texts tell of the same failure, in the order in which each failure first appears. */
export function alike<T extends { text: string }>(items: T[]): [T, ...T[]][] {
  const groups = new Map<string, [T, ...T[]]>()
  for (const item of items) {
    const key = fingerprint(item.text)
    if (!groups.get(key)?.push(item)) groups.set(key, [item])
  }
  return [...groups.values()]
}

/** One failure, and the builds that had it. */
export interface Failure {
  latest: Cause
  /** One for each build, however many of its jobs failed alike. Oldest first. */
  causes: Cause[]
}

/** Takes causes oldest first. Gives the commonest failure first, and of equally common ones the latest. */
export function commonest(causes: Cause[]): Failure[] {
  const order = new Map(causes.map(({ record }, at) => [record, at]))
  const lateness = ({ latest }: Failure): number => order.get(latest.record) ?? 0
  return alike(causes)
    .map((group): Failure => {
      const each = group.filter(({ record }, at) => record !== group[at - 1]?.record)
      return { latest: each.at(-1) ?? group[0], causes: each }
    })
    .sort((a, b) => b.causes.length - a.causes.length || lateness(b) - lateness(a))
}
