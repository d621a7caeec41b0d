import { DAY } from '../base/time.js'
import { dayOf } from '../format/layout.js'
import { buildsIn, type Totals } from './totals.js'

const PLOT = { left: 44, top: 30, width: 666, height: 96 }
/** These read on GitHub's light and dark themes alike. */
const SERIES = [
  ['failed', '#e5534b'],
  ['other', '#8b949e'],
  ['passed', '#2da44e'],
] as const

/** A stacked bar for each of `length` days, up to `lastDay`. */
export function chart(totals: Totals, lastDay: string, length: number): string {
  const days = Array.from({ length }, (_, at) => dayOf(new Date(Date.parse(lastDay) - (length - 1 - at) * DAY)))
  const tallest = Math.max(1, ...days.flatMap((day) => totals.get(day) ?? []).map(buildsIn))
  const [step, bottom, right] = [PLOT.width / length, PLOT.top + PLOT.height, PLOT.left + PLOT.width]
  const box = (fill: string, ...sides: number[]): string => {
    const [x, y, width, height] = sides.map((side) => side.toFixed(1))
    return `<rect x="${x ?? ''}" y="${y ?? ''}" width="${width ?? ''}" height="${height ?? ''}" fill="${fill}"/>`
  }
  const label = (text: string | number, x: number, y: number, anchor = 'end'): string =>
    `<text x="${x}" y="${y}" text-anchor="${anchor}">${text}</text>`

  const bars = days.flatMap((day, at) => {
    let top = bottom
    return SERIES.flatMap(([key, fill]) => {
      const height = ((totals.get(day)?.[key] ?? 0) / tallest) * PLOT.height
      return height > 0 ? box(fill, PLOT.left + (at + 0.1) * step, (top -= height), step * 0.8, height) : []
    })
  })
  const legend = SERIES.toReversed().flatMap(([key, fill], at) => [
    box(fill, right - 210 + at * 75, 7, 10, 10),
    label(key, right - 195 + at * 75, 16, 'start'),
  ])
  return [
    '<svg xmlns="http://www.w3.org/2000/svg" width="720" height="150" viewBox="0 0 720 150" font-family="sans-serif" font-size="12" fill="#768390">',
    label('Builds a day', PLOT.left, 16, 'start'),
    ...legend,
    ...bars,
    box('#8b949e', PLOT.left, bottom, PLOT.width, 1),
    label(tallest, PLOT.left - 6, PLOT.top + 9),
    label(0, PLOT.left - 6, bottom),
    label(days[0] ?? '', PLOT.left, bottom + 17, 'start'),
    label(lastDay, right, bottom + 17),
    '</svg>\n',
  ].join('\n')
}
