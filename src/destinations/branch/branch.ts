import { setTimeout as sleep } from 'node:timers/promises'
import type { Changes, Destination, Snapshot } from '../../model/destination.js'
import { withRetries } from '../../http/retry.js'
import { once } from '../../base/once.js'
import { SECOND } from '../../base/time.js'
import type { CursorCache, CursorCopy } from '../cursor-cache.js'
import { importCommit } from './import.js'
import { remoteBranch, type RemoteSettings } from './remote.js'
import { commitSnapshot } from './snapshot.js'

/** GitHub refuses 100 MiB. */
const LARGEST_FILE = 90 << 20
const MOST_RACES = 100

export interface BranchSettings extends RemoteSettings {
  /** With both, a run that finds nothing new fetches nothing. */
  cursorPath?: string
  cache?: CursorCache
}

export async function branchDestination(settings: BranchSettings): Promise<Destination> {
  const { repo, branch, serverUrl, cache, cursorPath = '' } = settings
  const ref = `refs/heads/${branch}`
  // What has been downloaded is stored even when the time budget is spent.
  const patience = { ...settings.patience, deadline: Infinity, signal: new AbortController().signal }
  const { git, objects, online, tip: remoteTip, tidy } = await remoteBranch({ ...settings, patience })

  let tip: string | undefined
  let snapshot: Snapshot
  let cursor: CursorCopy | undefined

  function moveTo(commit: string | undefined): void {
    tip = commit
    const tree = commitSnapshot(commit, objects)
    const readCursor = once(async () => {
      if (cursor && cursor.version === commit) return Buffer.from(cursor.text)
      const bytes = await tree.read(cursorPath)
      if (commit && commit === tip && bytes) cursor = { version: commit, text: bytes.toString() }
      return bytes
    })
    snapshot = { ...tree, read: (path) => (path === cursorPath ? readCursor() : tree.read(path)) }
  }

  /** Gives the tip after the push: our commit, or the one that beat it. */
  const push = (commit: string): Promise<string | undefined> =>
    withRetries(patience, async () => {
      try {
        // The commit's parent is the leased tip, so this can only fast-forward. Unlike a plain push, it loses cheaply.
        await online([
          'push',
          '--quiet',
          '--no-thin',
          `--force-with-lease=${ref}:${tip ?? ''}`,
          'origin',
          `${commit}:${ref}`,
        ])
        return commit
      } catch (error) {
        const now = await remoteTip()
        if (now === tip) throw error
        return now
      }
    })

  async function land(changes: Changes, blobs: Map<string, string>): Promise<boolean> {
    // fast-import needs the trees along every path that it changes.
    await Promise.all(
      [...changes.documents.keys(), ...changes.files.map(({ path }) => path)].map((path) => snapshot.kind(path)),
    )
    const commit = await importCommit(git, tip, changes, blobs)
    const now = await push(commit)
    const text = changes.documents.get(cursorPath)
    if (now === commit && text !== undefined) cursor = { version: commit, text }
    moveTo(now)
    return now === commit
  }

  return {
    naming: {},
    largestFile: LARGEST_FILE,
    browsable: true,
    async open() {
      const [found, cached] = await Promise.all([remoteTip(), cache?.restore()])
      cursor = cached
      moveTo(found)
      return snapshot
    },
    async commit(plan) {
      const blobs = new Map<string, string>()
      for (let lost = 0; lost < MOST_RACES; lost++) {
        const changes = await plan(snapshot)
        if (!changes) return
        if (await land(changes, blobs)) return tidy()
        if (lost === 0) continue
        await sleep(Math.random() * Math.min(lost, 20) * SECOND)
        moveTo(await remoteTip())
      }
      throw new Error(`Other writers moved ${branch} ${MOST_RACES} times in a row. Let fewer jobs write to it at once.`)
    },
    async close() {
      if (cursor && cursor.version === tip) await cache?.save(cursor)
      const url = tip && `${serverUrl}/${repo}/tree/${branch.split('/').map(encodeURIComponent).join('/')}`
      return { place: `the branch ${branch} of ${repo}`, url, commit: tip }
    },
  }
}
