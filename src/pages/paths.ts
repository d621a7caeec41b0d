/** Where the pages are. `pages.ts` draws the whole layout. */

import { posix } from 'node:path'
import { OWN_FOLDER, repoFolder } from '../format/layout.js'

export const PAGES_FOLDER = `${OWN_FOLDER}/pages`

/** `2026-12-18` gives `2026-12`. */
export const toMonth = (day: string): string => day.slice(0, 'YYYY-MM'.length)

export const repoPagesFolder = (repo: string): string => `${PAGES_FOLDER}/${repoFolder(repo)}`

export const monthPagesFolder = (repo: string, month: string): string => `${repoPagesFolder(repo)}/${month}`

/** `18.md` for the first page of 2026-12-18, and `18-2.md` for its second. */
export function dayPageName(day: string, pageNumber = 1): string {
  const dayOfMonth = day.slice('YYYY-MM-'.length)
  return pageNumber > 1 ? `${dayOfMonth}-${pageNumber}.md` : `${dayOfMonth}.md`
}

export const dayPagePath = (repo: string, day: string): string =>
  `${monthPagesFolder(repo, toMonth(day))}/${dayPageName(day)}`

/** The path by which a page in `folder` links to `path`. Both start at the top of the archive. */
export function relativePath(folder: string, path: string): string {
  // The slashes keep the current directory out of it.
  return posix.relative(`/${folder}`, `/${path}`)
}
