import yauzl, { type Entry } from 'yauzl'
import { buffer } from 'node:stream/consumers'
import { missingFile } from '../base/errors.js'
import type { Snapshot } from '../model/destination.js'
import { foldersAbove } from '../paths/safe-names.js'

/** A downloaded artifact, read where it lies. The file stays open until the process ends. */
export async function zipSnapshot(file: string): Promise<Snapshot> {
  // yauzl would refuse a whole zip for one name with a backslash.
  const zip = await yauzl.openPromise(file, { lazyEntries: true, autoClose: false, decodeStrings: false })
  const entries = new Map<string, Entry>()
  for await (const entry of zip.eachEntry()) {
    const name = yauzl.getFileNameLowLevel(entry.generalPurposeBitFlag, entry.fileNameRaw, entry.extraFields, true)
    if (!name.endsWith('/')) entries.set(name.replace(/^\.\//, ''), entry)
  }
  const paths = [...entries.keys()]
  const folders = new Set(paths.flatMap(foldersAbove))

  async function* stream(path: string): AsyncGenerator<Buffer> {
    const entry = entries.get(path)
    if (!entry) throw missingFile(path)
    yield* (await zip.openReadStreamPromise(entry)) as AsyncIterable<Buffer>
  }

  return {
    stream,
    read: async (path) => (entries.has(path) ? buffer(stream(path)) : undefined),
    kind: (path) => Promise.resolve(entries.has(path) ? 'file' : folders.has(path) ? 'folder' : undefined),
    list: (folder) => Promise.resolve(paths.filter((path) => /^\.?$/.test(folder) || path.startsWith(`${folder}/`))),
  }
}
