"use strict";
// Sorts tables by a click on a heading, and opens a section for a link to it or for printing.
(() => {
  const names = new Intl.Collator("en", { numeric: true });

  function sort(table, heading) {
    const numeric = heading.classList.contains("number");
    const before = heading.getAttribute("aria-sort");
    const descending = before ? before === "ascending" : numeric;
    for (const other of heading.parentElement.cells) other.removeAttribute("aria-sort");
    heading.setAttribute("aria-sort", descending ? "descending" : "ascending");

    const sign = descending ? -1 : 1;
    const compare = (a, b) => {
      if (!numeric) return sign * names.compare(a.textContent, b.textContent);
      // Cells without a value go last either way.
      if (!a.dataset.order || !b.dataset.order) return !a.dataset.order - !b.dataset.order;
      return sign * (a.dataset.order - b.dataset.order);
    };
    const body = table.tBodies[0];
    const column = heading.cellIndex;
    body.append(...[...body.rows].sort((a, b) => compare(a.cells[column], b.cells[column])));
  }

  for (const heading of document.querySelectorAll("table.sortable th")) {
    const button = document.createElement("button");
    button.type = "button";
    button.append(...heading.childNodes);
    heading.append(button);
    heading.addEventListener("click", () => sort(heading.closest("table"), heading));
  }

  const reveal = (hash) => document.getElementById(hash.slice(1))?.closest("details")?.setAttribute("open", "");
  for (const link of document.querySelectorAll("a[href^='#']")) link.addEventListener("click", () => reveal(link.hash));
  reveal(location.hash);
  addEventListener("beforeprint", () => {
    for (const section of document.querySelectorAll("details")) section.open = true;
  });
  document.body.classList.add("scripted");
})();
