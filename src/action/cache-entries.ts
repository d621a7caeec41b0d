import { randomUUID } from 'node:crypto'
import { mkdir, readFile, rm, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import pLimit from 'p-limit'
import { once } from '../base/once.js'
import { SECOND } from '../base/time.js'
import { digest } from '../paths/safe-names.js'

const LONGEST_WAIT = 20 * SECOND
/** In milliseconds. The client takes many turns to send a request, and gets none while more code is being loaded. */
const SENDING_TIME = 45

/** A series of texts in the Actions cache. Where there is no cache, it is empty and stays so. */
export interface CacheEntries {
  /** Loads the client, which is large, and asks for the newest. It does not wait for the answer, and never throws. */
  prefetch(): Promise<void>
  newest(): Promise<string | undefined>
  add(text: string): Promise<void>
}

type Client = typeof import('@actions/cache')

/** Gives the series that a list of words names. */
export function cacheEntries(temp: string): (identity: string[]) => CacheEntries {
  // The path is part of an entry's version, so it must be the same in every run.
  const folder = join(temp, 'ci-archiver-cursor')
  const file = join(folder, 'cursor.json')
  const inTurn = pLimit(1)
  const loadClient = once(() => import('@actions/cache'))

  const withFolder = <T>(task: (client: Client) => Promise<T>): Promise<T | undefined> =>
    inTurn(async () => {
      const client = await loadClient()
      if (!client.isFeatureAvailable()) return undefined
      try {
        await rm(folder, { recursive: true, force: true })
        return await Promise.race([task(client), sleep(LONGEST_WAIT, undefined, { ref: false })])
      } finally {
        await rm(folder, { recursive: true, force: true })
      }
    })
  const newest = once((prefix: string) =>
    withFolder(async ({ restoreCache }) =>
      (await restoreCache([folder], `${prefix}newest`, [prefix])) ? readFile(file, 'utf8') : undefined,
    ),
  )

  return (identity) => {
    const prefix = `ci-archiver-1-${digest(identity.join('\n'))}-`
    return {
      async prefetch() {
        await loadClient().catch(() => undefined)
        await Promise.race([newest(prefix).catch(() => undefined), sleep(SENDING_TIME)])
      },
      newest: () => newest(prefix),
      add: (text) =>
        withFolder(async ({ saveCache }) => {
          await mkdir(folder, { recursive: true })
          await writeFile(file, text)
          // An entry cannot be replaced, not even a damaged one, so each gets a key of its own.
          await saveCache([folder], prefix + randomUUID())
        }),
    }
  }
}
