import { randomUUID } from 'node:crypto'
import { createReadStream, readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import type { Changes } from '../../model/destination.js'
import { SECOND } from '../../base/time.js'
import type { Git } from './git.js'

const COMMITTER = 'github-actions[bot] <41898282+github-actions[bot]@users.noreply.github.com>'
const CHUNK = 1 << 20

export interface Commit extends Pick<Changes, 'message' | 'files' | 'documents'> {
  removed?: string[]
}

/** The object id of each temporary file that has been imported, so that a commit that is redone imports nothing twice. */
export type Blobs = Map<string, string>

type Sources = Iterable<string> | AsyncIterable<string>

export const sourcesOf = ({ files }: Commit): string[] => files.map(({ source }) => source)

/** Makes a commit with one `git fast-import`, which applies no attribute, filter or ignore rule. Gives its id. */
export async function importCommit(
  git: Git,
  parent: string | undefined,
  commit: Commit,
  blobs: Blobs,
): Promise<string> {
  const data = (text: string): string => `data ${Buffer.byteLength(text)}\n${text}\n`
  const quoted = (path: string): string => `"${path.replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n')}"`
  // CircleCI and AppVeyor build every branch that is pushed.
  const message = commit.message.replace(/\n|$/, ' [skip ci]$&')
  const ids = await fastImport(git, sourcesOf(commit), blobs, function* (nameOf) {
    yield `commit refs/heads/next\nmark :1\ncommitter ${COMMITTER} ${Math.floor(Date.now() / SECOND)} +0000\n`
    yield data(`${message}\n`) + (parent ? `from ${parent}\n` : '')
    yield commit.files.map(({ path, source }) => `M 100644 ${nameOf(source)} ${quoted(path)}\n`).join('')
    for (const [path, text] of commit.documents) yield `M 100644 inline ${quoted(path)}\n${data(text)}`
    for (const path of commit.removed ?? []) yield `D ${quoted(path)}\n`
  })
  return ids.get(':1') ?? ''
}

/** For when the files' ids are needed before there is a commit. */
export async function importBlobs(git: Git, sources: Sources, blobs: Blobs): Promise<void> {
  await fastImport(git, sources, blobs, () => [])
}

/** Imports the files that `blobs` lacks, and then runs the commands. Gives the id of each mark. */
async function fastImport(
  git: Git,
  sources: Sources,
  blobs: Blobs,
  commands: (nameOf: (source: string) => string) => Iterable<string>,
): Promise<Map<string, string>> {
  const marks = new Map<string, string>()

  async function* script(): AsyncGenerator<Buffer | string> {
    for await (const source of sources) {
      if (blobs.has(source) || marks.has(source)) continue
      const mark = `:${marks.size + 2}`
      marks.set(source, mark)
      const { size } = statSync(source)
      yield `blob\nmark ${mark}\ndata ${size}\n`
      if (size <= CHUNK) yield readFileSync(source)
      else yield* createReadStream(source, { highWaterMark: CHUNK }) as AsyncIterable<Buffer>
    }
    yield* commands((source) => marks.get(source) ?? blobs.get(source) ?? '')
    yield 'done\n'
  }

  const marksFile = join(git.folder, `marks-${randomUUID()}`)
  await git.local(['fast-import', '--quiet', '--force', '--done', '--depth=0', `--export-marks=${marksFile}`], script())
  const ids = new Map(
    Array.from(readFileSync(marksFile, 'latin1').matchAll(/^(:\d+) (\w+)/gm), ([, mark = '', id = '']) => [mark, id]),
  )
  for (const [source, mark] of marks) blobs.set(source, ids.get(mark) ?? '')
  return ids
}
