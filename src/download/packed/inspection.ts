/** What looking into a file takes and gives, and the words in which the result is told. */

import type { Scan } from '../../redact/scan.js'

export interface InspectionSettings {
  /** A match of any of them is a finding. */
  scans: Scan[]
  /** A folder for files that have no name. */
  scratch: string
  /** Its reason is thrown if it aborts. */
  signal?: AbortSignal
}

export interface InspectedFile {
  /** It is called several times. A caller that will read little says how large a chunk it wants. */
  open: (chunkBytes?: number) => AsyncIterable<Buffer>
  /** Its size on disk. */
  bytes: number
  /** A log counts as text unless it has a binary format's signature, and is not searched for a zip in base64. */
  isLog: boolean
}

export interface PackedSecret {
  rule: string
  /** Names the inner file that holds it. It is empty if the inspected file itself does. */
  inside: string
}

export interface Inspection {
  /** The first that was found. */
  secret?: PackedSecret
  /** Why a part of the file could not be read. */
  unscanned?: string
  isImage?: boolean
}

/** An inspection with something to tell, and where its file is. */
export interface InspectedPath extends Inspection {
  path: string
}

/** `github-token in trace.network` */
export function describeSecret({ rule, inside }: PackedSecret): string {
  return inside ? `${rule} in ${inside}` : rule
}

/** A screenshot shows why a test failed, and its bytes are not where tools put secrets. So it only gets a warning. */
export function mustStayPrivate(inspection: Inspection): inspection is Inspection & { secret: PackedSecret } {
  return inspection.secret !== undefined && !inspection.isImage
}

/** The reason in the record of a file that is kept off a public destination. */
export function explainWithholding(secret: PackedSecret): string {
  return `withheld from a public archive, as it holds a secret that cannot be blanked (${describeSecret(secret)})`
}
