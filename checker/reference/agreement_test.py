"""cplanar-check and cplanar-recheck judge the same files, and must give the same status."""

import copy
import json
import os
import random
from collections import Counter

import cplanar_recheck as recheck
import pytest
from programs import CORPUS, run

VALID, INVALID = 0, 1
SHORT_REASONS = "hole", "separator", "outer-face", "rotation-not-planar", "not-planar"


def judge(folder, instance, certificate, question):
    """The status that both checkers give."""
    paths = folder / "instance.json", folder / "certificate.json"
    texts = json.dumps(instance), json.dumps(certificate)
    for path, text in zip(paths, texts):
        path.write_text(text)
    first = run(*paths, "--embedding", question, program="cplanar-check")
    second, message = recheck.judge(*texts, question)
    assert first.returncode == second, f"{first.stdout}{first.stderr}{message}\nsee {folder}"
    return second


def solve(folder, instance, *options):
    source, proof = folder / "source.json", folder / "proof.json"
    source.write_text(json.dumps(instance))
    done = run("solve", source, "-o", proof, *options)
    assert done.returncode in (0, 1), done.stdout + done.stderr
    return json.loads(proof.read_text())


def solve_all(folder, instances, question, engine):
    """Each instance that the engine decides, with its certificate."""
    lines = "".join(json.dumps(instance) + "\n" for instance in instances)
    options = ["--embedding", question, "--engine", engine, "--certificates", folder / "proofs"]
    if engine == "dp":
        options += ["--memory-limit", "4M"]  # a few cases are too wide for it
    done = run("batch", "-", "--from", "jsonl", "-j", "1", *options, input=lines)
    assert done.returncode == 0, done.stdout + done.stderr
    for instance, line in zip(instances, done.stdout.splitlines(), strict=True):
        record = json.loads(line)
        if record["verdict"] != "undecided":
            path = folder / "proofs" / f"{record['index']}.json"
            yield instance, json.loads(path.read_text())


def cases(name):
    lines = (CORPUS / "cases" / f"{name}.jsonl").read_text().splitlines()
    return [json.loads(line)["instance"] for line in lines]


@pytest.fixture(scope="module")
def examples():
    folders = "examples", "regressions", "maps"
    paths = sorted(path for folder in folders for path in (CORPUS / folder).iterdir())
    return [json.loads(run("convert", path, "--to", "json").stdout) for path in paths]


@pytest.fixture(scope="module")
def claims(tmp_path_factory):
    """The proofs and forgeries of the C++ tests."""
    folder = tmp_path_factory.mktemp("claims")
    environment = {**os.environ, "CPLANAR_EXPORT_CLAIMS": str(folder)}
    done = run(program="../tests/checker_tests", env=environment)
    assert done.returncode == 0, done.stdout
    paths = sorted(folder.iterdir(), key=lambda path: int(path.stem))
    # The few that test for recursion would take Python minutes.
    return [json.loads(path.read_text()) for path in paths if path.stat().st_size < 1_000_000]


@pytest.mark.parametrize(
    ("engine", "question"), [("dp", "given"), ("sync", "given"), ("sat", "given"), ("auto", "any")]
)
def test_corpus(tmp_path, examples, engine, question):
    instances = cases("tiny")
    if engine == "sat":
        instances += [example for example in examples if len(example.get("rotation", ())) < 20]
    else:
        instances += examples + cases("medium") + cases("unembedded")
    instances = [instance for instance in instances if question == "any" or "rotation" in instance]
    verdicts = Counter()
    for instance, certificate in solve_all(tmp_path, instances, question, engine):
        assert judge(tmp_path, instance, certificate, question) == VALID
        verdicts[certificate["verdict"]] += 1
    assert len(verdicts) == 2
    assert verdicts.total() > 0.9 * len(instances)


