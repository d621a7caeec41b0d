/**
 * A destination can refuse a file for its name or size. This module takes such a file out of the batch, so that it
 * holds back nothing else.
 */

import type { FetchedAsset } from '../download/fetched.js'
import { discardFiles, type FetchedFile } from '../download/file.js'
import type { Changes, FilesRefused, RefusedFile } from '../model/destination.js'
import type { FetchedBuild } from './commit.js'

/**
 * Maps the temporary file behind each refused path to its refusal. Throws the refusal if it names none of the commit's
 * files, because the archive cannot do without its documents.
 */
export function findRefusedSources(refusal: FilesRefused, files: Changes['files']): Map<string, RefusedFile> {
  const refusedByPath = new Map(refusal.files.map((refused) => [refused.path, refused]))
  const refusedBySource = new Map<string, RefusedFile>()
  for (const { path, source } of files) {
    const refused = refusedByPath.get(path)
    if (refused) refusedBySource.set(source, refused)
  }
  if (refusedBySource.size === 0) throw refusal
  return refusedBySource
}

/**
 * Takes the refused files out of the batch, and returns them. A file in pieces goes as a whole. Each call removes a file
 * or throws the refusal, so the tries of a commit come to an end.
 */
export function removeRefusedFiles(
  refusal: FilesRefused,
  builds: FetchedBuild[],
  written: Changes['files'],
): RefusedFile[] {
  const refusedBySource = findRefusedSources(refusal, written)
  const removed: RefusedFile[] = []
  const assets = builds.flatMap(({ attempts }) => attempts).flatMap((attempt) => attempt.assets)
  for (const fetched of assets) {
    for (const file of fetched.files) {
      const refused = file.pieces.map(({ source }) => refusedBySource.get(source)).find(Boolean)
      if (!refused) continue
      leaveOut(fetched, file, `the destination refused it (${refused.reason})`)
      removed.push(refused)
    }
  }
  return removed
}

/** Drops a file from its asset. The index records it as skipped, and only the `since` input asks for it again. */
export function leaveOut(fetched: FetchedAsset, file: FetchedFile, why: string): void {
  discardFiles([file])
  fetched.files = fetched.files.filter((other) => other !== file)
  const label = file.name || fetched.asset.label
  fetched.shortfalls.push({ cause: 'limit', label, reason: `${label}: ${why}` })
}
