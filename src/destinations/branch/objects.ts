import { setImmediate as nextTurn } from 'node:timers/promises'
import pLimit from 'p-limit'
import { catFile, type Body } from './cat-file.js'
import type { Git } from './git.js'

export interface Objects {
  /** A tree or a blob. Those that are opened together share one fetch. */
  open: (id: string) => Promise<Body>
  openCommit: (id: string) => Promise<Body>
  /** Brings blobs from afar that will be opened soon. */
  prefetch?: (ids: string[]) => Promise<void>
}

export interface RemoteObjects extends Required<Objects> {
  /** Empties the repository, at a moment when no read is under way. */
  forget: () => Promise<void>
}

/** Reads git objects, fetching those that are missing. */
export function remoteObjects(git: Git, fetch: (ids: string[], isCommit: boolean) => Promise<unknown>): RemoteObjects {
  const inTurn = pLimit(1)
  const local = catFile(git.stream)
  let gathering: { ids: string[]; bodies: Promise<(Body | undefined)[]> } | undefined

  async function openAll(ids: string[], isCommit: boolean): Promise<(Body | undefined)[]> {
    const found = await Promise.all(ids.map(local.open))
    const missing = new Set(ids.filter((_, at) => !found[at]))
    if (missing.size === 0) return found
    await fetch([...missing], isCommit)
    return Promise.all(ids.map(async (id, at) => found[at] ?? local.open(id)))
  }

  function gather(): NonNullable<typeof gathering> {
    const ids: string[] = []
    const bodies = inTurn(async () => {
      await nextTurn()
      gathering = undefined
      return openAll(ids, false)
    })
    return { ids, bodies }
  }

  function sent(body: Body | undefined, id: string): Body {
    if (!body) throw new Error(`The git server did not send the object ${id}.`)
    return body
  }

  return {
    openCommit: async (id) => sent((await inTurn(openAll, [id], true))[0], id),
    async open(id) {
      const { ids, bodies } = (gathering ??= gather())
      const at = ids.push(id) - 1
      return sent((await bodies)[at], id)
    },
    prefetch: (ids) =>
      inTurn(async () => {
        const listing = await git.local(['cat-file', '--batch-check'], [...new Set(ids), ''].join('\n'))
        const missing = String(listing).match(/^\w+(?= missing$)/gm)
        if (missing) await fetch(missing, false)
      }),
    forget: () =>
      inTurn(async () => {
        await local.ended()
        git.reset()
      }),
  }
}
