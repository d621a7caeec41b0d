/**
 * Stores an archive on a git branch without checking it out, so a commit does not have to download the archive.
 *
 * One commit goes like this:
 *
 * 1. The caller plans its changes against a snapshot of the tip, which fetches only what is asked for (`snapshot.ts`).
 * 2. `git fast-import` builds the commit on that tip, in a temporary bare repository (`fast-import.ts`).
 * 3. If the files are too large for one push, some are sent ahead in commits of their own (`incoming.ts`).
 * 4. The commit is pushed, on the condition that the tip has not moved (`remote.ts`).
 * 5. If it has moved, another writer came first, and we start again at step 1 with the new tip.
 *
 * Invariant: files reach their paths in the same commit as their records and the cursor, and the parent of that commit
 * holds the archive that it was planned against. Nothing is ever merged, and no other writer's commit is overwritten.
 */
import { setTimeout as sleep } from 'node:timers/promises'
import { FilesRefused, type Changes, type Destination } from '../../model/destination.js'
import { once } from '../../base/once.js'
import { SECOND } from '../../base/time.js'
import { formatSize } from '../../base/wording.js'
import { PORTABLE } from '../../paths/safe-names.js'
import type { CursorCache, CursorCopy } from '../cursor-cache.js'
import { planAttributeFiles } from './attributes.js'
import { chooseAuthor, formatMessage, type CommitStyle } from './commit-style.js'
import { KeptFailing } from './connection.js'
import { locateSecrets, PushProtected, PushTooLarge } from './errors.js'
import { importBlobs, importCommit, listSources, type BlobIds, type NewCommit } from './fast-import.js'
import { findObsolete, findUnsent, INCOMING_FOLDER, planCommitAhead, sumFileSizes } from './incoming.js'
import { createPushSize, type PushSize } from './push-size.js'
import { openRemoteBranch, type RemoteBranch, type RemoteSettings } from './remote.js'
import { locateRefusedFiles, RulesBroken } from './rules.js'
import { createCommitSnapshot, type CommitSnapshot } from './snapshot.js'
import { createStaging } from './staging.js'

/** GitHub refuses a file above 100 MiB. */
const MAX_FILE_BYTES = 90 * 1024 * 1024
/** Counted before compression. GitHub refuses a push above 2 GiB. */
const MAX_PUSH_BYTES = 1e9
/** Once pushes have kept failing, one that can be split gets only this many tries before it is. */
const TRIES_WHILE_SPLITTING = 2
const MAX_LOST_RACES = 100
const MAX_BACKOFF_SECONDS = 20

export interface BranchSettings extends RemoteSettings, CommitStyle {
  /** With both `cursorPath` and `cache`, a run that finds nothing new fetches nothing from the branch. */
  cursorPath?: string
  cache?: CursorCache
  /** In bytes before compression. Tests lower it. */
  largestPush?: number
  /** The connection to the branch, if the caller has opened it already. */
  remote?: RemoteBranch
}

