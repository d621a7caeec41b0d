import * as z from 'zod'

/** A field that may be absent, null or of a form that we do not know. None of that may stop a run. */
export function optional<T>(schema: z.ZodType<T>): z.ZodType<T | undefined> {
  return schema.optional().catch(undefined)
}

export const id = z.union([z.string().min(1), z.number()]).transform(String)
export const time = z
  .string()
  .transform((text) => new Date(text))
  .pipe(z.date())

export const maybeText = optional(id)
export const maybeTime = optional(time)
export const status = z.string().min(1).catch('unknown')

export function listOf<T>(item: z.ZodType<T>): z.ZodType<T[]> {
  return z
    .array(item)
    .nullish()
    .transform((items) => items ?? [])
}
