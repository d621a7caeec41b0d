import * as z from 'zod'
import type { ListingWindow } from '../../model/build.js'
import { iso, SECOND } from '../../base/time.js'
import { id, listOf, maybeText, maybeTime, optional, status, time } from '../replies.js'
import type { GitHub } from './client.js'

const repository = optional(z.object({ id: maybeText, owner: optional(z.object({ login: maybeText })) }))

export const runSchema = z.object({
  id,
  name: maybeText,
  path: maybeText,
  workflow_id: maybeText,
  run_number: maybeText,
  run_attempt: z.number().int().min(1).max(1000).catch(1),
  event: maybeText,
  status,
  conclusion: maybeText,
  head_branch: maybeText,
  head_sha: maybeText,
  html_url: maybeText,
  created_at: time,
  run_started_at: maybeTime,
  updated_at: maybeTime,
  pull_requests: listOf(z.object({ number: id, base: optional(z.object({ repo: repository })) })).catch([]),
  repository,
  head_repository: repository,
})
export type WorkflowRun = z.infer<typeof runSchema>

const pageSchema = z.object({ total_count: z.number().catch(0), workflow_runs: z.array(runSchema) })

/** The base name of a path such as `owner/repo/.github/workflows/test.yml@refs/heads/main`. */
export function workflowFileOf(path: string): string {
  return path.replace(/(?<=\.ya?ml)@.*/s, '').replace(/.*\//s, '')
}

/**
 * The plain list is preferred: a filtered one comes from a search index that has lagged for days. Either kind can be cut
 * off (a filtered one at 1,000 runs), and then the next query goes on from the oldest run seen.
 */
export async function listRuns(
  github: GitHub,
  repo: string,
  { after, until, commit }: ListingWindow,
): Promise<WorkflowRun[]> {
  const runs = new Map<string, WorkflowRun>()
  const second = (date: Date): string => iso(Math.floor(date.getTime() / SECOND) * SECOND)
  for (let upper = until; !upper || upper > after;) {
    const created = upper && `${second(after)}..${second(upper)}`
    const known = runs.size
    let [listed, total] = [0, 0]
    for await (const page of github.pages(
      github.route(repo, '/actions/runs', { created, head_sha: commit }),
      pageSchema,
    )) {
      for (const run of page.workflow_runs) runs.set(run.id, run)
      ;[listed, total] = [listed + page.workflow_runs.length, page.total_count]
      upper = page.workflow_runs.at(-1)?.created_at ?? upper
      if (upper && upper <= after) break
    }
    if (listed >= total || runs.size === known) break
  }
  return [...runs.values()]
}
