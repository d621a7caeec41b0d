/**
 * The names in GitHub's zip of logs:
 *
 *     0_build.txt            the whole log of the job "build"
 *     build/1_Set up.txt     the same lines again, step by step
 *     build/2_Test.txt
 */

const NUMBERED_FILE = /^(.*\/|)(-?\d+)_([^/]*)\.txt$/s

export interface GitHubLogName {
  /** With its slash, or empty. */
  folder: string
  number: number
  /** The job's or the step's. */
  name: string
}

export function parseGitHubLogName(path: string): GitHubLogName | undefined {
  const [, folder, number, name = ''] = NUMBERED_FILE.exec(path) ?? []
  return folder === undefined ? undefined : { folder, number: Number(number), name: unescapePath(name) }
}

/** Finds the files that repeat a job's file step by step. */
export function groupStepsByJob<File extends { path: string }>(files: File[]): Map<File, File[]> {
  // Any numbered file may be a job. The steps of `logs/0_build.txt` would be in the folder `logs/build/`.
  const jobsByStepFolder = new Map<string, File>()
  const folders = new Map<File, string>()
  for (const file of files) {
    const parsed = parseGitHubLogName(file.path)
    if (!parsed) continue
    const folder = unescapePath(parsed.folder)
    folders.set(file, folder)
    jobsByStepFolder.set(`${folder}${parsed.name}/`, file)
  }

  const stepsByJob = new Map<File, File[]>()
  for (const [file, folder] of folders) {
    const job = jobsByStepFolder.get(folder)
    if (!job) continue
    const steps = stepsByJob.get(job) ?? []
    steps.push(file)
    stepsByJob.set(job, steps)
  }
  return stepsByJob
}

/** A job's name may be escaped as a folder and not inside a file's name, so names are compared without escapes. */
function unescapePath(path: string): string {
  return path.replace(/%([\da-f]{2})/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)))
}
