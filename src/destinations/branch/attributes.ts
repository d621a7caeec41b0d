import type { Commit } from './import.js'
import { blobId, type CommitSnapshot } from './snapshot.js'

const NAME = '.gitattributes'
const TEXT = '# Logs keep their line endings, whatever core.autocrlf says.\n* -text\n'

/**
 * The attribute files that a commit must add, so that a clone has the very bytes that were stored. Someone's own file at
 * the top stays as it is, and then each top folder that we write to gets ours, which overrules it there.
 */
export async function attributesFor(
  snapshot: CommitSnapshot,
  { files, documents }: Commit,
): Promise<[string, string][]> {
  const paths = new Set([...files.map(({ path }) => path), ...documents.keys()])
  const id = await snapshot.idOf(NAME)
  if (paths.has(NAME) || id === blobId(TEXT)) return []
  if (id === undefined) return [[NAME, TEXT]]
  if (/^\* -text\r?$/m.test(String(await snapshot.read(NAME)))) return []
  const wanted = [...new Set([...paths].flatMap((path) => /^[^/]+\//.exec(path) ?? []))].map((folder) => folder + NAME)
  const kinds = await Promise.all(wanted.map((path) => snapshot.kind(path)))
  return wanted.filter((path, at) => !kinds[at] && !paths.has(path)).map((path) => [path, TEXT])
}