@pytest.mark.parametrize("deletion", ["edges", "vertices"])
def test_repairs(tmp_path, examples, deletion):
    source, proof = tmp_path / "source.json", tmp_path / "proof.json"
    counts = Counter()
    for instance in examples + cases("repairs") + cases("tiny")[::8] + cases("medium")[::16]:
        source.write_text(json.dumps(instance))
        done = run("repair", source, "--delete", deletion, "--effort", "1", "--json", "-o", proof)
        assert done.returncode == 0, done.stderr
        counts[min(json.loads(done.stdout)["lower_bound"], 2)] += 1
        question = "given" if "rotation" in instance else "any"
        assert judge(tmp_path, instance, json.loads(proof.read_text()), question) == VALID
    assert len(counts) == 3


def test_planarizations(tmp_path, examples):
    source, proof = tmp_path / "source.json", tmp_path / "proof.json"
    crossings = 0
    for instance in examples + cases("repairs") + cases("unembedded")[::8]:
        source.write_text(json.dumps(instance))
        done = run("planarize", source, "--effort", "0", "--json", "-o", proof)
        assert done.returncode == 0, done.stderr
        crossings += json.loads(done.stdout)["crossings"]
        assert judge(tmp_path, instance, json.loads(proof.read_text()), "any") == VALID
    assert crossings > 100


def test_proofs_and_forgeries(tmp_path, claims):
    for claim in claims:
        status = judge(tmp_path, claim["instance"], claim["certificate"], claim["question"])
        assert (status == VALID) == claim["valid"]
    counts = Counter(claim["valid"] for claim in claims)
    assert counts[True] > 50
    assert counts[False] > 200


def tamper(document, rng):
    """One change that keeps the types: a number, a name, or the items of a list."""
    places, pending = [], [(document, key) for key in document]
    while pending:
        parent, key = pending.pop()
        value = parent[key]
        if isinstance(value, dict):
            pending += [(value, inner) for inner in value]
        elif (
            key not in ("format", "verdict", "reason", "scope", "reversed", "delete")
            and value != []
        ):
            places.append((parent, key))
            if key == "edge" and isinstance(value, list):
                places[-1:] = [(value, 0), (value, 1)]
            elif "parts" in document and key in ("deleted", "edges", "branch", "sum"):
                # The shape of an edge or a term is part of its type.
                pending += [(pair, i) for pair in value if isinstance(pair, list) for i in (0, 1)]
                pending += [(value, i) for i, item in enumerate(value) if isinstance(item, str)]
            elif isinstance(value, list):
                pending += [(value, i) for i in range(len(value))]
    if not places:
        return
    parent, key = rng.choice(places)
    value = parent[key]
    if isinstance(value, list):
        i, j = rng.randrange(len(value)), rng.randrange(len(value))
        change = rng.choice(["drop", "repeat", "swap", "reverse"])
        if change == "drop":
            del value[i]
        elif change == "repeat":
            value.insert(j, copy.deepcopy(value[i]))
        elif change == "swap":
            value[i], value[j] = value[j], value[i]
        else:
            value.reverse()
        return

    def kind(parent, key):
        return type(parent[key]), key in ("cluster", "parent"), key == "rule"

    others = [p[k] for p, k in places if kind(p, k) == kind(parent, key)]
    if isinstance(value, int):
        others = [rng.choice(others), value ^ 1, value + 1, value - 1]
    parent[key] = rng.choice(others)


