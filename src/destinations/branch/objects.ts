import { setImmediate as nextTurn } from 'node:timers/promises'
import pLimit from 'p-limit'
import type { Git } from './git.js'

export interface Objects {
  /** A tree or a blob. Reads that come together share one fetch. */
  read: (id: string) => Promise<Buffer>
  readCommit: (id: string) => Promise<Buffer>
  /** Runs a task while no read is under way. */
  inTurn: (task: () => void) => Promise<void>
}

/** Reads git objects, fetching those that are missing. */
export function objectReader(git: Git, fetch: (ids: string[], isCommit: boolean) => Promise<unknown>): Objects {
  const inTurn = pLimit(1)
  let gathering: { ids: Set<string>; result: Promise<Map<string, Buffer>> } | undefined

  async function readAll(ids: string[], isCommit: boolean): Promise<Map<string, Buffer>> {
    const found = await readLocal(git, ids)
    const missing = ids.filter((id) => !found.has(id))
    if (missing.length === 0) return found
    await fetch(missing, isCommit)
    return new Map([...found, ...(await readLocal(git, missing))])
  }

  function gather(): NonNullable<typeof gathering> {
    const ids = new Set<string>()
    const result = inTurn(async () => {
      await nextTurn()
      gathering = undefined
      return readAll([...ids], false)
    })
    return { ids, result }
  }

  function pick(found: Map<string, Buffer>, id: string): Buffer {
    const object = found.get(id)
    if (!object) throw new Error(`The git server did not send the object ${id}.`)
    return object
  }

  return {
    inTurn,
    readCommit: async (id) => pick(await inTurn(() => readAll([id], true)), id),
    async read(id) {
      gathering ??= gather()
      gathering.ids.add(id)
      return pick(await gathering.result, id)
    },
  }
}

async function readLocal(git: Git, ids: string[]): Promise<Map<string, Buffer>> {
  const output = await git.local(['cat-file', '--batch'], ids.map((id) => `${id}\n`).join(''))
  const found = new Map<string, Buffer>()
  for (let at = 0; at < output.length;) {
    const start = output.indexOf(10, at) + 1
    const [id = '', , size] = output.toString('latin1', at, start - 1).split(' ')
    if (size !== undefined) found.set(id, output.subarray(start, start + Number(size)))
    at = size === undefined ? start : start + Number(size) + 1
  }
  return found
}
