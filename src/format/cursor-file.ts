import * as z from 'zod'
import { parseJson } from '../base/json.js'
import type { Snapshot } from '../model/destination.js'
import { cursor1Schema, migrateSource, type Circumstances } from './cursor-1.js'
import { cursorSchema, FORMAT, type Cursor } from './cursor.js'
import { cursorPath, repoOfCursorPath, STATE_FOLDER, TINUOUS_STATE_FILES } from './layout.js'

/** How many cursors with no id are asked about, in search of a former name. */
const MOST_ASKED = 20

export type Reading = Omit<Circumstances, 'followsTinuous'> & { tinuousState?: string }

/** The cursor that is kept under a name, in any format. */
export async function readCursor(snapshot: Snapshot, repo: string, reading: Reading): Promise<Cursor | undefined> {
  const path = cursorPath(repo)
  const bytes = await snapshot.read(path)
  if (!bytes) return undefined
  const json = parseJson(bytes.toString())
  const current = cursorSchema.safeParse(json).data
  if (current) return current
  const former = cursor1Schema.safeParse(json).data
  if (former) {
    const files = reading.tinuousState === undefined ? TINUOUS_STATE_FILES : [reading.tinuousState]
    const followsTinuous = (await Promise.all(files.map((file) => snapshot.kind(file)))).includes('file')
    const sources = Object.entries(former.sources).map(
      ([name, source]) => [name, migrateSource(source, { ...reading, followsTinuous })] as const,
    )
    return { home: repo, sources: Object.fromEntries(sources) }
  }
  if (z.object({ format: z.number().gt(FORMAT) }).safeParse(json).success) {
    throw new Error(`${path} was written by a newer release of ci-archiver. Upgrade to go on.`)
  }
  throw new Error(
    `${path} is damaged. Restore it from history, or delete it: the index keeps stored builds from being fetched again.`,
  )
}

/** The repositories that have a cursor in an archive. */
export async function cursorNames(snapshot: Snapshot): Promise<string[]> {
  return (await snapshot.list(STATE_FOLDER)).flatMap((path) => repoOfCursorPath(path) ?? [])
}

/** Of `names`, the one under which a repository was archived last before it was renamed or transferred. */
export async function formerName(
  snapshot: Snapshot,
  names: string[],
  id: string,
  identify: (repo: string) => Promise<string | undefined>,
): Promise<string | undefined> {
  const headSchema = z.object({ repository_id: z.string().optional() })
  const heads = await Promise.all(
    names.map(async (name) => {
      const text = String(await snapshot.read(cursorPath(name)))
      const saved = Array.from(text.matchAll(/"saved":"([^"]+)"/g), ([, time = '']) => Date.parse(time))
      return { name, id: headSchema.safeParse(parseJson(text)).data?.repository_id, saved: Math.max(0, ...saved) }
    }),
  )
  const [known] = heads.filter((head) => head.id === id).sort((a, b) => b.saved - a.saved)
  if (known) return known.name
  // Format 1 has no id, but GitHub still answers to a former name.
  for (const { name } of heads.filter((head) => head.id === undefined).slice(0, MOST_ASKED)) {
    if ((await identify(name)) === id) return name
  }
  return undefined
}
