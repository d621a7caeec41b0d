import { randomUUID } from 'node:crypto'
import pLimit from 'p-limit'
import type { Changes } from '../../model/destination.js'
import { fileContent, type Content } from './content.js'
import type { Journal, JournalState } from './journal.js'
import { sha256Of, type Objects } from './objects.js'

const FILES_AT_ONCE = 32
/** Above this many bytes, it pays to ask whether a file is there before sending it. */
const LARGE = 1e6

export interface NewFile {
  path: string
  content: Content
  sha256: string
  /** In its place, under our claim. */
  uploaded?: boolean
}

/** Hashes the files, but for those that an `earlier` plan of the same commit had too. */
export function describeFiles(files: Changes['files'], earlier: Map<string, NewFile>): Promise<NewFile[]> {
  return pLimit(FILES_AT_ONCE).map(files, async ({ path, source }) => {
    const key = `${source}\0${path}`
    const content = earlier.get(key)?.content ?? (await fileContent(path, source))
    const file = earlier.get(key) ?? { path, content, sha256: await sha256Of(content.open()) }
    earlier.set(key, file)
    return file
  })
}

export const isClaimed = ({ path, sha256 }: NewFile, { claims }: JournalState): boolean =>
  claims.get(path)?.sha256 === sha256

/** Another writer has claimed its path for other bytes, and may be replacing ours at any moment. */
export const isDisplaced = ({ path, sha256 }: NewFile, { claims }: JournalState): boolean =>
  claims.get(path)?.displaced?.includes(sha256) === true

/** A claim for the same bytes is shared. One for others, as a killed run leaves when the rules change, is displaced. */
export function withClaims(state: JournalState, files: NewFile[]): JournalState {
  const claims = new Map(state.claims)
  for (const { path, sha256 } of files.filter((file) => !isClaimed(file, state))) {
    const earlier = claims.get(path)
    claims.set(path, { sha256, displaced: earlier && [...(earlier.displaced ?? []), earlier.sha256] })
  }
  return { ...state, claims }
}

/** The state in which whatever is at these files' paths is part of the archive. */
export function withoutClaims(state: JournalState, files: NewFile[]): JournalState {
  const claims = new Map(state.claims)
  for (const { path } of files) claims.delete(path)
  return { ...state, commit: randomUUID(), claims }
}

/** Uploads claimed files, and gives whether all of them are in place. It returns only when all that began has ended. */
export async function uploadFiles(objects: Objects, journal: Journal, files: NewFile[]): Promise<boolean> {
  const foreign: NewFile[] = []
  let failure: { error: unknown } | undefined

  async function upload(file: NewFile): Promise<boolean> {
    const { path, content, sha256 } = file
    const isTaken = content.length > LARGE && (await objects.version(path)) !== undefined
    if (!isTaken && (await objects.put(path, content, undefined)) !== undefined) return true
    const found = await objects.hash(path)
    if (!found || found.sha256 === sha256) return found !== undefined
    const state = await journal.refresh()
    if (!isClaimed(file, state)) return false
    if (state.claims.get(path)?.displaced?.includes(found.sha256))
      return (await objects.put(path, content, found.version)) !== undefined
    foreign.push(file)
    return false
  }

  await pLimit(FILES_AT_ONCE).map(files, async (file) => {
    try {
      if (!failure) file.uploaded ||= await upload(file)
    } catch (error) {
      failure ??= { error }
    }
  })
  if (failure) throw failure.error
  // What came from outside since the listing stays, and the next plan must see it.
  await journal.update((state) => {
    const ours = foreign.filter((file) => isClaimed(file, state))
    return ours.length > 0 && state.documents.size === 0 ? withoutClaims(state, ours) : undefined
  })
  return files.every(({ uploaded }) => uploaded)
}
