/**
 * The part of redaction that has to know all files of an attempt, as in download/screen.ts: it blanks each value that
 * was found anywhere in the attempt, and looks into the files that cannot be rewritten.
 */

import { posix } from 'node:path'
import { getErrorMessage } from '../../base/errors.js'
import { inspectFile } from '../../download/packed/inspect.js'
import { explainWithholding, mustStayPrivate } from '../../download/packed/inspection.js'
import { blankRepeats } from '../../download/repeats.js'
import { discard, readSpooled } from '../../download/spool.js'
import type { IndexRecord } from '../../format/record.js'
import type { Destination } from '../../model/destination.js'
import { RedactionError } from '../../redact/config-patterns.js'
import type { Redactor, SecondPass } from '../../redact/redactor.js'
import { REPEATED_VALUE } from '../../redact/repeats/search.js'
import type { MetadataRedactor } from './metadata.js'
import type { CopyReport } from './report.js'
import { addFinding, type StagedFile } from './stage.js'

export interface Screener {
  destination: Destination
  redactor: Redactor
  metadata: MetadataRedactor
  scratch: string
  /** Whether strangers can read the target. It is asked only when a file has a secret that cannot be blanked. */
  isTargetPublic?: () => Promise<boolean>
  report: CopyReport
}

/** A file that is kept off a public target. */
export interface WithheldFile {
  staged: StagedFile
  /** For the record. It names the file. */
  reason: string
}

/** A file that is neither kept nor withheld is reported as a problem. */
export async function screenFiles(
  screener: Screener,
  files: StagedFile[],
  secondPass: SecondPass | undefined,
  record?: IndexRecord,
): Promise<{ kept: StagedFile[]; withheld: WithheldFile[] }> {
  const { metadata, isTargetPublic, report } = screener
  const kept: StagedFile[] = []
  const withheld: WithheldFile[] = []
  for (const staged of files) {
    const path = metadata.toTargetPath(staged.file.path)
    try {
      await screenFile(screener, staged, secondPass)
    } catch (error) {
      if (!(error instanceof RedactionError)) throw error
      report.problems.push(`${path} cannot be redacted: ${getErrorMessage(error)}`)
      discard(staged.pieces)
      continue
    }

    // The value is blanked in the source's logs by now, so only the record still knows that this file holds it.
    const isKnownToRepeat = record?.unredacted?.some(
      (each) => each.path === staged.file.path && each.rule === REPEATED_VALUE,
    )
    if (isKnownToRepeat) staged.inspection = { secret: { rule: REPEATED_VALUE, inside: '' }, ...staged.inspection }

    const { inspection = {} } = staged
    if (mustStayPrivate(inspection) && (await isTargetPublic?.())) {
      const reason = `${path}: ${explainWithholding(inspection.secret)}`
      withheld.push({ staged, reason })
      report.withheld.push(reason)
      discard(staged.pieces)
    } else {
      kept.push(staged)
      if (inspection.secret ?? inspection.unscanned) report.inspected.push({ ...inspection, path })
    }
  }
  return { kept, withheld }
}

async function screenFile(
  { destination, redactor, scratch }: Screener,
  staged: StagedFile,
  secondPass: SecondPass | undefined,
): Promise<void> {
  const { kind } = staged
  const { strictScan } = redactor
  if (kind === 'release' || !strictScan) return

  if (secondPass) {
    const onFinding = addFinding.bind(undefined, staged)
    const settings = { secondPass, scratch, maxFileBytes: destination.maxFileBytes }
    Object.assign(staged, await blankRepeats(settings, staged, kind, onFinding))
    // The name is redacted when the file is placed. This only counts what is found in it.
    secondPass.text(posix.basename(staged.file.path), onFinding)
  }
  const scans = secondPass ? [strictScan, secondPass.scan] : [strictScan]
  const bytes = staged.pieces.reduce((sum, piece) => sum + piece.bytes, 0)
  staged.inspection = await inspectFile(
    { scans, scratch },
    { open: (chunkBytes) => readSpooled(staged, chunkBytes), bytes, isLog: kind === 'log' },
  )
}
