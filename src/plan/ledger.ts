import { covers, subtract, union, type Period, type Periods } from '../base/periods.js'
import type { Coverage } from '../format/cursor.js'
import type { BuildMemory } from '../format/memory.js'
import type { Bookmark, Listed } from '../model/source.js'
import type { Findings } from './advance.js'
import type { Standing } from './attempts.js'
import type { Schedule, Scope } from './coverage.js'

/** What a run has found of one source, and what of that no commit holds yet. */
export class Ledger {
  watch: Findings['watch']
  bookmarks: Bookmark[]
  /** Whether the source has answered, or the run has stopped for want of time or quota. Else the cursor stays. */
  hasBegun = false
  /** Whether every period that is due has been listed. */
  isListed = false
  /** Follow-ups that have brought nothing, and gaps that were not asked about because of that. */
  fruitless = 0
  unasked = 0
  running = 0
  readonly unanswered: { id: string; build: string; url?: string; reason: string; isRefused: boolean }[] = []
  readonly warnings = new Set<string>()

  private listed: Periods = []
  private readonly newTimes: number[] = []
  /** A build that was asked for by its id lies in no slice. */
  private readonly pending = new Map<string, { time: number; slice: Period } | undefined>()
  private standings = new Map<string, Standing>()
  private memories = new Map<string, BuildMemory>()

  constructor(
    readonly scope: Scope,
    readonly coverage: Coverage,
    readonly schedule: Schedule,
  ) {
    this.bookmarks = [...coverage.bookmarks]
  }

  /** A slice's builds are pending until each is settled, or committed. */
  noteSlice(slice: Period, builds: Listed[]): void {
    this.hasBegun = true
    this.listed = union(this.listed, [slice])
    for (const { id, time, began } of builds) {
      this.pending.set(id, { time: time > slice.after ? time : +began, slice })
      if (covers(this.schedule.due, time)) this.newTimes.push(time)
    }
  }

  noteFollowUp(id: string): void {
    this.hasBegun = true
    this.pending.set(id, undefined)
  }

  /** For a build of which nothing is to be fetched. */
  settle(id: string, standing?: Standing, memory?: BuildMemory): void {
    this.pending.delete(id)
    if (standing) this.standings.set(id, standing)
    if (memory) this.memories.set(id, memory)
  }

  get pendingCount(): number {
    return this.pending.size
  }

  /** How many of the builds that are due no commit holds yet, as far as that is known. */
  get left(): number {
    const { due, again } = this.schedule
    return subtract(union(due, again), this.listed).length === 0 ? this.pending.size : Infinity
  }

  /** For a commit that deals with these builds. What is settled from now on goes into the next one. */
  take(done: ReadonlySet<string>): Findings {
    const { scope, schedule, listed, watch, standings, memories } = this
    ;[this.standings, this.memories] = [new Map<string, Standing>(), new Map<string, BuildMemory>()]
    const [pending, counted] = [this.pendingPeriods(done), this.newTimes.length]
    return {
      scope,
      schedule,
      listed,
      pending,
      counted,
      watch: watch && { ...watch },
      bookmarks: [...this.bookmarks],
      standings,
      memories,
    }
  }

  /** Whether the next run has less to list, though this one may have stored nothing. */
  hasMovedOn(): boolean {
    const pending = this.pendingPeriods(new Set())
    const lowest = (bookmarks: Bookmark[]): number => Math.min(...bookmarks.map(({ until }) => until))
    const hasSkipped = this.pending.size === 0 && lowest(this.bookmarks) < lowest(this.coverage.bookmarks)
    return hasSkipped || this.newTimes.some((time) => !covers(pending, time))
  }

  /** One period for each slice, from its first pending build to its last, which keeps the cursor short. */
  private pendingPeriods(done: ReadonlySet<string>): Periods {
    const spans = new Map<Period, Period>()
    for (const [id, place] of this.pending) {
      if (!place || done.has(id)) continue
      const { after = Infinity, until = -Infinity } = spans.get(place.slice) ?? {}
      spans.set(place.slice, { after: Math.min(after, place.time - 1), until: Math.max(until, place.time) })
    }
    return union([...spans.values()])
  }
}
