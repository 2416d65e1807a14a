"""The status, values and sources of a wide sweep of questions. Sentences may be reworded.

Each line of a file in `answers/` is the options of one question, a tab, and its answer. To add a question,
add its options as a line and run `make snapshots`.
"""

import json
import re
from pathlib import Path

import pytest

from fastener_tui.commands import all_commands, question
from srm_data.core.missing_facts import MissingFactError
from srm_data.errors import InputError

NUMBER = re.compile(r"(?<![\w.])[0-9]+(?:[./][0-9]+)?")
LIST_NUMBER = re.compile(r"^ ?[0-9]+\. ")


def is_sentence(value):
    return isinstance(value, str) and len(value.split()) > 4


def numbers_in(sentences):
    found = {number for each in sentences for number in NUMBER.findall(LIST_NUMBER.sub("", each))}
    return f"<words: {' '.join(sorted(found))}>"


def pinned(value):
    """A value as the snapshot holds it. Of a sentence, only the numbers are kept."""
    if isinstance(value, dict) and value.keys() == {"value", "unit"}:
        return f"{value['value']:.6g} {value['unit']}"
    if isinstance(value, dict):
        return {name: pinned(each) for name, each in value.items()}
    if isinstance(value, list) and any(map(is_sentence, value)):
        return numbers_in(value)
    if isinstance(value, list):
        return [pinned(each) for each in value]
    if isinstance(value, float):
        return float(f"{value:.6g}")
    return numbers_in([value]) if is_sentence(value) else value


def answered(command, options):
    try:
        answer = question(command).read(json.loads(options)).answer().as_json()
    except MissingFactError as missing:
        return f"asks for {missing.field}"
    except InputError as fault:
        return f"refuses {fault.field}"
    return json.dumps([answer["status"], pinned(answer["values"]), answer["sources"]], ensure_ascii=False)


@pytest.mark.parametrize("command", all_commands())
def test_answers_are_those_that_were_pinned(command, compare_with):
    path = Path(__file__).with_name("answers") / f"{command.replace(' ', '-')}.txt"
    asked = [line.partition("\t")[0] for line in path.read_text(encoding="utf-8").splitlines()]
    assert asked
    compare_with(path, [f"{options}\t{answered(command, options)}" for options in asked])
