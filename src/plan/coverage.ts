import { between, intersect, subtract, union, type Periods } from '../base/periods.js'
import { DAY, HOUR, MINUTE } from '../base/time.js'
import { ANY_FILTERS, type Coverage, type SourceCursor } from '../format/cursor.js'
import type { Selection } from '../model/run.js'

const FIRST_LOOK_BACK = 90 * DAY
/** Even with `rerun-days: 0` a period is listed a second time, for builds that showed up late. */
const SHORTEST_WATCH = HOUR
/** No build is older than its commit, give or take a wrong clock. */
const COMMIT_MARGIN = 7 * DAY

/** One selection of one source, at one moment. */
export interface Scope {
  filters: string
  kinds: string[]
  selection: Selection
  now: number
  forgetsIndex?: boolean
}

/** The last minute is listed but not covered: a build of this second may be missing, and clocks differ. */
export const presentOf = ({ now }: Scope): number => now - MINUTE

/** A period that lies before this when it is listed has had its last look. */
export const horizonOf = ({ now, selection }: Scope): number =>
  now - Math.max(SHORTEST_WATCH, selection.rerunDays * DAY)

export const isOf = (coverage: Coverage, { filters, kinds }: Scope): boolean =>
  coverage.filters === ANY_FILTERS || (coverage.filters === filters && coverage.kinds.join() === kinds.join())

/** The earliest time at which a selection may still find something to do. */
export function unsettledFrom({ watched, covered, start }: Coverage): number {
  return Math.min(watched[0]?.after ?? Infinity, covered.at(-1)?.until ?? start)
}

/** A selection's coverage. A new one takes over what the one before it left to do. */
export function coverageOf({ selections, closed }: SourceCursor, scope: Scope): Coverage {
  const { filters, kinds, selection, now } = scope
  const newestFirst = selections.toSorted((a, b) => b.saved - a.saved)
  const siblings = newestFirst.filter((each) => each.filters === filters)
  const same =
    newestFirst.find((each) => isOf(each, scope)) ??
    siblings.find((each) => kinds.every((kind) => each.kinds.includes(kind)))
  if (same) return { ...same, filters, kinds }

  const blank = { filters, kinds, saved: now, covered: [], watched: [], bookmarks: [] }
  const earlier = siblings[0] ?? newestFirst[0]
  if (!earlier) {
    const start = +(selection.asked?.since ?? Math.min(+(selection.since ?? now), now - FIRST_LOOK_BACK))
    return { ...blank, start: Math.min(start, now), reach: closed, backlog: [], requested: [], open: new Map() }
  }
  const { reach, backlog, requested, open } = earlier
  // A further kind is fetched for the builds that are still watched. Other filters look back as far as a first run.
  const [undone] = subtract(between(Math.max(earlier.start, closed ?? 0), Infinity), earlier.covered)
  const further = siblings[0] ? (undone?.after ?? now) : now - FIRST_LOOK_BACK
  const start = Math.min(unsettledFrom(earlier), further)
  // With no index, nothing would tell which builds of a settled period are stored.
  const covered = scope.forgetsIndex ? subtract(earlier.covered, earlier.watched) : []
  return { ...blank, start, reach, backlog, requested, open, covered }
}

/** The periods that one run goes through, in this order. */
export interface Schedule {
  /** Wanted and not covered. */
  due: Periods
  /** Covered, and asked for again. */
  again: Periods
  watch: Periods
  /** Where gaps of any outcome reopen. */
  requested: Periods
  /** What the config wants, and what it lets be watched. */
  wanted: Periods
  watchable: Periods
  /** What a setting now leaves behind for good. */
  passed?: { key: string; periods: Periods }
}

const ALL_TIME = between(-Infinity, Infinity)

export function scheduleOf({ closed = -Infinity }: SourceCursor, coverage: Coverage, scope: Scope): Schedule {
  const { selection, now } = scope
  const { asked, commit } = selection
  const until = Math.min(now, +(asked?.until ?? (commit ? undefined : selection.until) ?? now))
  const done = union(coverage.covered, between(-Infinity, closed))
  if (asked?.since ?? commit) {
    const made = commit?.made && +commit.made < now ? +commit.made - COMMIT_MARGIN : 0
    const requested = between(+(asked?.since ?? Math.max(0, made)), until)
    const due = commit ? requested : subtract(requested, done)
    return { due, again: subtract(requested, due), watch: [], requested, wanted: [], watchable: ALL_TIME }
  }

  const since = +(selection.since ?? -Infinity)
  const furthest = now - (selection.maxDaysBack ?? Infinity) * DAY
  const { reach = -Infinity } = coverage
  // `max-days-back` yields to a `since` that no run has reached yet.
  const bound = selection.since && since >= reach ? since : Math.max(since, furthest)
  const wanted = between(bound === -Infinity ? coverage.start : bound, until)
  const backlog = intersect(coverage.backlog, between(since, until))
  const requested = intersect(coverage.requested, between(-Infinity, +(asked?.until ?? now)))
  const due = subtract(union(wanted, backlog, requested), done)
  const watchable = between(Math.max(since, furthest, closed), until)
  // With the index to tell what is stored, a longer `rerun-days` also takes in periods that had been settled.
  const recent = scope.forgetsIndex ? [] : intersect(coverage.covered, between(horizonOf(scope), now))
  const passed = reach > -Infinity && wanted.length > 0 ? subtract(between(reach, bound), union(done, due)) : []
  return {
    ...{ due, again: subtract(requested, due), requested, wanted, watchable },
    watch: subtract(intersect(union(coverage.watched, recent), watchable), requested),
    passed: passed.length > 0 ? { key: bound === since ? 'since' : 'max-days-back', periods: passed } : undefined,
  }
}
