/** Turns the queries' answers about one build into what its pages show. */

import { listBuildCauses } from '../diagnose/causes.js'
import { toDay } from '../format/layout.js'
import {
  describeGap,
  formatRef,
  formatTime,
  formatTitle,
  isSameCommit,
  measureDuration,
  type IndexRecord,
} from '../format/record.js'
import { toCommonStatus } from '../model/status.js'
import { compareBuild, getMainFile } from '../query/changes.js'
import { listAttemptFiles, type JobLog } from '../query/job-logs.js'
import type { ChosenBuild } from '../query/naming/choose.js'
import type { Query } from '../query/query.js'
import { explainMissingLogs, selectFailedLogs, selectNamedLogs } from '../query/show.js'
import { addHistory, explainChosenBuild, groupAlikeJobs } from '../query/why.js'
import type { BuildDetailView, BuildView, ChangesView, FailedJobView, HistoryView, JobView, Status } from './api.js'

const toStatus = (word: string): Status => ({ word, outcome: toCommonStatus(word) })

export function toBuildView(record: IndexRecord): BuildView {
  const { repo, ci, id, attempt, type, title, commit } = record
  const address = new URLSearchParams({ repo, day: toDay(record.began), ci, id })
  if (attempt !== 1) address.set('attempt', String(attempt))
  if (type === 'release') address.set('type', type)
  return {
    address: address.toString(),
    name: formatTitle(record),
    attempt,
    status: toStatus(record.status),
    repo,
    ci,
    title,
    ref: formatRef(record),
    commit,
    time: formatTime(record),
    milliseconds: measureDuration(record),
    cause: listBuildCauses(record)[0]?.text,
    missing: describeGap(record),
  }
}

export async function viewBuild({ snapshot }: Query, { record, attempts }: ChosenBuild): Promise<BuildDetailView> {
  const { logs, otherFiles } = await listAttemptFiles(snapshot, record)
  const sizes = new Map(record.files.map(({ path, bytes }) => [path, bytes]))
  return {
    build: toBuildView(record),
    actor: record.actor,
    url: record.url,
    attempts: attempts.map(toBuildView),
    jobs: logs.map(toJobView),
    whyNoLogs: logs.some(({ files }) => files.length > 0) ? undefined : explainMissingLogs(record),
    otherFiles: otherFiles.map(({ path }) => ({ path, bytes: sizes.get(path) })),
  }
}

function toJobView(log: JobLog): JobView {
  const { name, job, files } = log
  const steps = job?.steps ?? []
  return {
    name,
    status: job && toStatus(job.status),
    milliseconds: job && measureDuration(job),
    path: getMainFile(log)?.path,
    errorLine: job?.headline?.line,
    paths: files.map(({ path }) => path),
    steps: steps.map((step) => ({
      name: step.name,
      status: toStatus(step.status),
      milliseconds: measureDuration(step),
    })),
  }
}

export async function viewFailedJobs(query: Query, chosen: ChosenBuild): Promise<FailedJobView[]> {
  const { jobs } = await explainChosenBuild(query, chosen)
  return groupAlikeJobs(jobs).map(([job, ...others]) => ({
    name: job.name,
    step: job.failed_step,
    path: job.path,
    headline: job.headline,
    lines: job.lines.map(({ line, text, after_gap }) => ({ line, text, followsGap: after_gap })),
    annotations: job.annotations ?? [],
    sameIn: others.map(({ name }) => name),
  }))
}

export async function viewHistory(query: Query, chosen: ChosenBuild): Promise<HistoryView[]> {
  const jobs = await addHistory(query, await explainChosenBuild(query, chosen))
  return jobs.map(({ name, path, earlierBuilds, onset }) => {
    const [first] = earlierBuilds
    const last = earlierBuilds.at(-1)
    return {
      job: name,
      path,
      earlier: first && last && { count: earlierBuilds.length, first: toBuildView(first), last: toBuildView(last) },
      onset: onset && {
        lastPass: toBuildView(onset.lastPass.record),
        firstFailure: toBuildView(onset.firstFailure.record),
        isSameCommit: isSameCommit(onset.lastPass.record, onset.firstFailure.record),
        versions: onset.versions,
      },
    }
  })
}

export async function viewChanges(query: Query, chosen: ChosenBuild): Promise<ChangesView> {
  const { changes, withoutBaseline } = await compareBuild(query, chosen, {})
  const jobs = changes.map(({ before, after, versions, lines, omittedLineCount }) => ({
    job: after.log.name,
    path: getMainFile(after.log)?.path,
    before: toBuildView(before.record),
    after: toBuildView(after.record),
    isSameCommit: isSameCommit(before.record, after.record),
    versions,
    lines,
    omittedLineCount,
  }))
  return { jobs, withoutBaseline: withoutBaseline.map(({ name }) => name) }
}

/** The page for a build that has been named: the log that the name points to, or that failed, or else the build's own. */
export async function choosePage(query: Query, chosen: ChosenBuild): Promise<string> {
  const { record, path, line } = chosen
  const { address } = toBuildView(record)
  const { logs } = await listAttemptFiles(query.snapshot, record)
  const named = await selectNamedLogs(query.snapshot, chosen, logs)
  const [log] = named === logs ? await selectFailedLogs(query, record, logs) : named

  const file = log?.files.find((each) => each.path === path) ?? (log && getMainFile(log))
  if (!file) return `build?${address}`
  return `log?${address}&path=${encodeURIComponent(file.path.toWellFormed())}${line ? `#L${line}` : ''}`
}
