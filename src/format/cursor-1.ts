import * as z from 'zod'
import { between, intersect } from '../base/periods.js'
import { DAY, SECOND } from '../base/time.js'
import { ANY_FILTERS, type Coverage, type SourceCursor } from './cursor.js'
import { ANY_KIND, gapOfRetry, retrySchema, timeSchema, type BuildMemory } from './memory.js'

/** The cursor of format 1, and how it becomes today's. */

const attemptSchema = z.object({
  attempt: z.number(),
  parts: z.array(z.string()),
  leftOut: z.string().optional(),
  retry: retrySchema.optional(),
})
const sourceSchema = z.object({
  floor: timeSchema,
  watermark: timeSchema,
  backlog: timeSchema.optional(),
  open: z.record(z.string(), timeSchema),
  builds: z.record(
    z.string(),
    z.object({ began: timeSchema, listed: timeSchema.optional(), attempts: z.array(attemptSchema) }),
  ),
})
type FormerSource = z.infer<typeof sourceSchema>
export const cursor1Schema = z.object({ format: z.literal(1), sources: z.record(z.string(), sourceSchema) })

export interface Circumstances {
  now: number
  rerunDays: number
  /** Whether tinuous wrote what lies below the floor. */
  followsTinuous: boolean
  /** Whether listing a period again could store its builds again. */
  forgetsIndex?: boolean
}

export function migrateSource(former: FormerSource, circumstances: Circumstances): SourceCursor {
  const { now, rerunDays, followsTinuous, forgetsIndex } = circumstances
  const builds = new Map(Object.entries(former.builds).map(([id, build]) => [id, migrateBuild(build)]))
  const [floor, watermark] = [Math.min(now, Date.parse(former.floor)), Date.parse(former.watermark)]
  // A `since` ahead of the builds moved the watermark with it, and dropped the builds that would show where it stood.
  const settled = [...builds].flatMap(([id, { began }]) => (id in former.open ? [] : Date.parse(began)))
  const isSound = watermark <= now && (settled.length > 0 || forgetsIndex === true)
  // Listing a period again is free of risk where the index tells what is stored.
  const newest = forgetsIndex ? settled.reduce((a, b) => Math.max(a, b), floor) : floor
  const reach = Math.min(now, isSound ? watermark : newest)
  const done = Math.min(reach, Date.parse(former.backlog ?? '') || Infinity)
  const covered = between(floor, done)
  const hasGap = (id: string): boolean => builds.get(id)?.attempts.some(({ gaps }) => gaps) ?? false
  const coverage: Coverage = {
    ...{ filters: ANY_FILTERS, kinds: [], saved: now, start: floor, reach, covered, requested: [], bookmarks: [] },
    backlog: between(done, isSound ? reach : now),
    watched: intersect(covered, between(watermark - rerunDays * DAY - SECOND, Infinity)),
    open: new Map(
      Object.entries(former.open).map(([id, began]) => [
        id,
        { began: Date.parse(began), state: hasGap(id) ? 'gap' : 'running' },
      ]),
    ),
  }
  const firstRun = Math.min(now, watermark)
  return { firstRun, closed: followsTinuous ? floor : undefined, selections: [coverage], builds, marks: new Map() }
}

function migrateBuild({ attempts, ...times }: FormerSource['builds'][string]): BuildMemory {
  return {
    ...times,
    attempts: attempts.map(({ retry, parts, ...rest }) => ({
      ...rest,
      parts: withoutPlaceholder(parts),
      gaps: retry && { [ANY_KIND]: gapOfRetry(retry) },
    })),
  }
}

/** Format 1 gave a build that did not answer a part of this name. */
export const withoutPlaceholder = (parts: string[]): string[] => parts.filter((part) => part !== 'unanswered')

/** Whether a cursor's text is of format 1, with a watermark that a mistyped `since` left in the future. */
export function hasRunAhead(json: unknown, now: number): boolean {
  const sources = Object.values(cursor1Schema.safeParse(json).data?.sources ?? {})
  return sources.some(({ watermark }) => Date.parse(watermark) > now + DAY)
}
