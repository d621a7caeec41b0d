import type { Environment } from '../../base/command.js'
import { SettingsError } from '../../base/errors.js'
import type { Snapshot } from '../../model/destination.js'
import { foldersAbove } from '../../paths/safe-names.js'
import { createConnection, KeptFailing, type ConnectionSettings } from './connection.js'
import { explainNameConflict, GitFault, IncompleteFetch } from './errors.js'
import { createTempRepository, type TempRepository } from './git.js'
import { createRemoteObjects, type FetchKind, type RemoteGitObjects } from './objects.js'
import { createCommitSnapshot } from './snapshot.js'

/** Once the temporary repository holds more than this, it is emptied. */
const MAX_REPOSITORY_BYTES = 256e6

export interface RemoteSettings extends ConnectionSettings {
  serverUrl: string
  /** The folder in which the temporary repository is made. */
  scratch: string
  env: Environment
}

/** A branch on a server, and the temporary repository through which we read and write it. */
export interface RemoteBranch {
  git: TempRepository
  objects: RemoteGitObjects
  /**
   * Returns the id of the branch's newest commit, or undefined if there is no such branch. The first call returns the
   * answer to a request that was sent when the branch was opened. Later calls ask again.
   */
  tip: () => Promise<string | undefined>
  /** Pushes a commit if `parent` is still the tip. Returns the tip afterwards: this commit, or another writer's. */
  push: (commitId: string, parent: string | undefined, maxTries?: number) => Promise<string | undefined>
  /** Whether the temporary repository should be emptied. */
  isFull: () => boolean
}

export async function openRemoteBranch(settings: RemoteSettings): Promise<RemoteBranch> {
  const { repo, branch, serverUrl, token } = settings
  const ref = `refs/heads/${branch}`
  const git = await createTempRepository(settings.scratch, { url: `${serverUrl}/${repo}.git`, token }, settings.env)
  const connection = createConnection(git, settings)

  /** `--filter=tree:0` makes the server leave out the trees and blobs that these objects refer to. */
  function fetchObjects(ids: string[], kind: FetchKind): Promise<unknown> {
    const args = ['fetch', '--quiet', '--no-tags', '--no-write-fetch-head', '--filter=tree:0', '--stdin']
    if (kind === 'commit') args.push('--depth=1')
    return connection.retry(() => connection.run([...args, 'origin'], ids.join('\n')).catch(ignoreIncompleteFetch))
  }

  /** Also looks for a branch that would keep ours from being created, so that a run fails before it downloads. */
  async function requestTip(): Promise<string | undefined> {
    const above = foldersAbove(branch)
    const patterns = [branch, `${branch}/*`, ...above].map((name) => `refs/heads/${name}`)
    const listing = await connection.retry(() => connection.run(['ls-remote', '--heads', 'origin', ...patterns]))
    // git also lists refs that merely end like a pattern.
    const tips = parseBranchTips(String(listing))
    if (tips.has(branch) || settings.onlyReads) return tips.get(branch)

    const inTheWay = [...tips.keys()].find((name) => name.startsWith(`${branch}/`) || above.includes(name))
    if (inTheWay) throw explainNameConflict(settings, inTheWay)
    return undefined
  }

  async function tryPush(commitId: string, parent: string | undefined): Promise<string | undefined> {
    // The lease is on the commit's own parent, so this can only fast-forward. Unlike a plain push, it fails cheaply
    // when the tip has moved. An empty lease means that the branch must not exist yet.
    const lease = `--force-with-lease=${ref}:${parent ?? ''}`
    try {
      await connection.run(['push', '--quiet', '--no-thin', lease, 'origin', `${commitId}:${ref}`])
      return commitId
    } catch (error) {
      const hasSentNothing = error instanceof GitFault && !error.mayBeSize
      if (hasSentNothing) throw error
      // If the tip has moved, either another writer came first, or our push arrived and only its answer was lost.
      const currentTip = await requestTip().catch((tipError: unknown) => {
        // The server is out of reach for any request, so the caller must not take this for a push to split.
        throw tipError instanceof KeptFailing ? new Error(tipError.message, { cause: tipError }) : tipError
      })
      if (currentTip === parent) throw error
      return currentTip
    }
  }

  let earlyTipRequest: Promise<string | undefined> | undefined = requestTip()
  // A failure is thrown by the first call of `tip`. Until then, it must not count as an unhandled rejection.
  earlyTipRequest.catch(() => undefined)

  return {
    git,
    objects: createRemoteObjects(git, fetchObjects),
    tip() {
      const request = earlyTipRequest ?? requestTip()
      earlyTipRequest = undefined
      return request
    },
    push: (commitId, parent, maxTries) => connection.retry(() => tryPush(commitId, parent), maxTries),
    isFull: () => git.measurePacks() > MAX_REPOSITORY_BYTES,
  }
}

/** The objects that did arrive are kept, and `objects.ts` asks for the others by themselves. */
function ignoreIncompleteFetch(error: unknown): void {
  if (!(error instanceof IncompleteFetch)) throw error
}

/** Each line is `ID<tab>refs/heads/NAME`. Returns the ids by name. */
function parseBranchTips(listing: string): Map<string, string> {
  const lines = listing.matchAll(/^(\w+)\trefs\/heads\/(.+)$/gm)
  return new Map(Array.from(lines, ([, id = '', name = '']) => [name, id]))
}

/** Opens a branch for reading. Only the trees and files that are asked for are fetched. */
export async function openBranchSnapshot(settings: RemoteSettings): Promise<Snapshot> {
  const remote = await openRemoteBranch({ ...settings, onlyReads: true })
  const tip = await remote.tip()
  if (!tip) throw new SettingsError(`${settings.repo} has no branch ${settings.branch}.`)
  return createCommitSnapshot(tip, {
    ...remote.objects,
    async prefetch(ids) {
      // Otherwise, reading a whole archive would leave a copy of it on the disk.
      if (remote.isFull()) await remote.objects.clear()
      await remote.objects.prefetch(ids)
    },
  })
}
