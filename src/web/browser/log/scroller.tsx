/**
 * Scrolls through millions of rows of equal height, with only those in view on the page.
 *
 * Browsers limit an element's height, so a very long log is squeezed: the scroll bar then covers `MAX_HEIGHT`, and a pixel
 * of scrolling moves the rows by more than a pixel. The libraries for virtual lists do not do that.
 */

import type { ComponentChildren, JSX } from 'preact'
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks'
import type { Layout } from './folding.js'

/** The same as in `log.css`. */
const ROW_HEIGHT = 20
/** Firefox's limit is 17.8 million pixels. */
const MAX_HEIGHT = 16e6
/** Rows above and below the view, which the browser can show before a script has run. */
const SPARE_ROWS = 40
/** A row that is jumped to is shown this far down the view, since what led up to it matters. */
const JUMP_POSITION = 0.4

/** A new object makes the view jump, even to the same row. */
export interface Jump {
  row: number
}

interface ScrollerProps {
  layout: Layout
  jump: Jump | undefined
  label: string
  children: (rows: number[]) => ComponentChildren
}

export function Scroller({ layout, jump, label, children }: ScrollerProps): JSX.Element {
  const element = useRef<HTMLDivElement>(null)
  const [view, setView] = useState({ scrollTop: 0, height: innerHeight })
  /** What was drawn last. */
  const drawn = useRef({ layout, top: 0 })

  const hasOpened = useRef(false)

  const fullHeight = layout.visibleCount * ROW_HEIGHT
  const height = Math.min(fullHeight, MAX_HEIGHT)
  const scale = fullHeight > height ? (fullHeight - view.height) / (height - view.height) : 1

  function measure(): void {
    const { scrollTop = 0, clientHeight = 0 } = element.current ?? {}
    setView({ scrollTop, height: clientHeight })
  }
  function scrollTo(top: number): void {
    element.current?.scrollTo({ top: top / scale })
    measure()
  }

  useEffect(() => {
    const observer = new ResizeObserver(measure)
    if (element.current) observer.observe(element.current)
    element.current?.focus({ preventScroll: true })
    return () => {
      observer.disconnect()
    }
  }, [])

  // When groups fold or open, the row at the top stays where it is.
  useLayoutEffect(() => {
    const { layout: before, top } = drawn.current
    const topRow = before.getRow(Math.floor(top / ROW_HEIGHT))
    scrollTo(layout.getPosition(topRow) * ROW_HEIGHT + (top % ROW_HEIGHT))
  }, [layout])

  useLayoutEffect(() => {
    if (!jump || !element.current) return
    const { scrollTop, clientHeight } = element.current
    const rowTop = layout.getPosition(jump.row) * ROW_HEIGHT
    const distance = rowTop - scrollTop * scale
    // A row that the reader has just clicked must not move. But a log opens with room below its error.
    const isInView = distance >= 0 && distance + ROW_HEIGHT <= clientHeight
    if (!isInView || !hasOpened.current) scrollTo(rowTop - clientHeight * JUMP_POSITION)
  }, [jump])

  const top = view.scrollTop * scale
  useLayoutEffect(() => {
    drawn.current = { layout, top }
    hasOpened.current = true
  })

  const end = Math.min(layout.visibleCount, Math.ceil((top + view.height) / ROW_HEIGHT) + SPARE_ROWS)
  const first = Math.min(end, Math.max(0, Math.floor(top / ROW_HEIGHT) - SPARE_ROWS))
  const rows = Array.from({ length: end - first }, (_, offset) => layout.getRow(first + offset))
  return (
    <div class="log" ref={element} onScroll={measure} tabIndex={0} role="region" aria-label={label}>
      <div class="log-space" style={{ height: `${height}px` }}>
        <div class="log-rows" style={{ top: `${first * ROW_HEIGHT - top + view.scrollTop}px` }}>
          {children(rows)}
        </div>
      </div>
    </div>
  )
}
