name: Sample Applicant
accent: "#0b6e8a"
contact: {mail: name@example.org, web: "https://example.org/~name", place: "1 Example Street, Zürich"}
languages: {English: 5, Deutsch: 4, Français: 2}
skills: {C++: 90, Typography: 75, Statistics: 40}
sections:
  Experience:
    - {role: Lead engineer, place: Example Press, from: 2022-09, points: 4, tags: &tools [C++, OpenType, PDF]}
    - {role: Engineer, place: Example Foundry, from: 2019-03, to: 2022-08, points: 5, tags: *tools}
    - {role: Assistant, place: Example Library, from: 2017-10, to: 2019-02, points: 4, tags: [Python]}
  Education:
    - {role: M.Sc. in computer science, place: School of Examples, from: 2015-09, to: 2017-09, points: 3}
    - {role: B.Sc. in mathematics, place: School of Examples, from: 2012-09, to: 2015-07, points: 3}
