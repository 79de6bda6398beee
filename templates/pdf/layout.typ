// A project's own templates/pdf/layout.typ comes after this one, so it need define only what it replaces.
#import "/theme.typ": *
#import "/fonts.typ": all-fonts
#import "exhibits.typ": *
#import "structure.typ": *

#let title-page(about) = page(header: none, footer: none, background: place(top, rect(width: 100%, height: 12mm, fill: accent)), {
  set text(font: sans)
  if about.logo != none { block(below: 14pt, about.logo) }
  if about.publisher != none { text(12pt, weight: 600, fill: accent, about.publisher) }
  v(1fr)
  layout(room => {
    let longest = calc.max(1pt, ..about.title.split(" ").map(word => measure(text(10pt, weight: 600, word)).width))
    let size = calc.min(if about.title.len() > 90 { 22pt } else { 30pt }, calc.max(14pt, 9.9pt * (room.width / longest)))
    show title: set text(size: size, weight: 600, fill: accent)
    show title: set par(leading: 0.45em)
    title(about.title)
  })
  if about.subtitle != none { block(above: 16pt, text(16pt, fill: muted, about.subtitle)) }
  block(above: 22pt, below: 22pt, line(length: 30mm, stroke: 2pt + accent))
  set text(12pt)
  if about.affiliations != () {
    for (name, line) in about.authors.zip(about.affiliations) {
      block(spacing: 1em, if line == "" { name } else [#name \ #text(10pt, fill: muted, line)])
    }
  } else if about.authors != () { block(about.authors.join(linebreak())) }
  if about.date != none { block(text(fill: muted, about.date)) }
  v(1.6fr)
  if about.abstract != none {
    block(width: 100%, fill: tint, inset: 14pt, text(body-size, font: serif, par(about.abstract)))
  }
})

// The anchor of the first section that starts on this page, or else the one that runs on to it.
#let current-section() = {
  let sections = query(heading.where(level: 1, outlined: true))
  let number = here().page()
  let opening = sections.find(it => it.location().page() == number and it.location().position().y < margin-top + 40pt)
  let section = if opening != none { opening } else { sections.rev().find(it => it.location().page() < number) }
  if section != none and section.has("label") { str(section.label) }
}

// The body if it fits on a line of this width, or else the first words of its plain text.
#let one-line(body, plain, width) = {
  let words = plain.split(" ")
  while words != () and measure(body).width > width {
    words = words.slice(0, calc.min(40, words.len() - 1))
    body = words.join(" ") + "…"
  }
  body
}

#let running-head(about) = text(8.5pt, font: sans, fill: muted, bottom-edge: -0.3em, layout(room => {
  let anchor = current-section()
  let free = calc.max(0.45 * room.width, room.width - measure(about.title).width - 24pt)
  let section = if anchor in about.titles.keys() { one-line(about.titles.at(anchor), about.plain-titles.at(anchor), free) }
  let title = one-line(about.title, about.title, room.width - measure(section).width - 20pt)
  block(width: 100%, inset: (bottom: 2pt), stroke: (bottom: 0.4pt + rule), [#title#h(1fr)#section])
}))

#let running-foot(about) = context {
  set text(8.5pt, font: sans, fill: muted)
  grid(columns: (1fr, auto), column-gutter: 2em, about.publisher, text(fill: ink, counter(page).display()))
}

#let front-matter(about, cover) = {
  set page(numbering: "i")
  cover
  show outline: set text(10pt, font: sans)
  show outline.entry: it => {
    let is-section = it.element.func() == heading
    let number = if it.element.numbering != none { (it.element.numbering)(1) }
    let is-top = is-section and it.level == 1
    let leader = box(width: 1fr, inset: (x: 0.4em), if not is-top { text(fill: rule, repeat(gap: 0.25em)[.]) })
    let (indent, hang) = if not is-section { (0em, 2.8em) } else if is-top { (0em, 1.8em) } else { (1.8em, 2.5em) }
    let prefix = if number != none and number.contains(" ") { number + h(0.7em) } else if number != none {
      box(width: hang, number)
    }
    set text(weight: 600) if is-top
    set par(hanging-indent: if number == none { 0em } else { hang }, leading: 0.5em)
    block(above: if is-top { 1em } else { 0.64em }, below: 0pt, inset: (left: indent, right: 2.2em), breakable: false, link(
      it.element.location(),
      par[#prefix#about.titles.at(str(it.element.label))#leader#sym.wj#box(width: 0pt, box(width: 2.2em, align(right, it.page())))],
    ))
  }
  show outline: set heading(bookmarked: true)
  if about.contents { outline(title: about.words.contents, depth: about.contents-depth) }
  if about.tables { outline(title: about.words.tables, target: figure.where(kind: table)) }
  if about.figures { outline(title: about.words.figures, target: figure.where(kind: image)) }
}

