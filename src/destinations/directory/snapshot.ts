import {
  closeSync,
  createReadStream,
  lstatSync,
  opendirSync,
  openSync,
  readdirSync,
  readSync,
  statSync,
  type Dirent,
} from 'node:fs'
import { readFile } from 'node:fs/promises'
import { resolve } from 'node:path'
import type { DirectAccess, Snapshot } from '../../model/destination.js'
import { ifMissing } from '../../base/errors.js'

/** As text, a chunk of this size is still among the objects that V8 frees most cheaply. */
const DIRECT_CHUNK = 96 << 10

export function directorySnapshot(root: string): Snapshot {
  const direct = directAccess(root)
  return {
    direct,
    list: (folder) => Promise.resolve(folder).then((top) => [...direct.walk(top)]),
    stream: (path) => createReadStream(resolve(root, path), { highWaterMark: 1 << 20 }),
    read: (path) => readFile(resolve(root, path)).catch(ifMissing),
    kind: (path) => Promise.resolve(resolve(root, path)).then(kindOf).catch(ifMissing),
  }
}

export function directAccess(root: string): DirectAccess {
  let buffer: Buffer | undefined
  return {
    root,
    *walk(top) {
      // A stack, because a generator for each folder would hand every path up through all of them.
      const waiting = [{ path: top === '.' ? '' : top, isFolder: true }]
      for (let next; (next = waiting.pop());) {
        if (!next.isFolder) yield next.path
        for (const entry of next.isFolder ? entriesOf(`${root}/${next.path}`).reverse() : []) {
          if (entry.name === '.git' || entry.isFIFO() || entry.isSocket()) continue
          waiting.push({ path: next.path ? `${next.path}/${entry.name}` : entry.name, isFolder: entry.isDirectory() })
        }
      }
    },
    *chunks(path) {
      buffer ??= Buffer.allocUnsafe(DIRECT_CHUNK)
      const file = openSync(`${root}/${path}`, 'r')
      try {
        for (let length; (length = readSync(file, buffer, 0, buffer.length, null)) > 0;)
          yield buffer.subarray(0, length)
      } finally {
        closeSync(file)
      }
    },
  }
}

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true })
  } catch (error) {
    ifMissing(error)
    return []
  }
}

function kindOf(path: string): 'file' | 'folder' | undefined {
  if (!lstatSync(path, { throwIfNoEntry: false })) return undefined
  // A link that leads nowhere is a file whose content git-annex keeps elsewhere.
  if (!statSync(path, { throwIfNoEntry: false })?.isDirectory()) return 'file'
  const folder = opendirSync(path)
  const isEmpty = folder.readSync() === null
  folder.closeSync()
  return isEmpty ? undefined : 'folder'
}
