/**
 * Reads git objects from the temporary repository, and fetches those that it lacks.
 *
 * Each fetch costs a process and round trips, so trees and blobs are opened in batches. A batch collects requests until
 * the task before it has ended and the event loop has turned once more.
 *
 * Invariant: one task runs at a time, so the repository is never emptied between a fetch and the opening of its
 * objects.
 */
import { setImmediate as nextEventLoopTurn } from 'node:timers/promises'
import pLimit from 'p-limit'
import { createCatFile, type GitObjectBody } from './cat-file.js'
import type { TempRepository } from './git.js'

export interface GitObjects {
  /** Opens a tree or a blob. Those that are opened at the same time share one fetch. */
  open: (id: string) => Promise<GitObjectBody>
  openCommit: (id: string) => Promise<GitObjectBody>
  /** Fetches, all at once, blobs that will be opened soon. */
  prefetch?: (ids: string[]) => Promise<void>
}

export interface RemoteGitObjects extends Required<GitObjects> {
  /** Empties the temporary repository, once the earlier requests have been answered. */
  clear: () => Promise<void>
}

/** A commit is fetched differently, to leave out its history. */
export type FetchKind = 'commit' | 'tree-or-blob'

interface Batch {
  ids: string[]
  /** In the order of `ids`. */
  bodies: Promise<(GitObjectBody | undefined)[]>
}

export function createRemoteObjects(
  git: TempRepository,
  fetchObjects: (ids: string[], kind: FetchKind) => Promise<unknown>,
): RemoteGitObjects {
  const oneAtATime = pLimit(1)
  const catFile = createCatFile(git.stream)
  /** The batch that has not started yet, which new requests join. */
  let nextBatch: Batch | undefined

  /**
   * A server can leave out a file that it was asked for, if the same bytes are also in a folder that it was asked for.
   * So the missing objects are fetched again for as long as that brings any.
   */
  async function openOrFetch(ids: string[], kind: FetchKind): Promise<(GitObjectBody | undefined)[]> {
    let bodies = await Promise.all(ids.map(catFile.open))
    let missingBefore = Infinity
    for (;;) {
      const missingIds = new Set(ids.filter((_, index) => !bodies[index]))
      if (missingIds.size === 0 || missingIds.size === missingBefore) return bodies
      missingBefore = missingIds.size
      await fetchObjects([...missingIds], kind)
      bodies = await Promise.all(ids.map(async (id, index) => bodies[index] ?? catFile.open(id)))
    }
  }

  function scheduleBatch(): Batch {
    const ids: string[] = []
    const bodies = oneAtATime(async () => {
      await nextEventLoopTurn()
      nextBatch = undefined
      return openOrFetch(ids, 'tree-or-blob')
    })
    return { ids, bodies }
  }

  return {
    async openCommit(id) {
      const [body] = await oneAtATime(() => openOrFetch([id], 'commit'))
      return requireBody(body, id)
    },
    async open(id) {
      nextBatch ??= scheduleBatch()
      const index = nextBatch.ids.length
      nextBatch.ids.push(id)
      const bodies = await nextBatch.bodies
      return requireBody(bodies[index], id)
    },
    prefetch: (ids) =>
      oneAtATime(async () => {
        const idLines = [...new Set(ids)].map((id) => `${id}\n`).join('')
        const listing = await git.run(['cat-file', '--batch-check'], idLines)
        const missingIds = String(listing).match(/^\w+(?= missing$)/gm)
        if (missingIds) await fetchObjects(missingIds, 'tree-or-blob')
      }),
    clear: () =>
      oneAtATime(async () => {
        await catFile.waitForExit()
        git.reset()
      }),
  }
}

function requireBody(body: GitObjectBody | undefined, id: string): GitObjectBody {
  if (!body) throw new Error(`The git server did not send the object ${id}.`)
  return body
}
