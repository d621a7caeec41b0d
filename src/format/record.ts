import * as z from 'zod'
import { parseJson } from '../base/json.js'
import { withoutPlaceholder } from './cursor-1.js'
import { ANY_KIND, gapOfRetry, gapSchema, retrySchema, timeSchema, type AttemptMemory } from './memory.js'

/** The reason of a record that lacks nothing, and has no files all the same. */
export const NOTHING_TO_STORE = 'it has no files of the configured kinds'

const text = z.string().optional()

const fileSchema = z.object({
  path: z.string(),
  bytes: z.number(),
  sha256: z.string(),
  /** The file that this is a gzip part of. */
  part_of: text,
})

const progressShape = { status: z.string(), started: timeSchema.optional(), ended: timeSchema.optional() }

const jobSchema = z.looseObject({
  name: z.string(),
  ...progressShape,
  url: text,
  /** Its log, as `search` names it. */
  path: text,
  steps: z.array(z.looseObject({ name: z.string(), ...progressShape })).optional(),
  failed_step: text,
  annotations: z.array(z.string()).optional(),
  headline: z.object({ line: z.number(), text: z.string() }).optional(),
})

/** Unknown fields and words are kept, so that releases can share an archive. */
const recordSchema = z.looseObject({
  ci: z.string(),
  repo: z.string(),
  id: z.string(),
  attempt: z.number(),
  outcome: z.string(),
  reason: text,
  type: z.string(),
  event: text,
  number: text,
  workflow: text,
  workflow_file: text,
  branch: text,
  tag: text,
  pr: text,
  commit: text,
  build_commit: text,
  status: z.string(),
  common_status: z.string(),
  began: timeSchema,
  started: timeSchema.optional(),
  ended: timeSchema.optional(),
  url: text,
  title: text,
  actor: text,
  jobs: z.array(jobSchema).optional(),
  /** Made by `index` from paths alone. The service's own record replaces it. */
  indexed: z.boolean().optional(),
  /** The folder or file of each asset. */
  locations: z.array(z.string()),
  /** The locations that were filled before we came, and whose files are not listed. */
  adopted: z.array(z.string()).optional(),
  files: z.array(fileSchema),
  redactions: z.record(z.string(), z.number()),
  findings: z.array(z.object({ rule: z.string(), path: z.string(), line: z.number() })).optional(),
  parts: z.array(z.string()),
  kinds: z.array(z.string()).optional(),
  gaps: z.record(z.string(), gapSchema).optional(),
  retry: retrySchema.optional(),
})

/** One line of the index: one attempt of a build, or a release. */
export type IndexRecord = z.infer<typeof recordSchema>
export type JobRecord = z.infer<typeof jobSchema>
export type StoredFile = z.infer<typeof fileSchema>

export function parseRecord(line: string): IndexRecord | undefined {
  return recordSchema.safeParse(parseJson(line)).data
}

export function memoryOf({ attempt, parts, kinds, gaps, retry, outcome, reason }: IndexRecord): AttemptMemory {
  if (kinds) return { attempt, parts, kinds, gaps }
  // Format 1 has the reason alone for a gap that is no longer asked for.
  const gap = retry ? gapOfRetry(retry) : { outcome: outcome === 'archived' ? 'gone' : outcome }
  const lacks = reason !== undefined && reason !== NOTHING_TO_STORE
  return { attempt, parts: withoutPlaceholder(parts), gaps: lacks ? { [ANY_KIND]: { ...gap, reason } } : undefined }
}

/** A release and a run can have the same id. */
export function buildKey({ ci, type, id }: Pick<IndexRecord, 'ci' | 'type' | 'id'>): string {
  return `${ci} ${type === 'release' ? type : 'build'} ${id}`
}

/** When this attempt ran. `began` is the first attempt's time. */
export const timeOf = ({ attempt, started, began }: IndexRecord): string => (attempt > 1 && started) || began

export function byTime(a: IndexRecord, b: IndexRecord): number {
  const time = (record: IndexRecord): number => Date.parse(timeOf(record))
  return time(a) - time(b) || a.attempt - b.attempt || a.id.localeCompare(b.id, 'en', { numeric: true })
}

/** How people call a build: "Test #412", "travis #12, attempt 2", "release v1.0". */
export function titleOf(
  record: Pick<IndexRecord, 'ci' | 'type' | 'id' | 'attempt' | 'workflow' | 'workflow_file' | 'number' | 'tag'>,
): string {
  if (record.type === 'release') return `release ${record.tag ?? record.id}`
  const again = record.attempt > 1 ? `, attempt ${record.attempt}` : ''
  return `${record.workflow ?? record.workflow_file ?? record.ci} #${record.number ?? record.id}${again}`
}
