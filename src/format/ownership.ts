import { once } from '../base/once.js'
import type { Snapshot } from '../model/destination.js'
import { foldersAbove } from '../paths/safe-names.js'
import { indexReader, wholeIndex } from './index-days.js'
import { dayOfIndexPath } from './layout.js'
import type { IndexRecord } from './record.js'

/** A path that exists, and that a build would have been given. */
export interface Claim {
  path: string
  /** The build's. */
  day: string
  /** Whether the path holds its whole date, so that no other day's build can have it. */
  isDated: boolean
}

/** `ours`: a build's location, or above or inside one. Otherwise someone else wrote it, and `index` may have recorded it. */
export type Owner = { ours: true } | { ours: false; indexed?: IndexRecord }

export interface Ownership {
  of(claim: Claim): Promise<Owner>
  /** For a location that this run is about to fill. */
  add: (location: string) => void
}

class Locations {
  private readonly own = new Set<string>()
  private readonly above = new Set<string>()
  readonly indexed = new Map<string, IndexRecord>()

  constructor(records: IndexRecord[] = []) {
    for (const record of records) this.note(record)
  }

  note(record: IndexRecord): void {
    for (const location of record.locations) {
      if (record.indexed) this.indexed.set(location, record)
      else this.add(location)
    }
  }

  add(location: string): void {
    this.own.add(location)
    for (const folder of foldersAbove(location)) this.above.add(folder)
  }

  touch(path: string): boolean {
    return this.own.has(path) || this.above.has(path) || foldersAbove(path).some((folder) => this.own.has(folder))
  }
}

/**
 * Tells our files from tinuous's. The build's own day nearly always decides. Other repositories' records of that day come
 * next. Only a path with no date takes the whole index, since taking another build's files for this one's would lose it.
 */
export function ownership(snapshot: Snapshot, home: string): Ownership {
  const added = new Locations()
  const ownDay = once(async (day: string) => new Locations((await indexReader(snapshot, home).day(day)).records()))
  const wider = once(async (day: string | undefined) => {
    const found = new Locations()
    for await (const { record } of wholeIndex(snapshot, (path) => !day || dayOfIndexPath(path) === day)) {
      if (record) found.note(record)
    }
    return found
  })
  return {
    add: (location) => {
      added.add(location)
    },
    async of({ path, day, isDated }) {
      for (const read of [() => ownDay(day), () => wider(isDated ? day : undefined)]) {
        const known = await read()
        if (known.indexed.has(path)) return { ours: false, indexed: known.indexed.get(path) }
        if (known.touch(path) || added.touch(path)) return { ours: true }
      }
      return { ours: false }
    },
  }
}
