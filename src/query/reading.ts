import type { Snapshot } from '../model/destination.js'
import { contentOf, staysInside, storedAs, type ArchivedFile } from './files.js'

/** A branch fetches so many files together. */
const FETCHED_AT_ONCE = 1000
/** So many files are begun before their turn, each up to so many bytes. */
const AHEAD = { files: 16, bytes: 1 << 20 }

export interface Opened<File> {
  file: File
  /** To be read before the next file is asked for. A chunk is good until the next one comes. */
  chunks: Iterable<Buffer> | AsyncIterable<Buffer>
}

/** Opens many files in turn, in the quickest way that the archive's place has. A file's fault shows when it is read. */
export async function* readInOrder<File extends ArchivedFile>(
  snapshot: Snapshot,
  files: File[],
): AsyncGenerator<Opened<File>> {
  const { direct } = snapshot
  if (direct) {
    for (const file of files)
      yield {
        file,
        chunks: file.parts || !staysInside(file.path) ? contentOf(snapshot, file) : direct.chunks(file.path),
      }
    return
  }
  for (let from = 0; from < files.length; from += FETCHED_AT_ONCE) {
    const group = files.slice(from, from + FETCHED_AT_ONCE)
    await snapshot.prefetch?.(group.flatMap(storedAs))
    yield* readAhead(snapshot, group)
  }
}

async function* readAhead<File extends ArchivedFile>(snapshot: Snapshot, files: File[]): AsyncGenerator<Opened<File>> {
  const begun: (Begun & { file: File })[] = []
  const waiting = files.values()
  try {
    for (;;) {
      for (let file; begun.length < AHEAD.files && (file = waiting.next().value);)
        begun.push({ file, ...begin(contentOf(snapshot, file)) })
      const [first] = begun
      if (!first) return
      yield first
      await begun.shift()?.close()
    }
  } finally {
    await Promise.all(begun.map(({ close }) => close()))
  }
}

interface Begun {
  chunks: AsyncIterable<Buffer>
  close: () => Promise<unknown>
}

/** The first bytes come as one chunk, so that a reader can tell from it what kind of file this is. */
function begin(body: AsyncIterable<Buffer>): Begun {
  const source = body[Symbol.asyncIterator]()
  const start: Buffer[] = []
  async function readStart(): Promise<void> {
    for (let [bytes, next] = [0, await source.next()]; !next.done; next = await source.next()) {
      start.push(next.value)
      if ((bytes += next.value.length) > AHEAD.bytes) return
    }
  }
  const started = Promise.allSettled([readStart()])
  async function* chunks(): AsyncGenerator<Buffer> {
    const [result] = await started
    yield Buffer.concat(start.splice(0))
    if (result.status === 'rejected') throw result.reason
    yield* { [Symbol.asyncIterator]: () => source }
  }
  return { chunks: chunks(), close: () => started.then(() => source.return?.()) }
}
