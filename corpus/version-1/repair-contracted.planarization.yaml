format: cplanar-planarization/1
crossings:
  - {name: crossing1, cluster: most}
  - {name: crossing2, cluster: most}
routes:
  - {edge: [p0, w0], through: [crossing1]}
  - {edge: [p3, z0], through: [crossing2]}
  - {edge: [r1, x2], through: [crossing2]}
  - {edge: [r2, y2], through: [crossing1]}
certificate:
  format: cplanar-certificate/1
  verdict: c-planar
  rotation:
    p0: [p2, crossing1]
    w0: [crossing1, w1]
    p1: [p3, x0, p2]
    x0: [x1, p1]
    p2: [p1, y0, p0]
    y0: [y2, p2, y1]
    p3: [crossing2, p1]
    z0: [crossing2]
    q0: [q3, w1, q2]
    w1: [w0, q0, w2]
    q1: [q2, x1]
    x1: [x2, q1, x0]
    q2: [q0, y1, q1]
    y1: [y0, q2]
    q3: [z1, q0]
    z1: [q3]
    r0: [r2, w2, r3]
    w2: [w1, r0]
    r1: [r3, crossing2]
    x2: [crossing2, x1]
    r2: [crossing1, r0]
    y2: [crossing1, y0]
    r3: [r0, z2, r1]
    z2: [r3]
    crossing1: [p0, y2, w0, r2]
    crossing2: [p3, r1, z0, x2]
  saturating_edges:
    - {u: r0, v: r2, cluster: R}
    - {u: r3, v: r0, cluster: R}
    - {u: r1, v: r3, cluster: R}
    - {u: q0, v: q3, cluster: Q}
    - {u: q1, v: q2, cluster: Q}
    - {u: q2, v: q0, cluster: Q}
    - {u: y0, v: y2, cluster: Y}
    - {u: y1, v: y0, cluster: Y}
    - {u: x0, v: x1, cluster: X}
    - {u: x1, v: x2, cluster: X}
    - {u: w1, v: w0, cluster: W}
    - {u: w2, v: w1, cluster: W}
    - {u: p1, v: p3, cluster: P}
    - {u: p2, v: p1, cluster: P}
    - {u: p0, v: p2, cluster: P}
lower_bound: 2
inequalities:
  -
    rule: obstruction
    edges: [[r2, y2], [r0, w2], [r1, x2], [p2, y0], [q2, y1], [p0, w0], [q0, w1], [p1, x0], [q1, x1]]
    clusters: [P, W, X, Y, Q, R]
    certificate: {format: cplanar-certificate/1, verdict: not-c-planar, scope: any-embedding, reason: refutation, clusters: [P, W, X, Y, Q, R], segments: [{u: p0, v: w0}, {u: p1, v: x0}, {u: p2, v: y0}, {u: q0, v: w1}, {u: r0, v: w2}, {u: q1, v: x1}, {u: r1, v: x2}, {u: q2, v: y1}, {u: r2, v: y2}], rounds: [[{rule: kuratowski, paths: [[0], [2], [4], [6], [8], [10], [12], [14], [16]]}]]}
  -
    rule: obstruction
    edges: [[r1, x2], [r2, y2], [r3, z2], [p1, x0], [q1, x1], [p2, y0], [q2, y1], [p3, z0], [q3, z1]]
    clusters: [most, P, X, Y, Q, R]
    certificate: {format: cplanar-certificate/1, verdict: not-c-planar, scope: any-embedding, reason: refutation, clusters: [most, P, X, Y, Q, R], segments: [{u: p2, v: y0, cluster: most}, {u: q2, v: y1, cluster: most}, {u: r2, v: y2, cluster: most}, {u: p1, v: x0, cluster: most}, {u: p3, v: z0, cluster: most}, {u: q1, v: x1, cluster: most}, {u: q3, v: z1, cluster: most}, {u: r1, v: x2, cluster: most}, {u: r3, v: z2, cluster: most}], rounds: [[{rule: kuratowski, paths: [[0], [2], [4], [6], [8], [10], [12], [14], [16]]}]]}
  -
    rule: obstruction
    edges: [[r0, w2], [r2, y2], [r3, z2], [p0, w0], [q0, w1], [p2, y0], [q2, y1], [p3, z0], [q3, z1]]
    clusters: [most, P, W, Y, Q, R]
    certificate: {format: cplanar-certificate/1, verdict: not-c-planar, scope: any-embedding, reason: refutation, clusters: [most, P, W, Y, Q, R], segments: [{u: p2, v: y0, cluster: most}, {u: q2, v: y1, cluster: most}, {u: r2, v: y2, cluster: most}, {u: p0, v: w0, cluster: most}, {u: p3, v: z0, cluster: most}, {u: q0, v: w1, cluster: most}, {u: q3, v: z1, cluster: most}, {u: r0, v: w2, cluster: most}, {u: r3, v: z2, cluster: most}], rounds: [[{rule: kuratowski, paths: [[0], [2], [4], [6], [8], [10], [12], [14], [16]]}]]}
  -
    rule: obstruction
    edges: [[r0, w2], [r1, x2], [r3, z2], [p0, w0], [q0, w1], [p1, x0], [q1, x1], [p3, z0], [q3, z1]]
    clusters: [most, P, W, X, Q, R]
    certificate: {format: cplanar-certificate/1, verdict: not-c-planar, scope: any-embedding, reason: refutation, clusters: [most, P, W, X, Q, R], segments: [{u: p1, v: x0, cluster: most}, {u: q1, v: x1, cluster: most}, {u: r1, v: x2, cluster: most}, {u: p0, v: w0, cluster: most}, {u: p3, v: z0, cluster: most}, {u: q0, v: w1, cluster: most}, {u: q3, v: z1, cluster: most}, {u: r0, v: w2, cluster: most}, {u: r3, v: z2, cluster: most}], rounds: [[{rule: kuratowski, paths: [[0], [2], [4], [6], [8], [10], [12], [14], [16]]}]]}
parts:
  -
    bound: 2
    unit: 10000
    tree:
      - {sum: [[0, 3333], [1, 3333], [2, 3333], [3, 3333]]}
