import pLimit from 'p-limit'
import { STATE_FOLDER, TINUOUS_STATE_FILES } from '../../format/layout.js'
import { textContent } from './content.js'
import { afterLostRace, type Journal } from './journal.js'
import type { Objects } from './objects.js'
import type { View } from './view.js'

const DOCUMENTS_AT_ONCE = 16

const isCursor = (path: string): boolean =>
  path.startsWith(`${STATE_FOLDER}/`) || TINUOUS_STATE_FILES.some((name) => name === path)

/**
 * Moves the last commit's documents from the journal to their places, the cursors last. Any number of writers may do so
 * at once. `versions` are those that were read before that commit, by the one who made it.
 */
export async function placeDocuments(
  objects: Objects,
  journal: Journal,
  place: string,
  versions: View['versions'] = new Map(),
): Promise<void> {
  const { commit, documents } = journal.state()
  if (documents.size === 0) return

  async function put([path, text]: [string, string]): Promise<void> {
    const content = textContent(text)
    if (versions.has(path) && (await objects.put(path, content, versions.get(path))) !== undefined) return
    for (let lost = 0; ; lost++) {
      const found = await objects.read(path)
      if (found?.bytes.toString() === text) return
      // What was just read is older than our text only if no commit has followed.
      if ((await journal.refresh()).commit !== commit) return
      if ((await objects.put(path, content, found?.version)) !== undefined) return
      await afterLostRace(lost, place)
    }
  }

  const all = [...documents]
  const records = all.filter(([path]) => !isCursor(path))
  await pLimit(DOCUMENTS_AT_ONCE).map(records, put)
  for (const cursor of all.filter(([path]) => isCursor(path))) await put(cursor)
  await journal.update((state) =>
    state.commit === commit && state.documents.size > 0 ? { ...state, documents: new Map() } : undefined,
  )
}
