/**
 * Reads many files one after another, for `search` and `verify`, in the fastest way that the archive allows:
 *
 * 1. A directory is read synchronously.
 * 2. Any other archive is told which files are coming, and the next few are started while the current one is read.
 *
 * Invariant: files come in the order given, and a file's error is thrown only when its own chunks are read.
 */

import type { DirectAccess, Snapshot } from '../model/destination.js'
import { staysInsideArchive, listStoredPaths, streamContent, type ArchivedFile } from './files.js'

/** A branch fetches this many files together. */
const FILES_PER_PREFETCH = 1000
const READ_AHEAD_FILES = 16
/** Reading ahead in a file stops once it has passed this many bytes. */
const READ_AHEAD_BYTES = 1024 * 1024

export interface OpenedFile<File> {
  file: File
  /** Must be read before the next file is asked for. A chunk's memory may be reused for the next chunk. */
  chunks: Iterable<Buffer> | AsyncIterable<Buffer>
}

interface StartedRead {
  chunks: AsyncIterable<Buffer>
  close: () => Promise<void>
}

export async function* readInOrder<File extends ArchivedFile>(
  snapshot: Snapshot,
  files: File[],
): AsyncGenerator<OpenedFile<File>> {
  const { direct } = snapshot
  if (direct) {
    for (const file of files) yield { file, chunks: readFromDirectory(snapshot, direct, file) }
    return
  }
  for (let start = 0; start < files.length; start += FILES_PER_PREFETCH) {
    const batch = files.slice(start, start + FILES_PER_PREFETCH)
    await snapshot.prefetch?.(batch.flatMap(listStoredPaths))
    yield* readAhead(snapshot, batch)
  }
}

function readFromDirectory(
  snapshot: Snapshot,
  direct: DirectAccess,
  file: ArchivedFile,
): Iterable<Buffer> | AsyncIterable<Buffer> {
  // Only `streamContent` unpacks pieces, and refuses a path that leads out of the archive.
  return file.pieces || !staysInsideArchive(file.path) ? streamContent(snapshot, file) : direct.chunks(file.path)
}

async function* readAhead<File extends ArchivedFile>(
  snapshot: Snapshot,
  files: File[],
): AsyncGenerator<OpenedFile<File>> {
  const waiting = [...files]
  const started: (StartedRead & { file: File })[] = []
  try {
    for (;;) {
      const freeSlots = READ_AHEAD_FILES - started.length
      for (const file of waiting.splice(0, freeSlots)) {
        started.push({ file, ...startReading(streamContent(snapshot, file)) })
      }
      const [current] = started
      if (!current) return
      // It stays in `started` meanwhile, so that it is closed too if the caller stops early.
      yield current
      started.shift()
      await current.close()
    }
  } finally {
    await Promise.all(started.map(({ close }) => close()))
  }
}

/** Starts reading at once. What is read ahead comes as one chunk, so that a reader can detect the encoding. */
function startReading(body: AsyncIterable<Buffer>): StartedRead {
  const iterator = body[Symbol.asyncIterator]()
  const buffered: Buffer[] = []

  async function fillBuffer(): Promise<void> {
    let bufferedBytes = 0
    while (bufferedBytes <= READ_AHEAD_BYTES) {
      const next = await iterator.next()
      if (next.done) return
      buffered.push(next.value)
      bufferedBytes += next.value.length
    }
  }
  // This holds an error back until it is this file's turn.
  const filling = Promise.allSettled([fillBuffer()])

  async function* readChunks(): AsyncGenerator<Buffer> {
    const [result] = await filling
    yield Buffer.concat(buffered.splice(0))
    if (result.status === 'rejected') throw result.reason
    const rest = { [Symbol.asyncIterator]: () => iterator }
    yield* rest
  }

  async function close(): Promise<void> {
    await filling
    await iterator.return?.()
  }

  return { chunks: readChunks(), close }
}
