// Line charts, and what the map shares with them.

const WIDTH = 960;
const MARGIN = { left: 66, right: 20, top: 12, bottom: 44 };

// Okabe and Ito's colours, which the colour-blind can tell apart.
const LINE_COLOURS = ['#0072b2', '#d55e00', '#009e73', '#cc79a7', '#e69f00', '#56b4e9'];

const brief = d3.format('.3~g');

/** The unit in which times up to some seconds read best. */
function timeUnit(longest) {
  return longest > 3 * 3600 ? { name: 'h', seconds: 3600 } : longest > 900 ? { name: 'min', seconds: 60 } : { name: 's', seconds: 1 };
}

/** Adds two axes with their titles, and returns a function that draws them for two scales. */
function addAxes(svg, box, xTitle, yTitle) {
  const bottom = svg.append('g').attr('transform', `translate(0,${box.bottom})`);
  const left = svg.append('g').attr('transform', `translate(${box.left},0)`);
  svg.append('text').attr('text-anchor', 'middle').attr('x', (box.left + box.right) / 2).attr('y', box.bottom + 38).text(xTitle);
  svg.append('text').attr('text-anchor', 'middle').text(yTitle)
    .attr('transform', `translate(${box.left - 52},${(box.top + box.bottom) / 2}) rotate(-90)`);
  return (x, y) => {
    bottom.call(d3.axisBottom(x).ticks((box.right - box.left) / 100));
    left.call(d3.axisLeft(y).ticks((box.bottom - box.top) / 60));
  };
}

/** Replaces what an element holds by a chart that zooms along x. `show` changes its curves. */
function lineChart(element, { xTitle, yTitle, xRange, yRange, xUnit = 1, yUnit = 1, height = 320 }) {
  const box = { left: MARGIN.left, right: WIDTH - MARGIN.right, top: MARGIN.top, bottom: height - MARGIN.bottom };
  const root = d3.select(element).text('');
  const svg = root.append('svg').attr('viewBox', [0, 0, WIDTH, height]);
  const keys = root.append('div');
  const [low = 0, high = 0] = yRange;
  const pad = (high - low) / 20 || Math.abs(high) / 20 || 1e-3;
  const wholeX = d3.scaleLinear(xRange.map(value => (value ?? 0) / xUnit), [box.left, box.right]);
  const y = d3.scaleLinear([(low - pad) / yUnit, (high + pad) / yUnit], [box.bottom, box.top]);
  const drawAxes = addAxes(svg, box, xTitle, yTitle);
  const clip = `${element.id}-clip`;
  svg.append('clipPath').attr('id', clip).append('rect')
    .attr('x', box.left).attr('y', box.top).attr('width', box.right - box.left).attr('height', box.bottom - box.top);
  const lines = svg.append('g').attr('clip-path', `url(#${clip})`).attr('fill', 'none').attr('stroke-width', 1.5);
  const colour = (curve, n) => /^(Observed|Bottom)/.test(curve.name) ? '#555' : LINE_COLOURS[n % LINE_COLOURS.length];
  let x = wholeX;
  let curves = [];

  function draw() {
    drawAxes(x, y);
    lines.selectAll('path').data(curves).join('path').attr('stroke', colour).attr('d', curve => d3.line()
      .defined((_, n) => curve.y[n] !== null).x(at => x(at / xUnit)).y((_, n) => y(curve.y[n] / yUnit))(curve.x));
    keys.selectAll('span').data(curves).join('span').attr('class', 'key').style('border-color', colour).text(curve => curve.name);
  }

  const extent = [[box.left, box.top], [box.right, box.bottom]];
  const zoom = d3.zoom().scaleExtent([1, 1e4]).extent(extent).translateExtent(extent).on('zoom', event => {
    x = event.transform.rescaleX(wholeX);
    draw();
  });
  svg.call(zoom);
  return {
    show(newCurves) {
      curves = newCurves;
      draw();
    },
    reset: () => svg.call(zoom.transform, d3.zoomIdentity),
  };
}
