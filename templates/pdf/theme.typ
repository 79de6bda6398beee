// A project's own templates/pdf/theme.typ comes after this one, so it need hold only what it changes.
#let accent = rgb("#17375e")
#let link-color = rgb("#17599c")
#let ink = rgb("#1b1f24")
#let muted = rgb("#4f5967")
#let rule = rgb("#9aa6b5")
#let tint = rgb("#f1f4f8")

#let body-font = "Source Serif 4"
#let sans-font = "Source Sans 3"
#let code-font = "Source Code Pro"
// The project's own fonts, relative to the theme.
#let font-files = ()

#let body-size = 10.5pt
#let table-size = 9pt
#let margin-side = 25mm
#let margin-top = 30mm
#let margin-bottom = 24mm
