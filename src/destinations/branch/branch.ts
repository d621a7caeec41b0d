import { setTimeout as sleep } from 'node:timers/promises'
import type { Changes, Destination } from '../../model/destination.js'
import { once } from '../../base/once.js'
import { SECOND } from '../../base/time.js'
import { size } from '../../base/wording.js'
import { unhurried } from '../../http/retry.js'
import { PORTABLE } from '../../paths/safe-names.js'
import type { CursorCache, CursorCopy } from '../cursor-cache.js'
import { attributesFor } from './attributes.js'
import { importBlobs, importCommit, sourcesOf, type Blobs, type Commit } from './import.js'
import { bytesOf, doneWith, INCOMING, sendAhead, unsent } from './incoming.js'
import { PushProtected, PushTooLarge, secretsIn } from './refusals.js'
import { remoteBranch, type RemoteBranch, type RemoteSettings } from './remote.js'
import { staging } from './staging.js'
import { commitSnapshot, type CommitSnapshot } from './snapshot.js'

/** GitHub refuses 100 MiB. */
const LARGEST_FILE = 90 << 20
/** In bytes of files before they are compressed. GitHub refuses 2 GiB. */
const LARGEST_PUSH = 1e9
const MOST_RACES = 100

export interface BranchSettings extends RemoteSettings {
  /** With both, a run that finds nothing new fetches nothing. */
  cursorPath?: string
  cache?: CursorCache
  largestPush?: number
  /** The branch, if it has been reached already. */
  remote?: RemoteBranch
}

export async function branchDestination(settings: BranchSettings): Promise<Destination> {
  const { repo, branch, serverUrl, cache, cursorPath = '' } = settings
  const remote = settings.remote ?? (await remoteBranch({ ...settings, patience: unhurried(settings.patience) }))
  const staged = staging(remote.git)
  const sentAhead = new Set<string>()
  let { largestPush = LARGEST_PUSH } = settings
  let tip: string | undefined
  let snapshot: CommitSnapshot
  let cursor: CursorCopy | undefined
  /** The last commit's cursor is cached beside its push. It names the commit, so it counts for nothing if that fails. */
  let early: { version?: string; saved?: Promise<void> } | undefined

  function moveTo(commit: string | undefined): void {
    tip = commit
    const tree = commitSnapshot(commit, remote.objects)
    const readCursor = once(async () => {
      if (cursor && cursor.version === commit) return Buffer.from(cursor.text)
      const bytes = await tree.read(cursorPath)
      if (commit && commit === tip && bytes) cursor = { version: commit, text: bytes.toString() }
      return bytes
    })
    snapshot = { ...tree, read: (path) => (path === cursorPath ? readCursor() : tree.read(path)) }
  }

  /** Gives false if another writer came first. */
  async function push(commit: Commit, blobs: Blobs): Promise<boolean> {
    const paths = [...commit.documents.keys(), ...commit.files.map(({ path }) => path)]
    // fast-import needs the trees along every path that it changes.
    const [attributes] = await Promise.all([
      attributesFor(snapshot, commit),
      ...paths.map((path) => snapshot.kind(path)),
    ])
    const documents = new Map([...attributes, ...commit.documents])
    const id = await importCommit(remote.git, tip, { ...commit, documents }, blobs)
    const text = documents.get(cursorPath)
    if (early && !early.version && text !== undefined)
      early = { version: id, saved: cache?.save({ version: id, text }) }
    const now = await remote.push(id, tip)
    if (now === id && text !== undefined) cursor = { version: id, text }
    moveTo(now)
    return now === id
  }

  /** The same in as many pushes as it takes. */
  async function land(changes: Changes, blobs: Blobs): Promise<boolean> {
    for (;;) {
      const waiting = await snapshot.list(INCOMING)
      if (waiting.length > 0 || bytesOf(changes.files) > largestPush)
        await importBlobs(remote.git, sourcesOf(changes), blobs)
      const rest = unsent(changes.files, waiting, blobs)
      const ahead = bytesOf(rest) > largestPush ? sendAhead(rest, largestPush, blobs) : undefined
      try {
        if (!ahead) return await push({ ...changes, removed: doneWith(waiting, sentAhead, blobs) }, blobs)
        for (const { path } of ahead.files) sentAhead.add(path)
        if (!(await push(ahead, blobs))) return false
      } catch (error) {
        if (error instanceof PushProtected) throw secretsIn(changes, blobs, error)
        if (!(error instanceof PushTooLarge)) throw error
        const bytes = bytesOf(ahead?.files ?? rest)
        if (bytes === 0 || ahead?.files.length === 1) {
          const held = ahead ? `${rest[0]?.path ?? ''} (${size(bytes)}). Set max-asset-size below that` : 'the index'
          throw new Error(`${error.message}, though it held only ${held}.`, { cause: error })
        }
        largestPush = bytes / 2
      }
    }
  }

  return {
    naming: PORTABLE,
    largestFile: LARGEST_FILE,
    browsable: true,
    async open() {
      const [found, cached] = await Promise.all([remote.tip(), cache?.restore()])
      cursor = cached
      moveTo(found)
      return snapshot
    },
    stage: staged.add,
    async commit(plan, isLast) {
      if (isLast) early = {}
      const blobs: Blobs = new Map()
      for (let lost = 0; lost < MOST_RACES; lost++) {
        const changes = await plan(snapshot)
        if (!changes) return
        for (const [source, id] of await staged.take(sourcesOf(changes))) blobs.set(source, id)
        if (await land(changes, blobs)) return remote.isFull() ? staged.without(remote.objects.forget) : undefined
        if (lost === 0) continue
        await sleep(Math.random() * Math.min(lost, 20) * SECOND)
        moveTo(await remote.tip())
      }
      throw new Error(`Other writers moved ${branch} ${MOST_RACES} times in a row. Let fewer jobs write to it at once.`)
    },
    async close() {
      await early?.saved
      if (cursor && cursor.version === tip && tip !== early?.version) await cache?.save(cursor)
      const url = tip && `${serverUrl}/${repo}/tree/${branch.split('/').map(encodeURIComponent).join('/')}`
      return { place: `the branch ${branch} of ${repo}`, url, commit: tip }
    },
  }
}