export async function createBranchDestination(settings: BranchSettings): Promise<Destination> {
  const { repo, branch, serverUrl, cache, cursorPath = '' } = settings
  const remote = settings.remote ?? (await openRemoteBranch(settings))
  const staging = createStaging(remote.git)
  /** The paths in the incoming folder that this run has tried to push. */
  const sentAhead = new Set<string>()
  const pushSize = createPushSize(settings.largestPush ?? MAX_PUSH_BYTES)
  /** Undefined while the branch does not exist. */
  let tip: string | undefined
  let snapshot: CommitSnapshot
  /** The cursor that we last saw. It is valid only for the commit that its `version` names. */
  let knownCursor: CursorCopy | undefined
  let isLastCommit = false
  let earlyCacheSave: { commitId: string; done?: Promise<void> } | undefined

  /** Takes a snapshot of the new tip. Its cursor is read from `knownCursor` if possible, which saves the fetches. */
  function moveToTip(commitId: string | undefined): void {
    tip = commitId
    const tree = createCommitSnapshot(commitId, remote.objects)
    const readCursor = once(async () => {
      if (knownCursor && knownCursor.version === commitId) return Buffer.from(knownCursor.text)
      const bytes = await tree.read(cursorPath)
      // The tip may have moved on during the read.
      if (commitId && commitId === tip && bytes) knownCursor = { version: commitId, text: bytes.toString() }
      return bytes
    })
    snapshot = { ...tree, read: (path) => (path === cursorPath ? readCursor() : tree.read(path)) }
  }

  /**
   * Caches the cursor of the run's last commit while that commit is being pushed, to save time. If the push fails, the
   * cache entry names a commit that is not the tip, and the next run ignores it.
   */
  function cacheCursorEarly(commitId: string, text: string): void {
    if (!isLastCommit || earlyCacheSave) return
    earlyCacheSave = { commitId, done: cache?.save({ version: commitId, text }) }
  }

  /** Builds one commit on the tip and pushes it. Returns false if another writer came first. */
  async function pushCommit(commit: NewCommit, blobIds: BlobIds, maxTries: number | undefined): Promise<boolean> {
    const paths = [...commit.documents.keys(), ...commit.files.map(({ path }) => path)]
    const [attributeFiles] = await Promise.all([
      planAttributeFiles(snapshot, commit),
      // Looking up a path fetches the trees on the way to it, which fast-import needs for every path that it changes.
      ...paths.map((path) => snapshot.kind(path)),
    ])
    const documents = new Map([...attributeFiles, ...commit.documents])
    const message = formatMessage(settings, commit.message)
    const author = chooseAuthor(settings)
    const commitId = await importCommit(remote.git, tip, { ...commit, documents, message, author }, blobIds)
    const cursorText = documents.get(cursorPath)
    if (cursorText !== undefined) cacheCursorEarly(commitId, cursorText)

    const newTip = await remote.push(commitId, tip, maxTries)
    const isPushed = newTip === commitId
    if (isPushed) pushSize.notePass()
    if (isPushed && cursorText !== undefined) knownCursor = { version: commitId, text: cursorText }
    moveToTip(newTip)
    return isPushed
  }

  /**
   * Pushes the changes, in several pushes if they are too large for one. Returns false if another writer came first.
   */
  async function pushChanges(changes: Changes, blobIds: BlobIds): Promise<boolean> {
    for (;;) {
      const incomingPaths = await snapshot.list(INCOMING_FOLDER)
      // Files in the incoming folder are named by their blob ids, so we need ours to look for them or to add to them.
      if (incomingPaths.length > 0 || sumFileSizes(changes.files) > pushSize.limit) {
        await importBlobs(remote.git, listSources(changes), blobIds)
      }
      const unsent = findUnsent(changes.files, incomingPaths, blobIds)
      const fitsInOnePush = sumFileSizes(unsent) <= pushSize.limit
      const commitAhead = fitsInOnePush ? undefined : planCommitAhead(unsent, pushSize.limit, blobIds)
      const push = describePush(unsent, commitAhead)
      const maxTries = pushSize.isTentative && push.canSplit ? TRIES_WHILE_SPLITTING : undefined
      try {
        if (!commitAhead) {
          const removed = findObsolete(incomingPaths, sentAhead, blobIds)
          return await pushCommit({ ...changes, removed }, blobIds, maxTries)
        }
        for (const { path } of commitAhead.files) sentAhead.add(path)
        const isPushed = await pushCommit(commitAhead, blobIds, maxTries)
        if (!isPushed) return false
      } catch (error) {
        if (error instanceof PushProtected) throw locateSecrets(changes, blobIds, error)
        if (error instanceof RulesBroken) throw locateRefusedFiles(changes, blobIds, error)
        shrinkOrThrow(pushSize, push, error)
      }
    }
  }

  return {
    naming: PORTABLE,
    maxFileBytes: MAX_FILE_BYTES,
    browsable: true,

    async open() {
      const [remoteTip, cachedCursor] = await Promise.all([remote.tip(), cache?.restore()])
      knownCursor = cachedCursor
      moveToTip(remoteTip)
      return snapshot
    },

    stage: staging.add,

    async commit(plan, isLast) {
      if (isLast) {
        isLastCommit = true
        earlyCacheSave = undefined
      }
      const blobIds: BlobIds = new Map()
      for (let lostRaces = 0; lostRaces < MAX_LOST_RACES; lostRaces++) {
        const changes = await plan(snapshot)
        if (!changes) return
        const stagedIds = await staging.take(listSources(changes))
        for (const [source, id] of stagedIds) blobIds.set(source, id)

        if (await pushChanges(changes, blobIds)) {
          if (remote.isFull()) await staging.resetDuring(remote.objects.clear)
          return
        }
        // The failed push told us the new tip, so the first retry starts at once. Later ones wait for a random time,
        // so that the writers stop colliding.
        if (lostRaces > 0) {
          const delay = Math.random() * Math.min(lostRaces, MAX_BACKOFF_SECONDS) * SECOND
          // If the wait is cut off, the request for the tip fails with the reason.
          await sleep(delay, undefined, { signal: settings.cutOff }).catch(() => undefined)
          moveToTip(await remote.tip())
        }
      }
      throw new Error(
        `Other writers moved ${branch} ${MAX_LOST_RACES} times in a row. Let fewer jobs write to it at once.`,
      )
    },

    async close() {
      await earlyCacheSave?.done
      const isCached = tip === earlyCacheSave?.commitId
      if (knownCursor && knownCursor.version === tip && !isCached) await cache?.save(knownCursor)
      const url = tip && `${serverUrl}/${repo}/tree/${branch.split('/').map(encodeURIComponent).join('/')}`
      return { place: `the branch ${branch} of ${repo}`, archiveOption: `${repo}#${branch}`, url, commit: tip }
    },
  }
}

