/**
 * Reads the index for the commands that ask questions of an archive.
 *
 * Invariant: only a batch of files is held at a time, so memory does not grow with the archive.
 */

import { INDEX_FOLDER, parseIndexPath } from '../format/layout.js'
import { parseRecord, type IndexRecord } from '../format/record.js'
import type { Snapshot } from '../model/destination.js'

/** Files are read in batches, as a branch gets a batch with one fetch. The first is small, for a reader that stops early. */
export const FIRST_BATCH_FILES = 12
const BATCH_GROWTH = 4
const MAX_BATCH_FILES = 200
const MAX_BATCH_BYTES = 8e6

/** The file that holds one repository's records of one day. */
export interface IndexFile {
  path: string
  /** The repository's `owner/name`, as the index's paths spell it. */
  folder: string
  day: string
}

export interface FileRecords {
  file: IndexFile
  records: IndexRecord[]
}

export interface ArchiveIndex {
  /** Oldest day first. */
  files: IndexFile[]
  /** Reads files in the order given. With `mention`, lines that lack this text are skipped, which is much faster. */
  read(files: IndexFile[], mention?: string): AsyncGenerator<FileRecords>
}

/** `warn` is called once for each file that has lines which are no records. */
export async function openIndex(snapshot: Snapshot, warn: (message: string) => void): Promise<ArchiveIndex> {
  const damagedPaths = new Set<string>()

  function parseFile({ path }: IndexFile, bytes: Buffer | undefined, mention: string): IndexRecord[] {
    const records: IndexRecord[] = []
    for (const [lineIndex, line] of (bytes?.toString() ?? '').split('\n').entries()) {
      if (line.trim() === '' || !line.includes(mention)) continue
      const record = parseRecord(line)
      if (record) {
        records.push(record)
      } else if (!damagedPaths.has(path)) {
        damagedPaths.add(path)
        warn(`${path}:${lineIndex + 1} is damaged, so a build is missing from this answer. Run "ci-archiver verify".`)
      }
    }
    return records
  }

  async function* read(files: IndexFile[], mention = ''): AsyncGenerator<FileRecords> {
    const unread = [...files]
    let batchSize = FIRST_BATCH_FILES
    while (unread.length > 0) {
      const batch = unread.splice(0, batchSize)
      const contents = await Promise.all(batch.map(({ path }) => snapshot.read(path)))
      batchSize = chooseNextBatchSize(contents)
      for (const file of batch) yield { file, records: parseFile(file, contents.shift(), mention) }
    }
  }

  return { files: await listIndexFiles(snapshot), read }
}

async function listIndexFiles(snapshot: Snapshot): Promise<IndexFile[]> {
  const files: IndexFile[] = []
  for (const path of (await snapshot.list(INDEX_FOLDER)).sort()) {
    const parsed = parseIndexPath(path)
    if (parsed) files.push({ path, ...parsed })
  }
  return files.sort((a, b) => Date.parse(a.day) - Date.parse(b.day))
}

function chooseNextBatchSize(lastBatch: (Buffer | undefined)[]): number {
  const bytes = lastBatch.reduce((sum, content) => sum + (content?.length ?? 0), 0)
  const filesThatFit = Math.ceil((lastBatch.length * MAX_BATCH_BYTES) / bytes)
  return Math.min(lastBatch.length * BATCH_GROWTH, MAX_BATCH_FILES, filesThatFit)
}
