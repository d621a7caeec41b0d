import { createHash } from 'node:crypto'
import type { Snapshot } from '../../model/destination.js'
import { missingFile } from '../../base/errors.js'
import { once } from '../../base/once.js'
import type { Body } from './cat-file.js'
import type { Objects } from './objects.js'

interface TreeEntry {
  id: string
  isFolder: boolean
  isFile: boolean
}

export interface CommitSnapshot extends Snapshot {
  idOf(path: string): Promise<string | undefined>
}

/** The id that git gives a file with this text. */
export const blobId = (text: string): string =>
  createHash('sha1')
    .update(`blob ${Buffer.byteLength(text)}\0${text}`)
    .digest('hex')

/** The tree of one commit, or of none. It reads only the trees on the way to the paths that it is asked about. */
export function commitSnapshot(tip: string | undefined, { open, openCommit, prefetch }: Objects): CommitSnapshot {
  const read = (id: string): Promise<Buffer> => open(id).then(whole)
  const tree = once(async (id: string) => parseTree(await read(id), id.length / 2))
  const root = once(async (): Promise<TreeEntry | undefined> => {
    const id = tip && /^tree (\w+)/.exec((await openCommit(tip).then(whole)).toString('latin1'))?.[1]
    return id ? { id, isFolder: true, isFile: false } : undefined
  })

  async function entryAt(path: string): Promise<TreeEntry | undefined> {
    let entry = await root()
    for (const name of isTop(path) ? [] : path.split('/')) {
      if (!entry?.isFolder) return undefined
      entry = (await tree(entry.id)).get(name)
    }
    return entry
  }

  async function filesBelow(path: string, entry: TreeEntry | undefined): Promise<string[]> {
    if (!entry?.isFolder) return entry?.isFile ? [path] : []
    const below = Array.from(await tree(entry.id), ([name, child]) =>
      filesBelow(isTop(path) ? name : `${path}/${name}`, child),
    )
    return (await Promise.all(below)).flat()
  }

  return {
    idOf: async (path) => (await entryAt(path))?.id,
    async kind(path) {
      const entry = await entryAt(path)
      return entry && (entry.isFolder ? 'folder' : 'file')
    },
    async read(path) {
      const entry = await entryAt(path)
      return entry?.isFile ? read(entry.id) : undefined
    },
    async *stream(path) {
      const entry = await entryAt(path)
      if (!entry?.isFile) throw missingFile(path)
      yield* await open(entry.id)
    },
    async names(folder) {
      const entry = await entryAt(folder)
      return entry?.isFolder ? [...(await tree(entry.id)).keys()] : []
    },
    list: async (folder) => filesBelow(folder, await entryAt(folder)),
    async prefetch(paths) {
      if (!prefetch) return
      const entries = await Promise.all(paths.map(entryAt))
      await prefetch(entries.flatMap((entry) => (entry?.isFile ? entry.id : [])))
    },
  }
}

const isTop = (path: string): boolean => path === '' || path === '.'

async function whole(body: Body): Promise<Buffer> {
  const pieces: Buffer[] = []
  for await (const piece of body) pieces.push(piece)
  return Buffer.concat(pieces)
}

/** Each entry is `mode name`, a NUL, and the id in binary. */
function parseTree(bytes: Buffer, idLength: number): Map<string, TreeEntry> {
  const entries = new Map<string, TreeEntry>()
  for (let at = 0; at < bytes.length;) {
    const [space, end] = [bytes.indexOf(32, at), bytes.indexOf(0, at)]
    const mode = bytes.toString('latin1', at, space)
    at = end + 1 + idLength
    const id = bytes.toString('hex', end + 1, at)
    entries.set(bytes.toString('utf8', space + 1, end), {
      id,
      isFolder: mode === '40000',
      isFile: mode.startsWith('100'),
    })
  }
  return entries
}
