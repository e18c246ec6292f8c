format: cplanar-repair/1
scope: any-embedding
delete: edges
deleted:
  - [c, f]
  - [d, e]
  - [e, f]
rest:
  format: cplanar-certificate/1
  verdict: c-planar
  rotation:
    a: [{to: b, edge: 1}, e, c, d, f, {to: b, edge: 2}]
    b: [{to: a, edge: 1}, {to: a, edge: 2}, f, d, c, e]
    c: [a, e, c, c, b, d]
    d: [a, c, b, f]
    e: [a, b, c]
    f: [a, d, b]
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
