import type { JSX } from 'preact'
import { formatNumber } from '../../base/wording.js'
import type { DayCounts, WorkflowTimes } from '../api.js'
import { toQuery } from './data.js'

/** A longer period has several days in each bar. */
const MAX_BARS = 120
const LINE_CHART = { width: 120, height: 32, margin: 3 }

interface Bar extends Omit<DayCounts, 'day'> {
  from: string
  to: string
}

/** A stacked bar for each day, which links to that day's builds. The page of builds gives keyboard users the same. */
export function BuildsChart({ days, repo }: { days: DayCounts[]; repo: string }): JSX.Element {
  const bars = joinIntoBars(days)
  const highest = Math.max(1, ...bars.map(({ passed, failed, other }) => passed + failed + other))
  const daysPerBar = Math.ceil(days.length / MAX_BARS)
  return (
    <figure class="chart">
      <div class="chart-top muted">{formatNumber(highest)}</div>
      <div class="bars" aria-hidden="true">
        {bars.map(({ from, to, ...counts }) => (
          <a
            key={from}
            href={`builds?${toQuery({ repo, from, to })}`}
            tabIndex={-1}
            title={`${from === to ? from : `${from} to ${to}`}: ${counts.passed} passed, ${counts.failed} failed, ${counts.other} other`}
          >
            {(['passed', 'other', 'failed'] as const).map((kind) => (
              <span key={kind} class={`bar-${kind}`} style={{ height: `${(counts[kind] / highest) * 100}%` }} />
            ))}
          </a>
        ))}
      </div>
      <figcaption class="muted">
        <span>{days[0]?.day}</span>
        {daysPerBar > 1 && <span>{daysPerBar} days to a bar</span>}
        <span>{days.at(-1)?.day}</span>
      </figcaption>
    </figure>
  )
}

function joinIntoBars(days: DayCounts[]): Bar[] {
  const daysPerBar = Math.ceil(days.length / MAX_BARS)
  const bars: Bar[] = []
  for (const [position, { day, passed, failed, other }] of days.entries()) {
    if (position % daysPerBar === 0) bars.push({ from: day, to: day, passed: 0, failed: 0, other: 0 })
    const bar = bars.at(-1) as Bar
    bar.to = day
    bar.passed += passed
    bar.failed += failed
    bar.other += other
  }
  return bars
}

/** A small line of each day's median time. Its scale starts at zero, so that noise does not look like a trend. */
export function TimesChart({ days, from, to }: { days: WorkflowTimes['days']; from: string; to: string }): JSX.Element {
  const { width, height, margin } = LINE_CHART
  const longest = Math.max(1, ...days.map(({ milliseconds }) => milliseconds))
  const span = Math.max(1, Date.parse(to) - Date.parse(from))
  const points = days.map(({ day, milliseconds }) => {
    const x = margin + ((Date.parse(day) - Date.parse(from)) / span) * (width - 2 * margin)
    const y = height - margin - (milliseconds / longest) * (height - 2 * margin)
    return `${x.toFixed(1)},${y.toFixed(1)}`
  })
  return (
    <svg class="times" viewBox={`0 0 ${width} ${height}`} role="img" aria-label="The median time of each day">
      <line x1={0} x2={width} y1={height - 1} y2={height - 1} />
      {/* The first point comes twice, so that a single day shows as a dot. */}
      <polyline points={[points[0], ...points].join(' ')} />
    </svg>
  )
}
