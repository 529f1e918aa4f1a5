"""The help, and the errors of a wrong call, in the reader's language."""

from collections.abc import Sequence
from contextlib import suppress
from itertools import pairwise
from typing import Any

from solvgraph.errors import InputError, suggest
from solvgraph.language.language_files import ENGLISH, LANGUAGES, section
from solvgraph.language.messages import Message


def language_of(args: Sequence[str]) -> str:
    """The value of --lang, which is needed before the call is parsed."""
    words = [part for arg in args for part in (arg.split("=") if "--lang=" in arg else [arg])]
    named = [value for flag, value in pairwise(words) if flag == "--lang"]
    return named[-1] if named and named[-1] in LANGUAGES else ENGLISH


def describe(program: Any, lang: str) -> None:
    """Give the program, each command and each parameter its help from the language file."""
    texts, headings = section(lang, "help"), section(lang, "help_headings")
    for name, command in (("program", program), *program.commands.items()):
        command.help = texts[f"{name}.does"]
        for each in command.params:
            own = each.name.strip("_")
            each.help = texts.get(f"{name}.{own}") or texts[f"shared.{own}"]
        _translate_headings(command, headings)


def _translate_headings(command: Any, headings: dict[str, str]) -> None:
    plain, english = command.get_help, section(ENGLISH, "help_headings")

    def get_help(context: Any) -> str:
        text: str = plain(context)
        for code, heading in headings.items():
            text = text.replace(english[code], heading)
        return text

    command.get_help = get_help


def wrong_call(failure: Any) -> InputError:
    """The parser's error as a problem."""
    context, parameter = failure.ctx, getattr(failure, "param", None)
    call = context.command_path if context else "solvgraph"
    remedy = Message("remedies.see_help", call)
    if flag := getattr(failure, "option_name", None):
        flags = [each for own in context.command.params for each in own.opts] if context else []
        if context and flag not in flags:
            return InputError.of("unknown_flag", flag=flag, remedy=suggest(flag, flags, remedy))
        return InputError.of("flag_value", flag=flag, remedy=remedy)
    if parameter is None:
        return InputError.of(
            "wrong_call", detail=failure.format_message().rstrip("."), remedy=remedy
        )
    name = parameter.opts[0] if parameter.opts[0].startswith("-") else parameter.metavar
    if not failure.message:
        return InputError.of("missing_argument", name=name, remedy=remedy)
    with suppress(AttributeError):
        remedy = Message("remedies.one_of", ", ".join(parameter.type.choices))
    return InputError.of("invalid_argument", name=name, remedy=remedy)
