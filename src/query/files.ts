import { pipeline } from 'node:stream'
import { createGunzip } from 'node:zlib'
import type { IndexRecord } from '../format/record.js'
import type { Snapshot } from '../model/destination.js'

/** A file as people know it, whole. */
export interface ArchivedFile {
  path: string
  /** The gzip parts that hold it, if it is stored so. */
  parts?: string[]
}

export const storedAs = ({ path, parts }: ArchivedFile): string[] => parts ?? [path]

/** A record's files with their parts joined, and those in the places that it has adopted. */
export async function filesOf(snapshot: Snapshot, record: IndexRecord): Promise<ArchivedFile[]> {
  const files = new Map<string, ArchivedFile>()
  for (const { path, part_of: whole } of record.files) {
    if (whole === undefined) files.set(path, { path })
    else files.set(whole, { path: whole, parts: [...(files.get(whole)?.parts ?? []), path] })
  }
  for (const place of record.adopted?.filter(staysInside) ?? []) {
    for (const path of (await snapshot.kind(place)) === 'folder' ? await snapshot.list(place) : [place]) {
      if (!files.has(path)) files.set(path, { path })
    }
  }
  return [...files.values()]
}

/** An index is data from a clone, so its paths are not trusted to stay inside the archive. */
export const staysInside = (path: string): boolean =>
  !(process.platform === 'win32' ? /^[/\\]|^\w:|(?:^|[/\\])\.\.(?:[/\\]|$)/ : /^\/|(?:^|\/)\.\.(?:\/|$)/).test(path)

/** The bytes of a file, unpacked if it is stored in parts. */
export function contentOf(snapshot: Snapshot, file: ArchivedFile): AsyncIterable<Buffer> {
  async function* stored(): AsyncGenerator<Buffer> {
    for (const each of storedAs(file)) {
      if (!staysInside(each)) throw new Error('its path leads out of the archive')
      yield* snapshot.stream(each)
    }
  }
  return file.parts ? pipeline(stored, createGunzip({ chunkSize: 1 << 18 }), () => undefined) : stored()
}
