import type { Snapshot } from '../model/destination.js'
import { STATE_FOLDER } from './layout.js'

/** The cursor files that `target` gets once all that is wanted of `sources` has been copied to it. */
export async function copiedCursors(
  sources: Snapshot[],
  target: Snapshot,
  filters: { since?: Date },
): Promise<[string, string][]> {
  const documents = new Map<string, string>()
  for (const snapshot of filters.since ? [...sources, target] : [target, ...sources]) {
    for (const path of await snapshot.list(STATE_FOLDER)) documents.set(path, String(await snapshot.read(path)))
  }
  return [...documents]
}
