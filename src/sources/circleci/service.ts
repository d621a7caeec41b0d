import * as z from 'zod'
import type { Asset, Build, EventType, Source } from '../../model/build.js'
import { worstStatus } from '../../model/status.js'
import { HOUR } from '../../base/time.js'
import { inOrder, readWindow, summarise } from '../jobs.js'
import { id, maybeText, maybeTime, optional, status, time } from '../replies.js'
import type { Service, SourceContext } from '../service.js'
import { artifactsOf, logsOf } from './job-assets.js'
import { allItems, pages } from './paging.js'

const TYPES = new Map<string | undefined, EventType>([
  ['schedule', 'cron'],
  ['scheduled_pipeline', 'cron'],
  ['api', 'manual'],
  ['explicit', 'manual'],
  ['unknown', 'manual'],
  ['webhook', 'push'],
  ['Decoupled Ingestion System', 'push'],
])
const SETTING_UP = ['setup-pending', 'setup', 'pending']
const UNFINISHED = ['running', 'failing', 'on_hold', 'queued', 'blocked', 'not_running']
const JOB_PLACEHOLDERS = ['pipeline_id', 'wf_id', 'wf_name', 'job', 'job_index', 'job_id', 'job_name']

const pipelineSchema = z.object({
  id,
  number: maybeText,
  state: status,
  created_at: time,
  trigger: optional(z.object({ type: maybeText })),
  vcs: optional(z.object({ revision: maybeText, branch: maybeText, tag: maybeText })),
  trigger_parameters: optional(
    z.object({ git: optional(z.object({ checkout_sha: maybeText, branch: maybeText, tag: maybeText })) }),
  ),
})
type Pipeline = z.infer<typeof pipelineSchema>
const workflowStatus = status.transform((word) => (word === 'error' ? 'errored' : word))
const workflowSchema = z.object({
  id: maybeText,
  name: maybeText,
  status: workflowStatus,
  created_at: maybeTime,
  stopped_at: maybeTime,
})
const jobSchema = z.object({ id: maybeText, name: maybeText, status, job_number: maybeText })

export const circleci: Service = {
  name: 'circleci',
  title: 'CircleCI',
  address: { variable: 'CIRCLECI_API_URL', default: 'https://circleci.com/api' },
  tokenVariables: ['CIRCLECI_CLI_TOKEN'],
  connection: (token) => ({
    credentials: { 'circle-token': token },
    trusts: (url) => url.protocol === 'https:' && /(?:^|\.)circle-artifacts\.com$/.test(url.hostname),
  }),
  options: { projectSlug: { description: 'Such as circleci/ORG-ID/PROJECT-ID. Default: gh/OWNER/NAME.' } },
  workflowsBy: 'name',
  placeholders: { log: [...JOB_PLACEHOLDERS, 'step', 'step_name', 'index'], artifact: JOB_PLACEHOLDERS },
  defaultPath: '{number}/{job}-{job_name}/{step}-{index}-{step_name[:60]}.txt',
  sources: (context) => [circleciSource(context)],
}

const commitOf = ({ vcs, trigger_parameters: parameters }: Pipeline): string | undefined =>
  vcs?.revision ?? parameters?.git?.checkout_sha

function circleciSource({ api, repo, options, wants, wantsWorkflow }: SourceContext): Source {
  const slug = (options.projectSlug ?? `gh/${repo}`).split('/').map(encodeURIComponent).join('/')
  const jobsOf = (workflow: string): Promise<z.infer<typeof jobSchema>[]> =>
    allItems(api, `/v2/workflow/${encodeURIComponent(workflow)}/job`, jobSchema)

  async function toBuild(pipeline: Pipeline): Promise<Build> {
    const all = await allItems(api, `/v2/pipeline/${encodeURIComponent(pipeline.id)}/workflow`, workflowSchema)
    const workflows = all
      .flatMap(({ id: key, created_at: started, stopped_at: ended, ...rest }) =>
        key ? [{ ...rest, key, started, ended }] : [],
      )
      .filter(({ name = '' }) => wantsWorkflow(name))
      .reverse()
    // A pipeline gets its workflows a moment after it is created, or never.
    const awaitsWorkflows =
      all.length === 0 && pipeline.state !== 'errored' && Date.now() - pipeline.created_at.getTime() < HOUR
    const overall = workflows.length > 0 ? worstStatus(workflows.map((workflow) => workflow.status)) : pipeline.state
    const git = pipeline.vcs ?? pipeline.trigger_parameters?.git
    return {
      id: pipeline.id,
      began: pipeline.created_at,
      restarted: inOrder(workflows.map((workflow) => workflow.started)).at(-1),
      finished:
        !awaitsWorkflows &&
        !SETTING_UP.includes(pipeline.state) &&
        workflows.every((workflow) => !UNFINISHED.includes(workflow.status)),
      status: overall,
      excluded: workflows.length === 0 && all.some(({ name = '' }) => !wantsWorkflow(name)),
      facts: {
        type: TYPES.get(pipeline.trigger?.type) ?? 'other',
        event: pipeline.trigger?.type,
        number: pipeline.number,
        branch: git?.branch,
        tag: git?.tag,
        commit: commitOf(pipeline),
        buildCommit: commitOf(pipeline),
        url: `https://app.circleci.com/pipelines/${slug}/${pipeline.number ?? ''}`,
      },
      parts: workflows.map((workflow) => workflow.key),
      async describe(parts, stored) {
        const chosen = workflows.filter((workflow) => parts.includes(workflow.key))
        // A re-run lists again the jobs that it did not repeat.
        const taken = new Set<string | undefined>()
        for (const { key } of workflows.filter((workflow) => stored.has(workflow.key))) {
          for (const job of await jobsOf(key)) taken.add(job.job_number)
        }
        const assets: Asset[] = []
        for (const workflow of chosen) {
          for (const [index, job] of (await jobsOf(workflow.key)).entries()) {
            if (!job.job_number || taken.has(job.job_number) || UNFINISHED.includes(job.status)) continue
            taken.add(job.job_number)
            const fields = {
              pipeline_id: pipeline.id,
              wf_id: workflow.key,
              wf_name: workflow.name,
              status: job.status,
              job: Number(job.job_number),
              job_index: index + 1,
              job_id: job.id,
              job_name: job.name,
            }
            const place = { api, slug, number: job.job_number, common: { part: workflow.key, fields } }
            if (wants('log')) assets.push(...(await logsOf(place)))
            if (wants('artifact')) assets.push(...(await artifactsOf(place)))
          }
        }
        const names = [...new Set(chosen.map(({ name }) => name))].join(', ')
        return { ...summarise(chosen, workflows, overall), facts: { workflow: names || undefined }, assets }
      },
    }
  }

  return {
    ci: 'circleci',
    name: 'circleci',
    title: 'CircleCI',
    async list(window) {
      const listed = pages(api, `/v2/project/${slug}/pipeline`, pipelineSchema)
      const pipelines = await readWindow(listed, window, (pipeline) => pipeline.created_at)
      const wanted = pipelines.filter((pipeline) => !window.commit || commitOf(pipeline) === window.commit)
      return Promise.all(wanted.map(toBuild))
    },
    get: async (pipeline) => toBuild(await api.json(`/v2/pipeline/${encodeURIComponent(pipeline)}`, pipelineSchema)),
  }
}
