--- patterns ---
#let moment = datetime(year: 2021, month: 1, day: 3, hour: 0, minute: 5, second: 7)
#test(moment.display(), "2021-01-03 00:05:07")
#test(moment.display("[weekday repr:short] [day padding:none] [month repr:long]"), "Sun 3 January")
#test(moment.display("[year base:iso_week]-W[week_number] [week_number repr:sunday]"), "2020-W53 01")
#test(moment.display("\\[[hour repr:12] [period case:lower]\\]"), "[12 am]")

--- pattern-needs-a-time ---
#datetime(year: 2020, month: 1, day: 1).display("[hour]") // error: has no time

--- no-such-day ---
#datetime(year: 2023, month: 2, day: 29) // error: expected a day from 1 to 28, found 29

--- arithmetic ---
#let leap = datetime(year: 2024, month: 2, day: 28)
#test((leap + duration(days: 2)).ordinal(), 61)
#test((leap - duration(hours: 23)).display(), "2024-02-27 01:00:00")
#test((datetime(hour: 1, minute: 0, second: 0) - duration(hours: 2)).hour(), 23)
#test((leap - datetime(year: 2023, month: 2, day: 28)).days(), 365.0)
#test(repr(duration(hours: 49) / 2), "duration(days: 1, minutes: 30)")
