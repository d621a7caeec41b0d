import { wholeIndex } from '../../format/index-days.js'
import { dayOf, repoFolder } from '../../format/layout.js'
import { buildKey, type IndexRecord } from '../../format/record.js'
import type { Snapshot } from '../../model/destination.js'
import { findRecords, type Filters } from '../../query/filters.js'
import { contentsOf, dayInIndex, runsOf } from '../transfer.js'
import { bytesOf, cargoOf, unlistedCargo, type Cargo } from './cargo.js'

/** A commit holds about this much. It bounds the temporary files, and the work that a kill costs. */
export const MOST = { bytes: 128e6, files: 3000, records: 1000 }

const OWN_PAGE = /^<!-- Written by ci-archiver\./

const weightOf = (cargo: Cargo): number => Math.max(bytesOf(cargo) / MOST.bytes, 1 / MOST.files)

/** A record with its files. */
export interface Entry {
  day: string
  record: IndexRecord
  cargo: Cargo[]
}

/** What a source has to offer, one commit's worth at a time. */
export interface Load {
  repo: string
  entries: Entry[]
  /** Files that no record knows. */
  loose: Cargo[]
}

export const isFiltered = (filters: Filters): boolean => Object.values(filters).some((value) => value !== undefined)

export interface Survey {
  /** About how many files there are. */
  files: number
  loads: AsyncIterable<Load>
}

/** `unreadable` is told of each line of the index that is no record. */
export async function survey(source: Snapshot, filters: Filters, unreadable: (place: string) => void): Promise<Survey> {
  const selection = isFiltered(filters) ? selectionOf(await findRecords(source, filters)) : undefined
  const unknown = new Set(selection ? [] : await contentsOf(source))
  // The pages are written anew, where the target has any.
  if (unknown.has('README.md') && OWN_PAGE.test(String(await source.read('README.md')))) unknown.delete('README.md')

  async function* loads(): AsyncGenerator<Load> {
    let [load, weight]: [Load | undefined, number] = [undefined, 0]
    const isWanted = (path: string): boolean => selection?.days.has(dayInIndex(path)?.day ?? '') ?? true
    for await (const { path, line, record } of wholeIndex(source, isWanted)) {
      const { folder, day } = dayInIndex(path) ?? {}
      if (!record || !folder || !day) unreadable(`${path}:${line}`)
      else if (!selection || selection.keys.has(keyOf(record))) {
        const cargo = await cargoOf(source, record)
        for (const { pieces } of cargo) for (const piece of pieces) unknown.delete(piece.path)
        const own = Math.max(
          1 / MOST.records,
          cargo.reduce((sum, each) => sum + weightOf(each), 0),
        )
        if (load && (weight + own > 1 || repoFolder(load.repo) !== repoFolder(folder))) {
          yield load
          ;[load, weight] = [undefined, 0]
        }
        // A repository that was renamed stays in the folder of its first name.
        load ??= { repo: repoFolder(record.repo) === folder ? record.repo : folder, entries: [], loose: [] }
        load.entries.push({ day, record, cargo })
        weight += own
      }
    }
    if (load) yield load
    for (const loose of runsOf(unlistedCargo([...unknown]), weightOf)) yield { repo: '', entries: [], loose }
  }
  return { files: selection?.files ?? unknown.size, loads: loads() }
}

const keyOf = (record: IndexRecord): string => `${record.repo} ${buildKey(record)} ${record.attempt}`

function selectionOf(records: IndexRecord[]): { keys: Set<string>; days: Set<string>; files: number } {
  return {
    keys: new Set(records.map(keyOf)),
    days: new Set(records.map(({ began }) => dayOf(began))),
    files: records.reduce((sum, { files }) => sum + files.length, 0),
  }
}
