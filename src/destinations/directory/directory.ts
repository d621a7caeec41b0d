import { mkdirSync } from 'node:fs'
import { join } from 'node:path'
import lockfile from 'proper-lockfile'
import type { Changes, Destination } from '../../model/destination.js'
import { OWN_FOLDER } from '../../format/layout.js'
import { codeOf } from '../../base/errors.js'
import { WINDOWS_FORBIDDEN } from '../../paths/safe-names.js'
import { SECOND } from '../../base/time.js'
import { finishCommit, hasUnfinishedCommit, writeCommit } from './journal.js'
import { directorySnapshot } from './snapshot.js'

/** A lock that its holder has not touched for this long was left by a run that was killed. */
const STALE_LOCK = 30 * SECOND
const LOCK_TRIES = { retries: 3600, minTimeout: 50, maxTimeout: SECOND }

/** Work that goes with the directory's commits, under its lock. */
export interface Hooks {
  /** Gives true if it has changed what the directory holds, so that the changes must be planned again. */
  beforeCommit(changes: Changes): Promise<boolean>
  afterRun(): Promise<void>
}

export function directoryDestination(root: string, { dryRun, hooks }: { dryRun: boolean; hooks?: Hooks }): Destination {
  const snapshot = directorySnapshot(root)

  /** Runs take turns only to commit, and each then builds on what the other has written. */
  async function locked(task: () => Promise<void> | void): Promise<void> {
    mkdirSync(join(root, OWN_FOLDER), { recursive: true })
    const options = { lockfilePath: join(root, OWN_FOLDER, 'lock'), stale: STALE_LOCK, retries: LOCK_TRIES }
    const release = await lockfile.lock(root, options).catch((error: unknown) => {
      throw codeOf(error) === 'ELOCKED' ? new Error(`Another run has kept ${root} locked for an hour.`) : error
    })
    try {
      finishCommit(root)
      await task()
    } finally {
      await release()
    }
  }

  return {
    naming: {
      forbidden: process.platform === 'win32' ? WINDOWS_FORBIDDEN : undefined,
      foldsCase: process.platform !== 'linux',
    },
    async open() {
      if (!dryRun && hasUnfinishedCommit(root)) await locked(() => undefined)
      return snapshot
    },
    commit: (plan) =>
      locked(async () => {
        let changes = await plan(snapshot)
        while (changes && (await hooks?.beforeCommit(changes))) changes = await plan(snapshot)
        if (changes) writeCommit(root, changes)
      }),
    async close() {
      if (hooks) await locked(() => hooks.afterRun())
      return { place: root }
    },
  }
}
