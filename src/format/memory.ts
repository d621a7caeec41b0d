import * as z from 'zod'

export const timeSchema = z.iso.datetime({ offset: true })

export const retrySchema = z.object({
  /** When a download first failed. */
  since: timeSchema,
  /** The assets still to fetch, each with the files of it that are stored, all as digests. Absent: everything. */
  missing: z.record(z.string(), z.array(z.string())).optional(),
})

const attemptSchema = z.object({
  attempt: z.number(),
  parts: z.array(z.string()),
  /** Its status, when `statuses` left it out. */
  leftOut: z.string().optional(),
  retry: retrySchema.optional(),
})

export const memorySchema = z.object({
  /** The first attempt's time. */
  began: timeSchema,
  /** The time that it is listed under now, where a restart has moved that. */
  listed: timeSchema.optional(),
  attempts: z.array(attemptSchema),
})

/** What has been done about one attempt. With neither `leftOut` nor `retry`, the index has its final record. */
export type AttemptMemory = z.infer<typeof attemptSchema>
export type BuildMemory = z.infer<typeof memorySchema>

export const isSettled = ({ leftOut, retry }: AttemptMemory): boolean => leftOut === undefined && !retry

/** Adds newer knowledge of a build. A settled attempt stays settled. */
export function remember(older: BuildMemory | undefined, newer: BuildMemory): BuildMemory
export function remember(older: BuildMemory | undefined, newer: BuildMemory | undefined): BuildMemory | undefined
export function remember(older: BuildMemory | undefined, newer: BuildMemory | undefined): BuildMemory | undefined {
  if (!older || !newer) return older ?? newer
  const attempts = new Map(older.attempts.map((known) => [known.attempt, known]))
  for (const next of newer.attempts) {
    const known = attempts.get(next.attempt)
    if (!known || !isSettled(known)) attempts.set(next.attempt, next)
  }
  return {
    began: older.began,
    listed: newer.listed ?? older.listed,
    attempts: [...attempts.values()].sort((a, b) => a.attempt - b.attempt),
  }
}
