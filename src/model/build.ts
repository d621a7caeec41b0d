/** What the pipeline knows of a build. A source describes builds; it never retries, names, redacts or stores. */

export const EVENT_TYPES = ['cron', 'manual', 'pr', 'push', 'other'] as const
export type EventType = (typeof EVENT_TYPES)[number]

export type AssetKind = 'log' | 'artifact' | 'release'

/** Names one attempt, or one go of a job. What runs again gets a new key. */
export type PartKey = string

/** What a build consists of so far. */
export type Parts =
  /** The service numbers its attempts. There is a key for each, in order. */
  | { of: 'attempts'; keys: PartKey[] }
  /** Jobs run again singly. The keys that no stored attempt has make up the next attempt. */
  | { of: 'jobs'; keys: PartKey[] }
  /** The service does not answer for the build. */
  | { of: 'unknown'; expectsMore: boolean }

export interface Build {
  id: string
  began: Date
  /** Other times that its first attempt may have been recorded under, where a restart moves `began`. */
  formerly?: Date[]
  /** When the latest attempt started, if later than `began`. */
  restarted?: Date
  /** `held`: nothing runs until someone approves, so what has finished can be stored. */
  state: 'running' | 'held' | 'finished'
  /** Of the whole build as it stands now. */
  status: string
  /** Whether the `workflows` setting leaves it out. */
  excluded?: boolean
  facts: Facts
  parts: Parts
  describe(wanted: AttemptWanted): Promise<Attempt>
}

export interface AttemptWanted {
  attempt: number
  parts: PartKey[]
  kinds: AssetKind[]
  /** The keys of the other attempts that are stored. */
  stored: ReadonlySet<PartKey>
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
  /** Its first line is kept. */
  title?: string
  actor?: string
}

export interface Timed {
  status: string
  started?: Date
  ended?: Date
}

/** One attempt, without what has not finished. */
export interface Attempt extends Timed {
  /** Those that took further requests. */
  facts?: Partial<Facts>
  assets: Asset[]
  jobs?: Job[]
  /** Lists that failed, and whatever else keeps `assets` from being all. */
  faults?: Fault[]
  /** Whether a stranger cannot read its logs, though the project may be public. */
  isPrivate?: () => Promise<boolean>
}

export interface Fault {
  /** Absent: every kind. */
  kind?: AssetKind
  /** For messages: "the list of artifacts". */
  label: string
  error: unknown
}

export interface Job extends Timed {
  /** Unique in its attempt. */
  id: string
  name: string
  url?: string
  steps?: (Timed & { name: string })[]
  /** What the service itself says of a failure. */
  annotations?: () => Promise<string[]>
}

export interface Asset {
  kind: AssetKind
  /** Unique in its attempt, and the same in every run. */
  key: string
  /** For messages: "the log of job 12.1". */
  label: string
  part: PartKey
  /** The job that it is the log of. */
  job?: string
  /** The service's own placeholders. */
  fields: Record<string, string | number | undefined>
  /** Its name inside the template's folder. Without one, the template names the asset itself. */
  name?: string
  /** Whether it becomes a folder of files. */
  folder?: boolean
  open(): Promise<Download>
  /** For a zip with a log for each job. It is asked when the zip does not come, and always if `isChecked`. */
  jobLogs?: { isChecked: boolean; list(): Promise<JobLogs> }
}

/** Sorts the names of a zip's files by job. */
export type JobLogs = (names: string[]) => {
  /** The job whose log a name is. */
  jobs: Map<string, string>
  /** The jobs that ran and have no file there. `open` gives nothing for one that never had a log. */
  lacking: { job: string; name: string; open: () => Promise<Download | undefined> }[]
}

export interface Download {
  body: AsyncIterable<Buffer>
  zip?: boolean
  /** In hex, when the service states it. */
  sha256?: string
}
