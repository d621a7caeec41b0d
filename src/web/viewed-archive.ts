/** The archive that the viewer shows, and how the query of an address selects from it. */

import { SettingsError } from '../base/errors.js'
import { DAY } from '../base/time.js'
import { buildKey } from '../format/record.js'
import type { Snapshot } from '../model/destination.js'
import { STATUS_WORDS } from '../model/status.js'
import { openIndex, type ArchiveIndex } from '../query/archive-index.js'
import type { Filters } from '../query/filters.js'
import type { ChosenBuild } from '../query/naming/choose.js'
import { pickAttempts } from '../query/naming/locate.js'
import { createRecentCache } from './recent-cache.js'

/** Pages read the same days of the index again and again, which on a bucket would cost a request each time. */
const MAX_CACHED_INDEX_BYTES = 32e6
const DAY_FORM = /^\d{4}-\d\d-\d\d$/

export interface ViewedArchive {
  place: string
  snapshot: Snapshot
  /** The days that the archive had when the viewer started. */
  index: ArchiveIndex
  /** Names the damaged files of the index that have been met so far. */
  indexWarnings: string[]
}

/** The query of an address. */
export type Parameters = Record<string, string | undefined>

/** An address names something that the archive does not have. */
export class NotFound extends Error {}

export async function openViewedArchive(snapshot: Snapshot, place: string): Promise<ViewedArchive> {
  const readFile = createRecentCache((path) => snapshot.read(path), {
    maxWeight: MAX_CACHED_INDEX_BYTES,
    weigh: (bytes) => bytes?.length ?? 0,
  })
  const indexWarnings: string[] = []
  const index = await openIndex(snapshot.direct ? snapshot : { ...snapshot, read: readFile }, (message) =>
    indexWarnings.push(message),
  )
  return { place, snapshot, index, indexWarnings }
}

/** A form sends its empty fields too. `from` and `to` are days, and both belong to the period. */
export function parseFilters(parameters: Parameters): Filters {
  const read = (name: string): string | undefined => {
    const value = parameters[name]?.trim()
    return value === '' ? undefined : value
  }
  const status = read('status')
  if (status && !STATUS_WORDS.includes(status)) throw new SettingsError(`"${status}" is not a status.`)
  const from = read('from')
  const to = read('to')
  return {
    repo: read('repo'),
    ci: read('ci'),
    workflow: read('workflow'),
    branch: read('branch'),
    pr: read('pr')?.replace(/^#/, ''),
    commit: read('commit'),
    status,
    since: from === undefined ? undefined : new Date(parseDay(from) - 1),
    until: to === undefined ? undefined : new Date(parseDay(to) + DAY - 1),
  }
}

export function parseDay(text: string): number {
  const time = DAY_FORM.test(text) ? Date.parse(text) : NaN
  if (Number.isNaN(time)) throw new SettingsError(`"${text}" is not a day in the form 2026-09-14.`)
  return time
}

export function parseCount(text: string | undefined): number {
  if (/^\d{1,12}$/.test(text ?? '')) return Number(text)
  throw new SettingsError(`"${text ?? ''}" is not a whole number.`)
}

/** Finds the attempt that a `BuildView`'s address names. It reads only that day. */
export async function findAddressedBuild({ index }: ViewedArchive, parameters: Parameters): Promise<ChosenBuild> {
  const { repo, day, ci = '', id = '', type = '', attempt = '1' } = parameters
  for await (const { records } of index.read(
    index.files.filter((file) => file.day === day),
    id,
  )) {
    const attempts = pickAttempts(records, buildKey({ ci, type, id }))
    const record = attempts.find((each) => each.repo === repo && String(each.attempt) === attempt)
    if (record) return { record, attempts }
  }
  throw new NotFound('The archive has no such build.')
}
