import type { VNode } from 'preact';
import { useContext, useEffect, useRef } from 'preact/hooks';
import Plot from 'uplot';
import type { PeriodView } from '../domain/history/series.js';
import { SessionContext, useGet, withQuery } from './api.js';
import { Loaded, type Page } from './panel.js';
import { grouped, localTime } from './value.js';

const HEIGHT = 200;

/** Only the drawing uses floats. The figure under the pointer is the API's own. */
function Chart({ periods, interval }: { periods: PeriodView[]; interval: string }): VNode {
  const { timeZone } = useContext(SessionContext);
  const box = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const element = box.current;
    if (!element) return undefined;
    const colour = (name: string): string => getComputedStyle(element).getPropertyValue(name);
    const axis = { stroke: colour('--muted'), grid: { stroke: colour('--line'), width: 1 }, ticks: { show: false } };
    const options: Plot.Options = {
      width: element.clientWidth,
      height: HEIGHT,
      tzDate: (seconds) => Plot.tzDate(new Date(seconds * 1000), timeZone),
      axes: [
        {
          ...axis,
          space: 110,
          values: (_plot, ticks) =>
            ticks.map((seconds) =>
              localTime(seconds * 1000, timeZone)
                .slice(5, 16)
                .replace(' 00:00', ''),
            ),
        },
        { ...axis, size: 80 },
      ],
      series: [
        {
          label: `The ${interval} from`,
          value: (_plot, seconds: number | null) => (seconds ? localTime(seconds * 1000, timeZone) : '–'),
        },
        {
          label: 'Closing balance',
          stroke: colour('--accent'),
          width: 1.5,
          paths: Plot.paths.stepped?.({ align: 1 }),
          value: (_plot, _value, _series, index) => grouped(periods[index ?? -1]?.close ?? '–'),
        },
      ],
    };
    const plot = new Plot(
      options,
      [periods.map(({ start }) => Date.parse(start) / 1000), periods.map(({ close }) => Number(close))],
      element,
    );
    const observer = new ResizeObserver(() => plot.setSize({ width: element.clientWidth, height: HEIGHT }));
    observer.observe(element);
    return () => {
      observer.disconnect();
      plot.destroy();
    };
  }, [periods, interval, timeZone]);
  return (
    <div class="chart">
      <div
        ref={box}
        role="img"
        aria-label={`The balance at the close of each ${interval}. The statement has the figures.`}
      />
    </div>
  );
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
          <Chart periods={data} interval={interval} />
        )
      }
    </Loaded>
  );
}
