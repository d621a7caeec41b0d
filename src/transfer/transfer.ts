import { setImmediate as nextTurn } from 'node:timers/promises'
import { dayOfIndexPath, INDEX_FOLDER, OWN_FOLDER } from '../format/layout.js'
import type { Snapshot } from '../model/destination.js'
import type { Fitter } from './fit.js'

/** What `copy` and `index` are both handed. */
export interface Transfer {
  fit: Fitter
  /** Once it aborts, no further file is begun, and what is done is stored. */
  signal: AbortSignal
  /** Files handled, of those found so far. */
  progress(done: number, total: number): void
}

/** More would take memory, and save no time. */
export const READS_AT_ONCE = 12

/** At the top: what a repository or a user keeps beside the logs. */
export const COMPANIONS = /^(?:README\.md|tinuous\.yaml|config\.yml)$/
const MACHINERY = /(?:^|\/)(?:\.datalad\/|\.git(?:\/|$|attributes$|modules$|ignore$)|\.noannex$)|^\.(?:env$|git)/
const STATE_FILE = /^\.[^/]*$/

/** The files that can be a build's: not the archive's own, nor git's or DataLad's, nor a hidden file at the top. */
export async function contentsOf(snapshot: Snapshot): Promise<string[]> {
  const paths = await snapshot.list('.')
  return paths
    .filter((path) => !path.startsWith(`${OWN_FOLDER}/`) && !MACHINERY.test(path) && !STATE_FILE.test(path))
    .sort()
}

/** A file's bytes by the quickest way, in chunks that the caller may keep. */
export async function* chunksOf(snapshot: Snapshot, path: string): AsyncGenerator<Buffer> {
  if (!snapshot.direct) yield* snapshot.stream(path)
  for (const chunk of snapshot.direct?.chunks(path) ?? []) {
    yield Buffer.from(chunk)
    // Or a signal would not be heard.
    await nextTurn()
  }
}

/** In an unlocked file whose content is elsewhere, git-annex leaves one line. */
export const isAnnexPointer = (start: Buffer): boolean =>
  start.length < 1024 && /^\/annex\/objects\/\S+\n?$/.test(start.toString('latin1'))

/** The repository's folder and the day that a file of the index stands for. */
export function dayInIndex(path: string): { folder: string; day: string } | undefined {
  const day = dayOfIndexPath(path)
  const folder = path.slice(INDEX_FOLDER.length + 1, -'/YYYY/MM-DD.jsonl'.length)
  return day && folder ? { folder, day } : undefined
}

/** Cuts a list into runs that each weigh about 1. */
export function* runsOf<T>(items: Iterable<T>, weightOf: (item: T) => number): Generator<T[]> {
  let [run, weight] = [[] as T[], 0]
  for (const item of items) {
    if (run.length > 0 && weight + weightOf(item) > 1) {
      yield run
      ;[run, weight] = [[], 0]
    }
    run.push(item)
    weight += weightOf(item)
  }
  if (run.length > 0) yield run
}
