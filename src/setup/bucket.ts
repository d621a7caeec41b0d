/**
 * Turns a place such as `s3://logs/ci`, and the credentials in the environment, into a destination. The action imports
 * this module at start-up, so the code that talks to a bucket is loaded only when one is opened.
 */

import type { Environment } from '../base/command.js'
import { SettingsError } from '../base/errors.js'
import type { ObjectStore } from '../destinations/bucket/object-store.js'
import { withoutDeadline } from '../http/retry.js'
import type { Destination } from '../model/destination.js'
import { AZURE_NAMING } from '../paths/safe-names.js'
import type { Network } from './network.js'

const MAX_PREFIX_BYTES = 256
const SECRET_VARIABLES = [
  'AWS_ACCESS_KEY_ID',
  'AWS_SECRET_ACCESS_KEY',
  'AWS_SESSION_TOKEN',
  'AZURE_STORAGE_CONNECTION_STRING',
  'AZURE_STORAGE_KEY',
  'AZURE_STORAGE_SAS_TOKEN',
]

/** Captures the scheme, the name of the bucket or container, and the path after it. */
const BUCKET_URL = /^(s3|az):\/\/([^/]*)(.*)$/is
/** The `$` is for Azure's special containers, such as `$web`. */
const BUCKET_NAME = /^[a-z\d$][\w.-]*$/i
/** `.`, `..`, or a name with a control character or a backslash. */
const UNSAFE_FOLDER_NAME = /^\.\.?$|[\p{Cc}\\]/u
/** Captures the key in an Azure connection string, or the signature in a SAS token. */
const EMBEDDED_SECRET = /(?:^|[;?&=])(?:AccountKey|sig)=([^;&]+)/gi

export interface OpenBucketSettings {
  /** The only source of keys and endpoints. The command first passes it through `withAwsProfile`. */
  env: Environment
  network: Pick<Network, 'transport' | 'timeBudget'>
  /** Must be true for an archive that is only read. Nothing is then written, and the key needs no right to write. */
  dryRun: boolean
  notice: (message: string) => void
}

export const isBucket = (place: string): boolean => /^(?:s3|az):\/\//i.test(place)

/** Splits `s3://BUCKET/PREFIX` or `az://CONTAINER/PREFIX`. The prefix is empty, or ends in `/`. */
export function parseBucket(place: string): { scheme: string; name: string; prefix: string } {
  const [, scheme = '', name = '', path = ''] = BUCKET_URL.exec(place) ?? []
  const folders = path.split('/').filter(Boolean)
  const prefix = folders.map((folder) => `${folder}/`).join('')

  const createError = (problem: string): Error => new SettingsError(`"${place}" is not a place in a bucket. ${problem}`)
  if (!BUCKET_NAME.test(name)) throw createError('Write s3://BUCKET/PREFIX or az://CONTAINER/PREFIX.')
  if (folders.some((folder) => UNSAFE_FOLDER_NAME.test(folder))) {
    throw createError('Its prefix has ".", "..", "\\" or a control character.')
  }
  if (Buffer.byteLength(prefix) > MAX_PREFIX_BYTES) {
    throw createError(`Its prefix is longer than ${MAX_PREFIX_BYTES} bytes.`)
  }
  return { scheme: scheme.toLowerCase(), name, prefix }
}

/**
 * Sends no request yet. A missing bucket or a refused key shows in the destination's `open()`, as a `SettingsError`.
 */
export async function openBucket(place: string, settings: OpenBucketSettings): Promise<Destination> {
  const { env, network, dryRun } = settings
  const { scheme, name, prefix } = parseBucket(place)
  const timeBudget = withoutDeadline(network.timeBudget)
  const connection = { env, transport: network.transport, timeBudget }

  async function openStore(): Promise<ObjectStore> {
    if (scheme === 'az') {
      const { createAzureStore } = await import('../destinations/bucket/azure/store.js')
      return createAzureStore({ ...connection, container: name })
    }
    const { createS3Store } = await import('../destinations/bucket/s3/store.js')
    return createS3Store({ ...connection, bucket: name }, settings.notice)
  }

  const [store, { createBucketDestination }] = await Promise.all([
    openStore(),
    import('../destinations/bucket/bucket.js'),
  ])
  const naming = scheme === 'az' ? AZURE_NAMING : {}
  const withoutTrailingSlash = `${scheme}://${name}/${prefix}`.slice(0, -1)
  return createBucketDestination(store, { place: withoutTrailingSlash, prefix, naming, dryRun, timeBudget })
}

/**
 * Lists the values to redact: each bucket credential in the environment, and the key or signature inside it, both as
 * written and percent-decoded. Some may be too short to redact.
 */
export function listBucketSecrets(env: Environment): string[] {
  const credentials = SECRET_VARIABLES.map((name) => env[name]?.trim() ?? '')
  const embedded = credentials.flatMap(findEmbeddedSecrets)
  const decoded = embedded.map(percentDecode)
  const distinct = new Set([...credentials, ...embedded, ...decoded])
  return [...distinct].filter(Boolean)
}

function findEmbeddedSecrets(credential: string): string[] {
  return Array.from(credential.matchAll(EMBEDDED_SECRET), ([, secret = '']) => secret)
}

/** Unlike `decodeURIComponent`, this never throws. A `+` is part of the base64, and must not become a space. */
function percentDecode(text: string): string {
  const query = new URLSearchParams(`value=${text.replaceAll('+', '%2B')}`)
  return query.get('value') ?? ''
}
