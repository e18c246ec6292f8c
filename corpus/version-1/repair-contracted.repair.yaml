format: cplanar-repair/1
scope: any-embedding
delete: edges
deleted:
  - [r1, x2]
  - [r2, y2]
rest:
  format: cplanar-certificate/1
  verdict: c-planar
  rotation:
    p0: [p2, w0]
    w0: [w2, p0, w1]
    p1: [p3, x0, p2]
    x0: [x1, p1]
    p2: [p1, y0, p0]
    y0: [y1, p2]
    p3: [z0, p1]
    z0: [p3]
    q0: [q3, w1, q2]
    w1: [w0, q0]
    q1: [q2, x1]
    x1: [x2, q1, x0]
    q2: [q0, y1, q1]
    y1: [y2, q2, y0]
    q3: [z1, q0]
    z1: [q3]
    r0: [r3, w2]
    w2: [r0, w0]
    r1: [r3]
    x2: [x1]
    r2: [r3]
    y2: [y1]
    r3: [r1, r2, z2, r0]
    z2: [r3]
  saturating_edges:
    - {u: r0, v: r3, cluster: R}
    - {u: r3, v: r1, cluster: R}
    - {u: r3, v: r2, cluster: R}
    - {u: q0, v: q3, cluster: Q}
    - {u: q1, v: q2, cluster: Q}
    - {u: q2, v: q0, cluster: Q}
    - {u: y0, v: y1, cluster: Y}
    - {u: y1, v: y2, cluster: Y}
    - {u: x0, v: x1, cluster: X}
    - {u: x1, v: x2, cluster: X}
    - {u: w0, v: w2, cluster: W}
    - {u: w1, v: w0, cluster: W}
    - {u: p0, v: p2, cluster: P}
    - {u: p1, v: p3, cluster: P}
    - {u: p2, v: p1, cluster: P}
lower_bound: 2
inequalities:
  - rule: bipartite
    edges: [[p0, w0], [p1, x0], [p2, y0], [p3, z0], [q0, w1], [q1, x1], [q2, y1], [q3, z1], [r0, w2], [r1, x2], [r2, y2], [r3, z2]]
    clusters: [P, Q, R, W, X, "Y"]
    within: most
    side: [p0, q0, r0]
parts:
  - {bound: 2, unit: 1, tree: [{sum: [[0, 1]]}]}
