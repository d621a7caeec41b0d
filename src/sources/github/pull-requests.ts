import * as z from 'zod'
import { withQuery } from '../../http/api.js'
import { id, maybeText, maybeTime, optional } from '../replies.js'
import type { GitHub } from './client.js'
import type { FieldsOf, Schemas, SearchQuery } from './spec.js'
import type { WorkflowRun } from './workflow-run.js'

type Pull = Schemas['pull-request-simple']
const head = optional(z.object({ sha: maybeText } satisfies FieldsOf<Pull['head']>))
const pullsSchema = z.array(z.object({ number: id, created_at: maybeTime, head } satisfies FieldsOf<Pull>))

/** A run names its pull request only while that is open and not from a fork. */
export function listedPullRequest({ repository, pull_requests: pulls }: WorkflowRun): Promise<string | undefined> {
  return Promise.resolve(pulls.find(({ base }) => (base?.repo?.id ?? repository?.id) === repository?.id)?.number)
}

/** Without `pull-requests: read` the number stays unknown, and the logs are stored all the same. */
export function pullRequestFinder(github: GitHub, repo: string): (run: WorkflowRun) => Promise<string | undefined> {
  const pullsAt = async (path: string): Promise<z.infer<typeof pullsSchema>> =>
    (await github.lookUp(path, pullsSchema)) ?? []

  async function search(commit: string): Promise<string | undefined> {
    const query = { q: `repo:${repo} is:pr ${commit}`, sort: 'created', order: 'asc' } satisfies SearchQuery
    return (await github.lookUp(withQuery('/search/issues', query), z.object({ items: pullsSchema })))?.items[0]?.number
  }

  return async (run) => {
    const listed = await listedPullRequest(run)
    if (listed) return listed
    const owner = run.head_repository?.owner?.login
    if (owner && run.head_branch) {
      const query = { head: `${owner}:${run.head_branch}`, state: 'all', per_page: 100 } as const
      const pulls = await pullsAt(github.route(repo, '/pulls', query))
      // A branch name can be used again. The list is newest first, so this is the one that was open at the time.
      const found =
        pulls.find((pull) => pull.head?.sha === run.head_sha) ??
        pulls.find((pull) => pull.created_at && pull.created_at <= run.created_at)
      if (found) return found.number
    }
    if (!run.head_sha) return undefined
    const [byCommit] = await pullsAt(github.route(repo, '/commits/{commit_sha}/pulls', { commit_sha: run.head_sha }))
    // Search allows 30 requests a minute, so it is kept for the deleted fork that nothing else finds.
    return byCommit?.number ?? (owner ? undefined : search(run.head_sha))
  }
}
