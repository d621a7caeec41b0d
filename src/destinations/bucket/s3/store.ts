import pLimit from 'p-limit'
import { ifGone } from '../../../http/errors.js'
import type { Headers } from '../../../http/transport.js'
import { PARTS_AT_ONCE, textContent, type Bytes } from '../content.js'
import type { ObjectStore } from '../object-store.js'
import { s3Client, type S3Settings } from './client.js'
import { conditionalWriter } from './conditions.js'
import { elements, textOf } from './xml.js'

/** Amazon S3, and whatever speaks its protocol. */
export function s3Store(settings: S3Settings, notice: (message: string) => void): ObjectStore {
  const client = s3Client(settings)
  const write = conditionalWriter(() => {
    notice(
      `The bucket ${settings.bucket} has no conditional writes, so it serves one writer at a time. Give all jobs that write to this place one concurrency group.`,
    )
  })
  const version: ObjectStore['version'] = async (key) => (await client.ask({ method: 'HEAD', key }).catch(ifGone))?.etag

  async function putInParts(
    key: string,
    type: string,
    parts: Bytes[],
    replaces: string | undefined,
  ): Promise<string | undefined> {
    const begin = { method: 'POST', key, query: { uploads: '' }, headers: { 'content-type': type } } as const
    const query = { uploadId: textOf((await client.ask(begin, 'UploadId')).xml, 'UploadId') }
    const limit = pLimit(PARTS_AT_ONCE)
    let etag: string | undefined
    try {
      const sent = await limit.map(parts, async (body, at) => {
        const part = await client.ask({ method: 'PUT', key, query: { partNumber: String(at + 1), ...query }, body })
        return `<Part><PartNumber>${at + 1}</PartNumber><ETag>${part.etag}</ETag></Part>`
      })
      const body = textContent(`<CompleteMultipartUpload>${sent.join('')}</CompleteMultipartUpload>`)
      const send = async (conditions: Headers): Promise<string> => {
        const headers = { ...conditions, 'content-type': 'application/xml' }
        const { xml } = await client.ask({ method: 'POST', key, query, headers, body }, 'CompleteMultipartUploadResult')
        return textOf(xml, 'ETag') ?? ''
      }
      etag = await write({ send, replaces, current: () => version(key), inParts: true })
      return etag
    } finally {
      limit.clearQueue()
      // Parts that are left cost money, until the bucket's lifecycle rule removes them.
      if (etag === undefined) await client.ask({ method: 'DELETE', key, query }).catch(() => undefined)
    }
  }

  return {
    version,
    async get(key) {
      const reply = await client.open({ method: 'GET', key }).catch(ifGone)
      return reply && { version: reply.header('etag') ?? '', body: reply.body }
    },
    put(key, body, replaces) {
      if (body.parts) return putInParts(key, body.type, body.parts, replaces)
      const send = async (conditions: Headers): Promise<string> =>
        (await client.ask({ method: 'PUT', key, body, headers: { ...conditions, 'content-type': body.type } })).etag
      return write({ send, replaces, current: () => version(key), inParts: false })
    },
    async list(prefix, { shallow, page }) {
      const delimiter = shallow ? '/' : undefined
      const query = { 'list-type': '2', 'encoding-type': 'url', prefix, delimiter, 'continuation-token': page }
      const { xml } = await client.ask({ method: 'GET', key: '', query }, 'ListBucketResult')
      const isEncoded = textOf(xml, 'EncodingType') === 'url'
      const names = (outer: string, inner: string): string[] =>
        elements(xml, outer)
          .map((entry) => textOf(entry, inner) ?? '')
          .map((name) => (isEncoded ? decodeURIComponent(name.replaceAll('+', ' ')) : name))
      const next = textOf(xml, 'NextContinuationToken')
      const isCut = textOf(xml, 'IsTruncated') === 'true'
      if (isCut && !next) throw new Error(`The bucket ${settings.bucket} does not say where its listing goes on.`)
      return {
        keys: names('Contents', 'Key'),
        folders: names('CommonPrefixes', 'Prefix'),
        next: isCut ? next : undefined,
      }
    },
  }
}
