import type { InspectedPath } from '../../download/packed/inspection.js'

export interface CopyTotals {
  builds: number
  files: number
  bytes: number
  /** Secrets that the source still had. */
  redactions: number
}

export interface CopyReport extends CopyTotals {
  /** What should have been copied and could not be, each with the reason. */
  problems: string[]
  /** Why files were kept off a public target. Each reason names its file. */
  withheld: string[]
  /** Copied files that hold a secret which cannot be blanked, or that were not scanned in full. */
  inspected: InspectedPath[]
  /** Whether an attempt had more secrets than can be remembered. */
  hasTooManyValues?: boolean
  /** What was not meant to be copied. */
  leftBehind: {
    /** The titles of the builds that the filters do not select. */
    filteredOut: string[]
    /** Files that no record knows, so that no filter can judge them. */
    unrecorded: string[]
    /** The files of git, GitHub and DataLad, and hidden files at the top. */
    hidden: string[]
    /** A README, config or tinuous state file that would take the place of another. */
    superseded: string[]
  }
}

export function emptyTotals(): CopyTotals {
  return { builds: 0, files: 0, bytes: 0, redactions: 0 }
}

export function emptyCopyReport(): CopyReport {
  return {
    ...emptyTotals(),
    problems: [],
    withheld: [],
    inspected: [],
    leftBehind: { filteredOut: [], unrecorded: [], hidden: [], superseded: [] },
  }
}

export function addTotals(sum: CopyTotals, added: CopyTotals): void {
  sum.builds += added.builds
  sum.files += added.files
  sum.bytes += added.bytes
  sum.redactions += added.redactions
}
