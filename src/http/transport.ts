import { pipeline, type Readable } from 'node:stream'
import { createGunzip } from 'node:zlib'
import { Agent, EnvHttpProxyAgent, request, type Dispatcher } from 'undici'
import { LimitError, messageOf, SettingsError } from '../errors.js'
import { size } from '../wording.js'
import { HttpError, TransientError } from './errors.js'
import type { Patience } from './retry.js'

export type Headers = Record<string, string>

export interface Reply {
  status: number
  /** Where the redirects led. */
  url: URL
  header: (name: string) => string | undefined
  body: AsyncIterable<Buffer>
}

export interface Proxies {
  httpProxy: string
  httpsProxy: string
  noProxy: string
}

export interface Transport {
  patience: Patience
  /** One GET, with redirects. `headersFor` decides anew at each hop, and `observe` sees each answer. */
  get(url: URL, headersFor: (url: URL) => Headers, observe: (reply: Reply) => void): Promise<Reply>
}

const MOST_REDIRECTS = 10
const REDIRECTS = new Set([301, 302, 303, 307, 308])

export function createTransport(patience: Patience, proxies: Proxies): Transport {
  const dispatcher = createDispatcher(patience.silence, proxies)
  // An error names the host alone, since a storage link carries its signature.
  const fault = (url: URL, error: unknown): unknown =>
    patience.signal.aborted ? patience.signal.reason : new TransientError(`${url.host}: ${messageOf(error)}`)

  async function* chunks(url: URL, body: Readable, gzipped: boolean): AsyncGenerator<Buffer> {
    try {
      yield* (gzipped ? pipeline(body, createGunzip(), () => undefined) : body) as AsyncIterable<Buffer>
    } catch (error) {
      throw fault(url, error)
    }
  }

  return {
    patience,
    async get(first, headersFor, observe) {
      for (let url = first, hops = 0; ; hops++) {
        const { statusCode, headers, body } = await request(url, {
          dispatcher,
          signal: patience.signal,
          headers: { 'user-agent': 'ci-archiver', ...headersFor(url) },
        }).catch((error: unknown) => {
          throw fault(url, error)
        })
        // Whoever reads the body gets its error. One that nobody reads yet must not end the process.
        body.on('error', () => undefined)
        const header = (name: string): string | undefined => [headers[name]].flat()[0]
        const reply = {
          status: statusCode,
          url,
          header,
          body: chunks(url, body, header('content-encoding') === 'gzip'),
        }
        observe(reply)
        const location = header('location')
        if (!REDIRECTS.has(statusCode) || location === undefined) return reply
        await body.dump().catch(() => undefined)
        const next = new URL(location, url)
        if (hops === MOST_REDIRECTS) throw new HttpError(`${url.host} redirects without end`, statusCode)
        if (next.protocol !== 'https:' && next.protocol !== url.protocol) {
          throw new HttpError(`${url.host} redirects to an address that is not HTTPS`, statusCode)
        }
        url = next
      }
    },
  }
}

function createDispatcher(silence: number, { httpProxy, httpsProxy, noProxy }: Proxies): Dispatcher {
  const options = { headersTimeout: silence, bodyTimeout: silence, connect: { timeout: silence } }
  if (!httpProxy && !httpsProxy) return new Agent(options)
  const address = (proxy: string): string => {
    const url = proxy && !proxy.includes('://') ? `http://${proxy}` : proxy
    if (url && !/^https?:$/.test(URL.parse(url)?.protocol ?? '')) {
      throw new SettingsError('HTTPS_PROXY or HTTP_PROXY is not the address of an HTTP proxy.')
    }
    return url
  }
  return new EnvHttpProxyAgent({ ...options, httpProxy: address(httpProxy), httpsProxy: address(httpsProxy), noProxy })
}

export async function readAll(body: AsyncIterable<Buffer>, limit: number): Promise<Buffer> {
  const parts: Buffer[] = []
  let length = 0
  for await (const part of body) {
    if ((length += part.length) > limit) throw new LimitError(`the answer is larger than ${size(limit)}`)
    parts.push(part)
  }
  return Buffer.concat(parts)
}
