import { between, intersect, lengthOf, subtract, union, type Periods } from '../base/periods.js'
import { DAY, SECOND } from '../base/time.js'
import type { Coverage, SourceCursor } from '../format/cursor.js'
import { dayOf } from '../format/layout.js'
import { remember, type BuildMemory } from '../format/memory.js'
import type { Bookmark } from '../model/source.js'
import type { Standing } from './attempts.js'
import { coverageOf, horizonOf, isOf, presentOf, unsettledFrom, type Schedule, type Scope } from './coverage.js'

/** So many watched builds are held in full, which spares a re-run the search for its first attempt's day. */
const REMEMBERED = 200
/** A selection that has not run for this long, while another has, is forgotten. */
const UNUSED = 90 * DAY
/** After this long its marks go, which only makes its next run read the index. */
const UNMARKED = 8 * DAY
/** Coverage that has only passed unwanted builds is saved when listing it again would take this long, or this many. */
const IDLE = { time: 30 * DAY, builds: 200 }

/** What one run has found of one source so far. */
export interface Findings {
  scope: Scope
  schedule: Schedule
  listed: Periods
  /** Where builds of those periods lie that no commit has dealt with. */
  pending: Periods
  /** How many builds the due periods had. */
  counted: number
  /** Absent until the watch begins. */
  watch?: { turn?: number }
  bookmarks: Bookmark[]
  standings: Map<string, Standing>
  memories: Map<string, BuildMemory>
}

export function blankSource(now: number, closed?: number): SourceCursor {
  return { firstRun: now, closed, selections: [], builds: new Map(), marks: new Map() }
}

/** The bookmark that skips the most on the way to a time. */
export function bookmarkFor(bookmarks: Bookmark[], until: number): Bookmark | undefined {
  return bookmarks
    .filter((each) => each.until >= until)
    .sort((a, b) => b.until - a.until)
    .at(-1)
}

/**
 * The cursor after a commit. It builds on whatever cursor the destination holds by then, which is all that merging with
 * an overlapping run takes.
 */
export function advance(source: SourceCursor, findings: Findings): SourceCursor {
  const { scope, standings, memories } = findings
  const before = coverageOf(source, scope)
  const open = new Map(before.open)
  const marks = new Map(source.marks)
  for (const [id, { began, open: state, mark }] of standings) {
    if (state) open.set(id, { began, state })
    else open.delete(id)
    if (!mark) continue
    const day = dayOf(began)
    if (marks.get(day) === source.marks.get(day)) marks.set(day, new Set(marks.get(day)))
    marks.get(day)?.add(mark)
  }
  const builds = new Map(source.builds)
  for (const [id, memory] of memories) builds.set(id, remember(builds.get(id), memory))

  const coverage = { ...(scope.selection.commit ? before : cover(before, findings)), saved: scope.now, open }
  const others = source.selections.filter((each) => !isOf(each, scope) && scope.now - each.saved < UNUSED)
  return withoutSettled({ ...source, selections: [coverage, ...others], builds, marks }, scope)
}

function cover(before: Coverage, { scope, schedule, pending, watch, ...findings }: Findings): Coverage {
  const past = between(-Infinity, presentOf(scope))
  const done = subtract(intersect(findings.listed, past), pending)
  const settled = between(-Infinity, horizonOf(scope))
  // A bound may keep a period from its last look. Should the bound move back, the period is then due again.
  const unlooked = subtract(intersect(before.watched, settled), schedule.watchable)
  const covered = subtract(union(before.covered, done), union(pending, scope.forgetsIndex ? [] : unlooked))
  const wanted = intersect(schedule.wanted, past)
  const backlog = intersect(subtract(union(before.backlog, intersect(schedule.due, wanted), pending), covered), past)
  const requested = subtract(
    union(before.requested, intersect(schedule.requested, past)),
    intersect(done, schedule.requested),
  )
  const lastLooks = union(intersect(done, settled), unlooked)
  const turn = watch ? watch.turn : before.turn
  const resumed = [turn, ...[...backlog, ...requested].map(({ until }) => until)]
  return {
    ...{ ...before, covered, backlog, requested, turn },
    reach: wanted[0] ? Math.max(before.reach ?? 0, wanted[0].until) : before.reach,
    watched: subtract(union(before.watched, schedule.watch, done), lastLooks),
    bookmarks: [...new Set(resumed.flatMap((time) => (time && bookmarkFor(findings.bookmarks, time)) || []))],
  }
}

/** Drops what the cursor holds of builds that no listing will show again, or that the index can speak for. */
function withoutSettled(source: SourceCursor, scope: Scope): SourceCursor {
  const { now, forgetsIndex, selection } = scope
  const active = source.selections.filter(({ saved }) => forgetsIndex ?? now - saved < UNMARKED)
  const earliest = Math.min(...active.map(unsettledFrom))
  const needed = forgetsIndex
    ? union(between(earliest, Infinity), ...active.flatMap(({ backlog, requested }) => [backlog, requested]))
    : between(Math.max(earliest, horizonOf(scope) - (selection.rerunDays + 30) * DAY), Infinity)
  const isNeeded = (from: number, to: number): boolean => intersect(needed, between(from - SECOND, to)).length > 0
  const isOpen = (id: string): boolean => source.selections.some(({ open }) => open.has(id))
  const timeOf = ({ began, listed = began }: BuildMemory): number => Date.parse(listed)
  const watched = [...source.builds]
    .filter(([id, memory]) => !isOpen(id) && isNeeded(Date.parse(memory.began) - DAY, timeOf(memory)))
    .sort(([, a], [, b]) => timeOf(a) - timeOf(b))
  return {
    ...source,
    builds: new Map([
      ...(forgetsIndex ? watched : watched.slice(-REMEMBERED)),
      ...[...source.builds].filter(([id]) => isOpen(id)),
    ]),
    // With no index every build is held in full, and marks would add nothing.
    marks: new Map(
      forgetsIndex ? [] : [...source.marks].filter(([day]) => isNeeded(Date.parse(day), Date.parse(day) + DAY)).sort(),
    ),
  }
}

/** Whether a cursor must be saved even though no record has changed. */
export function isNews(before: SourceCursor, after: SourceCursor, { scope, schedule, counted }: Findings): boolean {
  const [was, is] = [coverageOf(before, scope), coverageOf(after, scope)]
  const owed = ({ open, backlog, requested, turn, bookmarks }: Coverage): string =>
    JSON.stringify([[...open].sort(), backlog, requested, turn, bookmarks])
  if (owed(was) !== owed(is)) return true
  if (scope.selection.commit) return false
  // A bound that moves with the time must not pass what is listed but unsaved, or it would seem to be lost.
  const idleTime = Math.min(IDLE.time, lengthOf(schedule.wanted) / 2 || Infinity)
  return (
    schedule.passed !== undefined ||
    counted > IDLE.builds ||
    [...after.marks].some(([day, marks]) => marks.size > (before.marks.get(day)?.size ?? 0)) ||
    (before.selections.length > 0 && lengthOf(subtract(is.covered, was.covered)) > idleTime)
  )
}

/** The time up to which nothing is left to do, which is all that tinuous's state can say. */
export function doneUpTo(source: SourceCursor, scope: Scope): number | undefined {
  const { covered, backlog, open } = coverageOf(source, scope)
  const waiting = [...open.values()].flatMap(({ began, state }) => (state === 'dormant' ? [] : began - SECOND))
  const end = covered.at(-1)?.until ?? source.closed
  return end && waiting.reduce((a, b) => Math.min(a, b), Math.min(end, backlog[0]?.after ?? end))
}
