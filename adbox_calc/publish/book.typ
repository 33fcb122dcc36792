// The layout of a calc book. Users' text arrives as strings, never as markup.

#let blue = rgb("#1f4e79")
#let red = rgb("#c0392b")
#let quiet = luma(85)
#let hair = 0.4pt + luma(190)
// Content that must shrink more than this to fit is too small to check, and stops the export.
#let least-scale = 0.7

#let fitted(body, room, what) = context {
  let width = measure(body).width
  if width <= room { return body }
  assert(room / width >= least-scale, message: "CLIPPED " + what + " is too wide for the page")
  box(scale(room / width * 100%, reflow: true, box(width: width, body)))
}

#let title-block(info) = context {
  set text(8pt)
  let field(name, value) = [#text(6.5pt, fill: quiet, name) #value]
  let sheet = [Sheet #counter(page).display() of #counter(page).final().first()]
  set table(stroke: 0.5pt, inset: (x: 4pt, y: 3.5pt), align: left + horizon)
  let body = if info.signed {
    let has-firm = info.firm != "" or info.job_number != ""
    let logo = if info.logo != none {
      let rows = if has-firm { 3 } else { 2 }
      (table.cell(rowspan: rows, inset: 2pt, image(info.logo, width: 0.8in, height: rows * 11pt, fit: "contain")),)
    }
    table(
      columns: (..if logo != none { (auto,) }, 1fr, 1.65in, 1.05in),
      ..logo,
      ..if has-firm { (strong(info.shown.firm), table.cell(colspan: 2, field("Job no.", info.shown.job_number))) },
      strong(info.title), field("Rated by", info.shown.rated_by), sheet,
      info.shown.subject, field("Checked by", info.shown.checked_by), field("Date", info.date),
    )
  } else { table(columns: (1fr, 1.05in), [*#info.title* #h(1em) #info.shown.subject], sheet) }
  // Long names take smaller type.
  if info.subject.len() > 130 or calc.max(info.rated_by.len(), info.checked_by.len()) > 26 { body = text(6.5pt, body) }
  if measure(body, width: 6.9in).height >= 0.86in {
    body = { set par(leading: 0.3em); set table(inset: (x: 4pt, y: 2pt)); body }
    assert(measure(body, width: 6.9in).height < 0.86in, message: "CLIPPED the title block has too much text")
  }
  body
}

#let book(info, body) = {
  set document(title: (info.title, info.subject).filter(s => s != "").join(": "), date: info.day)
  set page(
    "us-letter", margin: (left: 0.9in, right: 0.7in, top: 1.2in, bottom: 0.65in), header-ascent: 12pt,
    header: title-block(info),
    footer: text(7pt, fill: quiet)[
      adbox\_calc #info.version
      #if info.fingerprint != "" [ · input #raw(info.fingerprint)]
      #h(1fr) #if info.revision != "" [Revision #info.revision]
    ],
  )
  set text(10pt, lang: "en", hyphenate: false, ligatures: false)
  set smartquote(enabled: false)
  set par(leading: 0.55em, spacing: 0.9em)
  set table(stroke: hair)
  show heading: set text(fill: blue)
  show heading.where(level: 1): it => block(
    above: 2em, below: 0.9em, width: 100%, sticky: true, stroke: (bottom: 0.8pt + blue), inset: (bottom: 4pt),
    text(13pt, it.body),
  )
  show heading.where(level: 2): set text(11.5pt)
  show heading.where(level: 3): set text(10pt)
  show figure: set block(breakable: true)
  show math.equation.where(block: true): set block(breakable: true)
  show math.equation.where(block: true): it => layout(size => {
    if measure(it).width <= size.width { it } else { fitted(it, size.width, "a displayed equation") }
  })
  body
}

// A word too long for any column may break anywhere, without gaining a character.
#let breakable(word) = word.clusters().map(box).join()
#let markdown(body) = {
  show regex("\S{30,}"): word => breakable(word.text)
  set table(stroke: (x, y) => (bottom: hair), fill: (x, y) => if y == 0 { rgb("#e8eef5") })
  show table: it => align(left, text(8.5pt, it))
  show table.cell.where(y: 0): strong
  show image: it => context {
    let size = measure(it)
    let shrink = calc.min(1, 6.9in / size.width, 5in / size.height)
    if shrink == 1 { it } else { scale(shrink * 100%, reflow: true, box(width: size.width, height: size.height, it)) }
  }
  body
}

// What only introduces the next block goes to the next sheet with it.
#let with-next(body) = block(sticky: true, width: 100%, above: 8pt, below: 8pt, body)

#let horizontalrule = line(length: 100%, stroke: hair)
#let bold(words, alert) = text(weight: "bold", fill: if alert { red } else { black }, words)

#let cover-title(title, subject) = block(below: 12pt, {
  block(below: 8pt, text(18pt, weight: "bold", fill: blue, title))
  text(13pt, subject)
})

