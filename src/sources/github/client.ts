import { getOctokit } from '@actions/github'
import * as z from 'zod'
import type { Api } from '../../http/api.js'
import { HttpError, ifGone } from '../../http/errors.js'
import { once } from '../../base/once.js'
import { id, listOf, maybeTime, optional } from '../replies.js'

type Parameters = Record<string, string | number | undefined>

/** Octokit spells out GitHub's routes; our own client sends them, so that one retry and redirect policy covers all. */
export interface GitHub extends Api {
  /** The path of a route below `/repos/{owner}/{repo}`. */
  route(repo: string, route: string, parameters?: Parameters): string
  commit(repo: string, ref: string): Promise<Commit | undefined>
  /** Undefined for a repository that the token cannot see. */
  isPrivate(repo: string): Promise<boolean | undefined>
}

const commitSchema = z.object({
  sha: id,
  parents: listOf(z.object({ sha: id })),
  commit: optional(z.object({ committer: optional(z.object({ date: maybeTime })) })),
})
type Commit = z.infer<typeof commitSchema>

export function createGitHub(api: Api): GitHub {
  // Octokit insists on a token, but sends nothing here.
  const { endpoint } = getOctokit('unused').request
  const route: GitHub['route'] = (fullName, path, parameters) => {
    const [owner, repo] = fullName.split('/')
    return endpoint(`GET /repos/{owner}/{repo}${path}`, { ...parameters, owner, repo, baseUrl: '' }).url
  }
  const commitAt = once((path: string) =>
    api.json(path, commitSchema).catch((error: unknown) => {
      // GitHub answers 422 for a name that is no commit.
      if (!(error instanceof HttpError && error.status === 422)) ifGone(error)
      return undefined
    }),
  )
  return {
    ...api,
    route,
    commit: (repo, ref) => commitAt(route(repo, '/commits/{ref}', { ref, per_page: 1 })),
    isPrivate: once(async (repo: string) => {
      const found = await api.json(route(repo, ''), z.object({ private: z.boolean() })).catch(ifGone)
      return found?.private
    }),
  }
}
