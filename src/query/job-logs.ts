/**
 * Works out which of an attempt's files are logs, and of which job. A record does not mark its logs, and lists only one
 * file for a job, if it lists jobs at all. The services store their logs in three ways:
 *
 *     0_linux.txt              GitHub: a file for each job,
 *     linux/1_Set up job.txt   and often the same lines again, by step
 *
 *     12-linux/0-Set up.txt    CircleCI: a file for each step
 *
 *     1-failed.txt             the others: a file for each job
 *
 * Invariant: no line is in two of the logs, and a file that is in none is among `otherFiles`, or is GitHub's copy.
 */

import { posix } from 'node:path'
import type { IndexRecord, JobRecord } from '../format/record.js'
import type { Snapshot } from '../model/destination.js'
import { listRecordFiles, streamContent, type ArchivedFile } from './files.js'
import { groupStepsByJob, parseGitHubLogName } from './github-log-names.js'

export interface JobLog {
  /** The job's name or, for a job that the record does not list, its file's. */
  name: string
  job?: JobRecord
  /** In order. There are none if the job left no log. */
  files: ArchivedFile[]
}

export interface AttemptFiles {
  logs: JobLog[]
  /** Artifacts, and the files of a release. */
  otherFiles: ArchivedFile[]
}

/** Logs as their paths alone show them. */
interface FoundLogs {
  logs: JobLog[]
  /** GitHub's copies of lines that are in a log already. */
  copies: ArchivedFile[]
}

const LOG_EXTENSION = /\.(?:txt|log)$/
/** What GitHub noted while the job waited for a runner. */
const GITHUB_SYSTEM_LOG = 'system.txt'
const COMPARED_NAME_LENGTH = 70
const NEWLINE = 0x0a

export async function listAttemptFiles(snapshot: Snapshot, record: IndexRecord): Promise<AttemptFiles> {
  const files = await listRecordFiles(snapshot, record)
  const found = findLogs(record, files)
  const unclaimed = new Set(found.logs)

  const logs: JobLog[] = []
  for (const job of record.jobs ?? []) {
    const log = [...unclaimed].find((each) => isLogOfJob(each, job))
    if (log) unclaimed.delete(log)
    logs.push({ name: job.name, job, files: log?.files ?? findOwnFile(job, files) })
  }
  logs.push(...unclaimed)

  const logFiles = new Set([...found.copies, ...logs.flatMap((log) => log.files)])
  return { logs, otherFiles: files.filter((file) => !logFiles.has(file)) }
}

/** Streams the files of a job's log as one. */
export async function* streamJobLog(snapshot: Snapshot, { files }: JobLog): AsyncGenerator<Buffer> {
  let lastByte = NEWLINE
  for (const file of files) {
    if (lastByte !== NEWLINE) yield Buffer.from('\n')
    for await (const chunk of streamContent(snapshot, file)) {
      lastByte = chunk.at(-1) ?? lastByte
      yield chunk
    }
  }
}

/** A job has no path if its log was there before its record, as when tinuous stored it. */
function isLogOfJob({ name, files }: JobLog, job: JobRecord): boolean {
  if (job.path === undefined) return simplifyJobName(name) === simplifyJobName(job.name)
  return files.some(({ path }) => path === job.path)
}

/** Reduces a job's name to what its file's name keeps of it, since GitHub drops punctuation and cuts long names. */
export function simplifyJobName(name: string): string {
  return name.replace(/[^\p{L}\p{N}]/gu, '').slice(0, COMPARED_NAME_LENGTH)
}

function findOwnFile({ path }: JobRecord, files: ArchivedFile[]): ArchivedFile[] {
  if (path === undefined) return []
  return [files.find((file) => file.path === path) ?? { path }]
}

function findLogs(record: IndexRecord, files: ArchivedFile[]): FoundLogs {
  // A record of format 1, or one that `index` made, has no `kinds`.
  const mayHaveLogs = record.type !== 'release' && (record.kinds?.includes('log') ?? true)
  if (!mayHaveLogs) return { logs: [], copies: [] }
  if (record.ci === 'github') return findGitHubLogs(record, files)
  return { logs: groupByFolderOrFile(record, selectSingleLogs(record, files)), copies: [] }
}

