import pLimit from 'p-limit'
import type { ZodType } from 'zod'
import { parseJson } from '../base/json.js'
import { SECOND } from '../base/time.js'
import { HttpError, Throttled, TransientError } from './errors.js'
import type { Quota } from './quota.js'
import { wait, withRetries } from './retry.js'
import { readAll, type Headers, type Reply, type Transport } from './transport.js'

export interface ApiSettings {
  title: string
  baseUrl: string
  headers: Headers
  /** Sent only to the API's own origin, and to hosts that `trusts` accepts. */
  credentials: Headers
  trusts?: (url: URL) => boolean
  /** What to check when access is refused, as a sentence. */
  advice: string
  quota?: Quota
}

export interface Api {
  /** One try, because the caller has to read the body before it knows of success. `target` is a path or a whole URL. */
  open(target: string, headers?: Headers): Promise<Reply>
  /** With retries. */
  bytes(target: string, largest: number, headers?: Headers): Promise<Buffer>
  json<T>(target: string, schema: ZodType<T>): Promise<T>
  /** Numbered pages, for as long as the Link header names a next one. */
  pages<T>(target: string, schema: ZodType<T>): AsyncGenerator<T>
}

/** To one service's API. A request counts until its answer begins. */
const REQUESTS_AT_ONCE = 16
const LARGEST_JSON = 256e6
const LARGEST_ERROR = 1e6

export function withQuery(path: string, query: Record<string, string | number | undefined>): string {
  const given = Object.entries(query).flatMap(([key, value]): [string, string][] =>
    value === undefined ? [] : [[key, String(value)]],
  )
  return given.length === 0 ? path : `${path}${path.includes('?') ? '&' : '?'}${new URLSearchParams(given).toString()}`
}

export function createApi(transport: Transport, settings: ApiSettings): Api {
  const { title, baseUrl, credentials, trusts, quota } = settings
  const { patience } = transport
  const { origin } = new URL(baseUrl)
  /** One Retry-After holds back every request to the service. */
  let quietUntil = 0
  const limit = pLimit(REQUESTS_AT_ONCE)

  async function inTurn(send: () => Promise<Reply>): Promise<Reply> {
    while (quietUntil > Date.now()) await wait(quietUntil - Date.now(), patience)
    quota?.spend()
    const reply = await send()
    quota?.observe(reply)
    if (mayThrottle(reply)) quietUntil = Math.max(quietUntil, Date.now() + (retryAfterOf(reply) ?? 0))
    return reply
  }

  async function open(target: string, extra: Headers = {}): Promise<Reply> {
    const headers = { ...settings.headers, ...extra }
    const reply = await transport.get(new URL(target.startsWith('/') ? baseUrl + target : target), (url, send) =>
      url.origin === origin
        ? limit(inTurn, () => send({ ...headers, ...credentials }))
        : send(trusts?.(url) ? { ...headers, ...credentials } : headers),
    )
    if (reply.status === 200 || reply.status === 204) return reply
    throw await failureOf(reply, settings, reply.url.origin === origin)
  }

  const page = <T>(target: string, schema: ZodType<T>): Promise<{ data: T; more: boolean }> =>
    withRetries(patience, async () => {
      const reply = await open(target, { accept: 'application/json', 'accept-encoding': 'gzip' })
      const text = (await readAll(reply.body, LARGEST_JSON)).toString()
      const json = parseJson(text)
      if (json === undefined) throw new TransientError(`${title} answered with something that is not JSON`)
      const { data, error } = schema.safeParse(json)
      if (!error) return { data, more: /rel="next"/.test(reply.header('link') ?? '') }
      const [problem = ''] = error.issues.map(({ path, message }) => `${path.join('.')}: ${message}`)
      throw new Error(`${title} answered in an unexpected form (${problem})`)
    })

  return {
    open,
    bytes: (target, largest, headers) =>
      withRetries(patience, async () => readAll((await open(target, headers)).body, largest)),
    json: async (target, schema) => (await page(target, schema)).data,
    async *pages(target, schema) {
      for (let number = 1, more = true; more; number++) {
        const result = await page(withQuery(target, { per_page: 100, page: number > 1 ? number : undefined }), schema)
        yield result.data
        more = result.more
      }
    },
  }
}

async function failureOf(reply: Reply, { title, advice }: ApiSettings, fromApi: boolean): Promise<Error> {
  const { status, header } = reply
  const text = String(await readAll(reply.body, LARGEST_ERROR).catch(() => ''))
  const { message, error_message: said = message } = (parseJson(text) ?? {}) as Record<string, unknown>
  const detail = `${status}${typeof said === 'string' && said ? `: ${said.slice(0, 200)}` : ''}`
  const retryAfter = retryAfterOf(reply)
  const limited = status === 403 && (header('x-ratelimit-remaining') === '0' || /rate limit|abuse/i.test(text))
  if (status === 429 || limited || (retryAfter !== undefined && mayThrottle(reply))) {
    return new Throttled(`${title} is limiting requests (${detail})`, retryAfter)
  }
  // Storage refuses a link that has expired, and the API then hands out a new one.
  if (status >= 500 || status === 408 || (status === 403 && !fromApi)) {
    return new TransientError(`${title} answered ${detail}`)
  }
  const refused = status === 401 || status === 403
  return new HttpError(
    refused ? `${title} refused access (${detail}). ${advice}` : `${title} answered ${detail}`,
    status,
  )
}

const mayThrottle = ({ status }: Reply): boolean => status === 403 || status === 429 || status >= 500

function retryAfterOf({ header }: Reply): number | undefined {
  const given = header('retry-after')
  const reset = header('x-ratelimit-remaining') === '0' ? Number(header('x-ratelimit-reset')) * SECOND : NaN
  const until =
    given === undefined ? reset : /^[\d.]+$/.test(given) ? Date.now() + Number(given) * SECOND : Date.parse(given)
  return until > Date.now() ? until - Date.now() : undefined
}
