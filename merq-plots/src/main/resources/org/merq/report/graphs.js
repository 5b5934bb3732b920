"use strict";
// Draws each figure.graph with uPlot, from the data in its attributes.
(() => {
  const MUTED = "#566373";
  const FAMILY = getComputedStyle(document.body).fontFamily;
  const exact = new Intl.NumberFormat("en", { maximumFractionDigits: 0 });
  const compact = new Intl.NumberFormat("en", { notation: "compact", maximumSignificantDigits: 3 });
  const numbers = (text) => text.split(",").map((cell) => (cell === "" ? null : Number(cell)));

  function read(figure) {
    const all = (kind) => [...figure.querySelectorAll(`data.${kind}`)];
    return {
      x: numbers(figure.dataset.x),
      xMax: Number(figure.dataset.xMax),
      stackedMax: Number(figure.dataset.stackedMax),
      unstackedMax: Number(figure.dataset.unstackedMax),
      series: all("series").map((item) => ({ ...item.dataset, values: numbers(item.value) })),
      marks: all("mark").map((item) => ({ name: item.dataset.name, at: Number(item.value) })),
      stacked: figure.querySelector("input") !== null,
    };
  }

  // Multiplicity 0 is no part of a curve: it is drawn as a bar.
  function curves(graph) {
    const floor = graph.x.map(() => 0);
    const heights = ({ values }) =>
      values.map((value, i) => (i === 0 ? null : graph.stacked ? (floor[i] += value) : value));
    return [graph.x, ...graph.series.map(heights)];
  }

  // A view that includes the first one's peaks keeps its height; any other fits what it shows.
  function height(graph, plot, tallest) {
    const usual = graph.stacked ? graph.stackedMax : graph.unstackedMax;
    const { min, max } = plot.scales.x;
    return min <= 0 && max >= graph.xMax ? usual : Math.min(usual, 1.15 * tallest) || usual;
  }

  function drawBar(graph, plot) {
    const { ctx, bbox } = plot;
    const width = Math.max(3 * devicePixelRatio, bbox.width / 70);
    const left = plot.valToPos(0, "x", true) - width / 2;
    let floor = 0;
    for (const { colour, values } of graph.series) {
      const bottom = plot.valToPos(floor, "y", true);
      floor += values[0] ?? 0;
      const top = Math.max(bbox.top, plot.valToPos(floor, "y", true));
      ctx.fillStyle = colour;
      if (plot.scales.x.min <= 0 && top < bottom) ctx.fillRect(left, top, width, bottom - top);
    }
  }

  function drawMarks(graph, plot) {
    const { ctx, bbox } = plot;
    const pixel = devicePixelRatio;
    Object.assign(ctx, { font: `${11 * pixel}px ${FAMILY}`, textAlign: "center", textBaseline: "bottom" });
    Object.assign(ctx, { fillStyle: MUTED, strokeStyle: MUTED, lineWidth: pixel });
    ctx.setLineDash([3 * pixel, 3 * pixel]);
    let labelledTo = 0;
    for (const { name, at } of [...graph.marks].sort((a, b) => a.at - b.at)) {
      if (at < plot.scales.x.min || at > plot.scales.x.max) continue;
      const x = plot.valToPos(at, "x", true);
      ctx.beginPath();
      ctx.moveTo(x, bbox.top);
      ctx.lineTo(x, bbox.top + bbox.height);
      ctx.stroke();
      const half = ctx.measureText(name).width / 2 + 2 * pixel;
      const centre = Math.max(x, labelledTo + half);
      ctx.fillText(name, centre, bbox.top - 2 * pixel);
      labelledTo = centre + half;
    }
  }

  function axis(label, more) {
    const font = `12px ${FAMILY}`;
    const line = { stroke: "#e9edf2", width: 1 };
    return { label, font, labelFont: font, labelSize: 18, stroke: MUTED, grid: line, ticks: { ...line, size: 4 }, ...more };
  }

  function curve(graph, { name, colour, style, values }) {
    return {
      label: name,
      stroke: () => (graph.stacked ? null : colour),
      width: 1.5,
      dash: style === "dashed" ? [6, 4] : undefined,
      fill: style === "area" ? () => colour + (graph.stacked ? "ff" : "55") : undefined,
      points: { show: false },
      value: (plot, drawn, index, point) => (values[point] == null ? "" : exact.format(values[point])),
    };
  }

  function options(graph) {
    const decorate = (plot) => {
      plot.ctx.save();
      drawBar(graph, plot);
      drawMarks(graph, plot);
      plot.ctx.restore();
    };
    return {
      padding: [18, 12, 0, 0],
      scales: {
        x: { time: false },
        y: { range: (plot, least, tallest) => [0, height(graph, plot, tallest)] },
      },
      axes: [
        axis("Times seen in the reads (multiplicity)", { size: 26, space: 40 }),
        axis("Distinct k-mers", { size: 46, values: (plot, ticks) => ticks.map(compact.format) }),
      ],
      series: [
        { label: "Seen", value: (plot, x) => (x == null ? "" : `${exact.format(x)}×`) },
        ...graph.series.map((series) => curve(graph, series)),
      ],
      cursor: { y: false, points: { show: false }, bind: { dblclick: () => null } },
      legend: { markers: { width: 0, fill: (plot, index) => graph.series[index - 1].colour } },
      hooks: { draw: [decorate] },
    };
  }

  function draw(figure) {
    const graph = read(figure);
    const box = figure.querySelector(".canvas");
    const size = () => ({ width: box.clientWidth, height: Math.min(340, Math.max(240, 0.56 * box.clientWidth)) });
    const plot = new uPlot({ ...options(graph), ...size() }, curves(graph), box);

    const show = (min, max) => plot.setScale("x", { min, max });
    const reset = () => show(-graph.xMax / 60, graph.xMax);
    const restack = () => {
      const { min, max } = plot.scales.x;
      plot.delBand(null);
      for (let upper = 2; graph.stacked && upper <= graph.series.length; upper++) {
        plot.addBand({ series: [upper, upper - 1] });
      }
      plot.setData(curves(graph), false);
      show(min, max);
    };
    const zoom = (factor) => {
      const { min, max } = plot.scales.x;
      const span = Math.max(4, (max - min) * factor);
      const from = Math.max(-graph.xMax / 60, (min + max - span) / 2);
      show(from, Math.min(from + span, Math.max(graph.xMax, graph.x.at(-1))));
    };

    figure.querySelector("input")?.addEventListener("change", (event) => {
      graph.stacked = event.target.checked;
      restack();
    });
    for (const button of figure.querySelectorAll("[data-zoom]")) {
      button.addEventListener("click", () => zoom(Number(button.dataset.zoom)));
    }
    figure.querySelector(".reset").addEventListener("click", reset);
    plot.over.addEventListener("dblclick", reset);
    new ResizeObserver(() => plot.setSize(size())).observe(figure);
    restack();
    reset();
  }

  document.querySelectorAll("figure.graph").forEach(draw);
})();