#let notice(title, items, alert) = block(
  width: 100%, inset: (left: 8pt, y: 5pt, right: 4pt), stroke: (left: 2pt + if alert { red } else { blue }),
  fill: if alert { rgb("#fdf3f2") } else { rgb("#f1f5fa") },
  {
    set text(9pt)
    block(sticky: items.len() > 0, below: 6pt, bold(title, alert))
    if items.len() > 0 { list(..items) }
  },
)

#let signatures() = {
  v(1fr)
  block(breakable: false, grid(
    columns: (1fr, 1.75in), column-gutter: 0.3in,
    grid(
      columns: (auto, 1fr, auto, 0.9in), column-gutter: 6pt, rows: 0.55in, align: bottom,
      ..("Rated by", "Checked by", "Approved").map(role => (
        role, line(length: 100%, stroke: 0.5pt), "Date", line(length: 100%, stroke: 0.5pt),
      )).flatten(),
    ),
    rect(width: 100%, height: 1.75in, stroke: 0.5pt + quiet, align(center + bottom, text(8pt, fill: quiet, "Seal"))),
  ))
  text(8pt, fill: quiet)[This calculation is not a load rating until a licensed engineer has checked and signed it.]
}

#let one-sheet(body) = context {
  let (room, body) = (6.85in, block(width: 6.9in, body))  // the signatures take the rest
  let shrink = calc.min(1, room / measure(body).height)
  assert(shrink >= least-scale, message: "CLIPPED the vehicles and warnings are too many for one sheet")
  align(center, scale(shrink * 100%, reflow: true, align(left, box(body))))
}

#let contents() = {
  heading(level: 1, outlined: false, bookmarked: true, "Contents")
  show outline.entry.where(level: 1): set block(above: 0.55em)
  outline(title: none, depth: 1)
}

#let room-for-maths = 5.75in
#let room-for-words = 2.4in
#let flat-piece(body) = box(math.equation(math.display(body.body)))
#let piece(body) = box({
  // A fraction inside a fraction would otherwise be too small to read.
  show math.frac: it => math.display(it)
  math.equation(math.display(body.body))
})
#let boxed(body) = h(4pt) + box(stroke: 1pt, outset: (y: 4.5pt), inset: (x: 5pt), body)
#let wide-piece(body, number) = box(fitted(piece(body), room-for-maths - 1in, "equation " + number))

// symbol = symbolic = substituted = result: on one line where it fits, and else wrapped between pieces.
#let equation(number, symbol, symbolic, substituted, ends, description, clause, uses) = block(
  breakable: false, above: 7pt, below: 7pt, width: 100%, context {
    let gap = h(0.25em, weak: true) + sym.zws
    let first = (if symbol == none { symbolic } else { (symbol,) + symbolic }).join(gap)
    let second = (substituted + ends).join(gap)
    let margin = par(leading: 2.5pt, text(7pt, fill: quiet, {
      text(8.5pt, fill: black, "(" + number + ")")
      if clause != "" { linebreak() + text(fill: blue, clause) }
      if uses != none { linebreak() + text(6.5pt)[from #uses] }
    }))
    let working(body) = {
      set par(leading: 5pt, spacing: 5pt, hanging-indent: 24pt)
      show math.equation: set text(9.5pt, top-edge: "bounds", bottom-edge: "bounds")
      body
    }
    let joined = working(par(first + gap + second))
    let width = measure(joined).width
    let words = if description != none { text(8.5pt, fill: quiet, description) }
    // A short line stands beside its words, in the column of the rows.
    let body = if words != none and width <= room-for-maths - room-for-words {
      grid(columns: (room-for-words, 1fr), inset: (x, y) => (right: 5pt * (1 - x)), align: horizon, par(leading: 3pt, words), joined)
    } else {
      let steps = if substituted.len() == 0 or width <= room-for-maths - 10pt { joined } else {
        working({
          par(first)
          context pad(left: if symbol == none { 0pt } else { calc.min(measure(symbol).width + 2.5pt, 0.45in) }, par(second))
        })
      }
      stack(spacing: 4.5pt, ..if words != none { (words,) }, pad(left: 10pt, steps))
    }
    grid(columns: (room-for-maths, 1fr), align: (left, right), body, margin)
  },
)

#let ruled(widths, head, rows, sides, spare: (x => 0pt)) = table(
  columns: widths, stroke: (x, y) => (bottom: hair, top: if y == 0 { hair }),
  inset: (x, y) => (left: 4pt + spare(x), right: 4pt, y: 2.9pt),
  align: (x, y) => (l: left, c: center, r: right).at(sides.at(x)) + if y == 0 and head != () { bottom } else { top },
  fill: (x, y) => if head == () { if calc.even(x) { luma(244) } } else if y == 0 { rgb("#e8eef5") },
  ..if head != () { (table.header(..head.map(strong)),) }, ..rows.flatten(),
)

