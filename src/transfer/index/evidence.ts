import { createHash } from 'node:crypto'
import { ifMissing } from '../../base/errors.js'
import { SECOND } from '../../base/time.js'
import type { Snapshot } from '../../model/destination.js'
import type { CommonStatus } from '../../model/status.js'
import { chunksOf, isAnnexPointer } from '../transfer.js'

/** What a file's bytes say. */
export interface Evidence {
  bytes: number
  sha256: string
  /** The first time stamp that the service put in it. */
  stamp?: number
  /** When it was packed, if it is a gzip or a zip that says so. */
  packed?: number
  /** How its job ended, by the service's own closing words. */
  ending?: CommonStatus
  /** The service whose logs begin as it does. */
  writer?: string
}

const HEAD = 64 << 10
/** No closing words are longer. */
const OVERLAP = 64

const OPENINGS: Record<string, RegExp> = {
  github: /^(?:\xef\xbb\xbf)?\d{4}-\d\d-\d\dT[\d:.]+Z /,
  travis: /travis_(?:fold|time):/,
  appveyor: /^(?:\xef\xbb\xbf)?\[\d\d:\d\d:\d\d\] /,
  gitlab: /Running with gitlab-runner/,
}

/** The first of a service's that is found counts. */
const ENDINGS: Record<string, [words: string, status: CommonStatus][]> = {
  github: [
    ['Z ##[error]Process completed with exit code', 'failed'],
    ['Z ##[error]The operation was canceled', 'incomplete'],
    ['Z ##[error]', 'failed'],
    ['Z Cleaning up orphan processes', 'success'],
  ],
  travis: [
    ['Done. Your build exited with 0', 'success'],
    ['Done. Your build exited with ', 'failed'],
    ['Your build has been stopped', 'errored'],
  ],
  appveyor: [
    ['] Build success', 'success'],
    ['] Command exited with code ', 'failed'],
    ['] Build failed', 'failed'],
    ['] Build completed', 'success'],
  ],
  circleci: [['Exited with code ', 'failed']],
  gitlab: [
    ['ERROR: Job failed', 'failed'],
    ['Job succeeded', 'success'],
  ],
}

/** Reads a file once. `ci` is given for a log. A file whose content git-annex keeps elsewhere gives nothing. */
export async function examine(snapshot: Snapshot, path: string, ci?: string): Promise<Evidence | undefined> {
  const endings = ENDINGS[ci ?? ''] ?? []
  const hash = createHash('sha256')
  let [bytes, head, tail, first] = [0, '', Buffer.alloc(0), endings.length]
  try {
    for await (const chunk of chunksOf(snapshot, path)) {
      if (bytes === 0 && isAnnexPointer(chunk)) return undefined
      hash.update(chunk)
      if (bytes < HEAD) head += chunk.toString('latin1', 0, HEAD - bytes)
      bytes += chunk.length
      const seam = Buffer.concat([tail, chunk.subarray(0, OVERLAP)])
      const found = endings.slice(0, first).findIndex(([words]) => chunk.includes(words) || seam.includes(words))
      if (found >= 0) first = found
      tail = Buffer.concat([tail, chunk.subarray(-OVERLAP)]).subarray(-OVERLAP)
    }
  } catch (error) {
    ifMissing(error)
    return undefined
  }
  const writer = Object.keys(OPENINGS).find((name) => OPENINGS[name]?.test(head))
  return {
    bytes,
    sha256: hash.digest('hex'),
    stamp: stampIn(head),
    packed: packedAt(head),
    ending: endings[first]?.[1],
    writer,
  }
}

function stampIn(head: string): number | undefined {
  const [, time, seconds] =
    /^(?:\xef\xbb\xbf)?(\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d)(?:\.\d+)?Z |(?:travis_time:end:\w+:start=|section_start:)(\d{10})/m.exec(
      head,
    ) ?? []
  return (seconds ? Number(seconds) * SECOND : Date.parse(`${time ?? ''}Z`)) || undefined
}

function packedAt(head: string): number | undefined {
  const start = Buffer.from(head.slice(0, 14).padEnd(14, '\0'), 'latin1')
  const date = start.readUInt16LE(12)
  const inZip = Date.UTC(1980 + (date >> 9), ((date >> 5) & 15) - 1, date & 31, 12)
  const time = head.startsWith('\x1f\x8b') ? start.readUInt32LE(4) * SECOND : head.startsWith('PK\x03\x04') ? inZip : 0
  // A reproducible build gives a time long past.
  return time > Date.UTC(2010, 0) ? time : undefined
}
