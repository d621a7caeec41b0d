/** The files of an archive as users know them. A large one is stored as several gzip pieces, which this module hides. */

import { pipeline } from 'node:stream'
import { createGunzip } from 'node:zlib'
import type { IndexRecord } from '../format/record.js'
import type { Snapshot } from '../model/destination.js'

const GUNZIP_CHUNK_BYTES = 256 * 1024
const NUMBERED_PIECE = /^(.+)\.gz\.\d{3,}$/s

/** A path that is absolute or has a `..` in it. Windows also has backslashes and drive letters. */
const ESCAPING_PATH = /^\/|(?:^|\/)\.\.(?:\/|$)/
const ESCAPING_PATH_ON_WINDOWS = /^[/\\]|^\w:|(?:^|[/\\])\.\.(?:[/\\]|$)/

export interface ArchivedFile {
  path: string
  /** The paths of its gzip pieces, if it is stored so. Then there is no file at `path` itself. */
  pieces?: string[]
}

/** The paths that hold a file's bytes. */
export const listStoredPaths = ({ path, pieces }: ArchivedFile): string[] => pieces ?? [path]

/** Lists a record's files, with the pieces of a large file as one entry. */
export async function listRecordFiles(snapshot: Snapshot, record: IndexRecord): Promise<ArchivedFile[]> {
  const files = new Map<string, ArchivedFile>()
  for (const { path, part_of: wholePath } of record.files) {
    if (wholePath === undefined) {
      files.set(path, { path })
    } else {
      const earlierPieces = files.get(wholePath)?.pieces ?? []
      files.set(wholePath, { path: wholePath, pieces: [...earlierPieces, path] })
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
    const wholePath = NUMBERED_PIECE.exec(path)?.[1]
    if (wholePath === undefined) {
      files.set(path, unpackIfGzipped({ path }))
    } else {
      const earlierPieces = files.get(wholePath)?.pieces ?? []
      files.set(wholePath, { path: wholePath, pieces: [...earlierPieces, path].sort() })
    }
  }
  return [...files.values()]
}

/** Makes a file that is named `.gz` read as what it holds. */
export function unpackIfGzipped(file: ArchivedFile): ArchivedFile {
  return !file.pieces && file.path.endsWith('.gz') ? { ...file, pieces: [file.path] } : file
}

/** Finds a file by its path alone, whether it is stored as it is or in gzip pieces. */
export async function findStoredFile(snapshot: Snapshot, path: string): Promise<ArchivedFile | undefined> {
  if (!staysInsideArchive(path)) return undefined
  const exists = async (storedPath: string): Promise<boolean> => (await snapshot.kind(storedPath)) === 'file'
  if (await exists(path)) return { path }
  if (await exists(`${path}.gz`)) return { path, pieces: [`${path}.gz`] }

  const pieces: string[] = []
  for (;;) {
    const piece = `${path}.gz.${String(pieces.length + 1).padStart(3, '0')}`
    if (!(await exists(piece))) return pieces.length > 0 ? { path, pieces } : undefined
    pieces.push(piece)
  }
}

/** An index may come from someone else's clone, so its paths are not trusted to stay inside the archive. */
export function staysInsideArchive(path: string): boolean {
  const escapingPath = process.platform === 'win32' ? ESCAPING_PATH_ON_WINDOWS : ESCAPING_PATH
  return !escapingPath.test(path)
}

/** Streams a file's bytes, unpacked if it is stored in pieces. */
export function streamContent(snapshot: Snapshot, file: ArchivedFile): AsyncIterable<Buffer> {
  async function* streamStoredBytes(): AsyncGenerator<Buffer> {
    for (const path of listStoredPaths(file)) {
      if (!staysInsideArchive(path)) throw new Error('its path leads out of the archive')
      yield* snapshot.stream(path)
    }
  }
  if (!file.pieces) return streamStoredBytes()
  // An error reaches the reader through the returned stream, so the callback has nothing to do.
  return pipeline(streamStoredBytes, createGunzip({ chunkSize: GUNZIP_CHUNK_BYTES }), () => undefined)
}
