/**
 * Rules out the files of a local directory that have no match, on two threads.
 *
 * Each file has a state in shared memory. The thread that reaches a file first claims it, and then reads it:
 *
 *     UNCHECKED --claimed--> MAY_MATCH --read to its end without a match--> NO_MATCH
 *
 * Invariant: a file is skipped only in the state NO_MATCH. So neither thread ever waits for the other, and a second
 * thread that is slow or has failed cannot change the result of a search.
 */
import type { DirectAccess } from '../../model/destination.js'
import { staysInsideArchive } from '../files.js'
import { LineFinder } from './lines.js'
import { PatternTooSlow, type SearchPattern } from './pattern.js'

/** Only a full batch goes to the second thread, as fewer files are not worth starting one. */
const BATCH_SIZE = 250

const UNCHECKED = 0
const MAY_MATCH = 1
const NO_MATCH = 2

export interface FileBatch {
  paths: string[]
  /** The state of each path, in memory that both threads share. */
  states: Uint8Array
}

export interface FileFilter {
  /** Announces a file that `mayMatch` will be asked about, so that the second thread can check it ahead of time. */
  add: (path: string) => void
  /** Is always true for a file that was not added. */
  mayMatch: (path: string) => boolean
}

/** `handOver` has the second thread call `checkBatch`. */
export function createFileFilter(
  files: DirectAccess,
  pattern: SearchPattern,
  handOver?: (batch: FileBatch) => void,
): FileFilter {
  const added = new Map<string, { batch: FileBatch; index: number }>()
  let batch = createBatch()
  return {
    add(path) {
      added.set(path, { batch, index: batch.paths.length })
      batch.paths.push(path)
      if (batch.paths.length < BATCH_SIZE) return
      handOver?.(batch)
      batch = createBatch()
    },
    mayMatch(path) {
      const entry = added.get(path)
      if (!entry) return true
      return checkFile(files, pattern, entry.batch, entry.index) === MAY_MATCH
    },
  }
}

/** The second thread's work: it checks each file of the batch that the main thread has not claimed. */
export function checkBatch(files: DirectAccess, pattern: SearchPattern, batch: FileBatch): void {
  for (const index of batch.paths.keys()) checkFile(files, pattern, batch, index)
}

function createBatch(): FileBatch {
  return { paths: [], states: new Uint8Array(new SharedArrayBuffer(BATCH_SIZE)) }
}

/** Reads the file unless it is already claimed, and returns its state. */
function checkFile(files: DirectAccess, pattern: SearchPattern, { paths, states }: FileBatch, index: number): number {
  const previousState = Atomics.compareExchange(states, index, UNCHECKED, MAY_MATCH)
  if (previousState !== UNCHECKED) return previousState
  if (!hasNoMatch(files, pattern, paths[index] ?? '')) return MAY_MATCH
  Atomics.store(states, index, NO_MATCH)
  return NO_MATCH
}

/** Is false for a file that cannot be read, so that the search itself meets the error and reports it. */
function hasNoMatch(files: DirectAccess, pattern: SearchPattern, path: string): boolean {
  const finder = new LineFinder(pattern)
  try {
    if (!staysInsideArchive(path)) return false
    for (const chunk of files.chunks(path)) {
      if (finder.feed(chunk).length > 0) return false
    }
    return finder.end().length === 0
  } catch (error) {
    if (error instanceof PatternTooSlow) throw error
    return false
  }
}