#let report(about, body, head: none, foot: none) = {
  set document(title: about.title, author: about.authors, date: none)
  set text(font: serif, fallback: false, size: body-size, fill: ink, lang: about.lang, region: about.region)
  set page(
    paper: about.paper,
    margin: (x: margin-side, top: margin-top, bottom: margin-bottom),
    numbering: "1",
    header-ascent: 5pt,
    header: {
      place(top, dy: 12mm, block(width: 100%, head(about)))
      continued-caption
    },
    footer: foot(about),
  )
  set par(leading: 0.72em, spacing: 1.25em, linebreaks: "optimized")
  set strong(delta: 200)
  set list(spacing: 0.95em, indent: 0.4em, body-indent: 0.7em, marker: ([•], [–]))
  set enum(spacing: 0.95em, indent: 0.2em, body-indent: 0.6em)
  set footnote.entry(separator: line(length: 25%, stroke: 0.4pt + rule), indent: 0pt, gap: 0.7em)
  set super(typographic: false, size: 0.7em, baseline: -0.35em)
  set sub(typographic: false, size: 0.7em, baseline: 0.2em)
  set terms(spacing: 1.1em, separator: linebreak(), hanging-indent: 1.6em)
  show footnote.entry: set text(8.5pt)
  show link: it => if type(it.dest) == str { text(fill: link-color, it) } else { it }
  show math.equation: set text(font: ("STIX Two Math",) + all-fonts, weight: 400)

  show heading: set text(font: sans, weight: 600, fill: accent, size: body-size * 1.05)
  show heading: set par(leading: 0.5em)
  show heading: set block(above: 1.7em, below: 0.85em)
  show heading.where(level: 1): set text(size: body-size * 1.62)
  show heading.where(level: 2): set text(size: body-size * 1.24)
  show heading: it => block(sticky: true, {
    if it.numbering != none { text(weight: 400, fill: muted, (it.numbering)(1)) + h(0.6em) }
    it.body
  })

  show raw: set text(font: (code-font,) + all-fonts, size: 1.08em)
  show raw: it => {
    // A long run of characters may break, so that it cannot leave the page.
    show regex("\S{29,}"): run => run.text.clusters().chunks(4).map(array.join).join(box())
    it
  }
  show raw.where(block: true): it => block(
    width: 100%,
    fill: tint,
    inset: 8pt,
    breakable: it.lines.len() > 22 or it.text.len() > 2000,
    text(size: 0.85em, it),
  )
  show quote.where(block: true): it => block(
    inset: (left: 12pt, y: 3pt),
    stroke: (left: 2pt + rule),
    text(fill: muted, it.body),
  )
  show figure: set align(left)
  show figure: set block(breakable: true)
  set figure(gap: 0.7em)
  set figure.caption(position: top)
  body
}

// For a project's own set and show rules, which then apply to the whole report.
#let styles(body) = body

#let turned(body) = page(flipped: true, body)

#let divider() = block(spacing: 1.6em, line(length: 100%, stroke: 0.4pt + rule))

#let reference(body) = block(spacing: 1.1em, par(hanging-indent: 1.6em, body))

// An equation too wide for the page is set smaller.
#let equation(body, anchor: none, number: none, alt: none) = layout(room => {
  let width = measure(math.equation(block: true, alt: alt, body)).width
  let free = room.width - if number == none { 0pt } else { 64pt }
  set text(size: 1em * (free / width)) if width > free
  let numbering = if number != none { (..) => text(font: serif, size: body-size, "(" + number + ")") }
  [#block(width: 100%, math.equation(block: true, numbering: numbering, alt: alt, body))#anchor]
})
