// The look of a PDF. `colors` is defined before this file; the document's elements follow it.

#let stamp(cells, height) = place(dx: 20mm, dy: 292mm - height, {
  for (x, y, width, height, size, body) in cells {
    let label = align(center + horizon, par(leading: 0.3em, text(size, hyphenate: false, body)))
    place(dx: x, dy: y, rect(width: width, height: height, inset: 0pt, stroke: 0.7pt, label))
  }
})

#let title-page(name, cover) = page(paper: "a4", margin: (left: 25mm, right: 15mm, y: 20mm), align(center, {
  cover.above
  v(1fr)
  block(text(20pt, weight: "bold", name))
  block(above: 1.6em, text(14pt, cover.kind))
  block(above: 1.6em, cover.below)
  v(0.7fr)
  align(right, par(leading: 1.2em, cover.signatures))
  v(0.7fr)
  cover.date
}))

#let with-contents(cover, body) = if cover == none { body } else {
  block(below: 1em, text(12.5pt, weight: "bold", cover.contents))
  outline(title: none, depth: 1)
  pagebreak()
  show heading.where(level: 1): it => { if cover.new-pages { pagebreak(weak: true) }; text(14pt, it) }
  body
}

#let report(name, lang, stamps, cover, body) = {
  set document(title: name)
  set text(font: "Libertinus Serif", size: 11.5pt, lang: lang, hyphenate: false)
  set par(spacing: 0.8em)
  show math.equation: set text(font: ("New Computer Modern Math", "Libertinus Serif"), size: 0.96em)
  show heading: set text(size: 12.5pt)
  show heading: set block(above: 1.3em, below: 0.8em)
  if cover != none { title-page(name, cover) }
  let body = with-contents(cover, body)
  let first = if cover == none { 1 } else { 2 }
  if stamps == none {
    set page(paper: "a4", margin: (left: 25mm, right: 15mm, y: 20mm), numbering: "1")
    body
  } else {
    let frame = context place(top + left, {
      place(dx: 20mm, dy: 5mm, rect(width: 185mm, height: 287mm, stroke: 1.3pt))
      if here().page() == first { stamp(stamps.at(0), 40mm) } else { stamp(stamps.at(1), 15mm) }
    })
    set page(paper: "a4", margin: (left: 25mm, right: 10mm, top: 15mm, bottom: 27mm), background: frame)
    // Room for the first sheet's taller title block.
    place(bottom, float: true, clearance: 0pt, block(height: 25mm))
    body
  }
}

#let document-title(body) = block(width: 100%, below: 1.2em, align(center, text(15pt, weight: "bold", body)))

#let token(body) = math.class("normal", math.upright(body))

#let styled(style, body) = if style in ("pass", "fail") {
  text(fill: colors.at(style), weight: "bold", body)
} else if style == "warning" {
  text(fill: colors.warning, body)
} else if style == "bold" { strong(body) } else { body }

#let paragraph(style, clause, body) = {
  let cited = styled(style, body) + if clause != "" { text(0.85em, fill: colors.clause, " [" + clause + "]") }
  if style == "item" { block(above: 0.6em, list(marker: [–], indent: 1em, cited)) } else {
    block(sticky: style == "lead", above: 0.95em, par(cited))
  }
}

// Lines come already broken; one that is still too wide is scaled down rather than clipped.
#let equation(has-verdict, ..lines) = for (index, line) in lines.pos().enumerate() {
  block(sticky: has-verdict or index + 1 < lines.pos().len(), above: 0.75em, below: 0.75em, inset: (left: 1.2em), breakable: false, layout(room => {
    set text(top-edge: "bounds", bottom-edge: "bounds")
    let width = measure(line).width
    if width > room.width { scale(room.width / width * 100%, reflow: true, box(width: width + 1pt, line)) } else { box(line) }
  }))
}

#let data-table(caption, shares, alignments, size, head, rows) = {
  block(sticky: true, above: 1.2em, below: 0.6em, caption)
  set text(size, hyphenate: true)
  set table.cell(breakable: false)
  let cells = for (style, ..row) in rows {
    if row.len() == 1 {
      // A group's heading: as a header, it is never left at the foot of a page.
      let heading = table.cell(colspan: head.len(), align: left, styled(style, row.first()))
      (table.header(level: 2, repeat: false, heading),)
    } else {
      row.map(cell => styled(style, cell))
    }
  }
  block(above: 0.6em, below: 1.2em, table(
    columns: shares, align: alignments.map(each => each + horizon), stroke: 0.45pt, inset: (x: 4pt, y: 4pt),
    table.header(..head.map(cell => table.cell(align: center + horizon, cell))), ..cells,
  ))
}

#let picture(svg, width, caption) = block(width: 100%, breakable: false, above: 1.2em, below: 1.2em, align(center, {
  let drawing = image(bytes(svg), format: "svg", width: width)
  context if measure(drawing).height > 215mm { image(bytes(svg), format: "svg", height: 215mm) } else { drawing }
  block(above: 0.7em, caption)
}))
