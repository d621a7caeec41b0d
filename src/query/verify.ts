import { createHash } from 'node:crypto'
import type { Snapshot } from '../model/destination.js'
import { wholeIndex } from '../format/index-days.js'
import type { StoredFile } from '../format/record.js'
import { codeOf, messageOf } from '../base/errors.js'
import { staysInside } from './files.js'
import { readInOrder, type Opened } from './reading.js'

export interface Checked {
  path: string
  problem?: string
}

/** One result for each indexed file, and for each line of the index that cannot be read, in the index's order. */
export async function verify(snapshot: Snapshot): Promise<{ total: number; results: AsyncIterable<Checked> }> {
  const files: StoredFile[] = []
  /** What is known without reading, by the number of files that come before it. */
  const known = new Map<number, Checked[]>()
  let total = 0
  const note = (path: string, problem: string): void => {
    const before = known.get(files.length) ?? []
    known.set(files.length, before)
    before.push({ path, problem })
    total++
  }
  for await (const { path, line, record } of wholeIndex(snapshot)) {
    if (!record) note(`${path}:${line}`, 'is not an index record')
    for (const file of record?.files ?? []) files.push(file)
    for (const place of record?.adopted ?? [])
      if (!staysInside(place) || !(await snapshot.kind(place))) note(place, 'is missing')
  }

  async function* results(): AsyncGenerator<Checked> {
    let done = 0
    yield* known.get(done) ?? []
    for await (const opened of readInOrder(snapshot, files)) {
      yield { path: opened.file.path, problem: await problemOf(opened) }
      yield* known.get(++done) ?? []
    }
  }
  return { total: total + files.length, results: results() }
}

async function problemOf({ file: { bytes, sha256 }, chunks }: Opened<StoredFile>): Promise<string | undefined> {
  const hash = createHash('sha256')
  let length = 0
  try {
    for await (const chunk of chunks) {
      hash.update(chunk)
      length += chunk.length
    }
  } catch (error) {
    return codeOf(error) === 'ENOENT' ? 'is missing' : `cannot be read: ${messageOf(error)}`
  }
  if (length !== bytes) return `has changed: it has ${length} bytes, and the index says ${bytes}`
  return hash.digest('hex') === sha256 ? undefined : "has changed: its SHA-256 is not the index's"
}
