import { statSync } from 'node:fs'
import { PassThrough } from 'node:stream'
import type { Git } from './git.js'
import { importBlobs, type Blobs } from './import.js'

/** Fewer bytes are not worth a process. */
const LEAST_BYTES = 2e6

/** Has git compress files while the downloads go on and earlier commits are pushed. It only ever saves time. */
export interface Staging {
  add: (sources: string[]) => void
  /** The ids of those files that git has by now. It is left to the caller to import the others. */
  take(sources: string[]): Promise<Blobs>
  /** Forgets what is staged, and stages nothing while the task runs. */
  without(task: () => Promise<void>): Promise<void>
}

/** One process serves from one commit to the next, since starting one slows all of this process for a while. */
export function staging(git: Git): Staging {
  const staged: Blobs = new Map()
  let queue = new PassThrough({ objectMode: true })
  let importing: Promise<void> | undefined
  let [bytes, isPaused] = [0, false]

  async function finish(): Promise<void> {
    const ending = importing
    queue.end()
    ;[queue, importing, bytes] = [new PassThrough({ objectMode: true }), undefined, 0]
    await ending
  }

  return {
    add(sources) {
      for (const source of isPaused ? [] : sources) {
        queue.write(source)
        bytes += statSync(source).size
      }
      // The commit meets any fault again, and reports it.
      if (bytes >= LEAST_BYTES) importing ??= importBlobs(git, queue, staged).catch(() => undefined)
    },
    async take(sources) {
      await finish()
      const wanted = new Set(sources)
      const taken = new Map([...staged].filter(([source]) => wanted.has(source)))
      for (const source of wanted) staged.delete(source)
      return taken
    },
    async without(task) {
      isPaused = true
      await finish()
      staged.clear()
      await task()
      isPaused = false
    },
  }
}
