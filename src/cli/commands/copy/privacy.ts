/** Keeps a copy from putting a private repository's logs on a public branch. */

import type { Environment } from '../../../base/command.js'
import { getErrorMessage, SettingsError } from '../../../base/errors.js'
import { isSameRepo } from '../../../config/values.js'
import type { Lifetime } from '../../../setup/lifetime.js'
import { openNetwork } from '../../../setup/network.js'
import type { GitHub } from '../../../sources/github/client.js'
import { githubService } from '../../../sources/github/service.js'
import { listIndexedRepos } from '../../../transfer/copy/cursors.js'
import type { Archive } from '../../archive.js'
import type { Place } from '../../place.js'
import { findCredential } from '../../tokens.js'
import { findConfiguredRepo } from './configured-repo.js'

export interface SourceArchive extends Archive {
  parsedPlace: Place
}

export interface GitHubAccess {
  env: Environment
  lifetime: Lifetime
}

interface PrivacySettings extends GitHubAccess {
  /** The `repo` of the command's own config. It stands for a source that names no repository itself. */
  defaultRepo: string | undefined
}

/** Throws if the target is public, and a source lies in a private repository or holds the builds of one. */
export async function refuseToPublishPrivateLogs(
  sources: SourceArchive[],
  targetRepo: string,
  { env, lifetime, defaultRepo }: PrivacySettings,
): Promise<void> {
  const placesByRepo = new Map<string, string>()
  for (const source of sources) {
    for (const repo of await listInvolvedRepos(source, targetRepo, defaultRepo)) {
      if (!isSameRepo(repo, targetRepo)) placesByRepo.set(repo, source.place)
    }
  }
  if (placesByRepo.size === 0) return

  const github = await connect({ env, lifetime })
  const isKnownToBePublic = async (repo: string): Promise<boolean> => {
    try {
      return (await github.isPrivate(repo)) === false
    } catch (error) {
      const reason = getErrorMessage(error)
      throw new Error(
        `GitHub does not say whether ${repo} is public (${reason}). To copy anyway, pass --allow-public.`,
        {
          cause: error,
        },
      )
    }
  }

  // A target that the token cannot see fails later, with a message of its own.
  if (!(await isKnownToBePublic(targetRepo))) return
  for (const [repo, place] of placesByRepo) {
    if (await isKnownToBePublic(repo)) continue
    throw new SettingsError(
      `${place} has logs of ${repo}, which is not public, and ${targetRepo} is. Choose a private target, or pass --allow-public.`,
    )
  }
}

/** True unless GitHub says that the repository is private. */
export async function mayBePublic(repo: string, access: GitHubAccess): Promise<boolean> {
  const github = await connect(access)
  return (await github.isPrivate(repo)) !== true
}

async function connect({ env, lifetime }: GitHubAccess): Promise<GitHub> {
  const credential = await findCredential(githubService, env)
  return openNetwork({ ...lifetime, env, credentialFor: () => credential }).github
}

/** The repository that a source lies in, and those that its index and its config name. */
async function listInvolvedRepos(
  source: SourceArchive,
  targetRepo: string,
  defaultRepo: string | undefined,
): Promise<string[]> {
  const { parsedPlace } = source
  const host = parsedPlace.type === 'branch' ? parsedPlace.repo : undefined
  // Another branch of the target's repository is as public as the target already.
  if (isSameRepo(targetRepo, host)) return []

  const named = [...(await listIndexedRepos(source)), await findConfiguredRepo(source)].filter(Boolean)
  const repos = named.length > 0 ? [host, ...named] : [host, defaultRepo]
  return repos.filter((repo) => repo !== undefined)
}
