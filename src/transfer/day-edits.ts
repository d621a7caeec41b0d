import { once } from '../base/once.js'
import { IndexDay, linesOf } from '../format/index-days.js'
import { indexPath } from '../format/layout.js'
import { buildKey, parseRecord, type IndexRecord } from '../format/record.js'
import type { Destination, Snapshot } from '../model/destination.js'
import { pageDocuments } from '../pages/pages.js'

/** One commit's changes to one repository's index. */
export interface DayEdits {
  recordsOn(day: string): Promise<IndexRecord[]>
  /** Adds a record, or puts it in the place of `old`. */
  put(day: string, record: IndexRecord, old?: IndexRecord): Promise<void>
  /** The days that have changed, with their pages. */
  documents(destination: Destination): Promise<[string, string][]>
}

export const sameAttempt = (a: IndexRecord, b: IndexRecord): boolean =>
  a.id === b.id && a.attempt === b.attempt && buildKey(a) === buildKey(b)

export function dayEdits(snapshot: Snapshot, repo: string): DayEdits {
  const changed = new Set<string>()
  const load = once(async (day: string) =>
    linesOf(await snapshot.read(indexPath(repo, day))).map((line) => ({ line, record: parseRecord(line) })),
  )
  return {
    recordsOn: async (day) => (await load(day)).flatMap(({ record }) => record ?? []),
    async put(day, record, old) {
      const entries = await load(day)
      const at = old ? entries.findIndex((entry) => entry.record === old) : entries.length
      const line = JSON.stringify(record)
      if (old && JSON.stringify(parseRecord(line)) === JSON.stringify(old)) return
      entries[at] = { line, record }
      changed.add(day)
    },
    async documents({ browsable }) {
      const days = await Promise.all(
        Array.from(
          changed,
          async (day) =>
            new IndexDay(
              day,
              (await load(day)).map(({ line }) => line),
            ),
        ),
      )
      const pages = browsable ? await pageDocuments(snapshot, repo, days) : []
      return [...days.map((day): [string, string] => [indexPath(repo, day.day), day.text()]), ...pages]
    },
  }
}
