import type { Environment } from '../base/command.js'
import { messageOf, SettingsError } from '../base/errors.js'
import { sameRepo } from '../config/values.js'
import { INDEX_FOLDER } from '../format/layout.js'
import type { Snapshot } from '../model/destination.js'
import type { Lifetime } from '../setup/lifetime.js'
import { openNetwork } from '../setup/network.js'
import { github } from '../sources/github/service.js'
import { dayInIndex } from '../transfer/transfer.js'
import type { Place } from './place.js'
import { findCredential } from './tokens.js'

/** Throws if the target is a public branch, and a source lies in a private repository or holds the builds of one. */
export async function refusePublishing(
  sources: (Snapshot & { at: Place })[],
  target: Place & { type: 'branch' },
  env: Environment,
  lifetime: Lifetime,
): Promise<void> {
  const suspects = new Map<string, Place>()
  for (const source of sources) {
    const { at } = source
    if (at.type === 'branch' && sameRepo(at.repo, target.repo)) continue
    const indexed = (await source.list(INDEX_FOLDER)).flatMap((path) => dayInIndex(path)?.folder ?? [])
    for (const repo of [...(at.type === 'branch' ? [at.repo] : []), ...new Set(indexed)])
      if (!sameRepo(repo, target.repo)) suspects.set(repo, at)
  }
  if (suspects.size === 0) return

  const credential = await findCredential(github, env)
  const network = openNetwork({ ...lifetime, env, credentialFor: () => credential })
  const isPrivate = (repo: string): Promise<boolean | undefined> =>
    network.github.isPrivate(repo).catch((error: unknown) => {
      throw new Error(
        `GitHub does not say whether ${repo} is public (${messageOf(error)}). To copy anyway, pass --allow-public.`,
      )
    })
  // A target that the token cannot see fails later, with a message of its own.
  if ((await isPrivate(target.repo)) !== false) return
  for (const [repo, { text }] of suspects) {
    if ((await isPrivate(repo)) === false) continue
    throw new SettingsError(
      `${text} has logs of ${repo}, which is not public, and ${target.repo} is. Choose a private target, or pass --allow-public.`,
    )
  }
}
