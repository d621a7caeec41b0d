import { createReadStream } from 'node:fs'
import { open } from 'node:fs/promises'
import { Readable } from 'node:stream'

const SMALLEST_PART = 16 << 20
/** S3's limit. Azure's is higher. */
const MOST_PARTS = 10_000
const SNIFFED = 8000
const TEXT = 'text/plain; charset=utf-8'

export const PARTS_AT_ONCE = 4

/** Bytes that can be read any number of times, without being held in memory. */
export interface Bytes {
  length: number
  open(): Readable
}

export interface Content extends Bytes {
  /** Text or plain bytes, and never a type that a browser would run. */
  type: string
  /** For a file that is too large for one request. */
  parts?: Bytes[]
}

export function textContent(text: string): Content {
  const bytes = Buffer.from(text)
  return { type: TEXT, length: bytes.length, open: () => Readable.from([bytes], { objectMode: false }) }
}

export async function fileContent(path: string, source: string): Promise<Content> {
  const file = await open(source)
  const [{ size }, { buffer, bytesRead }] = await Promise.all([
    file.stat(),
    file.read(Buffer.alloc(SNIFFED), 0, SNIFFED, 0),
  ]).finally(() => file.close())
  const isText = /\.(?:txt|log)$/i.test(path) || !buffer.subarray(0, bytesRead).includes(0)
  const range = (start: number, length: number): Bytes => ({
    length,
    open: () => createReadStream(source, { start, end: start + Math.max(0, length - 1) }),
  })
  const partSize = Math.max(SMALLEST_PART, Math.ceil(size / MOST_PARTS))
  const parts = Array.from({ length: Math.ceil(size / partSize) }, (_, at) =>
    range(at * partSize, Math.min(partSize, size - at * partSize)),
  )
  return { ...range(0, size), type: isText ? TEXT : 'application/octet-stream', ...(parts.length > 1 && { parts }) }
}
