// The map: patches of values on a canvas, under axes, gauges and a colour bar.

// The codes are those of Picture.java.
const NOTHING = -32768;
const LAND = 16384;
const decode = code => 1e-5 * Math.sinh(code / 600);
const encode = value => Math.round(600 * Math.asinh(value / 1e-5));
const isWater = code => code !== NOTHING && code < LAND;

/** Unpacks a picture's codes into its patches. */
async function unpack(picture) {
  const bytes = Uint8Array.from(atob(picture.data), character => character.charCodeAt(0));
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream('deflate'));
  const view = new DataView(await new Response(stream).arrayBuffer());
  let at = 0;
  picture.patches = picture.patches.map(([level, west, south, east, north, columns, rows]) => {
    const codes = new Int16Array(columns * rows);
    for (let k = 0; k < codes.length; k++, at += 2) codes[k] = view.getInt16(at);
    return { level, west, south, east, north, columns, rows, codes };
  });
}

function boundsOf({ patches }) {
  return {
    west: d3.min(patches, patch => patch.west), east: d3.max(patches, patch => patch.east),
    south: d3.min(patches, patch => patch.south), north: d3.max(patches, patch => patch.north),
  };
}

/** The codes at the centres of columns x rows pixels over an area, from the south-west. Later patches cover earlier ones. */
function sample(picture, area, columns, rows) {
  const pixels = new Int16Array(columns * rows).fill(NOTHING);
  const dx = (area.east - area.west) / columns;
  const dy = (area.north - area.south) / rows;
  const first = (edge, origin, step, count) => Math.max(0, Math.min(count, Math.ceil((edge - origin) / step - 0.5 - 1e-6)));
  const cell = (at, from, to, count) => Math.max(0, Math.min(count - 1, Math.floor((at - from) / (to - from) * count)));
  for (const patch of picture.patches) {
    const [i0, i1] = [patch.west, patch.east].map(edge => first(edge, area.west, dx, columns));
    const [j0, j1] = [patch.south, patch.north].map(edge => first(edge, area.south, dy, rows));
    for (let j = j0; j < j1; j++) {
      const row = patch.columns * cell(area.south + (j + 0.5) * dy, patch.south, patch.north, patch.rows);
      for (let i = i0; i < i1; i++) {
        pixels[j * columns + i] = patch.codes[row + cell(area.west + (i + 0.5) * dx, patch.west, patch.east, patch.columns)];
      }
    }
  }
  return pixels;
}

/** Layers of the greatest height and of the arrival time, as far as the frames of a film show them. */
function layersFromFrames(film) {
  const area = boundsOf(film.pictures[0]);
  const [columns, rows] = [900, 900];
  const highest = new Int16Array(columns * rows).fill(NOTHING);
  const arrival = highest.slice();
  const threshold = usualLimit(film) / 10;
  const over = encode(threshold);
  for (const picture of film.pictures) {
    const time = encode(picture.time);
    sample(picture, area, columns, rows).forEach((code, k) => {
      if (!isWater(code)) return;
      highest[k] = Math.max(highest[k], code);
      if (arrival[k] === NOTHING && Math.abs(code) > over) arrival[k] = time;
    });
  }
  const layer = (name, kind, codes) => ({ name, kind, pictures: [{ time: 0, patches: [{ level: 0, ...area, columns, rows, codes }] }] });
  return [
    layer(`Maximum height in the ${film.pictures.length} frames`, 'height', highest),
    layer(`First frame with a wave of ${brief(threshold)} m`, 'arrival', arrival),
  ];
}

/** The size that few of a layer's values exceed, or for times the last. */
function usualLimit(layer) {
  const sizes = [];
  for (const { codes } of layer.pictures.flatMap(picture => picture.patches)) {
    for (let k = 0; k < codes.length; k += layer.pictures.length > 1 ? 7 : 1) {
      if (isWater(codes[k])) sizes.push(Math.abs(codes[k]));
    }
  }
  const size = layer.kind === 'arrival' ? d3.max(sizes) : d3.quantile(sizes, 0.98);
  return size > 0 ? Number(decode(size).toPrecision(2)) : 1;
}

/** The colours of a layer. Each of these scales can be read by the colour-blind. */
function colourScale(layer) {
  if (layer.kind === 'surface') return d3.scaleSequential([layer.limit, -layer.limit], d3.interpolateRdBu).clamp(true);
  return d3.scaleSequential([layer.least, layer.limit], layer.kind === 'height' ? d3.interpolateViridis : d3.interpolatePlasma).clamp(true);
}

/** For each code, its pixel. Land is grey, and darker as it is higher. */
function palette(scale) {
  const pixels = new Uint8ClampedArray(4 * 65536);
  const land = d3.scaleSqrt([0, 3000], ['#b5b5b5', '#555']).clamp(true);
  for (let code = -LAND; code < 2 * LAND; code++) {
    const { r, g, b } = d3.rgb(code < LAND ? scale(decode(code)) : land(decode(code - LAND)));
    pixels.set([r, g, b, 255], 4 * (code - NOTHING));
  }
  return new Uint32Array(pixels.buffer);
}

