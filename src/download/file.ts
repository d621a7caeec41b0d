/** Turns one downloaded file into redacted temporary files that are ready to commit. */

import { getErrorMessage } from '../base/errors.js'
import { diagnose } from '../diagnose/diagnose.js'
import type { AssetKind } from '../model/build.js'
import type { Run } from '../model/run.js'
import { digest } from '../paths/safe-names.js'
import type { SecretFinding } from '../redact/blanker.js'
import type { Inspection } from './packed/inspection.js'
import { discard, fitToSize, readSpooled, spool, type SpooledFile } from './spool.js'

/** Further secrets in a file are still redacted and counted, but not listed with their lines. */
const MAX_FINDINGS_PER_FILE = 20

interface Redactions {
  /** How many secrets each rule has redacted. */
  redactions: Record<string, number>
  /** Where the built-in rules and the known values matched. Matches of the config's own patterns are only counted. */
  findings: SecretFinding[]
}

/** One redacted file of an asset, waiting for its commit. */
export interface FetchedFile extends SpooledFile, Redactions {
  /** The redacted name inside the asset's folder. Empty when the asset is a single file. */
  name: string
  /** Hashes by which a later run recognises the file. They do not reveal its original name, which may hold a secret. */
  keys: string[]
  /** For a job's log, that job's id. */
  job?: string
  /** For the log of a job that failed, the line that best says why. */
  headline?: { line: number; text: string }
  /** What was found in it that cannot be blanked. */
  inspection?: Inspection
}

/** A file as the service names it, before redaction. */
export interface IncomingFile {
  name: string
  /** For a job's log, that job's id. */
  job?: string
  /** Whether the name comes from the job's name, and not from a zip. */
  isJobName?: boolean
}

/** GitHub drops `/` and `:` from a job's name when it names the log in a zip. */
const toNameInZip = (jobName: string): string => jobName.replace(/[/:]/g, '')

/**
 * A job's log gets a second key, from the job's id, because its name may differ between the zip and a single download.
 */
export function computeFileKeys({ name, job, isJobName }: IncomingFile): string[] {
  const keys = [digest(isJobName ? toNameInZip(name) : name)]
  if (job !== undefined) keys.push(digest(`job ${job}`))
  return keys
}

/** Redacts a file's name and, unless it is a release's file, its content. It is gzipped if it is too large to store. */
export async function redactToFile(
  run: Run,
  kind: AssetKind,
  incoming: IncomingFile,
  body: AsyncIterable<Buffer>,
): Promise<FetchedFile> {
  const found: Redactions = { redactions: {}, findings: [] }
  const onFinding = noteFinding.bind(undefined, found)

  // The name is redacted before `/` and `:` are dropped from it, because a rule may need those to recognise a secret.
  const name = run.redactor.text(incoming.name, onFinding)
  const content = kind === 'release' ? body : run.redactor.stream(body, kind, onFinding)
  const pieces = await spool(run.scratch, content)
  return {
    name: incoming.isJobName ? toNameInZip(name) : name,
    keys: computeFileKeys(incoming),
    job: incoming.job,
    ...(await fitToSize(run.scratch, pieces, run.destination.maxFileBytes)),
    ...found,
  }
}

export function noteFinding({ redactions, findings }: Redactions, finding: SecretFinding): void {
  redactions[finding.rule] = (redactions[finding.rule] ?? 0) + 1
  if (finding.layer !== 'config' && findings.length < MAX_FINDINGS_PER_FILE) findings.push(finding)
}

export function sumBytes(files: FetchedFile[]): number {
  return files.flatMap(({ pieces }) => pieces).reduce((sum, { bytes }) => sum + bytes, 0)
}

export function discardFiles(files: FetchedFile[]): void {
  discard(files.flatMap(({ pieces }) => pieces))
}

/**
 * Sets the file's `headline`. An error in the diagnosis is only logged: the log must be stored all the same, and the
 * `why` command can diagnose it later.
 */
export async function findHeadline(run: Run, file: FetchedFile): Promise<void> {
  const { headline } = await diagnose(readSpooled(file)).catch((error: unknown) => {
    run.log.info(`No headline was found for a failed job: ${getErrorMessage(error)}`)
    return { headline: undefined }
  })
  // The diagnosis removes colour codes, which can join the halves of a secret. So the line is redacted again.
  file.headline = headline && { line: headline.line, text: run.redactor.text(headline.text) }
}
