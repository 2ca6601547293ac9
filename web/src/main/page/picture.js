// Draws the flat shapes that the library has projected and sorted.

const SVG = "http://www.w3.org/2000/svg";

/**
 * @param {import("./library.js").Shape[]} shapes
 * @param {SVGSVGElement} svg
 */
export function draw(shapes, svg = document.createElementNS(SVG, "svg")) {
  svg.setAttribute("viewBox", "-1200 -1080 2400 1980");
  svg.replaceChildren(
    ...shapes.map(({ kind, paint, points, detail }) => {
      const shape = document.createElementNS(SVG, kind === "label" ? "text" : kind === "line" ? "polyline" : "polygon");
      shape.setAttribute("class", `${kind} ${paint}`);
      if (kind === "label") {
        shape.setAttribute("transform", `translate(${points[0]})`);
        shape.textContent = detail;
      } else {
        shape.setAttribute("points", points.join(" "));
      }
      if (kind === "face") shape.style.setProperty("--light", `${detail}%`);
      return shape;
    }),
  );
  return svg;
}
