import { digest } from '../../paths/safe-names.js'
import type { Fit } from '../fit.js'
import { isOfBuild } from '../shapes.js'

export interface FoundFile {
  path: string
  fit: Fit
  /** The file that this is a gzip part of. */
  partOf?: string
}

/** The files of one attempt, or of a release. */
export interface FoundBuild {
  ci: string
  id: string
  attempt: number
  files: FoundFile[]
}

interface Group {
  /** The texts in its paths that are the same throughout a build, by their placeholder's spelling. */
  marks: Map<string, string>
  files: FoundFile[]
  fit: Fit
}

/** Sorts files into builds. The attempts of one build share its id. */
export function buildsOf(files: Iterable<FoundFile>, repo: string): FoundBuild[] {
  const groups = new Map<string, Group>()
  for (const file of files) {
    const { ci, kind, texts, displaced } = file.fit
    const marks = new Map(Object.entries(texts).filter(([spelling]) => isOfBuild(/^\w*/.exec(spelling)?.[0] ?? '', ci)))
    if (displaced) marks.set('~', displaced)
    const key = `${ci} ${kind} ${textOf(marks, [...marks.keys()])}`
    const group = groups.get(key) ?? { marks, files: [], fit: file.fit }
    groups.set(key, group)
    group.files.push(file)
  }

  const builds = new Map<string, FoundBuild>()
  const logsOf = logFinder([...groups.values()].filter(({ fit }) => fit.kind === 'log'))
  for (const group of groups.values()) {
    const id = idOf((group.fit.kind === 'artifact' && logsOf(group)) || group, repo)
    for (const file of group.files) {
      const { ci, attempt } = file.fit
      const build = builds.get(`${ci} ${id} ${attempt}`) ?? { ci, id, attempt, files: [] }
      builds.set(`${ci} ${id} ${attempt}`, build)
      build.files.push(file)
    }
  }
  return [...builds.values()]
}

/** An id that the path does not give is made from what it does give, in a form that no service uses. */
function idOf({ marks, fit: { ci, kind, values } }: Group, repo: string): string {
  const given = marks.has('~') ? undefined : (values.run_id ?? values.pipeline_id)
  const facts = [repo.toLowerCase(), ci, kind === 'release', textOf(marks, [...marks.keys()])]
  return given ?? `path-${digest(facts.join(' '))}`
}

const textOf = (marks: Group['marks'], spellings: string[]): string =>
  JSON.stringify(spellings.toSorted().map((spelling) => [spelling, marks.get(spelling)]))

/** Finds the one build whose logs' paths agree with an artifact's in all that both templates say. */
function logFinder(logs: Group[]): (artifacts: Group) => Group | undefined {
  const tables = new Map<string, { shared: string[]; byText: Map<string, Group[]> }>()
  return (artifacts) => {
    const { ci } = artifacts.fit
    const marks = marksOf(artifacts)
    const key = [ci, ...marks.keys()].join()
    let table = tables.get(key)
    if (!table) {
      const candidates = logs.filter(({ fit }) => fit.ci === ci).map((group) => ({ group, marks: marksOf(group) }))
      const shared = [...marks.keys()].filter((name) => candidates.some((each) => each.marks.has(name)))
      tables.set(key, (table = { shared, byText: new Map() }))
      for (const each of candidates) {
        const text = textOf(each.marks, shared)
        table.byText.set(text, [...(table.byText.get(text)?.slice(0, 1) ?? []), each.group])
      }
    }
    const found = table.byText.get(textOf(marks, table.shared))
    return found?.length === 1 && table.shared.some((name) => !['ci', 'repo'].includes(name)) ? found[0] : undefined
  }
}

/** With the values too, which compare where two templates spell a placeholder differently. */
function marksOf({ marks, fit: { ci, values } }: Group): Group['marks'] {
  const ofBuild = Object.entries(values).filter(([name]) => isOfBuild(name, ci))
  return new Map([...marks, ...ofBuild.map(([name, value]): [string, string] => [name, value.replace(/^0+\B/, '')])])
}
