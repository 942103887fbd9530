import { BarChart, HeatmapChart, LineChart, ScatterChart } from 'echarts/charts';
import {
  DataZoomInsideComponent,
  GridComponent,
  LegendComponent,
  MarkLineComponent,
  TooltipComponent,
  VisualMapComponent,
} from 'echarts/components';
import { type ECharts, init, use } from 'echarts/core';
import { LabelLayout } from 'echarts/features';
import { SVGRenderer } from 'echarts/renderers';
import { type ChartTheme, SERIES_COLOURS } from '../../core/presentation/palette.ts';

use([BarChart, HeatmapChart, LineChart, ScatterChart, LabelLayout, SVGRenderer]);
use([DataZoomInsideComponent, GridComponent, LegendComponent, MarkLineComponent, TooltipComponent, VisualMapComponent]);

/** A chart whose axes, legend and tooltip already match the interface. */
export function createChart(element: HTMLElement, theme: ChartTheme): ECharts {
  const small = { color: theme.muted, fontSize: 11 };
  const axis = {
    nameLocation: 'middle',
    nameGap: 28,
    nameTextStyle: small,
    axisLine: { lineStyle: { color: theme.axis } },
    axisTick: { show: false },
    axisLabel: small,
    splitLine: { lineStyle: { color: theme.grid } },
  };
  const look = {
    animation: false,
    color: [...SERIES_COLOURS],
    textStyle: { fontFamily: theme.font, color: theme.text },
    grid: { left: 62, right: 24, top: 32, bottom: 44 },
    valueAxis: axis,
    logAxis: axis,
    categoryAxis: axis,
    legend: { top: 4, bottom: 'auto', textStyle: small, inactiveColor: theme.axis, itemWidth: 14, itemHeight: 8 },
    visualMap: { textStyle: small },
    tooltip: {
      confine: true,
      backgroundColor: theme.background,
      borderColor: theme.axis,
      textStyle: { color: theme.text, fontSize: 12, fontFamily: theme.font },
    },
  };
  return init(element, look, { renderer: 'svg' });
}
