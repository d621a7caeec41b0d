/** Reads one file of a source, checks it against its record, and redacts it into temporary files. */

import { createHash } from 'node:crypto'
import { posix } from 'node:path'
import { pipeline } from 'node:stream'
import { createGunzip } from 'node:zlib'
import { getErrorCode, getErrorMessage } from '../../base/errors.js'
import { noteFinding } from '../../download/file.js'
import type { Inspection } from '../../download/packed/inspection.js'
import { fitToSize, spool, type SpooledFile } from '../../download/spool.js'
import { HttpError } from '../../http/errors.js'
import type { AssetKind } from '../../model/build.js'
import type { Snapshot } from '../../model/destination.js'
import { staysInsideArchive } from '../../query/files.js'
import type { SecretFinding } from '../../redact/blanker.js'
import { RedactionError } from '../../redact/config-patterns.js'
import type { Redactor } from '../../redact/redactor.js'
import { isAnnexPointer, readChunks } from '../contents.js'
import type { SourceFile } from './files.js'

const MAX_REDACTED_LINES = 10_000
const UNPACKED_CHUNK_BYTES = 256 * 1024
const MISSING_CODES = ['ENOENT', 'ENOTDIR']
const UNREADABLE_CODES = ['EACCES', 'EISDIR', 'ELOOP', 'EIO']

/** What today's redaction has added to a file. */
interface NewRedactions {
  redactions: Record<string, number>
  findings: SecretFinding[]
  redactedLines: Set<number>
}

/** A file that has been checked and redacted, and waits for its commit. */
export interface StagedFile extends SpooledFile, NewRedactions {
  file: SourceFile
  kind: AssetKind
  /** What was found in it that cannot be blanked. */
  inspection?: Inspection
}

export interface StageSettings {
  source: Snapshot
  redactor: Redactor
  scratch: string
  /** A larger file is stored as gzip pieces. */
  maxFileBytes?: number
}

/** A fault of one file, which holds back no other. Its message names the file. */
export class UnreadableFile extends Error {}

const noRedactions = (): NewRedactions => ({ redactions: {}, findings: [], redactedLines: new Set() })

/** Throws `UnreadableFile` if the file cannot be had, is not what the index says, or cannot be redacted. */
export async function stageFile(settings: StageSettings, file: SourceFile, kind: AssetKind): Promise<StagedFile> {
  const { source, redactor, scratch, maxFileBytes } = settings
  let found = noRedactions()
  const onFinding = (finding: SecretFinding): void => {
    addFinding(found, finding)
  }

  const stored = readChecked(source, file)
  // The pipeline's error reaches whoever reads from it, so its callback has nothing to do.
  const body = file.gzipped
    ? pipeline(stored, createGunzip({ chunkSize: UNPACKED_CHUNK_BYTES }), () => undefined)
    : stored
  const redacted = kind === 'release' ? body : redactor.stream(body, kind, onFinding)
  const pieces = await spool(scratch, redacted).catch((error: unknown) => {
    if (error instanceof RedactionError) throw new UnreadableFile(`${file.path} cannot be redacted: ${error.message}`)
    if (getErrorCode(error)?.startsWith('Z_')) {
      throw new UnreadableFile(`${file.path} cannot be unpacked: ${getErrorMessage(error)}`)
    }
    throw error
  })

  // A rule can match the stars that it left before. If no byte has changed, nothing was new.
  if (pieces[0]?.sha256 === file.pieces[0]?.sha256) found = noRedactions()
  // The name is redacted when the file is placed. This only counts what is found in it.
  redactor.text(posix.basename(file.path), onFinding)
  return { file, kind, ...(await fitToSize(scratch, pieces, maxFileBytes)), ...found }
}

export function addFinding(found: NewRedactions, finding: SecretFinding): void {
  noteFinding(found, finding)
  if (found.redactedLines.size < MAX_REDACTED_LINES) found.redactedLines.add(finding.line)
}

/** Gives the bytes of all of a file's pieces, and throws after any that does not match its record. */
async function* readChecked(source: Snapshot, { pieces }: SourceFile): AsyncGenerator<Buffer> {
  for (const { path, bytes, sha256 } of pieces) {
    if (!staysInsideArchive(path)) throw new UnreadableFile(`${path} leads out of the archive`)
    const hash = sha256 === undefined ? undefined : createHash('sha256')
    let length = 0
    try {
      for await (const chunk of readChunks(source, path)) {
        if (length === 0 && isAnnexPointer(chunk)) throw contentIsElsewhere(path)
        hash?.update(chunk)
        length += chunk.length
        yield chunk
      }
    } catch (error) {
      throw await explainReadError(source, path, error)
    }
    if (hash && (length !== bytes || hash.digest('hex') !== sha256)) {
      throw new UnreadableFile(`${path} is damaged: it does not have the size and SHA-256 that the index gives`)
    }
  }
}

function contentIsElsewhere(path: string): Error {
  return new UnreadableFile(`${path} has its content elsewhere: get it with DataLad or git-annex`)
}

/** An error that concerns more than this file, such as a refused key or a lost connection, is passed on and ends the copy. */
async function explainReadError(source: Snapshot, path: string, error: unknown): Promise<unknown> {
  const code = getErrorCode(error) ?? ''
  if (MISSING_CODES.includes(code)) {
    // git-annex leaves a link that leads nowhere.
    return (await source.kind(path)) === 'file' ? contentIsElsewhere(path) : new UnreadableFile(`${path} is missing`)
  }
  // A bucket answers with an HTTP error for a single object in a cold storage class.
  const concernsThisFile = UNREADABLE_CODES.includes(code) || error instanceof HttpError
  return concernsThisFile ? new UnreadableFile(`${path} cannot be read: ${getErrorMessage(error)}`) : error
}
