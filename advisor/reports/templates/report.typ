// Lays out the data that advisor/reports/layout_data.py makes. Strings are placed as text and never evaluated.
#let report = json(bytes(sys.inputs.report))
#let (ink, blue, grey, rule) = (rgb("#1b2430"), rgb("#1f5c99"), rgb("#59636e"), rgb("#c8ced6"))
#let (green, red) = (rgb("#1c6b3c"), rgb("#b3261e"))

#set document(title: report.title, date: none)
#set text(font: "Libertinus Serif", size: 10pt, fill: ink, lang: "en", region: "gb", hyphenate: false, ligatures: false)
#set par(spacing: 0.8em, leading: 0.5em)
#set page(paper: report.paper, margin: (x: 18mm, top: 16mm, bottom: 19mm), footer: context {
  set text(size: 8pt, fill: grey)
  report.footer
  h(1fr)
  [Page #counter(page).display() of #counter(page).final().first()]
})
#show heading: it => block(above: 1.25em, below: 0.6em, sticky: true, text(fill: blue, it.body))
#show heading.where(level: 1): set text(size: 0.87em)
#show heading.where(level: 2): set text(size: 0.85em)

#let small(body) = text(size: 0.85em, fill: grey, body)

#let entry(e) = {
  if e.label != "" { strong(e.label + ": ") }
  e.text
  if e.source != "" { small(" [" + e.source + "]") }
}

#let tabulate(t) = {
  let kinds = t.align.clusters()
  let prose = kinds.filter(kind => kind == "w").len()
  let widths = kinds.map(kind => if kind == "w" or prose == 0 { 1fr } else { auto })
  if prose == 0 { widths = kinds.map(kind => if kind == "l" or kinds.len() < 3 { auto } else { 1fr }) }
  if prose == 4 { widths = (3fr, 2.5fr, 6fr, 4fr) }
  let row((number, cells)) = cells.map(cell => {
    if number in t.failed { text(fill: red, strong(cell)) } else if number in t.marked { strong(cell) } else { cell }
  })
  set text(size: 0.93em)
  block(breakable: t.rows.len() > 8, table(
    columns: widths,
    align: kinds.map(kind => if kind == "r" { right } else { left }),
    inset: (x: 0.55em, y: 0.36em),
    stroke: (_, y) => (bottom: if y == 0 { 0.7pt + ink } else { 0.4pt + rule }),
    fill: (_, y) => if y - 1 in t.failed { red.lighten(92%) } else if y - 1 in t.marked { blue.lighten(92%) },
    table.header(..t.header.map(strong)),
    ..t.rows.enumerate().map(row).flatten().map(cell => table.cell(breakable: false, cell)),
  ))
}

#let formula(f) = block(breakable: false, width: 100%, above: 0.7em, stroke: (top: 0.4pt + rule), inset: (top: 0.6em),
  grid(columns: (1fr, 2.4fr), column-gutter: 1em,
    { strong(f.title); linebreak(); text(size: 0.8em, fill: grey, f.source) },
    (f.symbols, f.numbers).filter(step => step != "").map(step => step + linebreak()).join() + strong(f.result),
  ))

#let picture(p) = block(breakable: false, width: 100%, above: 1em, below: 1em, {
  let views = p.views.map(svg => image(bytes(svg), format: "svg", width: 100%, alt: p.caption))
  grid(columns: (1fr, 1fr), gutter: 3mm, ..views)
  small(p.caption)
})

#let place-block(b) = {
  if b.type == "Paragraph" { par(if b.quiet { small(b.text) } else { b.text }) }
  else if b.type == "Subheading" { heading(level: 2, b.text) }
  else if b.type == "Listing" { (if b.numbered { enum } else { list })(spacing: 0.7em, ..b.entries.map(entry)) }
  else if b.type == "Table" { tabulate(b) }
  else if b.type == "Formula" { formula(b) }
  else if b.type == "Picture" { picture(b) }
  else { block(width: 100%, fill: luma(245), inset: 0.7em, raw(b.text, block: true)) }
}

#let sections(all) = for section in all {
  heading(level: 1, section.title)
  for b in section.blocks { place-block(b) }
}

#let first-page = {
  let verdict = report.verdict
  let colour = if verdict.passed { green } else { red }
  block(below: 0.9em, text(size: 1.7em, strong(report.title)))
  block(width: 100%, inset: 0.9em, fill: colour.lighten(93%), stroke: (left: 3pt + colour), {
    let subject = if verdict.subject != "" { ": " + verdict.subject }
    par(text(size: 1.35em, strong(text(fill: colour, verdict.word) + subject)))
    if verdict.kind != "" { par(text(fill: grey, verdict.kind)) }
    par(verdict.summary)
  })
  sections(report.front)
}

// The first page takes the largest type in which it fits on one sheet.
#layout(room => {
  let at(size) = block(width: room.width, text(size: size, first-page))
  let sizes = (10.5pt, 10pt, 9.5pt, 9pt, 8.5pt, 8pt, 7.5pt, 7pt)
  let size = sizes.find(size => measure(at(size)).height < room.height - 4pt)
  at(if size == none { 9pt } else { size })
})
#pagebreak(weak: true)
#sections(report.details)
