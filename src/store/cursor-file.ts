import * as z from 'zod'
import { parseJson } from '../base/json.js'
import { iso } from '../base/time.js'
import { doneUpTo, sourceCursorSchema, type SourceCursor } from '../plan/cursor.js'
import type { Snapshot } from '../model/destination.js'
import type { Run } from '../model/run.js'
import { cursorPath, STATE_FOLDER, TINUOUS_STATE_FILES } from '../format/layout.js'

const FORMAT = 1

/** A cursor for each source, by name. */
export type Cursors = Record<string, SourceCursor>

const fileSchema = z.object({ format: z.literal(FORMAT), sources: z.record(z.string(), sourceCursorSchema) })
const tinuousSchema = z.record(z.string(), z.iso.datetime({ offset: true }).nullable())

/** The repository's cursors. An archive that has none yet starts from tinuous's times, if it has those. */
export async function readCursors(snapshot: Snapshot, run: Run): Promise<Cursors> {
  const path = cursorPath(run.repo)
  const bytes = await snapshot.read(path)
  if (bytes) return parseCursors(bytes, path)
  const times = Object.entries((await readTinuousState(snapshot, run)) ?? {})
  return Object.fromEntries(
    times.flatMap(([ci, time]) => {
      if (time === null) return []
      const names = run.feeds.filter(({ source }) => source.ci === ci).map(({ source }) => source.name)
      const start = iso(new Date(time))
      return [ci, ...names].map((name) => [name, { floor: start, watermark: start, open: {}, builds: {} }])
    }),
  )
}

/** The files that hold the cursors: tinuous's where it is kept, and then our own. */
export async function cursorDocuments(snapshot: Snapshot, run: Run, cursors: Cursors): Promise<[string, string][]> {
  // One build a line, so that a commit's difference is short.
  const text = JSON.stringify({ format: FORMAT, sources: cursors }).replace(/"[^"\\]+":\{"(?:began|floor)":/g, '\n$&')
  const own: [string, string] = [cursorPath(run.repo), `${text}\n`]
  const earlier = await readTinuousState(snapshot, run)
  if (!earlier && run.tinuousState === undefined) return [own]
  const times = { ...earlier }
  for (const ci of new Set(run.feeds.map(({ source }) => source.ci))) {
    const ofService = run.feeds.filter(({ source }) => source.ci === ci)
    const done = ofService.flatMap(({ source }) => cursors[source.name] ?? [])
    // A source with nothing open was done up to the listing, however old its newest build is.
    const held = done.filter((cursor) => doneUpTo(cursor) < Date.parse(cursor.watermark))
    const time = held.length > 0 ? Math.min(...held.map(doneUpTo)) : Math.max(...done.map(doneUpTo))
    if (done.length === ofService.length) times[ci] = iso(time).replace('Z', '+00:00')
  }
  return [[run.tinuousState ?? TINUOUS_STATE_FILES[0], JSON.stringify(times)], own]
}

function parseCursors(bytes: Buffer, path: string): Cursors {
  const json = parseJson(bytes.toString())
  const { data } = fileSchema.safeParse(json)
  if (data) return data.sources
  if (z.object({ format: z.number().gt(FORMAT) }).safeParse(json).success) {
    throw new Error(`${path} was written by a newer release of ci-archiver. Upgrade to go on.`)
  }
  throw new Error(
    `${path} is damaged. Restore it from history, or delete it: the index keeps stored builds from being fetched again.`,
  )
}

async function readTinuousState(snapshot: Snapshot, run: Run): Promise<z.infer<typeof tinuousSchema> | undefined> {
  for (const path of run.tinuousState === undefined ? TINUOUS_STATE_FILES : [run.tinuousState]) {
    const bytes = await snapshot.read(path)
    if (!bytes) continue
    // The file names no repository, so where several share an archive, it is nobody's.
    if (
      run.tinuousState === undefined &&
      (await snapshot.list(STATE_FOLDER)).some((other) => other !== cursorPath(run.repo))
    )
      break
    const { data } = tinuousSchema.safeParse(bytes.toString().trim() === '' ? {} : parseJson(bytes.toString()))
    if (!data) throw new Error(`${path} is not a tinuous state file, which maps each service to a time or null.`)
    return data
  }
  return undefined
}
