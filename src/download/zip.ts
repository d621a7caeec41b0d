/**
 * Reads a downloaded zip. Its table of contents is at its end, so all of it has to arrive before any file can be read.
 *
 * Invariant: the zip is not redacted, so its bytes are never in a file that has a name. A small zip stays in memory,
 * and a larger one goes to a file that is deleted as soon as it is opened. Not even a killed run leaves it behind.
 */

import { closeSync, writeFileSync } from 'node:fs'
import { pipeline } from 'node:stream'
import { crc32, createInflateRaw, inflateRawSync } from 'node:zlib'
import pLimit from 'p-limit'
import yauzl, { type Entry, type ZipFile } from 'yauzl'
import { getErrorMessage, LimitError } from '../base/errors.js'
import { formatCount } from '../base/wording.js'
import { readAll } from '../http/body.js'
import { TransientError } from '../http/errors.js'
import { openNamelessFile } from '../base/nameless-file.js'

const MAX_ENTRIES = 100_000
const MAX_BYTES_IN_MEMORY = 2 * 1024 * 1024
/** Unpacking waits for no network, so more zips at once would take more memory and no less time. */
const MAX_CONCURRENT_ZIPS = 4
const INFLATE_CHUNK_BYTES = 256 * 1024
/** zlib refuses a smaller `chunkSize`. */
const MIN_ZLIB_CHUNK_BYTES = 64
/** The zip format's number for the usual compression method. */
const DEFLATE = 8

const withFreeSlot = pLimit(MAX_CONCURRENT_ZIPS)

export interface ZipEntry {
  name: string
  /** The unpacked size that the zip states. Reading fails if there is more. */
  size: number
  isEncrypted: boolean
  open(): AsyncIterable<Buffer>
}

/**
 * Hands a zip's files to `use`, and closes the zip when that ends. An empty body counts as a zip with no files. A
 * symbolic link comes as a file that holds its target.
 */
export async function withZip<T>(
  body: AsyncIterable<Buffer>,
  scratch: string,
  use: (entries: ZipEntry[]) => Promise<T>,
): Promise<T> {
  return withOpenZip(body, scratch, async (zip) => {
    const entries = zip ? await listEntries(zip).catch(rethrowAsDamaged) : []
    return withFreeSlot(use, entries)
  })
}

/** As `withZip`, but hands over one file after another, so that their number takes no memory. It can be nested. */
export async function walkZip(
  body: AsyncIterable<Buffer>,
  scratch: string,
  use: (entries: AsyncIterable<ZipEntry>) => Promise<void>,
): Promise<void> {
  await withOpenZip(body, scratch, async (zip) => {
    if (zip) await use(readEntries(zip))
  })
}

/** `use` is given no zip if the body is empty. */
async function withOpenZip<T>(
  body: AsyncIterable<Buffer>,
  scratch: string,
  use: (zip?: ZipFile) => Promise<T>,
): Promise<T> {
  let chunksInMemory: Buffer[] = []
  let size = 0
  let descriptor: number | undefined
  let zip: ZipFile | undefined
  try {
    for await (const chunk of body) {
      chunksInMemory.push(chunk)
      size += chunk.length
      if (size > MAX_BYTES_IN_MEMORY) {
        descriptor ??= openNamelessFile(scratch)
        for (const unwritten of chunksInMemory) writeFileSync(descriptor, unwritten)
        chunksInMemory = []
      }
    }
    if (size === 0) return await use()

    // We decode the names ourselves. yauzl would refuse unsafe ones such as `../x`, which we escape and keep.
    const options = { lazyEntries: true, autoClose: false, decodeStrings: false }
    const opening =
      descriptor === undefined
        ? yauzl.fromBufferPromise(Buffer.concat(chunksInMemory), options)
        : yauzl.fromFdPromise(descriptor, options)
    zip = await opening.catch(rethrowAsDamaged)
    return await use(zip)
  } finally {
    if (zip) {
      // yauzl owns the descriptor now, and closes it when its last read is over.
      zip.close()
    } else if (descriptor !== undefined) {
      closeSync(descriptor)
    }
  }
}

/** The damage may have happened on the way, so the error is one that makes the caller download the zip again. */
function rethrowAsDamaged(error: unknown): never {
  if (error instanceof LimitError) throw error
  throw new TransientError(`the zip is damaged: ${getErrorMessage(error)}`)
}

async function listEntries(zip: ZipFile): Promise<ZipEntry[]> {
  if (zip.entryCount > MAX_ENTRIES) throw new LimitError(`the zip has more than ${formatCount(MAX_ENTRIES, 'file')}`)
  const entries: ZipEntry[] = []
  for await (const entry of readEntries(zip)) entries.push(entry)
  return entries
}

async function* readEntries(zip: ZipFile): AsyncGenerator<ZipEntry> {
  for await (const entry of zip.eachEntry()) {
    const name = decodeName(entry)
    const isFolder = name.endsWith('/') && entry.uncompressedSize === 0
    if (isFolder) continue
    yield { name, size: entry.uncompressedSize, isEncrypted: entry.isEncrypted(), open: () => streamEntry(zip, entry) }
  }
}

function decodeName({ generalPurposeBitFlag, fileNameRaw, extraFields }: Entry): string {
  const keepBackslashes = true
  return yauzl.getFileNameLowLevel(generalPurposeBitFlag, fileNameRaw, extraFields, keepBackslashes)
}

/** Yields a file's bytes, and checks them against the size and the checksum that the zip states. */
async function* streamEntry(zip: ZipFile, entry: Entry): AsyncGenerator<Buffer> {
  try {
    let checksum = 0
    let length = 0
    for await (const chunk of await unpack(zip, entry)) {
      length += chunk.length
      if (length > entry.uncompressedSize) throw new Error('a file is larger than the zip says')
      checksum = crc32(chunk, checksum)
      yield chunk
    }
    if (checksum !== entry.crc32) throw new Error('a file does not match its checksum')
  } catch (error) {
    rethrowAsDamaged(error)
  }
}

/**
 * yauzl would inflate 16 kB at a time, and each chunk costs a trip to the thread pool. So we inflate a small file in
 * one synchronous call, and a large one in larger chunks.
 */
async function unpack(zip: ZipFile, entry: Entry): Promise<AsyncIterable<Buffer> | Buffer[]> {
  if (entry.compressionMethod !== DEFLATE || entry.isEncrypted()) return zip.openReadStreamPromise(entry)

  const deflated = await zip.openReadStreamPromise(entry, { decodeFileData: false })
  const bufferSize = Math.max(entry.uncompressedSize, entry.compressedSize) + MIN_ZLIB_CHUNK_BYTES
  if (bufferSize > INFLATE_CHUNK_BYTES) {
    return pipeline(deflated, createInflateRaw({ chunkSize: INFLATE_CHUNK_BYTES }), () => undefined)
  }
  const bytes = await readAll(deflated, bufferSize)
  return [inflateRawSync(bytes, { chunkSize: bufferSize, maxOutputLength: bufferSize })]
}
