import * as z from 'zod'
import { DAY, iso, SECOND } from '../base/time.js'
import type { Selection } from '../model/run.js'
import { isSettled, memorySchema, remember, timeSchema, type BuildMemory } from '../format/memory.js'

const FIRST_LOOK_BACK = 90 * DAY
/** A watermark that has only passed unwanted builds is saved this rarely, to keep listings short. */
const IDLE_SAVE = 30 * DAY

export const sourceCursorSchema = z.object({
  /** Where the first run began. */
  floor: timeSchema,
  /** The newest build that a listing has shown. */
  watermark: timeSchema,
  /** Set while a budget has left builds unfetched: they all began after it. */
  backlog: timeSchema.optional(),
  /** Builds that are unfinished or to be tried again, with their times. They are asked for by id if need be. */
  open: z.record(z.string(), timeSchema),
  builds: z.record(z.string(), memorySchema),
})
export type SourceCursor = z.infer<typeof sourceCursorSchema>

/** What one run has seen of one source so far. Times are in milliseconds. */
export interface Sighting {
  /** The listing covered the builds that began after this. */
  after: number
  newest: number
  /** Whether the listing left no gap behind the cursor. */
  contiguous: boolean
  /** Every build that was looked at. */
  seen: ReadonlySet<string>
  /** Unfinished, or not answered for. */
  waiting: ReadonlyMap<string, number>
  /** Finished, and not dealt with yet. */
  pending: ReadonlyMap<string, number>
}

/** Builds that began after this time are listed. */
export function listingStart(cursor: SourceCursor | undefined, selection: Selection, now: number): number {
  const since = selection.since?.getTime()
  const furthest = selection.maxDaysBack === undefined ? undefined : now - selection.maxDaysBack * DAY
  if (!cursor) return since ?? furthest ?? now - FIRST_LOOK_BACK
  const watermark = Date.parse(cursor.watermark)
  if (since !== undefined && since >= watermark && !cursor.backlog) return since
  const watched = Math.max(Date.parse(cursor.floor), watermark - selection.rerunDays * DAY - SECOND, furthest ?? 0)
  return Math.max(Math.min(watched, cursor.backlog ? Date.parse(cursor.backlog) : Infinity), since ?? 0)
}

/**
 * The cursor after a commit that stores `learned`. It builds on whatever cursor the destination holds by then, which is
 * all that merging with an overlapping run takes.
 */
export function advance(
  cursor: SourceCursor | undefined,
  { after, newest, contiguous, seen, waiting, pending }: Sighting,
  learned: ReadonlyMap<string, BuildMemory>,
  selection: Selection,
): SourceCursor {
  const floor = Math.min(after, cursor ? Date.parse(cursor.floor) : Infinity)
  const reached = cursor ? Date.parse(cursor.watermark) : after
  const watermark = contiguous ? Math.max(reached, newest) : reached

  const builds = new Map(Object.entries(cursor?.builds ?? {}))
  for (const [id, memory] of learned) builds.set(id, remember(builds.get(id), memory))

  const open = new Map(Object.entries(cursor?.open ?? {}).filter(([id]) => !seen.has(id)))
  for (const [id, began] of waiting) open.set(id, iso(began))
  for (const [id, { began, attempts }] of builds) if (attempts.some(({ retry }) => retry)) open.set(id, began)

  let backlog = cursor?.backlog ? Date.parse(cursor.backlog) : Infinity
  const relisted = backlog >= after || (contiguous && after === selection.since?.getTime())
  if (relisted && (selection.until?.getTime() ?? Infinity) >= reached) backlog = Infinity
  for (const [id, began] of pending) {
    if (began > after) backlog = Math.min(backlog, Math.max(after, began - SECOND))
    else open.set(id, iso(began))
  }

  const horizon = Math.min(backlog, Math.max(watermark, after) - selection.rerunDays * DAY - SECOND)
  const watched = ([id, { began, listed }]: [string, BuildMemory]): boolean =>
    open.has(id) || Date.parse(listed ?? began) > horizon
  return {
    floor: iso(floor),
    watermark: iso(watermark),
    backlog: backlog === Infinity ? undefined : iso(backlog),
    open: Object.fromEntries(open),
    builds: Object.fromEntries([...builds].filter(watched)),
  }
}

/** Whether a cursor must be saved even though no record was written. */
export function isNews(before: SourceCursor | undefined, after: SourceCursor): boolean {
  const settled = (memory: BuildMemory | undefined): number => memory?.attempts.filter(isSettled).length ?? 0
  const retries = (memory: BuildMemory | undefined): number => memory?.attempts.filter(({ retry }) => retry).length ?? 0
  return (
    before?.backlog !== after.backlog ||
    Object.keys(after.open).some((id) => !before?.open[id]) ||
    Object.entries(after.builds).some(
      ([id, memory]) => settled(memory) > settled(before?.builds[id]) || retries(memory) > retries(before?.builds[id]),
    ) ||
    (before !== undefined && Date.parse(after.watermark) - Date.parse(before.watermark) > IDLE_SAVE)
  )
}

/** The time up to which nothing is left to do, which is all that tinuous's state can say. */
export function doneUpTo({ watermark, backlog, open }: SourceCursor): number {
  return Object.values(open).reduce(
    (earliest, began) => Math.min(earliest, Date.parse(began) - SECOND),
    Math.min(Date.parse(watermark), Date.parse(backlog ?? watermark)),
  )
}
