import { missingFile } from '../../base/errors.js'
import { once } from '../../base/once.js'
import type { Snapshot } from '../../model/destination.js'
import { foldersAbove } from '../../paths/safe-names.js'
import { JOURNAL, type Journal, type JournalState } from './journal.js'
import type { Objects } from './objects.js'

/** Bytes of what was read that are kept, which spares a plan the requests that the run has just made. */
const MOST_KEPT = 4e6

type Kind = Awaited<ReturnType<Snapshot['kind']>>

/** What has been learned of a bucket. It holds until the next commit, whoever makes that. */
export interface View extends Snapshot {
  /** Of each object that was read. Undefined for one that is not there. */
  versions: Map<string, string | undefined>
}

/** A file is claimed before it is uploaded. So a journal that is read after a listing knows all that must be hidden. */
export function bucketView(objects: Objects, journal: Journal): View {
  const { documents } = journal.state()
  const versions = new Map<string, string | undefined>()
  const kept = new Map<string, Buffer | undefined>()
  const aboveDocuments = foldersOf(documents)
  let keptBytes = 0
  const counts = (path: string, { claims }: JournalState): boolean => path !== JOURNAL && !claims.has(path)
  const isHidden = async (path: string): Promise<boolean> =>
    !counts(path, journal.state()) && !counts(path, await journal.refresh())

  /** Only the first page, so that a folder of any size costs one request. */
  const level = once(async (folder: string) => {
    for await (const { keys, folders, next } of objects.pages(folder, true)) {
      const state = keys.length + folders.length > 0 ? await journal.refresh() : journal.state()
      return {
        files: new Set(keys.filter((path) => counts(path, state))),
        folders: new Set(folders),
        unsure: foldersOf(state.claims),
        isWhole: next === undefined,
      }
    }
    throw new Error(`The listing of "${folder}" has no page.`)
  })

  async function holdsAnything(folder: string): Promise<boolean> {
    for await (const { keys } of objects.pages(folder, false)) {
      const state = keys.length > 0 ? await journal.refresh() : journal.state()
      if (keys.some((path) => counts(path, state))) return true
    }
    return false
  }

  const kind = once(async (path: string): Promise<Kind> => {
    if (documents.has(path)) return 'file'
    if (path === '' || aboveDocuments.has(path)) return 'folder'
    const parent = foldersAbove(path).at(-1) ?? ''
    if ((await kind(parent)) === undefined) return undefined
    const { files, folders, unsure, isWhole } = await level(parent)
    if (files.has(path)) return 'file'
    if (folders.has(path) && !unsure.has(path)) return 'folder'
    if ((folders.has(path) || !isWhole) && (await holdsAnything(path))) return 'folder'
    if (isWhole || (await objects.version(path)) === undefined) return undefined
    return counts(path, await journal.refresh()) ? 'file' : undefined
  })

  return {
    versions,
    kind,
    async read(path) {
      const text = documents.get(path)
      if (text !== undefined) return Buffer.from(text)
      if (kept.has(path)) return kept.get(path)
      if (await isHidden(path)) return undefined
      const found = await objects.read(path)
      versions.set(path, found?.version)
      if ((keptBytes += found?.bytes.length ?? 0) <= MOST_KEPT) kept.set(path, found?.bytes)
      return found?.bytes
    },
    async *stream(path) {
      const text = documents.get(path)
      if (text !== undefined) yield Buffer.from(text)
      else if (await isHidden(path)) throw missingFile(path)
      else yield* objects.stream(path)
    },
    async list(given) {
      const folder = given === '.' ? '' : given
      const paths = new Set(documents.keys())
      for await (const { keys } of objects.pages(folder, false)) for (const path of keys) paths.add(path)
      const state = paths.size > 0 ? await journal.refresh() : journal.state()
      return [...paths].filter((path) => counts(path, state) && (folder === '' || path.startsWith(`${folder}/`)))
    },
  }
}

const foldersOf = (byPath: Map<string, unknown>): Set<string> => new Set([...byPath.keys()].flatMap(foldersAbove))
