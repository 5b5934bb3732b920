"use strict";
// Saves a plot as it is shown: as SVG with editable text, or as a PNG of 600 dpi at 7 inches.
const saveForPrint = (() => {
  const PAGE = { width: 504, height: 324 };
  const FRAME = { left: 52, top: 40, right: 404, bottom: 286 };
  const PIXELS_PER_POINT = 600 / 72;
  const INK = "#222222";

  function add(parent, tag, attributes, text) {
    const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
    for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
    if (text !== undefined) element.textContent = text;
    return parent.appendChild(element);
  }

  const scale = ({ min, max }, from, to) => (value) => +(from + ((value - min) / (max - min)) * (to - from)).toFixed(2);

  function ticks({ min, max }) {
    const rough = Math.max(1, (max - min) / 8);
    const power = 10 ** Math.floor(Math.log10(rough));
    const step = power * [1, 2, 5, 10].find((factor) => factor * power >= rough);
    const first = Math.max(0, Math.ceil(min / step));
    return Array.from({ length: Math.floor(max / step) - first + 1 }, (unused, i) => (first + i) * step);
  }

  function drawSeries(area, view, x, y) {
    // A stacked area reaches down to the axis, so the lower ones are drawn over it.
    for (const { colour, style, heights } of view.stacked ? [...view.series].reverse() : view.series) {
      const points = heights.flatMap((height, i) =>
        height === null ? [] : [[x(view.x[i]), y(Math.min(height, 50 * view.yAxis.max))]],
      );
      if (points.length === 0) continue;
      const line = `M${points.join("L")}`;
      if (style === "area") {
        const outline = `${line}V${y(0)}H${points[0][0]}Z`;
        add(area, "path", { d: outline, fill: colour, "fill-opacity": view.stacked ? 1 : 0.33 });
      }
      if (!view.stacked) {
        add(area, "path", { d: line, fill: "none", stroke: colour, "stroke-dasharray": style === "dashed" ? "4 3" : "none" });
      }
    }
    let floor = 0;
    for (const { colour, values } of view.series) {
      const bottom = y(floor);
      floor += values[0] ?? 0;
      add(area, "rect", { x: x(0) - 2.5, y: y(floor), width: 5, height: bottom - y(floor), fill: colour });
    }
  }

  function drawAxes(svg, view, x, y) {
    const { left, top, right, bottom } = FRAME;
    const rule = (d, more) => add(svg, "path", { d, fill: "none", stroke: INK, "stroke-width": 0.6, ...more });
    const label = (text, at, anchor, more) => add(svg, "text", { ...at, "text-anchor": anchor, ...more }, text);
    rule(`M${left},${top}V${bottom}H${right}`);
    for (const tick of ticks(view.xAxis)) {
      rule(`M${x(tick)},${bottom}v3`);
      label(view.xAxis.format(tick), { x: x(tick), y: bottom + 13 }, "middle");
    }
    for (const tick of ticks(view.yAxis)) {
      rule(`M${left},${y(tick)}h-3`);
      label(view.yAxis.format(tick), { x: left - 5, y: y(tick) + 3 }, "end");
    }
    for (const { name, at } of view.marks.filter(({ at }) => at >= view.xAxis.min && at <= view.xAxis.max)) {
      rule(`M${x(at)},${top}V${bottom}`, { "stroke-dasharray": "2 2" });
      label(name, { x: x(at), y: top - 3 }, "middle", { "font-size": 8 });
    }
    label(view.xAxis.label, { x: (left + right) / 2, y: bottom + 28 }, "middle");
    label(view.yAxis.label, { x: -(top + bottom) / 2, y: 14 }, "middle", { transform: "rotate(-90)" });
    label(view.title, { x: left, y: 18 }, "start", { "font-size": 11, "font-weight": "bold" });
    view.series.forEach(({ name, colour }, i) => {
      add(svg, "rect", { x: right + 10, y: top + 14 * i, width: 9, height: 9, fill: colour });
      label(name, { x: right + 23, y: top + 14 * i + 8 }, "start");
    });
  }

  function drawing(view) {
    const { left, top, right, bottom } = FRAME;
    const longestName = Math.max(0, ...view.series.map(({ name }) => name.length));
    const width = Math.max(PAGE.width, right + 30 + 5.5 * longestName);
    const svg = add(document.createDocumentFragment(), "svg", {
      width: `${width}pt`,
      height: `${PAGE.height}pt`,
      viewBox: `0 0 ${width} ${PAGE.height}`,
      "font-family": "Helvetica, Arial, sans-serif",
      "font-size": 9,
      fill: INK,
    });
    add(svg, "rect", { width, height: PAGE.height, fill: "#ffffff" });
    add(add(svg, "clipPath", { id: "frame" }), "path", { d: `M${left},${top}H${right}V${bottom}H${left}Z` });
    const x = scale(view.xAxis, left, right);
    const y = scale(view.yAxis, bottom, top);
    drawSeries(add(svg, "g", { "clip-path": "url(#frame)" }), view, x, y);
    drawAxes(svg, view, x, y);
    return { width, address: `data:image/svg+xml,${encodeURIComponent(new XMLSerializer().serializeToString(svg))}` };
  }

  async function raster({ width, address }) {
    const image = Object.assign(new Image(), { src: address });
    await image.decode();
    const size = { width: width * PIXELS_PER_POINT, height: PAGE.height * PIXELS_PER_POINT };
    const canvas = Object.assign(document.createElement("canvas"), size);
    canvas.getContext("2d").drawImage(image, 0, 0, size.width, size.height);
    return canvas.toDataURL();
  }

  function download(title, ending, href) {
    const name = `${title.replace(/[^\p{L}\p{N}.]+/gu, "-")}.${ending}`;
    Object.assign(document.createElement("a"), { download: name, href }).click();
  }

  for (const button of document.querySelectorAll("figure:not(.graph) [data-save]")) {
    const image = button.closest("figure").querySelector("img");
    button.addEventListener("click", () => download(image.alt, "png", image.src));
  }

  return async (view, ending) => {
    const svg = drawing(view);
    download(view.title, ending, ending === "svg" ? svg.address : await raster(svg));
  };
})();
