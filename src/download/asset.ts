import { createHash } from 'node:crypto'
import { LimitError } from '../base/errors.js'
import { size } from '../base/wording.js'
import { TransientError, Unavailable } from '../http/errors.js'
import { withRetries } from '../http/retry.js'
import type { Asset, Download, JobLogs } from '../model/build.js'
import type { Run } from '../model/run.js'
import { RedactionError } from '../redact/config-patterns.js'
import { bytesIn, discardFiles, keysOf, redactToFile, type FetchedFile, type Incoming } from './file.js'
import { shortfallOf, type Shortfall } from './shortfall.js'
import { withZip } from './zip.js'

/** What a zip's own headers may add to the size of its files. */
const ZIP_OVERHEAD = 64e6

export interface Fetched {
  files: FetchedFile[]
  shortfalls: Shortfall[]
}

interface Received extends Fetched {
  /** Of all files that came, also those that were not wanted. */
  names: string[]
  error?: unknown
}

interface Order extends Incoming {
  label: string
  open: () => Promise<Download | undefined>
  allowance: number
  /** The keys of files that are stored already. */
  have: ReadonlySet<string>
  jobLogs?: JobLogs
}

/** Downloads, unpacks and redacts one asset into temporary files, but for the files in `have`. Throws only `Paused`. */
export async function download(run: Run, asset: Asset, have: ReadonlySet<string>): Promise<Fetched> {
  const listFaults: Shortfall[] = []
  const listJobs = async (): Promise<JobLogs | undefined> =>
    asset.jobLogs?.list().catch((error: unknown) => void listFaults.push(shortfallOf('the list of jobs', error)))
  const isListedFirst = asset.jobLogs?.isChecked === true || have.size > 0
  const listed = isListedFirst ? await listJobs() : undefined

  const { label, job } = asset
  const name = asset.folder ? (asset.name ?? '') : ''
  const order = { name, job, label, have, jobLogs: listed, allowance: run.maxAssetSize, open: () => asset.open() }
  const whole = await receive(run, asset, order)
  const isFinal = whole.shortfalls.some(({ cause }) => ['gone', 'refused', 'limit', 'disk'].includes(cause))
  if (!asset.jobLogs || isFinal || whole.error instanceof Unavailable) return whole

  const files = [...whole.files]
  try {
    const jobLogs = isListedFirst || whole.names.length > 0 ? listed : await listJobs()
    if (!jobLogs) return { files, shortfalls: [...whole.shortfalls, ...listFaults] }
    // Single logs make up for a zip that did not come, and for the jobs that it lacks.
    const shortfalls = whole.error === undefined ? whole.shortfalls : []
    for (const single of jobLogs(whole.names).lacking) {
      const incoming = { ...single, isJobName: true, label: `the log of ${single.name.replace(/^\d+_|\.txt$/g, '')}` }
      if (keysOf(incoming).some((key) => have.has(key))) continue
      const one = await receive(run, asset, { ...incoming, have, allowance: run.maxAssetSize - bytesIn(files) })
      files.push(...one.files)
      shortfalls.push(...one.shortfalls)
    }
    const isAllLost = files.length === 0 && shortfalls.length > 0 && whole.error !== undefined
    return { files, shortfalls: isAllLost ? [...whole.shortfalls, ...shortfalls] : shortfalls }
  } catch (error) {
    discardFiles(files)
    throw error
  }
}

function receive(run: Run, asset: Asset, order: Order): Promise<Received> {
  return withRetries(run.patience, async () => unpack(run, asset, await order.open(), order)).catch(
    (error: unknown) => ({ files: [], names: [], shortfalls: [shortfallOf(order.label, error)], error }),
  )
}

async function unpack(run: Run, { kind }: Asset, given: Download | undefined, order: Order): Promise<Received> {
  const result: Received = { files: [], shortfalls: [], names: [] }
  if (!given) return result
  const { allowance, have } = order
  const tooLarge = (): Error => new LimitError(`it is larger than max-asset-size (${size(run.maxAssetSize)})`)
  const checked = verified(given, given.zip ? allowance * 1.01 + ZIP_OVERHEAD : allowance, tooLarge)

  async function keep(incoming: Incoming, open: () => AsyncIterable<Buffer>): Promise<void> {
    result.names.push(incoming.name)
    if (keysOf(incoming).some((key) => have.has(key))) return
    run.patience.signal.throwIfAborted()
    try {
      result.files.push(await redactToFile(run, kind, incoming, open()))
    } catch (error) {
      // One file that cannot be redacted does not hold back the others of its zip.
      if (!(error instanceof RedactionError)) throw error
      result.shortfalls.push(shortfallOf(incoming.name || order.label, error))
    }
  }

  try {
    if (!given.zip) await keep(order, () => checked)
    else {
      await withZip(checked, run.scratch, async (entries) => {
        if (entries.reduce((sum, entry) => sum + entry.size, 0) > allowance) throw tooLarge()
        const jobs = order.jobLogs?.(entries.map(({ name }) => name)).jobs
        for (const entry of entries) await keep({ name: entry.name, job: jobs?.get(entry.name) }, () => entry.open())
      })
    }
    return result
  } catch (error) {
    discardFiles(result.files)
    throw error
  }
}

async function* verified({ body, sha256 }: Download, limit: number, tooLarge: () => Error): AsyncGenerator<Buffer> {
  const hash = sha256 ? createHash('sha256') : undefined
  let length = 0
  for await (const chunk of body) {
    if ((length += chunk.length) > limit) throw tooLarge()
    hash?.update(chunk)
    yield chunk
  }
  if (hash && hash.digest('hex') !== sha256) throw new TransientError('the download does not match its digest')
}
