import * as z from 'zod'
import { parseJson } from '../base/json.js'
import { iso } from '../base/time.js'
import { cursorNames, formerName, readCursor, type Reading } from '../format/cursor-file.js'
import { formatCursor, type Cursor } from '../format/cursor.js'
import { cursorPath, TINUOUS_STATE_FILES } from '../format/layout.js'
import type { Snapshot } from '../model/destination.js'
import type { Feed, Run } from '../model/run.js'
import { digest } from '../paths/safe-names.js'
import { blankSource, doneUpTo } from '../plan/advance.js'
import type { Scope } from '../plan/coverage.js'

const tinuousSchema = z.record(z.string(), z.iso.datetime({ offset: true }).nullable())

/** Where a run begins. */
export interface Start {
  now: number
  cursor: Cursor
  repositoryId: Promise<string | undefined>
  /** Whether finding the cursor took a search that the next run should be spared. */
  mustBeSaved: boolean
}

export function scopeOf({ selection, destination }: Run, { source, filters }: Feed, now: number): Scope {
  const { types, statuses } = selection
  const settings = source.kinds.includes('release') ? [] : [filters, types?.toSorted(), statuses?.toSorted()]
  const { forgetsIndex } = destination
  return { filters: digest(JSON.stringify(settings)), kinds: source.kinds.toSorted(), selection, now, forgetsIndex }
}

function readingOf({ selection, destination, tinuousState }: Run, now: number): Reading {
  return { now, rerunDays: selection.rerunDays, forgetsIndex: destination.forgetsIndex, tinuousState }
}

/** The repository's cursor: its own, or the one of its former name, or one made from tinuous's times, or a blank one. */
export async function startOf(run: Run, snapshot: Snapshot, now: number): Promise<Start> {
  // Without the id a run works as well, and the next one asks again.
  const idIfKnown = (): Promise<string | undefined> => run.identify(run.repo).catch(() => undefined)
  const own = await readCursor(snapshot, run.repo, readingOf(run, now))
  if (own)
    return {
      now,
      cursor: own,
      repositoryId: own.repositoryId ? Promise.resolve(own.repositoryId) : idIfKnown(),
      mustBeSaved: false,
    }

  const [others, times] = await Promise.all([cursorNames(snapshot), readTinuousState(snapshot, run)])
  // Here a failure must stop the run: starting anew under a new name would store everything again.
  const id = others.length > 0 ? await run.identify(run.repo) : undefined
  const name = id && (await formerName(snapshot, others, id, run.identify))
  const former = name ? await readCursor(snapshot, name, readingOf(run, now)) : undefined
  const sources = Object.entries(times ?? {}).flatMap(([ci, time]) => {
    const names = [ci, ...run.feeds.flatMap(({ source }) => (source.ci === ci ? source.name : []))]
    return time === null ? [] : names.map((each) => [each, blankSource(now, Math.min(now, Date.parse(time)))] as const)
  })
  const cursor = former ?? { home: run.repo, sources: Object.fromEntries(sources) }
  return { now, cursor, repositoryId: idIfKnown(), mustBeSaved: id !== undefined && !run.selection.commit }
}

/** The cursor as a later snapshot has it. */
export async function currentCursor(run: Run, snapshot: Snapshot, start: Start): Promise<Cursor> {
  return (await readCursor(snapshot, run.repo, readingOf(run, start.now))) ?? start.cursor
}

/** The files that hold the cursor: tinuous's where it is kept, and then our own. */
export async function cursorDocuments(
  run: Run,
  snapshot: Snapshot,
  start: Start,
  cursor: Cursor,
): Promise<[string, string][]> {
  const [earlier, repositoryId] = await Promise.all([readTinuousState(snapshot, run), start.repositoryId])
  const own: [string, string] = [
    cursorPath(run.repo),
    formatCursor({ ...cursor, repositoryId: repositoryId ?? cursor.repositoryId }),
  ]
  if (run.selection.commit ?? (!earlier && run.tinuousState === undefined)) return [own]
  const times = { ...earlier }
  for (const ci of new Set(run.feeds.map(({ source }) => source.ci))) {
    const done = run.feeds
      .filter(({ source }) => source.ci === ci)
      .map((feed) =>
        doneUpTo(cursor.sources[feed.source.name] ?? blankSource(start.now), scopeOf(run, feed, start.now)),
      )
    if (done.every((time) => time !== undefined)) times[ci] = iso(Math.min(...done)).replace('Z', '+00:00')
  }
  return [[run.tinuousState ?? TINUOUS_STATE_FILES[0], JSON.stringify(times)], own]
}

async function readTinuousState(snapshot: Snapshot, run: Run): Promise<z.infer<typeof tinuousSchema> | undefined> {
  const isOthers = (name: string): boolean => cursorPath(name) !== cursorPath(run.repo)
  for (const path of run.tinuousState === undefined ? TINUOUS_STATE_FILES : [run.tinuousState]) {
    const bytes = await snapshot.read(path)
    if (!bytes) continue
    // The file names no repository, so where several share an archive, it is nobody's.
    if (run.tinuousState === undefined && (await cursorNames(snapshot)).some(isOthers)) break
    const { data } = tinuousSchema.safeParse(bytes.toString().trim() === '' ? {} : parseJson(bytes.toString()))
    if (!data) throw new Error(`${path} is not a tinuous state file, which maps each service to a time or null.`)
    return data
  }
  return undefined
}
