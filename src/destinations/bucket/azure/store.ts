import { randomUUID } from 'node:crypto'
import { RestError, type BlobHierarchyListSegment, type BlockBlobClient } from '@azure/storage-blob'
import pLimit from 'p-limit'
import { messageOf, SettingsError } from '../../../base/errors.js'
import { HttpError, ifGone, TransientError } from '../../../http/errors.js'
import { withRetries } from '../../../http/retry.js'
import { PARTS_AT_ONCE, type Bytes } from '../content.js'
import type { ObjectStore } from '../object-store.js'
import { azureClient, type AzureSettings } from './client.js'

const KEYS_PER_PAGE = 1000
/** The last comes when another writer's commit of the same blob has discarded our blocks. */
const TAKEN = /^(?:ConditionNotMet|BlobAlreadyExists|BlobNotFound|InvalidBlockList)$/

class Taken extends HttpError {}

export function azureStore(settings: AzureSettings): ObjectStore {
  const { client, origin } = azureClient(settings)
  const name = `The container ${settings.container} of ${client.accountName}`

  function explain(error: unknown): never {
    if (!(error instanceof RestError) || error.statusCode === undefined) throw error
    const { statusCode: status, response } = error
    const code = response?.headers.get('x-ms-error-code') ?? error.code ?? ''
    const detail = `${status} ${code}`.trim()
    if (status >= 500 || status === 408 || status === 429) throw new TransientError(`${name} answered ${detail}`)
    if (code === 'ContainerNotFound') throw new SettingsError(`${name} does not exist. Create it, or check its name.`)
    if (status === 401 || status === 403) {
      throw new SettingsError(
        `${name} refused access (${detail}). Check ${origin}. A SAS token needs to read, list and, to store, write.`,
      )
    }
    throw new (TAKEN.test(code) ? Taken : HttpError)(`${name} answered ${detail}`, status)
  }
  const ask = <T>(task: () => Promise<T>): Promise<T> => withRetries(settings.patience, () => task().catch(explain))

  /** The library has words of its own for a connection that broke. */
  async function* chunksOf(body: NodeJS.ReadableStream | undefined): AsyncGenerator<Buffer> {
    try {
      yield* body as AsyncIterable<Buffer>
    } catch (error) {
      throw new TransientError(`${name}: ${messageOf(error)}`)
    }
  }

  function stage(blob: BlockBlobClient, parts: Bytes[]): Promise<string[]> {
    const limit = pLimit(PARTS_AT_ONCE)
    return limit
      .map(parts, async (part) => {
        const id = btoa(randomUUID())
        await ask(() => blob.stageBlock(id, () => part.open(), part.length))
        return id
      })
      .finally(limit.clearQueue)
  }

  return {
    async get(key) {
      const download = client.getBlobClient(key).download(0, undefined, { maxRetryRequests: 0 })
      const found = await download.catch(explain).catch(ifGone)
      return found && { version: found.etag ?? '', body: chunksOf(found.readableStreamBody) }
    },
    version: async (key) => (await ask(() => client.getBlobClient(key).getProperties()).catch(ifGone))?.etag,
    async put(key, content, replaces) {
      const blob = client.getBlockBlobClient(key)
      const options = {
        conditions: replaces === undefined ? { ifNoneMatch: '*' } : { ifMatch: replaces },
        blobHTTPHeaders: { blobContentType: content.type },
      }
      const blocks = content.parts && (await stage(blob, content.parts))
      const write = (): Promise<{ etag?: string }> =>
        blocks ? blob.commitBlockList(blocks, options) : blob.upload(() => content.open(), content.length, options)
      try {
        return (await ask(write)).etag ?? ''
      } catch (error) {
        if (error instanceof Taken) return undefined
        throw error
      }
    },
    list: (prefix, { shallow, page }) =>
      ask(async () => {
        const listing = shallow ? client.listBlobsByHierarchy('/', { prefix }) : client.listBlobsFlat({ prefix })
        for await (const { segment, continuationToken: next } of listing.byPage({
          continuationToken: page,
          maxPageSize: KEYS_PER_PAGE,
        })) {
          // An account with a hierarchical namespace lists its folders among the blobs.
          const files = segment.blobItems.filter(({ properties }) => !isFolder(properties))
          const folders = (segment as BlobHierarchyListSegment).blobPrefixes ?? []
          return { keys: files.map(nameOf), folders: folders.map(nameOf), next: next === '' ? undefined : next }
        }
        throw new Error(`${name} gave a listing with no page.`)
      }),
  }
}

const nameOf = ({ name }: { name: string }): string => name
const isFolder = (properties: object): boolean =>
  'ResourceType' in properties && properties.ResourceType === 'directory'
