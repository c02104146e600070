// A German business letter with folding marks, followed by statutes with numbered clauses.
#set text(lang: "de", 11pt)
#set par(justify: true)
#set page(paper: "a4", margin: (left: 25mm, right: 20mm, top: 20mm, bottom: 25mm),
  background: context if here().page() == 1 {
    for (y, length) in ((105mm, 2.5mm), (148.5mm, 4mm), (210mm, 2.5mm)) { place(top + left, dx: 5mm, dy: y, line(length: length, stroke: 0.25pt)) }
  },
  footer: context {
    let (current, total) = (counter(page).get(), counter(page).final()).map(array.first)
    if total > 1 { align(right)[Seite #current von #total] }
  })
#show regex("\b(z|d|u)\. ?(B|h|a)\."): it => it.text.replace(regex("\. ?(\w)"), m => ".\u{202f}" + m.captures.first())
#show regex("\d+ (€|%|km)"): it => it.text.replace(" ", sym.space.nobreak)
#let months = "Januar Februar März April Mai Juni Juli August September Oktober November Dezember".split()
#let datum(date) = [#date.day(). #months.at(date.month() - 1) #date.year()]
#let today = datetime(year: 2025, month: 3, day: 14)

#block(height: 25mm, width: 100%, align(right)[*Verein für Buchdruckkunst e.~V.* \ Beispielstraße 12 \ 01234 Musterstadt])
#grid(columns: (85mm, 1fr), rows: 45mm, column-gutter: 20mm,
  stack(spacing: 6mm, text(7pt, underline(offset: 2pt)[Verein für Buchdruckkunst · Beispielstraße 12 · 01234 Musterstadt]), [An alle Mitglieder \ Postfach 10 20 30 \ 01234 Musterstadt]),
  align(bottom, table(columns: 2, stroke: none, inset: 2pt, ..(("Unser Zeichen", [MV-#today.display("[year repr:last_two]/[ordinal]")]), ("Datum", datum(today))).map(((key, value)) => (text(8pt, key), value)).flatten())))
#v(8mm)
*Einladung zur außerordentlichen Mitgliederversammlung*

Sehr geehrte Damen und Herren,

hiermit laden wir Sie für den #datum(today + duration(weeks: 6)) in die Druckwerkstatt ein. Anlass ist die "Neufassung der 'Beitragsordnung' samt Übergangsbestimmungen", über die der Vorstand -- z. B. wegen gestiegener Instandhaltungskosten -- seit Längerem berät. Der Jahresbeitrag soll um 12 % auf 84 € steigen, d.h. um weniger als die Papiergroßhandelspreise. Mitglieder, die weiter als 50 km anreisen, erhalten eine Fahrtkostenerstattung.#footnote[Belege sind innerhalb zweier Kalenderwochen bei der Geschäftsstelle einzureichen.]

Die Tagesordnung umfasst u. a. den Rechenschaftsbericht, die Entlastung des Schatzmeisters sowie die Beschlussfassung über @beitrag und @aufloesung der beiliegenden Satzung. Änderungsanträge müssen spätestens vierzehn Tage vorher schriftlich vorliegen; Dringlichkeitsanträge bedürfen einer Zweidrittelmehrheit. @staffel nennt die Einzelheiten.

Mit freundlichen Grüßen #v(1.2cm) Der Vorstand
#place(bottom, text(9pt)[*Anlage:* #upper[Satzung (größtenteils unverändert)]])

#set page(columns: 2)
#set text(10pt)
#set heading(numbering: (..n) => "§ " + str(n.pos().last()), supplement: none)
#set enum(full: true, numbering: (..n) => numbering(("(1)", "a)", "aa)").at(n.pos().len() - 1), n.pos().last()))
#show heading: set align(center)
#show heading: set text(10pt)
#let satz = counter("satz")
#let s = satz.step() + context super(satz.display()) + sym.wj
#show enum.item: it => it
#outline(depth: 1)
= Name und Zweck
+ #satz.update(0)#s;Der Verein verfolgt ausschließlich und unmittelbar gemeinnützige Zwecke. #s;Er fördert die Weitergabe handwerklicher Fertigkeiten, insbesondere
  + des Handsatzes mit Bleilettern,
  + der Schriftgießerei und Stempelschneidekunst,
  + der Buchbinderei einschließlich Papierrestaurierung.
+ #satz.update(0)#s;Verwaltungsausgaben dürfen nicht unverhältnismäßig hoch sein.
= Beiträge <beitrag>
+ Die Mitgliederversammlung beschließt eine Beitragsordnung, die Ermäßigungstatbestände für Auszubildende, Studierende und Schwerbehinderte vorsieht.
+ Zahlungsrückstände berechtigen nach zweimaliger Mahnung zum Vereinsausschluss.
#figure(table(columns: 2, align: (left, right), [Ordentlich], [84 €], [Ermäßigt], [42 €], [Körperschaften], [250 €]), caption: [Beitragsstaffel]) <staffel>
#colbreak()
= Auflösung <aufloesung>
#set smartquote(alternative: true)
Bei Auflösung oder Wegfall "steuerbegünstigter Zwecke" fällt das Vereinsvermögen an eine Körperschaft des öffentlichen Rechts. #quote(block: true, quotes: true, attribution: [Inschrift der Werkstatt])[Gott grüß die Kunst -- und die, die sie #quote[schwarz] nennen.]
#text(region: "CH")[In der Schweiz heisst es "Statuten".] #text(lang: "fr")[En France, on dit "statuts" ; l'association s'y conforme !]
// shows: 25. April 2025
// shows: Tabelle 1
// shows: Inhaltsverzeichnis
