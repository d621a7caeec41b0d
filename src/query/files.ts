import { createReadStream } from 'node:fs'
import { relative, resolve, sep } from 'node:path'
import { pipeline } from 'node:stream'
import { createGunzip } from 'node:zlib'

/** The bytes of a stored file. An index is data from a clone, so its paths are not trusted to stay inside. */
export async function* bytesOf(root: string, path: string): AsyncGenerator<Buffer> {
  const full = resolve(root, path)
  if (relative(root, full).split(sep)[0] === '..') throw new Error('its path leads out of the archive')
  yield* createReadStream(full, { highWaterMark: 1 << 20 }) as AsyncIterable<Buffer>
}

/** The bytes of a file that is stored as gzip parts. */
export function joinedParts(root: string, parts: string[]): AsyncIterable<Buffer> {
  async function* packed(): AsyncGenerator<Buffer> {
    for (const part of parts) yield* bytesOf(root, part)
  }
  return pipeline(packed, createGunzip({ chunkSize: 1 << 18 }), () => undefined)
}
