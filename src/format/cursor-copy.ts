import { between, subtract, union } from '../base/periods.js'
import type { Snapshot } from '../model/destination.js'
import { cursorNames, readCursor } from './cursor-file.js'
import { formatCursor, type Coverage, type Cursor, type SourceCursor } from './cursor.js'
import { cursorPath } from './layout.js'
import { remember } from './memory.js'

/** A copy has no config, and format 1 did not note it. */
const USUAL_RERUN_DAYS = 30

/** The cursor files that `target` gets once all that is wanted of `sources` has been copied to it. */
export async function copiedCursors(
  sources: Snapshot[],
  target: Snapshot,
  { since }: { since?: Date },
  now = Date.now(),
): Promise<[string, string][]> {
  const reading = { now, rerunDays: USUAL_RERUN_DAYS }
  const cursors = new Map<string, Cursor>()
  for (const snapshot of sources) {
    for (const name of await cursorNames(snapshot)) {
      const [copied, held] = [
        await readCursor(snapshot, name, reading),
        cursors.get(name) ?? (await readCursor(target, name, reading)),
      ]
      if (!copied) continue
      const joined = { ...held?.sources }
      for (const [key, source] of Object.entries(copied.sources)) {
        const pruned = since ? closedUpTo(source, Math.min(+since, now)) : source
        joined[key] = joined[key] ? joinSources(joined[key], pruned) : pruned
      }
      cursors.set(name, { ...copied, repositoryId: copied.repositoryId ?? held?.repositoryId, sources: joined })
    }
  }
  return Array.from(cursors, ([name, cursor]) => [cursorPath(name), formatCursor(cursor)])
}

function closedUpTo(source: SourceCursor, time: number): SourceCursor {
  const selections = source.selections.map((coverage) => ({
    ...coverage,
    requested: subtract(coverage.requested, between(-Infinity, time)),
    open: new Map([...coverage.open].filter(([, { began }]) => began > time)),
  }))
  return { ...source, selections, closed: Math.max(source.closed ?? time, time) }
}

function joinSources(a: SourceCursor, b: SourceCursor): SourceCursor {
  const savedOf = ({ selections }: SourceCursor): number => Math.max(0, ...selections.map(({ saved }) => saved))
  const [older, newer] = savedOf(a) > savedOf(b) ? [b, a] : [a, b]
  const selections = new Map<string, Coverage>()
  for (const coverage of [...older.selections, ...newer.selections]) {
    const key = [coverage.filters, ...coverage.kinds].join(' ')
    const earlier = selections.get(key)
    selections.set(key, earlier ? joinCoverage(earlier, coverage) : coverage)
  }
  const [builds, marks] = [new Map(older.builds), new Map(older.marks)]
  for (const [id, memory] of newer.builds) builds.set(id, remember(builds.get(id), memory))
  for (const [day, ofDay] of newer.marks) marks.set(day, new Set([...(marks.get(day) ?? []), ...ofDay]))
  const closed = Math.max(a.closed ?? -Infinity, b.closed ?? -Infinity)
  return {
    firstRun: Math.min(a.firstRun, b.firstRun),
    closed: closed === -Infinity ? undefined : closed,
    ...{ selections: [...selections.values()], builds, marks },
  }
}

/** What either left to do stays to do. Looking at it again costs a request, and the index prevents any second copy. */
function joinCoverage(older: Coverage, newer: Coverage): Coverage {
  const covered = union(older.covered, newer.covered)
  return {
    ...newer,
    start: Math.min(older.start, newer.start),
    covered,
    backlog: subtract(union(older.backlog, newer.backlog), covered),
    requested: union(older.requested, newer.requested),
    watched: union(older.watched, newer.watched),
    open: new Map([...older.open, ...newer.open]),
  }
}
