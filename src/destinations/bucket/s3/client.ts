import { createHash } from 'node:crypto'
import { AwsV4Signer } from 'aws4fetch'
import pLimit from 'p-limit'
import type { Environment } from '../../../base/command.js'
import { SettingsError } from '../../../base/errors.js'
import { HttpError, TransientError } from '../../../http/errors.js'
import { withRetries, type Patience } from '../../../http/retry.js'
import { readAll } from '../../../http/body.js'
import type { Headers, Reply, Transport } from '../../../http/transport.js'
import type { Bytes } from '../content.js'
import { s3Address } from './address.js'
import { textOf } from './xml.js'

const REQUESTS_AT_ONCE = 32
const LARGEST_ANSWER = 64e6
const PASSING = /^(?:SlowDown|InternalError|RequestTimeout|OperationAborted)$/
const BAD_KEY: Record<string, string> = {
  InvalidAccessKeyId: 'Check AWS_ACCESS_KEY_ID.',
  SignatureDoesNotMatch: 'Check AWS_SECRET_ACCESS_KEY.',
  ExpiredToken: 'AWS_SESSION_TOKEN has expired. Ask for a session that outlasts the run.',
  InvalidToken: 'Check AWS_SESSION_TOKEN.',
  RequestTimeTooSkewed: "Set this machine's clock.",
}
const NO_ACCESS =
  'Check AWS_ACCESS_KEY_ID and its secret. The key needs s3:ListBucket, s3:GetObject and, to write, s3:PutObject.'

export interface S3Settings {
  bucket: string
  env: Environment
  transport: Transport
  patience: Patience
}

export interface S3Request {
  method: 'GET' | 'HEAD' | 'PUT' | 'POST' | 'DELETE'
  key: string
  query?: Record<string, string | undefined>
  headers?: Headers
  body?: Bytes
}

/** Both throw an `HttpError` for a missing key or a failed condition. */
export interface S3Client {
  /** One try. */
  open(request: S3Request): Promise<Reply>
  /** With retries. The answer must hold the element `expected`, if one is named. */
  ask(request: S3Request, expected?: string): Promise<{ xml: string; etag: string }>
}

/** As the signature spells it, which is stricter than an address needs. */
const encode = (text: string): string =>
  encodeURIComponent(text).replace(/[!'()*]/g, (sign) => `%${sign.charCodeAt(0).toString(16).toUpperCase()}`)

export function s3Client({ bucket, env, transport, patience }: S3Settings): S3Client {
  const { url: base, region } = s3Address(bucket, env)
  const credentials = credentialsOf(bucket, env)
  const cache = new Map<string, ArrayBuffer>()
  const limit = pLimit(REQUESTS_AT_ONCE)

  async function send({ method, key, query = {}, headers: given, body }: S3Request): Promise<Reply> {
    const pairs = Object.entries(query).flatMap(([name, value]) =>
      value === undefined ? [] : `${name}=${encode(value)}`,
    )
    const url = `${base}/${key.split('/').map(encode).join('/')}${pairs.length > 0 ? '?' : ''}${pairs.join('&')}`
    const unsigned = { ...given, ...(await checksumsOf(body)) }
    const signer = new AwsV4Signer({ ...credentials, service: 's3', region, cache, method, url, headers: unsigned })
    const headers = Object.fromEntries((await signer.sign()).headers)
    if (body) headers['content-length'] = String(body.length)
    return transport.send(new URL(url), { method, headers, body: body?.open(), signal: patience.signal })
  }

  function failureOf({ status, header }: Reply, xml: string): Error {
    const code = textOf(xml, 'Code') ?? ''
    const said = textOf(xml, 'Message')?.slice(0, 200)
    const detail = [status, code, said !== code && said].filter(Boolean).join(' ')
    const name = `The bucket ${bucket} at ${new URL(base).host}`
    const home = header('x-amz-bucket-region') ?? textOf(xml, 'Region') ?? region
    if (PASSING.test(code) || status === 408 || status === 429 || (status >= 500 && status !== 501))
      return new TransientError(`${name} answered ${detail}`)
    if (code === 'NoSuchBucket') return new SettingsError(`${name} does not exist. Create it, or check its name.`)
    if (home !== region && (status === 301 || status === 307 || status === 400))
      return new SettingsError(`${name} is not in ${region}. Set AWS_REGION to ${home}.`)
    if (code in BAD_KEY || status === 401 || (status === 403 && code !== 'InvalidObjectState'))
      return new SettingsError(`${name} refused access (${detail}). ${BAD_KEY[code] ?? NO_ACCESS}`)
    return new HttpError(`${name} answered ${detail}`, status)
  }

  async function open(request: S3Request): Promise<Reply> {
    const reply = await limit(send, request)
    if (reply.status < 300) return reply
    throw failureOf(reply, String(await readAll(reply.body, LARGEST_ANSWER)))
  }

  return {
    open,
    ask: (request, expected) =>
      withRetries(patience, async () => {
        const reply = await open(request)
        const xml = String(await readAll(reply.body, LARGEST_ANSWER))
        // Joining the parts of an upload can fail after its status was sent.
        if (xml.includes('<Error>')) throw failureOf(reply, xml)
        if (expected && !xml.includes(`</${expected}>`))
          throw new TransientError(`${reply.url.host} answered with something that is not S3's ${expected}`)
        return { xml, etag: reply.header('etag') ?? '' }
      }),
  }
}

function credentialsOf(
  bucket: string,
  env: Environment,
): { accessKeyId: string; secretAccessKey: string; sessionToken?: string } {
  const names = ['AWS_ACCESS_KEY_ID', 'AWS_SECRET_ACCESS_KEY', 'AWS_SESSION_TOKEN']
  const [accessKeyId, secretAccessKey, sessionToken] = names.map((name) => {
    const value = env[name]?.trim() ?? ''
    if (!/^[ -~]*$/.test(value)) throw new SettingsError(`${name} has a character that no key has.`)
    return value === '' ? undefined : value
  })
  if (accessKeyId && secretAccessKey) return { accessKeyId, secretAccessKey, sessionToken }
  throw new SettingsError(`The bucket ${bucket} needs a key. Set AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY.`)
}

/** The store checks the bytes against both. A bucket with Object Lock insists on the second. */
async function checksumsOf(body: Bytes | undefined): Promise<Headers> {
  const [sha256, md5] = [createHash('sha256'), createHash('md5')]
  for await (const chunk of (body?.open() ?? []) as AsyncIterable<Buffer>) {
    sha256.update(chunk)
    md5.update(chunk)
  }
  return { 'x-amz-content-sha256': sha256.digest('hex'), ...(body && { 'content-md5': md5.digest('base64') }) }
}