def test_tamperings(tmp_path, claims):
    """Each kind of evidence equally often. A changed instance may be unreadable."""
    proofs = [(c["instance"], c["certificate"], c["question"]) for c in claims if c["valid"]]
    for path in sorted((CORPUS / "version-1").glob("*.certificate.json")):
        instance = json.loads(path.with_name(path.name.replace(".certificate", "")).read_text())
        question = "given" if "rotation" in instance and "any" not in path.name else "any"
        proofs.append((instance, json.loads(path.read_text()), question))
    for kind in "repair", "planarization":
        for path in sorted((CORPUS / "version-1").glob(f"*.{kind}.json")):
            instance = json.loads(path.with_name(path.name.replace(f".{kind}", "")).read_text())
            proof = json.loads(path.read_text())
            proofs.append((instance, proof, proof.get("scope", "any").removesuffix("-embedding")))
    kinds = {}
    for proof in proofs:
        if len(text := json.dumps(proof)) < 20_000:
            reason = proof[1].get("reason", proof[1]["format"])
            kind = "short" if reason in SHORT_REASONS else reason
            kinds.setdefault(kind, []).append(text)
    rng = random.Random(int(os.environ.get("CPLANAR_SEED", "1")))
    for kind, texts in kinds.items():
        statuses = Counter()
        for _ in range(500):
            instance, certificate, question = json.loads(rng.choice(texts))
            for _ in range(rng.choice([1, 1, 2])):
                tamper(instance if rng.random() < 0.2 else certificate, rng)
            statuses[judge(tmp_path, instance, certificate, question)] += 1
        assert statuses[VALID] > 20, kind
        assert statuses[INVALID] > 100, kind


def digon_with_tail(outer_edge, vertices):
    """The tail's first vertex comes first, so a search from there meets b before a."""
    path = [f"p{i}" for i in range(vertices - 2)]
    rotation = {"p0": ["b", "p1"], "a": ["b", "b"], "b": ["a", "a", "p0"]}
    rotation.update({path[i]: [path[i - 1], *path[i + 1 : i + 2]] for i in range(1, len(path))})
    outer_face = {"u": "a", "v": "b", "edge": outer_edge}
    return {"rotation": rotation, "clusters": {"C": ["a", "b"]}, "outer_face": outer_face}


# Past 100 kB the heap is set up otherwise, past 20,000 vertices the solver's reader renumbers
# them, and past 50,000 slots in the index of names they are fetched ahead.
@pytest.mark.parametrize("vertices", [10, 20_000, 20_001, 50_001])
def test_size_changes_no_verdict(tmp_path, vertices):
    instances = {
        "c-planar": digon_with_tail(1, vertices),
        "not-c-planar": digon_with_tail(2, vertices),
    }
    for verdict, instance in instances.items():
        certificate = solve(tmp_path, instance)
        assert certificate["verdict"] == verdict
        for judged in instances.values():
            expected = VALID if judged is instance else INVALID
            assert judge(tmp_path, judged, certificate, "given") == expected


@pytest.mark.parametrize(
    ("family", "engine"), [("nested", "dp"), ("spoiled", "dp"), ("winding", "sync")]
)
def test_large_families(tmp_path, family, engine):
    instance = json.loads(run("generate", family, "26000").stdout)
    certificate = solve(tmp_path, instance, "--engine", engine)
    assert judge(tmp_path, instance, certificate, "given") == VALID


# A JSON file of more than 2 MB has its large arrays mapped one by one.
@pytest.mark.parametrize(
    ("family", "vertices"), [("strip", 15_000), ("strip", 45_000), ("moebius", 60_000)]
)
def test_large_lists_of_edges(tmp_path, family, vertices):
    instance = json.loads(run("generate", family, str(vertices), "--no-rotation").stdout)
    instance["edges"] += [instance["edges"][0], instance["edges"][1][:1] * 2]
    assert judge(tmp_path, instance, solve(tmp_path, instance), "any") == VALID


def test_tables_past_the_first_pass(tmp_path):
    """A pass of cplanar-check takes 64 states, and the solver's tables have none to spare."""
    rotation = {str(v): [str((v - 1) % 12), str((v + 1) % 12)] for v in range(12)}
    clusters = {f"c{k}": [str(v) for v in range(k, 12, 3)] for k in range(3)}
    instance = {"rotation": rotation, "clusters": clusters}
    certificate = solve(tmp_path, instance, "--engine", "dp", "--no-reduce")
    assert judge(tmp_path, instance, certificate, "given") == VALID
    states = max((bag["states"] for bag in certificate["bags"]), key=len)
    assert len(states) > 64
    states.pop()
    assert judge(tmp_path, instance, certificate, "given") == INVALID
