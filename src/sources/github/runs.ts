import * as z from 'zod'
import type { Asset, Attempt, Build, EventType, Source } from '../../model/build.js'
import { ifGone } from '../../http/errors.js'
import { once } from '../../base/once.js'
import { id, maybeText, status } from '../replies.js'
import type { SourceContext } from '../service.js'
import { artifactsOfRun, openArtifact } from './artifacts.js'
import { pullRequestFinder } from './pull-requests.js'
import { listRuns, runSchema, workflowFileOf, type WorkflowRun } from './run-list.js'

const TYPES = new Map<string | undefined, EventType>([
  ['schedule', 'cron'],
  ['workflow_dispatch', 'manual'],
  ['repository_dispatch', 'manual'],
  ['pull_request', 'pr'],
  ['pull_request_target', 'pr'],
  ['push', 'push'],
])

const workflowSchema = z.object({ id, name: maybeText })
const jobsSchema = z.object({ jobs: z.array(z.object({ id, name: maybeText, status, conclusion: maybeText })) })

const statusOf = (run: WorkflowRun): string => run.conclusion ?? run.status

export function runSource({ github, repo, wants, wantsWorkflow, ownWorkflow }: SourceContext): Source {
  const findPullRequest = pullRequestFinder(github, repo)
  const attemptPath = (run: WorkflowRun, attempt: number): string =>
    github.route(repo, '/actions/runs/{id}/attempts/{attempt}', { id: run.id, attempt })
  const earlierAttempt = once((path: string) => github.json(path, runSchema))
  const attemptOf = async (run: WorkflowRun, attempt: number): Promise<WorkflowRun> =>
    attempt === run.run_attempt ? run : earlierAttempt(attemptPath(run, attempt))

  const workflows = once(async () => {
    const all = []
    const pageSchema = z.object({ workflows: z.array(workflowSchema) })
    for await (const page of github.pages(github.route(repo, '/actions/workflows'), pageSchema))
      all.push(...page.workflows)
    return all
  })
  // A run's own name can be its `run-name`, and a deleted workflow is in no list.
  const workflowName = once(async (workflow: string) => {
    const found =
      (await workflows()).find((known) => known.id === workflow) ??
      (await github
        .json(github.route(repo, '/actions/workflows/{workflow}', { workflow }), workflowSchema)
        .catch(ifGone))
    return found?.name
  })

  function logsOf(run: WorkflowRun, attempt: number): Omit<Asset, 'fields'> {
    const path = attemptPath(run, attempt)
    return {
      kind: 'log',
      key: 'logs',
      label: 'the logs',
      part: String(attempt),
      folder: true,
      open: async () => ({ body: (await github.open(`${path}/logs`)).body, zip: true }),
      async substitutes() {
        const jobs = []
        for await (const page of github.pages(`${path}/jobs`, jobsSchema)) jobs.push(...page.jobs)
        return jobs
          .filter((job) => job.status === 'completed' && job.conclusion !== 'skipped')
          .map((job, index) => ({
            name: `${index}_${(job.name ?? job.id).replace(/[/:]/g, '')}.txt`,
            open: () => github.open(github.route(repo, '/actions/jobs/{id}/logs', { id: job.id })),
          }))
      },
    }
  }

  /** An artifact names no attempt. It goes to the one that was running when it was made, or else to the first not stored. */
  async function artifactsOf(
    run: WorkflowRun,
    attempt: number,
    stored: ReadonlySet<string>,
  ): Promise<Omit<Asset, 'fields'>[]> {
    const startOf = async (number: number): Promise<Date | undefined> =>
      number > run.run_attempt ? undefined : (await attemptOf(run, number)).run_started_at
    const from = attempt === 1 || stored.has(String(attempt - 1)) ? undefined : await startOf(attempt)
    const to = await startOf(attempt + 1)
    return ((await artifactsOfRun(github, repo, run.id).catch(ifGone)) ?? [])
      .filter(({ created_at: made = run.created_at }) => !(from && made < from) && !(to && made >= to))
      .map((artifact) => ({
        kind: 'artifact' as const,
        key: artifact.id,
        label: `the artifact ${artifact.name}`,
        part: `artifact-${artifact.id}`,
        name: artifact.name,
        folder: true,
        open: () => openArtifact(github, repo, artifact),
      }))
      .filter(({ part }) => !stored.has(part))
  }

  async function describe(run: WorkflowRun, attempt: number, stored: ReadonlySet<string>): Promise<Attempt> {
    const details = await attemptOf(run, attempt)
    const assets = [
      ...(wants('log') ? [logsOf(run, attempt)] : []),
      ...(wants('artifact') ? await artifactsOf(run, attempt, stored) : []),
    ]
    const workflow = (run.workflow_id && (await workflowName(run.workflow_id))) ?? run.name
    const fields = { wf_name: workflow, wf_file: run.path && workflowFileOf(run.path), run_id: run.id }
    return {
      status: statusOf(details),
      started: details.run_started_at,
      ended: details.status === 'completed' ? details.updated_at : undefined,
      facts: { workflow, pr: TYPES.get(run.event) === 'pr' ? await findPullRequest(run) : undefined },
      assets: assets.map((asset) => ({ ...asset, fields })),
    }
  }

  function toBuild(run: WorkflowRun): Build {
    const workflowFile = run.path && workflowFileOf(run.path)
    return {
      id: run.id,
      began: run.created_at,
      restarted: run.run_started_at,
      finished: run.status === 'completed',
      status: statusOf(run),
      excluded: !wantsWorkflow(workflowFile ?? ''),
      facts: {
        type: TYPES.get(run.event) ?? 'other',
        event: run.event,
        number: run.run_number,
        workflowFile,
        branch: run.head_branch,
        commit: run.head_sha,
        buildCommit: run.head_sha,
        url: run.html_url,
      },
      parts: Array.from({ length: run.run_attempt }, (_, index) => String(index + 1)),
      numbered: true,
      describe: ([attempt], stored) => describe(run, Number(attempt), stored),
    }
  }

  return {
    ci: 'github',
    name: 'github',
    title: 'GitHub Actions',
    list: async (window) =>
      (await listRuns(github, repo, window))
        .map(toBuild)
        .filter(({ facts }) => !ownWorkflow || facts.workflowFile !== ownWorkflow),
    get: async (run) => toBuild(await github.json(github.route(repo, '/actions/runs/{run}', { run }), runSchema)),
  }
}
