import { Paused } from '../../base/errors.js'
import type { Api } from '../../http/api.js'
import { isGone, isRefusal, Unavailable } from '../../http/errors.js'
import type { Download } from '../../model/build.js'

const AS_TEXT = { headers: { accept: 'text/plain' } }

export interface TravisLogs {
  open(job: string): Promise<Download>
  /** Whether a setting keeps these jobs' logs from strangers. No field of a build says so. */
  areClosed(jobs: { id: string }[]): Promise<boolean>
}

const pathOf = (job: string): string => `/job/${job}/log.txt`

const isTooOld = (error: unknown): boolean =>
  isRefusal(error) && /not available anymore|log.*expired/i.test(error.message)

/** After a year Travis answers 403, whatever the token, though it still has the log. */
function explain(error: unknown): never {
  if (!isTooOld(error)) throw error
  throw new Unavailable("Travis CI gives logs over a year old only if that is turned on in the repository's settings")
}

export function travisLogs(api: Api): TravisLogs {
  const strangerCanRead = (job: string): Promise<boolean> =>
    api.probe(pathOf(job), { ...AS_TEXT, anonymous: true }).then(
      () => true,
      (error: unknown) => (!isTooOld(error) && (isGone(error) || isRefusal(error)) ? false : explain(error)),
    )

  /** Throws for a log that we cannot read either, as that says nothing of the setting. */
  async function isClosed(job: string): Promise<boolean> {
    if (await strangerCanRead(job)) return false
    await api.probe(pathOf(job), AS_TEXT).catch(explain)
    // Any failure of the log store is a 404 too, and may have passed by now.
    return !(await strangerCanRead(job))
  }

  let first: Promise<boolean> | undefined
  let areOpen = !api.hasToken
  return {
    open: async (job) => ({ body: withoutNull((await api.open(pathOf(job), AS_TEXT).catch(explain)).body) }),
    async areClosed(jobs) {
      // The setting is the repository's, so one open log answers for all.
      if (first) await first.catch(() => undefined)
      for (const [at, { id }] of jobs.entries()) {
        if (areOpen) break
        const asking = isClosed(id)
        first ??= asking
        try {
          if (await asking) return true
          areOpen = true
        } catch (error) {
          if (error instanceof Paused || at === jobs.length - 1) throw error
        }
      }
      return false
    },
  }
}

/** An empty log can arrive as the four bytes `null`. */
async function* withoutNull(body: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let start: Buffer | undefined = Buffer.alloc(0)
  for await (const chunk of body) {
    if (!start) yield chunk
    else if ((start = Buffer.concat([start, chunk])).length > 4) {
      yield start
      start = undefined
    }
  }
  if (start && start.toString() !== 'null') yield start
}