/** Replaces what an element holds by a map of `ground`, a picture whose land shows wherever a layer has no value. */
function mapView(element, { ground, degrees, xTitle, yTitle, gauges, onGauge, onPoint }) {
  const whole = boundsOf(ground);
  const squeeze = degrees ? Math.cos((whole.north + whole.south) / 2 * Math.PI / 180) : 1;
  const aspect = (whole.north - whole.south) / ((whole.east - whole.west) * squeeze);
  const columns = Math.round(Math.max(200, Math.min(WIDTH - 180, 600 / aspect)));
  const rows = Math.round(Math.max(160, Math.min(600, columns * aspect)));
  const box = { left: MARGIN.left, right: MARGIN.left + columns, top: MARGIN.top, bottom: MARGIN.top + rows };
  const height = box.bottom + MARGIN.bottom;
  const root = d3.select(element).text('');
  const context = root.append('canvas').attr('width', WIDTH).attr('height', height).node().getContext('2d');
  const svg = root.append('svg').attr('class', 'over').attr('viewBox', [0, 0, WIDTH, height]);
  const drawAxes = addAxes(svg, box, xTitle, yTitle);
  const bar = svg.append('g').attr('transform', `translate(${box.right + 38},0)`);
  const barTitle = svg.append('text').attr('text-anchor', 'middle')
    .attr('transform', `translate(${box.right + 104},${(box.top + box.bottom) / 2}) rotate(-90)`);
  const markers = svg.append('g').selectAll('g').data(gauges).join('g').attr('class', 'marker').on('click', (_, gauge) => onGauge(gauge));
  markers.append('circle').attr('r', 4.5);
  markers.append(gauges.length <= 40 ? 'text' : 'title').attr('x', 7).attr('y', -5).text(gauge => gauge.number);
  const wholeX = d3.scaleLinear([whole.west, whole.east], [box.left, box.right]);
  const wholeY = d3.scaleLinear([whole.south, whole.north], [box.bottom, box.top]);
  let [x, y] = [wholeX, wholeY];
  let shown;
  let codes;
  let colours;

  function drawValues() {
    const area = { west: x.invert(box.left), east: x.invert(box.right), south: y.invert(box.bottom), north: y.invert(box.top) };
    codes = sample(shown.picture, area, columns, rows);
    if (shown.layer.kind !== 'surface') {
      sample(ground, area, columns, rows).forEach((code, k) => {
        if (codes[k] === NOTHING && code >= LAND) codes[k] = code;
      });
    }
    const image = context.createImageData(columns, rows);
    const pixels = new Uint32Array(image.data.buffer);
    codes.forEach((code, k) => {
      pixels[(rows - 1 - Math.floor(k / columns)) * columns + k % columns] = colours[code - NOTHING];
    });
    context.putImageData(image, box.left, box.top);
  }

  function drawOutlines() {
    context.save();
    context.beginPath();
    context.rect(box.left, box.top, columns, rows);
    context.clip();
    for (const { level, west, east, south, north } of shown.outlines ? shown.picture.patches : []) {
      context.strokeStyle = level % 2 ? '#000' : '#009e73';
      context.strokeRect(x(west), y(north), x(east) - x(west), y(south) - y(north));
    }
    context.restore();
  }

  function drawBar() {
    const scale = colourScale(shown.layer);
    const range = d3.extent(scale.domain());
    const value = d3.scaleLinear([box.bottom, box.top], range);
    for (let row = box.top; row < box.bottom; row++) {
      context.fillStyle = scale(value(row + 0.5));
      context.fillRect(box.right + 20, row, 18, 1);
    }
    bar.call(d3.axisRight(d3.scaleLinear(range.map(end => end / shown.layer.unit.size), [box.bottom, box.top])).ticks(rows / 60));
    barTitle.text(shown.layer.unit.title);
  }

  function draw() {
    context.clearRect(0, 0, WIDTH, height);
    drawValues();
    drawOutlines();
    drawBar();
    drawAxes(x, y);
    const inView = ([atX, atY]) => x(atX) >= box.left && x(atX) <= box.right && y(atY) >= box.top && y(atY) <= box.bottom;
    markers.attr('transform', ({ place }) => `translate(${x(place[0])},${y(place[1])})`)
      .attr('display', ({ place }) => inView(place) ? null : 'none');
  }

  const extent = [[box.left, box.top], [box.right, box.bottom]];
  const zoom = d3.zoom().scaleExtent([1, 1e6]).extent(extent).translateExtent(extent).on('zoom', ({ transform }) => {
    [x, y] = [transform.rescaleX(wholeX), transform.rescaleY(wholeY)];
    draw();
  });
  svg.call(zoom).on('pointermove', event => {
    const [px, py] = d3.pointer(event);
    if (px > box.left && px < box.right && py > box.top && py < box.bottom) {
      onPoint(x.invert(px), y.invert(py), codes[Math.floor(box.bottom - py) * columns + Math.floor(px - box.left)]);
    }
  });
  return {
    show(layer, picture, outlines) {
      if (shown?.layer !== layer || shown.limit !== layer.limit) colours = palette(colourScale(layer));
      shown = { layer, picture, outlines, limit: layer.limit };
      draw();
    },
    /** Zooms so that a picture fills the view. */
    fit(picture) {
      const { west, east, south, north } = boundsOf(picture);
      const scale = Math.max(1, 0.9 * Math.min((whole.east - whole.west) / (east - west), (whole.north - whole.south) / (north - south)));
      const centred = d3.zoomIdentity.translate(box.left + columns / 2, box.top + rows / 2).scale(scale)
        .translate(-wholeX((west + east) / 2), -wholeY((south + north) / 2));
      svg.call(zoom.transform, zoom.constrain()(centred, extent, extent));
    },
    reset: () => svg.call(zoom.transform, d3.zoomIdentity),
    choose: number => markers.classed('chosen', gauge => gauge.number === number),
  };
}
