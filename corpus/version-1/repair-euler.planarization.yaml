format: cplanar-planarization/1
crossings:
  - {name: crossing1}
  - {name: crossing2}
  - {name: crossing3}
routes:
  - {edge: [a, d], through: [crossing1]}
  - {edge: [a, e], through: [crossing2]}
  - {edge: [b, c], through: [crossing1]}
  - {edge: [b, f], through: [crossing2]}
  - {edge: [c, e], through: [crossing3]}
  - {edge: [d, f], through: [crossing3]}
certificate:
  format: cplanar-certificate/1
  verdict: c-planar
  rotation:
    a: [{to: b, edge: 1}, crossing1, c, f, crossing2, {to: b, edge: 2}]
    b: [{to: a, edge: 1}, {to: a, edge: 2}, crossing2, e, d, crossing1]
    c: [a, crossing1, c, c, d, crossing3, f]
    d: [b, e, crossing3, c, crossing1]
    e: [b, crossing2, f, crossing3, d]
    f: [a, c, crossing3, e, crossing2]
    crossing1: [a, b, d, c]
    crossing2: [a, f, e, b]
    crossing3: [c, d, e, f]
  saturating_edges: []
lower_bound: 3
inequalities:
  -
    rule: euler
    edges: [[e, f], [d, e], [d, f], [c, d], [c, e], [c, f], [b, c], [b, d], [b, e], [b, f], [a, b, 1], [a, c], [a, d], [a, e], [a, f]]
    clusters: []
parts:
  -
    bound: 3
    unit: 1
    tree:
      - {sum: [[0, 1]]}
