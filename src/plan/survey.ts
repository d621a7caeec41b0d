import { between, intersect, type Period } from '../base/periods.js'
import { iso } from '../base/time.js'
import type { OpenState } from '../format/cursor.js'
import type { IndexReader } from '../format/index-days.js'
import { checkTime } from '../http/retry.js'
import type { Run } from '../model/run.js'
import type { Listed, Slice } from '../model/source.js'
import { bookmarkFor } from './advance.js'
import { assess, type Assessor, type Work } from './assess.js'
import { hasWantedType } from './attempts.js'

/** What a run spends on looking for re-runs. */
const WATCH_REQUESTS = 20
/** A run stops asking about open builds of a state once so many have brought nothing. */
const MOST_FRUITLESS: Record<OpenState, number> = { running: Infinity, gap: 100, dormant: 32 }
const LOADS_AT_ONCE = 16

export interface Surveyor extends Omit<Assessor, 'index'> {
  run: Run
  /** A fresh one for each slice, so that a long backfill does not hold every day. */
  openIndex: () => IndexReader
}

/** A source's work, as it is asked for: what is due, this run's share of the watch, and then the open builds. */
export async function* survey(surveyor: Surveyor): AsyncGenerator<Work> {
  const { run, feed, ledger } = surveyor
  const { due, again } = ledger.schedule
  const seen = new Set<string>()
  // The check runs beside the listing, and no build is looked at before it has passed.
  const allowed = run.privacy?.check(feed.source)
  allowed?.catch(() => undefined)

  async function* slicesOf(period: Period, oldestFirst: boolean): AsyncGenerator<Slice> {
    run.log.debug(`${feed.source.title}: listing the builds from ${iso(period.after)} to ${iso(period.until)}`)
    const bookmark = bookmarkFor(ledger.bookmarks, period.until)
    for await (const slice of feed.source.list(period, { oldestFirst, bookmark })) {
      await allowed
      // New builds push a list down, so a bookmark that led nowhere gives way to those that follow.
      if (slice.period.after >= period.until) ledger.bookmarks = ledger.bookmarks.filter((each) => each !== bookmark)
      if (slice.bookmark) ledger.bookmarks.push(slice.bookmark)
      if (slice.warning) ledger.warnings.add(slice.warning)
      const builds = new Map(slice.builds.toReversed().map((build) => [build.id, build]))
      const wanted = [...builds.values()].filter(
        ({ id, facts }) => !seen.has(id) && hasWantedType(facts, run.selection),
      )
      yield { ...slice, builds: wanted.sort((a, b) => a.time - b.time) }
      if (slice.period.after > period.after || slice.period.until < period.until) checkTime(run.patience)
    }
  }

  async function* workIn(builds: Listed[]): AsyncGenerator<Work> {
    const assessor = { ...surveyor, index: surveyor.openIndex() }
    for (const { id } of builds) seen.add(id)
    // Days of the index that are read together share their round trips.
    const size = builds.some(({ requests }) => requests > 0) ? LOADS_AT_ONCE : builds.length
    for (let from = 0; from < builds.length; from += size) {
      const results = await Promise.allSettled(builds.slice(from, from + size).map((build) => assess(assessor, build)))
      yield* results.flatMap((result) => (result.status === 'fulfilled' && result.value) || [])
      for (const result of results) if (result.status === 'rejected') throw result.reason
    }
  }

  async function* take({ period, builds }: Slice): AsyncGenerator<Work> {
    ledger.noteSlice(period, builds)
    yield* workIn(builds)
  }

  /** Goes down through the watched periods, from where the last run stopped. */
  async function* watch(): AsyncGenerator<Work> {
    const { turn = Infinity } = ledger.coverage
    const below = intersect(ledger.schedule.watch, between(-Infinity, turn))
    // A small quota is left for the open builds too.
    let budget = Math.min(WATCH_REQUESTS, (feed.source.spare?.() ?? Infinity) / 2)
    for (const period of (below.length > 0 ? below : ledger.schedule.watch).toReversed()) {
      for await (const found of slicesOf(period, false)) {
        const slice = affordable(found, budget)
        budget -= slice.requests
        const isLast = slice.period.after <= (ledger.schedule.watch[0]?.after ?? 0)
        ledger.watch = { turn: isLast ? undefined : slice.period.after }
        yield* take(slice)
        if (budget <= 0) return
      }
    }
  }

  async function* followUp(state: OpenState): AsyncGenerator<Work> {
    const waiting = [...ledger.coverage.open].filter(([id, open]) => open.state === state && !seen.has(id))
    // Each run begins elsewhere, so that none is starved.
    const queue = waiting.splice(Math.floor(Math.random() * waiting.length)).concat(waiting)
    const type = feed.source.kinds.includes('release') ? 'release' : 'other'
    for (ledger.fruitless = 0; queue.length > 0 && ledger.fruitless < MOST_FRUITLESS[state];) {
      await allowed
      const builds = queue.splice(0, LOADS_AT_ONCE).map(([id, { began }]): Listed => {
        ledger.noteFollowUp(id)
        return {
          id,
          began: new Date(began),
          time: began,
          facts: { type },
          requests: 1,
          load: () => feed.source.get(id),
        }
      })
      let idle = builds.length
      for await (const work of workIn(builds)) {
        idle--
        yield work
      }
      ledger.fruitless += idle
    }
    if (state === 'gap') ledger.unasked = queue.length
  }

  for (const period of [...due, ...again]) for await (const slice of slicesOf(period, true)) yield* take(slice)
  ledger.isListed = true
  if (run.selection.commit) return
  yield* watch()
  for (const state of ['running', 'gap', 'dormant'] as const) yield* followUp(state)
}

/** As much of a slice, from its newest build down, as a budget allows. `requests` then counts the loading too. */
function affordable(slice: Slice, budget: number): Slice {
  const builds = [...slice.builds]
  const kept: Listed[] = []
  let { requests } = slice
  for (let next = builds.pop(); next; next = builds.pop()) {
    const last = kept[0]
    if (last && next.requests > 0 && requests >= budget && next.time < last.time) {
      return { ...slice, period: { after: next.time, until: slice.period.until }, builds: kept, requests }
    }
    kept.unshift(next)
    requests += next.requests
  }
  return { ...slice, requests }
}