function findGitHubLogs(record: IndexRecord, allFiles: ArchivedFile[]): FoundLogs {
  const { locations, reason } = record
  const [folder, ...artifactFolders] = locations
  const isIn = (location: string | undefined, { path }: ArchivedFile): boolean => path.startsWith(`${location ?? ''}/`)
  const files = allFiles.filter(
    (file) =>
      isIn(folder, file) &&
      !artifactFolders.some((other) => other.length > (folder?.length ?? 0) && isIn(other, file)) &&
      LOG_EXTENSION.test(file.path) &&
      posix.basename(file.path) !== GITHUB_SYSTEM_LOG,
  )
  // The first location is that of the logs. But if they were lost, it is an artifact's.
  const hasLogNames = files.some(({ path }) => parseGitHubLogName(path))
  if (reason !== undefined && !hasLogNames) return { logs: [], copies: [] }

  const copies = findCopies(files)
  const getNumber = ({ path }: ArchivedFile): number => parseGitHubLogName(path)?.number ?? 0
  const logs = new Map<string, JobLog>()
  for (const file of files.toSorted((a, b) => getNumber(a) - getNumber(b))) {
    if (copies.has(file)) continue
    const parent = posix.dirname(file.path)
    if (parent === folder) {
      addToLog(logs, file.path, parseGitHubLogName(file.path)?.name ?? posix.basename(file.path), file)
    } else {
      // The zip has this job's steps, and no file for the whole job.
      addToLog(logs, parent, posix.basename(parent), file)
    }
  }
  return { logs: [...logs.values()], copies: [...copies] }
}

/** Finds the steps of a job that has a file of its own, and a job that an older zip repeats under a negative number. */
function findCopies(files: ArchivedFile[]): Set<ArchivedFile> {
  const copies = new Set([...groupStepsByJob(files).values()].flat())
  const names = files.map(({ path }) => parseGitHubLogName(path))
  for (const [index, file] of files.entries()) {
    const own = names[index]
    if (!own || own.number >= 0) continue
    if (names.some((other) => other?.name === own.name && other.number >= 0)) copies.add(file)
  }
  return copies
}

/** Outside GitHub, each log is a location of its own. The logs come first, and all have their template's extension. */
function selectSingleLogs({ locations, jobs, adopted = [] }: IndexRecord, files: ArchivedFile[]): ArchivedFile[] {
  const byPath = new Map(files.map((file) => [file.path, file]))
  const singleFiles = locations.flatMap((location) => byPath.get(location) ?? [])
  const [first] = singleFiles
  if (!first) return jobs ? [] : files.filter(({ path }) => LOG_EXTENSION.test(path))

  const extension = LOG_EXTENSION.exec(first.path)?.[0] ?? ''
  const candidates = singleFiles.filter(({ path }) => path.endsWith(extension))
  if (!jobs) return candidates
  // A file that is not near any job's log is an artifact.
  const folders = listJobFolders(jobs)
  return candidates.filter(({ path }) => folders.includes(posix.dirname(path)) || adopted.includes(path))
}

function listJobFolders(jobs: JobRecord[]): string[] {
  return jobs.flatMap(({ path }) => (path ? posix.dirname(path) : []))
}

/** CircleCI's steps are joined by their folder, unless the files of several jobs are in one. */
function groupByFolderOrFile({ ci, jobs = [] }: IndexRecord, files: ArchivedFile[]): JobLog[] {
  const folders = listJobFolders(jobs)
  const hasFolderPerJob = ci === 'circleci' && new Set(folders).size === folders.length

  const logs = new Map<string, JobLog>()
  for (const file of files) {
    const key = hasFolderPerJob ? posix.dirname(file.path) : file.path
    addToLog(logs, key, posix.basename(key), file)
  }
  return [...logs.values()]
}

function addToLog(logs: Map<string, JobLog>, key: string, name: string, file: ArchivedFile): void {
  const log = logs.get(key) ?? { name, files: [] }
  log.files.push(file)
  logs.set(key, log)
}
