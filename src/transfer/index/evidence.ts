/** Reads a file once, for all that its bytes can tell about its build. */

import { createHash } from 'node:crypto'
import { ifMissing } from '../../base/errors.js'
import { SECOND } from '../../base/time.js'
import { CLOSING_WORDS, findFailureAtEnd, LONGEST_CLOSING_WORDS } from '../../log-text/endings.js'
import { findFirstTime, guessService } from '../../log-text/origin.js'
import type { Snapshot } from '../../model/destination.js'
import type { CommonStatus } from '../../model/status.js'
import { isAnnexPointer, readChunks } from '../contents.js'

export interface Evidence {
  bytes: number
  sha256: string
  /** The first time stamp that the service put in it. */
  firstStamp?: number
  /** When it was packed, if it is a gzip or a zip that says so. */
  packedAt?: number
  /** How its job ended. */
  ending?: CommonStatus
  /** The service whose logs begin as it does. */
  writtenBy?: string
}

const HEAD_BYTES = 64 * 1024
const TAIL_BYTES = 4 * 1024

/** `ci` is given for a log. Gives undefined for a file whose content git-annex keeps elsewhere. */
export async function examineFile(snapshot: Snapshot, path: string, ci?: string): Promise<Evidence | undefined> {
  const hash = createHash('sha256')
  let bytes = 0
  let head = ''
  let tail = Buffer.alloc(0)
  // Once some closing words are found, only those before them in the list are still looked for.
  let closingWords = CLOSING_WORDS[ci ?? ''] ?? []
  let ending: CommonStatus | undefined

  try {
    for await (const chunk of readChunks(snapshot, path)) {
      if (bytes === 0 && isAnnexPointer(chunk)) return undefined
      hash.update(chunk)
      if (bytes < HEAD_BYTES) head += chunk.toString('latin1', 0, HEAD_BYTES - bytes)
      bytes += chunk.length

      // The words may straddle two chunks.
      const seam = Buffer.concat([tail.subarray(-LONGEST_CLOSING_WORDS), chunk.subarray(0, LONGEST_CLOSING_WORDS)])
      const found = closingWords.findIndex(([words]) => chunk.includes(words) || seam.includes(words))
      if (found >= 0) {
        ending = closingWords[found]?.[1]
        closingWords = closingWords.slice(0, found)
      }
      tail = Buffer.concat([tail, chunk.subarray(-TAIL_BYTES)]).subarray(-TAIL_BYTES)
    }
  } catch (error) {
    ifMissing(error)
    return undefined
  }

  if (ci === 'circleci') ending ??= findFailureAtEnd(tail.toString())
  const headText = Buffer.from(head, 'latin1').toString()
  return {
    bytes,
    sha256: hash.digest('hex'),
    firstStamp: findFirstTime(headText),
    packedAt: findPackingTime(head),
    ending,
    writtenBy: guessService(headText),
  }
}

const GZIP_MAGIC = '\x1f\x8b'
const ZIP_MAGIC = 'PK\x03\x04'
/** A reproducible build packs its files with a time long past. */
const EARLIEST_PACKING_TIME = Date.UTC(2010, 0)

function findPackingTime(head: string): number | undefined {
  const header = Buffer.from(head.slice(0, 14).padEnd(14, '\0'), 'latin1')
  let time = 0
  if (head.startsWith(GZIP_MAGIC)) time = header.readUInt32LE(4) * SECOND
  if (head.startsWith(ZIP_MAGIC)) time = parseZipDate(header.readUInt16LE(12))
  return time > EARLIEST_PACKING_TIME ? time : undefined
}

/** Seven bits hold the years since 1980, four the month, and five the day. A zip has no time zone, so noon is taken. */
function parseZipDate(date: number): number {
  return Date.UTC(1980 + (date >> 9), ((date >> 5) & 0b1111) - 1, date & 0b11111, 12)
}
