import type { Patience } from '../http/retry.js'
import type { Template } from '../paths/template.js'
import type { Redactor } from '../redact/redactor.js'
import type { AssetKind, EventType, Source } from './build.js'
import type { Destination } from './destination.js'
import type { CommonStatus } from './status.js'

/** All that one run of the pipeline is handed. */
export interface Run {
  repo: string
  feeds: Feed[]
  selection: Selection
  destination: Destination
  redactor: Redactor
  maxAssetSize: number
  /** An empty folder for temporary files. */
  scratch: string
  patience: Patience
  log: Log
  dryRun: boolean
  /** A file in tinuous's state format to start from and keep current, in place of the usual ones. */
  tinuousState?: string
}

/** A source, and where its assets go. */
export interface Feed {
  source: Source
  templates: Partial<Record<AssetKind, Template>>
}

export interface Selection {
  /** From the config. It yields to a cursor that has passed it. */
  since?: Date
  /** From the input or flag. It overrides the cursor. */
  sinceOverride?: Date
  until?: Date
  maxDaysBack?: number
  rerunDays: number
  types?: EventType[]
  statuses?: CommonStatus[]
  /** Only this commit's builds. The cursor stays. */
  commit?: { sha: string; made?: Date }
}

export interface Log {
  debug(message: string): void
  info(message: string): void
  /** Builds handled, of those found so far. */
  progress(done: number, total: number): void
}
