/** What the pipeline knows of CI services. A source describes builds; it never retries, names, redacts or stores. */

export const EVENT_TYPES = ['cron', 'manual', 'pr', 'push', 'other'] as const
export type EventType = (typeof EVENT_TYPES)[number]

export type AssetKind = 'log' | 'artifact' | 'release'

export interface Source {
  /** The service, as in the config. */
  ci: string
  /** Its key in the cursor. GitHub has two sources: runs and releases. */
  name: string
  title: string
  /** Whether its builds are releases. */
  releases?: boolean
  /** At least the builds of the window, in any order. */
  list(window: ListingWindow): Promise<Build[]>
  /** One build that is no longer listed. Throws a 404 when the service has dropped it. */
  get(id: string): Promise<Build>
  /** For a service whose projects have a visibility of their own. */
  isPrivate?(): Promise<boolean>
}

export interface ListingWindow {
  after: Date
  until?: Date
  /** A full commit id, when only its builds are wanted. */
  commit?: string
}

export interface Build {
  id: string
  began: Date
  /** An earlier time that it may have been listed under, where a restart moves `began`. */
  firstBegan?: Date
  /** When the latest attempt started, if later than `began`. */
  restarted?: Date
  finished: boolean
  /** Of the whole build as it stands now. */
  status: string
  /** Whether the `workflows` setting leaves it out. */
  excluded?: boolean
  facts: Facts
  /**
   * A key for each piece that can run again: a job or a workflow. One that has run again has a new key.
   * Where the service counts attempts itself, these are the attempts, in order, and `numbered` is set.
   */
  parts: string[]
  numbered?: boolean
  /** The attempt that consists of `parts`, without what has not finished. `stored` has the keys of the other attempts. */
  describe(parts: string[], stored: ReadonlySet<string>): Promise<Attempt>
}

export interface Facts {
  type: EventType | 'release'
  /** The service's own word for the trigger. */
  event?: string
  number?: string
  workflow?: string
  workflowFile?: string
  branch?: string
  tag?: string
  pr?: string
  /** What triggered the build. */
  commit?: string
  /** What was built. */
  buildCommit?: string
  url?: string
}

export interface Attempt {
  status: string
  started?: Date
  ended?: Date
  /** Those that took further requests. */
  facts?: Partial<Facts>
  assets: Asset[]
}

export interface Asset {
  kind: AssetKind
  /** Unique in its attempt, and the same in every run. */
  key: string
  /** For messages: "the log of job 12.1". */
  label: string
  /** The part that it belongs to. */
  part: string
  /** The service's own placeholders. */
  fields: Record<string, string | number | undefined>
  /** Its name inside the template's folder. Without one, the template names the asset itself. */
  name?: string
  /** Whether it becomes a folder of files. */
  folder?: boolean
  open(): Promise<Download>
  /** Single files that stand in for a folder's zip when that will not come. */
  substitutes?(): Promise<{ name: string; open: () => Promise<Download> }[]>
}

export interface Download {
  body: AsyncIterable<Buffer>
  zip?: boolean
  /** In hex, when the service states it. */
  sha256?: string
}
