/** Both ends of the thread on which the viewer runs a search's pattern. It gets one file at a time, chunk by chunk. */

import { once } from 'node:events'
import { join } from 'node:path'
import { parentPort, Worker, workerData } from 'node:worker_threads'
import { LineFinder, type FoundLine } from '../query/search/lines.js'
import { findMatchingText, PatternTooSlow, type SearchPattern } from '../query/search/pattern.js'

export interface LocatedLine extends FoundLine {
  /** Where the first match starts and ends in the text. */
  match?: [start: number, end: number]
}

/** `runWorker` in `src/index.ts` tells this thread from the others by the key `viewerSearch`. */
interface ThreadData {
  viewerSearch: SearchPattern
}

interface Request {
  startsFile: boolean
  /** Absent at the file's end. */
  chunk?: Uint8Array
}

type Answer = LocatedLine[] | 'too slow'

/** Returns a function that searches one file. The thread runs until `signal` aborts. */
export function startSearchThread(
  pattern: SearchPattern,
  signal: AbortSignal,
): (chunks: Iterable<Buffer> | AsyncIterable<Buffer>) => AsyncGenerator<LocatedLine[]> {
  const data: ThreadData = { viewerSearch: pattern }
  // This code runs from the bundle, where all files are in one folder.
  const worker = new Worker(join(import.meta.dirname, 'worker.js'), { workerData: data })
  const crashed = new AbortController()
  worker.on('error', (error) => {
    crashed.abort(error)
  })
  signal.addEventListener('abort', () => void worker.terminate())
  const stopped = AbortSignal.any([signal, crashed.signal])

  async function ask(request: Request): Promise<LocatedLine[]> {
    worker.postMessage(request)
    const [answer] = (await once(worker, 'message', { signal: stopped })) as [Answer]
    if (answer === 'too slow') throw new PatternTooSlow()
    return answer
  }

  return async function* findLines(chunks) {
    let startsFile = true
    for await (const chunk of chunks) {
      yield await ask({ startsFile, chunk })
      startsFile = false
    }
    yield await ask({ startsFile })
  }
}

/** Runs in the thread. */
export function serveViewerSearch(): void {
  const pattern = (workerData as ThreadData).viewerSearch
  let finder = new LineFinder(pattern)

  function answer({ startsFile, chunk }: Request): Answer {
    if (startsFile) finder = new LineFinder(pattern)
    try {
      const lines = chunk ? finder.feed(Buffer.from(chunk.buffer, chunk.byteOffset, chunk.length)) : finder.end()
      return lines.map((found) => locateMatch(pattern, found))
    } catch (error) {
      if (error instanceof PatternTooSlow) return 'too slow'
      throw error
    }
  }
  parentPort?.on('message', (request: Request) => parentPort?.postMessage(answer(request)))
}

function locateMatch(pattern: SearchPattern, found: FoundLine): LocatedLine {
  const textStart = findMatchingText(pattern, found.text)
  const [match] = found.text.slice(textStart).matchAll(pattern.regex)
  const start = textStart + (match?.index ?? 0)
  return { ...found, match: [start, start + (match?.[0].length ?? 0)] }
}
