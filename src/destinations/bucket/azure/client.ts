import { Readable } from 'node:stream'
import {
  AnonymousCredential,
  BlobServiceClient,
  StorageSharedKeyCredential,
  type ContainerClient,
  type IHttpClient,
  type WebResource,
} from '@azure/storage-blob'
import pLimit from 'p-limit'
import type { Environment } from '../../../base/command.js'
import { SettingsError } from '../../../base/errors.js'
import type { Patience } from '../../../http/retry.js'
import { readAll } from '../../../http/body.js'
import type { Sent, Transport } from '../../../http/transport.js'

const REQUESTS_AT_ONCE = 32
const LARGEST_ANSWER = 64e6

export interface AzureSettings {
  container: string
  env: Environment
  transport: Transport
  patience: Patience
}

/** The client, and the variable that its credentials came from. */
export function azureClient(settings: AzureSettings): { client: ContainerClient; origin: string } {
  const variable = (name: string): string => settings.env[name]?.trim() ?? ''
  const options = { httpClient: throughTransport(settings), retryOptions: { maxTries: 1 } }
  const origin = ['AZURE_STORAGE_CONNECTION_STRING', 'AZURE_STORAGE_KEY', 'AZURE_STORAGE_SAS_TOKEN'].find(variable)
  const account = variable('AZURE_STORAGE_ACCOUNT')
  const isWhole = origin === 'AZURE_STORAGE_CONNECTION_STRING'
  if (!origin || (!isWhole && !account)) {
    throw new SettingsError(
      `The container ${settings.container} needs a key. Set AZURE_STORAGE_CONNECTION_STRING, or AZURE_STORAGE_ACCOUNT with AZURE_STORAGE_KEY or AZURE_STORAGE_SAS_TOKEN.`,
    )
  }
  if (!isWhole && !/^[a-z\d]{3,24}$/.test(account))
    throw new SettingsError('AZURE_STORAGE_ACCOUNT is not the name of an account: 3 to 24 small letters and digits.')

  function service(secret: string): BlobServiceClient {
    if (isWhole) return BlobServiceClient.fromConnectionString(secret, options)
    const url = `https://${account}.blob.core.windows.net`
    return origin === 'AZURE_STORAGE_KEY'
      ? new BlobServiceClient(url, new StorageSharedKeyCredential(account, secret), options)
      : new BlobServiceClient(`${url}?${secret.replace(/^\?/, '')}`, new AnonymousCredential(), options)
  }
  try {
    return { origin, client: service(variable(origin)).getContainerClient(settings.container) }
  } catch {
    // The library's message may quote the value.
    throw new SettingsError(`${origin} is not in the form that Azure gives it.`)
  }
}

/** The library signs and parses, and our client sends, so that one policy for proxies and time limits covers all. */
function throughTransport({ transport, patience }: AzureSettings): IHttpClient {
  const limit = pLimit(REQUESTS_AT_ONCE)
  const send = (request: WebResource): ReturnType<Transport['send']> => {
    const body = request.body as Sent['body'] | (() => Readable)
    return transport.send(new URL(request.url), {
      method: request.method,
      headers: request.headers.toJson(),
      body: typeof body === 'function' ? body() : body,
      signal: patience.signal,
    })
  }
  return {
    async sendRequest(request) {
      const { status, headers: given, body } = await limit(send, request)
      // The library exports no way to make its kind of headers.
      const headers = request.headers.clone()
      for (const name of headers.headerNames()) headers.remove(name)
      for (const [name, value] of Object.entries(given)) headers.set(name, value)
      return request.streamResponseStatusCodes?.has(status)
        ? { request, status, headers, readableStreamBody: Readable.from(body, { objectMode: false }) }
        : { request, status, headers, bodyAsText: String(await readAll(body, LARGEST_ANSWER)) }
    },
  }
}
