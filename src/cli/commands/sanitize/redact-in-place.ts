/**
 * Redacts the files of one call. A value that is found in any of them is blanked in all.
 *
 * Invariants:
 * 1. A file is either untouched or fully redacted, even after an error or Ctrl-C. One with no secret is never written to.
 * 2. No file is replaced before all have had both passes. Once the line that names a value is blanked, a second call
 *    could no longer find that value in the other files.
 */

import { chmodSync, createReadStream, renameSync, statSync } from 'node:fs'
import { realpath } from 'node:fs/promises'
import { getErrorMessage } from '../../../base/errors.js'
import { createSecondPass, type RedactionPass, type Redactor, type SecondPass } from '../../../redact/redactor.js'
import type { FoundValues } from '../../../redact/repeats/found-values.js'
import { EXIT_STATUS } from '../../exit-status.js'
import { removeAllDrafts, removeDraft, writeDraft } from './draft.js'
import type { FileToRedact } from './files.js'
import { readChunks } from './read-chunks.js'
import { countSecret, inspect, type FileResult } from './result.js'

/** git-annex names such a file by its content, so it must not be changed. */
const ANNEXED_PATH = /[/\\]annex[/\\]objects[/\\]/
const LOG_NAME = /\.(?:log|txt)$/i

interface OpenFile extends FileToRedact, FileResult {
  /** With links resolved. */
  realPath: string
  /** The redacted text so far, if it differs from the file's. */
  draftPath?: string
}

/** `values` is filled with what is found. */
export async function redactInPlace(
  given: FileToRedact[],
  redactor: Redactor,
  values: FoundValues,
): Promise<FileResult[]> {
  const files = given.map((file): OpenFile => ({ ...file, realPath: file.path, secrets: new Map() }))
  function exitInterrupted(): never {
    removeAllDrafts()
    process.exit(EXIT_STATUS.interrupted)
  }

  process.on('SIGINT', exitInterrupted).on('SIGTERM', exitInterrupted)
  try {
    const firstPass = redactor.rememberIn(values)
    await forEachFile(files, (file) => runFirstPass(file, firstPass))
    const secondPass = createSecondPass(values)
    await forEachFile(files, (file) => runSecondPass(file, redactor, secondPass))
    // This waits for nothing, so Ctrl-C is not heard between two files.
    await forEachFile(files, replaceWithDraft)
    return files
  } finally {
    removeAllDrafts()
    process.off('SIGINT', exitInterrupted).off('SIGTERM', exitInterrupted)
  }
}

/** A file for which a step fails is left out of the later steps, and holds back no other. */
async function forEachFile(files: OpenFile[], step: (file: OpenFile) => Promise<void> | void): Promise<void> {
  for (const file of files.filter(({ error }) => error === undefined)) {
    try {
      await step(file)
    } catch (error) {
      file.error = getErrorMessage(error)
    }
  }
}

async function runFirstPass(file: OpenFile, firstPass: RedactionPass): Promise<void> {
  file.realPath = await realpath(file.path)
  if (ANNEXED_PATH.test(file.realPath)) throw new Error('git-annex holds it. Run "datalad unlock" on it first.')
  await applyPass(file, firstPass)
}

async function runSecondPass(file: OpenFile, redactor: Redactor, secondPass: SecondPass | undefined): Promise<void> {
  if (secondPass && (await secondPass.findsAny(readChunks(getCurrentPath(file)), file.kind))) {
    await applyPass(file, secondPass)
  }
  const path = getCurrentPath(file)
  file.inspection = await inspect(redactor, secondPass, {
    open: () => createReadStream(path),
    bytes: statSync(path).size,
    isLog: file.kind === 'log' && LOG_NAME.test(file.path),
  })
}

const getCurrentPath = ({ draftPath, realPath }: OpenFile): string => draftPath ?? realPath

async function applyPass(file: OpenFile, pass: RedactionPass): Promise<void> {
  const draftPath = await writeDraft(getCurrentPath(file), file.kind, pass, countSecret.bind(undefined, file.secrets))
  if (draftPath === undefined) return
  if (file.draftPath !== undefined) removeDraft(file.draftPath)
  file.draftPath = draftPath
}

function replaceWithDraft({ draftPath, realPath }: OpenFile): void {
  if (draftPath === undefined) return
  chmodSync(draftPath, statSync(realPath).mode)
  renameSync(draftPath, realPath)
}
