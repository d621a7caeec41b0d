import { createHash, randomUUID } from 'node:crypto'
import { closeSync, createReadStream, openSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pipeline } from 'node:stream/promises'
import { createGzip } from 'node:zlib'

/** A temporary file of redacted bytes, waiting for its commit. */
export interface Piece {
  source: string
  bytes: number
  sha256: string
}

/** Writes a stream into pieces of at most `limit` bytes. Small files are many, and cheapest to write synchronously. */
export async function spool(scratch: string, body: AsyncIterable<Buffer>, limit = Infinity): Promise<Piece[]> {
  const pieces: Piece[] = []
  const begin = (): { piece: Piece; file: number; hash: ReturnType<typeof createHash> } => {
    const piece = { source: join(scratch, randomUUID()), bytes: 0, sha256: '' }
    const file = openSync(piece.source, 'wx')
    pieces.push(piece)
    return { piece, file, hash: createHash('sha256') }
  }
  let current = begin()
  try {
    for await (let chunk of body) {
      while (chunk.length > 0) {
        if (current.piece.bytes === limit) {
          const full = current
          current = begin()
          full.piece.sha256 = full.hash.digest('hex')
          closeSync(full.file)
        }
        const part = chunk.subarray(0, Math.min(chunk.length, limit - current.piece.bytes))
        writeFileSync(current.file, part)
        current.hash.update(part)
        current.piece.bytes += part.length
        chunk = chunk.subarray(part.length)
      }
    }
    current.piece.sha256 = current.hash.digest('hex')
    return pieces
  } catch (error) {
    discard(pieces)
    throw error
  } finally {
    closeSync(current.file)
  }
}

/** Replaces a file with its gzip, cut into pieces. */
export async function compress(scratch: string, whole: Piece, limit: number): Promise<Piece[]> {
  try {
    const [input, gzip] = [
      createReadStream(whole.source, { highWaterMark: 1 << 20 }),
      createGzip({ chunkSize: 1 << 18 }),
    ]
    return await pipeline(input, gzip, (packed) => spool(scratch, packed as AsyncIterable<Buffer>, limit))
  } finally {
    discard([whole])
  }
}

export function discard(pieces: Piece[]): void {
  for (const { source } of pieces) rmSync(source, { force: true })
}
