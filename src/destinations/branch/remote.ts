import type { Environment } from '../../base/command.js'
import { SettingsError } from '../../base/errors.js'
import { withRetries, type Patience } from '../../http/retry.js'
import type { Snapshot } from '../../model/destination.js'
import { createGit, type Git } from './git.js'
import { remoteObjects, type RemoteObjects } from './objects.js'
import { explain, type BranchName } from './refusals.js'
import { commitSnapshot } from './snapshot.js'

/** Once the temporary repository holds this much, it is emptied. */
const MOST_KEPT = 256e6

export interface RemoteSettings extends BranchName {
  serverUrl: string
  /** A public branch can be read without one. */
  token?: string
  scratch: string
  env: Environment
  patience: Patience
}

/** A branch on a server, and a temporary repository to reach it through. */
export interface RemoteBranch {
  git: Git
  objects: RemoteObjects
  /** The first answer was asked for as soon as the branch was reached. */
  tip: () => Promise<string | undefined>
  /** Gives the tip after the push: the commit, or the one that beat it to its parent. */
  push: (commit: string, parent: string | undefined) => Promise<string | undefined>
  /** Whether the temporary repository should be emptied. */
  isFull: () => boolean
}

export async function remoteBranch(settings: RemoteSettings): Promise<RemoteBranch> {
  const { repo, branch, serverUrl, token, patience } = settings
  const ref = `refs/heads/${branch}`
  const git = await createGit(settings.scratch, { url: `${serverUrl}/${repo}.git`, token }, settings.env)
  const online = (args: string[], input?: string): Promise<Buffer> =>
    git.online(args, input).catch((error: unknown) => {
      throw explain(error, settings)
    })
  const objects = remoteObjects(git, (ids, isCommit) => {
    const args = ['fetch', '--quiet', '--no-tags', '--no-write-fetch-head', '--filter=tree:0', '--stdin']
    return withRetries(patience, () => online([...args, ...(isCommit ? ['--depth=1'] : []), 'origin'], ids.join('\n')))
  })
  async function askTip(): Promise<string | undefined> {
    const listing = String(await withRetries(patience, () => online(['ls-remote', '--heads', 'origin', ref])))
    return listing
      .split('\n')
      .find((line) => line.endsWith(`\t${ref}`))
      ?.split('\t')[0]
  }
  const early = [askTip()]
  early[0]?.catch(() => undefined)
  const tip = (): Promise<string | undefined> => early.pop() ?? askTip()
  return {
    git,
    objects,
    tip,
    push: (commit, parent) =>
      withRetries(patience, async () => {
        try {
          // The commit's parent is the leased tip, so this can only fast-forward. Unlike a plain push, it loses cheaply.
          const lease = `--force-with-lease=${ref}:${parent ?? ''}`
          await online(['push', '--quiet', '--no-thin', lease, 'origin', `${commit}:${ref}`])
          return commit
        } catch (error) {
          const now = await askTip()
          if (now === parent) throw error
          return now
        }
      }),
    isFull: () => git.size() > MOST_KEPT,
  }
}

/** A branch to read. Only the trees and files that are asked for are fetched. */
export async function branchSnapshot(settings: RemoteSettings): Promise<Snapshot> {
  const { objects, tip, isFull } = await remoteBranch({ ...settings, onlyReads: true })
  const commit = await tip()
  if (!commit) throw new SettingsError(`${settings.repo} has no branch ${settings.branch}.`)
  return commitSnapshot(commit, {
    ...objects,
    async prefetch(ids) {
      if (isFull()) await objects.forget()
      await objects.prefetch(ids)
    },
  })
}
