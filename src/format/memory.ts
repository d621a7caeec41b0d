import * as z from 'zod'

export const timeSchema = z.iso.datetime({ offset: true })

/** Assets by digest, each with the digests of those of its files that are stored. */
const missingSchema = z.record(z.string(), z.array(z.string()))

/** Format 1 knew one gap for all kinds. Records still carry it while anything is asked for. */
export const retrySchema = z.object({ since: timeSchema, missing: missingSchema.optional() })

export const gapSchema = z.object({
  outcome: z.string(),
  /** Only in the index, as forks can read the cursor. */
  reason: z.string().optional(),
  /** Present while ordinary runs ask again. `notFound` has the digests of what answered 404 the last time. */
  asking: z.object({ since: timeSchema, notFound: z.array(z.string()).optional() }).optional(),
  missing: missingSchema.optional(),
  /** The assets that are whole. All others are wanted, also those that a failed list has not shown yet. */
  stored: z.array(z.string()).optional(),
})

const attemptSchema = z.object({
  attempt: z.number(),
  parts: z.array(z.string()),
  /** The kinds of asset that have been asked for. Format 1 did not say. */
  kinds: z.array(z.string()).optional(),
  /** By kind. */
  gaps: z.record(z.string(), gapSchema).optional(),
  /** Its status, when `statuses` left it out. */
  leftOut: z.string().optional(),
})

export const memorySchema = z.object({
  /** The first attempt's time. */
  began: timeSchema,
  /** The time that it shows now, where a restart has moved that. */
  listed: timeSchema.optional(),
  attempts: z.array(attemptSchema),
})

/** What is missing of one kind of an attempt's assets. */
export type Gap = z.infer<typeof gapSchema>
/** What has been done about one attempt. */
export type AttemptMemory = z.infer<typeof attemptSchema>
export type BuildMemory = z.infer<typeof memorySchema>

/** The kind under which a gap of format 1 is held. */
export const ANY_KIND = 'any'

export function gapOfRetry({ since, missing }: z.infer<typeof retrySchema>): Gap {
  return { outcome: 'failed', asking: { since }, missing }
}

/** Adds newer knowledge of a build. Leaving an attempt out never undoes storing it. */
export function remember(older: BuildMemory | undefined, newer: BuildMemory): BuildMemory
export function remember(older: BuildMemory | undefined, newer: BuildMemory | undefined): BuildMemory | undefined
export function remember(older: BuildMemory | undefined, newer: BuildMemory | undefined): BuildMemory | undefined {
  if (!older || !newer) return older ?? newer
  const attempts = new Map(older.attempts.map((known) => [known.attempt, known]))
  for (const next of newer.attempts) {
    if (next.leftOut === undefined || !attempts.has(next.attempt)) attempts.set(next.attempt, next)
  }
  return {
    began: older.began,
    listed: newer.listed ?? older.listed,
    attempts: [...attempts.values()].sort((a, b) => a.attempt - b.attempt),
  }
}