/** What one push holds of the files that the server lacks. */
interface Push {
  bytes: number
  canSplit: boolean
  /** The real path of the file, if the push holds nothing else. */
  onlyPath?: string
}

/** The push holds `commitAhead`, which is the start of `unsent`, or else the real commit with all of `unsent`. */
function describePush(unsent: NewCommit['files'], commitAhead: NewCommit | undefined): Push {
  const bytes = sumFileSizes(commitAhead?.files ?? unsent)
  const onlyPath = commitAhead?.files.length === 1 ? unsent[0]?.path : undefined
  return { bytes, onlyPath, canSplit: bytes > 0 && onlyPath === undefined }
}

/** Lowers the limit if a smaller push may pass where this one failed. Otherwise it throws. */
function shrinkOrThrow(pushSize: PushSize, { bytes, canSplit, onlyPath }: Push, error: unknown): void {
  const size = formatSize(bytes)
  if (error instanceof PushTooLarge) {
    if (canSplit) {
      pushSize.noteTooLarge(bytes)
      return
    }
    if (!onlyPath) throw new Error(`${error.message}, though it held only the index.`, { cause: error })
    const refused = { path: onlyPath, reason: `${error.message}, though it held only these ${size}` }
    throw new FilesRefused(`${error.message}, though it held only ${onlyPath} (${size}).`, [refused])
  }

  if (!(error instanceof KeptFailing && error.fault.mayBeSize)) throw error
  if (canSplit) {
    pushSize.noteFailure(bytes)
    return
  }
  if (!onlyPath) throw error
  // The server has not blamed the file, and an outage looks the same. So the file is not given up.
  throw new Error(
    `${error.message} The push failed even with only ${onlyPath} (${size}). If that is too large for the server or a proxy, set max-asset-size below it.`,
    { cause: error },
  )
}
