format: cplanar-repair/1
scope: any-embedding
delete: edges
deleted:
  - [v0, v3]
  - [v3, v13]
  - [v9, v12]
rest:
  format: cplanar-certificate/1
  verdict: c-planar
  rotation:
    v0: [v1, v6, v2, v11]
    v1: [v0, v10, v13, v8, v12, v7, v6]
    v2: [v0, v9, v7, v4]
    v3: [v5, v12, v7]
    v4: [v2, v7, v10, v11]
    v5: [v3, v7]
    v6: [v0, v1, v9]
    v7: [v2, v1, v5, v3, v4]
    v8: [v1, v13, v10, v12]
    v9: [v2, v6]
    v10: [v1, v11, v4, v12, v8]
    v11: [v0, v4, v10]
    v12: [v1, v8, v10, v3]
    v13: [v1, v8]
  saturating_edges:
    - {u: v7, v: v2, cluster: c2}
lower_bound: 3
inequalities:
  -
    rule: obstruction
    edges: [[v6, v9], [v2, v9], [v0, v2], [v0, v6], [v1, v6], [v9, v12], [v0, v11], [v1, v7], [v4, v11]]
    clusters: [c0, c2, c4]
    certificate: {format: cplanar-certificate/1, verdict: not-c-planar, scope: any-embedding, reason: refutation, clusters: [c0, c2, c4], segments: [{u: v1, v: v6, cluster: c0}, {u: v9, v: v12, cluster: c0}, {u: v1, v: v7, cluster: c0}, {u: v4, v: v11, cluster: c0}, {u: v0, v: v11, cluster: c0}, {u: v0, v: v6, cluster: c0}, {u: v6, v: v9, cluster: c0}, {u: v2, v: v9, cluster: c0}, {u: v0, v: v2, cluster: c0}, {u: v1, v: v6}, {u: v1, v: v7}, {u: v9, v: v12}, {u: v4, v: v11}], rounds: [[{rule: expand, darts: [0, 3, 4, 6], paths: [[9, 10], [12], [15], [17, 8]], intervals: [[0, 2]]}], [{rule: pipe, darts: [28]}, {rule: pipe, darts: [0]}, {rule: theta, paths: [[29], [19, 20], [22, 24]]}, {rule: theta, paths: [[6, 9, 10, 1], [4, 14, 2], [26]]}]]}
  -
    rule: obstruction
    edges: [[v3, v7], [v0, v1], [v1, v12], [v1, v13], [v4, v7], [v3, v13], [v8, v12], [v8, v13], [v4, v10], [v8, v10], [v3, v12]]
    clusters: [c0, c4]
    certificate: {format: cplanar-certificate/1, verdict: not-c-planar, scope: any-embedding, reason: refutation, clusters: [c0, c4], segments: [{u: v3, v: v13}, {u: v3, v: v12}, {u: v4, v: v7}, {u: v1, v: v13}, {u: v1, v: v12}, {u: v0, v: v1}, {u: v3, v: v7}, {u: v1, v: v13, cluster: c4}, {u: v1, v: v12, cluster: c4}, {u: v4, v: v7, cluster: c4}, {u: v4, v: v10, cluster: c4}, {u: v8, v: v10, cluster: c4}, {u: v3, v: v13, cluster: c4}, {u: v8, v: v13, cluster: c4}, {u: v3, v: v12, cluster: c4}, {u: v8, v: v12, cluster: c4}], rounds: [[{rule: expand, darts: [1, 3, 4, 7, 9], paths: [[11, 13], [], [12], [10], []], intervals: [[0, 2], [0, 3]]}], [{rule: kuratowski, paths: [[38], [14], [16], [34], [19, 20, 23], [24], [26], [28], [30]]}]]}
  -
    rule: obstruction
    edges: [[v3, v7], [v0, v3], [v0, v1], [v1, v12], [v3, v13], [v0, v2], [v2, v4], [v1, v7]]
    clusters: [c0, c2, c4]
    certificate: {format: cplanar-certificate/1, verdict: not-c-planar, scope: any-embedding, reason: refutation, clusters: [c0, c2, c4], segments: [{u: v0, v: v3, cluster: c0}, {u: v0, v: v1, cluster: c0}, {u: v3, v: v7, cluster: c0}, {u: v2, v: v4, cluster: c0}, {u: v1, v: v7, cluster: c0}, {u: v0, v: v2, cluster: c0}, {u: v1, v: v7}, {u: v2, v: v4}, {u: v3, v: v7}, {u: v0, v: v3}, {u: v0, v: v1}, {u: v1, v: v12}, {u: v3, v: v13}, {u: v0, v: v2, cluster: c2}, {u: v2, v: v4, cluster: c2}, {u: v3, v: v7, cluster: c2}, {u: v1, v: v7, cluster: c2}], rounds: [[{rule: expand, darts: [1, 3, 4, 7, 8], paths: [[11], [], [10], [], []], intervals: [[0, 2]]}], [{rule: shortcut, paths: [[11, 2, 35], [9], [6], [5]]}], [{rule: expand, darts: [36, 13, 14, 17], paths: [[19], [20], [22], [25]], intervals: [[0, 2]]}], [{rule: pipe, darts: [26]}, {rule: pipe, darts: [38]}, {rule: theta, paths: [[29, 27], [30, 33], [40]]}, {rule: theta, paths: [[39], [13, 22, 15], [36, 18, 16]]}]]}
  -
    rule: obstruction
    edges: [[v3, v7], [v0, v3], [v0, v1], [v1, v6], [v1, v13], [v4, v7], [v3, v13], [v0, v11], [v6, v9], [v4, v11], [v2, v9]]
    clusters: [c0, c2, c4]
    certificate: {format: cplanar-certificate/1, verdict: not-c-planar, scope: any-embedding, reason: refutation, clusters: [c0, c2, c4], segments: [{u: v3, v: v7}, {u: v0, v: v3}, {u: v4, v: v11}, {u: v4, v: v7}, {u: v1, v: v6}, {u: v0, v: v1}, {u: v1, v: v13}, {u: v3, v: v13}, {u: v4, v: v7, cluster: c0}, {u: v4, v: v11, cluster: c0}, {u: v1, v: v6, cluster: c0}, {u: v6, v: v9, cluster: c0}, {u: v2, v: v9, cluster: c0}, {u: v3, v: v7, cluster: c0}, {u: v0, v: v3, cluster: c0}, {u: v0, v: v11, cluster: c0}, {u: v0, v: v1, cluster: c0}, {u: v4, v: v7, cluster: c4}, {u: v4, v: v11, cluster: c4}, {u: v3, v: v13, cluster: c4}, {u: v1, v: v13, cluster: c4}], rounds: [[{rule: expand, darts: [1, 2, 5, 7, 9, 10], paths: [[12, 15], [], [14], [], [13], []], intervals: [[0, 2], [0, 4]]}], [{rule: shortcut, paths: [[42, 1, 14], [5], [7], [47, 9, 12]]}], [{rule: expand, darts: [16, 44, 18, 49], paths: [[20, 22, 25], [27], [29, 30], [31, 32]], intervals: [[0, 2]]}], [{rule: pipe, darts: [52]}, {rule: pipe, darts: [16]}, {rule: theta, paths: [[53], [35, 36], [38, 41]]}, {rule: theta, paths: [[49, 20, 22, 25, 17], [18, 31, 28, 45], [50]]}]]}
  -
    rule: obstruction
    edges: [[v0, v3], [v3, v12], [v0, v6], [v0, v11], [v3, v7], [v9, v12], [v2, v4], [v2, v9], [v6, v9], [v4, v11]]
    clusters: [c0, c2, c4]
    certificate: {format: cplanar-certificate/1, verdict: not-c-planar, scope: any-embedding, reason: refutation, clusters: [c0, c2, c4], segments: [{u: v3, v: v7}, {u: v0, v: v3}, {u: v9, v: v12}, {u: v4, v: v11}, {u: v2, v: v4}, {u: v3, v: v12}, {u: v9, v: v12, cluster: c0}, {u: v2, v: v4, cluster: c0}, {u: v4, v: v11, cluster: c0}, {u: v0, v: v11, cluster: c0}, {u: v0, v: v6, cluster: c0}, {u: v6, v: v9, cluster: c0}, {u: v2, v: v9, cluster: c0}, {u: v3, v: v7, cluster: c0}, {u: v0, v: v3, cluster: c0}, {u: v9, v: v12, cluster: c4}, {u: v3, v: v12, cluster: c4}, {u: v2, v: v4, cluster: c4}, {u: v4, v: v11, cluster: c4}], rounds: [[{rule: expand, darts: [1, 2, 4, 7, 8], paths: [[11], [], [10], [], []], intervals: [[0, 2]]}], [{rule: shortcut, paths: [[38, 1, 10], [4], [7], [8]]}], [{rule: expand, darts: [13, 15, 40, 16], paths: [[19, 20, 22], [25], [27], [29, 18]], intervals: [[0, 2]]}], [{rule: pipe, darts: [44]}, {rule: pipe, darts: [13]}, {rule: theta, paths: [[45], [30, 33], [34, 36]]}, {rule: theta, paths: [[16, 19, 20, 22, 12], [40, 26, 14], [42]]}]]}
  -
    rule: obstruction
    edges: [[v1, v6], [v0, v3], [v1, v12], [v1, v13], [v2, v4], [v3, v13], [v8, v12], [v8, v13], [v4, v10], [v8, v10], [v3, v12]]
    clusters: [c0, c4]
    certificate: {format: cplanar-certificate/1, verdict: not-c-planar, scope: any-embedding, reason: refutation, clusters: [c0, c4], segments: [{u: v3, v: v13}, {u: v3, v: v12}, {u: v2, v: v4}, {u: v1, v: v13}, {u: v1, v: v12}, {u: v1, v: v6}, {u: v0, v: v3}, {u: v1, v: v13, cluster: c4}, {u: v1, v: v12, cluster: c4}, {u: v2, v: v4, cluster: c4}, {u: v4, v: v10, cluster: c4}, {u: v8, v: v10, cluster: c4}, {u: v3, v: v13, cluster: c4}, {u: v8, v: v13, cluster: c4}, {u: v3, v: v12, cluster: c4}, {u: v8, v: v12, cluster: c4}], rounds: [[{rule: expand, darts: [1, 3, 5, 7, 9], paths: [[10, 12], [], [13], [11], []], intervals: [[0, 2], [0, 3]]}], [{rule: kuratowski, paths: [[38], [14], [16], [34], [18, 20, 23], [24], [26], [28], [30]]}]]}
  -
    rule: obstruction
    edges: [[v3, v13], [v1, v13], [v0, v1], [v0, v3], [v3, v12], [v8, v13], [v1, v12], [v4, v7], [v8, v12], [v8, v10], [v4, v10]]
    clusters: [c0, c4]
    certificate: {format: cplanar-certificate/1, verdict: not-c-planar, scope: any-embedding, reason: refutation, clusters: [c0, c4], segments: [{u: v3, v: v13}, {u: v3, v: v12}, {u: v4, v: v7}, {u: v1, v: v13}, {u: v1, v: v12}, {u: v0, v: v1}, {u: v0, v: v3}, {u: v1, v: v13, cluster: c4}, {u: v1, v: v12, cluster: c4}, {u: v4, v: v7, cluster: c4}, {u: v4, v: v10, cluster: c4}, {u: v8, v: v10, cluster: c4}, {u: v3, v: v13, cluster: c4}, {u: v8, v: v13, cluster: c4}, {u: v3, v: v12, cluster: c4}, {u: v8, v: v12, cluster: c4}], rounds: [[{rule: expand, darts: [1, 3, 4, 7, 9], paths: [[11, 12], [], [13], [10], []], intervals: [[0, 2], [0, 3]]}], [{rule: kuratowski, paths: [[38], [14], [16], [34], [19, 20, 23], [24], [26], [28], [30]]}]]}
  -
    rule: obstruction
    edges: [[v0, v3], [v3, v7], [v1, v7], [v0, v1], [v0, v2], [v3, v12], [v1, v8], [v2, v4]]
    clusters: [c0, c2, c4]
    certificate: {format: cplanar-certificate/1, verdict: not-c-planar, scope: any-embedding, reason: refutation, clusters: [c0, c2, c4], segments: [{u: v0, v: v3, cluster: c0}, {u: v0, v: v1, cluster: c0}, {u: v3, v: v7, cluster: c0}, {u: v2, v: v4, cluster: c0}, {u: v1, v: v7, cluster: c0}, {u: v0, v: v2, cluster: c0}, {u: v1, v: v7}, {u: v2, v: v4}, {u: v3, v: v7}, {u: v0, v: v3}, {u: v0, v: v1}, {u: v1, v: v8}, {u: v3, v: v12}, {u: v0, v: v2, cluster: c2}, {u: v2, v: v4, cluster: c2}, {u: v3, v: v7, cluster: c2}, {u: v1, v: v7, cluster: c2}], rounds: [[{rule: expand, darts: [1, 3, 4, 7, 8], paths: [[11], [], [10], [], []], intervals: [[0, 2]]}], [{rule: shortcut, paths: [[11, 2, 35], [9], [6], [5]]}], [{rule: expand, darts: [36, 13, 14, 17], paths: [[19], [20], [22], [25]], intervals: [[0, 2]]}], [{rule: pipe, darts: [26]}, {rule: pipe, darts: [38]}, {rule: theta, paths: [[29, 27], [30, 33], [40]]}, {rule: theta, paths: [[39], [13, 22, 15], [36, 18, 16]]}]]}
parts:
  -
    bound: 3
    unit: 10000
    tree:
      - {branch: [[v0, v3], [v2, v4]]}
      - {sum: [[0, 10000], [1, 10000]]}
      - {branch: [[v3, v12]]}
      - {sum: [[0, 5000], [2, 5000], [3, 5000]]}
      - {sum: [[0, 5000], [4, 5000], [5, 5000], [6, 5000], [7, 5000]]}