// Each row is a number, what the step is, its result, and how it was found. A long run has a header.
#let steps(rows) = block(above: 7pt, below: 7pt, {
  set text(8.5pt)
  set par(leading: 0.35em)
  let head = ("Step", "Result", "Worked as, and values from", "No.")
  grid(
    columns: (room-for-words, 1.6in, 1fr, auto), inset: (x, y) => (right: if x < 3 { 5pt } else { 0pt }, y: 2.7pt),
    align: (x, y) => horizon + if x == 3 { right } else { left }, stroke: (x, y) => (bottom: hair, top: hair),
    ..if rows.len() > 30 { (grid.header(..head.map(name => grid.cell(fill: rgb("#e8eef5"), strong(name)))),) },
    ..rows.map(((number, step, result, how)) => (
      text(fill: quiet, step), result, text(7pt, fill: quiet, how), number,
    )).flatten().map(grid.cell.with(breakable: false)),
  )
})

// Each row is a symbol, its meaning, and a link to its definition.
#let symbols(rows) = columns(2, gutter: 12pt, {
  set text(7.5pt)
  set par(leading: 0.35em)
  grid(
    columns: (0.62in, 1fr, auto), inset: (y: 1.9pt), column-gutter: 3pt, align: (left, left, right),
    ..rows.flatten().map(grid.cell.with(breakable: false)),
  )
})

// Columns get their natural width where there is room, and never less than their longest word.
#let data-table(number, caption, header, rows, sides, words, longest) = context {
  let (room, pad) = (6.9in, 8pt)
  let count = sides.len()
  let widest(cells, size) = measure(text(size, stack(..cells))).width + pad + 0.5pt
  let size = 8.5pt
  let least = words.map(column => widest(column, size))
  if least.sum() > room {
    size = size * ((room - count * (pad + 1pt)) / (least.sum() - count * pad))
    assert(size >= 8.5pt * least-scale, message: "CLIPPED table " + number + " is too wide for the page")
    least = words.map(column => widest(column, size))
  }
  let natural = range(count).map(i => calc.max(least.at(i), widest(longest.at(i), size)))
  let widths = if natural.sum() <= room {
    natural.map(width => width + (room - natural.sum()) / count)
  } else {
    // Narrow columns keep their one line; the wide ones share what is left.
    let (low, high) = (0pt, room)
    let capped(cap) = least.zip(natural).map(((a, b)) => calc.max(a, calc.min(b, cap)))
    for _ in range(14) {
      let cap = (low + high) / 2
      if capped(cap).sum() > room { high = cap } else { low = cap }
    }
    capped(low)
  }
  let body = {
    if caption != none { block(sticky: true, below: 5pt, text(9pt)[*Table #number.* #caption]) }
    set text(size)
    set par(leading: 0.45em)
    // Spare room keeps a column of words clear of the numbers before it.
    let after-numbers(x) = x > 0 and sides.slice(x - 1, x + 1) == ("r", "l")
    let spare(x) = if after-numbers(x) { calc.max(0pt, calc.min(12pt, widths.at(x) - natural.at(x))) } else { 0pt }
    ruled(widths, header, rows, sides, spare: spare)
  }
  // A short table whose rows are one line each stays on one sheet, and so does one that is read in two columns.
  block(above: 9pt, below: 9pt, breakable: rows.len() > if header == () { 36 } else if natural.sum() <= room { 8 } else { 0 }, body)
}

#let picture(number, path, caption) = block(breakable: false, above: 10pt, below: 10pt, width: 100%, context {
  let size = measure(image(path))
  let shrink = calc.min(1, 6.9in / size.width, 8in / size.height)
  align(center, image(path, width: size.width * shrink))
  if caption != none { block(above: 4pt, text(9pt)[*Figure #number.* #caption]) }
})
