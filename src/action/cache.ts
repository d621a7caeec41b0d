import { randomUUID } from 'node:crypto'
import { mkdir, readFile, rm, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import * as z from 'zod'
import type { Log } from '../model/run.js'
import type { CursorCache } from '../destinations/cursor-cache.js'
import { messageOf } from '../base/errors.js'
import { parseJson } from '../base/json.js'
import { digest } from '../paths/safe-names.js'
import { SECOND } from '../base/time.js'

const LONGEST_WAIT = 20 * SECOND
const maybeNumber = z.number().optional()
const copySchema = z.object({
  version: z.string(),
  text: z.string(),
  run: maybeNumber,
  attempt: maybeNumber,
  checked: maybeNumber,
})

/** The client is large. Called early, this loads it while the run waits for something else. */
export function preloadCache(): void {
  import('@actions/cache').catch(() => undefined)
}

/** Keeps a copy of one archive's cursor in the Actions cache. Forks can read it, and it holds only ids and times. */
export function actionsCache(temp: string, identity: string[], log: Log): CursorCache {
  // The path is part of an entry's version, so it must be the same in every run.
  const folder = join(temp, 'ci-archiver-cursor')
  const file = join(folder, 'cursor.json')
  const prefix = `ci-archiver-1-${digest(identity.join('\n'))}-`

  async function attempt<T>(task: (cache: typeof import('@actions/cache')) => Promise<T>): Promise<T | undefined> {
    try {
      const cache = await import('@actions/cache')
      if (!cache.isFeatureAvailable()) return undefined
      await rm(folder, { recursive: true, force: true })
      return await Promise.race([task(cache), sleep(LONGEST_WAIT, undefined, { ref: false })])
    } catch (error) {
      log.info(`The Actions cache is not usable (${messageOf(error)}). That makes the run slower, and no more.`)
      return undefined
    } finally {
      await rm(folder, { recursive: true, force: true })
    }
  }

  // These are the slowest round trips of an idle run, so they begin at once.
  const restoring = attempt(async (cache) => {
    if (!(await cache.restoreCache([folder], `${prefix}newest`, [prefix]))) return undefined
    return copySchema.safeParse(parseJson(await readFile(file, 'utf8'))).data
  })

  return {
    restore: () => restoring,
    async save(copy) {
      const restored = await restoring
      if (copy.version === restored?.version && copy.checked === restored.checked) return
      await attempt(async (cache) => {
        await mkdir(folder, { recursive: true })
        await writeFile(file, JSON.stringify(copy))
        // An entry cannot be replaced, not even a damaged one, so each gets a key of its own.
        await cache.saveCache([folder], prefix + randomUUID())
      })
    },
  }
}
