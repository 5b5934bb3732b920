"use strict";
// Draws each figure.graph with uPlot, from the data in its attributes, in place of its still image.
(() => {
  const MUTED = "#566373";
  const FAMILY = getComputedStyle(document.body).fontFamily;
  const X_LABEL = "Times seen in the reads (multiplicity)";
  const Y_LABEL = "Distinct k-mers";
  const exact = new Intl.NumberFormat("en", { maximumFractionDigits: 0 });
  const compact = new Intl.NumberFormat("en", { notation: "compact", maximumSignificantDigits: 3 });
  const numbers = (text) => text.split(",").map((cell) => (cell === "" ? null : Number(cell)));

  function read(figure) {
    const all = (kind) => [...figure.querySelectorAll(`data.${kind}`)];
    const xMax = Number(figure.dataset.xMax);
    return {
      title: figure.querySelector("h3").textContent,
      x: numbers(figure.dataset.x),
      first: { min: -xMax / 60, max: xMax },
      stackedMax: Number(figure.dataset.stackedMax),
      unstackedMax: Number(figure.dataset.unstackedMax),
      series: all("series").map((item) => ({ ...item.dataset, values: numbers(item.value), shown: true })),
      marks: all("mark").map((item) => ({ name: item.dataset.name, at: Number(item.value) })),
      stacked: figure.querySelector("input") !== null,
    };
  }

  // Multiplicity 0 is no part of a curve: it is drawn as a bar. Hidden series take no room.
  function curves(graph) {
    const floor = graph.x.map(() => 0);
    const heights = ({ values, shown }) =>
      values.map((value, i) => (i === 0 ? null : graph.stacked && shown ? (floor[i] += value) : value));
    return graph.series.map(heights);
  }

  // The first view has the height of the images. Any other fits what it shows, but for the read errors.
  function height(graph, { min, max }) {
    const usual = graph.stacked ? graph.stackedMax : graph.unstackedMax;
    if (min <= 0 && max >= graph.first.max && graph.series.every(({ shown }) => shown)) return usual;
    const cutoff = graph.marks.find(({ name }) => name === "cutoff")?.at;
    const from = max > 2 * cutoff ? Math.max(min, cutoff) : min;
    const tallest = Math.max(
      ...curves(graph)
        .filter((heights, i) => graph.series[i].shown)
        .flatMap((heights) => heights.filter((y, point) => graph.x[point] >= from && graph.x[point] <= max)),
      0,
    );
    return (cutoff === undefined ? Math.min(usual, 1.15 * tallest) : 1.15 * tallest) || usual;
  }

  function drawBar(graph, plot) {
    const { ctx, bbox } = plot;
    const width = Math.max(3 * devicePixelRatio, bbox.width / 70);
    const left = plot.valToPos(0, "x", true) - width / 2;
    let floor = 0;
    for (const { colour, values } of graph.series.filter(({ shown }) => shown)) {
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
      scales: { x: { time: false }, y: { auto: false, range: (plot, min, max) => [0, max ?? 1] } },
      axes: [
        axis(X_LABEL, { size: 26, space: 40 }),
        axis(Y_LABEL, { size: 46, values: (plot, ticks) => ticks.map(compact.format) }),
      ],
      series: [
        { label: "Seen", value: (plot, x) => (x == null ? "" : `${exact.format(x)}×`) },
        ...graph.series.map((series) => curve(graph, series)),
      ],
      cursor: { y: false, points: { show: false }, drag: { setScale: false }, bind: { dblclick: () => null } },
      legend: { markers: { width: 0, fill: (plot, index) => graph.series[index - 1].colour } },
      hooks: { draw: [decorate], setSelect: [], setSeries: [] },
    };
  }

  // What can be done to a plot, by whatever device.
  function actions(figure, graph, plot) {
    const farthest = Math.max(graph.first.max, graph.x.at(-1));
    let view = graph.first;

    const show = (from, span) => {
      const width = Math.min(Math.max(4, span), farthest - graph.first.min);
      const min = Math.max(graph.first.min, Math.min(from, farthest - width));
      view = { min, max: min + width };
      plot.batch(() => {
        plot.setScale("x", { ...view });
        plot.setScale("y", { min: 0, max: height(graph, view) });
      });
    };
    const span = () => view.max - view.min;
    const pan = (share) => show(view.min + share * span(), span());
    const restack = () => {
      const shown = graph.series.flatMap(({ shown }, i) => (shown && graph.stacked ? [i + 1] : []));
      plot.delBand(null);
      shown.slice(1).forEach((upper, i) => plot.addBand({ series: [upper, shown[i]] }));
      plot.setData([graph.x, ...curves(graph)], false);
      pan(0);
    };
    const pointAt = (left) => plot.setCursor({ left, top: 1 });
    return {
      show,
      pan,
      restack,
      pointAt,
      zoom: (factor) => show(view.min + (span() * (1 - factor)) / 2, span() * factor),
      step(points) {
        const now = plot.cursor.idx ?? plot.valToIdx(view.min + span() / 2);
        const x = graph.x[Math.max(0, Math.min(graph.x.length - 1, now + points))];
        if (x < view.min || x > view.max) show(x - span() / 2, span());
        pointAt(plot.valToPos(x, "x"));
      },
      reset() {
        view = graph.first;
        graph.stacked = figure.querySelector("input") !== null;
        if (graph.stacked) figure.querySelector("input").checked = true;
        graph.series.forEach((series, i) => plot.setSeries(i + 1, { show: true }));
        restack();
      },
    };
  }

  function listenToKeys(box, plot, act) {
    box.addEventListener("keydown", (event) => {
      const move = (sign) => (event.shiftKey ? act.pan(sign / 4) : act.step(sign));
      const action = {
        ArrowLeft: () => move(-1),
        ArrowRight: () => move(1),
        "+": () => act.zoom(0.5),
        "-": () => act.zoom(2),
        Escape: act.reset,
      }[event.key];
      if (action && !event.ctrlKey && !event.metaKey && !event.altKey) {
        event.preventDefault();
        action();
      }
    });
    box.querySelector(".u-legend").setAttribute("aria-live", "polite");
    for (const entry of [...box.querySelectorAll(".u-series th")].slice(1)) {
      entry.tabIndex = 0;
      entry.addEventListener("keydown", (event) => event.key === "Enter" && entry.click());
    }
  }

  // A finger reads the value under it, and drags the plot sideways.
  function listenToTouch(plot, act) {
    let last = 0;
    const left = (event) => event.clientX - plot.over.getBoundingClientRect().left;
    plot.over.addEventListener("pointerdown", (event) => {
      if (event.pointerType === "mouse") return;
      event.preventDefault();
      last = left(event);
      act.pointAt(last);
    });
    plot.over.addEventListener("pointermove", (event) => {
      if (event.pointerType === "mouse" || !event.buttons) return;
      act.pan((last - left(event)) / plot.over.clientWidth);
      last = left(event);
      act.pointAt(last);
    });
  }

  // The view on the screen, for print.js.
  function snapshot(graph, plot) {
    const heights = curves(graph);
    return {
      ...graph,
      series: graph.series.map((series, i) => ({ ...series, heights: heights[i] })).filter(({ shown }) => shown),
      xAxis: { ...plot.scales.x, label: X_LABEL, format: exact.format },
      yAxis: { ...plot.scales.y, label: Y_LABEL, format: compact.format },
    };
  }

  function draw(figure) {
    const graph = read(figure);
    const box = figure.querySelector(".canvas");
    box.replaceChildren();
    box.tabIndex = 0;
    const size = () => {
      const width = box.clientWidth || 520;
      return { width, height: Math.min(320, Math.max(240, 0.52 * width)) };
    };
    const plot = new uPlot({ ...options(graph), ...size() }, [graph.x, ...curves(graph)], box);
    const act = actions(figure, graph, plot);

    plot.hooks.setSelect.push(() => {
      const { left, width } = plot.select;
      const from = plot.posToVal(left, "x");
      if (width > 4) act.show(from, plot.posToVal(left + width, "x") - from);
      plot.setSelect({ width: 0, height: 0 }, false);
    });
    plot.hooks.setSeries.push((changed, index) => {
      if (!index) return;
      graph.series[index - 1].shown = plot.series[index].show;
      act.restack();
    });
    figure.querySelector("input")?.addEventListener("change", (event) => {
      graph.stacked = event.target.checked;
      act.restack();
    });
    const onClick = (selector, action) =>
      figure.querySelectorAll(selector).forEach((button) => button.addEventListener("click", () => action(button.dataset)));
    onClick("[data-zoom]", ({ zoom }) => act.zoom(Number(zoom)));
    onClick("[data-pan]", ({ pan }) => act.pan(Number(pan)));
    onClick("[data-save]", ({ save }) => saveForPrint(snapshot(graph, plot), save));
    onClick(".reset", act.reset);
    plot.over.addEventListener("dblclick", act.reset);
    listenToKeys(box, plot, act);
    listenToTouch(plot, act);
    new ResizeObserver(() => plot.setSize(size())).observe(figure);
    act.restack();
  }

  document.querySelectorAll("figure.graph").forEach(draw);
})();
