// Wires the page's controls to the map and the charts. Whatever comes from a user's files is only ever set as text.

const byId = id => document.getElementById(id);
const contents = JSON.parse(byId('contents').textContent);
const { layers, gauges, degrees, metres } = contents;
const xTitle = degrees ? 'Longitude (degrees east)' : metres ? 'x (m)' : 'x';
const yTitle = degrees ? 'Latitude (degrees north)' : metres ? 'y (m)' : 'y';
const finite = curves => curves.flatMap(curve => curve.y).filter(value => value !== null);
const fillMenu = (id, names) => d3.select(byId(id)).selectAll('option').data(names).join('option').attr('value', (_, n) => n).text(name => name);
let map;

function showGauge() {
  const gauge = gauges[byId('gauge').value];
  const [own] = gauge.curves;
  const xRange = d3.extent(own.x);
  const unit = timeUnit(xRange[1] - xRange[0]);
  const during = curve => ({ y: curve.y.filter((_, n) => curve.x[n] >= xRange[0] && curve.x[n] <= xRange[1]) });
  lineChart(byId('gauge-chart'), {
    xTitle: `Time (${unit.name})`, yTitle: 'Surface elevation (m)', xUnit: unit.seconds, xRange,
    yRange: d3.extent(finite(gauge.curves.map(during))),
  }).show(gauge.curves);
  const peak = d3.maxIndex(own.y);
  byId('gauge-facts').textContent = `At (${gauge.place.map(d3.format('.7~g')).join(', ')}). `
    + (peak < 0 ? 'It recorded nothing.' : `Highest: ${brief(own.y[peak])} m at ${brief(own.x[peak] / unit.seconds)} ${unit.name}.`);
  map?.choose(gauge.number);
}

/** Gives a layer of pictures its colours' range and its unit. */
function scaleLayer(layer) {
  layer.limit = usualLimit(layer);
  const [{ codes }] = layer.pictures[0].patches;
  layer.least = layer.kind === 'arrival' ? Math.min(0, decode(d3.min(codes.filter(isWater)) ?? 0)) : 0;
  const time = timeUnit(layer.limit);
  layer.unit = layer.kind === 'arrival'
    ? { name: time.name, size: time.seconds, title: `Arrival time (${time.name})` }
    : { name: 'm', size: 1, title: contents.seaLevel ? `Surface above sea level, ${contents.seaLevel} m (m)` : 'Surface above sea level (m)' };
}

function profileChart(layer) {
  const tops = layer.profiles.map(profile => profile.curves[0]);
  const yRange = d3.extent(finite(tops));
  const time = timeUnit(yRange[1]);
  return lineChart(byId('figure'), {
    xTitle: degrees ? yTitle : xTitle, xRange: d3.extent(tops[0].x), yRange, height: 420,
    yTitle: layer.kind === 'arrival' ? `Arrival time (${time.name})` : 'Elevation (m)', yUnit: layer.kind === 'arrival' ? time.seconds : 1,
  });
}

