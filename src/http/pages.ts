import type { ZodType } from 'zod'
import { withQuery, type Api, type Page } from './api.js'

/** Lists with numbered pages, as GitHub and GitLab have them. */

/** The page, of nearly `largest` items, that holds the item at `offset` and reaches furthest beyond it. */
export function pageHolding(offset: number, largest: number): { size: number; start: number } {
  const candidates = Array.from({ length: Math.ceil(largest / 2) }, (_, less) => largest - less)
  return candidates
    .map((size) => ({ size, start: offset - (offset % size) }))
    .reduce((best, each) => (each.start + each.size > best.start + best.size ? each : best))
}

/** A page that begins at `offset` or before it. `start` says where. */
export async function pageFrom<T>(
  api: Api,
  target: string,
  schema: ZodType<T>,
  offset: number,
): Promise<Page<T> & { start: number }> {
  const page = await api.page((largest) => {
    const { size, start } = pageHolding(offset, largest)
    return withQuery(target, { per_page: size, page: start > 0 ? start / size + 1 : undefined })
  }, schema)
  return { ...page, ...pageHolding(offset, page.size) }
}

export async function* pagesOf<T>(api: Api, target: string, schema: ZodType<T[]>): AsyncGenerator<T[]> {
  for (let [offset, more] = [0, true]; more;) {
    const page = await pageFrom(api, target, schema, offset)
    yield page.data.slice(offset - page.start)
    ;[offset, more] = [page.start + page.size, page.more]
  }
}

export async function allOf<T>(api: Api, target: string, schema: ZodType<T[]>): Promise<T[]> {
  const items: T[] = []
  for await (const page of pagesOf(api, target, schema)) items.push(...page)
  return items
}
