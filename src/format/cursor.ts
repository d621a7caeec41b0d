import * as z from 'zod'
import { union, type Periods } from '../base/periods.js'
import { iso } from '../base/time.js'
import type { Bookmark } from '../model/source.js'
import { memorySchema, timeSchema, type BuildMemory } from './memory.js'

/** The cursor, and its form on disk. Times are milliseconds here, and ISO 8601 there. */

export const FORMAT = 2
/** 42 bits. Two builds of one day share a mark about once in 20,000 years of 1,000 builds a day. */
export const MARK_LENGTH = 7
/** The filters of a coverage that format 1 left. The first selection to run takes it over. */
export const ANY_FILTERS = 'any'

export interface Cursor {
  repositoryId?: string
  /** The name that the index and the pages are kept under: the first that the repository had here. */
  home: string
  sources: Record<string, SourceCursor>
}

export interface SourceCursor {
  firstRun: number
  /** What began up to this time was tinuous's, or was left out of a copy. Only `since` and `commit` ask for it. */
  closed?: number
  selections: Coverage[]
  /** For builds that are open, and the newest that are watched. The index has the rest. */
  builds: Map<string, BuildMemory>
  /** By day, a digest of each watched build in the state in which it was found to need nothing more. */
  marks: Map<string, Set<string>>
}

/** `running`: more is to come. `gap`: something is asked for again. `dormant`: either, but it can wait its turn. */
const OPEN_STATES = ['running', 'gap', 'dormant'] as const
export type OpenState = (typeof OPEN_STATES)[number]

/** What has been done for one selection. */
export interface Coverage {
  /** A digest of the settings that select builds. */
  filters: string
  kinds: string[]
  saved: number
  /** Where it begins when the config sets no bound. */
  start: number
  /** How far ordinary runs have wanted builds. */
  reach?: number
  /** Every selected build that began in these is stored, recorded or open. */
  covered: Periods
  /** What earlier runs wanted and did not cover. */
  backlog: Periods
  /** What `since` asked for, until it has been gone through. */
  requested: Periods
  /** What is still looked at for re-runs. */
  watched: Periods
  /** The watch has gone down to this time, and goes on from here. */
  turn?: number
  bookmarks: Bookmark[]
  open: Map<string, { began: number; state: OpenState }>
}

const time = timeSchema.transform((text) => Date.parse(text))
const periods = z
  .array(z.tuple([time, time]))
  .transform((pairs) => union(pairs.map(([after, until]) => ({ after, until }))))
const mapOf = <T>(value: z.ZodType<T>): z.ZodType<Map<string, T>> =>
  z.record(z.string(), value).transform((record) => new Map(Object.entries(record)))

const coverageSchema = z.object({
  filters: z.string(),
  kinds: z.array(z.string()),
  saved: time,
  start: time,
  reach: time.optional(),
  covered: periods,
  backlog: periods,
  requested: periods,
  watched: periods,
  turn: time.optional(),
  bookmarks: z.array(z.object({ until: time, token: z.string() })),
  open: mapOf(z.object({ began: time, state: z.enum(OPEN_STATES).catch('gap') })),
})
const sourceSchema = z
  .object({
    first_run: time,
    closed: time.optional(),
    selections: z.array(coverageSchema),
    builds: mapOf(memorySchema),
    marks: mapOf(z.string().transform((text) => new Set(text.match(new RegExp(`.{${MARK_LENGTH}}`, 'g'))))),
  })
  .transform(({ first_run: firstRun, ...rest }) => ({ firstRun, ...rest }))

export const cursorSchema: z.ZodType<Cursor> = z
  .object({
    format: z.literal(FORMAT),
    repository_id: z.string().optional(),
    home: z.string(),
    sources: z.record(z.string(), sourceSchema),
  })
  .transform(({ repository_id: repositoryId, home, sources }) => ({ repositoryId, home, sources }))

const TIMES = new Set(['first_run', 'closed', 'saved', 'start', 'reach', 'turn', 'until', 'began'])

/** A line for each selection, build and day, so that a commit's difference is short. */
export function formatCursor({ repositoryId, home, sources }: Cursor): string {
  const named = Object.entries(sources).map(([name, { firstRun, ...rest }]) => [name, { first_run: firstRun, ...rest }])
  const file = { format: FORMAT, repository_id: repositoryId, home, sources: Object.fromEntries(named) as unknown }
  const text = JSON.stringify(file, (key, value: unknown) => {
    if (typeof value === 'number') return TIMES.has(key) ? iso(value) : value
    if (value instanceof Map) return Object.fromEntries(value) as unknown
    if (value instanceof Set) return [...value].join('')
    if (key === 'reason') return undefined
    return isPeriod(value) ? [iso(value.after), iso(value.until)] : value
  })
  return `${text.replace(/"[^"\\]+":\{"(?:began|first_run)":|\{"filters":|"\d{4}-\d\d-\d\d":"/g, '\n$&')}\n`
}

function isPeriod(value: unknown): value is Periods[number] {
  return typeof value === 'object' && value !== null && 'after' in value && 'until' in value
}
