"""The shells complete what the help lists."""

import re

import pytest
from programs import run, shell, write

COMMANDS = re.findall(r"^  ([a-z]+)  +[A-Z]", run("--help").stdout, re.MULTILINE)


def options_in_help(command):
    return set(
        re.findall(r"^  (?:-\w,|   ) (--[a-z-]+)", run(command, "--help").stdout, re.MULTILINE)
    )


def by_bash(*words):
    quoted = " ".join(f"'{word}'" for word in words)
    done = shell(
        f"source <(cplanar completion bash); COMP_WORDS=({quoted}); COMP_CWORD={len(words) - 1};"
        '_cplanar; printf "%s\\n" "${COMPREPLY[@]}"'
    )
    assert done.stderr == ""
    return set(done.stdout.splitlines()) - {""}


@pytest.mark.parametrize("command", COMMANDS)
def test_options(command):
    assert by_bash("cplanar", command[:-1]) == {command}
    assert by_bash("cplanar", command, "--") == options_in_help(command) > {"--help"}


def test_values():
    write("two words.yaml", "")
    assert by_bash("cplanar", "solve", "--embedding", "") == {"given", "any", "drawing"}
    assert by_bash("cplanar", "solve", "--engine", "=", "s") == {"sat", "sync"}
    assert by_bash("cplanar", "convert", "--to", "e") == {"edge_list", "elk"}
    assert by_bash("cplanar", "solve", "--time-limit", "") == set()
    assert (
        by_bash("cplanar", "solve", "-o", "t") == by_bash("cplanar-check", "") == {"two words.yaml"}
    )
    assert by_bash("cplanar", "generate", "mes") == {"mesh"}


# The line editor runs only on a terminal. Each typed line is completed, and then printed by Ctrl-T.
DRIVE_ZSH = r"""
zmodload zsh/zpty
zpty shell zsh -f -i
zpty -w shell 'fpath=($PWD/functions $fpath); autoload compinit; compinit -u -D'
zpty -w shell 'show() { print -r -- "<""<$BUFFER>>"; BUFFER=; }; zle -N show'
zpty -w shell 'bindkey "^T" show; echo READY$((1))'
zpty -r shell output '*READY1*'
for line in "$@"; do
  zpty -w -n shell "$line"$'\t\C-T'
  zpty -r shell output '*<<*>>*'
  print -r -- "$output"
done
"""


def test_zsh():
    write("functions/_cplanar", run("completion", "zsh").stdout)
    write("graph.yaml", "")
    write("drive.zsh", DRIVE_ZSH)
    expected = {
        "cplanar expl": "cplanar explain ",
        "cplanar batch --retr": "cplanar batch --retry-undecided ",
        "cplanar solve --embedding dr": "cplanar solve --embedding drawing ",
        "cplanar solve -o gra": "cplanar solve -o graph.yaml ",
        "cplanar generate mes": "cplanar generate mesh ",
        "cplanar-check --work-limit 1 gra": "cplanar-check --work-limit 1 graph.yaml ",
    }
    done = shell(
        "TERM=dumb timeout 60 zsh -f drive.zsh " + " ".join(f"'{line}'" for line in expected)
    )
    assert re.findall("<<(.*?)>>", done.stdout) == list(expected.values())
