import { iso } from '../base/time.js'
import type { FetchedAttempt } from '../download/attempt.js'
import type { FetchedFile } from '../download/file.js'
import type { IndexRecord, JobRecord } from '../format/record.js'
import type { Timed } from '../model/build.js'
import { commonStatus, isFailure } from '../model/status.js'
import type { Redactor } from '../redact/redactor.js'

/** What a record says of the build itself. It is redacted as a log is, and bounded. */

const MOST = { jobs: 256, steps: 1000, annotations: 10, findings: 100 }
const LONGEST = { name: 200, annotation: 1000 }

type Described = Partial<IndexRecord> & Pick<IndexRecord, 'type' | 'status' | 'common_status' | 'began'>

const timesOf = ({ started, ended }: Timed): Pick<IndexRecord, 'started' | 'ended'> => ({
  started: started && iso(started),
  ended: ended && iso(ended),
})

/** Cutting comes last, as half a secret matches no rule. */
const shortened = (redactor: Redactor, text: string, longest = LONGEST.name): string =>
  redactor.text(text).slice(0, longest).toWellFormed()

export function factsOf(redactor: Redactor, fetched: FetchedAttempt, began: Date): Described {
  const { facts, status } = fetched
  const shown = (text: string | undefined): string | undefined => text && redactor.text(text)
  return {
    type: facts.type,
    event: facts.event,
    number: facts.number,
    workflow: shown(facts.workflow),
    workflow_file: shown(facts.workflowFile),
    branch: shown(facts.branch),
    tag: shown(facts.tag),
    pr: facts.pr,
    commit: facts.commit,
    build_commit: facts.buildCommit,
    status,
    common_status: commonStatus(status),
    began: iso(began),
    ...timesOf(fetched),
    url: facts.url,
    title: facts.title && shortened(redactor, facts.title).replace(/[\r\n][^]*/, ''),
    actor: facts.actor && shortened(redactor, facts.actor),
  }
}

/** `placed` has this run's files by path. What an earlier run found of a job's log stays. */
export function jobsOf(
  redactor: Redactor,
  { jobs }: FetchedAttempt,
  placed: Map<string, FetchedFile>,
  earlier: JobRecord[] | undefined,
): JobRecord[] | undefined {
  if (!jobs?.length || (earlier && placed.size === 0 && jobs.every(({ notes }) => !notes))) return earlier
  const logs = new Map(Array.from(placed, ([path, { job, headline }]) => [job, { path, headline }]))
  const failedFirst = jobs
    .toSorted((a, b) => Number(isFailure(b.status)) - Number(isFailure(a.status)))
    .slice(0, MOST.jobs)
  let steps = 0
  const detailed = new Set(failedFirst.filter((job) => (steps += job.steps?.length ?? 0) <= MOST.steps))
  return jobs
    .filter((job) => failedFirst.includes(job))
    .map((job) => {
      const name = shortened(redactor, job.name)
      const before = earlier?.find((each) => (job.url ? each.url === job.url : each.name === name))
      const { path, headline } = logs.get(job.id) ?? before ?? {}
      const failed = job.steps?.find((step) => isFailure(step.status))
      const notes = job.notes?.slice(0, MOST.annotations).map((note) => shortened(redactor, note, LONGEST.annotation))
      const shown = (detailed.has(job) ? job.steps : undefined)?.map((step) => ({
        name: shortened(redactor, step.name),
        status: step.status,
        ...timesOf(step),
      }))
      return {
        ...{ name, status: job.status, ...timesOf(job), url: job.url, path },
        steps: shown?.length ? shown : before?.steps,
        failed_step: failed ? shortened(redactor, failed.name) : before?.failed_step,
        annotations: notes?.length && !path ? notes : before?.annotations,
        headline,
      }
    })
}

export function secretsOf(
  placed: Map<string, FetchedFile>,
  earlier: IndexRecord | undefined,
): Pick<IndexRecord, 'redactions' | 'findings'> {
  const redactions = { ...earlier?.redactions }
  const findings = [...(earlier?.findings ?? [])]
  for (const [path, file] of placed) {
    for (const [rule, found] of Object.entries(file.redactions)) redactions[rule] = (redactions[rule] ?? 0) + found
    findings.push(...file.findings.map(({ rule, line }) => ({ rule, path, line })))
  }
  return { redactions, findings: findings.length > 0 ? findings.slice(0, MOST.findings) : undefined }
}
