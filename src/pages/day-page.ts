import { posix } from 'node:path'
import { document, escapeMarkdown, pathLink, table, webLink } from '../base/markdown.js'
import { byTime, timeOf, titleOf, type IndexRecord } from '../format/record.js'

/** GitHub stops rendering a file at about 500 kB. */
const ROWS_PER_PAGE = 400
const LINKS_PER_BUILD = 6
const ICONS: Record<string, string> = { success: '✅', failed: '❌', errored: '⚠️' }

export const dayPageName = (day: string, page = 1): string => `${day.slice(8)}${page > 1 ? `-${page}` : ''}.md`

/** The pages of one day, by name, for the folder of its month. */
export function dayPages(repo: string, folder: string, day: string, records: IndexRecord[]): [string, string][] {
  const sorted = records.toSorted(byTime)
  const numbers = Array.from({ length: Math.ceil(sorted.length / ROWS_PER_PAGE) || 1 }, (_, at) => at + 1)
  return numbers.map((page) => {
    const rows = sorted.slice((page - 1) * ROWS_PER_PAGE, page * ROWS_PER_PAGE).map((record) => row(record, folder))
    const others = numbers.map((other) =>
      other === page ? String(other) : pathLink(String(other), dayPageName(day, other)),
    )
    const text = document(
      `# ${day}`,
      `${pathLink(escapeMarkdown(repo), '../README.md')} / ${pathLink(day.slice(0, 7), 'README.md')}`,
      numbers.length > 1 && `Page ${others.join(' · ')}`,
      table(['UTC', 'Status', 'Service', 'Build', 'For', 'Commit', 'Files', 'Missing'], rows),
    )
    return [dayPageName(day, page), text]
  })
}

function row(record: IndexRecord, folder: string): string[] {
  const { pr, branch, tag, commit = '' } = record
  const link = (path: string): string =>
    pathLink(escapeMarkdown(posix.basename(path)), posix.relative(`/${folder}`, `/${path}`))
  return [
    timeOf(record)
      .slice(0, 16)
      .replace(`${record.began.slice(0, 10)}T`, '')
      .replace('T', ' '),
    `${ICONS[record.common_status] ?? '⚪'}&nbsp;${escapeMarkdown(record.status)}`,
    escapeMarkdown(record.ci),
    webLink(escapeMarkdown(titleOf(record)), record.url),
    pr ? `PR&nbsp;${escapeMarkdown(pr)}` : escapeMarkdown(branch ?? tag ?? ''),
    /^[\da-f]{7}/.test(commit) ? `\`${commit.slice(0, 7)}\`` : '',
    placesOf(record).map(link).join(' · '),
    escapeMarkdown(record.reason ?? ''),
  ]
}

/** A build with a file for each step is linked by its folders. A file in parts exists only under its parts' names. */
function placesOf({ locations, files }: IndexRecord): string[] {
  const places = locations.map((location) => files.find((file) => file.part_of === location)?.path ?? location)
  return places.length > LINKS_PER_BUILD ? [...new Set(places.map((place) => posix.dirname(place)))] : places
}
