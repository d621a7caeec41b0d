import * as z from 'zod'
import { withQuery } from '../../http/api.js'
import { HttpError } from '../../http/errors.js'
import { once } from '../../base/once.js'
import { id, maybeText, maybeTime, optional } from '../replies.js'
import type { GitHub } from './client.js'
import type { WorkflowRun } from './run-list.js'

const pullsSchema = z.array(
  z.object({ number: id, created_at: maybeTime, head: optional(z.object({ sha: maybeText })) }),
)

/** A run names its pull request only while that is open and not from a fork. The rest are looked up. */
export function pullRequestFinder(github: GitHub, repo: string): (run: WorkflowRun) => Promise<string | undefined> {
  // Without `pull-requests: read` the number stays unknown, and the logs are stored all the same.
  const ifRefused = (error: unknown): [] => {
    if (error instanceof HttpError) return []
    throw error
  }
  const pullsAt = once((path: string) => github.json(path, pullsSchema).catch(ifRefused))
  const search = once(async (commit: string) => {
    const query = withQuery('/search/issues', { q: `repo:${repo} is:pr ${commit}`, sort: 'created', order: 'asc' })
    return github.json(query, z.object({ items: pullsSchema })).then(({ items }) => items, ifRefused)
  })

  return async (run) => {
    const home = run.repository?.id
    const listed = run.pull_requests.find(({ base }) => (base?.repo?.id ?? home) === home)
    if (listed) return listed.number
    const owner = run.head_repository?.owner?.login
    if (owner && run.head_branch) {
      const head = `${owner}:${run.head_branch}`
      const pulls = await pullsAt(github.route(repo, '/pulls', { head, state: 'all', per_page: 100 }))
      // A branch name can be used again. The list is newest first, so this is the one that was open at the time.
      const found =
        pulls.find((pull) => pull.head?.sha === run.head_sha) ??
        pulls.find((pull) => pull.created_at && pull.created_at <= run.created_at)
      if (found) return found.number
    }
    if (!run.head_sha) return undefined
    const [byCommit] = await pullsAt(github.route(repo, '/commits/{sha}/pulls', { sha: run.head_sha }))
    // Search allows 30 requests a minute, so it is kept for the deleted fork that nothing else finds.
    return (byCommit ?? (owner ? undefined : (await search(run.head_sha))[0]))?.number
  }
}
