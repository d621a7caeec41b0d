import { iso } from '../../base/time.js'
import type { IndexRecord } from '../../format/record.js'
import { COMMON_STATUSES, commonStatus, worstStatus } from '../../model/status.js'
import type { Fit } from '../fit.js'
import type { FoundBuild, FoundFile } from './builds.js'
import type { Evidence } from './evidence.js'

export interface ExaminedBuild extends FoundBuild {
  /** A file with no evidence has its content elsewhere. */
  files: (FoundFile & { evidence?: Evidence })[]
}

const UNKNOWN = 'unknown'
/** The services that build a pull request's merge commit, and not the commit that triggered it. */
const MERGING = ['travis', 'appveyor']

type Facts = Pick<IndexRecord, 'type'> &
  Partial<
    Pick<
      IndexRecord,
      'event' | 'number' | 'workflow' | 'workflow_file' | 'branch' | 'tag' | 'pr' | 'commit' | 'build_commit'
    >
  >

export function recordOf(build: ExaminedBuild, repo: string, began: number): IndexRecord {
  const { ci, id, attempt, files } = build
  const locationsOf = (some: FoundFile[]): string[] => [
    ...new Set(
      some
        .toSorted((a, b) => Number(b.fit.kind === 'log') - Number(a.fit.kind === 'log'))
        .map(({ fit }) => fit.location),
    ),
  ]
  const absent = files.filter(({ evidence }) => !evidence)
  return {
    ...{ ci, repo, id, attempt, outcome: 'archived' },
    ...factsOf(build),
    ...statusOf(build),
    began: iso(began),
    indexed: true,
    locations: locationsOf(files),
    adopted: absent.length > 0 ? locationsOf(absent) : undefined,
    files: files.flatMap(({ path, partOf, evidence }) =>
      evidence ? { path, bytes: evidence.bytes, sha256: evidence.sha256, part_of: partOf } : [],
    ),
    redactions: {},
    parts: [],
  }
}

export function factsOf({ ci, files }: FoundBuild): Facts {
  const fits = [...new Set(files.map(({ fit }) => fit))]
  const all = (name: string): string[] => [...new Set(fits.flatMap(({ values }) => values[name] ?? []))]
  const start = (name: string): string | undefined =>
    all(name)[0] ?? fits.find(({ starts }) => starts[name])?.starts[name]
  const type = fits[0]?.kind === 'release' ? 'release' : (all('type')[0] ?? UNKNOWN)
  const typeId = (wanted: string): string | undefined =>
    type === wanted ? all('type_id').map(unescaped)[0] : undefined
  const isOneCommit = !MERGING.includes(ci) || (type !== 'pr' && type !== UNKNOWN)
  return {
    type,
    event: typeId('other'),
    number: all('number')[0],
    workflow: all('wf_name').map(unescaped).join(', ') || undefined,
    workflow_file: all('wf_file').map(unescaped)[0],
    // A path does not say whether it was a tag that was pushed.
    branch: typeId('push'),
    tag: all('release_tag')[0],
    pr: typeId('pr'),
    commit: start('commit') ?? (isOneCommit ? start('build_commit') : undefined),
    build_commit: start('build_commit') ?? (isOneCommit ? start('commit') : undefined),
  }
}

/** The worst that the paths say, or where they say nothing, that the logs do. */
function statusOf({ ci, files }: ExaminedBuild): Pick<IndexRecord, 'status' | 'common_status'> {
  const said = (pick: (fit: Fit) => string | undefined): string[] => files.flatMap(({ fit }) => pick(fit) ?? [])
  if (files[0]?.fit.kind === 'release') return { status: 'published', common_status: commonStatus('published') }
  const words = said(({ values }) => values.status)
  if (words.length > 0) return { status: worstStatus(words), common_status: commonStatus(worstStatus(words)) }

  const endings = files.filter(({ fit }) => fit.kind === 'log').map(({ evidence }) => evidence?.ending)
  const named = said(({ values }) => values.common_status)
  // Of GitHub's files only some have a job's end. Elsewhere, a log that breaks off may have failed.
  const isOpen = ci === 'github' ? files.some(({ evidence }) => !evidence) : endings.includes(undefined)
  const found = named.length > 0 ? named : endings.filter((ending) => ending !== 'success' || !isOpen)
  const status = COMMON_STATUSES.find((each) => found.includes(each)) ?? UNKNOWN
  return { status, common_status: status }
}

function unescaped(text: string): string {
  return text.replace(/%([0-7][\da-f])/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)))
}

/** A record with the files of `found` added. */
export function withFilesOf(record: IndexRecord, found: IndexRecord): IndexRecord {
  const listed = new Set(record.files.map(({ path }) => path))
  // Of a location that was read again, `found` knows whether anything is still absent.
  const stillAdopted = (record.adopted ?? []).filter((place) => !record.indexed || !found.locations.includes(place))
  const adopted = [...new Set([...stillAdopted, ...(found.adopted ?? [])])]
  const { status, common_status } = record.indexed && record.status === UNKNOWN ? found : record
  return {
    ...record,
    ...{ status, common_status },
    ...(record.locations.length === 0 && {
      outcome: found.outcome,
      reason: undefined,
      retry: undefined,
      gaps: undefined,
    }),
    locations: [...new Set([...record.locations, ...found.locations])],
    adopted: adopted.length > 0 ? adopted : undefined,
    files: [...record.files, ...found.files.filter(({ path }) => !listed.has(path))],
  }
}
