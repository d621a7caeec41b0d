/** The files of an archive as users know them. A large one is stored as several gzip parts, which this module hides. */

import { pipeline } from 'node:stream'
import { createGunzip } from 'node:zlib'
import type { IndexRecord } from '../format/record.js'
import type { Snapshot } from '../model/destination.js'

const GUNZIP_CHUNK_BYTES = 256 * 1024
const NUMBERED_PART = /^(.+)\.gz\.\d{3,}$/s

/** A path that is absolute or has a `..` in it. Windows also has backslashes and drive letters. */
const ESCAPING_PATH = /^\/|(?:^|\/)\.\.(?:\/|$)/
const ESCAPING_PATH_ON_WINDOWS = /^[/\\]|^\w:|(?:^|[/\\])\.\.(?:[/\\]|$)/

export interface ArchivedFile {
  path: string
  /** The paths of its gzip parts, if it is stored so. Then there is no file at `path` itself. */
  parts?: string[]
}

/** The paths that hold a file's bytes. */
export const listStoredPaths = ({ path, parts }: ArchivedFile): string[] => parts ?? [path]

/** Lists a record's files, with the parts of a large file as one entry. */
export async function listRecordFiles(snapshot: Snapshot, record: IndexRecord): Promise<ArchivedFile[]> {
  const files = new Map<string, ArchivedFile>()
  for (const { path, part_of: wholePath } of record.files) {
    if (wholePath === undefined) {
      files.set(path, { path })
    } else {
      const earlierParts = files.get(wholePath)?.parts ?? []
      files.set(wholePath, { path: wholePath, parts: [...earlierParts, path] })
    }
  }

  // An adopted location was already filled when the build was archived, so the record does not list its files.
  const listedPaths = new Set(record.files.map(({ path }) => path))
  const adoptedLocations = record.adopted?.filter(staysInsideArchive) ?? []
  for (const location of adoptedLocations) {
    const isFolder = (await snapshot.kind(location)) === 'folder'
    const paths = isFolder ? await snapshot.list(location) : [location]
    const unlistedPaths = paths.filter((path) => !listedPaths.has(path))
    for (const file of groupUnlistedFiles(unlistedPaths)) files.set(file.path, file)
  }
  return [...files.values()]
}

/** With no record to say how a file is stored, its name tells: `NAME.gz`, or `NAME.gz.001` and so on for `NAME`. */
export function groupUnlistedFiles(paths: string[]): ArchivedFile[] {
  const files = new Map<string, ArchivedFile>()
  for (const path of paths) {
    const wholePath = NUMBERED_PART.exec(path)?.[1]
    if (wholePath === undefined) {
      files.set(path, unpackIfGzipped({ path }))
    } else {
      const earlierParts = files.get(wholePath)?.parts ?? []
      files.set(wholePath, { path: wholePath, parts: [...earlierParts, path].sort() })
    }
  }
  return [...files.values()]
}

/** Makes a file that is named `.gz` read as what it holds. */
export function unpackIfGzipped(file: ArchivedFile): ArchivedFile {
  return !file.parts && file.path.endsWith('.gz') ? { ...file, parts: [file.path] } : file
}

/** Finds a file by its path alone, whether it is stored as it is or in gzip parts. */
export async function findStoredFile(snapshot: Snapshot, path: string): Promise<ArchivedFile | undefined> {
  if (!staysInsideArchive(path)) return undefined
  const exists = async (storedPath: string): Promise<boolean> => (await snapshot.kind(storedPath)) === 'file'
  if (await exists(path)) return { path }
  if (await exists(`${path}.gz`)) return { path, parts: [`${path}.gz`] }

  const parts: string[] = []
  for (;;) {
    const part = `${path}.gz.${String(parts.length + 1).padStart(3, '0')}`
    if (!(await exists(part))) return parts.length > 0 ? { path, parts } : undefined
    parts.push(part)
  }
}

/** An index may come from someone else's clone, so its paths are not trusted to stay inside the archive. */
export function staysInsideArchive(path: string): boolean {
  const escapingPath = process.platform === 'win32' ? ESCAPING_PATH_ON_WINDOWS : ESCAPING_PATH
  return !escapingPath.test(path)
}

/** Streams a file's bytes, unpacked if it is stored in parts. */
export function streamContent(snapshot: Snapshot, file: ArchivedFile): AsyncIterable<Buffer> {
  async function* streamStoredBytes(): AsyncGenerator<Buffer> {
    for (const path of listStoredPaths(file)) {
      if (!staysInsideArchive(path)) throw new Error('its path leads out of the archive')
      yield* snapshot.stream(path)
    }
  }
  if (!file.parts) return streamStoredBytes()
  // An error reaches the reader through the returned stream, so the callback has nothing to do.
  return pipeline(streamStoredBytes, createGunzip({ chunkSize: GUNZIP_CHUNK_BYTES }), () => undefined)
}
