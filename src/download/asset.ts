import { createHash } from 'node:crypto'
import { LimitError, messageOf, Paused } from '../base/errors.js'
import { HttpError, isGone, TransientError } from '../http/errors.js'
import { withRetries } from '../http/retry.js'
import { digest } from '../paths/safe-names.js'
import { RedactionError } from '../redact/config-patterns.js'
import type { Finding } from '../redact/blanker.js'
import { size } from '../base/wording.js'
import type { Asset, Download } from '../model/build.js'
import type { Run } from '../model/run.js'
import { compress, discard, spool, type Piece } from './spool.js'
import { withZip } from './zip.js'

/** The findings that are kept with their lines, for each file. All are counted. */
const FINDINGS_PER_FILE = 20
/** What a zip's own headers may add to the size of its files. */
const ZIP_OVERHEAD = 64e6

export interface FetchedFile {
  /** Inside the asset's folder. Empty when the asset is a single file. */
  name: string
  /** Tells the file from the asset's others in a later run, without giving its name away. */
  key: string
  pieces: Piece[]
  gzipped: boolean
  redactions: Record<string, number>
  /** Those of the built-in rules and known values. */
  findings: Finding[]
}

/** Why all or some of an asset is missing. Only what `failed` is tried again. */
export interface Gap {
  outcome: 'gone' | 'skipped' | 'failed'
  reason: string
}

export interface Fetched {
  files: FetchedFile[]
  gaps: Gap[]
}

export function gapOf(label: string, error: unknown): Gap {
  if (error instanceof Paused) throw error
  if (isGone(error)) return { outcome: 'gone', reason: `${label}: no longer there (${error.message})` }
  return { outcome: error instanceof LimitError ? 'skipped' : 'failed', reason: `${label}: ${messageOf(error)}` }
}

export const discardFiles = (files: FetchedFile[]): void => {
  discard(files.flatMap(({ pieces }) => pieces))
}

/** Downloads, unpacks and redacts one asset into temporary files, but for the files in `have`. Throws only `Paused`. */
export async function download(run: Run, asset: Asset, have: ReadonlySet<string>): Promise<Fetched> {
  const receive = async (
    open: () => Promise<Download>,
    name: string,
    label: string,
    allowance: number,
  ): Promise<Fetched & { error?: unknown }> =>
    withRetries(run.patience, async () => unpack(run, asset, await open(), { name, have, allowance })).catch(
      (error: unknown) => ({
        files: [],
        gaps: [gapOf(label, error)],
        error,
      }),
    )

  const whole = await receive(() => asset.open(), asset.folder ? (asset.name ?? '') : '', asset.label, run.maxAssetSize)
  const final = whole.error instanceof LimitError || (whole.error instanceof HttpError && whole.error.status === 410)
  const empty = whole.files.length === 0 && whole.gaps.length === 0 && have.size === 0
  if (!asset.substitutes || final || (whole.error === undefined && !empty)) return whole

  const result: Fetched = { files: [], gaps: [] }
  try {
    for (const { name, open } of await asset.substitutes()) {
      const used = result.files.flatMap(({ pieces }) => pieces).reduce((sum, { bytes }) => sum + bytes, 0)
      const one = await receive(open, name, name, run.maxAssetSize - used)
      result.files.push(...one.files)
      result.gaps.push(...one.gaps)
    }
  } catch (error) {
    discardFiles(result.files)
    return { files: [], gaps: [...whole.gaps, gapOf('the list of jobs', error)] }
  }
  if (result.files.length > 0 || (have.size > 0 && result.gaps.length === 0)) return result
  const gaps = [
    ...whole.gaps,
    ...result.gaps.slice(0, 1),
    ...result.gaps.slice(1).filter(({ outcome }) => outcome === 'failed'),
  ]
  return { files: [], gaps: gaps.length > 0 ? gaps : [{ outcome: 'gone', reason: `${asset.label}: no job wrote any` }] }
}

async function unpack(
  run: Run,
  asset: Asset,
  { body, zip, sha256 }: Download,
  { name, have, allowance }: { name: string; have: ReadonlySet<string>; allowance: number },
): Promise<Fetched> {
  const tooLarge = (): Error => new LimitError(`it is larger than max-asset-size (${size(run.maxAssetSize)})`)
  const checked = verified(body, zip ? allowance * 1.01 + ZIP_OVERHEAD : allowance, tooLarge, sha256)
  const result: Fetched = { files: [], gaps: [] }
  const keep = async (entries: { name: string; open(): AsyncIterable<Buffer> }[]): Promise<void> => {
    for (const entry of entries.filter(({ name: each }) => !have.has(digest(each)))) {
      run.patience.signal.throwIfAborted()
      try {
        result.files.push(await redactToFile(run, asset, entry.name, entry.open()))
      } catch (error) {
        // One file that cannot be redacted does not hold back the others of its zip.
        if (!(error instanceof RedactionError)) throw error
        result.gaps.push(gapOf(entry.name || asset.label, error))
      }
    }
  }
  try {
    if (!zip) await keep([{ name, open: () => checked }])
    else {
      await withZip(checked, run.scratch, async (entries) => {
        if (entries.reduce((sum, entry) => sum + entry.size, 0) > allowance) throw tooLarge()
        await keep(entries)
      })
    }
    return result
  } catch (error) {
    discardFiles(result.files)
    throw error
  }
}

async function* verified(
  body: AsyncIterable<Buffer>,
  limit: number,
  tooLarge: () => Error,
  sha256?: string,
): AsyncGenerator<Buffer> {
  const hash = sha256 ? createHash('sha256') : undefined
  let length = 0
  for await (const chunk of body) {
    if ((length += chunk.length) > limit) throw tooLarge()
    hash?.update(chunk)
    yield chunk
  }
  if (hash && hash.digest('hex') !== sha256) throw new TransientError('the download does not match its digest')
}

async function redactToFile(
  run: Run,
  { kind }: Asset,
  name: string,
  body: AsyncIterable<Buffer>,
): Promise<FetchedFile> {
  const redactions: Record<string, number> = {}
  const findings: Finding[] = []
  const report = (finding: Finding): void => {
    redactions[finding.rule] = (redactions[finding.rule] ?? 0) + 1
    if (finding.layer !== 'config' && findings.length < FINDINGS_PER_FILE) findings.push(finding)
  }
  const shownName = run.redactor.text(name, report)
  const pieces = await spool(run.scratch, kind === 'release' ? body : run.redactor.stream(body, kind, report))
  const { largestFile = Infinity } = run.destination
  const whole = pieces.find(({ bytes }) => bytes > largestFile)
  return {
    name: shownName,
    key: digest(name),
    pieces: whole ? await compress(run.scratch, whole, largestFile) : pieces,
    gzipped: whole !== undefined,
    redactions,
    findings,
  }
}
