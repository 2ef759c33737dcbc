import type { VNode } from 'preact';
import { useContext, useEffect, useRef } from 'preact/hooks';
import Plot from 'uplot';
import type { PeriodView } from '../domain/history/series.js';
import { SessionContext, useGet, withQuery } from './api.js';
import { Loaded, type Page } from './panel.js';
import { grouped, localTime } from './value.js';

const HEIGHT = 170;

export type Point = [time: string, value: string | null];

interface ChartProps {
  /** A time is an instant, or a date. */
  points: Point[];
  label: string;
  shape: 'steps' | 'bars' | 'line';
  /** For a reader who cannot see it. */
  description: string;
}

type Draw = (style: { axis: Plot.Axis; accent: string }) => [Omit<Plot.Options, 'width' | 'height'>, Plot.AlignedData];

/** A plot that follows its box's width, and is drawn again when `what` changes. */
function Canvas({
  draw,
  what,
  description,
  height = HEIGHT,
}: {
  draw: Draw;
  what: unknown;
  description: string;
  height?: number;
}): VNode {
  const box = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const element = box.current;
    if (!element) return undefined;
    const colour = (name: string): string => getComputedStyle(element).getPropertyValue(name);
    const axis = { stroke: colour('--muted'), grid: { stroke: colour('--line'), width: 1 }, ticks: { show: false } };
    const [options, data] = draw({ axis, accent: colour('--accent') });
    const plot = new Plot({ ...options, width: element.clientWidth, height }, data, element);
    const observer = new ResizeObserver(() => plot.setSize({ width: element.clientWidth, height }));
    observer.observe(element);
    return () => {
      observer.disconnect();
      plot.destroy();
    };
  }, [JSON.stringify(what)]);
  return (
    <div class="chart">
      <div ref={box} role="img" aria-label={description} />
    </div>
  );
}

/** One share against another. Each point's height holds from the point before it. */
export function CurveChart({
  points,
  labels,
  description,
}: {
  points: [number, number][];
  labels: [string, string];
  description: string;
}): VNode {
  const all: typeof points = [[0, points[0]?.[1] ?? 0], ...points];
  const percent = (share: number | null): string => (share === null ? '–' : `${Number((100 * share).toFixed(1))}%`);
  const draw: Draw = ({ axis, accent }) => [
    {
      scales: { x: { time: false, range: [0, 1] }, y: { range: [0, 1.02] } },
      axes: labels.map((label) => ({ ...axis, label, values: (_plot, ticks) => ticks.map(percent) })),
      series: labels.map((label, index) => ({
        label,
        value: (_plot, share) => percent(share),
        ...(index === 1 && { stroke: accent, width: 2, paths: Plot.paths.stepped?.({ align: -1 }) }),
      })),
    },
    [all.map(([x]) => x), all.map(([, y]) => y)],
  ];
  return <Canvas draw={draw} what={points} description={description} height={280} />;
}

/** Only the drawing uses floats. The figure under the pointer is the API's own. */
export function Chart({ points, label, shape, description }: ChartProps): VNode {
  const business = useContext(SessionContext).timeZone;
  const draw: Draw = ({ axis, accent }) => {
    const daily = points[0]?.[0].length === 10;
    const timeZone = daily ? 'UTC' : business;
    const when = (seconds: number): string => localTime(seconds * 1000, timeZone).replace(' 00:00:00', '');
    const paths = { steps: Plot.paths.stepped?.({ align: 1 }), bars: Plot.paths.bars?.({ size: [0.7, 30] }) };
    const margin = shape === 'bars' ? 43_200 : 0;
    const options: ReturnType<Draw>[0] = {
      tzDate: (seconds) => Plot.tzDate(new Date(seconds * 1000), timeZone),
      scales: {
        x: { range: (_plot, first, last) => [first - margin, last + margin] },
        y: shape === 'bars' ? { range: (_plot, low, high) => [Math.min(low, 0), Math.max(high * 1.05, 1)] } : {},
      },
      axes: [
        {
          ...axis,
          size: 30,
          space: daily ? 70 : 110,
          values: (_plot, ticks) => ticks.map((each) => when(each).slice(5, 16)),
        },
        { ...axis, size: daily ? 60 : 80 },
      ],
      series: [
        { label: daily ? 'Day' : 'From', value: (_plot, seconds: number | null) => (seconds ? when(seconds) : '–') },
        {
          label,
          stroke: accent,
          width: 1.5,
          ...(shape !== 'line' && { paths: paths[shape] }),
          ...(shape === 'bars' && { fill: accent, width: 0, points: { show: false } }),
          value: (_plot, _value, _series, index) => grouped(points[index ?? -1]?.[1] ?? '–'),
        },
      ],
    };
    const data: Plot.AlignedData = [
      points.map(([time]) => Date.parse(time) / 1000),
      points.map(([, value]) => (value === null ? null : Number(value))),
    ];
    return [options, data];
  };
  return <Canvas draw={draw} what={[points, label, shape, business]} description={description} />;
}

export function BalanceChart({ path, from, to }: { path: string; from: string; to: string | undefined }): VNode {
  const days = ((to ? Date.parse(to) : Date.now()) - Date.parse(from)) / 86_400_000;
  const interval = days < 40 ? 'hour' : days < 1000 ? 'day' : 'month';
  const series = useGet<Page<PeriodView>>(withQuery(`${path}/series`, { interval, from, to }), 'on request');
  return (
    <Loaded from={series}>
      {({ data }) =>
        data.length < 2 ? (
          <p class="state">There is too little history in this period to draw.</p>
        ) : (
          <Chart
            points={data.map(({ start, close }) => [start, close])}
            label={`Balance at the ${interval}'s close`}
            shape="steps"
            description={`The balance at the close of each ${interval}. The statement has the figures.`}
          />
        )
      }
    </Loaded>
  );
}
