import { count } from '../../base/wording.js'
import type { IndexRecord, JobRecord, StoredFile } from '../../format/record.js'
import { outcomeOf } from '../../store/outcome.js'
import type { Cargo } from './cargo.js'
import type { Staged } from './stage.js'

const FINDINGS_PER_RECORD = 100

/** Where a record's files have come to lie. */
export interface Placed {
  /** For each file that the target has, or is about to get. */
  paths: Map<Cargo, string>
  added: Staged[]
  /** Those of the added files. */
  locations: string[]
  files: StoredFile[]
}

/** The target's record of an attempt, from the source's and the one that the target had. */
export function mergedRecord(
  { record, cargo }: { record: IndexRecord; cargo: Cargo[] },
  old: IndexRecord | undefined,
  placed: Placed,
): IndexRecord {
  const pathOf = new Map(Array.from(placed.paths, ([{ path }, now]) => [path, now]))
  const lacking = cargo.length - placed.paths.size
  const incoming: IndexRecord = {
    ...record,
    ...(lacking > 0 && gapFor(record, lacking)),
    jobs: record.jobs?.map((job) => movedJob(job, pathOf, placed.added)),
  }
  const incomingWins =
    !old || worthOf(incoming) > worthOf(old) || (worthOf(incoming) === worthOf(old) && placed.added.length > 0)
  const [best, other] = incomingWins ? [incoming, old] : [old, incoming]
  const { reason, retry, indexed } = best
  const isNew = new Set(placed.added.map(({ cargo: { path } }) => path))
  const findings = [
    ...(old?.findings ?? []),
    ...(record.findings ?? []).flatMap((each) =>
      isNew.has(each.path) ? { ...each, path: pathOf.get(each.path) ?? '' } : [],
    ),
    ...placed.added.flatMap((each) =>
      each.findings.map(({ rule, line }) => ({ rule, path: placed.paths.get(each.cargo) ?? '', line })),
    ),
  ]
  return {
    ...other,
    ...best,
    ...{ reason, retry, indexed, jobs: best.jobs ?? other?.jobs },
    ...kindsOf(best, other),
    locations: union(old?.locations, placed.locations),
    // The source's adopted files have been read, so the copy lists them.
    adopted: old?.adopted,
    files: [...(old?.files ?? []), ...placed.files],
    redactions: countsOf(record, old, placed),
    findings: findings.length > 0 ? findings.slice(0, FINDINGS_PER_RECORD) : undefined,
    parts: union(old?.parts, record.parts),
  }
}

function gapFor({ kinds, gaps }: IndexRecord, lacking: number): Pick<IndexRecord, 'outcome' | 'reason' | 'gaps'> {
  const gap = { outcome: 'failed', reason: `${count(lacking, 'file')} could not be copied` }
  return { ...gap, gaps: kinds && { ...gaps, ...Object.fromEntries(kinds.map((kind) => [kind, gap])) } }
}

/** A kind of asset that only the other record has asked for comes with its gap. */
function kindsOf(best: IndexRecord, other: IndexRecord | undefined): Partial<IndexRecord> {
  const { kinds, gaps } = best
  if (!kinds || !other?.kinds) return { kinds, gaps }
  const further = Object.entries(other.gaps ?? {}).filter(([kind]) => !kinds.includes(kind))
  const joined = { kinds: union(kinds, other.kinds), gaps }
  if (further.length === 0) return joined
  const all = { ...gaps, ...Object.fromEntries(further) }
  const holdsFiles = best.locations.length + other.locations.length > 0
  return { ...joined, gaps: all, ...outcomeOf({ ...best, gaps: all }, holdsFiles) }
}

/** The service's word counts for more than a path's, and a whole attempt for more than one with a gap. */
function worthOf({ indexed, outcome, retry, reason }: IndexRecord): number {
  return (indexed ? 0 : 8) + (outcome === 'archived' ? 4 : 0) + (retry ? 0 : 2) + (reason ? 0 : 1)
}

const union = (a: string[] = [], b: string[] = []): string[] => [...new Set([...a, ...b])]

function movedJob(job: JobRecord, pathOf: Map<string, string>, added: Staged[]): JobRecord {
  const { headline } = job
  // A headline is cut to length, so it can hold too little of a secret for a rule to know it.
  const hasLostSecret =
    headline && added.some(({ cargo, lines }) => cargo.path === job.path && lines.has(headline.line))
  return {
    ...job,
    path: job.path && pathOf.get(job.path),
    headline: hasLostSecret && !headline.text.includes('***') ? undefined : headline,
  }
}

function countsOf(record: IndexRecord, old: IndexRecord | undefined, { paths, added }: Placed): Record<string, number> {
  const counts = { ...old?.redactions }
  if (old && added.length === 0) return counts
  // A record counts for all of its files together. Where the target had some of them, it has counted those.
  const overlaps = paths.size > added.length
  for (const [rule, found] of Object.entries(record.redactions))
    counts[rule] = overlaps ? Math.max(counts[rule] ?? 0, found) : (counts[rule] ?? 0) + found
  for (const [rule, found] of added.flatMap(({ redactions }) => Object.entries(redactions)))
    counts[rule] = (counts[rule] ?? 0) + found
  return counts
}
