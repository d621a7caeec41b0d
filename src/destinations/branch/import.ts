import { createReadStream, readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import type { Changes } from '../../model/destination.js'
import { SECOND } from '../../base/time.js'
import type { Git } from './git.js'

const COMMITTER = 'github-actions[bot] <41898282+github-actions[bot]@users.noreply.github.com>'
const CHUNK = 1 << 20

/**
 * Makes a commit with one `git fast-import`, which applies no attribute, filter or ignore rule.
 * `blobs` maps temporary files to their object ids, so that a commit that is redone imports nothing twice.
 */
export async function importCommit(
  git: Git,
  parent: string | undefined,
  changes: Changes,
  blobs: Map<string, string>,
): Promise<string> {
  const fresh = changes.files.map(({ source }) => source).filter((source) => !blobs.has(source))
  const marks = new Map(fresh.map((source, at) => [source, `:${at + 2}`]))
  const data = (text: string): string => `data ${Buffer.byteLength(text)}\n${text}\n`
  const quoted = (path: string): string => `"${path.replace(/["\\]/g, '\\$&')}"`

  async function* script(): AsyncGenerator<Buffer | string> {
    for (const [source, mark] of marks) {
      const { size } = statSync(source)
      const header = Buffer.from(`blob\nmark ${mark}\ndata ${size}\n`)
      if (size <= CHUNK) yield Buffer.concat([header, readFileSync(source)])
      else {
        yield header
        yield* createReadStream(source, { highWaterMark: CHUNK }) as AsyncIterable<Buffer>
      }
    }
    yield `commit refs/heads/next\nmark :1\ncommitter ${COMMITTER} ${Math.floor(Date.now() / SECOND)} +0000\n`
    yield data(`${changes.message}\n`) + (parent ? `from ${parent}\n` : '')
    yield changes.files
      .map(({ path, source }) => `M 100644 ${marks.get(source) ?? blobs.get(source) ?? ''} ${quoted(path)}\n`)
      .join('')
    for (const [path, text] of changes.documents) yield `M 100644 inline ${quoted(path)}\n${data(text)}`
    yield 'done\n'
  }

  const marksFile = join(git.folder, 'marks')
  await git.local(['fast-import', '--quiet', '--force', '--done', '--depth=0', `--export-marks=${marksFile}`], script())
  const ids = new Map(
    Array.from(readFileSync(marksFile, 'latin1').matchAll(/^(:\d+) (\w+)/gm), ([, mark, id = '']) => [mark, id]),
  )
  for (const [source, mark] of marks) blobs.set(source, ids.get(mark) ?? '')
  return ids.get(':1') ?? ''
}
