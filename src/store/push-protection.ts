import { readFile } from 'node:fs/promises'
import { Readable } from 'node:stream'
import { detectEncoding } from '../redact/encoding.js'
import type { SecretsRefused } from '../model/destination.js'
import { discardFiles, findHeadline, type FetchedFile } from '../download/file.js'
import type { FetchedBuild } from './commit.js'
import type { Run } from '../model/run.js'
import type { Entry } from './entry.js'
import { spool } from '../download/spool.js'

const RULE = 'push-protection'
/** A file that is refused more often than this is left out, so that it cannot block the archive. */
const MOST_LINES = 50

/**
 * Blanks the lines that the destination's scanner has named, so that the commit can be tried again. A file that cannot be
 * mended that way is left out, with the reason. Throws the refusal when it names nothing of ours.
 */
export async function mend(run: Run, refusal: SecretsRefused, batch: FetchedBuild[], entries: Entry[]): Promise<void> {
  const placed = new Map(entries.flatMap((each) => [...each.placed]))
  const named = new Map<FetchedFile, Set<number | undefined>>()
  for (const { path, line } of refusal.places) {
    const file = placed.get(path) ?? placed.get(path.replace(/\.gz(?:\.\d+)?$/, ''))
    if (file) named.set(file, (named.get(file) ?? new Set<number | undefined>()).add(line))
  }
  if (named.size === 0 && !dropFreeText(batch)) throw refusal

  for (const fetched of batch.flatMap(({ attempts }) => attempts).flatMap(({ assets }) => assets)) {
    for (const file of fetched.files) {
      const lines = named.get(file)
      if (!lines || (fetched.asset.kind !== 'release' && (await blank(run, file, lines, fetched.asset.kind === 'log'))))
        continue
      discardFiles([file])
      fetched.files = fetched.files.filter((other) => other !== file)
      const label = file.name || fetched.asset.label
      const reason = `${label}: GitHub's push protection found a secret that cannot be blanked`
      fetched.shortfalls.push({ cause: 'limit', label, reason })
    }
  }
}

/** With no log named, the secret is in the index or a page. Gives false if there is no such text left to drop. */
function dropFreeText(batch: FetchedBuild[]): boolean {
  const attempts = batch.flatMap((fetched) => fetched.attempts).filter(({ facts, jobs }) => facts.title ?? jobs)
  for (const attempt of attempts)
    Object.assign(attempt, { facts: { ...attempt.facts, title: undefined }, jobs: undefined })
  return attempts.length > 0
}

async function blank(run: Run, file: FetchedFile, numbers: Set<number | undefined>, isLog: boolean): Promise<boolean> {
  const [piece] = file.pieces
  const blanked = (file.redactions[RULE] ?? 0) + numbers.size
  if (!piece || file.gzipped || numbers.has(undefined) || blanked > MOST_LINES) return false
  const bytes = await readFile(piece.source)
  if (detectEncoding(bytes, isLog) !== 'bytes') return false
  const parts: Buffer[] = []
  let [copied, start] = [0, 0]
  for (let line = 1; start < bytes.length; line++) {
    const next = bytes.indexOf(10, start) + 1 || bytes.length
    const text = numbers.has(line) ? bytes.toString('utf8', start, next) : ''
    if (/[^*\r\n]/.test(text)) {
      parts.push(bytes.subarray(copied, start), Buffer.from(text.replace(/[^\r\n]/gu, '*')))
      file.findings.push({ rule: RULE, layer: 'built-in', line })
      copied = next
    }
    start = next
  }
  if (parts.length === 0) return false
  const mended = await spool(run.scratch, Readable.from([...parts, bytes.subarray(copied)]))
  discardFiles([file])
  file.pieces = mended
  file.redactions[RULE] = blanked
  if (file.headline) await findHeadline(run, file)
  return true
}