function setUpView() {
  const slider = byId('slider');
  const framesOf = layer => map ? layer.pictures : layer.profiles;
  let layer;
  let chart;
  let timer;

  function showFrame() {
    const frames = framesOf(layer);
    const frame = frames[slider.value];
    const unit = timeUnit(frames.at(-1).time - frames[0].time);
    byId('time').textContent = `t = ${d3.format('.5~g')(frame.time / unit.seconds)} ${unit.name} (${+slider.value + 1} of ${frames.length})`;
    if (map) map.show(layer, frame, byId('outlines').checked);
    else chart.show(frame.curves);
  }

  function play(on) {
    clearInterval(timer);
    timer = on && setInterval(() => {
      slider.value = (+slider.value + 1) % framesOf(layer).length;
      showFrame();
    }, Math.max(80, Math.min(500, 8000 / framesOf(layer).length)));
    byId('play').textContent = on ? 'Pause' : 'Play';
  }

  function showLayer() {
    play(false);
    layer = layers[byId('layer').value];
    slider.max = framesOf(layer).length - 1;
    byId('player').hidden = layer.kind !== 'surface';
    if (map) {
      byId('limit').value = Number((layer.limit / layer.unit.size).toPrecision(3));
      byId('limit-unit').textContent = layer.unit.name;
    } else {
      chart = profileChart(layer);
    }
    showFrame();
    map?.fit(layer.pictures[0]);
  }

  if (layers[0].pictures.length) {
    if (layers[0].kind === 'surface' && layers[0].pictures.length > 1) layers.push(...layersFromFrames(layers[0]));
    layers.forEach(scaleLayer);
    map = mapView(byId('figure'), {
      ground: layers[0].pictures.at(-1), degrees, xTitle, yTitle, gauges,
      onGauge(gauge) {
        byId('gauge').value = gauges.indexOf(gauge);
        showGauge();
      },
      onPoint(x, y, code) {
        const value = isWater(code) ? `${brief(decode(code) / layer.unit.size)} ${layer.unit.name}` : code === NOTHING ? 'no value' : 'dry';
        byId('readout').textContent = `(${d3.format('.7~g')(x)}, ${d3.format('.7~g')(y)}): ${value}`;
      },
    });
  }
  d3.selectAll('.map-only').property('hidden', !map);
  fillMenu('layer', layers.map(each => each.name));
  byId('layer').onchange = showLayer;
  slider.oninput = byId('outlines').onchange = showFrame;
  byId('play').onclick = () => play(!timer);
  byId('reset').onclick = () => (map ?? chart).reset();
  byId('limit').onchange = () => {
    if (byId('limit').value > 0) layer.limit = byId('limit').value * layer.unit.size;
    showFrame();
  };
  byId('view').hidden = false;
  slider.max = framesOf(layers[0]).length - 1;
  slider.value = Math.ceil(slider.max / 4); // the first frame is often a flat sea
  showLayer();
}

/** A row has the time, the wall and CPU times, and then those two and the cell updates of each level. */
function showTiming(rows) {
  const last = rows.at(-1);
  const levels = d3.range(3, last.length - 2, 3).map((at, n) => [n + 1, ...last.slice(at, at + 3)]);
  const table = [...levels, ['Whole run', last[1], last[2], d3.sum(levels, level => level[3])]];
  d3.select('#timing tbody').selectAll('tr').data(table).join('tr').selectAll('td')
    .data(([name, wall, cpu, cells]) => [name, wall.toFixed(2), cpu.toFixed(2), d3.format(',')(cells)]).join('td').text(text => text);
  const x = rows.map(row => row[0]);
  const unit = timeUnit(x.at(-1) - x[0]);
  lineChart(byId('timing-chart'), {
    xTitle: `Simulated time (${unit.name})`, yTitle: 'Wall time (s)', xUnit: unit.seconds, xRange: d3.extent(x), yRange: [0, last[1]], height: 220,
  }).show([['Whole run', 1], ...levels.map(([level]) => [`Level ${level}`, 3 * level])]
    .map(([name, column]) => ({ name, x, y: rows.map(row => row[column] ?? null) })));
  byId('timing').hidden = false;
}

function showWarnings(warnings) {
  d3.select('#warnings summary').text(warnings.length === 1 ? 'The run has a warning' : `The run has ${warnings.length} warnings`);
  d3.select('#warnings ul').selectAll('li').data(warnings).join('li').text(warning => warning);
  byId('warnings').hidden = false;
}

function showFindings(findings) {
  const answers = { ACTS: 'Yes', IDLE: 'No', OPEN: 'Not known' };
  d3.select('#inputs tbody').selectAll('tr').data(findings).join('tr').classed('idle', finding => finding.outcome === 'IDLE')
    .selectAll('td').data(finding => [answers[finding.outcome], finding.input, `It ${finding.text}.`]).join('td').text(text => text);
  byId('inputs').hidden = false;
}

document.title = byId('title').textContent = contents.title;
d3.select('#notes').selectAll('li').data([...contents.notes, ...contents.record]).join('li').text(note => note);
if (contents.review.warnings.length) showWarnings(contents.review.warnings);
if (contents.review.findings.length) showFindings(contents.review.findings);
await Promise.all(layers.flatMap(layer => layer.pictures).map(unpack));
if (layers.length) setUpView();
if (gauges.length) {
  fillMenu('gauge', gauges.map(gauge => gauge.number));
  byId('gauge').onchange = showGauge;
  byId('gauges').hidden = false;
  showGauge();
}
if (contents.timing.length) showTiming(contents.timing);
document.body.dataset.ready = 'true';
