import { statSync } from 'node:fs'
import { DAY } from '../../base/time.js'
import { count } from '../../base/wording.js'
import { OWN_FOLDER } from '../../format/layout.js'
import type { Blobs, Commit } from './import.js'

/**
 * A commit that is too large for one push sends files ahead, in commits that put them in this folder as `TIME-ID`. The
 * real commit then moves them to their paths together with their records, so a kill leaves no file without one. The next
 * run finds what was sent, by its id, and sends only the rest.
 */
export const INCOMING = `${OWN_FOLDER}/incoming`
/** By then, whoever sent a file has been killed. */
const ABANDONED = DAY

type Files = Commit['files']

/** The id of the blob at a path in the folder. */
export const incomingId = (path: string): string | undefined =>
  path.startsWith(`${INCOMING}/`) ? path.split('-').at(-1) : undefined

export const bytesOf = (files: Files): number => files.reduce((sum, { source }) => sum + statSync(source).size, 0)

/** Those of the files that are not among the paths `waiting` in the folder. */
export function unsent(files: Files, waiting: string[], blobs: Blobs): Files {
  const sent = new Set(waiting.map(incomingId))
  return files.filter(({ source }) => !blobs.has(source) || !sent.has(blobs.get(source)))
}

/** A commit of as many of the files as fit, and at least one. */
export function sendAhead(files: Files, most: number, blobs: Blobs): Commit {
  let bytes = 0
  const portion = files.filter((file, at) => (bytes += bytesOf([file])) <= most || at === 0)
  const now = Date.now()
  return {
    message: `Send ${count(portion.length, 'file')} ahead of a large commit`,
    files: portion.map(({ source }) => ({ source, path: `${INCOMING}/${now}-${blobs.get(source) ?? ''}` })),
    documents: new Map(),
  }
}

/** What a real commit takes out of the folder: its files, what else this run has sent, and what nobody came back for. */
export function doneWith(waiting: string[], own: Set<string>, blobs: Blobs): string[] {
  const used = new Set<string | undefined>(blobs.values())
  const age = (path: string): number => Date.now() - parseInt(path.slice(INCOMING.length + 1))
  return waiting.filter((path) => own.has(path) || used.has(incomingId(path)) || age(path) > ABANDONED)
}
