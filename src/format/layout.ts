import { safeName } from '../paths/safe-names.js'

/** Where the archive keeps its own files. */
export const OWN_FOLDER = '.ci-archiver'
export const STATE_FOLDER = `${OWN_FOLDER}/state`
export const INDEX_FOLDER = `${OWN_FOLDER}/index`
export const TINUOUS_STATE_FILES = ['.tinuous.state.json', '.dlstate.json'] as const

/** In lower case, because GitHub ignores case and one repository must not get two cursors. */
export function repoFolder(repo: string): string {
  return repo
    .toLowerCase()
    .split('/')
    .map((name) => safeName(name))
    .join('/')
}

export const cursorPath = (repo: string): string => `${STATE_FOLDER}/${repoFolder(repo)}.json`

export function repoOfCursorPath(path: string): string | undefined {
  return /^[^/]+\/[^/]+\/([^/]+\/[^/]+)\.json$/.exec(path)?.[1]?.replace(/%2e/g, '.')
}

/** `2026-12-18`, in UTC. */
export const dayOf = (time: Date | string | number): string => new Date(time).toISOString().slice(0, 10)

export const indexPath = (repo: string, day: string): string =>
  `${INDEX_FOLDER}/${repoFolder(repo)}/${day.slice(0, 4)}/${day.slice(5)}.jsonl`

export function dayOfIndexPath(path: string): string | undefined {
  return /\/(\d{4})\/(\d\d-\d\d)\.jsonl$/.exec(path)?.slice(1).join('-')
}
