/**
 * Streams the records that the filters select, in order of time. Only the days within the filters' period are read.
 *
 * A re-run is filed under the day of its build's first attempt, which can be long before it ran. So a record is held
 * back until no unread file can have one that must come before it.
 */

import { DAY } from '../base/time.js'
import { byTime, getAttemptTime, type IndexRecord } from '../format/record.js'
import type { ArchiveIndex, IndexFile } from './archive-index.js'
import { isDayInPeriod, matchesFilters, type Filters } from './filters.js'

/** GitHub allows a re-run for this long. */
export const RERUN_DAYS = 30

export function selectIndexFiles(index: ArchiveIndex, filters: Filters): IndexFile[] {
  return index.files.filter(({ day }) => isDayInPeriod(day, filters))
}

export async function* readOldestFirst(index: ArchiveIndex, filters: Filters): AsyncGenerator<IndexRecord> {
  const heldBack: IndexRecord[] = []
  for await (const { day, records } of readDays(index, selectIndexFiles(index, filters), filters)) {
    heldBack.push(...records)
    heldBack.sort(byTime)
    yield* heldBack.splice(0, countEarlier(heldBack, Date.parse(day) + DAY))
  }
  yield* heldBack
}

/**
 * Stop reading once you have enough, and older days are not read. A re-run takes its place by its own time if it came
 * within `rerunDays` of its build's day. A later one comes as if it had run then.
 */
export async function* readNewestFirst(
  index: ArchiveIndex,
  filters: Filters,
  rerunDays = 0,
): AsyncGenerator<IndexRecord> {
  const heldBack: IndexRecord[] = []
  for await (const { day, records } of readDays(index, selectIndexFiles(index, filters).reverse(), filters)) {
    heldBack.unshift(...records)
    heldBack.sort(byTime)
    yield* heldBack.splice(countEarlier(heldBack, Date.parse(day) + rerunDays * DAY)).reverse()
  }
  yield* heldBack.reverse()
}

/** Joins the files of each day, of which there is one for each repository. */
async function* readDays(
  index: ArchiveIndex,
  files: IndexFile[],
  filters: Filters,
): AsyncGenerator<{ day: string; records: IndexRecord[] }> {
  let selected: IndexRecord[] = []
  let readCount = 0
  for await (const { file, records } of index.read(files)) {
    selected.push(...records.filter((record) => matchesFilters(record, filters)))
    readCount++
    if (files[readCount]?.day === file.day) continue
    yield { day: file.day, records: selected }
    selected = []
  }
}

/** How many of the sorted records ran before this time. */
function countEarlier(sorted: IndexRecord[], time: number): number {
  return sorted.findLastIndex((record) => Date.parse(getAttemptTime(record)) < time) + 1
}

/** Drops the long lists, for a record that is kept only to name its build. */
export function dropDetails(record: IndexRecord): IndexRecord {
  return { ...record, jobs: undefined, findings: undefined, files: [], locations: [], parts: [] }
}
