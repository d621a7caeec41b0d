import { createReadStream, lstatSync, opendirSync, statSync } from 'node:fs'
import { readdir, readFile } from 'node:fs/promises'
import { resolve } from 'node:path'
import type { Snapshot } from '../../model/destination.js'
import { ifMissing } from '../../base/errors.js'

export function directorySnapshot(root: string): Snapshot {
  async function list(folder: string): Promise<string[]> {
    const entries = (await readdir(resolve(root, folder), { withFileTypes: true }).catch(ifMissing)) ?? []
    const paths: string[][] = []
    for (const entry of entries.filter(({ name }) => name !== '.git')) {
      const path = folder === '.' ? entry.name : `${folder}/${entry.name}`
      paths.push(entry.isDirectory() ? await list(path) : [path])
    }
    return paths.flat()
  }
  return {
    list,
    stream: (path) => createReadStream(resolve(root, path), { highWaterMark: 1 << 20 }),
    read: (path) => readFile(resolve(root, path)).catch(ifMissing),
    kind: (path) => Promise.resolve(resolve(root, path)).then(kindOf).catch(ifMissing),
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
