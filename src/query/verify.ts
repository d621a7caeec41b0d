import { createHash } from 'node:crypto'
import type { Snapshot } from '../model/destination.js'
import { wholeIndex } from '../format/index-days.js'
import type { StoredFile } from '../format/record.js'
import { codeOf, messageOf } from '../base/errors.js'
import { contentOf } from './files.js'

/** One result for each indexed file, and for each line of the index that cannot be read. */
export async function* verify(snapshot: Snapshot): AsyncGenerator<{ path: string; problem?: string }> {
  for await (const { path, line, record } of wholeIndex(snapshot)) {
    if (!record) yield { path: `${path}:${line}`, problem: 'is not an index record' }
    for (const file of record?.files ?? []) yield { path: file.path, problem: await problemOf(snapshot, file) }
    for (const place of record?.adopted ?? [])
      if (!(await snapshot.kind(place))) yield { path: place, problem: 'is missing' }
  }
}

async function problemOf(snapshot: Snapshot, { path, bytes, sha256 }: StoredFile): Promise<string | undefined> {
  const hash = createHash('sha256')
  let length = 0
  try {
    for await (const chunk of contentOf(snapshot, { path })) {
      hash.update(chunk)
      length += chunk.length
    }
  } catch (error) {
    return codeOf(error) === 'ENOENT' ? 'is missing' : `cannot be read: ${messageOf(error)}`
  }
  if (length !== bytes) return `has changed: it has ${length} bytes, and the index says ${bytes}`
  return hash.digest('hex') === sha256 ? undefined : "has changed: its SHA-256 is not the index's"
}
