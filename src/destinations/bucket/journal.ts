import { setTimeout as sleep } from 'node:timers/promises'
import pLimit from 'p-limit'
import * as z from 'zod'
import { parseJson } from '../../base/json.js'
import { OWN_FOLDER } from '../../format/layout.js'
import { textContent } from './content.js'
import type { Objects } from './objects.js'

/**
 * A bucket cannot change many objects at once, so one object says what counts. A writer claims its paths in it, uploads
 * the files, and commits with one conditional write that drops the claims and holds the new documents. It then puts
 * those in their places; if it is killed, whoever comes next does. There is no lock, so nobody waits for the dead.
 */
export const JOURNAL = `${OWN_FOLDER}/journal.json`

const FORMAT = 1
const MOST_RACES = 100
/** Above this many bytes, asking whether it has changed is cheaper than reading it. */
const LARGE = 64e3

const claimSchema = z.object({
  sha256: z.string(),
  /** What earlier claims meant to put there. Those can never be committed, so their bytes may be replaced. */
  displaced: z.array(z.string()).optional(),
})
export type Claim = z.infer<typeof claimSchema>

const fileSchema = z.object({
  format: z.literal(FORMAT),
  commit: z.string(),
  claims: z.array(z.tuple([z.string(), claimSchema])),
  documents: z.array(z.tuple([z.string(), z.string()])),
})

export interface JournalState {
  /** Changes whenever what the archive holds does. Empty before the first commit. */
  commit: string
  /** The paths whose files, if they are there, are not part of the archive. */
  claims: Map<string, Claim>
  /** Those of the last commit, until all are in their places. */
  documents: Map<string, string>
}

export interface Journal {
  /** As it was last seen. */
  state(): JournalState
  exists(): boolean
  /** Gives a state that is no older than the call. */
  refresh(): Promise<JournalState>
  /** Asks `change` again, with the newer state, until it gives none or its answer is written, which gives true. */
  update(change: (state: JournalState) => JournalState | undefined): Promise<boolean>
}

export function openJournal(objects: Objects, place: string): Journal {
  let seen: { state: JournalState; version?: string; length: number } = { state: emptyState(), length: 0 }
  // In turns, so that a slow answer cannot replace a newer one.
  const inTurn = pLimit(1)
  let waiting: Promise<JournalState> | undefined

  async function load(): Promise<JournalState> {
    if (seen.length > LARGE && (await objects.version(JOURNAL)) === seen.version) return seen.state
    const found = await objects.read(JOURNAL)
    const state = found ? parseState(found.bytes, `${place}/${JOURNAL}`) : emptyState()
    seen = { state, version: found?.version, length: found?.bytes.length ?? 0 }
    return state
  }

  async function tryOnce(change: Parameters<Journal['update']>[0]): Promise<'written' | 'left' | 'lost'> {
    const state = change(seen.state)
    if (!state) return 'left'
    const { commit, claims, documents } = state
    const content = textContent(
      JSON.stringify({ format: FORMAT, commit, claims: [...claims], documents: [...documents] }),
    )
    const version = await objects.put(JOURNAL, content, seen.version)
    if (version === undefined) return 'lost'
    seen = { state, version, length: content.length }
    return 'written'
  }

  const refresh = (): Promise<JournalState> =>
    (waiting ??= inTurn(() => {
      waiting = undefined
      return load()
    }))

  return {
    state: () => seen.state,
    exists: () => seen.version !== undefined,
    refresh,
    async update(change) {
      for (let lost = 0; ; lost++) {
        const result = await inTurn(tryOnce, change)
        if (result !== 'lost') return result === 'written'
        await afterLostRace(lost, place)
        await refresh()
      }
    },
  }
}

/** Waits the longer the more races in a row were lost, so that the writers fall out of step. */
export async function afterLostRace(lost: number, place: string): Promise<void> {
  if (lost === MOST_RACES)
    throw new Error(`Other writers changed ${place} ${lost} times in a row. Let fewer jobs write to it at once.`)
  await sleep(Math.random() * Math.min(lost, 20) * 100)
}

const emptyState = (): JournalState => ({ commit: '', claims: new Map(), documents: new Map() })

function parseState(bytes: Buffer, name: string): JournalState {
  const json = parseJson(bytes.toString())
  const { data } = fileSchema.safeParse(json)
  if (data) return { commit: data.commit, claims: new Map(data.claims), documents: new Map(data.documents) }
  if (z.object({ format: z.number().gt(FORMAT) }).safeParse(json).success)
    throw new Error(`${name} was written by a newer release of ci-archiver. Upgrade to go on.`)
  throw new Error(`${name} is damaged. Delete it while no run is writing.`)
}
