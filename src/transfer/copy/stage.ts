import { createHash } from 'node:crypto'
import { pipeline } from 'node:stream'
import { createGunzip } from 'node:zlib'
import { codeOf, messageOf } from '../../base/errors.js'
import { compress, spool, type Piece } from '../../download/spool.js'
import type { AssetKind } from '../../model/build.js'
import type { Snapshot } from '../../model/destination.js'
import { staysInside } from '../../query/files.js'
import { RedactionError } from '../../redact/config-patterns.js'
import type { Finding } from '../../redact/blanker.js'
import type { Redactor } from '../../redact/redactor.js'
import { chunksOf, isAnnexPointer } from '../transfer.js'
import type { Cargo } from './cargo.js'

const FINDINGS_PER_FILE = 20
const MOST_LINES = 10_000

/** A file that has been checked and redacted, and waits for its commit. */
export interface Staged {
  cargo: Cargo
  pieces: Piece[]
  gzipped: boolean
  /** What today's redaction has added. */
  redactions: Record<string, number>
  findings: Finding[]
  lines: Set<number>
}

export interface Stager {
  source: Snapshot
  redactor: Redactor
  scratch: string
  largestFile?: number
}

/** A fault of one file, which holds back no other. Its message names the file. */
export class Damaged extends Error {}

const nothingFound = (): Pick<Staged, 'redactions' | 'findings' | 'lines'> => ({
  redactions: {},
  findings: [],
  lines: new Set(),
})

/** Throws `Damaged` if the file is not what the index says, or cannot be redacted. */
export async function stage(
  { source, redactor, scratch, largestFile = Infinity }: Stager,
  cargo: Cargo,
  kind: AssetKind,
): Promise<Staged> {
  let found = nothingFound()
  const report = (finding: Finding): void => {
    found.redactions[finding.rule] = (found.redactions[finding.rule] ?? 0) + 1
    if (finding.layer !== 'config' && found.findings.length < FINDINGS_PER_FILE) found.findings.push(finding)
    if (found.lines.size < MOST_LINES) found.lines.add(finding.line)
  }
  const stored = checked(source, cargo)
  const body = cargo.gzipped ? pipeline(stored, createGunzip({ chunkSize: 1 << 18 }), () => undefined) : stored
  const pieces = await spool(scratch, kind === 'release' ? body : redactor.stream(body, kind, report)).catch(
    (error: unknown) => {
      if (error instanceof RedactionError) throw new Damaged(`${cargo.path} cannot be redacted: ${error.message}`)
      throw codeOf(error)?.startsWith('Z_')
        ? new Damaged(`${cargo.path} cannot be unpacked: ${messageOf(error)}`)
        : error
    },
  )
  // A rule can match the stars that it left before.
  if (pieces[0]?.sha256 === cargo.pieces[0]?.sha256) found = nothingFound()
  redactor.text(cargo.path.slice(cargo.path.lastIndexOf('/') + 1), report)
  const whole = pieces.find(({ bytes }) => bytes > largestFile)
  return {
    cargo,
    pieces: whole ? await compress(scratch, whole, largestFile) : pieces,
    gzipped: whole !== undefined,
    ...found,
  }
}

async function* checked(source: Snapshot, { pieces }: Cargo): AsyncGenerator<Buffer> {
  for (const { path, bytes, sha256 } of pieces) {
    if (!staysInside(path)) throw new Damaged(`${path} leads out of the archive`)
    const absent = (): Error => new Damaged(`${path} has its content elsewhere: get it with DataLad or git-annex`)
    const hash = sha256 === undefined ? undefined : createHash('sha256')
    let length = 0
    try {
      for await (const chunk of chunksOf(source, path)) {
        if (length === 0 && isAnnexPointer(chunk)) throw absent()
        hash?.update(chunk)
        length += chunk.length
        yield chunk
      }
    } catch (error) {
      const code = codeOf(error) ?? ''
      if (['ENOENT', 'ENOTDIR'].includes(code))
        throw (await source.kind(path)) === 'file' ? absent() : new Damaged(`${path} is missing`)
      throw ['EACCES', 'EISDIR', 'ELOOP', 'EIO'].includes(code)
        ? new Damaged(`${path} cannot be read: ${messageOf(error)}`)
        : error
    }
    if (hash && (length !== bytes || hash.digest('hex') !== sha256))
      throw new Damaged(`${path} is damaged: it does not have the size and SHA-256 that the index gives`)
  }
}
