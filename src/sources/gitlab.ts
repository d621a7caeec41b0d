import * as z from 'zod'
import type { Asset, Build, EventType, Source } from '../model/build.js'
import { withQuery } from '../http/api.js'
import { ifGone } from '../http/errors.js'
import { inOrder, readWindow, summarise } from './jobs.js'
import { id, listOf, maybeText, maybeTime, optional, status, time } from './replies.js'
import type { Service, SourceContext } from './service.js'

const TYPES = new Map<string | undefined, EventType>([
  ['schedule', 'cron'],
  ['api', 'manual'],
  ['web', 'manual'],
  ['merge_request_event', 'pr'],
  ['push', 'push'],
])
const ACTIVE = ['waiting_for_resource', 'preparing', 'waiting_for_callback', 'pending', 'running', 'canceling']
/** Such a job has no log. If it runs later, it is part of a later attempt. */
const NOT_RUN = ['created', 'manual', 'scheduled', 'skipped']
const JOB_PLACEHOLDERS = ['pipeline_id', 'job', 'job_index', 'job_name']

const pipelineSchema = z.object({
  id,
  iid: maybeText,
  status,
  source: maybeText,
  ref: maybeText,
  sha: maybeText,
  web_url: maybeText,
  created_at: time,
})
type Pipeline = z.infer<typeof pipelineSchema>
const jobSchema = z.object({
  id,
  name: maybeText,
  status,
  started_at: maybeTime,
  finished_at: maybeTime,
  artifacts_file: optional(z.object({})),
  artifacts: listOf(z.object({ file_type: maybeText })).catch([]),
})
type Job = z.infer<typeof jobSchema>

export const gitlab: Service = {
  name: 'gitlab',
  title: 'GitLab CI',
  address: { variable: 'GITLAB_API_URL', default: 'https://gitlab.com/api/v4' },
  tokenVariables: ['GITLAB_TOKEN'],
  // Logs need a token even when the project is public.
  tokenRequired: true,
  permissions: 'the scope read_api',
  connection: (token) => ({ credentials: { 'private-token': token } }),
  options: { project: { description: "The project's path or id on GitLab. Default: repo." } },
  placeholders: { log: JOB_PLACEHOLDERS, artifact: JOB_PLACEHOLDERS },
  defaultPath: '{number}/{job}-{job_name}-{common_status}.txt',
  sources: (context) => [gitlabSource(context)],
}

function gitlabSource({ api, repo, options, wants }: SourceContext): Source {
  const project = `/projects/${encodeURIComponent(options.project ?? repo)}`

  /** Oldest first, with those that a retry has replaced. */
  async function jobsOf(pipeline: Pipeline): Promise<Job[]> {
    const jobs: Job[] = []
    const path = withQuery(`${project}/pipelines/${pipeline.id}/jobs`, { include_retried: 'true' })
    try {
      for await (const page of api.pages(path, z.array(jobSchema))) jobs.push(...page)
    } catch (error) {
      ifGone(error)
    }
    return jobs.sort((a, b) => Number(a.id) - Number(b.id))
  }

  function assetsOf(pipeline: Pipeline, job: Job, position: number): Asset[] {
    const path = `${project}/jobs/${job.id}`
    const fields = {
      pipeline_id: pipeline.id,
      job: job.id,
      job_index: position,
      job_name: job.name,
      status: job.status,
    }
    const common = { part: job.id, fields }
    const assets: Asset[] = []
    if (wants('log')) {
      assets.push({
        ...common,
        kind: 'log',
        key: job.id,
        label: `the log of job ${job.id}`,
        open: () => api.open(`${path}/trace`),
      })
    }
    if (wants('artifact') && (job.artifacts_file ?? job.artifacts.some((file) => file.file_type === 'archive'))) {
      assets.push({
        ...common,
        kind: 'artifact',
        key: `${job.id}/artifacts`,
        label: `the artifacts of job ${job.id}`,
        folder: true,
        open: async () => ({ body: (await api.open(`${path}/artifacts`)).body, zip: true }),
      })
    }
    return assets
  }

  async function toBuild(pipeline: Pipeline): Promise<Build> {
    const all = await jobsOf(pipeline)
    const jobs = all
      .map((job, index) => ({
        ...job,
        key: job.id,
        position: index + 1,
        started: job.started_at,
        ended: job.finished_at,
      }))
      .filter((job) => !NOT_RUN.includes(job.status))
    return {
      id: pipeline.id,
      began: pipeline.created_at,
      restarted: inOrder(jobs.map((job) => job.started)).at(-1),
      finished: pipeline.status !== 'created' && [pipeline, ...all].every((part) => !ACTIVE.includes(part.status)),
      status: pipeline.status,
      facts: {
        type: TYPES.get(pipeline.source) ?? 'other',
        event: pipeline.source,
        number: pipeline.iid ?? pipeline.id,
        branch: pipeline.ref,
        pr: /^refs\/merge-requests\/(\d+)\//.exec(pipeline.ref ?? '')?.[1],
        commit: pipeline.sha,
        buildCommit: pipeline.sha,
        url: pipeline.web_url,
      },
      parts: jobs.map((job) => job.key),
      describe(parts) {
        const chosen = jobs.filter((job) => parts.includes(job.key))
        const done = chosen.filter((job) => !ACTIVE.includes(job.status))
        const assets = done.flatMap((job) => assetsOf(pipeline, job, job.position))
        return Promise.resolve({ ...summarise(chosen, jobs, pipeline.status), assets })
      },
    }
  }

  return {
    ci: 'gitlab',
    name: 'gitlab',
    title: 'GitLab CI',
    async list(window) {
      const pipelines: Pipeline[] = []
      // Child pipelines are listed only when asked for.
      for (const source of [undefined, 'parent_pipeline']) {
        const pages = api.pages(
          withQuery(`${project}/pipelines`, { source, sha: window.commit }),
          z.array(pipelineSchema),
        )
        pipelines.push(...(await readWindow(pages, window, (pipeline) => pipeline.created_at)))
      }
      return Promise.all(pipelines.map(toBuild))
    },
    get: async (pipeline) => toBuild(await api.json(`${project}/pipelines/${pipeline}`, pipelineSchema)),
    async isPrivate() {
      const found = await api.json(project, z.object({ visibility: maybeText, public_jobs: optional(z.boolean()) }))
      return found.visibility !== 'public' || found.public_jobs === false
    },
  }
}
