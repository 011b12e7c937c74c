// Sets the blocks of blocks.py. All text arrives as JSON strings, which typst never reads as markup.
#let report = json(bytes(sys.inputs.report))
#let (ink, muted, blue) = (rgb("#17293a"), rgb("#586878"), rgb("#0b6aa8"))
#let (rule, wash) = (rgb("#d5dce3"), rgb("#f2f5f8"))
#let tones = (good: rgb("#00714f"), warning: rgb("#a56a00"), bad: rgb("#b03f00"))
#let sans = "DejaVu Sans"

// A name with no spaces may still break, instead of running over the next column.
#show regex("[^\s]{24,}"): word => word.text.clusters().chunks(8).map(part => box(part.join())).join()

#set document(title: report.title, author: report.maker)
#set text(font: ("Libertinus Serif", sans), size: 10.5pt, fill: ink, lang: report.language)
#set par(spacing: 0.95em)
#set smartquote(enabled: false)
#set page(
  paper: "a4",
  margin: (x: 20mm, top: 19mm, bottom: 21mm),
  footer: context {
    set text(font: sans, size: 6.5pt, fill: muted)
    grid(columns: (1fr, auto), gutter: 8mm, [#report.title · #report.date · #report.maker],
      counter(page).display("1 / 1", both: true))
  },
)
#set heading(numbering: "1.1")
#show heading: set text(font: sans, weight: "bold")
#show heading.where(level: 1): set text(size: 12.5pt, fill: blue)
#show heading.where(level: 1): set block(above: 20pt, below: 10pt)
#show heading.where(level: 2): set text(size: 9pt)
#show heading.where(level: 2): set block(above: 15pt, below: 8pt)
#show figure.caption: set text(size: 9pt, fill: muted)
#show table: set text(font: sans, size: 7.3pt)
#set table(inset: (x: 4pt, y: 3.4pt), stroke: (bottom: 0.4pt + rule, rest: none))

#let gap(columns) = calc.max(650pt / (columns * columns), if columns > 10 { 3pt } else { 8pt })
#let setters = (
  heading: it => {
    if it.new_page { pagebreak(weak: true) }
    heading(level: it.level, it.text)
  },
  paragraph: it => block(sticky: it.leads, par(it.text.replace(" %", "\u{a0}%"))),
  note: it => {
    let colour = tones.at(it.tone)
    set block(breakable: it.lines.len() > 8)
    block(width: 100%, inset: (x: 9pt, y: 7pt), fill: colour.lighten(92%), stroke: (left: 2.5pt + colour), {
      text(font: sans, size: 8.5pt, weight: "bold", fill: colour, it.title)
      if it.lines.len() > 0 { text(size: 10pt, list(..it.lines)) }
    })
  },
  key_figures: it => block(sticky: true, breakable: false, {
    set text(font: sans, size: 7pt, fill: muted)
    grid(
      columns: (1fr,) * calc.min(it.figures.len(), 4), gutter: 3pt, inset: 7pt, fill: wash,
      ..it.figures.map(((label, value, unit)) => stack(spacing: 6pt, label,
        [#text(size: 12pt, weight: "bold", fill: ink, value) #unit])),
    )
  }),
  picture: it => block(above: 12pt, below: 14pt,
    figure(image(it.file, width: 100%, alt: it.caption), caption: it.caption)),
  last_picture: it => block(above: 8pt, height: 1fr, layout(room => figure(
    image(it.file, width: 100%, height: room.height - 18pt, fit: "contain", alt: it.caption), caption: it.caption))),
  table: it => block(breakable: it.rows.len() > 16, table(
    // The last column of text takes the room that is left. In a very wide table, the numbers share it.
    columns: range(it.columns.len()).map(x => if it.columns.len() > 10 {
      if x < 2 or x == it.columns.len() - 1 { auto } else { 1fr }
    } else if x == it.text_columns - 1 { 1fr } else { auto }),
    inset: (x, y) => (left: if x < it.text_columns { 4pt } else { gap(it.columns.len()) }, right: 4pt, y: 3.4pt),
    align: (x, y) => if x < it.text_columns { left } else { right },
    fill: (x, y) => if y == 0 { wash } else if (y - 1) in it.marked { tones.bad.lighten(88%) },
    table.header(..it.columns.map(((label, unit)) => {
      text(size: if it.columns.len() > 10 { 0.86em } else { 1em }, strong(label))
      if unit != "" [\ #text(fill: muted, unit)]
    })),
    ..it.rows.enumerate().map(((y, row)) => if it.total and y == it.rows.len() - 1 { row.map(strong) } else { row })
      .flatten(),
  )),
  settings: it => block(breakable: it.rows.len() > 12,
    table(columns: (2fr, 3fr), ..it.rows.map(((label, value)) => (text(fill: muted, label), value)).flatten())),
)

#text(font: sans, size: 8pt, fill: muted)[#upper(report.subtitle) #h(1fr) #report.date]
#block(above: 9pt, below: 11pt, text(font: sans, size: if report.title.clusters().len() > 34 { 13pt } else { 21pt },
  weight: "bold", report.title))
#for it in report.blocks { setters.at(it.kind)(it) }
