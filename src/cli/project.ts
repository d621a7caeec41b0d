import type { Environment } from '../base/command.js'
import { findClone } from '../destinations/branch/clone.js'
import { serverUrlIn } from './environment.js'

/** `https://HOST/OWNER/NAME.git`, `ssh://git@HOST:PORT/OWNER/NAME` or `git@HOST:OWNER/NAME`. */
const REMOTE_URL = /^(?:\w+:\/\/)?(?:[^/]*@)?([^/:]+)(?::\d*\/|[:/])(\w[\w.-]*\/[\w.-]+?)(?:\.git)?\/?$/

/** The clone that the current directory lies in, if it is of a repository on GitHub: origin's, or else the only one. */
export async function findProject(env: Environment): Promise<{ repo: string; top: string } | undefined> {
  const clone = await findClone(process.cwd(), env)
  if (!clone) return undefined
  const { hostname } = new URL(serverUrlIn(env))
  const repos = new Map<string, string>()
  for (const [name, url] of await clone.remoteUrls()) {
    const [, host, repo] = REMOTE_URL.exec(url) ?? []
    if (repo && host?.toLowerCase().replace(/^(?:ssh|www)\./, '') === hostname) repos.set(name, repo)
  }
  const repo = repos.get('origin') ?? (repos.size === 1 ? [...repos.values()][0] : undefined)
  return repo === undefined ? undefined : { repo, top: clone.top }
}
