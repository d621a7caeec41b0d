/**
 * Writes streams to temporary files, where they wait for their commit. The writes are synchronous, because that is
 * cheapest for the many small files of a typical run.
 *
 * Invariant: a stream that fails leaves no file behind.
 */

import { createHash, randomUUID, type Hash } from 'node:crypto'
import { closeSync, createReadStream, openSync, readSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pipeline as connect } from 'node:stream'
import { pipeline } from 'node:stream/promises'
import { setImmediate as nextTurn } from 'node:timers/promises'
import { createGunzip, createGzip } from 'node:zlib'

const READ_CHUNK_BYTES = 1024 * 1024
const GZIP_CHUNK_BYTES = 256 * 1024

/** A temporary file that holds a file of the archive, or one piece of a large one. */
export interface SpooledPiece {
  /** The temporary file's path. */
  source: string
  bytes: number
  sha256: string
}

/** A file that waits for its commit. */
export interface SpooledFile {
  /** The temporary files that hold the bytes. There is only one, unless even the gzip is too large for the destination. */
  pieces: SpooledPiece[]
  gzipped: boolean
}

/** A piece that is still being written. */
interface OpenPiece {
  piece: SpooledPiece
  descriptor: number
  hash: Hash
}

/** Writes a stream into pieces of at most `maxPieceBytes`. There is always at least one, even for an empty stream. */
export async function spool(
  scratch: string,
  body: AsyncIterable<Buffer>,
  maxPieceBytes = Infinity,
): Promise<SpooledPiece[]> {
  let current = openPiece(scratch)
  const pieces = [current.piece]
  try {
    for await (const chunk of body) {
      let unwritten = chunk
      while (unwritten.length > 0) {
        if (current.piece.bytes === maxPieceBytes) {
          // The next piece is opened first, so that `current` is still open for `finally` if that fails.
          const full = current
          current = openPiece(scratch)
          pieces.push(current.piece)
          full.piece.sha256 = full.hash.digest('hex')
          closeSync(full.descriptor)
        }
        const length = Math.min(unwritten.length, maxPieceBytes - current.piece.bytes)
        append(current, unwritten.subarray(0, length))
        unwritten = unwritten.subarray(length)
      }
    }
    current.piece.sha256 = current.hash.digest('hex')
    return pieces
  } catch (error) {
    discard(pieces)
    throw error
  } finally {
    closeSync(current.descriptor)
  }
}

function openPiece(scratch: string): OpenPiece {
  const piece = { source: join(scratch, randomUUID()), bytes: 0, sha256: '' }
  return { piece, descriptor: openSync(piece.source, 'wx'), hash: createHash('sha256') }
}

function append({ piece, descriptor, hash }: OpenPiece, bytes: Buffer): void {
  writeFileSync(descriptor, bytes)
  hash.update(bytes)
  piece.bytes += bytes.length
}

/** Gzips what `spool` has written, if it is too large for the destination. */
export async function fitToSize(
  scratch: string,
  pieces: SpooledPiece[],
  maxFileBytes = Infinity,
): Promise<SpooledFile> {
  const tooLarge = pieces.find(({ bytes }) => bytes > maxFileBytes)
  if (!tooLarge) return { pieces, gzipped: false }
  return { pieces: await compress(scratch, tooLarge, maxFileBytes), gzipped: true }
}

/** Gzips a temporary file into pieces of at most `maxPieceBytes`. The original is deleted, even if that fails. */
async function compress(scratch: string, original: SpooledPiece, maxPieceBytes: number): Promise<SpooledPiece[]> {
  try {
    const input = createReadStream(original.source, { highWaterMark: READ_CHUNK_BYTES })
    const gzip = createGzip({ chunkSize: GZIP_CHUNK_BYTES })
    return await pipeline(input, gzip, (gzipped) => spool(scratch, gzipped as AsyncIterable<Buffer>, maxPieceBytes))
  } finally {
    discard([original])
  }
}

/** Gives a file's content as it was before any gzip. */
export function readSpooled({ pieces, gzipped }: SpooledFile, chunkBytes = GZIP_CHUNK_BYTES): AsyncIterable<Buffer> {
  if (!gzipped) return readPieces(pieces, chunkBytes)
  // The pipeline's error reaches whoever reads from it, so its callback has nothing to do.
  return connect(readPieces(pieces, chunkBytes), createGunzip({ chunkSize: GZIP_CHUNK_BYTES }), () => undefined)
}

async function* readPieces(pieces: SpooledPiece[], chunkBytes: number): AsyncGenerator<Buffer> {
  for (const { source, bytes } of pieces) {
    const descriptor = openSync(source, 'r')
    try {
      yield* readDescriptor(descriptor, bytes, chunkBytes)
    } finally {
      closeSync(descriptor)
    }
  }
}

/** Reads the first `size` bytes of an open file, in chunks that the caller may keep. */
export async function* readDescriptor(
  descriptor: number,
  size: number,
  chunkBytes = GZIP_CHUNK_BYTES,
): AsyncGenerator<Buffer> {
  let position = 0
  while (position < size) {
    // These reads never wait, so without this a large file would hold up the downloads and any signal.
    if (position > 0) await nextTurn()
    const chunk = Buffer.allocUnsafe(Math.min(size - position, chunkBytes))
    const length = readSync(descriptor, chunk, { position })
    if (length === 0) throw new Error('a file got shorter while it was read')
    position += length
    yield chunk.subarray(0, length)
  }
}

export function discard(pieces: SpooledPiece[]): void {
  for (const { source } of pieces) rmSync(source, { force: true })
}
