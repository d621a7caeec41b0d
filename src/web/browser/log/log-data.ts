/** Gets a log from the server: its outline, the rows that are in view, and the rows that hold a text. */

import { useEffect, useRef, useState } from 'preact/hooks'
import type { LogMatchesView, LogOutlineView, LogRowView } from '../../api.js'
import { request, toQuery, useData, type DataState } from '../data.js'

const ROWS_PER_PAGE = 100
const MAX_KEPT_PAGES = 400
/** While the reader drags the scroll bar, the rows that only fly past are not asked for. */
const SCROLL_PAUSE_MS = 25
const TYPING_PAUSE_MS = 250

/** Asks again and again until the server has read the whole log. Each answer shows how far it is. */
export function useOutline(path: string): DataState<LogOutlineView> {
  const [state, setState] = useState<DataState<LogOutlineView>>({ warnings: [] })
  useEffect(() => {
    if (state.error === undefined && !state.data?.isComplete) {
      void request<LogOutlineView>(`log/outline?${toQuery({ path })}`).then(setState)
    }
  }, [path, state])
  return state
}

export interface LoadedRows {
  /** Undefined until the row has arrived. */
  get: (row: number) => LogRowView | undefined
  error?: string
}

export function useRows(path: string, wantedRows: number[]): LoadedRows {
  // A page that has been asked for is empty until it arrives.
  const pages = useRef(new Map<number, LogRowView[]>()).current
  const [latest, setLatest] = useState<{ error?: string }>({})
  const wantedPages = [...new Set(wantedRows.map((row) => Math.floor(row / ROWS_PER_PAGE)))]

  async function loadPage(page: number): Promise<void> {
    pages.set(page, [])
    const start = page * ROWS_PER_PAGE
    const { data, error } = await request<LogRowView[]>(
      `log/rows?${toQuery({ path, start, end: start + ROWS_PER_PAGE })}`,
    )
    if (data) pages.set(page, data)
    else pages.delete(page)
    setLatest({ error })
  }

  useEffect(() => {
    const timer = setTimeout(() => {
      for (const page of pages.keys()) {
        if (pages.size > MAX_KEPT_PAGES && !wantedPages.includes(page)) pages.delete(page)
      }
      for (const page of wantedPages.filter((each) => !pages.has(each))) void loadPage(page)
    }, SCROLL_PAUSE_MS)
    return () => {
      clearTimeout(timer)
    }
  }, [wantedPages.join()])

  return { get: (row) => pages.get(Math.floor(row / ROWS_PER_PAGE))?.[row % ROWS_PER_PAGE], error: latest.error }
}

/** Looks for the text once the reader has stopped typing. */
export function useMatches(path: string, text: string): DataState<LogMatchesView> {
  const [settledText, setSettledText] = useState(text)
  useEffect(() => {
    const timer = setTimeout(setSettledText, TYPING_PAUSE_MS, text)
    return () => {
      clearTimeout(timer)
    }
  }, [text])
  return useData(text && text === settledText ? `log/find?${toQuery({ path, text })}` : undefined)
}
