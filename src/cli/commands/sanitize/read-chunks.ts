import { open, type FileReadResult } from 'node:fs/promises'

const CHUNK_BYTES = 1024 * 1024

/**
 * Reads the next chunk while the caller works on the current one. Two buffers take turns, since allocating a new one
 * costs more than the read does. So a chunk is valid only until the next is asked for.
 */
export async function* readChunks(path: string, maxBytes = Infinity): AsyncGenerator<Buffer> {
  const file = await open(path)
  let bytesLeft = maxBytes
  function startRead(buffer: Buffer): Promise<FileReadResult<Buffer>> {
    const read = file.read(buffer, 0, Math.min(bytesLeft, CHUNK_BYTES))
    // If it fails before it is awaited, that must not count as an unhandled rejection.
    read.catch(() => undefined)
    return read
  }

  try {
    let spareBuffer: Buffer = Buffer.allocUnsafe(CHUNK_BYTES)
    let nextRead = startRead(Buffer.allocUnsafe(CHUNK_BYTES))
    for (;;) {
      const { buffer, bytesRead } = await nextRead
      if (bytesRead === 0) return
      bytesLeft -= bytesRead
      nextRead = startRead(spareBuffer)
      spareBuffer = buffer
      yield buffer.subarray(0, bytesRead)
    }
  } finally {
    await file.close()
  }
}
